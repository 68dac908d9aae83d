//! Keeps plain arithmetic off the top level of a problem that is about something else.

use longhand_engine::{Claim, Step};

/// Each of these is worth a line where it is the only one.
const OPERATIONS: [&str; 9] = [
    "add-numbers",
    "multiply-numbers",
    "divide-numbers",
    "evaluate-power",
    "use-common-denominator",
    "add-fractions",
    "multiply-fractions",
    "divide-fractions",
    "reduce-fraction",
];

/// These are done without a thought.
const TRIFLES: [&str; 12] = [
    "resolve-signs",
    "take-opposite",
    "move-signs",
    "drop-zero",
    "multiply-by-zero",
    "divide-zero",
    "divide-by-one",
    "drop-first-power",
    "raise-one",
    "raise-zero",
    "multiply-terms",
    "order-factors",
];

const WORK_OUT: &str = "work-out-value";

pub(super) fn fold(steps: &[Step]) -> Vec<Step> {
    let mut folded = Vec::new();
    for run in steps.chunk_by(|first, second| is_routine(first) && is_routine(second)) {
        // A teacher writes the line whose parts are worked out, `9 + 16`, before its value.
        let is_last_operation = |step: &Step| ["add-numbers", "use-common-denominator"].contains(&step.rule);
        match run.iter().rposition(is_last_operation).filter(|place| *place > 0) {
            Some(place) if run[place..].iter().all(|step| step.rule != "evaluate-power") => {
                folded.push(as_one(&run[..place], "Work out each part."));
                folded.push(as_one(&run[place..], "Work out the value."));
            }
            _ => folded.push(as_one(run, "Work out the value.")),
        }
    }
    folded.dedup_by(absorb_trifle);
    folded.iter_mut().for_each(|step| drop_detail(step, false));
    folded
}

/// Dropping a zero or a factor of 1 is the end of the differentiating or integrating that left it there, and
/// putting factors in order is the end of any step.
fn absorb_trifle(trifle: &mut Step, step: &mut Step) -> bool {
    let is_calculus = ["differentiate-", "integrate-"].iter().any(|start| step.rule.starts_with(start));
    let is_grouped = is_calculus && step.claim == Claim::Substeps;
    let only_reorders = (trifle.rule == "order-factors"
        || trifle.rule == "multiply-terms" && step.rule == "substitute-back")
        && step.claim == Claim::Same
        && step.substeps.is_empty();
    let is_absorbed = only_reorders || is_grouped && TRIFLES.contains(&trifle.rule);
    if is_absorbed {
        (step.after, step.check) = (trifle.after.clone(), step.check.max(trifle.check));
        step.substeps.extend(is_grouped.then(|| trifle.clone()));
    }
    is_absorbed
}

/// Whether it is arithmetic on a line of numbers, which may have a name: `d = sqrt(9 + 16)`.
fn is_routine(step: &Step) -> bool {
    let named = step.before.as_equation().filter(|[name, _]| name.args().is_empty());
    let is_plain = OPERATIONS.contains(&step.rule) || TRIFLES.contains(&step.rule) || step.rule == WORK_OUT;
    is_plain
        && matches!(step.claim, Claim::Same | Claim::Substeps)
        && step.figure.is_none()
        && step.conditions.is_empty()
        && !named.map_or(&step.before, |[_, value]| value).has_variables()
}

pub(super) fn as_one(run: &[Step], says: &'static str) -> Step {
    let [first, .., last] = run else { return run[0].clone() };
    let opened = |step: &Step| match step.rule == WORK_OUT && step.claim == Claim::Substeps {
        true => step.substeps.clone(),
        false => vec![step.clone()],
    };
    Step {
        rule: WORK_OUT,
        says: says.into(),
        before: first.before.unmarked(),
        after: last.after.unmarked(),
        claim: Claim::Substeps,
        check: Step::weakest(run).unwrap_or_default(),
        substeps: run.iter().flat_map(opened).collect(),
        givens: last.givens.clone(),
        conditions: Vec::new(),
        figure: None,
        unit: last.unit.clone(),
        summary: None,
    }
}

/// Inside a value that is worked out in passing, nobody needs to be told what `3^2` means.
fn drop_detail(step: &mut Step, is_in_passing: bool) {
    if is_in_passing && OPERATIONS.contains(&step.rule) && step.substeps.iter().all(|own| own.summary.is_none()) {
        step.substeps.clear();
    }
    // Such a substep would only say again what its step has said.
    if step.rule == "find-antiderivative"
        && matches!(&step.substeps[..], [only] if only.rule == "use-standard-integral" && only.after.size() < 6)
    {
        step.substeps.clear();
    }
    let is_in_passing = is_in_passing || step.rule == WORK_OUT;
    step.substeps.iter_mut().for_each(|substep| drop_detail(substep, is_in_passing));
}
