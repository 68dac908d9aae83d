//! A quadratic's discriminant, and what it says of the roots.

use longhand_algebra::number::exact_root;
use longhand_algebra::view::{Ring, number_value};
use longhand_check::{proved, same_value};
use longhand_engine::{
    About, Conclusion, Givens, Glossary, Kind, Lines, Naming, Outcome, Problem, Rewrite, STUCK, Verdict, Work,
    filled_in,
};
use longhand_protocol::Options;
use longhand_syntax::{
    Expr, Question, Sentence, Value, equation, fraction, gap, integer, main_variable, negative, product, say, variable,
};

use super::solve::is_a_graph;
use crate::coefficients::{coefficients, formula};

pub(crate) struct Discriminant;

const NATURES: [&str; 5] = [
    "no real solutions",
    "one rational solution, repeated",
    "one real solution, repeated",
    "two rational solutions",
    "two irrational solutions",
];

impl Kind for Discriminant {
    fn about(&self) -> About {
        About {
            id: "discriminant",
            needs: "I need a quadratic, such as x^2 + 3x - 1 = 0.",
            examples: &[
                ("Find the discriminant of 2x² − 3x − 5 = 0.", "49"),
                ("How many real roots does x² + 9 = 6x have?", "1"),
                ("Determine the nature of the roots of x² + x − 1 = 0.", "two irrational solutions"),
            ],
            reference: &[
                "count-by-discriminant",
                "The discriminant and the roots",
                "If $b^2 - 4ac$ is positive there are two real roots, if it is zero there is one, and if it is negative there is none. With rational coefficients, the roots are rational just when it is a perfect square.",
                "For $x^2 + x - 1 = 0$ it is $5$, so there are two irrational roots.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let stated = question.statement().filter(|line| !is_a_graph(line));
        let given = stated.or_else(|| Some(equation(question.function()?.formula, 0)))?;
        let body = filled_in(question, &given);
        let is_numeric = question.ask == "discriminant" || body.variables().len() == 1 && !question.wishes.complex;
        (is_numeric && coefficients(&body, &main_variable(body.variables())).is_some()).then_some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        let body = &problem.body;
        match problem.question.ask {
            "discriminant" => say!("Find the discriminant of {body}", body),
            "count-solutions" => say!("Find the number of real solutions of {body}", body),
            _ => say!("Find the nature of the solutions of {body}", body),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let x = main_variable(problem.body.variables());
        work.scope.unknown = x.clone();
        let [a, b, c] = coefficients(&problem.body, &x).ok_or(STUCK)?;
        let value = find(work, [&a, &b, &c], &x)?;
        if problem.question.ask == "discriminant" {
            return Ok(Conclusion::named("discriminant", value));
        }
        let signs = work.scope.signs(&value);
        let is_rational = [&a, &b, &c].iter().all(|number| number_value(number).is_some());
        let is_square = number_value(&value).is_some_and(|value| exact_root(&value, 2).is_some());
        let (count, says) = match () {
            () if value == integer(0) => (1, "The discriminant is zero, so there is one solution."),
            () if signs.is_negative() => {
                (0, "The discriminant is negative, so there is no real solution. The two solutions are complex.")
            }
            () if signs.is_positive() => (2, "The discriminant is positive, so there are two real solutions."),
            () => return Err(STUCK),
        };
        let is_counted = problem.question.ask == "count-solutions";
        let why = match (is_counted || count < 2 || !is_rational, is_square) {
            (true, _) => "",
            (_, true) => "It is a perfect square, so they are rational.",
            (_, false) => "It is not a perfect square, so they are irrational.",
        };
        work.perform(Rewrite::conclusion("count-by-discriminant", Sentence::from(says).then(why)))?;
        Ok(match (count, is_counted) {
            (0, _) => Conclusion::named("solutions", NATURES[0]),
            (_, true) => Conclusion::named("number of solutions", integer(count)),
            (1, _) => Conclusion::named("nature", NATURES[if is_rational { 1 } else { 2 }]),
            _ if is_rational => Conclusion::named("nature", NATURES[if is_square { 3 } else { 4 }]),
            _ => Conclusion::named("nature", "two real solutions"),
        })
    }

    /// From the height of the vertex, which is the discriminant over `-4a`.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let x = main_variable(problem.body.variables());
        let [a, b, _] = coefficients(&problem.body, &x)?;
        let height = gap(&problem.body)?.substitute(&x, &negative(fraction(&b, product([&integer(2), &a]))));
        let spread = product([integer(-4), a, height]);
        if problem.question.ask == "discriminant" {
            return same_value(&spread, answer.line()?, givens);
        }
        let count = match longhand_algebra::numeric::constant_sign(&spread)? {
            std::cmp::Ordering::Less => return proved(answer.says(NATURES[0]) || answer.says(integer(0))),
            sign => {
                if sign.is_eq() {
                    1
                } else {
                    2
                }
            }
        };
        let mut ring = Ring::default();
        let poly = ring.poly(&gap(&problem.body)?).filter(|_| ring.unknowns().len() == 1);
        let nature = match (count, poly.map(|poly| poly.is_irreducible())) {
            (1, rational) => NATURES[if rational.is_some() { 1 } else { 2 }],
            (_, Some(is_irreducible)) => NATURES[if is_irreducible.ok()? { 4 } else { 3 }],
            (_, None) => "two real solutions",
        };
        proved(
            *answer.value()?
                == if problem.question.ask == "count-solutions" { integer(count).into() } else { Value::from(nature) },
        )
    }

    fn glossary(&self, problem: &Problem, _: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        let (mut glossary, x) = (Glossary::default(), main_variable(problem.body.variables()));
        let value = formula(coefficients(&problem.body, &x)?.each_ref());
        if problem.question.ask == "discriminant" {
            glossary.name("delta D discriminant disc", &value, Naming::Answer);
        }
        crate::glossary::name_quadratic(&mut glossary, &problem.body, &x);
        glossary.stage(&problem.body, Lines::Statements, "");
        if let Some(sign) = longhand_algebra::numeric::constant_sign(&value) {
            const ROOTS: &str = "root|roots|solution|solutions";
            glossary.wordings = vec![
                (&["no|not|complex|imaginary|non|unreal", ROOTS], sign.is_lt()),
                (&["equal|repeated|double|coincident|one", ROOTS], sign.is_eq()),
                (&["two|2|distinct|different|unequal", ROOTS], sign.is_gt()),
            ];
        }
        Some(glossary)
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Get zero on one side, read off the coefficients, and work out the discriminant."))
    }
}

/// Says what the coefficients are, from the equation with zero on one side.
pub(super) fn name_coefficients(line: &Expr, coefficients: [&Expr; 3], x: &Expr) -> Sentence {
    let (letters, mut ring) = (["a", "b", "c"].map(variable), Ring::of(std::slice::from_ref(x)));
    let standard = gap(line)
        .and_then(|gap| ring.poly(&gap))
        .map(|poly| equation(ring.write_descending(&poly, Default::default()), 0));
    let moved = standard
        .filter(|_| line.args()[1] != integer(0))
        .map(|standard| say!("With zero on one side, the equation is {standard}.", standard));
    let named: Vec<Expr> = letters.iter().zip(coefficients).map(|(letter, value)| equation(letter, value)).collect();
    moved.unwrap_or_default().then(match letters.iter().any(|letter| line.contains(letter)) {
        true => say!("Its coefficients are {coefficients}.", coefficients = &coefficients[..]),
        false => say!("Put {named} into the discriminant, {general}.", named, general = formula(letters.each_ref())),
    })
}

fn find(work: &mut Work, coefficients: [&Expr; 3], x: &Expr) -> Outcome<Expr> {
    let says = name_coefficients(&work.line(), coefficients, x);
    work.start_from(&formula(coefficients), "find-discriminant", says)?;
    work.gather("work-out-value", "Work out the discriminant.", Work::expand)?;
    Ok(work.line())
}
