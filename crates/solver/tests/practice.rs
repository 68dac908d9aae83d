//! The skills, the courses, and the problems that are made up.

use std::collections::BTreeSet;

use longhand::site::{install_all, read};
use longhand::tutor::{PracticeRequest, practice, topics};
use longhand::{Request, Status, solve};
use longhand_practice::{Dice, Skill, fill, skill, skills};

/// Stored progress and links name these, so they stay for ever.
const RELEASED: &str = "arithmetic number-theory fractions decimals complex-numbers evaluate like-terms expand exponents \
    radicals factor polynomial-division rational-expressions partial-fractions logarithms linear-equations \
    literal-equations inequalities absolute-value systems quadratic-equations polynomial-equations rational-equations \
    radical-equations exp-log-equations nonlinear-systems functions domain inverse trig-values trig-simplify \
    trig-equations limits derivatives integrals";
/// The maths of these has fewer than 100 problems that are worth setting.
const SMALL_SKILLS: [&str; 0] = [];

fn narrow() -> impl Iterator<Item = &'static Skill> {
    install_all();
    skills().iter().filter(|skill| skill.mixes.is_empty())
}

fn is_narrow(id: &str) -> bool {
    skill(id).is_some_and(|skill| skill.mixes.is_empty())
}

fn fillings(skill: &Skill, seeds: u32) -> impl Iterator<Item = String> {
    let each = skill.levels.iter().flatten();
    each.flat_map(move |template| (0..seeds).map(move |seed| fill(template, &mut Dice::new(seed)).expect(template)))
}

#[test]
fn the_released_topics_still_set_problems() {
    for (id, level) in RELEASED.split(' ').flat_map(|id| [(id, 1), (id, 2), (id, 3)]) {
        let exercise = practice(&PracticeRequest::on_topic(id, level, 5));
        assert_eq!((exercise.status, &*exercise.topic, exercise.level), (Status::Solved, id, level));
        assert!(is_narrow(&exercise.skill), "{id}");
    }
}

/// With no second attempts, so a template that is only sometimes sound cannot hide.
#[test]
fn every_template_gives_problems_that_its_kinds_solve() {
    let mut faults = Vec::new();
    for skill in narrow() {
        let is_solved = |problem: &String| {
            read(problem).is_ok_and(|own| skill.kinds.contains(&own.kind.about().id))
                && solve(&Request::new(problem)).status == Status::Solved
        };
        faults
            .extend(fillings(skill, 3).filter(|problem| !is_solved(problem)).map(|own| format!("{}: {own}", skill.id)));
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn every_skill_has_variety() {
    assert_eq!(narrow().find(|skill| skill.levels.iter().any(|level| level.len() < 2)).map(|skill| skill.id), None);
    let small = narrow().filter(|skill| fillings(skill, 80).collect::<BTreeSet<_>>().len() < 100);
    assert_eq!(small.map(|skill| skill.id).collect::<Vec<_>>(), SMALL_SKILLS);
}

#[test]
fn skills_refer_to_what_exists_and_need_nothing_in_a_circle() {
    let (mut ids, mut claimed) = (BTreeSet::new(), BTreeSet::new());
    let slips = longhand_tutor::slip_ids();
    for skill in skills() {
        assert!(ids.insert(skill.id), "{}", skill.id);
        assert_eq!(skill.needs.iter().chain(&skill.mixes).find(|id| !is_narrow(id)), None);
        assert_eq!(skill.mends.iter().find(|id| !claimed.insert(**id) || slips.iter().all(|own| own.0 != **id)), None);
    }
    assert_eq!(slips.iter().find(|(id, is_classic)| *is_classic && !claimed.contains(id)), None);
    let mut learnt = BTreeSet::new();
    while let Some(next) =
        narrow().find(|own| !learnt.contains(own.id) && own.needs.iter().all(|id| learnt.contains(id)))
    {
        learnt.insert(next.id);
    }
    assert_eq!(narrow().map(|skill| skill.id).find(|id| !learnt.contains(id)), None);
}

#[test]
fn courses_teach_every_skill_and_each_after_what_it_needs() {
    let mut taught = BTreeSet::new();
    for course in topics().courses {
        let ids: Vec<&String> = course.units.iter().flat_map(|unit| &unit.skills).collect();
        for (at, id) in ids.iter().enumerate() {
            assert!(is_narrow(id), "{id}");
            let is_too_late = |later: &&&String| *later == id || skill(id).unwrap().needs.contains(&later.as_str());
            assert_eq!(ids[at + 1..].iter().find(is_too_late), None, "{id} in {}", course.id);
            taught.insert(id.to_string());
        }
    }
    assert_eq!(narrow().map(|skill| skill.id).find(|id| !taught.contains(*id)), None);
}

#[test]
fn another_like_this_keeps_the_skill_and_the_method() {
    for (model, topic, kept) in [
        ("5(x - 3) = 2x + 6", "linear-equations", "x"),
        ("3/8 + 1/6", "fractions", "/"),
        ("factor x^2 + 7x + 12", "factor", "x^2"),
        ("x^2 - 5x + 6 = 0", "quadratic-equations", "x^2"),
        ("Solve x^2 + 6x - 7 = 0 by completing the square", "quadratic-equations", "completing the square"),
        ("2x + y = 7; x - y = 2", "systems", "y"),
        ("Solve by substitution: 2x + y = 7; x - y = 2", "systems", "substitution"),
        ("sqrt(2x + 3) = 5", "radical-equations", "sqrt"),
        ("differentiate (3x + 1)^4", "derivatives", ")^"),
        ("(27/125)^(-2/3)", "exponents", "^(-"),
        ("Find the area of a circle with diameter 10 cm", "measure-shape", "diameter"),
        ("Solve cos x = 0.5 for 0° <= x <= 360°", "", "360"),
        ("Round 4567 to 2 significant figures", "", "2 significant figures"),
    ] {
        let made: Vec<_> = [1, 1, 2, 3, 4].map(|seed| practice(&PracticeRequest::like(model, seed))).into();
        assert_eq!(made[0], made[1]);
        assert!(made.iter().any(|other| other.problem != made[0].problem), "{model}");
        for exercise in made {
            assert!(
                exercise.problem.contains(kept) && (topic.is_empty() || exercise.topic == topic),
                "{model}: {exercise:?}"
            );
            assert_eq!(solve(&Request::new(&exercise.problem)).status, Status::Solved);
        }
    }
}

#[test]
fn another_like_this_says_when_it_cannot() {
    let exercise = practice(&PracticeRequest::like("integrate e^(x^2) dx", 1));
    assert_eq!((exercise.status, &*exercise.problem), (Status::Unsupported, ""));
}
