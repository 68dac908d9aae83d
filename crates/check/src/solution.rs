//! Runs a problem's plan under a budget, and lets through only the steps and the answer that the checker confirms.

use longhand_algebra::budget;
use longhand_engine::{
    Claim, Conclusion, Method, Outcome, Problem, Rewrite, Scope, Step, Stop, Verdict, Work, conditions, outline, say,
};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Value, equation};

use crate::ending::{are_conditions_honest, is_where_steps_end};
use crate::steps::check_each;
use crate::trust::Trust;

/// The plans and the checker each have a budget, so that a long search still leaves room to check its steps.
const PLAN_BUDGET: i64 = 2_000_000;
const CONDITIONS_BUDGET: i64 = 300_000;
const CHECK_BUDGET: i64 = 2_000_000;
const VERIFY_BUDGET: i64 = 1_000_000;
/// The first steps of a problem that is too large are not worth a second long wait.
const CHECK_BUDGET_IF_TOO_LARGE: i64 = 200_000;

#[derive(Clone)]
pub struct Solution {
    pub steps: Vec<Step>,
    pub outcome: Outcome<Conclusion>,
    /// What must be true for the answer to hold, as the student is told it.
    pub conditions: Vec<Expr>,
    /// As the plan left it.
    pub scope: Scope,
    /// The methods on offer, and the id of the one taken.
    pub choice: Option<(Vec<Method>, &'static str)>,
    /// Whether the method that was asked for was followed.
    pub has_wanted_method: bool,
}

/// What a plan has written, and nothing has yet checked.
#[derive(Clone)]
pub struct Draft(pub Solution);

impl Draft {
    pub fn of(problem: &Problem, options: &Options) -> Self {
        let (work, outcome) = budget::limited(PLAN_BUDGET, || {
            let mut work = problem.start(options);
            let outcome = work_out(&mut work, problem, options);
            // A rule that runs out of budget just fails to apply, so a plan can seem to finish early.
            (work, if budget::is_spent() { Err(Stop::TooLarge) } else { outcome })
        });
        let (scope, choice, has_wanted_method) = (work.scope.clone(), work.choice.clone(), work.has_wanted_method());
        let stated = |answer| budget::limited(CONDITIONS_BUDGET, || conditions::of(problem, &scope.givens, answer));
        let conditions = outcome.as_ref().map(stated).unwrap_or_default();
        Self(Solution { steps: work.into_steps(), outcome, conditions, scope, choice, has_wanted_method })
    }

    pub fn checked(self, problem: &Problem) -> Solution {
        let Self(mut solution) = self;
        solution.shorten_if_too_large();
        let is_too_large = matches!(solution.outcome, Err(Stop::TooLarge));
        budget::limited(if is_too_large { CHECK_BUDGET_IF_TOO_LARGE } else { CHECK_BUDGET }, || {
            if let Err(failure) = solution.check_working(problem) {
                solution.outcome = Err(rejection(failure));
            }
        });
        budget::limited(VERIFY_BUDGET, || solution.check_answer(problem));
        solution.shorten_if_too_large();
        Solution { steps: outline(solution.steps), ..solution }
    }
}

impl Solution {
    pub fn of(problem: &Problem, options: &Options) -> Self {
        Draft::of(problem, options).checked(problem)
    }

    /// Where no exact method has solved an equation, the problem of finding its roots in decimals, with its solution.
    pub fn in_decimals(&self, problem: &Problem, options: &Options) -> Option<(Problem, Self)> {
        let other = matches!(self.outcome, Err(Stop::Unsupported(_))).then(|| problem.numerically())??;
        let solution = Self::of(&other, options);
        solution.outcome.is_ok().then_some((other, solution))
    }

    fn check_working(&mut self, problem: &Problem) -> Result<(), String> {
        if self.steps.first().is_some_and(|first| first.before != problem.body && first.claim != Claim::SetUp) {
            return Err(format!("the first line, {}", self.steps.drain(..).next().map_or(0.into(), |own| own.before)));
        }
        let maths = problem.question.givens.iter().flat_map(Value::entries).chain([problem.body.clone()]);
        let mut trust = Trust::new(problem.start(&Options::default()).scope.givens, maths.collect());
        let checked = check_each(&mut self.steps, &mut trust);
        self.check_stages(problem).and(checked)
    }

    fn check_stages(&mut self, problem: &Problem) -> Result<(), String> {
        for (index, step) in self.steps.iter_mut().enumerate().filter(|(_, step)| step.claim == Claim::Stage) {
            let Some(check) = problem.kind.verify_stage(problem, &step.after) else {
                let failure = format!("the stage {}", step.after);
                self.steps.truncate(index);
                return Err(failure);
            };
            step.check = check;
        }
        Ok(())
    }

    /// Gives the answer's verdict to the steps that rest on it.
    fn check_answer(&mut self, problem: &Problem) {
        let is_shown = |answer: &&Conclusion| is_where_steps_end(answer, &self.steps, &problem.body);
        match self.outcome.as_ref().ok().filter(is_shown).and_then(|answer| self.verify(problem, answer)) {
            Some(check) => {
                // Checked steps lead from the last set-up to the answer, so that is as sound as the answer is.
                let set_up = self.steps.iter().rposition(|step| matches!(step.claim, Claim::SetUp | Claim::Stage));
                for (index, step) in self.steps.iter_mut().enumerate() {
                    if step.claim == Claim::Answers || set_up == Some(index) {
                        step.check = Step::weakest(&step.substeps).map_or(check, |own| own.max(check));
                    }
                }
            }
            None => {
                self.steps.truncate(self.steps.iter().take_while(|step| step.claim != Claim::Answers).count());
                if let Ok(answer) = &self.outcome {
                    let parts: Vec<String> = answer.parts.iter().map(|part| part.value.to_string()).collect();
                    self.outcome = Err(rejection(format!("the answer {}", parts.join("; "))));
                }
            }
        }
    }

    /// Holds an answer, the plan's or a student's, against the untouched problem and the stated conditions.
    pub fn verify(&self, problem: &Problem, answer: &Conclusion) -> Verdict {
        let (mut givens, counter) = (problem.start(&Options::default()).scope.givens, &self.scope.givens.counter);
        if !self.conditions.is_empty() || counter.is_some() {
            givens = givens.changed(|givens| {
                givens.assumptions.extend(self.conditions.iter().cloned());
                givens.counter.clone_from(counter);
            });
        }
        let verdict = problem.kind.verify(problem, answer, &givens);
        verdict.filter(|_| are_conditions_honest(problem, answer, self, &givens) && !budget::is_spent())
    }

    /// Thousands of steps that lead nowhere help nobody.
    fn shorten_if_too_large(&mut self) {
        fn weight(step: &Step) -> usize {
            step.after.weight() + step.substeps.iter().map(weight).sum::<usize>()
        }
        if matches!(self.outcome, Err(Stop::TooLarge)) {
            let mut so_far = 0;
            self.steps.retain(|step| {
                so_far += weight(step);
                so_far <= 1000
            });
        }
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
