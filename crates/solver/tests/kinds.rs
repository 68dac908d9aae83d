//! What every kind owes: its examples, its place among the phrases, and an entry for each of its steps.

use longhand::site::{REGISTRY, install_all};
use longhand::tutor::{Verdict, WorkRequest};
use longhand::{Reply, Request, solve};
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
        let is_one_question = longhand::site::read(problem).is_ok();
        // Another reader may know the restated question, in words of its own.
        let is_about_an_object = longhand::site::read(problem).is_ok_and(|own| own.question.has("wanted"));
        let is_reworded = is_about_an_object && answer(&again) == wanted;
        if answer(&reply) != wanted || is_one_question && understood(&again) != understood(&reply) && !is_reworded {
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
            // The next arm would leave this one as it is.
            _ if *line == Expr::from(-1) => 1.into(),
            _ => plus(longhand_syntax::times(line, 2), 1),
        }
    }
    match value {
        Value::Words(words) => (words.in_english() != "yes").into(),
        _ if value.entries().is_empty() => "none".into(),
        _ => value.map_entries(&|line| Some(shifted(line))).unwrap(),
    }
}

#[test]
fn each_kind_takes_its_own_examples_and_rejects_a_wrong_answer() {
    for (id, typed, _) in examples() {
        let Ok(problem) = longhand::site::read(typed) else { continue };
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
    install_all();
    let answered: Vec<&str> = REGISTRY.all_shelves().flat_map(|shelf| shelf.asks.concat()).collect();
    let asked = longhand_language::asks();
    assert_eq!(asked.iter().find(|ask| !answered.contains(ask)), None);
    assert_eq!(answered.iter().find(|ask| !asked.contains(ask) && **ask != "condition"), None);
}

#[test]
fn the_tutor_marks_the_answer_of_any_kind() {
    for (problem, right, wrong) in [
        ("Find the mean of 2, 3 and 10.", "5", "15"),
        ("Find the slope of the line through (1, 2) and (3, 8).", "3", "1/3"),
        ("Find the HCF of 12x^2 and 18x.", "6x", "3x"),
        ("Convert 3.5 km to m", "3500 m", "3500 cm"),
        ("Find the area of a circle with diameter 10 cm", "78.5 cm²", "78.5 cm"),
        ("Two angles of a triangle are 48° and 67°. Find the third angle.", "x = 65°", "x = 75°"),
        ("12 : 18", "2 : 3", "3 : 2"),
        ("Share £84 in the ratio 2 : 5", "£24 and £60", "£42, £42"),
        ("Write 412 in words", "four hundred and twelve", "four hundred twenty"),
        ("Fill in the blank: -7 __ -2", "<", ">"),
        ("Divide 1461 by 13 with a remainder", "112 r 5", "112 remainder 4"),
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

#[test]
fn the_tutor_accepts_the_answer_that_each_example_gives() {
    let mut faults = Vec::new();
    for (id, problem, wanted) in examples().into_iter().filter(|(_, problem, _)| longhand::site::read(problem).is_ok())
    {
        let is_everyday = REGISTRY
            .of_other_readers
            .get()
            .unwrap()
            .iter()
            .any(|shelf| shelf.kinds.get().unwrap().iter().any(|kind| kind.about().id == id));
        let marking = longhand::tutor::mark(&WorkRequest::new(vec![problem.into(), wanted.into()]));
        faults.extend((is_everyday && !marking.finished && wanted != "equal").then(|| format!("{problem}: {wanted}")));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn working_with_units_is_marked_line_by_line() {
    use Verdict::{Ok, Wrong};
    for (work, verdicts) in [
        ("Convert 3.5 km to m | 1 km = 1000 m | 3.5 km = 3.5 × 1000 | 3500 m", &[Ok, Ok, Ok][..]),
        ("Convert 3.5 km to m | 1 km = 100 m", &[Wrong]),
        ("3 m + 20 cm | 300 cm + 20 cm | 320 cm", &[Ok, Ok]),
        ("12 : 18 | 6 : 9 | 2 : 4", &[Ok, Wrong]),
        ("Find the area of a circle with diameter 10 cm | A = pi × 10^2", &[Wrong]),
        ("Find the area of a circle with diameter 10 cm | r = 5 | A = pi × 5^2 | A = 78.5 cm²", &[Ok, Ok, Ok]),
    ] {
        let marking = longhand::tutor::mark(&WorkRequest::new(work.split(" | ").map(String::from).collect()));
        assert_eq!(marking.lines[1..].iter().map(|line| line.verdict).collect::<Vec<_>>(), verdicts, "{work}");
    }
}

#[test]
fn the_manual_lists_every_kind() {
    install_all();
    let row = |about: longhand_engine::About| {
        let (problem, answer) = about.examples[0];
        let name = about.reference.get(1).map_or(about.id.replace('-', " "), |name| name.to_string());
        let [problem, answer] = [problem, answer].map(|text| text.replace('|', "\\|").replace('\n', " "));
        format!("| {}{} | `{problem}` | `{answer}` |\n", name[..1].to_uppercase(), &name[1..])
    };
    let table: String = REGISTRY.kinds().map(|kind| row(kind.about())).collect();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/kinds.md");
    let page = std::fs::read_to_string(path).unwrap();
    let (opening, listed) = page.split_once("| --- | --- | --- |\n").unwrap();
    if std::env::var_os("INSTA_UPDATE").is_some() {
        std::fs::write(path, format!("{opening}| --- | --- | --- |\n{table}")).unwrap();
    } else {
        assert!(listed == table, "docs/kinds.md is stale: run this test again with INSTA_UPDATE=always");
    }
}
