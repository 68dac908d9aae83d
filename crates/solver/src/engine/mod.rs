//! Rules, plans and the steps that they leave behind. Nothing here knows any topic.

mod figure;
mod highlight;
mod outline;
mod rewrite;
mod scope;
mod sentence;
mod step;
#[cfg(test)]
pub(crate) mod testing;
mod work;

pub(crate) use figure::Figure;
pub(crate) use highlight::highlight;
use longhand_algebra::Fault;
use longhand_syntax::Expr;
pub(crate) use outline::outline;
pub(crate) use rewrite::Rewrite;
pub(crate) use scope::{Givens, Scope, Style};
pub(crate) use sentence::{Part, Sentence, say};
pub(crate) use step::{Claim, Step};
pub(crate) use work::{Method, Work};

/// A line as a reply holds it, without its highlights.
pub(crate) fn math(expr: &Expr) -> longhand_protocol::Math {
    let plain = expr.unmarked();
    longhand_protocol::Math::new(plain.to_string(), plain.to_latex())
}

/// Looks at one expression or statement, and says how to rewrite it if it can.
pub(crate) type Rule = fn(&Expr, &Scope) -> Option<Rewrite>;

/// Takes the work towards a goal.
pub(crate) type Plan<T = ()> = fn(&mut Work) -> Outcome<T>;

pub(crate) type Outcome<T = ()> = Result<T, Stop>;

/// Why a plan did not reach its goal.
#[derive(Clone, Debug)]
pub(crate) enum Stop {
    /// No method finishes it; with the reason, if there is more to say than that.
    Unsupported(Option<Sentence>),
    Undefined(Sentence),
    TooLarge,
}

pub(crate) const STUCK: Stop = Stop::Unsupported(None);

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        if fault == Fault::TooLarge { Self::TooLarge } else { STUCK }
    }
}

/// The test cases of the rule above: a problem, and the line that the rule makes of it, or `None` if the rule
/// must not apply. Every step also goes through the checker.
macro_rules! cases {
    ($rule:ident: $($problem:literal => $wanted:expr),+ $(,)?) => {
        #[cfg(test)]
        mod $rule {
            #[test]
            fn cases() {
                $($crate::engine::testing::assert_rewrites(super::$rule, $problem, $wanted.into());)+
            }
        }
    };
}
pub(crate) use cases;
