//! Matches each noun of a question with the vectors that it is asked of.

use super::NOUNS;
use crate::measures::Request;
use crate::operations::{is_nothing, less};
use crate::scene::{Scene, Thing};
use longhand_objects::prelude::*;

/// What two or three vectors may be tested for.
const TESTS: [&str; 6] = ["parallel", "orthogonal", "equal", "neither", "collinear", "coplanar"];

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

pub(super) fn requests(scene: &Scene, brief: &mut Brief) -> Option<Vec<Request>> {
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
    if brief.wants("midpoint") {
        brief.flag("line segment");
    }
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
