//! Writes maths out by hand, in a manner picked at random.

use longhand_reader::training::hand::Mark;
use longhand_reader::training::{JOINED, WRITTEN};
use longhand_reader::{Frame, Point};

use super::distort::{distorted, frame_of, relift};
use super::samples::{Samples, curve};
use crate::chance::Chance;
use crate::problems::Node;

/// The height of a minus sign above the baseline, in heights of a digit.
const AXIS: f32 = 0.42;

/// Marks in the order of writing, on a baseline at 0.
#[derive(Default)]
pub struct Writing {
    pub marks: Vec<Mark>,
    /// Each set of marks that is a symbol. A name is one, and so is each of its letters that stands apart.
    pub symbols: Vec<(char, Vec<usize>)>,
    width: f32,
}

impl Writing {
    fn of(symbol: char, marks: Vec<Mark>) -> Self {
        Self { symbols: vec![(symbol, (0..marks.len()).collect())], width: frame_of(&marks).right, marks }
    }

    fn frame(&self) -> Frame {
        if self.marks.is_empty() { Frame::point(0.0, 0.0) } else { frame_of(&self.marks) }
    }

    fn place(&mut self, other: Self, (x, y): Point, scale: f32) {
        let before = self.marks.len();
        self.width = self.width.max(x + scale * other.width);
        self.marks.extend(other.marks.iter().map(|mark| mark.moved(|at| (x + scale * at.0, y + scale * at.1))));
        let renumbered =
            |(symbol, marks): (char, Vec<usize>)| (symbol, marks.iter().map(|mark| mark + before).collect());
        self.symbols.extend(other.symbols.into_iter().map(renumbered));
    }
}

pub struct Writer<'a> {
    samples: &'a Samples,
    chance: &'a mut Chance,
    carelessness: f32,
    slant: f32,
    spacing: f32,
    small_letters: f32,
    joins_letters: f32,
}

impl<'a> Writer<'a> {
    pub fn new(samples: &'a Samples, chance: &'a mut Chance) -> Self {
        let [carelessness, spacing, small_letters, joins_letters] =
            [(0.5, 1.4), (0.04, 0.45), (0.55, 0.95), (-0.3, 1.2)].map(|(low, high)| chance.between(low, high));
        let slant = 0.06 + 0.13 * chance.normal();
        Self { samples, chance, carelessness, slant, spacing, small_letters, joins_letters }
    }

    fn gap(&mut self) -> f32 {
        self.spacing * (0.5 * self.chance.normal()).exp() + 0.05 * self.chance.normal()
    }

    /// How far a symbol reaches above the baseline, and how tall it is; or how wide, if it lies flat.
    fn reach(&mut self, symbol: char) -> (f32, f32) {
        let (small, is) = (self.small_letters, |symbols: &str| symbols.contains(symbol));
        let size = (0.13 * self.chance.normal()).exp();
        let centred = |height: f32| (AXIS + height / 2.0, height);
        match symbol {
            _ if is("acemnorsuvwxzπα") => (small * size, small * size),
            _ if is("gpqyμ") => (small, (small + 0.55) * size),
            _ if is("fjβφ") => (1.05, 1.5 * size),
            _ if is("()[]{}|/") => centred(1.45 * size * size),
            _ if is("-=→∞") => (AXIS, 0.75 * size.powi(3)),
            _ if is("+×÷*±<>≤≥≠") => centred(0.8 * size * size),
            '∫' => centred(2.0 * size),
            '.' => (if self.chance.happens(0.3) { AXIS } else { 0.06 }, self.chance.between(0.0, 0.14)),
            ',' => (0.12, 0.35 * size),
            '°' => (1.2, 0.3 * size),
            _ => (size, size),
        }
    }

    fn symbol(&mut self, symbol: char) -> Writing {
        let symbol = match symbol {
            '·' => '.',
            _ if WRITTEN.contains(symbol) => symbol,
            _ => symbol.to_ascii_lowercase(),
        };
        let (top, size) = self.reach(symbol);
        Writing::of(symbol, self.marks(symbol, top, size))
    }

    fn marks(&mut self, symbol: char, top: f32, size: f32) -> Vec<Mark> {
        let is_plain_line = "-/|".contains(symbol);
        let mut marks = distorted(
            &self.samples.pick(symbol, self.chance),
            self.carelessness * if is_plain_line { 0.6 } else { 1.0 },
            self.chance,
        );
        relift(&mut marks, self.chance);
        let (frame, lies_flat) = (frame_of(&marks), "-=→∞.".contains(symbol));
        let scale =
            size / if lies_flat { frame.longer_side() } else { frame.height().max(0.55 * frame.width()) }.max(1e-3);
        let top = if lies_flat { top + scale * frame.height() / 2.0 } else { top };
        // A tall bracket is little wider than a short one.
        let narrowing =
            if "()[]{}".contains(symbol) { (1.45 / size).min(1.0) * self.chance.between(0.7, 1.3) } else { 1.0 };
        let slant = if is_plain_line { 0.3 * self.slant } else { self.slant };
        let upright = |(x, y): Point| (narrowing * scale * (x - frame.left), scale * (y - frame.top));
        let marks =
            Vec::from_iter(marks.iter().map(|mark| mark.moved(upright).moved(|(x, y)| (x - slant * y, y - top))));
        let left = frame_of(&marks).left;
        marks.iter().map(|mark| mark.moved(|(x, y)| (x - left, y))).collect()
    }

    /// A line through the points, which wavers as a hand does.
    fn line(&mut self, points: &[Point]) -> Mark {
        let mut shaken = Vec::new();
        for ends in points.windows(2) {
            let (from, to) = (ends[0], ends[1]);
            let waver = 0.035 * self.carelessness * (to.0 - from.0).hypot(to.1 - from.1).sqrt();
            let middle = (
                (from.0 + to.0) / 2.0 + waver * self.chance.normal(),
                (from.1 + to.1) / 2.0 + waver * self.chance.normal(),
            );
            shaken.extend([(from, self.chance.happens(0.75)), (middle, false)]);
        }
        shaken.push((points[points.len() - 1], true));
        Mark::new(vec![curve(&shaken)])
    }

    fn name(&mut self, name: &str) -> Writing {
        let mut writing = Writing::default();
        let mut body: Option<usize> = None;
        for letter in name.chars() {
            let mut next = self.symbol(letter);
            let x = if body.is_some() { writing.width + 0.4 * self.gap() } else { 0.0 };
            let (first, scale) = (writing.marks.len(), (0.08 * self.chance.normal()).exp());
            let Some(last) = body.filter(|_| self.chance.happens(self.joins_letters)) else {
                writing.place(next, (x, 0.0), scale);
                body = Some(first);
                continue;
            };
            // The pen runs on from where the last letter ends into the next, and neither is a symbol on its own.
            writing.symbols.retain(|(_, marks)| !marks.contains(&last));
            next.symbols.clear();
            writing.place(next, (x, 0.0), scale);
            let joining = writing.marks.remove(first);
            let ends = |mark: &Mark| Vec::from_iter(mark.paths.iter().flat_map(|path| [path[0], path[path.len() - 1]]));
            let exit = |point: &Point| point.0 - 0.7 * (point.1 + 0.1).abs();
            let from = ends(&writing.marks[last]).into_iter().max_by(|a, b| exit(a).total_cmp(&exit(b)));
            let entry = |point: &Point| point.0 + (point.1 + 0.8 * self.small_letters).abs();
            let to = ends(&joining).into_iter().min_by(|a, b| entry(a).total_cmp(&entry(b)));
            let link = self.line(&[from.unwrap_or_default(), to.unwrap_or_default()]);
            writing.marks[last] = Mark::new([&writing.marks[last].paths[..], &link.paths, &joining.paths].concat());
        }
        let symbol = JOINED.iter().find(|(symbol, letters)| *letters == name && WRITTEN.contains(*symbol));
        writing.symbols.extend(symbol.map(|(symbol, _)| (*symbol, (0..writing.marks.len()).collect())));
        writing
    }

    fn root(&mut self, inner: Writing) -> Writing {
        let (frame, mut writing) = (inner.frame(), Writing::default());
        let [over, under, lean, hook, rise, beyond] =
            [(0.12, 0.6), (-0.1, 0.4), (-0.05, 0.4), (0.12, 0.5), (0.2, 0.7), (-0.3, 0.6)]
                .map(|(low, high)| self.chance.between(low, high));
        let (top, bottom) = (frame.top - over, frame.bottom + under);
        let (corner, start) = ((0.2 + hook + lean, top), (0.2, bottom - rise * (bottom - top).min(2.0)));
        let mut sign = vec![start, (0.2 + hook, bottom), corner];
        if self.chance.happens(0.35) {
            sign.insert(0, (self.chance.between(-0.15, 0.1), start.1 + self.chance.between(0.0, 0.3)));
        }
        let x = corner.0.max(0.25 + hook) + self.gap();
        let end = (
            (x + inner.width + beyond).max(corner.0 + 0.5),
            top + 0.06 * (1.0 + inner.width).sqrt() * self.chance.normal(),
        );
        let mut line = vec![end];
        line.extend(
            self.chance
                .happens(0.2)
                .then(|| (end.0 + 0.05 * self.chance.normal(), end.1 + self.chance.between(0.1, 0.4))),
        );
        if self.chance.happens(0.75) {
            writing.place(Writing::of('√', vec![self.line(&[sign, line].concat())]), (0.0, 0.0), 1.0);
        } else {
            line.insert(0, (corner.0 + 0.06 * self.chance.normal(), top + 0.06 * self.chance.normal()));
            writing.place(Writing::of('√', vec![self.line(&sign), self.line(&line)]), (0.0, 0.0), 1.0);
        }
        writing.place(inner, (x, 0.0), 1.0);
        writing
    }

    fn fraction(&mut self, top: Writing, bottom: Writing) -> Writing {
        let [scale, overhang, above, below] =
            [(0.7, 1.0), (0.0, 0.45), (0.04, 0.5), (0.04, 0.5)].map(|(low, high)| self.chance.between(low, high));
        let width = (scale * top.width.max(bottom.width) + 2.0 * overhang).max(0.5);
        let sag = 0.04 * width.sqrt() * self.chance.normal();
        let bar = Writing::of('-', vec![self.line(&[(0.0, -AXIS - sag), (width, -AXIS + sag)])]);
        let (rise, drop) = (-AXIS - above - scale * top.frame().bottom, -AXIS + below - scale * bottom.frame().top);
        let mut writing = Writing::default();
        for (part, y, scale) in [(top, rise, scale), (bar, 0.0, 1.0), (bottom, drop, scale)] {
            let x = (width - scale * part.width) / 2.0 + 0.08 * self.chance.normal();
            writing.place(part, (x, y), scale);
        }
        writing
    }

    pub fn write(&mut self, node: &Node) -> Writing {
        let mut writing = Writing::default();
        match node {
            Node::Symbol(symbol) | Node::Letter(symbol) | Node::Tall(symbol, _) => return self.symbol(*symbol),
            Node::Word(name) => return self.name(name),
            Node::Space(_) | Node::Scribble(_) => {}
            Node::Operator(sign) => {
                let (sign, space) = (self.symbol(*sign), 0.6 * self.gap());
                writing.place(sign, (space, 0.0), 1.0);
                writing.width += space;
            }
            Node::Row(nodes) => {
                for node in nodes {
                    let (part, gap) = (self.write(node), if writing.marks.is_empty() { 0.0 } else { self.gap() });
                    let gap = if matches!(node, Node::Raised(_) | Node::Lowered(_)) { 0.6 * gap - 0.08 } else { gap };
                    writing.place(part, (writing.width + gap, 0.07 * self.chance.normal()), 1.0);
                }
            }
            Node::Raised(script) | Node::Lowered(script) => {
                let y = if matches!(node, Node::Raised(_)) { -self.chance.between(0.55, 1.2) } else { 0.35 };
                writing.place(self.write(script), (0.0, y), self.chance.between(0.42, 0.8));
            }
            Node::Fraction(parts) => {
                let (top, bottom) = (self.write(&parts[0]), self.write(&parts[1]));
                return self.fraction(top, bottom);
            }
            Node::Root(inner, index) => {
                let inner = self.write(inner);
                writing = self.root(inner);
                if let Some(index) = index {
                    let y = writing.frame().top + 0.45;
                    writing.place(self.symbol(*index), (-0.05, y), 0.45);
                }
            }
            Node::Bracketed(open, inner, close) => {
                let inner = self.write(inner);
                let frame = inner.frame();
                let mut bracket = |symbol: char| {
                    let height = frame.height().max(1.0) * self.chance.between(0.9, 1.6);
                    Writing::of(symbol, self.marks(symbol, height / 2.0 - frame.middle_y(), height))
                };
                for part in [bracket(*open), inner, bracket(*close)] {
                    let gap = if writing.marks.is_empty() { 0.0 } else { self.gap() - 0.05 };
                    writing.place(part, (writing.width + gap, 0.0), 1.0);
                }
            }
        }
        writing
    }
}
