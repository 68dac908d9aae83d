//! Unknowns that are told by one another, with their total or one of their values: ages, angles, sides, shares.

use longhand_syntax::{Expr, Unit, equation, minus, plus, power, quoting, say, sum};

use crate::comparison::Comparison;
use crate::draft::Draft;
use crate::items::{self, Item};
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story};

/// These say what is compared, and not whose it is.
const SHARED: &str =
    "<verb>|measure|age|cost|price|angle|side|length|old|present|portion|money|degree|triangle|weight|height";
const TOTAL: &str = "total|together|sum|combined|both|perimeter|altogether / in all";

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let story = draft.story;
    let comparisons = Comparison::all_in(story.all(), true);
    let is_plain = !draft
        .question
        .has("than|total|together|altogether|difference|combined|sum|left / all ~ _ / percent|percentage")
        || draft.question.has("all #|the");
    (!comparisons.is_empty()
        && is_plain
        && !story.has("fast|faster|slower|per|every|rest|remaining|left|ratio|digit|reverse|difference|product")
        && !story.all().until(draft.question.start).has("each"))
    .then_some(())?;
    let first = draft.find(|at| comparisons.iter().all(|own| own.numbers().all(|other| other != at))).first().copied();
    let is_age = story.has("age|old|older|younger|elder");
    let measure = match first {
        _ if is_age => Measure::Unit(Unit::named("year")?),
        _ if story.has("angle") => Measure::Degrees,
        Some(at) if story.unit(at).is_none() => Measure::None,
        Some(at) => story.measure(at),
        None => Measure::from(&comparisons[0].unit(story)),
    };
    let unit = if let Measure::Unit(unit) = &measure { unit.clone() } else { Unit::default() };
    let mut items: Vec<Item> = Vec::new();
    let mut last_told = None;
    for comparison in &comparisons {
        let [told, by] = sides(story, comparison);
        // In "she will be twice as old as he is", they are the two that were compared before.
        let is_again = is_age && items.len() == 2 && by.starts("he|she|him|her") && !by.has("_");
        let by = match last_told.filter(|_| is_again) {
            Some(last) if is_a_pronoun(told) => 1 - last,
            _ => find_or_add(draft, &mut items, by, told, &measure)?,
        };
        let told = match is_a_pronoun(told) {
            true => last_told
                .or_else(|| find_or_add(draft, &mut items, story.clauses().next()?.up_to("<verb>"), told, &measure)),
            false => find_or_add(draft, &mut items, told, sides(story, comparison)[1], &measure),
        }?;
        (told != by).then_some(())?;
        last_told = Some(told);
        let at_that_time = shift(draft, story.clause_of(comparison.at), comparison.at, is_age);
        let value = comparison.apply(draft, &at_that_time(&items[by].letter), &unit)?;
        draft.equate(at_that_time(&items[told].letter), value);
    }
    while let Some(&at) = draft.find(|at| !is_age || !is_a_shift(story, at)).first() {
        let clause = story.clause_of(at);
        let at_that_time = shift(draft, clause, at, is_age);
        if let [first, second] = &items[..]
            && clause.has("hypotenuse")
            && items.iter().all(|item| !item.keys.contains(&"hypotenuse".into()))
        {
            let line = equation(
                plus(power(&first.letter, 2), power(&second.letter, 2)),
                power(draft.number_in(at, &unit)?, 2),
            );
            draft.relate(line, say!("The sides of a right triangle obey Pythagoras' theorem."));
            continue;
        }
        let part = items::which(&items, clause.up_to("than")).filter(|_| !clause.has(TOTAL));
        // With no word for a total, it must at least come before its parts.
        (part.is_some()
            || story.sentence_of(at).has(TOTAL)
            || at < comparisons[0].at && first == Some(at) && items.len() > 1)
            .then_some(())?;
        draft.doubt_unless(part.is_some() || is_the_total(draft, &items, at), clause);
        // "It is 18 inches longer" is said of whatever was measured last.
        (!comparisons.iter().any(|own| story.clause_of(own.at).starts("it"))).then_some(())?;
        let value = draft.number_in(at, &unit)?;
        draft.equate(
            part.map_or_else(
                || sum(items.iter().map(|item| at_that_time(&item.letter))),
                |index| at_that_time(&items[index].letter),
            ),
            value,
        );
    }
    draft.parties = items.len();
    if draft.set_up.relations.len() < items.len() {
        close_the_figure(draft, &items)?;
    }
    (draft.set_up.relations.len() == items.len()).then_some(())?;
    draft.pass_over(
        story.all().numbers().filter(|at| story.is_idle(*at) && *story.value(*at) == (items.len() as i64).into()),
    );
    let asks_for_one = !draft.question.tokens().any(|own| own.is_plural() && own.unit.is_none() && !is_age)
        && !draft.question.has("each|both|ages / and how");
    (!items::named_in(&items, draft.question).is_empty()
        || !asks_for_one && draft.question.has("each|both / find|what ~ _"))
    .then_some(())?;
    draft.doubt_any(draft.question.find("how ~ both / in|for|of both ~ combined|together"));
    items::want(draft, &items);
    Some(())
}

fn is_a_pronoun(words: Run<'_>) -> bool {
    words.has("he|she|it") && words.keywords().is_empty()
}

/// Whether an amount that names no one item is plainly that of them all.
fn is_the_total(draft: &Draft<'_>, items: &[Item], at: usize) -> bool {
    let (story, clause) = (draft.story, draft.story.clause_of(at));
    let told = story.sentence_of(at).until(if at < draft.question.start { draft.question.start } else { usize::MAX });
    let is_of_both = clause.until(at).has("and") && items::named_in(items, clause).len() == items.len();
    let is_a_group = clause.until(at).has("there @be / _ of|containing")
        && story[at + 1].is_plural()
        && items.iter().all(|item| !item.keys.contains(&story[at + 1].lemma));
    (told.has(TOTAL) || told.has("cut|divide|split|share") || is_of_both || is_a_group)
        && !story.has("@coin-value")
        && (!told.has("perimeter") || items.len() == 3 && story.has("triangle"))
}

/// The equation that a figure gives, with no number in the story for it.
fn close_the_figure(draft: &mut Draft<'_>, items: &[Item]) -> Option<()> {
    let (story, all) = (draft.story, sum(items.iter().map(|item| &item.letter)));
    let longest = items.iter().position(|item| item.keys.iter().any(|key| key == "hypotenuse"));
    match items.len() {
        3 if let Some(longest) = longest => {
            let legs = (0..3).filter(|index| *index != longest).map(|index| power(&items[index].letter, 2));
            draft.relate(
                equation(sum(legs), power(&items[longest].letter, 2)),
                say!("The sides of a right triangle obey Pythagoras' theorem."),
            );
        }
        3 if story.has("angle") && story.has("triangle") => {
            draft.relate(equation(all, 180), say!("The angles of a triangle add up to 180°."))
        }
        2 if story.has("supplementary") => {
            draft.relate(equation(all, 180), say!("Supplementary angles add up to 180°."))
        }
        2 if story.has("complementary") => draft.relate(equation(all, 90), say!("Complementary angles add up to 90°.")),
        2 if story.has("angle") && story.has("right triangle") => {
            draft.relate(equation(all, 90), say!("The two acute angles of a right triangle add up to 90°."))
        }
        _ => return None,
    }
    Some(())
}

/// The words that name what is told, and what it is told by.
fn sides<'a>(story: &'a Story, comparison: &Comparison) -> [Run<'a>; 2] {
    let [before, by] = comparison.sides(story);
    let before = before.until(comparison.at).find_all("such that").last().map_or(before, |own| before.from(own.end));
    let subject = before.until(comparison.at).up_to("<verb>");
    let subject =
        subject.from(subject.find_all(",|if|and|while|that|hence|later|ago|earlier").last().map_or(0, |own| own.end));
    // "Twice as many girls as boys" compares the things themselves.
    let between = before.from(comparison.at + 1);
    let is_of_things = by.starts("_|for|in|on") && !by.starts("<name>") && !keys(between).is_empty();
    [if is_of_things { between.until(between.end - 1) } else { subject }, by]
}

fn keys(run: Run<'_>) -> Vec<String> {
    let key = |at: usize| {
        let token = &run.story[at];
        match () {
            () if token.is("smallest|shortest|smaller|shorter|younger") => Some("small".into()),
            () if token.is("largest|longest|larger|longer|greater|bigger") && run.story.before(at).is("the") => {
                Some("large".into())
            }
            () if token.is("other|another") => Some("other".into()),
            () if token.is("i") || token.is("#") && run.story.is_idle(at) && !run.story[at + 1].is("times") => {
                Some(token.text.clone())
            }
            () if let Some(place) = token.ordinal() => Some(format!("{place}th")),
            () if token.is(SHARED) || token.is("@greater|@lesser|times") => None,
            () => run.story.run(at..at + 1).keywords().pop(),
        }
    };
    run.places().filter_map(key).collect()
}

fn find_or_add(
    draft: &mut Draft<'_>,
    items: &mut Vec<Item>,
    words: Run<'_>,
    other_side: Run<'_>,
    measure: &Measure,
) -> Option<usize> {
    let own: Vec<String> = keys(words).into_iter().filter(|key| !keys(other_side).contains(key)).collect();
    (!own.is_empty() && !words.has("and|sum")).then_some(())?;
    if let Some(known) = items.iter().position(|item| own.iter().any(|key| item.keys.contains(key))) {
        return Some(known);
    }
    let words = words.strip("what? for|in|on? the|@possessive|a|an? / as _|many|much").unwrap_or(words).up_to("<verb>");
    let words = words
        .strip("times? as many|much for? the? / <unit>? more|fewer|less _? for|in|on the? / more|fewer|less")
        .unwrap_or(words);
    let name = if words.starts("<name>") && !words.story.sentence_of(words.start).starts("one") {
        words.typed().into()
    } else {
        words.typed().to_lowercase()
    };
    let name = if name == "other" { "the other".into() } else { name };
    let meaning = match measure {
        Measure::Unit(unit) if unit.is("year") => quoting!("the age now for “{name}”", name),
        _ => quoting!("the amount for “{name}”", name),
    };
    let letter = draft.unknown(
        if name.starts_with(char::is_alphabetic) { &name[..1] } else { "" }.to_lowercase().as_str(),
        meaning,
        measure.clone(),
        if *measure == Measure::None && draft.question.has("many") { Sense::Count } else { Sense::Positive },
    );
    items.push(Item {
        name,
        keys: [
            own,
            items::keys_of(words)
                .into_iter()
                .filter(|key| crate::text::lexicon::is(key, "ordinal") || key.ends_with("est"))
                .collect(),
        ]
        .concat(),
        letter,
    });
    Some(items.len() - 1)
}

fn is_a_shift(story: &Story, at: usize) -> bool {
    story.is_time(at)
        && (story.before(at).is("in|after")
            || story.all().from(at + 2).starts("ago|earlier|hence|later|before / from now"))
}

/// What an age comes to at the time that a clause speaks of.
fn shift(draft: &mut Draft<'_>, clause: Run<'_>, near: usize, is_age: bool) -> impl Fn(&Expr) -> Expr + use<> {
    let story = draft.story;
    let sentence = story.sentence_of(near).until(clause.end);
    let at = sentence.numbers().rfind(|at| is_age && is_a_shift(story, *at));
    let years = at.map(|at| (story[at + 2].is("ago|earlier|before"), draft.number(at)));
    move |age| match &years {
        Some((true, years)) => minus(age, years),
        Some((false, years)) => plus(age, years),
        None => age.clone(),
    }
}
