//! LaTeX that keeps the times signs and the brackets that a tree has no need of. On a handout, `4 × y` is not `4y`.

use std::ops::Range;

use longhand_syntax::{Expr, Source, parse};

const SIGNS: [(&str, &str); 10] = [
    ("<=", "\\le"),
    (">=", "\\ge"),
    ("!=", "\\ne"),
    ("<", "<"),
    (">", ">"),
    ("=", "="),
    ("+", "+"),
    ("-", "-"),
    ("*", "\\cdot"),
    ("÷", "\\div"),
];
/// Each level reads all that is inside it again.
const DEEPEST: usize = 4;

/// `None` if the tree's own LaTeX has all that was written.
pub(crate) fn latex(tree: &Expr, notation: &Source, typed: &str) -> Option<String> {
    let is_plain = !tree.any(&Expr::is_calculus) && !tree.has_calls() && !notation.text().contains([',', ';', '|']);
    let writer = is_plain.then(|| Writer { notation, typed: typed.chars().collect() })?;
    let (own, usual) = (writer.write(0..notation.text().len(), 0)?, tree.to_latex());
    let has_more = |sign: &&str| own.matches(sign).count() > usual.matches(sign).count();
    ["\\cdot", "("].iter().any(has_more).then_some(own)
}

struct Writer<'a> {
    notation: &'a Source,
    typed: Vec<char>,
}

impl Writer<'_> {
    /// Each sign outside all brackets stays as it is, and what stands between them is set by itself.
    fn write(&self, bytes: Range<usize>, level: usize) -> Option<String> {
        let text = self.notation.text();
        let (mut latex, mut start, mut depth) = (String::new(), bytes.start, 0);
        for (at, next) in text[bytes.clone()].char_indices().map(|(at, next)| (bytes.start + at, next)) {
            depth += i32::from("([{".contains(next)) - i32::from(")]}".contains(next));
            let follows_operand =
                || text[start..at].trim_end().ends_with(|last: char| last.is_alphanumeric() || ")]}!%°".contains(last));
            if let Some((sign, command)) = SIGNS.iter().find(|(sign, _)| text[at..].starts_with(sign))
                && depth == 0
                && at > start
                && follows_operand()
            {
                latex += &format!("{} {command} ", self.operand(start..at, level)?);
                start = at + sign.len();
            }
        }
        Some(latex + &self.operand(start..bytes.end, level)?)
    }

    fn operand(&self, bytes: Range<usize>, level: usize) -> Option<String> {
        let padded = &self.notation.text()[bytes.clone()];
        let (text, start) = (padded.trim(), bytes.end - padded.trim_start().len());
        // A LaTeX fraction has been given brackets that nobody typed.
        let is_typed = || self.typed.get(self.notation.origin(start..start + 1).start) == Some(&'(');
        let is_one_group = text.starts_with('(') && text.ends_with(')') && parse(&text[1..text.len() - 1]).is_ok();
        if is_one_group && level < DEEPEST && is_typed() {
            return Some(format!("\\left({}\\right)", self.write(start + 1..start + text.len() - 1, level + 1)?));
        }
        Some(parse(text).ok().filter(|own| !own.is_statement())?.to_latex())
    }
}
