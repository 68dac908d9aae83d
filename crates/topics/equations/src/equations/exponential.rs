//! Equations and inequalities with the unknown in an exponent.

use longhand_algebra::normal::{are_equal, rational_value};
use longhand_algebra::number::{as_power, common_divisor};
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Numerals, Ring, Term, write_power};
use longhand_syntax::{
    Constant, Expr, Op, Rational, Relation, equation, gap, log, minus, negative, power, product, rational, relation,
    signed, sum, times,
};
use num_traits::{One, Signed};

use super::balance::{divide_sides, sign_condition, transfer, turning};
use super::radical::{always_above, as_rational_power};
use super::shape::{is_zero, parts_with_unknown};
use super::tidying::settle;
use super::trig;
use longhand_engine::{Claim, Outcome, Rewrite, STUCK, Scope, Work, cases, say};

pub(super) fn is_exponential(node: &Expr, scope: &Scope) -> bool {
    node.as_op(Op::Power).is_some_and(|[base, exponent]| !scope.has_unknown(base) && scope.has_unknown(exponent))
}

/// The simplest base that this is a power of, and which power: `1/8` is `2` and `-3`.
fn simplest_base(base: &Expr) -> (Expr, Rational) {
    if let Some(value) = rational_value(base).filter(Signed::is_positive) {
        let (simplest, exponent) = as_power(&value);
        return (rational(&simplest), Rational::from(exponent));
    }
    match as_rational_power(base).filter(|(inner, _)| !inner.has_variables()) {
        Some((inner, outer)) => {
            let (simplest, exponent) = simplest_base(inner);
            (simplest, exponent * outer)
        }
        None => (base.clone(), Rational::one()),
    }
}

fn multiple(count: &Rational, expr: &Expr) -> Expr {
    match count.abs() {
        _ if *expr == 1.into() => rational(count),
        size if size.is_one() => signed(count.is_negative(), expr),
        size => signed(count.is_negative(), product([&rational(&size), expr])),
    }
}

/// A side that is a product of powers, as each base with its exponent. A fixed factor is its own first power.
fn powers(side: &Expr, scope: &Scope) -> Option<Vec<(Expr, Expr)>> {
    let term = Term::of(side);
    let number = (!term.coefficient.is_one()).then(|| Some((scope.number(&term.coefficient), 1.into())));
    let factors = term.factors.iter().map(|(factor, count)| match factor.as_op(Op::Power) {
        Some([base, exponent]) if is_exponential(factor, scope) => Some((base.clone(), multiple(count, exponent))),
        _ => (!scope.has_unknown(factor)).then(|| (factor.clone(), rational(count))),
    });
    number.into_iter().chain(factors).collect()
}

/// For sides that are each one product of powers, or can be made so by moving a term.
pub(super) fn compare_exponents(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    let Some((left, _, right)) = line.as_relation().filter(|_| !scope.is_complex()) else { return Ok(false) };
    let is_product_of_powers = |side: &Expr| scope.has_unknown(side) && powers(side, &scope).is_some();
    if let [first, second] = left.terms()
        && is_zero(right)
        && [first, second].into_iter().all(is_product_of_powers)
    {
        let moved = if first.as_negative().is_some() { first } else { second };
        return transfer(&line, 0, |term| term == moved)
            .map_or(Ok(false), |rewrite| work.perform(rewrite).map(|()| true));
    }
    if !is_product_of_powers(left) || powers(right, &scope).is_none() {
        return Ok(false);
    }
    work.first(&[compare_signs, write_with_one_base, take_logarithms])
}

fn compare_signs(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, comparison, right) = line.as_relation()?;
    if scope.signs(left).is_negative() {
        let flipped =
            relation(longhand_syntax::opposite(left), comparison.reversed(), longhand_syntax::opposite(right));
        let says = say!("Multiply both sides by {opposite}.", opposite = negative(1)).then(turning(line, true));
        return Some(Rewrite::new("multiply-sides", says, flipped));
    }
    let (own, other) = (scope.signs(left), scope.signs(right));
    (own.is_positive() && other.is_nonpositive() || own.is_nonnegative() && other.is_negative()).then(|| {
        let sign = if own.is_positive() { "always positive" } else { "never negative" };
        let says = say!("{left} is {sign}, so it is always above {right}.", left, sign, right);
        Rewrite::new("compare-with-negative", says, always_above(comparison))
    })
}
cases!(compare_signs:
    "2^x = -100" => "no solution",
    "e^x > 0" => "all real numbers",
    "2^x = 3" => None,
);

fn write_with_one_base(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, comparison, right) = line.as_relation()?;
    let sides = [powers(left, scope)?, powers(right, scope)?];
    let bases: Vec<(Expr, Rational)> = sides.iter().flatten().map(|(base, _)| simplest_base(base)).collect();
    let simplest = &bases.first()?.0;
    let is_growing = scope.signs(&minus(simplest, 1)).is_positive();
    if bases.iter().any(|(base, _)| base != simplest)
        || *simplest == 1.into()
        || !simplest.has_variables() && !scope.signs(simplest).is_positive()
        || (comparison.is_inequality() && !is_growing)
    {
        return None;
    }
    // The base that is already there is kept if all the others are whole powers of it.
    let (written, unit) = (&sides[0].last()?.0, &bases[sides[0].len() - 1].1);
    let keeps_base = bases.iter().all(|(_, count)| (count / unit).is_integer())
        && (unit.is_positive() || bases.iter().all(|(_, count)| count.is_negative()));
    let (base, unit) = if keeps_base { (written, unit.clone()) } else { (simplest, Rational::one()) };
    let exponents = sides.each_ref().map(|side| {
        let scaled = side.iter().map(|(own, exponent)| multiple(&(simplest_base(own).1 / &unit), exponent));
        sum(scaled.flat_map(|exponent| exponent.terms().to_vec()).collect::<Vec<_>>())
    });
    let is_turned = unit.is_negative() && comparison.is_inequality();
    let says = match comparison {
        Relation::Equal => "The bases are the same, so the exponents are equal.",
        _ if is_turned => "Compare the exponents. The base is below 1, so the inequality turns round.",
        _ => "Compare the exponents. The base is above 1, so the inequality keeps its direction.",
    };
    let rewritten = line.with_args(exponents.iter().map(|exponent| power(base, exponent)).collect());
    let [left, right] = exponents;
    let equated = relation(left, if is_turned { comparison.reversed() } else { comparison }, right);
    let needed = [relation(base, Relation::Greater, 0), relation(base, Relation::NotEqual, 1)];
    let needed = needed.into_iter().filter(Expr::has_variables);
    let equate = Rewrite::new("equate-exponents", says, equated).provided(needed);
    if rewritten == *line {
        return Some(equate);
    }
    let rewrite = Rewrite::new("write-with-one-base", say!("Write both sides as powers of {base}.", base), rewritten);
    Some(rewrite.followed_by(|work| work.perform(equate)))
}
cases!(write_with_one_base:
    "2^(3x - 8) = 16" => "3x - 8 = 4",
    "4^x = 8" => "2x = 3",
    "4^(x + 2) = 64" => "x + 2 = 3",
    "(1/2)^x < 1/8" => "x > 3",
    "2^x = 5" => None,
    "(-1)^x = 1" => None,
);

/// A power of a negative number or of i, which has a real value only for some exponents, and can have it for many.
pub(super) fn undo_unusual_base(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    let Some([left, value]) = line.as_equation().filter(|[_, value]| !value.has_variables()) else { return Ok(false) };
    let Some([base, exponent]) = left.as_op(Op::Power).filter(|[base, _]| !base.has_variables()) else {
        return Ok(false);
    };
    let comes_to = |count: i32, wanted: &Expr| are_equal(&power(base, count), wanted, true);
    if let Some(period) = [2, 4].into_iter().find(|period| comes_to(*period, &1.into()) && !comes_to(1, &1.into())) {
        let first = (0..period).find(|count| comes_to(*count, value)).ok_or(STUCK)?;
        let turns = times(period, trig::count_turns(work)?);
        let says = say!(
            "For whole exponents, the powers of {base} repeat every {period} steps, and {example}.",
            base,
            period = Expr::from(period),
            example = equation(power(base, first), value)
        );
        let all = if first == 0 { turns } else { sum([first.into(), turns]) };
        work.perform(Rewrite::new("use-repeating-powers", says, equation(exponent, all)))?;
    } else if scope.signs(base).is_negative() && scope.signs(value).is_nonzero() {
        let size = |number: &Expr| {
            if scope.signs(number).is_negative() { longhand_syntax::opposite(number) } else { number.clone() }
        };
        let says = "The base is negative, so compare the sizes of the two sides. Check the signs at the end.";
        let sizes = equation(power(size(base), exponent), size(value));
        work.perform(Rewrite::new("compare-sizes", says, sizes).claiming(Claim::MayGain))?;
    }
    Ok(work.line() != line)
}

fn take_logarithms(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let exponentials = parts_with_unknown(line, scope, |node| is_exponential(node, scope));
    let is_decimal = exponentials.iter().all(|exponential| *exponential.base() == 10.into());
    let (name, log_base): (_, Expr) =
        if is_decimal { ("logarithm to base 10", 10.into()) } else { ("natural logarithm", Constant::E.into()) };
    let mut needed = Vec::new();
    let mut spread = |side: &Expr| {
        let pieces = if scope.has_unknown(side) { powers(side, scope)? } else { vec![(side.clone(), 1.into())] };
        let terms = pieces.into_iter().map(|(base, exponent)| {
            if !scope.signs(&base).is_positive() {
                needed.push(sign_condition(&base, Relation::Greater, scope)?);
            }
            let (is_negative, size) = exponent.split_sign();
            Some(match () {
                () if base == log_base => exponent.terms().to_vec(),
                () if *size == 1.into() => vec![signed(is_negative, log(&base, &log_base))],
                () => vec![signed(is_negative, times(size, log(&base, &log_base)))],
            })
        });
        Some(sum(terms.collect::<Option<Vec<_>>>()?.concat()))
    };
    let spread = line.with_args(line.args().iter().map(&mut spread).collect::<Option<_>>()?);
    let rewrite = Rewrite::group("take-logarithms", say!("Take the {name} of both sides.", name))
        .provided(needed)
        .step("Show the logarithm on both sides.", line.map_args(|side| log(side, &log_base)))
        .step("The logarithm of a power is the exponent times the logarithm of the base.", spread)
        .then(|work| work.inside(&[1], settle));
    Some(rewrite.followed_by(|work| work.apply(divide_sides).map(drop)))
}
cases!(take_logarithms:
    "e^(5x + 1) = 17" => "5x + 1 = ln(17)",
    "3^(x - 1) = 10" => "x - 1 = ln(10)/ln(3)",
    "(-2)^x = 3" => None,
);

/// One exponential that all the others are multiples of powers of, and the line in terms of that.
pub(super) fn as_powers_of_one(line: &Expr, letter: &Expr, scope: &Scope) -> Option<(Expr, Expr)> {
    let exponentials = parts_with_unknown(&gap(line)?, scope, |node| is_exponential(node, scope));
    let simplest = simplest_base(exponentials.first()?.base()).0;
    let mut ring = Ring::default();
    let mut split = |exponential: &Expr| {
        let (base, count) = simplest_base(exponential.base());
        let exponent = ring.poly(&exponential.args()[1]).filter(|_| base == simplest)?.scaled(&count);
        Some((&exponent - &Poly::from(exponent.constant_term()), exponent.constant_term()))
    };
    let exponents: Vec<(Poly, Rational)> = exponentials.iter().map(&mut split).collect::<Option<_>>()?;
    let shape = exponents[0].0.primitive();
    let counts: Vec<Rational> =
        exponents.iter().map(|(varying, _)| varying.multiple_of(&shape)).collect::<Option<_>>()?;
    let unit = counts
        .iter()
        .map(Signed::abs)
        .reduce(|first, second| common_divisor(&first, &second))
        .filter(Signed::is_positive)?;
    let in_terms_of_letter = |index: usize| {
        let coefficient = scope.simplified(&write_power(&simplest, &exponents[index].1))?;
        let term = Term::of(&coefficient)
            .times(&Term { coefficient: Rational::one(), factors: vec![(letter.clone(), &counts[index] / &unit)] });
        Some(term.write(Numerals::Fractions))
    };
    let replaced = line.replace(&|node| in_terms_of_letter(exponentials.iter().position(|known| known == node)?));
    let already_written = (0..counts.len()).find(|&index| in_terms_of_letter(index).as_ref() == Some(letter));
    let built = || power(&simplest, ring.write(&shape.scaled(&unit)));
    Some((already_written.map_or_else(built, |index| exponentials[index].clone()), replaced))
}
