//! Asymptotic series: the first few terms, largest first, and the size of what is left out.

use std::cmp::Ordering;

use longhand_syntax::{Expr, Function, Trig, apply, ln, power, variable};

use super::scale::Scale;
use crate::numeric::{Ball, Point};
use crate::{Fault, Result, budget};

const MOST_TERMS: usize = 10;

type Terms = Vec<(Ball, Scale)>;

#[derive(Clone, Debug, Default)]
pub(super) struct Series {
    pub terms: Terms,
    /// The rest is at most a constant times this; `None` if there is no rest.
    pub rest: Option<Scale>,
}

impl From<Ball> for Series {
    fn from(value: Ball) -> Self {
        Self::new(vec![(value, Scale::default())], None)
    }
}

impl Series {
    pub fn new(mut unsorted: Terms, mut rest: Option<Scale>) -> Self {
        budget::charge(unsorted.len());
        unsorted.retain(|(_, scale)| rest.as_ref().is_none_or(|rest| scale.compare(rest).is_gt()));
        let mut terms: Terms = Vec::new();
        for (coefficient, scale) in unsorted {
            match terms.binary_search_by(|(_, known)| scale.compare(known)) {
                Ok(index) => terms[index].0 = terms[index].0 + coefficient,
                Err(index) => terms.insert(index, (coefficient, scale)),
            }
        }
        terms.retain(|(coefficient, _)| !coefficient.may_be_zero());
        if terms.len() > MOST_TERMS {
            rest = terms.drain(MOST_TERMS..).next().map(|(_, scale)| scale);
        }
        Self { terms, rest }
    }

    pub fn number(value: f64) -> Self {
        Ball::exact(value).into()
    }

    /// Something of which only the size is known.
    pub fn bounded_by(scale: Scale) -> Self {
        Self { terms: Vec::new(), rest: Some(scale) }
    }

    /// `None` for zero.
    pub fn size(&self) -> Option<&Scale> {
        self.terms.first().map(|(_, scale)| scale).or(self.rest.as_ref())
    }

    pub fn sign(&self) -> Option<Ordering> {
        self.terms.first().map(|(coefficient, _)| coefficient.sign()).or(self.rest.is_none().then_some(Ordering::Equal))
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self::new([&self.terms[..], &other.terms[..]].concat(), larger(self.rest.clone(), other.rest.clone()))
    }

    pub fn negated(&self) -> Self {
        self.times(&Self::number(-1.0))
    }

    pub fn times(&self, other: &Self) -> Self {
        let pairs = self.terms.iter().flat_map(|own| other.terms.iter().map(move |other| (own, other)));
        let rest = |own: &Self, other: &Self| Some(own.rest.as_ref()?.times(other.size()?));
        let terms = pairs.map(|((a, first), (b, second))| (*a * *b, first.times(second))).collect();
        Self::new(terms, larger(rest(self, other), rest(other, self)))
    }

    /// The leading term `c s`, and the small series `d` for which this is `c s (1 + d)`.
    fn factored(&self) -> Result<(Ball, Scale, Self)> {
        let missing = if self.rest.is_none() { Fault::Undefined } else { Fault::Unknown };
        let ((coefficient, scale), others) = self.terms.split_first().ok_or(missing)?;
        let inverse = Self::new(vec![(coefficient.recip()?, scale.raised(-1.0))], None);
        Ok((*coefficient, scale.clone(), Self { terms: others.to_vec(), rest: self.rest.clone() }.times(&inverse)))
    }

    /// The terms that grow, the constant term and the series that fades. `None` if the rest does not fade.
    pub fn by_growth(&self) -> Option<(Terms, Ball, Self)> {
        let those = |growth| self.terms.iter().filter(move |(_, scale)| scale.growth() == growth).cloned();
        let constant = those(Ordering::Equal).next().map_or(Ball::exact(0.0), |(value, _)| value);
        let small = Self { terms: those(Ordering::Less).collect(), rest: self.rest.clone() };
        let fades = self.rest.as_ref().is_none_or(|rest| rest.growth().is_lt());
        fades.then(|| (those(Ordering::Greater).collect(), constant, small))
    }

    /// A power series of this one, which fades. `coefficient` is asked for each power in turn, from the 0th.
    fn inside(&self, mut coefficient: impl FnMut(f64) -> Result<Ball>) -> Result<Self> {
        let rest = self.size().map(|size| size.raised(MOST_TERMS as f64));
        let (mut total, mut power) = (Self { terms: Vec::new(), rest }, Self::number(1.0));
        for count in 0..MOST_TERMS {
            budget::spend(1)?;
            total = total.plus(&power.times(&coefficient(count as f64)?.into()));
            let next = power.times(self);
            power = Self::new(next.terms, larger(next.rest, total.rest.clone()));
        }
        Ok(total)
    }

    pub fn raised(&self, exponent: Ball) -> Result<Self> {
        if let Some(count) = exponent.as_integer().filter(|count| (1.0..=8.0).contains(count)) {
            return Ok((1..count as u32).fold(self.clone(), |so_far, _| so_far.times(self)));
        }
        if self.terms.is_empty() && exponent.sign().is_gt() {
            return Ok(Self { terms: Vec::new(), rest: self.rest.as_ref().map(|rest| rest.raised(exponent.re)) });
        }
        let (coefficient, scale, small) = self.factored()?;
        let mut binomial = Point::default()
            .with(&"a".into(), coefficient)
            .with(&"b".into(), exponent)
            .value(&power(variable("a"), variable("b")))?;
        let series = small.inside(|count| {
            let own = binomial;
            binomial = own * (exponent - Ball::exact(count)) * Ball::exact(count + 1.0).recip()?;
            Ok(own)
        })?;
        Ok(series.times(&Self::new(vec![(Ball::exact(1.0), scale.raised(exponent.re))], None)))
    }

    pub fn ln(&self) -> Result<Self> {
        let (coefficient, scale, small) = self.factored()?;
        let constant = of(ln, coefficient)?;
        let large = scale.ln().ok_or(Fault::Unknown)?.into_iter().filter(|(power, _)| *power != 0.0);
        let large = Self::new(large.map(|(power, scale)| (Ball::near(power), scale)).collect(), None);
        let alternating = |count: f64| Ball::exact(if count % 2.0 == 1.0 { count } else { -count }).recip();
        Ok(large.plus(&small.inside(|count| if count == 0.0 { Ok(constant) } else { alternating(count) })?))
    }

    pub fn exp(&self) -> Result<Self> {
        let growing = self.terms.iter().filter(|(_, scale)| scale.growth().is_gt());
        let scale = growing.fold(Scale::default(), |so_far, (own, large)| so_far.times(&Scale::exp(own.re, large)));
        let Some((_, constant, small)) = self.by_growth() else {
            let is_bounded = self.rest.as_ref().is_some_and(|rest| rest.growth().is_eq());
            return if is_bounded { Ok(Self::bounded_by(scale)) } else { Err(Fault::Unknown) };
        };
        let value = of(|x| power(longhand_syntax::Constant::E, x), constant)?;
        Ok(small.taylor([value; 4])?.times(&Self::new(vec![(Ball::exact(1.0), scale)], None)))
    }

    /// The sine, or with a quarter turn added, the cosine.
    pub fn wave(&self, quarter_turns: usize) -> Result<Self> {
        let Some((_, constant, small)) = self.by_growth().filter(|(large, ..)| large.is_empty()) else {
            return Ok(Self::bounded_by(Scale::default()));
        };
        let [sine, cosine] = [Trig::Sin, Trig::Cos].map(|trig| of(|x| apply(Function::Trig(trig), x), constant));
        let mut derivatives = [sine?, cosine?, -sine?, -cosine?];
        derivatives.rotate_left(quarter_turns);
        small.taylor(derivatives)
    }

    /// For a function whose derivatives repeat.
    fn taylor(&self, derivatives: [Ball; 4]) -> Result<Self> {
        let mut factorial = 1.0;
        self.inside(|count| {
            factorial *= count.max(1.0);
            Ok(derivatives[count as usize % 4] * Ball::exact(factorial).recip()?)
        })
    }

    pub fn arctan(&self) -> Result<Self> {
        let minus_one = Ball::exact(-1.0);
        if let Some((leading, _)) = self.terms.first().filter(|(_, scale)| scale.growth().is_gt()) {
            let right_angle = Ball::near(std::f64::consts::FRAC_PI_2.copysign(leading.re));
            return Ok(Self::from(right_angle).plus(&self.raised(minus_one)?.arctan()?.negated()));
        }
        let Some((_, constant, small)) = self.by_growth() else { return Ok(Self::bounded_by(Scale::default())) };
        // The tangent of the angle from arctan(constant) to the one that is wanted.
        let turn = small.times(&Self::number(1.0).plus(&self.times(&constant.into())).raised(minus_one)?);
        turn.inside(|count| match count as u32 % 4 {
            _ if count == 0.0 => of(|x| apply(Function::InverseTrig(Trig::Tan), x), constant),
            1 => Ball::exact(count).recip(),
            3 => Ball::exact(-count).recip(),
            _ => Ok(Ball::exact(0.0)),
        })
    }

    /// By Stirling's series, for something that grows without bound.
    pub fn factorial(&self) -> Result<Self> {
        let (_, size) =
            self.terms.first().filter(|(own, size)| own.re > 0.0 && size.growth().is_gt()).ok_or(Fault::Unknown)?;
        let mut logarithm = self.plus(&Self::number(0.5)).times(&self.ln()?).plus(&self.negated());
        logarithm = logarithm.plus(&Ball::near(std::f64::consts::TAU.ln() / 2.0).into());
        for (divisor, exponent) in [(12.0, -1.0), (-360.0, -3.0)] {
            logarithm =
                logarithm.plus(&self.raised(Ball::exact(exponent))?.times(&Ball::exact(divisor).recip()?.into()));
        }
        logarithm.plus(&Self::bounded_by(size.raised(-5.0))).exp()
    }

    pub fn floor(&self) -> Result<Self> {
        let Some((_, constant, small)) = self.by_growth().filter(|(large, ..)| large.is_empty()) else {
            return Ok(self.plus(&Self::bounded_by(Scale::default())));
        };
        Ok(Self::number(match constant.as_integer() {
            Some(whole) => whole - f64::from(small.sign().ok_or(Fault::Unknown)?.is_lt()),
            None => constant.re.floor(),
        }))
    }
}

fn of(function: impl Fn(Expr) -> Expr, argument: Ball) -> Result<Ball> {
    super::value_at(&function(variable("x")), &"x".into(), argument)
}

fn larger(first: Option<Scale>, second: Option<Scale>) -> Option<Scale> {
    first.into_iter().chain(second).max_by(Scale::compare)
}
