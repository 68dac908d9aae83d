//! The views, one for each `#/<name>`.

mod check;
mod history;
mod practice;
mod reference;
pub mod sheet;
mod solve;

use leptos::prelude::AnyView;
use longhand_formats::{Address, Sheet, SolutionLink, WorkingLink};

pub struct View {
    pub name: &'static str,
    pub title: &'static str,
    pub show: fn(&Address) -> AnyView,
}

/// In the order of their tabs. The first is the home page.
pub static VIEWS: &[View] = &[
    View { name: SolutionLink::VIEW, title: "Solve", show: solve::show },
    View { name: WorkingLink::VIEW, title: "Check", show: check::show },
    View { name: practice::VIEW, title: "Practice", show: practice::show },
    View { name: Sheet::VIEW, title: "Worksheet", show: sheet::show },
    View { name: "rules", title: "Rules", show: reference::show },
    View { name: "history", title: "History", show: history::show },
];

impl View {
    pub fn named(name: &str) -> Option<&'static Self> {
        VIEWS.iter().find(|view| view.name == name || name.is_empty())
    }
}
