//! Multiples of a number, and the lowest common multiple by listing them.

use longhand_check::proved;
use longhand_engine::quantities::count;
use longhand_engine::{About, Conclusion, Givens, Outcome, Rewrite, Stop, Task, Verdict, Work};
use longhand_syntax::{Expr, Question, Sentence, all_of, equation, integer, product, say};

const MOST_LISTED: u64 = 100;

/// The whole numbers among which to look: the first few that qualify, or those within two ends.
#[derive(Clone, Copy)]
pub(crate) enum Stretch {
    First(u64),
    Within(u64, u64),
}

impl Stretch {
    pub const DETAILS: &'static [&'static str] = &["first", "below", "up-to", "between"];

    pub fn read(question: &Question) -> Option<Self> {
        let [only] = &question.taken[..] else { return None };
        Some(match (only.name, &crate::counts(&only.values)?[..]) {
            ("first", [count @ ..=MOST_LISTED]) => Self::First(*count),
            ("below", [end]) => Self::Within(1, end - 1),
            ("up-to", [end]) => Self::Within(1, *end),
            ("between", [low, high]) => Self::Within(low + 1, high - 1),
            _ => return None,
        })
    }

    /// `None` if there would be too many.
    pub fn among(self, candidates: impl Iterator<Item = u64>) -> Option<Vec<u64>> {
        let found: Vec<u64> = match self {
            Self::First(count) => candidates.take(count as usize).collect(),
            Self::Within(low, high) => candidates
                .skip_while(|own| *own < low)
                .take_while(|own| *own <= high)
                .take(MOST_LISTED as usize + 1)
                .collect(),
        };
        (found.len() as u64 <= MOST_LISTED).then_some(found)
    }

    pub fn restate(self, things: &Sentence) -> Sentence {
        match self {
            Self::First(count) => say!("List the first {count} {things}", count = integer(count), things),
            Self::Within(1, high) => say!("List the {things} up to {high}", things, high = integer(high)),
            Self::Within(low, high) => say!(
                "List the {things} between {low} and {high}",
                things,
                low = integer(low - 1),
                high = integer(high + 1)
            ),
        }
    }
}

pub(crate) struct Multiples {
    numbers: Vec<u64>,
    /// Absent where the lowest common multiple is wanted.
    stretch: Option<Stretch>,
}

impl Task for Multiples {
    const DETAILS: &'static [&'static str] = Stretch::DETAILS;

    fn about() -> About {
        About {
            id: "multiples",
            needs: "Say which multiples, as in “the first 5 multiples of 7”. I list up to 100.",
            examples: &[
                ("Write down the first five multiples of 7.", "7, 14, 21, 28, 35"),
                ("List the multiples of 9 between 20 and 50.", "27, 36, 45"),
                ("Find the LCM of 6 and 10 by listing multiples.", "30"),
            ],
            reference: &[
                "list-multiples",
                "Multiples",
                "The multiples of a number are its times table. The lowest common multiple is the first number that is in every list.",
                "$4, 8, 12$ and $6, 12$ first meet at $12$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let numbers = crate::counts(&question.givens)?;
        let stretch = match (question.ask, numbers.len()) {
            ("multiples", 1) if question.taken.is_empty() => Some(Stretch::First(10)),
            ("multiples", 1) => Some(Stretch::read(question)?),
            ("list-for-multiple", 2) if question.taken.is_empty() => None,
            ("list-for-multiple", 3) if question.taken.is_empty() && numbers.iter().all(|own| *own < 10_000) => None,
            _ => return None,
        };
        Some(Self { numbers, stretch })
    }

    fn body(&self) -> Expr {
        integer(self.numbers[0])
    }

    fn restate(&self) -> Sentence {
        let numbers = crate::list(&self.numbers).entries();
        match self.stretch {
            Some(stretch) => stretch.restate(&say!("multiples of {numbers}", numbers)),
            None => say!("Find the lowest common multiple by listing multiples: {numbers}", numbers),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let too_many = || {
            Stop::Unsupported(Some(say!(
                "That would list more than 100 multiples. For a lowest common multiple, prime factors are quicker."
            )))
        };
        let table = |number: u64| (1..).map(move |times| times * number);
        let lowest = table(self.numbers[0])
            .take(MOST_LISTED as usize)
            .find(|own| self.numbers.iter().all(|other| own.is_multiple_of(*other)));
        let (stretch, mut found) =
            (self.stretch.or(lowest.map(|end| Stretch::Within(1, end))).ok_or_else(too_many)?, Vec::new());
        for number in &self.numbers {
            found = stretch.among(table(*number)).ok_or_else(too_many)?;
            let facts = found.iter().map(|own| equation(product([*number, own / number].map(integer)), integer(*own)));
            let says =
                say!("Count on in steps of {number}: {found}.", number = integer(*number), found = crate::list(&found));
            work.perform(if found.is_empty() {
                Rewrite::remark("list-multiples", says)
            } else {
                Rewrite::fact("list-multiples", says, all_of(facts))
            })?;
        }
        let (says, answer) = match lowest.filter(|_| self.stretch.is_none()).map(integer) {
            Some(lowest) => (say!("The first number that is in every list is {lowest}.", lowest), lowest.into()),
            None => (say!("Those are all that are asked for."), crate::list(&found)),
        };
        work.conclude("list-multiples", says)?;
        Ok(Conclusion::of(answer))
    }

    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let number = self.numbers[0];
        proved(match self.stretch {
            None => count(answer.value()?)? == self.numbers.iter().copied().reduce(num_integer::lcm)?,
            Some(Stretch::First(count)) => crate::lists(answer, (1..=count).map(|times| times * number))?,
            Some(Stretch::Within(low, high)) => {
                crate::lists(answer, (low.div_ceil(number)..=high / number).map(|times| times * number))?
            }
        })
    }

    fn goal(&self) -> Sentence {
        say!("Write out the times table, as far as you need it.")
    }
}
