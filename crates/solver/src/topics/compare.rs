//! Whether two expressions are equal: shown by bringing both to one form, or refuted by a value.

use longhand_algebra::normal::are_equal;
use longhand_algebra::number::ratio;
use longhand_algebra::numeric::{Point, constant_sign};
use longhand_syntax::{Expr, Relation, Word, equation, integer, minus, rational, relation, variable};

use super::trigonometry::simplify_with_identities;
use super::{Conclusion, logarithms};
use crate::engine::{Outcome, Rewrite, STUCK, Sentence, Stop, Work, say};

/// Easy numbers first, as top and bottom.
const TRIAL_VALUES: [(i64, i64); 11] =
    [(1, 1), (2, 1), (3, 1), (-1, 1), (0, 1), (-2, 1), (1, 2), (5, 1), (-5, 1), (20, 1), (-20, 1)];

pub(super) fn compare(work: &mut Work, other: &Expr) -> Outcome<Conclusion> {
    let (first, second) = (work.line(), work.scope.givens.without_calls(other));
    if first.is_statement() || second.is_statement() {
        return Err(Stop::Unsupported(Some(
            "I can compare two expressions, but not equations or inequalities.".into(),
        )));
    }
    work.scope.change_givens(|givens| givens.pose(&equation(&first, &second)));
    let mut forms = Vec::new();
    for (which, side) in [("first", &first), ("second", &second)] {
        let says = |form: &Expr| match form == side {
            true => say!("The {}, {}, is already simple.", which, side),
            false => say!("Simplify the {}: {}.", which, equation(side, form)),
        };
        forms.push(work.aside("simplify-to-compare", side, simplify_with_identities, says)?);
    }
    let same = equation(&first, &second);
    if forms[0] == forms[1] {
        work.perform(Rewrite::fact("compare-forms", say!("Both come to {}.", forms[0]), same))?;
        return Ok(Expr::from(Word::Equal).into());
    }
    if let Some(evidence) = counter_example(work, &first, &second) {
        work.perform(evidence)?;
        return Ok(Expr::from(Word::NotEqual).into());
    }
    let gap = minus(&forms[0], &forms[1]);
    let to_zero = |work: &mut Work| {
        simplify_with_identities(work)?;
        logarithms::condense_if_shorter(work)?;
        if work.line() == integer(0) { Ok(()) } else { Err(STUCK) }
    };
    let is_shown = work.attempt(|work| {
        work.aside("compare-forms", &gap, to_zero, |_| say!("Subtract one from the other: {}.", equation(&gap, 0)))
            .map(drop)
    })?;
    let says = match is_shown {
        true => "Their difference is zero, so they are equal.",
        false if are_equal(&first, &second, work.scope.is_complex()) => {
            "With every power, root and function written in the same terms, the two agree exactly."
        }
        false => {
            return Err(Stop::Unsupported(Some(
                "They agree at every value that I tried, but I cannot prove that they always do.".into(),
            )));
        }
    };
    work.perform(Rewrite::fact("compare-forms", says, same))?;
    Ok(Expr::from(Word::Equal).into())
}

fn counter_example(work: &Work, first: &Expr, second: &Expr) -> Option<Rewrite> {
    let (scope, known) = (&work.scope, work.scope.givens.known());
    let letters: Vec<Expr> = known
        .iter()
        .chain([first, second])
        .flat_map(Expr::variables)
        .collect::<std::collections::BTreeSet<_>>()
        .iter()
        .map(|name| variable(name))
        .collect();
    let trials = (0..TRIAL_VALUES.len()).flat_map(|start| [1, 0, 3].map(|stride| (start, stride)));
    trials.into_iter().find_map(|(start, stride)| {
        let value = |index: usize| TRIAL_VALUES[(start + index * stride) % TRIAL_VALUES.len()];
        let values: Vec<Expr> =
            (0..letters.len()).map(|index| rational(&ratio(value(index).0, value(index).1))).collect();
        let at = |expr: &Expr| {
            expr.replace(&|node| letters.iter().position(|letter| letter == node).map(|index| values[index].clone()))
        };
        let point = Point::new(scope.is_complex());
        known.iter().all(|fact| point.holds(&at(fact)) == Some(true)).then_some(())?;
        let fact = relation(at(first), Relation::NotEqual, at(second));
        (point.holds(&fact) == Some(true) || constant_sign(&minus(at(first), at(second)))?.is_ne()).then_some(())?;
        let settings: Vec<Expr> = letters.iter().zip(&values).map(|(letter, value)| equation(letter, value)).collect();
        let with = if settings.is_empty() { Sentence::from("The") } else { say!("With {}, the", settings) };
        let says = say!(
            "{} first is {}, but the second is {}.",
            with,
            scope.simplified(&at(first))?,
            scope.simplified(&at(second))?
        );
        Some(Rewrite::fact("show-difference", says, fact))
    })
}
