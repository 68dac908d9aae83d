//! Sigma sums, matrices, vectors and cross products, as text and on paper.

use std::fmt;

use super::Binding;
use super::layout::{Fence, Layout, fenced, lay_out, separated, within};
use crate::{Expr, Operator, Relation, relation};

// Only a pack makes these nodes, so the first download need not know how to print them.
crate::later! { Algebra:
    fn as_text(operator: Operator, args: &[Expr], out: &mut fmt::Formatter<'_>) -> fmt::Result = write;
    fn on_paper(operator: Operator, args: &[Expr]) -> Layout = arrange;
}

fn write(operator: Operator, args: &[Expr], out: &mut fmt::Formatter<'_>) -> fmt::Result {
    let listed = |entries: &[Expr]| entries.iter().map(Expr::to_string).collect::<Vec<_>>().join(", ");
    match operator {
        Operator::Sigma => write!(out, "sum({})", listed(args)),
        Operator::Vector => write!(out, "⟨{}⟩", listed(args)),
        Operator::Dot => write!(out, "dot({})", listed(args)),
        Operator::Cross => write!(out, "cross({})", listed(args)),
        Operator::Matrix { columns, bar } => {
            let row = |row: &[Expr]| match row.split_at(columns - bar) {
                (all, []) => listed(all),
                (left, right) => format!("{} | {}", listed(left), listed(right)),
            };
            write!(out, "[[{}]]", args.chunks(columns).map(row).collect::<Vec<_>>().join("], ["))
        }
    }
}

fn arrange(operator: Operator, args: &[Expr]) -> Layout {
    match operator {
        Operator::Sigma => {
            let start = relation(&args[1], Relation::Equal, &args[2]);
            let sign = Layout::Bounded(Box::new([Layout::Symbol("∑"), lay_out(&start), lay_out(&args[3])]));
            Layout::Row(vec![sign, within(&args[0], Binding::Product)])
        }
        Operator::Vector => fenced(Fence::Angle, separated(args.iter().map(lay_out), || Layout::Symbol(","))),
        Operator::Dot => separated(args.iter().map(|side| within(side, Binding::Power)), || Layout::Symbol("⋅")),
        Operator::Cross => separated(args.iter().map(|side| within(side, Binding::Power)), || Layout::Symbol("×")),
        Operator::Matrix { columns, bar } => {
            fenced(Fence::Square, Layout::Grid { entries: args.iter().map(lay_out).collect(), columns, bar })
        }
    }
}
