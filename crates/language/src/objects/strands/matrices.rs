//! Matrices.

use std::sync::LazyLock;

use longhand_syntax::{Source, pattern};

use super::{Strand, book};

pub(super) static STRAND: Strand = Strand {
    ask: "matrices",
    book: LazyLock::new(|| book(&[include_str!("../../../english/objects/matrices.txt")])),
    is_meant: |text| {
        pattern!(r"\[ ?\[|\[[^\]=]+;|matri|\{array|cramer|determinant|(?:using|by) (?:the |an )?inverse").is_match(text)
    },
    as_typed: |source| {
        source.rewrite(pattern!(r"↔|⇔|⟷|<-+>|<=>|\\(?:long)?leftrightarrow"), " swaps ");
        source.rewrite(pattern!(r"←|⟵|<-|\\leftarrow|\\gets"), " = ");
        source.rewrite(pattern!(r"\^(?:\\top\b|\{\\top\})|ᵀ"), "^T");
    },
    in_notation: |source| {
        source.rewrite(pattern!(r"\b\d ?(?:[*x]|by) ?\d (matri|determinant|system)"), "$1");
        source.rewrite(
            pattern!(r"\b(minor|cofactor|entry|element) [a-z]_?[({]?(\d),? ?(\d)[)}]?"),
            "$1 in position ($2, $3)",
        );
        source.rewrite(pattern!(r"\bin row (\d)(?:,| and) column (\d)"), "in position ($1, $2)");
        // Rows that semicolons part, as in many programs.
        source.rewrite_with(pattern!(r"\[([^\[\];=]+(?:;[^\[\];=]+)+)\]"), |found| {
            let between = if found[1].contains(',') { ',' } else { ' ' };
            let row = |own: &str| own.split(between).filter(|own| !own.is_empty()).collect::<Vec<_>>().join(", ");
            Some(format!("[[{}]]", found[1].split(';').map(row).collect::<Vec<_>>().join("], [")))
        });
        name_matrices(source);
        name_rows(source);
    },
};

/// Keeps the names of the matrices from being taken for words, and a definition from running into what follows it.
fn name_matrices(source: &mut Source) {
    let defined = pattern!(r"\b([a-z]) ?= ?\[ ?\[").capture_all(source.text());
    let names: String = defined.iter().map(|found| &found[1]).chain(["IX"]).collect();
    let are_names = |run: &str| run.chars().all(|own| own.is_ascii_uppercase() && names.contains(own));
    while source.rewrite(pattern!(r"(\b[a-z] ?= ?\[ ?\[[^\[\]]*\](?:, ?\[[^\[\]]*\])* ?\]) +(-?[\w(|])"), "$1; $2") {}
    source.rewrite(pattern!(r"\]; (and|is|are|by|using|to|in|has)\b"), "] $1");
    source.rewrite_with(pattern!(r"[a-z]{2,}"), |found| {
        are_names(&found[0]).then(|| found[0].chars().map(String::from).collect::<Vec<_>>().join(" "))
    });
    source.rewrite_with(pattern!(r"\b([a-z]) (?:(inverse)|transpose)\b( of| matrix)?"), |found| {
        (are_names(&found[1]) && found[3].is_empty()).then_some(if found[2].is_empty() { "$1^T" } else { "$1^(-1)" })
    });
    source.rewrite(pattern!(r"\bdet ?(?:(\([^\[])|([a-z])\b)"), "abs $1$2");
    source.rewrite(pattern!(r"\b(tr|adj|rank|rref) ?\(([a-z]|\[.*\])\)"), "$1 of $2");
    source.rewrite(pattern!(r"\btr of"), "trace of");
    source.rewrite(pattern!(r"\badj of"), "adjugate of");
}

/// Each row operation becomes an equation: `R_2 = R_2 - 3R_1`, or `R_1 = R_2` for a swap.
fn name_rows(source: &mut Source) {
    source.rewrite_with(pattern!(r"\b(?:(first|1st|top)|(second|2nd)|(third|3rd)|fourth|4th) (row|column)"), |found| {
        Some(format!("$4 {}", (1..4).find(|group| !found[*group].is_empty()).unwrap_or(4)))
    });
    if !pattern!(r"along|across|about|expan").is_match(source.text()) {
        source.rewrite(pattern!(r"\brows (\d) and (\d)"), "row $1 and row $2");
        source.rewrite(pattern!(r"\b(?:the )?row (\d)\b"), "R_$1");
    }
    source.rewrite(pattern!(r"(^|[^a-z])r_?(?:[({](\d)[)}]|(\d))"), "$1R_$2$3");
    let spellings = [
        (
            pattern!(r"(?:swap|interchange|switch|exchange) (r_\d) (?:and|with) (r_\d)|(r_\d) +swaps +(r_\d)"),
            "$1$3 = $2$4",
        ),
        (pattern!(r"multiply (r_\d) by ([-\d./()]*[\d)]),? and add (?:it |the result )?to (r_\d)"), "$3 = $3 + ($2)$1"),
        (pattern!(r"multiply (r_\d) by ([-\d./()]*[\d)]),? and add (r_\d) to (?:it|the result)"), "$1 = ($2)$1 + $3"),
        (pattern!(r"multiply (r_\d) by ([-\d./()]*[\d)])"), "$1 = ($2)$1"),
        (pattern!(r"divide (r_\d) by ([-\d./()]*[\d)])"), "$1 = $1/($2)"),
        (pattern!(r"([-\d./()]+) times (r_\d)"), "($1)$2"),
        (pattern!(r"\badd ([-\d./() ]*r_\d) to (r_\d)"), "$2 = $2 + $1"),
        (pattern!(r"subtract ([-\d./() ]*r_\d) from (r_\d)"), "$2 = $2 - $1"),
        (pattern!(r"replace (r_\d) (?:with|by) "), "$1 = "),
        // An arrow may point either way, and the row that stands alone is the one that is replaced.
        (pattern!(r"(^|[a-z:;,.\]] +)(r_\d) *->"), "$1$2 ="),
        (pattern!(r"([-\d(r][-+*/\d.()r_ ]*r_\d) *(?:->|=) *(r_\d)( *(?:[;,.]|[a-z]{2}|$))"), "$2 = $1$3"),
    ];
    for (spelling, equation) in spellings {
        source.rewrite(spelling, equation);
    }
}
