//! Whether three sides make a right angle, by the converse of Pythagoras' theorem.

use longhand_algebra::normal::rational_value;
use longhand_algebra::numeric::constant_sign;
use longhand_check::proved;
use longhand_engine::quantities::{convert, number, smallest_unit};
use longhand_engine::{About, Conclusion, Givens, Outcome, STUCK, Task, Verdict, Work, require};
use longhand_syntax::{Expr, Order, Question, Rational, Sentence, Value, equation, minus, plus, power, say, sum};

use crate::formulas::measure;

pub(crate) struct IsRight(Vec<Value>);

impl IsRight {
    /// The square of each side, in one unit.
    fn squares(&self) -> Option<Vec<Rational>> {
        let square = |side: &Value| rational_value(&power(measure(side, &smallest_unit(&self.0))?, 2));
        self.0.iter().map(square).collect()
    }
}

impl Task for IsRight {
    const DETAILS: &'static [&'static str] = &["shape", "side"];

    fn about() -> About {
        About {
            id: "is-right-triangle",
            needs: "I need the three sides of a triangle.",
            examples: &[
                ("A triangle has sides 8, 15 and 17. Is it a right triangle?", "yes"),
                ("Do 4 cm, 6 cm and 7 cm form a right triangle?", "no"),
            ],
            reference: &[
                "test-for-right-angle",
                "The converse of Pythagoras' theorem",
                "A triangle has a right angle exactly when the square of its longest side is the sum of the squares of the other two.",
                "$8^2 + 15^2 = 289 = 17^2$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let own = Self([question.givens.clone(), question.named("side")].concat());
        let is_positive = |side: &Value| side.entries().iter().all(|amount| amount.as_negative().is_none());
        (own.0.len() == 3 && own.0.iter().all(is_positive) && own.squares().is_some()).then_some(own)
    }

    fn body(&self) -> Expr {
        self.0[0].entries().remove(0)
    }

    fn restate(&self) -> Sentence {
        say!("Do {sides} form a right triangle", sides = self.0)
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let unit = smallest_unit(&self.0);
        let sides = self.0.iter().map(|side| convert(work, side, &unit)).collect::<Outcome<Vec<_>>>()?;
        let mut sides: Vec<(Rational, Expr)> = self.squares().ok_or(STUCK)?.into_iter().zip(sides).collect();
        sides.order_by_key(|(square, _)| square.clone());
        let [(first, a), (second, b), (third, c)] = &sides[..] else { return Err(STUCK) };
        require(constant_sign(&minus(plus(a, b), c)).is_some_and(|sign| sign.is_gt()), super::measure::NO_TRIANGLE)?;
        let fact = equation(power(c, 2), number(third));
        work.state(
            "test-for-right-angle",
            say!("Only the longest side could be a hypotenuse. Square it: {fact}.", fact),
            fact,
        )?;
        let fact = equation(sum([power(a, 2), power(b, 2)]), number(&(first + second)));
        work.state("test-for-right-angle", say!("Add the squares of the other two: {fact}.", fact), fact)?;
        let is_right = first + second == *third;
        work.conclude(
            "test-for-right-angle",
            if is_right {
                "These are equal, so the triangle has a right angle."
            } else {
                "These differ, so the triangle has no right angle."
            },
        )?;
        Ok(Conclusion::of(is_right))
    }

    /// One of the squares is half of all three.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let squares = self.squares()?;
        proved(answer.says(squares.contains(&(squares.iter().sum::<Rational>() / Rational::from(2)))))
    }

    fn goal(&self) -> Sentence {
        say!("Compare the square of the longest side with the other two squares added together.")
    }
}
