//! Reads everyday maths: numbers and quantities in prose, with no algebra. There `5 m` is a length, and not 5 times m.
//!
//! `respell` and `lexer` find the values, the phrases of `english/everyday/` account for every word as they do in the
//! other reader, and `assemble` makes the questions.

mod arithmetic;
mod assemble;
mod lexer;
mod number_names;
mod respell;
mod units;

use std::ops::Range;
use std::sync::LazyLock;

use longhand_syntax::{Source, Unit, Value};
pub use number_names::{Style, name_of_number, number_named};

use self::assemble::Reading;
use crate::paper::{Paper, Part, set_labels_aside};
use crate::phrasebook::Phrasebook;
use crate::{Refusal, parts};

pub(crate) static BOOK: LazyLock<Phrasebook> = LazyLock::new(|| {
    Phrasebook::of(&[
        include_str!("../../english/everyday/common.txt"),
        include_str!("../../english/everyday/numbers.txt"),
        include_str!("../../english/everyday/ratio.txt"),
        include_str!("../../english/everyday/measures.txt"),
        include_str!("../../english/everyday/shape.txt"),
        include_str!("../../english/everyday/data.txt"),
        include_str!("../../english/everyday/chance.txt"),
    ])
});

/// `None` if the text asks nothing that this reader knows, or has algebra in it.
pub(crate) fn read(typed: &str) -> Option<Result<Paper, Refusal>> {
    let (mut source, mut paper) = (respell::source(typed)?, Paper::default());
    // `2:30 + 1:45` adds two times, and is not the ratio 2 : 31 : 45.
    (!longhand_syntax::pattern!(r"\d:\d\d ?[-+−] ?\d+:\d\d").is_match(typed)).then_some(())?;
    let body = set_labels_aside(&mut source, &mut paper.doubts);
    let labelled = parts::find(source.text(), body.clone());
    let stem = body.start..labelled.first().map_or(body.end, |first| first.start);
    let mut regions: Vec<_> = labelled.iter().map(|part| (part.label, part.bytes.clone())).collect();
    // Capitals mark answers to choose from.
    regions.iter().all(|(label, _)| !label.starts_with(char::is_uppercase)).then_some(())?;
    regions.extend(regions.is_empty().then_some(("", body.end..body.end)));
    for (label, own) in &regions {
        let mut reading = reading(&source, [stem.clone(), own.clone()]);
        if regions.len() > 1 {
            reading.borrow_from(self::reading(&source, [stem.clone(), regions[regions.len() - 1].1.clone()]));
        }
        let questions = reading.questions(typed)?;
        paper.parts.push(Part { label: (*label).into(), questions, builds_on_earlier: false });
    }
    Some(match &paper.parts[0].questions {
        Err(refusal) if paper.parts.iter().all(|part| part.questions.is_err()) => Err(refusal.clone()),
        _ => Ok(paper),
    })
}

fn reading(source: &Source, regions: [Range<usize>; 2]) -> Reading {
    let reading = Reading::of(source, &regions, false);
    // Where a list is wanted, `100,200,300` is three numbers.
    if reading.lacks_a_list() { Reading::of(source, &regions, true) } else { reading }
}

/// If the line asks for something that this reader knows, whether it has nothing yet to ask it of.
pub(crate) fn instructs(typed: &str) -> Option<bool> {
    let mut source = respell::source(typed)?;
    let body = set_labels_aside(&mut source, &mut Vec::new());
    Reading::of(&source, &[body.clone(), body.end..body.end], false).instructs()
}

/// The values in a student's answer, and the words among them.
pub fn read_values(typed: &str) -> Option<(Vec<Value>, Vec<String>)> {
    let source = respell::source(typed)?;
    let (values, words): (Vec<_>, Vec<_>) =
        lexer::split(source.text(), 0..source.text().len(), false).into_iter().partition(|own| own.value.is_some());
    let words = words.into_iter().map(|own| own.token.spelling).collect();
    Some((values.into_iter().filter_map(|own| own.value).collect(), words))
}

/// The unit, if the whole word, which is in lower case, is its name.
pub fn unit_named(word: &str) -> Option<Unit> {
    units::read(word, false).filter(|(_, rest)| rest.is_empty()).map(|(unit, _)| unit)
}

/// A line of working in the notation, and the bytes of each quantity in it.
pub type MeasuredLine = (String, Vec<(Range<usize>, Value)>);

pub fn quantities_in(typed: &str) -> Option<MeasuredLine> {
    let source = respell::source(typed)?;
    Some((source.text().into(), lexer::quantities(source.text())))
}
