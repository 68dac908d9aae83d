//! A conic's features as decimals, from the eigenvalues of its equation. No square is completed, so it checks that working.

use longhand_objects::prelude::*;

pub(super) type Spot = [f64; 2];

#[derive(Default)]
pub(super) struct Measured {
    pub sort: &'static str,
    pub gap: Option<Expr>,
    /// Its center, or a parabola's vertex.
    pub middle: Spot,
    /// Of length 1, along the axis through the foci; in a parabola, the way that it opens.
    pub axis: Spot,
    /// The usual a, b and c. A parabola has only c, from its vertex to its focus.
    pub lengths: [f64; 3],
}

impl Measured {
    pub fn of(curve: &Expr) -> Option<Self> {
        let terms = super::terms(curve)?;
        let [a, b, c, d, e, f] =
            [(2, 0), (1, 1), (0, 2), (1, 0), (0, 1), (0, 0)].map(|(first, second)| size(&terms.at(first, second)));
        let (sine, cosine) = (if b == 0.0 { 0.0 } else { b.atan2(a - c) / 2.0 }).sin_cos();
        let axes = [[cosine, sine], [-sine, cosine]];
        let squares = axes.map(|[u, v]| a * u * u + b * u * v + c * v * v);
        let plain = axes.map(|[u, v]| d * u + e * v);
        let in_plane = |[first, second]: Spot| [0, 1].map(|at| first * axes[0][at] + second * axes[1][at]);
        let mut middle = [0, 1].map(|at| -plain[at] / (2.0 * squares[at]));
        let own = Self { gap: gap(curve), ..Self::default() };
        let scale = squares[0].abs().max(squares[1].abs());
        if let Some(open) = (0..2).find(|at| squares[*at].abs() < 1e-12 * scale) {
            middle[open] = (squares[1 - open] * middle[1 - open].powi(2) - f) / plain[open];
            let reach = -plain[open] / (4.0 * squares[1 - open]);
            let (axis, lengths) = (axes[open].map(|own| own * reach.signum()), [0.0, 0.0, reach.abs()]);
            return Some(Self { sort: "parabola", middle: in_plane(middle), axis, lengths, ..own });
        }
        let right = squares[0] * middle[0].powi(2) + squares[1] * middle[1].powi(2) - f;
        let below = squares.map(|own| right / own);
        let major = usize::from(below[1] > below[0]);
        let sort = match (below[major] > 0.0, below[1 - major] > 0.0) {
            _ if right.abs() < 1e-12 * f.abs().max(scale) => {
                if squares[0] * squares[1] > 0.0 {
                    "point"
                } else {
                    "two lines"
                }
            }
            (false, _) => "no points",
            (true, false) => "hyperbola",
            _ if is_near(below[0] / below[1], 1.0) => "circle",
            _ => "ellipse",
        };
        let lengths = [below[major], below[1 - major].abs(), below[major] - below[1 - major]].map(f64::sqrt);
        Some(Self { sort, middle: in_plane(middle), axis: axes[major], lengths, ..own })
    }

    /// From the middle, this far along the axis and across it.
    pub fn at(&self, along: f64, across: f64) -> Spot {
        let ([h, k], [u, v]) = (self.middle, self.axis);
        [h + along * u - across * v, k + along * v + across * u]
    }

    pub fn points(&self, name: &str) -> Vec<Spot> {
        let ([a, b, c], is_central) = (self.lengths, self.sort != "parabola");
        match name {
            "center" if is_central => vec![self.middle],
            "vertex" | "vertices" if is_central => vec![self.at(-a, 0.0), self.at(a, 0.0)],
            "vertex" => vec![self.middle],
            "co-vertices" => vec![self.at(0.0, -b), self.at(0.0, b)],
            "focus" | "foci" if is_central && self.sort != "circle" => vec![self.at(-c, 0.0), self.at(c, 0.0)],
            "focus" => vec![self.at(c, 0.0)],
            _ => Vec::new(),
        }
    }

    /// Each by two of its points.
    pub fn lines(&self, name: &str) -> Vec<[Spot; 2]> {
        let [a, b, c] = self.lengths;
        let across = |along: f64| [self.at(along, 0.0), self.at(along, 1.0)];
        match (name, self.sort) {
            ("directrix", "parabola") => vec![across(-c)],
            ("directrix" | "directrices", _) => vec![across(-a * a / c), across(a * a / c)],
            ("asymptotes", "hyperbola") => vec![[self.middle, self.at(a, b)], [self.middle, self.at(a, -b)]],
            ("axis of symmetry", _) => vec![[self.middle, self.at(1.0, 0.0)]],
            _ => Vec::new(),
        }
    }

    pub fn length(&self, name: &str) -> Option<f64> {
        let [a, b, c] = self.lengths;
        Some(match (name, self.sort) {
            ("eccentricity", "parabola") => 1.0,
            ("latus rectum", "parabola") => 4.0 * c,
            ("eccentricity", _) => c / a,
            ("latus rectum", _) => 2.0 * b * b / a,
            ("radius", _) => a,
            ("diameter" | "major axis", _) => 2.0 * a,
            ("minor axis", _) => 2.0 * b,
            _ => return None,
        })
    }

    pub fn has(&self, [across, up]: Spot) -> bool {
        self.gap.as_ref().is_some_and(|gap| {
            size_at(gap, &[(&x(), across), (&y(), up)]).abs() < 1e-7 * (1.0 + across * across + up * up)
        })
    }

    pub fn verify(&self, claimed: &Claimed<'_>, place: Option<&Pair>) -> Verdict {
        let [u, v] = self.axis;
        match claimed.label {
            "conic" => claimed.says(self.sort).and(tested(true)),
            "" => claimed.says(["circle", "ellipse"].contains(&self.sort)).and(tested(true)),
            "opens" => claimed.says(if u.abs() > v.abs() {
                if u > 0.0 { "right" } else { "left" }
            } else if v > 0.0 {
                "up"
            } else {
                "down"
            }),
            "angle of rotation" => claimed.is_near(&[[v.atan2(u).rem_euclid(std::f64::consts::FRAC_PI_2)]]),
            "center" | "vertex" | "vertices" | "co-vertices" | "focus" | "foci" => {
                claimed.is_near(&self.points(claimed.label))
            }
            "directrix" | "directrices" | "asymptotes" | "axis of symmetry" => {
                tested(match_up(&claimed.each_maths()?, &self.lines(claimed.label), is_line_through))
            }
            "tangent" => {
                let ([across, up], [h, k]) = (place?.each_ref().map(size), self.middle);
                tested(is_line_through(claimed.maths()?, &[[across, up], [across + k - up, up + across - h]]))
            }
            "first" | "second" => {
                let path =
                    ["first", "second"].map(|own| Some(claimed.part(own)?.as_maths()?.as_equation()?[1].clone()));
                let [Some(across), Some(up)] = path else { return None };
                tested(
                    [0.0, 0.7, 2.0, 4.0]
                        .iter()
                        .all(|time| self.has([&across, &up].map(|own| size_at(own, &[(&variable("t"), *time)]))))
                        && across.has_variables(),
                )
            }
            name => claimed.is_near(&[[self.length(name)?]]),
        }
    }
}

pub(super) fn is_line_through(line: &Expr, ends: &[Spot; 2]) -> bool {
    let is_on = |[across, up]: &Spot| {
        let sides = line.args().iter().map(|side| size_at(side, &[(&x(), *across), (&y(), *up)])).collect::<Vec<_>>();
        is_near(sides[0], sides[1])
    };
    line.as_equation().is_some() && crate::straight::Straight::of(line).is_some() && ends.iter().all(is_on)
}
