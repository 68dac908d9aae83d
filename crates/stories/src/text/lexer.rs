//! A story's text to its tokens.

use std::ops::Range;

use longhand_language::unit_named;
use longhand_syntax::{Rational, Unit, integer, parse, pattern, plus, times};

use super::token::{Amount, Token};
use super::{lexicon, numbers};

/// Words that stand for several.
const SHORT_FORMS: [(&str, &str); 12] = [
    ("mph", "miles per hour"),
    ("kph", "kilometres per hour"),
    ("kmph", "kilometres per hour"),
    ("mpg", "miles per gallon"),
    ("cannot", "can not"),
    ("can't", "can not"),
    ("won't", "will not"),
    ("what's", "what is"),
    ("it's", "it is"),
    ("he's", "he is"),
    ("she's", "she is"),
    ("there's", "there is"),
];
const MULTIPLES: [(&str, i64); 4] = [("twice", 2), ("double", 2), ("thrice", 3), ("triple", 3)];

pub fn split(typed: &str) -> Vec<Token> {
    let lower = typed.to_ascii_lowercase();
    let counts_coins = ["dime", "nickel", "penn", "coin"].iter().any(|word| lower.contains(word));
    let mut lexer = Lexer { typed, lower: &lower, counts_coins, tokens: Vec::new() };
    let (mut at, mut islands) = (0, maths_in(typed).into_iter().peekable());
    while let Some(next) = lower[at..].chars().next() {
        at = match islands.next_if(|island| island.start <= at) {
            Some(island) => {
                let text = typed[island.clone()].to_string();
                lexer.tokens.push(Token { span: island.clone(), text, is_maths: true, ..Token::default() });
                island.end.max(at)
            }
            None if next.is_whitespace() => at + next.len_utf8(),
            None => lexer.read(at),
        };
    }
    with_units(lexer.tokens)
}

struct Lexer<'a> {
    typed: &'a str,
    lower: &'a str,
    counts_coins: bool,
    tokens: Vec<Token>,
}

impl Lexer<'_> {
    /// Reads what starts here, and gives where it ends.
    fn read(&mut self, at: usize) -> usize {
        let rest = &self.lower[at..];
        let start = &rest[..rest.floor_char_boundary(16)];
        if let Some(found) = pattern!(r"^(\d\d?)(?::(\d\d)(?: ?([ap])\.?m\b\.?)?| ?([ap])\.?m\b\.?)").captures(start)
            && !self.lower.contains("ratio")
        {
            let [hour, minute] = [1, 2].map(|group| found[group].parse::<i64>().unwrap_or(0));
            let is_late = &found[3] == "p" || &found[4] == "p";
            let is_told = is_late || &found[3] == "a" || &found[4] == "a";
            let hour = if is_told { hour % 12 + 12 * i64::from(is_late) } else { hour };
            let end = at + found[0].len();
            self.tokens.push(Token {
                span: at..end,
                text: "<clock>".into(),
                clock: Some(60 * hour + minute),
                ..Token::default()
            });
            // The full stop of "p.m." may end the sentence too.
            let goes_on = self.typed[end..].trim_start().starts_with(|next: char| !next.is_uppercase());
            return end - usize::from(found[0].ends_with('.') && !goes_on);
        }
        if let Some(date) = pattern!(r"^\d\d?/\d\d?/\d\d\d?\d?\b").find(start) {
            return at + date.end();
        }
        let is_joined = self.lower[..at].ends_with(|last: char| last.is_alphanumeric() || last == '.');
        let is_ordinal = pattern!(r"^\d+(?:st|nd|rd|th)\b").is_match(start);
        let is_pronoun =
            start.starts_with("one") && self.tokens.last().is_some_and(|last| last.is("each|every|no|any"));
        let is_a_period = start.starts_with("half") && self.tokens.last().is_some_and(|last| last.is("first|second"));
        if !(is_ordinal || is_pronoun || is_a_period || is_joined && rest.starts_with(['-', '−', '.']))
            && let Some((amount, length)) = numbers::read(rest, self.counts_coins)
        {
            self.push_number(amount, at..at + length);
            return at + length;
        }
        if rest.starts_with(char::is_alphanumeric) { self.read_word(at) } else { self.read_mark(at) }
    }

    fn push_number(&mut self, amount: Amount, span: Range<usize>) {
        self.tokens.push(Token { span, text: "#".into(), amount: Some(amount), ..Token::default() });
    }

    fn read_word(&mut self, at: usize) -> usize {
        let rest = &self.lower[at..];
        let length = rest.find(|next: char| !next.is_alphanumeric() && !"'’".contains(next)).unwrap_or(rest.len());
        // "Carbon-14" is one word.
        let is_numbered =
            rest[length..].strip_prefix('-').is_some_and(|own| own.starts_with(|next: char| next.is_ascii_digit()));
        let is_numbered =
            is_numbered && longhand_language::unit_named(&rest[..length]).is_none() && &rest[..length] != "by";
        let length = if is_numbered { rest.find([' ', ',', '.', '?']).unwrap_or(rest.len()) } else { length };
        let (word, span) = (rest[..length].replace('’', "'"), at..at + length);
        if let Some((_, count)) = MULTIPLES.iter().find(|(name, _)| *name == word) {
            let (written, value) = (integer(*count), Rational::from(*count));
            self.push_number(
                Amount { written, value, unit: Unit::default(), is_percent: false, is_spelled: true },
                span.clone(),
            );
            self.tokens.push(Token::word("times", span.clone()));
            return span.end;
        }
        let negated = word.strip_suffix("n't").map(|verb| format!("{verb} not"));
        let in_full = SHORT_FORMS.iter().find(|(short, _)| *short == word).map(|(_, long)| long.to_string());
        let plain = word.strip_suffix("'s").or(word.strip_suffix('\''));
        for own in in_full.clone().or(negated).as_deref().or(plain).unwrap_or(&word).split(' ') {
            let is_capital = self.typed[at..].starts_with(char::is_uppercase);
            let is_owner = plain.is_some() && in_full.is_none();
            self.tokens.push(Token { is_capital, is_owner, ..Token::word(own, span.clone()) });
        }
        span.end + usize::from(lexicon::is(&word, "abbreviation") && word != "no" && rest[length..].starts_with('.'))
    }

    fn read_mark(&mut self, at: usize) -> usize {
        let mark = self.lower[at..].chars().next().unwrap_or(' ');
        let (span, after) = (at..at + mark.len_utf8(), &self.typed[at + mark.len_utf8()..]);
        let is_inside = || after.trim_start().starts_with(|next: char| next.is_lowercase() || ",^".contains(next));
        let word = match mark {
            '-' | '"' | '“' | '”' | '\'' | '‘' | '’' => return span.end,
            '.' if is_inside() && self.tokens.last().is_some_and(|last| last.text.len() < 4) => return span.end,
            '/' => "per",
            '°' => "degrees",
            '¢' => "cents",
            '&' => "and",
            '²' => "^2",
            '³' => "^3",
            '^' if after.starts_with(['2', '3']) => {
                self.tokens.push(Token::word(&self.lower[at..at + 2], at..at + 2));
                return at + 2;
            }
            _ => &self.lower[span.clone()],
        };
        self.tokens.push(Token::word(word, span.clone()));
        span.end
    }
}

/// Runs of symbols that have a letter and an operation, and that parse.
fn maths_in(typed: &str) -> Vec<Range<usize>> {
    let is_symbols = |chunk: &str| {
        let is_letters = |run: &str| {
            let is_name = ["sqrt", "sin", "cos", "tan", "ln", "log", "pi", "cbrt"].contains(&run);
            run.chars().count() < 2
                || is_name
                || run.len() < 4 && chunk.contains(['(', '^']) && unit_named(run).is_none() && !chunk.starts_with('(')
        };
        chunk.split(|next: char| !next.is_alphabetic()).all(is_letters) && !chunk.contains(['$', '\'', '’', '%', '£'])
    };
    let chunks = typed.split(' ').scan(0, |at, chunk| Some((std::mem::replace(at, *at + chunk.len() + 1), chunk)));
    let chunks: Vec<(usize, &str)> = chunks.collect();
    let is_sign = |chunk: &str| {
        chunk.len() < 4
            && chunk.contains(['=', '+', '-', '−', '·', '*', '×', '/'])
            && !chunk.contains(char::is_alphanumeric)
    };
    let is_linked = |(_, left): &(usize, &str), (_, right): &(usize, &str)| {
        let is_call = |chunk: &str| ["sin", "cos", "tan", "ln", "log"].iter().any(|name| chunk.ends_with(name));
        // In `h = 70t -5t^2` the sign has lost its space.
        let is_signed = right.starts_with(['+', '-', '−']) && right.contains(char::is_alphanumeric);
        let is_joined = is_signed || is_sign(left) || is_sign(right) || is_call(left) || is_call(right);
        is_symbols(left) && is_symbols(right) && is_joined && !left.ends_with(['.', ',', ';', '?', ':'])
    };
    let island = |run: &[(usize, &str)]| {
        let (start, (last, chunk)) = (run[0].0, run[run.len() - 1]);
        let text = typed[start..last + chunk.len()].trim_end_matches(['.', ',', ';', '?', ':', '\n']);
        let has_work = text.contains(['=', '^', '+', '(']) || run.len() > 2;
        let has_letter = text.contains(char::is_alphabetic) || text.contains("10^");
        let is_call = pattern!(r"^[a-z]\([a-z\d.]+\)$").is_match(text);
        let parses = || is_call || parse(text.rsplit('=').next().unwrap_or(text)).is_ok() && text.len() > 3;
        (is_symbols(run[0].1) && has_work && has_letter && text.len() < 200 && parses())
            .then_some(start..start + text.len())
    };
    chunks.chunk_by(is_linked).filter_map(island).collect()
}

/// Finds the words that are units, and gives each number its own.
fn with_units(tokens: Vec<Token>) -> Vec<Token> {
    let has_sterling =
        tokens.iter().any(|own| own.is("pence") || own.amount.as_ref().is_some_and(|own| own.unit.is("£")));
    let mut done: Vec<Token> = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let next = tokens.get(at + 1);
        if let Some(unit) = done.last_mut().and_then(|last| last.unit.as_mut()).filter(|_| token.is("^2|^3")) {
            *unit = unit.pow(if token.is("^2") { 2 } else { 3 });
            let unit = unit.clone();
            done.iter_mut()
                .rev()
                .take(2)
                .filter_map(|own| own.amount.as_mut())
                .for_each(|amount| amount.unit = unit.clone());
            continue;
        }
        let mut token = token.clone();
        let is_a_time = next.and_then(|own| unit_named(&own.text)).is_some_and(|unit| unit.is_time());
        if token.is("a|an")
            && is_a_time
            && tokens.get(at + 2).is_some_and(|own| own.is("later|earlier|ago"))
            && done.last().is_none_or(|last| !last.is("#|of"))
        {
            let one = Amount {
                written: integer(1),
                value: 1.into(),
                unit: Unit::default(),
                is_percent: false,
                is_spelled: false,
            };
            (token.text, token.lemma, token.amount) = ("#".into(), String::new(), Some(one));
        }
        let is_counted = done.last().is_some_and(|last| last.is("#|per|many|square|cubic|sq|cu|nearest"))
            || matches!(&done[..], [.., part, of, a] if part.is("#") && of.is("of") && a.is("a|an"))
            || matches!(&done[..], [.., part, a] if part.is("#") && a.is("a|an"));
        token.unit = unit_of(&token, next, is_counted, has_sterling);
        if let Some(unit) = &mut token.unit {
            if let Some(prefix) = done.pop_if(|last| last.is("square|sq|cubic|cu") && unit.dimension()[0] == 1) {
                (*unit, token.span.start) = (unit.pow(if prefix.is("square|sq") { 2 } else { 3 }), prefix.span.start);
            }
            let unit = unit.clone();
            take_unit(&mut done, &unit);
        }
        done.push(token);
    }
    done
}

fn unit_of(token: &Token, next: Option<&Token>, is_counted: bool, has_sterling: bool) -> Option<Unit> {
    let is_doubtful = token.text.len() < 3 && !token.is("km|kg|cm|mm|ml|mg|ft")
        || token.text == "second"
        || token.text == "yard"
        || token.text == "cup";
    let is_a_word = match &*token.text {
        "in" => next.is_some_and(|next| !next.is(".|,|long|wide|tall|high|by|and|per|^2|^3")),
        "second" => next.is_some_and(|next| next.is("_")),
        "a" | "t" | "p" | "k" | "st" | "stone" | "stones" | "penny" | "pennies" => true,
        _ => false,
    };
    (token.is_word() && (is_counted || !is_doubtful) && !is_a_word).then_some(())?;
    match &*token.lemma {
        "pound" if has_sterling => Unit::named("£"),
        "dollar" => Unit::named("$"),
        _ => unit_named(&token.text),
    }
}

/// Gives the unit to the number before it, as in "5 kg", "3 more kg" and "half of an hour". `4 ft 10 in` is made one number.
fn take_unit(done: &mut Vec<Token>, unit: &Unit) {
    let filler = done.iter().rev().take_while(|own| own.is("of|a|an")).count();
    let is_part = |own: &Token| own.amount.as_ref().is_some_and(|own| !own.value.is_integer() && own.unit.is_none());
    if done.len() > filler && is_part(&done[done.len() - filler - 1]) {
        done.truncate(done.len() - filler);
    }
    let Some(amount) = done
        .iter_mut()
        .rev()
        .find(|own| !own.is("more|fewer|less|extra|additional"))
        .and_then(|own| own.amount.as_mut())
    else {
        return;
    };
    if amount.unit.is_none() && !amount.is_percent {
        amount.unit = unit.clone();
    }
    let (small, gap) = (amount.clone(), 1 + usize::from(done.len() > 1 && done[done.len() - 2].is("and")));
    let Some(at) = done.len().checked_sub(gap + 2).filter(|at| done[at + 1].unit.is_some()) else { return };
    let end = done[done.len() - 1].span.end;
    if let Some(large) =
        done[at].amount.as_mut().filter(|large| large.unit.is_like(unit) && large.unit.size() > unit.size())
    {
        let rate = large.unit.size() / unit.size();
        let written = plus(times(&large.written, longhand_syntax::rational(&rate)), &small.written);
        *large = Amount { written, value: &large.value * rate + &small.value, ..small };
        done[at].span.end = end;
        done.truncate(at + 1);
    }
}
