//! Sets maths in type, in a style picked at random from the range that books and worksheets use.

use longhand_reader::training::hand::resampled;
use longhand_reader::training::{HANDWRITING, JOINED, NOT_A_SYMBOL, RULE};
use longhand_reader::{Frame, Point};

use crate::chance::Chance;
use crate::fonts::{Font, Outline, VARIANTS};
use crate::hand::Writing;
use crate::problems::Node;

/// The height of a minus sign above the baseline.
const AXIS: f32 = 0.38;

/// Symbols in place, on a baseline at 0.
#[derive(Default)]
pub struct Setting {
    pub symbols: Vec<(char, Outline)>,
    width: f32,
}

impl Setting {
    pub fn frame(&self) -> Frame {
        Frame::around(self.symbols.iter().map(|(_, outline)| outline.frame()))
    }

    fn place(&mut self, other: Self, x: f32, y: f32) {
        self.width = self.width.max(x + other.width);
        let shift = |point: Point| (point.0 + x, point.1 + y);
        self.symbols.extend(other.symbols.into_iter().map(|(symbol, outline)| (symbol, outline.moved(shift))));
    }

    fn append(&mut self, other: Self, y: f32) {
        self.place(other, self.width, y);
    }

    fn scaled(mut self, across: f32, down: f32) -> Self {
        let scale = |point: Point| (point.0 * across, point.1 * down);
        self.symbols = self.symbols.into_iter().map(|(symbol, outline)| (symbol, outline.moved(scale))).collect();
        Self { width: self.width * across, ..self }
    }

    /// Stretched and moved so that it reaches from `top` to `bottom`.
    fn fitted(self, top: f32, bottom: f32) -> Self {
        let stretch = (bottom - top) / self.frame().height();
        let (stretched, mut fitted) = (self.scaled(stretch.powf(0.45), stretch), Self::default());
        let y = top - stretched.frame().top;
        fitted.append(stretched, y);
        fitted
    }

    /// Handwriting, in a pen of this width.
    pub fn by_hand(writing: &Writing, thickness: f32) -> Self {
        let outline = |marks: &Vec<usize>| {
            let paths = marks.iter().flat_map(|&mark| &writing.marks[mark].paths);
            dabbed(paths.flat_map(|path| resampled(path, thickness / 2.0)), thickness)
        };
        Self { symbols: writing.symbols.iter().map(|(_, marks)| (HANDWRITING, outline(marks))).collect(), width: 0.0 }
    }

    /// A smooth curve near the points.
    fn stroke(points: &[Point], thickness: f32) -> Self {
        let mut path = points.to_vec();
        for _ in 0..5 {
            let near = |a: Point, b: Point| (0.75 * a.0 + 0.25 * b.0, 0.75 * a.1 + 0.25 * b.1);
            path = path.windows(2).flat_map(|ends| [near(ends[0], ends[1]), near(ends[1], ends[0])]).collect();
        }
        let outline = dabbed(path, thickness);
        Self { width: outline.frame().right + 0.2, symbols: vec![(NOT_A_SYMBOL, outline)] }
    }

    fn rule(width: f32, thickness: f32) -> Self {
        let contours = vec![vec![(0.0, 0.0), (width, 0.0), (width, thickness), (0.0, thickness)]];
        Self { symbols: vec![(RULE, Outline { contours, advance: width })], width }
    }
}

/// A chain of overlapping dabs.
fn dabbed(points: impl IntoIterator<Item = Point>, thickness: f32) -> Outline {
    let corners = [(0.5, 0.0), (0.25, 0.45), (-0.25, 0.45), (-0.5, 0.0), (-0.25, -0.45), (0.25, -0.45)];
    let dab = |(x, y): Point| corners.map(|(across, down)| (x + across * thickness, y + down * thickness)).into();
    Outline { contours: points.into_iter().map(dab).collect(), advance: 0.0 }
}

pub struct Style<'a> {
    font: &'a Font,
    maths_font: &'a Font,
    borrows_signs: bool,
    has_italic_letters: bool,
    is_all_italic: bool,
    has_variant_signs: bool,
    has_hyphens: bool,
    /// Chinese schoolbooks draw each sign a whole square wide, and leave room after a point.
    has_wide_signs: bool,
    has_ligatures: bool,
    tracking: f32,
    script_gap: f32,
    operator_space: f32,
    script_size: f32,
    script_rise: f32,
    fraction_size: f32,
    clearance: f32,
    root_width: f32,
    bracket_reach: f32,
    overhang: f32,
    rule: f32,
    leading: f32,
}

impl<'a> Style<'a> {
    pub fn random(font: &'a Font, maths_font: &'a Font, chance: &mut Chance) -> Self {
        Self {
            font,
            maths_font,
            borrows_signs: chance.happens(0.25),
            has_italic_letters: chance.happens(0.75),
            is_all_italic: chance.happens(0.07),
            has_variant_signs: chance.happens(0.3),
            has_wide_signs: chance.happens(0.1),
            has_ligatures: chance.happens(0.5),
            script_gap: if chance.happens(0.35) { chance.between(-0.12, 0.0) } else { 0.03 },
            has_hyphens: chance.happens(0.12),
            tracking: if chance.happens(0.15) { chance.between(-0.06, 0.0) } else { chance.between(0.0, 0.04) },
            operator_space: if chance.happens(0.15) { 0.04 } else { chance.between(0.2, 0.45) },
            script_size: chance.between(0.54, 0.78),
            script_rise: chance.between(0.42, 0.68),
            fraction_size: if chance.happens(0.35) { chance.between(0.65, 0.85) } else { 1.0 },
            clearance: 0.1 * chance.between(0.0, 1.9).exp(),
            root_width: chance.between(0.85, 1.35),
            bracket_reach: if chance.happens(0.3) { chance.between(1.0, 1.35) } else { 1.0 },
            overhang: chance.between(0.0, 0.15),
            rule: chance.between(0.05, 0.1),
            leading: chance.between(0.3, 1.3),
        }
    }

    pub fn set_lines(&self, lines: &[Node]) -> Setting {
        let (mut page, mut bottom) = (Setting::default(), 0.0);
        for line in lines {
            let line = self.set(line, false);
            let frame = line.frame();
            page.place(line, 0.0, bottom - frame.top);
            bottom += frame.height() + self.leading;
        }
        page
    }

    fn symbol(&self, symbol: char, is_italic: bool) -> Setting {
        let is_varied = match symbol {
            '-' => !self.has_hyphens,
            '′' | 'Σ' => !self.has_variant_signs,
            _ => self.has_variant_signs,
        };
        let variant = VARIANTS.iter().find(|variant| is_varied && variant.1 == symbol).map(|variant| variant.0);
        let is_borrowed = self.borrows_signs && !symbol.is_alphanumeric();
        let fonts = if is_borrowed { [self.maths_font, self.font] } else { [self.font, self.maths_font] };
        let is_italic = (symbol.is_alphanumeric() && is_italic) || self.is_all_italic;
        let faces = fonts.map(|font| if is_italic { &font.italic } else { &font.upright });
        let found =
            variant.into_iter().chain([symbol]).find_map(|drawn| faces.iter().find_map(|face| face.get(&drawn)));
        let Some(outline) = found else { return self.symbol('x', true) };
        // Maths italics are set clear of what follows them.
        let width = if is_italic { outline.advance.max(outline.frame().right) } else { outline.advance };
        let setting = Setting { symbols: vec![(symbol, outline.clone())], width: width + self.tracking };
        match symbol {
            '+' | '-' | '=' | '×' | '÷' if self.has_wide_signs => {
                let reach = setting.frame().height() * if "-=".contains(symbol) { 0.45 } else { 0.65 };
                setting.fitted(-0.5 - reach, -0.5 + reach).scaled(1.35, 1.0)
            }
            '.' if self.has_wide_signs => Setting { width: setting.width + 0.4, ..setting },
            _ => setting,
        }
    }

    fn set(&self, node: &Node, is_script: bool) -> Setting {
        let mut setting = Setting::default();
        match node {
            Node::Symbol(symbol) => return self.symbol(*symbol, false),
            Node::Letter(letter) => return self.symbol(*letter, self.has_italic_letters && letter.is_alphabetic()),
            Node::Tall(symbol, height) => {
                return self.symbol(*symbol, false).fitted(-AXIS - height / 2.0, -AXIS + height / 2.0);
            }
            Node::Scribble(points) => return Setting::stroke(points, self.rule),
            Node::Word(word) => {
                let joins =
                    JOINED.iter().filter(|(joined, _)| self.has_ligatures && self.font.upright.contains_key(joined));
                let word =
                    joins.fold(word.clone(), |word, (joined, letters)| word.replace(letters, &joined.to_string()));
                word.chars().for_each(|letter| setting.append(self.symbol(letter, false), 0.0));
            }
            Node::Space(width) => setting.width = *width,
            Node::Operator(sign) => {
                let space = if is_script { self.script_gap / 2.0 } else { self.operator_space };
                setting.place(self.symbol(*sign, false), space, 0.0);
                setting.width += space;
            }
            Node::Row(nodes) => {
                for node in nodes {
                    // Hinting for a screen pushes the symbols of a script together.
                    setting.width += if is_script && setting.width > 0.0 { self.script_gap.min(0.0) } else { 0.0 };
                    // A power sits by the top of a tall bracket.
                    let is_after_tall = matches!(node, Node::Raised(_)) && !setting.symbols.is_empty();
                    let lift = if is_after_tall { (setting.frame().top + 1.15).min(0.0) } else { 0.0 };
                    setting.append(self.set(node, is_script), lift);
                }
            }
            Node::Raised(script) | Node::Lowered(script) => {
                let y = if matches!(node, Node::Raised(_)) { -self.script_rise } else { 0.45 * self.script_rise };
                setting.place(
                    self.set(script, true).scaled(1.05 * self.script_size, self.script_size),
                    self.script_gap,
                    y,
                );
                setting.width += 0.06;
            }
            Node::Fraction(parts) => {
                let size = if is_script { self.fraction_size.min(0.8) } else { self.fraction_size };
                let [top, bottom] = [0, 1].map(|part| self.set(&parts[part], is_script).scaled(size, size));
                let width = top.width.max(bottom.width) + 2.0 * self.overhang;
                let gap = if size < 1.0 { self.clearance.min(0.3) } else { self.clearance } * size + self.rule / 2.0;
                let rise = -AXIS - (gap + top.frame().bottom).max(gap + 0.1);
                let drop = -AXIS + gap - bottom.frame().top.min(-0.9 * size);
                for (part, y) in
                    [(top, rise), (Setting::rule(width, self.rule), -AXIS - self.rule / 2.0), (bottom, drop)]
                {
                    let x = 0.15 + (width - part.width) / 2.0;
                    setting.place(part, x, y);
                }
                setting.width += 0.15;
            }
            Node::Root(inner, index) => {
                let inner = self.set(inner, is_script);
                let top = inner.frame().top.min(-0.8) - 0.7 * self.clearance.min(0.45) - self.rule;
                let bottom = inner.frame().bottom.max(0.0) + self.overhang;
                let sign = self.symbol('√', false).fitted(top, bottom).scaled(self.root_width, 1.0);
                // Some fonts' signs end in a stub of the line, so go by the tip of the long stroke.
                let frame = sign.frame();
                let highest = sign.symbols[0].1.contours.iter().flatten().filter(|point| point.1 < top + 0.04);
                let tip = highest.map(|point| point.0).fold(frame.right, f32::min).max(frame.right - 0.25);
                setting.place(sign, 0.2, 0.0);
                if let Some(index) = index {
                    let x = 0.2 + frame.left + 0.42 * frame.width() - 0.42;
                    // It stands clear of the sign's hook, or nearly.
                    let hook = setting.symbols[0].1.contours.iter().flatten().filter(|point| point.0 < x + 0.42);
                    let y = hook.map(|point| point.1).fold(bottom - 0.5 * (bottom - top), f32::min) - self.rule;
                    setting.place(self.symbol(*index, false).scaled(0.55, 0.52), x, y.max(top + 0.25));
                }
                setting.place(Setting::rule(frame.right - tip + inner.width + 0.1, self.rule), 0.2 + tip, top);
                setting.place(inner, 0.24 + frame.right, 0.0);
            }
            Node::Bracketed(open, inner, close) => {
                let inner = self.set(inner, is_script);
                let reach = self.bracket_reach * (-AXIS - inner.frame().top).max(inner.frame().bottom + AXIS);
                let bracket = |symbol: char| {
                    let plain = self.symbol(symbol, false);
                    if reach > 1.05 { plain.fitted(-AXIS - reach, -AXIS + reach) } else { plain }
                };
                for part in [bracket(*open), inner, bracket(*close)] {
                    setting.append(part, 0.0);
                }
            }
        }
        setting
    }
}
