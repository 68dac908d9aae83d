//! Each shape, drawn with its measurements on it. Flat shapes are to scale, within limits that keep the labels apart.

use longhand_engine::{Anchor, Canvas, Ink, Spot};

/// The longest that a side is drawn, which leaves room for labels on a phone.
const SIZE: [f64; 2] = [150.0, 100.0];

pub(super) struct Sketch<'a> {
    pub canvas: Canvas,
    /// The label of each letter that is given or wanted.
    pub label: &'a dyn Fn(&str) -> Option<String>,
    pub size: &'a dyn Fn(&str) -> Option<f64>,
}

impl Sketch<'_> {
    fn mark(&mut self, letter: &str, at: Spot, anchor: Anchor) {
        if let Some(text) = (self.label)(letter) {
            self.canvas.label(at, anchor, text);
        }
    }

    /// A line that is there only to carry a measurement.
    fn guide(&mut self, letter: &str, ends: [Spot; 2], at: Spot, anchor: Anchor) {
        if (self.label)(letter).is_some() {
            self.canvas.line(&ends, Ink::Dashed);
            self.mark(letter, at, anchor);
        }
    }

    /// A width and a height in the ratio of these letters.
    fn extent(&self, across: &str, up: &str, usual: f64) -> [f64; 2] {
        let ratio = (self.size)(up).zip((self.size)(across)).map_or(usual, |(up, across)| up / across).clamp(0.4, 1.6);
        let width = SIZE[0].min(SIZE[1] / ratio);
        [width, width * ratio]
    }

    /// The height, measured beside the shape so that its label is clear of the edges.
    fn height(&mut self, letter: &str, top: Spot, right: f64, bottom: f64) {
        if (self.label)(letter).is_some() {
            let x = right + 10.0;
            self.canvas.line(&[top, [x, top[1]]], Ink::Dashed);
            self.canvas.line(
                &[
                    [x - 3.0, top[1] + 5.0],
                    [x, top[1]],
                    [x + 3.0, top[1] + 5.0],
                    [x, top[1]],
                    [x, bottom],
                    [x - 3.0, bottom - 5.0],
                    [x, bottom],
                    [x + 3.0, bottom - 5.0],
                ],
                Ink::Thin,
            );
            self.mark(letter, [x + 6.0, f64::midpoint(top[1], bottom)], Anchor::Start);
        }
    }

    fn ellipse(&mut self, centre: Spot, radii: [f64; 2], back: Ink) {
        self.canvas.arc(centre, radii, [0.0, 180.0], back);
        self.canvas.arc(centre, radii, [180.0, 360.0], Ink::Solid);
    }

    /// `above` is how far over the line its label stands.
    fn radius(&mut self, [x, y]: Spot, radius: f64, above: f64) {
        if (self.label)("d").is_some() {
            self.guide("d", [[x - radius, y], [x + radius, y]], [x, y - above], Anchor::Middle);
            self.mark("r", [x + radius + 6.0, y], Anchor::Start);
        } else {
            self.guide("r", [[x, y], [x + radius, y]], [x + radius + 6.0, y], Anchor::Start);
        }
    }

    pub fn draw(&mut self, shape: &str) {
        match shape {
            "square" => self.rectangle("s", "s"),
            "rectangle" => self.rectangle("l", "w"),
            "right-triangle" => self.right_triangle(),
            "triangle" if (self.label)("a").is_some() => self.three_sides(),
            "triangle" | "equilateral-triangle" | "isosceles-triangle" => {
                let [width, height] = self.extent("b", "h", 0.87);
                let top = [width * if shape == "triangle" { 0.35 } else { 0.5 }, 0.0];
                self.canvas.polygon(&[[0.0, height], [width, height], top]);
                self.mark("b", [width / 2.0, height + 13.0], Anchor::Middle);
                self.mark("s", [top[0] / 2.0 - 8.0, height / 2.0], Anchor::End);
                self.height("h", top, width, height);
            }
            "parallelogram" => {
                let [width, height] = self.extent("b", "h", 0.6).map(|own| own * 0.8);
                self.canvas.polygon(&[[0.0, height], [width, height], [width + 28.0, 0.0], [28.0, 0.0]]);
                self.mark("b", [width / 2.0, height + 13.0], Anchor::Middle);
                self.mark("a", [6.0, height / 2.0], Anchor::End);
                self.height("h", [width + 28.0, 0.0], width + 28.0, height);
            }
            "trapezoid" => {
                let ratio =
                    (self.size)("a").zip((self.size)("b")).map_or(0.6, |(top, bottom)| top / bottom).clamp(0.4, 2.5);
                let [top, bottom] = [ratio.min(1.0), ratio.recip().min(1.0)].map(|share| share * SIZE[0] / 2.0);
                self.canvas.polygon(&[[-top, 0.0], [top, 0.0], [bottom, 70.0], [-bottom, 70.0]]);
                self.mark("a", [0.0, -12.0], Anchor::Middle);
                self.mark("b", [0.0, 83.0], Anchor::Middle);
                self.height("h", [top, 0.0], top.max(bottom), 70.0);
            }
            "rhombus" | "kite" => {
                let [width, height] = self.extent("p", "q", 0.7);
                let [x, y] = [width * if shape == "kite" { 0.3 } else { 0.5 }, height / 2.0];
                self.canvas.polygon(&[[0.0, y], [x, 0.0], [width, y], [x, height]]);
                self.guide("p", [[0.0, y], [width, y]], [width + 6.0, y], Anchor::Start);
                self.guide("q", [[x, 0.0], [x, height]], [x, height + 13.0], Anchor::Middle);
                self.mark("s", [x / 2.0 - 6.0, y / 2.0 - 6.0], Anchor::End);
            }
            "polygon" => {
                let corners = regular((self.size)("n").unwrap_or(6.0).clamp(3.0, 24.0) as u32);
                self.canvas.polygon(&corners);
                self.mark("s", [0.0, corners[0][1] + 13.0], Anchor::Middle);
            }
            "circle" | "sphere" => {
                self.ellipse([0.0, 0.0], [55.0, 55.0], Ink::Solid);
                if shape == "sphere" {
                    self.ellipse([0.0, 0.0], [55.0, 14.0], Ink::Dashed);
                }
                self.radius([0.0, 0.0], 55.0, if shape == "sphere" { 26.0 } else { 11.0 });
            }
            "semicircle" | "hemisphere" => {
                self.canvas.arc([0.0, 0.0], [65.0, 65.0], [0.0, 180.0], Ink::Solid);
                if shape == "hemisphere" {
                    self.ellipse([0.0, 0.0], [65.0, 15.0], Ink::Dashed)
                } else {
                    self.canvas.line(&[[-65.0, 0.0], [65.0, 0.0]], Ink::Solid)
                }
                self.canvas.line(&[[0.0, -3.0], [0.0, 3.0]], Ink::Solid);
                self.radius([0.0, 0.0], 65.0, if shape == "hemisphere" { 27.0 } else { 13.0 });
            }
            "sector" => self.sector(),
            _ => self.solid(shape),
        }
    }

    fn rectangle(&mut self, across: &str, up: &str) {
        let [width, height] = self.extent(across, up, if across == up { 1.0 } else { 0.6 });
        self.canvas.polygon(&[[0.0, 0.0], [width, 0.0], [width, height], [0.0, height]]);
        self.mark(across, [width / 2.0, height + 13.0], Anchor::Middle);
        self.mark(up, [width + 6.0, height / 2.0], Anchor::Start);
        self.guide("d", [[0.0, height], [width, 0.0]], [width, -12.0], Anchor::Middle);
    }

    fn right_triangle(&mut self) {
        let [width, height] = self.extent("a", "b", 0.7);
        self.canvas.polygon(&[[0.0, height], [width, height], [width, 0.0]]);
        self.canvas.line(&[[width - 10.0, height], [width - 10.0, height - 10.0], [width, height - 10.0]], Ink::Thin);
        self.mark("a", [width / 2.0, height + 13.0], Anchor::Middle);
        self.mark("b", [width + 6.0, height / 2.0], Anchor::Start);
        self.mark("c", [width / 2.0 - 8.0, height / 2.0 - 8.0], Anchor::End);
    }

    /// It stands on its longest side.
    fn three_sides(&mut self) {
        let mut sides = ["a", "b", "c"].map(|letter| (letter, (self.size)(letter).unwrap_or(1.0)));
        let longest = (0..3).fold(0, |best, at| if sides[at].1 > sides[best].1 { at } else { best });
        sides.rotate_left(longest);
        let [left, right] = [sides[1].1, sides[2].1].map(|own| own / sides[0].1);
        let (along, width) = ((1.0 + left * left - right * right) / 2.0, 130.0);
        let [x, height] = [along * width, (left * left - along * along).max(0.08).sqrt() * width];
        self.canvas.polygon(&[[0.0, height], [width, height], [x, 0.0]]);
        self.mark(sides[0].0, [width / 2.0, height + 13.0], Anchor::Middle);
        self.mark(sides[1].0, [x / 2.0 - 8.0, height / 2.0 - 6.0], Anchor::End);
        self.mark(sides[2].0, [f64::midpoint(x, width) + 8.0, height / 2.0 - 6.0], Anchor::Start);
    }

    fn sector(&mut self) {
        let angle = (self.size)("theta").unwrap_or(70.0).clamp(15.0, 345.0);
        let radius = if angle > 180.0 { 65.0 } else { 90.0 };
        self.canvas.arc([0.0, 0.0], [radius; 2], [0.0, angle], Ink::Solid);
        self.canvas.line(&[[radius, 0.0], [0.0, 0.0], towards(angle, radius)], Ink::Solid);
        self.canvas.arc([0.0, 0.0], [14.0; 2], [0.0, angle], Ink::Thin);
        let (at, anchor) = if angle > 180.0 { ([0.0, -28.0], Anchor::Middle) } else { ([-6.0, 13.0], Anchor::End) };
        self.mark("theta", at, anchor);
        self.mark(if (self.label)("r").is_some() { "r" } else { "d" }, [14.0, 13.0], Anchor::Start);
        self.mark("L", towards((angle / 2.0).min(50.0), radius + 10.0), Anchor::Start);
    }

    fn solid(&mut self, shape: &str) {
        let (width, height, [dx, dy]) = (if shape == "cube" { 70.0 } else { 105.0 }, 70.0, [34.0, -24.0]);
        let back = |[x, y]: Spot| [x + dx, y + dy];
        let (left, right) = ([0.0, height], [width, height]);
        let floor = |own: &mut Self, across: &str, deep: &str| {
            own.canvas.line(&[left, right, back(right)], Ink::Solid);
            own.canvas.line(&[left, back(left), back(right)], Ink::Dashed);
            own.mark(across, [width / 2.0, height + 13.0], Anchor::Middle);
            own.mark(deep, [width + dx / 2.0 + 6.0, height - 2.0], Anchor::Start);
        };
        match shape {
            "cube" | "cuboid" => {
                floor(self, if shape == "cube" { "s" } else { "l" }, "w");
                let (near, far) = ([0.0, 0.0], [width, 0.0]);
                self.canvas.line(
                    &[left, near, far, right, far, back(far), back(right), back(far), back(near), near],
                    Ink::Solid,
                );
                self.canvas.line(&[back(near), back(left)], Ink::Dashed);
                self.mark("h", [width + dx + 6.0, height / 2.0 + dy], Anchor::Start);
            }
            "pyramid" => {
                let has_square_base = (self.label)("w").is_none();
                floor(self, if has_square_base { "s" } else { "l" }, "w");
                let top = [f64::midpoint(width, dx), -35.0];
                self.canvas.line(&[left, top, right, top, back(right)], Ink::Solid);
                self.canvas.line(&[top, back(left)], Ink::Dashed);
                self.height("h", top, width + dx, height + dy / 2.0 - 4.0);
                if has_square_base {
                    self.guide("l", [top, [width / 2.0, height]], [top[0] - 8.0, top[1]], Anchor::End);
                }
            }
            "prism" | "triangular-prism" => {
                floor(self, "b", "l");
                let top = [width / 2.0, 0.0];
                self.canvas.line(&[left, top, right, top, back(top), back(right)], Ink::Solid);
                self.canvas.line(&[back(top), back(left)], Ink::Dashed);
                self.guide("h", [top, [top[0], height]], [top[0] - 8.0, 0.0], Anchor::End);
            }
            _ => {
                let (radii, bottom) = ([45.0, 12.0], [0.0, 90.0]);
                self.ellipse(bottom, radii, Ink::Dashed);
                let top = if shape == "cone" { 0.0 } else { radii[0] };
                [-1.0, 1.0]
                    .iter()
                    .for_each(|side| self.canvas.line(&[[side * top, 0.0], [side * radii[0], bottom[1]]], Ink::Solid));
                if shape == "cylinder" {
                    self.ellipse([0.0, 0.0], radii, Ink::Solid);
                }
                let (letter, start) = if (self.label)("d").is_some() { ("d", -radii[0]) } else { ("r", 0.0) };
                self.guide(
                    letter,
                    [[start, bottom[1]], [radii[0], bottom[1]]],
                    [f64::midpoint(start, radii[0]), bottom[1] + 24.0],
                    Anchor::Middle,
                );
                self.height("h", [top, 0.0], radii[0], bottom[1]);
                self.mark("l", [-30.0, 40.0], Anchor::End);
            }
        }
    }
}

/// The spot this far from the origin, this many degrees anticlockwise from the right.
pub(super) fn towards(degrees: f64, distance: f64) -> Spot {
    let (sine, cosine) = degrees.to_radians().sin_cos();
    [distance * cosine, -distance * sine]
}

/// It stands on its last side.
pub(super) fn regular(count: u32) -> Vec<Spot> {
    (0..count).map(|index| towards(360.0 * (f64::from(index) + 0.5) / f64::from(count) - 90.0, 62.0)).collect()
}
