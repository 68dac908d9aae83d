//! Slips in solving equations and inequalities.

use longhand_algebra::number::{common_divisor, whole};
use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_syntax::{
    Expr, Op, Rational, any_of, equation, fraction, minus, negative, plus, plus_minus, power, product, rational,
    relation, sqrt, sum, times,
};
use num_traits::{One, Signed, Zero};

use super::{Slip, slip};

pub(super) const SLIPS: &[Slip] = &[
    slip(
        "move-term-keeping-sign",
        "Moving a term without changing its sign",
        "A term leaves one side when you add its opposite to both, so it arrives on the other side with its sign changed.",
        &["a + b = c -> a = c + b", "u + m = v + n -> u + v = n + m"],
    ),
    slip(
        "drop-sign-of-coefficient",
        "Losing a minus sign in dividing",
        "The minus sign is part of the number in front, so divide by the negative number.",
        &["(-n) u = c -> u = c/n"],
    ),
    slip(
        "change-one-side-only",
        "Changing only one side",
        "Whatever is done to one side has to be done to the other, and to all three parts of a double inequality.",
        &["a + b = c -> a = c", "n u = c -> u = c", "u/n = c -> u = c", "root(u, n) = c -> u = c", "u^n = m -> u = m"],
    ),
    slip(
        "subtract-coefficient",
        "Subtracting instead of dividing",
        "The number in front multiplies the letter, so undo it by dividing both sides.",
        &["n u = c -> u = c - n", "(-n) u = c -> u = c - n"],
    ),
    slip(
        "undo-with-same-operation",
        "Using the wrong inverse",
        "Undo an operation with its opposite: multiplying with dividing, adding with subtracting, a root with a power.",
        &[
            "n u = c -> u = c n",
            "u/n = c -> u = c/n",
            "u/n = c -> u = c + n",
            "u/n = c -> u = c - n",
            "(m u)/n = c -> u = (c m)/n",
            "x + n = m -> x = m/n",
            "sqrt(u) = c -> u = sqrt(c)",
            "sqrt(u) = c -> u = 2c",
            "u^2 = m -> u = m^2",
        ],
    ),
    slip(
        "divide-upside-down",
        "Dividing the wrong way round",
        "Divide by the number that multiplies the unknown: `4x = 3` gives `x = 3/4`.",
        &["n u = c -> u = n/c", "m/u = c -> u = c/m", "m/u = c -> u = c m"],
    ),
    slip(
        "scale-some-terms-only",
        "Missing a term when multiplying or dividing through",
        "When you multiply or divide both sides, every term on both sides is multiplied or divided.",
        &[],
    )
    .computing(scale_some_terms),
    slip(
        "cross-multiply-wrongly",
        "Cross-multiplying",
        "Each top is multiplied by the other bottom: `a/b = c/d` gives `ad = bc`.",
        &[
            "a/b = c/g -> a c = b g",
            "a/b = c/g -> a b = c g",
            "(a + h)/b = c/g -> a g + h = c b",
            "(u + m)/b = (v + n)/g -> g u + m = b v + n",
        ],
    ),
    slip(
        "apply-to-each-term",
        "Squaring or inverting term by term",
        "Square, root or turn over each side as a whole, never its terms one at a time.",
        &[
            "sqrt(u) = a + b -> u = a^2 + b^2",
            "sqrt(u) = a - b -> u = a^2 - b^2",
            "sqrt(u) + a = c -> u + a^2 = c^2",
            "sqrt(u) - a = c -> u - a^2 = c^2",
            "sqrt(u) + sqrt(v) = c -> u + v = c^2",
            "sqrt(u) - sqrt(v) = c -> u - v = c^2",
            "n sqrt(u) = c -> n u = c^2",
            "u^2 + a = c -> u + sqrt(a) = sqrt(c)",
            "1/a + 1/b = 1/c -> a + b = c",
        ],
    ),
    slip(
        "multiply-inequality-by-unknown",
        "Multiplying an inequality by an unknown",
        "What you multiplied or divided by may be negative, which would reverse the sign. Bring everything to one side instead.",
        &["a/u < c -> a < c u", "a/u > c -> a > c u", "u^2 > k u -> u > k", "u^2 < k u -> u < k"],
    ),
    slip(
        "solve-inequality-as-equation",
        "Solving an inequality like an equation",
        "Find where the two sides are equal, and then test a value in each range between those points.",
        &[
            "u v > 0 -> u > 0 or v > 0",
            "u v < 0 -> u < 0 or v < 0",
            "u v > 0 -> u > 0 and v > 0",
            "u v < 0 -> u < 0 and v < 0",
            "u^2 < n -> u < sqrt(n)",
            "u^2 > n -> u > sqrt(n) or u > -sqrt(n)",
            "u^2 < n -> u < sqrt(n) or u < -sqrt(n)",
        ],
    ),
    slip(
        "split-absolute-value-wrongly",
        "The cases of an absolute value",
        "`abs(a) < 3` means `-3 < a < 3`; `abs(a) > 3` means `a < -3 or a > 3`. Get the absolute value by itself first.",
        &[
            "abs(u) < c -> u < c",
            "abs(u) < c -> u > c or u < -c",
            "abs(u) > c -> u < c and u > -c",
            "abs(u) > c -> u > c or u > -c",
            "abs(u) < c -> u < c or u < -c",
            "abs(u) < c -> u < c and u < -c",
            "abs(u) + a = c -> u + a = c or u + a = -c",
            "abs(u + a) = c -> u + a = c or u - a = c",
        ],
    ),
    slip(
        "split-product-that-is-not-zero",
        "Splitting a product that is not zero",
        "Only zero forces one of the factors to equal it. Multiply out, bring everything to one side, and factor again.",
        &["u v = c -> u = c or v = c", "u v = n -> u = 0 or v = 0"],
    ),
    slip(
        "read-roots-with-wrong-sign",
        "The signs of the roots",
        "Set each factor equal to zero and solve it: `x + 5 = 0` gives `x = -5`, and `2x - 1 = 0` gives `x = 1/2`.",
        &[],
    )
    .computing(misread_roots),
    slip(
        "complete-square-unbalanced",
        "Completing the square",
        "Halve the coefficient of `x`, and make up for the square that this adds: `x^2 + 6x = (x + 3)^2 - 9`.",
        &[
            "x^2 + n x -> (x + n/2)^2",
            "x^2 + n x -> (x + n/2)^2 + (n/2)^2",
            "x^2 + n x -> (x + n)^2 - n^2",
            "x^2 + n x -> (x + n/2)^2 - n/2",
        ],
    ),
    slip(
        "misuse-quadratic-formula",
        "The quadratic formula",
        "With one side zero, `x = (-b ± sqrt(b^2 - 4ac))/(2a)`. Put `a`, `b` and `c` in with their signs, in brackets.",
        &[],
    )
    .computing(misuse_quadratic_formula),
    slip(
        "combine-equations-wrongly",
        "Adding or subtracting equations",
        "When you add or subtract two equations, do the same to every term, on both sides, and watch the signs.",
        &[],
    )
    .computing(combine_equations),
];

/// Multiplies by the common denominator, or divides by a coefficient, but leaves some terms as they were.
fn scale_some_terms(part: &Expr) -> Vec<Expr> {
    let Some((left, own, right)) = part.as_relation() else { return Vec::new() };
    let terms: Vec<Term> = left.terms().iter().chain(right.terms()).map(Term::of).collect();
    if terms.len() > 6 {
        return Vec::new();
    }
    let lowest = terms.iter().fold(Term::one(), |so_far, term| {
        let bottom = term.bottom();
        let shared = common_divisor(&so_far.coefficient, &bottom.coefficient);
        let new = bottom.partition(|base| so_far.exponent_of(base).is_zero()).0;
        so_far.times(&new.with_coefficient(&bottom.coefficient / shared))
    });
    let divisors = terms.iter().filter(|term| !term.factors.is_empty() && !term.coefficient.is_zero());
    let scales = [lowest].into_iter().chain(divisors.map(|term| term.coefficient.recip().into()));
    let mut found = Vec::new();
    for scale in scales.filter(|scale| !scale.factors.is_empty() || !scale.coefficient.abs().is_one()) {
        let is_whole = |index: usize| terms[index].bottom().is_one();
        let only = |missed: usize| (0..terms.len()).map(|index| index == missed).collect::<Vec<bool>>();
        for missed in (0..terms.len()).map(only).chain([(0..terms.len()).map(is_whole).collect()]) {
            let scaled = |(term, is_missed): (&Term, &bool)| if *is_missed { term.clone() } else { term.times(&scale) };
            let written: Vec<Expr> =
                terms.iter().zip(&missed).map(scaled).map(|term| term.write(Numerals::Fractions)).collect();
            let (left, right) = written.split_at(left.terms().len());
            found.push(relation(sum(left), own, sum(right)));
        }
    }
    found
}

/// The unknown, and the coefficients of an equation with everything on the left, constant first.
fn coefficients(part: &Expr) -> Option<(Expr, Vec<Rational>)> {
    let [left, right] = part.as_equation()?;
    let mut ring = Ring::default();
    let coefficients = ring.poly(&minus(left, right))?.coefficients(0)?;
    Some((ring.unknowns().first()?.clone(), coefficients))
}

fn misread_roots(part: &Expr) -> Vec<Expr> {
    let attempt = || {
        let (x, coefficients) = coefficients(part).filter(|(_, coefficients)| (3..=5).contains(&coefficients.len()))?;
        part.args().contains(&0.into()).then_some(())?;
        let factors = longhand_algebra::poly::Poly::from_coefficients(coefficients).factor().ok()?.factors;
        let linear = factors.iter().map(|(factor, _)| <[Rational; 2]>::try_from(factor.coefficients(0)?).ok());
        let linear: Vec<[Rational; 2]> = linear.collect::<Option<_>>()?;
        let read = |root: fn(&Rational, &Rational) -> Rational| {
            any_of(linear.iter().map(|[constant, slope]| equation(&x, rational(&root(constant, slope)))))
        };
        Some(vec![
            read(|constant, slope| constant / slope),
            read(|constant, _| -constant),
            read(|constant, _| constant.clone()),
        ])
    };
    attempt().unwrap_or_default()
}

fn misuse_quadratic_formula(part: &Expr) -> Vec<Expr> {
    let Some((x, Ok([c, b, a]))) = coefficients(part).map(|(x, found)| (x, <[Rational; 3]>::try_from(found))) else {
        return Vec::new();
    };
    let [start, square, four_ac, bottom] = [
        rational(&-&b),
        power(rational(&b), 2),
        product([&whole(4), &a, &c].map(rational)),
        rational(&(whole(2) * &a)),
    ];
    let formula = |start: &Expr, under: Expr, bottom: &Expr| fraction(plus(start, plus_minus(sqrt(under))), bottom);
    let under = minus(&square, &four_ac);
    let mut values = vec![
        formula(&rational(&b), under.clone(), &bottom),
        formula(&start, plus(&square, &four_ac), &bottom),
        formula(&start, under.clone(), &rational(&a)),
        formula(&start, minus(&square, times(rational(&a), rational(&c))), &bottom),
        formula(&start, minus(rational(&b), &four_ac), &bottom),
        plus(&start, plus_minus(fraction(sqrt(&under), &bottom))),
        plus(fraction(&start, &bottom), plus_minus(sqrt(&under))),
        fraction(plus(&start, plus_minus(&under)), &bottom),
    ];
    values.extend((!a.is_one()).then(|| formula(&start, under.clone(), &2.into())));
    values
        .extend(b.is_negative().then(|| formula(&start, minus(negative(power(rational(&-&b), 2)), &four_ac), &bottom)));
    values.into_iter().map(|value| equation(&x, value)).collect()
}

/// The left sides are added and the right ones subtracted, or the like; or the terms that should cancel are dropped.
fn combine_equations(part: &Expr) -> Vec<Expr> {
    let Some([Some([a, b]), Some([c, d])]) =
        part.as_op::<2>(Op::And).map(|both| both.each_ref().map(Expr::as_equation))
    else {
        return Vec::new();
    };
    let mut combined =
        vec![equation(plus(a, c), minus(b, d)), equation(minus(a, c), plus(b, d)), equation(minus(a, c), minus(d, b))];
    if let ([p, q], [r, s]) = (a.terms(), c.terms()) {
        for right in [plus(b, d), minus(b, d)] {
            combined.push(equation(plus(minus(p, r), plus(q, s)), &right));
            combined.push(equation(plus(plus(p, r), minus(q, s)), &right));
        }
    }
    let beside = |new: &Expr| [new.clone(), part.with_part(&[0], new.clone()), part.with_part(&[1], new.clone())];
    combined.iter().flat_map(beside).collect()
}

/// A system of two equations, with one that gives a letter's value put into the other: alone, and beside it.
pub(super) fn substituted(system: &Expr) -> Vec<Expr> {
    let Some([first, second]) = system.as_op(Op::And) else { return Vec::new() };
    let put = |(given, other): (&Expr, &Expr)| {
        let [letter, value] = given.as_equation().filter(|[letter, _]| letter.as_variable().is_some())?;
        let result = other.substitute(letter, value);
        Some([result.clone(), longhand_syntax::all_of([given, &result])])
    };
    [(first, second), (second, first)].into_iter().filter_map(put).flatten().collect()
}
