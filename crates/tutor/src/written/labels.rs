//! The numbers that a student gives to equations, and what is then done with them: `(1) + (2)`.

use super::Vocabulary;
use longhand_syntax::{Source, pattern};

/// Labels become `№1` before or after their equation, and references to them `E_1`.
pub(super) fn find_labels(line: &mut Source, vocabulary: &Vocabulary) {
    let plain_number = |name: &str| {
        let roman = ["i", "ii", "iii", "iv", "v", "vi"].iter().position(|own| own.eq_ignore_ascii_case(name));
        let lettered = || ["A", "B", "C", "D"].iter().position(|own| *own == name && !vocabulary.is_letter(name));
        name.parse().ok().or(roman.filter(|_| !vocabulary.is_letter(name)).or_else(lettered).map(|index| index + 1))
    };
    // `(1')` is another equation than `(1)`.
    let number = |name: &str| match name.strip_suffix('\'') {
        Some(stem) => plain_number(stem).map(|number: usize| (number + 5).min(9)),
        None => plain_number(name),
    };
    let is_system = vocabulary.sheet.is_system();
    if is_system {
        line.rewrite(pattern!(r"\b(?:equation|eqn?\.?) ?[(\[]?(\d|[iv]{1,3}\b)[)\]]?"), "($1)");
        line.rewrite_with(pattern!(r"\b([erl])_?(\d)\b|(^|[^(\w])(i{1,3}|iv)('?(?: *(?:[-+*:]|$)| in\b))"), |found| {
            let name = format!("{}{}", &found[1], &found[4]);
            (name.starts_with(char::is_uppercase) && !vocabulary.is_letter(&name)).then(|| {
                match found[5].strip_prefix('\'') {
                    Some(rest) => format!("$3($4'){rest}"),
                    None => "$3($2$4)$5".into(),
                }
            })
        });
    }
    let after = pattern!(r"(\s*[-.]{2,}>?\s*|\s+->\s*|\s+)[(\[]((?:\d|[iv]{1,3}|[a-d])'?)[)\]]");
    line.rewrite_with(after, |found| {
        let is_after_equation = pattern!(r"=[^=:⇨]*[\d)|]$|=[^=:⇨]*(?:[^a-z]|\d[a-z]?)[a-z]$").is_match(found.before());
        let is_last = pattern!(r"^(?:\s*$|\s*[,;.]|\t| and\b)").is_match(found.after());
        let label = number(&found[2]).filter(|_| is_after_equation && is_last && (is_system || found[1] != *" "))?;
        Some(format!(" №{label} "))
    });
    if !is_system {
        return;
    }
    line.rewrite_with(
        pattern!(r"^ *[(\[]((?:\d|[iv]{1,3}|[a-d])'?)[)\]](?: ?[:.]\s*|\s+)((?:-[\w(]|[\w(])[^:⇨]*=)"),
        |found| {
            let is_product =
                pattern!(r"^x ?\(?-?\d|^(?:gives|in|into|becomes|and|times|minus|plus)\b").is_match(&found[2]);
            number(&found[1]).filter(|_| !is_product).map(|label| format!("№{label} $2"))
        },
    );
    let referred_to = pattern!(r"\b(from|in|into|using|by) [(\[](?:\d|[iv]{1,3})'?[)\]]\s+((?:-[\w(]|[\w(])[^:⇨]*=)");
    line.rewrite_with(referred_to, |found| (!pattern!(r"^[a-z]{2,} ").is_match(&found[2])).then_some("$1 it: $2"));
    // A combination has only labels and numbers in it, and ends where its result begins.
    let combination = pattern!(
        r"(^ *|[a-z]{2},? +)((?:[-+*/÷x\d ]|[(\[](?:-?\d|[iv]{1,3}|[a-d])'?[)\]])+?)( *$| *[:⇨,]| *->| +(?:gives|so|to|we)\b|\t)"
    );
    line.rewrite_with(combination, |found| {
        let mut written = Source::typed(&found[2]).ok()?;
        let has_label = written.rewrite_with(pattern!(r"[(\[]((?:\d|[iv]{1,3}|[a-d])'?)[)\]]"), |label| {
            number(&label[1]).map(|number| format!(" E_{number} "))
        });
        written.rewrite(pattern!(r"x"), "*");
        (has_label && found[2].trim().len() > 3).then(|| format!("$1 {} : ", written.text()))
    });
}
