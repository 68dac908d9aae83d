//! Fills in a template. What is in braces is multiplied out with numbers in place of its capital letters, so a
//! template can start from the answer: `solve {(x - P)(x - Q)} = 0` always has whole roots.

use longhand_algebra::view::{Numerals, Ring};
use longhand_syntax::{Expr, integer, parse, variable};

/// The numbers that each group of letters is drawn from. The letters of a group get different sizes.
const GROUPS: [(&str, &[i32], bool); 6] = [
    ("ABCD", &[2, 3, 4, 5, 6, 7, 8, 9], false),
    ("PQRS", &[1, 2, 3, 4, 5, 6, 7, 8, 9], true),
    ("JKL", &[1, 2, 3, 4], true),
    ("MN", &[2, 3, 4, 5], false),
    ("VW", &[2, 3, 5, 7], false),
    ("T", &[2, 3], false),
];

/// SplitMix64: small, and the same on every platform.
pub(super) struct Dice(u64);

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

pub(super) fn fill(template: &str, dice: &mut Dice) -> Option<String> {
    let mut values: Vec<(Expr, Expr)> = Vec::new();
    for (letters, sizes, may_be_negative) in GROUPS {
        let mut sizes = sizes.to_vec();
        for letter in letters.chars() {
            let size = sizes.swap_remove(dice.below(sizes.len()));
            let is_negative = may_be_negative && dice.below(5) < 2;
            values.push((variable(&letter.to_string()), integer(if is_negative { -size } else { size })));
        }
    }
    let mut parts = template.split('{');
    let mut text = String::from(parts.next()?);
    for part in parts {
        let (hole, after) = part.split_once('}')?;
        text += &fill_hole(hole, &values, dice)?;
        text += after;
    }
    Some(text.replace("+ -", "- "))
}

/// `{one|other}` is a choice of words; `{.A/10}` is written as a decimal.
fn fill_hole(hole: &str, values: &[(Expr, Expr)], dice: &mut Dice) -> Option<String> {
    if hole.contains('|') {
        let choices: Vec<&str> = hole.split('|').collect();
        return Some(choices[dice.below(choices.len())].into());
    }
    let (numerals, hole) =
        hole.strip_prefix('.').map_or((Numerals::Fractions, hole), |rest| (Numerals::Decimals, rest));
    let value_of = |node: &Expr| values.iter().find(|(letter, _)| letter == node).map(|(_, value)| value.clone());
    let filled = parse(hole).ok()?.replace(&value_of);
    let mut ring = Ring::of(&filled.variables().iter().map(|name| variable(name)).collect::<Vec<_>>());
    let poly = ring.poly(&filled)?;
    Some(ring.write_descending(&poly, numerals).to_string())
}
