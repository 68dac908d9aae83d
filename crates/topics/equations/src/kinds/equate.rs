//! Constants from one equation, by equating like parts: the coefficients of an identity, rational and irrational
//! parts, or real and imaginary ones.

use longhand_algebra::poly::{Poly, Ratio};
use longhand_algebra::view::{Ring, integer_value};
use longhand_check::{all_confirmed, proved, same_value};
use longhand_engine::{
    About, Conclusion, Givens, Glossary, Kind, Lines, Outcome, Problem, STUCK, Verdict, Work, declined, filled_in,
};
use longhand_protocol::Options;
use longhand_syntax::{Constant, Expr, Function, Op, Question, Sentence, all_of, equation, say};

use crate::{equations, solving};

pub(crate) struct Equate;

impl Kind for Equate {
    fn about(&self) -> About {
        About {
            id: "equate",
            needs: "I need one equation, and the names of its constants.",
            examples: &[
                ("3(x + a) + b(x − 2) ≡ 5x + 8. Work out the values of a and b.", "a = 4 and b = 2"),
                ("If 1/(2 − √3) = a + b√3, find the rational numbers a and b.", "a = 2 and b = 1"),
                ("Find real numbers x and y such that (x + 1) + 2yi = 4 − 6i.", "x = 3 and y = -3"),
            ],
            reference: &[
                "equate-parts",
                "Equating coefficients",
                "Two polynomials are the same for every value only if their coefficients agree. So too must the rational and the irrational parts of two surds, and the real and the imaginary parts of two complex numbers.",
                "From $ax + b = 3x - 1$ for all $x$, $a = 3$ and $b = -1$.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let is_identity = question.take_detail("identity").is_some();
        let given = question.statement().filter(|line| line.as_equation().is_some())?;
        let body = filled_in(question, &given);
        let has_other_letters = body.variables().len() > question.letters.len();
        let has_parts =
            is_identity || has_other_letters || body.any(&|node| is_surd(node) || *node == Constant::I.into());
        question.wishes.complex |= body.contains(&Constant::I.into());
        (has_parts
            && question.letters.len() > usize::from(!is_identity)
            && question.letters.iter().all(|letter| body.contains(letter)))
        .then_some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Find {letters} by equating like parts of {body}", letters = problem.question.letters, body = problem.body)
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let letters = &problem.question.letters;
        clear_fractions(work)?;
        work.gather("multiply-out", "Multiply out each side.", |work| {
            work.each_match(&|node| !node.is_statement(), &|work| work.simplify().and_then(|()| work.expand()))
        })?;
        let (line, mut ring) = (work.line(), Ring::of(letters));
        let [left, right] = line.as_equation().ok_or(STUCK)?;
        let mut pairs = vec![[ring.poly(left).ok_or(STUCK)?, ring.poly(right).ok_or(STUCK)?]];
        let others = &ring.unknowns()[letters.len()..];
        others
            .iter()
            .all(|atom| atom.as_variable().is_some() || is_surd(atom) || *atom == Constant::I.into())
            .then_some(())
            .ok_or(STUCK)?;
        for atom in letters.len()..ring.unknowns().len() {
            let by_power = |[left, right]: &[Poly; 2]| {
                (0..=left.degree(atom).max(right.degree(atom)))
                    .rev()
                    .map(|power| [left, right].map(|side| side.coefficient(atom, power)))
                    .collect::<Vec<_>>()
            };
            pairs = pairs.iter().flat_map(by_power).filter(|[left, right]| left != right).collect();
        }
        let says = match others.first() {
            Some(atom) if atom.as_variable().is_some() => {
                say!("This holds for every {atom}, so the coefficients of each power are equal.", atom)
            }
            Some(atom) if is_surd(atom) => say!(
                "With {letters} rational, the rational parts are equal, and so are the multiples of {atom}.",
                letters,
                atom
            ),
            _ => say!("With {letters} real, the real parts are equal, and so are the imaginary parts.", letters),
        };
        work.scope.unknown = letters[0].clone();
        work.start_from(
            &all_of(pairs.iter().map(|[left, right]| equation(ring.write(left), ring.write(right)))),
            "equate-parts",
            says,
        )?;
        let conclusion = solving::solve(work, &Question { letters: letters.clone(), ..Question::default() })?;
        equations::fold_routine_steps(work);
        match conclusion.line().and_then(|line| values(line, letters)) {
            Some(_) => Ok(Conclusion { caption: None, ..conclusion }),
            None => Err(declined(say!("This does not give one value to each of {letters}.", letters))),
        }
    }

    /// With the values put in, the two sides are the same.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let values = values(answer.line()?, &problem.question.letters)?;
        let is_rational = values.iter().all(|(_, value)| longhand_algebra::normal::rational_value(value).is_some());
        let filled = Question { values, ..Question::default() }.with_values(&problem.body);
        let [left, right] = filled.as_equation()?;
        all_confirmed([proved(is_rational), same_value(left, right, &givens.posing(&filled))])
    }

    fn glossary(&self, problem: &Problem, _: &Expr, answer: Option<&Conclusion>) -> Option<Glossary> {
        let found = answer?.line()?;
        let mut glossary = Glossary { point: values(found, &problem.question.letters)?, ..Glossary::default() };
        glossary.stage(found, Lines::Statements, "");
        Some(glossary)
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Multiply out both sides, and set their like parts equal."))
    }
}

fn clear_fractions(work: &mut Work) -> Outcome {
    let (line, mut ring) = (work.line(), Ring::default());
    let [left, right] = line.as_equation().ok_or(STUCK)?.each_ref().map(|side| ring.ratio(side));
    let Some((left, right)) = left.zip(right) else { return Ok(()) };
    let common = left.bottom.lcm(&right.bottom)?;
    let multiplier = ring.write(&common);
    if !multiplier.has_variables() {
        return Ok(());
    }
    let cleared =
        |side: &Ratio| Some(ring.write(&side.top.checked_mul(&common.exact_quotient(&side.bottom).ok()??).ok()?));
    let line = equation(cleared(&left).ok_or(STUCK)?, cleared(&right).ok_or(STUCK)?);
    work.start_from(&line, "clear-denominators", say!("Multiply both sides by {multiplier}.", multiplier))
}

fn is_surd(node: &Expr) -> bool {
    node.as_op(Op::Function(Function::Root))
        .is_some_and(|[radicand, index]| integer_value(radicand).is_some() && *index == 2.into())
}

/// The value of each letter, if the line gives just one to each.
fn values(line: &Expr, letters: &[Expr]) -> Option<Vec<(Expr, Expr)>> {
    let stated: Vec<&[Expr; 2]> = line.listed(Op::And).iter().map(Expr::as_equation).collect::<Option<_>>()?;
    letters
        .iter()
        .map(|letter| {
            stated
                .iter()
                .find(|[own, value]| own == letter && !value.has_variables())
                .map(|[_, value]| (letter.clone(), value.clone()))
        })
        .collect()
}
