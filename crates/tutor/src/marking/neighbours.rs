//! Where lines need not follow from each other, what a line still owes to the one above it: a value that "=" carries
//! on, and an equation that is being solved on the side. Neither needs the problem to have been solved.

use longhand_algebra::numeric::real_value;
use longhand_algebra::solutions::scan;
use longhand_engine::Lines;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Function, Op, parse, pattern};

use super::chains::Track;
use super::{Mark, Marker};
use crate::written::equal_parts;

/// Solutions that are this near may be the same one, rounded.
const NEAR: f64 = 0.03;

#[derive(Clone, Default)]
pub(super) struct Neighbours {
    /// The `V` of a formula `V = lwh` that nothing was made of, while it is the line above.
    name: Option<String>,
    /// The equations in one letter so far, with their solutions.
    equations: Vec<(Expr, Vec<f64>)>,
    /// Whether the last of those is the line above, and is still to be solved.
    is_open: bool,
    /// Whether a calculation has been passed over as a note.
    has_passed_over: bool,
}

fn solutions(line: &Expr) -> Option<Vec<f64>> {
    let is_plain = |node: &Expr| match node.op() {
        Op::Function(function) => *function == Function::Root,
        op => !node.is_calculus() && !matches!(op, Op::Call(_) | Op::Operator(_)),
    };
    let [letter] = Vec::from_iter(line.variables()).try_into().ok()?;
    (line.nodes().all(is_plain) && line.listed(Op::Or).iter().all(|case| case.as_equation().is_some())).then_some(())?;
    let places = scan(std::slice::from_ref(line), &letter);
    let holding = places.iter().filter(|place| place.truths[0] == Some(true));
    Some(Vec::from_iter(holding.map(|place| place.x))).filter(|all| !all.is_empty())
}

fn is_near(first: f64, second: f64) -> bool {
    (first - second).abs() <= NEAR * first.abs().max(second.abs())
}

impl Marker {
    fn own_marks(&self) -> impl Iterator<Item = &Mark> {
        self.marks.iter().filter(|mark| mark.line == self.line)
    }

    fn is_unjudged(&self) -> bool {
        self.own_marks().all(|mark| mark.judgement.verdict == Verdict::Unknown)
    }

    /// If so, what is true on the side may still rest on a slip.
    pub fn has_passed_over_a_calculation(&self) -> bool {
        self.neighbours.has_passed_over
    }

    /// Marks `= ...` under a formula as a value of the formula's name. Says whether that judged it.
    pub(super) fn mark_under_formula(&mut self, typed: &str) -> bool {
        let Some(name) = self.neighbours.name.clone().filter(|_| typed.trim_start().starts_with('=')) else {
            return false;
        };
        let mut named = self.clone();
        let is_wrong = named.mark_line(&format!("{name} {typed}")).is_ok()
            && named.own_marks().any(|mark| mark.judgement.is_faulty());
        if is_wrong {
            *self = named;
        }
        is_wrong
    }

    /// Looks again at the line that has just been marked, and keeps what the next may need of it.
    pub(super) fn look_back(&mut self, typed: &str) {
        if self.sheet.lines != Lines::Landmarks || self.sheet.identity.is_some() {
            return;
        }
        let head = pattern!(r"^ *([a-z]) ?=.*[a-z]").captures(typed).filter(|_| self.is_unjudged());
        self.neighbours.name = head.map(|found| found[1].into());
        self.follow_equation(typed);
        self.neighbours.has_passed_over |= self.is_unjudged() && pattern!(r"=[^a-z]*\d[^a-z]*$").is_match(typed);
        let last = typed.rsplit_once('=').and_then(|(_, last)| parse(last).ok());
        let is_right = self.own_marks().all(|mark| mark.judgement.is_ok());
        if let Some(last) = last.filter(|last| is_right && real_value(last).is_some())
            && self.track.as_ref().is_none_or(|track| !self.link(track, &last).is_ok())
            && last.size() > 2
        {
            self.track = Some(Track::side(&last));
        }
    }

    fn follow_equation(&mut self, typed: &str) {
        let is_open = std::mem::take(&mut self.neighbours.is_open);
        let Ok(line) = parse(typed.rsplit(": ").next().unwrap_or(typed)) else { return };
        // In `x^2 = 121 - 36 = 85`, the rest is arithmetic, which has been marked.
        let (is_chain, line) = match equal_parts(&line) {
            [first, second, _, ..] => (true, longhand_syntax::equation(first, second)),
            _ => (false, line),
        };
        let Some(own) = solutions(&line) else { return };
        let letters = line.variables();
        let is_in_same_letter = |(old, _): &&(Expr, Vec<f64>)| old.variables() == letters;
        let earlier = Vec::from_iter(self.neighbours.equations.iter().filter(is_in_same_letter));
        let is_old = |value: &f64| earlier.iter().any(|(_, old)| old.iter().any(|old| is_near(*old, *value)));
        let above = self.neighbours.equations.last().filter(|last| is_open && is_in_same_letter(last));
        let may_judge = self.is_unjudged()
            || is_chain && self.own_marks().all(|mark| matches!(mark.role, Role::Side | Role::Comment));
        let has_slipped = self.marks.iter().any(|mark| mark.judgement.is_faulty());
        if let Some((above, _)) = above.filter(|_| may_judge && !has_slipped)
            && !own.iter().any(is_old)
            && !self.finds_any_of(&own)
        {
            self.side_slips.push([above.clone(), line.clone()]);
            self.marks.retain(|mark| mark.line != self.line);
            self.push(Mark::wrong(Role::Side, "This does not have the same solutions as the equation above."));
        }
        // After `x = 2`, or `x - 2 = 0`, the next equation may well be about something else.
        let is_done = |side: &Expr| side.as_variable().is_some() || side.size() <= 4 && side.is(Op::Sum);
        self.neighbours.is_open = line.as_equation().is_some_and(|sides| !sides.iter().any(is_done));
        self.neighbours.equations.push((line, own));
    }

    /// Whether our own working comes to one of these values for something.
    fn finds_any_of(&self, values: &[f64]) -> bool {
        let answers = self.own_answer().into_iter().flat_map(|own| &own.parts).flat_map(|part| part.value.entries());
        let steps = self.sheet.own_steps().into_iter().map(|step| step.after.clone());
        let lines = answers.chain(steps.filter(Expr::is_statement));
        let mut found =
            lines.flat_map(|line| line.listed(Op::Or).to_vec()).filter_map(|case| match equal_parts(&case) {
                [value] | [_, value] => real_value(value),
                _ => None,
            });
        found.any(|own| values.iter().any(|value| is_near(own.re, *value)))
    }
}
