//! The maths: one folder a topic, holding its rules, plans and words. This file hands each task to its topic.

mod arithmetic;
mod brackets;
mod calculus;
mod compare;
mod complex;
mod division;
pub(crate) mod equations;
mod factoring;
mod fractions;
mod logarithms;
mod postfix;
mod powers;
mod primes;
mod roots;
mod simplify;
mod statements;
mod systems;
mod terms;
mod trigonometry;

use longhand_algebra::view::Numerals;
use longhand_protocol::{Form, Math, Options};
use longhand_syntax::{Expr, Function, Op, Problem, Task};

pub(crate) use self::statements::degrees;
use crate::engine::{Givens, Outcome, Scope, Sentence, Style, Work};

/// What a finished plan has to say.
#[derive(Clone, Debug, Default)]
pub(crate) struct Conclusion {
    /// The answer, where it is an expression or a statement.
    pub line: Option<Expr>,
    /// The answer, where the notation cannot hold it.
    pub written: Option<Math>,
    /// Whether the numbers in the answer are rounded.
    pub is_approximate: bool,
    /// Whether its numbers are angles, whose decimals should count degrees.
    pub is_in_degrees: bool,
    /// Other ways to write the answer.
    pub forms: Vec<Form>,
    /// Conditions beyond those that the steps recorded.
    pub conditions: Vec<Math>,
    pub notes: Vec<Sentence>,
}

impl From<Expr> for Conclusion {
    fn from(line: Expr) -> Self {
        Self { line: Some(line), ..Self::default() }
    }
}

/// The work as it stands before the first step.
pub(crate) fn start(problem: &Problem, options: &Options) -> Work {
    let formulas = problem.definitions.iter().map(|definition| &definition.formula);
    let mut written = formulas.chain(problem.values.iter().map(|(_, value)| value)).chain([&problem.body]);
    let style = Style {
        numerals: if written.any(|part| part.any(&is_decimal)) { Numerals::Decimals } else { Numerals::Fractions },
        multiply_out: options.multiply_out.unwrap_or(true),
        merge_fractions: options.merge_fractions.unwrap_or(true),
        rationalize: options.rationalize.unwrap_or(true),
        combine_powers: options.combine_powers.unwrap_or(true),
        positive_exponents: true,
    };
    let mut scope = Scope {
        style,
        givens: Givens::new(&problem.body, problem.complex).into(),
        unknown: unknown_of(problem),
        unknowns: Vec::new(),
        simplifier: simplify::simplify,
    };
    scope.change_givens(|givens| {
        givens.definitions.clone_from(&problem.definitions);
        givens.assumptions.clone_from(&problem.assumptions);
        givens.pose(&problem.body);
    });
    let mut work = Work::new(problem.body.clone(), scope);
    work.wanted_method = options.method.clone().or(problem.method.map(String::from));
    work
}

pub(crate) fn work_out(work: &mut Work, problem: &Problem, options: &Options) -> Outcome<Conclusion> {
    let has_calculus = problem.body.any(&Expr::is_calculus);
    if has_calculus && matches!(problem.task, Task::Solve(_) | Task::Factor | Task::Expand) {
        calculus::clear(work)?;
    }
    match &problem.task {
        Task::Solve(_) => statements::solve(work, problem).inspect(|_| equations::fold_routine_steps(work)),
        Task::Inverse(function) => statements::inverse(work, function),
        Task::Domain => statements::domain(work),
        Task::Simplify if has_calculus => calculus::work_out(work, problem),
        Task::Implicit { variable, dependent } => calculus::implicit(work, problem, variable, dependent),
        Task::Tangent { variable, dependent } => calculus::tangent(work, problem, variable, dependent),
        Task::Postfix => postfix::postfix(work),
        Task::Compare(other) => simplify::evaluate(work, &[]).and_then(|()| compare::compare(work, other)),
        Task::Simplify => rewrite(work, problem, |work| simplify::simplify_fully(work, options)),
        Task::Expand => rewrite(work, problem, simplify::expand),
        Task::Condense => rewrite(work, problem, simplify::condense),
        Task::Factor => rewrite(work, problem, factoring::factor_fully),
        Task::Divide => rewrite(work, problem, division::divide),
        Task::PartialFractions => rewrite(work, problem, division::partial_fractions),
    }
}

/// For tasks whose answer is the expression in another form.
fn rewrite(work: &mut Work, problem: &Problem, plan: impl FnOnce(&mut Work) -> Outcome) -> Outcome<Conclusion> {
    simplify::evaluate(work, &problem.values)?;
    plan(work)?;
    Ok(work.line().into())
}

fn is_decimal(node: &Expr) -> bool {
    matches!(node.op(), Op::Number(number) if number.places() > 0) || node.is(Op::Function(Function::Percent))
}

/// The letter that was named; or else `x`, or the first in the alphabet.
fn unknown_of(problem: &Problem) -> Expr {
    if let Task::Solve(named) = &problem.task
        && let Some(first) = named.first()
    {
        return first.clone();
    }
    let letters = problem.body.variables();
    longhand_syntax::variable(letters.get("x").or(letters.first()).map_or("x", |name| name))
}
