//! The mean of values that do not all count equally.

use longhand_check::proved;
use longhand_engine::quantities::{amount_in, convert, exact, number};
use longhand_engine::{About, Conclusion, Givens, Glossary, Naming, Outcome, Rewrite, Stop, Task, Verdict, Work};
use longhand_syntax::{Expr, Joint, Question, Rational, Sentence, Value, fraction, say, sum, times};
use num_traits::{Signed, Zero};

use crate::data_set::DataSet;

const RULE: &str = "use-weighted-mean-formula";

pub(crate) struct WeightedMean {
    data: DataSet,
    /// One for each row.
    weights: Vec<Rational>,
    written_weights: Value,
}

impl WeightedMean {
    fn pairs(&self) -> impl Iterator<Item = (&Rational, &Rational)> {
        self.data.rows.iter().map(|row| &row.value).zip(&self.weights)
    }

    fn products(&self) -> impl Iterator<Item = Rational> {
        self.pairs().map(|(value, weight)| value * weight)
    }

    fn total_weight(&self) -> Rational {
        self.weights.iter().cloned().sum()
    }
}

impl Task for WeightedMean {
    const DETAILS: &'static [&'static str] = &["weights"];

    fn about() -> About {
        About {
            id: "weighted-mean",
            needs: "I need two or more values, and then a weight for each, as in “70, 80, 90 with weights 2, 3, 5”.",
            examples: &[
                ("Find the weighted mean of 70, 80 and 90 with weights 2, 3 and 5.", "83"),
                ("What is the weighted average of 65 and 90 with weights 30% and 70%?", "82.5"),
                ("Find the mean of -4, 2, 7 with weights 0.5, 0.25, 0.25.", "0.25"),
            ],
            reference: &[
                RULE,
                "The weighted mean",
                "Multiply each value by its weight, add the products, and divide by the total of the weights.",
                "The weighted mean of $4$ and $8$ with weights $1$ and $3$ is $\\frac{4 + 24}{1 + 3} = 7$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let (data, written) = (DataSet::read(question)?, question.named("weights"));
        let weights: Vec<Rational> = written.iter().map(exact).collect::<Option<_>>()?;
        (!question.givens.is_empty() && weights.len() == data.rows.len()).then_some(())?;
        Some(Self { data, weights, written_weights: Value::joined(Joint::List, written) })
    }

    fn body(&self) -> Expr {
        let products = self.pairs().map(|(value, weight)| times(number(value), number(weight)));
        fraction(sum(products), sum(self.weights.iter().map(number)))
    }

    fn restate(&self) -> Sentence {
        say!(
            "Find the weighted mean of {values} with weights {weights}",
            values = self.data.stated(),
            weights = self.written_weights
        )
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let (total, weight, unit) = (self.products().sum::<Rational>(), self.total_weight(), &self.data.unit);
        if weight.is_zero() || self.weights.iter().any(Signed::is_negative) {
            return Err(Stop::Undefined(say!("No weight can be negative, and at least one must be more than 0.")));
        }
        for row in self.data.rows.iter().filter(|_| !unit.is_none()) {
            convert(work, &row.written, unit)?;
        }
        let says = say!("Each value counts in proportion to its weight, so the mean is {mean}.", mean = self.body());
        work.start_from(&self.body(), RULE, says)?;
        let products = sum(self.products().map(|own| number(&own)));
        work.inside(&[0], |work| work.perform(Rewrite::new(RULE, "Multiply each value by its weight.", products)))?;
        let (quotient, mean) = (fraction(number(&total), number(&weight)), number(&(total / weight)));
        work.perform(Rewrite::new(RULE, "Add the products, and add the weights.", quotient))?;
        if work.line() != mean {
            work.perform(Rewrite::new(RULE, "Divide by the total of the weights.", mean.clone()))?;
        }
        Ok(Conclusion::measured("weighted mean", &mean, unit))
    }

    /// The values' distances above and below the mean balance, once each is weighted.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let mean = amount_in(answer.value()?, &self.data.unit)?;
        proved(self.pairs().map(|(value, weight)| (value - &mean) * weight).sum::<Rational>().is_zero())
    }

    fn goal(&self) -> Sentence {
        say!("Make each value count as much as its weight says.")
    }

    fn glossary(&self, _: &Conclusion) -> Glossary {
        let mut glossary = Glossary::default();
        glossary.name("mean average", self.body(), Naming::Answer);
        glossary.name("sum total", number(&self.products().sum()), Naming::Usual);
        glossary.name("sum total weight W", number(&self.total_weight()), Naming::Usual);
        glossary
    }
}
