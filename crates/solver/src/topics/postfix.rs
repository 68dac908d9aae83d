//! Postfix notation, by the shunting-yard method.

use longhand_protocol::Math;
use longhand_syntax::{Expr, Op};

use super::Conclusion;
use crate::engine::{Figure, Outcome, Rewrite, Sentence, Stop, Work, say};
use crate::inspect::{Node, node};

/// A longer table would be no use to anyone.
const MOST_TOKENS: usize = 300;

#[derive(Clone, PartialEq)]
enum Token {
    Operand(String),
    /// An operator with an operand on each side.
    Infix(&'static str),
    /// A sign in front, written `neg` so that it cannot be taken for a subtraction.
    Prefix(&'static str),
    Suffix(&'static str),
    Function(String),
    Open,
    Comma,
    Close,
}

impl Token {
    fn text(&self) -> &str {
        match self {
            Self::Operand(text) | Self::Function(text) => text,
            Self::Infix(sign) | Self::Prefix(sign) | Self::Suffix(sign) => sign,
            Self::Open => "(",
            Self::Comma => ",",
            Self::Close => ")",
        }
    }

    fn binding(&self) -> u8 {
        match self {
            Self::Infix("or") => 1,
            Self::Infix("and") => 2,
            Self::Infix("+" | "-" | "±") => 4,
            Self::Prefix(_) => 5,
            Self::Infix("*" | "/") => 6,
            Self::Infix("^") => 7,
            Self::Infix(_) => 3,
            Self::Open => 0,
            _ => 8,
        }
    }
}

/// The tokens of the line, with brackets round any part that binds less tightly than `needed`.
fn tokens(expr: &Expr, needed: u8) -> Vec<Token> {
    let (binding, inner) = match node(expr) {
        Node::Leaf => (8, vec![Token::Operand(expr.to_string())]),
        Node::Prefix(sign, operand) => {
            (5, [vec![Token::Prefix(if sign == "-" { "neg" } else { "plusminus" })], tokens(&operand, 6)].concat())
        }
        Node::Suffix(operand, sign) => (8, [tokens(&operand, 8), vec![Token::Suffix(sign)]].concat()),
        Node::Run(first, rest) => {
            let operator = |sign| {
                Token::Infix(if sign == "×" {
                    "*"
                } else if sign == "÷" {
                    "/"
                } else {
                    sign
                })
            };
            let binding = rest.first().map_or(8, |(sign, _)| operator(sign).binding());
            let (left, right) = if expr.is(Op::Power) { (binding + 1, binding) } else { (binding, binding + 1) };
            let later = rest.iter().flat_map(|(sign, next)| [vec![operator(sign)], tokens(next, right)].concat());
            (binding, tokens(&first, left).into_iter().chain(later).collect())
        }
        Node::Call(name, args) => {
            let args = args.iter().map(|arg| tokens(arg, 0)).collect::<Vec<_>>().join(&Token::Comma);
            (8, [vec![Token::Function(name), Token::Open], args, vec![Token::Close]].concat())
        }
    };
    if binding < needed { [vec![Token::Open], inner, vec![Token::Close]].concat() } else { inner }
}

#[derive(Default)]
struct Yard {
    output: Vec<Token>,
    stack: Vec<Token>,
}

fn listed(tokens: &[Token]) -> String {
    tokens.iter().map(Token::text).collect::<Vec<_>>().join(" ")
}

impl Yard {
    /// Moves operators from the stack to the output while they pass the test, and lists them.
    fn pop_while(&mut self, test: impl Fn(&Token) -> bool) -> String {
        let kept = self.stack.len() - self.stack.iter().rev().take_while(|top| test(top)).count();
        let popped: Vec<Token> = self.stack.drain(kept..).rev().collect();
        self.output.extend(popped.iter().cloned());
        listed(&popped)
    }

    /// Deals with one token, and says what was done.
    fn take(&mut self, token: &Token) -> String {
        let first = |popped: String, then: &str| {
            if popped.is_empty() { then.into() } else { format!("pop {popped}, then {then}") }
        };
        match token {
            Token::Operand(_) | Token::Suffix(_) => {
                self.output.push(token.clone());
                "send it to the output".into()
            }
            Token::Infix(sign) => {
                let goes_first =
                    |top: &Token| top.binding() > token.binding() || (top.binding() == token.binding() && *sign != "^");
                let popped = self.pop_while(goes_first);
                self.stack.push(token.clone());
                first(popped, "push it on the stack")
            }
            Token::Prefix(_) | Token::Function(_) | Token::Open => {
                self.stack.push(token.clone());
                "push it on the stack".into()
            }
            Token::Comma => first(self.pop_while(|top| *top != Token::Open), "go on to the next argument"),
            Token::Close => {
                let popped = self.pop_while(|top| *top != Token::Open);
                self.stack.pop();
                match self.stack.pop_if(|top| matches!(top, Token::Function(_))) {
                    Some(function) => {
                        self.output.push(function.clone());
                        first(popped, &format!("drop the brackets and pop {}", function.text()))
                    }
                    None => first(popped, "drop the brackets"),
                }
            }
        }
    }
}

pub(super) fn postfix(work: &mut Work) -> Outcome<Conclusion> {
    let tokens = Some(tokens(&work.line(), 0)).filter(|tokens| tokens.len() <= MOST_TOKENS).ok_or(Stop::TooLarge)?;
    let mut yard = Yard::default();
    let mut rows = vec![["Token", "Action", "Output", "Stack"].map(Sentence::from).to_vec()];
    let mut record = |work: &mut Work, yard: &Yard, token: &str, says: Sentence, action: &str| {
        rows.push([token, action, &listed(&yard.output), &listed(&yard.stack)].map(Sentence::from).to_vec());
        work.perform(Rewrite::remark("shunt-token", says))
    };
    for token in &tokens {
        let action = yard.take(token);
        record(work, &yard, token.text(), say!("Read {} and {}.", token.text(), action), &action)?;
    }
    if !yard.stack.is_empty() {
        let action = format!("pop {}", yard.pop_while(|_| true));
        record(work, &yard, "end", say!("The line has ended, so {}.", action), &action)?;
    }
    let text = listed(&yard.output);
    work.perform(Rewrite::remark("read-off-postfix", say!("The output is {}", text)).showing(Figure::table(&rows)))?;
    let latex = Sentence::from(text.as_str()).to_latex();
    Ok(Conclusion { written: Some(Math::new(text, latex)), ..Conclusion::default() })
}
