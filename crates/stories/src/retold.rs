//! Stories that only wrap a plain question: one quantity to convert or round, a list to average, an expression to factor.

use longhand_language::unit_named;
use longhand_syntax::{Precision, Value};

use crate::draft::Draft;
use crate::particle;
use crate::text::{Run, Story};

/// What the story asks of its one number, and the plain question, with `#` for the number.
const OF_A_NUMBER: [(&str, &str); 7] = [
    ("scientific notation", "Write # in scientific notation"),
    ("write ~ in words", "Write # in words"),
    ("convert|write|express ~ to|as a? decimal", "Write # as a decimal"),
    ("convert|write|express ~ to|as a? simplified? fraction", "Write # as a fraction"),
    ("convert|write|express ~ to|as a? percent|percentage", "Write # as a percent"),
    ("using|in digits|figures", "Write # using digits"),
    ("prime factorization|factorisation", "Find the prime factorization of #"),
];

const OF_AN_EXPRESSION: [(&str, &str); 4] = [
    ("factor the greatest common factor", "Factor the greatest common factor from #"),
    ("factor|factorise|factorize", "Factor #"),
    ("multiply|expand", "Expand #"),
    ("simplify|add|adding|subtract|subtracting", "Simplify #"),
];

const MEASURING: [&str; 14] = [
    "long", "tall", "high", "wide", "deep", "heavy", "weigh", "length", "height", "width", "depth", "weight",
    "distance", "express",
];

/// The plain question, if the story is no more than one.
pub fn read(draft: &Draft<'_>) -> Option<String> {
    let plain = unrounded(draft)?;
    Some(match draft.set_up.precision.filter(|_| !plain.starts_with("Round")) {
        Some(Precision::Places(0)) => format!("{plain} to the nearest whole number"),
        Some(Precision::Places(count)) => format!("{plain} to {count} decimal places"),
        Some(Precision::Figures(count)) => format!("{plain} to {count} significant figures"),
        Some(Precision::Tens(power)) => format!("{plain} to the nearest 1{}", "0".repeat(power as usize)),
        None => plain,
    })
}

fn unrounded(draft: &Draft<'_>) -> Option<String> {
    let (story, question) = (draft.story, draft.question);
    if let Some(plain) = particle::read(draft).or_else(|| of_a_right_triangle(draft)) {
        return Some(plain);
    }
    let is_maths = |at: &usize| story[*at].is_maths && !story[*at].text.contains('=');
    if let Some(at) = question.places().rfind(is_maths).or(story.all().places().rfind(is_maths)) {
        (story.all().places().filter(is_maths).count() == 1).then_some(())?;
        let (_, plain) = OF_AN_EXPRESSION
            .iter()
            .find(|(words, _)| question.starts(words) || question.has(&format!("by {words}")))?;
        return Some(plain.replace('#', &story[at].text));
    }
    // The numbers beside a formula are about the formula.
    (!story.has("<maths>")).then_some(())?;
    let places = draft.unused();
    match places[..] {
        [at] => of_one(draft, at),
        _ => of_a_list(story, question, &places),
    }
}

fn of_a_right_triangle(draft: &Draft<'_>) -> Option<String> {
    let story = draft.story;
    let [at] = draft.unused()[..] else { return None };
    let is_asked = story.has("right triangle") && story.is_angle(at) && draft.question.has("other|third ~ angle");
    (is_asked && !story.has("than|times|exterior|<maths>"))
        .then(|| format!("Find the missing angle of the triangle with angles 90° and {}°", story.amount(at).written))
}

fn of_one(draft: &Draft<'_>, at: usize) -> Option<String> {
    let (story, question) = (draft.story, draft.question);
    let (amount, typed) = (story.amount(at), story.run(at..at + 1).typed());
    if let Some((_, plain)) = OF_A_NUMBER.iter().find(|(words, _)| question.has(words)) {
        let number = if plain.contains("digits") { typed.to_string() } else { amount.expr().to_string() };
        return (!question.has("divide|multiply|per")).then(|| plain.replace('#', &number));
    }
    if let Some(place) = question.strip("round").and_then(|own| own.after("nearest :?")) {
        let words = place.until(
            place.places().find(|own| !story[*own].is("#|tenth|hundredth|thousandth|whole")).unwrap_or(place.end),
        );
        return Some(format!(
            "Round {} to the nearest {}",
            amount.written,
            if words.is_empty() { "whole number" } else { words.typed() }
        ));
    }
    let is_in_two_units = amount.written.terms().len() > 1;
    let found = question.find("many|to|in <unit> .|? / many <unit>")?;
    story[found.start + 1]
        .unit
        .as_ref()
        .filter(|unit| unit.is_like(&amount.unit) && (**unit != amount.unit || is_in_two_units))?;
    // A word that the story has not used may ask about something else, as "there and back" does.
    let told = story.all().until(question.start).keywords();
    let is_old = |word: &String| told.contains(word) || MEASURING.contains(&&**word) || unit_named(word).is_some();
    let is_plain = !story.has("each|every|per|times|half|more|left|total|than|scale|back|twice|both")
        && question.keywords().iter().all(is_old)
        || question.starts("convert");
    let end = at + 1 + usize::from(story[at + 1].unit.is_some());
    is_plain.then(|| {
        format!("Convert {} to {}", story.run(at..end).typed().replace('-', " "), found.from(found.start + 1).typed())
    })
}

fn of_a_list(story: &Story, question: Run<'_>, places: &[usize]) -> Option<String> {
    let asked = question
        .find("the|what|@possessive mean|median|mode|range|average")
        .filter(|_| !question.has("speed|need|must|should|rate|per"))?;
    // "Her 6 marks were ..." and "... in four games" count the list, and are no part of it.
    let is_apart = |at: &usize| story.before(*at).is("in|over|across|during|his|her|their|last|past|first|these");
    let counts_them = |at: &usize| {
        *story.value(*at) == (places.len() as i64 - 1).into()
            && (is_apart(at) || *at == places[0] && !places.iter().any(is_apart))
    };
    let values: Vec<usize> = places.iter().copied().filter(|at| !counts_them(at)).collect();
    (values.len() + 1 >= places.len() && !values.iter().any(is_apart)).then_some(())?;
    // Two lists are two sets of data, or values and their frequencies.
    let is_listed = |pair: &&[usize]| story.run(pair[0] + 1..pair[1]).tokens().all(|own| own.is(",|and|<unit>"));
    let listed = values.windows(2).filter(is_listed).count();
    (listed < 2 || listed + 1 == values.len()).then_some(())?;
    let is_one_kind =
        values.iter().all(|at| story.unit(*at).is_none() || story.unit(*at) == story.unit(values[values.len() - 1]));
    let is_plain =
        !story.all().until(question.start).has("than|times|mean|median|averaged|% / average ~ is|was / # _ ~ each");
    let with_unit =
        |at: &usize| Value::quantity(&story.amount(*at).written, story.unit(values[values.len() - 1])).to_string();
    let list: Vec<String> = values.iter().map(with_unit).collect();
    let name = if story[asked.end - 1].is("average") { "mean" } else { &story[asked.end - 1].text };
    (values.len() > 2 && is_one_kind && is_plain && !values.iter().any(|at| question.contains(*at)))
        .then(|| format!("Find the {name} of {}", list.join(", ")))
}
