//! Tree to text, LaTeX and MathML. The two typeset forms share one `layout`.

mod latex;
mod layout;
mod mathml;
mod operators;
mod text;

use num_traits::{One, Zero};

pub(crate) use self::operators::install;
use crate::{Expr, Op, Operator};

impl Expr {
    /// LaTeX, in which highlighted parts are wrapped in `\htmlClass{changed}{...}`.
    pub fn to_latex(&self) -> String {
        crate::local_latex(latex::write(&layout::lay_out(self)))
    }

    pub fn to_mathml(&self) -> String {
        mathml::write(&layout::lay_out(self))
    }
}

/// How tightly a node holds together. A part needs brackets where its place asks for more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Or,
    And,
    Relation,
    Sum,
    Signed,
    Product,
    Power,
    Atom,
}

fn binding(expr: &Expr) -> Binding {
    match expr.op() {
        Op::Or => Binding::Or,
        Op::And => Binding::And,
        Op::Relation(_) | Op::Chain(_) | Op::Word(_) => Binding::Relation,
        Op::Sum => Binding::Sum,
        Op::Negative | Op::PlusMinus => Binding::Signed,
        Op::Product | Op::Fraction | Op::Divide | Op::Mixed => Binding::Product,
        Op::Operator(Operator::Sigma | Operator::Cross | Operator::Dot) => Binding::Product,
        Op::Power | Op::Derivative => Binding::Power,
        Op::Function(function) if function.suffix().is_some() => Binding::Power,
        _ => Binding::Atom,
    }
}

/// The sign that joins a later term to a sum, and what is written after it.
fn joining_sign(term: &Expr) -> (&'static str, &Expr) {
    match term.parts() {
        (Op::Negative, [inner]) => ("-", inner),
        (Op::PlusMinus, [inner]) => ("±", inner),
        _ => ("+", term),
    }
}

/// Whether the factor at `index` needs a multiplication sign before it to be read easily.
fn needs_times_sign(factors: &[Expr], index: usize) -> bool {
    let (left, right) = (&factors[index - 1], &factors[index]);
    let is_number = |expr: &Expr| matches!(expr.op(), Op::Number(_) | Op::Mixed | Op::Fraction | Op::Divide);
    let starts_with_number = match right.parts() {
        (Op::Function(function), _) => function.suffix().is_some(),
        (Op::Power, [base, _]) => matches!(base.op(), Op::Number(_)),
        _ => is_number(right.split_sign().1),
    };
    let are_vectors = left.as_vector().is_some() && right.as_vector().is_some();
    let repeats_base =
        binding(right.base()) == Binding::Atom && left.base() == right.base() && !matches!(left.op(), Op::Operator(_));
    // `1x` and `0sin(x)` are never written. `0x` is, where the terms in x have cancelled.
    let is_odd_coefficient = matches!(left.op(), Op::Number(number) if number.places() == 0
        && (number.value().is_one() || number.value().is_zero() && right.base().as_variable().is_none()));
    starts_with_number
        || are_vectors
        || repeats_base
        || is_odd_coefficient
        || matches!(left.op(), Op::Divide | Op::Derivative | Op::Limit(_))
}
