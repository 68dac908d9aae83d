//! A problem as its writer put it, for a handout, the visual editor and History.

use longhand_language::{Stretch, label_length};
use longhand_protocol::Piece;
use longhand_protocol::page::{Written, WrittenRequest};

/// A longer text is quoted up to this many characters.
const MAX_QUOTED: usize = longhand_syntax::MAX_LENGTH;

pub fn as_written(request: &WrittenRequest) -> Vec<Written> {
    request.texts.iter().map(|text| written(&text.chars().take(MAX_QUOTED).collect::<String>())).collect()
}

fn written(text: &str) -> Written {
    // A heading's dates and page numbers are no fractions or differences.
    let line = super::Line::new(text);
    if (line.is_heading() || line.is_reminder()) && !text.contains(['=', '^', '\\']) {
        return Written { label: String::new(), body: vec![Piece::new(text, None)] };
    }
    let (label, rest) = text.split_at(label_length(text));
    // The A of "Section A" and the 10 of "Year 10" are no maths.
    let is_title = !text.contains(['=', '+', '-', '*', '/', '^', '<', '>', '\\']) && text.contains(char::is_lowercase);
    let is_name =
        |maths: &str| is_title && maths.chars().all(|next| next.is_ascii_digit() || next.is_ascii_uppercase());
    let times = if ["×", "\\times", " x "].iter().any(|sign| text.contains(sign)) && !text.contains('*') {
        "\\times"
    } else {
        "\\cdot"
    };
    let piece = |stretch| match stretch {
        Stretch::Words(words) => Piece::new(words, None),
        Stretch::Maths(value, _) if is_name(&value.to_string()) => Piece::new(value.to_string(), None),
        Stretch::Maths(value, latex) => Piece::new(value.to_string(), Some(latex.replace("\\cdot", times))),
    };
    // It is read whole, because only a numbered question can end in a bare "(2)" for its marks.
    let mut body: Vec<Piece> = longhand_language::as_written(text).into_iter().map(piece).collect();
    match body[0].text.trim_start().strip_prefix(label.trim()) {
        Some(after) => body[0].text = after.trim_start().into(),
        None => body = longhand_language::as_written(rest).into_iter().map(piece).collect(),
    }
    // The brace of a system is read as a pair of brackets, which its writer did not put there.
    if text.contains("\\begin{cases}") && !text.contains('(') {
        body.iter_mut()
            .filter(|piece| piece.latex.is_none())
            .for_each(|piece| piece.text = piece.text.replace("( ", "").replace(" )", "").replace(['(', ')'], ""));
    }
    body.retain(|piece| !piece.text.is_empty());
    Written { label: if label.contains(char::is_alphanumeric) { label.trim().into() } else { String::new() }, body }
}
