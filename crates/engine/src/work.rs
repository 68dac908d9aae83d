//! A calculation in progress, and the combinators that plans are made of.

use std::rc::Rc;

use longhand_algebra::budget;
use longhand_protocol::Check;
use longhand_syntax::{Expr, Unit};

use super::outline::folded_length;
use super::{Claim, Outcome, Plan, Rewrite, Rule, STUCK, Scope, Sentence, Step, Stop, Style};

/// What it costs to print and check one node of a line, in units of the budget.
const COST_OF_A_NODE: usize = 3;

/// A usual problem fits on the board in this many lines.
const MOST_LINES: usize = 8;

pub struct Work {
    /// The part that the plan is looking at. Plans take it for the whole line.
    line: Expr,
    /// Each larger part round it, outermost first, with the way in.
    surroundings: Vec<(Expr, Vec<usize>)>,
    steps: Vec<Step>,
    pub scope: Scope,
    /// See [`Step::unit`].
    unit: Option<Rc<str>>,
    /// The id of the method that the student asked for.
    pub wanted_method: Option<String>,
    /// Whether it has been chosen.
    is_wanted_method_chosen: bool,
    /// The methods that applied at the first choice, and the id of the one taken.
    pub choice: Option<(Vec<Method>, &'static str)>,
}

/// One of several ways to the same goal.
#[derive(Clone, Copy)]
pub struct Method {
    pub id: &'static str,
    pub label: &'static str,
    pub plan: Plan,
}

impl Work {
    pub fn new(line: Expr, scope: Scope) -> Self {
        Self {
            line,
            surroundings: Vec::new(),
            steps: Vec::new(),
            scope,
            unit: None,
            wanted_method: None,
            is_wanted_method_chosen: false,
            choice: None,
        }
    }

    pub fn line(&self) -> Expr {
        self.line.clone()
    }

    /// The factors before the part that the plan is looking at, if that ends a product.
    pub fn factors_in_front(&self) -> &[Expr] {
        match self.surroundings.last().map(|(whole, path)| (whole.parts(), &path[..])) {
            Some(((longhand_syntax::Op::Product, [others @ .., _]), [place])) if *place == others.len() => others,
            _ => &[],
        }
    }

    /// Makes `line` the problem from here on. The sentence accounts for it.
    pub fn start_from(&mut self, line: &Expr, rule: &'static str, says: impl Into<Sentence>) -> Outcome {
        self.set_up(line, Rewrite::new(rule, says, line))
    }

    /// The same, by a step that goes to `line` and may have reasons and conditions.
    pub fn set_up(&mut self, line: &Expr, step: Rewrite) -> Outcome {
        if self.steps.is_empty() {
            self.line = line.clone();
        }
        self.perform(step.claiming(Claim::SetUp))?;
        self.scope.change_givens(|givens| givens.pose(line));
        Ok(())
    }

    /// Takes back a closing remark by this rule, because there is more to do after all.
    pub fn take_back(&mut self, rule: &str) {
        self.steps.pop_if(|last| last.rule == rule && (!last.moves_the_line() || last.before == last.after));
    }

    /// Whether the method that was asked for was chosen, or a step has used the rule of that name.
    pub fn has_wanted_method(&self) -> bool {
        fn uses(steps: &[Step], id: &str) -> bool {
            steps.iter().any(|step| {
                step.rule == id
                    || id == "substitution" && step.rule.starts_with("substitute") && !step.rule.ends_with("values")
                    || uses(&step.substeps, id)
            })
        }
        self.is_wanted_method_chosen || self.wanted_method.as_ref().is_some_and(|id| uses(&self.steps, id))
    }

    /// Shows this unit after the lines from here on. A currency sign would have to go before them, so it is left out.
    pub fn measure_in(&mut self, unit: &Unit) {
        let is_shown = !unit.is_none() && !unit.factors()[0].0.is_money();
        self.unit = is_shown.then(|| format!("\\ {}", unit.to_latex()).into());
    }

    /// A step that states a fact, and leaves the line as it is.
    pub fn state(&mut self, rule: &'static str, says: impl Into<Sentence>, fact: Expr) -> Outcome {
        self.perform(Rewrite::fact(rule, says, fact))
    }

    /// The closing step, which says what the answer is.
    pub fn conclude(&mut self, rule: &'static str, says: impl Into<Sentence>) -> Outcome {
        self.perform(Rewrite::conclusion(rule, says))
    }

    pub fn has_steps(&self) -> bool {
        !self.steps.is_empty()
    }

    pub fn into_steps(self) -> Vec<Step> {
        self.steps
    }

    pub fn perform(&mut self, rewrite: Rewrite) -> Outcome {
        rewrite.carry_out(self)
    }

    /// Applies the rule if it fits, and says whether it did.
    pub fn apply(&mut self, rule: Rule) -> Outcome<bool> {
        self.first(&[rule])
    }

    /// Applies the first of the rules that fits.
    pub fn first(&mut self, rules: &[Rule]) -> Outcome<bool> {
        let found = rules.iter().find_map(|rule| rule(&self.line, &self.scope));
        budget::spend(rules.len())?;
        found.map_or(Ok(false), |rewrite| self.perform(rewrite).map(|()| true))
    }

    /// Applies the first of the rules that fits; one of them must.
    pub fn require(&mut self, rules: &[Rule]) -> Outcome {
        if self.first(rules)? { Ok(()) } else { Err(STUCK) }
    }

    pub fn repeat(&mut self, rules: &[Rule]) -> Outcome {
        while self.first(rules)? {}
        Ok(())
    }

    /// Applies a rule at the outermost, leftmost part where one fits.
    pub fn anywhere(&mut self, rules: &[Rule]) -> Outcome<bool> {
        if self.first(rules)? {
            return Ok(true);
        }
        for index in 0..self.line.args().len() {
            if self.inside(&[index], |work| work.anywhere(rules))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Applies the rules until they fit nowhere.
    pub fn everywhere(&mut self, rules: &[Rule]) -> Outcome {
        while self.anywhere(rules)? {}
        Ok(())
    }

    /// Runs a plan on one part. Its steps still show the whole line.
    pub fn inside<T>(&mut self, path: &[usize], plan: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        let (whole, part) = (self.line(), self.line.at(path).clone());
        self.surroundings.push((whole.clone(), path.to_vec()));
        self.line = part.clone();
        let outcome = plan(self);
        self.surroundings.pop();
        self.line = if self.line.is_same_node(&part) { whole } else { whole.with_part(path, self.line()) };
        outcome
    }

    /// Runs a plan on what follows a leading minus sign, or on the whole line if it has none.
    pub fn past_sign<T>(&mut self, plan: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        if self.line.as_negative().is_some() { self.inside(&[0], plan) } else { plan(self) }
    }

    /// Runs a plan on each argument in turn: each term, factor, side or case.
    pub fn each_part(&mut self, plan: impl Fn(&mut Self) -> Outcome) -> Outcome {
        let op = self.line.op().clone();
        // Counted from the end, because a part may turn into several.
        for remaining in (1..=self.line.args().len()).rev() {
            let Some(index) = self.line.args().len().checked_sub(remaining).filter(|_| *self.line.op() == op) else {
                break;
            };
            self.inside(&[index], &plan)?;
        }
        Ok(())
    }

    /// Runs a plan on each outermost part that passes the test.
    pub fn each_match(&mut self, test: &dyn Fn(&Expr) -> bool, plan: &dyn Fn(&mut Self) -> Outcome) -> Outcome {
        if test(&self.line) { plan(self) } else { self.each_part(|work| work.each_match(test, plan)) }
    }

    /// Makes the plan's steps, if it takes any, the substeps of one step.
    pub fn group(
        &mut self,
        rule: &'static str,
        says: impl Into<Sentence>,
        plan: impl FnOnce(&mut Self) -> Outcome + 'static,
    ) -> Outcome {
        self.perform(Rewrite::group(rule, says).then(plan))
    }

    /// Like `group`, but a single step keeps its own, more exact, sentence.
    pub fn gather(
        &mut self,
        rule: &'static str,
        says: impl Into<Sentence>,
        plan: impl FnOnce(&mut Self) -> Outcome,
    ) -> Outcome {
        let before = self.line();
        let (substeps, outcome) = self.record(plan);
        if substeps.len() < 2 || outcome.is_err() {
            self.keep(substeps);
            return outcome;
        }
        let step = self.advance(rule, says.into(), before, self.line())?;
        self.keep([Step { claim: Claim::Substeps, substeps, ..step }]);
        Ok(())
    }

    /// Runs a plan, and opens its first step with the reason for it.
    pub fn introduce<T>(&mut self, reason: Sentence, plan: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        let earlier = self.steps.len();
        let outcome = plan(self);
        if let Some(first) = self.steps.get_mut(earlier) {
            first.says = reason.then(first.says.clone());
        }
        outcome
    }

    /// Gives the last step a new sentence, for one that depends on how its substeps went.
    pub fn reword_last(&mut self, says: impl FnOnce(&Step) -> Option<Sentence>) {
        if let Some(last) = self.steps.last_mut()
            && let Some(says) = says(last)
        {
            last.says = says;
        }
    }

    /// Works on something else, as the substeps of a step that leaves the line as it is. Its sentence is
    /// written from the result.
    pub fn aside(
        &mut self,
        rule: &'static str,
        start: &Expr,
        plan: impl FnOnce(&mut Self) -> Outcome,
        says: impl FnOnce(&Expr) -> Sentence,
    ) -> Outcome<Expr> {
        let mut side = Self::new(start.clone(), self.scope.clone());
        if start.is_statement() {
            side.scope.change_givens(|givens| givens.pose(start));
        }
        plan(&mut side)?;
        let step = self.advance(rule, says(&side.line), self.line(), self.line())?;
        self.keep([Step { claim: Claim::Aside([start.clone(), side.line.clone()]), substeps: side.steps, ..step }]);
        Ok(side.line)
    }

    /// Tries a plan, and leaves no trace of it if it gets stuck. Says whether it got through.
    pub fn attempt(&mut self, plan: impl FnOnce(&mut Self) -> Outcome) -> Outcome<bool> {
        let saved = (self.line(), self.steps.len(), self.scope.clone(), self.choice.clone());
        match plan(self) {
            Err(Stop::Unsupported(_)) => {
                self.steps.truncate(saved.1);
                (self.line, self.scope, self.choice) = (saved.0, saved.2, saved.3);
                Ok(false)
            }
            outcome => outcome.map(|()| true),
        }
    }

    /// Follows the method that was asked for, or else the first.
    pub fn choose(&mut self, methods: &[Method]) -> Outcome {
        let wanted = methods.iter().find(|method| self.wanted_method.as_deref() == Some(method.id));
        let method = wanted.or(methods.first()).ok_or(STUCK)?;
        self.is_wanted_method_chosen |= wanted.is_some();
        if self.choice.is_none() && methods.len() > 1 {
            self.choice = Some((methods.to_vec(), method.id));
        }
        (method.plan)(self)
    }

    /// If the working so far is too long for the board, lets each run of steps by these rules fold into one.
    pub fn summarize_if_long(&mut self, rules: &[&str], summary: &'static str) {
        if folded_length(&self.steps) > MOST_LINES {
            let routine = self.steps.iter_mut().filter(|step| rules.contains(&step.rule));
            routine.for_each(|step| step.summary = Some(summary));
        }
    }

    pub fn styled<T>(&mut self, change: impl FnOnce(&mut Style), plan: impl FnOnce(&mut Self) -> T) -> T {
        let style = self.scope.style;
        change(&mut self.scope.style);
        let outcome = plan(self);
        self.scope.style = style;
        outcome
    }

    pub fn simplify(&mut self) -> Outcome {
        (self.scope.simplifier)(self)
    }

    /// Simplifies, but leaves brackets, sums of fractions and denominators as they are.
    pub fn tidy(&mut self) -> Outcome {
        self.styled(
            |style| (style.multiply_out, style.merge_fractions, style.rationalize) = (false, false, false),
            Self::simplify,
        )
    }

    /// Simplifies and multiplies out, whatever the options say.
    pub fn expand(&mut self) -> Outcome {
        self.styled(|style| (style.multiply_out, style.combine_powers) = (true, true), Self::simplify)
    }

    /// Takes the conditions as true from here on, and gives back those that were not already known.
    pub(crate) fn assume(&mut self, mut conditions: Vec<Expr>) -> Vec<Expr> {
        let givens = &self.scope.givens;
        conditions.retain(|condition| !givens.assumptions.contains(condition) && !givens.facts.imply(condition));
        if !conditions.is_empty() {
            self.scope.change_givens(|givens| givens.assumptions.extend(conditions.iter().cloned()));
        }
        conditions
    }

    /// Runs a plan, and hands back its steps instead of keeping them.
    pub(crate) fn record(&mut self, plan: impl FnOnce(&mut Self) -> Outcome) -> (Vec<Step>, Outcome) {
        let earlier = self.steps.len();
        let outcome = plan(self);
        (self.steps.split_off(earlier), outcome)
    }

    pub(crate) fn keep(&mut self, steps: impl IntoIterator<Item = Step>) {
        self.steps.extend(steps);
    }

    /// Moves to `after`, and gives the step that says so.
    pub(crate) fn advance(&mut self, rule: &'static str, says: Sentence, before: Expr, after: Expr) -> Outcome<Step> {
        budget::spend(after.weight().saturating_mul(COST_OF_A_NODE))?;
        self.line = after.unmarked();
        let [before, after] = [before, after]
            .map(|part| self.surroundings.iter().rfold(part, |part, (whole, path)| whole.with_part(path, part)));
        budget::spend(20 + COST_OF_A_NODE * after.weight())?;
        Ok(Step {
            rule,
            says,
            before,
            after,
            claim: Claim::Same,
            givens: self.scope.givens.clone(),
            conditions: Vec::new(),
            figure: None,
            unit: self.unit.clone(),
            summary: None,
            substeps: Vec::new(),
            check: Check::Unchecked,
        })
    }
}
