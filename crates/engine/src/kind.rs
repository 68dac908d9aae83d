//! A kind of question: all that the solver, the tutor and the page need to know of it.

use longhand_protocol::{Check, Options};
use longhand_syntax::{Expr, Question, Reading, Sentence, SyntaxError};

use crate::{Conclusion, Givens, Glossary, Outcome, Problem, Registry, Sketch, Work};

/// How a claim was confirmed, or `None` if it could not be.
pub type Verdict = Option<Check>;

pub trait Kind: Sync {
    fn about(&self) -> About;

    /// The first line of the working, if the givens are this kind's. It may put the question into the form that its
    /// other methods expect, and must take out every detail.
    fn take(&self, question: &mut Question) -> Option<Expr>;

    /// The plain question that one which it did not take only wraps.
    fn retold(&self, _question: &Question, _registry: &'static Registry) -> Option<Question> {
        None
    }

    /// Other texts that the student may want to go on to.
    fn offers(&self, _problem: &Problem) -> Vec<Reading> {
        Vec::new()
    }

    /// Whether a question that it did not take is of its sort, so that its objection is the one to make.
    fn is_meant(&self, _question: &Question) -> bool {
        true
    }

    /// Why it did not take a question that it is the first to be meant for.
    fn objection(&self, question: &Question) -> SyntaxError {
        question.error(self.about().needs)
    }

    /// The question as it was understood, without its values, assumptions and wishes. It reads back as the same.
    fn restate(&self, problem: &Problem) -> Sentence;

    fn solve(&self, work: &mut Work, problem: &Problem, options: &Options) -> Outcome<Conclusion>;

    /// Whether the answer has the property that defines it, by other means than `solve`. The givens are those of the
    /// untouched problem, with the conditions that the answer comes with.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict;

    /// The same for a line that claims to be a [stage](crate::Claim::Stage), whatever its form.
    fn verify_stage(&self, _problem: &Problem, _line: &Expr) -> Verdict {
        None
    }

    /// Why a student's line is wrong, if it is plainly meant as a stage and `verify_stage` has not confirmed it.
    fn is_astray(&self, _problem: &Problem, _line: &Expr) -> Option<Sentence> {
        None
    }

    /// The first hint. Without one, the tutor makes its own from the line.
    fn goal(&self, _problem: &Problem, _line: &Expr) -> Option<Sentence> {
        None
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        Tutoring::new(Lines::Landmarks, &problem.body)
    }

    /// What a student may name and work on once they have reached this line, and the method that it shows.
    fn glossary(&self, _problem: &Problem, _line: &Expr, _answer: Option<&Conclusion>) -> Option<Glossary> {
        None
    }

    fn picture(&self, _problem: &Problem) -> Option<Picture> {
        None
    }

    /// A graph of its own, in place of any `picture`.
    fn sketch(&self, _problem: &Problem) -> Option<Sketch> {
        None
    }
}

#[derive(Clone, Copy, Default)]
pub struct About {
    pub id: &'static str,
    /// What to say of givens that it cannot take.
    pub needs: &'static str,
    /// Problems and their answers. They are its tests.
    pub examples: &'static [(&'static str, &'static str)],
    /// Whether it puts in the values that letters are given.
    pub uses_values: bool,
    /// Its entry in the rule reference, line by line: its steps' ids, its name, the rule and an example.
    pub reference: &'static [&'static str],
}

/// How a student's working is marked.
#[derive(Clone)]
pub struct Tutoring {
    pub lines: Lines,
    /// What the student's first line is compared with.
    pub start: Expr,
    pub ending: Ending,
}

impl Tutoring {
    pub fn new(lines: Lines, start: &Expr) -> Self {
        Self { lines, start: start.clone(), ending: Ending::AsSolved }
    }

    /// For a kind whose answer is its expression in another form.
    pub fn rewriting(problem: &Problem, ending: Ending) -> Self {
        let body = problem.without_calls(&problem.body);
        let letter =
            body.nodes().find_map(|node| node.as_op(longhand_syntax::Op::Integral)).map(|[_, letter]| letter.clone());
        Self { ending, ..Self::new(letter.map_or(Lines::Values, Lines::Antiderivatives), &problem.body) }
    }
}

/// What it means for one line to follow from another.
#[derive(Clone, PartialEq)]
pub enum Lines {
    Values,
    /// Expressions that agree up to a constant, as functions of this letter.
    Antiderivatives(Expr),
    Statements,
    /// Statements in `x` and `y`, which may change places once.
    Inverse,
    /// The lines do not all mean the same, so they can only be recognised from the solver's own working, or verified.
    Landmarks,
    /// One side of this identity is worked into the other.
    Proof([Expr; 2]),
}

/// What makes an expression of the right value the finished answer.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    /// The kind has nothing more to do with it.
    AsSolved,
    /// The same, or it is in one of the forms that teachers also accept, such as a mixed number.
    Simplest,
    Primes,
    /// The kind's `verify` accepts it, and it is tidy.
    Verified,
    /// It has as many terms as the answer, each of them tidy.
    Terms,
}

/// What a graph of the problem shows.
#[derive(Clone, PartialEq)]
pub enum Picture {
    /// The sides of a statement, and where they meet.
    Solutions,
    Function,
    Inverse,
    Domain,
    /// The body beside this.
    Comparison(Expr),
    /// An expression's gaps, or what its calculus means.
    Expression,
}
