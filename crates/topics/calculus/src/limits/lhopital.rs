//! L'Hôpital's rule, and getting a product ready for it.

use longhand_algebra::number::whole;
use longhand_algebra::standard::{as_exponential, weight};
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Function, Op, Order, derivative_of, fraction};

use super::{Case, over, split};
use crate::derivatives::by_rules;
use crate::{algebra, slope_of, trig};
use longhand_engine::{Rewrite, Work, say};

fn form_of(top: &Expr, bottom: &Expr, case: &Case) -> Option<&'static str> {
    match () {
        () if case.vanishes(top) && case.vanishes(bottom) => Some("0/0"),
        () => (case.is_infinite(top) && case.is_infinite(bottom)).then_some("∞/∞"),
    }
}

pub(super) fn use_lhopitals_rule(case: &Case) -> Option<Rewrite> {
    let [top, bottom] = case.top_and_bottom();
    let says = say!(
        "Use L'Hôpital's rule for the form {form}: differentiate the top and the bottom separately.",
        form = form_of(&top, &bottom, case)?
    );
    if only_raises_powers(&top, &bottom, case)? {
        return None;
    }
    let pending = case.of(&fraction(derivative_of(&top, case.x), derivative_of(&bottom, case.x)));
    let differentiate = move |work: &mut Work| {
        [(0, "top"), (1, "bottom")].into_iter().try_for_each(|(side, name)| {
            work.gather("differentiate-side", say!("Differentiate the {name}.", name), |work| {
                work.inside(&[0, side], by_rules)
            })
        })
    };
    let rewrite = Rewrite::group("use-lhopitals-rule", says)
        .step("Take the derivative of the top over that of the bottom.", pending);
    Some(
        rewrite
            .then(differentiate)
            .followed_by(|work| work.inside(&[0], |work| work.apply(simplify_quotient).map(drop))),
    )
}

/// As with `e^(-1/x)/x`, which would only become `e^(-1/x)/x^2`.
fn only_raises_powers(top: &Expr, bottom: &Expr, case: &Case) -> Option<bool> {
    let algebra = algebra(case.scope);
    let slopes = fraction(slope_of(top, case.x, case.scope)?, slope_of(bottom, case.x, case.scope)?);
    let [old, new] =
        [fraction(top, bottom), slopes].map(|own| algebra.term(&own).partition(|base| base.contains(case.x)).0);
    Some(old.factors.iter().all(|(base, power)| new.exponent_of(base) / power >= whole(1)))
}

fn simplify_quotient(line: &Expr, scope: &longhand_engine::Scope) -> Option<Rewrite> {
    let algebra = algebra(scope);
    if let Some([top, _]) = line.as_op(Op::Fraction).filter(|[_, bottom]| *bottom == 1.into()) {
        return Some(Rewrite::new("tidy-up", "Dividing by 1 changes nothing.", top));
    }
    let has_inner_fraction =
        line.args().iter().any(|side| side.terms().iter().any(|term| term.split_sign().1.is(Op::Fraction)));
    let is_reciprocal = |node: &Expr| {
        node.as_trig().is_some_and(|(own, _)| !matches!(own, longhand_syntax::Trig::Sin | longhand_syntax::Trig::Cos))
    };
    let plain = if has_inner_fraction && line.any(&is_reciprocal) {
        trig::in_sines_and_cosines(line, algebra)
    } else {
        line.clone()
    };
    let [top, bottom] = split(&if has_inner_fraction { algebra.gathered(&plain) } else { algebra.term(line) }, scope);
    let result = algebra
        .form(&top)
        .split_sign()
        .0
        .then(|| algebra.form(&over(&top, &bottom)))
        .filter(|own| own.split_sign().1.is(Op::Fraction));
    let result = result.unwrap_or_else(|| over(&top, &bottom));
    (result != *line && (has_inner_fraction || weight(&result) < weight(line)))
        .then(|| Rewrite::new("tidy-up", crate::changes::describe(line, &result), result))
}

/// The factors that tend to 0 and those that grow, the ones that are better left on top first.
fn opposed_factors(case: &Case) -> Option<[Term; 2]> {
    let algebra = algebra(case.scope);
    let term = use_lhopitals_rule(case).is_none().then(|| algebra.term(case.operand))?;
    let shrinks =
        |own: &(Expr, _)| case.vanishes(&algebra.write_term(&Term { factors: vec![own.clone()], ..Term::one() }));
    let (small, large): (Vec<_>, Vec<_>) = term.factors.iter().cloned().partition(shrinks);
    let mut groups = [small, large].map(|factors| Term { factors, ..Term::one() });
    // A logarithm or an inverse function gets simpler when it is differentiated, but not as a reciprocal.
    let reluctance = |(base, _): &(Expr, _)| match base.op() {
        _ if !base.contains(case.x) => 0,
        _ if base.any(&|node| matches!(node.op(), Op::Function(Function::Log | Function::InverseTrig(_)))) => 5,
        Op::Function(Function::Trig(longhand_syntax::Trig::Sin | longhand_syntax::Trig::Cos)) => 4,
        Op::Sum if base.any(&|node| as_exponential(node).is_some() || node.as_trig().is_some()) => 4,
        Op::Function(Function::Trig(_)) => 2,
        _ if as_exponential(base).is_some() => 1,
        _ => 3,
    };
    groups.order_by_key(|group| std::cmp::Reverse(group.factors.iter().map(reluctance).max()));
    groups.iter().all(|group| !group.factors.is_empty()).then_some(groups)
}

fn moving_down(moved: &Term, case: &Case) -> Option<Rewrite> {
    let algebra = algebra(case.scope);
    let top = algebra.write_term(&algebra.over(&algebra.term(case.operand), moved));
    let reciprocal = algebra.over(&Term::one(), moved);
    let has_trig = reciprocal.factors.iter().all(|(base, _)| base.as_trig().is_some());
    let bottom =
        algebra.write_term(&if has_trig { trig::with_fewest_functions(&reciprocal, algebra) } else { reciprocal });
    let says = say!(
        "Write it as a quotient of the form {form}, ready for L'Hôpital's rule.",
        form = form_of(&top, &bottom, case)?
    );
    let quotient = fraction(top, bottom);
    // It must be differentiated as it stands, or simplifying would undo the move.
    let line = case.of(&quotient);
    let next = use_lhopitals_rule(&Case { line: &line, operand: &quotient, ..*case })?;
    (quotient != *case.operand)
        .then(|| Rewrite::new("write-as-quotient", says, &line).followed_by(|work| work.perform(next)))
}

pub(super) fn write_as_quotient(case: &Case) -> Option<Rewrite> {
    moving_down(&opposed_factors(case)?[1], case)
}

pub(super) fn write_as_other_quotient(case: &Case) -> Option<Rewrite> {
    moving_down(&opposed_factors(case)?[0], case)
}
