//! A worksheet, and the one link that holds it.

use longhand_protocol::{Exercise, Setting};

use crate::packed::{pack, unpack};
use crate::{Address, Damage, t};

const ANSWER: &str = "Answer";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sheet {
    pub title: String,
    /// One problem a line. A line that ends in `;` carries on in the next.
    pub text: String,
    pub detail: Detail,
    /// Whether it opens without the editor, and with the answers held back.
    pub for_students: bool,
    pub setting: Setting,
    /// What the device saves it under. A copy has another.
    pub id: String,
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
        let (text, is_whole) = whole_problems(address.get("d"));
        let sheet = Self {
            title: address.get("title").into(),
            text,
            detail: Detail::ALL.into_iter().find(|detail| detail.key() == address.get("show")).unwrap_or_default(),
            for_students: address.get("for") == "students",
            setting: Setting::read(address.get("set")),
            id: address.get("id").into(),
        };
        (sheet, (!is_whole).then_some(Damage::CutOff))
    }

    pub fn address(&self) -> Address {
        let start = Address::new(Self::VIEW).with("for", if self.for_students { "students" } else { "" });
        self.write_into(start.with("show", self.detail.key()).with("id", &self.id))
    }

    /// The problems come last, because theirs is the part that shows when a link has been cut.
    pub(crate) fn write_into(&self, start: Address) -> Address {
        start.with("set", self.setting.to_string()).with("title", &self.title).with("d", pack(&self.text))
    }

    pub fn name(&self) -> &str {
        Some(self.title.trim()).filter(|title| !title.is_empty()).unwrap_or(t!("Worksheet"))
    }

    /// The text as the editor shows it, with the page's own word before each of the teacher's answers.
    pub fn shown_text(&self) -> String {
        relabelled(&self.text, ANSWER, t!("Answer"))
    }

    /// The reverse. Every device must find the same answers in a link, whatever its language.
    pub fn stored_text(typed: &str) -> String {
        relabelled(typed, t!("Answer"), ANSWER)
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

fn relabelled(text: &str, old: &str, new: &str) -> String {
    let line = |line: &str| match line.split_once(':') {
        Some((label, rest)) if old != new && label.trim().to_lowercase() == old.to_lowercase() => {
            format!("{new}:{rest}")
        }
        _ => line.into(),
    };
    text.split('\n').map(line).collect::<Vec<_>>().join("\n")
}

/// The text, and whether all of it was there. Of a cut-off text only whole problems are kept, because part of
/// a problem is another problem.
fn whole_problems(packed: &str) -> (String, bool) {
    let (text, is_whole) = unpack(packed);
    if is_whole {
        return (text, true);
    }
    let mut lines: Vec<&str> = text.split('\n').collect();
    lines.pop();
    while lines.pop_if(|line| line.trim().is_empty() || line.trim_end().ends_with(';')).is_some() {}
    (lines.join("\n"), false)
}
