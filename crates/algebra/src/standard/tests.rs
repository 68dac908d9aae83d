use longhand_syntax::parse;

use super::*;

fn assert_each(cases: &[(&str, &str)], change: impl Fn(Standard, &Expr) -> Expr) {
    let facts = Facts::new(&[parse("p > 0").unwrap()], false);
    for (given, wanted) in cases {
        let found = change(Standard::new(&facts, Numerals::Fractions), &parse(given).unwrap());
        assert_eq!(found.to_string(), *wanted, "{given}");
    }
}

#[test]
fn merges_powers_and_collects_terms() {
    let cases = [
        ("3 * 2x^1 + 0 - x", "5x"),
        ("sqrt(x) cbrt(x) root(x, 6)", "x"),
        ("(1/2)x^(-1/2)", "1/(2sqrt(x))"),
        ("e^x e^(2x)/e^(5x)", "e^(-2x)"),
        ("(2x + 2)/(1 + x)^3", "2/(1 + x)^2"),
        ("x/sqrt(2x)", "(1/2)sqrt(2x)"),
        ("e^(-2ln(x))", "1/x^2"),
        ("sqrt(12) sin(-x)/sqrt(3)", "-2sin(x)"),
    ];
    assert_each(&cases, |standard, expr| standard.form(expr));
}

#[test]
fn keeps_the_signs_that_roots_hide() {
    let cases = [("sqrt(x^2)", "abs(x)"), ("sqrt(4p^2)", "2p"), ("sqrt(x y)", "sqrt(xy)"), ("(x^2)^(1/3)", "x^(2/3)")];
    assert_each(&cases, |standard, expr| standard.form(expr));
}

#[test]
fn multiplies_out() {
    let cases = [("(1 + x)^2 - 1", "x^2 + 2x"), ("(x - 1)/sqrt(x)", "sqrt(x) - 1/sqrt(x)")];
    assert_each(&cases, |standard, expr| standard.write(&standard.expanded(expr)));
}

#[test]
fn gathers_into_one_term() {
    let cases = [
        ("1/x - 1/(x + 1)", "1/(x(x + 1))"),
        ("sqrt(x + 1) + x/(2sqrt(x + 1))", "(3x + 2)/(2sqrt(x + 1))"),
        ("1/sqrt(1 + (x/3)^2)", "3/sqrt(x^2 + 9)"),
        ("(x^2 - 1)/(x^2 + 3x + 2)", "(x - 1)/(x + 2)"),
        ("e^(-x) - x e^(-x)", "(1 - x)e^(-x)"),
    ];
    assert_each(&cases, |standard, expr| standard.write_term(&standard.gathered(expr)));
}
