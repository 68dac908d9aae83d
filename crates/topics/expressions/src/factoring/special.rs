//! Squares and cubes.

use longhand_algebra::number::whole;
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Order, integer, minus, negative, parse, power, product, signed, sum};
use num_traits::Signed;

use super::{degree, negated, root_of, terms_of, write_sum};
use longhand_engine::{Rewrite, Scope, cases, say};

/// Two terms, with a positive one first.
fn binomial(expr: &Expr) -> Option<[Term; 2]> {
    let [a, b] = terms_of(expr).try_into().ok()?;
    Some(if a.coefficient.is_negative() { [b, a] } else { [a, b] }).filter(|[a, _]| a.coefficient.is_positive())
}

pub(super) fn difference_of_squares(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [first, second] = binomial(expr)?;
    let [a, b] = [root_of(&first, 2)?, root_of(&negated(&second), 2)?].map(|root| root.write(scope.style.numerals));
    let formula = parse("a^2 - b^2 = (a + b)(a - b)").ok()?;
    let stages = [
        (say!("Write each term as a square."), minus(power(&a, 2), power(&b, 2))),
        (
            say!("Multiply the sum of {a} and {b} by their difference.", a, b),
            product([sum([&a, &b]), sum([a.clone(), negative(&b)])]),
        ),
    ];
    Some(
        Rewrite::group(
            "factor-difference-of-squares",
            say!("This is a difference of two squares: use {formula}.", formula),
        )
        .steps(expr, stages),
    )
}
cases!(difference_of_squares:
    "9x^2 - 4" => "(3x + 2)(3x - 2)", "-x^2 + 1" => "(1 + x)(1 - x)", "(x + 1)^2 - 9" => "((x + 1) + 3)((x + 1) - 3)",
    "x^2 + 4" => None, "x^2 - 2" => None);

pub(super) fn cubes(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [first, second] = binomial(expr)?;
    let (a, b) = (root_of(&first, 3)?, root_of(&second, 3)?);
    let is_difference = b.coefficient.is_negative();
    let (name, formula) = match is_difference {
        true => ("difference", "a^3 - b^3 = (a - b)(a^2 + ab + b^2)"),
        false => ("sum", "a^3 + b^3 = (a + b)(a^2 - ab + b^2)"),
    };
    let [p, q] = [&a, &b.with_coefficient(b.coefficient.abs())].map(|root| root.write(scope.style.numerals));
    let linear = write_sum(&[a.clone(), b.clone()], scope);
    let quadratic = sum([power(&p, 2), signed(!is_difference, product([&p, &q])), power(&q, 2)]);
    let stages = [
        (say!("Write each term as a cube."), sum([power(&p, 3), signed(is_difference, power(&q, 3))])),
        (say!("Put {p} and {q} into the formula.", p, q), product([&linear, &quadratic])),
        (
            say!("Work out the squares and the product."),
            product([linear, write_sum(&[a.times(&a), negated(&a.times(&b)), b.times(&b)], scope)]),
        ),
    ];
    let says = say!("This is a {name} of two cubes: use {formula}.", name, formula = parse(formula).ok()?);
    Some(Rewrite::group("factor-cubes", says).steps(expr, stages))
}
cases!(cubes: "x^3 - 8" => "(x - 2)(x^2 + 2x + 4)", "27a^3 + b^3" => "(3a + b)(9a^2 - 3ab + b^2)", "x^3 - 4" => None);

/// The two terms whose sum, squared, is these three.
fn as_square(terms: &[Term]) -> Option<[Term; 2]> {
    let [_, _, _] = terms else { return None };
    [(0, 1, 2), (0, 2, 1), (1, 0, 2)].into_iter().find_map(|(first, middle, last)| {
        let (a, b) = (root_of(&terms[first], 2)?, root_of(&terms[last], 2)?);
        let b = if terms[middle].coefficient.is_negative() { negated(&b) } else { b };
        let twice = a.times(&b).times(&whole(2).into());
        (twice.coefficient == terms[middle].coefficient && twice.is_like(&terms[middle])).then_some([a, b])
    })
}

pub(super) fn perfect_square(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [a, b] = as_square(&terms_of(expr))?;
    let is_difference = b.coefficient.is_negative();
    let formula =
        parse(if is_difference { "a^2 - 2ab + b^2 = (a - b)^2" } else { "a^2 + 2ab + b^2 = (a + b)^2" }).ok()?;
    let [p, q] = [&a, &b.with_coefficient(b.coefficient.abs())].map(|root| root.write(scope.style.numerals));
    let spelled = sum([power(&p, 2), signed(is_difference, product([&integer(2), &p, &q])), power(&q, 2)]);
    let stages = [
        (say!("Two terms are the squares of {p} and {q}, and the other is twice their product.", p, q), spelled),
        (say!("Write it as a square."), power(write_sum(&[a, b], scope), 2)),
    ];
    Some(
        Rewrite::group("factor-perfect-square", say!("This is a perfect square: use {formula}.", formula))
            .steps(expr, stages),
    )
}
cases!(perfect_square: "9m^2 + 42mn + 49n^2" => "(3m + 7n)^2", "x^2 - 2x + 1" => "(x - 1)^2", "x^2 + x + 1" => None,
    "x^2 + x + 0" => None);

/// Four terms, of which three make a square.
pub(super) fn square_minus_square(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let terms = Some(terms_of(expr)).filter(|terms| terms.len() == 4)?;
    (0..4).rev().find_map(|index| {
        let mut three = terms.clone();
        let alone = three.remove(index);
        let is_subtracted = alone.coefficient.is_positive();
        root_of(&alone.with_coefficient(alone.coefficient.abs()), 2)?;
        let three: Vec<Term> = if is_subtracted { three.iter().map(negated).collect() } else { three };
        let square = power(write_sum(&as_square(&three)?, scope), 2);
        let alone = alone.write(scope.style.numerals);
        let beside = |part: Expr| if is_subtracted { minus(&alone, part) } else { sum([&part, &alone]) };
        let rewrite = Rewrite::group("group-a-square", "Three of the terms make a perfect square.")
            .step("Group those three.", beside(write_sum(&three, scope)))
            .step("Write them as a square.", beside(square));
        Some(rewrite)
    })
}
cases!(square_minus_square:
    "x^2 + 8x + 16 - y^2" => "(x + 4)^2 - y^2", "9 - a^2 + 2ab - b^2" => "9 - (a - b)^2", "x^2 + 2x + 1 + y^2" => None);

/// `x^4 + 4` is `(x^2 + 2)^2 - 4x^2`.
pub(super) fn complete_the_square(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let mut terms = terms_of(expr);
    terms.order_by_key(|term| std::cmp::Reverse(degree(term)));
    let (first, middle, last) = match &terms[..] {
        [first, last] => (first, None, last),
        [first, middle, last] => (first, Some(middle), last),
        _ => return None,
    };
    let (a, b) = (root_of(first, 2)?, root_of(last, 2)?);
    [b.clone(), negated(&b)].into_iter().find_map(|b| {
        let cross = a.times(&b).times(&whole(2).into());
        let missing = match middle {
            Some(middle) => {
                middle.is_like(&cross).then(|| cross.with_coefficient(&cross.coefficient - &middle.coefficient))?
            }
            None => cross.clone(),
        };
        root_of(&missing, 2).filter(|root| root.coefficient.is_positive())?;
        let added = missing.write(scope.style.numerals);
        let rewrite = Rewrite::group(
            "complete-a-square",
            say!("Add and subtract {added}, to make a difference of squares.", added),
        )
        .step(
            "Add it to the middle, and subtract it at the end.",
            write_sum(&[first.clone(), cross, last.clone(), negated(&missing)], scope),
        )
        .step("The first three terms are a perfect square.", minus(power(write_sum(&[a.clone(), b], scope), 2), added));
        Some(rewrite)
    })
}
cases!(complete_the_square: "x^4 + 4" => "(x^2 + 2)^2 - 4x^2", "x^4 + x^2 + 1" => "(x^2 + 1)^2 - x^2", "x^4 + 1" => None);
