//! The next step towards the properties of an object, whose working is mostly on the side.

use longhand_engine::{AnswerPart, Claim, Part, Step};
use longhand_syntax::{Expr, Value, equation};

use super::own_steps::STATE_PART;
use crate::marking::Marker;
use crate::written::equal_parts;

fn states(step: &Step, part: &AnswerPart) -> bool {
    let is_it = |piece: &Part| match piece {
        Part::Maths(maths) => Value::Maths(maths.clone()) == part.value,
        Part::Value(value) => **value == part.value,
        Part::Words(_) => false,
    };
    step.claim == Claim::Answers && step.says.parts().iter().any(is_it)
}

/// The letter that the step's sentence gives to its result, as in `a = sqrt(9) = 3`.
fn name_in(step: &Step, result: &Expr) -> Option<Expr> {
    step.says.parts().iter().find_map(|part| {
        let Part::Maths(maths) = part else { return None };
        let [name, .., value] = equal_parts(maths) else { return None };
        (name.as_variable().is_some() && value == result).then(|| name.clone())
    })
}

/// It comes after the last step that the student has matched, and after one step for each right line. It does not pass
/// a part that they have yet to give.
pub(super) fn step_to_property(marker: &Marker, right_lines: usize) -> Option<Step> {
    let solution =
        Some(marker.sheet.solution()).filter(|own| own.outcome.is_ok() && marker.names.glossary().is_of_properties)?;
    let (given, missing) = (marker.parts(true), marker.parts(false));
    let has_work = |step: &&Step| match &step.claim {
        Claim::Aside([start, result]) => start != result,
        claim => *claim != Claim::Remark,
    };
    let steps: Vec<&Step> = solution.steps.iter().filter(has_work).collect();
    let is_matched = |step: &&Step| {
        step.moves_the_line() && marker.reached.iter().any(|own| own.maths.to_string() == step.after.to_string())
            || given.iter().any(|part| states(step, part)) && !missing.iter().any(|part| states(step, part))
    };
    let next = steps.iter().rposition(is_matched).map_or(0, |at| at + 1).max(right_lines);
    let last = steps
        .iter()
        .position(|step| missing.iter().any(|part| states(step, part)))
        .unwrap_or(steps.len().checked_sub(1)?);
    let step = steps[next.min(last)].clone();
    Some(match &step.claim {
        Claim::Aside([_, result]) => {
            let line = name_in(&step, result).map_or(result.clone(), |name| equation(name, result));
            Step { before: line.clone(), after: line, ..step }
        }
        Claim::Answers => Step { rule: STATE_PART, ..step },
        _ => step,
    })
}
