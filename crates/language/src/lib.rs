//! Prose to meaning: reads homework as it is printed into typed questions.
//!
//! `labels` and `parts` take the page's layout apart, `words` and `tokens` find the maths in the prose, `chart` and
//! `cover` account for every word with the phrases of `english/`, and `draft` and `assemble` make the questions.
//! `everyday` is a second reader, for numbers with units, ratios, shapes and data. `objects` is a third, for
//! questions about a line, a function, a conic or an angle. They share the phrase machinery. `translated` puts another
//! language into their English.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod assemble;
mod chart;
mod cover;
mod details;
mod dispatch;
mod draft;
mod everyday;
mod faithful;
mod headings;
mod labels;
mod named;
mod numbers;
mod objects;
mod paper;
mod parts;
mod pattern;
mod phrasebook;
mod rare;
mod readers;
mod refusal;
mod remarks;
mod statements;
mod tokens;
mod translated;
mod words;
mod written;

pub use dispatch::{read, read_for, read_one, read_one_for};
pub use everyday::{MeasuredLine, Style, name_of_number, number_named, quantities_in, read_values, unit_named};
use longhand_syntax::Source;
pub use objects::{nouns, read_claims};
pub use paper::{Choice, Paper, Part};
use phrasebook::{BOOK, Meaning};
pub use refusal::Refusal;
pub use translated::{Told, Translation, in_english, set_up_in_english, story_in_another_language};
pub use written::{Stretch, as_written};

/// Installs the part of this crate, and of `syntax`, that belongs to the algebra pack.
pub fn install() {
    longhand_syntax::install();
    rare::install();
}

/// Installs the part that reads other languages.
pub fn install_languages() {
    translated::install();
}

/// How many bytes at the start of a worksheet's line number it, as `4. ` or `(b) ` does.
pub fn label_length(line: &str) -> usize {
    // Only a label in words, such as "Ejercicio 4.", needs its language.
    let translation = line.starts_with(char::is_alphabetic).then(|| Translation::of_problem(line)).flatten();
    match translation.map(|own| (english_label_length(own.text()), own)) {
        Some((length @ 1.., own)) => line.chars().take(own.place_of(length)).map(char::len_utf8).sum(),
        _ => english_label_length(line),
    }
}

fn english_label_length(line: &str) -> usize {
    let Ok(source) = Source::in_notation(line).or_else(|_| Source::typed(line)) else { return 0 };
    let (length, _) = labels::question_number(source.text(), usize::MAX);
    let last = if length > 0 { source.origin(length..source.text().len()).start } else { 0 };
    // Anything that opens the maths, such as a LaTeX delimiter, stays with it.
    line.chars().take(last).take_while(|next| !"$\\".contains(*next)).map(char::len_utf8).sum()
}

/// What a line says to do, as far as a worksheet's layout needs to know.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Outline {
    /// It has an instruction of its own, beyond a mere "find".
    pub asks: bool,
    /// It is understood, and has no maths to work on: "Factorise:", "Evaluate when x = 3:".
    pub is_instruction: bool,
    /// It changes no question: "Show all your working."
    pub is_advice: bool,
}

pub fn outline(line: &str) -> Outline {
    let line = &*in_english(line);
    let Ok(source) = Source::in_notation(line) else { return Outline::default() };
    let items = cover::items(&source, labels::question_number(source.text(), usize::MAX).0..source.text().len());
    let draft = draft::Draft::of(&source, &[], &items);
    let says_something = !draft.asks.is_empty()
        || !draft.givens.is_empty()
        || !draft.letters.is_empty()
        || draft.wishes != Default::default();
    let is_open = source.text().ends_with(':') || draft.givens.is_empty();
    let is_everyday = everyday::instructs(line);
    let is_understood = items.iter().all(cover::Item::is_understood);
    Outline {
        is_advice: is_understood && !says_something && line.contains(char::is_alphabetic) && line.contains(' '),
        asks: is_everyday.is_some() || draft.asks.iter().any(|ask| !ask.is("vague")),
        is_instruction: is_everyday == Some(true) || says_something && is_open && !draft.has_subject() && is_understood,
    }
}

/// The id of everything that the phrases can ask.
pub fn asks() -> Vec<&'static str> {
    BOOK.phrases()
        .iter()
        .chain(everyday::BOOK.phrases())
        .filter_map(|phrase| if let Meaning::Ask(ask) = phrase.meaning { Some(ask.id) } else { None })
        .chain(objects::strands::all().map(|strand| strand.ask))
        .chain([paper::STORY])
        .collect()
}

/// Every word that the phrases know.
pub fn words() -> impl Iterator<Item = &'static str> {
    BOOK.words()
}
