//! How practice on this device has gone.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// By the id of the topic.
    topics: BTreeMap<String, Tally>,
    /// By the id of the slip.
    slips: BTreeMap<String, Slip>,
    /// The problem that was finished last, so that finishing it again does not count again.
    last: String,
    /// The latest practice problems that were opened here, newest last.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    attempts: Vec<Attempt>,
}

const MAX_ATTEMPTS: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
struct Attempt {
    id: String,
    problem: String,
    helped: bool,
    finished: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    given_up: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Tally {
    pub finished: u32,
    /// How many of those had no hint, no look at the solution and no wrong line.
    pub unaided: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Slip {
    pub name: String,
    pub count: u32,
}

impl Progress {
    /// The version is part of the key, so an older release never overwrites what a newer one stored.
    pub const KEY: &str = "longhand.progress.v1";

    /// Reads any text at all. What cannot be read is no progress.
    pub fn read(stored: &str) -> Self {
        serde_json::from_str(stored).unwrap_or_default()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// The problems that were open here mean nothing on another device.
    pub(crate) fn without_attempts(&self) -> Self {
        Self { attempts: Vec::new(), ..self.clone() }
    }

    /// Keeps the greater of each figure, since the two may count the same problems.
    pub(crate) fn merge(&mut self, other: Self) {
        for (topic, theirs) in other.topics {
            let tally = self.topics.entry(topic).or_default();
            *tally =
                Tally { finished: tally.finished.max(theirs.finished), unaided: tally.unaided.max(theirs.unaided) };
        }
        for (id, theirs) in other.slips {
            let count = self.slips.get(&id).map_or(0, |slip| slip.count).max(theirs.count);
            self.slips.insert(id, Slip { count, ..theirs });
        }
        if self.last.is_empty() {
            self.last = other.last;
        }
    }

    pub fn start(&mut self, id: &str, problem: &str) {
        if self.attempt(id, problem).is_none() {
            self.attempts.drain(..self.attempts.len().saturating_sub(MAX_ATTEMPTS - 1));
            self.attempts.push(Attempt { id: id.into(), problem: problem.into(), ..Attempt::default() });
        }
    }

    fn attempt(&mut self, id: &str, problem: &str) -> Option<&mut Attempt> {
        self.attempts.iter_mut().find(|attempt| attempt.id == id && attempt.problem == problem)
    }

    pub fn add_help(&mut self, problem: &str) {
        self.attempts.iter_mut().filter(|attempt| attempt.problem == problem).for_each(|attempt| attempt.helped = true);
    }

    /// Gives an attempt up, and says whether that is news. It can still be finished, but not unaided.
    pub fn give_up(&mut self, id: &str, problem: &str) -> bool {
        let attempt = self.attempt(id, problem).filter(|attempt| !attempt.finished && !attempt.given_up);
        attempt.map(|attempt| (attempt.helped, attempt.given_up) = (true, true)).is_some()
    }

    /// Counts an attempt once, if it was started here. If its outcome is news, says whether it was unaided.
    pub fn finish(&mut self, id: &str, problem: &str, topic: &str) -> Option<bool> {
        let attempt = self.attempt(id, problem).filter(|attempt| !attempt.finished)?;
        let is_news = !attempt.given_up;
        attempt.finished = true;
        let is_unaided = !attempt.helped;
        // Only a link with no id can be the attempt that was counted last.
        if !id.is_empty() {
            self.last.clear();
        }
        self.add_finish(topic, problem, is_unaided);
        is_news.then_some(is_unaided)
    }

    pub fn has_figures(&self) -> bool {
        !self.topics.is_empty() || !self.slips.is_empty()
    }

    /// Undoes a clearing, and keeps what has been added since.
    pub fn put_back(&mut self, old: Self) {
        let since = std::mem::replace(self, old);
        for (topic, more) in since.topics {
            let tally = self.topics.entry(topic).or_default();
            tally.finished = tally.finished.saturating_add(more.finished);
            tally.unaided = tally.unaided.saturating_add(more.unaided);
        }
        for (id, more) in since.slips {
            let count = self.slips.get(&id).map_or(0, |slip| slip.count).saturating_add(more.count);
            self.slips.insert(id, Slip { count, ..more });
        }
        self.attempts.extend(since.attempts);
    }

    pub fn add_finish(&mut self, topic: &str, problem: &str, is_unaided: bool) {
        if std::mem::replace(&mut self.last, problem.into()) != problem {
            let tally = self.topics.entry(topic.into()).or_default();
            tally.finished = tally.finished.saturating_add(1);
            tally.unaided = tally.unaided.saturating_add(is_unaided.into());
        }
    }

    pub fn add_slip(&mut self, id: &str, name: &str) {
        let slip = self.slips.entry(id.into()).or_default();
        *slip = Slip { name: name.into(), count: slip.count.saturating_add(1) };
    }

    pub fn tally(&self, topic: &str) -> Tally {
        self.topics.get(topic).copied().unwrap_or_default()
    }

    /// The commonest first.
    pub fn slips(&self) -> Vec<Slip> {
        let mut slips: Vec<Slip> = self.slips.values().cloned().collect();
        slips.sort_unstable_by_key(|slip| Reverse(slip.count));
        slips
    }
}
