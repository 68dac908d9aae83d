//! Completing the square: a quadratic as `a(x + p)^2 + q`, or the number that makes it a perfect square.

use longhand_algebra::number::whole;
use longhand_algebra::view::{Ring, Term};
use longhand_check::{all_confirmed, proved, same_value};
use longhand_engine::{
    About, Claim, Conclusion, Ending, Givens, Glossary, Kind, Outcome, Problem, Rewrite, Stop, Tutoring, Verdict, Work,
    declined, formula,
};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Op, Question, Rational, Sentence, minus, negative, plus, power, say, sum};
use num_traits::{One, Zero};

use crate::terms::with_coefficient;

pub(crate) struct CompleteSquare;

/// Whether the pattern that is wished for has a squared bracket.
pub(super) fn is_wished_for(question: &Question) -> bool {
    let is_square =
        |node: &Expr| node.as_op(Op::Power).is_some_and(|[base, exponent]| base.is(Op::Sum) && *exponent == 2.into());
    question.wishes.pattern.as_ref().is_some_and(|pattern| pattern.any(&is_square))
}

impl Kind for CompleteSquare {
    fn about(&self) -> About {
        About {
            id: "complete-square",
            needs: "To complete the square I need a quadratic in one letter, such as x^2 + 6x + 1.",
            examples: &[
                ("Write 2x² − 12x + 7 in the form a(x + p)² + q.", "2(x - 3)^2 - 11"),
                (
                    "Complete the square to make a perfect square trinomial: y² − 8y",
                    "number to add: 16; square: (y - 4)^2",
                ),
            ],
            uses_values: true,
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        (question.ask != "simplify" || is_wished_for(question)).then_some(())?;
        let body = formula(question).filter(|body| body.variables().len() == 1)?;
        (question.ask, question.givens) =
            (if question.ask == "simplify" { "complete-square" } else { question.ask }, vec![body.clone().into()]);
        Some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        match problem.question.ask {
            "perfect-square" => say!("Make a perfect square from {body}", body = problem.body),
            _ => say!("Complete the square for {body}", body = problem.body),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        work.gather("multiply-out", "First multiply out, and collect like terms.", Work::expand)?;
        let (scope, x) = (work.scope.clone(), work.scope.unknown.clone());
        let [c, b, a] =
            coefficients(&work.line(), &x).ok_or_else(|| Stop::Unsupported(Some(self.about().needs.into())))?;
        let (middle, number) = (&b / &a, |value: &Rational| scope.number(value));
        let (half, square) = (&middle / whole(2), &middle * &middle / whole(4));
        let terms = plus(power(&x, 2), Term::of(&x).with_coefficient(middle.clone()).write(scope.style.numerals));
        let squared = power(plus(&x, number(&half)), 2);
        let halving = say!(
            "Half of {middle} is {half}, and its square is {square}.",
            middle = number(&middle),
            half = number(&half),
            square = number(&square)
        );
        if problem.question.ask == "perfect-square" {
            if !a.is_one() || !c.is_zero() || b.is_zero() {
                return Err(declined(say!(
                    "To make a perfect square I need just two terms, the first of them {square}.",
                    square = power(&x, 2)
                )));
            }
            work.perform(
                Rewrite::new("complete-the-square", halving.then("Add that."), plus(terms, number(&square)))
                    .claiming(Claim::Answers),
            )?;
            work.perform(Rewrite::new("write-as-square", "This is now a perfect square.", &squared))?;
            return Ok(Conclusion { keeps_its_form: true, ..Conclusion::default() }
                .and("number to add", number(&square))
                .and("square", squared));
        }
        if b.is_zero() {
            work.perform(Rewrite::remark(
                "complete-the-square",
                say!("There is no term in {x}, so the square is already complete.", x),
            ))?;
            return Ok(work.line().into());
        }
        let constant = |value: &Rational| (!value.is_zero()).then(|| number(value));
        let scaled = |inside: &Expr| {
            if a.is_one() { inside.clone() } else { with_coefficient(&a, std::slice::from_ref(inside), &scope) }
        };
        let line = |first: Expr, rest: &[Option<Expr>]| {
            sum(first.terms().iter().cloned().chain(rest.iter().flatten().cloned()))
        };
        if !a.is_one() {
            let says = say!("Take {a} out of the terms in {x}.", a = number(&a), x);
            work.perform(Rewrite::new("take-out-common-factor", says, line(scaled(&terms), &[constant(&c)])))?;
        }
        let added = minus(plus(&terms, number(&square)), number(&square));
        work.perform(Rewrite::new(
            "complete-the-square",
            halving.then("Add it and take it away."),
            line(scaled(&added), &[constant(&c)]),
        ))?;
        let says = say!("{trinomial} is {squared}.", trinomial = plus(&terms, number(&square)), squared);
        work.perform(Rewrite::new(
            "write-as-square",
            says,
            line(scaled(&sum([squared.clone(), negative(number(&square))])), &[constant(&c)]),
        ))?;
        let taken = -(&a * &square);
        if !a.is_one() {
            let says = say!("Multiply both terms in the outer bracket by {a}.", a = number(&a));
            work.perform(Rewrite::new("distribute", says, line(scaled(&squared), &[constant(&taken), constant(&c)])))?;
        }
        if !c.is_zero() {
            work.perform(Rewrite::new(
                "collect-like-terms",
                "Combine the numbers.",
                line(scaled(&squared), &[constant(&(taken + c))]),
            ))?;
        }
        Ok(work.line().into())
    }

    /// It has the same value, and the letter stands in it just once.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (first, last) = (answer.parts.first()?.value.as_maths()?, answer.parts.last()?.value.as_maths()?);
        let is_square = problem.question.ask == "perfect-square";
        let whole = if is_square { sum([&problem.body, first]) } else { problem.body.clone() };
        let has_form =
            last.nodes().filter(|node| node.as_variable().is_some()).count() == 1 && (!is_square || last.is(Op::Power));
        all_confirmed([proved(has_form), same_value(&whole, last, givens)])
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Find the square whose first two terms these are: halve the middle coefficient."))
    }

    fn glossary(&self, _: &Problem, line: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        Some(crate::glossary::of_factoring(line))
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        match problem.question.ask {
            "perfect-square" => Tutoring::new(longhand_engine::Lines::Landmarks, &problem.body),
            _ => Tutoring::rewriting(problem, Ending::Verified),
        }
    }
}

fn coefficients(quadratic: &Expr, x: &Expr) -> Option<[Rational; 3]> {
    Ring::of(std::slice::from_ref(x)).poly(quadratic)?.coefficients(0)?.try_into().ok()
}
