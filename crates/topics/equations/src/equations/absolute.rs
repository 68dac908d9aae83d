//! Taking the bars off absolute values.

use longhand_algebra::normal::are_equal;
use longhand_syntax::Relation::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
use longhand_syntax::{Expr, Function, Op, all_of, any_of, chain, equation, opposite, power, relation};

use super::balance::isolate_term;
use super::radical::always_above;
use super::shape::{is_zero, parts_with_unknown};
use longhand_engine::{Claim, Outcome, Rewrite, Scope, Work, cases, say};

fn inside_bars<'a>(expr: &'a Expr, scope: &Scope) -> Option<&'a Expr> {
    expr.as_function(Function::Abs).map(|[inner]| inner).filter(|inner| scope.has_unknown(inner) && !scope.is_complex())
}

/// For an absolute value that is alone on the left.
pub(super) fn remove_bars(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, comparison, right) = line.as_relation()?;
    let inner = inside_bars(left, scope)?;
    let step = |says, result: Expr| Some(Rewrite::new("remove-bars", says, result));
    if let Some(other) = inside_bars(right, scope) {
        return match comparison {
            Equal => step(
                "Two numbers have the same size when they are equal or opposite.".into(),
                any_of([equation(inner, other), equation(inner, opposite(other))]),
            ),
            _ => step(
                "Neither side is negative, so compare their squares.".into(),
                relation(power(inner, 2), comparison, power(other, 2)),
            ),
        };
    }
    let is_constant = !scope.has_unknown(right);
    let (low, high) = (opposite(right), right);
    match comparison {
        _ if !parts_with_unknown(right, scope, |node| node.is(Op::Function(Function::Abs))).is_empty() => None,
        _ if is_constant
            && (scope.signs(right).is_negative()
                || (is_zero(right) && matches!(comparison, Less | GreaterOrEqual))) =>
        {
            let says = match comparison {
                Equal => say!("An absolute value is never negative, so it cannot be {right}.", right),
                _ => say!("An absolute value is never negative."),
            };
            step(says, always_above(comparison).into())
        }
        Greater if is_zero(right) => step("Only 0 has size 0.".into(), relation(inner, NotEqual, 0)),
        _ if is_zero(right) => step("Only 0 has size 0.".into(), equation(inner, 0)),
        Equal if is_constant => {
            let says = say!("The numbers at distance {high} from 0 are {low} and {high}.", high, low);
            let needed = right.has_variables().then(|| relation(right, GreaterOrEqual, 0));
            Some(step(says, any_of([equation(inner, low), equation(inner, high)]))?.provided(needed))
        }
        // A case that is always true could not be checked value by value.
        Equal if are_equal(inner, &low, false) || are_equal(inner, high, false) => None,
        Equal => {
            let says = say!(
                "{inner} equals the right side or its opposite. This can add false solutions, so check at the end.",
                inner
            );
            Some(step(says, any_of([equation(inner, high), equation(inner, low)]))?.claiming(Claim::MayGain))
        }
        Less | LessOrEqual => {
            let says = say!("{inner} must lie between {low} and {high}.", inner, low, high);
            step(says, chain(low, comparison, inner, comparison, high))
        }
        Greater | GreaterOrEqual => {
            let says = match comparison {
                Greater => say!("{inner} must be below {low} or above {high}.", inner, low, high),
                _ => say!("{inner} must be at most {low} or at least {high}.", inner, low, high),
            };
            step(says, any_of([relation(inner, comparison.reversed(), low), relation(inner, comparison, high)]))
        }
        NotEqual => None,
    }
}
cases!(remove_bars:
    "abs(x - 1) = 3" => "x - 1 = -3 or x - 1 = 3",
    "abs(x - 1) <= 3" => "-3 <= x - 1 <= 3",
    "abs(x) > 2" => "x < -2 or x > 2",
    "abs(x) = -1" => "no solution",
    "abs(x) >= 0" => "all real numbers",
    "abs(x) > 0" => "x != 0",
    "abs(2x) = abs(x + 1)" => "2x = x + 1 or 2x = -(x + 1)",
    "abs(x) = x" => None,
    "abs(x) + 1 = 3" => None,
);

pub fn solve(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    let bars = parts_with_unknown(&line, &scope, |node| inside_bars(node, &scope).is_some());
    let is_bare = |term: &Expr| inside_bars(term, &scope).is_some();
    let terms = line.args().iter().flat_map(Expr::terms).filter(|term| !is_zero(term));
    let can_isolate = bars.len() == 1 || (bars.len() == 2 && terms.count() == 2);
    if can_isolate && let Some(side) = isolate_term(work, &is_bare)? {
        if side == 1 {
            work.perform(super::balance::swap(&work.line()))?;
        }
        if work.apply(remove_bars)? {
            return Ok(true);
        }
    }
    work.apply(split_by_sign)
}

fn split_by_sign(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let bars = parts_with_unknown(line, scope, |node| inside_bars(node, scope).is_some()).pop()?;
    let inner = inside_bars(&bars, scope)?;
    let case = |comparison, value: &Expr| all_of([relation(inner, comparison, 0), line.substitute(&bars, value)]);
    let says = say!("Take two cases, by the sign of {inner}. Where it is negative, the bars change its sign.", inner);
    Some(Rewrite::new("split-by-sign", says, any_of([case(Less, &opposite(inner)), case(GreaterOrEqual, inner)])))
}
cases!(split_by_sign:
    "abs(x) = x" => "x < 0 and -x = x or x >= 0 and x = x",
    "x = 1" => None,
);
