//! A catalogue without its English, which the solver has already. Each line is a hash of the English, in eight
//! hexadecimal digits, and then the translation.

use crate::Entry;

/// FNV-1a.
pub fn key(english: &str) -> u32 {
    english.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// In the order of the keys. A line break in a translation is written as a tab.
pub fn write(entries: &[Entry]) -> String {
    let translated = entries.iter().filter(|entry| entry.is_translated() && !entry.english.is_empty());
    let line = |entry: &Entry| format!("{:08x}{}\n", key(&entry.english), entry.translations[0].replace('\n', "\t"));
    translated.map(line).collect::<std::collections::BTreeSet<_>>().into_iter().collect()
}

pub fn read(file: &str) -> impl Iterator<Item = (u32, &str)> {
    file.lines().filter_map(|line| Some((u32::from_str_radix(line.get(..8)?, 16).ok()?, &line[8..])))
}
