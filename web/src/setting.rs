//! The controls for a course's setting. A change also becomes the device's own, for whatever is started next.

use leptos::prelude::*;
use longhand_protocol::{Setting, Terms};

use crate::storage;
use crate::widgets::choice;

pub fn course_setting(
    present: impl Fn() -> Setting + Copy + Send + Sync + 'static,
    set: impl Fn(Setting) + Copy + 'static,
) -> AnyView {
    let change = move |change: &dyn Fn(&mut Setting)| {
        let mut setting = untrack(present);
        change(&mut setting);
        storage::keep_setting(setting);
        set(setting);
    };
    let angles = [(false, "Radians"), (true, "Degrees")];
    let answers = [(false, "Real"), (true, "Complex")];
    let terms = [(None, "Either"), (Some(Terms::Us), "US"), (Some(Terms::British), "British")];
    view! {
        <div class="setting">
            <span>"Angles"</span>
            {choice("Angles", &angles, move || present().degrees, move |chosen| change(&|own| own.degrees = chosen))}
        </div>
        <div class="setting">
            <span>"Solutions"</span>
            {choice("Solutions", &answers, move || present().complex, move |chosen| change(&|own| own.complex = chosen))}
        </div>
        <div class="setting">
            <span>"Terms"</span>
            {choice("Terms", &terms, move || present().terms, move |chosen| change(&|own| own.terms = chosen))}
        </div>
    }
    .into_any()
}
