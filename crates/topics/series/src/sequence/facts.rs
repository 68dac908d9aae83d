//! An arithmetic or a geometric sequence from two facts about it.

use longhand_objects::prelude::*;

use super::given::Given;
use super::rule::Rule;
use crate::factors::raised;

const TOO_LITTLE: &str =
    "I need two facts about this sequence, such as two of its terms, or a term and the common difference or ratio.";

impl Given {
    /// The terms that are given, with the last if its place is known.
    pub fn known_terms(&self) -> Vec<(i64, Expr)> {
        self.terms.iter().cloned().chain(self.count.zip(self.last.clone())).collect()
    }

    pub(super) fn arithmetic_from_facts(&self, board: &mut Board<'_>) -> Outcome<Rule> {
        board.rule = "use-arithmetic-sequence";
        let (a, d, terms) = (self.symbol(self.start), variable("d"), self.known_terms());
        let steps = |place: i64| integer(place - self.start);
        let pair = match (&terms[..], &self.sums[..], &self.difference) {
            _ if self.ratio.is_some() || self.total.is_some() => {
                return Err(declined("An arithmetic sequence has no common ratio, and no sum to infinity."));
            }
            ([(place, term), ..], _, Some(difference)) => [
                self.first_by(board, *place, &fill("a - b * c", &[term, &steps(*place), difference]), term)?,
                difference.clone(),
            ],
            ([(place, term), (later, other), ..], ..) if place != later => {
                let says = say!(
                    "From {term} to {other}, the difference is added {count} times",
                    term = self.symbol(place),
                    other = self.symbol(later),
                    count = integer(later - place)
                );
                let difference = board.value(says, "d", &fraction(minus(other, term), integer(later - place)))?;
                [
                    self.first_by(board, *place, &fill("a - b * c", &[term, &steps(*place), &difference]), term)?,
                    difference,
                ]
            }
            _ => {
                let of_terms = terms.iter().map(|(place, term)| {
                    equation(combination(&[(1.into(), a.clone()), (steps(*place), d.clone())]), term)
                });
                let of_sums = self.sums.iter().map(|(count, total)| {
                    equation(fill("(a/2)(2b + c d)", &[&integer(*count), &a, &integer(count - 1), &d]), total)
                });
                let facts: Vec<Expr> = of_terms
                    .chain(of_sums)
                    .chain(self.difference.iter().map(|own| equation(&d, own)))
                    .take(2)
                    .collect();
                only_if(facts.len() == 2, TOO_LITTLE)?;
                board.remark(prose(
                    "Each fact is an equation, by `a_n = a_1 + (n - 1)d` and `S_n = (n/2)(2a_1 + (n - 1)d)`.",
                ))?;
                let system = all_of(&facts);
                let solved =
                    board.aside(&system, solve_system, |found| say!("Solve {facts}: {found}.", facts, found))?;
                let value = |letter: &Expr| {
                    solved
                        .listed(Op::And)
                        .iter()
                        .filter_map(Expr::as_equation)
                        .find(|[own, value]| own == letter && !value.has_variables())
                        .map(|own| own[1].clone())
                };
                [value(&a).ok_or(declined(TOO_LITTLE))?, value(&d).ok_or(declined(TOO_LITTLE))?]
            }
        };
        self.require_agreement(Rule::Arithmetic(pair))
    }

    fn first_by(&self, board: &mut Board<'_>, place: i64, line: &Expr, term: &Expr) -> Outcome<Expr> {
        if place == self.start {
            return Ok(term.clone());
        }
        board.value_of(
            say!("Go back from {term} to the first term", term = self.symbol(place)),
            Some(&self.symbol(self.start)),
            line,
        )
    }

    pub(super) fn geometric_from_facts(&self, board: &mut Board<'_>) -> Outcome<Rule> {
        board.rule = "use-geometric-sequence";
        let (terms, name) = (self.known_terms(), self.symbol(self.start));
        only_if(self.difference.is_none(), "A geometric sequence has a common ratio, and no common difference.")?;
        only_if(
            !terms.iter().map(|own| &own.1).chain(&self.ratio).chain(&self.total).any(is_zero),
            "In a geometric sequence, no term or ratio can be 0.",
        )?;
        let ratio = match (&self.ratio, &terms[..], &self.total) {
            (Some(ratio), ..) => ratio.clone(),
            (_, [(place, term), (later, other), ..], _) if place != later => {
                let gap = integer(later - place);
                let says = say!("Divide {other} by {term}", other = self.symbol(later), term = self.symbol(place));
                let quotient = board.value_of(says, Some(&raised(&variable("r"), &gap)), &fraction(other, term))?;
                let is_even = (later - place) % 2 == 0;
                only_if(!is_even || size(&quotient) > 0.0, "No real ratio gives both of these terms.")?;
                let ratio =
                    if gap == 1.into() { quotient } else { board.value("Take the root", "r", &root(quotient, gap))? };
                if is_even {
                    board.conclusion.notes.push(say!(
                        "The ratio {other} also fits these terms. I took the positive one.",
                        other = opposite(&ratio)
                    ));
                }
                ratio
            }
            (_, [(place, first)], Some(total)) if *place == self.start => board.value(
                prose("The sum to infinity is `S = a_1/(1 - r)`, so `r = 1 - a_1/S`"),
                "r",
                &minus(1, fraction(first, total)),
            )?,
            _ => return Err(declined(TOO_LITTLE)),
        };
        let first = match (&terms[..], &self.sums[..], &self.total) {
            ([(place, term), ..], ..) => {
                self.first_by(board, *place, &fraction(term, raised(&ratio, &integer(place - self.start))), term)?
            }
            (_, [(count, total), ..], _) => board.value_of(
                prose("Rearrange `S_n = (a_1 (1 - r^n))/(1 - r)`"),
                Some(&name),
                &fill("(a(1 - b))/(1 - b^c)", &[total, &ratio, &integer(*count)]),
            )?,
            (.., Some(total)) => board.value_of(
                prose("Rearrange `S = a_1/(1 - r)`"),
                Some(&name),
                &fill("a(1 - b)", &[total, &ratio]),
            )?,
            _ => return Err(declined(TOO_LITTLE)),
        };
        only_if(
            self.total.is_none() || size(&ratio).abs() < 1.0,
            "No geometric series has this sum to infinity, since its ratio would not be between -1 and 1.",
        )?;
        self.require_agreement(Rule::Geometric([first, ratio]))
    }

    /// Any facts that were not needed must fit too.
    fn require_agreement(&self, rule: Rule) -> Outcome<Rule> {
        let terms = self.known_terms().into_iter().map(|(place, term)| (rule.term(self, &integer(place)), term));
        let sums = self.sums.iter().map(|(count, total)| (rule.sum(&integer(*count)), total.clone()));
        let total = self.total.iter().map(|total| {
            (if let Rule::Geometric([a, r]) = &rule { Some(fraction(a, minus(1, r))) } else { None }, total.clone())
        });
        let agree = terms.chain(sums).chain(total).all(|(own, given)| own.is_some_and(|own| is_equal(&own, &given)));
        only_if(agree, "These facts do not all fit one such sequence. Check that they are copied correctly.")
            .map(|()| rule)
    }
}
