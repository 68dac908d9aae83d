//! What the first line of a working asks for, and what may be taken as true while it is worked.

use std::cell::OnceCell;

use longhand_algebra::derivative::carry_out;
use longhand_algebra::domain::requirements;
use longhand_protocol::Options;
use longhand_syntax::{Constant, Expr, Op, Problem, Task, all_of, equation, variable};

use super::compare::has_open_integral;
use crate::engine::{Givens, Scope, Step};
use crate::solution::Solution;
use crate::topics;
use crate::topics::degrees::with_degree_signs;

/// What it means for one line to follow from another.
#[derive(Clone, PartialEq)]
pub(super) enum Kind {
    Values,
    /// Expressions that agree up to a constant, as functions of this letter.
    Antiderivatives(Expr),
    Statements,
    /// Statements in `x` and `y`, which may change places once.
    Inverse,
    /// The lines do not all mean the same, so they can only be recognised from the solver's own working.
    Landmarks,
}

pub(super) struct Sheet {
    pub problem: Problem,
    pub kind: Kind,
    /// What the student's first line is compared with.
    pub start: Expr,
    pub scope: Scope,
    solution: OnceCell<Solution>,
}

impl Sheet {
    pub fn new(problem: Problem) -> Self {
        let mut scope = topics::start(&problem, &Options::default()).scope;
        if let (Task::Solve(_), Some(body)) = (&problem.task, with_degree_signs(&problem.body, &scope.unknown)) {
            return Self::new(Problem { body, ..problem });
        }
        let body = scope.givens.without_calls(&problem.body);
        let (kind, start) = match &problem.task {
            Task::Solve(_) => (Kind::Statements, problem.body.clone()),
            Task::Domain => {
                let needed = requirements(&body, false).into_iter().map(|needed| needed.statement);
                (Kind::Statements, all_of(needed.filter(Expr::has_variables)))
            }
            Task::Inverse(function) if function.parameters == [variable("x")] && !body.contains(&variable("y")) => {
                (Kind::Inverse, equation(variable("y"), body))
            }
            Task::Simplify | Task::Expand | Task::Condense | Task::Factor | Task::Divide | Task::PartialFractions => {
                let letter = body.nodes().find_map(|node| node.as_op(Op::Integral)).map(|[_, letter]| letter.clone());
                (letter.map_or(Kind::Values, Kind::Antiderivatives), problem.body.clone())
            }
            _ => (Kind::Landmarks, problem.body.clone()),
        };
        if matches!(kind, Kind::Statements | Kind::Inverse) {
            scope.change_givens(|givens| {
                givens.domain.clear();
                givens.assumptions.extend(interval_of(&start));
            });
        }
        Self { problem, kind, start, scope, solution: OnceCell::new() }
    }

    pub fn givens(&self) -> &Givens {
        &self.scope.givens
    }

    pub fn solution(&self) -> &Solution {
        self.solution.get_or_init(|| Solution::of(&self.problem, &Options::default()))
    }

    pub fn answer(&self) -> Option<&Expr> {
        self.solution().outcome.as_ref().ok()?.line.as_ref()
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
        match &self.problem.task {
            Task::Solve(named) if named.len() == 1 => named.first(),
            _ => None,
        }
    }

    /// An expression with the problem's functions written out and its values put in.
    pub fn with_values(&self, line: &Expr) -> Expr {
        let line = self.givens().without_calls(line);
        if self.problem.values.is_empty() {
            return line;
        }
        let value_of = |node: &Expr| self.problem.values.iter().find(|(letter, _)| letter == node);
        carry_out(&line).unwrap_or(line).replace(&|node| value_of(node).map(|(_, value)| value.clone()))
    }

    /// Whether the letter is a constant of integration.
    pub fn is_constant(&self, letter: &Expr) -> bool {
        let is_usual = |name: &longhand_syntax::Name| name.starts_with(['C', 'c', 'K', 'k']);
        has_open_integral(&self.start) && letter.as_variable().is_some_and(is_usual) && !self.start.contains(letter)
    }

    /// A student who writes `i` in solving an equation means to solve it over the complex numbers.
    pub fn notice_complex_numbers(&mut self, line: &Expr) {
        if !self.problem.complex && line.contains(&Constant::I.into()) {
            self.problem.complex = true;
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
    pub fn posed_again(&self, line: &Expr) -> Problem {
        let task = match &self.problem.task {
            Task::Domain => Task::Solve(Vec::new()),
            Task::Divide if !line.is(Op::Fraction) => Task::Simplify,
            task => task.clone(),
        };
        let mut problem = Problem { task, body: line.clone(), ..self.problem.clone() };
        problem.values.retain(|(letter, _)| line.contains(letter));
        let interval = interval_of(&self.start);
        if !interval.is_empty() && !line.is(Op::And) {
            problem.body = all_of([line.clone()].into_iter().chain(interval));
        }
        problem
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

/// The problem of simplifying an expression.
pub(super) fn problem_of(line: &Expr) -> Option<Problem> {
    Some(Problem { body: line.clone(), ..longhand_syntax::parse_problem("0").ok()? })
}
