//! The command, run as a user runs it.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use serde_json::Value;

struct Run {
    code: i32,
    out: String,
    errors: String,
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_longhand"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn run(arguments: &[&str], input: &[u8]) -> Run {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code().unwrap(), out: text(output.stdout), errors: text(output.stderr) }
}

fn replies(run: &Run) -> Vec<Value> {
    run.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn a_problem_may_begin_with_a_minus_sign_or_come_as_several_words() {
    for (arguments, reading) in [
        (&["-3x+2", "--json"][..], "-3x + 2"),
        (&["--json", "-h + 1"], "-h + 1"),
        (&["--4", "--json"], "-(-4)"),
        (&["solve", "-x", "-", "1", "=", "-2", "--json"], "-x - 1 = -2"),
    ] {
        assert_eq!(replies(&run(arguments, b""))[0]["reading"]["text"], reading);
    }
}

#[test]
fn prints_latex_and_mathml() {
    assert!(run(&["x/2", "--latex"], b"").out.contains("$\\frac{x}{2}$"));
    assert!(run(&["x/2", "--mathml"], b"").out.contains("<mfrac><mi>x</mi><mn>2</mn></mfrac>"));
}

#[test]
fn an_error_is_marked_in_place() {
    let run = run(&["12/(2+4"], b"");
    assert_eq!((run.code, &*run.out), (2, ""));
    assert!(run.errors.ends_with("\n  12/(2+4\n     ^\n"), "{}", run.errors);
}

#[test]
fn an_unknown_flag_is_not_read_as_maths() {
    let run = run(&["--jsn", "1+1"], b"");
    assert_eq!(run.code, 2);
    assert!(run.errors.contains("--json"), "{}", run.errors);
}

#[test]
fn a_slip_comes_with_its_correction() {
    assert!(run(&["2 + sqr(4)"], b"").errors.ends_with("Use sqrt: 2 + sqrt(4)\n"));
}

#[test]
fn a_list_gives_a_bad_line_its_own_message_and_goes_on() {
    let sheet = b"Homework\r\n\r\n2 + (3\r\nx + y = 5\r\nx - y = 1\r\n";
    let listed = run(&["--json"], sheet);
    let replies = replies(&listed);
    assert_eq!((listed.code, &replies[0]["status"], &replies[0]["lines"][0]), (2, &"invalid".into(), &3.into()));
    assert_eq!(replies[1]["reading"]["text"], "x + y = 5 and x - y = 1");

    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("homework.txt");
    std::fs::write(&path, sheet).unwrap();
    let printed = run(&["--file", path.to_str().unwrap()], b"");
    assert!(printed.errors.starts_with("Line 3: This bracket is never closed"), "{}", printed.errors);
    assert!(printed.out.starts_with("Homework\n") && printed.out.contains("Lines 4-5"), "{}", printed.out);
}

#[test]
fn a_missing_file_is_named() {
    let run = run(&["--file", "no-such-homework.txt"], b"");
    assert!(run.code == 2 && run.errors.contains("no-such-homework.txt"), "{}", run.errors);
}

#[test]
fn a_batch_goes_on_after_a_bad_line() {
    let long = vec![b'('; 5_000_000];
    let input = [&b"{\"problem\n\xff\xfe\n\n"[..], &long, b"\n{\"problem\": \"1+1\"}"].concat();
    let run = run(&["batch"], &input);
    let replies = replies(&run);
    let statuses: Vec<&Value> = replies.iter().map(|reply| &reply["status"]).collect();
    assert_eq!(statuses[..4], ["invalid", "invalid", "invalid", "too_large"]);
    assert_eq!((run.code, &replies[4]["reading"]["text"]), (0, &"1 + 1".into()));
}

#[test]
fn a_batch_answers_each_line_at_once_and_stops_quietly_when_nobody_listens() {
    let mut child = start(&["batch"]);
    let mut input = child.stdin.take().unwrap();
    writeln!(input, r#"{{"problem": "2+3"}}"#).unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert!(first.contains("2 + 3"), "{first}");
    writeln!(input, r#"{{"problem": "2+3"}}"#).unwrap();
    drop(input);
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn check_marks_lines_and_gives_as_many_hints_as_are_asked_for() {
    let slipped = run(&["check", "-2(x + 3)", "-2x + 3", "--hint", "2"], b"");
    assert_eq!(slipped.code, 1);
    for wanted in ["wrong    -2x + 3", "With x = 2", "every term", "Go back to: -2(x + 3)", "Goal:", "How:"] {
        assert!(slipped.out.contains(wanted), "{wanted}: {}", slipped.out);
    }
    assert!(!slipped.out.contains("-2x - 6"));
    assert_eq!(run(&["check"], b"1/2 + 1/4\n\n= 3/4\n").code, 0);
    assert_eq!(run(&["check", "1/2 + 1/4", "6/8"], b"").code, 1);
    assert_eq!(run(&["check", "1 + 1", "2 # 1"], b"").code, 2);
}

#[test]
fn practice_prints_the_same_problems_for_the_same_seed() {
    let sheet =
        |seed| run(&["practice", "factor", "--level", "2", "--count", "3", "--seed", seed, "--answers"], b"").out;
    assert_eq!(sheet("4"), sheet("4"));
    assert_ne!(sheet("4"), sheet("40"));
    assert_eq!((sheet("4").matches(". factor ").count(), sheet("4").lines().count()), (3, 8));
    assert!(run(&["practice"], b"").out.contains("quadratic-equations"));
    let unknown = run(&["practice", "knots"], b"");
    assert!(unknown.code == 2 && unknown.errors.contains("knots"));
}

#[test]
fn the_reply_is_in_english_unless_another_language_is_asked_for() {
    assert!(run(&["Resuelve 2x + 3 = 7"], b"").out.contains("Answer: x = 2"));
    assert!(run(&["2x + 3 = 7", "--language", "es-MX"], b"").out.contains("Respuesta: x = 2"));
    assert!(run(&["--language", "es"], b"1 + 1\n2x = 4").out.contains("Línea 2"));
    assert!(run(&["check", "--language", "es", "--hint", "1", "2x + 3 = 7"], b"").out.contains("Objetivo: "));
    let batch = run(&["batch", "--language", "es"], br#"{"problem": "2x = 4"}"#);
    assert!(replies(&batch)[0]["question"][0]["text"].as_str().unwrap().starts_with("Resuelve"));
    let unknown = run(&["2x = 4", "--language", "tlh"], b"");
    assert!(unknown.code == 2 && unknown.errors.contains("the languages are en, es"));
}
