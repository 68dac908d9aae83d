//! What leaves the page and may come back: links, stored data and exports. `docs/formats.md` specifies them.
//!
//! Nothing here needs a browser, so it is tested natively. The formats are stable; this crate's API is not.

mod address;
mod backup;
mod book;
mod coach;
pub mod export;
pub mod handout;
mod history;
pub mod homework;
mod latex;
mod mastery;
mod packed;
mod paper;
mod progress;
mod query;
mod questions;
mod record;
mod saved;
mod sheet;
mod solution;
pub mod words;
mod working;

pub use address::{Address, Damage};
pub use backup::Backup;
pub use book::BookLine;
pub use coach::{Coach, Next, Reason};
pub use history::{History, Visit};
pub use longhand_protocol::Exercise;
pub use mastery::{Day, Mastery, Standing};
pub use packed::decoded;
pub use paper::{Paper, Question};
pub use progress::{Progress, Slip, Tally};
pub use query::Query;
pub use questions::{Askable, Example, Questions};
pub use record::Record;
pub use saved::{Saved, SavedSheets};
pub use sheet::{Detail, Sheet};
pub use solution::{Opening, SolutionLink};
pub use working::{WorkingLink, request};
