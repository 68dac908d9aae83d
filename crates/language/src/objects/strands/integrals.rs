//! What integrals are used for.

use std::sync::LazyLock;

use longhand_syntax::{Source, pattern};

use super::{Strand, book};

pub(super) static STRAND: Strand = Strand {
    ask: "integrals",
    book: LazyLock::new(|| book(&[include_str!("../../../english/objects/integrals.txt")])),
    is_meant,
    as_typed: |source| {
        super::derivatives::name_velocity(source);
        source.rewrite(pattern!(r"(?:Δ|\\delta )x ?="), "h =");
        source.rewrite(pattern!(r#"\((?:hint\b[^∫]*|the ["“][a-z ]+["”])\)\.? ?$"#), " ");
        // Advice on how to write the verdict, which the answer follows anyway.
        source.rewrite(pattern!(r#"if (?:the integral|it) (?:diverges|is (?:not convergent|divergent)), (?:answer|say|write|state) [a-z "“]*\.?["”]?"#), " in any way. ");
    },
    in_notation,
};

fn is_meant(text: &str) -> bool {
    let measures = pattern!(
        r"\b(?:areas?|volumes?|lengths?|arclength|distance travel|work|mass|displacement|average value|mean value (?:of|theorem for))\b|travell?ed"
    );
    let has_curve = pattern!(
        r"\b[xy] ?[=<≤]|\([xyt]\) ?=|y(?:\^2|²)|\br(?:\^2|²)? ?=.*(?:θ|theta)|vertices.*(?:calculus|integra)|-axis|density|\] ?\.?$"
    );
    pattern!(r"∫|\bint\b|\\int_|anti-?derivative|primitive|centroid|cent[er]+ of (?:mass|gravity)|riemann|simpson|trapez\w+ (?:rule|sum)|midpoint (?:rule|sum)|\b[lrmts]_\{?\d+\}? (?:for|and|of)|end ?points?.*(?:rectangles|subintervals)").is_match(text)
        || measures.is_match(text) && has_curve.is_match(text)
}

fn in_notation(source: &mut Source) {
    name_sides(source);
    // After these words, the phrases for a method of no consequence would swallow a clause that matters.
    source.rewrite_with(
        pattern!(r"(multiplied |divided )?\b(?:(?:by )?(?:use|using|apply|applying)|by|via)\b"),
        |found| found[1].is_empty().then_some("with"),
    );
    name_techniques(source);
    name_averages(source);
    source.rewrite(pattern!(r"anti-derivative"), "antiderivative");
    // These would be read as products of letters.
    source.rewrite(pattern!(r"\b(?:rod|bar)\b"), "wire");
    source.rewrite(pattern!(r"\b(?:a |one )?leg\b"), "shorter side");
    source.rewrite(pattern!(r"\binside both\b"), "common to");
    source
        .rewrite(pattern!(r"\bfirst curve and outside the second curve[.:]? (r[^,;]*)(?:[,;]| and)"), "$1 and outside");
    name_sums(source);
    source.rewrite(pattern!(r"\b(?:from|between) (@ ?=)"), "with $1");
    source.rewrite(pattern!(r"\b(disks?|discs?|washers?|shells?|slicing) methods?"), "$1");
    if pattern!(r"displacement|distance").is_match(source.text()) && !pattern!(r"velocity").is_match(source.text()) {
        source.rewrite(pattern!(r"\bv\(t\) ?="), "velocity v(t) =");
    }
    if pattern!(r"\bwork\b|density|velocity").is_match(source.text()) {
        drop_units(source);
    }
    source.rewrite(pattern!(r"\b(?:arc[- ]?)?lengths?\b"), "arclength");
    if pattern!(r"\bvolume").is_match(source.text()) && !pattern!(r"surface").is_match(source.text()) {
        source.rewrite_with(pattern!(r"((?:find|determine|calculate|compute) the (?:exact )?)?\barea\b"), |found| {
            found[1].is_empty().then_some("region")
        });
    }
    source.rewrite(
        pattern!(r"\b(?:through )?(?:360 ?(?:deg|°|degrees)|2 ?pi radians|(?:four|4) right angles) (about|around)"),
        "$1",
    );
    source.rewrite(pattern!(r"\bx- and y-axes"), "coordinate axes");
    source.rewrite(pattern!(r"\(x, ?y\) ?=|position \(x, ?y\)|\bp_?\d ?=?( ?\()"), " $1");
    let has_antiderivative = pattern!(r"antiderivative|primitive").is_match(source.text());
    source.rewrite_with(
        pattern!(r"\b([fgh])\((-?[\d./]*(?:pi|e)?[\d/]*)\) ?= ?(-?[\w/^]+(?:\.\d+)?(?: [-+] [\w/^]+)*)"),
        |found| (found[1].starts_with(char::is_uppercase) && has_antiderivative).then_some("through ($2, $3)"),
    );
}

/// Where every length is in one unit, a work or a mass needs no conversion.
fn drop_units(source: &mut Source) {
    let units = [
        pattern!(r"\b(?:m|met[er]+s?)\b"),
        pattern!(r"\bcm\b"),
        pattern!(r"\bf(?:ee)?t\b"),
        pattern!(r"/in\b|\bin\.|\binches"),
    ];
    if units.iter().filter(|unit| unit.is_match(source.text())).count() > 1 {
        return;
    }
    source.rewrite(
        pattern!(
            r"([\dxt)]) (?:(?:kg|g|oz|lb|m|ft)/(?:m|cm|in|ft|s)|newtons?|met[er]+s?|pounds|feet|inches|m|n|lb|ft)\b"
        ),
        "$1",
    );
    source.rewrite(pattern!(r"\b(\d[\d.]*) (?:cm |in\.? )?long\b|\bof length (\d[\d.]*)"), "measuring $1$2");
}

/// A given u must not be passed over as a mere wish for a method.
fn name_techniques(source: &mut Source) {
    source.rewrite(pattern!(r"(?:,| and) dv ?=[^;,=]*?d[a-z]\b|choices? of u and dv"), " ");
    source.rewrite(pattern!(r"\bwith parts(.*\bu ?=)"), "in parts$1");
    source.rewrite(pattern!(r"\bsubstitutions?( [a-z](?:\^2)? ?=)"), "change of variable$1");
}

fn name_averages(source: &mut Source) {
    source.rewrite(
        pattern!(
            r"(?:values? of |numbers? )?\bc (?:guaranteed with|that satisf\w+|in) the mean value theorem for integrals"
        ),
        "place of the average",
    );
    source.rewrite(pattern!(r"\b[fgh]_[({]?av[eg]?\b[)}]?"), "average value");
    source.rewrite(
        pattern!(r"(?:values? of |numbers? )?\bc (?:in the interval )?(?:such that|so that|where|for which) (?:[fgh]\(c\) (?:=|equals|is) (?:the |its )?average value|average value ?= ?[fgh]\(c\))"),
        "place of the average",
    );
}

fn name_sums(source: &mut Source) {
    source.rewrite(pattern!(r"\btrapez(?:oids|iums|ia)\b"), "strips, trapezoid sum,");
    // Lettered rules share the integral that comes after them.
    source.rewrite(pattern!(r"\([a-d]\) ((?:the )?(?:trapez|midpoint|simpson))"), "$1");
    source.rewrite(pattern!(r"\bleft(?:-? ?(?:hand|endpoint))?-?(,| and) (right)"), "left sum$1 $2");
    source.rewrite(pattern!(r"\blet [lrmts]_n (?:denote|be)\b[^.]*\."), " ");
    source.rewrite(
        pattern!(
            r"\b(trapezoid|trapezoidal|trapezium|midpoint|mid-ordinate|simpson'?s?|end ?point|hand) (?:rule|method)"
        ),
        "$1 sum",
    );
    source.rewrite_with(pattern!(r"(^|[ ,(-])([lrmts])_[({]?(\d+)[)}]?"), |found| {
        let names = [("L", "left"), ("R", "right"), ("M", "midpoint"), ("T", "trapezoid"), ("S", "simpson")];
        // In a student's line, it is the name of what follows.
        let is_named = found.after().trim_start().starts_with('=');
        names
            .iter()
            .find(|(letter, _)| *letter == &found[2] && !is_named)
            .map(|(_, name)| format!(" {name} sum of order $3;"))
    });
}

/// "Above" and "below" are fillers to the phrases, so where they place a region they become words of their own.
fn name_sides(source: &mut Source) {
    source.rewrite(pattern!(r"\b(?:from )?above by\b"), "underneath");
    source.rewrite(pattern!(r"\b(?:from )?below by\b"), "overlying");
    source.rewrite(pattern!(r"\bon the left by\b"), "right of");
    source.rewrite(pattern!(r"\bon the right by\b"), "left of");
    source.rewrite_with(pattern!(r"\b(above|below) (the |[yfg] ?[=(])"), |found| {
        Some(if found[1].eq_ignore_ascii_case("above") { "overlying $2" } else { "underneath $2" })
    });
}
