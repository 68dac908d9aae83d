//! The words round the maths: the verb, and clauses such as `at x = 2`.
//!
//! These are found before the maths is split into tokens, because `at`, `by` and `to` are also products.

use std::ops::Range;

use super::{SyntaxError, characters, parse_range};
use crate::{Definition, Expr, Name, Op, Problem, Side, Task, fraction, integer, variable};

#[derive(Clone, Copy, PartialEq)]
enum Verb {
    Simplify,
    Expand,
    Condense,
    Factor,
    Divide,
    PartialFractions,
    Compare,
    Postfix,
    Solve,
    Inverse,
    Domain,
    Differentiate,
    Integrate,
    Limit,
}

const VERBS: [(&str, Verb); 15] = [
    ("simplify", Verb::Simplify),
    ("evaluate", Verb::Simplify),
    ("expand", Verb::Expand),
    ("condense", Verb::Condense),
    ("factor", Verb::Factor),
    ("divide", Verb::Divide),
    ("partial fractions", Verb::PartialFractions),
    ("compare", Verb::Compare),
    ("postfix", Verb::Postfix),
    ("solve", Verb::Solve),
    ("inverse", Verb::Inverse),
    ("domain", Verb::Domain),
    ("differentiate", Verb::Differentiate),
    ("integrate", Verb::Integrate),
    ("limit", Verb::Limit),
];

pub fn parse_problem(text: &str) -> Result<Problem, SyntaxError> {
    let text = characters(text)?;
    let mut rest = Phrase { text: &text, start: 0, end: text.len() }.trimmed();
    let mut verb = rest.take_verb();
    let mut complex = rest.cut_complex();
    let assumptions = rest.cut_from("assuming");
    complex |= rest.cut_complex();

    let mut definitions: Vec<Definition> = Vec::new();
    while let Some((first, mut later)) = rest.split_at_separator() {
        let later_verb = verb.or_else(|| later.take_verb());
        let Some(definition) = first.definition(&definitions)? else { break };
        definitions.push(definition);
        (rest, verb) = (later, later_verb);
    }
    let values = rest.cut_values()?;
    let (task, body) = read_task(verb, rest, &definitions)?;
    let assumptions = assumptions.map_or(Ok(vec![]), Phrase::statements)?;
    Ok(Problem { task, body, definitions, values, assumptions, complex, precision: None, method: None, doubts: vec![] })
}

fn read_task(
    verb: Option<Verb>,
    mut rest: Phrase<'_>,
    definitions: &[Definition],
) -> Result<(Task, Expr), SyntaxError> {
    let expression = |phrase: Phrase<'_>| phrase.expression(definitions);
    Ok(match verb {
        None | Some(Verb::Solve) => {
            let unknowns = rest.cut_from("for").map_or(Ok(vec![]), Phrase::letters)?;
            let body = rest.parse(definitions)?;
            if let Some(absent) = unknowns.iter().find(|unknown| !body.contains(unknown) && definitions.is_empty()) {
                return Err(rest.error(format!("There is no {absent} in this to solve for.")));
            }
            match (body.is_statement(), unknowns.is_empty() && (verb.is_none() || !body.has_variables())) {
                (true, _) => (Task::Solve(unknowns), body),
                (false, true) => (Task::Simplify, body),
                (false, false) => {
                    return Err(rest.error("To solve this I need an equation. Add “= 0” if that is what you mean."));
                }
            }
        }
        Some(Verb::Simplify) => {
            let body = rest.parse(definitions)?;
            (if body.is_statement() { Task::Solve(vec![]) } else { Task::Simplify }, body)
        }
        Some(Verb::Expand) => (Task::Expand, expression(rest)?),
        Some(Verb::Condense) => (Task::Condense, expression(rest)?),
        Some(Verb::Factor) => (Task::Factor, expression(rest)?),
        Some(Verb::PartialFractions) => (Task::PartialFractions, expression(rest)?),
        Some(Verb::Postfix) => (Task::Postfix, expression(rest)?),
        Some(Verb::Domain) => (Task::Domain, rest.formula(definitions)?.formula),
        Some(Verb::Inverse) => {
            let function = rest.formula(definitions)?;
            (Task::Inverse(function.clone()), function.formula)
        }
        Some(Verb::Divide) => match rest.cut_from("by") {
            Some(divisor) => (Task::Divide, fraction(expression(rest)?, expression(divisor)?)),
            None => (Task::Divide, expression(rest)?),
        },
        Some(Verb::Compare) => {
            let other = rest
                .cut_from("with")
                .ok_or_else(|| rest.error("Say what to compare this with: compare 2x with x + x."))?;
            (Task::Compare(expression(other)?), expression(rest)?)
        }
        Some(Verb::Differentiate) => {
            let named = rest.cut_from("with respect to").map(Phrase::letter).transpose()?;
            let operand = rest.formula(definitions)?;
            let variable = named.unwrap_or_else(|| operand.parameters[0].clone());
            (Task::Simplify, Expr::new(Op::Derivative, vec![operand.formula, variable, integer(1)]))
        }
        Some(Verb::Integrate) => (Task::Simplify, read_integral(rest, definitions)?),
        Some(Verb::Limit) => (Task::Simplify, read_limit(rest, definitions)?),
    })
}

fn read_integral(mut rest: Phrase<'_>, definitions: &[Definition]) -> Result<Expr, SyntaxError> {
    let mut ends = Vec::new();
    if let Some(mut lower) = rest.cut_from("from") {
        let upper = lower.cut_from("to").ok_or_else(|| lower.error("Give both ends: from 0 to 3."))?;
        ends = vec![lower.expression(definitions)?, upper.expression(definitions)?];
    }
    let differential = (rest.start + 1..rest.end).rev().filter(|&at| rest.text[at] == 'd').find_map(|at| {
        let variable = Phrase { start: at + 1, ..rest }.letter().ok().filter(|_| !rest.text[at + 1].is_whitespace())?;
        Some((at, variable))
    });
    rest.end = differential.as_ref().map_or(rest.end, |(at, _)| *at);
    let integrand = rest.expression(definitions)?;
    let variable = differential.map_or_else(|| main_variable(&integrand), |(_, variable)| variable);
    Ok(Expr::new(Op::Integral, [vec![integrand, variable], ends].concat()))
}

fn read_limit(mut rest: Phrase<'_>, definitions: &[Definition]) -> Result<Expr, SyntaxError> {
    let missing = rest.error("Say where the variable goes: limit sin(x)/x as x -> 0.");
    let approach = rest.cut_from("as").ok_or(missing.clone())?;
    let arrow = (approach.start..approach.end)
        .find(|&at| approach.text[at..approach.end].starts_with(&['-', '>']))
        .ok_or(missing)?;
    let mut point = Phrase { start: arrow + 2, ..approach };
    let side = match point.characters().last() {
        Some('+') => Side::Right,
        Some('-') => Side::Left,
        _ => Side::Both,
    };
    point.end -= side.suffix().len();
    let variable = Phrase { end: arrow, ..approach }.letter()?;
    Ok(Expr::new(Op::Limit(side), vec![rest.expression(definitions)?, variable, point.expression(definitions)?]))
}

/// The letter that a formula is taken to be a function of, when the problem does not say.
fn main_variable(formula: &Expr) -> Expr {
    let names = formula.variables();
    let usual = ["x", "t", "theta", "y"].into_iter().find(|name| names.contains(*name));
    variable(usual.or(names.last().map(|name| &**name)).unwrap_or("x"))
}

/// A stretch of the problem's text.
#[derive(Clone, Copy)]
struct Phrase<'a> {
    text: &'a [char],
    start: usize,
    end: usize,
}

impl Phrase<'_> {
    fn span(self) -> Range<usize> {
        self.start..self.end
    }

    fn characters(&self) -> &[char] {
        &self.text[self.span()]
    }

    fn error(self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(message, self.span())
    }

    fn trimmed(mut self) -> Self {
        self.start += self.characters().iter().take_while(|character| character.is_whitespace()).count();
        self.end -= self.characters().iter().rev().take_while(|character| character.is_whitespace()).count();
        self
    }

    /// Whether `words` stand at `at`, in any letter case, and are not the start of a longer word.
    fn has_words_at(self, at: usize, words: &str) -> bool {
        let rest = &self.text[at..self.end];
        rest.len() >= words.len()
            && rest.iter().zip(words.chars()).all(|(found, wanted)| found.eq_ignore_ascii_case(&wanted))
            && !rest.get(words.len()).is_some_and(char::is_ascii_alphabetic)
    }

    fn take_verb(&mut self) -> Option<Verb> {
        let (words, verb) = VERBS.into_iter().find(|(words, _)| self.has_words_at(self.start, words))?;
        *self = Self { start: self.start + words.len(), ..*self }.trimmed();
        Some(verb)
    }

    /// Ends this phrase at the last place where `words` follow a complete piece of maths, and gives what came
    /// after them.
    fn cut_from(&mut self, words: &str) -> Option<Self> {
        let (before, after) = (self.start + 1..self.end).rev().find_map(|at| {
            (self.text[at - 1].is_whitespace() && self.has_words_at(at, words)).then_some(())?;
            let before = Self { end: at, ..*self }.trimmed();
            let is_complete =
                before.characters().last().is_some_and(|last| words.len() > 2 || !"+-*/^=(".contains(*last));
            is_complete.then(|| (before, Self { start: at + words.len(), ..*self }.trimmed()))
        })?;
        *self = before;
        Some(after)
    }

    fn cut_complex(&mut self) -> bool {
        let mut before = *self;
        let is_last = before.cut_from("over the complex numbers").is_some_and(|after| after.span().is_empty());
        *self = if is_last { before } else { *self };
        is_last
    }

    /// `at x = 2, y = -1`.
    fn cut_values(&mut self) -> Result<Vec<(Expr, Expr)>, SyntaxError> {
        let mut before = *self;
        let starts_with_letter = |clause: &Self| clause.characters().first().is_some_and(char::is_ascii_alphabetic);
        let Some(clause) =
            before.cut_from("at").filter(|clause| starts_with_letter(clause) && clause.characters().contains(&'='))
        else {
            return Ok(vec![]);
        };
        *self = before;
        let mut values: Vec<(Expr, Expr)> = Vec::new();
        for statement in clause.statements()? {
            match statement.as_equation() {
                Some([letter, _]) if values.iter().any(|(given, _)| given == letter) => {
                    return Err(clause.error(format!("{letter} is given two values. Keep one.")));
                }
                Some([letter, value]) if letter.as_variable().is_some() => values.push((letter.clone(), value.clone())),
                _ => return Err(clause.error("Give each letter a value, like this: at x = 2, y = -1.")),
            }
        }
        Ok(values)
    }

    fn split_at_separator(self) -> Option<(Self, Self)> {
        let at = self.span().find(|&at| matches!(self.text[at], ';' | '\n'))?;
        Some((Self { end: at, ..self }.trimmed(), Self { start: at + 1, ..self }.trimmed()))
    }

    /// The pieces between commas that are outside all brackets.
    fn items(self) -> Vec<Self> {
        let (mut items, mut start, mut depth) = (Vec::new(), self.start, 0);
        for at in self.span() {
            let is_in_number = at > 0
                && self
                    .text
                    .get(at - 1..at + 4)
                    .is_some_and(|near| near.iter().filter(|c| c.is_ascii_digit()).count() == 4);
            match self.text[at] {
                '(' | '[' | '{' => depth += 1,
                ')' | ']' | '}' => depth -= 1,
                ',' if depth == 0 && !is_in_number => {
                    items.push(Self { start, end: at, ..self }.trimmed());
                    start = at + 1;
                }
                _ => {}
            }
        }
        items.push(Self { start, ..self }.trimmed());
        items
    }

    fn parse(self, definitions: &[Definition]) -> Result<Expr, SyntaxError> {
        let names: Vec<Name> = definitions.iter().map(|definition| definition.name.clone()).collect();
        let tree = parse_range(self.text, self.span(), &names)?;
        for definition in definitions {
            let count = definition.parameters.len();
            if tree.any(&|node| node.is(Op::Call(definition.name.clone())) && node.args().len() != count) {
                return Err(self.error(format!(
                    "{} takes {count} input{}.",
                    definition.name,
                    if count == 1 { "" } else { "s" }
                )));
            }
        }
        Ok(tree)
    }

    fn expression(self, definitions: &[Definition]) -> Result<Expr, SyntaxError> {
        let tree = self.parse(definitions)?;
        if tree.is_statement() {
            return Err(
                self.error("This needs to be an expression, with no =, < or >. To solve it, begin with “solve”.")
            );
        }
        Ok(tree)
    }

    fn statements(self) -> Result<Vec<Expr>, SyntaxError> {
        let mut statements = Vec::new();
        for item in self.items() {
            let statement = item.parse(&[])?;
            if !statement.is_statement() {
                return Err(item.error("This needs to be an equation or an inequality, such as x > 0."));
            }
            statements.extend_from_slice(statement.listed(Op::And));
        }
        Ok(statements)
    }

    fn letter(self) -> Result<Expr, SyntaxError> {
        let letter = self.parse(&[]).ok().filter(|letter| letter.as_variable().is_some());
        letter.ok_or_else(|| self.error("This needs to be one letter, such as x. The letters e and i are constants."))
    }

    fn letters(mut self) -> Result<Vec<Expr>, SyntaxError> {
        let last = self.cut_from("and");
        self.items().into_iter().chain(last).map(Self::letter).collect()
    }

    /// `f(x) = 2x + 1`, if that is what this phrase is.
    fn definition(self, earlier: &[Definition]) -> Result<Option<Definition>, SyntaxError> {
        let find = |wanted: char| self.span().find(|&at| self.text[at] == wanted);
        let (Some(open), Some(close), Some(equals)) = (find('('), find(')'), find('=')) else { return Ok(None) };
        if !(open < close
            && close < equals
            && Self { start: close + 1, end: equals, ..self }.trimmed().span().is_empty())
        {
            return Ok(None);
        }
        let (name, parameters) =
            (Self { end: open, ..self }.letter(), Self { start: open + 1, end: close, ..self }.letters());
        let (Some(name), Ok(parameters)) = (name.ok().and_then(|name| name.as_variable().cloned()), parameters) else {
            return Ok(None);
        };
        let formula = Self { start: equals + 1, ..self }.trimmed().expression(earlier)?;
        if earlier.iter().any(|definition| definition.name == name) || formula.contains(&variable(&name)) {
            return Err(self.error(format!("{name} can be defined only once, and not in terms of itself.")));
        }
        Ok(Some(Definition { name, parameters, formula }))
    }

    /// A function, given as `f(x) = ...`, as `y = ...` or by its formula alone.
    fn formula(self, earlier: &[Definition]) -> Result<Definition, SyntaxError> {
        if let Some(definition) = self.definition(earlier)? {
            return Ok(definition);
        }
        let formula = match self.parse(earlier)?.as_equation() {
            Some([name, formula]) if name.as_variable().is_some() && !formula.contains(name) => formula.clone(),
            _ => self.expression(earlier)?,
        };
        Ok(Definition { name: "f".into(), parameters: vec![main_variable(&formula)], formula })
    }
}
