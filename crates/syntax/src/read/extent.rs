//! How far a part reaches, among tokens whose brackets have been paired. An end is the place just after a part.

use super::tokens::{Spanned, Token};

/// Whether the token at `at` follows the one before it with no space between.
pub(super) fn is_tight(tokens: &[Spanned], at: usize) -> bool {
    at > 0 && tokens.get(at).is_some_and(|(_, span)| tokens[at - 1].1.end >= span.start)
}

/// The end of the token at `start`, or of the brackets that it opens.
pub(super) fn group_end(tokens: &[Spanned], start: usize) -> usize {
    let mut depth = 0;
    let length = tokens[start..].iter().position(|(token, _)| {
        depth += i32::from(matches!(token, Token::Open(_))) - i32::from(matches!(token, Token::Close(_)));
        depth <= 0
    });
    length.map_or(tokens.len(), |length| start + length + 1)
}

fn starts_factor(tokens: &[Spanned], at: usize) -> bool {
    use Token::{Callee, Defined, Letter, Number, Open};
    matches!(tokens.get(at), Some((Number(_) | Letter(_) | Open(_) | Callee(_) | Defined(_), _)))
}

/// The end of one factor, with its signs, suffixes and exponent.
pub(super) fn factor_end(tokens: &[Spanned], start: usize) -> usize {
    let mut at = start;
    loop {
        while matches!(tokens.get(at), Some((Token::Sign('+' | '-'), _))) {
            at += 1;
        }
        if !starts_factor(tokens, at) {
            return at;
        }
        let is_name = matches!(tokens[at].0, Token::Callee(_) | Token::Defined(_));
        at = group_end(tokens, at);
        if is_name {
            while matches!(tokens.get(at), Some((Token::Sign('_' | '^'), _))) && starts_factor(tokens, at + 1) {
                at = group_end(tokens, at + 1);
            }
            continue;
        }
        while matches!(tokens.get(at), Some((Token::Suffix(_), _))) {
            at += 1;
        }
        if !matches!(tokens.get(at), Some((Token::Sign('^'), _))) {
            return at;
        }
        at += 1;
    }
}

/// The end of a run of factors with no signs between them, such as `2x(x + 1)`.
pub(super) fn juxtaposed_end(tokens: &[Spanned], start: usize) -> usize {
    let mut end = factor_end(tokens, start);
    while starts_factor(tokens, end) {
        end = factor_end(tokens, end);
    }
    end
}
