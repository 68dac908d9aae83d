//! An amount that goes up or down by a percentage: tax, tips, commission, discounts and mark-ups.

use longhand_syntax::{Expr, Sentence, equation, fraction, minus, plus, say, times};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story};

const UP: &str = "tax|vat|tip|gratuity|markup|raise|increase|rise|grow|profit|gain|appreciate / mark|go ~ up";
const DOWN: &str = "discount|off|decrease|reduce|reduction|cut|drop|fall|loss|markdown|depreciate|decline|lose / on sale / sale price / mark|go ~ down";
const CHANGE: &str = "tax|vat|tip|gratuity|markup|raise|increase|commission|discount|decrease|reduction|markdown|profit|loss|saving|deposit / mark up / down payment";

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Original,
    Change,
    New,
}

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    (!story.has(
        "interest|compound|than|times|rest|remaining / % per|each|every / % a <time> / % in value each|every|per|a",
    ))
    .then_some(())?;
    draft.pass_over_repeats();
    let (percents, amounts) = (draft.find(|at| story[at].is("%")), draft.find(|at| !story[at].is("%")));
    let asks_rate = question.up_to("if|when").has("percent|percentage|rate|%");
    let (direction, goes_both_ways) = (direction_in(story.all()), story.has(UP) && story.has(DOWN));
    match (&percents[..], &amounts[..]) {
        ([percent], [amount]) if !asks_rate && !goes_both_ways => of_an_amount(draft, *percent, *amount, direction),
        ([first, second], [amount]) if !asks_rate => one_after_another(draft, [*first, *second], *amount),
        ([percent], [first, second]) if !asks_rate => with_a_salary(draft, *percent, [*first, *second]),
        ([], [first, second]) if story.unit(*first).is_like(story.unit(*second)) => {
            between(draft, [*first, *second], asks_rate, direction)
        }
        _ => None,
    }
}

/// Whether it goes up.
fn direction_in(words: Run<'_>) -> Option<bool> {
    (words.has(UP) || words.has(DOWN)).then(|| words.has(UP))
}

/// What the words round an amount say that it is.
fn role(story: &Story, at: usize) -> Option<Role> {
    let (lead, trail, sentence) = (story.lead(at), story.trail(at), story.sentence_of(at));
    let lead = lead.from(story.clause_of(at).start);
    let is_trade = story.has("profit|loss|gain|lose");
    let is_dated = |words: &str| story.clause_of(at).has(words) && story.clause_of(at).quantities().count() == 1;
    // In "the tax on a $250 desk was $15", the subject is before the other number.
    let subject = story.clause_of(at).until(at).up_to("on|for");
    match () {
        () if lead.has("original|originally|regular|regularly|usual|usually|normally|list|before / from")
            && !lead.has("sale price") =>
        {
            Some(Role::Original)
        }
        () if story.has("commission")
            && lead.has("sell|selling|sale")
            && !lead.has("commission ~ @be / to earn|make|receive") =>
        {
            Some(Role::Original)
        }
        () if story.has("commission") && lead.has("earn|receive|make|get|pay") => Some(Role::Change),
        () if trail.starts("in|as? sales? tax|tip|commission|discount|raise|profit|off") => Some(Role::Change),
        () if lead.has("sale|new|reduced|discounted|final|selling|total price|cost / on sale for|at / after|now")
            || story.before(at).is("to")
            || story.all().from(at + 1).starts(",? including|after|with / ,? which|this include")
            || sentence.until(at).has("after|including ~ %")
            || sentence.has("included|includes|inclusive")
            || is_trade && lead.has("sell") && !lead.has("buy|cost")
            || is_dated("this year|month|week / today") =>
        {
            Some(Role::New)
        }
        () if is_dated("last year|month|week / ago|yesterday") || is_trade && lead.has("buy|cost") => {
            Some(Role::Original)
        }
        () if lead.has(CHANGE) && story.before(at).is("@be|of|by") && !lead.has("%") && !lead.has("on a|an")
            || subject.has(CHANGE) && !subject.has("%|rate|with") && story.before(at).is("@be")
            || lead.has("save") =>
        {
            Some(Role::Change)
        }
        () => None,
    }
}

fn asked_role(draft: &Draft<'_>) -> Option<Role> {
    let question = draft.question.up_to("if|for|on|when");
    let is_on_commission = draft.story.has("commission");
    let question = if is_on_commission { question.up_to("to") } else { question };
    match () {
        () if draft.question.has("before|without") || question.has("cost price") => Some(Role::Original),
        () if draft.question.has("original|originally|regular") && !question.has(CHANGE) => Some(Role::Original),
        () if is_on_commission && question.has("sell|sale") => Some(Role::Original),
        () if is_on_commission => question.has("commission|earn|make|receive|get").then_some(Role::Change),
        () if question.up_to("with|including|after").has(CHANGE) && !question.has("discount|discounted price")
            || question.has("save") =>
        {
            Some(Role::Change)
        }
        () if question.has("total|new|final|now|after|including|altogether|pay|cost|price|charge|spend|sell|worth") => {
            Some(Role::New)
        }
        () => None,
    }
}

fn ask(draft: &mut Draft<'_>, role: Role, measure: Measure) -> Expr {
    let usual = match role {
        Role::Original => say!("the original amount"),
        Role::Change => say!("the amount that the percentage comes to"),
        Role::New => say!("the new amount"),
    };
    draft.ask("", usual, measure, Sense::Positive)
}

fn measure_of(story: &Story, amount: usize) -> Measure {
    if story[amount].is("$") { story.unit(amount).into() } else { story.measure(amount) }
}

fn of_an_amount(draft: &mut Draft<'_>, percent: usize, amount: usize, direction: Option<bool>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    if question.has("tax|tip|discount|markup|up ~ and ~ total|price|cost") && !question.has("original|rate") {
        return change_and_new(draft, percent, amount, direction?);
    }
    let is_a_share = direction.is_none() && story.has("commission|deposit / down payment");
    let asked = asked_role(draft)?;
    let given = role(story, amount).unwrap_or(if asked == Role::Original { Role::New } else { Role::Original });
    (given != asked
        && (direction.is_some() || is_a_share && ![given, asked].contains(&Role::New))
        && !question.has("and"))
    .then_some(())?;
    // What was paid may be what was left after the discount.
    let is_paid =
        role(story, amount).is_none() && direction == Some(false) && story.lead(amount).has("pay|spend|bought");
    draft.doubt_unless(!is_paid || asked == Role::Original, story.clause_of(amount));
    // "On sale for 75% of the price" is not 75% off.
    let is_what_is_left = direction == Some(false) && story[percent + 1].is("of") || story.before(percent).is("to");
    (!is_what_is_left).then_some(())?;
    draft.doubt_any(question.find("per|each|every|a <time> / monthly|weekly|yearly|annual|hourly").filter(|own| {
        !story.sentence_of(amount).until(question.start).tokens().any(|word| word.is_akin_to(&story[own.end - 1]))
    }));
    let letter = ask(draft, asked, measure_of(story, amount));
    let (rate, value) = (draft.rate(percent), draft.number(amount));
    let [original, other] = if given == Role::Original { [value, letter] } else { [letter, value] };
    (given == Role::Original || asked == Role::Original).then_some(())?;
    let (change, written) = (times(&rate, &original), story.amount(percent).expr());
    match (if given == Role::Original { asked } else { given }, direction) {
        (Role::Change, _) => draft.relate(
            equation(other, change),
            say!("As a decimal, {written} is {rate}, and “of” means times.", written, rate),
        ),
        (_, Some(true)) => draft.relate(
            equation(other, plus(original, change)),
            say!("The new amount is the original, and {written} of it more.", written),
        ),
        _ => draft.relate(
            equation(other, minus(original, change)),
            say!("The new amount is the original, less {written} of it.", written),
        ),
    }
    Some(())
}

/// The tax and then the total.
fn change_and_new(draft: &mut Draft<'_>, percent: usize, amount: usize, rises: bool) -> Option<()> {
    let story = draft.story;
    role(story, amount).is_none_or(|own| own == Role::Original).then_some(())?;
    let [change, new] = [say!("the amount that the percentage comes to"), say!("the new amount")]
        .map(|meaning| draft.unknown("", meaning, measure_of(story, amount), Sense::Positive));
    let (rate, original, written) = (draft.rate(percent), draft.number(amount), story.amount(percent).expr());
    draft.relate(
        equation(&change, times(&rate, &original)),
        say!("As a decimal, {written} is {rate}, and “of” means times.", written, rate),
    );
    draft.equate(&new, if rises { plus(original, &change) } else { minus(original, &change) });
    let and = draft.question.find("and")?;
    for (words, letter) in [
        (draft.question.until(and.start), change),
        (draft.question.from(and.end).up_to("if|on|for|of a|an|the|$ / .|?"), new),
    ] {
        let name = words.after("the").unwrap_or(words).typed();
        draft.want_unknown(Sentence::verbatim(name), &letter);
    }
    Some(())
}

/// A discount and then a tax. A tip is left out, since it may be reckoned on the amount before tax.
fn one_after_another(draft: &mut Draft<'_>, percents: [usize; 2], amount: usize) -> Option<()> {
    let story = draft.story;
    let is_from_the_start = role(story, amount).is_none_or(|own| own == Role::Original);
    (is_from_the_start && asked_role(draft)? == Role::New && !story.has("tip|gratuity|commission|or")).then_some(())?;
    let mut value = draft.number(amount);
    for at in percents {
        let near = [story.trail(at).up_to(",|and|then"), story.lead(at).from(story.clause_of(at).start)];
        let (rises, rate) = (near.into_iter().find_map(direction_in)?, draft.rate(at));
        value = times(value, if rises { plus(1, rate) } else { minus(1, rate) });
    }
    let letter = ask(draft, Role::New, measure_of(story, amount));
    draft.understand("then|additional|another|extra|later");
    draft.relate(
        equation(letter, value),
        say!("Each percentage is of the amount by then, so multiply by each factor in turn."),
    );
    Some(())
}

/// A fixed pay, and a commission on sales.
fn with_a_salary(draft: &mut Draft<'_>, percent: usize, amounts: [usize; 2]) -> Option<()> {
    let story = draft.story;
    let [salary, other] = amounts;
    let is_salary = story.sentence_of(salary).contains(percent) && story.sentence_of(salary).has("plus|and");
    (story.has("commission / % of ~ sale")
        && is_salary
        && story[salary].is("$")
        && story[other].is("$")
        && !story.sentence_of(percent).contains(other))
    .then_some(())?;
    let asks_sales = draft.question.up_to("to|if|for").has("sell|sale");
    (asks_sales
        != story
            .clause_of(other)
            .until(other)
            .from(draft.question.find("to|if|for").map_or(0, |own| own.start))
            .has("sell|sale")
        || !asks_sales && story.trail(other).has("sale"))
    .then_some(())?;
    (!draft.question.up_to("if").has("commission")).then_some(())?;
    let periods = || story.all().tokens().filter_map(|own| own.unit.as_ref().filter(|unit| unit.is_time()));
    periods().all(|own| Some(own) == periods().next()).then_some(())?;
    let meaning = if asks_sales { say!("the sales") } else { say!("the pay") };
    let letter = draft.ask("", meaning, story.unit(salary).into(), Sense::Positive);
    let (fixed, rate, known) = (draft.number(salary), draft.rate(percent), draft.number(other));
    let [sales, pay] = if asks_sales { [letter, known] } else { [known, letter] };
    draft.understand("plus|each|every|least");
    draft.relate(
        equation(pay, plus(fixed, times(rate, sales))),
        say!("The pay is the fixed part, and the commission on the sales."),
    );
    Some(())
}

fn between(draft: &mut Draft<'_>, places: [usize; 2], asks_rate: bool, direction: Option<bool>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let roles = places.map(|at| role(story, at));
    (roles[0] != roles[1] || roles[0].is_none()).then_some(())?;
    let with = |wanted: Role| places.into_iter().zip(roles).find(|(_, role)| *role == Some(wanted)).map(|own| own.0);
    let other = |at: usize| places[usize::from(at == places[0])];
    let unit = story.unit(places[0]).clone();
    let is_change = question.has(CHANGE) || question.has("change") || direction.is_some() && question.has("by what");
    if !asks_rate {
        (story.has(CHANGE) || story.has("$ off")).then_some(())?;
        if let (Some(part), Role::New, false) = (with(Role::Change), asked_role(draft)?, direction?) {
            (with(Role::New).is_none() && story.per(other(part)).is_none() && story.per(part).is_none())
                .then_some(())?;
            let letter = ask(draft, Role::New, (&unit).into());
            let [original, saving] = [draft.number_in(other(part), &unit)?, draft.number_in(part, &unit)?];
            draft.equate(letter, minus(original, saving));
            return Some(());
        }
        let (asked, part) = (asked_role(draft)?, with(Role::Change));
        let is_whole_price = |at: &usize| asked == Role::Original && story.lead(other(*at)).has("including");
        let new = with(Role::New)
            .or(with(Role::Original).filter(|_| part.is_none()).map(other))
            .or(part.map(other).filter(is_whole_price))?;
        let letter = ask(draft, asked, (&unit).into());
        let [new, other] = [draft.number_in(new, &unit)?, draft.number_in(other(new), &unit)?];
        match (asked, direction?, part) {
            (Role::Change, false, None) => draft.equate(letter, minus(other, new)),
            (Role::Change, true, None) => draft.equate(letter, minus(new, other)),
            (Role::Original, true, Some(_)) => draft.equate(plus(letter, other), new),
            (Role::Original, false, Some(_)) => draft.equate(minus(letter, other), new),
            _ => return None,
        }
        return Some(());
    }
    is_change.then_some(())?;
    let is_signed = question.has("change");
    let letter = draft.unknown(
        "p",
        say!("the percentage"),
        Measure::Percent,
        if is_signed { Sense::Any } else { Sense::Positive },
    );
    draft.want_unknown(Sentence::default(), &letter);
    let (part, original, reason) = match with(Role::Change) {
        Some(part) if with(Role::New).is_none() => (
            draft.number_in(part, &unit)?,
            other(part),
            say!("Write it as a fraction of the original amount, and multiply by 100."),
        ),
        None if !question.has("commission|tip") && (!question.has("tax") || with(Role::New).is_some()) => {
            let original = with(Role::Original).or(with(Role::New).map(other)).unwrap_or(places[0]);
            let years: Vec<_> =
                story.all().numbers().filter(|at| story.is_year(*at)).map(|at| story.value(at)).collect();
            draft.doubt_unless(
                roles != [None, None] || years.is_sorted() && !is_signed || years.len() == 2 && years.is_sorted(),
                question,
            );
            let [old, new] = [draft.number_in(original, &unit)?, draft.number_in(other(original), &unit)?];
            let falls = story.value(other(original)) < story.value(original);
            (is_signed || falls == question.has(DOWN) || question.has("by what")).then_some(())?;
            (
                if falls && !is_signed { minus(old, new) } else { minus(new, old) },
                original,
                say!("Write the change as a fraction of the original amount, and multiply by 100."),
            )
        }
        _ => return None,
    };
    let whole = draft.number_in(original, &unit)?;
    draft.relate(equation(letter, times(fraction(part, whole), 100)), reason);
    Some(())
}
