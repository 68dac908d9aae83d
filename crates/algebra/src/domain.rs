//! What must be true for an expression to have a value.

use longhand_syntax::Relation::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
use longhand_syntax::{Expr, Function, Op, Trig, abs, apply, chain, integer, relation, trig};
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::normal::rational_value;

/// Why an operation makes a demand of one of its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    Division,
    EvenRoot,
    RootIndex,
    ZeroToTheZero,
    /// A power whose exponent varies, or is irrational, needs a positive base.
    PowerBase,
    LogArgument,
    LogBase,
    /// `tan`, `sec`, `cot` and `csc` divide by a cosine or a sine.
    Pole,
    InverseRange,
    WholeNumber,
}

#[derive(Clone, Debug)]
pub struct Requirement {
    pub reason: Reason,
    pub operation: Expr,
    pub statement: Expr,
}

/// The requirements of all the operations in an expression or a statement, innermost first. Those that hold by
/// the look of them, such as `3 != 0`, are left out.
pub fn requirements(expr: &Expr, complex: bool) -> Vec<Requirement> {
    let mut found: Vec<Requirement> = Vec::new();
    collect(expr, complex, &mut found);
    found
}

fn collect(expr: &Expr, complex: bool, found: &mut Vec<Requirement>) {
    // The operand of a limit, an integral or a sum need not be defined at every value of its variable.
    let skipped = usize::from(matches!(expr.op(), Op::Limit(_) | Op::Integral) || expr.as_sigma().is_some());
    expr.args().iter().skip(skipped).for_each(|arg| collect(arg, complex, found));
    for requirement in own_requirements(expr, complex) {
        if !found.iter().any(|known| known.statement == requirement.statement) {
            found.push(requirement);
        }
    }
}

/// The requirements of the outermost operation alone.
pub fn own_requirements(expr: &Expr, complex: bool) -> Vec<Requirement> {
    let is_plainly_positive = |part: &Expr| match part.op() {
        Op::Number(number) => !number.value().is_zero(),
        Op::Constant(constant) => *constant != longhand_syntax::Constant::I,
        _ => false,
    };
    let needs =
        |reason, part: &Expr, comparison| (!is_plainly_positive(part)).then(|| (reason, relation(part, comparison, 0)));
    let whole_number = |part: &Expr| Some((Reason::WholeNumber, relation(apply(Function::Floor, part), Equal, part)));
    let demands = match expr.parts() {
        (Op::Fraction | Op::Divide | Op::Mixed | Op::Function(Function::Mod), [.., bottom]) => {
            vec![needs(Reason::Division, bottom, NotEqual)]
        }
        (Op::Power, [base, _]) if is_plainly_positive(base) || base.has_operators() => vec![],
        (Op::Power, [base, exponent]) => match rational_value(exponent) {
            Some(value) if value.is_zero() => vec![needs(Reason::ZeroToTheZero, base, NotEqual)],
            Some(value) => vec![
                needs(Reason::EvenRoot, base, GreaterOrEqual).filter(|_| value.denom().is_even() && !complex),
                needs(Reason::Division, base, NotEqual).filter(|_| value.is_negative()),
            ],
            None => vec![needs(Reason::PowerBase, base, Greater).filter(|_| !complex)],
        },
        (Op::Function(Function::Root), [radicand, index]) => match rational_value(index) {
            Some(value) if value.is_positive() => {
                vec![needs(Reason::EvenRoot, radicand, GreaterOrEqual).filter(|_| value.numer().is_even() && !complex)]
            }
            _ => vec![needs(Reason::RootIndex, index, Greater), needs(Reason::PowerBase, radicand, Greater)],
        },
        (Op::Function(Function::Log), [argument, base]) => vec![
            needs(Reason::LogArgument, argument, if complex { NotEqual } else { Greater }),
            needs(Reason::LogBase, base, Greater),
            (!is_plainly_positive(base) || rational_value(base) == rational_value(&integer(1)))
                .then(|| (Reason::LogBase, relation(base, NotEqual, 1))),
        ],
        (Op::Function(Function::Factorial), [count]) => {
            vec![whole_number(count), needs(Reason::WholeNumber, count, GreaterOrEqual)]
        }
        (Op::Function(Function::Gcd | Function::Lcm), args) => args.iter().map(whole_number).collect(),
        (Op::Function(function), [argument]) => vec![trig_requirement(*function, argument, complex)],
        _ => vec![],
    };
    demands
        .into_iter()
        .flatten()
        .map(|(reason, statement)| Requirement { reason, operation: expr.clone(), statement })
        .collect()
}

fn trig_requirement(function: Function, argument: &Expr, complex: bool) -> Option<(Reason, Expr)> {
    use Trig::{Cos, Cot, Csc, Sec, Sin, Tan};
    let range = match function {
        Function::Trig(Tan | Sec) => return Some((Reason::Pole, relation(trig(Cos, argument), NotEqual, 0))),
        Function::Trig(Cot | Csc) => return Some((Reason::Pole, relation(trig(Sin, argument), NotEqual, 0))),
        Function::Hyperbolic(Cot | Csc) | Function::InverseHyperbolic(Csc) => {
            return Some((Reason::Division, relation(argument, NotEqual, 0)));
        }
        Function::InverseTrig(Sin | Cos) => chain(-1, LessOrEqual, argument, LessOrEqual, 1),
        Function::InverseTrig(Sec | Csc) => relation(abs(argument), GreaterOrEqual, 1),
        Function::InverseHyperbolic(Cos) => relation(argument, GreaterOrEqual, 1),
        Function::InverseHyperbolic(Tan) => chain(-1, Less, argument, Less, 1),
        Function::InverseHyperbolic(Cot) => relation(abs(argument), Greater, 1),
        Function::InverseHyperbolic(Sec) => chain(0, Less, argument, LessOrEqual, 1),
        _ => return None,
    };
    (!complex).then_some((Reason::InverseRange, range))
}
