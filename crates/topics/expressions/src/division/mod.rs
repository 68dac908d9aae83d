//! Dividing polynomials, and partial fractions.

mod layout;
mod partial;

pub(crate) use layout::synthetic_table;
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Numerals, Ring};
use longhand_syntax::{Expr, Op, equation, fraction, negative, product, rational, signed, sum};
use num_traits::{One, Signed};
pub use partial::partial_fractions;

use longhand_engine::{Method, Outcome, Rewrite, STUCK, Work, say};

const METHODS: [Method; 2] = [
    Method { id: "long-division", label: "Long division", plan: long_division },
    Method { id: "synthetic-division", label: "Synthetic division", plan: synthetic_division },
];

/// The most rows that a layout shows.
const MOST_ROWS: usize = 14;

/// Writes a fraction of polynomials as a quotient, plus any remainder over the divisor.
pub fn divide(work: &mut Work) -> Outcome {
    if !work.line().has_variables() {
        return work.simplify();
    }
    work.line().as_op::<2>(Op::Fraction).ok_or(STUCK)?;
    work.each_part(Work::expand)?;
    let line = work.line();
    if let Some(reason) = super::arithmetic::why_undefined(&line, &work.scope) {
        return Err(longhand_engine::Stop::Undefined(reason));
    }
    if !line.args()[1].is(Op::Sum) {
        if !work.apply(super::fractions::divide_each_term)? {
            return work.tidy();
        }
        return work.gather("cancel-factors", "Cancel in each fraction.", Work::tidy);
    }
    let division = Division::of(work)?;
    let is_monic_linear = division.ring.unknowns().len() == 1
        && division.divisor.degree(0) == 1
        && division.divisor.leading_coefficient().is_one();
    work.choose(&METHODS[..if is_monic_linear && division.dividend.degree(0) > 0 { 2 } else { 1 }])?;
    // The division took `i`, or a root, for a letter.
    if division.ring.unknowns().iter().all(Expr::has_variables) {
        return Ok(());
    }
    work.styled(
        |style| (style.merge_fractions, style.rationalize) = (false, false),
        |work| work.gather("simplify", "Simplify.", Work::simplify),
    )
}

struct Division {
    ring: Ring,
    dividend: Poly,
    divisor: Poly,
    written_divisor: Expr,
    numerals: Numerals,
}

impl Division {
    fn of(work: &Work) -> Outcome<Self> {
        let line = work.line();
        let [top, bottom] = line.as_op(Op::Fraction).ok_or(STUCK)?;
        let unknown = &work.scope.unknown;
        let mut ring = Ring::of(&[unknown.clone()][..usize::from(bottom.contains(unknown))]);
        let divisor = ring.poly(bottom).filter(|divisor| !divisor.is_constant()).ok_or(STUCK)?;
        let dividend = ring.poly(top).ok_or(STUCK)?;
        Ok(Self { ring, dividend, divisor, written_divisor: bottom.clone(), numerals: work.scope.style.numerals })
    }

    fn write(&self, poly: &Poly) -> Expr {
        self.ring.write_descending(poly, self.numerals)
    }

    fn line(&self, quotient: &Poly, remainder: &Poly) -> Expr {
        let is_negative = remainder.split().iter().all(|term| term.leading_coefficient().is_negative());
        let rest = (!remainder.is_zero()).then(|| {
            let size = if is_negative { -remainder } else { remainder.clone() };
            let term = longhand_algebra::view::Term::of(&fraction(self.write(&size), &self.written_divisor));
            signed(is_negative, term.write(self.numerals))
        });
        sum(self.write(quotient).terms().iter().filter(|_| !quotient.is_zero()).cloned().chain(rest))
    }
}

fn long_division(work: &mut Work) -> Outcome {
    let division = Division::of(work)?;
    let (quotient, _) = division.dividend.divide(&division.divisor)?;
    if quotient.is_zero() {
        let says = "The top has a lower degree than the bottom, so the quotient is 0 and all of it is the remainder.";
        return work.perform(Rewrite::remark("divide-polynomials", says));
    }
    let lead = division.write(&division.divisor.split()[0]);
    let (mut found, mut rest, mut rounds) = (Poly::default(), division.dividend.clone(), Vec::new());
    for term in quotient.split() {
        let taken = &term * &division.divisor;
        let left = &rest - &taken;
        found = &found + &term;
        let [times, first, whole, taken_away, left_over] =
            [&term, &taken.split()[0], &rest, &taken, &left].map(|poly| division.write(poly));
        let facts = [
            ("Divide the leading terms", equation(fraction(&first, &lead), &times)),
            ("Multiply", equation(product([&times, &division.written_divisor]), &taken_away)),
            ("Subtract", equation(sum([whole, negative(taken_away)]), &left_over)),
        ];
        let says = say!(
            "{first} divided by {lead} is {times}. Take away {times} times {divisor}, which leaves {left_over}.",
            first,
            lead,
            times,
            divisor = Expr::new(Op::Product, vec![division.written_divisor.clone()]),
            left_over
        );
        let round = Rewrite::new("divide-leading-terms", says, division.line(&found, &left));
        work.perform(
            facts
                .into_iter()
                .fold(round, |round, (verb, fact)| round.because(say!("{verb}: {fact}.", verb, fact), fact)),
        )?;
        rounds.push((taken, left.clone()));
        rest = left;
    }
    let says = say!(
        "The quotient is {quotient}, and the remainder is {rest}.",
        quotient = division.write(&quotient),
        rest = division.write(&rest)
    );
    let summary = Rewrite::remark("read-off-quotient", says);
    let fits = division.ring.unknowns().len() == 1 && division.dividend.degree(0) as usize <= MOST_ROWS;
    work.perform(if fits { summary.showing(layout::long_division(&division, &quotient, &rounds)) } else { summary })
}

fn synthetic_division(work: &mut Work) -> Outcome {
    let division = Division::of(work)?;
    let coefficients = division.dividend.coefficients(0).ok_or(STUCK)?;
    let root = -division.divisor.constant_term();
    let (quotient, remainder) = division.dividend.divide(&division.divisor)?;
    let zero = equation(&division.ring.unknowns()[0], rational(&root));
    let says = say!(
        "{written_divisor} is zero at {zero}, so run {root} along the coefficients of the top.",
        written_divisor = division.written_divisor,
        zero,
        root
    );
    let mut table = Rewrite::remark("divide-synthetically", says).showing(synthetic_table(&coefficients, &root));
    let mut carried = division.dividend.leading_coefficient();
    table = table.with(Rewrite::remark(
        "divide-synthetically",
        say!("Bring down {carried}. Write 0 for any power that is missing.", carried),
    ));
    for next in coefficients.iter().rev().skip(1) {
        let total = &carried * &root + next;
        let fact = equation(sum([product([rational(&carried), rational(&root)]), rational(next)]), rational(&total));
        table = table.because(say!("Multiply and add: {fact}.", fact), fact);
        carried = total;
    }
    work.perform(table)?;
    let says = say!(
        "The bottom row gives the quotient, {quotient}, and then the remainder, {carried}.",
        quotient = division.write(&quotient),
        carried
    );
    work.perform(Rewrite::new("read-off-quotient", says, division.line(&quotient, &remainder)))
}
