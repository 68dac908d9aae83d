//! Statements that are no step of a solution, and yet are right: a formula, an identity, a restriction, or the critical
//! values.

use super::{Mark, Marker};
use crate::compare::{can_hold_together, compare_values, has_inequality, is_within};
use crate::facts::View;
use crate::written::Claim;
use longhand_algebra::solutions::with_sign;
use longhand_algebra::solutions::{relations, split_signs};
use longhand_engine::{Lines, say};
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, Relation, Word, all_of, any_of};

impl Marker {
    /// `x = (-b ± sqrt(b^2 - 4ac))/(2a)` is marked with the right values of its letters, and leaves the line as it is.
    pub(super) fn mark_quoted_formula(&mut self, line: &Expr, claim: &Claim) {
        let judgement = self.compare_statement(&self.above, line, &self.source);
        let is_true =
            judgement.is_ok() || judgement.gained.is_none() && judgement.has_kept_some || self.is_identity(line);
        let is_firm = self.is_firm(claim) && line.args().first().is_some_and(|first| self.sheet.has_letter(first));
        if let Some(method) = self.sheet.glossary(line).and_then(|glossary| glossary.method) {
            self.methods.push(method);
        }
        (self.formula, self.formula_line) = (Some(claim.maths.clone()), self.line);
        let mark = match is_true {
            true => Mark::ok(Role::Side, "This formula is right. Now put in the values."),
            false => {
                let mark = Mark::wrong(
                    Role::Side,
                    "With the values of its letters put in, this does not agree with the line above.",
                );
                let is_firm = is_firm && judgement.verdict == Verdict::Wrong;
                self.side_slips.extend(is_firm.then(|| [line.clone(), line.clone()]));
                self.refuted_or_unchecked(mark, is_firm)
            }
        };
        self.push(mark);
    }

    pub(super) fn follows_from_formula(&self, line: &Expr) -> bool {
        let formulas =
            self.formula.iter().chain(&self.names.glossary().formulas).filter(|formula| formula.is_statement());
        let mut ways = formulas.map(|formula| self.names.viewed(formula, View::AsStated, &self.sheet));
        let mended = self.with_slips_mended(line);
        let has_solutions = || can_hold_together(line, line, self.sheet.givens()) == Some(true);
        !self.side_slips.is_empty()
            && (ways.any(|way| {
                self.names.unexplained(&way, &self.sheet).is_empty()
                    && self.is_within(line, &way)
                    && (has_solutions() || self.is_within(&way, line))
            }) || self.compare_statement(&self.above, &mended, &self.source).is_ok())
    }

    pub(super) fn is_identity(&self, line: &Expr) -> bool {
        line.as_equation().is_some_and(|[left, right]| compare_values(left, right, &self.sheet).is_ok())
    }

    pub(super) fn as_side_statement(&mut self, line: &Expr, claim: &Claim) -> Option<Mark> {
        let problem = self.sheet.without_interval();
        let (is_equal, is_unequal) = (|own| own == Relation::Equal, |own| own != Relation::Equal);
        if self.is_identity(line) {
            let is_idle = !line.any(&|node| node.size() > 1 && !node.is_statement() && self.above.contains(node));
            let says = "This is true for every value, but it does not move the problem on.";
            return Some(if is_idle {
                Mark::ok(Role::Idle, says)
            } else {
                Mark::ok(Role::Side, "This is true for every value.")
            });
        }
        if line.is(Op::Word(Word::NoSolution)) && self.drop_empty_cases() {
            return Some(Mark::ok(Role::Case, "That case has no solution."));
        }
        let is_restriction = match are_all(&problem, is_equal) {
            true => are_all(line, is_unequal),
            false => {
                are_all(line, |own| own == Relation::NotEqual) && has_inequality(&problem) && !self.sheet.is_domain()
            }
        };
        if is_restriction {
            return Some(self.mark_restriction(line));
        }
        if problem.has_trig() && self.sheet.has_interval() && are_all(line, is_equal) && self.solves_out_of_range(line)
        {
            let says = "This solves the equation, but is outside the range. Use it to find the angles inside.";
            return Some(Mark::ok(Role::Side, says));
        }
        let is_critical = are_all(line, is_equal) && are_all(&problem, is_unequal);
        is_critical.then(|| self.mark_critical_values(line, claim)).flatten().or_else(|| {
            let last = self.side_statement.as_ref().filter(|last| last.op() == line.op() && !self.is_identity(last))?;
            self.is_same(last, line).then(|| Mark::ok(Role::Side, ""))
        })
    }

    /// `x != 2` or `x > 0`, beside an equation. It also throws out any candidate that fails it.
    fn mark_restriction(&mut self, line: &Expr) -> Mark {
        let needed = all_of([false, true].map(|sign| with_sign(line, sign)));
        if !self.is_within(&self.sheet.start, &needed) {
            // It may be the condition of a case.
            self.supposed.extend(line.is_inequality().then(|| line.clone()));
            return Mark::unchecked();
        }
        let is_ruled_out = |case: &&Expr| {
            case.as_equation().is_some_and(|[letter, _]| letter.as_variable().is_some())
                && can_hold_together(case, &needed, self.sheet.givens()) == Some(false)
        };
        let ruled_out: Vec<Expr> =
            split_signs(&self.above).listed(Op::Or).iter().filter(is_ruled_out).cloned().collect();
        if !ruled_out.is_empty() {
            self.drop_cases(&any_of(ruled_out));
        }
        Mark::ok(Role::Side, "Every solution has to meet this.")
    }

    fn mark_critical_values(&self, line: &Expr, claim: &Claim) -> Option<Mark> {
        let stages = self.names.glossary().stages.iter().filter(|stage| stage.lines == Lines::Statements);
        let latest = stages.clone().next()?;
        if self.is_within(line, &any_of(stages.map(|stage| &stage.value))) {
            return Some(Mark::ok(Role::Side, latest.says.clone()));
        }
        if self.side_statement.as_ref().is_some_and(|last| !self.is_identity(last) && self.is_within(line, last)) {
            return Some(Mark::following(Role::Side));
        }
        let stray = self.compare_statement(&latest.value, line, &latest.value).gained;
        Some(
            stray
                .filter(|_| self.is_firm(claim) && !self.is_checking && !self.names.glossary().is_of_properties)
                .map_or_else(Mark::unchecked, |stray| {
                    let says = say!(
                        "With {stated}, the sides of the line above are not equal, and nothing in it is undefined.",
                        stated = stray.stated()
                    );
                    Mark::wrong(Role::Side, says)
                }),
        )
    }

    /// A calculator's first answer may be outside the range of angles that was asked for.
    fn solves_out_of_range(&self, line: &Expr) -> bool {
        let problem = self.sheet.without_interval();
        let givens = self.sheet.givens().changed(|givens| givens.assumptions.clear());
        let is_outside = can_hold_together(line, &all_of(&self.sheet.givens().assumptions), &givens) == Some(false);
        is_outside && (is_within(line, &problem, &givens) || self.rounding().nearly_solves(line, &problem, &self.sheet))
    }
}

fn are_all(statement: &Expr, test: fn(Relation) -> bool) -> bool {
    let links = relations(statement);
    !links.is_empty() && links.iter().all(|link| link.as_relation().is_some_and(|(_, relation, _)| test(relation)))
}
