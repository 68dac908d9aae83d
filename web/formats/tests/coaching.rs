//! Simulated students, who follow a course with the real problems and the real tutor.

use longhand::site::{REGISTRY, mistakes};
use longhand::tutor::{PracticeRequest, Topics, WorkRequest, mark, practice, topics};
use longhand_formats::{Coach, Day, Mastery, Next, Reason};

const FIRST_DAY: Day = 20_000;

struct Class {
    topics: Topics,
    mastery: Mastery,
    today: Day,
    seed: u32,
}

impl Class {
    fn new(course: &str) -> Self {
        let mut mastery = Mastery::default();
        mastery.follow(course);
        Self { topics: topics(), mastery, today: FIRST_DAY, seed: 0 }
    }

    fn skills(&self) -> Vec<String> {
        let course = self.topics.courses.iter().find(|course| course.id == self.mastery.course).unwrap();
        course.units.iter().flat_map(|unit| unit.skills.clone()).collect()
    }

    /// The record goes through its stored form, as it does in the page.
    fn next(&mut self) -> Next {
        self.mastery = Mastery::read(&self.mastery.write());
        Coach::new(&self.topics, &self.mastery).next(&mut self.mastery, self.today).unwrap()
    }

    fn answer(&mut self, is_right: impl Fn(&Next) -> bool) -> Next {
        let next = self.next();
        self.mastery.add_outcome(&next.skill, next.level, is_right(&next), self.today);
        next
    }

    /// Takes the quiz, knowing just the skills before this one, and counts the questions.
    fn place_at(&mut self, place: usize) -> u32 {
        let known = self.skills()[..place].to_vec();
        Coach::new(&self.topics, &self.mastery).start_quiz(&mut self.mastery);
        let mut count = 0;
        while self.next().reason == Reason::Quiz {
            self.answer(|next| known.contains(&next.skill));
            count += 1;
        }
        count
    }

    /// Does a problem, and makes the slip if it gives the chance. The record learns only what the tutor says.
    fn work(&mut self, misconception: &str) -> Next {
        let next = self.next();
        self.seed += 1;
        let problem = practice(&PracticeRequest::on_topic(&next.skill, next.level, self.seed)).problem;
        let mut lines = mistakes(&REGISTRY, &problem).into_iter().filter(|(id, _)| *id == misconception);
        let named =
            lines.find_map(|(_, line)| mark(&WorkRequest::new(vec![problem.clone(), line])).lines.remove(1).mistake);
        named.iter().for_each(|slip| self.mastery.add_slip(slip));
        self.mastery.add_outcome(&next.skill, next.level, named.is_none(), self.today);
        next
    }
}

/// These are misconceptions that later skills give the chance to show. One that they do not would stay unseen.
#[test]
fn a_student_with_one_misconception_is_led_to_the_skill_behind_it() {
    for (course, misconception) in [
        ("algebra-1", "distribute-first-term-only"),
        ("gcse-higher", "multiply-exponents"),
        ("calculus-1", "forget-chain-rule"),
        ("algebra-1", "run-over-rise"),
    ] {
        let mut class = Class::new(course);
        let behind = class.topics.topics.iter().find(|topic| topic.mends.iter().any(|id| id == misconception)).unwrap();
        let (behind, skills) = (behind.id.clone(), class.skills());
        // The student starts past that skill, so only the slip can lead back to it.
        class.place_at(skills.iter().position(|skill| *skill == behind).map_or(0, |at| at + 1));
        let turn = (0..120).map(|_| class.work(misconception)).find(|next| next.reason != Reason::Course);
        assert_eq!(turn, Some(Next { skill: behind.clone(), level: 1, reason: Reason::Slip }), "{misconception}");
        // Once it is mended, the course goes on.
        let later: Vec<Next> = (0..8).map(|_| class.work("")).collect();
        assert!(later[7].skill != behind && later[7].reason == Reason::Course, "{misconception}: {later:?}");
    }
}

#[test]
fn a_student_who_meets_the_skill_with_a_misconception_is_held_at_it() {
    let all = topics();
    let mut outcomes = Vec::new();
    for (topic, misconception) in all.topics.iter().flat_map(|topic| topic.mends.iter().map(move |id| (topic, id))) {
        let has_it = |unit: &longhand::tutor::Unit| unit.skills.contains(&topic.id);
        let mut class = Class::new(&all.courses.iter().find(|course| course.units.iter().any(has_it)).unwrap().id);
        class.place_at(class.skills().iter().position(|skill| *skill == topic.id).unwrap());
        let turn = (0..16).map(|_| class.work(misconception)).find(|next| next.reason == Reason::Slip);
        outcomes.push((turn.is_some_and(|next| next.skill == topic.id), misconception));
    }
    let unseen: Vec<_> = outcomes.iter().filter(|own| !own.0).map(|own| own.1).collect();
    // The simulated student can slip only on the first line, and four problems may give no chance to.
    println!("{} of {} unseen", unseen.len(), outcomes.len());
    assert!(unseen.len() * 4 < outcomes.len(), "{} of {}: {unseen:?}", unseen.len(), outcomes.len());
}

#[test]
fn success_brings_harder_problems_and_then_the_next_skill() {
    let mut class = Class::new("algebra-1");
    let (set, skills): (Vec<Next>, _) = ((0..5).map(|_| class.work("")).collect(), class.skills());
    let set: Vec<(&String, u8)> = set.iter().map(|next| (&next.skill, next.level)).collect();
    assert_eq!(set, [(&skills[0], 1), (&skills[0], 2), (&skills[0], 3), (&skills[0], 3), (&skills[1], 1)]);
    assert!(class.mastery.standing(&skills[0]).is_mastered());
}

#[test]
fn misses_bring_easier_problems_and_then_a_prerequisite() {
    let mut class = Class::new("algebra-2");
    class.place_at(class.skills().len() / 2);
    let skill = class.answer(|_| true).skill;
    let set: Vec<Next> = (0..4).map(|_| class.answer(|_| false)).collect();
    let needs = &class.topics.topics.iter().find(|topic| topic.id == skill).unwrap().needs;
    let needed = set.iter().position(|next| next.reason == Reason::Needed).unwrap();
    assert_eq!(set[..needed].iter().map(|next| next.level).collect::<Vec<_>>(), [2, 2, 1]);
    assert!(needs.contains(&set[needed].skill));
}

#[test]
fn reviews_come_further_and_further_apart() {
    let mut class = Class::new("geometry");
    let (first, mut days) = (class.skills()[0].clone(), Vec::new());
    (0..4).for_each(|_| _ = class.answer(|_| true));
    for day in 1..=50 {
        class.today = FIRST_DAY + day;
        // Nothing new is ever mastered, so this is the only skill to review.
        let next = class.answer(|next| next.skill == first && next.reason == Reason::Review);
        days.extend((next.reason == Reason::Review).then_some(day));
    }
    assert_eq!(days, [2, 7, 19, 49]);
}

#[test]
fn the_quiz_finds_any_place_in_a_few_questions() {
    let mut class = Class::new("gcse-higher");
    let skills = class.skills();
    let most = Coach::new(&class.topics, &class.mastery).quiz_length();
    for (place, skill) in skills.iter().enumerate() {
        class.mastery = Mastery::default();
        class.mastery.follow("gcse-higher");
        assert!(class.place_at(place) <= most && most <= 8);
        assert_eq!(class.next().skill, *skill);
    }
}
