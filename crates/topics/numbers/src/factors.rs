//! All the factors of a number, and those that several numbers share.

use longhand_algebra::number::divisors;
use longhand_check::proved;
use longhand_engine::quantities::count;
use longhand_engine::{About, Conclusion, Givens, Outcome, Rewrite, STUCK, Task, Verdict, Work};
use longhand_syntax::{Expr, Order, Question, Sentence, Value, all_of, equation, integer, power, product, say};
use num_traits::ToPrimitive;

pub(crate) struct Factors {
    ask: &'static str,
    numbers: Vec<u64>,
}

fn pairs(number: u64) -> Vec<[u64; 2]> {
    (1..=number.isqrt()).filter(|small| number.is_multiple_of(*small)).map(|small| [small, number / small]).collect()
}

fn factors(number: u64) -> Vec<u64> {
    let mut all = pairs(number).concat();
    all.order();
    all.dedup();
    all
}

impl Factors {
    fn find_primes(&self, work: &mut Work) -> Outcome<Conclusion> {
        let whole = self.numbers[0];
        let primes: Vec<u64> = factors(whole).into_iter().filter(|factor| factors(*factor).len() == 2).collect();
        let (all, greatest) = (crate::list(&primes), integer(*primes.last().ok_or(STUCK)?));
        let with_exponent = |prime: &u64| {
            let divides = |times: &u32| prime.checked_pow(*times).is_some_and(|own| whole.is_multiple_of(own));
            match (1..).take_while(divides).count() {
                1 => integer(*prime),
                times => power(integer(*prime), integer(times)),
            }
        };
        let fact = equation(integer(whole), product(primes.iter().map(with_exponent)));
        let says = match primes == [whole] {
            true => say!("No smaller prime divides {greatest}, so it is prime itself.", greatest),
            false => say!("Divide by 2, 3, 5 and each later prime, as many times as it goes exactly: {fact}.", fact),
        };
        work.state("list-factors", says, fact)?;
        let (says, answer) = match self.ask {
            "prime-factors" => (say!("List each prime once: {all}.", all), all),
            _ => (
                say!("The primes among them are {all}, and the greatest is {greatest}.", all, greatest),
                greatest.into(),
            ),
        };
        work.conclude("list-factors", says)?;
        Ok(Conclusion { keeps_its_form: true, ..Conclusion::of(answer) })
    }
}

impl Task for Factors {
    fn about() -> About {
        About {
            id: "factors",
            needs: "I need a whole number from 1 to 10 million, or for common factors two or more.",
            examples: &[
                ("List all the factors of 28.", "1, 2, 4, 7, 14, 28"),
                ("Find the common factors of 12 and 30.", "1, 2, 3, 6"),
                ("Find the factor pairs of 15.", "1 * 15, 3 * 5"),
                ("How many factors does 20 have?", "6"),
                ("List all the prime factors of 90.", "2, 3, 5"),
                ("What is the largest prime factor of 56?", "7"),
                ("Find the HCF of 16 and 24 by listing factors.", "8"),
            ],
            reference: &[
                "list-factors",
                "Factors",
                "A factor divides a number with no remainder. Factors come in pairs, so try 1, 2, 3 and so on until the pairs meet.",
                "$12 = 1 \\times 12 = 2 \\times 6 = 3 \\times 4$, so its factors are $1, 2, 3, 4, 6, 12$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let is_shared = ["common-factors", "list-for-factor"].contains(&question.ask);
        let numbers = crate::counts(&question.givens)
            .filter(|all| if is_shared { (2..6).contains(&all.len()) } else { all.len() == 1 })?;
        Some(Self { ask: question.ask, numbers })
    }

    fn body(&self) -> Expr {
        integer(self.numbers[0])
    }

    fn restate(&self) -> Sentence {
        let numbers = crate::list(&self.numbers).entries();
        match self.ask {
            "factors" => say!("List the factors of {numbers}", numbers),
            "count-factors" => say!("Find the number of factors of {numbers}", numbers),
            "prime-factors" => say!("List the prime factors of {numbers}", numbers),
            "greatest-prime-factor" => say!("Find the greatest prime factor of {numbers}", numbers),
            "factor-pairs" => say!("List the factor pairs of {numbers}", numbers),
            "common-factors" => say!("List the common factors of {numbers}", numbers),
            _ => say!("Find the greatest common factor by listing factors: {numbers}", numbers),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        if self.ask.contains("prime") {
            return self.find_primes(work);
        }
        let products =
            |whole: u64| -> Vec<Expr> { pairs(whole).into_iter().map(|pair| product(pair.map(integer))).collect() };
        for whole in &self.numbers {
            let (number, found) = (integer(*whole), products(*whole));
            let says = say!(
                "Try 1, 2, 3 and so on, until the pairs meet. The pairs that make {number} are {found}.",
                number,
                found
            );
            work.state("list-factors", says, all_of(found.iter().map(|pair| equation(pair, &number))))?;
            if self.numbers.len() > 1 {
                work.perform(Rewrite::remark(
                    "list-factors",
                    say!("So the factors of {number} are {all}.", number, all = crate::list(&factors(*whole))),
                ))?;
            }
        }
        let mut shared = factors(self.numbers[0]);
        shared.retain(|factor| self.numbers.iter().all(|whole| factors(*whole).contains(factor)));
        let (all, greatest) = (crate::list(&shared), integer(*shared.last().ok_or(STUCK)?));
        let (says, answer) = match self.ask {
            "factors" => (say!("List them in order, each once: {all}.", all), all),
            "count-factors" => {
                let count = integer(shared.len());
                (say!("So the factors are {all}, and there are {count} of them.", all, count), count.into())
            }
            "factor-pairs" => (say!("There are no others."), Value::List(products(self.numbers[0]))),
            "common-factors" => (say!("The numbers that are in every list are {all}.", all), all),
            _ => (
                say!("The numbers in every list are {all}, and the greatest is {greatest}.", all, greatest),
                greatest.into(),
            ),
        };
        work.conclude("list-factors", says)?;
        Ok(Conclusion { keeps_its_form: true, ..Conclusion::of(answer) })
    }

    /// Against the divisors of the greatest common divisor, which come from its primes.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let greatest = self.numbers.iter().copied().reduce(num_integer::gcd)?;
        let all: Vec<u64> = divisors(&greatest.into()).ok()?.iter().filter_map(ToPrimitive::to_u64).collect();
        let is_prime = |factor: &u64| all.iter().filter(|other| factor.is_multiple_of(**other)).count() == 2;
        proved(match self.ask {
            "count-factors" => count(answer.value()?)? == all.len() as u64,
            "prime-factors" => crate::lists(answer, all.iter().copied().filter(is_prime))?,
            "greatest-prime-factor" => count(answer.value()?) == all.iter().copied().filter(is_prime).max(),
            "list-for-factor" => count(answer.value()?)? == greatest,
            "factor-pairs" => {
                let own = answer.value()?.entries();
                let has = |factor: &u64| own.iter().any(|pair| pair.factors().contains(&integer(*factor)));
                own.iter().all(|pair| count(&pair.clone().into()) == Some(greatest)) && all.iter().all(has)
            }
            _ => crate::lists(answer, all.into_iter())?,
        })
    }

    fn goal(&self) -> Sentence {
        say!("Look for pairs of whole numbers that multiply to make it, starting from 1.")
    }
}
