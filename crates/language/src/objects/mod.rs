//! Reads questions about an object, such as a line, a function or a triangle. Their wording is nouns and values: a noun
//! with a value describes the object, and one without is wanted of it. So any way of giving an object combines with
//! anything that is asked of it.
//!
//! Each of the `strands` puts its special notations into the usual one, `values` reads the maths, and `gather` sorts the nouns.

mod angles;
mod gather;
mod respell;
pub(crate) mod strands;
mod values;

use std::ops::Range;

use longhand_syntax::{Source, Value};

use self::gather::{Gathered, Noun};
use self::strands::Strand;
use crate::chart::Chart;
use crate::cover::{self, Item, Role};
use crate::paper::{Paper, Part, set_labels_aside};
use crate::phrasebook::Meaning;
use crate::{Refusal, headings, parts, refusal, tokens};

/// `None` if the text asks nothing that this reader knows.
pub(crate) fn read(strand: &'static Strand, typed: &str) -> Option<Result<Paper, Refusal>> {
    let (mut source, mut paper) = (strand.source(typed)?, Paper::default());
    // Between functions, "greater than" compares, but the phrases for maths in words would add.
    (!longhand_syntax::pattern!(r"\) (?:greater|less|more) than").is_match(source.text())).then_some(())?;
    let body = set_labels_aside(&mut source, &mut paper.doubts);
    let labelled = parts::find(source.text(), body.clone());
    // Capitals mark answers to choose from.
    labelled.iter().all(|part| !part.label.starts_with(char::is_uppercase)).then_some(())?;
    let stem = body.start..labelled.first().map_or(body.end, |first| first.start);
    let stem = headings::without(&source, items(strand, &source, stem));
    let mut regions: Vec<_> =
        labelled.iter().map(|part| (part.label, items(strand, &source, part.bytes.clone()))).collect();
    regions.extend(regions.is_empty().then_some(("", Vec::new())));
    let says_something = |item: &Item| !item.maths.is_empty() || Noun::of(item).is_some_and(|noun| noun.is("shape"));
    stem.iter().chain(regions.iter().flat_map(|(_, own)| own)).any(says_something).then_some(())?;
    let mut is_plainly_ours = false;
    for (label, own) in &regions {
        let all = [&stem[..], own].concat();
        is_plainly_ours |= all.iter().filter_map(Noun::of).any(|noun| !noun.is("plain") && !noun.is("given"));
        let questions = refusal::check_words(&source, typed, &all).and_then(|()| {
            let values = values::read(&source, typed, &all, &mut paper.doubts)?;
            Ok(vec![Gathered::of(&source, &all, stem.len(), values).question(strand.ask, typed)?])
        });
        paper.parts.push(Part { label: (*label).into(), questions, builds_on_earlier: false });
    }
    match &paper.parts[0].questions {
        Err(refusal) if paper.parts.iter().all(|part| part.questions.is_err()) => {
            is_plainly_ours.then(|| Err(refusal.clone()))
        }
        _ => Some(Ok(paper)),
    }
}

fn items(strand: &'static Strand, source: &Source, bytes: Range<usize>) -> Vec<Item> {
    cover::covering(source, &Chart::new(&strand.book, source, tokens::split(source.text(), bytes)))
}

/// A student's line as runs of values, each under the name of the noun before it, if there is one.
/// `ask` is that of the question which it answers.
pub fn read_claims(ask: &str, typed: &str) -> Option<Vec<(&'static str, Vec<Value>)>> {
    let strand = strands::all().find(|strand| strand.ask == ask).unwrap_or(&strands::PRECALCULUS);
    let source = strand.source(typed)?;
    let all = items(strand, &source, 0..source.text().len());
    all.iter().all(Item::is_understood).then_some(())?;
    let mut claims = vec![("", Vec::new())];
    for (item, values) in all.iter().zip(values::read(&source, typed, &all, &mut Vec::new()).ok()?) {
        match Noun::of(item) {
            Some(noun) if !noun.is("shape") => claims.push((noun.name, Vec::new())),
            _ if matches!(item.role, Role::Mark(';')) => claims.push(("", Vec::new())),
            _ => {}
        }
        claims.last_mut()?.1.extend(values);
    }
    claims.retain(|(_, values)| !values.is_empty());
    Some(claims)
}

/// Each noun's name, and whether those words are read as that noun, as they must be in a restated question.
pub fn nouns() -> Vec<(&'static str, bool)> {
    strands::all().flat_map(nouns_of).collect()
}

fn nouns_of(strand: &'static Strand) -> Vec<(&'static str, bool)> {
    let reads_back = |name: &str| {
        let source = strand.source(name)?;
        Some(items(strand, &source, 0..source.text().len()).iter().find_map(Noun::of)?.name == name)
    };
    let each = strand.book.phrases().iter().filter_map(|phrase| match phrase.meaning {
        Meaning::Noun(heading) => Some(Noun::new(heading)),
        _ => None,
    });
    let mut all: Vec<Noun> = each.collect();
    all.dedup_by_key(|noun| noun.name);
    all.iter().map(|noun| (noun.name, reads_back(noun.name) == Some(true))).collect()
}
