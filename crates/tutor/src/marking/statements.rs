//! The main line of a problem that is solved: each statement has the solutions of the one before.

use longhand_algebra::view::Ring;
use longhand_engine::say;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, all_of, equation, minus};

use super::chains::Track;
use super::{Awaited, BeforeSlip, Mark, Marker};
use crate::compare::{Background, Judgement, compare_statements, is_within};
use crate::facts::View;
use crate::finished::{Progress, progress};
use crate::written::words::Words;
use crate::written::{Claim, equal_parts, equality};

const CONCLUDING: Words = Words("answer answers solution solutions");
const TENTATIVE: Words = Words("possible potential candidate candidates check");

impl Marker {
    pub(super) fn compare_statement(&self, above: &Expr, line: &Expr, source: &Expr) -> Judgement {
        let sheet = &self.sheet;
        if !above.is_statement() || !line.is_statement() {
            return Judgement::unknown();
        }
        let background = Background { problem: &sheet.start, source, subject: sheet.subject(), givens: sheet.givens() };
        let judgement = compare_statements(above, line, &background);
        if judgement.verdict == Verdict::Unknown && sheet.is_own_step(above, line) {
            Judgement::ok()
        } else {
            judgement
        }
    }

    /// Whether every solution of the first is one of the second.
    pub(super) fn is_within(&self, first: &Expr, second: &Expr) -> bool {
        is_within(first, second, self.sheet.givens())
    }

    /// `x = 8/2 = 4` as `x = 4`.
    pub(super) fn with_chains_closed(&self, line: &Expr) -> Expr {
        line.replace(&|node| match equal_parts(node) {
            [first, .., _, last] => Some(equation(first, last)),
            _ => None,
        })
    }

    /// The line with the exact solutions that its decimals are roundings of, and the values that were so rounded.
    pub(super) fn exactly(&self, line: &Expr) -> Option<(Expr, Vec<[Expr; 2]>)> {
        let whole = self.split.as_ref().map_or(&self.above, |split| &split.whole);
        self.rounding().made_exact(line, &self.sheet, [&self.sheet.start, whole, &self.above])
    }

    /// Brings a claim about the unknowns into plain form, and then marks it as the next step.
    pub(super) fn mark_statement(&mut self, claim: &Claim) {
        let taken = match self.explain_letters(&self.oriented(&claim.maths)) {
            Ok(taken) => taken,
            Err(judgement) => return self.push(self.with_unexplained_letters(claim, judgement)),
        };
        let [stated, right] = [View::AsStated, View::Right].map(|view| {
            self.sheet.in_own_units(&self.sheet.with_values(&self.names.viewed(&claim.maths, view, &self.sheet)))
        });
        let is_formula = self.names.resolved(&claim.maths, &self.sheet) != claim.maths && !claim.maths.has_calls();
        if is_formula && equal_parts(&claim.maths).len() <= 2 {
            return self.mark_quoted_formula(&right, claim);
        }
        let mut fault = None;
        let written = self.without_rewritings(&stated, &mut fault);
        if let Some(mark) = fault {
            self.push(mark);
            self.park_if_solved();
            self.slip_to(&self.oriented(&written));
            return self.reach(&written, false);
        }
        let (first_mark, rounded, rounding) =
            (self.marks.len(), self.exactly(&written), Mark::rounded(self.rounding()));
        match &rounded {
            // `sin(x) = 0.667` has the solutions, but is not yet the answer.
            Some((exact, values))
                if values.is_empty() && self.compare_statement(&self.above, exact, &self.source).is_ok() =>
            {
                self.push(rounding.clone());
            }
            _ => {
                let line = rounded.as_ref().map_or(&written, |(exact, _)| exact);
                self.roundings.extend(rounded.iter().flat_map(|(_, values)| values.clone()));
                self.settle_orientation(line);
                if self.system.is_solved_by_points() {
                    self.step_in_system(line, claim);
                } else {
                    self.label(line, claim);
                    self.step(&self.oriented(line), claim);
                }
            }
        }
        if let Some(mark) = self.marks.get_mut(first_mark) {
            mark.judgement.evidence = taken.then(mark.judgement.evidence.clone());
            mark.remark = if rounded.is_some() { rounding.remark } else { mark.remark.clone() };
        }
    }

    fn with_unexplained_letters(&self, claim: &Claim, judgement: Judgement) -> Mark {
        let has_just_one = self.names.unexplained(&claim.maths, &self.sheet).len() == 1;
        match () {
            () if !claim.maths.has_calls() && self.is_identity(&claim.maths) => Mark::general_truth(),
            () if has_just_one && self.is_firm(claim) => judgement.into(),
            () => Mark { role: Role::Comment, ..judgement.into() },
        }
    }

    /// `x = 8/2 = 4` as `x = 4`. If a part does not equal the one that it rewrites, `fault` gets its mark.
    fn without_rewritings(&self, line: &Expr, fault: &mut Option<Mark>) -> Expr {
        if matches!(line.op(), Op::And | Op::Or) {
            return line.map_args(|part| self.without_rewritings(part, fault));
        }
        let parts = equal_parts(line);
        let mut kept: Vec<Expr> = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            // Two sides have to be left.
            let has_spare = kept.len() + parts.len() - index > 2;
            if let Some(last) = kept.last().filter(|last| has_spare && last.has_variables() == part.has_variables()) {
                let judgement = self.without_suppositions().link(&Track::side(last), part);
                let is_right = judgement.is_ok() || self.clone().try_rounding(last, part).is_some();
                // With letters, the two may be the sides of another equation, except in a formula's right-hand side.
                let is_a_rewriting = !part.has_variables()
                    || kept.len() > 1
                        && !self.sheet.is_system()
                        && last.variables() == part.variables()
                        && !part.contains(&kept[0]);
                let is_wrong = !is_right && is_a_rewriting && judgement.verdict == Verdict::Wrong;
                if is_wrong && fault.is_none() {
                    *fault = Some(Mark {
                        diagnosis: self.diagnose(last, part, &judgement),
                        ..judgement.within_line().into()
                    });
                }
                if is_right || is_wrong {
                    kept.pop();
                }
            }
            kept.push(part.clone());
        }
        equality(&kept)
    }

    pub(super) fn step(&mut self, line: &Expr, claim: &Claim) {
        let source = if self.split.is_some() { &self.above } else { &self.source };
        let judgement = self.compare_statement(&self.above, line, source);
        if judgement.is_ok() {
            // A case that the problem rules out may still be taken up.
            if judgement.lost.is_some() && self.split.is_none() && !self.sheet.is_system() {
                self.open_split(line);
            }
            if self.keeps_a_false_solution(line, claim) {
                let says = "Not all of these solve the problem itself. Try each in it, and keep those that work.";
                return self
                    .advance(line, Mark::wrong(Role::Step, says).unless(Awaited::NextLine, Role::Step, "", true));
            }
            let has_turned = self.reached.last().is_some_and(|last| last.is_swapped) != self.is_swapped;
            return self
                .advance(line, if *line == self.above && !has_turned { Mark::repeat() } else { judgement.into() });
        }
        if judgement.verdict == Verdict::Wrong && self.is_multiple_of_an_equation(line) {
            return self.advance(line, Mark::ok(Role::Case, ""));
        }
        if self.step_among_cases(line, &judgement, claim) {
            return;
        }
        let is_back =
            |marker: &Self, before: &BeforeSlip| marker.compare_statement(&before.above, line, &before.source).is_ok();
        if let Some(mut mark) = self.correct(line, &is_back) {
            // It does have more solutions than the wrong line above it.
            if judgement.verdict == Verdict::Widened {
                mark.judgement.verdict = Verdict::Widened;
            }
            self.split = self.split.take().filter(|split| split.whole != self.above);
            return self.advance(line, mark);
        }
        if let Some(mark) = self.as_side_statement(line, claim) {
            self.side_statement = Some(line.clone());
            return self.push(mark);
        }
        if self.follows_from_formula(line) {
            self.slip_to(line);
            return self.advance(line, Mark::ok(Role::Step, ""));
        }
        if self.open_case(line, &judgement, claim) {
            return;
        }
        if !self.is_firm(claim) && (judgement.verdict != Verdict::Widened || judgement.is_faulty()) {
            return self.push(Mark::unchecked());
        }
        // Nothing that may be done to a linear equation with no solution gives it one.
        if judgement.verdict == Verdict::Widened
            && line.variables().len() == 1
            && is_linear(line)
            && is_linear(&self.above)
        {
            let evidence = say!("This lets in too much: it has a solution, and the line above has none.");
            return self.refute(line, Judgement { is_too_wide: true, evidence, ..judgement });
        }
        // Any line at all follows from a system with no solution, but only some can be made from its equations.
        if judgement.verdict == Verdict::Widened && self.is_foreign_to_system(line) {
            let evidence = say!("No multiples of the equations add up to this.");
            return self.refute(line, Judgement { is_too_wide: true, evidence, ..judgement });
        }
        if judgement.is_faulty() {
            return self.refute(line, judgement);
        }
        self.has_widened |= judgement.verdict == Verdict::Widened && !self.sheet.is_system();
        let is_part = self.sheet.is_system() && judgement.verdict == Verdict::Widened;
        self.advance(line, Mark { role: if is_part { Role::Case } else { Role::Step }, ..judgement.into() });
    }

    /// Whether it is linear, and its terms with letters are no sum of multiples of those of a linear system.
    fn is_foreign_to_system(&self, line: &Expr) -> bool {
        let start = &self.sheet.start;
        if !self.sheet.is_system() || self.is_astray() || !line.variables().is_subset(&start.variables()) {
            return false;
        }
        let without_number = |own: &Expr| {
            let [left, right] = own.as_equation().filter(|_| is_linear(own))?;
            let gap = minus(left, right);
            Some(equation(&gap, gap.replace(&|node| node.as_variable().map(|_| 0.into()))))
        };
        let system = start.listed(Op::And).iter().map(without_number).collect::<Option<Vec<_>>>().map(all_of);
        let (Some(system), Some(line)) = (system, without_number(line)) else { return false };
        self.compare_statement(&system, &line, &system).lost.is_some()
    }

    /// Whether the line is given as the answer, with a value still in it that the problem rules out.
    fn keeps_a_false_solution(&self, line: &Expr, claim: &Claim) -> bool {
        CONCLUDING.has_any(&claim.words)
            && !TENTATIVE.has_any(&claim.words)
            && !self.is_astray()
            && progress(line, &self.roundings, &self.sheet) == Progress::NeedsChecking
    }

    pub(super) fn advance(&mut self, line: &Expr, mark: Mark) {
        self.push(mark);
        if self.sheet.is_system() && self.source != self.sheet.start {
            self.source = all_of([&self.source, line]);
        }
        self.supposed.retain(Expr::is_inequality);
        self.move_to(line);
        self.reach(&self.oriented(line), false);
    }

    pub(super) fn refute(&mut self, line: &Expr, judgement: Judgement) {
        let diagnosis = self.diagnose(&self.above, line, &judgement);
        let judgement = self.with_earlier_slip(judgement, diagnosis.is_some());
        self.push(Mark { diagnosis, ..judgement.into() });
        self.park_if_solved();
        self.slip_to(line);
        self.reach(&self.oriented(line), false);
    }
}

fn is_linear(line: &Expr) -> bool {
    let mut ring = Ring::default();
    let gap = line.as_equation().and_then(|[left, right]| ring.poly(&minus(left, right)));
    gap.is_some_and(|gap| gap.total_degree() < 2) && ring.unknowns().iter().all(|atom| atom.as_variable().is_some())
}
