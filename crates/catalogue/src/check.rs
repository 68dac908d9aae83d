//! Holds a catalogue to the English that the source has.

use std::collections::{BTreeSet, HashMap};

use crate::Entry;

type Key<'a> = (Option<&'a str>, &'a str);

fn key(entry: &Entry) -> Key<'_> {
    (entry.context.as_deref(), &entry.english)
}

fn by_key(entries: &[Entry]) -> HashMap<Key<'_>, &Entry> {
    entries.iter().map(|entry| (key(entry), entry)).collect()
}

/// The names in braces. What follows a colon chooses a form of the slot, and is no part of its name.
pub fn slots(template: &str) -> BTreeSet<&str> {
    let names = template.split('{').skip(1).filter_map(|piece| Some(&piece[..piece.find(['}', ':'])?]));
    names
        .filter(|name| !name.is_empty() && name.chars().all(|next| next.is_ascii_alphanumeric() || next == '_'))
        .collect()
}

/// Whether there is anything to translate outside its slots and its maths.
pub fn has_words(template: &str) -> bool {
    let maths = if template.matches('$').count().is_multiple_of(2) { &['`', '$'][..] } else { &['`'] };
    let words = template.split(maths).step_by(2).flat_map(|text| text.split(['{', '}']).step_by(2));
    let is_word = |run: &str| run.chars().skip(1).any(char::is_lowercase);
    template.contains("\\text{") || words.flat_map(|text| text.split(|next: char| !next.is_alphabetic())).any(is_word)
}

/// A line for each entry that is missing, stale or repeated, or whose slots differ.
pub fn faults(wanted: &[Entry], catalogue: &[Entry]) -> Vec<String> {
    let (asked, held, mut faults) = (by_key(wanted), by_key(catalogue), Vec::new());
    for entry in wanted.iter().filter(|entry| !held.get(&key(entry)).is_some_and(|own| own.is_translated())) {
        faults.push(format!("missing: {}", entry.english));
    }
    for entry in catalogue.iter().filter(|entry| !entry.english.is_empty()) {
        let english = slots(entry.english_plural.as_ref().unwrap_or(&entry.english));
        // The form for one may spell its number out.
        let agrees = |(form, text): (usize, &String)| match entry.english_plural {
            // Its braces are LaTeX's.
            _ if entry.comments.iter().any(|line| line == crate::REFERENCE) => {
                text.matches('$').count() == entry.english.matches('$').count()
            }
            Some(_) if form == 0 => slots(text).is_subset(&english),
            _ => slots(text) == english,
        };
        if !asked.contains_key(&key(entry)) {
            faults.push(format!("stale: {}", entry.english));
        } else if !std::ptr::eq(held[&key(entry)], entry) {
            faults.push(format!("repeated: {}", entry.english));
        } else if entry.is_translated() && !entry.translations.iter().enumerate().all(agrees) {
            faults.push(format!("slots differ: {}", entry.english));
        }
    }
    faults
}

/// The catalogue's header, and then the wanted entries with the translations and translators' notes that it has.
pub fn in_step(wanted: &[Entry], catalogue: &[Entry]) -> Vec<Entry> {
    let held = by_key(catalogue);
    let filled = |source: &Entry| {
        let mut entry = source.clone();
        if let Some(own) = held.get(&key(source)) {
            let starting =
                |start: &'static str| own.comments.iter().filter(move |line| line.starts_with(start)).cloned();
            entry.comments = starting("# ").chain(entry.comments).chain(starting("#,")).collect();
            entry.translations = own.translations.clone();
        }
        entry
    };
    held.get(&(None, "")).map(|header| (*header).clone()).into_iter().chain(wanted.iter().map(filled)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn entry(english: &str, translation: &str) -> Entry {
        Entry { translations: vec![translation.into()], ..Entry::new(english) }
    }

    #[test]
    fn each_fault_is_found() {
        let wanted = ["Add {a}.", "Take {a}.", "New", "Good {a}"].map(Entry::new);
        let catalogue = [
            entry("Add {a}.", "Suma {b}."),
            entry("Take {a}.", ""),
            entry("Old", "Viejo"),
            entry("Good {a}", "{a:el}"),
        ];
        let expected = ["missing: Take {a}.", "missing: New", "slots differ: Add {a}.", "stale: Old"];
        assert_eq!(faults(&wanted, &catalogue), expected);
    }

    #[test]
    fn updating_keeps_translations_and_drops_what_is_stale() {
        let catalogue = [entry("", "Language: es\n"), entry("Old", "Viejo"), entry("Add", "Suma")];
        let updated = in_step(&["Add", "New"].map(Entry::new), &catalogue);
        assert_eq!(updated, [catalogue[0].clone(), catalogue[2].clone(), Entry::new("New")]);
    }
}
