//! Why some wording cannot be read, and the word that is the cause.

use longhand_syntax::{Letters, Reading, Sentence, Source, SyntaxError, quoting};

use crate::cover::{Item, Role};
use crate::phrasebook::{BOOK, Meaning};

#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    pub error: SyntaxError,
    /// The maths that was found, in the notation, for something else to be done with.
    pub maths: Option<String>,
}

impl From<SyntaxError> for Refusal {
    fn from(error: SyntaxError) -> Self {
        Self { error, maths: None }
    }
}

/// Refuses items among which there is a word that is not accounted for.
pub(crate) fn check_words(source: &Source, typed: &str, items: &[Item]) -> Result<(), Refusal> {
    match items.iter().all(Item::is_understood) {
        true => Ok(()),
        false => crate::rare::name_the_word(source, typed, items).unwrap_or(Err(SyntaxError::new("", 0..0).into())),
    }
}

pub(crate) fn name_the_word(source: &Source, typed: &str, items: &[Item]) -> Result<(), Refusal> {
    let beyond = items.iter().find(|item| item.meaning() == Some(Meaning::Beyond));
    let unknown: Vec<&Item> = items.iter().filter(|item| matches!(item.role, Role::Unknown)).collect();
    let spelling = |item: &Item| source.text()[item.bytes.clone()].trim_end_matches(['-', '\'']).to_ascii_lowercase();
    let strange = unknown.iter().copied().find(|item| !BOOK.knows(&spelling(item)));
    let Some(cause) = beyond.or(strange).or(unknown.first().copied()) else { return Ok(()) };
    let maths = main_maths(items);
    let span = source.origin(cause.bytes.clone());
    let word: String = typed.chars().take(span.end).skip(span.start).collect();
    let next_step = next_step(maths.is_some());
    let meant =
        Some(spelling(cause)).filter(|_| beyond.is_none() && unknown.len() < 3).and_then(|word| nearest_known(&word));
    let error = if is_a_story(source, items, unknown.len()) {
        let message = "This looks like a word problem, but I can't find what it asks. End it with its question, \
            or write the maths in it as an equation, such as 3x + 4 = 19.";
        SyntaxError::new(message, source.origin(items[0].bytes.start..items[items.len() - 1].bytes.end))
    } else if let Some(meant) = meant {
        let text = source.text();
        let problem = [&text[..cause.bytes.start], meant, &text[cause.bytes.end..]].concat().trim().into();
        let correction = Some(Reading { label: quoting!("Use {meant}", meant), problem });
        SyntaxError {
            correction,
            ..SyntaxError::new(quoting!("I do not know “{word}”. Did you mean {meant}?", word, meant), span)
        }
    } else {
        let text = source.text();
        let is_in_maths = text[..cause.bytes.start].trim_end().ends_with(|last: char| "+-*/^=(".contains(last))
            || text[..cause.bytes.start].ends_with(char::is_numeric);
        let (reason, advice): (Sentence, _) = match () {
            () if beyond.is_some() => (quoting!("I can't do this question about “{word}” yet.", word), next_step),
            () if strange.is_none() => {
                (quoting!("I do not follow “{word}” here, and it may change the question.", word), next_step)
            }
            () if is_in_maths => (
                quoting!("I do not know the word “{word}”.", word),
                "If you mean letters multiplied together, put spaces between them.",
            ),
            () => (quoting!("I do not know the word “{word}”, and it may change the question.", word), next_step),
        };
        SyntaxError::new(reason.then(advice), span)
    };
    Err(Refusal { error, maths })
}

pub(crate) fn next_step(has_maths: bool) -> &'static str {
    match has_maths {
        true => "Say it another way, or choose something else to do with this maths.",
        false => "Type the maths itself, such as 3x + 4 = 19, and I will take it from there.",
    }
}

/// A story has people or things in it, and does not start by telling the reader what to do with some maths.
fn is_a_story(source: &Source, items: &[Item], unknown: usize) -> bool {
    let mut sentences = items.split(Item::ends_sentence).filter(|sentence| !sentence.is_empty());
    let is_narrative = |sentence: &[Item]| {
        let words = source.text()[sentence[0].bytes.start..sentence[sentence.len() - 1].bytes.end]
            .split(|next: char| !next.is_alphabetic());
        let is_instruction =
            sentence[0].asks() || matches!(sentence[0].meaning(), Some(Meaning::Beyond | Meaning::Opening));
        !is_instruction
            && sentence.iter().any(|item| !item.is_understood())
            && words.into_iter().any(|word| BOOK.is(&word.to_ascii_lowercase(), "story"))
    };
    unknown >= 3
        && sentences.any(is_narrative)
        && !items.iter().flat_map(|item| &item.maths).any(|piece| piece.notation.text().contains(['=', '^', '<', '>']))
}

/// The longest piece that has something to work out, with the equations that make a system with it.
fn main_maths(items: &[Item]) -> Option<String> {
    let pieces = || items.iter().flat_map(|item| &item.maths);
    let has_work = |text: &&str| {
        longhand_syntax::parse(text).is_ok_and(|maths| maths.size() > 2) || text.contains(")=") || text.contains(") =")
    };
    let longest = pieces().map(|piece| piece.notation.text()).filter(has_work).max_by_key(|text| text.len())?;
    let is_linked = |text: &&str| {
        longhand_syntax::parse(text).is_ok_and(|maths| maths.as_equation().is_some() && maths.variables().len() > 1)
    };
    let system: Vec<&str> = pieces().map(|piece| piece.notation.text()).filter(is_linked).collect();
    Some(if system.len() > 1 && system.contains(&longest) { system.join("; ") } else { longest.into() })
}

/// The word that starts an instruction, or the name in the notation, that this is a slip for.
fn nearest_known(word: &str) -> Option<&'static str> {
    // An ordinal, or a plural or another tense of a known word, is no slip.
    if BOOK.knows(word)
        || word.starts_with(char::is_numeric)
        || ["s", "d", "ed", "ing"].iter().any(|ending| word.strip_suffix(ending).is_some_and(|stem| BOOK.knows(stem)))
    {
        return None;
    }
    let starts_ask = |known: &&str| known.len() > 3 && BOOK.starts_ask(known);
    Letters::nearest(word, &mut BOOK.words().filter(starts_ask)).or_else(|| {
        BOOK.words().find(|known| Letters::is_slip(word, known)).filter(|_| Letters::of(word) != Letters::Word)
    })
}
