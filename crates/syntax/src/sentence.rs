//! Sentences as templates with named slots. A template is kept until the reply is written, so that another
//! language can put its own in its place.

use std::borrow::Cow;
use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use crate::{Expr, Value};

/// One word wide, because nearly every function of a plan can return one.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence(Rc<Template>);

#[derive(Debug, Default, PartialEq)]
struct Template {
    english: &'static str,
    /// In the order in which the English first names them, so that the names need not be stored.
    slots: Vec<Filling>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Filling {
    Maths(Expr),
    Value(Rc<Value>),
    Words(Sentence),
    /// Joined with commas and "and".
    List(Vec<Filling>),
    /// One straight after another.
    Run(Vec<Filling>),
    /// The same in every language: what the student typed, or a symbol.
    Verbatim(String),
    /// English, and what stands for it in the language of the reply.
    Local(Sentence, String),
}

/// A piece of a sentence once it is worded.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Words(String),
    Maths(Expr),
    /// A point, a matrix or the like. Words here are those that stand out.
    Value(Rc<Value>),
}

/// `say!("Divide by {divisor}.", divisor)` or `say!("Divide by {divisor}.", divisor = a.base())`. The slots are
/// listed in the order in which the sentence first names them, or it does not compile.
#[macro_export]
macro_rules! say {
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        const { assert!($crate::Sentence::has_slots($template, &[$(stringify!($name)),*]), "the slots differ") };
        $crate::Sentence::fill($template, &[$($crate::say!(@slot $name $($value)?)),*])
    }};
    (@slot $name:ident) => { &$name };
    (@slot $name:ident $value:expr) => { &$value };
}

/// Like `say!`, for slots that quote what was typed, or anything else that is shown as it is.
#[macro_export]
macro_rules! quoting {
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::say!($template $(, $name = $crate::Sentence::verbatim(($crate::say!(@slot $name $($value)?)).to_string()))*)
    };
}

/// Gives a language's own template for an English one.
pub type Catalogue = fn(&'static str) -> Cow<'static, str>;

thread_local!(static CATALOGUE: Cell<Catalogue> = const { Cell::new(Cow::Borrowed) });

/// Runs a task with its sentences worded from this catalogue.
pub fn in_language<T>(catalogue: Catalogue, task: impl FnOnce() -> T) -> T {
    let outer = CATALOGUE.replace(catalogue);
    let outcome = task();
    CATALOGUE.set(outer);
    outcome
}

/// What a language does beyond its catalogue.
pub struct Voice {
    /// Makes the words of a sentence agree with what fills its slots.
    pub agree: fn(&mut Vec<Part>),
    /// Maths as the region writes it.
    pub text: fn(&Part) -> String,
    pub latex: fn(&str) -> String,
}

thread_local!(static VOICE: Cell<Option<&'static Voice>> = const { Cell::new(None) });

pub fn in_voice<T>(voice: Option<&'static Voice>, task: impl FnOnce() -> T) -> T {
    let outer = VOICE.replace(voice);
    let outcome = task();
    VOICE.set(outer);
    outcome
}

/// With the decimal mark, the names of functions and the words of the reply's language.
pub fn local_latex(latex: String) -> String {
    VOICE.get().map(|voice| (voice.latex)(&latex)).unwrap_or(latex)
}

impl Part {
    /// As a sentence shows it in plain text, which is the notation only in English.
    pub fn text(&self) -> String {
        match (VOICE.get(), self) {
            (Some(voice), _) => (voice.text)(self),
            (_, Self::Words(words)) => words.clone(),
            (_, Self::Maths(maths)) => maths.to_string(),
            (_, Self::Value(value)) => value.to_string(),
        }
    }
}

impl Sentence {
    #[doc(hidden)]
    pub fn fill(english: &'static str, slots: &[&dyn Slot]) -> Self {
        Self(Rc::new(Template { english, slots: slots.iter().map(|slot| slot.filling()).collect() }))
    }

    #[doc(hidden)]
    pub const fn has_slots(template: &str, names: &[&str]) -> bool {
        let (mut rest, mut met) = (template.as_bytes(), 0);
        while let [first, after @ ..] = rest {
            if *first == b'{' {
                let mut index = 0;
                while index < names.len() && !starts_with_name(after, names[index].as_bytes()) {
                    index += 1;
                }
                if index == names.len() || index > met {
                    return false;
                }
                met += (index == met) as usize;
            }
            rest = after;
        }
        met == names.len()
    }

    /// Maths or a list, with no words round it.
    pub fn of(slot: &dyn Slot) -> Self {
        Self::holding(slot.filling())
    }

    /// Text that is the same in every language: what the student typed, or a symbol.
    pub fn verbatim(text: impl Into<String>) -> Self {
        Self::holding(Filling::Verbatim(text.into()))
    }

    /// The same, for words that are to stand out.
    pub fn marked(text: impl Into<String>) -> Self {
        Self::holding(Filling::Value(Value::Words(Self::verbatim(text)).into()))
    }

    /// A sentence whose maths is fixed, and stands between backticks. It has no slots.
    pub fn with_maths(english: &'static str) -> Self {
        let worded = CATALOGUE.get()(english);
        let piece = |(index, text): (usize, &str)| match (index % 2 == 1).then(|| crate::parse(text).ok()).flatten() {
            Some(maths) => Filling::Maths(maths),
            None => Filling::Verbatim(text.into()),
        };
        Self::holding(Filling::Run(worded.split('`').enumerate().map(piece).collect()))
    }

    /// The items, with only this sign between them.
    pub fn joined<T: Slot>(items: &[T], between: &str) -> Self {
        let with_sign = |item: &T| [Filling::Verbatim(between.into()), item.filling()];
        Self::holding(Filling::Run(items.iter().flat_map(with_sign).skip(1).collect()))
    }

    /// This sentence and then another, if that says anything.
    #[must_use]
    pub fn then(self, next: impl Into<Self>) -> Self {
        let next = next.into();
        match (self.is_empty(), next.is_empty()) {
            (true, _) => next,
            (_, true) => self,
            _ => Self::joined(&[self, next], " "),
        }
    }

    /// For words that no catalogue can give piece by piece, such as the name of a number.
    #[must_use]
    pub fn or_locally(self, text: String) -> Self {
        Self::holding(Filling::Local(self, text))
    }

    fn holding(filling: Filling) -> Self {
        Self(Rc::new(Template { english: "", slots: vec![filling] }))
    }

    /// With `new` in the first slot that quotes `old`.
    #[must_use]
    pub fn requoted(&self, old: &str, new: &str) -> Self {
        let (mut slots, old) = (self.0.slots.clone(), Self::verbatim(old).filling());
        if let Some(slot) = slots.iter_mut().find(|slot| **slot == old) {
            *slot = Filling::Verbatim(new.into());
        }
        Self(Rc::new(Template { english: self.0.english, slots }))
    }

    /// With each quotation, at any depth, as `change` gives it.
    #[must_use]
    pub fn with_quotations(&self, change: &dyn Fn(&str) -> Option<String>) -> Self {
        fn changed(slot: &Filling, change: &dyn Fn(&str) -> Option<String>) -> Filling {
            match slot {
                Filling::Verbatim(words) => Filling::Verbatim(change(words).unwrap_or_else(|| words.clone())),
                Filling::Words(inner) => Filling::Words(inner.with_quotations(change)),
                Filling::Run(items) => Filling::Run(items.iter().map(|item| changed(item, change)).collect()),
                _ => slot.clone(),
            }
        }
        let slots = self.0.slots.iter().map(|slot| changed(slot, change)).collect();
        Self(Rc::new(Template { english: self.0.english, slots }))
    }

    pub fn is_empty(&self) -> bool {
        self.0.english.is_empty() && self.0.slots.is_empty()
    }

    /// Worded in the language of the reply.
    pub fn parts(&self) -> Vec<Part> {
        let mut parts = Vec::new();
        self.write_to(&mut parts);
        VOICE.get().inspect(|voice| (voice.agree)(&mut parts));
        parts
    }

    /// For `answer.text`, which is the same in every language.
    pub fn in_english(&self) -> String {
        in_voice(None, || in_language(Cow::Borrowed, || self.to_string()))
    }

    fn write_to(&self, parts: &mut Vec<Part>) {
        let Template { english, slots } = &*self.0;
        if english.is_empty() {
            return slots.iter().for_each(|slot| slot.write_to(parts));
        }
        let mut names: Vec<&str> = Vec::new();
        for (name, _) in english.split('{').skip(1).filter_map(|piece| piece.split_once('}')) {
            names.extend((!names.contains(&name)).then_some(name));
        }
        let template = CATALOGUE.get()(english);
        for (index, piece) in template.split('{').enumerate() {
            let slot = piece
                .split_once('}')
                .filter(|_| index > 0)
                .and_then(|(name, after)| Some((slots.get(names.iter().position(|known| *known == name)?)?, after)));
            match slot {
                Some((slot, _)) => slot.write_to(parts),
                None if index > 0 => push_words(parts, "{"),
                None => {}
            }
            push_words(parts, slot.map_or(piece, |(_, after)| after));
        }
    }

    pub fn to_latex(&self) -> String {
        let escaped = |letter: char| match letter {
            '^' => "\\textasciicircum{}".into(),
            '%' | '_' | '&' | '#' | '$' | '{' | '}' => format!("\\{letter}"),
            '±' | '×' | '÷' => format!("${letter}$"),
            'θ' => "}\\theta\\text{".into(),
            'π' => "}\\pi\\text{".into(),
            _ => letter.to_string(),
        };
        let part = |part: &Part| match part {
            Part::Words(words) => format!("\\text{{{}}}", words.chars().map(escaped).collect::<String>()),
            Part::Maths(maths) => format!("{{{}}}", maths.to_latex()),
            Part::Value(value) => format!("{{{}}}", value.to_latex()),
        };
        self.parts().iter().map(part).collect()
    }
}

const fn starts_with_name(text: &[u8], name: &[u8]) -> bool {
    match (text, name) {
        ([b'}', ..], []) => true,
        ([found, text @ ..], [wanted, name @ ..]) => *found == *wanted && starts_with_name(text, name),
        _ => false,
    }
}

fn push_words(parts: &mut Vec<Part>, text: &str) {
    match parts.last_mut() {
        Some(Part::Words(words)) => words.push_str(text),
        _ if text.is_empty() => {}
        _ => parts.push(Part::Words(text.into())),
    }
}

impl Filling {
    fn write_to(&self, parts: &mut Vec<Part>) {
        match self {
            Self::Maths(maths) => parts.push(Part::Maths(maths.clone())),
            Self::Value(value) => parts.push(Part::Value(value.clone())),
            Self::Local(_, text) if VOICE.get().is_some() => push_words(parts, text),
            Self::Words(sentence) | Self::Local(sentence, _) => sentence.write_to(parts),
            Self::Verbatim(text) => push_words(parts, text),
            Self::List(items) if let [others @ .., _, last] = &items[..] => {
                let others = Sentence::joined(&items[..=others.len()], ", ");
                say!("{others} and {last}", others, last).write_to(parts);
            }
            Self::List(items) | Self::Run(items) => items.iter().for_each(|item| item.write_to(parts)),
        }
    }
}

/// What can fill a slot. A `String` cannot, since its words could not be translated.
pub trait Slot {
    fn filling(&self) -> Filling;
}

impl From<&'static str> for Sentence {
    fn from(english: &'static str) -> Self {
        Self::fill(english, &[])
    }
}

impl From<Expr> for Sentence {
    fn from(maths: Expr) -> Self {
        Self::of(&maths)
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.parts().iter().try_for_each(|part| out.write_str(&part.text()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::variable;

    #[test]
    fn another_language_may_put_the_slots_in_another_order() {
        let sentence = say!("Take {part} from {whole}.", part = ["x", "y", "z"].map(variable).to_vec(), whole = 9u32);
        let spanish: Catalogue = |english| match english {
            "{others} and {last}" => "{others} y {last}".into(),
            _ => "A {whole} réstale {part}.".into(),
        };
        assert_eq!(sentence.to_string(), "Take x, y and z from 9.");
        assert_eq!(in_language(spanish, || sentence.to_string()), "A 9 réstale x, y y z.");
    }

    #[test]
    fn typed_text_is_never_taken_for_a_template() {
        assert_eq!(say!("“{word}”?", word = Sentence::verbatim("{word}")).to_string(), "“{word}”?");
    }

    #[test]
    fn slots_must_be_those_of_the_template_in_its_order() {
        assert!(Sentence::has_slots("{a}, {ab} and {a}", &["a", "ab"]));
        for names in [&["ab", "a"][..], &["a"], &["a", "ab", "c"]] {
            assert!(!Sentence::has_slots("{a}, {ab} and {a}", names));
        }
    }
}
