//! Values to try in a line, and what the line comes to with them.

use longhand_algebra::derivative::carry_out;
use longhand_algebra::edges::edges;
use longhand_algebra::normal::rational_value;
use longhand_algebra::number::{bits, ratio};
use longhand_algebra::numeric::{Ball, Point, Precision, round_rational};
use longhand_algebra::{Result, budget};
use longhand_syntax::{
    Constant, Expr, Op, Order, Rational, Word, all_of, decimal, equation, links, plus, rational, signed, times,
    variable,
};

use longhand_engine::{Givens, Sentence, say};

const EXACT_BUDGET: i64 = 20_000;
/// A term that is less than this share of its sum is lost in the rounding.
const FADED: f64 = 1e-13;

/// The easiest to work with come first. The last ones find differences that show only in a narrow or far range.
const EASY_VALUES: [(i64, i64); 26] = [
    (2, 1),
    (3, 1),
    (1, 1),
    (4, 1),
    (5, 1),
    (-1, 1),
    (-2, 1),
    (-3, 1),
    (0, 1),
    (1, 2),
    (-1, 2),
    (10, 1),
    (-10, 1),
    (7, 1),
    (-5, 1),
    (1, 4),
    (3, 2),
    (-3, 2),
    (5, 2),
    (1, 10),
    (-1, 10),
    (20, 1),
    (100, 1),
    (-100, 1),
    (1000, 1),
    (-1000, 1),
];

/// A value for each letter.
#[derive(Clone, Debug, Default)]
pub(crate) struct Trial {
    pub values: Vec<(Expr, Expr)>,
    /// Whether the last value is only a rounding of the one meant.
    pub is_rounded: bool,
}

pub(super) fn easy_values() -> impl Iterator<Item = Expr> {
    EASY_VALUES.into_iter().map(|(top, bottom)| rational(&ratio(top, bottom)))
}

/// Easy values for the letters of `lines`, under which all that is given about them is true.
pub(crate) fn trials<'a>(lines: &[&Expr], givens: &'a Givens) -> impl Iterator<Item = Trial> + use<'a> {
    let mut names: std::collections::BTreeSet<_> = lines.iter().flat_map(|line| line.variables()).collect();
    let mut known = givens.known();
    known.retain(|fact| !fact.variables().is_disjoint(&names));
    names.extend(known.iter().flat_map(Expr::variables));
    let (values, known): (Vec<Expr>, Expr) = (easy_values().collect(), all_of(known));
    // Each stride sets the letters a different distance apart in the list, which mixes their signs and sizes.
    let strides: &[usize] = if names.len() > 1 { &[1, 25, 5, 0, 11] } else { &[1] };
    let starts = if names.is_empty() { 1 } else { values.len() };
    let choices = strides.iter().flat_map(move |stride| (0..starts).map(move |start| (start, stride)));
    choices
        .map(move |(start, stride)| {
            let value = |index: usize| values[(start + index * stride) % values.len()].clone();
            let values = names.iter().enumerate().map(|(index, name)| (variable(name), value(index))).collect();
            Trial { values, is_rounded: false }
        })
        .filter(move |trial| trial.holds(&known, givens.complex) == Some(true))
}

/// Whole numbers on each side of where a part of a line changes sign, however far that is from the easy values.
pub(super) fn beside_corners<'a>(lines: &[&Expr], givens: &'a Givens) -> impl Iterator<Item = Trial> + use<'a> {
    let whole = longhand_syntax::sum(lines.iter().copied());
    std::iter::once(()).flat_map(move |()| {
        let (names, known) = (whole.variables(), all_of(givens.known()));
        let has_corner =
            |node: &&Expr| matches!(node.op(), Op::Function(_) | Op::Power) && node.args()[0].variables().len() == 1;
        let mut found = Vec::new();
        for inside in whole
            .nodes()
            .filter(has_corner)
            .map(|node| node.args()[0].base())
            .filter(|inside| inside.size() > 1)
            .take(6)
        {
            let Some(name) = inside.variables().pop_first() else { continue };
            let others = names.iter().fold(Trial::default(), |trial, other| trial.with(&variable(other), 2.into()));
            let places = edges(inside, &name).into_iter().flat_map(|edge| [edge.x.floor() - 1.0, edge.x.ceil() + 1.0]);
            found.extend(
                places.filter_map(Rational::from_float).map(|value| others.with(&variable(&name), rational(&value))),
            );
        }
        found.into_iter().filter(move |trial| trial.holds(&known, givens.complex) == Some(true))
    })
}

impl Trial {
    pub fn with(&self, letter: &Expr, value: Expr) -> Self {
        let others = self.values.iter().filter(|(known, _)| known != letter).cloned();
        Self { values: others.chain([(letter.clone(), value)]).collect(), is_rounded: self.is_rounded }
    }

    pub fn put_into(&self, line: &Expr) -> Expr {
        let line = carry_out(line).unwrap_or_else(|_| line.clone());
        budget::charge(line.size() / 4);
        line.substitute_all(&self.values)
    }

    pub fn value(&self, expr: &Expr, complex: bool) -> Result<Ball> {
        Point::new(complex).value(&self.put_into(expr))
    }

    pub fn exact_value(&self, expr: &Expr) -> Option<Rational> {
        budget::limited(EXACT_BUDGET, || rational_value(&self.put_into(expr)))
    }

    /// Decided exactly where both sides are rational, so that `0.333333333333333333` is not taken for a third.
    pub fn holds(&self, statement: &Expr, complex: bool) -> Option<bool> {
        let point = Point::new(complex);
        let exactly = |link: &Expr| {
            let (left, relation, right) = link.as_relation()?;
            let is_close = (point.value(left).ok()? - point.value(right).ok()?).may_be_zero();
            let [left, right] = [left, right].map(|side| is_close.then(|| Self::default().exact_value(side))?);
            Some(Expr::from(if relation.accepts(left?.cmp(&right?)) { Word::AllReals } else { Word::NoSolution }))
        };
        let decided = longhand_algebra::solutions::split_signs(&self.put_into(statement)).replace(&|node| {
            let decide = |link: Expr| exactly(&link).unwrap_or(link);
            matches!(node.op(), Op::Relation(_) | Op::Chain(_)).then(|| all_of(links(node).into_iter().map(decide)))
        });
        point.holds(&decided).filter(|_| !is_blurred(&decided))
    }

    /// `x = 2 and y = 3`, to go in a sentence.
    pub fn stated(&self) -> Sentence {
        let state = |(index, (letter, value)): (usize, &(Expr, Expr))| {
            if self.is_rounded && index + 1 == self.values.len() {
                say!("{letter} ≈ {value}", letter, value)
            } else {
                Sentence::from(equation(letter, value))
            }
        };
        let mut stated: Vec<Sentence> = self.values.iter().enumerate().map(state).collect();
        stated.order_by_key(Sentence::to_string);
        Sentence::of(&stated)
    }

    /// What two expressions come to, with enough digits to tell them apart.
    pub fn contrast(&self, pair: [&Expr; 2], complex: bool) -> Option<[Sentence; 2]> {
        let [first, second] = pair.map(|expr| {
            let ball = self.value(expr, complex).ok()?;
            let exact = self.exact_value(expr);
            let part = |float: f64| Rational::from_float(if float.abs() <= ball.radius { 0.0 } else { float });
            Some((exact.clone().or(part(ball.re))?, part(ball.im)?, exact.is_some()))
        });
        let values = [first?, second?];
        let rounded = |figures: u32| {
            values.each_ref().map(|(real, imaginary, _)| {
                let [real, size] = [real, imaginary].map(|part| short_decimal(part, figures));
                let (is_negative, size) = size.split_sign();
                if *size == 0.into() { real } else { plus(real, signed(is_negative, times(size, Constant::I))) }
            })
        };
        let shown = (4..40).map(rounded).find(|[first, second]| first != second).unwrap_or_else(|| rounded(4));
        Some([0, 1].map(|index| match &values[index] {
            (value, _, true) if bits(value) < 40 && decimal(value).is_some() => {
                Sentence::from(decimal(value).unwrap_or_else(|| rational(value)))
            }
            _ => say!("about {shown}", shown = shown[index]),
        }))
    }
}

/// Whether a sum has a term too small to show in it, as `e^-50 + 9` has.
pub(super) fn is_blurred(filled: &Expr) -> bool {
    let value = |part: &Expr| Point::default().value(part).ok().filter(|value| !value.may_be_zero());
    let has_lost_a_term = |node: &Expr| {
        let is_lost = |term: &Expr| {
            term.any(&|part| part.is(Op::Power))
                && value(term).zip(value(node)).is_some_and(|(term, sum)| term.size() < FADED * sum.size())
        };
        node.is(Op::Sum) && node.args().iter().any(is_lost)
    };
    filled.any(&has_lost_a_term)
}

/// To this many significant figures, without zeros at the end.
pub(super) fn short_decimal(value: &Rational, figures: u32) -> Expr {
    let rounded = round_rational(value, Precision::Figures(figures));
    longhand_algebra::view::number_value(&rounded).as_ref().and_then(decimal).unwrap_or(rounded)
}
