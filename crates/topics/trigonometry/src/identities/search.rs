//! Finds a chain of lines between the sides of an identity, by working on both until they meet.

use std::collections::HashMap;

use longhand_algebra::budget;
use longhand_algebra::view::{Numerals, Ring};
use longhand_engine::{Rule, Scope};
use longhand_expressions::trigonometry::{compound_angle, pythagorean};
use longhand_objects::prelude::*;
use num_traits::{Signed, Zero};

use super::formulas::{self, everywhere};
use super::{Move, algebra};
use crate::measure::*;

const BUDGET: i64 = 900_000;
const MOST_TRIES: usize = 260;
/// How long to go on looking for a shorter proof, for each line of the one that was found.
const TRIES_FOR_A_LINE: usize = 5;

/// The moves from each side to the line where they meet.
pub type Meeting = [Vec<Move>; 2];

pub struct Search<'a> {
    sides: &'a Pair,
    scope: &'a Scope,
    /// For each letter, the largest angle of which all its angles are multiples.
    units: Vec<Expr>,
}

struct Node {
    line: Expr,
    way: Vec<Move>,
    is_open: bool,
}

fn length(line: &Expr) -> usize {
    match line.parts() {
        (Op::Function(_), [angle]) => 1 + angle.size().min(3),
        (Op::Power, [base, _]) => 1 + length(base),
        (op, parts) => usize::from(parts.is_empty() || *op == Op::Fraction) + parts.iter().map(length).sum::<usize>(),
    }
}

fn angles(line: &Expr) -> impl Iterator<Item = &Expr> {
    line.nodes().filter_map(|node| Some(node.as_trig()?.1))
}

impl<'a> Search<'a> {
    pub fn new(sides: &'a Pair, scope: &'a Scope) -> Self {
        let mut units: Vec<longhand_algebra::view::Term> = Vec::new();
        for term in sides.iter().flat_map(angles).flat_map(Expr::terms).filter(|term| term.has_variables()) {
            let term = algebra::flat(term).merged();
            match units.iter_mut().find(|own| own.factors == term.factors) {
                _ if term.coefficient.is_zero() => {}
                Some(own) => {
                    let parts = Rational::from((&term.coefficient / &own.coefficient).denom());
                    own.coefficient = &own.coefficient / parts;
                }
                None => units.push(term.with_coefficient(term.coefficient.abs())),
            }
        }
        Self { sides, scope, units: units.iter().map(|own| own.write(Numerals::Fractions)).collect() }
    }

    fn multiple(&self, angle: &Expr) -> i32 {
        self.units.iter().find_map(|unit| formulas::multiple(angle, unit)).unwrap_or(0)
    }

    fn open_multiples(&self, line: &Expr, least: i32, form: usize) -> Option<Move> {
        everywhere(line, &|node| {
            node.as_trig().filter(|(_, angle)| self.multiple(angle) >= least)?;
            self.units.iter().find_map(|unit| formulas::of_multiple(node, unit, form))
        })
    }

    /// One use of a rule of the simplifier.
    fn by_rule(&self, line: &Expr, rule: Rule) -> Option<Move> {
        let mut work = Work::new(line.clone(), self.scope.clone());
        work.anywhere(&[rule]).ok()?;
        let result = formulas::with_tidy_angles(&work.line());
        work.into_steps().pop().map(|step| Move::new(step.says.clone(), step.says, result))
    }

    /// Arithmetic with surds, which the other moves take for letters.
    fn simplify_surds(&self, line: &Expr) -> Option<Move> {
        line.any(&|node| node.is(Op::Function(Function::Root))).then_some(())?;
        Some(Move::new(
            "Work out the arithmetic with the roots.",
            "Write the numbers with roots.",
            self.scope.simplified(line).filter(|own| own != line)?,
        ))
    }

    fn moves(&self, line: &Expr) -> Vec<Move> {
        if let Some(only) = everywhere(line, &formulas::known_value) {
            return vec![only];
        }
        let mut all = vec![
            algebra::cancel(line),
            algebra::combine(line),
            algebra::multiply_out(line),
            algebra::multiply_out_tops(line),
            algebra::multiply_out_bottoms(line),
            algebra::factor(line),
            self.simplify_surds(line),
        ];
        if line.has_trig() {
            let has = |function: Trig| {
                self.sides.iter().any(|side| side.any(&|node| node.as_trig().is_some_and(|own| own.0 == function)))
            };
            let largest = angles(line).map(|angle| self.multiple(angle)).max().unwrap_or(0);
            let is_varied = self.sides.iter().flat_map(angles).any(|angle| self.multiple(angle) != 1);
            all.extend([
                self.by_rule(line, pythagorean),
                everywhere(line, &formulas::in_sines),
                everywhere(line, &formulas::cotangent_as_reciprocal).filter(|_| has(Trig::Tan) && !has(Trig::Csc)),
                algebra::by_conjugate(line, 1),
                algebra::by_conjugate(line, 0),
            ]);
            all.extend(SIX.map(|own| everywhere(line, &|node| formulas::of_square(node, own))));
            if is_varied {
                let has_double = |node: &Expr| {
                    let double = node.base().as_trig().map_or(0, |own| 2 * self.multiple(own.1));
                    double > 0 && self.sides.iter().flat_map(angles).any(|angle| self.multiple(angle) >= double)
                };
                all.extend([
                    everywhere(line, &formulas::of_sum),
                    self.by_rule(line, compound_angle),
                    everywhere(line, &|node| has_double(node).then(|| formulas::lower_power(node))?),
                    everywhere(line, &formulas::product_to_sum).filter(|_| largest > 1),
                    self.open_multiples(line, 2, 0),
                ]);
                all.extend([0, 1].map(|form| {
                    everywhere(line, &|node| has_double(node).then(|| formulas::tangent_of_half(node, form))?)
                }));
                all.extend([0, 1, 2].map(|skip| everywhere(line, &|node| formulas::sum_to_product(node, skip))));
                all.extend([0, 1, 2].map(|form| self.open_multiples(line, largest.max(2), form)));
            }
        }
        all.into_iter().flatten().collect()
    }

    /// The ways in which the sides meet, the shortest first.
    pub fn meetings(&self) -> Vec<Meeting> {
        let mut nodes = self.sides.clone().map(|line| vec![Node { line, way: Vec::new(), is_open: true }]);
        let mut seen = self.sides.each_ref().map(|line| HashMap::from([(algebra::key(line), 0)]));
        let mut found: Vec<Meeting> = Vec::new();
        if seen[0] == seen[1] {
            return vec![Meeting::default()];
        }
        let longest = 24 + 3 * self.sides.iter().map(length).max().unwrap_or(0);
        let mut last_try = MOST_TRIES;
        budget::limited(BUDGET, || {
            for (count, side) in (0..MOST_TRIES).zip([0, 1].into_iter().cycle()) {
                let open = nodes[side].iter_mut().filter(|node| node.is_open);
                let Some(node) = open.min_by_key(|node| length(&node.line) + 2 * node.way.len()) else { continue };
                node.is_open = false;
                let (line, way) = (node.line.clone(), node.way.clone());
                let moves = self.moves(&line);
                if count > last_try || budget::spend(10 * line.size()).is_err() {
                    break;
                }
                for next in moves.into_iter().filter(|next| length(&next.line) <= longest) {
                    let (key, line) = (algebra::key(&next.line), next.line.clone());
                    if seen[side].get(&key).is_some_and(|at| nodes[side][*at].way.len() <= way.len() + 1) {
                        continue;
                    }
                    let way = [&way[..], &[next]].concat();
                    if let Some(other) = seen[1 - side].get(&key) {
                        let mut meeting = [way.clone(), nodes[1 - side][*other].way.clone()];
                        meeting.rotate_left(side);
                        found.push(meeting);
                        last_try =
                            last_try.min(count + TRIES_FOR_A_LINE * (way.len() + nodes[1 - side][*other].way.len()));
                    }
                    seen[side].insert(key, nodes[side].len());
                    nodes[side].push(Node { line, way, is_open: true });
                }
            }
        });
        // A line that is reached backwards is harder to think of.
        found.order_by_key(|[left, right]| 3 * (left.len() + right.len()) + left.len().min(right.len()));
        found
    }

    /// The side as one fraction in the sines and cosines of the smallest angles.
    fn opened(&self, side: &Expr) -> Vec<Move> {
        let mut way: Vec<Move> = Vec::new();
        while way.len() < 20 {
            let line = way.last().map_or(side, |last| &last.line);
            let next = everywhere(line, &formulas::known_value)
                .or_else(|| everywhere(line, &formulas::in_sines))
                .or_else(|| everywhere(line, &formulas::of_sum))
                .or_else(|| self.open_multiples(line, 2, 0))
                .or_else(|| algebra::combine(line))
                .or_else(|| algebra::cancel(line))
                .or_else(|| algebra::multiply_out(line));
            let Some(next) = next.filter(|next| way.iter().all(|own| own.line != next.line)) else { break };
            way.push(next);
        }
        way
    }

    /// The long way, which needs no luck: each side becomes one fraction, and their cross products agree.
    pub fn by_cross_products(&self) -> Option<Meeting> {
        let mut ways = self.sides.each_ref().map(|side| self.opened(side));
        let parts = [0, 1].map(|side| {
            let term = algebra::flat(ways[side].last().map_or(&self.sides[side], |last| &last.line));
            [term.top(), term.bottom()].map(|own| own.write(Numerals::Fractions))
        });
        let is_shared = algebra::key(&parts[0][1]) == algebra::key(&parts[1][1]);
        let scaled = |own: &Expr, by: &Expr| match [own, by].map(|own| *own == 1.into()) {
            _ if is_shared => own.clone(),
            [_, true] => own.clone(),
            [true, _] => by.clone(),
            _ if algebra::key(own) == algebra::key(by) => power(own, 2),
            _ => times(own, by),
        };
        let bottom = scaled(&parts[0][1], &parts[1][1]);
        let over = |top: &Expr| if bottom == 1.into() { top.clone() } else { fraction(top, &bottom) };
        let (mut ring, mut ends) = (Ring::default(), Vec::new());
        for (side, way) in ways.iter_mut().enumerate() {
            let other = &parts[1 - side][1];
            let mut top = scaled(&parts[side][0], other);
            if !is_shared && *other != 1.into() {
                let says = say!("Multiply above and below by {other}.", other);
                way.push(Move::new(says, say!("Cancel {other}.", other), over(&top)));
            }
            for _ in 0..3 {
                let squares = || everywhere(&top, &|node| formulas::of_square(node, Trig::Cos));
                let Some(next) = algebra::multiply_out(&top).or_else(squares) else { break };
                top = next.line.clone();
                way.push(Move { line: over(&top), ..next });
            }
            ends.push(ring.poly(&top)?);
        }
        (&ends[0] - &ends[1]).is_zero().then_some(ways)
    }
}
