//! Reading and printing, from the outside.

use longhand_syntax::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[test]
fn reads_each_form_and_prints_it_plainly() {
    for (typed, printed) in [
        ("1,000 + .5 + 1.50 + 15%", "1000 + 0.5 + 1.50 + 15%"),
        ("1.5e3", "1.5 * 10^3"),
        ("2e + 1", "2e + 1"),
        ("2 1/3 - 2--4", "2 1/3 - 2 - (-4)"),
        ("a + -b", "a + (-b)"),
        ("1/2x", "(1/2)x"),
        ("3/4*5/6", "(3/4) * (5/6)"),
        ("3/4 ÷ 1/2", "(3/4) ÷ (1/2)"),
        ("x^2y^-1", "x^2 y^(-1)"),
        ("2^3^2", "2^(3^2)"),
        ("x1 + theta_2 + 2pi k + p*i", "x_1 + theta_2 + 2pi k + p i"),
        ("||2 - 9| - 10| + 3|x|", "abs(abs(2 - 9) - 10) + 3abs(x)"),
        ("sin 2x cos x + SIN^2(x) + sin^-1(x)", "sin(2x) cos(x) + sin(x)^2 + arcsin(x)"),
        ("log2(8) + log_b(x) + log(x, 3) + log 100", "log_2(8) + log(x, b) + log_3(x) + log(100)"),
        ("gcd(12,180) + fac(3) + sin(30 deg)", "gcd(12, 180) + 3! + sin(30°)"),
        ("d^2/dx^2(x^3) + int(x, x, 0, 1) + lim(1/x, x, 0+)", "d^2/dx^2(x^3) + int(x, x, 0, 1) + lim(1/x, x, 0+)"),
        ("-1 < x <= 3 or x = 5 and (y != 2 or y > 7)", "-1 < x <= 3 or x = 5 and (y != 2 or y > 7)"),
        ("x + y = 1\nx - y = 2;", "x + y = 1 and x - y = 2"),
    ] {
        assert_eq!(parse(typed).unwrap().to_string(), printed);
    }
}

#[test]
fn a_minus_sign_covers_the_power() {
    assert_eq!(parse("-2^2").unwrap(), negative(power(2, 2)));
}

#[test]
fn errors_name_the_cause_and_the_place() {
    for (typed, message, span) in [
        ("12/(2+4", "This bracket is never closed", 3..4),
        ("2(x + 3)) - 1", "This bracket was never opened", 8..9),
        ("(1 + 2]", "does not match", 6..7),
        ("|x + 1", "This bar is never closed", 0..1),
        ("2 + * 3", "missing before “*”", 4..5),
        ("3 +", "missing after “+”", 2..3),
        ("3..4", "only one decimal point", 2..3),
        ("2 3", "nothing between these two numbers", 0..3),
        ("5 + ()", "brackets are empty", 4..6),
        ("é + 1", "do not know the symbol", 0..1),
        ("1 + mod(3)", "two numbers", 4..10),
        ("2(x = 1)", "cannot be used as a number", 0..8),
        ("green apples", "do not know the word", 0..5),
        ("", "Some maths is missing", 0..0),
    ] {
        let error = parse(typed).unwrap_err();
        assert!(error.message.to_string().contains(message), "{typed}: {}", error.message);
        assert_eq!(error.span, span, "{typed}");
    }
}

#[test]
fn deep_nesting_is_refused() {
    for (open, close) in [("(", ")"), ("-", ""), ("2^", ""), ("sin ", ""), ("1/", ""), ("|", "|"), ("", "!")] {
        let text = format!("{}1{}", open.repeat(1000), close.repeat(1000));
        assert_eq!(parse(&text).unwrap_err().kind, ErrorKind::TooLarge, "{open}");
    }
}

#[test]
fn brackets_side_by_side_are_not_nested() {
    assert_eq!(parse(&"(x + 1)".repeat(300)).unwrap().factors().len(), 300);
}

#[test]
fn typesets_with_only_the_brackets_needed() {
    for (typed, latex) in [
        ("(x + 1)/(2y) - 3", "\\frac{x + 1}{2y} - 3"),
        ("(1/2)x^(n + 1)", "\\frac{1}{2}x^{n + 1}"),
        ("(2/3)^2 * 5", "\\left(\\frac{2}{3}\\right)^{2} \\cdot 5"),
        ("2pi r sin(x)^2 <= -root(x, 4)", "2\\pi r\\sin^{2}(x) \\le -\\sqrt[4]{x}"),
    ] {
        assert_eq!(parse(typed).unwrap().to_latex(), latex);
    }
    let mathml = parse("x/2 < pi").unwrap().to_mathml();
    assert!(mathml.contains("<mfrac><mi>x</mi><mn>2</mn></mfrac><mo>&lt;</mo><mi>π</mi>"), "{mathml}");
}

fn expression() -> impl Strategy<Value = Expr> {
    let leaves = [
        "0", "7", "120", "2.50", "2 1/3", "x", "a", "d", "p", "n", "l", "o", "r", "s", "x_1", "theta", "delta", "e",
        "i", "pi",
    ];
    let leaf = prop::sample::select(leaves.to_vec()).prop_map(|text| parse(text).unwrap());
    leaf.prop_recursive(4, 30, 4, |inner| {
        let shapes = [
            "-A",
            "±A",
            "A + B",
            "A - B + C",
            "A + (-B)",
            "A B",
            "A B C",
            "A B C A",
            "A/B",
            "A ÷ B",
            "A^B",
            "A!",
            "A%",
            "A°",
            "|A|",
        ];
        let calls = ["sin(A)", "root(A, B)", "log(A, B)", "gcd(A, B)", "d/dx(A)", "int(A, x, B, C)", "lim(A, x, B+)"];
        (prop::sample::select([&shapes[..], &calls[..]].concat()), [inner.clone(), inner.clone(), inner]).prop_map(
            |(shape, parts)| {
                let slots = ["A", "B", "C"].map(variable);
                parse(shape)
                    .unwrap()
                    .replace(&|node| slots.iter().position(|slot| slot == node).map(|index| parts[index].clone()))
            },
        )
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn printed_text_reads_back_as_the_same_tree(left in expression(), right in expression()) {
        let statement = any_of([equation(&left, &right), chain(0, Relation::Less, left, Relation::Less, right)]);
        prop_assert_eq!(parse(&statement.to_string()), Ok(statement));
    }

    #[test]
    fn printed_latex_reads_back_as_the_same_maths(tree in expression()) {
        // On paper, nothing shows where a limit ends.
        let tree = tree.replace(&|node| matches!(node.op(), Op::Limit(_)).then(|| variable("L")));
        for tree in [Expr::new(Op::Limit(Side::Left), vec![tree.clone(), variable("x"), (-2).into()]), tree] {
        let latex = tree.to_latex();
        prop_assert_eq!(parse(&latex).map(|read| read.to_string()), Ok(tree.to_string()), "{}", latex);
}
    }
}
