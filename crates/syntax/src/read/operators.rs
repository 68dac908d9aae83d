//! Sigma sums, matrices, vectors and cross products. Each is respelled as a call, which the grammar reads like any other.
//!
//! The names of those calls are characters that no typed text keeps, so only a reader that asks for this meets them.

use super::calculus::level;
use super::extent::group_end;
use super::pattern::pattern;
use super::source::Source;
use super::tokens::{Spanned, Token};
use super::{MAX_NESTING, SyntaxError};
use crate::{Constant, Expr, Op, cross, dot, matrix, sigma, variable, vector};

/// With its term first, as in the notation.
const SIGMA: &str = "\u{fdd0}";
/// With its term still to come, after the brackets.
const SIGMA_HEAD: &str = "\u{fdd1}";
const VECTOR: &str = "\u{fdd2}";
const MATRIX: &str = "\u{fdd3}";
/// Each row is two vectors: before the bar, and after it.
const AUGMENTED: &str = "\u{fdd4}";
const CROSS: &str = "\u{fdd5}";
const DOT: &str = "\u{fdd6}";

pub(super) fn respell(source: &mut Source) {
    respell_sums(source);
    source.rewrite(pattern!(r"(\d)(det|dot|cross)\("), "$1 $2(");
    source.rewrite(pattern!(r"\bdet ?\(? ?(\[ ?\[[^\[\]]*\](?:, ?\[[^\[\]]*\])* ?\]) ?\)"), "abs($1)");
    source.rewrite(pattern!(r"\bdet ?(\[ ?\[[^\[\]]*\](?:, ?\[[^\[\]]*\])* ?\])"), "abs($1)");
    let mut edits = Vec::new();
    let matrices = pattern!(r"\[ ?\[[^\[\]]*\](?:, ?\[[^\[\]]*\])* ?\]").find_all(source.text());
    // `[[3]]` is a number in two pairs of brackets.
    for found in matrices.into_iter().filter(|found| found.as_str().contains([',', '|'])) {
        let text = found.as_str();
        let has_bar = text.split(']').filter(|row| row.contains('[')).all(|row| row.matches('|').count() == 1);
        for (at, sign) in text.char_indices() {
            let spelling = match sign {
                '[' if at == 0 => format!("{}(", if has_bar { AUGMENTED } else { MATRIX }),
                '[' => format!("{VECTOR}("),
                '|' if has_bar => format!("), {VECTOR}("),
                ']' => ")".into(),
                ',' => ", ".into(),
                _ => continue,
            };
            edits.push((found.start() + at..found.start() + at + 1, spelling));
        }
    }
    source.edit(edits);
    for _ in 0..MAX_NESTING {
        if !source.rewrite(pattern!(r"((?:[⟨〈][^⟩〉]*|\b(?:sum|cross|dot)\([^;]*),)([^ ])"), "$1 $2") {
            break;
        }
    }
    source.rewrite(pattern!(r"[⟨〈]"), &format!("{VECTOR}("));
    source.rewrite(pattern!(r"[⟩〉]"), ")");
    source.rewrite(pattern!(r"\bdot\("), &format!("{DOT}("));
    source.rewrite(pattern!(r"\bcross\("), &format!("{CROSS}("));
    source.rewrite(pattern!(r"\bsum\(([^;]*, [a-z], )"), &format!("{SIGMA}($1"));
}

fn respell_sums(source: &mut Source) {
    source.rewrite(pattern!(r"Σ|\bsum( ?_)"), "∑$1");
    let head = format!("{SIGMA_HEAD}($1, $2, $3$4$5) ");
    source.rewrite(
        pattern!(r"∑ ?_ ?[({] ?([a-z]) ?= ?([^(){}]+)[)}] ?\^ ?(?:\{([^{}]+)\}|\(((?:[^()]|\([^()]*\))+)\)|(inf(?:inity)?|\d+|[a-z]))"),
        &head,
    );
    source.rewrite(
        pattern!(r"∑ ?\^ ?(?:[({]([^(){}]+)[)}]|(inf|\d+|[a-z])) ?_ ?[({] ?([a-z]) ?= ?([^(){}]+)[)}]"),
        &format!("{SIGMA_HEAD}($3, $4, $1$2) "),
    );
    source.rewrite(pattern!(r"∑ ?_ ?[({] ?([a-z]) ?>= ?(\d+)[)}]"), &format!("{SIGMA_HEAD}($1, $2, inf) "));
    source.rewrite(pattern!(r"∑ ?([^_^])"), &format!("{SIGMA_HEAD}(n) $1"));
}

/// Moves the term that follows each sum's sign into its brackets. It runs on to the next plus or minus.
pub(super) fn take_terms(tokens: &mut Vec<Spanned>) -> Result<(), SyntaxError> {
    while let Some(name) = tokens.iter().rposition(|(token, _)| *token == Token::Defined(SIGMA_HEAD.into())) {
        let (start, span) = (group_end(tokens, name + 1), tokens[name].1.clone());
        let (places, end) = level(tokens, start);
        let parts = |at: &usize| {
            *at > start && matches!(tokens[*at].0, Token::Sign('+' | '-')) && tokens[at - 1].0.ends_operand()
        };
        let end = places.into_iter().find(parts).unwrap_or(end);
        if end == start {
            return Err(SyntaxError::new("This sum needs a term after its sign, as in ∑_(n = 1)^5 n^2.", span));
        }
        let term: Vec<Spanned> = tokens.drain(start..end).chain([(Token::Sign(','), span)]).collect();
        tokens.splice(name + 2..name + 2, term);
        tokens[name].0 = Token::Defined(SIGMA.into());
    }
    Ok(())
}

/// The tree with those calls as what they stand for.
pub(super) fn build(tree: &Expr) -> Result<Expr, &'static str> {
    let args = tree.args().iter().map(build).collect::<Result<Vec<Expr>, _>>()?;
    let Op::Call(name) = tree.op() else { return Ok(tree.with_args(args)) };
    Ok(match (&**name, &args[..]) {
        // With no ends, it is a series.
        (SIGMA, [term, _]) => {
            let letters = ["n", "k", "j", "m", "r"].map(variable).into_iter().chain([Constant::I.into()]);
            let index = letters.into_iter().find(|letter| term.contains(letter)).unwrap_or(variable("n"));
            counted(term, &index, &1.into(), &Constant::Infinity.into())?
        }
        (SIGMA, [term, index, from, to]) => counted(term, index, from, to)?,
        (SIGMA, _) => return Err(SUM_AS_TYPED),
        (VECTOR, _) => vector(args),
        (CROSS, [first, second]) => cross(first, second),
        (DOT, [first, second]) => dot(first, second),
        (CROSS | DOT, _) => return Err("A dot or cross product takes two vectors."),
        (MATRIX | AUGMENTED, _) => {
            let pieces = args.chunks(if &**name == MATRIX { 1 } else { 2 });
            let rows: Vec<Vec<Expr>> = pieces.map(|row| row.iter().flat_map(Expr::args).cloned().collect()).collect();
            if rows.iter().any(|row| row.is_empty() || row.len() != rows[0].len()) {
                return Err("The rows of a matrix must all be the same length.");
            }
            matrix(&rows, rows[0].len() - args[0].args().len())
        }
        _ => tree.with_args(args),
    })
}

const SUM_AS_TYPED: &str = "Write a sum like this: sum(n^2, n, 1, 5).";

/// As an index, i counts and is no imaginary unit.
fn counted(term: &Expr, index: &Expr, from: &Expr, to: &Expr) -> Result<Expr, &'static str> {
    let letter = if *index == Constant::I.into() { variable("i") } else { index.clone() };
    letter.as_variable().ok_or(SUM_AS_TYPED)?;
    Ok(sigma(term.substitute(index, &letter), letter, from, to))
}
