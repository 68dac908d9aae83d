//! Questions to the solver, which runs in a worker.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::SolutionLink;
use longhand_protocol::page::{
    InspectRequest, Plot, PlotRequest, SheetRequest, Structure, TidyRequest, Written, WrittenRequest,
};
use longhand_protocol::tutor::{
    Exercise, Hint, HintRequest, Marking, PracticeRequest, Topics, TopicsRequest, WorkRequest,
};
use longhand_protocol::{OpenedFile, Reply, Request};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsValue;

use crate::{browser, widgets};

pub trait Question: Serialize + 'static {
    type Answer: DeserializeOwned + Send + Sync + 'static;
    /// What `web/solver` knows it by.
    const KIND: &str;

    fn written(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

impl Question for Request {
    type Answer = Reply;
    const KIND: &str = "solve";

    fn written(&self) -> String {
        SolutionLink::new(self.clone()).address().to_string()
    }
}

impl Question for WorkRequest {
    type Answer = Marking;
    const KIND: &str = "mark";
}

impl Question for HintRequest {
    type Answer = Hint;
    const KIND: &str = "hint";
}

impl Question for PracticeRequest {
    type Answer = Exercise;
    const KIND: &str = "practice";
}

impl Question for TopicsRequest {
    type Answer = Topics;
    const KIND: &str = "topics";
}

impl Question for PlotRequest {
    type Answer = Plot;
    const KIND: &str = "plot";
}

impl Question for InspectRequest {
    type Answer = Structure;
    const KIND: &str = "inspect";
}

impl Question for SheetRequest {
    type Answer = String;
    const KIND: &str = "sheet";
}

impl Question for TidyRequest {
    type Answer = String;
    const KIND: &str = "tidy";
}

impl Question for WrittenRequest {
    type Answer = Vec<Written>;
    const KIND: &str = "written";
}

/// What to tell the user when the worker gave no answer at all.
pub type Failure = &'static str;

/// The answer to a question that may change.
pub struct Asked<A> {
    /// While a new answer is awaited, this is still the last one.
    outcome: RwSignal<Option<Result<Arc<A>, Failure>>>,
    pub is_waiting: RwSignal<bool>,
    again: Trigger,
}

impl<A> Clone for Asked<A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A> Copy for Asked<A> {}

impl<A: Send + Sync + 'static> Asked<A> {
    pub fn answer(self) -> Option<Arc<A>> {
        self.outcome.get()?.ok()
    }

    pub fn failure(self) -> Option<Failure> {
        self.outcome.get()?.err()
    }

    /// Why there is no answer, with a button that asks again.
    pub fn complaint(self) -> Option<AnyView> {
        Some(widgets::failure(self.failure()?, move || self.again.notify()))
    }
}

/// Asks whenever the question changes. A question that is out of date before its turn comes is never worked on.
pub fn ask<Q: Question>(question: impl Fn() -> Option<Q> + Send + Sync + 'static) -> Asked<Q::Answer> {
    static CHANNELS: AtomicUsize = AtomicUsize::new(0);
    let channel = CHANNELS.fetch_add(1, Ordering::Relaxed);
    let asked = Asked { outcome: RwSignal::new(None), is_waiting: RwSignal::new(true), again: Trigger::new() };
    let written = Memo::new(move |_| Some(question()?.written()));
    let newest = StoredValue::new(0_usize);

    Effect::new(move || {
        asked.again.track();
        browser::cancel(&channel.to_string());
        let ticket = newest.get_value() + 1;
        newest.set_value(ticket);
        let written = written.get();
        asked.is_waiting.set(written.is_some());
        let Some(written) = written else { return asked.outcome.set(None) };
        spawn_local(async move {
            let is_wanted = move || newest.try_get_value() == Some(ticket);
            if !is_wanted() {
                return;
            }
            let sent_back = browser::call(Q::KIND, &written, &channel.to_string()).await;
            if is_wanted() {
                asked.outcome.set(Some(read(sent_back).map(Arc::new)));
                asked.is_waiting.set(false);
            }
        });
    });
    on_cleanup(move || browser::cancel(&channel.to_string()));
    asked
}

pub async fn ask_once<Q: Question>(question: &Q) -> Result<Q::Answer, Failure> {
    read(browser::call(Q::KIND, &question.written(), "").await)
}

pub async fn open_file(file: &web_sys::File) -> Result<OpenedFile, Failure> {
    read(browser::call_with_file(&format!("open {}", file.name()), file).await)
}

fn read<A: DeserializeOwned>(sent_back: Result<JsValue, JsValue>) -> Result<A, Failure> {
    let stopped = t!("The solver stopped on this, which is a fault in Longhand. Other problems will still work.");
    let answer = sent_back.map_err(|failure| match failure.as_string().as_deref() {
        Some("deep") => t!("This is nested too deeply for this browser. Try a part of it."),
        Some("timeout") => t!("This was taking too long, so I stopped."),
        Some("unavailable") => t!("The solver could not be loaded. Check your connection, or reload the page."),
        _ => stopped,
    })?;
    crate::parsed::read(answer).ok_or(stopped)
}
