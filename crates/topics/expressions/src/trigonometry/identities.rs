//! Identities that make a line shorter. Each is one line of a table, and applies to any multiple of its left side.

use longhand_algebra::normal::are_equal;
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Function, Op, parse, sum};
use num_traits::Signed;

use super::filled;
use longhand_engine::{Rewrite, Scope, cases, say};

fn read(identities: &[&str]) -> Vec<Expr> {
    identities.iter().filter_map(|identity| parse(identity).ok()).collect()
}

thread_local! {
    static PYTHAGOREAN: Vec<Expr> = read(&[
        "sin(a)^2 + cos(a)^2 = 1",
        "sec(a)^2 - tan(a)^2 = 1",
        "csc(a)^2 - cot(a)^2 = 1",
        "cosh(a)^2 - sinh(a)^2 = 1",
        "1 - sin(a)^2 = cos(a)^2",
        "1 - cos(a)^2 = sin(a)^2",
        "1 + tan(a)^2 = sec(a)^2",
        "1 + cot(a)^2 = csc(a)^2",
        "sec(a)^2 - 1 = tan(a)^2",
        "csc(a)^2 - 1 = cot(a)^2",
        "1 + sinh(a)^2 = cosh(a)^2",
        "cosh(a)^2 - 1 = sinh(a)^2",
        "1 - tanh(a)^2 = sech(a)^2",
    ]);
    static COMPOUND: Vec<Expr> = read(&[
        "sin(a) cos(b) + cos(a) sin(b) = sin(a + b)",
        "sin(a) cos(b) - cos(a) sin(b) = sin(a - b)",
        "cos(a) cos(b) - sin(a) sin(b) = cos(a + b)",
        "cos(a) cos(b) + sin(a) sin(b) = cos(a - b)",
        "(tan(a) + tan(b))/(1 - tan(a) tan(b)) = tan(a + b)",
        "(tan(a) - tan(b))/(1 + tan(a) tan(b)) = tan(a - b)",
        "cos(a)^2 - sin(a)^2 = cos(2a)",
        "2cos(a)^2 - 1 = cos(2a)",
        "1 - 2sin(a)^2 = cos(2a)",
        "2sin(a) cos(a) = sin(2a)",
        "2tan(a)/(1 - tan(a)^2) = tan(2a)",
        "cosh(a)^2 + sinh(a)^2 = cosh(2a)",
        "2sinh(a) cosh(a) = sinh(2a)",
        "cosh(a) + sinh(a) = e^a",
        "cosh(a) - sinh(a) = e^(-a)",
    ]);
    static TO_PRODUCT: Vec<Expr> = read(&[
        "sin(a) + sin(b) = 2sin((a + b)/2) cos((a - b)/2)",
        "sin(a) - sin(b) = 2cos((a + b)/2) sin((a - b)/2)",
        "cos(a) + cos(b) = 2cos((a + b)/2) cos((a - b)/2)",
        "cos(a) - cos(b) = -2sin((a + b)/2) sin((a - b)/2)",
    ]);
}

pub fn pythagorean(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    PYTHAGOREAN.with(|table| use_identity("use-pythagorean-identity", table, expr, scope))
}
cases!(pythagorean: "3sin(t)^2 + x + 3cos(t)^2" => "3 + x", "sin(x) - sin(x)^3" => "cos(x)^2 sin(x)", "sin(x)^2 + cos(y)^2" => None);

pub fn compound_angle(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    COMPOUND.with(|table| use_identity("use-compound-angle", table, expr, scope))
}
cases!(compound_angle:
    "sin(x) cos(y) - cos(x) sin(y)" => "sin(x - y)", "6sin(t) cos(t)" => "3sin(2t)",
    "(tan(x) + tan(y))/(1 - tan(y) tan(x))" => "tan(x + y)", "sin(x) cos(y)" => None);

pub fn sum_to_product(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    TO_PRODUCT.with(|table| use_identity("write-sum-as-product", table, expr, scope))
}
cases!(sum_to_product: "cos(x) + cos(y)" => "2cos((x + y)/2) cos((x - y)/2)", "cos(x) + sin(y)" => None);

/// The distinct arguments of the trigonometric and hyperbolic functions in it.
pub(super) fn angles_in(expr: &Expr) -> Vec<&Expr> {
    let mut angles: Vec<&Expr> = Vec::new();
    for node in
        expr.nodes().filter(|node| matches!(node.op(), Op::Function(Function::Trig(_) | Function::Hyperbolic(_))))
    {
        if !angles.contains(&&node.args()[0]) {
            angles.push(&node.args()[0]);
        }
    }
    angles
}

fn use_identity(id: &'static str, table: &[Expr], expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    matches!(expr.op(), Op::Sum | Op::Product | Op::Fraction).then_some(())?;
    let angles = angles_in(expr);
    let terms: Vec<Term> = expr.terms().iter().map(|term| Term::of(term).merged()).collect();
    table.iter().find_map(|identity| {
        let [left, right] = identity.as_equation()?;
        let is_present =
            |wanted: &Expr| !matches!(wanted.op(), Op::Function(_)) || expr.any(&|node| node.op() == wanted.op());
        (left.op() == expr.op() && left.nodes().all(is_present)).then_some(())?;
        let needs_two = left.variables().len() > 1;
        let pairs =
            angles.iter().flat_map(|a| angles.iter().map(move |b| [*a, *b])).filter(|[a, b]| (a != b) == needs_two);
        let line = pairs.into_iter().find_map(|pair| {
            longhand_algebra::budget::spend(20 * terms.len()).ok()?;
            replace(expr, &terms, &filled(left, &pair), &filled(right, &pair), scope)
        })?;
        Some(Rewrite::new(id, say!("Use the identity {identity}.", identity), line))
    })
}

fn replace(expr: &Expr, terms: &[Term], left: &Expr, right: &Expr, scope: &Scope) -> Option<Expr> {
    if left.is(Op::Fraction) {
        return left
            .args()
            .iter()
            .zip(expr.args())
            .all(|(wanted, own)| are_equal(wanted, own, false))
            .then(|| right.clone());
    }
    let wanted: Vec<Term> = left.terms().iter().map(|term| Term::of(term).merged()).collect();
    let multiple = |term: &Term, part: &Term| {
        let divides = part.factors.iter().all(|(base, count)| term.exponent_of(base) >= *count);
        Some(term.over(part))
            .filter(|rest| divides && rest.coefficient.abs().is_positive() && rest.bottom().factors.is_empty())
    };
    terms.iter().enumerate().find_map(|(first, term)| {
        let scale = multiple(term, &wanted[0])?;
        let is_partner = |other: &Term, part: &Term| multiple(other, part).is_some_and(|own| own.over(&scale).is_one());
        let second = match wanted.get(1) {
            Some(part) => (0..terms.len()).find(|&second| second != first && is_partner(&terms[second], part))?,
            None if scale.coefficient.is_integer() => first,
            None => return None,
        };
        let joined = Term::of(right).times(&scale).write(scope.style.numerals);
        let kept = expr
            .terms()
            .iter()
            .enumerate()
            .filter(|(index, _)| *index == first.min(second) || ![first, second].contains(index));
        Some(sum(kept.map(|(index, own)| if index == first.min(second) { &joined } else { own })))
    })
}
