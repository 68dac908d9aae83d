//! Steers samples into the pieces of a domain. With the other letters fixed, one letter's line is cut wherever a
//! given fact, a requirement, an inequality or the inside of an absolute value changes sign.

use longhand_algebra::domain::requirements;
use longhand_algebra::edges::{Edge, edges};
use longhand_algebra::solutions::relations;
use longhand_syntax::{Expr, Function, Op, Order, Rational, integer, minus};

use crate::sampling::{Place, Sample, Space};

/// How many samples each piece gets.
const ROUNDS: u32 = 2;
const MOVED_SAMPLES: u32 = 16;

struct Steering<'a> {
    space: &'a Space,
    /// Each expression whose sign matters, with its edges if it has just one letter.
    signs: Vec<(Expr, Option<Vec<Edge>>)>,
}

pub(super) fn in_each_piece(space: &Space) -> Option<Vec<Sample>> {
    let (steering, mut found) = (Steering::new(space), Vec::new());
    for round in (0..ROUNDS).filter(|_| !steering.signs.is_empty()) {
        let start = steering.inside(round);
        found.extend((0..space.names.len()).flat_map(|letter| steering.along(&start, letter, round)));
    }
    found.retain(|sample| space.admits(sample));
    Some(found)
}

pub(super) fn moved_inside(space: &Space) -> Option<Vec<Sample>> {
    let steering = Steering::new(space);
    let moved = (0..MOVED_SAMPLES).map(|round| steering.inside(ROUNDS + round));
    Some(moved.filter(|sample| space.admits(sample)).collect())
}

impl<'a> Steering<'a> {
    fn new(space: &'a Space) -> Self {
        let all = || space.lines.iter().chain(&space.known);
        let needs = all().flat_map(|line| requirements(line, space.complex)).map(|need| need.statement);
        let bounds = space.lines.iter().flat_map(Expr::nodes).filter(|node| node.is_inequality()).cloned();
        let gaps =
            needs.chain(space.known.clone()).chain(bounds).flat_map(|fact| relations(&fact)).filter_map(|link| {
                let (left, _, right) = link.as_relation()?;
                Some(if *right == integer(0) { left.clone() } else { minus(left, right) })
            });
        let corners = all().flat_map(Expr::nodes).filter(|node| node.is(Op::Function(Function::Abs)));
        let mut signs: Vec<(Expr, Option<Vec<Edge>>)> = Vec::new();
        for gap in gaps.chain(corners.map(|node| node.args()[0].clone())) {
            let letters = gap.variables();
            let is_new = !signs.iter().any(|(known, _)| *known == gap);
            if let Some(first) =
                letters.first().filter(|_| is_new && letters.iter().all(|own| space.names.contains(own)))
            {
                let own_edges = (letters.len() == 1).then(|| edges(&gap, first));
                signs.push((gap, own_edges));
            }
        }
        Self { space, signs }
    }

    /// A random point, with its letters moved one by one to where most of what is known is true.
    fn inside(&self, round: u32) -> Sample {
        let faults =
            |sample: &Sample| self.space.known.iter().filter(|fact| sample.point.holds(fact) == Some(false)).count();
        // Every seventh draw is of one small size.
        let mut sample = self.space.draw(7 * round);
        for letter in 0..self.space.names.len() {
            if faults(&sample) > 0 {
                let mut moved = self.along(&sample, letter, round);
                moved.retain(|own| own.place != Place::Edge);
                let count = moved.len().max(1);
                moved.rotate_left(round as usize % count);
                sample = [sample].into_iter().chain(moved).min_by_key(faults).unwrap_or_else(|| self.space.draw(0));
            }
        }
        Sample { place: Place::Anywhere, ..sample }
    }

    /// The point with one letter moved into each of its pieces, and in the first round on to each rational edge.
    fn along(&self, start: &Sample, letter: usize, round: u32) -> Vec<Sample> {
        let name = &self.space.names[letter];
        let own = self.signs.iter().filter(|(gap, _)| gap.variables().contains(name));
        let mut cuts: Vec<Edge> = own
            .flat_map(|(gap, known)| known.clone().unwrap_or_else(|| edges(&start.fix_all_but(name, gap), name)))
            .collect();
        cuts.order_by(|left, right| left.x.total_cmp(&right.x));
        cuts.dedup_by(|later, earlier| {
            let doubt = if later.exact.is_some() && earlier.exact.is_some() { 0.0 } else { 1e-4 };
            let is_same = (later.x - earlier.x).abs() <= doubt * later.x.abs();
            if is_same && later.exact.is_some() {
                std::mem::swap(earlier, later);
            }
            is_same
        });
        let (Some(first), Some(last)) = (cuts.first(), cuts.last()) else { return Vec::new() };
        let share = 0.15 + 0.7 * (0.382 + 0.618 * f64::from(round)).fract();
        let reach = |edge: &Edge| (2.0 * share).max(edge.x.abs() * 1e-6);
        let between = cuts.windows(2).map(|pair| {
            let width = pair[1].x - pair[0].x;
            // Far from both ends there may be no digits left, so stay near the end that is nearer to 0.
            let step = (width * share).min(4.0 * share + 1e-6 * pair[0].x.abs().min(pair[1].x.abs()));
            (if pair[0].x.abs() <= pair[1].x.abs() { pair[0].x + step } else { pair[1].x - step }, width)
        });
        let probes = [(first.x - reach(first), 1.0)].into_iter().chain(between).chain([(last.x + reach(last), 1.0)]);
        let probes = probes.enumerate().filter_map(|(piece, (x, width))| {
            // A short fraction keeps exact arithmetic quick.
            let scale = 1009.0 * (1.0 / width).ceil().max(1.0);
            let value = Rational::from_float((x * scale).round())? / Rational::from_float(scale)?;
            Some((value, Place::Piece(letter, piece)))
        });
        let on_edges = cuts.iter().filter(|_| round == 0).filter_map(|edge| Some((edge.exact.clone()?, Place::Edge)));
        let moved = |(value, place)| {
            let mut values = start.values.clone();
            values[letter].1 = self.space.allowed(name, value);
            Sample::new(values, self.space.complex, place)
        };
        probes.chain(on_edges).map(moved).collect()
    }
}
