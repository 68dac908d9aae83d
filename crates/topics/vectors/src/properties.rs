//! What is asked of one, two or three vectors.

use longhand_objects::prelude::*;

use crate::angles::Angles;
use crate::measures::Request;
use crate::operations::{is_nothing, less, size_of};
use crate::scene::{Scene, Thing, in_ijk};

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
/// What two or three vectors may be tested for.
const TESTS: [&str; 6] = ["parallel", "orthogonal", "equal", "neither", "collinear", "coplanar"];

pub(crate) struct Vectors {
    pub scene: Scene,
    requests: Vec<Request>,
    pub angles: Angles,
    wants_ijk: bool,
}

/// The vectors that a noun is asked of: these things themselves, or those that join them if they are points.
fn operands(noun: &str, count: usize, things: &[Thing]) -> Option<Vec<Vec<Expr>>> {
    let all: Vec<Expr> = things.iter().map(|own| own.maths.clone()).collect();
    let are_points = things.iter().all(|own| own.is_point) && !["distance", "midpoint", "value"].contains(&noun);
    Some(match all.len() {
        found
            if are_points && found == count + 1 && !noun.contains("angle")
                || are_points && [found, count] == [2, 1] =>
        {
            vec![all[1..].iter().map(|end| Scene::arrow(&all[0], end)).collect()]
        }
        4 if are_points && count == 2 && noun != "area" => {
            vec![all.chunks(2).map(|ends| Scene::arrow(&ends[0], &ends[1])).collect()]
        }
        found if found == count || noun == "resultant" && found > 2 => vec![all],
        2.. if count == 1 && !are_points => all.chunks(1).map(<[_]>::to_vec).collect(),
        _ => return None,
    })
}

fn without_repeats(all: Vec<Thing>) -> Vec<Thing> {
    let is_new = |(at, own): &(usize, &Thing)| own.maths.has_operators() || !all[..*at].contains(own);
    all.iter().enumerate().filter(is_new).map(|(_, own)| own.clone()).collect()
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
                "find-magnitude",
                "Magnitude and direction",
                "A vector's magnitude is the square root of the sum of its components' squares. Dividing by it gives the unit vector, whose components are the cosines of the angles with the axes.",
                "$|\\langle 3, 4 \\rangle| = \\sqrt{3^2 + 4^2} = 5$",
                "use-dot-product",
                "The dot product",
                "Multiply the matching components, and add. The result is also $|u||v|\\cos\\theta$, so it gives angles and projections, and is $0$ for vectors at right angles.",
                "$\\langle 1, 2 \\rangle \\cdot \\langle 3, 4 \\rangle = 1 \\cdot 3 + 2 \\cdot 4 = 11$",
                "use-cross-product",
                "The cross product",
                "$u \\times v$ is at right angles to both vectors, and its magnitude is the area of their parallelogram. The size of $u \\cdot (v \\times w)$ is the volume of the parallelepiped with those edges.",
                "$\\langle 1, 0, 0 \\rangle \\times \\langle 0, 1, 0 \\rangle = \\langle 0, 0, 1 \\rangle$",
            ],
            practice: Some(Practice {
                name: "Vectors",
                area: "Vectors",
                levels: [
                    &[
                        "Find {M}u - v if u = ⟨{P}, {A}⟩ and v = ⟨{B}, {Q}⟩",
                        "Find the magnitude of ⟨{3J}, {4J}⟩",
                        "Find the vector PQ, given P({P}, {A}) and Q({B}, {Q})",
                    ],
                    &[
                        "Find the dot product of ⟨{P}, {A}, {J}⟩ and ⟨{K}, {Q}, {B}⟩",
                        "Find the unit vector in the direction of ⟨{J}, {2K}, {M}⟩",
                    ],
                    &[
                        "Find the cross product of ⟨{J}, {A}, {K}⟩ and ⟨{M}, {L}, {N}⟩",
                        "Find the angle between ⟨{J}, {M}, {K}⟩ and ⟨{N}, {L}, 1⟩ in degrees",
                        "Find the projection of ⟨{P}, {A}⟩ onto ⟨{J}, {M}⟩",
                    ],
                ],
            }),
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
        let wanted: Vec<Sentence> = self.requests.iter().map(Request::in_words).collect();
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
            let label = match request.noun {
                "value" if !request.of[0].any(&|node| node.as_vector().is_some()) => Sentence::of(&request.of[0]),
                "value" => say!("vector"),
                "normal vector" | "unit vector" if is_shared => Sentence::default(),
                noun if is_shared => say!("{noun} of {vectors}", noun, vectors = request.of),
                noun => noun.into(),
            };
            request.answer(self, board, label)?;
        }
        let is_a_place = ["midpoint", "terminal point", "initial point"].contains(&self.requests[0].noun);
        if let (Some(Value::Point(entries)), false, None) =
            (board.conclusion.value().cloned(), is_a_place, board.precision())
        {
            let is_in_ijk = (self.wants_ijk || self.scene.uses_ijk) && entries.len() <= 3;
            let shown = if is_in_ijk { in_ijk(&entries) } else { vector(entries) };
            board.conclusion.caption = Some(Sentence::of(&shown));
            board.conclude(say!("So the vector is {shown}.", shown))?;
        } else if self.wants_ijk {
            let each = board.conclusion.parts.iter().filter(|part| matches!(part.value, Value::Point(_)));
            let shown: Vec<Expr> = each.map(|part| in_ijk(&part.value.entries())).collect();
            board.remark(say!("In terms of the unit vectors, that is {shown}.", shown))?;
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

fn requests(scene: &Scene, brief: &mut Brief) -> Option<Vec<Request>> {
    let thing = |value: &Value| scene.thing(value);
    let number =
        |value: &Value| value.as_expression().filter(|own| !own.has_variables() && !own.has_operators()).cloned();
    let stated = |brief: &mut Brief, left: &dyn Fn(&Expr) -> bool| {
        brief.first(|value| {
            value
                .as_maths()?
                .as_equation()
                .filter(|[own, _]| left(own))
                .and_then(|[_, own]| number(&own.clone().into()))
        })
    };
    let is_unknown_length = |own: &Expr| {
        own.as_function(Function::Abs).is_some_and(|[name]| name.as_variable().is_some() && !scene.is_vector(name))
    };
    let mut length = brief.one("magnitude", number).or_else(|| stated(brief, &is_unknown_length));
    let slant = brief
        .one("direction", number)
        .or_else(|| brief.one("angle", number))
        .or_else(|| stated(brief, &|own| *own == theta()));
    let is_opposite = brief.flag("in the opposite direction");
    let tests: Vec<&'static str> = TESTS.into_iter().filter(|own| brief.flag(own)).collect();
    let shape = brief.choice(&["triangle", "parallelogram", "tetrahedron", "parallelepiped"]);
    let onto = brief.one("onto", thing);
    brief.flag("position vector");
    if brief.wants("direction") {
        brief.each(|value| {
            value
                .as_statement()
                .filter(|own| own.is_inequality() && has_only(own, &[&theta()]) && own.args()[0] == 0.into())
                .cloned()
        });
    }
    scene.drop_labels(brief);
    let [starts, ends] = ["initial point", "terminal point"].map(|noun| brief.take(noun, thing));
    // Any three corners of a parallelogram give its area.
    let corners: Vec<Expr> =
        brief.loose.iter().filter_map(thing).filter(|own| own.is_point).map(|own| scene.filled(&own.maths)).collect();
    if let (Some("parallelogram"), [a, b, c, d], 4) = (shape, &corners[..], brief.loose.len()) {
        [[a, b, c], [b, c, a], [c, a, b]]
            .iter()
            .any(|[p, q, r]| is_nothing(&less(&sum([*p, *q]), &sum([*r, d]))))
            .then_some(())?;
        brief.loose.pop();
    }
    let asked: Vec<Thing> = brief.loose.iter().filter(|value| value.as_maths().is_some()).filter_map(thing).collect();
    let given = without_repeats(brief.each(thing));
    let (calculated, mentioned): (Vec<Thing>, Vec<Thing>) = without_repeats(asked)
        .into_iter()
        .partition(|own| own.maths.as_variable().is_none() && own.maths.as_vector().is_none());
    let mut joined: Vec<Thing> = starts
        .iter()
        .zip(&ends)
        .map(|(start, end)| Thing { maths: Scene::arrow(&start.maths, &end.maths), is_point: false })
        .collect();
    if let Some(slant) = slant {
        let [across, up] = ["a cos(b)", "a sin(b)"].map(|own| Some(fill(own, &[length.as_ref()?, &slant])));
        (length, joined) = (None, vec![Thing { maths: vector([across?, up?]), is_point: false }]);
        (given.is_empty() && size(&slant).is_finite()).then_some(())?;
    }
    let new = |noun, of| Request { noun, of, shape, tests: Vec::new(), length: None, is_opposite: false };
    if let Some(noun) = ["terminal point", "initial point"].into_iter().find(|noun| brief.wants(noun)) {
        let others = given.iter().filter(|own| !own.is_point).cloned();
        let places = [starts, ends, given.iter().filter(|own| own.is_point).cloned().collect()].concat();
        let of: Vec<Expr> = without_repeats(places).into_iter().chain(others).map(|own| own.maths).collect();
        return (of.len() == 2 && brief.wants_only(&[noun, "component form"])).then(|| vec![new(noun, of)]);
    }
    (starts.len() == ends.len()).then_some(())?;
    let mut explicit: Vec<(&'static str, usize, Vec<Thing>)> = Vec::new();
    for detail in brief.details.clone() {
        if let Some((noun, count)) = NOUNS.into_iter().find(|(noun, _)| *noun == detail.name) {
            explicit.push((noun, count, detail.values.iter().map(thing).collect::<Option<_>>()?));
            brief.values(noun);
        }
    }
    let of_others = without_repeats(explicit.iter().flat_map(|(_, _, own)| own.clone()).collect());
    let both = [calculated.clone(), mentioned.clone()].concat();
    let pools = [joined.clone(), both, of_others, given.clone(), scene.all()];
    let pick = |noun: &str, count: usize| {
        let is_other = |own: &&Thing| Some(*own) != onto.as_ref() || !noun.contains("projection");
        let whole = |pool: &Vec<Thing>| {
            pool.iter()
                .filter(is_other)
                .chain(onto.iter().filter(|_| noun.contains("projection")))
                .cloned()
                .collect::<Vec<_>>()
        };
        pools.iter().filter(|pool| !pool.is_empty()).find_map(|pool| operands(noun, count, &whole(pool)))
    };
    let is_scaled = length.is_some() || is_opposite;
    let mut nouns: Vec<(&'static str, usize)> =
        brief.wanted.iter().map(|own| NOUNS.into_iter().find(|(noun, _)| noun == own)).collect::<Option<_>>()?;
    nouns.retain(|(noun, _)| {
        *noun != "component form"
            && !explicit.iter().any(|(own, ..)| own == noun)
            && !(is_scaled && *noun == "direction")
    });
    let mut all: Vec<Request> = Vec::new();
    // "A vector orthogonal to both".
    let is_normal = brief.wants("normal vector")
        || tests == ["orthogonal"] && (length.is_some() || brief.wants("unit vector") || brief.wants("component form"));
    if is_normal {
        let length = length.or(brief.wants("unit vector").then(|| 1.into()));
        return Some(vec![Request {
            length,
            ..new("normal vector", pick("normal vector", 2).or_else(|| pick("normal vector", 1))?.pop()?)
        }])
        .filter(|_| explicit.is_empty() && nouns.len() < 2);
    }
    let is_along = tests == ["parallel"] && (is_scaled || brief.wants("unit vector"));
    if !tests.is_empty() && !is_along {
        let of = pick(
            if tests == ["collinear"] { "area" } else { "relationship" },
            if tests == ["coplanar"] { 3 } else { 2 },
        )?
        .pop()?;
        all.push(Request { tests, ..new("relationship", of) });
    }
    if is_scaled && nouns.is_empty() && explicit.is_empty() {
        (length.is_some()).then_some(())?;
        nouns.push(("unit vector", 1));
    }
    for (noun, count) in nouns {
        all.extend(pick(noun, count)?.into_iter().map(|of| new(noun, of)));
    }
    for (noun, count, mut things) in explicit {
        things.extend(onto.clone().filter(|_| noun.contains("projection")));
        all.extend(operands(noun, count, &things)?.into_iter().map(|of| new(noun, of)));
    }
    // "PQ and its magnitude" asks for both.
    let is_used = |own: &Thing, all: &[Request]| {
        all.iter().any(|request| request.of.contains(&own.maths) && !["magnitude", "direction"].contains(&request.noun))
    };
    // "The dot product u · v" asks for one thing.
    let repeats =
        |own: &Thing, all: &[Request]| all.iter().any(|request| request.formula().as_ref() == Some(&own.maths));
    let values: Vec<Request> = calculated
        .iter()
        .filter(|own| !is_used(own, &all) && !repeats(own, &all))
        .map(|own| new("value", vec![own.maths.clone()]))
        .collect();
    all.splice(0..0, values);
    if all.is_empty()
        || brief.wants("component form") && all.iter().all(|own| ["magnitude", "direction"].contains(&own.noun))
    {
        (brief.wants("component form") || !joined.is_empty() || !mentioned.is_empty()).then_some(())?;
        all.splice(0..0, pick("component form", 1)?.into_iter().map(|of| new("value", of)));
    }
    for request in all.iter_mut().filter(|own| own.noun == "unit vector") {
        (request.length, request.is_opposite) = (length.clone(), is_opposite);
    }
    let is_unused = |own: &Thing| {
        own.maths.as_vector().is_some() && !all.iter().flat_map(|request| &request.of).any(|of| of.contains(&own.maths))
    };
    let has = |noun: &str| all.iter().any(|own| own.noun.contains(noun));
    let is_whole = (!is_scaled || has("unit vector"))
        && onto.is_some() == has("projection")
        && (shape.is_some() || !has("area") && !has("volume"));
    (is_whole && !given.iter().any(is_unused)).then_some(all)
}
