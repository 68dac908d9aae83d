//! Rules, plans, the steps that they leave behind, and what a kind of question is. Nothing here knows any topic.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod canvas;
mod conclusion;
pub mod conditions;
mod figure;
mod glossary;
mod highlight;
mod kind;
mod limits;
mod outline;
mod problem;
pub mod quantities;
mod registry;
mod rewrite;
pub mod rounding;
mod scope;
mod sketch;
mod step;
mod stop;
mod task;
mod work;
mod write;

pub use canvas::{Anchor, Canvas, Ink, Spot};
pub use conclusion::{AnswerPart, Conclusion, Domains, OtherForm};
pub use figure::Figure;
pub use glossary::{Glossary, Model, Naming, Quantity, Stage};
pub use highlight::highlight;
pub use kind::{About, Ending, Kind, Lines, Picture, Tutoring, Verdict};
use longhand_syntax::Expr;
pub use longhand_syntax::{Part, Sentence, say};
pub use outline::outline;
pub use problem::{Problem, filled_in, formula, precision_in_words, start};
pub use registry::{Kinds, Registry, Shelf};
pub use rewrite::Rewrite;
pub use scope::{Givens, Scope, Style};
pub use sketch::{Curve, Mark, Sketch, Trace};
pub use step::{Claim, Step};
pub use stop::{Outcome, STUCK, Stop, declined, only_if, require};
pub use task::{Task, TaskKind};
pub use work::{Method, Work};
pub use write::{math, pieces};

#[cfg(test)]
use conditions::install;

/// Looks at one expression or statement, and says how to rewrite it if it can.
pub type Rule = fn(&Expr, &Scope) -> Option<Rewrite>;

/// Takes the work towards a goal.
pub type Plan<T = ()> = fn(&mut Work) -> Outcome<T>;

/// The test cases of the rule above: a problem, and the line that the rule makes of it, or `None` if the rule
/// must not apply. Every step also goes through the checker.
#[macro_export]
#[expect(clippy::crate_in_macro_def, reason = "each topic crate installs its own packs for its tests")]
macro_rules! cases {
    ($rule:ident: $($problem:literal => $wanted:expr),+ $(,)?) => {
        #[cfg(test)]
        mod $rule {
            #[test]
            fn cases() {
                for (problem, wanted) in [$(($problem, $wanted.into())),+] {
                    let mut steps = longhand_testing::rewrites(super::$rule, problem, wanted, crate::simplifier_for_tests());
                    assert_eq!(longhand_check::check_steps(&mut steps), Ok(()), "{problem}");
                }
            }
        }
    };
}
