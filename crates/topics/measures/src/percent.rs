//! A percentage of an amount, and a rise or a fall by a percentage: tax, tips, discounts, forwards and backwards.

use longhand_algebra::normal::rational_value;
use longhand_engine::quantities::{amount_in, convert, exact, number, smallest_unit, unit_of};
use longhand_engine::{
    About, Conclusion, Givens, Glossary, OtherForm, Outcome, Rewrite, STUCK, Task, Verdict, Work, math, require,
    rounding,
};
use longhand_syntax::{
    Expr, Function, Op, Precision, Question, Rational, Sentence, Unit, Value, apply, decimal, equation, rational, say,
    variable,
};
use num_traits::{One, Signed};

use crate::formulas::{self, Formula, Puzzle, measure};

const REFERENCE: &[&str] = &[
    "use-formula undo-formula",
    "Using a formula",
    "Write the formula, and put in the values that you know. If the letter that you want is not alone, undo each operation on both sides until it is.",
    "From $A = lw$ with $A = 24$ and $l = 6$, $24 = 6w$, so $w = 4$.",
];

/// The amounts that a question can give or ask for.
#[derive(Default)]
pub(crate) struct Percent {
    ask: &'static str,
    /// Whether the amount rises. `None` for a plain percentage of an amount.
    rises: Option<bool>,
    rate: Option<Value>,
    /// The whole, or the amount before the change.
    original: Option<Value>,
    /// The part, or the size of the change.
    change: Option<Value>,
    new: Option<Value>,
}

pub(crate) fn is_percent(value: &Value) -> bool {
    value.as_expression().is_some_and(|own| own.is(Op::Function(Function::Percent)))
}

/// Fills an empty place, and fails on a full one.
pub(crate) fn fill(place: &mut Option<Value>, value: &Value) -> Option<()> {
    place.replace(value.clone()).is_none().then_some(())
}

pub(crate) fn rate_as_decimal(work: &mut Work, rate: &Value) -> Outcome {
    let fact = equation(rate.entries().remove(0), number(&exact(rate).ok_or(STUCK)?));
    work.state("convert-percent", say!("Write the percentage as a number, by dividing by 100: {fact}.", fact), fact)
}

/// Ends a working whose last line is `r = 0.25`.
pub(crate) fn conclude_rate(work: &mut Work, name: &'static str, found: Vec<(Expr, Expr)>) -> Outcome<Conclusion> {
    let hundredths = rational_value(&found.last().ok_or(STUCK)?.1).ok_or(STUCK)? * Rational::from(100);
    let answer = apply(Function::Percent, number(&hundredths));
    work.inside(&[1], |work| {
        work.perform(Rewrite::new("convert-percent", "Multiply by 100 to get a percentage.", &answer))
    })?;
    let near = decimal(&hundredths)
        .is_none()
        .then(|| rounding::round(&rational(&hundredths), Precision::Figures(3)))
        .flatten();
    let near = near.map(|own| OtherForm {
        id: "approximate",
        label: say!("About"),
        math: math(&apply(Function::Percent, own)),
    });
    Ok(Conclusion { found, is_in_form: true, forms: Vec::from_iter(near), ..Conclusion::named(name, answer) })
}

impl Percent {
    fn amounts(&self) -> Vec<Value> {
        [&self.original, &self.change, &self.new].into_iter().flatten().cloned().collect()
    }

    fn unit(&self) -> Unit {
        let units = self.amounts().iter().map(unit_of).filter(|unit| !unit.is_none()).collect::<Vec<_>>();
        units
            .iter()
            .filter(|unit| unit.is_money())
            .max_by_key(|unit| unit.size())
            .cloned()
            .unwrap_or(smallest_unit(&self.amounts()))
    }

    /// Its letter and its name.
    fn wanted(&self) -> (&'static str, &'static str) {
        match self.ask {
            "percent-of" => ("C", "part"),
            "percent-whole" => ("A", "whole"),
            "original-amount" => ("A", "original amount"),
            "new-amount" => ("N", "new amount"),
            "change-amount" => ("C", if self.rises == Some(true) { "increase" } else { "decrease" }),
            "change-rate" => ("r", if self.rises == Some(true) { "percent increase" } else { "percent decrease" }),
            _ => ("r", "percentage"),
        }
    }

    fn puzzle(&self) -> Option<Puzzle> {
        let formulas: &[_] = match self.rises {
            None => &[("C = r A", "The part (C) is the rate (r) times the whole amount (A).")],
            Some(true) => &[
                ("C = r A", "The increase (C) is the rate times the original amount (A)."),
                ("N = A + C", "The new amount (N) is the original plus the increase."),
                ("N = A(1 + r)", "The new amount (N) is 100% of the original (A) plus the rate."),
            ],
            Some(false) => &[
                ("C = r A", "The decrease (C) is the rate times the original amount (A)."),
                ("N = A - C", "The new amount (N) is the original minus the decrease."),
                ("N = A(1 - r)", "The new amount (N) is 100% of the original (A) minus the rate."),
            ],
        };
        // A teacher finds the change and then adds it. The multiplier is for going backwards.
        let count = if self.original.is_some() { 2 } else { 3 };
        let formulas = formulas
            .iter()
            .take(count)
            .map(|(equation, reason)| Formula::new(equation, *reason))
            .collect::<Option<_>>()?;
        let mut known = Vec::from_iter(self.rate.as_ref().and_then(exact).map(|rate| (variable("r"), number(&rate))));
        for (letter, value) in [("A", &self.original), ("C", &self.change), ("N", &self.new)] {
            known.extend(value.as_ref().and_then(|value| Some((variable(letter), measure(value, &self.unit())?))));
        }
        Some(Puzzle { formulas, known, wanted: variable(self.wanted().0) })
    }

    fn take(&mut self, name: &str, values: &[Value]) -> Option<()> {
        let turn = |own: &mut Self, rises: bool| (*own.rises.get_or_insert(rises) == rises).then_some(());
        match (name, values) {
            ("percent-of", [rate, whole]) if self.ask == "percent-of" => {
                fill(&mut self.rate, rate).and(fill(&mut self.original, whole))
            }
            ("is-percent", [part, rate]) | ("percent-of", [rate, part]) => {
                fill(&mut self.rate, rate).and(fill(&mut self.change, part))
            }
            ("part-of", [part, whole]) | ("whole-is", [whole, part]) => {
                fill(&mut self.change, part).and(fill(&mut self.original, whole))
            }
            ("up" | "down", _) => {
                turn(self, name == "up")?;
                let mut place = |value| match is_percent(value) {
                    true => fill(&mut self.rate, value),
                    false => fill(if values.len() == 1 { &mut self.change } else { &mut self.original }, value),
                };
                values.iter().try_for_each(&mut place)
            }
            ("original", [value]) => fill(&mut self.original, value),
            ("new", [value]) => fill(&mut self.new, value),
            ("from-to", [old, new]) => fill(&mut self.original, old).and(fill(&mut self.new, new)),
            _ => ["after", "included"].contains(&name).then_some(()),
        }
    }
}

impl Task for Percent {
    const DETAILS: &'static [&'static str] = &[
        "percent-of",
        "is-percent",
        "part-of",
        "whole-is",
        "up",
        "down",
        "original",
        "new",
        "from-to",
        "after",
        "included",
    ];

    fn about() -> About {
        About {
            id: "percent",
            needs: "I need two of these: the original amount, the percentage, the change and the new amount. Say whether it is an increase or a decrease.",
            examples: &[
                ("What is 15% of $80?", "$12"),
                ("Write 45 cm as a percentage of 2 m.", "22.5%"),
                ("Find the sale price of $64 with a 25% discount.", "$48"),
                ("Find the sales tax on $250 at 6.5%.", "$16.25"),
                ("Find the percent change from 40 to 50.", "25%"),
                ("After a 20% reduction the price is £56. Find the original price.", "£70"),
            ],
            reference: REFERENCE,
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let mut own = Self { ask: question.ask, ..Self::default() };
        question.taken.iter().try_for_each(|detail| own.take(detail.name, &detail.values))?;
        for given in &question.givens {
            let is_after =
                question.has("included") || question.has("after") && own.ask != "new-amount" || own.original.is_some();
            fill(
                if is_percent(given) {
                    &mut own.rate
                } else if is_after {
                    &mut own.new
                } else {
                    &mut own.original
                },
                given,
            )?;
        }
        if let (Some(old), Some(new)) = (&own.original, &own.new) {
            let rises = amount_in(new, &own.unit())? >= amount_in(old, &own.unit())?;
            (*own.rises.get_or_insert(rises) == rises).then_some(())?;
        }
        let is_a_change = !own.ask.starts_with("percent");
        let are_positive =
            own.amounts().iter().all(|value| amount_in(value, &unit_of(value)).is_some_and(|size| size.is_positive()));
        let count = own.amounts().len() + usize::from(own.rate.is_some());
        (is_a_change == own.rises.is_some() && are_positive && count == 2 && own.puzzle()?.last_formula().is_some())
            .then_some(own)
    }

    fn body(&self) -> Expr {
        self.puzzle().and_then(|puzzle| puzzle.last_formula()).unwrap_or(0.into())
    }

    fn restate(&self) -> Sentence {
        let turn = if self.rises == Some(true) { "increase" } else { "decrease" };
        match (&self.rate, &self.original, &self.change) {
            _ if self.rises.is_some() => {
                let facts = [
                    (&self.original, "original amount"),
                    (&self.new, "new amount"),
                    (&self.rate, turn),
                    (&self.change, turn),
                ];
                let facts: Vec<Sentence> = facts
                    .iter()
                    .filter_map(|(value, name)| Some(say!("the {name} is {value}", name, value = value.as_ref()?)))
                    .collect();
                say!(
                    "Find the {wanted} if {facts}",
                    wanted = if self.ask == "change-amount" {
                        say!("amount of {turn}", turn)
                    } else {
                        self.wanted().1.into()
                    },
                    facts
                )
            }
            (Some(rate), Some(whole), _) => say!("Find {rate} of {whole}", rate, whole),
            (Some(rate), _, Some(part)) => say!("{rate} of what amount is {part}", rate, part),
            _ => say!("Write {part} as a percentage of {whole}", part = self.amounts()[1], whole = self.amounts()[0]),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let (unit, (letter, name)) = (self.unit(), self.wanted());
        for amount in self.amounts() {
            convert(work, &amount, &unit)?;
        }
        if let Some(rate) = &self.rate {
            let leaves_some = self.rises != Some(false)
                || exact(rate).is_some_and(|own| own < Rational::one() || own.is_one() && self.original.is_some());
            require(leaves_some, say!("A decrease of {rate} would leave nothing.", rate))?;
            rate_as_decimal(work, rate)?;
        }
        let unit = if letter == "r" { Unit::default() } else { unit };
        let found = self.puzzle().ok_or(STUCK)?.solve(work, &unit, None)?;
        if letter != "r" {
            return formulas::conclude(work, name, found, &unit, None);
        }
        let mut conclusion = conclude_rate(work, name, found)?;
        if self.rises == Some(false) {
            conclusion.notes.push(say!("This is a decrease."));
        }
        work.conclude("use-formula", say!("The {name} is {value}.", name, value = conclusion.parts[0].value))?;
        Ok(conclusion)
    }

    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        let unit = if self.wanted().0 == "r" { Unit::default() } else { self.unit() };
        self.puzzle()?.verify(&formulas::amount(answer, &unit, None)?, &answer.found, givens)
    }

    fn goal(&self) -> Sentence {
        say!("Decide which amount is the 100%. Every percentage here is a percentage of that.")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let names = |letter: &str| match letter {
            "A" => "A original whole",
            "C" => "C change increase decrease discount tax tip",
            "N" => "N new total",
            _ => "r rate",
        };
        self.puzzle().map(|puzzle| puzzle.glossary(answer, &names)).unwrap_or_default()
    }
}
