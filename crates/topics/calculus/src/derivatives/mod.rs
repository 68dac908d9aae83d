//! Derivatives: one rule at a time, from the outside in.

mod curves;
mod preparing;
mod rules;
mod table;

pub(super) use curves::{evaluate_at, require_defined};
pub(crate) use curves::{find_slope, implicit, tangent};
use longhand_algebra::number::{as_count, ratio};
use longhand_algebra::view::{Term, number_value};
use longhand_syntax::{Expr, Function, Op, Side, derivative_of, fraction, integer, limit_of, minus, plus};
use num_traits::Signed;

use super::neaten::{polish, tidy};
use super::{algebra, free_letter, limits};
use longhand_engine::{Method, Outcome, Rewrite, Rule, Scope, Stop, Work, declined, say};

const RULES: &[Rule] = &[
    rules::differentiate_constant,
    rules::differentiate_linear_term,
    rules::use_sum_rule,
    preparing::simplify_first,
    preparing::split_into_powers,
    preparing::write_as_power,
    rules::take_out_constant,
    rules::use_product_rule,
    rules::use_quotient_rule,
    preparing::change_base,
    preparing::expand_logarithm_first,
    preparing::differentiate_varying_power,
    rules::differentiate_basic_function,
    rules::use_chain_rule,
    rules::differentiate_between_jumps,
    rules::differentiate_integral,
];

const BY_RULES: Method = Method { id: "rules", label: "Differentiation rules", plan: by_rules };
const BY_LOGARITHMS: Method = Method { id: "logarithms", label: "Logarithmic differentiation", plan: by_logarithms };
const BY_DEFINITION: Method = Method { id: "definition", label: "From the definition", plan: by_definition };

const HIGHEST_ORDER: u32 = 100;

/// A first derivative that is still to be found.
struct Wanted<'a> {
    operand: &'a Expr,
    x: &'a Expr,
    scope: &'a Scope,
}

impl<'a> Wanted<'a> {
    fn of(line: &'a Expr, scope: &'a Scope) -> Option<Self> {
        let [operand, x, order] = line.as_op(Op::Derivative)?;
        let is_the_slope_itself = scope.givens.dependent.as_ref().is_some_and(|(y, _)| y == operand);
        (*order == integer(1) && !is_the_slope_itself).then_some(Self { operand, x, scope })
    }

    fn changes(&self, part: &Expr) -> bool {
        let is_dependent = self.scope.givens.dependent.as_ref().is_some_and(|(y, _)| part.contains(y));
        is_dependent
            || self.x.as_variable().is_some_and(|name| part.contains(self.x) && part.variables().contains(name))
    }

    fn rate(&self, part: &Expr) -> Expr {
        derivative_of(part, self.x)
    }

    /// Names for the parts of a formula.
    fn two_letters(&self) -> [Expr; 2] {
        let pairs = [["u", "v"], ["f", "g"], ["p", "q"]].map(|pair| pair.map(longhand_syntax::variable));
        let is_free = |pair: &&[Expr; 2]| pair.iter().all(|letter| !self.operand.contains(letter) && letter != self.x);
        pairs.iter().find(is_free).unwrap_or(&pairs[0]).clone()
    }
}

/// Works out the derivative that is the line, of any order.
pub(super) fn find(work: &mut Work) -> Outcome {
    let line = work.line();
    let [operand, x, order] = line.as_op(Op::Derivative).ok_or(longhand_engine::STUCK)?;
    let order = number_value(order)
        .as_ref()
        .and_then(as_count)
        .filter(|order| *order <= HIGHEST_ORDER)
        .ok_or(Stop::TooLarge)?;
    match order {
        0 => work.perform(Rewrite::new("keep-function", "The derivative of order 0 is the function itself.", operand)),
        1 => {
            let by_logarithms = preparing::differentiate_by_logarithms(&line, &work.scope).map(|_| BY_LOGARITHMS);
            let by_definition = suits_the_definition(operand, x, &work.scope).then_some(BY_DEFINITION);
            work.choose(&[Some(BY_RULES), by_logarithms, by_definition].into_iter().flatten().collect::<Vec<_>>())
        }
        _ => (1..=order).try_for_each(|done| next_order(work, done, order - done)),
    }
}

fn next_order(work: &mut Work, done: u32, left: u32) -> Outcome {
    let says = match done {
        1 => say!("Find the first derivative."),
        2 => say!("Find the second derivative."),
        3 => say!("Find the third derivative."),
        4 => say!("Find the fourth derivative."),
        _ => say!("Find the derivative of order {done}.", done),
    };
    let (line, group) = (work.line(), Rewrite::group("find-next-derivative", says));
    if left == 0 {
        return work.perform(group.then(by_rules));
    }
    let [operand, x, _] = line.as_op(Op::Derivative).ok_or(longhand_engine::STUCK)?;
    let nested = line.with_args(vec![derivative_of(operand, x), x.clone(), integer(left)]);
    work.perform(
        group
            .step("Differentiate once, and leave the rest for later.", nested)
            .then(|work| work.inside(&[0], by_rules)),
    )
}

pub(super) fn by_rules(work: &mut Work) -> Outcome {
    differentiate(work)?;
    polish(work)
}

fn by_logarithms(work: &mut Work) -> Outcome {
    work.require(&[preparing::differentiate_by_logarithms])?;
    differentiate_parts(work)
}

fn by_definition(work: &mut Work) -> Outcome {
    let line = work.line();
    let (operand, x) = (&line.args()[0], &line.args()[1]);
    let h = free_letter(&["h", "k", "delta"], &[&line]);
    let quotient = fraction(minus(operand.substitute(x, &plus(x, &h)), operand), &h);
    let says = say!(
        "By definition, the derivative is the limit of the change in the function divided by the change {h} in {x}.",
        h,
        x
    );
    work.perform(Rewrite::new("use-definition", says, limit_of(&quotient, &h, &integer(0), Side::Both)))?;
    limits::find(work)?;
    polish(work)
}

/// A short polynomial, a quotient of such, or a square root of one above or below a bar.
fn suits_the_definition(operand: &Expr, x: &Expr, scope: &Scope) -> bool {
    let is_rational = |expr: &Expr| {
        let mut ring = longhand_algebra::view::Ring::of(std::slice::from_ref(x));
        let is_small = ring.ratio(expr).is_some_and(|ratio| ratio.top.degree(0) + 2 * ratio.bottom.degree(0) <= 6);
        is_small && ring.unknowns()[1..].iter().all(|unknown| !unknown.contains(x))
    };
    let is_root = || match &algebra(scope).term(operand).partition(|base| base.contains(x)).0.factors[..] {
        [(radicand, exponent)] => exponent.abs() == ratio(1, 2) && is_rational(radicand),
        _ => false,
    };
    let has_bars = operand.any(&|node| node.is(Op::Function(Function::Abs)));
    operand.contains(x) && !has_bars && operand.size() <= 30 && (is_rational(operand) || is_root())
}

fn differentiate(work: &mut Work) -> Outcome {
    if !work.first(RULES)? {
        let says = say!("I can't differentiate {line}.", line = work.line().args()[0]);
        return Err(declined(says));
    }
    differentiate_parts(work)
}

/// Finds the derivatives that a rule has left in the line.
fn differentiate_parts(work: &mut Work) -> Outcome {
    let (line, scope) = (work.line(), work.scope.clone());
    let is_wanted = |node: &Expr| Wanted::of(node, &scope).is_some();
    let parts: Vec<Wanted> = line.nodes().filter_map(|node| Wanted::of(node, &scope)).collect();
    let one_by_one = |work: &mut Work| {
        work.each_match(&is_wanted, &|work| {
            let says = say!("Differentiate {line}.", line = work.line().args()[0]);
            work.gather("differentiate-part", says, |work| differentiate(work).and_then(|()| tidy(work)))?;
            crate::methods::name_method(work, "differentiate-part");
            Ok(())
        })
    };
    let is_simple =
        |part: &Wanted| part.operand.nodes().filter(|node| *node == part.x).count() <= 1 && part.operand.depth() <= 4;
    match &parts[..] {
        // A constant multiple of one derivative is still the main problem.
        [only] if Term::of(&line).factors.iter().all(|(base, _)| is_wanted(base) || !only.changes(base)) => {
            work.each_match(&is_wanted, &differentiate)
        }
        [_, _, _, ..] if parts.iter().all(is_simple) => {
            work.gather("differentiate-each-term", "Differentiate each term.", one_by_one)
        }
        _ => one_by_one(work),
    }
}
