//! What a rule hands back: a sentence, and the way to the new line.

use longhand_algebra::budget;
use longhand_syntax::Expr;

use super::{Claim, Figure, Outcome, Sentence, Work};

type BoxedPlan = Box<dyn FnOnce(&mut Work) -> Outcome>;

/// Boxed, because hundreds of rules pass one along.
#[must_use]
pub struct Rewrite(Box<Move>);

struct Move {
    rule: &'static str,
    says: Sentence,
    /// Where a step that is a single move goes.
    result: Option<Expr>,
    /// These make the substeps.
    stages: Vec<BoxedPlan>,
    sequel: Option<BoxedPlan>,
    claim: Claim,
    conditions: Vec<Expr>,
    figure: Option<Figure>,
    summary: Option<&'static str>,
}

impl Rewrite {
    /// A single move to `result`.
    pub fn new(rule: &'static str, says: impl Into<Sentence>, result: impl Into<Expr>) -> Self {
        Self::of(rule, says.into(), Some(result.into()))
    }

    /// A step whose moves are its substeps: add them with `step` and `then`.
    pub fn group(rule: &'static str, says: impl Into<Sentence>) -> Self {
        Self::of(rule, says.into(), None)
    }

    fn of(rule: &'static str, says: Sentence, result: Option<Expr>) -> Self {
        Self(Box::new(Move {
            rule,
            says,
            result,
            stages: Vec::new(),
            sequel: None,
            claim: Claim::Same,
            conditions: Vec::new(),
            figure: None,
            summary: None,
        }))
    }

    /// A step that leaves the line as it is, and states a fact that the checker confirms.
    pub fn fact(rule: &'static str, says: impl Into<Sentence>, fact: Expr) -> Self {
        Self::group(rule, says).claiming(Claim::Fact(fact))
    }

    /// A step that leaves the line as it is, and says what the answer is. The kind's `verify` confirms it.
    pub fn conclusion(rule: &'static str, says: impl Into<Sentence>) -> Self {
        Self::group(rule, says).claiming(Claim::Answers)
    }

    /// A step that leaves the line as it is, and only explains. It is not checked, nor labelled as if it were.
    pub fn remark(rule: &'static str, says: impl Into<Sentence>) -> Self {
        Self::group(rule, says).claiming(Claim::Remark)
    }

    /// A substep that moves to `line`.
    pub fn step(self, says: impl Into<Sentence>, line: impl Into<Expr>) -> Self {
        let substep = Self::new(self.0.rule, says, line);
        self.with(substep)
    }

    /// A substep for each of the stages that differs from the line before it, the first being `start`.
    pub fn steps(self, start: &Expr, stages: impl IntoIterator<Item = (Sentence, Expr)>) -> Self {
        let mut last = start.clone();
        let moves = stages.into_iter().filter(|(_, line)| std::mem::replace(&mut last, line.clone()) != *line);
        moves.fold(self, |rewrite, (says, line)| rewrite.step(says, line))
    }

    /// A substep that gives a reason.
    pub fn because(self, says: impl Into<Sentence>, fact: Expr) -> Self {
        let substep = Self::fact(self.0.rule, says, fact);
        self.with(substep)
    }

    pub fn with(self, substep: Self) -> Self {
        self.then(|work| work.perform(substep))
    }

    /// More substeps, made by a plan.
    pub fn then(mut self, plan: impl FnOnce(&mut Work) -> Outcome + 'static) -> Self {
        self.0.stages.push(Box::new(plan));
        self
    }

    /// A plan that must run next, because anything else might undo this step.
    pub fn followed_by(mut self, plan: impl FnOnce(&mut Work) -> Outcome + 'static) -> Self {
        self.0.sequel = Some(Box::new(plan));
        self
    }

    pub fn claiming(mut self, claim: Claim) -> Self {
        self.0.claim = claim;
        self
    }

    /// What must be true for this step, and so for the rest of the working.
    pub fn provided(mut self, conditions: impl IntoIterator<Item = Expr>) -> Self {
        self.0.conditions.extend(conditions);
        self
    }

    pub fn showing(mut self, figure: Figure) -> Self {
        self.0.figure = Some(figure);
        self
    }

    /// Lets a run of these steps fold into one, with this sentence.
    pub fn summary(mut self, summary: &'static str) -> Self {
        self.0.summary = Some(summary);
        self
    }

    pub(crate) fn carry_out(self, work: &mut Work) -> Outcome {
        self.0.carry_out(work)
    }
}

impl Move {
    fn carry_out(self, work: &mut Work) -> Outcome {
        let before = work.line();
        let conditions = work.assume(self.conditions);
        let (mut substeps, outcome) = work.record(|work| self.stages.into_iter().try_for_each(|stage| stage(work)));
        if outcome.is_err() {
            work.keep(substeps);
            return outcome;
        }
        let mut claim = self.claim;
        let after = self.result.clone().unwrap_or_else(|| work.line());
        if self.result.is_none() && claim == Claim::Same {
            match &substeps[..] {
                [] => return self.sequel.map_or(Ok(()), |sequel| sequel(work)),
                // One plain move needs no second sentence.
                [only] if only.rule == self.rule && only.substeps.is_empty() && only.figure.is_none() => {
                    claim = only.claim.clone();
                    substeps.clear();
                }
                _ if substeps.iter().any(|substep| substep.moves_the_line()) => claim = Claim::Substeps,
                _ => claim = Claim::Remark,
            }
        }
        budget::charge(self.figure.as_ref().map_or(0, |figure| figure.text.len() + figure.latex.len()));
        let mut step = work.advance(self.rule, self.says, before, after)?;
        (step.claim, step.conditions, step.figure) = (claim, conditions, self.figure);
        (step.summary, step.substeps) = (self.summary, substeps);
        work.keep([step]);
        self.sequel.map_or(Ok(()), |sequel| sequel(work))
    }
}
