//! Practice problems, made from a seed. Each is solved before it is handed out.

mod alike;
mod template;
mod topics;

use longhand_algebra::budget;
use longhand_protocol::tutor::{Exercise, Practice, Topic, Topics};
use longhand_protocol::{Options, Status};
use longhand_syntax::{Sentence, quoting};

use self::template::Dice;
use self::topics::{Subject, subjects};
use crate::read_problem;
use longhand_check::Solution;
use longhand_engine::{Registry, pieces};

const ATTEMPTS: usize = 8;
const PRACTICE_BUDGET: i64 = 12_000_000;

pub fn topics(registry: &'static Registry) -> Topics {
    let (mut list, worded) = (Topics::default(), |name: &'static str| Sentence::from(name).to_string());
    list.topics = subjects(registry)
        .into_iter()
        .map(|subject| Topic::new(subject.id, worded(subject.name), worded(subject.area)))
        .collect();
    list
}

pub fn exercise(registry: &'static Registry, practice: &Practice) -> Exercise {
    budget::limited(PRACTICE_BUDGET, || set(registry, practice)).unwrap_or_else(|(status, message)| {
        let mut exercise = Exercise::default();
        (exercise.status, exercise.message) = (status, Some(message.to_string()));
        exercise
    })
}

fn set(registry: &'static Registry, practice: &Practice) -> Result<Exercise, (Status, Sentence)> {
    let found = match (&practice.like, &practice.topic, practice.level.unwrap_or(1)) {
        (Some(typed), ..) => {
            let model = read_problem(registry, typed).map_err(|error| (Status::Invalid, error.message))?;
            alike::another(&model, &mut Dice::new(practice.seed))
        }
        (None, Some(id), level @ 1..=3) => {
            let unknown = || (Status::Invalid, quoting!("There is no topic called “{id}”.", id = format!("{id:.40}")));
            let subject = subjects(registry).into_iter().find(|subject| subject.id == id).ok_or_else(unknown)?;
            let templates = &subject.levels[usize::from(level) - 1];
            // Seeds in a row go through the kinds of problem in turn.
            let template = templates[practice.seed as usize % templates.len()];
            // Or one seed would put the same numbers into every topic.
            let dice = &mut Dice::new(
                template.bytes().fold(practice.seed, |seed, byte| seed.wrapping_mul(31) ^ u32::from(byte)),
            );
            from_template(registry, template, dice).and_then(|problem| written(registry, problem, &subject, level))
        }
        (None, Some(_), _) => return Err((Status::Invalid, "The level is 1, 2 or 3.".into())),
        (None, None, _) => return Err((Status::Invalid, "Give a topic, or a problem to imitate.".into())),
    };
    found.ok_or_else(|| (Status::Unsupported, "I can't make up a problem of this kind yet.".into()))
}

fn from_template(registry: &'static Registry, template: &str, dice: &mut Dice) -> Option<String> {
    let is_worth_setting = |text: &String| {
        let solution = read_problem(registry, text).map(|problem| Solution::of(&problem, &Options::default()));
        solution.is_ok_and(|solution| solution.outcome.is_ok() && !solution.steps.is_empty())
    };
    (0..ATTEMPTS).filter_map(|_| template::fill(template, dice)).find(is_worth_setting)
}

fn written(registry: &'static Registry, problem: String, subject: &Subject, level: u8) -> Option<Exercise> {
    let mut exercise = Exercise::default();
    exercise.question = pieces(&read_problem(registry, &problem).ok()?.restate());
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
        let (registry, mut unsolved) = (crate::registry_for_tests(), Vec::new());
        for template in subjects(registry)
            .into_iter()
            .flat_map(|subject| subject.levels)
            .inspect(|level| assert!(!level.is_empty()))
            .flatten()
        {
            let problems = (0..8).map(|seed| template::fill(template, &mut Dice::new(seed)).expect(template));
            let is_solved = |text: &String| {
                Solution::of(&read_problem(registry, text).expect(text), &Options::default()).outcome.is_ok()
            };
            unsolved.extend(problems.filter(|text| !is_solved(text)).take(1));
        }
        assert_eq!(unsolved, [""; 0]);
    }
}
