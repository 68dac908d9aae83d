//! The order of operations: brackets, then powers, then multiplying and dividing, then adding; left to right.

use std::cmp::Reverse;

use longhand_algebra::view::{is_number, whole_fraction};
use longhand_syntax::{Expr, Op};
use num_integer::Integer;

use crate::terms::signed_operation;

/// Where the next operation is in an expression with no letters, unless it is the whole of it.
pub(crate) fn next_operation(line: &Expr, is_done: &dyn Fn(&Expr) -> bool) -> Option<Vec<usize>> {
    if line.has_variables() || line.any(&Expr::is_calculus) {
        return None;
    }
    let mut ready = Vec::new();
    gather(line, &mut Vec::new(), 0, &mut ready);
    let open = ready.into_iter().filter(|(_, path)| !path.is_empty() && !is_done(line.at(path)));
    open.min_by_key(|(urgency, _)| Reverse(*urgency)).map(|(_, path)| path)
}

/// Why the next operation of a line of plain numbers comes before the others.
pub fn why_first(line: &Expr) -> Option<&'static str> {
    let path =
        next_operation(line, &|_| false).filter(|_| !line.is_statement() && !crate::deferred::is_advanced(line))?;
    let (mut node, mut reason) = (line, None);
    for index in path {
        let part = &node.args()[index];
        reason = match node.op() {
            Op::Fraction if !node.args().iter().any(|side| side.is(Op::Sum)) => return None,
            Op::Fraction => Some("A fraction bar groups like brackets, so work out the top and the bottom first."),
            Op::Function(_) => Some("Work out what is inside first."),
            Op::Power if index == 1 => Some("Work out the exponent first."),
            _ if !is_bracketed(part, node) && !is_grouped_divisor(node, index) => reason,
            _ if reason.is_some() => Some("Start with the innermost brackets."),
            _ => Some("Brackets come first."),
        };
        node = part;
    }
    reason.or(match binding(node) {
        1 if line.is(Op::Sum) => Some("Multiply and divide before you add or subtract."),
        1 if line.any(&|part| part.is(Op::Divide)) => Some("Multiply and divide in order, from left to right."),
        2 if node.is(Op::Power) && line.as_negative() == Some(node) => Some("The minus sign is not part of the base."),
        2 if node.is(Op::Power) => Some("Powers come before the other operations."),
        _ => None,
    })
}

/// The `36 ÷ 9` of `12 ÷ (36 ÷ 9)`, which would not be there without brackets.
fn is_grouped_divisor(whole: &Expr, index: usize) -> bool {
    whole.is(Op::Divide) && index == 1 && whole.args()[1].is(Op::Divide)
}

fn is_bracketed(part: &Expr, whole: &Expr) -> bool {
    binding(part) < binding(whole) || (part.op() == whole.op() && !part.is(Op::Divide))
}

/// How many brackets are round an operation, and how tightly it binds.
type Urgency = (usize, u8);

/// Finds each operation whose arguments are all plain numbers.
fn gather(node: &Expr, path: &mut Vec<usize>, brackets: usize, ready: &mut Vec<(Urgency, Vec<usize>)>) {
    longhand_algebra::budget::charge(1);
    if is_plain(node) || node.args().is_empty() {
        return;
    }
    let operation = signed_operation(node).unwrap_or(node);
    if operation.args().iter().all(is_plain) && node.as_op::<1>(Op::Sum).is_none() {
        return ready.push(((brackets, binding(operation)), path.clone()));
    }
    for (index, part) in node.args().iter().enumerate() {
        let groups = matches!(node.op(), Op::Fraction | Op::Function(_)) || (node.is(Op::Power) && index == 1);

        let length = path.len();
        let subtracted = subtracted_operation(part).filter(|_| node.is(Op::Sum) && index > 0);
        path.extend([index].into_iter().chain(subtracted.map(|_| 0)));
        gather(subtracted.unwrap_or(part), path, brackets + usize::from(groups || is_bracketed(part, node)), ready);
        path.truncate(length);
    }
}

/// The `12/4` of `8 - 12/4`, which is a division of positive numbers and then a subtraction.
fn subtracted_operation(term: &Expr) -> Option<&Expr> {
    signed_operation(term)
        .filter(|inner| inner.args().iter().all(|part| is_plain(part) && part.as_negative().is_none()))
}

/// A number that needs no working out. `12/4` is a division, and `3/4` is a number.
fn is_plain(node: &Expr) -> bool {
    let node = node.as_op(Op::Sum).map_or(node, |[only]| only);
    is_number(node) && whole_fraction(node.split_sign().1).is_none_or(|(top, bottom)| !top.is_multiple_of(&bottom))
}

fn binding(node: &Expr) -> u8 {
    match node.op() {
        Op::Sum => 0,
        Op::Negative | Op::Product | Op::Fraction | Op::Divide => 1,
        _ => 2,
    }
}

#[cfg(test)]
mod tests {
    use longhand_syntax::parse;

    use super::*;

    #[test]
    fn takes_brackets_then_powers_then_products_from_the_left() {
        for (line, next) in
            [("2*3 + (4 - 1)^2", "4 - 1"), ("2*3 + 5^2", "5^2"), ("1 + 12/4 + 2*3", "12/4"), ("8 - 2*3", "2 * 3")]
        {
            let line = parse(line).unwrap();
            assert_eq!(line.at(&next_operation(&line, &|_| false).unwrap()).to_string(), next);
        }
    }
}
