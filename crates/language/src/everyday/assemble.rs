//! From phrases and the values in them to questions.

use std::ops::Range;

use longhand_syntax::{Detail, Precision, Question, Rational, Sentence, Source, SyntaxError, Value, Wish, quoting};

use super::BOOK;
use super::lexer::{self, Lexeme};
use crate::Refusal;
use crate::chart::Chart;
use crate::cover::{self, Item, Role};
use crate::phrasebook::{Ask, Meaning};
use crate::tokens::Sort;

/// With more words than this left over, the text is a story, or is about something else.
const MOST_UNKNOWN: usize = 2;

#[derive(Default)]
pub(super) struct Reading {
    asks: Vec<Ask>,
    question: Question,
    /// The classes of its values.
    classes: Vec<String>,
    has_units: bool,
    has_calculating_verb: bool,
    /// Where the words stand that no phrase covers.
    unknown: Vec<Range<usize>>,
    /// The nouns after numbers, such as the "pens" of "5 pens", and where they stand.
    things: Vec<(String, Range<usize>)>,
    has_algebra: bool,
    /// Where each of the givens stands.
    spans: Vec<Range<usize>>,
}

impl Reading {
    /// The regions are a stem, and the part under it.
    pub fn of(source: &Source, regions: &[Range<usize>; 2], are_digits_apart: bool) -> Self {
        let mut reading = Self::default();
        for bytes in regions {
            let lexemes = without_headings(lexer::split(source.text(), bytes.clone(), are_digits_apart));
            let lexemes = reading.without_things(without_length_of_list(lexemes), source);
            let chart = Chart::new(&BOOK, source, lexemes.iter().map(|own| own.token.clone()).collect());
            let (earlier, mut is_gathering, mut rest) = (reading.asks.len(), false, &lexemes[..]);
            let (mut subject, mut is_opening, mut follows_verb) = (None, true, false);
            // An ask that has had no value yet, and whether it opened its sentence.
            let (mut bare_ask, mut is_stated, mut follows_of) = (None, false, false);
            for item in cover::covering(source, &chart) {
                let own;
                (own, rest) =
                    rest.split_at(rest.iter().take_while(|own| own.token.bytes.end <= item.bytes.end).count());
                let span = source.origin(item.bytes.clone());
                // In "The area of a square is 49", the measurement that opens the sentence is given, not asked for.
                if let Some(name) = subject.filter(|_| matches!(item.role, Role::Maths) && follows_verb) {
                    reading.question.details.push(Detail { name, values: Vec::new(), span: span.clone() });
                    (is_gathering, subject) = (true, None);
                }
                let ask = match item.meaning() {
                    Some(Meaning::Ask(ask)) if !ask.is("weak") && !ask.is("measurement") => Some(ask.id),
                    _ => None,
                };
                // One thing is not asked of another, and in "The mean of ... is 8" the mean is not asked at all.
                let is_nested = follows_of && ask.zip(bare_ask).is_some_and(|(inner, outer)| inner != outer);
                let has_verb = follows_of && bare_ask.is_some() && own.iter().any(|own| own.is("is"));
                if is_nested || is_stated && (has_verb || follows_verb && matches!(item.role, Role::Maths)) {
                    reading.unknown.push(span.clone());
                }
                follows_of = own.last().is_some_and(|last| last.is("of"));
                bare_ask = ask.or(bare_ask.filter(|_| follows_of));
                is_stated =
                    is_opening && ask.is_some() || is_stated && !matches!(item.role, Role::Mark(mark) if mark != ',');
                is_gathering = reading.take(&item, own, source, is_gathering);
                subject = match item.meaning() {
                    Some(Meaning::Ask(ask)) if is_opening && ask.is("measurement") => Some(ask.id),
                    _ => subject.filter(|_| !item.ends_sentence()),
                };
                (is_opening, follows_verb) =
                    (item.ends_sentence(), own.last().is_some_and(|last| last.is("is") || last.is("measures")));
            }
            // What a part asks takes the place of what its stem asks.
            if reading.asks[earlier..].iter().any(|ask| !ask.is("weak")) {
                reading.asks.drain(..earlier);
            }
            reading.has_calculating_verb |= lexemes.iter().any(|own| BOOK.is(&own.token.spelling, "calculating"));
            reading.has_units |= lexemes.iter().any(Lexeme::has_unit);
            reading.classes.extend(lexemes.into_iter().filter(|own| own.value.is_some()).map(|own| own.token.spelling));
        }
        reading
    }

    fn without_things(&mut self, lexemes: Vec<Lexeme>, source: &Source) -> Vec<Lexeme> {
        let mut kept: Vec<Lexeme> = Vec::new();
        for own in lexemes {
            let word = &own.token.spelling;
            let follows_count = kept.last().is_some_and(|last| last.is("{count}") || last.is("{number}"));
            let is_strange = own.token.sort == Sort::Word
                && word.len() > 2
                && word.starts_with(char::is_alphabetic)
                && !BOOK.knows(word);
            match is_strange
                && follows_count
                && self.things.last().is_none_or(|(_, last)| {
                    kept.last().is_some_and(|count| source.origin(count.token.bytes.clone()).start > last.start)
                }) {
                true => self.things.push((word.trim_end_matches('s').into(), source.origin(own.token.bytes))),
                false => kept.push(own),
            }
        }
        kept
    }

    /// Says whether the loose values that come next belong to the last detail.
    fn take(&mut self, item: &Item, own: &[Lexeme], source: &Source, is_gathering: bool) -> bool {
        let span = source.origin(item.bytes.clone());
        let label = |own: &Lexeme| Value::Words(Sentence::verbatim(&source.text()[own.token.bytes.clone()]));
        let values = |has_letters: bool| -> Vec<Value> {
            own.iter()
                .filter(|own| has_letters || !own.is_letter() && !own.is("{pi}"))
                .filter_map(|own| own.value.clone().or_else(|| (has_letters && own.is("{label}")).then(|| label(own))))
                .collect()
        };
        let details = &mut self.question.details;
        let mut give = |values: Vec<Value>| {
            self.spans.extend(values.iter().map(|_| span.clone()));
            self.question.givens.extend(values);
        };
        match item.role {
            Role::Mark(mark) => return is_gathering && !".?".contains(mark),
            Role::Phrase(Meaning::And | Meaning::Nothing) => return is_gathering,
            Role::Maths if own.iter().any(|own| own.is_letter() || own.value.is_none()) => self.has_algebra = true,
            Role::Maths if own[0].is("{unit}") => details.push(Detail { name: "unit", values: values(false), span }),
            Role::Maths if let Some(last) = details.last_mut().filter(|_| is_gathering) => {
                last.values.extend(values(true));
                return true;
            }
            Role::Maths => give(values(true)),
            Role::Phrase(Meaning::Names) => give(values(false)),
            Role::Phrase(Meaning::Ask(ask)) => {
                self.asks.push(ask);
                match ask.after("with-") {
                    Some(name) => details.push(Detail { name, values: values(name.starts_with("lettered")), span }),
                    None => give(values(false)),
                }
                return ask.is("gathers");
            }
            Role::Phrase(Meaning::Detail(heading)) => {
                let (written, word) = heading.split_once(' ').unwrap_or((heading, ""));
                let name = written.trim_end_matches('+');
                let word = (!word.is_empty()).then(|| word.into());
                details.push(Detail {
                    name,
                    values: word.into_iter().chain(values(name.starts_with("lettered"))).collect(),
                    span,
                });
                return written.ends_with('+');
            }
            _ => {
                self.has_algebra |= own.iter().any(|own| !own.token.spelling.starts_with(char::is_alphabetic));
                self.unknown.push(span);
            }
        }
        false
    }

    pub fn instructs(&self) -> Option<bool> {
        let asks = self.asks.iter().any(|ask| !ask.is("weak")) && self.unknown.is_empty() && !self.has_algebra;
        let is_a_wish = |detail: &Detail| {
            ["places", "figures", "nearest", "unit", "pi", "first", "divisors"].contains(&detail.name)
        };
        let has_subject = self
            .question
            .details
            .iter()
            .any(|own| !is_a_wish(own) && own.values.iter().any(|value| !value.entries().is_empty()));
        asks.then_some(self.question.givens.is_empty() && !has_subject)
    }

    /// In "(a) mean (b) median of 3, 4 and 11", the last part has the values for them all.
    pub fn borrow_from(&mut self, last: Self) {
        if self.classes.is_empty() {
            (self.question, self.classes, self.spans, self.has_units) =
                (last.question, last.classes, last.spans, last.has_units);
        }
    }

    pub fn lacks_a_list(&self) -> bool {
        self.asks.iter().any(|ask| ask.is("list")) && self.classes == ["{count}"]
    }

    /// Those that are really asked: not a weak one beside another, nor one whose value is given.
    fn settled_asks(&self) -> Vec<Ask> {
        let is_met = |ask: &&Ask| match ask.after("needs-") {
            _ if ask.is("never-calculates") && self.has_calculating_verb => false,
            Some("units") => self.has_units,
            Some(needs) => needs.split('|').any(|need| {
                self.classes.contains(&format!("{{{need}}}"))
                    || self.question.details.iter().any(|detail| detail.name == need)
            }),
            None => true,
        };
        let is_given =
            |ask: &Ask| ask.is("measurement") && self.question.details.iter().any(|detail| detail.name == ask.id);
        let mut asks: Vec<Ask> = Vec::new();
        for ask in self.asks.iter().filter(is_met) {
            asks.extend(
                (!asks.iter().any(|known| known.id == ask.id && known.is("weak") == ask.is("weak"))).then_some(*ask),
            );
        }
        for gives_way in [&is_given as &dyn Fn(&Ask) -> bool, &|ask| ask.is("weak")] {
            if !asks.iter().all(gives_way) {
                asks.retain(|ask| !gives_way(ask));
            }
        }
        // Words that only a kind with other givens knows must not be lost.
        let has_unmet =
            self.asks.iter().any(|ask| !is_met(&ask) && !ask.is("weak") && !asks.iter().any(|own| own.id == ask.id));
        if has_unmet || asks.len() > 1 && asks[0].is("weak") { Vec::new() } else { asks }
    }

    pub fn questions(mut self, typed: &str) -> Option<Result<Vec<Question>, Refusal>> {
        let mut asks = Some(self.settled_asks()).filter(|asks| !asks.is_empty() && !self.has_algebra)?;
        // The measurements that such a question names are what it is about, not what it asks.
        if let Some(only) = asks.iter().copied().find(|ask| ask.is("of-anything")) {
            let named = asks.iter().filter(|ask| ask.is("measurement")).map(|ask| Detail {
                name: ask.id,
                values: Vec::new(),
                span: 0..0,
            });
            self.question.details.splice(0..0, named);
            asks = vec![only];
        }
        let all_are = |wanted: &str| asks.iter().all(|ask| ask.is(wanted));
        let is_one_thing = self.things.iter().all(|(noun, _)| *noun == self.things[0].0);
        if !(all_are("of-things") || all_are("of-one-thing") && is_one_thing) {
            self.unknown.extend(self.things.into_iter().map(|(_, span)| span));
        }
        if let Some(span) = self.unknown.iter().min_by_key(|span| span.start).filter(|_| !all_are("of-anything")) {
            let word: String = typed.chars().take(span.end).skip(span.start).collect();
            let message = quoting!("I do not follow “{word}” here, and it may change the question.", word)
                .then("Leave it out, or say it another way.");
            return (self.unknown.len() <= MOST_UNKNOWN && !all_are("weak"))
                .then(|| Err(SyntaxError::new(message, span.clone()).into()));
        }
        let mut question = Question { span: 0..typed.chars().count(), ..self.question };
        if let Some(name) = asks[0].after("loose-") {
            let givens = std::mem::take(&mut question.givens).into_iter().zip(self.spans);
            question.details.extend(givens.map(|(value, span)| Detail { name, values: vec![value], span }));
        } else {
            question.details.retain(|detail| detail.name != "link");
        }
        if !all_are("owns-rounding") {
            wish_for_rounding(&mut question);
        }
        if all_are("takes-forms") {
            wish_for_forms(&mut question);
        }
        Some(Ok(asks.iter().map(|ask| Question { ask: ask.id, ..question.clone() }).collect()))
    }
}

/// In "these 5 scores: 9, 8, 10, 12, 14", the 5 is not one of them. If it is not their number, it is not understood.
fn without_length_of_list(mut lexemes: Vec<Lexeme>) -> Vec<Lexeme> {
    let is_noun = |own: &Lexeme| {
        let word = &own.token.spelling;
        own.value.is_none() && word.len() > 3 && (BOOK.is(word, "listed") || !BOOK.knows(word))
    };
    let Some(at) = lexemes.iter().position(|own| own.value.is_some()) else { return lexemes };
    let rest = &lexemes[at + 1..];
    let gap = rest.iter().take_while(|own| own.value.is_none()).count();
    let is_announced = rest[..gap].iter().take(2).any(is_noun)
        && rest[..gap].last().is_some_and(|last| [":", "are", "were", ".", "\n"].iter().any(|link| last.is(link)));
    let run = rest[gap..].iter().take_while(|own| own.value.is_some() || own.is(",") || own.is("and") || own.is("\n"));
    let length = run.filter(|own| own.value.is_some()).count();
    if lexemes[at].is("{count}") && is_announced && length > 2 {
        let is_right = lexemes[at].value == Some(longhand_syntax::integer(length).into());
        let own = &mut lexemes[at];
        (own.value, own.token.sort, own.token.spelling) = (None, Sort::Word, if is_right { "of" } else { "#" }.into());
    }
    lexemes
}

/// Drops the words that head a column or a frequency table's values, such as "Number of pets", which can be any at all.
fn without_headings(mut lexemes: Vec<Lexeme>) -> Vec<Lexeme> {
    let is_cell = |run: &[Lexeme]| {
        run.iter().step_by(2).all(|own| own.is("\n")) && run.iter().skip(1).step_by(2).all(|own| own.value.is_some())
    };
    let frequency = lexemes.iter().rposition(|own| own.is("frequency") || own.is("frequencies") || own.is("freq"));
    let Some(at) = frequency.or_else(|| lexemes.windows(6).position(is_cell)) else { return lexemes };
    let start_of_line =
        |end: usize| lexemes[..end].iter().rposition(|own| own.is("\n") || own.is(".")).map_or(0, |gap| gap + 1);
    let is_heading = |own: &&Lexeme| (own.value.is_none() || own.is_letter() || own.is("{unit}")) && !own.is("\n");
    // In columns the headings share a line, and in rows each starts its own.
    let own_line = start_of_line(at);
    let start = if lexemes[own_line..at].iter().all(|own| own.token.sort == Sort::Mark) {
        start_of_line(own_line.saturating_sub(1))
    } else {
        own_line
    };
    let heading = start..start + lexemes[start..at].iter().take_while(is_heading).count();
    if !lexemes[heading.clone()].iter().any(|own| BOOK.is(&own.token.spelling, "never-a-heading")) {
        lexemes.drain(heading);
    }
    lexemes
}

fn wish_for_rounding(question: &mut Question) {
    let count = |value: &Value| value.as_expression()?.to_string().parse::<u32>().ok().filter(|count| *count <= 50);
    let precision = &mut question.wishes.precision;
    question.details.retain_mut(|detail| {
        let own = match (detail.name, &detail.values[..]) {
            ("places", [value]) => count(value).map(Precision::Places),
            ("figures", [value]) => count(value).filter(|count| *count > 0).map(Precision::Figures),
            ("nearest", []) => Some(Precision::Places(0)),
            ("nearest", [value]) if let Some(unit) = value.as_unit() => {
                let is_a_cent = unit.is("¢") || unit.is("p");
                (*precision, detail.name) = (Some(Precision::Places(if is_a_cent { 2 } else { 0 })), "unit");
                return !is_a_cent;
            }
            ("nearest", [value]) => (-9..=9).find_map(|power: i32| {
                let step = Rational::from(10).pow(power);
                let spellings = [Some(longhand_syntax::rational(&step)), longhand_syntax::decimal(&step)];
                let own = if power > 0 { Precision::Tens(power as u32) } else { Precision::Places(-power as u32) };
                spellings.contains(&Some(value.as_quantity()?.0)).then_some(own)
            }),
            _ => None,
        };
        *precision = own.or(*precision);
        // "To the nearest 10 cm" also says which unit the answer is in.
        if let Some((_, unit)) =
            detail.values.first().and_then(Value::as_quantity).filter(|(_, unit)| own.is_some() && !unit.is_none())
        {
            (detail.name, detail.values) = ("unit", vec![(&unit).into()]);
            return true;
        }
        own.is_none()
    });
}

fn wish_for_forms(question: &mut Question) {
    for (id, words) in [("decimal", "as a decimal"), ("fraction", "as a fraction"), ("percent", "as a percentage")] {
        let is_wished =
            question.details.extract_if(.., |detail| detail.name == "form" && detail.values == [id.into()]).count() > 0;
        question.wishes.forms.extend(is_wished.then(|| Wish { id, words: words.into() }));
    }
}
