//! Integrals, limits and primes as they are written on paper, rearranged into the tokens of the notation.

use std::ops::Range;

use super::SyntaxError;
use super::extent::{group_end, is_tight, juxtaposed_end};
use super::names::Callee;
use super::tokens::{Spanned, Token};
use crate::{Constant, Expr, Name, Relation, integer, variable};

/// Works from the right, so that an inner integral takes its own differential first.
pub(super) fn rearrange(tokens: &mut Vec<Spanned>) -> Result<(), SyntaxError> {
    while let Some(at) = tokens.iter().position(|(token, _)| *token == Token::Sign('\'')) {
        primes(tokens, at)?;
    }
    for at in (0..tokens.len()).rev() {
        match tokens[at].0 {
            Token::Callee(Callee::Integral) if !has_argument_list(tokens, at) => integral(tokens, at)?,
            Token::Callee(Callee::Limit) if !has_argument_list(tokens, at) => limit(tokens, at)?,
            // As typed into a calculator: `lim(1/x, x -> 0)`.
            Token::Callee(Callee::Limit) => {
                let link = level(tokens, at + 2).1 + 2;
                if let Some((link @ (Token::Sign('→') | Token::Relation(Relation::Equal)), _)) = tokens.get_mut(link)
                {
                    *link = Token::Sign(',');
                }
            }
            _ => {}
        }
    }
    Ok(())
}

/// The letter that a formula is taken to be a function of, when the problem does not say.
pub fn main_variable(names: impl IntoIterator<Item = Name>) -> Expr {
    let names: Vec<Name> = names.into_iter().collect();
    let usual = ["x", "t", "theta", "y"].into_iter().find(|usual| names.iter().any(|name| **name == **usual));
    variable(usual.or(names.iter().max().map(|name| &**name)).unwrap_or("x"))
}

fn as_variable((token, _): &Spanned) -> Option<&Name> {
    if let Token::Letter(letter) = token { letter.as_variable() } else { None }
}

fn main_variable_among(tokens: &[Spanned]) -> Expr {
    main_variable(tokens.iter().filter_map(as_variable).cloned())
}

fn is(tokens: &[Spanned], at: usize, wanted: &Token) -> bool {
    tokens.get(at).is_some_and(|(token, _)| token == wanted)
}

/// The places from `start` that are outside any further brackets, as far as the end of the expression.
pub(super) fn level(tokens: &[Spanned], start: usize) -> (Vec<usize>, usize) {
    let (mut places, mut at) = (Vec::new(), start);
    while let Some((token, _)) = tokens.get(at) {
        if matches!(token, Token::Close(_) | Token::Relation(_) | Token::Sign(',' | ';') | Token::And | Token::Or) {
            break;
        }
        places.push(at);
        at = group_end(tokens, at);
    }
    (places, at)
}

fn has_argument_list(tokens: &[Spanned], name: usize) -> bool {
    matches!(tokens.get(name + 1), Some((Token::Open(_), _)))
        && is(tokens, level(tokens, name + 2).1, &Token::Sign(','))
}

/// Replaces everything after the name at `name`, up to `end`, with a list of arguments.
fn put_arguments(tokens: &mut Vec<Spanned>, name: usize, end: usize, arguments: Vec<Vec<Spanned>>) {
    let span = tokens[name].1.clone();
    let mut list: Vec<Spanned> = Vec::new();
    for argument in arguments {
        list.push((if list.is_empty() { Token::Open('(') } else { Token::Sign(',') }, span.clone()));
        list.extend(argument);
    }
    list.push((Token::Close(')'), tokens[end - 1].1.clone()));
    tokens.splice(name + 1..end, list);
}

/// `int_0^3 2x dx`, `int dx/x`.
fn integral(tokens: &mut Vec<Spanned>, name: usize) -> Result<(), SyntaxError> {
    let span = tokens[name].1.clone();
    let (mut start, mut lower, mut upper) = (name + 1, None, None);
    while let Some((Token::Sign(mark @ ('_' | '^')), _)) = tokens.get(start) {
        let end = bound_end(tokens, start + 1);
        *(if *mark == '_' { &mut lower } else { &mut upper }) = Some(tokens[start + 1..end].to_vec());
        start = end;
    }
    if lower.is_some() != upper.is_some() {
        return Err(SyntaxError::new("Give both ends of this integral, or neither.", span));
    }
    let (places, mut end) = level(tokens, start);
    let is_set_apart = |at: usize| !is_tight(tokens, at) && is_tight(tokens, at + 1);
    let is_differential = |&at: &usize| {
        as_variable(&tokens[at]).is_some_and(|name| &**name == "d")
            && as_variable(&tokens[at + 1]).is_some()
            && !is(tokens, at + 2, &Token::Sign('^'))
            && (is_set_apart(at) || !matches!(tokens.get(at + 2), Some((Token::Letter(_), _))))
    };
    let (mut integrand, letter) = match (start..end.saturating_sub(1)).find(is_differential) {
        None => (tokens[start..end].to_vec(), (Token::Letter(main_variable_among(&tokens[start..end])), span.clone())),
        Some(at) => {
            end = match places.iter().rfind(|&&place| place <= at) {
                Some(&group) if group < at => group_end(tokens, group),
                _ => at + 2,
            };
            if is(tokens, end, &Token::Sign('/')) {
                end = juxtaposed_end(tokens, end + 1);
            }
            let mut integrand = tokens[start..at].to_vec();
            integrand.pop_if(|(token, _)| *token == Token::Sign('*'));
            if matches!(integrand.last(), None | Some((Token::Open(_), _))) {
                integrand.push((Token::Number(integer(1)), tokens[at].1.clone()));
            }
            integrand.extend_from_slice(&tokens[at + 2..end]);
            (integrand, tokens[at + 1].clone())
        }
    };
    if integrand.pop_if(|(token, _)| matches!(token, Token::Sign(_))).is_some() || integrand.is_empty() {
        return Err(SyntaxError::new("Part of this integral is missing. Write it like this: integrate x^2 dx.", span));
    }
    put_arguments(tokens, name, end, [integrand, vec![letter]].into_iter().chain(lower).chain(upper).collect());
    Ok(())
}

/// The end of a bound: something in brackets, or a number such as `-1`, `2pi` or `pi/2`.
fn bound_end(tokens: &[Spanned], start: usize) -> usize {
    let first = start + usize::from(matches!(tokens.get(start), Some((Token::Sign('-' | '+'), _))));
    if !matches!(tokens.get(first), Some((Token::Open(_) | Token::Number(_) | Token::Letter(_), _))) {
        return first.min(tokens.len());
    }
    let mut end = group_end(tokens, first);
    if end == first + 1 && is_tight(tokens, end) && is(tokens, end, &Token::Letter(Constant::Pi.into())) {
        end += 1;
    }
    let is_fraction = is(tokens, end, &Token::Sign('/')) && matches!(tokens.get(end + 1), Some((Token::Number(_), _)));
    if is_fraction { end + 2 } else { end }
}

/// `lim_(x -> 0) sin(x)/x`, `lim x->0+ 1/x`.
fn limit(tokens: &mut Vec<Spanned>, name: usize) -> Result<(), SyntaxError> {
    let malformed = SyntaxError::new("Write a limit like this: limit sin(x)/x as x -> 0.", tokens[name].1.clone());
    let first = name + 1 + usize::from(is(tokens, name + 1, &Token::Sign('_')));
    let is_bracketed = matches!(tokens.get(first), Some((Token::Open(_), _)));
    let letter = first + usize::from(is_bracketed);
    if !is(tokens, letter + 1, &Token::Sign('→')) || as_variable(&tokens[letter]).is_none() {
        return Err(malformed);
    }
    let (point, start): (Range<usize>, usize) = if is_bracketed {
        let end = group_end(tokens, first);
        (letter + 2..end - 1, end)
    } else {
        let mut end = bound_end(tokens, letter + 2);
        let has_side = matches!(tokens.get(end), Some((Token::Sign('+' | '-'), _))) && is_tight(tokens, end);
        end += usize::from(has_side);
        (letter + 2..end, end)
    };
    // The limit is of all that follows, as far as the next limit.
    let (places, end) = level(tokens, start);
    let next = places.iter().position(|&at| at > start && is(tokens, at, &Token::Callee(Callee::Limit)));
    let is_operation = |at: &&usize| **at > start && matches!(tokens[**at].0, Token::Sign('+' | '-' | '*' | '/' | '÷'));
    let end = next.map_or(end, |next| places[..next].iter().rfind(is_operation).map_or(places[next], |at| *at));
    if start == end || point.is_empty() {
        return Err(malformed);
    }
    let arguments = vec![tokens[start..end].to_vec(), vec![tokens[letter].clone()], tokens[point].to_vec()];
    put_arguments(tokens, name, end, arguments);
    Ok(())
}

/// `(x^5)'`, `f''(x)`.
fn primes(tokens: &mut Vec<Spanned>, first: usize) -> Result<(), SyntaxError> {
    let count = tokens[first..].iter().take_while(|(token, _)| *token == Token::Sign('\'')).count();
    let span = tokens[first].1.start..tokens[first + count - 1].1.end;
    tokens.drain(first..first + count);
    // At any input but a letter, the derivative is a function of its own.
    if let [.., (Token::Defined(name), name_span)] = &tokens[..first]
        && count <= 4
    {
        let (name, name_span) = (name.clone(), name_span.start..span.end);
        if !matches!(&tokens[first..], [(Token::Open(_), _), letter, (Token::Close(_), _), ..] if as_variable(letter).is_some())
        {
            tokens[first - 1] = (Token::Defined(format!("{name}{}", "'".repeat(count)).into()), name_span);
            return Ok(());
        }
    }
    let operand = match &tokens[first.saturating_sub(1)..] {
        _ if first == 0 => None,
        [(Token::Defined(_), _), (Token::Open(_), _), letter, (Token::Close(_), _), ..] => {
            as_variable(letter).map(|_| first - 1..first + 3)
        }
        [(Token::Close(_), _), ..] => {
            let mut depth = 0;
            let open = tokens[..first].iter().rposition(|(token, _)| {
                depth += i32::from(matches!(token, Token::Close(_))) - i32::from(matches!(token, Token::Open(_)));
                depth == 0
            });
            let has_name =
                |open: usize| matches!(tokens[..open].last(), Some((Token::Callee(_) | Token::Defined(_), _)));
            open.map(|open| open - usize::from(has_name(open))..first)
        }
        _ => None,
    };
    let message = "A prime goes after brackets, as in (x^2)', or after a function that you define: f(x) = x^2; f'(3).";
    let operand = operand.ok_or_else(|| SyntaxError::new(message, span.clone()))?;
    let derivative = Token::Derivative(main_variable_among(&tokens[operand.clone()]), integer(count));
    let (start, end) = (tokens[operand.start].1.clone(), tokens[operand.end - 1].1.end.max(span.end));
    tokens.insert(operand.end, (Token::Close(')'), end - 1..end));
    tokens.splice(operand.start..operand.start, [(derivative, start.clone()), (Token::Open('('), start)]);
    Ok(())
}
