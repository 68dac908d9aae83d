//! The solver's plan from a student's line, by the student's own method.

use super::own_steps::{closing_step, own_step};
use crate::compare::{Background, compare_statements};
use crate::finished::{Progress, has_letters_alone, progress};
use crate::marking::Marker;
use crate::sheet::{Sheet, has_open_integral};
use longhand_check::Solution;
use longhand_engine::Lines;
use longhand_engine::{Problem, Step, say};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Op, all_of, plus, variable};
use std::collections::BTreeSet;

/// A plan is made afresh from no more than this many of the latest lines.
pub(super) const MOST_LINES_BACK: usize = 4;

/// The steps that change the line, if they lead to an answer.
pub(super) fn moves(solution: &Solution, sheet: &Sheet) -> Vec<Step> {
    // The solver leaves `+ C` to its last step, but a student who stopped before that would be marked wrong.
    let lacks_constant = |line: &Expr| {
        has_open_integral(&sheet.start) && !has_open_integral(line) && !line.any(&|node| sheet.is_constant(node))
    };
    let general = |line: &Expr| if lacks_constant(line) { plus(line, variable("C")) } else { line.clone() };
    let steps = solution.steps.iter().filter(|_| solution.outcome.is_ok());
    let steps = steps.map(|step| Step { before: general(&step.before), after: general(&step.after), ..step.clone() });
    // Putting solutions in order is not worth a hint.
    let cases = |line: &Expr| line.listed(Op::Or).iter().map(Expr::to_string).collect::<BTreeSet<_>>();
    steps.filter(|step| cases(&step.before) != cases(&step.after)).collect()
}

pub(super) fn plan_from(line: &Expr, is_swapped: bool, marker: &Marker) -> Option<Vec<Step>> {
    let sheet = &marker.sheet;
    let problem = match sheet.lines {
        Lines::Landmarks => return None,
        Lines::Inverse if !is_swapped => {
            let says = say!(
                "Swap {first_letter} and {second_letter}.",
                first_letter = sheet.variable(),
                second_letter = variable("y")
            );
            return Some(vec![own_step("swap-x-and-y", says, line, sheet.swapped(line), sheet)?]);
        }
        Lines::Inverse => {
            let mut model = Problem::clone(&sheet.problem);
            (model.question.letters, model.question.assumptions) = (vec![variable("y")], Vec::new());
            model.asking("solve", line)?
        }
        Lines::Statements if !line.is_statement() => return None,
        Lines::Statements => sheet.posed_again(&with_rest_of_system(line, sheet))?,
        _ => sheet.posed_again(line)?,
    };
    let mut options = Options::default();
    let method = if sheet.is_system() { marker.methods.first() } else { marker.methods.last() };
    options.method = method.filter(|_| sheet.lines == Lines::Statements).map(|method| (*method).into());
    let solution = Solution::of(&problem, &options);
    solution.outcome.is_ok().then(|| moves(&solution, sheet))
}

/// The first step in solving one part of the working by itself.
pub(super) fn first_step(line: &Expr, marker: &Marker) -> Option<Step> {
    let sheet = &marker.sheet;
    let is_final = has_letters_alone(line, sheet)
        && longhand_engine::rounding::numbers(line)
            .iter()
            .all(|value| marker.is_rounded(value) || crate::finished::is_tidy(value, sheet));
    (!is_final).then_some(())?;
    let after = |start: &Expr| {
        let plan = moves(&Solution::of(&sheet.posed_again(start)?, &Options::default()), sheet);
        let passed = plan.iter().rposition(|step| step.after.to_string() == line.to_string());
        plan.into_iter().nth(passed.map(|at| at + 1).or((start == line).then_some(0))?)
    };
    // A plan made afresh from each line could undo the step before, so one from an earlier line is preferred.
    let earlier = marker.reached[marker.reached.len().saturating_sub(MOST_LINES_BACK)..].iter().map(|own| &own.maths);
    earlier
        .chain([line])
        .find_map(after)
        .or_else(|| closing_step(line, marker).filter(|step| step.rule == "substitute-back"))
}

/// A line such as `2x = 6` is only part of a system. This adds what is needed to make it whole again.
fn with_rest_of_system(line: &Expr, sheet: &Sheet) -> Expr {
    let parts = sheet.start.listed(Op::And);
    let is_whole = |system: &Expr| has_same_solutions(system, sheet);
    if parts.len() == 1 || sheet.has_interval() || is_whole(line) {
        return line.clone();
    }
    let without = |left_out: usize| {
        let kept = parts.iter().enumerate().filter(|(index, _)| *index != left_out).map(|(_, part)| part);
        all_of(line.listed(Op::And).iter().chain(kept))
    };
    (0..parts.len()).rev().map(without).find(is_whole).unwrap_or_else(|| without(parts.len()))
}

pub(super) fn is_back_on_track(line: &Expr, sheet: &Sheet) -> bool {
    match sheet.lines {
        Lines::Inverse | Lines::Landmarks => false,
        Lines::Statements => line.is_statement() && has_same_solutions(line, sheet),
        _ => progress(line, &[], sheet) != Progress::Astray,
    }
}

fn has_same_solutions(line: &Expr, sheet: &Sheet) -> bool {
    let (problem, subject) = (&sheet.start, sheet.subject());
    compare_statements(problem, line, &Background { problem, source: problem, subject, givens: sheet.givens() }).is_ok()
}
