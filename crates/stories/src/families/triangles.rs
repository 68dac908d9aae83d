//! Right triangles in the world: ladders, ramps, lines of sight, and journeys north and east.

use longhand_syntax::{
    Constant, Expr, Function, Sentence, Trig, Unit, apply, equation, fraction, minus, plus, power, say, times, trig,
};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story};

const SLOPING: &str = "ladder|ramp|wire|rope|string|cable|slide|plank|escalator";

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Upright,
    Level,
    Sloping,
}

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let story = draft.story;
    let (angles, lengths) = (draft.find(|at| story.is_angle(at)), draft.find(|at| story.measures(at, "m")));
    let unit = draft
        .wished_unit()
        .filter(|own| own.is_like(&Unit::named("m").unwrap_or_default()))
        .unwrap_or(story.unit(*lengths.first()?).clone());
    if story.has("north|south|bearing") && story.has("east|west|bearing") {
        return journey(draft, &angles, &lengths, &unit);
    }
    if draft.question.has("the|its slope") && angles.is_empty() {
        return slope(draft, &lengths, &unit);
    }
    if draft.question.has("diagonal|diagonally / opposite corner") && angles.is_empty() {
        return diagonal(draft, &lengths, &unit);
    }
    (story.has(SLOPING) || story.has("elevation|depression / look down|up")).then_some(())?;
    let mut known: Vec<(Side, Expr)> = Vec::new();
    for &at in &lengths {
        known.push((side_at(story, at)?, draft.number_in(at, &unit)?));
    }
    let asks_angle = draft.question.has("what|the angle") && angles.is_empty();
    if !asks_angle {
        let asked = asked_side(draft.question)?;
        let meaning = match asked {
            Side::Upright => say!("the height"),
            Side::Level => say!("the distance along the ground"),
            Side::Sloping => say!("the length of the slope"),
        };
        let letter = draft.unknown("", meaning, Measure::from(&unit), Sense::Positive);
        draft.want_unknown(Sentence::default(), &letter);
        known.push((asked, letter));
    }
    // From the top of a cliff or from the air, "how far" may be along the line of sight.
    draft.doubt_any(draft.question.find("sight|direct|directly|straight"));
    let is_aloft = story.has("plane|balloon|helicopter|bird|rocket|satellite|drone|altitude")
        && draft.question.has("far|distance");
    draft.doubt_unless(!is_aloft || draft.question.has("horizontal|horizontally|ground|below"), draft.question);
    let side = |wanted: Side| known.iter().find(|own| own.0 == wanted).map(|own| &own.1);
    let sides = [side(Side::Upright), side(Side::Level), side(Side::Sloping)];
    (sides.iter().flatten().count() == known.len()).then_some(())?;
    match (&angles[..], sides) {
        ([], [Some(upright), Some(level), Some(sloping)]) => {
            draft.relate(
                equation(plus(power(upright, 2), power(level, 2)), power(sloping, 2)),
                say!("These make a right triangle, so use Pythagoras' theorem."),
            );
        }
        ([], _) => {
            (asks_angle && !draft.question.has("wall|vertical")).then_some(())?;
            let (function, ratio, reason) = ratio_of(sides)?;
            let letter = draft.unknown("", say!("the angle with the horizontal"), Measure::Degrees, Sense::Positive);
            let angle = times(apply(Function::InverseTrig(function), ratio), fraction(180, Constant::Pi));
            draft.relate(
                equation(&letter, angle),
                reason.then(say!("Take its inverse, and change radians to degrees.")),
            );
            draft.want_unknown(Sentence::default(), &letter);
        }
        ([at], [upright, level, sloping]) => {
            let is_with_wall = story.trail(*at).has("with|to|from the wall|vertical|building|pole");
            draft.doubt_any(story.all().find("eye|slope|hill|incline").filter(|_| story.has("elevation|depression")));
            let (function, ratio, reason) = ratio_of(if is_with_wall { [level, upright, sloping] } else { sides })?;
            let angle = degrees(draft, *at);
            draft.relate(equation(trig(function, angle), ratio), reason);
        }
        ([first, second], [Some(height), Some(distance), None]) => {
            let [low, high] =
                if story.value(*first) < story.value(*second) { [*first, *second] } else { [*second, *first] };
            let [low, high] = [low, high].map(|at| times(distance, trig(Trig::Tan, degrees(draft, at))));
            if story.has("elevation") && story.has("depression") {
                draft.relate(equation(height, plus(high, low)), say!("The level line of sight cuts the height into two parts. Each is the distance times the tangent of its angle."));
            } else {
                (story.has("same location|point|place|spot") && story.has("on top / on the top")).then_some(())?;
                draft.relate(equation(height, minus(high, low)), say!("Each height above the ground is the distance times the tangent of its angle. Take one from the other."));
            }
        }
        _ => return None,
    }
    Some(())
}

fn slope(draft: &mut Draft<'_>, lengths: &[usize], unit: &Unit) -> Option<()> {
    let story = draft.story;
    let [first, second] = lengths[..] else { return None };
    let is_rise = |at: usize| story.lead(at).has("rise|rises|climb") || story.trail(at).starts("<unit> rise|high");
    let is_run = |at: usize| story.lead(at).has("horizontal|run") || story.trail(at).has("horizontal|horizontally|run");
    let [rise, run] = [[first, second], [second, first]]
        .into_iter()
        .find(|[rise, run]| is_rise(*rise) && is_run(*run) && !is_rise(*run))?;
    (!draft.question.has("percent|percentage|angle")).then_some(())?;
    let letter = draft.unknown("m", say!("the slope"), Measure::None, Sense::Positive);
    draft.want_unknown(Sentence::default(), &letter);
    let ratio = fraction(draft.number_in(rise, unit)?, draft.number_in(run, unit)?);
    draft.understand("slope|each|every");
    draft.relate(equation(letter, ratio), say!("The slope is the rise over the run."));
    Some(())
}

/// Across a rectangle, from corner to corner.
fn diagonal(draft: &mut Draft<'_>, lengths: &[usize], unit: &Unit) -> Option<()> {
    let story = draft.story;
    let [first, second] = lengths[..] else { return None };
    let is_oblong =
        story.has("rectangle / <unit>|# by #") || story.has("wide|width") && story.has("long|length|high|tall|height");
    (is_oblong
        && !story.has("parallelogram|rhombus|trapezoid|kite")
        && !story.all().until(draft.question.start).has("diagonal"))
    .then_some(())?;
    let letter = draft.unknown("d", say!("the {name}", name = "diagonal"), Measure::from(unit), Sense::Positive);
    draft.want_unknown(Sentence::default(), &letter);
    let [first, second] = [draft.number_in(first, unit)?, draft.number_in(second, unit)?];
    draft.understand("diagonally|opposite");
    draft.relate(
        equation(power(letter, 2), plus(power(first, 2), power(second, 2))),
        say!("These make a right triangle, so use Pythagoras' theorem."),
    );
    Some(())
}

fn degrees(draft: &mut Draft<'_>, at: usize) -> Expr {
    apply(Function::Degrees, draft.number(at))
}

/// The ratio that joins the two sides that are there: the opposite, the adjacent and the hypotenuse.
fn ratio_of(sides: [Option<&Expr>; 3]) -> Option<(Trig, Expr, Sentence)> {
    Some(match sides {
        [Some(opposite), Some(adjacent), None] => (
            Trig::Tan,
            fraction(opposite, adjacent),
            say!("The tangent of the angle is the opposite side over the adjacent side."),
        ),
        [Some(opposite), None, Some(longest)] => (
            Trig::Sin,
            fraction(opposite, longest),
            say!("The sine of the angle is the opposite side over the hypotenuse."),
        ),
        [None, Some(adjacent), Some(longest)] => (
            Trig::Cos,
            fraction(adjacent, longest),
            say!("The cosine of the angle is the adjacent side over the hypotenuse."),
        ),
        _ => return None,
    })
}

fn side_at(story: &Story, at: usize) -> Option<Side> {
    let (lead, trail) = (story.lead(at).from(story.clause_of(at).start), story.trail(at));
    let trail = trail.strip("<unit>").unwrap_or(trail);
    let is_sloping = trail.strip("long|of?").is_some_and(|rest| rest.starts(SLOPING))
        || lead.has(SLOPING) && (trail.starts("long") || lead.has("length"));
    match () {
        () if is_sloping => Some(Side::Sloping),
        () if trail.starts("tall|high|up|above / in height|altitude / off|from the ground")
            || lead.has("height|altitude|reach|rise / fly at") =>
        {
            Some(Side::Upright)
        }
        () if trail.starts("from|away|out / long? shadow") || lead.has("shadow|distance") => Some(Side::Level),
        () => trail
            .starts("tower|building|pole|tree|wall|cliff|flagpole|mast|lighthouse|post|antenna|monument")
            .then_some(Side::Upright),
    }
}

fn asked_side(question: Run<'_>) -> Option<Side> {
    let question = question.up_to("if|when");
    match () {
        () if question.has("high|tall|height|altitude / far up") => Some(Side::Upright),
        () if question.has("far|distance|shadow") => Some(Side::Level),
        () => (question.has("long|length") && question.has(SLOPING)).then_some(Side::Sloping),
    }
}

/// Two legs at right angles, or one leg on a bearing.
fn journey(draft: &mut Draft<'_>, angles: &[usize], lengths: &[usize], unit: &Unit) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    question.has("far|distance").then_some(())?;
    let letter = draft.unknown("d", say!("the distance"), Measure::from(unit), Sense::Positive);
    draft.want_unknown(Sentence::default(), &letter);
    let heading = |at: &usize| story.trail(*at).find("north|south|east|west").map(|own| own.starts("north|south"));
    match (angles, lengths) {
        ([], [first, second]) if heading(first)? != heading(second)? && !question.has("total|walk|travel|drive") => {
            let [first, second] = [draft.number_in(*first, unit)?, draft.number_in(*second, unit)?];
            draft.relate(
                equation(power(letter, 2), plus(power(first, 2), power(second, 2))),
                say!("The two legs are at right angles, so use Pythagoras' theorem."),
            );
        }
        ([angle], [length]) if story.lead(*angle).has("bearing of?") && !story.before(*angle).is("n|s") => {
            let way = question
                .find("north|south|east|west")
                .filter(|_| question.find_all("north|south|east|west").count() == 1)?;
            let function = if way.starts("north|south") { Trig::Cos } else { Trig::Sin };
            let part = times(draft.number_in(*length, unit)?, trig(function, degrees(draft, *angle)));
            let reason = say!(
                "A bearing is measured clockwise from north, so its cosine gives the part to the north and its sine the part to the east."
            );
            draft.relate(equation(letter, longhand_syntax::signed(way.starts("south|west"), part)), reason);
        }
        _ => return None,
    }
    Some(())
}
