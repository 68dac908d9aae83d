//! What the first line of a working asks for, and what may be taken as true while it is worked.

use std::cell::OnceCell;

use longhand_algebra::derivative::carry_out;
use longhand_check::Solution;
use longhand_engine::{Ending, Givens, Lines, Problem, Scope, Step, Tutoring};
use longhand_protocol::Options;
use longhand_syntax::{Constant, Expr, Op, Question, all_of, variable};

use super::compare::has_open_integral;

pub(super) struct Sheet {
    pub problem: Problem,
    pub lines: Lines,
    /// What the student's first line is compared with.
    pub start: Expr,
    pub ending: Ending,
    pub scope: Scope,
    solution: OnceCell<Solution>,
}

impl Sheet {
    pub fn new(mut problem: Problem) -> Self {
        let Tutoring { lines, start, ending } = problem.kind.tutoring(&problem);
        if lines == Lines::Statements && problem.body.is_statement() {
            problem.body = start.clone();
        }
        let mut scope = problem.start(&Options::default()).scope;
        if matches!(lines, Lines::Statements | Lines::Inverse) {
            scope.change_givens(|givens| {
                givens.domain.clear();
                givens.assumptions.extend(interval_of(&start));
            });
        }
        Self { problem, lines, start, ending, scope, solution: OnceCell::new() }
    }

    pub fn givens(&self) -> &Givens {
        &self.scope.givens
    }

    pub fn solution(&self) -> &Solution {
        self.solution.get_or_init(|| Solution::of(&self.problem, &Options::default()))
    }

    pub fn answer(&self) -> Option<&Expr> {
        self.solution().outcome.as_ref().ok()?.line()
    }

    /// Every step of the solver's own working, substeps included.
    pub fn own_steps(&self) -> Vec<&Step> {
        let mut steps: Vec<&Step> = self.solution().steps.iter().collect();
        let mut next = 0;
        while let Some(step) = steps.get(next).copied() {
            steps.extend(&step.substeps);
            next += 1;
        }
        steps
    }

    /// The letter that a formula is to be solved for, if the problem names just one.
    pub fn subject(&self) -> Option<&Expr> {
        let named = &self.problem.question.letters;
        named.first().filter(|_| named.len() == 1 && self.lines == Lines::Statements)
    }

    /// An expression with the problem's functions written out and its values put in.
    pub fn with_values(&self, line: &Expr) -> Expr {
        let line = self.givens().without_calls(line);
        if self.problem.question.values.is_empty() {
            return line;
        }
        let value_of = |node: &Expr| self.problem.question.values.iter().find(|(letter, _)| letter == node);
        carry_out(&line).unwrap_or(line).replace(&|node| value_of(node).map(|(_, value)| value.clone()))
    }

    /// Whether the letter is a constant of integration.
    pub fn is_constant(&self, letter: &Expr) -> bool {
        let is_usual = |name: &longhand_syntax::Name| name.starts_with(['C', 'c', 'K', 'k']);
        has_open_integral(&self.start) && letter.as_variable().is_some_and(is_usual) && !self.start.contains(letter)
    }

    /// A student who writes `i` in solving an equation means to solve it over the complex numbers.
    pub fn notice_complex_numbers(&mut self, line: &Expr) {
        if !self.problem.question.wishes.complex && line.contains(&Constant::I.into()) {
            self.problem.question.wishes.complex = true;
            self.solution = OnceCell::new();
            self.scope.change_givens(|givens| givens.complex = true);
        }
    }

    pub fn let_stand_for(&mut self, letter: &Expr, value: &Expr) {
        let value = self.givens().spelled_out(value);
        self.scope.change_givens(|givens| {
            givens.lets.retain(|(known, _)| known != letter);
            givens.lets.push((letter.clone(), value));
        });
    }

    pub fn has_interval(&self) -> bool {
        !interval_of(&self.start).is_empty()
    }

    /// The same task, on another line.
    pub fn posed_again(&self, line: &Expr) -> Option<Problem> {
        let mut model = self.problem.clone();
        model.question.values.retain(|(letter, _)| line.contains(letter));
        let interval = interval_of(&self.start);
        let line = if line.is(Op::And) { line.clone() } else { all_of([line.clone()].into_iter().chain(interval)) };
        let ask = if line.is_statement() { "solve" } else { model.question.ask };
        model.asking(ask, &line).or_else(|| model.asking("simplify", &line))
    }

    /// The problem of simplifying an expression, with nothing given.
    pub fn simplifying(&self, line: &Expr) -> Option<Problem> {
        let mut question = Question::new("simplify", line.clone());
        question.wishes.complex = self.problem.question.wishes.complex;
        self.problem.registry.pose(&question, "").ok()
    }
}

/// The line with `x` and `y` in each other's places.
pub(super) fn swapped(line: &Expr) -> Expr {
    line.replace(&|node| match &**node.as_variable()? {
        "x" => Some(variable("y")),
        "y" => Some(variable("x")),
        _ => None,
    })
}

pub(super) fn has_trig(line: &Expr) -> bool {
    line.any(&|node| node.as_trig().is_some())
}

/// The range of angles that comes with a trigonometric equation. Nobody copies it onto every line.
fn interval_of(statement: &Expr) -> Vec<Expr> {
    let (equations, others): (Vec<Expr>, Vec<Expr>) =
        statement.listed(Op::And).iter().cloned().partition(|part| part.as_equation().is_some());
    if matches!(&equations[..], [only] if has_trig(only)) { others } else { Vec::new() }
}
