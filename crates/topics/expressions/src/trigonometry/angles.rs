//! Angles as fractions of a turn, and the symmetries of the circle.

use longhand_algebra::normal::rational_value;
use longhand_algebra::number::whole;
use longhand_algebra::view::{Numerals, Term, is_number};
use longhand_syntax::{
    Constant, Expr, Function, Op, Rational, Trig, apply, equation, fraction, opposite, signed, sum, trig,
};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use longhand_engine::{Rewrite, Scope, Sentence, cases, say};

/// An angle that is a rational number of degrees, with the unit that it was written in.
#[derive(Clone)]
pub(super) struct Angle {
    pub degrees: Rational,
    pub is_in_degrees: bool,
}

impl Angle {
    pub fn of(expr: &Expr) -> Option<Self> {
        (!expr.has_variables()).then_some(())?;
        let is_in_degrees = expr.any(&|node| node.is(Op::Function(Function::Degrees)));
        Some(Self { degrees: rational_value(&fraction(expr, Constant::Pi))? * whole(180), is_in_degrees })
    }

    /// Another angle, in the same unit.
    pub fn write(&self, degrees: &Rational) -> Expr {
        if self.is_in_degrees {
            return signed(degrees.is_negative(), apply(Function::Degrees, Numerals::Decimals.write(&degrees.abs())));
        }
        Term { coefficient: degrees / whole(180), factors: vec![(Constant::Pi.into(), whole(1))] }
            .write(Numerals::Fractions)
    }
}

/// `30° + 45°` is `75°`.
pub(crate) fn combine_degrees(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    fn is_degree_arithmetic(expr: &Expr) -> bool {
        match expr.parts() {
            (Op::Sum | Op::Negative | Op::Product | Op::Fraction, args) => args.iter().all(is_degree_arithmetic),
            (op, _) => *op == Op::Function(Function::Degrees) || is_number(expr),
        }
    }
    (is_degree_arithmetic(expr) && expr.any(&|node| node.is(Op::Function(Function::Degrees)))).then_some(())?;
    let angle = Angle::of(expr)?;
    Some(Rewrite::new("combine-degrees", "Work out the angle.", angle.write(&angle.degrees)))
}
cases!(combine_degrees: "30° + 45°" => "75°", "2(15°)" => "30°", "30° + 1" => None);

pub(super) fn negative_angle(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (Op::Function(function), [argument]) = expr.parts() else { return None };
    let size =
        argument.as_negative().filter(|size| size.has_variables() || matches!(function, Function::Hyperbolic(_)))?;
    let is_even = match function {
        Function::Trig(own) | Function::Hyperbolic(own) => matches!(own, Trig::Cos | Trig::Sec),
        Function::InverseTrig(Trig::Sin | Trig::Tan) | Function::InverseHyperbolic(Trig::Sin | Trig::Tan) => false,
        _ => return None,
    };
    let line = signed(!is_even, apply(*function, size));
    let (name, symmetry) = (Sentence::verbatim(function.name()), equation(expr, &line));
    let says = match is_even {
        true => say!("{function} is an even function, so {symmetry}.", function = name, symmetry),
        false => say!("{function} is an odd function, so {symmetry}.", function = name, symmetry),
    };
    Some(
        Rewrite::new("use-symmetry", says, line)
            .summary("Use the symmetry of each function to remove the minus signs."),
    )
}
cases!(negative_angle: "sin(-x)" => "-sin(x)", "sec(-2t)" => "sec(2t)", "acos(-x)" => None);

/// `tan(pi/2 - x)` is `cot(x)`.
pub(super) fn quarter_turns(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    use Trig::{Cos, Csc, Sec, Sin};
    let (function, angle) = expr.as_trig().filter(|(_, angle)| angle.is(Op::Sum))?;
    let count =
        |term: &Expr| Some(Angle::of(term)?.degrees / whole(90)).filter(|count| count.is_integer() && !count.is_zero());
    let place = angle.args().iter().position(|term| count(term).is_some())?;
    let turns = count(&angle.args()[place])?.to_integer().mod_floor(&4.into()).to_u32()?;
    let rest = sum(angle.args().iter().enumerate().filter(|(index, _)| *index != place).map(|(_, term)| term));
    let (mut function, mut is_negative) = (function, false);
    for _ in 0..turns {
        is_negative ^= !matches!(function, Sin | Csc);
        function = cofunction(function);
    }
    let rest = match rest.as_negative() {
        Some(_) => {
            is_negative ^= !matches!(function, Cos | Sec);
            opposite(&rest)
        }
        None => rest,
    };
    let line = signed(is_negative, trig(function, rest));
    Some(Rewrite::new(
        "use-symmetry",
        say!("By the symmetry of the unit circle, {equation}.", equation = equation(expr, &line)),
        line,
    ))
}
cases!(quarter_turns: "tan(pi/2 - x)" => "cot(x)", "cos(x + pi)" => "-cos(x)", "sin(x + 360°)" => "sin(x)", "sin(x + pi/3)" => None);

/// Brings an angle between 45° and 90° down to its complement, where it may match another.
pub(super) fn complement(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (function, written) = expr.as_trig()?;
    let angle = Angle::of(written).filter(|angle| whole(45) < angle.degrees && angle.degrees < whole(90))?;
    let other = angle.write(&(whole(90) - &angle.degrees));
    let line = trig(cofunction(function), &other);
    Some(Rewrite::new(
        "use-cofunction",
        say!(
            "{written} and {other} make a right angle, so {equation}.",
            written,
            other,
            equation = equation(expr, &line)
        ),
        line,
    ))
}
cases!(complement: "cos(70°)" => "sin(20°)", "cos(20°)" => None);

fn cofunction(function: Trig) -> Trig {
    [Trig::Cos, Trig::Sin, Trig::Cot, Trig::Csc, Trig::Sec, Trig::Tan][function as usize]
}
