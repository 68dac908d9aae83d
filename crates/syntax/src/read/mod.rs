//! Text to tree. `tidy` and `wording` rewrite what was typed as the plain notation; `problem` finds its clauses;
//! `tokens` splits each; and `grammar` builds the tree.

mod brackets;
mod calculus;
mod doubts;
mod extent;
mod grammar;
pub(crate) mod listing;
mod names;
mod pattern;
mod phrase;
mod problem;
mod prose;
mod source;
mod tidy;
mod tokens;
mod wording;

use std::ops::Range;

pub(crate) use names::reads_as_letters;
use tokens::Spanned;

use crate::{Expr, Problem, Reading, Word};

/// The most characters that one problem may have.
pub const MAX_LENGTH: usize = 5000;
/// How deep brackets, powers, fractions and functions may be nested.
pub const MAX_NESTING: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub kind: ErrorKind,
    pub message: String,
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
        let message = "I can find this from an equation, as in “find dy/dx if x^2 + y^2 = 25”, \
            but I can't solve differential equations yet.";
        Self::new(message, span)
    }

    fn new(message: impl Into<String>, span: Range<usize>) -> Self {
        Self { kind: ErrorKind::Invalid, message: message.into(), span, correction: None }
    }

    fn too_deep(span: Range<usize>) -> Self {
        let message = format!("This is nested more than {MAX_NESTING} levels deep, which is as deep as I can go.");
        Self { kind: ErrorKind::TooLarge, ..Self::new(message, span) }
    }

    fn unknown_word(word: &str, span: Range<usize>) -> Self {
        let advice = "If you mean letters multiplied together, put spaces between them.";
        Self::new(format!("I do not know the word “{word}”. {advice}"), span)
    }
}

/// Reads one expression or statement, in the notation, in Unicode or in LaTeX.
pub fn parse(typed: &str) -> Result<Expr, SyntaxError> {
    let mut source = tidy::symbols(typed)?;
    if let Some(word) = Word::ALL.into_iter().find(|word| word.text().eq_ignore_ascii_case(source.text())) {
        return Ok(word.into());
    }
    tidy::numbers(&mut source, &mut Vec::new());
    let text: Vec<char> = source.text().chars().collect();
    tokens::split(&text, 0..text.len(), &[])
        .and_then(|mut tokens| build_tree(&mut tokens, &text, 0..text.len()))
        .map_err(|error| source.trace(error, typed))
}

/// Reads a whole problem, as a student would type or paste it.
pub fn parse_problem(typed: &str) -> Result<Problem, SyntaxError> {
    let (mut source, mut doubts) = (tidy::symbols(typed)?, Vec::new());
    wording::take_label(&mut source, &mut doubts);
    let early_doubts = doubts.len();
    let asides = wording::take_asides(&mut source);
    wording::reword(&mut source);
    tidy::numbers(&mut source, &mut doubts);
    let text: Vec<char> = source.text().chars().collect();
    let mut problem = problem::read(&text).map_err(|mut error| {
        if error.kind == ErrorKind::Invalid && prose::count_words(&text) >= 3 {
            let message = "I can't read word problems yet. Write the maths in it as an equation or a sum, \
                such as 3x + 4 = 19, and I will take it from there.";
            return SyntaxError::new(message, source.origin(0..source.text().len()));
        }
        error.correction.iter_mut().for_each(|reading| reading.problem += &asides.words);
        source.trace(error, typed)
    })?;
    doubts.append(&mut problem.doubts);
    for reading in doubts[early_doubts..].iter_mut().filter_map(|doubt| doubt.other.as_mut()) {
        reading.problem += &asides.words;
    }
    Ok(Problem { doubts, precision: asides.precision, method: asides.method, ..problem })
}

/// How many bytes at the start of a worksheet's line number it, as `4. ` or `(b) ` does.
pub fn label_length(line: &str) -> usize {
    let Ok(mut source) = tidy::symbols(line) else { return 0 };
    let length = source.text().len();
    wording::take_label(&mut source, &mut Vec::new());
    let last = if source.text().len() < length { source.origin(0..1).start } else { 0 };
    // Anything that opens the maths, such as a LaTeX delimiter, stays with it.
    line.chars().take(last).take_while(|next| !"$\\".contains(*next)).map(char::len_utf8).sum()
}

/// Reads the tokens of this range of the text, and leaves them as the grammar saw them.
fn build_tree(tokens: &mut Vec<Spanned>, text: &[char], range: Range<usize>) -> Result<Expr, SyntaxError> {
    brackets::pair_up(tokens)?;
    calculus::rearrange(tokens)?;
    // Rearranging adds brackets, which count towards the nesting.
    brackets::pair_up(tokens)?;
    tokens::check_numbers_are_apart(tokens)?;
    let tree = grammar::read(tokens, text, range.clone())?;
    // One written level, such as `2(1 - ...)`, is up to three levels of the tree.
    if tree.depth() > 3 * MAX_NESTING + 2 { Err(SyntaxError::too_deep(range)) } else { Ok(tree) }
}
