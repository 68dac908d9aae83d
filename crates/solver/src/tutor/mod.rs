//! The tutor: marks a student's own lines, gives hints, and sets practice.

mod compare;
mod constants;
mod finished;
mod goals;
mod hints;
mod line;
mod marking;
mod practice;
mod report;
mod rounding;
mod sheet;
mod slips;
mod working;

pub use longhand_protocol::tutor::*;
use serde_json::{Value, from_value, to_string};

use self::working::Working;

/// Marks each line of a student's working against the one above it.
///
/// ```
/// use longhand::tutor::{Verdict, WorkRequest, mark};
///
/// let marking = mark(&WorkRequest::new(vec!["2(x + 3) = 10".into(), "2x + 3 = 10".into()]));
/// assert_eq!(marking.lines[1].verdict, Verdict::Wrong);
/// assert_eq!(marking.lines[1].mistake.as_deref(), Some("distribute-first-term-only"));
/// ```
pub fn mark(request: &WorkRequest) -> Marking {
    report::marking(&request.work)
}

/// Says what to do next, from the last line of a working that still leads to the answer.
pub fn hint(request: &HintRequest) -> Hint {
    hints::hint(&request.hint)
}

/// Makes up a problem. The same request always gets the same one.
pub fn practice(request: &PracticeRequest) -> Exercise {
    practice::exercise(&request.practice)
}

/// What there is to practise.
pub fn topics() -> Topics {
    practice::topics()
}

/// The reply in JSON, if the request is one of the tutor's.
pub(crate) fn respond(request: &str) -> Option<serde_json::Result<String>> {
    let request: Value = serde_json::from_str(request).ok()?;
    let asks = |kind: &str| request.get(kind).is_some();
    Some(match () {
        () if asks("problem") => return None,
        () if asks("work") => from_value(request).and_then(|request| to_string(&mark(&request))),
        () if asks("hint") => from_value(request).and_then(|request| to_string(&hint(&request))),
        () if asks("practice") => from_value(request).and_then(|request| to_string(&practice(&request))),
        () if asks("topics") => to_string(&topics()),
        () => return None,
    })
}
