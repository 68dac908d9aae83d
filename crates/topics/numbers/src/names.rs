//! A number from digits to words, or from words to digits.

use longhand_engine::quantities::{exact, number};
use longhand_engine::{About, Conclusion, Givens, Glossary, Outcome, Rewrite, STUCK, Task, Verdict, Work};
use longhand_language::{Style, name_of_number, number_named};
use longhand_syntax::{Expr, Question, Rational, Sentence, Value, equation, say, sum};
use num_traits::{Signed, Zero};

const NUMBER_WORDS: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen \
    seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion trillion \
    and point negative minus tenth tenths hundredth hundredths thousandth thousandths millionth millionths";

pub(crate) struct NumberName {
    number: Expr,
    name: Sentence,
    wants_words: bool,
}

impl NumberName {
    /// What each group of three digits is worth, and then the decimals.
    fn groups(&self) -> Option<Vec<Expr>> {
        let size = exact(&self.number.clone().into())?.abs();
        let group = |index: i32| {
            let unit = Rational::from(1000).pow(index);
            ((&size / &unit).floor() / Rational::from(1000)).fract() * Rational::from(1000) * unit
        };
        Some(
            (0..5)
                .rev()
                .map(group)
                .chain([size.fract()])
                .filter(|own| !own.is_zero())
                .map(|own| number(&own))
                .collect(),
        )
    }
}

impl Task for NumberName {
    const DETAILS: &'static [&'static str] = &["form"];

    fn about() -> About {
        About {
            id: "number-names",
            needs: "I need one whole number or decimal, from the millionths up to the trillions.",
            examples: &[
                ("Write 40,215 in words.", "forty thousand, two hundred fifteen"),
                ("Write two million, three hundred and six in figures.", "2000306"),
                ("Write seven and forty-two thousandths as a decimal.", "7.042"),
            ],
            reference: &[
                "name-each-group",
                "Numbers in words",
                "Split the digits into groups of three from the decimal point: ones, thousands, millions. Name each group, and then say which group it is.",
                "$12{,}305$ is twelve thousand, three hundred (and) five.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let number =
            crate::digits(question.given()?).filter(|_| question.words("form").iter().all(|form| form == "decimal"))?;
        Some(Self { name: name_of_number(&number, Style::American)?, number, wants_words: question.ask == "in-words" })
    }

    fn body(&self) -> Expr {
        self.number.clone()
    }

    fn restate(&self) -> Sentence {
        match self.wants_words {
            true => say!("Write {number} in words", number = self.number),
            false => say!("Write {name} in digits", name = self.name),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let groups = self.groups().ok_or(STUCK)?;
        let named = |group: &Expr| name_of_number(group, Style::American).ok_or(STUCK);
        let mut step = Rewrite::fact(
            "name-each-group",
            match self.wants_words {
                true => say!(
                    "Split the digits into groups of three, working outwards from the ones: {parts}.",
                    parts = sum(&groups)
                ),
                false => say!("Take the name one group at a time: {parts}.", parts = sum(&groups)),
            },
            equation(sum(&groups), self.number.split_sign().1),
        );
        for group in &groups {
            step =
                step.with(Rewrite::remark("name-each-group", say!("{group} is {name}.", group, name = named(group)?)));
        }
        if groups.len() > 1 {
            work.perform(step)?;
        }
        if !self.wants_words {
            let (number, size) = (&self.number, self.number.split_sign().1);
            let says = match size.op() {
                longhand_syntax::Op::Number(digits) if digits.places() > 0 => say!(
                    "The last word names the last place, which is place {places} after the point. Fill any empty place with a zero: {number}.",
                    places = digits.places(),
                    number
                ),
                _ if groups.len() > 1 => {
                    say!("Put the groups together, with a zero in each empty place: {number}.", number)
                }
                _ => say!("Write each digit in its place, with a zero in any empty place: {number}.", number),
            };
            work.conclude("name-each-group", says)?;
            return Ok(Conclusion { keeps_its_form: true, ..self.number.clone().into() });
        }
        work.conclude("name-each-group", say!("Name the groups from left to right: {name}.", name = self.name))?;
        let british = name_of_number(&self.number, Style::British)
            .filter(|british| *british != self.name && longhand_syntax::languages::current().is_none());
        let notes = Vec::from_iter(british.map(|name| say!("In the British style it is {name}.", name)));
        Ok(Conclusion { notes, ..Conclusion::of(Value::Words(self.name.clone())) })
    }

    /// The name, read back, is the number.
    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (name, number) = match answer.value()? {
            Value::Words(name) if self.wants_words => (name, self.number.clone()),
            value => (&self.name, crate::digits(value).filter(|_| !self.wants_words)?),
        };
        longhand_check::same_value(&number_named(&name.in_english())?, &number, givens)
    }

    fn goal(&self) -> Sentence {
        say!("Deal with the millions, the thousands and the ones separately.")
    }

    fn glossary(&self, _: &Conclusion) -> Glossary {
        Glossary { vocabulary: NUMBER_WORDS, ..Glossary::default() }
    }
}
