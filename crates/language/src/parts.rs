//! The lettered parts of a question, or its choices.

use std::ops::Range;

use crate::labels::continues_maths;

const SEQUENCES: [&str; 5] = [
    "a b c d e f g h i j k l",
    "i ii iii iv v vi vii viii ix x",
    "1 2 3 4 5 6 7 8 9 10 11 12",
    "A B C D E F",
    "F G H J K",
];

pub(crate) struct Labelled {
    pub label: &'static str,
    /// Where its label starts.
    pub start: usize,
    /// What follows its label.
    pub bytes: Range<usize>,
}

struct Candidate<'a> {
    name: &'a str,
    /// What closes it, and whether a bracket opens it.
    style: (char, bool),
    bytes: Range<usize>,
    /// Whether it starts a line, or follows a gap or punctuation.
    is_set_off: bool,
}

/// The first run of two or more labels in these bytes, such as `(a) ... (b) ...` or `A. ... B. ...`.
pub(crate) fn find(text: &str, bytes: Range<usize>) -> Vec<Labelled> {
    let candidates = candidates(text, bytes.clone());
    let run_from = |first: usize, names: &'static str| {
        let opener = &candidates[first];
        // A question may be copied from its second part on.
        let may_skip = text[bytes.start..opener.bytes.start].trim().is_empty() && !names.starts_with('i');
        let mut names = names.split(' ').skip_while(|name| may_skip && *name != opener.name).peekable();
        let mut run: Vec<Labelled> = Vec::new();
        for next in candidates[first..].iter().filter(|next| next.style == opener.style) {
            let needs_gap = next.style.0 == '.' && (run.is_empty() || !next.name.starts_with(char::is_alphabetic));
            let has_content = run.last().is_none_or(|last| !text[last.bytes.start..next.bytes.start].trim().is_empty());
            if let Some(label) = names
                .next_if(|name| *name == next.name && has_content && (next.is_set_off || !needs_gap || *name == "A"))
            {
                run.last_mut().into_iter().for_each(|last| last.bytes.end = next.bytes.start);
                run.push(Labelled { label, start: next.bytes.start, bytes: next.bytes.end..bytes.end });
            }
            if run.is_empty() {
                break;
            }
        }
        Some(run).filter(|run| run.len() > if opener.style.0.is_whitespace() { 2 } else { 1 })
    };
    // Each sequence is tried from its first few possible starts only, or a long text would take quadratic time.
    let starts = (0..candidates.len())
        .filter(|at| *at == 0 || ["a", "i", "1", "A", "F"].contains(&candidates[*at].name))
        .take(8);
    starts
        .flat_map(|first| SEQUENCES.map(|names| (first, names)))
        .find_map(|(first, names)| run_from(first, names))
        .unwrap_or_default()
}

fn candidates(text: &str, bytes: Range<usize>) -> Vec<Candidate<'_>> {
    let (mut found, mut depth) = (Vec::<Candidate<'_>>::new(), 0usize);
    for (offset, character) in text[bytes.clone()].char_indices() {
        let at = bytes.start + offset;
        if found.last().is_some_and(|last| at < last.bytes.end) {
            continue;
        }
        let before = &text[bytes.start..at];
        let starts_piece = before.is_empty()
            || before.ends_with([' ', '\t', '\n', ':'])
            || character == '(' && before.trim().bytes().all(|byte| byte.is_ascii_digit());
        match (depth == 0 && starts_piece && !character.is_whitespace())
            .then(|| candidate(before, &text[at..bytes.end], at))
            .flatten()
        {
            Some(label) => found.push(label),
            None => {
                depth = (depth + usize::from("([{".contains(character)))
                    .saturating_sub(usize::from(")]}".contains(character)))
            }
        }
    }
    found
}

fn candidate<'a>(before: &str, rest: &'a str, at: usize) -> Option<Candidate<'a>> {
    let is_opened = rest.starts_with('(');
    let inner = &rest[usize::from(is_opened)..];
    let length = inner.bytes().take(5).position(|byte| !byte.is_ascii_alphanumeric()).filter(|length| *length > 0)?;
    // Some papers print a choice after a bare capital.
    let is_bare = length == 1
        && before.ends_with('\n')
        && rest.starts_with(char::is_uppercase)
        && rest[1..].starts_with([' ', '\t']);
    let closer =
        inner[length..].chars().next().filter(|closer| *closer == ')' || *closer == '.' && !is_opened || is_bare)?;
    let after = inner[length + 1..]
        .strip_prefix('.')
        .filter(|rest| closer == ')' && rest.starts_with(' '))
        .unwrap_or(&inner[length + 1..]);
    let is_spaced = after.starts_with(char::is_whitespace) || !is_opened && closer == ')' || is_bare;
    let last = before.trim_end_matches([' ', '\t']);
    let is_set_off = last.is_empty()
        || before.len() - last.len() > 1
        || before.ends_with('\t')
        || last.ends_with(['\n', ':', '.', '?', ';']);
    // After `=`, a capital letter can only start the choices.
    let follows_sign = last.ends_with(['+', '-', '*', '/', '÷', '^', '<', '>'])
        || last.ends_with('=') && !inner.starts_with(['A', 'a']);
    let is_factor =
        inner.starts_with(char::is_numeric) && is_opened && after.trim_start().starts_with('(') && !is_set_off;
    let is_number = closer == '.' && inner.starts_with(char::is_numeric) && after.trim_start().starts_with("- ");
    // The 5 of "costs $5. Find" ends a sentence.
    let follows_word = last.chars().rev().take_while(|last| last.is_alphabetic()).count() > 2;
    let is_amount = closer == '.' && inner.starts_with(char::is_numeric) && follows_word;
    (is_spaced && !is_amount && !follows_sign && !is_factor && (is_number || !continues_maths(after.trim_start())))
        .then(|| Candidate {
            name: &inner[..length],
            style: (closer, is_opened),
            bytes: at..at + rest.len() - after.len(),
            is_set_off,
        })
}
