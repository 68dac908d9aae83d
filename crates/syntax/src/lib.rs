//! Maths as it is written: the tree, the grammar that reads it, and the printers that write it.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod build;
mod compound;
mod expr;
mod gcd;
pub mod languages;
pub mod later;
mod number;
pub mod operators;
mod order;
mod print;
mod question;
mod rational;
mod read;
mod sentence;
mod slots;
mod symbols;
mod units;
mod value;

pub use build::*;
pub use compound::{Compound, Joint};
pub use expr::{Expr, Op};
pub use gcd::gcd;
pub use number::Number;
pub use order::Order;
pub use question::{Definition, Detail, Doubt, Precision, Question, Reading, Wish, Wishes};
pub use rational::Rational;
pub use read::listing::list_tokens;
pub use read::{
    Captures, ErrorKind, Head, Letters, MAX_LENGTH, MAX_NESTING, NOT_AN_EXPRESSION, Pattern, Pieces, Source,
    SyntaxError, main_variable, parse,
};
pub use read::{doubt_about_braces, parse_typed};
pub use sentence::{Catalogue, Filling, Part, Sentence, Slot, Voice, in_language, in_voice, local_latex};
pub use symbols::{Constant, Function, Name, Operator, Relation, Side, Trig, Word};
pub use units::Unit;
pub use value::Value;

/// Installs the part of this crate that belongs to the algebra pack.
pub fn install() {
    read::install();
    compound::install();
    print::install();
}
