//! Two quantities that keep in proportion, directly or inversely, and the rate of one for each of the other.

use longhand_syntax::{Unit, equation, fraction, quoting, say, times};

use crate::draft::Draft;
use crate::ledger::Thing;
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story};

/// With the small numbers in words that count something.
fn numbers_of(draft: &Draft<'_>) -> Vec<usize> {
    let story = draft.story;
    let is_counted = |at: &usize| story.is_idle(*at) && story.amount(*at).is_spelled && story[at + 1].is("_");
    let stated = draft.unused();
    let all: Vec<usize> = story.all().numbers().filter(|at| stated.contains(at) || is_counted(at)).collect();
    if stated.len() == 3 { stated } else { all }
}

/// "3 pens cost $2. What do 12 cost?"
pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let places = numbers_of(draft);
    let [first, second, third] = match places[..] {
        [first, second, third] if !story.sentence_of(first).contains(second) && !story.has("shadow") => {
            [second, third, first]
        }
        [first, second, third] if question.start < first && story.run(first..second).has("if") => {
            [second, third, first]
        }
        [first, second, third] => [first, second, third],
        _ => return None,
    };
    let is_shadow = story.all().find_all("shadow").count() > 1;
    let between = story.run(first..second);
    let is_a_rate =
        story.run(second.saturating_sub(2)..second).starts("for|in every|each") || story.before(second).is("per|every");
    let is_related = story.has("more|fewer|less|left|remaining|rest|already|together|total|%")
        || story.all().places().any(|at| {
            story[at].is("@relational") && !story[at].is("per|times") && !(is_a_rate && between.contains(at))
        });
    ((is_shadow || story.sentence_of(first).contains(second)) && !is_related && story.per(third).is_none())
        .then_some(())?;
    let of_shadow = |at: usize| {
        story.lead(at).has("shadow") && !story.lead(at).has("cast a") && !story.trail(at).starts("<unit> tall|high")
            || story.trail(at).starts("<unit> long? shadow")
            || story.lead(at).has("cast a shadow")
    };
    let is_a_scale = story.are_alike(first, second) && story.unit(first) != story.unit(second);
    let is_like = |at: usize| match () {
        () if is_shadow => of_shadow(at) == of_shadow(third),
        () if is_a_scale => story.unit(at) == story.unit(third),
        () => story.thing(at).is_like(&story.thing(third)) || story.thing(at).is_blank() && !story[third].is("$"),
    };
    let [like, other] = if is_like(first) { [first, second] } else { [second, first] };
    (is_like(like) && !is_like(other)).then_some(())?;
    let asked = question.strip("how many|much").map(|own| Thing::read(own).0).unwrap_or_default();
    let thing = story.thing(other);
    let is_asked = match () {
        () if is_shadow => question.up_to("if").has("tall|high|height") == of_shadow(third),
        () if asked.is_blank() || asked.counted == ["money"] => asks_for(question, &thing.unit),
        () => asked.is_like(&thing) || asked.may_stand_for(&thing),
    };
    let is_linked = is_shadow || between.has("for|in|to|per|every|on|with|represent|<verb>|=") && !between.has("and");
    let is_named = [first, second].into_iter().all(|at| !story.thing(at).is_blank() && !story.thing(at).is_part)
        || story.run(first..second + 1).starts("# for $");
    (is_asked && is_linked && (is_named || is_shadow) && !story.run(first..third).has("of @possessive #"))
        .then_some(())?;
    draft.doubt_unless(
        is_shadow || !story.sentence_of(first).contains(third) || story.sentence_of(third).contains(question.start),
        story.sentence_of(third),
    );
    draft.understand("same rate|speed|pace|price|time|way|scale|recipe|ratio");
    draft.parties = if is_a_scale || story.has("map") { 2 } else { 1 };
    let unit = if asked.unit.is_none() { story.unit(other).clone() } else { asked.unit.clone() };
    let measure = if unit.is_none() { story.measure(other) } else { Measure::from(&unit) };
    let letter = draft.ask("", quoting!("the number of {things}", things = thing.name), measure, Sense::Positive);
    let (known, base, new) =
        (draft.number_in(other, &unit)?, draft.number(like), draft.number_in(third, story.unit(like))?);
    if are_hands_and_time(story, like, other) || are_hands_and_time(story, other, like) {
        let hands = if story.is_time(like) { other } else { like };
        // Ten people may take as long to walk a mile as five do.
        draft.doubt_unless(
            story.thing(hands).counted.iter().any(|noun| crate::text::lexicon::is(noun, "hand")),
            question,
        );
        draft.relate(
            equation(times(new, letter), times(base, known)),
            say!("The job stays the same, so the number at work times the time stays the same."),
        );
        return Some(());
    }
    let reason = if is_shadow {
        say!("The sun makes similar triangles, so the two ratios are equal.")
    } else {
        say!("The rate stays the same, so the two ratios are equal.")
    };
    draft.relate(equation(fraction(&letter, new), fraction(known, base)), reason);
    Some(())
}

/// Whether a question that names no thing asks for a quantity in this unit.
fn asks_for(question: Run<'_>, unit: &Unit) -> bool {
    let is_length = Unit::named("m").is_some_and(|own| own.is_like(unit));
    match () {
        () if unit.is_time() => question.has("how long / time"),
        () if is_length => {
            question.has("far|distance|length|height|width|tall|high|wide|long") && !question.has("take")
        }
        () => !unit.is_none() && !question.has("how long|far"),
    }
}

/// More workers take less time.
fn are_hands_and_time(story: &Story, hands: usize, time: usize) -> bool {
    story.is_time(time) && story[hands + 1].is("person|@person|@hand|@animal")
}

/// "$6 for 24 cans. Find the unit price."
pub fn unit_rate(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let [first, second] = draft.unused()[..] else { return None };
    let is_plain = |at: usize| !story[at].is("%") && story.per(at).is_none() && !story.thing(at).is_blank();
    (is_plain(first) && is_plain(second) && !story.are_alike(first, second)).then_some(())?;
    let place_of = |test: &dyn Fn(usize) -> bool| [first, second].into_iter().find(|at| test(*at));
    let other = |at: usize| if at == first { second } else { first };
    let each = match question.after("per").map(|own| Thing::read(own).0) {
        Some(per) => place_of(&|at| story.thing(at).is_like(&per) && *story.unit(at) == per.unit)?,
        None if question.has("unit price|cost") => other(place_of(&|at| story[at].is("$"))?),
        None if question.has("hourly") => place_of(&|at| story.unit(at).is("h"))?,
        None if question.has("unit rate") => place_of(&|at| story.is_time(at))?,
        None => return None,
    };
    let amount = other(each);
    let asked = question.strip("how many").map(|own| Thing::read(own).0);
    asked.is_none_or(|own| own.is_like(&story.thing(amount)) && own.unit == *story.unit(amount)).then_some(())?;
    let is_measured = !story.unit(amount).is_none() && !story.unit(each).is_none() && !story[amount].is("$");
    let measure =
        if is_measured { Measure::Unit(story.unit(amount).per(story.unit(each))) } else { story.measure(amount) };
    let letter = draft.unknown("r", say!("the rate"), measure, Sense::Positive);
    draft.want_unknown("", &letter);
    let (amount, each) = (draft.number(amount), draft.number(each));
    draft.understand("unit|hourly|price|pay|wage|average");
    draft.relate(equation(letter, fraction(amount, each)), say!("Divide, to find how much there is for just one."));
    Some(())
}
