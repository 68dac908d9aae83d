//! Sets of real numbers made of points and intervals.

use longhand_algebra::number::{ratio, whole};
use longhand_algebra::numeric::{Ball, Point, real_value};
use longhand_algebra::solutions::relations;
use longhand_protocol::Math;
use longhand_syntax::{Expr, Op, Order, Rational, Relation, Word, all_of, any_of, chain, equation, relation};
use num_traits::{Signed, ToPrimitive, Zero};

use super::shape::{is_solved, solved_value};
use longhand_engine::Scope;

/// A number at which something may change.
#[derive(Clone)]
pub(super) struct Mark {
    pub written: Expr,
    pub value: Ball,
}

pub struct Region {
    /// In increasing order.
    pub(super) marks: Vec<Mark>,
    /// For the gap before the first mark, that mark, the gap after it, and so on.
    pub(super) is_inside: Vec<bool>,
}

/// An end of an interval, and whether it belongs to it; `None` where there is no end.
pub type End<'a> = Option<(&'a Expr, bool)>;

/// The numbers that the unknown is compared with in the solved parts of a line. `None` if one is not a real number.
pub(super) fn marks_of(line: &Expr, unknown: &Expr) -> Option<Vec<Mark>> {
    let solved = relations(line).into_iter().filter(|link| link.args().contains(unknown));
    let values = solved.flat_map(|link| link.args().to_vec()).filter(|side| !side.contains(unknown));
    values.map(|written| Some(Mark { value: real_value(&written)?, written })).collect()
}

impl Region {
    /// Where a solved line is true.
    pub fn of(line: &Expr, scope: &Scope) -> Option<Self> {
        if scope.is_complex() || !is_solved(line, &scope.unknown) {
            return None;
        }
        Self::of_bounds(line, &scope.unknown)
    }

    /// Where a statement is true that only compares the unknown with numbers.
    pub fn of_bounds(line: &Expr, unknown: &Expr) -> Option<Self> {
        Self::where_true(line, unknown, marks_of(line, unknown)?)
    }

    /// Where a statement is true, given that its truth changes only at the marks.
    pub(super) fn where_true(statement: &Expr, unknown: &Expr, mut marks: Vec<Mark>) -> Option<Self> {
        marks.order_by(|first, second| first.value.re.total_cmp(&second.value.re));
        marks.dedup_by(|second, first| (first.value - second.value).may_be_zero());
        let mut region = Self { marks, is_inside: Vec::new() };
        let name = unknown.as_variable()?;
        let holds = |value: Ball| Point::default().with(name, value).holds(statement);
        region.is_inside = region.probes()?.into_iter().map(holds).collect::<Option<_>>()?;
        Some(region)
    }

    /// A simple number from each gap.
    pub(super) fn test_values(&self) -> Option<Vec<Rational>> {
        let ends: Vec<Option<Ball>> = self.marks.iter().map(|mark| Some(mark.value)).collect();
        [&[None], &ends[..], &[None]].concat().windows(2).map(|pair| simple_number(pair[0], pair[1])).collect()
    }

    /// A value for each entry of `is_inside`.
    pub(super) fn probes(&self) -> Option<Vec<Ball>> {
        let mut probes = Vec::new();
        for (index, value) in self.test_values()?.iter().enumerate() {
            probes.push(Ball::near(value.to_f64()?));
            probes.extend(self.marks.get(index).map(|mark| mark.value));
        }
        Some(probes)
    }

    pub(super) fn complement(self) -> Self {
        Self { is_inside: self.is_inside.iter().map(|is_inside| !is_inside).collect(), ..self }
    }

    pub fn intervals(&self) -> Vec<(End<'_>, End<'_>)> {
        let end = |place: usize, mark: Option<usize>| Some((&self.marks.get(mark?)?.written, place % 2 == 1));
        let mut intervals = Vec::new();
        let mut first = 0;
        for run in self.is_inside.chunk_by(|a, b| a == b) {
            let last = first + run.len() - 1;
            if run[0] {
                intervals.push((end(first, first.checked_sub(1).map(|place| place / 2)), end(last, Some(last / 2))));
            }
            first = last + 1;
        }
        intervals
    }

    pub fn write(&self, unknown: &Expr) -> Expr {
        if self.is_inside.iter().step_by(2).all(|is_inside| *is_inside) {
            let holes = self.marks.iter().zip(self.is_inside.iter().skip(1).step_by(2)).filter(|(_, kept)| !**kept);
            return all_of(holes.map(|(mark, _)| relation(unknown, Relation::NotEqual, &mark.written)));
        }
        let below = |is_closed: bool| if is_closed { Relation::LessOrEqual } else { Relation::Less };
        any_of(self.intervals().into_iter().map(|ends| match ends {
            (Some((low, _)), Some((high, _))) if low == high => equation(unknown, low),
            (Some((low, first)), Some((high, second))) => chain(low, below(first), unknown, below(second), high),
            (Some((low, is_closed)), None) => relation(unknown, below(is_closed).reversed(), low),
            (None, Some((high, is_closed))) => relation(unknown, below(is_closed), high),
            (None, None) => Word::AllReals.into(),
        }))
    }

    pub fn has_intervals(&self) -> bool {
        self.is_inside.iter().step_by(2).any(|is_inside| *is_inside)
    }

    pub fn in_interval_notation(&self) -> Math {
        let write = |show: fn(&Expr) -> String, [infinity, left, right, escape, union]: [&str; 5]| {
            let pieces = self.intervals().into_iter().map(|(low, high)| match (low, high) {
                (Some((low, _)), Some((high, _))) if low == high => {
                    format!("{left}{escape}{{{}{right}{escape}}}", show(low))
                }
                _ => {
                    let [from, to] = [(low, "-"), (high, "")]
                        .map(|(end, sign)| end.map_or_else(|| format!("{sign}{infinity}"), |(value, _)| show(value)));
                    let is_closed = |end: End<'_>| end.is_some_and(|(_, is_closed)| is_closed);
                    let (open, close) =
                        (if is_closed(low) { '[' } else { '(' }, if is_closed(high) { ']' } else { ')' });
                    format!("{left}{open}{from}, {to}{right}{close}")
                }
            });
            pieces.collect::<Vec<_>>().join(union)
        };
        Math::new(
            write(Expr::to_string, ["∞", "", "", "", " ∪ "]),
            write(Expr::to_latex, ["\\infty", "\\left", "\\right", "\\", " \\cup "]),
        )
    }
}

/// The number with the fewest digits, and nearest to zero, that is clearly between the two.
fn simple_number(low: Option<Ball>, high: Option<Ball>) -> Option<Rational> {
    let clear_of = |end: Ball, direction: f64| {
        Rational::from_float(end.re + direction * (8.0 * end.radius + 1e-15 * end.re.abs()))
    };
    let low = low.map(|end| clear_of(end, 1.0)).map_or(Some(None), |end| end.map(Some))?;
    let high = high.map(|end| clear_of(end, -1.0)).map_or(Some(None), |end| end.map(Some))?;
    let fits =
        |value: &Rational| low.as_ref().is_none_or(|low| low < value) && high.as_ref().is_none_or(|high| value < high);
    let units = std::iter::successors(Some(whole(1)), |unit| Some(unit * ratio(1, 10)))
        .flat_map(|unit| [unit.clone(), unit / whole(2)]);
    let nearest = |unit: Rational| match (&low, &high) {
        (Some(low), _) if !low.is_negative() => ((low / &unit).floor() + whole(1)) * unit,
        (_, Some(high)) if !high.is_positive() => ((high / &unit).ceil() - whole(1)) * unit,
        _ => Rational::zero(),
    };
    units.take(120).map(nearest).find(fits)
}

/// Whether the two differ at most in the order of their parts.
pub(super) fn has_same_parts(first: &Expr, second: &Expr) -> bool {
    let is_list = first.is(Op::Or) || first.is(Op::And);
    let is_reordered = first.op() == second.op()
        && first.args().len() == second.args().len()
        && second.args().iter().all(|part| first.args().contains(part));
    first == second || (is_list && is_reordered)
}

/// A solved line with its parts from left to right along the number line, and any complex values after them.
pub fn in_order(line: &Expr, scope: &Scope) -> Expr {
    let position = |case: &Expr| {
        let value = solved_value(case, &scope.unknown)?;
        let first_turn =
            scope.givens.counter.iter().fold(value.clone(), |value, counter| value.substitute(counter, &0.into()));
        let value = Point::new(true).value(&first_turn).ok()?;
        Some((!value.is_real(), value.re as f32, value.im))
    };
    let placed: Option<Vec<_>> = line.listed(Op::Or).iter().map(|case| Some((position(case)?, case))).collect();
    let Some(mut placed) = placed else {
        let written = Region::of(line, scope).map(|region| region.write(&scope.unknown));
        return written.filter(|written| has_same_parts(line, written)).unwrap_or_else(|| line.clone());
    };
    placed.order_by(|(first, _), (second, _)| first.partial_cmp(second).unwrap_or(std::cmp::Ordering::Equal));
    any_of(placed.into_iter().map(|(_, case)| case))
}

#[cfg(test)]
mod tests {
    use longhand_syntax::{parse, variable};

    use super::*;

    #[test]
    fn writes_sets_as_statements_and_as_intervals() {
        for (line, statement, intervals) in [
            ("x >= 1 and x != 3", "1 <= x < 3 or x > 3", "[1, 3) ∪ (3, ∞)"),
            ("x < 0 or x > 0", "x != 0", "(-∞, 0) ∪ (0, ∞)"),
            ("x = 1/2 or x <= -0.001", "x <= -0.001 or x = 1/2", "(-∞, -0.001] ∪ {1/2}"),
        ] {
            let (line, x) = (parse(line).unwrap(), variable("x"));
            let region = Region::where_true(&line, &x, marks_of(&line, &x).unwrap()).unwrap();
            assert_eq!((&*region.write(&x).to_string(), &*region.in_interval_notation().text), (statement, intervals));
        }
    }
}
