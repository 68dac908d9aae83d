//! What every kind owes: its examples, its place among the phrases, and an entry for each of its steps.

use longhand::site::{REGISTRY, install_all};
use longhand::tutor::{PracticeRequest, Verdict, WorkRequest};
use longhand::{Reply, Request, Status, solve};
use longhand_check::Solution;
use longhand_engine::{AnswerPart, Conclusion};
use longhand_syntax::{Expr, Op, Value, plus};

fn examples() -> Vec<(&'static str, &'static str, &'static str)> {
    install_all();
    let each =
        REGISTRY.kinds().map(|kind| kind.about()).inspect(|about| assert!(!about.examples.is_empty(), "{}", about.id));
    each.flat_map(|about| about.examples.iter().map(move |(problem, answer)| (about.id, *problem, *answer))).collect()
}

fn answer(reply: &Reply) -> String {
    reply.answer.as_ref().map_or_else(|| format!("{:?}", reply.message), |answer| answer.text.clone())
}

fn understood(reply: &Reply) -> String {
    reply.question.iter().map(|piece| &*piece.text).collect()
}

#[test]
fn each_example_has_its_answer_and_reads_back() {
    let mut faults = Vec::new();
    for (_, problem, wanted) in examples() {
        let reply = solve(&Request::new(problem));
        let again = solve(&Request::new(understood(&reply)));
        let is_one_question = longhand_language::read_one(problem).is_ok();
        if answer(&reply) != wanted || is_one_question && understood(&again) != understood(&reply) {
            faults.push(format!(
                "{problem}: {}; “{}” became “{}” {:?}",
                answer(&reply),
                understood(&reply),
                understood(&again),
                again.message
            ));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// Something like the value, but wrong.
fn spoiled(value: &Value) -> Value {
    fn shifted(line: &Expr) -> Expr {
        match line.parts() {
            (Op::Word(word), _) if *word == longhand_syntax::Word::Equal => longhand_syntax::Word::NotEqual.into(),
            (Op::Word(_), _) => longhand_syntax::Word::Equal.into(),
            (_, [.., last]) if line.is_statement() => line.with_part(&[line.args().len() - 1], shifted(last)),
            _ => plus(longhand_syntax::times(line, 2), 1),
        }
    }
    match value {
        Value::Words(words) => (words.in_english() != "yes").into(),
        _ => value.map_entries(&|line| Some(shifted(line))).unwrap(),
    }
}

#[test]
fn each_kind_takes_its_own_examples_and_rejects_a_wrong_answer() {
    for (id, typed, _) in examples() {
        let Ok(question) = longhand_language::read_one(typed) else { continue };
        let problem = REGISTRY.pose(&question, typed).unwrap();
        assert_eq!(problem.kind.about().id, id, "{typed}");
        let solution = Solution::of(&problem, &Default::default());
        let right = solution.outcome.as_ref().unwrap();
        for at in 0..right.parts.len() {
            let mut parts = right.parts.clone();
            parts[at] = AnswerPart { value: spoiled(&parts[at].value), ..parts[at].clone() };
            assert_eq!(solution.verify(&problem, &Conclusion { parts, ..right.clone() }), None, "{typed}");
        }
    }
}

#[test]
fn the_phrases_and_the_kinds_know_the_same_asks() {
    let answered: Vec<&str> = REGISTRY.shelves.iter().flat_map(|shelf| shelf.asks.concat()).collect();
    let asked = longhand_language::asks();
    assert_eq!(asked.iter().find(|ask| !answered.contains(ask)), None);
    assert_eq!(answered.iter().find(|ask| !asked.contains(ask) && **ask != "condition"), None);
}

#[test]
fn each_topic_sets_problems_that_are_solved() {
    let mut faults = Vec::new();
    for topic in longhand::tutor::topics().topics {
        for (level, seed) in (1..=3).flat_map(|level| (0..4).map(move |seed| (level, seed))) {
            let exercise = longhand::tutor::practice(&PracticeRequest::on_topic(&topic.id, level, seed));
            let reply = solve(&Request::new(&exercise.problem));
            faults.extend(
                (reply.status != Status::Solved)
                    .then(|| format!("{} {level}: {} {:?}", topic.id, exercise.problem, reply.message)),
            );
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_tutor_marks_the_answer_of_any_kind() {
    for (problem, right, wrong) in [
        ("Find the mean of 2, 3 and 10.", "5", "15"),
        ("Find the slope of the line through (1, 2) and (3, 8).", "3", "1/3"),
        ("Find the HCF of 12x^2 and 18x.", "6x", "3x"),
        ("Is x = 2 a solution of x + 1 = 3?", "yes", "no"),
        ("Find k so that x^2 + kx + 9 = 0 has equal roots.", "k = 6 or k = -6", "k = 3"),
    ] {
        let mark = |line: &str| longhand::tutor::mark(&WorkRequest::new(vec![problem.into(), line.into()]));
        assert!(mark(right).finished, "{problem}: {:?}", mark(right));
        assert!(!mark(wrong).finished && mark(wrong).lines[1].verdict != Verdict::Ok, "{problem}");
    }
}

#[test]
fn the_kind_in_the_docs_is_the_real_one() {
    let read = |path: &str| std::fs::read_to_string(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let docs = read("docs/architecture.md");
    let quotes: Vec<_> = docs.split("\n`crates/").skip(1).filter_map(|rest| rest.split_once("`:\n\n```")).collect();
    assert_eq!(quotes.len(), 3);
    for (path, rest) in quotes {
        let quoted = &rest[rest.find('\n').unwrap() + 1..rest.find("```").unwrap()];
        assert!(read(&format!("crates/{path}")).contains(quoted), "{path}");
    }
}
