//! Solves a draft's equations silently, to learn whether they fix the answer and which of them do. It takes only those
//! that are linear once the values found so far are put in.

use std::collections::{BTreeMap, BTreeSet};

use longhand_algebra::normal::rational_value;
use longhand_syntax::{Expr, Name, Op, Rational, minus, rational, variable};
use num_traits::{One, Zero};

use crate::set_up::{SetUp, Unknown};

/// A letter's value, and the equations that it follows from.
pub type Found = BTreeMap<Name, (Rational, BTreeSet<usize>)>;

/// The coefficient of each letter, and under `None` the constant.
#[derive(Clone, Default)]
struct Row(BTreeMap<Option<Name>, Rational>);

impl Row {
    fn of(expr: &Expr) -> Option<Self> {
        let scaled = |part: &Expr, factor: Rational| Some(Self::default().plus(&Self::of(part)?, &factor));
        match expr.parts() {
            _ if !expr.has_variables() => Some(Self([(None, rational_value(expr)?)].into())),
            (Op::Variable(name), _) => Some(Self([(Some(name.clone()), Rational::one())].into())),
            (Op::Negative, [inside]) => scaled(inside, -Rational::one()),
            (Op::Sum, terms) => {
                terms.iter().try_fold(Self::default(), |row, term| Some(row.plus(&Self::of(term)?, &Rational::one())))
            }
            (Op::Fraction | Op::Divide, [top, bottom]) => {
                scaled(top, rational_value(bottom).filter(|own| !own.is_zero())?.recip())
            }
            (Op::Product, factors) => {
                let (varying, fixed): (Vec<&Expr>, Vec<&Expr>) = factors.iter().partition(|own| own.has_variables());
                let size =
                    fixed.into_iter().try_fold(Rational::one(), |size, own| Some(size * rational_value(own)?))?;
                if let [only] = varying[..] { scaled(only, size) } else { None }
            }
            _ => None,
        }
    }

    fn plus(mut self, other: &Self, times: &Rational) -> Self {
        for (letter, coefficient) in &other.0 {
            let own = self.0.entry(letter.clone()).or_insert_with(Rational::zero);
            *own = &*own + coefficient * times;
        }
        self.0.retain(|_, coefficient| !coefficient.is_zero());
        self
    }

    fn letters(&self) -> Vec<Name> {
        self.0.keys().flatten().cloned().collect()
    }

    fn constant(&self) -> Rational {
        self.0.get(&None).cloned().unwrap_or_else(Rational::zero)
    }
}

pub fn is_linear(equation: &Expr) -> bool {
    equation.args().iter().all(|side| Row::of(side).is_some())
}

/// `None` if the equations contradict one another.
pub fn solve(equations: &[Expr]) -> Option<Found> {
    let mut found = Found::new();
    loop {
        let values: Vec<(Expr, Expr)> =
            found.iter().map(|(name, (value, _))| (variable(name), rational(value))).collect();
        let row = |(index, line): (usize, &Expr)| {
            let [left, right] = line.as_equation()?;
            let earlier =
                line.variables().into_iter().filter_map(|name| found.get(&name)).flat_map(|(_, from)| from.clone());
            Some((
                Row::of(&minus(left, right).substitute_all(&values))?,
                earlier.chain([index]).collect::<BTreeSet<usize>>(),
            ))
        };
        let mut rows: Vec<_> = equations.iter().enumerate().filter_map(row).collect();
        // A letter that one equation gives outright needs no other.
        if rows.iter().all(|(row, _)| row.letters().len() != 1) {
            eliminate(&mut rows);
        }
        if rows.iter().any(|(row, _)| row.letters().is_empty() && !row.constant().is_zero()) {
            return None;
        }
        let Some((row, from)) = rows.into_iter().find(|(row, _)| row.letters().len() == 1) else { return Some(found) };
        let letter = row.letters().remove(0);
        found.insert(letter.clone(), (-row.constant() / &row.0[&Some(letter)], from));
    }
}

/// `false` if the equations contradict one another, or give an unknown a value that it cannot have.
pub(crate) fn may_make_sense(set_up: &SetUp) -> bool {
    let equations: Vec<Expr> = set_up.relations.iter().map(|own| own.statement.clone()).collect();
    let fits = |found: &Found, own: &Unknown| {
        own.letter.as_variable().and_then(|name| found.get(name)).is_none_or(|value| own.sense.allows(&value.0))
    };
    solve(&equations).is_some_and(|found| set_up.unknowns.iter().all(|own| fits(&found, own)))
}

/// What the set-up finds, if its equations are linear.
pub(crate) fn answers(set_up: &SetUp) -> Option<Vec<Rational>> {
    let equations: Vec<Expr> = set_up.relations.iter().map(|own| own.statement.clone()).collect();
    let values: Vec<(Expr, Expr)> =
        solve(&equations)?.iter().map(|(name, (value, _))| (variable(name), rational(value))).collect();
    set_up.wanted.iter().map(|own| rational_value(&own.value.substitute_all(&values))).collect()
}

/// Whether two readings of a story are known to give the same answer.
pub(crate) fn agree(first: &SetUp, second: &SetUp) -> bool {
    answers(first).zip(answers(second)).is_some_and(|(first, second)| first.iter().all(|own| second.contains(own)))
}

fn eliminate(rows: &mut [(Row, BTreeSet<usize>)]) {
    for index in 0..rows.len() {
        let (pivot, from) = rows[index].clone();
        let Some(letter) = pivot.letters().into_iter().next().map(Some) else { continue };
        for (_, (row, sources)) in rows.iter_mut().enumerate().filter(|(other, _)| *other != index) {
            if let Some(coefficient) = row.0.get(&letter).cloned() {
                *row = std::mem::take(row).plus(&pivot, &(-coefficient / &pivot.0[&letter]));
                sources.extend(&from);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn solved(equations: &[&str]) -> Option<Vec<String>> {
        longhand_syntax::install();
        let lines: Vec<Expr> = equations.iter().map(|own| longhand_syntax::parse(own).unwrap()).collect();
        Some(
            solve(&lines)?
                .iter()
                .map(|(name, (value, from))| format!("{name} = {} {from:?}", rational(value)))
                .collect(),
        )
    }

    #[test]
    fn each_value_comes_with_the_equations_that_fix_it() {
        let found = solved(&["x + y = 10", "z = 3", "x - y = 2", "w z = 2", "u = v"]).unwrap();
        assert_eq!(found, ["w = 2/3 {1, 3}", "x = 6 {0, 2}", "y = 4 {0, 2}", "z = 3 {1}"]);
    }

    #[test]
    fn a_contradiction_has_no_solution() {
        assert_eq!(solved(&["x = 2", "x + 1 = 4"]), None);
    }
}
