//! Units of measure: what each measures, its exact size, and how it is printed.

use std::fmt;

use num_traits::One;

use crate::{Rational, Sentence};

/// What a named unit measures. Months have no fixed length and currencies no fixed rate, so they stand apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Base {
    Length,
    Mass,
    Time,
    Months,
    Temperature,
    Dollars,
    Pounds,
    Euros,
}

/// The power of each base.
pub type Dimension = [i32; 8];

/// A symbol, a power of a base, and its size as a top and a bottom in metres, kilograms, seconds and the like.
type Named = (&'static str, Base, i32, i64, i64);

const NAMED: &[Named] = {
    use Base::*;
    &[
        ("nm", Length, 1, 1, 1_000_000_000),
        ("μm", Length, 1, 1, 1_000_000),
        ("mm", Length, 1, 1, 1000),
        ("cm", Length, 1, 1, 100),
        ("dm", Length, 1, 1, 10),
        ("m", Length, 1, 1, 1),
        ("dam", Length, 1, 10, 1),
        ("hm", Length, 1, 100, 1),
        ("km", Length, 1, 1000, 1),
        ("in", Length, 1, 254, 10_000),
        ("ft", Length, 1, 3048, 10_000),
        ("yd", Length, 1, 9144, 10_000),
        ("mi", Length, 1, 1_609_344, 1000),
        ("ha", Length, 2, 10_000, 1),
        ("acre", Length, 2, 40_468_564_224, 10_000_000),
        ("mL", Length, 3, 1, 1_000_000),
        ("cL", Length, 3, 1, 100_000),
        ("dL", Length, 3, 1, 10_000),
        ("L", Length, 3, 1, 1000),
        ("daL", Length, 3, 1, 100),
        ("hL", Length, 3, 1, 10),
        ("kL", Length, 3, 1, 1),
        ("gal", Length, 3, 3_785_411_784, 1_000_000_000_000),
        ("qt", Length, 3, 3_785_411_784, 4_000_000_000_000),
        ("pt", Length, 3, 3_785_411_784, 8_000_000_000_000),
        ("cup", Length, 3, 3_785_411_784, 16_000_000_000_000),
        ("fl oz", Length, 3, 3_785_411_784, 128_000_000_000_000),
        ("tbsp", Length, 3, 3_785_411_784, 256_000_000_000_000),
        ("tsp", Length, 3, 3_785_411_784, 768_000_000_000_000),
        ("ng", Mass, 1, 1, 1_000_000_000_000),
        ("μg", Mass, 1, 1, 1_000_000_000),
        ("mg", Mass, 1, 1, 1_000_000),
        ("cg", Mass, 1, 1, 100_000),
        ("dg", Mass, 1, 1, 10_000),
        ("g", Mass, 1, 1, 1000),
        ("dag", Mass, 1, 1, 100),
        ("hg", Mass, 1, 1, 10),
        ("kg", Mass, 1, 1, 1),
        ("t", Mass, 1, 1000, 1),
        ("oz", Mass, 1, 45_359_237, 1_600_000_000),
        ("lb", Mass, 1, 45_359_237, 100_000_000),
        ("st", Mass, 1, 635_029_318, 100_000_000),
        ("ton", Mass, 1, 45_359_237, 50_000),
        ("ns", Time, 1, 1, 1_000_000_000),
        ("μs", Time, 1, 1, 1_000_000),
        ("ms", Time, 1, 1, 1000),
        ("s", Time, 1, 1, 1),
        ("min", Time, 1, 60, 1),
        ("h", Time, 1, 3600, 1),
        ("day", Time, 1, 86_400, 1),
        ("week", Time, 1, 604_800, 1),
        ("month", Months, 1, 1, 1),
        ("year", Months, 1, 12, 1),
        ("decade", Months, 1, 120, 1),
        ("century", Months, 1, 1200, 1),
        ("millennium", Months, 1, 12_000, 1),
        ("°C", Temperature, 1, 1, 1),
        ("°F", Temperature, 1, 5, 9),
        ("K", Temperature, 1, 1, 1),
        ("$", Dollars, 1, 1, 1),
        ("¢", Dollars, 1, 1, 100),
        ("£", Pounds, 1, 1, 1),
        ("p", Pounds, 1, 1, 100),
        ("€", Euros, 1, 1, 1),
    ]
};

/// These have no symbol, so they are words, and have a plural.
const PLURALS: [(&str, &str); 10] = [
    ("acre", "acres"),
    ("cup", "cups"),
    ("ton", "tons"),
    ("day", "days"),
    ("week", "weeks"),
    ("month", "months"),
    ("year", "years"),
    ("decade", "decades"),
    ("century", "centuries"),
    ("millennium", "millennia"),
];

/// A product of powers of named units, such as `km/h`. The default is no unit at all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Unit(Vec<(&'static Named, i32)>);

impl Unit {
    pub fn named(symbol: &str) -> Option<Self> {
        Some(Self(vec![(NAMED.iter().find(|named| named.0 == symbol)?, 1)]))
    }

    pub fn is_none(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether it is just the unit with this symbol.
    pub fn is(&self, symbol: &str) -> bool {
        matches!(self.0[..], [(named, 1)] if named.0 == symbol)
    }

    /// Each named unit in it, with its power.
    pub fn factors(&self) -> Vec<(Self, i32)> {
        self.0.iter().map(|(named, power)| (Self(vec![(named, 1)]), *power)).collect()
    }

    #[must_use]
    pub fn pow(&self, exponent: i32) -> Self {
        Self(self.0.iter().map(|(named, power)| (*named, power * exponent)).filter(|(_, power)| *power != 0).collect())
    }

    #[must_use]
    pub fn times(&self, other: &Self) -> Self {
        let mut factors = self.0.clone();
        for (named, power) in &other.0 {
            match factors.iter_mut().find(|(own, _)| own == named) {
                Some((_, own)) => *own += power,
                None => factors.push((named, *power)),
            }
        }
        Self(factors).pow(1)
    }

    #[must_use]
    pub fn per(&self, other: &Self) -> Self {
        self.times(&other.pow(-1))
    }

    pub fn dimension(&self) -> Dimension {
        let mut dimension = Dimension::default();
        self.0.iter().for_each(|(named, power)| dimension[named.1 as usize] += named.2 * power);
        dimension
    }

    /// Whether the two measure the same sort of thing.
    pub fn is_like(&self, other: &Self) -> bool {
        self.dimension() == other.dimension()
    }

    /// In metres, kilograms, seconds and the like.
    pub fn size(&self) -> Rational {
        self.0.iter().fold(Rational::one(), |size, (named, power)| size * Rational::of(named.3, named.4).pow(*power))
    }

    pub fn is_money(&self) -> bool {
        matches!(self.0[..], [(named, 1)] if matches!(named.1, Base::Dollars | Base::Pounds | Base::Euros))
    }

    pub fn is_time(&self) -> bool {
        matches!(self.0[..], [(named, 1)] if matches!(named.1, Base::Time | Base::Months))
    }

    pub fn is_temperature(&self) -> bool {
        self.0.iter().any(|(named, _)| named.1 == Base::Temperature)
    }

    /// What it measures: "a length".
    pub fn measures(&self) -> Sentence {
        Sentence::from(match self.dimension() {
            _ if self.is_none() => "a plain number",
            _ if self.is_money() => "an amount of money",
            [1, 0, 0, 0, 0, 0, 0, 0] => "a length",
            [2, 0, 0, 0, 0, 0, 0, 0] => "an area",
            [3, 0, 0, 0, 0, 0, 0, 0] => "a volume",
            [0, 1, 0, 0, 0, 0, 0, 0] => "a mass",
            [0, 0, 1, 0, 0, 0, 0, 0] => "a time",
            [0, 0, 0, 1, 0, 0, 0, 0] => "a time in months or years",
            [0, 0, 0, 0, 1, 0, 0, 0] => "a temperature",
            [1, 0, -1, 0, 0, 0, 0, 0] => "a speed",
            [-3, 1, 0, 0, 0, 0, 0, 0] => "a density",
            _ => "a rate",
        })
    }

    /// The currency sign, which stands before the number, and the rest of the unit.
    pub(crate) fn split_currency(&self) -> (&'static str, Self) {
        match &self.0[..] {
            [(named, 1), rest @ ..] if ["$", "£", "€"].contains(&named.0) => (named.0, Self(rest.to_vec())),
            _ => ("", self.clone()),
        }
    }

    /// As it follows a number. `write` sets one symbol and its power.
    pub(crate) fn written(&self, is_plural: bool, write: fn(&str, i32) -> String) -> String {
        if self.0.len() == 2
            && self.factors().iter().zip([("mi", 1), ("h", -1)]).all(|(own, to)| own.0.is(to.0) && own.1 == to.1)
        {
            return write("mph", 1);
        }
        let plural = |symbol| PLURALS.iter().find(|(one, _)| is_plural && *one == symbol).map_or(symbol, |own| own.1);
        let above = self.0.iter().filter(|(_, power)| *power > 0).map(|(named, power)| write(plural(named.0), *power));
        let below = self.0.iter().filter(|(_, power)| *power < 0).map(|(named, power)| write(named.0, -power));
        [above.collect::<Vec<_>>().join(" ")].into_iter().chain(below).collect::<Vec<_>>().join("/")
    }

    pub fn to_latex(&self) -> String {
        self.written(true, in_latex)
    }
}

pub(crate) fn in_text(symbol: &str, power: i32) -> String {
    if power == 1 { symbol.into() } else { format!("{symbol}^{power}") }
}

pub(crate) fn in_latex(symbol: &str, power: i32) -> String {
    let name = match symbol {
        "$" => "\\$".into(),
        "£" => "\\text{£}".into(),
        // KaTeX's fonts have neither sign.
        "€" => "\\text{EUR}\\,".into(),
        "¢" => "\\text{c}".into(),
        _ if let Some(scale) = symbol.strip_prefix('°') => format!("{{}}^\\circ\\text{{{scale}}}"),
        _ if let Some(unit) = symbol.strip_prefix('μ') => format!("\\mu\\text{{{unit}}}"),
        _ => format!("\\text{{{symbol}}}"),
    };
    if power == 1 { name } else { format!("{name}^{{{power}}}") }
}

impl fmt::Display for Unit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.written(true, in_text))
    }
}
