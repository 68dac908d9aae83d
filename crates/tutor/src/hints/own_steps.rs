//! Steps that no plan of the solver has, because only a student needs them: the next case, or a value put back.

use super::plans::first_step;
use crate::compare::Trial;
use crate::finished::{Progress, progress};
use crate::marking::Marker;
use crate::sheet::Sheet;
use longhand_algebra::derivative::{carry_out, derivative};
use longhand_algebra::standard::Standard;
use longhand_engine::Lines;
use longhand_engine::Rewrite;
use longhand_engine::{Claim, Sentence, Step, Work, say};
use longhand_syntax::{Expr, Op, all_of, equation, product};

pub(super) const STATE_ANSWER: &str = "state-answer";

pub(super) const STATE_PART: &str = "state-part";

pub(super) const NEXT_CASE: &str = "take-next-case";

pub(super) const FIND_CONSTANTS: &str = "find-constants";

/// In partial fractions: the next constant, or once they are all found, the fractions.
pub(super) fn step_to_constants(marker: &Marker) -> Option<Step> {
    let (sheet, names) = (&marker.sheet, &marker.names);
    let is_left_behind = marker.reached.last().is_some_and(|last| last.line > marker.constants_line);
    (!marker.constants.is_empty() && !is_left_behind).then_some(())?;
    match marker.constants.iter().find(|letter| !names.is_stated(&letter.to_string())) {
        Some(letter) => {
            let says = say!(
                "Clear the denominators. Then compare coefficients, or put in a value that leaves only {letter}.",
                letter
            );
            own_step(FIND_CONSTANTS, says, &marker.above, equation(letter, names.resolved(letter, sheet)), sheet)
        }
        None => {
            let form = marker.formula.as_ref().map(|form| names.resolved(form, sheet));
            own_step(
                "substitute-values",
                say!("Put the constants into your fractions."),
                &marker.above,
                form.or(sheet.answer().cloned())?,
                sheet,
            )
        }
    }
}

/// A formula that has been quoted since the last line that was reached.
pub(super) fn step_from_formula(marker: &Marker, from: usize) -> Option<Step> {
    let (sheet, formula) = (&marker.sheet, marker.formula.as_ref()?);
    let is_latest = marker.reached.iter().all(|own| own.line < from.min(marker.formula_line));
    (is_latest && marker.marks.iter().all(|mark| !mark.judgement.is_faulty())).then_some(())?;
    let (x, givens) = (sheet.variable(), sheet.givens());
    let standard = |maths: &Expr| Standard::new(&givens.facts, sheet.scope.style.numerals).form(maths);
    let in_own_letter =
        |node: &Expr| {
            let [integrand, letter] = node.as_op(Op::Integral).filter(|[_, letter]| sheet.is_stand_in(letter))?;
            let rate = standard(&derivative(&givens.spelled_out(letter), &x).ok()?);
            Some(node.with_args(vec![
                if rate == 1.into() { integrand.clone() } else { product([integrand, &rate]) },
                x.clone(),
            ]))
        };
    let filled = givens.spelled_out(&marker.names.resolved(formula, sheet).replace(&in_own_letter));
    let filled =
        filled.replace(&|node| node.is(Op::Derivative).then(|| carry_out(node).ok().map(|done| standard(&done)))?);
    own_step("substitute-values", say!("Put the value of each letter into your formula."), formula, filled, sheet)
}

/// Some workings start with facts that leave the line alone. Each right line of the student's counts for one of them.
pub(super) fn step_on_the_side(marker: &Marker, right_lines: usize) -> Option<Step> {
    let solution =
        Some(marker.sheet.solution()).filter(|own| own.outcome.is_ok() && marker.sheet.lines == Lines::Landmarks)?;
    let (_, earlier) =
        solution.steps.split_last().filter(|_| marker.reached.iter().all(|own| own.maths == marker.sheet.start))?;
    let mut shown = earlier.iter().take_while(|step| step.before == step.after).filter_map(|step| {
        let (Claim::Fact(fact) | Claim::Aside([_, fact])) = &step.claim else { return None };
        let line = Some(&fact.listed(Op::And)[0]).filter(|own| own.as_equation().is_some()).unwrap_or(&step.after);
        Some(Step { before: line.clone(), after: line.clone(), ..step.clone() })
    });
    shown.nth(right_lines)
}

/// Once a value has been found, the rest of a system is solved one letter at a time.
pub(super) fn step_in_system(marker: &Marker) -> Option<Step> {
    let (sheet, line, system) = (&marker.sheet, &marker.above, &marker.system);
    let (letter, solution) = system.missing(sheet).next()?;
    let is_missing = |own: &Expr| system.missing(sheet).any(|(letter, _)| letter == own);
    if line.variables().len() == 1
        && line.any(&is_missing)
        && let Some(step) = first_step(line, marker)
    {
        return Some(step);
    }
    let is_found = |(own, value): &&(Expr, Expr)| system.has_found(own, value, sheet);
    let found = Trial { values: solution.values.iter().filter(is_found).cloned().collect(), is_rounded: false };
    let has_one_left =
        |equation: &&Expr| found.put_into(equation).variables().len() == 1 && equation.variables().len() > 1;
    let equations = system.equations().iter().filter(has_one_left);
    match equations.min_by_key(|equation| {
        (!equation.args()[0].as_variable().is_some_and(|_| is_missing(&equation.args()[0])), equation.size())
    }) {
        Some(equation) => {
            let says = say!("Put {values} into {equation}.", values = found.stated(), equation);
            own_step("substitute-back", says, equation, found.put_into(equation), sheet)
        }
        None if found.values.is_empty() => None,
        None => {
            let values = solution.values.iter().map(|(letter, value)| equation(letter, value));
            own_step(
                STATE_ANSWER,
                say!("Use the values that you have to find {letter}.", letter),
                line,
                all_of(values),
                sheet,
            )
        }
    }
}

/// Finishes the case in hand, and then takes up the next.
pub(super) fn step_among_cases(marker: &Marker) -> Option<Step> {
    let (sheet, split) = (&marker.sheet, marker.split.as_ref()?);
    if let Some(step) = marker.cases().iter().rev().find_map(|case| first_step(case, marker)) {
        return Some(step);
    }
    match marker.open_plain_case() {
        Some(case) => own_step(
            NEXT_CASE,
            say!("Go back to {whole}, and take up its next case.", whole = split.whole),
            &split.whole,
            case,
            sheet,
        ),
        None => {
            let is_complete = marker.are_cases_complete();
            let says = if is_complete {
                "Gather the cases, and keep what solves the problem."
            } else {
                "Find the other solutions too, and gather them all."
            };
            own_step(
                if is_complete { STATE_ANSWER } else { NEXT_CASE },
                says.into(),
                &marker.above,
                sheet.answer()?.clone(),
                sheet,
            )
        }
    }
}

/// For a line with which the solver has nothing to do, although it is not the answer.
pub(super) fn closing_step(line: &Expr, marker: &Marker) -> Option<Step> {
    let sheet = &marker.sheet;
    let used = sheet.givens().lets.iter().find(|(letter, _)| line.contains(letter));
    if let Some((letter, value)) = used {
        let says = say!("Put {value} back in place of {letter}.", value, letter);
        return own_step("substitute-back", says, line, sheet.givens().spelled_out(line), sheet);
    }
    let Some(answer) = sheet.answer().cloned() else {
        let last = sheet.solution().steps.last().filter(|_| sheet.solution().outcome.is_ok())?;
        let says = if last.before == last.after { last.says.clone() } else { say!("Read the answer off from this.") };
        return Some(Step {
            rule: STATE_ANSWER,
            says,
            claim: Claim::Answers,
            before: line.clone(),
            after: line.clone(),
            substeps: Vec::new(),
            ..last.clone()
        });
    };
    let (rule, says) = match sheet.lines {
        Lines::Statements if progress(line, &[], sheet) == Progress::NeedsChecking => {
            ("check-solutions", say!("Try each value in the problem itself, and keep only those that work."))
        }
        Lines::Antiderivatives(_) if !line.any(&|node| sheet.is_constant(node)) => {
            ("add-constant", say!("Add the constant of integration."))
        }
        Lines::Landmarks
            if let Some(last) = sheet.solution().steps.last().filter(|last| last.claim == Claim::Reading) =>
        {
            return Some(last.clone());
        }
        _ if let Some(rounded) = crate::rounding::as_asked(&answer, sheet).filter(|rounded| *rounded != answer) => {
            return own_step(STATE_ANSWER, say!("Round the answer as the problem asks."), line, rounded, sheet);
        }
        _ if *line == answer => (STATE_ANSWER, say!("There is nothing to do: this is already the answer.")),
        _ => (STATE_ANSWER, say!("Write this in its final form.")),
    };
    own_step(rule, says, line, answer, sheet)
}

/// A step that is not part of any plan. It goes to a checked answer or only renames letters, so it is left unchecked.
pub(super) fn own_step(rule: &'static str, says: Sentence, line: &Expr, result: Expr, sheet: &Sheet) -> Option<Step> {
    let mut work = Work::new(line.clone(), sheet.scope.clone());
    work.perform(Rewrite::new(rule, says, result)).ok()?;
    work.into_steps().pop()
}
