//! Numbers to and from their names in English, decimals included.

use longhand_syntax::{Expr, Number, Op, Rational, Sentence, fraction, integer, parse, signed};

use crate::numbers;
use crate::phrasebook::BOOK;
use crate::tokens::{Sort, Token};

const MOST_WORDS: usize = 45;
const ONES: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen \
    seventeen eighteen nineteen";
const TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";
const PERIODS: [&str; 5] = ["", "thousand", "million", "billion", "trillion"];
const DECIMAL_PLACES: [&str; 6] =
    ["tenth", "hundredth", "thousandth", "ten-thousandth", "hundred-thousandth", "millionth"];
const PLURAL_PLACES: [&str; 6] =
    ["tenths", "hundredths", "thousandths", "ten-thousandths", "hundred-thousandths", "millionths"];

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// "one hundred five and three tenths"
    American,
    /// "one hundred and five point three"
    British,
}

/// `None` past the trillions, or in the American style past the millionths.
pub fn name_of_number(number: &Expr, style: Style) -> Option<Sentence> {
    let (is_negative, size) = number.split_sign();
    let digits = matches!(size.op(), Op::Number(_)).then(|| size.to_string())?;
    let (whole, decimals) = digits.split_once('.').unwrap_or((&digits, ""));
    let (name, mut last_place) = (whole_name(whole.parse().ok()?, style)?, None);
    let name = match style {
        _ if decimals.is_empty() => name,
        Style::British => {
            decimals.bytes().fold(name.then("point"), |name, digit| name.then(word(ONES, (digit - b'0').into())))
        }
        Style::American => {
            let count = decimals.parse().ok()?;
            let place = *if count == 1 { DECIMAL_PLACES } else { PLURAL_PLACES }.get(decimals.len() - 1)?;
            last_place = Some((count, place));
            if whole == "0" { Sentence::default() } else { name.then("and") }
                .then(whole_name(count, style)?)
                .then(place)
        }
    };
    let name = if is_negative { Sentence::from("negative").then(name) } else { name };
    Some(match crate::translated::local_name(is_negative, whole.parse().ok()?, last_place) {
        Some(local) if style == Style::American => name.or_locally(local),
        _ => name,
    })
}

fn word(list: &'static str, index: u64) -> Sentence {
    list.split(' ').nth(index as usize).unwrap_or_default().into()
}

fn whole_name(number: u64, style: Style) -> Option<Sentence> {
    (number < 1000u64.pow(PERIODS.len() as u32)).then_some(())?;
    let mut name = Sentence::default();
    for (index, period) in PERIODS.iter().enumerate().rev() {
        let group = number / 1000u64.pow(index as u32) % 1000;
        let (hundreds, rest) = (group / 100, group % 100);
        let last = match rest {
            0 => Sentence::default(),
            1..20 => word(ONES, rest),
            _ if rest % 10 == 0 => word(TENS, rest / 10 - 2),
            _ => Sentence::joined(&[word(TENS, rest / 10 - 2), word(ONES, rest % 10)], "-"),
        };
        let has_and = style == Style::British && rest > 0 && (hundreds > 0 || index == 0 && number > 1000);
        let last = if has_and { Sentence::from("and").then(last) } else { last };
        let own = if hundreds > 0 { word(ONES, hundreds).then("hundred").then(last) } else { last };
        let own = if index > 0 { own.then(*period) } else { own };
        name = match () {
            () if group == 0 => name,
            () if name.is_empty() || has_and && hundreds == 0 => name.then(own),
            () => Sentence::joined(&[name, own], ", "),
        };
    }
    Some(if number == 0 { word(ONES, 0) } else { name })
}

/// The number, if the whole text is its name in either style.
pub fn number_named(text: &str) -> Option<Expr> {
    read(&text.to_ascii_lowercase()).filter(|(_, rest)| rest.is_empty()).map(|(number, _)| number)
}

/// The longest name that starts the text, which is in lower case, and the rest of the text.
pub(super) fn read(text: &str) -> Option<(Expr, &str)> {
    let (mut words, mut rest) = (Vec::<Token>::new(), text);
    while words.len() < MOST_WORDS {
        let length = place(rest)
            .map_or(rest.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(rest.len()), |found| found.1);
        let (word, end) = (&rest[..length], text.len() - rest.len() + length);
        let is_link = ["and", "a", "point", "negative", "minus"].contains(&word);
        if !is_link && !BOOK.is(word, "cardinal") && !BOOK.is(word, "scale") && denominator(word).is_none() {
            break;
        }
        words.push(Token { sort: Sort::Word, bytes: end - length..end, spelling: word.into() });
        let gaps: &[char] = if BOOK.number(word, "scale") > Some(100) { &[' ', '-', ','] } else { &[' ', '-'] };
        rest = rest[length..].trim_start_matches(gaps);
    }
    (1..=words.len()).rev().find_map(|count| Some((value(&words[..count])?, &text[words[count - 1].bytes.end..])))
}

/// A decimal place at the start of the text: what one is divided by, and the length of its name.
fn place(text: &str) -> Option<(u64, usize)> {
    let mut each = PLURAL_PLACES.iter().zip(1..).chain(DECIMAL_PLACES.iter().zip(1..));
    each.find(|(name, _)| super::units::after_word(text, name).is_some())
        .map(|(name, power)| (10u64.pow(power), name.len()))
}

fn denominator(word: &str) -> Option<u64> {
    place(word).map(|(size, _)| size).or(BOOK.number(word, "fraction")).or_else(|| {
        let stem = word.trim_end_matches('s').strip_suffix("th")?;
        BOOK.number(&stem.replace("tie", "ty"), "cardinal").filter(|size| *size > 12)
    })
}

/// The worth of one of the `hundreds`, `ten thousands` or `twelfths` that start the text, and the rest of the text.
pub(super) fn read_place(text: &str) -> Option<(Expr, &str)> {
    let prefix = [("ten", 10), ("hundred", 100)]
        .iter()
        .find_map(|(name, size)| Some((*size, text.strip_prefix(name)?.strip_prefix([' ', '-'])?)));
    let (times, text) = prefix.unwrap_or((1u64, text));
    let (word, rest) = text.split_at(text.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(text.len()));
    let worth = match word.strip_suffix('s') {
        Some("one" | "unit") => integer(1),
        Some("ten") => integer(10),
        Some(scale) if BOOK.is(scale, "scale") => integer(BOOK.number(scale, "scale")? * times),
        _ => fraction(1, integer(denominator(word).filter(|size| times == 1 || *size >= 1000)? * times)),
    };
    Some((worth, rest))
}

fn value(words: &[Token]) -> Option<Expr> {
    let whole =
        |words: &[Token]| numbers::whole(words).filter(|(_, length)| *length == words.len()).map(|(value, _)| value);
    let place_of = |link: &str| words.iter().rposition(|word| word.spelling == link);
    let (last, before) = words.split_last()?;
    if ["negative", "minus"].contains(&&*words[0].spelling) {
        return Some(signed(true, value(&words[1..]).filter(|size| size.as_negative().is_none())?));
    }
    if let Some(point) = place_of("point") {
        let digit =
            |word: &Token| Some(BOOK.number(&word.spelling, "cardinal").filter(|digit| *digit < 10)?.to_string());
        let digits = words[point + 1..].iter().map(digit).collect::<Option<String>>().filter(|all| !all.is_empty())?;
        return parse(&format!("{}.{digits}", whole(&words[..point])?)).ok();
    }
    let Some(bottom) = denominator(&last.spelling) else { return whole(words).map(integer) };
    // "Ninety-five ten thousandths" has lost its hyphen.
    if let [start @ .., _, ten] = before
        && ten.spelling == "ten"
        && bottom == 1000
        && BOOK.is(&before[start.len()].spelling, "cardinal")
    {
        return value(
            &[&before[..=start.len()], &[Token { spelling: PLURAL_PLACES[3].into(), ..last.clone() }]].concat(),
        );
    }
    let (wholes, top) = match place_of("and") {
        Some(link) => (whole(&words[..link])?, &before[link + 1..]),
        None => (0, before),
    };
    let top = if wholes > 0 && matches!(top, [only] if only.spelling == "a") { 1 } else { whole(top)? };
    Some(match place(&last.spelling) {
        Some(_) => Number::from_digits(
            (Rational::from(wholes) * Rational::from(bottom) + Rational::from(top)).numer(),
            bottom.ilog10(),
        )
        .into(),
        None if wholes > 0 => Expr::new(Op::Mixed, [wholes, top, bottom].map(integer).to_vec()),
        None => fraction(integer(top), integer(bottom)),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_reads_back_in_either_style() {
        for digits in [
            "0",
            "7",
            "40",
            "105",
            "1005",
            "21000",
            "900013",
            "3000000450",
            "-11.0009",
            "0.001",
            "200.005",
            "0.205",
            "7.00021",
        ] {
            let number = parse(digits).unwrap();
            for style in [Style::American, Style::British] {
                let name = name_of_number(&number, style).unwrap().to_string();
                assert_eq!(number_named(&name), Some(number.clone()), "{name}");
            }
        }
    }

    #[test]
    fn the_styles_differ_in_and_and_in_decimals() {
        let name = |style| name_of_number(&parse("2105.34").unwrap(), style).unwrap().to_string();
        assert_eq!(name(Style::American), "two thousand, one hundred five and thirty-four hundredths");
        assert_eq!(name(Style::British), "two thousand, one hundred and five point three four");
    }
}
