//! Cancelling what the top and bottom of a fraction share.

use longhand_algebra::number::common_divisor;
use longhand_algebra::view::{Numerals, Ring, is_number, number_value};
use longhand_syntax::{Expr, Op, Rational, decimal, fraction, integer, minus, opposite, power, product, signed, sum};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::factoring;
use crate::terms::{as_quotient, exponent_of, flatten, over};
use longhand_engine::{Rewrite, Scope, Sentence, cases, say};

pub(crate) fn move_signs(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (in_front, top, bottom) = as_quotient(expr)?;
    let ((above, top), (below, bottom)) = (top.split_sign(), bottom.split_sign());
    if let ([first, second], false, false, true) = (top.terms(), in_front, above, below && is_number(bottom))
        && first.split_sign().0 != second.split_sign().0
    {
        let turned = if first.split_sign().0 { [first, second] } else { [second, first] }.map(opposite);
        let says = say!("Multiply top and bottom by {number}, to make the bottom positive.", number = integer(-1));
        return Some(Rewrite::new("move-signs", says, fraction(sum(turned), bottom)));
    }
    if below && *bottom == integer(1) {
        return Some(Rewrite::new("move-signs", "Dividing by -1 changes the sign.", signed(in_front == above, top)));
    }
    let says = match [in_front, above, below].iter().filter(|&&is_negative| is_negative).count() {
        _ if !above && !below => return None,
        1 => "Write the minus sign in front of the fraction.",
        2 => "The two minus signs cancel.",
        _ => "Two of the three minus signs cancel.",
    };
    Some(Rewrite::new("move-signs", says, signed(in_front ^ above ^ below, fraction(top, bottom))))
}
cases!(move_signs: "(-2)/(-x)" => "2/x", "3/(-4)" => "-3/4", "(2x - 7)/(-4)" => "(7 - 2x)/4", "-3/4" => None);

/// One side of the bar: its number, and its other factors.
#[derive(Clone)]
struct Side {
    number: Rational,
    factors: Vec<Option<Expr>>,
}

impl Side {
    fn of(expr: &Expr) -> Self {
        let (numbers, others): (Vec<Expr>, Vec<Expr>) = flatten(expr).into_iter().partition(is_number);
        Self {
            number: numbers.iter().filter_map(number_value).product(),
            factors: others.into_iter().map(Some).collect(),
        }
    }

    fn write(&self, scope: &Scope) -> Expr {
        let number = (!self.number.is_one()).then(|| scope.number(&self.number));
        product(number.iter().chain(self.factors.iter().flatten()))
    }
}

/// Cancels numbers, equal factors, and powers of the same base.
pub(crate) fn cancel_factors(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (is_negative, top, bottom) = as_quotient(expr)?;
    let mut sides = [Side::of(top), Side::of(bottom)];
    let write = |[top, bottom]: &[Side; 2]| signed(is_negative, over(top.write(scope), bottom.write(scope)));
    let mut stages: Vec<(Sentence, Expr)> = Vec::new();
    if let Some(says) = cancel_numbers(&mut sides, scope) {
        stages.push((says, write(&sides)));
    }
    let (mut cancelled, mut bases, mut unfinished) = (Vec::new(), Vec::new(), Vec::new());
    for above in 0..sides[0].factors.len() {
        let first = sides[0].factors[above].clone()?;
        let is_match = |other: &Option<Expr>| {
            other
                .as_ref()
                .is_some_and(|other| *other == first || (scope.style.combine_powers && other.base() == first.base()))
        };
        let Some(below) = sides[1].factors.iter().position(is_match) else { continue };
        let second = sides[1].factors[below].take()?;
        sides[0].factors[above] = None;
        if first == second {
            cancelled.push(first);
            continue;
        }
        let (upper, lower) = (exponent_of(&first), exponent_of(&second));
        let goes_below = number_value(&upper).zip(number_value(&lower)).is_some_and(|(upper, lower)| lower > upper);
        let (side, place, exponent) =
            if goes_below { (1, below, minus(lower, upper)) } else { (0, above, minus(upper, lower)) };
        sides[side].factors[place] = Some(power(first.base(), &exponent));
        unfinished.push((side, place, first.base().clone(), exponent));
        bases.push(first.base().clone());
    }
    let cancelling = (!cancelled.is_empty()).then(|| say!("Cancel {cancelled} from the top and bottom.", cancelled));
    let subtracting = (!bases.is_empty()).then(|| say!("To divide powers of {bases}, subtract the exponents.", bases));
    let says = in_turn(stages.iter().map(|(says, _)| says).chain(&cancelling).chain(&subtracting))?;
    let writing = subtracting.map(|_| say!("Keep the base, and write the difference of the exponents."));
    stages.extend(in_turn(cancelling.iter().chain(&writing)).map(|says| (says, write(&sides))));
    for (side, place, base, exponent) in unfinished {
        let exponent = scope.simplified(&exponent)?;
        sides[side].factors[place] = Some(if exponent == integer(1) { base } else { power(base, exponent) });
    }
    stages.push((say!("Work out the new exponents."), write(&sides)));
    Some(Rewrite::group("cancel-factors", says).steps(expr, stages))
}
cases!(cancel_factors:
    "6x/12" => "x/2", "(20m^8 n^4)/(30m^5 n^9)" => "2m^3/(3n^5)", "(x + 4)(x - 7)/(x + 4)" => "x - 7",
    "x^n/x^2" => "x^(n - 2)", "(x + 2)/(x + 3)" => None);

fn in_turn<'a>(sentences: impl Iterator<Item = &'a Sentence>) -> Option<Sentence> {
    sentences.cloned().reduce(|first, second| say!("{first} {second}", first, second))
}

fn cancel_numbers([top, bottom]: &mut [Side; 2], scope: &Scope) -> Option<Sentence> {
    (top.number.is_positive() && bottom.number.is_positive()).then_some(())?;
    let (quotient, common) = (&top.number / &bottom.number, common_divisor(&top.number, &bottom.number));
    if scope.style.numerals == Numerals::Decimals && !common.is_integer() && decimal(&quotient).is_some() {
        let says =
            say!("Divide {top} by {bottom}.", top = scope.number(&top.number), bottom = scope.number(&bottom.number));
        let is_done = bottom.number.is_one();
        (top.number, bottom.number) = (quotient, Rational::one());
        return (!is_done).then_some(says);
    }
    (top.number, bottom.number) = (&top.number / &common, &bottom.number / &common);
    match common {
        _ if common.is_one() => None,
        _ if common.is_integer() => Some(say!("Divide top and bottom by {common}.", common)),
        _ => Some(say!("Multiply top and bottom by {reciprocal}.", reciprocal = common.recip())),
    }
}

/// Brings out a factor that the top and bottom share, but that a sum hides.
pub(crate) fn factor_and_cancel(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (_, top, bottom) = as_quotient(expr)?;
    let has_sum = |side: &Expr| side.factors().iter().any(|factor| factor.base().is(Op::Sum));
    (has_sum(top) || has_sum(bottom)).then_some(())?;
    if let Some(rewrite) = crate::deferred::match_brackets(expr) {
        return Some(rewrite);
    }
    let mut ring = Ring::default();
    let (above, below) =
        (ring.poly(&factoring::with_powers_exposed(top))?, ring.poly(&factoring::with_powers_exposed(bottom))?);
    let number = common_divisor(&above.content(), &below.content());
    let shares_number = number.is_integer() && !number.is_one() && !number.is_zero();
    let shares_letters = !above.gcd(&below).ok()?.is_constant();
    let plan = if shares_letters {
        crate::deferred::factor
    } else {
        shares_number.then_some(factoring::take_out_numbers as fn(&mut _) -> _)?
    };
    let changes = |side: &Expr| scope.outcome_of(plan, side).is_some_and(|factored| factored != *side);
    let says = match (changes(top), changes(bottom)) {
        (true, true) => "Factor the top and the bottom.",
        (true, false) => "Factor the top.",
        (false, true) => "Factor the bottom.",
        (false, false) => return None,
    };
    Some(Rewrite::group("factor-to-cancel", says).then(move |work| work.past_sign(|work| work.each_part(plan))))
}
cases!(factor_and_cancel:
    "(x^2 - 1)/(x + 1)" => "(x + 1)(x - 1)/(x + 1)", "(6 + 2sqrt(3))/4" => "2(3 + sqrt(3))/4",
    "(3 - x)/(x - 3)" => "-(x - 3)/(x - 3)", "(x + 1)/(x + 2)" => None);

/// Respells a bracket on top that is one of those below in another order, or its opposite.
pub(crate) fn match_brackets(expr: &Expr) -> Option<Rewrite> {
    let (is_negative, top, bottom) = as_quotient(expr)?;
    let mut ring = Ring::default();
    let mut brackets = |side: &Expr| -> Vec<_> {
        let sums = side.factors().iter().enumerate().filter(|(_, factor)| {
            factor.base().is(Op::Sum) && number_value(&exponent_of(factor)).is_some_and(|count| count.is_integer())
        });
        sums.filter_map(|(index, factor)| Some((index, factor.clone(), ring.poly(factor.base())?))).collect()
    };
    let (above, below) = (brackets(top), brackets(bottom));
    let mut pairs = above.iter().flat_map(|own| below.iter().map(move |other| (own, other)));
    let ((index, factor, poly), (_, other, other_poly)) =
        pairs.find(|((_, factor, poly), (_, other, other_poly))| {
            factor.base() != other.base() && poly.multiple_of(other_poly).is_some_and(|scale| scale.abs().is_one())
        })?;
    let is_odd = number_value(&exponent_of(factor))?.numer().is_odd();
    let says = match (poly == other_poly, is_odd) {
        (true, _) => {
            say!("{first_base} is the same as {second_base}.", first_base = factor.base(), second_base = other.base())
        }
        (false, true) => {
            say!(
                "{first_base} is the opposite of {second_base}, so turning it round changes the sign.",
                first_base = factor.base(),
                second_base = other.base()
            )
        }
        (false, false) => {
            say!(
                "{first_base} is the opposite of {second_base}, and an even power hides the sign.",
                first_base = factor.base(),
                second_base = other.base()
            )
        }
    };
    let mut factors = top.factors().to_vec();
    factors[*index] = factor.with_part(&[0][..usize::from(factor.is(Op::Power))], other.base().clone());
    let is_negative = is_negative != (poly != other_poly && is_odd);
    Some(Rewrite::new("match-brackets", says, signed(is_negative, fraction(product(factors), bottom))))
}
