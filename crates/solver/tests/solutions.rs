//! Whole solutions as plain text, so that a review shows the teaching. Each file of `tests/solutions/problems`
//! holds one problem a line, and has a snapshot of the same name.

use std::fmt::Write;
use std::path::Path;

use longhand::{Check, Reply, Request, Step};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/solutions");

fn write_steps(out: &mut String, steps: &[Step], depth: usize) {
    let margin = "    ".repeat(depth);
    for step in steps {
        let is_a_claim = !["start-part", "write-in-symbols"].contains(&&*step.rule);
        assert_eq!(step.check != Check::Unchecked, is_a_claim, "{}", step.explanation);
        let line = step.highlight.as_ref().map(|_| format!("  =>  {}", step.result.text)).unwrap_or_default();
        writeln!(out, "{margin}  {}{line}", step.explanation).unwrap();
        for row in step.figure.iter().flat_map(|figure| figure.text.lines()) {
            writeln!(out, "{margin}      {row}").unwrap();
        }
        write_steps(out, &step.substeps, depth + 1);
    }
}

fn written_out(problem: &str, reply: &Reply) -> String {
    let mut out = format!("{problem}\n");
    write_steps(&mut out, &reply.steps, 0);
    match (&reply.answer, &reply.message) {
        (Some(answer), _) => writeln!(out, "  Answer: {}", answer.text).unwrap(),
        (_, message) => writeln!(out, "  {:?}: {}", reply.status, message.as_deref().unwrap()).unwrap(),
    }
    reply.conditions.iter().for_each(|condition| writeln!(out, "  Provided {}", condition.text).unwrap());
    reply.notes.iter().for_each(|note| writeln!(out, "  Note: {note}").unwrap());
    assert!(!out.contains("could not confirm"), "the checker rejected a step:\n{out}");
    out
}

#[test]
fn solutions_read_as_they_did() {
    let mut settings = insta::Settings::new();
    settings.set_snapshot_path(FOLDER);
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    let _bound = settings.bind_to_scope();
    for file in std::fs::read_dir(Path::new(FOLDER).join("problems")).unwrap() {
        let path = file.unwrap().path();
        let problems = std::fs::read_to_string(&path).unwrap();
        let solve = |problem: &str| written_out(problem, &longhand::solve(&Request::new(problem)));
        let solutions: Vec<String> = problems.lines().filter(|line| !line.is_empty()).map(solve).collect();
        insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), solutions.join("\n"));
    }
}
