//! Whether a number is prime, and lists of primes.

use longhand_algebra::number::prime_factors;
use longhand_check::proved;
use longhand_engine::quantities::count;
use longhand_engine::{About, Conclusion, Givens, Glossary, Outcome, Rewrite, Stop, Task, Verdict, Work};
use longhand_syntax::{Expr, Question, Relation, Sentence, all_of, equation, integer, plus, product, relation, say};

use crate::multiples::Stretch;

/// Past this, a list of primes is no exercise.
const HIGHEST_LISTED: u64 = 10_000;

pub(crate) enum Primes {
    Test(u64),
    List(Stretch),
}

fn smallest_factor(number: u64) -> Option<u64> {
    (2..=number.isqrt()).find(|factor| number.is_multiple_of(*factor))
}

fn primes_to(end: u64) -> impl Iterator<Item = u64> {
    (2..=end).filter(|own| smallest_factor(*own).is_none())
}

fn test(work: &mut Work, whole: u64) -> Outcome<&'static str> {
    let number = integer(whole);
    if whole < 2 {
        work.conclude("test-for-prime", say!("A prime has exactly two factors, and a composite number has more but not endlessly many. {number} is neither.", number))?;
        return Ok("neither");
    }
    if let Some(factor) = smallest_factor(whole) {
        let fact = equation(&number, product([factor, whole / factor].map(integer)));
        work.state(
            "test-for-prime",
            say!("Try the primes in turn. {factor} goes into it: {fact}.", factor = integer(factor), fact),
            fact,
        )?;
        work.conclude(
            "test-for-prime",
            say!("{number} has a factor other than 1 and itself, so it is composite, not prime.", number),
        )?;
        return Ok("composite");
    }
    let past = integer(whole.isqrt() + 1);
    let fact = relation(product([&past, &past]), Relation::Greater, &number);
    work.state(
        "test-for-prime",
        say!("{fact}, so any pair of factors has one that is below {past}.", fact, past),
        fact,
    )?;
    let tried: Vec<u64> = primes_to(whole.isqrt()).collect();
    if (1..30).contains(&tried.len()) {
        let leaves = |prime: &u64| {
            equation(&number, plus(product([*prime, whole / prime].map(integer)), integer(whole % prime)))
        };
        work.state(
            "test-for-prime",
            say!("Try the primes below that: {tried}. Each leaves a remainder.", tried = crate::list(&tried)),
            all_of(tried.iter().map(leaves)),
        )?;
    }
    work.conclude("test-for-prime", say!("The only factors of {number} are 1 and itself, so it is prime.", number))?;
    Ok("prime")
}

impl Task for Primes {
    const DETAILS: &'static [&'static str] = Stretch::DETAILS;

    fn about() -> About {
        About {
            id: "primes",
            needs: "I need one whole number up to 10 million, or a range such as “the primes between 20 and 40”.",
            examples: &[
                ("Is 91 prime or composite?", "composite"),
                ("Is 97 a prime number?", "prime"),
                ("List the prime numbers between 20 and 40.", "23, 29, 31, 37"),
            ],
            reference: &[
                "test-for-prime",
                "Prime numbers",
                "A prime has exactly two factors: 1 and itself. To test a number, divide it by each prime up to its square root.",
                "$53$ is prime, since $2$, $3$, $5$ and $7$ do not divide it.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        match question.ask {
            "primes" => Stretch::read(question)
                .filter(|own| question.givens.is_empty() && !matches!(own, Stretch::Within(_, HIGHEST_LISTED..)))
                .map(Self::List),
            _ => count(question.given()?).filter(|own| *own <= 10_000_000 && question.taken.is_empty()).map(Self::Test),
        }
    }

    fn body(&self) -> Expr {
        let (Self::Test(number) | Self::List(Stretch::First(number) | Stretch::Within(_, number))) = self;
        integer(*number)
    }

    fn restate(&self) -> Sentence {
        match self {
            Self::Test(_) => say!("Is {number} prime or composite", number = self.body()),
            Self::List(stretch) => stretch.restate(&say!("prime numbers")),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let stretch = match self {
            Self::Test(whole) => return Ok(Conclusion::of(test(work, *whole)?)),
            Self::List(stretch) => stretch,
        };
        let found = stretch
            .among(primes_to(HIGHEST_LISTED))
            .ok_or(Stop::Unsupported(Some(say!("I list up to 100 primes at a time."))))?;
        let end = if let Stretch::Within(_, end) = stretch { *end } else { found.last().copied().unwrap_or(0) };
        let sieve = crate::list(&primes_to(end.isqrt().max(2)).collect::<Vec<_>>());
        work.perform(Rewrite::remark(
            "test-for-prime",
            say!("1 is not prime. Cross out each number that is a larger multiple of any of these: {sieve}.", sieve),
        ))?;
        work.conclude("test-for-prime", say!("What is left is prime: {found}.", found = crate::list(&found)))?;
        Ok(Conclusion::of(crate::list(&found)))
    }

    /// By the factorisation of `algebra`.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let is_prime = |number: &u64| {
            *number > 1 && prime_factors(&(*number).into()).is_ok_and(|factors| matches!(factors[..], [(_, 1)]))
        };
        proved(match *self {
            Self::Test(..2) => answer.says("neither"),
            Self::Test(number) => answer.says(if is_prime(&number) { "prime" } else { "composite" }),
            Self::List(Stretch::First(count)) => {
                crate::lists(answer, (2..HIGHEST_LISTED).filter(is_prime).take(count as usize))?
            }
            Self::List(Stretch::Within(low, high)) => crate::lists(answer, (low..=high).filter(is_prime))?,
        })
    }

    fn goal(&self) -> Sentence {
        say!("Try dividing by 2, 3, 5, 7 and the other small primes.")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let mut glossary = Glossary::default();
        if let Self::Test(_) = self {
            glossary
                .wordings
                .extend([(&["composite"][..], answer.says("composite")), (&["neither"], answer.says("neither"))]);
            glossary.yes_or_no([&["not|isnt", "prime"], &["prime"]], answer.says("prime"));
        }
        glossary
    }
}
