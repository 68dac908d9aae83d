//! Advice that a book adds to an instruction, and that changes no question: "You may need to complete the square."

use std::sync::LazyLock;

use longhand_syntax::Source;

use crate::chart::Chart;
use crate::phrasebook::{Meaning, Phrasebook};
use crate::tokens::{self, Sort, Token};

static BOOK: LazyLock<Phrasebook> = LazyLock::new(|| Phrasebook::only(&[include_str!("../english/remarks.txt")]));

/// The text with spaces in place of its remarks, so that all else stays where it was. `None` if it has none.
pub(crate) fn without(typed: &str) -> Option<String> {
    let source = Source::in_notation(typed).ok()?;
    let chart = Chart::new(&BOOK, &source, tokens::split(source.text(), 0..source.text().len()));
    let (mut characters, tokens): (Vec<char>, _) = (typed.chars().collect(), &chart.tokens);
    let mut at = 0;
    while at < tokens.len() {
        let starts_clause = at == 0 || tokens[at - 1].sort == Sort::Mark;
        let phrases = BOOK.starting(&tokens[at].spelling, false);
        let ends = phrases.flat_map(|phrase| {
            chart.matches(phrase, at).into_iter().filter_map(|found| match phrase.meaning {
                Meaning::Aside => starts_clause.then(|| end_of_advice(tokens, at, found.end))?,
                _ => Some(found.end),
            })
        });
        let Some(end) = ends.max() else {
            at += 1;
            continue;
        };
        let is_bracketed =
            at > 0 && tokens[at - 1].spelling == "(" && tokens.get(end).is_some_and(|next| next.spelling == ")");
        let span = source.origin(chart.bytes_of(if is_bracketed { at - 1..end + 1 } else { at..end }));
        characters[span].iter_mut().filter(|own| !"{}".contains(**own)).for_each(|own| *own = ' ');
        at = end.max(at + 1);
    }
    Some(String::from_iter(characters)).filter(|rest| rest != typed)
}

/// The end of the brackets that it opens, or of its sentence. Outside brackets only a hint may hold maths, since any
/// other may be the problem itself.
fn end_of_advice(tokens: &[Token], start: usize, from: usize) -> Option<usize> {
    let is_bracketed = start > 0 && tokens[start - 1].spelling == "(";
    let ends = |token: &Token| {
        if is_bracketed { token.spelling == ")" } else { token.ends_sentence() || token.spelling == ":" }
    };
    let end = (from..tokens.len()).find(|at| ends(&tokens[*at])).unwrap_or(tokens.len());
    let has_maths = tokens[from..end].iter().any(|token| token.sort == Sort::Maths && !token.is_letter());
    (is_bracketed || !has_maths || tokens[start].spelling == "hint").then_some(end)
}
