//! A story in another language is never set up for the student. Its question and its quantities are found, in its own
//! words, and the student's own set-up is read.

use std::borrow::Cow;

use longhand_syntax::languages::{self, Language};

use super::grammar::{Grammar, folded};
use super::pieces::{self, Piece, Sort};
use super::{Genre, Translation, deferred, detection, spelled};

/// What a student needs to set a story up for themselves.
#[derive(Clone, Debug, Default)]
pub struct Told {
    /// Empty if it asks nothing, or has no quantity.
    pub question: String,
    /// Each as it was typed, with the word for what it counts.
    pub quantities: Vec<String>,
    /// The line that starts a set-up in its language.
    pub first_line: &'static str,
}

impl Translation {
    /// An instruction with one strange word in it is better refused by that word.
    pub(super) fn may_be_a_story(&self) -> bool {
        let first = self.pieces.iter().find(|piece| piece.is_word());
        let is_instruction = first.is_some_and(|first| first.class == "verb");
        let has_algebra = self
            .pieces
            .iter()
            .any(|piece| piece.sort == Sort::Maths && piece.key.contains(['=', '^', '<', '>', '∫', '[', '\\']));
        !has_algebra && (!is_instruction || self.unknown_words().count() > 2)
    }
}

/// `None` for a text in English.
pub fn story_in_another_language(typed: &str) -> Option<Told> {
    Some(deferred::told(typed, &detection::language_of(typed, None)?).flatten().unwrap_or_default())
}

pub(super) fn told_in(typed: &str, language: &Language) -> Option<Told> {
    let grammar = Grammar::of(language)?;
    let pieces = pieces::split(grammar, typed)?;
    let quoted = |run: &[Piece]| {
        let (start, end) = (run[0].origin().start, run[run.len() - 1].origin().end);
        String::from_iter(typed.chars().take(end).skip(start))
    };
    let (mut quantities, mut at) = (Vec::new(), 0);
    while at < pieces.len() {
        let length = length_of_quantity(grammar, &pieces[at..]);
        quantities.extend(length.map(|length| quoted(&pieces[at..at + length])));
        at += length.unwrap_or(1);
    }
    let asks = |sentence: &&[Piece]| {
        sentence.iter().any(|piece| piece.key == "?" || piece.key == "¿")
            || sentence.first().is_some_and(|first| grammar.is(&first.key, "question-word"))
    };
    let question = pieces.split_inclusive(Piece::ends_sentence).rfind(asks).filter(|_| !quantities.is_empty());
    let question =
        question.map(|sentence| quoted(&sentence[sentence.iter().position(|piece| piece.key == "¿").unwrap_or(0)..]));
    Some(Told { question: question.unwrap_or_default().trim().into(), quantities, first_line: grammar.first_line })
}

fn length_of_quantity(grammar: &Grammar, pieces: &[Piece]) -> Option<usize> {
    let first = &pieces[0];
    let is_amount =
        first.sort == Sort::Maths && first.key.contains(char::is_numeric) || grammar.is(&first.key, "story-amount");
    let length = if is_amount { 1 } else { spelled::number(grammar, pieces)?.1 };
    let is_bare = first.is_word() || first.key.ends_with(char::is_numeric) && !first.key.starts_with(['$', '€', '£']);
    let counts = |next: &Piece| is_bare && next.is_word() && !grammar.is(&next.key, "never-counted");
    Some(length + usize::from(pieces.get(length).is_some_and(counts)))
}

/// The letter and its meaning, in a line such as "Sea x el precio."
fn naming<'a>(grammar: &Grammar, line: &'a str) -> Option<(&'a str, &'a str)> {
    let (first, rest) = line.trim_start().split_once(' ')?;
    let (letter, meaning) = rest.split_once(' ')?;
    (grammar.is(&folded(first), "names-unknown") && letter.len() == 1)
        .then_some((letter, meaning.trim_start_matches("= ")))
}

pub(super) fn has_set_up(grammar: &Grammar, typed: &str) -> bool {
    let is_english = |line: &str| longhand_syntax::pattern!(r"^ *let [a-z] be ").is_match(line);
    let is_in_words = |(_, meaning): (&str, &str)| {
        meaning.split(' ').any(|word| word.len() > 2 && word.chars().all(char::is_alphabetic))
    };
    typed.lines().skip(1).any(|line| naming(grammar, line).is_some_and(is_in_words) || is_english(line))
}

/// A story as it was typed, with the student's set-up under it in the English that the reader of set-ups knows.
pub fn set_up_in_english(typed: &str) -> Cow<'_, str> {
    let language =
        typed.contains('\n').then(|| detection::language_of(typed, None).or_else(languages::current)).flatten();
    language.and_then(|own| deferred::set_up(typed, &own)?).map_or(typed.into(), Cow::Owned)
}

pub(super) fn set_up_in(typed: &str, language: &Language) -> Option<String> {
    let grammar = Grammar::of(language)?;
    let mut is_begun = false;
    let line = |(index, line): (usize, &str)| {
        let maths = |text: &str| {
            Translation::new(text, language, Genre::Problem).map_or(text.into(), |own| own.text().to_owned())
        };
        match (naming(grammar, line).filter(|_| index > 0), line.trim_start().split_once(' ')) {
            (Some((letter, meaning)), _) => {
                is_begun = true;
                format!("Let {letter} be {meaning}")
            }
            _ if !is_begun => line.into(),
            (_, Some((first, wanted))) if grammar.is(&folded(first), "asks-unknown") => {
                format!("Find {}", Vec::from_iter(wanted.split(';').map(maths)).join(";").replace(" and ", "; "))
            }
            _ => maths(line),
        }
    };
    Some(Vec::from_iter(typed.lines().enumerate().map(line)).join("\n"))
}
