//! The notations for angles and triangles, as words and plain maths.

use longhand_syntax::{Source, pattern};

/// In the text as it was typed.
pub(super) fn open_signs(source: &mut Source) {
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
    source.rewrite_with(pattern!(r"triangle +([a-z])([a-z])([a-z])\b"), |found| {
        found[1].chars().chain(found[3].chars()).all(char::is_uppercase).then_some("triangle $1, $2, $3;")
    });
    // The middle letter of three names an angle.
    source.rewrite_with(pattern!(r"angle +([a-z])([a-z])([a-z])\b"), |found| {
        found[1].chars().chain(found[3].chars()).all(char::is_uppercase).then_some("angle $2")
    });
    // The grammar would take these words for the functions themselves.
    source.rewrite(pattern!(r"\b(co)?sines?\b"), "$1sinusoid");
    source.rewrite(pattern!(r"(\d) ?(?:degrees|deg)\b"), "$1°");
    source.rewrite(pattern!(r"([\d)i]) ?(?:radians?|rads?)\b"), "$1 ");
}
