//! How likely a run of symbols is as maths. This settles what shapes alone cannot: 1, l or |; 0 or O; x or ×.

/// Stands for a fraction or a root.
pub(super) const COMPOUND: char = '▯';

pub(super) const FUNCTIONS: [&str; 20] = [
    "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "sin", "cos", "tan", "sec", "csc", "cot", "log", "ln", "exp",
    "lim", "gcd", "lcm", "sqrt", "cbrt",
];
/// The commonest words of an instruction.
pub(super) const VERBS: [&str; 7] = ["solve", "simplify", "evaluate", "factor", "expand", "differentiate", "integrate"];
const LINKS: [&str; 6] = ["for", "and", "or", "when", "from", "to"];

/// The cost of something that the grammar does not allow.
const FAULT: f32 = 6.0;

pub(super) fn is_operator(symbol: char) -> bool {
    "+-×÷·*/±=≠<>≤≥→^".contains(symbol)
}

/// The symbols of one row so far.
#[derive(Clone, Default)]
pub(super) struct Sense {
    last: Option<char>,
    /// Whether a number, a letter or a bracket has just ended.
    has_operand: bool,
    open: Vec<char>,
    /// The latest run of letters, each with what it cost.
    run: Vec<(char, f32)>,
    seen: Vec<char>,
}

impl Sense {
    pub(super) fn last(&self) -> Option<char> {
        self.last
    }

    pub(super) fn can_take_script(&self) -> bool {
        self.has_operand || self.last == Some('∫')
    }

    pub(super) fn can_take_subscript(&self) -> bool {
        self.last.is_some_and(|last| last.is_alphabetic() || last == '∫')
    }

    /// Adds a symbol, and gives its cost.
    pub(super) fn push(&mut self, symbol: char) -> f32 {
        let fault_if = |is_fault: bool| if is_fault { FAULT } else { 0.0 };
        let is_after_name = self.name().is_some();
        let closes_bars = symbol == '|' && self.has_operand && self.open.last() == Some(&'|');
        let mut cost = match symbol {
            '0'..='9' if self.last.is_some_and(char::is_alphabetic) && !is_after_name => 4.0,
            '0'..='9' => 0.0,
            _ if symbol.is_alphabetic() => self.letter_cost(symbol),
            ')' | ']' | '}' => {
                let wanted = match self.open.pop() {
                    Some('(') => ')',
                    Some('[') => ']',
                    Some('{') => '}',
                    _ => ' ',
                };
                fault_if(!self.has_operand) + fault_if(symbol != wanted)
            }
            '|' if closes_bars => self.open.pop().map_or(0.0, |_| 0.0),
            '(' | '[' | '{' | '|' => {
                self.open.push(symbol);
                if symbol == '(' { 0.0 } else { 1.5 }
            }
            '-' | '±' => fault_if(self.last == Some('-')) / 2.0,
            '+' | '=' | '<' | '>' | '≤' | '≥' | '≠' | '÷' | '×' => fault_if(!self.has_operand),
            '.' => fault_if(!self.last.is_some_and(|last| last.is_ascii_digit())) / 2.0,
            COMPOUND | '√' | '∫' | '∞' => 0.0,
            '·' | '/' | ',' | '°' | '%' | '→' => 1.0 + fault_if(!self.has_operand),
            _ => 3.0 + fault_if(!self.has_operand),
        };
        cost += fault_if(self.last == Some('.') && !symbol.is_ascii_digit()) / 2.0;
        self.last = Some(symbol);
        self.has_operand = closes_bars || symbol.is_alphanumeric() || ")]}!%°′∞▯".contains(symbol);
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
        }
        cost
    }

    fn letter_cost(&mut self, letter: char) -> f32 {
        let is_new = !self.seen.contains(&letter);
        self.seen.extend(is_new.then_some(letter));
        match letter {
            'l' | 'o' | 'i' if !self.run.is_empty() => 1.5,
            'l' | 'o' | 'O' | 'I' => 5.0,
            _ if !is_new => 0.3,
            'x' | 'y' => 0.5,
            'i' | 'j' | 'J' | 'S' | 'Z' | 'X' => 3.0,
            'a'..='z' | 'π' | 'θ' => 1.3,
            _ => 2.5,
        }
    }

    /// The function or word that the latest letters spell.
    pub(super) fn name(&self) -> Option<&'static str> {
        let ends_run = |name: &&str| {
            let tail = &self.run[self.run.len().saturating_sub(name.len())..];
            let is_same = |(place, (letter, wanted)): (usize, (&(char, f32), char))| {
                letter.0 == wanted || (place == 0 && name.len() > 4 && letter.0.to_ascii_lowercase() == wanted)
            };
            tail.len() == name.len() && tail.iter().zip(name.chars()).enumerate().all(is_same)
        };
        FUNCTIONS.into_iter().chain(VERBS).chain(LINKS).find(ends_run)
    }

    /// The cost of stopping here. A worksheet may end a line with `=`, and a sentence with a stop.
    pub(super) fn ending(&self) -> f32 {
        let is_unfinished = !self.has_operand && self.last.is_some_and(|last| !"=.,?".contains(last));
        FAULT * (self.open.len() + usize::from(is_unfinished)) as f32
    }
}
