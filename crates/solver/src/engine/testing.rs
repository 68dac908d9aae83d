//! The harness behind `cases!`.

use longhand_protocol::Options;
use longhand_syntax::parse_problem;

use super::Rule;

#[track_caller]
pub(crate) fn assert_rewrites(rule: Rule, problem: &str, wanted: Option<&str>) {
    let mut work = crate::topics::start(&parse_problem(problem).unwrap(), &Options::default());
    let applied = work.apply(rule).unwrap();
    assert_eq!(applied.then(|| work.line().to_string()).as_deref(), wanted, "{problem}");
    let mut steps = work.into_steps();
    assert_eq!(crate::check::check_steps(&mut steps), Ok(()), "{problem}");
}
