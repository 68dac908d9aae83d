//! A worksheet's wording, rewritten as the notation's own verbs and clauses.

mod asides;
mod label;
mod rules;

use std::sync::LazyLock;

pub(super) use asides::take_asides;
pub(super) use label::take_label;

use super::names::may_be_word;
use super::pattern::{Pattern, pattern};
use super::source::Source;

static RULES: LazyLock<Vec<(Pattern, &str)>> = LazyLock::new(|| {
    rules::STAGES.iter().copied().flatten().map(|(pattern, template)| (Pattern::new(pattern), *template)).collect()
});

pub(super) fn reword(source: &mut Source) {
    trim_punctuation(source);
    // A blank to fill in is an unknown.
    let blank = pattern!(r"\?|__+");
    if source.text().contains('=')
        && !source.text().contains(char::is_alphabetic)
        && blank.find_all(source.text()).len() == 1
    {
        source.rewrite(blank, "(x)");
    }
    if has_words(source.text()) || source.text().contains([':', ';', ',', '\n']) {
        for (pattern, template) in RULES.iter() {
            if source.rewrite(pattern, template) {
                source.rewrite(pattern!(" {2,}"), " ");
                source.trim();
            }
        }
        source.rewrite_with(pattern!(r"\b[a-z]{3,6}\b"), |word| Some(count_named(&word[0])?.to_string()));
    }
}

fn count_named(word: &str) -> Option<usize> {
    let counts = "zero one two three four five six seven eight nine ten eleven twelve";
    counts.split(' ').position(|count| count.eq_ignore_ascii_case(word))
}

/// Most problems are one of the notation's verbs and then maths, and need none of the searching.
fn has_words(text: &str) -> bool {
    let verbs = ["simplify ", "solve ", "expand ", "factor ", "differentiate ", "integrate "];
    let maths = verbs.iter().find_map(|verb| text.strip_prefix(verb)).unwrap_or(text);
    maths.split(|next: char| !next.is_ascii_alphabetic()).any(may_be_word)
}

fn trim_punctuation(source: &mut Source) {
    source.trim();
    let is_maths = |end: char| end.is_ascii_digit() || ")|xyz".contains(end);
    let text = source.text();
    if !text.starts_with(['=', '"', '`']) && text.ends_with(is_maths) {
        return;
    }
    source.rewrite(pattern!(r#"^["`]+(.*?)["`]+$"#), "$1");
    source.rewrite(pattern!(r"\s*(?:=|\bequals|\bis)\s*(?:\?|__+|\.\.\.+|what)?[.?]?$"), "");
    // Not the last point of 0.333..., nor the blank in `8 = 5 + ?`.
    source.rewrite(pattern!(r"([^-+*/÷.\s])(?:\s*[?,;:]|\s*\.\s)*\s*\.?$"), "$1");
    // As in a spreadsheet.
    source.rewrite(pattern!(r"^= ?"), "");
}
