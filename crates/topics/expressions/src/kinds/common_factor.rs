//! The greatest common factor and the lowest common multiple of numbers, terms or polynomials.

use longhand_algebra::number::common_divisor;
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Numerals, Ring, Term, integer_value};
use longhand_check::proved;
use longhand_engine::{
    About, Claim, Conclusion, Ending, Givens, Glossary, Kind, Naming, Outcome, Problem, Rewrite, STUCK, Tutoring,
    Verdict, Work, filled_in,
};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Function, Op, Question, Sentence, equation, integer, rational, say};
use num_traits::{One, Signed, Zero};

use crate::factoring;
use crate::terms::as_quotient;

pub(crate) struct CommonFactor;

impl Kind for CommonFactor {
    fn about(&self) -> About {
        About {
            id: "common-factor",
            needs: "I need two or more whole numbers, terms or polynomials, with commas between them, as in 12x^2, 18x.",
            examples: &[
                ("Find the HCF of 12x²y and 18xy³.", "6xy"),
                ("What is the least common multiple of 4, 6 and 10?", "60"),
                ("Find the LCD of 1/(x² − 1) and 2/(3x + 3).", "3(x + 1)(x - 1)"),
            ],
            reference: &[
                "factor-each choose-factors list-denominators",
                "Common factors and multiples of terms",
                "Write each as a product. The greatest common factor has each shared factor to its lowest power. The lowest common multiple has every factor, to its highest power.",
                "For $12x^2$ and $18x$ they are $6x$ and $36x^2$.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let mut items = question.expressions()?;
        let function = match (question.ask, &items[..]) {
            ("simplify", [only]) if let Op::Function(function @ (Function::Gcd | Function::Lcm)) = *only.op() => {
                items = only.args().to_vec();
                function
            }
            ("simplify", _) => return None,
            (ask, _) => {
                if ask == "common-factor" {
                    Function::Gcd
                } else {
                    Function::Lcm
                }
            }
        };
        if let [only] = &items[..] {
            items = only.terms().iter().map(|term| term.terms()[0].split_sign().1.clone()).collect();
        }
        if question.ask == "common-denominator" {
            items = items
                .iter()
                .map(|item| as_quotient(item).map_or(integer(1), |(_, _, bottom)| bottom.clone()))
                .collect();
        }
        (items.len() > 1).then(|| filled_in(question, &Expr::new(Op::Function(function), items)))
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        let items = problem.body.args();
        match problem.question.ask {
            "common-denominator" => {
                say!("Find the lowest common denominator of {fractions}", fractions = problem.question.givens)
            }
            _ if is_factor(problem) => say!("Find the greatest common factor of {items}", items),
            _ => say!("Find the lowest common multiple of {items}", items),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, options: &Options) -> Outcome<Conclusion> {
        let (items, label) =
            (problem.body.args(), if is_factor(problem) { "greatest common factor" } else { "lowest common multiple" });
        if problem.question.ask == "common-denominator" {
            let says = say!("The lowest common denominator is the lowest common multiple of {items}.", items);
            work.perform(Rewrite::remark("list-denominators", says))?;
        }
        if !problem.body.has_variables() {
            crate::simplify::simplify_fully(work, options)?;
            return Ok(Conclusion::named(label, work.line()));
        }
        let terms = factored(work, items)?;
        let (number, result) = combined(&terms, is_factor(problem)).ok_or(STUCK)?;
        let numbers: Vec<Expr> = terms.iter().map(|term| rational(&term.coefficient.abs())).collect();
        let letters = result.with_coefficient(One::one()).write(Numerals::Fractions);
        let others_than_one: Vec<&Expr> = numbers.iter().filter(|number| **number != integer(1)).collect();
        if let ([only], false) = (&others_than_one[..], is_factor(problem)) {
            work.perform(Rewrite::remark(
                "choose-factors",
                say!("The only number among the factors is {only}.", only),
            ))?;
        } else if !others_than_one.is_empty() {
            let says = |found: &Expr| match is_factor(problem) {
                true => say!("The greatest common factor of {numbers} is {found}.", numbers, found),
                false => say!("The lowest common multiple of {numbers} is {found}.", numbers, found),
            };
            work.aside("choose-factors", &problem.body.with_args(numbers.clone()), Work::simplify, says)?;
        }
        let says = match is_factor(problem) {
            true if result.factors.is_empty() => say!("They share no other factor."),
            true => say!("Take each other factor that they all have, to its lowest power: {letters}.", letters),
            false => say!("Take each other factor that any of them has, to its highest power: {letters}.", letters),
        };
        let answer = result.with_coefficient(number).write(Numerals::Fractions);
        work.perform(Rewrite::new("choose-factors", says, &answer).claiming(Claim::Answers))?;
        Ok(Conclusion::named(label, answer))
    }

    /// It divides each, or each divides it, and what is left has no factor in common.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        if !problem.body.has_variables() {
            return longhand_check::is_rewriting(problem, answer, givens);
        }
        let mut ring = Ring::default();
        let found = ring.poly(answer.line().filter(|line| Term::of(line).coefficient.is_positive())?)?;
        let mut left_over = |item: &Expr| {
            let item = ring.poly(item)?;
            let (whole, part) = if is_factor(problem) { (&item, &found) } else { (&found, &item) };
            whole.exact_quotient(part).ok()?.filter(|rest| rest.content().is_integer())
        };
        let rests: Vec<Poly> = problem.body.args().iter().map(&mut left_over).collect::<Option<_>>()?;
        let number = rests.iter().map(|rest| rest.content().abs()).reduce(|a, b| common_divisor(&a, &b))?;
        proved(
            number.is_one()
                && rests[1..].iter().try_fold(rests[0].clone(), |shared, rest| shared.gcd(rest)).ok()?.is_constant(),
        )
    }

    fn glossary(&self, problem: &Problem, _: &Expr, answer: Option<&Conclusion>) -> Option<Glossary> {
        let mut glossary = Glossary::default();
        let names = if is_factor(problem) { "hcf gcf gcd" } else { "lcm lcd" };
        glossary.name(names, answer?.line()?, Naming::Answer);
        Some(glossary)
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Write each as a product, and compare their factors."))
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        match problem.body.has_variables() {
            true => Tutoring::new(longhand_engine::Lines::Landmarks, &problem.body),
            false => Tutoring::rewriting(problem, Ending::Simplest),
        }
    }
}

fn is_factor(problem: &Problem) -> bool {
    problem.body.is(Op::Function(Function::Gcd))
}

/// Each item as a number times powers, with a step for each that has to be factored.
pub(super) fn factored(work: &mut Work, items: &[Expr]) -> Outcome<Vec<Term>> {
    let mut terms = Vec::new();
    for item in items {
        let has_sum = item.any(&|node| node.is(Op::Sum));
        let is_factored = !has_sum || work.scope.outcome_of(factoring::factor, item).as_ref() == Some(item);
        let says = |found: &Expr| say!("Factor: {result}.", result = equation(item, found));
        terms.push(
            Term::of(&if is_factored {
                item.clone()
            } else {
                work.aside("factor-each", item, factoring::factor, says)?
            })
            .merged(),
        );
    }
    // `5 - x` and `x - 5` are one factor, apart from the sign.
    let (mut ring, mut seen) = (Ring::default(), Vec::<(Poly, Expr)>::new());
    for term in &mut terms {
        for (base, exponent) in term.factors.iter_mut().filter(|(base, _)| base.is(Op::Sum)) {
            let poly = ring.poly(base).ok_or(STUCK)?;
            match seen.iter().find_map(|(known, written)| Some((poly.multiple_of(known)?, written))) {
                Some((scale, written)) => {
                    term.coefficient *= longhand_algebra::number::pow(&scale, &exponent.numer())?;
                    *base = written.clone();
                }
                None => seen.push((poly, base.clone())),
            }
        }
    }
    Ok(terms.iter().map(Term::merged).collect())
}

/// The number and the other factors of the greatest common factor, or else of the lowest common multiple.
pub(super) fn combined(terms: &[Term], is_factor: bool) -> Option<(longhand_syntax::Rational, Term)> {
    let is_plain = |term: &Term| {
        integer_value(&rational(&term.coefficient)).is_some_and(|number| !number.is_zero())
            && term.factors.iter().all(|(_, count)| count.is_integer() && count.is_positive())
    };
    terms.iter().all(is_plain).then_some(())?;
    let join = |so_far: Term, next: &Term| {
        let (shared, missing) = (common_divisor(&so_far.coefficient, &next.coefficient), next.over(&so_far).top());
        match is_factor {
            true => next.over(&missing).with_coefficient(shared.abs()),
            false => so_far.times(&missing).with_coefficient((&so_far.coefficient * &next.coefficient / shared).abs()),
        }
    };
    let whole = terms[1..].iter().fold(terms[0].clone(), join);
    Some((whole.coefficient.clone(), whole))
}
