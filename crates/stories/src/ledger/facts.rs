//! Finds every mention of a quantity in a story, and fills in what each leaves unsaid.

use super::entry::Origin;
use super::mention::Mention;
use super::query::Query;
use super::thing::Thing;
use crate::comparison::Comparison;
use crate::text::{Run, Story, lexicon};

pub struct Fact {
    pub mention: Mention,
    pub origin: Origin,
    pub comparison: Option<Comparison>,
}

pub fn facts(story: &Story, question: Run<'_>, query: &mut Query<'_>) -> Vec<Fact> {
    let comparisons = Comparison::all_in(story.all(), false);
    let is_inner = |at: usize| comparisons.iter().any(|own| own.at != at && own.numbers().any(|place| place == at));
    let places: Vec<(usize, Origin)> = story
        .all()
        .places()
        .filter(|at| !is_inner(*at))
        .filter_map(|at| Some((at, origin(story, at, question)?)))
        .collect();
    let mut facts: Vec<Fact> = Vec::new();
    for &(at, origin) in &places {
        let clause = story.clause_of(at);
        let comparison =
            comparisons.iter().find(|own| own.at == at).cloned().or_else(|| Comparison::left_open(story, at));
        let words_of = |at: usize| {
            let next = places.iter().map(|own| own.0).find(|next| *next > at).unwrap_or(clause.end);
            let words = clause.from(at + 1).until(next);
            words.until(comparisons.iter().map(|own| own.pivot - 1).find(|than| *than > at).unwrap_or(next))
        };
        let last = places.iter().map(|own| own.0).rfind(|own| clause.contains(*own)).filter(|last| *last > at);
        let shared = last.map_or(clause.until(clause.start), |last| Thing::read(words_of(last)).1);
        let words = words_of(at);
        let words =
            if comparison.is_some() { words.strip("times? as _|many|much / times").unwrap_or(words) } else { words };
        facts.push(Fact { mention: Mention::read(story, at, words, shared), origin, comparison });
    }
    facts.extend(single_periods(question));

    fill_things(story, &mut facts, &mut query.mention);
    fill_rates(story, &mut facts, &query.mention);
    count_groups(&mut facts, &mut query.mention);
    facts
}

fn origin(story: &Story, at: usize, question: Run<'_>) -> Option<Origin> {
    let rest = story.all().from(at);
    let Some(amount) = &story[at].amount else {
        let is_vague = rest.starts("some|several") || rest.starts("more _ @be") && story.sentence_of(at).start == at;
        let is_rest = (rest.starts("rest|remainder")
            || rest.starts("remaining") && !story[at + 1].is("_|#")
            || rest.starts("others|else") && story[at].text != "other")
            && !question.contains(at);
        return if is_rest { Some(Origin::Rest) } else { is_vague.then_some(Origin::Vague) };
    };
    // "One" is as often a pronoun or an article as a count.
    let is_one = amount.is_spelled && amount.value == 1.into();
    let is_counted = story.before(at).is("<verb>|and|,")
        && !story[at + 1].is("of|day")
        && story.clause_of(at).until(at).has("<verb>")
        || !amount.unit.is_none() && question.contains(at);
    let is_a_name = story.is_idle(at) && (!amount.is_spelled || story.before(at).is("the")) || is_repeated(story, at);
    (!is_a_name && (!is_one || is_counted)).then_some(Origin::Stated)
}

/// The second 9 of "she bought 9 boxes. What was in the 9 boxes?"
pub fn is_repeated(story: &Story, at: usize) -> bool {
    let is_same = |other: usize| {
        story.amount(other).value == story.amount(at).value
            && story[other + 1].is(&format!("more|{}", story[at + 1].lemma))
    };
    story.before(at).is("the|these|those|all|@possessive")
        && story[at + 1].is("_")
        && story.all().until(at).numbers().any(is_same)
}

/// The "a week" of "how many in a week" is a length of time.
fn single_periods(question: Run<'_>) -> Option<Fact> {
    let found = question.find("in|for a|an <time>")?;
    let thing = Thing::of_unit(question.story[found.end - 1].unit.as_ref()?);
    Some(Fact {
        mention: Mention { at: found.start + 1, thing, ..Mention::default() },
        origin: Origin::Stated,
        comparison: None,
    })
}

fn fill_things(story: &Story, facts: &mut [Fact], asked: &mut Mention) {
    for index in 0..facts.len() {
        let own = &facts[index].mention;
        let is_like = |other: &Thing| other.is_like(&own.thing) || other.may_stand_for(&own.thing);
        let is_known = is_like(&asked.thing)
            || facts.iter().enumerate().any(|(at, other)| at != index && is_like(&other.mention.thing));
        // In "3 apple and 4 cherry pies" and "5 red pens and 3 blue", a lone singular word describes its neighbour's noun.
        let is_adjective = own.thing.unit.is_none()
            && own.thing.words.len() == 1
            && !own.thing.is_blank()
            && !is_known
            && !story[own.at + 1].is_plural()
            && !story[own.at + 1].is("of")
            && story[own.at].amount.as_ref().is_some_and(|amount| amount.value > 1.into())
            && !story[own.at + 1].is("@empty|@container");
        if !own.thing.is_blank() && !is_adjective {
            continue;
        }
        let (clause, per) = (story.clause_of(own.at), own.per.clone());
        let is_source = |other: &&Fact| {
            let thing = &other.mention.thing;
            let is_plural = !thing.unit.is_none()
                || story.all().from(other.mention.at + 1).tokens().take(4).any(|own| own.is_plural());
            !thing.is_blank()
                && (!is_adjective || is_plural && clause.contains(other.mention.at))
                && per.as_ref().is_none_or(|per| !per.is_like(thing))
        };
        let earlier: Vec<&Fact> = facts[..index].iter().filter(is_source).collect();
        let is_asked = |other: &&&Fact| other.mention.thing.is_like(&asked.thing) && other.origin == Origin::Stated;
        let nearest = earlier
            .last()
            .filter(|last| story.sentence_of(own.at).contains(last.mention.at) && last.origin == Origin::Stated);
        let is_named = |other: &&Fact| {
            other.mention.thing.counted.iter().any(|noun| clause.until(own.at).keywords().contains(noun))
        };
        let named = facts.iter().filter(is_source).find(is_named).filter(|_| per.is_some());
        let source = named
            .as_ref()
            .or(nearest)
            .or(earlier.iter().rfind(is_asked))
            .or(earlier.iter().rfind(|own| own.origin == Origin::Stated))
            .copied();
        let source = source.or(facts[index + 1..].iter().find(is_source)).map(|other| other.mention.thing.clone());
        let is_one_of_several =
            earlier.iter().filter(|other| source.as_ref().is_some_and(|own| own.is_like(&other.mention.thing))).count()
                > 1;
        if let Some(mut source) = source.or((!is_adjective).then(|| asked.thing.clone())) {
            if is_one_of_several {
                source.words.retain(|word| source.counted.contains(word));
            }
            facts[index].mention.thing.inherit(&source);
        }
    }
    let stated = || facts.iter().filter(|own| own.origin == Origin::Stated).map(|own| &own.mention.thing);
    // "How much flour" is measured as the story measures it.
    let is_measured = |own: &&Thing| {
        !own.unit.is_none() && !own.unit.is_money() && (asked.thing.may_stand_for(own) || own.words.is_empty())
    };
    if asked.thing.unit.is_none()
        && !asked.thing.is_blank()
        && story.all().from(asked.at).starts("how much")
        && !stated().any(|own| own.is_like(&asked.thing))
        && let Some(measured) = stated().find(is_measured)
    {
        asked.thing = Thing { words: asked.thing.words.clone(), ..Thing::of_unit(&measured.unit) };
    }
    if asked.thing.is_blank() {
        let others: Vec<&Thing> =
            stated().filter(|own| asked.per.as_ref().is_none_or(|per| !per.is_like(own))).collect();
        let is_with_groups = |noun: &String| {
            let counts = facts
                .iter()
                .map(|own| &own.mention)
                .filter(|own| asked.per.as_ref().is_some_and(|per| per.is_like(&own.thing)));
            counts.into_iter().any(|own| own.tags().contains(noun))
        };
        let is_repeated =
            |own: &Thing| asked.is_subject && others.iter().filter(|other| other.is_like(own)).count() > 1;
        let is_named = |own: &&&Thing| {
            own.counted.iter().any(|noun| {
                asked.tags().contains(noun)
                    || is_with_groups(noun)
                    || story.has(&format!("same|equal number of {noun}"))
            }) || is_repeated(own)
        };
        let is_shared_out = |own: &&&Thing| !own.counted.iter().any(|noun| lexicon::is(noun, "person"));
        let candidates: Vec<&&Thing> = match others.iter().filter(is_named).count() {
            0 if asked.per.is_some() => others.iter().filter(is_shared_out).collect(),
            0 => others.iter().collect(),
            _ => others.iter().filter(is_named).collect(),
        };
        if let Some(first) = candidates.first().filter(|first| candidates.iter().all(|own| own.is_like(first))) {
            asked.thing = Thing { words: first.counted.clone(), is_part: false, ..(**first).clone() };
        }
    }
}

/// In "2 hours a day" and "50 ml in each cup", the days and the cups are groups, and are never converted.
fn count_groups(facts: &mut [Fact], asked: &mut Mention) {
    let groups = facts.iter().filter_map(|own| {
        let (per, unit) = (own.mention.per.as_ref()?, &own.mention.thing.unit);
        let as_unit =
            if per.unit.is_none() { longhand_language::unit_named(per.counted.first()?)? } else { per.unit.clone() };
        (as_unit.is_like(unit) && as_unit != *unit).then(|| (as_unit, lexicon::lemma(&per.name)))
    });
    for (unit, noun) in groups.collect::<Vec<_>>() {
        for mention in facts.iter_mut().map(|own| &mut own.mention).chain([&mut *asked]) {
            mention.per.iter_mut().chain([&mut mention.thing]).for_each(|thing| thing.count_instead(&unit, &noun));
        }
    }
}

/// Says what "each" is each of, and finds the rates that have no word for it: "a box holds 6", "tickets cost $4".
fn fill_rates(story: &Story, facts: &mut [Fact], asked: &Mention) {
    for index in 0..facts.len() {
        let own = &facts[index].mention;
        let clause = story.clause_of(own.at);
        let others = || {
            facts
                .iter()
                .filter(|other| other.origin == Origin::Stated && !other.mention.thing.is_like(&own.thing))
                .map(|other| &other.mention)
        };
        let counted_elsewhere = |thing: &Thing| {
            story.all().from(asked.at).after("last").is_some_and(|last| Thing::read(last).0.name == thing.name)
                || asked.per.as_ref().is_some_and(|per| per.is_like(thing))
                || asked.thing.is_like(thing) && !asked.thing.is_like(&own.thing)
                || others().any(|other| other.thing.is_like(thing) && !clause.contains(other.at))
        };
        let per = match &own.per {
            Some(per) if per.is_blank() => {
                let near = others().rfind(|other| other.at < own.at && story.sentence_of(own.at).contains(other.at));
                let noun =
                    story.all().until(own.at).places().rev().filter(|at| story[*at].is("_") && !story[*at].is_verb);
                let noun = noun.map(|at| Thing::read(story.run(at..at + 1)).0).find(counted_elsewhere);
                let only = others().next().filter(|first| others().all(|other| other.thing.is_like(&first.thing)));
                near.map(|other| other.thing.clone())
                    .or(noun)
                    .or(only.map(|other| other.thing.clone()))
                    .or(Some(asked.thing.clone()))
            }
            None if facts[index].comparison.is_none()
                && facts[index].origin == Origin::Stated
                && clause
                    .quantities()
                    .filter(|at| !story[*at].is("$"))
                    .all(|at| at == own.at || !own.thing.unit.is_money()) =>
            {
                let single = clause.find("a|an|# _ of? _? _? @modal? hold|contain|cost|weigh|need|take|carry|fit|seat|have|make|require|use|consume ~ #");
                let single = single.filter(|found| {
                    found.contains(own.at) && story[found.start].amount.as_ref().is_none_or(|one| one.value == 1.into())
                });
                let inside = clause
                    .from(own.at + 1)
                    .up_to("#")
                    .find("in|on|to a|an _ / to <verb> a|an|# _")
                    .map(|found| found.from(found.end - 2));
                let held = story
                    .sentence_of(own.at)
                    .until(own.at + 1)
                    .find_all("_ that|which @modal? hold|contain|weigh|seat|cost ~ #")
                    .find(|found| found.end == own.at + 1 && story[found.start].is_plural());
                let single = single
                    .or(inside)
                    .or(held.map(|found| story.run(found.start.saturating_sub(1)..found.start + 1)))
                    .map(|found| Thing::read(found.from(found.start + 1)).0);
                let priced = clause
                    .until(own.at)
                    .places()
                    .rev()
                    .filter(|at| story[*at].is("_") && !story[*at].is_verb && own.thing.unit.is_money());
                let mut priced = priced
                    .map(|at| Thing { counted: vec![story[at].lemma.clone()], ..Thing::read(story.run(at..at + 1)).0 });
                single.filter(counted_elsewhere).or_else(|| {
                    priced.find(counted_elsewhere).filter(|_| {
                        !own.is_total
                            && !clause.has("how")
                            && !own.is_state()
                            && own.verb != "spend"
                            && !clause.has("the|a|an _? _? cost")
                    })
                })
            }
            _ => continue,
        };
        facts[index].mention.per = per.filter(|per| !per.is_blank());
    }
}
