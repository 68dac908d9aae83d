//! How far the lines that have been marked have got.

use longhand_algebra::budget;
use longhand_engine::{Lines, rounding};
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Expr, all_of, any_of};

use super::{Marker, Reached};
use crate::finished::{Progress, progress};
use crate::rounding::is_still_to_round;

pub(crate) const STANDING_BUDGET: i64 = 10_000_000;

/// How many right lines may come after the answer, such as its other forms, and leave it standing.
const MOST_AFTERTHOUGHTS: usize = 4;

pub(crate) fn is_finished(marker: &Marker) -> bool {
    budget::limited(STANDING_BUDGET, || progress_of(marker) == Progress::Finished)
}

pub(crate) fn progress_of(marker: &Marker) -> Progress {
    let sheet = &marker.sheet;
    let Some(last) = marker.reached.last() else { return Progress::OnTheWay };
    if marker.system.is_solved_by_points() {
        let is_sound = marker
            .marks
            .iter()
            .filter(|mark| mark.line == last.line)
            .all(|mark| !mark.is_astray && !mark.judgement.is_faulty());
        return match marker.system.missing(sheet).next() {
            _ if !is_sound => Progress::Astray,
            None => Progress::Finished,
            Some(_) => Progress::OnTheWay,
        };
    }
    let of_line = |line: &Expr| match progress(line, &marker.roundings, sheet) {
        Progress::Finished if needs_rounding(line, marker) => Progress::OnTheWay,
        found => found,
    };
    if marker.split.is_some() {
        let ways = [marker.above.clone(), any_of(marker.cases()), all_of(marker.cases())].map(|line| of_line(&line));
        let best = [Progress::Finished, Progress::NeedsChecking].into_iter().find(|wanted| ways.contains(wanted));
        return best
            .filter(|best| *best == Progress::Finished || marker.are_cases_complete())
            .unwrap_or(Progress::OnTheWay);
    }
    let of_reached = |reached: &Reached| {
        if reached.is_answer { Progress::Finished } else { of_line(&reached.maths) }
    };
    let found = of_reached(last);
    let is_sound_since = |line: usize| {
        marker
            .marks
            .iter()
            .all(|mark| mark.line <= line || !mark.judgement.is_faulty() && mark.judgement.verdict != Verdict::Widened)
    };
    let is_short = |line: &Expr| {
        sheet.lines == Lines::Landmarks || sheet.answer().is_some_and(|answer| line.size() <= 2 * answer.size() + 6)
    };
    let mut earlier = marker.reached.iter().rev().skip(1).take(MOST_AFTERTHOUGHTS).filter(|own| is_short(&own.maths));
    let was_finished = found == Progress::OnTheWay
        && earlier.any(|own| is_sound_since(own.line) && of_reached(own) == Progress::Finished);
    if was_finished { Progress::Finished } else { found }
}

pub(crate) fn needs_rounding(line: &Expr, marker: &Marker) -> bool {
    let line = longhand_algebra::solutions::split_signs(line);
    let line = if line.is_statement() { line } else { marker.sheet.with_values(&line) };
    rounding::numbers(&line).into_iter().any(|value| is_still_to_round(value, &marker.roundings, &marker.sheet))
}
