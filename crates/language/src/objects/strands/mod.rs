//! The strands whose questions are about an object. Each has its own nouns and notations, and its own pack.

mod derivatives;
mod differential;
mod integrals;
mod matrices;
mod series;
mod vectors;

use std::sync::LazyLock;

use longhand_syntax::{Source, pattern};

use super::respell;
use crate::phrasebook::Phrasebook;

pub(crate) struct Strand {
    /// What its kinds are listed under.
    pub ask: &'static str,
    pub book: LazyLock<Phrasebook>,
    /// Whether the typed text, in lower case, shows signs of it. It then has its turn before the other readers.
    pub is_meant: fn(&str) -> bool,
    /// These put its special notations into the usual one, before and after LaTeX and Unicode are read.
    as_typed: fn(&mut Source),
    in_notation: fn(&mut Source),
}

pub(crate) static COLLEGE: [&Strand; 6] = [
    &differential::STRAND,
    &matrices::STRAND,
    &vectors::STRAND,
    &derivatives::STRAND,
    &integrals::STRAND,
    &series::STRAND,
];

pub(crate) static PRECALCULUS: Strand = Strand {
    ask: "properties",
    book: LazyLock::new(|| {
        book(&[
            include_str!("../../../english/objects/coordinates.txt"),
            include_str!("../../../english/objects/functions.txt"),
            include_str!("../../../english/objects/trigonometry.txt"),
        ])
    }),
    is_meant: |_| true,
    as_typed: respell::as_typed,
    in_notation: respell::in_notation,
};

pub(crate) fn all() -> impl Iterator<Item = &'static Strand> {
    COLLEGE.into_iter().chain([&PRECALCULUS])
}

/// Of two phrases that cover the same words, the earlier wins.
fn book(own: &[&'static str]) -> Phrasebook {
    let shared = [
        include_str!("../../../english/idle.txt"),
        include_str!("../../../english/terms.txt"),
        include_str!("../../../english/wishes.txt"),
    ];
    Phrasebook::of(&[&[include_str!("../../../english/objects/common.txt")], own, &shared].concat())
}

impl Strand {
    /// Whether a question that the algebra reader can take is left to that: a plain derivative or tangent is.
    pub fn gives_way(&self, text: &str) -> bool {
        self.ask == derivatives::STRAND.ask && !derivatives::may_be_misread(text)
    }

    pub fn source(&self, typed: &str) -> Option<Source> {
        let mut source = Source::typed(typed).ok()?;
        respell::open_cases(&mut source);
        (self.as_typed)(&mut source);
        let mut source = source.into_notation().ok()?;
        // Each dollar sign of LaTeX has left a space. A wider gap stays, since it may part two equations.
        while typed.contains('$') && source.rewrite(pattern!(r"([^ ])  ([^ ])"), "$1 $2") {}
        source.rewrite(pattern!(r"\b(on|over) (?:the interval )?@ ?= ?([\[(][^,=]+,)"), "$1 $2");
        source.rewrite(pattern!(r"\b([xy])- (axis|intercept)"), "$1-$2");
        (self.in_notation)(&mut source);
        if self.ask != PRECALCULUS.ask {
            source.name_operators();
        }
        Some(source)
    }
}
