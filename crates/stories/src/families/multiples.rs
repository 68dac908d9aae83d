//! Common factors and multiples, and a pattern that goes on.

use longhand_syntax::{Expr, Function, Op, Rational, Sentence, equation, integer, plus, power, rational, say, times};
use num_traits::Zero;

use crate::draft::Draft;
use crate::ledger::Thing;
use crate::set_up::{Measure, Sense};
use crate::wording;

fn ask(draft: &mut Draft<'_>, measure: Measure) -> Expr {
    let meaning = wording::meaning(draft.question).unwrap_or(say!("what the question asks for"));
    let letter = draft.unknown("n", meaning, measure, Sense::NotNegative);
    draft.want_unknown(Sentence::default(), &letter);
    letter
}

pub fn common(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let is_even = story.has("same|identical|equal|evenly|equally|leftover|even|remainder / left over / no ~ left");
    let wants_most = question.has("greatest|largest|maximum|longest|biggest|widest / the most")
        || story.has("as long|wide|large|big as possible");
    let wants_least = question.has("smallest|minimum|fewest|shortest / the least");
    let recurs = story.has("every|complete")
        && question.has("again|together|both / same day|time")
        && question.has("when|long|<time>");
    let mut places = draft.find(|_| true);
    places.extend(
        story
            .all()
            .numbers()
            .filter(|at| story.is_idle(*at) && story.run(at.saturating_sub(2)..*at).starts("@container of")),
    );
    let is_whole = |at: &usize| {
        story.value(*at).is_integer()
            && *story.value(*at) > 1.into()
            && !story[*at].is("$|%")
            && story.unit(*at) == story.unit(places[0])
    };
    let is_grouped = |at: &usize| {
        story.lead(*at).has("@container|length|every|with ~ of / every|with")
            || story.per(*at).is_some()
            || story.clause_of(*at).has("each|complete")
    };
    let function = match () {
        () if wants_most && is_even && !question.has("total") => Function::Gcd,
        () if (wants_least && is_even || recurs)
            && places.iter().any(is_grouped)
            && !question.has("number of @container") =>
        {
            Function::Lcm
        }
        () => return None,
    };
    ((2..=4).contains(&places.len())
        && places.iter().all(is_whole)
        && !story.has("times|more|fewer / remainder of? #"))
    .then_some(())?;
    // The common factor is the number of groups or their size, and not what there is of one kind in each.
    let asked = question.after("many / number of").map(|words| Thing::read(words).0).unwrap_or_default();
    let is_one_kind =
        places.iter().filter(|at| story.thing(**at).words == asked.words).count() == 1 && !asked.is_blank();
    let is_of_pieces = !story.unit(places[0]).is_none() && !asked.is_blank() && asked.unit.is_none();
    draft.doubt_unless(function == Function::Lcm || !is_one_kind && !is_of_pieces, question);
    let named = question.after("number of").map(|words| Thing::read(words).0.name).filter(|name| !name.is_empty());
    let measure =
        named.filter(|_| story.unit(places[0]).is_none()).map_or(story.unit(places[0]).into(), Measure::Things);
    let letter = ask(draft, measure);
    let numbers = places.iter().map(|at| draft.number(*at)).collect();
    let reason = match function {
        Function::Gcd => say!(
            "The answer must go into each of these exactly, and be as large as it can: it is their greatest common factor."
        ),
        _ => say!(
            "The answer must be a multiple of each of these, and be as small as it can: it is their least common multiple."
        ),
    };
    draft.relate(equation(letter, Expr::new(Op::Function(function), numbers)), reason);
    Some(())
}

pub fn pattern(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let places = draft.find(|_| story.has("pattern"));
    (places.len() > 2
        && places.iter().all(|at| story.are_alike(*at, places[0]) && !question.contains(*at))
        && !question.has("total|altogether / in all"))
    .then_some(())?;
    let terms: Vec<Rational> = places.iter().map(|at| story.value(*at).clone()).collect();
    let gaps = |all: &[Rational]| -> Vec<Rational> { all.windows(2).map(|pair| &pair[1] - &pair[0]).collect() };
    let is_steady = |all: &[Rational]| all.len() > 1 && all.iter().all(|own| *own == all[0]);
    let ratios: Vec<Rational> =
        terms.windows(2).filter(|pair| !pair[0].is_zero()).map(|pair| &pair[1] / &pair[0]).collect();
    let (steps, last) = (gaps(&terms), rational(&terms[terms.len() - 1]));
    let ahead = places_ahead(draft, &places).filter(|ahead| (1..=50).contains(ahead))?;
    let letter = ask(draft, story.measure(places[1]));
    places.iter().for_each(|at| draft.mark(*at));
    let repeated = |step: &Rational| if ahead == 1 { rational(step) } else { times(integer(ahead), rational(step)) };
    let (value, reason) = match () {
        () if is_steady(&steps) => (
            plus(last, repeated(&steps[0])),
            say!("Each number differs from the one before by {step}.", step = steps[0]),
        ),
        () if is_steady(&ratios) && ratios.len() == steps.len() => {
            let factor = if ahead == 1 { rational(&ratios[0]) } else { power(rational(&ratios[0]), integer(ahead)) };
            (times(last, factor), say!("Each number is {ratio} times the one before.", ratio = ratios[0]))
        }
        () if is_steady(&gaps(&steps)) && ahead == 1 => {
            let next = &steps[steps.len() - 1] + &gaps(&steps)[0];
            (plus(last, rational(&next)), say!("The gaps are {steps}, so the next gap is {next}.", steps, next))
        }
        () => return None,
    };
    draft.relate(equation(letter, value), reason);
    Some(())
}

/// How many places after the last number the question's is. `None` if the story's own places skip any.
fn places_ahead(draft: &Draft<'_>, places: &[usize]) -> Option<usize> {
    const CYCLES: [&str; 2] = [
        "monday tuesday wednesday thursday friday saturday sunday",
        "january february march april may june july august september october november december",
    ];
    let (question, last) = (draft.question, draft.story.sentence_of(*places.last()?));
    let told = draft.story.all().until(question.start);
    let runs_on = |names: &&str| {
        let place = |own: &crate::text::Token| names.split(' ').position(|name| name == own.text);
        let named: Vec<usize> = told.tokens().filter_map(place).collect();
        named.windows(2).all(|pair| pair[1] == (pair[0] + 1) % names.split(' ').count())
    };
    let counts_from_one = told.tokens().filter_map(|own| own.ordinal()).zip(1..).all(|(own, place)| own == place);
    (counts_from_one && CYCLES.iter().all(runs_on)).then_some(())?;
    let in_cycle = |names: &str| {
        let place = |own: &crate::text::Token| names.split(' ').position(|name| name == own.text);
        let length = names.split(' ').count();
        Some((question.tokens().find_map(place)? + length - last.tokens().rev().find_map(place)?) % length)
    };
    let by_ordinal = || question.tokens().find_map(|own| own.ordinal())?.checked_sub(places.len());
    CYCLES.into_iter().find_map(in_cycle).or_else(by_ordinal).or(question.has("next").then_some(1))
}
