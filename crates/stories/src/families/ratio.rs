//! Amounts that are in a given ratio.

use longhand_syntax::{Expr, Sentence, minus, say, sum, times};

use crate::draft::Draft;
use crate::items::{self, Item, keys_of};
use crate::ledger::Thing;
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story};

const TOTAL: &str = "total|altogether|together|combined|sum|perimeter|share|divide|split / in all";

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    (!question.has("fraction|percent|percentage|ratio")).then_some(())?;
    let (terms, names) = terms_and_names(story)?;
    let part = draft.unknown("k", say!("the size of one part"), Measure::None, Sense::Positive);
    let item = |(index, at): (usize, &usize)| {
        let words = names.get(index).copied();
        let name = words.map_or_else(|| format!("part {}", index + 1), |own| own.typed().into());
        Item { name, keys: words.map(keys_of).unwrap_or_default(), letter: times(draft.number(*at), &part) }
    };
    let items: Vec<Item> = terms.iter().enumerate().map(item).collect();
    draft.parties = items.len();
    let [at] = draft.find(|_| true)[..] else { return None };
    let rows = items.iter().map(|item| vec![item.label(), Draft::cell(&item.letter)]);
    draft.tabulate(
        say!("The ratio says how many equal parts each has."),
        [vec![say!("Share"), say!("Amount")]].into_iter().chain(rows).collect(),
    );
    let all = sum(items.iter().map(|item| &item.letter));
    let gap = || {
        let [first, second] = &items[..] else { return None };
        Some(if story.value(terms[0]) > story.value(terms[1]) {
            minus(&first.letter, &second.letter)
        } else {
            minus(&second.letter, &first.letter)
        })
    };
    let clause = story.clause_of(at);
    let clause = if clause.contains(terms[0]) { clause.up_to("ratio") } else { clause };
    let stated = items::which(&items, clause).or_else(|| items::which(&items, story.trail(at)));
    let known = match stated {
        _ if clause.has("difference|more|fewer|less") => gap()?,
        Some(index) if !clause.has("total|altogether / in all") => items[index].letter.clone(),
        _ if clause.has("total|altogether / in all")
            && stated.is_none_or(|index| clause.find("of|for _").is_none() && index + 1 == items.len()) =>
        {
            all.clone()
        }
        Some(index) => items[index].letter.clone(),
        None if clause.has(TOTAL)
            || at < terms[0] && items::named_in(&items, clause).len() != 1
            || story.has("angle|side") =>
        {
            all.clone()
        }
        None => return None,
    };
    (!story.has("area|after|then|remove|add|become")).then_some(())?;
    let value = draft.number(at);
    draft.equate(&known, value);
    let measure = if story.unit(at).is_none() {
        question.after("how many").map_or(Measure::None, |own| Measure::Things(Thing::read(own).0.name))
    } else {
        story.measure(at)
    };
    let named = items::named_in(&items, question);
    let wanted: Vec<(Sentence, Expr)> = match named[..] {
        _ if question.has("difference|more|fewer|less") => vec![(Sentence::default(), gap()?)],
        _ if question.has("total|altogether|together|combined / in all") => vec![(Sentence::default(), all)],
        [index] if items[index].letter != known => vec![(Sentence::default(), items[index].letter.clone())],
        _ if known == all && (named.len() != 1) => {
            items.iter().map(|item| (item.label(), item.letter.clone())).collect()
        }
        _ => return None,
    };
    wanted.into_iter().for_each(|(label, value)| _ = draft.want(label, &value, measure.clone()));
    Some(())
}

/// The places of a ratio's numbers, and the words for what each is of.
fn terms_and_names(story: &Story) -> Option<(Vec<usize>, Vec<Run<'_>>)> {
    if let Some(found) = story.all().find("for every #") {
        let terms: Vec<usize> = story.sentence_of(found.start).numbers().collect();
        let names = terms.iter().map(|at| story.sentence_of(*at).from(at + 1).up_to(",|#|."));
        return (terms.len() == 2).then(|| (terms.clone(), names.collect()));
    }
    let word = story.all().find("ratio")?;
    let sentence = story.sentence_of(word.start);
    let found = sentence.find("# :|to # :|to # / # :|to #")?;
    let terms: Vec<usize> = found.numbers().collect();
    let (list, joint) = match sentence.from(word.end).strip("of").filter(|own| own.start < found.start) {
        Some(list) => (list.until(found.start), "to|:"),
        None => {
            let before = sentence.until(word.start);
            (before.after("between|among|by").unwrap_or(before).up_to("<verb>|in"), "and|,")
        }
    };
    let cuts: Vec<usize> = list.find_all(joint).map(|own| own.start).collect();
    let starts = [list.start].into_iter().chain(cuts.iter().map(|at| at + 1));
    let names: Vec<Run<'_>> = starts
        .zip(cuts.iter().copied().chain([list.end]))
        .map(|(start, end)| story.run(start..end).up_to("@be"))
        .collect();
    Some((terms.clone(), if names.len() == terms.len() { names } else { Vec::new() }))
}
