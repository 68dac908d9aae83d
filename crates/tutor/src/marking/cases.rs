//! Cases that are taken one at a time.
//!
//! A line that keeps only some solutions is either one case or a slip, and only what follows can say which. Unless the
//! student has shown that it is a case, it gets the mark of a slip, with an excuse that holds once the rest are taken up.

use longhand_algebra::solutions::{relations, split_signs};
use longhand_engine::say;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Function, Op, Relation, Word, all_of, any_of, equation, negative, relation, sqrt};

use super::{Awaited, Mark, Marker};
use crate::compare::{Judgement, can_hold_together};
use crate::finished::has_letters_alone;
use crate::written::Claim;

#[derive(Clone)]
pub(crate) struct Split {
    /// The line that was taken apart.
    pub whole: Expr,
    /// The latest line of each case but the one in hand.
    pub parked: Vec<Expr>,
}

/// How a case is to be seen in the line that it comes from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Origin {
    /// It is written there, or is a factor of a product that is zero.
    Written,
    /// It is one sign of an absolute value or of a square root.
    Sign,
}

/// The cases that a teacher would take a statement apart into.
pub(crate) fn plain_cases(whole: &Expr) -> Vec<(Expr, Origin)> {
    let (links, mut found) = (relations(&split_signs(whole)), Vec::new());
    for link in links.iter().take(8) {
        let Some((left, sign, right)) = link.as_relation() else { continue };
        found.extend((links.len() > 1).then(|| (link.clone(), Origin::Written)));
        for (side, other) in [(left, right), (right, left)] {
            let factors =
                factors_of(side).filter(|_| *other == 0.into() && matches!(sign, Relation::Equal | Relation::NotEqual));
            found.extend(factors.into_iter().flatten().map(|factor| (relation(factor, sign, 0), Origin::Written)));
            if let Some([base, _]) =
                side.as_op(Op::Power).filter(|[base, index]| *index == 2.into() && base.has_variables())
            {
                let size = other
                    .as_op(Op::Power)
                    .filter(|[_, index]| *index == 2.into())
                    .map_or(sqrt(other), |[base, _]| base.clone());
                let sign = if side == left { sign } else { sign.reversed() };
                let both = [relation(base, sign, &size), relation(base, sign.reversed(), negative(&size))];
                found.extend(both.map(|case| (case, Origin::Sign)));
            }
        }
        let bars: Vec<&Expr> =
            link.nodes().filter(|node| node.is(Op::Function(Function::Abs)) && node.has_variables()).take(2).collect();
        for signs in (0..1usize << bars.len()).filter(|_| !bars.is_empty()) {
            let opened = |node: &Expr| {
                let at = bars.iter().position(|bar| *bar == node)?;
                Some(longhand_syntax::signed(signs >> at & 1 == 1, &node.args()[0]))
            };
            found.push((link.replace(&opened), Origin::Sign));
        }
    }
    found
}

/// The factors with letters in them, if there are several.
fn factors_of(side: &Expr) -> Option<Vec<&Expr>> {
    let side = side.split_sign().1;
    let parts = if side.is(Op::Fraction) { side.args() } else { std::slice::from_ref(side) };
    let factors = parts.iter().flat_map(|part| part.split_sign().1.factors()).filter(|factor| factor.has_variables());
    let plain = |factor| if Expr::base(factor).has_variables() { Expr::base(factor) } else { factor };
    Some(factors.map(plain).collect::<Vec<_>>()).filter(|factors| factors.len() > 1)
}

impl Marker {
    pub(super) fn is_same(&self, first: &Expr, second: &Expr) -> bool {
        first == second || self.is_within(first, second) && self.is_within(second, first)
    }

    fn origin(&self, line: &Expr, whole: &Expr) -> Option<Origin> {
        let cases = plain_cases(whole);
        cases.into_iter().find(|(case, _)| self.is_same(case, line)).map(|(_, origin)| origin)
    }

    /// Takes the line above apart. Whatever in it is already solved, and is not the new line, stays found.
    pub(super) fn open_split(&mut self, line: &Expr) {
        let branches = split_signs(&self.above);
        let (solved, unsolved): (Vec<&Expr>, Vec<&Expr>) =
            branches.listed(Op::Or).iter().partition(|branch| has_letters_alone(branch, &self.sheet));
        let is_kept = !unsolved.is_empty() && !solved.iter().any(|branch| self.is_within(branch, line));
        let parked = solved.into_iter().filter(|_| is_kept).cloned().collect();
        self.split = Some(Split { whole: self.above.clone(), parked });
    }

    /// A wrong line after a finished case is an attempt at the next one.
    pub(super) fn park_if_solved(&mut self) {
        if has_letters_alone(&self.above, &self.sheet)
            && let Some(split) = &mut self.split
        {
            split.parked.push(self.above.clone());
            self.settle(Awaited::OtherCases);
        }
    }

    /// Every case so far, the one in hand last.
    pub fn cases(&self) -> Vec<Expr> {
        let parked = self.split.iter().flat_map(|split| &split.parked);
        parked.chain([&self.above]).filter(|case| !case.is(Op::Word(Word::NoSolution))).cloned().collect()
    }

    /// Whether the cases so far leave nothing out.
    pub fn are_cases_complete(&self) -> bool {
        let Some(split) = &self.split else { return true };
        let source = self.slips.first().map_or(&self.source, |before| &before.source);
        let compare = |joined: Expr| self.compare_statement(&split.whole, &joined, source);
        let either = compare(any_of(self.cases()));
        either.is_ok()
            || either.verdict == Verdict::Widened
                && !either.is_faulty()
                && !crate::compare::has_inequality(&self.sheet.without_interval())
                && !self.sheet.is_domain()
            || compare(all_of(self.cases())).is_ok()
    }

    /// The first plain case that has not been taken up.
    pub fn open_plain_case(&self) -> Option<Expr> {
        let split = self.split.as_ref().filter(|_| !self.are_cases_complete())?;
        let taken = self.cases();
        let is_open = |case: &Expr| {
            !taken.iter().any(|own| self.is_same(case, own))
                && can_hold_together(case, case, self.sheet.givens()) != Some(false)
        };
        plain_cases(&split.whole).into_iter().map(|(case, _)| case).find(is_open)
    }

    /// With cases open, a line may gather them, go back to one, or start another. Says whether it did any of those.
    pub(super) fn step_among_cases(&mut self, line: &Expr, judgement: &Judgement, claim: &Claim) -> bool {
        let Some(Split { whole, parked }) = self.split.clone() else { return false };
        let source = self.slips.first().map_or(&self.source, |before| &before.source).clone();
        let is_case_in_hand = |marker: &Self, before: &super::BeforeSlip| {
            before.above != whole && !parked.contains(&before.above) && marker.is_same(&before.above, line)
        };
        if let Some(mark) = self.correct(line, &is_case_in_hand) {
            self.advance(line, mark);
            return true;
        }
        let of_whole = self.compare_statement(&whole, line, &source);
        let is_gathering =
            line.is(Op::Or) || line.is(Op::And) || has_letters_alone(line, &self.sheet) || of_whole.lost.is_none();
        if of_whole.is_ok()
            && is_gathering
            && !self.is_astray()
            && (of_whole.lost.is_none() || parked.iter().any(|case| self.is_within(line, case)) || line.is(Op::Or))
        {
            self.split = None;
            self.settle(Awaited::OtherCases);
            self.advance(line, of_whole.into());
            return true;
        }
        if !parked.is_empty()
            && [any_of(self.cases()), all_of(self.cases())].iter().any(|joined| self.is_same(joined, line))
        {
            self.split = Some(Split { whole, parked: Vec::new() });
            self.advance(line, Mark::ok(Role::Step, ""));
            return true;
        }
        let earlier = parked.iter().position(|case| self.is_same(case, line));
        let is_all_done =
            || self.are_cases_complete() && self.cases().iter().all(|case| has_letters_alone(case, &self.sheet));
        if earlier.is_some_and(|at| parked[at] == *line)
            && self.is_firm(claim)
            && !claim.is_case
            && is_all_done()
            && !self.is_astray()
        {
            // To give one solution again, once all are found, is to give it as the answer.
            (self.above, self.split) = (any_of(self.cases()), None);
            self.step(line, claim);
            return true;
        }
        let is_inside = || {
            of_whole.gained.is_none()
                && of_whole.has_kept_some
                && (!judgement.has_kept_some || judgement.lost.is_none() || claim.is_case || self.has_condition())
        };
        let is_case = earlier.is_some()
            || is_inside()
            || self.origin(line, &whole).is_some()
            || !has_letters_alone(line, &self.sheet) && self.origin(line, &self.above).is_some()
            || self.is_sign_study(line, &whole) && line.is(Op::And);
        if !is_case {
            return false;
        }
        let mut parked = parked;
        earlier.into_iter().for_each(|at| _ = parked.remove(at));
        if !self.is_within(line, &self.above) || has_letters_alone(&self.above, &self.sheet) {
            parked.push(self.above.clone());
        }
        self.split = Some(Split { whole, parked });
        if let Some(first) = self.slips.drain(..).next() {
            self.source = first.source;
        }
        self.advance(line, Mark::ok(Role::Case, ""));
        if self.are_cases_complete() {
            self.settle(Awaited::OtherCases);
        }
        true
    }

    /// Whether each relation says what sign one factor of an inequality has.
    fn is_sign_study(&self, line: &Expr, whole: &Expr) -> bool {
        let sides = whole.as_relation().filter(|(_, sign, right)| sign.is_inequality() && **right == 0.into());
        let factors = sides.and_then(|(left, ..)| factors_of(left)).unwrap_or_default();
        let is_of_a_factor = |link: &Expr| {
            link.is_inequality()
                && link.args()[1] == 0.into()
                && factors.iter().any(|factor| self.is_same(&equation(*factor, 0), &equation(&link.args()[0], 0)))
        };
        !line.is(Op::Or)
            && line.is_statement()
            && !relations(line).is_empty()
            && relations(line).iter().all(is_of_a_factor)
    }

    /// Takes the line as the first of several cases, if it could be.
    pub(super) fn open_case(&mut self, line: &Expr, judgement: &Judgement, claim: &Claim) -> bool {
        let whole = self.above.clone();
        if self.is_sign_study(line, &whole) && !line.is(Op::And) {
            self.side_statement = Some(line.clone());
            self.push(Mark::ok(Role::Side, "This finds the sign of one factor."));
            return true;
        }
        if self.sheet.is_system() || self.sheet.lines != longhand_engine::Lines::Statements {
            return false;
        }
        let origin = self
            .origin(line, &whole)
            .or((self.is_sign_study(line, &whole) && self.is_within(line, &whole)).then_some(Origin::Written));
        let is_narrower = judgement.verdict == Verdict::Wrong && judgement.gained.is_none() && judgement.has_kept_some;
        let is_a_part = judgement.verdict == Verdict::Widened
            && origin.is_some()
            && whole.variables().len() == 1
            && (judgement.is_faulty()
                || whole.is(Op::And)
                || whole.any(&|node| node.is(Op::Relation(Relation::NotEqual))));
        let is_other_half = judgement.verdict == Verdict::Widened
            && !judgement.is_faulty()
            && line.is(Op::Relation(Relation::NotEqual))
            && whole.variables().len() == 1;
        if !is_narrower && !is_a_part && !is_other_half && (origin.is_none() || judgement.verdict != Verdict::Wrong) {
            return false;
        }
        let is_solved = has_letters_alone(line, &self.sheet);
        if !self.is_firm(claim) && (origin.is_none() || is_solved) && line.as_equation().is_none() {
            return false;
        }
        let is_shown = claim.is_case
            || self.has_condition()
            || !self.is_firm(claim)
            || origin == Some(Origin::Written) && (!is_solved || is_a_part);
        let is_likely = origin.is_some()
            && !has_letters_alone(&whole, &self.sheet)
            && (!is_solved || origin == Some(Origin::Written))
            || whole.has_trig();
        let says = say!("This is one case. Go on to the rest as well.");
        let mark = match () {
            () if judgement.verdict == Verdict::Widened && !judgement.is_faulty() => {
                Mark { role: Role::Case, ..judgement.clone().into() }
            }
            () if is_shown => Mark::ok(Role::Case, says),
            () => {
                let diagnosis = self.diagnose(&whole, line, judgement);
                Mark { diagnosis, ..judgement.clone().into() }.unless(Awaited::OtherCases, Role::Case, says, is_likely)
            }
        };
        if self.split.is_none() {
            self.open_split(line);
        }
        self.has_widened |= judgement.gained.is_some() && !is_a_part;
        self.advance(line, mark);
        if self.are_cases_complete() {
            self.settle(Awaited::OtherCases);
        }
        true
    }

    /// Takes out the cases that have no solution, and says whether there were any.
    pub(super) fn drop_empty_cases(&mut self) -> bool {
        let is_empty = |case: &Expr| can_hold_together(case, case, self.sheet.givens()) == Some(false);
        let is_ruled_out = self.split.is_some()
            && can_hold_together(&self.above, &self.sheet.start, self.sheet.givens()) == Some(false);
        let has_empty =
            plain_cases(&self.above).iter().any(|(case, _)| is_empty(&self.sheet.givens().spelled_out(case)));
        if is_ruled_out {
            self.drop_cases(&self.above.clone());
        } else if has_empty {
            self.drop_cases(&Word::NoSolution.into());
        }
        is_ruled_out || has_empty
    }
}
