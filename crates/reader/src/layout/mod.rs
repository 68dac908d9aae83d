//! From symbols to lines of the notation.

mod baseline;
mod grids;
mod item;
mod known;
mod lexicon;
mod lines;
mod nest;
mod page;
mod sense;
mod sorts;
mod spacing;
mod spell;
mod text;
mod words;
mod write;
mod written;

use item::{Item, Kind, Row, frame_of};
use page::Paragraph;
use sorts::Sort;
pub(crate) use sorts::unknowns;
use text::Text;

use crate::alphabet::SPECK;
use crate::glyph::Glyph;
use crate::ink::UNIT;
use crate::lattice::{Division, Lattice};
use crate::{Frame, Line, Reading, Run};

/// Bounds the time that spelling can take.
const MOST_ITEMS_IN_A_LINE: usize = 150;
/// Other divisions of the ink are tried only for about one problem's worth of symbols.
const MOST_TO_DIVIDE_AGAIN: usize = 60;
/// What a plain symbol pays for its place and its sense. Unless that is given back, joining symbols is always cheaper.
const USUAL_COST: f32 = 1.0;
const MOST_RIVALS: usize = 14;
/// Another division that reads differently, and costs less than this much more, is a doubt.
const CLOSE_CALL: f32 = 2.0;
/// A line with a greater share of its symbols in doubt is left out rather than guessed.
const MOST_IN_DOUBT: f32 = 0.55;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Manner {
    Print,
    Hand,
}

#[derive(Clone, Copy)]
pub(crate) struct Style<'a> {
    pub(crate) manner: Manner,
    /// The letters of the problem in hand, which its working is likely to use.
    pub(crate) letters: &'a str,
    /// Whether the row has words in it.
    pub(crate) is_prose: bool,
}

/// What is known of some ink besides its shapes.
pub(crate) struct Setting<'a> {
    pub(crate) style: Style<'a>,
    /// Whether a frame touches the picture's sides, and its top or bottom.
    pub(crate) edges_touched: &'a dyn Fn(Frame) -> [bool; 2],
    pub(crate) runs: &'a [Run],
}

/// Every line of some ink, whether or not it is worth showing.
pub(crate) struct Draft {
    lines: Vec<Paragraph>,
    pub(crate) glyphs: Vec<Glyph>,
    cost: f32,
}

impl Draft {
    /// The division of the ink that makes most sense, as well as having the likeliest shapes.
    pub(crate) fn of(lattice: &Lattice, setting: &Setting<'_>) -> Self {
        let draft = |division: &Division| {
            Self::compose(
                lattice.glyphs(division),
                lattice.cost(division) - USUAL_COST * division.len() as f32,
                setting,
            )
        };
        let (mut kept, mut division) = (Vec::new(), lattice.divide(&[]));
        let mut best = draft(&division);
        if division.len() > MOST_TO_DIVIDE_AGAIN {
            return best;
        }
        let (mut tried, mut close_calls) = (vec![division.clone()], Vec::new());
        for rival in lattice.rivals(&division) {
            let other = lattice.divide(&[&kept[..], &[rival]].concat());
            if tried.len() > MOST_RIVALS {
                break;
            } else if tried.contains(&other) || lattice.cost(&other) > lattice.cost(&division) + 8.0 {
                continue;
            }
            tried.push(other.clone());
            let challenger = draft(&other);
            if (challenger.cost - best.cost).abs() < CLOSE_CALL && challenger.texts() != best.texts() {
                close_calls.push(lattice.groups[rival].0.frame);
            }
            if challenger.cost < best.cost {
                kept.push(rival);
                (best, division) = (challenger, other);
            }
        }
        let is_close_call =
            |frame: Frame| close_calls.iter().any(|call| call.holds(frame.middle()) || frame.holds(call.middle()));
        best.lines.iter_mut().for_each(|line| line.text.doubt(|_, frame| is_close_call(frame)));
        best
    }

    fn compose(glyphs: Vec<Glyph>, cost: f32, setting: &Setting<'_>) -> Self {
        // What may be a decimal point is left for the sense of its line to settle.
        let is_dirt =
            |glyph: &Glyph| glyph.chance_of(SPECK) > if glyph.frame.width() < 0.4 * UNIT { 0.98 } else { 0.8 };
        let (dirt, mut symbols): (Vec<Glyph>, Vec<Glyph>) = glyphs.iter().cloned().partition(is_dirt);
        for glyph in symbols
            .iter_mut()
            .filter(|glyph| (setting.edges_touched)(glyph.frame)[0] && glyph.frame.width() < 0.45 * UNIT)
        {
            glyph.guesses.push((SPECK, 0.02));
        }
        let mut items = Row::from_iter(symbols.into_iter().map(Item::from));
        let rows = match setting.style.manner {
            Manner::Hand => written::lines(items),
            Manner::Print => {
                known::apply(&mut items, setting.runs);
                let mut items = nest::nest(items);
                grids::nest(&mut items);
                let mut rows = lines::lines(items);
                rows.retain(|row| frame_of(row).height() > 0.4 * UNIT);
                // A crop often catches a slice of the line above or below.
                let is_cut = |row: &Row| {
                    2 * row.iter().filter(|item| (setting.edges_touched)(item.frame) != [false; 2]).count() > row.len()
                };
                if !rows.iter().all(is_cut) {
                    rows.retain(|row| !is_cut(row));
                }
                rows.into_iter().map(words::gather).collect()
            }
        };
        let line = |row: Row| {
            let mut text = if row.len() > MOST_ITEMS_IN_A_LINE {
                Text::default()
            } else {
                write::write(&row, UNIT, setting.style)
            };
            // What is passed over beside a symbol may have been one too, or a part of it.
            let was_read = |frame: Frame| text.sources().any(|source| source.frame == frame);
            let passed_over = dirt.iter().chain(row.iter().filter_map(Item::glyph)).map(|glyph| glyph.frame);
            let lost =
                Vec::from_iter(passed_over.filter(|&frame| frame.longer_side() > 0.4 * UNIT && !was_read(frame)));
            text.doubt(|_, frame| lost.iter().any(|other| other.gap_x(frame) < 0.5 * UNIT && other.gap_y(frame) < 0.0));
            let is_table = row.iter().any(|item| matches!(item.kind, Kind::Table(_)));
            Paragraph { text, frame: frame_of(&row), last: frame_of(&row), is_table }
        };
        let lines = Vec::from_iter(rows.into_iter().map(line));
        let lost: f32 = dirt.iter().map(|glyph| 4.0 * glyph.frame.longer_side().min(UNIT) / UNIT).sum();
        Self { cost: cost + lost + lines.iter().map(|line| line.text.cost).sum::<f32>(), lines, glyphs }
    }

    fn texts(&self) -> Vec<String> {
        self.lines.iter().map(|line| line.text.to_string()).collect()
    }

    /// How badly the average symbol fits what it was read as.
    pub(crate) fn misfit(&self) -> f32 {
        self.cost / self.glyphs.iter().filter(|glyph| glyph.likeliest() != SPECK).count().max(1) as f32
    }

    /// All the lines, however little sense they make, as the writer is there to correct them.
    pub(crate) fn into_lines(self) -> Vec<Line> {
        self.lines.iter().map(|line| line.text.to_line()).collect()
    }

    /// The lines that are worth confirming, if there is any maths in them.
    pub(crate) fn into_reading(self, setting: &Setting<'_>) -> Option<Reading> {
        let (is_alone, mut skipped) = (self.lines.len() == 1, 0);
        let mut is_legible = |line: &Paragraph, most: f32| {
            let is_legible = line.text.share_in_doubt() <= most && !line.text.is_empty();
            skipped += usize::from(!is_legible && line.text.sources().count() != 1 && line.frame.width() > 1.5 * UNIT);
            is_legible
        };
        let most = MOST_IN_DOUBT;
        let legible = Vec::from_iter(self.lines.into_iter().filter(|line| is_legible(line, most)));
        // A tight crop touches the top and bottom of symbols that are plainly whole.
        let may_be_cut = |frame: Frame| {
            let [side, end] = (setting.edges_touched)(frame);
            side || end && self.glyphs.iter().any(|glyph| glyph.frame == frame && glyph.clarity() < 0.98)
        };
        let mut kept = Vec::new();
        for mut paragraph in page::paragraphs(legible) {
            let text = &mut paragraph.text;
            // A worksheet leaves a blank for the answer.
            text.trim_end(if sorts::has_words(&text.to_string()) { " =-" } else { " .,;=-" });
            let (written, sort) = (text.to_string(), sorts::sort(&text.to_string()));
            let most_in_doubt = match sort {
                Sort::Marks => continue,
                Sort::Maths | Sort::Worded | Sort::Heading => most,
                Sort::Faulty => 0.4 * most,
                Sort::Bare if is_alone || sorts::label(&written).is_some() => 0.0,
                Sort::Bare | Sort::Scrap => -1.0,
            };
            if !is_legible(&paragraph, most_in_doubt) {
                continue;
            }
            // A fault that takes in much of the line does not point to any symbol.
            let fault = (sort == Sort::Faulty).then(|| longhand_language::read(&written).err()).flatten();
            let fault = fault.map(|refusal| refusal.error.span).filter(|span| span.len() < 5).unwrap_or(0..0);
            paragraph.text.doubt(|offset, frame| fault.contains(&offset) || may_be_cut(frame));
            kept.push((paragraph, sort));
        }
        let exercises = page::exercises(&kept);
        let lines = kept.iter().map(|(paragraph, _)| paragraph.text.to_line()).collect();
        (!exercises.is_empty()).then_some(Reading { lines, exercises, skipped })
    }
}
