//! The chance of picking one thing at random from a list of counts.

use longhand_syntax::{Sentence, equation, fraction, say, sum};

use crate::draft::Draft;
use crate::items::{self, Item};
use crate::set_up::{Measure, Sense};

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let is_one_pick = !story
        .has("both|then|replace|replacement|second|twice|times|rest|total|other|given|already|after")
        && !question.has("and|#")
        && !story.has("# _? are _");
    (question.has("probability|chance") && is_one_pick).then_some(())?;
    let places: Vec<usize> =
        story.all().until(question.start).numbers().filter(|at| story.clause_of(*at).numbers().count() > 1).collect();
    (places.len() > 1
        && places.iter().all(|at| {
            story.clause_of(places[0]).contains(*at) && story.value(*at).is_integer() && story.unit(*at).is_none()
        }))
    .then_some(())?;
    (!story.clause_of(places[0]).has("of which|them|these / : / including")).then_some(())?;
    let item = |at: &usize| Item {
        name: String::new(),
        keys: story.trail(*at).up_to("and|,|@preposition").keywords(),
        letter: draft.number(*at),
    };
    let items: Vec<Item> = places.iter().map(item).collect();
    let named = items::named_in(&items, question);
    let wanted = (0..items.len()).filter(|index| named.contains(index) != question.has("not|neither"));
    let wanted: Vec<_> = wanted.map(|index| &items[index].letter).collect();
    (!named.is_empty() && !wanted.is_empty()).then_some(())?;
    let letter = draft.unknown("p", say!("the probability"), Measure::None, Sense::NotNegative);
    let reason =
        say!("Each is equally likely to be picked, so divide the number that are wanted by the number in all.");
    draft.relate(equation(&letter, fraction(sum(wanted), sum(items.iter().map(|item| &item.letter)))), reason);
    draft.want_unknown(Sentence::default(), &letter);
    Some(())
}
