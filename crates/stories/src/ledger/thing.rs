//! What a number counts or measures.

use longhand_syntax::Unit;

use crate::text::{Run, lexicon};

#[derive(Clone, Debug, Default)]
pub struct Thing {
    pub unit: Unit,
    /// The noun that is counted: the "box" of "boxes of red pens". A question may list several.
    pub counted: Vec<String>,
    /// What it holds or is made of: "pen".
    pub contents: Vec<String>,
    /// All of its telling words.
    pub words: Vec<String>,
    /// As it was typed.
    pub name: String,
    /// Whether it is taken out of something that is known already: "5 of them".
    pub is_part: bool,
}

impl Thing {
    /// The thing that starts the run, and the rest of the run.
    pub fn read(run: Run<'_>) -> (Self, Run<'_>) {
        let (mut thing, mut rest) = (Self::default(), run);
        while let Some(after) =
            rest.strip("more|fewer|less|total|other|extra|additional|different|as|many|much / full sized")
        {
            rest = after;
        }
        let start = rest.start;
        rest = thing.take_nouns(rest, false);
        while let Some(after) = rest.strip("of") {
            let is_first = thing.is_blank();
            if let Some(after) = after
                .strip("them|it|which|whom")
                .or(after.strip("these|those").filter(|own| !own.starts("_") || own.starts("<verb>")))
            {
                (thing.is_part, rest) = (true, after);
                break;
            }
            let known = after.strip("@possessive|the|these|those|that remaining?");
            thing.is_part |= known.is_some() && (is_first || !thing.unit.is_none());
            let after = known.unwrap_or(after);
            if after.starts("_ ones") {
                rest = after.from(after.start + 2);
                break;
            }
            if !after.starts("_") {
                break;
            }
            rest = thing.take_nouns(after, !is_first);
        }
        let named = run.story.run(start..rest.start);
        thing.name = if thing.is_blank() {
            String::new()
        } else {
            named.strip("of @possessive|the|these|those?").unwrap_or(named).typed().into()
        };
        (thing, rest)
    }

    fn take_nouns<'a>(&mut self, run: Run<'a>, are_contents: bool) -> Run<'a> {
        let (story, mut at, mut last) = (run.story, run.start, None);
        while run.contains(at) && story[at].is("_|can") && !story[at].is_verb {
            let token = &story[at];
            let is_name = |at: usize| story[at].is_capital && !story[at].is_owner && !story[at].is_plural();
            let is_next_subject = last.is_some() && is_name(at) && story[at + 1].is_verb;
            if is_next_subject
                || token.is("long|tall|wide|high|deep|old|@greater|@lesser|last|next")
                    && !token.is_plural()
                    && !story[at + 1].is("_")
                || (token.is("last|next") || ["doubles", "triples", "halves"].contains(&&*token.text)) && last.is_some()
            {
                break;
            }
            at += 1;
            if let Some(unit) = token
                .unit
                .as_ref()
                .filter(|_| !are_contents && self.unit.is_none() && (token.is_plural() || last.is_none()))
            {
                (self.unit, last) = (unit.clone(), None);
                break;
            }
            if token.text == "ones" {
                last = None;
            } else if !token.is("@empty") && !token.is_owner || token.is("piece") {
                self.words.push(token.lemma.clone());
                last = Some(token.lemma.clone());
            }
            if token.is_plural() && !(story[at].is("_") && story[at].is_plural() && !story[at].is_verb) {
                break;
            }
            // "A 200-page book" counts pages, and "5 big, red apples" goes on past its comma.
            let is_attached =
                at == run.start + 1 && story.before(run.start).is("#") && story[run.start.wrapping_sub(2)].is("a|an");
            if is_attached && story[at].is("_") {
                break;
            }
            at += usize::from(run.from(at).starts(", _ _") && story[at + 2].is_plural() && !story[at + 1].is_plural());
        }
        if are_contents { &mut self.contents } else { &mut self.counted }.extend(last);
        run.from(at)
    }

    /// With the others of a list such as "apples and pears".
    pub fn read_list(run: Run<'_>) -> (Self, Run<'_>) {
        let (mut thing, mut rest) = Self::read(run);
        while let Some((other, after)) = rest.strip(",? and|or|,").map(Self::read).filter(|(own, _)| !own.is_blank()) {
            thing.name = run.until(after.start).typed().into();
            thing.counted.extend(other.counted);
            thing.words.extend(other.words);
            rest = after;
        }
        (thing, rest)
    }

    pub fn of_unit(unit: &Unit) -> Self {
        Self { unit: unit.clone(), name: unit.to_string(), ..Self::default() }
    }

    /// Makes a plain noun of its unit, if that is this one.
    pub fn count_instead(&mut self, unit: &Unit, noun: &str) {
        if self.unit == *unit {
            (self.unit, self.counted) = (Unit::default(), vec![noun.into()]);
        }
    }

    pub fn is_blank(&self) -> bool {
        self.unit.is_none() && self.counted.is_empty()
    }

    /// Takes what it leaves unsaid from an earlier thing: the second number of "5 red pens and 3 blue".
    pub fn inherit(&mut self, other: &Self) {
        let words =
            if self.words.is_empty() { other.words.clone() } else { [&self.words[..], &other.counted].concat() };
        let name = if self.name.is_empty() { other.name.clone() } else { self.name.clone() };
        *self = Self { words, name, is_part: self.is_part, ..other.clone() };
    }

    /// Whether the two are counted in the same way, so that they could be added.
    pub fn is_like(&self, other: &Self) -> bool {
        if !self.unit.is_none() || !other.unit.is_none() {
            return !self.unit.is_none() && self.unit.is_like(&other.unit);
        }
        let is_in_pieces =
            |own: &Self, other: &Self| own.counted == ["piece"] && any_pair(&own.contents, &other.counted);
        any_pair(&self.counted, &other.counted) || is_in_pieces(self, other) || is_in_pieces(other, self)
    }

    /// Whether one may be a short name for the other, as "sodas" is for "bottles of soda".
    pub fn may_stand_for(&self, other: &Self) -> bool {
        let names = |own: &Self, other: &Self| own.unit.is_none() && any_pair(&own.counted, &other.words);
        names(self, other) || names(other, self)
    }
}

pub fn is_a_class(noun: &str) -> bool {
    const CLASSES: &str = "person student child adult animal pet bird insect flower tree fruit vegetable coin vehicle instrument ball drink";
    CLASSES.split(' ').any(|class| class == noun)
}

/// Whether the first noun takes in the second, as "fruit" does "apple".
pub fn takes_in(general: &str, particular: &str) -> bool {
    general == particular || lexicon::is(general, "anything") || is_a_class(general) && lexicon::is(particular, general)
}

fn any_pair(first: &[String], second: &[String]) -> bool {
    let is_like = |one: &str, other: &str| {
        takes_in(one, other) || one == "seat" && takes_in("person", other) && other != "person"
    };
    first.iter().any(|one| second.iter().any(|other| is_like(one, other) || is_like(other, one)))
}
