//! Whether a reading is sure. A set-up can use every number and still have passed over the word that changes the sum, so
//! it is answered only if the words are accounted for too. The classes of words are in `english/evidence.txt`.

use crate::draft::Draft;
use crate::text::{Run, lexicon};

impl<'a> Draft<'a> {
    /// Notes that the reading may not do justice to these words. The first doubt is the one that the student is told.
    pub fn doubt(&mut self, words: Run<'_>) {
        self.set_up.doubt.get_or_insert_with(|| words.typed().into());
    }

    pub fn doubt_any(&mut self, found: Option<Run<'_>>) {
        if let Some(words) = found {
            self.doubt(words);
        }
    }

    pub fn doubt_unless(&mut self, is_plain: bool, words: Run<'_>) {
        self.doubt_any((!is_plain).then_some(words));
    }

    /// Counts these words as accounted for, wherever they stand.
    pub fn understand(&mut self, pattern: &str) {
        self.pass_over(self.story.all().find_all(pattern).flat_map(Run::places).filter(|at| !self.story[*at].is("#")));
    }

    /// The tests that every family shares. `vocabulary` is the class of the words that its set-up accounts for.
    pub fn weigh(&mut self, vocabulary: &str) {
        self.doubt_any(self.unread_cue(vocabulary));
        self.doubt_any(self.unread_formula());
        self.doubt_any(self.unread_count());
        self.doubt_any(self.unread_clock());
        self.doubt_any(self.exception_to_a_rate());
        self.doubt_any(self.new_word_in_question(vocabulary));
        self.doubt_any(self.unread_question());
    }

    /// The sentences that tell or ask, without a book's instructions or a remark that comes before any number.
    pub fn told(&self) -> impl Iterator<Item = Run<'a>> + use<'a> {
        let (story, question) = (self.story, self.question);
        let first = story.all().quantities().next().unwrap_or(0);
        story.sentences().filter(move |own| {
            let is_aside = own.end <= first || own.starts("(? round|hint|show|explain|translate|give|express");
            own.contains(question.start) || own.quantities().next().is_some() || !is_aside
        })
    }

    fn is_listed(&self, at: usize, class: &str) -> bool {
        lexicon::is(&self.story[at].text, class) || lexicon::is(&self.story[at].lemma, class)
    }

    fn unread_cue(&self, vocabulary: &str) -> Option<Run<'a>> {
        let is_unread = |at: &usize| {
            self.is_listed(*at, "cue")
                && !self.story.is_in_a_name(*at)
                && !(self.story[*at].text == "left"
                    && (self.story[*at].is_verb || self.story[at + 1].is("<name>|the|home|@possessive")))
                && !self.is_used(*at)
                && !self.is_listed(*at, vocabulary)
        };
        self.told().flat_map(Run::places).find(is_unread).map(|at| self.story.word(at))
    }

    /// A story that gives a formula wants it used.
    fn unread_formula(&self) -> Option<Run<'a>> {
        let all = self.story.all();
        let is_unread =
            |at: &usize| self.story[*at].is_maths && self.story[*at].text.contains('=') && !self.is_used(*at);
        all.places().find(is_unread).map(|at| self.story.word(at)).or_else(|| all.find("formula _ ="))
    }

    /// "Two trains" only says how many the set-up is about, but "two shirts at $20" and "twice" are factors.
    fn unread_count(&self) -> Option<Run<'a>> {
        let story = self.story;
        let is_unread = |at: &usize| {
            let is_one = *story.value(*at) == 1.into();
            let counts_the_parties = *story.value(*at) == (self.parties as i64).into()
                && !story[at + 1].is("times|<unit>")
                && (!self.question.contains(*at) || story.before(*at).is("the|all|these|those"));
            story.amount(*at).is_spelled && !self.is_used(*at) && !is_one && !counts_the_parties
        };
        self.told().flat_map(Run::numbers).find(is_unread).map(|at| story.run(at..at + 2))
    }

    /// "The first mile" is not charged as each of the others is.
    fn exception_to_a_rate(&self) -> Option<Run<'a>> {
        let all = self.story.all();
        let has_a_rate = |found: &Run<'_>| all.has(&format!("per|each|every _? {}", self.story[found.end - 1].lemma));
        all.find_all("first|last|additional #? <unit>").find(has_a_rate)
    }

    /// One time of day only sets the scene, unless the question has another or asks for one.
    fn unread_clock(&self) -> Option<Run<'a>> {
        let clocks = self.story.clocks();
        let matter = clocks.len() > 1 || self.question.has("what time / when / <clock>");
        clocks.into_iter().find(|at| matter && !self.is_used(*at)).map(|at| self.story.word(at))
    }

    /// A question that brings in a word of its own may ask for something else: what was "eliminated", not what remains.
    fn new_word_in_question(&self, vocabulary: &str) -> Option<Run<'a>> {
        let story = self.story;
        let asking = self.question.up_to("if|when|given|assuming|whose|that");
        let first_number = asking.quantities().next().unwrap_or(asking.end);
        let is_told = |at: usize| {
            story.all().places().any(|other| !asking.contains(other) && story[other].is_akin_to(&story[at]))
        };
        let is_new = |at: &usize| {
            !story.word(*at).keywords().is_empty()
                && story[*at].text.len() > 1
                && !story.is_in_a_name(*at)
                && !self.is_used(*at)
                && !is_told(*at)
                && !self.is_listed(*at, "asking")
                && !self.is_listed(*at, vocabulary)
        };
        // A question with its numbers in it brings in the things that they are about.
        let is_whole_story = story.all().until(self.question.start).quantities().next().is_none();
        // Where and for whom is only the setting.
        let is_setting = |at: usize| {
            let phrase = asking
                .until(at)
                .places()
                .rfind(|own| !story[*own].is("_|@determiner|@possessive") || story[*own].is_verb);
            phrase.is_some_and(|own| story[own].is("@preposition") && !story[own].is("of"))
        };
        let may_matter = |at: &usize| story[*at].is_verb || !is_whole_story && *at < first_number && !is_setting(*at);
        asking.places().filter(may_matter).find(is_new).map(|at| story.word(at))
    }

    /// A second question, where the set-up finds only one thing.
    fn unread_question(&self) -> Option<Run<'a>> {
        let story = self.story;
        let asks = self.told().flat_map(|own| own.find_all("how|what|find|determine|calculate"));
        let asks = asks.filter(|own| {
            let before = story.before(own.start);
            own.start == self.question.start || own.start == 0 || before.ends_sentence() || before.is("and|,|then")
        });
        let mut asks = asks.filter(|own| story[own.start].text == story[own.start].lemma);
        asks.nth(self.set_up.wanted.len()).map(|own| story.sentence_of(own.start).from(own.start))
    }
}
