//! The edits that move or replace a question of a worksheet.

use super::labels::split_label;
use super::{Paper, Question};
use crate::t;

/// The numbers of a first and a last line, and the text that takes their place.
type Block = ([usize; 2], String);

impl Paper {
    /// The text with this question and the next in each other's places. The labels stay where they are. A part moves
    /// among the parts of its question, and past the last of them it takes them all with it.
    pub fn swapped(&self, text: &str, index: usize) -> Option<String> {
        let [first, second] = self.questions.get(index..index + 2)? else { return None };
        let lines: Vec<&str> = text.lines().map(str::trim).collect();
        let is_within = first.start == second.start;
        let extent = |own: &Question| match is_within {
            true => [own.lines[0], own.end],
            false => [own.start, self.questions.iter().rfind(|part| part.start == own.start).unwrap_or(own).end],
        };
        let between = lines.get(extent(first)[1]..extent(second)[0] - 1)?;
        let moved = |from: &Question, to: &Question| {
            let [start, end] = extent(from);
            let whole = lines.get(start - 1..end)?.join("\n");
            // Under another heading, a question has to bring its own instruction.
            let body = match between.iter().any(|line| !line.is_empty()) && [start, end] == [from.lines[0], from.end] {
                true => from.instructed(),
                false => split_label(&whole).1.into(),
            };
            Some((extent(to), format!("{}{body}", split_label(lines.get(extent(to)[0] - 1)?).0)))
        };
        Some(with_blocks(text, &[moved(second, first)?, moved(first, second)?]))
    }

    /// The text with other problems for some questions, by their indices. Their labels and marks stay.
    pub fn replaced(&self, text: &str, problems: &[(usize, String)]) -> String {
        let block = |(index, problem): &(usize, String)| {
            let own = self.questions.get(*index)?;
            // The heading still gives the instruction.
            let instruction = own.bare.strip_suffix(split_label(&own.wording).1).unwrap_or_default();
            let body = problem.strip_prefix(instruction).unwrap_or(problem).replace('\n', ";\n");
            Some(([own.lines[0], own.end], format!("{}{body} {}", own.label(), own.written_marks).trim_end().into()))
        };
        with_blocks(text, &problems.iter().filter_map(block).collect::<Vec<_>>())
    }
}

impl Question {
    /// Its lines without its label, and with an instruction that no heading can change.
    fn instructed(&self) -> String {
        let has_words =
            self.bare.split(|next: char| !next.is_alphabetic()).any(|word| word.len() > 3 && word != "sqrt");
        let verb = if self.bare.contains(['=', '<', '>', '≤', '≥']) { t!("Solve:") } else { t!("Simplify:") }
            .to_string()
            + " ";
        let answer: String = self.answer.iter().map(|answer| format!("\nAnswer: {answer}")).collect();
        format!("{}{}{answer}", if has_words { "" } else { &verb }, split_label(&self.problem).1.replace('\n', ";\n"))
    }
}

/// The blocks are in order.
fn with_blocks(text: &str, blocks: &[Block]) -> String {
    let mut lines: Vec<&str> = text.lines().collect();
    for ([first, last], block) in blocks.iter().rev().filter(|([_, last], _)| *last <= text.lines().count()) {
        lines.splice(first - 1..*last, [block.as_str()]);
    }
    lines.join("\n")
}
