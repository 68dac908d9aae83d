//! Print that is set in rows and columns: matrices, the rows after a brace, and tables.

use super::item::{Item, Kind, Row, frame_of, take, take_linked};
use super::lines::{are_level, join, runs};
use crate::Frame;
use crate::ink::UNIT;

const BRACKETS: &str = "()[]{}|1lI∫";
/// The narrowest gap between two columns.
const COLUMN_GAP: f32 = 0.75 * UNIT;

pub(super) fn nest(items: &mut Row) {
    let is_tall = |item: &&Item| {
        item.frame.height() > 2.1 * UNIT
            && item.frame.width() < 0.4 * item.frame.height()
            && item.chance_of(BRACKETS) > 0.3
    };
    let mut tall: Row = items.iter().filter(is_tall).cloned().collect();
    tall.sort_by(|a, b| b.frame.left.total_cmp(&a.frame.left));
    while let Some(open) = tall.pop() {
        let is_beside =
            |other: &Item| -other.frame.gap_y(open.frame) > 0.75 * open.frame.height().max(other.frame.height());
        let closers = match open.glyph().map(|glyph| glyph.likeliest()) {
            Some('(' | '[') => ")]",
            Some('{') => "}",
            Some(')' | ']' | '}' | '∫') => "",
            _ => "|1lI",
        };
        match tall.iter().rposition(|other| is_beside(other) && other.chance_of(closers) > 0.4) {
            Some(place) => {
                nest_matrix(items, open.frame, tall[place].frame, closers.contains('|'));
                tall.retain(|other| items.iter().any(|item| item.frame == other.frame));
            }
            None if open.chance_of("{}") > 0.2 => nest_braced(items, open.frame),
            None => {}
        }
    }
    nest_tables(items);
}

/// The rows of a matrix or a brace, whose parts may stand far apart.
fn rows(items: Row) -> Vec<Row> {
    let mut rows = runs(items, 2.5 * UNIT);
    join(&mut rows, |_, _, _| true);
    rows.retain(|row| frame_of(row).height() > 0.4 * UNIT);
    rows
}

/// If two brackets hold a matrix, it takes their place.
fn nest_matrix(items: &mut Row, open: Frame, close: Frame, is_determinant: bool) {
    let frame = Frame::around([open, close]);
    let is_inside = |item: &&Item| item.frame != open && item.frame != close && frame.holds(item.frame.middle());
    let (bars, inside): (Row, Row) = items
        .iter()
        .filter(is_inside)
        .cloned()
        .partition(|item| item.frame.height() > 0.75 * frame.height() && item.frame.width() < 0.4 * UNIT);
    let (edges, rows) = (column_edges(&inside), rows(inside));
    let cells = |row: &Row| {
        let column = |item: &Item| edges.partition_point(|&edge| edge < item.frame.middle_x());
        Vec::from_iter(row.chunk_by(|a, b| column(a) == column(b)).map(Row::from))
    };
    let cells = Vec::from_iter(rows.iter().map(cells));
    if cells.len() < 2 || cells.iter().any(|row| row.len() != edges.len() + 1) {
        return;
    }
    let bar_before = bars.first().map(|bar| cells[0].partition_point(|cell| cell[0].frame.left < bar.frame.left));
    take(items, |other| frame.holds(other.middle()));
    items.push(Item::new(frame, Kind::Matrix { cells, bar_before, is_determinant }));
}

/// The middles of the strips of bare paper that run down through all the rows.
fn column_edges(items: &[Item]) -> Vec<f32> {
    let mut frames = Vec::from_iter(items.iter().map(|item| item.frame));
    frames.sort_by(|a, b| a.left.total_cmp(&b.left));
    let (mut edges, mut right) = (Vec::new(), frames.first().map_or(0.0, |frame| frame.right));
    for frame in frames {
        edges.extend((frame.left - right > COLUMN_GAP).then_some((frame.left + right) / 2.0));
        right = right.max(frame.right);
    }
    edges
}

fn nest_braced(items: &mut Row, brace: Frame) {
    take(items, |frame| frame == brace);
    let is_before = |item: &&Item| {
        item.frame.right < brace.middle_x()
            && item.frame.gap_x(brace) < 1.5 * UNIT
            && (item.frame.middle_y() - brace.middle_y()).abs() < UNIT
    };
    // With nothing before the brace, its rows are lines like any others.
    let Some(before) = items.iter().filter(is_before).max_by(|a, b| a.frame.right.total_cmp(&b.frame.right)) else {
        return;
    };
    let is_piecewise = before.chance_of("=") > 0.5;
    let reach = if is_piecewise { 6.0 * UNIT } else { 2.5 * UNIT };
    let inside = take_linked(items, brace, reach, |frame| frame.left > brace.left && brace.spans_y(frame.middle_y()));
    let frame = Frame::around([brace, frame_of(&inside)]);
    items.push(Item::new(Frame { right: frame.right, ..brace }, Kind::Braced { rows: rows(inside), is_piecewise }));
}

/// Finds rows of cells, mostly numbers, that stand in the same columns.
fn nest_tables(items: &mut Row) {
    let mut levels: Vec<Vec<Row>> = Vec::new();
    for cell in runs(items.clone(), 1.1 * UNIT).into_iter().filter(|cell| frame_of(cell).height() > 0.4 * UNIT) {
        match levels.last_mut().filter(|level| are_level(frame_of(&level[0]), frame_of(&cell))) {
            Some(level) => level.push(cell),
            None => levels.push(vec![cell]),
        }
    }
    let are_aligned = |upper: &Vec<Row>, lower: &Vec<Row>| {
        let is_under = |(a, b): (&Row, &Row)| {
            frame_of(a).gap_x(frame_of(b)) < 0.3 * UNIT && frame_of(a).gap_y(frame_of(b)) < 3.0 * UNIT
        };
        upper.len() == lower.len() && upper.iter().zip(lower).all(is_under)
    };
    let is_number = |cell: &&Row| {
        let is_digit = |item: &Item| item.chance_of("0123456789") > 0.3 || matches!(item.kind, Kind::Fraction { .. });
        let is_inner_mark = |item: &Item| item.chance_of(".,$£€") > 0.3;
        let digits = if cell[0].chance_of("-─") > 0.5 { &cell[1..] } else { &cell[..] };
        digits.last().is_some_and(is_digit) && digits.iter().all(|item| is_digit(item) || is_inner_mark(item))
    };
    for table in levels.chunk_by(are_aligned).filter(|table| table.len() > 1 && table[0].len() > 1) {
        let (cells, numbers) = (table.len() * table[0].len(), table.iter().flatten().filter(is_number).count());
        let has_headings = !is_number(&&table[0][0]);
        if cells >= 6 && 10 * numbers >= 6 * cells && has_headings {
            let frame = Frame::around(table.iter().flatten().map(|cell| frame_of(cell)));
            take(items, |other| frame.holds(other.middle()));
            items.push(Item::new(frame, Kind::Table(table.into())));
        }
    }
}
