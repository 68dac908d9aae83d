//! A part, a whole, and the percentage or fraction that one is of the other. The story gives two of the three.

use longhand_syntax::{Sentence, equation, fraction, minus, say, sum, times};

use crate::draft::Draft;
use crate::ledger::Thing;
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story};

const NOT: &str = "not|never";

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let story = draft.story;
    (!story.has("interest|tax|than|times|increase|decrease|off|probability|chance")).then_some(())?;
    draft.pass_over_repeats();
    let is_share = |at: usize| {
        story[at].is("%")
            || *story.value(at) < 1.into()
                && story.unit(at).is_none()
                && story[at + 1].is("of")
                && !story[at + 2].is("a|an")
    };
    match (&draft.find(is_share)[..], &draft.find(|at| !is_share(at))[..]) {
        ([share], [amount]) if !draft.question.has("percent|percentage|fraction|rate") => {
            part_or_whole(draft, *share, *amount)
        }
        ([], amounts @ [_, _, ..])
            if draft.question.has("what ~ percent|percentage|fraction / the percent|percentage|fraction of") =>
        {
            share_of_the_whole(draft, amounts)
        }
        _ => None,
    }
}

/// The noun phrase that starts the run.
fn whole_named(run: Run<'_>) -> Run<'_> {
    let words = run.strip("all? the|@possessive|these|those|a|an? total?").unwrap_or(run);
    words.until(
        words
            .places()
            .find(|at| !words.story[*at].is("_|daily") || words.story[*at].is_verb && *at > words.start)
            .unwrap_or(words.end),
    )
}

fn lacking(words: Vec<String>, known: &[String]) -> Vec<String> {
    words.into_iter().filter(|word| !known.contains(word)).collect()
}

fn part_or_whole(draft: &mut Draft<'_>, share: usize, amount: usize) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let clause = story.clause_of(share).until(if question.start > share { question.start } else { usize::MAX });
    let after = clause.from(share + 1).strip("of");
    let whole = after.map(whole_named).map(Run::keywords).unwrap_or_default();
    let is_restated = amount < share
        && story.sentence_of(share).until(share).has("which|that|this only? @be|represent / , or")
        && story.run(share.saturating_sub(5)..share).has("which|that|this|or");
    let is_equated = amount > share && clause.contains(amount) && story.before(amount).is("@be|or") && after.is_some();
    let about_amount = story.clause_of(amount).until(if amount < share { share } else { usize::MAX });
    let is_whole = !is_restated
        && !is_equated
        && (after.is_none_or(|own| own.starts("them|it|that|this|which|whom|these|those / the|@possessive|a|an? #"))
            && (amount < share || after.is_some())
            || whole.last().is_some_and(|noun| about_amount.has(noun)) && !clause.contains(amount)
            || clause.contains(amount) && amount < share && story.lead(amount).has("of"));
    let measure = match question.strip("how many").map(|own| Thing::read(own).0) {
        Some(thing) if story.unit(amount).is_none() && !thing.is_blank() => Measure::Things(thing.name),
        _ if story[amount].is("$") => story.unit(amount).into(),
        _ => story.measure(amount),
    };
    draft.wished_unit().is_none_or(|unit| unit == *story.unit(amount)).then_some(())?;
    let sense = if matches!(measure, Measure::Things(_)) && draft.set_up.precision.is_none() {
        Sense::Count
    } else {
        Sense::Positive
    };
    let (rate, value, written) = (draft.rate(share), draft.number(amount), story.amount(share).expr());
    let reason = match story[share].is("%") {
        true => say!("As a decimal, {written} is {rate}, and “of” means times.", written, rate),
        false => say!("“Of” means times."),
    };
    if is_restated || is_equated {
        (whole.last().is_some_and(|noun| question.has(noun)) && !question.has("not|left|more|rest")).then_some(())?;
        let letter = draft.ask("", say!("the whole amount"), measure, sense);
        draft.relate(equation(times(rate, letter), value), reason);
        return Some(());
    }
    is_whole.then_some(())?;
    // The words that tell the part from the whole must be the question's too.
    let known =
        if clause.contains(amount) { [whole, story.thing(amount).words].concat() } else { about_amount.keywords() };
    let (told, asked) = (lacking(clause.keywords(), &known), lacking(question.keywords(), &known));
    let is_the_part = asked.iter().any(|word| told.contains(word));
    let is_taken_away = clause.has("@lose|@give") && question.has("left|remain|remaining|still");
    (is_the_part != is_taken_away).then_some(())?;
    // "80 of them are red, and 25% of the red ones are new" is no whole, but "25% are red. 80 are red" would be.
    draft.doubt_unless(
        !about_amount.keywords().iter().any(|word| told.contains(word) && asked.contains(word))
            || clause.contains(amount),
        about_amount,
    );
    let letter = draft.ask("", say!("the part"), measure, sense);
    draft.understand("not|left|remain|remaining|still");
    match is_taken_away || clause.has(NOT) != question.has(NOT) {
        true => draft.relate(
            equation(letter, minus(&value, times(rate, &value))),
            say!("Take {written} of the whole away from the whole.", written),
        ),
        false => draft.relate(equation(letter, times(rate, value)), reason),
    }
    Some(())
}

/// Whether the story says that the first number is taken out of the second.
fn is_part_of(story: &Story, part: usize, whole: usize, named: &[String]) -> bool {
    let is_named = !named.is_empty()
        && named.iter().all(|word| story.clause_of(whole).has(word))
        && !story.clause_of(whole).contains(part);
    whole < part && story.all().from(part + 1).starts("<unit>? of them|the|these|those|@possessive")
        || story.run(whole.saturating_sub(2)..whole).has("of")
        || story.clause_of(whole).has("total") && !story.clause_of(whole).contains(part)
        || is_named
            && !named.iter().all(|word| {
                story.clause_of(part).until(part).has(word) && story.thing(part).words != story.thing(whole).words
            })
}

fn share_of_the_whole(draft: &mut Draft<'_>, amounts: &[usize]) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let named =
        question.after("percent|percentage|fraction of").map(whole_named).map(Run::keywords).unwrap_or_default();
    let unit = story.unit(amounts[0]).clone();
    amounts.iter().all(|at| story.unit(*at).is_like(&unit)).then_some(())?;
    let asked = lacking(question.keywords(), &named);
    let (part, whole) = match *amounts {
        [first, second]
            if let [part, whole] =
                if story.value(first) < story.value(second) { [first, second] } else { [second, first] }
                && is_part_of(story, part, whole, &named) =>
        {
            let clause = story.clause_of(part).until(if part < question.start { question.start } else { usize::MAX });
            let is_said_again = question.numbers().any(|at| story.value(at) == story.value(part));
            (is_said_again || asked.last().is_some_and(|word| clause.has(word))).then_some(())?;
            let [part, whole] = [draft.number_in(part, &unit)?, draft.number_in(whole, &unit)?];
            draft.understand(NOT);
            (if clause.has(NOT) == question.has(NOT) { part } else { minus(&whole, part) }, whole)
        }
        _ => {
            let is_listed = |at: &usize| story.clause_of(amounts[0]).contains(*at) && story.before(*at).is("and|,");
            let kinds: Vec<Vec<String>> = amounts.iter().map(|at| story.thing(*at).words).collect();
            let is_its_alone = |word: &String| kinds.iter().filter(|own| own.contains(word)).count() == 1;
            (amounts[1..].iter().all(is_listed) && !question.has("number of") && !named.iter().any(is_its_alone))
                .then_some(())?;
            let is_asked = |index: &usize| kinds[*index].iter().any(|word| is_its_alone(word) && asked.contains(word));
            let [index] = (0..amounts.len()).filter(is_asked).collect::<Vec<_>>()[..] else { return None };
            let values = amounts.iter().map(|at| draft.number_in(*at, &unit)).collect::<Option<Vec<_>>>()?;
            draft.pass_over(question.places().filter(|at| named.contains(&story[*at].lemma)));
            (values[index].clone(), sum(values))
        }
    };
    if question.has("fraction") {
        let letter = draft.unknown("", say!("the fraction"), Measure::None, Sense::Positive);
        draft.want_unknown(Sentence::default(), &letter);
        draft.relate(equation(letter, fraction(part, whole)), say!("Write the part over the whole."));
        return Some(());
    }
    let letter = draft.unknown("p", say!("the percentage"), Measure::Percent, Sense::Positive);
    draft.want_unknown(Sentence::default(), &letter);
    let reason = say!("Write the part as a fraction of the whole, and multiply by 100.");
    draft.relate(equation(letter, times(fraction(part, whole), 100)), reason);
    Some(())
}
