//! Pairs brackets and bars before the grammar runs, which gives exact messages and bounds its recursion.

use super::tokens::{Spanned, Token};
use super::{MAX_NESTING, SyntaxError};
use crate::quoting;

struct Opened {
    bracket: char,
    index: usize,
    /// The nesting just outside the bracket.
    nesting: usize,
}

pub(super) fn pair_up(tokens: &mut [Spanned]) -> Result<(), SyntaxError> {
    let mut open: Vec<Opened> = Vec::new();
    let mut nesting = 0;
    for index in 0..tokens.len() {
        let follows_operand = index > 0 && tokens[index - 1].0.ends_operand();
        let follows_name =
            index > 0 && matches!(tokens[index - 1].0, Token::Callee(_) | Token::Sign('^' | '/' | '÷' | '-'));
        let (token, span) = &mut tokens[index];
        let level = open.last().map_or(0, |opened| opened.nesting + 1);
        if *token == Token::Open('|') && follows_operand && open.last().is_some_and(|opened| opened.bracket == '|') {
            *token = Token::Close('|');
        }
        match *token {
            Token::Open(bracket) => {
                // `sqrt(` is one level, not two.
                let outside = match (follows_name, follows_operand) {
                    (true, _) => nesting.max(level + 1) - 1,
                    (_, true) => level,
                    _ => nesting,
                };
                open.push(Opened { bracket, index, nesting: outside });
                nesting = outside + 1;
            }
            Token::Close(bracket) => {
                let span = span.clone();
                let opened = open.pop().ok_or_else(|| {
                    SyntaxError::new("This bracket was never opened. Remove it, or add one to match it.", span.clone())
                })?;
                if opened.bracket == '|' && bracket != '|' {
                    return Err(never_closed(&opened, tokens));
                }
                if closer(opened.bracket) != bracket {
                    let message = quoting!(
                        "This bracket does not match the one it closes. Use “{sign}”.",
                        sign = closer(opened.bracket)
                    );
                    return Err(SyntaxError::new(message, span));
                }
                nesting = opened.nesting + 1;
            }
            Token::Sign('+' | '-' | '±' | ',' | ';') | Token::Relation(_) if follows_operand => nesting = level,
            Token::Sign('*') | Token::Number(_) | Token::Letter(_) | Token::And | Token::Or if follows_operand => {
                let divisions = tokens[..index].iter().rev().take(2).any(|(token, _)| *token == Token::Sign('÷'));
                nesting = if divisions { nesting } else { level };
            }
            Token::Sign(_) | Token::Callee(_) | Token::Derivative(..) | Token::Suffix(_) => nesting += 1,
            _ => {}
        }
        if nesting > MAX_NESTING + 1 {
            return Err(SyntaxError::too_deep(tokens[index].1.clone()));
        }
    }
    open.last().map_or(Ok(()), |opened| Err(never_closed(opened, tokens)))
}

fn closer(bracket: char) -> char {
    match bracket {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        bar => bar,
    }
}

fn never_closed(opened: &Opened, tokens: &[Spanned]) -> SyntaxError {
    let message = match opened.bracket {
        '|' => "This bar is never closed. Add “|” where it should end.".into(),
        bracket => {
            quoting!("This bracket is never closed. Add “{closer}” where it should end.", closer = closer(bracket))
        }
    };
    SyntaxError::new(message, tokens[opened.index].1.clone())
}
