//! The lines of a worksheet that are not problems: its title, headings, and instructions such as "Factorise:".

use longhand_syntax::parse_problem;

use super::Line;

/// How headings begin.
const OPENINGS: &str = "name date class due section part exercise exercises chapter unit lesson week hw homework";

impl Line {
    /// Whether it says what to do with the problems under it.
    pub(super) fn is_instruction(&self) -> bool {
        let takes = |maths: &str| parse_problem(&self.before(maths)).is_ok();
        self.has_only_words() && !self.text[self.label..].contains(char::is_numeric) && (takes("2x") || takes("2x = 4"))
    }

    pub(super) fn is_title(&self) -> bool {
        self.is_heading() || self.has_only_words() && self.label == 0 && !self.text.ends_with('?')
    }

    pub(super) fn is_heading(&self) -> bool {
        let first = self.text.split(|next: char| !next.is_alphabetic()).next().unwrap_or("").to_lowercase();
        let is_named = self.label == 0 && OPENINGS.split(' ').any(|opening| opening == first);
        let is_rule = self.text.len() > 2 && self.text.chars().all(|character| "-=_*".contains(character));
        is_rule
            || is_named && !self.text.contains(['=', '+', '^'])
            || (self.text.ends_with(':') || self.text.starts_with('#')) && self.has_only_words()
    }

    /// Whether it is words, and not maths with a slip in it.
    fn has_only_words(&self) -> bool {
        let has_word = self.text.split(|next: char| !next.is_alphabetic()).any(|word| word.chars().count() > 3);
        if !has_word || !self.is_short() || self.text.contains(['=', '+', '^', '<', '>', '\\']) {
            return false;
        }
        let Err(error) = parse_problem(&self.text) else { return false };
        let cause = self.text.chars().nth(error.span.start);
        !self.text.contains(['(', '/', '*']) || error.correction.is_none() && cause.is_some_and(char::is_alphabetic)
    }

    /// This instruction, with some maths after it.
    fn before(&self, maths: &str) -> String {
        format!("{}: {maths}", self.text[self.label..].trim_matches(['#', ' ', ':', '.']))
    }

    /// The first line of a problem with this instruction in it, if that asks for something else.
    pub(super) fn instruct(&self, lines: &[Line]) -> Option<String> {
        let (first, whole) = (&lines[0], Line::joined(lines));
        first.is_short().then_some(())?;
        let asked = |text: &str| {
            parse_problem(text).ok().map(|read| (read.task, read.body, read.method, read.precision, read.complex))
        };
        let instructed = asked(&self.before(&whole[first.label..]))?;
        let (label, maths) = first.text.split_at(first.label);
        (Some(instructed) != asked(&whole)).then(|| format!("{label}{}", self.before(maths)))
    }
}
