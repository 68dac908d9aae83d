//! Searching the examples of "What can I ask?".

use longhand_formats::{Askable, Example, Questions};

fn kind(name: &str, words: &str, problems: &[&str]) -> Askable {
    let examples = problems.iter().map(|&problem| Example { problem: problem.into(), pieces: Vec::new() }).collect();
    Askable { name: name.into(), area: "Area".into(), words: words.into(), examples }
}

#[test]
fn a_rare_word_finds_the_best_example_of_each_kind() {
    let mut all = vec![
        kind("Lines", "", &["Find the intercept", "Find the slope"]),
        kind("Slope", "steepness", &["Find the slope of a line"]),
    ];
    all.extend((0..30).map(|number| kind(&format!("Other {number}"), "", &["Find the sum"])));
    let all = Questions(all);
    let found = |typed| Vec::from_iter(all.like(typed).into_iter().map(|(_, example)| &*example.problem));
    assert_eq!(found("find the slo"), ["Find the slope of a line", "Find the slope"]);
    assert_eq!(found("Steepness?"), ["Find the slope of a line"]);
    assert!(found("find the").is_empty() && found("zebra").is_empty());
}
