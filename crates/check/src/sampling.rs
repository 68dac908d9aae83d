//! Seeded points inside the problem's domain: some in every piece that its edges and corners cut it into, and then
//! some at random.

use std::collections::BTreeSet;

use longhand_algebra::budget;
use longhand_algebra::domain::requirements;
use longhand_algebra::numeric::{Ball, Point};
use longhand_engine::Givens;
use longhand_syntax::{Expr, Name, Op, Rational, links, minus, rational};
use num_traits::ToPrimitive;

use crate::deferred;

const ATTEMPTS: u32 = 240;

/// A value for each letter, in a form that can be both evaluated and substituted.
#[derive(Clone)]
pub(super) struct Sample {
    pub point: Point,
    pub values: Vec<(Name, Rational)>,
    pub place: Place,
}

/// Why a sample was drawn where it was.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// To stand for a piece of the domain: which letter was moved, and into which of its pieces.
    Piece(usize, usize),
    Edge,
    Anywhere,
}

impl Sample {
    pub fn new(values: Vec<(Name, Rational)>, complex: bool, place: Place) -> Self {
        budget::charge(values.len());
        let point = values.iter().fold(Point::new(complex), |point, (name, value)| {
            let float = value.to_f64().unwrap_or(f64::NAN);
            point.with(name, if value.is_integer() { Ball::exact(float) } else { Ball::near(float) })
        });
        Self { point, values, place }
    }

    /// Whether something that the expression needs is false here, by more than any rounding.
    pub fn is_plainly_outside(&self, expr: &Expr) -> bool {
        let fails = |need: Expr| {
            let (left, relation, right) = need.as_relation()?;
            Some(self.point.value(&minus(left, right)).ok()?.sign())
                .filter(|sign| sign.is_ne() && !relation.accepts(*sign))
        };
        requirements(expr, false).iter().flat_map(|need| links(&need.statement)).any(|need| fails(need).is_some())
    }

    /// The expression with a number in place of every letter but one.
    pub fn fix_all_but(&self, free: &Name, expr: &Expr) -> Expr {
        budget::charge(expr.size() * (1 + self.values.len() / 32));
        expr.replace(&|node| {
            let name = node.as_variable().filter(|name| *name != free)?;
            self.values.iter().find(|(known, _)| known == name).map(|(_, value)| rational(value))
        })
    }
}

/// The letters of some lines, and what is given about them.
#[derive(Clone)]
pub(super) struct Space {
    pub lines: Vec<Expr>,
    pub names: Vec<Name>,
    pub known: Vec<Expr>,
    pub complex: bool,
    integers: Vec<Name>,
}

impl Space {
    fn of(lines: &[&Expr], givens: &Givens) -> Self {
        let mut names = BTreeSet::new();
        names.extend(lines.iter().flat_map(|line| line.variables()));
        let known = known_about(&names, givens);
        names.extend(known.iter().flat_map(Expr::variables));
        let needs_integers = lines.iter().copied().chain(&known).any(|line| line.any(&is_defined_on_integers));
        let is_counter = |name: &Name| givens.counter.as_ref().and_then(Expr::as_variable) == Some(name);
        Self {
            lines: lines.iter().copied().cloned().collect(),
            integers: names.iter().filter(|name| needs_integers || is_counter(name)).cloned().collect(),
            names: names.into_iter().collect(),
            known,
            complex: givens.complex,
        }
    }

    /// The value, or the next integer if the letter can be nothing else.
    pub fn allowed(&self, name: &Name, value: Rational) -> Rational {
        if self.integers.contains(name) { value.ceil() } else { value }
    }

    /// The same point for the same number, whatever is known.
    pub fn draw(&self, attempt: u32) -> Sample {
        let mut state = 0x2545_F491_4F6C_DD1D_u64.wrapping_mul(u64::from(attempt) * 2 + 1);
        let mut draw = |name: &Name| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            let reach = [3, 1, 8, 2, 30, 200, 3][attempt as usize % 7];
            // Some points are all positive or all negative, or many letters would seldom fit a domain together.
            let sign = [1, -1, if state >> 20 & 1 == 0 { 1 } else { -1 }][(attempt as usize % 5).min(2)];
            self.allowed(name, Rational::of(sign * reach * (1 + (state >> 33) as i64 % 1008), 1009))
        };
        Sample::new(self.names.iter().map(|name| (name.clone(), draw(name))).collect(), self.complex, Place::Anywhere)
    }

    pub fn admits(&self, sample: &Sample) -> bool {
        self.known.iter().all(|fact| sample.point.holds(fact) != Some(false))
    }

    fn at_random(self) -> impl Iterator<Item = Sample> {
        let (attempts, space) = (if self.names.is_empty() { 1 } else { ATTEMPTS }, self.clone());
        let drawn = (0..attempts).filter_map(move |attempt| Some(self.draw(attempt)).filter(|own| self.admits(own)));
        // A domain that is small, or far from 0, is seldom hit by chance.
        drawn.chain(std::iter::once_with(move || deferred::moved_inside(&space)).flatten().flatten())
    }
}

/// Values for the letters of `lines` under which all that is given about them may be true.
pub(super) fn samples(lines: &[&Expr], givens: &Givens) -> impl Iterator<Item = Sample> + use<> {
    Space::of(lines, givens).at_random()
}

/// The same, after samples from every piece of the domain.
pub(super) fn samples_throughout(lines: &[&Expr], givens: &Givens) -> impl Iterator<Item = Sample> + use<> {
    let space = Space::of(lines, givens);
    deferred::in_each_piece(&space).into_iter().flatten().chain(space.at_random())
}

/// What a claim comes to at one sample.
#[derive(PartialEq)]
pub(super) enum Finding {
    Holds,
    Fails,
    /// It claims nothing here.
    Outside,
    /// Too few digits are left to tell.
    Unclear,
}

/// Whether a claim about the lines holds. That takes `enough` samples, and one in every piece of the domain; with
/// less to go on, it is `None`.
pub(super) fn holds_at_samples(
    lines: &[&Expr],
    givens: &Givens,
    enough: usize,
    test: &dyn Fn(&Sample) -> Finding,
) -> Option<bool> {
    let enough = if lines.iter().any(|line| !line.variables().is_empty()) { enough } else { 1 };
    let (mut agreed, mut unclear) = (Vec::new(), Vec::new());
    for sample in samples_throughout(lines, givens) {
        // Pieces are small and few, so at least half of the samples come from anywhere.
        let at_large = agreed.iter().filter(|place| **place == Place::Anywhere).count();
        if agreed.len() >= enough && 2 * at_large >= enough {
            break;
        }
        budget::spend(1).ok()?;
        match (test(&sample), sample.place) {
            (Finding::Fails, _) => return Some(false),
            (Finding::Holds, place) => agreed.push(place),
            (Finding::Unclear, place @ Place::Piece(..)) => unclear.push(place),
            _ => {}
        }
    }
    (agreed.len() >= enough && unclear.iter().all(|piece| agreed.contains(piece))).then_some(true)
}

/// The given statements that speak of any of these letters.
pub(super) fn known_about(names: &BTreeSet<Name>, givens: &Givens) -> Vec<Expr> {
    let known = givens.known();
    budget::charge(known.iter().map(Expr::size).sum());
    known.into_iter().filter(|fact| !fact.variables().is_disjoint(names)).collect()
}

fn is_defined_on_integers(node: &Expr) -> bool {
    use longhand_syntax::Function::{Factorial, Floor, Gcd, Lcm};
    let says_so = |[left, right]: &[Expr; 2]| left.as_function(Floor).is_some_and(|[inner]| inner == right);
    matches!(node.op(), Op::Function(Factorial | Gcd | Lcm)) || node.as_equation().is_some_and(says_so)
}
