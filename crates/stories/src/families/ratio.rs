//! Ratios, and two quantities that keep in proportion.

use longhand_syntax::{Expr, Sentence, equation, fraction, minus, quoting, say, sum, times};

use crate::draft::Draft;
use crate::items::{self, Item, keys_of};
use crate::ledger::Thing;
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story};
use crate::wording;

const TOTAL: &str = "total|altogether|together|combined|sum|perimeter|share|divide|split / in all";

pub fn ratio(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let (terms, names) = terms_and_names(story)?;
    let part = draft.unknown("k", say!("the size of one part"), Measure::None, Sense::Positive);
    let item = |(index, at): (usize, &usize)| {
        let words = names.get(index).copied();
        let name = words.map_or_else(|| format!("part {}", index + 1), |own| own.typed().into());
        Item { name, keys: words.map(keys_of).unwrap_or_default(), letter: times(draft.number(*at), &part) }
    };
    let items: Vec<Item> = terms.iter().enumerate().map(item).collect();
    let [at] = draft.find(|_| true)[..] else { return None };
    let rows = items.iter().map(|item| vec![item.label(), Draft::cell(&item.letter)]);
    draft.tabulate(
        say!("The ratio says how many equal parts each has."),
        [vec![say!("Share"), say!("Amount")]].into_iter().chain(rows).collect(),
    );
    let all = sum(items.iter().map(|item| &item.letter));
    let gap = || {
        let [first, second] = &items[..] else { return None };
        Some(if story.value(terms[0]) > story.value(terms[1]) {
            minus(&first.letter, &second.letter)
        } else {
            minus(&second.letter, &first.letter)
        })
    };
    let clause = story.clause_of(at);
    let clause = if clause.contains(terms[0]) { clause.up_to("ratio") } else { clause };
    let stated = items::which(&items, clause).or_else(|| items::which(&items, story.trail(at)));
    let known = match stated {
        _ if clause.has("difference|more|fewer|less") => gap()?,
        Some(index) if !clause.has("total|altogether / in all") => items[index].letter.clone(),
        _ if clause.has("total|altogether / in all")
            && stated.is_none_or(|index| clause.find("of|for _").is_none() && index + 1 == items.len()) =>
        {
            all.clone()
        }
        Some(index) => items[index].letter.clone(),
        None if clause.has(TOTAL)
            || at < terms[0] && items::named_in(&items, clause).len() != 1
            || story.has("angle|side") =>
        {
            all.clone()
        }
        None => return None,
    };
    (!story.has("area|after|then|remove|add|become")).then_some(())?;
    let value = draft.number(at);
    draft.equate(&known, value);
    let measure = if story.unit(at).is_none() {
        question.after("how many").map_or(Measure::None, |own| Measure::Things(Thing::read(own).0.name))
    } else {
        story.measure(at)
    };
    let named = items::named_in(&items, question);
    let wanted: Vec<(Sentence, Expr)> = match named[..] {
        _ if question.has("difference|more|fewer|less") => vec![(Sentence::default(), gap()?)],
        _ if question.has("total|altogether|together|combined / in all") => vec![(Sentence::default(), all)],
        [index] if items[index].letter != known => vec![(Sentence::default(), items[index].letter.clone())],
        _ if known == all && (named.len() != 1) => {
            items.iter().map(|item| (item.label(), item.letter.clone())).collect()
        }
        _ => return None,
    };
    wanted.into_iter().for_each(|(label, value)| _ = draft.want(label, &value, measure.clone()));
    Some(())
}

/// The places of a ratio's numbers, and the words for what each is of.
fn terms_and_names(story: &Story) -> Option<(Vec<usize>, Vec<Run<'_>>)> {
    if let Some(found) = story.all().find("for every #") {
        let terms: Vec<usize> = story.sentence_of(found.start).numbers().collect();
        let names = terms.iter().map(|at| story.sentence_of(*at).from(at + 1).up_to(",|#|."));
        return (terms.len() == 2).then(|| (terms.clone(), names.collect()));
    }
    let word = story.all().find("ratio")?;
    let sentence = story.sentence_of(word.start);
    let found = sentence.find("# :|to # :|to # / # :|to #")?;
    let terms: Vec<usize> = found.numbers().collect();
    let (list, joint) = match sentence.from(word.end).strip("of").filter(|own| own.start < found.start) {
        Some(list) => (list.until(found.start), "to|:"),
        None => {
            let before = sentence.until(word.start);
            (before.after("between|among|by").unwrap_or(before).up_to("<verb>|in"), "and|,")
        }
    };
    let cuts: Vec<usize> = list.find_all(joint).map(|own| own.start).collect();
    let starts = [list.start].into_iter().chain(cuts.iter().map(|at| at + 1));
    let names: Vec<Run<'_>> = starts
        .zip(cuts.iter().copied().chain([list.end]))
        .map(|(start, end)| story.run(start..end).up_to("@be"))
        .collect();
    Some((terms.clone(), if names.len() == terms.len() { names } else { Vec::new() }))
}

/// "3 pens cost $2. What do 12 cost?"
pub fn proportion(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let mut places = draft.find(|_| true);
    places.extend(
        story.all().numbers().filter(|at| story.is_idle(*at) && story.amount(*at).is_spelled && story[at + 1].is("_")),
    );
    places.sort_unstable();
    let [first, second, third] = places[..] else { return None };
    let is_shadow = story.all().find_all("shadow").count() > 1;
    let is_related = story
        .has("more|fewer|less|left|remaining|rest|already|each|every|workers|men|painters|together|total")
        || story.has("@relational") && !story.has("per|times");
    ((is_shadow || story.sentence_of(first).contains(second))
        && !is_related
        && !story.has("%")
        && story.per(third).is_none())
    .then_some(())?;
    let of_shadow = |at: usize| {
        story.lead(at).has("shadow") || story.trail(at).has("shadow") && !story.trail(at).has("cast|tall|high|<verb>")
    };
    let is_like = |at: usize| {
        if is_shadow {
            of_shadow(at) == of_shadow(third)
        } else {
            story.are_alike(at, third) || story.thing(at).is_blank() && !story[third].is("$")
        }
    };
    let [like, other] = if is_like(first) { [first, second] } else { [second, first] };
    (is_like(like) && !is_like(other)).then_some(())?;
    let asked = question.strip("how many|much").map(|own| Thing::read(own).0).unwrap_or_default();
    let thing = story.thing(other);
    let is_asked = match () {
        () if is_shadow => question.has("tall|high|height") == of_shadow(third),
        () if asked.is_blank() || asked.counted == ["money"] => {
            question.has("how long") == thing.unit.is_time() && !thing.unit.is_none()
        }
        () => asked.is_like(&thing) || asked.may_stand_for(&thing),
    };
    let is_linked = is_shadow
        || story.run(first..second).has("for|in|to|per|on|with|<verb>") && !story.run(first..second).has("and");
    // More workers take less time.
    let is_inverse = thing.unit.is_time()
        && story.thing(like).counted.iter().any(|noun| {
            crate::text::lexicon::is(noun, "person") || ["person", "machine", "pump", "pipe", "tap"].contains(&&**noun)
        });
    let is_named = [first, second].into_iter().all(|at| !story.thing(at).is_blank() && !story.thing(at).is_part)
        || story.run(first..second + 1).starts("# for $");
    (is_asked
        && is_linked
        && (is_named || is_shadow)
        && !is_inverse
        && !story.run(first..third).has("of @possessive #"))
    .then_some(())?;
    let meaning = wording::meaning(question).unwrap_or_else(|| quoting!("the number of {things}", things = thing.name));
    let unit = if asked.unit.is_none() { story.unit(other).clone() } else { asked.unit.clone() };
    let letter = draft.unknown(
        "",
        meaning,
        if unit.is_none() { story.measure(other) } else { Measure::from(&unit) },
        Sense::Positive,
    );
    let known = fraction(draft.number_in(other, &unit)?, draft.number(like));
    let line = equation(fraction(&letter, draft.number_in(third, story.unit(like))?), known);
    let reason = if is_shadow {
        say!("The sun makes similar triangles, so the two ratios are equal.")
    } else {
        say!("The rate stays the same, so the two ratios are equal.")
    };
    draft.relate(line, reason);
    draft.want_unknown(Sentence::default(), &letter);
    Some(())
}
