//! How many equal parts make a fraction: "how many eighths are in three quarters?"

use longhand_engine::quantities::exact;
use longhand_engine::{About, Canvas, Conclusion, Figure, Givens, Outcome, Rewrite, STUCK, Task, Verdict, Work};
use longhand_expressions::on_paper::rounding::place_name;
use longhand_syntax::{Expr, Op, Question, Rational, Sentence, equation, fraction, integer, product, rational, say};
use num_traits::{One, Signed, ToPrimitive};

const MOST_DRAWN: i64 = 24;

pub(crate) struct CountParts {
    part: Rational,
    amount: Expr,
}

/// Two bars of one length, cut into this many pieces, with this share of each marked.
fn bars(cuts: [i64; 2], share: &Rational) -> Option<Figure> {
    (cuts.iter().all(|count| *count <= MOST_DRAWN) && *share <= Rational::one()).then_some(())?;
    let (mut canvas, length) = (Canvas::default(), 264.0);
    for (count, top) in cuts.into_iter().zip([0.0, 34.0]) {
        let width = length / count as f64;
        for piece in 0..count {
            let left = piece as f64 * width;
            canvas.polygon(&[[left, top], [left + width, top], [left + width, top + 24.0], [left, top + 24.0]]);
            if Rational::of(piece, count) < *share {
                canvas.cross([left + width / 2.0, top + 12.0]);
            }
        }
    }
    let [first, second] = cuts.map(integer);
    Some(canvas.described(&say!(
        "Two bars of the same length, cut into {first} and {second} parts, with {share} of each marked.",
        first,
        second,
        share
    )))
}

impl Task for CountParts {
    fn about() -> About {
        About {
            id: "count-parts",
            needs: "I need the parts and a number, as in “how many eighths are in 3/4?”.",
            examples: &[("How many eighths are in three quarters?", "6"), ("How many tens are in 340?", "34")],
            reference: &[
                "count-equal-parts",
                "Counting equal parts",
                "To find how many parts make an amount, divide the amount by one part.",
                "$\\frac{3}{4} = \\frac{6}{8}$, so there are six eighths in three quarters.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let [part, amount] = &question.givens[..] else { return None };
        exact(amount).filter(Signed::is_positive)?;
        Some(Self { part: exact(part)?, amount: amount.as_expression()?.clone() })
    }

    fn body(&self) -> Expr {
        Expr::new(Op::Divide, vec![self.amount.clone(), rational(&self.part)])
    }

    fn restate(&self) -> Sentence {
        const PARTS: &str = "halves thirds fourths fifths sixths sevenths eighths ninths tenths elevenths twelfths thirteenths \
            fourteenths fifteenths sixteenths seventeenths eighteenths nineteenths twentieths";
        let place = (-9..15).find(|power| Rational::from(10).pow(*power) == self.part).and_then(place_name);
        match place.or_else(|| PARTS.split(' ').nth(self.part.recip().to_usize()?.checked_sub(2)?)) {
            Some(parts) => say!("How many {parts} are in {amount}", parts, amount = self.amount),
            None => say!("Evaluate {body}", body = self.body()),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let value = exact(&self.amount.clone().into()).ok_or(STUCK)?;
        let many = &value / &self.part;
        if !many.is_integer() || self.part >= Rational::one() {
            work.start_from(&self.body(), "count-equal-parts", "Divide the amount by one part.")?;
            work.simplify()?;
            return Ok(work.line().into());
        }
        let (bottom, many) = (self.part.recip(), rational(&many));
        let fact = equation(&self.amount, fraction(&many, rational(&bottom)));
        let step = Rewrite::fact(
            "count-equal-parts",
            say!("Write it as an equivalent fraction over {bottom}: {fact}.", bottom, fact),
            fact,
        );
        let picture = value.as_small().zip(bottom.as_small()).and_then(|(own, cuts)| bars([own.1, cuts.0], &value));
        work.perform(picture.into_iter().fold(step, Rewrite::showing))?;
        work.conclude("count-equal-parts", say!("The top counts the parts, so there are {many}.", many))?;
        Ok(many.into())
    }

    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        longhand_check::same_value(&product([answer.line()?, &rational(&self.part)]), &self.amount, givens)
    }

    fn goal(&self) -> Sentence {
        say!("Write the amount as a fraction whose bottom counts these parts.")
    }
}
