//! The notations of precalculus that the grammar has no place for, as words and plain maths.

use longhand_syntax::{Source, pattern};

use super::angles;

pub(super) fn as_typed(source: &mut Source) {
    angles::open_signs(source);
    unname_curve(source);
    source.rewrite(pattern!(r"\\?\{ ?(\([^{}]*,[^{}]*\)) ?\\?\}"), "$1");
    source.rewrite(pattern!(r"\(_{2,}\)|\(\?\)"), "(x)");
}

pub(super) fn in_notation(source: &mut Source) {
    name_forms(source);
    spell_out_segments(source);
    name_points(source);
    angles::name_angles(source);
    source.rewrite(pattern!(r"\bx- (?:and|&) y"), "x-intercepts, y");
    source.rewrite(pattern!(r"\bline [12ab]\b:?|\bl_?[12] ?:"), " line ");
    source.rewrite(pattern!(r"\) ([a-z]\([a-z]\) ?=)"), "); $1");
    source.rewrite(pattern!(r"\bis ((?:directly |inversely |jointly )?proportional)"), "varies $1");
    source.rewrite(pattern!(r"\b(?:one[- ]to[- ]one|1-1 function|one-one)"), "injective");
    name_the_inverse(source);
    source.rewrite(
        pattern!(r"(difference quotient),? [(\[]+f ?\(x ?\+ ?h\) ?- ?f ?\(x\)[)\]]+ ?/ ?\(?h\)* ?(?:,? ?(?:where |for )?h *!= *0)?,?"),
        "$1 ",
    );
    source.rewrite(pattern!(r"\bgiv(?:e|ing) (?:the value of )?alpha(?: correct)? to"), "round to");
    source.rewrite(pattern!(r"\b(major|transverse) and (minor|conjugate) axes"), "$1 axis and $2 axis");
    source.rewrite(pattern!(r"change-of-base"), "change of base");
    source.rewrite(pattern!(r"\b([a-z]) o ([a-z])\b"), "$1 ∘ $2");
}

/// Exam papers introduce a curve in a sentence of its own, "The line L has equation ...", and then use its name.
fn unname_curve(source: &mut Source) {
    let naming =
        pattern!(r"\b(line|circle|curve|parabola) ([clk]_?[12₁₂]?) (?:has|with) (?:the )?equation (.+?)\.(?: |\n)");
    let [found] = &naming.capture_all(source.text())[..] else { return };
    let [shape, name, equation] = [1, 2, 3].map(|group| found[group].to_owned());
    let mention = pattern!(r" (of|to) (?:the )?(?:line |circle |curve )?([clk]_?[12₁₂]?)($|[ .,?\n])");
    let is_a_guide = mention.capture_all(source.text()).iter().any(|own| &own[1] == "to" && own[2] == *name);
    source.rewrite_with(mention, |own| {
        (own[2] == *name).then(|| if &own[1] == "to" { format!(" to {equation}$3") } else { "$3".into() })
    });
    match is_a_guide {
        true => source.rewrite(pattern!(r"(?:the |a )?(?:straight )?(?:line|circle|curve|parabola) [clk]_?[12₁₂]? (?:has|with) (?:the )?equation .+?\.(?: |\n)"), ""),
        false => source.rewrite(naming, &format!("{shape} has equation $3. ")),
    };
}

/// A domain or a range that is asked for after the inverse is that of the inverse.
fn name_the_inverse(source: &mut Source) {
    source
        .rewrite(pattern!(r"\b([fgh]) ?\^ ?\(?-1\)?\([a-z]\)( [^=].*\b(?:its|the) (?:domain|range))"), "the inverse$2");
    source.rewrite(
        pattern!(r"(\binverse\b.*\b(?:its|the) (?:domain and range|domain|range))([.,?]|$)"),
        "$1 of the inverse$2",
    );
}

/// A piecewise function becomes a list of formulas, each followed by its condition.
pub(super) fn open_cases(source: &mut Source) {
    if source.rewrite(pattern!(r"\\begin\{d?cases\}(.*)\\end\{d?cases\}"), " $1 ") {
        source.rewrite(pattern!(r"\\\\"), "; ");
        source.rewrite(pattern!(r",? ?&"), ", ");
    }
    source.rewrite(pattern!(r"(\) ?= ?)\{([^{}]*(?:[<>≤≥]|otherwise|elsewhere)[^{}]*)(?:\}|$)"), "$1$2");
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

/// `AB` becomes the segment that joins the points of those names, and their own mentions go.
fn spell_out_segments(source: &mut Source) {
    let naming = pattern!(
        r"\b([a-z]) ?(?:=|is(?: the point| at)?|has coordinates)? ?(\((?:[^(),]|\([^(),]*\))+,(?:[^(),]|\([^(),]*\))+\))"
    );
    let all = naming.capture_all(source.text());
    let named: Vec<[String; 2]> = all.iter().map(|found| [found[1].into(), found[2].into()]).collect();
    let place = |name: &str| {
        let mut places = named.iter().filter(|[own, _]| own == name && name != name.to_lowercase());
        places.next().filter(|_| places.next().is_none()).map(|[_, place]| place)
    };
    let mut used = String::new();
    source.rewrite_with(pattern!(r"\b(find |calculate )?([a-z])([a-z])\b"), |found| {
        let (from, to) = (place(&found[2])?, place(&found[3])?);
        used.extend([&found[2], &found[3]]);
        Some(format!(
            "$1{}segment joining {from} and {to}",
            if found[1].is_empty() { "" } else { "the length of the " }
        ))
    });
    source.rewrite_with(pattern!(r"\b(through|from) ([a-z])\b( ?\()?"), |found| {
        let at = place(&found[2]).filter(|_| found[3].is_empty())?;
        used.push_str(&found[2]);
        Some(format!("$1 {at}"))
    });
    source.rewrite_with(naming, |found| used.contains(&found[1]).then_some(" "));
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
