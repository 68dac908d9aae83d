//! Kinds whose lines do not all mean the same, such as a tangent or a remainder. Their glossary says what a line may be
//! about, and their `verify` knows the answer.

use longhand_engine::Lines;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, pattern};

use super::chains::Track;
use super::{Mark, Marker};
use crate::answers;
use crate::compare::{Judgement, compare_values};
use crate::written::Claim;

impl Marker {
    /// Marks a line that is nothing but an answer, in words or in several parts. Says whether it was one.
    pub(super) fn mark_as_answer(&mut self, typed: &str) -> bool {
        if self.sheet.lines != Lines::Landmarks || self.sheet.identity.is_some() {
            return false;
        }
        if let Some(found) = pattern!(r"([^=≈]+)[-+−] ?(?:\.\.\.|…|⋯) *$").captures(typed) {
            // A series that breaks off equals nothing exactly, so it can only be the answer.
            if !self.mark_as_answer(&found[1]) {
                self.push(Mark::unchecked());
            }
            return true;
        }
        if let Ok(line) = longhand_syntax::parse(typed) {
            let is_finished = answers::verify(&line, &self.sheet);
            let is_own = || {
                self.sheet.own_steps().iter().any(|step| step.after == line)
                    && self.names.glossary().fixed_letters.is_empty()
                    && answers::judge(typed, &self.sheet).is_none()
            };
            if is_finished.is_some() || is_own() {
                self.push(Mark::ok(Role::Step, ""));
                self.reach(&line, is_finished == Some(true));
                return true;
            }
        }
        let worded =
            answers::judge_words(typed, &self.names.glossary().wordings).filter(|_| !typed.contains(['=', '<', '>']));
        let is_one_number = self.sheet.answer().is_some() && typed.contains(char::is_alphabetic)
            || self.sheet.answer().is_some() && typed.contains('=');
        // `x = 1, -1` may be on the way to an answer that is points.
        let is_points =
            |own: &longhand_engine::Conclusion| own.parts.iter().all(|part| part.value.as_maths().is_none());
        let may_be_a_stage = is_one_number
            || self.names.glossary().is_of_properties
                && typed.contains('=')
                && self.own_answer().is_some_and(is_points);
        let judged =
            worded.or_else(|| answers::judge(typed, &self.sheet).filter(|(own, _)| own.is_ok() || !may_be_a_stage));
        let Some((judgement, is_answer)) = judged else {
            self.conclusion = answers::judge_words(typed, &self.names.glossary().wordings);
            return false;
        };
        self.conclude(judgement, is_answer);
        true
    }

    pub(super) fn conclude(&mut self, judgement: Judgement, is_answer: bool) {
        // A wrong result on the way leads to the other conclusion.
        let follows = !judgement.is_ok() && !self.side_slips.is_empty();
        self.push(if follows { Mark::unchecked() } else { judgement.into() });
        self.reach(&self.above.clone(), is_answer);
    }

    /// The value that a true chain ends in may be the answer.
    pub(super) fn notice_answer(&mut self, track: &Track, part: &Expr) {
        let is_other = |name: &String| {
            self.names.knows(name)
                && !self.names.is_answer(name, &self.sheet)
                && self.names.glossary().dependent.is_none()
        };
        let has_names = self.names.resolved(part, &self.sheet) != *part;
        if track.name.as_ref().is_some_and(is_other) || has_names {
            return;
        }
        let is_slope = track.name.is_some() && self.names.glossary().dependent.is_some();
        let answer = self.sheet.answer().and_then(Expr::as_equation).filter(|_| is_slope);
        let line = answer.map_or(part.clone(), |[name, _]| longhand_syntax::equation(name, part));
        if let Some(is_finished) = answers::verify(&line, &self.sheet) {
            self.reach(&line, is_finished);
        }
    }

    /// An answer such as `A = 5 and B = -1` may be found one letter at a time.
    pub(super) fn notice_constant(&mut self, letter: &Expr, value: &Expr) {
        self.system.find(letter, value);
        let is_found = |part: &Expr| {
            part.as_equation().is_some_and(|[letter, value]| self.system.has_found(letter, value, &self.sheet))
        };
        if self.sheet.lines == Lines::Landmarks
            && self.sheet.answer().is_some_and(|answer| answer.listed(Op::And).iter().all(is_found))
        {
            self.reach(&self.above.clone(), true);
        }
    }

    pub(super) fn open_landmark(&mut self, value: &Expr, claim: &Claim) -> Option<Track> {
        let is_own = self.sheet.own_steps().iter().any(|step| step.after == *value);
        let mut quantities = self.names.glossary().quantities.iter();
        let is_listed =
            value.has_variables() && quantities.any(|own| compare_values(&own.value, value, &self.sheet).is_ok());
        let is_equal = |own: &Expr| !own.is_statement() && compare_values(own, value, &self.sheet).is_ok();
        let is_on_the_way = || value.size() > 2 && self.sheet.own_steps().iter().any(|step| is_equal(&step.after));
        if is_own || is_listed || answers::verify(value, &self.sheet).is_some() || is_on_the_way() {
            self.push(Mark::ok(Role::Step, ""));
            self.reach(value, false);
        } else if self.is_firm(claim) && !self.written.has_words {
            self.push(Judgement::new(
                Verdict::Unknown,
                "I can't tell what this stands for. Write its name in front of it.",
            ));
        }
        Some(Track::side(value))
    }
}
