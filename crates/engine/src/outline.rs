//! Folds runs of steps of one kind, so that the top level reads like a teacher's board.

use longhand_syntax::Expr;

use super::{Claim, Step};

/// With no more steps than this, each is worth a line of its own.
const SHORT_WORKING: usize = 3;

pub fn outline(steps: Vec<Step>) -> Vec<Step> {
    let mut steps = without_repeats(steps);
    for step in &mut steps {
        step.substeps = outline(std::mem::take(&mut step.substeps));
    }
    if steps.len() <= SHORT_WORKING {
        return steps;
    }
    let mut runs: Vec<Vec<Step>> = Vec::new();
    for step in steps {
        match runs.last_mut() {
            Some(run) if folds_with(&run[0], &step) => run.push(step),
            _ => runs.push(vec![step]),
        }
    }
    if runs.len() == 1 { runs.remove(0) } else { runs.into_iter().map(fold).collect() }
}

/// How many lines the steps take once they are folded.
pub(crate) fn folded_length(steps: &[Step]) -> usize {
    steps.chunk_by(folds_with).count()
}

fn folds_with(first: &Step, second: &Step) -> bool {
    first.summary.is_some() && first.summary == second.summary
}

/// Says once what is done in the same words to several parts of the line.
fn without_repeats(steps: Vec<Step>) -> Vec<Step> {
    let mut kept: Vec<Step> = Vec::new();
    let mut places: Vec<Vec<usize>> = Vec::new();
    for step in steps {
        let place = place_of_change(&step.before, &step.after);
        // Dividing one equation by 2 twice is not dividing it by 2.
        let is_apart = |other: &Vec<usize>| !other.starts_with(&place) && !place.starts_with(other);
        match kept.last_mut() {
            Some(last) if is_repeat(last, &step) && places.iter().all(is_apart) => {
                (last.before, last.after) = (last.before.unmarked(), step.after.unmarked());
                (last.givens, last.check) = (step.givens, last.check.max(step.check));
                last.conditions.extend(step.conditions);
                // The reasons for the first are those for the rest.
                if step.substeps.iter().any(Step::moves_the_line) {
                    last.substeps.extend(step.substeps);
                }
            }
            _ => {
                kept.push(step);
                places.clear();
            }
        }
        places.push(place);
    }
    kept
}

fn is_repeat(first: &Step, second: &Step) -> bool {
    let is_aside = |step: &Step| matches!(step.claim, Claim::Aside(_));
    first.says == second.says
        && (first.claim == second.claim || is_aside(first) && is_aside(second))
        && first.figure.is_none()
        && second.figure.is_none()
}

/// The way to the smallest part that holds all of the change.
fn place_of_change(before: &Expr, after: &Expr) -> Vec<usize> {
    let mut changed = before.args().iter().zip(after.args()).enumerate().filter(|(_, (old, new))| old != new);
    match (changed.next(), changed.next()) {
        (Some((index, (old, new))), None) if before.op() == after.op() && before.args().len() == after.args().len() => {
            [vec![index], place_of_change(old, new)].concat()
        }
        _ => Vec::new(),
    }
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
        unit: last.unit.clone(),
        summary: None,
        check: Step::weakest(&run).unwrap_or_default(),
        substeps: run,
    }
}

#[cfg(test)]
mod tests {
    use longhand_protocol::Options;
    use longhand_syntax::{Question, fraction, parse};

    use super::*;
    use crate::{Rewrite, Work};

    fn lines_for_halving(paths: [&[usize]; 2]) -> usize {
        let mut work = crate::start(&Question::default(), &parse("x + y").unwrap(), &Options::default(), |_| Ok(()));
        let halve = |work: &mut Work| work.perform(Rewrite::new("halve", "Halve it.", fraction(work.line(), 2)));
        paths.into_iter().for_each(|path| work.inside(path, halve).unwrap());
        outline(work.into_steps()).len()
    }

    #[test]
    fn says_a_move_once_only_if_it_is_made_on_different_parts() {
        assert_eq!(lines_for_halving([&[0], &[1]]), 1);
        assert_eq!(lines_for_halving([&[0], &[0]]), 2);
        assert_eq!(lines_for_halving([&[0], &[]]), 2);
    }
}
