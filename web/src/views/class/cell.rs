//! One student's working for one question, and the teacher's own mark for it.

use leptos::prelude::*;
use longhand_formats::Question;
use longhand_formats::homework::{Answer, HandIn, Outcome};
use longhand_protocol::Setting;
use longhand_protocol::page::WrittenRequest;

use super::Register;
use super::marking::{Marked, work};
use crate::solver::ask;
use crate::views::check::marked_line;
use crate::{browser, math};

pub(super) fn working(register: Register, marked: Marked, student: String, index: usize) -> AnyView {
    let student = StoredValue::new(student);
    let hand_ins = Memo::new(move |_| {
        let class = register.class.read();
        let (counted, all) =
            class.as_ref()?.students().into_iter().find(|own| own.0.student() == *student.read_value())?;
        Some((counted.clone(), all.iter().map(|own| own.at).collect::<Vec<u64>>()))
    });
    let cell = Memo::new(move |_| {
        marked
            .rows
            .read()
            .iter()
            .find(|row| row.name.to_lowercase() == *student.read_value())?
            .cells
            .get(index)
            .cloned()
    });
    let is_ours = Memo::new(move |_| cell.read().as_ref().is_some_and(|own| own.outcome != Outcome::ToMark));
    let shown = move || {
        let (hand_in, times) = hand_ins.get()?;
        let version = marked.versions.read_untracked().iter().find(|own| own.fingerprint == hand_in.sheet)?.clone();
        let question = version.paper.questions.get(index)?;
        let lines = lines(question, &hand_in, version.sheet.setting, is_ours.get());
        let title = t!("{student}, question {name}", student = hand_in.name, name = question.name);
        let choose = move |at| register.change_class(|class| _ = class.chosen.insert(student.get_value(), at));
        let option = |(number, at): (usize, &u64)| {
            let at = *at;
            let label = t!("Hand-in {number}, {date}", number, date = browser::local_date(at as f64));
            view! { <button aria-pressed=(at == hand_in.at).to_string() on:click=move |_| choose(at)>{label}</button> }
        };
        let options = (times.len() > 1).then(|| {
            view! { <div class="choice" role="group" aria-label=t!("The hand-in that counts")>{(1..).zip(&times).map(option).collect_view()}</div> }
        });
        Some(view! { <h2>{title}</h2> {options} {lines} })
    };
    let give = move |typed: String| {
        let most = cell.read_untracked().as_ref().map_or(0, |own| own.marks);
        register.change_class(|class| {
            let own = class.overrides.entry(student.get_value()).or_default();
            match typed.trim().parse::<u32>() {
                Ok(mark) => own.insert(index, mark.min(most)),
                Err(_) => own.remove(&index),
            };
        });
    };
    let of_cell = move |of: fn(&longhand_formats::homework::Cell) -> Option<u32>| {
        move || cell.read().as_ref().and_then(of).map(|own| own.to_string()).unwrap_or_default()
    };
    view! {
        <section id="working" class="panel" tabindex="-1" aria-label=t!("Working")>
            {shown}
            <label class="setting">
                {move || t!("Your own mark, out of {marks}", marks = of_cell(|own| Some(own.marks))())}
                <input type="number" min="0" max=of_cell(|own| Some(own.marks)) prop:value=of_cell(|own| own.given) on:change:target=move |event| give(event.target().value()) />
            </label>
            <p class="hint">{t!("Leave it empty to keep Longhand's.")}</p>
        </section>
    }
    .into_any()
}

fn lines(question: &Question, hand_in: &HandIn, setting: Setting, is_ours: bool) -> AnyView {
    let answer = hand_in.answers.get(&question.lines[0]).cloned().unwrap_or_default();
    let texts: Vec<String> = question.context.iter().chain([&question.wording]).cloned().collect();
    let written = ask(move || Some(WrittenRequest { texts: texts.clone() }));
    let one = |label: String, lines: &[String]| {
        let request = work(question, lines, setting);
        let typed = request.work[1..].to_vec();
        let marking = ask(move || is_ours.then(|| request.clone()));
        let items = move || {
            let marks = marking.answer().filter(|own| !own.question.is_empty());
            (1..)
                .zip(&typed)
                .map(|(at, line)| marked_line(line, marks.as_ref().and_then(|own| own.lines.get(at))))
                .collect_view()
        };
        view! { <h3>{label.clone()}</h3> <ol class="working-lines" aria-label=label>{items}</ol> }
    };
    let help = [
        (answer.hints > 0).then(|| t!("Hints taken: {count}.", count = answer.hints)),
        answer.saw_solution.then(|| t!("Looked at the solution.").into()),
        question.answer.as_ref().map(|own| t!("Your answer: {answer}", answer = own)),
    ];
    view! {
        {move || written.answer().map(|all| all.iter().map(|own| view! { <p class="question scrolls">{math::sentence(&own.body)}</p> }).collect_view())}
        {(1..).zip(answer.attempts.iter().take(Answer::MOST_ATTEMPTS)).map(|(number, lines)| one(t!("Attempt {number}", number), lines)).collect_view()}
        {if answer.written().is_empty() { view! { <p>{t!("Nothing was written.")}</p> }.into_any() } else { one(t!("Handed in").into(), &answer.lines).into_any() }}
        {help.into_iter().flatten().map(|words| view! { <p>{words}</p> }).collect_view()}
    }
    .into_any()
}
