//! The name of a number in the language of the replies, by the rules in its settings.

use longhand_syntax::languages::{self, Language};
use longhand_syntax::{Sentence, say};

/// `None` in English. `decimals` is how many there are of the last decimal place, and that place.
pub(crate) fn local_name(is_negative: bool, whole: u64, decimals: Option<(u64, &'static str)>) -> Option<String> {
    super::deferred::name(&languages::current()?, is_negative, whole, decimals)?
}

pub(super) fn name_in(
    language: &Language,
    is_negative: bool,
    whole: u64,
    decimals: Option<(u64, &'static str)>,
) -> Option<String> {
    let units = Sentence::verbatim(spelled(whole, language)?);
    let name = match decimals {
        None => units,
        Some((count, place)) => {
            let count = Sentence::verbatim(changed(spelled(count, language)?, "before-place", language));
            if whole == 0 { count.then(place) } else { say!("{units} and {count} {place}", units, count, place) }
        }
    };
    Some(if is_negative { say!("negative {name}", name) } else { name }.to_string())
}

/// The rule with the greatest base that the number reaches names it.
fn spelled(number: u64, language: &Language) -> Option<String> {
    let rules = language.settings("numbers").flat_map(|list| list.split(", ")).filter_map(|rule| {
        let (base, text) = rule.split_once(' ')?;
        Some((base.parse::<u64>().ok()?, text))
    });
    let (base, text) = rules.filter(|(base, _)| *base <= number).max_by_key(|(base, _)| *base)?;
    let unit = 10u64.pow(base.checked_ilog10().unwrap_or(0));
    let (start, tail) = text.trim_end_matches(']').split_once('[').unwrap_or((text, ""));
    let (count, rest) = (number / unit, number % unit);
    let mut name = start.to_owned();
    if start.contains('<') && count < number {
        name = name.replace('<', &changed(spelled(count, language)?, "before-scale", language));
    }
    if rest > 0 {
        name += &tail.replace('>', &spelled(rest, language)?);
    }
    Some(name)
}

/// With the endings of its words changed as that setting says, in order.
fn changed(name: String, setting: &str, language: &Language) -> String {
    let changes = language.changes(setting);
    changes.fold(name + " ", |name, (old, new)| name.replace(&format!("{old} "), &format!("{new} "))).trim_end().into()
}
