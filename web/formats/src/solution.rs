//! A link to one problem.

use longhand_protocol::{Options, Request, Rounding, Setting};

use crate::Address;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SolutionLink {
    pub request: Request,
    pub opening: Opening,
    /// How many steps have been stepped through, if the reader has moved on from the opening.
    pub step: usize,
    /// A few words from whoever shared the link.
    pub note: String,
    /// Whether it is shown inside another page, without Longhand's own header.
    pub embedded: bool,
}

/// How much of the solution is showing when the link is opened.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Opening {
    #[default]
    AllSteps,
    OneAtATime,
    /// The answer is held back, and each step comes first as a hint.
    TryIt,
}

impl Opening {
    const ALL: [Self; 3] = [Self::AllSteps, Self::OneAtATime, Self::TryIt];

    pub(crate) fn key(self) -> &'static str {
        ["", "step", "try"][self as usize]
    }

    pub(crate) fn with_key(key: &str) -> Self {
        Self::ALL.into_iter().find(|opening| opening.key() == key).unwrap_or_default()
    }
}

/// Each yes-or-no option, with its key in a link.
fn switches(options: &mut Options) -> [(&'static str, &mut Option<bool>); 4] {
    [
        ("expand", &mut options.multiply_out),
        ("merge", &mut options.merge_fractions),
        ("rationalize", &mut options.rationalize),
        ("powers", &mut options.combine_powers),
    ]
}

impl SolutionLink {
    pub const VIEW: &str = "solve";

    pub fn new(request: Request) -> Self {
        Self { request, ..Self::default() }
    }

    pub fn read(address: &Address) -> Self {
        let mut options = Options::default();
        for (key, switch) in switches(&mut options) {
            *switch = match address.get(key) {
                "1" => Some(true),
                "0" => Some(false),
                _ => None,
            };
        }
        let digits = |unit| address.get("round").strip_suffix(unit)?.parse().ok();
        options.round = digits("sf").map(Rounding::Figures).or(digits("dp").map(Rounding::Places));
        options.method = Some(address.get("method").to_string()).filter(|method| !method.is_empty());
        options.setting = Setting::read(address.get("set"));
        Self {
            request: Request::new(address.get_lines("q")).with_options(options),
            opening: Opening::with_key(address.get("open")),
            step: address.get("step").parse().unwrap_or(0),
            note: address.get("note").into(),
            embedded: address.get("embed") == "1",
        }
    }

    pub fn address(&self) -> Address {
        let mut options = self.request.options.clone();
        let mut address = Address::new(Self::VIEW)
            .with("q", &self.request.problem)
            .with("method", options.method.take().unwrap_or_default());
        for (key, switch) in switches(&mut options) {
            address = address.with(key, switch.map_or("", |is_on| if is_on { "1" } else { "0" }));
        }
        let round = match options.round {
            Some(Rounding::Figures(count)) => format!("{count}sf"),
            Some(Rounding::Places(count)) => format!("{count}dp"),
            _ => String::new(),
        };
        address
            .with("round", round)
            .with("set", options.setting.to_string())
            .with("open", self.opening.key())
            .with("step", if self.step > 0 { self.step.to_string() } else { String::new() })
            .with("embed", if self.embedded { "1" } else { "" })
            .with("note", &self.note)
    }
}
