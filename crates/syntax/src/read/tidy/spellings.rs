//! Spellings that mean one thing in one country or subject, and another elsewhere. The likelier reading is taken,
//! and the other is offered.

use std::ops::Range;

use super::has_any;
use crate::read::pattern::{Captures, Pattern, pattern};
use crate::read::source::Source;
use crate::{Doubt, Sentence, quoting};

/// A raised dot between digits that is probably a decimal point, and one that is probably a times sign.
pub(super) const RAISED_POINT: char = '·';
pub(super) const TIMES_DOT: char = '⋅';

/// What to put in place of one match.
struct Choice {
    taken: String,
    /// What was read, the label of the other reading, and its spelling.
    doubt: Option<(Sentence, Sentence, String)>,
}

impl Choice {
    fn new(taken: String, note: Sentence, label: Sentence, other: String) -> Option<Self> {
        Some(Self { taken, doubt: Some((note, label, other)) })
    }
}

type Chooser = fn(&Captures<'_>, &str) -> Option<Choice>;

/// `f: x ↦ 2x` is `f(x) = 2x`.
pub(in crate::read) fn mappings(source: &mut Source) {
    source.rewrite(pattern!(r"\b([fgh]) ?: ?([a-z]) ?(?:↦|→|\|?->) ?"), "$1($2) = ");
}

/// `∫` and `d/dx` where they stand for words, as in "∫ from 0 to 1 of", and `f^(4)(x)` for a derivative.
pub(in crate::read) fn operators(source: &mut Source) {
    if pattern!(r"\bf\([a-z]\) ?=").is_match(source.text()) {
        source.rewrite_with(pattern!(r"\bf ?\^(?:\{\((1?\d)\)\}|\(([3-9]|1\d)\)) ?\("), |found| {
            let order = [&found[1], &found[2]].concat().parse().ok()?;
            Some(format!("f{}(", "'".repeat(order)))
        });
    }
    source.rewrite(pattern!(r"(?:∫|\bint) +(from [^ ]+ to -?[\d.]+) \("), "integral $1 of (");
    source.rewrite(pattern!(r"(?:∫|\bint) +from\b"), "integral from");
    source.rewrite(pattern!(r"\bd/d([a-z]) of "), "derivative with respect to $1 of ");
}

pub(in crate::read) fn settle(source: &mut Source, doubts: &mut Vec<Doubt>) {
    let kinds: [(&[&str], &Pattern, Chooser); 6] = [
        (&["·", "⋅"], pattern!(r"()(\d+)([·⋅])(\d+)"), raised_dot),
        (
            &["lg", "tg"],
            pattern!(r"(^|[^a-z_])(lg|tg)((?:\^[^\s]+?)? ?[\d(|]|(?:\^[^\s]+)? [a-z]|x\b|theta)"),
            short_name,
        ),
        (&["asin", "acos", "atan"], pattern!(r"(^|[^_])a(sin|cos|tan)( ?[a-z(]|\d)"), letter_before_function),
        (
            &["C", "P"],
            pattern!(r"(^|[^\w.^)])(?:[_^][({]?)?(\d+)[)}]? ?([cp]) ?(?:_[({](\d+)[)}]|_?(\d+)\b)"),
            selection,
        ),
        (&["10^"], pattern!(r"(10\^[^\s]+ ?(?:÷|/) ?)([\d.]+ ?\* ?10\^(?:-?\d+|[({]-?\d+[)}]))"), scientific_divisor),
        (
            &["("],
            pattern!(r"((?:sin|cos|tan|sec|csc|cot|ln) ?|log(?:_[^\s]+)? +)(\d+)(\((?:[^()]|\([^()]*\))*\)(?:\^\d+)?)"),
            multiple_as_argument,
        ),
    ];
    for (marks, pattern, choose) in kinds {
        if has_any(source, marks) {
            settle_one(source, doubts, pattern, choose);
        }
    }
}

/// The first group of the pattern is what comes before the spelling, and stays.
fn settle_one(source: &mut Source, doubts: &mut Vec<Doubt>, pattern: &Pattern, choose: Chooser) {
    let chosen = |found: Captures<'_>| Some((found.get(1)?.end()..found.get(0)?.end(), choose(&found, source.text())?));
    let choices: Vec<(Range<usize>, Choice)> =
        pattern.capture_all(source.text()).into_iter().filter_map(chosen).collect();
    if let Some((note, label, _)) = choices.iter().find_map(|(_, choice)| choice.doubt.clone()) {
        let mut other = source.clone();
        other.edit(
            choices.iter().map(|(bytes, own)| (bytes.clone(), own.doubt.as_ref().map_or(&own.taken, |doubt| &doubt.2))),
        );
        doubts.push(Doubt::new(note, label, other.text()));
    }
    source.edit(choices.iter().map(|(bytes, choice)| (bytes.clone(), &choice.taken)));
}

/// `0·5` in a British book, `2·3` in a German one.
fn raised_dot(found: &Captures<'_>, _: &str) -> Option<Choice> {
    let (decimal, product) = (format!("{}.{}", &found[2], &found[4]), format!("{} * {}", &found[2], &found[4]));
    let label = |other: &str| quoting!("Read it as {other}", other);
    match found[3].starts_with(RAISED_POINT) {
        true => Choice::new(decimal, "I read the raised dot as a decimal point.".into(), label(&product), product),
        false => Choice::new(product, "I read the raised dot as a times sign.".into(), label(&decimal), decimal),
    }
}

/// `lg x` and `tg x`, as much of Europe and Asia writes them.
fn short_name(found: &Captures<'_>, _: &str) -> Option<Choice> {
    let (name, rest) = (&found[2], &found[3]);
    let meant = [("lg", "log"), ("tg", "tan")].into_iter().find(|(short, _)| *short == name)?.1;
    let (note, letters) =
        (quoting!("I read {name} as {meant}.", name, meant), format!("{} {} ", &name[..1], &name[1..]));
    Choice::new(format!("{meant}{rest}"), note, quoting!("Multiply the letters of {name}", name), letters + rest)
}

/// The `2acosB` of the cosine rule is 2a cos B, but `acos(x)` alone is an inverse cosine.
fn letter_before_function(found: &Captures<'_>, text: &str) -> Option<Choice> {
    let (before, name, rest) = (&found[1], &found[2], &found[3]);
    let is_longer_name = rest == "h" || name == "cos" && rest == "e" || before.starts_with(char::is_alphabetic);
    let has_coefficients = pattern!(r"(?:^|[^a-z])(?:[ab]\b|b ?(?:sin|cos))").is_match(text);
    let is_plain = rest.ends_with(|last: char| last == '(' || last.is_ascii_digit());
    (!is_longer_name && found[0].contains('a') && (has_coefficients || !is_plain)).then_some(())?;
    let (product, inverse) = (format!("a {name}{rest}"), format!("arc{name}{rest}"));
    let has_partner = pattern!(r"b ?(?:sin|cos)").is_match(text);
    match has_partner || !is_plain && (has_coefficients || rest.ends_with(char::is_uppercase) || rest == "t") {
        true => Choice::new(
            product,
            quoting!("I read a{name} as a times {name}.", name),
            quoting!("Use arc{name}", name),
            inverse,
        ),
        false => Choice::new(
            inverse,
            quoting!("I read a{name} as arc{name}.", name),
            quoting!("Use a times {name}", name),
            product,
        ),
    }
}

/// `10C3` and `¹⁰P₃`, as on a calculator.
fn selection(found: &Captures<'_>, _: &str) -> Option<Choice> {
    let (all, kind, chosen) = (&found[2], &found[3], found.get(4).or(found.get(5))?.as_str());
    let is_possible = all.parse::<u32>().ok()? >= chosen.parse().ok()?;
    let (taken, note) = match kind {
        "C" => (
            choosing(all, chosen),
            quoting!("I read this as the number of ways to choose {chosen} from {all}.", chosen, all),
        ),
        "P" => (
            format!("({all}!/({all} - {chosen})!)"),
            quoting!("I read this as the number of ways to arrange {chosen} out of {all}.", chosen, all),
        ),
        _ => return None,
    };
    Choice::new(taken, note, quoting!("Read {kind} as a letter", kind), format!("{all} * {kind}_{chosen}"))
        .filter(|_| is_possible)
}

pub(super) fn choosing(all: &str, chosen: &str) -> String {
    let bracketed = |part: &str| {
        if part.chars().all(char::is_alphanumeric) && (part.len() == 1 || part.parse::<u32>().is_ok()) {
            part.into()
        } else {
            format!("({part})")
        }
    };
    let (all, chosen): (String, String) = (bracketed(all), bracketed(chosen));
    format!("({all}!/({chosen}! * ({all} - {chosen})!))")
}

/// In `8 × 10^6 ÷ 4 × 10^2`, each number in scientific notation is one thing. A slash with no spaces is a calculator's.
fn scientific_divisor(found: &Captures<'_>, _: &str) -> Option<Choice> {
    let (divisor, (first, rest)) = (&found[2], found[2].split_once('*')?);
    let (whole, in_turn, first) = (format!("({divisor})"), format!("({}) *{rest}", first.trim()), first.trim());
    let label = quoting!("Divide by {first} only", first);
    match found[1].ends_with('/') {
        true => Choice::new(
            divisor.into(),
            quoting!("I divided by {first} only, not by {divisor}.", first, divisor),
            quoting!("Divide by {divisor}", divisor),
            whole,
        ),
        false => Choice::new(whole, quoting!("I divided by the whole of {divisor}.", divisor), label, in_turn),
    }
}

/// `sin 2(x + 30°)`.
fn multiple_as_argument(found: &Captures<'_>, _: &str) -> Option<Choice> {
    let (number, whole) = (&found[2], format!("{}{}", &found[2], &found[3]));
    let (note, label) = (
        quoting!("I applied the function to the whole of {whole}.", whole),
        quoting!("Apply it to {number} only", number),
    );
    Choice::new(format!("({whole})"), note, label, format!("({number}) * {}", &found[3]))
}

/// `30^o` for 30°, and degrees with minutes and seconds.
pub(in crate::read) fn angles(source: &mut Source) {
    if has_any(source, &["0^0", "5^0", "0o", "5o"]) {
        source.rewrite(pattern!(r"((?:sin|cos|tan|sec|csc|cot) ?\d+)(?:\^0|o)\b"), "$1°");
    }
    if has_any(source, &["^o", "^O", "^{o"]) {
        let has_angle = has_any(source, &["sin", "cos", "tan"]);
        source.rewrite(
            if has_angle { pattern!(r"(\w)\^(?:o\b|\{o\})") } else { pattern!(r"(\d)\^(?:o\b|\{o\})") },
            "$1°",
        );
    }
    if source.text().contains('°') && source.text().contains('\'') {
        let seconds =
            source.text().match_indices('"').filter(|(at, _)| source.text()[..*at].ends_with(char::is_numeric));
        let edits: Vec<_> = seconds.map(|(at, _)| (at..at + 1, "''")).collect();
        source.edit(edits);
        source.rewrite(pattern!(r"(\d+)° ?(\d+)' ?([\d.]+)''"), "($1 + $2/60 + $3/3600)°");
        source.rewrite(pattern!(r"(\d+)° ?([\d.]+)'"), "($1 + $2/60)°");
    }
}
