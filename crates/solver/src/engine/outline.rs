//! Folds runs of steps of one kind, so that the top level reads like a teacher's board.

use super::{Claim, Step};

/// With no more steps than this, each is worth a line of its own.
const SHORT_WORKING: usize = 3;

pub(crate) fn outline(mut steps: Vec<Step>) -> Vec<Step> {
    for step in &mut steps {
        step.substeps = outline(std::mem::take(&mut step.substeps));
    }
    if steps.len() <= SHORT_WORKING {
        return steps;
    }
    let mut runs: Vec<Vec<Step>> = Vec::new();
    for step in steps {
        match runs.last_mut() {
            Some(run) if step.summary.is_some() && run[0].summary == step.summary => run.push(step),
            _ => runs.push(vec![step]),
        }
    }
    if runs.len() == 1 { runs.remove(0) } else { runs.into_iter().map(fold).collect() }
}

fn fold(mut run: Vec<Step>) -> Step {
    let ([first, .., last], Some(summary)) = (&run[..], run[0].summary) else { return run.remove(0) };
    Step {
        rule: first.rule,
        says: summary.into(),
        before: first.before.unmarked(),
        after: last.after.unmarked(),
        claim: Claim::Substeps,
        givens: last.givens.clone(),
        conditions: Vec::new(),
        figure: None,
        summary: None,
        check: run.iter().map(|step| step.check).max().unwrap_or_default(),
        substeps: run,
    }
}
