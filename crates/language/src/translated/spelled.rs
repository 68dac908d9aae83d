//! Whole numbers in words: "dos mil trescientos cuarenta y uno".

use longhand_syntax::integer;

use super::grammar::Grammar;
use super::pieces::{Piece, Sort};
use crate::{Style, name_of_number};

/// Makes each number one piece, in English. Until the dictionary has been through, its key is still as it was typed.
pub(super) fn join(grammar: &Grammar, pieces: Vec<Piece>) -> Vec<Piece> {
    let (mut joined, mut at) = (Vec::new(), 0);
    while let Some(first) = pieces.get(at) {
        let named = number(grammar, &pieces[at..]).and_then(|(value, length)| {
            let name = name_of_number(&integer(value), Style::British)?.in_english().replace(',', "");
            let origin = first.origin().start..pieces[at + length - 1].origin().end;
            let key = if length == 1 { first.key.clone() } else { name.clone() };
            Some((
                Piece { key, gap: first.gap.clone(), class: "number", ..Piece::new(Sort::Word, &name, &origin) },
                length,
            ))
        });
        let (piece, length) = named.unwrap_or_else(|| (first.clone(), 1));
        joined.push(piece);
        at += length;
    }
    joined
}

/// The number that starts the pieces, and how many it takes.
pub(super) fn number(grammar: &Grammar, pieces: &[Piece]) -> Option<(u64, usize)> {
    let word = |at: usize| pieces.get(at).filter(|piece| piece.is_word()).map_or("", |piece| &piece.key);
    // Each is less than the last place that the one before it fills.
    let (mut terms, mut length) = (Vec::<u64>::new(), 0);
    loop {
        let room = terms.last().map_or(u64::MAX, |last| {
            (0..19).map(|power| 10u64.pow(power)).rfind(|unit| *last > 0 && last.is_multiple_of(*unit)).unwrap_or(0)
        });
        let at =
            length + usize::from(room == 10 && terms.last() > Some(&20) && grammar.is(word(length), "before-units"));
        let is_one = grammar.is(word(at), "also-one") && (length > 0 || grammar.number(word(1), "scale").is_some());
        if let Some(value) = grammar
            .number(word(at), "cardinal")
            .or(is_one.then_some(1))
            .filter(|value| *value < room && (*value > 0 || length == 0))
        {
            terms.push(value);
            length = at + 1;
        } else if let Some(scale) = grammar.number(word(length), "scale").filter(|scale| room != *scale) {
            let kept = terms.partition_point(|term| *term >= scale);
            let count = terms.drain(kept..).sum::<u64>().max(1);
            terms.push(count.checked_mul(scale)?);
            length += 1;
        } else {
            return (length > 0).then_some((terms.iter().try_fold(0u64, |sum, term| sum.checked_add(*term))?, length));
        }
    }
}
