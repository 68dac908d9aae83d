//! The next step from wherever the student has got to, and two hints that lead up to it.

use std::collections::BTreeSet;

use longhand_algebra::budget;
use longhand_protocol::tutor::{Hint, Verdict};
use longhand_protocol::{Options, Status};
use longhand_syntax::{Expr, Op, all_of, plus, variable};

use super::compare::{Background, compare_statements, has_open_integral};
use super::finished::{Standing, standing};
use super::goals::goal;
use super::sheet::{Sheet, swapped};
use super::{Working, answers};
use longhand_check::Solution;
use longhand_engine::Lines;
use longhand_engine::Rewrite;
use longhand_engine::{Claim, Part, Sentence, Step, Work, highlight, say};
use longhand_engine::{Registry, pieces};

const STATE_ANSWER: &str = "state-answer";
const HINT_BUDGET: i64 = 30_000_000;

pub fn hint(registry: &'static Registry, work: &[String]) -> Hint {
    let mut hint = Hint::default();
    let (problem, lines) = work.split_first().map_or(("", work), |(problem, lines)| (problem, lines));
    let working = match Working::read(registry, problem, lines) {
        Ok(working) => working,
        Err(error) => {
            (hint.status, hint.message) = (Status::Invalid, Some(error.message.to_string()));
            return hint;
        }
    };
    if working.standing().is_some_and(|standing| standing.is_finished()) {
        (hint.status, hint.from) = (Status::Solved, lines.len());
        hint.message = Some(say!("You have reached the answer.").to_string());
        return hint;
    }
    let sheet = &working.sheet;
    budget::limited(HINT_BUDGET, || match next_step(&working) {
        Some((from, step)) => {
            (hint.status, hint.from) = (Status::Solved, from);
            hint.goal = pieces(&goal(&step, sheet));
            hint.rule = pieces(&without_result(&step));
            hint.is_last = standing(&step.after, false, sheet).is_finished();
            let mut written = step.written();
            if let Some(answer) = answers::written(sheet).filter(|_| step.rule == STATE_ANSWER) {
                (written.result, hint.is_last) = (answer, true);
            }
            hint.step = Some(written);
        }
        None => {
            hint.message = Some(
                say!("I can't solve this one myself, so I have no hint. I can still check your lines.").to_string(),
            )
        }
    });
    hint
}

/// The step, and the index of the line that it goes on from.
fn next_step(working: &Working) -> Option<(usize, Step)> {
    let sheet = &working.sheet;
    // A plan made afresh from each line could undo the step before, so one is kept for as long as it is followed.
    let mut plan = moves(sheet.solution(), sheet);
    let mut best = plan.first().cloned().or_else(|| closing_step(&sheet.start, sheet)).map(|step| (0, step));
    let mut is_sound = true;
    for (index, entry, line) in working.reached() {
        is_sound &= entry.judgement.verdict != Verdict::Unknown && !entry.judgement.is_faulty();
        let position = plan.iter().rposition(|step| step.after.to_string() == line.to_string());
        if !is_sound && position.is_none() && !is_back_on_track(line, sheet) {
            continue;
        }
        match position {
            Some(position) => drop(plan.drain(..=position)),
            None => match plan_from(line, entry.is_swapped, sheet) {
                Some(fresh) => plan = fresh,
                None => continue,
            },
        }
        best = plan.first().cloned().or_else(|| closing_step(line, sheet)).map(|step| (index, step)).or(best);
    }
    // Notes on the side that follow that line are no reason to go back.
    let is_note = |index: &usize| {
        working.entries.get(*index).is_some_and(|entry| {
            entry.as_ref().is_ok_and(|entry| entry.reached.is_none() && entry.judgement.verdict != Verdict::Wrong)
        })
    };
    best.map(|(from, step)| (from + (from..).take_while(is_note).count(), step))
}

fn is_back_on_track(line: &Expr, sheet: &Sheet) -> bool {
    match sheet.lines {
        Lines::Inverse | Lines::Landmarks => false,
        Lines::Statements => line.is_statement() && has_same_solutions(line, sheet),
        _ => standing(line, false, sheet) != Standing::Astray,
    }
}

fn has_same_solutions(line: &Expr, sheet: &Sheet) -> bool {
    let (problem, subject) = (&sheet.start, sheet.subject());
    compare_statements(problem, line, &Background { problem, source: problem, subject, givens: sheet.givens() }).is_ok()
}

/// The steps that change the line, if they lead to an answer.
fn moves(solution: &Solution, sheet: &Sheet) -> Vec<Step> {
    // The solver leaves `+ C` to its last step, but a student who stopped before that would be marked wrong.
    let lacks_constant = |line: &Expr| {
        has_open_integral(&sheet.start) && !has_open_integral(line) && !line.any(&|node| sheet.is_constant(node))
    };
    let general = |line: &Expr| if lacks_constant(line) { plus(line, variable("C")) } else { line.clone() };
    let steps = solution.steps.iter().filter(|_| solution.outcome.is_ok());
    let steps = steps.map(|step| Step { before: general(&step.before), after: general(&step.after), ..step.clone() });
    // Putting solutions in order is not worth a hint.
    let cases = |line: &Expr| line.listed(Op::Or).iter().map(Expr::to_string).collect::<BTreeSet<_>>();
    steps.filter(|step| cases(&step.before) != cases(&step.after)).collect()
}

fn plan_from(line: &Expr, is_swapped: bool, sheet: &Sheet) -> Option<Vec<Step>> {
    let is_constant = |(letter, value): &&(Expr, Expr)| !value.has_variables() && line.contains(letter);
    let constants: Vec<&Expr> = sheet.givens().lets.iter().filter(is_constant).map(|(letter, _)| letter).collect();
    let problem = match sheet.lines {
        _ if !constants.is_empty() => {
            let says = say!("Multiply by the denominator, and compare coefficients to find {constants}.", constants);
            return Some(vec![own_step("find-constants", says, line, sheet.givens().spelled_out(line), sheet)?]);
        }
        Lines::Landmarks => return None,
        Lines::Inverse if !is_swapped => {
            let says = say!(
                "Swap {first_letter} and {second_letter}.",
                first_letter = variable("x"),
                second_letter = variable("y")
            );
            return Some(vec![own_step("swap-x-and-y", says, line, swapped(line), sheet)?]);
        }
        Lines::Inverse => {
            let mut model = sheet.problem.clone();
            (model.question.letters, model.question.assumptions) = (vec![variable("y")], Vec::new());
            model.asking("solve", line)?
        }
        Lines::Statements if !line.is_statement() => return None,
        Lines::Statements => sheet.posed_again(&with_rest_of_system(line, sheet))?,
        _ => sheet.posed_again(line)?,
    };
    let solution = Solution::of(&problem, &Options::default());
    solution.outcome.is_ok().then(|| moves(&solution, sheet))
}

/// A line such as `2x = 6` is only part of a system. This adds what is needed to make it whole again.
fn with_rest_of_system(line: &Expr, sheet: &Sheet) -> Expr {
    let parts = sheet.start.listed(Op::And);
    let is_whole = |system: &Expr| has_same_solutions(system, sheet);
    if parts.len() == 1 || sheet.has_interval() || is_whole(line) {
        return line.clone();
    }
    let without = |left_out: usize| {
        let kept = parts.iter().enumerate().filter(|(index, _)| *index != left_out).map(|(_, part)| part);
        all_of(line.listed(Op::And).iter().chain(kept))
    };
    (0..parts.len()).rev().map(without).find(is_whole).unwrap_or_else(|| without(parts.len()))
}

/// For a line with which the solver has nothing to do, although it is not the answer.
fn closing_step(line: &Expr, sheet: &Sheet) -> Option<Step> {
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
        Lines::Statements if standing(line, false, sheet) == Standing::NeedsChecking => {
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
        _ if *line == answer => (STATE_ANSWER, say!("There is nothing to do: this is already the answer.")),
        _ => (STATE_ANSWER, say!("Write this in its final form.")),
    };
    own_step(rule, says, line, answer, sheet)
}

/// A step that is not part of any plan. It goes to a checked answer or only renames letters, so it is left unchecked.
fn own_step(rule: &'static str, says: Sentence, line: &Expr, result: Expr, sheet: &Sheet) -> Option<Step> {
    let mut work = Work::new(line.clone(), sheet.scope.clone());
    work.perform(Rewrite::new(rule, says, result)).ok()?;
    work.into_steps().pop()
}

/// The step's sentence, unless that gives its result away: then the name of its rule, and where to apply it.
fn without_result(step: &Step) -> Sentence {
    let after = step.after.unmarked();
    let sides = longhand_algebra::solutions::relations(&after);
    let results: Vec<&Expr> = sides.iter().filter_map(|side| side.args().last()).chain([&after]).collect();
    let gives_away = |part: &Part| {
        let Part::Maths(maths) = part else { return false };
        let is_in = |result: &&Expr| maths == *result || (maths.is_statement() && maths.args().contains(result));
        results.iter().filter(|result| !step.before.contains(result)).any(is_in)
    };
    if !step.says.parts().iter().any(gives_away) && !matches!(step.claim, Claim::Answers | Claim::Reading) {
        return step.says.clone();
    }
    let words = step.rule.replace('-', " ");
    let name = Sentence::verbatim(words[..1].to_uppercase() + &words[1..]);
    let (used, _) = highlight(&step.before, &step.after);
    match used.nodes().find(|node| node.is_marked()) {
        Some(part) => say!("{name}: look at {part}.", name, part),
        None => say!("{name}.", name),
    }
}
