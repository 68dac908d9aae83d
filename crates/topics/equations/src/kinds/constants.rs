//! The values of a constant that make something so: equal roots, a factor, a remainder or a solution.

use longhand_algebra::view::Ring;
use longhand_check::solves;
use longhand_engine::{
    About, Conclusion, Givens, Glossary, Kind, Lines, Naming, Outcome, Problem, STUCK, Tutoring, Verdict, Work,
    filled_in,
};
use longhand_expressions::zero_of;
use longhand_protocol::Options;
use longhand_syntax::{
    Expr, Op, Question, Relation, Sentence, Value, all_of, equation, fraction, gap, integer, main_variable, negative,
    product, relation, say, variable,
};

use super::discriminant::name_coefficients;
use crate::coefficients::{coefficients, formula};
use crate::{equations, solving};

pub(crate) struct Constants;

/// What each condition on a quadratic's roots says of its discriminant.
const ROOTS: [(&str, Relation, &str, &str); 5] = [
    ("equal-roots", Relation::Equal, "has equal roots", "The roots are equal when the discriminant is zero."),
    (
        "two-roots",
        Relation::Greater,
        "has two distinct real roots",
        "There are two real roots when the discriminant is positive.",
    ),
    (
        "real-roots",
        Relation::GreaterOrEqual,
        "has real roots",
        "There are real roots when the discriminant is not negative.",
    ),
    ("no-roots", Relation::Less, "has no real roots", "There is no real root when the discriminant is negative."),
    (
        "perfect-square",
        Relation::Equal,
        "is a perfect square",
        "A quadratic is a perfect square when its discriminant is zero.",
    ),
];

impl Kind for Constants {
    fn about(&self) -> About {
        About {
            id: "constants",
            needs: "I can find a constant from a quadratic's roots, or from a factor, a remainder or a solution, as in “find k so that x^2 + kx + 9 = 0 has equal roots”.",
            examples: &[
                ("Find k so that x² + kx + 9 = 0 has equal roots.", "k = -6 or k = 6"),
                ("Given that x − 2 is a factor of x³ + ax − 14, find the value of a.", "a = 3"),
                ("If x = 3 is a solution of 2x + c = 1, what is c?", "c = -5"),
            ],
            reference: &[
                "state-condition",
                "Finding a constant from a condition",
                "Write the condition as an equation or an inequality in the constant, and solve that. Roots are a matter of the discriminant; factors and remainders, of the polynomial's value.",
                "$x^2 + kx + 9 = 0$ has equal roots when $k^2 - 36 = 0$.",
            ],
            ..About::default()
        }
    }

    /// Its first given becomes the subject, and each later one a condition: the words of one of `ROOTS`, a solution, or a divisor
    /// and its remainder.
    fn take(&self, question: &mut Question) -> Option<Expr> {
        let is_solution = question.take_detail("solution").is_some();
        let mut solutions = std::mem::take(&mut question.values);
        let (mut subjects, mut numbers) = (Vec::new(), Vec::new());
        for part in question.givens.iter().flat_map(Value::entries).flat_map(|given| given.listed(Op::And).to_vec()) {
            match part.as_equation() {
                Some([letter, value]) if is_solution && letter.as_variable().is_some() && !value.has_variables() => {
                    solutions.push((letter.clone(), value.clone()))
                }
                _ if !part.has_variables() => numbers.push(part),
                _ if part.is_inequality() => question.assumptions.push(part),
                _ => subjects.push(part),
            }
        }
        let [subject] = &subjects[..] else { return None };
        let subject = filled_in(&mut question.clone(), subject);
        let named = |name: &longhand_syntax::Name| question.letters.contains(&variable(name));
        let x = main_variable(subject.variables().into_iter().filter(|name| !named(name)));
        solutions.extend(numbers.into_iter().map(|number| (x.clone(), number)));
        let mut conditions: Vec<Value> = Vec::new();
        if question.ask == "perfect-square" {
            conditions.push(Value::Words(ROOTS[4].2.into()));
        }
        for detail in question.details.drain(..) {
            let entries: Vec<Expr> = detail.values.iter().flat_map(Value::entries).collect();
            if detail.name == "factor" {
                conditions.extend(entries.into_iter().map(|divisor| Value::List(vec![divisor, integer(0)])));
                continue;
            }
            conditions.push(match (ROOTS.iter().find(|(name, ..)| *name == detail.name), &entries[..]) {
                (Some((_, _, words, _)), _) => Value::Words((*words).into()),
                (_, [_, _]) if detail.name == "remainder" => Value::List(entries),
                _ => return None,
            });
        }
        let is_one_point =
            solutions.iter().all(|(letter, _)| solutions.iter().filter(|(other, _)| other == letter).count() == 1);
        let stated = solutions.iter().map(|(letter, value)| equation(letter, value));
        (is_solution != solutions.is_empty()).then_some(())?;
        conditions.extend(if is_one_point && is_solution {
            vec![all_of(stated).into()]
        } else {
            stated.map(Value::Maths).collect::<Vec<_>>()
        });
        let is_known = |letter: &Expr| {
            *letter == x && (!is_solution || solutions.iter().any(|(own, _)| *own == x))
                || solutions.iter().any(|(own, _)| own == letter)
        };
        let constants: Vec<Expr> =
            subject.variables().iter().map(|name| variable(name)).filter(|letter| !is_known(letter)).collect();
        (!constants.is_empty()
            && constants.len() == conditions.len()
            && question.letters.iter().all(|letter| constants.contains(letter)))
        .then_some(())?;
        (question.letters, question.givens) = (constants, [vec![subject.clone().into()], conditions].concat());
        question.definitions.clear();
        Some(subject)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        let clause = |condition: &Value| match condition {
            Value::List(parts) if parts[1] == integer(0) => say!("has the factor {divisor}", divisor = parts[0]),
            Value::List(parts) => say!(
                "leaves the remainder {remainder} when divided by {divisor}",
                remainder = parts[1],
                divisor = parts[0]
            ),
            Value::Words(words) => words.clone(),
            solution => say!("has the solution {solution}", solution),
        };
        let clauses: Vec<Sentence> = problem.question.givens[1..].iter().map(clause).collect();
        say!(
            "Find {letters} so that {subject} {clauses}",
            letters = problem.question.letters,
            subject = problem.body,
            clauses
        )
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let (x, line) = (unknown(problem), as_equation(&problem.body));
        let (mut needed, mut says) = (Vec::new(), Sentence::default());
        for condition in &problem.question.givens[1..] {
            says = says.then(match (condition, on_roots(condition)) {
                (_, Some((comparison, why))) => {
                    let [a, b, c] = coefficients(&line, &x).ok_or(STUCK)?;
                    needed.push(relation(formula([&a, &b, &c]), comparison, 0));
                    needed.extend(a.has_variables().then(|| relation(&a, Relation::NotEqual, 0)));
                    let is_quadratic = a.has_variables().then(|| say!("For a quadratic, {a} cannot be 0.", a));
                    Sentence::from(why)
                        .then(name_coefficients(&line, [&a, &b, &c], &x))
                        .then(is_quadratic.unwrap_or_default())
                }
                (Value::List(parts), _) => {
                    let (letter, zero) = zero_of(&parts[0]).ok_or(STUCK)?;
                    needed.push(equation(polynomial(&problem.body).substitute(&letter, &zero), &parts[1]));
                    say!(
                        "The remainder on dividing by {divisor} is the value at {place}, and it must be {remainder}.",
                        divisor = parts[0],
                        place = equation(letter, zero),
                        remainder = parts[1]
                    )
                }
                (solution, _) => {
                    needed.push(at_solution(&line, solution));
                    say!("Put in {solution}, which must make it true.", solution)
                }
            });
        }
        work.scope.unknown = problem.question.letters[0].clone();
        work.start_from(&all_of(needed), "state-condition", says)?;
        let conclusion =
            solving::solve(work, &Question { letters: problem.question.letters.clone(), ..Question::default() })?;
        equations::fold_routine_steps(work);
        Ok(Conclusion { caption: None, ..conclusion })
    }

    /// Roots by the height of the vertex, and remainders by dividing.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let whole = condition(problem)?;
        if answer.is_approximate {
            longhand_check::approximates(answer.line()?, &givens.posing(&whole))
        } else {
            solves(&whole, answer.line()?, givens)
        }
    }

    fn goal(&self, problem: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!(
            "Turn the condition into an equation or an inequality in {letters}, and solve that.",
            letters = problem.question.letters
        ))
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        let tidy = |side: &Expr| {
            let mut ring = Ring::default();
            ring.poly(side).map_or(side.clone(), |poly| ring.write(&poly))
        };
        match condition(problem) {
            Some(whole) => {
                Tutoring::new(Lines::Statements, &whole.replace(&|node| (!node.is_statement()).then(|| tidy(node))))
            }
            None => Tutoring::new(Lines::Landmarks, &problem.body),
        }
    }

    fn glossary(&self, problem: &Problem, _: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        let x = unknown(problem);
        let mut glossary = Glossary { variable: Some(x.clone()), ..Glossary::default() };
        crate::glossary::name_quadratic(&mut glossary, &as_equation(&problem.body), &x);
        glossary.name("f p P", polynomial(&problem.body), Naming::Usual);
        Some(glossary)
    }
}

/// What the conditions say of the constants, by other means than the working uses.
fn condition(problem: &Problem) -> Option<Expr> {
    let (x, line) = (unknown(problem), as_equation(&problem.body));
    let stated = |condition: &Value| match (condition, on_roots(condition)) {
        (_, Some((comparison, _))) => {
            let [a, b, _] = coefficients(&line, &x)?;
            let height = gap(&line)?.substitute(&x, &negative(fraction(b, product([&integer(2), &a]))));
            Some(relation(negative(product([a, height])), comparison, 0))
        }
        (Value::List(parts), _) => {
            let mut ring = Ring::of(&[zero_of(&parts[0])?.0]);
            let (_, left) = ring.poly(&polynomial(&problem.body))?.divide(&ring.poly(&parts[0])?).ok()?;
            Some(equation(ring.write(&left), &parts[1]))
        }
        (solution, _) => Some(at_solution(&line, solution)),
    };
    Some(all_of(problem.question.givens[1..].iter().map(stated).collect::<Option<Vec<_>>>()?))
}

fn unknown(problem: &Problem) -> Expr {
    main_variable(
        problem.body.variables().into_iter().filter(|name| !problem.question.letters.contains(&variable(name))),
    )
}

fn as_equation(subject: &Expr) -> Expr {
    if subject.is_statement() { subject.clone() } else { equation(subject, 0) }
}

fn polynomial(subject: &Expr) -> Expr {
    gap(subject).unwrap_or_else(|| subject.clone())
}

fn on_roots(condition: &Value) -> Option<(Relation, &'static str)> {
    ROOTS
        .iter()
        .find(|(_, _, words, _)| *condition == Value::from(*words))
        .map(|(_, comparison, _, why)| (*comparison, *why))
}

fn at_solution(line: &Expr, solution: &Value) -> Expr {
    let values = solution.entries()[0]
        .listed(Op::And)
        .iter()
        .map(|part| (part.args()[0].clone(), part.args()[1].clone()))
        .collect();
    Question { values, ..Question::default() }.with_values(line)
}
