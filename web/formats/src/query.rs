//! A search of the rules, in a student's own words and spelling.

use crate::english;
use crate::words::translated;

/// Other names, each with the words that the rules use.
const SYNONYMS: &str = english!("search: other names=the words in use, without accents":
    "bidmas bodmas bedmas pemdas gemdas precedence=order operations; surd radical sqrt=root; \
    index indices exponent=power; hcf gcf gcd=greatest common; highest=greatest; lcm=lowest common; \
    lcd=common denominator; least=lowest; foil=two brackets; \
    expand distribute distributive distribution=multiply out; parenthesis parentheses=bracket; \
    factorise factorize factorising factorizing factorisation factorization=factor; simultaneous=system; \
    modulus abs=absolute; differentiate differentiation=derivative; integrate antiderivative=integral; \
    hospital lhopital lhospital=hopital; pythagoras=pythagorean; dots=difference squares; collect combine=like; \
    reduce=cancel; ln=logarithm; imaginary=complex; average=mean; gradient=slope; matrices=matrix; sohcahtoa soh cah toa=hypotenuse");
const IDLE_WORDS: &str = english!("search: words to pass over, without accents":
    "a an the of to by in is and how do i l s what rule rules law laws method");
const ENDINGS: &str = english!("search: endings that do not change what a word is about, the longest first":
    "ication ation ating ing ion ies es s e y");
/// Each letter, followed by its accented forms.
const LETTERS: [&str; 7] = ["aáàâãä", "cç", "eéèêë", "iíìîï", "nñ", "oóòôõö", "uúùûü"];

/// For each word that was typed, the ways to find it.
pub struct Query(Vec<Vec<Vec<String>>>);

impl Query {
    pub fn new(typed: &str) -> Self {
        let folded = fold(typed).replace("square root", "root").replace("standard form", "scientific notation");
        let ways = |word: &str| {
            let is_named = |(names, _): &(&str, &str)| names.split(' ').any(|name| stem(name) == stem(word));
            let others = translated(SYNONYMS).split("; ").filter_map(|entry| entry.split_once('='));
            let others = others.filter(is_named).map(|(_, own)| own);
            others.chain([word]).map(|phrase| phrase.split(' ').map(|word| stem(word).into()).collect()).collect()
        };
        let all: Vec<&str> = folded.split_whitespace().collect();
        let telling: Vec<&str> =
            all.iter().copied().filter(|word| !translated(IDLE_WORDS).split(' ').any(|idle| idle == *word)).collect();
        Self(if telling.is_empty() { all } else { telling }.into_iter().map(ways).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether each word, or another name for it, begins a word of these texts.
    pub fn matches(&self, texts: &[&str]) -> bool {
        let text = fold(&texts.join(" "));
        let has = |stem: &String| text.split(' ').any(|word| word.starts_with(stem));
        self.0.iter().all(|ways| ways.iter().any(|stems| stems.iter().all(has)))
    }
}

/// In small letters with no accents, British endings, and spaces for punctuation.
fn fold(text: &str) -> String {
    let plain = |character: char| match character {
        _ if !character.is_alphanumeric() => ' ',
        _ if character.is_ascii() => character,
        _ => LETTERS
            .iter()
            .find(|forms| forms.contains(character))
            .and_then(|forms| forms.chars().next())
            .unwrap_or(character),
    };
    text.to_lowercase().chars().map(plain).collect::<String>().replace("liz", "lis")
}

fn stem(word: &str) -> &str {
    translated(ENDINGS)
        .split(' ')
        .find_map(|ending| word.strip_suffix(ending).filter(|stem| stem.len() > 3))
        .unwrap_or(word)
}
