//! The two whole numbers that a root lies between.

use longhand_algebra::numeric::real_value;
use longhand_algebra::view::{as_root, integer_value, is_number};
use longhand_check::{all_confirmed, is_true, proved};
use longhand_engine::{About, Conclusion, Givens, Kind, Outcome, Problem, Rewrite, STUCK, Stop, Verdict, Work};
use longhand_protocol::Options;
use longhand_syntax::Relation::Less;
use longhand_syntax::{Expr, Question, Sentence, chain, equation, integer, power, say};

pub(crate) struct BetweenWholeNumbers;

impl Kind for BetweenWholeNumbers {
    fn about(&self) -> About {
        About {
            id: "between-whole-numbers",
            needs: "I need the root of one positive number, such as sqrt(40).",
            examples: &[("Between which two consecutive integers does √40 lie?", "6 < sqrt(40) < 7")],
            reference: &[
                "trap-between-powers",
                "Estimating a root",
                "Find the perfect squares on each side of the number. Its square root lies between theirs. Cube roots work in the same way.",
                "$36 < 40 < 49$, so $6 < \\sqrt{40} < 7$.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        question.expression().filter(|root| {
            as_root(root).is_some_and(|(radicand, _)| is_number(radicand) && radicand.as_negative().is_none())
        })
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Estimate {body} between two consecutive whole numbers", body = problem.body)
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let (root, (radicand, index)) = (&problem.body, as_root(&problem.body).ok_or(STUCK)?);
        if let Some(exact) = work.scope.simplified(root).filter(|value| integer_value(value).is_some()) {
            return Err(Stop::Undefined(say!(
                "{root} is exactly {exact}, so it is not between two consecutive whole numbers.",
                root,
                exact
            )));
        }
        let below =
            real_value(root).map(|value| value.re.floor()).filter(|below| *below < 1e12).ok_or(Stop::TooLarge)? as i64;
        let ends = [below, below + 1].map(integer);
        let [low, high] = ends.each_ref().map(|end| work.scope.simplified(&power(end, integer(index))).ok_or(STUCK));
        let (low, high) = (low?, high?);
        let powers =
            [equation(power(&ends[0], integer(index)), &low), equation(power(&ends[1], integer(index)), &high)]
                .to_vec();
        let trapped = chain(low, Less, radicand, Less, high);
        work.perform(Rewrite::fact("trap-between-powers", say!("{powers}, and {trapped}.", powers, trapped), trapped))?;
        let answer = chain(&ends[0], Less, root, Less, &ends[1]);
        work.perform(Rewrite::fact(
            "trap-between-powers",
            say!("Take the root of all three: {answer}.", answer),
            answer.clone(),
        ))?;
        Ok(Conclusion { keeps_its_form: true, ..answer.into() })
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let line = answer.line()?;
        let [low, middle, high] = line.args() else { return None };
        all_confirmed([
            proved(*middle == problem.body && integer_value(high)? - integer_value(low)? == 1.into()),
            is_true(line, givens),
        ])
    }
}
