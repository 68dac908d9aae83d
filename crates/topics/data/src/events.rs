//! The probability of a combination of two events, A and B, from the probabilities of others.

use longhand_algebra::normal::rational_value;
use longhand_check::proved;
use longhand_engine::quantities::{exact, number};
use longhand_engine::{About, Conclusion, Givens, Outcome, STUCK, Task, Verdict, Work, require};
use longhand_syntax::{Expr, Op, Question, Rational, Sentence, Value, equation, parse, rational, say, variable};
use num_traits::{One, Signed, Zero};

/// Each event's name, the letter that stands for its probability, and how that is written.
const EVENTS: [(&str, &str, &str); 8] = [
    ("a", "a", "P(A)"),
    ("b", "b", "P(B)"),
    ("not-a", "m", "P(not A)"),
    ("not-b", "n", "P(not B)"),
    ("a-and-b", "j", "P(A and B)"),
    ("a-or-b", "u", "P(A or B)"),
    ("a-given-b", "p", "P(A given B)"),
    ("b-given-a", "q", "P(B given A)"),
];

const COMPLEMENT: &str = "An event happens or it does not, so the two probabilities add up to 1.";
const ADDITION: &str = "The addition rule says that P(A or B) = P(A) + P(B) − P(A and B).";
const CONDITIONAL: &str = "The probability of both is that of one, times that of the other given the first.";
const INDEPENDENT: &str = "For independent events, P(A and B) = P(A) × P(B).";

/// What the events must be, if anything; the letter that it gives; the formula; and the reason.
const RULES: [(&str, &str, &str, &str); 20] = [
    ("", "m", "1 - a", COMPLEMENT),
    ("", "n", "1 - b", COMPLEMENT),
    ("", "a", "1 - m", COMPLEMENT),
    ("", "b", "1 - n", COMPLEMENT),
    ("exclusive", "j", "0", "Mutually exclusive events cannot both happen."),
    ("independent", "j", "a * b", INDEPENDENT),
    ("independent", "a", "j ÷ b", INDEPENDENT),
    ("independent", "b", "j ÷ a", INDEPENDENT),
    ("", "j", "p * b", CONDITIONAL),
    ("", "j", "q * a", CONDITIONAL),
    ("", "j", "a + b - u", ADDITION),
    ("", "u", "a + b - j", ADDITION),
    ("", "a", "u + j - b", ADDITION),
    ("", "b", "u + j - a", ADDITION),
    ("", "p", "j ÷ b", CONDITIONAL),
    ("", "q", "j ÷ a", CONDITIONAL),
    ("", "b", "j ÷ p", CONDITIONAL),
    ("", "a", "j ÷ q", CONDITIONAL),
    ("independent", "a", "(u - b) ÷ (1 - b)", "Put P(A and B) = P(A) × P(B) into the addition rule, and solve it."),
    ("independent", "b", "(u - a) ÷ (1 - a)", "Put P(A and B) = P(A) × P(B) into the addition rule, and solve it."),
];

type Event = (&'static str, &'static str, &'static str);

pub(crate) struct Events {
    known: Vec<(Event, Expr)>,
    wanted: Event,
    /// `independent`, `exclusive`, or empty.
    relation: String,
}

/// A probability that a rule gives.
struct Found {
    letter: Expr,
    formula: Expr,
    line: Expr,
    value: Expr,
    reason: &'static str,
}

impl Events {
    /// All that follows from the givens, in the order in which it does.
    fn consequences(&self) -> Vec<Found> {
        let has_fractions = self.known.iter().any(|(_, value)| value.is(Op::Fraction));
        let (mut values, mut found): (Vec<(Expr, Expr)>, _) =
            (self.known.iter().map(|(event, value)| (variable(event.1), value.clone())).collect(), Vec::new());
        loop {
            let value_of =
                |node: &Expr| values.iter().find(|(letter, _)| letter == node).map(|(_, value)| value.clone());
            let usable = RULES
                .iter()
                .filter(|rule| ["", &*self.relation].contains(&rule.0) && value_of(&variable(rule.1)).is_none());
            let Some(next) = usable.into_iter().find_map(|(_, letter, formula, reason)| {
                let formula = parse(formula).ok()?;
                let line = formula.replace(&value_of);
                let value = rational_value(&line).filter(|_| !line.has_variables())?;
                Some(Found {
                    letter: variable(letter),
                    formula,
                    line,
                    value: if has_fractions { rational(&value) } else { number(&value) },
                    reason,
                })
            }) else {
                return found;
            };
            values.push((next.letter.clone(), next.value.clone()));
            found.push(next);
        }
    }

    /// Whether P(A), P(B) and P(A and B), as far as they are known, give each of these by its definition.
    fn is_consistent(&self, values: &[(Expr, Expr)]) -> bool {
        let value = |letter: &str| {
            values.iter().find(|(own, _)| *own == variable(letter)).and_then(|(_, value)| rational_value(value))
        };
        let (one, [a, b, both]) = (Rational::one(), ["a", "b", "j"].map(value));
        let meanings = [
            ("m", a.as_ref().map(|a| &one - a)),
            ("n", b.as_ref().map(|b| &one - b)),
            ("u", (|| Some(a.as_ref()? + b.as_ref()? - both.as_ref()?))()),
            ("j", value("p").zip(b.as_ref()).map(|(given, b)| given * b)),
            ("j", value("q").zip(a.as_ref()).map(|(given, a)| given * a)),
            ("j", a.as_ref().zip(b.as_ref()).filter(|_| self.relation == "independent").map(|(a, b)| a * b)),
            ("j", (self.relation == "exclusive").then(Rational::zero)),
        ];
        let is_a_chance =
            |(_, own): &(Expr, Expr)| rational_value(own).is_some_and(|own| !own.is_negative() && own <= one);
        let agree = meanings
            .into_iter()
            .all(|(letter, meaning)| meaning.zip(value(letter)).is_none_or(|(first, second)| first == second));
        agree && values.iter().all(is_a_chance) && [&a, &b].iter().all(|own| own.is_none() || both <= **own)
    }

    fn values(&self, found: &[Found]) -> Vec<(Expr, Expr)> {
        let known = self.known.iter().map(|(event, value)| (variable(event.1), value.clone()));
        known.chain(found.iter().map(|own| (own.letter.clone(), own.value.clone()))).collect()
    }
}

impl Task for Events {
    const DETAILS: &'static [&'static str] = &["chance", "events"];

    fn about() -> About {
        About {
            id: "two-events",
            needs: "There is not enough to go on. Give more probabilities, or say whether A and B are independent or mutually exclusive.",
            examples: &[
                ("P(A) = 0.3 and P(B) = 0.5. A and B are independent. Find P(A ∪ B).", "0.65"),
                ("If P(A ∩ B) = 1/6 and P(B) = 2/3, find P(A|B).", "1/4"),
                ("P(A) = 0.35. Find P(A').", "0.65"),
            ],
            reference: &[
                "combine-events",
                "Two events",
                "The probability of “not A” is 1 minus that of A. For “A or B”, add the two and take away the overlap. For “A and B”, multiply that of B by that of A given B, which is just that of A if they are independent.",
                "$P(A \\cup B) = P(A) + P(B) - P(A \\cap B)$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let event = |name: &str| EVENTS.into_iter().find(|own| own.0 == name);
        let known = |values: &[Value]| {
            Some((
                event(&values[0].to_string())?,
                values.get(1).filter(|own| exact(own).is_some())?.as_expression()?.clone(),
            ))
        };
        let own = Self {
            known: question.each_named("chance").into_iter().map(known).collect::<Option<_>>()?,
            wanted: event(question.ask.strip_prefix("chance-of-")?)?,
            relation: question.words("events").concat(),
        };
        let is_found = own.consequences().iter().any(|found| found.letter == variable(own.wanted.1));
        (is_found && question.givens.is_empty()).then_some(own)
    }

    fn body(&self) -> Expr {
        self.known.first().map_or(0.into(), |(_, value)| value.clone())
    }

    fn restate(&self) -> Sentence {
        let known: Vec<Sentence> =
            self.known.iter().map(|(event, value)| say!("{event} = {value}", event = event.2, value)).collect();
        let relation = match &*self.relation {
            "independent" => ", for independent events",
            "exclusive" => ", for mutually exclusive events",
            _ => "",
        };
        say!("Find {wanted} if {known}{relation}", wanted = self.wanted.2, known, relation)
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        for (event, value) in &self.known {
            let is_a_chance = rational_value(value).is_some_and(|own| !own.is_negative() && own <= Rational::one());
            require(
                is_a_chance,
                say!("{event} cannot be {value}: a probability is from 0 to 1.", event = event.2, value),
            )?;
        }
        let (all, mut needed) = (self.consequences(), Vec::<&Found>::new());
        require(
            self.is_consistent(&self.values(&all)),
            "These probabilities cannot all be right: together they would need a probability below 0 or above 1, or two values for one event.",
        )?;
        for found in all.iter().rev() {
            if found.letter == variable(self.wanted.1)
                || needed.iter().any(|later| later.formula.contains(&found.letter))
            {
                needed.insert(0, found);
            }
        }
        for Found { letter, line, value, reason, .. } in &needed {
            let (event, fact) =
                (EVENTS.iter().find(|own| variable(own.1) == *letter).ok_or(STUCK)?.2, equation(line, value));
            work.state(
                "combine-events",
                say!(
                    "{reason} So {event} = {result}.",
                    reason,
                    event,
                    result = if line == value { value } else { &fact }
                ),
                fact,
            )?;
        }
        let answer = needed.last().ok_or(STUCK)?.value.clone();
        work.start_from(&answer, "combine-events", say!("That is {event}.", event = self.wanted.2))?;
        Ok(Conclusion::named(self.wanted.2, answer))
    }

    /// With the answer in its place, every definition still holds.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let own = (variable(self.wanted.1), answer.line()?.clone());
        proved(self.is_consistent(&[vec![own], self.values(&self.consequences())].concat()))
    }

    fn goal(&self) -> Sentence {
        say!("Which rule joins the probabilities that you know to the one that you want?")
    }
}
