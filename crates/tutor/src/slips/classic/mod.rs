//! The classic slips of the kinds whose lines do not all mean the same, such as run over rise. Each leads to a wrong
//! answer that can be foreseen. They are data: a paragraph each in `slips.txt`, which starts with `id: Name`.
//!
//! | Line | Meaning |
//! | --- | --- |
//! | `kinds` | The kinds that it is made in |
//! | `about` | Words that the restated question must have. `\|` parts choices |
//! | `part` | The start of the label of the part that it spoils, where the answer has several |
//! | `advice` | What is true instead. Maths goes between backticks |
//! | any other | A [way](ways) to the wrong answer |

mod ways;

use std::sync::LazyLock;

use longhand_engine::{Conclusion, Problem};

use super::{Slip, slip};
use crate::sheet::Sheet;

struct Classic {
    slip: Slip,
    /// Each line's first word, and the rest of it.
    lines: Vec<(&'static str, &'static str)>,
}

/// Where a slip leads.
pub(crate) enum Astray {
    /// To the answer of another problem.
    Problem(Box<Problem>),
    Answer(Box<Conclusion>),
    /// To this conclusion.
    Words(&'static str),
}

fn table() -> &'static [Classic] {
    static TABLE: LazyLock<Vec<Classic>> = LazyLock::new(|| {
        let lines: Vec<&'static str> = include_str!("slips.txt").lines().collect();
        lines.split(|line| line.is_empty()).filter_map(Classic::read).collect()
    });
    &TABLE
}

pub(crate) fn all() -> impl Iterator<Item = &'static Slip> {
    table().iter().map(|classic| &classic.slip)
}

/// Each slip that could be made in this problem, and where it would lead.
pub(crate) fn foreseen(sheet: &Sheet) -> Vec<(&'static Slip, Astray)> {
    let Ok(answer) = &sheet.solution().outcome else { return Vec::new() };
    let (kind, question) = (sheet.problem.kind.about().id, sheet.problem.restate().in_english());
    let fits = |classic: &&Classic| {
        classic.after("kinds").is_some_and(|kinds| kinds.split(' ').any(|own| own == kind))
            && classic.after("about").is_none_or(|words| words.split('|').any(|own| question.contains(own)))
    };
    let mut found = Vec::new();
    for classic in table().iter().filter(fits) {
        let start = ways::Start { sheet, question: &question, answer, part: classic.after("part").unwrap_or_default() };
        found.extend(classic.lines.iter().filter_map(|(way, rule)| Some((&classic.slip, start.follow(way, rule)?))));
    }
    found
}

impl Classic {
    fn read(lines: &[&'static str]) -> Option<Self> {
        let (id, name) = lines.first()?.split_once(": ")?;
        let lines: Vec<_> = lines[1..].iter().filter_map(|line| line.split_once(' ')).collect();
        let (_, advice) = lines.iter().find(|(key, _)| *key == "advice")?;
        Some(Self { slip: slip(id, name, advice, &[]), lines })
    }

    fn after(&self, key: &str) -> Option<&'static str> {
        Some(self.lines.iter().find(|(own, _)| *own == key)?.1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::slips::pattern::Pattern;

    #[test]
    fn every_paragraph_is_well_formed() {
        assert_eq!(table().len(), include_str!("slips.txt").lines().filter(|line| line.starts_with("kinds ")).count());
        for (key, rest) in table().iter().flat_map(|classic| &classic.lines) {
            let is_sound = match *key {
                "kinds" | "about" | "part" | "computed" => true,
                "advice" => rest.split('`').skip(1).step_by(2).all(|maths| longhand_syntax::parse(maths).is_ok()),
                "each" | "within" => Pattern::read(rest).is_some(),
                "misread" | "entries" | "words" => rest.contains(" -> "),
                _ => false,
            };
            assert!(is_sound, "{key} {rest}");
        }
    }
}
