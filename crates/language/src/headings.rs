//! Headings that were copied along with a question.

use longhand_syntax::Source;

use crate::cover::{Item, Role};
use crate::phrasebook::{BOOK, Meaning};

/// The items without any headings at their start. One that speaks of complex numbers still says where to work.
pub(crate) fn without(source: &Source, mut items: Vec<Item>) -> Vec<Item> {
    let mut kept = Vec::new();
    // A page has a title, a section and a topic at most.
    for _ in 0..3 {
        let Some(length) = heading_length(source.text(), &items) else { break };
        kept.extend(items.drain(..length).filter(|item| item.meaning() == Some(Meaning::Complex)));
    }
    [kept, items].concat()
}

fn heading_length(text: &str, items: &[Item]) -> Option<usize> {
    let written = |item: &Item| &text[item.bytes.clone()];
    let opens = |item: &Item| item.meaning() == Some(Meaning::Opening) && written(item).starts_with(char::is_uppercase);
    let end = items.iter().position(|item| opens(item) || matches!(item.role, Role::Mark('.' | ':' | '\n')))?;
    let (heading, rest) = items.split_at(end);
    let line = text[heading.first()?.bytes.start..heading.last()?.bytes.end].trim();
    if opens(&rest[0]) {
        return Some(end);
    }
    let words = || line.split(|next: char| !next.is_alphabetic()).filter(|word| !word.is_empty());
    let is_named = words().next().is_some_and(|first| BOOK.is(&first.to_ascii_lowercase(), "heading"))
        && !line.contains(['=', '+', '^', '<', '>']);
    let has_maths = heading
        .iter()
        .flat_map(|item| &item.maths)
        .any(|piece| text[piece.bytes.clone()].contains(|next: char| !next.is_alphabetic() && next != ' '));
    let is_title = !has_maths
        && words().all(|word| word.len() < 4 || word.starts_with(char::is_uppercase))
        && line.starts_with(char::is_uppercase);
    let is_own_line = !has_maths && matches!(rest[0].role, Role::Mark('\n')) && words().count() < 7;
    let is_understood = heading.iter().all(Item::is_understood);
    // Without an instruction after it, a title may be the instruction. So may one that starts with a verb.
    let is_spare = rest.iter().any(Item::asks) && !heading[0].asks() && !is_understood;
    let is_topic = is_understood
        && rest.iter().any(Item::asks)
        && !heading[0].asks()
        && words().next().is_some_and(|first| first.to_ascii_lowercase().ends_with("ing"))
        && !matches!(heading[0].meaning(), Some(Meaning::Method(_)) if heading.len() == 1 && words().count() > 1);
    (is_named
        && rest.len() > 1
        && (is_understood || rest.iter().any(Item::asks) || words().count() < 3)
        && !heading.iter().any(Item::asks)
        || (is_title || is_own_line) && (is_spare || is_topic))
        .then_some(end + 1)
}
