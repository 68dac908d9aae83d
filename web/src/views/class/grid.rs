//! Students by questions. Each cell opens the working behind it.

use leptos::prelude::*;
use longhand_formats::homework::{Cell, Outcome, Row};
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::marking::Marked;
use super::{Register, cell};
use crate::editor;

pub(super) fn grid(register: Register, marked: Marked) -> AnyView {
    let open = RwSignal::new(None::<(String, usize)>);
    // One listener serves all the cells, of which there may be thousands.
    let choose = move |click: leptos::ev::MouseEvent| {
        let button = click.target().and_then(|own| own.dyn_into::<Element>().ok());
        let place = |button: Element| {
            let student = button.closest("tr").ok()??.get_attribute("data-student")?;
            Some((student, button.get_attribute("data-question")?.parse().ok()?))
        };
        if let Some(place) = button.and_then(place) {
            open.set(Some(place));
            editor::focus("working");
        }
    };
    let names = Memo::new(move |_| marked.names());
    view! {
        <div class="marks-grid" role="region" aria-label=t!("Marks") tabindex="0">
            <table on:click=choose>
                <thead>
                    <tr>
                        <th scope="col">{t!("Student")}</th>
                        {move || names.get().into_iter().map(|name| view! { <th scope="col">{name}</th> }).collect_view()}
                        <th scope="col">{t!("Total")}</th>
                    </tr>
                </thead>
                <tbody>
                    <For each=move || marked.rows.get() key=Row::clone children=move |own| row(&own, &names.read_untracked()) />
                </tbody>
            </table>
        </div>
        <p class="hint">{t!("✓ right, ✓* right after a slip, ✗ wrong, … unfinished, – not tried, ? for you to mark. A number is your own mark.")}</p>
        {move || open.get().map(|(student, index)| cell::working(register, marked, student, index))}
    }
    .into_any()
}

fn row(row: &Row, names: &[String]) -> AnyView {
    let one = |(index, (cell, name)): (usize, (&Cell, &String))| {
        let (class, sign) = face(cell);
        let label = t!(
            "{sign} {student}, question {name}: {outcome}",
            sign,
            student = row.name,
            name,
            outcome = cell.outcome.words()
        );
        view! { <td><button class=class data-question=index aria-label=label>{sign}</button></td> }.into_any()
    };
    let [score, marks] = row.total();
    view! {
        <tr data-student=row.name.to_lowercase()>
            <th scope="row">{row.name.clone()} {(row.hand_ins > 1).then(|| view! { <span class="hint">" " {t!("({count} hand-in)" | "({count} hand-ins)", count = row.hand_ins)}</span> })}</th>
            {row.cells.iter().zip(names).enumerate().map(one).collect_view()}
            <td>{format!("{score}/{marks}")}</td>
        </tr>
    }
    .into_any()
}

fn face(cell: &Cell) -> (&'static str, String) {
    let (class, sign) = match cell.outcome {
        Outcome::Right => ("right", "✓"),
        Outcome::RightAfterSlip => ("right", "✓*"),
        Outcome::Wrong => ("wrong", "✗"),
        Outcome::Unfinished => ("careful", "…"),
        Outcome::Blank => ("unsure", "–"),
        Outcome::ToMark => ("careful", "?"),
    };
    cell.given.map_or((class, sign.into()), |mark| ("given", mark.to_string()))
}
