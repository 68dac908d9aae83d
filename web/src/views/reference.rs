//! Every rule, by topic.

use std::sync::Arc;

use leptos::prelude::*;
use longhand_formats::{Address, Query};

use crate::rules::{self, Rule};

pub fn show(_: &Address) -> AnyView {
    let wanted = RwSignal::new(String::new());
    let topics = move || {
        let (wanted, all) = (Query::new(&wanted.read()), rules::all());
        // The rules that are about it come before those that only speak of it.
        let rank = |rule: &Rule| match [&rule.topic, &rule.name].map(|words| wanted.matches(&[words])) {
            [true, true] => Some(0),
            [false, true] => Some(1),
            _ if wanted.matches(&[&rule.topic, &rule.name]) => Some(2),
            _ => wanted.matches(&[&rule.name, &rule.statement, &rule.ids.join(" ")]).then_some(3),
        };
        let ranked: Vec<_> = all.iter().map(|rule| (rank(rule), rule)).collect();
        let with_rank =
            |wanted| ranked.iter().filter(move |(rank, _)| *rank == Some(wanted)).map(|(_, rule)| Arc::clone(rule));
        let found: Vec<Arc<Rule>> = (0..4).flat_map(with_rank).collect();
        if found.is_empty() && !all.is_empty() {
            return view! { <p class="hint">{t!("No rule matches.")}</p> }.into_any();
        }
        let by_topic = found.chunk_by(|first, second| first.topic == second.topic);
        by_topic.map(|rules| topic(rules.to_vec(), !wanted.is_empty())).collect_view().into_any()
    };
    view! {
        <h1>{t!("Rules")}</h1>
        <p class="hint">{t!("The rules behind Longhand's steps. “Why?” on a step opens the one that it uses.")}</p>
        <label class="field">{t!("Search")} <input type="search" bind:value=wanted /></label>
        {rules::complaint}
        {topics}
    }
    .into_any()
}

/// A topic's rules are typeset only once it is open.
fn topic(rules: Vec<Arc<Rule>>, starts_open: bool) -> AnyView {
    let is_open = RwSignal::new(starts_open);
    let name = rules[0].topic.clone();
    let card =
        |rule: &Arc<Rule>| view! { <article class="rule"><h3>{rule.name.clone()}</h3>{rule.explain()}</article> };
    view! {
        <section class="topic">
            <h2>{crate::widgets::toggle(name, is_open)}</h2>
            {move || is_open.get().then(|| view! { <div class="cards">{rules.iter().map(card).collect_view()}</div> })}
        </section>
    }
    .into_any()
}
