//! Simple and compound interest, and anything else that grows or decays by a fixed factor.

use longhand_syntax::{
    Constant, Expr, Order, Precision, Rational, Sentence, Unit, equation, fraction, integer, minus, parse, plus, power,
    product, rational, say, times,
};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};

const PERIODS: [(&str, i32); 6] = [
    ("semiannually / semi annually / half yearly", 2),
    ("quarterly", 4),
    ("monthly", 12),
    ("weekly", 52),
    ("daily", 365),
    ("annually|yearly", 1),
];
const FALLS: &str = "decay|decrease|depreciate|decline|lose|fall|drop|shrink";

enum Law {
    Simple,
    /// How many times in each unit of time.
    Compound(i32),
    Continuous,
    /// It doubles or halves in this time.
    Scales(Expr, usize),
}

#[derive(PartialEq)]
enum Asked {
    End,
    Start,
    Interest,
    Rate,
    Time,
}

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    (!story.has("deposits|payments ~ each|monthly / annuity|linear|linearly|carrying / monthly deposit|payment")
        && question.find_all("how|what").count() < 2)
        .then_some(())?;
    draft.pass_over_repeats();
    let law = law_of(draft)?;
    let asked = match () {
        () if question.has("equation|function|model|formula") => return None,
        () if question.has("how long / when / many <time> / what year") => Asked::Time,
        () if question.has("what|the|find ~ rate") && !story.has("%") => Asked::Rate,
        () if question.has("much|the|what total|simple|compound? interest") => Asked::Interest,
        () if question.up_to("to|if|in|so").has("principal|originally|initially|initial / present value / much|amount|sum ~ invest|deposit|borrow|lend|loan")
            && !question.up_to("to|if|in|so").has("worth|have|owe|grow|accumulate") || question.starts("what principal") =>
        {
            Asked::Start
        }
        () => Asked::End,
    };
    draft.understand("not make any");
    let percent = draft.find(|at| story[at].is("%")).first().copied();
    let time_unit = match &law {
        Law::Scales(_, at) => story.unit(*at).clone(),
        _ => percent
            .and_then(|at| super::linear::rate_of(story, at))
            .map(|per| per.unit)
            .filter(Unit::is_time)
            .or(Unit::named("year"))?,
    };
    let mut amounts = draft.find(|at| !story[at].is("%") && !story.is_time(at));
    let is_the_interest = |at: &usize| {
        story.trail(*at).starts("in|of? simple? interest")
            || story.run(at.saturating_sub(3)..*at).has("interest of|@be|earn|pay")
    };
    amounts.order_by_key(|at| {
        story.lead(*at).has("worth|reach|grow|become|to") && !story.lead(*at).has("invest|deposit|borrow|lend")
            || is_the_interest(at)
    });
    let falls = story.has(FALLS) || story.has("# life|lives");
    doubt_the_question(draft, &asked, falls);
    let measure = amounts.first().map_or(Measure::None, |at| story.measure(*at));
    let (meaning, own_measure, letter) = match asked {
        Asked::End => (say!("the amount at the end"), measure, "A"),
        Asked::Start => (say!("the amount at the start"), measure, "P"),
        Asked::Interest => (say!("the interest"), measure, "I"),
        Asked::Rate => (say!("the rate, as a percentage"), Measure::Percent, "r"),
        Asked::Time => (say!("the time"), Measure::from(&time_unit), "t"),
    };
    let is_counted = matches!(own_measure, Measure::Things(_));
    let letter = draft.unknown(letter, meaning, own_measure, Sense::Positive);
    draft.want_unknown(Sentence::default(), &letter);
    draft.set_up.precision = draft.set_up.precision.or(is_counted.then_some(Precision::Places(0)));
    let time = if asked == Asked::Time { letter.clone() } else { time_of(draft, &time_unit)? };
    let rate = match percent {
        _ if asked == Asked::Rate => fraction(&letter, 100),
        Some(at) => draft.rate(at),
        None => matches!(law, Law::Scales(..)).then(|| integer(0))?,
    };
    let is_interest = asked == Asked::Interest || amounts.last().is_some_and(is_the_interest);
    (!is_interest || asked != Asked::End).then_some(())?;
    let multiple = question.numbers().find(|at| story[at + 1].is("times|of") && story.amount(*at).is_spelled);
    let (start, end) = match (&asked, &amounts[..], multiple) {
        (Asked::End | Asked::Interest, [start], None) => (draft.number(*start), letter.clone()),
        (Asked::Start, [end], None) => (letter.clone(), draft.number(*end)),
        (Asked::Rate | Asked::Time, [start, end], None)
            if is_interest || falls == (story.value(*end) < story.value(*start)) =>
        {
            (draft.number(*start), draft.number(*end))
        }
        (Asked::Rate | Asked::Time, [] | [_] | [_, _], Some(at)) => {
            // Half that decays leaves half, but a third that decays does not leave a third.
            draft.doubt_unless(
                !question.has(FALLS) || *story.value(at) == Rational::of(1, 2) || question.has("to #"),
                question,
            );
            draft.understand("times");
            let start = amounts.iter().find(|own| **own != at).map_or(integer(1), |own| draft.number(*own));
            (start.clone(), times(draft.number(at), start))
        }
        _ => return None,
    };
    let changed = |part: Expr| if story.has(FALLS) { minus(1, part) } else { plus(1, part) };
    let (grown, formula) = match &law {
        Law::Simple if is_interest => (product([start.clone(), rate, time]), "I = P r t"),
        Law::Simple => (times(&start, plus(1, times(rate, time))), "A = P(1 + r t)"),
        Law::Compound(1) if story.has(FALLS) => (times(&start, power(changed(rate), time)), "A = P(1 - r)^t"),
        Law::Compound(1) => (times(&start, power(changed(rate), time)), "A = P(1 + r)^t"),
        Law::Compound(count) => {
            (times(&start, power(changed(fraction(rate, *count)), times(*count, time))), "A = P(1 + r/n)^(n t)")
        }
        Law::Continuous => (
            times(&start, power(Constant::E, longhand_syntax::signed(story.has(FALLS), times(rate, time)))),
            "A = P e^(r t)",
        ),
        Law::Scales(factor, at) => (times(&start, power(factor, fraction(time, draft.number(*at)))), "A = P b^(t/T)"),
    };
    let grown = if is_interest && !matches!(law, Law::Simple) { minus(grown, start) } else { grown };
    draft.relate(equation(end, grown), say!("Put these into the formula {formula}.", formula = parse(formula).ok()?));
    Some(())
}

/// The formulas give what there is, which is not what has been gained or lost, nor what is paid each month.
fn doubt_the_question(draft: &mut Draft<'_>, asked: &Asked, falls: bool) {
    let question = draft.question.up_to("if|when");
    let is_a_change = question.has("increase|gain|change|earn|profit") && !question.has("worth|value|balance")
        || falls && question.has(FALLS) && !question.has("remain|left|remaining");
    draft.doubt_any(question.find("@ordinal|last <time>"));
    draft.doubt_unless(*asked != Asked::End || !is_a_change, question);
    draft.doubt_any(
        question
            .find("each|every|per <time> / monthly|weekly payment|interest|deposit")
            .filter(|_| *asked != Asked::Rate),
    );
    draft.doubt_any(draft.story.all().find(
        "deposit|save|add|pay|invest $ each|every|per|a <time> / deposit|save|add|pay|invest $ monthly|weekly|annually",
    ));
}

/// "It grew from 200 to 600 in 4 hours. How many are there after 8?"
pub fn from_two_readings(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let is_exponential =
        story.has("exponential|exponentially|bacterium|decay|radioactive") && !story.has("linear|linearly|%|<maths>");
    let (times_told, amounts) = (draft.find(|at| story.is_time(at)), draft.find(|at| !story.is_time(at)));
    let ([span, later], [start, end]) = (&times_told[..], &amounts[..]) else { return None };
    let is_from_the_start =
        story.lead(*start).has("from|start|begin|initial|initially") && story.sentence_of(*end).contains(*span);
    (is_exponential && is_from_the_start && question.contains(*later) && question.starts("how many|much"))
        .then_some(())?;
    doubt_the_question(draft, &Asked::End, story.value(*end) < story.value(*start));
    let measure = if story.unit(*end).is_none() { Measure::None } else { story.measure(*end) };
    draft.set_up.precision = draft.set_up.precision.or((measure == Measure::None).then_some(Precision::Places(0)));
    let letter = draft.ask("A", say!("the amount at the end"), measure, Sense::Positive);
    let (first, second) = (draft.number(*start), draft.number_in(*end, story.unit(*start))?);
    let rounds = fraction(draft.number_in(*later, story.unit(*span))?, draft.number(*span));
    let reason = say!("In equal times, the amount is multiplied by equal factors.");
    draft.relate(equation(letter, times(&first, power(fraction(second, &first), rounds))), reason);
    Some(())
}

fn law_of(draft: &mut Draft<'_>) -> Option<Law> {
    let story = draft.story;
    let scaled =
        story.all().find("# life ~ # <time> / # lives ~ # <time> / doubles|triples|halves ~ # <time>").or_else(|| {
            story.all().find("# life").and_then(|own| {
                let time = story.sentence_of(own.start).from(own.end).numbers().find(|at| story.is_time(*at))?;
                Some(story.run(own.start..time + 2))
            })
        });
    if let Some(found) = scaled {
        let factor = if found.starts("doubles") {
            integer(2)
        } else if found.starts("triples") {
            integer(3)
        } else {
            fraction(1, 2)
        };
        draft.pass_over(story.all().find_all("# life").map(|own| own.start).chain([found.end - 2]));
        return Some(Law::Scales(factor, found.end - 2));
    }
    let often = || {
        PERIODS.iter().find(|(words, _)| {
            story
                .all()
                .find_all("compound|compounding")
                .any(|own| story.all().from(own.end).starts(&format!("~ {}", words.replace(" / ", " / ~ "))))
        })
    };
    let recurs = story.has("% in? value? per|a|each|every <time> / annual|annually|yearly")
        && story.has("grow|growth|increase|appreciate|gain|rise|decay|decrease|depreciate|decline|lose");
    match () {
        () if story.has("continuously|continuous") => Some(Law::Continuous),
        () if story.has("compound|compounding") => Some(Law::Compound(often().map_or(1, |own| own.1))),
        () if story.has("simple interest") => Some(Law::Simple),
        // With no word of compounding, a question about the interest itself is about simple interest.
        () if draft.question.has("interest|principal|borrow|lend|invest|deposit|rate|long")
            && story.has("interest")
            && (story.has("$ in|of? interest / interest ~ $") || draft.question.has("interest")) =>
        {
            Some(Law::Simple)
        }
        () => recurs.then_some(Law::Compound(1)),
    }
}

/// The one length of time, which may be said twice, or be told by two years or two ages.
fn time_of(draft: &mut Draft<'_>, unit: &Unit) -> Option<Expr> {
    let story = draft.story;
    let times: Vec<usize> = story.all().numbers().filter(|at| story.is_time(*at) && !draft.is_used(*at)).collect();
    if let Some(&first) = times.first() {
        times.iter().all(|at| story.value(*at) == story.value(first)).then_some(())?;
        draft.pass_over(times);
        return draft.number_in(first, unit);
    }
    let [first, last] = story.all().numbers().filter(|at| story.is_year(*at)).collect::<Vec<_>>()[..] else {
        return None;
    };
    [first, last].into_iter().for_each(|at| draft.mark(at));
    (unit.is("year") && story.value(last) > story.value(first))
        .then(|| rational(&(story.value(last) - story.value(first))))
}
