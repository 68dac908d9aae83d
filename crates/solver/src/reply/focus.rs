//! Shows only the case or the equation that a step works on, and not the others beside it.

use longhand_engine::{Claim, Step};
use longhand_syntax::{Expr, Op, Word, all_of, any_of};

/// The sentence of each of these names its case or its equation, so the top level can do without the others too.
const NAMING_THEIR_PART: [&str; 3] = ["solve-case", "solve-equation", "substitute-value"];

/// The matrix of such a step says it all, or the steps that follow name the cases one at a time.
const WITHOUT_A_LINE: [&str; 3] = ["split-into-cases", "write-matrix", "clear-column"];

pub(super) fn has_parts(step: &Step) -> bool {
    matches!(step.after.op(), Op::And | Op::Or) || step.substeps.iter().any(has_parts)
}

/// The last line stays whole, because it is the answer.
pub(super) fn narrow(steps: &mut [Step]) {
    let last = steps.iter().rposition(Step::moves_the_line);
    for (index, step) in steps.iter_mut().enumerate() {
        let leaves_one_equation = step.rule == "eliminate-term" && step.before.args().len() == 2;
        let names_its_part = NAMING_THEIR_PART.contains(&step.rule) && step.summary.is_none();
        narrow_substeps(step);
        if WITHOUT_A_LINE.contains(&step.rule) && Some(index) != last {
            step.before = step.after.clone();
        }
        if Some(index) != last && (names_its_part || leaves_one_equation) {
            narrow_step(step, &step.before.clone());
        }
    }
}

fn narrow_substeps(step: &mut Step) {
    let start = step.before.clone();
    // The whole line that the substeps have reached, and what was shown of it.
    let mut reached = (start.clone(), changed_parts(&start, &step.after, &start).map_or(start.clone(), |[old, _]| old));
    for substep in &mut step.substeps {
        let whole = substep.after.clone();
        narrow_substeps(substep);
        if substep.before == whole && whole == reached.0 {
            (substep.before, substep.after) = (reached.1.clone(), reached.1.clone());
        } else {
            narrow_step(substep, &start);
        }
        reached = (whole, substep.after.clone());
    }
}

fn narrow_step(step: &mut Step, start: &Expr) {
    if step.rule == "solve-case"
        && let Some(case) = dropped_case(step)
    {
        (step.before, step.after) = (case, Word::NoSolution.into());
        return;
    }
    let weighs_every_case =
        ["merge-cases", "drop-repeats", "drop-case"].contains(&step.rule) || lists_every_value(step);
    if matches!(step.claim, Claim::Same | Claim::MayGain | Claim::Substeps)
        && !weighs_every_case
        && let Some([before, after]) = changed_parts(&step.before, &step.after, start)
    {
        (step.before, step.after) = (before, after);
    }
}

/// A value that needed no solving, such as the `x = 0` of `x(x - 3) = 0`, still belongs among the others.
fn lists_every_value(step: &Step) -> bool {
    let is_a_value = |case: &Expr| case.as_equation().is_some_and(|[letter, _]| letter.as_variable().is_some());
    step.rule == "solve-each" && step.after.is(Op::Or) && step.after.args().iter().all(is_a_value)
}

fn dropped_case(step: &Step) -> Option<Expr> {
    let (old, new) = (step.before.listed(Op::Or), step.after.listed(Op::Or));
    let is_dropped = new.len() + 1 == old.len() && new.iter().all(|case| old.contains(case));
    let ends_in_nothing = |own: &Step| own.rule == "drop-case";
    old.iter().find(|case| is_dropped && step.substeps.iter().any(ends_in_nothing) && !new.contains(case)).cloned()
}

/// The two lines without the parts that are only copied. One that goes back to how it was at `start` is copied too.
fn changed_parts(before: &Expr, after: &Expr, start: &Expr) -> Option<[Expr; 2]> {
    let op = Some(before.op().clone()).filter(|op| matches!(op, Op::And | Op::Or))?;
    let [mut old, mut new] = [before, after].map(|line| line.listed(op.clone()).to_vec());
    old.retain(|part| new.iter().position(|twin| twin == part).map(|twin| new.remove(twin)).is_none());
    if old.len() > 1 && new.len() > 1 {
        new.retain(|part| !start.listed(op.clone()).contains(part));
    }
    (!old.is_empty() && !new.is_empty()).then_some(())?;
    let [old, new] = [old, new].map(|parts| if op == Op::And { all_of(parts) } else { any_of(parts) });
    let inner = (!old.is(op)).then(|| changed_parts(&old, &new, &old)).flatten();
    Some(inner.unwrap_or([old, new]))
}
