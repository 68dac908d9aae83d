//! The quotient and the remainder of a division, and whether it leaves none.

use longhand_algebra::number::modulo;
use longhand_algebra::view::{Ring, integer_value};
use longhand_check::{all_confirmed, proved, same_value};
use longhand_engine::{
    About, Conclusion, Givens, Glossary, Kind, Naming, Outcome, Problem, Rewrite, Stop, Verdict, Work, filled_in,
};
use longhand_protocol::Options;
use longhand_syntax::{
    Expr, Question, Rational, Sentence, SyntaxError, Value, equation, fraction, minus, plus, product, rational, say,
    variable,
};
use num_traits::{Signed, Zero};

use super::divide::as_fraction;
use crate::{division, simplify};

pub(crate) struct Remainder;

impl Kind for Remainder {
    fn about(&self) -> About {
        About {
            id: "remainder",
            needs: "I need something to divide and something to divide it by: two whole numbers, or two polynomials in one letter.",
            examples: &[
                (
                    "Find the quotient and remainder when 2x² + x − 4 is divided by x − 3.",
                    "quotient: 2x + 7; remainder: 17; result: 2x + 7 + 17/(x - 3)",
                ),
                ("What is the remainder when 100 is divided by 7?", "2"),
                ("Is x + 2 a factor of x³ + 8?", "yes"),
            ],
            reference: &[
                "use-remainder-theorem judge-factor",
                "The remainder and factor theorems",
                "Dividing $p(x)$ by $x - a$ leaves the remainder $p(a)$. So $x - a$ is a factor just when $p(a) = 0$.",
                "$x^3 + 8$ is $0$ at $x = -2$, so $x + 2$ is a factor.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let mut parts: Vec<Expr> = question
            .givens
            .iter()
            .map(|given| Question::new("", given.clone()).function().map(|own| own.formula))
            .collect::<Option<_>>()?;
        if question.ask == "condition" {
            match &question.take_detail("factor")?[..] {
                [divisor] => parts.push(divisor.as_expression()?.clone()),
                _ if parts.len() == 2 && parts[0].size() < parts[1].size() => parts.reverse(),
                _ => {}
            }
        }
        let whole = match &parts[..] {
            [only] => as_fraction(only)?,
            [top, bottom] => fraction(top, bottom),
            _ => return None,
        };
        let whole = filled_in(question, &whole);
        (question.letters.is_empty() && (whole.variables().len() <= 1 || question.ask != "condition")).then_some(whole)
    }

    fn objection(&self, question: &Question) -> SyntaxError {
        question.error(match question.ask {
            "condition" => "I can test a solution or a factor, or find a constant from one or from a quadratic's roots, but I can't use this condition yet.",
            _ => self.about().needs,
        })
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        let (top, bottom) = (&problem.body.args()[0], &problem.body.args()[1]);
        match problem.question.ask {
            "condition" => say!("Is {bottom} a factor of {top}", bottom, top),
            "remainder" => say!("Find the remainder when {top} is divided by {bottom}", top, bottom),
            _ => say!("Find the quotient and remainder when {top} is divided by {bottom}", top, bottom),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let (ask, divisor) = (problem.question.ask, problem.body.args()[1].clone());
        let [quotient, remainder] =
            divided(&problem.body).ok_or_else(|| Stop::Unsupported(Some(self.about().needs.into())))?;
        match zero_of(&divisor).filter(|_| ask != "quotient-and-remainder" && work.wanted_method.is_none()) {
            Some((letter, zero)) => {
                let says = say!(
                    "{divisor} is zero at {place}. By the remainder theorem, the remainder is the value of the polynomial there.",
                    divisor,
                    place = equation(&letter, &zero)
                );
                work.start_from(&problem.body.args()[0], "use-remainder-theorem", says)?;
                simplify::evaluate(work, &[(letter, zero)])?;
                work.expand()?;
            }
            None if problem.body.has_variables() => division::divide(work)?,
            None => {
                let fact = equation(&problem.body.args()[0], plus(product([&quotient, &divisor]), &remainder));
                let says = say!(
                    "{divisor} goes in {quotient} times, with {remainder} left over: {fact}.",
                    divisor,
                    quotient,
                    remainder,
                    fact
                );
                work.perform(Rewrite::fact("take-remainder", says, fact))?;
            }
        }
        Ok(match ask {
            "condition" => {
                let says = match remainder == 0.into() {
                    true => say!("The remainder is 0, so {divisor} is a factor.", divisor),
                    false => {
                        say!("The remainder is {remainder}, not 0, so {divisor} is not a factor.", remainder, divisor)
                    }
                };
                work.perform(Rewrite::conclusion("judge-factor", says))?;
                Conclusion::of(remainder == 0.into())
            }
            "remainder" => {
                if work.line() != remainder {
                    work.perform(Rewrite::conclusion(
                        "read-off-quotient",
                        say!("So the remainder is {remainder}.", remainder),
                    ))?;
                }
                Conclusion::named("remainder", remainder)
            }
            _ if problem.body.has_variables() && remainder != 0.into() => {
                Conclusion::default().and("quotient", quotient).and("remainder", remainder).and("result", work.line())
            }
            _ => Conclusion::default().and("quotient", quotient).and("remainder", remainder),
        })
    }

    /// The top is the quotient times the bottom, plus a remainder that is smaller than the bottom.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let ([top, bottom], [quotient, remainder]) = (problem.body.args().first_chunk()?, divided(&problem.body)?);
        let maths = |at: usize| answer.parts.get(at)?.value.as_expression();
        let (quotient, remainder) = match problem.question.ask {
            "condition" => (
                &quotient,
                Some(&remainder).filter(|remainder| answer.value() == Some(&Value::from(**remainder == 0.into())))?,
            ),
            "remainder" => (&quotient, maths(0)?),
            _ => (maths(0)?, maths(1)?),
        };
        let mut ring = ring_of(&problem.body);
        let (left, divisor) = (ring.poly(remainder)?, ring.poly(bottom)?);
        let is_smaller = match (left.as_constant(), divisor.as_constant()) {
            (Some(left), Some(divisor)) => {
                !left.is_negative() && left < divisor.abs() && integer_value(quotient).is_some()
            }
            _ => ring.poly(quotient).is_some() && (left.is_zero() || left.degree(0) < divisor.degree(0)),
        };
        let whole = maths(2).map(|whole| same_value(&problem.body, whole, givens));
        all_confirmed(
            whole
                .into_iter()
                .chain([proved(is_smaller), same_value(&minus(top, product([quotient, bottom])), remainder, givens)]),
        )
    }

    fn glossary(&self, problem: &Problem, _: &Expr, answer: Option<&Conclusion>) -> Option<Glossary> {
        let ([top, bottom], [quotient, remainder]) = (problem.body.args().first_chunk()?, divided(&problem.body)?);
        let mut glossary = Glossary { point: Vec::from_iter(zero_of(bottom)), ..Glossary::default() };
        glossary.name("f p P", top, Naming::Usual);
        glossary.name("quotient Q q", quotient, Naming::Usual);
        glossary.name(
            "remainder R r",
            remainder,
            if problem.question.ask == "remainder" { Naming::Answer } else { Naming::Fixed },
        );
        if problem.question.ask == "condition" {
            glossary.yes_or_no([&["not|isnt", "factor"], &["is|its", "factor"]], answer?.says(true));
        }
        Some(glossary)
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Find what is left over after dividing."))
    }
}

fn ring_of(division: &Expr) -> Ring {
    let letters = division.args()[1].variables();
    Ring::of(&Vec::from_iter(letters.get("x").or(letters.first()).map(|name| variable(name))))
}

fn divided(division: &Expr) -> Option<[Expr; 2]> {
    let [top, bottom] = division.args().first_chunk()?;
    if !division.has_variables() {
        let whole = |side| longhand_algebra::normal::rational_value(side).filter(Rational::is_integer);
        let (top, bottom) = (whole(top)?, whole(bottom).filter(|bottom| !bottom.is_zero())?);
        let left = modulo(&top, &bottom.abs()).ok()?;
        return Some([rational(&((top - &left) / bottom)), rational(&left)]);
    }
    let mut ring = ring_of(division);
    let divisor = ring.poly(bottom).filter(|divisor| divisor.degree(0) > 0)?;
    let (quotient, remainder) = ring.poly(top)?.divide(&divisor).ok()?;
    let is_plain = ring.unknowns().iter().all(|atom| atom.as_variable().is_some());
    is_plain.then(|| [quotient, remainder].map(|poly| ring.write_descending(&poly, Default::default())))
}

/// The letter of a linear divisor, and the value that makes it zero.
pub fn zero_of(divisor: &Expr) -> Option<(Expr, Expr)> {
    let mut ring = Ring::default();
    let [constant, slope] = ring.poly(divisor)?.coefficients(0)?.try_into().ok()?;
    let [letter] = ring.unknowns() else { return None };
    letter.as_variable().map(|_| (letter.clone(), rational(&(-constant / slope))))
}
