//! What stands round the maths of a line: ticks, units, labels, notes in brackets and what was done to both sides.
//! Each is taken out, or rewritten as a word or a mark that `clauses` knows.

use longhand_engine::Lines;
use longhand_syntax::{Source, SyntaxError, pattern};

use super::Vocabulary;
use super::labels::find_labels;
use super::spellings::{spell_calculus, spell_sets, spell_signs, spell_words};
use super::words::REJECTING;

/// What follows comes from what went before.
pub(super) const THEN: char = '⇨';
/// Ends a clause, as a full stop does.
pub(super) const STOP: char = '▪';
/// Parts two columns.
pub(super) const GAP: char = '¦';
/// Goes before the number that an equation is given.
pub(super) const LABEL: char = '№';

/// A line in the plain notation, and whether it says that its numbers are rounded.
pub(super) fn cleared(typed: &str, vocabulary: &Vocabulary) -> Result<(Source, bool), SyntaxError> {
    let mut line = Source::typed(typed)?;
    // From here on a tab is a wide gap, and spaces count for nothing more.
    line.trim();
    line.rewrite(pattern!(r"[ \t]{2,}"), "\t");
    spell_signs(&mut line);
    let mut is_rounded = line.rewrite(pattern!(r"[≈≃≅≐≒]|~=?|=~"), "=");
    is_rounded |= line.rewrite(pattern!(r"([.,]\d+) ?(?:\.\.\.|…)($|[^.(])"), "$1$2");
    // `P(no heads) = ...` and `P(X = 2) = ...` only name the line.
    line.rewrite(pattern!(r"^p ?\([^()]*(?:[a-z]{4}|[a-z]{2} [a-z]|[=<>≤≥∪∩])[^()]*\) ?="), "");
    let mut line = line.into_notation()?;
    is_rounded |= take_out_rounding(&mut line);
    spell_words(&mut line);
    if vocabulary.names.knows("rise") {
        line.rewrite_with(pattern!(r"(?:delta *|(?:change|difference) in (?:the )?)([xy])\b"), |found| {
            Some(if &found[1] == "y" { "rise" } else { "run" })
        });
    }
    // In "m = rise/run = 6/8", what lies between the equals signs is a formula in words.
    line.rewrite_with(pattern!(r"=([a-z .]+(?:[-+*/÷][a-z .]+)+)="), |found| {
        (!super::clauses::words_in(&found[1], vocabulary).is_empty()).then_some("=")
    });
    spell_calculus(&mut line, vocabulary);
    spell_sets(&mut line, vocabulary);
    line.rewrite(pattern!(r" *\t[ \t]*"), "\t");
    line.rewrite(pattern!(r"  +"), " ");
    if vocabulary.sheet.lines == Lines::Statements {
        find_labels(&mut line, vocabulary);
    }
    take_out_notes(&mut line, vocabulary);
    take_out_units(&mut line, vocabulary);
    line.rewrite_with(pattern!(r"[ \t]*\t[ \t]*"), |gap| {
        let is_open = pattern!(r"(?:[-+*/÷=<>,;:(⇨▪]|[a-z]{2}|^)$").is_match(gap.before())
            && !pattern!(r"[=<>].*[a-z]{2}$").is_match(gap.before());
        let starts_afresh =
            pattern!(r"^(?:-[\w(]|[\w(|][^=<>]*[=<>])").is_match(gap.after()) && gap.after().contains(['=', '<', '>']);
        Some(if starts_afresh && !is_open { " ¦ " } else { " " })
    });
    // `a=2 b=-4`: nobody means a product there.
    let side_by_side = pattern!(r"((?:^|[^\w+*/^ -]|[a-z]{2} |\d ) ?@'* ?= ?-?[\d./]+) (@'* ?=)");
    while line.rewrite(side_by_side, "$1 ¦ $2") {}
    // An equals sign at the end leads on to the next line, or to a word.
    line.rewrite(pattern!(r"([\w)\]]) ?= *$"), "$1");
    Ok((line, is_rounded))
}

fn take_out_rounding(line: &mut Source) -> bool {
    let places = pattern!(
        r"[(,]? ?(?:correct |rounded )?(?:to )?(?:\b\d|\bone|\btwo|\bthree) ?(?:d\.? ?p\b\.?|s\.? ?f\b\.?|dec[a-z]*\.? ?pl[a-z]*\.?|decimals\b|sig[a-z]*\.? ?fig[a-z]*\.?)(\)?)"
    );
    let has_places = line.rewrite_with(places, |found| Some(if found[0].starts_with('(') { " " } else { " $1" }));
    let nearest = pattern!(r"\(? ?(?:rounded )?(?:to )?(?:the )?nearest [a-z ]*\d*\)?|\(rounded\)");
    line.rewrite(nearest, " ") | has_places | pattern!(r"\b(?:approx|about|roughly)").is_match(line.text())
}

/// Notes in brackets, and what is written in the margin to show what is done to both sides.
fn take_out_notes(line: &mut Source, vocabulary: &Vocabulary) {
    let bracketed = pattern!(r"(^|\s+)[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]]");
    line.rewrite_with(bracketed, |found| {
        let (inside, before) = (&found[2], found.before());
        let words: Vec<String> = super::clauses::words_in(inside, vocabulary);
        let has_joins_only = words.is_empty() && !pattern!(r"[=<>]").is_match(inside);
        let is_solving = vocabulary.sheet.lines == Lines::Statements && before.contains(['=', '<', '>']);
        let is_operation = pattern!(r"^ *(?:[*/÷:+]|x ?\d+ *$)").is_match(inside) && !inside.contains("inf")
            || pattern!(r"^- ?[\w./]+$").is_match(inside) && is_solving;
        let is_last = found.after().trim_matches([' ', '.']).is_empty() && !before.is_empty();
        let is_a_case = pattern!(r"(?:\band|\bor|^) *$").is_match(before) && words.is_empty();
        match () {
            () if has_joins_only && !(is_operation && is_last) || is_a_case => None,
            () if words.is_empty()
                && (!is_last || pattern!(r"(?:[-+*/÷=]|sqrt|sin|cos|tan|ln|log|abs) *$").is_match(before)) =>
            {
                None
            }
            // With maths in it, the note may be about some other value.
            () if REJECTING.has_any(&words) && !pattern!(r"\d|negative|positive|other").is_match(inside) => {
                Some(" rejected ▪ ")
            }
            () if before.trim().is_empty() && found.after().is_empty() => Some(" $2 "),
            () => Some(" ▪ "),
        }
    });
    if line.text().matches('|').count() % 2 == 1 || line.text().contains(" || ") {
        line.rewrite(pattern!(r"([=<>].*?)\s\|\|?\s?(?:[-+*/÷:^]|\(\)|sqrt|ln|log|lg|[a-z]{4})[^|]*$"), "$1");
    }
    line.rewrite(pattern!(r"([=<>].*?[\w)])(?:\s+/ ?[-+*:÷^]|\t[-+*/÷:]|\t[x] ?\d|\s+//|\s+<-+ )[^=<>]*$"), "$1");
    // `×3: 3V = ...` says what is done to get the line.
    line.rewrite(pattern!(r"^[*÷] ?\(?-?\w+\)? ?: (.*[=<>])"), "$1");
    // `-3   -3`, written under the two sides.
    line.rewrite_with(pattern!(r"^([-+*/÷x:] ?[\w./()]+)(?:\s+([-+*/÷x:] ?[\w./()]+))*$"), |found| {
        let is_operation = found[1] == found[2] || found[2].is_empty() && !found[1].starts_with(['-', 'x']);
        (is_operation && vocabulary.sheet.lines == Lines::Statements).then_some("both sides")
    });
}

fn take_out_units(line: &mut Source, vocabulary: &Vocabulary) {
    let unit = pattern!(
        r"([\d)]|pi)( ?)([cmk]m|[km]g|ml|m/s|km/h|mph|ft|units?|rad(?:ian)?s?|met(?:re|er)s?|inches|feet|miles|sec(?:ond)?s|min(?:ute)?s|hours|years|dollars|[mgs])(?:\^[23])?(\s*$|\s*[,;.⇨▪]|\s+(?:or|and|ok)\b)"
    );
    line.rewrite_with(unit, |found| {
        let are_letters = found[3].chars().all(|letter| vocabulary.is_letter(&letter.to_string()));
        let is_unit = !are_letters && (found[3].len() > 1 || !found[2].is_empty());
        is_unit.then_some("$1$4")
    });
}
