//! Reads the strokes of a pen or a finger.

use crate::alphabet::letters_of;
use crate::hand::marks::{Mark, standardised};
use crate::layout::{Draft, Manner, Setting, Style, unknowns};
use crate::{Error, Frame, Line, Point, hand};

/// The most strokes that are read at once.
pub const MAX_STROKES: usize = 200;
const MOST_RIVALS: usize = 6;
/// Symbols that the classifier does not tell apart, which are always offered together.
const SAME_SHAPE: [&str; 11] = ["x×X", ".·", "cC", "0oO", "sS", "uU", "vV", "wW", "zZ", "1|l", "+t"];

/// What the writer says that some strokes are.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub strokes: Vec<usize>,
    pub symbol: char,
}

/// Frames are in the strokes' own units.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Written {
    pub lines: Vec<Line>,
    pub symbols: Vec<WrittenSymbol>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct WrittenSymbol {
    pub strokes: Vec<usize>,
    pub frame: Frame,
    /// What it may be, likeliest first, each with its letters if it is a name such as `sin`.
    pub rivals: Vec<(char, String)>,
}

/// `y` grows downwards. `problem` is the one in hand, if any, whose letters the writing is likely to use.
pub fn read_strokes(strokes: &[Vec<Point>], problem: &str, choices: &[Choice]) -> Result<Written, Error> {
    if strokes.len() > MAX_STROKES {
        return Err(Error::TooManyStrokes);
    }
    let is_sound = |&(x, y): &Point| x.abs() < 1e7 && y.abs() < 1e7;
    if !strokes.iter().all(|stroke| !stroke.is_empty() && stroke.iter().all(is_sound)) {
        return Err(Error::Damaged);
    }
    let (marks, scale) = standardised(&Vec::from_iter(strokes.iter().map(|stroke| Mark::new(vec![stroke.clone()]))));
    let mut lattice = hand::lattice(&marks, true);
    for (glyph, cost) in &mut lattice.groups {
        if let Some(choice) = choices.iter().rfind(|choice| choice.strokes == glyph.atoms) {
            glyph.settle(choice.symbol);
            *cost = -1000.0;
        }
    }
    let letters = &unknowns(problem);
    let style = Style { manner: Manner::Hand, letters, is_prose: false };
    let draft = Draft::of(&lattice, &Setting { style, edges_touched: &|_| [false; 2], runs: &[] });
    let unscaled = |frame: Frame| frame.moved(|(x, y)| (x / scale, y / scale));
    let symbols = draft.glyphs.iter().map(|glyph| WrittenSymbol {
        strokes: glyph.atoms.clone(),
        frame: unscaled(glyph.frame),
        rivals: rivals(&hand::classify(&marks, &glyph.atoms).guesses),
    });
    let symbols = symbols.collect();
    let mut lines = draft.into_lines();
    lines.iter_mut().flat_map(|line| &mut line.symbols).for_each(|symbol| symbol.frame = unscaled(symbol.frame));
    Ok(Written { lines, symbols })
}

fn rivals(guesses: &[(char, f32)]) -> Vec<(char, String)> {
    let alike = SAME_SHAPE.iter().filter(|shapes| shapes.contains(guesses[0].0)).flat_map(|shapes| shapes.chars());
    let mut rivals: Vec<(char, String)> = Vec::new();
    for symbol in guesses.iter().take(MOST_RIVALS).map(|guess| guess.0).chain(alike) {
        if rivals.iter().all(|rival| rival.0 != symbol) {
            rivals.push((symbol, letters_of(symbol).map_or(symbol.into(), String::from)));
        }
    }
    rivals
}
