//! In a problem that is solved, decides whether a claim is about the unknowns or about something on the side.

use super::{Mark, Marker};
use crate::compare::{Judgement, compare_values, has_inequality};
use crate::finished::has_letters_alone;
use crate::written::{Claim, Mood, equal_parts, equality};
use longhand_algebra::view::number_value;
use longhand_engine::{Ending, Lines, say};
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, equation, links};

impl Marker {
    /// Decides whether a claim is about the unknowns, or about something on the side.
    pub(super) fn mark_in_solving(&mut self, claim: &Claim, next: Option<&Claim>) {
        let mut claim = claim.clone();
        if self.sheet.lines == Lines::Inverse {
            if self.mark_domain_of_inverse(&claim) {
                return;
            }
            self.name_the_sides(&mut claim);
        }
        let parts = equal_parts(&claim.maths).to_vec();
        if self.sheet.ending == Ending::Verified && self.mark_chosen_solution(&claim) {
            return;
        }
        let is_given = |part: &Expr| {
            part.as_equation()
                .is_some_and(|[letter, _]| self.sheet.problem.question.values.iter().any(|(own, _)| own == letter))
        };
        let each = if matches!(claim.maths.op(), Op::And | Op::Or) {
            claim.maths.args()
        } else {
            std::slice::from_ref(&claim.maths)
        };
        if each.iter().all(is_given) {
            return each.iter().for_each(|part| _ = self.give_value(&part.args()[0], &part.args()[1..], &claim));
        }
        // `x = 2 > 0` gives a value, and then says that it is allowed.
        if let (Op::Chain(_), [first, ..]) = claim.maths.parts()
            && let [given, rest @ ..] = &links(&claim.maths)[..]
            && given.as_equation().is_some()
            && self.sheet.has_letter(first)
            && rest.iter().all(|link| !link.has_variables())
            && let Some(at) = rest.iter().position(|link| link.as_equation().is_none())
        {
            self.mark_in_solving(&Claim { maths: equality(&claim.maths.args()[..at + 2]), ..claim.clone() }, next);
            return rest[at..].iter().for_each(|link| self.mark_truth(link, &claim));
        }
        let is_carried_on = claim.continues && claim.words.is_empty();
        if is_carried_on
            && self.track.is_none()
            && let Some([left, _]) = self.oriented(&self.above).as_equation()
        {
            claim.maths = equality(&[std::slice::from_ref(left), &parts].concat());
            return self.mark_statement(&claim);
        }
        let maths = self.names.resolved(&claim.maths, &self.sheet);
        let first = claim
            .maths
            .args()
            .first()
            .filter(|_| claim.maths.is_statement() && !matches!(claim.maths.op(), Op::And | Op::Or));
        let is_named = first.is_some_and(|first| {
            self.names.key(first, &self.sheet).is_some()
                && (!self.sheet.is_stand_in(first) || claim.is_definition)
                && self.sheet.start.has_variables()
        });
        let is_closed = !maths.has_variables() && !matches!(maths.op(), Op::Word(_));
        match &parts[..] {
            [value, letter] if claim.is_definition && self.is_unnamed_letter(letter) => {
                self.mark_chain(&Claim { maths: equation(letter, value), ..claim });
            }
            _ if is_closed && claim.maths == maths && !is_carried_on && self.is_verdict(&maths, &claim) => {
                self.mark_statement(&claim)
            }
            _ if is_closed || is_named || is_carried_on => self.mark_relations(&claim),
            [only] if !only.is_statement() => self.mark_one_side(only, &claim),
            // In testing an inequality, `x = 0 -> 6 > 0` puts a value in.
            [letter, value] if self.is_put_in(letter, value, next) => self.put_in(letter, value),
            _ => self.mark_statement(&claim),
        }
    }

    /// Where only some solutions are wanted, such as the whole numbers, the kind has to verify them.
    fn mark_chosen_solution(&mut self, claim: &Claim) -> bool {
        let closed = self.with_chains_closed(&claim.maths);
        let value = closed
            .as_equation()
            .filter(|[letter, _]| letter.as_variable().is_some())
            .map_or(&closed, |[_, value]| value);
        if let Some(is_finished) =
            [&closed, value].into_iter().find_map(|line| crate::answers::verify(line, &self.sheet))
        {
            self.push(Mark::ok(Role::Step, ""));
            self.reach(&closed, is_finished);
            return true;
        }
        let are_values = closed.listed(Op::Or).iter().all(|case| {
            !case.is_inequality() && (has_letters_alone(case, &self.sheet) || number_value(case).is_some())
        });
        let is_chosen = are_values
            && self.above.is_inequality()
            && has_letters_alone(&self.above, &self.sheet)
            && !self.is_astray()
            && !self.is_checking
            && (self.is_firm(claim) || claim.continues);
        if is_chosen {
            self.push(Mark::wrong(Role::Step, "This is not what the problem asks for. Look at the line above again."));
        }
        is_chosen
    }

    fn is_put_in(&self, letter: &Expr, value: &Expr, next: Option<&Claim>) -> bool {
        let is_tested = next.is_some_and(|next| !next.maths.has_variables()) || self.written.is_check;
        has_inequality(&self.sheet.without_interval())
            && self.sheet.has_letter(letter)
            && !value.has_variables()
            && is_tested
    }

    /// Whether a statement with no letters, such as `0 = 3`, is what the line above has come to.
    fn is_verdict(&self, line: &Expr, claim: &Claim) -> bool {
        let Some((left, _, right)) = line.as_relation() else { return false };
        let is_bare = number_value(left).is_some() && number_value(right).is_some();
        let is_aside = self.is_checking || !self.supposed.is_empty() || claim.mood == Mood::Mentioned;
        !self.above.has_variables() && !matches!(self.above.op(), Op::Word(_))
            || !is_aside
                && (self.compare_statement(&self.above, line, &self.above).is_ok()
                    || is_bare && left != right && line.as_equation().is_some())
    }

    fn mark_one_side(&mut self, side: &Expr, claim: &Claim) {
        if claim.mood == Mood::Mentioned {
            return self.mark_chain(claim);
        }
        let is_that_side =
            |[left, right]: &[Expr; 2]| *right == 0.into() && compare_values(left, side, &self.sheet).is_ok();
        match self.above.as_equation().is_some_and(is_that_side) {
            true => {
                self.mark_statement(&Claim { maths: equation(side, 0), ..claim.clone() });
                let last = self.marks.len() - 1;
                self.marks[last].remark = say!("Keep the “= 0”: this is an equation.");
            }
            false => self.push(Judgement::new(
                Verdict::Unknown,
                "This line has only one side. Write the whole equation or inequality.",
            )),
        }
    }
}
