//! The fragment of the page's address: `#/<view>?v=1&<key>=<value>&...`.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::t;

const VERSION: &str = "1";

/// Messaging apps end a link at a bracket or drop its last full stop, so nearly everything is escaped.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_');

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Address {
    view: String,
    keys: Vec<(String, String)>,
    damage: Option<Damage>,
}

/// What was wrong with a link that could be read only in part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Damage {
    CutOff,
    UnknownVersion,
}

impl Damage {
    pub fn message(self) -> &'static str {
        match self {
            Self::CutOff => {
                t!("This link is cut off or damaged. Here is what I could read, so check that it is complete.")
            }
            Self::UnknownVersion => {
                t!(
                    "This link was made by another version of Longhand. Here is what I could read, so check that it is right."
                )
            }
        }
    }
}

impl Address {
    pub fn new(view: &str) -> Self {
        Self { view: view.into(), ..Self::default() }
    }

    /// Reads any text at all, keeping what it can.
    pub fn parse(fragment: &str) -> Self {
        let fragment = fragment.trim_start_matches('#');
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let mut address = Self::new(path.trim_matches('/'));
        for pair in query.split('&').filter(|pair| !pair.is_empty()) {
            let (key, escaped) = pair.split_once('=').unwrap_or((pair, ""));
            let (value, is_whole) = unescape(escaped);
            if !is_whole || !pair.contains('=') || (key == "v" && value.is_empty()) {
                address.damage.get_or_insert(Damage::CutOff);
            } else if key == "v" && value != VERSION {
                address.damage = Some(Damage::UnknownVersion);
            }
            if key != "v" {
                address = address.with(key, value);
            }
        }
        address
    }

    /// Adds a key, unless its value is empty.
    #[must_use]
    pub fn with(mut self, key: &str, value: impl Into<String>) -> Self {
        let value = value.into();
        if !value.is_empty() {
            self.keys.push((key.into(), value));
        }
        self
    }

    #[must_use]
    pub fn without(mut self, key: &str) -> Self {
        self.keys.retain(|(known, _)| known != key);
        self
    }

    /// With the tag before the other keys, where a link that is cut off still has it.
    #[must_use]
    pub fn in_language(self, tag: &str) -> Self {
        let mut address = Self::new(&self.view).with("lang", tag);
        address.keys.extend(self.without("lang").keys);
        address
    }

    pub fn view(&self) -> &str {
        &self.view
    }

    /// The value of a key; one that is absent is empty.
    pub fn get(&self, key: &str) -> &str {
        self.keys.iter().find(|(known, _)| known == key).map_or("", |(_, value)| value)
    }

    /// A value for a text box, which turns every line end into a line feed. An error's span must fit what is in it.
    pub(crate) fn get_lines(&self, key: &str) -> String {
        self.get(key).replace("\r\n", "\n").replace('\r', "\n")
    }

    pub fn damage(&self) -> Option<Damage> {
        self.damage
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "#/{}", self.view)?;
        if !self.keys.is_empty() {
            write!(out, "?v={VERSION}")?;
        }
        self.keys.iter().try_for_each(|(key, value)| write!(out, "&{key}={}", utf8_percent_encode(value, ESCAPED)))
    }
}

/// The text, and whether all of it could be read.
fn unescape(escaped: &str) -> (String, bool) {
    let unfinished = escaped.rfind('%').filter(|at| escaped.len() - at < 3);
    let bytes: Vec<u8> = percent_decode_str(&escaped[..unfinished.unwrap_or(escaped.len())]).collect();
    let (text, is_valid) = readable_start(&bytes);
    (text.into(), is_valid && unfinished.is_none())
}

/// The text up to the first byte that is not UTF-8, and whether that is all of it.
pub(crate) fn readable_start(bytes: &[u8]) -> (&str, bool) {
    bytes.utf8_chunks().next().map_or(("", true), |chunk| (chunk.valid(), chunk.invalid().is_empty()))
}
