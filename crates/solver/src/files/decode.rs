//! Bytes to lines, in the encodings that editors save. A line is never held beyond the length that can be solved.

use longhand_syntax::MAX_LENGTH;

/// Windows-1252 from 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

type Characters<'a> = Box<dyn Iterator<Item = char> + 'a>;

fn characters(bytes: &[u8]) -> Characters<'_> {
    let zeros = |parity: usize| bytes.iter().take(200).skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    let is_mostly_zeros = |parity| 4 * zeros(parity) > bytes.len().min(200);
    match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => utf8(rest),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if is_mostly_zeros(1) => utf16(bytes, u16::from_le_bytes),
        _ if is_mostly_zeros(0) => utf16(bytes, u16::from_be_bytes),
        _ => utf8(bytes),
    }
}

/// Bytes that are not UTF-8 are taken as Windows-1252, which also serves a file pieced together from both.
fn utf8(bytes: &[u8]) -> Characters<'_> {
    let windows = |byte: &u8| WINDOWS.chars().nth(usize::from(byte.wrapping_sub(0x80))).unwrap_or(char::from(*byte));
    Box::new(
        bytes.utf8_chunks().flat_map(move |chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(windows))),
    )
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Characters<'_> {
    let units = bytes.as_chunks().0.iter().copied().map(unit);
    Box::new(char::decode_utf16(units).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)))
}

/// Whether it starts as a picture, a PDF or a word processor's document does.
pub(super) fn is_binary(bytes: &[u8]) -> bool {
    let is_control = |character: char| character < '\t' || ('\u{e}'..'\u{1a}').contains(&character);
    let start = characters(bytes).take(40).collect::<String>().trim_start().to_ascii_lowercase();
    ["%pdf", "{\\rtf", "<!doctype", "<html", "<?xml"].iter().any(|format| start.starts_with(format))
        || characters(bytes).take(200).any(is_control)
}

/// Each line without the space round it. One that is too long keeps just enough to be refused as too long.
pub(super) fn lines(bytes: &[u8]) -> impl Iterator<Item = String> {
    let is_end = |character: &char| matches!(character, '\n' | '\r' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}');
    let mut rest = characters(bytes).peekable();
    std::iter::from_fn(move || {
        rest.peek()?;
        let mut in_line = std::iter::from_fn(|| rest.next_if(|next| !is_end(next)));
        let line: String = in_line.by_ref().take(MAX_LENGTH).collect();
        let is_cut = in_line.filter(|character| !character.is_whitespace()).count() > 0;
        if rest.next() == Some('\r') {
            rest.next_if_eq(&'\n');
        }
        Some(if is_cut { format!("…{line}…") } else { line.trim().into() })
    })
}
