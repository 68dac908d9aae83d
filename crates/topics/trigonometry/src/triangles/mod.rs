//! A triangle from three of its sides and angles.
//!
//! Its six parts are numbered: the sides 0 to 2, and the angles opposite them 3 to 5.

mod drawing;
mod lettering;
mod solving;

use std::f64::consts::PI;

use longhand_objects::prelude::*;

use self::solving::Solving;
use crate::measure::*;

const RIGHT_PARTS: &str = "missing parts of the right triangle";

const COUNTS: [&str; 3] = ["none", "one", "two"];

type Parts = [Option<Expr>; 6];

pub(crate) struct Triangle {
    names: [Expr; 6],
    given: Parts,
    /// Ratios that gave angles, each with the number of its angle.
    ratios: Vec<(usize, Expr)>,
    wanted: Vec<usize>,
    corners: Vec<Expr>,
    /// Whether all that is wanted is named by its letters, and all that is given is a side or an angle.
    is_by_name: bool,
    /// Whether the place of the right angle is only the usual one.
    is_assumed: bool,
    unit: Measure,
    length: Option<&'static str>,
}

impl Subject for Triangle {
    const PROPERTIES: &'static [&'static str] = &[
        "part",
        "missing sides and angles",
        RIGHT_PARTS,
        "missing sides",
        "missing angles",
        "hypotenuse",
        "number of triangles",
        "area",
    ];

    fn about() -> About {
        About {
            id: "triangle",
            needs: "For a triangle I need three of its parts, at least one a side, such as a = 7, b = 9, C = 40°.",
            examples: &[
                ("Solve the triangle with A = 48°, B = 61°, a = 14.", "C: 71°; b: 16.48; c: 17.81"),
                ("In triangle PQR, PQ = 5, PR = 8 and ∠P = 60°. Find QR.", "7"),
                ("In right triangle ABC, C = 90°, A = 30° and c = 12. Find the missing sides.", "a: 6; b: 6sqrt(3)"),
                ("How many triangles have a = 6, b = 8, A = 35°?", "two"),
                ("Find the area of the triangle with a = 7, b = 10, C = 150°.", "35/2"),
            ],
            reference: &[
                "solve-triangle",
                "Solving a triangle",
                "In a right triangle, the sine is the opposite side over the hypotenuse, the cosine the adjacent side over the hypotenuse, and the tangent the opposite over the adjacent. In any triangle, the law of sines is $\\frac{a}{\\sin A} = \\frac{b}{\\sin B}$, and the law of cosines is $c^2 = a^2 + b^2 - 2ab\\cos C$. Two sides and an angle that is not between them may give no triangle, one or two.",
                "With $a = 5$, $b = 8$ and $C = 60^\\circ$, $c^2 = 25 + 64 - 40 = 49$, so $c = 7$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        lettering::read(brief)
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let corners = Sentence::joined(&self.corners, ", ");
        let known = (0..6).filter_map(|at| Some(equation(&self.names[at], self.given[at].as_ref()?)));
        let known: Vec<Expr> = known.collect();
        let wanted: Vec<Expr> = self.wanted.iter().map(|at| self.names[*at].clone()).collect();
        let asked = say!("In triangle {corners}, with {known}, find {wanted}", corners, known, wanted);
        self.is_by_name.then(|| self.length.into_iter().fold(asked, Sentence::then))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        note_lengths(board, self.length);
        if self.is_assumed {
            let right = (3..6).find(|at| self.given[*at].as_ref().is_some_and(is_right)).ok_or(STUCK)?;
            board.conclusion.notes.push(say!("I took the right angle to be {name}.", name = self.names[right]));
        }
        if let Some(shape) = self.shapes().first() {
            board.show("Draw the triangle, and label what is known.", drawing::of(self, shape))?;
        }
        let mut cases = Solving::start(self, board)?;
        if board.wants("number of triangles") {
            board.give("triangles", COUNTS[cases.len()]);
        }
        if cases.is_empty() {
            if !board.wants("number of triangles") {
                board.give("triangle", "none");
            }
            return board.conclude("So no triangle has these measurements.");
        }
        let (count, mut results) = (cases.len(), Vec::new());
        for (index, case) in cases.iter_mut().enumerate() {
            if count > 1 && (!self.wanted.is_empty() || board.wants("area")) {
                board.remark(case.heading(board, index))?;
            }
            for at in &self.wanted {
                results.push((self.label(Some(*at), index, count), case.answer(board, *at)?));
            }
            if board.wants("area") {
                results.push((self.label(None, index, count), case.area(board)?));
            }
        }
        if results.iter().any(|own| !is_plain(&own.1)) {
            board.round_to(2);
        }
        let stated = |(label, value): &(Sentence, Expr)| match board.precision().map(|own| rounded(value, own)) {
            Some(near) if !is_near(size(&near), size(value)) => say!("{label} ≈ {near}", label, near),
            near => say!("{label} = {value}", label, value = near.unwrap_or(value.clone())),
        };
        let all: Vec<Sentence> = results.iter().map(stated).collect();
        results.into_iter().for_each(|(label, value)| board.give(label, value));
        board.conclude(match count {
            _ if !all.is_empty() => say!("So {all}.", all),
            1 => say!("So there is one triangle."),
            _ => say!("So there are two triangles."),
        })
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let shapes = self.shapes();
        match claimed.label {
            "triangle" => claimed.says("none").filter(|_| shapes.is_empty()),
            "triangles" => claimed.says(*COUNTS.get(shapes.len())?),
            label => shapes.iter().enumerate().find_map(|(index, shape)| {
                let is_meant = |at: Option<usize>| self.label(at, index, shapes.len()).in_english() == label;
                let area = is_meant(None).then(|| shape[0] * shape[1] * shape[5].sin() / 2.0);
                let truth = area.or((0..6).find(|at| is_meant(Some(*at))).map(|at| shape[at]))?;
                tested((size(claimed.number()?) - truth).abs() <= 1e-7 * truth)
            }),
        }
    }

    fn goal(&self) -> Sentence {
        say!("Draw the triangle. Look for a right angle, or for a side whose opposite angle is known.")
    }
}

fn is_right(angle: &Expr) -> bool {
    count_of_degrees(angle) == Some(90.into())
}

/// The other two of 0, 1 and 2.
fn others(at: usize) -> [usize; 2] {
    [[1, 2], [0, 2], [0, 1]][at % 3]
}

impl Triangle {
    /// That of a part, or else of the area.
    fn label(&self, part: Option<usize>, index: usize, count: usize) -> Sentence {
        let name = part.map_or(say!("area"), |at| self.names[at].clone().into());
        if count > 1 { say!("{name} in triangle {number}", name, number = index + 1) } else { name }
    }

    /// The six parts of each triangle that fits, the larger first. They come from where its corners lie in the plane.
    fn shapes(&self) -> Vec<[f64; 6]> {
        let known = self.given.each_ref().map(|own| own.as_ref().map(size));
        let (sides, angles): (Vec<usize>, Vec<usize>) =
            (0..6).filter(|at| known[*at].is_some()).partition(|at| *at < 3);
        let value = |at: usize| known[at].unwrap_or(f64::NAN);
        let mut lengths = [0, 1, 2].map(value);
        let all = match (&sides[..], &angles[..]) {
            ([side], [first, second]) => {
                let third = PI - value(*first) - value(*second);
                let sines = [3, 4, 5].map(|at| known[at].unwrap_or(third).sin());
                Vec::from_iter((third > 1e-9).then(|| sines.map(|own| own * value(*side) / sines[*side])))
            }
            ([first, second], [angle]) => {
                let (missing, (sine, cosine)) = (3 - first - second, value(*angle).sin_cos());
                let found = if missing == angle - 3 {
                    vec![(value(*first) * cosine - value(*second)).hypot(value(*first) * sine)]
                } else {
                    // The opposite side swings from the end of the other, and meets the base.
                    let (opposite, beside) = (value(angle - 3), value(first + second + 3 - angle));
                    let height = beside * sine;
                    let reach = (opposite * opposite - height * height).sqrt();
                    let ways = if (opposite / height - 1.0).abs() < 1e-12 { vec![0.0] } else { vec![reach, -reach] };
                    ways.into_iter().map(|way| beside * cosine + way).collect()
                };
                let with = |length: f64| {
                    lengths[missing] = length;
                    lengths
                };
                found.into_iter().map(with).collect()
            }
            _ => vec![lengths],
        };
        let shape = |[a, b, c]: [f64; 3]| {
            (a + b + c - 2.0 * a.max(b).max(c) > 1e-12 * (a + b + c) && a.min(b).min(c) > 1e-9 * (a + b + c))
                .then_some(())?;
            let across = (b * b + c * c - a * a) / (2.0 * c);
            let up = (b * b - across * across).sqrt();
            let (first, second) = (up.atan2(across), up.atan2(c - across));
            Some([a, b, c, first, second, PI - first - second])
        };
        all.into_iter().filter_map(shape).collect()
    }
}
