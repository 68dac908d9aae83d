//! Two who do a job together, or a tap and a drain.

use longhand_syntax::{Expr, Sentence, equation, fraction, minus, say, sum};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let times = draft.find(|at| story.is_time(at));
    let is_a_job = story.has("can|take")
        && story.has("together|both|help")
        && question.has("how long / many <time>")
        && !story.has("than|times|then|after|total");
    (is_a_job
        && (2..=3).contains(&times.len())
        && times.iter().all(|at| story.before(*at).is("in|take|him|her|them|<name>|_")))
    .then_some(())?;
    let unit = draft
        .wished_unit()
        .filter(|own| own.is_time())
        .or(times.iter().map(|at| story.unit(*at).clone()).min_by_key(|own| own.size()))?;
    let is_joint = |at: &usize| story.lead(*at).has("together|both|help") || story.trail(*at).has("together");
    let joint = times.iter().copied().find(is_joint).filter(|_| question.has("alone|itself|himself|herself|own"));
    (joint.is_some()
        || story.sentence_of(question.start).has("together|both")
            && !times.iter().any(is_joint)
            && (question.has("take|fill|finish|complete") || question.has("together")))
    .then_some(())?;
    let meaning = if joint.is_some() {
        say!("the time that the other takes alone")
    } else {
        say!("the time that they take together")
    };
    let letter = draft.unknown("t", meaning, Measure::from(&unit), Sense::Positive);
    draft.parties = times.len();
    // Of three, the question may put only two to work.
    draft.doubt_any(question.find("<name> and|,").filter(|_| times.len() == 3));
    draft.pass_over(question.places().filter(|at| story[*at].is("_") && !story[*at].is("@cue")));
    let mut alone: Vec<(bool, Expr)> = Vec::new();
    for &at in times.iter().filter(|at| Some(**at) != joint) {
        alone.push((story.has("fill") && story.lead(at).has("drain|empty|leak"), draft.number_in(at, &unit)?));
    }
    alone.extend(joint.map(|_| (false, letter.clone())));
    let together = joint.map_or(Some(letter.clone()), |at| draft.number_in(at, &unit))?;
    let names = [say!("First"), say!("Second"), say!("Third")];
    let row = |name: Sentence, time: &Expr| vec![name, Draft::cell(time), Draft::cell(&fraction(1, time))];
    let rows = names
        .into_iter()
        .zip(&alone)
        .map(|(name, (_, time))| row(name, time))
        .chain([row(say!("Together"), &together)]);
    let heading = vec![
        say!("Who"),
        say!("Time for the job"),
        say!("Part in one {unit}", unit = Sentence::verbatim(unit.to_string().trim_end_matches('s'))),
    ];
    draft.tabulate(
        say!("Times do not add, but the parts of the job that are done in one unit of time do."),
        [heading].into_iter().chain(rows).collect(),
    );
    times.iter().for_each(|at| draft.mark(*at));
    let filling = sum(alone.iter().filter(|own| !own.0).map(|own| fraction(1, &own.1)));
    let rate = alone.iter().filter(|own| own.0).fold(filling, |rate, own| minus(rate, fraction(1, &own.1)));
    draft.relate(equation(rate, fraction(1, together)), Sentence::default());
    draft.want_unknown(Sentence::default(), &letter);
    Some(())
}
