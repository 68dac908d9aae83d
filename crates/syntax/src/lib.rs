//! Maths as it is written: the tree, the grammar that reads it, and the printers that write it.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod build;
mod expr;
mod gcd;
mod number;
mod order;
mod print;
mod problem;
mod rational;
mod read;
mod symbols;

pub use build::*;
pub use expr::{Expr, Op};
pub use gcd::gcd;
pub use number::Number;
pub use order::Order;
pub use problem::{Definition, Doubt, Precision, Problem, Reading, Task};
pub use rational::Rational;
pub use read::listing::list_tokens;
pub use read::{ErrorKind, MAX_LENGTH, MAX_NESTING, SyntaxError, label_length, parse, parse_problem};
pub use symbols::{Constant, Function, Name, Relation, Side, Trig, Word};
