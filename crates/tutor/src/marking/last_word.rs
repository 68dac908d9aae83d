//! A line that looks like the answer and is not. It may be a result on the way, so it is wrong only if the student
//! stops there.

use longhand_algebra::normal::are_equal;
use longhand_algebra::numeric::real_value;
use longhand_algebra::view::is_number;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Order, minus, parse};

use super::properties::RIVALS;
use super::{Mark, Marker, is_finished};
use crate::answers;

const NOT_THE_ANSWER: &str = "This is not the answer.";
const IF_IT_IS_THE_ANSWER: &str = "If this is your answer, it is not right.";

impl Marker {
    /// Looks again at the line that has just been marked, or that could not be read. Says whether it marked it.
    pub(super) fn notice_wrong_answer(&mut self, typed: &str) -> bool {
        let first = self.marks.iter().position(|mark| mark.line == self.line).unwrap_or(self.marks.len());
        // Names may be given any value, so to accept a definition says nothing of it.
        let is_open = |mark: &Mark| mark.judgement.verdict == Verdict::Unknown || mark.role == Role::Definition;
        let Ok(own) = &self.sheet.solution().outcome else { return false };
        let (typed, [bare, labelled]) = (typed.trim().trim_end_matches('.'), answers::spellings(own, &self.sheet));
        let is_rival = |words: &str| RIVALS.split('|').any(|rival| rival.eq_ignore_ascii_case(words));
        let is_yes_or_no = |words: &str| ["yes", "no"].contains(&&*words.to_lowercase());
        // Its words may be right, and so have finished the working.
        let has_a_wrong_part = own.parts.len() > 1 && has_other_numbers(typed, &labelled) && differs(typed, &labelled);
        let is_plainly_meant = has_a_wrong_part
            || is_rival(typed)
                && is_rival(&bare)
                && is_yes_or_no(typed) == is_yes_or_no(&bare)
                && !typed.eq_ignore_ascii_case(&bare)
            || first == self.marks.len() && has_other_numbers(typed, &bare);
        let are_numbers = || [typed, &bare].iter().all(|text| parse(text).is_ok_and(|line| is_number(&line)));
        let is_alike = || has_other_numbers(typed, &bare) || has_other_numbers(typed, &labelled) || are_numbers();
        let may_be_meant = self.marks[first..].iter().all(is_open) && is_alike();
        let has_slipped = self.marks.iter().any(|mark| mark.judgement.is_faulty());
        if has_slipped || !(is_plainly_meant || may_be_meant) || !has_a_wrong_part && self.is_the_answer_anyway(typed) {
            return false;
        }
        if is_plainly_meant {
            self.marks.truncate(first);
            self.reached.retain(|own| own.line != self.line);
            self.push(Mark::wrong(Role::Step, NOT_THE_ANSWER));
        } else if let Some(mark) = self.marks.get_mut(first) {
            mark.is_no_answer = true;
        }
        is_plainly_meant
    }

    fn is_the_answer_anyway(&self, typed: &str) -> bool {
        is_finished(self) || parse(typed).is_ok_and(|line| self.sheet.is_answer(&line))
    }
}

impl Mark {
    /// As it stands when no line follows it. A student who is still writing gets a warning, unless a slip explains it.
    #[must_use]
    pub fn into_last_word(self, is_ongoing: bool) -> Self {
        if self.suspicion.is_some() || self.is_no_answer && !is_ongoing {
            Self { diagnosis: self.suspicion, line: self.line, ..Self::wrong(Role::Step, IF_IT_IS_THE_ANSWER) }
        } else if self.is_no_answer {
            self.remarking(IF_IT_IS_THE_ANSWER)
        } else {
            self
        }
    }
}

/// Whether the two are written alike, but for their numbers and signs. The same terms in another order are not.
fn has_other_numbers(typed: &str, model: &str) -> bool {
    let (theirs, ours) = (taken_apart(typed), taken_apart(model));
    theirs.0 == ours.0 && theirs.1 != ours.1
}

/// Whether a value of one is not that of the other, even roughly. The two are written alike.
fn differs(typed: &str, model: &str) -> bool {
    let read = |piece: &str| {
        let piece = piece.rsplit('=').next().unwrap_or(piece).trim();
        parse(piece)
            .or_else(|_| parse(piece.trim_start_matches(['(', '['])))
            .or_else(|_| parse(piece.trim_end_matches([')', ']'])))
    };
    let is_far = |theirs: Expr, ours: Expr| match (real_value(&minus(&theirs, &ours)), real_value(&ours)) {
        (Some(gap), Some(size)) => gap.size() > 0.02 * size.size().max(0.5),
        _ => !theirs.is_statement() && !are_equal(&theirs, &ours, false),
    };
    let pairs = typed.split([',', ';', ':']).zip(model.split([',', ';', ':']));
    pairs.filter_map(|(theirs, ours)| read(theirs).ok().zip(read(ours).ok())).any(|(theirs, ours)| is_far(theirs, ours))
}

/// The text without its numbers, signs and spaces, and those numbers with their signs, in order of their digits.
fn taken_apart(text: &str) -> (String, Vec<String>) {
    let text: String = text.to_lowercase().replace('−', "-").split_whitespace().collect();
    let is_numeral = |sign: char| sign.is_ascii_digit() || sign == '.' || sign == '-';
    let mut numbers: Vec<String> = text
        .replace('-', " -")
        .split(|sign| !is_numeral(sign))
        .filter(|own| !own.is_empty())
        .map(String::from)
        .collect();
    numbers.order();
    (text.replace(|sign| is_numeral(sign) || sign == '+', ""), numbers)
}
