//! A language's files under `reading/`, whose format is in docs/languages.md.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use longhand_syntax::languages::Language;

use crate::pattern::{self, Element};

const ACCENTED: [(&str, char); 7] =
    [("áàâãä", 'a'), ("éèêë", 'e'), ("íìï", 'i'), ("óòôõö", 'o'), ("úùûü", 'u'), ("ñ", 'n'), ("ç", 'c')];

/// A letter of the Latin alphabet, or an accent that follows one.
pub(super) fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic() || !character.is_ascii() && plain(character).is_none_or(|own| own.is_ascii())
}

/// In lower case and with no accent. `None` for an accent on its own.
fn plain(character: char) -> Option<char> {
    let lower = character.to_lowercase().next()?;
    let bare = ACCENTED.iter().find(|(accented, _)| accented.contains(lower)).map_or(lower, |(_, bare)| *bare);
    (!"\u{301}\u{303}\u{308}".contains(character)).then_some(bare)
}

/// As words are compared.
pub(super) fn folded(text: &str) -> String {
    text.chars().filter_map(plain).collect()
}

pub(crate) struct Rule {
    pub elements: Vec<Element>,
    pub english: &'static str,
    /// The class of what it gives, or the conditions on which it applies.
    pub heading: &'static str,
}

/// Rules of which the longest that fits is taken.
#[derive(Default)]
pub(crate) struct Dictionary {
    pub rules: Vec<Rule>,
    /// Each form of each word, with the rules that can start with it. Those that start in another way are under "".
    starts: BTreeMap<String, Vec<usize>>,
}

impl Dictionary {
    pub fn starting(&self, word: &str) -> impl Iterator<Item = &Rule> {
        ["", word].into_iter().filter_map(|start| self.starts.get(start)).flatten().map(|at| &self.rules[*at])
    }
}

#[derive(Default)]
pub(crate) struct Grammar {
    endings: Vec<(&'static str, Vec<&'static str>)>,
    /// Each form of each word, with its classes and its value in each.
    classes: BTreeMap<String, Vec<(&'static str, &'static str)>>,
    /// The notation's names as this language spells them, the longest first.
    pub names: Vec<(String, &'static str)>,
    pub words: Dictionary,
    pub working: Dictionary,
    pub phrases: Vec<Rule>,
    /// What a student's own set-up of a story starts with.
    pub first_line: &'static str,
}

impl Grammar {
    /// `None` until its files have come.
    pub fn of(language: &Language) -> Option<&'static Self> {
        static READ: Mutex<Vec<(&str, &Grammar)>> = Mutex::new(Vec::new());
        let mut read = READ.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, grammar)) = read.iter().find(|(folder, _)| *folder == language.folder) {
            return Some(grammar);
        }
        let [classes, words, working, phrases] =
            ["grammar", "words", "working", "phrases"].map(|name| language.file(&format!("reading/{name}.txt")));
        let grammar = Box::leak(Box::new(Self::new(classes?, words?, working?, phrases?)));
        read.push((language.folder, grammar));
        Some(grammar)
    }

    fn new(classes: &'static str, words: &'static str, working: &'static str, phrases: &'static str) -> Self {
        let mut grammar = Self::default();
        for (heading, line) in entries(classes) {
            match heading.split_once(' ') {
                Some(("endings", name)) => grammar.endings.push((name, line.split(' ').collect())),
                Some((_, class)) => line.split(' ').for_each(|entry| grammar.classify(entry, class)),
                None => grammar.first_line = line,
            }
        }
        longhand_syntax::Order::order_by_key(&mut grammar.names[..], |(name, _)| std::cmp::Reverse(name.len()));
        let [words, working] = [words, working].map(|file| grammar.dictionary(rules(file)));
        Self { words, working, phrases: rules(phrases), ..grammar }
    }

    fn classify(&mut self, entry: &'static str, class: &'static str) {
        let (written, value) = entry.split_once('=').unwrap_or((entry, ""));
        for form in self.forms(&folded(written)) {
            self.names.extend((class == "name").then(|| (form.clone(), value)));
            self.classes.entry(form).or_default().push((class, value));
        }
    }

    fn dictionary(&self, rules: Vec<Rule>) -> Dictionary {
        let mut starts = BTreeMap::<String, Vec<usize>>::new();
        for (at, rule) in rules.iter().enumerate() {
            pattern::each_word(&rule.elements, &mut |word| {
                self.forms(word).into_iter().for_each(|form| _ = starts.entry(form).or_default());
            });
            pattern::each_start(&rule.elements, &mut |word| {
                for form in self.forms(word.filter(|word| !word.starts_with(['^', '{'])).unwrap_or("")) {
                    let listed = starts.entry(form).or_default();
                    listed.extend((listed.last() != Some(&at)).then_some(at));
                }
            });
        }
        Dictionary { rules, starts }
    }

    /// The stem of `calcul-ar` or `punto~` and its endings, and whether it may have none.
    fn inflection<'a>(&self, written: &'a str) -> (&'a str, &[&'static str], bool) {
        let named = |name: &str| self.endings.iter().find(|(own, _)| *own == name).map(|(_, endings)| &endings[..]);
        let plural = || Some((written.strip_suffix('~')?, named("plural")?, true));
        let other = || written.rsplit_once('-').and_then(|(stem, name)| Some((stem, named(name)?, false)));
        plural().or_else(other).unwrap_or((written, &[], true))
    }

    fn forms(&self, written: &str) -> Vec<String> {
        let (stem, endings, may_be_bare) = self.inflection(written);
        may_be_bare.then_some(&"").into_iter().chain(endings).map(|ending| format!("{stem}{ending}")).collect()
    }

    /// If the word is a form of this one, whether it is its plural.
    pub fn form_of(&self, written: &str, word: &str) -> Option<bool> {
        (written.bytes().next() == word.bytes().next()).then_some(())?;
        let (stem, endings, may_be_bare) = self.inflection(written);
        let ending = word.strip_prefix(stem)?;
        (may_be_bare && ending.is_empty() || endings.contains(&ending)).then_some(may_be_bare && !ending.is_empty())
    }

    pub fn knows(&self, word: &str) -> bool {
        self.words.starts.contains_key(word)
            || self.working.starts.contains_key(word)
            || self.number(word, "cardinal").or(self.number(word, "scale")).is_some()
    }

    /// The words that may start an entry of the dictionary.
    pub fn vocabulary(&'static self) -> impl Iterator<Item = &'static str> {
        self.words.starts.iter().filter(|(_, rules)| !rules.is_empty()).map(|(word, _)| &**word)
    }

    pub fn is_a_verb(&self, word: &str) -> bool {
        self.words.starts.get(word).into_iter().flatten().any(|at| self.words.rules[*at].heading == "verb")
    }

    pub fn values(&self, word: &str, class: &'static str) -> impl Iterator<Item = &'static str> {
        self.classes.get(word).into_iter().flatten().filter(move |(own, _)| *own == class).map(|(_, value)| *value)
    }

    pub fn is(&self, word: &str, class: &'static str) -> bool {
        self.values(word, class).next().is_some()
    }

    pub fn number(&self, word: &str, class: &'static str) -> Option<u64> {
        self.values(word, class).next()?.parse().ok()
    }
}

/// Each indented line, with the heading above it.
fn entries(file: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let mut heading = "";
    file.lines().filter(|line| !line.is_empty() && !line.trim_start().starts_with('#')).filter_map(move |line| {
        let entry = line.strip_prefix("  ");
        heading = if entry.is_some() { heading } else { line };
        Some((heading, entry?))
    })
}

fn rules(file: &'static str) -> Vec<Rule> {
    let rule = |(heading, line): (&'static str, &'static str)| {
        let (written, english) = line.split_once(" =").unwrap_or((line, ""));
        Rule { elements: pattern::parse(folded(written).leak(), &Vec::new()), english: english.trim(), heading }
    };
    entries(file).map(rule).collect()
}
