//! Whole solutions as plain text, so that a review shows the teaching. Each file of `tests/solutions/problems`
//! holds one problem a line, and has a snapshot of the same name. A step that nothing confirms is marked.

mod common;

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::Path;

use common::SOLUTIONS as FOLDER;
use longhand::{Check, Reply, Request, Step};

fn write_steps(out: &mut String, steps: &[Step], depth: usize) {
    let margin = "    ".repeat(depth);
    for step in steps {
        let line = step.highlight.as_ref().map(|_| format!("  =>  {}", step.result.text)).unwrap_or_default();
        let label = if step.check == Check::Unchecked { "  [unchecked]" } else { "" };
        writeln!(out, "{margin}  {}{line}{label}", step.explanation).unwrap();
        let figures = step.figure.iter().map(|own| &own.text).chain(step.drawing.iter().map(|own| &own.text));
        for row in figures.flat_map(|text| text.lines()) {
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
    assert_eq!(common::rejection(problem), None, "{out}");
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

#[test]
fn every_step_has_an_entry_in_the_rule_reference_and_every_entry_a_step() {
    fn sources(folder: &Path) -> String {
        let each = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        each.map(|path| if path.is_dir() { sources(&path) } else { std::fs::read_to_string(path).unwrap() }).collect()
    }
    fn rules(steps: &[Step]) -> Vec<String> {
        steps.iter().flat_map(|step| [vec![step.rule.clone()], rules(&step.substeps)].concat()).collect()
    }
    longhand::site::install_all();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let reference = std::fs::read_to_string(root.join("web/static/rules.txt")).unwrap() + &longhand::site::reference();
    let blocks = reference.split("\n\n").map(str::trim).filter(|block| !block.starts_with(['#', '/']));
    let explained: BTreeSet<&str> = blocks.flat_map(|block| block.lines().next().unwrap().split(' ')).collect();

    let source = ["topics", "check/src"].map(|folder| sources(&root.join("crates").join(folder))).concat();
    let makers =
        ["Rewrite::new(", "::group(", "::fact(", "::remark(", "::conclusion(", ".group(", ".gather(", ".aside("];
    let written = makers.iter().flat_map(|maker| source.split(maker).skip(1));
    let written = written.filter_map(|rest| rest.trim_start().strip_prefix('"')?.split_once("\",")).map(|(id, _)| id);
    let is_id = |id: &&str| id.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-');
    let solved = common::snapshot_problems().into_iter().map(|problem| longhand::solve(&Request::new(problem)));
    let mut used: BTreeSet<String> = solved.flat_map(|reply| rules(&reply.steps)).collect();
    used.extend(written.filter(is_id).map(String::from));

    let unexplained: Vec<&String> =
        used.iter().filter(|id| !explained.contains(&***id) && *id != Step::START_PART).collect();
    let is_unused = |id: &&&str| !used.contains(**id) && !source.contains(&format!("\"{id}\""));
    let unused: Vec<&&str> = explained.iter().filter(is_unused).collect();
    assert_eq!((unexplained, unused), (vec![], vec![]));
}
