//! Stories about numbers themselves: one or two unknown numbers, consecutive integers, and the digits of a number.

use longhand_syntax::{Expr, Sentence, equation, fraction, minus, plus, power, product, say, sum, times, variable};
use num_traits::Signed;

use crate::draft::Draft;
use crate::set_up::{Measure, Sense};
use crate::text::Run;
use crate::trial;

const IS: &str = "is|are|was equal to / is the same as / will? be|equal|give|become|yield|make / result in";
const BY_SIZE: &str = "the|a larger|largest|greater|greatest|bigger|smaller|smallest|lesser|least";

type Operation = fn(Expr, Expr) -> Expr;

struct Reader<'a, 'b> {
    draft: &'b mut Draft<'a>,
    /// The numbers that the story is about, the first-named first.
    numbers: Vec<Expr>,
    /// The same, the smallest first.
    by_size: Vec<Expr>,
    /// The tens digit and the units digit, if it is about digits.
    digits: Option<[Expr; 2]>,
    /// What "it" is.
    last: Option<Expr>,
}

pub fn read(draft: &mut Draft<'_>) -> Option<()> {
    draft.question.has("number|integer|them|it").then_some(())?;
    // "One number" may turn out to be the smaller or the larger.
    *draft = [false, true].into_iter().find_map(|is_larger_first| {
        let mut own = draft.clone();
        read_in_order(&mut own, is_larger_first)?;
        is_in_order(&own).then_some(own)
    })?;
    Some(())
}

/// Whether two numbers come out the way round that their names, or their difference, took them to be.
fn is_in_order(draft: &Draft<'_>) -> bool {
    let story = draft.story;
    let [first, second] = &draft.set_up.unknowns[..] else { return true };
    if story.has("digit") || !story.has(BY_SIZE) && !story.has("difference") {
        return true;
    }
    let equations: Vec<Expr> = draft.set_up.relations.iter().map(|own| own.statement.clone()).collect();
    let values = trial::solve(&equations).unwrap_or_default();
    let value = |letter: &Expr| values.iter().find(|(name, _)| variable(name) == *letter).map(|(_, own)| &own.0);
    match (value(&first.letter), value(&second.letter)) {
        (Some(smaller), Some(larger)) if story.has(BY_SIZE) => smaller <= larger,
        (Some(one), Some(other)) => {
            !story.has("# of the numbers is / # of them is") && !one.is_negative() && !other.is_negative()
        }
        _ => !story.has(BY_SIZE) || !story.has("other|another|first|second"),
    }
}

fn read_in_order(draft: &mut Draft<'_>, is_larger_first: bool) -> Option<()> {
    let (story, question) = (draft.story, draft.question);
    let mut reader = Reader::new(draft)?;
    if is_larger_first {
        (reader.numbers.len() == 2 && story.has(BY_SIZE) && !story.has("consecutive")).then_some(())?;
        reader.numbers.reverse();
    }
    let wanted = question.find("whose|such|if").map(|found| question.from(found.end));
    let statements =
        story.sentences().map(|own| own.until(question.start).up_to(".|?")).chain(wanted.map(|own| own.up_to(".|?")));
    for sentence in statements
        .filter(|own| own.numbers().any(|at| !story.is_idle(at) || story[at + 1].is(".|,")) || own.has("times"))
    {
        let sentence = sentence.strip("if|when|but|that if?").unwrap_or(sentence);
        reader.statements(sentence.until(sentence.end - usize::from(story[sentence.end - 1].is(","))))?;
    }
    let Reader { numbers, by_size, draft, digits, .. } = reader;
    (draft.set_up.relations.len() == draft.set_up.unknowns.len()).then_some(())?;
    let asked = question.up_to("whose|such|if");
    let ends = [
        ("smallest|smaller|least|lesser", by_size.first()),
        ("largest|larger|greatest|greater|bigger", by_size.last()),
        ("first", numbers.first()),
        ("middle|second", numbers.get(1)),
        ("other", numbers.last()),
    ];
    match ends.iter().find(|(words, _)| asked.has(words)).filter(|_| !asked.has("and")) {
        Some((_, number)) => _ = draft.want(Sentence::default(), (*number)?, Measure::None),
        None if asked.has("sum|product|difference|digit") && digits.is_none() => return None,
        None => {
            let labels = [say!("first"), say!("second"), say!("third"), say!("fourth"), say!("fifth")];
            numbers.iter().zip(labels).for_each(|(number, label)| _ = draft.want(label, number, Measure::None));
        }
    }
    Some(())
}

impl<'a, 'b> Reader<'a, 'b> {
    fn new(draft: &'b mut Draft<'a>) -> Option<Self> {
        let story = draft.story;
        let (mut digits, all) = (None, story.all());
        let sense = if story.has("positive") {
            Sense::Positive
        } else if story.has("integer|consecutive") {
            Sense::Integer
        } else {
            Sense::Any
        };
        let numbers: Vec<Expr> = if let Some(found) = all.find("# consecutive") {
            let count =
                i32::try_from(story.value(found.start).as_small()?.0).ok().filter(|count| (2..=5).contains(count))?;
            let (step, kind) = (if story.has("odd|even") { 2 } else { 1 }, all.from(found.end));
            draft.pass_over(all.find_all("# consecutive|numbers|integers").map(|own| own.start));
            let meaning = if step == 1 {
                say!("the smallest of the integers, so that the next is 1 more")
            } else {
                say!("the smallest of the integers, so that the next is 2 more")
            };
            let sense = if kind.starts("odd") {
                Sense::Odd
            } else if kind.starts("even") {
                Sense::Even
            } else {
                Sense::Integer
            };
            let first = draft.unknown("n", meaning, Measure::None, sense);
            draft.set_up.is_positive = story.has("positive");
            (0..count).map(|index| if index == 0 { first.clone() } else { plus(&first, step * index) }).collect()
        } else if story.has("digit") {
            let [tens, units] = [("t", say!("the tens digit")), ("u", say!("the units digit"))]
                .map(|(letter, meaning)| draft.unknown(letter, meaning, Measure::None, Sense::Digit));
            digits = Some([tens.clone(), units.clone()]);
            vec![plus(times(10, tens), units)]
        } else if story.has("numbers|integers / other|another|larger|smaller") {
            let meanings = if story.has(BY_SIZE) {
                [say!("the smaller number"), say!("the larger number")]
            } else {
                [say!("one number"), say!("the other number")]
            };
            meanings.into_iter().map(|meaning| draft.unknown("", meaning, Measure::None, sense)).collect()
        } else {
            vec![draft.unknown("n", say!("the number"), Measure::None, sense)]
        };
        Some(Self { draft, by_size: numbers.clone(), numbers, digits, last: None })
    }

    /// One statement, or two that "and" joins.
    fn statements(&mut self, words: Run<'a>) -> Option<()> {
        let mut joints = words.find_all(",? and");
        self.statement(words).or_else(|| {
            joints.find_map(|and| {
                let before = self.draft.clone();
                let both = self.statement(words.until(and.start)).and_then(|()| self.statements(words.from(and.end)));
                both.or_else(|| {
                    *self.draft = before;
                    None
                })
            })
        })
    }

    fn statement(&mut self, words: Run<'a>) -> Option<()> {
        let before = self.draft.clone();
        let line = self.about_reversing(words).or_else(|| {
            let outcome = words.find(",? the result|answer|sum|total is|was / ,? i|you|we will? get the result as / ,? i|you|we will? get").filter(|own| own.start > words.start);
            outcome.into_iter().chain(words.find_all(IS)).find_map(|verb| {
                *self.draft = before.clone();
                Some(equation(self.expression(words.until(verb.start))?, self.expression(words.from(verb.end))?))
            })
        });
        match line {
            Some(line) => self.draft.relate(line, Sentence::default()),
            None => {
                *self.draft = before;
                return None;
            }
        }
        Some(())
    }

    /// "If the digits are reversed, the number increases by 18."
    fn about_reversing(&mut self, words: Run<'a>) -> Option<Expr> {
        let [tens, units] = self.digits.clone().filter(|_| words.has("reverse|reversed|reversing|interchange|swap"))?;
        let found = words.find("increase|decrease by # / # @greater|@lesser")?;
        let change = self.draft.number(found.numbers().next()?);
        let (old, new) = (self.numbers[0].clone(), plus(times(10, units), tens));
        Some(equation(new, if found.has("decrease|@lesser") { minus(old, change) } else { plus(old, change) }))
    }

    /// The whole run as one expression.
    fn expression(&mut self, words: Run<'a>) -> Option<Expr> {
        let words = words.until(words.end - usize::from(!words.is_empty() && words.story[words.end - 1].is(",")));
        (!words.is_empty() && longhand_algebra::budget::spend(words.places().len()).is_ok()).then_some(())?;
        let value = self
            .action(words)
            .or_else(|| self.atom(words))
            .or_else(|| self.of_two(words))
            .or_else(|| self.infix(words))
            .or_else(|| self.multiple(words))?;
        self.last = Some(value.clone());
        Some(value)
    }

    fn atom(&mut self, words: Run<'a>) -> Option<Expr> {
        let is = |pattern: &str| words.strip(pattern).is_some_and(Run::is_empty);
        let (count, all) = (self.numbers.len(), self.digits.clone().map_or(self.by_size.clone(), Vec::from));
        let is_one =
            words.story[words.start].amount.as_ref().is_some_and(|own| own.is_spelled && own.value == 1.into());
        match () {
            () if is("# number|integer / # of the numbers / # of them") && is_one => self.numbers.first().cloned(),
            () if is("#") => Some(self.draft.number(words.start)),
            () if is("a|the|that|this certain|same|original|positive? #? digit? number|integer? / it|itself")
                && count == 1 =>
            {
                if words.starts("it") { self.last.clone() } else { None }.or(self.numbers.first().cloned())
            }
            () if is("the? ten digit / the digit in the ten|tenth place") => Some(self.digits.clone()?[0].clone()),
            () if is("the? unit|ones digit / the digit in the unit|ones place") => {
                Some(self.digits.clone()?[1].clone())
            }
            () if words.starts("the number") && words.has("reverse|reversing|reversed") => {
                self.digits.clone().map(|[tens, units]| plus(times(10, units), tens))
            }
            () if is("the? first number|integer|#? / a number") => self.numbers.first().cloned(),
            () if is("the? smaller|smallest|lesser number|integer|#?") => self.by_size.first().cloned(),
            () if is("the? larger|largest|greater|bigger number|integer|#?") && count > 1 => {
                self.by_size.last().cloned()
            }
            () if is("the second|middle number|integer?") => self.numbers.get(1).cloned(),
            () if is("the third number|integer?") => self.numbers.get(2).cloned(),
            () if is("the? other|another number|integer|#?") && count > 1 => self.numbers.last().cloned(),
            () => {
                let group = "the|its? #? positive? consecutive? positive|odd|even? odd|even? number|integer|digit of? a|the? #? digit? number? / them";
                let of_all = words
                    .strip("the? sum|total|difference|product of|between the? squares? of?")
                    .filter(|rest| rest.strip(group).is_some_and(Run::is_empty));
                (all.len() > 1
                    && (of_all.is_some() || is("their|whose? sum|difference|product / the sum of their squares")))
                .then_some(())?;
                let all: Vec<Expr> =
                    all.iter().map(|own| if words.has("squares") { power(own, 2) } else { own.clone() }).collect();
                let [first, second] = if words.story.has(BY_SIZE) { [&all[1], &all[0]] } else { [&all[0], &all[1]] };
                Some(if words.has("difference") {
                    minus(first, second)
                } else if words.has("product") {
                    product(all)
                } else {
                    sum(all)
                })
            }
        }
    }

    /// "The sum of ... and ...".
    fn of_two(&mut self, words: Run<'a>) -> Option<Expr> {
        let rest = words.strip("the? sum|difference|product|quotient of|between")?;
        let operations: [(&str, Operation); 4] =
            [("sum", plus), ("difference", minus), ("product", times), ("quotient", fraction)];
        let (_, operation) = operations.into_iter().find(|(name, _)| words.until(rest.start).has(name))?;
        rest.find_all("and").find_map(|and| {
            Some(operation(self.expression(rest.until(and.start))?, self.expression(rest.from(and.end))?))
        })
    }

    fn infix(&mut self, words: Run<'a>) -> Option<Expr> {
        let loose: [(&str, Operation); 6] = [
            ("@be add to", |first, second| plus(second, first)),
            ("@be? subtract|take away? from", |first, second| minus(second, first)),
            (",? plus / @be? increase by / add to", plus),
            (",? minus / @be? decrease|reduce|diminish by", minus),
            ("more|greater|larger than", |first, second| plus(second, first)),
            ("less|fewer|smaller than", |first, second| minus(second, first)),
        ];
        let tight: [(&str, Operation); 2] = [("@be? multiply by", times), ("@be? divide by", fraction)];
        for (pattern, operation) in loose.into_iter().chain(tight) {
            let joints: Vec<Run<'a>> = words.find_all(pattern).filter(|own| own.start > words.start).collect();
            if let Some(value) = joints.iter().rev().find_map(|joint| {
                Some(operation(self.expression(words.until(joint.start))?, self.expression(words.from(joint.end))?))
            }) {
                return Some(value);
            }
        }
        None
    }

    fn multiple(&mut self, words: Run<'a>) -> Option<Expr> {
        if let Some(rest) = words.strip("the square of / its square") {
            return Some(power(if rest.is_empty() { self.numbers[0].clone() } else { self.expression(rest)? }, 2));
        }
        let rest =
            words.strip("# times|of").or(words.strip("#").filter(|_| !words.story.value(words.start).is_integer()))?;
        let factor = self.draft.rate(words.start);
        Some(times(factor, self.expression(rest)?))
    }

    /// "I subtract 6 from it and divide it by 13."
    fn action(&mut self, words: Run<'a>) -> Option<Expr> {
        let words =
            words.strip("i|you|we|he|she then?").or(words.starts("add|subtract|multiply|divide").then_some(words))?;
        let (mut value, mut rest) = (self.numbers[0].clone(), words);
        while !rest.is_empty() {
            let step = rest.up_to(",|and|then");
            let by = step.strip("add|subtract|take|multiply|divide away? it|the? number|result? by?")?.up_to("to|from");
            let by = self.expression(by)?;
            value = if step.starts("add") {
                plus(value, by)
            } else if step.starts("multiply") {
                times(by, value)
            } else if step.starts("divide") {
                fraction(value, by)
            } else {
                minus(value, by)
            };
            rest = rest.from(step.end).strip(",? and? then?")?;
        }
        Some(value)
    }
}
