//! Whether a decimal is a rounding of the value that it stands in for.

use longhand_algebra::numeric::real_value;
use longhand_algebra::solutions::{cases, scan};
use longhand_syntax::{Expr, Op, Order};

use super::compare::{Background, compare_statements, compare_values, worked_out};
use super::sheet::Sheet;

/// As many digits as the solver gives for an answer that has no exact form.
const LONG_DECIMAL: usize = 10;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Closeness {
    Rounded,
    /// Out by less than one in the last place.
    CutShort,
    Apart,
}

/// Whether the line gives a letter as a decimal so long that it can only be meant as a rounding.
pub(super) fn is_long_decimal(line: &Expr) -> bool {
    let digits = |node: &Expr| node.to_string().trim_start_matches(['0', '.']).replace('.', "").len();
    line.is_statement()
        && line.any(&|node| places(node).is_some_and(|places| places > 0 && digits(node) >= LONG_DECIMAL))
}

/// Whether the problem asks for a rounded answer, and the line is that answer.
pub(super) fn is_rounded_as_asked(line: &Expr, sheet: &Sheet) -> bool {
    let wishes = &sheet.problem.question.wishes;
    let rounded = |precision| {
        let (solution, counter) = (sheet.solution(), sheet.givens().counter.as_ref());
        let conclusion = solution.outcome.as_ref().ok()?;
        conclusion.rounded(conclusion.line()?, precision, wishes, counter)
    };
    let Some(wanted) = wishes.precision.and_then(rounded) else { return false };
    let background = Background { problem: &wanted, source: &wanted, subject: sheet.subject(), givens: sheet.givens() };
    match (wanted.is_statement(), line.is_statement()) {
        (true, true) => compare_statements(&wanted, line, &background).is_ok(),
        (false, false) => compare_values(&wanted, line, sheet).is_ok(),
        _ => false,
    }
}

pub(super) fn closeness(above: &Expr, line: &Expr, sheet: &Sheet) -> Closeness {
    let pairs = if line.is_statement() {
        solution_pairs(above, line, sheet)
    } else {
        let exact = worked_out(&sheet.with_values(above), sheet);
        exact.as_ref().and_then(real_value).map(|exact| vec![(exact.re, line.clone())])
    };
    let of_pair = |(exact, written): &(f64, Expr)| {
        let value = real_value(written)?.re;
        // A value with no decimal point, beside others that have one, is meant exactly.
        let unit = places(written.split_sign().1).map_or(1e-9, |places| 0.1f64.powi(places as i32));
        match (value - exact).abs() / unit {
            gap if gap <= 0.500_001 => Some(Closeness::Rounded),
            gap => (gap < 1.0).then_some(Closeness::CutShort),
        }
    };
    pairs
        .and_then(|pairs| pairs.iter().map(|pair| of_pair(pair).unwrap_or(Closeness::Apart)).max())
        .unwrap_or(Closeness::Apart)
}

/// Each solution of the line above, with the value that the line gives for it.
fn solution_pairs(above: &Expr, line: &Expr, sheet: &Sheet) -> Option<Vec<(f64, Expr)>> {
    let [name] = Vec::from_iter(line.variables()).try_into().ok()?;
    let value = |case: &Vec<Expr>| Some(case.last()?.as_equation()?[1].clone());
    let mut written = cases(line)?.iter().map(value).collect::<Option<Vec<Expr>>>()?;
    written.order_by(|a, b| {
        real_value(a).map(|a| a.re).partial_cmp(&real_value(b).map(|b| b.re)).unwrap_or(std::cmp::Ordering::Equal)
    });
    let givens = sheet.givens();
    let statements: Vec<Expr> = [givens.spelled_out(above)].into_iter().chain(givens.assumptions.clone()).collect();
    let places = scan(&statements, &name);
    let exact: Vec<f64> = places
        .iter()
        .filter(|place| place.truths.iter().all(|truth| *truth == Some(true)))
        .map(|place| place.x)
        .collect();
    (exact.len() == written.len()).then(|| exact.into_iter().zip(written).collect())
}

fn places(node: &Expr) -> Option<u32> {
    if let Op::Number(number) = node.op() { Some(number.places()) } else { None }
}
