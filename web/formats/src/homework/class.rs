//! The teacher's side: each homework that has been set, with what has been handed in for it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{HandIn, Homework};
use crate::Address;
use crate::t;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Classes {
    pub classes: Vec<Class>,
    /// Links that are cut off, or are for a sheet which is not here. They are tried again whenever one is added.
    pub aside: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Class {
    pub id: String,
    pub title: String,
    /// The link of each version, with the teacher's answers.
    pub versions: Vec<String>,
    /// Every one that has come, in the order of their coming.
    pub hand_ins: Vec<HandIn>,
    /// For a student whose latest hand-in is not the one that counts: the time of the one that does.
    pub chosen: BTreeMap<String, u64>,
    /// The teacher's own marks, by the student and then by the question's index.
    pub overrides: BTreeMap<String, BTreeMap<usize, u32>>,
}

/// What became of one link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Receipt {
    Filed {
        name: String,
        class: String,
    },
    /// The student had handed in before. Both are kept.
    Second {
        name: String,
        class: String,
    },
    Repeated {
        name: String,
        class: String,
    },
    UnknownSheet {
        name: String,
        title: String,
    },
    CutOff {
        name: String,
    },
    /// It was a sheet, and not a hand-in.
    Set {
        class: String,
    },
}

impl Class {
    /// Where the teacher sees the class that has this id.
    pub fn address(id: &str) -> Address {
        Address::new(HandIn::VIEW).with("id", id)
    }

    pub fn homework(&self) -> Vec<Homework> {
        self.versions.iter().map(|link| Homework::read(&Address::parse(link)).0).collect()
    }

    /// For each student, in the order of their names: the hand-in that counts, and all of theirs.
    pub fn students(&self) -> Vec<(&HandIn, Vec<&HandIn>)> {
        let mut by_name: BTreeMap<String, Vec<&HandIn>> = BTreeMap::new();
        self.hand_ins.iter().for_each(|own| by_name.entry(own.student()).or_default().push(own));
        let counted = |(name, all): (String, Vec<_>)| {
            let rank = |own: &&&HandIn| (self.chosen.get(&name) == Some(&own.at), own.at);
            Some((*all.iter().max_by_key(rank)?, all))
        };
        by_name.into_iter().filter_map(counted).collect()
    }

    fn merge(&mut self, other: Self) {
        for link in other.versions {
            let print = |link: &str| Homework::read(&Address::parse(link)).0.fingerprint();
            match self.versions.iter().position(|own| print(own) == print(&link)) {
                Some(at) => self.versions[at] = link,
                None => self.versions.push(link),
            }
        }
        let new: Vec<HandIn> = other.hand_ins.into_iter().filter(|own| !self.hand_ins.contains(own)).collect();
        self.hand_ins.extend(new);
        for (student, marks) in other.overrides {
            let own = self.overrides.entry(student).or_default();
            marks.into_iter().for_each(|(question, mark)| _ = own.entry(question).or_insert(mark));
        }
        other.chosen.into_iter().for_each(|(student, at)| _ = self.chosen.entry(student).or_insert(at));
    }
}

impl Classes {
    pub const KEY: &str = "longhand.classes.v1";

    /// Reads any text at all. What cannot be read is no class.
    pub fn read(stored: &str) -> Self {
        serde_json::from_str(stored).unwrap_or_default()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn class(&self, id: &str) -> Option<&Class> {
        self.classes.iter().find(|class| class.id == id)
    }

    pub fn class_mut(&mut self, id: &str) -> Option<&mut Class> {
        self.classes.iter_mut().find(|class| class.id == id)
    }

    /// Gives the class's id. `model` is the sheet that the versions were made from.
    pub fn set(&mut self, model: &Homework, versions: &[Homework]) -> String {
        let title = model.sheet.name().into();
        let versions = versions.iter().map(|own| own.address().to_string()).collect();
        self.add(Class { id: model.fingerprint(), title, versions, ..Class::default() });
        model.fingerprint()
    }

    /// Joins it to any class with its id, and files what was waiting for it.
    pub fn add(&mut self, class: Class) {
        match self.class_mut(&class.id) {
            Some(known) => known.merge(class),
            None => self.classes.insert(0, class),
        }
        let waiting = std::mem::take(&mut self.aside).join("\n");
        self.take(&waiting);
    }

    /// Under the storage key, so that the file says which version it is.
    pub fn export(class: &Class) -> String {
        let own = Self { classes: vec![class.clone()], aside: Vec::new() };
        format!("{{\"{}\":{}}}\n", Self::KEY, own.write())
    }

    /// Takes a file or a paste: an exported class, or any text with links in it.
    pub fn receive(&mut self, text: &str) -> Result<Vec<Receipt>, String> {
        if !text.trim_start().starts_with('{') || !text.contains("\"longhand.classes.") {
            let none = t!("I found no hand-in here. A hand-in is a link that has “#/class?” in it.");
            return Some(self.take(text)).filter(|all| !all.is_empty()).ok_or(none.into());
        }
        let mut file: BTreeMap<String, Self> = serde_json::from_str(text).map_err(|error| {
            t!(
                "This class file is damaged or cut off at line {line}, column {column}.",
                line = error.line(),
                column = error.column()
            )
        })?;
        let own = file
            .remove(Self::KEY)
            .ok_or(t!("This class was saved by a newer Longhand. Reload the page, and try again."))?;
        let receipts = own.classes.iter().map(|class| Receipt::Set { class: class.id.clone() }).collect();
        own.classes.into_iter().for_each(|class| self.add(class));
        Ok(receipts)
    }

    fn take(&mut self, text: &str) -> Vec<Receipt> {
        let (sheets, hand_ins): (Vec<Address>, Vec<Address>) =
            links(text).partition(|own| own.view() == Homework::VIEW);
        let mut receipts = Vec::new();
        for (homework, damage) in sheets.iter().map(Homework::read) {
            // A student's copy of a sheet that is here must not take the place of the teacher's.
            match (damage, self.owners().get(&homework.fingerprint())) {
                (Some(_), _) => receipts.push(Receipt::CutOff { name: homework.sheet.title }),
                (_, Some(at)) => receipts.push(Receipt::Set { class: self.classes[*at].id.clone() }),
                _ => receipts.push(Receipt::Set { class: self.set(&homework, std::slice::from_ref(&homework)) }),
            }
        }
        let owners = self.owners();
        receipts.extend(hand_ins.iter().map(|address| self.file(address, &owners)));
        receipts
    }

    /// The index of the class of each version, by its fingerprint.
    fn owners(&self) -> BTreeMap<String, usize> {
        let each = self.classes.iter().enumerate();
        each.flat_map(|(at, class)| class.homework().into_iter().map(move |own| (own.fingerprint(), at))).collect()
    }

    fn file(&mut self, address: &Address, owners: &BTreeMap<String, usize>) -> Receipt {
        let (hand_in, is_whole) = HandIn::read(address);
        let name = hand_in.name.clone();
        let Some(class) = owners.get(&hand_in.sheet).filter(|_| is_whole).map(|at| &mut self.classes[*at]) else {
            let link = address.to_string();
            self.aside.extend((!self.aside.contains(&link)).then_some(link));
            return if is_whole {
                Receipt::UnknownSheet { name, title: hand_in.title }
            } else {
                Receipt::CutOff { name }
            };
        };
        if class.hand_ins.contains(&hand_in) {
            return Receipt::Repeated { name, class: class.id.clone() };
        }
        let is_second = class.hand_ins.iter().any(|own| own.student() == hand_in.student());
        // The whole link has come at last.
        self.aside.retain(|cut| !address.to_string().starts_with(cut));
        class.hand_ins.push(hand_in);
        let class = class.id.clone();
        if is_second { Receipt::Second { name, class } } else { Receipt::Filed { name, class } }
    }

    /// Why each link has been set aside.
    pub fn waiting(&self) -> Vec<Receipt> {
        let why = |link: &String| match HandIn::read(&Address::parse(link)) {
            (HandIn { name, title, .. }, true) => Receipt::UnknownSheet { name, title },
            (HandIn { name, .. }, false) => Receipt::CutOff { name },
        };
        self.aside.iter().map(why).collect()
    }
}

/// The hand-ins and students' links in a chat log, a spreadsheet's column or an email.
fn links(text: &str) -> impl Iterator<Item = Address> {
    let is_in_a_link = |next: char| next.is_ascii_alphanumeric() || "/?&=%-_".contains(next);
    let text = text.replace("&amp;", "&");
    let each =
        text.split('#').skip(1).map(|rest| Address::parse(rest.split(|next| !is_in_a_link(next)).next().unwrap_or("")));
    let is_ours =
        |own: &Address| own.view() == Homework::VIEW || own.view() == HandIn::VIEW && !own.get("name").is_empty();
    each.filter(is_ours).collect::<Vec<_>>().into_iter()
}
