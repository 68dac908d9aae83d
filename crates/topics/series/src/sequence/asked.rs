//! What a question asks of a sequence, from its nouns and symbols, and back in words.

use longhand_objects::prelude::*;

use super::given::Given;
use super::{Sequence, TYPES, pattern};
use crate::index::*;

/// The reader gives "the common ratio and a_8" as a ratio with a value. Both are wanted.
fn part_nouns_from_symbols(brief: &mut Brief) {
    let is_asked = |detail: &mut Detail| matches!(&detail.values[..], [Value::Maths(own)] if subscript(own).is_some());
    for detail in brief.details.extract_if(.., is_asked).collect::<Vec<_>>() {
        brief.want(detail.name);
        brief.loose.extend(detail.values);
    }
}

/// Which type is asked about. Where there are only facts to go on, "it is arithmetic" is one of them.
fn read_test(brief: &mut Brief, given: &mut Given) -> Option<&'static str> {
    let mut test = TYPES.into_iter().find(|own| brief.wants(own));
    if given.listed.is_empty() && given.formula.is_none() && given.recursion.is_none() {
        let stated = test.take().and_then(|own| own.strip_prefix("whether it is "));
        let implied = [("common difference", "arithmetic"), ("common ratio", "geometric")]
            .into_iter()
            .find(|own| brief.wants(own.0));
        given.family = given.family.or(stated).or(implied.map(|own| own.1));
    }
    brief.wanted.retain(|own| !TYPES.contains(&&**own) || Some(&**own) == test);
    test
}

fn is_a_sum(symbol: &Expr) -> bool {
    subscript(symbol).is_some_and(|own| own.0 == "S")
}

impl Sequence {
    pub(super) fn from_brief(brief: &mut Brief) -> Option<Self> {
        let (is_series, wants_formula) = (brief.flag("series"), brief.wants("equation"));
        pass_over(brief, &["sequence", "equation"]);
        brief.loosen_unknown();
        part_nouns_from_symbols(brief);
        // The terms and the partial sums of a series are those of its sequence.
        let is_whole_series = |[_, _, from, to]: &&[Expr; 4]| *from == 1.into() && *to == infinity();
        let series = brief.first(|own| own.as_maths()?.as_sigma().filter(is_whole_series).cloned());
        brief.loose.extend(series.iter().map(|[term, n, ..]| equation(symbol("a", n), term).into()));
        let mut given = Given::read(brief)?;
        let test = read_test(brief, &mut given);
        let mut count = |name: &str| brief.number(name).map(|own| whole(&own).unwrap_or(0));
        let (opening, next) = (count("opening terms"), count("next terms"));
        let mut own = Self {
            symbols: brief.each(|value| value.as_maths().filter(|own| subscript(own).is_some()).cloned()),
            next: next.or(brief.flag("next terms").then_some(1)),
            asks_whether: brief.has("membership of"),
            sought: brief.number("position of").or_else(|| brief.number("membership of")),
            given,
            opening,
            test,
        };
        own.settle_terms(brief, wants_formula)?;
        own.settle_sum(brief, is_series)?;
        own.pass_over_descriptions(brief);
        let has_list = !own.given.listed.is_empty();
        let fits = [own.opening, own.next].iter().flatten().all(|count| *count > 0)
            && (own.next.is_none() || has_list && own.given.last.is_none())
            && (has_list || !brief.wants("sigma notation"))
            && (series.is_none() || brief.wants_only(&["terms"]));
        fits.then_some(own)
    }

    /// Keeps the symbols that are asked for. `wants_formula` says whether the question asks for "a formula".
    fn settle_terms(&mut self, brief: &mut Brief, wants_formula: bool) -> Option<()> {
        let Self { given, symbols, .. } = self;
        let is_count_meant = given.last.is_none() && !brief.wants("explicit formula") && !wants_formula;
        for own in symbols.iter_mut() {
            let (name, letter, shift) = subscript(own)?;
            let is_ours = name == "S" || name == given.name || !given.listed.is_empty();
            (is_ours && (letter.is_none() || shift == 0)).then_some(())?;
            if let Some(count) = given.count.filter(|_| letter.is_some() && is_count_meant) {
                *own = symbol(name, count);
            }
        }
        let is_general = |own: &Expr| !is_a_sum(own) && subscript(own).is_some_and(|own| own.1.is_some());
        let is_about_sums = symbols.iter().any(is_a_sum) || brief.wants("sum") || brief.wants("sum to infinity");
        if (wants_formula && !is_about_sums || symbols.iter().any(is_general)) && !brief.wants("recursive formula") {
            brief.want("explicit formula");
        }
        // "Here are the first five terms" and "given the first term" ask for nothing.
        let asks_for_other = self.next.is_some() || self.sought.is_some() || !brief.wanted.is_empty();
        let is_listed = |count: &mut i64| *count == given.listed.len() as i64;
        self.opening.take_if(|count| is_listed(count) && (asks_for_other || !symbols.is_empty()));
        let asks_more = asks_for_other || self.opening.is_some() || symbols.len() > 1;
        let is_given = |own: &Expr| asks_more && given.terms.iter().any(|(place, _)| given.symbol(place) == *own);
        symbols.retain(|own| !is_general(own) && !is_given(own));
        symbols.dedup();
        if self.opening.is_some() || self.next.is_some() || self.sought.is_some() || !symbols.is_empty() {
            brief.wanted.insert(usize::from(self.test.is_some()), "terms".into());
        }
        Some(())
    }

    /// Decides which sum "the sum" is.
    fn settle_sum(&self, brief: &mut Brief, is_series: bool) -> Option<()> {
        let given = &self.given;
        if self.symbols.iter().any(is_a_sum) || brief.wants("sum to infinity") || brief.wants("sigma notation") {
            pass_over(brief, &["sum", "partial sums"]);
        } else if brief.wants("sum") || brief.wanted.is_empty() && given.is_added {
            // Beside some terms, it may be their sum that is wanted.
            (!brief.wants("terms")).then(|| pass_over(brief, &["sum"]))?;
            let is_finite =
                given.last.is_some() || given.count.is_some() || !given.listed.is_empty() && !given.is_endless;
            brief.want(if is_finite { "sum" } else { "sum to infinity" });
        }
        // The tests of convergence take every series but a geometric one.
        if brief.wants("sum to infinity") && (is_series || given.is_added) {
            let is_geometric = given.formula.is_none() && pattern::is_geometric(&given.listed);
            is_geometric.then(|| pass_over(brief, &["convergence"]))?;
        }
        Some(())
    }

    /// Drops the nouns that only name what is given. A bare list is asked for its formula.
    fn pass_over_descriptions(&self, brief: &mut Brief) {
        let given = &self.given;
        let described = [
            ("recursive formula", given.recursion.is_some()),
            ("explicit formula", given.formula.is_some()),
            ("last term", given.last.is_some() && given.listed.is_empty()),
        ];
        described.iter().filter(|own| own.1).for_each(|own| pass_over(brief, &[own.0]));
        if brief.wanted.is_empty() && given.is_endless && given.count.is_none() {
            brief.want("explicit formula");
        }
    }

    pub(super) fn in_words(&self, wanted: &[&'static str]) -> Sentence {
        let given = &self.given;
        let mut asked: Vec<Sentence> = Vec::new();
        for noun in wanted.iter().copied() {
            match noun {
                "terms" => {
                    asked.extend(self.opening.map(|count| say!("the first {count} terms", count = count as usize)));
                    asked.extend(self.next.map(|count| {
                        if count == 1 {
                            say!("the next term")
                        } else {
                            say!("the next {count} terms", count = count as usize)
                        }
                    }));
                    asked.extend(self.symbols.iter().map(|own| Sentence::of(own)));
                    asked.extend(self.sought.iter().map(|value| {
                        if self.asks_whether {
                            say!("whether {value} is a term of it", value)
                        } else {
                            say!("the position of {value}", value)
                        }
                    }));
                }
                "explicit formula" if given.n != variable("n") && !given.listed.is_empty() => {
                    asked.push(say!("the {n}'th term", n = given.n))
                }
                _ if noun.starts_with("whether") => asked.push(noun.into()),
                _ => asked.push(say!("the {noun}", noun)),
            }
        }
        let said = Sentence::joined(&given.said, "; ");
        match given.family {
            Some(family) => say!("Find {asked}, given the {family} sequence: {said}", asked, family, said),
            None => say!("Find {asked}, given the sequence: {said}", asked, said),
        }
    }
}
