//! The problems that were solved or worked on this device.

use longhand_protocol::Request;
use serde::{Deserialize, Serialize};

use crate::{Address, Opening, SolutionLink, WorkingLink};

const MAX_VISITS: usize = 500;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct History {
    /// Newest first, each problem once with its solution and once with the student's own lines.
    visits: Vec<Visit>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Visit {
    pub request: Request,
    /// Milliseconds since 1970.
    pub at: u64,
    /// These two are the keys of a link.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    open: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    step: Option<usize>,
    /// The link to the student's own lines, if the entry is for those.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    working: String,
}

impl Visit {
    pub fn of(link: &SolutionLink, at: u64) -> Self {
        let step = Some(link.step).filter(|step| *step > 0);
        Self { request: link.request.clone(), at, open: link.opening.key().into(), step, working: String::new() }
    }

    pub fn of_working(link: &WorkingLink, at: u64) -> Self {
        Self { working: link.address().to_string(), ..Self::of(&SolutionLink::new(link.request()), at) }
    }

    pub fn is_working(&self) -> bool {
        !self.working.is_empty()
    }

    pub fn address(&self) -> Address {
        if self.is_working() {
            WorkingLink::read(&Address::parse(&self.working)).address()
        } else {
            self.link().address()
        }
    }

    pub fn link(&self) -> SolutionLink {
        let (opening, step) = (Opening::with_key(&self.open), self.step.unwrap_or(0));
        SolutionLink { opening, step, ..SolutionLink::new(self.request.clone()) }
    }
}

impl History {
    /// The version is part of the key, so an older release never overwrites what a newer one stored.
    pub const KEY: &str = "longhand.history.v1";

    /// Reads any text at all, passing over the entries that it cannot read.
    pub fn read(stored: &str) -> Self {
        let entries: Vec<serde_json::Value> = serde_json::from_str(stored).unwrap_or_default();
        Self { visits: entries.iter().filter_map(|entry| serde_json::from_str(&entry.to_string()).ok()).collect() }
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn add(&mut self, visit: Visit) {
        self.remove(&visit.request.problem, visit.is_working());
        self.visits.insert(0, visit);
        self.visits.truncate(MAX_VISITS);
    }

    pub fn remove(&mut self, problem: &str, is_working: bool) {
        self.visits.retain(|visit| visit.request.problem != problem || visit.is_working() != is_working);
    }

    /// The visits whose problem has `wanted` in it, whatever the spacing and the letter case.
    pub fn search(&self, wanted: &str) -> Vec<Visit> {
        self.search_with(wanted, |_| String::new())
    }

    /// The same, looking also at how each problem reads without its LaTeX.
    pub fn search_with(&self, wanted: &str, in_words: impl Fn(&str) -> String) -> Vec<Visit> {
        let squeeze = |text: &str| text.split_whitespace().collect::<String>().to_lowercase();
        let wanted = squeeze(wanted);
        let has_it =
            |problem: &str| squeeze(problem).contains(&wanted) || squeeze(&in_words(problem)).contains(&wanted);
        self.visits.iter().filter(|visit| has_it(&visit.request.problem)).cloned().collect()
    }

    /// Undoes a removal, and keeps what has been added since.
    pub fn put_back(&mut self, old: Self) {
        std::mem::replace(self, old).visits.into_iter().rev().for_each(|visit| self.add(visit));
        self.visits.sort_unstable_by_key(|visit| std::cmp::Reverse(visit.at));
    }
}
