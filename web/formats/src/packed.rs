//! Text as it travels in a link: compressed with raw DEFLATE, in unpadded base64url.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

use crate::address::readable_start;

/// A short link can unpack to a vast text, so unpacking stops here.
const MAX_BYTES: usize = 1 << 20;

pub(crate) fn pack(text: &str) -> String {
    if text.is_empty() { String::new() } else { URL_SAFE_NO_PAD.encode(compress_to_vec(text.as_bytes(), 9)) }
}

/// As much of the text as there is, and whether that is all of it.
pub(crate) fn unpack(packed: &str) -> (String, bool) {
    if packed.is_empty() {
        return (String::new(), true);
    }
    let clean = packed.split(|next: char| !next.is_ascii_alphanumeric() && !"-_".contains(next)).next().unwrap_or("");
    let whole_groups = &clean[..clean.len() / 4 * 4];
    let bytes = URL_SAFE_NO_PAD.decode(clean).or_else(|_| URL_SAFE_NO_PAD.decode(whole_groups)).unwrap_or_default();
    let mut unpacked = vec![0; MAX_BYTES.min(1100 * bytes.len())];
    let outcome = inflate(&mut InflateState::new_boxed(DataFormat::Raw), &bytes, &mut unpacked, MZFlush::None);
    let (text, is_valid) = readable_start(&unpacked[..outcome.bytes_written]);
    (text.into(), is_valid && outcome.status == Ok(MZStatus::StreamEnd))
}

/// The text of a file. Notepad and Excel may have saved it as UTF-16.
pub fn decoded(bytes: &[u8]) -> String {
    let in_pairs = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    let text = match bytes {
        [0xff, 0xfe, ..] => in_pairs(u16::from_le_bytes),
        [0xfe, 0xff, ..] => in_pairs(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into(),
    };
    text.trim_start_matches('\u{feff}').into()
}
