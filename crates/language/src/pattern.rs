//! The shape of one phrase: words, choices and slots.

use std::sync::Arc;

use crate::phrasebook::Level;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Slot {
    /// Maths that holds together at least this tightly.
    Expression(Level),
    Statement,
    /// An expression or a statement.
    Maths,
    /// A point or an interval.
    Pair,
    Letter,
    Letters,
    /// A whole number, in digits or in words.
    Count,
    /// A count that is 1, 10, 100 or the like.
    Unit,
    /// An operand that ends in a percent sign or word.
    Percentage,
    /// An operand with no letters.
    Number,
    /// An operand that does not start with a sign in words, as that of "a number minus seven" would.
    Named,
    /// A few words, whatever they are.
    Words,
    /// The same, perhaps with commas, where no word round them shows that they are harmless.
    Clause,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Keeping {
    InTurn,
    /// Kept ahead of the others, wherever the phrase has it.
    First,
    Dropped,
}

#[derive(Clone, Debug)]
pub(crate) enum Element {
    /// Any one of the words that the bars part.
    Word(&'static str),
    Slot(Slot, Keeping),
    /// Any one of these runs. An optional part has an empty one.
    Choice(Vec<Arc<[Element]>>),
    /// No word comes next.
    End,
    /// Punctuation comes next, or nothing.
    Stop,
}

pub(crate) type Synonyms = Vec<(&'static str, Arc<[Element]>)>;

pub(crate) fn parse(mut written: &'static str, synonyms: &Synonyms) -> Vec<Element> {
    let mut runs = runs(&mut written, synonyms);
    debug_assert!(written.is_empty(), "a bracket is out of place before “{written}”");
    if runs.len() == 1 { runs.remove(0).to_vec() } else { vec![Element::Choice(runs)] }
}

/// Reads up to a closing bracket. ` / ` parts one run from the next.
fn runs(rest: &mut &'static str, synonyms: &Synonyms) -> Vec<Arc<[Element]>> {
    let (mut all, mut run) = (Vec::new(), Vec::new());
    while let Some(first) = rest.trim_start().chars().next().filter(|first| !")]".contains(*first)) {
        let text = rest.trim_start();
        let length = if "([".contains(first) { 1 } else { text.find([' ', ')', ']']).unwrap_or(text.len()) };
        *rest = &text[length..];
        match &text[..length] {
            "/" => all.push(std::mem::take(&mut run).into()),
            "(" | "[" => {
                let mut choices = runs(rest, synonyms);
                choices.extend((first == '[').then(Arc::default));
                *rest = &rest.trim_start()[1..];
                run.push(Element::Choice(choices));
            }
            "$" => run.push(Element::End),
            "$$" => run.push(Element::Stop),
            name if first == '@' => {
                let found = synonyms.iter().filter(|(known, _)| *known == name).map(|(_, run)| run.clone());
                run.push(Element::Choice(found.collect()));
                debug_assert!(synonyms.iter().any(|(known, _)| *known == name), "{name} is not defined");
            }
            slot if first == '<' && length > 2 => run.push(self::slot(&slot[1..length - 1])),
            words => run.push(Element::Word(words)),
        }
    }
    all.push(run.into());
    all
}

fn slot(written: &str) -> Element {
    let (keeping, name) = match written.split_at(1) {
        ("_", name) => (Keeping::Dropped, name),
        ("^", name) => (Keeping::First, name),
        _ => (Keeping::InTurn, written),
    };
    let slot = match name {
        "operand" => Slot::Expression(Level::Operand),
        "product" => Slot::Expression(Level::Product),
        "term" => Slot::Expression(Level::Term),
        "statement" => Slot::Statement,
        "maths" => Slot::Maths,
        "pair" => Slot::Pair,
        "letter" => Slot::Letter,
        "letters" => Slot::Letters,
        "unit" => Slot::Unit,
        "percentage" => Slot::Percentage,
        "count" => Slot::Count,
        "number" => Slot::Number,
        "named" => Slot::Named,
        "clause" => Slot::Clause,
        _ => {
            debug_assert_eq!(name, "words", "no such slot");
            Slot::Words
        }
    };
    Element::Slot(slot, keeping)
}

pub(crate) fn each_word(elements: &[Element], visit: &mut dyn FnMut(&'static str)) {
    for element in elements {
        match element {
            Element::Word(words) => words.split('|').for_each(&mut *visit),
            Element::Choice(runs) => runs.iter().for_each(|run| each_word(run, visit)),
            _ => {}
        }
    }
}

/// Visits each word that a match can start with, and `None` for a slot. Says whether a match can be empty.
pub(crate) fn each_start(elements: &[Element], visit: &mut dyn FnMut(Option<&'static str>)) -> bool {
    elements.iter().all(|element| {
        match element {
            Element::Word(words) => words.split('|').for_each(|word| visit(Some(word))),
            Element::Slot(..) => visit(None),
            Element::Choice(runs) => return runs.iter().filter(|run| each_start(run, visit)).count() > 0,
            Element::End | Element::Stop => return true,
        }
        false
    })
}
