//! Things that have a shape: a garden, a lid, a tank. Their sizes go into the shape's formulas.

use longhand_syntax::{Expr, Order, Unit, equation, parse, say, sum, times, variable};

use crate::comparison::Comparison;
use crate::draft::Draft;
use crate::items::{self, Item};
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story};

/// The words for a shape, and its formulas.
const SHAPES: [(&str, &[&str]); 11] = [
    ("cone", &["V = pi r^2 h/3", "d = 2r"]),
    ("cylinder", &["V = pi r^2 h", "S = 2pi r^2 + 2pi r h", "d = 2r"]),
    ("sphere|ball", &["V = 4pi r^3/3", "S = 4pi r^2", "d = 2r"]),
    ("cube", &["V = s^3", "S = 6s^2"]),
    ("volume|cuboid|prism / surface area", &["V = l w h", "S = 2l w + 2l h + 2w h"]),
    ("trapezoid", &["A = (b + c)h/2"]),
    ("parallelogram", &["A = b h"]),
    ("triangle", &["A = b h/2"]),
    ("circle|radius|diameter|circumference", &["A = pi r^2", "C = 2pi r", "C = pi d", "d = 2r"]),
    ("square", &["A = s^2", "P = 4s"]),
    ("rectangle|area|perimeter|carpet", &["A = l w", "P = 2l + 2w", "q^2 = l^2 + w^2"]),
];

/// A letter, its name, its power of length, the words before its number and the words after.
const SIZES: [(&str, &str, i32, &str, &str); 13] = [
    ("S", "surface area", 2, "surface area", ""),
    ("A", "area", 2, "area|carpet", ""),
    ("V", "volume", 3, "volume", ""),
    ("C", "circumference", 1, "circumference", ""),
    ("P", "perimeter", 1, "perimeter|fencing", "of fencing|fence"),
    ("q", "diagonal", 1, "diagonal", ""),
    ("r", "radius", 1, "radius", "in radius"),
    ("d", "diameter", 1, "diameter", "across / in diameter"),
    ("s", "side", 1, "side|edge", "on a|each side"),
    ("b", "base", 1, "base", ""),
    ("l", "length", 1, "length", "long / in length"),
    ("w", "width", 1, "width", "wide|width / in width"),
    ("h", "height", 1, "height|depth|altitude", "tall|high|deep / in height"),
];

const ROUND_IT: &str = "fencing / go|distance|walk|run around";

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    if story.has("triangle") && story.has("perimeter") {
        return round_a_triangle(draft);
    }
    let named = SHAPES.iter().filter(|(words, _)| story.has(words)).count();
    let price = price_of_a_size(draft);
    let is_oblong = story.has("long|length") && story.has("wide|width") || story.has("<unit>|# by #");
    let is_implied = is_oblong && (price.is_some() || question.has(ROUND_IT));
    let (_, formulas) = SHAPES.iter().find(|(words, _)| story.has(words)).or(SHAPES.last().filter(|_| is_implied))?;
    let is_altered = story.has("bend|bent|wire|greatest|largest|maximum|minimum|maximize|minimize|split|inside|remaining|enlarge|increase|decrease|reduce|border|half|semicircle|ratio|gate|except / % / cut ~ into|from|off / new area")
        || price.is_none() && story.has("cost|$")
        || (price.is_some() || is_implied) && story.has("wall|ceiling|path|river|barn|twice|coat|rooms / # sides");
    let is_mixed = named >= 4 || story.has("square") && story.has("rectangle|circle|triangle");
    let is_a_flat_lid = formulas.contains(&"A = pi r^2") && story.has("lid");
    let is_whole = is_a_flat_lid || !(is_mixed || story.has("open|top|lid"));
    (is_whole && !is_altered).then_some(())?;
    let formulas: Vec<Expr> = formulas.iter().filter_map(|own| parse(own).ok()).collect();
    let has = |letter: &str| formulas.iter().any(|own| own.contains(&variable(letter)));
    let comparisons = Comparison::all_in(story.all(), true);
    let places = draft.find(|at| {
        price.is_none_or(|own| own.0 != at) && comparisons.iter().all(|own| own.numbers().all(|other| other != at))
    });
    let unit = base_unit(story, *places.first()?)?;
    let wished = draft.wished_unit().and_then(|own| own.factors().first().map(|own| own.0.clone()));
    let unit = wished.filter(|own| own.is_like(&unit)).unwrap_or(unit);
    draft.doubt_any(question.find("many <unit>").filter(|own| {
        story[own.end - 1].unit.as_ref().is_some_and(|own| own.factors().first().is_none_or(|own| own.0 != unit))
    }));
    let mut known: Vec<(&str, usize)> = Vec::new();
    for &at in &places {
        let taken: Vec<&str> = known.iter().map(|own| own.0).collect();
        known.push((fitted(size_at(story, at, known.last().map(|own| own.0))?, &has, &taken)?, at));
    }
    let taken: Vec<&str> = known.iter().map(|own| own.0).collect();
    let wanted = match price {
        Some((_, size)) => vec![fitted(size, &has, &taken)?],
        None => wanted_in(question.up_to("if|whose|with|that|when"), &has, &taken)?,
    };
    let letters = |chosen: &[&Expr]| -> Vec<String> {
        let all = chosen.iter().flat_map(|own| own.variables()).collect::<std::collections::BTreeSet<_>>();
        all.iter().map(|name| name.to_string()).collect()
    };
    // The fewest formulas that use every size, and leave as many unknowns as equations.
    let mut choices: Vec<Vec<&Expr>> = (1..1 << formulas.len())
        .map(|mask: usize| formulas.iter().enumerate().filter(|(at, _)| mask >> at & 1 == 1).map(|own| own.1).collect())
        .collect();
    choices.order_by_key(Vec::len);
    let is_enough = |chosen: &&Vec<&Expr>| {
        let all = letters(chosen);
        taken.iter().chain(&wanted).all(|own| all.iter().any(|name| name == own))
            && all.len() == taken.len() + chosen.len() + comparisons.len()
    };
    let chosen = choices.iter().find(is_enough)?;
    let mut items = Vec::new();
    for (letter, name, power, ..) in
        SIZES.iter().filter(|own| letters(chosen).iter().any(|name| name == own.0) && !taken.contains(&own.0))
    {
        let own =
            draft.unknown(letter, say!("the {name}", name = *name), Measure::from(&unit.pow(*power)), Sense::Positive);
        items.push(Item { name: (*name).into(), keys: vec![(*name).into()], letter: own });
    }
    let sides: Vec<Item> =
        items.iter().filter(|item| ["length", "width", "height", "base"].contains(&&*item.name)).cloned().collect();
    comparisons.iter().try_for_each(|own| items::relate(draft, &sides, own, &unit))?;
    for formula in chosen.iter().rev() {
        let mut values = Vec::new();
        for (letter, at) in known.iter().filter(|own| formula.contains(&variable(own.0))) {
            let power = SIZES.iter().find(|own| own.0 == *letter).map_or(1, |own| own.2);
            values.push((variable(letter), draft.number_in(*at, &unit.pow(power))?));
        }
        let explained = |(letter, _): &(Expr, Expr)| {
            let name = SIZES.iter().find(|own| variable(own.0) == *letter).map_or("other base", |own| own.1);
            say!("{letter} is the {name}", letter, name)
        };
        let says = match values.iter().map(explained).collect::<Vec<_>>() {
            letters if letters.is_empty() => say!("Use the formula {formula}.", formula),
            letters => say!("Use the formula {formula}, where {letters}.", formula, letters),
        };
        draft.relate(formula.substitute_all(&values), says);
    }
    if let Some((at, _)) = price {
        let size = items.iter().find(|item| item.letter == variable(wanted[0]))?;
        let per = story.per(at)?.unit;
        (per == unit || per == unit.pow(2)).then_some(())?;
        let cost = draft.ask("c", say!("the cost"), story.unit(at).into(), Sense::Positive);
        let each = draft.number(at);
        draft.equate(cost, times(each, &size.letter));
        return Some(());
    }
    for (item, size) in items.iter().filter_map(|item| Some((item, SIZES.iter().find(|own| own.1 == item.name)?))) {
        if wanted.contains(&size.0) {
            draft.want_unknown(size.1, &item.letter);
        }
    }
    Some(())
}

/// The third side from the perimeter and two sides, or the equal sides from the perimeter and the base.
fn round_a_triangle(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let places = draft.unused();
    let (&[perimeter], sides) =
        (&draft.find(|at| story.lead(at).has("perimeter"))[..], draft.find(|at| !story.lead(at).has("perimeter")))
    else {
        return None;
    };
    (places.iter().all(|at| story.measures(*at, "m"))
        && !story.has("than|times|ratio|area|height")
        && !question.has("perimeter"))
    .then_some(())?;
    draft.parties = 2;
    let unit = story.unit(perimeter).clone();
    let equal_sides = match sides[..] {
        [_, _] if question.has("third|other|remaining|missing side") => 1,
        [base] if story.has("isosceles") && story.lead(base).has("base") && question.has("side|leg") => 2,
        [] if story.has("equilateral") && question.has("side") => 3,
        _ => return None,
    };
    let letter = draft.unknown("s", say!("the {name}", name = "side"), Measure::from(&unit), Sense::Positive);
    draft.want_unknown("", &letter);
    let known = sides.iter().map(|at| draft.number_in(*at, &unit)).collect::<Option<Vec<Expr>>>()?;
    let unknown = if equal_sides == 1 { letter } else { times(equal_sides, letter) };
    let line = equation(sum(known.into_iter().chain([unknown])), draft.number(perimeter));
    draft.relate(line, say!("The sides add up to the perimeter."));
    Some(())
}

/// The place of a price for each unit of area or of edge, if the question is what it comes to, and that size's letter.
fn price_of_a_size(draft: &Draft<'_>) -> Option<(usize, &'static str)> {
    let story = draft.story;
    let [at] = draft.find(|at| story[at].is("$"))[..] else { return None };
    draft.question.has("cost|pay|spend").then_some(())?;
    match story.per(at)?.unit.dimension()[0] {
        1 if story.has("fence|fencing|around|perimeter|frame") => Some((at, "P")),
        2 => Some((at, "A")),
        _ => None,
    }
}

/// The unit of length that a size is in, or is a power of.
fn base_unit(story: &Story, at: usize) -> Option<Unit> {
    let unit = story.unit(at).factors().first().map(|own| own.0.clone()).unwrap_or_default();
    (unit.is_none() || unit.is_like(&Unit::named("m")?)).then_some(unit)
}

/// Which size the words round a number say that it is. `last` is that of the number before.
fn size_at(story: &Story, at: usize, last: Option<&'static str>) -> Option<&'static str> {
    let (lead, trail) = (story.lead(at), story.trail(at));
    let trail = trail.strip("<unit>").unwrap_or(trail);
    let power = story.unit(at).dimension()[0];
    let sizes = || SIZES.iter().filter(|own| power == 0 || own.2 == power);
    let after = sizes().find(|own| !own.4.is_empty() && trail.starts(own.4));
    let before = sizes()
        .filter_map(|own| Some((lead.find_all(own.3).last()?.end, own)))
        .rev()
        .max_by_key(|own| own.0)
        .map(|own| own.1);
    let is_listed = story.before(at).is("and|by|,") || story[trail.start].is("by");
    let before = before.filter(|own| after.is_none() || own.0 == "s");
    before
        .or(after)
        .map(|own| own.0)
        .or(last.filter(|_| is_listed))
        .or(is_listed.then_some("l"))
        .or(sizes().find(|_| power > 1).map(|own| if power == 2 { "A" } else { own.0 }))
}

/// The letter that this shape has for a size. A picture that is 4 tall and 6 wide has a length and a width.
fn fitted(size: &'static str, has: &dyn Fn(&str) -> bool, taken: &[&str]) -> Option<&'static str> {
    let others: &[&str] = match size {
        "l" | "w" | "h" | "s" => &["s", "l", "w", "h", "b"],
        "b" => &["c"],
        "P" => &["C"],
        _ => &[],
    };
    [size].into_iter().chain(others.iter().copied()).find(|own| has(own) && !taken.contains(own))
}

fn wanted_in(question: Run<'_>, has: &dyn Fn(&str) -> bool, taken: &[&str]) -> Option<Vec<&'static str>> {
    if question.has("dimension") {
        return Some(["l", "w"].into_iter().filter(|own| has(own)).collect());
    }
    if question.has(ROUND_IT) && question.has("how|distance") {
        return Some(vec![fitted("P", has, taken)?]);
    }
    let question = question.up_to("of a|an");
    let is_asked = |own: &&(&str, &str, i32, &str, &str)| {
        question.has(own.3) || !own.4.is_empty() && question.strip("how").is_some_and(|rest| rest.starts(own.4))
    };
    let mut sizes: Vec<&str> = SIZES.iter().filter(is_asked).map(|own| own.0).collect();
    sizes.retain(|own| {
        !(*own == "A" && question.has("surface area") || *own == "l" && question.has("side|edge|diagonal|base"))
    });
    sizes.into_iter().map(|size| fitted(size, has, taken)).collect::<Option<Vec<_>>>().filter(|all| !all.is_empty())
}
