//! Every kind's export, through the programs that teachers paste it into.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use longhand::page::WrittenRequest;
use longhand::{Reply, Request, site, solve};
use longhand_formats::export::{Exporter, Format};
use longhand_formats::handout::{self, Handout, Item};
use longhand_formats::{Detail, Paper};

const LONG: [&str; 3] = [
    "expand (2x + 3y - 1)^5",
    "differentiate (x^5 + 3x^4 - 2x^3 + x^2 - 7x + 1)/(x^4 - 5x^3 + 2x^2 + 9x - 4)",
    "integrate x^3 e^(2x) dx",
];

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// Each kind's own examples, and the problems of the snapshots.
static REPLIES: LazyLock<Vec<Reply>> = LazyLock::new(|| {
    site::install_all();
    let files = std::fs::read_dir(root().join("tests/solutions/problems")).unwrap();
    let listed: String = files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap() + "\n").collect();
    let snapshots = listed.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let examples = site::REGISTRY.kinds().flat_map(|kind| kind.about().examples).map(|(problem, _)| *problem);
    examples
        .chain(LONG)
        .map(String::from)
        .chain(snapshots.map(String::from))
        .map(|problem| solve(&Request::new(problem)))
        .collect()
});

fn exports(format: Format) -> impl Iterator<Item = String> {
    REPLIES.iter().map(move |reply| Exporter { format, mathml: |_| String::new() }.solution(reply))
}

/// All the solutions, under the preamble that each has.
fn one_document() -> String {
    let (start, end) = ("\\begin{document}", "\\end{document}");
    let all: Vec<String> = exports(Format::Latex).collect();
    let bodies: String = all.iter().map(|own| own.split_once(start).unwrap().1.replace(end, "")).collect();
    format!("{}{start}{bodies}{end}\n", all[0].split_once(start).unwrap().0)
}

/// What it printed, and what it complained of.
fn run(program: &str, arguments: &[&str], input: &str) -> (String, String) {
    let mut command = Command::new(program);
    command.args(arguments).current_dir(root()).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|_| panic!("{program} is missing. Run scripts/setup --tests."));
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(
        output.status.success(),
        "{program}: {errors}{}",
        &out[out.floor_char_boundary(out.len().saturating_sub(1500))..]
    );
    (out, errors)
}

#[test]
fn pdflatex_sets_every_symbol_within_the_margins() {
    let (folder, document) = (env!("CARGO_TARGET_TMPDIR"), one_document());
    assert_eq!(document.lines().find(|line| line.contains("[U+")), None);
    let path = format!("{folder}/exports.tex");
    std::fs::write(&path, document).unwrap();
    let (log, _) = run("pdflatex", &["-halt-on-error", "-draftmode", "-output-directory", folder, &path], "");
    assert_eq!(log.lines().filter(|line| line.contains("Overfull \\hbox")).collect::<Vec<_>>(), [""; 0], "in {path}");
}

#[test]
fn pandoc_converts_all_the_maths() {
    let markdown = exports(Format::Markdown).collect::<Vec<_>>().join("\n");
    for (format, text) in [("markdown", markdown), ("latex", one_document())] {
        let (html, warnings) = run("pandoc", &["--from", format, "--to", "html", "--mathml"], &text);
        assert_eq!(warnings, "", "from {format}");
        assert!(
            html.matches("<math display=\"block\"").count() > REPLIES.len() && !html.contains("$$"),
            "from {format}"
        );
    }
}

#[test]
fn mathjax_takes_all_the_maths() {
    let complaints = |markdown: &str| run("node", &["tests/mathjax.js"], markdown).0;
    assert!(complaints("$1 \\allowbreak 2$").contains("Undefined control sequence"));
    assert_eq!(complaints(&exports(Format::Markdown).collect::<String>()), "");
}

/// With every character that TeX or XML would take as its own.
fn handout() -> Handout {
    site::install_all();
    let text = "1. x^2 - 5x + 6 = 0 [3]\n2. x + y = 3;\nx - y = 1\n3. sqrt(2) to 2 decimal places\n\
                4. Explain why $5 is \\enough {for} #1_a & <b>100%.\nAnswer: ]]> it is.\n5. 3x = 12";
    let written = |text: &String| site::as_written(&WrittenRequest { texts: vec![text.clone()] }).remove(0);
    let item = |own: &longhand_formats::Question| Item {
        name: own.name.clone(),
        headings: own.headings.iter().map(written).collect(),
        context: own.context.iter().map(written).collect(),
        question: written(&own.wording),
        written_marks: own.written_marks.clone(),
        marks: own.marks,
        answer: own.answer.as_ref().map(written),
        reply: solve(&Request::new(&own.problem)),
    };
    let items = Paper::new(text, &site::with_instructions(text)).questions.iter().map(item).collect();
    Handout { title: "Week #1: 50% & \\input{x}".into(), items, closing: Vec::new(), detail: Detail::Working }
}

#[test]
fn pdflatex_sets_a_worksheet_and_its_key() {
    let folder = env!("CARGO_TARGET_TMPDIR");
    let path = format!("{folder}/handout.tex");
    std::fs::write(&path, handout::latex(&[handout()])).unwrap();
    run("pdflatex", &["-halt-on-error", "-output-directory", folder, &path], "");
    let (text, _) = run("pdftotext", &[&path.replace(".tex", ".pdf"), "-"], "");
    let (sheet, key) = text.split_once('\u{c}').unwrap();
    assert!(sheet.contains("Week #1: 50% &") && sheet.contains("Explain why") && !sheet.contains("it is"), "{sheet}");
    assert!(key.contains("it is") && key.contains("1.41"), "{key}");
}

#[test]
fn a_moodle_quiz_marks_the_numbers_and_leaves_the_rest_to_the_teacher() {
    let xml = handout::moodle(&[handout()]);
    let quiz = roxmltree::Document::parse(&xml).unwrap();
    let kinds: Vec<_> = quiz.descendants().filter_map(|own| own.attribute("type")).collect();
    assert_eq!(kinds, ["category", "essay", "essay", "numerical", "essay", "numerical"]);
    let answers = quiz.descendants().filter(|own| own.has_tag_name("answer"));
    assert_eq!(answers.filter_map(|own| own.first_child()?.text()).collect::<Vec<_>>(), ["1.41", "4"]);
    assert!(quiz.descendants().filter_map(|own| own.text()).all(|html| !html.contains("<b>")));
}
