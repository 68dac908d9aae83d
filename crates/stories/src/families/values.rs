//! Amount times rate is value: coins, tickets, mixtures and money that is invested at two rates.

use longhand_syntax::{Expr, Order, Rational, Sentence, Unit, equation, fraction, quoting, say, sum, times};

use crate::comparison::Comparison;
use crate::draft::Draft;
use crate::items::{self, Item, keys_of};
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story, lexicon};

/// What the story gives, by the places of its numbers.
#[derive(Default)]
struct Given {
    /// One for each item, unless they are coins.
    rates: Vec<usize>,
    /// The rate of the whole mixture.
    blend: Option<usize>,
    value: Option<usize>,
    /// The word for an item that has no percentage: "water", or "pure".
    pure: Option<usize>,
    amounts: Vec<usize>,
}

pub fn mixture(draft: &mut Draft<'_>) -> Option<()> {
    let story = draft.story;
    draft.question.has("how many|much / number|amount of").then_some(())?;
    let comparisons = Comparison::all_in(story.all(), false);
    let coins = known_worths(story);
    let given = Given::of(draft, &comparisons, coins.len() > 1)?;
    let money = given.value.or(given.blend).map(|at| story.unit(at).clone()).filter(Unit::is_money).unwrap_or_default();
    draft.doubt_any(draft.question.find("altogether|total / in all").filter(|_| !draft.question.has("each")));
    let is_counted = given.blend.is_none() && !given.rates.iter().any(|at| story[*at].is("%"));
    let asks_for_money = draft.question.has("how much / cost|total|left|change|more") && is_counted;
    (!asks_for_money && !draft.question.has("how much money|more")).then_some(())?;
    let unit = given.amounts.first().map(|at| story.unit(*at).clone()).unwrap_or_default();
    let (measure, sense) = if is_counted && unit.is_none() {
        (Measure::None, Sense::Count)
    } else {
        (Measure::from(&unit), Sense::Positive)
    };
    let mut named: Vec<(String, Vec<String>, Expr)> = if coins.len() > 1 { coins } else { Vec::new() };
    for &at in &given.rates {
        let words = words_for(story, at);
        let label =
            story.run(at..at + 1 + usize::from(story[at + 1].unit.as_ref().is_some_and(Unit::is_money))).typed();
        let name =
            if story[at].is("%") { quoting!("at {label}", label).to_string() } else { words.typed().to_lowercase() };
        let is_shared = given.rates.iter().any(|other| {
            let others = words_for(story, *other).keywords();
            *other != at && (others == words.keywords() || others.is_empty())
        });
        let name = if is_shared && !story[at].is("%") || name.is_empty() {
            format!("{label} {name}").trim_end().into()
        } else {
            name
        };
        let rate = if story[at].is("$") { draft.number_in(at, &money)? } else { draft.rate(at) };
        named.push((name, [keys_of(words), keys_of(story.run(at..at + 1))].concat(), rate));
    }
    if let Some(word) = given.pure {
        let name = story.word(word).typed().to_lowercase();
        let strength = i32::from(story[word].is("pure"));
        let name = if strength == 1 { story.run(word..word + 2).typed().to_lowercase() } else { name };
        named.push((name, vec![story[word].lemma.clone()], strength.into()));
    }
    draft.parties = named.len();
    let item = |(name, keys, _): &(String, Vec<String>, Expr)| {
        let is_a_rate = name.starts_with(quoting!("at {label}", label = "").to_string().as_str());
        let meaning = match sense {
            Sense::Count => quoting!("the number of {name}", name),
            _ if is_a_rate => quoting!("the amount {name}", name),
            _ => quoting!("the amount of {name}", name),
        };
        let initial = if name.starts_with(char::is_alphabetic) && !is_a_rate { &name[..1] } else { "" };
        Item { name: name.clone(), keys: keys.clone(), letter: draft.unknown(initial, meaning, measure.clone(), sense) }
    };
    let items: Vec<Item> = named.iter().map(item).collect();
    let values: Vec<Expr> = named.iter().zip(&items).map(|((.., rate), item)| times(rate, &item.letter)).collect();
    let heading = match () {
        () if is_counted => vec![say!("Kind"), say!("Number"), say!("Each"), say!("Value")],
        () if unit.is_money() => vec![say!("Part"), say!("Amount"), say!("Rate"), say!("Interest")],
        () if given.rates.iter().any(|at| story[*at].is("%")) => {
            vec![say!("Part"), say!("Amount"), say!("Strength"), say!("Pure")]
        }
        () => vec![say!("Part"), say!("Amount"), say!("Price"), say!("Cost")],
    };
    let rows = named.iter().zip(&items).zip(&values).map(|(((.., rate), item), value)| {
        vec![item.label(), Draft::cell(&item.letter), Draft::cell(rate), Draft::cell(value)]
    });
    draft.tabulate(
        say!("Make a table. In each row, multiply the two middle columns to get the last."),
        [heading].into_iter().chain(rows).collect(),
    );

    comparisons.iter().try_for_each(|own| items::relate(draft, &items, own, &unit))?;
    let mut whole = sum(items.iter().map(|item| &item.letter));
    let largest = given.amounts.iter().copied().max_by_key(|at| story.value(*at));
    for &at in &given.amounts {
        // "10 litres of 40% acid" is one part, unless 40% is the strength of the blend.
        let part = items::which(&items, story.clause_of(at).from(at + 1).up_to(",|and|to|with"))
            .filter(|_| Some(at) != largest || given.blend.is_some() && !unit.is_money());
        let part =
            part.filter(|_| !is_counted && story.all().from(at).starts("# <unit>? of a|an? %") || Some(at) != largest);
        let part = part.or_else(|| items::which(&items, story.clause_of(at)).filter(|_| Some(at) != largest));
        // What something is added to is a part, and not the whole.
        let is_added_to = story.lead(at).has("add|mix|combine ~ to|with") && story.before(at).is("to|with");
        let after = story.sentence_of(at).from(at + 1).up_to("to make|get|obtain|produce");
        let part = if is_added_to { Some(part.or(items::which(&items, after))?) } else { part };
        let is_of_the_blend = given.blend.is_some_and(|blend| {
            story[blend].is("%")
                && story
                    .all()
                    .from(at)
                    .strip("# <unit>? of a|an|the?")
                    .is_some_and(|own| own.starts("%") && story.value(own.start) == story.value(blend))
        });
        let amount = draft.number_in(at, &unit)?;
        match part.filter(|_| !is_of_the_blend) {
            Some(index) => draft.equate(&items[index].letter, amount),
            None => {
                draft.equate(&whole, &amount);
                whole = amount;
            }
        }
    }
    let total = match (given.blend, given.value) {
        (Some(at), _) => times(draft.rate(at), whole),
        (_, Some(at)) if given.rates.is_empty() && story[at].is("$") => draft.number_in(at, &Unit::named("$")?)?,
        (_, at) => draft.number(at?),
    };
    draft.relate(equation(sum(values), total), say!("The last column adds up to the whole."));
    // A price may be said again, to name its item.
    let repeats = draft.find(|at| {
        given.rates.iter().chain(&given.blend).chain(&given.amounts).any(|own| story.value(*own) == story.value(at))
    });
    draft.pass_over(repeats);
    draft.pass_over(draft.find(|at| story.is_time(at) && *story.value(at) == 1.into()));
    (draft.set_up.relations.len() == items.len() && items.len() > 1).then_some(())?;
    items::want(draft, &items);
    Some(())
}

impl Given {
    fn of(draft: &Draft<'_>, comparisons: &[Comparison], has_coins: bool) -> Option<Self> {
        let story = draft.story;
        let mut places = draft.find(|at| comparisons.iter().all(|own| own.numbers().all(|other| other != at)));
        places.retain(|at| !(story.is_time(*at) && *story.value(*at) == 1.into()));
        let distinct = |test: &str| {
            let mut found: Vec<usize> = places.iter().copied().filter(|at| story[*at].is(test)).collect();
            let size = |at: &usize| story.value(*at) * story.unit(*at).size();
            found.order_by_key(size);
            found.dedup_by_key(|at| size(at));
            found
        };
        let (mut percents, mut money) = (distinct("%"), distinct("$"));
        let amounts: Vec<usize> = places.iter().copied().filter(|at| !story[*at].is("$|%")).collect();
        let is_blend = story.has("mix|mixture|blend|solution|alloy|average|overall|invest|investment");
        let mut given = match (percents.len(), money.len()) {
            (0, 1) if has_coins => Self { value: money.pop(), amounts, ..Self::default() },
            (0, 0) if has_coins => {
                let (value, amounts): (Vec<usize>, Vec<usize>) =
                    amounts.iter().partition(|at| story[**at + 1].is("leg|foot|wheel"));
                Self { value: Some(*value.first()?), amounts, ..Self::default() }
            }
            _ if has_coins => return None,
            (2, 0) if let Some(pure) = story.all().find("pure water / pure|water") => {
                let pure = pure.end - 1;
                let blend = percents.remove(usize::from(story[pure].is("pure")));
                (story.has("add|mix|dilute") && !story.has("evaporate|drain|replace|remove")).then_some(())?;
                Self { blend: Some(blend), rates: percents, amounts, pure: Some(pure), value: None }
            }
            (0, 3)
                if is_blend
                    && amounts.len() == 1
                    && story.value(money[2]) < &(story.value(money[1]) * Rational::from(3)) =>
            {
                Self { blend: Some(money.remove(1)), rates: money, amounts, ..Self::default() }
            }
            (0, 3..=4) => Self { value: money.pop(), rates: money, amounts, ..Self::default() },
            (3, 0..=1) => Self {
                blend: Some(percents.remove(1)),
                rates: percents,
                amounts: [amounts, money].concat(),
                ..Self::default()
            },
            (2, 1..=2) if story.has("interest|invest|earn|return") => Self {
                value: Some(money.remove(0)),
                rates: percents,
                amounts: [amounts, money].concat(),
                ..Self::default()
            },
            _ => return None,
        };
        given.rates.sort_unstable();
        Some(given)
    }
}

/// The things whose worth no story states, with their words: coins in dollars, or else so many legs or wheels.
fn known_worths(story: &Story) -> Vec<(String, Vec<String>, Expr)> {
    let mut coins: Vec<(String, Vec<String>, Expr)> = Vec::new();
    for token in story.all().tokens().filter(|own| own.is_plural()) {
        let written = match () {
            () if story.has("# leg|foot") => lexicon::value(&token.lemma, "legs").map(String::from),
            () if story.has("# wheel") => lexicon::value(&token.lemma, "wheels").map(String::from),
            () => lexicon::value(&token.lemma, "coin-value").map(|cents| format!("0.{cents:0>2}")),
        };
        let is_new = coins.iter().all(|known| known.0 != token.text);
        let worth = written.filter(|_| is_new).and_then(|own| longhand_syntax::parse(&own).ok());
        coins.extend(worth.map(|worth| (token.text.clone(), vec![token.lemma.clone()], worth)));
    }
    coins
}

/// The words for what has this price: "$8 adult tickets", "$8 for adults", "adult tickets cost $8".
fn words_for(story: &Story, at: usize) -> Run<'_> {
    fn nouns(run: Run<'_>) -> Run<'_> {
        run.until(run.places().find(|at| !run.story[*at].is("_") || run.story[*at].is_verb).unwrap_or(run.end))
    }
    let after = story.clause_of(at).from(at + 1);
    let after = after.strip("and $").unwrap_or(after);
    let after = if story[at].is("$") { after.strip("<unit>").unwrap_or(after) } else { after };
    let named = Some(after).filter(|own| own.starts("_") && !own.starts("<verb>|<unit>|interest|simple|annual|worth"));
    let meant_for = after.strip("each? for a|an|the|each? / per").filter(|own| !own.starts("<unit>|ticket|person"));
    if let Some(words) = named.or(meant_for).map(nouns).filter(|own| !own.is_empty()) {
        return words;
    }
    let lead = story.lead(at);
    let end = lead
        .places()
        .rfind(|own| story[*own].is("_") && !story[*own].is_verb && !story[*own].is("@money|<unit>|worth|rest|other"))
        .map_or(lead.start, |last| last + 1);
    let start = (lead.start..end)
        .rfind(|own| !story[*own].is("_") || story[*own].is_verb || story[*own].unit.is_some())
        .map_or(lead.start, |own| own + 1);
    story.run(start..end + usize::from(story[end].text.len() == 1 && story[end].is_capital))
}

/// The strength or the price of a mixture whose parts are all given.
pub fn blend(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let (rates, amounts) = (draft.find(|at| story[at].is("%")), draft.find(|at| !story[at].is("%")));
    let is_paired = rates.len() == amounts.len()
        && amounts.iter().zip(&rates).all(|(amount, rate)| story.run(*amount..rate + 1).starts("# <unit> of a|an? %"));
    (is_paired
        && rates.len() > 1
        && story.has("mix|combine|add")
        && question.has("concentration|strength|percent|percentage"))
    .then_some(())?;
    let letter = draft.unknown("p", say!("the percentage"), Measure::Percent, Sense::Positive);
    draft.want_unknown(Sentence::default(), &letter);
    let sizes = amounts.iter().map(|at| draft.number_in(*at, story.unit(amounts[0]))).collect::<Option<Vec<Expr>>>()?;
    let pure = sum(rates.iter().zip(&sizes).map(|(at, size)| times(draft.rate(*at), size)));
    draft.parties = rates.len();
    draft.understand("concentration|strength|percent|percentage|resulting|final|new");
    let reason = say!("Write the part as a fraction of the whole, and multiply by 100.");
    draft.relate(equation(letter, times(fraction(pure, sum(sizes)), 100)), reason);
    Some(())
}
