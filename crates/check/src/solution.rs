//! Runs a problem's plan under a budget, and lets through only the steps and the answer that the checker confirms.

use longhand_algebra::budget;
use longhand_engine::{
    Claim, Conclusion, Method, Outcome, Problem, Rewrite, Scope, Step, Stop, Verdict, Work, outline, say,
};
use longhand_protocol::Options;
use longhand_syntax::equation;

use crate::check_steps;

/// The plans and the checker each have a budget, so that a long search still leaves room to check its steps.
const PLAN_BUDGET: i64 = 2_000_000;
const CHECK_BUDGET: i64 = 2_000_000;
const VERIFY_BUDGET: i64 = 1_000_000;
/// The first steps of a problem that is too large are not worth a second long wait.
const CHECK_BUDGET_IF_TOO_LARGE: i64 = 200_000;

pub struct Solution {
    /// All of them checked.
    pub steps: Vec<Step>,
    pub outcome: Outcome<Conclusion>,
    /// As the plan left it.
    pub scope: Scope,
    /// The methods on offer, and the id of the one taken.
    pub choice: Option<(Vec<Method>, &'static str)>,
    /// Whether the method that was asked for was followed.
    pub has_wanted_method: bool,
}

impl Solution {
    pub fn of(problem: &Problem, options: &Options) -> Self {
        let (work, mut outcome) = budget::limited(PLAN_BUDGET, || {
            let mut work = problem.start(options);
            let outcome = work_out(&mut work, problem, options);
            // A rule that runs out of budget just fails to apply, so a plan can seem to finish early.
            (work, if budget::is_spent() { Err(Stop::TooLarge) } else { outcome })
        });
        let (scope, choice, has_wanted_method) = (work.scope.clone(), work.choice.clone(), work.has_wanted_method());
        let mut steps = work.into_steps();
        shorten_if_too_large(&mut steps, &outcome);
        let units = if matches!(outcome, Err(Stop::TooLarge)) { CHECK_BUDGET_IF_TOO_LARGE } else { CHECK_BUDGET };
        budget::limited(units, || {
            if let Err(failure) = check_steps(&mut steps) {
                outcome = Err(rejection(failure));
            }
        });
        let mut solution = Self { steps, outcome, scope, choice, has_wanted_method };
        budget::limited(VERIFY_BUDGET, || {
            let verdict = solution.outcome.as_ref().ok().map(|answer| solution.verify(problem, answer).ok_or(answer));
            match verdict {
                Some(Ok(check)) => solution
                    .steps
                    .iter_mut()
                    .filter(|step| step.claim == Claim::Answers)
                    .for_each(|step| step.check = step.check.max(check)),
                _ => solution
                    .steps
                    .truncate(solution.steps.iter().take_while(|step| step.claim != Claim::Answers).count()),
            }
            if let Some(Err(answer)) = verdict {
                let parts: Vec<String> = answer.parts.iter().map(|part| part.value.to_string()).collect();
                solution.outcome = Err(rejection(format!("the answer {}", parts.join("; "))));
            }
        });
        shorten_if_too_large(&mut solution.steps, &solution.outcome);
        Self { steps: outline(solution.steps), ..solution }
    }

    /// Holds an answer, the plan's or a student's, against the untouched problem.
    pub fn verify(&self, problem: &Problem, answer: &Conclusion) -> Verdict {
        let (mut scope, reached) = (problem.start(&Options::default()).scope, &self.scope.givens);
        let is_own = |condition: &&longhand_syntax::Expr| {
            !reached.lets.iter().any(|(letter, _)| condition.contains(letter))
                && !problem.question.assumptions.contains(condition)
        };
        let conditions: Vec<_> = reached.assumptions.iter().filter(is_own).cloned().collect();
        if !conditions.is_empty() || reached.counter.is_some() {
            scope.change_givens(|givens| {
                givens.assumptions.extend(conditions);
                givens.counter.clone_from(&reached.counter);
            });
        }
        problem.kind.verify(problem, answer, &scope.givens).filter(|_| !budget::is_spent())
    }
}

fn work_out(work: &mut Work, problem: &Problem, options: &Options) -> Outcome<Conclusion> {
    if problem.has_vast_power() {
        return Err(Stop::TooLarge);
    }
    if let Some([old, new]) =
        problem.earlier.as_ref().filter(|[old, _]| problem.body.contains(old) && problem.body != *old)
    {
        let says = say!("Use the last result: {result}.", result = equation(old, new));
        work.perform(Rewrite::new("use-earlier-result", says, problem.body.substitute(old, new)))?;
    }
    let mut conclusion = problem.kind.solve(work, problem, options)?;
    (problem.registry.shaper)(work, problem, &mut conclusion)?;
    Ok(conclusion)
}

fn rejection(failure: String) -> Stop {
    if budget::is_spent() { Stop::TooLarge } else { Stop::Rejected(failure) }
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
