//! The lines of a worksheet that are not problems: its title, headings, and instructions such as "Factorise:".

use longhand_language::{in_english, outline, read};
use longhand_syntax::{Expr, pattern};

use super::Line;

/// How headings begin.
const OPENINGS: &str = "name date class due section part exercise exercises chapter unit topic lesson week hw homework \
    extension challenge starter bonus textbook page pages worksheet year term mr mrs ms miss dr";

/// How lines begin that are only for the reader, whatever maths they have.
const REMARKS: &str = "hint note remember example reminder tip";

/// How sentences begin that remind the reader of something, if they have no maths.
const REMINDERS: &str =
    "remember take be don do never always make try please you watch look read ensure good no calculators";

/// Verbs that leave a heading no mere topic, even if the rest of it is not understood.
const OPERATIONS: &str = "find calculate increase decrease reduce halve multiply divide add subtract round truncate \
    convert change write express estimate sketch plot draw double treble triple square cube negate invert";

/// What a student fills in at the top.
const FIELDS: &str = "name surname student full first date class group form period teacher due score total";

/// What the lines so far have said about those to come.
#[derive(Default)]
pub(super) struct Headings {
    pub title: String,
    instruction: Option<Line>,
    /// Whether the instruction is the stem of a question, with maths that its lettered parts need.
    is_stem: bool,
    /// Whether a part with no number of its own has come under the instruction.
    has_parts: bool,
}

impl Headings {
    /// Takes the line, unless it is a problem. `next` is the text of the line after it.
    pub fn take(&mut self, line: &Line, next: &str, may_be_title: bool) -> bool {
        self.end_question_before(line);
        // Under a stem, "a) Find the mode" is a question, and no heading for those that follow.
        if self.is_stem && self.instruction.is_some() && line.letter().is_some() {
            self.pass_problem(line);
            return false;
        }
        // In `3. Solve the equations [4]`, the marks are for what comes under it.
        let unmarked =
            pattern!(r"^(.*[a-z:.]) +\[\d+(?: marks?)?\]$").captures(&line.text).map(|found| Line::new(&found[1]));
        let line = unmarked.as_ref().filter(|own| own.is_instruction()).unwrap_or(line);
        let is_instruction = line.is_instruction() || line.is_operation_on(next);
        if is_instruction || line.is_stem_of(next) {
            (self.instruction, self.is_stem, self.has_parts) = (Some(Line::new(&line.text)), !is_instruction, false);
        } else if let Some(topic) = line.topic().filter(|own| own.is_instruction() || own.is_operation_on(next)) {
            (self.instruction, self.is_stem, self.has_parts) = (Some(topic), false, false);
        } else if may_be_title && self.title.is_empty() && line.is_title() {
            self.title = line.text.trim_matches(['#', ' ', ':']).into();
        } else if line.is_heading() {
            self.instruction = None;
        } else if !line.is_advice() {
            // Words that are not understood may be a new instruction, so the old one goes no further.
            if line.label == 0 && !line.text.contains(char::is_numeric) && line.has_only_words() {
                self.instruction = None;
            }
            self.pass_problem(line);
            return false;
        }
        true
    }

    pub fn pass_problem(&mut self, line: &Line) {
        self.end_question_before(line);
        let own_number = self.instruction.as_ref().and_then(Line::number);
        self.has_parts |= !line.text.is_empty() && line.number().is_none_or(|number| Some(number) == own_number);
    }

    /// The instruction of question 1 is for its own parts, and not for question 2.
    fn end_question_before(&mut self, line: &Line) {
        let is_next_question = |own: &Line| {
            let style = |line: &Line| line.text.split(|next: char| next.is_ascii_digit()).next().map(String::from);
            own.number().zip(line.number()).is_some_and(|(own, next)| own != next) && style(own) == style(line)
        };
        if self.has_parts && self.instruction.as_ref().is_some_and(is_next_question) {
            self.instruction = None;
        }
    }

    /// Whether equations that share their letters are still each a problem of its own.
    pub fn is_rearranging(&self) -> bool {
        let text = self.instruction.as_ref().map(|line| in_english(&line.text).to_lowercase()).unwrap_or_default();
        ["subject", "rearrange", "isolate", "in terms of"].iter().any(|words| text.contains(words))
    }

    /// The first line of a problem with the instruction above in it, if that asks for something else.
    pub fn instruct(&self, problem: &[Line]) -> Option<String> {
        let (instruction, first) = (self.instruction.as_ref()?, &problem[0]);
        match first.text.split_at(first.label) {
            (label, own) if self.is_stem => first.letter().map(|_| format!("{label}{}", instruction.before(own))),
            _ => instruction.instruct(problem),
        }
    }
}

fn first_word(text: &str) -> String {
    text.split(|next: char| !next.is_alphabetic()).next().unwrap_or("").to_ascii_lowercase()
}

impl Line {
    /// The words that headings are known by are English.
    fn english(&self) -> &str {
        self.english.get_or_init(|| if self.is_short() { in_english(&self.text).into() } else { self.text.clone() })
    }

    /// Whether it says what to do with the problems under it.
    fn is_instruction(&self) -> bool {
        self.is_short() && outline(&self.text).is_instruction
    }

    /// What a heading such as `## Factorise` or `Section A: Expand` says, after its marks and its name.
    fn topic(&self) -> Option<Self> {
        let bare = Self::new(Some(&self.text).filter(|_| self.is_short())?.trim_start_matches(['#', ' ']));
        let after_name = pattern!(r"^[a-z]+ ?[\w.]* ?(?:[:.)]| -|–|—) *([a-z].*)$").captures(&bare.text);
        match after_name.filter(|_| bare.is_named()) {
            Some(found) => Some(Self::new(&found[1])),
            None => (bare.text != self.text).then_some(bare),
        }
    }

    /// "Increase by 10%:", which cannot be read without a number. If it cannot be read with one either, the problems
    /// under it are declined, and not answered as they stand.
    fn is_operation_on(&self, next: &str) -> bool {
        let next = Line::new(next);
        let value = &next.text[next.label..];
        let is_bare_number =
            !value.is_empty() && value.chars().all(|own| own.is_numeric() || " .,-−%£$€".contains(own));
        let opening = first_word(&in_english(&self.text[self.label..]));
        let is_verb = OPERATIONS.split(' ').any(|verb| verb == opening);
        let points_on =
            || pattern!(r"\b(?:each|these|following|below)\b").is_match(self.english()) && self.has_only_words();
        self.is_short()
            && (self.text.ends_with(':') || is_verb && points_on())
            && !self.is_named()
            && !self.is_to_fill_in()
            && (is_verb || is_bare_number)
            && (read(&self.text).is_err() || read(&self.before("7")).is_ok())
    }

    /// "Give your answer to 2 decimal places." Straight under a problem, it is the end of that problem.
    pub fn is_about_one_answer(&self) -> bool {
        let text = self.english().to_lowercase();
        let is_singular = text.split_once("your answer").is_some_and(|(_, rest)| !rest.starts_with('s'));
        is_singular && self.label == 0 && !text.ends_with(':') && !text.contains('=') && self.question().is_none()
    }

    fn is_advice(&self) -> bool {
        let first = first_word(self.english());
        let is_remark = REMARKS.split(' ').any(|word| word == first) && self.english()[first.len()..].starts_with(':');
        self.label == 0 && (is_remark || self.is_reminder() || self.has_only_words() && outline(&self.text).is_advice)
    }

    pub fn is_reminder(&self) -> bool {
        self.label == 0
            && REMINDERS.split(' ').any(|word| word == first_word(self.english()))
            && self.text.ends_with(['.', '!'])
            && !self.text.contains(char::is_numeric)
            && self.has_only_words()
    }

    fn is_named(&self) -> bool {
        self.label == 0
            && (OPENINGS.split(' ').any(|opening| opening == first_word(self.english()))
                || pattern!(r"^(?:mixed|more|extra|further|harder|word|review|revision|practice|exam)(?: [a-z-]+)? (?:questions|problems|exercises|practice)$").is_match(self.english()))
    }

    fn number(&self) -> Option<u32> {
        self.text[..self.label].split(|next: char| !next.is_ascii_digit()).find_map(|digits| digits.parse().ok())
    }

    /// The `b` of `(b)`.
    fn letter(&self) -> Option<&str> {
        let name = self.text[..self.label].trim_matches([' ', '\t', '(', ')', '.']);
        name.starts_with(char::is_lowercase).then_some(name)
    }

    /// Whether it gives the maths that the parts under it ask about.
    fn is_stem_of(&self, next: &str) -> bool {
        let is_numbered = self.number().is_some() && !self.text[..self.label].contains(char::is_lowercase);
        let next = Line::new(next);
        let leads_on = self.text.ends_with(':') || pattern!(r"\b(?:when|if|where|for|given)$").is_match(self.english());
        is_numbered
            && matches!(next.letter(), Some("a" | "i"))
            && (leads_on || next.is_instruction() || self.text.contains('=') && !self.is_apart_from(&next))
    }

    /// An equation in one unknown has nothing to give to a part that has maths of its own.
    fn is_apart_from(&self, part: &Self) -> bool {
        let is_to_solve = |own: &Expr| {
            own.variables().len() == 1 && own.as_equation().is_some_and(|[left, _]| left.as_variable().is_none())
        };
        let own_maths = &part.text[part.label..];
        (own_maths.contains('=') || own_maths.contains(char::is_numeric) && self.is_short() && outline(&self.text).asks)
            && self.question().is_some_and(|question| question.statement().is_some_and(|own| is_to_solve(&own)))
    }

    fn is_title(&self) -> bool {
        !self.is_to_fill_in()
            && self.text.contains(char::is_alphabetic)
            && (self.is_heading() || self.has_only_words() && self.label == 0 && !self.text.ends_with('?'))
    }

    /// `Name: ____`, `Class ........`, `Date:`.
    fn is_to_fill_in(&self) -> bool {
        let first = first_word(self.english());
        let has_blank = ["__", "....", "……"].iter().any(|blank| self.text.contains(blank));
        FIELDS.split(' ').any(|field| field == first) && (has_blank || self.english()[first.len()..].starts_with(':'))
    }

    pub fn is_heading(&self) -> bool {
        let is_rule = self.text.len() > 2 && self.text.chars().all(|character| "-=_*".contains(character));
        is_rule
            || self.is_short()
                && pattern!(r"^#+ [a-z]|^(?:please )?hand (?:it |this )?in\b|^deadline\b").is_match(self.english())
            || self.is_to_fill_in()
            || self.is_named() && !self.text.contains(['=', '+', '^'])
            || (self.text.ends_with(':') || self.text.starts_with('#')) && self.has_only_words()
    }

    /// Whether it is words, and not maths with a slip in it.
    fn has_only_words(&self) -> bool {
        let has_word = self.text.split(|next: char| !next.is_alphabetic()).any(|word| word.chars().count() > 3);
        if !has_word || !self.is_short() || self.text.contains(['=', '+', '^', '<', '>', '\\']) {
            return false;
        }
        let Err(longhand_language::Refusal { error, .. }) = read(&self.text) else { return false };
        let cause = self.text.chars().nth(error.span.start);
        !self.text.contains(['(', '/', '*']) || error.correction.is_none() && cause.is_some_and(char::is_alphabetic)
    }

    /// This instruction, with some maths after it.
    fn before(&self, maths: &str) -> String {
        format!("{}: {maths}", self.text[self.label..].trim_matches(['#', ' ', ':', '.']))
    }

    fn instruct(&self, lines: &[Line]) -> Option<String> {
        let (first, whole) = (&lines[0], Line::joined(lines));
        // An exercise's own instruction comes before its heading's.
        (first.is_short() && !(outline(&self.text).asks && outline(&whole).asks)).then_some(())?;
        let asked = |text: &str| {
            let questions = read(text)
                .ok()?
                .parts
                .into_iter()
                .map(|part| part.questions.ok())
                .collect::<Option<Vec<_>>>()?
                .concat();
            let posed = questions.iter().map(|question| {
                crate::registry::REGISTRY.pose(question, text).ok().map(|problem| problem.restate().to_string())
            });
            Some(posed.collect::<Vec<_>>())
        };
        // If the instruction does not fit, the exercise must not be answered as if it had none.
        let instructed = asked(&self.before(&whole[first.label..]));
        let (label, maths) = first.text.split_at(first.label);
        (instructed != asked(&whole)).then(|| format!("{label}{}", self.before(maths)))
    }
}
