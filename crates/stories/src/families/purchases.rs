//! Two lists of the same goods, each with its total.

use longhand_syntax::{Expr, Sentence, Unit, minus, quoting, sum, times};

use crate::draft::Draft;
use crate::items::{self, Item};
use crate::ledger::Thing;
use crate::set_up::{Measure, Sense};

/// "3 pens and 2 pads cost $7, and 1 pen and 4 pads cost $9": a total for each of two lists.
pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let story = draft.story;
    let places: Vec<usize> = story
        .all()
        .until(draft.question.start)
        .numbers()
        .filter(|at| !story.is_idle(*at) || story.amount(*at).is_spelled)
        .collect();
    let unit = story.unit(*places.last()?).clone();
    let is_total = |at: &usize| {
        !unit.is_none() && story.unit(*at).is_like(&unit)
            || unit.is_none() && story.are_alike(*at, places[places.len() - 1])
    };
    let totals: Vec<usize> = places.iter().copied().filter(is_total).collect();
    let counts: Vec<usize> = places
        .iter()
        .copied()
        .filter(|at| !is_total(at) && totals.iter().any(|total| story.sentence_of(*total).contains(*at)))
        .collect();
    (totals.len() == 2
        && counts.len() > 2
        && draft.question.quantities().next().is_none()
        && !story.has("each ~ $ / per"))
    .then_some(())?;
    let mut things: Vec<(Thing, Item)> = Vec::new();
    let is_same = |known: &Thing, own: &Thing| {
        known.words == own.words
            || known.is_like(own) && known.contents == own.contents && (known.words.len() < 2 || own.words.len() < 2)
    };
    for thing in counts.iter().map(|at| story.thing(*at)) {
        if !things.iter().any(|(known, _)| is_same(known, &thing)) {
            let meaning = if unit.is_money() {
                quoting!("the price of one of the {things}", things = thing.name)
            } else {
                quoting!("the amount for one of the {things}", things = thing.name)
            };
            let letter = draft.unknown(
                thing.words.last().map_or("", |noun| noun),
                meaning,
                story.measure(totals[0]),
                Sense::Positive,
            );
            things.push((thing.clone(), Item { name: thing.name, keys: thing.words, letter }));
        }
    }
    let is_a_good = |thing: &Thing| !thing.is_blank() && !thing.unit.is_time() && thing.counted != ["time"];
    (things.len() == 2 && things.iter().all(|(thing, _)| is_a_good(thing))).then_some(())?;
    for (index, &total) in totals.iter().enumerate() {
        let is_shared = story.sentence_of(totals[0]).contains(totals[1]);
        let is_its =
            |at: &&usize| story.sentence_of(total).contains(**at) && (!is_shared || (**at > totals[0]) == (index == 1));
        let term = |at: &usize| {
            Some(times(
                draft.number(*at),
                &things.iter().find(|(known, _)| is_same(known, &story.thing(*at)))?.1.letter,
            ))
        };
        let terms =
            counts.iter().filter(is_its).map(term).collect::<Option<Vec<Expr>>>().filter(|all| !all.is_empty())?;
        let total = draft.number_in(total, &unit)?;
        draft.equate(sum(terms), total);
    }
    draft.understand("@greater|@lesser");
    let items: Vec<Item> = things.into_iter().map(|own| own.1).collect();
    match draft.question.find("than") {
        Some(than) => {
            let [first, second] = [draft.question.until(than.start), draft.question.from(than.end)]
                .map(|side| items::which(&items, side));
            let order = if draft.question.has("@lesser") { [second?, first?] } else { [first?, second?] };
            draft.want(
                Sentence::default(),
                &minus(&items[order[0]].letter, &items[order[1]].letter),
                Measure::from(&Unit::clone(&unit)),
            );
        }
        None if draft.question.has("total|altogether|together|many") && unit.is_money() => return None,
        // "One bat and one ball" may be the two together.
        None if draft.question.has("a|an|# _ and a|an|# _")
            && !draft.question.has("each|costs|prices|respectively") =>
        {
            draft.doubt(draft.question);
            items::want(draft, &items);
        }
        None => items::want(draft, &items),
    }
    Some(())
}
