//! A step as it stands in an exercise book: its line aligned at the equals sign, and its reason in the margin.

use leptos::prelude::*;
use longhand_formats::BookLine;
use longhand_protocol::Reply;

use super::steps::{Depth, illustrations, step_sentence, top_step};
use crate::math;

pub fn book_step(reply: &Reply, index: usize) -> AnyView {
    let step = &reply.steps[index];
    let mut lines = BookLine::of_step(&reply.steps, index);
    let Some(last) = lines.pop() else { return top_step(reply, index, Depth::Paper) };
    view! {
        <li class="entry">
            {lines.pop().map(sides)}
            <div class="margin">
                <p class="scrolls">{step_sentence(step)}</p>
                {math::conditions(&step.conditions)}
            </div>
            {(step.figure.is_some() || step.drawing.is_some()).then(|| view! { <div class="across">{illustrations(step)}</div> })}
            {sides(last)}
        </li>
    }
    .into_any()
}

fn sides(BookLine { left, right, has_sign }: BookLine) -> AnyView {
    let class = if has_sign { "right" } else { "right whole" };
    // An expression starts where it would after a sign.
    let right = if has_sign || right.contains('=') {
        format!("{{}}{right}")
    } else {
        format!("\\phantom{{{{}}={{}}}}\\nobreak {right}")
    };
    view! { {(!left.is_empty()).then(|| math::line("left", &left, ""))} {math::line(class, &right, "")} }.into_any()
}
