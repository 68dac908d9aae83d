//! From symbols to lines of the notation.

mod baseline;
mod lines;
mod nest;
mod prose;
mod sense;
mod spell;
mod text;
mod write;

use crate::glyphs::Glyph;
use crate::glyphs::alphabet::SPECK;
use crate::ink::UNIT;
use crate::{Error, Frame, Reading};
use prose::Sort;
use text::Text;

/// Bounds the time that spelling can take.
const MOST_ITEMS_IN_A_LINE: usize = 150;

/// `is_at_edge` says whether some ink touches the edge of the picture, and so may be cut short.
pub(crate) fn read(mut glyphs: Vec<Glyph>, is_at_edge: &dyn Fn(Frame) -> bool) -> Result<Reading, Error> {
    // What may be a decimal point is left for the sense of its line to settle.
    glyphs.retain(|glyph| glyph.chance_of(SPECK) < if glyph.frame.width() < 0.4 * UNIT { 0.98 } else { 0.8 });
    let mut rows = lines::lines(nest::nest(glyphs));
    let is_cut = |row: &Vec<nest::Item>| 2 * row.iter().filter(|item| is_at_edge(item.frame)).count() > row.len();
    rows.retain(|row| nest::frame_of(row).height() > 0.4 * UNIT);
    // A crop often catches a slice of the line above or below.
    if !rows.iter().all(is_cut) {
        rows.retain(|row| !is_cut(row));
    }
    let mut reading = Reading { lines: Vec::new(), skipped: 0 };
    let mut has_maths = false;
    for row in &rows {
        let mut text = if row.len() > MOST_ITEMS_IN_A_LINE { Text::default() } else { write::write(row, UNIT) };
        // A worksheet leaves a blank for the answer.
        text.trim_end(" .,;=-");
        let sort = prose::sort(&text);
        if let Sort::ProblemAfter(start) = sort {
            text = text.tail(start);
            reading.skipped += 1;
        }
        let doubts = text.sources().filter(|source| source.is_doubtful).count() as f32;
        let share_in_doubt = doubts / text.sources().count() as f32;
        let is_worth_confirming = match sort {
            Sort::Problem | Sort::ProblemAfter(_) | Sort::Instruction => share_in_doubt <= 0.5,
            Sort::Faulty => share_in_doubt <= 0.2,
            Sort::Bare => doubts == 0.0 && rows.len() == 1,
            Sort::Words => false,
        };
        if is_worth_confirming {
            // A fault that takes in much of the line does not point to any symbol.
            let fault = longhand_language::read(&text.to_string())
                .err()
                .map(|refusal| refusal.error.span)
                .filter(|span| span.len() < 5 && !matches!(sort, Sort::Instruction))
                .unwrap_or(0..0);
            text.doubt(|offset, frame| fault.contains(&offset) || is_at_edge(frame));
            reading.lines.push(text.to_line());
            has_maths |= !matches!(sort, Sort::Instruction);
        } else if row.len() > 2 {
            reading.skipped += 1;
        }
    }
    if has_maths { Ok(reading) } else { Err(Error::NoMaths) }
}
