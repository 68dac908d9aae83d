//! Binomial coefficients, and quotients of factorials.

use longhand_objects::prelude::*;

use crate::factors::{Factors, is_factorial, with_plain_factorials};
use crate::index::*;

const RULE: &str = "cancel-factorials";
const LARGEST_COUNT: usize = 1000;
const MOST_WRITTEN_OUT: i64 = 8;

pub(crate) struct Factorials {
    formula: Expr,
    /// The two numbers of a binomial coefficient.
    choice: Option<Pair>,
}

pub fn choose(all: &Expr, chosen: &Expr) -> Expr {
    fill("a!/(b! * (a - b)!)", &[all, chosen])
}

/// Works the line out, with as little multiplying as it can.
pub fn cancel(work: &mut Work) -> Outcome {
    let is_quotient = |node: &Expr| node.is(Op::Fraction) && node.args().iter().all(|side| side.any(&is_factorial));
    let mut step = |says: &'static str, change: &dyn Fn(&Expr) -> Expr| {
        let line = work.line().replace(&|node| is_quotient(node).then(|| change(node)));
        if line.to_string() == work.line().to_string() { Ok(()) } else { work.perform(Rewrite::new(RULE, says, line)) }
    };
    step("Simplify inside each factorial.", &with_plain_factorials)?;
    step("Write out the larger factorial until it reaches the smaller.", &|own| {
        Factors::of(own).with_factorials_opened().write()
    })?;
    step("Cancel what is both above and below the bar.", &|own| Factors::of(own).merged().write())?;
    if work.line().has_variables() {
        return work.tidy();
    }
    let counts: Vec<i64> =
        work.line().nodes().filter(|node| is_factorial(node)).filter_map(|own| whole(&own.args()[0])).collect();
    match counts[..] {
        [0] => work.group(RULE, prose("By definition, `0! = 1`."), Work::simplify),
        [1] => work.group(RULE, prose("Use `1! = 1`."), Work::simplify),
        [2..=MOST_WRITTEN_OUT] => {
            let opened = |node: &Expr| {
                let count = whole(&Some(node).filter(|own| is_factorial(own))?.args()[0])?;
                Some(product((1..=count).rev().map(integer)))
            };
            work.perform(Rewrite::new(
                RULE,
                "A factorial is the product of the whole numbers down to 1, so write it out.",
                work.line().replace(&opened),
            ))?;
            work_out_in_rounds(work, RULE)
        }
        _ => work_out_in_rounds(work, RULE),
    }
}

impl Subject for Factorials {
    const PROPERTIES: &'static [&'static str] = &["value"];
    const COMMON: &'static [&'static str] = &["value"];

    fn about() -> About {
        About {
            id: "factorials",
            needs: "For a binomial coefficient I need two whole numbers, as in binomial(7, 2).",
            examples: &[("Evaluate binomial(9, 3)", "84"), ("Simplify (n + 2)!/n!", "(n + 2)(n + 1)")],
            reference: &[
                RULE,
                "Cancelling factorials",
                "A factorial holds every smaller one: $n! = n(n - 1)!$. The binomial coefficient is $\\binom{n}{r} = \\frac{n!}{r!(n - r)!}$.",
                "$\\binom{7}{2} = \\frac{7 \\cdot 6 \\cdot 5!}{2! \\cdot 5!} = 21$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.want("value");
        let is_named = brief.flag("with factorials");
        if let Ok([all, chosen]) =
            Pair::try_from(brief.take("binomial coefficient", |own| own.as_expression().cloned()))
        {
            return Some(Self { formula: choose(&all, &chosen), choice: Some([all, chosen]) });
        }
        let formula = brief.first(|own| own.as_expression().cloned())?;
        let opens = |node: &Expr| {
            node.is(Op::Fraction) && {
                let factors = Factors::of(node);
                factors.with_factorials_opened().powers.len() > factors.powers.len()
            }
        };
        let is_plain = !formula.has_operators() && !formula.any(&Expr::is_calculus) && !has_unknown_terms(&formula);
        let is_ours = formula.any(&opens) || is_named && formula.any(&is_factorial) && !formula.has_variables();
        (is_plain && is_ours).then_some(Self { formula, choice: None })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.formula.clone())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        Some(match &self.choice {
            Some([all, chosen]) => say!("Find the binomial coefficient {all}, {chosen}", all, chosen),
            None => say!("Simplify the factorials {formula}", formula = self.formula),
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        if let Some([all, chosen]) = &self.choice {
            let is_count = |number: &Expr| number.has_variables() || whole(number).is_some_and(|own| own >= 0);
            if ![all, chosen, &minus(all, chosen)].into_iter().all(is_count) {
                return Err(declined(
                    "A binomial coefficient needs two whole numbers, and the second can be no larger than the first.",
                ));
            }
            if size(all) > LARGEST_COUNT as f64 {
                return Err(declined(say!(
                    "I can work out binomial coefficients of numbers up to {most}.",
                    most = LARGEST_COUNT
                )));
            }
            board.write(
                prose(
                    "The binomial coefficient counts the ways to choose `r` things from `n`. It is `n!/(r!(n - r)!)`.",
                )
                .then(say!("Here that is {formula}.", formula = self.formula)),
                &self.formula,
            )?;
        }
        board.carry_on(cancel)?;
        board.give("value", board.work.line());
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        same(&self.formula, claimed.number()?)
    }

    fn goal(&self) -> Sentence {
        say!("Write out the larger factorial until it reaches the smaller, and cancel.")
    }

    fn lines(&self) -> longhand_engine::Lines {
        longhand_engine::Lines::Values
    }
}
