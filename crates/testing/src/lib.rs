//! The harness behind `cases!`, and a way to start a working from text with no kind.

use longhand_engine::{Plan, Rule, Step, Work};
use longhand_protocol::Options;

pub fn start(problem: &str, simplifier: Plan) -> Work {
    let question = &longhand_language::read_one(problem).unwrap_or_else(|error| panic!("{problem}: {}", error.message));
    longhand_engine::start(question, &question.givens[0].entries()[0], &Options::default(), simplifier)
}

/// The steps that the rule takes, once its result is seen to be the one wanted.
#[track_caller]
pub fn rewrites(rule: Rule, problem: &str, wanted: Option<&str>, simplifier: Plan) -> Vec<Step> {
    let mut work = start(problem, simplifier);
    let applied = work.apply(rule).unwrap();
    assert_eq!(applied.then(|| work.line().to_string()).as_deref(), wanted, "{problem}");
    work.into_steps()
}
