//! What can be asked of a sequence whose rule is known.

use longhand_objects::prelude::*;

use super::given::{Given, Recursion};
use super::pattern::geometric_formula;
use super::rule::{Rule, by_differences};
use crate::index::*;
use crate::sums::{add_up, geometric_sum, in_factors};
use crate::totals::MOST_TERMS;

/// The most terms that are worked out one at a time.
pub const MOST_SHOWN: i64 = 50;
/// How far to look for a value among the terms of a formula.
pub const FURTHEST_SOUGHT: i64 = 2000;

/// Past this place, a recursive rule is first turned into a formula if it can be.
const WORTH_A_FORMULA: i64 = 10;
/// Terms that are squared at each step soon have more digits than anyone could read.
const HEAVIEST_TERM: usize = 200;

pub struct Finder<'a> {
    pub given: &'a Given,
    pub rule: Rule,
    /// Whether a step has quoted the formula for a term.
    pub has_formula: bool,
}

impl Finder<'_> {
    fn recognise(&mut self, board: &mut Board<'_>) -> Outcome {
        self.rule = self.rule.recognised(self.given, board)?;
        Ok(())
    }

    /// For an arithmetic or a geometric sequence that starts at term 1.
    fn quote_formula(&mut self) -> Sentence {
        match (std::mem::replace(&mut self.has_formula, true), &self.rule) {
            (true, _) => say!("Use the same formula again"),
            (_, Rule::Arithmetic(_)) => {
                prose("Use the formula for a term of an arithmetic sequence, `a_n = a_1 + (n - 1)d`")
            }
            _ => prose("Use the formula for a term of a geometric sequence, `a_n = a_1 r^(n - 1)`"),
        }
    }

    pub fn term(&mut self, board: &mut Board<'_>, place: i64) -> Outcome<Expr> {
        let given = self.given;
        if place < given.start {
            return Err(declined(say!("This sequence starts at {first}.", first = given.symbol(given.start))));
        }
        if let (Rule::Arithmetic([first, _]) | Rule::Geometric([first, _]), true) = (&self.rule, place == given.start) {
            return Ok(first.clone());
        }
        if matches!(self.rule, Rule::Recursive(..)) && place > WORTH_A_FORMULA {
            self.recognise(board)?;
        }
        if matches!(self.rule, Rule::Geometric(_)) && place > MOST_TERMS {
            return Err(declined(say!(
                "I can go as far as term {most} of a geometric sequence.",
                most = MOST_TERMS as usize
            )));
        }
        if let Rule::Recursive(..) = self.rule {
            return Ok(self.terms(board, place - given.start + 1)?.remove((place - given.start) as usize));
        }
        let says = match (self.rule.clone(), given.start) {
            (Rule::Arithmetic(_) | Rule::Geometric(_), 1) => self.quote_formula(),
            _ => say!("Put in {value}", value = equation(&given.n, integer(place))),
        };
        board.value_of(says, Some(&given.symbol(place)), &self.rule.term(given, &integer(place)).ok_or(STUCK)?)
    }

    /// The first terms. Those that are listed need no working.
    pub fn terms(&mut self, board: &mut Board<'_>, count: i64) -> Outcome<Vec<Expr>> {
        let given = self.given;
        if count > MOST_SHOWN {
            return Err(declined(say!(
                "I can work out at most {most} terms one at a time.",
                most = MOST_SHOWN as usize
            )));
        }
        let mut terms = match &self.rule {
            Rule::Recursive(_, first) => first.clone(),
            Rule::Arithmetic([first, _]) | Rule::Geometric([first, _]) if given.listed.is_empty() => {
                vec![first.clone()]
            }
            _ => given.listed.clone(),
        };
        while (terms.len() as i64) < count {
            let place = given.start + terms.len() as i64;
            let (says, line) = match (&self.rule, terms.last()) {
                (Rule::Arithmetic([_, d]), Some(last)) => {
                    (say!("Add the common difference to {last}", last = given.symbol(place - 1)), sum([last, d]))
                }
                (Rule::Geometric([_, r]), Some(last)) => {
                    (say!("Multiply {last} by the common ratio", last = given.symbol(place - 1)), product([last, r]))
                }
                (Rule::Recursive(rule, _), _) => (
                    say!(
                        "With {at}, the recursive formula says {formula}. Put in what is known",
                        at = equation(&given.n, integer(place - rule.lead)),
                        formula = equation(
                            given.symbol(place),
                            given.next_term(
                                rule,
                                &(given.start..place).map(|own| given.symbol(own)).collect::<Vec<_>>()
                            )
                        )
                    ),
                    given.next_term(rule, &terms),
                ),
                _ => {
                    terms.push(self.term(board, place)?);
                    continue;
                }
            };
            if line.weight() > HEAVIEST_TERM {
                return Err(Stop::TooLarge);
            }
            terms.push(board.value_once(says, &given.symbol(place), &line)?);
        }
        if let Rule::Recursive(_, known) = &mut self.rule {
            known.clone_from(&terms);
        }
        terms.truncate(count as usize);
        Ok(terms)
    }

    pub fn explicit_formula(&mut self, board: &mut Board<'_>) -> Outcome<Expr> {
        let (given, n) = (self.given, &self.given.n);
        if let Rule::Recursive(_, known) = &mut self.rule {
            known.truncate(given.terms.len().max(2 * usize::from(given.terms.is_empty())));
            self.recognise(board)?;
        }
        let name = given.symbol(n);
        match (self.rule.clone(), self.rule.term(given, n)) {
            (Rule::Arithmetic(_), Some(line)) => {
                let says = if given.start == 1 {
                    self.quote_formula()
                } else {
                    say!("Start at the first term, and add the difference once for each step")
                };
                board.value_of(says, Some(&name), &line)
            }
            (Rule::Geometric(_), Some(line)) => {
                let says = if given.start == 1 {
                    self.quote_formula()
                } else {
                    say!("Start at the first term, and multiply by the ratio once for each step")
                };
                board.conclude(say!("{says}: {formula}.", says, formula = equation(name, &line)))?;
                Ok(line)
            }
            (Rule::Recursive(rule, terms), _) => self.solve_recursion(board, &rule, &terms),
            (_, line) => line.ok_or(STUCK),
        }
    }

    fn solve_recursion(&mut self, board: &mut Board<'_>, rule: &Recursion, first: &[Expr]) -> Outcome<Expr> {
        let (given, n) = (self.given, &self.given.n);
        let unknown = || {
            declined(
                "I can find an explicit formula only if the rule adds a polynomial to the last term, or multiplies it and adds a number.",
            )
        };
        let linear = as_linear(&rule.formula, &shifted_symbol(&given.name, n, rule.lead - 1));
        let [added, factor] = linear.filter(|_| rule.order == 1 && first.len() == 1).ok_or_else(unknown)?;
        if let (true, Some(all)) = (factor == 1.into(), coefficients(&added, n)) {
            let terms = self.terms(board, all.len() as i64 + 2)?;
            return by_differences(board, given, &terms, all.len());
        }
        if added.has_variables() || factor.has_variables() {
            return Err(unknown());
        }
        let level = variable("L");
        let fixed = equation(&level, combination(&[(factor.clone(), level.clone()), (added.clone(), 1.into())]));
        let says = say!(
            "The rule multiplies and adds, so look for the value {level} that it leaves unchanged, with {fixed}",
            level,
            fixed
        );
        let steady = board.value_of(says, Some(&level), &fraction(added, minus(1, &factor)))?;
        let gap = board.value(
            say!("Measure each term from {level}. Find the gap between the first term and {level}", level),
            "",
            &minus(&first[0], &steady),
        )?;
        let formula = plus(geometric_formula(&gap, &factor, &collected(&minus(n, integer(given.start)))), steady);
        board.conclude(say!(
            "Subtracting {fixed} from the rule shows that each step multiplies the gap by {factor}. So {formula}.",
            fixed,
            factor,
            formula = equation(given.symbol(n), &formula)
        ))?;
        Ok(formula)
    }

    pub fn recursive_formula(&mut self, board: &mut Board<'_>) -> Outcome {
        let (given, n) = (self.given, &self.given.n);
        self.recognise(board)?;
        let before = shifted_symbol(&given.name, n, -1);
        let (count, formula) = match &self.rule {
            Rule::Arithmetic([_, d]) => (1, plus(&before, d)),
            Rule::Geometric([_, r]) => (1, combination(&[(r.clone(), before)])),
            Rule::Recursive(rule, _) if rule.lead == 0 => (rule.order, rule.formula.clone()),
            Rule::Formula(own) if coefficients(own, n).is_some() => {
                let step = board.value("Subtract the term before", "", &minus(own, own.substitute(n, &minus(n, 1))))?;
                (1, plus(&before, step))
            }
            _ => {
                return Err(declined(
                    "I can write a recursive formula for an arithmetic, a geometric or a polynomial sequence.",
                ));
            }
        };
        let mut lines = Vec::new();
        for (place, term) in (given.start..).zip(self.terms(board, count)?) {
            lines.push(equation(given.symbol(place), &term));
            board.give(given.symbol(place), term);
        }
        let (rule, from) =
            (equation(given.symbol(n), formula), relation(n, Relation::GreaterOrEqual, integer(given.start + count)));
        board.answer(
            "recursive formula",
            rule.clone(),
            say!(
                "A recursive formula gives the start, and the way from each term to the next. So it is {lines}, with {rule} for {from}.",
                lines,
                rule,
                from
            ),
        )
    }

    /// The common difference or the common ratio.
    pub fn common(&mut self, board: &mut Board<'_>, is_ratio: bool) -> Outcome<Option<Expr>> {
        self.recognise(board)?;
        Ok(match (&self.rule, is_ratio) {
            (Rule::Arithmetic([_, step]), false) | (Rule::Geometric([_, step]), true) => Some(step.clone()),
            _ => None,
        })
    }

    /// The place of a value, if it is a term.
    pub fn place_of(&mut self, board: &mut Board<'_>, value: &Expr) -> Outcome<Option<Expr>> {
        let (given, n) = (self.given, &self.given.n);
        if let Rule::Recursive(..) = self.rule {
            self.recognise(board)?;
        }
        let formula = self.rule.term(given, n).ok_or(STUCK)?;
        if coefficients(&formula, n).is_some_and(|all| (2..=3).contains(&all.len())) {
            if matches!(self.rule, Rule::Arithmetic(_)) && given.start == 1 {
                board.remark(prose("The terms of an arithmetic sequence are `a_n = a_1 + (n - 1)d`."))?;
            }
            let says = say!("Set the formula equal to {value}, and solve for {n}", value, n);
            let solved = board.solve(says, &equation(&formula, value), n)?;
            let is_place = |place: &Expr| {
                whole(place).map_or(
                    place.has_variables()
                        && as_linear(place, &letters_of(place)[0])
                            .is_some_and(|own| own.iter().all(is_whole) && size(&own[1]) > 0.0),
                    |own| own >= given.start,
                )
            };
            return Ok(solutions(&solved)?.into_iter().find(is_place));
        }
        let find = |value: &Expr| {
            let (target, start) = (size(value), given.start);
            let is_close = |place: &i64| (float(&formula, &[(n, *place as f64)]) - target).abs() <= 1e-9 * target.abs();
            (start..FURTHEST_SOUGHT).filter(is_close).find(|place| is_equal(&at(&formula, n, *place), value))
        };
        // A last term such as `2^n` has a place that grows in step with its letter.
        if let [letter] = &letters_of(value)[..]
            && let [Some(first), Some(second)] = [5, 6].map(|own| find(&at(value, letter, own)))
        {
            let place = collected(&fill("a + b(c - 5)", &[&integer(first), &integer(second - first), letter]));
            board.remark(say!(
                "The formula {formula} gives {value} at {at}.",
                formula,
                value,
                at = equation(n, &place)
            ))?;
            return Ok(Some(place));
        }
        let place = find(value);
        let place = place.ok_or_else(|| {
            declined(say!(
                "I did not find {value} among the first {most} terms.",
                value,
                most = FURTHEST_SOUGHT as usize
            ))
        })?;
        let fact = equation(at(&formula, n, place), value);
        if let Rule::Geometric([first, ratio]) = &self.rule {
            let (steps, count) = (collected(&minus(n, integer(given.start))), integer(place - given.start));
            let says =
                say!("To find its place, solve {goal}. Divide by the first term", goal = equation(&formula, value));
            let quotient = board.value_of(says, Some(&power(ratio, &steps)), &fraction(value, first))?;
            let says = say!(
                "Since {powers}, the exponent is {exponent}. So {place}.",
                powers = equation(quotient, power(ratio, &count)),
                exponent = equation(steps, count),
                place = equation(n, integer(place))
            );
            return board.fact(says, fact).map(|()| Some(integer(place)));
        }
        board.fact(
            say!(
                "The formula {formula} gives {value} at {place}: {fact}.",
                formula,
                value,
                place = equation(n, integer(place)),
                fact
            ),
            fact.clone(),
        )?;
        Ok(Some(integer(place)))
    }

    pub fn count(&mut self, board: &mut Board<'_>) -> Outcome<Expr> {
        let given = self.given;
        match (given.count, &given.last) {
            (Some(count), _) => Ok(integer(count)),
            (_, Some(last)) => {
                let place = self
                    .place_of(board, last)?
                    .filter(|place| whole(place).is_none_or(|own| own >= given.listed.len() as i64));
                let place = place.ok_or_else(|| {
                    declined(say!("The last term, {last}, does not fit the rule of the others.", last))
                })?;
                Ok(collected(&plus(place, integer(1 - given.start))))
            }
            _ => Err(declined("I need the last term, or the number of terms.")),
        }
    }

    pub fn partial_sum(&mut self, board: &mut Board<'_>, count: &Expr, last: Option<&Expr>) -> Outcome<Expr> {
        let given = self.given;
        self.recognise(board)?;
        let name = Some(count).filter(|own| own.args().is_empty()).map(|own| symbol("S", own));
        let (says, line) = match (&self.rule, last) {
            (Rule::Arithmetic([first, _]), Some(last)) => (
                prose("Use the formula for an arithmetic sum, `S_n = (n/2)(a_1 + a_n)`"),
                fill("(a/2)(b + c)", &[count, first, last]),
            ),
            (Rule::Arithmetic(_), None) => (
                prose("Use the formula for an arithmetic sum, `S_n = (n/2)(2a_1 + (n - 1)d)`"),
                self.rule.sum(count).ok_or(STUCK)?,
            ),
            (Rule::Geometric([first, ratio]), _) => geometric_sum(first, ratio, count),
            (Rule::Formula(formula), _) => {
                let index = if count.contains(&given.n) { variable("k") } else { given.n.clone() };
                let line = sigma(
                    formula.substitute(&given.n, &index),
                    index,
                    integer(given.start),
                    collected(&plus(count, integer(given.start - 1))),
                );
                board.write("Write the sum in sigma notation.", &line)?;
                return add_up(board, &line, false, false);
            }
            (Rule::Recursive(..), _) => (say!("Add the terms"), sum(self.terms(board, whole(count).ok_or(STUCK)?)?)),
        };
        if count.has_variables() && matches!(self.rule, Rule::Geometric(_)) {
            let step = Rewrite::new(board.rule, "Tidy it.", neat(&line));
            let worded = |found: &Expr| say!("{says}: {chain}.", says, chain = equalities(&[&line, found]));
            return board.aside(&line, |work| work.perform(step), worded);
        }
        let plan = |work: &mut Work| {
            work.simplify()?;
            let factored = in_factors(&work.line());
            factored.map_or(Ok(()), |own| work.perform(Rewrite::new("use-sum-formula", "Factor the result.", own)))
        };
        board.aside(&line, plan, |found| {
            say!("{says}: {chain}.", says, chain = equalities(&name.iter().chain([&line, found]).collect::<Vec<_>>()))
        })
    }

    /// `None` if the series diverges.
    pub fn sum_to_infinity(&mut self, board: &mut Board<'_>) -> Outcome<Option<Expr>> {
        self.recognise(board)?;
        match &self.rule {
            Rule::Geometric([first, ratio]) => geometric_total(board, first, ratio),
            Rule::Arithmetic([first, step]) if size(first).abs() + size(step).abs() > 0.0 => {
                board.remark("The terms do not tend to 0, so the series diverges.").map(|()| None)
            }
            _ => Err(declined("I can find the sum to infinity of a list only if it is geometric.")),
        }
    }
}

/// The sum of a geometric series, or `None` if it diverges.
pub fn geometric_total(board: &mut Board<'_>, first: &Expr, ratio: &Expr) -> Outcome<Option<Expr>> {
    board.rule = "sum-geometric-series";
    let is_small = relation(abs(ratio), Relation::Less, 1);
    if ratio.has_variables() {
        board.perform(
            Rewrite::remark(board.rule, say!("The series converges only if {is_small}.", is_small))
                .provided([is_small.clone()]),
        )?;
    } else if sign(&minus(abs(ratio), 1))?.is_lt() {
        let says = prose("A geometric series has a sum exactly when `abs(r) < 1`.")
            .then(say!("Here {is_small}, so it converges.", is_small));
        board.fact(says, is_small.clone())?;
    } else {
        let fact = relation(abs(ratio), Relation::GreaterOrEqual, 1);
        let says = prose("A geometric series has a sum exactly when `abs(r) < 1`.")
            .then(say!("Here {fact}, so it diverges.", fact));
        board.fact(says, fact.clone())?;
        return Ok(None);
    }
    board.value(prose("Use the formula `S = a_1/(1 - r)`"), "S", &fraction(first, minus(1, ratio))).map(Some)
}
