//! A worksheet's wording, rewritten as the notation's own verbs and clauses.

mod asides;
mod label;
mod rules;

use std::sync::LazyLock;

use regex_lite::Regex;

pub(super) use asides::take_asides;
pub(super) use label::take_label;

use super::source::{Source, compile, pattern};

static RULES: LazyLock<Vec<(Regex, &str)>> = LazyLock::new(|| {
    rules::STAGES.iter().copied().flatten().map(|(pattern, template)| (compile(pattern), *template)).collect()
});

pub(super) fn reword(source: &mut Source) {
    trim_punctuation(source);
    // A blank to fill in is an unknown.
    let blank = pattern!(r"\?|__+");
    if source.text().contains('=')
        && !source.text().contains(char::is_alphabetic)
        && blank.find_iter(source.text()).count() == 1
    {
        source.rewrite(blank, "(x)");
    }
    // Bare maths, which is most of what is typed, has nothing to reword.
    if pattern!(r"[a-z]{2}|[:;,\n]").is_match(source.text()) {
        for (pattern, template) in RULES.iter() {
            if source.rewrite(pattern, template) {
                source.rewrite(pattern!(" {2,}"), " ");
                source.trim();
            }
        }
    }
}

fn trim_punctuation(source: &mut Source) {
    source.trim();
    source.rewrite(pattern!(r#"^["`]+(.*?)["`]+$"#), "$1");
    source.rewrite(pattern!(r"\s*(?:=|\bequals|\bis)\s*(?:\?|__+|\.\.\.+|what)?[.?]?$"), "");
    // Not the last point of 0.333..., nor the blank in `8 = 5 + ?`.
    source.rewrite(pattern!(r"([^-+*/÷.\s])(?:\s*[?,;:]|\s*\.\s)*\s*\.?$"), "$1");
    // As in a spreadsheet.
    source.rewrite(pattern!(r"^= ?"), "");
}
