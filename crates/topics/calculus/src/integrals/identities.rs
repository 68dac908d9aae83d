//! Identities that turn an integrand into something that the other methods can take.

use longhand_algebra::number::{as_count, ratio};
use longhand_algebra::standard::Standard;
use longhand_algebra::view::{Ring, Term};
use longhand_syntax::{Expr, Function, Op, Trig, equation, fraction, ln, minus, plus, power, product, sqrt, trig};
use num_traits::{One, Signed};

use super::search::{Integrand, Move};
use crate::trig::{in_exponentials, in_sines_and_cosines, shortened_by_identity, square_of};
use crate::{Formulas, multiple};
use longhand_engine::{Sentence, say};

thread_local! {
    static HALVES: Formulas = Formulas::read(&[("1 + cos(u)", "2cos(u/2)^2"), ("1 - cos(u)", "2sin(u/2)^2")]);
    static DOUBLES: Formulas = Formulas::read(&[
        ("sin(2u)", "2sin(u) cos(u)"),
        ("cos(2u)", "2cos(u)^2 - 1"),
        ("cos(2u)", "1 - 2sin(u)^2"),
    ]);
    static HYPERBOLIC_SQUARES: Formulas = Formulas::read(&[
        ("sinh(u)^2", "(cosh(2u) - 1)/2"),
        ("cosh(u)^2", "(cosh(2u) + 1)/2"),
    ]);
}

pub(super) fn turn_product_into_sum(integrand: &Integrand) -> Vec<Move> {
    let algebra = integrand.algebra();
    let mut waves = integrand.changing.factors.iter().flat_map(|(base, exponent)| {
        let wave = base
            .as_trig()
            .filter(|(own, angle)| matches!(own, Trig::Sin | Trig::Cos) && integrand.constant_slope(angle).is_some());
        wave.into_iter().cycle().take(as_count(exponent).unwrap_or(0).min(2) as usize)
    });
    let (Some((first, a)), Some((second, b))) = (waves.next(), waves.next()) else { return Vec::new() };
    let [total, gap] = [plus(a, b), minus(a, b)].map(|angle| algebra.write(&algebra.expanded(&angle)));
    let doubled = match (first, second) {
        (Trig::Sin, Trig::Sin) => minus(trig(Trig::Cos, gap), trig(Trig::Cos, total)),
        (Trig::Cos, Trig::Cos) => plus(trig(Trig::Cos, gap), trig(Trig::Cos, total)),
        (Trig::Sin, _) => plus(trig(Trig::Sin, total), trig(Trig::Sin, gap)),
        _ => minus(trig(Trig::Sin, total), trig(Trig::Sin, gap)),
    };
    let (pair, halved) =
        (algebra.form(&product([trig(first, a), trig(second, b)])), algebra.form(&fraction(doubled, 2)));
    let rest = algebra.write_term(&algebra.over(&integrand.whole(), &algebra.term(&pair)));
    let result = algebra.write(&algebra.expanded(&product([&rest, &halved])));
    vec![integrand.becomes(
        "turn-product-into-sum",
        say!("Use the identity {equation}.", equation = equation(pair, halved)),
        &result,
    )]
}

pub(super) fn rewrite(integrand: &Integrand) -> Vec<Move> {
    let ideas = [
        take_root,
        use_half_angle,
        undo_double_angle,
        lower_square,
        multiply_by_conjugate,
        change_logarithm,
        write_in_sines_and_cosines,
        write_in_exponentials,
    ];
    ideas.iter().filter_map(|idea| idea(integrand)).collect()
}

fn using(identity: [Expr; 2], result: &Term, integrand: &Integrand) -> Move {
    let says =
        say!("Use the identity {equation}.", equation = equation(&identity[0], integrand.algebra().form(&identity[1])));
    integrand.becomes("use-identity", says, &integrand.algebra().write_term(result))
}

/// The integrand with `count` of the identity's left side exchanged for its right.
fn exchanged(identity: [Expr; 2], count: &longhand_syntax::Rational, integrand: &Integrand) -> Move {
    let algebra = integrand.algebra();
    let [old, new] = identity.each_ref().map(|side| algebra.raised(&algebra.term(side), count));
    using(identity, &algebra.times(&algebra.over(&integrand.whole(), &old), &new), integrand)
}

/// The expression with the square root of a hidden perfect square taken, and a sentence that says so.
pub(super) fn with_root_taken(expr: &Expr, algebra: Standard) -> Option<(Sentence, Expr)> {
    let radicands =
        expr.nodes().filter_map(|node| node.as_function::<2>(Function::Root)).filter(|[_, index]| *index == 2.into());
    radicands.map(|[radicand, _]| radicand).filter(|radicand| radicand.is(Op::Sum)).find_map(|radicand| {
        let by_half_angle = || {
            let (_, angle) = radicand.nodes().find_map(Expr::as_trig)?;
            let scale = |own: &Expr| {
                Some(algebra.over(&algebra.term(radicand), &algebra.term(own))).filter(|scale| scale.factors.is_empty())
            };
            HALVES.with(|table| {
                table
                    .rows(angle)
                    .find_map(|[own, square]| Some(algebra.form(&product([algebra.write_term(&scale(&own)?), square]))))
            })
        };
        let by_algebra = || {
            let mut ring = Ring::default();
            let ratio = ring.ratio(radicand)?.in_lowest_terms().ok()?;
            let [top, bottom] =
                [&ratio.top, &ratio.bottom].map(|side| Some(ring.write(&side.primitive().square_root()?)));
            let scale =
                ratio.top.multiple_of(&ratio.top.primitive())? / ratio.bottom.multiple_of(&ratio.bottom.primitive())?;
            Some(algebra.form(&product([longhand_syntax::rational(&scale), power(fraction(top?, bottom?), 2)])))
        };
        let by_identity = || {
            shortened_by_identity(radicand, algebra).map(|(_, shorter)| shorter).filter(|shorter| !shorter.is(Op::Sum))
        };
        let square = by_half_angle().or_else(by_identity).or_else(by_algebra)?;
        let (changing, constant) = algebra.term(&square).partition(Expr::has_variables);
        let root = algebra.form(&product([constant, changing].map(|part| sqrt(algebra.write_term(&part)))));
        let says = say!(
            "Under the root, {equation}, whose square root is {root}.",
            equation = equation(radicand, square),
            root
        );
        Some((says, algebra.form(&expr.substitute(&sqrt(radicand), &root))))
    })
}

fn take_root(integrand: &Integrand) -> Option<Move> {
    let (says, result) = with_root_taken(integrand.written, integrand.algebra())?;
    Some(integrand.becomes("simplify-first", says, &result))
}

fn use_half_angle(integrand: &Integrand) -> Option<Move> {
    let algebra = integrand.algebra();
    integrand.changing.factors.iter().filter(|(_, exponent)| exponent.is_negative()).find_map(|(base, exponent)| {
        let (_, angle) = base.nodes().find_map(Expr::as_trig)?;
        let is_like = |own: &Expr| algebra.over(&algebra.term(base), &algebra.term(own)).factors.is_empty();
        let identity = HALVES.with(|table| table.rows(angle).find(|[own, _]| is_like(own)))?;
        (integrand.changing.factors.len() == 1).then(|| exchanged(identity, exponent, integrand))
    })
}

fn undo_double_angle(integrand: &Integrand) -> Option<Move> {
    let (algebra, whole_integrand) = (integrand.algebra(), integrand.algebra().write_term(&integrand.whole()));
    let waves: Vec<(Trig, &Expr)> = whole_integrand.nodes().filter_map(Expr::as_trig).collect();
    let options = waves.iter().flat_map(|(_, angle)| DOUBLES.with(|table| table.rows(angle).collect::<Vec<_>>()));
    let rewritten =
        options.filter(|[double, _]| whole_integrand.contains(&algebra.form(double))).map(|[double, single]| {
            let double = algebra.form(&double);
            (algebra.form(&whole_integrand.substitute(&double, &single)), [double, single])
        });
    let kinds = |expr: &Expr| {
        expr.nodes().filter(|node| node.as_trig().is_some()).collect::<std::collections::HashSet<_>>().len()
    };
    let (result, identity) = rewritten.min_by_key(|(result, _)| kinds(result))?;
    Some(using(identity, &algebra.term(&result), integrand))
}

/// For hyperbolic functions, and for a squared tangent beside something else.
fn lower_square(integrand: &Integrand) -> Option<Move> {
    integrand.changing.factors.iter().find_map(|(base, exponent)| {
        let (count, square) = (as_count(exponent).filter(|count| *count >= 2)?, power(base, 2));
        (!matches!(base.as_trig(), Some((Trig::Sin | Trig::Cos | Trig::Sec | Trig::Csc, _)))).then_some(())?;
        let by_double_angle =
            HYPERBOLIC_SQUARES.with(|table| table.look_up(&square, base.args().first()?)).filter(|_| count % 2 == 0);
        Some(exchanged(
            [square, by_double_angle.or_else(|| square_of(base))?],
            &(exponent * ratio(1, 2)).floor(),
            integrand,
        ))
    })
}

/// For a denominator such as `1 + sin(x)` or `sqrt(x + 1) + sqrt(x)`.
fn multiply_by_conjugate(integrand: &Integrand) -> Option<Move> {
    let algebra = integrand.algebra();
    integrand.changing.factors.iter().filter(|(_, exponent)| (-exponent).is_one()).find_map(|(base, _)| {
        let [first, second] = base.as_op(Op::Sum)?;
        let conjugate = plus(first, longhand_syntax::opposite(second));
        let squares = algebra.write(&algebra.expanded(&product([base, &conjugate])));
        let squares = shortened_by_identity(&squares, algebra).map_or(squares, |(_, shorter)| shorter);
        let result =
            algebra.term(&fraction(product([&algebra.write_term(&integrand.whole()), base, &conjugate]), &squares));
        let says = say!(
            "Multiply top and bottom by {conjugate}, since {equation}.",
            conjugate,
            equation = equation(product([base, &conjugate]), &squares)
        );
        (algebra.terms(&squares).len() == 1)
            .then(|| integrand.becomes("multiply-by-conjugate", says, &algebra.write_term(&result)))
    })
}

fn change_logarithm(integrand: &Integrand) -> Option<Move> {
    let algebra = integrand.algebra();
    let logarithms = integrand.written.nodes().filter(|node| node.contains(integrand.x));
    let (old, new) = logarithms.filter_map(|node| Some((node, node.as_function::<2>(Function::Log)?))).find_map(
        |(node, [argument, base])| {
            let term = algebra.term(argument);
            match &term.factors[..] {
                _ if *node != ln(argument) => Some((node, fraction(ln(argument), ln(base)))),
                [(inner, exponent)] if !exponent.is_one() && term.coefficient.is_one() => Some((
                    node,
                    multiple(&integrand.scope.number(exponent), ln(algebra.form(&longhand_syntax::abs(inner)))),
                )),
                _ => None,
            }
        },
    )?;
    let result = algebra.term(&integrand.written.substitute(old, &new));
    Some(using([old.clone(), new], &result, integrand))
}

fn write_in_sines_and_cosines(integrand: &Integrand) -> Option<Move> {
    let algebra = integrand.algebra();
    let plain = Some(in_sines_and_cosines(integrand.written, algebra)).filter(|plain| plain != integrand.written)?;
    Some(integrand.becomes(
        "write-in-sines-and-cosines",
        "Write it in sines and cosines, and simplify.",
        &algebra.write_term(&algebra.gathered(&plain)),
    ))
}

fn write_in_exponentials(integrand: &Integrand) -> Option<Move> {
    let written = in_exponentials(integrand.written);
    let says = "Write the hyperbolic functions in terms of exponentials.";
    (written != *integrand.written)
        .then(|| integrand.becomes("write-in-exponentials", says, &integrand.algebra().form(&written)))
}
