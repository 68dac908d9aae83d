//! The notations of precalculus that the grammar has no place for, as words and plain maths.

use longhand_syntax::{Source, pattern};

pub(super) fn source(typed: &str) -> Option<Source> {
    let mut source = Source::typed(typed).ok()?;
    open_cases(&mut source);
    // Minutes and seconds.
    source.rewrite(pattern!(r#"(\d+) ?° ?(\d+) ?['′] ?([\d.]+) ?(?:"|″|'')"#), "($1 + $2/60 + $3/3600)°");
    source.rewrite(pattern!(r"(\d+) ?° ?([\d.]+) ?['′]"), "($1 + $2/60)°");
    source.rewrite(pattern!(r"m?(?:[∠∡]|\\angle) ?"), " angle ");
    source.rewrite(pattern!(r"(?:[△∆]|\\triangle) ?"), " triangle ");
    source.rewrite(pattern!(r"\\(?:operatorname|text|mathrm)\{ ?cis ?\}"), " cis ");
    source.rewrite(pattern!(r"\\?\{ ?(\([^{}]*,[^{}]*\)) ?\\?\}"), "$1");
    source.rewrite(pattern!(r"\(_{2,}\)|\(\?\)"), "(x)");
    let mut source = source.into_notation().ok()?;
    name_forms(&mut source);
    name_points(&mut source);
    name_angles(&mut source);
    source.rewrite(pattern!(r"\bx- (?:and|&) y"), "x-intercepts, y");
    source.rewrite(pattern!(r"\b([xy])- (axis|intercept)"), "$1-$2");
    source.rewrite(pattern!(r"\bline [12ab]\b:?|\bl_?[12] ?:"), " line ");
    source.rewrite(pattern!(r"\) ([a-z]\([a-z]\) ?=)"), "); $1");
    source.rewrite(pattern!(r"\bis ((?:directly |inversely |jointly )?proportional)"), "varies $1");
    source.rewrite(pattern!(r"\b(?:one[- ]to[- ]one|1-1 function|one-one)"), "injective");
    source.rewrite(pattern!(r"change-of-base"), "change of base");
    source.rewrite(pattern!(r"\b(sine|cosine)s?\b"), "sinusoid");
    source.rewrite(pattern!(r"([\d)i]) ?(?:radians?|rads?)\b"), "$1 ");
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

/// A form may be named by its pattern, with the word "form" before or after it.
fn name_forms(source: &mut Source) {
    let patterns = pattern!(
        r"(?:form,? )?((?:(?:y|[fgh]\(x\)) ?= ?)?(?:a ?\(x ?[-+] ?[hp]\)\^2 ?\+ ?[kq]|ax\^2 ?\+ ?bx ?\+ ?c\b|mx ?\+ ?[bc]\b)|ax ?\+ ?by ?(?:= ?c|\+ ?c ?= ?0))(?: form)?"
    );
    source.rewrite_with(patterns, |found| {
        let (pattern, is_named) = (found[1].to_ascii_lowercase(), found[0].len() > found[1].len());
        let names = [
            ("(x -", "vertex"),
            ("(x +", "vertex"),
            ("(x-", "vertex"),
            ("mx", "slope-intercept"),
            ("^2", "general"),
            ("0", "general"),
            ("", "standard"),
        ];
        names.iter().find(|(mark, _)| is_named && pattern.contains(mark)).map(|(_, name)| format!("{name} form"))
    });
    source.rewrite(
        pattern!(r"\b(vertex|slope-intercept|general|standard) (?:vertex|slope-intercept|general|standard) form"),
        "$1 form",
    );
}

/// Letters that only say which point is meant.
fn name_points(source: &mut Source) {
    source.rewrite(pattern!(r"(vertex|shift|cent[er]+) \(h, ?k\) ?="), "$1 ");
    source.rewrite(pattern!(r"\(h, ?k\) ?="), "; vertex ");
    source.rewrite(pattern!(r"\((?:x, ?y|r, ?theta|[-\d./]+, ?f\([-\d./]+\))\) ?="), "; point ");
    source.rewrite(pattern!(r"\((?:h, ?k|x, ?y|r, ?theta ?)\)"), " ");
    source.rewrite(pattern!(r"(vertex|focus|directrix) \([vfd]\)"), "$1");
    source.rewrite(pattern!(r"(^|[.:;] )v ?(\([^()]*,)"), "$1vertex $2");
}

fn name_angles(source: &mut Source) {
    source.rewrite(
        pattern!(r"cis ?\(((?:[^()]|\([^()]*\))*)\)|cis ?(-?[\d.]+°|[\d ]*pi(?: ?/\d+)?)"),
        "(cos($1$2) + i sin($1$2))",
    );
    let quadrants = [("iv", "fourth", "4"), ("iii", "third", "3"), ("ii", "second", "2"), ("i", "first", "1")];
    source.rewrite_with(
        pattern!(r"\b(?:quadrant |q)(iv|iii|ii|i|[1-4])\b|\b(first|second|third|fourth|[1-4]\w\w) quadrant"),
        |found| {
            let name = [&found[1], &found[2]].concat().to_ascii_lowercase();
            let (.., digit) = quadrants.iter().find(|own| name == own.0 || name == own.1 || name.starts_with(own.2))?;
            Some(format!("quadrant {digit};"))
        },
    );
    source.rewrite_with(pattern!(r"triangle +([a-z])([a-z])([a-z])\b"), |found| {
        found[1].chars().chain(found[3].chars()).all(char::is_uppercase).then_some("triangle $1, $2, $3;")
    });
    // The middle letter of three names an angle.
    source.rewrite_with(pattern!(r"angle +([a-z])([a-z])([a-z])\b"), |found| {
        found[1].chars().chain(found[3].chars()).all(char::is_uppercase).then_some("angle $2")
    });
    source.rewrite(pattern!(r"\b([ns]) ?([\d.]+) ?° ?([ew])\b"), "compass $1-$3-ward $2°");
}
