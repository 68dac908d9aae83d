//! The address bar. A view is built afresh from each address that the user arrives at, and writes its own
//! changes back without being rebuilt.

use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use longhand_formats::homework::HandIn;
use longhand_formats::{Address, words};
use wasm_bindgen::JsValue;

/// Browsers refuse an address much longer than this.
const MAX_LENGTH: usize = 1_500_000;
/// To change the address takes a slow phone as long as to draw a step, so it waits this long for the next key.
const TYPING_PAUSE: Duration = Duration::from_millis(150);

#[derive(Clone, Copy)]
pub struct Router {
    pub arrival: RwSignal<Address>,
    /// The newest address of each view, so that leaving one and coming back loses nothing.
    latest: RwSignal<Vec<(String, String)>>,
    /// Whether the present entry in the browser's history is finished, so that the next edit starts another.
    is_settled: StoredValue<bool>,
    /// Whether the page began inside another. It stays so, wherever its links lead.
    pub is_embedded: RwSignal<bool>,
    /// What the address bar is to hold once the typing pauses, and the timer that will put it there.
    unwritten: StoredValue<Option<(String, TimeoutHandle)>>,
}

impl Router {
    pub fn start() -> Self {
        let present = || Address::parse(&location().hash().unwrap_or_default());
        let router = Self {
            arrival: RwSignal::default(),
            latest: RwSignal::default(),
            is_settled: StoredValue::new(true),
            is_embedded: RwSignal::new(false),
            unwritten: StoredValue::new(None),
        };
        router.arrive(present());
        window_event_listener(ev::hashchange, move |_| router.arrive(present()));
        // The user may be on the way to a link, or to the address bar itself.
        window_event_listener(ev::focusout, move |_| router.catch_up());
        provide_context(router);
        router
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn go(self, address: Address) {
        self.settle();
        self.write(&address);
        self.arrive(address);
    }

    /// Keeps the address bar in step with an edit.
    pub fn write(self, address: &Address) {
        self.take_unwritten();
        self.show(&self.remember(address));
    }

    /// The same for one key of many.
    pub fn write_after_pause(self, address: &Address) {
        if self.is_settled.get_value() {
            return self.write(address);
        }
        self.take_unwritten();
        let timer = set_timeout_with_handle(move || self.catch_up(), TYPING_PAUSE);
        self.unwritten.set_value(Some(self.remember(address)).zip(timer.ok()));
    }

    fn catch_up(self) {
        if let Some(fragment) = self.take_unwritten() {
            self.show(&fragment);
        }
    }

    fn take_unwritten(self) -> Option<String> {
        let (fragment, timer) = self.unwritten.write_value().take()?;
        timer.clear();
        Some(fragment)
    }

    fn show(self, fragment: &str) {
        let Ok(history) = window().history() else { return };
        if fragment.len() > MAX_LENGTH || location().hash().is_ok_and(|present| present == fragment) {
            return;
        }
        // Safari refuses changes that come too fast. The next one puts the address right.
        let _ = match self.is_settled.get_value() {
            true => history.push_state_with_url(&JsValue::NULL, "", Some(fragment)),
            false => history.replace_state_with_url(&JsValue::NULL, "", Some(fragment)),
        };
        self.is_settled.set_value(false);
    }

    /// Makes what is showing now a place that Back returns to.
    pub fn settle(self) {
        self.catch_up();
        self.is_settled.set_value(true);
    }

    /// The next edit takes the place of what is showing, so that Back does not stop at it.
    pub fn unsettle(self) {
        self.is_settled.set_value(false);
    }

    pub fn link_to(self, view: &str) -> String {
        let latest = self.latest.read();
        let known = latest.iter().find(|(name, _)| name == view);
        known.map_or_else(|| Address::new(view).to_string(), |(_, fragment)| fragment.clone())
    }

    fn arrive(self, address: Address) {
        // It belongs to the entry that has just been left.
        self.take_unwritten();
        self.settle();
        if address.get("embed") == "1" {
            self.is_embedded.set(true);
        } else if self.is_embedded.get_untracked() {
            self.unsettle();
            self.write(&address);
            self.settle();
        }
        self.remember(&address);
        self.arrival.set(address);
    }

    /// The newest address, without what only an embedded page needs.
    pub fn present(self) -> Address {
        Address::parse(self.latest.read().last().map_or("", |(_, fragment)| fragment))
    }

    /// Gives what the address bar is to hold.
    fn remember(self, address: &Address) -> String {
        let plain = address.clone().without("embed").without("lang");
        let mut latest = self.latest.write();
        latest.retain(|(name, _)| name != address.view());
        latest.push((address.view().into(), plain.to_string()));
        plain.with("embed", if self.is_embedded.get_untracked() { "1" } else { "" }).to_string()
    }
}

/// The whole link to an address on this site, in the page's language. A hand-in leaves the teacher's as it is.
pub fn url(address: &Address) -> String {
    let language = words::language().filter(|_| address.view() != HandIn::VIEW);
    let address = address.clone().in_language(language.unwrap_or_default());
    let page = location().href().unwrap_or_default();
    format!("{}{address}", page.split(['#', '?']).next().unwrap_or_default())
}
