//! What leaves the page and may come back: links, stored history and exports. `docs/formats.md` specifies them.
//!
//! Nothing here needs a browser, so it is tested natively. The formats are stable; this crate's API is not.

mod address;
pub mod export;
mod history;
mod sheet;
mod solution;

pub use address::{Address, Damage};
pub use history::{History, Visit};
pub use longhand_protocol::Exercise;
pub use sheet::{Detail, Sheet};
pub use solution::{Opening, SolutionLink};
