//! The mean of a list of numbers.

use longhand_algebra::view::Numerals;
use longhand_check::same_value;
use longhand_engine::{
    About, Conclusion, Ending, Givens, Glossary, Kind, Naming, Outcome, Problem, Tutoring, Verdict, Work,
};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Op, Question, Sentence, Value, fraction, integer, minus, say, sum};

pub(crate) struct Mean;

impl Kind for Mean {
    fn about(&self) -> About {
        About {
            id: "mean",
            needs: "For a mean I need two or more numbers, with commas between them, as in 3, 8, 10.",
            examples: &[("Find the mean of 3, 8, 10 and 15.", "9"), ("What is the average of 1.5, 2.5, 5?", "3")],
            reference: &[
                "use-mean-formula",
                "The mean",
                "Add the values, and divide by how many there are.",
                "The mean of $3$, $8$ and $10$ is $\\frac{21}{3} = 7$.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let values = question.expressions().filter(|values| values.len() > 1 && question.values.is_empty())?;
        question.givens = vec![Value::List(values.clone())];
        Some(fraction(sum(&values), integer(values.len())))
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Find the mean of {values}", values = problem.question.givens[0].entries())
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let says = say!(
            "The mean is the total of the {count} values divided by {count}: {mean}.",
            count = problem.body.args()[1],
            mean = problem.body
        );
        work.start_from(&problem.body, "use-mean-formula", says)?;
        work.inside(&[0], |work| work.gather("add-numbers", "Add the values.", Work::simplify))?;
        // Data are given in decimals, unless they are fractions already.
        let has_fractions = problem.body.args()[0].any(&|node| matches!(node.op(), Op::Fraction | Op::Mixed));
        work.styled(
            |style| style.numerals = if has_fractions { style.numerals } else { Numerals::Decimals },
            Work::simplify,
        )?;
        Ok(Conclusion::named("mean", work.line()))
    }

    /// The values' distances above and below the mean balance.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (values, mean) = (problem.question.givens[0].entries(), answer.line()?);
        same_value(&sum(values.iter().map(|value| minus(value, mean))), &integer(0), givens)
    }

    fn glossary(&self, problem: &Problem, _: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        let ([total, count], mut glossary) = (problem.body.args().first_chunk()?, Glossary::default());
        glossary.name("mean average", &problem.body, Naming::Answer);
        glossary.name("sum total", total, Naming::Fixed);
        glossary.name("n N count", count, Naming::Usual);
        Some(glossary)
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        Tutoring::rewriting(problem, Ending::Simplest)
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Share the total equally among the values."))
    }
}
