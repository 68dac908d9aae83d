//! The tutor, through its public functions.

use longhand::tutor::{Hint, HintRequest, Marking, Role, Verdict, WorkRequest, hint, mark};
use longhand::{Piece, Status};
use serde_json::{Value, json};

fn lines(work: &[&str]) -> Vec<String> {
    work.iter().map(|line| line.to_string()).collect()
}

fn marked(work: &[&str]) -> Marking {
    mark(&WorkRequest::new(lines(work)))
}

fn hinted(work: &[&str]) -> Hint {
    hint(&HintRequest::new(lines(work)))
}

fn text(pieces: &[Piece]) -> String {
    pieces.iter().map(|piece| &*piece.text).collect()
}

/// Follows hints from these lines, and says what went wrong if they do not end at the answer.
fn follow_hints(mut work: Vec<String>) -> Option<String> {
    let mut kept = work.len();
    for _ in 0..30 {
        let hint = hint(&HintRequest::new(work.clone()));
        let Some(step) = hint.step else { break };
        assert!(!hint.goal.is_empty() && !hint.rule.is_empty(), "{work:?}");
        kept = kept.min(hint.from + 1);
        work.truncate(hint.from + 1);
        work.push(step.result.text);
    }
    let marking = mark(&WorkRequest::new(work.clone()));
    let is_right = marking.finished && marking.lines[kept..].iter().all(|line| line.verdict != Verdict::Wrong);
    (!is_right).then(|| work.join(" | "))
}

fn respond(request: &Value) -> Value {
    serde_json::from_str(&longhand::respond(&request.to_string())).unwrap()
}

#[test]
fn gives_evidence_that_a_student_can_verify() {
    for (work, evidence) in [
        (["4(x + 2) - 2", "4x + 1"], "With x = 2, the line above is 14, but yours is 9."),
        (["x^2 = 5x", "x = 5"], "With x = 0, the line above is true but yours is not."),
        (
            ["2x + 1 = 7", "2x = 8"],
            "With x = 4, your line is true but the line above is not: its sides come to 9 and 7.",
        ),
        (["1/3", "0.3333"], "Worked out, the line above is about 0.33333, but yours is 0.3333."),
    ] {
        let line = &marked(&work).lines[1];
        assert_eq!(text(&line.evidence), evidence);
    }
}

#[test]
fn shows_the_part_that_a_slip_concerns() {
    let part = marked(&["x + 3(x + 5) = 2", "4x + 5 = 2"]).lines.remove(1).part.unwrap();
    assert_eq!(part.text, "3(x + 5)");
    assert!(part.latex.starts_with(r"x + \htmlClass{changed}{3"), "{}", part.latex);
}

#[test]
fn blames_no_factoring_on_a_lone_solution() {
    let line = marked(&["6x - 3 = 45", "x = 9"]).lines.remove(1);
    assert_eq!(line.verdict, Verdict::Wrong);
    assert!(line.mistake.is_none_or(|id| !id.starts_with("factor")));
}

#[test]
fn places_a_typing_error_in_the_line_as_it_was_typed() {
    assert_eq!(marked(&["2 + 3", "⇒ = 5 # 1"]).lines[1].span, Some([6, 7]));
    let verdicts: Vec<Verdict> = marked(&["2 +* 3", "5"]).lines.iter().map(|line| line.verdict).collect();
    assert_eq!(verdicts, [Verdict::Invalid, Verdict::Unknown]);
}

#[test]
fn answers_bad_requests_with_a_message() {
    for request in [
        json!({"work": "1 + 1"}),
        json!({"hint": []}),
        json!({"practice": {}}),
        json!({"practice": {"topic": "knots"}}),
        json!({"practice": {"topic": "fractions", "level": 4}}),
        json!({"practice": {"like": "2 +* 3"}}),
    ] {
        let reply = respond(&request);
        assert!(reply["status"] == "invalid" && reply["message"].is_string(), "{request}: {reply}");
    }
    assert_eq!(respond(&json!({"work": []})), json!({"lines": [], "finished": false}));
}

fn workings() -> impl Iterator<Item = (Vec<&'static str>, &'static str)> {
    let rows = include_str!("workings.txt").lines().filter(|row| !row.is_empty() && !row.starts_with('#'));
    rows.map(|row| row.rsplit_once(" => ").map(|(work, wanted)| (work.split(" | ").collect(), wanted)).unwrap())
}

#[test]
fn marks_each_sample_working() {
    let mismarked = workings().filter_map(|(work, wanted)| {
        let marking = marked(&work);
        let verdicts = marking.lines[1..].iter().map(|line| match line.mistake {
            Some(_) => "slip".into(),
            None if line.role == Role::Comment => "note".into(),
            None if line.follows_slip => "follows".into(),
            None => format!("{:?}", line.verdict).to_lowercase(),
        });
        let got = verdicts.chain(marking.finished.then(|| "finished".into())).collect::<Vec<String>>().join(" ");
        (got != wanted).then(|| format!("{} => {got}", work.join(" | ")))
    });
    assert_eq!(mismarked.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn says_what_each_line_does() {
    let work = [
        "2x + 1 = 7",
        "take away 1",
        "7 - 1 = 6",
        "4 * 5 = 20",
        "2x = 8",
        "x = 4",
        "2x = 6",
        "2x = 6",
        "x = 3",
        "check: 2(3) + 1 = 7",
    ];
    let marking = marked(&work);
    let roles: Vec<Role> = marking.lines[1..].iter().map(|line| line.role).collect();
    use Role::{Check, Comment, Correction, Idle, Side, Step};
    assert_eq!(roles, [Comment, Side, Side, Step, Step, Correction, Idle, Step, Check]);
    let following: Vec<usize> = (0..work.len()).filter(|index| marking.lines[*index].follows_slip).collect();
    assert_eq!((following, marking.lines.iter().filter(|line| line.mistake.is_some()).count()), (vec![5], 1));
    let idle = marked(&["2x + 1 = 7", "4 * 5 = 20"]).lines.remove(1);
    assert_eq!((idle.verdict, idle.role), (Verdict::Ok, Idle));
    assert!(text(&idle.evidence).contains("does not move the problem on"));
}

#[test]
fn tells_a_slip_that_lets_in_too_much_from_a_sound_step_that_gains_solutions() {
    for (work, is_a_slip) in [
        (["x - 2 >= 9", "x >= 7"], true),
        (["sqrt(x + 6) = x", "x + 6 = x^2"], false),
        (["4x - 2y = 7; 2x - y = 1", "4x - y = 2"], true),
        (["4x - 2y = 7; 2x - y = 1", "4x - 2y = 2"], false),
    ] {
        let line = marked(&work).lines.remove(1);
        assert_eq!((line.verdict, line.too_wide), (Verdict::Widened, is_a_slip), "{work:?}");
    }
}

#[test]
fn remarks_on_loose_notation_without_marking_it_down() {
    for (work, remark) in [
        (&["2 + 3*4", "3*4 = 12 + 2 = 14"][..], "start a new line"),
        (&["limit (x^2 - 4)/(x - 2) as x -> 2", "x + 2"], "Keep writing “lim”"),
        (&["x^2 = 2", "x = ±sqrt(2)", "x = ±1.41"], "write ≈"),
        (&["solve 2ax = b for x", "x = b/2a"], "brackets round the whole of a denominator"),
        (&["x^2 - 3x + 2 = 0", "(x - 1)(x - 2)"], "Keep the “= 0”"),
        (&["20% of 60", "10% = 6"], "10% * 60 = 6"),
    ] {
        let line = marked(work).lines.pop().unwrap();
        assert!(line.verdict == Verdict::Ok && text(&line.remark).contains(remark), "{work:?}: {line:?}");
    }
}

#[test]
fn remarks_on_the_method_and_on_a_bare_answer() {
    let (square, elimination) =
        ("Solve x^2 + 6x - 7 = 0 by completing the square", "Solve by elimination: x + y = 5; x - y = 1");
    for (work, remark) in [
        (&[square, "(x + 7)(x - 1) = 0", "x = -7 or x = 1"][..], "another method"),
        (&[square, "(x + 3)^2 = 16", "x = -7 or x = 1"], ""),
        (&[elimination, "y = 5 - x", "x - (5 - x) = 1", "x = 3", "y = 2"], "another method"),
        (&[elimination, "2x = 6", "x = 3", "y = 5 - 3", "y = 2"], ""),
        (&["Differentiate x^2 from first principles", "y = x^2", "y' = 2x^1", "2x"], "another method"),
        (&["Differentiate x^2 from first principles", "((x + h)^2 - x^2)/h", "= 2x + h", "f'(x) = 2x"], ""),
        (&["3(x - 2) = 12", "x = 6"], "no working"),
        (&["2 + 3", "5"], ""),
        (&["35% of 60", "10% = 6", "5% = 3", "21"], ""),
    ] {
        let marking = marked(work);
        let said = text(&marking.remark);
        assert!(marking.finished && said.contains(remark) && said.is_empty() == remark.is_empty(), "{work:?}: {said}");
    }
}

#[test]
fn says_what_is_left_to_do() {
    for (work, left) in [
        (&["simplify 6x^-4 * x", "6x^(-3)"][..], "positive exponents"),
        (&["(x - 2)(x - 3) = 0", "x - 2 = 0", "x = 2"], "another case"),
        (&["2x + y = 7; x - y = 2", "3x = 9", "x = 3"], "find y"),
        (&["x^2 = 3 to 2 dp", "x = ±sqrt(3)"], "Round"),
        (&["integrate 2x cos(x^2) dx", "u = x^2", "sin(u) + C"], "letter that the problem uses"),
        (&["1/2 + 1/4", "6/8"], "simplest form"),
    ] {
        let marking = marked(work);
        assert!(!marking.finished && text(&marking.summary).contains(left), "{work:?}: {}", text(&marking.summary));
    }
    let bare = ["Right so far, but not finished.", "Not finished, and there is a wrong line above."];
    assert!(workings().all(|(work, _)| !bare.contains(&&*text(&marked(&work).summary))));
}

#[test]
fn an_open_case_is_no_slip_while_the_student_is_still_writing() {
    for (work, verdict) in [
        (&["abs(x - 1) = 5", "x - 1 = 5", "x = 6"][..], Verdict::Ok),
        (&["2sin(x) = 1 for 0 <= x <= 360", "x = 30"], Verdict::Ok),
        (&["x^2 = 5x", "x = 5"], Verdict::Wrong),
    ] {
        let marking = mark(&WorkRequest::new(lines(work)).ongoing());
        assert_eq!((marking.lines[1].verdict, marking.finished), (verdict, false), "{work:?}");
        assert_eq!(marked(work).lines[1].verdict, Verdict::Wrong, "{work:?}");
    }
}

#[test]
fn never_takes_words_for_letters() {
    for line in ["so 2x = 8", "or 2x = 8", "as 2x = 8", "2x = 8 ok", "we get 2x = 8", "by (1), 2x = 8", "i.e. 2x = 8"] {
        assert_eq!(marked(&["2x + 3 = 11", line]).lines[1].verdict, Verdict::Ok, "{line}");
    }
    for line in ["2x = 8 + k", "y = mx + c", "2q = 8"] {
        assert_eq!(marked(&["2x + 3 = 11", line]).lines[1].verdict, Verdict::Unknown, "{line}");
    }
}

#[test]
fn a_working_gets_the_same_marks_whatever_was_marked_before_it() {
    for (work, _) in workings() {
        let afresh = std::thread::scope(|scope| scope.spawn(|| marked(&work)).join().unwrap());
        (2..work.len()).for_each(|count| _ = marked(&work[..count]));
        marked(&[&work[..], &["1 = 2"]].concat());
        assert_eq!(marked(&work), afresh, "{work:?}");
    }
}

#[test]
fn hints_follow_the_students_own_method() {
    for (work, next) in [
        (&["x^2 + 6x - 7 = 0", "x^2 + 6x + 9 = 16"][..], "(x + 3)^2 = 16"),
        (&["x^2 + 6x - 7 = 0", "x^2 + 6x = 7"], "x^2 + 6x + 9 = 16"),
        (&["x^2 + 6x - 7 = 0", "a = 1, b = 6, c = -7"], "x = (-6 ± 8)/2"),
        (&["2x + y = 7; x - y = 2", "3x = 9", "x = 3"], "3 - y = 2"),
        (&["(x - 2)(x - 3) = 0", "x - 2 = 0", "x = 2"], "x - 3 = 0"),
    ] {
        let hint = hinted(work);
        assert_eq!((hint.from, &*hint.step.unwrap().result.text), (work.len() - 1, next), "{work:?}");
    }
}

#[test]
fn hints_lead_to_the_answer_from_wherever_a_student_stops() {
    let begun = workings().flat_map(|(work, _)| (2..=work.len()).map(move |count| lines(&work[..count])));
    assert_eq!(begun.filter_map(follow_hints).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn hints_go_on_from_the_last_sound_line_and_hold_the_answer_back() {
    let hint = hinted(&["3(x - 2) = 15", "x - 2 = 5", "x = 3"]);
    assert_eq!((hint.from, hint.is_last, &*hint.step.unwrap().result.text), (1, true, "x = 7"));
    assert!(!text(&hint.goal).contains('7') && !text(&hint.rule).contains('7'));
    let hint = hinted(&["cos(pi/3)"]);
    assert!(hint.is_last && !text(&hint.rule).contains("1/2"), "{}", text(&hint.rule));
}

#[test]
fn survives_lines_that_are_huge_or_meaningless() {
    let odd = [
        "",
        "=",
        "≈",
        "let",
        "du =",
        "(,)",
        "{,}",
        "x = ,",
        "9^9^9^9",
        "x^999 = 2",
        "a + b + c = 0",
        "1/0",
        "inf",
        "equal",
        "x = ±±1",
    ];
    for problem in
        ["x^2 = 4", "1/2 + x", "integrate x dx", "inverse f(x) = 2x", "postfix a + b", "x + y = 1; x - y = 3"]
    {
        let work = [&[problem], &odd[..]].concat();
        let marking = marked(&work);
        assert_eq!((marking.lines.len(), marking.finished), (work.len(), false), "{problem}");
        assert_ne!(hinted(&work).status, Status::Invalid);
    }
    assert_eq!(marked(&["1"; 300]).lines[250].verdict, Verdict::Invalid);
}
