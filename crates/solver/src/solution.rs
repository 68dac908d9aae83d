//! Runs a problem's plan under a budget, and lets through only the steps that the checker confirms.

use longhand_algebra::budget;
use longhand_protocol::Options;
use longhand_syntax::Problem;

use crate::check::check_steps;
use crate::engine::{Method, Outcome, Scope, Step, Stop, outline};
use crate::limits;
use crate::topics::{self, Conclusion};

/// The plans and the checker each have a budget, so that a long search still leaves room to check its steps.
const PLAN_BUDGET: i64 = 2_000_000;
const CHECK_BUDGET: i64 = 2_000_000;
/// The first steps of a problem that is too large are not worth a second long wait.
const CHECK_BUDGET_IF_TOO_LARGE: i64 = 200_000;

/// How the message starts when the checker has rejected a step. Tests look for it: it is always a fault of ours.
pub(crate) const REJECTED: &str =
    "I could not confirm my next step, so I have stopped rather than risk a wrong answer.";

pub(crate) struct Solution {
    /// All of them checked.
    pub steps: Vec<Step>,
    pub outcome: Outcome<Conclusion>,
    /// As the plan left it.
    pub scope: Scope,
    /// The methods on offer, and the id of the one taken.
    pub choice: Option<(Vec<Method>, &'static str)>,
}

impl Solution {
    pub fn of(problem: &Problem, options: &Options) -> Self {
        let (work, mut outcome) = budget::limited(PLAN_BUDGET, || {
            let mut work = topics::start(problem, options);
            if limits::are_passed(problem, options) {
                return (work, Err(Stop::TooLarge));
            }
            let outcome = topics::work_out(&mut work, problem, options);
            // A rule that runs out of budget just fails to apply, so a plan can seem to finish early.
            (work, if budget::is_spent() { Err(Stop::TooLarge) } else { outcome })
        });
        let (scope, choice) = (work.scope.clone(), work.choice.clone());
        let mut steps = work.into_steps();
        shorten_if_too_large(&mut steps, &outcome);
        let units = if matches!(outcome, Err(Stop::TooLarge)) { CHECK_BUDGET_IF_TOO_LARGE } else { CHECK_BUDGET };
        budget::limited(units, || match check_steps(&mut steps) {
            Ok(()) => {}
            Err(_) if budget::is_spent() => outcome = Err(Stop::TooLarge),
            Err(failure) => {
                let detail = if cfg!(debug_assertions) { format!(" [{failure}]") } else { String::new() };
                outcome = Err(Stop::Unsupported(Some(format!("{REJECTED}{detail}").as_str().into())));
            }
        });
        shorten_if_too_large(&mut steps, &outcome);
        Self { steps: outline(steps), outcome, scope, choice }
    }
}

/// Thousands of steps that lead nowhere help nobody.
fn shorten_if_too_large(steps: &mut Vec<Step>, outcome: &Outcome<Conclusion>) {
    fn weight(step: &Step) -> usize {
        step.after.weight() + step.substeps.iter().map(weight).sum::<usize>()
    }
    if matches!(outcome, Err(Stop::TooLarge)) {
        let mut so_far = 0;
        steps.retain(|step| {
            so_far += weight(step);
            so_far <= 1000
        });
    }
}
