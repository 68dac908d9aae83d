//! Postfix notation, by the shunting-yard method.

use longhand_syntax::{Expr, Op};

use longhand_engine::Conclusion;
use longhand_engine::{About, Givens, Kind, Problem, Verdict};
use longhand_engine::{Figure, Outcome, Rewrite, Sentence, Stop, Work, say};
use longhand_protocol::Options;
use longhand_syntax::operators::{Node, node};
use longhand_syntax::{Question, Value};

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

fn listed(tokens: &[Token]) -> Sentence {
    Sentence::verbatim(tokens.iter().map(Token::text).collect::<Vec<_>>().join(" "))
}

impl Yard {
    /// Moves operators from the stack to the output while they pass the test, and lists them.
    fn pop_while(&mut self, test: impl Fn(&Token) -> bool) -> Vec<Token> {
        let kept = self.stack.len() - self.stack.iter().rev().take_while(|top| test(top)).count();
        let popped: Vec<Token> = self.stack.drain(kept..).rev().collect();
        self.output.extend(popped.iter().cloned());
        popped
    }

    /// Deals with one token, and says what was done.
    fn take(&mut self, token: &Token) -> Sentence {
        let first = |popped: Vec<Token>, then: Sentence| {
            if popped.is_empty() { then } else { say!("pop {popped}, then {then}", popped = listed(&popped), then) }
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
                first(popped, "push it on the stack".into())
            }
            Token::Prefix(_) | Token::Function(_) | Token::Open => {
                self.stack.push(token.clone());
                "push it on the stack".into()
            }
            Token::Comma => first(self.pop_while(|top| *top != Token::Open), "go on to the next argument".into()),
            Token::Close => {
                let popped = self.pop_while(|top| *top != Token::Open);
                self.stack.pop();
                match self.stack.pop_if(|top| matches!(top, Token::Function(_))) {
                    Some(function) => {
                        self.output.push(function.clone());
                        first(popped, say!("drop the brackets and pop {function}", function = listed(&[function])))
                    }
                    None => first(popped, "drop the brackets".into()),
                }
            }
        }
    }
}

fn postfix(work: &mut Work) -> Outcome<Conclusion> {
    let tokens = Some(tokens(&work.line(), 0)).filter(|tokens| tokens.len() <= MOST_TOKENS).ok_or(Stop::TooLarge)?;
    let mut yard = Yard::default();
    let mut rows = vec![["Token", "Action", "Output", "Stack"].map(Sentence::from).to_vec()];
    let mut record = |work: &mut Work, yard: &Yard, token: Sentence, says: Sentence, action: Sentence| {
        rows.push(vec![token, action, listed(&yard.output), listed(&yard.stack)]);
        work.perform(Rewrite::remark("shunt-token", says))
    };
    for token in &tokens {
        let (action, token) = (yard.take(token), Sentence::verbatim(token.text()));
        record(work, &yard, token.clone(), say!("Read {token} and {action}.", token, action), action)?;
    }
    if !yard.stack.is_empty() {
        let action = say!("pop {popped}", popped = listed(&yard.pop_while(|_| true)));
        record(work, &yard, "end".into(), say!("The line has ended, so {action}.", action), action)?;
    }
    let output = listed(&yard.output);
    work.perform(
        Rewrite::conclusion("read-off-postfix", say!("The output is {output}", output)).showing(Figure::table(&rows)),
    )?;
    Ok(Conclusion::of(Value::Words(output)))
}

pub(crate) struct Postfix;

impl Kind for Postfix {
    fn about(&self) -> About {
        About {
            id: "postfix",
            needs: "To write postfix I need one expression, such as A + B*C.",
            examples: &[("Convert A + B*C to postfix", "A B C * +")],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        question.expression()
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Postfix {body}", body = problem.body)
    }

    fn solve(&self, work: &mut Work, _: &Problem, _: &Options) -> Outcome<Conclusion> {
        postfix(work)
    }

    /// Each operation comes straight after its operands.
    fn verify(&self, problem: &Problem, answer: &Conclusion, _: &Givens) -> Verdict {
        longhand_check::proved(answer.value()?.to_string() == operands_first(&problem.body))
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Put each operation after the two things that it works on."))
    }
}

fn operands_first(expr: &Expr) -> String {
    match node(expr) {
        Node::Leaf => expr.to_string(),
        Node::Prefix(sign, operand) => {
            format!("{} {}", operands_first(&operand), if sign == "-" { "neg" } else { "plusminus" })
        }
        Node::Suffix(operand, sign) => format!("{} {sign}", operands_first(&operand)),
        Node::Run(first, rest) => rest.iter().fold(operands_first(&first), |left, (sign, next)| {
            format!("{left} {} {}", operands_first(next), sign.replace('×', "*").replace('÷', "/"))
        }),
        Node::Call(name, args) => args.iter().map(operands_first).chain([name]).collect::<Vec<_>>().join(" "),
    }
}
