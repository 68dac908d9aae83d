//! A story as tokens, sentences and clauses, and the small patterns that are matched against them.

mod lexer;
pub mod lexicon;
mod numbers;
mod token;
mod verbs;

use std::ops::{Index, Range};

pub use token::{Amount, Token};

pub struct Story {
    pub typed: String,
    tokens: Vec<Token>,
    sentences: Vec<Range<usize>>,
    clauses: Vec<Range<usize>>,
    /// What is found past either end.
    blank: Token,
}

impl Story {
    pub fn new(typed: &str) -> Self {
        let mut tokens = lexer::split(typed);
        verbs::mark(&mut tokens);
        let sentences = tokens.split_inclusive(Token::ends_sentence);
        let sentences = sentences.scan(0, |at, own| Some(std::mem::replace(at, *at + own.len())..*at));
        let sentences: Vec<_> = sentences.filter(|own| own.len() > 1 || !tokens[own.start].ends_sentence()).collect();
        let clauses = sentences.iter().flat_map(|own| verbs::clauses(&tokens, own.clone())).collect();
        Self { typed: typed.into(), tokens, sentences, clauses, blank: Token::default() }
    }

    /// Whether a number is only part of an amount, as in 36π, 2√3 or 3x. To take it alone would give a wrong answer.
    pub fn has_buried_number(&self) -> bool {
        self.tokens.iter().enumerate().filter(|(_, token)| token.amount.is_some()).any(|(at, token)| {
            let (before, after) = (self.typed[..token.span.start].trim_end(), &self.typed[token.span.end..]);
            let next = &self[at + 1];
            let is_joined_to_a_letter = after.starts_with(char::is_alphabetic)
                && next.unit.is_none()
                && next.text.len() < 3
                && next.span.start == token.span.end;
            is_joined_to_a_letter
                || next.is("pi|π|√|sqrt|root|^|^2|^3|squared|cubed")
                || after.starts_with('!') && after[1..].trim_start().starts_with(char::is_lowercase)
                || ["√", "√(", "^", "sqrt", "sqrt(", "root", "root of", "π/", "pi/"]
                    .iter()
                    .any(|sign| before.ends_with(sign))
        })
    }

    pub fn run(&self, tokens: Range<usize>) -> Run<'_> {
        let end = tokens.end.min(self.tokens.len());
        Run { story: self, start: tokens.start.min(end), end }
    }

    pub fn word(&self, at: usize) -> Run<'_> {
        self.run(at..at + 1)
    }

    /// Whether the word has a capital that the start of a sentence does not explain.
    pub fn is_in_a_name(&self, at: usize) -> bool {
        self[at].is_capital && at > 0 && !self.before(at).ends_sentence()
    }

    pub fn all(&self) -> Run<'_> {
        self.run(0..self.tokens.len())
    }

    pub fn has(&self, pattern: &str) -> bool {
        self.all().has(pattern)
    }

    pub fn sentences(&self) -> impl DoubleEndedIterator<Item = Run<'_>> {
        self.sentences.iter().map(|own| self.run(own.clone()))
    }

    pub fn clauses(&self) -> impl DoubleEndedIterator<Item = Run<'_>> {
        self.clauses.iter().map(|own| self.run(own.clone()))
    }

    pub fn sentence_of(&self, at: usize) -> Run<'_> {
        self.sentences().find(|own| own.contains(at)).unwrap_or(self.run(at..at))
    }

    pub fn clause_of(&self, at: usize) -> Run<'_> {
        self.clauses().find(|own| own.contains(at)).unwrap_or(self.run(at..at))
    }

    /// The token before, or a blank one.
    pub fn before(&self, at: usize) -> &Token {
        &self[at.wrapping_sub(1)]
    }

    /// # Panics
    /// If that token is no number.
    pub fn amount(&self, at: usize) -> &Amount {
        self[at].amount.as_ref().expect("the place of a number")
    }

    /// What is asked, from its first word to the end of the last sentence that asks anything. If the story ends
    /// without asking, that is the instruction before it.
    pub fn question(&self) -> Option<Run<'_>> {
        const ASKS: &str = "how|what|when|where|which|find|determine|calculate|compute|predict|write|convert|round|rewrite|express|estimate|factor|solve|give|state|evaluate|simplify|multiply";
        let start_in = |sentence: Run<'_>| {
            let is_asked = self[sentence.end - 1].is("?");
            let mut starts = sentence.places().filter(|at| {
                let leads = *at == sentence.start || self.before(*at).is(",|and|then|to|:|completely|so");
                let is_plain = self[*at].text == self[*at].lemma;
                self[*at].is(ASKS)
                    && is_plain
                    && if self[*at].is("how|what|which|when|where") {
                        is_asked || leads && self[*at].is("how|what")
                    } else {
                        leads && !is_asked
                    }
            });
            starts.clone().find(|at| self[*at].is("how|what")).or_else(|| starts.next())
        };
        let is_advice = |sentence: &Run<'_>| {
            sentence.starts("(? round|give|write|express your|the|all? answer|result|to")
                || sentence.starts("(? hint|show|assume|use|explain") && !sentence.has("find|predict|determine|how")
        };
        let asking: Vec<(Run<'_>, Option<usize>)> =
            self.sentences().filter(|own| !is_advice(own)).map(|own| (own, start_in(own))).collect();
        let last = asking.iter().rposition(|(_, start)| start.is_some())?;
        let is_more_of_it =
            |(own, start): &&(Run<'_>, Option<usize>)| start.is_some() && own.start > 0 && self[own.end - 1].is("?");
        let first = last - asking[..last].iter().rev().take_while(is_more_of_it).count();
        Some(self.run(asking[first].1?..asking[last].0.end))
    }

    /// Whether this number only names or counts something that the story goes on to describe: the "two" of "two
    /// numbers", a year, or the 15 of "Interstate 15".
    pub fn is_idle(&self, at: usize) -> bool {
        let (amount, before) = (self.amount(at), self.before(at));
        let is_bare = amount.unit.is_none() && !amount.is_percent && amount.value.is_integer();
        let is_small = amount.is_spelled && amount.value <= 3.into() && !self[at + 1].is("times|@greater|@lesser");
        let is_named = before.is("@month")
            || before.is("@label") && !before.is_plural() && !self[at + 1].is_plural() && !before.is("per|number");
        let is_one =
            amount.is_spelled && amount.value == 1.into() && self[at + 1].is("day|night|morning|evening|year|month");
        is_one || is_bare && (is_small || is_named || self.is_year(at))
    }

    pub fn is_year(&self, at: usize) -> bool {
        let amount = self.amount(at);
        let is_in_range = (1800.into()..2200.into()).contains(&amount.value) && self[at].span.len() == 4;
        let is_dated = self.before(at).is("in|by|year|since|between|until|after|from|,|the|his|her")
            || self.before(at).is("and|to") && !self[at + 1].is("_");
        is_in_range && amount.unit.is_none() && is_dated && (!self[at + 1].is_plural() || self[at + 1].is_capital)
    }
}

impl Index<usize> for Story {
    type Output = Token;

    fn index(&self, at: usize) -> &Token {
        self.tokens.get(at).unwrap_or(&self.blank)
    }
}

/// Some tokens in a row.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub story: &'a Story,
    pub start: usize,
    pub end: usize,
}

impl<'a> Run<'a> {
    const WIDEST_GAP: usize = 5;

    pub fn places(self) -> Range<usize> {
        self.start..self.end
    }

    pub fn tokens(self) -> impl DoubleEndedIterator<Item = &'a Token> + Clone {
        self.places().map(|at| &self.story[at])
    }

    pub fn contains(self, at: usize) -> bool {
        self.places().contains(&at)
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    /// The part before this place.
    pub fn until(self, at: usize) -> Self {
        Self { end: at.clamp(self.start, self.end), ..self }
    }

    /// The part from this place on.
    pub fn from(self, at: usize) -> Self {
        Self { start: at.clamp(self.start, self.end), ..self }
    }

    /// The part before the first match, or all of it.
    pub fn up_to(self, pattern: &str) -> Self {
        self.find(pattern).map_or(self, |found| self.until(found.start))
    }

    /// The part after the first match.
    pub fn after(self, pattern: &str) -> Option<Self> {
        Some(self.from(self.find(pattern)?.end))
    }

    /// The part after a match at its start.
    pub fn strip(self, pattern: &str) -> Option<Self> {
        Some(self.from(self.matched(pattern)?))
    }

    pub fn starts(self, pattern: &str) -> bool {
        self.matched(pattern).is_some()
    }

    pub fn has(self, pattern: &str) -> bool {
        self.find(pattern).is_some()
    }

    pub fn find(self, pattern: &str) -> Option<Self> {
        self.find_all(pattern).next()
    }

    pub fn find_all(self, pattern: &str) -> impl Iterator<Item = Self> {
        self.places().filter_map(move |at| Some(self.from(at).until(self.from(at).matched(pattern)?)))
    }

    /// Where a match at its start ends. Spaces part the pattern's elements, each of which is as [`Token::is`] takes it,
    /// with a `?` after it if it may be missing. `~` passes over a few tokens, and ` / ` parts whole patterns.
    fn matched(self, pattern: &str) -> Option<usize> {
        pattern.split(" / ").find_map(|own| self.matched_one(own))
    }

    fn matched_one(self, pattern: &str) -> Option<usize> {
        if pattern.is_empty() {
            return Some(self.start);
        }
        let (element, rest) = pattern.split_once(' ').unwrap_or((pattern, ""));
        if element == "~" {
            let open = self.places().take(Self::WIDEST_GAP).take_while(|at| !self.story[*at].ends_sentence()).count();
            return (0..=open).find_map(|gap| self.from(self.start + gap).matched_one(rest));
        }
        let choices = element.strip_suffix('?').filter(|choices| !choices.is_empty() && !choices.ends_with('|'));
        let fits = !self.is_empty() && self.story[self.start].is(choices.unwrap_or(element));
        let taken = fits.then(|| self.from(self.start + 1).matched_one(rest)).flatten();
        taken.or_else(|| choices.and_then(|_| self.matched_one(rest)))
    }

    /// The places of its numbers.
    pub fn numbers(self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        self.places().filter(move |at| self.story[*at].amount.is_some())
    }

    /// The same without the idle ones.
    pub fn quantities(self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        self.numbers().filter(move |at| !self.story.is_idle(*at))
    }

    /// The dictionary forms of the words that could tell one thing from another.
    pub fn keywords(self) -> Vec<String> {
        let is_telling = |own: &&Token| {
            own.is_content() && !own.is("@empty|have") && own.unit.is_none() || own.is("today|yesterday|tomorrow")
        };
        self.tokens().filter(is_telling).map(|own| own.lemma.clone()).collect()
    }

    /// Where it stands in the story, in bytes, without any mark at either end.
    pub fn bytes(self) -> Range<usize> {
        let mut inner = self
            .tokens()
            .filter(|own| own.is_word() || own.amount.is_some() || own.is_maths || own.clock.is_some() || own.is(")"));
        let first = inner.next().map_or(0..0, |own| own.span.clone());
        first.start..inner.next_back().map_or(first.end, |own| own.span.end)
    }

    /// As it was typed.
    pub fn typed(self) -> &'a str {
        &self.story.typed[self.bytes()]
    }
}
