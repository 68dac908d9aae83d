//! Rates of growth as `X` grows without bound: a power of `X` and of its repeated logarithms, times an exponential.

use std::cmp::Ordering;

/// `X`, `ln X`, `ln ln X` and `ln ln ln X`.
const LEVELS: usize = 4;
/// Exponents are floats, so those closer than this are the same.
const SAME: f64 = 1e-9;

#[derive(Clone, Debug, Default)]
pub(super) struct Scale {
    pub powers: [f64; LEVELS],
    /// The terms of the exponential's exponent, largest first. Each grows without bound, and none is a bare logarithm.
    exponent: Vec<(f64, Scale)>,
}

impl Scale {
    pub fn power(power: f64) -> Self {
        Self { powers: [power, 0.0, 0.0, 0.0], exponent: Vec::new() }
    }

    /// The logarithm of `X`, taken this many times.
    fn level(level: usize) -> Self {
        Self { powers: std::array::from_fn(|own| f64::from(own == level)), exponent: Vec::new() }
    }

    /// `e` to a term that grows without bound.
    pub fn exp(coefficient: f64, large: &Self) -> Self {
        match (1..LEVELS).find(|level| large.compare(&Self::level(*level)).is_eq()) {
            Some(level) => Self::level(level - 1).raised(coefficient),
            None => Self { powers: [0.0; LEVELS], exponent: vec![(coefficient, large.clone())] },
        }
    }

    /// The terms of its logarithm.
    pub fn ln(&self) -> Option<Vec<(f64, Self)>> {
        let logs = (1..LEVELS).map(|level| (self.powers[level - 1], Self::level(level)));
        (self.powers[LEVELS - 1] == 0.0).then(|| self.exponent.iter().cloned().chain(logs).collect())
    }

    pub fn has_exponential(&self) -> bool {
        !self.exponent.is_empty()
    }

    pub fn raised(&self, power: f64) -> Self {
        let exponent = self.exponent.iter().map(|(own, large)| (own * power, large.clone()));
        Self {
            powers: self.powers.map(|own| snapped(own * power)),
            exponent: exponent.filter(|term| term.0 != 0.0).collect(),
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut exponent = self.exponent.clone();
        for (coefficient, large) in &other.exponent {
            match exponent.binary_search_by(|(_, known)| large.compare(known)) {
                Ok(index) => exponent[index].0 = snapped(exponent[index].0 + coefficient),
                Err(index) => exponent.insert(index, (*coefficient, large.clone())),
            }
        }
        exponent.retain(|(coefficient, _)| *coefficient != 0.0);
        Self { powers: std::array::from_fn(|level| snapped(self.powers[level] + other.powers[level])), exponent }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        self.times(&other.raised(-1.0)).growth()
    }

    /// Whether it grows, stays at 1 or fades: the sign of the largest term of its logarithm.
    pub fn growth(&self) -> Ordering {
        let level = self.powers.iter().position(|power| *power != 0.0);
        let leading = match (self.exponent.first(), level) {
            (Some((_, large)), Some(level)) if large.compare(&Self::level(level + 1)).is_lt() => self.powers[level],
            (Some((coefficient, _)), _) => *coefficient,
            (None, Some(level)) => self.powers[level],
            (None, None) => return Ordering::Equal,
        };
        leading.total_cmp(&0.0)
    }

    /// Whether its integral out to infinity is finite.
    pub fn is_integrable(&self) -> bool {
        self.compare(&Self { powers: [-1.0; LEVELS], exponent: Vec::new() }).is_lt()
    }
}

fn snapped(value: f64) -> f64 {
    if (value - value.round()).abs() < SAME { value.round() + 0.0 } else { value }
}
