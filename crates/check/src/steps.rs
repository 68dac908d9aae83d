//! Goes through a working, and confirms what each step claims.

use longhand_algebra::budget;
use longhand_algebra::view::Ring;
use longhand_engine::{Claim, Givens, Step, Verdict};
use longhand_protocol::Check;

use crate::trust::Trust;
use crate::{approximates, deferred, is_false, is_true, keeps_solutions, picks_the_solutions, proved, same_meaning};

/// Checks steps that belong to no problem, taking what the first of them was given.
pub fn check_steps(steps: &mut Vec<Step>) -> Result<(), String> {
    let Some(first) = steps.first() else { return Ok(()) };
    let mut trust = Trust::new(first.givens.clone(), Vec::new());
    check_each(steps, &mut trust)
}

/// Checks every step, and records how. On a failure, drops that step and all after it, and describes it.
pub(super) fn check_each(steps: &mut Vec<Step>, trust: &mut Trust) -> Result<(), String> {
    for index in 0..steps.len() {
        let follows_on = index == 0 || steps[index - 1].after == steps[index].before;
        if let Err(failure) = check_step(&mut steps[index], follows_on, trust) {
            steps.truncate(index);
            return Err(failure);
        }
    }
    Ok(())
}

fn check_step(step: &mut Step, follows_on: bool, trust: &mut Trust) -> Result<(), String> {
    trust.reach(step);
    let outside = matches!(step.claim, Claim::Aside(_)).then(|| trust.scoped());
    check_each(&mut step.substeps, trust)?;
    outside.into_iter().for_each(|scoped| trust.go_back(scoped));
    // A search for a counter-example that was cut short confirms nothing.
    let verdict = confirm(step, &trust.givens_for(step)).filter(|_| follows_on && !budget::is_spent());
    let own = verdict.ok_or_else(|| format!("{}: {} to {} ({})", step.rule, step.before, step.after, step.says))?;
    step.check =
        if own == Check::Unchecked { own } else { Step::weakest(&step.substeps).map_or(own, |of| of.max(own)) };
    Ok(())
}

fn confirm(step: &Step, givens: &Givens) -> Verdict {
    let (before, after) = (&step.before, &step.after);
    if !step.moves_the_line() && before != after {
        return None;
    }
    match &step.claim {
        Claim::Same => same_meaning(before, after, givens),
        Claim::MayGain => keeps_solutions(before, after, givens),
        Claim::SolvesProblem => picks_the_solutions(before, after, givens),
        Claim::Approximates => approximates(after, givens),
        Claim::Tangent(point) => deferred::calculus::is_tangent(before, after, point, givens),
        Claim::RowOperation(multiplier) => deferred::arrays::is_row_operation(before, after, multiplier, givens),
        Claim::Fact(fact) => is_true(fact, givens),
        Claim::Untrue(statement) => is_false(statement, givens),
        Claim::Irreducible(expr) => proved(Ring::default().poly(expr)?.is_irreducible().ok()?),
        Claim::Aside([start, result]) => match &step.substeps[..] {
            [] => (start == result).then_some(Check::Unchecked),
            [.., last] => (last.after == *result).then(|| Step::weakest(&step.substeps).unwrap_or_default()),
        },
        Claim::Substeps => proved(step.substeps.first()?.before == *before && step.substeps.last()?.after == *after),
        Claim::PutsIn(values) => {
            let filled = before.substitute_all(values);
            // What was known of the old line's letters need not hold of the new one's.
            same_meaning(&filled, after, &Givens::new(&filled, givens.complex))
        }
        // `Solution` asks the kind for a verdict on the last three.
        Claim::Remark | Claim::Reading | Claim::Answers | Claim::SetUp | Claim::Stage => Some(Check::Unchecked),
    }
}
