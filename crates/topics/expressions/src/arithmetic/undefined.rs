//! Operations that have no value, and why.

use longhand_algebra::domain::{Reason, Requirement, own_requirements, requirements};
use longhand_algebra::facts::Facts;
use longhand_algebra::normal::{are_equal, rational_value};
use longhand_algebra::numeric::{Point, constant_sign};
use longhand_syntax::{Expr, Function, Op, Relation, integer, links, minus};

use longhand_engine::{Scope, Sentence, say};

/// Whether there is no doubt about any operation on numbers in it. Where there is, no shortcut may hide it.
pub(crate) fn is_plainly_defined(expr: &Expr, scope: &Scope) -> bool {
    requirements(expr, scope.is_complex()).iter().all(|needed| match needed.statement.has_variables() {
        true => !fails(needed, scope),
        false => Point::new(scope.is_complex()).holds(&needed.statement) == Some(true),
    })
}

/// Why the outermost operation has no value, if it certainly has none.
pub fn why_undefined(expr: &Expr, scope: &Scope) -> Option<Sentence> {
    let failed = own_requirements(expr, scope.is_complex()).into_iter().find(|needed| fails(needed, scope))?;
    let why = match (failed.reason, expr.op()) {
        (Reason::Division, Op::Power) => "a negative exponent means dividing, and we cannot divide by zero",
        (Reason::Division, _) => "we cannot divide by zero",
        (Reason::EvenRoot, _) => "no real number has a negative square, or any other negative even power",
        (Reason::RootIndex, _) => "the index of a root must be positive",
        (Reason::ZeroToTheZero, _) => "zero to the power zero has no agreed value",
        (Reason::PowerBase, _) => "such a power is a real number only when its base is positive",
        (Reason::LogArgument, _) => "only positive numbers have logarithms",
        (Reason::LogBase, _) => "the base of a logarithm must be positive, and not 1",
        (Reason::Pole, _) => {
            return Some(say!(
                "{expr} is undefined: it divides by {part}, which is zero.",
                expr,
                part = failed.statement.args()[0]
            ));
        }
        (Reason::InverseRange, _) => "the function that it undoes never takes that value",
        (Reason::WholeNumber, Op::Function(Function::Factorial)) => "only 0, 1, 2, 3 and so on have factorials",
        (Reason::WholeNumber, _) => "it works only on whole numbers",
    };
    Some(say!("{expr} is undefined: {why}.", expr, why))
}

fn fails(needed: &Requirement, scope: &Scope) -> bool {
    let is_false = |link: &Expr| {
        let (left, relation, right) = link.as_relation()?;
        if relation == Relation::NotEqual {
            let is_a_lone_term = left.has_variables() && !left.any(&|node| node.is(Op::Sum));
            let is_zero = || crate::deferred::is_zero(left) == Some(true) || are_equal(left, right, scope.is_complex());
            return Some(!is_a_lone_term && is_zero());
        }
        let gap = if *right == integer(0) { left.clone() } else { minus(left, right) };
        if link.has_variables() {
            // The problem's own domain is no evidence here: it is what is in doubt.
            return Some(
                relation.is_inequality()
                    && Facts::new(&[], scope.is_complex()).signs(&gap).is_negative()
                    && !relation.accepts(std::cmp::Ordering::Less),
            );
        }
        Some(!relation.accepts(constant_sign(&gap)?))
    };
    // `0^pi` is 0, and `(-8)^(1/3)` has a rational exponent: only a negative base leaves a power without a value.
    let is_harmless = needed.reason == Reason::PowerBase
        && (needed.operation.args()[1].has_variables()
            || rational_value(&needed.operation.args()[0]) == rational_value(&integer(0)));
    !is_harmless && links(&needed.statement).iter().any(|link| is_false(link) == Some(true))
}
