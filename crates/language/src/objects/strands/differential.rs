//! Differential equations.

use std::sync::LazyLock;

use longhand_syntax::{Captures, Source, pattern};

use super::{Strand, book};

pub(super) static STRAND: Strand = Strand {
    ask: "differential-equations",
    book: LazyLock::new(|| book(&[include_str!("../../../english/objects/differential.txt")])),
    is_meant: |text| {
        text.contains('=')
            && pattern!(r"(?:^|[^a-z]|[xt])[a-z](?:['′’″]|\^\{?\\prime)|/ ?\(?d|\{d|\bd[xy]\b.*\bd[xy]\b")
                .is_match(text)
    },
    // Where the solution holds changes nothing in it.
    as_typed: |source| _ = source.rewrite(pattern!(r",? (?:for |where )?\(?[xt] ?> ?0\)?(\.?$)"), "$1"),
    in_notation,
};

/// `dy/dt` becomes the letter `y_Dt`, and `y''` the letter `y_DD`.
fn in_notation(source: &mut Source) {
    source.rewrite(pattern!(r"\((d(?:\^\(?\d\)? ?)?[a-z])\) ?/ ?\((d ?@(?:\^\(?\d\)?)?)\)"), "$1/$2");
    source.rewrite(pattern!(r"d(\^\d)?/(d[a-z]+(?:\^\d)?)\(([a-z])\)"), "d$1$3/$2");
    source.rewrite_with(pattern!(r"d(?:\^[({]?(\d)[)}]? ?)?([a-z])/d ?(theta|[a-z])(?:\^[({]?\d[)}]?)?"), |found| {
        Some(format!("({}_{}{})", &found[2], "D".repeat(found[1].parse().unwrap_or(1)), &found[3]))
    });
    source.rewrite_with(pattern!(r"y\^\(([3-9])\)( ?[-+=])"), |found| {
        Some(format!("y{}$2", "'".repeat(found[1].parse().ok()?)))
    });
    source.rewrite_with(pattern!(r"([a-z])('+)(?:\(([xt])\))?"), |found| {
        let is_an_apostrophe = pattern!(r"^[st] [a-z][a-z]").is_match(found.after());
        (!is_an_apostrophe).then(|| format!("($1_{}$3)", "D".repeat(found[2].len())))
    });
    if !source.text().contains("_D") && !source.text().contains("int") {
        source.rewrite(pattern!(r"d ?y\b(.*)d ?x\b"), "(y_Dx)$1(1)");
        source.rewrite(pattern!(r"d ?x\b(.*)d ?y\b"), "(1)$1(y_Dx)");
    }
    let Some(y) = pattern!(r"\(([a-z])_d").captures(source.text()).map(|found| found[1].to_owned()) else { return };
    let value_at = pattern!(
        r"(^|[.,;:] ?|[a-z][a-z] +)([a-z]|\([a-z]_d\))\((-?(?:[\d./]|pi|e|ln ?\(?\d\)?)+)\)(?: ?= ?(.+?)([,;?]|\.$|\. |$| [a-z][a-z]+ ))?"
    );
    let name_value = |found: &Captures<'_>| {
        found[2].trim_start_matches('(').starts_with(&y).then_some(())?;
        match (found[2].len(), found[4].is_empty()) {
            (1, false) => Some("$1; initial value ($3, $4)$5"),
            (_, false) => Some("$1; initial slope ($3, $4)$5"),
            (1, true) => Some("$1 value at $3 "),
            // A slope that is wanted is not the solution's value.
            _ => None,
        }
    };
    // One condition's comma also starts the next.
    while source.rewrite_with(value_at, name_value) {}
    source.rewrite_with(pattern!(r"(^|[^a-z_])([a-z])\([xt]\)"), |found| (found[2] == *y).then_some("$1$2"));
    // Otherwise `x(y_D) = ...` would define a function.
    source.rewrite(pattern!(r"\b([b-z] ?|a)(\([a-z]_d)"), "$1*$2");
    source.rewrite(pattern!(r"(?:Δ|\\delta ?)[xt] ?="), "h =");
    source.rewrite(pattern!(r"\bin the form\b|\b(?:first|second)[- ]order\b|\binitial[- ]value problems?"), " ");
}
