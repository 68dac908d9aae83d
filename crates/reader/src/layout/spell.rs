//! Decides what each item of a row is, and whether it is a script: a beam search that weighs its shape, its place
//! on the line and the sense of the whole.

use super::baseline::{Baseline, Level, Shape};
use super::item::{Item, Kind};
use super::sense::{COMPOUND, Sense, WORD};
use super::{Manner, Style};
use crate::Frame;
use crate::alphabet::{RULE, SPECK};
use crate::glyph::Glyph;

const BEAM: usize = 40;
/// A spelling that costs this much more than the best is past saving.
const HOPELESS: f32 = 14.0;
/// Symbols that some fonts draw alike, so that the classifier's choice among them counts for little.
const LOOKALIKES: [&str; 14] = ["1lI|", "0Oo", "x×X", "cC", "sS", "vV", "wW", "zZ", "pP", "uU", "yY", "kK", ".·", ",′"];
/// What else a handwritten symbol may be, with the share of its chance that passes to each.
const WRITTEN_ALIKE: [(char, char, f32); 17] = [
    ('c', 'C', 1.0),
    ('o', 'O', 1.0),
    ('s', 'S', 1.0),
    ('u', 'U', 1.0),
    ('v', 'V', 1.0),
    ('w', 'W', 1.0),
    ('z', 'Z', 1.0),
    ('x', 'X', 0.3),
    ('.', '·', 1.0),
    ('.', SPECK, 0.02),
    ('1', '|', 0.1),
    ('0', 'o', 0.2),
    ('x', '×', 0.1),
    ('×', 'x', 0.5),
    ('1', 'l', 0.05),
    ('1', 'i', 0.02),
    ('l', 'i', 0.05),
];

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
pub(super) struct Spelling<'a> {
    pub(super) choices: Vec<Choice>,
    pub(super) baseline: Baseline,
    pub(super) cost: f32,
    style: Style<'a>,
    main: Sense<'a>,
    script: Sense<'a>,
    is_after_tall: bool,
}

/// The likeliest spelling of a row whose digits are about `size` high.
pub(super) fn spell<'a>(row: &[&Item], size: f32, style: Style<'a>) -> Spelling<'a> {
    let (main, script, baseline) = (Sense::new(style), Sense::new(style), Baseline::of_about(size, style.manner));
    let mut beam = vec![Spelling { choices: vec![], baseline, cost: 0.0, style, main, script, is_after_tall: false }];
    for item in row {
        let options = options(item, size, style);
        let mut next: Vec<Spelling<'_>> = Vec::new();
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
    let weight = |spelling: &Spelling<'_>| (beam[0].cost - spelling.cost).exp();
    for (place, (choice, item)) in best.choices.iter_mut().zip(row).enumerate() {
        let differs = |rival: &&Spelling<'_>| {
            let other = rival.choices[place];
            (other.symbol, other.level) != (choice.symbol, choice.level)
        };
        let dissent = beam.iter().filter(differs).map(weight).sum::<f32>() / beam.iter().map(weight).sum::<f32>();
        let is_ragged = item.glyph().is_some_and(|glyph| glyph.wholeness < 0.7);
        let is_misfit = choice.misfit > if choice.is_in_name { 8.0 } else { 5.0 };
        let most_dissent = if style.manner == Manner::Hand { 0.12 } else { 0.04 };
        let is_known = item.glyph().is_some_and(|glyph| glyph.is_known) || item.word().is_some();
        choice.is_doubtful = dissent > most_dissent || (!is_known && (is_ragged || is_misfit));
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

fn best_of(mut spellings: Vec<Spelling<'_>>) -> Vec<Spelling<'_>> {
    spellings.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    spellings
        .truncate(BEAM.min(spellings.partition_point(|spelling| spelling.cost <= spellings[0].cost + HOPELESS)).max(1));
    spellings
}

/// Something that an item may be.
struct Candidate {
    symbol: char,
    cost: f32,
    frame: Frame,
    shape: Shape,
    /// How far its frame can be trusted. Ink that was cut from a neighbour may have kept a piece of it.
    trust: f32,
}

fn options(item: &Item, size: f32, style: Style<'_>) -> Vec<Candidate> {
    let on_axis = |y| {
        vec![Candidate { symbol: COMPOUND, cost: 0.0, frame: Frame::point(0.0, y), shape: Shape::ON_AXIS, trust: 1.0 }]
    };
    match &item.kind {
        Kind::Fraction { bar, .. } => on_axis(bar.middle_y()),
        Kind::Root { inside, .. } => {
            on_axis(spell(&Vec::from_iter(inside), size, style).baseline.axis().unwrap_or(item.frame.middle_y()))
        }
        Kind::Word(word) => {
            vec![Candidate { symbol: WORD, cost: 0.0, frame: word.digit, shape: Shape::of('0'), trust: 1.0 }]
        }
        Kind::Approach(_) | Kind::Sum { .. } | Kind::Matrix { .. } | Kind::Braced { .. } | Kind::Table(_) => {
            on_axis(item.frame.middle_y())
        }
        Kind::Glyph(glyph) => chances(glyph, style.manner)
            .into_iter()
            .map(|(symbol, chance)| Candidate {
                symbol,
                cost: -chance.ln(),
                frame: item.frame,
                shape: Shape::of(symbol),
                trust: if glyph.wholeness < 0.9 && style.manner == Manner::Print { 0.5 } else { 1.0 },
            })
            .collect(),
    }
}

fn chances(glyph: &Glyph, manner: Manner) -> Vec<(char, f32)> {
    let mut chances: Vec<(char, f32)> = Vec::new();
    let mut add = |symbol: char, chance: f32| match chances.iter_mut().find(|known| known.0 == symbol) {
        Some(known) => known.1 += chance,
        None => chances.push((symbol, chance)),
    };
    for &(symbol, chance) in glyph.guesses.iter().filter(|guess| guess.1 > 1e-4) {
        add(if symbol == RULE { '-' } else { symbol }, chance);
        if glyph.is_known {
            continue;
        } else if manner == Manner::Hand {
            let alike = WRITTEN_ALIKE.iter().filter(|alike| alike.0 == symbol && chance > 0.02);
            alike.for_each(|&(_, other, share)| add(other, share * chance));
            continue;
        }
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

impl Spelling<'_> {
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
        let Candidate { symbol, cost, frame, shape, trust } = *option;
        if level != Level::Main && (symbol == SPECK || symbol == WORD || self.main.last().is_none()) {
            return None;
        }
        let mut next = self.clone();
        let mut choice = Choice { symbol, level, is_in_name: false, misfit: cost, is_doubtful: false };
        if symbol == SPECK {
            // Dirt is seldom as large as a symbol.
            next.cost += 8.0 * (frame.width().min(frame.height()) / self.baseline.size()).min(0.5);
        } else {
            let (misplacement, baseline) = self.baseline.fit(frame, shape, level, self.is_after_tall);
            (choice.misfit, next.baseline) = (cost + trust * misplacement, baseline);
            if level != self.last_level() {
                next.cost += self.script_ending();
                next.script = Sense::new(Style { is_prose: false, ..self.style });
                next.cost += self.main.script_cost(level);
            }
            if level == Level::Main {
                next.is_after_tall = "∫Σ".contains(symbol)
                    || frame.height() > 1.6 * baseline.size()
                    || symbol == COMPOUND && self.style.manner == Manner::Print;
                next.cost += next.main.push(symbol);
                choice.is_in_name = next.main.name().is_some();
                let is_spelled_out = symbol.is_ascii();
                let between = next.main.name().filter(|_| is_spelled_out).map_or(0, |name| name.len() - 2);
                choice.is_in_name &= is_spelled_out;
                next.choices.iter_mut().rev().take(between).for_each(|earlier| earlier.is_in_name = true);
            } else {
                next.cost += next.script.push_in_script(symbol);
            }
        }
        next.cost += choice.misfit;
        next.choices.push(choice);
        Some(next)
    }
}
