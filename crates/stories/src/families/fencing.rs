//! The largest rectangle that a given length of fence encloses, perhaps beside a wall or split into pens.

use longhand_syntax::{Sentence, equation, fraction, integer, plus, say, times};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let asks = story.has("greatest|largest|maximum|maximize|maximise ~ area / area ~ maximum|maximized|greatest");
    (asks
        && story.has("rectangle")
        && story.has("fence|fencing|perimeter")
        && !story.has("$|<maths>|gate|semicircle|circle"))
    .then_some(())?;
    let [fence] = draft.find(|at| story.measures(at, "m"))[..] else { return None };
    let pens = story.all().find("into # _? _? pen|part|plot|section").map(|own| own.start + 1);
    let count =
        pens.map_or(Some(1), |at| story.value(at).as_small().map(|own| own.0).filter(|own| (2..=3).contains(own)))?;
    let is_open = story.has("river|wall|barn|house|building|stream");
    // Pens beside a wall may be split either way.
    (pens.is_some() == story.has("split|divide|subdivide|partition|adjacent") && !(is_open && pens.is_some()))
        .then_some(())?;
    let unit = story.unit(fence).clone();
    let [width, length] = [("w", "width"), ("l", "length")]
        .map(|(letter, name)| draft.unknown(letter, say!("the {name}", name), Measure::from(&unit), Sense::Positive));
    pens.into_iter().for_each(|at| draft.mark(at));
    let (widths, total) = (times(integer(count + 1), &width), draft.number(fence));
    let lengths = if is_open { length.clone() } else { times(2, &length) };
    draft.relate(equation(plus(&widths, lengths), &total), say!("The fence goes along each of these sides."));
    let reason = say!(
        "The area is a quadratic in the width. It is 0 when the widths take none of the fence or all of it, so it is greatest halfway between."
    );
    draft.relate(equation(widths, fraction(total, 2)), reason);
    let asks_sides = question.has("dimension|length|width");
    if asks_sides {
        draft.want_unknown("length", &length);
        draft.want_unknown("width", &width);
    }
    if !asks_sides || question.has("what is the greatest|largest|maximum|that area") {
        draft.want(Sentence::from("area"), &times(length, width), Measure::from(&unit.pow(2)));
    }
    Some(())
}
