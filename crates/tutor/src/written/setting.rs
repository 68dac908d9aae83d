//! What the words round a run of maths say about it.

use super::clauses::Piece;
use super::{Mood, words};

/// What stands on either side of a run of maths.
pub(super) struct Setting {
    /// The words since the last maths or full stop.
    pub lead: Vec<String>,
    /// The word straight before, with no colon or arrow between.
    pub last: String,
    /// The words straight after.
    pub tail: Vec<String>,
    /// Other maths came before those words, as in "top of 3/4:".
    pub follows_maths: bool,
    pub is_after_colon: bool,
    pub has_colon_next: bool,
    pub has_arrow_next: bool,
    pub has_more: bool,
}

impl Setting {
    pub fn of(before: &[Piece], after: &[Piece]) -> Self {
        let start =
            before.iter().rposition(|piece| matches!(piece, Piece::Maths(_) | Piece::Stop)).map_or(0, |at| at + 1);
        let mut lead: Vec<String> = before[start..].iter().filter_map(as_word).cloned().collect();
        // "So" starts afresh.
        lead.drain(..lead.iter().rposition(|word| words::THEN.has(word)).unwrap_or(0));
        let has_colon = before.last() == Some(&Piece::Colon);
        let mentions = before.iter().filter(|_| has_colon).filter_map(as_word).filter(|word| words::ASIDE.has(word));
        lead.splice(0..0, mentions.cloned());
        Self {
            lead,
            last: before.last().and_then(as_word).cloned().unwrap_or_default(),
            tail: after.iter().map_while(as_word).cloned().collect(),
            follows_maths: before.iter().any(|piece| matches!(piece, Piece::Maths(_))),
            is_after_colon: has_colon,
            has_colon_next: after.first() == Some(&Piece::Colon),
            has_arrow_next: after
                .first()
                .is_some_and(|next| *next == Piece::Then || as_word(next).is_some_and(|word| words::THEN.has(word))),
            has_more: after.iter().any(|piece| matches!(piece, Piece::Maths(_))),
        }
    }

    /// Whether the words after it are about it, as in "x = 3 into the first".
    pub fn is_talked_of(&self) -> bool {
        let is_new_clause = |word: &str| {
            words::THEN.has(word)
                || words::CLOSING.has(word)
                || words::Words(", and or since as because where which when by after using for if").has(word)
        };
        let is_the_answer = words::ANSWERING.has_any(&self.tail) && !words::DENYING.has_any(&self.tail);
        self.tail.first().is_some_and(|word| !is_new_clause(word)) && !is_the_answer
    }

    pub fn is_rejected(&self) -> bool {
        let clause =
            self.tail.iter().skip_while(|word| *word == ",").take_while(|word| !words::Words(", and or but").has(word));
        let is_after = clause.take(4).any(|word| words::REJECTING.has(word));
        // In "x = 2, reject x = -1", the word belongs to what comes next.
        let is_for_next =
            self.has_more && self.tail.last().is_some_and(|word| matches!(&**word, "reject" | "discard" | "rejecting"));
        is_after && !is_for_next || matches!(&*self.last, "reject" | "discard" | "rejecting")
    }

    pub fn mood(&self, is_statement: bool) -> Mood {
        let is_named = words::IS.has(&self.last);
        let is_referred_to = words::REFERRING.has(&self.last) || words::ASIDE.has_any(&self.lead);
        let is_whole = self.lead.iter().all(|word| words::THEN.has(word) || word == "we" || word == ",")
            && !self.follows_maths
            || words::ANSWERING.has_any(&self.lead)
                && (self.last.is_empty() || is_named || words::ANSWERING.has(&self.last))
            || words::CARRYING_ON.has_any(&self.lead) && (self.last.is_empty() || words::THEN.has(&self.last));
        match self.is_talked_of()
            || is_referred_to
            || self.has_colon_next
            || !is_statement && (!is_whole || self.has_arrow_next)
        {
            true => Mood::Mentioned,
            false => Mood::Asserted,
        }
    }
}

pub(super) fn as_word(piece: &Piece) -> Option<&String> {
    if let Piece::Word(word) = piece { Some(word) } else { None }
}
