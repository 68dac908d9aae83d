//! A whole working, read and marked. What has been marked is kept, so a new line costs no more than itself.

use std::cell::RefCell;
use std::rc::Rc;

use longhand_algebra::{budget, packs};
use longhand_engine::{Registry, Sentence};
use longhand_language::Translation;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{ErrorKind, Expr, Order, SyntaxError, Value, say};

use super::marking::{Mark, Marker, is_finished};

const MOST_LINES: usize = 200;
/// Shared by all the lines. Once it is spent, those that are left come out as unknown.
const WORKING_BUDGET: i64 = 20_000_000;

#[derive(Clone)]
pub(super) struct Working {
    pub marker: Marker,
    /// For each line after the problem: how it was read, or why it could not be.
    pub readings: Vec<Result<Option<Expr>, SyntaxError>>,
    budget_left: i64,
}

/// The last working that was marked: each line as it was typed, the problem first, with the state after it.
#[derive(Default)]
struct Kept {
    /// Marks hold only for one registry, and some of their sentences only in one language.
    owner: (usize, String),
    lines: Vec<(String, Rc<Working>)>,
}

thread_local!(static KEPT: RefCell<Kept> = RefCell::default());

impl Working {
    pub fn read(registry: &'static Registry, problem: &str, lines: &[String]) -> Result<Rc<Self>, SyntaxError> {
        let owner = (std::ptr::from_ref(registry).addr(), Sentence::from("This is correctly rounded.").to_string());
        let typed = || [problem].into_iter().chain(lines.iter().take(MOST_LINES).map(String::as_str));
        let mut kept = Some(KEPT.take()).filter(|kept| kept.owner == owner).unwrap_or_default().lines;
        let shared = kept.iter().zip(typed()).take_while(|((old, _), new)| old == new).count();
        // Hints are often asked for from a few lines back, which is no reason to forget the rest.
        if shared < typed().count() {
            kept.truncate(shared);
        }
        for line in typed().skip(shared) {
            let working = match kept.last() {
                Some((_, so_far)) => so_far.with_line(line, problem),
                None => {
                    let marker = Marker::new(crate::read_problem(registry, line)?, line);
                    Self { marker, readings: Vec::new(), budget_left: WORKING_BUDGET }
                }
            };
            kept.push((line.into(), Rc::new(working)));
        }
        let mut working = kept[typed().count() - 1].1.clone();
        if !packs::has_missed() {
            KEPT.set(Kept { owner, lines: kept });
        }
        for line in lines.iter().skip(MOST_LINES) {
            let message = say!("I can mark up to {most} lines at a time.", most = MOST_LINES);
            let error =
                SyntaxError { kind: ErrorKind::TooLarge, message, span: 0..line.chars().count(), correction: None };
            Rc::make_mut(&mut working).readings.push(Err(error));
        }
        Ok(working)
    }

    fn with_line(&self, typed: &str, problem: &str) -> Self {
        let Some(translation) = Translation::of_working(typed, problem) else { return self.with_english(typed) };
        let mut next = self.with_english(translation.text());
        // The line may be in the notation, or in the very words that the answer is given in.
        let plain = self.in_words_of_answer(typed);
        let retranslated = Translation::of_working(&plain, problem).filter(|_| plain != typed);
        let others = [Some(&*plain), retranslated.as_ref().map(Translation::text)];
        let merit = |own: &Self| own.is_right_since(self).then(|| is_finished(&own.marker));
        for line in others.into_iter().flatten().filter(|line| *line != translation.text()) {
            let (so_far, other) = (merit(&next), self.with_english(line));
            if merit(&other) > so_far {
                next = other;
            }
        }
        let reading = next.readings.pop();
        next.readings.extend(reading.map(|own| own.map_err(|error| translation.trace(error, typed))));
        next
    }

    fn with_english(&self, line: &str) -> Self {
        let mut next = self.clone();
        let (reading, budget_left) = budget::limited(self.budget_left, || {
            (next.marker.mark(line, self.readings.len()), budget::remaining().max(0))
        });
        next.readings.push(reading);
        Self { budget_left, ..next }
    }

    /// Whether its last line makes a claim, and only right ones.
    fn is_right_since(&self, before: &Self) -> bool {
        let marks = self.marker.marks.iter().filter(|mark| mark.line == before.readings.len());
        let mut verdicts = marks.map(|mark| mark.judgement.verdict).peekable();
        self.readings.last().is_some_and(Result::is_ok)
            && verdicts.peek().is_some()
            && verdicts.all(|verdict| verdict == Verdict::Ok)
    }

    /// With the English in place of each of the answer's own labels and words.
    fn in_words_of_answer(&self, typed: &str) -> String {
        let parts = self.marker.sheet.solution().outcome.iter().flat_map(|answer| &answer.parts);
        let words = parts.flat_map(|part| match &part.value {
            Value::Words(words) => vec![&part.label, words],
            _ => vec![&part.label],
        });
        let mut pairs = Vec::from_iter(words.map(|own| (own.to_string(), own.in_english())));
        pairs.retain(|(own, english)| own != english && !own.is_empty());
        pairs.order_by_key(|(own, _)| std::cmp::Reverse(own.len()));
        let (mut line, mut rest) = (String::new(), typed);
        while let Some(next) = rest.chars().next() {
            let stands_here = |own: &str| {
                rest.get(..own.len()).is_some_and(|start| start.to_lowercase() == own.to_lowercase())
                    && !line.ends_with(char::is_alphabetic)
                    && !rest[own.len()..].starts_with(char::is_alphabetic)
            };
            let found = pairs.iter().find(|(own, _)| stands_here(own));
            let length = found.map_or(next.len_utf8(), |(own, _)| own.len());
            line += found.map_or(&rest[..length], |(_, english)| english);
            rest = &rest[length..];
        }
        line
    }

    /// The mark of each claim. While the student is still writing, what is likely to be put right is excused.
    pub fn marks(&self, is_ongoing: bool) -> Vec<Mark> {
        let (mut has_slipped, mut is_after_lost_case) = (false, false);
        let shown = |mark: &Mark| {
            let mut mark = if is_ongoing && mark.excuse.as_ref().is_some_and(|excuse| excuse.is_likely) {
                mark.excused()
            } else if mark.line + 1 == self.readings.len() {
                mark.clone().into_last_word(is_ongoing)
            } else {
                mark.clone()
            };
            has_slipped |= mark.judgement.is_faulty();
            mark.is_astray &= has_slipped;
            mark.is_astray |= is_after_lost_case && mark.judgement.verdict == Verdict::Ok && mark.role == Role::Step;
            is_after_lost_case |= mark.excuse.as_ref().is_some_and(|excuse| excuse.role == Role::Case);
            mark
        };
        self.marker.marks.iter().map(shown).collect()
    }
}
