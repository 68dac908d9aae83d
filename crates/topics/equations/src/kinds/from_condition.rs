//! The value of one expression, given equations that others satisfy: "if x + 1/x = 4, find x^2 + 1/x^2".

use longhand_algebra::linear::combination;
use longhand_algebra::poly::{Poly, Ratio};
use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_engine::{
    About, Conclusion, Givens, Glossary, Kind, Lines, Outcome, Problem, Rewrite, STUCK, Verdict, Work, declined,
};
use longhand_expressions::simplify;
use longhand_protocol::Options;
use longhand_syntax::{Expr, Op, Question, Sentence, Value, all_of, equation, say, sum};
use num_traits::Zero;

use crate::solving;

pub(crate) struct FromCondition;

/// The highest total power of the given sides that an expression is built from.
const MOST_POWER: i32 = 4;

impl Kind for FromCondition {
    fn about(&self) -> About {
        About {
            id: "from-condition",
            needs: "I need an expression to find, and equations about its letters.",
            examples: &[
                ("Given that x + 1/x = 4, find x² + 1/x².", "14"),
                ("If 3x − 1 = 11, what is the value of x² + 2?", "18"),
            ],
            reference: &[
                "write-in-given-terms",
                "Using what is given as a whole",
                "An expression can often be built from the ones whose values are known, with no need to find each letter.",
                "$a^2 + b^2 = (a + b)^2 - 2ab$",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let [wanted, known] = &question.givens[..] else { return None };
        let (wanted, known) = (wanted.as_expression()?.clone(), known.as_statement()?.listed(Op::And).to_vec());
        let known = all_of(known.into_iter().chain(question.stated_values()));
        question.values.clear();
        let [wanted, known] = [wanted, known].map(|maths| longhand_engine::filled_in(&mut question.clone(), &maths));
        let is_about_it = known.listed(Op::And).iter().all(|part| part.as_equation().is_some())
            && wanted.variables().is_subset(&known.variables());
        (question.givens, question.definitions) = (vec![wanted.clone().into(), known.into()], Vec::new());
        (is_about_it && wanted.has_variables() && !wanted.any(&Expr::is_calculus) && question.letters.is_empty())
            .then_some(wanted)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Find {wanted} given that {known}", wanted = problem.body, known = problem.question.givens[1])
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let (wanted, known) = (&problem.body, known(problem));
        let values: Vec<(Expr, Expr)> =
            known.listed(Op::And).iter().map(|part| (part.args()[0].clone(), part.args()[1].clone())).collect();
        let is_linear = |side: &Expr| Ring::default().poly(side).is_some_and(|poly| poly.total_degree() <= 1);
        let is_quick_to_solve = values.len() == known.variables().len()
            && values.iter().all(|(left, right)| is_linear(left) && is_linear(right));
        if let Some(built) =
            built_from(wanted, &values).filter(|built| !is_quick_to_solve || built.size() < wanted.size() + 4)
        {
            work.scope.change_givens(|givens| givens.pose(&all_of([equation(wanted, wanted), known.clone()])));
            if built != *wanted {
                work.perform(Rewrite::new("write-in-given-terms", "Write it in terms of what is given.", built))?;
            }
            simplify::evaluate(work, &values)?;
            work.simplify()?;
            return Ok(work.line().into());
        }
        let solve = |work: &mut Work| {
            work.scope.unknown = longhand_syntax::main_variable(known.variables());
            solving::solve(work, &Question::default()).map(drop)
        };
        let solved =
            work.aside("solve-equation", &known, solve, |found| say!("Solve {known}: {found}.", known, found))?;
        let solution = |case: &Expr| -> Option<Vec<(Expr, Expr)>> {
            case.listed(Op::And).iter().map(|part| part.as_equation().cloned().map(Into::into)).collect()
        };
        let solutions: Vec<Vec<(Expr, Expr)>> =
            solved.listed(Op::Or).iter().map(solution).collect::<Option<_>>().ok_or(STUCK)?;
        let mut results: Vec<Expr> = Vec::new();
        for values in &solutions {
            let put_in = |work: &mut Work| simplify::evaluate(work, values).and_then(|()| work.simplify());
            let stated: Vec<Expr> = values.iter().map(|(letter, value)| equation(letter, value)).collect();
            let result = match solutions.len() {
                1 => put_in(work).map(|()| work.line())?,
                _ => work.aside("substitute-values", wanted, put_in, |result| {
                    say!("With {stated}, it is {result}.", stated, result)
                })?,
            };
            if result.has_variables() {
                return Err(declined(say!("What is given does not fix the value of {wanted}.", wanted)));
            }
            results.extend((!results.contains(&result)).then_some(result));
        }
        let value = if let [only] = &results[..] { only.clone().into() } else { Value::List(results) };
        Ok(Conclusion { found: vec![(known, solved)], ..Conclusion::of(value) })
    }

    /// By elimination from the equations; or else at each of their solutions, which are all that there are.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (known, results) = (known(problem), answer.value()?.entries());
        let Some((_, solved)) = answer.found.first() else {
            return longhand_check::follows_from(
                &equation(&problem.body, answer.line()?),
                known.listed(Op::And),
                givens,
            );
        };
        let values = |case: &Expr| {
            case.listed(Op::And).iter().map(|part| (part.args()[0].clone(), part.args()[1].clone())).collect()
        };
        let there: Vec<Expr> = solved
            .listed(Op::Or)
            .iter()
            .map(|case| Question { values: values(case), ..Question::default() }.with_values(&problem.body))
            .collect();
        let is_among = |value: &Expr, others: &[Expr]| {
            others.iter().find_map(|other| longhand_check::same_value(value, other, givens))
        };
        let both_ways = there
            .iter()
            .map(|value| is_among(value, &results))
            .chain(results.iter().map(|result| is_among(result, &there)));
        longhand_check::all_confirmed(both_ways.chain([longhand_check::solves(&known, solved, givens)]))
    }

    fn glossary(&self, problem: &Problem, _: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        let mut glossary = Glossary::default();
        glossary.stage(known(problem), Lines::Statements, "");
        Some(glossary)
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Build it from the expressions that are given, or find its letters first."))
    }
}

fn known(problem: &Problem) -> Expr {
    problem.question.givens[1].entries().remove(0)
}

/// The expression as a polynomial in the left sides, where the right sides are numbers.
fn built_from(wanted: &Expr, values: &[(Expr, Expr)]) -> Option<Expr> {
    (values.len() <= 3 && values.iter().all(|(_, value)| !value.has_variables())).then_some(())?;
    let mut ring = Ring::default();
    let goal = ring.ratio(wanted)?;
    let mut products: Vec<(Term, Ratio, i32)> = vec![(Term::one(), Poly::one().into(), 0)];
    for (side, _) in values {
        let own = ring.ratio(side)?;
        for (term, ratio, total) in products.clone() {
            for count in 1..=MOST_POWER - total {
                let power = Term { coefficient: num_traits::One::one(), factors: vec![(side.clone(), count.into())] };
                products.push((term.times(&power), ratio.times(&own.pow(&count.into()).ok()?).ok()?, total + count));
            }
        }
    }
    let common =
        products.iter().try_fold(goal.bottom.clone(), |common, (_, ratio, _)| common.lcm(&ratio.bottom)).ok()?;
    let cleared = |ratio: &Ratio| ratio.top.checked_mul(&common.exact_quotient(&ratio.bottom).ok()??).ok();
    let rows: Vec<Poly> = products.iter().map(|(_, ratio, _)| cleared(ratio)).collect::<Option<_>>()?;
    let amounts = combination(&cleared(&goal)?, &rows)?;
    let mut used: Vec<_> = products.iter().zip(amounts).filter(|(_, amount)| !amount.is_zero()).collect();
    longhand_syntax::Order::order_by_key(&mut used[..], |((.., total), _)| -total);
    Some(sum(used.into_iter().map(|((term, ..), amount)| term.with_coefficient(amount).write(Numerals::Fractions))))
}
