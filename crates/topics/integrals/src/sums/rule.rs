//! The five rules that estimate an integral from values at equal steps.

use longhand_engine::Figure;
use longhand_engine::rounding::round;
use longhand_objects::prelude::*;

use crate::graph::Graph;
use crate::numeric::{FIGURES, at};
use crate::working::primed;

/// With more strips than this, the table is cut short and the sum is not written out.
const MOST_WRITTEN: u32 = 12;
const PLACES: u32 = 6;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rule {
    Left,
    Right,
    Midpoint,
    Trapezoid,
    Simpson,
}

impl Rule {
    pub const ALL: [Self; 5] = [Self::Left, Self::Right, Self::Midpoint, Self::Trapezoid, Self::Simpson];

    pub fn name(self) -> &'static str {
        ["left sum", "right sum", "midpoint sum", "trapezoid sum", "Simpson sum"][self as usize]
    }

    /// Such as `L_4`.
    pub fn symbol(self, count: u32) -> Expr {
        variable(&[["L_", "R_", "M_", "T_", "S_"][self as usize], &count.to_string()].concat())
    }

    /// What a student may call its sum.
    pub fn names(self, count: u32) -> &'static str {
        const USUAL: &str = "L_2 L_3 L_4 L_5 L_6 L_8 L_10 R_2 R_3 R_4 R_5 R_6 R_8 R_10 M_2 M_3 M_4 M_5 M_6 M_8 M_10 \
            T_2 T_3 T_4 T_5 T_6 T_8 T_10 S_2 S_4 S_6 S_8 S_10";
        USUAL.split(' ').find(|own| *own == self.symbol(count).to_string()).unwrap_or("estimate")
    }

    /// The error is at most `K (b - a)^(p + 1)/(c n^p)`, where K bounds the derivative of order p. These are p and c.
    pub fn error_law(self) -> (usize, i32) {
        [(1, 2), (1, 2), (2, 24), (2, 12), (4, 180)][self as usize]
    }

    fn explanation(self) -> &'static str {
        [
            "Each rectangle has the height at the left end of its subinterval, so add those heights and multiply by the width",
            "Each rectangle has the height at the right end of its subinterval, so add those heights and multiply by the width",
            "Each rectangle has the height at the middle of its subinterval, so add those heights and multiply by the width",
            "By the trapezoid rule, count the two end heights once and the others twice, and multiply by half the width",
            "By Simpson's rule, weight the heights 1, 4, 2, 4, ..., 4, 1, and multiply by a third of the width",
        ][self as usize]
    }

    /// Each place that it uses, counted in half strips from the start, with its weight.
    fn weights(self, count: u32) -> Vec<(u32, i32)> {
        let inner = |index: u32| if self == Self::Simpson && index % 2 == 1 { 4 } else { 2 };
        match self {
            Self::Left | Self::Midpoint | Self::Right => {
                (0..count).map(|index| (2 * index + [0, 2, 1][self as usize], 1)).collect()
            }
            _ => (0..=count).map(|index| (2 * index, if index % count == 0 { 1 } else { inner(index) })).collect(),
        }
    }

    /// Shows the table and the sum, and gives its value.
    pub fn work_out(self, board: &mut Board<'_>, graph: &Graph, count: u32, width: &Expr) -> Outcome<Expr> {
        let (is_short, mut rows, mut heights) = (count <= MOST_WRITTEN, Vec::new(), Vec::new());
        for (index, (halves, weight)) in self.weights(count).into_iter().enumerate() {
            let is_shown = is_short || index < 3 || index + 2 > count as usize;
            let place = plus(&graph.ends[0], product([&rational(&Rational::of(halves.into(), 2)), width]));
            let place = if is_shown { simplest(&place)? } else { place };
            let height = graph.formula.substitute(&graph.x, &place);
            if !size(&height).is_finite() {
                let place = equation(&graph.x, simplest(&place)?);
                return Err(Stop::Undefined(say!(
                    "This sum needs the function's value at {place}, and it has none there.",
                    place
                )));
            }
            let height = is_short.then(|| simplest(&height).ok()).flatten().unwrap_or(height);
            if is_shown {
                rows.push(vec![Sentence::from(place), tabled(&height)]);
            } else if index == 3 {
                rows.push(vec![Sentence::verbatim("..."); 2]);
            }
            heights.push((weight, height));
        }
        rows.insert(0, vec![graph.x.clone().into(), primed("f", 0, &graph.x).into()]);
        let says = match self {
            Self::Left => "Work out the function at the left end of each subinterval.",
            Self::Right => "Work out the function at the right end of each subinterval.",
            Self::Midpoint => "Work out the function at the middle of each subinterval.",
            _ => "Work out the function at the ends of the subintervals.",
        };
        board.show(says, Figure::table(&rows))?;
        let share = match self {
            Self::Trapezoid | Self::Simpson => product([&fraction(1, self as i32 - 1), width]),
            _ => width.clone(),
        };
        let is_exact = is_short && heights.iter().all(|(_, height)| rational_value(height).is_some());
        let weighted = |write: fn(&Expr) -> Expr| {
            let term = |(weight, height): &(i32, Expr)| {
                if *weight == 1 { write(height) } else { product([integer(*weight), write(height)]) }
            };
            let total = times(&share, Expr::new(Op::Product, vec![sum(heights.iter().map(term))]));
            total.map_args(|factor| factor.as_op(Op::Product).map_or(factor.clone(), |[only]| only.clone()))
        };
        let (total, name, says) = (weighted(Expr::clone), self.symbol(count), self.explanation());
        if is_exact {
            let value = board.value_of(says, Some(&name), &total)?;
            // A fraction with a long denominator says less than its decimal.
            if value.split_sign().1.as_op(Op::Fraction).is_some_and(|[_, bottom]| size(bottom) > 1e4) {
                board.round_to(PLACES);
            }
            return Ok(value);
        }
        board.round_to(PLACES);
        if is_short {
            board.allow_named(&name, &total);
            let rounded = weighted(|height| in_places(height).unwrap_or(height.clone()));
            return board.remark(say!("{says}: {name} is about {rounded}.", says, name, rounded)).map(|()| total);
        }
        board.remark(say!("{says}.", says))?;
        round(&total, Precision::Figures(FIGURES + 2)).or(round(&total, Precision::Places(FIGURES))).ok_or(STUCK)
    }

    /// The same number from the areas of the shapes, one strip or pair of strips at a time.
    pub fn by_shapes(self, graph: &Graph, count: u32) -> f64 {
        let [low, high] = graph.sizes();
        let width = (high - low) / f64::from(count);
        let height = |strips: f64| at(&graph.formula, &graph.x, low + strips * width);
        let area = |start: f64| match self {
            Self::Left => height(start),
            Self::Right => height(start + 1.0),
            Self::Midpoint => height(start + 0.5),
            Self::Trapezoid => height(start).midpoint(height(start + 1.0)),
            // A parabola's segment is two thirds of the rectangle round it.
            Self::Simpson => {
                let chord = height(start).midpoint(height(start + 2.0));
                2.0 * (chord + (height(start + 1.0) - chord) * 2.0 / 3.0)
            }
        };
        (0..count).step_by(if self == Self::Simpson { 2 } else { 1 }).map(|index| width * area(index.into())).sum()
    }

    /// Where the rectangles or trapezoids lie, to be shaded.
    pub fn shapes(self, graph: &Graph, count: u32, up: &Expr) -> Option<Expr> {
        (self != Self::Simpson && count <= MOST_WRITTEN).then_some(())?;
        let (Graph { formula, x, ends: [low, high] }, within) = (graph, Relation::LessOrEqual);
        let place = |halves: u32| plus(low, product([fraction(integer(halves), integer(2 * count)), minus(high, low)]));
        let height = |halves: u32| formula.substitute(x, &place(halves));
        let strip = |index: u32| {
            let [start, end] = [2 * index, 2 * index + 2];
            let top = match self {
                Self::Trapezoid => {
                    fill("a + (b - a)(c - d)/(h - d)", &[&height(start), &height(end), x, &place(start), &place(end)])
                }
                _ => height(start + [0, 2, 1][self as usize]),
            };
            let beside_axis = relation(product([up, &minus(up, top)]), within, 0);
            all_of([chain(place(start), within, x, within, place(end)), beside_axis])
        };
        Some(any_of((0..count).map(strip)))
    }
}

/// A height in decimals, unless it is a plain number.
fn in_places(height: &Expr) -> Option<Expr> {
    rational_value(height).filter(|_| height.size() < 5).map_or(round(height, Precision::Places(PLACES)), |_| None)
}

fn tabled(height: &Expr) -> Sentence {
    in_places(height).map_or(height.clone().into(), |value| say!("about {value}", value))
}
