//! Every kind of question, strand by strand.

use std::sync::Once;

use longhand_engine::{Problem, Registry};
use longhand_syntax::SyntaxError;

pub static REGISTRY: Registry = Registry {
    shelves: &[
        &longhand_expressions::first::SHELF,
        &longhand_equations::first::SHELF,
        &longhand_lines::SHELF,
        &longhand_expressions::later::SHELF,
        &longhand_equations::later::SHELF,
        &longhand_calculus::SHELF,
        &longhand_matrices::SHELF,
        &longhand_data::SHELF,
    ],
    simplifier: longhand_expressions::simplify::simplify,
    shaper: longhand_expressions::forms::shape,
};

/// One function a pack, so that the site's build can cut at each.
pub mod install {
    pub use longhand_calculus::install as calculus;
    pub use longhand_data::stock as data;
    pub use longhand_lines::stock as lines;
    pub use longhand_matrices::stock as matrices;

    /// Arithmetic and linear equations.
    pub fn first() {
        longhand_expressions::first::stock();
        longhand_equations::first::stock();
    }

    pub fn algebra() {
        longhand_language::install();
        longhand_equations::install();
        crate::reply::install();
    }
}

pub fn install_all() {
    static ALL: Once = Once::new();
    ALL.call_once(|| {
        for pack in
            [install::first, install::algebra, install::calculus, install::lines, install::matrices, install::data]
        {
            pack();
        }
    });
}

/// The one problem that a text asks.
pub(crate) fn read(typed: &str) -> Result<Problem, SyntaxError> {
    REGISTRY.pose(&longhand_language::read_one(typed)?, typed)
}

/// The kinds' own entries for the page's rule reference, in its format.
pub fn reference() -> String {
    let entries = REGISTRY.kinds().map(|kind| kind.about().reference).filter(|entry| !entry.is_empty());
    entries.fold("\n# Kinds of question\n".into(), |all: String, entry| format!("{all}\n{}\n", entry.join("\n")))
}
