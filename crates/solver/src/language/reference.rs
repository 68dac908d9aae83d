//! The page's rule reference in another language.

use longhand_catalogue::compact;
use longhand_syntax::languages::Language;

/// The compact catalogue of the reference, which the site has no need of.
pub(super) const FILE: &str = "reference.txt";

/// Line by line, so that the format and the ids stay as they are.
pub(super) fn translated(english: &str, language: &Language) -> String {
    let entries: Vec<_> = compact::read(language.file(FILE).unwrap_or_default()).collect();
    let line = |line: &str| {
        let (heading, words) = line.strip_prefix("# ").map_or(("", line), |words| ("# ", words));
        let key = compact::key(words);
        let words = entries.iter().find(|(own, _)| *own == key).map_or(words, |(_, text)| text);
        let piece = |(index, text): (usize, &str)| match index % 2 {
            0 => text.to_owned(),
            _ => super::maths::latex(text, language),
        };
        format!("{heading}{}\n", words.split('$').enumerate().map(piece).collect::<Vec<_>>().join("$"))
    };
    english.lines().map(line).collect()
}
