//! Practice problems, made from a seed. Each is solved before it is handed out.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod alike;
mod skills;
mod template;

use longhand_algebra::budget;
use longhand_check::Solution;
use longhand_engine::{Problem, Registry, pieces};
use longhand_protocol::tutor::{self, Exercise, Practice, Topic, Topics, Unit};
use longhand_protocol::{Options, Status};
use longhand_syntax::{Sentence, SyntaxError, languages, quoting};

pub use self::skills::{Skill, skill, skills};
pub use self::template::{Dice, fill};

const ATTEMPTS: usize = 8;
const PRACTICE_BUDGET: i64 = 12_000_000;

pub fn topics() -> Topics {
    let worded = |name: &'static str| Sentence::from(name).to_string();
    let owned = |ids: &[&str]| ids.iter().map(|id| id.to_string()).collect::<Vec<_>>();
    let offered = |ids: &[&str]| owned(ids).into_iter().filter(|id| skill(id).is_some_and(is_offered)).collect();
    let mut list = Topics::default();
    for skill in skills().iter().filter(|skill| is_offered(skill)) {
        let mut topic = Topic::new(skill.id, worded(skill.name), worded(skill.area));
        (topic.needs, topic.mends, topic.mixes) = (offered(&skill.needs), owned(&skill.mends), offered(&skill.mixes));
        topic.words = skill.words.iter().copied().map(worded).collect();
        list.topics.push(topic);
    }
    for course in skills::courses() {
        let units = course.units.iter().map(|(name, skills)| Unit::new(worded(name), offered(skills)));
        let units = units.filter(|unit| !unit.skills.is_empty());
        list.courses.push(tutor::Course::new(course.id, worded(course.name), units.collect()));
    }
    list
}

/// Stories are read only in English, so no other language sets them.
fn is_offered(topic: &Skill) -> bool {
    let is_story = |own: &Skill| own.kinds.contains(&"story");
    languages::current().is_none() || !is_story(topic) && !topic.mixes.iter().filter_map(|id| skill(id)).any(is_story)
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
            let model = read(registry, typed).map_err(|error| (Status::Invalid, error.message))?;
            alike::another(&model, typed, &mut Dice::new(practice.seed))
        }
        (None, Some(id), level @ 1..=3) => {
            let unknown = || (Status::Invalid, quoting!("There is no topic called “{id}”.", id = format!("{id:.40}")));
            on_topic(registry, skill(id).ok_or_else(unknown)?, level, practice.seed)
        }
        (None, Some(_), _) => return Err((Status::Invalid, "The level is 1, 2 or 3.".into())),
        (None, None, _) => return Err((Status::Invalid, "Give a topic, or a problem to imitate.".into())),
    };
    found.ok_or_else(|| (Status::Unsupported, "I can't make up a problem of this kind yet.".into()))
}

/// Seeds in a row take a broad topic's skills in turn, and a skill's templates.
fn on_topic(registry: &'static Registry, topic: &'static Skill, level: u8, seed: u32) -> Option<Exercise> {
    let (skill, turn) = match topic.mixes.len() {
        0 => (topic, seed as usize),
        count => (skill(topic.mixes[seed as usize % count])?, seed as usize / count),
    };
    let templates = &skill.levels[usize::from(level) - 1];
    let template = templates.get(turn.checked_rem(templates.len())?)?;
    // Or one seed would put the same numbers into every topic.
    let dice = &mut Dice::new(template.bytes().fold(seed, |seed, byte| seed.wrapping_mul(31) ^ u32::from(byte)));
    let is_worth_setting = |text: &String| {
        let solution = read(registry, text).map(|problem| Solution::of(&problem, &Options::default()));
        solution.is_ok_and(|solution| solution.outcome.is_ok() && !solution.steps.is_empty())
    };
    let problem = (0..ATTEMPTS).filter_map(|_| fill(template, dice)).find(is_worth_setting)?;
    let mut exercise = written(registry, problem, level)?;
    (exercise.topic, exercise.skill) = (topic.id.into(), skill.id.into());
    Some(exercise)
}

fn written(registry: &'static Registry, problem: String, level: u8) -> Option<Exercise> {
    let mut exercise = Exercise::default();
    let model = read(registry, &problem).ok()?;
    let question = model.restate();
    // The student sees the problem in a box, so it is in their language whenever that reads back as the same one.
    let answer = |problem: &Problem| {
        let parts = Solution::of(problem, &Options::default()).outcome.ok()?.parts;
        Some(Vec::from_iter(parts.iter().map(|part| part.value.to_string())))
    };
    let is_same = |text: &String| {
        read(registry, text).is_ok_and(|own| {
            let is_restated = own.kind.about().id == model.kind.about().id && own.restate().to_string() == *text;
            // The restated question may be plainer than the model, and so go to another kind.
            is_restated || answer(&own).is_some_and(|own| Some(own) == answer(&model))
        })
    };
    let problem = languages::current().map(|_| question.to_string()).filter(is_same).unwrap_or(problem);
    exercise.question = pieces(&question);
    (exercise.status, exercise.problem, exercise.level) = (Status::Solved, problem, level);
    Some(exercise)
}

fn read(registry: &'static Registry, typed: &str) -> Result<Problem, SyntaxError> {
    registry.pose(&longhand_language::read_one_for(typed, &|question| registry.takes(question))?, typed)
}
