//! Brings up the lines that a method is about, such as `z^3 - 3^3`, where a short solution would hide them in substeps.

use longhand_engine::{Claim, Step};
use longhand_syntax::{Expr, Function, Op};

use super::routine::as_one;

/// With more lines than this, the method is only a part of the problem.
const MOST_LINES: usize = 5;

#[derive(Clone, Copy)]
enum Key {
    /// The first substep writes the problem in the shape of a formula. This sentence goes with those after it.
    First(&'static str),
    /// The same, where that substep only shows what the step has said.
    Shown(&'static str),
    /// The same, but the step's own sentence says what then follows.
    Preparation,
    /// The last substep works out a sum, difference or product of exponents.
    Exponent,
    /// Every substep is worth a line.
    All,
}

const METHODS: [(&str, Key); 15] = [
    ("square-binomial", Key::First("Work out each term.")),
    ("multiply-conjugates", Key::First("Work out each square.")),
    ("expand-binomial", Key::Shown("Work out each term.")),
    ("factor-cubes", Key::First("Put them into the formula, and work out the squares and the product.")),
    ("factor-perfect-square", Key::First("Write it as a square.")),
    ("factor-difference-of-squares", Key::First("Multiply their sum by their difference.")),
    ("undo-logarithm", Key::Shown("Work out the power.")),
    ("take-logarithms", Key::Shown("Use the laws of logarithms.")),
    ("simplify-root", Key::Preparation),
    ("multiply-terms", Key::Exponent),
    ("cancel-factors", Key::Exponent),
    ("multiply-exponents", Key::Exponent),
    ("find-gcd", Key::All),
    ("find-lcm", Key::All),
    ("find-coefficients", Key::All),
];

fn key_of(step: &Step) -> Option<Key> {
    METHODS.iter().find(|(rule, _)| *rule == step.rule && step.substeps.len() > 1).map(|(_, key)| *key)
}

/// This is in the first download, so it goes by the line and not by the table: no method is for plain arithmetic, or
/// for a linear problem.
pub(super) fn may_be_hidden(steps: &[Step]) -> bool {
    let is_sign = |node: &Expr| match node.op() {
        Op::Power => {
            node.has_variables() || node.base().any(&|part| matches!(part.op(), Op::Function(_) | Op::Constant(_)))
        }
        Op::Function(function) => matches!(function, Function::Root | Function::Log | Function::Gcd | Function::Lcm),
        _ => false,
    };
    let has_signs = |step: &Step| step.substeps.len() > 1 && (step.before.any(&is_sign) || step.after.any(&is_sign));
    steps.len() <= MOST_LINES && steps.iter().any(has_signs)
}

pub(super) fn bring_up(mut steps: Vec<Step>) -> Vec<Step> {
    let places: Vec<usize> = (0..steps.len()).filter(|&place| key_of(&steps[place]).is_some()).collect();
    if let [place] = places[..]
        && steps.len() <= MOST_LINES
        && let Some(lines) = opened(&steps[place], steps.len())
    {
        steps.splice(place..=place, lines);
    }
    steps
}

fn opened(step: &Step, line_count: usize) -> Option<Vec<Step>> {
    let [first, rest @ ..] = &step.substeps[..] else { return None };
    let opening =
        |says| Step { says, conditions: step.conditions.clone(), figure: step.figure.clone(), ..first.clone() };
    let closing = |says| match rest {
        [only] => only.clone(),
        _ => Step { rule: step.rule, ..as_one(rest, says) },
    };
    let is_one_method =
        step.claim == Claim::Substeps && step.substeps.iter().all(|own| own.summary.is_none() || own.rule != step.rule);
    match key_of(step)? {
        Key::All if step.substeps.len() > MOST_LINES => None,
        Key::All if step.claim == Claim::Substeps => Some(step.substeps.clone()),
        Key::All => Some([step.substeps.clone(), vec![Step { substeps: Vec::new(), ..step.clone() }]].concat()),
        _ if !is_one_method || !first.substeps.is_empty() || first.rule != step.rule => None,
        Key::First(finishing) => Some(vec![opening(step.says.clone().then(first.says.clone())), closing(finishing)]),
        Key::Shown(finishing) => Some(vec![opening(step.says.clone()), closing(finishing)]),
        Key::Preparation => Some(vec![
            opening(first.says.clone()),
            Step { rule: step.rule, says: step.says.clone(), ..as_one(rest, "") },
        ]),
        Key::Exponent => {
            let (last, earlier) = step.substeps.split_last()?;
            let is_unworked = |node: &Expr| node.is(Op::Power) && matches!(node.args()[1].op(), Op::Sum | Op::Product);
            let written = Step {
                rule: step.rule,
                says: step.says.clone(),
                conditions: step.conditions.clone(),
                ..as_one(earlier, "")
            };
            (line_count <= 2 && last.before.any(&is_unworked)).then(|| vec![written, last.clone()])
        }
    }
}
