//! What matrices and vectors share: the operations that go entry by entry.

use longhand_algebra::arrays::{Array, has_arrays};
use longhand_objects::prelude::*;

/// Whether it is a matrix or a vector that is written out.
pub fn is_literal(maths: &Expr) -> bool {
    matches!(maths.op(), Op::Operator(Operator::Matrix { .. } | Operator::Vector))
}

fn with_entries(model: &Expr, entries: impl Iterator<Item = Expr>) -> Expr {
    Expr::new(model.op().clone(), entries.collect())
}

/// A term that follows a plus sign, with brackets if it has a sign of its own.
fn added(term: &Expr) -> Expr {
    if term.as_negative().is_some() { Expr::new(Op::Sum, vec![term.clone()]) } else { term.clone() }
}

/// The simplest form, with no steps.
pub fn settled(work: &Work, entry: &Expr) -> Outcome<Expr> {
    let is_fraction = entry.any(&|node| node.is(Op::Fraction));
    match rational_value(entry) {
        Some(value) if is_fraction => Ok(rational(&value)),
        Some(value) => Ok(work.scope.number(&value)),
        None => work.scope.simplified(entry).map_or_else(|| simplest(entry), Ok),
    }
}

/// Simplifies all the entries of the line in one step, since each step shows every entry.
pub fn work_out_entries(work: &mut Work, rule: &'static str) -> Outcome {
    let line = work.line();
    let entries = line.args().iter().map(|entry| settled(work, entry)).collect::<Outcome<Vec<Expr>>>()?;
    let result = with_entries(&line, entries.into_iter());
    let is_under_bar = |node: &Expr| {
        node.as_op(Op::Fraction).is_some_and(|[_, own]| own.any(&|own| own.is(Op::Function(Function::Root))))
    };
    let says = match line.is(Op::Operator(Operator::Vector)) {
        true if line.any(&is_under_bar) && !result.any(&is_under_bar) => {
            "Work out each component, and rationalize its denominator."
        }
        true => "Work out each component.",
        false => "Work out each entry.",
    };
    if result.to_string() == line.to_string() { Ok(()) } else { work.perform(Rewrite::new(rule, says, result)) }
}

/// Moves to a matrix or a vector whose entries are calculations, and then does them.
pub fn write_entries(work: &mut Work, rule: &'static str, says: Sentence, line: Expr) -> Outcome {
    work.perform(Rewrite::new(rule, says, line))?;
    work_out_entries(work, rule)
}

/// Runs the plan on each part that holds a matrix or a vector. A term's minus sign stays, to be done with the sum.
pub fn work_out_parts(work: &mut Work, plan: &dyn Fn(&mut Work) -> Outcome) -> Outcome {
    let is_sum = work.line().is(Op::Sum);
    work.each_part(|work| match has_arrays(&work.line()) {
        true if is_sum => work.past_sign(plan),
        true => plan(work),
        false => Ok(()),
    })
}

/// In `-5u + 3v`, with u and v written out, does all the multiplying at once. The first term takes in its minus sign.
pub fn scale_terms(work: &mut Work, rule: &'static str, says: [&'static str; 2]) -> Outcome {
    let line = work.line();
    let scaled = |(at, term): (usize, &Expr)| {
        let (is_negative, own) = term.split_sign();
        let [number, array] =
            own.as_op(Op::Product).filter(|[number, array]| !has_arrays(number) && is_literal(array))?;
        let number = signed(is_negative && at == 0, number);
        Some((is_negative && at > 0, with_entries(array, array.args().iter().map(|entry| product([&number, entry])))))
    };
    let multiples: Vec<Option<(bool, Expr)>> = line.terms().iter().enumerate().map(scaled).collect();
    let starts_negative = multiples.first().is_some_and(Option::is_some) && line.terms()[0].as_negative().is_some();
    // Terms that cannot be added are left for the sum to refuse.
    if multiples.iter().flatten().count() < 2 && !starts_negative || Array::of(&line).is_err() {
        return Ok(());
    }
    let (mut written, mut done) = (line.terms().to_vec(), line.terms().to_vec());
    for (at, multiple) in multiples.into_iter().enumerate() {
        let Some((is_taken, array)) = multiple else { continue };
        let entries = array.args().iter().map(|entry| settled(work, entry)).collect::<Outcome<Vec<Expr>>>()?;
        done[at] = signed(is_taken, with_entries(&array, entries.into_iter()));
        written[at] = signed(is_taken, array);
    }
    work.perform(Rewrite::new(rule, says[0], sum(written)))?;
    work.perform(Rewrite::new(rule, says[1], sum(done)))
}

/// The entries of a sum whose terms are written out, perhaps after a minus sign. Two terms that do not fit are the error.
pub fn entries_of_sum(line: &Expr) -> Result<Expr, [Expr; 2]> {
    let terms: Vec<(bool, &Expr)> = line.terms().iter().map(Expr::split_sign).collect();
    let first = terms[0].1;
    let fits = |own: &Expr| is_literal(own) && own.op() == first.op() && own.args().len() == first.args().len();
    if let Some((_, odd)) = terms[1..].iter().chain(&terms[..1]).find(|(_, own)| !fits(own)) {
        return Err([first.clone(), (*odd).clone()]);
    }
    let entry = |at: usize| {
        let each = terms.iter().map(
            |(is_taken, own)| {
                if *is_taken { negative(&own.args()[at]) } else { added(&own.args()[at]) }
            },
        );
        sum(each)
    };
    Ok(with_entries(first, (0..first.args().len()).map(entry)))
}

/// For a multiple of one matrix or vector: the number, and the entries with it in each.
pub fn entries_of_multiple(line: &Expr) -> Option<(Expr, Expr)> {
    let (number, array) = match line.parts() {
        (Op::Negative, [array]) => (integer(-1), array.clone()),
        (Op::Fraction | Op::Divide, [array, bottom]) if !has_arrays(bottom) => {
            let reciprocal =
                bottom.as_op(Op::Fraction).map_or(fraction(1, bottom), |[above, below]| fraction(below, above));
            (reciprocal, array.clone())
        }
        (Op::Product, factors) => {
            let (arrays, numbers): (Vec<&Expr>, Vec<&Expr>) = factors.iter().partition(|own| has_arrays(own));
            (product(numbers), product(arrays))
        }
        _ => return None,
    };
    let each = array.args().iter().map(|entry| product([&number, entry]));
    is_literal(&array).then(|| (number.clone(), with_entries(&array, each)))
}

/// `a_1 b_1 + a_2 b_2 + ...`, with every product shown.
pub fn sum_of_products(first: &[Expr], second: &[Expr]) -> Expr {
    sum(first.iter().zip(second).map(|(a, b)| product([a, b])))
}
