//! The answer, with its decimal and its other forms.

use longhand_algebra::normal::{are_equal, rational_value};
use longhand_algebra::numeric::{Precision, round};
use longhand_algebra::view::number_value;
use longhand_protocol::{Answer, Form, Math, Request, Rounding};
use longhand_syntax::{Expr, Function, Op, Problem, Task, apply, decimal, fraction, integer, signed};
use num_traits::{One, Signed};

use crate::engine::math;
use crate::topics::Conclusion;

const FIGURES_BESIDE: u32 = 6;
const MOST_DIGITS: u32 = 1000;

pub(super) fn of(conclusion: &Conclusion, request: &Request, problem: &Problem, notes: &mut Vec<String>) -> Answer {
    let mut answer = Answer::default();
    (answer.approximate, answer.forms) = (conclusion.is_approximate, conclusion.forms.clone());
    let Some(line) = &conclusion.line else {
        let written = conclusion.written.clone().unwrap_or_default();
        (answer.text, answer.latex) = (written.text, written.latex);
        return answer;
    };
    let mut shown = math(line);
    let keeps_its_form = matches!(problem.task, Task::Factor);
    match wanted_precision(request.options.round, problem).filter(|_| !keeps_its_form) {
        Some(precision) => match rounded(line, precision, conclusion) {
            Some(rounded) if rounded == *line => {}
            Some(rounded) => {
                if !conclusion.is_approximate {
                    answer.forms.insert(0, Form::new("Exact", shown));
                }
                answer.approximate |= !has_same_numbers(line, &rounded);
                shown = math(&rounded);
            }
            None => notes.push("I can't be sure of that many digits, so I have not rounded the answer.".into()),
        },
        None if keeps_its_form || conclusion.is_approximate => {}
        None => answer.decimal = in_decimals(line, conclusion),
    }
    answer.forms.extend(mixed_number(line).map(|mixed| Form::new("Mixed number", math(&mixed))));
    (answer.text, answer.latex) = (shown.text, shown.latex);
    answer
}

/// The answer, rounded as the problem's wording asks.
pub(crate) fn rounded_as_asked(conclusion: &Conclusion, problem: &Problem) -> Option<Expr> {
    rounded(conclusion.line.as_ref()?, wanted_precision(None, problem)?, conclusion)
}

fn wanted_precision(round: Option<Rounding>, problem: &Problem) -> Option<Precision> {
    use longhand_syntax::Precision as Worded;
    match (round, problem.precision) {
        (Some(Rounding::Figures(count)), _) | (None, Some(Worded::Figures(count))) => {
            Some(Precision::Figures(count.clamp(1, MOST_DIGITS)))
        }
        (Some(Rounding::Places(count)), _) | (None, Some(Worded::Places(count))) => {
            Some(Precision::Places(count.min(MOST_DIGITS)))
        }
        _ => None,
    }
}

/// The sides of the line that have no letters.
fn numbers(line: &Expr) -> Vec<&Expr> {
    match line {
        _ if line.is_statement() => line.args().iter().flat_map(numbers).collect(),
        _ if line.has_variables() || longhand_algebra::numeric::real_value(line).is_none() => vec![],
        _ => vec![line],
    }
}

fn with_numbers(line: &Expr, conclusion: &Conclusion, change: impl Fn(&Expr) -> Option<Expr>) -> Option<Expr> {
    let change = |number: &Expr| match conclusion.is_in_degrees {
        true => change(&fraction(number, apply(Function::Degrees, 1)))
            .map(|count| signed(count.split_sign().0, apply(Function::Degrees, count.split_sign().1))),
        false => change(number),
    };
    let changes: Vec<(&Expr, Expr)> =
        numbers(line).into_iter().map(|number| Some((number, change(number)?))).collect::<Option<_>>()?;
    Some(line.replace(&|node| match changes.iter().find(|(old, _)| *old == node) {
        Some((_, new)) => Some(new.clone()),
        None => (!node.is_statement()).then(|| node.clone()),
    }))
}

/// `None` if any digit would be in doubt.
fn rounded(line: &Expr, precision: Precision, conclusion: &Conclusion) -> Option<Expr> {
    with_numbers(line, conclusion, |number| {
        let rounded = round(number, precision)?;
        let places =
            |number: &Expr| if let Op::Number(digits) = number.split_sign().1.op() { digits.places() } else { 0 };
        // Padding an approximate value with zeros would claim digits that are not known.
        (!conclusion.is_approximate || places(number) == 0 || places(&rounded) <= places(number)).then_some(rounded)
    })
}

fn has_same_numbers(first: &Expr, second: &Expr) -> bool {
    numbers(first).into_iter().zip(numbers(second)).all(|(a, b)| are_equal(a, b, false))
}

fn in_decimals(line: &Expr, conclusion: &Conclusion) -> Option<Math> {
    let decimals = with_numbers(line, conclusion, |number| {
        let is_digits = matches!(number.split_sign().1.op(), Op::Number(_));
        let exact = rational_value(number).and_then(|value| decimal(&value));
        let short = exact.filter(|exact| is_digits || exact.to_string().len() <= 12);
        short.or_else(|| round(number, Precision::Figures(FIGURES_BESIDE)))
    })?;
    let Math { text, latex, .. } = math(&decimals);
    match (decimals == *line, has_same_numbers(line, &decimals), line.is_statement()) {
        (true, ..) => None,
        (_, true, true) => Some(Math::new(text, latex)),
        (_, true, false) => Some(Math::new(format!("= {text}"), format!("= {latex}"))),
        (_, false, true) if text.contains(" = ") && !text.contains(['<', '>']) => {
            Some(Math::new(text.replace(" = ", " ≈ "), latex.replace('=', "\\approx ")))
        }
        (_, false, _) => Some(Math::new(format!("≈ {text}"), format!("\\approx {latex}"))),
    }
}

fn mixed_number(line: &Expr) -> Option<Expr> {
    let value = number_value(line).filter(|value| line.split_sign().1.is(Op::Fraction) && !value.is_integer())?;
    let size = value.abs();
    let parts = [size.to_integer(), size.fract().numer(), size.denom()];
    (size > One::one()).then(|| signed(value.is_negative(), Expr::new(Op::Mixed, parts.map(integer).to_vec())))
}
