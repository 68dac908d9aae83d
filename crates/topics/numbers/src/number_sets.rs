//! Which numbers are natural, whole, integers, rational, irrational or real.

use longhand_algebra::normal::rational_value;
use longhand_check::proved;
use longhand_engine::quantities::exact;
use longhand_engine::{About, Conclusion, Givens, Glossary, Outcome, Rewrite, Task, Verdict, Work};
use longhand_syntax::{
    Compound, Constant, Expr, Function, Joint, Op, Question, Rational, Sentence, Value, equation, rational, say,
};
use num_traits::{Signed, Zero};

/// The empty slot parts this "whole" from that of a percentage, which other languages word differently.
fn label(set: &'static str) -> Sentence {
    if set == "whole" { say!("whole{sense}", sense = Sentence::default()) } else { set.into() }
}

/// The detail that asks for each set, and its name.
const SETS: [(&str, &str); 6] = [
    ("natural", "natural numbers"),
    ("whole", "whole numbers"),
    ("integer", "integers"),
    ("rational", "rational numbers"),
    ("irrational", "irrational numbers"),
    ("real", "real numbers"),
];

#[derive(PartialEq)]
enum Sort {
    Rational(Rational),
    Irrational,
    NotReal,
}

impl Sort {
    /// `None` where it would take a proof, as with a sum of roots.
    fn of(value: &Value) -> Option<Self> {
        if let Some(Compound::Endless(_, 0)) = value.as_compound() {
            return Some(Self::Irrational);
        }
        exact(value).map(Self::Rational).or_else(|| Self::of_surd(value.as_expression()?.split_sign().1))
    }

    fn of_surd(size: &Expr) -> Option<Self> {
        let is_rational = |part: &&Expr| rational_value(part).is_some_and(|value| !value.is_zero());
        match size.parts() {
            (Op::Constant(Constant::Pi), _) => Some(Self::Irrational),
            (Op::Function(Function::Root), [radicand, index]) => {
                Some(if rational_value(radicand)?.is_negative() && *index == 2.into() {
                    Self::NotReal
                } else {
                    Self::Irrational
                })
            }
            (Op::Sum | Op::Product | Op::Fraction, parts) => {
                match parts.iter().filter(|part| !is_rational(part)).collect::<Vec<_>>()[..] {
                    [only] => Self::of_surd(only.split_sign().1),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    fn is_in(&self, set: &str) -> bool {
        match (set, self) {
            ("natural", Self::Rational(value)) => value.is_integer() && value.is_positive(),
            ("whole", Self::Rational(value)) => value.is_integer() && !value.is_negative(),
            ("integer", Self::Rational(value)) => value.is_integer(),
            ("rational" | "real", Self::Rational(_)) | ("irrational" | "real", Self::Irrational) => true,
            _ => false,
        }
    }
}

pub(crate) struct NumberSets {
    numbers: Vec<(Value, Sort)>,
    sets: Vec<(&'static str, &'static str)>,
}

fn explain(work: &mut Work, item: &Value, sort: &Sort) -> Outcome {
    let says = match (sort, item.as_expression()) {
        (Sort::Rational(value), Some(written)) if rational(value) != *written => {
            let fact = equation(written, rational(value));
            let says = if value.is_integer() {
                say!("{fact}, which is an integer.", fact)
            } else {
                say!("{fact}, a fraction, so it is rational. It is not an integer.", fact)
            };
            return work.state("classify-number", says, fact);
        }
        (Sort::Rational(value), Some(_)) if value.is_integer() => {
            say!("{item} is an integer, and every integer is rational.", item)
        }
        (Sort::Rational(_), Some(_)) => say!("{item} is a fraction, so it is rational. It is not an integer.", item),
        (Sort::Rational(value), None) => {
            say!("{item} repeats for ever, so it is rational: it is {value}.", item, value)
        }
        (Sort::Irrational, None) => {
            say!("{item} neither stops nor shows a repeating block, so I take it to be irrational.", item)
        }
        (Sort::Irrational, Some(own)) if own.contains(&Constant::Pi.into()) => {
            say!("{item} is irrational, because no fraction equals {pi}.", item, pi = Expr::from(Constant::Pi))
        }
        (Sort::Irrational, _) => say!("{item} is irrational, because the root does not come out exactly.", item),
        (Sort::NotReal, _) => say!("{item} is not real, because no real number has a negative square.", item),
    };
    work.perform(Rewrite::remark("classify-number", says))
}

impl NumberSets {
    fn members(&self, set: &str) -> Vec<&Value> {
        self.numbers.iter().filter(|(_, sort)| sort.is_in(set)).map(|(item, _)| item).collect()
    }

    /// For one number, the sets that it is in.
    fn description(&self) -> Value {
        let sort = &self.numbers[0].1;
        let names: Vec<Value> =
            self.sets.iter().filter(|(set, _)| sort.is_in(set)).map(|(set, _)| Value::Words(label(set))).collect();
        match self.sets[..] {
            [("real", _)] => if names.is_empty() { "not a real number" } else { "real number" }.into(),
            [_] => (!names.is_empty()).into(),
            _ if names.is_empty() => "none".into(),
            _ if names.len() == 1 => names[0].clone(),
            _ => Value::joined(Joint::List, names),
        }
    }
}

impl Task for NumberSets {
    const DETAILS: &'static [&'static str] = &["natural", "whole", "integer", "rational", "irrational", "real"];

    fn about() -> About {
        About {
            id: "number-sets",
            needs: "I can sort whole numbers, fractions, decimals, single roots and multiples of π.",
            examples: &[
                ("List the integers: -3, 2.5, sqrt(49), 1/4, pi", "-3, sqrt(49)"),
                ("Is sqrt(20) rational or irrational?", "irrational"),
                (
                    "Which are rational and which are irrational? 0.666..., sqrt(3), 8",
                    "rational: 0.666..., 8; irrational: sqrt(3)",
                ),
            ],
            reference: &[
                "classify-number",
                "Kinds of number",
                "The natural numbers are 1, 2, 3 and so on. The whole numbers add 0, and the integers add the negatives. A rational number is a fraction of integers; its decimal stops or repeats. Every other real number is irrational.",
                "$\\sqrt{9} = 3$ is rational, but $\\sqrt{10}$ is irrational.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let items = question.givens.iter().flat_map(|given| {
            if let Value::List(all) = given {
                all.iter().cloned().map(Value::from).collect()
            } else {
                vec![given.clone()]
            }
        });
        let numbers: Vec<_> = items.map(|item| Some((item.clone(), Sort::of(&item)?))).collect::<Option<_>>()?;
        let sets: Vec<_> = SETS.into_iter().filter(|(set, _)| question.has(set)).collect();
        (1..=20)
            .contains(&numbers.len())
            .then(|| Self { numbers, sets: if sets.is_empty() { SETS.into() } else { sets } })
    }

    fn body(&self) -> Expr {
        self.numbers[0].0.entries().remove(0)
    }

    fn restate(&self) -> Sentence {
        let sets: Vec<&'static str> = self.sets.iter().map(|(_, name)| *name).collect();
        let numbers = Value::joined(Joint::List, self.numbers.iter().map(|(item, _)| item));
        if sets.len() == SETS.len() {
            say!("Classify {numbers}", numbers)
        } else {
            say!("Identify the {sets}: {numbers}", sets, numbers)
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        self.numbers.iter().try_for_each(|(item, sort)| explain(work, item, sort))?;
        let mut conclusion = Conclusion { keeps_its_form: true, ..Conclusion::default() };
        if self.sets.iter().any(|(set, _)| ["natural", "whole"].contains(set)) {
            conclusion.notes.push(say!("I count 0 as a whole number, but not as a natural number. Some books differ."));
        }
        if let [(item, _)] = &self.numbers[..] {
            work.conclude(
                "classify-number",
                say!("So for {item} the answer is: {sets}.", item, sets = self.description()),
            )?;
            return Ok(conclusion.and("", self.description()));
        }
        for (set, name) in &self.sets {
            let members = Some(self.members(set))
                .filter(|all| !all.is_empty())
                .map_or("none".into(), |all| Value::joined(Joint::List, all));
            work.conclude("classify-number", say!("So the {name} are: {members}.", name, members))?;
            conclusion = conclusion.and(label(set), members);
        }
        Ok(conclusion)
    }

    /// The answer lists just the members of each set. That a root or π is irrational is a known fact, not proved here.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        if self.numbers.len() == 1 {
            return proved(*answer.value()? == self.description());
        }
        proved(
            answer.parts.len() == self.sets.len()
                && self.sets.iter().zip(&answer.parts).all(|((set, _), part)| {
                    let (own, members) = (part.value.as_joined(Joint::List).unwrap_or_default(), self.members(set));
                    let is_listed = |member: &&Value| {
                        own.iter().any(|item| item == *member || exact(item).is_some() && exact(item) == exact(member))
                    };
                    own.len() == members.len()
                        && members.iter().all(is_listed)
                        && (!own.is_empty() || part.value == "none".into())
                }),
        )
    }

    fn goal(&self) -> Sentence {
        say!("Simplify each number first. Can it be written as a fraction of integers?")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let mut glossary = Glossary::default();
        if let [("rational", _), ("irrational", _)] = self.sets[..]
            && self.numbers.len() == 1
        {
            let is_rational = answer.says("rational");
            glossary.wordings.extend([
                (&["irrational"][..], !is_rational),
                (&["not", "rational"], !is_rational),
                (&["rational"], is_rational),
            ]);
        }
        glossary
    }
}
