//! A ratio in its simplest form, as a fraction, or with 1 on one side.

use longhand_algebra::normal::rational_value;
use longhand_algebra::number::common_divisor;
use longhand_algebra::view::Numerals;
use longhand_check::proved;
use longhand_engine::quantities::{amount_in, convert, count, exact, number, smallest_unit, unit_of};
use longhand_engine::{
    About, Conclusion, Givens, Glossary, OtherForm, Outcome, Rewrite, STUCK, Task, Verdict, Work, math,
};
use longhand_syntax::{
    Expr, Joint, Op, Question, Rational, Sentence, Value, all_of, equation, fraction, product, rational, say,
};
use num_traits::{One, Signed};

use super::{amounts, are_equivalent, ratio, written};

pub(crate) struct SimplestRatio {
    parts: Vec<Value>,
    /// `fraction`, `one-to-n` or `n-to-one`.
    form: Option<String>,
}

/// Multiplies every part, and says how.
fn scale(work: &mut Work, parts: &mut Vec<Expr>, factor: &Rational, says: impl FnOnce(&Value) -> Sentence) -> Outcome {
    let scaled = |part: &Expr| Some(number(&(rational_value(part)? * factor)));
    let new: Vec<Expr> = parts.iter().map(scaled).collect::<Option<_>>().ok_or(STUCK)?;
    let facts = parts.iter().zip(&new).map(|(old, new)| equation(product([old, &rational(factor)]), new));
    work.state("scale-ratio", says(&ratio(new.clone())), all_of(facts))?;
    *parts = new;
    Ok(())
}

/// The parts as the smallest whole numbers.
pub(super) fn reduce(work: &mut Work, mut parts: Vec<Expr>) -> Outcome<Vec<Expr>> {
    let values = |parts: &[Expr]| parts.iter().map(rational_value).collect::<Option<Vec<_>>>().ok_or(STUCK);
    let places = parts
        .iter()
        .map(|part| if let Op::Number(own) = part.op() { Some(own.places()) } else { None })
        .collect::<Option<Vec<_>>>();
    let bottom = values(&parts)?.iter().map(Rational::denom).reduce(num_integer::lcm).ok_or(STUCK)?;
    let factor =
        places.and_then(|all| all.into_iter().max()).map_or(bottom.into(), |most| Rational::from(10).pow(most as i32));
    if !factor.is_one() {
        scale(work, &mut parts, &factor, |new| {
            say!("Multiply every part by {factor}, to get whole numbers: {new}.", factor, new)
        })?;
    }
    let common = values(&parts)?.into_iter().reduce(|first, second| common_divisor(&first, &second)).ok_or(STUCK)?;
    if !common.is_one() {
        scale(work, &mut parts, &common.recip(), |new| {
            say!("Divide every part by {common}, their greatest common factor: {new}.", common, new)
        })?;
    }
    Ok(written(&values(&parts)?))
}

impl Task for SimplestRatio {
    const DETAILS: &'static [&'static str] = &["ratio", "ratio-word", "form"];

    fn about() -> About {
        About {
            id: "simplify-ratio",
            needs: "I need one ratio of positive numbers, such as 12 : 18.",
            examples: &[
                ("12 : 18", "2 : 3"),
                ("Simplify the ratio 40 cm : 1.2 m : 2 m", "1 : 3 : 5"),
                ("Write the ratio 1.5 to 4 as a fraction.", "3/8"),
                ("Write 4 : 10 in the form 1 : n", "1 : 2.5"),
            ],
            reference: &[
                "scale-ratio",
                "Equivalent ratios",
                "A ratio stays the same when every part is multiplied or divided by the same number. Its parts must be in the same unit first.",
                "$12 : 18 = 2 : 3$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let [parts] = question.each_named("ratio")[..] else { return None };
        let form = question.words("form").pop();
        let is_met = form.as_deref().is_none_or(|form| match form {
            "fraction" => parts.len() == 2,
            _ => question.named("form").iter().filter_map(count).eq([1]),
        });
        let are_positive =
            parts.iter().all(|part| amount_in(part, &unit_of(part)).is_some_and(|own| own.is_positive()));
        (is_met && are_positive && question.givens.is_empty()).then(|| Self { parts: parts.to_vec(), form })
    }

    fn body(&self) -> Expr {
        self.parts[0].entries().remove(0)
    }

    fn restate(&self) -> Sentence {
        let ratio = ratio(&self.parts);
        match self.form.as_deref() {
            Some("fraction") => say!("Write the ratio {ratio} as a fraction", ratio),
            Some("one-to-n") => say!("Write the ratio {ratio} in the form 1 : n", ratio),
            Some(_) => say!("Write the ratio {ratio} in the form n : 1", ratio),
            None => say!("Simplify the ratio {ratio}", ratio),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let unit = smallest_unit(&self.parts);
        let mut parts = self.parts.iter().map(|part| convert(work, part, &unit)).collect::<Outcome<Vec<_>>>()?;
        let answer = match self.form.as_deref() {
            Some("fraction") => {
                let says = if unit.is_none() {
                    "Write the first part over the second."
                } else {
                    "Write the first part over the second. The units cancel."
                };
                work.start_from(&fraction(&parts[0], &parts[1]), "scale-ratio", says)?;
                if parts.iter().any(|part| matches!(part.op(), Op::Number(own) if own.places() > 0)) {
                    let [top, bottom] = &reduce(work, parts)?[..] else { return Err(STUCK) };
                    work.perform(Rewrite::new("scale-ratio", "Use those whole numbers.", fraction(top, bottom)))?;
                }
                work.styled(|style| style.numerals = Numerals::Fractions, Work::simplify)?;
                return Ok(Conclusion { is_in_form: true, ..work.line().into() });
            }
            Some(form) => {
                let one = parts[if form == "one-to-n" { 0 } else { parts.len() - 1 }].clone();
                scale(work, &mut parts, &rational_value(&one).ok_or(STUCK)?.recip(), |new| {
                    say!("Divide every part by {one}: {new}.", one, new)
                })?;
                work.conclude("scale-ratio", "That is the form that was asked for.")?;
                ratio(parts)
            }
            None => {
                let answer = ratio(reduce(work, parts)?);
                work.conclude(
                    "scale-ratio",
                    say!("The parts of {answer} have no common factor, so it is in its simplest form.", answer),
                )?;
                answer
            }
        };
        let forms = amounts(&self.parts).filter(|all| all.len() == 2).map(|all| math(&rational(&(&all[0] / &all[1]))));
        let forms = Vec::from_iter(forms.map(|math| OtherForm {
            id: "quotient",
            label: say!("As a fraction, or a division"),
            math,
        }));
        Ok(Conclusion { forms, ..Conclusion::of(answer) })
    }

    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let (given, value) = (amounts(&self.parts)?, answer.value()?);
        let own = if self.form.as_deref() == Some("fraction") {
            vec![exact(value)?, Rational::one()]
        } else {
            amounts(value.as_joined(Joint::Ratio)?)?
        };
        let is_in_form = match self.form.as_deref() {
            Some("one-to-n") => own[0].is_one(),
            Some(_) => own[own.len() - 1].is_one(),
            None => {
                own.iter().all(Rational::is_integer)
                    && own.iter().map(Rational::numer).reduce(num_integer::gcd)?.is_one()
            }
        };
        proved(is_in_form && are_equivalent(&given, &own))
    }

    fn goal(&self) -> Sentence {
        say!("Get the parts into the same unit, and then divide them all by the same number.")
    }

    fn glossary(&self, _: &Conclusion) -> Glossary {
        Glossary { ratio: amounts(&self.parts).unwrap_or_default(), ..Glossary::default() }
    }
}
