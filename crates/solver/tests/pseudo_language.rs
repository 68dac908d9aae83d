//! Every sentence goes through the catalogue. In a language that spells each template in other letters, no English is left.

use std::borrow::Cow;

use longhand::site::{REGISTRY, install_all};
use longhand_syntax::{Letters, in_language};
use serde_json::{Value, json};

/// The fields that hold the notation, an id or a request, which are the same in every language.
const NOT_WORDED: [&str; 18] = [
    "needs", "mends", "mixes", "skills", "status", "rule", "check", "kind", "request", "latex", "before", "after",
    "verdict", "mistake", "id", "topic", "problem", "svg",
];

fn pseudo(english: &'static str) -> Cow<'static, str> {
    let mut is_kept = false;
    let respell = |letter: char| {
        is_kept ^= "{}`".contains(letter);
        let wide = char::from_u32(u32::from(letter) + 0xfee0).filter(|_| letter.is_ascii_alphabetic() && !is_kept);
        wide.unwrap_or(letter)
    };
    english.chars().map(respell).collect()
}

fn english_in(field: &str, reply: &Value, typed: &str, found: &mut Vec<String>) {
    match reply {
        Value::Object(fields) => {
            // The text of an answer or a line is in the notation.
            let is_worded = |name: &str| {
                !NOT_WORDED.contains(&name)
                    && (name != "text" || !fields.contains_key("latex") || ["figure", "drawing"].contains(&field))
            };
            let is_joined = |name: &str| name == "explanation" && fields.contains_key("sentence");
            fields
                .iter()
                .filter(|(name, _)| is_worded(name) && !is_joined(name))
                .for_each(|(name, value)| english_in(name, value, typed, found));
        }
        Value::Array(items) => items.iter().for_each(|item| english_in(field, item, typed, found)),
        Value::String(text) => {
            let is_english =
                |word: &&str| word.len() > 3 && Letters::of(word) == Letters::Word && !typed.contains(*word);
            found.extend(
                text.split(|next: char| !next.is_ascii_alphabetic())
                    .find(is_english)
                    .map(|word| format!("“{word}” in {field}: {text}")),
            );
        }
        _ => {}
    }
}

#[test]
fn no_text_bypasses_the_catalogue() {
    install_all();
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/solutions/problems")).unwrap();
    let files: String = folder.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    let examples = || REGISTRY.kinds().flat_map(|kind| kind.about().examples).map(|(problem, _)| *problem);
    let refused = [
        "",
        "2 +",
        "(1",
        "sovle 2y = 4, or solve",
        "Find the range of y^2",
        "Ann has 3 cats and buys 4 more",
        "1/0",
        "2^2^99",
        "1/2y",
        "y^2 at 3",
    ];
    let problems = files
        .lines()
        .chain(examples().map(|problem| -> &str { problem }))
        .chain(refused)
        .map(|problem| json!({ "problem": problem }));
    let slips = [
        ["2(x + 3) = 10", "2x + 3 = 10"],
        ["1/2 + 1/3", "2/5"],
        ["(x + 2)^2", "x^2 + 4"],
        ["x^2 = 9", "x = 3"],
        ["-2x < 4", "x < -2"],
        ["1 + 1", "2"],
    ];
    let tutoring = slips
        .map(|work| json!({ "work": work }))
        .into_iter()
        .chain(examples().map(|problem| json!({ "hint": [problem] })));
    let mut found = Vec::new();
    for request in problems.chain(tutoring).chain([json!({ "topics": true })]).map(|request| request.to_string()) {
        let reply = in_language(pseudo, || longhand::respond(&request));
        english_in("", &serde_json::from_str(&reply).unwrap(), &request, &mut found);
    }
    longhand_syntax::Order::order(&mut found[..]);
    found.dedup_by_key(|fault| fault.split(':').next().map(String::from));
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn english_would_be_found() {
    let mut found = Vec::new();
    english_in("", &serde_json::from_str(&longhand::respond(r#"{"problem": "1 + 2 * 3"}"#)).unwrap(), "", &mut found);
    assert!(!found.is_empty());
}
