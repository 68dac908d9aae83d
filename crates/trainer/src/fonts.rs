//! The fonts of `fonts.txt`, as outlines.

use std::collections::BTreeMap;

use ab_glyph_rasterizer::{Rasterizer, point};
use longhand_reader::training::PRINTED;
use longhand_reader::{Frame, Point};
use ttf_parser::{Face, OutlineBuilder};

use crate::folder::Folder;

/// Closed polygons, in units of the height of the font's digits, with `y` growing downwards from the baseline.
#[derive(Clone, Default)]
pub struct Outline {
    pub contours: Vec<Vec<Point>>,
    pub advance: f32,
}

impl Outline {
    pub fn frame(&self) -> Frame {
        Frame::of_points(self.contours.iter().flatten())
    }

    pub fn moved(mut self, to: impl Fn(Point) -> Point) -> Self {
        self.contours.iter_mut().flatten().for_each(|point| *point = to(*point));
        self
    }

    /// Tells `cover` how much it covers of each pixel that it touches. Its points must be positive.
    pub fn fill(&self, mut cover: impl FnMut(usize, usize, f32)) {
        let frame = self.frame();
        let (left, top) = (frame.left.floor(), frame.top.floor());
        let mut rasteriser = Rasterizer::new(frame.width() as usize + 3, frame.height() as usize + 3);
        for contour in &self.contours {
            for (from, to) in contour.iter().zip(contour.iter().cycle().skip(1)) {
                rasteriser.draw_line(point(from.0 - left, from.1 - top), point(to.0 - left, to.1 - top));
            }
        }
        rasteriser.for_each_pixel_2d(|x, y, share| {
            if share > 0.01 {
                cover(x as usize + left as usize, y as usize + top as usize, share.min(1.0));
            }
        });
    }

    fn curve(&mut self, controls: &[Point]) {
        let contour = self.contours.last_mut().expect("a curve follows a move");
        let start = contour[contour.len() - 1];
        for t in [0.2, 0.4, 0.6, 0.8, 1.0] {
            let mut points = [&[start], controls].concat();
            while points.len() > 1 {
                let between =
                    |ends: &[Point]| (ends[0].0 + t * (ends[1].0 - ends[0].0), ends[0].1 + t * (ends[1].1 - ends[0].1));
                points = points.windows(2).map(between).collect();
            }
            contour.push(points[0]);
        }
    }
}

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.contours.push(vec![(x, y)]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.contours.last_mut().expect("a line follows a move").push((x, y));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.curve(&[(x1, y1), (x, y)]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.curve(&[(x1, y1), (x2, y2), (x, y)]);
    }

    fn close(&mut self) {}
}

/// Symbols that are drawn as well as the alphabet's own, each with the symbol that it is read as.
pub const VARIANTS: [(char, char); 8] =
    [('−', '-'), ('⩽', '≤'), ('⩾', '≥'), ('∗', '*'), ('•', '·'), ('’', '′'), ('”', '"'), ('∑', 'Σ')];

#[derive(Clone)]
pub struct Font {
    pub name: String,
    pub upright: BTreeMap<char, Outline>,
    pub italic: BTreeMap<char, Outline>,
}

/// Each list holds a font as many times as it is to be picked.
#[derive(Default)]
pub struct Fonts {
    pub training: Vec<Font>,
    pub maths: Vec<Font>,
    pub test: Vec<Font>,
}

impl Fonts {
    pub fn load(folder: &Folder) -> Result<Self, String> {
        let mut fonts = Self::default();
        for line in include_str!("../fonts.txt").lines().filter(|line| !line.starts_with('#')) {
            let [role, weight, package, upright, italic] = line.split(' ').collect::<Vec<_>>()[..] else {
                return Err(format!("This line of fonts.txt does not have five columns: {line}"));
            };
            let load = |name: &str, encode: &dyn Fn(char) -> char| face(folder, name, package, encode);
            let is_sans = italic == "math-sans";
            let name = format!("{upright} {italic}");
            let italic = match italic {
                "math" | "math-sans" => load(upright, &|symbol| mathematical(symbol, is_sans, true))?,
                "slanted" => {
                    let lean = |(symbol, outline): (char, Outline)| (symbol, outline.moved(|(x, y)| (x - 0.2 * y, y)));
                    load(upright, &|symbol| symbol)?.into_iter().map(lean).collect()
                }
                file => load(file, &|symbol| symbol)?,
            };
            let font = Font { name, italic, upright: load(upright, &|symbol| mathematical(symbol, is_sans, false))? };
            let copies = vec![font; weight.parse().map_err(|_| format!("{weight} is not a whole number."))?];
            if role == "maths" {
                fonts.maths.extend(copies.clone());
            }
            if role == "test" { &mut fonts.test } else { &mut fonts.training }.extend(copies);
        }
        Ok(fonts)
    }
}

pub fn face(
    folder: &Folder,
    name: &str,
    package: &str,
    encode: &dyn Fn(char) -> char,
) -> Result<BTreeMap<char, Outline>, String> {
    let bytes = folder.read(name, package)?;
    Ok(outlines(&Face::parse(&bytes, 0).map_err(|error| format!("{name}: {error}"))?, encode))
}

/// A symbol's place in Unicode's mathematical alphabets.
fn mathematical(symbol: char, is_sans: bool, is_italic: bool) -> char {
    let from = |start: u32, first: char| char::from_u32(start + symbol as u32 - first as u32).unwrap_or(symbol);
    let capitals = match (is_sans, is_italic) {
        (false, false) => return symbol,
        (false, true) => 0x1d434,
        (true, false) => 0x1d5a0,
        (true, true) => 0x1d608,
    };
    match symbol {
        'h' if !is_sans => 'ℎ',
        'A'..='Z' => from(capitals, 'A'),
        'a'..='z' => from(capitals + 26, 'a'),
        '0'..='9' if is_sans => from(0x1d7e2, '0'),
        'α'..='ω' if is_italic => from(0x1d6fc, 'α'),
        _ => symbol,
    }
}

fn outlines(face: &Face<'_>, encode: &dyn Fn(char) -> char) -> BTreeMap<char, Outline> {
    let capital = face.glyph_index(encode('E')).and_then(|glyph| face.glyph_bounding_box(glyph));
    let unit = capital.map_or(0.7 * f32::from(face.units_per_em()), |bounds| f32::from(bounds.y_max));
    let outline = |symbol: char| {
        let glyph = face.glyph_index(encode(symbol))?;
        let mut outline = Outline { contours: vec![], advance: f32::from(face.glyph_hor_advance(glyph)?) / unit };
        face.outline_glyph(glyph, &mut outline)?;
        Some((symbol, outline.moved(|(x, y)| (x / unit, -y / unit))))
    };
    PRINTED.chars().chain(VARIANTS.map(|variant| variant.0)).filter_map(outline).collect()
}
