//! Typeset maths.

use leptos::prelude::*;
use longhand_protocol::{Math, Piece};

use crate::browser;

/// Maths within a line of words. If KaTeX cannot typeset it, the plain text stands in.
pub fn inline(latex: &str, text: &str) -> AnyView {
    match browser::to_html(latex) {
        Some(html) => view! { <span class="math" inner_html=html /> }.into_any(),
        None => view! { <code>{text.to_string()}</code> }.into_any(),
    }
}

/// Maths at full size. It is not in KaTeX's display mode, which would stop it from wrapping.
pub fn full_size(latex: &str, text: &str) -> AnyView {
    inline(&format!("\\displaystyle {latex}"), text)
}

/// Maths on a line of its own, which wraps where it can and scrolls where it cannot.
pub fn line(class: &str, latex: &str, text: &str) -> AnyView {
    view! { <div class=format!("line scrolls {class}")>{full_size(latex, text)}</div> }.into_any()
}

pub fn sentence(pieces: &[Piece]) -> AnyView {
    words_and(pieces, inline)
}

/// A sentence that is mostly maths, such as a question.
pub fn full_size_sentence(pieces: &[Piece]) -> AnyView {
    words_and(pieces, full_size)
}

fn words_and(pieces: &[Piece], typeset: fn(&str, &str) -> AnyView) -> AnyView {
    // A stop or a comma is typeset with the maths before it, or it could fall to a row of its own.
    let mark_after = |at: usize| {
        let (mark, rest) = pieces.get(at + 1).filter(|next| next.latex.is_none())?.text.split_at_checked(1)?;
        (pieces[at].latex.is_some() && ".,".contains(mark) && (rest.is_empty() || rest.starts_with(' ')))
            .then_some(mark)
    };
    let show = |(at, piece): (usize, &Piece)| match &piece.latex {
        Some(latex) => match mark_after(at) {
            Some(mark) => typeset(&[latex, "\\text{", mark, "}"].concat(), &[&piece.text, mark].concat()),
            None => typeset(latex, &piece.text),
        },
        None if at > 0 && mark_after(at - 1).is_some() => words(&piece.text[1..]),
        None if piece.marked => view! { <mark>{piece.text.clone()}</mark> }.into_any(),
        None => words(&piece.text),
    };
    pieces.iter().enumerate().map(show).collect_view().into_any()
}

/// Any formula that stands among them, such as the product rule, is typeset.
fn words(text: &str) -> AnyView {
    match browser::words_to_html(text) {
        Some(html) => view! { <span inner_html=html /> }.into_any(),
        None => text.to_string().into_any(),
    }
}

pub fn conditions(conditions: &[Math]) -> Option<AnyView> {
    let each = conditions.iter().enumerate().map(|(index, condition)| {
        view! { {if index == 0 { t!("provided ") } else { ", " }} {inline(&condition.latex, &condition.text)} }
    });
    (!conditions.is_empty()).then(|| view! { <p class="conditions scrolls">{each.collect_view()}</p> }.into_any())
}
