//! The next step in a word problem: name the unknown, write each equation, solve, and answer.

use longhand_check::Solution;
use longhand_engine::{Model, Step, pieces, say};
use longhand_protocol::tutor::Hint;
use longhand_protocol::{Math, Options, Status};
use longhand_syntax::{Expr, Op, Question, Sentence, all_of};

use crate::marking::Marker;

/// What to aim for, where to look, and the step itself.
pub(super) fn next_step(marker: &Marker, model: &Model) -> Option<(Sentence, Sentence, Step)> {
    let (steps, work) = (&marker.sheet.solution().steps, &marker.story);
    marker.sheet.solution().outcome.as_ref().ok()?;
    let ours = |rule: &str, skipped: usize| steps.iter().filter(|step| step.rule == rule).nth(skipped).cloned();
    if !work.has_named
        && work.equations.is_empty()
        && let Some(step) = ours("name-the-unknowns", 0)
    {
        return Some((
            say!("Decide what is unknown."),
            say!("Look at what the question asks for, and write “Let x be” with those words."),
            step,
        ));
    }
    let written: usize = work.equations.iter().map(|line| line.listed(Op::And).len()).sum();
    let last = work.equations.last();
    let is_solvable = last.is_some_and(|line| line.variables().len() <= line.listed(Op::And).len());
    if let Some((line, source)) = model.relations.get(written).filter(|_| !is_solvable) {
        let step = Step { after: line.clone(), before: line.clone(), ..ours("write-an-equation", written)? };
        return Some((say!("Turn the story's words into an equation."), source.clone(), step));
    }
    let latest =
        &work.equations[work.equations.len().saturating_sub(if is_solvable { 1 } else { model.relations.len() })..];
    let problem = marker.sheet.problem.registry.pose(&Question::new("solve", all_of(latest)), "").ok();
    let is_new = |step: &Step| step.moves_the_line() && !work.equations.contains(&step.after);
    let own = problem.and_then(|problem| Solution::of(&problem, &Options::default()).steps.into_iter().find(is_new));
    Some(match own {
        Some(step) => (say!("Solve what you have set up."), super::without_result(&step), step),
        None => (
            say!("Answer the question that was asked."),
            say!("Use what you have found, and say it in a sentence, with its unit."),
            steps.last()?.clone(),
        ),
    })
}

pub(super) fn hint(marker: &Marker, model: &Model, from: usize) -> Option<Hint> {
    let (mut hint, (goal, rule, step)) = (Hint::default(), next_step(marker, model)?);
    (hint.status, hint.from, hint.goal, hint.rule) = (Status::Solved, from, pieces(&goal), pieces(&rule));
    let mut written = step.written();
    hint.is_last = step.rule == "answer-the-question";
    if hint.is_last {
        // The step's own line holds only the unknowns, and the question may ask for something else.
        let listed = |show: fn(&Expr) -> String| marker.answers().iter().map(show).collect::<Vec<_>>().join(", ");
        written.result = Math::new(listed(Expr::to_string), listed(Expr::to_latex));
    }
    hint.step = Some(written);
    Some(hint)
}
