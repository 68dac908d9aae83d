//! Two numbers whose ratio changes when something is added or taken away.

use longhand_check::proved;
use longhand_engine::quantities::{count, exact, number};
use longhand_engine::{About, Conclusion, Givens, Glossary, Naming, Outcome, Rewrite, Task, Verdict, Work, require};
use longhand_syntax::{Expr, Question, Rational, Sentence, Value, equation, product, rational, say, sum, variable};
use num_traits::{One, Signed, Zero};

use super::{amounts, are_equivalent, ratio, written};

pub(crate) struct ChangingRatio {
    before: Vec<Rational>,
    after: Vec<Rational>,
    changes: [Rational; 2],
}

impl Task for ChangingRatio {
    const DETAILS: &'static [&'static str] = &["ratio", "ratio-word", "new-ratio", "added", "subtracted"];

    fn about() -> About {
        About {
            id: "changing-ratio",
            needs: "I need the ratio before, what is added or subtracted, and the ratio after.",
            examples: &[(
                "Two numbers are in the ratio 3 : 5. When 4 is added to each, the ratio becomes 2 : 3. Find the numbers.",
                "12, 20",
            )],
            reference: &[
                "follow-changing-ratio",
                "Changing ratios",
                "Write the amounts as multiples of one part, x. Make the change, set the new amounts in the new ratio, and cross-multiply.",
                "$(3x + 4) : (5x + 4) = 2 : 3$ gives $3(3x + 4) = 2(5x + 4)$, so $x = 4$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let [before, after] =
            ["ratio", "new-ratio"].map(|name| amounts(&question.named(name)).filter(|own| own.len() == 2));
        let mut changes = [Rational::zero(), Rational::zero()];
        for (name, sign) in [("added", 1), ("subtracted", -1)] {
            for values in question.each_named(name) {
                for (change, which) in changes.iter_mut().zip(["first", "second"]) {
                    if ["both", which].contains(&&*values[0].to_string()) {
                        *change += exact(values.get(1)?)? * Rational::from(sign);
                    }
                }
            }
        }
        let is_plain = question.givens.iter().all(|own| count(own) == Some(2)) && !changes.iter().all(Zero::is_zero);
        is_plain.then_some(Self { before: before?, after: after?, changes })
    }

    fn body(&self) -> Expr {
        variable("x")
    }

    fn restate(&self) -> Sentence {
        let change = |(change, which): (&Rational, &'static str)| match change.is_negative() {
            true => say!("{amount} is subtracted from the {which}", amount = number(&change.abs()), which),
            false => say!("{amount} is added to the {which}", amount = number(change), which),
        };
        let changes: Vec<Sentence> =
            self.changes.iter().zip(["first", "second"]).filter(|own| !own.0.is_zero()).map(change).collect();
        let [before, after] = [&self.before, &self.after].map(|own| ratio(written(own)));
        say!(
            "Two numbers are in the ratio {before}. When {changes}, the ratio becomes {after}. Find the numbers",
            before,
            changes,
            after
        )
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let x = variable("x");
        let times_x = |part: &Rational| if part.is_one() { x.clone() } else { product([rational(part), x.clone()]) };
        let changed = |at: usize| {
            sum([times_x(&self.before[at])]
                .into_iter()
                .chain((!self.changes[at].is_zero()).then(|| number(&self.changes[at]))))
        };
        let slope = &self.after[1] * &self.before[0] - &self.after[0] * &self.before[1];
        let gap = &self.after[0] * &self.changes[1] - &self.after[1] * &self.changes[0];
        require(
            !slope.is_zero() && (&gap / &slope).is_positive(),
            "No one pair of positive numbers fits both of these ratios.",
        )?;
        let says = say!(
            "Call the numbers {old}. After the change they are {new}.",
            old = self.before.iter().map(times_x).collect::<Vec<_>>(),
            new = vec![changed(0), changed(1)]
        );
        work.perform(Rewrite::remark("follow-changing-ratio", says))?;
        let line =
            equation(product([rational(&self.after[1]), changed(0)]), product([rational(&self.after[0]), changed(1)]));
        work.start_from(
            &line,
            "follow-changing-ratio",
            say!("Those are in the ratio {after}, so cross-multiply.", after = ratio(written(&self.after))),
        )?;
        work.gather("follow-changing-ratio", "Multiply out.", |work| work.each_part(Work::expand))?;
        let collected = equation(times_x(&slope.abs()), number(&gap.abs()));
        work.perform(Rewrite::new(
            "follow-changing-ratio",
            say!("Collect the terms in {x} on one side, and the numbers on the other.", x),
            collected,
        ))?;
        let one = gap / &slope;
        if !slope.abs().is_one() {
            work.perform(Rewrite::new(
                "follow-changing-ratio",
                say!("Divide both sides by {slope}.", slope = slope.abs()),
                equation(&x, number(&one)),
            ))?;
        }
        let answer = Value::List(self.before.iter().map(|part| number(&(part * &one))).collect());
        work.conclude(
            "follow-changing-ratio",
            say!("One part is {one}, so the numbers are {answer}.", one = number(&one), answer = answer.entries()),
        )?;
        Ok(Conclusion { found: vec![(x, number(&one))], ..Conclusion::of(answer) })
    }

    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let own = amounts(&answer.value()?.entries().into_iter().map(Value::from).collect::<Vec<_>>())?;
        let changed: Vec<Rational> = own.iter().zip(&self.changes).map(|(amount, change)| amount + change).collect();
        proved(are_equivalent(&self.before, &own) && are_equivalent(&self.after, &changed) && changed[0].is_positive())
    }

    fn goal(&self) -> Sentence {
        say!("Call one part x, and write the two amounts before and after the change.")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let mut glossary = Glossary::default();
        answer.found.iter().for_each(|(_, part)| glossary.name("x", part, Naming::Usual));
        glossary
    }
}
