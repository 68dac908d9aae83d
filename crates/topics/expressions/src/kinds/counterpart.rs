//! The opposite, the reciprocal or the complex conjugate.

use longhand_check::same_value;
use longhand_engine::{About, Conclusion, Givens, Kind, Outcome, Problem, Verdict, Work, filled_in};
use longhand_protocol::Options;
use longhand_syntax::{Constant, Expr, Question, Sentence, fraction, minus, negative, product, say, sum};

use crate::simplify;

pub(crate) struct Counterpart;

impl Kind for Counterpart {
    fn about(&self) -> About {
        About {
            id: "counterpart",
            needs: "I need one number or expression.",
            examples: &[
                ("Find the additive inverse of −3/8.", "3/8"),
                ("What is the reciprocal of 2 1/2?", "2/5"),
                ("Write down the conjugate of 3 − 4i.", "3 + 4i"),
            ],
            reference: &[
                "write-counterpart",
                "Opposites, reciprocals and conjugates",
                "A number and its opposite add up to $0$. A number and its reciprocal multiply to $1$. The conjugate of $a + bi$ is $a - bi$.",
                "The opposite of $4$ is $-4$, and its reciprocal is $\\frac{1}{4}$.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let given = question.expression()?;
        Some(filled_in(question, &given))
            .filter(|body| question.ask != "conjugate" || body.contains(&Constant::I.into()) && !body.has_variables())
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        let body = &problem.body;
        match problem.question.ask {
            "opposite" => say!("Find the opposite of {body}", body),
            "reciprocal" => say!("Find the reciprocal of {body}", body),
            _ => say!("Find the conjugate of {body}", body),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, options: &Options) -> Outcome<Conclusion> {
        let (body, i) = (&problem.body, Expr::from(Constant::I));
        let (label, line, says) = match problem.question.ask {
            "opposite" => {
                ("opposite", negative(body), say!("The opposite is what adds to it to make 0, so change the sign."))
            }
            "reciprocal" => (
                "reciprocal",
                fraction(1, body),
                say!("The reciprocal is what multiplies it to make 1, so divide 1 by it."),
            ),
            _ => {
                ("conjugate", body.substitute(&i, &negative(&i)), say!("For the conjugate, change the sign of {i}.", i))
            }
        };
        work.start_from(&line, "write-counterpart", says)?;
        simplify::simplify_fully(work, options)?;
        work.take_back("already-simple");
        Ok(Conclusion::named(label, work.line()))
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (body, found) = (&problem.body, answer.line()?);
        match problem.question.ask {
            "opposite" => same_value(&sum([body, found]), &0.into(), givens),
            "reciprocal" => same_value(&product([body, found]), &1.into(), &givens.posing(&fraction(1, body))),
            _ => {
                let is_real = |line: Expr| {
                    longhand_algebra::numeric::Point::new(true)
                        .value(&line)
                        .is_ok_and(|value| value.im.abs() <= 1e-9 * (1.0 + value.size()))
                };
                (is_real(sum([body, found])) && is_real(product([minus(body, found), Constant::I.into()])))
                    .then_some(longhand_protocol::Check::Tested)
            }
        }
    }
}
