//! What the reader of pictures and handwriting tells Longhand's own page. Unlike the rest of this crate, it may change in any release.

use serde::{Deserialize, Serialize};

/// The left, top, right and bottom of a rectangle, in fractions of the picture's width and height.
pub type Area = [f32; 4];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Transcript {
    /// A line for each line of maths.
    pub text: String,
    pub doubts: Vec<DoubtfulSymbol>,
    /// Whether some print was left out as unreadable.
    pub is_partial: bool,
}

/// All that was read in a picture.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Page {
    pub whole: Transcript,
    /// Where each exercise is, and its own text under its instruction.
    pub exercises: Vec<(Area, Transcript)>,
}

/// Handwriting. Each stroke is `x0, y0, x1, y1` and so on, with `y` growing downwards.
#[derive(Clone, Debug, Default, Deserialize)]
pub struct Strokes {
    pub strokes: Vec<Vec<f32>>,
    /// The problem in hand, whose letters the writing is likely to use.
    #[serde(default)]
    pub problem: String,
    /// What the writer has said that some of the strokes are.
    #[serde(default)]
    pub choices: Vec<(Vec<usize>, char)>,
}

impl Strokes {
    /// `None` if a stroke has half a point.
    pub fn points(&self) -> Option<Vec<Vec<(f32, f32)>>> {
        let points = |stroke: &Vec<f32>| {
            let (pairs, rest) = stroke.as_chunks();
            rest.is_empty().then(|| pairs.iter().map(|&[x, y]| (x, y)).collect())
        };
        self.strokes.iter().map(points).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DoubtfulSymbol {
    /// Its character offsets in the text.
    pub span: [usize; 2],
    pub area: Area,
}

impl Transcript {
    /// Takes the text as a person has corrected it. A symbol that they changed is no longer in doubt.
    pub fn correct(&mut self, text: String) {
        let (old, new): (Vec<char>, Vec<char>) = (self.text.chars().collect(), text.chars().collect());
        let start = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
        let kept = old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(|(old, new)| old == new).count();
        self.doubts.retain(|doubt| doubt.span[1] <= start || doubt.span[0] >= old.len() - kept);
        for doubt in self.doubts.iter_mut().filter(|doubt| doubt.span[1] > start) {
            doubt.span = doubt.span.map(|offset| offset + new.len() - old.len());
        }
        self.text = text;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn doubts_follow_their_symbols_through_a_correction() {
        for (corrected, spans) in [
            ("2z ÷ 15 = 9", vec![[1, 2], [6, 7]]),
            ("2x ÷ 15 = 9", vec![[6, 7]]),
            ("solve 2z ÷ 15 = 9", vec![[7, 8], [12, 13]]),
            ("2z ÷ 5 = 9", vec![[1, 2], [5, 6]]),
            ("", vec![]),
        ] {
            let doubts = [[1, 2], [6, 7]].map(|span| DoubtfulSymbol { span, area: [0.0; 4] }).into();
            let mut transcript = Transcript { text: "2z ÷ 15 = 9".into(), doubts, is_partial: false };
            transcript.correct(corrected.into());
            assert_eq!(Vec::from_iter(transcript.doubts.iter().map(|doubt| doubt.span)), spans, "{corrected}");
        }
    }
}
