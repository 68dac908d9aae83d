//! Plain text that reads back as the same tree, and never leans on a reading that people disagree about.

use std::fmt;

use super::{Binding, binding, joining_sign, needs_times_sign};
use crate::read::reads_as_letters;
use crate::{Constant, Expr, Function, Op, integer};

impl fmt::Display for Expr {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.parts() {
            (Op::Number(number), _) => write!(out, "{number}"),
            (Op::Variable(name), _) => out.write_str(name),
            (Op::Constant(constant), _) => out.write_str(constant.name()),
            (Op::Word(word), _) => out.write_str(word.text()),
            (Op::Mixed, args) => write!(out, "{} {}/{}", args[0], args[1], args[2]),
            (Op::Sum, terms) => {
                write!(out, "{}", Within(&terms[0], Binding::Signed))?;
                terms[1..]
                    .iter()
                    .map(joining_sign)
                    .try_for_each(|(sign, term)| write!(out, " {sign} {}", Within(term, Binding::Product)))
            }
            (Op::Negative | Op::PlusMinus, args) => {
                write!(out, "{}{}", joining_sign(self).0, Within(&args[0], Binding::Product))
            }
            (Op::Product, factors) => out.write_str(&product(factors)),
            (Op::Fraction, args) => {
                let factors = args[0].factors();
                let is_plain_product = factors.len() > 1
                    && (1..factors.len()).all(|index| !needs_times_sign(factors, index))
                    && !factors[0].is(Op::Fraction);
                // Each part is printed once: twice would double the time at every level of nesting.
                let top =
                    Within(&args[0], if is_plain_product { Binding::Product } else { Binding::Power }).to_string();
                let bottom = Within(&args[1], Binding::Power).to_string();
                let is_lone_d = top.trim_end_matches(|c: char| c.is_ascii_digit() || c == '^').ends_with('d');
                // Without the spaces, `d/dx` would read as a derivative.
                write!(out, "{top}{}{bottom}", if is_lone_d && bottom.starts_with('d') { " / " } else { "/" })
            }
            (Op::Divide, args) => {
                write!(out, "{} ÷ {}", Within(&args[0], Binding::Power), Within(&args[1], Binding::Power))
            }
            (Op::Power, args) => {
                let base = Within(&args[0], Binding::Atom);
                // `30^o` is how people type 30°.
                if args[1].args().is_empty()
                    && !args[1].as_variable().is_some_and(|name| name.eq_ignore_ascii_case("o"))
                {
                    write!(out, "{base}^{}", args[1])
                } else {
                    write!(out, "{base}^({})", args[1])
                }
            }
            (Op::Function(function), args) => write_function(out, *function, args),
            (Op::Operator(operator), args) => super::operators::as_text(*operator, args, out).unwrap_or(Ok(())),
            (Op::Call(name), args) => write!(out, "{name}({})", joined(args, ", ")),
            (Op::Derivative, args) if args[2] == integer(1) => write!(out, "d/d{}({})", args[1], args[0]),
            (Op::Derivative, args) => write!(out, "d^{2}/d{1}^{2}({0})", args[0], args[1], args[2]),
            (Op::Integral, args) => write!(out, "int({})", joined(args, ", ")),
            (Op::Limit(side), args) => write!(out, "lim({}{})", joined(args, ", "), side.suffix()),
            (Op::Relation(relation), args) => write!(out, "{} {} {}", args[0], relation.symbol(), args[1]),
            (Op::Chain(relations), args) => {
                write!(out, "{}", args[0])?;
                relations
                    .iter()
                    .zip(&args[1..])
                    .try_for_each(|(relation, part)| write!(out, " {} {part}", relation.symbol()))
            }
            (Op::And, parts) => {
                out.write_str(&joined(parts.iter().map(|part| Within(part, Binding::Relation)), " and "))
            }
            (Op::Or, parts) => out.write_str(&joined(parts.iter().map(|part| Within(part, Binding::And)), " or ")),
        }
    }
}

/// A part, in brackets if it holds together less tightly than its place asks.
struct Within<'a>(&'a Expr, Binding);

impl fmt::Display for Within<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if binding(self.0) < self.1 { write!(out, "({})", self.0) } else { self.0.fmt(out) }
    }
}

fn joined(items: impl IntoIterator<Item = impl fmt::Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

fn write_function(out: &mut fmt::Formatter<'_>, function: Function, args: &[Expr]) -> fmt::Result {
    match (function, args) {
        (Function::Root, [radicand, index]) if *index == integer(2) => write!(out, "sqrt({radicand})"),
        (Function::Root, [radicand, index]) if *index == integer(3) => write!(out, "cbrt({radicand})"),
        (Function::Abs, [square]) if square.is_matrix() => write!(out, "det({square})"),
        (Function::Log, [argument, base]) if base.is(Op::Constant(Constant::E)) => write!(out, "ln({argument})"),
        (Function::Log, [argument, base]) if *base == integer(10) => write!(out, "log({argument})"),
        (Function::Log, [argument, base]) if matches!(base.op(), Op::Number(number) if number.places() == 0) => {
            write!(out, "log_{base}({argument})")
        }
        _ => match function.suffix() {
            Some(suffix) => write!(out, "{}{suffix}", Within(&args[0], Binding::Atom)),
            None => write!(out, "{}({})", function.name(), joined(args, ", ")),
        },
    }
}

fn product(factors: &[Expr]) -> String {
    let mut text = Within(&factors[0], Binding::Power).to_string();
    for index in 1..factors.len() {
        let next = Within(&factors[index], Binding::Power).to_string();
        if needs_times_sign(factors, index) {
            text += " * ";
        } else if needs_space(&factors[index - 1], &text, &next) {
            text += " ";
        }
        text += &next;
    }
    text
}

/// Whether the next factor would run into the one before it, which ends `text`.
fn needs_space(previous: &Expr, text: &str, next: &str) -> bool {
    if matches!(previous.op(), Op::Number(_)) || binding(previous) < Binding::Power {
        return false;
    }
    if next.starts_with('(') {
        return previous.as_op(Op::Power).is_some_and(|[_, exponent]| !matches!(exponent.op(), Op::Number(_)));
    }
    let is_letter = |character: &char| character.is_ascii_alphabetic();
    let is_lone_letter = previous.args().is_empty() && previous.to_string().len() == 1;
    let next_letters: String = next.chars().take_while(is_letter).collect();
    let run_start = text.trim_end_matches(|character| is_letter(&character)).len();
    !is_lone_letter
        || next_letters.len() != 1
        || next.starts_with('e')
        || next.starts_with("d/")
        || next.starts_with("d^")
        || !reads_as_letters(&(text[run_start..].to_owned() + &next_letters))
}
