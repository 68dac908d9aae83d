//! Polynomials whose coefficients may be any numbers, surds among them.

use longhand_algebra::view::Ring;
use longhand_syntax::*;

use crate::building::has_only;
use crate::exact::simplest;

/// No exercise has a higher power, and each costs a simplification.
const HIGHEST_DEGREE: u32 = 30;

/// Each term that is not zero, by its powers of two letters.
#[derive(Clone)]
pub struct Coefficients(Vec<([u32; 2], Expr)>);

impl Coefficients {
    /// `None` unless it is a polynomial in these letters and has no others.
    pub fn of(maths: &Expr, letters: &[&Expr]) -> Option<Self> {
        has_only(maths, letters).then_some(())?;
        let spare = variable("unused");
        let mut ring = Ring::of(&[letters[0].clone(), letters.get(1).map_or(spare, |own| (*own).clone())]);
        let ratio = ring.ratio(maths)?;
        let is_plain = ring.unknowns()[2..].iter().all(|atom| !atom.has_variables());
        (is_plain && ratio.bottom.degree(0) + ratio.bottom.degree(1) == 0).then_some(())?;
        (ratio.top.degree(0) + ratio.top.degree(1) <= HIGHEST_DEGREE).then_some(())?;
        let is_decimal = maths.any(&|node| matches!(node.op(), Op::Number(number) if number.places() > 0));
        let mut terms = Vec::new();
        for (first, outer) in ratio.top.by_powers(0) {
            for (second, inner) in outer.by_powers(1) {
                let value = match inner.as_constant().zip(ratio.bottom.as_constant()) {
                    Some((top, bottom)) => {
                        let value = top / bottom;
                        decimal(&value).filter(|_| is_decimal).unwrap_or(rational(&value))
                    }
                    None => simplest(&fraction(ring.write(&inner), ring.write(&ratio.bottom))).ok()?,
                };
                terms.extend((value != 0.into()).then_some(([first, second], value)));
            }
        }
        Some(Self(terms))
    }

    pub fn at(&self, first: u32, second: u32) -> Expr {
        self.0.iter().find(|(powers, _)| *powers == [first, second]).map_or(0.into(), |(_, value)| value.clone())
    }

    pub fn degree(&self) -> u32 {
        self.0.iter().map(|([first, second], _)| first + second).max().unwrap_or(0)
    }

    /// Whether the letter with this index is in it.
    pub fn has(&self, letter: usize) -> bool {
        self.0.iter().any(|(powers, _)| powers[letter] > 0)
    }

    /// With the highest powers first.
    pub fn write(&self, letters: &[&Expr]) -> Expr {
        let mut terms = self.0.clone();
        terms.order_by_key(|([first, second], _)| std::cmp::Reverse((first + second, *first)));
        let raised = |(letter, count): (&&Expr, u32)| match count {
            0 => None,
            1 => Some((*letter).clone()),
            _ => Some(power(*letter, integer(count))),
        };
        let each = terms
            .iter()
            .map(|(powers, value)| (value.clone(), product(letters.iter().zip(*powers).filter_map(raised))));
        combination(&each.collect::<Vec<_>>())
    }
}

/// The sum of each simplified number times its term, with no `0x`, `1x` or `+ -`.
pub fn combination(terms: &[(Expr, Expr)]) -> Expr {
    let written = |(number, term): &(Expr, Expr)| {
        let (is_negative, size) = number.split_sign();
        match () {
            () if *term == 1.into() => number.terms().to_vec(),
            () if *size == 1.into() && !is_negative => term.terms().to_vec(),
            () if *size == 1.into() => vec![negative(term)],
            () => vec![signed(is_negative, times(size, term))],
        }
    };
    sum(terms.iter().filter(|(number, _)| *number != 0.into()).flat_map(written))
}

/// `x - h` as it is written: `x + 3` if h is -3, and `x` if it is 0.
pub fn shifted(letter: &Expr, by: &Expr) -> Expr {
    sum([letter.clone()].into_iter().chain(by.terms().iter().filter(|term| **term != 0.into()).map(opposite)))
}
