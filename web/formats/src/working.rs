//! A link to a student's own lines. Their marks are not in it: whoever opens it has them marked afresh.

use crate::Address;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WorkingLink {
    pub problem: String,
    pub lines: Vec<String>,
    /// For a practice problem, the id of its topic and its level.
    pub practice: Option<(String, u8)>,
    pub note: String,
}

impl WorkingLink {
    pub const VIEW: &str = "check";
    pub const MAX_LINES: usize = 200;

    pub fn new(problem: impl Into<String>) -> Self {
        Self { problem: problem.into(), ..Self::default() }
    }

    pub fn read(address: &Address) -> Self {
        let topic = Some(address.get("topic")).filter(|topic| !topic.is_empty());
        Self {
            problem: address.get_lines("q"),
            lines: address.get_lines("w").lines().map(String::from).collect(),
            practice: topic.map(|topic| (topic.into(), address.get("level").parse().unwrap_or(1))),
            note: address.get("note").into(),
        }
    }

    pub fn address(&self) -> Address {
        let (topic, level) = self.practice.clone().map(|(topic, level)| (topic, level.to_string())).unwrap_or_default();
        Address::new(Self::VIEW)
            .with("q", &self.problem)
            .with("topic", topic)
            .with("level", level)
            .with("note", &self.note)
            .with("w", self.lines.join("\n").trim_end())
    }

    /// The problem, and then those of the first `count` lines that are not blank.
    pub fn work(&self, count: usize) -> Vec<String> {
        let written = self.lines.iter().take(count.min(Self::MAX_LINES)).filter(|line| !line.trim().is_empty());
        [&self.problem].into_iter().chain(written).cloned().collect()
    }
}
