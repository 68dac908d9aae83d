//! What is asked of one, two or three vectors.

mod requests;

use longhand_objects::prelude::*;

use self::requests::requests;
use crate::angles::Angles;
use crate::measures::Request;
use crate::operations::size_of;
use crate::scene::{Scene, in_ijk};

/// Each noun, and how many vectors it is asked of.
const NOUNS: [(&str, usize); 22] = [
    ("component form", 1),
    ("magnitude", 1),
    ("direction", 1),
    ("unit vector", 1),
    ("direction cosines", 1),
    ("direction angles", 1),
    ("dot product", 2),
    ("cross product", 2),
    ("angle", 2),
    ("cosine of the angle", 2),
    ("projection", 2),
    ("scalar projection", 2),
    ("resultant", 2),
    ("distance", 2),
    ("midpoint", 2),
    ("area", 2),
    ("triple product", 3),
    ("volume", 3),
    ("terminal point", 2),
    ("initial point", 2),
    ("normal vector", 2),
    ("value", 1),
];

pub(crate) struct Vectors {
    pub scene: Scene,
    requests: Vec<Request>,
    pub angles: Angles,
    wants_ijk: bool,
}

/// Each part as `u + v = ⟨1, 2⟩`, if there are several and each is named by its formula.
fn equations(board: &Board<'_>) -> Option<Vec<Expr>> {
    let parts = Some(&board.conclusion.parts).filter(|all| all.len() > 1 && board.precision().is_none())?;
    let each = parts.iter().map(|part| match (&part.label.parts()[..], &part.value) {
        ([Part::Maths(name)], Value::Point(entries)) => Some(equation(name, vector(entries))),
        ([Part::Maths(name)], value) => Some(equation(name, value.as_expression()?)),
        _ => None,
    });
    each.collect()
}

impl Subject for Vectors {
    const PROPERTIES: &'static [&'static str] = &{
        let (mut names, mut at) = (["relationship"; NOUNS.len() + 1], 0);
        while at < NOUNS.len() {
            names[at] = NOUNS[at].0;
            at += 1;
        }
        names
    };

    fn about() -> About {
        About {
            id: "vectors",
            needs: "Give each vector as in u = ⟨1, 2, 3⟩ or u = i + 2j + 3k, and say what to find.",
            examples: &[
                ("Find 2u - v if u = ⟨1, 4⟩ and v = ⟨3, -2⟩.", "(-1, 10)"),
                ("Find the magnitude of the vector 2i - 3j + 6k.", "7"),
                ("Find the cross product of ⟨1, 2, 0⟩ and ⟨3, 1, 4⟩.", "(8, -4, -5)"),
                ("Find the angle between ⟨1, 0, 1⟩ and ⟨0, 1, 1⟩.", "60°"),
                ("Find the projection of ⟨4, 3⟩ onto ⟨1, 2⟩.", "(2, 4)"),
                ("Are the vectors ⟨2, 5⟩ and ⟨10, -4⟩ orthogonal?", "orthogonal"),
            ],
            reference: &[
                "combine-vectors",
                "Components of vectors",
                "Vectors are added, subtracted and multiplied by a number component by component. The vector from $P$ to $Q$ is $Q - P$.",
                "$2\\langle 1, 4 \\rangle - \\langle 3, -2 \\rangle = \\langle -1, 10 \\rangle$",
                "",
                "find-magnitude",
                "Magnitude and direction",
                "A vector's magnitude is the square root of the sum of its components' squares. Dividing by it gives the unit vector, whose components are the cosines of the angles with the axes.",
                "$|\\langle 3, 4 \\rangle| = \\sqrt{3^2 + 4^2} = 5$",
                "",
                "use-dot-product",
                "The dot product",
                "Multiply the matching components, and add. The result is also $|u||v|\\cos\\theta$, so it gives angles and projections, and is $0$ for vectors at right angles.",
                "$\\langle 1, 2 \\rangle \\cdot \\langle 3, 4 \\rangle = 1 \\cdot 3 + 2 \\cdot 4 = 11$",
                "",
                "use-cross-product",
                "The cross product",
                "$u \\times v$ is at right angles to both vectors, and its magnitude is the area of their parallelogram. The size of $u \\cdot (v \\times w)$ is the volume of the parallelepiped with those edges.",
                "$\\langle 1, 0, 0 \\rangle \\times \\langle 0, 1, 0 \\rangle = \\langle 0, 0, 1 \\rangle$",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let scene = Scene::read(brief)?;
        let (angles, wants_ijk) = (Angles::read(brief), brief.flag("in terms of unit vectors"));
        let (is_acute, wants_both) = (brief.flag("acute"), brief.wants("two unit vectors"));
        brief.wanted.iter_mut().filter(|own| *own == "two unit vectors").for_each(|own| *own = "unit vector".into());
        let mut requests = requests(&scene, brief)?;
        for request in requests.iter_mut().filter(|own| is_acute && own.noun.contains("angle") && own.of.len() == 2) {
            if size_of(&scene.filled(&dot(&request.of[0], &request.of[1]))) < 0.0 {
                request.of[1] = negative(&request.of[1]);
            }
        }
        if wants_both {
            let mut other = requests.last()?.clone();
            other.of[0] = negative(&other.of[0]);
            requests.push(other);
        }
        brief.wanted.clear();
        requests.iter().for_each(|own| brief.want(if own.tests.is_empty() { own.noun } else { "relationship" }));
        Some(Self { scene, requests, angles, wants_ijk })
    }

    fn body(&self) -> Option<Expr> {
        let first = self.requests.first()?;
        Some(if first.noun == "value" { first.of[0].clone() } else { self.scene.filled(&first.of[0]) })
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let wanted: Vec<Sentence> = match &self.requests[..] {
            [first, second] if second.of[0] == negative(&first.of[0]) && first.noun.ends_with(" vector") => {
                vec![match first.noun == "unit vector" {
                    true => say!("two unit vectors parallel to {vectors}", vectors = first.of),
                    false => say!("two unit vectors orthogonal to {vectors}", vectors = first.of),
                }]
            }
            all => all.iter().map(Request::in_words).collect(),
        };
        let question = if self.requests[0].tests.is_empty() {
            say!("Find {wanted}", wanted)
        } else {
            say!("Decide {wanted}", wanted)
        };
        let question = if self.wants_ijk { question.then("in terms of unit vectors") } else { question };
        Some(self.scene.after(self.angles.after(question)))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        if self.requests[0].of[0]
            .as_vector()
            .is_some_and(|own| own[0].factors().last().and_then(Expr::as_trig).is_some())
        {
            board.remark(prose(
                "A vector with magnitude `r` and direction `theta` is `⟨r cos(theta), r sin(theta)⟩`.",
            ))?;
        }
        for request in &self.requests {
            let is_shared = self.requests.iter().any(|own| own.noun == request.noun && own.of != request.of);
            let is_only = |operator| {
                let is_of = |own: &Request| own.of[0].is(Op::Operator(operator));
                is_of(request) && self.requests.iter().filter(|own| is_of(own)).count() == 1
            };
            let label = match request.noun {
                "value" if is_only(Operator::Dot) => say!("dot product"),
                "value" if is_only(Operator::Cross) => say!("cross product"),
                "value" if !request.of[0].any(&|node| node.as_vector().is_some()) => Sentence::of(&request.of[0]),
                "value" => say!("vector"),
                "normal vector" | "unit vector" if is_shared => Sentence::default(),
                noun if is_shared => say!("{noun} of {vectors}", noun, vectors = request.of),
                noun => noun.into(),
            };
            request.answer(&self.scene, self.angles, board, label)?;
        }
        let is_a_place = ["midpoint", "terminal point", "initial point"].contains(&self.requests[0].noun);
        if let (Some(Value::Point(entries)), false, None) =
            (board.conclusion.value().cloned(), is_a_place, board.precision())
        {
            let is_in_ijk = (self.wants_ijk || self.scene.uses_ijk) && entries.len() <= 3;
            let shown = if is_in_ijk { in_ijk(&entries) } else { vector(entries) };
            board.conclusion.caption = Some(Sentence::of(&shown));
            if is_in_ijk {
                board.conclude(say!("In terms of the standard unit vectors, that is {shown}.", shown))?;
            } else {
                board.conclude(say!("So the vector is {shown}.", shown))?;
            }
        } else if self.wants_ijk {
            let each = board.conclusion.parts.iter().filter(|part| matches!(part.value, Value::Point(_)));
            let shown: Vec<Expr> = each.map(|part| in_ijk(&part.value.entries())).collect();
            board.remark(say!("In terms of the unit vectors, that is {shown}.", shown))?;
        } else if let Some(results) = equations(board) {
            board.conclude(say!("So {results}.", results))?;
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let mut parts = self.requests.iter().flat_map(|own| (0..own.parts(&self.scene)).map(move |at| (own, at)));
        let (request, at) = parts.nth(claimed.index)?;
        request.verify(&self.scene, at, claimed)
    }

    fn goal(&self) -> Sentence {
        self.requests[0].rule().1.unwrap_or(say!("Work with the components, one place at a time."))
    }
}
