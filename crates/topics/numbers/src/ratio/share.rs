//! Amounts in a given ratio, from their total, their difference or one of them.

use longhand_algebra::normal::rational_value;
use longhand_check::proved;
use longhand_engine::quantities::{amount_in, convert, count, number, unit_of};
use longhand_engine::{
    About, Anchor, Canvas, Conclusion, Figure, Givens, Outcome, Rewrite, STUCK, Task, Verdict, Work, require,
};
use longhand_syntax::{
    Expr, Joint, Op, Question, Rational, Sentence, Value, all_of, equation, minus, product, rational, say, sum,
};
use num_traits::{Signed, Zero};

use super::{amounts, are_equivalent, ratio, written};

const MOST_DRAWN: i64 = 14;

pub(crate) struct Share {
    parts: Vec<Rational>,
    /// `total`, `difference`, `first`, `second`, `smallest` or `largest`.
    known: String,
    amount: Value,
    /// The index of the one share that is asked for.
    wanted: Option<usize>,
}

fn place(parts: &[Rational], which: &str) -> Option<usize> {
    match which {
        "first" => Some(0),
        "second" => Some(1),
        "smallest" => (0..parts.len()).min_by_key(|at| &parts[*at]),
        "largest" => (0..parts.len()).max_by_key(|at| &parts[*at]),
        _ => None,
    }
}

impl Share {
    /// What the known amount is, in terms of these.
    fn known_among(&self, all: &[Rational]) -> Option<Expr> {
        let pick = |which| Some(rational(&all[place(&self.parts, which)?]));
        match &*self.known {
            "total" => Some(sum(written(all))),
            "difference" if all.len() == 2 => Some(minus(pick("largest")?, pick("smallest")?)),
            which => pick(which),
        }
    }

    /// One row of equal boxes for each share.
    fn bar_model(&self) -> Option<Figure> {
        let counts = self
            .parts
            .iter()
            .map(|part| part.as_small().filter(|own| own.1 == 1 && own.0 <= MOST_DRAWN))
            .collect::<Option<Vec<_>>>()?;
        let mut canvas = Canvas::default();
        for (row, (count, _)) in counts.into_iter().enumerate() {
            let top = 26.0 * row as f64;
            for left in (0..count).map(|index| 19.0 * index as f64) {
                canvas.polygon(&[[left, top], [left + 19.0, top], [left + 19.0, top + 19.0], [left, top + 19.0]]);
            }
            canvas.label([-6.0, top + 10.0], Anchor::End, count);
        }
        Some(canvas.described(&say!("A bar model, with rows of {parts} equal boxes.", parts = written(&self.parts))))
    }
}

impl Task for Share {
    const DETAILS: &'static [&'static str] = &["ratio", "ratio-word", "known", "wanted"];

    fn about() -> About {
        About {
            id: "share-in-ratio",
            needs: "I need a ratio and one amount, as in “share 60 in the ratio 2 : 3”.",
            examples: &[
                ("Share £84 in the ratio 2 : 5", "£24, £60"),
                ("Two numbers are in the ratio 3 : 7. Their difference is 20. Find the larger number.", "35"),
                ("Divide 180 g in the ratio 1 : 2 : 3.", "30 g, 60 g, 90 g"),
            ],
            reference: &[
                "find-one-part",
                "Sharing in a ratio",
                "Find how many equal parts the known amount stands for. Divide to find one part, and multiply to find each share.",
                "$60$ in the ratio $2 : 3$ has $5$ parts of $12$, so the shares are $24$ and $36$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let [parts] = question.each_named("ratio")[..] else { return None };
        let parts = amounts(parts)?;
        let (known, amount) = match &question.each_named("known")[..] {
            [[which, amount]]
                if question.givens.len() < 2
                    && question.givens.iter().all(|own| count(own) == Some(parts.len() as u64)) =>
            {
                (which.to_string(), amount)
            }
            [] if question.ask == "share" => (
                "total".into(),
                question
                    .givens
                    .first()
                    .filter(|_| question.givens[1..].iter().all(|own| count(own) == Some(parts.len() as u64)))?,
            ),
            _ => return None,
        };
        let wanted = match question.words("wanted").pop().as_deref() {
            Some("other") if parts.len() == 2 => Some(1 - place(&parts, &known)?),
            Some(which) => Some(place(&parts, which)?),
            None => None,
        };
        amount_in(amount, &unit_of(amount)).filter(Signed::is_positive)?;
        Some(Self { parts, known, amount: amount.clone(), wanted }).filter(|own| own.known_among(&own.parts).is_some())
    }

    fn body(&self) -> Expr {
        self.amount.entries().remove(0)
    }

    fn restate(&self) -> Sentence {
        let (ratio, amount) = (ratio(written(&self.parts)), &self.amount);
        let known = ["difference", "first", "second", "smallest", "largest"].into_iter().find(|own| *own == self.known);
        let start = match known {
            Some(known) => say!("Amounts are in the ratio {ratio}, and the {known} is {amount}", ratio, known, amount),
            None => say!("Share {amount} in the ratio {ratio}", amount, ratio),
        };
        let which = ["smallest", "largest"].into_iter().find(|own| place(&self.parts, own) == self.wanted);
        which.map_or(start.clone(), |which| say!("{start}. Find the {which} share", start, which))
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let (unit, amount, counted) =
            (unit_of(&self.amount), &self.amount, self.known_among(&self.parts).ok_or(STUCK)?);
        let many = rational_value(&counted).ok_or(STUCK)?;
        require(!many.is_zero(), "The parts of the ratio are equal, so the amounts cannot differ.")?;
        let fact = equation(&counted, rational(&many));
        let says = say!(
            "{amount} stands for this many equal parts: {many}.",
            amount,
            many = if counted == rational(&many) { &counted } else { &fact }
        );
        work.perform(self.bar_model().into_iter().fold(Rewrite::fact("find-one-part", says, fact), Rewrite::showing))?;
        let whole = convert(work, amount, &unit)?;
        let one = rational_value(&whole).ok_or(STUCK)? / &many;
        let fact = equation(Expr::new(Op::Divide, vec![whole, rational(&many)]), number(&one));
        work.state("find-one-part", say!("Divide to find one part: {fact}.", fact), fact)?;
        let chosen = self.wanted.map_or(&self.parts[..], |at| &self.parts[at..=at]);
        let facts: Vec<Expr> = chosen
            .iter()
            .map(|part| equation(product([rational(part), number(&one)]), number(&(part * &one))))
            .collect();
        work.state("find-one-part", say!("Multiply by the number of parts: {facts}.", facts), all_of(&facts))?;
        let mut shares: Vec<Value> = facts.iter().map(|fact| Value::quantity(&fact.args()[1], &unit)).collect();
        let answer = if shares.len() == 1 { shares.remove(0) } else { Value::joined(Joint::List, shares) };
        work.conclude("find-one-part", say!("So the answer is {answer}.", answer))?;
        Ok(Conclusion { precision: Conclusion::measured("", &number(&one), &unit).precision, ..Conclusion::of(answer) })
    }

    /// The shares are in the ratio, and give the known amount.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let (unit, value) = (unit_of(&self.amount), answer.value()?);
        let shares: Vec<Rational> = match self.wanted {
            Some(at) => self
                .parts
                .iter()
                .map(|part| Some(amount_in(value, &unit)? * part / &self.parts[at]))
                .collect::<Option<_>>()?,
            None => value.as_joined(Joint::List)?.iter().map(|share| amount_in(share, &unit)).collect::<Option<_>>()?,
        };
        proved(
            are_equivalent(&self.parts, &shares)
                && rational_value(&self.known_among(&shares)?) == amount_in(&self.amount, &unit),
        )
    }

    fn goal(&self) -> Sentence {
        say!("Find how many parts the known amount stands for, and then what one part is worth.")
    }
}
