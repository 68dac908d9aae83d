//! Which language a text is in. It goes by each language's settings, which are at hand before its other files are.

use longhand_syntax::Letters;
use longhand_syntax::languages::{self, Language};

use super::grammar::{folded, is_letter};
use crate::phrasebook::BOOK;

/// Common words that are only English.
const ENGLISH: &str = "the of and is are was were to for with what which how many much if each at in on by from that then \
    when where it its his her they had have does did will find solve simplify evaluate calculate write work give let";
const SIGNS: &str = "+*/^=<>_\\·×÷";

/// `None` for English. A text with no sign of any language is in the `expected` one, or else in that of the replies.
pub(super) fn language_of(typed: &str, expected: Option<Language>) -> Option<Language> {
    let words = words_of(typed);
    let english = words.iter().filter(|word| ENGLISH.split(' ').any(|own| own == *word)).count();
    let scored = languages::all().into_iter().map(|language| (score(&language, typed, &words), language));
    if let Some((_, language)) = scored.filter(|(score, _)| *score > english).max_by_key(|(score, _)| *score) {
        return Some(language);
    }
    let language = expected.or_else(languages::current).filter(|_| english == 0)?;
    let grammar = super::deferred::grammar(&language)??;
    let is_english = |word: &String| BOOK.knows(word) && Letters::of(word) == Letters::Word && !grammar.knows(word);
    (!words.iter().any(is_english)).then_some(language)
}

fn score(language: &Language, typed: &str, words: &[String]) -> usize {
    let listed = |name| Vec::from_iter(language.settings(name).flat_map(|line| line.split(' ')));
    let (telling, endings) = (listed("telling"), listed("telling-endings"));
    let fits = |word: &str, written: &str| match (written.strip_suffix('*'), written.strip_suffix('-')) {
        (Some(start), _) => word.starts_with(start),
        (_, Some(stem)) => word.strip_prefix(stem).is_some_and(|ending| endings.contains(&ending)),
        _ => word == written,
    };
    let tells = |word: &&String| !BOOK.knows(word) && telling.iter().any(|written| fits(word, written));
    let has_sign = listed("telling-signs").iter().any(|sign| typed.contains(sign));
    words.iter().filter(tells).count() + usize::from(has_sign)
}

/// Folded, and without the short runs that stand as letters do: the `de` of `bc + de`, and the side `DE`.
fn words_of(typed: &str) -> Vec<String> {
    let (mut words, mut at, has_lower_case) = (Vec::new(), 0, typed.contains(char::is_lowercase));
    while let Some(start) = typed[at..].find(is_letter).map(|offset| at + offset) {
        at = typed[start..].find(|next| !is_letter(next)).map_or(typed.len(), |length| start + length);
        let (before, run, after) = (&typed[..start], &typed[start..at], &typed[at..]);
        let word = folded(run);
        let is_apart = || {
            let is_in_maths = before.ends_with(char::is_alphanumeric)
                || before.trim_end().ends_with(|last| SIGNS.contains(last) || last == '-')
                || after.trim_start().starts_with(|next| SIGNS.contains(next))
                || after.starts_with(" - ")
                || has_lower_case && run.chars().all(char::is_uppercase);
            after.starts_with(' ') && !is_in_maths
        };
        let is_dotted = word.len() == 1 && after.starts_with('.') && after[1..].starts_with(is_letter);
        if is_dotted && !before.ends_with('.') {
            words.push(folded(&String::from_iter(typed[start..].chars().take(5))));
        } else if word.len() > 2 && !before.ends_with('\\') || word.len() == 2 && is_apart() {
            words.push(word);
        }
    }
    words
}
