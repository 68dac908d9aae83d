//! Puts a file's own text in place of what its ink was read as. The layout still comes from the ink, since such text
//! says nothing of fraction bars and root signs.

use super::item::{Item, Kind, Row, take};
use super::lexicon::is_word;
use super::sense::FUNCTIONS;
use super::words::word_of;
use crate::Run;
use crate::alphabet::{PRINTED, RULE};

/// Characters that a font has in place of the alphabet's own.
const VARIANTS: [(char, char); 8] =
    [('−', '-'), ('–', '-'), ('⋅', '·'), ('∙', '·'), ('’', '′'), ('\'', '′'), ('∑', 'Σ'), ('∗', '*')];

/// The runs' frames are on the sheet.
pub(super) fn apply(items: &mut Row, runs: &[Run]) {
    for Run { text, frame } in runs {
        let is_inside = |item: &Item| frame.holds(item.frame.middle()) && item.chance_of(&RULE.to_string()) < 0.5;
        let own = Vec::from_iter(items.iter().filter(|item| is_inside(item)).map(|item| item.frame));
        let mut inside = take(items, |frame| own.contains(&frame));
        let plain =
            |symbol: char| VARIANTS.iter().find(|variant| variant.0 == symbol).map_or(symbol, |variant| variant.1);
        let symbols = Vec::from_iter(text.chars().filter(|symbol| !symbol.is_whitespace()).map(plain));
        // Text that is hidden, or wrongly encoded, is not what the page shows.
        let agreed =
            inside.iter().filter(|item| item.glyph().is_some_and(|glyph| symbols.contains(&glyph.likeliest()))).count();
        let is_shown = 3 * agreed >= 2 * inside.len() && 3 * inside.len() >= 2 * symbols.len() && !inside.is_empty();
        let has_word = text
            .split(|letter: char| !letter.is_alphabetic())
            .any(|word| word.len() > 2 && is_word(word) && !FUNCTIONS.contains(&word));
        if is_shown && has_word {
            inside = vec![word_of(&inside, text.trim().into(), false)];
        } else if inside.len() == symbols.len() && (is_shown || could_all_be(&inside, &symbols)) {
            for (item, symbol) in inside.iter_mut().zip(symbols) {
                if let Kind::Glyph(glyph) = &mut item.kind
                    && PRINTED.contains(symbol)
                {
                    glyph.settle(symbol);
                }
            }
        }
        items.extend(inside);
    }
}

/// In a run of a symbol or two, one misreading would outvote the text.
fn could_all_be(items: &[Item], symbols: &[char]) -> bool {
    items.iter().zip(symbols).all(|(item, symbol)| item.glyph().is_some_and(|glyph| glyph.chance_of(*symbol) > 0.0))
}
