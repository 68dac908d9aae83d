//! Fills in a template. What is in braces is multiplied out with numbers in place of its capital letters, so a
//! template can start from the answer: `solve {(x - P)(x - Q)} = 0` always has whole roots.

use longhand_algebra::view::{Numerals, Ring};
use longhand_syntax::{Expr, integer, parse, variable};

/// The numbers that each group of letters is drawn from. The letters of a group get different sizes.
const GROUPS: [(&str, &[i32], bool); 7] = [
    ("ABCD", &[2, 3, 4, 5, 6, 7, 8, 9], false),
    ("PQRS", &[1, 2, 3, 4, 5, 6, 7, 8, 9], true),
    ("JKL", &[1, 2, 3, 4], true),
    ("MN", &[2, 3, 4, 5], false),
    ("VW", &[2, 3, 5, 7], false),
    ("T", &[2, 3], false),
    ("GH", &[11, 12, 13, 14, 15, 16, 17, 18, 19, 21, 22, 23, 24, 25, 26, 27, 28, 29], false),
];
/// `X`, `Y` and `Z`: the sides of a right-angled triangle.
const TRIPLES: [[i32; 3]; 8] =
    [[3, 4, 5], [6, 8, 10], [9, 12, 15], [12, 16, 20], [5, 12, 13], [8, 15, 17], [7, 24, 25], [20, 21, 29]];

/// SplitMix64: small, and the same on every platform.
pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u32) -> Self {
        Self(seed.into())
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ (mixed >> 31)) % count as u64) as usize
    }
}

struct Filling<'a> {
    values: Vec<(Expr, Expr)>,
    /// What every linked choice takes, as a remainder.
    link: usize,
    dice: &'a mut Dice,
}

pub fn fill(template: &str, dice: &mut Dice) -> Option<String> {
    let mut numbers = Vec::new();
    for (letters, sizes, may_be_negative) in GROUPS {
        let mut sizes = sizes.to_vec();
        for letter in letters.chars() {
            let size = sizes.swap_remove(dice.below(sizes.len()));
            numbers.push((letter, if may_be_negative && dice.below(5) < 2 { -size } else { size }));
        }
    }
    let legs = if dice.below(2) == 0 { "XYZ" } else { "YXZ" };
    numbers.extend(legs.chars().zip(TRIPLES[dice.below(TRIPLES.len())]));
    let values = numbers.into_iter().map(|(letter, size)| (variable(&letter.to_string()), integer(size))).collect();
    // Every count of choices up to 10 divides this.
    let link = dice.below(2520);
    Some(Filling { values, link, dice }.text(template)?.replace("+ -", "- "))
}

impl Filling<'_> {
    fn text(&mut self, mut template: &str) -> Option<String> {
        let mut text = String::new();
        while let Some((before, rest)) = template.split_once('{') {
            let end = outermost(rest, '}').next()?;
            text += before;
            text += &self.hole(&rest[..end])?;
            template = &rest[end + 1..];
        }
        Some(text + template)
    }

    fn hole(&mut self, hole: &str) -> Option<String> {
        let (is_linked, choices) = hole.strip_prefix('=').map_or((false, hole), |rest| (true, rest));
        let ends: Vec<usize> = outermost(choices, '|').chain([choices.len()]).collect();
        if ends.len() > 1 {
            let index = if is_linked { self.link % ends.len() } else { self.dice.below(ends.len()) };
            let start = index.checked_sub(1).map_or(0, |earlier| ends[earlier] + 1);
            return self.text(&choices[start..ends[index]]);
        }
        let (numerals, hole) =
            hole.strip_prefix('.').map_or((Numerals::Fractions, hole), |rest| (Numerals::Decimals, rest));
        let filled = parse(&self.text(hole)?).ok()?.substitute_all(&self.values);
        let mut ring = Ring::of(&filled.variables().iter().map(|name| variable(name)).collect::<Vec<_>>());
        let poly = ring.poly(&filled)?;
        Some(ring.write_descending(&poly, numerals).to_string())
    }
}

/// The places of a sign that are inside no braces.
fn outermost(text: &str, sign: char) -> impl Iterator<Item = usize> {
    let mut depth = 0;
    text.char_indices().filter_map(move |(at, own)| {
        let is_found = own == sign && depth == 0;
        depth += i32::from(own == '{') - i32::from(own == '}');
        is_found.then_some(at)
    })
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn fillings(template: &str) -> Vec<String> {
        let all: BTreeSet<String> = (0..60).map(|seed| fill(template, &mut Dice::new(seed)).unwrap()).collect();
        all.into_iter().collect()
    }

    #[test]
    fn choices_nest_and_link() {
        assert_eq!(fillings("{a|{T}b}"), ["2b", "3b", "a"]);
        assert_eq!(fillings("{=sin|cos} {=cos|sin}"), ["cos sin", "sin cos"]);
        assert_eq!(fillings("{{1|10}T}"), ["2", "20", "3", "30"]);
        assert_eq!(fillings("{X^2 + Y^2 - Z^2} |x|"), ["0 |x|"]);
        assert_eq!(fill("{A", &mut Dice::new(0)), None);
    }
}
