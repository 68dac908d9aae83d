//! `longhand check` and `longhand practice`.

use std::io::{self, Read, Write};

use clap::Args;
use longhand::tutor::{self, HintRequest, PracticeRequest, Role, Verdict, WorkRequest};
use longhand::{Piece, Request, Status};
use longhand_syntax::{quoting, say};

use crate::style::Style;
use crate::{Outcome, report};

const MAX_INPUT_BYTES: u64 = 1_000_000;

#[derive(Args)]
pub struct Check {
    /// The problem and then your lines, each in its own quotes. With none, lines are read from standard input
    lines: Vec<String>,
    /// Give hints from the last sound line: 1 for the goal, 2 for the rule too, 3 for the step itself
    #[arg(long, value_name = "1|2|3", value_parser = clap::value_parser!(u8).range(1..=3))]
    hint: Option<u8>,
    /// Print the marking as JSON
    #[arg(long, conflicts_with = "hint")]
    json: bool,
}

#[derive(Args)]
pub struct Practice {
    /// The topic. With none, the topics are listed
    topic: Option<String>,
    /// How hard the problems are
    #[arg(long, value_name = "1|2|3", default_value_t = 1, value_parser = clap::value_parser!(u8).range(1..=3))]
    level: u8,
    /// Make problems like this one, in place of a topic and a level
    #[arg(long, value_name = "PROBLEM", conflicts_with_all = ["topic", "level"])]
    like: Option<String>,
    /// How many problems to print
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..=500))]
    count: u16,
    /// The same seed gives the same problems. Without one, they differ each time
    #[arg(long, value_name = "N")]
    seed: Option<u32>,
    /// Print the answers after the problems
    #[arg(long)]
    answers: bool,
}

pub fn check(arguments: &Check, out: &mut impl Write) -> io::Result<Outcome> {
    let mut work = arguments.lines.clone();
    if work.is_empty() {
        let mut bytes = Vec::new();
        if io::stdin().take(MAX_INPUT_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_INPUT_BYTES {
            return Err(io::Error::other(format!("A working can be up to {MAX_INPUT_BYTES} bytes long.")));
        }
        work = String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').lines().map(String::from).collect();
    }
    work = work.iter().map(|line| line.trim().to_owned()).filter(|line| !line.is_empty()).collect();
    if work.is_empty() {
        return Err(io::Error::other("Give a problem and your lines, as in: longhand check '2(x+3)=10' '2x+6=10'"));
    }
    let marking = tutor::mark(&WorkRequest::new(work.clone()));
    let has = |verdict| marking.lines.iter().any(|line| line.verdict == verdict);
    let outcome = match () {
        () if has(Verdict::Invalid) => Outcome::Unreadable,
        () if has(Verdict::Wrong) || !marking.finished => Outcome::NoAnswer,
        () => Outcome::Done,
    };
    if arguments.json {
        return writeln!(out, "{}", serde_json::to_string(&marking)?).map(|()| outcome);
    }
    for (typed, line) in work.iter().zip(&marking.lines) {
        let verdict = serde_json::to_value(line.verdict)?;
        let verdict = if line.role == Role::Comment { "note" } else { verdict.as_str().unwrap_or_default() };
        writeln!(out, "{verdict:8} {}", Style::Text.words(typed))?;
        let mut remarks =
            [&line.evidence, &line.advice, &line.remark].map(|pieces| Style::Text.sentence(pieces) + "\n").concat();
        remarks.extend(line.span.map(|span| report::marked(typed, span)));
        remarks
            .lines()
            .filter(|remark| !remark.is_empty())
            .try_for_each(|remark| writeln!(out, "{:10} {remark}", ""))?;
    }
    if !marking.summary.is_empty() {
        writeln!(out, "\n{}", Style::Text.sentence(&marking.summary))?;
    }
    if !marking.remark.is_empty() {
        writeln!(out, "{}", Style::Text.sentence(&marking.remark))?;
    }
    if let Some(count) = arguments.hint.filter(|_| !marking.finished) {
        write!(out, "\n{}", hints(work, count))?;
    }
    Ok(outcome)
}

fn hints(work: Vec<String>, count: u8) -> String {
    let hint = tutor::hint(&HintRequest::new(work.clone()));
    let Some(step) = &hint.step else { return Style::Text.words(&hint.message.unwrap_or_default()) + "\n" };
    let result = [Piece::new(&step.result.text, None)];
    let labelled = [(say!("Goal"), &hint.goal[..]), (say!("How"), &hint.rule[..]), (say!("Next line"), &result[..])];
    let lines = labelled
        .iter()
        .take(count.into())
        .map(|(label, pieces)| format!("{label}: {}\n", Style::Text.sentence(pieces)));
    let restart = work.get(hint.from).filter(|_| hint.from + 1 < work.len());
    restart
        .map(|line| format!("{}\n", quoting!("Go back to: {line}", line = Style::Text.words(line))))
        .into_iter()
        .chain(lines)
        .collect()
}

pub fn practice(arguments: &Practice, out: &mut impl Write) -> io::Result<Outcome> {
    let request = |seed| match (&arguments.like, &arguments.topic) {
        (Some(problem), _) => Some(PracticeRequest::like(problem, seed)),
        (_, topic) => Some(PracticeRequest::on_topic(topic.as_ref()?, arguments.level, seed)),
    };
    let since_epoch = || std::time::UNIX_EPOCH.elapsed().unwrap_or_default();
    // Seeds are spread out, or the sets from two that are close would overlap.
    let first = arguments.seed.unwrap_or_else(|| since_epoch().subsec_nanos()).wrapping_mul(0x9E37_79B9);
    let mut problems: Vec<String> = Vec::new();
    // Some topics have few problems to offer, so repeats are skipped only for a while.
    for offset in 0..4 * u32::from(arguments.count) {
        let Some(request) = request(first.wrapping_add(offset)) else { return list_topics(out) };
        let exercise = tutor::practice(&request);
        if exercise.status != Status::Solved {
            let message = Style::Text.words(&exercise.message.unwrap_or_default());
            writeln!(io::stderr(), "{message} “longhand practice” lists the topics.")?;
            return Ok(exercise.status.into());
        }
        if !problems.contains(&exercise.problem) {
            problems.push(exercise.problem);
        }
        if problems.len() == usize::from(arguments.count) {
            break;
        }
    }
    (1..).zip(&problems).try_for_each(|(number, problem)| writeln!(out, "{number}. {problem}"))?;
    if arguments.answers {
        writeln!(out, "\n{}", say!("Answers"))?;
        for (number, problem) in (1..).zip(&problems) {
            writeln!(out, "{number}. {}", longhand::solve(&Request::new(problem)).answer.unwrap_or_default().text)?;
        }
    }
    Ok(Outcome::Done)
}

fn list_topics(out: &mut impl Write) -> io::Result<Outcome> {
    for area in tutor::topics().topics.chunk_by(|first, second| first.area == second.area) {
        writeln!(out, "{}", area[0].area)?;
        area.iter().try_for_each(|topic| writeln!(out, "  {:22} {}", topic.id, topic.name))?;
    }
    Ok(Outcome::Done)
}
