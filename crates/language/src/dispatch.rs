//! The way in: whether the algebra reader settles a text, or other readers and languages must be tried.

use longhand_syntax::{Letters, Question, Source, pattern};

use crate::paper::{Paper, Part, Reading, STORY, Taker, as_division, is_taken, is_vague, read_algebra};
use crate::phrasebook::BOOK;
use crate::refusal::Refusal;

/// Which readers have their turn before that of algebra.
#[derive(Clone, Copy)]
pub(crate) struct GoFirst {
    pub everyday: bool,
    pub objects: bool,
}

fn is_no_story(question: &Question) -> bool {
    question.ask != STORY
}

/// Reads one exercise. If it has several parts, any of them may be refused on its own.
pub fn read(typed: &str) -> Result<Paper, Refusal> {
    read_for(typed, &is_no_story)
}

/// Of the readers' readings, the first that can be answered.
pub fn read_for(typed: &str, takes: Taker<'_>) -> Result<Paper, Refusal> {
    read_in_any(typed, takes, true)
}

/// Reads a text that has to ask just one thing.
pub fn read_one(typed: &str) -> Result<Question, longhand_syntax::SyntaxError> {
    read_one_for(typed, &is_no_story)
}

pub fn read_one_for(typed: &str, takes: Taker<'_>) -> Result<Question, longhand_syntax::SyntaxError> {
    match &read_for(typed, takes).map_err(|refusal| refusal.error)?.parts[..] {
        [Part { questions: Ok(questions), .. }] if questions.len() == 1 => Ok(questions[0].clone()),
        _ => Err(longhand_syntax::SyntaxError::new(
            "This asks for several things. Give them to me one at a time.",
            0..typed.chars().count(),
        )),
    }
}

pub(crate) fn read_english(typed: &str, takes: Taker<'_>) -> Reading {
    read_in_any(typed, takes, false)
}

fn read_in_any(typed: &str, takes: Taker<'_>, may_be_foreign: bool) -> Reading {
    // The searches below take memory in step with the text.
    Source::check_length(typed)?;
    let lower = typed.to_ascii_lowercase();
    let has_word = |class: &str| lower.split(|next: char| !next.is_alphabetic()).any(|word| BOOK.is(word, class));
    let go_first = GoFirst {
        everyday: has_everyday_sign(&lower) || has_word("everyday") || has_word("unit-symbol"),
        objects: has_word("objects") || has_trigonometric_sign(&lower),
    };
    let usual = read_algebra(typed);
    let has_words =
        typed.contains(['?', '∘']) || typed.split(|next: char| !next.is_alphabetic()).any(|run| run.len() > 2);
    let is_bare = !has_words && !typed.contains(")=") && !typed.contains(") =");
    let is_settled = !go_first.everyday
        && !go_first.objects
        && !has_word("college")
        && !has_college_sign(typed)
        && if is_taken(&usual, takes) { !is_vague(&usual) } else { is_bare };
    if may_be_foreign
        && (!is_settled || has_strange_letters(&lower) || crate::translated::is_expected())
        && let Some(reading) = crate::rare::read_translated(typed, takes).flatten()
    {
        return reading;
    }
    if is_settled {
        return usual;
    }
    crate::rare::read_by_others(typed, takes, &usual, go_first, is_bare).flatten().unwrap_or(usual)
}

/// Whether letters that were read as a product may be a short word of another language, as in `20% de 50`.
fn has_strange_letters(lower: &str) -> bool {
    let is_strange = |run: &str| !BOOK.knows(run) && Letters::of(run) != Letters::Name;
    lower.split(|next: char| !next.is_alphabetic()).any(|run| run.len() > 2 && is_strange(run))
        || lower.split(' ').any(|run| run.len() == 2 && run.chars().all(char::is_alphabetic) && is_strange(run))
}

/// Whether the reader of objects has the first turn, for a given ratio, a polar curve or the form `R sin(x + a)`.
fn has_trigonometric_sign(typed: &str) -> bool {
    pattern!(
        r"\b(?:if|given|suppose|let)\b.*(?:sin|cos|tan|sec|csc|cot)[^=]*=|\br[_12]* ?=.*(?:θ|theta)|form r ?(?:sin|cos)"
    )
    .is_match(typed)
}

/// Whether a strand of first-year college may be meant, though the text has no words or seems to be plain algebra.
fn has_college_sign(typed: &str) -> bool {
    typed.contains(['j', 'ĵ', '∑', 'Σ', '⟨', '〈', '…', '⋯', '∂', '′', '’', '″', '\\'])
        || ["[[", "/d", "y'", "x'", "dy", "n!"].iter().any(|sign| typed.contains(sign))
        || typed.contains(")!") && pattern!(r"[a-z][^()]*\)!").is_match(typed)
}

/// Whether the everyday reader has the first turn, because this one might take `2 : 3` for a division.
fn has_everyday_sign(typed: &str) -> bool {
    let has_ratio = typed.split(':').rev().skip(1).any(|left| left.trim_end().ends_with(char::is_numeric));
    has_ratio && as_division(typed).is_none()
        || typed.contains(['$', '£', '€', '_', '°', '\u{304}', '\u{305}', '\u{307}'])
        || ["..", ".(", "p("].iter().any(|sign| typed.contains(sign))
}
