//! Statements that a walk along the number line cannot compare: systems, and equations over the complex numbers.

use longhand_algebra::domain::requirements;
use longhand_algebra::linear::is_in_span;
use longhand_algebra::normal::Normalizer;
use longhand_algebra::numeric::{Ball, Point, constant_sign};
use longhand_algebra::poly::{Poly, Ratio};
use longhand_algebra::solutions::{cases, relations};
use longhand_protocol::Check;
use longhand_syntax::{Expr, Op, Word, all_of, any_of, minus};

use super::ending::has_same_parts;
use super::statement::compare;
use super::{Verdict, all_confirmed, is_true, proved};
use longhand_engine::Givens;

/// Whether it asks two or more equations in several letters to hold at once.
pub(super) fn is_system(statement: &Expr) -> bool {
    let has_two_equations = |case: &Vec<Expr>| case.iter().filter(|part| part.as_equation().is_some()).count() > 1;
    statement.any(&|node| node.is(Op::And))
        && statement.variables().len() > 1
        && cases(statement).is_none_or(|cases| cases.iter().any(has_two_equations))
}

/// Each case of either statement is impossible, or implies a case of the other.
pub(super) fn are_equivalent(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    let (old, new) = (cases(before)?, cases(after)?);
    let covers = |own: &[Vec<Expr>], other: &[Vec<Expr>]| {
        own.iter().all(|case| other.iter().any(|wanted| implies(case, wanted, givens)) || is_impossible(case, givens))
    };
    proved(covers(&old, &new) && covers(&new, &old))
}

fn is_impossible(case: &[Expr], givens: &Givens) -> bool {
    let is_false = |part: &Expr| {
        part.as_relation().is_some_and(|(left, relation, right)| {
            constant_sign(&minus(left, right)).is_some_and(|sign| !relation.accepts(sign))
        })
    };
    case.iter().any(is_false) || implies(case, &[longhand_syntax::equation(0, 1)], givens)
}

/// Whether each wanted relation is one of the known ones, or follows from them by adding multiples of equations
/// and by substituting for letters that have been solved for.
fn implies(known: &[Expr], wanted: &[Expr], givens: &Givens) -> bool {
    let follows = |goal: &Expr, known: &[Expr]| {
        let mut normalizer = Normalizer::new(givens.complex);
        let mut zero = |part: &Expr| {
            let [left, right] = part.as_equation()?;
            normalizer.difference(left, right).ok()
        };
        let rows: Vec<_> = known.iter().filter_map(&mut zero).collect();
        let goal = zero(goal)?;
        let common = rows.iter().try_fold(goal.bottom.clone(), |common, row| common.lcm(&row.bottom).ok())?;
        let cleared = |ratio: &Ratio| -> Option<Poly> {
            ratio.top.checked_mul(&common.exact_quotient(&ratio.bottom).ok()??).ok()
        };
        Some(is_in_span(&cleared(&goal)?, &rows.iter().map(cleared).collect::<Option<Vec<_>>>()?))
    };
    let follows_by_substitution = |goal: &Expr| {
        let (goal, rest) = substitute_solved(goal, known);
        rest.contains(&goal)
            || follows(&goal, &rest) == Some(true)
            || (!goal.has_variables() && is_true(&goal, givens).is_some())
    };
    let is_defined = |goal: &Expr| {
        let met = requirements(&all_of(known), givens.complex);
        let met_once_solved = |needed: &Expr| {
            let (needed, rest) = substitute_solved(needed, known);
            givens.facts.imply(&needed)
                || requirements(&all_of(rest), givens.complex).iter().any(|own| own.statement == needed)
        };
        requirements(goal, givens.complex).iter().map(|needed| &needed.statement).all(|needed| {
            met.iter().any(|own| own.statement == *needed)
                || givens.domain.contains(needed)
                || givens.facts.imply(needed)
                || met_once_solved(needed)
        })
    };
    wanted.iter().all(|goal| {
        known.contains(goal)
            || (is_defined(goal) && (follows(goal, known) == Some(true) || follows_by_substitution(goal)))
    })
}

/// Uses each equation of the form `y = ...` to take that letter out of the goal and the other equations.
pub(super) fn substitute_solved(goal: &Expr, known: &[Expr]) -> (Expr, Vec<Expr>) {
    let (mut goal, mut rest) = (goal.clone(), known.to_vec());
    let solved = |part: &Expr| {
        let [letter, value] = part.as_equation()?;
        (letter.as_variable().is_some() && !value.contains(letter)).then(|| (letter.clone(), value.clone()))
    };
    while let Some((index, (letter, value))) = rest.iter().enumerate().find_map(|(at, part)| Some((at, solved(part)?)))
    {
        rest.remove(index);
        goal = goal.substitute(&letter, &value);
        rest = rest.iter().map(|part| part.substitute(&letter, &value)).collect();
    }
    (goal, rest)
}

/// A linear system has exactly the solutions in the answer. For any other, each solution in the answer makes it true,
/// and that none is lost rests on the steps, which were checked.
pub(super) fn is_solved_by(system: &Expr, answer: &Expr, givens: &Givens) -> Verdict {
    let is_linear = |part: &Expr| {
        let mut normalizer = Normalizer::new(givens.complex);
        let gap = part.as_equation().and_then(|[left, right]| normalizer.difference(left, right).ok());
        gap.as_ref().and_then(Ratio::as_poly).is_some_and(|poly| {
            poly.total_degree() < 2 && poly.variables().into_iter().all(|atom| normalizer.variable_name(atom).is_some())
        })
    };
    if givens.known().is_empty() && system.listed(Op::And).iter().all(is_linear) {
        return are_equivalent(system, answer, givens);
    }
    all_confirmed(cases(answer)?.iter().map(|solution| {
        all_confirmed(relations(system).iter().map(|part| is_true(&substitute_solved(part, solution).0, givens)))
    }))
}

/// Whether a case of `before` that may solve a problem in several letters is missing from `after`.
pub(super) fn drops_a_solution(before: &Expr, after: &Expr, givens: &Givens) -> Option<bool> {
    let problem = all_of([givens.spelled_out(&givens.problem)].iter().chain(&givens.assumptions));
    let may_solve = |case: &Expr| {
        let filled = substitute_solved(&problem, case.listed(Op::And)).0;
        match Point::new(givens.complex).holds(&filled) {
            Some(holds) => holds,
            None => {
                let anywhere = Givens::new(&filled, givens.complex);
                // At a vertex, the root that is dropped is the one that is kept.
                let kept = substitute_solved(after, case.listed(Op::And)).0;
                compare(&filled, &kept, &anywhere, false, |old, new| !old || new).is_none()
            }
        }
    };
    let equations = |case: &Expr| all_of(case.listed(Op::And).iter().filter(|part| part.as_equation().is_some()));
    let is_kept = |case: &Expr| after.listed(Op::Or).iter().any(|kept| has_same_parts(&equations(case), kept));
    let is_solved = |case: &&Expr| case.listed(Op::And).iter().any(|part| part.as_equation().is_some());
    Some(before.listed(Op::Or).iter().filter(is_solved).any(|case| !is_kept(case) && may_solve(case)))
}

/// Compares the two at each complex root of any polynomial in them: exactly, by the factors that they share.
pub(super) fn agree_over_complex_numbers(
    before: &Expr,
    after: &Expr,
    givens: &Givens,
    agree: fn(bool, bool) -> bool,
) -> Verdict {
    let listed = |statement: &Expr| -> Option<Vec<Expr>> {
        let value_of = |case: &Vec<Expr>| match &case[..] {
            [only] => only
                .as_equation()
                .filter(|[letter, value]| letter.as_variable().is_some() && !value.has_variables())
                .cloned(),
            _ => None,
        };
        cases(statement)?.iter().map(|case| value_of(case).map(|[_, value]| value)).collect()
    };
    let name = before.variables().into_iter().chain(after.variables()).next()?;
    let values = listed(after)?;
    let holds_at = |statement: &Expr, value: &Expr| {
        let point = Point::new(true);
        point.clone().with(&name, point.value(value).ok()?).holds(statement)
    };
    let letter = longhand_syntax::variable(&name);
    let none_gained = values.iter().all(|value| holds_at(before, value).is_some_and(|old| agree(old, true)));
    let found = any_of(values.iter().map(|value| longhand_syntax::equation(&letter, value)));
    let is_complete = || Some(fills_the_degree(before, &values) || has_no_other_root(before, &found, givens)?);
    (none_gained && is_complete()?).then_some(Check::Tested)
}

/// Whether these are as many different roots as a polynomial equation of that degree can have.
fn fills_the_degree(statement: &Expr, values: &[Expr]) -> bool {
    let attempt = || {
        let [left, right] = statement.as_equation()?;
        let mut normalizer = Normalizer::new(true);
        let gap = normalizer.difference(left, right).ok()?.top;
        let [atom] = gap.variables()[..] else { return None };
        let (name, point) = (normalizer.variable_name(atom)?, Point::new(true));
        let roots: Vec<Ball> = values.iter().map(|value| point.value(value).ok()).collect::<Option<_>>()?;
        let is_sound = |(index, root): (usize, &Ball)| {
            point.clone().with(name, *root).holds(statement) == Some(true)
                && roots[..index].iter().all(|other| !(*other - *root).may_be_zero())
        };
        Some(roots.len() == gap.degree(atom) as usize && roots.iter().enumerate().all(is_sound))
    };
    attempt() == Some(true)
}

/// Whether every root of the equations in `statement`, where they are defined, is a root of those in `found`.
fn has_no_other_root(statement: &Expr, found: &Expr, givens: &Givens) -> Option<bool> {
    let mut normalizer = Normalizer::new(true);
    let mut product_of = |statement: &Expr| {
        relations(&all_of([statement])).iter().try_fold(Poly::one(), |product, part| {
            let gap = normalizer.difference(part.args().first()?, part.args().get(1)?).ok()?;
            normalizer.reduce(&product.checked_mul(&gap.top).ok()?).ok()
        })
    };
    let own = product_of(&longhand_algebra::solutions::split_signs(statement))?.square_free().ok()?;
    let allowed = product_of(found)?.checked_mul(&product_of(&all_of(&givens.domain))?).ok()?;
    Some(!statement.is(Op::Word(Word::AllComplex)) && allowed.exact_quotient(&own).ok()?.is_some())
}
