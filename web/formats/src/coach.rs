//! Picks the next problem from the student's record.

use longhand_protocol::tutor::{Topic, Topics};

use crate::mastery::{Day, Mastery, Quiz};

/// The level of the placement quiz's questions.
const USUAL_LEVEL: u8 = 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Next {
    pub skill: String,
    pub level: u8,
    pub reason: Reason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// It is a question of the placement quiz.
    Quiz,
    /// It is where the quiz has placed the student.
    Placed,
    /// It is the skill behind a slip that keeps coming back.
    Slip,
    /// A skill that is going badly needs it.
    Needed,
    Review,
    /// It is the skill in hand, or the next of the course.
    Course,
}

impl Reason {
    const IDS: [(Self, &str); 6] = [
        (Self::Quiz, "quiz"),
        (Self::Placed, "placed"),
        (Self::Slip, "slip"),
        (Self::Needed, "needed"),
        (Self::Review, "review"),
        (Self::Course, "course"),
    ];

    pub fn read(id: &str) -> Option<Self> {
        Some(Self::IDS.iter().find(|(_, own)| *own == id)?.0)
    }

    pub fn id(self) -> &'static str {
        Self::IDS.iter().find(|(own, _)| *own == self).map_or("", |(_, id)| id)
    }
}

pub struct Coach<'a> {
    topics: &'a Topics,
    /// The skills of the student's course, in order.
    course: Vec<&'a str>,
}

impl<'a> Coach<'a> {
    pub fn new(topics: &'a Topics, mastery: &Mastery) -> Self {
        let units = topics.courses.iter().filter(|course| course.id == mastery.course).flat_map(|course| &course.units);
        Self { topics, course: units.flat_map(|unit| &unit.skills).map(String::as_str).collect() }
    }

    pub fn start_quiz(&self, mastery: &mut Mastery) {
        mastery.quiz = Some(Quiz { high: self.course.len(), ..Quiz::default() });
    }

    /// The most questions that the quiz can take. Each halves the stretch that the student's place is in.
    pub fn quiz_length(&self) -> u32 {
        usize::BITS - self.course.len().leading_zeros()
    }

    /// The problem to set now. It notes in the record what it has set, and why.
    pub fn next(&self, mastery: &mut Mastery, today: Day) -> Option<Next> {
        let was_in_quiz = mastery.quiz.is_some();
        if let Some(skill) = self.question(mastery) {
            return Some(Next { skill: skill.into(), level: USUAL_LEVEL, reason: Reason::Quiz });
        }
        let (skill, reason) = match self.first_to_learn(mastery).filter(|_| was_in_quiz) {
            Some(first) => (first, Reason::Placed),
            None => self
                .behind_a_habit(mastery)
                .map(|skill| (skill, Reason::Slip))
                .or_else(|| self.onward(mastery, today))?,
        };
        Some(Next { skill: skill.into(), level: mastery.standing(skill).next_level(), reason })
    }

    fn onward(&self, mastery: &Mastery, today: Day) -> Option<(&'a str, Reason)> {
        let mastered = || self.course.iter().copied().filter(|skill| mastery.standing(skill).is_mastered());
        let soonest = mastered().min_by_key(|skill| mastery.standing(skill).due());
        // Reviews take turns with new work, so that a long break does not bring a wall of them.
        let has_just_reviewed =
            Some(mastery.standing(&mastery.last)).is_some_and(|own| own.is_mastered() && own.day == today);
        let due = soonest.filter(|skill| mastery.standing(skill).is_due(today) && !has_just_reviewed);
        let in_hand =
            self.course.iter().copied().find(|skill| *skill == mastery.last && !mastery.standing(skill).is_mastered());
        let choices = [
            (self.needed(mastery), Reason::Needed),
            (due, Reason::Review),
            (in_hand.or(self.first_to_learn(mastery)), Reason::Course),
            (soonest.or(self.course.last().copied()), Reason::Review),
        ];
        choices.into_iter().find_map(|(skill, reason)| Some((skill?, reason)))
    }

    fn first_to_learn(&self, mastery: &Mastery) -> Option<&'a str> {
        self.course
            .iter()
            .copied()
            .find(|skill| Some(mastery.standing(skill)).is_some_and(|own| !own.is_mastered() && !own.placed))
    }

    fn topic(&self, id: &str) -> Option<&'a Topic> {
        self.topics.topics.iter().find(|topic| topic.id == id)
    }

    /// A prerequisite that the student has not shown, of a skill that has gone wrong three times running.
    fn needed(&self, mastery: &Mastery) -> Option<&'a str> {
        let own = mastery.standing(&mastery.last);
        let needs = &self.topic(&mastery.last).filter(|_| own.level == 0 && own.run < -2)?.needs;
        needs.iter().map(String::as_str).find(|need| mastery.standing(need).level == 0)
    }

    /// A slip that no skill claims, such as a wrong sign, has no one skill behind it.
    fn behind_a_habit(&self, mastery: &mut Mastery) -> Option<&'a str> {
        let mender = |slip: &str| self.topics.topics.iter().find(|topic| topic.mends.iter().any(|own| own == slip));
        let (slip, topic) = mastery.habits().find_map(|slip| Some((slip.to_string(), mender(slip)?)))?;
        mastery.set_remedy(&slip, &topic.id);
        // The remedy may itself be too hard yet.
        Some(self.needed(mastery).filter(|_| mastery.last == topic.id).unwrap_or(&topic.id))
    }

    /// The quiz's next question. After its last, the skills before the student's place are passed over.
    fn question(&self, mastery: &mut Mastery) -> Option<&'a str> {
        let Quiz { mut low, high, passed, .. } = mastery.quiz.take()?;
        let mut high = high.min(self.course.len());
        match passed {
            Some(true) => low = low.midpoint(high) + 1,
            Some(false) => high = low.midpoint(high),
            None => {}
        }
        if low >= high {
            self.course.iter().enumerate().for_each(|(index, skill)| mastery.place(skill, index < low));
            mastery.last.clear();
            return None;
        }
        let skill = self.course[low.midpoint(high)];
        mastery.quiz = Some(Quiz { low, high, asking: skill.into(), passed: None });
        Some(skill)
    }
}
