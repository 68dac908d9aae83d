//! What the phrases of one question say, gathered up before its maths is read.

use std::ops::Range;

use longhand_syntax::{Precision, Sentence, Source, Wish, Wishes};

use crate::cover::{Item, Piece, Role};
use crate::phrasebook::{Ask, Meaning};

/// With no instruction, an expression is simplified and a statement is solved.
pub(crate) const WORK_OUT: Ask = Ask::new("simplify", "vague solves");
const CONDITION: Ask = Ask::new("condition", "tests solves");
const MOST_DIGITS: u64 = 9999;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Standing {
    Subject,
    /// After "if" or "when"; those that follow the same word have the same number.
    Condition(usize),
    Assumption,
}

/// What stands between a given and the one before it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Joint {
    And,
    Or,
    Comma,
    Break,
}

#[derive(Clone)]
pub(crate) struct Given {
    pub piece: Piece,
    pub standing: Standing,
    pub joint: Joint,
    /// Whether it is in no phrase.
    pub is_loose: bool,
}

impl Given {
    pub fn text(&self) -> &str {
        self.piece.notation.text()
    }

    pub fn is_letter(&self) -> bool {
        // Parsing is slow, and only a subscript can put a sign or a second term into a letter.
        let head = self.text().split('_').next().unwrap_or_default();
        self.is_loose
            && !self.piece.is_statement
            && !head.starts_with(char::is_numeric)
            && !head.bytes().any(|byte| b"+-*/^(".contains(&byte))
            && longhand_syntax::parse(self.text()).is_ok_and(|maths| maths.as_variable().is_some())
    }

    /// Whether it looks like `x = 3`.
    pub fn is_assignment(&self) -> bool {
        self.text()
            .split_once('=')
            .is_some_and(|(letter, value)| letter.trim().len() == 1 && !value.contains(char::is_alphabetic))
    }
}

/// Whether it looks like `f(x) = ...`.
pub(crate) fn is_definition(piece: &Piece) -> bool {
    let head = piece.notation.text().split_once('=').map_or("", |(head, _)| head);
    matches!(&head.bytes().filter(|byte| *byte != b' ').collect::<Vec<u8>>()[..], [name, b'(', inside @ .., b')'] if name.is_ascii_alphabetic() && inside.iter().all(|byte| byte.is_ascii_alphabetic() || *byte == b','))
}

#[derive(Clone)]
pub(crate) struct NamedGiven {
    pub name: &'static str,
    pub pieces: Vec<Piece>,
    pub bytes: Range<usize>,
}

#[derive(Default)]
pub(crate) struct Draft {
    pub asks: Vec<Ask>,
    pub givens: Vec<Given>,
    pub details: Vec<NamedGiven>,
    pub letters: Vec<Piece>,
    /// The letters that are positive; if the list is empty, all of them.
    pub positive: Option<Vec<Piece>>,
    pub pattern: Option<Piece>,
    pub wishes: Wishes,
    /// Whether its equation is said to hold for every value.
    pub is_identity: bool,
}

impl Draft {
    pub fn of(source: &Source, stem: &[Item], own: &[Item]) -> Self {
        let mut gatherer = Gatherer {
            draft: Self::default(),
            source,
            standing: Standing::Subject,
            joint: Joint::Break,
            is_just_cued: false,
        };
        stem.iter().enumerate().for_each(|(index, item)| gatherer.take(index, item));
        let (stem_asks, stem_givens) = (gatherer.draft.asks.len(), gatherer.draft.givens.len());
        gatherer.joint = Joint::Break;
        own.iter().enumerate().for_each(|(index, item)| gatherer.take(stem.len() + index, item));
        let mut draft = gatherer.draft;
        // What a part says for itself takes the place of what the stem says.
        if draft.asks[stem_asks..].iter().any(|ask| !ask.is("vague")) {
            draft.asks.drain(..stem_asks);
            let own: Vec<Given> = draft.givens.split_off(stem_givens);
            let subjects = || {
                own.iter()
                    .filter(|given| given.standing == Standing::Subject && !given.is_letter() && !given.is_assignment())
            };
            let is_replaced = |given: &Given| {
                !is_definition(&given.piece)
                    && !given.is_assignment()
                    && given.standing == Standing::Subject
                    && subjects().any(|own| own.piece.is_statement || !given.piece.is_statement)
            };
            if !draft.asks.contains(&CONDITION) {
                draft.givens.retain(|given| !is_replaced(given));
            }
            draft.givens.extend(own);
        }
        draft
    }

    pub fn has_subject(&self) -> bool {
        self.givens
            .iter()
            .any(|given| given.standing == Standing::Subject && !given.is_letter() && !is_definition(&given.piece))
    }

    /// A later part may use the functions of an earlier one, or ask something else of the same maths.
    pub fn borrow_from(&mut self, earlier: &Self) {
        let has_nothing = self.givens.iter().all(|given| given.is_letter() || given.is_assignment());
        let is_needed = |given: &&Given| match is_definition(&given.piece) {
            true => {
                let name = &given.text()[..1];
                let is_same = |own: &Given| {
                    own.text().starts_with(name) && is_definition(&own.piece) && !own.text().trim_end().ends_with("= 0")
                };
                !self.givens.iter().any(is_same)
                    && (has_nothing || self.givens.iter().any(|own| own.text().contains(name)))
            }
            false => has_nothing && !given.is_letter() && !given.is_assignment(),
        };
        let borrowed: Vec<Given> = earlier.givens.iter().filter(is_needed).cloned().collect();
        self.givens.splice(0..0, borrowed);
    }

    /// The things that are really asked. "Expand and simplify" is one, and "find" gives way to anything.
    pub fn settled_asks(&self) -> Vec<Ask> {
        let mut asks: Vec<Ask> = Vec::new();
        for ask in self.asks.iter().filter(|ask| !ask.is("vague")) {
            asks.extend((!asks.iter().any(|known| known.id == ask.id)).then_some(*ask));
        }
        let absorbed = |ask: &Ask, asks: &[Ask]| asks.iter().any(|other| other.is(&format!("includes-{}", ask.id)));
        let all = asks.clone();
        asks.retain(|ask| !absorbed(ask, &all));
        let weak: Vec<Ask> = asks.iter().copied().filter(|ask| ask.is("weak")).collect();
        let operations: Vec<Ask> = weak.iter().copied().filter(|ask| ask.id != WORK_OUT.id).collect();
        let has_task = asks.iter().any(|ask| !ask.is("weak") && !ask.is("property"));
        let has_other = weak.len() < asks.len();
        let kept = match operations[..] {
            _ if has_task => None,
            [only] => Some(only).filter(|only| !has_other || !only.is("solves")),
            _ => weak.first().map(|_| WORK_OUT),
        };
        asks.retain(|ask| !ask.is("weak"));
        asks.splice(0..0, kept);
        if asks.is_empty() { vec![WORK_OUT] } else { asks }
    }
}

struct Gatherer<'a> {
    draft: Draft,
    source: &'a Source,
    /// Of the next statement.
    standing: Standing,
    joint: Joint,
    is_just_cued: bool,
}

impl Gatherer<'_> {
    fn take(&mut self, index: usize, item: &Item) {
        let is_just_cued = std::mem::take(&mut self.is_just_cued);
        match item.role {
            Role::Maths => self.add_givens(item),
            Role::Mark(',') => self.joint = if self.joint == Joint::Break { Joint::Comma } else { self.joint },
            Role::Mark(':' | '\n') if is_just_cued => self.is_just_cued = true,
            Role::Mark(':' | '.' | '?' | '\n' | ')') => self.standing = Standing::Subject,
            Role::Phrase(meaning) => self.take_phrase(index, item, meaning),
            Role::Mark(_) | Role::Unknown => {}
        }
    }

    fn add_givens(&mut self, item: &Item) {
        for piece in &item.maths {
            let is_loose = matches!(item.role, Role::Maths);
            if !piece.is_statement && !piece.notation.text().contains(',') {
                self.standing = Standing::Subject;
            }
            let standing = if is_loose && piece.is_statement { self.standing } else { Standing::Subject };
            self.draft.givens.push(Given { piece: piece.clone(), standing, joint: self.joint, is_loose });
            self.joint = Joint::Break;
        }
    }

    fn take_phrase(&mut self, index: usize, item: &Item, meaning: Meaning) {
        let draft = &mut self.draft;
        let wish = |written: &'static str| match written.split_once(' ') {
            Some((id, words)) => Wish { id, words: words.into() },
            None => Wish { id: written, words: Sentence::verbatim(&self.source.text()[item.bytes.clone()]) },
        };
        let detail = |name, pieces| NamedGiven { name, pieces, bytes: item.bytes.clone() };
        match meaning {
            Meaning::Ask(ask) => {
                draft.asks.push(ask);
                draft.letters.extend(item.letters.iter().cloned());
                self.standing = Standing::Subject;
                self.add_givens(item);
            }
            Meaning::Names => {
                draft.letters.extend(item.letters.iter().cloned());
                self.add_givens(item);
            }
            // Its maths may be the values to try or the equation to try them in, which only their kind can tell.
            Meaning::Condition(name @ "solution") => {
                draft.asks.push(CONDITION);
                draft.details.push(detail(name, Vec::new()));
                self.add_givens(item);
            }
            Meaning::Condition(name) | Meaning::Detail(name) => {
                draft.asks.extend(matches!(meaning, Meaning::Condition(_)).then_some(CONDITION));
                let (name, takes) =
                    name.split_once(' ').map_or((name, usize::MAX), |(name, count)| (name, count.parse().unwrap_or(0)));
                // Any maths beyond what the detail takes is the subject, which the phrase has first.
                let (subjects, own) = item.maths.split_at(item.maths.len().saturating_sub(takes));
                draft.details.push(detail(name, [&item.letters[..], own].concat()));
                self.add_givens(&Item { maths: subjects.to_vec(), ..item.clone() });
            }
            Meaning::Cue => (self.standing, self.is_just_cued) = (Standing::Condition(index), true),
            Meaning::Assuming => (self.standing, self.is_just_cued) = (Standing::Assumption, true),
            Meaning::Positive => {
                draft.positive = Some([draft.positive.take().unwrap_or_default(), item.letters.clone()].concat())
            }
            Meaning::Identity => draft.is_identity = true,
            Meaning::Complex => draft.wishes.complex = true,
            Meaning::Method(written) => {
                // Of several methods, the first that has a name is followed.
                draft.wishes.method =
                    draft.wishes.method.take().filter(|first| first.id != "other").or(Some(wish(written)));
            }
            Meaning::Form(written) => {
                let form = Some(wish(written)).filter(|form| !draft.wishes.has_form(form.id));
                draft.wishes.forms.extend(form);
                draft.pattern = draft.pattern.take().or(item.maths.first().cloned());
            }
            Meaning::Pattern("") => draft.pattern = item.maths.first().cloned(),
            Meaning::Pattern(ending) => {
                draft.pattern = item
                    .maths
                    .first()
                    .map(|base| crate::named::respelled(base, &format!("({}){ending}", base.notation.text())))
            }
            Meaning::Round(how) => draft.wishes.precision = precision(how, item),
            Meaning::And => self.joint = Joint::And,
            Meaning::Or => self.joint = Joint::Or,
            _ => {}
        }
    }
}

fn precision(how: &str, item: &Item) -> Option<Precision> {
    let (how, count) = how.split_once(' ').map_or((how, item.count), |(how, count)| (how, count.parse().ok()));
    Some(match (how, count?) {
        ("places", count) => Precision::Places(count.min(MOST_DIGITS) as u32),
        ("figures", count) => Precision::Figures(count.min(MOST_DIGITS) as u32),
        (_, 1) => Precision::Places(0),
        (_, unit) => Precision::Tens(unit.checked_ilog10()?),
    })
}
