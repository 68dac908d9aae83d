//! Questions about lines, functions, conics and angles: how they are read, answered, refused and marked.

use longhand::tutor::{HintRequest, Verdict, WorkRequest, hint, mark};
use longhand::{Request, Status, solve};

fn answer(problem: &str) -> String {
    let reply = solve(&Request::new(problem));
    reply.answer.map_or_else(|| format!("{:?}: {:?}", reply.status, reply.message), |answer| answer.text)
}

fn lines(work: &str) -> Vec<String> {
    work.split(" | ").map(String::from).collect()
}

#[test]
fn a_domain_after_an_inverse_is_the_inverse_s_and_all_zeros_include_the_complex() {
    assert_eq!(
        answer("Find the inverse of f(x) = sqrt(x - 2) and state its domain."),
        "inverse: x^2 + 2; domain: x >= 0"
    );
    assert_eq!(answer("Find all the zeros of x^3 + x"), "x = 0 or x = -i or x = i");
    assert_eq!(answer("Find all real zeros of x^3 + x"), "x = 0");
}

#[test]
fn each_noun_is_read_by_its_own_name() {
    let unread: std::collections::BTreeSet<&str> =
        longhand_language::nouns().into_iter().filter(|own| !own.1).map(|own| own.0).collect();
    // These are restated only with their values, as in "unknown y when".
    assert_eq!(Vec::from_iter(unread), ["initial slope", "initial value", "otherwise", "unknown", "with respect to"]);
}

#[test]
fn any_way_of_giving_an_object_combines_with_anything_asked() {
    let givens = [
        "the line through (1, 5) and (3, 9)",
        "the line with slope 2 through (-1, 1)",
        "the line 4x - 2y + 6 = 0",
        "the line parallel to y = 2x through (0, 3)",
        "the line through (1, 5) perpendicular to x + 2y = 0",
    ];
    for given in givens {
        assert_eq!(answer(&format!("Find the x-intercept of {given}")), "(-3/2, 0)", "{given}");
        assert_eq!(answer(&format!("Write {given} in standard form")), "2x - y = -3", "{given}");
    }
    for given in ["x^2/25 + y^2/16 = 1", "the ellipse with vertices (±5, 0) and co-vertices (0, ±4)"] {
        assert_eq!(
            answer(&format!("Find the foci and the eccentricity of {given}")),
            "foci: (-3, 0), (3, 0); eccentricity: 3/5"
        );
    }
}

#[test]
fn a_function_is_followed_through_its_turns_gaps_and_pieces() {
    for (problem, wanted) in [
        ("Find the range of f(x) = x + 1/x", "y <= -2 or y >= 2"),
        ("Find the range of f(x) = (2x + 1)/(x - 3)", "y != 2"),
        ("Find the range of f(x) = x e^(-x)", "y <= 1/e"),
        ("Find the range of f(x) = x^2 - 2x, 0 <= x <= 3", "-1 <= y <= 3"),
        ("Solve by graphing: x - y >= 4; y > x + 1", "no solution"),
        ("Is f(x) = x^3 + x one-to-one?", "yes"),
        ("Find the vertical asymptote of g(x) = 2 - ln(3x + 9)", "x = -3"),
        ("Find the turning points of y = x^3 - 3x^2", "local maximum: (0, 0); local minimum: (2, -4)"),
        ("f(x) = {x + 3 if x < 0; 2x + 6 if x >= 0}. Find f(0).", "6"),
        (r"Find f(2) if f(x) = \begin{cases} x^2 & x \le 1 \\ 5 & \text{otherwise} \end{cases}", "5"),
    ] {
        assert_eq!(answer(problem), wanted, "{problem}");
    }
}

#[test]
fn points_and_functions_may_be_named_as_exam_papers_name_them() {
    for (problem, wanted) in [
        ("A is the point (1, 2) and B is the point (5, 10). Find the equation of the line AB.", "y = 2x"),
        ("A(1, 2) and B(4, 6). Find AB.", "5"),
        ("P(2, 3) and Q(8, 11) are two points. Find the midpoint of PQ.", "(5, 7)"),
        ("Find the perpendicular bisector of AB, where A = (1, 2) and B = (5, 4).", "y = -2x + 9"),
        ("A(0, 0), B(1, 3) and C(2, 1). Find the equation of the line through C parallel to AB.", "y = 3x - 5"),
        (
            "A(-1, 2) and B(5, 10) are the ends of a diameter of a circle. Find its equation.",
            "(x - 2)^2 + (y - 6)^2 = 25",
        ),
        ("(3, 4) is the center of a circle with radius 2. Find its equation.", "(x - 3)^2 + (y - 4)^2 = 4"),
        ("The function f is defined by f : x ↦ 3x - 2. Find f^-1(x).", "(x + 2)/3"),
        ("The graph of f(x) = sqrt(x) is reflected over the y-axis. Write a formula for it.", "g(x) = sqrt(-x)"),
        ("f: x ↦ 2x + 1 and g: x ↦ x^2. Find fg(3).", "19"),
        (r"Find the difference quotient \frac{f(x+h)-f(x)}{h}, h \neq 0, for f(x) = 2x^2", "4x + 2h"),
    ] {
        assert_eq!(answer(problem), wanted, "{problem}");
    }
}

#[test]
fn every_root_is_found_or_none_is_given() {
    assert_eq!(answer("cos(x) = x"), "x = 0.739085");
    assert_eq!(answer("Solve x^2 = 2^x to 2 decimal places"), "x = -0.77 or x = 2 or x = 4");
    // These have endlessly many.
    for problem in ["tan(x) = x", "sin(x) = 1/x"] {
        assert_eq!(solve(&Request::new(problem)).status, Status::Unsupported, "{problem}");
    }
}

#[test]
fn what_cannot_be_is_not_answered() {
    for problem in [
        "Find the equation of the line through (1, 2) and (1, 2)",
        "Find the equation of the line through (0, 0), (1, 1) and (2, 5)",
        "Find the radius of x^2 + y^2 + 4 = 0",
        "Find the equation of the ellipse with vertices (±3, 0) and foci (±5, 0)",
        "Find the equation of the parabola with vertex (0, 0), focus (0, 2) and directrix y = -3",
        "A(1, 2), B(3, 4) and C(5, 9). Find the midpoint of AD.",
        "domain f(g(h(x)))",
        "Calculate 2:30 + 1:45",
        "Work out 11:05 − 9:20",
        "Find the slope of the asymptote of y = 1/x",
        "Find the inverse of f(x) = x^2 on [-1, 2]",
        "f(x) = x and g(x) = 2x. Where is f(x) greater than g(x)?",
    ] {
        assert_ne!(solve(&Request::new(problem)).status, Status::Solved, "{problem}: {}", answer(problem));
    }
}

#[test]
fn properties_are_marked_one_at_a_time() {
    use Verdict::{Ok, Wrong};
    const CIRCLE: &str = "Find the center and radius of x^2 + y^2 - 6x + 2y - 6 = 0";
    for (work, verdicts, is_finished) in [
        (
            "Find the equation of the line through (1, 5) and (3, 9) | m = (9 - 5)/(3 - 1) = 2 | y - 5 = 2(x - 1) | y = 2x + 3",
            &[Ok, Ok, Ok][..],
            true,
        ),
        ("Find the equation of the line through (1, 5) and (3, 9) | m = 1/2 | y = 2x + 7", &[Wrong, Wrong], false),
        (&format!("{CIRCLE} | (x - 3)^2 + (y + 1)^2 = 16 | r = 4 | centre (3, -1)"), &[Ok, Ok, Ok], true),
        (&format!("{CIRCLE} | centre (3, -1)"), &[Ok], false),
        (&format!("{CIRCLE} | (x - 3)^2 + (y + 1)^2 = 6 | radius = 16"), &[Wrong, Wrong], false),
        ("Find the range of f(x) = x^2 + 1 | y > 1 | [1, ∞)", &[Wrong, Ok], true),
        ("Find the x-intercepts of y = x^2 - x - 6 | (3, 0) | (-2, 0)", &[Ok, Ok], true),
        ("Is f(x) = x^3 - x even, odd or neither? | f(-x) = -x^3 + x | even | odd", &[Ok, Wrong, Ok], true),
    ] {
        let marking = mark(&WorkRequest::new(lines(work)));
        let found: Vec<Verdict> = marking.lines[1..].iter().map(|line| line.verdict).collect();
        assert_eq!((&found[..], marking.finished), (verdicts, is_finished), "{work}");
    }
    let next = hint(&HintRequest::new(lines(&format!("{CIRCLE} | centre (3, -1)"))));
    assert_eq!(next.step.unwrap().result.text, "r = 4");
}

#[test]
fn a_proof_is_finished_when_one_side_has_become_the_other() {
    use Verdict::{Ok, Wrong};
    const CLAIM: &str = "Prove that sec(x) - cos(x) = sin(x) tan(x)";
    for (work, verdicts, is_finished) in [
        (
            "LHS = 1/cos(x) - cos(x) | = (1 - cos(x)^2)/cos(x) | = sin(x)^2/cos(x) | = sin(x) tan(x) = RHS",
            &[Ok, Ok, Ok, Ok][..],
            true,
        ),
        ("sec x - cos x ≡ (1 - cos^2 x)/cos x ≡ sin^2 x/cos x ≡ tan x sin x", &[Ok], true),
        ("LHS = sin(x)^2/cos(x) | RHS = sin(x)^2/cos(x)", &[Ok, Ok], true),
        ("LHS = 1/cos(x) - cos(x) | sin(x)^2 + cos(x)^2 = 1", &[Ok, Ok], false),
        ("LHS = 1/sin(x) - cos(x)", &[Wrong], false),
        ("LHS = RHS", &[Ok], false),
        ("1/cos(x) - cos(x) | sin(x)^2/cos(x) | sin(x) tan(x)", &[Ok, Ok, Ok], true),
        ("sec(x) - cos(x) | sin(x) tan(x)", &[Ok, Ok], false),
    ] {
        let marking = mark(&WorkRequest::new(lines(&format!("{CLAIM} | {work}"))));
        let found: Vec<Verdict> = marking.lines[1..].iter().map(|line| line.verdict).collect();
        assert_eq!((&found[..], marking.finished), (verdicts, is_finished), "{work}");
    }
    assert!(!mark(&WorkRequest::new(lines(&format!("{CLAIM} | equal")))).finished);
}

#[test]
fn a_fraction_after_a_spaced_slash_is_offered_as_the_divisor() {
    let reply = solve(&Request::new("3/4 / 1/2"));
    assert!(reply.notes[0].contains("whole of 1/2"), "{:?}", reply.notes);
    assert!(reply.offers.iter().any(|offer| answer(&offer.request.problem) == "3/2"));
}
