//! Taking perfect powers out of a root.

use longhand_algebra::number::{as_power, exact_root, split_power, whole};
use longhand_algebra::view::{Ring, Term, as_root, number_value};
use longhand_syntax::{Expr, Function, Op, Rational, abs, equation, integer, power, product, rational, root};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

use super::power_name;
use crate::factoring;
use longhand_engine::{Rewrite, Scope, cases, say};

const SUMMARY: &str = "Simplify each root.";

pub(crate) fn evaluate(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [radicand, written_index] = expr.as_function(Function::Root)?;
    let Some((_, index)) = as_root(expr) else {
        let share = number_value(written_index).filter(|index| index.is_positive() && *index < whole(2))?.recip();
        return Some(Rewrite::new(
            "write-root-as-power",
            "Write the root as a power.",
            power(radicand, rational(&share)),
        ));
    };
    let value = exact_root(&number_value(radicand)?, index)?;
    let result = if radicand.split_sign().1.is(Op::Fraction) { rational(&value) } else { scope.number(&value) };
    let says = say!(
        "{result}, because {reason}.",
        result = equation(expr, &result),
        reason = equation(power(&result, written_index), radicand)
    );
    Some(Rewrite::new("evaluate-root", says, result).summary(SUMMARY))
}
cases!(evaluate: "sqrt(49)" => "7", "cbrt(-8)" => "-2", "sqrt(0.25)" => "0.5", "root(x, 1)" => "x^1", "sqrt(8)" => None);

/// A radicand that is a whole number or a decimal, times whole, positive powers.
pub(super) fn as_whole_term(radicand: &Expr, scope: &Scope) -> Option<Term> {
    let term = Term::of(radicand).merged();
    let is_whole = |number: &Rational| number.is_integer() && number.is_positive();
    let has_real_roots = !scope.is_complex() || term.factors.iter().all(|(base, _)| scope.signs(base).is_nonnegative());
    ((term.coefficient.is_integer() || radicand.factors()[0].args().is_empty())
        && term.factors.iter().all(|(_, count)| is_whole(count))
        && has_real_roots)
        .then_some(term)
}

pub(crate) fn take_out_powers(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (radicand, index) = as_root(expr)?;
    let term = as_whole_term(radicand, scope).filter(|term| term.coefficient.abs().is_positive())?;
    let number = match term.coefficient.abs() {
        size if size.is_integer() => whole(split_power(&size.numer(), index).0),
        size => exact_root(&size, index).unwrap_or_else(Rational::one),
    };
    let raised = |term: &Term, change: &dyn Fn(&Rational) -> Rational, coefficient: Rational| {
        let factors = term.factors.iter().map(|(base, count)| (base.clone(), change(count))).collect();
        Term { coefficient, factors }.merged()
    };
    let outside =
        Some(raised(&term, &|count| (count / whole(index)).floor(), number.clone())).filter(|term| !term.is_one())?;
    let perfect = raised(&outside, &|count| count * whole(index), number.pow(index as i32));
    let inside = term.over(&perfect);
    let write = |term: &Term| term.write(scope.style.numerals);
    let under_root = |part: Expr| root(part, integer(index));
    let (taken, has_bars) = with_bars(&outside, &inside, index, scope);

    let name = power_name(index);
    let letters = write(&outside.with_coefficient(Rational::one()));
    let bars = match has_bars {
        true => say!("An even root is never negative, so the letters need absolute value bars."),
        false if index.is_even() && letters.has_variables() && scope.signs(&letters).is_nonnegative() => {
            say!("Here {letters} cannot be negative, so it needs no absolute value bars.", letters)
        }
        false => longhand_engine::Sentence::default(),
    };
    let as_power = under_root(power(write(&outside), integer(index)));
    let rewrite = if inside.is_one() {
        let says =
            say!("{radicand} is the {power} of {base}.", radicand, power = name, base = write(&outside)).then(bars);
        let stages = [
            (say!("Write what is under the root as a {name}.", name), as_power),
            (say!("The root undoes the power."), taken),
        ];
        Rewrite::group("simplify-root", says).steps(expr, stages)
    } else {
        let (square, rest) = (write(&perfect), write(&inside));
        let left = under_root(rest.clone());
        let stages = [
            (
                say!("Split off {square}, the largest {name} that is a factor.", square, name),
                under_root(product([&square, &rest])),
            ),
            (say!("Take the root of each factor."), product([&under_root(square.clone()), &left])),
            (say!("The root of {square} is {taken}.", square, taken), product(taken.factors().iter().chain([&left]))),
        ];
        Rewrite::group(
            "simplify-root",
            say!("{square} is a perfect {name}, so its root comes out.", square, name).then(bars),
        )
        .steps(expr, stages)
    };
    Some(rewrite.summary(SUMMARY))
}
cases!(take_out_powers:
    "sqrt(48)" => "4sqrt(3)", "sqrt(49y^2)" => "7abs(y)", "sqrt(x^3)" => "x sqrt(x)", "cbrt(54m^9 n^10)" => "3m^3 n^3 cbrt(2n)",
    "simplify sqrt(16x^6) assuming x > 0" => "4x^3", "sqrt(x^4)" => "x^2", "sqrt(1.44x^2)" => "1.2abs(x)", "sqrt(6x)" => None);

/// What comes out of the root, and whether any of it needed absolute value bars.
fn with_bars(outside: &Term, inside: &Term, index: u32, scope: &Scope) -> (Expr, bool) {
    let may_be_negative = |term: &Term, base: &Expr| {
        index.is_even() && term.exponent_of(base).numer().is_odd() && !scope.signs(base).is_nonnegative()
    };
    // The root is defined only where the product of the odd powers left inside it is not negative.
    let left_inside: Vec<&Expr> =
        inside.factors.iter().map(|(base, _)| base).filter(|base| may_be_negative(inside, base)).collect();
    let is_vouched_for =
        inside.coefficient.is_positive() && left_inside.iter().all(|base| may_be_negative(outside, base));
    let (barred, free) =
        outside.partition(|base| may_be_negative(outside, base) && !(is_vouched_for && left_inside.contains(&base)));
    if barred.is_one() {
        return (outside.write(scope.style.numerals), false);
    }
    let bars = Term {
        coefficient: Rational::one(),
        factors: vec![(abs(barred.write(scope.style.numerals)), Rational::one())],
    };
    (free.times(&bars).write(scope.style.numerals), true)
}

/// `root(9x^2, 4)` is `sqrt(3abs(x))`.
pub(crate) fn lower_index(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (radicand, index) = as_root(expr)?;
    let term = as_whole_term(radicand, scope).filter(|term| term.coefficient.is_positive())?;
    let of_number = if term.coefficient.is_one() { 0 } else { as_power(&term.coefficient).1 };
    let counts = term.factors.iter().map(|(_, count)| count.numer());
    let common = counts.fold(BigInt::from(of_number).gcd(&index.into()), |common, count| common.gcd(&count));
    let common = common.to_u32().filter(|common| (2..index).contains(common))?;
    let factors = term.factors.iter().map(|(base, count)| (base.clone(), count / whole(common))).collect();
    let smaller = Term { coefficient: exact_root(&term.coefficient, common)?, factors };
    let says = say!(
        "{radicand} is a {power_name}, so divide the index and the exponents by {common}.",
        radicand,
        power_name = power_name(common),
        common
    );
    let line = root(with_bars(&smaller, &Term::one(), common, scope).0, integer(index / common));
    Some(Rewrite::new("lower-index", says, line).summary(SUMMARY))
}
cases!(lower_index: "root(9, 4)" => "sqrt(3)", "root(x^2, 4)" => "sqrt(abs(x))", "root(8, 4)" => None);

/// Factors a sum under a root, where that brings out a perfect power.
pub(crate) fn factor_radicand(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (radicand, index) = as_root(expr).filter(|_| !scope.is_complex())?;
    (radicand.factors().iter().any(|factor| factor.is(Op::Sum)) && radicand.has_variables()).then_some(())?;
    let factored = Ring::default().poly(radicand)?.factor().ok()?;
    let has_number = factored.constant.is_integer() && !split_power(&factored.constant.numer().abs(), index).0.is_one();
    (has_number || factored.factors.iter().any(|(_, count)| *count >= index)).then_some(())?;
    scope.outcome_of(factoring::factor, radicand).filter(|factored| factored != radicand)?;
    let rewrite = Rewrite::group("factor-radicand", "Factor what is under the root.");
    Some(rewrite.then(|work| work.inside(&[0], factoring::factor)))
}
cases!(factor_radicand: "sqrt(x^2 + 2x + 1)" => "sqrt((x + 1)^2)", "sqrt(4x + 8)" => "sqrt(4(x + 2))", "sqrt(x^2 - 1)" => None);
