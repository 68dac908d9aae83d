//! The algebra of a proof, a whole line at a time. Each ratio counts as a letter.

use std::cell::RefCell;

use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_objects::prelude::*;
use num_traits::{Signed, ToPrimitive, Zero};

use super::Move;

/// The first times this power of the second, with nothing cancelled.
fn beside(mut first: Term, second: Term, power: i32) -> Term {
    first.coefficient = &first.coefficient * second.coefficient.pow(power);
    first.factors.extend(second.factors.into_iter().map(|(base, count)| (base, count * Rational::from(power))));
    first
}

/// A product or quotient as one term, however its brackets and fractions are nested.
pub fn flat(maths: &Expr) -> Term {
    let whole = || Term { coefficient: 1.into(), factors: vec![(maths.clone(), 1.into())] };
    match maths.parts() {
        (Op::Number(number), _) => number.value().clone().into(),
        (Op::Sum, [only]) => flat(only),
        (Op::Negative, [own]) => beside(flat(own), Rational::from(-1).into(), 1),
        (Op::Product, factors) => factors.iter().fold(Term::one(), |all, own| beside(all, flat(own), 1)),
        (Op::Fraction | Op::Divide, [top, bottom]) => match flat(bottom) {
            below if below.coefficient.is_zero() => whole(),
            below => beside(flat(top), below, -1),
        },
        (Op::Power, [base, exponent]) => {
            let (base, count) = (flat(base), rational_value(exponent).filter(Rational::is_integer));
            let is_small = !base.coefficient.is_zero() && base.coefficient.bits().iter().all(|bits| *bits < 64);
            match count.and_then(|count| count.to_i32()).filter(|count| is_small && count.abs() <= 24) {
                Some(count) => beside(Term::one(), base, count),
                None => whole(),
            }
        }
        _ => whole(),
    }
}

fn write(term: &Term) -> Expr {
    term.write(Numerals::Fractions)
}

/// The factors above the bar and those below it, with nothing cancelled.
fn halves(term: &Term) -> [Term; 2] {
    [false, true].map(|is_below| {
        let own = term.factors.iter().filter(|own| own.1.is_negative() == is_below);
        Term { coefficient: 1.into(), factors: own.map(|(base, count)| (base.clone(), count.abs())).collect() }.merged()
    })
}

/// Whether it is a sum with no brackets in it.
fn is_open_sum(maths: &Expr) -> bool {
    maths.is(Op::Sum) && maths.args().iter().all(|term| flat(term).factors.iter().all(|own| !own.0.is(Op::Sum)))
}

/// Whether a fraction stands inside a product, a power or another fraction.
fn is_stacked(term: &Expr) -> bool {
    fn has_fraction(part: &Expr) -> bool {
        match part.op() {
            Op::Fraction | Op::Divide => part.has_variables(),
            Op::Product | Op::Power | Op::Negative => part.args().iter().any(has_fraction),
            _ => false,
        }
    }
    let own = term.split_sign().1;
    matches!(own.op(), Op::Product | Op::Power | Op::Fraction | Op::Divide) && own.args().iter().any(has_fraction)
}

/// Equal for lines that differ only in the order of terms and factors, and in where their signs stand.
pub fn key(line: &Expr) -> String {
    fn joined(mut keys: Vec<String>, between: &str) -> String {
        keys.order();
        ["(", &keys.join(between), ")"].concat()
    }
    fn signed_key(line: &Expr, is_negated: bool) -> String {
        if line.is(Op::Sum) {
            return joined(line.args().iter().map(|term| signed_key(term, is_negated)).collect(), "+");
        }
        let term = flat(line);
        let mut coefficient = if is_negated { -&term.coefficient } else { term.coefficient.clone() };
        let mut factor = |(base, count): &(Expr, Rational)| {
            let own = match base.parts() {
                (Op::Sum, _) => {
                    let [plain, negated] = [false, true].map(|own| signed_key(base, own));
                    if negated < plain && !(count / Rational::from(2)).is_integer() {
                        coefficient = -&coefficient;
                    }
                    plain.min(negated)
                }
                (Op::Function(function), [angle]) => function.name() + &key(angle),
                _ => base.to_string(),
            };
            format!("{own}^{count}")
        };
        let sides = halves(&term).map(|side| joined(side.factors.iter().map(&mut factor).collect(), "*"));
        format!("{}{coefficient}{}", if is_stacked(line) { "#" } else { "" }, sides.join("/"))
    }
    signed_key(line, false)
}

/// Changes each outermost part that `change` accepts, but nothing inside a function. `None` if the line is as it was.
fn changed(line: &Expr, change: &dyn Fn(&Expr) -> Option<Expr>) -> Option<Expr> {
    let result =
        line.replace(&|node| if matches!(node.op(), Op::Function(_)) { Some(node.clone()) } else { change(node) });
    (key(&result) != key(line)).then_some(result)
}

fn expanded(maths: &Expr) -> Option<Expr> {
    let mut ring = Ring::default();
    ring.poly(maths).filter(|poly| poly.term_count() <= 24).map(|poly| ring.write(&poly))
}

fn has_brackets(line: &Expr) -> bool {
    let is_sum = |own: &Expr| own.as_op(Op::Fraction).map_or(own, |[top, _]| top).is(Op::Sum);
    let is_bracketed = |node: &Expr| matches!(node.op(), Op::Product | Op::Power) && node.args().iter().any(is_sum);
    line.any(&is_bracketed)
}

fn after_expanding(line: &Expr, result: Expr) -> Move {
    let count = |own: &Expr| own.nodes().filter(|node| has_brackets(node)).count();
    match () {
        () if count(&result) < count(line) => Move::new("Multiply out, and collect like terms.", "Factor.", result),
        () if result.size() < line.size() => {
            Move::new("Simplify, and collect like terms.", "Split up the terms.", result)
        }
        () => Move::new("Write it as a sum of separate terms.", "Group the terms.", result),
    }
}

pub fn multiply_out(line: &Expr) -> Option<Move> {
    changed(line, &expanded).map(|result| after_expanding(line, result))
}

/// Leaves the bottoms of fractions as they are, since their factors may yet cancel.
pub fn multiply_out_tops(line: &Expr) -> Option<Move> {
    let top = |node: &Expr| {
        node.as_op(Op::Fraction).map(|[top, bottom]| fraction(expanded(top).unwrap_or(top.clone()), bottom))
    };
    changed(line, &top).map(|result| after_expanding(line, result))
}

pub fn multiply_out_bottoms(line: &Expr) -> Option<Move> {
    let bottom = |node: &Expr| {
        node.as_op(Op::Fraction).map(|[top, bottom]| fraction(top, expanded(bottom).unwrap_or(bottom.clone())))
    };
    changed(line, &bottom).map(|result| after_expanding(line, result))
}

/// The term with each bracket that is a multiple of one already seen written as that one.
fn unified(term: &Term, seen: &mut Vec<Expr>) -> Term {
    let mut result = Term::from(term.coefficient.clone());
    for (base, count) in &term.factors {
        let twin = seen.iter().filter(|other| is_open_sum(base) && is_open_sum(other)).find_map(|other| {
            let mut ring = Ring::default();
            let [own, known] = [base, other].map(|side| ring.poly(side).filter(|poly| !poly.is_zero()));
            Some((other.clone(), own?.multiple_of(&known?)?.pow(count.to_i32().filter(|count| count.abs() < 25)?)))
        });
        let (base, scale) = twin.unwrap_or((base.clone(), 1.into()));
        seen.push(base.clone());
        result.coefficient = &result.coefficient * scale;
        result.factors.push((base, count.clone()));
    }
    result
}

/// Writes each innermost sum of fractions as one fraction.
pub fn combine(line: &Expr) -> Option<Move> {
    let has_bottom =
        |node: &Expr| node.is(Op::Sum) && node.args().iter().any(|term| !flat(term).merged().bottom().is_one());
    let is_inner = |part: &Expr| changed(part, &|node| has_bottom(node).then(|| variable("u_0"))).is_some();
    let is_doubled = |term: &Expr| term.split_sign().1.is(Op::Fraction) && is_stacked(term);
    let join = |node: &Expr| {
        (has_bottom(node) && !node.args().iter().any(is_inner) && !node.args().iter().any(is_doubled)).then_some(())?;
        let mut seen = Vec::new();
        let terms: Vec<Term> = node.args().iter().map(|term| unified(&flat(term), &mut seen).merged()).collect();
        let common = terms
            .iter()
            .fold(Term::one(), |common, term| common.times(&term.times(&common).merged().bottom()).merged());
        Some(fraction(sum(terms.iter().map(|term| write(&term.times(&common).merged()))), write(&common)))
    };
    let result = changed(line, &join)?;
    Some(Move::new("Put the terms over a common denominator.", "Split the fraction, and cancel in each part.", result))
}

/// Multiplies and divides the fractions in each term, and cancels what is above and below.
pub fn cancel(line: &Expr) -> Option<Move> {
    fn tidy(maths: &Expr, common: &RefCell<Vec<Expr>>) -> Expr {
        if maths.is(Op::Sum) {
            return sum(maths.args().iter().map(|term| tidy(term, common)));
        }
        let mut term = flat(maths);
        term.factors.iter_mut().filter(|own| own.0.is(Op::Sum)).for_each(|own| own.0 = tidy(&own.0, common));
        let term = unified(&term, &mut Vec::new());
        let [top, bottom] = halves(&term);
        let shared =
            top.factors.iter().map(|(base, count)| (base.clone(), bottom.exponent_of(base).min(count.clone())));
        let shared = Term { coefficient: 1.into(), factors: shared.filter(|own| own.1.is_positive()).collect() };
        if !shared.is_one() && !common.borrow().contains(&write(&shared)) {
            common.borrow_mut().push(write(&shared));
        }
        write(&term.merged())
    }
    let common = RefCell::new(Vec::new());
    let result = Some(tidy(line, &common)).filter(|result| key(result) != key(line))?;
    let (common, is_stacked) = (common.into_inner(), line.any(&is_stacked));
    Some(match (common.is_empty(), is_stacked) {
        (true, true) => Move::new("Multiply and divide the fractions.", "Write it with separate fractions.", result),
        (true, false) => Move::new("Tidy the products and the signs.", "Write it with separate factors.", result),
        (false, true) => Move::new(
            say!("Multiply and divide the fractions, and cancel {common}.", common),
            say!("Multiply above and below by {common}, and write it with separate fractions.", common),
            result,
        ),
        (false, false) => {
            Move::new(say!("Cancel {common}.", common), say!("Multiply above and below by {common}.", common), result)
        }
    })
}

fn factored(maths: &Expr) -> Option<Expr> {
    let mut ring = Ring::default();
    let poly =
        ring.poly(maths).filter(|poly| is_open_sum(maths) && poly.term_count() > 1 && poly.total_degree() <= 10)?;
    let found = poly.factor().ok()?;
    let mut term = Term::from(found.constant);
    for (mut factor, count) in found.factors {
        // Books write 1 - sin(x), and not -(sin(x) - 1).
        if term.coefficient.is_negative()
            && count % 2 == 1
            && factor.split().iter().any(|own| own.leading_coefficient().is_negative())
        {
            (factor, term.coefficient) = (-&factor, -&term.coefficient);
        }
        term.factors.push((ring.write(&factor), Rational::from(count as i32)));
    }
    Some(write(&term))
}

pub fn factor(line: &Expr) -> Option<Move> {
    changed(line, &factored).map(|result| Move::new("Factor.", "Multiply out.", result))
}

/// Multiplies the first fraction that has two terms on this side, 0 for the top, by their conjugate.
pub fn by_conjugate(line: &Expr, side: usize) -> Option<Move> {
    let (is_negative, own) = line.split_sign();
    let parts = own.as_op::<2>(Op::Fraction)?;
    let is_simple = |term: &Expr| {
        let factors = flat(term).factors;
        factors.is_empty() || matches!(&factors[..], [(only, count)] if only.as_trig().is_some() && *count == 1.into())
    };
    let pair = parts[side]
        .factors()
        .iter()
        .find_map(|own| own.as_op::<2>(Op::Sum).filter(|pair| pair.iter().all(is_simple)))?;
    let conjugate = sum([pair[0].clone(), opposite(&pair[1])]);
    let [top, bottom] =
        parts.each_ref().map(|own| if *own == 1.into() { conjugate.clone() } else { times(own, &conjugate) });
    let says = say!("Multiply above and below by {conjugate}.", conjugate);
    Some(Move::new(says, say!("Cancel {conjugate}.", conjugate), signed(is_negative, fraction(top, bottom))))
}
