//! Reads a language other than English, by putting its words into the English that the three readers know.
//!
//! `detection` says which language a text is in, and `grammar` holds that language's files. `pieces` and `letters` tell
//! words from maths, `spelled` and `decimals` read numbers, and `rewriting` applies the language's rules. Every piece
//! remembers where it was typed, so that `back` can restate a reading or a refusal in terms of what was typed.

mod back;
mod decimals;
mod deferred;
mod detection;
mod grammar;
mod letters;
mod number_names;
mod pieces;
mod rewriting;
mod spelled;
mod story;

use std::borrow::Cow;

pub(crate) use deferred::install;
use longhand_syntax::languages::{self, Language};
use longhand_syntax::{Doubt, Source, SyntaxError, pattern};
pub(crate) use number_names::local_name;
pub use story::{Told, set_up_in_english, story_in_another_language};

use self::grammar::Grammar;
use self::pieces::{Piece, Sort};
use crate::dispatch::read_english;
use crate::paper::{Paper, Reading, STORY, Taker, is_taken};
use crate::readers::as_a_story;
use crate::written::{self, Stretch};

/// A text in the readers' English.
pub struct Translation {
    source: Source,
    pieces: Vec<Piece>,
    doubts: Vec<Doubt>,
    grammar: &'static Grammar,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Genre {
    Problem,
    /// A problem in which each letter that stands alone is maths, as in `a b + 2 a b`.
    Letters,
    /// A line of a student's working.
    Working,
}

impl Translation {
    fn new(typed: &str, language: &Language, genre: Genre) -> Option<Self> {
        let grammar = Grammar::of(language)?;
        let pieces = pieces::split_as(grammar, typed, genre == Genre::Letters)?;
        let genre = if genre == Genre::Letters { Genre::Problem } else { genre };
        let mut pieces = rewriting::words(grammar, spelled::join(grammar, pieces), genre);
        let doubts = decimals::settle(&mut pieces, typed, grammar, genre);
        rewriting::phrases(grammar, &mut pieces);
        Some(Self { source: pieces::joined(&pieces), pieces, doubts, grammar })
    }

    /// `None` for a problem in English.
    pub(crate) fn of_problem(typed: &str) -> Option<Self> {
        deferred::translate(typed, &detection::language_of(typed, None)?, Genre::Problem)?
    }

    /// `None` for a line of working in English. A line of maths alone is in the language of its problem.
    pub fn of_working(line: &str, problem: &str) -> Option<Self> {
        let language = detection::language_of(line, detection::language_of(problem, None))?;
        deferred::translate(line, &language, Genre::Working)?
    }

    pub fn text(&self) -> &str {
        self.source.text()
    }

    /// Restates an error about this text as one about what was typed.
    pub fn trace(&self, error: SyntaxError, typed: &str) -> SyntaxError {
        self.source.trace(error, typed)
    }

    /// How many typed characters come before this byte.
    pub(crate) fn place_of(&self, byte: usize) -> usize {
        self.source.origin(byte..self.text().len()).start
    }

    fn unknown_words(&self) -> impl Iterator<Item = &Piece> {
        self.pieces.iter().filter(|piece| piece.sort == Sort::Unknown)
    }
}

/// The text as the readers see it, for code that looks for English words in it.
pub fn in_english(typed: &str) -> Cow<'_, str> {
    Translation::of_problem(typed).map_or(typed.into(), |translation| translation.text().to_owned().into())
}

/// `None` for a text in English.
pub(crate) fn read(typed: &str, takes: Taker<'_>) -> Option<Reading> {
    deferred::read(typed, &detection::language_of(typed, None)?, takes).unwrap_or_else(thrown_away)
}

/// Code or files have been asked for, and this reply will be thrown away.
fn thrown_away() -> Option<Reading> {
    Some(Err(SyntaxError::new("", 0..0).into()))
}

fn read_in(typed: &str, language: &Language, takes: Taker<'_>) -> Option<Reading> {
    let Some(mut translation) = Translation::new(typed, language, Genre::Problem) else { return thrown_away() };
    if translation.text() == typed && translation.doubts.is_empty() && translation.unknown_words().count() == 0 {
        return None;
    }
    let story = || as_a_story(typed, takes).map(Ok);
    if story::has_set_up(translation.grammar, typed) {
        return story().or(Some(translation.in_typed_terms(read_english(translation.text(), takes), typed)));
    }
    // The reader of stories would be guessing from a word-for-word version.
    let takes_no_story: Taker<'_> = &|question| question.ask != STORY && takes(question);
    let mut reading = read_english(translation.text(), takes_no_story);
    if !is_taken(&reading, takes_no_story)
        && let Some(other) = Translation::new(typed, language, Genre::Letters)
        && other.text() != translation.text()
        && pattern!(r"[-+=] ?(?:\d+ )?[a-z] [a-z]\b").is_match(typed)
    {
        let second = read_english(other.text(), takes_no_story);
        if is_taken(&second, takes_no_story) {
            (reading, translation) = (second, other);
        }
    }
    let story = (!is_taken(&reading, takes_no_story) && translation.may_be_a_story()).then(story).flatten();
    Some(story.unwrap_or_else(|| {
        let with_doubts = |paper: Paper| Paper { doubts: [&translation.doubts[..], &paper.doubts].concat(), ..paper };
        translation.in_typed_terms(reading, typed).map(with_doubts)
    }))
}

/// A text in its writer's own words, with the maths in it found. `None` for one in English.
pub(crate) fn as_written(typed: &str) -> Option<Vec<Stretch>> {
    deferred::as_written(typed, &detection::language_of(typed, None)?)?
}

fn as_written_in(typed: &str, language: &Language) -> Option<Vec<Stretch>> {
    let grammar = Grammar::of(language)?;
    let mut pieces = pieces::split(grammar, typed)?;
    // In maths alone, a comma or a line break may be a part of something larger, such as a system.
    let is_prose = pieces.iter().any(Piece::is_word);
    decimals::settle(&mut pieces, typed, grammar, Genre::Problem);
    if !is_prose {
        return Some(written::in_english(pieces::joined(&pieces).text()));
    }
    let (characters, label) = (Vec::from_iter(typed.chars()), typed[..crate::label_length(typed)].chars().count());
    let is_latex = typed.contains('\\') || typed.matches('$').count() > 1 && typed.contains(['^', '=']);
    let words = |range: std::ops::Range<usize>| {
        let text = String::from_iter(characters.get(range).unwrap_or_default());
        Stretch::Words(if is_latex { text.replace('$', "") } else { text })
    };
    let (mut stretches, mut done) = (Vec::new(), 0);
    for piece in pieces.iter().filter(|piece| piece.sort == Sort::Maths && piece.origin().start >= label) {
        let found = written::in_english(piece.source.text());
        if found.iter().any(|stretch| matches!(stretch, Stretch::Maths(..))) {
            stretches.push(words(done..piece.origin().start));
            stretches.extend(found);
            done = piece.origin().end;
        }
    }
    stretches.push(words(done..characters.len()));
    Some(stretches)
}

/// Whether replies are in a language other than English, whose conventions then hold for maths with no words.
pub(crate) fn is_expected() -> bool {
    languages::current().is_some()
}
