//! A series that is given by the formula for its partial sums.

use longhand_objects::prelude::*;

use crate::far_out::Counter;
use crate::index::*;

pub(crate) struct PartialSums {
    counter: Counter,
    formula: Expr,
    /// The terms that are asked for, such as `a_5` and `a_n`.
    symbols: Vec<Expr>,
}

impl PartialSums {
    /// Whether the sum of no terms is 0, so that the first term follows the same formula as the rest.
    fn starts_at_zero(&self) -> bool {
        is_zero(&at(&self.formula, &self.counter.n, 0))
    }
}

impl Subject for PartialSums {
    const PROPERTIES: &'static [&'static str] = &["terms", "sum", "convergence"];

    fn about() -> About {
        About {
            id: "partial-sums",
            needs: "I need the formula for the sum of the first n terms, as in S_n = n^2 + 3n.",
            examples: &[
                ("Find the nth term, given S_n = n^2 + 3n", "2n + 2"),
                ("Find the sum of the series with S_n = 2n/(n + 1)", "2"),
            ],
            reference: &[
                "use-partial-sums",
                "Partial sums",
                "Each term is the step from one partial sum to the next: $a_n = S_n - S_{n-1}$. The sum of the series is the limit of $S_n$.",
                "If $S_n = n^2$, then $a_n = n^2 - (n - 1)^2 = 2n - 1$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let n = variable("n");
        let formula = brief.first(|own| {
            Some(own.as_maths()?.as_equation().filter(|[name, _]| *name == symbol("S", &n))?[1].clone())
        })?;
        brief.each(|own| {
            own.as_maths()
                .filter(|own| {
                    [symbol("S", &n), variable("S")].contains(own)
                        || own.as_relation().is_some_and(|own| *own.0 == n && own.1 == Relation::GreaterOrEqual)
                })
                .cloned()
        });
        let is_term = |own: &&Expr| {
            subscript(own).is_some_and(|(name, letter, place)| {
                name != "S" && letter.map_or(place > 0, |own| own == n && place == 0)
            })
        };
        let mut symbols = brief.each(|own| own.as_maths().filter(is_term).cloned());
        symbols.extend(
            (brief.wants("explicit formula") && !symbols.iter().any(|own| own.to_string().ends_with('n')))
                .then(|| symbol("a", &n)),
        );
        let wants_sum = ["sum", "sum to infinity", "limit", "convergence"].iter().any(|own| brief.wants(own));
        pass_over(
            brief,
            &[
                "series",
                "sequence",
                "partial sums",
                "arithmetic",
                "geometric",
                "equation",
                "explicit formula",
                "sum",
                "sum to infinity",
                "limit",
            ],
        );
        brief.wanted.extend(
            [("terms", !symbols.is_empty()), ("sum", wants_sum)]
                .into_iter()
                .filter(|own| own.1)
                .map(|own| own.0.into()),
        );
        (has_only(&formula, &[&n]) && !formula.has_operators()).then_some(Self {
            counter: Counter { n, from: 1 },
            formula,
            symbols,
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(symbol("S", &self.counter.n))
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let symbols = self.symbols.iter().map(|own| Sentence::of(own));
        let asked: Vec<Sentence> =
            symbols.chain(wanted.iter().filter(|own| **own != "terms").map(|noun| say!("the {noun}", noun))).collect();
        Some(say!("Find {asked}, given the series with {rule}", asked, rule = equation(self.body()?, &self.formula)))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (n, formula) = (&self.counter.n, &self.formula);
        for own in &self.symbols {
            let (name, letter, place) = subscript(own).ok_or(STUCK)?;
            let line = match (&letter, place) {
                (None, 1) => at(formula, n, 1),
                (None, _) => minus(at(formula, n, place), at(formula, n, place - 1)),
                _ => minus(formula, formula.substitute(n, &minus(n, 1))),
            };
            let says = if place == 1 {
                "The first term is the first partial sum"
            } else {
                "A term is the difference of two partial sums in a row, `a_n = S_n - S_(n-1)`"
            };
            let term = board.value_of(prose(says), Some(own), &line)?;
            if letter.is_some() && !self.starts_at_zero() {
                let first = equation(symbol(name, 1), simplest(&at(formula, n, 1))?);
                board
                    .conclusion
                    .notes
                    .push(say!("The formula holds from the second term on. The first is {first}.", first));
            }
            board.give(own.clone(), term);
        }
        if !board.wants("sum") {
            return Ok(());
        }
        let limit =
            self.counter.limit_of_sequence(board, "The sum of the series is the limit of its partial sums", formula)?;
        if board.wants("convergence") && size(&limit).is_finite() {
            board.give("convergence", "converges");
        }
        match size(&limit).is_finite() {
            true => board.answer(
                "sum",
                limit.clone(),
                say!("The partial sums tend to {limit}, so the series converges to it.", limit),
            ),
            false => board.answer(
                "sum",
                Expr::from(Word::Diverges),
                "The partial sums have no finite limit, so the series diverges.",
            ),
        }
    }

    /// Each term takes one partial sum to the next.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (n, formula) = (&self.counter.n, &self.formula);
        let is_term = |place: i64| {
            let before = if place == 1 { 0.into() } else { at(formula, n, place - 1) };
            same(&plus(before, at(claimed.number()?, n, place)), &at(formula, n, place))
        };
        match subscript(&variable(claimed.label)) {
            Some((_, None, place)) => is_term(place),
            Some(_) => tested((2..11).all(|place| is_term(place).is_some())),
            None if claimed.label == "convergence" => {
                claimed.says("converges").and(tested(self.counter.far(formula)?.is_finite()))
            }
            None if self.counter.far(formula)?.is_finite() => self.counter.is_limit(formula, claimed.value),
            None => claimed.says(Expr::from(Word::Diverges)).and(tested(true)),
        }
    }

    fn goal(&self) -> Sentence {
        prose("Each term is `S_n - S_(n - 1)`, and the whole sum is the limit of `S_n`.")
    }
}
