//! The classes of words in `english/`, and the dictionary form of a word.

use std::collections::BTreeMap;
use std::sync::LazyLock;

const FILES: [&str; 4] = [
    include_str!("../../english/evidence.txt"),
    include_str!("../../english/grammar.txt"),
    include_str!("../../english/verbs.txt"),
    include_str!("../../english/things.txt"),
];

const VERB_CLASSES: [&str; 8] = ["take", "make", "give", "lose", "put", "state", "want", "other-verb"];

/// A class and a word in it, with what stands after the word's `=`.
static WORDS: LazyLock<BTreeMap<(&str, &str), &str>> = LazyLock::new(|| {
    let (mut words, mut class) = (BTreeMap::new(), "");
    for line in FILES.iter().flat_map(|file| file.lines()).filter(|line| !line.starts_with('#')) {
        if !line.starts_with(' ') {
            class = line;
            continue;
        }
        for entry in line.split_whitespace() {
            let (word, value) = entry.split_once('=').unwrap_or((entry, ""));
            words.insert((class, word), value);
        }
    }
    words
});

pub fn is(word: &str, class: &str) -> bool {
    value(word, class).is_some()
}

pub fn value(word: &str, class: &str) -> Option<&'static str> {
    let words: &BTreeMap<(&str, &str), &'static str> = &WORDS;
    words.get(&(class, word)).copied()
}

pub fn is_verb(lemma: &str) -> bool {
    VERB_CLASSES.iter().any(|class| is(lemma, class))
}

pub fn is_plural(word: &str) -> bool {
    let is_regular = word.len() > 2 && word.ends_with('s') && !["ss", "us", "is"].iter().any(|end| word.ends_with(end));
    is(word, "plural") || is_regular && !is(word, "never-plural")
}

/// Whether it has the form of a past tense or a past participle.
pub fn is_past(word: &str) -> bool {
    let is_present = ["am", "is", "are", "has", "does"].contains(&word) || word.ends_with("ing");
    is(word, "irregular") && !is_present || word.len() > 3 && word.ends_with("ed") && !word.ends_with("eed")
}

/// The singular of a noun, or the plain form of a verb. Words that mean the same have the same one.
pub fn lemma(word: &str) -> String {
    let listed = value(word, "irregular").or_else(|| value(word, "plural")).map(String::from);
    let plain = listed.or_else(|| plain_verb(word)).unwrap_or_else(|| singular(word));
    value(&plain, "same-word").map_or(plain, String::from)
}

fn singular(word: &str) -> String {
    let loses_es = ["sses", "shes", "ches", "xes", "zzes", "oes"].iter().any(|end| word.ends_with(end));
    match word.strip_suffix("ies") {
        _ if !is_plural(word) => word.into(),
        Some(stem) if stem.len() > 1 => format!("{stem}y"),
        _ => word[..word.len() - if loses_es { 2 } else { 1 }].into(),
    }
}

fn plain_verb(word: &str) -> Option<String> {
    let stem = word
        .strip_suffix("ed")
        .or_else(|| word.strip_suffix("ing"))
        .filter(|stem| stem.len() > 1 && !word.ends_with("eed"))?;
    let undoubled = stem.char_indices().last().filter(|(at, last)| stem[..*at].ends_with(*last));
    let undoubled = undoubled.map_or(stem, |(at, _)| &stem[..at]);
    let with_y = stem.strip_suffix('i').map_or(stem.into(), |start| format!("{start}y"));
    let known = [format!("{stem}e"), with_y.clone(), undoubled.into()]
        .into_iter()
        .filter(|plain| is_verb(plain) || is(plain, "same-word"))
        .min_by_key(|plain| plain != stem);
    known.filter(|_| !is_verb(word)).or_else(|| (is_past(word) && stem.len() > 3).then_some(with_y))
}

/// The past tense of a verb.
pub fn past(plain: &str) -> Option<String> {
    let is_participle = |form: &str| {
        ["en", "wn", "orn", "one", "unk", "um", "gun", "ing"].iter().any(|end| form.ends_with(end)) || !is_past(form)
    };
    let mut irregular =
        WORDS.iter().filter(|((class, form), own)| *class == "irregular" && **own == plain && !is_participle(form));
    let is_short = plain.len() < 5 && plain.matches(['a', 'e', 'i', 'o', 'u']).count() == 1;
    let doubles =
        is_short && plain[..plain.len() - 1].ends_with(['a', 'e', 'i', 'o', 'u']) && !plain.ends_with(['w', 'x', 'y']);
    match (irregular.next(), plain.strip_suffix('y')) {
        (Some(((_, form), _)), _) => Some((*form).into()),
        _ if ["put", "cut", "read", "cost", "hit", "set", "split", "fit", "quit", "spread", "shed", "burst"]
            .contains(&plain) =>
        {
            Some(plain.into())
        }
        _ if plain == "leave" => Some("left".into()),
        _ if !is_verb(plain) => None,
        (_, Some(stem)) if !stem.ends_with(['a', 'e', 'o', 'u']) => Some(format!("{stem}ied")),
        _ if doubles => Some(format!("{plain}{}ed", &plain[plain.len() - 1..])),
        _ => Some(format!("{}ed", plain.strip_suffix('e').unwrap_or(plain))),
    }
}

/// The form with an s: a noun's plural, or a verb after "she".
pub fn with_s(plain: &str) -> String {
    match plain.strip_suffix('y') {
        _ if plain == "have" => "has".into(),
        Some(stem) if !stem.ends_with(['a', 'e', 'o', 'u']) => format!("{stem}ies"),
        _ if ["s", "sh", "ch", "x", "go", "do"].iter().any(|end| plain.ends_with(end)) => format!("{plain}es"),
        _ => format!("{plain}s"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_leads_to_its_dictionary_form() {
        for (form, plain) in [
            ("boxes", "box"),
            ("puppies", "puppy"),
            ("cookies", "cookie"),
            ("baked", "bake"),
            ("dropped", "drop"),
            ("carried", "carry"),
            ("planted", "plant"),
            ("bought", "buy"),
            ("packs", "package"),
            ("red", "red"),
            ("glass", "glass"),
        ] {
            assert_eq!(lemma(form), plain);
        }
    }

    #[test]
    fn a_verb_has_its_past() {
        for (plain, form) in [("eat", "ate"), ("give", "gave"), ("stop", "stopped"), ("use", "used"), ("have", "had")] {
            assert_eq!(past(plain).as_deref(), Some(form));
        }
    }
}
