//! A search of the rules, in a student's own words and spelling.

/// Other names, each with the words that the rules use.
const SYNONYMS: [(&str, &str); 26] = [
    ("bidmas bodmas bedmas pemdas gemdas precedence", "order operations"),
    ("surd radical sqrt", "root"),
    ("index indices exponent", "power"),
    ("hcf gcf gcd", "greatest common"),
    ("highest", "greatest"),
    ("lcm", "lowest common"),
    ("lcd", "common denominator"),
    ("least", "lowest"),
    ("foil", "two brackets"),
    ("expand distribute distributive distribution", "multiply out"),
    ("parenthesis parentheses", "bracket"),
    ("factorise factorize factorising factorizing factorisation factorization", "factor"),
    ("simultaneous", "system"),
    ("modulus abs", "absolute"),
    ("differentiate differentiation", "derivative"),
    ("integrate antiderivative", "integral"),
    ("hospital lhopital lhospital", "hopital"),
    ("pythagoras", "pythagorean"),
    ("dots", "difference squares"),
    ("collect combine", "like"),
    ("reduce", "cancel"),
    ("ln", "logarithm"),
    ("imaginary", "complex"),
    ("average", "mean"),
    ("gradient", "slope"),
    ("matrices", "matrix"),
];
const IDLE_WORDS: &str = "a an the of to by in is and how do i l s what rule rules law laws method";
/// Endings that do not change what a word is about, the longest first.
const ENDINGS: [&str; 10] = ["ication", "ation", "ating", "ing", "ion", "ies", "es", "s", "e", "y"];

/// For each word that was typed, the ways to find it.
pub struct Query(Vec<Vec<Vec<String>>>);

impl Query {
    pub fn new(typed: &str) -> Self {
        let folded = fold(typed).replace("square root", "root").replace("standard form", "scientific notation");
        let ways = |word: &str| {
            let is_named = |(names, _): &&(&str, &str)| names.split(' ').any(|name| stem(name) == stem(word));
            let others = SYNONYMS.iter().filter(is_named).map(|(_, own)| *own);
            others.chain([word]).map(|phrase| phrase.split(' ').map(|word| stem(word).into()).collect()).collect()
        };
        let all: Vec<&str> = folded.split_whitespace().collect();
        let telling: Vec<&str> =
            all.iter().copied().filter(|word| !IDLE_WORDS.split(' ').any(|idle| idle == *word)).collect();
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
        'ô' | 'ö' | 'ó' => 'o',
        'é' | 'è' | 'ê' => 'e',
        _ if character.is_alphanumeric() => character,
        _ => ' ',
    };
    text.to_lowercase().chars().map(plain).collect::<String>().replace("liz", "lis")
}

fn stem(word: &str) -> &str {
    ENDINGS.iter().find_map(|ending| word.strip_suffix(ending).filter(|stem| stem.len() > 3)).unwrap_or(word)
}
