//! Writing fractions over one denominator.

use longhand_algebra::view::{Numerals, Ring};
use longhand_check::{all_confirmed, proved, same_value};
use longhand_engine::{About, Conclusion, Givens, Kind, Outcome, Problem, Rewrite, STUCK, Stop, Verdict, Work};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Question, Sentence, Value, equation, fraction, integer, product, say, signed, sum};

use super::common_factor::{combined, factored};
use crate::terms::as_quotient;

pub(crate) struct OverCommonDenominator;

impl Kind for OverCommonDenominator {
    fn about(&self) -> About {
        About {
            id: "over-common-denominator",
            needs: "I need two or more fractions, with commas between them.",
            examples: &[("Write 3/4 and 5/6 with their lowest common denominator.", "9/12, 10/12")],
            ..About::default()
        }
    }

    /// A denominator that is asked for stays as the last given.
    fn take(&self, question: &mut Question) -> Option<Expr> {
        let mut fractions = question.expressions()?;
        let last = fractions.pop_if(|last| as_quotient(last).is_none());
        let wanted = question.take_detail("denominator").unwrap_or_else(|| Vec::from_iter(last.map(Value::Maths)));
        question.givens = [vec![Value::List(fractions.clone())], wanted].concat();
        (fractions.len() > 1 && fractions.iter().all(|item| as_quotient(item).is_some())).then(|| fractions[0].clone())
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        match &problem.question.givens[..] {
            [fractions, denominator] => {
                say!("Write {fractions} as equivalent fractions with the LCD {denominator}", fractions, denominator)
            }
            givens => say!("Write {fractions} with their lowest common denominator", fractions = givens[0]),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let fractions = problem.question.givens[0].entries();
        work.scope.change_givens(|givens| givens.pose(&sum(&fractions)));
        let wanted = problem.question.givens.get(1).map(Value::entries).unwrap_or_default();
        let bottoms: Vec<Expr> = fractions
            .iter()
            .filter_map(as_quotient)
            .map(|(_, _, bottom)| bottom.clone())
            .chain(wanted.clone())
            .collect();
        let terms = factored(work, &bottoms)?;
        let common =
            if wanted.is_empty() { combined(&terms, false).ok_or(STUCK)?.1 } else { terms[fractions.len()].clone() };
        let denominator = common.write(Numerals::Fractions);
        if wanted.is_empty() {
            work.perform(Rewrite::remark(
                "list-denominators",
                say!("The lowest common denominator is {denominator}.", denominator),
            ))?;
        }
        let mut results = Vec::new();
        for (item, own) in fractions.iter().zip(&terms) {
            let ((is_negative, top, bottom), scale) = (as_quotient(item).ok_or(STUCK)?, common.over(own));
            if !scale.bottom().is_one() {
                return Err(Stop::Undefined(say!("{denominator} is not a multiple of {bottom}.", denominator, bottom)));
            }
            let scale = scale.write(Numerals::Fractions);
            let scaled = signed(is_negative, fraction(product([top, &scale]), &denominator));
            let top = work.scope.outcome_of(Work::expand, &product([top, &scale])).ok_or(STUCK)?;
            let result = signed(is_negative, fraction(top, &denominator));
            let fact = equation(item, &result);
            let says = match scale == integer(1) {
                true => say!("{item} has that denominator already.", item),
                false => say!(
                    "The denominator {bottom} lacks the factor {scale}, so multiply the top and bottom by that: {item} = {steps}.",
                    bottom,
                    scale,
                    item,
                    steps = equation(scaled, &result)
                ),
            };
            work.perform(Rewrite::fact("use-common-denominator", says, fact))?;
            results.push(result);
        }
        Ok(Conclusion { keeps_its_form: true, ..Conclusion::of(Value::List(results)) })
    }

    /// Each has its old value, and all have one denominator.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (old, new) = (problem.question.givens[0].entries(), answer.value()?.entries());
        let (givens, mut ring) = (givens.posing(&sum(&old)), Ring::default());
        let wanted = problem.question.givens.get(1).and_then(Value::as_maths);
        let bottoms: Vec<_> = new
            .iter()
            .map(|item| as_quotient(item).map(|(_, _, bottom)| bottom))
            .chain(wanted.map(Some))
            .map(|bottom| ring.poly(bottom?))
            .collect::<Option<_>>()?;
        let is_shared = proved(old.len() == new.len() && bottoms.iter().all(|bottom| *bottom == bottoms[0]));
        all_confirmed(old.iter().zip(&new).map(|(old, new)| same_value(old, new, &givens)).chain([is_shared]))
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Find what each denominator lacks of the common one."))
    }
}
