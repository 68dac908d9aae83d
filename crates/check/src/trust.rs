//! What the checker takes as given. A plan hands over its own givens with each step, but they are only suggestions:
//! a fact counts if the problem states or needs it, or a step has shown it to the student as a condition.

use std::rc::Rc;

use longhand_algebra::domain::requirements;
use longhand_algebra::facts::Facts;
use longhand_engine::{Givens, Step};
use longhand_syntax::{Expr, Op};

pub(super) struct Trust {
    /// The problem's, before any plan has touched them.
    first: Rc<Givens>,
    /// Those of the steps so far.
    conditions: Vec<Expr>,
    scoped: Scoped,
}

/// What is forgotten at the end of a calculation on the side.
#[derive(Clone)]
pub(super) struct Scoped {
    /// The lines so far. Any part of one may be posed as a problem.
    lines: Vec<Expr>,
    facts: Vec<Expr>,
    /// The last givens that were suggested, and what was kept of them.
    last: [Rc<Givens>; 2],
}

impl Trust {
    /// `lines` is the maths in the question.
    pub fn new(first: Rc<Givens>, lines: Vec<Expr>) -> Self {
        let mut facts = first.known();
        facts.extend(lines.iter().flat_map(|line| needs(line, &first)));
        Self { scoped: Scoped { lines, facts, last: [first.clone(), first.clone()] }, first, conditions: Vec::new() }
    }

    pub fn reach(&mut self, step: &Step) {
        self.conditions.extend(step.conditions.iter().cloned());
        if self.scoped.lines.last() != Some(&step.before) {
            self.scoped.lines.push(step.before.clone());
        }
    }

    pub fn scoped(&self) -> Scoped {
        self.scoped.clone()
    }

    pub fn go_back(&mut self, scoped: Scoped) {
        self.scoped = scoped;
    }

    pub fn givens_for(&mut self, step: &Step) -> Rc<Givens> {
        let (suggested, Scoped { lines, facts, last }) = (&step.givens, &mut self.scoped);
        if Rc::ptr_eq(suggested, &last[0]) {
            return last[1].clone();
        }
        let is_reached = suggested.problem == last[1].problem
            || lines.iter().rev().any(|line| {
                suggested.without_calls(line).contains(&suggested.problem) || line.contains(&suggested.problem)
            });
        let problem = if is_reached { &suggested.problem } else { &last[1].problem };
        // An antiderivative or a limit is wanted only where its operand has a value.
        let operands = lines.iter().rev().take(3).flat_map(Expr::nodes).filter(|node| node.is_calculus());
        let mut sure = [&facts[..], &self.conditions, problem.listed(Op::And)].concat();
        sure.retain(|fact| fact.as_equation().is_none() || !problem.listed(Op::And).contains(fact));
        sure.extend(operands.map(|node| &node.args()[0]).chain([problem]).flat_map(|line| needs(line, suggested)));
        let is_bound = |fact: &Expr| fact != problem || facts.contains(fact);
        sure.retain(is_bound);
        let doubtful: Vec<Expr> = suggested.known().into_iter().filter(|fact| !sure.contains(fact)).collect();
        let implied = Facts::new(if doubtful.is_empty() { &[] } else { &sure }, self.first.complex);
        let is_sure = |fact: &Expr| !doubtful.contains(fact) || implied.imply(fact);
        let kept = suggested.changed(|givens| {
            givens.domain.retain(is_sure);
            givens.assumptions.retain(is_sure);
            (givens.problem, givens.complex) = (problem.clone(), self.first.complex);
            givens.definitions.clone_from(&self.first.definitions);
        });
        for fact in kept.known() {
            facts.extend((!facts.contains(&fact)).then_some(fact));
        }
        *last = [suggested.clone(), kept.clone()];
        kept
    }
}

fn needs(line: &Expr, givens: &Givens) -> impl Iterator<Item = Expr> + use<> {
    requirements(&givens.without_calls(line), givens.complex).into_iter().map(|need| need.statement)
}
