//! The general rule behind each kind of step, from `web/static/rules.txt`, which describes its own layout.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_protocol::Piece;

use crate::widgets::toggle;
use crate::{browser, math};

pub struct Rule {
    pub topic: String,
    /// The ids of the steps that it explains.
    ids: Vec<String>,
    pub name: String,
    pub statement: String,
    example: String,
}

impl Rule {
    pub fn explain(&self) -> AnyView {
        view! {
            <p class="scrolls">{with_maths(&self.statement)}</p>
            <p class="example scrolls"><span class="tag">"Example"</span> " " {with_maths(&self.example)}</p>
        }
        .into_any()
    }
}

fn with_maths(words: &str) -> AnyView {
    let piece = |(index, part): (usize, &str)| Piece::new(part, (index % 2 == 1).then(|| part.into()));
    math::sentence(&words.split('$').enumerate().map(piece).collect::<Vec<_>>())
}

thread_local!(static RULES: ArcRwSignal<Vec<Arc<Rule>>> = fetch());

/// Empty until the file has arrived.
fn fetch() -> ArcRwSignal<Vec<Arc<Rule>>> {
    let rules = ArcRwSignal::default();
    let filled = rules.clone();
    spawn_local(async move {
        let text = browser::fetch_text("rules.txt").await.ok().and_then(|text| text.as_string());
        filled.set(parse(&text.unwrap_or_default()));
    });
    rules
}

/// The "Why?" button of a step, if there is a rule behind it.
pub fn why(id: &str, is_open: RwSignal<bool>) -> AnyView {
    let id = id.to_string();
    (move || behind(&id).map(|_| toggle("Why?", is_open))).into_any()
}

pub fn explanation(id: &str) -> AnyView {
    let show = |rule: Arc<Rule>| view! { <div class="rule"><strong>{rule.name.clone()}</strong>{rule.explain()}</div> };
    behind(id).map(show).into_any()
}

pub fn all() -> Vec<Arc<Rule>> {
    RULES.with(Get::get)
}

fn behind(id: &str) -> Option<Arc<Rule>> {
    RULES.with(|rules| rules.read().iter().find(|rule| rule.ids.iter().any(|known| known == id)).cloned())
}

fn parse(text: &str) -> Vec<Arc<Rule>> {
    let mut topic = "";
    let mut rules = Vec::new();
    for block in text.split("\n\n") {
        match block.lines().filter(|line| !line.starts_with("//")).collect::<Vec<_>>()[..] {
            [heading] => topic = heading.trim_start_matches("# "),
            [ids, name, statement, example] => rules.push(Arc::new(Rule {
                topic: topic.into(),
                ids: ids.split(' ').map(String::from).collect(),
                name: name.into(),
                statement: statement.into(),
                example: example.into(),
            })),
            _ => {}
        }
    }
    rules
}
