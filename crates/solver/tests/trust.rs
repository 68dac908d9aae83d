//! Answers that are easy to get wrong with every step looking right, and what the checker will not take on trust.

mod common;

use longhand::{Check, Request, Status, solve};
use longhand_check::Draft;
use longhand_engine::{Claim, Stop};
use longhand_syntax::parse;

/// The answer and its conditions, or the status.
fn outcome(problem: &str) -> String {
    let reply = solve(&Request::new(problem));
    assert_eq!(common::rejection(problem), None, "{problem}");
    let conditions = reply.conditions.into_iter().map(|condition| condition.text);
    let all: Vec<String> = reply.answer.map(|answer| answer.text).into_iter().chain(conditions).collect();
    if reply.status == Status::Solved { all.join(" | ") } else { format!("{:?}", reply.status) }
}

fn assert_outcomes(cases: &[(&str, &str)]) {
    let wrong: Vec<_> = cases
        .iter()
        .map(|(problem, wanted)| (problem, outcome(problem), wanted))
        .filter(|(_, got, wanted)| got != *wanted)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_restriction_counts_however_far_from_zero_it_is() {
    assert_outcomes(&[
        ("solve A = pi r^2 for r assuming r > 10", "r = sqrt(A/pi) | A >= 0 | A > 100pi"),
        ("solve y^2 = a for y assuming y < -1000", "y = -sqrt(a) | a > 1000000"),
        ("solve y + a = 5 for y assuming y > 0", "y = 5 - a | a < 5"),
        ("inverse f(x) = 1/x^2 for x > 3", "1/sqrt(x) | 0 < x < 1/9"),
        ("inverse f(x) = x^2 - x for x > 0", "Undefined"),
        ("inverse f(x) = x^2 - x for x > 1", "(1 + sqrt(1 + 4x))/2 | x > 0"),
        ("inverse f(x) = (x^2 - 1)/(x - 1)", "x - 1 | x != 2"),
    ]);
}

#[test]
fn a_formula_comes_with_what_it_needs() {
    assert_outcomes(&[
        ("solve (x + 2)/(x - a) = 0 for x", "x = -2 | a != -2"),
        ("solve (x - 1)/(x - a) = 0 for x", "x = 1 | a != 1"),
        ("x/y = 1; x - y = 0", "x = y | y != 0"),
        ("solve (x^2 - a^2)/(x - a) = 0 for x", "x = -a | a != 0"),
        ("solve T = 2pi sqrt(L/g) for L", "L = g(T/(2pi))^2 | T >= 0"),
        // Which roots fit depends on a.
        ("solve sqrt(x - a) = x for x", "Unsupported"),
    ]);
}

#[test]
fn a_base_that_is_not_positive_can_repeat() {
    assert_outcomes(&[
        ("solve (-1)^x = 1", "x = 2k | k is an integer"),
        ("i^n = 1", "n = 4k | k is an integer"),
        ("i^n = -i", "n = 3 + 4k | k is an integer"),
        ("(-2)^x = -8", "x = 3"),
        ("(-2)^x = 8", "no solution"),
        ("0^x = 0", "Unsupported"),
    ]);
}

#[test]
fn a_function_with_no_values_has_no_calculus() {
    assert_outcomes(&[
        ("differentiate ln(sin(x) - 2)", "Undefined"),
        ("integrate sqrt(cos(x) - 3) dx", "Undefined"),
        ("differentiate ln(ln(sin(x)))", "Unsupported"),
        ("differentiate sqrt(x - 5000)", "1/(2sqrt(x - 5000))"),
        ("domain sqrt(3 + 2cos(x))", "all real numbers"),
    ]);
}

#[test]
fn places_where_a_formula_fails_are_worked_round() {
    assert_outcomes(&[
        ("differentiate (x - 1) abs(x - 1) at x = 1", "0"),
        ("f(x) = x^4; f'(1) + f''(2)", "52"),
        ("integrate 1/(2 + cos(x)) dx from 0 to 2pi", "2pi sqrt(3)/3"),
        ("integrate 1/(e^x + 1) dx from 0 to inf", "ln(2)"),
        ("sin(acot(-3/4))", "4/5"),
        ("solve cbrt(x^2) - 5cbrt(x) + 4 = 0", "x = 1 or x = 64"),
        ("solve cbrt(x + 19) - cbrt(x) = 1", "x = -27 or x = 8"),
        ("solve sin(3x) = 0.5 for 0 <= x <= 120", "x = 10 or x = 50"),
        ("solve cos(x/20) = 1 for 0 <= x <= 120 in radians", "x = 0"),
    ]);
}

#[test]
fn a_unit_that_is_wanted_is_not_a_factor() {
    assert_outcomes(&[
        ("express in cm² 3 m²", "30000 cm^2"),
        ("express in km/h 20 m/s", "72 km/h"),
        ("convert to cm 3 m", "300 cm"),
        ("express in cm² 3x m²", "Invalid"),
    ]);
}

#[test]
fn the_word_integer_is_not_passed_over() {
    assert_outcomes(&[
        ("integer quotient of 17 ÷ 5", "3"),
        ("integer quotient of 17 and 5", "Invalid"),
        ("integer average of 3 and 4", "Invalid"),
        ("integer value of 3.4", "Invalid"),
        ("integer part of 17/5", "3"),
        ("integer square root of 50", "7"),
        ("integer cube root of 50", "3"),
        ("integer value of 12/4", "3"),
        ("integer value of 17/5", "Invalid"),
        ("integer fourth root of 50", "Invalid"),
        ("integer part of -17/5", "Invalid"),
    ]);
}

#[test]
fn to_compare_two_numbers_says_which_is_larger() {
    assert_outcomes(&[
        ("compare 3/7 and 2/5", "3/7 > 2/5"),
        ("compare sqrt(2) and 1.5", "sqrt(2) < 1.5"),
        ("compare 0.5 and 1/2", "equal"),
        ("compare x^2 and x", "not equal"),
        ("compare 3/7 with 2/5", "not equal"),
    ]);
}

#[test]
fn a_function_that_is_not_defined_is_not_a_factor() {
    assert_outcomes(&[
        ("limit of (f (x + h) - f (x))/h as h -> 0", "Invalid"),
        ("limit of (g(2 + h) - g(2 - h))/(2h) as h -> 0", "Invalid"),
        ("simplify (p(x + h) - p(x))/h", "Invalid"),
        ("simplify f (3)", "Invalid"),
        ("simplify a(b + c) - a(c + 1)", "ab - a"),
    ]);
}

#[test]
fn a_last_piece_may_hold_otherwise() {
    let function = "f(x) = {x^2 if x < 0; 2x + 1 otherwise}.";
    assert_outcomes(&[
        (&format!("{function} Find f(3)."), "7"),
        (&format!("{function} Find f(-3)."), "9"),
        (&format!("{function} Is f continuous at x = 0?"), "continuous: no; discontinuity: jump"),
        ("f(x) = {5 if x = 1; 2x otherwise}. Find f(1) and f(2).", "f(1): 5; f(2): 4"),
    ]);
}

#[test]
fn a_speed_is_not_a_position() {
    assert_outcomes(&[("Find the distance traveled for the speed f(t) = 6t + 18, with 0 <= t <= 7", "Invalid")]);
}

#[test]
fn a_step_is_labelled_only_as_far_as_it_was_checked() {
    let check = |problem: &str, rule: &str| {
        solve(&Request::new(problem)).steps.into_iter().find(|step| step.rule == rule).unwrap().check
    };
    assert_eq!(check("x + 1", "already-simple"), Check::Unchecked);
    assert_eq!(check("factor 97", "factor-number"), Check::Proved);
    assert_eq!(check("Find the mean of 1, 2 and 6.", "use-mean-formula"), Check::Proved);
    // With no answer to hold it against, nothing confirms how the working was set up.
    assert_eq!(check("domain sqrt(cos(x) - x)", "state-requirements"), Check::Unchecked);
}

fn is_rejected(typed: &str, spoil: impl FnOnce(&mut longhand_check::Solution)) -> bool {
    let problem = &common::problems(typed)[0];
    let mut draft = Draft::of(problem, &Default::default());
    assert!(draft.clone().checked(problem).outcome.is_ok(), "{typed}");
    spoil(&mut draft.0);
    matches!(draft.checked(problem).outcome, Err(Stop::Rejected(_)))
}

#[test]
fn the_answer_must_be_where_the_steps_end() {
    assert!(is_rejected("2x + 1 = 7", |solution| solution.steps.truncate(1)));
    assert!(is_rejected("2(x + 1) + 3", |solution| drop(solution.steps.remove(0))));
    assert!(is_rejected("Is x = 2 a solution of x + 1 = 3?", |solution| solution
        .steps
        .retain(|step| step.claim != Claim::Answers)));
}

#[test]
fn a_plan_cannot_give_itself_a_fact() {
    assert!(is_rejected("sqrt(x^2) + sqrt(x^2)", |solution| {
        let [false_line, fact] = ["2x", "x > 0"].map(|text| parse(text).unwrap());
        let mut detour = solution.steps.last().unwrap().clone();
        detour.givens = detour.givens.changed(|givens| givens.domain.push(fact));
        (detour.claim, detour.substeps) = (Claim::Same, Vec::new());
        let line = detour.after.clone();
        solution.steps.push(longhand_engine::Step {
            before: line.clone(),
            after: false_line.clone(),
            ..detour.clone()
        });
        solution.steps.push(longhand_engine::Step { before: false_line, after: line, ..detour });
    }));
}
