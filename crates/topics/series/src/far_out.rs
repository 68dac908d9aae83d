//! What a term does as its letter grows: its sign, its limit, and inequalities that hold from some place on.

use longhand_algebra::analysis::{self, Extended};
use longhand_algebra::numeric::Point;
use longhand_algebra::view::Ring;
use longhand_algebra::{Fault, budget};
use longhand_calculus::OnBoard;
use longhand_engine::Givens;
use longhand_objects::prelude::*;

use crate::factors::{Factors, has_factorial, with_plain_factorials};
use crate::index::*;

/// What one try at a limit, an integral or an inequality may cost, so that there is room to try another way.
pub const TRIAL_BUDGET: i64 = 250_000;
/// How many terms an inequality is tried on, to find where it starts to hold.
const PLACES_SCANNED: i64 = 120;

/// A letter that counts up from a whole number.
#[derive(Clone)]
pub struct Counter {
    pub n: Expr,
    pub from: i64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Signs {
    /// The same from some place on.
    Steady,
    Alternating,
    Irregular,
}

/// Runs a plan within `TRIAL_BUDGET`, and leaves no trace of it if it fails.
pub fn try_to<T>(board: &mut Board<'_>, plan: impl FnOnce(&mut Board<'_>) -> Outcome<T>) -> Outcome<Option<T>> {
    let mut found = None;
    board.attempt(|board| {
        let within = || plan(board).ok().filter(|_| !budget::is_spent());
        found = budget::limited(TRIAL_BUDGET, within);
        found.as_ref().map(drop).ok_or(STUCK)
    })?;
    Ok(found)
}

/// The short fraction that a float is.
pub fn as_fraction(value: f64) -> Option<Expr> {
    let fits = |bottom: &i64| (value * *bottom as f64 - (value * *bottom as f64).round()).abs() < 1e-10;
    let bottom = (1..=1000).find(fits).filter(|_| value.abs() < 1e6 && (value == 0.0 || value.abs() > 1e-4))?;
    Some(rational(&Rational::of((value * bottom as f64).round() as i64, bottom)))
}

impl Counter {
    pub fn name(&self) -> Name {
        self.n.to_string().into()
    }

    pub fn series(&self, term: &Expr) -> Expr {
        sigma(term, &self.n, integer(self.from), infinity())
    }

    pub fn limit_line(&self, term: &Expr) -> Expr {
        limit_of(term, &self.n, &infinity(), Side::Both)
    }

    /// The limit with no working, to plan by. It is NaN if there is none.
    pub fn far(&self, term: &Expr) -> Option<f64> {
        let limit = analysis::limit_of_sequence(term, &self.name()).ok()?;
        Some(if matches!(limit, Extended::Finite(own) if own.may_be_zero()) { 0.0 } else { limit.to_f64() })
    }

    /// Whether it has a wave or a sign that repeats.
    pub fn swings(&self, term: &Expr) -> bool {
        let has_cycle = !analysis::branches(term, &self.name()).is_ok_and(|all| all == [term.clone()]);
        has_cycle || !analysis::waves(term, &self.name()).is_empty()
    }

    fn is_positive(&self, term: &Expr) -> Option<bool> {
        self.far(&fraction(term, abs(term))).filter(|own| is_near(own.abs(), 1.0)).map(|own| own > 0.0)
    }

    /// How its signs go, and the term without them. An irregular term keeps its waves.
    pub fn signs_and_size(&self, term: &Expr) -> (Signs, Expr) {
        let (mut factors, mut alternates) = (Factors::of(term), false);
        for [base, exponent] in &mut factors.powers {
            let cycle = |own: &Expr| analysis::branches(own, &self.name()).unwrap_or_default();
            let slope = as_linear(exponent, &self.n).and_then(|[_, slope]| whole(&slope)).filter(|slope| *slope != 0);
            if let (Some(slope), true) = (slope, size(base) < 0.0) {
                (*base, alternates) = (neat(&negative(&*base)), alternates ^ (slope % 2 != 0));
            } else if let ([even, odd], Some(count)) = (&cycle(base)[..], whole(exponent))
                && whole(&product([even, odd])) == Some(-1)
            {
                (*base, alternates) = (1.into(), alternates ^ (count % 2 != 0));
            }
        }
        let has_changed = factors.is_negative || factors.powers != Factors::of(term).powers;
        factors.powers.retain(|[base, _]| *base != 1.into());
        let size = if has_changed { Factors { is_negative: false, ..factors }.write() } else { term.clone() };
        match self.is_positive(&size).filter(|_| !self.swings(&size)) {
            None => (Signs::Irregular, size),
            Some(is_positive) => (
                if alternates { Signs::Alternating } else { Signs::Steady },
                if is_positive { size } else { neat(&negative(size)) },
            ),
        }
    }

    /// The limit of a formula with no cycle, with its working. The result may be infinite, or "does not exist".
    pub fn limit(&self, board: &mut Board<'_>, says: impl Into<Sentence>, term: &Expr) -> Outcome<Expr> {
        let (says, line) = (says.into(), self.limit_line(term));
        if !term.contains(&self.n) {
            return board.value(says, "", term);
        }
        if !has_factorial(term)
            && let Some(limit) = try_to(board, |board| board.calculate(says.clone(), &line))?
        {
            return Ok(limit);
        }
        let limit = match self.far(term).filter(|own| !own.is_nan()).ok_or(STUCK)? {
            value if value.is_infinite() => signed(value < 0.0, infinity()),
            value => as_fraction(value).ok_or(STUCK)?,
        };
        let why = match has_factorial(term) {
            true => prose(
                "Compare the rates of growth: `n^n` outgrows `n!`, which outgrows every exponential, which outgrows every power.",
            ),
            false => say!("Keep only the leading term of each part."),
        };
        let step = Rewrite::new(board.rule, why, limit);
        board.aside(
            &line,
            |work| work.perform(step),
            |own| say!("{says}: {chain}.", says, chain = equation(&line, own)),
        )
    }

    /// Puts a step on the side that holds from this place on, if the checker can confirm it.
    fn step_from(
        &self,
        board: &mut Board<'_>,
        start: &Expr,
        from: i64,
        step: Rewrite,
        says: Sentence,
        confirm: &dyn Fn(&Givens) -> Verdict,
    ) -> Outcome {
        let bound = relation(&self.n, Relation::GreaterOrEqual, integer(from));
        let givens = Givens::new(start, false).posing(start).changed(|givens| givens.assumptions.push(bound.clone()));
        budget::limited(TRIAL_BUDGET / 2, || confirm(&givens).filter(|_| !budget::is_spent())).ok_or(STUCK)?;
        board.aside(start, |work| work.perform(step.provided([bound])), |_| says).map(drop)
    }

    /// Says that two formulas are the same at every place. They are compared at a few, if the checker cannot do so.
    pub fn rewrite(
        &self,
        board: &mut Board<'_>,
        says: Sentence,
        how: &'static str,
        [start, result]: [&Expr; 2],
    ) -> Outcome {
        let (step, from) = (Rewrite::new(board.rule, how, result), self.from.max(1));
        let confirm = |givens: &Givens| longhand_check::same_value(start, result, givens);
        if start != result && self.step_from(board, start, from, step, says.clone(), &confirm).is_ok() {
            return Ok(());
        }
        let agrees = |place: i64| is_near(float(&fraction(start, result), &[(&self.n, place as f64)]), 1.0);
        if (from + 2..from + 6).all(agrees) { board.remark(says) } else { Err(STUCK) }
    }

    /// Shows that `low <= high` from some place on, and gives that place.
    pub fn show_order(
        &self,
        board: &mut Board<'_>,
        says: impl Into<Sentence>,
        [low, high]: [&Expr; 2],
    ) -> Outcome<i64> {
        let (says, fact, start) = (says.into(), relation(low, Relation::LessOrEqual, high), self.from.max(1));
        let fails = |place: &i64| {
            let [low, high] = [low, high].map(|side| float(side, &[(&self.n, *place as f64)]));
            low > high + 1e-12 * high.abs() || *place < start + 3 && !(high - low).is_finite()
        };
        let from = (start..start + PLACES_SCANNED).rfind(fails).map_or(start, |place| place + 1);
        if from > start + PLACES_SCANNED / 2 {
            return Err(STUCK);
        }
        let bound = relation(&self.n, Relation::GreaterOrEqual, integer(from));
        let step = Rewrite::fact(board.rule, "Compare the two sides.", fact.clone());
        let worded = say!("{says}: {fact} for {bound}.", says, fact, bound);
        if self
            .step_from(board, &minus(high, low), from, step, worded, &|givens| longhand_check::is_true(&fact, givens))
            .is_err()
        {
            self.is_positive(&minus(high, low)).filter(|is_so| *is_so).ok_or(STUCK)?;
            board.remark(say!("{says}: {fact} once {n} is large enough.", says, fact, n = self.n))?;
        }
        Ok(from)
    }

    /// The limit of any sequence, with its working.
    pub fn limit_of_terms(&self, board: &mut Board<'_>, term: &Expr) -> Outcome<Expr> {
        self.limit_of_sequence(board, "Find the limit of the terms", term)
    }

    /// A limit that is the point of the question, so that its steps are the main ones.
    fn main_limit(&self, board: &mut Board<'_>, says: &'static str, term: &Expr) -> Outcome<Expr> {
        let in_full = |board: &mut Board<'_>| {
            board.write(say!("{says}.", says), &self.limit_line(term))?;
            board.work_out()
        };
        let found = if term.contains(&self.n) && !has_factorial(term) { try_to(board, in_full)? } else { None };
        found.map_or_else(|| self.limit(board, says, term), Ok)
    }

    /// Like `limit_of_terms`, with the words for a limit that needs no cases.
    pub fn limit_of_sequence(&self, board: &mut Board<'_>, says: &'static str, term: &Expr) -> Outcome<Expr> {
        let branches = analysis::branches(term, &self.name())?;
        if branches == [term.clone()] {
            let cancelled = Factors::of(term).with_factorials_opened().merged().write();
            if !has_factorial(term) || has_factorial(&cancelled) {
                return self.main_limit(board, says, term);
            }
            self.rewrite(
                board,
                say!("Cancel the factorials: {line}.", line = equation(term, &cancelled)),
                "Cancel.",
                [term, &cancelled],
            )?;
            return self.limit(board, "Find the limit", &cancelled);
        }
        if let (Signs::Alternating, size) = self.signs_and_size(term) {
            let limit = self.limit(board, "The signs alternate, so look at the size of the terms", &size)?;
            let fades = limit == 0.into();
            board.remark(if fades {
                "The sizes tend to 0, so the terms do too."
            } else {
                "The terms swing from one sign to the other and do not shrink to 0, so they have no limit."
            })?;
            return Ok(if fades { limit } else { Word::DoesNotExist.into() });
        }
        let mut limits: Vec<Expr> = Vec::new();
        for (place, branch) in branches.iter().enumerate() {
            let says = match (branches.len(), place) {
                (1, _) => say!("The part that repeats has one value at every whole number"),
                (2, 0) => say!("For even {n}", n = self.n),
                (2, _) => say!("For odd {n}", n = self.n),
                (length, _) => {
                    say!("When {n} leaves remainder {place} on division by {length}", n = self.n, place, length)
                }
            };
            limits.push(self.limit(board, says, &neat(branch))?);
            if limits[place].is_statement() {
                return Ok(limits.remove(place));
            }
            if limits[0] != limits[place] && !is_equal(&limits[0], &limits[place]) {
                board.remark("These differ, so the terms have no limit.")?;
                return Ok(Word::DoesNotExist.into());
            }
        }
        Ok(limits.remove(0))
    }

    /// Whether a limit, or "does not exist", is the sequence's.
    pub fn is_limit(&self, term: &Expr, claimed: &Value) -> Verdict {
        let own = match claimed.to_string().as_str() {
            "does not exist" => Extended::Unsettled,
            _ => Extended::of(claimed.as_expression()?, &Default::default()).ok()?,
        };
        tested(analysis::limit_of_sequence(term, &self.name()).ok()?.agrees_with(own)?)
    }

    /// Refuses a term that has no value at one of its first places, or where a polynomial below a bar is 0.
    pub fn require_values(&self, term: &Expr) -> Outcome {
        let below = |node: &Expr| Factors::of(node).split(|_, exponent| exponent.split_sign().0)[0].powers.clone();
        let bottoms: Vec<Expr> = term
            .nodes()
            .filter(|node| matches!(node.op(), Op::Fraction | Op::Power))
            .flat_map(below)
            .map(|[base, _]| base)
            .collect();
        let is_undefined = |place: &i64| {
            let is_zero_there = |bottom: &Expr| {
                float(bottom, &[(&self.n, *place as f64)]).abs() < 1e-6
                    && neat(&at(bottom, &self.n, *place)) == 0.into()
            };
            let lacks_value = || matches!(Point::default().value(&at(term, &self.n, *place)), Err(Fault::Undefined));
            bottoms.iter().any(is_zero_there) || *place < self.from + 3 && lacks_value()
        };
        let factors = bottoms
            .iter()
            .filter_map(|own| Ring::of(std::slice::from_ref(&self.n)).poly(own)?.factor().ok())
            .flat_map(|own| own.factors);
        let roots = factors.filter_map(|(factor, _)| match &factor.coefficients(0)?[..] {
            [constant, slope] => whole(&rational(&(-constant / slope))),
            _ => None,
        });
        match (self.from..self.from + PLACES_SCANNED)
            .chain(roots.filter(|place| *place >= self.from))
            .find(is_undefined)
        {
            Some(place) => Err(Stop::Undefined(say!(
                "The term has no value at {place}, so the series has to start later.",
                place = equation(&self.n, integer(place))
            ))),
            None => Ok(()),
        }
    }

    /// The term of `a_n = ...`, or a formula on its own, from the first place after which it always has a value.
    pub fn read(brief: &mut Brief) -> Option<(Self, Expr)> {
        let named = |value: &Value| {
            let [name, term] = value.as_maths()?.as_equation()?;
            subscript(name)
                .and_then(|(name, n, shift)| n.filter(|_| shift == 0 && name != "S"))
                .map(|n| (n, term.clone()))
        };
        let bare = |value: &Value| {
            let term = value.as_expression()?;
            let term = term
                .as_op(Op::Limit(Side::Both))
                .filter(|[_, _, to]| *to == infinity())
                .map_or(term, |[own, _, _]| own);
            Some((letters_of(term).pop().filter(|n| ["n", "k"].contains(&&*n.to_string()))?, term.clone()))
        };
        let (n, term) = brief.first(named).or_else(|| brief.first(bare))?;
        let is_bound = |value: &Value| {
            value
                .as_maths()?
                .as_relation()
                .filter(|own| *own.0 == n && own.1 == Relation::GreaterOrEqual)
                .and_then(|own| whole(own.2))
        };
        let first = || (1..4).rfind(|place| size(&at(&term, &n, *place)).is_nan()).map_or(1, |place| place + 1);
        let from = brief.first(is_bound).unwrap_or_else(first);
        (has_only(&term, &[&n]) && !term.has_operators() && !term.any(&Expr::is_calculus))
            .then(|| (Self { n, from }, with_plain_factorials(&term)))
    }
}
