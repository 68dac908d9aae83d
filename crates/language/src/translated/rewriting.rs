//! Applies a language's rules: first its dictionary, and then the rules that put the English in order.

use std::ops::Range;

use longhand_syntax::{Letters, pattern};

use super::Genre;
use super::grammar::{Grammar, Rule, folded};
use super::pieces::{Piece, Sort};
use crate::pattern::Element;
use crate::phrasebook::BOOK;

const LONGEST_CLAUSE: usize = 14;

#[derive(Clone, Default)]
struct Match {
    end: usize,
    captures: Vec<Range<usize>>,
    is_plural: bool,
}

pub(super) fn words(grammar: &Grammar, pieces: Vec<Piece>, genre: Genre) -> Vec<Piece> {
    let (text, mut english, mut at) = (Text { grammar, pieces: &pieces }, Vec::new(), 0);
    while let Some(piece) = pieces.get(at) {
        let working = grammar.working.starting(&piece.key).filter(|_| genre == Genre::Working);
        let fitting = working.chain(grammar.words.starting(&piece.key)).flat_map(|rule| {
            text.matches(&rule.elements, Match { end: at, ..Match::default() }).into_iter().map(move |own| (rule, own))
        });
        // A letter of the maths is not the word that is spelt like it.
        let has_word = |own: &Match| pieces[at..own.end].iter().any(|piece| piece.sort != Sort::Maths);
        match fitting.filter(|(_, own)| has_word(own)).min_by_key(|(_, own)| std::cmp::Reverse(own.end)) {
            Some((rule, found)) => {
                english.extend(replacement(rule, &pieces, at, &found));
                at = found.end;
            }
            None => {
                english.push(if piece.is_word() && piece.class.is_empty() {
                    untranslated(piece)
                } else {
                    piece.clone()
                });
                at += 1;
            }
        }
    }
    english.iter_mut().for_each(|piece| piece.key = folded(piece.source.text()));
    english
}

/// It is passed on, since the readers let an unknown word stand in a hint, or for the things that are counted.
fn untranslated(piece: &Piece) -> Piece {
    if piece.source.text().is_ascii() && (BOOK.knows(&piece.key) || crate::unit_named(&piece.key).is_some()) {
        return piece.clone();
    }
    // The readers must not take it for letters multiplied together.
    let word = if piece.key.len() > 2 && Letters::of(&piece.key) == Letters::Word {
        piece.key.clone()
    } else {
        format!("uo{}", piece.key)
    };
    Piece { gap: piece.gap.clone(), ..Piece::new(Sort::Unknown, &word, &piece.origin()) }
}

pub(super) fn phrases(grammar: &Grammar, pieces: &mut Vec<Piece>) {
    let (mut heading, mut applies, mut at) = ("", true, 0);
    for rule in &grammar.phrases {
        if rule.heading != heading {
            (heading, applies) = (rule.heading, Text { grammar, pieces }.meets(rule.heading));
        }
        while applies && at < pieces.len() {
            let all = Text { grammar, pieces }.matches(&rule.elements, Match { end: at, ..Match::default() });
            let Some(found) = all.first().filter(|found| found.end > at) else {
                at += 1;
                continue;
            };
            let new = replacement(rule, pieces, at, found);
            // A noun that has taken one adjective may take another.
            let is_open = class_of(rule) == pieces[at].class && found.captures.len() > 1 && !class_of(rule).is_empty();
            let length = new.len();
            pieces.splice(at..found.end, new);
            at += if is_open { 0 } else { length };
        }
        at = 0;
    }
}

fn class_of(rule: &Rule) -> &'static str {
    if rule.heading.contains(' ') || ["plain", "nothing"].contains(&rule.heading) { "" } else { rule.heading }
}

fn replacement(rule: &Rule, pieces: &[Piece], start: usize, found: &Match) -> Vec<Piece> {
    let is_own = |at: &usize| !found.captures.iter().any(|captured| captured.contains(at));
    let origins = || (start..found.end).filter(is_own).map(|at| pieces[at].origin());
    let first = origins().map(|origin| origin.start).min().unwrap_or(pieces[start].origin().start);
    let origin = first..origins().map(|origin| origin.end).max().unwrap_or(first);
    let mut new: Vec<Piece> = Vec::new();
    for word in rule.english.split(' ').filter(|word| !word.is_empty()) {
        let Some((before, rest)) = word.split_once('#') else {
            let sort = match word {
                "," | "." | ":" | "?" | ";" => Sort::Mark,
                _ if word.len() > 1 && word.contains(char::is_alphabetic) || word == "a" => Sort::Word,
                _ => Sort::Maths,
            };
            let piece = Piece::new(sort, &inflected(word, found.is_plural), &origin);
            new.push(if sort == Sort::Mark { Piece { gap: String::new(), ..piece } } else { piece });
            continue;
        };
        let (number, after) = rest.split_at_checked(1).unwrap_or_default();
        let captured = number.parse().ok().and_then(|number: usize| found.captures.get(number.checked_sub(1)?));
        let captured = captured.map_or(&[][..], |range| &pieces[range.clone()]);
        match captured {
            [only] if !before.is_empty() || !after.is_empty() => {
                let value = crate::number_named(&only.key).filter(|_| only.is_word()).map(|value| value.to_string());
                let text = [before, value.as_deref().unwrap_or(only.source.text()), after].concat();
                new.push(Piece::new(if after.is_empty() { Sort::Maths } else { Sort::Word }, &text, &only.origin()));
            }
            [first, others @ ..] => {
                new.extend([Piece { gap: " ".into(), ..first.clone() }].into_iter().chain(others.to_vec()))
            }
            [] => {}
        }
    }
    if let Some(first) = new.first_mut() {
        let opens = start > 0 && ["¿", "¡"].contains(&&*pieces[start - 1].key);
        first.gap = if opens || start > 0 && pieces[start].sort == Sort::Mark && first.is_word() {
            " ".into()
        } else {
            pieces[start].gap.clone()
        };
    }
    for (index, piece) in new.iter_mut().enumerate().filter(|_| !class_of(rule).is_empty()) {
        (piece.class, piece.continues) = (class_of(rule), index > 0);
    }
    new
}

/// `~` is the ending of an English plural, if the word that it stands for was one.
fn inflected(word: &str, is_plural: bool) -> String {
    match word.strip_suffix('~') {
        Some(stem) if is_plural && stem.ends_with('y') && !stem.ends_with("ay") => {
            format!("{}ies", &stem[..stem.len() - 1])
        }
        Some(stem) if is_plural => format!("{stem}s"),
        stem => stem.unwrap_or(word).into(),
    }
}

#[derive(Clone, Copy)]
struct Text<'a> {
    grammar: &'a Grammar,
    pieces: &'a [Piece],
}

impl Text<'_> {
    /// Whether it meets a heading such as `when a|b unless c`.
    fn meets(self, heading: &str) -> bool {
        let has = |words: &str| {
            (0..self.pieces.len()).any(|at| self.step(words, &Match { end: at, ..Match::default() }).is_some())
        };
        let terms: Vec<&str> = heading.split(' ').collect();
        terms.as_chunks().0.iter().all(|[condition, words]| has(words) == (*condition == "when"))
    }

    /// Each way to match, the preferred first.
    fn matches(self, elements: &[Element], so_far: Match) -> Vec<Match> {
        let Some((first, rest)) = elements.split_first() else { return vec![so_far] };
        let next = self.pieces.get(so_far.end);
        let steps = match first {
            Element::Word(words) => Vec::from_iter(self.step(words, &so_far)),
            Element::Choice(runs) => runs.iter().flat_map(|run| self.matches(run, so_far.clone())).collect(),
            Element::End => Vec::from_iter(next.is_none_or(|next| !next.is_word()).then_some(so_far)),
            Element::Stop => Vec::from_iter(next.is_none_or(|next| next.sort == Sort::Mark).then_some(so_far)),
            Element::Slot(..) => {
                let within =
                    self.pieces[so_far.end..].iter().take(LONGEST_CLAUSE).take_while(|own| !own.ends_sentence());
                (1..=within.count()).map(|length| so_far.capturing(length)).collect()
            }
        };
        steps.into_iter().flat_map(|step| self.matches(rest, step)).collect()
    }

    fn step(self, words: &str, so_far: &Match) -> Option<Match> {
        let at = so_far.end;
        if words == "^" {
            let is_label = at == 1 && self.pieces[0].key.ends_with(')');
            return (at == 0 || is_label || self.pieces[at - 1].sort == Sort::Mark).then(|| so_far.clone());
        }
        let piece = self.pieces.get(at)?;
        words.split('|').find_map(|word| match word.strip_prefix('{') {
            Some(class) => Some(so_far.capturing(self.length_of(class.trim_end_matches('}'), at)?)),
            None => {
                let is_plural = self.grammar.form_of(word, &piece.key)? || so_far.is_plural;
                Some(Match { end: at + 1, captures: so_far.captures.clone(), is_plural })
            }
        })
    }

    /// How many pieces make the member of this class that starts here.
    fn length_of(self, class: &str, at: usize) -> Option<usize> {
        let piece = &self.pieces[at];
        let (key, is_maths) = (&*piece.key, piece.sort == Sort::Maths);
        let fits = match class {
            "maths" => is_maths,
            "value" => is_maths || piece.class == "number",
            "number" => {
                piece.class == "number" || is_maths && key.chars().all(|own| own.is_ascii_digit() || ".,".contains(own))
            }
            "letter" => is_maths && key.chars().count() == 1 && key.starts_with(char::is_alphabetic),
            "assignment" => is_maths && pattern!(r"^\$?[a-zθ](?:_\d)? ?=").is_match(key),
            "point" => is_maths && pattern!(r"^\$?[a-z]? ?\(.*,.*\)\$?$").is_match(key),
            "call" => is_maths && pattern!(r"^[a-z]'* ?\([^()]*\)$").is_match(key),
            "definition" => is_maths && pattern!(r"^[a-z] ?\([a-z]\) ?=").is_match(key),
            "size" => is_maths && pattern!(r"^\d ?[*x×] ?\d$").is_match(key),
            "matrix" => is_maths && (key.contains("[[") || key.contains("matrix}")),
            "unknown" => piece.sort == Sort::Unknown,
            _ => {
                let rest = self.pieces[at + 1..].iter().take_while(|next| next.continues && next.class == class);
                return (piece.class == class && !piece.continues).then(|| 1 + rest.count());
            }
        };
        fits.then_some(1)
    }
}

impl Match {
    fn capturing(&self, length: usize) -> Self {
        let mut longer = self.clone();
        longer.captures.push(self.end..self.end + length);
        longer.end += length;
        longer
    }
}
