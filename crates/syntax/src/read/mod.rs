//! Text to tree. `tidy` rewrites what was typed as the plain notation, `tokens` splits it, and `grammar` builds the
//! tree. `pieces` reads all the maths of one question, which the `language` crate has found among its words.

mod brackets;
mod calculus;
mod doubts;
mod extent;
mod functions;
mod grammar;
pub(crate) mod listing;
mod names;
mod operators;
mod pattern;
mod pieces;
mod prose;
mod rare;
mod source;
mod tidy;
mod tokens;

use std::ops::Range;

pub use calculus::main_variable;
use names::Callee;
pub(crate) use names::reads_as_letters;
pub use pattern::{Captures, Pattern};
pub use pieces::{Head, NOT_AN_EXPRESSION, Pieces};
pub use prose::Letters;
pub use source::Source;
use tokens::{Spanned, Token};

use crate::{Doubt, Expr, Reading, Word};
use crate::{Sentence, quoting};

/// The most characters that one problem may have.
pub const MAX_LENGTH: usize = 5000;
/// How deep brackets, powers, fractions and functions may be nested.
pub const MAX_NESTING: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct SyntaxError {
    pub kind: ErrorKind,
    pub message: Sentence,
    /// The character offsets of the cause, in what was typed.
    pub span: Range<usize>,
    /// What was probably meant.
    pub correction: Option<Reading>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    Invalid,
    TooLarge,
}

impl SyntaxError {
    fn differential(span: Range<usize>) -> Self {
        let message = "Give this an equation to work from, as in “find dy/dx if x^2 + y^2 = 25” or “solve dy/dx = 2y”.";
        Self::new(message, span)
    }

    pub fn new(message: impl Into<Sentence>, span: Range<usize>) -> Self {
        Self { kind: ErrorKind::Invalid, message: message.into(), span, correction: None }
    }

    fn too_deep(span: Range<usize>) -> Self {
        let message = quoting!(
            "This is nested more than {most_nesting} levels deep, which is as deep as I can go.",
            most_nesting = MAX_NESTING
        );
        Self { kind: ErrorKind::TooLarge, ..Self::new(message, span) }
    }

    fn unknown_word(word: &str, span: Range<usize>) -> Self {
        let advice = "If you mean letters multiplied together, put spaces between them.";
        Self::new(quoting!("I do not know the word “{word}”.", word).then(advice), span)
    }
}

/// Reads one expression or statement, in the notation, in Unicode or in LaTeX.
pub fn parse(typed: &str) -> Result<Expr, SyntaxError> {
    let mut source = Source::in_notation(typed)?;
    tidy::close_gaps(&mut source);
    source.name_operators();
    if let Some(word) = Word::ALL.into_iter().find(|word| word.text().eq_ignore_ascii_case(source.text())) {
        return Ok(word.into());
    }
    tidy::numbers(&mut source, &mut Vec::new());
    let text: Vec<char> = source.text().chars().collect();
    tokens::split(&text, 0..text.len(), &[])
        .and_then(|mut tokens| build_tree(&mut tokens, &text, 0..text.len()))
        .map_err(|error| source.trace(error, typed))
}

/// The same, for what a person has typed: a misspelt name is refused, though it could be read as letters.
pub fn parse_typed(typed: &str) -> Result<Expr, SyntaxError> {
    let source = Source::in_notation(typed)?;
    let text: Vec<char> = source.text().chars().collect();
    prose::check_names(&text, 0..text.len()).map_err(|error| source.trace(error, typed))?;
    parse(typed)
}

/// The other reading, if some LaTeX was read by TeX's rule where a person would have meant more.
pub fn doubt_about_braces(typed: &str) -> Option<Doubt> {
    typed.contains("\\left").then(|| rare::doubt_about_braces(typed))??
}

pub(crate) fn install() {
    rare::install();
}

/// Reads the tokens of this range of the text, and leaves them as the grammar saw them.
fn build_tree(tokens: &mut Vec<Spanned>, text: &[char], range: Range<usize>) -> Result<Expr, SyntaxError> {
    brackets::pair_up(tokens)?;
    let has_operators = tokens.iter().any(|(token, _)| matches!(token, Token::Defined(name) if !name.is_ascii()));
    if has_operators {
        rare::take_terms(tokens).transpose()?;
    }
    let is_calculus =
        |(token, _): &Spanned| matches!(token, Token::Sign('\'') | Token::Callee(Callee::Integral | Callee::Limit));
    if tokens.iter().any(is_calculus) {
        rare::rearrange_calculus(tokens).transpose()?;
    }
    // Rearranging adds brackets, which count towards the nesting.
    brackets::pair_up(tokens)?;
    tokens::check_numbers_are_apart(tokens)?;
    let tree = grammar::read(tokens, text, range.clone())?;
    // One written level, such as `2(1 - ...)`, is up to three levels of the tree.
    if tree.depth() > 3 * MAX_NESTING + 2 {
        return Err(SyntaxError::too_deep(range));
    }
    let built = has_operators.then(|| rare::build_operators(&tree)).flatten();
    built.unwrap_or(Ok(tree)).map_err(|message| SyntaxError::new(message, range))
}

/// For a message: control characters as their codes.
fn visibly(typed: &str) -> String {
    let shown = |own: char| if own.is_control() { format!("U+{:04X}", u32::from(own)) } else { own.into() };
    typed.chars().map(shown).collect()
}
