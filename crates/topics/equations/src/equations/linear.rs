//! Equations and inequalities of the first degree, and formulas that are linear in the wanted letter.

use std::cmp::Ordering;

use longhand_algebra::normal::are_equal;
use longhand_algebra::numeric::Point;
use longhand_algebra::view::{Ring, Term};
use longhand_syntax::{Expr, Op, Word, gap, links};

use super::balance::ISOLATING;
use super::denominators::{clear_denominators, has_denominator, has_letters_below};
use super::shape::{as_polynomial, has_other_letters, holder, split_coefficient};
use super::tidying::simplify_sides;
use crate::deferred::evaluate_quotient;
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Stop, Work, cases, say};

pub(super) fn is_linear(line: &Expr, scope: &Scope) -> bool {
    let is_of_first_degree =
        |expr: &Expr| as_polynomial(expr, &scope.unknown).is_some_and(|(_, poly)| poly.degree(0) < 2);
    match line.parts() {
        (Op::Chain(relations), [_, middle, _]) => {
            let [first, second] = [0, 1].map(|index| relations[index].accepts(Ordering::Less));
            let runs_one_way = first == second && relations.iter().all(|relation| relation.is_inequality());
            runs_one_way && holder(line, scope) == Some(1) && is_of_first_degree(middle)
        }
        _ => gap(line).is_some_and(|gap| is_of_first_degree(&gap)),
    }
}

pub(super) fn make_a_move(work: &mut Work) -> Outcome<bool> {
    let line = work.line();
    let appears_once = line.nodes().filter(|node| **node == work.scope.unknown).count() == 1;
    // A formula is clearest when the operations round its letter are undone one by one.
    if appears_once && has_other_letters(&line, &work.scope) {
        return Ok(work.first(&ISOLATING)? || simplify_sides(work)?);
    }
    let is_ready_to_divide = holder(&line, &work.scope).is_some_and(|index| {
        let side = &line.args()[index];
        let (coefficient, core) = split_coefficient(side, &work.scope);
        core == work.scope.unknown && coefficient.factors.iter().any(|(base, _)| base.is(Op::Sum))
    });
    Ok((is_ready_to_divide && work.first(&ISOLATING)?)
        || work.apply(clear_fractions)?
        || simplify_sides(work)?
        || work.first(&ISOLATING)?
        || work.apply(evaluate_quotient)?)
}

/// Clears fractions where that is less work than calculating with them.
fn clear_fractions(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let terms: Vec<&Expr> = line.args().iter().flat_map(Expr::terms).collect();
    let stays_a_fraction = |term: &Expr| {
        has_denominator(term) && Ring::default().poly(term).is_none_or(|poly| !poly.content().is_integer())
    };
    let (unknowns, constants): (Vec<&Expr>, Vec<&Expr>) = terms.iter().partition(|term| scope.has_unknown(term));
    let is_worthwhile = match unknowns[..] {
        _ if line.is_inequality() && terms.iter().any(|term| has_letters_below(term)) => false,
        [only] => {
            let has_bracket = Term::of(only).factors.iter().any(|(base, _)| base.is(Op::Sum));
            let has_company =
                constants.len() >= line.args().len() && constants.iter().any(|term| has_denominator(term));
            stays_a_fraction(only) && (has_bracket || has_company)
        }
        _ => unknowns.iter().any(|term| stays_a_fraction(term)),
    };
    clear_denominators(line, scope).filter(|_| is_worthwhile)
}
cases!(clear_fractions:
    "x/2 + x/3 = 5" => "3x + 2x = 30",
    "(1/2)(k - 3) = (1/3)(k + 16)" => "3(k - 3) = 2(k + 16)",
    "y + 11/12 = 5/12" => None,
    "(2/3)x = 4/5" => None,
    "(1/4)(8x + 20) = 3x" => None,
);

/// Says whether a relation with no unknown left in it is true.
pub(super) fn decide(work: &mut Work) -> Outcome {
    simplify_sides(work)?;
    let (line, unknown) = (work.line(), work.scope.unknown.clone());
    let Some(is_true) = truth(&line, &work.scope) else {
        let reason =
            say!("{unknown} drops out, so any value of it works if {line}, and none does otherwise.", unknown, line);
        return Err(if line.has_variables() { Stop::Unsupported(Some(reason)) } else { STUCK });
    };
    work.perform(if !is_true {
        let says = say!("{line} is false, whatever {unknown} is.", line, unknown);
        Rewrite::new("recognize-contradiction", says, Word::NoSolution)
    } else {
        let everything = if work.scope.is_complex() { Word::AllComplex } else { Word::AllReals };
        Rewrite::new("recognize-identity", say!("{line} is true, whatever {unknown} is.", line, unknown), everything)
    })
}

/// The truth of a statement, if it is the same for all values of its letters.
pub(crate) fn truth(statement: &Expr, scope: &Scope) -> Option<bool> {
    let truths = |parts: &[Expr]| parts.iter().map(|part| truth(part, scope)).collect::<Option<Vec<bool>>>();
    match statement.op() {
        Op::Or => return Some(truths(statement.args())?.contains(&true)),
        Op::And => return Some(!truths(statement.args())?.contains(&false)),
        Op::Chain(_) => return Some(!truths(&links(statement))?.contains(&false)),
        _ => {}
    }
    let ((left, relation, right), gap) = (statement.as_relation()?, gap(statement)?);
    if are_equal(left, right, scope.is_complex()) {
        return Some(relation.accepts(Ordering::Equal));
    }
    match scope.signs(&gap) {
        signs if signs.is_positive() => Some(relation.accepts(Ordering::Greater)),
        signs if signs.is_negative() => Some(relation.accepts(Ordering::Less)),
        signs if signs.implies(relation) => Some(true),
        _ => Point::new(scope.is_complex()).holds(statement),
    }
}
