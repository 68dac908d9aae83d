//! Distance is speed times time: one journey, two travellers, or a trip with and against a wind or a current.

use longhand_syntax::{Expr, Order, Rational, Sentence, Unit, equation, fraction, minus, plus, say, sum, times};

use super::clock::between_clocks;
use crate::comparison::Comparison;
use crate::draft::Draft;
use crate::items::{self, Item};
use crate::set_up::{Measure, Sense};

const APART: &str = "opposite|apart|toward|towards|meet / each other";

/// A journey's numbers, by their places, and the units that it is worked in.
struct Trip {
    speeds: Vec<usize>,
    distances: Vec<usize>,
    times: Vec<usize>,
    comparison: Option<Comparison>,
    length: Unit,
    time: Unit,
}

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    let trip = Trip::of(draft)?;
    let (story, question) = (draft.story, draft.question);
    let asks_speed = question.has("speed|rate / how fast");
    match (trip.speeds.len(), trip.distances.len(), trip.times.len(), &trip.comparison) {
        (.., None) if story.has("upstream|downstream|current|headwind|tailwind|wind") && asks_speed => {
            trip.with_and_against(draft)
        }
        (0, 0..=1, 2, Some(_)) if asks_speed => trip.two_speeds_to_find(draft),
        (0, 1, 1, Some(_)) if asks_speed && story.has(APART) => trip.two_speeds_to_find(draft),
        (2, 1, 0, None) if !asks_speed => trip.closing(draft),
        (2, 0, 1, None) if question.has("how far apart / distance between") => trip.closing(draft),
        (2, 0, 1, None) if story.has("back|return") && question.has("far|distance") => trip.there_and_back(draft),
        (speeds @ 2..=3, 0, times, None) if times == speeds && question.has("far|distance / many <unit>") => {
            trip.in_stages(draft)
        }
        (2, 0, 1, None) if story.has("catch|overtake|later") && question.has("how long / many <time> / when") => {
            trip.catching_up(draft)
        }
        (2, 1, 1, None) if !asks_speed && !story.has(APART) => trip.two_stages(draft),
        (speeds @ 0..=1, distances @ 0..=1, times @ 0..=1, None)
            if speeds + distances + times + story.clocks().len() / 2 == 2 =>
        {
            trip.single(draft)
        }
        _ => None,
    }
}

impl Trip {
    fn of(draft: &Draft<'_>) -> Option<Self> {
        let story = draft.story;
        let mut comparisons = Comparison::all_in(story.all(), false);
        let comparison = comparisons.pop().filter(|own| story.clause_of(own.at).has("speed|rate|fast|faster|slower"));
        let is_free = |at: usize| {
            comparison.as_ref().is_none_or(|own| own.numbers().all(|other| other != at)) && !story.before(at).is("(")
        };
        let mut speeds = draft.find(|at| story.speed(at).is_some() && is_free(at));
        // The wind's speed may be told for each way.
        if let [first, second] = speeds[..]
            && story.has("headwind|tailwind|wind|current")
            && story.value(first) == story.value(second)
        {
            speeds.pop();
        }
        let distances = draft.find(|at| story.measures(at, "m"));
        let times = draft.find(|at| story.is_time(at) && is_free(at));
        let of_speed = story.all().numbers().find_map(|at| story.speed(at));
        let length =
            of_speed.clone().map(|own| own[0].clone()).or(distances.first().map(|at| story.unit(*at).clone()))?;
        let usual = if length.is("mi") || length.is("km") {
            Unit::named("h")
        } else {
            times.first().map(|at| story.unit(*at).clone())
        };
        let time = of_speed.map(|own| own[1].clone()).or(usual)?;
        let is_uniform = speeds.iter().all(|at| story.speed(*at) == Some([length.clone(), time.clone()]));
        (comparisons.is_empty()
            && is_uniform
            && !story.has("accelerate|decelerate|acceleration|deceleration / north|south ~ east|west"))
        .then_some(Self { speeds, distances, times, comparison, length, time })
    }

    fn speed_measure(&self) -> Measure {
        Measure::Unit(self.length.per(&self.time))
    }

    fn durations(&self, draft: &mut Draft<'_>) -> Option<Vec<Expr>> {
        // "20 minutes (1/3 hour)" is said twice.
        draft.pass_over(draft.find(|at| draft.story.before(at).is("(") && draft.story.is_time(at)));
        self.times.iter().map(|at| draft.number_in(*at, &self.time)).collect()
    }

    fn lengths(&self, draft: &mut Draft<'_>) -> Option<Vec<Expr>> {
        self.distances.iter().map(|at| draft.number_in(*at, &self.length)).collect()
    }

    /// Each row has a name, a speed and a time. Gives the distances.
    fn tabulate(&self, draft: &mut Draft<'_>, rows: [(Sentence, Expr, Expr); 2]) -> [Expr; 2] {
        let distance =
            |speed: &Expr, time: &Expr| if speed.has_variables() { times(time, speed) } else { times(speed, time) };
        draft.parties = 2;
        let distances = rows.each_ref().map(|(_, speed, time)| distance(speed, time));
        let cells = rows.iter().zip(&distances).map(|((name, speed, time), distance)| {
            vec![name.clone(), Draft::cell(speed), Draft::cell(time), Draft::cell(distance)]
        });
        let heading = vec![say!("Journey"), say!("Speed"), say!("Time"), say!("Distance")];
        draft.tabulate(
            say!("Make a table. In each row, the distance is the speed times the time."),
            [heading].into_iter().chain(cells).collect(),
        );
        distances
    }

    fn single(&self, draft: &mut Draft<'_>) -> Option<()> {
        let question = draft.question;
        let wished = draft.wished_unit();
        let (meaning, letter, measure) = match () {
            () if self.speeds.is_empty() && question.has("speed|rate / how fast") => {
                (say!("the speed"), "v", self.speed_measure())
            }
            () if self.times.is_empty() && question.has("how long / many <time>") => {
                (say!("the time"), "t", Measure::from(&self.time))
            }
            () if self.distances.is_empty()
                && (question.has("distance / how far") || wished.as_ref() == Some(&self.length)) =>
            {
                (say!("the distance"), "d", Measure::from(&self.length))
            }
            () => return None,
        };
        let wished_per = question.find("in <unit> per <unit>").and_then(|own| draft.story[own.end - 1].unit.as_ref());
        let is_as_wished = wished.is_none_or(|unit| unit == self.time || unit == self.length)
            && wished_per.is_none_or(|unit| *unit == self.time);
        (is_as_wished && !draft.story.has("back|return|round|left|remaining|more|each")).then_some(())?;
        let letter = draft.unknown(letter, meaning, measure, Sense::Positive);
        let speed = self.speeds.first().map_or(letter.clone(), |at| draft.number(*at));
        let by_the_clock =
            between_clocks(draft).and_then(|own| draft.converted(&own, &Unit::named("min")?, &self.time));
        let durations = [self.durations(draft)?, by_the_clock.into_iter().collect()].concat();
        let [distance, time] = [self.lengths(draft)?, durations].map(|mut own| own.pop().unwrap_or(letter.clone()));
        let product = if speed == letter { times(time, speed) } else { times(speed, time) };
        draft.relate(equation(distance, product), say!("The distance is the speed times the time."));
        draft.want_unknown(Sentence::default(), &letter);
        Some(())
    }

    fn time_to_find(&self, draft: &mut Draft<'_>, meaning: Sentence) -> Option<(Expr, [Expr; 2])> {
        draft.wished_unit().is_none_or(|unit| unit == self.time).then_some(())?;
        Some((
            draft.unknown("t", meaning, Measure::from(&self.time), Sense::Positive),
            [0, 1].map(|index| draft.number(self.speeds[index])),
        ))
    }

    fn closing(&self, draft: &mut Draft<'_>) -> Option<()> {
        let story = draft.story;
        let is_same_way = story.has("same direction");
        let is_opposite = story.has("opposite|toward|towards / each other")
            || story.has("north") && story.has("south") && !story.has("east|west")
            || story.has("east") && story.has("west") && !story.has("north|south");
        let asks_gap = self.distances.is_empty();
        (is_same_way != is_opposite
            && (asks_gap && !story.has("toward|towards") || draft.question.has("how long / many <time> / when"))
            && !story.has("later|earlier / after ~ leave"))
        .then_some(())?;
        // Those who start apart and go apart, or stop short of meeting, do not cover just the gap.
        let is_gap_at_start = !asks_gap && !story.sentence_of(self.distances[0]).contains(draft.question.start);
        draft.doubt_unless(!is_gap_at_start || !draft.question.has("apart"), draft.question);
        let (time, [first, second]) = match asks_gap {
            true => (self.durations(draft)?.pop()?, [0, 1].map(|index| draft.number(self.speeds[index]))),
            false => self.time_to_find(draft, say!("the time that each travels for"))?,
        };
        let [first, second] =
            self.tabulate(draft, [(say!("First"), first, time.clone()), (say!("Second"), second, time.clone())]);
        let gap = self.lengths(draft)?.pop();
        let gap = gap
            .unwrap_or_else(|| draft.unknown("d", say!("the distance"), Measure::from(&self.length), Sense::Positive));
        let wanted = if asks_gap { gap.clone() } else { time };
        let is_first_faster = story.value(self.speeds[0]) > story.value(self.speeds[1]);
        match is_same_way {
            true => draft.relate(
                equation(if is_first_faster { minus(first, second) } else { minus(second, first) }, gap),
                say!("They go the same way, so the gap is the difference of their distances."),
            ),
            false => draft.relate(
                equation(plus(first, second), gap),
                say!("They go opposite ways, so their distances add up to the gap."),
            ),
        }
        draft.want_unknown(Sentence::default(), &wanted);
        Some(())
    }

    fn there_and_back(&self, draft: &mut Draft<'_>) -> Option<()> {
        let story = draft.story;
        let is_whole_time = story.clause_of(self.times[0]).has("total|whole|entire|round|altogether / in all");
        (is_whole_time
            && !draft.question.has("total|altogether|round / in all")
            && draft.wished_unit().is_none_or(|unit| unit == self.length))
        .then_some(())?;
        let distance = draft.unknown("d", say!("the distance one way"), Measure::from(&self.length), Sense::Positive);
        let each_way = sum(self.speeds.iter().map(|at| fraction(&distance, draft.number(*at))));
        let line = equation(each_way, self.durations(draft)?.pop()?);
        draft.relate(line, say!("Each time is the distance over a speed, and the two add up to the whole time."));
        draft.want_unknown(Sentence::default(), &distance);
        Some(())
    }

    /// One traveller, for so long at each of several speeds.
    fn in_stages(&self, draft: &mut Draft<'_>) -> Option<()> {
        let story = draft.story;
        let is_in_turn = (1..self.speeds.len())
            .all(|index| self.speeds[index - 1].max(self.times[index - 1]) < self.speeds[index].min(self.times[index]));
        let is_whole_way = draft.question.has("total|altogether / in all") || story.has("then");
        (is_in_turn
            && is_whole_way
            && !story.has("back|return|apart|farther|further|more|left|north|south|east|west")
            && draft.wished_unit().is_none_or(|unit| unit == self.length))
        .then_some(())?;
        let distance = draft.ask("d", say!("the distance"), Measure::from(&self.length), Sense::Positive);
        let stages = self.speeds.iter().zip(self.durations(draft)?).map(|(at, time)| times(draft.number(*at), time));
        let line = equation(distance, sum(stages));
        draft.relate(line, say!("The distance is the speed times the time."));
        Some(())
    }

    fn catching_up(&self, draft: &mut Draft<'_>) -> Option<()> {
        let (time, [first, second]) = self.time_to_find(draft, say!("the time that the faster one travels for"))?;
        let [slow, fast] = if draft.story.value(self.speeds[0]) < draft.story.value(self.speeds[1]) {
            [first, second]
        } else {
            [second, first]
        };
        draft.doubt_any(draft.question.find("far|distance"));
        let longer = plus(&time, self.durations(draft)?.pop()?);
        let [ahead, behind] =
            self.tabulate(draft, [(say!("Slower"), slow, longer.clone()), (say!("Faster"), fast, time.clone())]);
        draft.mark(self.times[0]);
        draft.relate(equation(ahead, behind), say!("When one catches up, both have gone the same distance."));
        // Books count the time from either start.
        draft.want_unknown(say!("after the second sets off"), &time);
        draft.want(say!("after the first sets off"), &longer, Measure::from(&self.time));
        Some(())
    }

    fn two_stages(&self, draft: &mut Draft<'_>) -> Option<()> {
        let question = draft.question;
        let (time, [first, second]) = self.time_to_find(draft, say!("the time at the first speed"))?;
        let rest = minus(self.durations(draft)?.pop()?, &time);
        let distances = self.tabulate(
            draft,
            [(say!("First stage"), first, time.clone()), (say!("Second stage"), second, rest.clone())],
        );
        let whole = self.lengths(draft)?.pop()?;
        draft.mark(self.times[0]);
        draft.relate(
            equation(plus(&distances[0], &distances[1]), whole),
            say!("The two distances add up to the whole way."),
        );
        let (values, unit) =
            if question.has("distance|far") { (distances, &self.length) } else { ([time, rest], &self.time) };
        for (label, value) in [say!("at the first speed"), say!("at the second speed")].into_iter().zip(values) {
            draft.want(label, &value, Measure::from(unit));
        }
        Some(())
    }

    fn two_speeds_to_find(&self, draft: &mut Draft<'_>) -> Option<()> {
        let (story, comparison) = (draft.story, self.comparison.as_ref()?);
        let sides = comparison.sides(story);
        let is_faster = story.clause_of(comparison.at).has("faster / times as fast");
        let item = |draft: &mut Draft<'_>, side: crate::text::Run<'_>, is_told: bool| {
            let words = if is_told { side.until(comparison.at) } else { side };
            let has_name = words.up_to("<verb>").has("_|#|other") || !is_told;
            let words = if has_name { words } else { story.sentence_of(side.start).up_to("<verb>") };
            let is_telling = |at: &usize| story[*at].is("_") && !story[*at].is("speed|rate") && !story[*at].is_verb;
            let places: Vec<usize> = words.places().filter(is_telling).take(2).collect();
            let typed = places.iter().map(|at| story.word(*at).typed().trim_end_matches("'s").trim_end_matches('\''));
            let (mut name, mut keys) =
                (typed.collect::<Vec<_>>().join(" "), Vec::from_iter(places.iter().map(|at| story[*at].lemma.clone())));
            // "One" and "the other" are known only by the comparison.
            if sides[1].has("other") && self.times.len() == 1 {
                name = if is_told == is_faster { "faster" } else { "slower" }.into();
                keys = vec![name.clone()];
            }
            let meaning = match &*name {
                "faster" => say!("the faster speed"),
                "slower" => say!("the slower speed"),
                _ => longhand_syntax::quoting!("the speed for “{name}”", name),
            };
            Item { letter: draft.unknown("rs", meaning, self.speed_measure(), Sense::Positive), name, keys }
        };
        let items = [item(draft, sides[0], true), item(draft, sides[1], false)];
        let mut durations = self.durations(draft)?;
        durations.resize(2, durations[0].clone());
        let value = comparison.apply(&mut draft.clone(), &items[1].letter, &Unit::default())?;
        let whose = |index: usize| {
            let at = *self.times.get(index)?;
            items::which(&items, story.lead(at).from(story.clause_of(at).start))
                .or_else(|| {
                    items::which(
                        &items,
                        story.clause_of(at).until(if comparison.at > at { comparison.at } else { usize::MAX }),
                    )
                })
                .or_else(|| items::which(&items, story.sentence_of(at).until(at)))
        };
        let is_in_order = match (whose(0), whose(1)) {
            _ if self.times.len() == 1 => true,
            (Some(first), second) if second != Some(first) => first == 0,
            (None, Some(second)) => second == 1,
            _ => return None,
        };
        if !is_in_order {
            durations.reverse();
        }
        let rows = [0, 1].map(|index| (items[index].label(), items[index].letter.clone(), durations[index].clone()));
        let [first, second] = self.tabulate(draft, rows);
        comparison.apply(draft, &items[1].letter, &Unit::default())?;
        draft.equate(&items[0].letter, value);
        match self.lengths(draft)?.pop() {
            Some(whole) if !story.has("same direction") => {
                draft.relate(equation(plus(first, second), whole), say!("The two distances add up to the whole way."))
            }
            None => draft.relate(equation(first, second), say!("The two distances are the same.")),
            _ => return None,
        }
        // "The slower train" is known by the comparison, and not by a name.
        ((!draft.question.has("slower|faster") || items::which(&items, draft.question).is_some())
            && items.iter().all(|item| !item.name.is_empty()))
        .then_some(())?;
        items::want(draft, &items);
        Some(())
    }

    fn with_and_against(&self, draft: &mut Draft<'_>) -> Option<()> {
        let (story, question) = (draft.story, draft.question);
        draft.doubt_any(story.all().find("total|round"));
        draft.pass_over(draft.find(|at| {
            story.speed(at).is_some() && self.speeds.iter().any(|own| *own < at && story.value(*own) == story.value(at))
        }));
        let (flow_name, own_name) = if story.has("headwind|tailwind|wind") {
            (say!("wind"), say!("in still air"))
        } else {
            (say!("current"), say!("in still water"))
        };
        let stated = self.speeds.first().map(|at| {
            (
                (story.lead(*at).has("current|wind|headwind|tailwind")
                    || story.trail(*at).has("current|wind|headwind|tailwind"))
                    && !story.clause_of(*at).has("still"),
                *at,
            )
        });
        let mut speed = |is_flow: bool, letter: &str, meaning: Sentence| match stated {
            Some((own, at)) if own == is_flow => draft.number(at),
            _ => draft.unknown(letter, meaning, self.speed_measure(), Sense::Positive),
        };
        let (own, flow) = (
            speed(false, "v", say!("the speed {place}", place = own_name)),
            speed(true, "c", say!("the speed of the {flow}", flow = flow_name)),
        );
        let (helped, hindered) = (plus(&own, &flow), minus(&own, &flow));
        let (mut lengths, mut durations) = (self.lengths(draft)?, self.durations(draft)?);
        lengths.resize(2, lengths.first()?.clone());
        let value = |expr: &Expr| longhand_algebra::normal::rational_value(expr).filter(|own| *own > Rational::from(0));
        if durations.is_empty() && stated.is_some() && story.has("same ~ time") {
            lengths.order_by_key(value);
            draft.relate(
                equation(fraction(&lengths[1], helped), fraction(&lengths[0], hindered)),
                say!("Each time is a distance over a speed, and the two times are the same."),
            );
        } else {
            durations.resize(2, durations.first().filter(|_| stated.is_none())?.clone());
            if value(&lengths[0])? / value(&durations[0])? < value(&lengths[1])? / value(&durations[1])? {
                lengths.reverse();
                durations.reverse();
            }
            let rows = [
                (say!("With the {flow}", flow = flow_name), helped, durations[0].clone()),
                (say!("Against it"), hindered, durations[1].clone()),
            ];
            let distances = self.tabulate(draft, rows);
            self.distances.iter().chain(&self.times).for_each(|at| draft.mark(*at));
            draft.relate(
                equation(&distances[0], &lengths[0]),
                say!("The faster journey is the one with the {flow}.", flow = flow_name),
            );
            draft.relate(equation(&distances[1], &lengths[1]), say!("The slower journey is against it."));
        }
        let asks =
            [question.has("still|calm") || !question.has("current|wind|stream"), question.has("current|wind|stream")];
        for ((label, letter), _) in [(own_name, own), (flow_name, flow)]
            .into_iter()
            .zip(asks)
            .filter(|((_, letter), is_asked)| *is_asked && letter.has_variables())
        {
            draft.want_unknown(label, &letter);
        }
        Some(())
    }
}
