//! Short and long multiplication.

use longhand_algebra::normal::rational_value;
use longhand_engine::{Rewrite, Scope, Sentence, cases, say};
use longhand_syntax::{Expr, Number, decimal, equation, integer, product, sum};

use super::Digits;
use super::grid::{self, MOST_COLUMNS, Row};
use crate::terms::flatten;

pub(super) fn multiply(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let factors = flatten(expr);
    let [first, second] = &factors[..] else { return None };
    let mut sizes = [first, second].map(|factor| factor.split_sign().1);
    let width = sizes
        .iter()
        .map(|size| Some(Digits::of(size)?.digits.len()))
        .sum::<Option<usize>>()
        .filter(|width| *width < MOST_COLUMNS)?;
    let value = |size: &Expr| Digits::of(size).map_or(0, |digits| digits.value());
    let core = |size: &Expr| value(size).to_string().trim_end_matches('0').parse().unwrap_or(0u64);
    if core(sizes[0]).checked_ilog10() < core(sizes[1]).checked_ilog10() {
        sizes.reverse();
    }
    // The times tables, and moving the point, need no paper.
    (sizes.iter().any(|size| core(size) > 12) && sizes.iter().all(|size| core(size) > 1)).then_some(())?;
    let ([top, bottom], places) = (sizes.map(value), Digits::of(sizes[0])?.places + Digits::of(sizes[1])?.places);
    let each = (0..=bottom.ilog10()).map(|column| bottom / 10u64.pow(column) % 10 * 10u64.pow(column));
    let multipliers: Vec<u64> = each.filter(|part| *part > 0).collect();
    let result: Expr = Number::from_digits((top * bottom).into(), places as u32).into();

    let mut says = match multipliers.len() {
        1 => say!("Multiply each digit of {top}, starting from the right.", top = integer(top)),
        _ => say!(
            "Multiply {top} by each digit of {bottom} in turn, and add the rows.",
            top = integer(top),
            bottom = integer(bottom)
        ),
    };
    if places > 0 {
        let counted = say!(
            "The factors' decimal places add up to {places}, so count that many from the right of the product.",
            places
        );
        says = say!("Leave out the decimal points at first.").then(says).then(counted);
    }
    let signs = match factors.iter().filter(|factor| factor.as_negative().is_some()).count() {
        0 => "",
        1 => "The signs differ, so the result is negative.",
        _ => "Two negatives make a positive.",
    };
    let mut rewrite = Rewrite::new("multiply-in-columns", says.then(signs), decimal(&rational_value(expr)?)?);
    let mut rows = vec![
        Row::small(),
        Row::default().with_number(width, sizes[0]),
        Row::default().with_number(width, sizes[1]).ruled(0, width),
    ];
    rows[2].put(0, '×');
    if let [digit @ ..10] = multipliers[..] {
        rewrite = digit_by_digit(rewrite, top, digit, &mut rows[0], width);
    } else {
        for multiplier in &multipliers {
            let fact = equation(product([top, *multiplier].map(integer)), integer(top * multiplier));
            rewrite = rewrite.because(say!("Multiply by {part}: {fact}.", part = integer(*multiplier), fact), fact);
        }
    }
    if multipliers.len() > 1 {
        rows.extend(multipliers.iter().map(|multiplier| Row::default().with_number(width, top * multiplier)));
        let mut last = rows.pop()?.ruled(0, width);
        last.put(0, '+');
        rows.push(last);
        let fact = equation(sum(multipliers.iter().map(|multiplier| integer(top * multiplier))), integer(top * bottom));
        rewrite = rewrite.because(say!("Add the rows: {fact}.", fact), fact);
    }
    let whole = equation(product(sizes), &result);
    if places > 0 {
        let says =
            say!("Count the decimal places of both numbers. The answer has as many, {places}: {whole}.", places, whole);
        rewrite = rewrite.because(says, whole.clone());
    }
    rows.push(Row::default().with_number(width, &result));
    Some(rewrite.showing(grid::draw(rows, &say!("{result}, in columns", result = whole))))
}
cases!(multiply: "354 * 438" => "155052", "-4.3 * 2.71" => "-11.653", "7 * 286" => "2002", "0.3 * 0.4" => None, "345 * 100" => None);

fn digit_by_digit(mut rewrite: Rewrite, top: u64, multiplier: u64, carries: &mut Row, width: usize) -> Rewrite {
    let (mut carry, last) = (0, top.ilog10());
    for column in 0..=last {
        let digit = top / 10u64.pow(column) % 10;
        let total = digit * multiplier + carry;
        let terms = [product([multiplier, digit].map(integer))].into_iter().chain((carry > 0).then(|| integer(carry)));
        let fact = equation(sum(terms), integer(total));
        carry = if column < last { total / 10 } else { 0 };
        let mut says = say!("{fact}.", fact);
        if carry > 0 {
            says = Sentence::then(
                says,
                say!("Write {digit}, and carry {carry}.", digit = integer(total % 10), carry = integer(carry)),
            );
            carries.put(width - column as usize - 1, carry);
        }
        rewrite = rewrite.because(says, fact);
    }
    rewrite
}
