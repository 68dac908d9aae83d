//! Where an argument without braces ends in LaTeX. TeX takes one character, and an equation editor relies on that:
//! `\int_0^12\left(x+1\right)dx` goes from 0 to 1. A person who types `x^12` means all of it.

use crate::read::pattern::{Captures, pattern};
use crate::read::source::Source;
use crate::{Doubt, quoting};

/// Each script or root of several digits with no braces: its sign, its first digit and the rest.
fn loose_scripts(text: &str) -> Vec<Captures<'_>> {
    pattern!(r"([_^]|\\sqrt)(\d)(\d+)").capture_all(text)
}

/// Only a program writes `\left` and leaves out braces. No base is 1, and no factor starts with 0.
fn is_by_tex(found: &Captures<'_>, text: &str) -> bool {
    let is_base_one = &found[2] == "1" && text[..found.get(0).map_or(0, |whole| whole.start())].ends_with("\\log");
    text.contains("\\left") && !is_base_one && !found[3].starts_with('0')
}

pub(super) fn add_braces(source: &mut Source) {
    let text = source.text();
    let braces = loose_scripts(text).into_iter().filter(|found| is_by_tex(found, text));
    let edits: Vec<_> =
        braces.filter_map(|found| Some((found.get(2)?.range(), format!("{{{}}}", &found[2])))).collect();
    source.edit(edits);
    // An editor leaves these where a limit or a base was not filled in.
    source.rewrite(pattern!(r"[_^]\{(?:\\placeholder\{\})?\}"), " ");
}

/// Programs that read pictures into LaTeX put a space between any two characters.
pub(in crate::read) fn join_spaced_digits(source: &mut Source) {
    if source.text().contains("{ ") && source.text().contains(" }") && !pattern!(r"\d\d").is_match(source.text()) {
        while source.rewrite(pattern!(r"(\d) ([\d.])|(\.) (\d)"), "$1$2$3$4") {}
    }
}

/// The other reading, if what was typed was read by TeX's rule where a person would have meant more.
pub(in crate::read) fn doubt_about_braces(typed: &str) -> Option<Doubt> {
    let mut other = Source::typed(typed).ok()?;
    // In `\log_28 + 1`, the other reading would leave nothing to take the logarithm of.
    let has_more = |found: &Captures<'_>| {
        found.get(0).is_some_and(|whole| {
            &found[1] != "_"
                || typed[whole.end()..].starts_with(|next: char| next.is_alphabetic() || "\\(^".contains(next))
        })
    };
    let mut loose = loose_scripts(typed);
    loose.retain(|found| is_by_tex(found, typed) && has_more(found));
    let (first, digits) = (&loose.first()?[2], format!("{}{}", &loose[0][2], &loose[0][3]));
    let braced = |found: &Captures<'_>| {
        Some((found.get(2)?.start()..found.get(3)?.end(), format!("{{{}{}}}", &found[2], &found[3])))
    };
    other.edit(loose.iter().filter_map(braced));
    let note = quoting!("As LaTeX does, I took only the {first} of {digits}, since it has no braces.", first, digits);
    Some(Doubt::new(note, quoting!("Take all of {digits}", digits), other.text()))
}
