//! Rates: how much for one, how much for another amount, and which of two is the better buy.

use longhand_algebra::normal::rational_value;
use longhand_check::proved;
use longhand_engine::quantities::{amount_in, convert, number, unit_of};
use longhand_engine::{About, Conclusion, Givens, Outcome, STUCK, Task, Verdict, Work, rounding};
use longhand_syntax::{Expr, Op, Precision, Question, Rational, Sentence, Unit, Value, equation, product, say};
use num_traits::Signed;

pub(crate) struct Rate {
    /// So much for so many.
    offers: Vec<[Value; 2]>,
    /// The other amount, if that is what is asked about.
    wanted: Option<Value>,
}

impl Rate {
    /// That of what is paid or covered, and that of what it is for.
    fn units(&self) -> [Unit; 2] {
        let largest = |side: usize| {
            self.offers.iter().map(|offer| unit_of(&offer[side])).max_by_key(Unit::size).unwrap_or_default()
        };
        [largest(0), largest(1)]
    }

    fn rate(&self, offer: &[Value; 2]) -> Option<Rational> {
        let [top, bottom] = self.units();
        Some(amount_in(&offer[0], &top)? / amount_in(&offer[1], &bottom).filter(Signed::is_positive)?)
    }

    fn stated([cost, amount]: &[Value; 2]) -> Sentence {
        say!("{cost} for {amount}", cost, amount)
    }
}

impl Task for Rate {
    const DETAILS: &'static [&'static str] = &["rate", "amount"];

    fn about() -> About {
        About {
            id: "rates",
            needs: "I need so much for so many, as in “$4.50 for 6” or “150 km in 3 hours”.",
            examples: &[
                ("Find the unit rate: 180 miles in 4 hours", "45 mph"),
                ("If 5 pens cost $3.50, how much do 8 pens cost?", "$5.60"),
                ("Which is the better buy: £2.40 for 300 g or £3.50 for 500 g?", "£3.50 for 500 g"),
            ],
            reference: &[
                "find-unit-rate",
                "Unit rates",
                "Divide to find how much there is for one. Multiply that to find how much there is for any number, or compare it with another.",
                "If $5$ cost $3.50$, then one costs $0.70$ and $8$ cost $5.60$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let offer = |values: &[Value]| match values {
            [amount, cost] if unit_of(cost).is_money() && !unit_of(amount).is_money() => {
                Some([cost.clone(), amount.clone()])
            }
            [cost, amount] | [_, amount, cost] => Some([cost.clone(), amount.clone()]),
            _ => None,
        };
        let offers: Vec<_> = question.each_named("rate").into_iter().map(offer).collect::<Option<_>>()?;
        let fits = if question.ask == "best-buy" {
            (2..5).contains(&offers.len()) && offers.iter().all(|own| unit_of(&own[0]).is_money())
        } else {
            offers.len() == 1
        };
        let own = Self { offers, wanted: question.named("amount").pop() };
        let is_like = |wanted: &Value| unit_of(wanted).is_like(&own.units()[1]);
        (fits
            && question.givens.is_empty()
            && own.offers.iter().all(|offer| own.rate(offer).is_some())
            && own.wanted.iter().all(is_like))
        .then_some(own)
    }

    fn body(&self) -> Expr {
        self.offers[0][0].entries().remove(0)
    }

    fn restate(&self) -> Sentence {
        let offers: Vec<Sentence> = self.offers.iter().map(Self::stated).collect();
        match &self.wanted {
            Some(wanted) => say!("At {offers}, how much for {wanted}", offers, wanted),
            None if offers.len() == 1 => say!("Find the unit rate: {offers}", offers),
            None => say!("Find the best buy: {offers}", offers),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let ([top, bottom], mut rates) = (self.units(), Vec::new());
        for offer in &self.offers {
            let (parts, rate) = (
                vec![convert(work, &offer[0], &top)?, convert(work, &offer[1], &bottom)?],
                number(&self.rate(offer).ok_or(STUCK)?),
            );
            let fact = equation(Expr::new(Op::Divide, parts), &rate);
            let about = rounding::round(&rate, Precision::Figures(3))
                .filter(|_| rate.is(Op::Fraction))
                .map(|near| say!("That is about {near}.", near));
            let says =
                say!("Divide to find how much there is for {one}: {fact}.", one = Value::quantity(1, &bottom), fact);
            work.state("find-unit-rate", says.then(about.unwrap_or_default()), fact)?;
            rates.push(rate);
        }
        if self.offers.len() > 1 {
            let best = self.offers.iter().min_by_key(|offer| self.rate(offer)).ok_or(STUCK)?;
            let is_tied = self.offers.iter().all(|offer| self.rate(offer) == self.rate(best));
            let answer = if is_tied { "equal value".into() } else { Value::Words(Self::stated(best)) };
            work.conclude("find-unit-rate", say!("The best buy has the lowest price for one: {answer}.", answer))?;
            return Ok(Conclusion::of(answer));
        }
        let conclusion = match &self.wanted {
            Some(wanted) => {
                let line = product([convert(work, wanted, &bottom)?, rates.remove(0)]);
                let total = number(&rational_value(&line).ok_or(STUCK)?);
                work.state(
                    "find-unit-rate",
                    say!(
                        "Multiply to find how much there is for {wanted}: {fact}.",
                        wanted,
                        fact = equation(&line, &total)
                    ),
                    equation(&line, &total),
                )?;
                Conclusion::measured("", &total, &top)
            }
            None => Conclusion::measured("unit rate", &rates[0], &top.per(&bottom)),
        };
        work.conclude("find-unit-rate", say!("So the answer is {answer}.", answer = conclusion.parts[0].value))?;
        Ok(conclusion)
    }

    /// By multiplying back.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let ([top, bottom], value) = (self.units(), answer.value()?);
        let amounts = |offer: &[Value; 2]| Some([amount_in(&offer[0], &top)?, amount_in(&offer[1], &bottom)?]);
        let all: Vec<[Rational; 2]> = self.offers.iter().map(amounts).collect::<Option<_>>()?;
        let is_cheapest = |own: &[Rational; 2]| all.iter().all(|other| &own[0] * &other[1] <= &other[0] * &own[1]);
        proved(match (&self.wanted, &all[..]) {
            (Some(wanted), [[cost, amount]]) => amount_in(value, &top)? * amount == cost * amount_in(wanted, &bottom)?,
            (None, [[cost, amount]]) => amount_in(value, &top.per(&bottom))? * amount == *cost,
            _ if answer.says("equal value") => all.iter().all(is_cheapest),
            _ => self
                .offers
                .iter()
                .zip(&all)
                .any(|(offer, own)| answer.says(Value::Words(Self::stated(offer))) && is_cheapest(own)),
        })
    }

    fn goal(&self) -> Sentence {
        say!("First find how much there is for just one.")
    }
}
