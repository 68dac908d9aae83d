//! Names a [classic slip](crate::slips::classic): the line is what the student would write, had they made it.

use longhand_engine::{Conclusion, Glossary, Lines};
use longhand_protocol::tutor::{Role, Verdict};

use super::{Mark, Marker};
use crate::answers;
use crate::slips::classic::{Astray, foreseen};
use crate::slips::{Diagnosis, is_vague};

impl Marker {
    /// Looks again at the line that has just been marked, if it is wrong for no known reason or is in doubt.
    pub(super) fn name_classic_slip(&mut self, typed: &str) {
        let own = || self.marks.iter().enumerate().filter(|(_, mark)| mark.line == self.line);
        let fault = own().find(|(_, mark)| mark.judgement.is_faulty());
        let is_in_doubt = |mark: &Mark| mark.judgement.verdict == Verdict::Unknown || mark.is_no_answer;
        let Some((index, mark)) = fault.or_else(|| own().find(|(_, mark)| is_in_doubt(mark))) else { return };
        let is_wrong = fault.is_some();
        // After a slip, a wrong answer needs no second cause.
        let has_slipped = self.marks[..index].iter().any(|mark| mark.judgement.is_faulty()) && !is_wrong;
        // Where lines do not follow from each other, a faulty rule fits only by chance.
        let is_explained = mark.diagnosis.as_ref().is_some_and(|own| !is_vague(own.slip));
        if has_slipped || is_explained && self.sheet.lines != Lines::Landmarks {
            return;
        }
        let found = foreseen(&self.sheet).into_iter().find(|(_, astray)| self.is_led_to(astray, typed, is_wrong));
        let Some(diagnosis) = found.map(|(slip, _)| Diagnosis::from(slip)) else { return };
        let is_made_already = |mark: &Mark| mark.diagnosis.as_ref().is_some_and(|own| own.slip.id == diagnosis.slip.id);
        if self.marks[..index].iter().any(is_made_already) {
            self.marks[index] = Mark { line: self.line, ..Mark::following(Role::Step) };
        } else if is_wrong {
            self.marks[index].diagnosis = Some(diagnosis);
        } else {
            self.marks[index].suspicion = Some(diagnosis);
        }
    }

    fn is_led_to(&self, astray: &Astray, typed: &str, is_wrong: bool) -> bool {
        // Of a chain that is in doubt, the last value may be anything at all.
        let last_value = typed.rsplit_once(['=', '≈']).map(|(_, last)| last.trim()).filter(|_| is_wrong);
        let gives = |answer: &Conclusion| [typed].into_iter().chain(last_value).any(|line| self.gives(answer, line));
        match astray {
            Astray::Words(words) => {
                let is_opposite = ["yes", "no"].contains(words) && !typed.contains(['=', '<', '>']);
                is_wrong && (is_opposite || typed.to_lowercase().contains(&words.to_lowercase()))
            }
            Astray::Answer(answer) => (is_wrong || !self.is_right(answer)) && gives(answer),
            Astray::Problem(problem) => {
                let other = Self::new(*problem.clone(), "");
                let Ok(answer) = &other.sheet.solution().outcome else { return false };
                // Its formula with the numbers put in is as telling as its answer.
                let is_of_a_kind = problem.kind.about().id == self.sheet.problem.kind.about().id;
                (is_wrong || !self.is_right(answer))
                    && (gives(answer) || is_of_a_kind && other.accepting(typed).is_some())
            }
        }
    }

    /// Whether a slip leads to the right answer by chance. Its labels may be those of another question.
    fn is_right(&self, other: &Conclusion) -> bool {
        let Ok(mut answer) = self.sheet.solution().outcome.clone() else { return false };
        answer.parts.iter_mut().zip(&other.parts).for_each(|(own, other)| own.value = other.value.clone());
        answer.parts.len() == other.parts.len() && self.sheet.accepts(&answer)
    }

    /// Whether the line would be the answer, or a part of it, if this were the answer.
    fn gives(&self, answer: &Conclusion, typed: &str) -> bool {
        let known = self.names.glossary();
        let glossary =
            Glossary { is_of_properties: known.is_of_properties, vocabulary: known.vocabulary, ..Glossary::default() };
        let supposed = Self::on(self.sheet.supposing(answer), glossary, "");
        let is_spelt_so = answers::spellings(answer, &self.sheet).iter().any(|own| own == typed.trim());
        is_spelt_so || supposed.accepting(typed).is_some_and(|own| own.has_answered())
    }

    /// The state after this line, if it is right.
    fn accepting(&self, typed: &str) -> Option<Self> {
        let mut marker = self.clone();
        marker.mark_line(typed).ok()?;
        (!marker.marks.is_empty() && marker.marks.iter().all(|mark| mark.judgement.is_ok())).then_some(marker)
    }

    fn has_answered(&self) -> bool {
        !self.given.is_empty() || self.reached.iter().any(|own| own.is_answer || self.sheet.is_answer(&own.maths))
    }
}
