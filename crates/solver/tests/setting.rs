//! A course's setting: degrees, complex answers, and US or British terms.

use longhand::tutor::{HintRequest, WorkRequest, hint, mark};
use longhand::{Options, Reply, Request, Setting, solve};

fn reply(problem: &str, setting: &str) -> Reply {
    let mut options = Options::default();
    options.setting = Setting::read(setting);
    solve(&Request::new(problem).with_options(options))
}

fn answer(problem: &str, setting: &str) -> String {
    reply(problem, setting).answer.unwrap_or_else(|| panic!("{problem}")).text
}

#[test]
fn bare_angles_are_in_degrees() {
    for (problem, wanted) in [
        ("12 sin 40 to 2 decimal places", "7.71"),
        ("cos 60 + sin(-30)", "0"),
        ("evaluate 2sin(x) at x = 30", "1"),
        ("arccos(1/2)", "60°"),
        ("solve x/10 = sin 30", "x = 5"),
        ("solve 2sin(x) = 1", "x = 30 + 360k or x = 150 + 360k"),
        ("solve 2cos(x) = 1 for 0 <= x <= 360", "x = 60 or x = 300"),
        ("(a) sin 30   (b) tan 45", "(a): 1/2; (b): 1"),
    ] {
        assert_eq!(answer(problem, "degrees"), wanted, "{problem}");
    }
    // It is no angle, so it must not be converted as one.
    assert_eq!(reply("12 sin 40 in degrees", "").answer, None);
}

#[test]
fn what_is_plainly_in_radians_stays_so() {
    for problem in ["sin(pi/6)", "differentiate sin(2x)", "solve sin(x) = 1 for 0 <= x < 2pi", "sin(x)^2 + cos(x)^2"] {
        assert_eq!(answer(problem, "degrees"), answer(problem, ""), "{problem}");
    }
}

#[test]
fn complex_solutions_count_where_the_course_has_them() {
    assert_eq!(["", "complex"].map(|setting| answer("x^2 + 4 = 0", setting)), ["no solution", "x = -2i or x = 2i"]);
    assert_eq!(answer("sqrt(x + 1) = 3", "complex"), "x = 8");
}

#[test]
fn the_sentences_use_the_courses_terms_and_the_answer_does_not_change() {
    for (problem, setting, has, lacks) in [
        ("Find the slope of the line through (1, 2) and (3, 8)", "british", "gradient", "slope"),
        ("x^2 + 5x + 6 = 0", "british", "Factorise", "Factor "),
        ("expand 3(x + 2)", "us", "parentheses", "bracket"),
    ] {
        let words: String = reply(problem, setting).steps.into_iter().map(|step| step.explanation).collect();
        assert!(words.contains(has) && !words.contains(lacks), "{words}");
        assert_eq!(answer(problem, setting), answer(problem, ""));
    }
}

#[test]
fn the_tutor_follows_the_setting() {
    let finishes = |work: [&str; 2], setting| {
        let mut request = WorkRequest::new(work.map(String::from).into());
        request.setting = Setting::read(setting);
        mark(&request).finished
    };
    assert_eq!(["", "degrees"].map(|setting| finishes(["12 sin 30", "6"], setting)), [false, true]);
    assert_eq!(["", "complex"].map(|setting| finishes(["x^2 + 4 = 0", "no solution"], setting)), [true, false]);
    let mut request = HintRequest::new(vec!["2cos 60".into()]);
    request.setting = Setting::read("degrees");
    assert_eq!(hint(&request).step.unwrap().result.text, "2 * (1/2)");
}
