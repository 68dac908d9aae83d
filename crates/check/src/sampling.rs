//! Seeded points inside the problem's domain.

use std::collections::BTreeSet;

use longhand_algebra::budget;
use longhand_algebra::numeric::{Ball, Point};
use longhand_syntax::{Expr, Name, Op, Rational, rational};
use num_traits::ToPrimitive;

use longhand_engine::Givens;

const ATTEMPTS: u32 = 240;

/// A value for each letter, in a form that can be both evaluated and substituted.
pub(super) struct Sample {
    pub point: Point,
    values: Vec<(Name, Rational)>,
}

impl Sample {
    /// The expression with a number in place of every letter but one.
    pub fn fix_all_but(&self, free: &Name, expr: &Expr) -> Expr {
        budget::charge(expr.size() * (1 + self.values.len() / 32));
        expr.replace(&|node| {
            let name = node.as_variable().filter(|name| *name != free)?;
            self.values.iter().find(|(known, _)| known == name).map(|(_, value)| rational(value))
        })
    }
}

/// Values for the letters of `lines` under which all that is given about them may be true.
pub(super) fn samples(lines: &[&Expr], givens: &Givens) -> impl Iterator<Item = Sample> + use<> {
    let mut names = BTreeSet::new();
    names.extend(lines.iter().flat_map(|line| line.variables()));
    let known = known_about(&names, givens);
    names.extend(known.iter().flat_map(Expr::variables));
    let needs_integers = lines.iter().any(|line| line.any(&is_defined_on_integers));
    let counter = givens.counter.as_ref().and_then(Expr::as_variable).cloned();
    let (complex, mut state) = (givens.complex, 0x2545_F491_4F6C_DD1D_u64);
    (0..if names.is_empty() { 1 } else { ATTEMPTS }).filter_map(move |attempt| {
        let mut draw = |name: &Name| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            let reach = [3, 1, 8, 2, 30, 200, 3][attempt as usize % 7];
            // Some points are all positive or all negative, or many letters would seldom fit a domain together.
            let sign = [1, -1, if state >> 20 & 1 == 0 { 1 } else { -1 }][(attempt as usize % 5).min(2)];
            let value = Rational::of(sign * reach * (1 + (state >> 33) as i64 % 1008), 1009);
            if needs_integers || counter.as_ref() == Some(name) { value.ceil() } else { value }
        };
        let values: Vec<(Name, Rational)> = names.iter().map(|name| (name.clone(), draw(name))).collect();
        let point = values.iter().fold(Point::new(complex), |point, (name, value)| {
            let float = value.to_f64().unwrap_or(f64::NAN);
            point.with(name, if value.is_integer() { Ball::exact(float) } else { Ball::near(float) })
        });
        budget::charge(values.len());
        known.iter().all(|fact| point.holds(fact) != Some(false)).then_some(Sample { point, values })
    })
}

/// The given statements that speak of any of these letters.
pub(super) fn known_about(names: &BTreeSet<Name>, givens: &Givens) -> Vec<Expr> {
    let known = givens.known();
    budget::charge(known.iter().map(Expr::size).sum());
    known.into_iter().filter(|fact| !fact.variables().is_disjoint(names)).collect()
}

fn is_defined_on_integers(node: &Expr) -> bool {
    use longhand_syntax::Function::{Factorial, Gcd, Lcm};
    matches!(node.op(), Op::Function(Factorial | Gcd | Lcm))
}
