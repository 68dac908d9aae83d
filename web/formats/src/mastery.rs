//! How far the student has come with each skill, and which slips keep coming back.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// Days since 1970, by the device's own calendar.
pub type Day = u32;

const TOP_LEVEL: u8 = 3;
/// So many unaided in a row at the top level master a skill.
const RUN_TO_MASTER: i8 = 2;
const FIRST_GAP: Day = 2;
const LONGEST_GAP: Day = 180;
/// A slip that is made this often is a habit.
const HABIT: u8 = 2;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Mastery {
    /// The id of the course that is being followed.
    pub course: String,
    /// The id of the skill that was practised last.
    pub(crate) last: String,
    skills: BTreeMap<String, Standing>,
    /// By the id of the slip.
    habits: BTreeMap<String, Habit>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) quiz: Option<Quiz>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Standing {
    /// The highest level that the student can do unaided, from 0 to 3.
    pub level: u8,
    /// Problems in a row: unaided ones at the top level count up, and aided ones count down.
    pub(crate) run: i8,
    /// When it was last practised. It is 0 if it never was.
    pub(crate) day: Day,
    /// Once it is mastered: the days from then until its review.
    pub(crate) gap: Day,
    /// Whether the placement quiz passed over it.
    pub placed: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
struct Habit {
    count: u8,
    /// The skill that has been set to mend it.
    remedy: String,
}

/// A placement quiz that is under way. The student's place is among the course's skills from `low` to `high`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Quiz {
    pub low: usize,
    pub high: usize,
    /// The skill that is being asked about, and then whether it was done unaided.
    pub asking: String,
    pub passed: Option<bool>,
}

impl Standing {
    pub fn is_mastered(self) -> bool {
        self.gap > 0
    }

    pub fn is_due(self, today: Day) -> bool {
        self.is_mastered() && today >= self.due()
    }

    pub(crate) fn due(self) -> Day {
        self.day.saturating_add(self.gap)
    }

    pub(crate) fn next_level(self) -> u8 {
        self.level.saturating_add(1).min(TOP_LEVEL)
    }

    fn succeed(&mut self, level: u8, today: Day) {
        self.level = self.level.max(level).min(TOP_LEVEL);
        self.run = if level >= TOP_LEVEL { self.run.max(0).saturating_add(1) } else { self.run.max(0) };
        if self.is_due(today) && level >= TOP_LEVEL {
            self.gap = (self.gap.saturating_mul(5) / 2).min(LONGEST_GAP);
        } else if self.is_mastered() {
            // Practice before a review is due does not put the review off.
            return;
        } else if self.run >= RUN_TO_MASTER {
            self.gap = FIRST_GAP;
        }
        self.day = today;
    }

    /// One miss repeats the level, and a second in a row goes down one.
    fn miss(&mut self, level: u8, today: Day) {
        self.run = self.run.min(0).saturating_sub(1);
        self.level = self.level.min(level.saturating_sub(if self.run < -1 { 2 } else { 1 }));
        (self.day, self.gap, self.placed) = (today, 0, false);
    }
}

impl Mastery {
    pub const KEY: &str = "longhand.mastery.v1";

    /// Reads any text at all. What cannot be read is no record.
    pub fn read(stored: &str) -> Self {
        serde_json::from_str(stored).unwrap_or_default()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn standing(&self, skill: &str) -> Standing {
        self.skills.get(skill).copied().unwrap_or_default()
    }

    pub fn has_figures(&self) -> bool {
        !self.skills.is_empty()
    }

    pub fn follow(&mut self, course: &str) {
        (self.course, self.quiz) = (course.into(), None);
    }

    pub fn is_in_quiz(&self) -> bool {
        self.quiz.is_some()
    }

    pub fn leave_quiz(&mut self) {
        self.quiz = None;
    }

    /// A problem that was finished, or given up.
    pub fn add_outcome(&mut self, skill: &str, level: u8, is_unaided: bool, today: Day) {
        let quiz = self.quiz.as_mut().filter(|quiz| quiz.asking == skill && quiz.passed.is_none());
        if let Some(quiz) = quiz {
            quiz.passed = Some(is_unaided);
            // Not to know what has not been taught yet is no miss.
            if !is_unaided {
                return;
            }
        }
        let standing = self.skills.entry(skill.into()).or_default();
        if is_unaided {
            standing.succeed(level, today);
            self.habits.retain(|_, habit| habit.remedy != skill || level < 2);
        } else {
            standing.miss(level, today);
        }
        self.last = skill.into();
    }

    pub fn add_slip(&mut self, id: &str) {
        let habit = self.habits.entry(id.into()).or_default();
        habit.count = habit.count.saturating_add(1);
    }

    pub(crate) fn habits(&self) -> impl Iterator<Item = &str> {
        self.habits.iter().filter(|(_, habit)| habit.count >= HABIT).map(|(id, _)| id.as_str())
    }

    /// Starts the skill again from its first level, unless that has been done for this slip already.
    pub(crate) fn set_remedy(&mut self, slip: &str, skill: &str) {
        if let Some(habit) = self.habits.get_mut(slip).filter(|habit| habit.remedy != skill) {
            habit.remedy = skill.into();
            let standing = self.skills.entry(skill.into()).or_default();
            *standing = Standing { day: standing.day, ..Standing::default() };
        }
    }

    pub(crate) fn place(&mut self, skill: &str, placed: bool) {
        if placed || self.skills.contains_key(skill) {
            self.skills.entry(skill.into()).or_default().placed = placed;
        }
    }

    /// Of each skill, keeps the standing that was practised later. To do it twice changes nothing.
    pub fn merge(&mut self, other: Self) {
        for (skill, theirs) in other.skills {
            let own = self.skills.entry(skill).or_default();
            let rank = |own: &Standing| (own.day, own.gap, own.level, own.run, own.placed);
            if *own == Standing::default() || rank(&theirs) > rank(own) {
                *own = theirs;
            }
        }
        for (id, habit) in other.habits {
            self.habits.entry(id).or_insert(habit);
        }
        if self.course.is_empty() {
            (self.course, self.last) = (other.course, other.last);
        }
    }
}
