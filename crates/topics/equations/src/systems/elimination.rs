//! Adding multiples of equations so that a term cancels.

use longhand_algebra::number::common_divisor;
use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_syntax::{Expr, Op, Rational, equation, gap, sum};
use num_traits::{One, Signed, Zero};

use super::row::Row;
use super::{on_equation, substitution};
use longhand_engine::{Figure, Outcome, Rewrite, Scope, Sentence, Work, say};

/// Multiples of the rows `pivot` and `target` in which `column` cancels.
struct Combination {
    pivot: usize,
    target: usize,
    column: Term,
}

impl Combination {
    /// The two positive multipliers, and whether the multiples are then subtracted.
    fn multipliers(&self, rows: &[Row]) -> (Rational, Rational, bool) {
        let [first, second] = [self.pivot, self.target].map(|index| rows[index].coefficient(&self.column));
        let common = common_divisor(&first.abs(), &second.abs());
        (second.abs() / &common, first.abs() / common, first.is_positive() == second.is_positive())
    }

    fn result(&self, rows: &[Row]) -> Row {
        let (first, second, subtracts) = self.multipliers(rows);
        rows[self.target].scaled(&second).plus(&rows[self.pivot].scaled(&if subtracts { -first } else { first }))
    }

    fn effort(&self, rows: &[Row]) -> Rational {
        let (first, second, subtracts) = self.multipliers(rows);
        first + second + longhand_algebra::number::ratio(subtracts.into(), 2)
    }
}

/// Every way to cancel a term between two of these rows.
fn combinations<'a>(rows: &'a [Row], among: &'a [usize]) -> impl Iterator<Item = Combination> + 'a {
    let pairs = among.iter().flat_map(|&pivot| among.iter().map(move |&target| (pivot, target)));
    pairs.filter(|(pivot, target)| pivot != target).flat_map(move |(pivot, target)| {
        let shared = rows[pivot].0.iter().filter(move |term| !rows[target].coefficient(term).is_zero());
        shared.map(move |term| Combination { pivot, target, column: term.with_coefficient(Rational::one()) })
    })
}

/// For linear rows: one unknown, taken out of all the rows that are not yet in a triangle but one.
fn next_linear_round(rows: &[Row], unknowns: &[Expr]) -> Vec<Combination> {
    let mut active: Vec<usize> = (0..rows.len()).collect();
    let has_own_unknown = |index: usize, active: &[usize]| {
        let is_shared = |unknown: &&Expr| {
            active.iter().any(|&other| other != index && rows[other].unknowns(unknowns).contains(unknown))
        };
        !rows[index].unknowns(unknowns).iter().all(is_shared)
    };
    while let Some(place) = active.iter().position(|&index| has_own_unknown(index, &active)) {
        active.remove(place);
    }
    let rounds = active
        .iter()
        .flat_map(|&pivot| rows[pivot].unknowns(unknowns).into_iter().map(move |unknown| (pivot, Term::of(unknown))));
    let round = |(pivot, column): (usize, Term)| {
        let targets = active.iter().filter(|&&target| target != pivot && !rows[target].coefficient(&column).is_zero());
        targets.map(|&target| Combination { pivot, target, column: column.clone() }).collect::<Vec<_>>()
    };
    rounds.map(round).min_by_key(|round| round.iter().map(|own| own.effort(rows)).sum::<Rational>()).unwrap_or_default()
}

/// For other rows: the combination that leaves the simplest equation, if that is simpler than what there is.
fn best_nonlinear(rows: &[Row], unknowns: &[Expr]) -> Option<Combination> {
    let difficulty = |row: &Row| {
        let mut ring = Ring::of(unknowns);
        let poly = gap(&row.write(unknowns, Numerals::Fractions)).and_then(|gap| ring.poly(&gap));
        match poly {
            _ if row.unknowns(unknowns).len() < 2 => 0,
            Some(poly) if poly.total_degree() == 1 => 1,
            Some(poly) if (0..unknowns.len()).any(|index| poly.degree(index) == 1) => 2,
            Some(poly) if poly.is_irreducible() == Ok(false) => 3,
            _ => 4,
        }
    };
    let (easiest, everywhere) = (rows.iter().map(difficulty).min()?, (0..rows.len()).collect::<Vec<_>>());
    let rated = combinations(rows, &everywhere)
        .map(|own| ((difficulty(&own.result(rows)), own.effort(rows), rows[own.pivot].0.len()), own));
    rated
        .filter(|((own, ..), _)| *own < easiest)
        .min_by(|(first, _), (second, _)| first.cmp(second))
        .map(|(_, own)| own)
}

pub(super) fn would_help(rows: &[Row], unknowns: &[Expr]) -> bool {
    best_nonlinear(rows, unknowns).is_some()
}

pub(super) fn eliminate(work: &mut Work) -> Outcome<bool> {
    let unknowns = work.scope.unknowns.clone();
    let choose = |line: &Expr| {
        let rows = Row::all(line, &unknowns).filter(|rows| rows.len() == line.listed(Op::And).len())?;
        let is_linear = rows.iter().all(|row| row.coefficients(&unknowns).is_some());
        let round = if is_linear {
            next_linear_round(&rows, &unknowns)
        } else {
            best_nonlinear(&rows, &unknowns).into_iter().collect()
        };
        (!round.is_empty()).then_some((rows, round))
    };
    if choose(&work.line()).is_none() {
        return substitution::substitute(work);
    }
    line_up(work, Arrangement::Loose)?;
    let Some((rows, round)) = choose(&work.line()) else { return Ok(true) };
    for combination in round {
        work.perform(combine(&work.line(), &rows, &combination, &work.scope))?;
        let row = combination.result(&rows);
        if row.unknowns(&unknowns).is_empty() {
            break;
        }
        let common = row.0.iter().fold(Rational::zero(), |common, term| common_divisor(&common, &term.coefficient));
        if row.unknowns(&unknowns).len() > 1 && common > Rational::one() {
            let divided = row.scaled(&common.recip()).write(&unknowns, Numerals::Fractions);
            let says = say!("Divide equation {number} by {common}.", number = combination.target + 1, common);
            work.perform(Rewrite::new("divide-sides", says, work.line().with_part(&[combination.target], divided)))?;
        }
    }
    Ok(true)
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Arrangement {
    InColumns,
    /// An equation whose terms are only out of order is not worth rewriting.
    Loose,
}

/// Writes each equation with whole numbers, and with the unknowns on the left.
pub(super) fn line_up(work: &mut Work, arrangement: Arrangement) -> Outcome {
    let count = work.line().listed(Op::And).len();
    work.gather(
        "line-up-equations",
        "Write each equation with whole numbers, and with the unknowns on the left.",
        |work| {
            (0..count).try_for_each(|index| {
                on_equation(work, index, |work| {
                    let (line, unknowns) = (work.line(), work.scope.unknowns.clone());
                    let Some(row) = Row::expanded(&line, &unknowns) else { return Ok(()) };
                    let arranged = row.write(&unknowns, work.scope.style.numerals);
                    let terms = |line: &Expr| {
                        line.args()
                            .iter()
                            .map(|side| side.terms().iter().map(|term| Term::of(term).merged()).collect())
                            .collect::<Vec<Vec<_>>>()
                    };
                    let [new, old] = [&arranged, &line].map(terms);
                    let is_reordered = new[1] == old[1]
                        && new[0].len() == old[0].len()
                        && old[0].iter().all(|term| new[0].contains(term));
                    if new != old && !(is_reordered && arrangement == Arrangement::Loose) {
                        let says = say!(
                            "Rearrange equation {number} so that the unknowns are in order on the left.",
                            number = index + 1
                        );
                        work.perform(Rewrite::new("rearrange-equation", says, arranged))?;
                    }
                    let multiplier = row.common_denominator();
                    if multiplier.is_one() {
                        return Ok(());
                    }
                    let says = say!(
                        "Multiply equation {number} by {multiplier}, to get whole numbers.",
                        number = index + 1,
                        multiplier
                    );
                    work.perform(Rewrite::new(
                        "multiply-sides",
                        says,
                        row.scaled(&multiplier).write(&unknowns, Numerals::Fractions),
                    ))
                })
            })
        },
    )
}

fn combine(line: &Expr, rows: &[Row], combination: &Combination, scope: &Scope) -> Rewrite {
    let Combination { pivot, target, column } = combination;
    let (first, second, subtracts) = combination.multipliers(rows);
    let write = |row: &Row| row.write(&scope.unknowns, Numerals::Fractions);
    let [scaled_pivot, scaled_target] =
        [(pivot, &first), (target, &second)].map(|(index, factor)| write(&rows[*index].scaled(factor)));
    let column =
        if column.factors.is_empty() { "the number".into() } else { Sentence::from(column.write(Numerals::Fractions)) };
    let named = |index: &usize, factor: &Rational| match factor.is_one() {
        true => say!("equation {number}", number = index + 1),
        false => say!("{factor} times equation {number}", factor, number = index + 1),
    };
    let (source, changed) = (named(pivot, &first), named(target, &second));
    let says = match subtracts {
        true => say!("Subtract {source} from {changed}, to eliminate {column}.", source, changed, column),
        false => say!("Add {source} to {changed}, to eliminate {column}.", source, changed, column),
    };
    let result = write(&combination.result(rows));
    let figure = in_columns([&scaled_target, &scaled_pivot, &result], subtracts);
    let mut rewrite = Rewrite::group("eliminate-term", says).showing(figure);
    let scalings: Vec<Sentence> = [(pivot, &first), (target, &second)]
        .into_iter()
        .filter(|(_, factor)| !factor.is_one())
        .map(|(index, factor)| say!("equation {number} by {factor}", number = index + 1, factor))
        .collect();
    if !scalings.is_empty() {
        let scaled = line.with_part(&[*pivot], scaled_pivot.clone()).with_part(&[*target], scaled_target.clone());
        rewrite = rewrite.step(say!("Multiply {scalings}.", scalings), scaled);
    }
    let joined = |side: usize| {
        let other = &scaled_pivot.args()[side];
        let other = if other.as_negative().is_some() && !subtracts {
            Expr::new(Op::Sum, vec![other.clone()])
        } else {
            other.clone()
        };
        sum([scaled_target.args()[side].clone(), longhand_syntax::signed(subtracts, other)])
    };
    let says = if subtracts {
        "Subtract the left sides, and the right sides."
    } else {
        "Add the left sides, and the right sides."
    };
    let rewrite = rewrite.step(says, line.with_part(&[*target], equation(joined(0), joined(1))));
    let says = say!("Collect like terms. This is the new equation {number}.", number = target + 1);
    rewrite.step(says, line.with_part(&[*target], result))
}

/// Two equations, one under the other, and under a rule their sum or their difference.
fn in_columns([first, second, result]: [&Expr; 3], subtracts: bool) -> Figure {
    let (open, close) = if subtracts { ("-(", ")") } else { ("+(", ")") };
    let sides = |line: &Expr, show: fn(&Expr) -> String| [0, 1].map(|side| show(&line.args()[side]));
    let rows = |show: fn(&Expr) -> String| {
        let [left, right] = sides(second, show);
        [sides(first, show), [format!("{open}{left}"), format!("{right}{close}")], sides(result, show)]
    };
    let width = rows(Expr::to_string).iter().map(|[left, _]| left.len()).max().unwrap_or(0);
    let [top, middle, bottom] = rows(Expr::to_string).map(|[left, right]| format!("{left:>width$} = {right}"));
    let text = format!("{top}\n{middle}\n{}\n{bottom}", "-".repeat(middle.len()));
    let [top, middle, bottom] = rows(Expr::to_latex).map(|[left, right]| format!("{left} & = & {right}"));
    Figure::typeset(text, format!("\\begin{{array}}{{rcl}} {top} \\\\ {middle} \\\\ \\hline {bottom} \\end{{array}}"))
}
