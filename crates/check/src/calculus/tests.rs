use longhand_syntax::{parse, variable};

use crate::same_meaning;
use longhand_engine::Givens;

/// Whether the checker lets each line follow from the one before it, the first being the problem.
fn accepts_with(lines: &[&str], change: impl FnOnce(&mut Givens)) -> bool {
    crate::install();
    let mut work = longhand_testing::start(lines[0], |_| Ok(()));
    work.scope.change_givens(change);
    let lines: Vec<_> = [work.line()].into_iter().chain(lines[1..].iter().map(|line| parse(line).unwrap())).collect();
    lines.windows(2).all(|pair| same_meaning(&pair[0], &pair[1], &work.scope.givens).is_some())
}

/// Each problem comes with a right next line and a wrong one.
fn assert_tells_apart(cases: &[(&str, &str, &str)], change: impl Fn(&mut Givens)) {
    for (problem, right, wrong) in cases {
        assert!(accepts_with(&[problem, right], &change), "{problem} to {right}");
        assert!(!accepts_with(&[problem, wrong], &change), "{problem} to {wrong}");
    }
}

#[test]
fn differentiates_antiderivatives_back() {
    let cases = [
        ("int(x^2, x)", "x^3/3 + C", "x^3 + C"),
        ("int(x e^x, x)", "x e^x - int(e^x, x)", "x e^x + int(e^x, x)"),
        ("int(3x, x)", "3int(x, x)", "x int(3, x)"),
        ("int(x cos(x), x)", "x sin(x) + cos(x)", "int(x, x) int(cos(x), x)"),
        ("int(1/x, x)", "ln(abs(x)) + C", "ln(x) + C"),
        ("int(sin(2t), t)", "sin(t)^2 + C", "-cos(2t) + C"),
        ("int(x, x)", "x^2/2 + C", "int(x, t)"),
    ];
    assert_tells_apart(&cases, |_| {});
}

#[test]
fn lets_a_constant_go_only_into_the_constant_of_integration() {
    assert!(accepts_with(&["int(2x + 2, x)", "(x + 1)^2 + C", "x^2 + 2x + C"], |_| {}));
    assert!(!accepts_with(&["int(2x + 2, x)", "(x + 1)^2 + C", "x^2 + x + C"], |_| {}));
    assert!(!accepts_with(&["(x + 1)^2 + C", "x^2 + 2x + C"], |_| {}));
}

#[test]
fn follows_a_substitution() {
    let cases = [("int(x cos(x^2), x)", "(1/2) int(cos(u), u)", "int(cos(u), u)")];
    assert_tells_apart(&cases, |givens| givens.lets.push((variable("u"), parse("x^2").unwrap())));
}

#[test]
fn works_definite_integrals_out_for_itself() {
    let cases = [
        ("int(x^2, x, 0, 3)", "9", "-9"),
        ("int(1/x^2, x, -1, 1)", "diverges", "-2"),
        ("int(1/x, x, -1, 1)", "diverges", "0"),
        ("int(e^(-x), x, 0, inf)", "lim(1 - e^(-t), t, inf)", "diverges"),
        ("int(abs(x), x, -1, 2)", "int(-x, x, -1, 0) + int(x, x, 0, 2)", "int(x, x, -1, 2)"),
        ("int(2x e^(x^2), x, 0, 2)", "int(e^u, u, 0, 4)", "int(e^u, u, 0, 2)"),
        ("int(x, x, 0, a)", "a^2/2", "a/2"),
        ("d/dx(int(sin(t^2), t, 0, x^3))", "3x^2 sin(x^6)", "sin(x^6)"),
    ];
    assert_tells_apart(&cases, |_| {});
}

#[test]
fn works_limits_out_for_itself() {
    let cases = [
        ("lim(sin(3x)/x, x, 0)", "lim(3cos(3x), x, 0)", "1"),
        ("lim((x^2 - 1)/(x - 1), x, 1)", "lim(x + 1, x, 1)", "lim(x + 1, x, 0)"),
        ("lim(abs(x)/x, x, 0)", "does not exist", "1"),
        ("lim(1/x, x, 0-)", "-inf", "inf"),
        ("lim((x + 1)/x, x, 1)", "2", "lim(1/1, x, 1)"),
        ("lim((1 + 1/x)^x, x, inf)", "e", "1"),
        ("lim(x sin(1/x), x, 0)", "0", "does not exist"),
        ("lim(sin(kx)/x, x, 0)", "k", "1"),
    ];
    assert_tells_apart(&cases, |_| {});
}

#[test]
fn applies_the_chain_rule_to_a_dependent_letter() {
    let cases = [
        ("d/dx(x^2 + y^2) = 0", "d/dx(y) = -x/y", "2x + 2y = 0"),
        ("d/dx(xy) = 1", "y + x d/dx(y) = 1", "d/dx(y) = 1"),
    ];
    assert_tells_apart(&cases, |givens| givens.dependent = Some((variable("y"), variable("x"))));
}

#[test]
fn a_tangent_passes_through_the_point_with_the_slope_of_the_curve() {
    let curve = parse("x^2 + y^2 = 25").unwrap();
    let point = [(variable("x"), 3.into()), (variable("y"), 4.into())];
    let touches =
        |line| super::is_tangent(&curve, &parse(line).unwrap(), &point, &Givens::new(&curve, false)).is_some();
    assert_eq!(
        ["3x + 4y = 25", "3x + 4y = 24", "4x + 3y = 24", "x^2 + y^2 = 25"].map(touches),
        [true, false, false, false]
    );
}
