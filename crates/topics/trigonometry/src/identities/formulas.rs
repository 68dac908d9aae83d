//! The trigonometric formulas, each as the formula to quote and what it makes of one part of a line.

use std::cell::RefCell;

use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_objects::prelude::*;
use num_traits::{Signed, ToPrimitive};

use super::Move;
use super::algebra::flat;
use crate::measure::*;

pub type Used = Option<(Sentence, Expr)>;

/// Uses a formula at each outermost part where it fits.
pub fn everywhere(line: &Expr, change: &dyn Fn(&Expr) -> Used) -> Option<Move> {
    let quoted = RefCell::new(Vec::new());
    let line = line.replace(&|node| {
        let (rule, result) = change(node)?;
        let mut quoted = quoted.borrow_mut();
        if !quoted.contains(&rule) {
            quoted.push(rule);
        }
        Some(result)
    });
    let formulas = Some(quoted.into_inner()).filter(|all| !all.is_empty())?;
    let says = say!("Use {formulas}.", formulas);
    Some(Move::new(says.clone(), says, line))
}

fn used(rule: &str, angles: &[&Expr]) -> Used {
    Some((formula(rule).into(), with_tidy_angles(&fill(rule, angles).args()[1])))
}

fn stated(old: &Expr, new: Expr) -> Used {
    Some((equation(old, &new).into(), new))
}

pub fn with_tidy_angles(line: &Expr) -> Expr {
    line.replace(&|node| {
        let (function, angle) = node.as_trig()?;
        let mut ring = Ring::default();
        let tidy = match count_of_degrees(angle) {
            Some(count) => Measure::of(angle).write(count),
            None if angle.as_variable().is_some() => return None,
            None if has_degrees(angle) => simplest(angle).ok()?,
            None => ring.poly(angle).map(|poly| ring.write(&poly))?,
        };
        Some(trig(function, tidy))
    })
}

/// A ratio and its whole exponent.
fn as_power(node: &Expr) -> Option<(Trig, &Expr, i32)> {
    let count = node.as_op(Op::Power).map_or(Some(1), |[_, exponent]| rational_value(exponent)?.to_i32())?;
    let (function, angle) = node.as_op(Op::Power).map_or(node, |[base, _]| base).as_trig()?;
    (count > 0).then_some((function, angle, count))
}

fn raised(base: Expr, count: i32) -> Expr {
    if count == 1 { base } else { power(base, count) }
}

pub fn in_sines(node: &Expr) -> Used {
    let (function, angle, count) = as_power(node)?;
    let written = |count: i32| {
        let [sine, cosine] = [Trig::Sin, Trig::Cos].map(|own| raised(trig(own, angle), count));
        match function {
            Trig::Sin | Trig::Cos => None,
            Trig::Tan => Some(fraction(sine, cosine)),
            Trig::Cot => Some(fraction(cosine, sine)),
            Trig::Sec => Some(fraction(1, cosine)),
            Trig::Csc => Some(fraction(1, sine)),
        }
    };
    Some((equation(trig(function, angle), written(1)?).into(), written(count)?))
}

pub fn cotangent_as_reciprocal(node: &Expr) -> Used {
    let (_, angle, count) = as_power(node).filter(|own| own.0 == Trig::Cot)?;
    let written = |count: i32| fraction(1, raised(trig(Trig::Tan, angle), count));
    Some((equation(trig(Trig::Cot, angle), written(1)).into(), written(count)))
}

pub fn of_negative(node: &Expr) -> Used {
    let (function, angle) = node.as_trig()?;
    let is_negative = angle.terms().iter().all(|term| Term::of(term).coefficient.is_negative());
    let turned = is_negative.then(|| with_tidy_angles(&trig(function, negative(angle))))?;
    stated(node, signed(!matches!(function, Trig::Cos | Trig::Sec), turned))
}

/// The values learnt by heart, and the symmetries of the circle.
pub fn known_value(node: &Expr) -> Used {
    let (_, angle) = node.as_trig()?;
    let is_quarter =
        |term: &Expr| count_of_degrees(term).is_some_and(|count| (count / Rational::from(90)).is_integer());
    if is_special(angle) || angle.terms().iter().any(is_quarter) {
        return stated(node, simplest(node).ok().filter(|own| own != node)?);
    }
    of_negative(node)
}

pub fn of_sum(node: &Expr) -> Used {
    let (function, angle) = node.as_trig()?;
    let (last, rest) = angle.terms().split_last().filter(|(_, rest)| !rest.is_empty())?;
    let (is_difference, second) = last.split_sign();
    let rules = [
        ["sin(a + b) = sin(a) cos(b) + cos(a) sin(b)", "sin(a - b) = sin(a) cos(b) - cos(a) sin(b)"],
        ["cos(a + b) = cos(a) cos(b) - sin(a) sin(b)", "cos(a - b) = cos(a) cos(b) + sin(a) sin(b)"],
        ["tan(a + b) = (tan(a) + tan(b))/(1 - tan(a) tan(b))", "tan(a - b) = (tan(a) - tan(b))/(1 + tan(a) tan(b))"],
    ];
    used(rules.get(function as usize)?[usize::from(is_difference)], &[&sum(rest), second])
}

/// How many times the unit goes into the angle, if that is whole.
pub fn multiple(angle: &Expr, unit: &Expr) -> Option<i32> {
    let (angle, unit) = (flat(angle).merged(), flat(unit).merged());
    (angle.factors == unit.factors && unit.coefficient.is_positive()).then_some(())?;
    Some(angle.coefficient / unit.coefficient).filter(Rational::is_integer)?.to_i32()
}

/// Opens a ratio of a multiple of the unit. `form` chooses among the three formulas for a cosine.
pub fn of_multiple(node: &Expr, unit: &Expr, form: usize) -> Used {
    let (function, angle) = node.as_trig()?;
    let count = multiple(angle, unit).filter(|count| (2..=8).contains(count))?;
    let times = |count: i32| flat(unit).times(&Rational::from(count).into()).write(Numerals::Fractions);
    if count % 2 == 1 {
        let split = sum([times(count - 1), times(1)]);
        let (rule, line) = of_sum(&trig(function, &split))?;
        return Some((say!("{rule} with {split}", rule, split = equation(angle, split)), line));
    }
    let cosine = ["cos(2a) = cos(a)^2 - sin(a)^2", "cos(2a) = 2cos(a)^2 - 1", "cos(2a) = 1 - 2sin(a)^2"][form];
    let rules = ["sin(2a) = 2sin(a) cos(a)", cosine, "tan(2a) = 2tan(a)/(1 - tan(a)^2)"];
    used(rules.get(function as usize)?, &[&times(count / 2)])
}

pub fn tangent_of_half(node: &Expr, form: usize) -> Used {
    let (_, angle) = node.as_trig().filter(|own| own.0 == Trig::Tan)?;
    let rule = ["tan(a/2) = sin(a)/(1 + cos(a))", "tan(a/2) = (1 - cos(a))/sin(a)"][form];
    used(rule, &[&product([&integer(2), angle])])
}

/// Puts the right side of a rule for a square in place of each square in a power.
fn replace_squares(node: &Expr, rule: impl Fn(Trig) -> Option<&'static str>) -> Used {
    let (function, angle, count) = as_power(node).filter(|own| own.2 >= 2)?;
    let (rule, square) = used(rule(function)?, &[angle])?;
    let squares = raised(square, count / 2);
    Some((rule, if count % 2 == 0 { squares } else { product([trig(function, angle), squares]) }))
}

/// By Pythagoras, for this function only.
pub fn of_square(node: &Expr, function: Trig) -> Used {
    let rules = [
        "sin(a)^2 = 1 - cos(a)^2",
        "cos(a)^2 = 1 - sin(a)^2",
        "tan(a)^2 = sec(a)^2 - 1",
        "sec(a)^2 = 1 + tan(a)^2",
        "csc(a)^2 = 1 + cot(a)^2",
        "cot(a)^2 = csc(a)^2 - 1",
    ];
    replace_squares(node, |own| (own == function).then_some(rules[own as usize]))
}

pub fn lower_power(node: &Expr) -> Used {
    let rules = ["sin(a)^2 = (1 - cos(2a))/2", "cos(a)^2 = (1 + cos(2a))/2", "tan(a)^2 = (1 - cos(2a))/(1 + cos(2a))"];
    replace_squares(node, |own| rules.get(own as usize).copied())
}

pub fn product_to_sum(node: &Expr) -> Used {
    let factors = node.is(Op::Product).then(|| node.args())?;
    let wave = |at: usize| factors[at].as_trig().filter(|own| (own.0 as usize) < 2).map(|own| (at, own));
    let mut waves: Vec<_> = (0..factors.len()).filter_map(wave).take(2).collect();
    // The larger angle goes first, so that the difference is positive.
    let weight = |angle: &Expr| float(&angle.replace(&|own| own.as_variable().map(|_| 1.into())), &[]);
    waves.order_by(|first, second| weight(second.1.1).total_cmp(&weight(first.1.1)));
    let [(first, (left, a)), (second, (right, b))] = waves[..] else { return None };
    let rules = [
        ["sin(a) sin(b) = (cos(a - b) - cos(a + b))/2", "sin(a) cos(b) = (sin(a + b) + sin(a - b))/2"],
        ["cos(a) sin(b) = (sin(a + b) - sin(a - b))/2", "cos(a) cos(b) = (cos(a - b) + cos(a + b))/2"],
    ];
    let (rule, line) = used(rules[left as usize][right as usize], &[a, b])?;
    let rest = (0..factors.len()).filter(|at| ![first, second].contains(at)).map(|at| &factors[at]);
    Some((rule, product(rest.chain([&line]))))
}

/// Joins two like terms of a sum. `skip` passes over that many pairs.
pub fn sum_to_product(node: &Expr, skip: usize) -> Used {
    let terms = node.is(Op::Sum).then(|| node.args())?;
    let wave = |at: usize| {
        let term = flat(&terms[at]);
        let [(only, count)] = &term.factors[..] else { return None };
        let (function, angle) = only.as_trig().filter(|own| (own.0 as usize) < 2 && *count == 1.into())?;
        Some((term.coefficient.clone(), function, angle.clone()))
    };
    let pairs = (0..terms.len()).flat_map(|first| (first + 1..terms.len()).map(move |second| [first, second]));
    let alike = pairs.filter_map(|pair| Some((pair, wave(pair[0])?, wave(pair[1])?)));
    let alike: Vec<_> =
        alike.filter(|(_, one, other)| one.1 == other.1 && one.0.abs() == other.0.abs() && one.2 != other.2).collect();
    let ([first, second], (scale, function, a), (other, _, b)) = alike.get(skip).or(alike.first())?.clone();
    let rules = [
        ["sin(a) + sin(b) = 2sin((a + b)/2) cos((a - b)/2)", "sin(a) - sin(b) = 2cos((a + b)/2) sin((a - b)/2)"],
        ["cos(a) + cos(b) = 2cos((a + b)/2) cos((a - b)/2)", "cos(a) - cos(b) = -2sin((a + b)/2) sin((a - b)/2)"],
    ];
    let (rule, line) = used(rules[function as usize][usize::from(scale != other)], &[&a, &b])?;
    let joined = flat(&line).times(&scale.into()).write(Numerals::Fractions);
    let kept = (0..terms.len()).filter(|at| *at != second).map(|at| if at == first { &joined } else { &terms[at] });
    Some((rule, sum(kept)))
}
