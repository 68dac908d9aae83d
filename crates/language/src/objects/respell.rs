//! The notations of precalculus that the grammar has no place for, as words and plain maths.

use longhand_syntax::{Source, pattern};

use super::angles;

pub(super) fn source(typed: &str) -> Option<Source> {
    let mut source = Source::typed(typed).ok()?;
    open_cases(&mut source);
    angles::open_signs(&mut source);
    source.rewrite(pattern!(r"\\?\{ ?(\([^{}]*,[^{}]*\)) ?\\?\}"), "$1");
    source.rewrite(pattern!(r"\(_{2,}\)|\(\?\)"), "(x)");
    let mut source = source.into_notation().ok()?;
    name_points(&mut source);
    angles::name_angles(&mut source);
    source.rewrite(pattern!(r"\b([xy])- (axis|intercept)"), "$1-$2");
    source.rewrite(pattern!(r"\bline [12ab]\b:?|\bl_?[12] ?:"), " line ");
    source.rewrite(pattern!(r"\) ([a-z]\([a-z]\) ?=)"), "); $1");
    source.rewrite(pattern!(r"\b([a-z]) o ([a-z])\b"), "$1 ∘ $2");
    Some(source)
}

/// A piecewise function becomes a list of formulas, each followed by its condition.
fn open_cases(source: &mut Source) {
    if source.rewrite(pattern!(r"\\(?:begin|end)\{d?cases\}"), " ") {
        source.rewrite(pattern!(r"\\\\"), "; ");
        source.rewrite(pattern!(r",? ?&"), ", ");
    }
    source.rewrite(pattern!(r"(\) ?= ?)\{([^{}]*[<>≤≥][^{}]*)(?:\}|$)"), "$1$2");
}

/// Letters that only say which point is meant.
fn name_points(source: &mut Source) {
    source.rewrite(pattern!(r"(vertex|shift|cent[er]+) \(h, ?k\) ?="), "$1 ");
    source.rewrite(pattern!(r"\(h, ?k\) ?="), "; vertex ");
    source.rewrite(pattern!(r"\((?:x, ?y|r, ?theta|[-\d./]+, ?f\([-\d./]+\))\) ?="), "; point ");
    source.rewrite(pattern!(r"\((?:h, ?k|x, ?y|r, ?theta ?)\)"), " ");
    source.rewrite(pattern!(r"(vertex|focus|directrix) \([vfd]\)"), "$1");
    source.rewrite(pattern!(r"(^|[.:;] )V ?(\([^()]*,)"), "$1vertex $2");
}
