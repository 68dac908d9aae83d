//! Text to tree: `phrases` finds a problem's clauses, `tokens` splits each, and `grammar` builds the tree.

mod brackets;
mod grammar;
mod names;
mod phrases;
mod tokens;

use std::ops::Range;

pub(crate) use names::reads_as_letters;
pub use phrases::parse_problem;

use crate::{Expr, Name, Word};

/// The most characters that one problem may have.
pub const MAX_LENGTH: usize = 5000;
/// How deep brackets, powers, fractions and functions may be nested.
pub const MAX_NESTING: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub kind: ErrorKind,
    pub message: String,
    /// The character offsets of the cause.
    pub span: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    Invalid,
    TooLarge,
}

impl SyntaxError {
    fn new(message: impl Into<String>, span: Range<usize>) -> Self {
        Self { kind: ErrorKind::Invalid, message: message.into(), span }
    }

    fn too_deep(span: Range<usize>) -> Self {
        let message = format!("This is nested more than {MAX_NESTING} levels deep, which is as deep as I can go.");
        Self { kind: ErrorKind::TooLarge, message, span }
    }
}

/// Reads one expression or statement.
pub fn parse(text: &str) -> Result<Expr, SyntaxError> {
    if let Some(word) = Word::ALL.into_iter().find(|word| word.text() == text.trim()) {
        return Ok(word.into());
    }
    let characters = characters(text)?;
    parse_range(&characters, 0..characters.len(), &[])
}

fn characters(text: &str) -> Result<Vec<char>, SyntaxError> {
    let characters: Vec<char> = text.chars().take(MAX_LENGTH + 1).collect();
    if characters.len() > MAX_LENGTH {
        let message = format!("This is longer than {MAX_LENGTH} characters, which is as much as I can read at once.");
        return Err(SyntaxError { kind: ErrorKind::TooLarge, message, span: MAX_LENGTH..MAX_LENGTH + 1 });
    }
    Ok(characters)
}

/// Reads part of the text, in which `functions` are the names that the problem has defined.
fn parse_range(text: &[char], range: Range<usize>, functions: &[Name]) -> Result<Expr, SyntaxError> {
    let mut tokens = tokens::split(text, range.clone(), functions)?;
    brackets::pair_up(&mut tokens)?;
    let tree = grammar::read(&tokens, text, range.clone())?;
    // One written level, such as `2(1 - ...)`, is up to three levels of the tree.
    if tree.depth() > 3 * MAX_NESTING + 2 { Err(SyntaxError::too_deep(range)) } else { Ok(tree) }
}
