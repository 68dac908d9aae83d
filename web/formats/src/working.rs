//! A link to a student's own lines. Their marks are not in it: whoever opens it has them marked afresh.

use longhand_protocol::{Request, Rounding, Setting};

use crate::{Address, SolutionLink, t};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WorkingLink {
    pub problem: String,
    pub lines: Vec<String>,
    /// For a practice problem, the id of its topic and its level.
    pub practice: Option<(String, u8)>,
    /// The id of its skill, if its topic mixes several.
    pub skill: String,
    /// For a problem of a course, the id of the [reason](crate::Reason) that it was set for. Or [`Self::IMITATION`].
    pub why: String,
    /// Tells one setting of a practice problem from another of the same problem.
    pub attempt: String,
    pub note: String,
    pub setting: Setting,
}

impl WorkingLink {
    pub const VIEW: &str = "check";
    /// It was made to be like another, and so must the next one be.
    pub const IMITATION: &str = "like";
    pub const MAX_LINES: usize = 200;

    pub fn new(problem: impl Into<String>) -> Self {
        Self { problem: problem.into(), ..Self::default() }
    }

    /// The problem of a solution, to be worked. Any rounding is asked for in words, so that the student sees it too.
    pub fn to_try(link: &SolutionLink) -> Self {
        let clause = match link.request.options.round {
            Some(Rounding::Figures(count)) => Some(t!(
                "Give your answer to {count} significant figure." | "Give your answer to {count} significant figures.",
                count
            )),
            Some(Rounding::Places(count)) => Some(t!(
                "Give your answer to {count} decimal place." | "Give your answer to {count} decimal places.",
                count
            )),
            _ => None,
        };
        let lines: Vec<String> = [link.request.problem.clone()].into_iter().chain(clause).collect();
        Self { note: link.note.clone(), setting: link.request.options.setting, ..Self::new(lines.join("\n")) }
    }

    pub fn read(address: &Address) -> Self {
        let topic = Some(address.get("topic")).filter(|topic| !topic.is_empty());
        Self {
            problem: address.get_lines("q"),
            lines: address.get_lines("w").lines().map(String::from).collect(),
            practice: topic.map(|topic| (topic.into(), address.get("level").parse().unwrap_or(1))),
            skill: address.get("skill").into(),
            why: address.get("why").into(),
            attempt: address.get("attempt").into(),
            note: address.get("note").into(),
            setting: Setting::read(address.get("set")),
        }
    }

    pub fn address(&self) -> Address {
        let (topic, level) = self.practice.clone().map(|(topic, level)| (topic, level.to_string())).unwrap_or_default();
        Address::new(Self::VIEW)
            .with("q", &self.problem)
            .with("topic", topic)
            .with("level", level)
            .with("skill", &self.skill)
            .with("why", &self.why)
            .with("attempt", &self.attempt)
            .with("set", self.setting.to_string())
            .with("note", &self.note)
            .with("w", self.lines.join("\n").trim_end())
    }

    pub fn request(&self) -> Request {
        request(&self.problem, self.setting)
    }

    pub fn is_imitation(&self) -> bool {
        self.why == Self::IMITATION
    }

    /// The skill that it practises, and at which level.
    pub fn practised(&self) -> Option<(&str, u8)> {
        let (topic, level) = self.practice.as_ref()?;
        Some((if self.skill.is_empty() { topic } else { &self.skill }, *level))
    }

    /// The problem, and then those of the first `count` lines that are not blank.
    pub fn work(&self, count: usize) -> Vec<String> {
        let written = self.lines.iter().take(count.min(Self::MAX_LINES)).filter(|line| !line.trim().is_empty());
        [&self.problem].into_iter().chain(written).cloned().collect()
    }
}

pub fn request(problem: &str, setting: Setting) -> Request {
    let mut request = Request::new(problem);
    request.options.setting = setting;
    request
}
