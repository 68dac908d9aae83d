//! The averages of a data set, and the measures of its spread.

mod working;

use longhand_algebra::normal::rational_value;
use longhand_check::proved;
use longhand_engine::quantities::{amount_in, convert, number};
use longhand_engine::{About, Conclusion, Givens, Glossary, Naming, Outcome, Task, Verdict, Work, declined};
use longhand_syntax::{Expr, Joint, Question, Rational, Sentence, Value, integer, power, say};
use num_traits::Zero;

use crate::data_set::{DataSet, Row};

const NAMES: [(&str, &str); 12] = [
    ("average", "mean"),
    ("median", "median"),
    ("mode", "mode"),
    ("range", "range"),
    ("lower-quartile", "lower quartile"),
    ("upper-quartile", "upper quartile"),
    ("quartiles", "quartiles"),
    ("interquartile-range", "interquartile range"),
    ("box-plot", "five-number summary"),
    ("variance", "variance"),
    ("standard-deviation", "standard deviation"),
    ("mean-deviation", "mean absolute deviation"),
];
const SUMMARY: [&str; 5] = ["minimum", "lower quartile", "median", "upper quartile", "maximum"];
const QUARTILES: &str = "I took each quartile as the median of a half, and left the middle value out of both. Some books and programs differ.";

pub(crate) struct Statistic {
    data: DataSet,
    ask: &'static str,
    name: &'static str,
    /// `sample` or `population`, if the question says.
    convention: Option<&'static str>,
}

impl Task for Statistic {
    const DETAILS: &'static [&'static str] = &["summary", "frequencies", "xs", "convention", "weights"];

    fn about() -> About {
        About {
            id: "statistics",
            needs: "I need from 2 to 500 numbers, or values and then their frequencies, as in “1, 2, 3 with frequencies 4, 7, 2”.",
            examples: &[
                ("Find the median of 7, 3, 12, 8, 3, 10.", "7.5"),
                ("What is the mode of 4, 9, 4, 2, 9, 4?", "4"),
                ("Find the interquartile range:\n2\n4\n5\n7\n8\n11\n15", "7"),
                ("Find the sample standard deviation of 2, 4, 4, 4, 5, 5, 7, 9.", "2.138"),
                ("Estimate the mean.\nHeight (cm)\tFrequency\n0 < h ≤ 10\t3\n10 < h ≤ 20\t5\n20 < h ≤ 40\t2", "15"),
                (
                    "Draw a box plot for 1, 3, 4, 6, 9, 10, 14.",
                    "minimum: 1; lower quartile: 3; median: 6; upper quartile: 10; maximum: 14",
                ),
            ],
            reference: &[
                "summarise-data",
                "Averages and spread",
                "The mean shares the total equally. The median is the middle value in order, and the quartiles are the middles of the two halves. The mode is the commonest value. The range is the greatest minus the least. The variance is the mean squared distance from the mean, and the standard deviation is its square root.",
                "For $2, 3, 3, 8$ the mean is $4$, the median and the mode are $3$, and the range is $6$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let (_, name) = NAMES.into_iter().find(|(ask, _)| *ask == question.ask)?;
        // Beside other values, weights make it a weighted mean.
        (!question.has("weights") || question.givens.is_empty() && !question.has("xs")).then_some(())?;
        let is_spread = ["variance", "standard-deviation"].contains(&question.ask);
        let convention = ["sample", "population"]
            .into_iter()
            .find(|own| is_spread && question.words("convention").iter().any(|word| word == own));
        Some(Self { data: DataSet::read(question)?, ask: question.ask, name, convention })
    }

    fn body(&self) -> Expr {
        number(&self.data.rows[0].value)
    }

    fn restate(&self) -> Sentence {
        let (name, data) = (self.name, self.data.stated());
        match self.convention {
            Some("sample") => say!("Find the sample {name} of {data}", name, data),
            Some(_) => say!("Find the population {name} of {data}", name, data),
            None => say!("Find the {name} of {data}", name, data),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let (data, is_grouped) = (&self.data, self.data.is_grouped());
        for row in data.rows.iter().filter(|_| !data.unit.is_none()) {
            convert(work, &row.written, &data.unit)?;
        }
        let mut conclusion = match self.ask {
            "average" => Conclusion::measured(self.name, &number(&self.mean(work)?), &data.unit),
            "mode" => self.mode(work)?,
            "median" if is_grouped => self.median_class(work)?,
            _ if self.summary_parts().is_empty() => self.by_deviations(work)?,
            _ if is_grouped => {
                return Err(declined(say!(
                    "Grouping hides the values themselves, and I can't estimate this from classes yet."
                )));
            }
            _ => self.by_position(work)?,
        };
        if let Some([amount]) = conclusion.value().map(Value::entries).as_deref() {
            conclusion.precision =
                conclusion.precision.or(Conclusion::measured(self.name, amount, &data.unit).precision);
        }
        if is_grouped && !conclusion.keeps_its_form {
            conclusion.notes.push(say!("This is an estimate, because each class is counted at its midpoint."));
        }
        let each: Vec<Sentence> = conclusion
            .parts
            .iter()
            .map(|part| say!("the {name} is {value}", name = part.label, value = part.value))
            .collect();
        work.conclude("summarise-data", say!("So {each}.", each))?;
        Ok(conclusion)
    }

    /// Places in order are found by counting, and the variance from the mean of the squares.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let (data, first) = (&self.data, &answer.parts.first()?.value);
        let row_of = |value: &Value| {
            data.rows.iter().find(|row| {
                DataSet::label(row) == *value
                    || !data.is_grouped() && amount_in(value, &data.unit).as_ref() == Some(&row.value)
            })
        };
        let part = |which: &usize| {
            Some((data.ranked(self.places(*which)[0])? + data.ranked(self.places(*which)[1])?) / Rational::from(2))
        };
        let (wanted, count) =
            (self.summary_parts().iter().map(part).collect::<Option<Vec<_>>>()?, Rational::from(data.count()));
        let variance =
            (data.total(|value| value.pow(2)) - data.total(Rational::clone).pow(2) / &count) / self.divisor();
        let mean = data.mean();
        let own = amount_in(first, &data.unit.pow(if self.ask == "variance" { 2 } else { 1 }));
        proved(match (self.ask, &wanted[..]) {
            ("mode", _) => {
                let often = |own: &Row| {
                    data.rows.iter().filter(|row| row.value == own.value).map(|row| row.frequency).sum::<u64>()
                };
                let most = data.rows.iter().map(often).max()?;
                let listed: Vec<&Row> = first
                    .as_joined(Joint::List)
                    .unwrap_or(std::slice::from_ref(first))
                    .iter()
                    .map(row_of)
                    .collect::<Option<_>>()
                    .unwrap_or_default();
                let is_flat = data.rows.iter().all(|row| [0, most].contains(&often(row))) && self.tally().len() > 1;
                if is_flat {
                    answer.says("none")
                } else {
                    data.rows.iter().all(|row| (often(row) == most) == listed.iter().any(|own| own.value == row.value))
                }
            }
            ("median", [median]) if data.is_grouped() => row_of(first)?.value == *median,
            ("average", _) => own.is_some_and(|mean| data.total(|value| value - &mean).is_zero()),
            ("variance", _) => own? == variance,
            ("standard-deviation", _) => {
                let (root, _) = first.as_quantity().filter(|(root, _)| root.as_negative().is_none())?;
                rational_value(&power(root, 2))? == variance
            }
            // The distances above the mean are half of them all.
            ("mean-deviation", _) => {
                own? * &count == data.total(|value| (value - &mean).max(Rational::zero())) * Rational::from(2)
            }
            (_, [low, high]) => own? == high - low,
            _ => answer.parts.iter().map(|own| amount_in(&own.value, &data.unit)).eq(wanted.into_iter().map(Some)),
        })
    }

    fn goal(&self) -> Sentence {
        match self.ask {
            "average" => say!("Find the total of all the values, and how many there are."),
            "mode" => say!("Count how often each value comes."),
            _ if self.summary_parts().is_empty() => {
                say!("Find the mean first, and then how far each value is from it.")
            }
            _ => say!("Put the values in order first."),
        }
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let (mut glossary, data) = (Glossary::default(), &self.data);
        let names = [
            ("average", "mean"),
            ("median", "median"),
            ("range", "range"),
            ("interquartile-range", "iqr"),
            ("variance", "variance"),
            ("standard-deviation", "sd s sigma"),
            ("mode", "mode"),
        ];
        let own = answer.value().and_then(Value::as_quantity).zip(names.iter().find(|(ask, _)| *ask == self.ask));
        own.iter().for_each(|((amount, _), (_, names))| glossary.name(names, amount, Naming::Answer));
        glossary.name("n N count", integer(data.count()), Naming::Usual);
        glossary.name("sum total", number(&data.total(Rational::clone)), Naming::Usual);
        if self.ask != "average" {
            glossary.name("mean", number(&data.mean()), Naming::Fixed);
        }
        glossary
    }
}
