//! Which letters mean something so far. That decides whether `at` is a word, and whether `p(2)` is a product.

use longhand_syntax::{Expr, main_variable, variable};

use crate::facts::Names;
use crate::sheet::Sheet;

pub(crate) struct Vocabulary<'a> {
    pub sheet: &'a Sheet,
    pub names: &'a Names,
}

impl Vocabulary<'_> {
    /// Whether it is one of the problem's own letters.
    pub fn is_letter(&self, name: &str) -> bool {
        self.sheet.has_letter(&variable(name))
    }

    pub fn has_calculus(&self) -> bool {
        self.sheet.start.any(&Expr::is_calculus) || self.names.glossary().dependent.is_some()
    }

    pub fn may_be_a_factor(&self, letter: char) -> bool {
        let name = letter.to_string();
        self.is_letter(&name) || self.names.knows(&name) || letter == 'e' || letter == 'd' && self.has_calculus()
    }

    /// Whether this letter, before this input in brackets, is a function. `is_marked` says that it has a prime or
    /// the sign of an inverse.
    pub fn is_function(&self, letter: char, is_marked: bool, input: &str) -> bool {
        let name = letter.to_string();
        let is_plain_input = input.trim() == self.sheet.variable().to_string();
        match letter {
            _ if self.sheet.problem.question.definitions.iter().any(|definition| *definition.name == name) => true,
            'y' if is_marked && !self.is_letter("y") => !input.contains(['+', '*']),
            'y' if self.has_calculus() && !input.contains(char::is_alphabetic) => {
                !self.is_letter("y") || is_marked || self.names.knows("f")
            }
            _ if self.is_letter(&name) => false,
            'h' if input.contains('h') => false,
            'f' | 'g' | 'h' => true,
            // As a constant of partial fractions, it multiplies a bracket.
            'F' | 'G' | 'P' | 'p' => {
                is_plain_input || !input.replace("sqrt", "").contains(&self.sheet.variable().to_string())
            }
            'u' | 'v' | 'q' | 'Q' | 's' | 'y' => is_plain_input,
            _ => false,
        }
    }

    /// The `x` of `x_1`, where that numbers a solution.
    pub fn numbered_unknown(&self, node: &Expr) -> Option<Expr> {
        let (stem, _) = node.as_variable()?.split_once('_')?;
        (self.is_letter(stem) && !self.sheet.has_letter(node)).then(|| variable(stem))
    }

    /// Whether a list that starts with this is about the problem's unknowns, and not about something on the side.
    pub fn is_about_unknowns(&self, item: &Expr) -> bool {
        let subject = if item.is_statement() { item.args().first().unwrap_or(item) } else { item };
        let is_named =
            item.is_statement() && self.names.key(subject, self.sheet).is_some() && !self.sheet.is_stand_in(subject);
        let is_unknown = |node: &Expr| {
            self.sheet.has_letter(node) || self.sheet.is_stand_in(node) || self.numbered_unknown(node).is_some()
        };
        item.args().is_empty() || !item.is_statement() || item.any(&is_unknown) && (!is_named || is_unknown(subject))
    }

    /// An antiderivative between its ends, with nothing in it but the letter that those ends are values of.
    pub fn in_one_letter(&self, formula: &Expr) -> Expr {
        let formula = self.names.resolved(formula, self.sheet);
        if formula.variables().len() > 1 { self.sheet.givens().spelled_out(&formula) } else { formula }
    }

    pub fn letter_of(&self, formula: &Expr) -> Expr {
        let x = self.sheet.variable();
        if formula.contains(&x) { x } else { main_variable(formula.variables()) }
    }
}
