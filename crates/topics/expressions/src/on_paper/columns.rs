//! Column addition with carrying, and column subtraction with regrouping.

use longhand_algebra::normal::rational_value;
use longhand_engine::{Rewrite, Scope, Sentence, cases, say};
use longhand_syntax::{Expr, Number, decimal, equation, integer, minus, sum};
use num_traits::Signed;

use super::Digits;
use super::grid::{self, MOST_COLUMNS, Row};
use super::rounding::place_name;

const MOST_ADDENDS: usize = 8;

/// The numbers with their points in line, and how many columns they take. `None` if they are for the head.
fn aligned(numbers: &[Expr]) -> Option<(Vec<Digits>, usize)> {
    let written: Vec<Digits> = numbers.iter().map(Digits::of).collect::<Option<_>>()?;
    let places = written.iter().map(|own| own.places).max()?;
    let rows: Vec<Digits> = written.iter().map(|own| own.padded(places)).collect();
    let width = rows.iter().map(|own| own.digits.len()).max().filter(|width| *width < MOST_COLUMNS)?;
    let is_long = |own: &&Digits| own.digits.iter().filter(|digit| **digit > 0).count() > 1;
    let are_all_wide = rows.iter().filter(|own| own.value() > 12).count() > 1;
    (are_all_wide && rows.iter().any(|own| is_long(&own))).then_some((rows, width))
}

fn written(digits: u64, places: usize) -> Expr {
    Number::from_digits(digits.into(), places as u32).into()
}

fn column_name(column: usize, places: usize) -> Option<Sentence> {
    Some(place_name(column as i32 - places as i32)?.into())
}

fn opening(places: usize) -> &'static str {
    match places {
        0 => "Line up the ones.",
        _ => "Line up the decimal points, and fill any empty places with zeros.",
    }
}

pub(super) fn add(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (rows, width) = aligned(expr.terms()).filter(|(rows, _)| rows.len() <= MOST_ADDENDS)?;
    let places = rows[0].places;
    let says = Sentence::from(opening(places)).then("Add each column, starting from the right.");
    let mut rewrite = Rewrite::new("add-in-columns", says, decimal(&rational_value(expr)?)?);
    let (mut carries, mut carry) = (Row::small(), 0);
    for column in 0..width {
        let digits: Vec<u32> =
            (carry > 0).then_some(carry).into_iter().chain(rows.iter().filter_map(|row| row.at(column))).collect();
        let (total, name) = (digits.iter().sum::<u32>(), column_name(column, places)?);
        let fact = equation(sum(digits.iter().map(|digit| integer(*digit))), integer(total));
        carry = if column + 1 < width { total / 10 } else { 0 };
        let says = match carry {
            _ if digits.len() == 1 => say!("The {name} have only {total}.", name, total),
            0 => say!("Add the {name}: {fact}.", name, fact),
            _ => {
                say!("Add the {name}: {fact}. Write {digit}, and carry {carry}.", name, fact, digit = total % 10, carry)
            }
        };
        rewrite = rewrite.because(says, fact);
        if carry > 0 {
            carries.put(width - column - 1, carry);
        }
    }
    let total = written(rows.iter().map(Digits::value).sum(), places);
    Some(rewrite.showing(grid::draw(
        stacked(carries, &rows, '+', width, &total),
        &say!("{result}, in columns", result = equation(expr, total)),
    )))
}
cases!(add: "478 + 356" => "834", "1.25 + 13.8 + 4" => "19.05", "12 + 11" => None, "300 + 400" => None, "25 - 13" => None);

fn stacked(above: Row, numbers: &[Digits], sign: char, width: usize, result: &Expr) -> Vec<Row> {
    let mut rows: Vec<Row> =
        numbers.iter().map(|own| Row::default().with_number(width, written(own.value(), own.places))).collect();
    let mut last = rows.pop().unwrap_or_default().ruled(0, width);
    last.put(0, sign);
    [above].into_iter().chain(rows).chain([last, Row::default().with_number(width, result)]).collect()
}

pub(super) fn subtract(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [first, second] = expr.terms() else { return None };
    let (rows, width) = aligned(&[first.clone(), second.as_negative()?.clone()])?;
    let (difference, places) = (rational_value(expr).filter(Signed::is_positive)?, rows[0].places);
    let says = Sentence::from(opening(places)).then("Subtract each column, starting from the right.");
    let mut rewrite = Rewrite::new("subtract-in-columns", says, decimal(&difference)?);
    let mut top: Vec<u32> = (0..width).map(|column| rows[0].at(column).unwrap_or(0)).collect();
    for column in 0..width {
        let (taken, name) = (rows[1].at(column).unwrap_or(0), column_name(column, places)?);
        let mut regrouping = Sentence::default();
        if top[column] < taken {
            let lender = (column + 1..width).find(|other| top[*other] > 0)?;
            regrouping = say!(
                "{digit} is less than {taken}, so regroup: take 1 from the {source}.",
                digit = top[column],
                taken,
                source = column_name(lender, places)?
            )
            .then(if lender > column + 1 { "Each 0 on the way becomes 9." } else { "" });
            top[lender] -= 1;
            top[column + 1..lender].fill(9);
            top[column] += 10;
        }
        let fact = equation(minus(integer(top[column]), integer(taken)), integer(top[column] - taken));
        rewrite = rewrite.because(regrouping.then(say!("Subtract the {name}: {fact}.", name, fact)), fact);
    }
    let result = written(rows[0].value() - rows[1].value(), places);
    let mut lines = stacked(Row::small(), &rows, '-', width, &result);
    for column in (0..width).filter(|column| Some(top[*column]) != rows[0].at(*column)) {
        lines[0].put(width - column, top[column]);
        lines[1].strike(width - column);
    }
    Some(rewrite.showing(grid::draw(lines, &say!("{result}, in columns", result = equation(expr, result)))))
}
cases!(subtract: "503 - 278" => "225", "20 - 14.65" => "5.35", "14 - 25" => None);
