//! The empty page.

use leptos::prelude::*;
use longhand_formats::words::translated;
use longhand_protocol::Request;

use super::Desk;
use crate::math;
use crate::views::questions;

/// What each asks, what it puts in the box, and its maths.
const EXAMPLES: [[&str; 3]; 8] = [
    [english!("Work out"), "5/6 - 1/4", r"\frac{5}{6} - \frac{1}{4}"],
    [english!("Solve the equation"), "4(x - 1) = x + 11", "4(x - 1) = x + 11"],
    [english!("Expand"), english!("expand (2x - 1)(x + 3)"), "(2x - 1)(x + 3)"],
    [english!("Factor"), english!("factor 6x^2 + 7x - 3"), "6x^2 + 7x - 3"],
    [english!("Solve the quadratic"), "x^2 - 2x = 8", "x^2 - 2x = 8"],
    [english!("Simplify"), "sqrt(50) + sqrt(18)", r"\sqrt{50} + \sqrt{18}"],
    [english!("Solve the system"), "2x + y = 5; x - y = 1", r"\begin{aligned}2x + y &= 5\\x - y &= 1\end{aligned}"],
    [english!("Integrate"), english!("integrate x e^x dx"), r"\int x e^x\,dx"],
];

pub(super) fn examples(desk: Desk) -> AnyView {
    let button = move |[asks, problem, latex]: [&'static str; 3]| {
        view! {
            <li>
                <button on:click=move |_| desk.open(Request::new(translated(problem)))>
                    <span class="tag">{translated(asks)}</span> " " {math::full_size(latex, problem)}
                </button>
            </li>
        }
    };
    view! {
        <section class="welcome">
            <h2>{t!("Every step shown, and every step checked.")}</h2>
            <p class="hint">{t!("Type your own problem above, or try one of these.")} " " {questions::link()}</p>
            <ul class="examples short" aria-label=t!("Examples")>{EXAMPLES.into_iter().map(button).collect_view()}</ul>
        </section>
    }
    .into_any()
}
