//! Tells a problem from the other print on a page.

use longhand_language::read;

use super::sense::{FUNCTIONS, VERBS};
use super::text::Text;

pub(super) enum Sort {
    Problem,
    /// It has words that the notation does not know, and then after a colon the problem at this character offset.
    ProblemAfter(usize),
    /// Maths that does not parse, such as with a bracket missing.
    Faulty,
    /// A number or a product with nothing to work out, such as a page number.
    Bare,
    /// Such as “Factor each expression”, which changes what the lines below it ask.
    Instruction,
    Words,
}

pub(super) fn sort(line: &Text) -> Sort {
    let line = line.to_string();
    let is_problem = |text: &str| has_operation(text) && read(text).is_ok();
    let has_words = runs(&line).any(is_word);
    match line.split_once(':') {
        _ if is_problem(&line) => Sort::Problem,
        // Maths before the colon would be a part of the problem.
        Some((head, tail)) if has_words && !has_operation(head) && is_problem(tail) => {
            Sort::ProblemAfter(head.chars().count() + 1)
        }
        _ if has_words => {
            let asks =
                runs(&line).next().is_some_and(|first| VERBS.iter().any(|verb| first.to_lowercase().starts_with(verb)));
            let has_number = line.trim_start_matches(|first: char| !first.is_alphabetic()).contains(char::is_numeric);
            match (asks, has_number) {
                (true, false) => Sort::Instruction,
                (true, true) if read(&line).is_ok() => Sort::Problem,
                _ => Sort::Words,
            }
        }
        _ if has_operation(&line) => Sort::Faulty,
        _ if line.contains(char::is_numeric) && read(&line).is_ok() => Sort::Bare,
        _ => Sort::Words,
    }
}

fn runs(line: &str) -> impl Iterator<Item = &str> {
    line.split(|character: char| !character.is_ascii_alphabetic()).filter(|run| !run.is_empty())
}

fn is_word(run: &str) -> bool {
    let is_ours = FUNCTIONS.contains(&run) || ["root", "int", "inf", "theta", "alpha", "beta"].contains(&run);
    run.len() > 2 && run.contains(['a', 'e', 'i', 'o', 'u']) && !is_ours
}

/// Whether there is something to work out.
fn has_operation(text: &str) -> bool {
    let has_sign = text.trim_start_matches('-').contains(['+', '-', '*', '/', '÷', '^', '=', '<', '>', '|', '%']);
    let has_operand = text.contains(char::is_numeric) || runs(text).any(|run| run.len() == 1);
    let has_call = text.rfind('(').is_some_and(|at| at > 0) && text.contains(char::is_numeric);
    (has_sign && has_operand) || has_call || runs(text).any(|run| FUNCTIONS.contains(&run))
}
