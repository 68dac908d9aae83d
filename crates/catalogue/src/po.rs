//! The gettext PO format.

/// The one whose `english` is empty is the file's header.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Entry {
    /// Whole lines, each with its `#`.
    pub comments: Vec<String>,
    pub context: Option<String>,
    pub english: String,
    pub english_plural: Option<String>,
    /// One, or one for each plural form.
    pub translations: Vec<String>,
}

impl Entry {
    /// One that is still to be translated.
    pub fn new(english: impl Into<String>) -> Self {
        Self { english: english.into(), ..Self::default() }
    }

    /// A fuzzy translation is a guess, and does not count.
    pub fn is_translated(&self) -> bool {
        let is_fuzzy = self.comments.iter().any(|line| line.starts_with("#,") && line.contains("fuzzy"));
        !is_fuzzy && !self.translations.is_empty() && self.translations.iter().all(|text| !text.is_empty())
    }

    fn last_text(&mut self) -> &mut String {
        match (self.translations.last_mut(), &mut self.english_plural) {
            (Some(text), _) | (None, Some(text)) => text,
            (None, None) => &mut self.english,
        }
    }
}

/// Obsolete entries are passed over. An error names its line.
pub fn read(file: &str) -> Result<Vec<Entry>, String> {
    let (mut entries, mut entry, mut is_in_context) = (Vec::new(), Entry::default(), false);
    for (index, line) in file.trim_start_matches('\u{feff}').lines().map(str::trim).enumerate() {
        if line.is_empty() || line.starts_with("#~") {
            continue;
        }
        if !entry.translations.is_empty() && !line.starts_with('"') && !line.starts_with("msgstr") {
            entries.push(std::mem::take(&mut entry));
        }
        if line.starts_with('#') {
            entry.comments.push(line.into());
            continue;
        }
        let fault = || format!("Line {} is not in the PO format: {line}", index + 1);
        let (keyword, quoted) = line.split_at(line.find('"').ok_or_else(fault)?);
        let text = unquoted(quoted).ok_or_else(fault)?;
        match keyword.trim_end() {
            "" if is_in_context => *entry.context.get_or_insert_default() += &text,
            "" => *entry.last_text() += &text,
            "msgctxt" => (entry.context, is_in_context) = (Some(text), true),
            "msgid" => (entry.english, is_in_context) = (text, false),
            "msgid_plural" => entry.english_plural = Some(text),
            keyword if keyword.starts_with("msgstr") => entry.translations.push(text),
            _ => return Err(fault()),
        }
    }
    entries.extend((!entry.translations.is_empty()).then_some(entry));
    Ok(entries)
}

pub fn write(entries: &[Entry]) -> String {
    let written = |entry: &Entry| {
        let mut lines = entry.comments.clone();
        lines.extend(entry.context.iter().map(|context| field("msgctxt", context)));
        lines.push(field("msgid", &entry.english));
        let translation = |form: usize| entry.translations.get(form).map_or("", String::as_str);
        match &entry.english_plural {
            Some(plural) => {
                lines.push(field("msgid_plural", plural));
                let forms = if entry.translations.is_empty() { 2 } else { entry.translations.len() };
                lines.extend((0..forms).map(|form| field(&format!("msgstr[{form}]"), translation(form))));
            }
            None => lines.push(field("msgstr", translation(0))),
        }
        lines.join("\n") + "\n"
    };
    entries.iter().map(written).collect::<Vec<_>>().join("\n")
}

fn field(keyword: &str, text: &str) -> String {
    let quoted = |text: &str| {
        format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\t', "\\t"))
    };
    if text.contains('\n') {
        format!("{keyword} \"\"\n{}", text.split_inclusive('\n').map(quoted).collect::<Vec<_>>().join("\n"))
    } else {
        format!("{keyword} {}", quoted(text))
    }
}

fn unquoted(quoted: &str) -> Option<String> {
    let (mut text, mut rest) = (String::new(), quoted.strip_prefix('"')?.strip_suffix('"')?.chars());
    while let Some(next) = rest.next() {
        text.push(match next {
            '"' => return None,
            '\\' => match rest.next()? {
                'n' => '\n',
                't' => '\t',
                escaped @ ('\\' | '"') => escaped,
                _ => return None,
            },
            plain => plain,
        });
    }
    Some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    const FILE: &str = r#"msgid ""
msgstr ""
"Language: es\n"

#: a.rs
msgctxt "verb"
msgid "Say \"\\pi\""
msgstr "Di \"\\pi\""

msgid "{n} step"
msgid_plural "{n} steps"
msgstr[0] "{n} paso"
msgstr[1] "{n} pasos"
"#;

    #[test]
    fn a_file_is_written_as_it_was_read() {
        let entries = read(FILE).unwrap();
        assert_eq!(entries[1].translations, [r#"Di "\pi""#]);
        assert_eq!(write(&entries), FILE);
    }

    #[test]
    fn wrapped_lines_are_joined_and_a_guess_is_no_translation() {
        let entries =
            read("#, fuzzy\nmsgid \"\"\n\"a \"\n\"b\"\nmsgstr \"c\"\n\n#~ msgid \"d\"\n#~ msgstr \"e\"").unwrap();
        assert_eq!((entries.len(), entries[0].english.as_str(), entries[0].is_translated()), (1, "a b", false));
    }

    #[test]
    fn a_fault_names_its_line() {
        assert!(read("msgid \"a\"\nmsgstr \"b").unwrap_err().starts_with("Line 2 "));
    }
}
