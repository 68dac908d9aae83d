//! "Another like this": the same problem with other numbers, if one can be found that is solved in the same way and
//! as tidily; otherwise one from a template that asks the same and is solved in much the same way; otherwise none.

mod outline;
mod vary;

use longhand_algebra::budget;
use longhand_engine::Problem;
use longhand_protocol::tutor::Exercise;
use longhand_syntax::{Order, Question};

use self::outline::{Outline, features, is_in_degrees, likeness, task};
use crate::{ATTEMPTS, Dice, Skill, fill, read, skills, written};

const VARIATIONS: usize = 80;
const VARYING_BUDGET: i64 = 3_000_000;
/// So many of the templates that look most like the problem are solved, to see which goes the same way.
const SHORTLIST: usize = 16;
/// In thousandths, the share of their rules that two solutions have in common if they practise one skill.
const SAME_SKILL: usize = 500;
const HOME: usize = 200;

struct Candidate {
    skill: &'static Skill,
    level: u8,
    template: &'static str,
    likeness: usize,
}

pub(crate) fn another(model: &Problem, typed: &str, dice: &mut Dice) -> Option<Exercise> {
    let (registry, outline) = (model.registry, Outline::of(model)?);
    let nearest = nearest_template(model, &outline);
    let varied = budget::limited(VARYING_BUDGET, || renumbered(model, typed, &outline, dice));
    let problem = varied.or_else(|| {
        let template = nearest.as_ref()?.template;
        (0..ATTEMPTS).find_map(|_| {
            let (text, problem) = wished_like(model, &fill(template, dice)?)?;
            let own = Outline::of(&problem).filter(|_| problem.body != model.body)?;
            (outline.likeness(&own) >= SAME_SKILL).then_some(text)
        })
    })?;
    let mut exercise = written(registry, problem, nearest.as_ref().map_or(1, |own| own.level))?;
    if let Some(Candidate { skill, .. }) = nearest {
        let topic = skills().iter().find(|topic| topic.mixes.contains(&skill.id)).unwrap_or(skill);
        (exercise.topic, exercise.skill) = (topic.id.into(), skill.id.into());
    }
    Some(exercise)
}

/// Only its own kind's templates are read, so the page fetches no other pack.
fn nearest_template(model: &Problem, outline: &Outline) -> Option<Candidate> {
    let (kind, wanted_task, wanted) = (model.kind.about().id, task(model), features(model));
    let mut found = Vec::new();
    for skill in skills().iter().filter(|skill| skill.kinds.contains(&kind)) {
        for (level, templates) in (1..).zip(&skill.levels) {
            found.extend(templates.iter().filter_map(|template| {
                let problem = read(model.registry, &fill(template, &mut Dice::new(0))?).ok()?;
                let likeness = likeness(&features(&problem), &wanted);
                (task(&problem) == wanted_task && is_in_degrees(&problem) == is_in_degrees(model))
                    .then_some((Candidate { skill, level, template, likeness }, problem))
            }));
        }
    }
    found.order_by_key(|(candidate, _)| usize::MAX - candidate.likeness);
    let with_route = found.into_iter().take(SHORTLIST).map(|(own, problem)| {
        let route = Outline::of(&problem).map(|own| outline.likeness(&own));
        // A skill that is answered by other kinds too only borrows this sort of problem.
        let home = if own.skill.kinds.len() == 1 { HOME } else { 0 };
        Candidate { likeness: own.likeness + route.unwrap_or(0) + home, ..own }
    });
    with_route.rev().max_by_key(|candidate| candidate.likeness)
}

/// The writer's own words are tried first. In LaTeX and the like, it is harder to tell which numbers may change.
fn renumbered(model: &Problem, typed: &str, outline: &Outline, dice: &mut Dice) -> Option<String> {
    let restated = model.restate().to_string();
    (0..VARIATIONS).take_while(|_| !budget::is_spent()).find_map(|turn| {
        let start = if turn < VARIATIONS * 3 / 4 && !typed.contains(['\\', '\n']) { typed } else { &restated };
        let text = vary::with_other_numbers(start, dice);
        let problem = read(model.registry, &text).ok().filter(|problem| task(problem) == task(model))?;
        let is_wished_alike = problem.question.wishes == model.question.wishes;
        (is_wished_alike && text != start && outline.is_matched_by(&Outline::of(&problem)?)).then_some(text)
    })
}

/// The problem, asked for by the model's method and in its form.
fn wished_like(model: &Problem, text: &str) -> Option<(String, Problem)> {
    let (problem, wishes) = (read(model.registry, text).ok()?, &model.question.wishes);
    if problem.question.wishes == *wishes {
        return Some((text.into(), problem));
    }
    let text =
        Problem { question: Question { wishes: wishes.clone(), ..problem.question.clone() }, ..problem }.restate();
    let problem = read(model.registry, &text.to_string()).ok()?;
    (problem.question.wishes == *wishes).then(|| (text.to_string(), problem))
}
