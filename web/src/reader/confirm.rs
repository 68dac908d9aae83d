//! What was read, in a box to be corrected, and the button that solves it.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::{Sheet, SolutionLink};
use longhand_protocol::page::SheetRequest;
use longhand_protocol::picture::Transcript;
use longhand_protocol::{Exercise, Request, Status};
use web_sys::File;
use web_sys::js_sys::Array;

use super::job::Job;
use crate::editor::{self, MathBox};
use crate::router::Router;
use crate::widgets::notice;
use crate::{solution, solver};

const BOX: &str = "picture-problem";
const MOST_PREVIEWS: usize = 12;

/// The lines as a text file's are opened: grouped into systems, and with any title set apart.
async fn as_sheet(text: String) -> Sheet {
    let opened = match File::new_with_str_sequence(&Array::of1(&text.as_str().into()), "") {
        Ok(file) => solver::open_file(&file).await.ok().filter(|opened| !opened.text.trim().is_empty()),
        Err(_) => None,
    };
    let (title, text) = opened.map_or((String::new(), text), |opened| (opened.title, opened.text));
    Sheet { title, text, ..Sheet::default() }
}

/// Each with the instruction that it stands under.
async fn exercises(sheet: &Sheet) -> Vec<Exercise> {
    let instructed = solver::ask_once(&SheetRequest { text: sheet.text.clone() }).await;
    Exercise::list(instructed.as_ref().unwrap_or(&sheet.text))
}

pub(super) fn confirm(job: Job, close: impl Fn() + Copy + Send + Sync + 'static) -> AnyView {
    let router = Router::get();
    let text = Memo::new(move |_| job.transcript.read().text.clone());
    let problems = RwSignal::new(Vec::<Exercise>::new());
    Effect::new(move || {
        let wanted = text.get();
        spawn_local(async move {
            let found = exercises(&as_sheet(wanted.clone()).await).await;
            if text.try_get_untracked() == Some(wanted) {
                problems.set(found);
            }
        });
    });
    let cannot_solve = move || text.read().trim().is_empty() || job.progress.read().is_some();
    let solve = move || {
        if cannot_solve() {
            return;
        }
        let text = text.get();
        spawn_local(async move {
            let sheet = as_sheet(text).await;
            let address = match &exercises(&sheet).await[..] {
                [only] => SolutionLink::new(Request::new(&only.problem)).address(),
                _ => sheet.address(),
            };
            close();
            router.go(address);
        });
    };
    let replaced = move || job.typed.get().filter(|typed| *typed != *text.read());

    view! {
        <div class="confirm problem">
            <label for=BOX>{t!("Problem in the picture")}</label>
            <div class="with-doubts">
                <div class="mirror" aria-hidden="true">{move || marked(&job.transcript.read())}</div>
                <MathBox id=BOX text fault=Signal::stored(None) placeholder="" on_input=move |text, _| job.correct(text) on_enter=solve />
            </div>
            {editor::keys(BOX, None)}
            <div id=format!("{BOX}-reading") role="status">{move || status(job)}</div>
            {move || job.refusal.get().map(notice)}
            <For
                each=move || problems.get().into_iter().take(MOST_PREVIEWS)
                key=Clone::clone
                children=|exercise| preview(exercise.problem)
            />
            <div class="row">
                <button class="primary" disabled=cannot_solve on:click=move |_| solve()>
                    {move || match problems.read().len() {
                        0 | 1 => t!("Solve it").into(),
                        count => t!("Solve all {count}", count),
                    }}
                </button>
                {move || replaced().map(|typed| view! { <button on:click=move |_| job.correct(typed.clone())>{t!("Bring back what I typed")}</button> })}
            </div>
        </div>
    }
    .into_any()
}

fn status(job: Job) -> Option<AnyView> {
    if let Some(share) = job.progress.get() {
        return Some(
            view! { <p class="hint row">{t!("Reading…")} <progress class="grows" aria-label=t!("Reading") value=share /></p> }
                .into_any(),
        );
    }
    let transcript = job.transcript.get();
    let characters: Vec<char> = transcript.text.chars().collect();
    let doubts = transcript.doubts.iter().map(|doubt| {
        let [start, end] = doubt.span;
        // A text box counts in UTF-16.
        let [from, to] =
            [start, end].map(|offset| characters[..offset].iter().map(|each| each.len_utf16() as u32).sum());
        let select = move |_| {
            editor::find(BOX).inspect(|text_box| _ = text_box.focus().and(text_box.set_selection_range(from, to)));
        };
        view! { <button class="doubt" on:click=select>{String::from_iter(&characters[start..end])}</button> }
    });
    let words = if transcript.doubts.is_empty() {
        t!("Check it against the picture.")
    } else {
        t!("Check it against the picture. I am unsure of:")
    };
    let partial =
        transcript.is_partial.then(|| view! { <p class="hint">{t!("Some print was left out as unreadable.")}</p> });
    (!characters.is_empty())
        .then(|| view! { <p class="hint row">{words} {doubts.collect_view()}</p> {partial} }.into_any())
}

/// A copy of the text that lies behind the box, and marks the doubtful symbols.
fn marked(transcript: &Transcript) -> AnyView {
    let characters: Vec<char> = transcript.text.chars().collect();
    let mut done = 0;
    let mut parts = Vec::new();
    for doubt in &transcript.doubts {
        let [start, end] = doubt.span;
        let [before, symbol] = [done..start, start..end].map(|part| String::from_iter(&characters[part]));
        parts.push(view! { {before} <mark>{symbol}</mark> });
        done = end;
    }
    view! { {parts} {String::from_iter(&characters[done..])} }.into_any()
}

/// The problem typeset, which is easier to compare with the picture than its text is.
fn preview(problem: String) -> impl IntoView {
    let asked = solver::ask(move || Some(Request::new(&problem)));
    let shown = move || {
        let reply = asked.answer()?;
        match reply.status {
            Status::Invalid => Some(view! { <p class="error">{reply.message.clone()}</p> }.into_any()),
            _ => solution::question(&reply),
        }
    };
    view! { <div class="reading">{shown}</div> }
}
