//! Finding an inverse: `x` and `y` may change places at any line, or not at all.

use super::{Mark, Marker, is_finished};
use crate::compare::Judgement;
use crate::written::{Claim, equal_parts, equality};
use longhand_engine::Lines;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, all_of, equation, variable};

impl Marker {
    /// The line with `x` and `y` in the places that they have in `y = f(x)`.
    pub(super) fn oriented(&self, line: &Expr) -> Expr {
        if self.is_swapped { self.sheet.swapped(line) } else { line.clone() }
    }

    /// `f(x)` and `f^-1(x)` stand for a side of the equation, and say which way round it is.
    pub(super) fn name_the_sides(&mut self, claim: &mut Claim) {
        let [x, y] = [self.sheet.variable(), variable("y")];
        let is_letter = |part: &Expr| *part == x || *part == y;
        claim.maths = match equal_parts(&claim.maths) {
            [only] if !only.is_statement() && !claim.continues && only.contains(&x) => equation(&y, only),
            [first, rest @ ..]
                if let (Op::Call(name), [input]) = first.parts()
                    && is_letter(input)
                    && !rest.is_empty() =>
            {
                self.turn = Some(name.ends_with("-1"));
                let in_x = |part: &Expr| if *input == x { part.clone() } else { self.sheet.swapped(part) };
                let formulas = rest.iter().filter(|part| !is_letter(part) || rest.len() == 1).map(in_x);
                equality(&[y.clone()].into_iter().chain(formulas).collect::<Vec<_>>())
            }
            _ => return,
        };
    }

    /// The `x >= 0` that follows a finished inverse. Says whether the claim was that.
    pub(super) fn mark_domain_of_inverse(&mut self, claim: &Claim) -> bool {
        let is_restriction =
            claim.maths.is_inequality() && claim.maths.variables() == self.sheet.variable().variables();
        if !is_restriction || !is_finished(self) {
            return false;
        }
        let solution = self.sheet.solution();
        let domain = all_of(solution.conditions.iter().chain(solution.outcome.iter().flat_map(|own| &own.domain)));
        self.push(match self.is_same(&domain, &claim.maths) {
            true => Mark::ok(Role::Side, ""),
            false => Judgement::new(Verdict::Unknown, "I can't confirm that this is the domain of the inverse.").into(),
        });
        true
    }

    /// Works out which way round the line is.
    pub(super) fn settle_orientation(&mut self, line: &Expr) {
        let follows = |line: &Expr| {
            matches!(self.compare_statement(&self.above, line, &self.source).verdict, Verdict::Ok | Verdict::Widened)
        };
        if let Some(is_swapped) = self.turn {
            (self.is_swapped, self.turn) = (is_swapped, None);
        } else if self.sheet.lines == Lines::Inverse && line.variables().len() > 1 && !follows(&self.oriented(line)) {
            // A first line that starts with `x =` is the swap, even if it has a slip in it.
            let is_the_swap =
                !self.is_swapped && self.reached.len() < 2 && line.args().first() == Some(&self.sheet.variable());
            self.is_swapped ^= is_the_swap || follows(&self.sheet.swapped(&self.oriented(line)));
        }
    }
}
