//! The grammar, over tokens. No two alternatives share a first token, so reading takes linear time.

use std::ops::Range;

use chumsky::input::Stream;
use chumsky::prelude::*;
use chumsky::util::MaybeRef;

use super::SyntaxError;
use super::names::Callee;
use super::tokens::{Spanned, Token};
use crate::{Constant, Expr, Function, Op, Side, all_of, any_of, apply, fraction, integer, ln, log, negative};
use crate::{plus_minus, power, product, quoting, root, sqrt, sum};

/// Owned, so that the grammar borrows nothing and can be built once.
type Tokens = Stream<std::vec::IntoIter<Token>>;
type Extra = extra::Err<Objection>;
type Reader<T> = Boxed<'static, 'static, Tokens, T, Extra>;

/// Where the grammar stopped. chumsky's own errors would also list what it expected, which no message uses.
struct Objection {
    tokens: SimpleSpan,
    /// `None` for a token that cannot come where it does.
    reason: Option<&'static str>,
}

impl Objection {
    fn because(tokens: SimpleSpan, reason: &'static str) -> Self {
        Self { tokens, reason: Some(reason) }
    }
}

impl chumsky::error::Error<'static, Tokens> for Objection {}

impl<Label> chumsky::error::LabelError<'static, Tokens, Label> for Objection {
    fn expected_found<E: IntoIterator<Item = Label>>(
        _: E,
        _: Option<MaybeRef<'static, Token>>,
        tokens: SimpleSpan,
    ) -> Self {
        Self { tokens, reason: None }
    }
}

thread_local!(static GRAMMAR: Reader<Expr> = statement());

pub(super) fn read(spanned: &[Spanned], text: &[char], range: Range<usize>) -> Result<Expr, SyntaxError> {
    let tokens: Vec<Token> = spanned.iter().map(|(token, _)| token.clone()).collect();
    let outcome = GRAMMAR.with(|grammar| grammar.parse(Stream::from_iter(tokens)).into_result());
    outcome.map_err(|errors| {
        let Objection { tokens, reason } = &errors[0];
        let Some(reason) = reason else { return unexpected(spanned, tokens.start, text, range) };
        // Rearranged tokens are not in the order of the text.
        let spans = spanned[tokens.into_range()].iter().map(|(_, span)| span.clone());
        SyntaxError::new(
            *reason,
            spans.reduce(|all, next| all.start.min(next.start)..all.end.max(next.end)).unwrap_or(range),
        )
    })
}

/// Explains why the token at `index`, or the end of the text, cannot come where it does.
fn unexpected(tokens: &[Spanned], index: usize, text: &[char], range: Range<usize>) -> SyntaxError {
    let typed = |span: &Range<usize>| String::from_iter(&text[span.clone()]);
    match (tokens[..index.min(tokens.len())].last(), tokens.get(index)) {
        (None, None) => SyntaxError::new("Some maths is missing here. Type something like 3/4 + 1/6.", range),
        (Some((Token::Open(_), open)), Some((Token::Close(_), close))) => {
            SyntaxError::new("These brackets are empty. Put something in them, or remove them.", open.start..close.end)
        }
        (_, Some((Token::Sign(','), span))) => SyntaxError::new(
            "A comma can only part the arguments of a function. Use a point for decimals, and “;” between equations.",
            span.clone(),
        ),
        (_, Some((Token::Sign('_'), span))) => {
            SyntaxError::new("A subscript belongs straight after a letter, as in x_1.", span.clone())
        }
        (Some((_, span)), None | Some((Token::Close(_), _))) => SyntaxError::new(
            quoting!(
                "Something is missing after “{sign}”. Add a number or a letter, or remove it.",
                sign = typed(span)
            ),
            span.clone(),
        ),
        (_, Some((_, span))) => SyntaxError::new(
            quoting!(
                "Something is missing before “{sign}”. Add a number or a letter, or remove it.",
                sign = typed(span)
            ),
            span.clone(),
        ),
    }
}

fn sign(character: char) -> impl Parser<'static, Tokens, Token, Extra> + Clone {
    just(Token::Sign(character))
}

fn statement() -> Reader<Expr> {
    recursive(|statement| {
        let expression = expression(statement.boxed());
        let link = select! { Token::Relation(relation) => relation }.then(expression.clone());
        let comparison = expression.then(link.repeated().collect::<Vec<_>>()).map(|(first, links)| {
            let (relations, mut parts): (Vec<_>, Vec<_>) = links.into_iter().unzip();
            parts.insert(0, first);
            match relations[..] {
                [] => parts.remove(0),
                [relation] => Expr::new(Op::Relation(relation), parts),
                _ => Expr::new(Op::Chain(relations), parts),
            }
        });
        let comparison = well_formed(comparison.boxed());
        joined(joined(joined(comparison, Token::And, all_of), Token::Or, any_of), Token::Sign(';'), all_of)
    })
    .boxed()
}

fn joined(part: Reader<Expr>, separator: Token, join: fn(Vec<Expr>) -> Expr) -> Reader<Expr> {
    let part = part.map_with(|part, extra| (part, extra.span()));
    let parts = part.separated_by(just(separator)).at_least(1).collect::<Vec<(Expr, SimpleSpan)>>();
    let checked = parts.validate(move |parts, _, errors| {
        if let Some((_, span)) = parts.iter().find(|(part, _)| parts.len() > 1 && !part.is_statement()) {
            errors.emit(Objection::because(
                *span,
                "This needs to be an equation or an inequality, since it is joined to another.",
            ));
        }
        join(parts.into_iter().map(|(part, _)| part).collect())
    });
    checked.boxed()
}

/// Brackets may hold a statement, so one could stand where a number belongs.
fn well_formed(part: Reader<Expr>) -> Reader<Expr> {
    let checked = part.validate(|part, extra, errors| {
        if part.nodes().any(|node| !matches!(node.op(), Op::And | Op::Or) && node.args().iter().any(Expr::is_statement))
        {
            errors.emit(Objection::because(
                extra.span(),
                "An equation or an inequality cannot be used as a number. Check the brackets.",
            ));
        }
        part
    });
    checked.boxed()
}

fn expression(statement: Reader<Expr>) -> Reader<Expr> {
    let factor = factor(statement);
    let signed_factor = with_signs(factor.clone());
    // `12x^5 ÷ 4x^2` divides by the whole term, as a textbook means it, and `3/4 ÷ 1/2` by a half.
    let letters = select! { Token::Letter(_) | Token::Callee(_) | Token::Defined(_) => () }.rewind();
    let letters = letters.ignore_then(factor.clone().repeated().collect::<Vec<_>>()).or_not();
    let whole_term =
        factor.clone().then(letters).map(|(first, rest)| product([vec![first], rest.unwrap_or_default()].concat()));
    let divisor = with_signs(whole_term.boxed()).then(sign('/').ignore_then(signed_factor.clone()).or_not());
    let divisor = divisor.map(|(top, bottom)| bottom.map_or(top.clone(), |bottom| fraction(top, bottom)));
    let next = choice((
        sign('*').to('*').then(signed_factor.clone()),
        sign('/').to('/').then(signed_factor),
        sign('÷').to('÷').then(divisor),
        factor.clone().map(|factor| (' ', factor)),
    ));
    let term =
        with_signs(factor.then(next.repeated().collect()).map(|(first, rest)| multiply_in_turn(first, rest)).boxed());
    let later_term = choice((
        sign('+')
            .ignore_then(term.clone())
            .map(|term: Expr| if term.is(Op::Negative) { Expr::new(Op::Sum, vec![term]) } else { term }),
        sign('-').ignore_then(term.clone()).map(negative),
        sign('±').ignore_then(term.clone()).map(plus_minus),
    ));
    term.then(later_term.repeated().collect::<Vec<_>>())
        .map(|(first, rest)| sum([first].into_iter().chain(rest)))
        .boxed()
}

fn with_signs(operand: Reader<Expr>) -> Reader<Expr> {
    let signs = select! { Token::Sign(sign @ ('+' | '-' | '±')) => sign }.repeated();
    let signed = signs.foldr(operand, |sign, operand| match sign {
        '-' => negative(operand),
        '±' => plus_minus(operand),
        _ => operand,
    });
    signed.boxed()
}

/// Left to right, except that a fraction bar reaches back only as far as the last `*`. That has the same
/// value, and keeps `3/4 * 5/6` a product of two fractions.
fn multiply_in_turn(first: Expr, rest: Vec<(char, Expr)>) -> Expr {
    let (mut factors, mut bar_start) = (vec![first], 0);
    for (operator, operand) in rest {
        let factor = match operator {
            '/' => fraction(product(factors.split_off(bar_start)), operand),
            '÷' => {
                bar_start = 0;
                Expr::new(Op::Divide, vec![product(std::mem::take(&mut factors)), operand])
            }
            '*' => {
                bar_start = factors.len();
                operand
            }
            _ => operand,
        };
        factors.push(factor);
    }
    product(factors)
}

/// An atom with its suffixes and exponent.
fn factor(statement: Reader<Expr>) -> Reader<Expr> {
    recursive(|factor| {
        let factor: Reader<Expr> = factor.boxed();
        let close = select! { Token::Close(_) => () };
        let bracketed = select! { Token::Open(bracket) => bracket }.then(statement.clone()).then_ignore(close);
        let bracketed =
            bracketed.map(|(bracket, inner)| if bracket == '|' { apply(Function::Abs, inner) } else { inner });
        let plain = select! { Token::Number(leaf) => leaf, Token::Letter(leaf) => leaf }.or(bracketed).boxed();
        let derivative = select! { Token::Derivative(variable, order) => (variable, order) };
        let operand = choice((
            opening().rewind().ignore_then(factor.clone()),
            opening().not().ignore_then(factor.clone().repeated().at_least(1).collect::<Vec<_>>().map(product)),
        ));
        let derivative = derivative
            .then(operand)
            .map(|((variable, order), operand)| Expr::new(Op::Derivative, vec![operand, variable, order]));
        let arguments = statement.clone().separated_by(sign(',')).at_least(1).collect().delimited_by(opening(), close);
        let defined = select! { Token::Defined(name) => name }
            .then(arguments)
            .map(|(name, args)| Expr::new(Op::Call(name), args));
        let atom = choice((plain.clone(), call(statement, factor.clone(), plain), derivative, defined));
        let suffixed = atom.foldl(select! { Token::Suffix(function) => function }.repeated(), |operand, function| {
            apply(function, operand)
        });
        let exponent = sign('^').ignore_then(with_signs(factor));
        suffixed
            .then(exponent.or_not())
            .map(|(base, exponent)| exponent.map_or(base.clone(), |exponent| power(base, exponent)))
    })
    .boxed()
}

fn opening() -> impl Parser<'static, Tokens, (), Extra> + Clone {
    select! { Token::Open('(' | '[' | '{') => () }
}

/// A named function: `sin(x)`, `sin 2x`, `sin^2(x)`, `log_2(x)`, `log2(x)`, `lim(1/x, x, 0+)`.
fn call(statement: Reader<Expr>, factor: Reader<Expr>, plain: Reader<Expr>) -> Reader<Expr> {
    let (logarithm, nth_root) = (Callee::Function(Function::Log), Callee::Function(Function::Root));
    let base = sign('_')
        .ignore_then(plain.clone())
        .or(select! { Token::Number(base) => base }.then_ignore(opening().rewind()));
    let name = choice((
        just(Token::Callee(logarithm)).to(logarithm).then(base.or_not()),
        just(Token::Callee(nth_root)).to(nth_root).then(sign('_').ignore_then(plain.clone()).or_not()),
        select! { Token::Callee(callee) if callee != logarithm && callee != nth_root => (callee, None) },
    ));
    let exponent = sign('^').ignore_then(with_signs(plain)).or_not();
    let side = choice((sign('+').to(Side::Right), sign('-').to(Side::Left), empty().to(Side::Both)));
    let listed = statement.separated_by(sign(',')).at_least(1).collect::<Vec<_>>().then(side);
    let listed = listed.delimited_by(opening(), select! { Token::Close(_) => () });
    // Without brackets, the argument runs on to the next function or bracket: `sin 2x cos x`.
    let run_on = select! { Token::Number(_) => (), Token::Letter(_) => () }.rewind().ignore_then(factor.clone());
    let bare = with_signs(
        factor
            .then(run_on.repeated().collect::<Vec<_>>())
            .map(|(first, rest)| product([first].into_iter().chain(rest)))
            .boxed(),
    );
    let arguments = listed.or(opening().not().ignore_then(bare).map(|argument| (vec![argument], Side::Both)));
    let call = name.then(exponent).then(arguments).validate(
        |(((callee, base), exponent), (mut arguments, side)), extra, errors| {
            arguments.extend(base);
            build_call(callee, exponent, arguments, side).unwrap_or_else(|message| {
                errors.emit(Objection::because(extra.span(), message));
                integer(0)
            })
        },
    );
    call.boxed()
}

fn build_call(
    mut callee: Callee,
    mut exponent: Option<Expr>,
    arguments: Vec<Expr>,
    side: Side,
) -> Result<Expr, &'static str> {
    use Function::{Gcd, Hyperbolic, InverseHyperbolic, InverseTrig, Lcm, Log, Mod, Root, Trig};
    if exponent == Some(integer(-1)) {
        (callee, exponent) = match callee {
            Callee::Function(Trig(trig)) => (Callee::Function(InverseTrig(trig)), None),
            Callee::Function(Hyperbolic(trig)) => (Callee::Function(InverseHyperbolic(trig)), None),
            _ => (callee, exponent),
        };
    }
    let has_variable = arguments.get(1).is_some_and(|second| second.as_variable().is_some());
    let call = match (callee, &arguments[..]) {
        (Callee::Limit, [_, _, _]) if has_variable => Expr::new(Op::Limit(side), arguments),
        (Callee::Limit, _) => return Err("Write a limit like this: lim(sin(x)/x, x, 0)."),
        _ if side != Side::Both => return Err("Something is missing after the last sign in these brackets."),
        (Callee::Integral, [_, _] | [_, _, _, _]) if has_variable => Expr::new(Op::Integral, arguments),
        (Callee::Integral, _) => return Err("Write an integral like this: int(x^2, x), or int(x^2, x, 0, 3)."),
        (Callee::Function(Log), [argument]) => log(argument, 10),
        (Callee::Function(function @ (Log | Root | Mod)), [_, _])
        | (Callee::Function(function @ (Gcd | Lcm)), [_, _, ..]) => Expr::new(Op::Function(function), arguments),
        (Callee::Function(Log), _) => return Err("A logarithm takes a number and at most one base, as in log(8, 2)."),
        (Callee::Function(Root | Mod), _) => {
            return Err("This takes two numbers with a comma between them, as in root(8, 3) or mod(17, 5).");
        }
        (Callee::Function(Gcd | Lcm), _) => {
            return Err("This takes two or more numbers with commas between them, as in gcd(12, 18).");
        }
        (Callee::Function(function), [argument]) => apply(function, argument),
        (Callee::Sqrt, [argument]) => sqrt(argument),
        (Callee::Cbrt, [argument]) => root(argument, 3),
        (Callee::Ln, [argument]) => ln(argument),
        (Callee::Exp, [argument]) => power(Constant::E, argument),
        _ => return Err("This function takes just one number. Use a point for decimals."),
    };
    Ok(exponent.map_or(call.clone(), |exponent| power(call, exponent)))
}
