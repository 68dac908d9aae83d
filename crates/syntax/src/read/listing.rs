//! The tokens of a line, for showing how it was read.

use super::tokens::{self, Token};

/// The text and the kind of each token of a line in the plain notation. A line that cannot be read has none.
pub fn list_tokens(line: &str) -> Vec<(String, &'static str)> {
    let text: Vec<char> = line.chars().collect();
    let tokens = tokens::split(&text, 0..text.len(), &[]).unwrap_or_default();
    tokens.into_iter().map(|(token, span)| (String::from_iter(&text[span]), kind(&token))).collect()
}

fn kind(token: &Token) -> &'static str {
    match token {
        Token::Number(_) => "number",
        Token::Letter(letter) if letter.as_variable().is_some() => "variable",
        Token::Letter(_) => "constant",
        Token::Callee(_) | Token::Defined(_) => "function",
        Token::Relation(_) => "relation",
        Token::Open(_) | Token::Close(_) => "bracket",
        Token::Sign(',' | ';') => "separator",
        _ => "operator",
    }
}
