//! The main line of a problem whose answer is an expression: each form of it has the value of the one before.

use longhand_algebra::budget;
use longhand_algebra::normal::rational_value;
use longhand_engine::{Lines, say};
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, fraction, integer, minus, plus};

use super::chains::Track;
use super::{Awaited, DIAGNOSIS_BUDGET, Mark, Marker};
use crate::compare::{Judgement, lacks_bars};
use crate::facts::View;
use crate::finished::is_tidy;
use crate::sheet::has_open_integral;
use crate::slips::{self, Diagnosis};

impl Marker {
    pub(super) fn has_main_value(&self) -> bool {
        matches!(self.sheet.lines, Lines::Values | Lines::Antiderivatives(_))
    }

    pub(super) fn compare_with(&self, above: &Expr, value: &Expr) -> Judgement {
        let is_value = |line: &Expr| !line.is_statement() || matches!(line.op(), Op::Word(_));
        if !is_value(above) || !is_value(value) {
            return Judgement::unknown();
        }
        let track = Track { is_indefinite: self.sheet.lines != Lines::Values, ..Track::side(above) };
        let judgement = self.without_suppositions().link(&track, value);
        // The solver's own steps have been checked, with all that it knew at the time.
        if judgement.verdict == Verdict::Unknown && self.sheet.is_own_step(above, value) {
            Judgement::ok()
        } else {
            judgement
        }
    }

    /// Takes the part as the problem's next form, or says why it is not. `name` is what the student called it.
    pub(super) fn try_main(&mut self, part: &Expr, name: Option<&str>) -> Result<Mark, Judgement> {
        let mut explained = self.clone();
        let taken = explained.explain_letters(part)?;
        let mut mark = explained.take_as_main(part, name)?;
        *self = explained;
        mark.judgement.evidence = taken.then(mark.judgement.evidence);
        Ok(mark)
    }

    fn take_as_main(&mut self, part: &Expr, name: Option<&str>) -> Result<Mark, Judgement> {
        let [stated, right] = [View::AsStated, View::Right].map(|view| self.names.viewed(part, view, &self.sheet));
        let has_lost_limit = self.sheet.with_limit(&right) != right;
        let [stated, right] = [stated, right].map(|value| self.sheet.with_limit(&value));
        let judgement = self.compare_with(&self.above, &stated);
        let is_back = |marker: &Self, before: &super::BeforeSlip| marker.compare_with(&before.above, &right).is_ok();
        let mut mark = match () {
            () if judgement.is_ok() && stated == self.above && *part == stated => Mark::repeat(),
            () if judgement.is_ok() => judgement.into(),
            () if right != stated && self.compare_with(&self.above, &right).is_ok() => {
                // The formula is right, and what comes of it rests on a slip in one of its names.
                self.slip_to(&stated);
                (self.formula, self.formula_line) = (Some(part.clone()), self.line);
                return Ok(Mark::ok(Role::Side, ""));
            }
            () if let Some(mark) = self.try_rounding(&self.above.clone(), &stated) => {
                self.reach(&self.above.clone(), false);
                return Ok(mark);
            }
            () if let Some(mark) = self.correct(&right, &is_back) => mark,
            () if self.follows_side_slip(&stated, name) => {
                self.slip_to(&stated);
                Mark::ok(Role::Step, "")
            }
            () if self.is_count_of_hundredths(&stated) => {
                return Ok(Mark::ok(Role::Step, "").remarking("Remember the percent sign."));
            }
            () => return Err(judgement),
        };
        if has_lost_limit {
            mark.remark = say!("Keep writing “lim” until you take the limit.");
        }
        let mark = self.with_what_an_integral_needs(mark, &stated);
        self.move_to(&stated);
        let has_names = part.nodes().any(|node| {
            self.names.key(node, &self.sheet).is_some()
                && !self.sheet.is_stand_in(node)
                && self.names.resolved(node, &self.sheet) != *node
        });
        let stand_ins = self.sheet.givens().lets.iter().filter(|(letter, _)| part.contains(letter));
        match has_names || stand_ins.count() > 1 {
            true => (self.formula, self.formula_line) = (Some(part.clone()), self.line),
            false => self.reach(&stated, false),
        }
        Ok(mark)
    }

    /// Where a percentage is wanted, `62.5` is on the way to `62.5%`.
    fn is_count_of_hundredths(&self, value: &Expr) -> bool {
        self.sheet.problem.question.wishes.has_form("percent")
            && self.compare_with(&self.above, &fraction(value, integer(100))).is_ok()
    }

    /// Whether the line is what the student's own wrong results lead to.
    fn follows_side_slip(&self, value: &Expr, name: Option<&str>) -> bool {
        let derived = name.and_then(|name| self.names.derived(name, View::AsStated, &self.sheet));
        let formulas =
            self.formula.iter().chain(&self.names.glossary().formulas).filter(|formula| !formula.is_statement());
        let with_slips = formulas.map(|formula| self.names.viewed(formula, View::AsStated, &self.sheet));
        let carried = self
            .side_slips
            .iter()
            .fold(self.sheet.with_values(&self.above), |line, [right, wrong]| line.substitute(right, wrong));
        let mended = self.with_slips_mended(value);
        // A wrong term puts a sum out by just its own error.
        let errors = self.side_slips.iter().map(|[right, wrong]| minus(wrong, right)).take(2);
        let shifted = errors.flat_map(|error| [plus(&self.above, &error), minus(&self.above, error)]);
        let results = self.side_slips.iter().skip(1).map(|[_, wrong]| wrong.clone());
        let restated = self
            .side_slips
            .last()
            .filter(|_| self.marks.last().is_some_and(|mark| mark.judgement.is_faulty() || mark.is_astray))
            .map(|[_, wrong]| wrong.clone());
        let mut ways =
            derived.into_iter().chain(with_slips).chain([carried]).chain(shifted).chain(results).chain(restated);
        let is_known = |way: &Expr| self.names.unexplained(way, &self.sheet).is_empty();
        !self.side_slips.is_empty()
            && (ways.any(|way| is_known(&way) && self.compare_with(&way, value).is_ok())
                || self.compare_with(&self.above, &mended).is_ok())
    }

    /// The constant, and the bars in a logarithm, may be left to a later line.
    fn with_what_an_integral_needs(&mut self, mark: Mark, line: &Expr) -> Mark {
        if !matches!(self.sheet.lines, Lines::Antiderivatives(_)) || has_open_integral(line) {
            return mark;
        }
        let has_constant = |line: &Expr| line.any(&|node| self.sheet.is_constant(node));
        let was_general = has_open_integral(&self.above) || has_constant(&self.above);
        let (is_general, gap) = (has_constant(line), lacks_bars(line, &self.sheet));
        let was_bare = !has_open_integral(&self.above) && lacks_bars(&self.above, &self.sheet).is_some();
        if is_general {
            self.settle(Awaited::Constant);
        }
        if gap.is_none() {
            self.settle(Awaited::Bars);
        }
        let is_last = |marker: &Self| is_tidy(line, &marker.sheet) && !line.any(&|node| marker.sheet.is_stand_in(node));
        match gap.filter(|_| !was_bare && !self.has_condition()) {
            Some(inside) => {
                let (judgement, diagnosis) = slips::missing_bars(&inside);
                Mark { diagnosis: Some(diagnosis), ..judgement.into() }.unless(
                    Awaited::Bars,
                    Role::Step,
                    "",
                    !is_last(self),
                )
            }
            None if was_general && !is_general => {
                let (judgement, diagnosis) = slips::missing_constant(line);
                Mark { diagnosis: Some(diagnosis), ..judgement.into() }.unless(
                    Awaited::Constant,
                    Role::Step,
                    "",
                    !is_last(self),
                )
            }
            None => mark,
        }
    }

    pub(super) fn diagnose(&self, above: &Expr, line: &Expr, judgement: &Judgement) -> Option<Diagnosis> {
        // Only the first fault of a line is shown.
        let is_first = !self
            .marks
            .iter()
            .any(|mark| mark.line == self.line && mark.judgement.is_faulty() && mark.excuse.is_none());
        (is_first && judgement.is_faulty())
            .then(|| budget::limited(DIAGNOSIS_BUDGET, || slips::diagnose(above, line, judgement, &self.sheet)))?
    }

    pub(super) fn refute_main(&mut self, part: &Expr, judgement: Judgement) {
        let value = self.names.viewed(part, View::AsStated, &self.sheet);
        // Where a number is wanted, an expression with letters in it is meant as a stage on the way.
        let stage = self.names.glossary().stages.iter().find(|stage| matches!(stage.lines, Lines::Antiderivatives(_)));
        if let Some(stage) = stage.filter(|_| value.variables().contains(&*self.sheet.variable().to_string())) {
            let track = Track::side(&stage.value);
            let mark = self.refute_side(&track.last, &value, self.link(&track, &value));
            self.push(mark);
            self.formula = None;
            return self.track = Some(Track { last: value, ..track });
        }
        let value = self.sheet.with_limit(&value);
        if judgement.verdict != Verdict::Wrong {
            self.push(judgement);
            self.move_to(&value);
            return self.reach(&value, false);
        }
        let diagnosis = self.diagnose(&self.above, &value, &judgement);
        let judgement = self.with_earlier_slip(judgement, diagnosis.is_some());
        let is_likely = diagnosis.is_none();
        let mark = Mark { diagnosis, ..judgement.into() };
        let says = "This is a part of the problem, on its own.";
        self.push(if self.is_part(&value) {
            mark.unless(Awaited::WholeLine, Role::Side, says, is_likely)
        } else {
            mark
        });
        self.slip_to(&value);
        self.reach(&value, false);
    }

    /// Whether it is a term, a factor, a top or a bottom of the line above, or has the value of some part of it.
    pub(super) fn is_part(&self, value: &Expr) -> bool {
        fn pieces<'a>(line: &'a Expr, found: &mut Vec<&'a Expr>) {
            if !line.has_variables()
                || matches!(line.op(), Op::Sum | Op::Product | Op::Fraction | Op::Divide | Op::Negative)
            {
                found.extend(line.args());
                line.args().iter().for_each(|arg| pieces(arg, found));
            }
        }
        let whole = self.sheet.with_values(self.slips.first().map_or(&self.above, |before| &before.above));
        let (mut found, number) = (Vec::new(), rational_value(value));
        pieces(&whole, &mut found);
        found.into_iter().take(200).any(|piece| piece == value || number.is_some() && rational_value(piece) == number)
    }

    /// The mark of a line that a known slip would make of the one above.
    pub(super) fn as_a_slip(&self, value: &Expr) -> Option<Mark> {
        let value = self.sheet.with_limit(&self.names.resolved(value, &self.sheet));
        let judgement = self.compare_with(&self.above, &value);
        Some(Mark { diagnosis: Some(self.diagnose(&self.above, &value, &judgement)?), ..judgement.into() })
    }

    pub(super) fn is_explained_by_a_slip(&self, value: &Expr) -> bool {
        self.as_a_slip(value).is_some()
    }
}
