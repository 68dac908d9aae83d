//! The inverse of a function: swap the letters, and solve.

use longhand_algebra::budget;
use longhand_algebra::domain::requirements;
use longhand_algebra::number::ratio;
use longhand_algebra::numeric::{Ball, Point, real_value};
use longhand_syntax::{
    Constant, Definition, Expr, Op, all_of, equation, integer, minus, power, rational, times, variable,
};

use crate::equations::{self, solved_value};
use crate::needs::in_plain_form;
use longhand_engine::{About, Givens, Glossary, Kind, Lines, Naming, Picture, Problem, Tutoring, Verdict};
use longhand_engine::{Conclusion, declined};
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Stop, Work, say};
use longhand_expressions::simplify;
use longhand_protocol::Options;
use longhand_syntax::{NOT_AN_EXPRESSION, Question, Sentence, Value};

/// It leaves the function as the question's given, and the point at which the inverse is wanted, if any, as its value.
pub(crate) struct Inverse;

impl Kind for Inverse {
    fn about(&self) -> About {
        About {
            id: "inverse",
            needs: NOT_AN_EXPRESSION,
            examples: &[
                ("Find f⁻¹(x) if f(x) = 2x + 1.", "(x - 1)/2"),
                ("Given that g(x) = x³ − 1, find g⁻¹(7).", "2"),
            ],
            uses_values: true,
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let mut function = question.function()?;
        if let Some(point) = question.take_detail("point") {
            question.values.push((function.parameters[0].clone(), point[0].as_expression()?.clone()));
        }
        let (point, constants) =
            question.values.iter().cloned().partition(|(letter, _)| function.parameters.contains(letter));
        function.formula = Question { values: constants, ..Question::default() }.with_values(&function.formula);
        (question.givens, question.values) = (vec![Value::Function(function.clone())], point);
        Some(function.formula)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Inverse of {function}", function = problem.question.givens[0])
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let function = problem.question.function().ok_or(STUCK)?;
        let conclusion = inverse(work, &function)?;
        let (Some(formula), [(input, point)]) = (conclusion.line(), &problem.question.values[..]) else {
            return name_inverse(work, &function, conclusion);
        };
        let put_in =
            |work: &mut Work| simplify::evaluate(work, &problem.question.values).and_then(|()| work.simplify());
        let says = |value: &Expr| say!("At {place}, the inverse is {value}.", place = equation(input, point), value);
        let value = work.aside("substitute-values", formula, put_in, says)?;
        Ok(Conclusion { found: vec![(input.clone(), formula.clone())], ..value.into() })
    }

    /// Each undoes the other, all over its domain.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (function, given) = (problem.question.function()?, answer.line()?);
        let (input, output) = (&function.parameters[0], problem.without_calls(&function.formula));
        let formula = answer.found.first().map_or(given, |(_, formula)| formula);
        let undoes = longhand_check::same_value(input, &formula.substitute(input, &output), givens);
        let at_point = problem.question.values.iter().map(|(_, point)| {
            let is_allowed =
                longhand_check::is_true(&all_of(&problem.question.assumptions).substitute(input, given), givens);
            longhand_check::all_confirmed([
                is_allowed,
                longhand_check::same_value(point, &output.substitute(input, given), givens),
            ])
        });
        // The stated domain holds every output, and nothing else.
        let (domain, restrictions) = (all_of(&answer.domain), all_of(&problem.question.assumptions));
        let stated = givens.changed(|givens| {
            givens.assumptions.retain(|fact| !fact.contains(input));
            givens.assumptions.extend(answer.domain.iter().cloned());
            givens.domain.clear();
        });
        let needs = all_of(requirements(formula, false).into_iter().map(|need| need.statement));
        let on_range = [
            longhand_check::is_true(&needs, &stated),
            longhand_check::is_true(&domain.substitute(input, &output), givens),
            longhand_check::is_true(&restrictions.substitute(input, formula), &stated),
            longhand_check::same_value(input, &output.substitute(input, formula), &stated),
        ];
        let on_range = on_range.into_iter().filter(|_| answer.found.is_empty());
        longhand_check::all_confirmed(at_point.chain(on_range).chain([undoes]))
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Undo the function: swap the two letters, and get the new output by itself."))
    }

    fn glossary(&self, problem: &Problem, _: &Expr, answer: Option<&Conclusion>) -> Option<Glossary> {
        let (mut glossary, formula) = (Glossary::default(), problem.without_calls(&problem.body));
        glossary.name("f", &formula, Naming::Usual);
        let inverse = answer.and_then(|answer| answer.found.first().map(|(_, formula)| formula).or(answer.line()));
        inverse.into_iter().for_each(|inverse| glossary.name("f^-1", inverse, Naming::Fixed));
        if let [(input, output)] = &problem.question.values[..] {
            glossary.stage(
                equation(&formula, output),
                Lines::Statements,
                "The input that gives this output is the answer.",
            );
            glossary.point.extend(answer.and_then(Conclusion::line).map(|found| (input.clone(), found.clone())));
        }
        Some(glossary)
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        let (body, y) = (problem.without_calls(&problem.body), variable("y"));
        let has_input = problem.question.function().is_some_and(|function| function.parameters.len() == 1);
        match has_input && !body.contains(&y) && problem.question.values.is_empty() {
            true => Tutoring::new(Lines::Inverse, &equation(y, body)),
            false => Tutoring::new(Lines::Landmarks, &problem.body),
        }
    }

    fn picture(&self, _: &Problem) -> Option<Picture> {
        Some(Picture::Inverse)
    }
}

fn inverse(work: &mut Work, function: &Definition) -> Outcome<Conclusion> {
    let [input] = &function.parameters[..] else {
        return Err(declined("Only a function of one letter can have an inverse."));
    };
    let formula = work.scope.givens.without_calls(&function.formula);
    let is_free = |letter: &Expr| !formula.contains(letter) && letter != input;
    let output = ["y", "t", "w"].map(variable).into_iter().find(is_free).ok_or(STUCK)?;
    let restrictions = work.scope.givens.assumptions.clone();
    if let Some([first, second]) = repeated_value(&formula, input, &work.scope) {
        let call = |value: &Expr| Expr::new(Op::Call(function.name.clone()), vec![value.clone()]);
        return Err(Stop::Undefined(say!(
            "This function has no inverse, because it is not one-to-one: {equation}. Restrict its domain, as in “assuming {input} >= 0”.",
            equation = equation(call(&first), call(&second)),
            input
        )));
    }
    let swapped: Vec<Expr> = restrictions.iter().map(|restriction| restriction.substitute(input, &output)).collect();
    work.scope.unknown = output.clone();
    work.scope.change_givens(|givens| {
        givens.assumptions.clear();
        givens.domain.clear();
    });
    let says = say!(
        "An inverse swaps inputs and outputs. So write {equation} and swap the letters, to get {swapped}. Then solve for {output}.",
        equation = equation(&output, &formula),
        swapped = equation(input, formula.substitute(input, &output)),
        output
    );
    let says = match restrictions.is_empty() {
        true => says,
        false => says.then(say!("The restriction {restrictions} becomes {swapped}.", restrictions, swapped)),
    };
    let line = equation(input, formula.substitute(input, &output));
    work.set_up(&line, Rewrite::new("swap-letters", says, &line).provided(swapped))?;
    equations::solve(work)?;
    let line = work.line();
    let value =
        solved_value(&line, &output).filter(|_| line.variables().is_subset(&work.scope.givens.problem.variables()));
    let several = say!("Solving gives {line}, which is not one function. Restrict the domain with “assuming”.", line);
    let value = value.ok_or(Stop::Unsupported(Some(several)))?;
    let own = requirements(value, false).into_iter().map(|need| need.statement);
    let known = work.scope.givens.known().into_iter().chain(own).map(|condition| condition.substitute(&output, value));
    let anywhere = Givens::new(value, false);
    let is_news = |condition: &Expr| longhand_check::is_true(condition, &anywhere).is_none();
    let mut domain: Vec<Expr> = Vec::new();
    for condition in known.filter(is_news) {
        domain.extend((!domain.contains(&condition)).then_some(condition));
    }
    if !domain.is_empty() {
        domain = in_plain_form(&domain, &work.scope).ok_or(STUCK)?;
    }
    work.scope.change_givens(|givens| givens.assumptions.clear());
    Ok(Conclusion { domain, ..value.clone().into() })
}

/// Ends with `f⁻¹(x) = ...`, and with where that holds.
fn name_inverse(work: &mut Work, function: &Definition, conclusion: Conclusion) -> Outcome<Conclusion> {
    let (name, formula) = (variable(&function.name), conclusion.line().ok_or(STUCK)?);
    let named =
        say!("{inverse}({input}) = {formula}", inverse = power(&name, -1), input = function.parameters, formula);
    let says = match &conclusion.domain[..] {
        [] => say!("So {named}.", named),
        domain => say!("So {named}. Its inputs are the outputs of {name}, so {domain}.", named, name, domain),
    };
    work.conclude("swap-letters", says)?;
    Ok(Conclusion { caption: Some(named), ..conclusion })
}

/// Two simple inputs that give exactly the same output.
fn repeated_value(formula: &Expr, input: &Expr, scope: &Scope) -> Option<[Expr; 2]> {
    let counts = || (1..=20_i64).flat_map(|count| [count, -count]);
    let halves = counts().map(|count| rational(&ratio(2 * count - count.signum(), 2)));
    let quarters = (-4..4).map(|count| rational(&ratio(2 * count + 1, 4)));
    let turns = [Constant::Pi.into(), times(2, Constant::Pi)];
    let restrictions = all_of(&scope.givens.assumptions);
    let outputs: Vec<(Expr, Ball)> = [0]
        .into_iter()
        .chain(counts())
        .map(integer)
        .chain(halves)
        .chain(quarters)
        .chain(turns)
        .filter(|value| Point::default().holds(&restrictions.substitute(input, value)) == Some(true))
        .filter_map(|value| Some((value.clone(), real_value(&formula.substitute(input, &value))?)))
        .collect();
    let are_same = |first: &Expr, second: &Expr| {
        let gap = || minus(formula.substitute(input, first), formula.substitute(input, second));
        budget::spend(formula.size()).is_ok() && scope.simplified(&gap()) == Some(0.into())
    };
    outputs.iter().enumerate().find_map(|(index, (later, own))| {
        let earlier = outputs[..index]
            .iter()
            .find(|(earlier, other)| (*own - *other).may_be_zero() && are_same(earlier, later))?;
        Some([later.clone(), earlier.0.clone()])
    })
}
