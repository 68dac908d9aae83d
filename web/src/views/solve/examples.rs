//! The empty page.

use leptos::prelude::*;
use longhand_protocol::Request;

use super::Desk;

const EXAMPLES: [(&str, &str); 9] = [
    ("Fractions", "5/6 - 1/4"),
    ("Equations", "4(x - 1) = x + 11"),
    ("Brackets", "expand (2x - 1)(x + 3)"),
    ("Factoring", "factor 6x^2 + 7x - 3"),
    ("Quadratics", "x^2 - 2x = 8"),
    ("Inequalities", "5 - 2x < 11"),
    ("Systems", "2x + y = 5; x - y = 1"),
    ("Roots", "sqrt(50) + sqrt(18)"),
    ("Formulas", "solve A = b h/2 for h"),
];

pub(super) fn examples(desk: Desk) -> AnyView {
    let button = move |(topic, problem): (&'static str, &'static str)| {
        view! {
            <li>
                <button on:click=move |_| desk.open(Request::new(problem))>
                    <span class="tag">{topic}</span> " " <code>{problem}</code>
                </button>
            </li>
        }
    };
    view! {
        <section class="welcome">
            <h2>"Every step shown, and every step checked."</h2>
            <p class="hint">"Type your own problem above, or try one of these."</p>
            <ul class="examples" aria-label="Examples">{EXAMPLES.map(button)}</ul>
        </section>
    }
    .into_any()
}
