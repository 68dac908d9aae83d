//! The reader's list of words, from SCOWL and from the words that the solver itself knows.

use std::collections::BTreeSet;

use crate::folder::Folder;

/// Three lists of one word a line, commonest list first, each in order and ended by a blank line.
pub fn list(folder: &Folder) -> Result<String, String> {
    let scowl = |level: u8| {
        let mut text = String::new();
        for spelling in ["english", "american", "british"] {
            text += &String::from_utf8_lossy(&folder.read(&format!("{spelling}-words.{level}"), "the package scowl")?);
        }
        Ok::<_, String>(text.lines().filter(|word| is_plain(word)).map(String::from).collect::<BTreeSet<_>>())
    };
    let (mut common, middling, rare) = (scowl(10)?, scowl(20)?, scowl(35)?);
    for part in ["language", "stories"] {
        let english = Folder::list(format!("{}/../{part}/english", env!("CARGO_MANIFEST_DIR")).as_ref());
        for text in english.texts(".txt") {
            let phrases = text.lines().filter(|line| !line.trim_start().starts_with('#'));
            let words = phrases.flat_map(|line| line.split(|letter: char| !letter.is_alphabetic()));
            // A short run of letters in a phrase is as likely to be maths as a word.
            let is_word =
                |word: &&str| is_plain(word) && (word.len() > 4 || middling.contains(*word) || rare.contains(*word));
            common.extend(words.filter(is_word).map(String::from));
        }
    }
    let lists = [common.clone(), &middling - &common, &rare - &common];
    Ok(lists.map(|list| list.into_iter().map(|word| word + "\n").collect::<String>()).join("\n"))
}

fn is_plain(word: &str) -> bool {
    word.len() > 1 && word.bytes().all(|letter| letter.is_ascii_lowercase())
}
