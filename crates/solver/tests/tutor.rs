//! The tutor, through its public functions.

use longhand::tutor::{Marking, Verdict, WorkRequest, mark};
use serde_json::{Value, json};

fn lines(work: &[&str]) -> Vec<String> {
    work.iter().map(|line| line.to_string()).collect()
}

fn marked(work: &[&str]) -> Marking {
    mark(&WorkRequest::new(lines(work)))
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
        assert_eq!(line.evidence.iter().map(|piece| &*piece.text).collect::<String>(), evidence);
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
