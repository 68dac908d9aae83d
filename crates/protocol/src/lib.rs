//! What a front end sends to Longhand's solver, and what it gets back.
//!
//! These types and their JSON are stable. Later releases add fields and variants, so both sides ignore what
//! they do not know, and the types are built from their constructors or `Default`.

mod file;
#[doc(hidden)]
pub mod page;
#[doc(hidden)]
pub mod picture;
mod reply;
mod request;
mod setting;
pub mod tutor;

pub use file::{Exercise, OpenedFile};
pub use reply::{
    Answer, AnswerPart, Check, Drawing, Form, Highlight, Math, Offer, OfferKind, Piece, Reply, Status, Step,
};
pub use request::{Options, Request, Rounding};
pub use setting::{Setting, Terms};

/// Keeps fields that say nothing out of the JSON.
fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
