//! The related requests that a reply puts one click away.

use leptos::prelude::*;
use longhand_protocol::{Offer, OfferKind};

use super::Desk;

pub(super) fn offers(desk: Desk, kind: OfferKind, label: &'static str) -> AnyView {
    let offers = Memo::new(move |_| -> Vec<Offer> {
        desk.asked.answer().iter().flat_map(|reply| &reply.offers).filter(|offer| offer.kind == kind).cloned().collect()
    });
    // A button outlives the reply that it came with, so that it keeps the keyboard's focus when it is pressed.
    let button = move |Offer { label, .. }: Offer| {
        let face = label.clone();
        let offer = Memo::new(move |_| offers.read().iter().find(|offer| offer.label == label).cloned());
        let is_pressed = move || Some(offer.get().filter(|_| kind == OfferKind::Method)?.current.to_string());
        let take = move |_| offer.get().into_iter().for_each(|offer| desk.open(offer.request));
        view! { <button aria-pressed=is_pressed on:click=take>{face}</button> }
    };
    view! {
        <Show when=move || !offers.read().is_empty()>
            <div class="offers row" role="group" aria-label=label>
                <span class="tag" aria-hidden="true">{label}</span>
                <For each=move || offers.get() key=|offer| offer.label.clone() children=button />
            </div>
        </Show>
    }
    .into_any()
}
