//! The rules of differentiation.

use longhand_algebra::view::Term;
use longhand_syntax::{
    Expr, Function, Op, equation, fraction, integer, minus, plus, power, product, signed, sum, times,
};

use super::{Wanted, table};
use crate::{constant_and_rest, free_letter, multiple};
use longhand_engine::{Rewrite, Scope, Sentence, cases, say};

pub(super) fn differentiate_constant(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope).filter(|wanted| !wanted.changes(wanted.operand))?;
    let says = match wanted.operand.has_variables() {
        true => {
            say!("{operand} does not depend on {x}, so its derivative is 0.", operand = wanted.operand, x = wanted.x)
        }
        false => say!("{operand} is a constant, so its derivative is 0.", operand = wanted.operand),
    };
    Some(Rewrite::new("differentiate-constant", says, 0))
}
cases!(differentiate_constant: "d/dx(pi^2)" => "0", "d/dx(t)" => "0", "d/dt(t)" => None);

pub(super) fn differentiate_linear_term(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let (slope, rest) = constant_and_rest(wanted.operand, &|part| wanted.changes(part));
    let says = say!("The derivative of {operand} is {slope}.", operand = wanted.operand, slope);
    (rest == *wanted.x).then(|| Rewrite::new("differentiate-linear-term", says, slope))
}
cases!(differentiate_linear_term: "d/dx(x)" => "1", "d/dx(-3ax)" => "-3a", "d/dx(x/4)" => "1/4", "d/dx(4/x)" => None);

pub(super) fn use_sum_rule(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope).filter(|wanted| wanted.operand.is(Op::Sum))?;
    let each = wanted.operand.args().iter().map(Expr::split_sign).map(|(sign, term)| signed(sign, wanted.rate(term)));
    Some(Rewrite::new("use-sum-rule", "Use the sum rule: differentiate term by term.", sum(each)))
}
cases!(use_sum_rule: "d/dx(x^2 - 3x)" => "d/dx(x^2) - d/dx(3x)");

pub(super) fn take_out_constant(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let (constant, rest) = constant_and_rest(wanted.operand, &|part| wanted.changes(part));
    let says = say!("Use the constant multiple rule: the factor {constant} stays in front.", constant);
    (constant != integer(1)).then(|| Rewrite::new("take-out-constant", says, multiple(&constant, wanted.rate(&rest))))
}
cases!(take_out_constant:
    "d/dx(5x sin(x))" => "5d/dx(x sin(x))",
    "d/dx(-x^2/3)" => "-(1/3)d/dx(x^2)",
    "d/dx(2x/(x + 1))" => None,
);

pub(super) fn use_product_rule(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let [u, others @ ..] = wanted.operand.factors() else { return None };
    let v = (!others.is_empty()).then(|| product(others))?;
    let [first, second] = wanted.two_letters();
    let formula = Sentence::verbatim(format!("({first}{second})′ = {first}′{second} + {first}{second}′"));
    let says = say!(
        "Use the product rule, {formula}, with {u} and {v}.",
        formula,
        u = equation(&first, u),
        v = equation(&second, &v)
    );
    Some(Rewrite::new("use-product-rule", says, plus(times(wanted.rate(u), &v), times(u, wanted.rate(&v)))))
}
cases!(use_product_rule: "d/dx(x sin(x))" => "d/dx(x) * sin(x) + x d/dx(sin(x))", "d/dx(sin(x))" => None);

pub(super) fn use_quotient_rule(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let (Op::Fraction | Op::Divide, [u, v]) = wanted.operand.parts() else { return None };
    let [first, second] = wanted.two_letters();
    let formula = Sentence::verbatim(format!("({first}/{second})′ = ({first}′{second} − {first}{second}′)/{second}²"));
    let says = say!(
        "Use the quotient rule, {formula}, with {u} and {v}.",
        formula,
        u = equation(&first, u),
        v = equation(&second, v)
    );
    let top = minus(times(wanted.rate(u), v), times(u, wanted.rate(v)));
    Some(Rewrite::new("use-quotient-rule", says, fraction(top, power(v, 2))))
}
cases!(use_quotient_rule: "d/dx(e^x/x)" => "(d/dx(e^x) * x - e^x d/dx(x))/x^2");

pub(super) fn differentiate_basic_function(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let path = table::way_in(wanted.operand, |part| wanted.changes(part))
        .filter(|path| wanted.operand.at(path) == wanted.x)?;
    let slope = table::slope(wanted.operand, path, scope)?;
    Some(match wanted.operand.as_op(Op::Power).filter(|_| path == [0]) {
        Some([x, exponent]) => {
            let n = free_letter(&["n", "k"], &[line]);
            let (general, rate) = (power(x, &n), product([n.clone(), power(x, minus(&n, 1))]));
            let says = say!(
                "Use the power rule: the derivative of {general} is {rate}, and here {equation}.",
                general,
                rate,
                equation = equation(&n, exponent)
            );
            Rewrite::new("use-power-rule", says, slope)
        }
        None => Rewrite::new(
            "differentiate-basic-function",
            say!("The derivative of {operand} is {slope}.", operand = wanted.operand, slope),
            slope,
        ),
    })
}
cases!(differentiate_basic_function:
    "d/dx(x^(-2))" => "-2x^(-3)", "d/dx(x^n)" => "nx^(n - 1)", "d/dx(3^x)" => "3^x ln(3)", "d/dx(ln(abs(x)))" => "1/x",
    "d/dx(x^x)" => None, "d/dx(sin(2x))" => None,
);

pub(super) fn use_chain_rule(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let path = table::way_in(wanted.operand, |part| wanted.changes(part))?;
    let (inner, [u, _]) = (wanted.operand.at(path), wanted.two_letters());
    let outer = wanted.operand.with_part(path, u.clone());
    let says = say!(
        "Use the chain rule: the derivative of the outer function times that of the inner one. \
         The inner function is {equation}. The outer one is {outer}, whose derivative is {slope}.",
        equation = equation(&u, inner),
        outer,
        slope = table::slope(&outer, path, scope)?
    );
    Some(Rewrite::new(
        "use-chain-rule",
        says,
        multiple(&table::slope(wanted.operand, path, scope)?, wanted.rate(inner)),
    ))
}
cases!(use_chain_rule:
    "d/dx(cos(x^2))" => "-sin(x^2) d/dx(x^2)",
    "d/dx((x + 1)^3)" => "3(x + 1)^2 d/dx(x + 1)",
    "d/dx(x!)" => None,
);

pub(super) fn differentiate_between_jumps(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let (says, result) = match wanted.operand.parts() {
        (Op::Function(Function::Floor | Function::Ceil), _) => (say!("is flat, so its derivative is 0"), integer(0)),
        (Op::Function(Function::Mod), [dividend, divisor]) if !wanted.changes(divisor) => {
            (say!("changes just as {dividend} does", dividend), wanted.rate(dividend))
        }
        _ => return None,
    };
    let says =
        say!("Between its jumps, {operand} {says}. At a jump it has no derivative.", operand = wanted.operand, says);
    Some(Rewrite::new("differentiate-between-jumps", says, result))
}
cases!(differentiate_between_jumps:
    "d/dx(floor(x))" => "0",
    "d/dx(mod(x^2, 3))" => "d/dx(x^2)",
    "d/dx(mod(3, x))" => None,
);

pub(super) fn differentiate_integral(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let (says, result) = match wanted.operand.parts() {
        (Op::Integral, [integrand, letter]) if letter == wanted.x => {
            ("differentiating undoes integrating", integrand.clone())
        }
        (Op::Integral, [integrand, letter, from, to]) if letter == wanted.x || !wanted.changes(integrand) => {
            let ends = [(to, false), (from, true)].into_iter().filter(|(end, _)| wanted.changes(end));
            let terms = ends.map(|(end, is_lower)| {
                let height = integrand.substitute(letter, end);
                signed(is_lower, if end == wanted.x { height } else { times(height, wanted.rate(end)) })
            });
            let says = match (wanted.changes(from), to == wanted.x) {
                (false, true) => "the derivative is the integrand at the upper limit",
                (false, false) => "take the integrand at the upper limit, times the derivative of that limit",
                (true, _) => {
                    "take the integrand at each limit that moves, times the derivative of that limit. \
                     The lower one counts as negative"
                }
            };
            (says, sum(terms))
        }
        _ => return None,
    };
    Some(Rewrite::new("differentiate-integral", say!("By the fundamental theorem of calculus, {says}.", says), result))
}
cases!(differentiate_integral:
    "d/dx(int(e^(t^2), t, 1, x))" => "e^(x^2)",
    "d/dx(int(t, t, x^2, 1))" => "-x^2 d/dx(x^2)",
    "d/dx(int(xt, t, 0, x))" => None,
);

/// How many of a term's factors change.
pub(super) fn changing_factors(term: &Term, wanted: &Wanted) -> usize {
    term.factors.iter().filter(|(base, _)| wanted.changes(base)).count()
}
