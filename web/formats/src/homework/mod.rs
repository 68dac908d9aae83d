//! Homework with no server: a sheet is set as a link, done on the student's device, and handed in as a link.

mod class;
mod hand_in;
mod results;
mod set;

pub use class::{Class, Classes, Receipt};
pub use hand_in::{Answer, HandIn, Satchel};
pub use results::{Cell, Outcome, Row, Summary, commonest_slips, csv, hardest};
pub use set::{Homework, Rules, When};
