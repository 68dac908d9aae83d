//! The question, as a mention of a quantity that has no number.

use longhand_syntax::Unit;

use super::mention::Mention;
use super::thing::Thing;
use crate::text::Run;

pub struct Query<'a> {
    pub mention: Mention,
    pub form: Form<'a>,
}

pub enum Form<'a> {
    Amount,
    /// How much more it is than what these words name, or how much less.
    Compared {
        other: Run<'a>,
        is_more: bool,
    },
    /// The gap between the two that these name, or between the only two that there are.
    Gap(Option<[Run<'a>; 2]>),
    /// How much more is needed.
    Shortfall,
}

impl<'a> Query<'a> {
    pub fn read(question: Run<'a>) -> Option<Self> {
        let story = question.story;
        (question.find_all("how|what").count() < 2 && !question.has("each ~ and each / respectively")).then_some(())?;
        let clause = story.clause_of(question.start).from(question.start).up_to("?|.");
        let mut mention = Mention { at: question.start, ..Mention::default() };
        if let Some(both) = clause.after("difference ~ between|of") {
            let and = both.find_all("and").last();
            mention.thing =
                clause.after("number|amount of / difference in").map(|own| Thing::read(own).0).unwrap_or_default();
            mention.cues.extend(clause.find_all("difference|per").map(|own| own.start));
            return Some(Self { mention, form: Form::Gap(and.map(|and| [both.until(and.start), both.from(and.end)])) });
        }
        let than = clause.find("than / compared to|with");
        let comparative = clause
            .strip("how many|much? <unit>|money?")
            .filter(|own| own.starts("@greater|@lesser|additional") || own.starts("extra") && clause.has("need"));
        let words = comparative.map(|own| own.from(own.start + 1));
        let rest = mention.take_thing(clause, words)?;
        let rest = match than {
            // In "how many more boys than girls are there", the comparison comes before the verb.
            Some(than) if than.start <= rest.start => {
                clause.from(than.end).find("<verb>").map_or(clause.from(clause.end), |verb| clause.from(verb.start))
            }
            Some(than) => rest.until(than.start),
            None => rest,
        };
        mention.take_predicate(rest);
        if mention.thing.unit.is_money() && mention.is_state() && clause.has("cost|price|bill") {
            mention.verb = "pay".into();
        }
        mention.take_time(clause);
        mention.is_total = clause.has("total|altogether|together|combined|overall|both|totaled / in all");
        mention.take_per(clause.until(clause.start), clause.from(clause.start + 1));
        if let Some(one) = clause
            .after("cost|price|weight|length|mass of a|an|#")
            .filter(|own| own.starts("_") && !story[own.start].is_plural())
        {
            mention.per = mention.per.take().or(Some(Thing::read(one).0)
                .filter(|own| story.all().until(clause.start).numbers().any(|at| story.thing(at).is_like(own))));
        }
        let is_needed = mention.is_goal
            || clause.has("still|left|until|remain|can")
            || story.run(question.start..question.end).has("until");
        let form = match (comparative, than) {
            (None, Some(than)) => {
                mention.cues.push(than.start);
                Form::Compared { other: clause.from(than.end), is_more: true }
            }
            (Some(word), Some(than)) => {
                mention.cues.push(than.start);
                let other = clause.from(than.end);
                Form::Compared {
                    other: if rest.start > than.start { other.until(rest.start) } else { other },
                    is_more: !word.starts("@lesser"),
                }
            }
            (Some(_), None) if is_needed => Form::Shortfall,
            (Some(word), None) if !word.starts("additional|extra") => Form::Gap(None),
            _ if mention.is_goal && mention.is_left || clause.has("left to <verb>") => Form::Shortfall,
            _ => Form::Amount,
        };
        Some(Self { mention, form })
    }
}

impl Mention {
    /// Reads what is asked for, and gives the words after it.
    fn take_thing<'a>(&mut self, clause: Run<'a>, after_comparative: Option<Run<'a>>) -> Option<Run<'a>> {
        let named = clause.strip("what @be|@modal the|@possessive|<name> / find|determine|calculate the");
        let named = named.map(|own| own.strip("total|combined|overall|new|final").unwrap_or(own));
        let words =
            after_comparative.or(clause.strip("how many|much")).or(named.and_then(|own| own.strip("number|amount of")));
        let (thing, rest) = match words {
            Some(words) => Thing::read_list(words),
            None if named
                .is_some_and(|own| !own.starts("@money|weight|length|height|distance|temperature|time|total|mass")) =>
            {
                return None;
            }
            None => (Thing::default(), named.or(clause.strip("how long|far|tall|high|deep|old|heavy|big / what"))?),
        };
        let is_money = thing.counted.iter().any(|noun| crate::text::lexicon::is(noun, "money"))
            || named.is_some_and(|own| own.starts("@money"));
        self.thing = if thing.counted == ["time"] && !clause.starts("how many") { Thing::default() } else { thing };
        let story = clause.story;
        let units = || story.all().numbers().map(|at| story.amount(at).unit.clone()).filter(|unit| !unit.is_none());
        let of_sort = |symbol: &str| units().find(|unit| Unit::named(symbol).is_some_and(|own| own.is_like(unit)));
        let unit = match () {
            () if is_money => units().filter(Unit::is_money).max_by_key(Unit::size).or(Unit::named("$")),
            () if !self.thing.is_blank() => None,
            () if clause.has(
                "how far|tall|high|deep|farther|further|taller / length|height|distance / much farther|further|taller",
            ) =>
            {
                of_sort("m")
            }
            () if clause.has("weigh|weight|heavy|heavier|mass") => of_sort("kg"),
            () if clause.has("how old") => of_sort("year"),
            () if clause.has("how long / much longer|time") => {
                let per_time =
                    || story.all().find("per|a|an|each|every <time>").and_then(|own| story[own.end - 1].unit.clone());
                let times = units().filter(Unit::is_time).min_by_key(Unit::size).or_else(per_time);
                if clause.has("take|last|time") { times } else { of_sort("m").or(times) }
            }
            () if clause.starts("how much") => units().filter(Unit::is_money).max_by_key(Unit::size),
            () => None,
        };
        // "In minutes" at the end has the last word.
        let wished = clause
            .story
            .sentence_of(clause.start)
            .from(clause.start)
            .find("in <unit> ?|,|.")
            .and_then(|own| story[own.start + 1].unit.clone());
        if let Some(unit) = wished.or(unit) {
            self.thing = Thing::of_unit(&unit);
        }
        Some(rest)
    }

    /// Reads the rest of a question: "does Ann have now", "are left in the box".
    pub fn take_predicate(&mut self, rest: Run<'_>) {
        let story = rest.story;
        let Some(first) = rest.find("<verb>").map(|own| own.start) else {
            self.setting = rest.keywords();
            return;
        };
        let after = rest.from(first + 1);
        let has_subject = story[first].is("@do|@modal|have|@be")
            && after.starts("_|@pronoun|@determiner|@possessive")
            && !story[first + 1].is_verb;
        let main = after
            .up_to("@preposition")
            .find("<verb>")
            .or(after.find("<verb>").filter(|_| !story[first].is("@be") || after.has("able")))
            .map(|own| own.start);
        let chain_end = |from: usize| {
            rest.from(from).places().find(|at| !story[*at].is("<verb>|to|not|able|@adverb")).unwrap_or(rest.end)
        };
        let end = match main {
            Some(main) if has_subject => {
                self.take_subject(after.until(main).up_to("@preposition|able"));
                chain_end(main)
            }
            None if has_subject => {
                self.take_subject(after.up_to("@preposition|@adverb"));
                first + 1
            }
            _ => {
                self.is_subject = true;
                chain_end(first)
            }
        };
        self.take_verb(rest.until(end));
        self.setting = [rest.until(first).keywords(), rest.from(first).keywords()].concat();
        self.setting.retain(|word| {
            *word != self.verb && !self.subject.contains(word) && !crate::text::lexicon::is(word, "want")
        });
        if self.thing.unit.is_money() {
            self.price_the_verb(false);
        }
    }
}
