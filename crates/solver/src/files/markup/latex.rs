//! A LaTeX document or list. The maths in it stays as it is.

use longhand_syntax::{Source, pattern};

pub(super) fn is_document(lines: &[String]) -> bool {
    lines.iter().any(|line| pattern!(r"\\(?:item\b|question\b|begin\{document\}|section\b)").is_match(line))
}

const MOST_MACROS: usize = 100;
const LONGEST_MACRO: usize = 80;

struct List {
    count: u32,
    is_numbered: bool,
    style: Style,
}

#[derive(Clone, Copy)]
enum Style {
    Numbers,
    Letters,
    Roman,
}

const ROMAN: [&str; 12] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

#[derive(Default)]
struct Reader {
    lines: Vec<String>,
    lists: Vec<List>,
    /// The line of the item that the text is going into.
    item: Option<usize>,
    /// The number of an item with no words of its own, which its first part takes.
    unused_label: String,
    /// How far the last outer list counted, for one that resumes it.
    last_count: u32,
    /// Inside the preamble or a solution.
    is_skipping: bool,
}

pub(super) fn strip(lines: &mut Vec<String>) {
    let is_skipping = lines.iter().any(|line| line.contains("\\begin{document}"));
    let mut reader = Reader { is_skipping, ..Reader::default() };
    let mut macros = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        reader.lines.resize(reader.lines.len().max(index), String::new());
        match pattern!(r"^\\(?:re)?newcommand\{?(\\[a-z]+)\}?\{([^#]+)\}$").captures(line) {
            Some(found) if macros.len() < MOST_MACROS && found[2].len() <= LONGEST_MACRO => {
                macros.push((found[1].to_owned(), found[2].to_owned()))
            }
            _ => reader.read(&without_layout(&with_macros(line, &macros))),
        }
    }
    *lines = reader.lines.iter().map(|line| line.trim().trim_end_matches("\\\\").trim_end().into()).collect();
}

/// Writes out the document's own commands, if they take no arguments. One pass keeps a line from growing without end.
fn with_macros(line: &str, macros: &[(String, String)]) -> String {
    let Some(mut source) = Source::typed(line).ok().filter(|_| !macros.is_empty()) else { return line.into() };
    let meaning = |name: &str| macros.iter().find(|own| own.0 == name).map(|own| own.1.as_str());
    let uses = pattern!(r"\\[a-z]+").find_all(source.text());
    let edits = Vec::from_iter(uses.iter().filter_map(|own| Some((own.range(), meaning(own.as_str())?))));
    source.edit(edits);
    source.text().into()
}

/// Without comments, spacing and emphasis.
fn without_layout(line: &str) -> String {
    let Ok(mut source) = Source::typed(line) else { return line.into() };
    source.rewrite(pattern!(r"(^|[^\\])%.*"), "$1");
    source.rewrite(pattern!(r" \\& "), " & ");
    source.rewrite(pattern!(r"\\(?:pounds|textsterling)\b(?:\{\})? ?"), "£");
    source.rewrite(pattern!(r"\\(?:text)?euro\b(?:\{\})? ?"), "€");
    source.rewrite(pattern!(r"\\dot ?\{?(\d)\}?"), "$1\u{307}");
    source.rewrite(
        pattern!(r"\\(?:underline\{\\hspace\*?\{[^{}]*\}\}|rule\{[^{}]*\}\{[^{}]*\}|hrulefill|dotfill)|(?:\\_)+"),
        "________",
    );
    source.rewrite(
        pattern!(
            r"\\(?:[vh]space\*?|pagestyle|thispagestyle|label|author|date)\{[^{}]*\}|\\setlength\{?\\\w+\}?\{[^{}]*\}"
        ),
        " ",
    );
    // pandoc wraps each heading in a link's target, and sets up each list.
    source.rewrite(pattern!(r"\\hypertarget\{[^{}]*\}\{|\\def\\label.*|\\tightlist"), " ");
    source.rewrite(pattern!(r"(section\{[^{}]*\}) *\}"), "$1");
    source.rewrite(pattern!(r"\\(?:maketitle|noindent|newpage|clearpage|[hv]fill|(?:big|med|small)skip|centering|par|[lL]arge|LARGE|bfseries|answerline)\b"), " ");
    source.rewrite(pattern!(r"\\(?:begin|end)\{(?:center|flushleft|multicols)\}(?:\{\d\})?"), " ");
    source.rewrite(pattern!(r"\\(?:textbf|textit|emph)\{([^{}]*)\}"), "$1");
    source.text().into()
}

impl Reader {
    fn read(&mut self, mut rest: &str) {
        let structure = pattern!(
            r"\\(begin|end)\{(enumerate|itemize|questions|parts|subparts|tasks|document|solution)\}(?:\[[^\]]*\]|\(\d\))*|\\(item|question|part|subpart|task)\b(?:\[([^\]]*)\])?|\\(?:title|(?:sub)*section)\*?\{([^{}]*)\}|\\setcounter\{\w+\}\{\d+\}"
        );
        while let Some((found, whole)) = structure.captures(rest).zip(structure.find(rest)) {
            self.add(&rest[..whole.start()]);
            match (&found[1], &found[2], &found[3]) {
                (edge, "document", _) => self.is_skipping = edge == "end",
                (edge, "solution", _) => self.is_skipping = edge == "begin",
                _ if found[0].starts_with("\\setcounter") => self.set_counter(&found[0]),
                ("", _, "") if found[0].starts_with("\\title") || !self.is_skipping => {
                    self.start_line(format!("# {}", &found[5]))
                }
                _ if self.is_skipping => {}
                ("begin", name, _) => self.open_list(name != "itemize", &found[0]),
                ("end", ..) => self.close_list(),
                (_, _, command) => self.open_item(command, &found[4]),
            }
            rest = &rest[whole.range().end..];
        }
        self.add(rest);
    }

    fn start_line(&mut self, text: String) {
        self.item = None;
        self.lines.push(text);
    }

    fn open_list(&mut self, is_numbered: bool, command: &str) {
        if let Some(item) = self.item.filter(|item| !self.lines[*item].trim().contains(' ')) {
            self.unused_label = std::mem::take(&mut self.lines[item]) + " ";
        }
        let start = pattern!(r"start ?= ?(\d{1,4})").captures(command).and_then(|found| found[1].parse::<u32>().ok());
        let count = if command.contains("resume") { self.last_count } else { start.unwrap_or(1).saturating_sub(1) };
        let style = match () {
            () if pattern!(r"\\roman|\[\(?i[.)]\]|subparts").is_match(command) => Style::Roman,
            () if pattern!(r"\\alph|\[\(?a[.)]\]").is_match(command) => Style::Letters,
            () if self.lists.is_empty() || command.contains("\\arabic") => Style::Numbers,
            () if self.lists.len() == 1 => Style::Letters,
            () => Style::Roman,
        };
        self.lists.push(List { count, is_numbered, style });
    }

    fn close_list(&mut self) {
        if let (Some(list), []) = (self.lists.pop().filter(|list| list.is_numbered), &self.lists[..]) {
            self.last_count = list.count;
        }
        self.item = None;
    }

    fn set_counter(&mut self, command: &str) {
        let found = pattern!(r"\{(?:enumi+|question|partno)\}\{(\d{1,4})\}").captures(command);
        if let Some((list, count)) = self.lists.last_mut().zip(found.and_then(|found| found[1].parse().ok())) {
            list.count = count;
        }
    }

    fn open_item(&mut self, command: &str, option: &str) {
        let counted = self.lists.last_mut().filter(|list| list.is_numbered).map(|list| {
            list.count += 1;
            (list.count, list.style)
        });
        let label = match counted {
            _ if command == "item" && !option.is_empty() => option.into(),
            Some((count @ ..=12, Style::Roman)) => format!("({})", ROMAN[count as usize - 1]),
            Some((count @ ..=26, Style::Letters)) => format!("({})", char::from(b'a' + count as u8 - 1)),
            Some((count, _)) => format!("{count}."),
            None => "•".into(),
        };
        let marks = match option {
            _ if command == "item" || option.is_empty() => String::new(),
            "1" => " [1 mark]".into(),
            _ => format!(" [{option} marks]"),
        };
        let outer = std::mem::take(&mut self.unused_label);
        self.start_line(format!("{outer}{label}{marks}"));
        self.item = Some(self.lines.len() - 1);
    }

    fn add(&mut self, text: &str) {
        match (text.trim(), self.item) {
            ("", _) => {}
            _ if self.is_skipping => {}
            (text, Some(item)) => self.lines[item] += &format!(" {text}"),
            (text, None) => self.lines.push(text.into()),
        }
    }
}
