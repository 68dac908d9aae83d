//! Equations and inequalities with the unknown in a logarithm.

use longhand_algebra::normal::{are_equal, rational_value};
use longhand_algebra::numeric::real_value;
use longhand_algebra::view::is_number;
use longhand_syntax::{Expr, Function, Op, Rational, Relation, fraction, log, minus, power, rational, relation, times};

use super::balance::{swap, transfer};
use super::denominators::{clear_denominators, has_denominator};
use super::exponential::is_exponential;
use super::shape::{cores, is_zero, parts_with_unknown, solved_value};
use super::tidying::multiply_out;
use longhand_engine::{Outcome, Rewrite, Scope, Work, cases, say};
use longhand_expressions::logarithms;

fn is_logarithm(node: &Expr) -> bool {
    node.is(Op::Function(Function::Log))
}

/// For a logarithm that is alone on the left.
pub(super) fn undo_logarithm(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, comparison, right) = line.as_relation().filter(|_| !scope.is_complex())?;
    let [argument, base] = left.as_function(Function::Log).filter(|_| scope.has_unknown(left))?;
    let growth = scope.signs(&minus(base, 1));
    let (comparison, warning) = match comparison {
        Relation::Equal => (comparison, ""),
        _ if scope.has_unknown(base) => return None,
        _ if growth.is_positive() => (comparison, "The base is above 1, so the inequality keeps its direction."),
        _ if growth.is_negative() => (comparison.reversed(), "The base is below 1, so the inequality turns round."),
        _ => return None,
    };
    if let Some([other, _]) = right.as_function(Function::Log).filter(|[_, own]| own == base) {
        let says = say!("The logarithms have the same base, so compare what is inside them.").then(warning);
        return Some(Rewrite::new("equate-arguments", says, relation(argument, comparison, other)));
    }
    let leads_somewhere = argument.any(&|node| is_exponential(node, scope)) && !right.any(&is_logarithm);
    if scope.has_unknown(right) && !leads_somewhere {
        return None;
    }
    let says = say!("Change to exponential form, with base {base}.", base).then(warning);
    let rewrite = Rewrite::group("undo-logarithm", says);
    let rewrite = rewrite.step("A logarithm is an exponent.", relation(argument, comparison, power(base, right)));
    Some(match hidden_number(right, base) {
        Some(number) => rewrite.step(
            say!("{right} is {logarithm}.", right, logarithm = log(&number, base)),
            relation(argument, comparison, number),
        ),
        None => rewrite.then(|work| work.inside(&[1], multiply_out)),
    })
}
cases!(undo_logarithm:
    "log_2(5x - 1) = 6" => "5x - 1 = 64",
    "log(x, 1/2) < 3" => "x > 1/8",
    "ln(x^2) = ln(2x)" => "x^2 = 2x",
    "log(x) = 2 - log(4)" => "x = 25",
    "log_x(64) = 2" => "64 = x^2",
    "ln(x) = x" => None,
);

/// The fraction whose logarithm this is, if it is one in disguise, as `2 - log(4)` is.
fn hidden_number(value: &Expr, base: &Expr) -> Option<Expr> {
    let estimate = real_value(&power(base, value)).filter(|_| value.any(&is_logarithm))?.re;
    let denominator =
        (1..=10_000).map(f64::from).find(|count| ((estimate * count).round() - estimate * count).abs() < 1e-7)?;
    let number =
        rational(&(Rational::from_float((estimate * denominator).round())? / Rational::from_float(denominator)?));
    are_equal(&log(&number, base), value, false).then_some(number)
}

/// For a line that is linear in several logarithms.
pub(super) fn combine(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    let own = parts_with_unknown(&line, &scope, is_logarithm);
    let Some(base) = own.first().map(|first| first.args()[1].clone()).filter(|_| line.as_relation().is_some()) else {
        return Ok(false);
    };
    if work.apply(change_base)? {
        return Ok(true);
    }
    if !cores(&line, &scope).iter().all(is_logarithm) {
        // `ln(x)^2 = ln(x^3)` is a quadratic once the logarithms are taken apart.
        if own.len() > 1 {
            work.gather("expand-logarithms", "Use the laws of logarithms.", |work| work.each_part(logarithms::expand))?;
        }
        return Ok(work.line() != line);
    }
    let is_multiple = |term: &Expr| {
        let factors = longhand_algebra::view::Term::of(term).factors;
        matches!(&factors[..], [(only, count)] if is_logarithm(only) && only.args()[1] == base && *count == longhand_algebra::number::whole(1))
    };
    let terms: Vec<&Expr> = line.args().iter().flat_map(Expr::terms).filter(|term| !is_zero(term)).collect();
    let count = terms.iter().filter(|term| is_multiple(term)).count();
    if count < 2 || terms.iter().any(|term| scope.has_unknown(term) && !is_multiple(term)) {
        return Ok(false);
    }
    if terms.iter().any(|term| scope.has_unknown(term) && has_denominator(term)) && work.apply(clear_denominators)? {
        return Ok(true);
    }
    if let [left, right] = line.args()
        && count == terms.len()
        && let Some(side) = [left, right].iter().position(|side| side.as_negative().is_some())
        && let Some(rewrite) = transfer(&line, side, |_| true).filter(|_| !is_zero(&line.args()[1 - side]))
    {
        work.perform(rewrite)?;
        if side == 0 {
            work.perform(swap(&work.line()))?;
        }
    }
    if count < terms.len() {
        let is_loose = |term: &Expr| !is_multiple(term) && (is_number(term) || !scope.has_unknown(term));
        if !scope.has_unknown(&line.args()[0]) {
            work.perform(swap(&line))?;
        }
        work.gather("gather-logarithms", "Put the logarithms on one side, and the rest on the other.", |work| {
            let has_unknown = |term: &Expr| scope.has_unknown(term);
            transfer(&work.line(), 1, has_unknown).map_or(Ok(()), |rewrite| work.perform(rewrite))?;
            transfer(&work.line(), 0, is_loose).map_or(Ok(()), |rewrite| work.perform(rewrite))
        })?;
    }
    let condense =
        |work: &mut Work| if work.line().terms().iter().all(is_multiple) { logarithms::condense(work) } else { Ok(()) };
    work.gather("condense-sides", "Use the laws of logarithms to combine them.", |work| work.each_part(condense))?;
    work.apply(undo_logarithm)?;
    Ok(work.line() != line)
}

/// For `x^log(x) = 100`, where the unknown is in both the base and the exponent.
pub(super) fn take_logarithm_of_power(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [left, right] = line.as_equation()?;
    let [base, exponent] = left.as_op(Op::Power).filter(|parts| parts.iter().all(|part| scope.has_unknown(part)))?;
    let own = &exponent.nodes().find(|node| is_logarithm(node))?.args()[1];
    let taken = relation(times(exponent, log(base, own)), Relation::Equal, log(right, own));
    let says = say!("Take the logarithm to base {own} of both sides, and bring the exponent down.", own);
    scope.signs(right).is_positive().then(|| Rewrite::new("take-logarithms", says, taken))
}
cases!(take_logarithm_of_power:
    "x^log(x) = 100" => "log(x) * log(x) = log(100)",
    "x^x = 4" => None,
);

/// Finishes `x = ln(36)/(ln(2) + ln(3))`.
pub(crate) fn evaluate_quotient(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let value = solved_value(line, &scope.unknown).filter(|value| value.any(&is_logarithm))?;
    let number = scope.number(&rational_value(value)?);
    let says = say!("By the laws of logarithms, this is exactly {number}.", number);
    Some(Rewrite::new("evaluate-logarithms", says, line.with_part(&[1], number)))
}
cases!(evaluate_quotient:
    "x = ln(36)/(ln(2) + ln(3))" => "x = 2",
    "x = ln(3)/ln(2)" => None,
);

fn change_base(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let own = parts_with_unknown(line, scope, is_logarithm);
    let sized = own
        .iter()
        .filter_map(|logarithm| Some((&logarithm.args()[1], real_value(&logarithm.args()[1])?.re.ln().abs())));
    let (base, _) = sized.min_by(|(_, first), (_, second)| first.total_cmp(second))?;
    let changed = line.replace(&|node| {
        let [argument, old] = node.as_function(Function::Log).filter(|[_, old]| old != base && own.contains(node))?;
        (!argument.any(&is_logarithm)).then(|| fraction(log(argument, base), log(old, base)))
    });
    let is_nested = own.iter().any(|logarithm| logarithm.args()[0].any(&is_logarithm));
    (changed != *line && !is_nested)
        .then(|| Rewrite::new("change-base", say!("Change every logarithm to base {base}.", base), changed))
}
cases!(change_base:
    "log_2(x) + log_4(x) = 3" => "log_2(x) + log_2(x)/log_2(4) = 3",
    "ln(x) = ln(2x)" => None,
);
