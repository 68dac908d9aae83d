//! The letter x, typed for a times sign: `3 x 4`, `1.5x10^3`.

use crate::Doubt;
use crate::read::names::has_variable;
use crate::read::pattern::pattern;
use crate::read::source::Source;

pub(super) fn settle(source: &mut Source, doubts: &mut Vec<Doubt>) {
    let text = source.text();
    let mut places = text.match_indices(['x', 'X']);
    if !places.any(|(at, _)| is_between_numbers(&text[..at], &text[at + 1..])) {
        return;
    }
    let (mut crosses, mut has_letters, mut has_x) = (Vec::new(), false, false);
    for run in pattern!("[a-z]+").find_all(text) {
        if run.as_str().eq_ignore_ascii_case("x") && is_between_numbers(&text[..run.start()], &text[run.end()..]) {
            crosses.push(run.start());
        } else if !run.as_str().eq_ignore_ascii_case("simplify") && has_variable(run.as_str()) {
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
    doubts.push(Doubt::new("I read x between two numbers as a times sign.", label, alternative.text()));
    source.edit(crosses.iter().map(|&at| (at..at + 1, "*")));
}

fn is_between_numbers(before: &str, after: &str) -> bool {
    let follows_number = before.trim_end().ends_with(|last: char| last.is_ascii_digit() || ")]%!".contains(last));
    follows_number
        && (pattern!(r"^ ?\.?\d").is_match(after)
            || before.ends_with(' ') && pattern!(r"^ (?:[(\[]|-\d)").is_match(after))
}
