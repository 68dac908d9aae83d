//! The working as it stands in an exercise book: each line cut at its equals sign, so that the signs can be aligned.

use longhand_protocol::Step;

const HIGHLIGHT: &str = "\\htmlClass{changed}{";
const RELATIONS: [&str; 9] = ["=", "<", ">", "\\le", "\\leq", "\\ge", "\\geq", "\\ne", "\\approx"];
/// In symbols. A longer left side would wrap, and its sign would seem to follow its first row.
const LONGEST_LEFT: usize = 13;

/// LaTeX for each side of the column that the lines are aligned at. The sign begins the right.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BookLine {
    pub left: String,
    pub right: String,
    /// Whether `right` begins with a sign.
    pub has_sign: bool,
}

impl BookLine {
    /// The line that a step writes, after the one that it starts from if that is not the last on the page.
    pub fn of_step(steps: &[Step], index: usize) -> Vec<Self> {
        let Some(lines) = &steps[index].highlight else { return Vec::new() };
        let (before, after) = (unmarked(&lines.before), unmarked(&lines.after));
        // An equals sign joins a line only to the one just above it.
        let above = steps[..index].iter().rev().take_while(|step| !step.is_heading());
        let last = above.filter_map(|step| step.highlight.as_ref()).map(|lines| unmarked(&lines.after)).next();
        let is_there = last.is_some_and(|last| bare(&last).eq(bare(&before)));
        let start = (!is_there && !before.is_empty()).then(|| Self::cut(&before));
        let end = match lines.equal {
            true => Self { left: String::new(), right: format!("= {after}"), has_sign: true },
            false => Self::cut(&after),
        };
        start.into_iter().chain([end]).collect()
    }

    fn cut(latex: &str) -> Self {
        let mut depth = 0;
        let is_sign = |(_, token): &(usize, &str)| {
            depth += match *token {
                "{" | "(" | "[" | "\\{" | "\\left" | "\\begin" => 1,
                "}" | ")" | "]" | "\\}" | "\\right" | "\\end" => -1,
                _ => 0,
            };
            depth == 0 && RELATIONS.contains(token)
        };
        let is_drawn = |(_, token): &(usize, &str)| !" {}^_".contains(token) && !["\\left", "\\right"].contains(token);
        let fits = |at: &usize| tokens(&latex[..*at]).filter(is_drawn).count() <= LONGEST_LEFT;
        let sign = tokens(latex).find(is_sign).map(|(at, _)| at).filter(fits);
        let (left, right) = latex.split_at(sign.unwrap_or(0));
        Self { left: left.trim_end().into(), right: right.into(), has_sign: sign.is_some() }
    }
}

/// Each command or character, with its place.
fn tokens(latex: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let (start, mut rest) = (end, latex[end..].chars());
        let first = rest.next()?;
        end += first.len_utf8();
        if first == '\\' {
            let letters = rest.clone().take_while(char::is_ascii_alphabetic).count();
            end += if letters > 0 { letters } else { rest.next().map_or(0, char::len_utf8) };
        }
        Some((start, &latex[start..end]))
    })
}

/// What is left when the spaces and groups that a highlight may have added are set aside.
fn bare(latex: &str) -> impl Iterator<Item = char> {
    latex.chars().filter(|character| !" {}".contains(*character))
}

fn unmarked(latex: &str) -> String {
    let mut plain = latex.to_string();
    while let Some(start) = plain.find(HIGHLIGHT) {
        plain.replace_range(start..start + HIGHLIGHT.len(), " ");
        let mut depth = 1;
        let is_end = |(_, token): &(usize, &str)| {
            depth += i32::from(*token == "{") - i32::from(*token == "}");
            depth == 0
        };
        let end = tokens(&plain[start..]).find(is_end).map(|(at, _)| start + at);
        end.inspect(|end| plain.replace_range(*end..=*end, " "));
    }
    plain.trim().into()
}
