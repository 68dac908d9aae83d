//! Every kind of question, strand by strand.

use std::sync::{Once, OnceLock};

use longhand_engine::{Problem, Registry, Shelf};
use longhand_syntax::SyntaxError;

pub static REGISTRY: Registry = Registry {
    shelves: &[
        &longhand_expressions::first::SHELF,
        &longhand_equations::first::SHELF,
        &longhand_lines::SHELF,
        &longhand_expressions::later::SHELF,
        &longhand_equations::later::SHELF,
        &longhand_calculus::SHELF,
        &longhand_data::SHELF,
    ],
    of_other_readers: OnceLock::new(),
    simplifier: longhand_expressions::simplify::simplify,
    shaper: longhand_expressions::forms::shape,
};

static OF_OTHER_READERS: [&Shelf; 13] = [
    &longhand_numbers::SHELF,
    &longhand_measures::SHELF,
    &longhand_data::everyday::SHELF,
    &longhand_trigonometry::SHELF,
    &longhand_coordinates::SHELF,
    &longhand_functions::SHELF,
    &longhand_matrices::SHELF,
    &longhand_differential::SHELF,
    &longhand_vectors::SHELF,
    &longhand_series::SHELF,
    &longhand_integrals::SHELF,
    &longhand_derivatives::SHELF,
    &longhand_word_problems::SHELF,
];

/// One function a pack, so that the site's build can cut at each.
pub mod install {
    pub use longhand_calculus::install as calculus;
    pub use longhand_data::install as data;
    pub use longhand_derivatives::install as derivatives;
    pub use longhand_differential::install as differential;
    pub use longhand_integrals::install as integrals;
    pub use longhand_lines::stock as lines;
    pub use longhand_matrices::install as matrices;
    pub use longhand_measures::stock as measures;
    pub use longhand_numbers::stock as numbers;
    pub use longhand_series::install as series;
    pub use longhand_vectors::install as vectors;
    pub use longhand_word_problems::stock as stories;

    /// Arithmetic and linear equations.
    pub fn first() {
        longhand_expressions::first::stock();
        longhand_equations::first::stock();
    }

    pub fn precalculus() {
        longhand_trigonometry::stock();
        longhand_coordinates::stock();
        longhand_functions::stock();
    }

    pub fn algebra() {
        super::REGISTRY.of_other_readers.get_or_init(|| &super::OF_OTHER_READERS);
        longhand_language::install();
        longhand_equations::install();
        crate::reply::install();
        crate::language::install_settings();
    }

    pub fn languages() {
        longhand_language::install_languages();
        crate::language::install();
    }
}

pub fn install_all() {
    static ALL: Once = Once::new();
    ALL.call_once(|| {
        use install::*;
        let college: [fn(); 7] = [calculus, matrices, derivatives, integrals, series, vectors, differential];
        for pack in [first, algebra, lines, data, numbers, measures, precalculus, stories].into_iter().chain(college) {
            pack();
        }
        languages();
        crate::language::install_files();
    });
}

/// The one problem that a text asks.
pub fn read(typed: &str) -> Result<Problem, SyntaxError> {
    REGISTRY.pose(&longhand_language::read_one_for(typed, &|question| REGISTRY.takes(question))?, typed)
}

/// The kinds' own entries for the page's rule reference, in its format.
pub fn reference() -> String {
    let entries = REGISTRY.kinds().map(|kind| kind.about().reference).filter(|entry| !entry.is_empty());
    entries.fold("\n# Kinds of question\n".into(), |all: String, entry| format!("{all}\n{}\n", entry.join("\n")))
}
