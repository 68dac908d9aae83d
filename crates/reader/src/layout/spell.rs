//! Decides what each item of a row is, and whether it is a script: a beam search that weighs its shape, its place
//! on the line and the sense of the whole.

use super::baseline::{Baseline, Level, Shape};
use super::nest::{Item, Kind};
use super::sense::{COMPOUND, Sense};
use crate::Frame;
use crate::glyphs::Glyph;
use crate::glyphs::alphabet::{RULE, SPECK};

const BEAM: usize = 40;
/// Symbols that some fonts draw alike, so that the classifier's choice among them counts for little.
const LOOKALIKES: [&str; 14] = ["1lI|", "0Oo", "x×X", "cC", "sS", "vV", "wW", "zZ", "pP", "uU", "yY", "kK", ".·", ",′"];

/// What one item is taken to be.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub(super) symbol: char,
    pub(super) level: Level,
    /// Whether it carries on a name such as `sin`.
    pub(super) is_in_name: bool,
    /// How far its shape and its place are from what they should be.
    misfit: f32,
    pub(super) is_doubtful: bool,
}

#[derive(Clone)]
pub(super) struct Spelling {
    pub(super) choices: Vec<Choice>,
    pub(super) baseline: Baseline,
    cost: f32,
    main: Sense,
    script: Sense,
    is_after_tall: bool,
}

/// The likeliest spelling of a row whose digits are about `size` high.
pub(super) fn spell(row: &[&Item], size: f32) -> Spelling {
    let (main, script, baseline) = (Sense::default(), Sense::default(), Baseline::of_about(size));
    let mut beam = vec![Spelling { choices: vec![], baseline, cost: 0.0, main, script, is_after_tall: false }];
    for item in row {
        let options = options(item, size);
        let mut next: Vec<Spelling> = Vec::new();
        for spelling in &beam {
            for option in &options {
                next.extend(
                    [Level::Main, Level::Raised, Level::Lowered]
                        .map(|level| spelling.with(option, level))
                        .into_iter()
                        .flatten(),
                );
            }
        }
        beam = best_of(next);
    }
    beam.iter_mut().for_each(|spelling| spelling.cost += spelling.main.ending() + spelling.script_ending());
    let beam = best_of(beam);

    let mut best = beam[0].clone();
    let weight = |spelling: &Spelling| (beam[0].cost - spelling.cost).exp();
    for (place, (choice, item)) in best.choices.iter_mut().zip(row).enumerate() {
        let differs = |rival: &&Spelling| {
            let other = rival.choices[place];
            (other.symbol, other.level) != (choice.symbol, choice.level)
        };
        let dissent = beam.iter().filter(differs).map(weight).sum::<f32>() / beam.iter().map(weight).sum::<f32>();
        let is_ragged = item.glyph().is_some_and(|glyph| glyph.wholeness < 0.7);
        choice.is_doubtful = dissent > 0.05 || is_ragged || choice.misfit > if choice.is_in_name { 8.0 } else { 5.0 };
    }
    // One symbol over another, unless they are a power and a subscript, is a fraction whose bar was missed.
    for (place, pair) in row.windows(2).enumerate() {
        let ([first, second], [left, right]) =
            ([0, 1].map(|next| best.choices[place + next]), [pair[0].frame, pair[1].frame]);
        let are_scripts = first.level != second.level && first.level != Level::Main && second.level != Level::Main;
        let is_stacked = -left.gap_x(right) > 0.6 * left.width().max(right.width());
        best.choices[place + 1].is_doubtful |= is_stacked && !are_scripts;
    }
    best
}

fn best_of(mut spellings: Vec<Spelling>) -> Vec<Spelling> {
    spellings.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    spellings.truncate(BEAM);
    spellings
}

/// Something that an item may be.
struct Candidate {
    symbol: char,
    cost: f32,
    frame: Frame,
    shape: Shape,
}

fn options(item: &Item, size: f32) -> Vec<Candidate> {
    let on_axis =
        |y| vec![Candidate { symbol: COMPOUND, cost: 0.0, frame: Frame::point(0.0, y), shape: Shape::ON_AXIS }];
    match &item.kind {
        Kind::Fraction { bar, .. } => on_axis(bar.middle_y()),
        Kind::Root { inside, .. } => {
            on_axis(spell(&Vec::from_iter(inside), size).baseline.axis().unwrap_or(item.frame.middle_y()))
        }
        Kind::Approach(_) => on_axis(item.frame.middle_y()),
        Kind::Glyph(glyph) => chances(glyph)
            .into_iter()
            .map(|(symbol, chance)| Candidate {
                symbol,
                cost: -chance.ln(),
                frame: item.frame,
                shape: Shape::of(symbol),
            })
            .collect(),
    }
}

fn chances(glyph: &Glyph) -> Vec<(char, f32)> {
    let mut chances: Vec<(char, f32)> = Vec::new();
    let mut add = |symbol: char, chance: f32| match chances.iter_mut().find(|known| known.0 == symbol) {
        Some(known) => known.1 += chance,
        None => chances.push((symbol, chance)),
    };
    for &(symbol, chance) in glyph.guesses.iter().filter(|guess| guess.1 > 1e-4) {
        add(if symbol == RULE { '-' } else { symbol }, chance);
        let alike = LOOKALIKES.iter().filter(|group| chance > 0.1 && group.contains(symbol));
        alike
            .flat_map(|group| group.chars())
            .filter(|&other| other != symbol)
            .for_each(|other| add(other, 0.01 * chance));
        if ".·".contains(symbol) {
            add(SPECK, 0.01 * chance);
        }
    }
    chances
}

impl Spelling {
    fn last_level(&self) -> Level {
        self.choices.iter().rfind(|choice| choice.symbol != SPECK).map_or(Level::Main, |choice| choice.level)
    }

    /// A lone sign is a script only as the side of a limit, which is rare.
    fn script_ending(&self) -> f32 {
        if self.last_level() == Level::Main {
            0.0
        } else {
            self.script.ending() + 4.0 * f32::from(!self.script.can_take_script())
        }
    }

    fn with(&self, option: &Candidate, level: Level) -> Option<Self> {
        let Candidate { symbol, cost, frame, shape } = *option;
        if level != Level::Main && (symbol == SPECK || self.main.last().is_none()) {
            return None;
        }
        let mut next = self.clone();
        let mut choice = Choice { symbol, level, is_in_name: false, misfit: cost, is_doubtful: false };
        if symbol != SPECK {
            let (misplacement, baseline) = self.baseline.fit(frame, shape, level, self.is_after_tall);
            (choice.misfit, next.baseline) = (cost + misplacement, baseline);
            if level != self.last_level() {
                next.cost += self.script_ending();
                next.script = Sense::default();
                next.cost += match level {
                    Level::Main => 0.0,
                    Level::Raised => {
                        if self.main.can_take_script() {
                            1.0
                        } else {
                            8.0
                        }
                    }
                    Level::Lowered => {
                        if self.main.can_take_subscript() {
                            2.0
                        } else {
                            8.0
                        }
                    }
                };
            }
            if level == Level::Main {
                next.is_after_tall = symbol == '∫' || symbol == COMPOUND || frame.height() > 1.6 * baseline.size();
                next.cost += next.main.push(symbol);
                choice.is_in_name = next.main.name().is_some();
                let between = next.main.name().map_or(0, |name| name.len() - 2);
                next.choices.iter_mut().rev().take(between).for_each(|earlier| earlier.is_in_name = true);
            } else {
                next.cost += next.script.push(symbol);
            }
        }
        next.cost += choice.misfit;
        next.choices.push(choice);
        Some(next)
    }
}
