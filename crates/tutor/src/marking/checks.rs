//! Values that are tried, put in or thrown out, and statements that are simply true or false.

use longhand_algebra::derivative::carry_out;
use longhand_algebra::solutions::split_signs;
use longhand_engine::{Lines, say};
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, all_of, any_of, equation};

use super::chains::Track;
use super::{Mark, Marker};
use crate::compare::{Trial, can_hold_together, has_inequality, in_degrees};
use crate::facts::View;
use crate::written::{Claim, equality};

impl Marker {
    pub(super) fn suppose(&mut self, claim: &Claim) {
        let Some([letter, value]) = claim.maths.as_equation() else { return self.supposed.push(claim.maths.clone()) };
        self.put_in(letter, value);
        if let Some(given) = self.given_value(letter).filter(|given| self.link(&Track::side(given), value).is_ok()) {
            self.push(Mark::ok(Role::Idle, say!("This is true: {stated} is given.", stated = equation(letter, given))));
        }
    }

    pub(super) fn put_in(&mut self, letter: &Expr, value: &Expr) {
        self.supposed.retain(|old| old.args().first() != Some(letter) || old.as_equation().is_none());
        self.supposed.push(equation(letter, value));
    }

    fn given_value(&self, letter: &Expr) -> Option<Expr> {
        let mut given = self.sheet.problem.question.values.iter().chain(&self.names.glossary().point);
        given.find(|(own, _)| own == letter).map(|(_, value)| value.clone())
    }

    /// With the values that are being tried, and those of the point that the problem is about.
    pub(super) fn with_supposed(&self, maths: &Expr) -> Expr {
        let supposed = self.supposed.iter().filter_map(Expr::as_equation).map(|[letter, value]| (letter, value));
        let point = self.names.glossary().point.iter().map(|(letter, value)| (letter, value));
        let values: Vec<(&Expr, &Expr)> = supposed.chain(point).collect();
        if values.is_empty() || maths.any(&|node| matches!(node.op(), Op::Integral | Op::Limit(_))) {
            return maths.clone();
        }
        let value_of =
            |node: &Expr| values.iter().find(|(letter, _)| *letter == node).map(|(_, value)| (*value).clone());
        carry_out(maths).unwrap_or(maths.clone()).replace(&value_of)
    }

    pub(super) fn without_suppositions(&self) -> std::borrow::Cow<'_, Self> {
        match self.supposed.is_empty() {
            true => std::borrow::Cow::Borrowed(self),
            false => std::borrow::Cow::Owned(Self { supposed: Vec::new(), ..self.clone() }),
        }
    }

    /// Whether the student has said that the letters keep to some range.
    pub(super) fn has_condition(&self) -> bool {
        self.supposed.iter().any(Expr::is_inequality)
    }

    /// Marks `x = 2` or `x = 2 sin(t)` where x is not being solved for. Says whether it was either.
    pub(super) fn give_value(&mut self, letter: &Expr, values: &[Expr], claim: &Claim) -> bool {
        let value = self.names.resolved(&values[values.len() - 1], &self.sheet);
        if value.has_variables() {
            let is_integral = self.sheet.start.any(&|node| node.is(Op::Integral));
            return (is_integral || claim.is_definition) && self.substitute(letter, &values[0], claim);
        }
        match self.given_value(letter) {
            Some(given) => {
                let judgement =
                    self.link(&Track::side(&given), &self.names.resolved(&values[0], &self.sheet)).of_name();
                let mark = match judgement.is_ok() {
                    true => {
                        self.notice_constant(letter, &value);
                        Mark::ok(Role::Side, "")
                    }
                    false => {
                        self.refuted_or_unchecked(Mark { role: Role::Side, ..judgement.into() }, self.is_firm(claim))
                    }
                };
                self.push(mark);
            }
            None if self.has_main_value() => {
                let mark = self.mark_side_equation(letter, &value);
                self.push(mark);
            }
            None => {}
        }
        if values.len() > 1 {
            self.mark_chain(&Claim {
                maths: equality(values),
                words: Vec::new(),
                mood: crate::written::Mood::Mentioned,
                ..claim.clone()
            });
        }
        self.put_in(letter, &value);
        if self.sheet.lines == Lines::Landmarks
            && self.names.glossary().stages.iter().any(|stage| stage.lines == Lines::Statements)
            && self.names.glossary().dependent.is_none()
        {
            self.notice_answer(&Track::side(&value), &value);
        }
        true
    }

    /// An equation on the side of a problem that has none, such as `x - 3 = 0` on the way to a factor.
    pub(super) fn mark_side_equation(&mut self, left: &Expr, right: &Expr) -> Mark {
        let line = equation(left, right);
        let is_a_zero = |part: &Expr| {
            part.has_variables()
                && !part.any(&Expr::is_calculus)
                && part.as_variable().is_none()
                && self.is_within(&line, &equation(part, 0))
        };
        let whole = self.sheet.givens().without_calls(&self.sheet.start);
        let bottoms = whole.nodes().filter_map(|node| node.as_op::<2>(Op::Fraction)).flatten();
        match line.variables().len() == 1 && [&whole].into_iter().chain(bottoms).take(6).any(is_a_zero) {
            true => Mark::ok(Role::Side, "This finds where a part of the problem is zero."),
            false => Mark::unchecked(),
        }
    }

    /// A relation that is no step of the working, such as `49 > 0` or the `x != 3` beside a fraction.
    pub(super) fn mark_truth(&mut self, relation: &Expr, claim: &Claim) {
        let stated = self.names.viewed(relation, View::AsStated, &self.sheet);
        let stated = self.sheet.givens().spelled_out(&self.sheet.with_values(&stated));
        let holds = |line: &Expr| Trial::default().holds(line, self.sheet.givens().complex);
        let mark = match (stated.has_variables(), holds(&stated)) {
            (true, _) => {
                let is_true = |one: &Expr| longhand_check::is_true(one, self.sheet.givens()).is_some();
                let each = [false, true].map(|sign| longhand_algebra::solutions::with_sign(&stated, sign));
                if stated.is_inequality() && self.sheet.lines != Lines::Statements {
                    self.supposed.push(stated.clone());
                }
                if self.names.unexplained(&stated, &self.sheet).is_empty() && each.iter().all(is_true) {
                    Mark::ok(Role::Side, "")
                } else {
                    Mark::unchecked()
                }
            }
            (_, Some(true)) => Mark::ok(Role::Side, ""),
            (_, Some(false)) if holds(&in_degrees(&stated)) == Some(true) => Mark::ok(Role::Side, ""),
            (_, Some(false)) if self.may_fail(&stated, false) => self.failed_check(),
            (_, Some(false)) if self.is_firm(claim) => {
                Mark::wrong(Role::Side, say!("{relation} is not true.", relation))
            }
            _ => Mark::unchecked(),
        };
        self.push(mark);
    }

    /// Whether a false statement here may be just what a check has found. Only its last link can be.
    pub(super) fn may_fail(&self, from: &Expr, has_more: bool) -> bool {
        let is_in_doubt = match self.sheet.lines {
            Lines::Statements if self.is_trying_a_non_solution() => true,
            Lines::Statements => {
                has_inequality(&self.sheet.without_interval()) && from.is_statement()
                    || self.is_checking && (self.is_astray() || self.has_widened && self.supposed.is_empty())
            }
            _ => self.sheet.solution().outcome.as_ref().is_ok_and(|answer| answer.says(false)),
        };
        !has_more && (self.written.has_denial || is_in_doubt)
    }

    pub(super) fn failed_check(&self) -> Mark {
        Mark::ok(Role::Check, "This is not true, so the value that you tried does not fit.")
    }

    fn is_trying_a_non_solution(&self) -> bool {
        let values = all_of(self.supposed.iter().filter(|one| one.as_equation().is_some()));
        values.has_variables() && can_hold_together(&self.sheet.start, &values, self.sheet.givens()) == Some(false)
    }

    /// After "x = 2: 8 = 2, false", that value is no longer a candidate.
    pub(super) fn drop_what_failed(&mut self) {
        if self.sheet.lines == Lines::Statements && self.is_trying_a_non_solution() {
            self.drop_cases(&all_of(&self.supposed));
        }
    }

    pub(super) fn reject(&mut self, claim: &Claim) {
        let value = self.with_chains_closed(&self.names.resolved(&claim.maths, &self.sheet));
        let value = self.exactly(&self.sheet.in_own_units(&value)).map_or(value, |(exact, _)| exact);
        if !self.names.unexplained(&value, &self.sheet).is_empty() {
            return self.push(Mark::unchecked());
        }
        let solves =
            can_hold_together(&self.sheet.start, &self.sheet.givens().spelled_out(&value), self.sheet.givens());
        let mark = match solves {
            Some(false) => Mark::ok(Role::Case, "This does not solve the problem, so it is right to drop it."),
            Some(true) if value.as_equation().is_some() && !self.is_astray() => {
                Mark::wrong(Role::Case, say!("{value} does solve the problem. Try it there again.", value))
            }
            _ => Mark::unchecked(),
        };
        if mark.judgement.verdict == Verdict::Ok {
            self.drop_cases(&value);
        }
        self.push(mark);
    }

    /// Takes out of the working each case that has no solutions but these.
    pub(super) fn drop_cases(&mut self, dropped: &Expr) {
        let without = |line: &Expr| {
            let all = split_signs(line);
            let kept: Vec<&Expr> =
                all.listed(Op::Or).iter().filter(|case| !self.is_within(case, dropped) && *case != dropped).collect();
            if kept.len() == all.listed(Op::Or).len() { line.clone() } else { any_of(kept) }
        };
        let parked = self.split.as_ref().map(|split| split.parked.iter().map(without).collect());
        let above = without(&self.above);
        if let (Some(split), Some(parked)) = (&mut self.split, parked) {
            split.parked = parked;
        }
        if above != self.above {
            self.above = above;
            self.reach(&self.above.clone(), false);
        }
    }
}
