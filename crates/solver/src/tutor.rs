//! The tutor: marks a student's own lines, gives hints, and sets practice.

use longhand_engine::{Registry, pieces, say};
pub use longhand_protocol::tutor::*;
use longhand_syntax::pattern;
use serde_json::{Value, from_value, to_string};

use crate::registry::{REGISTRY, install_all};
use crate::{Setting, setting};

/// Marks each line of a student's working: it is right if it follows from what has gone before.
///
/// ```
/// use longhand::tutor::{Verdict, WorkRequest, mark};
///
/// let marking = mark(&WorkRequest::new(vec!["2(x + 3) = 10".into(), "2x + 3 = 10".into()]));
/// assert_eq!(marking.lines[1].verdict, Verdict::Wrong);
/// assert_eq!(marking.lines[1].mistake.as_deref(), Some("distribute-first-term-only"));
/// ```
pub fn mark(request: &WorkRequest) -> Marking {
    install_all();
    marked(request)
}

/// Says what to do next, from the last line of a working that still leads to the answer.
pub fn hint(request: &HintRequest) -> Hint {
    install_all();
    hinted(request)
}

/// Makes up a problem. The same request always gets the same one.
pub fn practice(request: &PracticeRequest) -> Exercise {
    longhand_practice::exercise(installed(), &request.practice)
}

/// What there is to practise.
pub fn topics() -> Topics {
    longhand_practice::topics()
}

#[doc(hidden)]
pub fn marked(request: &WorkRequest) -> Marking {
    let mark_in = |course: Setting, work: &[String]| {
        let mut request = request.clone();
        request.work = work.to_vec();
        setting::in_terms(course, || longhand_tutor::marking(&REGISTRY, &request))
    };
    let work = as_set(&request.work, request.setting);
    let usual = mark_in(request.setting, &work);
    let first_slip = usual.lines.iter().position(|line| line.verdict == Verdict::Wrong);
    let Some(slip) = first_slip.filter(|_| !request.setting.degrees) else { return usual };
    // A problem such as `tan 35 = x/12` does not say its unit of angle, but the student's lines may show it.
    let mut with_degrees = request.setting;
    with_degrees.degrees = true;
    let work_in_degrees = as_set(&request.work, with_degrees);
    if work_in_degrees == work {
        return usual;
    }
    let mut other = mark_in(with_degrees, &work_in_degrees);
    // Nobody gives an angle of 30 radians, even where it is not the whole answer.
    let is_in_tens =
        request.work.get(slip).is_some_and(|line| pattern!(r"^ *@ ?= ?-?[1-9]\d+(?:\.\d+)? ?°? *$").is_match(line));
    let Some(line) = other.lines.get_mut(slip).filter(|line| line.verdict == Verdict::Ok || is_in_tens) else {
        return usual;
    };
    line.remark =
        pieces(&say!("I take the angles to be in degrees. With no degree sign, they would usually be in radians."));
    other
}

#[doc(hidden)]
pub fn hinted(request: &HintRequest) -> Hint {
    setting::in_terms(request.setting, || longhand_tutor::hint(&REGISTRY, &as_set(&request.hint, request.setting)))
}

fn as_set(work: &[String], course: Setting) -> Vec<String> {
    let mut work = work.to_vec();
    // To read it costs as much as to mark a line, so the usual problem is spared that.
    if let Some(problem) = work.first_mut().filter(|_| course.degrees || course.complex) {
        *problem = setting::spelt_out(problem, course);
    }
    work
}

fn installed() -> &'static Registry {
    install_all();
    &REGISTRY
}

/// The reply in JSON, if the request is one of the tutor's.
pub(crate) fn respond(request: &str) -> Option<serde_json::Result<String>> {
    let request: Value = serde_json::from_str(request).ok()?;
    let tag = request["options"]["language"].as_str().unwrap_or_default();
    crate::language::speaking(tag, &|| answer(request.clone()))
}

fn answer(request: Value) -> Option<serde_json::Result<String>> {
    let asks = |kind: &str| request.get(kind).is_some();
    Some(match () {
        () if asks("problem") => return None,
        () if asks("work") => from_value(request).and_then(|asked: WorkRequest| to_string(&marked(&asked))),
        () if asks("hint") => from_value(request).and_then(|asked: HintRequest| to_string(&hinted(&asked))),
        () if asks("practice") => from_value(request)
            .and_then(|asked: PracticeRequest| to_string(&longhand_practice::exercise(&REGISTRY, &asked.practice))),
        () if asks("topics") => to_string(&longhand_practice::topics()),
        () => return None,
    })
}
