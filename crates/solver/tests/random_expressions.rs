//! Seeded random expressions: most are solved, no step is rejected, no plan goes round in circles, and every line reads back.

mod common;

use std::cell::Cell;

use longhand::{Request, Status, Step};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

fn expression(leaves: &'static [&'static str], shapes: &'static [&'static str]) -> impl Strategy<Value = String> {
    prop::sample::select(leaves).prop_map(String::from).prop_recursive(3, 12, 2, move |inner| {
        (prop::sample::select(shapes), inner.clone(), inner)
            .prop_map(|(shape, a, b)| shape.replace('A', &a).replace('B', &b))
    })
}

fn assert_lines_read_back(steps: &[Step]) {
    for step in steps {
        let line = &step.result.text;
        assert_eq!(longhand_syntax::parse(line).map(|tree| tree.to_string()).ok().as_ref(), Some(line));
        assert_lines_read_back(&step.substeps);
    }
}

/// Set `CASES` for a longer run.
fn assert_all_end_well(verb: &str, problems: impl Strategy<Value = String>) {
    let cases = std::env::var("CASES").map_or(150, |count| count.parse().unwrap());
    let config = Config { cases, failure_persistence: None, max_shrink_iters: 50, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let solved = Cell::new(0);
    let outcome = runner.run(&problems, |problem| {
        let typed = format!("{verb} {problem}");
        let reply = longhand::solve(&Request::new(&typed));
        let message = reply.message.unwrap_or_default();
        match reply.status {
            Status::Solved => solved.set(solved.get() + 1),
            _ => prop_assert_eq!(common::rejection(&typed), None),
        }
        prop_assert!(!matches!(reply.status, Status::TooLarge | Status::Invalid), "{message}");
        assert_lines_read_back(&reply.steps);
        Ok(())
    });
    outcome.unwrap();
    assert!(solved.get() * 100 >= cases * 85, "only {} of {cases} were solved", solved.get());
}

const OPERATIONS: &[&str] = &["A + B", "A - (B)", "(A)*(B)", "(A)/(B)", "-(A)", "(A)^2", "(A)^(-1)"];

#[test]
fn arithmetic() {
    let shapes =
        &["A + B", "A - (B)", "(A)*(B)", "(A)/(B)", "(A) ÷ (B)", "-(A)", "(A)^2", "(A)^(-2)", "abs(A)", "floor(A)"];
    assert_all_end_well(
        "simplify",
        expression(&["0", "1", "2", "7", "12", "0.5", "1.25", "3/4", "2 1/3", "10%"], shapes),
    );
}

#[test]
fn fractions_with_letters() {
    assert_all_end_well("simplify", expression(&["x", "y", "2x", "x^2", "1", "3", "1/2", "x - 1"], OPERATIONS));
}

#[test]
fn roots_and_powers() {
    let shapes =
        &["A + B", "(A)*(B)", "(A)/(B)", "-(A)", "(A)^2", "sqrt(A)", "cbrt(A)", "(A)^(1/2)", "(A)^(-2/3)", "abs(A)"];
    assert_all_end_well("simplify", expression(&["x", "y", "x^3", "2", "8", "12", "9x^2"], shapes));
}

#[test]
fn complex_numbers() {
    assert_all_end_well(
        "simplify",
        expression(&["i", "2", "3i", "1 - i", "sqrt(-8)", "1/2"], OPERATIONS)
            .prop_map(|line| line + " over the complex numbers"),
    );
}

#[test]
fn logarithms() {
    let leaves = &["ln(x)", "ln(2x^2)", "log_2(8x)", "log(5)", "ln(x/y)", "e^(ln(x))", "2", "ln(sqrt(y))"];
    for verb in ["simplify", "expand", "condense"] {
        assert_all_end_well(verb, expression(leaves, &["A + B", "A - (B)", "3(A)", "(A)/2"]));
    }
}

#[test]
fn trigonometry() {
    let leaves = &["sin(x)", "cos(x)", "tan(x)", "sec(-x)", "sin(2x)", "1", "cos(5pi/6)", "tan(acos(1/3))"];
    assert_all_end_well("simplify", expression(leaves, &["A + B", "A - (B)", "(A)*(B)", "(A)/(B)"]));
}

#[test]
fn factoring() {
    let shapes = &["A + B", "A - (B)", "(A)*(B)"];
    assert_all_end_well("factor", expression(&["x", "2x", "y", "x^2", "1", "3", "x + 2", "(x + 1)^2 - y^2"], shapes));
}
