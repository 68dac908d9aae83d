//! Lines with units, ratios, lists and words in them, which the notation has no place for.

use longhand_algebra::numeric::real_value;
use longhand_engine::quantities::{amount_in, exact, number, parts, unit_of};
use longhand_engine::{AnswerPart, Conclusion, Lines, say};
use longhand_language::{MeasuredLine, quantities_in, read_values};
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Compound, Expr, Joint, Sentence, Unit, Value, fraction, pattern};

use super::Marker;
use crate::answers::as_meant;
use crate::compare::Judgement;

/// What may stand round an answer, besides its own label.
const IDLE_WORDS: &str = "so the answer is are and = ≈ , . ; : therefore about each";

/// A judgement, and whether it finishes the working.
type Judged = (Judgement, bool);

fn wrong() -> Judged {
    (Judgement::new(Verdict::Wrong, "This is not the answer."), false)
}

impl Marker {
    pub(super) fn own_answer(&self) -> Option<&Conclusion> {
        self.sheet.solution().outcome.as_ref().ok().filter(|_| self.sheet.lines == Lines::Landmarks)
    }

    /// In a formula's `11h` or `2l`, the letter is a height or a length, and not hours or litres.
    fn quantities_in(&self, typed: &str) -> Option<MeasuredLine> {
        // The "3 s" of "(3 s.f.)" is no time.
        let note = pattern!(r"\(?(?:to )?\d ?s\.? ?f\b\.?\)? *$").captures(typed);
        let (text, mut quantities) = quantities_in(&note.map_or(typed.into(), |note| note.before().to_owned()))?;
        quantities.retain(|(bytes, _)| {
            !text[bytes.clone()].split(|letter: char| !letter.is_alphabetic()).any(|word| self.is_a_letter(word))
        });
        Some((text, quantities))
    }

    fn is_a_letter(&self, word: &str) -> bool {
        word.len() == 1 && self.names.knows(word)
    }

    fn is_verified(&self, values: Vec<Value>) -> bool {
        self.own_answer().is_some_and(|own| {
            let part = |(model, value): (&AnswerPart, Value)| AnswerPart {
                label: model.label.clone(),
                value: as_meant(value, &model.value, &self.sheet),
            };
            let answer = Conclusion { parts: own.parts.iter().zip(values).map(part).collect(), ..own.clone() };
            self.sheet.accepts(&answer)
        })
    }

    fn judged(&self, values: Vec<Value>) -> Judged {
        if self.is_verified(values) { (Judgement::ok(), true) } else { wrong() }
    }

    pub(super) fn judge_everyday(&self, typed: &str) -> Option<Judged> {
        let own = self.own_answer().filter(|_| !self.names.glossary().is_of_properties)?;
        // To copy out a number of the question is no answer, unless the answer is that number.
        let is_copied = typed.trim() == self.sheet.start.to_string()
            && own.parts.iter().all(|part| part.value.to_string() != typed.trim());
        (!is_copied).then_some(())?;
        self.judge_name(typed)
            .or_else(|| self.judge_choice(typed))
            .or_else(|| self.judge_ratios(typed))
            .or_else(|| self.judge_unit(typed))
            .or_else(|| self.judge_values(typed))
    }

    /// A line of nothing but the words that the answer is made of.
    fn judge_name(&self, typed: &str) -> Option<Judged> {
        let (text, own) = (typed.trim().trim_end_matches('.').to_lowercase(), self.own_answer()?.value()?);
        let is_known =
            |word: &str| word.is_empty() || self.names.glossary().vocabulary.split(' ').any(|known| known == word);
        (matches!(own, Value::Words(_)) && !text.is_empty() && text.split([' ', '-', ',']).all(is_known))
            .then_some(())?;
        let is_own = text.trim_end_matches(" units") == own.to_string();
        Some(self.judged(vec![if is_own { own.clone() } else { Value::Words(Sentence::verbatim(text)) }]))
    }

    /// An answer that is one of several things in the question, such as the better of two offers, is known by its values.
    fn judge_choice(&self, typed: &str) -> Option<Judged> {
        let Value::Words(own) = self.own_answer()?.value()? else { return None };
        let values = |text: &str| {
            Some(read_values(text)?.0).filter(|values| values.iter().any(|value| value.as_compound().is_some()))
        };
        (values(&own.in_english())? == values(typed)?).then(|| (Judgement::ok(), true))
    }

    fn judge_ratios(&self, typed: &str) -> Option<Judged> {
        let wanted = Some(&self.names.glossary().ratio).filter(|parts| !parts.is_empty() && typed.contains(':'))?;
        let mut last = Vec::new();
        for side in typed.split('=').filter(|side| !side.trim().is_empty()) {
            last = read_values(side)
                .filter(|(values, words)| {
                    values.len() == wanted.len() && words.iter().all(|word| word == ":" || word == ".")
                })?
                .0;
            let amounts = last.iter().map(|part| amount_in(part, &unit_of(&last[0]))).collect::<Option<Vec<_>>>()?;
            if amounts.iter().zip(wanted).any(|(own, part)| own * &wanted[0] != part * &amounts[0] || *own == 0.into())
            {
                return Some((
                    Judgement::new(
                        Verdict::Wrong,
                        "This is a different ratio. Multiply or divide every part by the same number.",
                    ),
                    false,
                ));
            }
        }
        let is_plain = last.iter().all(|part| {
            part.as_expression().is_some_and(|own| exact(part).is_some_and(|value| number(&value) == *own))
        });
        Some((Judgement::ok(), is_plain && self.is_verified(vec![Value::joined(Joint::Ratio, last)])))
    }

    /// A line that ends in the right number with the wrong unit.
    fn judge_unit(&self, typed: &str) -> Option<Judged> {
        let (_, wanted) = self.own_answer()?.value()?.as_quantity().filter(|(_, unit)| !unit.is_none())?;
        let (text, mut quantities) = self.quantities_in(typed)?;
        let (_, last) = quantities.pop().filter(|(bytes, _)| text[bytes.end..].trim_matches([' ', '.']).is_empty())?;
        let question = &self.sheet.problem.question;
        let is_given = question
            .givens
            .iter()
            .chain(question.taken.iter().flat_map(|detail| &detail.values))
            .any(|own| *own == last);
        let (amount, unit) = last.as_quantity().filter(|(_, unit)| *unit != wanted && !is_given)?;
        let says = say!(
            "The number is right, but its unit is not {unit}. Think what is being measured, and in which unit.",
            unit
        );
        (self.is_verified(vec![Value::quantity(amount, &wanted)]) && !self.is_verified(vec![last]))
            .then(|| (Judgement::new(Verdict::Wrong, says), false))
    }

    /// A line that has the shape of the answer, if that is more than plain maths.
    fn judge_values(&self, typed: &str) -> Option<Judged> {
        let own = self.own_answer().filter(|own| own.parts.iter().any(|part| part.value.as_compound().is_some()))?;
        if own.parts.len() > 1 && own.parts.iter().any(|part| part.value.as_joined(Joint::List).is_some()) {
            let list = |piece| {
                read_values(piece)
                    .map(|(all, _)| if all.is_empty() { "none".into() } else { Value::joined(Joint::List, all) })
            };
            return Some(self.judged(
                typed.split(';').map(list).collect::<Option<Vec<_>>>().filter(|all| all.len() == own.parts.len())?,
            ));
        }
        let (values, mut words) = read_values(typed)?;
        let labels: String = own.parts.iter().map(|part| format!("{} ", part.label)).collect();
        let is_sign = |word: &String| ["<", ">", "="].contains(&&**word);
        let sign = words.iter().find(|word| is_sign(word)).cloned();
        let (has_name, has_colon) = (
            words.iter().any(|word| labels.split(' ').any(|label| label == word)),
            words.iter().any(|word| word == ":"),
        );
        words.retain(|word| {
            !IDLE_WORDS.split(' ').chain(labels.split(' ')).any(|idle| idle == word)
                && !is_sign(word)
                && word != "remainder"
        });
        let (letters, values): (Vec<Value>, Vec<Value>) =
            values.into_iter().partition(|value| value.as_expression().is_some_and(|own| own.as_variable().is_some()));
        let is_worked = |value: &Value| {
            value.as_joined(Joint::Calculation).is_some() || value.as_expression().is_some_and(|own| own.size() > 4)
        };
        (words.is_empty() && !values.iter().any(is_worked)).then_some(())?;
        let Some(model) = own.value() else { return (values.len() == own.parts.len()).then(|| self.judged(values)) };
        let joint = match (model.as_compound()?, sign.as_deref(), &values[..]) {
            (Compound::Joined(Joint::Less | Joint::Equal | Joint::Greater, pair), Some(sign), [] | [_, _]) => {
                let joint = [("<", Joint::Less), (">", Joint::Greater)]
                    .into_iter()
                    .find(|own| own.0 == sign)
                    .map_or(Joint::Equal, |own| own.1);
                let pair = if values.is_empty() { pair.clone() } else { values };
                // Two other numbers are working on the way.
                let is_of_the_pair = [Joint::Less, Joint::Equal, Joint::Greater]
                    .iter()
                    .any(|any| self.is_verified(vec![Value::joined(*any, &pair)]));
                return (is_of_the_pair
                    && pair.len() == 2
                    && (joint != Joint::Equal || typed.trim() == "=" || model.as_joined(joint).is_some()))
                .then(|| self.judged(vec![Value::joined(joint, pair)]));
            }
            (Compound::Joined(Joint::Remainder, _), ..) if !letters.is_empty() || typed.contains("remainder") => {
                Joint::Remainder
            }
            (Compound::Joined(Joint::Ratio, all), ..) if has_colon && values.len() == all.len() => Joint::Ratio,
            (Compound::Joined(Joint::List, _), None | Some("<" | ">"), [_, _, ..]) => Joint::List,
            (Compound::Joined(Joint::List, all), None, [_]) if all.len() == 1 => Joint::List,
            (Compound::Quantity(..) | Compound::Endless(..) | Compound::Joined(Joint::MixedUnits, _), _, [only]) => {
                return self.judge_quantity(only, model, letters.is_empty() || has_name);
            }
            _ => return None,
        };
        let value = Value::joined(joint, values);
        let judged = self.judged(vec![value]);
        // A ratio that is not the answer may still be on the way to it.
        Some(judged).filter(|(judgement, _)| judgement.is_ok() || !has_colon)
    }

    /// `is_meant` is false if a letter names it, which may be some other quantity.
    fn judge_quantity(&self, value: &Value, model: &Value, is_meant: bool) -> Option<Judged> {
        if self.is_verified(vec![value.clone()]) {
            let is_tidy = value.entries().iter().all(|entry| crate::finished::is_tidy(entry, &self.sheet));
            return is_tidy.then(|| (Judgement::ok(), true));
        }
        let unit = unit_of(model);
        if !unit_of(value).is_none() && amount_in(value, &unit).is_some_and(|own| Some(own) == amount_in(model, &unit))
        {
            return Some((Judgement::ok(), false));
        }
        let is_found = |(_, found): &(Expr, Expr)| value.entries() == [found.clone()];
        if is_meant && self.own_answer()?.found.iter().any(is_found) {
            return Some((Judgement::ok(), false));
        }
        let is_on_the_way = value.entries().iter().all(|entry| {
            self.sheet.own_steps().iter().any(|step| step.after.contains(entry) && step.after != step.before)
        });
        (is_meant
            && !is_on_the_way
            && parts(value).is_some()
            && value.entries().iter().all(longhand_algebra::view::is_number))
        .then(wrong)
    }

    /// A line that gives the letter which a formula is to find a value that it does not have.
    pub(super) fn judge_wanted_letter(&self, typed: &str) -> Option<Judged> {
        let (own, line) = (self.own_answer()?, longhand_syntax::parse(typed).ok()?);
        let (letter, exact) = own.found.last().filter(|_| self.side_slips.is_empty())?;
        let [name, values @ ..] = crate::written::equal_parts(&line) else { return None };
        let value = self.sheet.in_own_units(values.last().filter(|value| name == letter && !value.has_variables())?);
        let ratio = real_value(&fraction(value, exact))?.size();
        // A power of ten or the like may be another unit, or a percentage. What is near may be rounded.
        let is_plainly_wrong = (ratio.log10() - ratio.log10().round()).abs() > 0.01;
        is_plainly_wrong.then(|| {
            (
                Judgement::new(
                    Verdict::Wrong,
                    say!("This is not the value of {letter}. Check the formula, and what you put into it.", letter),
                ),
                false,
            )
        })
    }

    /// The line in the notation, with each quantity as a number. Like quantities are put into the last of their units.
    pub(super) fn without_units(&self, typed: &str) -> Option<String> {
        let question = &self.sheet.problem.question;
        let mut givens = question.givens.iter().chain(question.taken.iter().flat_map(|detail| &detail.values));
        givens.any(|given| given.as_compound().is_some()).then_some(())?;
        let (mut text, quantities) = self.quantities_in(typed).filter(|(_, found)| !found.is_empty())?;
        let units: Vec<Unit> = quantities.iter().map(|(_, value)| unit_of(value)).collect();
        // In `3.5 km = 3.5 × 1000`, the first side only names what is being converted.
        let first = &quantities[0].0;
        let next = text[first.end..].trim_start().strip_prefix('=').filter(|_| text[..first.start].trim().is_empty());
        let is_converting = |rest: &&str| {
            units[0].is_temperature() || rest.split('=').next().is_some_and(|side| side.contains(['*', '/', '÷']))
        };
        let name_length = next.filter(is_converting).map_or(0, |rest| text.len() - rest.len());
        for (index, (bytes, value)) in quantities.iter().enumerate().rev().filter(|(_, own)| own.0.start >= name_length)
        {
            let last = units.iter().rfind(|unit| unit.is_like(&units[index]))?;
            let written =
                value.as_quantity().filter(|(_, unit)| unit == last || name_length > 0).map(|(amount, _)| amount);
            text.replace_range(
                bytes.clone(),
                &format!("({})", written.or_else(|| amount_in(value, last).map(|own| number(&own)))?),
            );
        }
        Some(text[name_length..].into())
    }
}
