//! Turns a question round: "How many pens did Ali buy?" is answered by "Ali bought ... ", and asks for "the number of
//! pens that Ali bought".

use longhand_syntax::{Sentence, quoting, say};

use crate::text::{Run, lexicon};

/// A question that starts "how many" or "how much", with its words in the order of a statement.
struct Turned<'a> {
    things: Run<'a>,
    /// The subject and the verb. Empty if the things are the subject.
    before: String,
    after: String,
}

fn turned(question: Run<'_>) -> Option<Turned<'_>> {
    let story = question.story;
    let rest = question.strip("how many|much")?.up_to(",|?|if|.");
    let verb = rest.find("<verb>").filter(|_| !rest.has("how|than|more|fewer|less"))?.start;
    let (things, after_verb) = (rest.until(verb), rest.from(verb + 1));
    if let Some(place) = after_verb.strip("there").filter(|_| story[verb].is("@be")) {
        return Some(Turned { things, before: format!("there {}", story[verb].text), after: place.typed().into() });
    }
    let has_subject = story[verb].is("@do|@modal|have") && !after_verb.starts("<verb>|not|still");
    if !has_subject {
        return Some(Turned { things, before: String::new(), after: rest.from(verb).typed().into() });
    }
    let main = after_verb.find("<verb>")?.start;
    // In "did she have to buy", the things belong after the last verb.
    let after_main = rest.from(main + 1);
    let leads_on = story[main].is("have|@be|@want|@leading") && !after_main.starts("to begin|start with");
    let last = after_main.strip("to <verb> / <verb>").filter(|_| leads_on).map_or(main, |tail| tail.start - 1);
    let subject = after_verb.until(main).typed();
    let form = match &*story[verb].text {
        "did" => lexicon::past(&story[main].text)?,
        "does" => lexicon::with_s(&story[main].text),
        "do" => story[main].text.clone(),
        other => format!("{other} {}", story[main].text),
    };
    let before = format!("{subject} {form} {}", story.run(main + 1..last + 1).typed());
    let after = rest.from(last + 1);
    let is_plain = after.is_empty()
        || after.starts("@preposition|@adverb|each|that|this|all|@object-pronoun")
            && !after.starts("up|out|off|away|back");
    is_plain.then(|| Turned { things, before: before.trim_end().into(), after: after.typed().into() })
}

/// The words before and after the answer in a sentence that starts "So".
pub fn answer(question: Run<'_>) -> Option<[String; 2]> {
    if let Some(Turned { before, after, .. }) = turned(question) {
        return Some([before, after]);
    }
    let rest = question
        .strip("what is|was|are|were / find|determine|calculate|predict|estimate")?
        .up_to(",|?|if|.|when|by|to|(");
    let verb = if question.starts("what") { &question.story[question.start + 1].text } else { "is" };
    let is_plain = rest.starts("the|@possessive|<name>")
        && !rest.has("<verb>|and|<maths>")
        && rest.numbers().all(|at| question.story.is_year(at))
        && !rest.up_to("@preposition").tokens().next_back().is_some_and(|own| own.is_plural());
    is_plain.then(|| [format!("{} {verb}", rest.typed()), String::new()])
}

/// What the question asks for, to follow "Let x be".
pub fn meaning(question: Run<'_>) -> Option<Sentence> {
    let Some(Turned { things, before, after }) = turned(question) else {
        let named = answer(question).and_then(|[before, _]| Some(Sentence::verbatim(before.rsplit_once(' ')?.0)));
        return named.or_else(|| measured(question));
    };
    let rest = format!("{before} {after}");
    let (rest, is_counted, things) = (rest.trim(), question.starts("how many"), things.typed());
    Some(match () {
        () if things.is_empty() && is_counted => quoting!("the number that {rest}", rest),
        () if things.is_empty() => quoting!("the amount that {rest}", rest),
        () if is_counted => quoting!("the number of {things} that {rest}", things, rest),
        () => quoting!("the amount of {things} that {rest}", things, rest),
    })
}

/// What "how tall" and the like ask for.
fn measured(question: Run<'_>) -> Option<Sentence> {
    let rest = question.strip("how")?;
    Some(match () {
        () if rest.starts("tall|high") => say!("the height"),
        () if rest.starts("far") => say!("the distance"),
        () if rest.starts("long ~ take|last|until") => say!("the time"),
        () if rest.starts("old") => say!("the age"),
        () if rest.starts("many|much @greater|@lesser") && rest.has("than") => say!("the difference"),
        () => return None,
    })
}
