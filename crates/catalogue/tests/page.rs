//! Holds each `page.po` to the page's source. `UPDATE_CATALOGUES=1` adds what is missing and drops what is stale.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use longhand_catalogue::{Entry, faults, in_step, read, write};

/// What comes just before English that is translated, in Rust and in JavaScript.
const MARKERS: [&str; 4] = ["t!(", "english!(", "t(", "/* translated */"];
const SOURCES: [&str; 4] = ["web/src", "web/formats/src", "web/js", "scripts/questions.js"];

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn text_of(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}

fn files(path: &str) -> Vec<String> {
    let Ok(folder) = fs::read_dir(root().join(path)) else { return vec![path.into()] };
    let names: BTreeSet<String> = folder.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.iter().flat_map(|name| files(&format!("{path}/{name}"))).collect()
}

/// The string literal that the code starts with, and the code after it.
fn literal(code: &str) -> Option<(String, &str)> {
    let (mut text, mut rest) = (String::new(), code.trim_start().strip_prefix('"')?.chars());
    loop {
        match rest.next()? {
            '"' => return Some((text, rest.as_str().trim_start())),
            '\\' => match rest.next()? {
                '\n' => rest = rest.as_str().trim_start().chars(),
                'n' => text.push('\n'),
                escaped => text.push(escaped),
            },
            next => text.push(next),
        }
    }
}

fn entry_at(code: &str) -> Option<Entry> {
    let (first, rest) = literal(code)?;
    let after = |sign| Some(literal(rest.strip_prefix(sign)?)?.0);
    Some(match after(':') {
        Some(english) => Entry { context: Some(first), ..Entry::new(english) },
        None => Entry { english_plural: after('|'), ..Entry::new(first) },
    })
}

fn marked(source: &str) -> Vec<Entry> {
    let lines = source.lines().take_while(|line| *line != "#[cfg(test)]");
    let code: String =
        lines.filter(|line| !line.trim_start().starts_with("//")).flat_map(|line| [line, "\n"]).collect();
    let starts_a_word = |at: usize| !code[..at].ends_with(|last: char| last.is_alphanumeric() || last == '_');
    let mut found: Vec<_> = MARKERS.iter().flat_map(|marker| code.match_indices(marker)).collect();
    found.sort_unstable();
    found
        .iter()
        .filter(|(at, _)| starts_a_word(*at))
        .filter_map(|(at, own)| entry_at(&code[at + own.len()..]))
        .collect()
}

/// The text and the placeholders of the page's body. With no script, or none that runs, nothing is translated.
fn in_shell(html: &str) -> Vec<Entry> {
    let is_translated =
        |line: &&str| !["<!--", "<noscript>", "too-old", "\"untranslated\""].iter().any(|own| line.contains(own));
    let body: String = html.split_once("<body>").unwrap().1.lines().filter(is_translated).collect();
    let texts = body.split('<').filter_map(|tag| Some(tag.split_once('>')?.1.trim().to_string()));
    let placeholders = body.split("placeholder=").skip(1).filter_map(|rest| Some(literal(rest)?.0));
    texts.chain(placeholders).filter(|text| !text.is_empty() && text != "Longhand").map(Entry::new).collect()
}

/// The picture reader knows no language, and the page translates its refusals.
fn refusals(source: &str) -> Vec<Entry> {
    let messages = source.split_once("impl fmt::Display for Error").unwrap().1.split("\n}\n").next().unwrap();
    messages.split('"').skip(1).step_by(2).map(Entry::new).collect()
}

fn wanted() -> Vec<Entry> {
    let others = [("index.html", in_shell as fn(&str) -> Vec<Entry>), ("crates/reader/src/lib.rs", refusals)];
    let sources = SOURCES.into_iter().flat_map(files).map(|path| (marked(&text_of(&path)), path));
    let mut all: Vec<Entry> = Vec::new();
    for (entries, path) in sources.chain(others.map(|(path, find)| (find(&text_of(path)), path.into()))) {
        for entry in entries {
            match all.iter().find(|own| (&own.context, &own.english) == (&entry.context, &entry.english)) {
                Some(own) => assert_eq!(own.english_plural, entry.english_plural, "{path}: {}", entry.english),
                None => all.push(Entry { comments: vec![format!("#: {path}")], ..entry }),
            }
        }
    }
    all
}

#[test]
fn every_language_has_all_the_words_of_the_page() {
    let wanted = wanted();
    for folder in fs::read_dir(root().join("languages")).unwrap() {
        let path = folder.unwrap().path().join("page.po");
        let mut catalogue = read(&fs::read_to_string(&path).unwrap_or_default()).unwrap();
        if std::env::var_os("UPDATE_CATALOGUES").is_some() {
            catalogue = in_step(&wanted, &catalogue);
            fs::write(&path, write(&catalogue)).unwrap();
        }
        let faults = faults(&wanted, &catalogue);
        assert!(faults.is_empty(), "{}:\n{}", path.display(), faults.join("\n"));
    }
}

#[test]
fn each_form_of_the_macro_is_found() {
    let source = r#"
        // t!("A comment")
        split("No"); format!("No"); t!("Say \"yes\""); t!("tab": "Check"); t!("One" | "{count} more", count)"#;
    let expected = [
        Entry::new("Say \"yes\""),
        Entry { context: Some("tab".into()), ..Entry::new("Check") },
        Entry { english_plural: Some("{count} more".into()), ..Entry::new("One") },
    ];
    assert_eq!(marked(source), expected);
}

/// English between two tags, or in an attribute that is shown or spoken, would bypass the catalogue.
#[test]
fn no_view_has_bare_english() {
    let mut bare = Vec::new();
    for path in files("web/src") {
        let source = text_of(&path);
        let places = [">", "label=", "placeholder=", "title=", "alt="].iter().flat_map(|own| source.match_indices(own));
        let is_an_arm = |at: usize| source[..at].ends_with('=');
        let texts = places.filter(|(at, _)| !is_an_arm(*at)).filter_map(|(at, own)| literal(&source[at + own.len()..]));
        let is_prose = |text: &String| text.starts_with(char::is_uppercase) && text != "Longhand";
        bare.extend(texts.map(|(text, _)| text).filter(is_prose).map(|text| format!("{path}: {text}")));
    }
    assert!(bare.is_empty(), "{}", bare.join("\n"));
}
