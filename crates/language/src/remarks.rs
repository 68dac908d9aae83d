//! Advice that a book adds to an instruction, and that changes no question: "You may need to complete the square."

use std::sync::LazyLock;

use longhand_syntax::{Doubt, Source, quoting};

use crate::chart::Chart;
use crate::phrasebook::{self, Meaning, Phrasebook};
use crate::tokens::{self, Sort, Token};

static BOOK: LazyLock<Phrasebook> = LazyLock::new(|| Phrasebook::only(&[include_str!("../english/remarks.txt")]));

/// The text with spaces in place of its remarks, so that all else stays where it was, and a note on each question for
/// discussion among them. `None` if it has none.
pub(crate) fn without(typed: &str) -> Option<(String, Vec<Doubt>)> {
    let source = Source::in_notation(typed).ok()?;
    let chart = Chart::new(&BOOK, &source, tokens::split(source.text(), 0..source.text().len()));
    let (mut characters, tokens): (Vec<char>, _) = (typed.chars().collect(), &chart.tokens);
    let (mut at, mut notes) = (0, Vec::new());
    while at < tokens.len() {
        let starts_clause = at == 0 || tokens[at - 1].sort == Sort::Mark;
        let starts_later_sentence = at > 0 && tokens[at - 1].ends_sentence();
        let has_asked = || tokens[..at].iter().any(|token| phrasebook::BOOK.starts_ask(&token.spelling));
        let phrases = BOOK.starting(&tokens[at].spelling, false);
        let found =
            phrases.flat_map(|phrase| chart.matches(phrase, at).into_iter().map(|own| (phrase.meaning, own.end)));
        let ends = found.filter_map(|(meaning, end)| match meaning {
            Meaning::Aside => Some((starts_clause.then(|| end_of_advice(tokens, at, end))??, false)),
            Meaning::Beyond => {
                Some(((starts_later_sentence && has_asked()).then(|| end_of_advice(tokens, at, end))??, true))
            }
            _ => Some((end, false)),
        });
        let Some((end, is_a_question)) = ends.max() else {
            at += 1;
            continue;
        };
        let is_bracketed =
            at > 0 && tokens[at - 1].spelling == "(" && tokens.get(end).is_some_and(|next| next.spelling == ")");
        let span = source.origin(chart.bytes_of(if is_bracketed { at - 1..end + 1 } else { at..end }));
        let words = String::from_iter(&characters[span.clone()]);
        notes.extend(is_a_question.then(|| Doubt::remark(quoting!("I have left this part to you: “{words}”.", words))));
        characters[span].iter_mut().filter(|own| !"{}".contains(**own)).for_each(|own| *own = ' ');
        at = end.max(at + 1);
    }
    Some((String::from_iter(characters), notes)).filter(|(rest, _)| rest != typed)
}

/// The text with spaces in place of the limit that "the definition" of a derivative is quoted with.
pub(crate) fn without_definition(typed: &str) -> Option<String> {
    const QUOTED: [&str; 4] = ["limh0fx+hfxh", "fx=limh0fx+hfxh", "limh0fa+hfah", "fa=limh0fa+hfah"];
    const LONGEST: usize = 100;
    let after = typed.find("definition")?;
    let start = after + ["f'", "f′", "\\lim", "lim"].iter().filter_map(|own| typed[after..].find(own)).min()?;
    let (mut signs, mut depth) = (String::new(), 0);
    let (offset, last) = typed[start..].char_indices().take(LONGEST).find(|(_, next)| {
        depth += i32::from("({".contains(*next)) - i32::from(")}".contains(*next));
        signs.extend(Some(next).filter(|own| own.is_alphanumeric() || "+=".contains(**own)));
        let commands = ["dfrac", "frac", "rightarrow", "to", "left", "right"];
        depth == 0 && QUOTED.contains(&&*commands.iter().fold(signs.clone(), |signs, own| signs.replace(own, "")))
    })?;
    let (quoted, rest) = typed[start..].split_at(offset + last.len_utf8());
    rest.contains('=').then(|| [&typed[..start], &" ".repeat(quoted.chars().count()), rest].concat())
}

/// The end of the brackets that it opens, or of its sentence. Outside brackets only a hint may hold maths, since any
/// other may be the problem itself.
fn end_of_advice(tokens: &[Token], start: usize, from: usize) -> Option<usize> {
    let is_bracketed = start > 0 && tokens[start - 1].spelling == "(";
    let ends = |token: &Token| {
        if is_bracketed { token.spelling == ")" } else { token.ends_sentence() || token.spelling == ":" }
    };
    let end = (from..tokens.len()).find(|at| ends(&tokens[*at])).unwrap_or(tokens.len());
    // The stroke of "even / odd" is no maths.
    let is_maths = |token: &Token| {
        let is_a_stroke =
            token.spelling.strip_prefix('/').is_some_and(|rest| rest.trim().chars().all(char::is_alphabetic));
        token.sort == Sort::Maths && !token.is_letter() && !is_a_stroke
    };
    let has_maths = tokens[from..end].iter().any(is_maths);
    (is_bracketed || !has_maths || tokens[start].spelling == "hint").then_some(end)
}
