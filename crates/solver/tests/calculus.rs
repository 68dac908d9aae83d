//! Random functions, whose derivatives, antiderivatives and limits are compared with difference quotients.

use longhand::{Reply, Request, Status, solve};
use longhand_algebra::numeric::{Ball, Point};
use longhand_syntax::{Expr, parse};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const POINTS: [f64; 8] = [-2.31, -1.17, -0.43, 0.19, 0.61, 0.83, 1.37, 2.93];

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() }
}

fn fill(forms: &'static [&'static str], parts: impl Strategy<Value = [String; 2]>) -> impl Strategy<Value = String> {
    (prop::sample::select(forms), parts).prop_map(|(form, [a, b])| form.replace('A', &a).replace('B', &b))
}

fn polynomial() -> impl Strategy<Value = String> {
    let forms = &["x", "Ax", "x + A", "Ax - B", "A - x", "x^2 + A", "Ax^2 - Bx", "x^3 + B"];
    fill(forms, [2..6u8, 1..5u8].prop_map(|numbers| numbers.map(|number| number.to_string())))
}

fn function() -> impl Strategy<Value = String> {
    const FORMS: &[&str] = &[
        "A + B",
        "A - 3(B)",
        "(A)(B)",
        "(A)/(B)",
        "(A)^3",
        "1/(A)^2",
        "(A)^(2/3)",
        "(A)^x",
        "sqrt(A)",
        "e^(A)",
        "2^(A)",
        "ln(A)",
        "log(A)",
        "abs(A)",
        "sin(A)",
        "cos(A)",
        "tan(A)",
        "sec(A)",
        "csc(A)",
        "cot(A)",
        "arcsin((A)/9)",
        "arctan(A)",
        "arcsec(A)",
        "sinh(A)",
        "tanh(A)",
        "asinh(A)",
    ];
    polynomial().prop_recursive(2, 6, 2, |inner| fill(FORMS, [inner.clone(), inner]))
}

/// One of each kind that a first course teaches.
fn integrand() -> impl Strategy<Value = String> {
    const FORMS: &[&str] = &[
        "Ax^3 - B/x^2 + sqrt(x)",
        "x(Ax^2 + B)^4",
        "x^2 sqrt(Ax + B)",
        "e^(Ax)/(B + e^(Ax))",
        "ln(x)^A/(Bx)",
        "x^B e^(-Ax)",
        "x^2 cos(Ax + B)",
        "x^A ln(Bx)",
        "arctan(Ax)",
        "e^(Ax) sin(Bx)",
        "sin(x)^A cos(x)^B",
        "tan(Bx)^A",
        "tan(x)^B sec(x)^A",
        "sin(Ax) cos(Bx)",
        "(x + B)/(x^2 - A^2)",
        "(x^3 + B)/(x(x + A)^2)",
        "(Ax + 1)/(x^2 + 2x + B + 1)",
        "1/((x - B)(x^2 + A))",
        "x^2/sqrt(A^2 - x^2)",
        "sqrt(Ax^2 + B)",
        "1/(x^2 sqrt(Ax^2 - B))",
        "1/(x^2 + A)^2",
    ];
    fill(FORMS, [2..6u8, 1..5u8].prop_map(|numbers| numbers.map(|number| number.to_string())))
}

fn value(expr: &Expr, x: f64) -> Option<f64> {
    let point = Point::default().with(&"x".into(), Ball::near(x)).with(&"C".into(), Ball::exact(0.0));
    point.value(expr).ok().filter(|value| value.is_sharp() && value.size() < 1e6).map(|value| value.re)
}

/// The central difference quotient, where two step sizes agree on it.
fn slope(expr: &Expr, x: f64) -> Option<f64> {
    let [coarse, fine] =
        [1e-4, 1e-5].map(|step| Some((value(expr, x + step)? - value(expr, x - step)?) / (2.0 * step)));
    fine.filter(|fine| coarse.is_some_and(|coarse| (coarse - fine).abs() < 1e-5 * (1.0 + fine.abs())))
}

fn is_close(found: Option<f64>, wanted: f64) -> bool {
    found.is_some_and(|found| (found - wanted).abs() < 1e-4 * (1.0 + wanted.abs()))
}

fn answer(problem: &str) -> Result<Expr, TestCaseError> {
    let Reply { status, answer, message, .. } = solve(&Request::new(problem));
    prop_assert_eq!(status, Status::Solved, "{}: {:?}", problem, message);
    Ok(parse(&answer.unwrap().text).unwrap())
}

proptest! {
    #![proptest_config(config(120))]

    #[test]
    fn a_derivative_is_the_slope(text in function()) {
        let function = parse(&text).unwrap();
        let slopes: Vec<(f64, f64)> = POINTS.iter().filter_map(|x| Some((*x, slope(&function, *x)?))).collect();
        prop_assume!(slopes.len() > 1);
        let derivative = answer(&format!("d/dx({text})"))?;
        for (x, wanted) in slopes.into_iter().filter(|(_, slope)| slope.abs() < 1e5) {
            // Where a curve has flattened out, its derivative can overflow on the way to 0.
 prop_assert!(is_close(value(&derivative, x).or(Some(0.0)), wanted), "{} at {}", derivative, x);
        }
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn an_antiderivative_has_the_integrand_as_its_slope(text in integrand()) {
        let (integrand, antiderivative) = (parse(&text).unwrap(), answer(&format!("int({text}, x)"))?);
        let heights = POINTS.iter().filter_map(|x| Some((*x, value(&integrand, *x).filter(|height| height.abs() < 50.0)?)));
        for (x, wanted) in heights {
            prop_assert!(is_close(slope(&antiderivative, x), wanted), "{} at {}", antiderivative, x);
        }
    }

    #[test]
    fn the_limit_of_a_difference_quotient_is_the_slope(text in fill(&["(A)/(B)", "sqrt(A)", "(A)(B)", "e^(A)", "sin(A)"], [polynomial(), polynomial()])) {
        let wanted = slope(&parse(&text).unwrap(), 1.0);
        prop_assume!(wanted.is_some());
        let limit = answer(&format!("lim(({text} - ({}))/(x - 1), x, 1)", text.replace('x', "(1)")))?;
        prop_assert!(is_close(value(&limit, 1.0), wanted.unwrap()), "{}", limit);
    }
}

#[test]
fn a_function_with_no_values_has_no_calculus() {
    for (problem, words) in [
        ("differentiate ln(-x^2 - 1)", "only positive numbers have logarithms"),
        ("differentiate x/0", "divide by zero"),
        ("integrate log(x, 1) dx", "the base of a logarithm"),
        ("differentiate sqrt(x - 5) + sqrt(1 - x)", "for every real number"),
        ("limit arcsin(x^2 + 2) as x -> 0", "for every real number"),
        ("solve d/dx(ln(x) + ln(-x)) = 1", "for every real number"),
    ] {
        let reply = solve(&Request::new(problem));
        assert_eq!(reply.status, Status::Undefined, "{problem}");
        assert!(reply.message.as_ref().unwrap().contains(words), "{problem}: {:?}", reply.message);
    }
    for problem in ["differentiate sqrt(x - 1) + sqrt(5 - x)", "lim(sqrt(x - 5), x, 9) + lim(sqrt(1 - x), x, 0)"] {
        assert_eq!(solve(&Request::new(problem)).status, Status::Solved, "{problem}");
    }
}
