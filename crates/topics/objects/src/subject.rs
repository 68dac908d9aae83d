//! An object with properties, as a kind of question.

use std::marker::PhantomData;

use longhand_check::{all_confirmed, proved};
use longhand_engine::rounding::wanted_precision;
use longhand_engine::{
    About, Conclusion, Givens, Glossary, Kind, Lines, OtherForm, Outcome, Problem, STUCK, Sketch, Tutoring, Verdict,
    Work,
};
use longhand_protocol::{Math, Options};
use longhand_syntax::*;

use crate::board::Board;
use crate::brief::Brief;
use crate::building::{Pair, point};
use crate::closing::{Wording, close};
use crate::floats::{is_near, size};
use crate::restate::restate;
use crate::spans::Spans;
use crate::verdicts::{match_up, tested};

pub trait Subject: Sized {
    /// The nouns that may be wanted of it.
    const PROPERTIES: &'static [&'static str];
    /// Those that commoner objects have too, so that wanting them is no sign that this one is meant.
    const COMMON: &'static [&'static str] = &["equation", "graph"];

    /// Its steps have the first id of its entry in the reference, until it sets another.
    fn about() -> About;

    /// Takes from the brief all that it uses, and may add to what is wanted. A question that wants nothing is refused.
    fn read(brief: &mut Brief) -> Option<Self>;

    /// The first line of the working, if that is not the first maths in the question.
    fn body(&self) -> Option<Expr> {
        None
    }

    /// The question in words of its own, where a list of nouns would read badly.
    fn restate(&self, _wanted: &[&'static str]) -> Option<Sentence> {
        None
    }

    /// The plural of a wanted noun, if this object has several: an ellipse's "focus" is its foci.
    fn plural(&self, _noun: &str) -> Option<&'static str> {
        None
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome;

    /// The sentence that states one part of the answer at the end, where "The slope is 2" would not do. The label is in
    /// English.
    fn state(_label: &str, _value: &Value) -> Option<Sentence> {
        None
    }

    /// Whether one part of the answer has the property that defines it, by other means than `solve`.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict;

    /// Whether a line that was written with [`Board::stage`] is the answer, but for its form.
    fn verify_stage(&self, _line: &Expr) -> Verdict {
        None
    }

    /// See [`Kind::is_astray`].
    fn is_astray(&self, _line: &Expr) -> Option<Sentence> {
        None
    }

    /// The first hint.
    fn goal(&self) -> Sentence;

    fn lines(&self) -> Lines {
        Lines::Landmarks
    }
}

/// One part of an answer, the plan's or a student's.
pub struct Claimed<'a> {
    /// In English.
    pub label: &'a str,
    pub value: &'a Value,
    pub index: usize,
    pub answer: &'a Conclusion,
}

impl Claimed<'_> {
    pub fn maths(&self) -> Option<&Expr> {
        self.value.as_maths()
    }

    pub fn number(&self) -> Option<&Expr> {
        self.value.as_expression()
    }

    pub fn point(&self) -> Option<&Pair> {
        self.value.as_point()
    }

    /// Whether it is these words.
    pub fn says(&self, words: impl Into<Value>) -> Verdict {
        proved(self.value.to_string() == words.into().to_string())
    }

    /// What it lists. "None" lists nothing.
    pub fn items(&self) -> Vec<Value> {
        match self.value.as_joined(Joint::List).or(self.value.as_joined(Joint::Set)) {
            Some(items) => items.to_vec(),
            None if self.says("none").is_some() => Vec::new(),
            None => vec![self.value.clone()],
        }
    }

    pub fn points(&self) -> Option<Vec<Pair>> {
        self.items().iter().map(|item| item.as_point().cloned()).collect()
    }

    pub fn each_maths(&self) -> Option<Vec<Expr>> {
        self.items().iter().map(|item| item.as_maths().cloned()).collect()
    }

    /// Whether it lists just these numbers or points, in any order.
    pub fn is_near<const N: usize>(&self, expected: &[[f64; N]]) -> Verdict {
        let is_same = |item: &Value, own: &[f64; N]| {
            let entries = item.entries();
            entries.len() == N && entries.iter().zip(own).all(|(entry, own)| is_near(size(entry), *own))
        };
        tested(match_up(&self.items(), expected, is_same))
    }

    /// Another part of the same answer.
    pub fn part(&self, label: &str) -> Option<&Value> {
        Some(&self.answer.parts.iter().find(|part| part.label.in_english() == label)?.value)
    }
}

pub struct SubjectKind<S>(PhantomData<fn() -> S>);

impl<S> SubjectKind<S> {
    pub const KIND: Self = Self(PhantomData);
}

/// [`shelf!`](longhand_engine::shelf) for subjects.
#[macro_export]
macro_rules! shelf_of_subjects {
    ($pack:ident, $ask:literal: $($subject:ty),* $(,)?) => {
        longhand_engine::shelf! { $pack: $($crate::SubjectKind::<$subject>::KIND => [$ask]),* }
    };
}

/// The subject, and what is wanted of it.
fn read<S: Subject>(question: &Question) -> Option<(S, Vec<&'static str>)> {
    let mut brief = Brief::of(question);
    let subject = S::read(&mut brief)?;
    Some((subject, wanted(brief, S::PROPERTIES)?))
}

fn wanted(mut brief: Brief, known: &'static [&'static str]) -> Option<Vec<&'static str>> {
    // These change only how a value is written.
    brief.flag("in interval notation");
    brief.flag("in decimals");
    let each = brief.wanted.iter().map(|name| known.iter().copied().find(|own| own == name));
    each.collect::<Option<Vec<_>>>().filter(|all| !all.is_empty() && brief.is_used_up())
}

fn worked_out<'a, S: Subject>(work: &'a mut Work, problem: &Problem, options: &Options) -> Outcome<Board<'a>> {
    let (subject, wanted) = read::<S>(&problem.question).ok_or(STUCK)?;
    let mut board = new_board(work, &problem.question, options, S::about(), wanted);
    subject.solve(&mut board)?;
    Ok(board)
}

fn new_board<'a>(
    work: &'a mut Work,
    question: &Question,
    options: &Options,
    about: About,
    wanted: Vec<&'static str>,
) -> Board<'a> {
    let precision = wanted_precision(options, &question.wishes);
    let precision = precision.or(question.has("in decimals").then_some(Precision::Places(4)));
    Board {
        work,
        rule: about.reference.first().and_then(|ids| ids.split(' ').next()).unwrap_or_default(),
        conclusion: Conclusion { keeps_degree_signs: true, precision, ..Conclusion::default() },
        sketch: Sketch::default(),
        glossary: Glossary::default(),
        wanted,
        precision,
        in_intervals: question.has("in interval notation"),
        is_concluded: false,
        known: Vec::new(),
        is_for_graph: false,
    }
}

/// Closes the working, and gives the answer its other forms and its caption.
fn finish(mut board: Board<'_>, wording: Wording) -> Outcome<Conclusion> {
    if let Some(first) = board.conclusion.parts.first().filter(|_| board.wanted.len() == 1)
        && ["domain", "range"].iter().any(|name| first.label.in_english().starts_with(name))
        && let Some(spans) = Spans::read(&first.value, &variable("x"))
    {
        let math = Math::new(spans.intervals().to_string(), spans.intervals().to_latex());
        board.conclusion.forms.push(OtherForm { id: "interval", label: say!("Interval notation"), math });
    }
    // An answer key has no graph, so the answer names what the graph marks.
    if let ([only], None, [_, ..]) = (&board.conclusion.parts[..], &board.conclusion.caption, &board.sketch.marks[..])
        && only.label.in_english() == "graph"
        && only.value.as_statement().is_some()
    {
        let points: Vec<Value> =
            board.sketch.marks.iter().filter(|mark| !mark.is_open).map(|mark| point(&mark.at)).collect();
        let points = Value::joined(Joint::List, points);
        // A longer list would run off the line.
        let is_short = points.to_string().len() <= 120;
        board.conclusion.caption = is_short.then(|| say!("{graph}; plot {points}", graph = only.value, points));
    }
    close(&mut board, wording)?;
    Ok(board.conclusion)
}

fn first_maths(question: &Question) -> Expr {
    let values = || question.givens.iter().chain(question.details.iter().flat_map(|detail| &detail.values));
    let whole = |value: &Value| match value {
        Value::Function(function) if !function.formula.has_calls() => Some(function.formula.clone()),
        Value::Maths(maths) if !maths.has_calls() => Some(maths.clone()),
        _ => None,
    };
    let any_number = || values().flat_map(Value::entries).find(|entry| !entry.has_calls());
    values().find_map(whole).or_else(any_number).unwrap_or(0.into())
}

fn verify_each(answer: &Conclusion, verify: &dyn Fn(&Claimed<'_>) -> Verdict) -> Verdict {
    let each = answer.parts.iter().enumerate();
    all_confirmed(
        each.map(|(index, part)| {
            verify(&Claimed { label: &part.label.in_english(), value: &part.value, index, answer })
        }),
    )
}

impl<S: Subject> Kind for SubjectKind<S> {
    fn about(&self) -> About {
        S::about()
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let body = read::<S>(question)?.0.body().unwrap_or_else(|| first_maths(question));
        question.taken.append(&mut question.details);
        Some(body)
    }

    fn is_meant(&self, question: &Question) -> bool {
        let brief = Brief::of(question);
        !brief.wants_only(S::COMMON) && brief.wants_only(S::PROPERTIES)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        let Some((subject, wanted)) = read::<S>(&problem.question) else { return Sentence::default() };
        let as_a_list = || restate(&problem.question, wanted.contains(&"equation"), &|noun| subject.plural(noun));
        subject.restate(&wanted).unwrap_or_else(as_a_list)
    }

    fn solve(&self, work: &mut Work, problem: &Problem, options: &Options) -> Outcome<Conclusion> {
        finish(worked_out::<S>(work, problem, options)?, S::state)
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, _: &Givens) -> Verdict {
        let (subject, _) = read::<S>(&problem.question)?;
        verify_each(answer, &|claimed| subject.verify(claimed))
    }

    fn verify_stage(&self, problem: &Problem, line: &Expr) -> Verdict {
        read::<S>(&problem.question)?.0.verify_stage(line)
    }

    fn is_astray(&self, problem: &Problem, line: &Expr) -> Option<Sentence> {
        read::<S>(&problem.question)?.0.is_astray(line)
    }

    fn goal(&self, problem: &Problem, _: &Expr) -> Option<Sentence> {
        Some(read::<S>(&problem.question)?.0.goal())
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        Tutoring::new(
            read::<S>(&problem.question).map_or(Lines::Landmarks, |(subject, _)| subject.lines()),
            &problem.body,
        )
    }

    fn glossary(&self, problem: &Problem, _: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        let options = Options::default();
        Some(Glossary {
            is_of_properties: true,
            ..worked_out::<S>(&mut problem.start(&options), problem, &options).ok()?.glossary
        })
    }

    fn sketch(&self, problem: &Problem) -> Option<Sketch> {
        let options = Options::default();
        let sketch = worked_out::<S>(&mut problem.start(&options), problem, &options).ok()?.sketch;
        Some(sketch).filter(|own| !own.curves.is_empty() || !own.marks.is_empty())
    }
}
