//! The lines that a student with a known misconception would write. Tests of the tutor and of practice use them.

use longhand_check::Solution;
use longhand_engine::Registry;
use longhand_protocol::Options;

use crate::answers;
use crate::sheet::Sheet;
use crate::slips::{self, classic};

/// The id of each slip that could be made in the problem, with the next line that it gives. Some of those lines are
/// right by chance.
pub fn mistakes(registry: &'static Registry, problem: &str) -> Vec<(&'static str, String)> {
    let Ok(sheet) = crate::read_problem(registry, problem).map(Sheet::new) else { return Vec::new() };
    let labelled = |answer: &_| answers::spellings(answer, &sheet)[1].clone();
    let classic = classic::foreseen(&sheet).into_iter().filter_map(|(slip, astray)| {
        let line = match astray {
            classic::Astray::Words(words) => words.into(),
            classic::Astray::Answer(answer) => labelled(&answer),
            classic::Astray::Problem(other) => labelled(&Solution::of(&other, &Options::default()).outcome.ok()?),
        };
        Some((slip.id, line))
    });
    classic.chain(slips::by_each_rule(sheet.identity.as_ref().map_or(&sheet.start, |[left, _]| left))).collect()
}

/// The id of every slip that has a name, and whether it is one of a kind's classic slips.
pub fn slip_ids() -> Vec<(&'static str, bool)> {
    slips::all().map(|slip| (slip.id, false)).chain(classic::all().map(|slip| (slip.id, true))).collect()
}
