//! Tables, of which one column holds the problems.

use longhand_syntax::pattern;

/// How far down or across a table may begin.
const MOST_TITLE_ROWS: usize = 10;

type Row = Vec<String>;

const PROBLEM_HEADINGS: &str = "question questions problem problems exercise exercises task equation expression prompt";

const INSTRUCTION_HEADINGS: &str = "task instruction instructions direction directions command question prompt";

/// The cells of each line, if the file is named as a table or starts with a table's headings.
pub(super) fn rows(lines: &[String], is_named_so: bool) -> Option<Vec<Row>> {
    let written = || lines.iter().filter(|line| !line.is_empty() && !line.starts_with("sep="));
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
        own if own.len() > first.len() && first.len() == 1 && problem_heading(&first).is_some() => vec![line.clone()],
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

/// Leaves on each line its problem, with its number, its instruction and its marks if other columns have them. Its
/// answer follows a line break.
pub(super) fn take_problems(lines: &mut [String], rows: &[Row]) {
    let is_filled = |row: &Row| row.iter().any(|cell| !cell.is_empty());
    let named = rows.iter().take(MOST_TITLE_ROWS).position(|row| is_heading_row(row) && problem_heading(row).is_some());
    let heading = named.or(rows.iter().position(is_filled).filter(|top| is_heading_row(&rows[*top])));
    let start = heading.map_or(0, |at| at + 1);
    let body = || rows[start..].iter().filter(|row| row.len() > 1);
    let has_any = |column: &usize| body().any(|row| row.get(*column).is_some_and(|cell| !cell.is_empty()));
    let first = (0..MOST_TITLE_ROWS).find(has_any).unwrap_or(0);
    let cell = |row: &Row, column: usize| row.get(column).filter(|cell| !cell.is_empty()).cloned();
    let is_number = |cell: String| pattern!(r"^(?:[Qq]?\d{1,4}[a-z]?|\(?[a-z])[.)]?$").is_match(&cell);
    let is_numbered = has_any(&(first + 1)) && body().all(|row| cell(row, first).is_none_or(is_number));
    let column = named.and_then(|at| problem_heading(&rows[at])).unwrap_or(0).max(first + usize::from(is_numbered));
    let is_marks = |name: &String| pattern!(r"^(?:marks?|points?|pts)$").is_match(&name.to_ascii_lowercase());
    let marks_column = heading.and_then(|at| rows[at].iter().position(is_marks));
    let is_instruction = |(at, name): &(usize, &String)| {
        *at != column && INSTRUCTION_HEADINGS.split(' ').any(|own| name.eq_ignore_ascii_case(own))
    };
    let instruction_column = heading.and_then(|at| rows[at].iter().enumerate().rfind(is_instruction)).map(|(at, _)| at);
    let is_answer = |name: &String| pattern!(r"^(?:answers?|key)$").is_match(name);
    let answer_column = heading.and_then(|at| rows[at].iter().position(is_answer)).filter(|at| *at != column);
    let problem = |row: &Row| {
        let answer = answer_column.and_then(|column| cell(row, column)).map(|own| format!("\nAnswer: {own}"));
        let number = cell(row, first).filter(|_| is_numbered).map(|number| match number.ends_with(['.', ')']) {
            true => number + " ",
            false => number + ". ",
        });
        let count = marks_column.and_then(|column| cell(row, column)?.parse::<u8>().ok());
        let marks = count.map(|count| format!(" [{count} mark{}]", if count == 1 { "" } else { "s" }));
        let instruction = instruction_column.and_then(|column| cell(row, column)).filter(|own| !is_number(own.clone()));
        let instruction = instruction.map(|own| format!("{}: ", own.trim_end_matches([':', '.'])));
        Some(
            number.unwrap_or_default()
                + &instruction.unwrap_or_default()
                + &cell(row, column)?
                + &marks.unwrap_or_default()
                + &answer.unwrap_or_default(),
        )
    };
    for (at, (line, row)) in lines.iter_mut().zip(rows).enumerate() {
        *line = match &row[..] {
            _ if Some(at) == heading || line.starts_with("sep=") => String::new(),
            _ if at < start => format!("# {}", row.join(" ").trim()).trim_end_matches([' ', '#']).into(),
            [only] => only.clone(),
            _ => problem(row).unwrap_or_default(),
        };
    }
}
