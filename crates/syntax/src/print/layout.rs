//! How a tree is arranged on paper, in terms that LaTeX and MathML share.

use super::{Binding, binding, joining_sign, needs_times_sign};
use crate::{Constant, Expr, Function, Op, Relation, Side, integer};

pub(super) enum Layout {
    Number(String),
    /// A letter, or the name of a Greek letter.
    Letter(String),
    Name(String),
    Symbol(&'static str),
    Words(&'static str),
    Row(Vec<Layout>),
    Fenced(Fence, Box<Layout>),
    Fraction(Box<[Layout; 2]>),
    Superscript(Box<[Layout; 2]>),
    Subscript(Box<[Layout; 2]>),
    /// A symbol with its lower and upper ends.
    Bounded(Box<[Layout; 3]>),
    SquareRoot(Box<Layout>),
    /// Radicand, then index.
    Root(Box<[Layout; 2]>),
    /// Lines one above the other, behind a brace.
    System(Vec<Layout>),
    /// Row by row, with a rule before the last `bar` columns.
    Grid {
        entries: Vec<Layout>,
        columns: usize,
        bar: usize,
    },
    Highlight(Box<Layout>),
}

#[derive(Clone, Copy)]
pub(super) enum Fence {
    Round,
    Bars,
    Floor,
    Ceiling,
    Square,
    Angle,
}

use Layout::{Row, Symbol};

pub(super) fn lay_out(expr: &Expr) -> Layout {
    highlighted_like(expr, arrange(expr))
}

fn highlighted_like(expr: &Expr, layout: Layout) -> Layout {
    if expr.is_marked() { Layout::Highlight(Box::new(layout)) } else { layout }
}

pub(super) fn fenced(fence: Fence, inner: Layout) -> Layout {
    Layout::Fenced(fence, Box::new(inner))
}

fn bracketed_if(needed: bool, part: &Expr) -> Layout {
    if needed { highlighted_like(part, fenced(Fence::Round, arrange(part))) } else { lay_out(part) }
}

/// A fraction bar groups by itself, so a fraction needs brackets only under an exponent or a suffix.
pub(super) fn within(part: &Expr, needed: Binding) -> Layout {
    let own = if matches!(part.op(), Op::Fraction | Op::Mixed) { Binding::Power } else { binding(part) };
    bracketed_if(own < needed, part)
}

pub(super) fn separated(parts: impl IntoIterator<Item = Layout>, separator: fn() -> Layout) -> Layout {
    Row(parts.into_iter().flat_map(|part| [separator(), part]).skip(1).collect())
}

fn arguments(args: &[Expr]) -> Layout {
    fenced(Fence::Round, separated(args.iter().map(lay_out), || Symbol(",")))
}

fn letter(name: &str) -> Layout {
    match name.split_once('_') {
        Some((base, index)) if index.starts_with(|first: char| first.is_ascii_digit()) => {
            subscript(letter(base), Layout::Number(index.into()))
        }
        Some((base, index)) => subscript(
            letter(base),
            Row(index.trim_matches(['(', ')']).chars().map(|part| Layout::Letter(part.into())).collect()),
        ),
        None if let Some(bare) = name.strip_suffix('\'') => Row(vec![letter(bare), Symbol("'")]),
        None => Layout::Letter(name.into()),
    }
}

fn superscript(base: Layout, script: Layout) -> Layout {
    Layout::Superscript(Box::new([base, script]))
}

fn subscript(base: Layout, script: Layout) -> Layout {
    Layout::Subscript(Box::new([base, script]))
}

fn fraction(top: Layout, bottom: Layout) -> Layout {
    Layout::Fraction(Box::new([top, bottom]))
}

fn relation_symbol(relation: Relation) -> Layout {
    Symbol(["=", "≠", "<", "≤", ">", "≥"][relation as usize])
}

fn arrange(expr: &Expr) -> Layout {
    let args = expr.args();
    match expr.op() {
        Op::Number(number) => Layout::Number(number.to_string()),
        Op::Variable(name) => letter(name),
        Op::Constant(Constant::Infinity) => Symbol("∞"),
        Op::Constant(constant) => letter(constant.name()),
        Op::Word(word) => Layout::Words(word.text()),
        Op::Mixed => Row(vec![lay_out(&args[0]), fraction(lay_out(&args[1]), lay_out(&args[2]))]),
        Op::Sum => {
            Row([within(&args[0], Binding::Signed)].into_iter().chain(args[1..].iter().map(later_term)).collect())
        }
        Op::Negative | Op::PlusMinus => Row(vec![Symbol(joining_sign(expr).0), within(&args[0], Binding::Product)]),
        Op::Product => product(args),
        Op::Fraction => fraction(lay_out(&args[0]), lay_out(&args[1])),
        Op::Divide => Row(vec![within(&args[0], Binding::Product), Symbol("÷"), within(&args[1], Binding::Power)]),
        Op::Power => power(&args[0], &args[1]),
        Op::Function(function) => function_call(*function, args),
        Op::Call(name) if let Some(name) = name.strip_suffix("^-1") => {
            Row(vec![superscript(letter(name), lay_out(&crate::negative(1))), arguments(args)])
        }
        Op::Call(name) => Row(vec![letter(name), arguments(args)]),
        Op::Operator(operator) => super::operators::on_paper(*operator, args).unwrap_or(Row(Vec::new())),
        Op::Derivative => {
            let raised = |base: Layout| if args[2] == integer(1) { base } else { superscript(base, lay_out(&args[2])) };
            let (top, bottom) = (raised(letter("d")), Row(vec![letter("d"), raised(lay_out(&args[1]))]));
            if expr.is_derivative_of_y() {
                return fraction(Row(vec![top, lay_out(&args[0])]), bottom);
            }
            Row(vec![fraction(top, bottom), arguments(&args[..1])])
        }
        Op::Integral => {
            let sign = match args {
                [_, _, lower, upper] => Layout::Bounded(Box::new([Symbol("∫"), lay_out(lower), lay_out(upper)])),
                _ => Symbol("∫"),
            };
            Row(vec![sign, within(&args[0], Binding::Signed), Symbol(" "), letter("d"), lay_out(&args[1])])
        }
        Op::Limit(side) => {
            let point = if *side == Side::Both {
                lay_out(&args[2])
            } else {
                superscript(lay_out(&args[2]), Symbol(side.suffix()))
            };
            let approach = Row(vec![lay_out(&args[1]), Symbol("→"), point]);
            Row(vec![subscript(Layout::Name("lim".into()), approach), within(&args[0], Binding::Product)])
        }
        Op::Relation(relation) => Row(vec![lay_out(&args[0]), relation_symbol(*relation), lay_out(&args[1])]),
        Op::Chain(relations) => {
            let rest = relations
                .iter()
                .zip(&args[1..])
                .flat_map(|(relation, part)| [relation_symbol(*relation), lay_out(part)]);
            Row([lay_out(&args[0])].into_iter().chain(rest).collect())
        }
        Op::And if is_unsolved_system(args) => Layout::System(args.iter().map(lay_out).collect()),
        Op::And => separated(args.iter().map(|part| within(part, Binding::Relation)), || Layout::Words(" and ")),
        Op::Or => {
            let option =
                |part: &Expr| bracketed_if(binding(part) < Binding::Relation && !is_unsolved_system(part.args()), part);
            separated(args.iter().map(option), || Layout::Words(" or "))
        }
    }
}

fn is_unsolved_system(parts: &[Expr]) -> bool {
    let is_solved = |part: &Expr| {
        part.as_equation().is_some_and(|[left, right]| left.as_variable().is_some() && !right.has_variables())
    };
    parts.iter().all(|part| part.listed(Op::Or)[0].as_equation().is_some()) && !parts.iter().all(is_solved)
}

fn later_term(term: &Expr) -> Layout {
    match joining_sign(term) {
        ("+", _) => Row(vec![Symbol("+"), within(term, Binding::Product)]),
        // The empty row keeps the sign spaced as an operation once it is inside the highlight.
        (sign, rest) if term.is_marked() => {
            highlighted_like(term, Row(vec![Row(vec![]), Symbol(sign), within(rest, Binding::Product)]))
        }
        (sign, rest) => Row(vec![Symbol(sign), within(rest, Binding::Product)]),
    }
}

fn product(factors: &[Expr]) -> Layout {
    let mut row = Vec::new();
    for (index, factor) in factors.iter().enumerate() {
        if index > 0 && needs_times_sign(factors, index) {
            row.push(Symbol("⋅"));
        }
        row.push(within(factor, if index == 0 && factor.is(Op::Divide) { Binding::Product } else { Binding::Power }));
    }
    Row(row)
}

fn power(base: &Expr, exponent: &Expr) -> Layout {
    match base.parts() {
        (Op::Function(function @ (Function::Trig(_) | Function::Hyperbolic(_))), args)
            if matches!(exponent.op(), Op::Number(_)) =>
        {
            highlighted_like(
                base,
                Row(vec![superscript(Layout::Name(function.name()), lay_out(exponent)), arguments(args)]),
            )
        }
        (op, args) => {
            let stands_alone = args.is_empty() || matches!(op, Op::Function(Function::Abs) | Op::Operator(_));
            let stands_alone = stands_alone && binding(base) == Binding::Atom;
            // A raised o on its own would pass for a degree sign.
            let is_a_ring = exponent.as_variable().is_some_and(|name| name.eq_ignore_ascii_case("o"));
            superscript(bracketed_if(!stands_alone, base), bracketed_if(is_a_ring, exponent))
        }
    }
}

fn function_call(function: Function, args: &[Expr]) -> Layout {
    let named = |name: &str| Layout::Name(name.into());
    match function {
        Function::Root if args[1] == integer(2) => Layout::SquareRoot(Box::new(lay_out(&args[0]))),
        Function::Root => Layout::Root(Box::new([lay_out(&args[0]), lay_out(&args[1])])),
        Function::Log if args[1].is(Op::Constant(Constant::E)) => Row(vec![named("ln"), arguments(&args[..1])]),
        Function::Log if args[1] == integer(10) => Row(vec![named("log"), arguments(&args[..1])]),
        Function::Log => Row(vec![subscript(named("log"), lay_out(&args[1])), arguments(&args[..1])]),
        Function::Abs => match lay_out(&args[0]) {
            Layout::Fenced(Fence::Square, grid) => Layout::Fenced(Fence::Bars, grid),
            inner => fenced(Fence::Bars, inner),
        },
        Function::Floor => fenced(Fence::Floor, lay_out(&args[0])),
        Function::Ceil => fenced(Fence::Ceiling, lay_out(&args[0])),
        _ => match function.suffix() {
            Some(suffix) => Row(vec![within(&args[0], Binding::Atom), Symbol(suffix)]),
            None => Row(vec![named(&function.name()), arguments(args)]),
        },
    }
}
