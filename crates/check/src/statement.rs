//! Whether two statements have the same solutions.

use std::collections::BTreeSet;

use longhand_algebra::budget;
use longhand_algebra::domain::requirements;
use longhand_algebra::normal::{Normalizer, rational_value};
use longhand_algebra::number::ratio;
use longhand_algebra::poly::Poly;
use longhand_algebra::solutions::{relations, split_signs, survey};
use longhand_algebra::view::Ring;
use longhand_protocol::Check;
use longhand_syntax::{
    Constant, Expr, Function, Name, Op, Order, Relation, Trig, Word, all_of, any_of, chain, equation, fraction,
    integer, links, log, minus, power, rational, times, trig, variable,
};
use num_traits::Signed;

use super::sampling::{Finding, Place, Sample, known_about, samples, samples_throughout};
use super::{Verdict, all_confirmed, deferred, differences, proved, same_value, system};
use longhand_engine::Givens;

/// How many sets of values are tried for the other letters of a formula.
const FORMULA_SAMPLES: usize = 5;
/// An attempt at a proof that fails must leave enough for the other ways to check.
const PROOF_BUDGET: i64 = 200_000;

/// Inside the problem's domain, the two are true at the same values.
pub fn same_solutions(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    let in_domain = stays_defined(before, after, givens);
    let by_algebra = || {
        proved(before == after || have_same_zeros(before, after, givens) || are_proportional(before, after, givens))
            .or_else(|| proved(undoes_a_logarithm(before, after, givens) || undoes_a_logarithm(after, before, givens)))
            .or_else(|| side_by_side(before, after, givens))
    };
    let by_algebra = in_domain.then(by_algebra).flatten().or_else(|| deferred::are_equivalent(before, after, givens));
    by_algebra.or_else(|| deferred::compare(before, after, givens, true, |old, new| old == new))
}

/// Inside the problem's domain, `after` is true wherever `before` is.
pub fn keeps_solutions(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    // Widening one part of an `and` or an `or` widens the whole.
    let parts = differences(&givens.spelled_out(before), &givens.spelled_out(after));
    let mut statements = parts.iter().rev().filter(|(old, new)| old.is_statement() && new.is_statement());
    statements.find_map(|(old, new)| deferred::compare(old, new, givens, true, |old, new| !old || new))
}

/// The answer is true at the solutions of the problem, and nowhere else: not even where the problem is undefined.
pub fn solves_problem(answer: &Expr, givens: &Givens) -> Verdict {
    let problem = givens.spelled_out(&givens.problem);
    let is_plain = givens.domain.is_empty() && requirements(answer, givens.complex).is_empty();
    if is_plain && (have_same_zeros(&problem, answer, givens) || are_proportional(&problem, answer, givens)) {
        return Some(Check::Proved);
    }
    if system::is_system(&problem) {
        return deferred::is_solved_by(&problem, answer, givens);
    }
    deferred::compare(&problem, answer, givens, false, |old, new| old == new)
}

/// The same, for an answer that is picked from candidates: none that is left out can be a solution.
pub fn picks_the_solutions(candidates: &Expr, answer: &Expr, givens: &Givens) -> Verdict {
    solves_problem(answer, givens).filter(|_| deferred::drops_a_solution(candidates, answer, givens) != Some(true))
}

/// Inside the problem's domain, there is no value at which it fails.
pub(super) fn is_never_false(statement: &Expr, givens: &Givens) -> Verdict {
    let has_no_zero = match statement.as_relation() {
        Some((left, Relation::NotEqual, right)) => {
            have_same_zeros(&equation(left, right), &Word::NoSolution.into(), givens)
        }
        _ => false,
    };
    proved(has_no_zero).or_else(|| deferred::compare(&Word::AllReals.into(), statement, givens, true, |_, new| new))
}

pub(super) fn approximates(answer: &Expr, givens: &Givens) -> Verdict {
    let problem = all_of([givens.spelled_out(&givens.problem)].iter().chain(&givens.assumptions));
    let name = problem.variables().pop_first()?;
    let is_decimal = |node: &Expr| matches!(node.op(), Op::Number(number) if number.places() > 0);
    let window = |decimal: &Expr| {
        let value = rational_value(decimal)?;
        let slack = value.abs() * ratio(1, 10i64.pow(10));
        let [low, high] = [&value - &slack, &value + &slack].map(|end| rational(&end));
        Some(chain(low, Relation::Less, variable(&name), Relation::Less, high))
    };
    let sides = relations(answer).into_iter().flat_map(|link| link.args().to_vec());
    let windows: Vec<Expr> = sides.filter(|side| side.any(&is_decimal)).filter_map(|side| window(&side)).collect();
    let found = survey(&[&[problem, answer.clone()], &windows[..]].concat(), &name);
    let truths: Vec<Vec<bool>> =
        found.places.iter().map(|place| place.truths.iter().copied().collect()).collect::<Option<_>>()?;
    let agree_outside = truths.iter().all(|place| place[0] == place[1] || place[2..].contains(&true));
    // Across each window, the two are true and false in the same order.
    let pattern = |statement: usize, window: usize| {
        let mut inside: Vec<bool> = truths.iter().filter(|place| place[window]).map(|place| place[statement]).collect();
        inside.dedup();
        inside
    };
    let agree_inside = (2..2 + windows.len()).all(|window| pattern(0, window) == pattern(1, window));
    (agree_outside && agree_inside).then_some(if found.is_exact { Check::Proved } else { Check::Tested })
}

/// Whether one linear equation has become another with a different root. If both roots are outside the domain, the
/// lines have the same solutions, but the arithmetic is still wrong. `pairs` are ever smaller parts that differ.
pub(super) fn moves_a_root(pairs: &[(Expr, Expr)], givens: &Givens) -> Option<bool> {
    let is_one_case =
        |(old, _): &(Expr, Expr)| !old.is(Op::And) && givens.counter.as_ref().is_none_or(|own| !old.contains(own));
    let (old, new) = pairs.iter().rfind(|(old, _)| old.is_statement()).filter(|_| pairs.iter().all(is_one_case))?;
    let root = |line: &Expr, letter: &Expr| {
        let ([left, right], mut ring) = (line.as_equation()?, Ring::of(std::slice::from_ref(letter)));
        let gap = ring.poly(&minus(left, right)).filter(|gap| gap.degree(0) == 1)?;
        let slope = gap
            .coefficient(0, 1)
            .as_constant()
            .filter(|_| !ring.unknowns()[1..].iter().any(|atom| atom.contains(letter)))?;
        Some(ring.write(&gap.coefficient(0, 0).scaled(&-slope.recip())))
    };
    old.variables().iter().map(|name| variable(name)).find_map(|letter| {
        let (old, new) = (root(old, &letter)?, root(new, &letter)?);
        let of_others = givens.changed(|givens| {
            givens.domain.retain(|fact| !fact.contains(&letter));
            givens.assumptions.retain(|fact| !fact.contains(&letter));
        });
        Some(same_value(&old, &new, &of_others).is_none())
    })
}

/// Whether `after` is plainly defined wherever the problem and `before` are, and the other way round.
fn stays_defined(before: &Expr, after: &Expr, givens: &Givens) -> bool {
    let [old, new] = [before, after].map(|line| requirements(line, givens.complex));
    [(&old, &new), (&new, &old)].into_iter().all(|(own, other)| {
        own.iter().map(|needed| &needed.statement).all(|needed| {
            other.iter().any(|met| met.statement == *needed)
                || givens.domain.contains(needed)
                || givens.facts.imply(needed)
        })
    })
}

/// Each part has the value, or the solutions, of the part in its place.
fn side_by_side(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    if before.op() != after.op() || before.args().len() != after.args().len() {
        return None;
    }
    let agree = |(old, new): (&Expr, &Expr)| {
        if old.is_statement() { same_solutions(old, new, givens) } else { same_value(old, new, givens) }
    };
    all_confirmed(before.args().iter().zip(after.args()).map(agree))
}

/// Whether the first says `log(a) = c`, and the second is `a = b^c` or, if `c` is `log(d)`, `a = d`.
fn undoes_a_logarithm(first: &Expr, second: &Expr, givens: &Givens) -> bool {
    let (Some([left, right]), Some([inner, other])) = (first.as_equation(), second.as_equation()) else { return false };
    left.as_function(Function::Log).is_some_and(|[argument, base]| {
        !givens.complex && argument == inner && (*right == log(other, base) || *other == power(base, right))
    })
}

/// For equations joined by `or`: the polynomials whose zeros they are have the same factors, apart from factors
/// that are never zero.
fn have_same_zeros(before: &Expr, after: &Expr, givens: &Givens) -> bool {
    let mut normalizer = Normalizer::new(givens.complex);
    let attempt = || {
        let mut zeros_of = |statement: &Expr| {
            let cases = split_signs(statement);
            let cases = cases.listed(Op::Or).iter().flat_map(|case| case.listed(Op::Or));
            cases.into_iter().try_fold(Poly::one(), |product, case| {
                let own = match case.op() {
                    Op::Word(Word::NoSolution) => Poly::one(),
                    Op::Word(Word::AllReals | Word::AllComplex) => Poly::default(),
                    _ => case.as_equation().and_then(|[left, right]| normalizer.difference(left, right).ok())?.top,
                };
                normalizer.reduce(&product.checked_mul(&own).ok()?).ok()
            })
        };
        let (old, new) = (zeros_of(before)?, zeros_of(after)?);
        if old.is_zero() || new.is_zero() || old.multiple_of(&new).is_some() {
            return Some(old.is_zero() == new.is_zero());
        }
        let nonzero = givens.known().into_iter().filter_map(|fact| {
            let (left, relation, right) = fact.as_relation()?;
            (!relation.accepts(std::cmp::Ordering::Equal)).then(|| normalizer.difference(left, right).ok())?
        });
        let nonzero: Vec<Poly> = nonzero.flat_map(|ratio| [ratio.top, ratio.bottom]).collect();
        let essential = |poly: Poly| {
            let distinct = poly.square_free().ok()?;
            nonzero.iter().try_fold(distinct, |rest, factor| rest.exact_quotient(&rest.gcd(factor).ok()?).ok()?)
        };
        let (old, new) = (essential(old)?, essential(new)?);
        Some(old.multiple_of(&new).is_some() || are_constant_multiples(&old, &new, &normalizer)?)
    };
    budget::limited(PROOF_BUDGET, attempt).unwrap_or(false)
}

/// Whether the two differ by a factor such as `sqrt(2)` or `1 + i`, which has no letters and is not zero.
fn are_constant_multiples(first: &Poly, second: &Poly, normalizer: &Normalizer) -> Option<bool> {
    let leading = |poly: &Poly| {
        let varying = poly.variables().into_iter().filter(|&atom| normalizer.varies(&Poly::variable(atom)));
        varying.fold(poly.clone(), |rest, atom| rest.coefficient(atom, rest.degree(atom)))
    };
    let (a, b) = (leading(first), leading(second));
    // Roots and `i` obey laws that the normal form knows in full. A sum of logarithms or sines could be zero unseen.
    let is_sure = |constant: &Poly| constant.variables().into_iter().all(|atom| normalizer.is_surd(atom));
    let crossed = &first.checked_mul(&b).ok()? - &second.checked_mul(&a).ok()?;
    Some(is_sure(&a) && is_sure(&b) && normalizer.reduce(&crossed).ok()?.is_zero())
}

/// For inequalities, link by link: the gap between the sides is only scaled, with the sign turned if need be.
fn are_proportional(before: &Expr, after: &Expr, givens: &Givens) -> bool {
    let (old, mut new) = (links(before), links(after));
    let agree = |(old, new): (&Expr, &Expr)| {
        let ((a, first, b), (c, second, d)) = (old.as_relation()?, new.as_relation()?);
        let mut normalizer = Normalizer::new(givens.complex);
        let (old, new) = (normalizer.difference(a, b).ok()?, normalizer.difference(c, d).ok()?);
        let scale = old.top.checked_mul(&new.bottom).ok()?.multiple_of(&new.top.checked_mul(&old.bottom).ok()?)?;
        (!old.top.is_zero() && first == if scale.is_negative() { second.reversed() } else { second }).then_some(())
    };
    let all_agree = |new: &[Expr]| old.len() == new.len() && old.iter().zip(new).all(|pair| agree(pair).is_some());
    all_agree(&new) || {
        new.reverse();
        all_agree(&new)
    }
}

/// Compares the truth of two statements at every place where either can change.
pub(super) fn compare(
    before: &Expr,
    after: &Expr,
    givens: &Givens,
    in_domain: bool,
    agree: fn(bool, bool) -> bool,
) -> Verdict {
    let (before, after) = (without_counter(before, givens), without_counter(after, givens));
    let names: BTreeSet<Name> = before.variables().into_iter().chain(after.variables()).collect();
    if givens.complex && !names.is_empty() {
        return system::agree_over_complex_numbers(&before, &after, givens, agree);
    }
    let mut known = known_about(&names, givens);
    // What a formula needs of its other letters goes without saying, and `unmet_needs` sees to its subject.
    let subject = isolated_letter(&after).filter(|_| !system::is_system(&givens.problem));
    let is_formula = names.len() > 1
        && givens.counter.is_none()
        && after.listed(Op::Or).iter().all(|case| case.as_equation().is_some());
    let is_of_others = |fact: &Expr| subject.is_some_and(|subject| is_formula || !fact.variables().contains(subject));
    known.retain(|fact| in_domain || !givens.domain.contains(fact) || is_of_others(fact));
    let is_ever_true = std::cell::Cell::new(false);
    let at_each_place = |statements: &[Expr], unknown: &Name| {
        let found = survey(statements, unknown);
        is_ever_true.update(|so_far| so_far || found.places.iter().any(|place| place.truths[0] == Some(true)));
        let inside = found.places.iter().filter(|place| place.truths[2] != Some(false));
        let verdicts: Vec<Option<bool>> = inside.map(|place| Some(agree(place.truths[0]?, place.truths[1]?))).collect();
        let undecided = verdicts.iter().filter(|verdict| verdict.is_none()).count();
        let finding = match () {
            () if verdicts.contains(&Some(false)) => Finding::Fails,
            () if verdicts.is_empty() => Finding::Outside,
            () if 2 * undecided > verdicts.len() => Finding::Unclear,
            () => Finding::Holds,
        };
        (finding, if found.is_exact && undecided == 0 { Check::Proved } else { Check::Tested })
    };
    let statements = [before.clone(), after.clone(), all_of(&known)];
    let all_names: BTreeSet<Name> = statements.iter().flat_map(Expr::variables).collect();
    if all_names.len() <= 1 {
        // The survey looks at every piece of the line, so if none is inside the domain, the domain is empty.
        let (finding, check) = at_each_place(&statements, all_names.first().unwrap_or(&"x".into()));
        return matches!(finding, Finding::Holds | Finding::Outside).then_some(check);
    }
    if system::is_system(&before) || system::is_system(&after) {
        // Random values of the other letters would never land on the few points where a system is true.
        return None;
    }
    // Walking along every letter finds the special values at which a formula fails, and reaches a formula's graph
    // wherever its subject is confined to. Only the walks along the subject must be clear.
    let mut agreed = 0;
    for unknown in &names {
        let (mut own, mut unclear) = (0, 0);
        for sample in formula_samples(&before, &after, unknown, givens) {
            match at_each_place(&statements.clone().map(|line| sample.fix_all_but(unknown, &line)), unknown).0 {
                Finding::Fails => return None,
                Finding::Holds => own += 1,
                Finding::Unclear => unclear += 1,
                Finding::Outside => {}
            }
        }
        (unclear < own.max(1) || subject.is_some_and(|subject| subject != unknown)).then_some(())?;
        agreed += own;
    }
    // Two curves that no walk has met may still differ by a lone point, as `x^2 + y^2 = -1` and `x^2 + y^2 = 0` do.
    let is_a_curve = |line: &Expr| line.as_equation().is_some() && isolated_letter(line).is_none();
    let is_unseen = !is_ever_true.get() && is_a_curve(&before) && is_a_curve(&after);
    (agreed >= FORMULA_SAMPLES && !is_unseen).then_some(Check::Tested)
}

/// Under an exponential, large values would leave too few digits to compare, so small ones go first.
fn formula_samples(before: &Expr, after: &Expr, unknown: &Name, givens: &Givens) -> Vec<Sample> {
    // The survey runs through every value of the unknown, so what is known of that need not limit the others.
    let mut about_others = Givens::new(&givens.problem, givens.complex);
    about_others.assumptions = givens.known().into_iter().filter(|fact| !fact.variables().contains(unknown)).collect();
    let givens = &about_others;
    let grows_fast = |node: &Expr| {
        node.is(Op::Function(Function::Log))
            || node.as_op(Op::Power).is_some_and(|[_, exponent]| exponent.has_variables())
    };
    let names = all_of([before, after]).variables();
    let is_large = |sample: &Sample| {
        names.iter().any(|name| sample.point.value(&variable(name)).is_ok_and(|value| value.size() > 3.5))
    };
    let wanted = if before.any(&grows_fast) || after.any(&grows_fast) { 8 * FORMULA_SAMPLES } else { FORMULA_SAMPLES };
    let mut found: Vec<Sample> = samples(&[before, after], givens).take(wanted).collect();
    found.order_by_key(is_large);
    found.truncate(FORMULA_SAMPLES);
    // Then the edges of the other letters' lines, and the pieces that lie far from all of those.
    let others = |line: &Expr| line.substitute(&variable(unknown), &integer(1));
    let pieces = samples_throughout(&[&others(before), &others(after)], givens);
    let is_new = |sample: &Sample| {
        sample.place == Place::Edge || sample.values.iter().any(|(_, value)| value.abs() > ratio(30, 1))
    };
    found.extend(pieces.take_while(|sample| sample.place != Place::Anywhere).filter(is_new).take(8));
    found
}

fn isolated_letter(statement: &Expr) -> Option<&Name> {
    statement.listed(Op::Or)[0].args().first()?.as_variable()
}

/// `x = a + pk` for some integer `k` says that `(x - a)/p` is an integer, and so that `sin(pi (x - a)/p) = 0`.
pub fn without_counter(statement: &Expr, givens: &Givens) -> Expr {
    let Some(counter) = givens.counter.as_ref().filter(|counter| statement.contains(counter)) else {
        return statement.clone();
    };
    let split = split_signs(statement);
    let rewritten = split.replace(&|node| {
        let (left, relation @ (Relation::Equal | Relation::NotEqual), right) = node.as_relation()? else { return None };
        let gap_at = |turns: i32| minus(left, right).substitute(counter, &integer(turns));
        let turns = fraction(gap_at(0), minus(gap_at(0), gap_at(1)));
        let is_whole = equation(trig(Trig::Sin, times(Constant::Pi, turns)), 0);
        let stated = Expr::new(Op::Relation(relation), is_whole.args().to_vec());
        Some(if node.contains(counter) { stated } else { node.clone() })
    });
    any_of([rewritten])
}
