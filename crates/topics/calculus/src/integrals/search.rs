//! Plans a whole integral before any of it is written down, so that no dead end shows.

use std::cell::{OnceCell, RefCell};
use std::collections::HashSet;

use longhand_algebra::budget;
use longhand_algebra::standard::Standard;
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Op, integral_of};

use super::is_indefinite;
use crate::{algebra, free_letter, multiple, slope_of};
use longhand_engine::{Rewrite, Scope, Sentence, say};

pub(super) type Method = fn(&Integrand) -> Vec<Move>;

const DEEPEST: usize = 24;
const SEARCH_BUDGET: i64 = 500_000;

/// One idea, which turns an integral into a line that may hold further integrals.
pub(super) struct Move {
    pub steps: Vec<Rewrite>,
    pub result: Expr,
    pub stand_in: Option<StandIn>,
}

/// A new variable of integration.
pub(super) struct StandIn {
    pub letter: Expr,
    pub value: Expr,
    /// What holds for the letter, to plan with.
    pub facts: Vec<Expr>,
    /// The steps that take an antiderivative back to the old variable, each with its line.
    pub way_back: WayBack,
    /// Whether the way back is only to put the value in place of the letter.
    pub is_plain: bool,
}

impl StandIn {
    pub fn plain(letter: Expr, value: Expr, facts: Vec<Expr>) -> Self {
        let (old, new) = (letter.clone(), value.clone());
        let way_back = move |line: &Expr, _: &Scope| {
            vec![Move::new(
                "substitute-back",
                say!("Put {new} back in place of {old}.", new, old),
                line.substitute(&old, &new),
            )]
        };
        Self { letter, value, facts, way_back: Box::new(way_back), is_plain: true }
    }
}

pub(super) type WayBack = Box<dyn Fn(&Expr, &Scope) -> Vec<Move>>;

impl Move {
    pub fn new(rule: &'static str, says: impl Into<Sentence>, result: Expr) -> Self {
        Self::of(Rewrite::new(rule, says, &result), result)
    }

    pub fn of(step: Rewrite, result: Expr) -> Self {
        Self { steps: vec![step], result, stand_in: None }
    }

    pub fn and_then(mut self, next: Self) -> Self {
        self.steps.extend(next.steps);
        Self { steps: self.steps, ..next }
    }
}

/// A move, and the route for each integral that it leaves.
pub(super) struct Route {
    pub first: Move,
    pub rest: Vec<Route>,
    pub antiderivative: Expr,
    /// Whether the first move is by the technique that was asked for.
    pub is_as_asked: bool,
}

/// An integral that is being planned.
pub(super) struct Integrand<'a> {
    pub written: &'a Expr,
    pub x: &'a Expr,
    /// The constant factor and the rest, in standard form.
    pub constant: Term,
    pub changing: Term,
    pub scope: &'a Scope,
    /// The substitutions that it allows, which several methods look through.
    pub choices: OnceCell<Vec<Choice>>,
    search: &'a Search<'a>,
}

/// The moves of the technique that was asked for, if any.
type Asked<'a> = &'a dyn Fn(&Integrand) -> Vec<Move>;

struct Search<'a> {
    methods: &'a [Method],
    asked: Asked<'a>,
    /// The integrals that led to the one in hand.
    open: RefCell<Vec<Expr>>,
    failed: RefCell<HashSet<Expr>>,
}

pub(super) fn search(integral: &Expr, scope: &Scope, methods: &[Method], asked: Asked<'_>) -> Option<Route> {
    let search = Search { methods, asked, open: RefCell::default(), failed: RefCell::default() };
    budget::limited(SEARCH_BUDGET, || search.route(integral, scope).filter(|_| !budget::is_spent()))
}

impl Search<'_> {
    fn integrand<'a>(&'a self, written: &'a Expr, x: &'a Expr, scope: &'a Scope) -> Integrand<'a> {
        let (changing, constant) = algebra(scope).term(written).partition(|base| base.contains(x));
        Integrand { written, x, constant, changing, scope, choices: OnceCell::new(), search: self }
    }

    fn route(&self, integral: &Expr, scope: &Scope) -> Option<Route> {
        let [written, x] = integral.as_op(Op::Integral)?;
        let is_hopeless = self.open.borrow().len() > DEEPEST
            || self.open.borrow().contains(integral)
            || self.failed.borrow().contains(integral);
        if is_hopeless || budget::spend(10 * written.size()).is_err() {
            return None;
        }
        let integrand = self.integrand(written, x, scope);
        self.open.borrow_mut().push(integral.clone());
        let mut moves = self.methods.iter().take_while(|_| !budget::is_spent()).flat_map(|method| method(&integrand));
        let asked = if integrand.is_the_problem() { (self.asked)(&integrand) } else { Vec::new() };
        let as_asked =
            asked.into_iter().find_map(|first| Some(Route { is_as_asked: true, ..self.follow(first, scope)? }));
        let found = as_asked.or_else(|| moves.find_map(|first| self.follow(first, scope)));
        self.open.borrow_mut().pop();
        if found.is_none() {
            self.failed.borrow_mut().insert(integral.clone());
        }
        found
    }

    fn follow(&self, first: Move, scope: &Scope) -> Option<Route> {
        let mut inside = scope.clone();
        if let Some(stand_in) = &first.stand_in {
            inside.change_givens(|givens| {
                givens.lets.push((stand_in.letter.clone(), stand_in.value.clone()));
                givens.domain.extend(stand_in.facts.iter().cloned());
            });
        }
        let left: Vec<&Expr> = first.result.nodes().filter(|node| is_indefinite(node)).collect();
        let rest: Vec<Route> = left.iter().map(|integral| self.route(integral, &inside)).collect::<Option<_>>()?;
        let found =
            first.result.replace(&|node| Some(rest[left.iter().position(|own| *own == node)?].antiderivative.clone()));
        let found = algebra(scope).form(&found);
        let back = first.stand_in.as_ref().and_then(|stand_in| (stand_in.way_back)(&found, scope).pop());
        let antiderivative = back.map_or(found, |back| algebra(scope).form(&back.result));
        Some(Route { antiderivative, first, rest, is_as_asked: false })
    }
}

impl Integrand<'_> {
    pub fn algebra(&self) -> Standard<'_> {
        algebra(self.scope)
    }

    pub fn whole(&self) -> Term {
        self.algebra().times(&self.constant, &self.changing)
    }

    /// Whether it is the integral that was asked for.
    pub fn is_the_problem(&self) -> bool {
        self.scope.givens.lets.is_empty() && self.search.open.borrow().len() == 1
    }

    pub fn slope(&self, expr: &Expr) -> Option<Expr> {
        slope_of(expr, self.x, self.scope)
    }

    /// The slope of something that is linear in the variable.
    pub fn constant_slope(&self, expr: &Expr) -> Option<Expr> {
        self.slope(expr).filter(|slope| !slope.contains(self.x) && *slope != 0.into())
    }

    fn lines_in_use(&self) -> Vec<Expr> {
        let letters = self.scope.givens.lets.iter().map(|(letter, _)| letter);
        letters.chain(self.search.open.borrow().iter()).chain([&self.scope.givens.problem]).cloned().collect()
    }

    pub fn is_free(&self, letter: &Expr) -> bool {
        !self.lines_in_use().iter().any(|line| line.contains(letter))
    }

    pub fn new_letter(&self, names: &[&str]) -> Expr {
        free_letter(names, &self.lines_in_use().iter().collect::<Vec<_>>())
    }

    /// The integral of a term, with its constant factor in front.
    pub fn with_constant_outside(&self, term: &Term, letter: &Expr) -> Expr {
        let (changing, constant) = term.partition(|base| base.contains(letter));
        multiple(&self.algebra().write_term(&constant), integral_of(&self.algebra().write_term(&changing), letter, &[]))
    }

    /// A move that only rewrites the integrand.
    pub fn becomes(&self, rule: &'static str, says: impl Into<Sentence>, integrand: &Expr) -> Move {
        Move::new(rule, says, integral_of(integrand, self.x, &[]))
    }

    pub fn antiderivative(&self, integrand: &Expr) -> Option<Expr> {
        Some(self.search.route(&integral_of(integrand, self.x, &[]), self.scope)?.antiderivative)
    }

    /// Something else to integrate with respect to `x`, to be looked at but not planned.
    pub fn other<'a>(&'a self, written: &'a Expr, x: &'a Expr) -> Integrand<'a> {
        self.search.integrand(written, x, self.scope)
    }
}

/// A part of the integrand, and the integrand in terms of a letter for that part.
#[derive(Clone)]
pub(super) struct Choice {
    pub inner: Expr,
    pub letter: Expr,
    pub slope: Expr,
    pub rewritten: Term,
    /// What had to be solved for to get rid of the old variable.
    pub solved: Option<Expr>,
    pub is_linear: bool,
}
