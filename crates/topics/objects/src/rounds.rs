//! Arithmetic at the pace of a later course: a line for each round of the order of operations, not for each operation.

use longhand_engine::{Outcome, Rewrite, STUCK, Work};
use longhand_syntax::*;

/// The parts of a line that one round works out, and what it says.
type Round = (Vec<Expr>, &'static str);

/// Simplifies the line, a round at a time.
pub fn work_out_in_rounds(work: &mut Work, rule: &'static str) -> Outcome {
    let line = work.line();
    let Some(result) = (!line.has_variables() && !line.is_statement()).then(|| work.scope.simplified(&line)).flatten()
    else {
        return work.simplify();
    };
    let in_rounds = |work: &mut Work| {
        while let Some((parts, says)) = next_round(&work.line()) {
            let before = work.line();
            let value = |part: &Expr| {
                work.scope
                    .simplified(part)
                    .filter(|own| is_whole_or_decimal(own) && !part.any(&|node| node.is(Op::Fraction)))
            };
            // Only fractions and surds have working that is worth unfolding.
            match parts.iter().map(|part| Some((part.clone(), value(part)?))).collect::<Option<Vec<_>>>() {
                Some(values) => work.perform(Rewrite::new(rule, says, before.substitute_all(&values)))?,
                None => {
                    work.group(rule, says, move |work| work.each_match(&|node| parts.contains(node), &Work::simplify))?
                }
            }
            if work.line() == before {
                break;
            }
        }
        let says = match work.line().split_sign().1.op() {
            Op::Function(Function::Root) => "Simplify the root.",
            Op::Fraction => "Simplify the fraction.",
            _ => "Simplify what is left.",
        };
        work.gather(rule, says, Work::simplify)?;
        // Another order could leave a surd in another form.
        if work.line() == result { Ok(()) } else { Err(STUCK) }
    };
    if work.attempt(in_rounds)? { Ok(()) } else { work.simplify() }
}

fn is_whole_or_decimal(value: &Expr) -> bool {
    matches!(value.split_sign().1.op(), Op::Number(_))
}

/// A number, a fraction, a surd or a multiple of one, which is no calculation.
fn is_plain(node: &Expr) -> bool {
    let is_number = |own: &Expr| matches!(own.op(), Op::Number(_));
    let is_rational = |own: &Expr| is_number(own) || own.is(Op::Fraction) && own.args().iter().all(is_number);
    let is_irrational = |own: &Expr| {
        matches!(own.op(), Op::Constant(_)) || own.is(Op::Function(Function::Root)) && own.args().iter().all(is_number)
    };
    match node.parts() {
        (Op::Negative | Op::Sum, [inner]) => is_plain(inner),
        (Op::Product, [number, other]) => is_rational(number) && is_irrational(other),
        _ => is_rational(node) || is_irrational(node),
    }
}

fn next_round(line: &Expr) -> Option<Round> {
    let is_ready = |node: &Expr, op: Op| node.is(op) && !is_plain(node) && node.args().iter().all(is_plain);
    let outside = line.nodes().filter(|node| matches!(node.op(), Op::Power | Op::Product));
    let brackets: Vec<&Expr> = outside.flat_map(Expr::args).filter(|own| own.is(Op::Sum) && !is_plain(own)).collect();
    // What is in brackets comes first.
    let within = if brackets.is_empty() { vec![line] } else { brackets.clone() };
    let ready = |op: Op| {
        within
            .iter()
            .flat_map(|own| own.nodes())
            .filter(|node| is_ready(node, op.clone()))
            .cloned()
            .collect::<Vec<Expr>>()
    };
    let (powers, products, sums) = (ready(Op::Power), ready(Op::Product), ready(Op::Sum));
    let below_bars: Vec<&Expr> = line.nodes().filter_map(|node| Some(&node.as_op::<2>(Op::Fraction)?[1])).collect();
    let are_denominators = sums.iter().all(|own| below_bars.contains(&own));
    let are_taken = || sums.iter().flat_map(|own| &own.args()[1..]).map(|term| term.as_negative().is_some());
    let of_sums = match (are_taken().any(|own| own), are_taken().all(|own| own)) {
        _ if !brackets.is_empty() => "Work out the brackets.",
        _ if are_denominators && sums.len() == 1 => "Work out the denominator.",
        _ if are_denominators => "Work out each denominator.",
        (false, _) => "Add.",
        (_, true) => "Subtract.",
        _ => "Add and subtract.",
    };
    let of_powers = if powers.len() == 1 { "Work out the power." } else { "Work out the powers." };
    let of_products = if products.len() == 1 { "Multiply." } else { "Work out each product." };
    [(powers, of_powers), (products, of_products), (sums, of_sums)].into_iter().find(|(parts, _)| !parts.is_empty())
}
