//! Whether two ratios are equal.

use longhand_algebra::normal::rational_value;
use longhand_check::proved;
use longhand_engine::quantities::number;
use longhand_engine::{About, Conclusion, Givens, Outcome, STUCK, Task, Verdict, Work};
use longhand_syntax::{Expr, Op, Question, Sentence, all_of, equation, fraction, product, say};
use num_traits::Zero;

/// The top and bottom of one side, and then of the other.
pub(crate) struct IsProportion([Expr; 4]);

impl Task for IsProportion {
    const DETAILS: &'static [&'static str] = &["ratio", "ratio-word"];

    fn about() -> About {
        About {
            id: "is-proportion",
            needs: "I need two fractions or two ratios, as in “is 4/6 = 10/15 a proportion?”.",
            examples: &[("Is 4/6 = 10/15 a proportion?", "yes"), ("Are the ratios 3 : 4 and 9 : 16 equivalent?", "no")],
            reference: &[
                "compare-cross-products",
                "Cross products",
                "Two ratios are equal exactly when their cross products are equal.",
                "$\\frac{4}{6} = \\frac{10}{15}$, because $4 \\times 15 = 6 \\times 10$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let sides = question
            .statement()
            .and_then(|line| Some(line.as_equation()?.to_vec()))
            .or_else(|| question.expressions())?;
        let parts =
            sides.iter().map(|side| side.as_op::<2>(Op::Fraction).cloned()).collect::<Option<Vec<_>>>()?.concat();
        let all: [Expr; 4] =
            [parts, question.named("ratio").iter().map(|part| part.as_expression().cloned()).collect::<Option<_>>()?]
                .concat()
                .try_into()
                .ok()?;
        let is_in_pairs = question.each_named("ratio").iter().all(|own| own.len() == 2);
        (is_in_pairs && all.iter().all(|part| rational_value(part).is_some_and(|own| !own.is_zero())))
            .then_some(Self(all))
    }

    fn body(&self) -> Expr {
        equation(fraction(&self.0[0], &self.0[1]), fraction(&self.0[2], &self.0[3]))
    }

    fn restate(&self) -> Sentence {
        say!("Is {equation} a proportion", equation = self.body())
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let [a, b, c, d] = &self.0;
        let worked = |line: Expr| Some(equation(&line, number(&rational_value(&line)?)));
        let facts = vec![worked(product([a, d])).ok_or(STUCK)?, worked(product([b, c])).ok_or(STUCK)?];
        work.state(
            "compare-cross-products",
            say!("Multiply each top by the other bottom: {facts}.", facts),
            all_of(&facts),
        )?;
        let is_so = facts[0].args()[1] == facts[1].args()[1];
        work.conclude(
            "compare-cross-products",
            if is_so {
                "The cross products are equal, so it is a proportion."
            } else {
                "The cross products differ, so it is not a proportion."
            },
        )?;
        Ok(Conclusion::of(is_so))
    }

    /// By dividing.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        proved(answer.says(rational_value(&self.body().args()[0])? == rational_value(&self.body().args()[1])?))
    }

    fn goal(&self) -> Sentence {
        say!("Work out the two cross products, and compare them.")
    }
}
