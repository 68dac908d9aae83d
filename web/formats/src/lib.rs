//! What leaves the page and may come back: links, stored data and exports. `docs/formats.md` specifies them.
//!
//! Nothing here needs a browser, so it is tested natively. The formats are stable; this crate's API is not.

mod address;
mod coach;
pub mod export;
mod history;
mod latex;
mod mastery;
mod progress;
mod query;
mod record;
mod sheet;
mod solution;
mod working;

pub use address::{Address, Damage};
pub use coach::{Coach, Next, Reason};
pub use history::{History, Visit};
pub use longhand_protocol::Exercise;
pub use mastery::{Day, Mastery, Standing};
pub use progress::{Progress, Slip, Tally};
pub use query::Query;
pub use record::Record;
pub use sheet::{Detail, Sheet};
pub use solution::{Opening, SolutionLink};
pub use working::WorkingLink;
