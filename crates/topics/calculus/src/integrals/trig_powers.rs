//! Powers of the trigonometric functions of one angle.

use longhand_algebra::number::{as_count, ratio, whole};
use longhand_algebra::standard::{factor, scaled};
use longhand_algebra::view::{Term, write_power};
use longhand_syntax::{Expr, Order, Rational, Trig, equation, fraction, minus, plus, power, product, trig};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::parts::Parts;
use super::search::{Integrand, Move};
use super::table;
use crate::multiple;
use crate::trig::{Powers, square_of, with_fewest_functions};
use longhand_engine::{Sentence, say};

/// The integrand as `sin^m cos^n`, or with each function exchanged for its cofunction, so that one method serves both.
struct Seen<'a> {
    integrand: &'a Integrand<'a>,
    angle: Expr,
    is_mirrored: bool,
    m: Rational,
    n: Rational,
}

pub(super) fn rewrite_as_basic(integrand: &Integrand) -> Vec<Move> {
    let shortest = with_fewest_functions(&integrand.whole(), integrand.algebra());
    let written = integrand.algebra().write_term(&shortest);
    let is_wanted = !shortest.is_like(&integrand.whole())
        && table::is_basic_but_for_linear_inside(&integrand.other(&written, integrand.x));
    Vec::from_iter(is_wanted.then(|| {
        integrand.becomes(
            "use-quotient-identity",
            say!("Write {integrand} as {written}.", integrand = integrand.written, written),
            &written,
        )
    }))
}

pub(super) fn reduce(integrand: &Integrand) -> Vec<Move> {
    let (angles, rest) = Powers::of(&integrand.changing);
    let [Powers { angle, sine, cosine }] = &angles[..] else { return Vec::new() };
    if !rest.is_one() || integrand.constant_slope(angle).is_none() || sine.abs() + cosine.abs() > whole(24) {
        return Vec::new();
    }
    let seen = |is_mirrored, m: &Rational, n: &Rational| Seen {
        integrand,
        angle: angle.clone(),
        is_mirrored,
        m: m.clone(),
        n: n.clone(),
    };
    let mut views = [seen(false, sine, cosine), seen(true, cosine, sine)];
    // Of two odd powers, the smaller makes less to multiply out.
    views.order_by_key(|view| (view.m.is_negative(), view.m.abs()));
    let methods = [
        Seen::even_secant,
        Seen::odd_tangent,
        Seen::only_tangents,
        Seen::odd_sine,
        Seen::both_even,
        Seen::odd_secant,
        Seen::even_sine,
        Seen::both_below,
    ];
    methods.iter().flat_map(|method| views.iter().filter_map(method)).take(2).collect()
}

fn parity(power: &Rational) -> Option<bool> {
    as_count(power).map(|count| count.is_odd())
}

impl Seen<'_> {
    fn of(&self, function: Trig) -> Expr {
        use Trig::{Cos, Cot, Csc, Sec, Sin, Tan};
        trig(if self.is_mirrored { [Cos, Sin, Cot, Csc, Sec, Tan][function as usize] } else { function }, &self.angle)
    }

    /// The power of the secant when the integrand is written in tangents and secants.
    fn secants(&self) -> Rational {
        -(&self.m + &self.n)
    }

    /// The integrand's constant times these powers, in this order.
    fn powers(&self, powers: &[(Expr, Rational)]) -> Expr {
        let factors = powers.iter().filter(|(_, count)| !count.is_zero()).map(|(base, count)| write_power(base, count));
        multiple(&self.integrand.algebra().write_term(&self.integrand.constant), product(factors))
    }

    fn identity(&self, function: Trig) -> Option<(Expr, Expr)> {
        let square = square_of(&self.of(function))?;
        Some((equation(power(self.of(function), 2), &square), square))
    }

    /// Sets `kept` aside to be `du`, and changes `pairs` squares of `function` for those of its partner.
    fn keeping(&self, kept: Expr, function: Trig, pairs: Rational, other: (Trig, Rational)) -> Option<Move> {
        let (identity, square) = self.identity(function)?;
        let says = match pairs.is_zero() {
            true => say!("Write it in terms of {function}, with {kept} set aside.", function = self.of(other.0), kept),
            false => {
                say!(
                    "Set {kept} aside, and write the rest in terms of {function}, using {identity}.",
                    kept,
                    function = self.of(other.0),
                    identity
                )
            }
        };
        let result = multiple(&self.powers(&[(square, pairs), (self.of(other.0), other.1)]), kept);
        Some(self.integrand.becomes("set-factor-aside", says, &result))
    }

    fn multiplied_out(&self, rule: &'static str, says: Sentence, result: &Expr) -> Move {
        let algebra = self.integrand.algebra();
        let (first, expanded) = (self.integrand.becomes(rule, says, result), algebra.write(&algebra.expanded(result)));
        match algebra.terms(result).len() == expanded.terms().len() {
            true => first,
            false => first.and_then(self.integrand.becomes("multiply-out", "Multiply out.", &expanded)),
        }
    }

    fn even_secant(&self) -> Option<Move> {
        (parity(&self.secants()) == Some(false) && self.secants().is_positive()).then_some(())?;
        self.keeping(
            power(self.of(Trig::Sec), 2),
            Trig::Sec,
            self.secants() / whole(2) - whole(1),
            (Trig::Tan, self.m.clone()),
        )
    }

    fn odd_tangent(&self) -> Option<Move> {
        (parity(&self.m)? && self.secants().is_positive()).then_some(())?;
        let kept = product([self.of(Trig::Sec), self.of(Trig::Tan)]);
        self.keeping(kept, Trig::Tan, (&self.m / whole(2)).floor(), (Trig::Sec, self.secants() - whole(1)))
    }

    fn only_tangents(&self) -> Option<Move> {
        (self.secants().is_zero() && as_count(&self.m)? >= 2).then_some(())?;
        let (identity, square) = self.identity(Trig::Tan)?;
        let result = self.powers(&[(self.of(Trig::Tan), &self.m - whole(2)), (square, whole(1))]);
        Some(self.multiplied_out("use-pythagorean-identity", say!("Use {identity}.", identity), &result))
    }

    fn odd_sine(&self) -> Option<Move> {
        parity(&self.m)?.then(|| {
            self.keeping(self.of(Trig::Sin), Trig::Sin, (&self.m / whole(2)).floor(), (Trig::Cos, self.n.clone()))
        })?
    }

    fn both_even(&self) -> Option<Move> {
        (!parity(&self.m)? && !parity(&self.n)? && !self.is_mirrored).then_some(())?;
        let double = self
            .integrand
            .algebra()
            .write(&self.integrand.algebra().expanded(&product([2.into(), self.angle.clone()])));
        let (sine, cosine) = (self.of(Trig::Sin), self.of(Trig::Cos));
        if self.m == self.n {
            let half = fraction(trig(Trig::Sin, &double), 2);
            let says = say!("Use {equation}.", equation = equation(product([sine, cosine]), &half));
            let result = self.integrand.algebra().form(&self.powers(&[(half, self.m.clone())]));
            return Some(self.integrand.becomes("use-double-angle", says, &result));
        }
        let halves =
            [(sine, minus(1, trig(Trig::Cos, &double)), &self.m), (cosine, plus(1, trig(Trig::Cos, &double)), &self.n)];
        let used = halves.iter().filter(|(.., count)| count.is_positive());
        let identities: Vec<Expr> =
            used.clone().map(|(own, top, _)| equation(power(own, 2), fraction(top, 2))).collect();
        let result =
            self.powers(&used.map(|(_, top, count)| (fraction(top, 2), *count * ratio(1, 2))).collect::<Vec<_>>());
        let says = say!("Lower the power with {identities}.", identities);
        Some(match &self.m + &self.n == whole(2) {
            true => self.integrand.becomes("use-half-angle", says, &result),
            false => self.multiplied_out("use-half-angle", says, &result),
        })
    }

    fn odd_secant(&self) -> Option<Move> {
        let (integrand, count) = (self.integrand, self.secants());
        (self.m.is_zero() && parity(&count)? && !count.is_one()).then_some(())?;
        let (algebra, x) = (integrand.algebra(), integrand.x);
        let secants = |count: Rational| algebra.times(&integrand.constant, &factor(self.of(Trig::Sec), count));
        let (whole_term, lower) = (secants(count.clone()), secants(&count - whole(2)));
        let parts = Parts::of(&whole_term, &factor(self.of(Trig::Sec), &count - whole(2)), integrand)?;
        let line = |found: &Term, integrals: &[Term]| {
            integrals
                .iter()
                .fold(algebra.write_term(found), |so_far, own| plus(so_far, integrand.with_constant_outside(own, x)))
        };
        let (again, share) = (&count - whole(2), (&count - whole(1)).recip());
        let split = line(&parts.found, &[scaled(&whole_term, &-&again), scaled(&lower, &again)]);
        let solved = line(&scaled(&parts.found, &share), &[scaled(&lower, &(&again * &share))]);
        let says = say!(
            "The integral that we started with has come back. Move it to the other side, and divide by {reciprocal}.",
            reciprocal = share.recip()
        );
        let first = Move::new("integrate-by-parts", parts.says.clone(), parts.line(&[], integrand));
        let second = Move::new(
            "use-pythagorean-identity",
            say!("Use {identity}, and split the integral.", identity = self.identity(Trig::Tan)?.0),
            split,
        );
        Some(first.and_then(second).and_then(Move::new("solve-for-integral", says, solved)))
    }

    fn even_sine(&self) -> Option<Move> {
        (!parity(&self.m)? && self.m.is_positive() && self.n.is_negative()).then_some(())?;
        let (function, other) = match self.secants().is_positive() {
            true => (Trig::Tan, (self.of(Trig::Sec), self.secants())),
            false => (Trig::Sin, (self.of(Trig::Cos), self.n.clone())),
        };
        let (identity, square) = self.identity(function)?;
        let result = self.powers(&[(square, &self.m / whole(2)), other]);
        Some(self.multiplied_out("use-pythagorean-identity", say!("Use {identity}.", identity), &result))
    }

    fn both_below(&self) -> Option<Move> {
        (self.m.is_negative() && self.n.is_negative()).then_some(())?;
        let (sine, cosine) = (self.of(Trig::Sin), self.of(Trig::Cos));
        let one = plus(power(&sine, 2), power(&cosine, 2));
        let result = self.integrand.algebra().form(&self.powers(&[
            (one.clone(), whole(1)),
            (sine, self.m.clone()),
            (cosine, self.n.clone()),
        ]));
        Some(self.multiplied_out("use-pythagorean-identity", say!("Multiply by {one}, which is 1.", one), &result))
    }
}
