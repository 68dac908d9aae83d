//! Statements in a kind that is not solved line by line, such as an implicit derivative. They are right if they follow
//! from a statement in its glossary.

use super::chains::Track;
use super::{Mark, Marker};
use crate::answers;
use crate::facts::SLOPE;
use crate::facts::View;
use crate::written::{Claim, equal_parts};
use longhand_algebra::derivative::derivative;
use longhand_engine::Sentence;
use longhand_engine::{Lines, say};
use longhand_protocol::tutor::Role;
use longhand_syntax::{Expr, Op, fraction, integer, links, minus, negative, variable};

impl Marker {
    /// Whether it is a statement about the problem's letters, and not a value or a chain of them.
    pub(super) fn is_about_a_curve(&self, claim: &Claim) -> bool {
        let parts = equal_parts(&claim.maths);
        let has_letters = |part: &Expr| {
            part.any(&|node| {
                self.sheet.has_letter(node) || self.names.key(node, &self.sheet).is_some_and(|name| name == SLOPE)
            })
        };
        let is_value = parts[0].as_variable().is_some()
            && !parts[1..].iter().any(|part| self.names.resolved(part, &self.sheet).has_variables());
        self.sheet.lines == Lines::Landmarks
            && claim.maths.is_statement()
            && !claim.continues
            && self.names.key(&parts[0], &self.sheet).is_none()
            && !parts[0].has_calls()
            && !is_value
            && !claim.maths.is(Op::And)
            && parts.iter().any(has_letters)
    }

    pub(super) fn mark_on_curve(&mut self, claim: &Claim) {
        let (line, closed) = (self.names.resolved(&claim.maths, &self.sheet), self.with_chains_closed(&claim.maths));
        let is_sound_chain = line == claim.maths && links(&line).iter().skip(1).all(|link| self.is_identity(link));
        if let Some(is_finished) = answers::verify(&closed, &self.sheet).filter(|_| is_sound_chain) {
            self.push(Mark::ok(Role::Step, ""));
            return self.reach(&closed, is_finished);
        }
        let free = self.with_slope_free(&closed);
        let has_slope = free.contains(&variable(SLOPE));
        // With the point put in, an equation has nothing left in it but the derivative.
        let is_at_point = has_slope && free.variables().len() == 1;
        let holds = |link: &Expr| self.is_identity(link) || is_at_point && self.is_identity(&self.with_supposed(link));
        let stage = self.stage_that_gives(&line);
        let is_own = self.sheet.own_steps().iter().any(|step| step.after == claim.maths);
        if !(is_own || stage.is_some() || links(&line).iter().all(holds)) {
            return self.refute_on_curve(claim, &line, free);
        }
        self.push(if has_slope { Mark::ok(Role::Step, "") } else { Mark::ok(Role::Side, stage.unwrap_or_default()) });
        self.reach(&claim.maths, false);
        if let Some([left, right]) = closed.as_equation().filter(|[left, _]| *left == self.sheet.start) {
            self.notice_answer(&Track::side(left), right);
        }
    }

    /// What the glossary says of a statement of its own that this one follows from.
    fn stage_that_gives(&self, line: &Expr) -> Option<Sentence> {
        let mut stages = self.names.glossary().stages.iter().filter(|stage| stage.lines == Lines::Statements);
        stages.find(|stage| self.is_within(&stage.value, line)).map(|stage| stage.says.clone())
    }

    /// `line` has its names resolved, and `free` has the derivative as a letter.
    fn refute_on_curve(&mut self, claim: &Claim, line: &Expr, free: Expr) {
        let glossary = self.names.glossary();
        let formulas = glossary.formulas.iter().map(|formula| self.names.viewed(formula, View::AsStated, &self.sheet));
        let mut ways = self.side_statement.iter().cloned().chain(formulas);
        let is_same = |way: Expr| {
            way.is_statement() && longhand_check::same_solutions(&way, &free, self.sheet.givens()).is_some()
        };
        let follows = !self.side_slips.is_empty()
            && (ways.any(is_same) || self.stage_that_gives(&self.with_slips_mended(line)).is_some());
        let is_understood = glossary.stages.iter().any(|stage| stage.lines == Lines::Statements)
            && !glossary.is_of_properties
            && self.names.unexplained(line, &self.sheet).is_empty()
            && self.sheet.solution().outcome.is_ok()
            && equal_parts(line).len() > 1;
        let mark = match () {
            () if follows => Mark::following(Role::Step),
            () if !is_understood || !self.is_firm(claim) => return self.push(Mark::unchecked()),
            () if free.contains(&variable(SLOPE)) => Mark::wrong(
                Role::Step,
                "This is not true all along the curve. Differentiate each term again, with the chain rule on those that have y.",
            ),
            () => Mark::wrong(Role::Step, "This does not follow from the problem. Check it against what is given."),
        };
        self.push(mark);
        self.take_slope_from(&free);
        self.side_slips.push([line.clone(), line.clone()]);
        self.side_statement = Some(free);
    }

    /// With the derivative as a letter of its own.
    fn with_slope_free(&self, line: &Expr) -> Expr {
        let mut names = self.names.clone();
        names.state(SLOPE, &variable(SLOPE));
        names.viewed(line, View::AsStated, &self.sheet)
    }

    /// What a wrong equation would make the derivative, so that the next line can be seen to follow from it.
    fn take_slope_from(&mut self, line: &Expr) {
        let slope = variable(SLOPE);
        let Some(gap) = line.as_equation().map(|[left, right]| minus(left, right)).filter(|gap| gap.contains(&slope))
        else {
            return;
        };
        if let Some(rate) = derivative(&gap, &slope).ok().filter(|rate| !rate.contains(&slope)) {
            self.names.state(SLOPE, &negative(fraction(gap.substitute(&slope, &integer(0)), rate)));
        }
    }

    /// A derivative may be simplified with the help of the curve's own equation.
    pub(super) fn named_on_curve(&self, name: &str, value: &Expr) -> Option<Mark> {
        let (right, curve) = (self.names.value(name, View::Right, &self.sheet)?, &self.sheet.start);
        let line = longhand_syntax::equation(right, value);
        let is_defined = longhand_algebra::domain::requirements(&line, false).into_iter().map(|need| need.statement);
        let on_curve = longhand_syntax::all_of(is_defined.chain([curve.clone()]));
        (self.names.glossary().dependent.is_some() && value.has_variables() && self.is_within(&on_curve, &line))
            .then(|| Mark::ok(Role::Step, say!("This holds on the curve.")))
    }
}
