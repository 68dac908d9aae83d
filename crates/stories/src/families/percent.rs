//! A percentage of an amount, and an amount that goes up or down by one: tax, tips, commission, discounts and mark-ups.

use longhand_syntax::{Expr, Sentence, equation, fraction, minus, plus, say, times};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};
use crate::text::Story;

const UP: &str = "tax|vat|tip|gratuity|markup|raise|increase|rise|grow|profit|gain|more / mark ~ up";
const DOWN: &str = "discount|off|decrease|reduce|reduction|cut|drop|fall|loss|markdown|less|depreciate|decline|lose / on sale / sale price / mark ~ down";
const CHANGE: &str = "tax|vat|tip|gratuity|markup|raise|increase|commission|discount|decrease|reduction|markdown|profit|loss|saving|deposit / mark up / down payment";

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Original,
    Change,
    New,
}

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let (percents, amounts) = (draft.find(|at| story[at].is("%")), draft.find(|at| !story[at].is("%")));
    (!story.has("interest|compound|than|times|rest|remaining / % per|each|every")).then_some(())?;
    // "Sales tax" is no sale.
    let direction = match (story.has(UP), story.has(DOWN)) {
        (true, true) if !percents.is_empty() => return None,
        (true, _) => Some(true),
        (_, true) => Some(false),
        _ => None,
    };
    let asks_rate = question.has("percent|percentage|rate|%");
    match (&percents[..], &amounts[..]) {
        ([percent], [amount]) if !asks_rate => of_an_amount(draft, *percent, *amount, direction),
        ([], [first, second]) if story.unit(*first).is_like(story.unit(*second)) => {
            between(draft, [*first, *second], asks_rate, direction)
        }
        _ => None,
    }
}

/// What the words round an amount say that it is.
fn role(story: &Story, at: usize) -> Option<Role> {
    let (lead, trail) = (story.lead(at), story.trail(at));
    let lead = lead.from(story.clause_of(at).start);
    match () {
        () if lead.has("original|originally|regular|regularly|usual|normally|list|before / from")
            && !lead.has("sale price") =>
        {
            Some(Role::Original)
        }
        () if lead.has("earn|receive") && story.has("commission") => Some(Role::Change),
        () if trail.starts("in? sales? tax|tip|commission|discount") => Some(Role::Change),
        () if lead.has("sale|new|reduced|discounted|final price / on sale for|at / after|now")
            || story.before(at).is("to")
            || story.all().from(at + 1).starts(",? including|after") =>
        {
            Some(Role::New)
        }
        () if lead.has(CHANGE) && story.before(at).is("@be|of|by") && !lead.has("%") && !lead.has("on a|an")
            || lead.has("save") =>
        {
            Some(Role::Change)
        }
        () => None,
    }
}

fn asked_role(draft: &Draft<'_>) -> Option<Role> {
    let question = draft.question.up_to("if|for|on|when");
    match () {
        () if draft.question.has("original|originally|regular|before") && !question.has(CHANGE) => Some(Role::Original),
        () if question.has("total|new|final|now|after|including / sale|list|selling|discount|discounted price") => {
            Some(Role::New)
        }
        () if question.has(CHANGE) || question.has("save") => Some(Role::Change),
        () if question.has("pay|cost|price|charge|spend|sell|worth") => Some(Role::New),
        () => None,
    }
}

fn ask(draft: &mut Draft<'_>, role: Role, measure: Measure) -> Expr {
    let usual = match role {
        Role::Original => say!("the original amount"),
        Role::Change => say!("the amount that the percentage comes to"),
        Role::New => say!("the new amount"),
    };
    let letter = draft.unknown("", crate::wording::meaning(draft.question).unwrap_or(usual), measure, Sense::Positive);
    draft.want_unknown(Sentence::default(), &letter);
    letter
}

fn of_an_amount(draft: &mut Draft<'_>, percent: usize, amount: usize, direction: Option<bool>) -> Option<()> {
    let story = draft.story;
    let is_a_share = direction.is_none() && story.has("commission|deposit / down payment");
    let (given, asked) = (role(story, amount).unwrap_or(Role::Original), asked_role(draft)?);
    (given != asked && (direction.is_some() || is_a_share && asked != Role::New) && !draft.question.has("and"))
        .then_some(())?;
    let measure = if story[amount].is("$") { story.unit(amount).into() } else { story.measure(amount) };
    let letter = ask(draft, asked, measure);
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

fn between(draft: &mut Draft<'_>, places: [usize; 2], asks_rate: bool, direction: Option<bool>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let roles = places.map(|at| role(story, at));
    let with = |wanted: Role| places.into_iter().zip(roles).find(|(_, role)| *role == Some(wanted)).map(|own| own.0);
    let other = |at: usize| places[usize::from(at == places[0])];
    let unit = story.unit(places[0]).clone();
    let is_change = question.has(CHANGE) || question.has("change") || direction.is_some() && question.has("by what");
    if !asks_rate {
        let (asked, letter) = (asked_role(draft)?, |draft: &mut Draft<'_>, role| ask(draft, role, (&unit).into()));
        let (new, part) = (with(Role::New).or(with(Role::Original).map(other))?, with(Role::Change));
        let letter = letter(draft, asked);
        let [new, other] = [new, other(new)].map(|at| draft.number(at));
        match (asked, direction?, part) {
            (Role::Change, false, None) => draft.equate(letter, minus(other, new)),
            (Role::Change, true, None) => draft.equate(letter, minus(new, other)),
            (Role::Original, true, Some(_)) => draft.equate(plus(letter, other), new),
            (Role::Original, false, Some(_)) => draft.equate(minus(letter, other), new),
            _ => return None,
        }
        return Some(());
    }
    (question.has("percent|percentage|%") || is_change).then_some(())?;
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
        None if is_change && !question.has("commission|tax|tip") => {
            let original = with(Role::Original).or(with(Role::New).map(other)).unwrap_or(places[0]);
            let [old, new] = [draft.number_in(original, &unit)?, draft.number_in(other(original), &unit)?];
            let falls = story.value(other(original)) < story.value(original);
            (is_signed || falls == question.has(DOWN) || question.has("by what")).then_some(())?;
            (
                if falls && !is_signed { minus(old, new) } else { minus(new, old) },
                original,
                say!("Write the change as a fraction of the original amount, and multiply by 100."),
            )
        }
        None => {
            let [part, whole] =
                if story.value(places[0]) < story.value(places[1]) { places } else { [places[1], places[0]] };
            let is_part = story.has("out of")
                || story.all().from(part + 1).starts("of them|the|these|his|her")
                || story.clause_of(whole).has("total")
                || story.before(whole).is("of");
            let clause = story.clause_of(part).keywords();
            let is_the_part = question.keywords().last().is_some_and(|word| clause.contains(word))
                && question.has("not") == story.clause_of(part).has("not");
            (is_part && is_the_part).then_some(())?;
            (
                draft.number_in(part, &unit)?,
                whole,
                say!("Write the part as a fraction of the whole, and multiply by 100."),
            )
        }
        _ => return None,
    };
    let whole = draft.number_in(original, &unit)?;
    draft.relate(equation(letter, times(fraction(part, whole), 100)), reason);
    Some(())
}
