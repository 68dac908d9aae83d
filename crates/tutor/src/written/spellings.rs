//! Shorthand and words that stand for maths, rewritten in the notation or as a mark that `symbols` knows.

use super::Vocabulary;
use longhand_engine::Lines;
use longhand_syntax::{Op, Source, pattern};

/// These come first, because the notation has other uses for some of them.
pub(super) fn spell_signs(line: &mut Source) {
    line.rewrite(pattern!(r"\\approx"), "≈");
    line.rewrite(pattern!(r"\\(?:left|right)(\\[{}]|[\[\]])"), "$1");
    line.rewrite(pattern!(r"\\in\b"), "∈");
    line.rewrite(pattern!(r"\\mathbb\{r\}"), "ℝ");
    line.rewrite(pattern!(r"\\(?:rightarrow|leftrightarrow|implies|iff|therefore)\b|[⇒⇔⟹⟺∴⇨↔]|<=+>|==+>"), " ⇨ ");
    // Alone in a line, `=>` is a way to type `>=`.
    if pattern!(r"^\s*=>|=>.*[=<>≤≥]|[=<>≤≥].*=>").is_match(line.text()) {
        line.rewrite(pattern!(r"=>"), " ⇨ ");
    }
    line.rewrite(pattern!(r"[✓✔☑✅□∎]|\\checkmark| :\)|!{2,}| //+\s*$| #\s*$"), " ok ");
    line.rewrite(pattern!(r"[✗✘❌]"), " rejected ");
    line.rewrite(pattern!(r"∵"), " since ");
    line.rewrite(pattern!(r"[Σ∑] ?(?:x(?:_?i|ᵢ)?\b)?"), "sum ");
    line.rewrite(pattern!(r" [—―] ?(\(\w{1,3}\) *$)"), " --- $1");
    line.rewrite(pattern!(r"(?:<-+|←) ?([a-z]{3})"), " ▪ $1");
    line.rewrite(pattern!(r"[Δ∆△]"), " delta ");
    line.rewrite(pattern!(r"∈"), " ∊ ");
    line.rewrite(pattern!(r"(\br|ℝ) ?\\( ?\{)"), "$1 ∖ $2");
    line.rewrite(pattern!(r"\\([{}])"), "$1");
    line.rewrite(pattern!(r"x̄|x̅|\\bar\{x\}"), "mean");
    line.rewrite_with(pattern!(r"[①-⑨]"), |found| {
        Some(format!("({})", u32::from(found[0].chars().next()?) - u32::from('①') + 1))
    });
    // In `x = 1 +- 3`, the two signs stand for `±`. Elsewhere they may be a plus and a negative number.
    line.rewrite(pattern!(r"(= ?)\+-"), "$1±");
    line.rewrite(pattern!(r"^(\s*[a-z] ?=.*)\+-"), "$1 ±");
}

pub(super) fn spell_words(line: &mut Source) {
    line.rewrite(pattern!(r"^(?:step ?\d+ ?[:.)-]?|\d\) |[*>] |[a-h]\) )"), " ");
    line.rewrite(pattern!(r"\b(case|option) ?\(?(?:\d|i{1,3}\b|[ab]\b)\)?(?: ?[:.)]| -)? "), "$1 ");
    line.rewrite(pattern!(r"\b([a-z])\.([a-z])\.([a-z])\b\.?"), "$1$2$3");
    line.rewrite(pattern!(r"\b([a-z])\.([a-z])\."), "$1$2 ");
    line.rewrite(pattern!(r"\b(?:l'h[a-zô]*(?:'s)?|i'(?:ll|m|ve|d))\b"), "now");
    line.rewrite(pattern!(r"\b([a-z]{2,})'(?:s|ll|re|ve)\b|([a-z]n)'(t)\b"), "$1$2$3");
    line.rewrite(pattern!(r"\b[a-z]'s\b"), "terms");
    // Some countries multiply with a point on the line.
    line.rewrite(pattern!(r"((?:\b|\d)[a-z]|\))\.([\d(]|[a-z]\b)"), "$1*$2");
    line.rewrite_with(pattern!(r"\d+(?:\.\d+){2,}"), |found| {
        (!found[0].contains(".0")).then(|| found[0].replace('.', "*"))
    });
    line.rewrite(pattern!(r"\blim ?="), "limit =");
    while line.rewrite(pattern!(r"\b((?:lcm|hcf|gcf|gcd) ?\([^();]*);"), "$1,") {}
    line.rewrite(pattern!(r"\b\d(?:st|nd|rd|th)\b"), "nth");
    line.rewrite(pattern!(r"([a-z]{4})-([a-z]{2})|\b(set|re|non)-([a-z]{4})"), "$1$3 $2$4");
    line.rewrite(pattern!(r"\b(?:rej\b\.?|n/a\b|na\b|invalid|inadmissible|not (?:valid|possible|allowed|an? (?:valid )?(?:solution|root|answer)|in (?:the )?(?:domain|range))|do(?:es)? ?no?t (?:work|check|fit|satisfy)|impossible|out of (?:the )?range)"), "rejected");
    line.rewrite(pattern!(r"\( ?([a-z]) ?[∘o°] ?([a-z]) ?\) ?\(|\b([fgh]) ?[∘o] ?([fgh]) ?\("), "$1$3$2$4(");
    line.rewrite(pattern!(r"\bcube root (?:of )?"), "cbrt ");
    line.rewrite(pattern!(r"\bsquare root of |(\d|\b)root ?(\d+\b|\([^(),]*\))"), "$1sqrt $2");
    line.rewrite(pattern!(r"([\w)]) squared\b"), "$1^2");
    line.rewrite(pattern!(r"([\w)]) cubed\b"), "$1^3");
    line.rewrite(pattern!(r"(\d ?%|\d/\d+\)?) of ([\d(])"), "$1 * $2");
    line.rewrite(pattern!(r"([\d)]) times ([-\d(])"), "$1 * $2");
    line.rewrite(pattern!(r"\bplus or minus ?"), "±");
    line.rewrite_with(pattern!(r"\b(lcm|hcf|gcf|gcd) of (\d+(?:, ?\d+)*)(?: and (\d+))?( ?=| is\b)"), |found| {
        Some(if found[3].is_empty() { "$1($2) =" } else { "$1($2, $3) =" })
    });
    // `17 ÷ 5 = 3 r 2`.
    line.rewrite(pattern!(r"([÷/] ?)(\d+)( ?= ?\d+) ?(?:r|rem|remainder)\.? ?(\d+)"), "$1$2$3 + $4/$2");
}

pub(super) fn spell_calculus(line: &mut Source, vocabulary: &Vocabulary) {
    if !vocabulary.has_calculus() && !line.text().contains("lim") {
        return;
    }
    let from_to = pattern!(
        r"(\]|\bint(?:egral)?\b|\|) ?[(\[]?(?:evaluated )?(?:from|between)? ?(?:[a-z] ?= ?)?(-?[\w./^]+|-?\w+ ?\(\w+\)) (?:to|and) (?:[a-z] ?= ?)?(-?[\w./^]+(?: ?\(\w+\))?)([)\]]?)(?: of\b)?"
    );
    line.rewrite_with(from_to, |found| {
        let sign = if found[1].len() > 1 { "int" } else { "$1" };
        let is_bracketed = found[0][found[1].len()..].trim_start().starts_with(['(', '[']);
        Some(format!("{sign}_($2)^($3) {}", if is_bracketed { "" } else { "$4" }))
    });
    line.rewrite(
        pattern!(r"(\bint|\]) ?[(\[](-?[\w./]+) ?(?:->|,|;) ?(-?[\d.][\w./]*|e\b[\w^]*|pi[/\d]*|inf)[)\]]( |$|\()"),
        "$1_($2)^($3) $4",
    );
    line.rewrite(pattern!(r"\bint ([^=]*?d[a-z]),? from (-?[\w./]+) to (-?[\w./]+)"), "int_($2)^($3) $1");
    line.rewrite(pattern!(r"\bintegral of\b"), "int");
    let approach = pattern!(
        r"\b(?:limit|lim|lt)_? ?(?:as )?([({\[]?) ?(@) ?(?:->|approaches|tends to) ?([-+]? ?[\w./]+[-+]?) ?([)}\]]?)(?: of\b)?"
    );
    line.rewrite_with(approach, |found| {
        Some(if found[1].is_empty() == found[4].is_empty() { "lim_($2->$3) " } else { "$0" })
    });
    if let Some(limit) = vocabulary.sheet.start.nodes().find(|node| matches!(node.op(), Op::Limit(_))) {
        let (Op::Limit(side), [_, letter, point]) = limit.parts() else { return };
        let written_out = format!("lim_({letter}->{point}{}) $1", side.suffix());
        line.rewrite_with(pattern!(r"\blim\b ?([^_ ][^,]*?(?:$|=))"), |found| {
            (!found[1].contains("->")).then_some(&written_out)
        });
        // An indeterminate form is a remark, and has no value to check.
        let form = pattern!(
            r"(?:= ?|-> ?)?[(\[]?(?:\b0/0\b|-?\binf ?[-/] ?\(?-?inf\b|\b1\^\(?inf\b|\b0 ?\* ?\(?-?inf\b)[)\]]*"
        );
        line.rewrite(form, " ▪ indeterminate ▪ ");
    }
}

pub(super) fn spell_sets(line: &mut Source, vocabulary: &Vocabulary) {
    line.rewrite(pattern!(r"[,;]? ?\(?(?:where |for |with )?(?:all |any |some )?\b[knm] +(?:∊ +[zℤi]|in z|(?:is )?(?:an|any) integer)\)?|,? (?:for|where) (?:any |all |some )?integers? [knm]\b"), " ");
    line.rewrite_with(pattern!(r"[,;]? ?\(?(?:where |with )?\b([a-z]) +∊ +[ℝr]\)?$"), |found| {
        (!vocabulary.is_letter(&found[1])).then_some("")
    });
    line.rewrite(pattern!(r"\b(?:no (?:real )?(?:solutions?|roots?)|(?:the )?empty set)\b|^none\b|\{ ?\}|[øØ]"), " ∅ ");
    line.rewrite(pattern!(r"\b(?:does ?no?t exist|dne|no limit)\b"), " ∄ ");
    line.rewrite(pattern!(r"\bdiverge(?:s|nt)\b"), " ↯ ");
    line.rewrite(
        pattern!(r"\b(?:(?:all|any|every) (?:real )?(?:numbers?|values?(?: of [a-z]\b)?)|all reals|all real [a-z]\b)"),
        " ℝ ",
    );
    if vocabulary.sheet.lines != Lines::Statements {
        return;
    }
    if vocabulary.sheet.start.variables().len() == 1 && !vocabulary.sheet.start.has_trig() {
        line.rewrite(pattern!(r"\binfinite(?:ly many)? solutions"), " ℝ ");
    }
    line.rewrite(pattern!(r"\( *([ℝ∅]) *\)"), " ▪ $1 ");
    line.rewrite(pattern!(r"([ℝ∅])[ ,▪⇨]+[ℝ∅]"), "$1");
    line.rewrite(pattern!(r"([\w)]) +∅"), "$1 ⇨ ∅");
    let unknown = &vocabulary.sheet.scope.unknown;
    line.rewrite_with(pattern!(r"(∊ +|^ *[sld]\w? ?= ?)r\b|\br( *[∖-] +\{)"), |found| {
        (!vocabulary.is_letter("R")).then(|| if found[2].is_empty() { "$1ℝ" } else { "ℝ$2" })
    });
    line.rewrite_with(
        pattern!(r"(?:^ *|[,;⇨:] *|\bso )([sld]|ls|ss|dom|[sd]_?\(?f\)?|dom ?\(?[fgh]\)?) ?= *([{\[\](ℝ∅])"),
        |found| (!vocabulary.is_letter(&found[1]) && found[1] != *"s").then_some(" ▪ answer: $2"),
    );
    line.rewrite(pattern!(r"\{ ?@ *(?:∊ +ℝ *)?[:|/] ?([^{}]*)\}"), " $1 ");
    if line.text().contains(['<', '>']) {
        line.rewrite_with(pattern!(r"[∪∩]| u ([^<>=≤≥])"), |found| {
            Some(match &found[0] {
                "∩" => " and ",
                "∪" => " or ",
                _ => " or $1",
            })
        });
    }
    let excepted = format!("{unknown} != $1$2");
    line.rewrite(
        pattern!(r"(?:@ +∊ +)?ℝ *,? *(?:[∖-] +\{([^{}]*)\}|(?:except|but|apart from)(?: for)? (?:@ ?= ?)?(.*))"),
        &excepted,
    );
    line.rewrite(pattern!(r"(?:,| and) *@ +∊ +ℝ|(?:@ +∊ +)?ℝ *(?:,|;|and|such that|where|with) +(@ *[<>!])"), " $1");
    line.rewrite(pattern!(r"@ +(?:∊|in) +([{\[\](ℝ∅])"), "answer: $1");
    line.rewrite(
        pattern!(r"\b(domain|set|solutions?|answer|ans) ?= *([{\[\]ℝ∅]|\([^()]*[,;]|[^=]*(?:[<>]|!=)|@ ?=)"),
        "$1: $2",
    );
    // Some countries turn a bracket outwards to leave an end out.
    line.rewrite(pattern!(r"\]([^\[\];,]+[;,][^\[\]]+[\[\]])"), "($1");
    line.rewrite(pattern!(r"([(\[][^\[\];,]+[;,][^\[\]]+?)\[( *$| *[u∪])"), "$1)$2");
    let numbered = format!("{unknown} =");
    line.rewrite_with(pattern!(r"\b([a-z])(?:_?[({]?1 ?[,/;] ?_?2[)}]?|' ?= ?[a-z]'') ?="), |found| {
        (found[1] == *unknown.to_string()).then_some(&numbered)
    });
    line.rewrite_with(pattern!(r"\b([a-z])('+) ?="), |found| {
        (found[1] == *unknown.to_string()).then(|| format!("$1_{} =", found[2].len()))
    });
}
