//! The course of a function from left to right: where it exists, where it turns, and where each end leads.

use std::cmp::Ordering;

use longhand_algebra::analysis::{Extended, limit};
use longhand_algebra::derivative::derivative;
use longhand_algebra::numeric::Point;
use longhand_algebra::view::Ring;
use longhand_objects::prelude::*;

use longhand_objects::function::{Function, Piece, both, needs_of};

/// Each absolute value doubles the pieces.
const MOST_PIECES: usize = 16;

/// Either coordinate may be infinite.
#[derive(Clone)]
pub(crate) struct End {
    pub at: Pair,
    pub is_reached: bool,
}

/// A stretch of the graph with no gap in it, from its left end to its right.
#[derive(Clone)]
pub(crate) struct Stretch(pub [End; 2]);

impl Stretch {
    pub fn direction(&self) -> Ordering {
        let [from, to] = self.0.each_ref().map(|end| size(&end.at[1]));
        if is_near(from, to) { Ordering::Equal } else { to.total_cmp(&from) }
    }

    pub fn along(&self, axis: usize) -> Span {
        let mut ends = self.0.each_ref();
        if axis == 1 && self.direction().is_lt() {
            ends.reverse();
        }
        match axis == 1 && self.direction().is_eq() {
            true => Span { ends: [ends[0].at[1].clone(), ends[0].at[1].clone()], is_closed: [true; 2] },
            false => Span { ends: ends.map(|end| end.at[axis].clone()), is_closed: ends.map(|end| end.is_reached) },
        }
    }
}

/// The graph's unbroken stretches. If `is_cut_at_turns`, each only rises, only falls or is level.
pub(crate) fn stretches(function: &Function, is_cut_at_turns: bool) -> Outcome<Vec<Stretch>> {
    let (letter, mut all) = (&function.letter, Vec::new());
    for Piece { formula, condition } in without_bars(function.pieces.clone())? {
        let is_smooth = |node: &Expr| !matches!(node.op(), Op::Function(own) if matches!(own, longhand_syntax::Function::Floor | longhand_syntax::Function::Ceil | longhand_syntax::Function::Mod));
        formula.nodes().all(is_smooth).then_some(()).ok_or(STUCK)?;
        for span in spans_where(&both(&condition, &needs_of(&formula)), letter)?.0 {
            let end = |side: usize| {
                let (place, is_reached) = (span.ends[side].clone(), span.is_closed[side]);
                let height = if is_reached {
                    simplest(&formula.substitute(letter, &place))?
                } else {
                    approached(&formula, letter, &place, side == 0)?
                };
                Outcome::Ok(End { at: [place, height], is_reached })
            };
            let mut ends = vec![end(0)?];
            for place in if is_cut_at_turns { turns(&formula, letter, &span)? } else { Vec::new() } {
                ends.push(End {
                    at: [place.clone(), simplest(&formula.substitute(letter, &place))?],
                    is_reached: true,
                });
            }
            ends.push(end(1)?);
            all.extend(ends.array_windows().map(|pair| Stretch(pair.clone())));
        }
    }
    all.order_by(|first, second| first.along(0).middle().total_cmp(&second.along(0).middle()));
    Ok(all)
}

fn without_bars(mut pieces: Vec<Piece>) -> Outcome<Vec<Piece>> {
    let is_bars = |node: &Expr| node.is(Op::Function(longhand_syntax::Function::Abs)) && node.has_variables();
    let innermost =
        |formula: &Expr| formula.nodes().find(|node| is_bars(node) && !node.args()[0].any(&is_bars)).cloned();
    while let Some((at, bars)) =
        pieces.iter().enumerate().find_map(|(at, piece)| Some((at, innermost(&piece.formula)?)))
    {
        (pieces.len() < MOST_PIECES).then_some(()).ok_or(STUCK)?;
        let (Piece { formula, condition }, inside) = (pieces.remove(at), &bars.args()[0]);
        for (value, test) in [(inside.clone(), Relation::GreaterOrEqual), (negative(inside), Relation::Less)] {
            pieces.push(Piece {
                formula: formula.substitute(&bars, &value),
                condition: both(&condition, &relation(inside, test, 0)),
            });
        }
    }
    Ok(pieces)
}

/// The places inside the span where the slope is 0 or missing.
fn turns(formula: &Expr, letter: &Expr, span: &Span) -> Outcome<Vec<Expr>> {
    let slope = simplest(&derivative(formula, letter)?)?;
    let mut ring = Ring::of(std::slice::from_ref(letter));
    let ratio = ring.ratio(&slope).ok_or(STUCK)?;
    let mut places = Vec::new();
    for part in [&ratio.top, &ratio.bottom].map(|own| ring.write(own)).into_iter().filter(Expr::has_variables) {
        let zero = equation(&part, 0);
        let is_periodic = part.has_trig();
        places.extend(solutions(&solved(
            &if is_periodic { both(&zero, &span.statement(letter)) } else { zero },
            letter,
        )?)?);
    }
    places.iter().all(|place| size(place).is_finite()).then_some(()).ok_or(STUCK)?;
    let [low, high] = span.sizes();
    places.retain(|place| {
        low < size(place) && size(place) < high && !is_near(low, size(place)) && !is_near(high, size(place))
    });
    places.order_by(|first, second| size(first).total_cmp(&size(second)));
    places.dedup_by(|first, second| is_near(size(first), size(second)));
    Ok(places)
}

/// The height that the formula comes close to, at a place that is not itself on the graph.
fn approached(formula: &Expr, letter: &Expr, place: &Expr, is_from_right: bool) -> Outcome<Expr> {
    let filled = formula.substitute(letter, place);
    if size(place).is_finite() && size(&filled).is_finite() {
        return simplest(&filled);
    }
    let side = match size(place).is_finite() {
        true if is_from_right => Side::Right,
        true => Side::Left,
        false => Side::Both,
    };
    match limit(formula, letter.as_variable().ok_or(STUCK)?, Extended::of(place, &Point::default())?, side)? {
        Extended::Infinite { is_negative } => Ok(Span::infinity(is_negative)),
        Extended::Finite(height) => recognized(height.re, formula),
        Extended::Unsettled => Err(STUCK),
    }
}

/// A limit is known to some fifteen digits. It is taken to be exact if it is a simple multiple of 1, of pi, or of a
/// number in the formula.
fn recognized(height: f64, formula: &Expr) -> Outcome<Expr> {
    let numbers = formula
        .nodes()
        .filter(|node| !node.has_variables() && !node.args().is_empty() || node.is(Op::Constant(Constant::E)));
    for unit in &[1.into(), pi()].into_iter().chain(numbers.cloned()).collect::<Vec<Expr>>() {
        let count = height / size(unit);
        if let Some(bottom) = (1..=1000).find(|bottom| {
            (count * f64::from(*bottom) - (count * f64::from(*bottom)).round()).abs() < 1e-11 * count.abs().max(1.0)
        }) {
            let share = Rational::of((count * f64::from(bottom)).round() as i64, bottom.into());
            let is_decimal = formula.any(&|node| matches!(node.op(), Op::Number(number) if number.places() > 0));
            return simplest(&product([
                decimal(&share).filter(|_| is_decimal).unwrap_or(rational(&share)),
                unit.clone(),
            ]));
        }
    }
    Err(STUCK)
}

/// The points where one stretch meets the next and the graph turns, each with whether it is a peak.
pub(crate) fn turning_points(all: &[Stretch]) -> Vec<(Pair, bool)> {
    let turn = |[before, after]: &[Stretch; 2]| {
        let ([_, last], [first, _]) = (&before.0, &after.0);
        let is_joined = (0..2).all(|axis| is_near(size(&last.at[axis]), size(&first.at[axis])))
            && (last.is_reached || first.is_reached);
        (is_joined && before.direction() == after.direction().reverse() && before.direction().is_ne())
            .then(|| (last.at.clone(), before.direction().is_gt()))
    };
    all.array_windows().filter_map(turn).collect()
}
