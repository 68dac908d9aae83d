//! `a = 3`, `u' = 2x` and "LCD = 6": a name is either being given a meaning, or is said to have a value.

use longhand_engine::{Lines, Naming, say};
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, integral_of, variable};

use super::chains::Track;
use super::{Mark, Marker};
use crate::facts::View;
use crate::sheet::has_open_integral;
use crate::written::Claim;
use crate::written::words::Words;

impl Marker {
    /// A capital X, Y or Z that nothing has named is the problem's own letter, typed with Shift held.
    pub(super) fn with_own_letters(&self, typed: &str) -> Option<String> {
        let is_meant = |capital: &&str| {
            let own = capital.to_ascii_lowercase();
            let has = |name: &str| self.sheet.has_letter(&variable(name));
            typed.contains(*capital)
                && !typed.contains(&own)
                && has(&own)
                && !has(capital)
                && !self.names.knows(capital)
        };
        let capital = ["X", "Y", "Z"].into_iter().find(is_meant).filter(|_| !typed.to_lowercase().contains("let"))?;
        let line = typed.replace(capital, &capital.to_ascii_lowercase());
        Some(self.with_own_letters(&line).unwrap_or(line))
    }

    /// Marks the first thing that a name is said to equal.
    pub(super) fn open_named(&mut self, name: &str, part: &Expr, claim: &Claim) -> Option<Track> {
        let is_word = claim.words.iter().any(|word| word == name);
        let is_firm = self.is_firm(claim)
            || is_word
                && (claim.continues || claim.maths.is_statement())
                && claim.words.last().is_some_and(|last| last == name || last == "is")
            || self.is_found_constant(name);
        let is_answer = self.names.is_answer(name, &self.sheet);
        let is_new = !self.names.knows(name) && !name.contains(['\'', '/']);
        if self.has_main_value() && (is_answer || is_new && !self.is_a_stand_in(name, part)) {
            let value = self.names.viewed(part, View::AsStated, &self.sheet);
            let track = Track { name: Some(name.into()), is_main: true, ..Track::side(&value) };
            match self.try_main(part, Some(name)) {
                Ok(mark) => {
                    self.push(mark);
                    self.names.call_the_answer(name);
                    self.names.state(name, &value);
                    return Some(track);
                }
                Err(_) if !is_answer => {}
                Err(judgement) if is_firm && self.names.unexplained(&value, &self.sheet).is_empty() => {
                    self.refute_main(part, judgement);
                    self.names.state(name, &value);
                    return Some(track);
                }
                Err(_) => {
                    self.push(Mark::unchecked());
                    return None;
                }
            }
        }
        let meanings = self.meanings(name);
        if !self.has_meaning(&meanings.last().map_or(part.clone(), |meaning| meaning.last.clone()), part) {
            self.push(Mark::unchecked());
            return None;
        }
        let [value, right] = [View::AsStated, View::Right].map(|view| self.names.viewed(part, view, &self.sheet));
        let fits = |meaning: &Track| {
            self.link(meaning, &value).is_ok() || right != value && self.link(meaning, &right).is_ok()
        };
        let mark = match (meanings.iter().position(fits), meanings.first()) {
            (Some(index), _) => self.confirm(name, &meanings, index, &value),
            (None, Some(meaning)) if let Some(mark) = self.try_rounding(&meaning.last, &value) => {
                Mark { role: Role::Side, ..mark }
            }
            (None, Some(_)) if let Some(mark) = self.named_on_curve(name, &value) => mark,
            (None, Some(_)) if self.follows_from_names(name, &value) => Mark::following(Role::Side),
            (None, Some(meaning))
                if self.is_a_condition(&meaning.last, &value) || self.is_a_formula(&meaning.last, &value) =>
            {
                self.push(Mark::unchecked());
                return None;
            }
            (None, Some(meaning)) if self.is_fixed(name, &value, claim) => {
                let judgement = self.link(meaning, &value).of_name();
                match is_firm && judgement.verdict == Verdict::Wrong {
                    true => self.refute_side(&meaning.last, &value, judgement),
                    false => Mark::unchecked(),
                }
            }
            _ if is_word || name.contains('/') => Mark::unchecked(),
            _ => self.define(name, &right, claim),
        };
        if meanings.first().is_some_and(|meaning| meaning.is_indefinite)
            && name.len() == 1
            && self.names.is_defined(&format!("{name}'"))
        {
            self.sheet.let_stand_for(&variable(name), &value);
        }
        if mark.role != Role::Comment {
            self.names.state(name, &value);
        }
        self.push(mark);
        Some(Track { name: Some(name.into()), is_indefinite: has_open_integral(&value), ..Track::side(&value) })
    }

    /// "For equal roots D = 0" and "y'' = 0 when x = 1" say where something that varies is zero.
    fn is_a_condition(&self, meaning: &Expr, value: &Expr) -> bool {
        let is_solving = self.sheet.lines != Lines::Values && self.supposed.is_empty();
        *value == 0.into() && !meaning.variables().is_empty() && (is_solving || self.written.has_words)
    }

    /// `A = sqrt(s(s - a)(s - b)(s - c))` is quoted before its letters have values.
    fn is_a_formula(&self, meaning: &Expr, value: &Expr) -> bool {
        self.sheet.lines == Lines::Landmarks
            && !meaning.has_variables()
            && self.with_supposed(value).variables().len() > 1
    }

    /// In `u = x^2`, for the derivative of `x^2`, the letter is still not the answer.
    fn is_a_stand_in(&self, name: &str, part: &Expr) -> bool {
        self.sheet.start.any(&Expr::is_calculus) && "uvwtz".contains(name) && part.has_variables()
    }

    /// What the name may equal: the right values, and then what the student's own lines have made it.
    fn meanings(&self, name: &str) -> Vec<Track> {
        let (names, sheet) = (&self.names, &self.sheet);
        let rate = format!("{name}'");
        if names.is_defined(&rate)
            && let Some(rate) = names.value(&rate, View::Right, sheet)
        {
            return vec![Track::side(&integral_of(&rate, &sheet.variable(), &[]))];
        }
        let listed = names.quantities(name).map(|quantity| quantity.value.clone()).filter(|_| !names.is_defined(name));
        let own = [names.derived(name, View::AsStated, sheet), names.value(name, View::AsStated, sheet)];
        let mut found: Vec<Track> = Vec::new();
        for value in names.value(name, View::Right, sheet).into_iter().chain(listed).chain(own.into_iter().flatten()) {
            if found.iter().all(|track| track.last != value) {
                found.push(Track::side(&value));
            }
        }
        found
    }

    fn confirm(&mut self, name: &str, meanings: &[Track], index: usize, value: &Expr) -> Mark {
        let meaning = &meanings[index].last;
        let is_right = index == 0 || self.names.quantities(name).any(|quantity| quantity.value == *meaning);
        let count = self.side_slips.len();
        let method = self.names.glossary().method_of_names.filter(|(names, _)| Words(names).has(name));
        self.methods.extend(method.map(|(_, method)| method));
        self.side_slips.retain(|[from, _]| !is_right || from != meaning);
        let stage = self.names.glossary().stages.iter().find(|stage| stage.value == *meaning);
        match stage {
            _ if self.side_slips.len() < count => Mark::correction(),
            _ if !is_right => Mark::following(Role::Side),
            Some(_) if value == meaning => Mark::ok(Role::Idle, "This is true: it copies out the problem."),
            Some(stage) => Mark::ok(Role::Side, stage.says.clone()),
            None => Mark::ok(Role::Side, ""),
        }
    }

    /// Whether a formula gives this value, with the student's own wrong values in it.
    fn follows_from_names(&self, name: &str, value: &Expr) -> bool {
        if let Some([left, right]) = self
            .side_statement
            .as_ref()
            .and_then(Expr::as_equation)
            .filter(|[left, right]| [left, right].iter().any(|side| side.contains(&variable(name))))
        {
            let [left, right] = [left, right]
                .map(|side| self.names.viewed(&side.substitute(&variable(name), value), View::AsStated, &self.sheet));
            if self.link(&Track::side(&left), &right).is_ok() {
                return true;
            }
        }
        let formulas = self.names.glossary().formulas.iter().filter(|formula| !formula.is_statement());
        let mut ways = formulas.map(|formula| self.names.viewed(formula, View::AsStated, &self.sheet));
        let there = self.side_slips.iter().map(|[_, wrong]| wrong.clone()).filter(|_| !self.is_found_constant(name));
        !self.side_slips.is_empty()
            && (ways.by_ref().chain(there)).any(|way| {
                self.names.unexplained(&way, &self.sheet).is_empty() && self.link(&Track::side(&way), value).is_ok()
            })
    }

    /// Whether another value for the name is a slip, and not a new meaning.
    fn is_fixed(&self, name: &str, value: &Expr, claim: &Claim) -> bool {
        let is_listed = self.names.quantities(name).any(|quantity| quantity.naming != Naming::Usual);
        match () {
            () if self.names.is_defined(&format!("{name}'")) => true,
            // `u = 4`, where the student has said which x is meant.
            () if self.names.is_defined(name) => {
                !value.has_variables()
                    && self.with_supposed(&self.sheet.variable()) != self.sheet.variable()
                    && self.sheet.is_stand_in(&variable(name))
                    || self.is_found_constant(name)
            }
            () if name.contains(['\'', '/']) => true,
            // In the product rule, some call the factors f and g.
            () => is_listed && !claim.is_definition && !(name == "f" && self.is_in_problem(value)),
        }
    }

    fn is_in_problem(&self, value: &Expr) -> bool {
        let whole = self.sheet.givens().without_calls(&self.sheet.start);
        whole.nodes().skip(2).any(|node| {
            node == value
                || value.factors().len() > 1 && value.factors().iter().all(|factor| node.factors().contains(factor))
        })
    }

    pub(super) fn define(&mut self, name: &str, value: &Expr, claim: &Claim) -> Mark {
        let (letter, value) = (variable(name), self.sheet.givens().spelled_out(value));
        let is_number = value.variables().is_empty();
        if is_number && self.sheet.is_stand_in(&letter) {
            return Mark::unchecked();
        }
        // A derivative that the working finds is not the student's to define.
        if name.ends_with('\'') && self.is_result(name) {
            return Mark::unchecked();
        }
        self.names.define(name, &value);
        if name.ends_with('\'') {
            return Mark::ok(Role::Definition, "");
        }
        if !is_number {
            // The letter may have stood for something else in the line above.
            if self.above.contains(&letter) {
                self.above = self.sheet.givens().spelled_out(&self.above);
            }
            self.sheet.let_stand_for(&letter, &value);
        }
        let is_seen = |line: &Expr| line.contains(value.split_sign().1);
        let is_meant = !is_number || claim.is_definition || is_seen(&self.above) || is_seen(&self.sheet.start);
        match is_meant && (self.is_firm(claim) || self.sheet.lines != Lines::Landmarks) {
            true => Mark::ok(Role::Definition, say!("From here on, {letter} stands for {value}.", letter, value)),
            false => Mark::unchecked(),
        }
    }
}
