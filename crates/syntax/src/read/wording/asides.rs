//! Instructions that may stand anywhere in a problem: how to round, which method to use, and mere politeness.

use crate::Precision;
use crate::read::pattern::pattern;
use crate::read::source::Source;

/// The id of each method, by a word of its name.
const METHODS: [(&str, &str); 11] = [
    ("factor", "factoring"),
    ("formula", "quadratic-formula"),
    ("completing", "completing-the-square"),
    ("root", "square-roots"),
    ("substitution", "substitution"),
    ("elimination", "elimination"),
    ("matri", "matrix"),
    ("long", "long-division"),
    ("synthetic", "synthetic-division"),
    ("definition", "definition"),
    ("principles", "definition"),
];

const PLACES: [&str; 4] = ["whole number", "tenth", "hundredth", "thousandth"];

#[derive(Default)]
pub(in crate::read) struct Asides {
    pub precision: Option<Precision>,
    pub method: Option<&'static str>,
    /// The words that asked for these, to go after another reading of the problem.
    pub words: String,
}

pub(in crate::read) fn take_asides(source: &mut Source) -> Asides {
    let mut asides = Asides::default();
    if !super::has_words(source.text()) {
        return asides;
    }
    let rounding = pattern!(concat!(
        r"[,.]? ?\(?(?:\b(?:and )?(?:giv(?:e|ing)|round(?:ing)?|write) (?:your |the )?(?:answers?|solutions?) )?",
        r"\b(?:(?:correct|rounded|round) )?to (?:(\d{1,4}|one|two|three|four|five|six) ?",
        r"(?:(decimal places?|decimals?|places?|d\.? ?p)|significant (?:figures?|digits?)|sig\.? ?figs?|s\.? ?f)",
        r"|the nearest (whole number|integer|tenth|hundredth|thousandth))\b(?:\.?\))?"
    ));
    source.rewrite_with(rounding, |found| {
        let count = match found.get(1) {
            Some(count) => count.as_str().parse().ok().or(super::count_named(count.as_str()))?,
            None => PLACES.iter().position(|place| place.eq_ignore_ascii_case(&found[3])).unwrap_or(0),
        } as u32;
        let is_places = found.get(2).or(found.get(3)).is_some();
        asides.precision = Some(if is_places { Precision::Places(count) } else { Precision::Figures(count) });
        asides.words += &format!(" to {count} {}", if is_places { "decimal places" } else { "significant figures" });
        Some(" ")
    });
    if asides.precision.is_some() {
        source.rewrite(pattern!("^(?:round|write|approximate)~"), "");
    }
    let method = pattern!(concat!(
        r",? ?\b(?:by using|by|using|use|with|from) (?:the )?((?:factoring|factori[sz](?:ing|ation)|quadratic formula",
        r"|completing the square|square roots? (?:property|method)|substitution|elimination|matrices|first principles|parts",
        r"|(?:limit )?definition(?: of (?:the |a )?derivative)?|(?:long|synthetic) division|grouping|foil",
        r"|order of operations|distributive property|l'h[oô]s?pital's rule|(?:product|quotient|chain|power) rule))",
        r"(?: method)?\b(?: to\b)?"
    ));
    source.rewrite_with(method, |found| {
        let name = found[1].to_ascii_lowercase();
        asides.method = METHODS.iter().find(|(word, _)| name.contains(word)).map(|(_, id)| *id);
        asides.words += &format!(" by {name}");
        Some(" ")
    });
    let remark = pattern!(concat!(
        r"[\[(]\d+ (?:marks?|points?|pts?)[\])]|,? ?\b(?:please|thanks|thank you|step[- ]by[- ]step|with steps",
        r"|(?:and )?show(?:ing)? (?:all )?(?:of )?(?:your |the )?(?:work|working|steps)|without (?:using )?a calculator",
        r"|if possible|completely|fully|exactly|algebraically|simultaneously|and check(?: your (?:answer|solution)s?)?",
        r"|(?:and |then )+(?:graph|show) (?:it|(?:the|your) (?:solution|answer)(?: set)?)(?: on (?:a|the) number line)?",
        r"|(?:(?:and )?(?:write|give|express) (?:the|your) (?:solution|answer) )?in interval notation",
        r"|(?:(?:giv(?:e|ing)|leav(?:e|ing)|write|express) (?:your |the )?answers? )",
        r"(?:in (?:its )?(?:simplest form|lowest terms|exact form)|(?:with|using) (?:only )?positive (?:exponents|indices)))\b"
    ));
    source.rewrite(remark, " ");
    source.rewrite(pattern!(" {2,}"), " ");
    source.rewrite(pattern!(r"^(?:[\s:,]|\.\s)+"), "");
    asides
}
