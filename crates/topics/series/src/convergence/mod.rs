//! An infinite series of numbers: whether it converges, and to what.

pub mod decide;
mod positive;
mod ratio;
mod total;

use longhand_algebra::analysis::{Convergence, convergence};
use longhand_objects::prelude::*;

use self::decide::Finding;
use crate::factors::{common_ratio, with_plain_factorials};
use crate::far_out::Counter;
use crate::index::*;
use crate::sequence::given::Given;
use crate::sequence::pattern;

pub const TESTS: [&str; 7] = [
    "divergence test",
    "integral test",
    "comparison test",
    "limit comparison test",
    "alternating series test",
    "ratio test",
    "root test",
];

pub(crate) struct Series {
    counter: Counter,
    term: Expr,
    test: Option<&'static str>,
    /// Whether its term was found from a pattern.
    is_guessed: bool,
}

/// The counter and the term of a sum that runs to infinity. A number in front of it joins the term.
pub fn read_sigma(brief: &mut Brief) -> Option<(Counter, Expr)> {
    brief.first(|value| {
        let (own, numbers) = value.as_expression()?.factors().split_last()?;
        let [term, n, from, _] = own.as_sigma().filter(|[.., to]| *to == infinity())?;
        let term = with_plain_factorials(&product(numbers.iter().chain([term])));
        let is_plain = !has_unknown_terms(&term)
            && !term.has_operators()
            && !term.any(&Expr::is_calculus)
            && !term.contains(&infinity());
        Some((Counter { n: n.clone(), from: whole(from).filter(|_| is_plain && !product(numbers).contains(n))? }, term))
    })
}

/// Tells the tutor which conclusions in words are right. Where `is_finer`, "converges" alone is not yet one.
pub fn allow_verdicts(board: &mut Board<'_>, truth: Convergence, is_finer: bool) {
    let (is_absolute, diverges) = (truth == Convergence::Absolute, truth == Convergence::Divergent);
    board.glossary.wordings.extend([
        (&["conditionally|conditional"][..], truth == Convergence::Conditional),
        (&["absolutely|absolute", "not|doesnt"], !is_absolute),
        (&["absolutely|absolute"], is_absolute),
        (&["converge|convergent", "not|doesnt"], diverges),
        (&["diverges|divergent"], diverges),
    ]);
    if !is_finer {
        board.glossary.wordings.extend([(&["converges|convergent|yes"][..], !diverges), (&["no"], diverges)]);
    }
}

impl Series {
    /// Says whether it has found the sum, or that there is none.
    fn find_sum(&self, board: &mut Board<'_>) -> Outcome<bool> {
        board.attempt(|board| {
            let total = self.counter.total(board, &self.term)?;
            if board.wants("convergence") || total.is_none() {
                board.give("convergence", positive::verdict(total.is_some()));
            }
            match total {
                Some(total) => board.answer("sum", total.clone(), say!("So the series converges to {total}.", total)),
                None => board.conclude("So the series diverges."),
            }
        })
    }
}

impl Subject for Series {
    const PROPERTIES: &'static [&'static str] = &["convergence", "absolute convergence", "sum", "limit", "value"];

    fn about() -> About {
        About {
            id: "series",
            needs: "For a series I need its term in one letter, as in sum(1/n^2, n, 1, inf).",
            examples: &[
                ("Does ∑_(n = 1)^∞ n/(n^3 + 2) converge?", "converges"),
                ("Use the ratio test on ∑_(n = 1)^∞ n!/5^n", "diverges"),
                ("Does ∑_(n = 1)^∞ (-1)^n/sqrt(n) converge absolutely?", "converges conditionally"),
                ("Find the sum of ∑_(n = 1)^∞ 1/(n(n + 2))", "3/4"),
            ],
            reference: &[
                "test-convergence use-divergence-test use-p-series sum-geometric-series use-integral-test use-comparison-test use-alternating-series-test use-ratio-test use-root-test",
                "Tests of convergence",
                "A series diverges if its terms do not tend to $0$. A geometric series converges if $|r| < 1$, and $\\sum \\frac{1}{n^p}$ if $p > 1$. Positive terms can be compared with those, or with an integral. A limit of ratios or roots below $1$ shows absolute convergence, and one above $1$ divergence. Terms that alternate and shrink steadily to $0$ converge.",
                "$\\sum \\frac{n}{n^3 + 2}$ converges, because its terms are less than those of $\\sum \\frac{1}{n^2}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let test = brief.choice(&TESTS);
        let is_named =
            brief.flag("series") | brief.flag("partial sums") || test.is_some() || brief.wants("absolute convergence");
        if brief.wants("sum to infinity") {
            brief.want("sum");
        }
        pass_over(brief, &["geometric", "sum to infinity", "whether it is geometric", "whether they are equal"]);
        let is_guessed = brief.loose.iter().any(|own| own.as_expression().is_some_and(|own| own.contains(&dots())));
        let (counter, term) = if is_guessed {
            let given = Given::read(brief).filter(|own| own.is_endless)?;
            (Counter { n: given.n.clone(), from: 1 }, pattern::formula(&given.listed, &given.n)?)
        } else {
            read_sigma(brief).or_else(|| Counter::read(brief).filter(|_| is_named))?
        };
        if test.is_some() && !brief.wants("absolute convergence") {
            brief.want("convergence");
        }
        if brief.wanted.is_empty() {
            brief.want("value");
        }
        let is_geometric = brief.wants_only(&["sum", "value"]) && common_ratio(&term, &counter.n).is_some();
        let is_ours = has_only(&term, &[&counter.n]) || is_geometric && brief.wants("sum");
        (is_ours && (!brief.wants("limit") || test == Some(TESTS[0]))).then_some(Self {
            counter,
            term,
            test,
            is_guessed,
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.counter.series(&self.term))
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let series = self.body()?;
        let question = match wanted {
            ["value"] => say!("Evaluate {series}", series),
            ["sum"] => say!("Find the sum of {series}", series),
            _ if wanted.contains(&"absolute convergence") => {
                say!("Decide whether {series} converges absolutely", series)
            }
            _ if wanted.contains(&"sum") => say!("Decide whether {series} converges, and find its sum", series),
            _ => say!("Decide whether {series} converges", series),
        };
        Some(question.then(self.test.map_or(Sentence::default(), |test| say!("by the {test}", test))))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (counter, term) = (&self.counter, &self.term);
        if !term.variables().iter().any(|name| *name != counter.name()) {
            counter.require_values(term)?;
        }
        if self.is_guessed {
            pattern::assume(board, &counter.n, term)?;
        }
        if self.test == Some(TESTS[0]) {
            let limit = counter.by_divergence_test(board, term)?;
            let fades = limit == 0.into();
            board.give("limit", limit);
            board.give("divergence test", if fades { "inconclusive" } else { "diverges" });
            return board.conclude(if fades {
                "The terms do tend to 0, so the test does not apply. The series may converge or diverge."
            } else {
                "The terms do not tend to 0, so the series diverges."
            });
        }
        let (is_finer, wants_sum) = (board.wants("absolute convergence"), board.wants("sum") || board.wants("value"));
        if wants_sum && !is_finer && self.find_sum(board)? {
            return Ok(());
        }
        let finding = counter.decide(board, term, self.test, is_finer).map_err(|stop| match stop {
            Stop::Unsupported(None) => declined("I could not settle this series with any of the tests that I know."),
            other => other,
        });
        let (words, says) = match finding? {
            Finding::Diverges => ("diverges", "So the series diverges."),

            Finding::Absolutely if is_finer => ("converges absolutely", "So the series converges absolutely."),
            Finding::Conditionally if is_finer => (
                "converges conditionally",
                "The series converges, but that of its absolute values does not. So it converges conditionally.",
            ),
            Finding::Absolutely if counter.swings(term) => {
                ("converges", "The series converges absolutely, so it converges.")
            }
            _ => ("converges", "So the series converges."),
        };
        if wants_sum && words != "diverges" {
            let why = "The series converges, but I know no way to find its exact sum.";
            if board.wanted() == ["sum"] {
                return Err(declined(why));
            }
            board.conclusion.notes.push(why.into());
        }
        allow_verdicts(board, convergence(term, &counter.name())?, is_finer);
        board.rule = "test-convergence";
        board.answer(if is_finer { "absolute convergence" } else { "convergence" }, words, says)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (counter, term) = (&self.counter, &self.term);
        if !has_only(term, &[&counter.n]) {
            // What is left after the first term is the ratio times the whole.
            let ([first, second], total) =
                ([0, 1].map(|step| at(term, &counter.n, counter.from + step)), claimed.number()?);
            return same(&plus(&first, product([&fraction(second, &first), total])), total);
        }
        let words = match claimed.label {
            "limit" => return counter.is_limit(term, claimed.value),
            "divergence test" if counter.far(term)? == 0.0 => "inconclusive",
            label => match (convergence(term, &counter.name()).ok()?, label) {
                (Convergence::Divergent, _) => "diverges",
                (_, "sum") => return tested(counter.is_total(term, size(claimed.number()?))),
                (Convergence::Absolute, "absolute convergence") => "converges absolutely",
                (Convergence::Conditional, "absolute convergence") => "converges conditionally",
                _ => "converges",
            },
        };
        claimed.says(words).and(tested(true))
    }

    fn goal(&self) -> Sentence {
        match self.test {
            Some(test) => say!("Check the conditions of the {test}, and then apply it.", test),
            None => say!("See whether the terms tend to 0, and which standard series they are most like."),
        }
    }
}
