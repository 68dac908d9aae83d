//! Sets of real numbers, such as a domain or a range, as intervals with exact ends.

use longhand_engine::{Outcome, STUCK};
use longhand_equations::equations::Region;
use longhand_syntax::*;

use crate::exact::solved;
use crate::floats::size;

/// An end may be infinite, and both may be the same number.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub ends: [Expr; 2],
    pub is_closed: [bool; 2],
}

/// From left to right, and apart from each other.
#[derive(Clone, Debug, PartialEq)]
pub struct Spans(pub Vec<Span>);

impl Span {
    pub fn infinity(is_negative: bool) -> Expr {
        signed(is_negative, Constant::Infinity)
    }

    pub fn statement(&self, letter: &Expr) -> Expr {
        let below = |side: usize| if self.is_closed[side] { Relation::LessOrEqual } else { Relation::Less };
        let [low, high] = &self.ends;
        match self.sizes().map(f64::is_finite) {
            [true, true] if low == high => equation(letter, low),
            [true, true] => chain(low, below(0), letter, below(1), high),
            [true, false] => relation(letter, below(0).reversed(), low),
            [false, true] => relation(letter, below(1), high),
            [false, false] => Word::AllReals.into(),
        }
    }

    pub fn sizes(&self) -> [f64; 2] {
        self.ends.each_ref().map(size)
    }

    /// Some number inside it.
    pub fn middle(&self) -> f64 {
        match self.sizes() {
            [low, high] if low.is_finite() && high.is_finite() => low + (high - low) * 0.4142,
            [low, _] if low.is_finite() => low + 1.1,
            [_, high] if high.is_finite() => high - 1.1,
            _ => 0.37,
        }
    }

    pub fn value(&self) -> Value {
        match &self.ends {
            [low, high] if low == high => Value::joined(Joint::Set, [low.clone()]),
            _ => Value::Interval { ends: self.ends.clone(), is_closed: self.is_closed },
        }
    }
}

impl Spans {
    /// Where a statement holds that only compares the letter with numbers.
    pub fn of(statement: &Expr, letter: &Expr) -> Option<Self> {
        let region = Region::of_bounds(statement, letter)?;
        let span = |(low, high)| {
            let end = |end: Option<(&Expr, bool)>, is_low| {
                end.map_or((Span::infinity(is_low), false), |(at, is_closed)| (at.clone(), is_closed))
            };
            let (low, high) = (end(low, true), end(high, false));
            Span { ends: [low.0, high.0], is_closed: [low.1, high.1] }
        };
        Some(Self(region.intervals().into_iter().map(span).collect()))
    }

    pub fn union(spans: &[Span], letter: &Expr) -> Option<Self> {
        Self::of(&any_of(spans.iter().map(|span| span.statement(letter))), letter)
    }

    /// An answer, whether it is inequalities in any one letter, or intervals.
    pub fn read(value: &Value, letter: &Expr) -> Option<Self> {
        if let Some(statement) = value.as_statement() {
            let own = statement.variables().first().map_or(letter.clone(), |name| variable(name));
            let is_bounds = statement.variables().len() < 2
                && longhand_algebra::solutions::relations(statement)
                    .iter()
                    .all(|link| link.args().iter().all(|side| *side == own || !side.has_variables()));
            return Self::of(&statement.substitute(&own, letter), letter).filter(|_| is_bounds);
        }
        let span = |value: &Value| match value {
            Value::Interval { ends, is_closed } => Some(Span { ends: ends.clone(), is_closed: *is_closed }),
            Value::Point(_) => Some(Span { ends: value.as_point()?.clone(), is_closed: [false; 2] }),
            _ => {
                let only = value.as_joined(Joint::Set)?.first()?.as_expression()?;
                Some(Span { ends: [only.clone(), only.clone()], is_closed: [true; 2] })
            }
        };
        let pieces =
            value.as_joined(Joint::Union).or(value.as_joined(Joint::List)).unwrap_or(std::slice::from_ref(value));
        let spans: Vec<Span> = pieces.iter().map(span).collect::<Option<_>>()?;
        Self::union(&spans, letter).filter(|_| spans.iter().all(|span| span.sizes()[0] <= span.sizes()[1]))
    }

    pub fn statement(&self, letter: &Expr) -> Expr {
        let plain = any_of(self.0.iter().map(|span| span.statement(letter)));
        Region::of_bounds(&plain, letter).map_or(plain, |region| region.write(letter))
    }

    pub fn intervals(&self) -> Value {
        match &self.0[..] {
            [] => "none".into(),
            [only] => only.value(),
            several => Value::joined(Joint::Union, several.iter().map(Span::value)),
        }
    }

    pub fn complement(&self) -> Self {
        let (mut gaps, mut from) = (Vec::new(), (Span::infinity(true), false));
        for Span { ends: [low, high], is_closed } in &self.0 {
            gaps.extend(
                size(low).is_finite().then(|| Span { ends: [from.0, low.clone()], is_closed: [from.1, !is_closed[0]] }),
            );
            from = (high.clone(), !is_closed[1]);
        }
        gaps.extend(
            (size(&from.0) < f64::INFINITY)
                .then(|| Span { ends: [from.0, Span::infinity(false)], is_closed: [from.1, false] }),
        );
        Self(gaps)
    }

    pub fn contains(&self, place: f64) -> bool {
        self.0.iter().any(|span| {
            let [low, high] = span.sizes();
            match [low, high].map(|end| crate::floats::is_near(end, place)) {
                [false, false] => low < place && place < high,
                [is_low, is_high] => is_low && span.is_closed[0] || is_high && span.is_closed[1],
            }
        })
    }

    /// Each finite end, once.
    pub fn ends(&self) -> Vec<Expr> {
        let mut ends: Vec<Expr> = self.0.iter().flat_map(|span| span.ends.clone()).collect();
        ends.retain(|end| size(end).is_finite());
        ends.dedup();
        ends
    }
}

pub fn spans_where(statement: &Expr, letter: &Expr) -> Outcome<Spans> {
    let line = if statement.contains(letter) { solved(statement, letter)? } else { statement.clone() };
    Spans::of(&line, letter).ok_or(STUCK)
}
