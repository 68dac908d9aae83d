//! Doing the same thing to every side of an equation, an inequality or a chain.

use longhand_algebra::view::{Numerals, Term, as_root, is_number};
use longhand_syntax::{Constant, Expr, Op, Relation, fraction, gap, integer, opposite, plus, product, relation, sum};
use num_traits::{One, Signed, Zero};

use super::shape::{as_polynomial, cores, holder, is_zero, split_coefficient};
use super::tidying::{settle_all_but, simplify_sides};
use longhand_engine::{Outcome, Rewrite, Rule, Scope, Sentence, Work, cases, declined, say};

/// In this order, they get alone whatever the line is linear in.
pub(super) const ISOLATING: [Rule; 5] = [gather_unknowns, move_constants, factor_out_unknown, divide_sides, swap_sides];

pub(super) fn sides(line: &Expr) -> &'static str {
    if line.args().len() == 2 { "both sides" } else { "all three parts" }
}

fn relations(line: &Expr) -> Vec<Relation> {
    match line.op() {
        Op::Relation(relation) => vec![*relation],
        Op::Chain(relations) => relations.clone(),
        _ => vec![],
    }
}

/// The line with new sides, and perhaps with its signs turned round.
pub(super) fn with_sides(line: &Expr, sides: Vec<Expr>, is_turned: bool) -> Expr {
    let turn = |relation: Relation| if is_turned { relation.reversed() } else { relation };
    match relations(line)[..] {
        [only] => Expr::new(Op::Relation(turn(only)), sides),
        ref several => Expr::new(Op::Chain(several.iter().copied().map(turn).collect()), sides),
    }
}

/// The warning that goes with multiplying or dividing by a negative number.
pub(super) fn turning(line: &Expr, is_negative: bool) -> &'static str {
    if is_negative && line.is_inequality() { "It is negative, so the inequality turns round." } else { "" }
}

/// Takes some of one side's terms away from every side.
pub(crate) fn transfer(line: &Expr, from: usize, is_moved: impl Fn(&Expr) -> bool) -> Option<Rewrite> {
    let (moved, kept): (Vec<Expr>, Vec<Expr>) = line.args()[from].terms().iter().cloned().partition(is_moved);
    let undoing: Vec<Expr> = moved.iter().map(opposite).collect();
    let (rule, says, operation) = match &moved[..] {
        [] => return None,
        [only] if is_zero(only) => return None,
        [first, ..] if first.as_negative().is_some() => {
            ("add-to-sides", say!("Add {sum} to {sides}.", sum = sum(&undoing), sides = sides(line)), "addition")
        }
        _ => (
            "subtract-from-sides",
            say!("Subtract {sum} from {sides}.", sum = sum(&moved), sides = sides(line)),
            "subtraction",
        ),
    };
    let written = line.map_args(|side| match &undoing[..] {
        _ if is_zero(side) => sum(&undoing),
        [only] if reads_better_first(only, side) && *side != line.args()[from] => plus(only, side),
        _ => plus(side, sum(&undoing)),
    });
    let cancelled = written.with_part(&[from], sum(kept));
    let cancelling = match (&moved[..], &undoing[..]) {
        ([term], [other]) => say!("{term} and {other} cancel.", term, other),
        _ => say!("{moved} cancel with their opposites.", moved),
    };
    let rewrite = Rewrite::group(rule, says)
        .step(say!("Show the {operation} on {sides}.", operation, sides = sides(line)), written);
    Some(rewrite.step(cancelling, cancelled).then(settle_all_but(from)))
}

/// For `3x + 1`, `1 - sqrt(x)` and `-1 + sqrt(2)`, rather than the other way round.
fn reads_better_first(term: &Expr, side: &Expr) -> bool {
    let is_surd =
        !side.has_variables() && side.any(&|node| as_root(node).is_some() || node.is(Op::Constant(Constant::I)));
    match side.terms() {
        [_] if is_surd => is_number(term),
        [_] if term.as_negative().is_some() => false,
        [only] if is_number(only) => term.has_variables(),
        [only] => only.as_negative().is_some() && only.has_variables(),
        _ => false,
    }
}

/// Leaves the unknown on the side that has nothing else, or else where it has the larger coefficient.
fn gather_unknowns(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, _, right) = line.as_relation()?;
    if !scope.has_unknown(left) || !scope.has_unknown(right) {
        return None;
    }
    let slope = as_polynomial(&gap(line)?, &scope.unknown).map(|(ring, poly)| ring.write(&poly.coefficient(0, 1)));
    let from = match [left, right].map(|side| side.terms().iter().all(|term| scope.has_unknown(term))) {
        [only_left, only_right]
            if only_left != only_right
                && slope.as_ref().is_none_or(|slope| is_number(slope) || slope.has_variables()) =>
        {
            usize::from(only_left)
        }
        _ => usize::from(!slope.is_some_and(|slope| scope.signs(&slope).is_negative())),
    };
    Some(transfer(line, from, |term| scope.has_unknown(term))?.then(end_with_unknown_first))
}
cases!(gather_unknowns:
    "4x - 4 = x + 11" => "3x - 4 = 11",
    "21 + 18x = 19x" => "x = 21",
    "2x = 6" => None,
);

/// A root or an absolute value that is on both sides cannot be got alone until they are collected.
pub(super) fn gather_like_terms(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, ..) = line.as_relation()?;
    let core = |term: &Expr| split_coefficient(term, scope).1;
    transfer(line, 1, |term| {
        matches!(core(term).op(), Op::Function(_)) && left.terms().iter().any(|own| core(own) == core(term))
    })
}
cases!(gather_like_terms:
    "3sqrt(x) + x = sqrt(x) + 8" => "x + 2sqrt(x) = 8",
    "sqrt(x) + x = sqrt(x + 1)" => None,
);

fn move_constants(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    Some(transfer(line, holder(line, scope)?, |term| !scope.has_unknown(term))?.then(end_with_unknown_first))
}
cases!(move_constants:
    "3x - 4 = 11" => "3x = 15",
    "-3 < 2x - 5 <= 1" => "2 < 2x <= 6",
    "3x = 15" => None,
    "x + 1 = 2x" => None,
);

fn factor_out_unknown(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let index = holder(line, scope)?;
    let terms: Vec<(Term, Expr)> =
        line.args()[index].terms().iter().map(|term| split_coefficient(term, scope)).collect();
    let [(_, core), _, ..] = &terms[..] else { return None };
    let bracket = sum(terms.iter().map(|(coefficient, _)| coefficient.write(scope.style.numerals)));
    terms.iter().all(|(_, other)| other == core).then(|| {
        let factored = line.with_part(&[index], product([&bracket, core]));
        Rewrite::new("factor-out-unknown", say!("Take out {core} as a common factor.", core), factored)
    })
}
cases!(factor_out_unknown:
    "a x - b x = c" => "(a - b)x = c",
    "a x + b = c" => None,
);

pub(super) fn divide_sides(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let index = holder(line, scope)?;
    let (coefficient, core) = split_coefficient(&line.args()[index], scope);
    Some(scale_sides(line, index, &coefficient, core, scope)?.then(end_with_unknown_first))
}
cases!(divide_sides:
    "3x = 15" => "x = 5",
    "-2x < 6" => "x > -3",
    "(2/3)x = 8" => "x = 12",
    "0.25x = 2" => "x = 8",
    "solve d = r t for t" => "t = d/r",
    "0x = 2" => None,
    "x + 1 = 2" => None,
);

/// Divides every side by `divisor`, which turns the side at `index` into `quotient`.
fn scale_sides(line: &Expr, index: usize, divisor: &Term, quotient: Expr, scope: &Scope) -> Option<Rewrite> {
    if divisor.is_one() || divisor.coefficient.is_zero() {
        return None;
    }
    let written = divisor.write(scope.style.numerals);
    let signs = scope.signs(&written);
    if line.is_inequality() && !signs.is_positive() && !signs.is_negative() {
        let reason = say!(
            "The next step divides by {written}, and an inequality turns round if that is negative. Say which it is, as in “assuming {statement}”.",
            written,
            statement = relation(&written, Relation::Greater, 0)
        );
        return Some(Rewrite::group("divide-sides", "").then(|_| Err(declined(reason))));
    }
    let is_divided = |factor: &Expr| factor.as_op(Op::Fraction).is_some_and(|[_, bottom]| !scope.has_unknown(bottom));
    let has_bar = line.args()[index].split_sign().1.factors().iter().any(is_divided);
    let multiplies = has_bar || (divisor.factors.is_empty() && divisor.coefficient.abs().is_one());
    let operand = if multiplies { Term::one().over(divisor).write(scope.style.numerals) } else { written };
    let (rule, says) = match multiplies {
        true => ("multiply-sides", say!("Multiply {sides} by {operand}.", sides = sides(line), operand)),
        false => ("divide-sides", say!("Divide {sides} by {operand}.", sides = sides(line), operand)),
    };
    let is_reciprocal = multiplies && divisor.factors.is_empty() && operand.split_sign().1.is(Op::Fraction);
    let says = says.then(if is_reciprocal { "That is the reciprocal of the coefficient." } else { "" });
    let says = says.then(turning(line, signs.is_negative()));
    let scale = |side: &Expr| if multiplies { product([&operand, side]) } else { fraction(side, &operand) };
    let scaled = with_sides(line, line.args().iter().map(scale).collect(), signs.is_negative());
    let rewrite = Rewrite::group(rule, says).provided(nonzero(&divisor.top(), scope));
    let operation = if multiplies { "multiplication" } else { "division" };
    let rewrite = rewrite.step(say!("Show the {operation} on {sides}.", operation, sides = sides(line)), &scaled);
    let rewrite = rewrite.step(
        say!("{part} is just {quotient}.", part = scaled.args()[index], quotient),
        scaled.with_part(&[index], quotient),
    );
    Some(
        rewrite
            .then(settle_all_but(index))
            .then(move |work| work.inside(&[index.min(1) ^ 1], |work| work.apply(put_positive_term_first).map(drop))),
    )
}

fn put_positive_term_first(side: &Expr, _: &Scope) -> Option<Rewrite> {
    let [first, second] = side
        .as_op(Op::Sum)
        .filter(|[first, second]| first.as_negative().is_some() && second.as_negative().is_none())?;
    Some(Rewrite::new("order-terms", "Write the positive term first.", sum([second, first])))
}

/// The condition that compares the value with zero, without its positive fixed factors.
pub(super) fn sign_condition(value: &Expr, comparison: Relation, scope: &Scope) -> Option<Expr> {
    let (varying, fixed) = Term::of(value).partition(Expr::has_variables);
    let is_positive = scope.signs(&fixed.write(Numerals::Fractions)).is_positive();
    let plain = if is_positive { varying.write(Numerals::Fractions) } else { value.clone() };
    value.has_variables().then(|| relation(plain, comparison, 0))
}

/// What it takes for the term not to be zero.
pub(super) fn nonzero(term: &Term, scope: &Scope) -> Vec<Expr> {
    let doubtful = term.factors.iter().filter(|(base, _)| base.has_variables() && !scope.signs(base).is_nonzero());
    doubtful.map(|(base, _)| relation(base, Relation::NotEqual, integer(0))).collect()
}

fn swap_sides(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_backwards = match line.op() {
        Op::Chain(relations) => relations[0].accepts(std::cmp::Ordering::Greater),
        _ => holder(line, scope)? == 1,
    };
    is_backwards.then(|| swap(line))
}
cases!(swap_sides:
    "7 = x" => "x = 7",
    "3 < x" => "x > 3",
    "5 >= x > 1" => "1 < x <= 5",
    "x = 7" => None,
);

/// Going from `3 = x` to `x = 3` is not worth a line of its own, so it ends the step that got there.
fn end_with_unknown_first(work: &mut Work) -> Outcome {
    let is_alone = |side: &Expr| side.terms().len() == 1 && split_coefficient(side, &work.scope).0.is_one();
    let is_backwards = work.line().as_equation().is_some_and(|[_, right]| is_alone(right));
    if is_backwards { work.apply(swap_sides).map(drop) } else { Ok(()) }
}

pub(super) fn swap(line: &Expr) -> Rewrite {
    let says: Sentence = match line.op() {
        Op::Chain(_) => "Write it from smallest to largest.".into(),
        _ if line.is_inequality() => "Swap the sides. The sign turns with them.".into(),
        _ => "Swap the sides.".into(),
    };
    let op = match line.op() {
        Op::Chain(relations) => Op::Chain(relations.iter().rev().map(|relation| relation.reversed()).collect()),
        _ => with_sides(line, vec![], true).op().clone(),
    };
    Rewrite::new("swap-sides", says, Expr::new(op, line.args().iter().rev().cloned().collect()))
}

/// Where the line is linear in one thing, such as `sqrt(x + 1)`, works towards getting that alone.
pub(super) fn isolate_lone_core(work: &mut Work) -> Outcome<bool> {
    let [core] = &cores(&work.line(), &work.scope)[..] else { return Ok(false) };
    isolating(work, core, |work| Ok(work.first(&ISOLATING)? || expand_linear_brackets(work)?))
}

/// Where a solution opens by getting this part alone, says so.
fn isolating<T>(work: &mut Work, part: &Expr, plan: impl FnOnce(&mut Work) -> Outcome<T>) -> Outcome<T> {
    if work.has_steps() || work.line().args().contains(part) || *part == work.scope.unknown {
        return plan(work);
    }
    work.introduce(say!("First get {part} alone on one side.", part), plan)
}

/// `2(e^x + 1) + e^x` cannot be collected until its bracket is gone.
fn expand_linear_brackets(work: &mut Work) -> Outcome<bool> {
    let is_bracket = |term: &Expr| split_coefficient(term, &work.scope).1.is(Op::Sum);
    Ok(work.line().args().iter().flat_map(Expr::terms).any(is_bracket) && simplify_sides(work)?)
}

/// Gets one of the terms that pass the test alone on its side, and gives the index of that side.
pub(super) fn isolate_term(work: &mut Work, test: &dyn Fn(&Expr) -> bool) -> Outcome<Option<usize>> {
    let line = work.line();
    let terms =
        line.args().iter().enumerate().flat_map(|(index, side)| side.terms().iter().map(move |term| (index, term)));
    let awkwardness =
        |(index, term): &(usize, &Expr)| (line.args()[*index].terms().len() > 1, term.as_negative().is_some());
    let Some((index, chosen)) = terms.filter(|(_, term)| test(term)).min_by_key(awkwardness) else { return Ok(None) };
    if let Some(rewrite) = transfer(&line, index, |term| !term.is_same_node(chosen)) {
        isolating(work, chosen, |work| work.perform(rewrite))?;
    }
    Ok(Some(index))
}
