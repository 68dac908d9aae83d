//! Sums found by adding their terms, with none of the formulas that a solution shows. `verify` is written with these.

use longhand_algebra::budget;
use longhand_objects::prelude::*;

use crate::index::*;

/// The most terms of a sum that is no polynomial's.
pub const MOST_TERMS: i64 = 2000;

/// The value at `place` of the polynomial that has these values at 0, 1, 2 and so on, by Lagrange's formula.
pub fn interpolated(values: &[Expr], place: i64) -> Expr {
    let weight = |own: i64| {
        let others = (0..values.len() as i64).filter(|other| *other != own);
        rational(&others.map(|other| Rational::of(place - other, 1) / Rational::of(own - other, 1)).product())
    };
    sum((0..).zip(values).map(|(own, value)| product([&weight(own), value])))
}

/// The sum of the first `count` terms. If they are a polynomial's, of at most this degree, there may be any number.
pub fn added(term: &dyn Fn(i64) -> Option<Expr>, count: i64, degree: Option<usize>) -> Option<Expr> {
    match degree.map(|degree| degree as i64 + 2) {
        Some(enough) if count > enough => {
            Some(interpolated(&(0..enough).map(|few| added(term, few, None)).collect::<Option<Vec<_>>>()?, count))
        }
        _ if !(0..=MOST_TERMS).contains(&count) => None,
        _ => Some(sum((0..count)
            .map(|place| term(place).filter(|_| budget::spend(10).is_ok()))
            .collect::<Option<Vec<_>>>()?)),
    }
}

/// The line with each sum, whose ends are numbers, as its terms.
fn without_sums(line: &Expr) -> Option<Expr> {
    let Some([term, n, from, to]) = line.as_sigma() else {
        return Some(line.with_args(line.args().iter().map(without_sums).collect::<Option<_>>()?));
    };
    // In a sum, `x^0` is 1 even where x is 0.
    let zeroth_power = |node: &Expr| node.as_op(Op::Power).filter(|[_, own]| whole(own) == Some(0)).map(|_| 1.into());
    let (from, degree) = (whole(from)?, coefficients(term, n).map(|all| all.len() - 1));
    added(&|place| without_sums(&at(term, n, from + place).replace(&zeroth_power)), whole(to)? - from + 1, degree)
}

/// Whether two lines with finite sums agree. A letter in a sum's end is tried at several whole numbers.
pub fn have_same_total(first: &Expr, second: &Expr) -> Verdict {
    let sums = || [first, second].into_iter().flat_map(Expr::nodes).filter_map(Expr::as_sigma);
    let free = letters_of(&plus(first, second));
    let letters: Vec<&Expr> = free
        .iter()
        .filter(|letter| sums().any(|[_, _, from, to]| from.contains(letter) || to.contains(letter)))
        .collect();
    let agree = |first: &Expr, second: &Expr| same(&without_sums(second)?, &without_sums(first)?);
    if letters.is_empty() {
        return agree(first, second);
    }
    let start = sums().filter_map(|[_, _, from, _]| whole(from)).max().unwrap_or(0).max(0) + 2;
    let agree_at = |place: i64| {
        let values: Vec<(Expr, Expr)> =
            (place..).zip(&letters).map(|(own, letter)| ((*letter).clone(), integer(own))).collect();
        agree(&first.substitute_all(&values), &second.substitute_all(&values)).is_some()
    };
    tested((start..start + 9).all(agree_at))
}
