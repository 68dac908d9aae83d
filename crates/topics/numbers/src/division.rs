//! A division of whole numbers that ends in a remainder, and is checked by multiplying.

use longhand_engine::quantities::{count, exact};
use longhand_engine::{About, Conclusion, Givens, Outcome, Rewrite, Stop, Task, Verdict, Work, require};
use longhand_expressions::on_paper::division::{Division, set_out};
use longhand_syntax::{
    Expr, Joint, Op, Question, Relation, Sentence, Value, all_of, equation, integer, plus, product, relation, say,
};

pub(crate) struct WithRemainder {
    dividend: Expr,
    divisor: Expr,
    is_short: bool,
}

impl Task for WithRemainder {
    const DETAILS: &'static [&'static str] = &["short", "long"];

    fn about() -> About {
        About {
            id: "division-with-remainder",
            needs: "I need two whole numbers, as in “1461 ÷ 13 with a remainder”.",
            examples: &[
                ("Divide 1461 by 13, and check by multiplying.", "112 R 5"),
                ("Use short division: 952 ÷ 7", "136"),
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let [dividend, divisor] = match &question.expressions()?[..] {
            [only] if matches!(only.op(), Op::Divide | Op::Fraction) => only.args().to_vec(),
            all => all.to_vec(),
        }
        .try_into()
        .ok()?;
        let is_digits = |own: &Expr| matches!(own.op(), Op::Number(_));
        (is_digits(&dividend) && is_digits(&divisor)).then(|| Self {
            dividend,
            divisor,
            is_short: question.has("short"),
        })
    }

    fn body(&self) -> Expr {
        Expr::new(Op::Divide, vec![self.dividend.clone(), self.divisor.clone()])
    }

    fn restate(&self) -> Sentence {
        match self.is_short {
            true => say!("Work out {division} using short division", division = self.body()),
            false => say!("Work out {division} using long division", division = self.body()),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        require(
            exact(&self.body().into()).is_some(),
            "Division by zero has no answer: nothing times 0 gives the number back.",
        )?;
        if self.body().to_string().contains('.') {
            work.wanted_method = self.is_short.then(|| "short-division".into());
            set_out(work, 0)?;
            work.simplify()?;
            return Ok(work.line().into());
        }
        let division = Division::new(&self.dividend, &self.divisor, 0)
            .ok_or(Stop::Unsupported(Some(say!("This has too many digits for me to set out."))))?;
        let on_paper = Rewrite::fact("divide-on-paper", Division::instruction(self.is_short), division.check());
        work.perform(division.recalled().unwrap_or_else(|| division.explaining(on_paper, self.is_short)))?;
        work.state(
            "divide-on-paper",
            say!("Check by multiplying: {check}.", check = division.check()),
            division.check(),
        )?;
        let (quotient, remainder) = (division.quotient(), division.remainder());
        let answer = if remainder == 0.into() {
            quotient.into()
        } else {
            Value::joined(Joint::Remainder, [quotient, remainder])
        };
        work.conclude("divide-on-paper", say!("So the answer is {answer}.", answer))?;
        Ok(Conclusion::of(answer))
    }

    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        let Some([quotient, left]) = answer.value()?.as_joined(Joint::Remainder) else {
            return longhand_check::same_value(&product([&self.divisor, answer.line()?]), &self.dividend, givens);
        };
        let [quotient, left] = [count(quotient)?, count(left)?].map(integer);
        let is_smaller = relation(&left, Relation::Less, &self.divisor);
        longhand_check::is_true(
            &all_of([equation(plus(product([&self.divisor, &quotient]), left), &self.dividend), is_smaller]),
            givens,
        )
    }

    fn goal(&self) -> Sentence {
        say!("Start from the left. How many times does the divisor go into the first digits?")
    }
}
