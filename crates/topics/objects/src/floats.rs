//! Plain floating point, for scanning a curve.

use std::f64::consts::TAU;

use longhand_syntax::*;

use crate::exact::size_at;

pub fn ratio_at(function: Trig, angle: f64) -> f64 {
    let [sine, cosine] = [angle.sin(), angle.cos()].map(|own| if own.abs() < 1e-14 { 0.0 } else { own });
    [sine, cosine, sine / cosine, 1.0 / cosine, 1.0 / sine, cosine / sine][function as usize]
}

/// The real value where the letters have these values, or NaN. It is quick enough to scan a curve with.
pub fn float(maths: &Expr, at: &[(&Expr, f64)]) -> f64 {
    let of = |part: &Expr| float(part, at);
    match maths.parts() {
        (Op::Number(number), _) => number.to_f64(),
        (Op::Variable(_), _) => at.iter().find(|(letter, _)| *letter == maths).map_or(f64::NAN, |own| own.1),
        (Op::Constant(Constant::Pi), _) => TAU / 2.0,
        (Op::Sum, terms) => terms.iter().map(of).sum(),
        (Op::Product, factors) => factors.iter().map(of).product(),
        (Op::Negative, [own]) => -of(own),
        (Op::Fraction | Op::Divide, [top, bottom]) => of(top) / of(bottom),
        (Op::Power, [base, exponent]) if of(exponent).fract() == 0.0 => of(base).powf(of(exponent)),
        (Op::Function(Function::Trig(function)), [angle]) => ratio_at(*function, of(angle)),
        (Op::Function(Function::Degrees), [count]) => of(count).to_radians(),
        (Op::Function(Function::Root), [own, index]) if *index == 2.into() => of(own).sqrt(),
        (Op::Function(Function::Root), [own, index]) if *index == 3.into() => of(own).cbrt(),
        _ => size_at(maths, at),
    }
}

/// Where a function crosses zero between two places. A jump across a gap is no crossing.
pub fn crossings(function: &dyn Fn(f64) -> f64, [from, to]: [f64; 2]) -> Vec<f64> {
    const PIECES: u32 = 1201;
    let place = |index: u32| from + (to - from) * f64::from(index) / f64::from(PIECES);
    let heights: Vec<f64> = (0..=PIECES).map(|index| function(place(index))).collect();
    let crossing = |index: u32| {
        let (start, end) = (heights[index as usize], heights[index as usize + 1]);
        (start * end < 0.0 || start == 0.0).then_some(())?;
        let (mut low, mut high) = (place(index), place(index + 1));
        for _ in 0..50 {
            let middle = f64::midpoint(low, high);
            *(if function(middle) * start > 0.0 { &mut low } else { &mut high }) = middle;
        }
        (function(low).abs() <= 1e-5 * (start - end).abs()).then_some(low)
    };
    (0..PIECES).filter_map(crossing).collect()
}
