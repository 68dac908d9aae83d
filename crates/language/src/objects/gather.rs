//! Sorts a question's nouns into those that are wanted and those that are given, each with its values.

use std::ops::Range;

use longhand_syntax::{Detail, Expr, Question, Source, SyntaxError, Value, quoting};

use crate::cover::{Item, Role};
use crate::draft::Draft;
use crate::phrasebook::Meaning;

/// The wishes of the other readers that are nouns to this one, by their ids.
const FORMS: [(&str, &str); 5] = [
    ("standard", "in standard form"),
    ("radians", "in radians"),
    ("power", "in exponential form"),
    ("interval", "in interval notation"),
    ("decimal", "in decimals"),
];

#[derive(Clone, Copy)]
pub(super) struct Noun {
    pub name: &'static str,
    traits: &'static str,
}

impl Noun {
    pub fn new(heading: &'static str) -> Self {
        let (name, traits) = heading.split_once(": ").unwrap_or((heading, ""));
        Self { name, traits }
    }

    pub fn of(item: &Item) -> Option<Self> {
        match item.meaning()? {
            Meaning::Noun(heading) => Some(Self::new(heading)),
            Meaning::Form(wish) => {
                let (_, name) = FORMS.iter().find(|(id, _)| wish.split(' ').next() == Some(id))?;
                Some(Self { name, traits: "given" })
            }
            _ => None,
        }
    }

    pub fn is(self, wanted: &str) -> bool {
        self.traits.split(' ').any(|own| own == wanted || own == "shape" && wanted == "given")
    }

    /// Whether it takes this value, after `count` others.
    fn takes(self, value: &Value, count: usize) -> bool {
        let sorts: &[&str] = match value {
            Value::Point(_) => &["point", "interval"],
            Value::Interval { .. } => &["interval"],
            Value::Function(_) => &["function", "equation"],
            Value::Maths(maths) if maths.as_equation().is_some() => &["equation"],
            Value::Maths(maths) if maths.as_variable().is_some() => &["letter", "term"],
            Value::Maths(maths) if !maths.is_statement() && maths.has_variables() => &["term"],
            Value::Maths(maths) if !maths.is_statement() => &["number"],
            _ => &[],
        };
        self.traits.split(' ').any(|own| match own.strip_suffix('s') {
            Some(several) => sorts.contains(&several),
            None => count == 0 && sorts.contains(&own),
        })
    }
}

/// What governs the next noun.
#[derive(Clone, Copy, PartialEq)]
enum Mood {
    Open,
    Asking,
    /// After "with" or "if", where a noun with no value only says what is to come.
    Telling,
}

struct Mention {
    noun: Noun,
    mood: Mood,
    values: Vec<Value>,
    span: Range<usize>,
    is_in_stem: bool,
}

impl Mention {
    fn is_wanted(&self) -> bool {
        let is_asked = self.mood == Mood::Asking || self.mood == Mood::Open && !self.noun.is("plain");
        self.noun.is("wanted") || !self.noun.is("given") && self.values.is_empty() && is_asked
    }
}

/// Whether the items end in some maths and "is" or "are".
fn follows_is(source: &Source, items: &[Item]) -> bool {
    matches!(items, [.., maths, verb]
        if matches!(maths.role, Role::Maths) && matches!(source.text()[verb.bytes.clone()].trim(), "is" | "are"))
}

#[derive(Default)]
pub(super) struct Gathered {
    mentions: Vec<Mention>,
    question: Question,
    /// A noun that something is asked of, as in "the slope of the asymptote".
    nested: Option<Range<usize>>,
}

impl Gathered {
    /// The first `stem` items are shared with other parts.
    pub fn of(source: &Source, items: &[Item], stem: usize, values: Vec<Vec<Value>>) -> Self {
        let (mut own, mut mood, mut has_asked) = (Self::default(), Mood::Open, false);
        // The mention that values may join, and whether "of" has come since.
        let (mut open, mut follows_of) = (None::<usize>, false);
        for (index, (item, values)) in items.iter().zip(values).enumerate() {
            let span = source.origin(item.bytes.clone());
            let follows_ask = index > 0 && matches!(items[index - 1].meaning(), Some(Meaning::Ask(_)));
            if index == stem {
                (open, mood) = (None, Mood::Open);
            }
            match (&item.role, Noun::of(item)) {
                (_, Some(noun)) if noun.traits == "shape" || noun.traits == "given" && values.is_empty() => {
                    own.mentions.push(Mention { noun, mood, values, span, is_in_stem: index < stem });
                }
                (_, Some(noun)) => {
                    let outer =
                        open.filter(|outer| follows_of && own.mentions[*outer].is_wanted() && !noun.is("given"));
                    match outer.map(|outer| &mut own.mentions[outer]) {
                        Some(_) if noun.is("plain") => continue,
                        Some(outer) if outer.noun.is("plain") => outer.mood = Mood::Telling,
                        // Whatever is asked of a derivative is not asked of the function itself.
                        Some(outer)
                            if !outer.noun.is("wanted") || source.text()[item.bytes.clone()].contains("derivative") =>
                        {
                            own.nested = Some(span.clone())
                        }
                        _ => {}
                    }
                    // In "which conic is the equation", only the first noun is asked for.
                    let is_joined = matches!(
                        items[index.max(1) - 1].role,
                        Role::Mark(',') | Role::Phrase(Meaning::And | Meaning::Ask(_))
                    );
                    let mood = if noun.is("plain") && has_asked && !is_joined { Mood::Telling } else { mood };
                    has_asked |= !noun.is("given");
                    let (values, loose) = if noun.is("wanted") { (Vec::new(), values) } else { (values, Vec::new()) };
                    own.question.givens.extend(loose);
                    let is_a_complement =
                        mood != Mood::Asking && values.is_empty() && follows_is(source, &items[..index]);
                    let values = if is_a_complement { own.take_back(noun) } else { values };
                    own.mentions.push(Mention { noun, mood, values, span, is_in_stem: index < stem });
                    (open, follows_of) = (Some(own.mentions.len() - 1), false);
                }
                (Role::Maths | Role::Phrase(Meaning::Names), _) => {
                    own.question.span =
                        if own.question.givens.is_empty() { span } else { own.question.span.start..span.end };
                    // In "find f(g(x))", the maths itself is wanted.
                    let is_called = |value: &Value| value.as_expression().is_some_and(Expr::has_calls);
                    if follows_ask && values.iter().any(is_called) {
                        let (noun, span) = (Noun::new("value: wanted"), source.origin(item.bytes.clone()));
                        own.mentions.push(Mention { noun, mood, values: Vec::new(), span, is_in_stem: index < stem });
                    }
                    for value in values {
                        let owner = open.map(|at| &mut own.mentions[at]).filter(|owner| {
                            let is_its_subject = follows_of && owner.mood == Mood::Asking && !owner.noun.is("given");
                            !is_its_subject && owner.noun.takes(&value, owner.values.len())
                        });
                        match owner {
                            Some(owner) => owner.values.push(value),
                            None => {
                                own.question.givens.push(value);
                                open = None;
                            }
                        }
                    }
                }
                (Role::Phrase(Meaning::Ask(_)), _) => (open, mood, has_asked) = (None, Mood::Asking, false),
                (Role::Phrase(Meaning::Cue), _) => (open, mood) = (None, Mood::Telling),
                (Role::Phrase(Meaning::Of), _) => follows_of = true,
                (Role::Mark('.' | '?' | ';' | '\n'), _) => (open, mood) = (None, Mood::Open),
                (Role::Mark(':'), _) => follows_of = mood == Mood::Asking,
                (Role::Mark(',') | Role::Phrase(Meaning::And), _) => follows_of = false,
                _ => {}
            }
        }
        let wishes: Vec<Item> = items.iter().filter(|item| Noun::of(item).is_none()).cloned().collect();
        own.question.wishes = Draft::of(source, &[], &wishes).wishes;
        own
    }

    /// The last loose points, which in "(1, 2) is the center" come before their noun.
    fn take_back(&mut self, noun: Noun) -> Vec<Value> {
        let givens = &mut self.question.givens;
        let count = givens
            .iter()
            .rev()
            .enumerate()
            .take_while(|(count, value)| matches!(value, Value::Point(_)) && noun.takes(value, *count))
            .count();
        givens.split_off(givens.len() - count)
    }

    pub fn question(mut self, ask: &'static str, typed: &str) -> Result<Question, SyntaxError> {
        if let Some(span) = self.nested {
            let word: String = typed.chars().take(span.end).skip(span.start).collect();
            return Err(SyntaxError::new(
                quoting!("Ask for “{word}” first, and then ask about the result.", word),
                span,
            ));
        }
        // "Midpoint (1, 2), (3, 4)" asks for it.
        if !self.mentions.iter().any(Mention::is_wanted)
            && let Some(first) = self.mentions.iter_mut().find(|own| !own.noun.is("given") && own.mood != Mood::Telling)
            && !first.values.is_empty()
            && self.question.givens.len() + first.values.len() > 1
            && first.noun.is("may-lead")
        {
            self.question.givens.splice(0..0, first.values.drain(..));
        }
        let part_asks = self.mentions.iter().any(|own| own.is_wanted() && !own.is_in_stem);
        let is_given = |name: &str| self.mentions.iter().any(|own| own.noun.name == name && !own.values.is_empty());
        // "The complement of an angle is 35°. Find ..." states something of a noun, and its value went to another.
        let before_the_ask = self.mentions.iter().position(|own| own.mood == Mood::Asking).unwrap_or(0);
        let is_stated = |own: &&Mention| {
            let mut between = typed.chars().take(self.mentions[before_the_ask].span.start).skip(own.span.end);
            own.is_wanted() && !own.noun.is("wanted") && !is_given(own.noun.name) && between.any(char::is_numeric)
        };
        if let Some(stated) = self.mentions[..before_the_ask].iter().find(is_stated) {
            let word = stated.noun.name;
            let message = quoting!("I can't tell what is given about “{word}”. Put its value straight after it.", word);
            return Err(SyntaxError::new(message, stated.span.clone()));
        }
        let mut details: Vec<Detail> = Vec::new();
        for own @ Mention { noun, values, .. } in &self.mentions {
            let (name, values) = match own.is_wanted() {
                true if part_asks && own.is_in_stem || own.mood != Mood::Asking && is_given(noun.name) => continue,
                true => ("wanted", vec![noun.name.into()]),
                false if values.is_empty() && (!noun.is("given") || noun.is("needs-values") || is_given(noun.name)) => {
                    continue;
                }
                false => (noun.name, values.clone()),
            };
            let is_repeated =
                !noun.is("repeats") && details.iter().any(|known| known.name == name && known.values == values);
            details.extend((!is_repeated).then(|| Detail { name, values, span: own.span.clone() }));
        }
        // Its presence keeps the question from the kinds of the other readers.
        details.push(Detail { name: "wanted", values: Vec::new(), span: self.question.span.clone() });
        Ok(Question { ask, details, ..self.question })
    }
}
