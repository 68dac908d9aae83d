//! Words that stray into the maths. A sentence must never be read as a product of its letters.

use std::ops::Range;

use super::SyntaxError;
use super::doubts::edited;
use super::names::{Meaning, function_names, split_run};
use crate::quoting;
use crate::{Doubt, Reading};

/// Words that would otherwise pass for products. `at`, `by`, `an` and the like are left out, being real ones.
const COMMON: &str = "of is it if to do go he hi me no on so up us we in ok all and any are but buy can did for get \
    got had has her hey him his how its let not now off old one our out own per put say see she six ten the too try \
    two use was way who why yes yet you best first almost below begin since point using into";
/// The commonest names come first, and so win a tie.
const KNOWN: &str = "sqrt cbrt root sin cos tan log abs exp sec csc cot gcd lcm mod floor ceil arcsin arccos arctan \
    theta infinity";
/// Other names for functions, which are too far from ours to be found by spelling.
const OTHER_NAMES: [(&str, &str); 5] =
    [("In", "ln"), ("sen", "sin"), ("sq", "sqrt"), ("squareroot", "sqrt"), ("fact", "fac")];
const UNKNOWN_FUNCTIONS: &str = "min max sum sgn sign det ncr npr avg mean pow erf arg rad lcd";

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

/// Each run of two or more letters.
fn runs(text: &[char], range: Range<usize>) -> impl Iterator<Item = (String, Range<usize>)> {
    let mut at = range.start;
    text[range].chunk_by(|left, right| left.is_ascii_alphabetic() && right.is_ascii_alphabetic()).filter_map(
        move |run| {
            at += run.len();
            (run.len() > 1).then(|| (run.iter().collect(), at - run.len()..at))
        },
    )
}

fn is_loose_letters(run: &str) -> bool {
    split_run(run).is_some_and(|pieces| pieces.len() == run.len())
}

fn is_word(run: &str) -> bool {
    split_run(run)
        .is_none_or(|pieces| is_among(run, COMMON) && !matches!(pieces[..], [(_, Meaning::And | Meaning::Or)]))
}

/// Whether it could be said aloud, like `cat` and unlike `mgh` or `abc`.
fn is_pronounceable(run: &str) -> bool {
    let run = run.to_ascii_lowercase();
    run.len() >= 3 && is_loose_letters(&run) && run[1..].contains(['a', 'e', 'i', 'o', 'u'])
}

/// What a run of letters looks like, with nothing known of what is round it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Letters {
    /// A name of the notation, such as `sin` or `pi`.
    Name,
    /// Letters and names multiplied together: `xy`, `sinx`.
    Product,
    /// A product that could be said aloud: `cat`.
    Doubtful,
    Word,
}

impl Letters {
    pub fn of(run: &str) -> Self {
        match (run.is_ascii() && !is_word(run)).then(|| split_run(run)).flatten().as_deref() {
            None | Some([(_, Meaning::And | Meaning::Or)]) => Self::Word,
            Some([_]) if run.len() > 1 => Self::Name,
            _ if is_pronounceable(run) => Self::Doubtful,
            _ => Self::Product,
        }
    }

    /// Whether one letter more, less or other, or two that have changed places, make the one into the other.
    pub fn is_slip(typed: &str, word: &str) -> bool {
        // One slip spares the first letter or the last.
        let shares_an_end = typed.bytes().next() == word.bytes().next() || typed.bytes().last() == word.bytes().last();
        typed.len().abs_diff(word.len()) < 2 && shares_an_end && strsim::osa_distance(typed, word) == 1
    }

    /// The name in the notation, or the one among these words, that a word is a slip for.
    pub fn nearest(word: &str, others: &mut dyn Iterator<Item = &'static str>) -> Option<&'static str> {
        let word = word.to_ascii_lowercase();
        let distance = |known: &&str| strsim::osa_distance(&word, known);
        let near = others
            .chain(KNOWN.split(' '))
            .chain(function_names())
            .filter(|known| known.len().abs_diff(word.len()) <= 2);
        // Letters that have changed places are the commonest slip.
        let has_other_letters = |known: &str| known.len() != word.len() || known.chars().any(|own| !word.contains(own));
        near.min_by_key(|known| (distance(known), has_other_letters(known)))
            .filter(|nearest| (1..=if word.len() >= 7 { 2 } else { 1 }).contains(&distance(nearest)))
    }
}

/// Whether a run that holds a function's name is more likely a slip for one: `sinn(x)`, `ssqrt(2)`, `sinq(x)`. In
/// `sinx(1 + y)` and `xsin(y)`, the other letter is one that people do put there.
fn is_a_spoilt_name(run: &str) -> bool {
    let is_usual = |letter: &str| "xy".contains(letter) || letter.starts_with(char::is_uppercase);
    match split_run(run).as_deref() {
        Some([(first, _), (name, Meaning::Callee(_))]) => first.len() == 1 && name.starts_with(first),
        Some([(name, Meaning::Callee(_)), (last, _)]) => {
            last.len() == 1 && !is_usual(last) && (*last != "t" || name.ends_with('t'))
        }
        Some([] | [_] | [_, _]) | None => false,
        Some(pieces) => {
            pieces.iter().skip(1).any(|(piece, _)| piece.len() == 1 && !is_usual(piece)) && !run.starts_with("ab")
                || run.len() > 3 && pieces.len() < run.len()
        }
    }
}

/// Refuses a function's name that is misspelt, and says which was probably meant.
pub(super) fn check_names(text: &[char], range: Range<usize>) -> Result<(), SyntaxError> {
    for (run, span) in runs(text, range.clone()) {
        let rest = &text[span.end..range.end];
        let next = rest.iter().find(|next| **next != ' ');
        let has_argument = next.is_some_and(|next| *next == '(' || next.is_ascii_digit());
        if has_argument && is_among(&run, UNKNOWN_FUNCTIONS) {
            return Err(SyntaxError::new(quoting!("I do not know the function “{run}” yet.", run), span));
        }
        // A letter after a space may be an argument too, as in `sinn x`; but in `sinA cosB` it starts the next name.
        let has_letter_next =
            matches!(rest, [' ', 'a'..='z' | 'A'..='Z'] | [' ', 'a'..='z' | 'A'..='Z', ' ' | ')' | '^', ..]);
        let has_argument = next == Some(&'(')
            || rest.first() == Some(&' ') && (has_argument || has_letter_next)
            || has_argument && is_loose_letters(&run);
        // `abc(x + 1)` is one letter from `abs`, but is a product.
        let may_be_function = has_argument
            && run.len() >= 3
            && (is_loose_letters(&run) && !(run.starts_with("ab") && run.len() == 3) || is_a_spoilt_name(&run));
        let renamed = OTHER_NAMES.iter().find(|(name, _)| *name == run && (has_argument || run.len() > 2));
        let is_suspect = (may_be_function || run == "sqr" || split_run(&run).is_none()) && !is_among(&run, COMMON);
        if let Some(meant) = renamed
            .map(|(_, meant)| *meant)
            .or_else(|| is_suspect.then(|| Letters::nearest(&run, &mut std::iter::empty()))?)
        {
            let problem = edited(text, vec![(span.clone(), meant.into())]);
            let error = SyntaxError::new(quoting!("I do not know “{run}”. Did you mean {meant}?", run, meant), span);
            return Err(SyntaxError {
                correction: Some(Reading { label: quoting!("Use {meant}", meant), problem }),
                ..error
            });
        }
    }
    Ok(())
}

/// Refuses words and misspelt names in what should be maths.
pub(super) fn check(text: &[char], range: Range<usize>) -> Result<(), SyntaxError> {
    check_names(text, range.clone())?;
    for (run, span) in runs(text, range.clone()) {
        let next = text[span.end..range.end].iter().find(|next| **next != ' ');
        // Two letters hard against other maths, as in `2it`, are a product.
        let stands_alone = |at: Option<&char>| at.is_none_or(|beside| beside.is_whitespace());
        let is_apart = stands_alone(text[..span.start].last()) && stands_alone(text.get(span.end));
        if is_word(&run) && (run.len() > 2 || is_apart) {
            return Err(SyntaxError::unknown_word(&run, span));
        }
        // `u + at` is a product, but `x^2 at 3` is not.
        let last = text[range.start..span.start].iter().rfind(|last| **last != ' ');
        let joins_operands = last.is_some_and(|last| last.is_alphanumeric() || *last == ')')
            && next.is_some_and(|next| next.is_alphanumeric());
        if is_apart && joins_operands && is_among(&run, "as at by an") {
            let message =
                quoting!("I do not follow “{run}” here. To give a letter a value, write it like this: at x = 3.", run);
            return Err(if run == "at" {
                SyntaxError::new(message, span)
            } else {
                SyntaxError::unknown_word(&run, span)
            });
        }
    }
    Ok(())
}

/// A remark on letters that were multiplied although they look like a word.
pub(super) fn doubt(text: &[char], range: Range<usize>) -> Option<Doubt> {
    let is_unit =
        |run: &str, at: usize| is_among(run, "mm cm km kg mg ml ft lb oz mph") && text[..at].ends_with(&[' ']);
    let follows_number = |at: usize| text[..at].iter().rev().nth(1).is_some_and(char::is_ascii_digit);
    let (run, _) = runs(text, range)
        .find(|(run, span)| is_pronounceable(run) || is_unit(run, span.start) && follows_number(span.start))?;
    let letters: Vec<String> = run.chars().map(String::from).collect();
    Some(Doubt::remark(quoting!(
        "I read “{run}” as letters multiplied together: {product}.",
        run,
        product = letters.join(" * ")
    )))
}
