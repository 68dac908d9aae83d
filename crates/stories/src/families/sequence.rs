//! Rows, days or years that each have so much more than the one before.

use longhand_syntax::{equation, fraction, integer, minus, plus, say, times};

use crate::draft::Draft;
use crate::set_up::Sense;

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let is_step = |at: usize| {
        let clause = story.clause_of(at);
        clause.has("each|every")
            && story.trail(at).has("more|fewer|less")
            && story.sentence_of(at).has("before|previous|preceding|last / in front")
    };
    let [step] = draft.find(is_step)[..] else { return None };
    let first = story.all().until(question.start).find("first _")?;
    let place = &story[first.start + 1].lemma;
    let counts = draft.find(|at| at != step && story[at + 1].lemma == *place);
    let [start] = draft.find(|at| at != step && !counts.contains(&at))[..] else { return None };
    (story.clause_of(start).contains(first.start) && !story.has("%|second|times")).then_some(())?;
    let ordinal = question.places().find(|at| story[at + 1].lemma == *place).and_then(|at| story[at].ordinal());
    let is_total = question.has("total|altogether / in all");
    let count = match (&counts[..], ordinal) {
        ([], Some(count)) if !is_total => integer(count),
        ([at], None) if is_total || question.has("last") => draft.number(*at),
        _ => return None,
    };
    let letter = draft.ask("", say!("what the question asks for"), story.measure(start), Sense::NotNegative);
    let (initial, steps) = (draft.number(start), times(minus(&count, 1), draft.number_in(step, story.unit(start))?));
    let last = if story.trail(step).has("more") { plus(&initial, steps) } else { minus(&initial, steps) };
    draft.pass_over(question.places().filter(|at| story[*at].ordinal().is_some()));
    match is_total {
        true => draft.relate(
            equation(letter, times(fraction(count, 2), plus(initial, last))),
            say!("The total is half the number of terms, times the sum of the first and the last."),
        ),
        false => {
            draft.relate(equation(letter, last), say!("From the first, there is one step fewer than there are terms."))
        }
    }
    Some(())
}
