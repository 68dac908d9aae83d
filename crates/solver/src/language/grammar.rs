//! Makes a template agree with what fills its slots: articles, contractions and conjunctions.
//!
//! The catalogue's text is given marks, which say where the rules may act. So they never touch what a student typed.

use longhand_syntax::Part;
use longhand_syntax::languages::Language;

/// Before a slot that is written `{name}`, `{name:the}` or `{name:The}`.
const SLOT: char = '\u{e000}';
const SLOT_WITH_ARTICLE: char = '\u{e001}';
const SLOT_WITH_CAPITAL: char = '\u{e002}';
/// Round the article of a term that is written `[la] pendiente`.
const ARTICLE: char = '\u{e003}';

pub(super) fn marked(translation: &str) -> String {
    if let Some((article, term)) = translation.strip_prefix('[').and_then(|rest| rest.split_once("] "))
        && article.chars().all(char::is_alphabetic)
    {
        return format!("{ARTICLE}{article} {ARTICLE}{}", marked(term));
    }
    let mut pieces = translation.split('{');
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |text, piece| {
        let Some((slot, after)) = piece.split_once('}') else { return format!("{text}{{{piece}") };
        let (name, mark) = match slot.split_once(':') {
            Some((name, "the")) => (name, SLOT_WITH_ARTICLE),
            Some((name, "The")) => (name, SLOT_WITH_CAPITAL),
            _ => (slot, SLOT),
        };
        format!("{text}{mark}{{{name}}}{after}")
    })
}

/// Applies the rules, and takes the marks out.
pub(super) fn agree(parts: &mut Vec<Part>, language: &Language) {
    for index in 0..parts.len() {
        let (Part::Words(words), next) = (&parts[index], parts.get(index + 1)) else { continue };
        let maths = match next {
            Some(Part::Maths(maths)) => format!("${maths}"),
            _ => String::new(),
        };
        parts[index] = Part::Words(joined(&with_articles(words), &maths, language));
    }
    parts.retain(|part| !matches!(part, Part::Words(words) if words.is_empty()));
}

/// Leaves only the mark `SLOT`.
fn with_articles(words: &str) -> String {
    let (mut text, mut is_wanted, mut is_capital, mut is_in_article) = (String::new(), false, false, false);
    for next in words.chars() {
        match next {
            SLOT | SLOT_WITH_ARTICLE | SLOT_WITH_CAPITAL => {
                (is_wanted, is_capital) = (is_wanted || next != SLOT, is_capital || next == SLOT_WITH_CAPITAL);
                text.push(SLOT);
            }
            ARTICLE => is_in_article = !is_in_article,
            _ if is_in_article && !is_wanted => {}
            _ => {
                if is_capital {
                    text.extend(next.to_uppercase());
                } else {
                    text.push(next);
                }
                (is_wanted, is_capital) = (is_in_article, false);
            }
        }
    }
    text
}

/// `maths` is what follows the words, after a dollar sign.
fn joined(words: &str, maths: &str, language: &Language) -> String {
    let (mut text, mut pieces) = (String::new(), words.split(SLOT).filter(|piece| !piece.is_empty()).peekable());
    let ends_in_slot = words.ends_with(SLOT);
    while let Some(piece) = pieces.next() {
        text += piece;
        let next = pieces.peek().copied().unwrap_or(if ends_in_slot { maths } else { "" });
        let Some(word) = text.strip_suffix(' ').and_then(|text| text.rsplit(' ').next()) else { continue };
        let (start, pair) = (text.len() - word.len() - 1, format!("{word} {next}"));
        let merged = |(old, new): (&str, &str)| Some(format!("{new} {}", pair.strip_prefix(old)?.strip_prefix(' ')?));
        if let Some(merged) = language.changes("contractions").find_map(merged) {
            text.replace_range(start.., &merged);
            pieces.next();
        } else if let Some((_, new)) = language.changes("before").find(|(old, _)| pair.to_lowercase().starts_with(old))
        {
            text.replace_range(start.., &format!("{new} "));
        }
    }
    text
}
