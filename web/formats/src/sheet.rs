//! A worksheet, and the one link that holds it.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use longhand_protocol::Exercise;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

use crate::address::readable_start;
use crate::{Address, Damage};

/// A short link can unpack to a vast text, so unpacking stops here.
const MAX_BYTES: usize = 1 << 20;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sheet {
    pub title: String,
    /// One problem a line. A line that ends in `;` carries on in the next.
    pub text: String,
    pub detail: Detail,
    /// Whether it opens without the editor, and with the answers held back.
    pub for_students: bool,
}

/// How much is shown and printed under each question.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Detail {
    Questions,
    #[default]
    Answers,
    Working,
}

impl Detail {
    const ALL: [Self; 3] = [Self::Questions, Self::Answers, Self::Working];

    fn key(self) -> &'static str {
        ["questions", "", "working"][self as usize]
    }
}

impl Sheet {
    /// Where the device keeps the link of the last one that was edited.
    pub const KEY: &str = "longhand.sheet.v1";

    pub const VIEW: &str = "sheet";
    pub const MAX_EXERCISES: usize = Exercise::MOST;

    pub fn read(address: &Address) -> (Self, Option<Damage>) {
        let (text, is_whole) = unpack(address.get("d"));
        let sheet = Self {
            title: address.get("title").into(),
            text,
            detail: Detail::ALL.into_iter().find(|detail| detail.key() == address.get("show")).unwrap_or_default(),
            for_students: address.get("for") == "students",
        };
        (sheet, (!is_whole).then_some(Damage::CutOff))
    }

    /// The problems come last, because theirs is the part that shows when a link has been cut.
    pub fn address(&self) -> Address {
        let packed = if self.text.is_empty() { vec![] } else { compress_to_vec(self.text.as_bytes(), 9) };
        Address::new(Self::VIEW)
            .with("for", if self.for_students { "students" } else { "" })
            .with("show", self.detail.key())
            .with("title", &self.title)
            .with("d", URL_SAFE_NO_PAD.encode(packed))
    }

    pub fn append(&mut self, problems: &[String]) {
        let kept = Some(self.text.trim_end().trim_end_matches(';').to_string()).filter(|text| !text.is_empty());
        let added = problems.iter().map(|problem| problem.replace('\n', "; "));
        self.text = kept.into_iter().chain(added).collect::<Vec<_>>().join("\n");
    }

    /// Makes each of these lines carry on in the next, or end its problem.
    pub fn set_joined(&mut self, lines: std::ops::Range<usize>, is_joined: bool) {
        let rewrite = |(number, line): (usize, &str)| match line.trim_end().trim_end_matches(';') {
            bare if lines.contains(&number) && !bare.is_empty() => {
                format!("{bare}{}", if is_joined { ";" } else { "" })
            }
            _ => line.to_string(),
        };
        self.text = (1..).zip(self.text.split('\n')).map(rewrite).collect::<Vec<_>>().join("\n");
    }
}

/// The text, and whether all of it was there. Of a cut-off text only whole problems are kept, because part of
/// a problem is another problem.
fn unpack(packed: &str) -> (String, bool) {
    if packed.is_empty() {
        return (String::new(), true);
    }
    let clean = packed.split(|next: char| !next.is_ascii_alphanumeric() && !"-_".contains(next)).next().unwrap_or("");
    let whole_groups = &clean[..clean.len() / 4 * 4];
    let bytes = URL_SAFE_NO_PAD.decode(clean).or_else(|_| URL_SAFE_NO_PAD.decode(whole_groups)).unwrap_or_default();
    let mut unpacked = vec![0; MAX_BYTES.min(1100 * bytes.len())];
    let outcome = inflate(&mut InflateState::new_boxed(DataFormat::Raw), &bytes, &mut unpacked, MZFlush::None);
    let (text, is_valid) = readable_start(&unpacked[..outcome.bytes_written]);
    if is_valid && outcome.status == Ok(MZStatus::StreamEnd) {
        return (text.into(), true);
    }
    let mut lines: Vec<&str> = text.split('\n').collect();
    lines.pop();
    while lines.pop_if(|line| line.trim().is_empty() || line.trim_end().ends_with(';')).is_some() {}
    (lines.join("\n"), false)
}
