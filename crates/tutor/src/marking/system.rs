//! A system with a few solutions. A line follows from it if it holds at each of them, and it is solved once every
//! value has been found, in whatever order.

use longhand_algebra::linear::is_in_span;
use longhand_algebra::solutions::{cases, relations};
use longhand_algebra::view::{Ring, is_number};
use longhand_engine::say;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, equation, minus, variable};

use super::{Awaited, Mark, Marker};
use crate::compare::{Judgement, Trial, compare_values};
use crate::finished::is_tidy;
use crate::sheet::Sheet;
use crate::written::{Claim, equal_parts};

#[derive(Clone, Default)]
pub(crate) struct System {
    solutions: Vec<Trial>,
    /// Which of them a case has been opened for.
    is_taken_up: Vec<bool>,
    /// Each value that has been given to a letter, rightly and in its simplest form.
    found: Vec<[Expr; 2]>,
    labelled: Vec<(usize, Expr)>,
    /// The problem's equations, and the right ones since.
    equations: Vec<Expr>,
    /// What the last combination of labelled equations comes to.
    combined: Option<Expr>,
}

impl System {
    pub fn new(sheet: &Sheet) -> Self {
        let equations: Vec<Expr> =
            sheet.start.listed(Op::And).iter().filter(|part| part.as_equation().is_some()).cloned().collect();
        let point = |case: &Vec<Expr>| {
            let value = |part: &Expr| {
                part.as_equation().filter(|[_, value]| !value.has_variables()).map(|pair| pair.clone().into())
            };
            let values: Vec<(Expr, Expr)> = case.iter().map(value).collect::<Option<_>>()?;
            (values.len() == sheet.start.variables().len()).then_some(Trial { values, is_rounded: false })
        };
        let answer = sheet.answer().filter(|_| sheet.is_system()).and_then(cases);
        let solutions: Vec<Trial> = answer.and_then(|all| all.iter().map(point).collect()).unwrap_or_default();
        let labelled = (1..).zip(equations.clone()).collect();
        let is_given = |[letter, value]: &&[Expr; 2]| letter.as_variable().is_some() && is_number(value);
        let found = equations.iter().filter_map(Expr::as_equation).filter(is_given).cloned().collect();
        Self { found, is_taken_up: vec![false; solutions.len()], solutions, labelled, equations, ..Self::default() }
    }

    pub fn is_solved_by_points(&self) -> bool {
        !self.solutions.is_empty()
    }

    /// Each letter and value that is still to be found, with the solution that it belongs to.
    pub fn missing<'a>(&'a self, sheet: &'a Sheet) -> impl Iterator<Item = (&'a Expr, &'a Trial)> {
        let values =
            self.solutions.iter().flat_map(|solution| solution.values.iter().map(move |pair| (pair, solution)));
        values
            .filter(|((letter, value), _)| !self.has_found(letter, value, sheet))
            .map(|((letter, _), solution)| (letter, solution))
    }

    pub fn has_found(&self, letter: &Expr, value: &Expr, sheet: &Sheet) -> bool {
        self.found.iter().any(|[own, found]| own == letter && compare_values(value, found, sheet).is_ok())
    }

    pub fn find(&mut self, letter: &Expr, value: &Expr) {
        self.found.push([letter.clone(), value.clone()]);
    }

    pub fn equations(&self) -> &[Expr] {
        &self.equations
    }
}

impl Marker {
    /// `(1) + (2)` or `3 × (1)`.
    pub(super) fn combine(&mut self, claim: &Claim, has_result: bool) {
        let labelled = |node: &Expr| {
            let number: usize = node.as_variable()?.strip_prefix("E_")?.parse().ok()?;
            self.system.labelled.iter().rfind(|(own, _)| *own == number)?.1.as_equation()
        };
        let side = |at: usize| claim.maths.replace(&|node| labelled(node).map(|sides| sides[at].clone()));
        let combined =
            Some(equation(side(0), side(1))).filter(|line| self.names.unexplained(line, &self.sheet).is_empty());
        if claim.maths.as_variable().is_none() {
            self.methods.push("elimination");
        }
        if !has_result {
            self.push(match &combined {
                Some(_) => Mark::ok(Role::Side, "This can be done. Now write the equation that it gives."),
                None => Judgement::new(
                    Verdict::Unknown,
                    "I don't know which equation one of these numbers means. Write the number beside it.",
                )
                .into(),
            });
        }
        self.system.combined = combined;
    }

    pub(super) fn label(&mut self, line: &Expr, claim: &Claim) {
        self.system.labelled.extend(claim.label.map(|number| (number, line.clone())));
    }

    pub(super) fn step_in_system(&mut self, line: &Expr, claim: &Claim) {
        let (combined, givens) = (self.system.combined.take(), self.sheet.givens());
        let plain = givens.spelled_out(line);
        let truths = |line: &Expr| -> Option<Vec<bool>> {
            let is_tried =
                |solution: &Trial| self.supposed.iter().all(|one| solution.holds(one, givens.complex) != Some(false));
            let any_is_tried = self.system.solutions.iter().any(is_tried);
            self.system
                .solutions
                .iter()
                .map(|solution| Some(solution.holds(line, givens.complex)? && (is_tried(solution) || !any_is_tried)))
                .collect()
        };
        let Some(holds) = truths(&plain) else { return self.step(line, claim) };
        let is_stray = |branch: &Expr| truths(branch).is_some_and(|holds| !holds.contains(&true));
        let has_stray = plain.is(Op::Or) && plain.args().iter().any(is_stray);
        let is_everywhere =
            self.system.solutions.iter().all(|solution| solution.holds(&plain, givens.complex) == Some(true));
        if !is_everywhere && (!holds.contains(&true) || has_stray) {
            return self.slip_in_system(line, claim, combined);
        }
        let was_astray = self.is_astray();
        let slipped = std::mem::replace(&mut self.source, self.sheet.start.clone());
        let is_after_slip =
            self.marks.iter().rfind(|mark| mark.role != Role::Comment).is_some_and(|mark| mark.judgement.is_faulty());
        let is_another = claim.label.is_some() || combined.is_some() || self.system.equations.contains(line);
        let is_correction = was_astray && is_after_slip && !is_another && self.above.variables() == line.variables();
        let before = if is_correction {
            self.slips.drain(..).next().map_or(self.above.clone(), |before| before.above)
        } else {
            self.above.clone()
        };
        let is_whole = |line: &Expr| line.is(Op::And) && line.args().len() >= self.sheet.start.variables().len();
        let is_first_part = is_whole(&before)
            && !is_whole(line)
            && !line.listed(Op::Or).iter().all(is_whole)
            && !self.reached.iter().any(|own| !is_whole(&own.maths));
        let says = say!("This is one case. Go on to the rest as well.");
        let mark = match () {
            () if is_correction => Mark::correction(),
            () if !is_everywhere
                && (claim.is_case
                    || !self.supposed.is_empty()
                    || !self.is_firm(claim)
                    || super::cases::plain_cases(&self.above).iter().any(|(case, _)| case == line)) =>
            {
                Mark::ok(Role::Case, "")
            }
            () if !is_everywhere => {
                let lost = self
                    .system
                    .solutions
                    .iter()
                    .zip(&holds)
                    .find(|(_, holds)| !**holds)
                    .map(|(solution, _)| solution.clone());
                let evidence = say!(
                    "With {stated}, the problem's equations are true but yours is not.",
                    stated = lost.clone().unwrap_or_default().stated()
                );
                let judgement = Judgement { lost, has_kept_some: true, ..Judgement::new(Verdict::Wrong, evidence) };
                let diagnosis = self.diagnose(&self.above, line, &judgement);
                Mark { diagnosis, ..judgement.into() }.unless(Awaited::OtherCases, Role::Case, says, true)
            }
            () if has_stray && !self.is_within(line, &self.above)
                || is_first_part && claim.label.is_none() && combined.is_none() && !self.written.has_words =>
            {
                let says = if has_stray {
                    "No solution is lost, but one of these does not solve the problem."
                } else {
                    "This follows from the problem. You will need the rest of it as well."
                };
                Mark {
                    role: if has_stray { Role::Step } else { Role::Case },
                    ..Judgement::new(Verdict::Widened, says).into()
                }
            }
            () if self.system.equations.contains(line) && claim.label.is_none() => {
                Mark::ok(Role::Idle, "This is true: it copies out an equation.")
            }
            () => Mark::ok(Role::Step, ""),
        };
        // A right line from the problem's own equations does not undo a slip that other lines still rest on.
        let slips = std::mem::take(&mut self.slips);
        self.advance(line, mark);
        if !slips.is_empty() {
            (self.slips, self.source) = (slips, slipped);
        }
        self.label(line, claim);
        self.system.equations.extend(
            relations(line)
                .into_iter()
                .filter(|link| is_everywhere && !line.is(Op::Or) && link.as_equation().is_some()),
        );
        self.note_values(line, has_stray);
        if !is_everywhere {
            self.system.is_taken_up.iter_mut().zip(holds).for_each(|(is_taken_up, holds)| *is_taken_up |= holds);
        }
        if self.system.is_taken_up.iter().all(|is_taken_up| *is_taken_up)
            || self.system.missing(&self.sheet).next().is_none()
        {
            self.settle(Awaited::OtherCases);
        }
    }

    fn note_values(&mut self, line: &Expr, has_stray: bool) {
        let tried = self.supposed.clone();
        let links = cases(&self.with_chains_closed(line)).unwrap_or_default().concat();
        for link in links.iter().chain(&tried).filter(|_| !has_stray || line.variables().len() == 1) {
            if let [letter, value] = equal_parts(link)
                && let (letter, value) = if self.sheet.has_letter(letter) { (letter, value) } else { (value, letter) }
                && self.sheet.has_letter(letter)
                && !value.has_variables()
                && (is_tidy(value, &self.sheet) || self.is_rounded(value))
            {
                self.system.found.push([letter.clone(), value.clone()]);
            }
        }
    }

    pub fn is_rounded(&self, value: &Expr) -> bool {
        self.roundings.iter().any(|[exact, _]| exact == value)
    }

    fn slip_in_system(&mut self, line: &Expr, claim: &Claim, combined: Option<Expr>) {
        let is_combined = combined.as_ref().is_some_and(|combined| self.is_in_span(line, &[combined]));
        let is_tried = !self.supposed.is_empty() && self.is_astray();
        let judgement = self.compare_statement(&self.above, line, &self.source);
        if self.is_astray() && (is_combined || is_tried || judgement.is_ok() || self.follows_from_slip(line)) {
            self.label(line, claim);
            self.slipped_equations.push(line.clone());
            return self.advance(line, Mark::ok(Role::Step, ""));
        }
        if !self.is_firm(claim) || line.is_inequality() || self.may_fail(line, false) && self.is_checking {
            return self.push(Mark::unchecked());
        }
        let from = combined.clone().or_else(|| {
            let fewer = |own: &&Expr| own.variables() == line.variables();
            [&self.above].into_iter().chain(self.system.equations.iter().rev()).find(fewer).cloned()
        });
        let close = from
            .map(|from| (self.compare_statement(&from, line, &from), from))
            .filter(|(own, _)| own.verdict == Verdict::Wrong);
        self.label(line, claim);
        let failing = self
            .system
            .solutions
            .iter()
            .find(|solution| solution.holds(line, false) != Some(true))
            .cloned()
            .unwrap_or_default();
        let mut judgement = match close {
            Some((own, from)) if from == self.above => own,
            _ if judgement.verdict == Verdict::Wrong && self.above == self.sheet.start => judgement,
            _ => Judgement::new(
                Verdict::Wrong,
                say!("With {stated}, the problem's equations are true but yours is not.", stated = failing.stated()),
            ),
        };
        if let Some(combined) = combined.filter(|_| !is_combined) {
            judgement.evidence = say!("Work that combination out again, from {combined}.", combined);
        }
        self.refute(line, judgement);
    }

    /// Whether it comes of a wrong equation, and one fewer of the right ones than would fix every letter.
    fn follows_from_slip(&self, line: &Expr) -> bool {
        let count = self.sheet.start.variables().len();
        let known: Vec<&Expr> = self.system.equations.iter().chain(&self.slipped_equations).take(12).collect();
        let each = relations(&self.with_chains_closed(line));
        let follows = |link: &Expr| {
            self.slipped_equations.iter().rev().take(3).any(|slipped| {
                let with = |others: &[&Expr]| self.is_in_span(link, &[&[slipped], others].concat());
                with(&[])
                    || known
                        .iter()
                        .any(|first| with(&[first]) || count > 2 && known.iter().any(|second| with(&[first, second])))
            })
        };
        !each.is_empty() && each.iter().all(follows)
    }

    pub(super) fn is_multiple_of_an_equation(&self, line: &Expr) -> bool {
        self.sheet.is_system() && self.system.equations.iter().any(|own| self.is_in_span(line, &[own]))
    }

    /// Whether the line is a sum of multiples of these equations, which do not contradict each other.
    fn is_in_span(&self, line: &Expr, equations: &[&Expr]) -> bool {
        let mut ring = Ring::of(&self.sheet.start.variables().iter().map(|name| variable(name)).collect::<Vec<_>>());
        let mut gap = |line: &Expr| line.as_equation().and_then(|[left, right]| ring.poly(&minus(left, right)));
        let rows: Option<Vec<_>> = equations.iter().map(|equation| gap(equation)).collect();
        gap(line).zip(rows).is_some_and(|(goal, rows)| {
            is_in_span(&goal, &rows) && !is_in_span(&longhand_algebra::poly::Poly::one(), &rows)
        })
    }
}
