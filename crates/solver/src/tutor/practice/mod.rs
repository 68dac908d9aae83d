//! Practice problems, made from a seed. Each is solved before it is handed out.

mod alike;
mod template;
mod topics;

use longhand_algebra::budget;
use longhand_protocol::tutor::{Exercise, Practice, Topic, Topics};
use longhand_protocol::{Options, Status};
use longhand_syntax::parse_problem;

use self::template::Dice;
use self::topics::{Subject, subjects};
use crate::reply::{pieces, restate};
use crate::solution::Solution;

const ATTEMPTS: usize = 8;
const PRACTICE_BUDGET: i64 = 12_000_000;

pub(super) fn topics() -> Topics {
    let mut list = Topics::default();
    list.topics = subjects().map(|subject| Topic::new(subject.id, subject.name, subject.area)).collect();
    list
}

pub(super) fn exercise(practice: &Practice) -> Exercise {
    budget::limited(PRACTICE_BUDGET, || set(practice)).unwrap_or_else(|(status, message)| {
        let mut exercise = Exercise::default();
        (exercise.status, exercise.message) = (status, Some(message));
        exercise
    })
}

fn set(practice: &Practice) -> Result<Exercise, (Status, String)> {
    let found = match (&practice.like, &practice.topic, practice.level.unwrap_or(1)) {
        (Some(typed), ..) => {
            let model = parse_problem(typed).map_err(|error| (Status::Invalid, error.message))?;
            alike::another(&model, &mut Dice::new(practice.seed))
        }
        (None, Some(id), level @ 1..=3) => {
            let unknown = || (Status::Invalid, format!("There is no topic called “{id:.40}”."));
            let subject = subjects().find(|subject| subject.id == id).ok_or_else(unknown)?;
            let templates = &subject.levels[usize::from(level) - 1];
            // Seeds in a row go through the kinds of problem in turn.
            let template = templates[practice.seed as usize % templates.len()];
            // Or one seed would put the same numbers into every topic.
            let dice = &mut Dice::new(
                template.bytes().fold(practice.seed, |seed, byte| seed.wrapping_mul(31) ^ u32::from(byte)),
            );
            from_template(template, dice).and_then(|problem| written(problem, &subject, level))
        }
        (None, Some(_), _) => return Err((Status::Invalid, "The level is 1, 2 or 3.".into())),
        (None, None, _) => return Err((Status::Invalid, "Give a topic, or a problem to imitate.".into())),
    };
    found.ok_or_else(|| (Status::Unsupported, "I can't make up a problem of this kind yet.".into()))
}

fn from_template(template: &str, dice: &mut Dice) -> Option<String> {
    let is_worth_setting = |text: &String| {
        let solution = parse_problem(text).map(|problem| Solution::of(&problem, &Options::default()));
        solution.is_ok_and(|solution| solution.outcome.is_ok() && !solution.steps.is_empty())
    };
    (0..ATTEMPTS).filter_map(|_| template::fill(template, dice)).find(is_worth_setting)
}

fn written(problem: String, subject: &Subject, level: u8) -> Option<Exercise> {
    let mut exercise = Exercise::default();
    exercise.question = pieces(&restate(&parse_problem(&problem).ok()?));
    (exercise.status, exercise.problem) = (Status::Solved, problem);
    (exercise.topic, exercise.level) = (subject.id.into(), level);
    Some(exercise)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With no second attempts, so a template that is only sometimes sound cannot hide.
    #[test]
    fn every_template_gives_problems_that_are_solved() {
        let mut unsolved = Vec::new();
        for template in
            subjects().flat_map(|subject| subject.levels).inspect(|level| assert!(!level.is_empty())).flatten()
        {
            let problems = (0..8).map(|seed| template::fill(template, &mut Dice::new(seed)).expect(template));
            let is_solved =
                |text: &String| Solution::of(&parse_problem(text).expect(text), &Options::default()).outcome.is_ok();
            unsolved.extend(problems.filter(|text| !is_solved(text)).take(1));
        }
        assert_eq!(unsolved, [""; 0]);
    }
}
