//! How two figures in space lie: their distance, their angle, and where they meet.

mod working;

use longhand_algebra::arrays::{Array, rank};
use longhand_objects::prelude::*;

use crate::angles::{Angles, has_cosine};
use crate::figure::Figure::{self, Line, Plane, Point};
use crate::measures::{gram_of_all, label_of};
use crate::operations::{are_parallel, gram, is_nothing, less, size_of};
use crate::scene::{Scene, as_line};

const TESTS: [&str; 7] = ["parallel", "orthogonal", "equal", "neither", "skew", "intersecting", "lies on"];
const NEAREST: &str = "nearest point";

pub(crate) struct TwoFigures {
    /// A point comes before a line, and a line before a plane.
    pair: [Figure; 2],
    tests: Vec<&'static str>,
    angles: Angles,
    /// Whether a line is given by its symmetric equations.
    has_symmetric: bool,
}

impl Subject for TwoFigures {
    const PROPERTIES: &'static [&'static str] = &["distance", "angle", "intersection", "relationship", NEAREST];

    fn about() -> About {
        About {
            id: "figures-in-space",
            needs: "I need two of a point, a line and a plane, such as (1, 2, 3) and 2x - y + 2z = 4.",
            examples: &[
                ("Find the distance from the point (1, 2, 3) to the plane 2x - y + 2z = 12.", "2"),
                ("Find the angle between the planes x + y = 3 and y + z = 1.", "60°"),
                (
                    "Find the intersection of the line x = 1 + t, y = 2t, z = 3 - t and the plane x + y + z = 8.",
                    "(3, 4, 1)",
                ),
            ],
            reference: &[
                "compare-in-space",
                "Distances and angles in space",
                "Compare direction vectors and normal vectors. A distance to a plane is a scalar projection onto its normal. A distance to a line is a parallelogram's area, divided by its base. Lines that are not parallel and do not meet are skew.",
                "From $(1, 2, 3)$ to $2x - y + 2z = 12$ is $\\frac{|2 - 2 + 6 - 12|}{3} = 2$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let scene = Scene::read(brief)?;
        (brief.wants(NEAREST)
            || brief.wants("intersection")
            || brief.has("intersecting")
            || !brief.wants("point on it"))
        .then_some(())?;
        for noun in ["distance", "angle"] {
            let values = brief.values(noun);
            if !values.is_empty() {
                brief.want(noun);
                brief.loose.splice(0..0, values);
            }
        }
        brief.flag("acute");
        brief.wanted.retain(|own| own != "point on it");
        let has_planes = brief.flag("planes");
        let has_lines = brief.flag("line") | brief.flag("containing the line");
        let has_symmetric =
            brief.loose.iter().filter_map(Value::as_statement).any(|own| matches!(own.op(), Op::Chain(_)));
        let mut pair: [Figure; 2] = Figure::take_all(&scene, brief, has_planes && !has_lines)?.try_into().ok()?;
        pair.order_by_key(|own| [matches!(own, Plane { .. }), matches!(own, Line { .. })]);
        if let Figure::Vector(own) = &pair[0] {
            pair[0] = brief.flag("position vector").then(|| Point(own.clone()))?;
        }
        let mut tests: Vec<&'static str> = TESTS.into_iter().filter(|own| brief.flag(own)).collect();
        // "The parallel planes", "the perpendicular distance" and "where they intersect" ask for no test.
        if tests == ["intersecting"]
            && brief.wants_only(&["intersection"])
            && (!brief.wanted.is_empty() || matches!(pair[1], Plane { .. }))
        {
            brief.want("intersection");
        }
        if !brief.wanted.is_empty() && tests.len() == 1 {
            tests.clear();
        }
        if !tests.is_empty() && !brief.wants("relationship") {
            brief.wanted.insert(0, "relationship".into());
        }
        let fits = match &pair {
            [_, Point(_) | Figure::Vector(_)] => false,
            [Point(_), _] => {
                brief.wants_only(&["distance", "relationship", NEAREST]) && tests.iter().all(|own| *own == "lies on")
            }
            [Plane { .. }, _] => !brief.wants("intersection") && !brief.wants(NEAREST),
            _ => !brief.wants(NEAREST),
        };
        (fits && pair[0].axis().args().len() == 3).then(|| Self {
            pair,
            tests,
            angles: Angles::read(brief),
            has_symmetric,
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.pair[0].axis().clone())
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let figures: Vec<Sentence> = self.pair.iter().map(Figure::in_words).collect();
        let named = |noun: &&'static str| match *noun {
            "relationship" if !self.tests.is_empty() => {
                let names = self.tests.iter().copied().map(Sentence::from);
                let tests = names.reduce(|first, second| say!("{first} or {second}", first, second));
                say!("whether they are {tests}", tests = tests.unwrap_or_default())
            }
            _ => say!("the {noun}", noun),
        };
        if self.tests == ["lies on"] {
            return Some(say!("Decide whether {first} lies on {second}", first = figures[0], second = figures[1]));
        }
        let nouns: Vec<Sentence> = wanted.iter().map(named).collect();
        Some(say!("{question}, given {figures}", question = self.angles.after(say!("Find {nouns}", nouns)), figures))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        if self.has_symmetric {
            board.remark(prose("To put symmetric equations into parametric form, set each part equal to `t`, and solve for `x`, `y` and `z`."))?;
        }
        self.pair.iter().try_for_each(|own| own.read_off(board))?;
        for noun in board.wanted() {
            let found = match noun {
                "distance" => self.distance(board)?.into(),
                "angle" => self.angle(board)?.into(),
                "relationship" => {
                    let (word, says) = self.relate(board)?;
                    board.conclude(says)?;
                    self.as_asked(word).into()
                }
                NEAREST => self.nearest(board)?,
                _ => self.meet(board)?,
            };
            board.give(if noun == "relationship" { label_of(&self.tests) } else { noun }, found);
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [first, second] = &self.pair;
        let (u, v) = (first.axis(), second.axis());
        let (gap, span) = (less(&first.point().ok()?, &second.point().ok()?), self.directions()?);
        match claimed.label {
            "relationship" | "directions" => claimed.says(self.as_asked(self.relation(&gap, &span)?)),
            "distance" => {
                // The height of the gap above the span of all the directions, from the volumes that they make.
                let square = fraction(gram_of_all(&[&span[..], &[gap]].concat()), gram_of_all(&span));
                same(&square, &power(claimed.number()?, 2)).filter(|_| size(claimed.maths().unwrap_or(u)) >= 0.0)
            }
            "angle" => {
                let part = if self.are_alike() { power(dot(u, v), 2) } else { gram(u, v) };
                has_cosine(claimed.number()?, (size_of(&part) / size_of(&product([dot(u, u), dot(v, v)]))).sqrt())
            }
            NEAREST => {
                let place = as_line(claimed.value, 3)?;
                proved(second.holds(&place) && span.iter().all(|own| is_nothing(&dot(less(&place, u), own))))
            }
            _ => match self.relation(&gap, &span)? {
                "parallel" | "skew" => claimed.says("none"),
                "equal" | "contained" => claimed.says("the whole line"),
                _ => as_line(claimed.value, 3).and_then(|place| proved(first.holds(&place) && second.holds(&place))),
            },
        }
    }

    fn goal(&self) -> Sentence {
        say!("Read off each line's direction vector and each plane's normal vector, and work with those.")
    }
}

impl TwoFigures {
    fn are_alike(&self) -> bool {
        matches!(self.pair, [Line { .. }, Line { .. }] | [Plane { .. }, Plane { .. }])
    }

    /// Independent vectors that span the directions in both figures.
    fn directions(&self) -> Option<Vec<Expr>> {
        let mut kept: Vec<Vec<Expr>> = Vec::new();
        for figure in &self.pair {
            let axis = |at: usize| vector((0..3).map(|own| i32::from(own == at)));
            let own = match figure {
                Line { direction, .. } => vec![direction.clone()],
                Plane { normal, .. } => (0..3).map(|at| cross(normal, axis(at))).collect(),
                _ => Vec::new(),
            };
            for direction in own {
                kept.push(Array::of(&direction).ok()?.entries());
                kept.truncate(rank(&kept).ok()?);
            }
        }
        Some(kept.iter().map(vector).collect())
    }

    /// From ranks alone.
    fn relation(&self, gap: &Expr, span: &[Expr]) -> Option<&'static str> {
        let rows =
            span.iter().chain([gap]).map(|own| Some(Array::of(own).ok()?.entries())).collect::<Option<Vec<_>>>()?;
        let meet = rank(&rows).ok()? == span.len();
        let (u, v) = (self.pair[0].axis(), self.pair[1].axis());
        let is_square = if self.are_alike() { is_nothing(&dot(u, v)) } else { are_parallel(u, v) };
        Some(match (&self.pair, span.len(), meet) {
            ([Point(_), _], _, true) => "yes",
            ([Point(_), _], ..) => "no",
            ([_, Line { .. }], 2, false) => "skew",
            (_, _, false) => "parallel",
            ([_, Line { .. }], 1, _) | ([Plane { .. }, _], 2, _) => "equal",
            ([_, Plane { .. }], 2, _) => "contained",
            _ if is_square => "orthogonal",
            _ => "intersecting",
        })
    }

    /// In the words that the question offers.
    fn as_asked(&self, word: &'static str) -> &'static str {
        let offers = |own| self.tests.contains(&own);
        let is_square =
            matches!(self.pair[1], Line { .. }) && is_nothing(&dot(self.pair[0].axis(), self.pair[1].axis()));
        match (word, &self.tests[..]) {
            ("yes" | "no", _) => word,
            ("contained", ["lies on"]) => "yes",
            (_, ["lies on"]) => "no",
            (_, []) => word,
            _ if offers(word) => word,
            ("equal" | "contained", _) if offers("parallel") => "parallel",
            ("orthogonal" | "equal" | "contained", _) if offers("intersecting") => "intersecting",
            ("skew", _) if is_square && offers("orthogonal") => "orthogonal",
            _ if offers("neither") => "neither",
            (_, ["parallel"]) => "not parallel",
            (_, ["orthogonal"]) => "not orthogonal",
            _ => word,
        }
    }
}
