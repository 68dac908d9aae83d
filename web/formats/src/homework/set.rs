//! A worksheet as it is set: the students' link.

use longhand_protocol::page::own_answer;

use crate::paper::WITHHELD;
use crate::{Address, Damage, Sheet};

/// When a student gets to see something.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum When {
    #[default]
    AtOnce,
    AfterAttempt,
    Never,
}

impl When {
    const ALL: [Self; 3] = [Self::AtOnce, Self::AfterAttempt, Self::Never];

    fn key(self) -> &'static str {
        ["", "after", "never"][self as usize]
    }

    pub fn allows(self, has_attempted: bool) -> bool {
        self == Self::AtOnce || self == Self::AfterAttempt && has_attempted
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rules {
    pub hints: When,
    pub marks: When,
    pub solutions: When,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Homework {
    pub sheet: Sheet,
    pub rules: Rules,
}

impl Homework {
    pub const VIEW: &str = "work";

    pub fn read(address: &Address) -> (Self, Option<Damage>) {
        let when = |key| When::ALL.into_iter().find(|own| own.key() == address.get(key)).unwrap_or_default();
        let (sheet, damage) = Sheet::read(address);
        (
            Self { sheet, rules: Rules { hints: when("hints"), marks: when("marks"), solutions: when("solutions") } },
            damage,
        )
    }

    /// With the teacher's own answers in it.
    pub fn address(&self) -> Address {
        let Rules { hints, marks, solutions } = self.rules;
        let start = Address::new(Self::VIEW).with("hints", hints.key()).with("marks", marks.key());
        self.sheet.write_into(start.with("solutions", solutions.key()))
    }

    /// Without those answers, if the students are never to see them.
    pub fn students_address(&self) -> Address {
        let text = if self.rules.solutions == When::Never { self.without_answers() } else { self.sheet.text.clone() };
        Self { sheet: Sheet { text, ..self.sheet.clone() }, ..*self }.address()
    }

    fn without_answers(&self) -> String {
        let line = |line: &str| own_answer(line).map_or(line.trim().into(), |_| format!("Answer: {WITHHELD}"));
        self.sheet.text.lines().map(line).collect::<Vec<String>>().join("\n")
    }

    /// What a hand-in knows it by: a 64-bit FNV-1a hash of its title, its setting and its questions.
    pub fn fingerprint(&self) -> String {
        let whole = format!("{}\n{}\n{}", self.sheet.title, self.sheet.setting, self.without_answers().trim_end());
        let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        format!("{:016x}", whole.bytes().fold(0xcbf2_9ce4_8422_2325, mix))
    }
}
