//! Characters to tokens.

use std::ops::Range;

use num_bigint::BigInt;

use super::SyntaxError;
use super::names::{Callee, Meaning, split_run};
use crate::quoting;
use crate::{Expr, Function, Name, Number, Op, Relation, integer, power, product, signed, variable};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Number(Expr),
    /// A variable or a constant.
    Letter(Expr),
    Callee(Callee),
    /// The name of a function that the problem defines.
    Defined(Name),
    /// `d/dx`: the variable and the order.
    Derivative(Expr, Expr),
    Suffix(Function),
    Relation(Relation),
    /// One of `+ - ± * / ÷ ^ _ , ; ' →`.
    Sign(char),
    Open(char),
    Close(char),
    And,
    Or,
}

impl Token {
    pub(super) fn ends_operand(&self) -> bool {
        matches!(self, Self::Number(_) | Self::Letter(_) | Self::Suffix(_) | Self::Close(_))
    }
}

pub(super) type Spanned = (Token, Range<usize>);

/// Bars all come out as `Open('|')`; `brackets::pair_up` decides which of them close.
pub(super) fn split(text: &[char], range: Range<usize>, functions: &[Name]) -> Result<Vec<Spanned>, SyntaxError> {
    let mut scanner = Scanner { text: &text[..range.end], at: range.start, functions, tokens: Vec::new() };
    while let Some(character) = scanner.peek(0) {
        match character {
            '\n' | ';' => scanner.separator(),
            _ if character.is_whitespace() => scanner.at += 1,
            '0'..='9' | '.' => scanner.number()?,
            _ if character.is_ascii_alphabetic() => scanner.letters()?,
            _ => scanner.symbol(character)?,
        }
    }
    scanner.tokens.pop_if(|(token, _)| *token == Token::Sign(';'));
    Ok(scanner.tokens)
}

/// Two numbers may stand side by side only where the first is an exponent or a base, as in `log_2 8`.
pub(super) fn check_numbers_are_apart(tokens: &[Spanned]) -> Result<(), SyntaxError> {
    for (at, pair) in tokens.windows(2).enumerate() {
        if let [(Token::Number(_), first), (Token::Number(_), second)] = pair
            && !matches!(
                tokens[..at],
                [.., (Token::Sign('^' | '_'), _)] | [.., (Token::Sign('^'), _), (Token::Sign('-'), _)]
            )
        {
            let message = "There is nothing between these two numbers. Add an operation, or remove the space.";
            return Err(SyntaxError::new(message, first.start..second.end));
        }
    }
    Ok(())
}

struct Scanner<'a> {
    text: &'a [char],
    at: usize,
    functions: &'a [Name],
    tokens: Vec<Spanned>,
}

impl Scanner<'_> {
    fn peek(&self, ahead: usize) -> Option<char> {
        self.text.get(self.at + ahead).copied()
    }

    fn take(&mut self, wanted: &str) -> bool {
        let found = wanted.chars().enumerate().all(|(ahead, character)| self.peek(ahead) == Some(character));
        self.at += if found { wanted.chars().count() } else { 0 };
        found
    }

    fn take_while(&mut self, test: fn(&char) -> bool) -> String {
        let taken: String = self.text[self.at..].iter().copied().take_while(test).collect();
        self.at += taken.chars().count();
        taken
    }

    fn whole_number(&mut self) -> Option<Expr> {
        self.take_while(char::is_ascii_digit).parse::<BigInt>().ok().map(integer)
    }

    /// Runs `read`, and goes back to where it began if that finds nothing.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        read(self).or_else(|| {
            self.at = start;
            None
        })
    }

    /// Whether the brackets or the prime of a function come next.
    fn has_input(&self) -> bool {
        matches!(self.text[self.at..], ['(' | '\'', ..] | [' ', '(', ..])
    }

    fn previous(&self) -> Option<&Token> {
        self.tokens.last().map(|(token, _)| token)
    }

    fn push(&mut self, token: Token, start: usize) {
        self.tokens.push((token, start..self.at));
    }

    fn separator(&mut self) {
        self.at += 1;
        if self.previous().is_some_and(|token| *token != Token::Sign(';')) {
            self.push(Token::Sign(';'), self.at - 1);
        }
    }

    fn number(&mut self) -> Result<(), SyntaxError> {
        let start = self.at;
        if self.starts_base() {
            self.push(Token::Sign('_'), start);
        }
        let digits = self.take_while(char::is_ascii_digit);
        let decimals = if self.take(".") { self.take_while(char::is_ascii_digit) } else { String::new() };
        if self.take(".") {
            return Err(SyntaxError::new("A number can have only one decimal point.", self.at - 1..self.at));
        }
        let Ok(all_digits) = (digits + &decimals).parse::<BigInt>() else {
            return Err(SyntaxError::new("This decimal point needs a digit next to it.", start..self.at));
        };
        let mut number = Expr::from(Number::from_digits(all_digits, decimals.len() as u32));
        let is_script = matches!(self.previous(), Some(Token::Sign('^' | '_' | '→')));
        if let Some(exponent) = self.attempt(Self::power_of_ten) {
            number = product([number, power(10, exponent)]);
        } else if decimals.is_empty()
            && !is_script
            && let Some([top, bottom]) = self.attempt(Self::fraction_part)
        {
            number = Expr::new(Op::Mixed, vec![number, top, bottom]);
        }
        self.push(Token::Number(number), start);
        Ok(())
    }

    /// Whether this is the 3 of `log3 81` or `log3 x`, which has lost its place as a subscript.
    fn starts_base(&self) -> bool {
        let digits = || self.text[self.at..].iter().take_while(|next| next.is_ascii_digit()).count();
        matches!(self.tokens.last(), Some((Token::Callee(Callee::Function(Function::Log)), name)) if name.end == self.at)
            && match self.text[self.at + digits()..] {
                [' ', 'a'..='z', 'a'..='z', ..] => false,
                [' ', next, ..] => next.is_ascii_alphanumeric(),
                _ => false,
            }
    }

    /// The `e3` of `1.5e3`.
    fn power_of_ten(&mut self) -> Option<Expr> {
        (self.take("e") || self.take("E")).then_some(())?;
        let is_negative = !self.take("+") && self.take("-");
        Some(signed(is_negative, self.whole_number()?))
    }

    /// The ` 1/3` of `2 1/3`.
    fn fraction_part(&mut self) -> Option<[Expr; 2]> {
        (!self.take_while(|character| *character == ' ').is_empty()).then_some(())?;
        let top = self.whole_number()?;
        self.take("/").then_some(())?;
        let bottom = self.whole_number()?;
        (!matches!(self.peek(0), Some('.' | '^'))).then_some([top, bottom])
    }

    /// What `read` finds, with or without brackets round it.
    fn script<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let closer = [("{", "}"), ("(", ")")].into_iter().find(|(opener, _)| self.take(opener));
        read(self).filter(|_| closer.is_none_or(|(_, closer)| self.take(closer)))
    }

    fn order(&mut self) -> Option<Expr> {
        if self.take("^") { self.script(Self::whole_number) } else { Some(integer(1)) }
    }

    /// `d/dx` or `d^2/dx^2`.
    fn derivative(&mut self) -> Option<Token> {
        self.take("d").then_some(())?;
        let upper = self.order()?;
        self.denominator(upper)
    }

    /// The `/dx` of a derivative of this order.
    fn denominator(&mut self, order: Expr) -> Option<Token> {
        self.take("/d").then_some(())?;
        let run = self.take_while(char::is_ascii_alphabetic);
        let [(name, Meaning::Variable)] = split_run(&run)?[..] else { return None };
        let name = self.with_subscript(name);
        (self.order()? == order && order != integer(0)).then(|| Token::Derivative(variable(&name), order))
    }

    /// `dy/dx` or `d^2y/dx^2`.
    fn derivative_of_letter(&mut self) -> Option<Expr> {
        self.take("d").then_some(())?;
        let upper = self.order()?;
        let letter = Some(self.take_while(char::is_ascii_alphabetic)).filter(|letter| letter.len() == 1)?;
        let Token::Derivative(by, order) = self.denominator(upper)? else { return None };
        Some(Expr::new(Op::Derivative, vec![variable(&letter), by, order]))
    }

    fn with_subscript(&mut self, name: &str) -> String {
        let subscript = self.attempt(|scanner| {
            let run = |scanner: &mut Self, test| Some(scanner.take_while(test)).filter(|run| !run.is_empty());
            if scanner.take("_") {
                let is_bracketed = matches!(scanner.peek(0), Some('(' | '{'));
                scanner.script(|scanner| {
                    let index =
                        run(scanner, char::is_ascii_digit).or_else(|| run(scanner, char::is_ascii_alphabetic))?;
                    // The `a_(n - 1)` of a recursive rule.
                    let shift =
                        run(scanner, if is_bracketed { |next| " +-0123456789".contains(*next) } else { |_| false });
                    Some(shift.map_or(index.clone(), |shift| format!("({index}{})", shift.replace(' ', ""))))
                })
            } else {
                run(scanner, char::is_ascii_digit).filter(|_| scanner.peek(0) != Some('.'))
            }
        });
        subscript.map_or_else(|| name.into(), |subscript| format!("{name}_{subscript}"))
    }

    fn letters(&mut self) -> Result<(), SyntaxError> {
        let start = self.at;
        if let Some(token) = self.attempt(Self::derivative) {
            self.push(token, start);
            return Ok(());
        }
        if let Some(derivative) = self.attempt(Self::derivative_of_letter) {
            if !derivative.is_derivative_of_y() {
                return Err(SyntaxError::differential(start..self.at));
            }
            self.push(Token::Letter(derivative), start);
            return Ok(());
        }
        let run = self.take_while(char::is_ascii_alphabetic);
        let end = self.at;
        let pieces = split_run(&run).ok_or_else(|| SyntaxError::unknown_word(&run, start..end))?;
        self.at = start;
        for (piece, meaning) in pieces {
            let start = self.at;
            self.at += piece.len();
            let token = match meaning {
                Meaning::Callee(callee) => Token::Callee(callee),
                Meaning::Constant(constant) => Token::Letter(constant.into()),
                Meaning::Degrees => Token::Suffix(Function::Degrees),
                Meaning::And => Token::And,
                Meaning::Or => Token::Or,
                // The base in `log_b2` has no subscript of its own.
                Meaning::Variable if self.previous() == Some(&Token::Sign('_')) => Token::Letter(variable(piece)),
                Meaning::Variable => {
                    let name = self.with_subscript(piece);
                    match self.functions.iter().find(|function| ***function == name) {
                        Some(function) if self.has_input() => Token::Defined(function.clone()),
                        _ => Token::Letter(variable(&name)),
                    }
                }
            };
            self.push(token, start);
        }
        Ok(())
    }

    fn symbol(&mut self, character: char) -> Result<(), SyntaxError> {
        use Relation::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
        let start = self.at;
        let relations = [NotEqual, LessOrEqual, GreaterOrEqual, Equal, Less, Greater];
        if let Some(relation) = relations.into_iter().find(|relation| self.take(relation.symbol())) {
            self.push(Token::Relation(relation), start);
            return Ok(());
        }
        self.at += 1;
        let token = match character {
            '-' if self.take(">") => Token::Sign('→'),
            '+' | '-' | '±' | '*' | '/' | '÷' | '^' | '_' | ',' | '\'' => Token::Sign(character),
            ':' if self.text[..start]
                .iter()
                .rev()
                .take_while(|before| !"=;".contains(**before))
                .any(|before| *before == ':') =>
            {
                return Err(SyntaxError::new(
                    "I can read a ratio of two numbers, but not of three yet.",
                    start..self.at,
                ));
            }
            ':' => Token::Sign('÷'),
            '(' | '[' | '{' | '|' => Token::Open(character),
            ')' | ']' | '}' => Token::Close(character),
            '\u{fdd0}'..='\u{fdd6}' => Token::Defined(character.to_string().into()),
            '!' => Token::Suffix(Function::Factorial),
            '%' => Token::Suffix(Function::Percent),
            '°' => Token::Suffix(Function::Degrees),
            _ => {
                let message = quoting!(
                    "I do not know the symbol “{sign}”. Remove it, or type it another way.",
                    sign = super::visibly(&character.to_string())
                );
                return Err(SyntaxError::new(message, start..self.at));
            }
        };
        self.push(token, start);
        Ok(())
    }
}
