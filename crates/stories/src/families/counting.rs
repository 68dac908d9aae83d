//! How many ways there are to choose or arrange things.

use longhand_syntax::{Expr, Function, Sentence, apply, equation, fraction, minus, product, say, sum, times};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};
use crate::text::Story;

/// A factorial of more is too long to write out.
const MOST_THINGS: i64 = 60;

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let asks = "many different|distinct|possible|unique? way|combination|outfit|arrangement|committee|outcome|choice / many different|distinct _";
    let is_restricted = story.has("must|not|least|most|exactly|repeat|repetition|replacement|together|circle|circular|round|row|up|digit|letter|identical|same|<maths>|$|%");
    (question.has(asks) && !is_restricted).then_some(())?;
    let is_one = |at: &usize| *story.value(*at) == 1.into();
    draft.pass_over(story.all().numbers().filter(is_one));
    let places: Vec<usize> = story.all().numbers().filter(|at| !is_one(at)).collect();
    let is_count = |at: &usize| {
        story.value(*at).is_integer()
            && (2.into()..=MOST_THINGS.into()).contains(story.value(*at))
            && story.unit(*at).is_none()
    };
    (!places.is_empty() && places.iter().all(is_count)).then_some(())?;
    let letter = draft.unknown("n", say!("the number of ways"), Measure::None, Sense::Count);
    draft.want_unknown(Sentence::default(), &letter);
    let (value, reason) = with_repeats(draft, &places)
        .or_else(|| from_lists(draft, &places))
        .or_else(|| from_one_group(draft, &places))?;
    draft.relate(equation(letter, value), reason);
    Some(())
}

fn factorial(count: impl Into<Expr>) -> Expr {
    apply(Function::Factorial, count)
}

fn is_a_list(story: &Story, places: &[usize]) -> bool {
    places.len() > 1
        && places[1..].iter().all(|at| story.before(*at).is("and|or|,") && story.sentence_of(places[0]).contains(*at))
}

/// Things of a few kinds in a line, where those of a kind look alike.
fn with_repeats(draft: &mut Draft<'_>, places: &[usize]) -> Option<(Expr, Sentence)> {
    let (story, (all, kinds)) = (draft.story, places.split_first()?);
    let total = kinds.iter().fold(longhand_syntax::Rational::from(0), |total, at| total + story.value(*at));
    (story.has("arrange|arrangement") && is_a_list(story, kinds) && total == *story.value(*all)).then_some(())?;
    let value = fraction(factorial(draft.number(*all)), product(kinds.iter().map(|at| factorial(draft.number(*at)))));
    Some((value, say!("Count the orders of them all, and divide by the orders within each kind, which look the same.")))
}

/// One from each list, or one from any of them.
fn from_lists(draft: &mut Draft<'_>, places: &[usize]) -> Option<(Expr, Sentence)> {
    let (story, question) = (draft.story, draft.question);
    (is_a_list(story, places) && !story.has("arrange|arrangement|order|committee|team|group")).then_some(())?;
    let counts: Vec<Expr> = places.iter().map(|at| draft.number(*at)).collect();
    let asking = question.until(if question.contains(places[0]) { places[0] } else { question.end });
    if asking.has("or") || story.before(places[places.len() - 1]).is("or") {
        return (!question.has("and"))
            .then(|| (sum(counts), say!("Only one is chosen, from any of the kinds, so add.")));
    }
    (asking.has("and|each|outfit|combination|meal"))
        .then(|| (product(counts), say!("One is chosen of each kind, so multiply the numbers of choices.")))
}

/// Some of a group, in order or not.
fn from_one_group(draft: &mut Draft<'_>, places: &[usize]) -> Option<(Expr, Sentence)> {
    let story = draft.story;
    let posts = draft.question.find_all("@post").count();
    let all = *places.iter().max_by_key(|at| story.value(**at))?;
    let some: Expr = match places {
        [_] if posts > 1 => longhand_syntax::integer(posts),
        [first, second] if story.value(*first) != story.value(*second) && !is_a_list(story, places) => {
            draft.number(if all == *first { *second } else { *first })
        }
        _ => return None,
    };
    let all = draft.number(all);
    let others = factorial(minus(&all, &some));
    draft.understand("@post");
    if posts > 1 || story.has("arrange|arrangement|rank|seat / line up") {
        return Some((fraction(factorial(all), others), say!("The order matters, so count the permutations.")));
    }
    (story.has("committee|team|group|choose|select|pick")
        && !story.has("order|divide|split|into|give|assign|award|prize|position|role|job"))
    .then(|| {
        (
            fraction(factorial(all), times(factorial(some), others)),
            say!("The order does not matter, so count the combinations."),
        )
    })
}
