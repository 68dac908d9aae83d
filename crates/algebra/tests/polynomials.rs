//! Factoring, common divisors and roots, on polynomials built from known parts.

use longhand_algebra::number::{ratio, whole};
use longhand_algebra::poly::{Monomial, Poly};
use longhand_algebra::view::Ring;
use longhand_syntax::{Order, parse};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn factors(text: &str) -> Vec<String> {
    let mut ring = Ring::default();
    let factored = ring.poly(&parse(text).unwrap()).unwrap().factor().unwrap();
    let mut written: Vec<String> =
        factored.factors.iter().map(|(factor, power)| format!("({})^{power}", ring.write(factor))).collect();
    written.order();
    written
}

#[test]
fn factors_completely() {
    assert_eq!(factors("x^4 + 4"), ["(x^2 + 2x + 2)^1", "(x^2 - 2x + 2)^1"]);
    assert_eq!(factors("x^4 + 1"), ["(x^4 + 1)^1"]);
    assert_eq!(factors("2x^5 - 4x^4 + 2x^3"), ["(x - 1)^2", "(x)^3"]);
    assert_eq!(factors("x^4 - y^6"), ["(x^2 + y^3)^1", "(x^2 - y^3)^1"]);
    assert_eq!(factors("16x^8 y^4 - 81z^4"), ["(2x^2 y + 3z)^1", "(2x^2 y - 3z)^1", "(4x^4 y^2 + 9z^2)^1"]);
    assert_eq!(factors("x^9 - 8y^6"), ["(x^3 - 2y^2)^1", "(x^6 + 2x^3 y^2 + 4y^4)^1"]);
    assert_eq!(factors("x^4 - y^3"), ["(x^4 - y^3)^1"]);
    assert_eq!(factors("(1000003x^3 - 999983)(7x^4 + 123456789x + 5)").len(), 2);
    assert_eq!(factors("x^24 - 1").len(), 8);
    assert_eq!(factors("a^3 + b^3 + c^3 - 3abc"), ["(a + b + c)^1", "(a^2 - ab - ac + b^2 - bc + c^2)^1"]);
}

fn poly(variables: usize) -> impl Strategy<Value = Poly> {
    let term = (prop::collection::vec(0..3u32, variables), -6..7i64);
    let terms = prop::collection::vec(term, 2..4);
    let summed = terms.prop_map(|terms| {
        terms
            .into_iter()
            .fold(Poly::default(), |sum, (powers, value)| &sum + &Poly::term(Monomial::new(powers), whole(value)))
    });
    summed.prop_filter("a constant", |poly| !poly.is_constant())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_product_has_the_factors_of_its_parts(a in poly(2), b in poly(2)) {
        longhand_algebra::install();
        let count = |poly: &Poly| poly.factor().unwrap().factors.iter().map(|(_, power)| power).sum::<u32>();
        let product = &a * &b;
        let factored = product.factor().unwrap();
        let rebuilt = factored.factors.iter().fold(Poly::from(factored.constant), |total, (factor, power)| &total * &factor.pow(*power).unwrap());
        prop_assert_eq!(count(&product), count(&a) + count(&b));
        prop_assert_eq!(rebuilt, product);
    }

    #[test]
    fn a_common_factor_is_found(a in poly(3), b in poly(3), common in poly(3)) {
        longhand_algebra::install();
        prop_assert_eq!((&a * &common).gcd(&(&b * &common)).unwrap(), (&a.gcd(&b).unwrap() * &common).primitive());
    }

    #[test]
    fn each_root_is_isolated(tops in prop::collection::btree_set(-40..40i64, 1..7)) {
        longhand_algebra::install();
        let no_real_roots = Poly::from_coefficients([whole(1), whole(1), whole(1)]);
        let product = tops.iter().fold(no_real_roots, |total, top| &total * &Poly::from_coefficients([ratio(-top, 4), whole(1)]));
        let roots = product.real_roots().unwrap();
        prop_assert_eq!(roots.len(), tops.len());
        for (root, top) in roots.iter().zip(&tops) {
            prop_assert!(root.low < ratio(*top, 4) && ratio(*top, 4) < root.high);
        }
    }
}
