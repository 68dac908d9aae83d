//! Whether a decimal is a rounding of the value that it stands in for.

use longhand_algebra::numeric::real_value;
use longhand_algebra::solutions::{cases, relations, scan, split_signs};
use longhand_algebra::view::number_value;
use longhand_check::Solution;
use longhand_protocol::Options;
use longhand_syntax::{
    Expr, Op, Order, Precision, Rational, all_of, any_of, equation, integer, links, minus, plus, rational,
};

use super::compare::{compare_values, worked_out};
use super::finished::has_letters_alone;
use super::sheet::Sheet;

/// As many digits as the solver gives for an answer that has no exact form.
const LONG_DECIMAL: usize = 10;

/// What there is to suggest that a line's decimals are rounded.
#[derive(Clone, Copy)]
pub(crate) struct Rounding {
    /// The line says so, or the problem asks for it.
    pub is_said: bool,
    /// There is exact working before it. A bare decimal, straight from the problem, claims to be exact.
    pub has_begun: bool,
    /// It is cut off, or may have been worked out from an earlier rounding, and so be a little further out.
    pub is_loose: bool,
}

impl Rounding {
    /// The size of the last place of a number that may be rounded.
    fn last_place(self, node: &Expr, is_alone: bool, sheet: &Sheet) -> Option<f64> {
        let (places, text) = (places(node)?, node.to_string());
        let figures = text.trim_start_matches(['0', '.']).replace('.', "").len();
        let zeros = text.len() - text.trim_end_matches('0').len();
        match places {
            0 => (self.is_said && is_alone && figures > 0).then(|| 10f64.powi(zeros as i32)),
            _ if sheet.start.contains(node) => None,
            _ => (self.is_said || figures >= LONG_DECIMAL || self.has_begun && (figures >= 3 || places >= 2))
                .then(|| 0.1f64.powi(places as i32)),
        }
    }

    /// Whether `gap` would be zero, but for the rounding of the numbers in `written`.
    fn may_vanish(self, gap: &dyn Fn(&Expr) -> Expr, written: &Expr, sheet: &Sheet) -> bool {
        let value = |written: &Expr| real_value(&gap(written)).map(|value| value.re);
        let Some(centre) = value(written) else { return false };
        let is_alone = written.nodes().filter(|node| places(node).is_some()).count() == 1;
        let shift = |node: &Expr| {
            let half = Rational::from_float(self.last_place(node, is_alone, sheet)? / 2.0)?;
            Some((value(&written.substitute(node, &plus(node, rational(&half))))? - centre).abs())
        };
        let slack: f64 = written.nodes().filter_map(shift).take(8).sum();
        slack > 0.0 && centre.abs() <= slack * if self.is_loose { 2.0 } else { 1.000_01 }
    }

    pub fn is_of(self, exact: &Expr, written: &Expr, sheet: &Sheet) -> bool {
        let Some(exact) = worked_out(exact, sheet).filter(|_| !written.has_variables()) else { return false };
        self.may_vanish(&|written| minus(&exact, written), written, sheet) && !is_too_short(&exact, written, sheet)
    }

    /// Whether `x = -19.5` is a rounded solution of the equation.
    pub fn nearly_solves(self, line: &Expr, problem: &Expr, sheet: &Sheet) -> bool {
        let (Some([letter, value]), Some([left, right])) = (line.as_equation(), problem.as_equation()) else {
            return false;
        };
        letter.as_variable().is_some()
            && self.may_vanish(&|value| minus(left, right).substitute(letter, value), value, sheet)
    }

    /// The line with the exact solutions of `earlier` that its decimals are roundings of. With it comes each solution
    /// that it gives as a decimal, and that decimal.
    pub fn made_exact(self, line: &Expr, sheet: &Sheet, earlier: [&Expr; 3]) -> Option<(Expr, Vec<[Expr; 2]>)> {
        line.any(&|node| self.last_place(node, true, sheet).is_some()).then_some(())?;
        let mut known: Vec<[Expr; 2]> = Vec::new();
        for (index, statement) in
            earlier.into_iter().enumerate().filter(|(index, own)| !earlier[..*index].contains(own))
        {
            known.extend(edges(statement, index == 0, sheet));
        }
        let roundings = std::cell::RefCell::new(Vec::new());
        let exact_link = |link: &Expr| {
            let (left, _, right) = link.as_relation()?;
            let (letters, written) = (sheet.givens().spelled_out(link).variables(), minus(left, right));
            let at = |[letter, root]: &[Expr; 2], written: &Expr| {
                sheet.givens().spelled_out(written).substitute(letter, root)
            };
            let candidates = || known.iter().filter(|[letter, _]| letters == letter.variables());
            if candidates().any(|root| compare_values(&at(root, &written), &integer(0), sheet).is_ok()) {
                return None;
            }
            let near: Vec<&[Expr; 2]> =
                candidates().filter(|root| self.may_vanish(&|written| at(root, written), &written, sheet)).collect();
            let [letter, root] = near.first()?;
            let value = [left, right].into_iter().find(|side| *side != letter && [left, right].contains(&letter));
            match value.filter(|value| value.nodes().filter(|node| places(node).is_some()).count() == 1) {
                Some(value) if is_too_short(root, value, sheet) => None,
                Some(value) => {
                    roundings.borrow_mut().push([root.clone(), value.clone()]);
                    Some(link.map_args(|side| if side == value { root.clone() } else { side.clone() }))
                }
                None => link.as_equation().map(|_| any_of(near.iter().map(|[letter, root]| equation(letter, root)))),
            }
        };
        let plain = split_signs(line);
        let exact = plain.replace(&|node| match node.op() {
            Op::Chain(_) => Some(all_of(links(node).iter().map(|link| exact_link(link).unwrap_or(link.clone()))))
                .filter(|new| new.args() != links(node)),
            _ => exact_link(node),
        });
        (exact != plain).then(|| (exact, roundings.take()))
    }
}

/// Each letter, with each value that the statement's solution compares it with.
fn edges(statement: &Expr, is_problem: bool, sheet: &Sheet) -> Vec<[Expr; 2]> {
    let solved = || {
        let problem = sheet.posed_again(&sheet.givens().spelled_out(statement))?;
        Solution::of(&problem, &Options::default()).outcome.ok()?.line().cloned()
    };
    let answer = match () {
        () if is_problem => sheet.answer().cloned(),
        () if has_letters_alone(statement, sheet) => Some(split_signs(statement)),
        () => solved(),
    };
    let edge = |link: &Expr| match link.args() {
        [letter, value] | [value, letter] if letter.as_variable().is_some() && !value.has_variables() => {
            Some([letter.clone(), value.clone()])
        }
        _ => None,
    };
    answer.iter().flat_map(relations).filter_map(|link| edge(&link)).collect()
}

/// The value, rounded as the problem asks.
pub(crate) fn as_asked(exact: &Expr, sheet: &Sheet) -> Option<Expr> {
    let (wishes, conclusion) = (&sheet.problem.question.wishes, sheet.solution().outcome.as_ref().ok()?);
    conclusion.rounded(exact, wishes.precision?, wishes, None)
}

/// Whether it has fewer places than the problem asks for, and so another value.
fn is_too_short(exact: &Expr, written: &Expr, sheet: &Sheet) -> bool {
    let count = |value: &Expr| value.nodes().find_map(places);
    let is_coarser = |wanted: &Expr| match sheet.problem.question.wishes.precision {
        Some(Precision::Tens(_) | Precision::Figures(_)) if count(wanted) == Some(0) => count(written) == Some(0),
        _ => count(written) < count(wanted),
    };
    let is_alone = written.nodes().filter(|node| places(node).is_some()).count() == 1;
    as_asked(exact, sheet)
        .is_some_and(|wanted| is_alone && is_coarser(&wanted) && !compare_values(&wanted, written, sheet).is_ok())
}

/// Whether a value of the answer, as the student last wrote it, still needs the rounding that the problem asks for.
pub(crate) fn is_still_to_round(exact: &Expr, roundings: &[[Expr; 2]], sheet: &Sheet) -> bool {
    let written = roundings.iter().rfind(|[own, _]| own == exact).map_or(exact, |[_, written]| written);
    as_asked(exact, sheet).is_some_and(|wanted| {
        !compare_values(&wanted, written, sheet).is_ok()
            || number_value(&wanted).is_some() && number_value(written).is_none() && !written.is(Op::Product)
    })
}

/// Whether the line is right but for digits that were rounded or cut off.
pub(crate) fn is_close(above: &Expr, line: &Expr, sheet: &Sheet) -> bool {
    let pairs = if line.is_statement() {
        solution_pairs(above, line, sheet)
    } else {
        let exact = worked_out(&sheet.with_values(above), sheet);
        exact.as_ref().and_then(real_value).map(|exact| vec![(exact.re, line.clone())])
    };
    let is_within_a_unit = |(exact, written): &(f64, Expr)| {
        // A value with no decimal point, beside others that have one, is meant exactly.
        let unit = places(written.split_sign().1).map_or(1e-9, |places| 0.1f64.powi(places as i32));
        real_value(written).is_some_and(|value| (value.re - exact).abs() < unit)
    };
    pairs.is_some_and(|pairs| !pairs.is_empty() && pairs.iter().all(is_within_a_unit))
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
