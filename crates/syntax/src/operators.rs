//! The tree as it is taught, where each operator takes two operands and works from the left.

use crate::{Constant, Expr, Function, Op};

pub enum Node {
    Leaf,
    Prefix(&'static str, Expr),
    Suffix(Expr, &'static str),
    /// The first operand, then each operator with the operand after it.
    Run(Expr, Vec<(&'static str, Expr)>),
    Call(String, Vec<Expr>),
}

pub fn node(expr: &Expr) -> Node {
    let run = |first: &Expr, sign, rest: &[Expr]| {
        Node::Run(first.clone(), rest.iter().map(|next| (sign, next.clone())).collect())
    };
    let call = |name: &str, args: &[Expr]| Node::Call(name.into(), args.to_vec());
    match expr.parts() {
        (Op::Sum, [only]) => node(only),
        (Op::Sum, [first, rest @ ..]) => {
            let joined = |term: &Expr| match term.parts() {
                (Op::Negative, [inner]) => ("-", inner.clone()),
                (Op::PlusMinus, [inner]) => ("±", inner.clone()),
                _ => ("+", term.clone()),
            };
            Node::Run(first.clone(), rest.iter().map(joined).collect())
        }
        (Op::Negative, [inner]) => Node::Prefix("-", inner.clone()),
        (Op::PlusMinus, [inner]) => Node::Prefix("±", inner.clone()),
        (Op::Product, [first, rest @ ..]) => run(first, "×", rest),
        (Op::Fraction, [first, rest @ ..]) => run(first, "/", rest),
        (Op::Divide, [first, rest @ ..]) => run(first, "÷", rest),
        (Op::Power, [first, rest @ ..]) => run(first, "^", rest),
        (Op::Relation(relation), [first, rest @ ..]) => run(first, relation.symbol(), rest),
        (Op::And, [first, rest @ ..]) => run(first, "and", rest),
        (Op::Or, [first, rest @ ..]) => run(first, "or", rest),
        (Op::Chain(_), _) => node(&crate::all_of(crate::links(expr))),
        (Op::Mixed, [whole, top, bottom]) => run(whole, "+", &[crate::fraction(top, bottom)]),
        (Op::Function(Function::Root), args @ [_, index]) if *index == 2.into() => call("sqrt", &args[..1]),
        (Op::Function(Function::Log), args @ [_, base]) if *base == Constant::E.into() => call("ln", &args[..1]),
        (Op::Function(function), args) => match function.suffix() {
            Some(sign) => Node::Suffix(args[0].clone(), sign),
            None => call(&function.name(), args),
        },
        (Op::Call(name), args) => call(name, args),
        (Op::Derivative, [operand, x, order]) if *order == 1.into() => {
            call(&format!("d/d{x}"), std::slice::from_ref(operand))
        }
        (Op::Derivative, [operand, x, order]) => {
            call(&format!("d^{order}/d{x}^{order}"), std::slice::from_ref(operand))
        }
        (Op::Integral, args) => call("int", args),
        (Op::Limit(side), args) => call(&format!("lim{}", side.suffix()), args),
        _ => Node::Leaf,
    }
}
