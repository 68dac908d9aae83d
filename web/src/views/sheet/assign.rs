//! Setting a worksheet as homework, in one version or several.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::Sheet;
use longhand_formats::homework::{Class, Homework, Rules, When};
use longhand_formats::words::translated;

use super::Board;
use super::paper::{another, paper_of};
use crate::solver::Failure;
use crate::storage::{self, NO_ROOM};
use crate::widgets::{choice, notice};

const MOST_VERSIONS: usize = 200;

#[derive(Clone, Copy, PartialEq)]
enum Versions {
    One,
    Two,
    Each,
}

type Rule = fn(&mut Rules) -> &mut When;

pub(super) fn assign(board: Board) -> AnyView {
    let rules = RwSignal::new(Rules { solutions: When::AfterAttempt, ..Rules::default() });
    let (versions, names) = (RwSignal::new(Versions::One), RwSignal::new(String::new()));
    let (made, failure) = (RwSignal::new(None), RwSignal::new(None));
    let labels = Memo::new(move |_| match versions.get() {
        Versions::One => Vec::new(),
        Versions::Two => vec!["A".into(), "B".into()],
        Versions::Each => names.read().lines().map(str::trim).filter(|own| !own.is_empty()).map(String::from).collect(),
    });
    let rule = move |(label, rule): (&'static str, Rule)| {
        let times =
            [(When::AtOnce, t!("At once")), (When::AfterAttempt, t!("After an attempt")), (When::Never, t!("Never"))];
        let set = move |when| *rule(&mut rules.write()) = when;
        view! { <div class="setting"><span>{label}</span>{choice(label, &times, move || *rule(&mut rules.get()), set)}</div> }
    };
    let set = move |_| {
        let (model, labels) = (Homework { sheet: board.sheet.get(), rules: rules.get() }, labels.get());
        let objection = match labels.len() {
            _ if board.paper.read().questions.is_empty() => Some(t!("Write some questions first.")),
            0 if versions.get() == Versions::Each => Some(t!("Write the students' names first, one on each line.")),
            count => (count > MOST_VERSIONS).then_some(t!("I can make up to 200 versions.")),
        };
        failure.set(objection);
        if objection.is_some() {
            return;
        }
        made.set(Some(0));
        spawn_local(async move {
            let all = in_versions(&model, &labels, move |count| made.try_set(Some(count)).is_none()).await;
            if made.try_set(None).is_some() {
                return;
            }
            match all
                .and_then(|all| storage::change_classes(|classes| classes.set(&model, &all)).ok_or(translated(NO_ROOM)))
            {
                Ok(id) => board.router.go(Class::address(&id)),
                Err(words) => failure.set(Some(words)),
            }
        });
    };
    let kinds = [(Versions::One, t!("One")), (Versions::Two, t!("A and B")), (Versions::Each, t!("One each"))];
    let shown: [(&str, Rule); 3] = [
        (t!("Hints"), |own| &mut own.hints),
        (t!("whether lines are marked": "Marks"), |own| &mut own.marks),
        (t!("Solutions"), |own| &mut own.solutions),
    ];
    view! {
        <div class="panel">
            {shown.map(rule)}
            <p class="hint">{t!("This is no lock. A student can always put a question into Longhand's Solve tab.")}</p>
            <div class="setting">
                <span>{t!("Versions")}</span>
                {choice(t!("Versions"), &kinds, move || versions.get(), move |chosen| versions.set(chosen))}
            </div>
            <Show when=move || versions.get() == Versions::Each>
                <label class="field">{t!("Students, one on each line")} <textarea rows="4" bind:value=names /></label>
            </Show>
            <button class="primary" disabled=move || made.get().is_some() on:click=set>{t!("Make the links")}</button>
            {move || made.get().map(|count| view! { " " <progress aria-label=t!("Versions made") max=labels.read().len() value=count /> })}
            {move || failure.get().map(notice)}
        </div>
    }
    .into_any()
}

/// The first has the sheet's own numbers. `report` takes the count so far, and says whether to go on.
async fn in_versions(
    model: &Homework,
    labels: &[String],
    report: impl Fn(usize) -> bool,
) -> Result<Vec<Homework>, Failure> {
    let (paper, mut all) = (paper_of(&model.sheet).await?, Vec::new());
    let mut taken: Vec<String> = paper.questions.iter().map(|own| own.bare.clone()).collect();
    for label in labels {
        let mut problems = Vec::new();
        for (index, question) in paper.questions.iter().enumerate().filter(|(_, own)| own.can_vary() && !all.is_empty())
        {
            problems.extend(another(&question.bare, &taken).await?.map(|problem| (index, problem)));
            taken.extend(problems.last().map(|(_, problem)| problem.clone()));
        }
        let (title, text) = (format!("{} ({label})", model.sheet.name()), paper.replaced(&model.sheet.text, &problems));
        all.push(Homework { sheet: Sheet { title, text, ..model.sheet.clone() }, rules: model.rules });
        if !report(all.len()) {
            break;
        }
    }
    Ok(if labels.is_empty() { vec![model.clone()] } else { all })
}
