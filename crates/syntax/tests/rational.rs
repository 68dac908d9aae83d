//! `Rational` against `num-rational`, most of all where a value crosses between small and large.

use longhand_syntax::Rational;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

fn values() -> Vec<BigRational> {
    let edges = [0i128, 1, 2, 3, 6, 46_341, (1 << 31) - 1, 1 << 31, (1 << 32) + 2, (1 << 63) - 1, 1 << 63, 3 << 90];
    let over = |top: i128| edges[1..].iter().map(move |&bottom| BigRational::new(top.into(), bottom.into()));
    edges.iter().flat_map(|&top| over(top).chain(over(-top))).collect()
}

fn ours(value: &BigRational) -> Rational {
    Rational::new(value.numer() * -6, value.denom() * -6)
}

#[test]
fn agrees_on_each_pair() {
    let values = values();
    for (a, b) in values.iter().flat_map(|a| values.iter().step_by(5).map(move |b| (a, b))) {
        let (x, y) = (ours(a), ours(b));
        assert_eq!([&x + &y, &x - &y, &x * &y], [a + b, a - b, a * b].each_ref().map(ours), "{a} and {b}");
        assert_eq!((x.cmp(&y), x == y), (a.cmp(b), a == b), "{a} and {b}");
        if !b.is_zero() {
            assert_eq!([&x / &y, &x % &y], [a / b, a % b].each_ref().map(ours), "{a} and {b}");
        }
    }
}

#[test]
fn takes_a_float_exactly() {
    for value in [0.0, -0.0, 1.0, -6.0, 0.1, -2.5e-310, 1e300, f64::NAN, f64::INFINITY] {
        assert_eq!(Rational::from_float(value), BigRational::from_float(value).as_ref().map(ours), "{value}");
    }
}

#[test]
fn agrees_on_each_value() {
    for a in values() {
        let x = ours(&a);
        assert_eq!((&x.numer(), &x.denom(), x.to_string()), (a.numer(), a.denom(), a.to_string()));
        assert_eq!(
            [-&x, x.abs(), x.floor(), x.ceil(), x.round(), x.pow(3)],
            [-&a, a.abs(), a.floor(), a.ceil(), a.round(), a.pow(3)].each_ref().map(ours),
            "{a}"
        );
        assert_eq!((x.to_f64(), x.to_integer()), (a.to_f64(), a.to_integer()));
        assert_eq!(x.bits(), [a.numer(), a.denom()].map(BigInt::bits));
        if let Some((top, bottom)) = a.numer().to_i64().zip(a.denom().to_i64()) {
            assert_eq!(Rational::of(top, -bottom), -&x);
        }
        if !a.is_zero() {
            assert_eq!(x.pow(-2), ours(&a.pow(-2)));
        }
    }
}
