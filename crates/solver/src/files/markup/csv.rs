//! Tables, of which one column holds the problems.

type Row = Vec<String>;

const PROBLEM_HEADINGS: &str = "question questions problem problems exercise exercises task equation expression prompt";

/// The cells of each line, if the file is named as a table or starts with a table's headings.
pub(super) fn rows(lines: &[String], is_named_so: bool) -> Option<Vec<Row>> {
    let written = || lines.iter().filter(|line| !line.is_empty());
    let width = |line: &String, separator| cells(line, separator).len();
    let is_regular = |separator: &char| written().all(|line| width(line, *separator) > 1);
    let separator = ['\t', ';'].into_iter().find(is_regular).unwrap_or(',');
    let first = cells(written().next()?, separator);
    (is_named_so || first.len() > 1 && is_heading_row(&first) && problem_heading(&first).is_some()).then_some(())?;
    // A comma in a file of one column, as in "the mean of 3, 4 and 8", is the problem's own.
    let row = |line: &String| match cells(line, separator) {
        own if own.len() > 1 && line.contains(", ") && !line.contains('"') && !is_heading_row(&first) => {
            vec![line.clone()]
        }
        own if own.len() > first.len() && first.len() == 1 && is_heading_row(&first) => vec![line.clone()],
        own => own,
    };
    Some(lines.iter().map(row).collect())
}

/// A separator between quotes or brackets is part of its cell.
fn cells(line: &str, separator: char) -> Row {
    let (mut cells, mut cell, mut is_quoted, mut depth) = (Vec::new(), String::new(), false, 0);
    let mut characters = line.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '"' if is_quoted && characters.next_if_eq(&'"').is_some() => cell.push('"'),
            '"' if is_quoted || cell.trim().is_empty() => is_quoted = !is_quoted,
            _ if character == separator && !is_quoted && depth <= 0 => cells.push(std::mem::take(&mut cell)),
            _ => cell.push(character),
        }
        depth += if is_quoted { 0 } else { i32::from("([".contains(character)) - i32::from(")]".contains(character)) };
    }
    cells.push(cell);
    cells.iter().map(|cell| cell.trim().into()).collect()
}

fn is_heading_row(row: &[String]) -> bool {
    let is_name = |cell: &String| cell.chars().all(|next| next.is_alphabetic() || " #._".contains(next));
    row.iter().all(is_name)
        && (problem_heading(row).is_some() || row.len() > 1 && row.iter().any(|cell| cell.len() > 3))
}

/// The last such column, because "Question" may head the numbers and "Problem" the maths.
fn problem_heading(row: &[String]) -> Option<usize> {
    row.iter().rposition(|cell| PROBLEM_HEADINGS.split(' ').any(|heading| cell.eq_ignore_ascii_case(heading)))
}

/// Leaves on each line its problem, with its number if the first column has that.
pub(super) fn take_problems(lines: &mut [String], rows: &[Row]) {
    let Some(top) = lines.iter().position(|line| !line.is_empty()) else { return };
    let heading = Some(&rows[top]).filter(|row| is_heading_row(row));
    let body = || rows[top + usize::from(heading.is_some())..].iter().filter(|row| row.len() > 1);
    let is_number = |cell: &str| longhand_syntax::pattern!(r"^(?:[Qq]?\d{1,4}[a-z]?|\(?[a-z])[.)]?$").is_match(cell);
    let is_numbered = body().all(|row| is_number(&row[0]) || row[0].is_empty());
    let column = heading.and_then(|row| problem_heading(row)).unwrap_or(0).max(usize::from(is_numbered));
    for (line, row) in lines.iter_mut().zip(rows) {
        *line = match (&row[..], row.get(column)) {
            ([only], _) => only.clone(),
            ([number, ..], Some(problem)) if is_numbered && !number.is_empty() && !problem.is_empty() => {
                format!("{number}{} {problem}", if number.ends_with(['.', ')']) { "" } else { "." })
            }
            (_, problem) => problem.cloned().unwrap_or_default(),
        };
    }
    if heading.is_some() {
        lines[top].clear();
    }
}
