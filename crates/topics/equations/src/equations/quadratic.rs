//! The four ways to solve a quadratic equation.

use longhand_algebra::number::common_divisor;
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Term, is_number};
use longhand_syntax::{
    Expr, Op, Relation, Word, equation, fraction, minus, negative, opposite, plus, plus_minus, power, product,
    relation, sqrt, sum, variable,
};
use num_traits::{One, Signed};

use super::balance::{nonzero, transfer};
use super::polynomial::{
    BY_FACTORING, by_roots, is_lone_power, quadratic_coefficients, split_zero_product, splits, write_in_standard_form,
};
use super::radical::undo_power;
use super::shape::{has_other_letters, is_zero};
use super::tidying::multiply_out;
use longhand_engine::{Method, Outcome, Rewrite, STUCK, Scope, Work, cases, say};
use longhand_expressions::terms::over;

const BY_SQUARE_ROOTS: Method = Method { id: "square-roots", label: "Square roots", plan: by_roots };
const BY_FORMULA: Method = Method { id: "quadratic-formula", label: "Quadratic formula", plan: by_formula };
const BY_COMPLETING: Method =
    Method { id: "completing-the-square", label: "Completing the square", plan: by_completing_the_square };

/// The methods that apply, best first.
pub(super) fn methods(line: &Expr, poly: &Poly, scope: &Scope) -> Vec<Method> {
    let has_middle_term = !poly.coefficient(0, 1).is_zero();
    let factors = splits(poly, |factor| factor.degree(0) > 0);
    let prefers_factors = split_zero_product(line, scope).is_some() || (factors && has_other_letters(line, scope));
    let options = [
        (BY_FACTORING, prefers_factors),
        (BY_SQUARE_ROOTS, !has_middle_term || is_lone_power(line, scope)),
        (BY_FACTORING, factors && !prefers_factors),
        (BY_FORMULA, true),
        (BY_COMPLETING, has_middle_term),
    ];
    options.into_iter().filter_map(|(method, applies)| applies.then_some(method)).collect()
}

fn by_formula(work: &mut Work) -> Outcome {
    write_in_standard_form(work)?;
    let [a, b, c] = quadratic_coefficients(&work.line(), &work.scope)?;
    let discriminant_of = |[a, b, c]: [&Expr; 3]| minus(power(b, 2), product([&4.into(), a, c]));
    let formula_of = |a: &Expr, b: &Expr, under: &Expr| {
        fraction(sum([negative(b), plus_minus(sqrt(under))]), product([&2.into(), a]))
    };
    let letters = ["a", "b", "c"].map(variable);
    let general = discriminant_of(letters.each_ref());
    let scope = work.scope.clone();
    let has_letters = has_other_letters(&work.line(), &scope) || letters.contains(&scope.unknown);
    let discriminant = work.aside("find-discriminant", &discriminant_of([&a, &b, &c]), Work::expand, |value| {
        let meaning = match scope.signs(value) {
            _ if is_zero(value) => "It is zero, so there is one solution.",
            signs if signs.is_positive() => "It is positive, so there are two solutions.",
            signs if signs.is_negative() && scope.is_complex() => "It is negative, so the solutions are complex.",
            _ => "",
        };
        let named: Vec<Expr> =
            letters.iter().zip([&a, &b, &c]).map(|(letter, value)| equation(letter, value)).collect();
        match has_letters {
            true => say!(
                "The coefficients are {coefficients}, so the discriminant is {value}.",
                coefficients = vec![&a, &b, &c],
                value
            )
            .then(meaning),
            false => say!("With {named}, the discriminant {general} is {value}.", named, general, value).then(meaning),
        }
    })?;
    if !scope.is_complex() && scope.signs(&discriminant).is_negative() {
        let says = "The discriminant is negative, and no real number is its square root.";
        return work.perform(Rewrite::new("rule-out-negative-discriminant", says, Word::NoSolution));
    }
    let mut needed = nonzero(&Term::of(&a), &scope);
    needed.extend(
        (discriminant.has_variables() && !scope.is_complex())
            .then(|| relation(&discriminant, Relation::GreaterOrEqual, 0)),
    );
    let says = say!("Use the quadratic formula, {formula}.", formula = formula_of(&letters[0], &letters[1], &general));
    let filled = equation(&scope.unknown, formula_of(&a, &b, &discriminant));
    let bottom = scope.simplified(&product([&2.into(), &a])).ok_or(STUCK)?;
    let top =
        [(!is_zero(&b)).then(|| opposite(&b)), (!is_zero(&discriminant)).then(|| plus_minus(sqrt(&discriminant)))];
    let tidied = equation(&scope.unknown, fraction(sum(top.into_iter().flatten()), bottom));
    let mut rewrite = Rewrite::group("use-quadratic-formula", says)
        .provided(needed)
        .step("Put in the coefficients and the discriminant.", &filled);
    if tidied != filled {
        let undone = [
            (is_zero(&b) || b.as_negative().is_some()).then(|| negative(&b)),
            is_zero(&discriminant).then(|| sqrt(0)),
            Some(product([&2.into(), &a])),
        ];
        rewrite =
            rewrite.step(say!("Work out {undone}.", undone = undone.into_iter().flatten().collect::<Vec<_>>()), tidied);
    }
    let simplify_root =
        |work: &mut Work| work.each_match(&|node| node.is(Op::PlusMinus), &|work| work.inside(&[0], Work::simplify));
    work.perform(rewrite.then(simplify_root))?;
    work.apply(cancel_before_splitting).map(drop)
}

/// Cancels once for both solutions. Where the root came out exactly, it is quicker to work out each.
fn cancel_before_splitting(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [top, bottom] = line.as_equation()?[1].as_op(Op::Fraction)?;
    let [centre, spread] = top.as_op(Op::Sum)?;
    let [root] = spread.as_op(Op::PlusMinus).filter(|[root]| !is_number(root))?;
    let parts = [centre, root, bottom].map(Term::of);
    let common = parts.iter().map(|part| part.coefficient.abs()).reduce(|a, b| common_divisor(&a, &b))?;
    let [centre, root, bottom] =
        parts.map(|part| part.with_coefficient(&part.coefficient / &common).write(scope.style.numerals));
    let cancelled = line.with_part(&[1], over(sum([centre, plus_minus(root)]), bottom));
    (common.is_integer() && !common.is_one()).then(|| {
        Rewrite::new("cancel-factors", say!("Divide each term on top, and the bottom, by {common}.", common), cancelled)
    })
}
cases!(cancel_before_splitting:
    "x = (6 ± 4sqrt(5))/2" => "x = 3 ± 2sqrt(5)",
    "x = (-2 ± 2sqrt(7))/6" => "x = (-1 ± sqrt(7))/3",
    "x = (6 ± 4)/2" => None,
    "x = (3 ± 2sqrt(5))/2" => None,
);

fn by_completing_the_square(work: &mut Work) -> Outcome {
    let (unknown, scope) = (work.scope.unknown.clone(), work.scope.clone());
    if !is_ready_to_complete(&work.line(), &scope) {
        write_in_standard_form(work)?;
        if let Some(rewrite) = transfer(&work.line(), 0, |term| !term.contains(&unknown)) {
            work.perform(rewrite)?;
        }
    }
    let [left, right] = work.line().as_equation().cloned().ok_or(STUCK)?;
    let [a, b, _] = quadratic_coefficients(&equation(&left, 0), &scope)?;
    let simplified = |expr: Expr| scope.simplified(&expr).ok_or(STUCK);
    let middle = simplified(fraction(&b, &a))?;
    let left = plus(power(&unknown, 2), Term::of(&middle).times(&Term::of(&unknown)).write(scope.style.numerals));
    if a != 1.into() {
        let divided = equation(&left, simplified(fraction(right, &a))?);
        let rewrite = Rewrite::new("divide-sides", say!("Divide both sides by {a}.", a), divided);
        work.perform(rewrite.provided(nonzero(&Term::of(&a), &scope)))?;
    }
    let half = simplified(fraction(&middle, 2))?;
    let square = simplified(power(&half, 2))?;
    let says = say!("Half of {middle} is {half}. Add its square, {square}, to both sides.", middle, half, square);
    let added = work.line().map_args(|side| if is_zero(side) { square.clone() } else { plus(side, &square) });
    let rewrite = Rewrite::group("complete-the-square", says).step("Show the addition on both sides.", added);
    work.perform(rewrite.then(|work| work.inside(&[1], multiply_out)))?;
    let completed = work.line().with_part(&[0], power(plus(&unknown, half), 2));
    work.perform(Rewrite::new("write-as-square", "The left side is now a perfect square.", completed))?;
    work.require(&[undo_power])
}

/// Whether it is already `ax^2 + bx = c`.
fn is_ready_to_complete(line: &Expr, scope: &Scope) -> bool {
    let is_power = |term: &Expr, exponent: i32| {
        Term::of(term).factors == [(scope.unknown.clone(), longhand_algebra::number::whole(exponent))]
    };
    line.as_equation().is_some_and(|[left, right]| {
        is_number(right) && matches!(left.terms(), [first, second] if is_power(first, 2) && is_power(second, 1))
    })
}
