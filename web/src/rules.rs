//! The general rule behind each kind of step, from `web/static/rules.txt`, which describes its own layout.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::words;
use longhand_protocol::Piece;

use crate::widgets::{failure, toggle};
use crate::{browser, math};

pub struct Rule {
    pub topic: String,
    /// The ids of the steps that it explains.
    pub ids: Vec<String>,
    pub name: String,
    pub statement: String,
    example: String,
}

impl Rule {
    pub fn explain(&self) -> AnyView {
        view! {
            <p class="scrolls">{with_maths(&self.statement)}</p>
            <p class="example scrolls"><span class="tag">{t!("Example")}</span> " " {with_maths(&self.example)}</p>
        }
        .into_any()
    }
}

fn with_maths(words: &str) -> AnyView {
    let piece = |(index, part): (usize, &str)| Piece::new(part, (index % 2 == 1).then(|| part.into()));
    math::sentence(&words.split('$').enumerate().map(piece).collect::<Vec<_>>())
}

/// `None` if the file could not be loaded, and empty until it has arrived.
type Rules = Option<Vec<Arc<Rule>>>;

thread_local!(static RULES: ArcRwSignal<Rules> = fetch(ArcRwSignal::default()));

fn fetch(rules: ArcRwSignal<Rules>) -> ArcRwSignal<Rules> {
    let filled = rules.clone();
    rules.update_untracked(|rules| *rules = Some(Vec::new()));
    spawn_local(async move {
        let text = browser::fetch_text(&words::own_file("rules.txt")).await.ok().and_then(|text| text.as_string());
        filled.set(text.map(|text| parse(&text)));
    });
    rules
}

/// If the rules could not be loaded, says so, with a button that tries again.
pub fn complaint() -> Option<AnyView> {
    let retry = || _ = fetch(RULES.with(Clone::clone));
    has_failed().then(|| failure(t!("The rules could not be loaded. Check your connection."), retry))
}

fn has_failed() -> bool {
    RULES.with(|rules| rules.read().is_none())
}

/// The "Why?" button of a step, unless there is known to be no rule behind it.
pub fn why(id: &str, is_open: RwSignal<bool>) -> AnyView {
    let id = id.to_string();
    let has_rule = Memo::new(move |_| has_failed() || behind(&id).is_some());
    (move || has_rule.get().then(|| toggle(t!("Why?"), is_open))).into_any()
}

pub fn explanation(id: &str) -> AnyView {
    let id = id.to_string();
    let show = |rule: Arc<Rule>| view! { <div class="rule"><strong>{rule.name.clone()}</strong>{rule.explain()}</div> };
    view! { {complaint} {move || behind(&id).map(show)} }.into_any()
}

pub fn all() -> Vec<Arc<Rule>> {
    RULES.with(Get::get).unwrap_or_default()
}

fn behind(id: &str) -> Option<Arc<Rule>> {
    RULES.with(|rules| rules.read().iter().flatten().find(|rule| rule.ids.iter().any(|known| known == id)).cloned())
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
