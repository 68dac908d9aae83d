//! How a line is built: its tokens, its brackets and its tree.

use longhand_protocol::page::{InspectRequest, Structure, Tree};
use longhand_syntax::operators::{Node, node};
use longhand_syntax::{Expr, Sentence, list_tokens, parse};

/// A tree with more nodes than this is too wide to take in.
const MAX_DRAWN: usize = 120;

/// A line that cannot be read has an empty structure.
pub fn inspect(request: &InspectRequest) -> Structure {
    let Ok(line) = parse(&request.line) else { return Structure::default() };
    Structure {
        tokens: list_tokens(&request.line)
            .into_iter()
            .map(|(text, kind)| [text, Sentence::from(kind).to_string()])
            .collect(),
        bracketed: bracketed(&line),
        tree: (line.size() <= MAX_DRAWN).then(|| tree(&line)),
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
