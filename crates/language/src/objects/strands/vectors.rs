//! Vectors, lines and planes. A point becomes a matrix of one row, which keeps its name, and the vector from P to Q
//! becomes `⟨P, Q⟩`, which is then no product.

use std::sync::LazyLock;

use longhand_syntax::{Source, pattern};

use super::{Strand, book};

pub(super) static STRAND: Strand = Strand {
    ask: "vectors",
    book: LazyLock::new(|| book(&[include_str!("../../../english/objects/vectors.txt")])),
    is_meant,
    as_typed: |source| {
        source.rewrite(pattern!(r"×|⨯|\\times\b"), " cross ");
        source.rewrite(pattern!(r"‖|∥|\|\||\\\|"), "|");
        source.rewrite(pattern!(r"<([^<>=]+,[^<>=]+)>|〈([^〉]*)〉"), "⟨$1$2⟩");
        source.rewrite(pattern!("[\u{20d7}\u{302}]"), "");
        source.rewrite(pattern!(r"î|\\imath"), "i");
        source.rewrite(pattern!(r"ĵ|\\jmath"), "j");
        source.rewrite(pattern!(r",? ?(?:[st]|λ|μ) ?(?:∈|\\in) ?(?:ℝ|r\b|\\mathbb\{r\})"), "");
    },
    in_notation: |source| {
        name_figures(source);
        name_points(source);
        name_products(source);
    },
};

fn is_meant(text: &str) -> bool {
    let has_letter = |letter: &str| text.split(|own: char| !own.is_ascii_alphabetic()).any(|run| run == letter);
    let is_in_ijk = has_letter("i") && (has_letter("j") || has_letter("k")) || text.contains('ĵ');
    pattern!(r"vector|[⟨〈]|\\langle|\\vec|<[^<>=]+,[^<>=]+>|spher|cylindrical|quadric|(?:dot|cross|scalar) product|component form|resultant|area.*vertices|\([^(),]+,[^(),]+,[^(),]+\)").is_match(text)
        || has_letter("z") && pattern!(r"\b(?:line|plane|surface)s?\b|standard form").is_match(text)
        || is_in_ijk && pattern!(r"=|magnitude|angle|projection|orthogonal|perpendicular|parallel|[×·]").is_match(text)
        || text.contains("angle ") && pattern!(r"\b[a-z] ?\(-?\d+,").is_match(text)
}

fn name_figures(source: &mut Source) {
    source.rewrite(pattern!(r"nearest (tenth|hundredth) of a degree"), "nearest $1 in degrees");
    source.rewrite(pattern!(r"nearest degree"), "nearest integer in degrees");
    source.rewrite(pattern!(r"scalar and vector projections"), "scalar projection and projection");
    let is_projected = pattern!(r"projection|component of").is_match(source.text());
    source.rewrite(
        pattern!(r"\b(?:in|has|with) (?:the )?(?:same direction|direction) (?:of|as)\b"),
        if is_projected { "onto" } else { "parallel to" },
    );
    source.rewrite(pattern!(r"\b(?:in|has|with) the same direction\b"), " ");
    source.rewrite(pattern!(r"\((?:x, ?y, ?z|r, ?theta ?, ?z|rho ?, ?theta ?, ?phi ?)\)( ?=)?"), " ");
    source.rewrite(
        pattern!(
            r"\b(?:in terms of|in the form|using) [a-z]?i(?:,| and| ?\+) ?[a-z]?j(?:(?:,? and|,| ?\+) ?[a-z]?k)?\b"
        ),
        "in terms of unit vectors",
    );
    // The subjects take lines in the order of their equations, so a question that names them in another is left unread.
    if !pattern!(r"l_?2[^.=]*l_?1").is_match(source.text()) {
        source.rewrite(pattern!(r"\bl(?:_?\{?[12]\}?)?\b ?:?"), " line ");
    }
    source.rewrite(pattern!(r"\b(?:plane )?(?:pi|p)_?[12]? ?: "), " plane ");
    source.rewrite(pattern!(r"\br_?[12] ?="), "r =");
    source.rewrite(pattern!(r"\b(?:the )?origin(?: o\b)?"), "the point O");
    source.rewrite_with(pattern!(r"\b(?:xy|(xz)|(yz))[- ]+plane"), |found| {
        Some(if !found[2].is_empty() {
            "plane x = 0"
        } else if found[1].is_empty() {
            "plane z = 0"
        } else {
            "plane y = 0"
        })
    });
    source.rewrite_with(pattern!(r"makes with (?:the )?(?:positive )?([xyz])[- ]axis"), |found| {
        Some(["and (1i)", "and (1j)", "and (1k)"]["xyz".find(&found[1].to_lowercase())?])
            .filter(|_| found.before().contains("vector"))
    });
    source.rewrite_with(pattern!(r"(positive )?\b([xyz])[- ]axis"), |found| {
        let unit = ["x", "y", "z"].map(|axis| if found[2].eq_ignore_ascii_case(axis) { "1" } else { "0" });
        found[1].is_empty().then(|| format!("line r = t⟨{}⟩", unit.join(", ")))
    });
    // To the other strands, this word says nothing.
    source.rewrite(pattern!(r"\bplane\b"), "planes");
    source.rewrite(
        pattern!(r"\bcartesian (?:equations?|form)( (?:of|for) (?:the |a |this )?(?:straight )?line)"),
        "symmetric equations$1",
    );
    source.rewrite(
        pattern!(r"(?:\b[a-z] ?= ?)?\b(?:proj|(comp))_[({]?([a-z])[)}]? ?\(?([a-z])\b\)?"),
        "$1projection of $3 onto $2",
    );
    source.rewrite(pattern!(r"projection +(?:comp)?projection of [a-z] onto [a-z] of"), "projection of");
    source.rewrite(pattern!(r"(?:scalar projection +)?compprojection"), "scalar projection");
    source.rewrite(pattern!(r"\b(a) (onto|along|has|cross|dot|(?:orthogonal|perpendicular|parallel) to)\b"), "{$1} $2");
}

fn name_points(source: &mut Source) {
    let is_capitals = |text: &str| !text.contains(char::is_lowercase);
    let has_points = pattern!(r"point|through|from|vertices|cent|diameter|distance|joining|containing|collinear")
        .is_match(source.text());
    let tuple = pattern!(
        r"(\b[a-z](?:_?\d)?|vectors? |direction |normal |(?:lel|lar|nal) to |\+ ?)?( ?= ?| is | has coordinates )?\(((?:[^(),=⟨\[]|\([^(),]*\))+(?:,(?:[^(),=⟨\[]|\([^(),]*\))+)+)\)"
    );
    source.rewrite_with(tuple, |found| {
        let before = found.before();
        let is_name = found[1].starts_with(char::is_uppercase) && !found[1].ends_with(' ');
        match () {
            () if ["dot", "cross", "root", "log", "gcd", "lcm"].iter().any(|name| before.ends_with(name)) => None,
            () if found[1].len() == 1 && found[2].is_empty() && !is_name && !"st+".contains(&found[1]) => None,
            () if is_name => Some("$1 = [[$3]]"),
            () if has_points && found[1].is_empty() && !before.ends_with(char::is_alphabetic) => Some("$2[[$3]]"),
            () => Some("$1$2⟨$3⟩"),
        }
    });
    source.rewrite_with(pattern!(r"\b([a-z](?:_?\d)?) \[\["), |found| is_capitals(&found[1]).then_some("$1 = [["));
    source.rewrite_with(pattern!(r"\bangle (?:at )?([a-z]) (?:in|of) (?:the )?triangle ([a-z]{3})\b"), |found| {
        let others: Vec<char> = found[2].chars().filter(|own| !found[1].contains(*own)).collect();
        (others.len() == 2).then(|| format!("angle {}$1{}", others[0], others[1]))
    });
    source.rewrite_with(
        pattern!(r"(?:\bangle |∠ ?|\b(triangle|parallelogram) )([a-z])([a-z])([a-z])([a-z]?)\b"),
        |found| {
            is_capitals(&[&found[2], &found[3], &found[4]].concat()).then_some(match (&found[1], &found[5]) {
                ("", _) => "angle between $3$2 and $3$4",
                (_, "") => "$1 with sides $2$3 and $2$4",
                _ => "$1 with sides $2$3 and $2$5",
            })
        },
    );
    source.rewrite_with(pattern!(r"[a-z](?:_?\d ?)?[a-z]+(?:_?\d)?"), |found| {
        let second = found[0].rfind(char::is_alphabetic)?;
        let is_a_pair = is_capitals(&found[0]) && found[0].matches(char::is_alphabetic).count() == 2;
        is_a_pair.then(|| format!("⟨{}, {}⟩", found[0][..second].trim(), &found[0][second..]))
    });
}

fn name_products(source: &mut Source) {
    // Beside another figure, a line through two points is no longer what is asked for.
    if pattern!(r"distance|angle|intersect|parallel|perpendicular|\blies?\b").is_match(source.text()) {
        source.rewrite(
            pattern!(r"line (?:that )?(?:pass\w+ )?(?:through|joining) (?:the points )?(?:[a-z] = )?\[\[([^\[\]]*)\]\] and (?:[a-z] = )?\[\[([^\[\]]*)\]\]"),
            "line r = ⟨$1⟩ + t(⟨$2⟩ - ⟨$1⟩)",
        );
    }
    let text = source.text().to_owned();
    source.rewrite_with(pattern!(r"(\b[a-z]|[)⟩])\.([a-z]\b|[(⟨])"), |found| {
        (found[1].starts_with([')', '⟩', 'r']) || text.contains(&format!("{} =", &found[1]))).then_some("$1 * $2")
    });
    source.rewrite(pattern!(r"([\w)⟩\]]) dot (\d*[a-z]\b|[(⟨\[])"), "$1 * $2");
    source.rewrite(pattern!(r"(\b[a-z]|[)⟩\]]) x ([a-z]\b|[(⟨\[])"), "$1 cross $2");
    source.rewrite(pattern!(r"(\b\d+) +cross "), "$1 * ");
    let crossed = pattern!(
        r"(^|[^a-z])([a-z](?:_\d)?|⟨[^⟩]*⟩|\[\[[^a-z=]*\]\]|(?:cross)?\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)) +cross +(-?\d*(?:[a-z](?:_\d)?\b|⟨[^⟩]*⟩|\[\[[^a-z=]*\]\]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))"
    );
    while source.rewrite(crossed, "$1 cross($2, $3)") {}
}
