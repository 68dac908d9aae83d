//! The limit of a sequence.

use longhand_objects::prelude::*;

use crate::factors::has_factorial;
use crate::far_out::Counter;
use crate::index::*;
use crate::sequence::given::Given;
use crate::sequence::pattern;

pub(crate) struct SequenceLimit {
    counter: Counter,
    term: Expr,
    /// Whether its term was found from a pattern.
    is_guessed: bool,
}

impl Subject for SequenceLimit {
    const PROPERTIES: &'static [&'static str] = &["limit", "convergence"];

    fn about() -> About {
        About {
            id: "sequence-limit",
            needs: "For the limit of a sequence I need its formula, as in a_n = n/(n + 1).",
            examples: &[
                ("Find the limit of the sequence a_n = (3n + 1)/(n + 2)", "3"),
                ("Does the sequence a_n = (-1)^n/n converge?", "convergence: converges; limit: 0"),
            ],
            reference: &[
                "find-limit-of-sequence",
                "The limit of a sequence",
                "A sequence converges if its terms settle on one number. It has the limit of the function with the same formula. Terms that alternate in sign converge only if their sizes tend to $0$.",
                "$\\frac{(-1)^n}{n} \\to 0$, but $(-1)^n$ has no limit.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let is_named = brief.flag("sequence") || brief.loose.iter().any(|own| own.as_statement().is_some());
        if brief.loose.iter().any(|own| own.as_maths().is_some_and(Expr::is_calculus)) {
            brief.want("limit");
        }
        if brief.has("terms listed") {
            let given = Given::read(brief).filter(|own| own.last.is_none())?;
            let term = pattern::formula(&given.listed, &given.n).filter(|own| has_only(own, &[&given.n]))?;
            return Some(Self { counter: Counter { n: given.n, from: 1 }, term, is_guessed: true });
        }
        let (counter, term) = Counter::read(brief)?;
        // Any other limit is one of calculus.
        let has_sign =
            term.any(&|node| node.as_op(Op::Power).is_some_and(|[base, own]| size(base) < 0.0 && own.has_variables()));
        (is_named || has_sign || has_factorial(&term)).then_some(Self { counter, term, is_guessed: false })
    }

    fn body(&self) -> Option<Expr> {
        Some(symbol("a", &self.counter.n))
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let rule = equation(self.body()?, &self.term);
        Some(match wanted {
            ["limit"] => say!("Find the limit of the sequence {rule}", rule),
            _ => say!("Decide whether the sequence converges: {rule}", rule),
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        if self.is_guessed {
            pattern::assume(board, &self.counter.n, &self.term)?;
        }
        let limit = self.counter.limit_of_terms(board, &self.term)?;
        let converges = size(&limit).is_finite();
        if board.wants("convergence") {
            board.give("convergence", if converges { "converges" } else { "diverges" });
        }
        if !converges && board.wants("convergence") {
            board
                .glossary
                .wordings
                .extend([(&["diverges|divergent|no|not"][..], true), (&["converges|convergent|yes"], false)]);
        }
        if converges || !board.wants("convergence") {
            board.give("limit", limit.clone());
        }
        board.conclude(if converges {
            say!("So the sequence converges to {limit}.", limit)
        } else {
            say!("So the sequence diverges.")
        })
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        if claimed.label == "limit" {
            return self.counter.is_limit(&self.term, claimed.value);
        }
        claimed.says(if self.counter.far(&self.term)?.is_finite() { "converges" } else { "diverges" }).and(tested(true))
    }

    fn goal(&self) -> Sentence {
        say!("Find which parts of the term matter most as {n} grows.", n = self.counter.n)
    }
}
