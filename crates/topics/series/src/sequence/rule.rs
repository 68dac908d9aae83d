//! From what is given of a sequence to the rule that makes its terms.

use longhand_engine::Figure;
use longhand_objects::prelude::*;

use super::given::{Given, Recursion};
use super::pattern::{self, MOST_LISTED, Pattern, differences};
use crate::factors::common_ratio;
use crate::index::*;

#[derive(Clone)]
pub enum Rule {
    /// The first term, and the common difference.
    Arithmetic(Pair),
    /// The first term, and the common ratio.
    Geometric(Pair),
    Formula(Expr),
    /// With its first terms.
    Recursive(Recursion, Vec<Expr>),
}

/// Shows each term less, or over, the one before it.
pub fn compare_neighbours(board: &mut Board<'_>, terms: &[Expr], is_ratio: bool) -> Outcome<Expr> {
    let line = |pair: &[Expr]| match is_ratio {
        true if terms.iter().any(|term| term.split_sign().1.is(Op::Fraction)) => {
            Expr::new(Op::Divide, vec![pair[1].clone(), pair[0].clone()])
        }
        true => fraction(&pair[1], &pair[0]),
        false => minus(&pair[1], &pair[0]),
    };
    let numerals = board.work.scope.style.numerals;
    let value = |line: &Expr| rational_value(line).map_or_else(|| simplest(line), |own| Ok(numerals.write(&own)));
    let facts = terms.windows(2).map(line).map(|own| Ok(equation(&own, value(&own)?))).collect::<Outcome<Vec<_>>>()?;
    let says = match is_ratio {
        true if terms.len() == 2 => say!("For the common ratio, divide the second term by the first: {facts}.", facts),
        false if terms.len() == 2 => {
            say!("For the common difference, subtract the first term from the second: {facts}.", facts)
        }
        true => say!("Divide each term by the one before it: {facts}.", facts),
        false => say!("From each term, subtract the one before it: {facts}.", facts),
    };
    if is_ratio && terms.iter().any(Expr::has_variables) {
        board.remark(says)
    } else {
        board.fact(says, all_of(&facts))
    }?;
    Ok(facts[0].args()[1].clone())
}

pub fn by_differences(board: &mut Board<'_>, given: &Given, terms: &[Expr], degree: usize) -> Outcome<Expr> {
    board.rule = "use-differences";
    let rows: Vec<Vec<Expr>> =
        std::iter::successors(Some(terms.to_vec()), |row| Some(differences(row))).take(degree + 1).collect();
    let cells = |(order, row): (usize, &Vec<Expr>)| {
        let heading = if order == 0 { say!("Terms") } else { say!("Differences {order}", order) };
        [heading]
            .into_iter()
            .chain(row.iter().map(|own| Sentence::of(own)))
            .chain((0..order).map(|_| Sentence::default()))
            .collect()
    };
    let says = say!(
        "Take differences until they are constant. That needs {degree} rows, so the formula has degree {degree}.",
        degree
    );
    board.show(says, Figure::table(&rows.iter().enumerate().map(cells).collect::<Vec<_>>()))?;
    let (n, name) = (&given.n, given.symbol(&given.n));
    let place = collected(&plus(n, integer(1 - given.start)));
    if let ([_, _, second], true) = (&rows[..], given.start == 1 && !sum(terms).has_variables()) {
        let square = power(n, 2);
        let half = board.value(
            say!("The coefficient of {square} is half the second difference", square),
            "",
            &fraction(&second[0], 2),
        )?;
        let leading = combination(&[(half, square)]);
        let rest: Vec<Expr> =
            (1..).zip(terms).map(|(place, term)| neat(&minus(term, at(&leading, n, place)))).collect();
        let facts =
            (1..).zip(terms).zip(&rest).map(|((place, term), own)| equation(minus(term, at(&leading, n, place)), own));
        let says = say!(
            "Take {leading} from each term. What is left is arithmetic: {rest}.",
            leading,
            rest = written_list(&rest)
        );
        board.fact(says, all_of(facts))?;
        let line = plus(leading, pattern::from_differences(&rest, 1, n));
        return board.value_of("Add its formula back on", Some(&name), &line);
    }
    let line = pattern::from_differences(terms, degree, n).substitute(n, &place);
    board.value_of("Put the first number of each row into Newton's formula", Some(&name), &line)
}

impl Given {
    pub fn rule(&self, board: &mut Board<'_>) -> Outcome<Rule> {
        match (&self.formula, &self.recursion) {
            (Some(formula), _) => Ok(Rule::Formula(formula.clone())),
            (_, Some(rule)) if (self.terms.len() as i64) < rule.order => Err(declined(say!(
                "This rule needs its first {count} to start from.",
                count = if rule.order == 1 { say!("term") } else { say!("{order} terms", order = rule.order as usize) }
            ))),
            (_, Some(rule)) => Ok(Rule::Recursive(rule.clone(), self.terms.iter().map(|own| own.1.clone()).collect())),
            _ if !self.listed.is_empty() => self.rule_of_list(board),
            _ if self.is_told_geometric() => self.geometric_from_facts(board),
            _ if self.family == Some("arithmetic") || self.difference.is_some() => self.arithmetic_from_facts(board),
            _ => Err(declined("Say whether the sequence is arithmetic or geometric.")),
        }
    }

    pub fn is_told_geometric(&self) -> bool {
        self.family == Some("geometric") || self.family.is_none() && (self.ratio.is_some() || self.total.is_some())
    }

    pub fn pattern(&self) -> Option<Pattern> {
        pattern::find(&self.listed, self.family, self.last.is_some(), &self.n)
    }

    fn rule_of_list(&self, board: &mut Board<'_>) -> Outcome<Rule> {
        let (terms, n) = (&self.listed, &self.n);
        let pattern = self.pattern().ok_or_else(|| match self.family {
            _ if terms.len() > MOST_LISTED => {
                declined(say!("I can look for a rule in at most {most} terms.", most = MOST_LISTED))
            }
            Some(family) => declined(say!(
                "These terms are not those of a sequence that is {family}. Check that they are copied correctly.",
                family
            )),
            None => declined(
                "I can't find a rule that these terms confirm. Give more terms, or say what kind of sequence it is.",
            ),
        })?;
        // If the question says what kind it is, two terms are enough.
        let (compared, is_told) =
            if self.family.is_some() { (&terms[..terms.len().min(2)], true) } else { (&terms[..], false) };
        Ok(match pattern {
            Pattern::Polynomial(1) => {
                if terms.len() == 2 && self.family.is_none() {
                    board
                        .conclusion
                        .notes
                        .push(say!("Two terms do not fix a rule, so I took the sequence to be arithmetic."));
                }
                board.rule = "use-arithmetic-sequence";
                let difference = compare_neighbours(board, compared, false)?;
                let d = equation(variable("d"), &difference);
                board.remark(match is_told {
                    true => say!(
                        "So this arithmetic sequence has {first} and common difference {d}.",
                        first = equation(self.symbol(self.start), &terms[0]),
                        d
                    ),
                    false => say!("The difference is constant, so the sequence is arithmetic, with {d}.", d),
                })?;
                Rule::Arithmetic([terms[0].clone(), difference])
            }
            Pattern::Geometric => {
                board.rule = "use-geometric-sequence";
                let ratio = compare_neighbours(board, compared, true)?;
                let r = equation(variable("r"), &ratio);
                board.remark(match is_told {
                    true => say!(
                        "So this geometric sequence has {first} and common ratio {r}.",
                        first = equation(self.symbol(self.start), &terms[0]),
                        r
                    ),
                    false => say!("The ratio is constant, so the sequence is geometric, with {r}.", r),
                })?;
                Rule::Geometric([terms[0].clone(), ratio])
            }
            Pattern::Polynomial(degree) => Rule::Formula(by_differences(board, self, terms, degree)?),
            Pattern::Fibonacci => {
                let facts: Vec<Expr> = terms.windows(3).map(|own| equation(sum(&own[..2]), &own[2])).collect();
                board.fact(say!("Each term is the sum of the two before it: {facts}.", facts), all_of(&facts))?;
                let formula = sum([-1, -2].map(|shift| shifted_symbol(&self.name, n, shift)));
                Rule::Recursive(Recursion { formula, lead: 0, order: 2 }, terms.clone())
            }
            Pattern::Shape(formula) => {
                let (rule, facts) = (
                    equation(self.symbol(n), &formula),
                    (1..).zip(terms).map(|(place, term)| equation(at(&formula, n, place), term)),
                );
                board.fact(
                    say!("See how the parts of the terms, and their differences, change. The formula {rule} gives them all.", rule),
                    all_of(facts),
                )?;
                board.conclusion.notes.push(say!("I assumed that the pattern {rule} goes on.", rule));
                Rule::Formula(formula)
            }
        })
    }
}

impl Rule {
    /// The formula with this place put in.
    pub fn term(&self, given: &Given, place: &Expr) -> Option<Expr> {
        let steps = if given.start == 0 { place.clone() } else { minus(place, integer(given.start)) };
        match self {
            Self::Arithmetic([a, d]) if place.has_variables() => Some(sum([a.clone(), product([d, &steps])])),
            Self::Arithmetic([a, d]) => Some(sum([a.clone(), product([&steps, d])])),
            Self::Geometric([a, r]) => Some(pattern::geometric_formula(a, r, &steps)),
            Self::Formula(formula) => Some(formula.substitute(&given.n, place)),
            Self::Recursive(..) => None,
        }
    }

    pub fn sum(&self, count: &Expr) -> Option<Expr> {
        match self {
            Self::Arithmetic([a, d]) => Some(fill("(c/2)(2 * a + (c - 1) * b)", &[a, d, count])),
            Self::Geometric([a, r]) if is_equal(r, &1.into()) => Some(product([count, a])),
            Self::Geometric([a, r]) => Some(fill("(a(1 - b^c))/(1 - b)", &[a, r, count])),
            _ => None,
        }
    }

    /// The same rule as an arithmetic or a geometric one, if its formula shows it to be.
    pub fn recognised(&self, given: &Given, board: &mut Board<'_>) -> Outcome<Self> {
        let n = &given.n;
        let (first, difference, ratio) = match self {
            Self::Formula(formula) => {
                let (difference, ratio) = (as_linear(formula, n).map(|[_, slope]| slope), common_ratio(formula, n));
                if difference.is_none() && ratio.is_none() {
                    return Ok(self.clone());
                }
                (
                    board.value_of(
                        "Find the first term",
                        Some(&given.symbol(given.start)),
                        &at(formula, n, given.start),
                    )?,
                    difference,
                    ratio,
                )
            }
            Self::Recursive(rule, terms) if rule.order == 1 && terms.len() == 1 && !rule.formula.contains(n) => {
                let Some([added, factor]) = as_linear(&rule.formula, &shifted_symbol(&given.name, n, rule.lead - 1))
                else {
                    return Ok(self.clone());
                };
                (terms[0].clone(), (factor == 1.into()).then(|| added.clone()), (added == 0.into()).then_some(factor))
            }
            _ => return Ok(self.clone()),
        };
        if let Some(difference) = difference {
            board.rule = "use-arithmetic-sequence";
            let d = equation(variable("d"), &difference);
            let reason = match self {
                Self::Formula(_) => say!(
                    "The formula is linear in {n}, so the sequence is arithmetic. The coefficient of {n} is the common difference, {d}.",
                    n,
                    d
                ),
                _ => say!("Each step adds the same number, so the sequence is arithmetic, with {d}.", d),
            };
            board.remark(reason)?;
            return Ok(Self::Arithmetic([first, difference]));
        }
        let Some(ratio) = ratio else { return Ok(self.clone()) };
        board.rule = "use-geometric-sequence";
        board.remark(say!("Each step multiplies by {ratio}, so the sequence is geometric.", ratio))?;
        Ok(Self::Geometric([first, ratio]))
    }
}
