//! The terms of a sequence straight from what is given, with none of the working's formulas, and answers held to them.

use longhand_objects::prelude::*;

use super::Sequence;
use super::find::{FURTHEST_SOUGHT, MOST_SHOWN};
use super::given::Given;
use super::pattern::Pattern;
use crate::index::*;
use crate::totals::{added, interpolated};

/// How many places a formula is tried at.
const PLACES_TRIED: i64 = 9;

type Terms<'a> = Box<dyn Fn(i64) -> Option<Expr> + 'a>;

/// The term at each number of steps from the first, and their degree if they are a polynomial's.
fn terms(given: &Given) -> Option<(Terms<'_>, Option<usize>)> {
    let through = |values: Vec<Expr>, degree| {
        (Box::new(move |steps| Some(interpolated(&values, steps))) as Terms<'_>, Some(degree))
    };
    let scaled = |known: Expr, from: i64, ratio: Expr| {
        (
            Box::new(move |steps: i64| Some(product([known.clone(), power(&ratio, integer(steps - from))])))
                as Terms<'_>,
            None,
        )
    };
    let of_formula = |formula: Expr| {
        let degree = coefficients(&formula, &given.n).map(|all| all.len() - 1);
        (Box::new(move |steps| Some(at(&formula, &given.n, given.start + steps))) as Terms<'_>, degree)
    };
    if let Some(formula) = &given.formula {
        return Some(of_formula(formula.clone()));
    }
    if let Some(rule) = &given.recursion {
        let first: Vec<Expr> = given.terms.iter().map(|own| own.1.clone()).collect();
        let before = shifted_symbol(&given.name, &given.n, rule.lead - 1);
        let only_adds = first.len() == 1
            && as_linear(&rule.formula, &before)
                .is_some_and(|[own, factor]| factor == 1.into() && !own.has_variables());
        return Some(match only_adds {
            true => through(vec![first[0].clone(), given.next_term(rule, &first)], 1),
            false => (repeating(first, move |earlier| given.next_term(rule, earlier)), None),
        });
    }
    if let [.., before, last] = &given.listed[..] {
        return Some(match given.pattern()? {
            Pattern::Polynomial(degree) => through(given.listed.clone(), degree),
            Pattern::Geometric => scaled(last.clone(), given.listed.len() as i64 - 1, fraction(last, before)),
            Pattern::Fibonacci => (repeating(given.listed.clone(), |earlier| sum(&earlier[earlier.len() - 2..])), None),
            Pattern::Shape(formula) => of_formula(formula),
        });
    }
    let known: Vec<(i64, Expr)> =
        given.known_terms().into_iter().map(|(place, term)| (place - given.start, term)).collect();
    if given.is_told_geometric() {
        let ratio = given.ratio.clone().or_else(|| match &known[..] {
            [(first, a), (second, b), ..] => Some(
                root(fraction(b, a), integer(second - first))
                    .replace(&|node| (second - first == 1).then(|| node.args()[0].clone())),
            ),
            _ => Some(fraction(minus(given.total.as_ref()?, &known.first()?.1), given.total.as_ref()?)),
        })?;
        let of_sum = |(count, total): &(i64, Expr)| {
            Some(fraction(total, added(&|steps| Some(power(&ratio, integer(steps))), *count, None)?))
        };
        let first = || {
            given
                .sums
                .first()
                .and_then(of_sum)
                .or(given.total.as_ref().map(|total| minus(total, product([total, &ratio]))))
        };
        let (from, term) = known.first().cloned().or_else(|| Some((0, first()?)))?;
        return Some(scaled(term, from, ratio));
    }
    // Each fact is p a + q d = value, and Cramer's rule solves two of them.
    let of_terms = known.into_iter().map(|(steps, term)| [1.into(), integer(steps), term]);
    let of_sums = given
        .sums
        .iter()
        .map(|(count, total)| [integer(*count), fill("a(a - 1)/2", &[&integer(*count)]), total.clone()]);
    let mut facts = given.difference.iter().map(|own| [0.into(), 1.into(), own.clone()]).chain(of_terms).chain(of_sums);
    let (top, bottom) = (facts.next()?, facts.next()?);
    let minor =
        |left: usize, right: usize| fill("a b - c d", &[&top[left], &bottom[right], &top[right], &bottom[left]]);
    let first = fraction(minor(2, 1), minor(0, 1));
    Some(through(vec![first.clone(), plus(first, fraction(minor(0, 2), minor(0, 1)))], 1))
}

fn repeating<'a>(first: Vec<Expr>, next: impl Fn(&[Expr]) -> Expr + 'a) -> Terms<'a> {
    let known = std::cell::RefCell::new(first);
    Box::new(move |steps| {
        let (mut known, steps) =
            (known.borrow_mut(), usize::try_from(steps).ok().filter(|_| steps <= 10 * MOST_SHOWN)?);
        while known.len() <= steps {
            let term = Some(neat(&next(&known))).filter(|own| own.size() < 1000)?;
            known.push(term);
        }
        Some(known[steps].clone())
    })
}

impl Sequence {
    pub(super) fn confirm(&self, claimed: &Claimed<'_>) -> Verdict {
        let (given, n) = (&self.given, &self.given.n);
        if claimed.label == "type" {
            return self.confirm_type(claimed);
        }
        let (term, degree) = terms(given)?;
        let is_term = |steps: i64, own: &Expr| same(&term(steps)?, own);
        let everywhere = |from: i64, holds: &dyn Fn(i64) -> Verdict| {
            tested((from..from + PLACES_TRIED).all(|steps| holds(steps).is_some()))
        };
        let is_total = |count: &Expr, total: &Expr| match letters_of(count).first() {
            None => same(&added(&term, whole(count)?, degree)?, total),
            Some(letter) => everywhere(3, &|place| {
                same(&added(&term, whole(&at(count, letter, place))?, degree)?, &at(total, letter, place))
            }),
        };
        match claimed.label {
            "terms" | "terms that follow" => {
                let (from, count) =
                    if claimed.label == "terms" { (0, self.opening?) } else { (given.listed.len() as i64, self.next?) };
                let own = claimed.each_maths().filter(|own| own.len() as i64 == count)?;
                all_confirmed((from..).zip(&own).map(|(steps, own)| is_term(steps, own)))
            }
            "common difference" => everywhere(0, &|steps| is_term(steps + 1, &plus(term(steps)?, claimed.number()?))),
            "common ratio" => everywhere(0, &|steps| is_term(steps + 1, &times(term(steps)?, claimed.number()?))),
            "recursive formula" => {
                let [name, formula] = claimed.maths()?.as_equation()?;
                let lead = subscript(name).filter(|own| own.1.is_some() && has_unknown_terms(formula))?.2;
                let order = lead - formula.nodes().filter_map(subscript).map(|own| own.2).min()?;
                let rule = super::given::Recursion { formula: formula.clone(), lead, order };
                everywhere(order, &|steps| {
                    is_term(steps, &given.next_term(&rule, &(0..steps).map(&term).collect::<Option<Vec<_>>>()?))
                })
            }
            "number of terms" => match given.count {
                Some(count) => same(&integer(count), claimed.number()?),
                None => {
                    let (count, last) = (claimed.number()?, given.last.as_ref()?);
                    let Some(letter) = letters_of(count).pop() else { return is_term(whole(count)? - 1, last) };
                    everywhere(3, &|place| is_term(whole(&at(count, &letter, place))? - 1, &at(last, &letter, place)))
                }
            },
            "is a term" => {
                let is_so = steps_to(&term, degree.unwrap_or(usize::MAX), self.sought.as_ref()?).is_some();
                claimed.says(is_so).and(tested(true))
            }
            "sigma notation" => {
                let [own, letter, from, to] = claimed.number()?.as_sigma()?;
                let (from, steps) = (whole(from)?, collected(&minus(to, from)));
                let ends_right = match (&given.last, letters_of(&steps).pop()) {
                    _ if given.is_endless => tested(*to == infinity()),
                    (Some(last), Some(end)) => {
                        everywhere(3, &|place| is_term(whole(&at(&steps, &end, place))?, &at(last, &end, place)))
                    }
                    (Some(last), None) => is_term(whole(&steps)?, last),
                    (None, _) => tested(whole(&steps)? + 1 == given.listed.len() as i64),
                };
                ends_right.and(everywhere(0, &|steps| is_term(steps, &at(own, letter, from + steps))))
            }
            "position" => is_term(
                whole(claimed.number()?).filter(|place| *place >= given.start)? - given.start,
                self.sought.as_ref()?,
            ),
            "sum" => match (given.count, &given.last) {
                (Some(count), _) => is_total(&integer(count), claimed.number()?),
                (_, Some(last)) => {
                    let up_to = |last: &Expr, total: &Expr| {
                        is_total(&integer(steps_to(&term, degree.unwrap_or(usize::MAX), last)? + 1), total)
                    };
                    let Some(letter) = letters_of(last).into_iter().find(|own| !sum(&given.listed).contains(own))
                    else {
                        return up_to(last, claimed.number()?);
                    };
                    everywhere(3, &|place| up_to(&at(last, &letter, place), &at(claimed.number()?, &letter, place)))
                }
                _ => is_total(&integer(given.listed.len()), claimed.number()?),
            },
            "sum to infinity" => {
                let (first, ratio) = (term(0)?, fraction(term(2)?, term(1)?));
                let diverges = degree.is_some() || size(&ratio).abs() >= 1.0;
                match claimed.number() {
                    _ if diverges => claimed.says(Expr::from(Word::Diverges)),
                    // What is left after the first term is the ratio times the whole.
                    total => same(&plus(first, product([&ratio, total?])), total?),
                }
            }
            label => match subscript(&variable(label))? {
                ("S", None, count) => is_total(&integer(count), claimed.number()?),
                ("S", Some(letter), _) => is_total(&letter, claimed.number()?),
                (_, None, place) => is_term(place - given.start, claimed.number()?),
                _ => everywhere(0, &|steps| is_term(steps, &at(claimed.number()?, n, given.start + steps))),
            },
        }
    }

    /// The middle of any three terms is the mean of the others, or its square is their product.
    fn confirm_type(&self, claimed: &Claimed<'_>) -> Verdict {
        let known = match &self.given.listed[..] {
            [] => (0..PLACES_TRIED).map(terms(&self.given)?.0).collect::<Option<_>>()?,
            listed => listed.to_vec(),
        };
        let all = |template: &str| known.windows(3).all(|own| is_zero(&fill(template, &[&own[0], &own[1], &own[2]])));
        let words = self.type_in_words(all("a + c - 2b"), all("a c - b^2") && !known.iter().any(is_zero));
        claimed.says(words).and(if self.given.listed.is_empty() { tested(true) } else { proved(true) })
    }
}

/// How many steps from the first term a value is.
fn steps_to(term: &Terms<'_>, degree: usize, value: &Expr) -> Option<i64> {
    let is_there = |steps: &i64| {
        term(*steps).is_some_and(|own| {
            (size(&own) - size(value)).abs() <= 1e-9 * size(value).abs().max(1e-3) && is_equal(&own, value)
        })
    };
    match degree {
        1 => whole(&fraction(minus(value, term(0)?), minus(term(1)?, term(0)?))).filter(|steps| *steps >= 0),
        _ => (0..FURTHEST_SOUGHT).find(is_there),
    }
}
