//! What a rule may know beyond the expression in front of it.

use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;

use longhand_algebra::domain::requirements;
use longhand_algebra::facts::{Facts, Signs};
use longhand_algebra::view::Numerals;
use longhand_syntax::{Definition, Expr, Op, Rational};

use super::{Plan, Work};

#[derive(Clone)]
pub struct Scope {
    pub style: Style,
    pub givens: Rc<Givens>,
    /// The letter that is being solved for.
    pub unknown: Expr,
    /// In a system, all the letters that are being solved for.
    pub unknowns: Vec<Expr>,
    /// Handed in, so that topics can simplify what they write without importing the plan that is built from them.
    pub simplifier: Plan,
}

/// What "simpler" means for now.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Style {
    pub numerals: Numerals,
    pub multiply_out: bool,
    pub merge_fractions: bool,
    pub rationalize: bool,
    pub combine_powers: bool,
    pub positive_exponents: bool,
}

/// What can be taken as true.
#[derive(Clone, Debug)]
pub struct Givens {
    pub complex: bool,
    /// The first line of the calculation.
    pub problem: Expr,
    /// What the problem needs in order to be defined.
    pub domain: Vec<Expr>,
    /// What the student assumed, and what earlier steps needed.
    pub assumptions: Vec<Expr>,
    /// Letters that stand for something else, each with what it stands for.
    pub lets: Vec<(Expr, Expr)>,
    pub definitions: Vec<Definition>,
    /// The letter that counts turns in a periodic solution, and so stands for any integer.
    pub counter: Option<Expr>,
    /// A letter that is a function of another, and that other letter.
    pub dependent: Option<(Expr, Expr)>,
    pub facts: Facts,
    /// Expressions that a plan has already found nothing to do with. Without it, deep ones cost too much.
    settled: RefCell<HashSet<(Expr, Style, &'static str)>>,
}

impl Givens {
    pub fn new(problem: &Expr, complex: bool) -> Self {
        Self {
            complex,
            problem: problem.clone(),
            domain: Vec::new(),
            assumptions: Vec::new(),
            lets: Vec::new(),
            definitions: Vec::new(),
            counter: None,
            dependent: None,
            facts: Facts::new(&[], complex),
            settled: RefCell::default(),
        }
    }

    /// The line with defined functions, and letters that stand for something else, written out.
    pub fn spelled_out(&self, line: &Expr) -> Expr {
        let line = self.without_calls(line);
        if self.lets.is_empty() {
            return line;
        }
        line.substitute_all(&self.lets)
    }

    pub fn without_calls(&self, line: &Expr) -> Expr {
        write_calls_out(line, &self.definitions)
    }

    /// Makes `problem` the first line of the calculation.
    pub fn pose(&mut self, problem: &Expr) {
        self.problem = problem.clone();
        let needed = requirements(&self.without_calls(problem), self.complex);
        self.domain = needed.into_iter().map(|needed| needed.statement).filter(Expr::has_variables).collect();
    }

    /// The same givens, for another problem.
    pub fn posing(&self, problem: &Expr) -> Rc<Self> {
        self.changed(|givens| givens.pose(problem))
    }

    /// A copy with a change, and with what follows from it worked out afresh.
    pub fn changed(&self, change: impl FnOnce(&mut Self)) -> Rc<Self> {
        let mut givens = self.as_stated();
        change(&mut givens);
        givens.with_facts()
    }

    fn as_stated(&self) -> Box<Self> {
        Box::new(Self {
            domain: self.domain.clone(),
            assumptions: self.assumptions.clone(),
            lets: self.lets.clone(),
            definitions: self.definitions.clone(),
            counter: self.counter.clone(),
            dependent: self.dependent.clone(),
            ..Self::new(&self.problem, self.complex)
        })
    }

    fn with_facts(mut self: Box<Self>) -> Rc<Self> {
        self.facts = Facts::new(&self.known(), self.complex);
        self.into()
    }

    pub fn known(&self) -> Vec<Expr> {
        [&self.domain[..], &self.assumptions[..]].concat()
    }
}

/// A formula may use only the definitions before its own, so this ends.
pub(crate) fn write_calls_out(line: &Expr, definitions: &[Definition]) -> Expr {
    if definitions.is_empty() {
        return line.clone();
    }
    line.replace(&|node| {
        let Op::Call(name) = node.op() else { return None };
        longhand_algebra::budget::spend(node.size()).ok()?;
        let index = definitions.iter().rposition(|definition| *definition.name == *name.trim_end_matches('\''))?;
        let arguments: Vec<Expr> = node.args().iter().map(|arg| write_calls_out(arg, definitions)).collect();
        let mut written = write_calls_out(&definitions[index].formula, &definitions[..index]);
        if name.ends_with('\'') {
            let formula = Definition { formula: written, ..definitions[index].clone() }.derivative(name)?;
            written = longhand_algebra::derivative::carried_out(&formula).ok()?;
        }
        let applied = Definition { formula: written, ..definitions[index].clone() }.applied_to(&arguments);
        longhand_algebra::budget::spend(applied.size()).ok().map(|()| applied)
    })
}

impl Scope {
    pub fn signs(&self, expr: &Expr) -> Signs {
        self.givens.facts.signs(expr)
    }

    pub fn is_complex(&self) -> bool {
        self.givens.complex
    }

    pub fn number(&self, value: &Rational) -> Expr {
        self.style.numerals.write(value)
    }

    pub fn has_unknown(&self, expr: &Expr) -> bool {
        expr.contains(&self.unknown)
    }

    /// What a plan makes of an expression, with no steps kept.
    pub fn outcome_of(&self, plan: Plan, expr: &Expr) -> Option<Expr> {
        let mut scope = self.clone();
        if expr.is_statement() {
            scope.change_givens(|givens| givens.pose(expr));
        }
        let mut work = Work::new(expr.clone(), scope);
        plan(&mut work).ok().map(|()| work.line())
    }

    pub fn simplified(&self, expr: &Expr) -> Option<Expr> {
        self.outcome_of(self.simplifier, expr)
    }

    /// This guides the rules. The checker keeps only the facts that it can account for.
    pub fn change_givens(&mut self, change: impl FnOnce(&mut Givens)) {
        self.givens = self.givens.changed(change);
    }

    pub fn is_settled(&self, goal: &'static str, expr: &Expr) -> bool {
        self.givens.settled.borrow().contains(&(expr.clone(), self.style, goal))
    }

    pub fn settle(&self, goal: &'static str, expr: Expr) {
        self.givens.settled.borrow_mut().insert((expr, self.style, goal));
    }
}
