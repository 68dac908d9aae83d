//! A language's phrases, read from its data files and indexed by their first words. `english/README.md` has the format.

use std::sync::LazyLock;

use crate::pattern::{self, Element};

/// What both readers know.
static SHARED: [&str; 2] = [include_str!("../english/words.txt"), include_str!("../english/manners.txt")];

const ENGLISH: [&str; 6] = [
    include_str!("../english/idle.txt"),
    include_str!("../english/terms.txt"),
    include_str!("../english/asks.txt"),
    include_str!("../english/givens.txt"),
    include_str!("../english/wishes.txt"),
    include_str!("../english/beyond.txt"),
];

pub(crate) static BOOK: LazyLock<Phrasebook> = LazyLock::new(|| Phrasebook::of(&ENGLISH));

/// How tightly a piece of maths in words holds together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    Operand,
    Product,
    Term,
    Statement,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ask {
    pub id: &'static str,
    traits: &'static str,
}

impl Ask {
    pub const fn new(id: &'static str, traits: &'static str) -> Self {
        Self { id, traits }
    }

    pub fn is(self, wanted: &str) -> bool {
        self.traits.split(' ').any(|own| own == wanted)
    }

    /// The rest of the trait that starts so.
    pub fn after(self, start: &str) -> Option<&'static str> {
        self.traits.split(' ').find_map(|own| own.strip_prefix(start))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Meaning {
    /// Maths in words, with its notation.
    Maths(Level, &'static str),
    Ask(Ask),
    /// A given with this name.
    Detail(&'static str),
    /// Something said of the givens, to be tested or made true.
    Condition(&'static str),
    /// Something about an object, which may be wanted or given. Its name, and after a colon its traits.
    Noun(&'static str),
    /// Its letters are the ones that are named, and its maths is given.
    Names,
    /// The statements that follow are conditions, and not what is asked about.
    Cue,
    Assuming,
    /// Its letters are positive; without any, all are.
    Positive,
    Complex,
    Identity,
    Method(&'static str),
    Form(&'static str),
    /// What follows its maths in the pattern, such as `^n`.
    Pattern(&'static str),
    /// `places`, `figures` or `nearest`, perhaps with the count.
    Round(&'static str),
    And,
    Or,
    Of,
    Which,
    Hence,
    /// What stands before it is a heading.
    Opening,
    /// The rest of the sentence changes nothing.
    Aside,
    /// A question that is understood, but has no kind yet.
    Beyond,
    Nothing,
}

pub(crate) struct Phrase {
    pub meaning: Meaning,
    pub elements: Vec<Element>,
}

#[derive(Default)]
struct Entry {
    /// The phrases that can start with this word.
    phrases: Vec<usize>,
    classes: Vec<&'static str>,
    number: u64,
    is_in_a_term: bool,
}

#[derive(Default)]
pub(crate) struct Phrasebook {
    phrases: Vec<Phrase>,
    /// In alphabetical order.
    words: Vec<(&'static str, Entry)>,
    /// The phrases that can start with a slot.
    open: Vec<usize>,
}

impl Phrasebook {
    pub fn of(files: &[&'static str]) -> Self {
        Self::only(&[&SHARED, files].concat())
    }

    /// Without the words and phrases that the readers share.
    pub fn only(files: &[&'static str]) -> Self {
        let (mut book, mut heading, mut synonyms) = (Self::default(), ("", ""), pattern::Synonyms::new());
        for line in files
            .iter()
            .flat_map(|file| file.lines())
            .filter(|line| !line.is_empty() && !line.trim_start().starts_with('#'))
        {
            match (line.strip_prefix("  "), heading) {
                (None, _) => {
                    heading = line.split_once(' ').unwrap_or((line, ""));
                    if line.starts_with('@') {
                        let elements = pattern::parse(heading.1, &synonyms);
                        synonyms.push((heading.0, elements.into()));
                    }
                }
                (Some(words), ("words", class)) => words.split(' ').for_each(|word| book.classify(word, class)),
                (Some(written), _) => {
                    book.add(Phrase { meaning: meaning(heading), elements: pattern::parse(written, &synonyms) })
                }
            }
        }
        book
    }

    fn place(&self, word: &str) -> Result<usize, usize> {
        self.words.binary_search_by(|(known, _)| (*known).cmp(word))
    }

    fn find(&self, word: &str) -> Option<&Entry> {
        Some(&self.words[self.place(word).ok()?].1)
    }

    fn entry(&mut self, word: &'static str) -> &mut Entry {
        let (Ok(at) | Err(at)) = self.place(word).inspect_err(|at| self.words.insert(*at, (word, Entry::default())));
        &mut self.words[at].1
    }

    fn classify(&mut self, written: &'static str, class: &'static str) {
        let (word, number) = written.split_once('=').unwrap_or((written, ""));
        let entry = self.entry(word);
        entry.classes.push(class);
        if let Ok(number) = number.parse() {
            (entry.number, entry.is_in_a_term) = (number, true);
        }
    }

    fn add(&mut self, phrase: Phrase) {
        let (index, is_a_term) = (self.phrases.len(), matches!(phrase.meaning, Meaning::Maths(..)));
        pattern::each_word(&phrase.elements, &mut |word| self.entry(word).is_in_a_term |= is_a_term);
        pattern::each_start(&phrase.elements, &mut |start| {
            let list = match start {
                Some(word) => &mut self.entry(word).phrases,
                None => &mut self.open,
            };
            list.extend((list.last() != Some(&index)).then_some(index));
        });
        self.phrases.push(phrase);
    }

    pub fn knows(&self, word: &str) -> bool {
        self.find(word).is_some()
    }

    pub fn is(&self, word: &str, class: &str) -> bool {
        self.find(word).is_some_and(|entry| entry.classes.contains(&class))
    }

    /// Whether it can be a part of maths in words.
    pub fn is_in_a_term(&self, word: &str) -> bool {
        self.find(word).is_some_and(|entry| entry.is_in_a_term)
    }

    pub fn starts_ask(&self, word: &str) -> bool {
        self.starting(word, false).any(|phrase| matches!(phrase.meaning, Meaning::Ask(_) | Meaning::Assuming))
    }

    /// The value of a number word of this class.
    pub fn number(&self, word: &str, class: &str) -> Option<u64> {
        self.find(word).filter(|entry| entry.classes.contains(&class)).map(|entry| entry.number)
    }

    pub fn words(&self) -> impl Iterator<Item = &'static str> {
        self.words.iter().map(|(word, _)| *word)
    }

    pub fn phrases(&self) -> &[Phrase] {
        &self.phrases
    }

    /// The phrases that are worth trying at a token with this spelling.
    pub fn starting(&self, spelling: &str, starts_maths: bool) -> impl Iterator<Item = &Phrase> {
        let own = self.find(spelling).map_or(&[][..], |entry| &entry.phrases);
        own.iter().chain(if starts_maths { &self.open[..] } else { &[] }).map(|index| &self.phrases[*index])
    }
}

fn meaning((name, rest): (&'static str, &'static str)) -> Meaning {
    match name {
        "operand" => Meaning::Maths(Level::Operand, rest),
        "product" => Meaning::Maths(Level::Product, rest),
        "term" => Meaning::Maths(Level::Term, rest),
        "statement" => Meaning::Maths(Level::Statement, rest),
        "ask" => Meaning::Ask(rest.split_once(' ').map_or(Ask::new(rest, ""), |(id, traits)| Ask::new(id, traits))),
        "detail" => Meaning::Detail(rest),
        "condition" => Meaning::Condition(rest),
        "noun" => Meaning::Noun(rest),
        "names" => Meaning::Names,
        "cue" => Meaning::Cue,
        "assuming" => Meaning::Assuming,
        "positive" => Meaning::Positive,
        "complex" => Meaning::Complex,
        "identity" => Meaning::Identity,
        "method" => Meaning::Method(rest),
        "form" => Meaning::Form(rest),
        "pattern" => Meaning::Pattern(rest),
        "round" => Meaning::Round(rest),
        "and" => Meaning::And,
        "of" => Meaning::Of,
        "or" => Meaning::Or,
        "which" => Meaning::Which,
        "hence" => Meaning::Hence,
        "opening" => Meaning::Opening,
        "aside" => Meaning::Aside,
        "nothing" => Meaning::Nothing,
        _ => {
            debug_assert_eq!(name, "beyond", "no such meaning");
            Meaning::Beyond
        }
    }
}
