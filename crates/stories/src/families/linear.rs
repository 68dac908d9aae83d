//! Something that changes at a steady rate: from two readings, from a start and a rate, or two such plans side by side.

use longhand_syntax::{Expr, Sentence, equation, minus, plus, quoting, rational, say, times, variable};

use crate::draft::Draft;
use crate::ledger::Thing;
use crate::set_up::{Measure, Sense};
use crate::text::Story;

const FALLS: &str = "depreciate|decrease|deplete|drop|fall|decline|lose|leak|drain|descend|shrink|burn|melt";
const FORMULA: &str = "equation|function|formula|model";

/// What the question wants of a line.
struct Line {
    /// The output, in terms of an input.
    at: Box<dyn Fn(&Expr) -> Expr>,
    /// The place of one output, whose measure they all have.
    output: usize,
    input: Measure,
    /// The year that time is counted from, if the input is a date.
    since: Option<Expr>,
}

pub fn two_points(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    story.has("linear|linearly / constant|steady rate / flat ~ fee").then_some(())?;
    let told: Vec<usize> =
        story.all().until(question.start).numbers().filter(|at| !story.is_idle(*at) || story.is_year(*at)).collect();
    let is_input =
        |at: &usize| if told.iter().any(|own| story.is_year(*own)) { story.is_year(*at) } else { !story[*at].is("$") };
    let (inputs, outputs): (Vec<usize>, Vec<usize>) = told.iter().partition(|at| is_input(at));
    let ([first, second], [_, _]) = (&inputs[..], &outputs[..]) else { return None };
    (!story.has("per|each|every ~ $ / $ per|each")).then_some(())?;
    let stated = question
        .after("after|since")
        .and_then(|own| own.numbers().find(|at| story.is_year(*at)))
        .filter(|_| question.has(FORMULA));
    let since = story.is_year(*first).then(|| draft.number(stated.unwrap_or(*first)));
    let slope = draft.unknown("m", say!("the rate of change"), Measure::None, Sense::Any);
    let meaning = since.as_ref().map_or(say!("the fixed amount"), |year| say!("the amount in {year}", year));
    let start = draft.unknown("b", meaning, Measure::None, Sense::Any);
    let input = if since.is_some() { Measure::None } else { story.measure(*first) };
    let at = Box::new(move |input: &Expr| match input.has_variables() {
        true => plus(times(&slope, input), &start),
        false if *input == 0.into() => start.clone(),
        false => plus(times(input, &slope), &start),
    });
    let line = Line { at, output: outputs[0], input, since };
    for (input, output) in [first, second].into_iter().zip(outputs) {
        let (input, output) = (line.input_at(draft, *input), draft.number(output));
        let reason = match &line.since {
            Some(_) if input == 0.into() => say!("This is the starting amount."),
            Some(year) => {
                say!("That is {input} years after {year}, and each year adds the rate of change.", input, year)
            }
            None => say!("The total is {input} times the rate of change, plus the fixed amount.", input),
        };
        draft.relate(equation((line.at)(&input), output), reason);
    }
    line.answer(draft)
}

/// A start or a fixed cost, and so much more or less for each.
pub fn model(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let first = story.sentence_of(*draft.unused().first()?);
    let is_a_tariff =
        first.quantities().count() == 2 && first.has("plus|fee|charge") && !first.contains(question.start);
    let told = draft.find(|at| at < if is_a_tariff { first.end } else { question.start });
    let (mut rates, mut starts): (Vec<usize>, Vec<usize>) = told.iter().partition(|at| rate_of(story, **at).is_some());
    // "$20 a month plus 5 cents a text" is a fixed part, for a question about one month.
    if let [fixed, _] = rates[..]
        && is_a_tariff
        && story.per(fixed).is_some_and(|per| per.unit.is_time())
        && draft
            .find(|at| story.is_time(at) && story.per(fixed).is_some_and(|per| per.unit == *story.unit(at)))
            .is_empty()
    {
        starts.push(rates.remove(0));
    }
    let ([rate], [start]) = (&rates[..], &starts[..]) else { return None };
    let is_modelled = question.has(FORMULA)
        || story.has("fixed|flat|fee|plus|linear|linearly|steadily")
        || story.lead(*rate).has(FALLS) && story.before(*rate).is("by|about|at|burn|lose");
    let is_gained = story.lead(*rate).has("plus|and|charge|cost|increase|grow|rise|add|earn|save|pay")
        || story.trail(*rate).has("charge|cost|fee");
    draft.doubt_unless(
        story.has(FALLS) || is_gained && !story.has("owe|debt|loan|card|toward|towards"),
        story.clause_of(*rate),
    );
    let is_bounded = story.has("least|most|maximum|minimum|budget|afford / more than");
    (is_modelled
        && !is_bounded
        && !story[*rate].is("%")
        && (story.thing(*rate).is_blank() || story.thing(*rate).is_like(&story.thing(*start))))
    .then_some(())?;
    let per = rate_of(story, *rate)?;
    let year = story.sentence_of(*start).numbers().find(|at| story.is_year(*at)).filter(|_| per.unit.is("year"));
    let since = year.map(|at| draft.number(at));
    draft.understand("empty");
    let (fixed, each, falls) = (draft.number(*start), draft.number_in(*rate, story.unit(*start))?, story.has(FALLS));
    let at = Box::new(
        move |input: &Expr| if falls { minus(&fixed, times(&each, input)) } else { plus(&fixed, times(&each, input)) },
    );
    let input = if per.unit.is_none() {
        Measure::Things(crate::text::lexicon::with_s(&per.name))
    } else {
        Measure::from(&per.unit)
    };
    Line { at, output: *start, input, since }.answer(draft)
}

/// What an amount is for each of: "$2 per mile", "$3 to make each cake", "each meal costs $10".
pub fn rate_of(story: &Story, at: usize) -> Option<Thing> {
    let after = || story.trail(at).up_to("and|plus|,").after("each|every|per");
    let before = || story.lead(at).after("each|every");
    story.per(at).or_else(|| Some(Thing::read(after().or_else(before)?).0))
}

impl Line {
    fn input_at(&self, draft: &mut Draft<'_>, at: usize) -> Expr {
        let (value, since) = (draft.number(at), self.since.as_ref().and_then(longhand_algebra::normal::rational_value));
        since.filter(|_| draft.story.is_year(at)).map_or(value, |since| rational(&(draft.story.value(at) - since)))
    }

    /// Whether a number is in the input's unit, and `None` if its unit does not tell.
    fn is_input(&self, story: &Story, at: usize) -> Option<bool> {
        (!story.unit(at).is_none()).then(|| self.input == Measure::from(story.unit(at)))
    }

    fn answer(&self, draft: &mut Draft<'_>) -> Option<()> {
        let (story, question) = (draft.story, draft.question);
        let measure =
            if story[self.output].is("$") { story.unit(self.output).into() } else { story.measure(self.output) };
        if question.has(FORMULA) && !story.sentence_of(question.start).starts("use|using") {
            let [output, input] = [
                "y",
                if self.since.is_some()
                    || matches!(&self.input, Measure::Unit(unit) if unit.is_time() && !unit.is("min"))
                {
                    "t"
                } else {
                    "x"
                },
            ]
            .map(variable);
            let is_letter = |at: &usize| {
                story[*at].text.len() == 1
                    && story[*at].is_word()
                    && !story[*at].is("a|i|e|y")
                    && story[at + 1].is_plural()
            };
            let input = question.places().find(is_letter).map_or(input, |at| variable(story.word(at).typed()));
            if draft.set_up.relations.is_empty() {
                draft.relate(
                    equation(&output, (self.at)(&input)),
                    say!("Begin with the fixed amount, and take the rate once for each {input}.", input),
                );
            }
            draft.want(Sentence::default(), &equation(output, (self.at)(&input)), Measure::None);
            return Some(());
        }
        let call = question.tokens().find_map(|own| {
            longhand_syntax::parse(own.text.split_once('(').filter(|_| own.is_maths)?.1.strip_suffix(')')?).ok()
        });
        let is_given = |at: &usize| question.contains(*at) && story.is_year(*at) || !story.is_idle(*at);
        let given: Vec<usize> = story.all().numbers().filter(|at| !draft.is_used(*at) && is_given(at)).collect();
        let asks_input = question.has("when / what year / how long|far") && !question.has("find|what ~ when")
            || question.starts("how many")
                && !Thing::read(question.from(question.start + 2)).0.is_like(&story.thing(self.output));
        if asks_input {
            let meaning = self.since.as_ref().map_or_else(
                || crate::wording::meaning(question).unwrap_or(say!("the time")),
                |year| say!("the number of years after {year}", year),
            );
            let letter = draft.unknown(
                if self.since.is_some() { "t" } else { "x" },
                meaning,
                self.input.clone(),
                Sense::Positive,
            );
            let output = match given[..] {
                [at] if self.is_input(story, at) != Some(true) => draft.number_in(at, story.unit(self.output))?,
                [] if question.has("deplete|empty|worthless / run out") => 0.into(),
                _ => return None,
            };
            draft.equate((self.at)(&letter), output);
            match &self.since {
                Some(year) => {
                    draft.want(say!("year"), &plus(year, &letter), Measure::None).whole =
                        Some(crate::set_up::Whole::Down)
                }
                None => _ = draft.want_unknown(Sentence::default(), &letter),
            }
            return Some(());
        }
        let value = match (&given[..], call) {
            ([], Some(input)) => (self.at)(&input),
            ([at], None) if self.is_input(story, *at) != Some(false) => (self.at)(&self.input_at(draft, *at)),
            ([first, last], None)
                if question.has("between|from") && question.has("grow|increase|rise") && story.is_year(*first) =>
            {
                minus((self.at)(&self.input_at(draft, *last)), (self.at)(&self.input_at(draft, *first)))
            }
            _ => return None,
        };
        let letter = draft.unknown(
            "y",
            crate::wording::meaning(question).unwrap_or(say!("what the question asks for")),
            measure,
            Sense::NotNegative,
        );
        draft.equate(&letter, value);
        draft.want_unknown(Sentence::default(), &letter);
        Some(())
    }
}

/// When two plans cost the same, or when takings cover costs.
pub fn two_plans(draft: &mut Draft<'_>) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let money = draft.find(|at| story[at].is("$"));
    let per = money
        .iter()
        .filter_map(|at| rate_of(story, *at))
        .find(|per| !per.unit.is("month") && !per.unit.is("week") && !per.unit.is("day"))?;
    let (rates, fixed): (Vec<usize>, Vec<usize>) =
        money.iter().partition(|at| rate_of(story, **at).is_some_and(|own| own.is_like(&per)));
    let [first, second] = rates[..] else { return None };
    question.has("many|number").then_some(())?;
    let name = if per.unit.is_none() { crate::text::lexicon::with_s(&per.name) } else { per.unit.to_string() };
    let measure = if per.unit.is_none() { Measure::Things(name.clone()) } else { Measure::from(&per.unit) };
    let letter = draft.unknown("", quoting!("the number of {name}", name), measure, Sense::Positive);
    let unit = story.unit(*fixed.first()?).clone();
    let cost = |draft: &mut Draft<'_>, fixed: Option<usize>, rate: usize| {
        let varying = times(draft.number_in(rate, &unit)?, &letter);
        Some(fixed.map_or(varying.clone(), |at| plus(draft.number(at), varying)))
    };
    let (line, reason) = match fixed[..] {
        [start] if question.has("break even") => {
            let [low, high] = if story.value(first) < story.value(second) { [first, second] } else { [second, first] };
            (
                equation(cost(draft, None, high)?, cost(draft, Some(start), low)?),
                say!("To break even, the takings must equal the costs."),
            )
        }
        [one, other] if question.has("equal|same") && (one < second && first < other) => (
            equation(cost(draft, Some(one), first)?, cost(draft, Some(other), second)?),
            say!("Each cost is a fixed part and a part that grows. Make the two equal."),
        ),
        _ => return None,
    };
    draft.relate(line, reason);
    draft.want_unknown(Sentence::default(), &letter);
    Some(())
}
