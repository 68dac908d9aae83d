//! Inequalities solved by testing the intervals between the points where something changes.

use std::cmp::Ordering;

use longhand_algebra::domain::requirements;
use longhand_algebra::numeric::constant_sign;
use longhand_algebra::solutions::relations;
use longhand_algebra::view::{Numerals, Term, write_power};
use longhand_syntax::{Expr, Op, Relation, Word, all_of, any_of, chain, equation, gap, relation};
use num_traits::Signed;

use super::approximate::needs_decimals;
use super::candidates::is_bound;
use super::denominators::as_one_fraction;
use super::polynomial::{bring_to_one_side, is_lone_power, make_right_side_zero, simplify_coefficients};
use super::region::{Region, marks_of};
use super::shape::{as_polynomial, as_rational, has_other_letters, is_solved, is_zero};
use super::{in_order, solve, trig, unravel};
use longhand_engine::{Figure, Outcome, Rewrite, STUCK, Scope, Sentence, Work, declined, say};
use longhand_expressions::factoring;

fn is_plain_inequality(line: &Expr, scope: &Scope) -> bool {
    line.as_relation().is_some_and(|(_, comparison, _)| comparison.is_inequality()) && !has_other_letters(line, scope)
}

pub(super) fn solve_rational(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    let viewed =
        gap(&line).filter(|_| is_plain_inequality(&line, &scope)).and_then(|gap| as_rational(&gap, &scope.unknown));
    let Some((_, ratio)) = viewed else { return Ok(false) };
    let is_polynomial = ratio.bottom.degree(0) == 0;
    if is_polynomial && is_lone_power(&line, &scope) && ratio.top.degree(0) % 2 == 1 {
        return Ok(false);
    }
    let is_product = |line: &Expr| is_zero(&line.args()[1]) && line.args()[0].terms().len() == 1;
    if is_polynomial && !is_product(&line) {
        bring_to_one_side(work)?;
        work.apply(simplify_coefficients)?;
    } else if !is_polynomial {
        work.gather("bring-to-one-side", "Bring everything to one side.", make_right_side_zero)?;
        work.group("combine-side", "Write the left side as one fraction.", |work| work.inside(&[0], as_one_fraction))?;
    }
    if super::linear::is_linear(&work.line(), &scope) {
        return Ok(true);
    }
    work.group(
        "factor-side",
        "Factor the left side, so that its sign can be read from the signs of its factors.",
        |work| work.inside(&[0], factor_each_part),
    )?;
    let factors = Term::of(&work.line().args()[0]);
    let bases = factors.factors.iter().map(|(base, _)| base).filter(|base| scope.has_unknown(base));
    if bases.clone().any(|base| as_polynomial(base, &scope.unknown).is_none()) {
        return Err(STUCK);
    }
    let zeros = any_of(bases.map(|base| equation(base, 0)));
    if needs_decimals(&work.line(), &scope)
        && scope.outcome_of(unravel, &zeros).is_none_or(|found| !is_solved(&found, &scope.unknown))
    {
        return Ok(work.line() != line);
    }
    let found = work.aside("find-critical-values", &zeros, unravel, |found| match found.op() {
        Op::Word(Word::NoSolution) => "The left side is never zero, so it never changes sign.".into(),
        _ => say!(
            "The sign can change only where a factor is zero: at {places}.",
            places = in_order(found, &scope).listed(Op::Or).to_vec()
        ),
    })?;
    let region =
        marks_of(&found, &scope.unknown).and_then(|marks| Region::where_true(&work.line(), &scope.unknown, marks));
    let rewrite = region.and_then(|region| read_sign_table(&work.line(), &factors, &region, &scope));
    work.perform(rewrite.ok_or(STUCK)?).map(|()| true)
}

/// Factors above and below the bar without cancelling, since a zero of the denominator matters.
fn factor_each_part(work: &mut Work) -> Outcome {
    let line = work.line();
    match line.op() {
        Op::Fraction | Op::Negative => work.each_part(factor_each_part),
        _ if as_polynomial(&line, &work.scope.unknown).is_some_and(|(_, poly)| poly.degree(0) > 1) => {
            factoring::factor(work)
        }
        _ => Ok(()),
    }
}

fn read_sign_table(line: &Expr, factors: &Term, region: &Region, scope: &Scope) -> Option<Rewrite> {
    let (left, comparison, _) = line.as_relation()?;
    let (varying, fixed) = factors.partition(|base| scope.has_unknown(base));
    let fixed = Some(fixed.write(Numerals::Fractions)).filter(|fixed| scope.signs(fixed).is_negative());
    let mut rows: Vec<Expr> =
        fixed.into_iter().chain(varying.factors.iter().map(|(base, count)| write_power(base, &count.abs()))).collect();
    if rows.last() != Some(left) {
        rows.push(left.clone());
    }
    let (test_values, mut table) = start_table(region, scope)?;
    for factor in &rows {
        let sign_at = |value: &Expr| {
            constant_sign(&factor.substitute(&scope.unknown, value))
                .map(|sign| if sign.is_lt() { "–" } else { "+" }.into())
        };
        table.push(row(Sentence::of(factor), test_values.iter().map(sign_at).collect::<Option<Vec<_>>>()?));
    }
    let wanted = if comparison.accepts(Ordering::Greater) { "positive" } else { "negative" };
    let ends = match (comparison.accepts(Ordering::Equal), varying.bottom().factors.is_empty()) {
        (false, _) => "",
        (true, true) => " or zero",
        (true, false) => " or zero, but never a zero of the denominator",
    };
    let says: Sentence = match &test_values[..] {
        [only] => {
            let sign =
                if constant_sign(&left.substitute(&scope.unknown, only))?.is_lt() { "negative" } else { "positive" };
            let says = say!(
                "It is {sign} at {equation}, and so it is {sign} everywhere.",
                sign,
                equation = equation(&scope.unknown, only)
            );
            return Some(Rewrite::new("test-one-value", says, region.write(&scope.unknown)));
        }
        _ => {
            say!("Find the sign in each interval. Keep the values where the left side is {wanted}{ends}.", wanted, ends)
        }
    };
    Some(Rewrite::new("read-sign-table", says, region.write(&scope.unknown)).showing(Figure::table(&table)))
}

/// For any inequality whose equation can be solved.
pub(super) fn test_intervals(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    if !is_plain_inequality(&line, &scope) || needs_decimals(&line, &scope) {
        return Ok(false);
    }
    let is_periodic = !trig::functions(&line, &scope).is_empty();
    if is_periodic && trig::wanted_range(&scope).is_none() {
        let reason = say!(
            "I can solve a trigonometric inequality only on an interval. Add one, as in “and 0 <= {unknown} < 2pi”.",
            unknown = scope.unknown
        );
        return Err(declined(reason));
    }
    let bounds: Vec<Expr> =
        scope.givens.known().into_iter().filter(|fact| is_periodic && is_bound(fact, &scope)).collect();
    let meeting = |link: &Expr| all_of([equation(&link.args()[0], &link.args()[1])].iter().chain(&bounds));
    let meetings = work.aside("find-critical-values", &meeting(&line), solve, |found| match found.op() {
        Op::Word(Word::NoSolution) => "The two sides are never equal.".into(),
        _ => say!("First find where the two sides are equal: {places}.", places = in_order(found, &scope)),
    })?;
    let needed = requirements(&line, false).into_iter().flat_map(|needed| relations(&needed.statement));
    let edges = needed.filter(|link| scope.has_unknown(link)).map(|link| scope.outcome_of(solve, &meeting(&link)));
    let places = [Some(meetings)].into_iter().chain(edges).chain(bounds.iter().cloned().map(Some));
    let marks = marks_of(&all_of(places.collect::<Option<Vec<_>>>().ok_or(STUCK)?), &scope.unknown).ok_or(STUCK)?;
    let region = Region::where_true(&all_of([&line].into_iter().chain(&bounds)), &scope.unknown, marks).ok_or(STUCK)?;
    let (_, mut table) = start_table(&region, &scope).ok_or(STUCK)?;
    let verdicts = region.is_inside.iter().step_by(2).map(|is_inside| if *is_inside { "yes" } else { "no" }.into());
    table.push(row("fits?".into(), verdicts));
    let says = "The answer can change only where the sides meet or stop being defined. Test a value in each interval, and each end.";
    let rewrite = Rewrite::new("test-intervals", says, region.write(&scope.unknown));
    work.perform(rewrite.showing(Figure::table(&table))).map(|()| true)
}

/// The test value of each interval, and the first two rows of a table with a column for each.
fn start_table(region: &Region, scope: &Scope) -> Option<(Vec<Expr>, Vec<Vec<Sentence>>)> {
    let (unknown, marks) = (&scope.unknown, &region.marks);
    let interval = |index: usize| match (index.checked_sub(1).map(|before| &marks[before]), marks.get(index)) {
        (Some(low), Some(high)) => chain(&low.written, Relation::Less, unknown, Relation::Less, &high.written),
        (Some(low), None) => relation(unknown, Relation::Greater, &low.written),
        (None, Some(high)) => relation(unknown, Relation::Less, &high.written),
        (None, None) => Word::AllReals.into(),
    };
    let test_values: Vec<Expr> = region.test_values()?.iter().map(|value| Numerals::Decimals.write(value)).collect();
    let heading = row("interval".into(), (0..=marks.len()).map(|index| Sentence::from(interval(index))));
    let tests = row("test value".into(), test_values.iter().map(|value| Sentence::of(value)));
    Some((test_values, vec![heading, tests]))
}

fn row(label: Sentence, cells: impl IntoIterator<Item = Sentence>) -> Vec<Sentence> {
    [label].into_iter().chain(cells).collect()
}
