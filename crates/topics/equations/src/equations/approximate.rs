//! Decimals for the roots of polynomials that no exact method solves.

use longhand_algebra::number::{ratio, whole};
use longhand_algebra::numeric::{Ball, Precision, round_rational};
use longhand_algebra::poly::{Poly, RealRoot};
use longhand_algebra::solutions::relations;
use longhand_algebra::view::{Numerals, Ring};
use longhand_syntax::{Expr, Rational, Relation, all_of, equation, gap, product, relation};
use num_traits::{Signed, ToPrimitive, Zero};

use super::candidates::{allowed_values, whole_problem};
use super::region::{Mark, Region, marks_of};
use super::shape::{as_rational, is_solved, is_zero};
use super::unravel;
use longhand_engine::{Claim, Outcome, Rewrite, STUCK, Scope, Work, say};

const FIGURES: u32 = 12;

/// The irreducible factors, above and below the bar, of a relation with rational coefficients.
fn factors(link: &Expr, scope: &Scope) -> Option<Vec<Poly>> {
    let (_, ratio) = as_rational(&gap(link)?, &scope.unknown)?;
    let both = ratio.top.checked_mul(&ratio.bottom).ok().filter(|both| both.variables() == [0])?;
    Some(both.factor().ok()?.factors.into_iter().map(|(factor, _)| factor).collect())
}

pub(super) fn needs_decimals(line: &Expr, scope: &Scope) -> bool {
    let is_ready = !scope.is_complex() && line.as_relation().is_some_and(|(_, _, right)| is_zero(right));
    is_ready && factors(line, scope).is_some_and(|factors| factors.iter().any(|factor| factor.degree(0) > 2))
}

/// Finishes a line in which such polynomials are left.
pub(crate) fn round_off(work: &mut Work) -> Outcome {
    let scope = work.scope.clone();
    let (ring, unknown) = (Ring::of(std::slice::from_ref(&scope.unknown)), &scope.unknown);
    let conditions = all_of([work.line(), allowed_values(&scope).ok_or(STUCK)?.1]);
    let (solved, unsolved): (Vec<Expr>, Vec<Expr>) =
        relations(&conditions).into_iter().partition(|link| link.args().contains(unknown));
    let mut marks = marks_of(&all_of(solved), unknown).ok_or(STUCK)?;
    let mut reasons = Vec::new();
    for factor in unsolved.iter().map(|link| factors(link, &scope)).collect::<Option<Vec<_>>>().ok_or(STUCK)?.concat() {
        let written = ring.write_descending(&factor, Numerals::Fractions);
        if let Some(exact) = scope.outcome_of(unravel, &equation(&written, 0)).filter(|found| is_solved(found, unknown))
        {
            marks.extend(marks_of(&exact, unknown).ok_or(STUCK)?);
            continue;
        }
        let roots = factor.real_roots()?;
        let count =
            if roots.len() == 1 { "one real root".into() } else { say!("{count} real roots", count = roots.len()) };
        let says = say!(
            "{written} has no rational root and does not factor. By Sturm's theorem, it has exactly {count}.",
            written,
            count
        );
        reasons.push(Rewrite::remark("count-real-roots", says));
        for root in roots {
            let middle = pinned_down(root, &factor)?;
            let value = middle.to_f64().ok_or(STUCK)?;
            let decimal = round_rational(&middle, Precision::Figures(FIGURES));
            reasons.extend(sign_change(&factor, &written, &middle, &decimal, unknown));
            marks.push(Mark { written: decimal, value: Ball::near(value).widened(value.abs() * 1e-15) });
        }
    }
    let region = Region::where_true(&whole_problem(&scope), unknown, marks).ok_or(STUCK)?;
    let says = "No exact method finds these roots, so trap each between two numbers and narrow the gap.";
    let rewrite = Rewrite::new("approximate-roots", says, region.write(unknown)).claiming(Claim::Approximates);
    work.perform(reasons.into_iter().fold(rewrite, Rewrite::with))
}

/// A number that agrees with the root, which is not zero, to far more figures than are shown.
fn pinned_down(mut root: RealRoot, poly: &Poly) -> Outcome<Rational> {
    let tolerance = ratio(1, 10i64.pow(18));
    loop {
        let width = &root.high - &root.low;
        if width <= root.low.abs().min(root.high.abs()) * &tolerance {
            return Ok((root.low + root.high) / whole(2));
        }
        root = root.narrowed(poly, &(width / whole(1024)))?;
    }
}

/// The roundest two neighbours of the root between which the polynomial changes sign.
fn sign_change(poly: &Poly, written: &Expr, root: &Rational, decimal: &Expr, unknown: &Expr) -> Option<Rewrite> {
    let units = (0..FIGURES).map(|places| ratio(1, 10i64.pow(places)));
    let mut pairs = units.map(|unit| [(root / &unit).floor() * &unit, (root / &unit).ceil() * &unit]);
    let ends = pairs.find(|[low, high]| poly.sign_at(low) != poly.sign_at(high) && !(high - low).is_zero())?;
    let [low, high] = ends.map(|end| Numerals::Decimals.write(&end));
    let signs_differ = relation(product([&low, &high].map(|end| written.substitute(unknown, end))), Relation::Less, 0);
    let says = say!(
        "It changes sign between {low} and {high}. Halving that gap again and again gives about {decimal}.",
        low,
        high,
        decimal
    );
    Some(Rewrite::fact("trap-root", says, signs_differ))
}
