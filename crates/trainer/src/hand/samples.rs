//! Single symbols as people write them: recorded strokes, traced photographs and fonts, and the forms of `shapes.txt`.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader};

use base64::Engine;
use longhand_reader::Point;
use longhand_reader::training::hand::{Mark, Path, trace};
use longhand_reader::training::{Blob, Plane, WRITTEN};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::chance::Chance;
use crate::folder::Folder;
use crate::fonts::face;

/// Where a sample comes from.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    Pen,
    Photograph,
    Font,
    Shape,
}

#[derive(Clone)]
enum Sample {
    Marks(Vec<Mark>),
    /// The points of each stroke, and whether each is a corner.
    Shape(Vec<Vec<(Point, bool)>>),
}

#[derive(Default)]
pub struct Samples(BTreeMap<char, BTreeMap<Source, Vec<Sample>>>);

/// One line of a file of handwriting.
#[derive(Deserialize)]
pub struct Recording {
    #[serde(default)]
    label: String,
    /// Each is `x0, y0, x1, y1` and so on.
    #[serde(default)]
    pub strokes: Vec<Vec<f32>>,
    /// Base64 of 28 by 28 grey bytes, dark on white.
    pixels: Option<String>,
}

/// The lines of a gzipped file of JSON.
pub fn records<T: DeserializeOwned>(file: &[u8]) -> Result<Vec<T>, String> {
    let lines = BufReader::new(flate2::read::GzDecoder::new(file)).lines();
    lines
        .map(|line| serde_json::from_str(&line.map_err(|error| error.to_string())?).map_err(|error| error.to_string()))
        .collect()
}

impl Samples {
    pub fn load(folder: &Folder) -> Result<Self, String> {
        let mut samples = Self::default();
        for name in ["pendigits", "omniglot", "detexify", "bhmsds"] {
            let file = folder.read(&format!("{name}.jsonl.gz"), "the data set of that name")?;
            for recording in records::<Recording>(&file)? {
                let Some(symbol) = symbol_named(&recording.label) else { continue };
                match &recording.pixels {
                    Some(pixels) => samples.add(symbol, Source::Photograph, photographed(pixels)?),
                    None => {
                        samples.add(symbol, Source::Pen, recording.paths().map(|path| Mark::new(vec![path])).collect())
                    }
                }
            }
        }
        for line in include_str!("../../hand-fonts.txt").lines().filter(|line| !line.starts_with('#')) {
            let columns: Vec<&str> = line.split(' ').chain([""]).collect();
            for (symbol, outline) in face(folder, columns[1], columns[0], &|symbol| symbol)? {
                if (symbol.is_ascii_alphanumeric() || "()[]{}%<>".contains(symbol)) && !columns[2].contains(symbol) {
                    let (frame, mut ink) = (outline.frame(), Plane::blank(100, 100));
                    let scale = 90.0 / frame.longer_side();
                    let outline =
                        outline.moved(|(x, y)| (2.0 + (x - frame.left) * scale, 2.0 + (y - frame.top) * scale));
                    outline.fill(|x, y, cover| ink.values[y * 100 + x] = cover);
                    samples.add(symbol, Source::Font, traced(&ink, 0.5));
                }
            }
        }
        for line in include_str!("../../shapes.txt").lines().filter(|line| !line.starts_with('#')) {
            let (symbol, forms) =
                line.split_once(' ').ok_or(format!("This line of shapes.txt has no forms: {line}"))?;
            let point = |text: &str| {
                let [x, y] = [0, 1].map(|at| f32::from(text.as_bytes()[at] - b'0'));
                ((x, y), text.ends_with('!'))
            };
            let stroke = |text: &str| text.split_whitespace().map(point).collect();
            let shapes = forms.split(';').map(|form| Sample::Shape(form.split('/').map(stroke).collect()));
            samples
                .0
                .entry(symbol.parse().map_err(|_| format!("{symbol} is not one symbol."))?)
                .or_default()
                .insert(Source::Shape, shapes.collect());
        }
        Ok(samples)
    }

    fn add(&mut self, symbol: char, source: Source, marks: Vec<Mark>) {
        if !marks.is_empty() && WRITTEN.contains(symbol) {
            self.0.entry(symbol).or_default().entry(source).or_default().push(Sample::Marks(marks));
        }
    }

    /// The marks of one symbol, at any size.
    pub fn pick(&self, symbol: char, chance: &mut Chance) -> Vec<Mark> {
        let sources = self.0.get(&symbol).unwrap_or_else(|| panic!("there is no sample of {symbol}"));
        let weighted = sources.iter().flat_map(|(source, samples)| {
            let weight = match source {
                Source::Pen if samples.len() > 500 => 6,
                Source::Pen if samples.len() > 30 => 3,
                Source::Pen | Source::Photograph => 1,
                Source::Font if symbol.is_alphabetic() => 4,
                Source::Font => 2,
                Source::Shape => 5,
            };
            std::iter::repeat_n(samples, weight)
        });
        let samples = *chance.pick(&Vec::from_iter(weighted));
        match chance.pick(samples) {
            Sample::Marks(marks) => marks.clone(),
            Sample::Shape(strokes) => {
                let jitter = chance.between(0.1, 0.42);
                let mut stroke = |points: &Vec<(Point, bool)>| {
                    let mut shaken = |&((x, y), is_corner): &(Point, bool)| {
                        ((x + jitter * chance.normal(), y + jitter * chance.normal()), is_corner && chance.happens(0.8))
                    };
                    Mark::new(vec![curve(&Vec::from_iter(points.iter().map(&mut shaken)))])
                };
                strokes.iter().map(&mut stroke).collect()
            }
        }
    }
}

impl Recording {
    pub fn paths(&self) -> impl Iterator<Item = Path> {
        self.strokes.iter().map(|stroke| stroke.as_chunks().0.iter().map(|&[x, y]| (x, y)).collect())
    }
}

fn symbol_named(label: &str) -> Option<char> {
    const NAMES: &str = "alpha α beta β theta θ lambda λ mu μ pi π phi φ >= ≥ <= ≤ != ≠ sqrt √ inf ∞ int ∫ -> →";
    let names: Vec<&str> = NAMES.split(' ').collect();
    names.chunks(2).find(|pair| pair[0] == label).map_or(label, |pair| pair[1]).parse().ok()
}

fn photographed(pixels: &str) -> Result<Vec<Mark>, String> {
    let bytes = base64::engine::general_purpose::STANDARD.decode(pixels).map_err(|error| error.to_string())?;
    let paper = bytes.iter().copied().max().unwrap_or(255);
    let darkest = f32::from(paper - bytes.iter().copied().min().unwrap_or(0)).max(1.0);
    let small = Plane::from_fn(28, 28, |x, y| f32::from(paper - bytes[y * 28 + x]) / darkest);
    Ok(traced(&Plane::from_fn(56, 56, |x, y| small.sample(((x as f32 + 0.5) / 2.0, (y as f32 + 0.5) / 2.0))), 0.35))
}

fn traced(ink: &Plane, floor: f32) -> Vec<Mark> {
    let mut marks = Vec::from_iter(Blob::all_in(ink, floor).iter().filter(|blob| blob.pixels.len() > 5).map(trace));
    // A dot is written after its letter.
    marks.sort_by(|a, b| b.frame.longer_side().total_cmp(&a.frame.longer_side()));
    marks
}

/// A Catmull-Rom curve through the points, which turns sharply at the corners.
pub(super) fn curve(points: &[(Point, bool)]) -> Path {
    let tangent = |at: usize, chord: Point| {
        if at == 0 || at + 1 == points.len() || points[at].1 {
            return chord;
        }
        let (before, after) = (points[at - 1].0, points[at + 1].0);
        ((after.0 - before.0) / 2.0, (after.1 - before.1) / 2.0)
    };
    let mut path = vec![points[0].0];
    for (at, ends) in points.windows(2).enumerate() {
        let (from, to) = (ends[0].0, ends[1].0);
        let [leaving, arriving] = [at, at + 1].map(|end| tangent(end, (to.0 - from.0, to.1 - from.1)));
        path.extend([0.2_f32, 0.4, 0.6, 0.8, 1.0].map(|t| {
            let (along, out, into) = (t * t * (3.0 - 2.0 * t), t * (1.0 - t).powi(2), t * t * (t - 1.0));
            let blend = |from: f32, to: f32, leaving: f32, arriving: f32| {
                from + along * (to - from) + out * leaving + into * arriving
            };
            (blend(from.0, to.0, leaving.0, arriving.0), blend(from.1, to.1, leaving.1, arriving.1))
        }));
    }
    path
}
