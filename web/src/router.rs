//! The address bar. A view is built afresh from each address that the user arrives at, and writes its own
//! changes back without being rebuilt.

use leptos::ev;
use leptos::prelude::*;
use longhand_formats::Address;
use wasm_bindgen::JsValue;

/// Browsers refuse an address much longer than this.
const MAX_LENGTH: usize = 1_500_000;

#[derive(Clone, Copy)]
pub struct Router {
    pub arrival: RwSignal<Address>,
    /// The newest address of each view, so that leaving one and coming back loses nothing.
    latest: RwSignal<Vec<(String, String)>>,
    /// Whether the present entry in the browser's history is finished, so that the next edit starts another.
    is_settled: StoredValue<bool>,
}

impl Router {
    pub fn start() -> Self {
        let present = || Address::parse(&location().hash().unwrap_or_default());
        let router =
            Self { arrival: RwSignal::default(), latest: RwSignal::default(), is_settled: StoredValue::new(true) };
        router.arrive(present());
        window_event_listener(ev::hashchange, move |_| router.arrive(present()));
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
        let (Ok(history), fragment) = (window().history(), self.remember(address)) else { return };
        if fragment.len() > MAX_LENGTH || location().hash().is_ok_and(|present| present == fragment) {
            return;
        }
        // Safari refuses changes that come too fast. The next one puts the address right.
        let _ = match self.is_settled.get_value() {
            true => history.push_state_with_url(&JsValue::NULL, "", Some(&fragment)),
            false => history.replace_state_with_url(&JsValue::NULL, "", Some(&fragment)),
        };
        self.is_settled.set_value(false);
    }

    /// Makes what is showing now a place that Back returns to.
    pub fn settle(self) {
        self.is_settled.set_value(true);
    }

    pub fn link_to(self, view: &str) -> String {
        let latest = self.latest.read();
        let known = latest.iter().find(|(name, _)| name == view);
        known.map_or_else(|| Address::new(view).to_string(), |(_, fragment)| fragment.clone())
    }

    fn arrive(self, address: Address) {
        self.settle();
        self.remember(&address);
        self.arrival.set(address);
    }

    fn remember(self, address: &Address) -> String {
        let fragment = address.to_string();
        let mut latest = self.latest.write();
        latest.retain(|(name, _)| name != address.view());
        latest.push((address.view().into(), fragment.clone()));
        fragment
    }
}

/// The whole link to an address on this site.
pub fn url(address: &Address) -> String {
    let page = location().href().unwrap_or_default();
    format!("{}{address}", page.split(['#', '?']).next().unwrap_or_default())
}
