//! Approximate values with known error, for sampling and for decimals beside exact answers.

mod ball;
pub(crate) mod functions;
mod rounding;

use std::cmp::Ordering;

pub use ball::Ball;
use longhand_syntax::{Constant, Expr, Name, Op, Relation, Word, links};
use num_traits::Zero;
pub use rounding::{Precision, magnitude, round, round_rational};

use crate::deferred::carry_out;
use crate::normal::rational_value;
use crate::{Fault, Result, budget};

/// A value for each variable.
#[derive(Clone, Debug, Default)]
pub struct Point {
    values: Vec<(Name, Ball)>,
    complex: bool,
}

impl Point {
    pub fn new(complex: bool) -> Self {
        Self { values: Vec::new(), complex }
    }

    pub fn with(mut self, name: &Name, value: Ball) -> Self {
        self.values.push((name.clone(), value));
        self
    }

    pub fn value(&self, expr: &Expr) -> Result<Ball> {
        budget::charge(expr.size() / 6);
        self.evaluate(expr)
    }

    fn evaluate(&self, expr: &Expr) -> Result<Ball> {
        // One of these costs as much as many additions.
        if matches!(expr.op(), Op::Power | Op::Function(_)) {
            budget::charge(1);
        }
        let value = match expr.parts() {
            (Op::Number(number), _) if number.places() == 0 => Ball::rounded(number.to_f64(), 0.0, 0.0),
            (Op::Number(number), _) => Ball::near(number.to_f64()),
            (Op::Variable(name), _) => self.values.iter().rfind(|(known, _)| known == name).ok_or(Fault::Unknown)?.1,
            (Op::Constant(Constant::Pi), _) => Ball::near(std::f64::consts::PI),
            (Op::Constant(Constant::E), _) => Ball::near(std::f64::consts::E),
            (Op::Constant(Constant::I), _) => Ball { re: 0.0, im: 1.0, radius: 0.0 },
            (Op::Mixed, [whole, top, bottom]) => {
                self.evaluate(whole)? + self.evaluate(top)? * self.evaluate(bottom)?.recip()?
            }
            (Op::Negative, [inner]) => -self.evaluate(inner)?,
            (Op::Sum, terms) => {
                terms.iter().try_fold(Ball::exact(0.0), |total, term| Ok(total + self.evaluate(term)?))?
            }
            (Op::Product, factors) => {
                factors.iter().try_fold(Ball::exact(1.0), |total, factor| Ok(total * self.evaluate(factor)?))?
            }
            (Op::Fraction | Op::Divide, [top, bottom]) => self.evaluate(top)? * self.evaluate(bottom)?.recip()?,
            (Op::Power, [base, exponent]) => {
                functions::power(self.evaluate(base)?, self.evaluate(exponent)?, self.complex)?
            }
            (Op::Function(function), [only]) => functions::apply(*function, &[self.evaluate(only)?], self.complex)?,
            (Op::Function(function), args) => {
                let args = args.iter().map(|arg| self.evaluate(arg)).collect::<Result<Vec<_>>>()?;
                functions::apply(*function, &args, self.complex)?
            }
            (Op::Derivative, _) => self.evaluate(&carry_out(expr)?)?,
            _ => return Err(Fault::Unknown),
        };
        if value.is_finite() { Ok(value) } else { Err(Fault::Unknown) }
    }

    /// Whether a statement is true here; it is false where a side is undefined. Sides that agree to within
    /// their error count as equal.
    pub fn holds(&self, statement: &Expr) -> Option<bool> {
        truth(
            statement,
            &|left, relation, right| match self.value(left).and_then(|left| Ok((left, self.value(right)?))) {
                Err(fault) => (fault == Fault::Undefined).then_some(false),
                Ok((left, right)) => {
                    let gap = left - right;
                    // Two values that have both faded to nothing, as `e^x` does, cannot be told apart.
                    let is_vague = gap.radius > 1e-3 * left.size().max(right.size()).max(1.0)
                        || (0.0 < gap.radius && gap.radius < 1e-200);
                    match relation {
                        _ if gap.may_be_zero() && is_vague => None,
                        Relation::Equal | Relation::NotEqual => {
                            Some(gap.may_be_zero() == (relation == Relation::Equal))
                        }
                        _ => gap.is_real().then(|| relation.accepts(gap.sign())),
                    }
                }
            },
        )
    }
}

/// The truth of a statement, given a way to decide each relation in it.
pub(crate) fn truth(statement: &Expr, decide: &dyn Fn(&Expr, Relation, &Expr) -> Option<bool>) -> Option<bool> {
    let combine = |parts: &[Expr], decisive: bool| {
        let values: Vec<Option<bool>> = parts.iter().map(|part| truth(part, decide)).collect();
        if values.contains(&Some(decisive)) { Some(decisive) } else { (!values.contains(&None)).then_some(!decisive) }
    };
    match statement.parts() {
        (Op::Relation(relation), [left, right]) => decide(left, *relation, right),
        (Op::Chain(_), _) => combine(&links(statement), false),
        (Op::And, parts) => combine(parts, false),
        (Op::Or, parts) => combine(parts, true),
        (Op::Word(Word::NoSolution), _) => Some(false),
        (Op::Word(Word::AllReals | Word::AllComplex), _) => Some(true),
        _ => None,
    }
}

/// The real value of an expression with no variables.
pub fn real_value(expr: &Expr) -> Option<Ball> {
    Point::default().value(expr).ok().filter(|value| value.is_real())
}

/// The sign of a real constant, where that is certain.
pub fn constant_sign(expr: &Expr) -> Option<Ordering> {
    let clear = real_value(expr).map(Ball::sign).filter(|sign| sign.is_ne());
    clear.or_else(|| Some(rational_value(expr)?.cmp(&Zero::zero())))
}

/// Narrows the gap between `inside`, which passes the test, and `outside`, which does not.
pub fn bisect([mut inside, mut outside]: [f64; 2], rounds: u32, test: impl Fn(f64) -> bool) -> [f64; 2] {
    for _ in 0..rounds {
        let middle = inside.midpoint(outside);
        if test(middle) { inside = middle } else { outside = middle }
    }
    [inside, outside]
}
