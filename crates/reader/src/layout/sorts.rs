//! Tells a problem from the other print on a page.

use longhand_language::read;

use super::lexicon::is_word;
use super::sense::FUNCTIONS;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sort {
    /// Maths alone, which parses.
    Maths,
    /// Maths that does not, such as with a bracket missing.
    Faulty,
    /// A number or a product with nothing to work out, such as a page number.
    Bare,
    /// Words with numbers or maths among them.
    Worded,
    /// Words alone, such as “Factor each expression”, which changes what the lines below it ask.
    Heading,
    /// What a question is worth, where that stands by itself in the margin.
    Marks,
    Scrap,
}

pub(super) fn sort(line: &str) -> Sort {
    let body = without_label(line);
    if is_marks(line) {
        Sort::Marks
    } else if has_words(body) {
        // "Year 10 Homework" has a number, but no sentence.
        let is_title =
            body == line && body.split(' ').count() < 6 && body.chars().all(|own| own.is_alphanumeric() || own == ' ');
        let has_maths = body.contains(char::is_numeric) && !is_title || body.contains(['=', '^', '+', '<', '>']);
        if has_maths || read(body).is_ok() { Sort::Worded } else { Sort::Heading }
    } else if has_operation(body) {
        if read(line).is_ok() { Sort::Maths } else { Sort::Faulty }
    } else if line.contains(char::is_numeric) && read(line).is_ok() {
        Sort::Bare
    } else {
        Sort::Scrap
    }
}

/// The number or letter that starts an exercise, as in `12.`, `3)` or `(b)`.
pub(super) fn label(line: &str) -> Option<&str> {
    let first = line.split(' ').next()?;
    let name = first.strip_suffix(['.', ')'])?.trim_start_matches(['(', 'Q']);
    let is_number = name.len() < 4 && name.parse::<u16>().is_ok();
    (is_number || ("a"..="h").contains(&name) && name.len() == 1).then_some(name)
}

fn without_label(line: &str) -> &str {
    label(line).and_then(|_| line.split_once(' ')).map_or(line, |(_, body)| body)
}

fn runs(line: &str) -> impl Iterator<Item = &str> {
    line.split(|character: char| !character.is_alphabetic()).filter(|run| !run.is_empty())
}

pub(super) fn has_words(line: &str) -> bool {
    let is_ours = |run: &str| {
        FUNCTIONS.contains(&run)
            || "root int inf sum det theta alpha beta omega lambda".split(' ').any(|name| name == run)
    };
    runs(line).any(|run| run.len() > 2 && !is_ours(run) && (is_word(run) || run.len() > 5))
}

/// The letters of a problem that are in no word or name, each once.
pub(crate) fn unknowns(problem: &str) -> String {
    let is_name = |run: &&str| run.len() > 3 || is_word(run) || FUNCTIONS.contains(run) || *run == "pi";
    let letters = runs(without_label(problem)).filter(|run| !is_name(run)).flat_map(str::chars);
    std::collections::BTreeSet::from_iter(letters).into_iter().collect()
}

/// Whether there is something to work out.
fn has_operation(text: &str) -> bool {
    let has_sign =
        text.trim_start_matches('-').contains(['+', '-', '*', '/', '÷', '^', '=', '<', '>', '|', '%', '[', ',', ':']);
    let has_operand = text.contains(char::is_numeric) || runs(text).any(|run| run.len() <= 2);
    let has_call = text.rfind('(').is_some_and(|at| at > 0) && text.contains(char::is_numeric);
    (has_sign && has_operand) || has_call || runs(text).any(|run| FUNCTIONS.contains(&run))
}

fn is_marks(line: &str) -> bool {
    let inside = line.trim_matches(['(', ')', '[', ']', ' ']);
    let rest = inside.trim_start_matches(char::is_numeric);
    let is_bracketed = line.starts_with('[') && line.ends_with(']');
    rest != inside
        && (["mark", "point"].contains(&rest.trim().trim_end_matches('s')) || rest.is_empty() && is_bracketed)
}
