//! The steps from the story to its equations. They are a reading, and none of them is labelled as checked.

use longhand_engine::{Claim, Figure, Outcome, Rewrite, Work, quantities};
use longhand_stories::{Found, Measure, Relation, SetUp, Unknown};
use longhand_syntax::{Sentence, quoting, say};

fn reading(rule: &'static str, says: Sentence) -> Rewrite {
    Rewrite::group(rule, says).claiming(Claim::Reading)
}

fn quoted(all: &[String]) -> Vec<Sentence> {
    all.iter().map(|words| quoting!("“{words}”", words)).collect()
}

pub fn show(work: &mut Work, set_up: &SetUp) -> Outcome {
    let opening = match set_up.is_own {
        true => say!("This is your set-up. I check the algebra, but not that it fits the story."),
        false => {
            quoting!("What is asked: “{question}”. The set-up is my reading of the story.", question = set_up.question)
        }
    };
    let spare = (!set_up.spare.is_empty())
        .then(|| say!("The answer does not depend on {spare}.", spare = quoted(&set_up.spare)));
    work.perform(reading("read-the-story", opening.then(spare.unwrap_or_default())))?;
    if let Some(names) = set_up.unknowns.iter().map(named).reduce(Sentence::then) {
        work.perform(reading("name-the-unknowns", names))?;
    }
    for (quantity, unit) in &set_up.conversions {
        quantities::convert(work, quantity, unit)?;
    }
    if let Some((purpose, rows)) = &set_up.table {
        work.perform(reading("make-a-table", purpose.clone()).showing(Figure::table(rows)))?;
    }
    for relation in set_up.relations.iter().filter(|_| !set_up.is_own) {
        work.perform(reading(
            "write-an-equation",
            match relation.reason.in_english().contains(&format!(" {}", relation.statement)) {
                true => source(relation),
                false => source(relation).then(say!("This gives {line}.", line = relation.statement)),
            },
        ))?;
    }
    Ok(())
}

/// "In in" would be a stutter, and "in h" looks like another letter.
const IN_FULL: [(&str, &str); 6] = [
    ("in", "inches"),
    ("in^2", "square inches"),
    ("in^3", "cubic inches"),
    ("h", "hours"),
    ("min", "minutes"),
    ("s", "seconds"),
];

/// As "the cost in dollars" does.
fn names_a_unit(meaning: &Sentence) -> bool {
    let words = meaning.in_english();
    words
        .rsplit_once(" in ")
        .is_some_and(|(_, last)| last == "dollars" || longhand_language::unit_named(last).is_some())
}

fn named(Unknown { letter, meaning, measure, .. }: &Unknown) -> Sentence {
    let is_counted = meaning.in_english().starts_with("the number of");
    match measure {
        _ if names_a_unit(meaning) => {
            say!("Let {letter} be {meaning}.", letter, meaning)
        }
        Measure::Unit(unit) if !is_counted && let Some(name) = IN_FULL.iter().find(|own| unit.to_string() == own.0) => {
            say!("Let {letter} be {meaning}, in {unit}.", letter, meaning, unit = name.1)
        }
        Measure::Unit(unit) if unit.is("$") => say!("Let {letter} be {meaning}, in dollars.", letter, meaning),
        Measure::Unit(unit) if !is_counted => {
            say!("Let {letter} be {meaning}, in {unit}.", letter, meaning, unit)
        }
        Measure::Degrees => say!("Let {letter} be {meaning}, in degrees.", letter, meaning),
        _ => say!("Let {letter} be {meaning}.", letter, meaning),
    }
}

/// The story's words for a relation, with the key ones marked, and whatever else it rests on.
pub fn source(relation: &Relation) -> Sentence {
    let stretch = |(words, is_key): &(String, bool)| {
        if *is_key { Sentence::marked(words) } else { Sentence::verbatim(shortened(words)) }
    };
    let words: Vec<Sentence> = relation.words.iter().map(stretch).collect();
    let quote = if words.is_empty() {
        Sentence::default()
    } else {
        say!("“{words}”", words = Sentence::joined(&words, ""))
    };
    quote.then(relation.reason.clone())
}

/// A long stretch between two key ones, without its middle.
fn shortened(stretch: &str) -> String {
    const KEPT: usize = 6;
    let words: Vec<&str> = stretch.split(' ').collect();
    match words.len() > 2 * KEPT + 4 {
        true => format!("{} … {}", words[..KEPT].join(" "), words[words.len() - KEPT..].join(" ")),
        false => stretch.into(),
    }
}

/// Shows a set-up for the student to judge. Gives what to say in place of an answer.
pub fn suggest(work: &mut Work, set_up: &SetUp) -> Outcome<Sentence> {
    show(work, set_up)?;
    let warning = quoting!(
        "Here is a possible set-up. I am not sure that it fits “{words}”, so compare it with the story.",
        words = set_up.doubt.clone().unwrap_or_default()
    );
    Ok(warning.then(set_up.as_lines().map(|_| say!("If it fits, I can solve it.")).unwrap_or_default()))
}

/// Leads the student up to writing the equation. Gives what to say in place of an answer.
pub fn guide(work: &mut Work, found: &Found) -> Outcome<Sentence> {
    work.perform(reading("read-the-story", quoting!("The question is “{question}”.", question = found.question)))?;
    if !found.quantities.is_empty() {
        let says =
            say!("The story gives {quantities}. Decide which of them matter.", quantities = quoted(&found.quantities));
        work.perform(reading("read-the-story", says))?;
    }
    let advice = say!("Give each unknown a letter. Then, for each sentence that links two amounts, write an equation.");
    work.perform(reading("name-the-unknowns", advice))?;
    Ok(match found.is_begun {
        true => say!("Now write your equations under the story, one on each line, and I will solve them."),
        false => say!(
            "I am not sure how to set this story up, and I would rather not guess. Under it, write a line that starts \
            “Let x be”, and then your equation. I will take it from there."
        ),
    })
}
