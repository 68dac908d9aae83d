//! One quantity varies directly or inversely with another, or with a power of it.

use longhand_syntax::{Expr, Sentence, Unit, equation, fraction, power, quoting, say, sqrt, times, variable};

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story};

/// Nouns, and a unit of what they measure.
const MEASURED: [(&str, &str); 6] = [
    ("time|minute|hour|period", "s"),
    ("distance|length|radius|diameter|height|width|depth|mile", "m"),
    ("weight|mass", "kg"),
    ("@money|earn|pay", "$"),
    ("area", "ha"),
    ("volume|gallon|litre|liter", "L"),
];

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let story = draft.story;
    let verb = story.all().find("vary directly|inversely? with|as|to / directly|inversely? proportional to")?;
    let sentence = story.sentence_of(verb.start);
    let subject = sentence.until(verb.start);
    let sides = [subject.after("determine|find that / , the").unwrap_or(subject), sentence.from(verb.end)];
    (!sides[1].has("and|jointly")).then_some(())?;
    let mut places = draft.find(|_| true);
    places.extend(story.all().numbers().filter(|at| {
        story.is_idle(*at) && story.amount(*at).is_spelled && *at > sentence.end && story[at + 1].is_plural()
    }));
    places.sort_unstable();
    // "30 seconds (0.5 minutes)" is one quantity.
    let restated: Vec<usize> =
        places.iter().copied().filter(|at| story[at + 2].is("(") && story[at + 3].is("#")).collect();
    places.retain(|at| !restated.contains(at));
    draft.pass_over(restated);
    let (known, asked): (Vec<usize>, Vec<usize>) =
        places.iter().partition(|at| places.iter().take(2).any(|own| own == *at));
    let [first, second] = known[..] else { return None };
    let lead = fit(story, sides[0], first) + fit(story, sides[1], second)
        - fit(story, sides[0], second)
        - fit(story, sides[1], first);
    let [output, input] = if lead < 0 { [second, first] } else { [first, second] };
    let scaled = |value: &Expr| match () {
        () if sides[1].starts("the square root") => sqrt(value),
        () if sides[1].starts("the square") => power(value, 2),
        () if sides[1].starts("the cube") => power(value, 3),
        () => value.clone(),
    };
    let is_symmetric = scaled(&2.into()) == 2.into();
    (lead != 0 || is_symmetric && !asked.is_empty()).then_some(())?;
    let constant = draft.unknown("k", say!("the constant of variation"), Measure::None, Sense::Positive);
    let law = |value: &Expr| {
        if verb.has("inversely") { fraction(&constant, scaled(value)) } else { times(&constant, scaled(value)) }
    };
    let [y, x] = [0, 1].map(|side| letter_for(sides[side], ["y", "x"][side]));
    let [y, x] = if x == y || [&x, &y].contains(&&constant) { ["y", "x"].map(variable) } else { [y, x] };
    let named_input = sides[1].strip("the square|cube root? of").unwrap_or(sides[1]).up_to(".");
    verb.places().for_each(|at| draft.mark(at));
    let (known_output, known_input) = (draft.number(output), draft.number(input));
    draft.relate(
        equation(known_output, law(&known_input)),
        quoting!(
            "Write {y} for “{output}” and {x} for “{input}”.",
            y = y.to_string(),
            output = sides[0].typed(),
            x = x.to_string(),
            input = named_input.typed()
        )
        .then(say!("They are related by {law}.", law = equation(&y, law(&x)))),
    );
    match asked[..] {
        [] if draft.question.has("equation|formula") => {
            _ = draft.want(Sentence::default(), &equation(y, law(&x)), Measure::None)
        }
        [at] => {
            let is_input = story.are_alike(at, input);
            (is_input != story.are_alike(at, output)).then_some(())?;
            let other = if is_input { output } else { input };
            let meaning = crate::wording::meaning(draft.question).unwrap_or_else(|| {
                quoting!("the new value of “{words}”", words = sides[usize::from(!is_input)].typed())
            });
            let letter = draft.unknown(
                &if is_input { y } else { x }.to_string(),
                meaning,
                story.measure(other),
                Sense::Positive,
            );
            let given = draft.number_in(at, story.unit(if is_input { input } else { output }))?;
            let line = if is_input { equation(&letter, law(&given)) } else { equation(given, law(&letter)) };
            draft.relate(line, say!("The same law holds for the second case."));
            draft.want_unknown(Sentence::default(), &letter);
        }
        _ => return None,
    }
    Some(())
}

/// How well a number fits the words for one of the two quantities.
fn fit(story: &Story, words: Run<'_>, at: usize) -> i32 {
    let is_measured = |(nouns, symbol): &(&str, &str)| {
        words.has(nouns) && Unit::named(symbol).is_some_and(|unit| unit.is_like(story.unit(at)))
    };
    let is_named = words.tokens().any(|own| own.is("_") && own.lemma == story[at + 1].lemma);
    let is_rate = story.per(at).is_some() && words.has("rate|speed|frequency|consumption|per");
    2 * i32::from(is_named && !story[at].is("$"))
        + i32::from(MEASURED.iter().any(is_measured) && story.per(at).is_none_or(|per| per.unit.is_none()))
        + i32::from(is_rate)
}

/// The letter that the story gives it, or else the first of its noun.
fn letter_for(words: Run<'_>, usual: &str) -> Expr {
    let story = words.story;
    let given = words.places().find(|at| {
        story[*at].text.len() == 1 && story[*at].is_word() && story.before(*at).is(",") && story[at + 1].is(",|.")
    });
    let noun =
        words.strip("the square|cube root? of").unwrap_or(words).tokens().find(|own| own.is("_") && !own.is("@empty"));
    let letter =
        given.map(|at| story.run(at..at + 1).typed()).or(noun.map(|own| &own.text[..own.text.floor_char_boundary(1)]));
    variable(
        letter
            .filter(|own| own.len() == 1 && own.chars().all(|own| own.is_ascii_alphabetic() && !"eio".contains(own)))
            .unwrap_or(usual),
    )
}
