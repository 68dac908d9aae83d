//! The divisibility tests.

use longhand_check::proved;
use longhand_engine::quantities::count;
use longhand_engine::{About, Conclusion, Givens, Outcome, Task, Verdict, Work};
use longhand_syntax::{Expr, Function, Op, Question, Relation, Sentence, equation, integer, relation, say, sum};

pub(crate) struct Divisibility {
    number: u64,
    divisors: Vec<u64>,
}

/// What the test looks at in place of the number, and the sentence that says so.
fn test(number: u64, divisor: u64) -> (u64, Sentence) {
    let digits: Vec<i64> = number.to_string().bytes().map(|digit| i64::from(digit - b'0')).collect();
    let ending = |count: u32| number % 10u64.pow(count);
    match divisor {
        2 | 5 | 10 => (ending(1), say!("the last digit is {digit}", digit = integer(ending(1)))),
        4 | 25 => (ending(2), say!("the last two digits make {ending}", ending = integer(ending(2)))),
        8 => (ending(3), say!("the last three digits make {ending}", ending = integer(ending(3)))),
        3 | 9 if digits.len() > 1 => {
            let total: i64 = digits.iter().sum();
            (
                total.unsigned_abs(),
                say!(
                    "the digits add up to {total}",
                    total = equation(sum(digits.into_iter().map(integer)), integer(total))
                ),
            )
        }
        11 => {
            let terms: Vec<i64> = digits.iter().zip([1, -1].iter().cycle()).map(|(digit, sign)| digit * sign).collect();
            let total: i64 = terms.iter().sum();
            (
                total.unsigned_abs(),
                say!(
                    "adding and subtracting the digits in turn gives {total}",
                    total = equation(sum(terms.into_iter().map(integer)), integer(total))
                ),
            )
        }
        _ => (number, say!("look at the whole number, {number}", number = integer(number))),
    }
}

impl Divisibility {
    /// Says whether it passes.
    fn apply(&self, work: &mut Work, by: u64) -> Outcome<bool> {
        let (divisor, number) = (integer(by), integer(self.number));
        let passes = |own: u64| test(self.number, own).0.is_multiple_of(own);
        let (is_divisible, says) = match [(6, 2, 3), (12, 3, 4), (15, 3, 5)].into_iter().find(|own| own.0 == by) {
            Some((_, first, second)) => {
                let ([one, other], failed) =
                    ([first, second].map(integer), integer(if passes(first) { second } else { first }));
                match passes(first) && passes(second) {
                    true => (
                        true,
                        say!("For {divisor}: it is divisible by both {one} and {other}. Yes.", divisor, one, other),
                    ),
                    false => (
                        false,
                        say!(
                            "For {divisor}: it must be divisible by both {one} and {other}, and {failed} fails. No.",
                            divisor,
                            one,
                            other,
                            failed
                        ),
                    ),
                }
            }
            None if passes(by) => (
                true,
                say!(
                    "For {divisor}: {test}, which is a multiple of {divisor}. Yes.",
                    divisor,
                    test = test(self.number, by).1
                ),
            ),
            None => (
                false,
                say!(
                    "For {divisor}: {test}, which is not a multiple of {divisor}. No.",
                    divisor,
                    test = test(self.number, by).1
                ),
            ),
        };
        let left = Expr::new(Op::Function(Function::Mod), vec![number, divisor]);
        work.state(
            "test-divisibility",
            says,
            relation(left, if is_divisible { Relation::Equal } else { Relation::NotEqual }, 0),
        )?;
        Ok(is_divisible)
    }
}

impl Task for Divisibility {
    const DETAILS: &'static [&'static str] = &["divisors"];

    fn about() -> About {
        About {
            id: "divisibility",
            needs: "I need one whole number and what to test it for, as in “is 234 divisible by 2, 3 and 5?”.",
            examples: &[
                ("Use the divisibility tests: is 5,148 divisible by 2, 3, 5, 9 and 11?", "2, 3, 9, 11"),
                ("Use a divisibility test: is 734 divisible by 4?", "no"),
            ],
            reference: &[
                "test-divisibility",
                "Divisibility tests",
                "For 2, 5 and 10 look at the last digit; for 4 the last two; for 8 the last three. For 3 and 9 add the digits. For 6 test both 2 and 3.",
                "$7 + 4 + 1 = 12$, so $741$ is divisible by $3$ but not by $9$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let mut divisors = crate::counts(&question.named("divisors"))?;
        // With no full stop after the divisors, the number is the last of them.
        let number = if question.givens.is_empty() { divisors.pop()? } else { count(question.given()?)? };
        (1..15).contains(&divisors.len()).then_some(Self { number, divisors })
    }

    fn body(&self) -> Expr {
        integer(self.number)
    }

    fn restate(&self) -> Sentence {
        say!(
            "Use the divisibility tests: is {number} divisible by {divisors}",
            number = self.body(),
            divisors = crate::list(&self.divisors).entries()
        )
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let mut passed = Vec::new();
        for divisor in &self.divisors {
            passed.extend(self.apply(work, *divisor)?.then_some(*divisor));
        }
        let says = match passed.is_empty() {
            true if self.divisors.len() == 1 => say!("So {number} is not divisible by it.", number = self.body()),
            true => say!("So {number} is divisible by none of them.", number = self.body()),
            false => say!(
                "So {number} is divisible by {passed}.",
                number = self.body(),
                passed = crate::list(&passed).entries()
            ),
        };
        work.conclude("test-divisibility", says)?;
        Ok(Conclusion::of(if self.divisors.len() == 1 { (!passed.is_empty()).into() } else { crate::list(&passed) }))
    }

    /// By dividing.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let mut dividing = self.divisors.iter().copied().filter(|divisor| self.number.is_multiple_of(*divisor));
        proved(if self.divisors.len() == 1 {
            answer.says(dividing.next().is_some())
        } else {
            crate::lists(answer, dividing)?
        })
    }

    fn goal(&self) -> Sentence {
        say!("Look at the last digits, and at the sum of the digits.")
    }
}
