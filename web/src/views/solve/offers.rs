//! The related requests that a reply puts one click away.

use leptos::prelude::*;
use longhand_protocol::{Offer, OfferKind};

use super::Desk;

pub(super) fn offers(desk: Desk, kind: OfferKind, label: &'static str) -> AnyView {
    let offers = Memo::new(move |_| -> Vec<Offer> {
        desk.asked.answer().iter().flat_map(|reply| &reply.offers).filter(|offer| offer.kind == kind).cloned().collect()
    });
    // Leptos keeps each button from one reply to the next, so one that is pressed keeps the keyboard's focus.
    let button = move |offer: Offer| {
        let is_pressed = (kind == OfferKind::Method).then(|| offer.current.to_string());
        view! { <button aria-pressed=is_pressed on:click=move |_| desk.open(offer.request.clone())>{offer.label}</button> }
    };
    let row = move || {
        let buttons: Vec<_> = offers.get().into_iter().map(button).collect();
        (!buttons.is_empty()).then(|| {
            view! {
                <div class="offers row" role="group" aria-label=label>
                    <span class="tag" aria-hidden="true">{label}</span>
                    {buttons}
                </div>
            }
        })
    };
    row.into_any()
}
