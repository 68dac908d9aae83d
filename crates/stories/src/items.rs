//! The two or three unknowns of a story, each known by its own words: the dimes and the quarters, the length and the width.

use longhand_syntax::{Expr, Sentence, Unit};

use crate::comparison::Comparison;
use crate::draft::Draft;
use crate::set_up::Measure;
use crate::text::Run;

#[derive(Clone)]
pub struct Item {
    pub name: String,
    pub keys: Vec<String>,
    pub letter: Expr,
}

impl Item {
    pub fn label(&self) -> Sentence {
        Sentence::verbatim(self.name.clone())
    }
}

/// The telling words of a run. A price or a percentage is one too, as in "the $5 tickets".
pub fn keys_of(run: Run<'_>) -> Vec<String> {
    let prices =
        run.numbers().filter(|at| run.story[*at].is("$|%")).map(|at| format!("#{}", run.story.amount(at).written));
    // The A of "plan A".
    let letters = run
        .places()
        .filter(|at| run.story[*at].text.len() == 1 && run.story[*at].is_capital && run.story.before(*at).is("_"));
    run.keywords().into_iter().chain(prices).chain(letters.map(|at| run.story[at].text.to_uppercase())).collect()
}

/// How many of the words that belong to this item alone are in the run.
fn score(items: &[Item], index: usize, run: Run<'_>) -> usize {
    let is_its_own =
        |key: &&String| items.iter().enumerate().all(|(other, item)| other == index || !item.keys.contains(key));
    let words = keys_of(run);
    items[index].keys.iter().filter(is_its_own).filter(|key| words.contains(key)).count()
}

/// The items that the run speaks of.
pub fn named_in(items: &[Item], run: Run<'_>) -> Vec<usize> {
    (0..items.len()).filter(|index| score(items, *index, run) > 0).collect()
}

/// The one item that the run speaks of.
pub fn which(items: &[Item], run: Run<'_>) -> Option<usize> {
    if let [only] = named_in(items, run)[..] { Some(only) } else { None }
}

/// Makes an equation of a comparison between two of the items.
pub fn relate(draft: &mut Draft<'_>, items: &[Item], comparison: &Comparison, unit: &Unit) -> Option<()> {
    let [told, by] = comparison.sides(draft.story).map(|side| which(items, side));
    // "More than that at 6%" goes on to name what is told, and not what it is told by.
    draft.doubt_unless(
        !draft.story[comparison.pivot].is("that|this") || draft.story[comparison.pivot + 1].is("of"),
        draft.story.clause_of(comparison.at),
    );
    let other = |known: Option<usize>| known.filter(|_| items.len() == 2).map(|index| 1 - index);
    let (told, by) = (told.or(other(by))?, by.or(other(told))?);
    let value = comparison.apply(draft, &items[by].letter, unit).filter(|_| told != by)?;
    draft.equate(&items[told].letter, value);
    Some(())
}

/// Asks for the one item that the question names, or else for them all.
pub fn want(draft: &mut Draft<'_>, items: &[Item]) {
    let named = named_in(items, draft.question.up_to("add|mix|combine"));
    // "The legs" are both, though only one was called a leg.
    let is_plural = |own: &crate::text::Token| own.is_plural() && own.is("leg|side|angle|piece|number|age");
    let wants_all = named.is_empty()
        || draft.question.up_to("if").tokens().any(is_plural) && !draft.question.starts("how")
        || draft.question.has("each|both|all / and how|what");
    for (_, item) in items.iter().enumerate().filter(|(index, _)| wants_all || named.contains(index)) {
        let is_alone = !wants_all && named.len() == 1 && draft.question.starts("how many");
        let wanted = draft.want_unknown(item.label(), &item.letter);
        if is_alone && wanted.measure == Measure::None && !item.name.starts_with(char::is_uppercase) {
            wanted.measure = Measure::Things(item.name.clone());
        }
    }
}
