//! Letters that a line brings in without a word: a substitution, the constants of partial fractions, or the count of
//! turns in a periodic solution.

use longhand_engine::{Ending, Lines, Sentence, say};
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Function, Op, apply, fraction, ln, minus, negative, power, product, root, sum, variable};

use super::chains::Track;
use super::{Mark, Marker};
use crate::compare::Judgement;
use crate::constants::{needed_values, unknown_constants};
use crate::written::Claim;

/// How many parts of the line above are tried as the meaning of a letter.
const MOST_GUESSES: usize = 12;
/// The usual constants of partial fractions.
const CONSTANTS: [&str; 4] = ["A", "B", "C", "D"];

impl Marker {
    /// Gives the line's new letters the meanings under which it follows from the line above, and says what those are.
    pub(super) fn explain_letters(&mut self, line: &Expr) -> Result<Sentence, Judgement> {
        let above = self.above.clone();
        self.explain_against(&above, line, &|marker, line| match marker.has_main_value() {
            true => marker.compare_with(&marker.above, &marker.sheet.with_limit(line)).is_ok(),
            false => marker.compare_statement(&marker.above, line, &marker.source).is_ok(),
        })
    }

    /// Whether everything in the part has a meaning, or can be given one that makes it equal to `from`.
    pub(super) fn has_meaning(&mut self, from: &Expr, part: &Expr) -> bool {
        self.explain_against(from, part, &|marker, line| marker.link(&Track::side(from), line).is_ok()).is_ok()
    }

    /// Takes `4 = A(x + 1) + B(x - 1)` as an identity, if some values of its new letters make it one.
    pub(super) fn has_constants_for(&mut self, left: &Expr, right: &Expr) -> bool {
        let letters = self.names.unexplained(&self.names.resolved(right, &self.sheet), &self.sheet);
        let is_an_identity = self.sheet.ending == Ending::Terms
            || letters.iter().all(|letter| CONSTANTS.contains(&&*letter.to_string()));
        let fits = |marker: &Self, line: &Expr| marker.link(&Track::side(left), line).is_ok();
        letters.len() > 1
            && is_an_identity
            && right.contains(&self.sheet.variable())
            && self.names.unexplained(left, &self.sheet).is_empty()
            && self.find_constants(left, right, &letters, &fits).is_ok()
    }

    fn explain_against(
        &mut self,
        above: &Expr,
        line: &Expr,
        fits: &dyn Fn(&Self, &Expr) -> bool,
    ) -> Result<Sentence, Judgement> {
        let resolved = self.names.resolved(line, &self.sheet);
        let constants = unknown_constants(line, &self.sheet);
        let are_found = constants.iter().all(|letter| self.constants.contains(letter))
            && (constants.len() < 2 || fits(self, &resolved));
        if !are_found && !line.is_statement() && self.has_main_value() && above != line {
            return self.find_constants(above, line, &constants, fits);
        }
        let unexplained = self.names.unexplained(&resolved, &self.sheet);
        let [letter] = &unexplained[..] else {
            let says = say!(
                "I don't know what {unexplained} stand for, so I take this as a formula, and have not marked it.",
                unexplained
            );
            return if unexplained.is_empty() {
                Ok(Sentence::default())
            } else {
                Err(Judgement::new(Verdict::Unknown, says))
            };
        };
        let is_counter = ["k", "n", "m"].iter().any(|name| variable(name) == *letter);
        if self.sheet.lines == Lines::Statements && self.sheet.start.has_trig() && is_counter {
            self.sheet.scope.change_givens(|givens| givens.counter = Some(letter.clone()));
            return Ok(Sentence::default());
        }
        // Another case of a letter of the problem is a slip in copying it, and a problem with no letters has none.
        let is_miscopied =
            self.sheet.start.variables().iter().any(|name| name.eq_ignore_ascii_case(&letter.to_string()));
        if is_miscopied && !self.written.has_words
            || self.sheet.start.is_statement() && !self.sheet.start.has_variables()
            || above.contains(letter) && above != line
        {
            return Ok(Sentence::default());
        }
        for meaning in
            self.guesses(above, letter).into_iter().filter(|_| letter.as_variable().is_some() && above != line)
        {
            let mut trial = self.clone();
            trial.sheet.let_stand_for(letter, &meaning);
            trial.names.define(&letter.to_string(), &meaning);
            if fits(&trial, &trial.names.resolved(line, &trial.sheet)) {
                *self = trial;
                return Ok(say!("I take {letter} to stand for {meaning}.", letter, meaning));
            }
        }
        let says =
            say!("I don't know what {letter} stands for. Say so on a line of its own that begins with “let”.", letter);
        Err(Judgement::new(Verdict::Unknown, says))
    }

    fn guesses(&self, above: &Expr, letter: &Expr) -> Vec<Expr> {
        let own = self.sheet.own_steps().into_iter().flat_map(|step| step.givens.lets.clone());
        let is_part = |node: &&Expr| {
            node.has_variables() && node.size() > 1 && !node.is_statement() && !node.any(&Expr::is_calculus)
        };
        let mut meanings: Vec<Expr> = Vec::new();
        let parts = above.nodes().skip(1).filter(is_part).cloned();
        for meaning in own.filter(|(known, _)| known == letter).map(|(_, meaning)| meaning).chain(parts) {
            if !meanings.contains(&meaning) && meanings.len() < MOST_GUESSES {
                meanings.push(meaning);
            }
        }
        meanings
    }

    fn find_constants(
        &mut self,
        above: &Expr,
        line: &Expr,
        constants: &[Expr],
        fits: &dyn Fn(&Self, &Expr) -> bool,
    ) -> Result<Sentence, Judgement> {
        let mut trial = self.clone();
        if let Some(values) = needed_values(constants, above, line, &self.sheet) {
            for (letter, value) in constants.iter().zip(&values) {
                trial.names.define(&letter.to_string(), value);
            }
            (trial.constants, trial.constants_line) = (constants.to_vec(), self.line);
            if fits(&trial, &trial.names.resolved(line, &trial.sheet)) {
                *self = trial;
                return Ok(say!("This form works. Now find {constants}.", constants));
            }
        }
        let says = say!(
            "I can find no values of {constants} that make this equal to the line above. Check its form.",
            constants
        );
        Err(Judgement::new(Verdict::Unknown, says))
    }

    pub(super) fn is_found_constant(&self, name: &str) -> bool {
        self.constants.contains(&variable(name))
    }

    /// Takes `x = 2 sin(t)` or `u^2 = x + 1` as saying what its one new letter stands for.
    pub(super) fn substitute(&mut self, left: &Expr, right: &Expr, claim: &Claim) -> bool {
        let gap = self.names.resolved(&minus(left, right), &self.sheet);
        let [letter] = &self.names.unexplained(&gap, &self.sheet)[..] else { return false };
        let (inside, other) = if left.contains(letter) { (left, right) } else { (right, left) };
        let is_a_substitution =
            other.contains(&self.sheet.variable()) && !other.contains(letter) && !gap.any(&Expr::is_calculus);
        let Some(value) = isolated(letter, inside, other.clone()).filter(|_| is_a_substitution) else { return false };
        let mark = self.define(&letter.to_string(), &value, claim);
        self.push(Mark { role: Role::Definition, ..mark });
        true
    }
}

/// What the letter is if `side` equals `value`, by undoing one operation at a time and taking principal values.
fn isolated(letter: &Expr, side: &Expr, value: Expr) -> Option<Expr> {
    if side == letter {
        return Some(value);
    }
    let (with, without): (Vec<&Expr>, Vec<&Expr>) = side.args().iter().partition(|arg| arg.contains(letter));
    let [inner] = with[..] else { return None };
    let undone = match side.parts() {
        (Op::Sum, _) => minus(value, sum(without)),
        (Op::Negative, _) => negative(value),
        (Op::Product, _) => fraction(value, product(without)),
        (Op::Fraction, [top, bottom]) if top == inner => product([&value, bottom]),
        (Op::Fraction, [top, _]) => fraction(top, value),
        (Op::Power, [base, exponent]) if base == inner => root(value, exponent),
        (Op::Power, [base, _]) => fraction(ln(value), ln(base)),
        (Op::Function(Function::Root), [_, index]) => power(value, index),
        (Op::Function(Function::Log), [_, base]) => power(base, value),
        (Op::Function(Function::Trig(trig)), _) => apply(Function::InverseTrig(*trig), value),
        (Op::Function(Function::Hyperbolic(trig)), _) => apply(Function::InverseHyperbolic(*trig), value),
        _ => return None,
    };
    isolated(letter, inner, undone)
}
