//! Options, conditions and offers.

use longhand::{Reply, Request, Status};

fn solve(problem: &str, options: &str) -> Reply {
    longhand::solve(&Request::new(problem).with_options(serde_json::from_str(options).unwrap()))
}

#[test]
fn each_option_changes_the_answer() {
    for (problem, options, usual, changed) in [
        ("2(x + 3) + x + x", r#"{"multiply_out": false}"#, "4x + 6", "2x + 2(x + 3)"),
        ("1/x + 1/y", r#"{"merge_fractions": false}"#, "(y + x)/(xy)", "1/x + 1/y"),
        ("x/2 + y/3 + y", r#"{"merge_fractions": true}"#, "x/2 + 4y/3", "(3x + 8y)/6"),
        ("1/sqrt(2)", r#"{"rationalize": false}"#, "sqrt(2)/2", "1/sqrt(2)"),
        ("x^2 x^3", r#"{"combine_powers": false}"#, "x^5", "x^2 * x^3"),
        ("sqrt(2)", r#"{"round": {"figures": 4}}"#, "sqrt(2)", "1.414"),
        ("3x = 2", r#"{"round": {"places": 2}}"#, "x = 2/3", "x = 0.67"),
    ] {
        assert_eq!(solve(problem, "{}").answer.unwrap().text, usual);
        assert_eq!(solve(problem, options).answer.unwrap().text, changed);
    }
}

#[test]
fn digits_that_are_in_doubt_are_not_shown() {
    let reply = solve("sqrt(2)", r#"{"round": {"figures": 40}}"#);
    assert_eq!(reply.answer.unwrap().text, "sqrt(2)");
    assert!(reply.notes[0].contains("have not rounded"));
}

#[test]
fn conditions_are_stated_plainly() {
    for (problem, wanted) in [
        ("(x + 1)/(x^2 - 1)", &["x != 1", "x != -1"][..]),
        ("x/(x^2 + 1)", &[]),
        ("sqrt(x)^2", &["x >= 0"]),
        ("sqrt(x^2 - 4x + 4)", &[]),
        ("expand ln(xy)", &["x > 0", "y > 0"]),
        ("simplify x/x assuming x > 0", &[]),
    ] {
        let conditions: Vec<String> = solve(problem, "{}").conditions.into_iter().map(|own| own.text).collect();
        assert_eq!(conditions, wanted, "{problem}");
    }
}

#[test]
fn each_offer_leads_to_its_answer() {
    for (problem, label, wanted) in [
        ("sin(30)", "Use degrees", "1/2"),
        ("sqrt(-4)", "Work over the complex numbers", "2i"),
        ("f(x) = sqrt(9x^2); f(a)", "Assume the letters are positive", "3a"),
        ("x^2 - 1", "Factor", "(x + 1)(x - 1)"),
        ("(x^2 + 1)/(x^2 - 1)", "Divide", "1 + 2/(x^2 - 1)"),
        ("1/(x^2 + x)", "Partial fractions", "1/x - 1/(x + 1)"),
        ("divide x^2 + 1 by x - 1", "Synthetic division", "x + 1 + 2/(x - 1)"),
    ] {
        let offer = solve(problem, "{}").offers.into_iter().find(|offer| offer.label == label).expect(label);
        let reply = longhand::solve(&offer.request);
        assert_eq!((reply.status, reply.answer.unwrap().text.as_str()), (Status::Solved, wanted));
    }
}

#[test]
fn a_percentage_is_written_as_a_decimal() {
    let forms = longhand::solve(&longhand::Request::new("p% * 8 = 3")).answer.unwrap().forms;
    assert_eq!(forms.last().unwrap().math.text, "37.5%");
}
