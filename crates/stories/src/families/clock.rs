//! The time between two times of day.

use longhand_syntax::{Expr, Unit, equation, integer, say};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};

/// How long something lasts, from one time of day to another.
pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    (question.has("how long / many <time> / much time")
        && story.has("start|begin|leave|from")
        && !story.has("zone|late|early"))
    .then_some(())?;
    let minutes = between_clocks(draft)?;
    let minute = Unit::named("min")?;
    let unit = draft.wished_unit().unwrap_or(minute.clone());
    let letter = draft.ask("t", say!("the time"), Measure::from(&unit), Sense::Positive);
    let value = draft.converted(&minutes, &minute, &unit)?;
    draft.understand("last|spend");
    draft.relate(
        equation(letter, value),
        say!("Count on from the first time to the second: {minutes} minutes.", minutes),
    );
    Some(())
}

/// The minutes from the first of the story's two times of day to the second.
pub fn between_clocks(draft: &mut Draft<'_>) -> Option<Expr> {
    let story = draft.story;
    let [first, second] = story.clocks()[..] else { return None };
    let minutes = story[second].clock? - story[first].clock?;
    (minutes > 0).then_some(())?;
    [first, second].into_iter().for_each(|at| draft.mark(at));
    Some(integer(minutes))
}
