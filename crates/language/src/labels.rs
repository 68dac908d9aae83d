//! What a page prints round a question and is no part of it: its number, its marks, and the numbers of its equations.
//! Each is blanked out, so that every place in the text stays where it was.

use std::ops::Range;

use longhand_syntax::{Doubt, Source, quoting};

use crate::phrasebook::BOOK;

pub(crate) fn blank(source: &mut Source, ranges: &[Range<usize>]) {
    if !ranges.is_empty() {
        source.edit(ranges.iter().map(|range| (range.clone(), " ".repeat(range.len()))));
    }
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// The length of `4`, `2.1` or `12b`.
fn numbering(text: &str) -> usize {
    let mut length = digits(text);
    while length > 0 && text[length..].starts_with('.') && digits(&text[length + 1..]) > 0 {
        length += 1 + digits(&text[length + 1..]);
    }
    length
        + usize::from(
            length > 0
                && text[length..].starts_with(|next| ('a'..='h').contains(&next))
                && !text[length + 1..].starts_with(char::is_alphanumeric),
        )
}

fn lettering(text: &str) -> usize {
    let run = &text[..text.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(text.len())];
    if run.len() == 1 || run.len() < 5 && run.chars().all(|letter| "ivxIVX".contains(letter)) { run.len() } else { 0 }
}

/// Labels that cannot be maths: `Q4:`, `4.`, `4b)`, `iv.`, `#4`, a number before a tab, and bullets.
fn plain_label(text: &str) -> Option<usize> {
    let name = &text[..text.find(|next: char| !next.is_ascii_alphabetic() && next != '#').unwrap_or(text.len())];
    let after_name = text[name.len()..].trim_start_matches(['.', ' ', '#']);
    let is_named = (name == "#" || BOOK.is(&name.to_ascii_lowercase(), "label")) && numbering(after_name) > 0;
    let (number, bullet) =
        (numbering(text), ["* ", "◦ ", "▪ ", "● ", "‣ "].iter().find_map(|bullet| text.strip_prefix(bullet)));
    let rest = if is_named {
        let rest = &after_name[numbering(after_name)..];
        let is_spaced = text[name.len()..].starts_with(' ') && name.len() == 1;
        match rest.strip_prefix(['.', ':', ')']) {
            Some(rest) => rest.trim_start_matches(['.', ':', ')']),
            None if name.len() == 1 && (is_spaced || rest.starts_with(" -")) => return None,
            None => rest
                .strip_prefix(" - ")
                .filter(|rest| rest.starts_with(char::is_uppercase))
                .or(rest.strip_prefix(char::is_whitespace))
                .or(rest.starts_with('(').then_some(rest))?,
        }
    } else if let Some(rest) = bullet {
        rest
    } else {
        let rest = &text[Some(number.max(lettering(text))).filter(|length| *length > 0 && digits(text) < 5)?..];
        let word = rest.trim_start().split(|next: char| !next.is_alphabetic()).next().unwrap_or("");
        let is_before_sentence = number > 0
            && rest.starts_with(char::is_whitespace)
            && word.len() > 1
            && word.starts_with(char::is_uppercase)
            && word.ends_with(char::is_lowercase)
            && BOOK.knows(&word.to_ascii_lowercase())
            && (!BOOK.is_in_a_term(&word.to_ascii_lowercase()) || BOOK.starts_ask(&word.to_ascii_lowercase()));
        let is_before_tab = rest.trim_start_matches(' ').starts_with('\t') && (number == digits(text) && number > 0);
        let stopped = rest.strip_prefix('.').filter(|rest| {
            rest.starts_with(char::is_whitespace)
                || number > 0
                    && BOOK.knows(&rest.split(' ').next().unwrap_or("").to_ascii_lowercase())
                    && rest.starts_with(char::is_uppercase)
        });
        rest.strip_prefix(".)")
            .or(rest.strip_prefix(')'))
            .or(stopped)
            .or((is_before_tab || is_before_sentence).then_some(rest))?
    }
    .trim_start();
    (!continues_maths(rest) || rest.starts_with("- ") && number > 0).then_some(text.len() - rest.len())
}

/// Labels that could be a factor or the start of a ratio: `(b) `, `(4) `, `4: `, `4(a) `.
fn doubtful_label(text: &str) -> Option<usize> {
    let number = digits(text).min(3);
    let inside = text[number..].trim_start_matches(' ').strip_prefix(['(', '[']);
    let rest = match inside {
        Some(inside) => {
            let is_lettered = inside
                .starts_with(|first: char| ('a'..='l').contains(&first.to_ascii_lowercase()) || first == 'v')
                || lettering(inside) > 1;
            let length = if is_lettered {
                lettering(inside)
            } else if number == 0 && digits(inside) < 4 && !inside[digits(inside)..].starts_with('.') {
                numbering(inside)
            } else {
                0
            };
            let rest = inside[Some(length).filter(|length| *length > 0)?..].strip_prefix([')', ']'])?;
            rest.strip_prefix('.').unwrap_or(rest)
        }
        None => text[number..].strip_prefix(':').filter(|_| number > 0)?,
    };
    let rest = rest.strip_prefix(char::is_whitespace)?.trim_start();
    let is_one_number = rest
        .split('=')
        .next()
        .unwrap_or("")
        .trim()
        .trim_matches(['(', '[', ')', ']', '-'])
        .chars()
        .all(|next| next.is_ascii_digit() || next == '.');
    let has_letter = text[..text.len() - rest.len()].contains(char::is_alphabetic);
    (!continues_maths(rest) && (has_letter || !is_one_number)).then_some(text.len() - rest.len())
}

pub(crate) fn continues_maths(rest: &str) -> bool {
    rest.is_empty()
        || rest.starts_with(['+', '*', '/', '÷', '^', '=', '<', '>', '!', ')'])
        || rest.starts_with("- ")
        || rest.strip_prefix("x ").is_some_and(|rest| digits(rest) > 0)
}

/// How many bytes at the start number the question, and the doubt if they could be maths. `first_part` is where a
/// list of parts begins.
pub(crate) fn question_number(text: &str, first_part: usize) -> (usize, Option<Doubt>) {
    let mut length = text.len() - text.trim_start().len();
    let start = length;
    // `4. b) ...` has two.
    for _ in 0..2 {
        length += plain_label(&text[length..]).filter(|_| length < first_part).unwrap_or(0);
    }
    if length < first_part
        && first_part < text.len()
        && text[length..first_part].trim().chars().all(|next| next.is_ascii_digit())
    {
        return (first_part, None);
    }
    let Some(more) = doubtful_label(&text[length..]).filter(|_| length < first_part) else { return (length, None) };
    let (label, rest) = (text[length..length + more].trim_end(), &text[length + more..]);
    // In `4. (2) (x + 1)`, the problem has had its number.
    if length > start && label.contains(|next: char| next.is_ascii_digit()) {
        return (length, None);
    }
    let joined =
        label.strip_suffix(':').map_or_else(|| format!("{label} * {rest}"), |first| format!("{first} ÷ {rest}"));
    let first = rest.split(|next: char| !next.is_alphabetic()).next().unwrap_or("");
    let is_plain = first.len() > 3 || first.len() > 1 && BOOK.knows(&first.to_ascii_lowercase());
    (
        length + more,
        (!is_plain).then(|| {
            Doubt::new(quoting!("I read “{label}” as the number of the question.", label), "Read it as maths", &joined)
        }),
    )
}

/// The number of an exercise that stands under its instruction, or after it on the same line.
pub(crate) fn later_number(text: &str) -> Option<Range<usize>> {
    let ends_instruction = |at: &usize| {
        let last_word = text[..*at]
            .trim_end_matches(['.', ':', ')', ' '])
            .rsplit(|last: char| !last.is_alphabetic())
            .next()
            .unwrap_or("");
        last_word.len() > 1
            && BOOK.knows(&last_word.to_ascii_lowercase())
            && text[*at + 1..].starts_with(|next: char| next.is_whitespace() || text.as_bytes()[*at] == b'\n')
    };
    text.match_indices(['\n', '.', ':']).map(|(at, _)| at).filter(ends_instruction).take(8).find_map(|at| {
        let rest = text[at + 1..].trim_start();
        let start = text.len() - rest.len();
        let length = plain_label(rest).filter(|_| digits(rest) > 0 || text[at..start].contains('\n'))?;
        // In "Factor: 36. Show your work", the number is the maths.
        let next = rest[length..].split(|next: char| !next.is_alphabetic()).next().unwrap_or("");
        (next.len() < 2 || !BOOK.knows(&next.to_ascii_lowercase()) || rest[..length].contains(')'))
            .then_some(start..start + length)
    })
}

/// The `(s)` of "value(s)".
pub(crate) fn plural_endings(text: &str) -> Vec<Range<usize>> {
    let follows_word = |at: &usize| {
        text[..*at]
            .rsplit(|last: char| !last.is_alphabetic())
            .next()
            .is_some_and(|word| word.len() > 3 && BOOK.knows(&format!("{}s", word.to_ascii_lowercase())))
    };
    text.match_indices("(s)").map(|(at, _)| at).filter(follows_word).map(|at| at..at + 3).collect()
}

/// A short label in brackets that stands apart from what is before it.
struct Tag<'a> {
    bytes: Range<usize>,
    inside: &'a str,
    /// Whether dots, dashes or a wide gap lead up to it.
    is_led: bool,
    ends_line: bool,
}

fn tags(text: &str) -> impl Iterator<Item = Tag<'_>> {
    text.match_indices(['(', '[']).filter_map(|(at, _)| {
        let length = text[at..].bytes().take(48).position(|byte| b")]".contains(&byte))?;
        let before = text[..at].trim_end_matches([' ', '\t']);
        let dashes = before.trim_end_matches(['-', '>']);
        let leader = if before.ends_with("..") || before.ends_with("__") {
            before.trim_end_matches(['.', '_'])
        } else if before[dashes.len()..].starts_with("--") {
            dashes
        } else {
            before
        };
        let is_led = leader.len() < before.len() || at - before.len() > 1 || text[..at].ends_with(['\t', '\n']);
        let follows_operand = !leader.trim_end().is_empty()
            && !leader.trim_end().ends_with(['+', '-', '*', '/', '÷', '^', '=', '<', '>', '(', '_']);
        let ends_line =
            text[at + length + 1..].trim_start_matches([' ', '\t', '.']).chars().next().is_none_or(|next| next == '\n');
        (leader.len() < at && follows_operand || text[at..at + length].contains(' ') || text[..at].ends_with('\n'))
            .then(|| Tag {
                bytes: leader.len()..at + length + 1,
                inside: text[at + 1..at + length].trim(),
                is_led,
                ends_line,
            })
    })
}

/// `[3 marks]`, `(Total for Question 4 is 3 marks)`, and the bare `[2]` of an exam paper, with the doubt about that.
pub(crate) fn marks(
    text: &str,
    is_numbered: bool,
    is_before_part: &dyn Fn(usize) -> bool,
) -> (Vec<Range<usize>>, Option<Doubt>) {
    let (mut ranges, mut doubt) = (Vec::<Range<usize>>::new(), None);
    for tag in tags(text) {
        let words = || tag.inside.split(|next: char| !next.is_alphabetic());
        let is_worded =
            tag.inside.contains(char::is_numeric) && words().any(|word| BOOK.is(&word.to_ascii_lowercase(), "marks"));
        let is_last = tag.ends_line || is_before_part(tag.bytes.end);
        let is_count = (1..3).contains(&tag.inside.len()) && digits(tag.inside) == tag.inside.len();
        let before = &text[..tag.bytes.start];
        let is_after_stop = before.ends_with(['.', '?']);
        let is_bare = is_count
            && is_last
            && (tag.is_led
                || is_after_stop
                || text[..tag.bytes.end].ends_with(']')
                || is_numbered && (ends_question(before) || ends_algebra(before) || ends_sum(before)));
        if is_bare && !tag.is_led && !is_after_stop {
            let label = text[tag.bytes.clone()].trim();
            let other = format!("{before} * {}{}", tag.inside, &text[tag.bytes.end..]);
            doubt.get_or_insert_with(|| {
                Doubt::new(
                    quoting!("I read “{label}” as the marks for the question.", label),
                    "Read it as maths",
                    &other,
                )
            });
        }
        if (is_worded || is_bare) && ranges.last().is_none_or(|last| last.end <= tag.bytes.start) {
            ranges.push(tag.bytes);
        }
    }
    (ranges, doubt)
}

/// Whether the last line has an instruction and all the maths that it needs.
fn ends_question(text: &str) -> bool {
    let last = text.rsplit('\n').next().unwrap_or("");
    last.split(' ').any(|word| word.len() > 3 && BOOK.knows(&word.to_ascii_lowercase()))
        && last.contains(['+', '-', '=', '^'])
}

/// Whether the last line is more than arithmetic, which alone would set a last factor apart in brackets.
fn ends_algebra(text: &str) -> bool {
    let last = text.rsplit('\n').next().unwrap_or("");
    let last = &last[question_number(last, usize::MAX).0..];
    let mut words = last.split(|next: char| !next.is_alphabetic());
    let ending = last.trim_end_matches(char::is_alphabetic);
    let awaits_argument =
        last.len() - ending.len() > 1 || last.ends_with(['f', 'g', 'h', '\'']) || last.contains("log");
    (last.contains(['=', '%']) || words.any(|word| word.len() == 1 || word == "of")) && !awaits_argument
}

/// Whether the last line writes out the sign of its last operation. It would not then multiply with none.
fn ends_sum(text: &str) -> bool {
    let start = text.trim_end_matches(|last: char| last.is_ascii_digit() || ".,".contains(last));
    let operand = start.trim_end().strip_suffix(['+', '-', '*', '÷', '/']).unwrap_or("");
    start.len() < text.len() && operand.trim_end().ends_with(|last: char| last.is_ascii_digit() || last == ')')
}

/// The `(1)` and `(2)` of `x + y = 7 (1); x - y = 1 (2)`.
pub(crate) fn equation_numbers(text: &str) -> Vec<Range<usize>> {
    let (mut found, mut from) = (Vec::new(), 0);
    let mut has_leader = false;
    for tag in tags(text) {
        let index = found.len();
        let roman = ["i", "ii", "iii", "iv", "v", "vi"].get(index).copied().unwrap_or("");
        let number = tag.inside.trim_start_matches(|first: char| "EeQq. ".contains(first));
        let is_next = number == (index + 1).to_string() || tag.inside == roman;
        let statement =
            text.get(from..tag.bytes.start).and_then(|stretch| stretch.rsplit([';', '\n']).next()).unwrap_or("");
        let after = text[tag.bytes.end..].trim_start_matches([' ', '\t']);
        let is_inside = after.starts_with(['+', '*', '/', '÷', '^', '=', '<', '>', ')']) || after.starts_with("- ");
        if is_next && statement.contains(['=', '<', '>']) && !is_inside {
            (from, has_leader) = (tag.bytes.end, has_leader || tag.is_led);
            found.push(tag.bytes);
        }
    }
    if found.len() > 1 || has_leader { found } else { Vec::new() }
}
