//! Where the unknown sits in a line.

use longhand_algebra::poly::{Poly, Ratio};
use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_syntax::{Expr, Function, Op, Relation, integer, variable};

use longhand_engine::{Scope, Sentence, say};

pub(super) fn is_zero(expr: &Expr) -> bool {
    *expr == integer(0)
}

/// The expression as a quotient of polynomials in the unknown, which is the ring's first variable.
pub(super) fn as_rational(expr: &Expr, unknown: &Expr) -> Option<(Ring, Ratio)> {
    let mut ring = Ring::of(std::slice::from_ref(unknown));
    let ratio = ring.ratio(expr)?;
    let mut used = ratio.top.variables().into_iter().chain(ratio.bottom.variables());
    used.all(|index| index == 0 || !ring.unknowns()[index].contains(unknown)).then_some((ring, ratio))
}

/// The expression as a polynomial in the unknown, apart from any denominator that is free of it.
pub(super) fn as_polynomial(expr: &Expr, unknown: &Expr) -> Option<(Ring, Poly)> {
    let (ring, ratio) = as_rational(expr, unknown)?;
    (ratio.bottom.degree(0) == 0).then_some((ring, ratio.top))
}

/// The factors of a term that are free of the unknown, and the rest.
pub(super) fn split_coefficient(term: &Expr, scope: &Scope) -> (Term, Expr) {
    let (rest, coefficient) = Term::of(term).partition(|base| scope.has_unknown(base));
    (coefficient, rest.write(Numerals::Fractions))
}

/// The different things that the line is linear in: for `3(2^x + 1) = x`, they are `2^x` and `x`.
pub(super) fn cores(line: &Expr, scope: &Scope) -> Vec<Expr> {
    let mut found = Vec::new();
    let mut waiting: Vec<Expr> = line.args().to_vec();
    while let Some(part) = waiting.pop() {
        for term in part.terms().iter().filter(|term| scope.has_unknown(term)) {
            let (_, core) = split_coefficient(term, scope);
            if core.is(Op::Sum) {
                waiting.push(core);
            } else if !found.contains(&core) {
                found.push(core);
            }
        }
    }
    found
}

/// The index of the only side that holds the unknown.
pub(super) fn holder(line: &Expr, scope: &Scope) -> Option<usize> {
    let mut sides = (0..line.args().len()).filter(|&index| scope.has_unknown(&line.args()[index]));
    sides.next().filter(|_| sides.next().is_none())
}

/// The parts of a relation whose right side is free of the unknown.
pub(super) fn isolated<'a>(line: &'a Expr, scope: &Scope) -> Option<(&'a Expr, Relation, &'a Expr)> {
    line.as_relation().filter(|_| holder(line, scope) == Some(0))
}

/// The `v` of `x = v`.
pub(crate) fn solved_value<'a>(line: &'a Expr, unknown: &Expr) -> Option<&'a Expr> {
    line.as_equation().filter(|[letter, value]| letter == unknown && !value.contains(unknown)).map(|[_, value]| value)
}

/// Whether the unknown stands alone in every part.
pub(crate) fn is_solved(line: &Expr, unknown: &Expr) -> bool {
    match line.parts() {
        (Op::Word(_), _) => true,
        (Op::And | Op::Or, parts) => parts.iter().all(|part| is_solved(part, unknown)),
        (Op::Relation(_), [letter, value]) => letter == unknown && !value.contains(unknown),
        (Op::Chain(_), [low, letter, high]) => letter == unknown && !low.contains(unknown) && !high.contains(unknown),
        _ => false,
    }
}

pub(super) fn has_other_letters(line: &Expr, scope: &Scope) -> bool {
    line.any(&|node| node.as_variable().is_some() && *node != scope.unknown)
}

/// The different nodes that hold the unknown and pass the test, outermost first.
pub(super) fn parts_with_unknown(line: &Expr, scope: &Scope, test: impl Fn(&Expr) -> bool) -> Vec<Expr> {
    let mut found: Vec<Expr> = Vec::new();
    for node in line.nodes().filter(|node| test(node) && scope.has_unknown(node)) {
        if !found.contains(node) {
            found.push(node.clone());
        }
    }
    found
}

/// The reason that a line such as `x = cos(x)` is beyond algebra.
pub(super) fn why_no_method(line: &Expr, scope: &Scope) -> Option<Sentence> {
    let is_transcendental = |node: &Expr| match node.parts() {
        (Op::Function(Function::Log | Function::Trig(_)), _) => scope.has_unknown(node),
        (Op::Power, [_, exponent]) => scope.has_unknown(exponent),
        _ => false,
    };
    let inner = line.nodes().find(|node| is_transcendental(node))?;
    let is_outside = scope.has_unknown(&line.replace(&|node| is_transcendental(node).then(|| integer(1))));
    is_outside.then(|| {
        say!(
            "{unknown} is both inside {inner} and outside it, and I have no exact method for that.",
            unknown = scope.unknown,
            inner
        )
    })
}

/// The first of these letters that has no meaning yet.
pub(super) fn unused_letter(choices: &[&str], line: &Expr, scope: &Scope) -> Option<Expr> {
    let givens = &scope.givens;
    choices.iter().map(|name| variable(name)).find(|letter| {
        !line.contains(letter) && !givens.problem.contains(letter) && givens.lets.iter().all(|(used, _)| used != letter)
    })
}
