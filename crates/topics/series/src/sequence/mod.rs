//! A sequence, from a list, a formula, a recursive rule or two facts about it.

mod asked;
mod facts;
pub mod find;
pub mod given;
pub mod pattern;
mod rule;
mod verify;

use longhand_algebra::view::Numerals;
use longhand_engine::Naming;
use longhand_objects::prelude::*;

use self::find::Finder;
use self::given::Given;
use self::rule::{Rule, compare_neighbours};
use crate::index::*;

const TYPES: [&str; 3] = ["type of sequence", "whether it is arithmetic", "whether it is geometric"];

pub(crate) struct Sequence {
    given: Given,
    /// The terms and partial sums that are asked for, such as `a_20` and `S_n`.
    symbols: Vec<Expr>,
    opening: Option<i64>,
    next: Option<i64>,
    /// A value whose place is asked for.
    sought: Option<Expr>,
    /// Whether the question is first of all whether that value is a term.
    asks_whether: bool,
    /// One of `TYPES`.
    test: Option<&'static str>,
}

impl Sequence {
    fn type_in_words(&self, is_arithmetic: bool, is_geometric: bool) -> &'static str {
        match (self.test, is_arithmetic, is_geometric) {
            (Some("whether it is arithmetic"), false, _) => "not arithmetic",
            (Some("whether it is geometric"), _, false) => "not geometric",
            (Some("whether it is geometric"), ..) | (_, false, true) => "geometric",
            (_, true, _) => "arithmetic",
            _ => "neither",
        }
    }

    /// Gives the type, and the rule if it is of the type that was asked about.
    fn classify(&self, board: &mut Board<'_>) -> Outcome<Option<Rule>> {
        let given = &self.given;
        let (terms, rule) = match &given.listed[..] {
            [] => {
                let mut finder = Finder { given, rule: given.rule(board)?, has_formula: false };
                finder.rule = finder.rule.recognised(given, board)?;
                let is_known = matches!(finder.rule, Rule::Arithmetic(_) | Rule::Geometric(_));
                (finder.terms(board, if is_known { 3 } else { 4 })?, is_known.then_some(finder.rule))
            }
            [_, _] => return Err(declined("I need three terms to tell what type of sequence it is.")),
            listed => (listed.to_vec(), None),
        };
        let words = self.type_in_words(pattern::is_arithmetic(&terms), pattern::is_geometric(&terms));
        let mut step = None;
        if self.test != Some(TYPES[2]) && words != "geometric" {
            step = Some(compare_neighbours(board, &terms, false)?);
        }
        if self.test != Some(TYPES[1]) && words != "arithmetic" && !terms.iter().any(is_zero) {
            step = Some(compare_neighbours(board, &terms, true)?);
        }
        let pair = step.map(|step| [terms[0].clone(), step]);
        let (says, found) = match words {
            "arithmetic" => {
                ("The differences are all the same, so the sequence is arithmetic.", pair.map(Rule::Arithmetic))
            }
            "geometric" => ("The ratios are all the same, so the sequence is geometric.", pair.map(Rule::Geometric)),
            "not arithmetic" => ("The differences are not all the same, so the sequence is not arithmetic.", None),
            "not geometric" => ("It has no common ratio, so the sequence is not geometric.", None),
            _ => ("It has no common difference and no common ratio, so it is neither.", None),
        };
        if found.is_some() && given.listed.is_empty() && rule.is_none() {
            return Err(STUCK);
        }
        if board.wanted().len() == 1 {
            match self.test {
                Some("whether it is arithmetic") => {
                    board.glossary.yes_or_no([&["not"], &["arithmetic"]], found.is_some())
                }
                Some("whether it is geometric") => {
                    board.glossary.yes_or_no([&["not"], &["geometric"]], found.is_some())
                }
                _ => board.glossary.wordings.extend([
                    (&["neither"][..], words == "neither"),
                    (&["arithmetic"], words == "arithmetic"),
                    (&["geometric"], words == "geometric"),
                ]),
            }
        }
        board.answer("type", words, says).map(|()| found)
    }

    fn find(&self, board: &mut Board<'_>, finder: &mut Finder<'_>, property: &'static str) -> Outcome {
        let given = &self.given;
        match property {
            "terms" => {
                if let Some(count) = self.opening {
                    let terms = finder.terms(board, count)?;
                    board.give("terms", listed(terms));
                }
                if let Some(count) = self.next {
                    let terms = finder.terms(board, given.listed.len() as i64 + count)?.split_off(given.listed.len());
                    board.give("terms that follow", listed(terms));
                }
                for own in &self.symbols {
                    let value = match subscript(own).ok_or(STUCK)? {
                        ("S", letter, count) => finder.partial_sum(board, &letter.unwrap_or(integer(count)), None)?,
                        (.., place) => finder.term(board, place)?,
                    };
                    board.give(own.clone(), value);
                }
                if let Some(value) = &self.sought {
                    let place = finder.place_of(board, value)?;
                    if self.asks_whether {
                        board.give("is a term", place.is_some());
                    }
                    match place {
                        None if self.asks_whether => board
                            .conclude(say!("That gives no place in the sequence, so {value} is not a term.", value))?,
                        Some(place) => board.answer(
                            "position",
                            place.clone(),
                            say!("So {value} is term number {place}.", value, place),
                        )?,
                        None => return Err(declined(say!("{value} is not a term of this sequence.", value))),
                    }
                }
            }
            "explicit formula" => {
                let formula = finder.explicit_formula(board)?;
                board.give(given.symbol(&given.n), formula);
            }
            "recursive formula" => finder.recursive_formula(board)?,
            "common difference" | "common ratio" => match finder.common(board, property == "common ratio")? {
                Some(step) => board.give(property, step),
                None if self.test.is_some() => {}
                None => return Err(declined(say!("This sequence has no {property}.", property))),
            },
            "sigma notation" => {
                let formula = finder.explicit_formula(board)?;
                let end = match (given.is_endless, &given.last) {
                    (true, _) => infinity(),
                    (_, None) => integer(given.listed.len()),
                    _ => finder.count(board)?,
                };
                board.give(property, sigma(formula, &given.n, 1, end));
            }
            "number of terms" => {
                let count = finder.count(board)?;
                board.give(property, count);
            }
            "sum" if given.last.is_none() && given.count.is_none() => {
                let total = match finder.rule {
                    Rule::Arithmetic(_) | Rule::Geometric(_) => {
                        finder.partial_sum(board, &integer(given.listed.len()), given.listed.last())?
                    }
                    _ => board.value("Add the terms", "", &sum(&given.listed))?,
                };
                board.give(property, total);
            }
            "sum" => {
                let count = finder.count(board)?;
                let total = finder.partial_sum(board, &count, given.last.as_ref())?;
                board.give(property, total);
            }
            "sum to infinity" => {
                let total = finder.sum_to_infinity(board)?;
                board.give(property, total.unwrap_or(Word::Diverges.into()));
            }
            _ => {}
        }
        Ok(())
    }
}

impl Subject for Sequence {
    const PROPERTIES: &'static [&'static str] = &[
        "terms",
        "explicit formula",
        "recursive formula",
        "common difference",
        "common ratio",
        "number of terms",
        "sum",
        "sum to infinity",
        "sigma notation",
        TYPES[0],
        TYPES[1],
        TYPES[2],
    ];

    fn about() -> About {
        About {
            id: "sequence",
            needs: "For a sequence I need its first few terms, its formula, or two facts such as a term and the common difference.",
            examples: &[
                ("Find the nth term of 7, 11, 15, 19, ...", "4n + 3"),
                ("Find the nth term of 2, 7, 14, 23, 34", "n^2 + 2n - 1"),
                ("Write the first four terms: a_1 = 2, a_n = 3a_(n - 1) - 1", "2, 5, 14, 41"),
                (
                    "The third term of an arithmetic sequence is 10 and the seventh term is 22. Find the 40th term.",
                    "121",
                ),
                ("Is the sequence 5, 10, 20, 40 arithmetic, geometric or neither?", "geometric"),
                ("1 + 2 + ... + 100", "5050"),
                ("Find the sum to infinity of 12, 4, 4/3, ...", "18"),
            ],
            reference: &[
                "use-sequence-rule use-arithmetic-sequence use-geometric-sequence use-differences",
                "Sequences",
                "An arithmetic sequence adds $d$ at each step, so $a_n = a_1 + (n - 1)d$. A geometric one multiplies by $r$, so $a_n = a_1 r^{n-1}$. If the differences of the differences are constant, the formula is a quadratic.",
                "In $7, 11, 15, \\ldots$ each step adds $4$, so $a_n = 7 + 4(n - 1) = 4n + 3$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        Self::from_brief(brief)
    }

    fn body(&self) -> Option<Expr> {
        Some(self.given.symbol(&self.given.n))
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        Some(self.in_words(wanted))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let given = &self.given;
        let all = sum(given.values().iter().chain(given.recursion.iter().map(|rule| &rule.formula)));
        if numerals_of(&all) == Numerals::Decimals {
            board.work.scope.style.numerals = Numerals::Decimals;
        }
        let rule = match self.test {
            Some(_) => self.classify(board)?,
            None => Some(given.rule(board)?),
        };
        let is_conditional =
            |own: &&str| own.starts_with("common") || TYPES.contains(own) || *own == "explicit formula";
        let rule = match rule {
            Some(rule) => rule,
            None if board.wanted().iter().all(is_conditional) => return Ok(()),
            None => given.rule(board)?,
        };
        match &rule {
            Rule::Arithmetic([_, step]) => board.glossary.name("d", step, Naming::Fixed),
            Rule::Geometric([_, step]) => board.glossary.name("r", step, Naming::Fixed),
            _ => {}
        }
        let mut finder = Finder { given, rule, has_formula: false };
        board.wanted().into_iter().try_for_each(|property| self.find(board, &mut finder, property))?;
        if let [only] = &board.conclusion.parts[..]
            && let (Some(formula), true) = (only.value.as_expression(), board.wanted() == ["explicit formula"])
        {
            board.conclusion.caption = Some(Sentence::of(&equation(given.symbol(&given.n), formula)));
        }
        Ok(())
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        match label {
            "terms that follow" if value.as_joined(Joint::List).is_some() => {
                Some(say!("The next terms are {value}.", value))
            }
            "terms that follow" => Some(say!("The next term is {value}.", value)),
            "sum to infinity" if value.as_maths() == Some(&Word::Diverges.into()) => {
                Some(say!("So the series has no sum."))
            }
            _ => None,
        }
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        self.confirm(claimed)
    }

    fn goal(&self) -> Sentence {
        match (&self.given.formula, &self.given.recursion) {
            (Some(_), _) => say!("Put each place into the formula."),
            (_, Some(_)) => say!("Use the rule to get each term from those before it."),
            _ => say!("Find the first term, and how each term comes from the one before it."),
        }
    }
}
