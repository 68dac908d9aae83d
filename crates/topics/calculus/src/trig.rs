//! Products of trigonometric functions, seen as powers of a sine and a cosine.

use longhand_algebra::number::{as_count, whole};
use longhand_algebra::standard::{Standard, factor, weight};
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Op, Rational, Trig, equation, power, product, rational, sum, trig};
use num_traits::{Signed, Zero};

use super::Formulas;

thread_local! {
    static SQUARES: Formulas = Formulas::read(&[
        ("cos(u)^2", "1 - sin(u)^2"),
        ("sin(u)^2", "1 - cos(u)^2"),
        ("sec(u)^2", "1 + tan(u)^2"),
        ("tan(u)^2", "sec(u)^2 - 1"),
        ("csc(u)^2", "1 + cot(u)^2"),
        ("cot(u)^2", "csc(u)^2 - 1"),
        ("cosh(u)^2", "1 + sinh(u)^2"),
        ("sinh(u)^2", "cosh(u)^2 - 1"),
        ("tanh(u)^2", "1 - sech(u)^2"),
        ("sech(u)^2", "1 - tanh(u)^2"),
        ("coth(u)^2", "1 + csch(u)^2")]);
    static QUOTIENTS: Formulas = Formulas::read(&[
        ("tan(u)", "sin(u)/cos(u)"),
        ("cot(u)", "cos(u)/sin(u)"),
        ("sec(u)", "1/cos(u)"),
        ("csc(u)", "1/sin(u)"),
    ]);
    static EXPONENTIALS: Formulas = Formulas::read(&[
        ("sinh(u)", "(e^u - e^(-u))/2"),
        ("cosh(u)", "(e^u + e^(-u))/2"),
        ("tanh(u)", "(e^u - e^(-u))/(e^u + e^(-u))"),
        ("coth(u)", "(e^u + e^(-u))/(e^u - e^(-u))"),
        ("sech(u)", "2/(e^u + e^(-u))"),
        ("csch(u)", "2/(e^u - e^(-u))"),
    ]);
}

/// With each hyperbolic function written as its definition.
pub(super) fn in_exponentials(expr: &Expr) -> Expr {
    expr.replace(&|node| EXPONENTIALS.with(|table| table.look_up(node, node.args().first()?)))
}

/// With each function written as its quotient of sine and cosine, and nothing cancelled.
pub(super) fn as_quotients(expr: &Expr) -> Expr {
    expr.replace(&|node| QUOTIENTS.with(|table| table.look_up(node, node.args().first()?)))
}

/// What the Pythagorean identity makes of this function's square.
pub(super) fn square_of(function: &Expr) -> Option<Expr> {
    SQUARES.with(|squares| squares.look_up(&power(function, 2), function.args().first()?))
}

/// `sin(angle)^sine cos(angle)^cosine`.
pub(super) struct Powers {
    pub angle: Expr,
    pub sine: Rational,
    pub cosine: Rational,
}

impl Powers {
    /// The powers for each angle in the term, and the rest of the term.
    pub fn of(term: &Term) -> (Vec<Self>, Term) {
        let (waves, rest) = term.partition(|base| base.as_trig().is_some());
        let mut found: Vec<Self> = Vec::new();
        for ((function, angle), exponent) in waves.factors.iter().filter_map(|(base, own)| Some((base.as_trig()?, own)))
        {
            let (sine, cosine) = [(1, 0), (0, 1), (1, -1), (0, -1), (-1, 0), (-1, 1)][function as usize];
            let (sine, cosine) = (exponent * whole(sine), exponent * whole(cosine));
            match found.iter_mut().find(|known| known.angle == *angle) {
                Some(known) => (known.sine, known.cosine) = (&known.sine + sine, &known.cosine + cosine),
                None => found.push(Self { angle: angle.clone(), sine, cosine }),
            }
        }
        (found, rest)
    }

    /// With as few functions as possible, and none below a bar.
    fn shortest(&self) -> Vec<(Trig, Rational)> {
        let (sine, cosine) = (&self.sine, &self.cosine);
        let shared =
            if (sine * cosine).is_negative() { sine.abs().min(cosine.abs()) * sine.signum() } else { whole(0) };
        let upright = |(function, exponent): (Trig, Rational)| {
            (if exponent.is_negative() { function.reciprocal() } else { function }, exponent.abs())
        };
        [(Trig::Sin, sine - &shared), (Trig::Cos, cosine + &shared), (Trig::Tan, shared)].map(upright).to_vec()
    }
}

fn rewritten(term: &Term, algebra: Standard, write: impl Fn(&Powers) -> Vec<(Trig, Rational)>) -> Term {
    let (angles, rest) = Powers::of(term);
    // Under a root, a sine and a cosine may both be negative, so they have to stay together.
    if term.factors.iter().any(|(base, exponent)| base.as_trig().is_some() && !exponent.is_integer()) {
        return term.clone();
    }
    let factors = angles
        .iter()
        .flat_map(|own| write(own).into_iter().map(|(function, power)| (trig(function, &own.angle), power)));
    factors
        .filter(|(_, power)| !power.is_zero())
        .fold(rest, |so_far, (base, power)| algebra.times(&so_far, &factor(base, power)))
}

/// `sin(x)/cos(x)^2` as `sec(x) tan(x)`.
pub(super) fn with_fewest_functions(term: &Term, algebra: Standard) -> Term {
    rewritten(term, algebra, Powers::shortest)
}

/// With every circular function, however deep, written in sines and cosines.
pub(super) fn in_sines_and_cosines(expr: &Expr, algebra: Standard) -> Expr {
    expr.replace(&|node| {
        node.as_trig()?;
        let plain = |own: &Powers| vec![(Trig::Sin, own.sine.clone()), (Trig::Cos, own.cosine.clone())];
        Some(algebra.write_term(&rewritten(&factor(node.clone(), whole(1)), algebra, plain)))
    })
}

/// A Pythagorean identity that shortens one of the expression's sums, and the expression after it.
pub(super) fn shortened_by_identity(expr: &Expr, algebra: Standard) -> Option<(Expr, Expr)> {
    let mut options = Vec::new();
    for total in expr.nodes().filter(|node| node.is(Op::Sum)) {
        let terms = algebra.terms(total);
        let squared = terms.iter().flat_map(|term| &term.factors).filter(|(_, power)| as_count(power) >= Some(2));
        for (function, square) in squared.filter_map(|(function, _)| Some((function, square_of(function)?))) {
            let replace = |term: &Term| {
                let pairs = rational(&(term.exponent_of(function) / whole(2)).floor().max(whole(0)));
                product([algebra.write_term(term), power(&square, &pairs), power(power(function, -2), pairs)])
            };
            let shorter = algebra.expanded(&sum(terms.iter().map(replace)));
            if shorter.len() < terms.len() {
                let whole_line = algebra.form(&expr.substitute(total, &algebra.write(&shorter)));
                options.push((equation(power(function, 2), square), whole_line));
            }
        }
    }
    options.into_iter().min_by_key(|(_, line)| weight(line)).filter(|(_, line)| weight(line) < weight(expr))
}
