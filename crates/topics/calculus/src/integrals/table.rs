//! The integrals that a student knows by heart.

use longhand_algebra::number::{ratio, whole};
use longhand_algebra::standard::{Standard, as_exponential};
use longhand_algebra::view::{Term, write_power};
use longhand_syntax::{
    Constant, Expr, Function, Op, Relation, Trig, abs, apply, equation, fraction, integer, integral_of, ln, minus,
    plus, power, product, relation, sqrt, sum,
};
use num_traits::One;

use super::rational::Quadratic;
use super::search::{Integrand, Move};
use crate::{Formulas, free_letter, multiple};
use longhand_engine::{Rewrite, Sentence, say};

thread_local! {
    static TABLE: Formulas = Formulas::read(&[
        ("sin(u)", "-cos(u)"),
        ("cos(u)", "sin(u)"),
        ("sec(u)^2", "tan(u)"),
        ("csc(u)^2", "-cot(u)"),
        ("sec(u) tan(u)", "sec(u)"),
        ("csc(u) cot(u)", "-csc(u)"),
        ("tan(u)", "-ln(abs(cos(u)))"),
        ("cot(u)", "ln(abs(sin(u)))"),
        ("sec(u)", "ln(abs(sec(u) + tan(u)))"),
        ("csc(u)", "-ln(abs(csc(u) + cot(u)))"),
        ("sinh(u)", "cosh(u)"),
        ("cosh(u)", "sinh(u)"),
        ("sech(u)^2", "tanh(u)"),
        ("1/cosh(u)^2", "tanh(u)"),
        ("csch(u)^2", "-coth(u)"),
        ("1/sinh(u)^2", "-coth(u)"),
        ("sech(u) tanh(u)", "-sech(u)"),
        ("csch(u) coth(u)", "-csch(u)"),
        ("tanh(u)", "ln(cosh(u))"),
        ("coth(u)", "ln(abs(sinh(u)))"),
        ("sech(u)", "arctan(sinh(u))"),
        ("csch(u)", "ln(abs(tanh(u/2)))"),
        ("abs(u)", "u abs(u)/2"),
    ]);
}

/// What the table says of the part of an integrand that changes.
struct Entry {
    rule: &'static str,
    /// The quantity that the entry is a function of: the variable, or something linear in it.
    inner: Expr,
    says: Sentence,
    antiderivative: Expr,
    conditions: Vec<Expr>,
}

impl Entry {
    fn standard(integrand: &Integrand, inner: &Expr, antiderivative: Expr) -> Self {
        let says = say!(
            "An antiderivative of {changing} is {antiderivative}.",
            changing = integrand.algebra().write_term(&integrand.changing),
            antiderivative
        );
        Self { rule: "use-standard-integral", inner: inner.clone(), says, antiderivative, conditions: Vec::new() }
    }
}

fn entry(integrand: &Integrand) -> Option<Entry> {
    let mut found =
        [of_function, of_power, of_exponential, of_quadratic].into_iter().filter_map(|kind| kind(integrand));
    found.find(|entry| integrand.constant_slope(&entry.inner).is_some())
}

pub(super) fn is_basic(integrand: &Integrand) -> bool {
    integrand.changing.factors.is_empty() || entry(integrand).is_some_and(|entry| entry.inner == *integrand.x)
}

pub(super) fn is_basic_but_for_linear_inside(integrand: &Integrand) -> bool {
    integrand.changing.factors.is_empty() || entry(integrand).is_some()
}

pub(super) fn look_up(integrand: &Integrand) -> Vec<Move> {
    let (algebra, x) = (integrand.algebra(), integrand.x);
    if integrand.changing.factors.is_empty() {
        let result = algebra.form(&product([integrand.written, x]));
        return vec![Move::new(
            "integrate-constant",
            say!("An antiderivative of the constant {written} is {result}.", written = integrand.written, result),
            result,
        )];
    }
    let Some(entry) = entry(integrand).filter(|entry| entry.inner == *x && integrand.constant.is_one()) else {
        return Vec::new();
    };
    let step = Rewrite::new(entry.rule, entry.says, &entry.antiderivative).provided(entry.conditions);
    let found = Move::of(step, entry.antiderivative);
    match &integrand.changing.factors[..] {
        [(base, exponent)]
            if base == x
                && *exponent != whole(-1)
                && write_power(x, exponent) != *integrand.written
                && !integrand.written.is(Op::Power) =>
        {
            let as_power = write_power(x, exponent);
            let rewriting = integrand.becomes(
                "write-as-power",
                say!("Write {written} as {as_power}.", written = integrand.written, as_power),
                &as_power,
            );
            let says =
                say!("Write {written} as {as_power}, and use the power rule.", written = integrand.written, as_power);
            let both = rewriting
                .steps
                .into_iter()
                .chain(found.steps)
                .fold(Rewrite::group("use-power-rule", says), Rewrite::with);
            vec![Move::of(both, found.result)]
        }
        _ => vec![found],
    }
}

/// Once substitution has been shown, or where it is not the point, a linear inside needs only a division.
pub(super) fn look_up_with_linear_inside(integrand: &Integrand) -> Vec<Move> {
    let found = || {
        let entry = entry(integrand).filter(|_| integrand.constant.is_one())?;
        let slope = integrand.constant_slope(&entry.inner)?;
        let result = integrand.algebra().form(&fraction(&entry.antiderivative, &slope));
        let u = integrand.new_letter(&["u", "w"]);
        let general = |own: &Expr| own.substitute(&entry.inner, &u);
        let says = say!(
            "With {equation}, the integrand is {integrand}, whose antiderivative is {antiderivative}.",
            equation = equation(&u, &entry.inner),
            integrand = general(&integrand.algebra().write_term(&integrand.changing)),
            antiderivative = general(&entry.antiderivative)
        )
        .then(if slope == integer(1) {
            say!("")
        } else {
            say!("Divide by {slope}, the derivative of {u}.", slope, u)
        });
        Some(Move::of(Rewrite::new("integrate-with-linear-inside", says, &result).provided(entry.conditions), result))
    };
    Vec::from_iter(found())
}

fn of_power(integrand: &Integrand) -> Option<Entry> {
    let [(base, count)] = &integrand.changing.factors[..] else { return None };
    let (base, exponent) = match as_exponential(base) {
        Some([base, exponent]) => (base, Some(exponent.clone()).filter(|own| !own.contains(integrand.x))?),
        None => (base, integrand.scope.number(count)),
    };
    let algebra = integrand.algebra();
    if exponent == integer(-1) {
        let size = algebra.form(&abs(base));
        let mut entry = Entry::standard(integrand, base, ln(&size));
        if size == *base {
            entry.says = entry.says.then(say!("Here {base} is positive, so it needs no absolute value bars.", base));
        }
        return Some(entry);
    }
    let (n, raised) = (free_letter(&["n", "k"], &[integrand.written]), algebra.form(&plus(&exponent, 1)));
    let formula = equation(
        integral_of(&power(integrand.x, &n), integrand.x, &[]),
        fraction(power(integrand.x, plus(&n, 1)), plus(&n, 1)),
    );
    let unreduced = match raised.split_sign().1.is(Op::Fraction) || raised.as_negative().is_some() {
        true => say!("That is {quotient}.", quotient = fraction(power(base, &raised), &raised)),
        false => Sentence::default(),
    };
    Some(Entry {
        rule: "use-power-rule",
        inner: base.clone(),
        says: say!("Use the power rule, {formula}, with {equation}.", formula, equation = equation(n, &exponent))
            .then(unreduced),
        antiderivative: algebra.form(&fraction(power(base, &raised), &raised)),
        conditions: Vec::from_iter(exponent.has_variables().then(|| relation(&raised, Relation::NotEqual, 0))),
    })
}

fn of_exponential(integrand: &Integrand) -> Option<Entry> {
    let (algebra, factors) = (integrand.algebra(), &integrand.changing.factors);
    let powers = factors.iter().map(|(own, _)| as_exponential(own).filter(|[base, _]| !base.contains(integrand.x)));
    let (powers, whole) = (powers.collect::<Option<Vec<_>>>()?, algebra.write_term(&integrand.changing));
    match powers[..] {
        [] => None,
        [[base, exponent]] if base.is(Op::Constant(Constant::E)) => Some(Entry::standard(integrand, exponent, whole)),
        [[base, exponent]] => Some(Entry::standard(integrand, exponent, fraction(whole, ln(base)))),
        _ => {
            let rates =
                powers.iter().map(|[base, exponent]| Some(product([integrand.constant_slope(exponent)?, ln(base)])));
            let rate = algebra.form(&sum(rates.collect::<Option<Vec<_>>>()?));
            let says = say!(
                "A product of exponentials is an exponential. Its derivative is itself times {rate}, so divide by that.",
                rate
            );
            Some(Entry { says, ..Entry::standard(integrand, integrand.x, fraction(whole, rate)) })
        }
    }
}

fn of_function(integrand: &Integrand) -> Option<Entry> {
    let (function, _) = integrand.changing.factors.first().filter(|(base, _)| matches!(base.op(), Op::Function(_)))?;
    let inner = &function.args()[0];
    let [_, antiderivative] =
        TABLE.with(|table| table.rows(inner).find(|[own, _]| Term::of(own).is_like(&integrand.changing)))?;
    Some(Entry::standard(integrand, inner, antiderivative))
}

/// The forms in `u^2 ± a^2` and `a^2 - u^2`.
fn of_quadratic(integrand: &Integrand) -> Option<Entry> {
    let (algebra, x) = (integrand.algebra(), integrand.x);
    let (outside, brackets) = integrand.changing.partition(|base| base == x || *base == abs(x));
    let [(bracket, exponent)] = &brackets.factors[..] else { return None };
    let squares = Quadratic::of(bracket, integrand)?.as_squares(algebra)?;
    let (u, a) = (squares.u(x, algebra), algebra.write_term(&squares.a));
    let of = |function: Trig, top: &Expr| apply(Function::InverseTrig(function), algebra.form(&fraction(top, &a)));
    let is_root = *exponent == ratio(-1, 2);
    let (antiderivative, divisor): (Expr, Vec<&Term>) = match (&outside.factors[..], squares.signs) {
        _ if !is_root && *exponent != whole(-1) => return None,
        ([], [true, true]) if !is_root => (of(Trig::Tan, &u), vec![&squares.a, &squares.k]),
        ([], [false, true]) if is_root => (of(Trig::Sin, &u), vec![&squares.k]),
        ([], [true, _]) if is_root => (ln(abs(plus(&u, sqrt(bracket)))), vec![&squares.k]),
        // With whole-number roots, partial fractions show where this comes from.
        ([], [is_upright, _]) if !is_root && squares.a.factors.len() + squares.k.factors.len() > 0 => {
            let ratio =
                if is_upright { fraction(minus(&u, &a), plus(&u, &a)) } else { fraction(plus(&a, &u), minus(&a, &u)) };
            (multiple(&fraction(1, 2), ln(abs(ratio))), vec![&squares.a, &squares.k])
        }
        ([(below, power)], [true, false]) if is_root && (-power).is_one() => {
            (of(Trig::Sec, &if below == x { abs(&u) } else { u.clone() }), vec![&squares.a])
        }
        _ => return None,
    };
    let antiderivative = algebra
        .write_term(&divisor.into_iter().fold(algebra.term(&antiderivative), |so_far, by| algebra.over(&so_far, by)));
    let mut entry = Entry::standard(integrand, x, antiderivative);
    if u != *x || a != integer(1) {
        entry.says = describe_form(&squares.signs, is_root, !outside.factors.is_empty(), [&u, &a], integrand, algebra);
    }
    Some(Entry { conditions: squares.conditions, ..entry })
}

fn describe_form(
    signs: &[bool; 2],
    is_root: bool,
    has_factor: bool,
    [own_u, own_a]: [&Expr; 2],
    integrand: &Integrand,
    algebra: Standard,
) -> Sentence {
    let u = if own_u == integrand.x { own_u.clone() } else { integrand.new_letter(&["u", "w"]) };
    let a = if own_a.as_variable().is_some() { own_a.clone() } else { free_letter(&["a", "c"], &[integrand.written]) };
    let (square, constant) = (power(&u, 2), power(&a, 2));
    let bracket = match signs {
        [true, true] => plus(square, constant),
        [true, false] => minus(square, constant),
        _ => minus(constant, square),
    };
    let bottom = if is_root { sqrt(bracket) } else { bracket };
    let form = fraction(1, if has_factor { product([&u, &bottom]) } else { bottom });
    let named: Vec<Expr> = [(&u, own_u), (&a, own_a)]
        .into_iter()
        .filter(|(letter, own)| letter != own)
        .map(|(letter, own)| equation(letter, own))
        .collect();
    let slope = integrand.slope(own_u).filter(|slope| *slope != integer(1)).map(|slope| algebra.form(&slope));
    match (named.is_empty(), slope) {
        (true, None) => say!("Use the standard integral of {form}.", form),
        (false, None) => say!("Use the standard integral of {form}, with {named}.", form, named),
        (true, Some(slope)) => {
            say!("Use the standard integral of {form}, and divide by {slope}, the derivative of {u}.", form, slope, u)
        }
        (false, Some(slope)) => say!(
            "Use the standard integral of {form}, with {named}, and divide by {slope}, the derivative of {u}.",
            form,
            named,
            slope,
            u
        ),
    }
}
