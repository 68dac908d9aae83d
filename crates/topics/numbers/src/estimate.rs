//! An estimate of a calculation, from its numbers rounded.

use longhand_algebra::normal::are_equal;
use longhand_engine::quantities::{count, exact, number};
use longhand_engine::{About, Conclusion, Givens, Outcome, Task, Verdict, Work, precision_in_words, rounding};
use longhand_expressions::on_paper::rounding::last_place;
use longhand_syntax::{Expr, Function, Op, Precision, Question, Rational, Sentence, rational, say};
use num_traits::One;

pub(crate) struct Estimate {
    calculation: Expr,
    precision: Precision,
}

/// The rounding that a question names, if it names one place or a count of figures.
pub(crate) fn stated_precision(question: &Question) -> Option<Precision> {
    let small = |name| question.named(name).first().and_then(count).filter(|own| *own < 16).map(|own| own as u32);
    let nearest = || {
        let step = question
            .named("nearest")
            .first()
            .map_or(Some(Rational::one()), exact)
            .filter(|_| question.has("nearest"))?;
        let power = (-9..16).find(|power| Rational::from(10).pow(*power) == step)?;
        Some(if power > 0 { Precision::Tens(power as u32) } else { Precision::Places(-power as u32) })
    };
    small("places")
        .map(Precision::Places)
        .or(small("figures").filter(|own| *own > 0).map(Precision::Figures))
        .or_else(nearest)
}

impl Estimate {
    /// Exponents and the indices of roots stay as they are.
    fn rounded(&self, line: &Expr) -> Expr {
        match line.parts() {
            (Op::Number(own), _) => {
                let unit = Rational::from(10).pow(last_place(own.value(), self.precision));
                number(&((own.value() / &unit).round() * unit))
            }
            (Op::Power | Op::Function(Function::Root), [base, exponent]) => {
                line.with_args(vec![self.rounded(base), exponent.clone()])
            }
            (Op::Mixed, _) => exact(&line.clone().into()).map_or(line.clone(), |value| rational(&value.round())),
            _ => line.map_args(|part| self.rounded(part)),
        }
    }
}

impl Task for Estimate {
    const DETAILS: &'static [&'static str] = &["places", "figures", "nearest"];

    fn about() -> About {
        About {
            id: "estimate",
            needs: "I need one calculation, and perhaps a place to round its numbers to.",
            examples: &[
                ("Work out an estimate for 38.7 × 5.2 ÷ 0.48", "400"),
                ("Estimate 468 + 321 by rounding to the nearest ten.", "790"),
            ],
            reference: &[
                "round-to-estimate",
                "Estimating",
                "Round each number, usually to one significant figure, and work out the easier calculation.",
                "$39 \\times 5.2$ is about $40 \\times 5 = 200$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let precision = if question.taken.is_empty() { Precision::Figures(1) } else { stated_precision(question)? };
        // To round the top and the bottom of 11/12 is no way to estimate a sum of fractions.
        let is_common_fraction = |term: &Expr| {
            let [top, bottom] =
                term.split_sign().1.as_op(Op::Fraction)?.each_ref().map(|side| count(&side.clone().into()));
            Some(top? < bottom?)
        };
        let calculation = question.expression()?;
        let has_fraction = calculation.nodes().skip(1).any(|node| is_common_fraction(node) == Some(true));
        (!has_fraction).then_some(Self { calculation, precision })
    }

    fn body(&self) -> Expr {
        self.rounded(&self.calculation)
    }

    fn restate(&self) -> Sentence {
        say!(
            "Estimate {calculation} by rounding {precision}",
            calculation = self.calculation,
            precision = precision_in_words(self.precision)
        )
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let says = say!(
            "Round each number {precision}: {rounded}.",
            precision = precision_in_words(self.precision),
            rounded = self.body()
        );
        work.start_from(&self.body(), "round-to-estimate", says)?;
        work.simplify()?;
        let value = exact(&self.calculation.clone().into())
            .and_then(|value| rounding::round(&rational(&value), Precision::Figures(4)));
        let notes = Vec::from_iter(
            value.map(|value| say!("This is an estimate. The calculation itself comes to about {value}.", value)),
        );
        Ok(Conclusion { notes, ..work.line().into() })
    }

    /// Each number is rounded afresh, in arithmetic that tracks its error.
    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        let rounded = self.body();
        let is_near = |(old, new): (&Expr, &Expr)| {
            let is_digits = matches!(old.op(), Op::Number(_));
            old == new
                || !is_digits
                || rounding::round(old, self.precision).is_some_and(|own| are_equal(&own, new, false))
        };
        let has_mixed = self.calculation.any(&|node| node.is(Op::Mixed));
        (has_mixed || self.calculation.nodes().zip(rounded.nodes()).all(is_near)).then_some(())?;
        longhand_check::same_value(&rounded, answer.line()?, givens)
    }

    fn goal(&self) -> Sentence {
        say!("Round each number first, and then work out the easier calculation.")
    }
}
