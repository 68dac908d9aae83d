//! What each statement of a question is for: to be solved, to give a letter a value, or to be assumed.

use longhand_syntax::{Expr, Op, Question, Source, SyntaxError, Value, all_of, quoting, say};

use crate::assemble::{Read, joined};
use crate::draft::{Joint, Standing};
use crate::phrasebook::Ask;

/// Fills in the question's givens, values and assumptions, and adds to its letters.
pub(crate) fn sort(read: Vec<Read>, asks: &[Ask], question: &mut Question, source: &Source) -> Result<(), SyntaxError> {
    let (mut statements, mut others): (Vec<Read>, Vec<Read>) =
        read.into_iter().partition(|own| own.value.as_statement().is_some());
    // "Find x" names a letter, unless all that is known is its value. So does "det A".
    let is_evaluated = |letter: &Read| matches!(&statements[..], [only] if only.given.is_assignment() && only.value.entries()[0].args().first() == letter.value.as_maths() && others.len() == 1);
    let has_more = !statements.is_empty() || others.iter().any(|own| !own.given.is_letter());
    let is_named = |own: &Read| {
        own.given.is_letter() && own.value.as_maths().is_some() && has_more && !is_evaluated(own) && !asks[0].is("list")
    };
    let named: Vec<bool> = others.iter().map(is_named).collect();
    for at in (0..others.len()).filter(|at| named[*at]) {
        question.letters.extend(others[at].value.entries());
    }
    let mut named = named.into_iter();
    others.retain(|_| named.next() != Some(true));
    let mut seen = Vec::new();
    question.letters.retain(|letter| {
        !seen.contains(letter) && {
            seen.push(letter.clone());
            true
        }
    });

    let has_other_subject = others.iter().any(|own| !matches!(own.value, Value::Point(_) | Value::Interval { .. }));
    let is_cued = statements.iter().any(|own| !own.given.is_assignment() && own.given.standing != Standing::Subject);
    let is_one_formula = !is_cued
        && question.letters.len() == 1
        && statements.iter().filter(|own| !own.given.is_assignment()).count() == 1;
    let only_gives_values = |own: &Read| own.given.standing != Standing::Subject && own.given.is_assignment();
    if others.is_empty()
        && question.letters.is_empty()
        && question.details.is_empty()
        && statements.iter().all(only_gives_values)
    {
        return Err(question
            .error("This gives a value, but nothing to put it into. Add the expression, as in “2x + 1 when x = 3”."));
    }
    if !has_other_subject
        && !statements.iter().any(|own| own.given.standing == Standing::Subject && !own.given.is_assignment())
    {
        promote(&mut statements);
    }
    let solves = asks.iter().any(|ask| ask.is("solves"));
    let has_equation = statements
        .iter()
        .any(|own| own.given.standing == Standing::Subject && own.value.entries()[0].as_equation().is_some());
    let (mut body, mut assumed): (Vec<&Read>, Vec<&Read>) = (Vec::new(), Vec::new());
    for (index, own) in statements.iter().enumerate() {
        let (maths, standing) = (own.value.entries().remove(0), own.given.standing);
        // "Work out v" from a formula and the values of its other letters.
        let is_for_formula =
            asks[0].is("vague") && is_one_formula && own.given.is_assignment() && !maths.contains(&question.letters[0]);
        let is_beside = has_other_subject
            || is_for_formula
            || standing != Standing::Subject
            || !solves && index > 0 && asks[0].is("of-function");
        let is_a_case =
            own.given.joint == Joint::Or || statements.get(index + 1).is_some_and(|next| next.given.joint == Joint::Or);
        let values: Option<Vec<(Expr, Expr)>> = maths.listed(Op::And).iter().map(assignment).collect();
        let is_inequality = !maths.any(&|node| node.as_equation().is_some());
        match values.filter(|_| is_beside && !is_a_case && standing != Standing::Assumption) {
            Some(values) => add_values(question, values, || source.origin(own.given.piece.bytes.clone()))?,
            None if standing == Standing::Assumption && !is_inequality && own.given.text().get(1..2) == Some("(") => {
                let message =
                    quoting!("I can't use a condition such as “{words}” yet. Leave it out.", words = own.given.text());
                return Err(SyntaxError::new(message, source.origin(own.given.piece.bytes.clone())));
            }
            None if standing == Standing::Assumption
                || is_inequality && (has_other_subject || !solves && has_equation) =>
            {
                assumed.push(own)
            }
            None => body.push(own),
        }
    }
    if !assumed.is_empty() {
        question.assumptions =
            joined(&assumed).listed(Op::And).iter().flat_map(|part| part.listed(Op::And)).cloned().collect();
    }
    let (subjects, conditions): (Vec<&Read>, Vec<&Read>) =
        body.into_iter().partition(|own| own.given.standing == Standing::Subject);
    let whole = match (&subjects[..], &conditions[..]) {
        ([], []) => None,
        (only, []) | ([], only) => Some(joined(only)),
        _ => Some(all_of([joined(&subjects), joined(&conditions)].iter().flat_map(|part| part.listed(Op::And)))),
    };
    let (before, after): (Vec<Read>, Vec<Read>) = others.into_iter().partition(|_| has_other_subject);
    let values = |read: Vec<Read>| read.into_iter().map(|own| own.value);
    question.givens = values(before).chain(whole.map(Value::Maths)).chain(values(after)).collect();
    chain_values(question);
    Ok(())
}

/// In "find x if 2x = 6", what follows "if" is the subject: the first such group that does more than give values.
fn promote(statements: &mut [Read]) {
    let group = |own: &Read| Some(own.given.standing).filter(|standing| matches!(standing, Standing::Condition(_)));
    let is_plain = |own: &&Read| !own.given.is_assignment();
    let is_equation = |own: &&Read| own.value.entries()[0].as_equation().is_some();
    let has_subject = statements.iter().any(|own| own.given.standing == Standing::Subject);
    let chosen = statements
        .iter()
        .filter(is_plain)
        .filter(is_equation)
        .chain(statements.iter().filter(is_plain).filter(|_| !has_subject))
        .chain(statements.iter().filter(|_| !has_subject))
        .find_map(group);
    statements
        .iter_mut()
        .filter(|own| Some(own.given.standing) == chosen)
        .for_each(|own| own.given.standing = Standing::Subject);
}

/// With "at x = a" and "a = 1", x is 1.
fn chain_values(question: &mut Question) {
    let formulas = question.definitions.iter().map(|definition| definition.formula.clone());
    let maths = all_of(question.givens.iter().flat_map(Value::entries).chain(formulas));
    let is_a_link =
        |letter: &Expr| !maths.contains(letter) && question.values.iter().any(|(_, value)| value.contains(letter));
    let (links, own): (Vec<_>, Vec<_>) = question.values.iter().cloned().partition(|(letter, _)| is_a_link(letter));
    let links = Question { values: links, ..Question::default() };
    question.values = own.into_iter().map(|(letter, value)| (letter, links.with_values(&value))).collect();
}

fn assignment(statement: &Expr) -> Option<(Expr, Expr)> {
    let [letter, value] = statement.as_equation()?;
    (letter.as_variable().is_some() && !value.contains(letter)).then(|| (letter.clone(), value.clone()))
}

fn add_values(
    question: &mut Question,
    values: Vec<(Expr, Expr)>,
    span: impl Fn() -> std::ops::Range<usize>,
) -> Result<(), SyntaxError> {
    for (letter, value) in values {
        match question.values.iter().find(|(given, _)| *given == letter) {
            Some((_, earlier)) if *earlier == value => {}
            Some(_) => return Err(SyntaxError::new(say!("{letter} is given two values. Keep one.", letter), span())),
            None => question.values.push((letter, value)),
        }
    }
    Ok(())
}
