//! Factoring as a whole problem: to the end, or with the reason why it does not factor.

use longhand_algebra::number::whole;
use longhand_algebra::view::{Ring, as_numeric_power, integer_value};
use longhand_syntax::{Expr, Op, fraction, minus, negative, rational, sqrt, sum};
use num_traits::{One, Signed};

use super::trinomial::Trinomial;
use super::{factor, root_of, terms_of};
use crate::terms::{flatten, with_coefficient};
use crate::{arithmetic, fractions, primes};
use longhand_engine::{Claim, Outcome, Rewrite, STUCK, Scope, Work, cases, declined, say};

pub(crate) fn factor_fully(work: &mut Work) -> Outcome {
    let line = work.line();
    if !line.has_variables() || !arithmetic::is_plainly_defined(&line, &work.scope) {
        work.simplify()?;
        return match integer_value(&work.line()) {
            Some(_) => primes::factor(work),
            None => Err(declined("I can factor whole numbers and expressions with letters, and this is neither.")),
        };
    }
    if line.any(&|node| node.is(Op::Fraction) && node.args()[1].has_variables()) {
        fractions::combine(work)?;
    }
    if !work.line().is(Op::Sum) {
        work.tidy()?;
    }
    factor(work)?;
    if work.scope.is_complex() {
        work.everywhere(&[split_by_roots])?;
    }
    let most = if work.scope.is_complex() { 1 } else { u32::MAX };
    for bracket in brackets(&work.line()) {
        let poly = Ring::default().poly(&bracket).filter(|_| !bracket.any(&is_other_than_a_polynomial));
        if poly.is_some_and(|poly| poly.is_irreducible() != Ok(true) || poly.total_degree() > most) {
            return Err(STUCK);
        }
    }
    let last = brackets(&work.line()).into_iter().rfind(|bracket| bracket.nodes().any(|node| node.is(Op::Power)));
    let is_unchanged = work.line().is(Op::Sum);
    match last.or(is_unchanged.then(|| work.line())) {
        Some(bracket) if !bracket.any(&is_other_than_a_polynomial) => work.perform(why_irreducible(&bracket)),
        _ if is_unchanged => Err(STUCK),
        _ if !work.has_steps() => work.perform(Rewrite::conclusion(
            "already-factored",
            "This is already a product of factors that go no further.",
        )),
        _ => Ok(()),
    }
}

fn is_other_than_a_polynomial(node: &Expr) -> bool {
    match node.parts() {
        (Op::Power, [_, exponent]) => integer_value(exponent).is_none_or(|count| count.is_negative()),
        (Op::Function(_) | Op::Constant(_), _) => true,
        _ => false,
    }
}

fn brackets(line: &Expr) -> Vec<Expr> {
    let sides = line.split_sign().1.listed(Op::Fraction).iter().flat_map(flatten);
    sides.map(|factor| as_numeric_power(&factor).0.clone()).filter(|base| base.is(Op::Sum)).collect()
}

fn why_irreducible(bracket: &Expr) -> Rewrite {
    let terms = terms_of(bracket);
    let mut ring = Ring::default();
    let degree = ring.poly(bracket).map_or(0, |poly| poly.total_degree());
    let trinomial = Trinomial::of(bracket).filter(|_| degree == 2);
    let why = match &trinomial {
        Some(trinomial) => say!("that would take {wanted}, and no whole numbers do it", wanted = trinomial.wanted()),
        None if degree == 1 => say!("its terms have no common factor"),
        None if degree == 2 && terms.len() == 2 && terms.iter().all(|term| root_of(term, 2).is_some()) => {
            say!("it is a sum of two squares, not a difference")
        }
        None if degree <= 3 && ring.unknowns().len() == 1 => {
            say!("it has no common factor, and no rational number makes it zero")
        }
        None => say!("it has no common factor, and no two brackets with whole numbers multiply to give it"),
    };
    let rewrite = Rewrite::group("does-not-factor", say!("{bracket} does not factor: {why}.", bracket, why));
    let rewrite = rewrite.claiming(Claim::Irreducible(bracket.clone()));
    match trinomial.and_then(|trinomial| trinomial.table()) {
        Some(table) => rewrite.showing(table),
        None => rewrite,
    }
}

/// Among the complex numbers, every quadratic factors.
fn split_by_roots(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let mut ring = Ring::default();
    let [c, b, a] = ring.poly(expr).filter(|_| expr.is(Op::Sum))?.coefficients(0)?.try_into().ok()?;
    let [x] = ring.unknowns() else { return None };
    let gap = sqrt(rational(&(&b * &b - &a * c * whole(4))));
    let root = |gap: Expr| scope.simplified(&fraction(sum([rational(&-&b), gap]), rational(&(&a * whole(2)))));
    let roots = vec![root(gap.clone())?, root(negative(gap))?];
    let factors: Vec<Expr> = roots.iter().map(|root| scope.simplified(&minus(x, root))).collect::<Option<_>>()?;
    let says = say!("The quadratic formula gives the roots {roots}. Each root gives a factor.", roots);
    let line = if a.is_one() { longhand_syntax::product(factors) } else { with_coefficient(&a, &factors, scope) };
    Some(Rewrite::new("factor-by-roots", says, line))
}
cases!(split_by_roots: "x^2 + 4 over the complex numbers" => "(x - 2i)(x + 2i)", "x + 4" => None);
