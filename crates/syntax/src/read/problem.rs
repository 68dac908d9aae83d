//! The notation's verbs, and clauses such as `at x = 2`.
//!
//! These are found before the maths is split into tokens, because `at`, `by` and `to` are also products.

use super::SyntaxError;
use super::calculus::main_variable;
use super::phrase::{Page, Phrase};
use crate::{
    Definition, Expr, Op, Problem, Relation, Side, Task, all_of, chain, equation, fraction, integer, variable,
};

#[derive(Clone, Copy, PartialEq)]
enum Verb {
    Simplify,
    Expand,
    Condense,
    Factor,
    Divide,
    PartialFractions,
    Compare,
    Postfix,
    Solve,
    Inverse,
    Domain,
    /// This many times.
    Differentiate(u8),
    Tangent,
    Integrate,
    Limit,
}

const VERBS: [(&str, Verb); 18] = [
    ("simplify", Verb::Simplify),
    ("expand", Verb::Expand),
    ("condense", Verb::Condense),
    ("factor", Verb::Factor),
    ("divide", Verb::Divide),
    ("partial fractions", Verb::PartialFractions),
    ("compare", Verb::Compare),
    ("postfix", Verb::Postfix),
    ("solve", Verb::Solve),
    ("inverse", Verb::Inverse),
    ("domain", Verb::Domain),
    ("differentiate", Verb::Differentiate(1)),
    ("second derivative", Verb::Differentiate(2)),
    ("third derivative", Verb::Differentiate(3)),
    ("fourth derivative", Verb::Differentiate(4)),
    ("tangent", Verb::Tangent),
    ("integrate", Verb::Integrate),
    ("limit", Verb::Limit),
];

type Values = Vec<(Expr, Expr)>;

pub(super) fn read(text: &[char]) -> Result<Problem, SyntaxError> {
    let page = Page::new(text);
    let mut rest = page.whole();
    let mut verb = take_verb(&mut rest);
    let mut complex = cut_complex(&mut rest);
    let assumptions = rest.cut_from("assuming");
    complex |= cut_complex(&mut rest);

    let mut definitions: Vec<Definition> = Vec::new();
    while let Some((first, mut later)) = rest.split_at(&[";", "\n"]) {
        let later_verb = verb.or_else(|| take_verb(&mut later));
        let Some(definition) = first.definition(&definitions)? else { break };
        definitions.push(definition);
        (rest, verb) = (later, later_verb);
    }
    let mut values = cut_values(&mut rest, verb)?;
    let (task, body) = match verb {
        Some(Verb::Differentiate(order)) => read_derivative(order, rest, &definitions, &mut values)?,
        Some(Verb::Tangent) => read_tangent(rest, &definitions, &values)?,
        _ => read_task(verb, rest, &definitions)?,
    };
    let assumptions = assumptions.map_or(Ok(vec![]), Phrase::statements)?;
    let doubts = page.doubts();
    Ok(Problem { task, body, definitions, values, assumptions, complex, precision: None, method: None, doubts })
}

fn take_verb(rest: &mut Phrase<'_>) -> Option<Verb> {
    VERBS.into_iter().find(|(words, _)| rest.take_words(words)).map(|(_, verb)| verb)
}

fn cut_complex(rest: &mut Phrase<'_>) -> bool {
    rest.cut_if("over the complex numbers", |after| after.is_empty()).is_some()
}

/// `at x = 2, y = -1`, or for a curve `at (2, -1)`.
fn cut_values(rest: &mut Phrase<'_>, verb: Option<Verb>) -> Result<Values, SyntaxError> {
    if matches!(verb, Some(Verb::Differentiate(_) | Verb::Tangent))
        && let Some(point) = rest.cut_if("at", |after| after.as_pair().is_some()).and_then(Phrase::as_pair)
    {
        return ["x", "y"]
            .into_iter()
            .zip(point)
            .map(|(name, value)| Ok((variable(name), value.expression(&[])?)))
            .collect();
    }
    let Some(clause) =
        rest.cut_if("at", |after| after.first().is_ascii_alphabetic() && after.characters().contains(&'='))
    else {
        return Ok(vec![]);
    };
    let mut values = Values::new();
    for statement in clause.statements()? {
        match statement.as_equation() {
            Some([letter, _]) if values.iter().any(|(given, _)| given == letter) => {
                return Err(clause.error(format!("{letter} is given two values. Keep one.")));
            }
            Some([letter, value]) if letter.as_variable().is_some() => values.push((letter.clone(), value.clone())),
            _ => return Err(clause.error("Give each letter a value, like this: at x = 2, y = -1.")),
        }
    }
    Ok(values)
}

fn read_task(
    verb: Option<Verb>,
    mut rest: Phrase<'_>,
    definitions: &[Definition],
) -> Result<(Task, Expr), SyntaxError> {
    let expression = |phrase: Phrase<'_>| phrase.expression(definitions);
    Ok(match verb {
        Some(Verb::Expand) => (Task::Expand, expression(rest)?),
        Some(Verb::Condense) => (Task::Condense, expression(rest)?),
        Some(Verb::Factor) => (Task::Factor, expression(rest)?),
        Some(Verb::PartialFractions) => (Task::PartialFractions, expression(rest)?),
        Some(Verb::Postfix) => (Task::Postfix, expression(rest)?),
        Some(Verb::Domain) => (Task::Domain, rest.formula(definitions)?.formula),
        Some(Verb::Inverse) => {
            let function = rest.formula(definitions)?;
            (Task::Inverse(function.clone()), function.formula)
        }
        Some(Verb::Divide) => match rest.cut_from("by") {
            Some(divisor) => (Task::Divide, fraction(expression(rest)?, expression(divisor)?)),
            None => (Task::Divide, expression(rest)?),
        },
        Some(Verb::Compare) => {
            let missing = rest.error("Say what to compare this with: compare 2x with x + x.");
            (Task::Compare(expression(rest.cut_from("with").ok_or(missing)?)?), expression(rest)?)
        }
        Some(Verb::Integrate) => (Task::Simplify, read_integral(rest, definitions)?),
        Some(Verb::Limit) => (Task::Simplify, read_limit(rest, definitions)?),
        _ => read_statement(verb == Some(Verb::Solve), rest, definitions)?,
    })
}

/// A statement is solved and an expression is simplified, whichever of the two verbs it has.
fn read_statement(
    says_solve: bool,
    mut rest: Phrase<'_>,
    definitions: &[Definition],
) -> Result<(Task, Expr), SyntaxError> {
    let interval = rest.cut_if("on", |after| after.as_pair().is_some());
    let named = rest.cut_from("for").map_or(Ok(vec![]), Phrase::letters)?;
    if definitions.is_empty()
        && named.is_empty()
        && matches!(rest.first(), 'f' | 'g')
        && let Ok(Some(Definition { name, parameters, .. })) = rest.definition(&[])
    {
        let example = format!("“; {name}({})”", vec!["3"; parameters.len()].join(", "));
        let advice = "or begin with a verb such as “differentiate”, “inverse” or “domain”";
        return Err(
            rest.error(format!("This defines {name}, but asks nothing. Add something like {example}, {advice}."))
        );
    }
    let mut body = rest.parse(definitions)?;
    let mut unknowns = Vec::new();
    for unknown in named {
        // Phones turn the first letter into a capital.
        let is_meant = |name: &&crate::Name| name.eq_ignore_ascii_case(&unknown.to_string());
        unknowns.push(match body.variables().iter().find(is_meant) {
            _ if body.contains(&unknown) || !definitions.is_empty() => unknown,
            Some(name) => variable(name),
            None => return Err(rest.error(format!("There is no {unknown} in this to solve for."))),
        });
    }
    if !body.is_statement() {
        if interval.is_some() || !unknowns.is_empty() || says_solve && body.has_variables() {
            let error = rest.error("To solve this I need an equation. Add “= 0” if that is what you mean.");
            return Err(rest.corrected(error, "Set it equal to 0", " = 0"));
        }
        return Ok((Task::Simplify, body));
    }
    if let Some(interval) = interval {
        let unknown = unknowns.first().cloned().unwrap_or_else(|| main_variable(body.variables()));
        body = all_of(body.listed(Op::And).iter().cloned().chain([read_interval(interval, unknown)?]));
    }
    Ok((Task::Solve(unknowns), body))
}

/// `[0, 2pi)`, as a statement about the unknown.
fn read_interval(interval: Phrase<'_>, unknown: Expr) -> Result<Expr, SyntaxError> {
    let [low, high] = interval.as_pair().ok_or_else(|| interval.error("Write an interval like this: [0, 2pi)."))?;
    let relation = |is_closed: bool| if is_closed { Relation::LessOrEqual } else { Relation::Less };
    let (first, second) = (relation(interval.first() == '['), relation(interval.characters().ends_with(&[']'])));
    Ok(chain(low.expression(&[])?, first, unknown, second, high.expression(&[])?))
}

/// An equation that does not give one letter in terms of the others, with its independent and dependent letters.
fn implicit_curve(
    rest: Phrase<'_>,
    definitions: &[Definition],
    named: Option<&Expr>,
) -> Result<Option<[Expr; 3]>, SyntaxError> {
    if rest.definition(definitions)?.is_some() {
        return Ok(None);
    }
    let curve = rest.parse(definitions)?;
    let Some([left, right]) = curve.as_equation() else { return Ok(None) };
    let independent = named.cloned().unwrap_or_else(|| main_variable(curve.variables()));
    let is_explicit = left.as_variable().is_some() && !right.contains(left);
    if is_explicit && named.map_or(!(*left == variable("x") && right.contains(&variable("y"))), |named| named != left) {
        return Ok(None);
    }
    let others: Vec<Expr> =
        curve.variables().iter().map(|name| variable(name)).filter(|other| *other != independent).collect();
    match others.iter().find(|other| others.len() == 1 || **other == variable("y")) {
        Some(dependent) => Ok(Some([curve, independent, dependent.clone()])),
        None => Err(rest.error("I need an expression here, or an equation in two letters such as x^2 + y^2 = 25.")),
    }
}

fn read_derivative(
    order: u8,
    mut rest: Phrase<'_>,
    definitions: &[Definition],
    values: &mut Values,
) -> Result<(Task, Expr), SyntaxError> {
    let named = rest.cut_from("with respect to").map(Phrase::letter).transpose()?;
    if let Some([curve, variable, dependent]) = implicit_curve(rest, definitions, named.as_ref())? {
        if order > 1 {
            return Err(rest.error("For a higher derivative I need y on its own, as in y = x^3."));
        }
        return Ok((Task::Implicit { variable, dependent }, curve));
    }
    let function = rest.formula(definitions)?;
    // The height of a point on y = f(x) plays no part.
    values.retain(|(letter, _)| *letter != variable("y") || function.formula.contains(letter));
    let variable = named.unwrap_or_else(|| function.parameters[0].clone());
    Ok((Task::Simplify, Expr::new(Op::Derivative, vec![function.formula, variable, integer(order)])))
}

fn read_tangent(rest: Phrase<'_>, definitions: &[Definition], values: &Values) -> Result<(Task, Expr), SyntaxError> {
    let missing = rest.error("Say where the tangent touches: tangent to y = x^2 at x = 1. For the function, type tan.");
    let (given, _) = values.iter().find(|(letter, _)| values.len() == 1 || *letter != variable("y")).ok_or(missing)?;
    if let Some([curve, variable, dependent]) = implicit_curve(rest, definitions, Some(given))? {
        return Ok((Task::Tangent { variable, dependent }, curve));
    }
    let formula = rest.formula(definitions)?.formula;
    let dependent = variable("y");
    if formula.contains(&dependent) || *given == dependent {
        return Err(rest.error("Give the curve as y in terms of another letter: tangent to y = x^2 at x = 1."));
    }
    Ok((Task::Tangent { variable: given.clone(), dependent: dependent.clone() }, equation(dependent, formula)))
}

fn read_integral(mut rest: Phrase<'_>, definitions: &[Definition]) -> Result<Expr, SyntaxError> {
    let mut ends = Vec::new();
    if let Some(mut lower) = rest.cut_from("from") {
        let upper = lower.cut_from("to").ok_or_else(|| lower.error("Give both ends: from 0 to 3."))?;
        ends = vec![lower.expression(definitions)?, upper.expression(definitions)?];
    }
    let integral = rest.integral(definitions)?;
    let parts = integral
        .as_op::<2>(Op::Integral)
        .ok_or_else(|| rest.error("Write an integral like this: integrate x^2 dx."))?;
    Ok(Expr::new(Op::Integral, [parts, &ends[..]].concat()))
}

fn read_limit(mut rest: Phrase<'_>, definitions: &[Definition]) -> Result<Expr, SyntaxError> {
    let missing = rest.error("Say where the variable goes: limit sin(x)/x as x -> 0.");
    let (letter, mut point) = rest.cut_from("as").and_then(|approach| approach.split_at(&["->"])).ok_or(missing)?;
    let side =
        [Side::Right, Side::Left].into_iter().find(|side| point.take_ending(side.suffix())).unwrap_or(Side::Both);
    Ok(Expr::new(
        Op::Limit(side),
        vec![rest.expression(definitions)?, letter.letter()?, point.expression(definitions)?],
    ))
}
