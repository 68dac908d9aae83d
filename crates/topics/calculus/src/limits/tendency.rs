//! What an expression tends to, as far as the limit laws alone can tell.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::collections::HashMap;

use longhand_algebra::budget;
use longhand_algebra::domain::own_requirements;
use longhand_algebra::normal::{are_equal, rational_value};
use longhand_algebra::numeric::{Point, real_value};
use longhand_syntax::{Expr, Function, Op, Rational, Trig, fraction, integer, links, minus, trig};
use num_integer::Integer;

use super::growth;
use crate::{algebra, slope_of};
use longhand_engine::Scope;

const MOST_DERIVATIVES: u32 = 7;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Tendency {
    /// As it comes from putting in the limits of the parts, with nothing worked out.
    To(Expr),
    Infinite {
        is_negative: bool,
    },
    /// It has a sine or the like of something that grows without bound. `is_sure` if it certainly has no limit.
    Swings {
        is_bounded: bool,
        is_sure: bool,
    },
    /// It is not defined on the way to the point.
    Undefined,
    /// The laws say nothing about this part.
    Open(Form, Expr),
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Quotient(&'static str),
    Product,
    Difference,
    Power(&'static str),
    /// Something bounded times something that tends to 0.
    Squeezed,
    /// It depends on a sign that is not known, such as that of a letter.
    Undecided,
}

use Tendency::{Infinite, Open, Swings, To, Undefined, Unknown};

/// A variable on its way to a point, from one side.
pub(super) struct Path<'a> {
    pub x: &'a Expr,
    /// How the variable compares with the point.
    pub side: Ordering,
    pub scope: &'a Scope,
    /// The operand of the limit. Inside it, a polynomial is taken to follow its highest power without a word.
    whole: &'a Expr,
    found: RefCell<HashMap<Expr, Tendency>>,
    derivatives_taken: Cell<u32>,
}

impl<'a> Path<'a> {
    /// `known` holds the variable's own limit, and that of any part that has been worked out on the side.
    pub fn new(whole: &'a Expr, x: &'a Expr, side: Ordering, known: HashMap<Expr, Tendency>, scope: &'a Scope) -> Self {
        Self { x, side, scope, whole, found: known.into(), derivatives_taken: Cell::new(0) }
    }

    pub fn of(&self, expr: &Expr) -> Tendency {
        if !expr.contains(self.x) {
            return To(expr.clone());
        }
        if let Some(known) = self.found.borrow().get(expr) {
            return known.clone();
        }
        let found = if budget::spend(10).is_ok() { self.by_laws(expr) } else { Unknown };
        self.found.borrow_mut().insert(expr.clone(), found.clone());
        found
    }

    pub fn vanishes(&self, expr: &Expr) -> bool {
        matches!(self.of(expr), To(value) if is_zero(&value, self.scope))
    }

    fn by_laws(&self, expr: &Expr) -> Tendency {
        let parts: Vec<Tendency> = expr.args().iter().map(|part| self.of(part)).collect();
        let first = |test: fn(&Tendency) -> bool| parts.iter().find(|part| test(part)).cloned();
        let blocked = first(|part| *part == Undefined).or_else(|| first(|part| matches!(part, Open(..) | Unknown)));
        if let Some(blocked) = blocked {
            return blocked;
        }
        if self.is_outside_domain(expr) {
            return Undefined;
        }
        let values: Option<Vec<Expr>> =
            parts.iter().map(|part| if let To(value) = part { Some(value.clone()) } else { None }).collect();
        let is_pole = |value: &Expr| {
            let needs = own_requirements(value, false).into_iter().flat_map(|needed| links(&needed.statement));
            needs
                .filter_map(|link| link.as_relation().map(|(left, relation, right)| (minus(left, right), relation)))
                .any(|(gap, relation)| !relation.accepts(Equal) && is_zero(&gap, self.scope))
        };
        match (expr.op(), values.map(|values| expr.with_args(values))) {
            (Op::Function(Function::Floor | Function::Ceil), Some(value)) => self.of_step(expr, value),
            (Op::Function(Function::Factorial | Function::Mod | Function::Gcd | Function::Lcm), _) => Unknown,
            (Op::Derivative | Op::Integral | Op::Limit(_) | Op::PlusMinus, _) => Unknown,
            (_, Some(value)) if !is_pole(&value) => To(value),
            (Op::Sum, _) => self.of_sum(expr, &parts),
            (Op::Negative | Op::Product | Op::Fraction | Op::Divide, _) => self.of_product(expr, &parts),
            (Op::Power, _) => self.of_power(expr, &expr.args()[0], &expr.args()[1]),
            (Op::Function(Function::Root), _) => self.of_power(expr, &expr.args()[0], &fraction(1, &expr.args()[1])),
            (Op::Function(function), _) => self.of_function(*function, expr, &parts[0]),
            _ => Unknown,
        }
    }

    fn is_outside_domain(&self, expr: &Expr) -> bool {
        let needs = own_requirements(expr, false).into_iter().flat_map(|needed| links(&needed.statement));
        needs.into_iter().any(|link| {
            let Some((left, relation, right)) = link.as_relation().filter(|(_, own, _)| own.is_inequality()) else {
                return false;
            };
            let gap = if *right == integer(0) { left.clone() } else { minus(left, right) };
            self.sign(&gap).is_some_and(|sign| !relation.accepts(sign))
        })
    }

    pub fn infinite_like(&self, expr: &Expr) -> Tendency {
        match self.sign_by_shape(expr) {
            Some(Equal) => Unknown,
            Some(sign) => Infinite { is_negative: sign.is_lt() },
            None => Open(Form::Undecided, expr.clone()),
        }
    }

    fn of_step(&self, expr: &Expr, value: Expr) -> Tendency {
        let Some(inner) = real_value(&value.args()[0]) else { return Unknown };
        let Some(whole) = inner.as_integer().map(|whole| whole as i64) else { return To(value) };
        match (self.sign(&minus(&expr.args()[0], integer(whole))), expr.is(Op::Function(Function::Floor))) {
            (None, _) => Unknown,
            (Some(Less), true) => To(integer(whole - 1)),
            (Some(Greater), false) => To(integer(whole + 1)),
            _ => To(integer(whole)),
        }
    }

    fn of_sum(&self, expr: &Expr, parts: &[Tendency]) -> Tendency {
        let has = |is_negative| parts.contains(&Infinite { is_negative });
        let swinging: Vec<&Tendency> = parts.iter().filter(|part| matches!(part, Swings { .. })).collect();
        let are_bounded = swinging.iter().all(|part| matches!(part, Swings { is_bounded: true, .. }));
        match (has(true), has(false), &swinging[..]) {
            (true, true, _) => {
                let by_highest_power = (expr != self.whole).then(|| growth::by_highest_power(expr, self)).flatten();
                by_highest_power.unwrap_or_else(|| Open(Form::Difference, expr.clone()))
            }
            (false, false, [only]) => (*only).clone(),
            _ if !are_bounded => Unknown,
            (false, false, _) => Swings { is_bounded: true, is_sure: false },
            (is_negative, ..) => Infinite { is_negative },
        }
    }

    fn of_product(&self, expr: &Expr, parts: &[Tendency]) -> Tendency {
        let is_quotient = matches!(expr.op(), Op::Fraction | Op::Divide);
        let (mut shrinks, mut grows, mut swinging) = (false, false, Vec::new());
        for (index, (part, tendency)) in expr.args().iter().zip(parts).enumerate() {
            let is_below = is_quotient && index == 1;
            match tendency {
                Swings { .. } if is_below => return Unknown,
                Swings { is_bounded, is_sure } => swinging.push((part, *is_bounded, *is_sure)),
                Infinite { .. } => *if is_below { &mut shrinks } else { &mut grows } = true,
                _ if self.vanishes(part) => *if is_below { &mut grows } else { &mut shrinks } = true,
                _ => {}
            }
        }
        let are_bounded = swinging.iter().all(|(_, is_bounded, _)| *is_bounded);
        let is_wave = |part: &Expr| part.as_trig().is_some();
        match (shrinks, grows, &swinging[..]) {
            (true, true, _) if !is_quotient => Open(Form::Product, expr.clone()),
            (true, true, _) => {
                Open(Form::Quotient(if matches!(parts[0], To(_)) { "0/0" } else { "∞/∞" }), expr.clone())
            }
            (true, false, []) => To(integer(0)),
            (true, false, _) if are_bounded => Open(Form::Squeezed, expr.clone()),
            (false, true, []) => self.infinite_like(expr),
            (false, true, [(only, ..)]) if is_wave(only) => Swings { is_bounded: false, is_sure: true },
            (false, false, [(_, is_bounded, is_sure)]) => Swings { is_bounded: *is_bounded, is_sure: *is_sure },
            (false, false, _) if are_bounded => Swings { is_bounded: true, is_sure: false },
            _ => Unknown,
        }
    }

    fn of_power(&self, expr: &Expr, base: &Expr, exponent: &Expr) -> Tendency {
        let (of_base, of_exponent) = (self.of(base), self.of(exponent));
        // The sign of the logarithm of the base's size.
        let size = match (&of_base, &of_exponent) {
            (Swings { is_bounded: true, is_sure }, To(power)) if sign_of(power, self.scope) == Some(Greater) => {
                return Swings { is_bounded: true, is_sure: *is_sure && !exponent.contains(self.x) };
            }
            (To(_), Swings { is_bounded: true, .. }) if !base.contains(self.x) => return of_exponent,
            (Swings { .. }, _) | (_, Swings { .. }) => return Unknown,
            (To(_), _) if self.vanishes(base) => Some(Less),
            (To(value), _) => sign_of(&minus(value, 1), self.scope),
            _ => Some(Greater),
        };
        let power = match &of_exponent {
            To(value) => sign_of(value, self.scope),
            _ => self.sign(exponent),
        };
        match (size, power) {
            (Some(Equal), _) if !base.contains(self.x) => To(integer(1)),
            (Some(Equal), _) => Open(Form::Power("1^∞"), expr.clone()),
            (Some(size), Some(Equal)) => Open(Form::Power(if size.is_lt() { "0^0" } else { "∞^0" }), expr.clone()),
            (Some(size), Some(power)) if size == power => self.infinite_like(expr),
            (Some(_), Some(_)) => To(integer(0)),
            (Some(_), None) if !exponent.contains(self.x) => Open(Form::Undecided, expr.clone()),
            _ => Unknown,
        }
    }

    /// The sign that the expression has on the last stretch of the way.
    pub fn sign(&self, expr: &Expr) -> Option<Ordering> {
        match self.of(expr) {
            Infinite { is_negative } => return Some(if is_negative { Less } else { Greater }),
            To(value) if !expr.contains(self.x) || !is_zero(&value, self.scope) => return sign_of(&value, self.scope),
            _ => {}
        }
        self.sign_by_shape(expr).or_else(|| {
            // What tends to 0 has the sign of its slope on the right of the point, and the other sign on the left.
            let taken = self.derivatives_taken.get();
            if taken == MOST_DERIVATIVES || !self.vanishes(expr) {
                return None;
            }
            let slope =
                algebra(self.scope).write_term(&algebra(self.scope).gathered(&slope_of(expr, self.x, self.scope)?));
            self.derivatives_taken.set(taken + 1);
            let sign = self.sign(&slope);
            self.derivatives_taken.set(taken);
            Some(times(sign?, self.side))
        })
    }

    fn sign_by_shape(&self, expr: &Expr) -> Option<Ordering> {
        let of_power = |base: &Expr, exponent: Option<Rational>| match exponent {
            Some(exponent) if exponent.numer().is_odd() => self.sign(base),
            _ => self.sign(base).map_or(Some(Greater), |sign| Some(times(sign, sign))),
        };
        match expr.parts() {
            (Op::Negative, [inner]) => self.sign(inner).map(Ordering::reverse),
            (Op::Product | Op::Fraction | Op::Divide, parts) => {
                parts.iter().try_fold(Greater, |all, part| Some(times(all, self.sign(part)?)))
            }
            (Op::Power, [base, exponent]) => of_power(base, rational_value(exponent)),
            (Op::Function(Function::Root), [radicand, _]) => self.sign(radicand),
            (Op::Function(Function::Abs), [inner]) => of_power(inner, None),
            (Op::Function(Function::Log), [argument, base]) => {
                Some(times(self.sign(&minus(argument, 1))?, self.sign(&minus(base, 1))?))
            }
            (Op::Function(Function::Trig(Trig::Tan | Trig::Cot)), [angle]) => {
                Some(times(self.sign(&trig(Trig::Sin, angle))?, self.sign(&trig(Trig::Cos, angle))?))
            }
            (Op::Function(Function::Trig(own @ (Trig::Sec | Trig::Csc))), [angle]) => {
                self.sign(&trig(own.reciprocal(), angle))
            }
            (
                Op::Function(
                    Function::Hyperbolic(Trig::Cos | Trig::Sec) | Function::InverseHyperbolic(Trig::Cos | Trig::Sec),
                ),
                _,
            ) => Some(Greater),
            (
                Op::Function(
                    Function::Hyperbolic(_) | Function::InverseHyperbolic(_) | Function::Floor | Function::Ceil,
                ),
                [inner],
            ) => self.sign(inner),
            (Op::Sum, [first, rest @ ..]) => {
                self.sign(first).filter(|sign| rest.iter().all(|term| self.sign(term) == Some(*sign)))
            }
            _ => None,
        }
    }

    /// For a function at a pole, or of something that has no finite limit.
    fn of_function(&self, function: Function, expr: &Expr, inner: &Tendency) -> Tendency {
        use Function::{Hyperbolic, InverseHyperbolic, InverseTrig, Trig as Circular};
        use Trig::{Cos, Cot, Csc, Sec, Sin, Tan};
        let pi = Expr::from(longhand_syntax::Constant::Pi);
        let is_negative = match inner {
            _ if expr.args()[1..].iter().any(|other| other.contains(self.x)) => return Unknown,
            Infinite { is_negative } => *is_negative,
            To(_) => return self.infinite_like(expr),
            _ if matches!(function, Circular(Sin | Cos) | InverseTrig(Tan)) => {
                return Swings { is_bounded: true, is_sure: false };
            }
            _ if function == Function::Abs => return inner.clone(),
            _ => return Unknown,
        };
        match function {
            Circular(own) => Swings { is_bounded: matches!(own, Sin | Cos), is_sure: true },
            InverseTrig(Tan) => To(longhand_syntax::signed(is_negative, fraction(pi, 2))),
            InverseTrig(Sec) => To(fraction(pi, 2)),
            InverseTrig(Cot) if is_negative => To(pi),
            InverseTrig(Cot | Csc) | Hyperbolic(Sec | Csc) | InverseHyperbolic(Cot | Csc) => To(integer(0)),
            Hyperbolic(Tan | Cot) => To(longhand_syntax::signed(is_negative, 1)),
            _ => self.infinite_like(expr),
        }
    }
}

fn times(first: Ordering, second: Ordering) -> Ordering {
    (first as i8 * second as i8).cmp(&0)
}

/// Letters are taken to have no special values, so `a - b` is not zero.
pub(super) fn is_zero(value: &Expr, scope: &Scope) -> bool {
    match Point::default().value(value) {
        Ok(number) => number.may_be_zero(),
        Err(_) => algebra(scope).terms(value).is_empty() || are_equal(value, &integer(0), false),
    }
}

fn sign_of(value: &Expr, scope: &Scope) -> Option<Ordering> {
    let signs = scope.signs(&algebra(scope).form(value));
    [(is_zero(value, scope), Equal), (signs.is_positive(), Greater), (signs.is_negative(), Less)]
        .into_iter()
        .find_map(|(holds, sign)| holds.then_some(sign))
}
