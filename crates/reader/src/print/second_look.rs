//! What the classifier is apt to miss, and a measurement shows: a faint ÷, and a small power that touches its base.

use crate::glyph::Glyph;
use crate::ink::{Sheet, UNIT};
use crate::{Frame, Point};

pub(super) fn revise(glyph: &mut Glyph, sheet: &Sheet) {
    let (frame, symbol) = (glyph.frame, glyph.likeliest());
    if frame.height() > 0.6 * UNIT && frame.width() > widest(symbol) * frame.height() {
        glyph.wholeness *= 0.03;
    }
    if has_dots_of_division(sheet, frame, symbol) {
        // A plus sign can have a faint bar, so there it is only a doubt.
        let chance = if symbol == '-' { 0.7 } else { 0.15 };
        glyph.guesses.retain(|guess| guess.0 != '÷');
        glyph.guesses.iter_mut().for_each(|guess| guess.1 *= 1.0 - chance);
        glyph.guesses.insert(usize::from(chance < 0.5), ('÷', chance));
        glyph.frame = frame.resized(frame.width(), frame.height().max(0.8 * frame.width()));
    }
}

/// The most width to its height that a symbol has in any usual font.
fn widest(symbol: char) -> f32 {
    match symbol {
        '0'..='9' => 0.96,
        'b' | 'd' | 'g' | 'h' | 'k' | 'q' | 'y' => 1.12,
        'M' | 'W' => f32::MAX,
        'A'..='Z' => 1.35,
        _ => f32::MAX,
    }
}

/// Out of focus, the dots are either too faint to count as ink, or run into the bar.
fn has_dots_of_division(sheet: &Sheet, frame: Frame, symbol: char) -> bool {
    // Places and sizes are in widths of the sign, from its middle.
    let darkness = |(across, down): Point, (width, height): Point| {
        let spot = Frame::point(frame.middle_x() + across * frame.width(), frame.middle_y() + down * frame.width());
        sheet.totals.grid(spot.resized(width * frame.width(), height * frame.width()), 1, 1)[0]
    };
    let is_dot = |side: f32| match symbol {
        '-' => {
            let [left, middle, right] = [-0.38, 0.0, 0.38].map(|across| darkness((across, side * 0.4), (0.2, 0.2)));
            middle < 0.4 && middle > 1.5 * left.max(right) + 0.04
        }
        // The four arms of a plus sign have the same weight.
        '+' if (0.75..1.3).contains(&(frame.height() / frame.width())) => {
            let bar = |height| [-0.32, 0.32].map(|across| darkness((across, 0.0), (0.1, height))).iter().sum::<f32>();
            // Once the bar is smeared this wide, the dots would have merged with it.
            let is_smeared = bar(0.4) > 0.67 * bar(0.1);
            is_smeared || darkness((0.0, side * 0.32), (0.4, 0.1)) > 0.55 * bar(0.4)
        }
        _ => false,
    };
    (0.5 * UNIT..1.5 * UNIT).contains(&frame.width()) && is_dot(-1.0) && is_dot(1.0)
}
