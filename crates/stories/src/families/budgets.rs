//! How many fit within a limit, or are needed to reach a goal.

use longhand_syntax::{Expr, Relation, Sentence, minus, quoting, relation, say, sum, times};

use super::linear::rate_of;
use crate::draft::Draft;
use crate::ledger::Thing;
use crate::set_up::{Measure, Sense, Whole};

const LIMIT: &str = "maximum|budget|limit|afford / at most / no|not more than / up to";
const GOAL: &str = "minimum|goal|enough / at least";

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let things = Thing::read(question.after("many / number of")?).0;
    let is_goal = story.has(GOAL);
    (is_goal != story.has(LIMIT) && !story.has("% / times|than ~ than")).then_some(())?;
    let places = draft.find(|_| true);
    let unit = places
        .iter()
        .map(|at| story.unit(*at))
        .find(|unit| unit.is_money())
        .unwrap_or(story.unit(*places.first()?))
        .clone();
    let (amounts, counts): (Vec<usize>, Vec<usize>) =
        places.iter().partition(|at| !unit.is_none() && story.unit(**at).is_like(&unit));
    let is_named = |at: usize| story.clause_of(at).keywords().iter().any(|word| things.counted.contains(word));
    let stated = amounts.iter().copied().find(|at| rate_of(story, *at).is_some_and(|per| per.is_like(&things)));
    let least = amounts.iter().copied().min_by_key(|at| story.value(*at));
    let rate = stated.or(least.filter(|at| is_named(*at) && amounts.len() == 2))?;
    let is_counted = things.unit.is_none();
    let measure = if is_counted { Measure::Things(things.name.clone()) } else { Measure::from(&things.unit) };
    let letter =
        draft.unknown("n", quoting!("the number of {things}", things = things.name), measure, Sense::NotNegative);
    let is_bound = |at: &usize| {
        story.lead(*at).has(if is_goal { GOAL } else { LIMIT }) || story.trail(*at).has("budget / to spend")
    };
    let only_other = amounts
        .iter()
        .copied()
        .find(|at| *at != rate && amounts.len() == 2 && !is_goal && story.clause_of(*at).has("have"));
    let bound = amounts.iter().copied().rfind(|at| *at != rate && is_bound(at)).or(only_other);
    let (mut with, mut against) = (vec![times(draft.number_in(rate, &unit)?, &letter)], Vec::<Expr>::new());
    for &at in amounts.iter().filter(|at| **at != rate && Some(**at) != bound) {
        let count =
            counts.iter().find(|count| rate_of(story, at).is_some_and(|per| per.is_like(&story.thing(**count))));
        (count.is_some() || rate_of(story, at).is_none_or(|per| per.unit.is_time())).then_some(())?;
        let amount = draft.number_in(at, &unit)?;
        let amount = count.map_or(amount.clone(), |count| times(draft.number(*count), amount));
        let is_spent = story.clause_of(at).has("cost|expense|fee|charge|rent|spend");
        let is_had = story.clause_of(at).has("have|save|saving|salary|earn|pay");
        match () {
            () if is_goal && is_spent => against.push(amount),
            () if if is_goal { is_had } else { is_spent || story.clause_of(at).has("weigh") } => with.push(amount),
            () => return None,
        }
    }
    let line = match bound {
        Some(at) if is_goal => {
            relation(against.iter().fold(sum(with), minus), Relation::GreaterOrEqual, draft.number_in(at, &unit)?)
        }
        Some(at) => relation(sum(with), Relation::LessOrEqual, draft.number_in(at, &unit)?),
        None if is_goal && !against.is_empty() => relation(sum(with), Relation::GreaterOrEqual, sum(against)),
        None => return None,
    };
    draft.relate(
        line,
        if is_goal {
            say!("To reach a goal is to have at least that much.")
        } else {
            say!("To keep within a limit is to come to at most that much.")
        },
    );
    draft.want_unknown(Sentence::default(), &letter).whole = Some(if is_goal { Whole::Up } else { Whole::Down });
    Some(())
}
