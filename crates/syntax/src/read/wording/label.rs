//! The number or letter that a worksheet puts before a problem.

use crate::Doubt;
use crate::read::pattern::pattern;
use crate::read::source::Source;

/// Labels that cannot be maths: `Q4:`, `4.`, `4b)`, `iv.`, `#4`, and bullets.
fn plain_label(text: &str) -> Option<usize> {
    let named = pattern!(concat!(
        r"^(?:(?:question|problem|exercise|example|task|part|ex|qn|no)\.? ?|#)\d+(?:\.\d+)*(?: ?\(?[a-h]\))?[.:)]*\s+",
        r"|^q\.? ?\d+(?:\.\d+)*[a-h]?(?:[.:)]+\s+|[:)]| \([a-h]\)\s+)"
    ));
    let bare = pattern!(r"^(?:\d{1,4}(?:\.\d+)*[a-h]?|[a-z]|[ivx]{2,4})(?:\.?\)\s*|\.\s+)|^[*◦▪●‣] ");
    let spaced = pattern!(r"^(q\d+ )[\w(]").captures(text).and_then(|found| found.get(1));
    let length = named.find(text).or(spaced).or_else(|| bare.find(text))?.end();
    (!continues_maths(&text[length..])).then_some(length)
}

/// Labels that could be a factor or the start of a ratio: `(b) `, `(4) `, `4: `.
fn doubtful_label(text: &str) -> Option<usize> {
    let found = pattern!(r"^(?:[(\[](?:\d{1,3}[a-h]?|[a-l]|[ivx]{2,4}|v)[)\]]\.?|\d{1,3} ?\([a-h]\)|\d{1,3}:)\s+")
        .find(text)?;
    let rest = &text[found.end()..];
    let is_one_number = pattern!(r"^[(\[]?-?[\d.]+[)\]]?(?: ?=.*)?$").is_match(rest);
    (!continues_maths(rest) && !is_one_number).then_some(found.end())
}

fn continues_maths(rest: &str) -> bool {
    rest.is_empty() || pattern!(r"^(?:[+*/÷^=<>!)]|- |x \d)").is_match(rest)
}

pub(in crate::read) fn take_label(source: &mut Source, doubts: &mut Vec<Doubt>) {
    let mut is_numbered = false;
    // `4. b) ...` has two.
    for _ in 0..2 {
        if let Some(length) = plain_label(source.text()) {
            source.edit([(0..length, "")]);
            is_numbered = true;
        }
    }
    let Some(length) = doubtful_label(source.text()) else { return };
    let (label, rest) = source.text().split_at(length);
    // In `4. (2) (x + 1)`, the problem has had its number.
    if is_numbered && label.contains(|character: char| character.is_ascii_digit()) {
        return;
    }
    if !pattern!("^[a-z]{4}").is_match(rest) {
        let label = label.trim_end();
        let joined =
            label.strip_suffix(':').map_or_else(|| format!("{label} * {rest}"), |first| format!("{first} ÷ {rest}"));
        doubts.push(Doubt::new(
            format!("I read “{label}” as the number of the question."),
            "Read it as maths",
            &joined,
        ));
    }
    source.edit([(0..length, "")]);
}
