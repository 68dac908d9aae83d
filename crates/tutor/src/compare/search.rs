//! Looks for values at which some statements are true and others false.
//!
//! All the letters but one are fixed, and the number line is surveyed for the last. One example is kept of each
//! pattern of truths that turns up.

use longhand_algebra::budget;
use longhand_algebra::number::ratio;
use longhand_algebra::solutions::{Place, relations, scan, split_signs, survey};
use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_syntax::{Constant, Expr, Op, Order, Rational, all_of, integer, minus, rational, variable};

use super::Trial;
use super::elimination::{pinned_values, roots};
use super::trial::{easy_values, is_blurred, short_decimal};
use longhand_engine::Givens;

/// How many number lines are surveyed for each choice of the letter that is left free.
const MOST_SURVEYS: usize = 90;
/// Beyond this, a root of a wave that is found by scanning is too coarse to hold against a student.
const FURTHEST_SCANNED_ROOT: f64 = 1e4;
/// No two of these add or multiply to a third, so they do not make a formula degenerate by accident.
const UNRELATED_VALUES: [i32; 8] = [2, 3, 7, 13, 29, 47, 71, 101];
/// Added to those for the letters of a formula, where a small value could make a part such as `y - 2` vanish.
const AWAY_FROM_SMALL: i32 = 15;

#[derive(Default)]
pub(crate) struct Findings {
    examples: Vec<(Vec<bool>, Trial)>,
    /// Whether a pattern may have been missed for want of a decision.
    pub has_doubts: bool,
    /// Whether every pattern was found, exactly.
    pub is_exhaustive: bool,
}

impl Findings {
    /// An example at which the first statements have these truths, exact if there is such a one.
    pub fn example(&self, truths: &[bool]) -> Option<&Trial> {
        let fitting = self.examples.iter().filter(|(pattern, _)| pattern.starts_with(truths));
        fitting.map(|(_, trial)| trial).min_by_key(|trial| trial.is_rounded)
    }

    fn wants(&self, truths: &[bool]) -> bool {
        self.example(truths).is_none_or(|trial| trial.is_rounded)
    }
}

struct Search<'a> {
    /// The last is what is assumed, and has to be true.
    statements: Vec<Expr>,
    complex: bool,
    /// The letter that a formula is being solved for. The others then stand for numbers that are nothing special.
    subject: Option<&'a Expr>,
    surveys_left: usize,
    found: Findings,
}

pub(crate) fn explore(statements: &[&Expr], subject: Option<&Expr>, givens: &Givens) -> Findings {
    let statements: Vec<Expr> =
        statements.iter().copied().chain([&all_of(&givens.assumptions)]).map(split_signs).collect();
    let mut letters: Vec<Expr> = all_of(&statements).variables().iter().map(|name| variable(name)).collect();
    let subject = subject.filter(|subject| letters.contains(subject));
    let mut search =
        Search { statements, complex: givens.complex, subject, surveys_left: 0, found: Findings::default() };
    search.found.is_exhaustive = letters.len() <= 1 && !givens.complex;
    if letters.is_empty() {
        search.found.has_doubts = !search.try_out(Trial::default());
    }
    for _ in 0..letters.len() {
        if subject.is_none_or(|subject| letters.last() == Some(subject)) {
            search.surveys_left = MOST_SURVEYS;
            search.fix(&letters, &Trial::default());
        }
        letters.rotate_right(1);
    }
    search.found.has_doubts |= budget::is_spent() || givens.complex;
    search.found
}

impl Search<'_> {
    fn fix(&mut self, letters: &[Expr], fixed: &Trial) {
        // A solution of the problem that has been lost settles the matter.
        let is_settled = !self.found.wants(&[true, false, true]) && !self.found.wants(&[false, true]);
        if self.surveys_left == 0 || budget::is_spent() || is_settled {
            return;
        }
        let lines: Vec<Expr> = self.statements.iter().map(|statement| fixed.put_into(statement)).collect();
        let [letter, rest @ ..] = letters else { return };
        if rest.is_empty() {
            self.surveys_left -= 1;
            return self.survey(&lines, letter, fixed);
        }
        let mut values = Vec::new();
        for line in lines.iter().filter(|_| self.subject.is_none()) {
            let pinned = pinned_values(line, letter);
            self.found.has_doubts |= pinned.is_none();
            values.extend(pinned.into_iter().flatten());
        }
        let unrelated =
            UNRELATED_VALUES[fixed.values.len() % UNRELATED_VALUES.len()] + self.subject.map_or(0, |_| AWAY_FROM_SMALL);
        values.push(integer(unrelated));
        if self.subject.is_some() {
            values.extend([integer(-unrelated), rational(&ratio(1, (unrelated + 2).into()))]);
        } else {
            let count = [16, 5, 2].get(letters.len() + fixed.values.len() - 2).copied().unwrap_or(1);
            values.extend([0, -1, 1, -2, 3].map(integer).into_iter().chain(easy_values().skip(9)).take(count));
        }
        for (index, value) in values.iter().enumerate() {
            if !values[..index].contains(value) {
                self.fix(rest, &fixed.with(letter, value.clone()));
            }
        }
    }

    fn survey(&mut self, lines: &[Expr], letter: &Expr, fixed: &Trial) {
        let Some(name) = letter.as_variable() else { return };
        if self.complex {
            let values = named_values(lines, letter, true).into_iter().chain(easy_values().take(9));
            return values.for_each(|value| _ = self.try_out(fixed.with(letter, value)));
        }
        let surveyed = survey(lines, name);
        self.found.is_exhaustive &= surveyed.is_exact;
        let is_near = |place: &&Place| !lines.iter().any(Expr::has_trig) || place.x.abs() < FURTHEST_SCANNED_ROOT;
        self.found.has_doubts |= surveyed.places.iter().filter(is_near).any(|place| place.truths.contains(&None));
        let patterns: Vec<Vec<bool>> = surveyed.places.iter().filter_map(|place| pattern(&place.truths)).collect();
        let is_done = |found: &Findings| !patterns.iter().any(|truths| found.wants(truths));
        if is_done(&self.found) {
            return;
        }
        // The exact survey says only roughly where its places are.
        let scanned = std::cell::LazyCell::new(|| {
            let mut places = scan(lines, name);
            places.order_by(|a, b| (a.x - 1.0).abs().total_cmp(&(b.x - 1.0).abs()));
            places
        });
        let later = std::iter::once(()).flat_map(|()| named_values(lines, letter, false));
        let last = std::iter::once(()).flat_map(|()| scanned.iter().flat_map(|place| tidy_values(place.x)));
        for value in easy_values().take(9).chain(later).chain(easy_values().skip(9)).chain(last) {
            self.try_out(fixed.with(letter, value));
            if is_done(&self.found) || budget::is_spent() {
                break;
            }
        }
        for place in surveyed.places.iter() {
            let Some(truths) = pattern(&place.truths).filter(|truths| self.found.example(truths).is_none()) else {
                continue;
            };
            let closer = scanned.iter().find(|other| other.truths == place.truths).unwrap_or(place);
            let x = Rational::from_float(closer.x).filter(|_| is_near(&closer));
            let trial = x.map(|x| Trial { is_rounded: true, ..fixed.with(letter, short_decimal(&x, 6)) });
            match trial.filter(|trial| !lines.iter().any(|line| is_blurred(&trial.put_into(line)))) {
                Some(trial) => self.found.examples.push((truths, trial)),
                None => self.found.has_doubts = true,
            }
        }
    }

    /// Says whether every statement could be decided.
    fn try_out(&mut self, trial: Trial) -> bool {
        let truths: Vec<_> = self.statements.iter().map(|statement| trial.holds(statement, self.complex)).collect();
        if let Some(truths) = pattern(&truths).filter(|truths| self.found.wants(truths)) {
            self.found.examples.push((truths, trial));
        }
        !truths.contains(&None)
    }
}

/// The truths, if they are all decided and what is assumed is true.
fn pattern(truths: &[Option<bool>]) -> Option<Vec<bool>> {
    let (assumed, own) = truths.split_last()?;
    own.iter().copied().collect::<Option<_>>().filter(|_| *assumed == Some(true))
}

/// The values that the lines name, as in `x = ln(2)`, and the roots of those that are polynomials.
fn named_values(lines: &[Expr], letter: &Expr, complex: bool) -> Vec<Expr> {
    let values_in = |relation: Expr| match relation.args() {
        [own, value] | [value, own] if own == letter && !value.has_variables() => {
            Some(vec![Trial::default().exact_value(value).map_or_else(|| value.clone(), |value| rational(&value))])
        }
        [left, right] => {
            let top = Ring::of(std::slice::from_ref(letter)).ratio(&minus(left, right))?.top;
            top.coefficients(0).and_then(|_| roots(&top, complex))
        }
        _ => None,
    };
    let is_finite = |value: &Expr| !value.any(&|node| node.is(Op::Constant(Constant::Infinity)));
    lines.iter().flat_map(relations).filter_map(values_in).flatten().filter(is_finite).collect()
}

/// Whole numbers, simple fractions and fractions of pi that `x` may be, or be next to.
fn tidy_values(x: f64) -> Vec<Expr> {
    let as_fraction = |x: f64| {
        let is_whole = |bottom: &i32| (x * f64::from(*bottom) - (x * f64::from(*bottom)).round()).abs() < 1e-6;
        (1..=100).find(is_whole).map(|bottom| ratio((x * f64::from(bottom)).round() as i64, bottom.into()))
    };
    if x.abs() > FURTHEST_SCANNED_ROOT {
        return Vec::from_iter((x.abs() < 1e12).then(|| integer(x.round() as i64)));
    }
    let of_pi = |coefficient| Term::of(&Constant::Pi.into()).with_coefficient(coefficient).write(Numerals::Fractions);
    let exact = as_fraction(x).map(|value| rational(&value)).or(as_fraction(x / std::f64::consts::PI).map(of_pi));
    let near = |figures| Rational::from_float(x).map(|x| short_decimal(&x, figures));
    [exact, near(2).filter(|_| x.abs() < 100.0)].into_iter().flatten().collect()
}
