//! How the problem is to be worked.

use leptos::prelude::*;
use longhand_formats::words::translated;
use longhand_protocol::{Options, Rounding, Setting};

use super::Desk;
use crate::setting::course_setting;
use crate::widgets::choice;

type Switch = fn(&mut Options) -> &mut Option<bool>;

const SWITCHES: [(&str, Switch); 4] = [
    (english!("Multiply out brackets"), |options| &mut options.multiply_out),
    (english!("Merge fractions"), |options| &mut options.merge_fractions),
    (english!("Rationalise denominators"), |options| &mut options.rationalize),
    (english!("Combine powers"), |options| &mut options.combine_powers),
];

const MAX_DIGITS: u32 = 50;

/// How many of the panel's options are not at their default.
pub(super) fn count_set(mut options: Options) -> usize {
    let Setting { degrees, complex, terms, .. } = options.setting;
    let others = [options.round.is_some(), degrees, complex, terms.is_some()].map(usize::from);
    SWITCHES.iter().filter(|(_, switch)| switch(&mut options).is_some()).count() + others.iter().sum::<usize>()
}

#[derive(Clone, Copy, PartialEq)]
enum Unit {
    Exact,
    Figures,
    Places,
}

pub(super) fn options(desk: Desk) -> AnyView {
    let present = move || desk.link.read().request.options.clone();
    let switch_row = move |(label, switch): (&'static str, Switch)| {
        let label = translated(label);
        let choices = [(None, t!("Auto")), (Some(true), t!("Yes")), (Some(false), t!("No"))];
        let set = move |value| desk.edit(|link| *switch(&mut link.request.options) = value);
        view! { <div class="setting"><span>{label}</span>{choice(label, &choices, move || *switch(&mut present()), set)}</div> }
    };

    let rounding = Memo::new(move |_| match present().round {
        Some(Rounding::Figures(digits)) => (Unit::Figures, digits),
        Some(Rounding::Places(digits)) => (Unit::Places, digits),
        _ => (Unit::Exact, 3),
    });
    let round = move |unit, digits: u32| {
        let round = match unit {
            Unit::Exact => None,
            Unit::Figures => Some(Rounding::Figures(digits.clamp(1, MAX_DIGITS))),
            Unit::Places => Some(Rounding::Places(digits.min(MAX_DIGITS))),
        };
        desk.edit(|link| link.request.options.round = round);
    };
    let units = [(Unit::Exact, t!("Exact")), (Unit::Figures, t!("Figures")), (Unit::Places, t!("Places"))];

    view! {
        {SWITCHES.map(switch_row)}
        <div class="setting">
            <span>{t!("Rounding")}</span>
            {choice(t!("Rounding"), &units, move || rounding.get().0, move |unit| round(unit, rounding.get().1))}
        </div>
        <Show when=move || rounding.get().0 != Unit::Exact>
            <label class="setting">
                {move || if rounding.get().0 == Unit::Figures { t!("Significant figures") } else { t!("Decimal places") }}
                <input
                    type="number"
                    min=move || u32::from(rounding.get().0 == Unit::Figures)
                    max=MAX_DIGITS
                    prop:value=move || rounding.get().1
                    on:input:target=move |event| event.target().value().parse().into_iter().for_each(|digits| round(rounding.get().0, digits))
                />
            </label>
        </Show>
        {course_setting(move || present().setting, move |setting| desk.edit(|link| link.request.options.setting = setting))}
        <p class="hint">{t!("Auto does what a textbook would. The link keeps these choices, and this device keeps the last three.")}</p>
    }
    .into_any()
}
