//! Builds equations, inequalities and systems from chosen solutions, and asks for exactly those back by every method.

use longhand::{OfferKind, Request, Status};
use longhand_algebra::normal::are_equal;
use longhand_syntax::{Expr, parse};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// The answer of each method on offer, the default first.
fn answers(problem: &str) -> Vec<Expr> {
    let first = longhand::solve(&Request::new(problem));
    let methods = first.offers.iter().filter(|offer| offer.kind == OfferKind::Method && !offer.current);
    let others: Vec<_> = methods.map(|offer| longhand::solve(&offer.request)).collect();
    let answer_of = |reply: longhand::Reply| {
        assert_eq!(reply.status, Status::Solved, "{problem}: {:?}", reply.message);
        parse(&reply.answer.unwrap().text).unwrap()
    };
    [first].into_iter().chain(others).map(answer_of).collect()
}

/// Whether the two have the same shape, with equal values at its ends.
fn agree(found: &Expr, wanted: &Expr) -> bool {
    if !found.is_statement() {
        return are_equal(found, wanted, true);
    }
    let has_same_shape = found.op() == wanted.op() && found.args().len() == wanted.args().len();
    has_same_shape && found.args().iter().zip(wanted.args()).all(|(own, other)| agree(own, other))
}

#[track_caller]
fn assert_solves(problem: &str, wanted: &str) {
    for found in answers(problem) {
        assert!(agree(&found, &parse(wanted).unwrap()), "{problem} gave {found}, not {wanted}");
    }
}

fn listed(values: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    values.into_iter().map(|value| format!("x = {value}")).collect::<Vec<_>>().join(" or ")
}

/// The multiplied-out polynomial whose roots are these numbers over `denominator`.
fn with_roots(numerators: impl IntoIterator<Item = i64>, denominator: i64) -> String {
    let coefficients = numerators.into_iter().fold(vec![1], |so_far: Vec<i64>, root| {
        let at = |power: usize| so_far.get(power).copied().unwrap_or(0);
        (0..=so_far.len()).map(|power| denominator * at(power.wrapping_sub(1)) - root * at(power)).collect()
    });
    let terms = coefficients.iter().enumerate().rev().map(|(power, value)| format!("({value})x^{power}"));
    terms.collect::<Vec<_>>().join(" + ").replace("x^0", "")
}

fn nonzero() -> impl Strategy<Value = i64> {
    prop_oneof![-6i64..0, 1i64..7]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn linear_equations(root in -12i64..13, a in nonzero(), b in -9i64..10, c in nonzero(), d in 1i64..5) {
        prop_assume!(a != c * d);
        let rest = format!("({})/{d}", a * (root + b) - c * d * root);
        assert_solves(&format!("{a}(x + {b})/{d} = {c}x + {rest}"), &listed([root]));
    }

    #[test]
    fn polynomials_with_rational_roots(roots in btree_set(-6i64..7, 2..5), denominator in 1i64..4) {
        let wanted = listed(roots.iter().map(|root| format!("({root})/{denominator}")));
        assert_solves(&format!("{} = 0", with_roots(roots, denominator)), &wanted);
    }

    #[test]
    fn quadratics_with_surd_or_complex_roots(middle in -7i64..8, square in 1i64..30, scale in nonzero()) {
        let problem = |square: i64| format!("{scale}x^2 + {} = {}x", scale * (middle * middle - square), 2 * scale * middle);
        assert_solves(&problem(square), &listed(["-", "+"].map(|sign| format!("{middle} {sign} sqrt({square})"))));
        assert_solves(&problem(-square), "no solution");
        let wanted = listed(["-", "+"].map(|sign| format!("{middle} {sign} i sqrt({square})")));
        assert_solves(&format!("solve {} over the complex numbers", problem(-square)), &wanted);
    }

    #[test]
    fn false_roots_are_dropped(kept in -6i64..7, gap in 1i64..7, slope in 1i64..4) {
        let (dropped, both) = (kept - gap - slope, with_roots([kept, kept - gap - slope], 1));
        assert_solves(&format!("({both})/(x - {dropped}) + 1 = 1"), &listed([kept]));
        // Both roots solve the squared equation, but the right side is negative at the lower one.
        let zero = kept - gap;
        let radicand = format!("{}x + {}", kept + dropped - 2 * zero, zero * zero - kept * dropped);
        prop_assume!(gap != slope);
        assert_solves(&format!("sqrt({radicand}) = x - {zero}"), &listed([kept]));
        let logarithms = format!("ln(x - {zero}) + ln(x - {}) = ln({})", kept - slope, gap * slope);
        assert_solves(&logarithms, &listed([kept]));
    }

    #[test]
    fn inequalities(ends in btree_set(-8i64..9, 2), scale in nonzero()) {
        let [low, high] = [ends.first(), ends.last()].map(|end| *end.unwrap());
        let wanted = if scale > 0 { format!("{low} <= x <= {high}") } else { format!("x <= {low} or x >= {high}") };
        assert_solves(&format!("{scale}({}) <= 0", with_roots([low, high], 1)), &wanted);
        assert_solves(&format!("{scale}abs(2x - {}) <= {}", low + high, scale * (high - low)), &wanted);
        assert_solves(&format!("{}/(x - {high}) >= -1", high - low), &format!("x <= {low} or x > {high}"));
    }

    #[test]
    fn linear_systems(values in vec(-9i64..10, 2..5), entries in vec(-3i64..4, 16)) {
        let (problem, wanted) = system(&values, &entries);
        assert_solves(&problem, &wanted);
    }

    #[test]
    fn a_line_and_a_parabola(roots in btree_set(-5i64..6, 2), slope in -4i64..5, height in -5i64..6) {
        let problem = format!("y = {} + {slope}x + {height}; y - {slope}x = {height}", with_roots(roots.clone(), 1));
        let points: Vec<String> = roots.iter().map(|x| format!("x = {x} and y = {}", slope * x + height)).collect();
        assert_solves(&problem, &points.join(" or "));
    }
}

/// A system with exactly this solution: its diagonal is too large for it to be singular.
fn system(values: &[i64], entries: &[i64]) -> (String, String) {
    let (names, count) = (["a", "b", "c", "d", "p", "q", "r", "s", "u", "v"], values.len());
    let row = |row: usize| {
        let entry = |column: usize| {
            entries[(row * count + column) % entries.len()] + if row == column { 3 * count as i64 + 1 } else { 0 }
        };
        let terms: Vec<String> = (0..count).map(|column| format!("{}{}", entry(column), names[column])).collect();
        format!("{} = {}", terms.join(" + "), (0..count).map(|column| entry(column) * values[column]).sum::<i64>())
    };
    let solution: Vec<String> = names.iter().zip(values).map(|(name, value)| format!("{name} = {value}")).collect();
    ((0..count).map(row).collect::<Vec<_>>().join("; "), solution.join(" and "))
}

#[test]
fn ten_unknowns() {
    let (problem, wanted) = system(&[3, -1, 4, 1, -5, 9, 2, -6, 5, 0], &[1, -2, 3, 1, 2, -1, -3]);
    assert_solves(&problem, &wanted);
}
