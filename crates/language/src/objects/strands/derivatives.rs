//! What limits and derivatives are used for.

use std::sync::LazyLock;

use longhand_syntax::{Source, pattern};

use super::{Strand, book};

pub(super) static STRAND: Strand = Strand {
    ask: "derivatives",
    book: LazyLock::new(|| book(&[include_str!("../../../english/objects/derivatives.txt")])),
    is_meant: |text| {
        let words = "continu differentia tangent normal slope gradient linear critical stationary turning concav inflect \
            inflex extrem maxim minim greatest increas decreas newton rolle veloc accelerat speed distance rest particle partial deriv \
            sketch asymptote travel ∂ /d lim ' ′ ’ f_ z_ f(a)";
        words.split(' ').any(|word| text.contains(word))
            || pattern!(r"mean value|(?:∫|∑|int[_(]|sum[_(])[^;]*(?:[fgh]\(|[abc]_)[^;]*= ?-?[\d\\]").is_match(text)
    },
    as_typed: |source| {
        name_velocity(source);
        source.rewrite(
            pattern!(
                r"\\frac\{\\partial(\^\{?\d\}?)? ?([a-z])\}\{((?:\\partial ?[a-z](?:\^\{?\d\}?)? ?(?:\\, ?)?)+)\}"
            ),
            "∂$1$2/$3",
        );
        source.rewrite(pattern!(r"\(s\)|\(are\)|\(x, ?y\)( ?[^ =])"), "$1");
    },
    in_notation,
};

/// Under any other name it would be taken for the position.
pub(super) fn name_velocity(source: &mut Source) {
    source.rewrite(pattern!(r"\bvelocity (?:function |is |of )?[fgh]\(t\) ?="), "velocity v(t) =");
}

/// The algebra reader would take an estimate for a wish, and the equations of a parametric curve for values.
pub(super) fn may_be_misread(text: &str) -> bool {
    pattern!(r"approximation|differentials|\b[xr](?:\(t\))? ?= ?[^,;]*(?:t\b|θ|theta)").is_match(text)
}

fn in_notation(source: &mut Source) {
    name_partials(source);
    // A book may spell out a formula that the instruction already names.
    source.rewrite(pattern!(r"l\(x\) ?= ?f\(a\) ?\+ ?f'\(a\) ?\(x ?- ?a\)"), "linearization");
    source.rewrite(pattern!(r"\b(?:at|where|when) [xt] ?= ?[ac]\b|\((?:a|c), ?f\([ac]\)\)"), " ");
    source.rewrite(pattern!(r"\(?d\^\(?2\)? ?y\)? ?/ ?\(?d ?x\^\(?2\)?\)?|\by''"), " second derivative ");
    source.rewrite(pattern!(r"\(dy\)/\(dx\)|\bdy/dx\b|\by'"), " derivative ");
    let has_formula = pattern!(r"\b[fg]\(@\) ?=").is_match(source.text());
    source.rewrite_with(pattern!(r"\( ?([fg]) ?\^ ?[({]?-1[)}]? ?\) ?' ?\(([^()]+)\)"), |found| {
        Some(match (has_formula, &found[2]) {
            (true, "a") => "slope of the inverse",
            (true, _) => "slope of the inverse at x = $2",
            _ => "d/dx($1^-1(x)) at x = $2",
        })
    });
    source.rewrite(pattern!(r" at x = a\b"), " ");
    if has_formula {
        source.rewrite(pattern!(r"(?:inverse (?:function )?)?\b[fg] ?\^ ?[({]?-1[)}]?(?:\(x\))?"), "inverse");
    }
    source.rewrite(pattern!(r"(?:interval )?\[a, ?b\]"), "interval");
    source.rewrite(pattern!(r"\band/or\b"), "and");
    source.rewrite(pattern!(r"\b([xy])-(coordinate|value)"), "$1 $2");
    if !source.text().contains("lim") {
        source.rewrite(pattern!(r"\) ([a-z]\([a-z]\) ?=)"), "); $1");
    }
}

/// `∂²f/∂y∂x` is `f_xy`.
fn name_partials(source: &mut Source) {
    let partial = pattern!(r"\(?∂(?:\^\(?\{?\d\}?\)?)? ?([a-z])\)? ?/ ?\(?((?: ?∂ ?[a-z](?:\^\{?\d\}?)?)+)\)?");
    source.rewrite_with(partial, |found| {
        let each = found[2].split('∂').rev().filter_map(|own| {
            let count = own.chars().find_map(|digit| digit.to_digit(10)).unwrap_or(1);
            Some(own.trim().get(..1)?.repeat(count as usize))
        });
        Some(format!("{}_{}", &found[1], each.collect::<String>()))
    });
    source.rewrite(pattern!(r"\b([fgz]_\{?[xyzt]+\}?) ?\(x, ?y(?:, ?z)?\)"), "$1");
    source.rewrite(pattern!(r"\b([fgz]_\{?[xyzt]+\}?) ?\("), "$1 at (");
}
