//! `a = b = c`: where the chain starts from, and whether each link holds.

use longhand_algebra::view::number_value;
use longhand_engine::Lines;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Constant, Expr, Function, Op, links};

use super::side_work::runs_on;
use super::{Mark, Marker};
use crate::compare::{Judgement, compare_antiderivatives, compare_values, in_degrees};
use crate::facts::View;
use crate::rounding::Rounding;
use crate::sheet::has_open_integral;
use crate::written::words::{ASIDE, Words};
use crate::written::{Claim, Mood, equal_parts, equality};

/// After these, an equation with letters may hold only for some of their values.
const CONDITIONAL: Words = Words("for if when as since because negative positive where need want");
const OPERATIONS: Words = Words("arg mod re im det tr trace adj conj rank var");
const OWN_THINGS: Words = Words("of the is a this that our line curve graph function equation it");

/// Something that is being worked out, one "=" at a time.
#[derive(Clone)]
pub(super) struct Track {
    pub name: Option<String>,
    /// Whether it is the problem itself.
    pub is_main: bool,
    pub is_indefinite: bool,
    /// Its latest form, with names replaced by their values.
    pub last: Expr,
}

impl Track {
    pub fn side(last: &Expr) -> Self {
        Self { name: None, is_main: false, is_indefinite: has_open_integral(last), last: last.clone() }
    }
}

impl Marker {
    /// A chain of equal things, and then any other relations that it runs on into, as in `16 - 24 = -8 < 0`.
    pub(super) fn mark_relations(&mut self, claim: &Claim) {
        if matches!(claim.maths.op(), Op::And | Op::Or) {
            return claim
                .maths
                .args()
                .iter()
                .for_each(|part| self.mark_relations(&Claim { maths: part.clone(), ..claim.clone() }));
        }
        if !matches!(claim.maths.op(), Op::Relation(_) | Op::Chain(_)) {
            return self.mark_chain(claim);
        }
        let all = links(&claim.maths);
        let count = all.iter().take_while(|link| link.as_equation().is_some()).count();
        if count > 0 || claim.continues {
            self.mark_chain(&Claim { maths: equality(&claim.maths.args()[..=count]), ..claim.clone() });
        }
        all[count..].iter().for_each(|link| self.mark_truth(link, claim));
    }

    pub(super) fn mark_chain(&mut self, claim: &Claim) {
        let mut parts = equal_parts(&claim.maths);
        let symbol = parts.first().filter(|_| parts.len() > 1).and_then(|first| self.names.key(first, &self.sheet));
        let name = match symbol {
            // In `arg z = 2`, it is not z that is 2.
            Some(name) => {
                parts = &parts[1..];
                Some(name).filter(|_| claim.words.last().is_none_or(|word| !OPERATIONS.has(word)))
            }
            None => self.names.named_by(&claim.words).filter(|name| self.is_the_problems(name, claim)),
        };
        // The 3 of "multiply by 3" claims nothing, even if the answer is 3.
        if claim.mood == Mood::Mentioned
            && !claim.continues
            && !claim.is_result
            && !claim.maths.has_variables()
            && !claim.maths.is_statement()
        {
            return;
        }
        let (mut track, count) = (None, self.marks.len());
        for (index, part) in parts.iter().enumerate() {
            track = match track {
                Some(track) => Some(self.extend(track, part, claim, index + 1 < parts.len())),
                None => self.open(name.as_deref(), part, parts.get(index + 1), claim),
            };
        }
        let Some(track) = track else { return };
        if self.sheet.lines == Lines::Landmarks && self.marks[count..].iter().all(|mark| !mark.judgement.is_faulty()) {
            self.notice_answer(&track, &parts[parts.len() - 1]);
        }
        if !track.is_main && track.name.is_none() && parts.len() > 1 && !claim.continues {
            self.place_on_the_side(parts, claim, count);
        }
        let is_sound = |mark: &Mark| mark.judgement.is_ok();
        let is_marked = self.marks[count..].last().is_some_and(|mark| mark.role != Role::Comment);
        if !track.is_main && is_marked && self.marks[count..].iter().all(is_sound) {
            self.notice_result(parts, &track);
        }
        self.track =
            Some(track).filter(|track| !track.is_main && (is_marked || self.is_firm(claim) || claim.continues));
    }

    /// "The slope of the radius" is not the slope that the glossary has, unless the problem speaks of a radius.
    fn is_the_problems(&self, name: &str, claim: &Claim) -> bool {
        let mut owner = claim.words.iter().skip_while(|word| *word != name).skip_while(|word| *word != "of");
        owner.all(|word| OWN_THINGS.has(word) || self.question.contains(word))
    }

    /// Marks the first part of a chain. Without a track, the next part is taken as the first.
    pub(super) fn open(
        &mut self,
        name: Option<&str>,
        part: &Expr,
        next: Option<&Expr>,
        claim: &Claim,
    ) -> Option<Track> {
        if let Some(name) = name {
            return self.open_named(name, part, claim);
        }
        let value = self.names.resolved(part, &self.sheet);
        let carried_on = self.track.clone().filter(|_| claim.continues && claim.words.is_empty());
        if let Some(track) = &carried_on
            && self.link(track, &value).is_ok()
        {
            return Some(self.extend(track.clone(), part, claim, next.is_some()));
        }
        let main = Track { is_main: true, ..Track::side(&value) };
        // In `f(2) = 9`, after a slip, the first part only names what the line above has come to.
        let is_above = |next: &Expr| self.compare_with(&self.above, &self.names.resolved(next, &self.sheet)).is_ok();
        if self.is_astray()
            && self.has_main_value()
            && next.is_some_and(is_above)
            && self.compare_with(&self.sheet.start, &value).is_ok()
        {
            return Some(main);
        }
        let refusal = match self.has_main_value() && !(self.is_checking && next.is_some()) {
            true => match self.try_main(part, None) {
                Ok(mark) => {
                    self.push(mark);
                    return Some(main);
                }
                Err(judgement) => Some(judgement),
            },
            false => None,
        };
        // A side result that has come to a number is over, so what carries on is the problem.
        let is_open = |track: &Track| number_value(&track.last).is_none() && !self.is_an_equation(&track.last, &value);
        if let Some(track) = carried_on.filter(|track| refusal.is_none() || is_open(track)) {
            return Some(self.extend(track, part, claim, next.is_some()));
        }
        if next.is_some_and(|next| self.has_constants_for(part, next)) {
            return Some(Track::side(&self.names.resolved(part, &self.sheet)));
        }
        if !self.names.unexplained(&value, &self.sheet).is_empty() {
            let mark = self.mark_formula(&value, next).unwrap_or_else(|| match refusal {
                Some(judgement) if next.is_none() && self.is_firm(claim) => judgement.into(),
                _ => Mark::unchecked(),
            });
            self.push(mark);
            return None;
        }
        if let Some(track) = self.try_stages(&value, claim.continues || next.is_none()) {
            return Some(track);
        }
        match refusal {
            _ if next.is_some() && !(claim.continues && claim.words.is_empty()) => {
                Some(Track::side(&self.names.viewed(part, View::AsStated, &self.sheet)))
            }
            Some(judgement) if self.is_firm(claim) && !self.is_checking => {
                self.refute_main(part, judgement);
                Some(main)
            }
            Some(_)
                if claim.is_result
                    && !ASIDE.has_any(&claim.words)
                    && let Some(mark) = self.as_a_telling_slip(&value) =>
            {
                self.slip_unless_a_part(mark, &value);
                Some(main)
            }
            None if self.sheet.lines == Lines::Landmarks => self.open_landmark(&value, claim),
            _ => Some(Track::side(&value)),
        }
    }

    /// `(a + b)^2 = a^2 + 2ab + b^2` is true whatever its letters are.
    fn mark_formula(&self, value: &Expr, next: Option<&Expr>) -> Option<Mark> {
        let other = self.names.resolved(next?, &self.sheet);
        let is_plain = |side: &Expr| !side.any(&|node| node.is_calculus() || matches!(node.op(), Op::Call(_)));
        (is_plain(value) && is_plain(&other) && compare_values(value, &other, &self.sheet).is_ok())
            .then(Mark::general_truth)
    }

    fn try_stages(&mut self, value: &Expr, is_alone: bool) -> Option<Track> {
        let stages = self.names.glossary().stages.iter().filter(|stage| stage.lines != Lines::Statements);
        let tracks = stages.map(|stage| {
            (Track { is_indefinite: stage.lines != Lines::Values, ..Track::side(&stage.value) }, &stage.says)
        });
        let (track, says) =
            tracks.filter(|_| value.has_variables()).find(|(track, _)| self.link(track, value).is_ok())?;
        // To leave `e^(2x)` as it is, when asked for its derivative, is a slip and not a stage.
        let is_half_done = value.any(&Expr::is_calculus) && !track.last.any(&Expr::is_calculus);
        if is_alone && (track.last == *value || is_half_done) && self.is_explained_by_a_slip(value) {
            return None;
        }
        self.push(Mark::ok(Role::Side, says.clone()));
        self.methods.extend(
            self.sheet
                .glossary(value)
                .and_then(|glossary| glossary.method)
                .filter(|_| !self.sheet.start.contains(value)),
        );
        Some(Track { last: value.clone(), ..track })
    }

    /// Whether `to` is another form of what the track has come to.
    pub(super) fn link(&self, track: &Track, to: &Expr) -> Judgement {
        let with_stated_pi = || {
            let pi = self.sheet.stated_pi()?;
            let [last, to] = [&track.last, to].map(|side| side.substitute(&Constant::Pi.into(), &pi));
            Some(self.link_as_written(&Track { last, ..track.clone() }, &to)).filter(Judgement::is_ok)
        };
        with_stated_pi().unwrap_or_else(|| self.link_as_written(track, to))
    }

    fn link_as_written(&self, track: &Track, to: &Expr) -> Judgement {
        let (sheet, from) = (&self.sheet, &track.last);
        if track.is_indefinite || has_open_integral(to) {
            return compare_antiderivatives(from, to, &sheet.variable(), sheet);
        }
        let [from, to] = [from, to].map(|side| sheet.with_values(side));
        let plain = compare_values(&from, &to, sheet);
        if plain.is_ok() {
            return plain;
        }
        let [from, to] = [from, to].map(|side| sheet.givens().spelled_out(&side));
        let [old, new] = [&from, &to].map(|side| self.with_supposed(side));
        let is_a_value = [&from, &to].iter().any(|side| side.variables().is_empty());
        let judgement =
            if is_a_value && (old != from || new != to) { compare_values(&old, &new, sheet) } else { plain };
        let degrees = [&old, &new].map(in_degrees);
        let has_angles = degrees != [old, new];
        if has_angles && compare_values(&degrees[0], &degrees[1], sheet).is_ok() { Judgement::ok() } else { judgement }
    }

    /// The mark of a link that holds but for rounding.
    pub(super) fn try_rounding(&mut self, exact: &Expr, written: &Expr) -> Option<Mark> {
        let exact_value = self.with_supposed(&self.sheet.givens().spelled_out(&self.sheet.with_values(exact)));
        // To have rounded this same number before is no excuse for rounding it badly now.
        let is_loose = self.written.is_cut_short || self.roundings.iter().any(|[own, _]| own != exact);
        let rounding = Rounding { is_loose, ..self.rounding() };
        let earlier = self.roundings.iter().rfind(|[own, _]| own == exact).map(|[_, rounded]| rounded.clone());
        let is_rounded = [exact_value.clone(), in_degrees(&exact_value)].into_iter().chain(earlier).any(|value| {
            rounding.is_of(&value, written, &self.sheet) || rounding.is_of(&value, &in_degrees(written), &self.sheet)
        });
        is_rounded.then_some(())?;
        self.roundings.push([exact.clone(), written.clone()]);
        Some(Mark::rounded(rounding))
    }

    pub(super) fn rounding(&self) -> Rounding {
        Rounding {
            is_said: self.written.is_rounded || self.sheet.problem.question.wishes.precision.is_some(),
            has_begun: !self.marks.is_empty() || self.shows_working,
            is_loose: !self.roundings.is_empty() || self.written.is_cut_short,
        }
    }

    /// Marks the next part of a chain.
    fn extend(&mut self, track: Track, part: &Expr, claim: &Claim, has_more: bool) -> Track {
        let value = self.names.viewed(part, View::AsStated, &self.sheet);
        if track.is_main {
            match self.try_main(part, track.name.as_deref()) {
                Ok(mark) => self.push(mark),
                Err(_) if !self.names.unexplained(&value, &self.sheet).is_empty() => self.push(Mark::unchecked()),
                Err(_) if self.is_an_equation(&track.last, &value) && value == 0.into() => self.push(Mark::unchecked()),
                Err(_) if runs_on(&track.last, &value) => return self.run_on(part, claim, has_more),
                Err(judgement) => self.refute_main(part, judgement),
            }
            track.name.iter().for_each(|name| self.names.state(name, &value));
            return Track { last: value, ..track };
        }
        if !self.has_meaning(&track.last, part) {
            self.push(Mark::unchecked());
            return track;
        }
        let value = self.names.viewed(part, View::AsStated, &self.sheet);
        let right = self.names.resolved(part, &self.sheet);
        let judgement = self.link(&track, &value);
        let mark = match () {
            () if judgement.is_ok() => {
                // A wrong result is known by its latest form too.
                let carried = self
                    .side_slips
                    .last()
                    .filter(|[_, wrong]| *wrong == track.last)
                    .map(|[right, _]| [right.clone(), value.clone()]);
                self.side_slips.extend(carried);
                Mark { role: Role::Side, ..judgement.into() }
            }
            () if right != value && self.link(&track, &right).is_ok() => Mark::ok(Role::Side, ""),
            () if let Some(mark) = self.try_rounding(&track.last, &value) => {
                self.push(Mark { role: Role::Side, ..mark });
                return track;
            }
            () if runs_on(&track.last, &value) => return self.run_on(part, claim, has_more),
            () if let Some(remark) = self.loose_percentage(&track.last, &value) => {
                Mark::ok(Role::Side, "").remarking(remark)
            }
            () if let Some([count]) = value.as_function(Function::Percent)
                && let Some(mark) = self.try_rounding(&track.last, count) =>
            {
                Mark { role: Role::Side, ..mark }
            }
            () if self.is_an_estimate(&track.last, &value) => Mark::unchecked(),
            () if self.is_an_equation(&track.last, &value) => self.mark_side_equation(&track.last, &value),
            () if judgement.verdict != Verdict::Wrong => Mark::unchecked(),
            () if self.holds_for_positive_letters(&track.last, &value) => {
                Mark::ok(Role::Side, "This holds provided that its letters are positive.")
            }
            () if self.may_fail(&track.last, has_more) => self.failed_check(),
            () if value.has_variables() && (CONDITIONAL.has_any(&claim.words) || self.has_condition()) => {
                Mark::unchecked()
            }
            () => {
                self.side_statement = Some(equality(equal_parts(&claim.maths)));
                self.refute_side(&track.last, &value, judgement.within_line())
            }
        };
        self.push(mark);
        track.name.iter().for_each(|name| self.names.state(name, &value));
        Track { last: value, ..track }
    }
}
