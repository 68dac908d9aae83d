//! Recurring decimals, to and from fractions.

use longhand_check::proved;
use longhand_engine::quantities::exact;
use longhand_engine::rounding::places;
use longhand_engine::{
    About, Conclusion, Givens, Glossary, Naming, Outcome, Rewrite, STUCK, Stop, Task, Verdict, Work,
};
use longhand_expressions::on_paper::division::{Division, recurring};
use longhand_syntax::{
    Compound, Expr, Joint, Number, Question, Rational, Sentence, Value, decimal, equation, fraction, integer, product,
    rational, say, signed, variable,
};
use num_traits::{One, Signed};

pub(crate) struct ToFraction {
    /// With its block written once.
    decimal: Value,
    written: Expr,
    period: u32,
}

impl Task for ToFraction {
    const DETAILS: &'static [&'static str] = &["form"];

    fn about() -> About {
        About {
            id: "recurring-decimals",
            needs: "I need one decimal whose digits plainly repeat, such as 0.272727... or 0.1666...",
            examples: &[("Write 0.272727... as a fraction.", "3/11"), ("Convert $1.1\\dot{6}$ to a fraction", "7/6")],
            reference: &[
                "shift-recurring-digits",
                "Recurring decimals",
                "Multiply by two powers of ten that leave the same digits after the point. Subtracting then removes them all.",
                "If $x = 0.\\overline{27}$, then $100x - x = 27$, so $x = \\frac{3}{11}$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let given = question.given().filter(|_| question.words("form").iter().all(|form| form == "fraction"))?;
        let decimal = recurring(&given.as_recurring()?).unwrap_or(given.clone());
        let Compound::Endless(written, period) = decimal.as_compound()?.clone() else { return None };
        Some(Self { decimal, written, period })
    }

    fn body(&self) -> Expr {
        variable("x")
    }

    fn restate(&self) -> Sentence {
        say!("Write {decimal} as a fraction", decimal = self.decimal)
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let (x, value, all) = (variable("x"), self.decimal.as_recurring().ok_or(STUCK)?, places(&self.written));
        let digits = exact(&self.written.clone().into()).ok_or(STUCK)?;
        let [near, far] = [all - self.period, all].map(|count| Rational::from(10).pow(count as i32));
        let block = (digits.abs() * &near).fract();
        let line = |scale: &Rational| {
            let size = ((digits.abs() * scale).floor() + &block) * Rational::from(10).pow(self.period as i32);
            let moved = Compound::Endless(
                signed(value.is_negative(), Number::from_digits(size.to_integer(), self.period)),
                self.period,
            );
            Value::joined(
                Joint::Equal,
                [
                    Value::from(if scale.is_one() { x.clone() } else { product([rational(scale), x.clone()]) }),
                    moved.into(),
                ],
            )
        };
        let start = Value::joined(Joint::Equal, [x.clone().into(), self.decimal.clone()]);
        let says = match near.is_one() {
            true => say!(
                "Let {start} and multiply by {far}. That gives {moved} with the same digits after the point.",
                start,
                far,
                moved = line(&far)
            ),
            false => say!(
                "Let {start} and multiply it in two ways. That gives {lines} with the same digits after the point.",
                start,
                lines = vec![line(&far), line(&near)]
            ),
        };
        work.perform(Rewrite::remark("shift-recurring-digits", says))?;
        let (scale, difference) = (rational(&(&far - &near)), rational(&(&value * (&far - &near))));
        let says = "Subtract one from the other. The recurring digits cancel.";
        work.start_from(&equation(product([&scale, &x]), &difference), "shift-recurring-digits", says)?;
        let quotient = signed(value.is_negative(), fraction(difference.split_sign().1, &scale));
        work.perform(Rewrite::new(
            "shift-recurring-digits",
            say!("Divide both sides by {scale}.", scale),
            equation(&x, quotient),
        ))?;
        work.inside(&[1], Work::simplify)?;
        Ok(Conclusion { is_in_form: true, ..work.line().args()[1].clone().into() })
    }

    /// What is left after the point is the same before a block as after it.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let (found, digits) = (exact(answer.value()?)?, exact(&self.written.clone().into())?);
        let [near, far] = [places(&self.written) - self.period, places(&self.written)]
            .map(|count| Rational::from(10).pow(count as i32));
        let whole = |scale: &Rational| Rational::from((&digits * scale).to_integer());
        proved(&found * &far - whole(&far) == &found * &near - whole(&near))
    }

    fn goal(&self) -> Sentence {
        say!("Call it x, and multiply by a power of ten so that the recurring digits line up.")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let mut glossary = Glossary::default();
        answer.line().into_iter().for_each(|line| glossary.name("x", line, Naming::Answer));
        let value = answer.line().and_then(longhand_algebra::numeric::real_value);
        glossary.fixed_letters.extend(value.map(|value| vec![(variable("x"), value.re)]));
        glossary
    }
}

pub(crate) struct ToRecurring([Expr; 2], Rational);

impl Task for ToRecurring {
    fn about() -> About {
        About {
            id: "fraction-to-recurring",
            needs: "I need one positive fraction, such as 5/11.",
            examples: &[
                ("Write 5/11 as a recurring decimal.", "0.4545..."),
                ("Write 7/12 as a repeating decimal.", "0.58333..."),
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let value = exact(question.given()?).filter(|value| value.is_positive() && !value.is_integer())?;
        Some(Self([value.numer(), value.denom()].map(integer), value))
    }

    fn body(&self) -> Expr {
        fraction(&self.0[0], &self.0[1])
    }

    fn restate(&self) -> Sentence {
        say!("Write {fraction} as a recurring decimal", fraction = self.body())
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let too_long = Stop::Unsupported(Some(say!(
            "The recurring block of this fraction has more than 30 digits, which is too many to write out."
        )));
        let answer = decimal(&self.1).map(Value::from).or_else(|| recurring(&self.1)).ok_or(too_long)?;
        let [top, bottom] = &self.0;
        let says = say!(
            "A fraction is a division, so divide {top} by {bottom}. Bring down zeros for as long as you need.",
            top,
            bottom
        );
        work.perform(match Division::new(top, bottom, places(&answer.entries()[0]) as usize) {
            Some(division) => division.explaining(Rewrite::fact("divide-on-paper", says, division.check()), false),
            None => Rewrite::remark("divide-on-paper", says),
        })?;
        work.conclude(
            "divide-on-paper",
            match answer.as_compound() {
                Some(_) => {
                    say!("That remainder has come up before, so the digits of {answer} repeat from there.", answer)
                }
                None => say!("The division comes out, so this decimal does not recur: {answer}.", answer),
            },
        )?;
        Ok(Conclusion { keeps_its_form: true, ..Conclusion::of(answer) })
    }

    /// As a geometric series, the digits add up to the fraction.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let value = answer.value().filter(|own| own.as_compound().is_some() || crate::digits(own).is_some())?;
        proved(exact(value)? == self.1)
    }

    fn goal(&self) -> Sentence {
        say!("Divide the top by the bottom, until a remainder comes up for the second time.")
    }
}
