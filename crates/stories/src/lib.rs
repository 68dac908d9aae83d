//! Word problems: from a story to its unknowns and equations.
//!
//! `text` finds the words, numbers and clauses. Each of the `families` looks for the quantities of a set-up that courses
//! teach, and the `ledger` takes the stories of plain arithmetic. All of them write a `Draft`, which stands only if every
//! number is accounted for, and is answered only if the `evidence` accounts for the words too. The English is the lexicon
//! in `english/`, and the small patterns in the code.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod comparison;
mod draft;
mod evidence;
mod families;
mod items;
mod ledger;
mod own;
mod particle;
mod quantity;
mod retold;
mod set_up;
mod text;
mod trial;
mod wording;

use longhand_algebra::budget;
use longhand_language::Told;
use longhand_syntax::Sentence;
pub use own::first_line;
pub use set_up::{Measure, Relation, Sense, SetUp, Unknown, Wanted, Whole};
pub use trial::is_linear;

use crate::draft::Draft;
use crate::text::Story;

/// Reading takes time that grows with the square of the length, and no exercise is longer.
pub const MOST_WORDS: usize = 250;
const READING_BUDGET: i64 = 200_000;

#[derive(Clone, Debug)]
pub enum Reading {
    SetUp(SetUp),
    /// A set-up with a doubt, which is not answered before the student has agreed to it.
    Suggested(SetUp),
    /// It only wraps this plain question.
    Retold(String),
    /// It is a story, and this much was found in it.
    Unread(Found),
    /// The student's own set-up cannot be read.
    Faulty(Sentence),
}

/// What a student needs to set a story up for themselves.
#[derive(Clone, Debug)]
pub struct Found {
    pub question: String,
    /// The line that starts the student off, and the break after it.
    pub first_line: String,
    /// Each as it was typed, with the words for what it counts.
    pub quantities: Vec<String>,
    /// Whether the student has begun a set-up, and has yet to write an equation.
    pub is_begun: bool,
}

/// `None` if the text is no story.
pub fn read(typed: &str) -> Option<Reading> {
    let typed = &*longhand_language::set_up_in_english(typed);
    let (told, lines) = own::split(typed).map_or((typed, None), |(told, lines)| (told, Some(lines)));
    (told.split_whitespace().count() <= MOST_WORDS).then_some(())?;
    let (story, foreign) = (Story::new(told), longhand_language::story_in_another_language(told));
    match lines.map(own::read) {
        Some(Err(error)) => return Some(Reading::Faulty(error)),
        Some(Ok(set_up)) if !set_up.relations.is_empty() => {
            let in_english = || story.question().map_or("", |own| own.typed()).into();
            let question = foreign.map_or_else(in_english, |told| told.question);
            return Some(Reading::SetUp(SetUp { question, ..set_up }));
        }
        _ => {}
    }
    if let Some(Told { question, quantities, first_line }) = foreign {
        let (first_line, is_begun) = (format!("{first_line}\n"), lines.is_some());
        return (!question.is_empty()).then_some(Reading::Unread(Found { question, first_line, quantities, is_begun }));
    }
    let draft = Draft::new(&story)?;
    let read = || retold::read(&draft).map(Reading::Retold).or_else(|| families::read(&draft));
    let reading =
        (lines.is_none() && !story.has_buried_number()).then(|| budget::limited(READING_BUDGET, read)).flatten();
    reading.or_else(|| draft.found(lines.is_some()).map(Reading::Unread))
}
