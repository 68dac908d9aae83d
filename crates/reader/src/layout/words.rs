//! Finds the words in a row of print. What is left is maths.
//!
//! Costs are negative log-likelihoods. The cheapest way through the row takes each glyph as maths or as part of a word.

use super::baseline::Shape;
use super::item::{Item, Kind, Row, Word, frame_of};
use super::lexicon::Beginning;
use super::sense::FUNCTIONS;
use crate::Frame;
use crate::alphabet::{SPECK, letters_of};
use crate::glyph::Glyph;
use crate::ink::quantile;

const LONGEST_WORD: usize = 20;
const BEAM: usize = 30;
/// The most that a known word may cost in mending.
const MOST_MENDING: f32 = 16.0;
/// A word needs no space to part it from these.
const STOPS: &str = ".,:;?!′\"()-─/¿";
/// Capitals that are only larger small letters.
const SAME_SHAPE: &str = "COSUVWXZPYKIJ";
/// Symbols that the classifier may take a letter for, each with that letter and the share of the chance that passes.
const ALIKE: [(&str, char, f32); 4] = [("I|", 'l', 0.5), ("1", 'l', 0.05), ("l|", 'i', 0.05), ("0", 'o', 0.05)];
/// Letters that run together, or fall apart, into others.
const RUN_TOGETHER: [(&str, &str); 7] =
    [("rn", "m"), ("ri", "n"), ("in", "m"), ("ni", "m"), ("cl", "d"), ("li", "h"), ("vv", "w")];

/// A word that some glyphs may spell.
#[derive(Clone)]
struct Found {
    end: usize,
    text: String,
    cost: f32,
    is_doubtful: bool,
}

struct Reader<'a> {
    row: &'a [Item],
    /// How much wider than the gaps inside a word the gap before each item is: 0 is borderline, and 5 is plain.
    spaces: Vec<f32>,
}

pub(super) fn gather(mut row: Row) -> Row {
    for item in &mut row {
        let inner: Vec<&mut Row> = match &mut item.kind {
            Kind::Braced { rows, .. } => rows.iter_mut().collect(),
            Kind::Table(cells) => cells.iter_mut().flatten().collect(),
            _ => Vec::new(),
        };
        inner.into_iter().for_each(|row| *row = gather(std::mem::take(row)));
    }
    let reader = Reader::of(&row);
    // The cheapest way to each place: its cost, where its last step began, and that step's word.
    let mut best: Vec<(f32, usize, Option<Found>)> = vec![(f32::MAX, 0, None); row.len() + 1];
    best[0].0 = 0.0;
    for start in 0..row.len() {
        let so_far = best[start].0;
        let maths = reader.names(start).chain([(start + 1, cost_as_maths(&row[start]), None)]);
        for (end, cost, word) in
            maths.chain(reader.words(start).into_iter().map(|word| (word.end, word.cost, Some(word))))
        {
            if so_far + cost < best[end].0 {
                best[end] = (so_far + cost, start, word);
            }
        }
    }
    let mut end = row.len();
    while end > 0 {
        let (_, start, word) = best[end].clone();
        if let Some(Found { text, is_doubtful, cost, .. }) = word {
            // Only what it costs past the same number of plain symbols says that the ink fits badly.
            let cost = (cost - 10.0).max(0.0);
            let item = Item { cost, ..word_of(&row[start..end], text, is_doubtful) };
            row.splice(start..end, [item]);
        }
        end = start;
    }
    row
}

/// Some letters as one item.
pub(super) fn word_of(letters: &[Item], text: String, is_doubtful: bool) -> Item {
    let beside = |glyph: &Glyph| Shape::of(glyph.likeliest()).digit_beside(glyph.frame);
    let (frame, digits) =
        (frame_of(letters), Vec::from_iter(letters.iter().filter_map(Item::glyph).filter_map(beside)));
    let typical = |side: fn(&Frame) -> f32| quantile(&mut Vec::from_iter(digits.iter().map(side)), 0.5);
    let digit = if digits.is_empty() {
        frame
    } else {
        Frame { top: typical(|at| at.top), bottom: typical(|at| at.bottom), ..frame }
    };
    Item::new(frame, Kind::Word(Word { text, digit, is_doubtful }))
}

fn cost_as_maths(item: &Item) -> f32 {
    let cost = |&(symbol, chance): &(char, f32)| {
        let oddness = match symbol {
            '0'..='9' | '.' | ',' | '-' | SPECK => 1.5,
            'l' | 'o' | 'O' | 'I' | 'i' | 'ﬁ' | 'ﬂ' | 'ﬀ' => 5.0,
            _ if symbol.is_alphabetic() => 3.5,
            _ => 2.5,
        };
        oddness - chance.ln()
    };
    item.glyph().map_or(0.0, |glyph| glyph.guesses.iter().map(cost).fold(f32::MAX, f32::min))
}

/// The cost of saying that the classifier is wrong about a glyph.
fn cost_to_overrule(glyph: &Glyph) -> f32 {
    -(1.0 - glyph.clarity()).max(if glyph.is_known { 1e-9 } else { 1e-3 }).ln()
}

/// The small letters that a glyph may stand for, each with its cost.
fn letters(glyph: &Glyph, is_first: bool) -> Vec<(String, f32)> {
    let mut letters: Vec<(String, f32)> = Vec::new();
    for &(symbol, chance) in glyph.guesses.iter().filter(|guess| guess.1 > 1e-4) {
        let share = if symbol.is_uppercase() && !is_first && !SAME_SHAPE.contains(symbol) { 0.08 } else { 1.0 };
        let own = letters_of(symbol).map_or_else(|| symbol.to_lowercase().collect(), String::from);
        let own = (symbol.is_alphabetic() && !"πθαβλμφωΣΔ".contains(symbol)).then_some((own, share));
        // A capital I at the start of a word is often just an l.
        let alike = ALIKE.iter().filter(|alike| alike.0.contains(symbol));
        let alike =
            alike.map(|&(_, letter, share)| (letter.into(), if is_first && letter == 'i' { 0.5 } else { share }));
        for (letter, share) in own.into_iter().chain(alike) {
            match letters.iter_mut().find(|known| known.0 == letter) {
                Some(known) => known.1 += share * chance,
                None => letters.push((letter, share * chance)),
            }
        }
    }
    letters.iter_mut().for_each(|letter| letter.1 = -letter.1.ln());
    letters
}

fn softplus(value: f32) -> f32 {
    value.max(0.0) + (-value.abs()).exp().ln_1p()
}

impl<'a> Reader<'a> {
    fn of(row: &'a [Item]) -> Self {
        let size =
            quantile(&mut Vec::from_iter(row.iter().filter_map(Item::glyph).map(|glyph| glyph.frame.height())), 0.8)
                .max(1.0);
        // The hook of an f hangs over the space after it.
        let gap = |pair: &[Item]| (pair[1].frame.left - pair[0].frame.right) / size + 0.1 * pair[0].chance_of("f");
        let gaps = Vec::from_iter(row.windows(2).map(gap));
        let is_letter = |item: &Item| item.glyph().is_some_and(|glyph| glyph.likeliest().is_lowercase());
        let inner = row.windows(2).zip(&gaps).filter(|(pair, _)| pair.iter().all(is_letter)).map(|(_, gap)| *gap);
        let usual = quantile(&mut Vec::from_iter(inner), 0.45).clamp(0.03, 0.3);
        let space = |gap: &f32| (gap - 1.6 * usual - 0.11) / (0.025 + 0.1 * usual);
        Self { row, spaces: [100.0].into_iter().chain(gaps.iter().map(space)).chain([100.0]).collect() }
    }

    fn glyph(&self, place: usize) -> Option<&'a Glyph> {
        self.row.get(place)?.glyph()
    }

    /// The cost of a word's beginning or ending just before this place, with the item at `outside` beyond it.
    fn boundary(&self, place: usize, outside: usize) -> f32 {
        let stop =
            self.row.get(outside).map_or(0.0, |item| if item.glyph().is_some() { item.cost_as(STOPS) } else { 2.0 });
        softplus(-self.spaces[place]).min(stop).min(9.0)
            * if self.spaces[place] < -1.0 && stop > 3.0 { 1.5 } else { 1.0 }
    }

    fn ending(&self, start: usize, end: usize) -> f32 {
        // A unit takes a power.
        let is_raised = |next: &Item| {
            next.frame.bottom < self.row[end - 1].frame.middle_y() + 0.2 * self.row[end - 1].frame.height()
        };
        if end - start == 2 && self.row.get(end).is_some_and(is_raised) { 0.0 } else { self.boundary(end, end) }
    }

    fn joining(&self, start: usize, place: usize) -> f32 {
        let foot = |place: usize| {
            // These hang below the line in some fonts and not in others.
            let glyph = self.glyph(place).filter(|glyph| !"fQJ".contains(glyph.likeliest()))?;
            Shape::of(glyph.likeliest()).digit_beside(glyph.frame)
        };
        if place == start {
            return 0.0;
        }
        // A smaller letter off the line is a subscript or a power.
        let is_script = foot(place - 1).zip(foot(place)).is_some_and(|(before, own)| {
            (own.bottom - before.bottom).abs() > 0.14 * before.height() && own.height() < 0.85 * before.height()
        });
        softplus(self.spaces[place]) + if is_script { 5.0 } else { 0.0 }
    }

    /// The names of functions that start here. They are left for the sense of the maths to spell.
    fn names(&self, start: usize) -> impl Iterator<Item = (usize, f32, Option<Found>)> {
        FUNCTIONS.into_iter().filter_map(move |name| {
            let cost_of = |(place, wanted): (usize, char)| {
                let found =
                    letters(self.glyph(place)?, false).into_iter().find(|letter| letter.0.starts_with(wanted))?;
                Some(found.1 + self.joining(start, place).min(3.0))
            };
            let cost: Option<f32> = (start..).zip(name.chars()).map(cost_of).sum();
            // In many fonts the first word of “In 5 years” is just like a logarithm.
            let starts_sentence = self.row.get(start.wrapping_sub(1)).map_or(self.row.len() > 25, |last| {
                last.chance_of(".?)") > 0.5 && self.spaces[start] > 0.0 && self.row.len() > 25
            });
            Some((start + name.len(), cost? + if starts_sentence && name == "ln" { 8.0 } else { 3.5 }, None))
        })
    }

    fn words(&self, start: usize) -> Vec<Found> {
        let opening = self.boundary(start, start.wrapping_sub(1));
        if opening > 6.0 || self.glyph(start).is_none() {
            return Vec::new();
        }
        let mut found = self.known_words(start);
        found.extend(self.other_words(start));
        found.sort_by(|a, b| a.end.cmp(&b.end).then(a.cost.total_cmp(&b.cost)));
        let best = |rivals: &[Found]| {
            let is_close =
                |rival: &Found| rival.cost < rivals[0].cost + 2.0 && !rival.text.eq_ignore_ascii_case(&rivals[0].text);
            let cost = rivals[0].cost + opening + self.ending(start, rivals[0].end);
            Found { cost, is_doubtful: rivals[0].is_doubtful || rivals.iter().any(is_close), ..rivals[0].clone() }
        };
        found.chunk_by(|a, b| a.end == b.end).map(best).collect()
    }

    /// A beam search through the lexicon, which may mend a letter, join two glyphs or split one.
    fn known_words(&self, start: usize) -> Vec<Found> {
        let mut reached: Vec<Vec<(Beginning, f32)>> = vec![Vec::new(); LONGEST_WORD + 2];
        reached[0].push((Beginning::empty(), 0.0));
        let mut found = Vec::new();
        for used in 0..LONGEST_WORD {
            let (mut beam, place) = (std::mem::take(&mut reached[used]), start + used);
            beam.sort_by(|a, b| a.1.total_cmp(&b.1));
            beam.truncate(BEAM);
            for &(beginning, cost) in &beam {
                found.extend(beginning.word().map(|rarity| Found {
                    end: place,
                    text: self.in_its_case(beginning.letters(), start, used),
                    cost: cost + rarity,
                    is_doubtful: cost > 9.0,
                }));
            }
            let Some(glyph) = self.glyph(place) else { break };
            let (letters, overruling, next) =
                (letters(glyph, used == 0), cost_to_overrule(glyph), self.glyph(place + 1));
            // Digits and signs are what matter most, so none is mended into a letter lightly.
            let overruling = overruling + if glyph.likeliest().is_alphabetic() { 0.0 } else { 3.0 };
            let pair = String::from_iter([Some(glyph), next].into_iter().flatten().map(Glyph::likeliest));
            let joined =
                next.map(|next| overruling.min(cost_to_overrule(next)) + 5.0 + 2.0 * self.joining(start, place + 1));
            for (beginning, cost) in beam {
                let cost = cost + self.joining(start, place);
                let mut offer = |glyphs: usize, longer: Option<Beginning>, more: f32| {
                    reached[used + glyphs]
                        .extend(longer.filter(|_| cost + more < MOST_MENDING).map(|longer| (longer, cost + more)));
                };
                letters.iter().for_each(|(letter, more)| offer(1, beginning.then(letter), *more));
                offer(1, Some(beginning).filter(|_| used > 0), -glyph.chance_of(SPECK).max(1e-9).ln() + 1.0);
                for (two, one) in RUN_TOGETHER {
                    offer(2, beginning.then(one).filter(|_| pair == two), 3.0);
                    offer(1, beginning.then(two).filter(|_| pair.starts_with(one)), 3.5);
                }
                for longer in beginning.next().filter(|_| cost + overruling + 4.0 < MOST_MENDING) {
                    offer(1, Some(longer), overruling + 4.0);
                    offer(2, joined.map(|_| longer), joined.unwrap_or(0.0));
                    if glyph.frame.width() > 0.7 * glyph.frame.height() && overruling < 5.0 {
                        longer.next().for_each(|longest| offer(1, Some(longest), overruling + 6.0));
                    }
                }
            }
        }
        found
    }

    /// Names, and words of other languages, a letter at a time.
    fn other_words(&self, start: usize) -> Vec<Found> {
        let is_capital = self.glyph(start).is_some_and(|glyph| glyph.likeliest().is_uppercase());
        let (mut text, mut cost, mut is_doubtful) = (String::new(), if is_capital { 4.5 } else { 7.0 }, false);
        let mut found = Vec::new();
        for (place, glyph) in (start..start + LONGEST_WORD).map_while(|place| Some((place, self.glyph(place)?))) {
            let Some((letter, more)) = letters(glyph, false).into_iter().min_by(|a, b| a.1.total_cmp(&b.1)) else {
                break;
            };
            let more = if place == start && is_capital { (more - 2.5).max(0.0) } else { more };
            text += &letter;
            cost += 1.7 + more + self.joining(start, place);
            is_doubtful |= more > 0.3 && letter != "l" || glyph.wholeness < 0.7;
            let is_pronoun = place == start && self.row[place].chance_of("I") > 0.3;
            if is_pronoun {
                found.push(Found { end: place + 1, text: "I".into(), cost: 3.0, is_doubtful: false });
            } else if place > start + 1 && text.contains(|letter| "aeiouyáéíóú".contains(letter)) {
                found.push(Found {
                    end: place + 1,
                    text: self.in_its_case(&text, start, place + 1 - start),
                    cost,
                    is_doubtful,
                });
            }
        }
        found
    }

    /// Puts capitals where the print has them.
    fn in_its_case(&self, word: &str, start: usize, glyphs: usize) -> String {
        let is_capital = |offset: usize, letter: char| {
            let seen = self.glyph(start + offset).map_or(' ', Glyph::likeliest);
            match offset {
                0 if letter == 'i' => "Il|1".contains(seen),
                0 => seen.is_uppercase() && !(letter == 'l' && seen == 'I'),
                _ => {
                    glyphs == word.len()
                        && seen == letter.to_ascii_uppercase()
                        && !SAME_SHAPE.contains(seen)
                        && glyphs < 3
                }
            }
        };
        word.chars()
            .enumerate()
            .map(|(offset, letter)| if is_capital(offset, letter) { letter.to_ascii_uppercase() } else { letter })
            .collect()
    }
}
