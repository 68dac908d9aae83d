//! Simple and compound interest, and anything else that grows or decays by a fixed factor.

use longhand_syntax::{
    Constant, Expr, Order, Precision, Sentence, Unit, equation, fraction, integer, minus, parse, plus, power, product,
    rational, say, times,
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
    let law = law_of(draft)?;
    let asked = match () {
        () if question.has("equation|function|model|formula") => return None,
        () if question.has("how long / when / many <time> / what year") => Asked::Time,
        () if question.has("what|the|find ~ rate") && !story.has("%") => Asked::Rate,
        () if question.has("much|the|what total|simple|compound? interest") => Asked::Interest,
        () if question.has("principal|originally|initially / much ~ invest|deposit|borrow|lend|loan")
            && !question.has("worth|have|owe") =>
        {
            Asked::Start
        }
        () => Asked::End,
    };
    let percent = draft.find(|at| story[at].is("%")).first().copied();
    let time_unit = match &law {
        Law::Scales(_, at) => story.unit(*at).clone(),
        _ => percent.and_then(|at| story.per(at)).map(|per| per.unit).filter(Unit::is_time).or(Unit::named("year"))?,
    };
    let mut amounts = draft.find(|at| !story[at].is("%") && !story.is_time(at));
    amounts.order_by_key(|at| {
        story.lead(*at).has("interest|worth|reach|grow|become|to") && !story.lead(*at).has("invest|deposit|borrow")
            || story.trail(*at).starts("in? interest")
    });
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
    let is_interest = asked == Asked::Interest
        || amounts
            .last()
            .is_some_and(|at| story.lead(*at).has("interest") || story.trail(*at).starts("in? simple? interest"))
            && asked != Asked::End;
    let multiple = question.numbers().find(|at| story[at + 1].is("times|of") && story.amount(*at).is_spelled);
    let (start, end) = match (&asked, &amounts[..], multiple) {
        (Asked::End | Asked::Interest, [start], None) => (draft.number(*start), letter.clone()),
        (Asked::Start, [end], None) => (letter.clone(), draft.number(*end)),
        (Asked::Rate | Asked::Time, [start, end], None) => (draft.number(*start), draft.number(*end)),
        (Asked::Rate | Asked::Time, [] | [_] | [_, _], Some(at)) => {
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
    let recurs = story.has("% per|a|each|every <time> / annual|annually|yearly")
        && story.has("grow|growth|increase|appreciate|rise|decay|decrease|depreciate|decline|lose");
    match () {
        () if story.has("continuously|continuous") => Some(Law::Continuous),
        () if story.has("compound|compounding") => Some(Law::Compound(often().map_or(1, |own| own.1))),
        () if story.has("simple interest") => Some(Law::Simple),
        // With no word of compounding, a question about the interest itself is about simple interest.
        () if draft.question.has("interest|principal") && story.has("interest") => Some(Law::Simple),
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
