//! Partial fractions.

use longhand_algebra::linear::combination;
use longhand_algebra::number::whole;
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Numerals, Ring, Term, write_power};
use longhand_syntax::{
    Expr, Op, Rational, all_of, equation, fraction, integer, product, rational, signed, sum, variable,
};
use num_traits::{Signed, Zero};

use crate::terms::{as_quotient, with_coefficient};
use crate::{factoring, fractions};
use longhand_engine::{Outcome, Rewrite, STUCK, Sentence, Stop, Work, declined, say};

/// Splits a fraction of polynomials in one letter into a polynomial and fractions with the simplest bottoms.
pub fn partial_fractions(work: &mut Work) -> Outcome {
    if work.line().as_negative().is_some_and(|inner| inner.is(Op::Fraction)) {
        work.inside(&[0], partial_fractions)?;
        return work.apply(crate::brackets::remove_brackets).map(drop);
    }
    let sides = |line: &Expr| {
        let mut ring = Ring::default();
        let [top, bottom] = line.as_op(Op::Fraction)?;
        Some((ring.poly(top)?, ring.poly(bottom)?))
            .filter(|(_, bottom)| ring.unknowns().len() == 1 && !bottom.is_constant())
    };
    if sides(&work.line()).is_none_or(|(top, bottom)| !top.gcd(&bottom).is_ok_and(|common| common.is_constant())) {
        let line = work.line();
        work.simplify()?;
        fractions::combine(work)?;
        return match work.line() {
            simpler if Ring::default().poly(&simpler).is_some() => Ok(()),
            simpler if simpler != line => partial_fractions(work),
            _ => Err(declined("Partial fractions need one polynomial over another, in a single letter.")),
        };
    }
    let (top, bottom) = sides(&work.line()).ok_or(STUCK)?;
    if top.degree(0) < bottom.degree(0) {
        return split(work);
    }
    if bottom.term_count() == 1 {
        return super::divide(work);
    }
    work.group(
        "divide-polynomials",
        "The top's degree is not lower than the bottom's, so divide first.",
        super::divide,
    )?;
    let last = work.line().args().len().checked_sub(1).ok_or(STUCK)?;
    work.inside(&[last], partial_fractions)
}

/// One fraction of the answer, before its top is known.
struct Part {
    bottom: Term,
    factor: Poly,
    /// The letter for each coefficient of the top, highest power first, with that power.
    letters: Vec<(Expr, u32)>,
}

fn split(work: &mut Work) -> Outcome {
    work.group("factor-denominators", "Factor the denominator.", |work| work.inside(&[1], factoring::factor))?;
    let line = work.line();
    let (_, top, bottom) = as_quotient(&line).ok_or(STUCK)?;
    let mut ring = Ring::default();
    let (numerator, denominator) = (ring.poly(top).ok_or(STUCK)?, ring.poly(bottom).ok_or(STUCK)?);
    let x = ring.unknowns().first().ok_or(STUCK)?.clone();
    let whole_bottom = Term::of(bottom).merged();
    let mut names = "ABCDEFGHJKLMNPQRSTUVW".chars().map(|name| variable(&name.to_string())).filter(|name| *name != x);
    let mut parts = Vec::new();
    for (base, count) in &whole_bottom.factors {
        let factor = ring.poly(base).ok_or(STUCK)?;
        for power in (1..).map(whole).take_while(|power| power <= count) {
            let letters =
                (0..factor.degree(0)).rev().map(|degree| Some((names.next()?, degree))).collect::<Option<_>>();
            let bottom = Term { coefficient: whole(1), factors: vec![(base.clone(), power)] };
            parts.push(Part { bottom, factor: factor.clone(), letters: letters.ok_or(Stop::TooLarge)? });
        }
    }
    if parts.len() == 1 || (whole_bottom.factors.len() == 1 && numerator.degree(0) < parts[0].factor.degree(0)) {
        return work.perform(Rewrite::remark(
            "already-split",
            say!("{line} is already as simple as a partial fraction gets.", line),
        ));
    }

    let mut columns = Vec::new();
    for part in &parts {
        let cofactor = ring.poly(&whole_bottom.over(&part.bottom).write(Numerals::Fractions)).ok_or(STUCK)?;
        columns.extend(
            part.letters.iter().map(|(letter, power)| (letter.clone(), &cofactor * &Poly::power_of(0, *power))),
        );
    }
    let values =
        combination(&numerator, &columns.iter().map(|(_, column)| column.clone()).collect::<Vec<_>>()).ok_or(STUCK)?;
    let lets: Vec<(Expr, Expr)> =
        columns.iter().zip(&values).map(|((letter, _), value)| (letter.clone(), rational(value))).collect();
    work.scope.change_givens(|givens| givens.lets.extend(lets.iter().cloned()));

    let unknown_top = |part: &Part| {
        sum(part.letters.iter().map(|(letter, power)| {
            if *power == 0 { letter.clone() } else { product([letter.clone(), write_power(&x, &whole(*power))]) }
        }))
    };
    let form = sum(parts.iter().map(|part| fraction(unknown_top(part), part.bottom.write(Numerals::Fractions))));
    let repeats =
        if whole_bottom.factors.len() < parts.len() { "A repeated factor gets one for each power." } else { "" };
    let says =
        say!("Write one fraction for each factor, with an unknown top of lower degree than the factor.").then(repeats);
    work.perform(Rewrite::new("write-partial-fractions", says, form))?;

    let cleared = sum(parts.iter().map(|part| match whole_bottom.over(&part.bottom).write(Numerals::Fractions) {
        cofactor if cofactor == integer(1) => unknown_top(part),
        cofactor => longhand_syntax::times(unknown_top(part), cofactor),
    }));
    let identity = equation(top, cleared);
    work.perform(Rewrite::fact(
        "clear-denominators",
        say!("Multiply through by the denominator: {identity}.", identity),
        identity,
    ))?;
    work.perform(find_letters(work, &x, &numerator, denominator.degree(0), &parts, &columns, &lets))?;

    let mut values = values.into_iter();
    let fractions: Vec<Expr> = parts
        .iter()
        .filter_map(|part| {
            let top = part
                .letters
                .iter()
                .zip(&mut values)
                .fold(Poly::default(), |top, ((_, power), value)| &top + &Poly::power_of(0, *power).scaled(&value));
            write_fraction(&ring, &top, &part.bottom)
        })
        .collect();
    work.perform(Rewrite::new("substitute-values", "Put those values in.", sum(fractions)))?;
    work.scope.change_givens(|givens| givens.lets.retain(|known| !lets.contains(known)));
    Ok(())
}

/// Substitutes the root of each linear factor, and compares coefficients for any letters that are left.
fn find_letters(
    work: &Work,
    x: &Expr,
    top: &Poly,
    degree: u32,
    parts: &[Part],
    columns: &[(Expr, Poly)],
    lets: &[(Expr, Expr)],
) -> Rewrite {
    let solved: Vec<Expr> = lets.iter().map(|(letter, value)| equation(letter, value)).collect();
    let mut rewrite =
        Rewrite::fact("find-coefficients", say!("This fixes the constants: {solved}.", solved), all_of(&solved));
    let row = |read: &dyn Fn(&Poly) -> Rational| {
        let terms = columns.iter().filter(|(_, column)| !read(column).is_zero());
        let terms =
            terms.map(|(letter, column)| with_coefficient(&read(column), std::slice::from_ref(letter), &work.scope));
        equation(sum(terms), rational(&read(top)))
    };
    let so = |fact: &Expr, value: &Expr| if fact == value { say!("") } else { say!(", so {value}", value) };
    let mut open = solved.clone();
    for (index, part) in parts.iter().enumerate() {
        if part.factor.degree(0) > 1 || parts.get(index + 1).is_some_and(|next| next.factor == part.factor) {
            continue;
        }
        let root = -part.factor.constant_term() / part.factor.leading_coefficient();
        let at_root = |poly: &Poly| {
            poly.substitute(0, &Poly::from_coefficients([root.clone()]))
                .map(|value| value.constant_term())
                .unwrap_or_default()
        };
        let Some(place) = open.iter().position(|value| value.args()[0] == part.letters[0].0) else { continue };
        let (fact, value) = (row(&at_root), open.remove(place));
        rewrite = rewrite.because(
            say!(
                "Put {equation}, which makes the other terms zero: {fact}{so}.",
                equation = equation(x, rational(&root)),
                fact,
                so = so(&fact, &value)
            ),
            fact,
        );
    }
    let compared = (0..degree).rev().map(|power| {
        let fact = row(&|poly| poly.coefficient(0, power).constant_term());
        let which = if power == 0 {
            say!("constant terms")
        } else {
            say!("coefficients of {power}", power = write_power(x, &whole(power)))
        };
        (say!("Compare the {which}: {fact}", which, fact), fact)
    });
    let compared: Vec<(Sentence, Expr)> = compared.collect();
    let open_in = |fact: &Expr, open: &[Expr]| -> Vec<Expr> {
        open.iter().filter(|value| fact.contains(&value.args()[0])).cloned().collect()
    };
    while let Some((says, fact)) = compared.iter().find(|(_, fact)| open_in(fact, &open).len() == 1) {
        let value = open_in(fact, &open).remove(0);
        open.retain(|other| *other != value);
        rewrite = rewrite.because(say!("{says}{so}.", says, so = so(fact, &value)), fact.clone());
    }
    for (says, fact) in compared.into_iter().filter(|(_, fact)| !open_in(fact, &open).is_empty()) {
        rewrite = rewrite.because(say!("{says}.", says), fact);
    }
    if open.is_empty() {
        rewrite
    } else {
        rewrite.because(say!("Solve those equations together: {open}.", open), all_of(&open))
    }
}

/// With whole numbers on top, and any minus sign in front.
fn write_fraction(ring: &Ring, top: &Poly, bottom: &Term) -> Option<Expr> {
    (!top.is_zero()).then_some(())?;
    let (is_negative, scale) = (top.leading_coefficient().is_negative(), whole(top.content().denom()));
    let top = top.scaled(&if is_negative { -&scale } else { scale.clone() });
    let bottom = bottom.with_coefficient(scale).write(Numerals::Fractions);
    Some(signed(is_negative, fraction(ring.write_descending(&top, Numerals::Fractions), bottom)))
}
