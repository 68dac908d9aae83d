//! One step: its sentence, its line before and after, and what folds out of it.

use leptos::prelude::*;
use longhand_protocol::{Check, Reply, Step};

use super::copy_button;
use crate::later::later_if_possible;
use crate::math;
use crate::widgets::{after_pause, toggle};

#[derive(Clone, Copy, PartialEq)]
pub enum Depth {
    /// With buttons that open its substeps and its rule.
    Folded,
    /// As it would be written on paper: no buttons, and only one level of the substeps that do not just redo it slowly.
    Paper,
}

/// A top-level step, as a list item.
pub fn top_step(reply: &Reply, index: usize, depth: Depth) -> AnyView {
    item(&reply.steps[index], "", depth)
}

pub fn step_sentence(step: &Step) -> AnyView {
    if step.sentence.is_empty() { step.explanation.clone().into_any() } else { math::sentence(&step.sentence) }
}

/// All of a step but its buttons and substeps.
pub fn step_face(step: &Step, is_brief: bool) -> AnyView {
    let lines = step.highlight.as_ref().map(|highlight| match is_brief || highlight.before.is_empty() {
        true => math::line("after", &step.result.latex, &step.result.text),
        false => view! {
            <div class="change">
                <span class="unseen">{t!("Before:")}</span>
                {math::line("before", &highlight.before, "")}
                <span class="unseen">{t!("After:")}</span>
                {math::line("after", &highlight.after, &step.result.text)}
            </div>
        }
        .into_any(),
    });
    view! {
        <p class="sentence scrolls">{step_sentence(step)}</p>
        {illustrations(step)}
        {lines}
        {math::conditions(&step.conditions)}
    }
    .into_any()
}

pub(super) fn illustrations(step: &Step) -> AnyView {
    view! {
        {step.figure.as_ref().map(|figure| math::line("figure", &figure.latex, &figure.text))}
        {step.drawing.as_ref().map(|drawing| view! { <div class="drawing" inner_html=drawing.svg.clone() /> })}
    }
    .into_any()
}

fn item(step: &Step, outer_rule: &str, depth: Depth) -> AnyView {
    if step.is_heading() {
        return view! { <li class="part-heading scrolls">{step_sentence(step)}</li> }.into_any();
    }
    let rest = match depth {
        Depth::Folded => Some(folds(step, outer_rule)),
        Depth::Paper => is_all_in_substeps(step, outer_rule).then(|| substeps(&step.substeps, &step.rule, depth)),
    };
    view! { <li class="step">{step_face(step, depth == Depth::Paper)} {rest}</li> }.into_any()
}

/// Whether it is a step, such as a check, whose own line does not show its work.
pub fn is_all_in_substeps(step: &Step, outer_rule: &str) -> bool {
    let only_explain = step.substeps.iter().all(|substep| substep.highlight.is_none());
    outer_rule.is_empty() && !step.substeps.is_empty() && (step.highlight.is_none() || only_explain)
}

fn substeps(steps: &[Step], outer_rule: &str, depth: Depth) -> AnyView {
    let items = steps.iter().map(|step| item(step, outer_rule, depth)).collect_view();
    view! { <ol class="steps substeps">{items}</ol> }.into_any()
}

/// Paper has no buttons, so it gets the substeps that one would open. They are typeset once the typing has paused.
pub fn for_printing(steps: Vec<Step>, outer_rule: String) -> AnyView {
    let is_ready = RwSignal::new(false);
    after_pause(150, move || is_ready.set(true));
    view! { <div class="on-paper">{move || is_ready.get().then(|| substeps(&steps, &outer_rule, Depth::Paper))}</div> }
        .into_any()
}

fn folds(step: &Step, outer_rule: &str) -> AnyView {
    let (shows_substeps, shows_rule) = (RwSignal::new(false), RwSignal::new(false));
    let (id, inner) = (StoredValue::new(step.rule.clone()), StoredValue::new(step.substeps.clone()));
    // The step that this one is part of explains its own rule.
    let why =
        (step.rule != outer_rule).then(|| later_if_possible(move |rest| (rest.why)(&id.read_value(), shows_rule)));
    let explanation = move || shows_rule.get().then(|| later_if_possible(move |rest| (rest.rule)(&id.read_value())));
    let check = match step.check {
        Check::Proved => Some(("check proved", t!("Proved exactly"))),
        Check::Tested => Some(("check tested", t!("Tested with sample values"))),
        _ => None,
    };
    let is_printed = is_all_in_substeps(step, outer_rule);
    let opened = move || match shows_substeps.get() {
        true => Some(substeps(&inner.read_value(), &id.read_value(), Depth::Folded)),
        false => {
            is_printed.then(|| later_if_possible(move |rest| (rest.for_printing)(inner.get_value(), id.get_value())))
        }
    };
    let count = step.substeps.len();
    let substeps_label = t!("{count} substep" | "{count} substeps", count);
    view! {
        <div class="step-tools row">
            {(count > 0).then(|| toggle(substeps_label, shows_substeps))}
            {why}
            {step.highlight.as_ref().and_then(|_| copy_button(step.result.clone()))}
            {check.map(|(class, check)| view! { <span class=class>{check}</span> })}
        </div>
        {explanation}
        {opened}
    }
    .into_any()
}
