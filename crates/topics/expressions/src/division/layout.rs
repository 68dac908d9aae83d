//! Divisions as they are set out on paper.

use std::ops::RangeInclusive;

use longhand_algebra::poly::Poly;
use longhand_syntax::{Expr, Rational, integer, product, rational};
use num_traits::{Signed, Zero};

use super::Division;
use longhand_engine::Figure;

pub(crate) fn synthetic_table(coefficients: &[Rational], root: &Rational) -> Figure {
    let (mut added, mut totals): (Vec<Option<Rational>>, Vec<Option<Rational>>) = (Vec::new(), Vec::new());
    for coefficient in coefficients.iter().rev() {
        let carried = totals.last().cloned().flatten().map(|total| total * root);
        totals.push(Some(coefficient + carried.clone().unwrap_or_default()));
        added.push(carried);
    }
    let rows = [coefficients.iter().rev().cloned().map(Some).collect(), added, totals];
    let cells = |write: fn(&Expr) -> String| {
        rows.each_ref().map(|row| {
            row.iter()
                .map(|cell| cell.as_ref().map(|value| write(&rational(value))).unwrap_or_default())
                .collect::<Vec<_>>()
        })
    };
    let (root, plain) = (rational(root), cells(Expr::to_string));
    let width = 2 + plain.iter().flatten().map(String::len).max().unwrap_or(0);
    let [top, middle, bottom] =
        plain.map(|row| row.iter().map(|cell| format!("{cell:>width$}")).collect::<Vec<_>>().concat());
    let (margin, rule) = (" ".repeat(root.to_string().len()), "-".repeat(top.len()));
    let text = format!("{root} |{top}\n{margin} |{middle}\n{margin} +{rule}\n{margin}  {bottom}");
    let [top, middle, bottom] = cells(Expr::to_latex).map(|row| row.join(" & "));
    let (columns, root) = ("r".repeat(coefficients.len()), root.to_latex());
    let latex = format!(
        "\\begin{{array}}{{r|{columns}}} {root} & {top} \\\\ & {middle} \\\\ \\hline & {bottom} \\end{{array}}"
    );
    Figure::typeset(text, latex)
}

/// One line of a long division: the terms of `poly` with these powers.
struct Row<'a> {
    poly: &'a Poly,
    powers: RangeInclusive<u32>,
    is_subtracted: bool,
}

/// `rounds` holds what was subtracted in each round, and what that left.
pub(super) fn long_division(division: &Division, quotient: &Poly, rounds: &[(Poly, Poly)]) -> Figure {
    let (top, reach) = (division.dividend.degree(0), division.divisor.degree(0));
    let mut rows = vec![
        Row { poly: quotient, powers: 0..=top - reach, is_subtracted: false },
        Row { poly: &division.dividend, powers: 0..=top, is_subtracted: false },
    ];
    for (index, (taken, left)) in rounds.iter().enumerate() {
        rows.push(Row { poly: taken, powers: taken.degree(0) - reach..=taken.degree(0), is_subtracted: true });
        // Terms are brought down only as far as the next round needs them.
        let lowest = if index + 1 == rounds.len() { 0 } else { left.degree(0) - reach };
        rows.push(Row { poly: left, powers: lowest..=left.degree(0), is_subtracted: false });
    }
    let cells = |row: &Row, write: fn(&Expr) -> String| -> Vec<String> {
        let cell = |power: u32| {
            let coefficient = row.poly.coefficient(0, power).constant_term();
            let letters = division.write(&Poly::power_of(0, power));
            let size = match power {
                _ if !coefficient.is_zero() => division.write(&Poly::power_of(0, power).scaled(&coefficient.abs())),
                0 => integer(0),
                _ => product([integer(0), letters]),
            };
            let sign = match (power == *row.powers.end(), coefficient.is_negative()) {
                (true, true) => "-",
                (true, false) => "",
                (false, true) => " - ",
                (false, false) => " + ",
            };
            format!("{sign}{}", write(&size))
        };
        (0..=top).rev().map(|power| if row.powers.contains(&power) { cell(power) } else { String::new() }).collect()
    };
    let [plain, typeset] = [Expr::to_string, Expr::to_latex]
        .map(|write: fn(&Expr) -> String| rows.iter().map(|row| cells(row, write)).collect::<Vec<_>>());
    Figure::typeset(as_text(division, &rows, &plain), as_latex(division, &rows, &typeset))
}

fn as_text(division: &Division, rows: &[Row], cells: &[Vec<String>]) -> String {
    let width = |column: usize| cells.iter().map(|row| row[column].len()).max().unwrap_or(0);
    let divisor = format!("{} ) ", division.written_divisor);
    let mut lines = Vec::new();
    for (index, (row, cells)) in rows.iter().zip(cells).enumerate() {
        let aligned: Vec<String> =
            cells.iter().enumerate().map(|(column, cell)| format!("{cell:>0$}", width(column))).collect();
        let margin = if index == 1 { divisor.clone() } else { " ".repeat(divisor.len()) };
        let line = format!("{margin}{}", aligned.concat()).trim_end().to_string();
        let start = if index == 0 { divisor.len() - 2 } else { line.len() - line.trim_start().len() };
        let rule = " ".repeat(start) + &"-".repeat(line.len() - start);
        lines.push(line);
        lines.extend((index == 0 || row.is_subtracted).then_some(rule));
    }
    lines.join("\n")
}

/// Rows are set flush right, and padded with invisible copies of the dividend's later terms.
fn as_latex(division: &Division, rows: &[Row], cells: &[Vec<String>]) -> String {
    let line = |(index, (row, own)): (usize, (&Row, &Vec<String>))| {
        let terms = own.concat();
        let padding = cells[1][cells[1].len() - *row.powers.start() as usize..].concat();
        match index {
            1 => format!(
                "{} \\,\\overline{{\\smash{{\\big)}}\\, {terms}}}\\phantom{{)}}",
                division.written_divisor.to_latex()
            ),
            _ if row.is_subtracted => format!("\\underline{{-({terms})}}\\phantom{{{{}}{padding}}}"),
            _ => format!("{terms}\\phantom{{{{}}{padding})}}"),
        }
    };
    let lines: Vec<String> = rows.iter().zip(cells).enumerate().map(line).collect();
    format!("\\begin{{array}}{{r}} {} \\end{{array}}", lines.join(" \\\\ "))
}
