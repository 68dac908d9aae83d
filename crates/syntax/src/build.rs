//! Constructors. They write down exactly what they are given; none of them does any maths.

use num_traits::Signed;

use crate::{Constant, Expr, Function, Number, Op, Operator, Rational, Relation, Side, Trig, Word};

impl From<&Expr> for Expr {
    fn from(expr: &Expr) -> Self {
        expr.clone()
    }
}

impl From<i32> for Expr {
    fn from(value: i32) -> Self {
        integer(value)
    }
}

impl From<Constant> for Expr {
    fn from(constant: Constant) -> Self {
        Self::new(Op::Constant(constant), vec![])
    }
}

impl From<Word> for Expr {
    fn from(word: Word) -> Self {
        Self::new(Op::Word(word), vec![])
    }
}

impl From<Number> for Expr {
    fn from(number: Number) -> Self {
        Self::new(Op::Number(number), vec![])
    }
}

/// The value is a whole number.
pub fn integer(value: impl Into<Rational>) -> Expr {
    rational(&value.into())
}

/// A whole number, or a fraction in lowest terms with its sign in front.
pub fn rational(value: &Rational) -> Expr {
    if value.is_integer() {
        return signed(value.is_negative(), Number::new(value.clone(), 0));
    }
    signed(value.is_negative(), fraction(integer(value.numer().abs()), integer(value.denom())))
}

/// The value as a decimal, if its digits come to an end.
pub fn decimal(value: &Rational) -> Option<Expr> {
    Some(signed(value.is_negative(), Number::terminating(value)?))
}

fn pair(op: Op, first: Expr, second: Expr) -> Expr {
    Expr::new(op, vec![first, second])
}

pub fn variable(name: &str) -> Expr {
    Expr::new(Op::Variable(name.into()), vec![])
}

pub fn negative(operand: impl Into<Expr>) -> Expr {
    Expr::new(Op::Negative, vec![operand.into()])
}

pub fn signed(is_negative: bool, operand: impl Into<Expr>) -> Expr {
    if is_negative { negative(operand) } else { operand.into() }
}

/// Adds a minus sign in front, or takes away the one that is there.
pub fn opposite(operand: &Expr) -> Expr {
    operand.as_negative().cloned().unwrap_or_else(|| negative(operand))
}

pub fn plus_minus(operand: impl Into<Expr>) -> Expr {
    Expr::new(Op::PlusMinus, vec![operand.into()])
}

/// A plain loop compiles to much less than `collect` does, and this is compiled for each of hundreds of callers.
fn gathered(items: impl IntoIterator<Item = impl Into<Expr>>) -> Vec<Expr> {
    let mut list = Vec::new();
    for item in items {
        list.push(item.into());
    }
    list
}

fn list(op: Op, mut items: Vec<Expr>, empty: impl Into<Expr>) -> Expr {
    match items.len() {
        0 => empty.into(),
        1 => items.remove(0),
        _ => Expr::new(op, items),
    }
}

pub fn sum(terms: impl IntoIterator<Item = impl Into<Expr>>) -> Expr {
    sum_of(gathered(terms))
}

fn sum_of(mut terms: Vec<Expr>) -> Expr {
    if let Some([term]) = terms.first().and_then(|first| first.as_op(Op::Sum)) {
        terms[0] = term.clone();
    }
    list(Op::Sum, terms, 0)
}

/// `left + right`, with no brackets round either.
pub fn plus(left: impl Into<Expr>, right: impl Into<Expr>) -> Expr {
    sum_of([left.into().terms(), right.into().terms()].concat())
}

/// `left - right`, with brackets round the right if it is a sum.
pub fn minus(left: impl Into<Expr>, right: impl Into<Expr>) -> Expr {
    plus(left, negative(right))
}

pub fn product(factors: impl IntoIterator<Item = impl Into<Expr>>) -> Expr {
    list(Op::Product, gathered(factors), 1)
}

/// `left * right` as one list of factors.
pub fn times(left: impl Into<Expr>, right: impl Into<Expr>) -> Expr {
    list(Op::Product, [left.into().factors(), right.into().factors()].concat(), 1)
}

pub fn fraction(top: impl Into<Expr>, bottom: impl Into<Expr>) -> Expr {
    pair(Op::Fraction, top.into(), bottom.into())
}

pub fn power(base: impl Into<Expr>, exponent: impl Into<Expr>) -> Expr {
    pair(Op::Power, base.into(), exponent.into())
}

pub fn apply(function: Function, argument: impl Into<Expr>) -> Expr {
    Expr::new(Op::Function(function), vec![argument.into()])
}

pub fn root(radicand: impl Into<Expr>, index: impl Into<Expr>) -> Expr {
    pair(Op::Function(Function::Root), radicand.into(), index.into())
}

pub fn sqrt(radicand: impl Into<Expr>) -> Expr {
    root(radicand, 2)
}

pub fn log(argument: impl Into<Expr>, base: impl Into<Expr>) -> Expr {
    pair(Op::Function(Function::Log), argument.into(), base.into())
}

pub fn ln(argument: impl Into<Expr>) -> Expr {
    log(argument, Constant::E)
}

pub fn abs(operand: impl Into<Expr>) -> Expr {
    apply(Function::Abs, operand)
}

pub fn trig(function: Trig, angle: impl Into<Expr>) -> Expr {
    apply(Function::Trig(function), angle)
}

pub fn sigma(term: impl Into<Expr>, index: impl Into<Expr>, from: impl Into<Expr>, to: impl Into<Expr>) -> Expr {
    Expr::new(Op::Operator(Operator::Sigma), vec![term.into(), index.into(), from.into(), to.into()])
}

/// The rows are not empty, and have one length. `bar` of their entries come after the bar of an augmented matrix.
pub fn matrix(rows: &[Vec<Expr>], bar: usize) -> Expr {
    Expr::new(Op::Operator(Operator::Matrix { columns: rows.first().map_or(1, Vec::len), bar }), rows.concat())
}

pub fn vector(entries: impl IntoIterator<Item = impl Into<Expr>>) -> Expr {
    Expr::new(Op::Operator(Operator::Vector), gathered(entries))
}

pub fn dot(first: impl Into<Expr>, second: impl Into<Expr>) -> Expr {
    pair(Op::Operator(Operator::Dot), first.into(), second.into())
}

pub fn cross(first: impl Into<Expr>, second: impl Into<Expr>) -> Expr {
    pair(Op::Operator(Operator::Cross), first.into(), second.into())
}

pub fn relation(left: impl Into<Expr>, relation: Relation, right: impl Into<Expr>) -> Expr {
    pair(Op::Relation(relation), left.into(), right.into())
}

pub fn equation(left: impl Into<Expr>, right: impl Into<Expr>) -> Expr {
    relation(left, Relation::Equal, right)
}

/// `low < middle < high`, or the like.
pub fn chain(
    low: impl Into<Expr>,
    first: Relation,
    middle: impl Into<Expr>,
    second: Relation,
    high: impl Into<Expr>,
) -> Expr {
    Expr::new(Op::Chain(vec![first, second]), vec![low.into(), middle.into(), high.into()])
}

/// The statements joined by `and`; none at all is true of every number.
pub fn all_of(statements: impl IntoIterator<Item = impl Into<Expr>>) -> Expr {
    list(Op::And, gathered(statements), Word::AllReals)
}

/// The statements joined by `or`; none at all has no solution.
pub fn any_of(statements: impl IntoIterator<Item = impl Into<Expr>>) -> Expr {
    list(Op::Or, gathered(statements), Word::NoSolution)
}

/// The relations that a chain is made of; any other statement is its own single link.
pub fn links(statement: &Expr) -> Vec<Expr> {
    match statement.parts() {
        (Op::Chain(relations), parts) => {
            relations.iter().zip(parts.windows(2)).map(|(link, pair)| relation(&pair[0], *link, &pair[1])).collect()
        }
        _ => vec![statement.clone()],
    }
}

/// One side of a relation minus the other.
pub fn gap(statement: &Expr) -> Option<Expr> {
    let (left, _, right) = statement.as_relation()?;
    Some(if *right == integer(0) { left.clone() } else { minus(left, right) })
}

pub fn derivative_of(operand: &Expr, by: &Expr) -> Expr {
    higher_derivative(operand, by, 1)
}

pub fn higher_derivative(operand: impl Into<Expr>, by: impl Into<Expr>, order: impl Into<Expr>) -> Expr {
    Expr::new(Op::Derivative, vec![operand.into(), by.into(), order.into()])
}

/// With no ends, or two.
pub fn integral_of(integrand: &Expr, by: &Expr, ends: &[Expr]) -> Expr {
    Expr::new(Op::Integral, [&[integrand.clone(), by.clone()], ends].concat())
}

pub fn limit_of(operand: &Expr, letter: &Expr, point: &Expr, side: Side) -> Expr {
    Expr::new(Op::Limit(side), vec![operand.clone(), letter.clone(), point.clone()])
}

/// An angle of this many degrees, with any minus sign in front.
pub fn degrees(count: &Expr) -> Expr {
    let (is_negative, size) = count.split_sign();
    signed(is_negative, apply(Function::Degrees, size))
}

/// With the count of each angle in degrees in place of the angle.
pub fn without_degrees(maths: &Expr) -> Expr {
    maths.replace(&|node| node.as_function(Function::Degrees).map(|[count]| count.clone()))
}
