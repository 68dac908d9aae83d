//! A whole exercise: its stem, its parts and its choices.

use std::ops::Range;

use longhand_syntax::{Doubt, Question, Source, Value, pattern, say};

use crate::assemble::Assembler;
use crate::cover::{self, Item, Role};
use crate::draft::Draft;
use crate::parts::{self, Labelled};
use crate::phrasebook::Meaning;
use crate::refusal::{self, Refusal};
use crate::{headings, labels};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Paper {
    /// At least one.
    pub parts: Vec<Part>,
    /// The answers to choose from.
    pub choices: Vec<Choice>,
    /// Whether the parts are choices, of which the one whose answer is "yes" is wanted.
    pub picks_a_part: bool,
    pub doubts: Vec<Doubt>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    /// `a` or `b(ii)`; empty if the exercise has no letters.
    pub label: String,
    /// One for each thing that is asked.
    pub questions: Result<Vec<Question>, Refusal>,
    /// Whether it says to use the result before it, as "hence" does.
    pub builds_on_earlier: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub label: &'static str,
    pub text: String,
    /// Empty if it is in words.
    pub values: Vec<Value>,
}

/// The items of a part, after those of the stems above it.
struct Leaf {
    label: String,
    stem: Vec<Item>,
    own: Vec<Item>,
}

pub(crate) type Reading = Result<Paper, Refusal>;

/// The ask of a word problem. Any prose may be one, so only a taker that can tell is offered it.
pub(crate) const STORY: &str = "story";

/// Whether some kind answers a question.
pub type Taker<'a> = &'a dyn Fn(&Question) -> bool;

pub(crate) fn is_taken(reading: &Reading, takes: Taker<'_>) -> bool {
    let mut parts = reading.iter().flat_map(|paper| &paper.parts);
    reading.is_ok() && parts.all(|part| part.questions.as_ref().is_ok_and(|all| all.iter().all(takes)))
}

pub(crate) fn questions(reading: &Reading) -> impl Iterator<Item = &Question> {
    reading.iter().flat_map(|paper| &paper.parts).flat_map(|part| part.questions.iter().flatten())
}

/// A method that has no name to this reader, such as Descartes' rule, may be the whole question to another.
pub(crate) fn is_vague(reading: &Reading) -> bool {
    questions(reading).any(|own| own.wishes.method.as_ref().is_some_and(|method| method.id == "other"))
}

/// The sum, if its colon divides, as it does in much of Europe: in `12 : 4`, in `12 : 5 + 1`, or after "calculate".
pub(crate) fn as_division(typed: &str) -> Option<&str> {
    typed.contains(':').then_some(())?;
    let found = pattern!(r"^ *(calculate|evaluate|compute|work out)?:?([^a-z:]+:[^a-z]+)$").captures(typed)?;
    let sum = found.get(2)?.as_str().trim();
    let sides =
        sum.split_once(':').and_then(|(top, bottom)| top.trim().parse::<u64>().ok().zip(bottom.trim().parse().ok()));
    let is_exact = sides.is_some_and(|(top, bottom)| top.is_multiple_of(bottom));
    (is_exact || !found[1].is_empty() || sum.contains(['+', '-', '−', '*', '·', '×']) && !sum.contains('='))
        .then_some(sum)
}

pub(crate) fn read_algebra(typed: &str) -> Result<Paper, Refusal> {
    let mut source = Source::in_notation(typed)?;
    let is_identity = typed.contains('≡') || typed.contains("\\equiv");
    name_the_blank(&mut source);
    let mut paper = Paper::default();
    paper.doubts.extend(longhand_syntax::doubt_about_braces(typed));
    if let Some(sum) = as_division(typed) {
        let (note, other) = (say!("I read the colon as a division sign."), format!("Simplify the ratio {sum}"));
        paper.doubts.push(Doubt::new(note, "Read it as a ratio", &other));
    }
    let body = set_labels_aside(&mut source, &mut paper.doubts);
    let assembler = Assembler { source: &source, typed };

    let mut labelled = parts::find(source.text(), body.clone());
    let stem = headings::without(
        &source,
        cover::items(&source, body.start..labelled.first().map_or(body.end, |first| first.start)),
    );
    if are_choices(&source, &stem, &labelled) {
        paper.choices = labelled.drain(..).filter_map(|choice| crate::rare::read_choice(&assembler, &choice)).collect();
    }
    paper.picks_a_part = labelled.len() > 1 && says_which(&stem);
    let mut leaves = Vec::new();
    branch(&source, Leaf { label: String::new(), stem: Vec::new(), own: stem }, &labelled, &mut leaves);

    let mut earlier: Vec<Item> = Vec::new();
    for Leaf { label, stem, own } in leaves {
        let all = [&stem[..], &own].concat();
        let mut draft = Draft::of(&source, &stem, &own);
        draft.is_identity |= is_identity;
        draft.borrow_from(&Draft::of(&source, &[], &earlier));
        let questions = refusal::check_words(&source, typed, &all).and_then(|()| {
            assembler.questions(draft, &mut paper.doubts).map_err(|error| Refusal { error, maths: None })
        });
        let builds_on_earlier = own.iter().any(|item| item.meaning() == Some(Meaning::Hence));
        paper.parts.push(Part { label, questions, builds_on_earlier });
        if own.iter().any(|item| !item.maths.is_empty()) {
            earlier.retain(|item| item.maths.iter().any(crate::draft::is_definition));
            earlier.extend(own);
        }
    }
    match paper.parts.iter().all(|part| part.questions.is_err()).then(|| paper.parts[0].questions.clone()) {
        Some(Err(refusal)) => Err(refusal),
        _ => Ok(paper),
    }
}

/// In `8 = 5 + ?`, the blank is the unknown.
fn name_the_blank(source: &mut Source) {
    let text = source.text();
    let is_blank = |next: char| next == '?' || next == '_';
    let Some(start) = text.find(is_blank).filter(|_| text.contains('=')) else { return };
    let rest = text[start..].trim_start_matches(is_blank);
    let is_operand = text[..start].trim_end().ends_with(['+', '-', '*', '/', '÷', '('])
        || rest.trim_start().starts_with(['+', '-', '*', '/', '÷', '=']);
    let line = text[..start].rsplit([':', '\n']).next().unwrap_or("").rsplit(". ").next().unwrap_or("");
    if is_operand
        && !rest.contains(is_blank)
        && !line.contains(char::is_alphabetic)
        && !rest.contains(char::is_alphabetic)
    {
        source.edit([(start..text.len() - rest.len(), "(x)")]);
    }
}

/// Blanks out what is no part of the question, and gives the bytes after its number.
pub(crate) fn set_labels_aside(source: &mut Source, doubts: &mut Vec<Doubt>) -> Range<usize> {
    let end = source.text().len();
    labels::blank(source, &labels::equation_numbers(source.text()));
    labels::blank(source, &labels::plural_endings(source.text()));
    let starts: Vec<usize> = parts::find(source.text(), 0..end).iter().map(|part| part.start).collect();
    let text = source.text();
    let is_before_part = |at: usize| starts.contains(&(end - text[at..].trim_start().len()));
    let (marks, doubt) =
        labels::marks(text, !starts.is_empty() || labels::question_number(text, usize::MAX).0 > 0, &is_before_part);
    doubts.extend(doubt);
    labels::blank(source, &marks);
    let (length, doubt) = labels::question_number(source.text(), starts.first().copied().unwrap_or(usize::MAX));
    doubts.extend(doubt);
    let later =
        labels::later_number(source.text()).filter(|label| label.start >= length && !starts.contains(&label.start));
    labels::blank(source, later.as_slice());
    length..end
}

fn says_which(items: &[Item]) -> bool {
    items.iter().any(|item| item.meaning() == Some(Meaning::Which))
}

/// Whether the labels mark answers to choose from, and not questions.
fn are_choices(source: &Source, stem: &[Item], labelled: &[Labelled]) -> bool {
    let draft = Draft::of(source, &[], stem);
    let is_tested = draft.asks.iter().any(|ask| ask.is("tests"));
    let is_open_test = is_tested
        && draft.letters.is_empty()
        && draft.givens.iter().filter(|given| given.is_letter()).count() == 0
        && (says_which(stem) || labelled.len() < 4);
    if labelled.is_empty()
        || is_open_test
        || !draft.has_subject()
            && !draft.givens.iter().any(|given| !crate::draft::is_definition(&given.piece) && !given.is_assignment())
    {
        return false;
    }
    let gives_a_value = |choice: &Labelled| {
        let items = cover::items(source, choice.bytes.clone());
        let is_instruction = |item: &Item| {
            item.asks() && !item.maths.is_empty()
                || matches!(
                    item.meaning(),
                    Some(Meaning::Cue | Meaning::Names | Meaning::Method(_) | Meaning::Form(_) | Meaning::Round(_))
                )
        };
        let has_maths = items.iter().any(|item| matches!(item.role, Role::Maths));
        !items.iter().any(is_instruction)
            && !(items.first().is_some_and(Item::asks) && (has_maths || items.iter().all(Item::is_understood)))
    };
    let is_cued = stem
        .iter()
        .rfind(|item| !matches!(item.role, Role::Mark(_)))
        .is_some_and(|last| last.meaning() == Some(Meaning::Cue));
    let is_capital = ["A", "F"].contains(&labelled[0].label);
    let assigns = |choice: &Labelled| source.text()[choice.bytes.clone()].contains('=');
    let sets_values = draft.givens.iter().any(|given| !given.piece.is_statement && !given.is_letter())
        && labelled.iter().all(assigns);
    !is_cued
        && (is_capital || says_which(stem) || labelled.len() > 2 && !sets_values && draft.has_subject())
        && (is_capital || labelled.iter().all(gives_a_value))
}

/// Adds a leaf for each part under this one, or else for this one.
fn branch(source: &Source, leaf: Leaf, labelled: &[Labelled], leaves: &mut Vec<Leaf>) {
    let Some(first) = labelled.first() else { return split_at_hence(leaf, leaves) };
    let each: Vec<Vec<Item>> = labelled.iter().map(|part| cover::items(source, part.bytes.clone())).collect();
    let stem = [&leaf.stem[..], &leaf.own].concat();
    if is_one_question(source, &stem, first.label, &each) {
        let gap = Item {
            role: Role::Mark(';'),
            bytes: first.start..first.start,
            maths: Vec::new(),
            letters: Vec::new(),
            count: None,
        };
        return leaves.push(Leaf { own: [leaf.own, each.join(&gap)].concat(), ..leaf });
    }
    for (part, own) in labelled.iter().zip(each) {
        let label = if leaf.label.is_empty() { part.label.into() } else { format!("{}({})", leaf.label, part.label) };
        let inner = if leaf.label.is_empty() { parts::find(source.text(), part.bytes.clone()) } else { Vec::new() };
        let own = inner.first().map_or(own, |first| cover::items(source, part.bytes.start..first.start));
        branch(source, Leaf { label, stem: stem.clone(), own }, &inner, leaves);
    }
}

/// Labels may also number the equations of a system, or list the methods for maths that comes after them.
fn is_one_question(source: &Source, stem: &[Item], first_label: &str, parts: &[Vec<Item>]) -> bool {
    let has_maths = |items: &[Item]| items.iter().any(|item| !item.maths.is_empty());
    let letters = |items: &Vec<Item>| match &items
        .iter()
        .filter(|item| !matches!(item.role, Role::Mark(_) | Role::Phrase(Meaning::And)))
        .collect::<Vec<_>>()[..]
    {
        [Item { role: Role::Maths, maths, .. }] => {
            longhand_syntax::parse(maths[0].notation.text()).ok().filter(|line| line.as_equation().is_some())
        }
        _ => None,
    };
    let is_system = || {
        let Some(each) = parts.iter().map(letters).collect::<Option<Vec<_>>>() else { return false };
        let all = longhand_syntax::all_of(&each).variables();
        all.len() == parts.len()
            && each.iter().all(|own| own.variables().len() > 1)
            && Draft::of(source, &[], stem).letters.len() != 1
    };
    !has_maths(stem) && (!has_maths(&parts[0]) && !parts[0].iter().any(Item::asks) || first_label != "a" && is_system())
}

/// "Factorise x^2 - 9. Hence solve x^2 - 9 = 0." is two questions.
fn split_at_hence(mut leaf: Leaf, leaves: &mut Vec<Leaf>) {
    let is_whole = |items: &[Item]| items.iter().any(Item::asks) && items.iter().any(|item| !item.maths.is_empty());
    let own = &leaf.own;
    let second = (1..own.len())
        .filter(|at| own[*at].meaning() == Some(Meaning::Hence))
        .take(4)
        .find(|at| is_whole(&own[..*at]) && own[*at..].iter().any(|item| !item.maths.is_empty()));
    if let Some(at) = second {
        let later = Leaf { label: leaf.label.clone(), stem: leaf.stem.clone(), own: leaf.own.split_off(at) };
        leaves.extend([leaf, later]);
    } else {
        leaves.push(leaf);
    }
}
