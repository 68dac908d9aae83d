use longhand_algebra::budget;
use longhand_protocol::Check::{Proved, Tested};
use longhand_syntax::parse;

use super::*;

fn givens_of(problem: &str) -> (Expr, std::rc::Rc<Givens>) {
    install();
    let work = longhand_testing::start(problem, |_| Ok(()));
    (work.line(), work.scope.givens)
}

#[test]
fn confirms_sound_steps_and_says_how() {
    for (problem, next, how) in [
        ("(x + 1)^2", "x^2 + 2x + 1", Proved),
        ("(-x)^2 + 1", "x^2 + 1", Proved),
        ("sqrt(x^2)", "abs(x)", Tested),
        ("simplify sqrt(x^2) assuming x > 0", "x", Tested),
        ("simplify abs(x - y) assuming x > 9000, y < -9000", "x - y", Tested),
        ("3x + 1 = 7", "x = 2", Proved),
        ("-2x < 6", "x > -3", Proved),
        ("x^2 = 2", "x = ±sqrt(2)", Proved),
        ("1/(x - 1) = 2", "1 = 2(x - 1)", Proved),
        ("x^2 < 4", "-2 < x < 2", Proved),
        ("2^x = 8", "x = 3", Tested),
        ("x + y = 3; x - y = 1", "x = 2 and y = 1", Proved),
    ] {
        let (line, givens) = givens_of(problem);
        assert_eq!(same_meaning(&line, &parse(next).unwrap(), &givens), Some(how), "{problem}");
    }
}

#[test]
fn rejects_unsound_steps() {
    for (problem, next) in [
        ("(x + 1)^2", "x^2 + 1"),
        ("1/3", "0.3333333333333333333333"),
        ("sqrt(x^2)", "x"),
        ("ln(x^2)", "2ln(x)"),
        ("sqrt(x y)", "sqrt(x) sqrt(y)"),
        ("x", "sqrt(x)^2"),
        ("3x + 1 = 7", "3x = 8"),
        ("-2x < 6", "x < -3"),
        ("x^2 = 4", "x = 2"),
        ("x^2 = 3x", "x = 3"),
        ("sqrt(x) = -2", "x = 4"),
        ("1/x < 1", "1 < x"),
        ("2^x = 8", "no solution"),
        ("solve a x = b for x", "x = a/b"),
        ("x + y = 3; x - y = 1", "x = 2"),
        ("x + y = 3; x - y = 1", "x = 1 and y = 2"),
        ("x^2 + y^2 = 2; x = y", "x = 1 and y = 1"),
        ("solve x^2 = -4 over the complex numbers", "no solution"),
        ("solve x^2 = -4 over the complex numbers", "x = 2i"),
        ("solve x^2 = -4 over the complex numbers", "x = 2i or x = sqrt(-4)"),
        ("solve y = ln(x - a) for x", "x = e^y - a"),
        ("ln(x) = 2", "x = 10^2"),
        ("abs(x - 5000)", "5000 - x"),
        ("abs(x + y + 9000)", "x + y + 9000"),
        ("abs(cos(x/1000))", "cos(x/1000)"),
        ("sqrt((x - 700)^2 (x - 701)^2)", "(x - 700)(x - 701)"),
        ("x", "x^2/x"),
        ("sqrt(x) + sqrt(-x)", "sin(x)"),
        ("solve A = r^2 for r assuming r > 500", "r = -sqrt(A)"),
        ("solve a x = a for x", "x = 1"),
        ("(-1)^x = 1", "x = 0"),
        ("solve 2x = -6 assuming x > 0", "x = -4"),
    ] {
        let (line, givens) = givens_of(problem);
        assert_eq!(same_meaning(&line, &parse(next).unwrap(), &givens), None, "{problem} to {next}");
    }
}

#[test]
fn an_answer_may_not_lie_outside_the_domain() {
    let (_, givens) = givens_of("x^2/(x - 1) = 1/(x - 1)");
    assert_eq!(solves_problem(&parse("x = -1 or x = 1").unwrap(), &givens), None);
    assert_eq!(solves_problem(&parse("x = -1").unwrap(), &givens), Some(Proved));
}

#[test]
fn a_system_may_not_lose_or_gain_solutions() {
    for (problem, answer, holds) in [
        ("x + y = 2; 2x + 2y = 4", "x = 2 - y", true),
        ("x + y = 2; 2x + 2y = 4", "x = 1 and y = 1", false),
        ("x + y = 2; x - y = 0", "no solution", false),
        ("x + y = 2; x + y = 3", "no solution", true),
        ("x y = 6; x + y = 5", "x = 2 and y = 4", false),
    ] {
        assert_eq!(solves_problem(&parse(answer).unwrap(), &givens_of(problem).1).is_some(), holds, "{problem}");
    }
    let (line, givens) = givens_of("x y = x; x + y = 2");
    assert_eq!(same_meaning(&line, &parse("y = 1 and x + y = 2").unwrap(), &givens), None);
    assert_eq!(same_meaning(&line, &parse("y = x/x and x + y = 2").unwrap(), &givens), None);
}

#[test]
fn rounded_roots_must_be_right_and_complete() {
    for (problem, answer, holds) in [
        ("x^3 - x - 1 = 0", "x = 1.32471795724", true),
        ("x^3 - x - 1 = 0", "x = 1.3247179", false),
        ("x^3 - x - 1 = 0", "x = 1.32471795724 or x = 2.5", false),
        ("x^3 - 3x + 1 = 0", "x = 0.347296355334 or x = 1.53208888624", false),
        ("x^3 - x - 1 > 0", "x > 1.32471795724", true),
        ("x^3 - x - 1 > 0", "x < 1.32471795724", false),
    ] {
        let verdict = statement::approximates(&parse(answer).unwrap(), &givens_of(problem).1);
        assert_eq!(verdict.is_some(), holds, "{problem}: {answer}");
    }
}

#[test]
fn confirms_no_step_once_the_budget_has_run_out() {
    let checked = |units| {
        let mut work = longhand_testing::start("x + x", |_| Ok(()));
        work.perform(longhand_engine::Rewrite::new("add-numbers", "Add.", parse("2x").unwrap())).unwrap();
        let mut steps = work.into_steps();
        (budget::limited(units, || check_steps(&mut steps)).is_ok(), steps.len())
    };
    assert_eq!((checked(1000), checked(0)), ((true, 1), (false, 0)));
}
