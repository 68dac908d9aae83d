//! The views, one for each `#/<name>`.

pub mod backup;
pub mod check;
pub mod class;
pub mod history;
pub mod practice;
pub mod questions;
pub mod reference;
pub mod sheet;
pub mod solve;
pub mod work;

use leptos::prelude::AnyView;
use longhand_formats::homework::Homework;
use longhand_formats::{Address, Sheet, SolutionLink, WorkingLink};

use crate::later::{Rest, later};

pub type Show = fn(&Address) -> AnyView;

pub struct View {
    pub name: &'static str,
    pub title: &'static str,
    /// Where to find it in the part of the page that is loaded later. The home page is not there.
    in_rest: Option<fn(&Rest) -> Show>,
}

/// So many of the views have a tab. Links lead to the others.
pub const TABS: usize = 6;

/// In the order of their tabs. The first is the home page.
pub static VIEWS: &[View] = &[
    View { name: SolutionLink::VIEW, title: english!("tab": "Solve"), in_rest: None },
    View { name: WorkingLink::VIEW, title: english!("tab": "Check"), in_rest: Some(|rest| rest.check) },
    View { name: practice::VIEW, title: english!("tab": "Practice"), in_rest: Some(|rest| rest.practice) },
    View { name: Sheet::VIEW, title: english!("tab": "Worksheet"), in_rest: Some(|rest| rest.sheet) },
    View { name: "rules", title: english!("Rules"), in_rest: Some(|rest| rest.reference) },
    View { name: "history", title: english!("History"), in_rest: Some(|rest| rest.history) },
    View { name: Homework::VIEW, title: english!("Homework"), in_rest: Some(|rest| rest.work) },
    View { name: class::VIEW, title: english!("Class"), in_rest: Some(|rest| rest.class) },
    View { name: questions::VIEW, title: english!("What can I ask?"), in_rest: Some(|rest| rest.questions) },
    View { name: "backup", title: english!("Backup"), in_rest: Some(|rest| rest.backup) },
];

impl View {
    pub fn show(&self, address: Address) -> AnyView {
        match self.in_rest {
            Some(find) => later(move |rest| find(rest)(&address)),
            None => solve::show(&address),
        }
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        VIEWS.iter().find(|view| view.name == name || name.is_empty())
    }
}
