//! How a line is built: its tokens, its brackets and its tree.

use longhand_protocol::page::{InspectRequest, Structure, Tree};
use longhand_syntax::{Constant, Expr, Function, Op, list_tokens, parse};

/// A tree with more nodes than this is too wide to take in.
const MAX_DRAWN: usize = 120;

/// A line that cannot be read has an empty structure.
pub fn inspect(request: &InspectRequest) -> Structure {
    let Ok(line) = parse(&request.line) else { return Structure::default() };
    Structure {
        tokens: list_tokens(&request.line).into_iter().map(|(text, kind)| [text, kind.into()]).collect(),
        bracketed: bracketed(&line),
        tree: (line.size() <= MAX_DRAWN).then(|| tree(&line)),
    }
}

/// A node as it is taught, where each operator takes two operands and works from the left.
pub(crate) enum Node {
    Leaf,
    Prefix(&'static str, Expr),
    Suffix(Expr, &'static str),
    /// The first operand, then each operator with the operand after it.
    Run(Expr, Vec<(&'static str, Expr)>),
    Call(String, Vec<Expr>),
}

pub(crate) fn node(expr: &Expr) -> Node {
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
        (Op::Chain(_), _) => node(&longhand_syntax::all_of(longhand_syntax::links(expr))),
        (Op::Mixed, [whole, top, bottom]) => run(whole, "+", &[longhand_syntax::fraction(top, bottom)]),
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

fn bracketed(expr: &Expr) -> String {
    match node(expr) {
        Node::Leaf => expr.to_string(),
        Node::Prefix(sign, operand) => format!("({sign}{})", bracketed(&operand)),
        Node::Suffix(operand, sign) => format!("({}{sign})", bracketed(&operand)),
        Node::Run(first, rest) => {
            let closed: String = rest.iter().map(|(sign, next)| format!(" {sign} {})", bracketed(next))).collect();
            format!("{}{}{closed}", "(".repeat(rest.len()), bracketed(&first))
        }
        Node::Call(name, args) => format!("{name}({})", args.iter().map(bracketed).collect::<Vec<_>>().join(", ")),
    }
}

fn tree(expr: &Expr) -> Tree {
    let over = |label: &str, branches| Tree { label: label.replace('-', "−"), branches };
    match node(expr) {
        Node::Leaf => over(&expr.to_string(), vec![]),
        Node::Prefix(sign, operand) | Node::Suffix(operand, sign) => over(sign, vec![tree(&operand)]),
        Node::Run(first, rest) => {
            rest.iter().fold(tree(&first), |left, (sign, next)| over(sign, vec![left, tree(next)]))
        }
        Node::Call(name, args) => over(&name, args.iter().map(tree).collect()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn inspected(line: &str) -> Structure {
        inspect(&InspectRequest { line: line.into() })
    }

    #[test]
    fn brackets_show_the_order_of_operations() {
        for (line, expected) in [
            ("1 - 2 + 3*4^2", "((1 - 2) + (3 × (4 ^ 2)))"),
            ("-2^2", "(-(2 ^ 2))"),
            ("2 1/3 + (-3!)", "((2 + (1 / 3)) + (-(3!)))"),
            ("0 < sqrt(2x) <= 4", "((0 < sqrt((2 × x))) and (sqrt((2 × x)) <= 4))"),
        ] {
            assert_eq!(inspected(line).bracketed, expected);
        }
    }

    #[test]
    fn the_last_operation_is_the_root_of_the_tree() {
        let found = inspected("2x - sin(1)");
        let tree = found.tree.unwrap();
        assert_eq!([&tree.label, &tree.branches[0].label, &tree.branches[1].label], ["−", "×", "sin"]);
        assert_eq!(found.tokens[..4].concat(), ["2", "number", "x", "variable", "-", "operator", "sin", "function"]);
    }
}
