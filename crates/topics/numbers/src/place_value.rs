//! What a digit is worth, by its place.

use longhand_check::proved;
use longhand_engine::quantities::{count, exact, number};
use longhand_engine::{
    About, Conclusion, Figure, Givens, Glossary, Outcome, Rewrite, STUCK, Task, Verdict, Work, quantities, require,
};
use longhand_expressions::on_paper::rounding::place_name;
use longhand_syntax::{Expr, Joint, Question, Rational, Sentence, Value, equation, integer, say, sum};
use num_traits::{Signed, Zero};

const PLACE_WORDS: &str = "ones tens hundreds thousands millions billions trillions ten hundred tenths hundredths thousandths millionths place";

/// Each digit, with the power of ten of its place.
fn places(number: &Expr) -> Option<Vec<(u32, i32)>> {
    let written = number.split_sign().1.to_string();
    let first = written.find('.').unwrap_or(written.len()) as i32 - 1;
    let all: Vec<_> = written.chars().filter_map(|digit| digit.to_digit(10)).zip((-99..=first).rev()).collect();
    all.iter().all(|(_, power)| place_name(*power).is_some()).then_some(all)
}

fn worth(digit: u32, power: i32) -> Rational {
    Rational::from(digit) * Rational::from(10).pow(power)
}

/// One row a digit, which fits a phone however long the number is.
fn show_chart(work: &mut Work, number: &Expr, places: &[(u32, i32)]) -> Outcome {
    let value = |(digit, power): &(u32, i32)| quantities::number(&worth(*digit, *power));
    let row =
        |own: &(u32, i32)| vec![place_name(own.1).unwrap_or_default().into(), integer(own.0).into(), value(own).into()];
    let rows: Vec<Vec<Sentence>> =
        [vec![say!("Place"), say!("Digit"), say!("Value")]].into_iter().chain(places.iter().map(row)).collect();
    let says = say!("Put {number} in a place-value chart. Each place is worth ten times the one to its right.", number);
    work.perform(
        Rewrite::fact("use-place-value", says, equation(sum(places.iter().map(value)), number.split_sign().1))
            .showing(Figure::table(&rows)),
    )
}

pub(crate) struct PlaceValue {
    ask: &'static str,
    number: Expr,
    /// The digit that is asked about, or the worth of the place.
    subject: Expr,
    /// Where that is in the number.
    found: Vec<(u32, i32)>,
}

impl Task for PlaceValue {
    fn about() -> About {
        About {
            id: "place-value",
            needs: "I need a number and one of its digits, as in “the place value of 4 in 3,482”.",
            examples: &[
                ("What is the place value of the 7 in 372,015?", "ten thousands"),
                ("Write down the value of the 6 in 4.362", "0.06"),
                ("Which digit is in the hundreds place of 9,524?", "5"),
            ],
            reference: &[
                "use-place-value",
                "Place value",
                "Each place is worth ten times the place to its right. A digit's value is the digit times the worth of its place.",
                "In $3482$ the $4$ is in the hundreds place, so its value is $400$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let [first, second] = &question.givens[..] else { return None };
        let is_digit = question.ask == "digit-at" || count(first).is_some_and(|digit| digit < 10);
        let (subject, number) = if is_digit { (first, second) } else { (second, first) };
        let (number, value) = (crate::digits(number)?, exact(subject)?);
        let is_meant = |(digit, power): &(u32, i32)| {
            if question.ask == "digit-at" { worth(1, *power) == value } else { Rational::from(*digit) == value }
        };
        let found = places(&number)?.into_iter().filter(is_meant).collect();
        Some(Self { ask: question.ask, number, subject: subject.as_expression()?.clone(), found })
    }

    fn body(&self) -> Expr {
        self.number.clone()
    }

    fn restate(&self) -> Sentence {
        let (digit, number) = (&self.subject, &self.number);
        match (self.ask, self.found.first().and_then(|(_, power)| place_name(*power))) {
            ("digit-at", Some(place)) => say!("Find the digit in the {place} place of {number}", place, number),
            ("digit-value", _) => say!("Find the value of the digit {digit} in {number}", digit, number),
            _ => say!("Find the place value of the digit {digit} in {number}", digit, number),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        require(!self.found.is_empty(), say!("{number} has no such digit.", number = self.number))?;
        show_chart(work, &self.number, &places(&self.number).ok_or(STUCK)?)?;
        let mut answers: Vec<Value> = Vec::new();
        for (digit, power) in &self.found {
            let (place, value) = (place_name(*power).ok_or(STUCK)?, number(&worth(*digit, *power)));
            work.conclude(
                "use-place-value",
                say!("The {digit} is in the {place} place, so its value is {value}.", digit, place, value),
            )?;
            answers.push(match self.ask {
                "digit-at" => integer(*digit).into(),
                "digit-value" => value.into(),
                _ => place.into(),
            });
        }
        Ok(Conclusion {
            keeps_its_form: true,
            ..Conclusion::of(if answers.len() == 1 { answers.remove(0) } else { Value::joined(Joint::List, answers) })
        })
    }

    /// Dividing by the worth of the place brings the digit to the ones.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let (size, subject) = (exact(&self.number.clone().into())?.abs(), exact(&self.subject.clone().into())?);
        let digit_at = |worth: &Rational| ((&size / worth).floor() / Rational::from(10)).fract() * Rational::from(10);
        let holds = |own: &Value| match self.ask {
            "digit-at" => Some(digit_at(&subject) == exact(own)?),
            "digit-value" if subject.is_zero() => Some(exact(own)?.is_zero()),
            "digit-value" => {
                Some((-9..15).any(|power| {
                    Some(worth(1, power) * &subject) == exact(own) && digit_at(&worth(1, power)) == subject
                }))
            }
            _ => {
                let (values, _) =
                    longhand_language::read_values(&format!("{} place", own.to_string().trim_end_matches(" place")))?;
                Some(digit_at(&exact(values.first()?).filter(Signed::is_positive)?) == subject)
            }
        };
        let value = answer.value()?;
        let each = value.as_joined(Joint::List).unwrap_or(std::slice::from_ref(value));
        proved(each.len() == self.found.len() && each.iter().all(|own| holds(own) == Some(true)))
    }

    fn goal(&self) -> Sentence {
        say!("Start from the ones, just left of the decimal point, and name each place in turn.")
    }

    fn glossary(&self, _: &Conclusion) -> Glossary {
        Glossary { vocabulary: PLACE_WORDS, ..Glossary::default() }
    }
}

pub(crate) struct ExpandedForm(Expr);

impl Task for ExpandedForm {
    fn about() -> About {
        About {
            id: "expanded-form",
            needs: "I need one positive number, in digits.",
            examples: &[("Write 4,503.2 in expanded form.", "4000 + 500 + 3 + 0.2")],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        Some(Self(crate::digits(question.given()?).filter(|own| own.as_negative().is_none() && places(own).is_some())?))
    }

    fn body(&self) -> Expr {
        self.0.clone()
    }

    fn restate(&self) -> Sentence {
        say!("Write {number} in expanded form", number = self.0)
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let places = places(&self.0).ok_or(STUCK)?;
        show_chart(work, &self.0, &places)?;
        let terms = places.iter().filter(|(digit, _)| *digit > 0).map(|(digit, power)| number(&worth(*digit, *power)));
        work.perform(Rewrite::new(
            "use-place-value",
            "Write the values as a sum, and leave out any zeros.",
            sum(terms),
        ))?;
        Ok(Conclusion { keeps_its_form: true, ..work.line().into() })
    }

    /// It has the same value, and no term has two digits other than zero.
    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        let is_one_digit = |term: &Expr| {
            exact(&term.clone().into())
                .is_some_and(|value| number(&value).to_string().trim_matches(['0', '.']).len() <= 1)
        };
        let line = answer.line().filter(|line| line.terms().iter().all(is_one_digit))?;
        longhand_check::same_value(&self.0, line, givens)
    }

    fn goal(&self) -> Sentence {
        say!("Find what each digit is worth, and write those values as a sum.")
    }
}
