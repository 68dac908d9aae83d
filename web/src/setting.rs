//! The controls for a course's setting. A change also becomes the device's own, for whatever is started next.

use leptos::prelude::*;
use longhand_formats::words;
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
    let angles = [(false, t!("Radians")), (true, t!("Degrees"))];
    let answers = [(false, t!("Real")), (true, t!("Complex"))];
    let terms = [(None, t!("Either")), (Some(Terms::Us), t!("US")), (Some(Terms::British), t!("British"))];
    view! {
        <div class="setting">
            <span>{t!("Angles")}</span>
            {choice(t!("Angles"), &angles, move || present().degrees, move |chosen| change(&|own| own.degrees = chosen))}
        </div>
        <div class="setting">
            <span>{t!("Solutions")}</span>
            {choice(t!("Solutions"), &answers, move || present().complex, move |chosen| change(&|own| own.complex = chosen))}
        </div>
        // The choice is between two kinds of English.
        <div class="setting" hidden=words::language().is_some()>
            <span>{t!("Terms")}</span>
            {choice(t!("Terms"), &terms, move || present().terms, move |chosen| change(&|own| own.terms = chosen))}
        </div>
    }
    .into_any()
}
