//! Probabilities, the mean and the variance of a binomial distribution.

use longhand_algebra::normal::rational_value;
use longhand_check::proved;
use longhand_engine::quantities::{count, number};
use longhand_engine::{
    About, Conclusion, Givens, Outcome, Rewrite, STUCK, Stop, Task, Verdict, Work, require, rounding,
};
use longhand_syntax::{
    Expr, Op, Precision, Question, Rational, Sentence, equation, integer, minus, power, product, rational, say, sqrt,
    sum, variable,
};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::tail::Tail;

const MOST_TRIALS: u64 = 100;
const MOST_ROWS: usize = 12;

pub(crate) struct Binomial {
    trials: u64,
    chance: Expr,
    ask: &'static str,
    tail: Option<Tail>,
}

impl Binomial {
    fn failure(&self) -> Option<Expr> {
        let value = Rational::one() - rational_value(&self.chance)?;
        Some(if self.chance.is(Op::Fraction) { rational(&value) } else { number(&value) })
    }

    /// The number of orders, times the chance of each.
    fn term(&self, successes: u64) -> Option<Expr> {
        let orders = (0..successes)
            .fold(Rational::one(), |ways, step| ways * Rational::from(self.trials - step) / Rational::from(step + 1));
        let powers = [(self.chance.clone(), successes), (self.failure()?, self.trials - successes)]
            .into_iter()
            .filter(|own| own.1 > 0);
        Some(product([rational(&orders)].into_iter().chain(powers.map(|(base, count)| power(base, integer(count))))))
    }

    fn name(&self) -> &'static str {
        match self.ask {
            "variance" => "variance",
            "standard-deviation" => "standard deviation",
            _ => "mean",
        }
    }

    fn probability(&self, work: &mut Work, tail: &Tail) -> Outcome<Conclusion> {
        let (wanted, others): (Vec<u64>, Vec<u64>) =
            (0..=self.trials).partition(|count| tail.holds(&Rational::from(*count)));
        let is_turned = others.len() < wanted.len() && !others.is_empty();
        let counts = if is_turned { others } else { wanted };
        let says = say!(
            "The chance of just k successes is the number of ways to choose k of the {trials} trials, times {each}.",
            trials = integer(self.trials),
            each = product([
                power(&self.chance, variable("k")),
                power(self.failure().ok_or(STUCK)?, minus(integer(self.trials), variable("k")))
            ])
        );
        work.perform(Rewrite::remark("use-distribution", says))?;
        let terms: Vec<Expr> = counts.iter().map(|count| self.term(*count)).collect::<Option<_>>().ok_or(STUCK)?;
        let values = match counts[..] {
            [] => say!("no value of k"),
            [only] => equation(variable("k"), integer(only)).into(),
            [first, .., last] if last - first + 1 == counts.len() as u64 => {
                say!("k from {first} to {last}", first = integer(first), last = integer(last))
            }
            _ => say!("the other values of k"),
        };
        let total = if terms.len() > MOST_ROWS {
            number(&rational_value(&sum(&terms)).ok_or(Stop::TooLarge)?)
        } else {
            sum(&terms)
        };
        let (says, line) = match is_turned {
            true => (say!("It is quicker to take the rest from 1, which means {values}.", values), minus(1, total)),
            false => (say!("{event} takes in {values}.", event = tail.stated(), values), total),
        };
        work.start_from(&line, "use-distribution", says)?;
        let value = rational_value(&line).ok_or(Stop::TooLarge)?;
        let short = Some(if self.chance.is(Op::Fraction) { rational(&value) } else { number(&value) })
            .filter(|own| own.to_string().len() <= 9);
        match short {
            Some(short) if short != line => work.perform(Rewrite::new("use-distribution", "Work it out.", short))?,
            Some(_) => {}
            None => {
                let near = rounding::round(&rational(&value), Precision::Figures(4)).ok_or(STUCK)?;
                work.conclude("use-distribution", say!("With a calculator, that is about {near}.", near))?;
                return Ok(Conclusion {
                    precision: Some(Precision::Figures(4)),
                    ..Conclusion::named("probability", line)
                });
            }
        }
        Ok(Conclusion::named("probability", work.line()))
    }
}

impl Task for Binomial {
    const DETAILS: &'static [&'static str] =
        &["trials", "equal", "under", "at-most", "above", "at-least", "open", "closed", "open-closed", "closed-open"];

    fn about() -> About {
        About {
            id: "binomial",
            needs: "I need a distribution and one question, as in “X ~ B(10, 0.3). Find P(X <= 2)”, with up to 100 trials; or X ~ N(50, 4^2).",
            examples: &[
                ("X ~ B(10, 0.3). Find P(X = 4).", "0.2001"),
                ("X ~ B(5, 1/2). Find P(X ≥ 1).", "31/32"),
                ("If X ~ B(20, 0.4), find the variance.", "4.8"),
            ],
            reference: &[
                "use-distribution",
                "Binomial and normal distributions",
                "A binomial variable counts the successes in n independent trials, each with chance p. A normal value is turned into z, the number of standard deviations that it is above the mean, and the area to its left is looked up.",
                "$P(X = k) = \\binom{n}{k} p^k (1 - p)^{n - k}$, and $z = \\frac{x - \\mu}{\\sigma}$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let [trials, chance] = &question.named("trials")[..] else { return None };
        let tail = if question.ask == "distribution" { Some(Tail::read(question, "X")?) } else { None };
        let chance = chance
            .as_expression()
            .filter(|own| rational_value(own).is_some() && own.to_string().len() < 10 && question.givens.is_empty())?
            .clone();
        Some(Self {
            trials: count(trials).filter(|own| (1..=MOST_TRIALS).contains(own))?,
            chance,
            ask: question.ask,
            tail,
        })
    }

    fn body(&self) -> Expr {
        integer(self.trials)
    }

    fn restate(&self) -> Sentence {
        let wanted = self.tail.as_ref().map_or(say!("the {name}", name = self.name()), Tail::stated);
        say!("X ~ B({trials}, {chance}). Find {wanted}", trials = self.body(), chance = self.chance, wanted)
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let is_a_chance = rational_value(&self.chance).is_some_and(|own| !own.is_negative() && own <= Rational::one());
        require(
            is_a_chance,
            say!("The chance of success cannot be {chance}: a probability is from 0 to 1.", chance = self.chance),
        )?;
        if let Some(tail) = &self.tail {
            return self.probability(work, tail);
        }
        let variance = product([self.body(), self.chance.clone(), self.failure().ok_or(STUCK)?]);
        let (says, line) = match self.name() {
            "mean" => (
                "The mean is the number of trials times the chance of success.",
                product([self.body(), self.chance.clone()]),
            ),
            "variance" => {
                ("The variance is the number of trials, times the chances of success and of failure.", variance)
            }
            _ => ("The standard deviation is the square root of the variance, np(1 − p).", sqrt(variance)),
        };
        work.start_from(&line, "use-distribution", Sentence::from(says).then(say!("That is {line}.", line)))?;
        work.simplify()?;
        Ok(Conclusion::named(self.name(), work.line()))
    }

    /// The distribution is built up one trial at a time, with no formula.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let chance = rational_value(&self.chance)?;
        // Whole numbers over one denominator are much quicker than fractions.
        let (success, failure) = (chance.numer(), chance.denom() - chance.numer());
        let mut weights = vec![BigInt::one()];
        for _ in 0..self.trials {
            let shifted = [BigInt::zero()].into_iter().chain(weights.iter().map(|own| own * &success));
            weights = weights
                .iter()
                .map(|own| own * &failure)
                .chain([BigInt::zero()])
                .zip(shifted)
                .map(|(stay, step)| stay + step)
                .collect();
        }
        let mean_of = |of: &dyn Fn(&Rational) -> Rational| {
            let total: Rational = weights
                .iter()
                .enumerate()
                .map(|(count, weight)| of(&Rational::from(count)) * Rational::from(weight.clone()))
                .sum();
            total / Rational::from(chance.denom()).pow(self.trials as i32)
        };
        let (mean, own) = (mean_of(&Rational::clone), answer.line()?);
        let variance = mean_of(&|count| count.pow(2)) - mean.pow(2);
        proved(match (&self.tail, self.name()) {
            (Some(tail), _) => rational_value(own)? == mean_of(&|count| Rational::from(u8::from(tail.holds(count)))),
            (_, "mean") => rational_value(own)? == mean,
            (_, "variance") => rational_value(own)? == variance,
            _ => own.as_negative().is_none() && rational_value(&power(own, 2))? == variance,
        })
    }

    fn goal(&self) -> Sentence {
        say!("Write down n and p, and which numbers of successes count.")
    }
}
