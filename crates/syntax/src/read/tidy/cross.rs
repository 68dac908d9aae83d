//! The letter x, typed for a times sign: `3 x 4`, `1.5x10^3`, `3a x 4b`.

use crate::Doubt;
use crate::read::names::has_variable;
use crate::read::pattern::pattern;
use crate::read::source::Source;

pub(super) fn settle(source: &mut Source, doubts: &mut Vec<Doubt>) {
    if source.text().match_indices(['x', 'X']).any(|(at, _)| is_cross(source.text(), at)) {
        take_as_times(source, doubts);
    }
    doubts.extend(unlikely_letter(source));
}

fn take_as_times(source: &mut Source, doubts: &mut Vec<Doubt>) {
    let text = source.text();
    let (mut crosses, mut has_letters, mut has_x) = (Vec::new(), false, false);
    for run in pattern!("[a-z]+").find_all(text) {
        if run.as_str().eq_ignore_ascii_case("x") && is_cross(text, run.start()) {
            crosses.push(run.start());
        } else if has_variable(run.as_str()) {
            has_letters = true;
            has_x |= run.as_str().contains('x');
        }
    }
    if has_letters || text.contains(['=', '<', '>']) {
        // Among algebra, it takes a shape that a letter never has.
        crosses.retain(|&at| {
            let after = &text[at + 1..];
            text[..at].ends_with(' ') && pattern!(r"^ \.?\d").is_match(after) || pattern!(r"^ ?10\^").is_match(after)
        });
    }
    let Some(&first) = crosses.first() else { return };
    let after = &text[first + 1..];
    let may_be_power = pattern!(r"^ ?\d+(?:[^\d^]|$)").is_match(after) && (has_x || !after.starts_with(' '));
    let (label, other) = if may_be_power { ("Read it as a power of x", "x^") } else { ("Read x as a letter", "*x*") };
    let mut alternative = source.clone();
    alternative.edit(crosses.iter().map(|&at| (at..at + 1, other)));
    doubts.push(Doubt::new("I read x as a times sign.", label, alternative.text()));
    source.edit(crosses.iter().map(|&at| (at..at + 1, "*")));
}

/// Whether the x at this place has a number after it, and a number or a term before it.
fn is_cross(text: &str, at: usize) -> bool {
    let (before, after) = (&text[..at], &text[at + 1..]);
    let is_spaced = before.ends_with(' ') && after.starts_with(' ');
    let starts_number = after.strip_prefix(' ').unwrap_or(after).trim_start_matches('.').starts_with(char::is_numeric);
    // To search all that comes before each x would take quadratic time.
    let last_word = || &before[before.trim_end().rfind(' ').unwrap_or(0)..];
    match before.trim_end().ends_with(|last: char| last.is_ascii_digit() || ")]%!".contains(last)) {
        // A root sign has become `sqrt` and a space, which nothing that we print has.
        true => starts_number || is_spaced && pattern!(r"^ +(?:[(\[]|-\d|sqrt |pi$)").is_match(after),
        false => is_spaced && starts_number && pattern!(r"(?:\b(?:[a-z]|pi)|\d[a-z]{1,3}) $").is_match(last_word()),
    }
}

/// `a^3 x a^4` is a product that we could have printed, so its x stays a letter. But it may well not be one.
fn unlikely_letter(source: &Source) -> Option<Doubt> {
    let text = source.text();
    let places: Vec<usize> = text.match_indices(" x ").map(|(at, _)| at + 1).collect();
    let is_between_factors = |&at: &usize| {
        text[..at - 1].ends_with(|last: char| last.is_alphanumeric() || last == ')')
            && text[at + 2..].starts_with(|first: char| first.is_alphabetic() || first == '(')
    };
    let &first = places.first()?;
    places.iter().all(is_between_factors).then_some(())?;
    // Where x is the letter too, only a lone one between two others is suspect, as in `x^2 x x^3`.
    let is_between_others = |&at: &usize| {
        text[..at - 1].rsplit(' ').next().is_some_and(|term| term.contains('x')) && text[at + 2..].starts_with('x')
    };
    (places.len() == text.matches('x').count() || places.iter().all(is_between_others)).then_some(())?;
    let letters = |part: &str| -> String {
        let runs = part.split(|next: char| !next.is_ascii_alphabetic());
        runs.filter(|run| *run != "x" && has_variable(run)).collect()
    };
    let (left, right) = (letters(&text[..first]), letters(&text[first..]));
    let is_unlikely = left.is_empty() && right.is_empty() || left.chars().any(|letter| right.contains(letter));
    (is_unlikely && !text.contains(['=', '<', '>'])).then(|| {
        let mut other = source.clone();
        other.edit(places.iter().map(|&at| (at..at + 1, "*")));
        Doubt::new("I read x as a letter.", "Read x as a times sign", other.text())
    })
}
