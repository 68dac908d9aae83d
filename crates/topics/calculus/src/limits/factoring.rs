//! Algebra that removes an indeterminate form.

use longhand_algebra::number::{ratio, whole};
use longhand_algebra::poly::Poly;
use longhand_algebra::standard::factor;
use longhand_algebra::view::{Ring, Term, write_power};
use longhand_syntax::{Expr, Function, Op, Trig, fraction, integer, log, plus, power, product, signed, sum, times};
use num_traits::{One, Signed};

use super::tendency::{Form, Tendency};
use super::{Case, over, split};
use crate::{algebra, multiple, trig};
use longhand_engine::{Rewrite, say};

pub(super) fn simplify_first(case: &Case) -> Option<Rewrite> {
    let simpler = algebra(case.scope).form(case.operand);
    let count = |expr: &Expr| expr.nodes().filter(|node| *node == case.x).count();
    let is_simpler = count(&simpler) < count(case.operand);
    is_simpler.then(|| case.becomes("simplify-first", crate::changes::describe(case.operand, &simpler), &simpler))
}

pub(super) fn clear_inner_fractions(case: &Case) -> Option<Rewrite> {
    let algebra = algebra(case.scope);
    let is_below = |(base, power): &(Expr, longhand_syntax::Rational)| power.is_negative() && base.contains(case.x);
    let has_fractions =
        |side: &Expr| side.is(Op::Sum) && algebra.terms(side).iter().any(|term| term.factors.iter().any(is_below));
    let term = algebra.term(case.operand);
    if case.operand.is(Op::Sum) || !term.factors.iter().any(|(base, _)| has_fractions(base)) {
        return None;
    }
    let combined =
        case.operand.replace(&|node| has_fractions(node).then(|| algebra.write_term(&algebra.gathered(node))));
    let parts = Term::of(&combined);
    let flat = over(algebra.write_term(&parts.top()), algebra.write_term(&parts.bottom()));
    let (first, second) = (case.of(&combined), case.of(&flat));
    Some(
        Rewrite::group("clear-inner-fractions", "Combine the small fractions, and write the whole as one fraction.")
            .step("Put the small fractions over a common denominator.", first)
            .step("Dividing by something multiplies the denominator by it.", second),
    )
}

pub(super) fn factor_and_cancel(case: &Case) -> Option<Rewrite> {
    let (algebra, [top, bottom]) = (algebra(case.scope), case.top_and_bottom());
    let mut ring = Ring::of(std::slice::from_ref(case.x));
    let common = ring.poly(&top)?.gcd(&ring.poly(&bottom)?).ok()?;
    if common.is_constant() || !case.vanishes(&ring.write(&common)) {
        return None;
    }
    let is_to_factor = |base: &Expr| base.is(Op::Sum) && case.vanishes(base);
    let multiplied_out =
        |side: &Expr| in_brackets(side, &|base| is_to_factor(base).then(|| algebra.write(&algebra.expanded(base))));
    let factored = |side: &Expr| in_brackets(side, &|base| is_to_factor(base).then(|| factored(base, case))?);
    let has_brackets = |side: &Expr| {
        side.is(Op::Sum) && algebra.terms(side).iter().any(|term| term.factors.iter().any(|(base, _)| base.is(Op::Sum)))
    };
    let needs_opening = |side: &Expr| has_brackets(side) || algebra.terms(side).len() < side.terms().len();
    let opened = [&top, &bottom].map(|side| if needs_opening(side) { multiplied_out(side) } else { side.clone() });
    let split_up = opened.each_ref().map(factored);
    let name = |old: &[Expr; 2], new: &[Expr; 2]| match (old[0] != new[0], old[1] != new[1]) {
        (true, true) => Some("the numerator and the denominator"),
        (true, false) => Some("the numerator"),
        (false, true) => Some("the denominator"),
        (false, false) => None,
    };
    let [first, second] = [&opened, &split_up].map(|[top, bottom]| over(top, bottom));
    let steps = [
        name(&[top, bottom], &opened).map(|name| {
            case.becomes("multiply-out", say!("Multiply out {name}, and collect like terms.", name), &first)
        }),
        name(&opened, &split_up).map(|name| case.becomes("factor-for-limit", say!("Factor {name}.", name), &second)),
    ];
    let says = say!("Cancel {common}, which is not 0 on the way to the point.", common = ring.write(&common));
    let cancel = case.becomes("cancel-for-limit", says, &algebra.form(&second));
    Some(steps.into_iter().flatten().rfold(cancel, |later, step| step.followed_by(|work| work.perform(later))))
}

fn factored(polynomial: &Expr, case: &Case) -> Option<Expr> {
    let mut ring = Ring::of(std::slice::from_ref(case.x));
    let found = ring.poly(polynomial)?.factor().ok()?;
    let factors = found.factors.iter().map(|(poly, count)| write_power(&ring.write(poly), &whole(*count)));
    let is_prime = matches!(found.factors[..], [(_, 1)]) && found.constant.abs().is_one();
    Some(if is_prime { polynomial.clone() } else { multiple(&case.scope.number(&found.constant), product(factors)) })
}

/// Changes the brackets of a product, or a sum that stands alone.
fn in_brackets(side: &Expr, change: &dyn Fn(&Expr) -> Option<Expr>) -> Expr {
    match side.parts() {
        (Op::Negative, [inner]) => multiple(&integer(-1), in_brackets(inner, change)),
        (Op::Product, factors) => {
            factors.iter().fold(integer(1), |so_far, next| multiple(&so_far, in_brackets(next, change)))
        }
        (Op::Power, [base, exponent]) => power(in_brackets(base, change), exponent),
        _ => change(side).unwrap_or_else(|| side.clone()),
    }
}

pub(super) fn multiply_by_conjugate(case: &Case) -> Option<Rewrite> {
    let (algebra, sides) = (algebra(case.scope), case.top_and_bottom());
    let has_root =
        |term: &Term| term.factors.iter().any(|(base, power)| base.contains(case.x) && power.denom() == 2.into());
    let has_other_root = |term: &Term| term.factors.iter().any(|(_, power)| !(power / ratio(1, 2)).is_integer());
    let is_troublesome = |base: &Expr| case.vanishes(base) || (case.form == Form::Difference && base == case.part);
    let (index, troublesome) = (0..2).find_map(|index| {
        let mut brackets =
            sides[index].split_sign().1.factors().iter().filter(|own| own.is(Op::Sum) && is_troublesome(own));
        Some((
            index,
            brackets.find(|own| {
                algebra.terms(own).iter().any(has_root) && !algebra.terms(own).iter().any(has_other_root)
            })?,
        ))
    })?;
    let terms = algebra.terms(troublesome);
    let root = terms.iter().position(has_root)?;
    let stays = |at: usize| (at == root) == (root == 0);
    let conjugate = terms
        .iter()
        .enumerate()
        .map(|(at, term)| if stays(at) { term.clone() } else { term.with_coefficient(-&term.coefficient) });
    let mut conjugate = algebra.write(&conjugate.collect::<Vec<_>>());
    if conjugate.terms().iter().all(|term| term.as_negative().is_some()) {
        conjugate = algebra.form(&signed(true, conjugate));
    }
    let squares = algebra.expanded(&product([troublesome, &conjugate]));
    if squares.iter().any(has_root) || case.vanishes(&conjugate) {
        return None;
    }
    let mut result = sides.each_ref().map(|side| multiple(side, &conjugate));
    let halfway = case.of(&fraction(&result[0], &result[1]));
    let squares = algebra.write(&squares);
    result[index] = in_brackets(&sides[index], &|own| (own == troublesome).then(|| squares.clone()));
    let says = say!(
        "The roots go, since {equation}.",
        equation = longhand_syntax::equation(times(troublesome, &conjugate), &squares)
    );
    let result = case.becomes("use-difference-of-squares", says, &over(&result[0], &result[1]));
    let says = say!("Multiply top and bottom by the conjugate, {conjugate}.", conjugate);
    Some(Rewrite::new("multiply-by-conjugate", says, halfway).followed_by(|work| work.perform(result)))
}

pub(super) fn combine_fractions(case: &Case) -> Option<Rewrite> {
    let algebra = algebra(case.scope);
    (case.form == Form::Difference && case.part == case.operand).then_some(())?;
    let plain = algebra.form(&trig::in_sines_and_cosines(case.operand, algebra));
    // Nothing is cancelled yet: that is the next idea, and has its own step.
    let [_, mut bottom] = split(&algebra.without_common_factor(&algebra.terms(&plain)).0, case.scope);
    let mut ring = Ring::of(std::slice::from_ref(case.x));
    let bottoms = algebra
        .terms(&plain)
        .iter()
        .map(|term| ring.poly(&algebra.write_term(&term.bottom())))
        .collect::<Option<Vec<_>>>()?;
    if ring.unknowns().len() == 1 {
        let lowest = bottoms.iter().try_fold(Poly::one(), |so_far, own| so_far.lcm(own).ok())?;
        bottom = factored(&ring.write(&lowest), case)?;
    }
    let shares = algebra
        .terms(&plain)
        .into_iter()
        .map(|term| algebra.write_term(&algebra.gathered(&product([&algebra.write_term(&term), &bottom]))));
    let shares = sum(shares);
    let (halfway, top) = (fraction(&shares, &bottom), algebra.write(&algebra.expanded(&shares)));
    let has_other_functions =
        case.operand.nodes().filter_map(Expr::as_trig).any(|(own, _)| !matches!(own, Trig::Sin | Trig::Cos));
    let mut rewrite = Rewrite::group("combine-fractions", "Combine the terms into one fraction.");
    if has_other_functions {
        rewrite = rewrite.step("Write it in sines and cosines.", case.of(&plain));
    }
    rewrite = rewrite.step(say!("Put the terms over the common denominator {bottom}.", bottom), case.of(&halfway));
    if top != shares {
        rewrite = rewrite.step("Simplify the numerator.", case.of(&fraction(top, &bottom)));
    }
    bottom.contains(case.x).then_some(rewrite)
}

pub(super) fn combine_logarithms(case: &Case) -> Option<Rewrite> {
    let algebra = algebra(case.scope);
    let (mut inside, mut bases, mut others) = (Term::one(), Vec::new(), Vec::new());
    for term in algebra.terms(case.part).into_iter().filter(|_| case.form == Form::Difference) {
        match &term.factors[..] {
            [(own, power)] if let (Some([argument, base]), true) = (own.as_function(Function::Log), power.is_one()) => {
                inside = algebra.times(&inside, &algebra.raised(&algebra.term(argument), &term.coefficient));
                bases.push(base.clone());
            }
            _ => others.push(term),
        }
    }
    let [base, rest @ ..] = &bases[..] else { return None };
    let combined = log(algebra.write_term(&inside), base);
    let combined = if others.is_empty() { combined } else { plus(combined, algebra.write(&others)) };
    (!rest.is_empty() && rest.iter().all(|other| other == base)).then(|| {
        case.becomes(
            "combine-logarithms",
            "Combine the logarithms into one.",
            &case.operand.substitute(case.part, &combined),
        )
    })
}

/// Only where that settles the limit at once, or after a Pythagorean identity and cancelling.
pub(super) fn write_in_sines_and_cosines(case: &Case) -> Option<Rewrite> {
    let algebra = algebra(case.scope);
    let plain = trig::in_sines_and_cosines(case.operand, algebra);
    let is_settled = |expr: &Expr| {
        case.paths.iter().all(|path| matches!(path.of(expr), Tendency::To(_) | Tendency::Infinite { .. }))
    };
    let gathered = algebra.write_term(&algebra.gathered(&plain));
    if plain != *case.operand && is_settled(&gathered) {
        let stages = [
            (say!("Replace each function that is not a sine or a cosine."), case.of(&trig::as_quotients(case.operand))),
            (say!("Write it as one term, and cancel what you can."), case.of(&gathered)),
        ];
        let rewrite = Rewrite::group("write-in-sines-and-cosines", "Write it in sines and cosines, and simplify.");
        return Some(rewrite.steps(case.line, stages));
    }
    algebra.term(case.operand).factors.iter().filter(|(_, count)| count.abs() == whole(2)).find_map(
        |(function, count)| {
            let square = trig::square_of(function)?;
            let exchange = algebra.over(
                &algebra.raised(&algebra.term(&square), &(count / whole(2))),
                &factor(function.clone(), count.clone()),
            );
            let result = algebra.write_term(&algebra.times(&algebra.term(case.operand), &exchange));
            let says =
                say!("Use the identity {equation}.", equation = longhand_syntax::equation(power(function, 2), square));
            is_settled(&algebra.write_term(&algebra.gathered(&result)))
                .then(|| case.becomes("use-pythagorean-identity", says, &result))
        },
    )
}
