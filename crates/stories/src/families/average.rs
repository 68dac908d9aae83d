//! The one more score that brings a list to a given mean.

use longhand_syntax::{equation, fraction, integer, say, sum};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let word = story.all().find_all("average|mean").last()?;
    (question.has("need|must|should")
        && question.has("next|last|final|@ordinal")
        && !story.has("weight|weighted|worth|count"))
    .then_some(())?;
    let mean = story
        .sentence_of(word.start)
        .from(word.end)
        .quantities()
        .next_back()
        .or(word.start.checked_sub(1).filter(|at| story[*at].is("#")))?;
    let others = draft.find(|at| at != mean);
    let is_listed = |at: &usize| {
        story.before(*at).is(",|and") && others.iter().any(|own| own + 3 >= *at && own < at)
            || story[at + 1].is(",|and")
    };
    let (scores, counts): (Vec<usize>, Vec<usize>) = others.iter().partition(|at| is_listed(at));
    let counts_them =
        |at: &usize| [scores.len(), scores.len() + 1].iter().any(|count| *story.value(*at) == (*count as i64).into());
    let is_the_next = question.tokens().filter_map(|own| own.ordinal()).all(|place| place == scores.len() + 1);
    (scores.len() > 1
        && counts.iter().all(counts_them)
        && is_the_next
        && story.all().find_all("average|mean").count() == 1)
        .then_some(())?;
    draft.pass_over(story.all().numbers().filter(counts_them));
    let measure = if story[mean].is("%") { Measure::Percent } else { story.unit(mean).into() };
    let letter = draft.unknown("", say!("the value that is still needed"), measure, Sense::NotNegative);
    draft.want_unknown("", &letter);
    scores.iter().chain([&mean]).for_each(|at| draft.mark(*at));
    let total = sum(scores.iter().map(|at| story.amount(*at).written.clone()).chain([letter]));
    draft.relate(
        equation(fraction(total, integer(scores.len() + 1)), &story.amount(mean).written),
        say!("The mean is the total divided by how many values there are."),
    );
    Some(())
}
