//! A phrase or a sentence, written in symbols. That is a reading, so nothing about it is proved.

use longhand_engine::{About, Claim, Conclusion, Givens, Kind, Outcome, Problem, Rewrite, Verdict, Work};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Function, Op, Question, Sentence, equation, say};

pub(crate) struct Translate;

impl Kind for Translate {
    fn about(&self) -> About {
        About {
            id: "translate",
            needs: "I need one phrase, such as “five less than twice x”.",
            examples: &[
                ("Write an algebraic expression for twice the difference of x and 5.", "2(x - 5)"),
                ("Translate and solve: seven more than n is equal to 3.", "in symbols: n + 7 = 3; n = -4"),
            ],
            reference: &[
                "write-in-symbols",
                "Words into symbols",
                "A sum adds, a difference subtracts, a product multiplies and a quotient divides, in the order that is given. “Less than” turns the order round. “Is” is the equals sign.",
                "“Five less than twice $x$ is 9” is $2x - 5 = 9$.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        question.given()?.as_maths().cloned()
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Translate {body}", body = problem.body)
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        work.perform(
            Rewrite::group("write-in-symbols", say!("In symbols, the words say {body}.", body = problem.body))
                .claiming(Claim::Reading),
        )?;
        let caption = value_of(work, &problem.body)?;
        Ok(Conclusion { keeps_its_form: true, caption, ..Conclusion::named("in symbols", problem.body.clone()) })
    }

    /// Side by side, it has the values of what was read. The reading itself cannot be checked.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (read, found) = (&problem.body, answer.line()?);
        let sides = |line: &Expr| if line.is_statement() { line.args().to_vec() } else { vec![line.clone()] };
        (read.is_statement() == found.is_statement() && (!read.is_statement() || read.op() == found.op()))
            .then_some(())?;
        longhand_check::all_confirmed(
            sides(read).iter().zip(&sides(found)).map(|(read, found)| longhand_check::same_value(read, found, givens)),
        )
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Find the word for each operation, and what it works on."))
    }
}

/// A phrase of plain numbers is nearly always to be worked out too. One with a percentage is asked as a second part.
fn value_of(work: &mut Work, phrase: &Expr) -> Outcome<Option<Sentence>> {
    let is_plain = !phrase.has_variables()
        && !phrase.is_statement()
        && !phrase.any(&|node| node.is(Op::Function(Function::Percent)));
    if !is_plain || work.scope.simplified(phrase).is_none_or(|value| value == *phrase) {
        return Ok(None);
    }
    let says = |value: &Expr| say!("Work it out: {fact}.", fact = equation(phrase, value));
    let value = work.aside("work-out-value", phrase, Work::simplify, says)?;
    Ok(Some(equation(phrase, value).into()))
}
