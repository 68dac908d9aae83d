//! How likely a run of symbols is as maths. This settles what shapes alone cannot: 1, l or |; 0 or O; x or ×.

use super::baseline::Level;
use super::{Manner, Style};
use crate::alphabet::letters_of;

/// Stands for a fraction, a root or a matrix.
pub(super) const COMPOUND: char = '▯';
/// Stands for a word, which is already spelled.
pub(super) const WORD: char = '▭';

pub(super) const FUNCTIONS: [&str; 20] = [
    "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "sin", "cos", "tan", "sec", "csc", "cot", "log", "ln", "exp",
    "lim", "gcd", "lcm", "sqrt", "cbrt",
];
/// The cost of something that the grammar does not allow.
const FAULT: f32 = 6.0;

pub(super) fn is_operator(symbol: char) -> bool {
    "+-×÷·*/±=≠≈<>≤≥→^∪∩".contains(symbol)
}

/// The symbols of one row so far.
#[derive(Clone)]
pub(super) struct Sense<'a> {
    style: Style<'a>,
    last: Option<char>,
    count: usize,
    /// Whether a number, a letter or a bracket has just ended.
    has_operand: bool,
    open: Vec<char>,
    /// The latest run of letters, each with what it cost.
    run: Vec<(char, f32)>,
    seen: Vec<char>,
    has_comma: bool,
}

impl<'a> Sense<'a> {
    pub(super) fn new(style: Style<'a>) -> Self {
        let (open, run, seen) = Default::default();
        Self { style, last: None, count: 0, has_operand: false, open, run, seen, has_comma: false }
    }

    pub(super) fn last(&self) -> Option<char> {
        self.last
    }

    pub(super) fn can_take_script(&self) -> bool {
        self.has_operand || self.last.is_some_and(|last| "∫Σ".contains(last))
    }

    /// The cost of a script's starting here.
    pub(super) fn script_cost(&self, level: Level) -> f32 {
        let is_by_hand = self.style.manner == Manner::Hand;
        match (level, self.last.unwrap_or(' ')) {
            (Level::Main, _) => 0.0,
            (Level::Raised, COMPOUND) if is_by_hand => 5.0,
            (Level::Raised, '0'..='9') if is_by_hand => 2.0,
            (Level::Raised, _) if self.can_take_script() => 1.0,
            (Level::Lowered, last) if last.is_alphabetic() || last == '∫' => {
                if is_by_hand {
                    3.5
                } else {
                    2.0
                }
            }
            _ => 8.0,
        }
    }

    /// Scripts are short. Without this, a line that climbs would be read as one long power.
    pub(super) fn push_in_script(&mut self, symbol: char) -> f32 {
        let rarity = match symbol {
            _ if self.style.manner == Manner::Print => 0.0,
            '=' | '<' | '>' | '≤' | '≥' | '≠' => FAULT,
            '×' | '(' | COMPOUND => 2.0,
            _ if self.count > 0 => 1.0,
            _ => 0.0,
        };
        rarity + self.push(symbol)
    }

    /// Adds a symbol, and gives its cost.
    pub(super) fn push(&mut self, symbol: char) -> f32 {
        if let Some(letters) = letters_of(symbol) {
            return letters.chars().map(|letter| self.push(letter)).sum();
        }
        let Style { is_prose, manner, .. } = self.style;
        let fault_if = |is_fault: bool| if is_fault { FAULT } else { 0.0 };
        let is_after_name = self.name().is_some();
        let closes_bars = symbol == '|' && self.has_operand && self.open.last() == Some(&'|');
        let is_after_letter = self.last.is_some_and(char::is_alphabetic) && !is_after_name;
        let mut cost = match symbol {
            WORD | 'Σ' => 0.0,
            '.' | ',' | ':' | ';' | '?' | '%' if is_prose => 0.5 + fault_if(!self.has_operand),
            '$' | '£' | '€' | '"' | '¿' | '′' if is_prose => 1.5,
            // The number of an exercise.
            ')' if self.open.is_empty() && self.has_operand && self.count < 3 && manner == Manner::Print => 2.0,
            '0'..='9' if is_after_letter && !is_prose => 4.0,
            '0'..='9' => 0.0,
            _ if symbol.is_alphabetic() => self.letter_cost(symbol),
            ')' | ']' | '}' => {
                let wanted = match self.open.pop() {
                    Some('(') => ')',
                    Some('[') => ']',
                    Some('{') => '}',
                    _ => ' ',
                };
                // The two ends of an interval need not match.
                let leniency = if self.has_comma && wanted != ' ' { 0.3 } else { 1.0 };
                fault_if(!self.has_operand) + leniency * fault_if(symbol != wanted)
            }
            '|' if closes_bars => self.open.pop().map_or(0.0, |_| 0.0),
            '(' | '[' | '{' | '|' => {
                self.open.push(symbol);
                if symbol == '(' { 0.0 } else { 1.5 }
            }
            '-' | '±' => fault_if(matches!(self.last, Some('-' | '+'))) / 2.0,
            '+' if self.last.is_none() => FAULT / 2.0,
            '+' | '=' | '<' | '>' | '≤' | '≥' | '≠' | '÷' | '×' => fault_if(!self.has_operand),
            '.' => fault_if(!self.last.is_some_and(|last| last.is_ascii_digit())) / 2.0,
            COMPOUND | '√' | '∫' | '∞' => 0.0,
            '·' | '/' | ',' | '°' | '%' | '→' => 1.0 + fault_if(!self.has_operand),
            _ => 3.0 + fault_if(!self.has_operand),
        };
        let is_numbered = self.count <= 3 && manner == Manner::Print;
        cost += fault_if(self.last == Some('.') && !symbol.is_ascii_digit() && !is_prose && !is_numbered) / 2.0;
        if manner == Manner::Hand {
            cost += self.oddness(symbol, is_after_name);
        }
        (self.last, self.count, self.has_comma) = (Some(symbol), self.count + 1, self.has_comma || symbol == ',');
        self.has_operand =
            closes_bars || (symbol.is_alphanumeric() && symbol != 'Σ') || ")]}!%°′∞▯▭\"¢".contains(symbol);
        if !symbol.is_ascii_alphabetic() {
            self.run.clear();
            return cost;
        }
        self.run.push((symbol, cost));
        // The letters of a name cost nothing, and a name is likelier than a product of as many letters.
        if let Some(name) = self.name() {
            let start = self.run.len() - name.len();
            cost -= self.run[start..].iter_mut().map(|(_, paid)| std::mem::take(paid)).sum::<f32>();
            cost -= 1.5 * (name.len() as f32 - 2.0);
            self.seen.retain(|letter| !name.contains(*letter));
        }
        cost
    }

    /// What is seldom written, though it is no fault. Shapes settle less in handwriting, so this must settle more.
    fn oddness(&self, symbol: char, is_after_name: bool) -> f32 {
        let last = self.last.unwrap_or(' ');
        match symbol {
            _ if is_after_name => 0.0,
            _ if symbol.is_alphabetic() && symbol == last => 3.0,
            _ if symbol.is_alphabetic() && self.run.len() > 1 => 1.0,
            _ if symbol.is_alphanumeric() && ")]".contains(last) => 1.5,
            _ if symbol.is_alphabetic() && last == 'x' && symbol < 'x' => 1.5,
            '0'..='9' if last == COMPOUND => 2.5,
            '0'..='9' if last.is_ascii_digit() => 0.5,
            '×' => 0.5,
            '(' if last == 'x' => 1.0,
            _ if last == 'x' && self.run.len() > 1 && symbol.is_alphabetic() => 2.0,
            ',' | '/' | '[' | '{' | '|' | '.' | '·' | '°' | '→' | '∞' | '∫' | '±' => 1.0,
            _ => 0.0,
        }
    }

    fn letter_cost(&mut self, letter: char) -> f32 {
        let is_new = !self.seen.contains(&letter);
        self.seen.extend(is_new.then_some(letter));
        let known = self.style.letters;
        match letter {
            _ if known.contains(letter) && !"lo".contains(letter) => 0.0,
            'l' | 'o' | 'i' if !self.run.is_empty() => 1.5,
            'l' | 'o' | 'O' | 'I' => 5.0,
            _ if !is_new => 0.3,
            _ if !known.is_empty() && letter != 'x' && letter != 'π' => 3.5,
            'A'..='Z' if self.seen.iter().any(|seen| seen.is_uppercase() && *seen != letter) => 0.8,
            'μ' | 'λ' | 'φ' => 4.0,
            'm' | 'z' | 'g' | 'q' | 's' | 'e' if self.style.manner == Manner::Hand => 2.0,
            'C' | 'S' | 'U' | 'V' | 'W' | 'X' | 'Z' | 'Y' | 'P' | 'K' if self.style.manner == Manner::Hand => 3.5,
            'x' | 'y' => 0.5,
            'i' | 'j' | 'J' | 'S' | 'Z' | 'X' => 3.0,
            'a'..='z' | 'π' | 'θ' => 1.3,
            _ => 2.5,
        }
    }

    /// The function that the latest letters spell.
    pub(super) fn name(&self) -> Option<&'static str> {
        let ends_run = |name: &&str| {
            let tail = &self.run[self.run.len().saturating_sub(name.len())..];
            tail.iter().map(|letter| letter.0).eq(name.chars())
        };
        FUNCTIONS.into_iter().find(ends_run)
    }

    /// The cost of stopping here. A worksheet may end a line with `=`, and a sentence with a stop.
    pub(super) fn ending(&self) -> f32 {
        let is_unfinished = !self.has_operand && self.last.is_some_and(|last| !"=.,;:?".contains(last));
        // Prose may carry on in the next line.
        let fault = if self.style.is_prose { FAULT / 3.0 } else { FAULT };
        fault * (self.open.len() + usize::from(is_unfinished)) as f32
    }
}
