//! A parabolic dish or reflector: its width, its depth and its focus, of which the story gives two.

use longhand_syntax::{equation, fraction, parse, power, product, say};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};

/// The words for each size.
const WIDTH: &str = "across|wide|width|diameter";
const DEPTH: &str = "deep|depth";
const FOCUS: &str = "focus|receiver|source|bulb|vertex|base|microphone";

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let story = draft.story;
    (story.has("paraboloid|parabolic|parabola")
        && story.has("dish|reflector|searchlight|mirror|headlight|flashlight|spotlight"))
    .then_some(())?;
    let (given @ [first, _], asking) = (<[usize; 2]>::try_from(draft.unused()).ok()?, draft.question.up_to("if"));
    given.iter().all(|at| story.measures(*at, "m")).then_some(())?;
    let unit = story.unit(first).clone();
    let sizes = [
        (WIDTH, say!("the width")),
        (DEPTH, say!("the depth")),
        (FOCUS, say!("the distance from the vertex to the focus")),
    ];
    let size_of = |at: usize| {
        let near = [story.trail(at).up_to("and|,"), story.lead(at)];
        near.into_iter().find_map(|words| sizes.iter().position(|own| words.has(own.0)))
    };
    let told = [size_of(given[0])?, size_of(given[1])?];
    let missing =
        (0..3).find(|index| !told.contains(index)).filter(|index| told[0] != told[1] && asking.has(sizes[*index].0))?;
    let letter =
        draft.unknown(["w", "d", "p"][missing], sizes[missing].1.clone(), Measure::from(&unit), Sense::Positive);
    draft.want_unknown("", &letter);
    let mut values = [letter.clone(), letter.clone(), letter];
    for (index, at) in told.into_iter().zip(given) {
        values[index] = draft.number_in(at, &unit)?;
    }
    let [width, depth, focus] = values;
    let reason = say!(
        "With its vertex at the origin, the parabola is {formula}. Its rim is half the width across, and the depth up.",
        formula = parse("x^2 = 4p y").ok()?
    );
    draft.relate(equation(power(fraction(width, 2), 2), product([4.into(), focus, depth])), reason);
    Some(())
}
