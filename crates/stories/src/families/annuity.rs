//! Equal payments at compound interest: what savings come to, or the payment that reaches a goal or clears a loan.

use longhand_syntax::{Unit, equation, fraction, minus, negative, parse, plus, power, say, times};

use crate::draft::Draft;
use crate::set_up::Sense;

/// The unit, its adverb, and how many there are in a year.
const PERIODS: [(&str, &str, i32); 3] =
    [("month", "monthly", 12), ("quarter", "quarterly", 4), ("year", "annually|yearly|annual", 1)];

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let (&[percent], &[money], &[years]) = (
        &draft.find(|at| story[at].is("%"))[..],
        &draft.find(|at| story[at].is("$"))[..],
        &draft.find(|at| story.unit(at).is("year"))[..],
    ) else {
        return None;
    };
    let is_paid = |(unit, adverb, _): &&(&str, &str, i32)| {
        story.has(&format!(
            "{adverb} deposit|payment / $ ~ each|every|per|a {unit} / deposit|pay|save each|every|per {unit}"
        ))
    };
    let (unit, adverb, count) = PERIODS.iter().find(is_paid)?;
    let is_loan = story.has("loan|mortgage|borrow");
    let compounds_then =
        story.has(&format!("compound|compounding {adverb}")) || is_loan && !story.has("compound|compounding|simple");
    (compounds_then
        && !story.has("beginning|start|due|withdraw")
        && !question.has("interest earn / much interest / total"))
    .then_some(())?;
    let is_payment = story.trail(money).has(&format!("each|every|per|a {unit}"))
        || story.lead(money).has(&format!("{adverb} deposit|payment of|@be")) && !story.lead(money).has("need|require");
    let asks_payment = question.up_to("if|to").has(&format!("{adverb} deposit|payment / each|every|per {unit}"));
    (is_payment != asks_payment).then_some(())?;
    let meaning = match (asks_payment, is_loan) {
        (true, _) => say!("each payment"),
        (_, true) => say!("the amount at the start"),
        _ => say!("the amount at the end"),
    };
    let letter = draft.unknown("", meaning, story.unit(money).into(), Sense::Positive);
    draft.want_unknown("", &letter);
    let (rate, time, known) =
        (draft.rate(percent), draft.number_in(years, &Unit::named("year")?)?, draft.number(money));
    let [rate, payments] = if *count == 1 { [rate, time] } else { [fraction(rate, *count), times(*count, time)] };
    let [payment, whole] = if asks_payment { [letter, known] } else { [known, letter] };
    let (grown, formula) = match is_loan {
        true => (minus(1, power(plus(1, &rate), negative(payments))), "P = d(1 - (1 + r)^(-n))/r"),
        false => (minus(power(plus(1, &rate), payments), 1), "A = d((1 + r)^n - 1)/r"),
    };
    let reason = say!(
        "For equal payments, use {formula}, with the rate for one period and the number of payments.",
        formula = parse(formula).ok()?
    );
    draft.understand("payment|annuity|quarterly");
    draft.relate(equation(whole, times(payment, fraction(grown, rate))), reason);
    Some(())
}
