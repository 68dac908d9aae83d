//! Goes down a working, and marks each claim by the facts so far: the problem, the line that it has been brought to,
//! the names that have been given, the cases that are open and the results on the side.
//!
//! One line of the facts, `above`, always stands for the whole problem, or for the case in hand. A claim is first
//! tried as its successor, and then as everything else that a student could mean. It is wrong only if it is asserted,
//! nothing explains it, and there are values that show it to be false.

mod arrays;
mod asides;
mod cases;
mod chains;
mod checks;
mod curves;
mod everyday;
mod expressions;
mod fixed_letters;
mod foreseen;
mod headway;
mod inverse;
mod landmarks;
mod last_word;
mod mark;
mod naming;
mod neighbours;
mod new_letters;
mod proof;
mod properties;
mod results;
mod side_work;
mod solving;
mod statements;
mod story;
mod system;

pub(crate) use headway::{STANDING_BUDGET, is_finished, needs_rounding, progress_of};
use longhand_algebra::budget;
use longhand_engine::{AnswerPart, Glossary, Lines, Problem, Sentence};
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, SyntaxError, Value};
pub(crate) use mark::{Awaited, Mark};

pub(crate) use self::cases::Split;
use self::chains::Track;
pub(crate) use self::system::System;
use crate::compare::Judgement;
use crate::facts::Names;
use crate::sheet::Sheet;
use crate::written::{self, Claim, Mood, Vocabulary, Written, equal_parts};

const READING_BUDGET: i64 = 3_000_000;
const DIAGNOSIS_BUDGET: i64 = 1_500_000;
/// No line that a student writes has more, and each costs a comparison.
const MOST_CLAIMS: usize = 20;

/// A line that the working has been brought to.
#[derive(Clone)]
pub(crate) struct Reached {
    pub maths: Expr,
    /// The index of its line, not counting the problem.
    pub line: usize,
    /// In finding an inverse: whether `x` and `y` have changed places.
    pub is_swapped: bool,
    /// Whether the kind has verified it as the finished answer.
    pub is_answer: bool,
}

/// How things stood before a slip.
#[derive(Clone)]
struct BeforeSlip {
    above: Expr,
    source: Expr,
}

#[derive(Clone)]
pub(crate) struct Marker {
    pub sheet: Sheet,
    /// The problem as it was typed, in lower case.
    question: std::rc::Rc<str>,
    pub names: Names,
    pub marks: Vec<Mark>,
    pub reached: Vec<Reached>,
    pub above: Expr,
    /// See [`crate::compare::Background::source`].
    source: Expr,
    has_widened: bool,
    is_swapped: bool,
    /// Whether the line in hand has said, by naming a function or its inverse, that they have.
    turn: Option<bool>,
    /// The slips that `above` rests on, earliest first.
    slips: Vec<BeforeSlip>,
    /// Each wrong result on the side: what was being worked out, and what it was said to be.
    side_slips: Vec<[Expr; 2]>,
    /// The last line that used names, such as a formula, before their values were put in.
    pub formula: Option<Expr>,
    /// The index of that line.
    pub formula_line: usize,
    /// The constants of partial fractions.
    pub constants: Vec<Expr>,
    /// The index of the line that brought them in.
    pub constants_line: usize,
    /// In a system, the equations that rest on a slip.
    slipped_equations: Vec<Expr>,
    /// What the words of the line in hand conclude, if they do, and whether that finishes the working.
    conclusion: Option<(Judgement, bool)>,
    pub split: Option<Split>,
    pub system: System,
    /// What a line that begins with "=" carries on, if it is not `above`.
    track: Option<Track>,
    /// The last statement on the side, which the next may follow from.
    side_statement: Option<Expr>,
    /// The values that are being tried, and the condition of the case in hand.
    supposed: Vec<Expr>,
    is_checking: bool,
    /// Whether the claim in hand is more than a bare value.
    shows_working: bool,
    /// Exact values, each with the decimal that was last written for it.
    pub roundings: Vec<[Expr; 2]>,
    /// The methods that the lines have shown, in order.
    pub methods: Vec<&'static str>,
    /// Of an answer with several parts, what has been given so far: each part's index, and its value or one of its items.
    given: Vec<(usize, Option<Value>)>,
    neighbours: neighbours::Neighbours,
    proof: proof::Proof,
    pub story: story::StoryWork,
    /// The line in hand, without its claims.
    written: Written,
    line: usize,
}

impl Marker {
    pub fn new(problem: Problem, typed: &str) -> Self {
        let sheet = Sheet::new(problem);
        let glossary = budget::limited(READING_BUDGET, || sheet.glossary(&sheet.start)).unwrap_or_default();
        Self::on(sheet, glossary, typed)
    }

    fn on(sheet: Sheet, glossary: Glossary, typed: &str) -> Self {
        let mut names = Names::default();
        names.learn(glossary);
        // A problem such as "Simplify A = ..." has a name of its own.
        let named = longhand_syntax::pattern!(r"\b([a-z]) ?=").captures(typed).map(|found| found[1].to_owned());
        match named.filter(|name| !names.knows(name)) {
            Some(name) if sheet.start.any(&Expr::is_calculus) => names.call_the_function(name),
            Some(name) => names.call_the_answer(&name),
            None => {}
        }
        // A first line that starts with "=" carries on from a determinant or the like.
        let value = sheet
            .answer()
            .filter(|answer| sheet.start.has_operators() && !answer.has_variables() && !answer.is_statement());
        let track = value.filter(|answer| sheet.lines == Lines::Landmarks && !answer.has_operators()).map(Track::side);
        Self {
            question: typed.to_lowercase().into(),
            above: sheet.start.clone(),
            source: sheet.start.clone(),
            system: System::new(&sheet),
            sheet,
            names,
            marks: Vec::new(),
            reached: Vec::new(),
            has_widened: false,
            is_swapped: false,
            slips: Vec::new(),
            side_slips: Vec::new(),
            formula: None,
            turn: None,
            formula_line: 0,
            constants: Vec::new(),
            constants_line: 0,
            slipped_equations: Vec::new(),
            conclusion: None,
            split: None,
            track,
            side_statement: None,
            supposed: Vec::new(),
            is_checking: false,
            shows_working: false,
            roundings: Vec::new(),
            methods: Vec::new(),
            given: Vec::new(),
            neighbours: neighbours::Neighbours::default(),
            proof: proof::Proof::default(),
            story: story::StoryWork::default(),
            written: Written::default(),
            line: 0,
        }
    }

    /// Marks the line with this index, and gives it as it was read if it is one piece of plain maths.
    pub fn mark(&mut self, typed: &str, line: usize) -> Result<Option<Expr>, SyntaxError> {
        self.line = line;
        let in_lower_case = self.with_own_letters(typed);
        let typed = in_lower_case.as_deref().unwrap_or(typed);
        let reading = if self.mark_under_formula(typed) { Ok(None) } else { self.mark_line(typed) };
        if reading.is_ok() {
            budget::limited(READING_BUDGET, || self.look_back(typed));
        }
        let is_marked_again = budget::limited(READING_BUDGET, || self.notice_wrong_answer(typed));
        budget::limited(DIAGNOSIS_BUDGET, || self.name_classic_slip(typed));
        if is_marked_again { Ok(None) } else { reading }
    }

    fn mark_line(&mut self, typed: &str) -> Result<Option<Expr>, SyntaxError> {
        self.settle(Awaited::NextLine);
        if budget::limited(READING_BUDGET, || {
            self.mark_in_story(typed)
                || self.mark_in_proof(typed)
                || self.mark_properties(typed)
                || self.mark_arrays(typed)
        }) {
            return Ok(None);
        }
        if let Some((judgement, is_answer)) = budget::limited(READING_BUDGET, || self.judge_everyday(typed)) {
            self.conclude(judgement, is_answer);
            return Ok(None);
        }
        if let Some(plain) = budget::limited(READING_BUDGET, || self.without_units(typed)) {
            // Its reading would show the line without its units, and an error's place would be in the wrong text.
            let whole_line = |error| SyntaxError { span: 0..typed.chars().count(), correction: None, ..error };
            return self.mark_plain(&plain).map(|_| None).map_err(whole_line);
        }
        let has_results = self.names.glossary().is_of_properties && self.sheet.identity.is_none();
        let Some(own) = self.own_answer().filter(|_| has_results).cloned() else {
            return self.mark_plain(typed);
        };
        if budget::limited(READING_BUDGET, || self.mark_condition(&own, typed)) {
            return Ok(None);
        }
        let mut second = self.clone();
        let reading = self.mark_plain(typed);
        let is_judged = self.marks[second.marks.len()..].iter().any(|mark| mark.judgement.verdict != Verdict::Unknown);
        match (!is_judged).then(|| budget::limited(READING_BUDGET, || second.find_result(&own, typed))).flatten() {
            Some(finding) => {
                second.record(&own, vec![finding], typed);
                *self = second;
                Ok(None)
            }
            None if reading.is_err()
                && budget::limited(READING_BUDGET, || self.in_own_notation(typed))
                    .is_some_and(|own| own.has_operators()) =>
            {
                self.push(Mark::unchecked());
                Ok(None)
            }
            None => reading,
        }
    }

    fn mark_plain(&mut self, typed: &str) -> Result<Option<Expr>, SyntaxError> {
        if budget::limited(READING_BUDGET, || self.mark_as_answer(typed)) {
            return Ok(None);
        }
        if let Some((judgement, _)) = budget::limited(READING_BUDGET, || self.judge_wanted_letter(typed)) {
            self.conclude(judgement, false);
            return Ok(None);
        }
        let reading;
        (*self, reading) = self.with_likeliest_reading(typed)?;
        Ok(reading)
    }

    /// `x = 3,4` is two solutions or one decimal. If just the usual reading is at fault, the student meant another.
    fn with_likeliest_reading(&self, typed: &str) -> Result<(Self, Option<Expr>), SyntaxError> {
        let marked = |written: Written| {
            let mut marker = self.clone();
            let reading = budget::limited(READING_BUDGET, || marker.mark_reading(written));
            (marker, reading)
        };
        let is_right = |(marker, _): &(Self, _)| {
            let new = &marker.marks[self.marks.len()..];
            new.iter().all(|mark| mark.judgement.is_ok() || mark.role == Role::Comment)
                && new.iter().any(|mark| mark.judgement.is_ok())
        };
        let vocabulary = Vocabulary { sheet: &self.sheet, names: &self.names };
        let mut readings = written::readings(typed, &vocabulary).map(|written| written.map(marked));
        match readings.next().unwrap_or_else(|| Ok((self.clone(), None))) {
            Ok(usual) if is_right(&usual) => Ok(usual),
            usual => {
                let is_all_marked = |(marker, _): &(Self, _)| {
                    marker.marks[self.marks.len()..].iter().all(|mark| mark.role != Role::Comment)
                };
                readings.flatten().find(|other| is_right(other) && is_all_marked(other)).map_or(usual, Ok)
            }
        }
    }

    fn mark_reading(&mut self, mut written: Written) -> Option<Expr> {
        let (claims, count) = (std::mem::take(&mut written.claims), self.marks.len());
        self.is_checking |= written.is_check;
        self.written = written;
        // A value that is supposed holds until the next one is, or until the line that used it is over.
        if claims.first().is_some_and(|claim| claim.mood == Mood::Supposed) {
            self.supposed.clear();
        }
        let links = |claim: &Claim| {
            claim
                .maths
                .nodes()
                .filter(|node| node.is_statement())
                .map(|node| node.args().len() / 2)
                .sum::<usize>()
                .max(1)
        };
        if claims.iter().map(links).sum::<usize>() > MOST_CLAIMS {
            self.push(Judgement::new(
                Verdict::Unknown,
                "There is too much on this line for me to mark. Break it into several.",
            ));
            return None;
        }
        for (index, claim) in claims.iter().enumerate() {
            self.sheet.notice_complex_numbers(&claim.maths);
            self.mark_claim(claim, claims.get(index + 1));
        }
        if let Some((judgement, is_answer)) = self.conclusion.take() {
            self.conclude(judgement, is_answer);
        }
        if self.written.has_denial {
            self.drop_what_failed();
        }
        if self.marks.len() == count {
            self.push(Mark::unchecked());
        }
        if let Some(last) = self.marks.last_mut() {
            last.remark = last.remark.clone().then(self.written.remark.clone());
        }
        let is_plain = |claim: &&Claim| {
            let is_symbol = |node: &Expr| {
                node.is(Op::Derivative) && self.names.key(node, &self.sheet).is_some()
                    || matches!(node.op(), Op::Call(_))
            };
            claim.mood == Mood::Asserted
                && !self.written.is_rounded
                && !self.written.has_words
                && !claim.maths.any(&is_symbol)
        };
        claims.first().filter(|_| claims.len() == 1).filter(is_plain).map(|claim| claim.maths.clone())
    }

    fn mark_claim(&mut self, claim: &Claim, next: Option<&Claim>) {
        let is_unsolved = claim.maths.is_statement() && !crate::finished::has_letters_alone(&claim.maths, &self.sheet);
        self.shows_working = is_unsolved || equal_parts(&claim.maths).len() > 2;
        match claim.mood {
            Mood::Supposed => self.suppose(claim),
            Mood::Rejected => self.reject(claim),
            Mood::Combining => self.combine(claim, next.is_some()),
            _ if matches!(self.sheet.lines, Lines::Statements | Lines::Inverse) => self.mark_in_solving(claim, next),
            _ if self.mark_with_fixed_letters(claim) || self.mark_equation_for_the_answer(claim) => {}
            _ if self.is_about_a_curve(claim) => self.mark_on_curve(claim),
            _ => self.mark_in_evaluating(claim),
        }
    }

    fn mark_in_evaluating(&mut self, claim: &Claim) {
        match equal_parts(&claim.maths) {
            _ if claim.maths.is(Op::And) => claim
                .maths
                .args()
                .iter()
                .for_each(|part| self.mark_claim(&Claim { maths: part.clone(), ..claim.clone() }, None)),
            [letter, values @ ..]
                if self.sheet.has_letter(letter) && !values.is_empty() && self.give_value(letter, values, claim) => {}
            [value, letter] if claim.is_definition && self.is_unnamed_letter(letter) => {
                self.mark_chain(&Claim { maths: longhand_syntax::equation(letter, value), ..claim.clone() });
            }
            _ => self.mark_relations(claim),
        }
    }

    fn is_unnamed_letter(&self, letter: &Expr) -> bool {
        letter.as_variable().is_some_and(|name| !self.names.knows(name)) && !self.sheet.has_letter(letter)
    }

    fn push(&mut self, mark: impl Into<Mark>) {
        let mut mark: Mark = mark.into();
        let is_main = matches!(mark.role, Role::Step | Role::Case);
        mark.is_astray |= is_main && !self.slips.is_empty() && mark.judgement.is_ok();
        if mark.role == Role::Side && self.is_checking {
            mark.role = Role::Check;
        }
        self.marks.push(Mark { line: self.line, ..mark });
    }

    /// Excuses the marks that were waiting for this, and says whether there were any.
    fn settle(&mut self, awaited: Awaited) -> bool {
        let waiting =
            self.marks.iter_mut().filter(|mark| mark.excuse.as_ref().is_some_and(|own| own.awaited == awaited));
        waiting.map(|mark| *mark = mark.excused()).count() > 0
    }

    /// Makes this the line that the next is compared with.
    fn move_to(&mut self, line: &Expr) {
        self.above = line.clone();
        (self.track, self.is_checking) = (None, false);
        if let Some(glossary) = self.sheet.glossary(line) {
            self.methods.extend(glossary.method.filter(|method| self.methods.last() != Some(method)));
            self.names.learn(glossary);
        }
    }

    fn reach(&mut self, maths: &Expr, is_answer: bool) {
        // Where the problem is its own answer, as in a graph, a wrong first line must not leave the working finished.
        let is_wrong = self.marks.last().is_some_and(|mark| mark.judgement.is_faulty());
        if is_wrong && self.reached.is_empty() && *maths == self.sheet.start && self.sheet.lines == Lines::Landmarks {
            return;
        }
        self.reached.push(Reached { maths: maths.clone(), line: self.line, is_swapped: self.is_swapped, is_answer });
    }

    /// Carries on from a wrong line, and remembers the way back.
    fn slip_to(&mut self, line: &Expr) {
        self.slipped_equations.extend(self.sheet.is_system().then(|| line.clone()));
        self.slips.push(BeforeSlip { above: self.above.clone(), source: self.source.clone() });
        // False solutions may still have to be thrown out, and only the problem can say which.
        self.source = if self.has_widened { longhand_syntax::all_of([line, &self.sheet.start]) } else { line.clone() };
        self.move_to(line);
    }

    /// If the line agrees with one that came before a slip, goes back to there. To copy out such a line again after a
    /// second slip puts nothing right.
    fn correct(&mut self, line: &Expr, agrees: &dyn Fn(&Self, &BeforeSlip) -> bool) -> Option<Mark> {
        let is_a_way_back = |(index, before): &(usize, &BeforeSlip)| {
            (index + 1 == self.slips.len() || before.above != *line) && agrees(self, before)
        };
        let (index, _) = self.slips.iter().enumerate().find(is_a_way_back)?;
        let before = self.slips.drain(index..).next()?;
        (self.above, self.source) = (before.above, before.source);
        let is_only_a_part = self.settle(Awaited::WholeLine);
        let has_slipped = self.marks.iter().any(|mark| mark.judgement.is_faulty());
        self.marks.iter_mut().for_each(|mark| mark.is_astray &= has_slipped);
        Some(match is_only_a_part && !has_slipped {
            true => Mark::ok(Role::Step, Sentence::default()),
            false => Mark::correction(),
        })
    }

    /// With each wrong result on the side replaced by what it should have been.
    fn with_slips_mended(&self, line: &Expr) -> Expr {
        let right =
            |node: &Expr| self.side_slips.iter().rfind(|[_, wrong]| wrong == node).map(|[right, _]| right.clone());
        line.replace(&right)
    }

    /// Whether a claim may be called wrong.
    fn is_firm(&self, claim: &Claim) -> bool {
        claim.mood == Mood::Asserted
    }

    /// The last resort for a claim that nothing confirms.
    fn refuted_or_unchecked(&self, mark: Mark, is_firm: bool) -> Mark {
        if is_firm && mark.judgement.verdict == Verdict::Wrong { mark } else { Mark::unchecked() }
    }

    /// The parts of the answer that have been given, or that have not.
    pub fn parts(&self, is_given: bool) -> Vec<&AnswerPart> {
        let parts = self.sheet.solution().outcome.iter().flat_map(|own| &own.parts).enumerate();
        parts.filter(|(index, _)| self.given.contains(&(*index, None)) == is_given).map(|(_, part)| part).collect()
    }

    /// The labels of the parts that are still to be found, once some have been.
    pub fn missing_parts(&self) -> Vec<Sentence> {
        self.parts(false).iter().filter(|_| !self.given.is_empty()).map(|part| part.label.clone()).collect()
    }

    pub fn is_astray(&self) -> bool {
        !self.slips.is_empty()
    }
}
