//! Lines with constants still to be found, as in `A/(x - 1) + B/(x + 1)`.

use longhand_algebra::view::Ring;
use longhand_syntax::{Expr, Name, Op, all_of, equation, minus, variable};

use super::compare::{pinned_values, slope};
use super::sheet::{Sheet, has_open_integral};
use longhand_engine::{Ending, Lines};

/// The capital letters that the line brings in above a fraction bar.
pub(super) fn unknown_constants(line: &Expr, sheet: &Sheet) -> Vec<Expr> {
    let tops = line.nodes().filter_map(|node| node.as_op(Op::Fraction)).filter(|[_, bottom]| bottom.has_variables());
    let names = tops.flat_map(|[top, _]| top.variables()).collect::<std::collections::BTreeSet<_>>();
    let is_known =
        |letter: &Expr| sheet.start.contains(letter) || sheet.givens().lets.iter().any(|(known, _)| known == letter);
    let is_constant = |name: &&Name| name.starts_with(char::is_uppercase) || sheet.ending == Ending::Terms;
    let capitals = names.iter().filter(is_constant).map(|name| variable(name));
    capitals.filter(|letter| !is_known(letter)).collect()
}

/// The values that the constants would need for the line to equal the one above, by comparing coefficients.
pub(super) fn needed_values(constants: &[Expr], above: &Expr, line: &Expr, sheet: &Sheet) -> Option<Vec<Expr>> {
    let gap = match &sheet.lines {
        Lines::Antiderivatives(x) if has_open_integral(above) => slope(&minus(above, line), x, sheet)?,
        _ => minus(above, line).replace(&|node| node.is(Op::Integral).then(|| node.args()[0].clone())),
    };
    let mut ring = Ring::of(std::slice::from_ref(&sheet.variable()));
    let top = ring.ratio(&gap)?.top;
    let system = all_of(top.by_powers(0).iter().map(|(_, coefficient)| equation(ring.write(coefficient), 0)));
    constants.iter().map(|letter| pinned_values(&system, letter)?.pop()).collect()
}
