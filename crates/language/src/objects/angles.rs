//! The notations for angles and triangles, as words and plain maths.

use longhand_syntax::{Source, pattern};

/// In the text as it was typed.
pub(super) fn open_signs(source: &mut Source) {
    source.rewrite(pattern!(r"\bde ?moivre['’]?s?"), "demoivre");
    source.rewrite(pattern!(r"\b(?:product|sum)[- ]to[- ](sum|product)(?: formula[es]?| identit[a-z]+)?"), "as a $1");
    name_legs(source);
    name_lengths(source);
    // Minutes and seconds.
    source.rewrite(pattern!(r#"(\d+) ?° ?(\d+) ?['′] ?([\d.]+) ?(?:"|″|'')"#), "($1 + $2/60 + $3/3600)°");
    source.rewrite(pattern!(r"(\d+) ?° ?([\d.]+) ?['′]"), "($1 + $2/60)°");
    source.rewrite(pattern!(r"m?(?:[∠∡]|\\angle) ?"), " angle ");
    source.rewrite(pattern!(r"(?:[△∆]|\\triangle) ?"), " triangle ");
    source.rewrite(pattern!(r"\\(?:operatorname|text|mathrm)\{ ?cis ?\}"), " cis ");
}

/// In the notation.
pub(super) fn name_angles(source: &mut Source) {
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
    name_ranges(source);
    source.rewrite(
        pattern!(r"\bsolve +(?:the +)?(right +)?triangle +([a-z][a-z][a-z]) *([,.:;]|given|with|if|where|when|in)"),
        "solve $1triangle; $1triangle $2 $3",
    );
    source.rewrite(pattern!(r"\bpositive angle less than"), "angle between 0 and");
    source.rewrite_with(pattern!(r"triangle +([a-z])([a-z])([a-z])\b"), |found| {
        found[1].chars().chain(found[3].chars()).all(char::is_uppercase).then_some("triangle $1, $2, $3;")
    });
    // The middle letter of three names an angle.
    source.rewrite_with(pattern!(r"angle +([a-z])([a-z])([a-z])\b"), |found| {
        found[1].chars().chain(found[3].chars()).all(char::is_uppercase).then_some("angle $2")
    });
    source.rewrite(pattern!(r"\b(?:is|lies) on the terminal"), "terminal");
    source.rewrite(pattern!(r"\b(?:on|in|of) a circle of radius"), "with radius");
    // A side such as AC would pass for a word.
    if pattern!(r"triangle|(?:co)?sines?\b").is_match(source.text()) {
        source.rewrite_with(pattern!(r"\b([a-z])([a-z])\b"), |found| {
            found[0].chars().all(char::is_uppercase).then_some("$1*$2")
        });
    }
    // A line that starts with "test" would pass for a heading.
    source.rewrite(pattern!(r"\btest (?:(?:the|each) (?:polar )?equation )?for symmetry"), "find symmetry");
    // The grammar would take these words for the functions themselves.
    source.rewrite(pattern!(r"\b(co)?sines?\b"), "$1sinusoid");
    source.rewrite(pattern!(r"(\d) ?(?:degrees|deg)\b"), "$1°");
    source.rewrite(pattern!(r"([\d)i]) ?(?:radians?|rads?)\b"), "$1 ");
}

/// "A and B are acute", or "x is in quadrant 2", as inequalities.
fn name_ranges(source: &mut Source) {
    source.rewrite(pattern!(r"\b(is|are) (?:an |both )?acute(?: angles?)?"), "$1 in quadrant 1;");
    source.rewrite(pattern!(r"\b(is|are) (?:an |both )?obtuse(?: angles?)?"), "$1 in quadrant 2;");
    source.rewrite(
        pattern!(
            r"\b([a-z]|alpha|beta|theta) +and +([a-z]|alpha|beta|phi) +(?:are|lie) (?:both )?in (?:the )?(quadrant \d;)"
        ),
        "$1 is in $3 and $2 is in $3",
    );
    source.rewrite_with(
        pattern!(
            r"([a-z]+|[,;.]|^) *\b([a-z]|alpha|beta|gamma|theta|phi) +(?:is |lies |terminates |lying )?(?:an angle )?in (?:the )?quadrant ([1-4]);"
        ),
        |found| {
            // In "cos x in quadrant 2" the letter belongs to the function.
            (!["sin", "cos", "tan", "sec", "csc", "cot"].contains(&&found[1])).then_some(())?;
            let (bounds, at) = (["0", "pi/2", "pi", "3pi/2", "2pi"], found[3].parse::<usize>().ok()?);
            Some(format!("$1; {} < $2 < {};", bounds[at - 1], bounds[at]))
        },
    );
}

/// "8 km on a bearing of 020°" as a leg, with its length and its bearing.
fn name_legs(source: &mut Source) {
    source.rewrite_with(pattern!(r"\b([ns]) ?([\d.]+) ?° ?([ew])\b"), |found| {
        Some(match &*[&found[1], &found[3]].concat() {
            "NE" => "$2°",
            "SE" => "(180 - $2)°",
            "SW" => "(180 + $2)°",
            "NW" => "(360 - $2)°",
            _ => return None,
        })
    });
    source.rewrite(
        pattern!(r"([\d.]+)( ?[a-z]+)? (?:on|at|with) a (?:bearing|heading|course) of 0?0?(\d[\d.]*|\([^()]*\)) ?(?:°|degrees)"),
        "; leg ($1$2, $3°);",
    );
}

/// The unit of each length in a triangle, a sector or a journey, as a noun at the end.
fn name_lengths(source: &mut Source) {
    const UNITS: [(&str, &str); 8] = [
        ("mm", "millimetres"),
        ("cm", "centimetres"),
        ("m meters", "metres"),
        ("km kilometers", "kilometres"),
        ("inch", "inches"),
        ("ft foot", "feet"),
        ("yd", "yards"),
        ("mi mile", "miles"),
    ];
    if !pattern!(r"triangle|[△∆]|\b(?:sector|arc|leg|(?:co)?sines?)\b").is_match(source.text()) {
        return;
    }
    let mut named = String::new();
    source.rewrite_with(pattern!(r"(\d)( ?)([a-z]+)\b( ?[-+*/^²(=])?"), |found| {
        let (_, name) =
            UNITS.iter().find(|(short, name)| short.split(' ').chain([*name]).any(|own| own == &found[3]))?;
        // "2m" and "2 m + 1" may be algebra.
        (found[4].is_empty() && (found[3].len() > 1 || !found[2].is_empty())).then_some(())?;
        named.extend([". In ", name]);
        Some("$1")
    });
    if !named.is_empty() {
        source.rewrite(pattern!(r"([^.?])[.? ]*$"), &format!("$1{named}"));
    }
}
