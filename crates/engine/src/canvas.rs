//! Drawings made of lines and labels, written as SVG for the page and as a picture for LaTeX.

use std::fmt::Write;

use crate::{Figure, Sentence};

/// In pixels from the top left.
pub type Spot = [f64; 2];

#[derive(Clone, Copy, PartialEq)]
pub enum Ink {
    Solid,
    Thin,
    Dashed,
}

/// Which part of a label stands at its spot.
#[derive(Clone, Copy, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

struct Label {
    at: Spot,
    text: String,
    anchor: Anchor,
    size: f64,
}

/// It is cropped to what is drawn on it.
#[derive(Default)]
pub struct Canvas {
    strokes: Vec<(Vec<Spot>, Ink)>,
    labels: Vec<Label>,
}

impl Canvas {
    pub fn line(&mut self, spots: &[Spot], ink: Ink) {
        self.strokes.push((spots.to_vec(), ink));
    }

    pub fn polygon(&mut self, corners: &[Spot]) {
        self.line(&[corners, &corners[..1]].concat(), Ink::Solid);
    }

    /// A part of an ellipse. Degrees count anticlockwise from the right.
    pub fn arc(&mut self, centre: Spot, [across, up]: [f64; 2], [from, to]: [f64; 2], ink: Ink) {
        let count = ((to - from).abs() / if across > 20.0 { 8.0 } else { 30.0 }).ceil().clamp(2.0, 45.0);
        let spot = |index: u32| {
            let (sine, cosine) = (from + (to - from) * f64::from(index) / count).to_radians().sin_cos();
            [centre[0] + across * cosine, centre[1] - up * sine]
        };
        self.strokes.push(((0..=count as u32).map(spot).collect(), ink));
    }

    pub fn cross(&mut self, [x, y]: Spot) {
        self.line(&[[x - 3.0, y - 3.0], [x + 3.0, y + 3.0]], Ink::Solid);
        self.line(&[[x - 3.0, y + 3.0], [x + 3.0, y - 3.0]], Ink::Solid);
    }

    pub fn label(&mut self, at: Spot, anchor: Anchor, text: impl ToString) {
        self.sized_label(at, anchor, text, 14.0);
    }

    /// The text is in the notation.
    pub fn sized_label(&mut self, at: Spot, anchor: Anchor, text: impl ToString, size: f64) {
        let symbols = [("^2", "²"), ("^3", "³"), ("sqrt", "√"), ("pi", "π"), ("*", "×"), ("-", "−"), (" deg", "°")];
        let text = symbols.iter().fold(text.to_string(), |text, (plain, symbol)| text.replace(plain, symbol));
        self.labels.push(Label { at, text, anchor, size });
    }

    /// A label under all that has been drawn.
    pub fn caption(&mut self, text: impl ToString) {
        let [low, high] = self.frame();
        self.label([f64::midpoint(low[0], high[0]), high[1] + 10.0], Anchor::Middle, text);
    }

    /// With a description, which is also its text.
    pub fn described(self, description: &Sentence) -> Figure {
        self.with_text(description, description.to_string())
    }

    pub fn with_text(self, description: &Sentence, text: String) -> Figure {
        let frame = self.frame();
        Figure { text, svg: self.svg(frame, &description.to_string()), latex: self.latex(frame) }
    }

    /// The top left corner, and the bottom right.
    fn frame(&self) -> [Spot; 2] {
        let corners = self.labels.iter().flat_map(|Label { at: [x, y], text, anchor, size }| {
            let width = 0.6 * size * text.chars().count() as f64;
            let left = x - width * f64::from(*anchor as u8) / 2.0;
            [[left, y - 0.6 * size], [left + width, y + 0.6 * size]]
        });
        let spots = self.strokes.iter().flat_map(|(spots, _)| spots.iter().copied()).chain(corners);
        spots.fold([[f64::MAX; 2], [f64::MIN; 2]], |[low, high], [x, y]| {
            [[low[0].min(x - 3.0), low[1].min(y - 3.0)], [high[0].max(x + 3.0), high[1].max(y + 3.0)]]
        })
    }

    fn svg(&self, [low, high]: [Spot; 2], description: &str) -> String {
        let place = |[x, y]: Spot| [tenths(x - low[0]), tenths(y - low[1])];
        let [width, height] = place(high);
        let mut svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{}" viewBox="0 0 {width} {height}" width="{}" fill="currentColor">"#,
            escaped(description),
            width / 10
        );
        for (spots, ink) in &self.strokes {
            let points: Vec<String> = spots.iter().map(|spot| place(*spot)).map(|[x, y]| format!("{x},{y}")).collect();
            let style = match ink {
                Ink::Solid => r#"stroke-width="16""#,
                Ink::Thin => r#"stroke-width="9""#,
                Ink::Dashed => r#"stroke-width="9" stroke-dasharray="40""#,
            };
            let points = points.join(" ");
            let _ = write!(
                svg,
                r#"<polyline points="{points}" fill="none" stroke="currentColor" stroke-linejoin="round" {style}/>"#
            );
        }
        for Label { at, text, anchor, size } in &self.labels {
            let ([x, y], size) = (place([at[0], at[1] + 0.35 * size]), tenths(*size));
            let anchor = ["start", "middle", "end"][*anchor as usize];
            let _ = write!(
                svg,
                r#"<text x="{x}" y="{y}" font-size="{size}" text-anchor="{anchor}">{}</text>"#,
                escaped(text)
            );
        }
        svg + "</svg>"
    }

    /// With only what LaTeX itself has, so that it needs no package.
    fn latex(&self, [low, high]: [Spot; 2]) -> String {
        let place = |[x, y]: Spot| format!("({},{})", tenths(x - low[0]), tenths(high[1] - y));
        let mut picture =
            format!("\\setlength{{\\unitlength}}{{0.025mm}}\\begin{{picture}}{}\n", place([high[0], low[1]]));
        for (spots, ink) in &self.strokes {
            for [from, to] in spots.array_windows() {
                let length = (to[0] - from[0]).abs().max((to[1] - from[1]).abs());
                let dots = (length * if *ink == Ink::Dashed { 0.3 } else { 2.0 }) as u32 + 1;
                let middle = [f64::midpoint(from[0], to[0]), f64::midpoint(from[1], to[1])];
                let _ = writeln!(picture, "\\qbezier[{dots}]{}{}{}", place(*from), place(middle), place(*to));
            }
        }
        for Label { at, text, anchor, size } in &self.labels {
            let (side, size) = (["[l]", "", "[r]"][*anchor as usize], if *size < 13.0 { "\\scriptsize " } else { "" });
            let text: String = text.chars().map(in_latex).collect();
            let _ = writeln!(picture, "\\put{}{{\\makebox(0,0){side}{{{size}{text}}}}}", place(*at));
        }
        picture + "\\end{picture}"
    }
}

/// Whole numbers print the same everywhere, and need no code for floats.
fn tenths(pixels: f64) -> i32 {
    (pixels * 10.0).round() as i32
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}

fn in_latex(character: char) -> String {
    match character {
        '√' => "\\ensuremath{\\surd}".into(),
        'θ' => "\\ensuremath{\\theta}".into(),
        'φ' => "\\ensuremath{\\phi}".into(),
        'α' => "\\ensuremath{\\alpha}".into(),
        'π' => "\\ensuremath{\\pi}".into(),
        '−' => "\\ensuremath{-}".into(),
        '$' | '%' | '&' | '#' | '_' | '{' | '}' => format!("\\{character}"),
        '^' => "\\textasciicircum{}".into(),
        _ => character.into(),
    }
}
