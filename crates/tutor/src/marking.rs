//! Goes down a working, and marks each line against the one above it.

use longhand_algebra::budget;
use longhand_algebra::derivative::derivative;
use longhand_algebra::solutions::relations;
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Expr, Op, SyntaxError, all_of, equation, variable};

use super::compare::{
    Background, Judgement, compare_antiderivatives, compare_statements, compare_values, has_open_integral,
};
use super::constants::{needed_values, unknown_constants};
use super::line::{self, Line, equal_parts};
use super::rounding::{Closeness, closeness, is_long_decimal, is_rounded_as_asked};
use super::sheet::{Sheet, has_trig, swapped};
use super::slips::{self, Diagnosis};
use longhand_engine::Lines;
use longhand_engine::{Problem, say};

const LINE_BUDGET: i64 = 3_000_000;
const DIAGNOSIS_BUDGET: i64 = 1_500_000;
/// How many parts of the line above are tried as the meaning of a letter that the student did not explain.
const MOST_GUESSES: usize = 12;

/// One of the student's lines, marked.
pub(super) struct Entry {
    /// As it was read.
    pub written: Expr,
    /// Whether that is all that was typed: the notation has no `≈`, and no `du = 2x dx`.
    pub is_as_typed: bool,
    /// Where it leaves the working. A note on the side, such as `u = x^2`, leaves it where it was.
    pub reached: Option<Expr>,
    pub is_rounded: bool,
    pub is_swapped: bool,
    /// Whether the kind has verified it as the finished answer.
    pub is_answer: bool,
    pub judgement: Judgement,
    pub diagnosis: Option<Diagnosis>,
}

pub(super) struct Marker {
    pub sheet: Sheet,
    above: Expr,
    /// See [`Background::source`].
    source: Expr,
    has_widened: bool,
    /// Whether a later line has the constant of integration, which may be left to the end.
    pub is_constant_to_come: bool,
    /// In finding an inverse: whether `x` and `y` have changed places.
    is_swapped: bool,
}

impl Marker {
    pub fn new(problem: Problem) -> Self {
        let sheet = Sheet::new(problem);
        Self {
            above: sheet.start.clone(),
            source: sheet.start.clone(),
            has_widened: false,
            is_constant_to_come: false,
            is_swapped: false,
            sheet,
        }
    }

    pub fn has_constant(&self, typed: &str) -> bool {
        let read = || line::read(typed, &self.above, &self.sheet);
        has_open_integral(&self.sheet.start)
            && read().is_ok_and(|line| line.maths.any(&|node| self.sheet.is_constant(node)))
    }

    pub fn mark(&mut self, typed: &str) -> Result<Entry, SyntaxError> {
        if let Some((judgement, is_answer)) = budget::limited(LINE_BUDGET, || super::answers::judge(typed, &self.sheet))
        {
            let (written, reached) = (self.above.clone(), Some(self.above.clone()));
            return Ok(Entry {
                written,
                is_as_typed: false,
                reached,
                is_rounded: false,
                is_swapped: false,
                is_answer,
                judgement,
                diagnosis: None,
            });
        }
        let line = self.likeliest_reading(typed)?;
        self.sheet.notice_complex_numbers(&line.maths);
        let mut entry = Entry {
            written: line.maths.clone(),
            is_as_typed: !line.is_rounded && line.differential_of.is_none(),
            reached: None,
            is_rounded: false,
            is_swapped: false,
            is_answer: false,
            judgement: Judgement::unknown(),
            diagnosis: None,
        };
        if let Some(judgement) = budget::limited(LINE_BUDGET, || self.side_note(&line)) {
            return Ok(Entry { judgement, ..entry });
        }
        // In `a = b = c`, each part is a line of its own, and the first fault is the one to report.
        for (index, part) in self.parts(&line.maths).into_iter().enumerate() {
            let mut judgement = budget::limited(LINE_BUDGET, || self.judge(&part));
            let meant = self.oriented(&part);
            let is_rounding = || {
                is_rounded_as_asked(&meant, &self.sheet)
                    || (line.is_rounded || is_long_decimal(&part))
                        && closeness(&self.above, &meant, &self.sheet) == Closeness::Rounded
            };
            entry.is_rounded = judgement.verdict == Verdict::Wrong && budget::limited(LINE_BUDGET, is_rounding);
            if entry.is_rounded {
                judgement = Judgement::new(Verdict::Ok, "This is correctly rounded.");
            }
            if index == 0 || entry.judgement.is_ok() {
                let diagnose = || slips::diagnose(&self.above, &meant, &judgement, &self.sheet);
                let is_wrong = judgement.is_faulty();
                entry.diagnosis = is_wrong.then(|| budget::limited(DIAGNOSIS_BUDGET, diagnose)).flatten();
                entry.judgement = judgement.clone();
            }
            if !entry.is_rounded {
                self.move_to(meant, judgement.verdict);
            }
            entry.is_swapped = self.is_swapped;
            entry.reached = Some(if entry.is_rounded { self.above.clone() } else { part });
        }
        Ok(entry)
    }

    /// `x = 3,4` is two solutions or one decimal. If just the usual reading is wrong, the student meant the other.
    fn likeliest_reading(&self, typed: &str) -> Result<Line, SyntaxError> {
        let (read, others) = (|text: &str| line::read(text, &self.above, &self.sheet), line::other_readings(typed));
        let is_right = |line: &Line| {
            let last = self.parts(&line.maths).pop();
            last.is_some_and(|last| budget::limited(LINE_BUDGET, || self.compare(&last).is_ok()))
        };
        match read(typed) {
            Ok(line) if others.is_empty() || is_right(&line) => Ok(line),
            usual => others.iter().filter_map(|text| read(text).ok()).find(is_right).map_or(usual, Ok),
        }
    }

    fn parts(&self, line: &Expr) -> Vec<Expr> {
        match self.sheet.lines {
            Lines::Values | Lines::Antiderivatives(_) => match equal_parts(line) {
                [label, rest @ ..] if self.is_new_letter(label) && !rest.is_empty() => rest.to_vec(),
                parts => parts.to_vec(),
            },
            Lines::Inverse if !line.is_statement() => vec![equation(variable("y"), line)],
            _ => vec![line.clone()],
        }
    }

    fn move_to(&mut self, line: Expr, verdict: Verdict) {
        let is_system = self.sheet.start.is(Op::And) && self.sheet.start.variables().len() > 1;
        self.has_widened |= verdict == Verdict::Widened && !is_system;
        match verdict {
            // False solutions may still have to be thrown out, and only the problem can say which.
            Verdict::Wrong if self.has_widened => self.source = all_of([&line, &self.sheet.start]),
            Verdict::Wrong => self.source = line.clone(),
            _ if is_system && self.source != self.sheet.start => self.source = all_of([&self.source, &line]),
            _ => {}
        }
        self.above = line;
    }

    fn is_new_letter(&self, letter: &Expr) -> bool {
        letter.as_variable().is_some()
            && !self.sheet.start.contains(letter)
            && !self.above.contains(letter)
            && !self.sheet.is_constant(letter)
    }

    /// Marks `u = x^2` or `du = 2x dx`, which introduce a letter and do not carry the working on.
    fn side_note(&mut self, line: &Line) -> Option<Judgement> {
        let sheet = &self.sheet;
        let unchecked =
            || Judgement::new(Verdict::Unknown, "I take this as a note on the side, and have not checked it.");
        if let Some(letter) = &line.differential_of {
            let x = sheet.start.nodes().find(|node| node.is(Op::Integral))?.args()[1].clone();
            let Some((_, value)) = sheet.givens().lets.iter().find(|(known, _)| known == letter) else {
                return Some(unchecked());
            };
            let judgement = compare_values(&derivative(value, &x).ok()?, &line.maths, sheet);
            let says =
                say!("Differentiate {value} again, and compare. {evidence}", value, evidence = judgement.evidence);
            return Some(if judgement.verdict == Verdict::Wrong {
                Judgement { evidence: says, ..judgement }
            } else {
                judgement
            });
        }
        let has_constant = |(letter, value): &(Expr, Expr)| !value.has_variables() && line.maths.contains(letter);
        if line.maths.is_statement() && sheet.givens().lets.iter().any(has_constant) {
            let has_same_sides = |part: &Expr| {
                part.as_equation().is_some_and(|[left, right]| compare_values(left, right, sheet).is_ok())
            };
            let says = "This does not fit the constants that your form needs. Put them back into it, and try a value.";
            let is_true = relations(&line.maths).iter().all(has_same_sides);
            return Some(if is_true { Judgement::ok() } else { Judgement::new(Verdict::Wrong, says) });
        }
        let [letter, value] = line.maths.as_equation()?;
        let is_integral = sheet.start.any(&|node| node.is(Op::Integral));
        if is_integral && letter.as_variable().is_some() && sheet.start.contains(letter) {
            return Some(unchecked());
        }
        let is_usual = |names: &[&str]| names.iter().any(|name| variable(name) == *letter);
        let is_meant = line.is_definition
            || (is_integral && is_usual(&["u", "v", "w", "t"]))
            || (sheet.lines == Lines::Statements && value.as_variable().is_none() && self.is_new_letter(letter));
        let is_in_known_letters = value.has_variables()
            && sheet.givens().spelled_out(value).variables().iter().all(|name| sheet.start.contains(&variable(name)));
        if !is_meant || !is_in_known_letters || letter.as_variable().is_none() || sheet.start.contains(letter) {
            return None;
        }
        // The letter may have stood for something else in the line above.
        self.above =
            if self.above.contains(letter) { sheet.givens().spelled_out(&self.above) } else { self.above.clone() };
        self.sheet.let_stand_for(letter, value);
        Some(Judgement::new(Verdict::Ok, say!("From here on, {letter} stands for {value}.", letter, value)))
    }

    fn judge(&mut self, line: &Expr) -> Judgement {
        let judgement = match self.sheet.lines {
            Lines::Landmarks => self.recognise(line),
            // The comparison takes y for a constant, which is not what the student means.
            _ if line.any(&Expr::is_dy_dx) || self.above.any(&Expr::is_dy_dx) => {
                Judgement::new(Verdict::Unknown, "To mark dy/dx, I need a problem such as “find dy/dx if xy = 1”.")
            }
            Lines::Inverse => self.judge_either_way_round(line),
            Lines::Statements => self.judge_with_new_letters(line),
            _ => self.judge_with_constants(line).unwrap_or_else(|| self.judge_with_new_letters(line)),
        };
        // The solver's own steps have been checked, with all that it knew at the time.
        let is_own_step = || self.sheet.own_steps().iter().any(|step| step.before == self.above && step.after == *line);
        if judgement.verdict == Verdict::Unknown && is_own_step() { Judgement::ok() } else { judgement }
    }

    fn judge_with_constants(&mut self, line: &Expr) -> Option<Judgement> {
        let constants = Some(unknown_constants(line, &self.sheet)).filter(|constants| !constants.is_empty())?;
        let scope = self.sheet.scope.clone();
        if let Some(values) = needed_values(&constants, &self.above, line, &self.sheet) {
            constants.iter().zip(&values).for_each(|(letter, value)| self.sheet.let_stand_for(letter, value));
            if self.compare(line).is_ok() {
                return Some(Judgement::new(Verdict::Ok, say!("This form works. Now find {constants}.", constants)));
            }
        }
        self.sheet.scope = scope;
        let says = say!(
            "I can find no values of {constants} that make this equal to the line above. Check its form.",
            constants
        );
        Some(Judgement::new(Verdict::Unknown, says))
    }

    fn judge_with_new_letters(&mut self, line: &Expr) -> Judgement {
        let is_explained = |letter: &Expr| self.sheet.givens().lets.iter().any(|(known, _)| known == letter);
        let unexplained = line.nodes().find(|node| self.is_new_letter(node) && !is_explained(node));
        let Some(letter) = unexplained else { return self.compare(line) };
        let is_counter = ["k", "n", "m"].iter().any(|name| variable(name) == *letter);
        if self.sheet.lines == Lines::Statements && has_trig(&self.sheet.start) && is_counter {
            self.sheet.scope.change_givens(|givens| givens.counter = Some(letter.clone()));
            return self.compare(line);
        }
        let may_stand_in = self.sheet.lines != Lines::Values
            || self.above.any(&|node| matches!(node.op(), Op::Integral | Op::Limit(_)));
        let plain = self.compare(line);
        if plain.is_ok() {
            return plain;
        }
        let own = self.sheet.own_steps().into_iter().flat_map(|step| step.givens.lets.clone());
        let mut meanings: Vec<Expr> = Vec::new();
        let is_part = |node: &&Expr| {
            node.has_variables()
                && node.size() > 1
                && !node.is_statement()
                && !node.any(&|inner| inner.is(Op::Integral))
        };
        let parts = self.above.nodes().filter(is_part).filter(|_| may_stand_in).cloned();
        for meaning in own.filter(|(known, _)| known == letter).map(|(_, meaning)| meaning).chain(parts) {
            if !meanings.contains(&meaning) && meanings.len() < MOST_GUESSES {
                meanings.push(meaning);
            }
        }
        let scope = self.sheet.scope.clone();
        for meaning in meanings {
            self.sheet.let_stand_for(letter, &meaning);
            if self.compare(line).is_ok() {
                return Judgement::new(Verdict::Ok, say!("I take {letter} to stand for {meaning}.", letter, meaning));
            }
            self.sheet.scope = scope.clone();
        }
        let has_replaced_letters = line.variables().is_disjoint(&self.above.variables()) && self.above.has_variables();
        if may_stand_in && has_replaced_letters && plain.verdict == Verdict::Wrong {
            let says = say!(
                "I don't know what {letter} stands for. Say so on a line of its own that begins with “let”.",
                letter
            );
            return Judgement::new(Verdict::Unknown, says);
        }
        plain
    }

    fn compare(&self, line: &Expr) -> Judgement {
        let (sheet, givens) = (&self.sheet, self.sheet.givens());
        let is_value = !line.is_statement() || matches!(line.op(), Op::Word(_));
        match &sheet.lines {
            Lines::Statements | Lines::Inverse if !line.is_statement() => {
                Judgement::new(Verdict::Unknown, "This line has only one side. Write the whole equation or inequality.")
            }
            Lines::Statements | Lines::Inverse if !self.above.is_statement() => Judgement::unknown(),
            Lines::Statements | Lines::Inverse => {
                let background =
                    Background { problem: &sheet.start, source: &self.source, subject: sheet.subject(), givens };
                compare_statements(&self.above, line, &background)
            }
            _ if !is_value => {
                Judgement::new(Verdict::Unknown, "The problem is an expression, so each line should be one too.")
            }
            _ if self.above.is_statement() && !matches!(self.above.op(), Op::Word(_)) => Judgement::unknown(),
            Lines::Antiderivatives(x) => {
                let judgement = compare_antiderivatives(&self.above, line, x, sheet);
                let is_general = |line: &Expr| has_open_integral(line) || line.any(&|node| sheet.is_constant(node));
                if judgement.is_ok() && is_general(&self.above) && !is_general(line) && !self.is_constant_to_come {
                    return slips::missing_constant(line);
                }
                judgement
            }
            _ => compare_values(&sheet.with_values(&self.above), &sheet.with_values(line), sheet),
        }
    }

    /// The line with `x` and `y` in the places that they have in `y = f(x)`.
    fn oriented(&self, line: &Expr) -> Expr {
        if self.is_swapped { swapped(line) } else { line.clone() }
    }

    fn judge_either_way_round(&mut self, line: &Expr) -> Judgement {
        let judgement = self.compare(&self.oriented(line));
        if judgement.verdict != Verdict::Wrong || self.is_swapped {
            return judgement;
        }
        self.is_swapped = true;
        let swapped = self.compare(&self.oriented(line));
        self.is_swapped = matches!(swapped.verdict, Verdict::Ok | Verdict::Widened);
        if self.is_swapped { swapped } else { judgement }
    }

    fn recognise(&self, line: &Expr) -> Judgement {
        let (sheet, givens) = (&self.sheet, self.sheet.givens());
        let is_own = sheet.own_steps().iter().any(|step| step.after == *line);
        let is_true_sum =
            || line.as_relation().is_some() && !line.has_variables() && longhand_check::is_true(line, givens).is_some();
        if is_own
            || is_true_sum()
            || sheet.answer().is_some_and(|answer| super::finished::says_the_same(answer, line, sheet))
        {
            return Judgement::ok();
        }
        Judgement::new(Verdict::Unknown, "In this kind of problem I can only recognise the answer, and my own steps.")
    }
}
