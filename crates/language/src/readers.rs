//! Which reader's reading stands, when that of the algebra reader is not plainly the one.

use longhand_syntax::{Question, Sentence, SyntaxError, Value, pattern};

use crate::dispatch::{GoFirst, read_english};
use crate::objects::strands::{COLLEGE, PRECALCULUS};
use crate::paper::{Paper, Part, Reading, STORY, Taker, is_taken, is_vague, questions};
use crate::{everyday, labels, objects, remarks};

/// The reading of another reader, if it is better than the `usual` one. A text that `is_bare` has only maths in it.
pub(crate) fn read_by_others(
    typed: &str,
    takes: Taker<'_>,
    usual: &Reading,
    go_first: GoFirst,
    is_bare: bool,
) -> Option<Reading> {
    if let Some(rest) = remarks::without_definition(typed) {
        return Some(read_english(&rest, takes));
    }
    let (lower, mut of_college) = (typed.to_lowercase(), None);
    let is_settled = is_taken(usual, takes) && !is_vague(usual);
    for strand in COLLEGE.iter().filter(|strand| !(is_settled && strand.gives_way(&lower)) && (strand.is_meant)(&lower))
    {
        match objects::read(strand, typed) {
            Some(reading) if is_taken(&reading, takes) => return Some(reading),
            reading => of_college = [of_college, reading].into_iter().flatten().min_by_key(Result::is_err),
        }
    }
    let of_school = read_by_school(typed, takes, usual, go_first, is_bare);
    if is_taken(of_school.as_ref().unwrap_or(usual), takes) {
        return of_school;
    }
    let without_remarks = remarks::without(typed).map(|(rest, notes)| {
        read_english(&rest, takes).map(|paper| Paper { doubts: [notes, paper.doubts].concat(), ..paper })
    });
    if without_remarks.as_ref().is_none_or(|reading| !is_taken(reading, takes) || is_a_story(reading))
        && let Some(story) = as_a_story(typed, takes)
    {
        return Some(Ok(story));
    }
    // An offer to do something else would have to quote the respelled maths.
    let of_college = of_college.map(|reading| reading.map_err(|refusal| refusal.error.into()));
    without_remarks
        .or(of_college.filter(|reading| usual.is_err() || reading.as_ref().is_ok_and(|_| wants_a_property(reading))))
        .or(of_school)
}

/// A story has a reader of its own, which comes with the kind that takes it.
pub(crate) fn as_a_story(typed: &str, takes: Taker<'_>) -> Option<Paper> {
    const FEWEST_WORDS: usize = 7;
    let words = typed.split(|next: char| !next.is_alphabetic()).filter(|run| run.len() > 1).count();
    let question = Question::new(STORY, Value::Words(Sentence::verbatim(without_labels(typed).trim())));
    (words >= FEWEST_WORDS && takes(&question)).then_some(())?;
    let part = Part { label: String::new(), questions: Ok(vec![question]), builds_on_earlier: false };
    Some(Paper { parts: vec![part], ..Paper::default() })
}

/// A question's number and its marks would be taken for numbers of the story.
fn without_labels(typed: &str) -> String {
    let (label, rest) = typed.split_at(crate::label_length(typed));
    let mut story = if label.contains(['.', ')', ':', 'Q']) { rest } else { typed }.to_string();
    for marks in labels::marks(&story, false, &|_| false).0.into_iter().rev() {
        story.replace_range(marks, "");
    }
    story
}

fn is_a_story(reading: &Reading) -> bool {
    questions(reading).any(|own| own.ask == STORY)
}

fn read_by_school(typed: &str, takes: Taker<'_>, usual: &Reading, go_first: GoFirst, is_bare: bool) -> Option<Reading> {
    let readers: [fn(&str) -> _; 2] = [everyday::read, |typed| objects::read(&PRECALCULUS, typed)];
    let mut others = [None, None];
    let mut try_others = |first: bool| {
        (0..readers.len()).filter(|at| [go_first.everyday, go_first.objects][*at] == first).find_map(|at| {
            others[at] = readers[at](typed);
            others[at].clone().filter(|reading| is_taken(reading, takes))
        })
    };
    if let Some(reading) = try_others(true) {
        return Some(reading);
    }
    if let Some(error) = unit_run_into_maths(typed) {
        return try_others(false).or(Some(Err(error.into())));
    }
    if is_taken(usual, takes) {
        let objects = (is_vague(usual) && !go_first.objects).then(|| readers[1](typed)).flatten();
        return objects.filter(|reading| is_taken(reading, takes) && wants_a_property(reading));
    }
    if is_bare && !go_first.everyday {
        return None;
    }
    if let Some(reading) = try_others(false) {
        return Some(reading);
    }
    match others {
        _ if usual.is_ok() => None,
        [_, Some(objects)] if wants_a_property(&objects) => Some(objects),
        [everyday, objects] => everyday.or(objects.filter(Result::is_err)),
    }
}

/// In "express in cm² 3 m²", the algebra reader would multiply the unit that is wanted by what follows it.
fn unit_run_into_maths(typed: &str) -> Option<SyntaxError> {
    let found = pattern!(r"\b(?:in|into) ([a-z]+)(?:[²³]|\^\d|/[a-z]+(?:[²³]|\^\d)?) +[-−(]?\d").captures(typed)?;
    everyday::unit_named(&found[1].to_ascii_lowercase())?;
    let message = "Put the measurement first, and then the unit that you want, as in “convert 3 m to cm”.";
    Some(SyntaxError::new(message, 0..typed.chars().count()))
}

/// Solutions do not count, since the usual reader knows best why it could not solve.
fn wants_a_property(reading: &Reading) -> bool {
    let wanted = questions(reading).flat_map(|own| &own.details).filter(|detail| detail.name == "wanted");
    wanted.flat_map(|detail| &detail.values).any(|noun| noun.to_string() != "solutions")
}
