//! All that a clause says of one quantity: whose it is, what is done with it, where and when.

use longhand_syntax::Unit;

use super::thing::Thing;
use crate::text::{Run, Story, lexicon};

#[derive(Clone, Debug, Default)]
pub struct Mention {
    /// The place of its number, or of the word that stands for one.
    pub at: usize,
    pub thing: Thing,
    /// Empty for "there are" and "they", and where the things themselves are the subject.
    pub subject: Vec<String>,
    pub verb: String,
    /// The "off" of "got off".
    pub particle: String,
    /// Who is given it.
    pub receiver: Vec<String>,
    /// The clause's other telling words: where, when and what for.
    pub setting: Vec<String>,
    pub time: Time,
    /// What there is this many for each of. It is blank where the story says only "each".
    pub per: Option<Thing>,
    pub is_subject: bool,
    pub is_past: bool,
    pub is_negated: bool,
    /// Whether it is needed or planned, and not a fact.
    pub is_goal: bool,
    pub is_total: bool,
    /// Whether it is "more", "new" or "another".
    pub is_further: bool,
    pub is_left: bool,
    /// The words of its own that `relational` lists.
    pub cues: Vec<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Time {
    #[default]
    Untold,
    Start,
    End,
}

const TOTAL: &str = "total|altogether|together|combined|overall / in all";

impl Mention {
    /// `words` are those from the number up to the next one, and `shared` those after the last number of a list.
    pub fn read(story: &Story, at: usize, words: Run<'_>, shared: Run<'_>) -> Self {
        let clause = story.clause_of(at);
        let (mut thing, tail) = Thing::read(words);
        if let Some(amount) = story[at].amount.as_ref().filter(|own| own.unit.is_money()) {
            thing = Thing { is_part: thing.is_part, ..Thing::of_unit(&amount.unit) };
        }
        let tail = if tail.strip(",? and?").is_some_and(Run::is_empty) && !shared.is_empty() { shared } else { tail };
        let first_number = clause.quantities().next().unwrap_or(at).min(at);
        let mut mention = Self { at, thing, ..Self::default() };
        let before = clause.until(at);
        let lead = match before.find("<verb>") {
            Some(first) => {
                // The later numbers of a list have the verb of the first.
                let verb =
                    mention.take_verb(if first.start < first_number { before.until(first_number) } else { before });
                let subject = mention.take_subject(clause.until(first.start));
                mention.take_receiver(before.from(verb + 1), tail);
                let own = if first_number < at && first_number > verb { before.until(first_number) } else { before };
                [clause.until(subject).keywords(), own.from(first.start).keywords()].concat()
            }
            None => {
                mention.is_subject = clause.has("<verb>");
                let chain =
                    clause.from(at).find("<verb>").map_or(clause.from(clause.end), |first| clause.from(first.start));
                mention.take_verb(chain.up_to("#|@determiner|@possessive|@conjunction|in|on|at|for|with|from"));
                clause.until(first_number).keywords()
            }
        };
        if mention.thing.is_blank()
            && let Some(named) = clause.until(at).after("number of")
        {
            mention.thing = Thing::read(named).0;
        } else if mention.thing.is_blank() && clause.until(at).has("number") && story.before(at).is("@be") {
            mention.thing.counted.push("number".into());
        } else if mention.thing.is_blank()
            && story.run(at.saturating_sub(2)..at).starts("speed|rate|age|height|score|temperature of")
        {
            mention.thing = Thing::read(story.run(at - 2..at - 1)).0;
        }
        mention.setting = [lead, tail.keywords()].concat();
        mention
            .setting
            .retain(|word| *word != mention.verb && !lexicon::is(word, "leading") && !lexicon::is(word, "want"));
        mention.is_further =
            words.starts("<unit>? more|new|additional|extra") || story.before(at).is("another|additional|extra");
        mention.is_total = clause.until(at).has(TOTAL)
            && (first_number == at || story.run(at.saturating_sub(3)..at).has(TOTAL))
            || words.has(TOTAL)
            || tail.has(TOTAL);
        mention.is_total &= !clause.has("how|what");
        mention.take_time(clause);
        mention.take_per(clause.until(at), tail);
        if mention.thing.unit.is_money() {
            mention.price_the_verb(story.before(at).is("for|at"));
        }
        mention
    }

    /// The verb that matters: "buy" in "decided to buy", and "use" in "used to build". Gives its place.
    pub fn take_verb(&mut self, run: Run<'_>) -> usize {
        let story = run.story;
        let verbs: Vec<usize> = run.places().filter(|at| story[*at].is_verb).collect();
        let is_main = |at: &&usize| !story[**at].is("@do|@modal|@be|have|@want|@leading|ask|tell|say|learn");
        let is_full = |at: &&usize| !story[**at].is("@do|@modal");
        let last = verbs.iter().rfind(is_full).or(verbs.last());
        let is_relative = last.is_some_and(|at| story[*at].is("have|hold|contain|cost"));
        let Some(&at) = verbs.iter().find(is_main).filter(|_| !is_relative).or(last) else { return run.start };
        self.verb.clone_from(&story[at].lemma);
        if story[at].text == "left" {
            self.verb = "leave".into();
        }
        let particle = story.clause_of(at).from(at + 1).tokens().take(4).find(|own| own.is("off|away|out|back"));
        let goes_home = story.run(at..at + 2).starts("go home");
        self.particle = particle
            .or(Some(&story[at + 1]).filter(|own| own.is("on|in|up")))
            .map(|own| own.text.clone())
            .unwrap_or(if goes_home { "away".into() } else { String::new() });
        self.is_past = story[verbs[0]].is_past();
        self.is_negated = run.has("not|never");
        self.is_goal = verbs.iter().any(|own| story[*own].is("@want"))
            || run.has("have|ask to") && !story.clause_of(at).has("begin|start with");
        if story.run(at..at + 2).starts("start|begin with") {
            (self.verb, self.time) = ("have".into(), Time::Start);
        } else if story.run(at..at + 3).starts("end up with") {
            (self.verb, self.time) = ("have".into(), Time::End);
        }
        at
    }

    /// The subject that ends the run. Gives the place where it starts.
    pub fn take_subject(&mut self, run: Run<'_>) -> usize {
        let (start, subject) = subject_of(run);
        self.subject = subject;
        start
    }

    fn take_receiver(&mut self, object: Run<'_>, tail: Run<'_>) {
        let named = tail.after("to").map(|own| own.up_to("@preposition|@conjunction|<verb>"));
        let words = Some(object).filter(|own| own.starts("_|@object-pronoun|@possessive|the")).or(named);
        self.receiver = match words {
            Some(words) if words.starts("him|her|me|us|them") && !words.from(words.start + 1).starts("_") => {
                let others = people_before(words.story, words.start).into_iter();
                others.filter(|name| !self.subject.contains(name)).take(1).chain(["<them>".into()]).collect()
            }
            words => words.map(Run::keywords).unwrap_or_default(),
        };
    }

    pub fn take_time(&mut self, clause: Run<'_>) {
        let story = clause.story;
        self.is_left = clause
            .tokens()
            .any(|own| own.text == "left" && !own.is_verb || own.is("remain|leftover|still|leaving|survive"))
            && !clause.has("the left side");
        let starts = "initially|originally|earlier|previously|original|initial / at first / start|begin with / the start|beginning";
        let follows_change =
            || story.sentence_of(clause.start).until(clause.end).has("after|now") || clause.has("then");
        let precedes_change =
            || clause.has("before") && !clause.has("day|week|year before") || story[clause.end].is("before");
        self.time = match self.time {
            _ if clause.has(starts) => Time::Start,
            _ if self.is_left || clause.has("now|currently / in|at the end / new balance") => Time::End,
            _ if self.is_state() && (precedes_change() || clause.has("already")) => Time::Start,
            _ if self.is_state() && follows_change() => Time::End,
            time => time,
        };
    }

    pub fn take_per(&mut self, before: Run<'_>, tail: Run<'_>) {
        let story = before.story;
        if story.run(self.at.saturating_sub(3)..self.at).has("each of") {
            return;
        }
        let is_for_the_next = |each: &Run<'_>| {
            let after = story.all().from(each.end);
            after.starts("one? <verb>|with") && story[tail.end].is("#")
                || each.end == tail.end && story[tail.end].is("#")
        };
        let own = tail.find_all("per|each|every|apiece").find(|each| !is_for_the_next(each));
        let is_priced = self.thing.unit.is_money();
        let article = tail
            .find_all("a|an <unit>|piece|night")
            .filter(|own| !story.before(own.start).is("in|for|after|of"))
            .chain(tail.strip("a|an _").filter(|_| is_priced || tail.starts("a|an @container")).map(|_| tail))
            .next();
        let is_still_open =
            |each: &Run<'_>| !before.until(each.start).has("#") || story[each.end].is("_|one|with|<verb>|of");
        let shared = before
            .find_all("each|every")
            .filter(is_still_open)
            .last()
            .filter(|each| !story.run(each.end..self.at).has("of ~ #") || !story[each.end].is("of"));
        let shared = shared.or_else(|| before.find("each of"));
        if let Some(cue) = own.or(shared).or(article) {
            let words = story.clause_of(cue.start).from(cue.start + 1);
            let words = words.strip("of the|@possessive? #? / one").unwrap_or(words);
            let thing = Thing::read(words).0;
            self.per = Some(if thing.counted == ["piece"] && article.is_some() { Thing::default() } else { thing });
            self.cues.extend(
                tail.find_all("per|each|every|apiece").chain(before.find_all("each|every")).map(|own| own.start),
            );
        } else if let Some(often) =
            story.clause_of(self.at).find("daily|everyday|nightly|weekly|monthly|hourly|yearly|annually")
        {
            let names = [("weekly", "week"), ("monthly", "month"), ("hourly", "h"), ("yearly|annually", "year")];
            let unit = names.iter().find(|(word, _)| often.starts(word)).map_or("day", |own| own.1);
            self.per = Unit::named(unit).as_ref().map(Thing::of_unit);
            self.cues.push(often.start);
        } else if let Some(sized) = story.clause_of(self.at).from(self.at).strip("$ / # <unit>").filter(|own| {
            own.starts("_")
                && !own.starts("<verb>|<unit>")
                && story[own.start].is_plural()
                && !story.before(own.start).is_plural()
        }) {
            // "$8 kites" and "9-ounce glasses".
            self.per = Some(Thing::read(sized.until(sized.start + 1)).0);
        } else if story.before(self.at).is("of")
            && story[self.at.wrapping_sub(2)].is("@container")
            && story[self.at.wrapping_sub(2)].is_plural()
        {
            self.per = Some(Thing::read(story.run(self.at - 2..self.at - 1)).0);
        }
        if let Some(per) = &self.per {
            self.setting.retain(|word| !per.words.contains(word));
        }
    }

    /// Whoever buys something for $5 pays $5.
    pub fn price_the_verb(&mut self, is_a_price: bool) {
        match &*self.verb {
            "sell" => self.verb = "earn".into(),
            "buy" | "order" | "rent" => self.verb = "pay".into(),
            "be" if self
                .subject
                .iter()
                .any(|noun| ["tax", "tip", "cost", "price", "fee", "fare", "bill"].contains(&&**noun)) =>
            {
                self.verb = "cost".into();
                // A tax is paid by whoever pays for the rest.
                if self.subject.iter().any(|noun| ["tax", "tip"].contains(&&**noun)) {
                    self.setting.append(&mut self.subject);
                }
            }
            "get" | "take" | "write" if is_a_price => self.verb = "pay".into(),
            _ => {}
        }
    }

    /// Whether it says how many there are, and not how that changes.
    pub fn is_state(&self) -> bool {
        let is_paid = self.verb == "cost";
        let is_first = self.time == Time::Start && lexicon::is(&self.verb, "make");
        self.verb.is_empty()
            || lexicon::is(&self.verb, "state") && !is_paid
            || is_first
            || self.is_left && ["leave", "survive"].contains(&&*self.verb)
    }

    pub fn has_same_verb(&self, other: &Self) -> bool {
        let direction = |own: &Self| own.verb == "get" && own.particle == "off";
        self.verb.trim_end_matches('e') == other.verb.trim_end_matches('e') && direction(self) == direction(other)
    }

    pub fn has_like_verb(&self, other: &Self) -> bool {
        let usual = |own: &'_ Self| lexicon::value(&own.verb, "alike").map_or(own.verb.clone(), String::from);
        self.has_same_verb(other)
            || usual(self) == usual(other)
                && self.verb != other.verb
                && other.particle != "off"
                && self.particle != "off"
    }

    pub fn tags(&self) -> Vec<String> {
        [&self.thing.words[..], &self.subject, &self.setting, &self.receiver].concat()
    }
}

/// Where the noun phrase that ends the run starts, and who it names.
fn subject_of(run: Run<'_>) -> (usize, Vec<String>) {
    let story = run.story;
    let end = run
        .places()
        .rev()
        .find(|at| !story[*at].is("@adverb|each|all|both") || story[*at].is("there"))
        .map_or(run.start, |at| at + 1);
    let last = story.before(end);
    let is_bare = end == run.start || last.is("@conjunction|,") && !last.is("who|which|that");
    if is_bare {
        let earlier = story.clauses().rfind(|own| own.end <= run.start && own.has("<verb>"));
        return (end, earlier.map(|own| subject_of(own.up_to("<verb>")).1).unwrap_or_default());
    }
    if last.is("who") {
        return (
            end - 1,
            subject_of(story.sentence_of(end).until(end - 1 - usize::from(story[end.wrapping_sub(2)].is(",")))).1,
        );
    }
    if last.is("he|she") {
        return (end - 1, people_before(story, end - 1).into_iter().take(1).collect());
    }
    if !last.is("_") {
        return (end - usize::from(last.is_word()), Vec::from_iter(last.is("i|you").then(|| last.text.clone())));
    }
    let mut start = end - 1;
    while start > run.start
        && !story[start].is("@determiner|@possessive")
        && story[start - 1].is("_|@determiner|@possessive")
    {
        // "On Monday Tom" and "at the fair Tom" are not one name.
        let is_new_name = story[start].is("<name>")
            && !story[start - 1].is_owner
            && (!story[start - 1].is("<name>|@determiner") || story[start - 1].is("@weekday"));
        if is_new_name {
            break;
        }
        start -= 1;
    }
    let words = story.run(start..end);
    // "Ann's mother" is not Ann.
    let owner = words.places().rfind(|at| story[*at].is_owner && at + 1 < end);
    let is_a_person = last.is("@person|mother|father|husband|wife|aunt|uncle");
    let mut names = owner.filter(|_| is_a_person).map_or(words, |at| words.from(at + 1)).keywords();
    if start > run.start + 1 && story[start - 1].is("and") {
        let (first, others) = subject_of(run.until(start - 1));
        (start, names) = (first, [others, names].concat());
    }
    (start, names)
}

/// Who a pronoun at this place may be, the likeliest first: the subjects that have names, and then the others.
fn people_before(story: &Story, at: usize) -> Vec<String> {
    let (mut named, mut others) = (Vec::new(), Vec::new());
    for clause in story.clauses().rev().filter(|own| own.start < at) {
        let words = clause.until(at).up_to("<verb>");
        let is_name = |place: &usize| {
            let (token, next) = (&story[*place], &story[place + 1]);
            let stands_alone =
                *place > story.sentence_of(*place).start || next.is_verb || token.is_owner || next.is("and|@adverb");
            token.is("<name>")
                && stands_alone
                && !token.is("@weekday|@month|@empty")
                && !token.is_plural()
                && !story.before(*place).is("the|in|at|on")
        };
        // A pronoun is seldom about the subject of an aside.
        let names = words.places().filter(is_name).map(|place| story[place].lemma.clone());
        if words.starts("while|whereas") { &mut others } else { &mut named }.extend(names);
        others.extend(words.keywords().pop().filter(|_| !words.has("@pronoun|there|how") && words.end < at));
    }
    [named, others].concat()
}
