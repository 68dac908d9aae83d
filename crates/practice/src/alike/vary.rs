//! Changes the numbers in a problem's text, which keeps its wording, its method and its units.

use crate::Dice;

/// What follows a number that says how to answer.
const INSTRUCTIONS: [&str; 3] = [" decimal place", " significant figure", "th "];
/// What comes before one that gives a problem its form: a base, an index or a rounding.
const FORMS: [&str; 2] = ["_", "nearest "];

/// Numbers that are equal stay equal, and a square or a cube is likely to stay one.
pub(super) fn with_other_numbers(text: &str, dice: &mut Dice) -> String {
    let (mut varied, mut rest, mut changes) = (String::new(), text, Vec::<(&str, String)>::new());
    // To change only some is the likelier way to keep an answer tidy.
    let changes_all = dice.below(3) > 0;
    while let Some(start) = rest.find(|sign: char| sign.is_ascii_digit()) {
        varied += &rest[..start];
        let (numeral, after) = rest[start..].split_at(numeral_length(&rest[start..]));
        if is_fixed(&varied, numeral, after) {
            varied += numeral;
        } else if let Some((_, new)) = changes.iter().find(|(old, _)| *old == numeral) {
            varied += new;
        } else {
            let new = (changes_all || dice.below(2) == 0).then(|| another(numeral, dice)).flatten();
            changes.push((numeral, new.unwrap_or(numeral.into())));
            varied += &changes[changes.len() - 1].1;
        }
        rest = after;
    }
    varied + rest
}

fn numeral_length(text: &str) -> usize {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(text);
    let places = text[whole..].strip_prefix('.').map_or(0, digits);
    if places > 0 { whole + 1 + places } else { whole }
}

fn is_fixed(before: &str, numeral: &str, after: &str) -> bool {
    let is_in_exponent = before.rsplit_once("^(").is_some_and(|(_, inside)| !inside.contains(')'));
    let is_small_power = (before.ends_with('^') || is_in_exponent) && ["2", "3"].contains(&numeral);
    let is_a_turn = ["180", "360"].contains(&numeral) || (numeral == "2" && after.starts_with("pi"));
    let is_standard_form = numeral == "10" && after.starts_with('^');
    is_small_power
        || is_a_turn
        || is_standard_form
        || FORMS.iter().any(|form| before.ends_with(form))
        || INSTRUCTIONS.iter().any(|words| after.starts_with(words))
}

/// One of about the same size, with as many places and as many zeros at its end.
fn another(numeral: &str, dice: &mut Dice) -> Option<String> {
    let places = numeral.split_once('.').map_or(0, |(_, places)| places.len());
    let digits = numeral.replace('.', "").parse::<usize>().ok().filter(|digits| (2..1_000_000_000).contains(digits))?;
    let root = |index: u32| (2..=12_usize).find(|root| root.pow(index) == digits).map(|root| (root, index));
    let new = match [4, 3, 2].into_iter().find_map(root).filter(|_| dice.below(4) > 0) {
        Some((root, index)) => (2 + dice.below(root + 2)).pow(index),
        None => {
            let zeros = (1..9).map(|count| 10_usize.pow(count)).take_while(|unit| digits % unit == 0).last();
            let unit = zeros.filter(|_| digits > 10).unwrap_or(1);
            ((digits / unit / 2).max(2) + dice.below(digits / unit + 5)) * unit
        }
    };
    let mut text = format!("{new:0width$}", width = places + 1);
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    Some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_what_gives_a_problem_its_form() {
        let without_digits = |text: &str| text.replace(|sign: char| sign.is_ascii_digit(), "");
        let model = "7x^2 + log_5(7) + 4.25 * 10^(2/3) to 3 decimal places";
        let all: Vec<String> = (0..30).map(|seed| with_other_numbers(model, &mut Dice::new(seed))).collect();
        for text in &all {
            let seven = text.split_once('x').unwrap().0;
            assert!(text.starts_with(&format!("{seven}x^2 + log_5({seven}) + ")), "{text}");
            assert!(text.ends_with(" * 10^(2/3) to 3 decimal places") && without_digits(text) == without_digits(model));
        }
        assert!(all.iter().filter(|text| *text != model).count() > 20);
    }
}
