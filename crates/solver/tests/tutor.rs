//! The tutor, through its public functions.

use longhand::tutor::{
    Hint, HintRequest, Marking, PracticeRequest, Verdict, WorkRequest, hint, mark, practice, topics,
};
use longhand::{Piece, Request, Status};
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

/// Problems of every topic and level. Seeds in a row take the templates in turn.
fn generated(seeds: std::ops::Range<u32>) -> Vec<String> {
    let mut problems = Vec::new();
    for topic in topics().topics {
        for (level, seed) in (1..=3).flat_map(|level| seeds.clone().map(move |seed| (level, seed))) {
            let exercise = practice(&PracticeRequest::on_topic(&topic.id, level, seed));
            assert_eq!(exercise.status, Status::Solved, "{} at level {level}, seed {seed}", topic.id);
            problems.push(exercise.problem);
        }
    }
    problems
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
            None => format!("{:?}", line.verdict).to_lowercase(),
        });
        let got = verdicts.chain(marking.finished.then(|| "finished".into())).collect::<Vec<String>>().join(" ");
        (got != wanted).then(|| format!("{} => {got}", work.join(" | ")))
    });
    assert_eq!(mismarked.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn accepts_every_line_of_our_own_solutions() {
    let faults = generated(0..3).into_iter().filter_map(|problem| {
        let reply = longhand::solve(&Request::new(&problem));
        let steps = reply.steps.into_iter().map(|step| step.result.text);
        let work: Vec<String> = [problem].into_iter().chain(steps).chain([reply.answer.unwrap().text]).collect();
        let marking = mark(&WorkRequest::new(work.clone()));
        let is_accepted = marking.lines[1..].iter().all(|line| matches!(line.verdict, Verdict::Ok | Verdict::Widened));
        (!is_accepted || !marking.finished).then(|| work.join(" | "))
    });
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn hints_lead_from_the_problem_to_the_answer() {
    let faults = generated(10..12).into_iter().filter_map(|problem| follow_hints(vec![problem]));
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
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
fn sets_another_problem_like_a_given_one() {
    for (model, topic) in [
        ("5(x - 3) = 2x + 6", "linear-equations"),
        ("3/8 + 1/6", "fractions"),
        ("factor x^2 + 7x + 12", "factor"),
        ("x^2 - 5x + 6 = 0", "quadratic-equations"),
        ("2x + y = 7; x - y = 2", "systems"),
        ("sqrt(2x + 3) = 5", "radical-equations"),
        ("differentiate (3x + 1)^4", "derivatives"),
    ] {
        let [first, again, other] = [1, 1, 2].map(|seed| practice(&PracticeRequest::like(model, seed)));
        assert_eq!((&*first.topic, &first), (topic, &again), "{model}");
        assert_ne!(first.problem, other.problem);
        assert_eq!(longhand::solve(&Request::new(&first.problem)).status, Status::Solved);
    }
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
