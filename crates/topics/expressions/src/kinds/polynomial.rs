//! A polynomial and its properties: its terms, coefficients, degree and name.

use longhand_algebra::derivative::derivative;
use longhand_algebra::number::{as_count, factorial, whole};
use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_check::{all_confirmed, proved, same_value};
use longhand_engine::{
    About, Conclusion, Givens, Kind, Outcome, Problem, Rewrite, STUCK, Stop, Verdict, Work, formula,
};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Question, Sentence, Value, fraction, integer, rational, say, sum, variable};

pub(crate) struct Polynomial;

impl Kind for Polynomial {
    fn about(&self) -> About {
        About {
            id: "polynomial",
            needs: "I need one polynomial, such as 3x^2 - 5x + 1.",
            examples: &[
                ("State the degree and the leading coefficient of 4 − 7x³ + 2x.", "degree: 3; leading coefficient: -7"),
                ("What is the coefficient of x in (2x + 1)(x − 5)?", "-9"),
                ("Is 5a² − 2 a monomial, a binomial or a trinomial?", "binomial"),
            ],
            reference: &[
                "read-polynomial",
                "Terms, coefficients and degree",
                "The terms of a polynomial are what is added, each with its sign. A term's coefficient is its number, and its degree is the sum of its exponents. The polynomial's degree is the highest of these.",
                "$4 - 7x^3$ has two terms, degree $3$ and leading coefficient $-7$.",
            ],
            ..About::default()
        }
    }

    /// The term whose coefficient is wanted stays as the second given.
    fn take(&self, question: &mut Question) -> Option<Expr> {
        let mut wanted = Vec::new();
        if question.ask == "coefficient" {
            wanted = if question.givens.len() == 2 {
                vec![question.givens.remove(0)]
            } else {
                question.letters.drain(..).map(Value::Maths).collect()
            };
        }
        let body = formula(question).filter(|_| wanted.len() < 2 && question.letters.is_empty())?;
        question.givens = [vec![body.clone().into()], wanted].concat();
        Some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        let body = &problem.body;
        match problem.question.ask {
            "degree" => say!("Find the degree of {body}", body),
            "coefficient" if let Some(term) = problem.question.givens.get(1) => {
                say!("Find the coefficient of {term} in {body}", term, body)
            }
            "coefficient" => say!("Find the coefficient of {body}", body),
            "leading-coefficient" => say!("Find the leading coefficient of {body}", body),
            "leading-term" => say!("Find the leading term of {body}", body),
            "constant-term" => say!("Find the constant term of {body}", body),
            "terms" => say!("List the terms of {body}", body),
            "count-terms" => say!("Find the number of terms in {body}", body),
            _ => say!("Name {body} by its number of terms", body),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let ask = problem.question.ask;
        if !is_about_its_writing(ask) {
            work.gather("multiply-out", "First multiply out, and collect like terms.", Work::expand)?;
        }
        let line = work.line();
        let written: Vec<Expr> = line.terms().iter().map(|term| term.terms()[0].clone()).collect();
        let terms: Vec<Term> = written.iter().map(|term| Term::of(term).merged()).collect();
        let not_one = || {
            Stop::Undefined(say!(
                "{line} is not a polynomial: each letter must have a whole exponent that is not negative.",
                line
            ))
        };
        let degrees = || terms.iter().map(degree).collect::<Option<Vec<u32>>>().ok_or_else(not_one);
        let leading = || degrees().map(|degrees| (0..terms.len()).rev().max_by_key(|at| degrees[*at]).unwrap_or(0));
        let numerals = work.scope.style.numerals;
        let number = |term: &Term| term.partition(Expr::has_variables).1.write(numerals);
        let (label, value, says): (_, Value, _) = match ask {
            "degree" if line == integer(0) => return Err(Stop::Undefined(say!("The zero polynomial has no degree."))),
            "degree" => {
                let (degrees, top) = (degrees()?, leading()?);
                let says = match terms.len() {
                    1 if !line.has_variables() => say!("A number on its own has degree 0."),
                    1 => say!("The exponents of its letters add up to {degree}.", degree = degrees[top]),
                    _ => say!(
                        "The terms have degrees {degrees}. The highest is {degree}, that of {term}.",
                        degrees,
                        degree = degrees[top],
                        term = written[top]
                    ),
                };
                ("degree", integer(degrees[top]).into(), says)
            }
            "leading-term" => (
                "leading term",
                written[leading()?].clone().into(),
                say!("The term of highest degree is {term}.", term = written[leading()?]),
            ),
            "leading-coefficient" => {
                let (term, number) = (&written[leading()?], number(&terms[leading()?]));
                (
                    "leading coefficient",
                    number.clone().into(),
                    say!("The term of highest degree is {term}, and its number is {number}.", term, number),
                )
            }
            "terms" => (
                "terms",
                Value::List(written.clone()),
                say!("The terms are what is added, each with its sign: {written}.", written),
            ),
            "count-terms" => {
                ("number of terms", integer(terms.len()).into(), say!("The terms are {written}.", written))
            }
            "name-polynomial" => {
                degrees()?;
                let (count, name) = (terms.len(), name(terms.len()));
                let says = match count {
                    1 => say!("{line} is just one term, so it is a monomial.", line),
                    _ => say!("It has {count} terms, {written}, so it is a {name}.", count, written, name),
                };
                ("name", name.into(), says)
            }
            _ => match wanted_power(problem) {
                Some(power) => {
                    let is_named = |base: &Expr| {
                        power.factors.is_empty() && base.has_variables()
                            || power.factors.iter().any(|(letter, _)| base.contains(letter))
                    };
                    let alike: Vec<usize> =
                        (0..terms.len()).filter(|at| terms[*at].partition(is_named).0.is_like(&power)).collect();
                    let total = sum(alike.iter().map(|at| terms[*at].partition(is_named).1.write(numerals)));
                    let (found, power) = (sum(alike.iter().map(|at| &written[*at])), power.write(Numerals::Fractions));
                    let says = match (ask, alike.is_empty()) {
                        ("constant-term", true) => say!("Every term has a letter, so the constant term is 0."),
                        ("constant-term", false) => say!("The term with no letter is {found}.", found),
                        (_, true) => say!("There is no term in {power}, so its coefficient is 0.", power),
                        _ => say!("In {found}, {power} is multiplied by {total}.", found, power, total),
                    };
                    (if ask == "coefficient" { "coefficient" } else { "constant term" }, total.into(), says)
                }
                None => {
                    let numbers: Vec<Expr> = terms
                        .iter()
                        .zip(&written)
                        .filter(|(_, term)| term.has_variables() || terms.len() == 1)
                        .map(|(term, _)| number(term))
                        .collect();
                    let says = say!(
                        "A coefficient is the number that multiplies the letters, with its sign: {numbers}.",
                        numbers
                    );
                    (
                        "coefficient",
                        if let [only] = &numbers[..] { only.clone().into() } else { Value::List(numbers) },
                        says,
                    )
                }
            },
        };
        (!value.entries().is_empty() || matches!(value, Value::Words(_))).then_some(()).ok_or(STUCK)?;
        work.perform(Rewrite::conclusion("read-polynomial", says))?;
        Ok(Conclusion::named(label, value))
    }

    /// From the polynomial's normal form, and for a coefficient from its derivatives at zero.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (body, value, mut ring) = (&problem.body, answer.value()?, Ring::default());
        let letters: Vec<Expr> = body.variables().iter().map(|name| variable(name)).collect();
        let at = |line: &Expr, letters: &[Expr], number: i32| {
            line.replace(&|node| letters.contains(node).then(|| integer(number)))
        };
        let poly = ring.poly(body);
        let terms = || poly.as_ref().map(|poly| ring.terms(poly));
        let highest = || terms()?.iter().filter_map(degree).max();
        match (problem.question.ask, wanted_power(problem)) {
            ("degree", _) => proved(*value == integer(highest()?).into()),
            (ask @ ("leading-term" | "leading-coefficient"), _) => {
                let leading = terms()?
                    .into_iter()
                    .filter(|term| degree(term) == highest())
                    .map(|term| term.write(Numerals::Fractions));
                leading.into_iter().find_map(|term| {
                    same_value(
                        &at(&term, &letters[..if ask == "leading-term" { 0 } else { letters.len() }], 1),
                        value.as_maths()?,
                        givens,
                    )
                })
            }
            ("terms", _) => all_confirmed([
                proved(value.entries().len() == body.terms().len()),
                same_value(body, &sum(value.entries()), givens),
            ]),
            ("count-terms", _) => proved(*value == integer(body.terms().len()).into()),
            ("name-polynomial", _) => proved(*value == name(terms()?.len().max(1)).into()),
            (_, Some(power)) => {
                let mut line = body.clone();
                for (letter, count) in &power.factors {
                    line = (0..as_count(count)?).try_fold(line, |line, _| derivative(&line, letter).ok())?;
                    line = fraction(line, rational(&factorial(count).ok()?));
                }
                let named: Vec<Expr> = power.factors.iter().map(|(letter, _)| letter.clone()).collect();
                let by_ring = || {
                    Some(ring.terms(poly.as_ref()?)).filter(|_| named.is_empty()).map(|terms| {
                        sum(terms
                            .iter()
                            .filter(|term| !term.write(Numerals::Fractions).has_variables())
                            .map(|term| term.write(Numerals::Fractions)))
                    })
                };
                same_value(
                    &by_ring().unwrap_or_else(|| at(&line, &named, 0)),
                    value.as_maths()?,
                    &givens.posing(&integer(0)),
                )
            }
            _ => {
                let wanted: Vec<Expr> = terms()?
                    .iter()
                    .map(|term| term.write(Numerals::Fractions))
                    .filter(|term| term.has_variables() || !body.has_variables())
                    .map(|term| at(&term, &letters, 1))
                    .collect();
                let is_among = |number: &Expr| wanted.iter().find_map(|own| same_value(own, number, givens));
                all_confirmed(
                    value.entries().iter().map(is_among).chain([proved(wanted.len() == value.entries().len())]),
                )
            }
        }
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Look at the terms one at a time, each with its sign."))
    }
}

/// Whether it is about the terms as they are written, and so must not collect them.
fn is_about_its_writing(ask: &str) -> bool {
    ["terms", "count-terms"].contains(&ask)
}

/// The power whose coefficient is wanted. For the constant term, that is 1.
fn wanted_power(problem: &Problem) -> Option<Term> {
    let named = problem
        .question
        .givens
        .get(1)
        .and_then(Value::as_maths)
        .map(|power| Term::of(power).with_coefficient(whole(1)));
    named.or_else(|| (problem.question.ask == "constant-term").then(Term::one))
}

fn degree(term: &Term) -> Option<u32> {
    let letters = term.factors.iter().filter(|(base, _)| base.has_variables());
    letters.map(|(base, count)| as_count(count).filter(|_| base.as_variable().is_some())).sum()
}

fn name(terms: usize) -> &'static str {
    ["monomial", "binomial", "trinomial", "polynomial"][terms.min(4) - 1]
}
