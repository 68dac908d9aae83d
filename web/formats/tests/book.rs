//! The exercise book's lines, from the solver's own steps.

use longhand_formats::BookLine;
use longhand_protocol::Request;

fn lines(problem: &str) -> Vec<String> {
    let steps = longhand::solve(&Request::new(problem)).steps;
    let written = |line: BookLine| format!("{}|{}", line.left, line.right).replace(' ', "");
    (0..steps.len()).flat_map(|index| BookLine::of_step(&steps, index)).map(written).collect()
}

#[test]
fn a_statement_is_cut_at_its_sign() {
    assert_eq!(lines("2x + 3 = 11"), ["2x+3|=11", "2x|=8", "x|=4"]);
    assert_eq!(lines("2x <= 8"), ["2x|\\le8", "x|\\le4"]);
}

#[test]
fn equal_expressions_are_joined_by_equals_signs() {
    assert_eq!(lines("2 + 3 + 4"), ["|2+3+4", "|=5+4", "|=9"]);
}

#[test]
fn a_row_operation_is_no_equality() {
    let all = lines("Row reduce [[2, 4], [1, 3]]");
    assert!(all.len() > 2 && all.iter().all(|line| !line.contains('=')), "{all:?}");
}

#[test]
fn a_sign_inside_a_system_is_not_aligned() {
    let system = r"\begin{cases}x = 1 \\ y = 2\end{cases}";
    let step = serde_json::from_value(serde_json::json!({ "highlight": { "before": "", "after": system } })).unwrap();
    assert_eq!(BookLine::of_step(&[step], 0), [BookLine { right: system.into(), ..BookLine::default() }]);
}

#[test]
fn a_left_side_too_long_for_its_column_stays_with_its_right() {
    assert!(lines("(x + 1)(x + 2)(x + 3) - x(x - 1)(x + 4) = 30")[0].starts_with("|(x+1)"));
}

#[test]
fn a_line_that_is_set_up_follows_no_other() {
    assert_eq!(lines("Find the equation of the line through (1, 2) and (3, 8)")[0], "y-2|=3(x-1)");
}
