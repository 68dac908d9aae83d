use longhand_syntax::parse;

use super::*;

/// The value of a limit or a definite integral.
fn value(text: &str) -> Result<Extended> {
    let node = parse(text).unwrap();
    let end = |index: usize| Extended::of(&node.args()[index], &Point::default()).unwrap();
    match node.op() {
        Op::Limit(side) => limit(&node.args()[0], &"x".into(), end(2), *side),
        _ => integral(&node.args()[0], &"x".into(), end(2), end(3)),
    }
}

fn assert_values(cases: &[(&str, &str)]) {
    for (text, wanted) in cases {
        let wanted = Extended::of(&parse(wanted).unwrap(), &Point::default()).unwrap_or(Extended::Unsettled);
        assert_eq!(
            value(text).ok().and_then(|found| found.agrees_with(wanted)),
            Some(true),
            "{text}: {:?}",
            value(text)
        );
    }
}

#[test]
fn finds_limits_that_sampling_would_miss() {
    assert_values(&[
        ("lim((x - sin(x))/x^3, x, 0)", "1/6"),
        ("lim((tan(sin(x)) - sin(tan(x)))/x^7, x, 0)", "1/30"),
        ("lim(x^100/e^x, x, inf)", "0"),
        ("lim(ln(ln(x)), x, inf)", "inf"),
        ("lim(1/ln(x), x, 0+)", "0"),
        ("lim((1 + 2/x)^(3x), x, -inf)", "e^6"),
        ("lim((2^x + 3^x)^(1/x), x, inf)", "3"),
        ("lim(sqrt(x^2 + x) + x, x, -inf)", "-1/2"),
        ("lim(arccos(x)/sqrt(1 - x), x, 1)", "sqrt(2)"),
        ("lim((x - pi/2) tan(x), x, pi/2)", "-1"),
        ("lim(x cos(1/x), x, 0)", "0"),
        ("lim(x(2 + sin(x)), x, inf)", "inf"),
        ("lim(floor(x), x, 2-)", "1"),
        ("lim(e^(1/x), x, 0)", "does not exist"),
        ("lim(sec(x), x, inf)", "does not exist"),
        ("lim(tan(x^2), x, inf)", "does not exist"),
        ("lim(cos(1/x), x, 0+)", "does not exist"),
    ]);
}

#[test]
fn integrates_up_to_breaks_and_out_to_infinity() {
    assert_values(&[
        ("int(sin(x), x, pi, 0)", "-2"),
        ("int(abs(x^2 - 2), x, 0, 2)", "(8sqrt(2) - 4)/3"),
        ("int(1/sqrt(1 - x^2), x, -1, 1)", "pi"),
        ("int((x - 1)^(-2/3), x, 0, 2)", "6"),
        ("int(ln(x)^2, x, 0, 1)", "2"),
        ("int(1/(x ln(x)^2), x, e, inf)", "1"),
        ("int(x^(-1.01), x, 1, inf)", "100"),
        ("int(e^(-x^2), x, -inf, inf)", "sqrt(pi)"),
        ("int(e^(-x) sin(x), x, 0, inf)", "1/2"),
        ("int(1/(x ln(x)), x, 2, inf)", "inf"),
        ("int(1/(1 + cos(x)), x, 0, 4)", "inf"),
        ("int(tan(x), x, 0, pi)", "diverges"),
        ("int(cos(x), x, 0, inf)", "diverges"),
    ]);
    assert_eq!(value("int(sqrt(x), x, -1, 1)").err(), Some(Fault::Undefined));
}

#[test]
fn names_the_breaks_exactly() {
    let found = breaks(&parse("sec(x)/((x^2 - 2) ln(x))").unwrap(), &"x".into(), 0.5, 2.0).unwrap();
    let names: Vec<String> = found.into_iter().map(|place| place.exact.unwrap().to_string()).collect();
    assert_eq!(names, ["1", "sqrt(2)", "pi/2"]);
}

#[test]
fn series_are_decided_by_their_terms() {
    use super::Convergence::{Absolute, Conditional, Divergent};
    for (term, wanted) in [
        ("1/n^1.01", Some(Absolute)),
        ("1/(n ln(n))", Some(Divergent)),
        ("(n!)^2/(2n)!", Some(Absolute)),
        ("4^n (n!)^2/(2n)!", Some(Divergent)),
        ("(-1)^n (2n)!/(4^n (n!)^2)", Some(Conditional)),
        ("n! e^n/n^(n + 2)", Some(Absolute)),
        ("(-1)^n/(ln(n) + 1)", Some(Conditional)),
        ("(-1)^n/(sqrt(n) + (-1)^n)", Some(Divergent)),
        ("(-3)^n/(n 3^n)", Some(Conditional)),
        ("cos(pi n)/n", Some(Conditional)),
        ("sin(pi n)", Some(Absolute)),
        ("sin(n)/n^2", Some(Absolute)),
        ("(2 + sin(n))/n", Some(Divergent)),
        ("cos(n)", Some(Divergent)),
        ("sin(n)/n", None),
        ("sin(pi sqrt(n^2 + 1))", None),
    ] {
        assert_eq!(super::convergence(&longhand_syntax::parse(term).unwrap(), &"n".into()).ok(), wanted, "{term}");
    }
}
