//! A comma may part equations, part arguments, group thousands or be a decimal point.

use std::ops::Range;

use crate::Doubt;
use crate::quoting;
use crate::read::pattern::pattern;
use crate::read::source::Source;

pub(super) fn settle(source: &mut Source, doubts: &mut Vec<Doubt>) {
    if source.text().contains(',') {
        part_statements(source, doubts);
    }
    if source.text().as_bytes().windows(3).any(|three| matches!(three, [b'0'..=b'9', b' ', b'0'..=b'9'])) {
        join_spaced_thousands(source);
    }
    if source.text().contains([',', '.']) {
        read_numbers(source, doubts);
    }
}

/// `x + y = 7, x - y = 1`, and also `x+y=7,2x-y=1`.
fn part_statements(source: &mut Source, doubts: &mut Vec<Doubt>) {
    let text = source.text();
    let mut depth = 0;
    let mut breaks: Vec<Range<usize>> = Vec::new();
    for found in pattern!(r"[(\[{}\])]|[,;\n]|\b(?:and|or|assuming)\b| (?:at|for) ").find_all(text) {
        match found.as_str() {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth -= 1,
            _ if depth == 0 => breaks.push(found.range()),
            _ => {}
        }
    }
    let (mut edits, mut start) = (Vec::new(), 0);
    for (index, place) in breaks.iter().enumerate() {
        let left = &text[start..place.start];
        let right = &text[place.end..breaks.get(index + 1).map_or(text.len(), |next| next.start)];
        let is_comma = &text[place.clone()] == ",";
        if is_comma && left.ends_with(is_digit) && right.starts_with(is_digit) {
            if !(left.contains('=') && right.contains('=')) || right.starts_with("00") {
                continue;
            }
            if edits.is_empty() {
                doubts.push(Doubt::remark("I read the comma as the end of an equation, not as part of a number."));
            }
        }
        if is_comma && left.contains(['=', '<', '>']) && !right.trim().is_empty() {
            edits.push((place.clone(), if are_values_of_one_letter(left, right) { " or " } else { ";" }));
        } else if is_comma && right.trim().is_empty() && place.end < text.len() {
            edits.push((place.clone(), " "));
        }
        start = place.end;
    }
    source.edit(edits);
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

/// `x = 2, x = 3` lists solutions.
fn are_values_of_one_letter(left: &str, right: &str) -> bool {
    let letter = |text| Some(pattern!(r"^ ?(@) ?=(?:[^a-z]|sqrt|pi|i)+$").captures(text)?.get(1)?.as_str());
    letter(left).is_some() && letter(left) == letter(right)
}

/// `1 000 000`, but not the `2 100` of `2 100/300` or of `log_2 100`.
fn join_spaced_thousands(source: &mut Source) {
    let grouped = pattern!(r"([\w^.]|-> ?)?\b([1-9]\d{0,2}(?: \d{3})+)\b(/\d)?");
    let mut spaces = Vec::new();
    for found in grouped.capture_all(source.text()) {
        let Some(number) = found.get(2) else { continue };
        if found.get(1).is_none() && (found.get(3).is_none() || number.as_str().contains(" 0")) {
            spaces.extend(number.as_str().match_indices(' ').map(|(at, _)| number.start() + at));
        }
    }
    source.edit(spaces.into_iter().map(|at| (at..at + 1, "")));
}

/// The ways in which a number with commas or several points can be read.
struct Marked {
    bytes: Range<usize>,
    /// With commas between thousands.
    english: Option<String>,
    /// With a decimal comma, and points between thousands.
    continental: Option<String>,
}

fn read_numbers(source: &mut Source, doubts: &mut Vec<Doubt>) {
    let text = source.text().to_owned();
    let (mut numbers, mut has_decimal_point) = (Vec::new(), false);
    let of_several_inputs = pattern!(r"(@)\(@(?:, ?@)+\) ?=").capture_all(&text).into_iter();
    let functions: Vec<String> = of_several_inputs.map(|definition| definition[1].into()).collect();
    for found in pattern!(r"\d+(?:[.,]\d+)+").find_all(&text) {
        let written = found.as_str();
        if !written.contains(',') && written.matches('.').count() == 1 {
            has_decimal_point = true;
            continue;
        }
        let is_english = pattern!(r"^[1-9](?:\d{0,2}|\d?(?:,\d\d)+)(?:,\d{3})+(?:\.\d+)?$").is_match(written);
        let is_continental = pattern!(r"^(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?$").is_match(written);
        let english = is_english.then(|| written.replace(',', ""));
        let continental = is_continental.then(|| written.replace('.', "").replace(',', "."));
        match enclosing_list(&text, found.start(), &functions) {
            None => numbers.push(Marked { bytes: found.range(), english, continental }),
            // In a list, commas part the items, unless that would leave an item such as 000 or they have spaces.
            Some(list)
                if is_english && (written.contains(",0") || list.contains(", ") && !written.ends_with(",10")) =>
            {
                numbers.push(Marked { bytes: found.range(), english, continental: None });
            }
            // No logarithm is of 0, or to a base such as 01 or 1.
            Some(_) if is_in_logarithm(&text, found.start()) && continental.is_some() => {
                match written.starts_with("0,") || written.contains(",0") || written.ends_with(",1") {
                    true => numbers.push(Marked { bytes: found.range(), english: None, continental }),
                    false => doubts.extend(comma_in_logarithm(source, found.range())),
                }
            }
            Some(_) => {}
        }
    }
    let is_continental = numbers.iter().any(|number| number.english.is_none() && number.continental.is_some());
    let is_english = has_decimal_point || numbers.iter().any(|number| number.continental.is_none());
    let reading = |number: &Marked, continental: bool| {
        let (first, second) =
            if continental { (&number.continental, &number.english) } else { (&number.english, &number.continental) };
        Some((number.bytes.clone(), first.clone().or(second.clone())?))
    };
    let taken = |number: &Marked| reading(number, is_continental && !is_english);
    let is_open = |number: &&Marked| {
        number.english.is_some() && number.continental.is_some() && !text[number.bytes.clone()].ends_with(",000")
    };
    let said = |number: &Marked| {
        Some(quoting!("I read {taken} as {other}.", taken = &text[number.bytes.clone()], other = taken(number)?.1))
    };
    if let Some(open) = numbers.iter().find(is_open) {
        let other = |number: &Marked| reading(number, !is_continental || is_english);
        let mut alternative = source.clone();
        alternative
            .edit(numbers.iter().filter_map(|number| if is_open(&number) { other(number) } else { taken(number) }));
        let label = quoting!("Read it as {other}", other = other(open).unwrap_or_default().1);
        doubts.extend(said(open).map(|note| Doubt::new(note, label, alternative.text())));
    } else {
        doubts.extend(numbers.iter().filter(|number| number.english.is_none()).find_map(said).map(Doubt::remark));
    }
    source.edit(numbers.iter().filter_map(taken));
}

fn is_in_logarithm(text: &str, place: usize) -> bool {
    text[..place].strip_suffix('(').is_some_and(|before| before.trim_end().ends_with("log"))
}

/// `log(2,5)` has a base in the notation, but is the logarithm of two and a half in much of the world.
fn comma_in_logarithm(source: &Source, bytes: Range<usize>) -> Option<Doubt> {
    let (written, mut other) = (&source.text()[bytes.clone()], source.clone());
    let (base, decimal) = (written.split_once(',')?.1, written.replace(',', "."));
    other.edit([(bytes, &decimal)]);
    let note = quoting!("I read the {base} after the comma as the base of the logarithm.", base);
    Some(Doubt::new(note, quoting!("Read it as {other}", other = decimal), other.text()))
}

/// The contents of the brackets round this place, if they hold a list: arguments, a point or an interval.
fn enclosing_list<'a>(text: &'a str, place: usize, functions: &[String]) -> Option<&'a str> {
    let mut closed = 0;
    let open = text[..place].rfind(|character: char| {
        closed += i32::from(")]}".contains(character)) - i32::from("([{".contains(character));
        closed < 0
    })?;
    let before = text[..open].trim_end();
    let name = &before[before.trim_end_matches(|last: char| last.is_ascii_alphabetic()).len()..];
    let takes_list = pattern!("(?:gcd|gcf|hcf|lcm|mod|root|log|int|lim)$").is_match(name)
        || is_a_piece(text, open)
        || functions.iter().any(|function| name.ends_with(function));
    takes_list.then(|| text[open..].split([')', ']']).next().unwrap_or(""))
}

/// Whether the bracket at `open` is one of several pieces of maths, as a point is, or a row of a matrix.
fn is_a_piece(text: &str, open: usize) -> bool {
    let before = text[..open]
        .rsplit('\n')
        .next()
        .unwrap_or("")
        .trim_start_matches(|first: char| first.is_ascii_uppercase() || " =".contains(first));
    let rest = text[open..].split('\n').next().unwrap_or("");
    let is_whole = before.is_empty() && rest.find([')', ']', '}']) == Some(rest.len() - 1);
    is_whole && text.contains('\n') || rest.ends_with("]]") && (before.starts_with("[[") || before == "[")
}
