//! The steps to each statistic.

use longhand_algebra::normal::rational_value;
use longhand_engine::quantities::number;
use longhand_engine::{Conclusion, Figure, Outcome, Rewrite, STUCK, Stop, Work, rounding};
use longhand_syntax::{
    Expr, Joint, Op, Precision, Rational, Relation, Sentence, Value, abs, all_of, equation, fraction, integer, minus,
    power, product, rational, relation, say, sqrt, sum, variable,
};
use num_traits::Signed;

use crate::charts::box_plot;
use crate::data_set::{DataSet, Row};

use super::{QUARTILES, SUMMARY, Statistic};

fn showing(step: Rewrite, figure: Option<Figure>) -> Rewrite {
    figure.into_iter().fold(step, Rewrite::showing)
}

/// A fact that works this out, and the value.
fn worked(line: Expr) -> Outcome<(Expr, Rational)> {
    let value = rational_value(&line).ok_or(STUCK)?;
    Ok((equation(line, number(&value)), value))
}

impl Statistic {
    /// The one or two places in order that make the minimum, a quartile or the maximum.
    pub(super) fn places(&self, which: usize) -> [u64; 2] {
        let (count, half) = (self.data.count(), self.data.count() / 2);
        let middle = |length: u64| [length.div_ceil(2), length / 2 + 1];
        [[1, 1], middle(half), middle(count), middle(half).map(|place| place + count - half), [count, count]][which]
    }

    /// Which parts of the five-number summary it asks for.
    pub(super) fn summary_parts(&self) -> &'static [usize] {
        match self.ask {
            "median" => &[2],
            "lower-quartile" => &[1],
            "upper-quartile" => &[3],
            "quartiles" => &[1, 2, 3],
            "box-plot" => &[0, 1, 2, 3, 4],
            "interquartile-range" => &[1, 3],
            "range" => &[0, 4],
            _ => &[],
        }
    }

    pub(super) fn divisor(&self) -> Rational {
        Rational::from(self.data.count() - u64::from(self.convention == Some("sample")))
    }

    pub(super) fn mean(&self, work: &mut Work) -> Outcome<Rational> {
        let (data, count) = (&self.data, integer(self.data.count()));
        let total = number(&data.total(Rational::clone));
        let fact =
            equation(sum(data.rows.iter().map(|row| number(&(&row.value * Rational::from(row.frequency))))), &total);
        let step = match data.is_table {
            false => Rewrite::fact(
                "summarise-data",
                say!("Add the values. Their total is {total}, and there are {count} of them.", total, count),
                fact,
            ),
            true => {
                let start = if data.is_grouped() { "Let the midpoint, x, stand for each class." } else { "" };
                let says = Sentence::from(start).then(say!(
                    "Multiply each value by its frequency. Those add up to {total}, and the frequencies to {count}.",
                    total,
                    count
                ));
                let headings = data
                    .is_grouped()
                    .then(|| variable("x"))
                    .into_iter()
                    .chain([product(["f", "x"].map(variable))])
                    .map(Sentence::from)
                    .collect();
                let cells = |row: &Row| {
                    data.is_grouped()
                        .then(|| row.value.clone())
                        .into_iter()
                        .chain([&row.value * Rational::from(row.frequency)])
                        .collect()
                };
                showing(
                    Rewrite::fact("summarise-data", says, fact),
                    data.table(&data.rows.iter().collect::<Vec<_>>(), headings, cells),
                )
            }
        };
        work.perform(step)?;
        let (fact, mean) = worked(Expr::new(Op::Divide, vec![total, count]))?;
        work.state("summarise-data", say!("Divide to get the mean: {fact}.", fact), fact)?;
        Ok(mean)
    }

    pub(super) fn put_in_order(&self, work: &mut Work) -> Outcome {
        let (rows, mut so_far) = (self.data.in_order(), 0);
        let values: Vec<Expr> = rows.iter().map(|row| number(&row.value)).collect();
        let fact = all_of(
            values
                .windows(2)
                .map(|pair| relation(&pair[0], Relation::LessOrEqual, &pair[1]))
                .chain([equation(&values[0], &values[0])]),
        );
        if !self.data.is_table {
            return work.state(
                "summarise-data",
                say!(
                    "Put the {count} values in order: {values}.",
                    count = values.len(),
                    values = Value::joined(Joint::List, values)
                ),
                fact,
            );
        }
        let table = self.data.table(&rows, vec![say!("Running total")], |row| {
            so_far += row.frequency;
            vec![so_far.into()]
        });
        work.perform(showing(
            Rewrite::fact(
                "summarise-data",
                say!(
                    "Keep a running total of the frequencies, to see where each of the {count} values falls.",
                    count = integer(self.data.count())
                ),
                fact,
            ),
            table,
        ))
    }

    pub(super) fn summary_value(&self, work: &mut Work, which: usize) -> Outcome<Rational> {
        let (name, [first, second]) = (SUMMARY[which], self.places(which));
        let [low, high] = [first, second].map(|place| self.data.at(place).map(|row| number(&row.value)).ok_or(STUCK));
        let (low, high, first, second) = (low?, high?, integer(first), integer(second));
        let role = [
            "the least value",
            "the middle of the lower half",
            "the middle value",
            "the middle of the upper half",
            "the greatest value",
        ][which];
        if first == second {
            let says = if which.is_multiple_of(4) {
                say!("The {name} is {role}: {low}.", name, role, low)
            } else {
                say!("The {name} is {role}, in place {first}: {low}.", name, role, first, low)
            };
            work.conclude("summarise-data", says)?;
            return rational_value(&low).ok_or(STUCK);
        }
        let (fact, value) = worked(fraction(sum([low, high]), 2))?;
        work.state(
            "summarise-data",
            say!(
                "The {name} is {role}, halfway between places {first} and {second}: {fact}.",
                name,
                role,
                first,
                second,
                fact
            ),
            fact,
        )?;
        Ok(value)
    }

    pub(super) fn by_position(&self, work: &mut Work) -> Outcome<Conclusion> {
        self.put_in_order(work)?;
        let parts = self.summary_parts();
        let values = parts.iter().map(|which| self.summary_value(work, *which)).collect::<Outcome<Vec<_>>>()?;
        let mut conclusion = Conclusion {
            notes: Vec::from_iter(parts.iter().any(|which| which % 2 == 1).then(|| QUARTILES.into())),
            ..Conclusion::default()
        };
        if let [low, high] = &values[..] {
            let (fact, spread) = worked(minus(number(high), number(low)))?;
            work.state("summarise-data", say!("Subtract: {fact}.", fact), fact)?;
            return Ok(conclusion.and(self.name, Value::quantity(number(&spread), &self.data.unit)));
        }
        for (which, value) in parts.iter().zip(&values) {
            conclusion = conclusion.and(SUMMARY[*which], Value::quantity(number(value), &self.data.unit));
        }
        if let Some(plot) = values.try_into().ok().and_then(|summary| box_plot(&summary)) {
            work.perform(
                Rewrite::remark(
                    "summarise-data",
                    "Draw a box between the quartiles, with a line at the median, and whiskers out to the ends.",
                )
                .showing(plot),
            )?;
        }
        Ok(conclusion)
    }

    /// Each different value, with how often it comes.
    pub(super) fn tally(&self) -> Vec<(&Row, u64)> {
        self.data
            .in_order()
            .chunk_by(|first, second| first.value == second.value)
            .map(|same| (same[0], same.iter().map(|row| row.frequency).sum()))
            .collect()
    }

    pub(super) fn mode(&self, work: &mut Work) -> Outcome<Conclusion> {
        if !self.data.is_table {
            self.put_in_order(work)?;
        }
        let tally = self.tally();
        let most = tally.iter().map(|(_, count)| *count).max().ok_or(STUCK)?;
        let modes: Vec<Value> =
            tally.iter().filter(|(_, count)| *count == most).map(|(row, _)| DataSet::label(row)).collect();
        if modes.len() == tally.len() && modes.len() > 1 {
            work.perform(Rewrite::remark("summarise-data", "No value comes more often than any other."))?;
            return Ok(Conclusion::named(self.name, "none"));
        }
        work.perform(Rewrite::remark(
            "summarise-data",
            say!("Look for what comes most often: {modes}, with a frequency of {most}.", modes, most = integer(most)),
        ))?;
        let answer = if let [only] = &modes[..] { only.clone() } else { Value::joined(Joint::List, modes) };
        Ok(Conclusion {
            keeps_its_form: true,
            ..Conclusion::named(if self.data.is_grouped() { "modal class" } else { self.name }, answer)
        })
    }

    pub(super) fn median_class(&self, work: &mut Work) -> Outcome<Conclusion> {
        self.put_in_order(work)?;
        let [first, second] = self.places(2).map(|place| self.data.at(place).map(DataSet::label));
        let class = first
            .filter(|own| Some(own) == second.as_ref())
            .ok_or(Stop::Unsupported(Some(say!("The median falls between two classes, so no one class holds it."))))?;
        let place = number(&(Rational::from(self.data.count() + 1) / Rational::from(2)));
        work.perform(Rewrite::remark(
            "summarise-data",
            say!("The median is in place {place}, and the running total first passes that at {class}.", place, class),
        ))?;
        Ok(Conclusion { keeps_its_form: true, ..Conclusion::named("median class", class) })
    }

    pub(super) fn by_deviations(&self, work: &mut Work) -> Outcome<Conclusion> {
        let (data, mean, is_absolute) = (&self.data, self.mean(work)?, self.ask == "mean-deviation");
        let size = |value: &Rational| if is_absolute { (value - &mean).abs() } else { (value - &mean).pow(2) };
        let (gap, total) = (minus(variable("x"), number(&mean)), number(&data.total(size)));
        let term = if is_absolute { abs(&gap) } else { power(&gap, 2) };
        let weighted = |row: &Row| size(&row.value) * Rational::from(row.frequency);
        let headings = if data.is_table { vec![product([variable("f"), term])] } else { vec![gap, term] };
        let cells =
            |row: &Row| (!data.is_table).then(|| &row.value - &mean).into_iter().chain([weighted(row)]).collect();
        let table = data.table(
            &data.rows.iter().collect::<Vec<_>>(),
            headings.into_iter().map(Sentence::from).collect(),
            cells,
        );
        let says = match is_absolute {
            true => say!("Find how far each value is from the mean. The distances add up to {total}.", total),
            false => {
                say!("Subtract the mean from each value, and square the result. The squares add up to {total}.", total)
            }
        };
        work.perform(showing(
            Rewrite::fact(
                "summarise-data",
                says,
                equation(sum(data.rows.iter().map(|row| number(&weighted(row)))), &total),
            ),
            table,
        ))?;
        let (fact, value) = worked(Expr::new(Op::Divide, vec![total.clone(), rational(&self.divisor())]))?;
        let says = match (is_absolute, self.convention) {
            (true, _) => say!("Divide by the number of values: {fact}.", fact),
            (_, Some("sample")) => {
                say!("For a sample's variance, divide by one less than the number of values: {fact}.", fact)
            }
            _ => say!("For a population's variance, divide by the number of values: {fact}.", fact),
        };
        work.state("summarise-data", says, fact)?;
        let finished = |variance: Expr| if self.ask == "standard-deviation" { sqrt(variance) } else { variance };
        let exact = rational_value(&finished(number(&value))).map(|own| number(&own));
        if self.ask == "standard-deviation" {
            let root = sqrt(number(&value));
            work.conclude(
                "summarise-data",
                say!("The standard deviation is the square root of the variance: {root}.", root),
            )?;
        }
        let other = rounding::round(&finished(fraction(total, integer(data.count() - 1))), Precision::Figures(4))
            .filter(|_| self.convention.is_none() && !is_absolute);
        let notes = Vec::from_iter(other.map(|other| say!("I took these values as the whole population. For a sample, which divides by n − 1, it is about {other}.", other)));
        let unit = data.unit.pow(if self.ask == "variance" { 2 } else { 1 });
        let precision = exact.is_none().then_some(Precision::Figures(4));
        Ok(Conclusion {
            notes,
            precision,
            ..Conclusion::named(self.name, Value::quantity(exact.unwrap_or(finished(number(&value))), &unit))
        })
    }
}
