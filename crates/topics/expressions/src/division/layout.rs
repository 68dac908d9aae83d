//! Divisions as they are set out on paper.

use std::ops::RangeInclusive;

use longhand_algebra::poly::Poly;
use longhand_syntax::{Expr, Rational, integer, product, rational};
use num_traits::{Signed, Zero};

use super::Division;
use crate::on_paper::division::is_in_a_box;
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
    if is_in_a_box() {
        return beside_box(division, &rows, &plain, &typeset);
    }
    Figure::typeset(as_text(division, &rows, &plain), as_latex(division, &rows, &typeset))
}

fn as_text(division: &Division, rows: &[Row], cells: &[Vec<String>]) -> String {
    let divisor = format!("{} ) ", division.written_divisor);
    let mut lines = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let margin = if index == 1 { divisor.clone() } else { " ".repeat(divisor.len()) };
        let line = margin + aligned(cells, index).trim_end();
        let start = if index == 0 { divisor.len() - 2 } else { indent(&line) };
        let rule = rule_under(&line, start);
        lines.push(line);
        lines.extend((index == 0 || row.is_subtracted).then_some(rule));
    }
    lines.join("\n")
}

fn aligned(cells: &[Vec<String>], index: usize) -> String {
    let width = |column: usize| cells.iter().map(|row| row[column].len()).max().unwrap_or(0);
    cells[index].iter().enumerate().map(|(column, cell)| format!("{cell:>0$}", width(column))).collect()
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

fn rule_under(line: &str, start: usize) -> String {
    " ".repeat(start) + &"-".repeat(line.len() - start)
}

fn as_latex(division: &Division, rows: &[Row], cells: &[Vec<String>]) -> String {
    let mut lines = typeset_rows(rows, cells);
    lines[1] = format!(
        "{} \\,\\overline{{\\smash{{\\big)}}\\, {}}}\\phantom{{)}}",
        division.written_divisor.to_latex(),
        cells[1].concat()
    );
    format!("\\begin{{array}}{{r}} {} \\end{{array}}", lines.join(" \\\\ "))
}

/// Rows are set flush right, and padded with invisible copies of the dividend's later terms.
fn typeset_rows(rows: &[Row], cells: &[Vec<String>]) -> Vec<String> {
    let line = |(row, own): (&Row, &Vec<String>)| {
        let terms = own.concat();
        let padding = cells[1][cells[1].len() - *row.powers.start() as usize..].concat();
        match row.is_subtracted {
            true => format!("\\underline{{-({terms})}}\\phantom{{{{}}{padding}}}"),
            false => format!("{terms}\\phantom{{{{}}{padding})}}"),
        }
    };
    rows.iter().zip(cells).map(line).collect()
}

/// The divisor is in a box to the right of the dividend, and the quotient, which is the first row, is under that.
fn beside_box(division: &Division, rows: &[Row], plain: &[Vec<String>], typeset: &[Vec<String>]) -> Figure {
    let (divisor, quotient) = (&division.written_divisor, plain[0].concat());
    let floor = "-".repeat(1 + quotient.len().max(divisor.to_string().len()));
    let blank = " ".repeat(aligned(plain, 1).len());
    let mut lines = vec![format!("{} | {divisor}", aligned(plain, 1)), format!("{blank} +{floor}")];
    for (index, row) in rows.iter().enumerate().skip(2) {
        let line = aligned(plain, index);
        lines.push(if index == 2 { format!("{line}   {quotient}") } else { line.trim_end().into() });
        lines.extend(row.is_subtracted.then(|| rule_under(line.trim_end(), indent(&line))));
    }
    let beside = [
        format!(" & \\underline{{\\smash{{\\big|}}\\, {}}}", divisor.to_latex()),
        format!(" & \\; {}", typeset[0].concat()),
    ];
    let mut latex = typeset_rows(rows, typeset).split_off(1);
    latex.iter_mut().zip(beside).for_each(|(line, right)| *line += &right);
    Figure::typeset(lines.join("\n"), format!("\\begin{{array}}{{rl}} {} \\end{{array}}", latex.join(" \\\\ ")))
}
