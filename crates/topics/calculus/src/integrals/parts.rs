//! Integration by parts.

use longhand_algebra::number::{as_count, whole};
use longhand_algebra::standard::{as_exponential, scaled};
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Function, Op, Trig, equation, fraction, integer, integral_of, plus, product, variable};
use num_traits::One;

use super::basic;
use super::search::{Integrand, Move};
use crate::multiple;
use crate::writing::differential;
use longhand_engine::{Sentence, say};

/// One use of the formula: the integral is `found` plus the integral of `left`.
pub(super) struct Parts {
    pub says: Sentence,
    pub found: Term,
    pub left: Term,
}

impl Parts {
    /// `whole` is `u` times what is to be integrated.
    pub fn of(whole_term: &Term, u: &Term, integrand: &Integrand) -> Option<Self> {
        let (algebra, x) = (integrand.algebra(), integrand.x);
        let (dv, constant) = algebra.over(whole_term, u).partition(|base| base.contains(x));
        let (u, dv) = (algebra.write_term(u), algebra.write_term(&dv));
        let du = algebra.write_term(&algebra.gathered(&integrand.slope(&u)?));
        let v = integrand.antiderivative(&dv)?;
        let names = [["u", "v"], ["f", "g"], ["p", "q"]].map(|pair| pair.map(variable));
        let [first, second] =
            names.iter().find(|pair| pair.iter().all(|name| integrand.is_free(name))).unwrap_or(&names[2]);
        let d = |letter: &Expr| product([&variable("d"), letter]);
        let says = say!(
            "Integrate by parts, {formula}, with {u} and {dv} = {dv_value}. Then {du} = {du_value} and {v}.",
            formula = Sentence::verbatim(format!("∫{first} d{second} = {first}{second} − ∫{second} d{first}")),
            u = equation(first, &u),
            dv = d(second),
            dv_value = differential(&dv, x),
            du = d(first),
            du_value = differential(&du, x),
            v = equation(second, &v)
        );
        let times = |a: &Expr, b: &Expr| algebra.times(&constant, &algebra.term(&product([a, b])));
        Some(Self { says, found: times(&u, &v), left: scaled(&times(&v, &du), &whole(-1)) })
    }

    /// The line after it, which follows on from the terms that were already `done`.
    pub fn line(&self, done: &[Term], integrand: &Integrand) -> Expr {
        let done = integrand.algebra().write(&[done, std::slice::from_ref(&self.found)].concat());
        plus(done, integrand.with_constant_outside(&self.left, integrand.x))
    }
}

/// `u` is what gets simpler when it is differentiated: a logarithm or an inverse function, or else a polynomial.
pub(super) fn by_parts(integrand: &Integrand) -> Vec<Move> {
    let is_whole_power = |base: &Expr| as_count(&integrand.changing.exponent_of(base)).is_some();
    let is_inverse = |node: &Expr| {
        node.contains(integrand.x)
            && matches!(
                node.op(),
                Op::Function(Function::Log | Function::InverseTrig(_) | Function::InverseHyperbolic(_))
            )
    };
    let is_polynomial = |base: &Expr| {
        let terms = integrand.algebra().expanded(base);
        basic::is_sum_of_powers(&terms, integrand.x)
            && terms.iter().all(|term| as_count(&term.exponent_of(integrand.x)).is_some())
    };
    let (inverses, others) = integrand.changing.partition(|base| is_inverse(base) && is_whole_power(base));
    let (polynomial, rest) = others.partition(|base| is_polynomial(base) && is_whole_power(base));
    let is_transcendental = |(base, _): &(Expr, _)| {
        base.any(&|node| {
            as_exponential(node).is_some()
                || matches!(node.op(), Op::Function(Function::Trig(_) | Function::Hyperbolic(_)))
        })
    };
    let u = match () {
        () if inverses.factors.len() == 1 => inverses,
        () if inverses.is_one() && !polynomial.is_one() && rest.factors.iter().any(is_transcendental) => polynomial,
        () => return Vec::new(),
    };
    let chosen = integrand.algebra().write_term(&u);
    let reason = match u.exponent_of(integrand.x) {
        _ if !integrand.is_the_problem() => Sentence::default(),
        count if count > whole(1) && u.factors.len() == 1 => {
            say!("Each derivative of {chosen} has a lower power, so {count} rounds will remove it.", chosen, count)
        }
        _ => say!("{chosen} gets simpler when it is differentiated.", chosen),
    };
    let found = Parts::of(&integrand.whole(), &u, integrand);
    Vec::from_iter(
        found.map(|parts| Move::new("integrate-by-parts", reason.then(parts.says.clone()), parts.line(&[], integrand))),
    )
}

/// For a quotient such as `x e^x/(x + 1)^2`, where the derivative of the top cancels what is left of the bottom.
pub(super) fn with_denominator_as_dv(integrand: &Integrand) -> Vec<Move> {
    let (top, bottom) = (integrand.changing.top(), integrand.changing.bottom());
    let is_one_square = matches!(&bottom.factors[..], [(base, power)] if *power == whole(2) && base.is(Op::Sum));
    if is_one_square && top.factors.len() > 1 { with_u(&top, integrand) } else { Vec::new() }
}

pub(super) fn as_given(u: &Expr, integrand: &Integrand) -> Vec<Move> {
    if u.contains(integrand.x) { with_u(&integrand.algebra().term(u), integrand) } else { Vec::new() }
}

fn with_u(u: &Term, integrand: &Integrand) -> Vec<Move> {
    let found = Parts::of(&integrand.whole(), u, integrand);
    Vec::from_iter(found.map(|parts| Move::new("integrate-by-parts", parts.says.clone(), parts.line(&[], integrand))))
}

/// Two uses of the formula that bring the integral back, as with `e^x sin(x)`.
pub(super) fn going_round(integrand: &Integrand) -> Vec<Move> {
    let found = || {
        let wave_of = |term: &Term| {
            let is_wave = |base: &Expr| {
                matches!(base.op(), Op::Function(Function::Trig(Trig::Sin | Trig::Cos))) && base.contains(integrand.x)
            };
            Some(term.partition(is_wave).0).filter(|wave| matches!(&wave.factors[..], [(_, power)] if power.is_one()))
        };
        let wave = wave_of(&integrand.changing)?;
        let angle = &wave.factors[0].0.args()[0];
        let is_exponential =
            |base: &Expr| as_exponential(base).is_some() || matches!(base.op(), Op::Function(Function::Hyperbolic(_)));
        let can_return = match &integrand.algebra().over(&integrand.changing, &wave).factors[..] {
            [(other, _)] if is_exponential(other) => integrand.constant_slope(angle).is_some(),
            others => others.iter().all(|(base, _)| base == integrand.x) && angle.is(Op::Function(Function::Log)),
        };
        let first = can_return.then(|| Parts::of(&integrand.whole(), &wave, integrand))??;
        let second = Parts::of(&first.left, &wave_of(&first.left)?, integrand)?;
        let done = [first.found.clone(), second.found.clone()];
        let solved = solve_for_integral(&done, &second.left, integrand)?;
        let (once, twice) = (first.line(&[], integrand), second.line(&done[..1], integrand));
        Some(
            Move::new("integrate-by-parts", first.says, once)
                .and_then(Move::new("integrate-by-parts", second.says, twice))
                .and_then(solved),
        )
    };
    Vec::from_iter(found())
}

/// The integral equals the terms that are `done`, plus the integral of `returned`: a multiple of its own integrand.
fn solve_for_integral(done: &[Term], returned: &Term, integrand: &Integrand) -> Option<Move> {
    let algebra = integrand.algebra();
    let share = algebra.write_term(&algebra.over(returned, &integrand.whole()));
    let count = algebra.write_term(&algebra.gathered(&longhand_syntax::minus(1, &share)));
    let name = integrand.new_letter(&["I", "J"]);
    let says = say!(
        "The integral that we started with has come back. Call it {naming}: then {equation}, so {collected}. Divide by {count}.",
        naming = equation(&name, integral_of(integrand.written, integrand.x, &[])),
        equation = equation(&name, plus(algebra.write(done), multiple(&share, &name))),
        collected = equation(multiple(&count, &name), algebra.write(done)),
        count
    );
    let result = algebra.write_term(&algebra.gathered(&fraction(algebra.write(done), &count)));
    (!share.contains(integrand.x) && count != integer(0)).then(|| Move::new("solve-for-integral", says, result))
}
