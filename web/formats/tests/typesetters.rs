//! Every kind's export, through the programs that teachers paste it into.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use longhand::{Reply, Request, site, solve};
use longhand_formats::export::{Exporter, Format};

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
