//! Calculations on the side: what they have to do with the problem, and the loose ways in which they are written.

use super::chains::Track;
use super::{Awaited, Mark, Marker};
use crate::compare::Judgement;
use crate::written::{Claim, Mood};
use longhand_algebra::normal::rational_value;
use longhand_algebra::numeric::real_value;
use longhand_algebra::view::number_value;
use longhand_engine::{Lines, say};
use longhand_protocol::tutor::Role;
use longhand_syntax::{Expr, Function, Op, Relation, product, relation, variable};

impl Marker {
    /// A side calculation may come to the answer. One that uses a wrong result gives another.
    pub(super) fn notice_result(&mut self, parts: &[Expr], track: &Track) {
        let [first, .., last] = parts else { return };
        if self.side_slips.iter().any(|[_, wrong]| first.contains(wrong.split_sign().1)) {
            self.side_slips.push([first.clone(), last.clone()]);
            self.marks.last_mut().into_iter().for_each(|mark| mark.is_astray = true);
        } else if self.has_main_value()
            && !self.is_checking
            && track.name.is_none()
            && !self.is_astray()
            && self.compare_with(&self.above, last).is_ok()
        {
            self.reach(last, false);
        }
    }

    /// The mark of something that was not plainly meant as the whole problem, if it is just what a slip would make of it.
    pub(super) fn as_a_telling_slip(&self, value: &Expr) -> Option<Mark> {
        let (own, above) = (value.args(), self.above.args());
        let shared = own.iter().zip(above).filter(|(own, other)| own == other).count();
        let has_its_shape =
            value.op() == self.above.op() && own.len() == above.len() && value.size() > 3 && 2 * shared >= own.len();
        // Some faulty rule or other gives most small numbers, and most limits.
        let is_distinctive = (value.size() > 3 || value.is(Op::Fraction)) && self.sheet.with_limit(value) == *value;
        let is_by_a_rule = |mark: &Mark| mark.diagnosis.as_ref().is_some_and(|slip| slip.part.is_some());
        (self.side_slips.is_empty() && !self.is_part(value)).then_some(())?;
        self.as_a_slip(value).filter(|mark| has_its_shape || is_distinctive && is_by_a_rule(mark))
    }

    pub(super) fn slip_unless_a_part(&mut self, mark: Mark, value: &Expr) {
        self.push(mark.unless(Awaited::WholeLine, Role::Side, "", false));
        self.slip_to(value);
        self.reach(value, false);
    }

    /// On the way to a factor, nobody minds `sqrt(49c^2) = 7c`.
    pub(super) fn holds_for_positive_letters(&self, from: &Expr, to: &Expr) -> bool {
        let positive = from.variables().into_iter().map(|name| relation(variable(&name), Relation::Greater, 0));
        let givens = self.sheet.givens().changed(|givens| givens.assumptions.extend(positive));
        from.has_variables()
            && !self.sheet.start.any(&|node| node.is(Op::Function(Function::Root)))
            && longhand_check::same_value(from, to, &givens).is_some()
    }

    /// A true calculation may be a part of the problem, may have nothing to do with it, or may be a wrong way to do it.
    pub(super) fn place_on_the_side(&mut self, parts: &[Expr], claim: &Claim, first_mark: usize) {
        let is_plain =
            |mark: &Mark| mark.judgement.is_ok() && mark.role == Role::Side && mark.judgement.evidence.is_empty();
        if self.marks.len() == first_mark || !self.marks[first_mark..].iter().all(is_plain) {
            return;
        }
        let (first, last) = (&parts[0], &parts[parts.len() - 1]);
        let is_fresh = self.marks[..first_mark]
            .iter()
            .rfind(|mark| mark.role != Role::Comment)
            .is_none_or(|mark| mark.role != Role::Side);
        let is_whole =
            self.has_main_value() && self.is_firm(claim) && !self.written.has_words && is_fresh && !self.is_part(first);
        if is_whole
            && !first.has_calls()
            && let Some(mark) = self.as_a_telling_slip(first)
        {
            self.marks.truncate(first_mark);
            return self.slip_unless_a_part(mark, last);
        }
        let is_shared = |node: &Expr| {
            let is_there = |line: &Expr| self.sheet.with_values(line).contains(node);
            node.args().is_empty() && (is_there(&self.sheet.start) || is_there(&self.above))
        };
        let is_in_question = |node: &Expr| {
            node.args().is_empty()
                && self.question.split(|sign: char| !sign.is_ascii_digit()).any(|own| own == node.to_string())
        };
        let is_in_own_working = |part: &Expr| self.sheet.own_steps().iter().any(|step| step.after.contains(part));
        let is_related = first.any(&is_shared)
            || self.sheet.lines == Lines::Landmarks && (first.any(&is_in_question) || is_in_own_working(last))
            || is_percentage(first) && self.sheet.start.any(&is_percentage)
            || first.has_calls()
            || self.marks[..first_mark].iter().any(|mark| mark.role == Role::Side);
        let (last_mark, is_a_part) = (self.marks.len() - 1, self.is_part(first) || first.has_calls());
        let mark = &mut self.marks[last_mark];
        (mark.role, mark.judgement.evidence) = match is_related {
            _ if is_a_part => (Role::Side, say!("This is true, and works out a part of the problem.")),
            true => (Role::Side, say!("This is true as it stands. I will see whether it helps when you use it.")),
            false => (Role::Idle, say!("This is true, but it does not move the problem on.")),
        };
    }

    pub(super) fn refute_side(&mut self, from: &Expr, to: &Expr, judgement: Judgement) -> Mark {
        let diagnosis = self.diagnose(from, to, &judgement);
        let judgement = self.with_earlier_slip(judgement, diagnosis.is_some());
        self.side_slips.push([from.clone(), to.clone()]);
        Mark { role: Role::Side, diagnosis, ..judgement.into() }
    }

    /// Not every way of carrying a wrong result on can be recognised.
    pub(super) fn with_earlier_slip(&self, mut judgement: Judgement, is_explained: bool) -> Judgement {
        if !self.side_slips.is_empty() && !is_explained {
            judgement.evidence = judgement.evidence.then("That may come from the slip above.");
        }
        judgement
    }

    /// `x - 3 = 0` says what x is, and not that its sides are the same expression.
    pub(super) fn is_an_equation(&self, from: &Expr, to: &Expr) -> bool {
        let [from, to] =
            [from, to].map(|side| self.with_supposed(&self.sheet.with_values(&self.sheet.givens().spelled_out(side))));
        let is_closed = |side: &Expr| side.variables().is_empty();
        !from.any(&Expr::is_calculus)
            && (is_closed(&from) != is_closed(&to)
                || to.as_variable().is_some() && self.sheet.lines == Lines::Landmarks)
    }

    /// After "≈", a calculation such as `5 + 1/10` need only come near.
    pub(super) fn is_an_estimate(&self, from: &Expr, to: &Expr) -> bool {
        let values = real_value(from).zip(real_value(to)).filter(|_| self.written.is_rounded && to.size() > 2);
        values.is_some_and(|(exact, near)| (exact.re - near.re).abs() < 0.05 * exact.size())
    }

    pub(super) fn run_on(&mut self, part: &Expr, claim: &Claim, has_more: bool) -> Track {
        let remark = "“=” says that two things are equal. To carry on from a result, start a new line.";
        self.push(Mark::ok(Role::Side, "").remarking(remark));
        let afresh = Claim { continues: false, words: Vec::new(), mood: Mood::Mentioned, ..claim.clone() };
        self.open(None, part, has_more.then_some(part), &afresh).unwrap_or_else(|| Track::side(part))
    }

    /// `10% = 24` for a tenth of 240, and `0.4 * 100 = 40%`.
    pub(super) fn loose_percentage(&self, from: &Expr, to: &Expr) -> Option<longhand_engine::Sentence> {
        let (old, new) = (rational_value(from)?, rational_value(to)?);
        if to.any(&is_percentage) && old == &new * longhand_algebra::number::whole(100) {
            return Some(say!("Strictly, this needs a percent sign on both sides."));
        }
        let is_of = |whole: &&Expr| number_value(whole).is_some_and(|whole| whole * &old == new);
        let whole = self.sheet.start.nodes().filter(|_| from.any(&is_percentage)).find(is_of)?;
        Some(say!(
            "Strictly, say what it is a percentage of: {meant}.",
            meant = longhand_syntax::equation(product([from, whole]), to)
        ))
    }
}

fn is_percentage(node: &Expr) -> bool {
    node.is(Op::Function(Function::Percent))
}

/// Whether `to` takes the last result and does something more to it, as in `3 * 4 = 12 + 2 = 14`.
pub(super) fn runs_on(from: &Expr, to: &Expr) -> bool {
    let is_operation = |node: &Expr| matches!(node.op(), Op::Sum | Op::Product | Op::Fraction | Op::Divide);
    let mut leading =
        std::iter::successors(Some(to), |node| node.args().first().filter(|_| is_operation(node))).skip(1);
    // In `6/2 = 3/2`, the top has not been carried on from.
    let is_a_new_fraction = to.is(Op::Fraction) && from.any(&|node| node.is(Op::Fraction));
    let result = rational_value(from).filter(|_| !is_a_new_fraction);
    result.is_some() && from.size() > 2 && leading.any(|node| number_value(node) == result)
}
