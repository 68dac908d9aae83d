//! A grid that a matrix is entered in. It writes the matrix into the problem's box, in the notation.

use leptos::ev;
use leptos::prelude::*;
use longhand_formats::words::{decimal_mark, translated};
use longhand_protocol::Request;

use super::Desk;
use crate::widgets::notice;
use crate::{browser, editor};

/// As many as the solver takes. An augmented matrix may have one more column.
const MOST_ROWS: usize = 6;
const MOST_COLUMNS: usize = MOST_ROWS + 1;

/// Each button's face, and the words that go before the matrix.
const TASKS: [(&str, &str); 5] = [
    (english!("Determinant"), english!("Find the determinant of")),
    (english!("Inverse"), english!("Find the inverse of")),
    (english!("Row reduce"), english!("Find the reduced row echelon form of")),
    (english!("Rank"), english!("Find the rank of")),
    (english!("Eigenvalues"), english!("Find the eigenvalues and eigenvectors of")),
];
const SYSTEM_TASKS: [(&str, &str); 2] = [(english!("Solve the system"), english!("Solve the system")), TASKS[2]];

/// Entries outside the present size are kept, so that they come back if it grows again.
#[derive(Clone, Default)]
struct Grid {
    entries: [[String; MOST_COLUMNS]; MOST_ROWS],
    rows: usize,
    columns: usize,
    has_bar: bool,
}

impl Grid {
    /// An empty entry is 0. The error names an entry that would be read as more than one.
    fn written(&self) -> Result<String, String> {
        let entry = |row: usize, column: usize| {
            let typed = self.entries[row][column].trim();
            // Between the entries go commas, so a decimal takes a point.
            let is_number = typed.chars().all(|next| next.is_ascii_digit() || "-−,".contains(next));
            let text = &typed.replacen(decimal_mark(), ".", usize::from(is_number));
            let before = match column {
                0 => "",
                _ if self.has_bar && column + 1 == self.columns => " | ",
                _ => ", ",
            };
            match stray_sign(text) {
                Some(sign) => Err(t!(
                    "Row {row}, column {column} has a “{sign}” in it. An entry is one value, such as -2, 0.5, 3/4 or abs(k).",
                    row = row + 1,
                    column = column + 1,
                    sign
                )),
                None => Ok(format!("{before}{}", if text.is_empty() { "0" } else { text })),
            }
        };
        let row = |row| (0..self.columns).map(|column| entry(row, column)).collect::<Result<String, String>>();
        Ok(format!("[[{}]]", (0..self.rows).map(row).collect::<Result<Vec<_>, _>>()?.join("], [")))
    }

    /// Takes a block of cells as a spreadsheet copies them, with its first at this place.
    fn fill(&mut self, (top, left): (usize, usize), block: &str) -> Result<(), String> {
        let cells: Vec<Vec<&str>> = block.trim_end().lines().map(|line| line.split('\t').collect()).collect();
        let (rows, columns) = (top + cells.len(), left + cells.iter().map(Vec::len).max().unwrap_or(0));
        if rows > MOST_ROWS || columns > MOST_COLUMNS {
            return Err(t!(
                "That needs {rows} by {columns}, and the grid goes up to {most_rows} by {most_columns}.",
                rows,
                columns,
                most_rows = MOST_ROWS,
                most_columns = MOST_COLUMNS
            ));
        }
        for (entries, line) in self.entries[top..].iter_mut().zip(cells) {
            entries[left..].iter_mut().zip(line).for_each(|(entry, cell)| *entry = cell.into());
        }
        (self.rows, self.columns) = (self.rows.max(rows), self.columns.max(columns));
        Ok(())
    }
}

/// A sign that the notation uses to part entries. A comma between a function's brackets is not one.
fn stray_sign(entry: &str) -> Option<char> {
    let mut depth = 0;
    entry.chars().find(|sign| {
        depth += i32::from(*sign == '(') - i32::from(*sign == ')');
        "[]|;".contains(*sign) || *sign == ',' && depth <= 0
    })
}

fn cell_id(row: usize, column: usize) -> String {
    format!("entry-{row}-{column}")
}

pub fn matrix_grid(desk: Desk, is_open: RwSignal<bool>) -> AnyView {
    let grid = RwSignal::new(Grid { rows: 2, columns: 2, ..Grid::default() });
    let complaint = RwSignal::new(None);
    let shape = Memo::new(move |_| grid.with(|grid| (grid.rows, grid.columns, grid.has_bar)));
    Effect::new(move || {
        if is_open.get() {
            editor::focus(cell_id(0, 0));
        }
    });

    let with_matrix = move |task: &dyn Fn(String)| {
        let written = grid.read_untracked().written();
        complaint.set(written.clone().err());
        if let Ok(matrix) = written {
            is_open.set(false);
            task(matrix);
        }
    };
    let put_in = move |_| {
        with_matrix(&|matrix| editor::find("problem").iter().for_each(|own| browser::type_around(own, &matrix, "")))
    };
    let task = move |&(face, words): &(&'static str, &'static str)| {
        let ask = move |_| with_matrix(&|matrix| desk.open(Request::new(format!("{} {matrix}", translated(words)))));
        view! { <button on:click=ask>{translated(face)}</button> }
    };
    let tasks = move || if shape.get().2 { &SYSTEM_TASKS[..] } else { &TASKS }.iter().map(task).collect_view();
    let cells = move || {
        let (rows, columns, _) = shape.get();
        (0..rows * columns).map(|at| cell(grid, complaint, (at / columns, at % columns))).collect_view()
    };

    view! {
        <div class="panel matrix-entry" role="group" aria-label=t!("Matrix") hidden=move || !is_open.get()>
            <div class="row">
                {size(t!("Rows"), MOST_ROWS, grid, |grid| &mut grid.rows)}
                {size(t!("Columns"), MOST_COLUMNS, grid, |grid| &mut grid.columns)}
                <label>
                    <input type="checkbox" on:change:target=move |event| grid.write().has_bar = event.target().checked() />
                    " " {t!("Augmented")}
                </label>
            </div>
            <div class="cells" style=("--columns", move || shape.get().1.to_string())>{cells}</div>
            {move || complaint.get().map(notice)}
            <div class="row">
                <button class="primary" on:click=put_in>{t!("Put it in the problem")}</button>
                {tasks}
            </div>
        </div>
    }
    .into_any()
}

fn size(label: &'static str, most: usize, grid: RwSignal<Grid>, field: fn(&mut Grid) -> &mut usize) -> AnyView {
    let option = move |count: usize| {
        view! { <option prop:selected=move || *field(&mut grid.get()) == count>{count}</option> }
    };
    let set = move |chosen: String| chosen.parse().into_iter().for_each(|count| *field(&mut grid.write()) = count);
    view! {
        <label>
            {label} " "
            <select on:change:target=move |event| set(event.target().value())>{(1..=most).map(option).collect_view()}</select>
        </label>
    }
    .into_any()
}

fn cell(grid: RwSignal<Grid>, complaint: RwSignal<Option<String>>, (row, column): (usize, usize)) -> AnyView {
    let on_key = move |event: ev::KeyboardEvent| {
        let is_last = column + 1 == grid.read_untracked().columns;
        let (row, column) = match event.key().as_str() {
            "Enter" if is_last => (row + 1, 0),
            "Enter" => (row, column + 1),
            "ArrowDown" => (row + 1, column),
            "ArrowUp" => (row.saturating_sub(1), column),
            _ => return,
        };
        event.prevent_default();
        editor::focus(cell_id(row, column));
    };
    let on_paste = move |event: ev::ClipboardEvent| {
        let pasted = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        if pasted.trim_end().contains(['\t', '\n']) {
            event.prevent_default();
            let outcome = grid.write().fill((row, column), &pasted);
            complaint.set(outcome.err());
            editor::focus(cell_id(row, column));
        }
    };
    view! {
        <input
            id=cell_id(row, column)
            aria-label=t!("Row {row}, column {column}", row = row + 1, column = column + 1)
            class:after-bar=grid.with_untracked(|grid| grid.has_bar && column > 0 && column + 1 == grid.columns)
            placeholder="0"
            autocapitalize="off"
            autocomplete="off"
            spellcheck="false"
            enterkeyhint="next"
            prop:value=move || grid.read().entries[row][column].clone()
            on:input:target=move |event| grid.write().entries[row][column] = event.target().value()
            on:keydown=on_key
            on:paste=on_paste
        />
    }
    .into_any()
}
