//! Slips that are known by comparing the two lines, and not by a faulty rule.

use longhand_algebra::domain::{Reason, Requirement, requirements};
use longhand_algebra::normal::rational_value;
use longhand_algebra::number::whole;
use longhand_algebra::solutions::relations;
use longhand_algebra::view::{Numerals, integer_value, number_value};
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{
    Expr, Function, Op, Order, Rational, Relation, any_of, minus, negative, opposite, plus, relation,
};
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::likeness::{Likeness, Target};
use super::sites::{sites, without_chains};
use super::{Diagnosis, Slip, slip};
use crate::compare::{Judgement, Trial};
use crate::rounding::is_close;
use crate::sheet::Sheet;
use longhand_check::same_solutions;
use longhand_engine::say;

macro_rules! symptoms {
    ($($name:ident: $id:literal, $title:literal, $advice:literal;)+) => {
        $(static $name: Slip = slip($id, $title, $advice, &[]);)+
        pub(super) static SYMPTOMS: &[&Slip] = &[$(&$name),+];
    };
}

symptoms! {
    NO_CONSTANT: "omit-constant-of-integration", "Leaving out + C",
        "Any constant differentiates to zero, so add `C` once the last integral is done.";
    NO_BARS: "omit-absolute-value", "A logarithm without its absolute value",
        "`1/x` has values for negative x too, so its integral is `ln(abs(x)) + C`.";
    NOT_REVERSED: "keep-inequality-direction", "Not reversing an inequality",
        "Multiplying or dividing both sides by a negative number reverses the inequality: `2 < 3`, but `-2 > -3`.";
    REVERSED: "turn-inequality-round", "An inequality the wrong way round",
        "The sign points the wrong way. It turns round only if you multiply or divide by a negative number, or swap the sides.";
    STRICTNESS: "change-end-point", "Losing or gaining an end point",
        "Whether the two sides may be equal stays the same from line to line.";
    AND_FOR_OR: "join-choices-with-and", "Writing “and” for “or”",
        "These cannot all be true at once. They are choices, so join them with “or”.";
    ROUNDING: "round-too-soon", "Treating a rounded number as exact",
        "This is close, but not exact. Keep the exact value. If a decimal is wanted, round to the nearest and write ≈.";
    ONE_CASE: "drop-negative-case", "Only one case of an absolute value",
        "What is inside an absolute value can be positive or negative: `abs(a) = 5` gives `a = 5 or a = -5`.";
    DIVIDED: "divide-by-unknown", "Dividing by something that may be zero",
        "It looks as if you divided by something that can be zero. Bring everything to one side and factor it instead.";
    ONE_ROOT: "forget-negative-root", "Forgetting the negative root",
        "A positive number has two square roots: `a^2 = 9` gives `a = 3 or a = -3`.";
    ONE_ANGLE: "miss-other-angles", "Missing other angles",
        "More than one angle gives this value. Look round the whole circle, and at further turns.";
    LOST: "lose-solution", "Losing a solution", "Every solution of the line above has to be carried down, joined with “or”.";
    SIGN: "change-a-sign", "A sign slip", "Check the signs.";
    ARITHMETIC: "miscalculate", "An arithmetic slip", "Check the arithmetic.";
    DECIMAL_POINT: "misplace-decimal-point", "A misplaced decimal point",
        "The digits are right, but not the decimal point. Estimate roughly how large the result should be.";
    COPYING: "miscopy", "Copying a number wrongly", "Copy each part that you are not working on exactly.";
}

/// Whether it says only that something is wrong, so that a misconception which fits is the better story.
pub(crate) fn is_vague(slip: &Slip) -> bool {
    [&SIGN, &ARITHMETIC, &DECIMAL_POINT, &COPYING, &LOST, &STRICTNESS, &REVERSED].iter().any(|own| own.id == slip.id)
}

pub(crate) fn missing_constant(line: &Expr) -> (Judgement, Diagnosis) {
    let says =
        say!("This has the right derivative, but so has {sum}, so it is only one answer of many.", sum = plus(line, 1));
    (Judgement::new(Verdict::Wrong, says), (&NO_CONSTANT).into())
}

pub(crate) fn missing_bars(inside: &Expr) -> (Judgement, Diagnosis) {
    let says = say!(
        "Where {inside} is negative, the integrand has a value but this has none. It needs an absolute value.",
        inside
    );
    (Judgement::new(Verdict::Wrong, says), (&NO_BARS).into())
}

/// The slips that leave no doubt.
pub(super) fn telling(above: &Expr, line: &Expr, judgement: &Judgement, sheet: &Sheet) -> Option<Diagnosis> {
    let givens = sheet.givens();
    let has_decimal = |line: &Expr| line.any(&|node| matches!(node.op(), Op::Number(number) if number.places() > 0));
    if has_decimal(line) && is_close(above, line, sheet) {
        return Some((&ROUNDING).into());
    }
    let lost = judgement.lost.as_ref().or(judgement.gained.as_ref())?;
    let would_be_right = |mended: Expr| mended != *line && same_solutions(above, &mended, givens).is_some();
    let with_relations = |change: fn(Relation) -> Relation| {
        without_chains(line)
            .replace(&|node| node.as_relation().map(|(left, own, right)| relation(left, change(own), right)))
    };
    let with_end = |own| match own {
        Relation::Less => Relation::LessOrEqual,
        Relation::Greater => Relation::GreaterOrEqual,
        other => other,
    };
    let without_end = |own| match own {
        Relation::LessOrEqual => Relation::Less,
        Relation::GreaterOrEqual => Relation::Greater,
        other => other,
    };
    let slip = if would_be_right(with_relations(Relation::reversed)) {
        if has_changed_sign(above, line, lost) { &NOT_REVERSED } else { &REVERSED }
    } else if would_be_right(with_relations(with_end)) || would_be_right(with_relations(without_end)) {
        &STRICTNESS
    } else if line.is(Op::And) && !judgement.has_kept_some && would_be_right(any_of(line.args())) {
        &AND_FOR_OR
    } else if judgement.gained.is_none() && judgement.has_kept_some {
        how_lost(above, line, lost)?
    } else {
        return None;
    };
    Some(slip.into())
}

/// Whether the sign was left as it was, though the gap between the sides now runs the other way.
fn has_changed_sign(above: &Expr, line: &Expr, lost: &Trial) -> bool {
    let [old, new] = [above, line].map(|line| relations(line).into_iter().next());
    let is_negative = |part: &Expr| part.any(&|node| node.as_negative().is_some_and(Expr::has_variables));
    let side_of_letter = |part: &Expr| part.args().iter().position(Expr::has_variables);
    let gap = |part: &Expr| lost.value(&minus(&part.args()[0], &part.args()[1]), false).ok().map(|gap| gap.sign());
    old.zip(new).is_some_and(|(old, new)| {
        let is_merely_swapped = side_of_letter(&old) != side_of_letter(&new) && !is_negative(&old);
        old.op() == new.op() && !is_merely_swapped && (gap(&old) != gap(&new) || is_negative(&old))
    })
}

fn how_lost(above: &Expr, line: &Expr, lost: &Trial) -> Option<&'static Slip> {
    let count = |line: &Expr, test: &dyn Fn(&Expr) -> bool| {
        line.nodes().filter(|node| node.has_variables() && test(node)).count()
    };
    let has_gone = |test: &dyn Fn(&Expr) -> bool| count(above, test) > count(line, test);
    if has_gone(&|node| node.is(Op::Function(Function::Abs))) {
        return Some(&ONE_CASE);
    }
    let is_unmet =
        |needed: &Requirement| needed.reason == Reason::Division && lost.holds(&needed.statement, false) == Some(false);
    if requirements(line, false).iter().any(is_unmet) {
        return Some(&DIVIDED);
    }
    let (left, own, right) =
        above.listed(Op::And)[0].as_relation().filter(|_| above.variables().len() == 1 || !above.is(Op::And))?;
    let terms: Vec<&Expr> = left.terms().iter().chain(right.terms()).filter(|term| **term != 0.into()).collect();
    let vanishes = |part: &Expr| lost.value(part, false).is_ok_and(|value| value.may_be_zero());
    let is_even_power = |node: &Expr| {
        node.as_op(Op::Power)
            .and_then(|[_, exponent]| integer_value(exponent))
            .is_some_and(|exponent| exponent.is_even())
    };
    let is_under_even_power = |term: &&Expr| !term.has_variables() || term.any(&is_even_power);
    if own == Relation::Equal && terms.len() > 1 && terms.iter().all(|term| vanishes(term)) {
        Some(&DIVIDED)
    } else if has_gone(&is_even_power) && terms.iter().all(is_under_even_power) {
        Some(&ONE_ROOT)
    } else if own == Relation::Equal && left.has_variables() && right.has_variables() && vanishes(left) {
        Some(&DIVIDED)
    } else {
        (above.has_trig() && !line.has_trig()).then_some(&ONE_ANGLE)
    }
}

pub(super) fn lost_solution(judgement: &Judgement) -> Option<Diagnosis> {
    (judgement.has_kept_some && judgement.gained.is_none()).then(|| (&LOST).into())
}

/// A line that one sign or one number would put right. Any wrong number could be replaced by the right one, so
/// the right one must come from a single calculation in the line above.
pub(super) fn small_slip(
    above: &Expr,
    line: &Expr,
    judgement: &Judgement,
    sheet: &Sheet,
    least: Likeness,
) -> Option<Diagnosis> {
    let target = Target::new(above, judgement.lost.as_ref(), judgement.gained.as_ref(), sheet)?;
    let is_right = |mended: &Expr| target.likeness(mended, mended, None) >= Some(least);
    let above = sheet.with_values(above);
    let numerals = sheet.scope.style.numerals;
    let calculations = calculations(&above, numerals);
    let line = without_chains(line);
    let paths = paths(&line);
    for path in paths.iter().filter(|path| is_term(&line, path)) {
        let term = line.at(path);
        if is_right(&line.with_part(path, opposite(term))) {
            let advice = say!("Look at the sign of {term}: with the other sign, this line would be right.", term);
            return Some(Diagnosis { advice, ..(&SIGN).into() });
        }
    }
    for path in &paths {
        let (written, Some(value)) = (line.at(path), number_value(line.at(path))) else { continue };
        if let Some(original) =
            counterpart(&without_chains(&above), &line, path).filter(|old| number_value(old).is_some())
        {
            let advice = say!("The {original} in the line above has turned into {written}.", original, written);
            return Some(Diagnosis { advice, ..(&COPYING).into() });
        }
        let shifted =
            [-2, -1, 1, 2].map(|places| line.with_part(path, numerals.write(&(&value * whole(10).pow(places)))));
        if numerals == Numerals::Decimals && !value.is_zero() && shifted.iter().any(is_right) {
            return Some((&DECIMAL_POINT).into());
        }
        for (calculation, result, is_written_out) in &calculations {
            let gap = (result.abs() - value.abs()).abs();
            let is_near = gap <= whole(2) || gap == whole(10) || gap * whole(5) <= result.abs();
            let is_near = is_near && !calculation.contains(written.split_sign().1);
            let mended = |result: Rational| line.with_part(path, numerals.write(&result));
            if (is_near || *is_written_out) && (is_right(&mended(result.clone())) || is_right(&mended(-result))) {
                let advice = say!("Work out {calculation} again: it does not give {written}.", calculation, written);
                return Some(Diagnosis { advice, ..(&ARITHMETIC).into() });
            }
        }
    }
    None
}

/// The way to every node of a line of usual length.
fn paths(line: &Expr) -> Vec<Vec<usize>> {
    let (mut found, mut next) = (vec![Vec::new()], 0);
    while let Some(path) = found.get(next).cloned().filter(|_| next < 80) {
        found.extend((0..line.at(&path).args().len()).map(|index| [&path[..], &[index]].concat()));
        next += 1;
    }
    found
}

fn is_term(line: &Expr, path: &[usize]) -> bool {
    let parent = path.split_last().map(|(_, before)| line.at(before));
    let node = line.at(path);
    !node.is_statement() && !node.is(Op::Sum) && parent.is_none_or(|parent| parent.is(Op::Sum) || parent.is_statement())
}

/// What stood at this place in the line above, if the lines differ nowhere else.
fn counterpart(above: &Expr, line: &Expr, path: &[usize]) -> Option<Expr> {
    let old = path.iter().try_fold(above, |node, index| node.args().get(*index))?;
    (line.size() > 5 && line.with_part(path, old.clone()) == *above).then(|| old.clone())
}

/// Each sum that could be done with two numbers of the line: how it is written, its result, and whether the line
/// asks for just that sum.
fn calculations(line: &Expr, numerals: Numerals) -> Vec<(Expr, Rational, bool)> {
    let is_plain = |part: &Expr| part.terms().len() == 1 && number_value(&part.terms()[0]).is_some();
    let written = sites(line).into_iter().map(|site| site.part);
    let written = written.filter(|part| {
        number_value(part).is_none() && part.as_negative().is_none() && part.args().iter().all(is_plain)
    });
    let mut found: Vec<_> = written.filter_map(|part| Some((part.clone(), rational_value(&part)?, true))).collect();
    let mut numbers: Vec<Rational> = line.nodes().filter_map(number_value).map(|value| value.abs()).take(12).collect();
    numbers.order_by(|a, b| b.cmp(a));
    for (index, large) in numbers.iter().enumerate() {
        for small in numbers[index + 1..].iter().filter(|small| !small.is_zero()) {
            let [a, b] = [large, small].map(|value| numerals.write(value));
            let quotient = (large / small).is_integer().then(|| Expr::new(Op::Divide, vec![a.clone(), b.clone()]));
            let sums = [plus(&a, &b), plus(&a, negative(&b)), longhand_syntax::product([&a, &b])];
            found.extend(
                sums.into_iter().chain(quotient).filter_map(|sum| Some((sum.clone(), rational_value(&sum)?, false))),
            );
        }
    }
    found
}
