//! Equations in letters whose values the problem has fixed, such as `cos(A)^2 = 16/25` for an angle with a given sine.

use longhand_algebra::numeric::{Ball, Point};
use longhand_engine::Lines;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, equation, variable};

use super::chains::Track;
use super::{Mark, Marker};
use crate::answers;
use crate::compare::compare_values;
use crate::written::{Claim, equal_parts, equality};

/// Sides that differ by less than this share of their size are equal.
const EXACT: f64 = 1e-9;
/// With decimals in them, they may be this far apart, and only further apart than ten times this are they unequal.
const ROUNDED: f64 = 2e-3;

/// The largest gap between neighbours, as a share of their size.
fn widest_gap(parts: &[Expr], values: &[(Expr, f64)]) -> Option<f64> {
    let with =
        |point: Point, (letter, value): &(Expr, f64)| Some(point.with(letter.as_variable()?, Ball::near(*value)));
    let point = values.iter().try_fold(Point::default(), with)?;
    let sizes: Vec<f64> = parts.iter().map(|part| Some(point.value(part).ok()?.re)).collect::<Option<_>>()?;
    sizes
        .array_windows()
        .map(|[left, right]| (left - right).abs() / left.abs().max(right.abs()).max(1e-3))
        .reduce(f64::max)
}

impl Marker {
    /// A number may be found by calling it x and solving: `4^x = 128` for `log_4(128)`. Says whether the claim was such
    /// an equation.
    pub(super) fn mark_equation_for_the_answer(&mut self, claim: &Claim) -> bool {
        let (start, letters) = (&self.sheet.start, claim.maths.variables());
        let (Some([left, right]), Some(name), 1) = (claim.maths.as_equation(), letters.first(), letters.len()) else {
            return false;
        };
        let is_named = self.names.is_answer(name, &self.sheet);
        let is_a_number = self.sheet.lines == Lines::Values && !start.has_variables() && !start.any(&Expr::is_calculus);
        let is_alone = left.as_variable().is_some() || right.as_variable().is_some();
        if !is_a_number || is_alone || right.has_variables() && !is_named || !is_named && self.names.knows(name) {
            return false;
        }
        let [left, right] = [left, right].map(|side| side.substitute(&variable(name), start));
        let mark = match compare_values(&left, &right, &self.sheet).verdict {
            Verdict::Ok => {
                self.names.call_the_answer(name);
                Mark::ok(Role::Side, "")
            }
            Verdict::Wrong if is_named => self.unequal(claim),
            _ => Mark::unchecked(),
        };
        self.push(mark);
        true
    }

    /// After a slip, the claim may well follow from that.
    fn unequal(&self, claim: &Claim) -> Mark {
        let has_slipped = self.marks.iter().any(|mark| mark.judgement.verdict == Verdict::Wrong);
        let mark = Mark::wrong(Role::Step, "With what the problem gives, these are not equal.");
        self.refuted_or_unchecked(mark, self.is_firm(claim) && !has_slipped)
    }

    /// Says whether the claim was an equation in the glossary's fixed letters alone.
    pub(super) fn mark_with_fixed_letters(&mut self, claim: &Claim) -> bool {
        let cases = &self.names.glossary().fixed_letters;
        let Some(first_case) = cases.first() else { return false };
        let carried_on = self.track.iter().filter(|_| claim.continues).map(|track| &track.last);
        let parts: &[Expr] = &carried_on.chain(equal_parts(&claim.maths)).cloned().collect::<Vec<_>>();
        let whole = equality(parts);
        let [first, .., last] = parts else { return false };
        let is_fixed = |name: &str| first_case.iter().any(|(letter, _)| letter.to_string() == name);
        // An angle by itself may be meant in degrees or in radians, and its letter may also name a coordinate.
        let has_bare_angle =
            self.sheet.start.has_trig() && whole.replace(&|node| node.as_trig().map(|_| 1.into())).has_variables();
        if has_bare_angle || !whole.has_variables() || !whole.variables().iter().all(|name| is_fixed(name)) {
            return false;
        }
        let Some(gap) = cases.iter().filter_map(|values| widest_gap(parts, values)).reduce(f64::min) else {
            return false;
        };
        let has_decimals = whole.any(&|node| matches!(node.op(), Op::Number(digits) if digits.places() > 0));
        let slack = if has_decimals { ROUNDED } else { EXACT };
        if gap > slack {
            self.push(if gap > 10.0 * slack { self.unequal(claim) } else { Mark::unchecked() });
        } else if gap > EXACT || !self.mark_properties(&equation(first, last).to_string()) {
            self.push(Mark::ok(Role::Step, ""));
            let is_answer = first.as_variable().is_some() && answers::verify(last, &self.sheet) == Some(true);
            self.reach(&equation(first, last), is_answer);
        }
        self.track = Some(Track::side(first));
        true
    }
}
