//! Squared paper: one digit a square, with small digits for what is carried.

use longhand_engine::{Anchor, Canvas, Figure, Ink, Sentence};

/// The most squares across.
pub(super) const MOST_COLUMNS: usize = 12;
const SQUARE: [f64; 2] = [21.0, 24.0];
const SMALL_ROW: f64 = 14.0;

#[derive(Clone, Default)]
struct Cell {
    text: String,
    is_struck: bool,
    has_point_after: bool,
    /// What short division carries into it.
    carried: String,
}

#[derive(Default)]
pub(super) struct Row {
    /// From the left.
    cells: Vec<Cell>,
    is_small: bool,
    /// The first and last square of a line under it.
    rule: Option<[usize; 2]>,
    /// The square before which a division's bracket stands.
    bracket: Option<usize>,
    /// The square before which the side of a divisor's box stands.
    bar: Option<usize>,
}

impl Row {
    pub fn small() -> Self {
        Self { is_small: true, ..Self::default() }
    }

    fn cell(&mut self, column: usize) -> &mut Cell {
        self.cells.resize(self.cells.len().max(column + 1), Cell::default());
        &mut self.cells[column]
    }

    pub fn put(&mut self, column: usize, text: impl ToString) {
        self.cell(column).text = text.to_string();
    }

    /// One digit a square, ending in this one.
    #[must_use]
    pub fn with_number(mut self, last: usize, number: impl ToString) -> Self {
        let mut column = last + 1;
        for character in number.to_string().chars().rev() {
            match character {
                '.' => self.point_after(column - 1),
                _ => {
                    column -= 1;
                    self.put(column, character);
                }
            }
        }
        self
    }

    #[must_use]
    pub fn ruled(self, first: usize, last: usize) -> Self {
        Self { rule: Some([first, last]), ..self }
    }

    pub fn point_after(&mut self, column: usize) {
        self.cell(column).has_point_after = true;
    }

    pub fn strike(&mut self, column: usize) {
        self.cell(column).is_struck = true;
    }

    pub fn carry_into(&mut self, column: usize, carried: u64) {
        self.cell(column).carried = carried.to_string();
    }

    pub fn bracket_before(&mut self, column: usize) {
        self.bracket = Some(column);
    }

    pub fn bar_before(&mut self, column: usize) {
        self.bar = Some(column);
    }
}

pub(super) fn draw(mut rows: Vec<Row>, description: &Sentence) -> Figure {
    rows.retain(|row| !row.cells.is_empty());
    let has_carried = rows.iter().flat_map(|row| &row.cells).any(|cell| !cell.carried.is_empty());
    let (mut canvas, mut top, width) = (Canvas::default(), 0.0, SQUARE[0] + if has_carried { 6.0 } else { 0.0 });
    let left = |column: usize| column as f64 * width;
    for row in &rows {
        let height = if row.is_small { SMALL_ROW } else { SQUARE[1] };
        let (y, bottom) = (top + height / 2.0, top + height);
        for (column, cell) in row.cells.iter().enumerate().filter(|(_, cell)| !cell.text.is_empty()) {
            let x = left(column) + width / 2.0;
            canvas.sized_label([x, y], Anchor::Middle, &cell.text, if row.is_small { 12.0 } else { 19.0 });
            if cell.is_struck {
                canvas.line(&[[x - 6.0, y + 7.0], [x + 6.0, y - 8.0]], Ink::Thin);
            }
            if cell.has_point_after {
                canvas.sized_label([left(column + 1), y], Anchor::Middle, decimal_mark(), 19.0);
            }
            if !cell.carried.is_empty() {
                canvas.sized_label([x - 5.0, y - 5.0], Anchor::End, &cell.carried, 11.0);
            }
        }
        if let Some([first, last]) = row.rule {
            canvas.line(&[[left(first), bottom], [left(last + 1), bottom]], Ink::Thin);
        }
        if let Some(column) = row.bracket {
            canvas.arc([left(column), y], [4.0, height / 2.0], [-90.0, 90.0], Ink::Thin);
        }
        if let Some(column) = row.bar {
            canvas.line(&[[left(column), top], [left(column), bottom]], Ink::Thin);
        }
        top = bottom;
    }
    canvas.with_text(description, as_text(&rows))
}

fn decimal_mark() -> &'static str {
    longhand_syntax::languages::setting("decimal").unwrap_or(".")
}

fn as_text(rows: &[Row]) -> String {
    let written = |cell: &Cell| {
        if cell.carried.is_empty() { cell.text.clone() } else { format!("({}){}", cell.carried, cell.text) }
    };
    let width = rows.iter().flat_map(|row| &row.cells).map(|cell| written(cell).chars().count()).max().unwrap_or(1);
    let mut lines = Vec::new();
    for row in rows {
        let cell = |(column, cell): (usize, &Cell)| {
            let gap = if row.bracket == Some(column + 1) {
                ")"
            } else if row.bar == Some(column + 1) {
                "|"
            } else if cell.has_point_after {
                decimal_mark()
            } else {
                " "
            };
            format!("{:>width$}{gap}", written(cell))
        };
        lines.push(row.cells.iter().enumerate().map(cell).collect::<String>().trim_end().to_string());
        lines.extend(
            row.rule.map(|[first, last]| {
                " ".repeat(first * (width + 1)) + &"-".repeat((last + 1 - first) * (width + 1) - 1)
            }),
        );
    }
    lines.join("\n")
}
