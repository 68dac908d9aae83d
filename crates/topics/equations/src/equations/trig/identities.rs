//! Identities that leave an equation with one function of one angle, or with factors.

use longhand_algebra::normal::rational_value;
use longhand_algebra::number::whole;
use longhand_algebra::numeric::{Ball, Point, constant_sign};
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Numerals, Ring, Term, as_numeric_power, write_power};
use longhand_syntax::Trig::{Cos, Cot, Csc, Sec, Sin, Tan};
use longhand_syntax::{
    Constant, Expr, Function, Trig, any_of, apply, equation, fraction, gap, minus, negative, plus, power, product,
    sqrt, sum, times, trig,
};
use num_integer::Integer;
use num_traits::{One, Signed};

use super::families::{count_turns, write_angle};
use super::functions;
use crate::equations::denominators::clear_with_unknown;
use crate::equations::polynomial::{collect_on_the_left, factor_and_split};
use crate::equations::shape::has_other_letters;
use longhand_engine::{Claim, Outcome, Rewrite, Rule, Scope, Work, cases, say};

const FOR_ONE_ANGLE: [Rule; 6] = [
    use_pythagoras,
    write_as_sines_and_cosines,
    divide_by_cosine,
    use_sine_of_double,
    combine_sine_and_cosine,
    square_sides,
];

pub(crate) fn unify_functions(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    let found = functions(&line, &scope);
    if found.len() < 2 || line.as_equation().is_none() || scope.is_complex() {
        return Ok(false);
    }
    if work.apply(collapse_compound_angle)? || factor_and_split(work)? || clear_with_unknown(work)? {
        return Ok(true);
    }
    if found.iter().all(|other| other.args() == found[0].args()) {
        return work.first(&FOR_ONE_ANGLE);
    }
    Ok(work.apply(expand_double_angle)?
        || equate_angles(work)?
        || work.first(&[expand_sum_of_angles, write_as_sines_and_cosines])?)
}

/// Puts `new` in place of `old`, and collects the result.
fn use_identity(rule: &'static str, line: &Expr, old: &Expr, new: &Expr, replaced: Expr) -> Option<Rewrite> {
    let rewrite = Rewrite::new(rule, say!("Use {equation}.", equation = equation(old, new)), &replaced);
    (replaced != *line).then(|| rewrite.followed_by(|work| work.apply(collect_on_the_left).map(drop)))
}

fn use_pythagoras(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let found = functions(line, scope);
    let angle = found.first()?.as_trig()?.1;
    let square = |function: Trig| power(trig(function, angle), 2);
    let identities = [
        (Cos, Sin, minus(1, square(Sin))),
        (Sin, Cos, minus(1, square(Cos))),
        (Sec, Tan, plus(1, square(Tan))),
        (Tan, Sec, minus(square(Sec), 1)),
        (Csc, Cot, plus(1, square(Cot))),
        (Cot, Csc, minus(square(Csc), 1)),
    ];
    identities.into_iter().find_map(|(from, to, new)| {
        let old = trig(from, angle);
        let replaced = line.replace(&|node| {
            let (base, exponent) = as_numeric_power(node);
            (*base == old && exponent.is_integer() && exponent.numer().is_even())
                .then(|| write_power(&new, &(exponent / whole(2))))
        });
        let is_useful = found.contains(&trig(to, angle)) && !replaced.contains(&old);
        use_identity("use-pythagorean-identity", line, &square(from), &new, replaced).filter(|_| is_useful)
    })
}
cases!(use_pythagoras:
    "2cos(x)^2 + sin(x) = 1" => "2sin(x)^2 - sin(x) - 1 = 0",
    "cos(x) + sin(x) = 1" => None,
);

fn write_as_sines_and_cosines(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let replaced = line.replace(&|node| {
        let (base, exponent) = as_numeric_power(node);
        let (function, angle) = base.as_trig().filter(|_| scope.has_unknown(base) && exponent.is_integer())?;
        let [sine, cosine] = [Sin, Cos].map(|own| write_power(&trig(own, angle), &exponent));
        match function {
            Tan => Some(fraction(sine, cosine)),
            Cot => Some(fraction(cosine, sine)),
            Sec => Some(fraction(1, cosine)),
            Csc => Some(fraction(1, sine)),
            Sin | Cos => None,
        }
    });
    let rewrite = Rewrite::new("write-as-sines-and-cosines", "Write everything with sines and cosines.", &replaced);
    (replaced != *line).then(|| rewrite.followed_by(|work| clear_with_unknown(work).map(drop)))
}

/// The difference of the sides as a polynomial in the sine and the cosine of the angle, in that order.
fn in_sine_and_cosine(line: &Expr, scope: &Scope) -> Option<(Ring, Poly, Expr)> {
    let angle = functions(line, scope).first()?.as_trig()?.1.clone();
    let mut ring = Ring::of(&[trig(Sin, &angle), trig(Cos, &angle)]);
    let poly = ring.poly(&gap(line)?)?;
    ring.unknowns()[2..].iter().all(|other| !other.has_variables()).then_some((ring, poly, angle))
}

/// What multiplies `sin^a cos^b`.
fn coefficient(poly: &Poly, sines: u32, cosines: u32) -> Poly {
    poly.coefficient(0, sines).coefficient(1, cosines)
}

fn degrees(poly: &Poly) -> Vec<u32> {
    poly.terms().map(|(monomial, _)| monomial.iter().take(2).sum()).collect()
}

fn divide_by_cosine(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (ring, poly, angle) = in_sine_and_cosine(line, scope)?;
    let degree = *degrees(&poly).first()?;
    if degrees(&poly).iter().any(|own| *own != degree) || coefficient(&poly, degree, 0).is_zero() {
        return None;
    }
    let divided = ring.write_descending(&poly.substitute(1, &Poly::one()).ok()?, scope.style.numerals);
    let cosine = trig(Cos, &angle);
    let says = say!(
        "Bring everything to one side, and divide by {power}. That loses nothing, since the equation is false where {equation}.",
        power = write_power(&cosine, &whole(degree)),
        equation = equation(&cosine, 0)
    );
    Some(Rewrite::new(
        "divide-by-cosine",
        says,
        equation(divided.substitute(&trig(Sin, &angle), &trig(Tan, &angle)), 0),
    ))
}
cases!(divide_by_cosine:
    "sin(x) = 2cos(x)" => "tan(x) - 2 = 0",
    "sin(x) + cos(x) = 1" => None,
);

fn use_sine_of_double(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (ring, poly, angle) = in_sine_and_cosine(line, scope)?;
    let (both, rest) = (coefficient(&poly, 1, 1), coefficient(&poly, 0, 0));
    let double = trig(Sin, write_angle(&times(2, &angle), scope)?);
    let left = Term::of(&ring.write(&both)).times(&Term::of(&fraction(&double, 2))).write(Numerals::Fractions);
    let says = say!(
        "Use {equation}.",
        equation = equation(product([2.into(), trig(Sin, &angle), trig(Cos, &angle)]), &double)
    );
    (both.term_count() + rest.term_count() == poly.term_count())
        .then(|| Rewrite::new("use-double-angle", says, equation(left, ring.write(&-&rest))))
}

fn combine_sine_and_cosine(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (ring, poly, angle) =
        in_sine_and_cosine(line, scope).filter(|(_, poly, _)| degrees(poly).iter().all(|degree| *degree < 2))?;
    let poly = if constant_sign(&ring.write(&coefficient(&poly, 1, 0)))?.is_lt() { -&poly } else { poly };
    let [a, b] = [(1, 0), (0, 1)].map(|(sines, cosines)| ring.write(&coefficient(&poly, sines, cosines)));
    let size = scope.simplified(&sqrt(plus(power(&a, 2), power(&b, 2))))?;
    let shift = scope.simplified(&apply(Function::InverseTrig(Tan), fraction(&b, &a)))?;
    let combined = times(&size, trig(Sin, plus(&angle, write_angle(&shift, scope)?)));
    let says = say!(
        "Write the sine and the cosine as one wave, of height {equation} and shifted by the angle whose tangent is {value}.",
        equation = equation(sqrt(plus(power(&a, 2), power(&b, 2))), &size),
        value = scope.simplified(&fraction(&b, &a))?
    );
    Some(Rewrite::new("combine-sine-and-cosine", says, equation(combined, ring.write(&-&coefficient(&poly, 0, 0)))))
}

/// Parts the odd powers of the cosine from the even ones, and squares.
fn square_sides(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (ring, poly, _) = in_sine_and_cosine(line, scope)?;
    let even =
        poly.split().iter().filter(|term| term.degree(1).is_even()).fold(Poly::default(), |total, term| &total + term);
    let [left, right] = [&poly - &even, -&even].map(|side| ring.write(&side));
    let says =
        "Put the odd powers of the cosine on one side, and square. This can add false solutions, so check at the end.";
    let rewrite = Rewrite::new("raise-sides", says, equation(power(left, 2), power(right, 2))).claiming(Claim::MayGain);
    Some(rewrite.followed_by(|work| work.apply(collect_on_the_left).and_then(|_| work.require(&[use_pythagoras]))))
}

/// `sin(A) cos(B) + cos(A) sin(B)` and its three relatives, recognised by their values.
fn collapse_compound_angle(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let name = scope.unknown.as_variable().filter(|_| !has_other_letters(line, scope))?;
    let agree = |first: &Expr, second: &Expr| {
        let gap_at = |x: f64| Point::default().with(name, Ball::near(x)).value(&minus(first, second));
        [0.37, 1.91].into_iter().all(|x| gap_at(x).is_ok_and(Ball::may_be_zero))
    };
    line.args().iter().enumerate().find_map(|(index, side)| {
        let [first, _] = side.terms() else { return None };
        let term = Term::of(first);
        let [(one, _), (other, _)] = &term.factors[..] else { return None };
        let (a, b) = (one.as_trig()?.1, other.as_trig()?.1);
        let angles = [plus(a, b), minus(a, b), minus(b, a)].into_iter().filter(|_| a != b);
        let collapsed = angles.flat_map(|angle| [trig(Sin, &angle), trig(Cos, &angle)]).find_map(|function| {
            let written = Term::of(&function).with_coefficient(term.coefficient.clone()).write(scope.style.numerals);
            agree(side, &written).then_some(written)
        })?;
        let says = "This side is the formula for the sine or cosine of a sum or difference of angles.";
        Some(Rewrite::new("collapse-compound-angle", says, line.with_part(&[index], collapsed)))
    })
}
cases!(collapse_compound_angle:
    "cos(2x) cos(x) + sin(2x) sin(x) = 1" => "cos(2x - x) = 1",
    "cos(2x) cos(x) + sin(x) = 1" => None,
);

fn expand_double_angle(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let found = functions(line, scope);
    let is_double =
        |large: &Expr, small: &Expr| rational_value(&fraction(&large.args()[0], &small.args()[0])) == Some(whole(2));
    let (old, angle) =
        found.iter().find_map(|large| Some((large, &found.iter().find(|small| is_double(large, small))?.args()[0])))?;
    let [sine, cosine] = [Sin, Cos].map(|function| trig(function, angle));
    let twice_square = |function: &Expr| times(2, power(function, 2));
    let has_odd_sine = line.replace(&|node| (*node == power(&sine, 2)).then(|| 0.into())).contains(&sine);
    let new = match old.as_trig()?.0 {
        Sin => product([&2.into(), &sine, &cosine]),
        Cos if has_odd_sine || !found.contains(&cosine) => minus(1, twice_square(&sine)),
        Cos => minus(twice_square(&cosine), 1),
        _ => return None,
    };
    use_identity("use-double-angle", line, old, &new, line.substitute(old, &new))
}
cases!(expand_double_angle:
    "cos(2x) = sin(x)" => "2sin(x)^2 + sin(x) - 1 = 0",
    "cos(3x) = sin(x)" => None,
);

/// Takes a fixed shift, or one of several multiples of the smallest angle, out of a sine or a cosine.
fn expand_sum_of_angles(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let found = functions(line, scope);
    found.iter().find_map(|old| {
        let (function, angle) = old.as_trig().filter(|(function, _)| matches!(function, Sin | Cos))?;
        let (a, b) = match angle.terms() {
            [first, second] => (first.clone(), second.clone()),
            _ => found.iter().find_map(|other| {
                let smaller = &other.args()[0];
                let count = rational_value(&fraction(angle, smaller))
                    .filter(|count| count.is_integer() && (whole(3)..=whole(6)).contains(count))?;
                Some((Term::of(smaller).times(&(count - whole(1)).into()).write(Numerals::Fractions), smaller.clone()))
            })?,
        };
        let (is_negative, b) = b.split_sign();
        let pair = |first: Trig, second: Trig| product([trig(first, &a), trig(second, b)]);
        let new = match function {
            Sin => sum([pair(Sin, Cos), longhand_syntax::signed(is_negative, pair(Cos, Sin))]),
            _ => sum([pair(Cos, Cos), longhand_syntax::signed(!is_negative, pair(Sin, Sin))]),
        };
        let valued =
            new.replace(&|node| (node.as_trig().is_some() && !node.has_variables()).then(|| scope.simplified(node))?);
        use_identity("expand-sum-of-angles", line, old, &valued, line.substitute(old, &valued))
    })
}

/// For `sin(A) = sin(B)`, with either sign, either function, or two tangents.
fn equate_angles(work: &mut Work) -> Outcome<bool> {
    let mut ring = Ring::default();
    let terms = gap(&work.line()).and_then(|gap| ring.poly(&gap)).map(|poly| ring.terms(&poly)).unwrap_or_default();
    let lone = |term: &Term| match &term.factors[..] {
        [(only, count)] if count.is_one() => only.as_trig().map(|(function, angle)| (function, angle.clone())),
        _ => None,
    };
    let [first, second] = &terms[..] else { return Ok(false) };
    let (Some((function, a)), Some((other, b))) = (lone(first), lone(second)) else { return Ok(false) };
    let (pi, is_opposite) = (Expr::from(Constant::Pi), first.coefficient == second.coefficient);
    let b = match (function, other) {
        _ if first.coefficient.abs() != second.coefficient.abs() => return Ok(false),
        (Sin, Sin) | (Cos, Cos) | (Tan, Tan) => b,
        (Sin, Cos) | (Cos, Sin) | (Tan, Cot) => minus(fraction(&pi, 2), b),
        _ => return Ok(false),
    };
    let b = match function {
        _ if !is_opposite => b,
        Cos => minus(&pi, b),
        _ => negative(b),
    };
    let (says, partners, period) = match function {
        Sin => (
            "Angles with the same sine are equal or add up to a half turn",
            vec![b.clone(), minus(&pi, &b)],
            times(2, &pi),
        ),
        Cos => ("Angles with the same cosine are equal or opposite", vec![b.clone(), negative(&b)], times(2, &pi)),
        _ => ("Angles with the same tangent are equal", vec![b.clone()], pi),
    };
    let counter = count_turns(work)?;
    let scope = work.scope.clone();
    let depends_on_unknown =
        |partner: &&Expr| write_angle(&minus(&a, *partner), &scope).is_some_and(|gap| scope.has_unknown(&gap));
    let family = |partner: &Expr| Some(equation(&a, write_angle(&plus(partner, times(&period, &counter)), &scope)?));
    let cases: Option<Vec<Expr>> = partners.iter().filter(depends_on_unknown).map(family).collect();
    let (Some(cases), Some(b), Some(period)) = (cases, write_angle(&b, &scope), write_angle(&period, &scope)) else {
        return Ok(false);
    };
    let matched = equation(trig(function, &a), trig(function, b));
    if matched != work.line() {
        work.perform(Rewrite::new("match-functions", "Write it with the same function on both sides.", matched))?;
    }
    let says =
        say!("{says}, give or take a multiple of {period}. Here {counter} is any integer.", says, period, counter);
    work.perform(Rewrite::new("equate-angles", says, any_of(cases))).map(|()| true)
}
