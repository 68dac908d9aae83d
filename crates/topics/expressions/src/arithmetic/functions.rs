//! Absolute values, factorials, percentages, floors and remainders.

use longhand_algebra::number;
use longhand_algebra::numeric::real_value;
use longhand_algebra::view::{Term, is_number, number_value};
use longhand_syntax::{
    Expr, Function, Op, Rational, Relation, abs, chain, decimal, equation, fraction, integer, opposite, product,
    rational, sum,
};
use num_traits::{One, Signed, ToPrimitive};

use longhand_engine::{Rewrite, Scope, cases, say};

pub(crate) fn absolute_value(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [inner] = expr.as_function(Function::Abs)?;
    let signs = scope.signs(inner);
    let (says, result) = match inner {
        _ if is_number(inner) => {
            let size = inner.split_sign().1;
            let says = say!("{inner} is a distance of {size} from zero, so {expr} is {size}.", inner, size, expr);
            let is_negated = scope.givens.problem.as_negative() == Some(expr);
            (says.then(if is_negated { "The minus sign outside the bars stays." } else { "" }), size.clone())
        }
        _ if signs.is_nonnegative() => {
            (say!("{inner} is not negative, so it is its own absolute value.", inner), inner.clone())
        }
        _ if signs.is_nonpositive() => {
            (say!("{inner} is not positive, so its absolute value is its opposite.", inner), opposite(inner))
        }
        _ => return None,
    };
    Some(Rewrite::new("take-absolute-value", says, result).summary("Take the absolute values."))
}
cases!(absolute_value: "abs(-3)" => "3", "abs(x^2)" => "x^2", "abs(1 - pi)" => "-(1 - pi)", "abs(x)" => None);

pub(crate) fn tidy_bars(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [inner] = expr.as_function(Function::Abs)?;
    let term = Term::of(inner);
    let (unknown, known) = term.partition(|base| !scope.signs(base).is_nonnegative());
    if known.is_one() || unknown.factors.is_empty() {
        return None;
    }
    let bars = abs(unknown.write(scope.style.numerals));
    let size = known.with_coefficient(known.coefficient.abs());
    let says = match size.is_one() {
        true => say!("A minus sign makes no difference inside absolute value bars."),
        false => {
            say!("Take {size} out of the absolute value, as it is positive.", size = size.write(scope.style.numerals))
        }
    };
    let outside = size.times(&Term { coefficient: Rational::one(), factors: vec![(bars, Rational::one())] });
    Some(Rewrite::new("tidy-absolute-value", says, outside.write(scope.style.numerals)))
}
cases!(tidy_bars: "abs(-3x)" => "3abs(x)", "abs(-x)" => "abs(x)", "abs(x - 1)" => None);

pub(crate) fn factorial(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [count] = expr.as_function(Function::Factorial)?;
    let value = number_value(count)?;
    let result = rational(&number::factorial(&value).ok()?);
    let says = say!("{expr} is the product of the whole numbers from {count} down to 1.", expr, count);
    Some(match value.to_i32()? {
        0 | 1 => Rewrite::new("evaluate-factorial", say!("{expr} is 1, by definition.", expr), result),
        count @ 2..=10 => Rewrite::group("evaluate-factorial", says)
            .step("Write the product out.", product((1..=count).rev()))
            .step(say!("That comes to {result}.", result), result),
        _ => Rewrite::new("evaluate-factorial", says, result),
    })
}
cases!(factorial: "4!" => "24", "0!" => "1", "n!" => None);

pub(crate) fn percent(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [amount] = expr.as_function(Function::Percent)?;
    let hundredths = fraction(amount, 100);
    let as_decimal = number_value(amount).and_then(|value| decimal(&(value / number::whole(100))));
    let says = say!("Per cent means out of 100, so {expr} is {hundredths}.", expr, hundredths);
    Some(Rewrite::new("convert-percent", says, as_decimal.unwrap_or(hundredths)))
}
cases!(percent: "35%" => "0.35", "(100/3)%" => "(100/3)/100");

pub(crate) fn floor_or_ceiling(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (Op::Function(function @ (Function::Floor | Function::Ceil)), [inner]) = expr.parts() else { return None };
    let exact = longhand_algebra::normal::rational_value(inner);
    if let Some(value) = exact.as_ref().filter(|value| value.is_integer()) {
        let says = say!("{inner} is a whole number, so there is nothing to round.", inner);
        return Some(Rewrite::new("round-to-whole", says, rational(value)));
    }
    let below = exact.map(|value| value.floor()).or_else(|| {
        let ball = real_value(inner)?;
        let floor = (ball.re - ball.radius).floor();
        (ball.re - ball.radius > floor && ball.re + ball.radius < floor + 1.0).then(|| Rational::from_float(floor))?
    })?;
    let (low, high) = (rational(&below), rational(&(below + Rational::one())));
    let (direction, result) = if *function == Function::Floor { ("down", &low) } else { ("up", &high) };
    let rewrite =
        Rewrite::new("round-to-whole", say!("Round {inner} {direction} to a whole number.", inner, direction), result);
    let fact = chain(&low, Relation::Less, inner, Relation::Less, &high);
    Some(rewrite.because(say!("{inner} lies between {low} and {high}.", inner, low, high), fact))
}
cases!(floor_or_ceiling: "floor(-7/2)" => "-4", "ceil(pi)" => "4", "floor(3)" => "3", "floor(x)" => None);

pub(crate) fn remainder(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [dividend, divisor] = expr.as_function(Function::Mod)?;
    let (a, b) = (number_value(dividend)?, number_value(divisor)?);
    let left_over = number::modulo(&a, &b).ok()?;
    let times = integer(((&a - &left_over) / &b).to_integer());
    let result = scope.number(&left_over);
    let fact: Expr = equation(dividend, sum([product([&times, divisor]), result.clone()]));
    let says = say!("Find the remainder when {dividend} is divided by {divisor}.", dividend, divisor);
    Some(Rewrite::new("take-remainder", says, result).because(say!("{fact}.", fact), fact))
}
cases!(remainder: "mod(17, 5)" => "2", "mod(-1, 5)" => "4", "mod(x, 5)" => None);
