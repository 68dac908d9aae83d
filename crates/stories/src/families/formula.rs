//! Stories that bring their own maths: an equation to solve, or a formula to put a value into or to make largest.

use longhand_algebra::normal::rational_value;
use longhand_syntax::{
    Expr, Function, Op, Rational, Sentence, apply, equation, fraction, negative, parse, quoting, rational, say, times,
    variable,
};

use crate::draft::Draft;
use crate::ledger::Thing;
use crate::set_up::{Measure, Sense};
use crate::text::{Run, Story};

/// These ask for more than a value of the formula.
const BEYOND: &str = "rate|velocity|acceleration|average|interval|amplitude|period|derivative|domain|range|graph|interpret|express|inverse|slope|frequency|marginal|speed|fast / area ~ under / function of / describe|explain|intercept|ratio";

/// "Solve the equation 0.75p = 78 to find the price."
pub fn given_equation(draft: &mut Draft<'_>) -> Option<()> {
    let story = draft.story;
    let verb = story
        .all()
        .find_all("solve|solving the equation|system .|:? <maths> / solve for _ in the formula|equation <maths>")
        .last()?;
    let places: Vec<usize> = story
        .all()
        .from(verb.end - 1)
        .places()
        .take_while(|at| story[*at].is("<maths>|;|and|,"))
        .filter(|at| story[*at].is_maths)
        .collect();
    let equations = places
        .iter()
        .map(|at| parse(&story[*at].text).ok().filter(|own| own.as_equation().is_some()))
        .collect::<Option<Vec<Expr>>>()?;
    let letters = longhand_syntax::all_of(&equations).variables();
    (letters.len() == equations.len()).then_some(())?;
    for name in &letters {
        let (meaning, measure) = described(story, name);
        draft.unknown_called(variable(name), meaning, measure, Sense::NotNegative);
    }
    equations.into_iter().for_each(|line| draft.relate(line, say!("The story gives the equation.")));
    // Its numbers are in the equation already.
    draft.pass_over(story.all().numbers());
    let after = story.all().from(*places.last()? + 1);
    let named: Vec<Expr> = letters
        .iter()
        .filter(|name| after.find_all("for|of _").any(|own| own.from(own.start + 1).typed() == &***name))
        .map(|name| variable(name))
        .collect();
    let all = draft.set_up.unknowns.iter().map(|own| own.letter.clone()).collect();
    if named.is_empty() { all } else { named }
        .iter()
        .for_each(|letter| _ = draft.want_unknown(Sentence::of(letter), letter));
    Some(())
}

/// The words that say what a letter stands for: "t seconds", "the number of miles, m,", "where x is income".
fn words_about<'a>(story: &'a Story, letter: &str) -> Vec<Run<'a>> {
    let places = story.all().places().filter(|at| {
        story.run(*at..at + 1).typed().split('(').next() == Some(letter)
            && (story[*at].text.len() == 1 || story[*at].is_maths && !story[*at].text.contains('='))
    });
    let about = |at: usize| {
        let (before, after) = (story.sentence_of(at).until(at), story.sentence_of(at).from(at + 1));
        let defined = after
            .strip(",? is|represent|denote|equal|= measured? in? / , the / ,? in")
            .map(|own| own.up_to(",|.|and|;|after|when|if"));
        let apposed = || {
            let start =
                before.until(at.saturating_sub(1)).find_all("the|,|and").last().map_or(before.start, |own| own.end);
            story.before(at).is(",").then(|| before.from(start).until(at - 1))
        };
        let is_an_article = letter == "a" || letter == "A";
        let counted = (after.starts("_") && !after.starts("<verb>") && !is_an_article).then(|| after.until(at + 2));
        [defined, apposed(), counted].into_iter().flatten()
    };
    places.flat_map(about).filter(|own| !own.is_empty()).collect()
}

fn described(story: &Story, letter: &str) -> (Sentence, Measure) {
    let words = words_about(story, letter);
    let unit = words.iter().flat_map(|own| own.tokens()).find_map(|own| own.unit.clone());
    let meaning = match words.first() {
        Some(own) if own.places().len() == 1 && own.tokens().all(|word| word.is_plural()) => {
            quoting!("the number of {things}", things = own.typed())
        }
        Some(own) => quoting!("the {typed}", typed = own.strip("the").unwrap_or(*own).typed()),
        None => say!("as in the story"),
    };
    (meaning, unit.as_ref().map_or(Measure::None, Measure::from))
}

struct Formula {
    output: Expr,
    input: Expr,
    value: Expr,
    at: usize,
}

impl Formula {
    /// The one formula of one letter in the story.
    fn of(story: &Story) -> Option<Self> {
        let read = |at: usize| {
            let (name, value) = story[at].text.split_once('=').unwrap_or(("y", &story[at].text));
            let value = parse(value).ok().filter(|own| !own.is_statement() && own.size() > 3)?;
            let [input] = &Vec::from_iter(value.variables())[..] else { return None };
            let output =
                parse(name.split('(').next()?).ok().filter(|own| own.as_variable().is_some_and(|own| own != input))?;
            Some(Self { output, input: variable(input), value, at })
        };
        let mut all: Vec<Self> = story.all().places().filter(|at| story[*at].is_maths).filter_map(read).collect();
        all.dedup_by(|second, first| first.value == second.value);
        // A formula with a name is the one that matters, beside the expressions that it is made from.
        if all.iter().any(|own| story[own.at].text.contains('=')) {
            all.retain(|own| story[own.at].text.contains('='));
        }
        all.pop().filter(|_| all.is_empty())
    }
}

pub fn given_formula(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let formula = Formula::of(story).filter(|_| !question.has(BEYOND) && !story.has("( a )"))?;
    // Every other piece of maths must be the one value to put in, or the question is about an interval or a second function.
    let others =
        story.all().places().filter(|at| story[*at].is_maths && *at != formula.at && story[*at].text.contains('='));
    (others.filter(|at| story[*at].text != story[formula.at].text).count() < 2 && !story.has("integral"))
        .then_some(())?;
    // A formula for a rate does not give an amount.
    (!story.sentence_of(formula.at).until(formula.at).has("velocity|acceleration|marginal|integral / rate of")
        || !question.has("displacement|distance|position|far|much|total|amount"))
    .then_some(())?;
    draft.doubt_any(question.find("between|during|rest|left|right|direction|'|′ / from ~ to"));
    // The area is not asked of a formula for the radius.
    let told = story.all().until(story.sentence_of(formula.at).until(formula.at).end).keywords();
    let is_another = |size: Run<'_>| {
        !told.contains(&story[size.start].lemma)
            && !story
                .sentence_of(formula.at)
                .from(formula.at)
                .until(question.start)
                .up_to("find")
                .has(&story[size.start].lemma)
    };
    (!question.find_all("area|volume|perimeter|circumference|profit").any(is_another)).then_some(())?;
    // The formula gives an amount, and not a change in it or a share of it.
    let told_of = |found: &Run<'_>| story.all().until(question.start).has(&story[found.start].lemma);
    draft.doubt_any(story.sentence_of(question.start).find("more|additional|extra|difference|change / by how / how much ~ increase|decrease|grow|rise|fall|drop / the first #"));
    draft
        .doubt_any(question.find_all("per|each|@ordinal").find(|own| !told_of(own) && story[own.start].unit.is_none()));
    let Formula { output, input, value, .. } = &formula;
    let in_formula = |at: &usize| {
        value.nodes().any(|node| matches!(node.op(), Op::Number(number) if number.value() == story.value(*at)))
    };
    draft.pass_over(draft.find(|at| at < question.start && in_formula(&at)));
    let [(input_meaning, input_measure), (output_meaning, output_measure)] =
        [input, output].map(|letter| described(story, &letter.to_string()));
    let output_measure = match output_measure {
        Measure::None if question.has("@money") && question.story.has("$ / dollar|cost|price|revenue|profit") => {
            Measure::Unit(longhand_syntax::Unit::named("$")?)
        }
        Measure::None if question.has("height|high") => story
            .all()
            .tokens()
            .filter_map(|own| own.unit.as_ref())
            .find(|unit| unit.dimension()[0] == 1)
            .map_or(Measure::None, Measure::from),
        measure => measure,
    };
    let output_meaning =
        if story[formula.at].text.contains('=') { output_meaning } else { say!("the value of the formula") };
    let about_input = words_about(story, &input.to_string());
    let is_of_input = |thing: &Thing| {
        let is_same = |word: &crate::text::Token| {
            word.unit.as_ref().is_some_and(|unit| *unit == thing.unit) || thing.counted.contains(&word.lemma)
        };
        about_input.iter().flat_map(|own| own.tokens()).any(is_same)
    };
    let is_time = about_input.iter().any(|own| own.has("time|<time>")) || *input == variable("t");
    let asks_input = question.has("when / how long / what time") && is_time && !question.has("find ~ when")
        || question.after("many / number of").is_some_and(|own| is_of_input(&Thing::read(own).0));
    if question.has("maximum|minimum|maximize|minimize|highest|lowest|greatest")
        && question.quantities().next().is_none()
        && draft.unused().is_empty()
    {
        let asks_output = question.has("find|is|what the|its maximum|minimum|highest|greatest / amount of the");
        let asks_input = asks_input || question.has("give|maximize|minimize|reach|produce");
        draft.unknown_called(input.clone(), input_meaning, input_measure, Sense::NotNegative);
        draft.unknown_called(output.clone(), output_meaning, output_measure, Sense::Any);
        return at_the_vertex(draft, &formula, [asks_input, asks_output]);
    }
    let assigned = question.tokens().filter(|own| own.is_maths).find_map(|own| {
        let text = own
            .text
            .strip_prefix(&format!("{input} ="))
            .or(own.text.strip_prefix(&format!("{output}(")).and_then(|own| own.strip_suffix(')')))?;
        parse(text).ok().filter(|own| !own.has_variables())
    });
    let given = draft.unused();
    if asks_input {
        let known = match given[..] {
            [at] if !is_of_input(&story.thing(at)) && !story.before(at).is("≥|>|⩾|≤|<") => draft.number(at),
            [] if question.has("ground|land|water") => 0.into(),
            _ => return None,
        };
        let sense = if known == 0.into() && question.has("hit|land|reach|strike") {
            Sense::Positive
        } else {
            Sense::NotNegative
        };
        draft.unknown_called(input.clone(), input_meaning, input_measure, sense);
        draft.relate(equation(value, known), say!("Make the formula equal to this."));
        draft.want_unknown(Sentence::default(), input);
        return Some(());
    }
    let known = match (assigned, &given[..]) {
        (Some(known), []) => known,
        (None, [at]) if story.is_angle(*at) && value.has_trig() => apply(Function::Degrees, draft.number(*at)),
        (None, [at])
            if is_of_input(&story.thing(*at)) || is_time && story.is_time(*at) && input_measure == Measure::None =>
        {
            draft.number(*at)
        }
        _ => return None,
    };
    draft.unknown_called(output.clone(), output_meaning, output_measure, Sense::Any);
    draft.relate(
        equation(output, value.substitute(input, &known)),
        say!("Put {known} for {input} in {formula}.", known, input, formula = equation(output, value)),
    );
    draft.want_unknown(Sentence::default(), output);
    Some(())
}

fn at_the_vertex(
    draft: &mut Draft<'_>,
    Formula { output, input, value, .. }: &Formula,
    asked: [bool; 2],
) -> Option<()> {
    let at = |place: i32| rational_value(&value.substitute(input, &place.into()));
    let mut ring = longhand_algebra::view::Ring::default();
    (ring.poly(value)?.degree(0) == 2 && ring.unknowns() == [input.clone()]).then_some(())?;
    let two = Rational::from(2);
    let (square, linear) = ((at(1)? + at(-1)?) / &two - at(0)?, (at(1)? - at(-1)?) / &two);
    (draft.question.has("maximum|maximize|highest|greatest") == (square < 0.into())).then_some(())?;
    let [square, linear] = [square, linear].map(|own| longhand_syntax::decimal(&own).unwrap_or(rational(&own)));
    let reason = say!(
        "The graph is a parabola, which turns at its vertex, where {rule}.",
        rule = equation(input, parse("-b/(2a)").ok()?)
    );
    draft.relate(equation(input, negative(fraction(linear, times(2, square)))), reason);
    draft.relate(equation(output, value), say!("The formula gives the value there."));
    for (letter, _) in [input, output].into_iter().zip(asked).filter(|own| own.1) {
        draft.want_unknown(Sentence::of(letter), letter);
    }
    Some(())
}
