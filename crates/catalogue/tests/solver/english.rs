//! Finds the English that the solver can say, in its source and in its data.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use longhand_catalogue::{Entry, REFERENCE, has_words};

use crate::literals::{Literal, literals};

/// Crates that word no reply.
const SILENT: [&str; 6] = ["catalogue", "protocol", "reader", "testing", "trainer", "worker"];

/// What is given to these is read by the solver, or is a problem in the notation. It is never shown.
const NOT_SHOWN: [&str; 12] = [
    "examples",
    "pattern",
    "format",
    "write!",
    "source.rewrite",
    "contains",
    "starts_with",
    "expect",
    "assert",
    "debug_assert",
    "OF_A_NUMBER",
    "OF_AN_EXPRESSION",
];

#[derive(Default)]
pub struct English {
    pub entries: Vec<Entry>,
    seen: HashSet<String>,
    /// Every literal and every phrase that is read, one a line.
    text: String,
}

impl English {
    /// A term in lower case, such as "slope", cannot be told from an id. So it counts if a catalogue has it and the
    /// source still does. The solver's own test, `languages`, finds the terms that no catalogue has.
    pub fn of(root: &Path, catalogue: &[Entry]) -> Self {
        let mut english = Self::default();
        for path in files_under(&root.join("crates")) {
            let name = path.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/");
            let is_silent = SILENT.contains(&name.split('/').nth(1).unwrap()) || name.contains("tests");
            let text = || fs::read_to_string(&path).unwrap();
            match name.rsplit_once('.').filter(|_| !is_silent) {
                Some((_, "rs")) => literals(&text()).iter().for_each(|literal| english.add_literal(literal, &name)),
                Some((stem, "txt")) if stem.contains("/skills/") || stem.ends_with("/slips") => {
                    english.add_paragraphs(&text(), &name);
                }
                Some((_, "txt")) => english.text += &text(),
                _ => {}
            }
        }
        english.add_reference(&fs::read_to_string(root.join("web/static/rules.txt")).unwrap());
        for entry in catalogue.iter().filter(|entry| !is_sentence(&entry.english)) {
            if !english.seen.contains(&entry.english) && english.text.contains(&entry.english) {
                english.add(&entry.english, "#. A term, which may fill a slot.");
            }
        }
        english
    }

    fn add(&mut self, text: &str, comment: &str) {
        if !has_words(text) {
            return;
        }
        if self.seen.insert(text.into()) {
            self.entries.push(Entry { comments: vec![comment.into()], ..Entry::new(text) });
        } else if let Some(entry) = self.entries.iter_mut().find(|entry| entry.english == text)
            && !entry.comments.iter().any(|own| (own == REFERENCE) == (comment == REFERENCE))
        {
            entry.comments.push(comment.into());
        }
    }

    fn add_literal(&mut self, Literal { text, receiver, index, is_compared }: &Literal, file: &str) {
        self.text += &format!("{text}\n");
        let is_template = ["say", "quoting"].contains(&&**receiver) && *index == 0;
        // The command's help, and its complaints about how it was called, stay in English.
        let is_of_command = file.starts_with("crates/cli/");
        if receiver.eq_ignore_ascii_case("reference") {
            let is_id = !text.contains(' ') && text.starts_with(char::is_lowercase);
            if !is_id {
                self.add(text, REFERENCE);
            }
        } else if is_template
            || !is_of_command && is_sentence(text) && !is_compared && !NOT_SHOWN.contains(&&**receiver)
        {
            self.add(text, &format!("#: {file}"));
        }
    }

    /// Skills, courses and slips: a paragraph starts `id: Name`.
    fn add_paragraphs(&mut self, text: &str, file: &str) {
        let place = format!("#: {file}");
        for paragraph in text.split("\n\n") {
            for (index, line) in paragraph.lines().enumerate() {
                let (key, rest) = line.split_once(' ').unwrap_or_default();
                match (key, line.split_once(": ")) {
                    ("#" | "advice", _) => self.add(rest, &place),
                    ("words", _) if index > 0 && file.contains("/skills/") => {
                        rest.split(", ").for_each(|words| self.add(words, &place));
                    }
                    (_, Some((_, name))) if index == 0 => self.add(name, &place),
                    (_, Some((unit, _))) if file.ends_with("courses.txt") => self.add(unit, &place),
                    _ => self.text += &format!("{line}\n"),
                }
            }
        }
    }

    fn add_reference(&mut self, text: &str) {
        for block in text.split("\n\n").filter(|block| !block.starts_with("//")) {
            match block.strip_prefix("# ") {
                Some(heading) => self.add(heading, REFERENCE),
                None => block.lines().skip(1).for_each(|line| self.add(line, REFERENCE)),
            }
        }
        self.add("Kinds of question", REFERENCE);
    }
}

/// It starts with a capitalised word, or has several words and ends as a sentence does.
fn is_sentence(text: &str) -> bool {
    let first = text.split([' ', ',', '\'', '-', ':', '.']).next().unwrap_or_default();
    let is_capitalised = first.starts_with(char::is_uppercase) && first.chars().skip(1).all(char::is_lowercase);
    let is_prose = text.matches(' ').count() > 2 && text.ends_with(['.', '?']) && !text.contains('|');
    let is_formula = first.len() == 1 && text[1..].starts_with(" = ");
    is_capitalised && !is_formula && (first.len() > 2 || text.contains(' ')) || is_prose
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths: BTreeSet<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths
        .into_iter()
        .filter(|path| !path.is_symlink())
        .flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] })
        .collect()
}
