//! Two ratios that share a letter, joined into one of three parts.

use longhand_algebra::number::common_divisor;
use longhand_check::proved;
use longhand_engine::quantities::number;
use longhand_engine::{About, Conclusion, Givens, Outcome, Rewrite, STUCK, Task, Verdict, Work};
use longhand_syntax::{Expr, Joint, Question, Rational, Sentence, Value, all_of, equation, product, say};
use num_traits::{One, Zero};

use super::{amounts, are_equivalent, ratio};

pub(crate) struct Combine {
    letters: Vec<Value>,
    /// Each ratio's two letters, by their places among those, and its two parts.
    ratios: [([usize; 2], Vec<Rational>); 2],
}

impl Combine {
    fn stated(&self, places: [usize; 2], parts: &[Rational]) -> Value {
        Value::joined(Joint::Equal, [ratio(places.map(|at| &self.letters[at])), ratio(parts.iter().map(number))])
    }
}

impl Task for Combine {
    const DETAILS: &'static [&'static str] = &["lettered-ratio", "lettered-three", "ratio-word"];

    fn about() -> About {
        About {
            id: "combine-ratios",
            needs: "I need two ratios with one letter in common, as in “a : b = 2 : 3 and b : c = 4 : 5. Find a : b : c”.",
            examples: &[("a : b = 2 : 3 and b : c = 4 : 5. Find a : b : c", "8 : 12 : 15")],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let (letters, [first, second]) =
            (question.named("lettered-three"), question.each_named("lettered-ratio").try_into().ok()?);
        let read = |values: &[Value]| {
            let place = |at: usize| letters.iter().position(|letter| *letter == values[at]);
            Some(([place(0)?, place(1)?], amounts(&values[2..])?))
        };
        let ratios = [read(first)?, read(second)?];
        let is_used = |at| ratios.iter().any(|(places, _)| places.contains(&at) && places[0] != places[1]);
        (letters.len() == 3 && (0..3).all(is_used) && question.givens.is_empty()).then_some(Self { letters, ratios })
    }

    fn body(&self) -> Expr {
        number(&self.ratios[0].1[0])
    }

    fn restate(&self) -> Sentence {
        let given: Vec<Value> = self.ratios.iter().map(|(places, parts)| self.stated(*places, parts)).collect();
        say!("Given {given}, find {wanted}", given, wanted = ratio(&self.letters))
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let shared = *self.ratios[0].0.iter().find(|at| self.ratios[1].0.contains(at)).ok_or(STUCK)?;
        let [first, second] = self.ratios.each_ref().map(|(places, parts)| &parts[usize::from(places[1] == shared)]);
        let (common, mut all) = (first * second / common_divisor(first, second), vec![Rational::zero(); 3]);
        let says = say!(
            "{letter} is in both ratios, as {first} and as {second}. Make it {common} in each.",
            letter = self.letters[shared],
            first,
            second,
            common
        );
        work.perform(Rewrite::remark("scale-ratio", says))?;
        for ((places, parts), own) in self.ratios.iter().zip([first, second]) {
            let factor = &common / own;
            let scaled: Vec<Rational> = parts.iter().map(|part| part * &factor).collect();
            let facts = parts
                .iter()
                .zip(&scaled)
                .map(|(old, new)| equation(product([number(old), number(&factor)]), number(new)));
            if !factor.is_one() {
                work.state(
                    "scale-ratio",
                    say!("Multiply by {factor}: {new}.", factor, new = self.stated(*places, &scaled)),
                    all_of(facts),
                )?;
            }
            places.iter().zip(scaled).for_each(|(at, part)| all[*at] = part);
        }
        let answer = ratio(super::simplify::reduce(work, all.iter().map(number).collect())?);
        work.conclude(
            "scale-ratio",
            say!(
                "Put them together: {result}.",
                result = Value::joined(Joint::Equal, [ratio(&self.letters), answer.clone()])
            ),
        )?;
        Ok(Conclusion::of(answer))
    }

    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let own = amounts(answer.value()?.as_joined(Joint::Ratio)?).filter(|own| own.len() == 3)?;
        proved(self.ratios.iter().all(|(places, parts)| are_equivalent(parts, &places.map(|at| own[at].clone()))))
    }

    fn goal(&self) -> Sentence {
        say!("Scale the two ratios until the letter that they share has the same number in both.")
    }
}
