use std::fmt;

use serde::{Deserialize, Serialize};

/// What a course takes for granted. It is written as words with commas between them, such as `degrees,british`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
#[non_exhaustive]
pub struct Setting {
    /// Whether an angle with no unit and no π is in degrees. Calculus is always in radians.
    pub degrees: bool,
    /// Whether an equation's complex solutions count.
    pub complex: bool,
    pub terms: Option<Terms>,
}

/// Whose schoolbook words the sentences use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Terms {
    Us,
    British,
}

impl Setting {
    /// Words that it does not know are passed over.
    pub fn read(words: &str) -> Self {
        let mut setting = Self::default();
        for word in words.split(',') {
            match word {
                "degrees" => setting.degrees = true,
                "complex" => setting.complex = true,
                "us" => setting.terms = Some(Terms::Us),
                "british" => setting.terms = Some(Terms::British),
                _ => {}
            }
        }
        setting
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = [
            (self.degrees, "degrees"),
            (self.complex, "complex"),
            (self.terms == Some(Terms::Us), "us"),
            (self.terms == Some(Terms::British), "british"),
        ];
        let mut comma = "";
        for (_, word) in words.iter().filter(|(is_set, _)| *is_set) {
            write!(out, "{}{word}", std::mem::replace(&mut comma, ","))?;
        }
        Ok(())
    }
}

impl From<String> for Setting {
    fn from(words: String) -> Self {
        Self::read(&words)
    }
}

impl From<Setting> for String {
    fn from(setting: Setting) -> Self {
        setting.to_string()
    }
}
