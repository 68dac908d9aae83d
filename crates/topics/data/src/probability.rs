//! The probability of an event, from equally likely outcomes.

use longhand_check::proved;
use longhand_engine::quantities::exact;
use longhand_engine::{
    About, Conclusion, Givens, Glossary, Naming, Outcome, Rewrite, STUCK, Task, Verdict, Work, require,
};
use longhand_syntax::{
    Expr, Question, Rational, Sentence, Value, equation, fraction, integer, minus, power, product, say, sum,
};
use num_traits::One;

use crate::experiment::{Atom, Experiment, Item, Source, fits};

const MOST_LISTED: usize = 16;

pub(crate) struct Probability {
    experiment: Experiment,
    items: Vec<Item>,
    atoms: Vec<Atom>,
}

impl Probability {
    /// The event, and what is known to have happened.
    fn clauses(&self) -> (&[Atom], Option<&[Atom]>) {
        let mut parts = self.atoms.splitn(2, |atom| atom.0 == "given");
        (parts.next().unwrap_or_default(), parts.next())
    }

    /// `None` if the words do not plainly say what must happen over all the trials.
    fn happens(&self, atoms: &[Atom], outcome: &[usize]) -> Option<bool> {
        let is = |words: &[Atom], item: &usize| fits(words, &self.items[*item], &self.items);
        let many = |words: &[Atom]| {
            Some(
                outcome
                    .iter()
                    .map(|item| is(words, item))
                    .collect::<Option<Vec<_>>>()?
                    .into_iter()
                    .filter(|own| *own)
                    .count() as u64,
            )
        };
        let is_number = |words: &[Atom], number| {
            let item = Item { number: Some(number), words: Vec::new() };
            fits(words, &item, std::slice::from_ref(&item))
        };
        let [first, .., last] = outcome else { return is(atoms, outcome.first()?) };
        let (is_dice, is_pair) = (matches!(self.experiment.source, Source::Dice(_)), outcome.len() == 2);
        let is_bag = matches!(self.experiment.source, Source::Bag(_));
        Some(match atoms {
            [Atom("sum", _), tests @ ..] | [tests @ .., Atom("sum", _)] if is_dice => {
                is_number(tests, outcome.iter().filter_map(|item| self.items[*item].number).sum())?
            }
            [Atom("double", _)] if is_dice && is_pair => first == last,
            [Atom(word @ ("same" | "different"), _)] if is_bag => {
                (self.items[*first].words == self.items[*last].words) == (*word == "same")
            }
            [Atom("both", _), words @ ..] if is_pair => many(words)? == 2,
            [Atom("no", _), words @ ..] => many(words)? == 0,
            _ if let Some(at) = atoms.iter().position(|atom| atom.0 == "then").filter(|_| is_pair) => {
                is(&atoms[..at], first)? & is(&atoms[at + 1..], last)?
            }
            [count @ Atom("" | "at-least" | "at-most" | "above" | "under", _), word]
                if !(count.0.is_empty() && word.0.is_empty()) =>
            {
                is_number(std::slice::from_ref(count), many(std::slice::from_ref(word))?)?
            }
            _ => return None,
        })
    }

    /// The outcomes that are possible, and those of them that are wanted.
    fn outcomes(&self) -> Option<[Vec<Vec<usize>>; 2]> {
        let (event, known) = self.clauses();
        let keep = |all: Vec<Vec<usize>>, atoms: &[Atom]| {
            let tested = all.into_iter().map(|outcome| Some(self.happens(atoms, &outcome)?.then_some(outcome)));
            Some(tested.collect::<Option<Vec<_>>>()?.into_iter().flatten().collect::<Vec<_>>())
        };
        let possible =
            known.map_or(Some(self.experiment.outcomes()), |known| keep(self.experiment.outcomes(), known))?;
        Some([possible.clone(), keep(possible, event)?])
    }

    fn all_outcomes(&self, all: &Expr) -> Sentence {
        let (each, trials) = (integer(self.items.len()), integer(self.experiment.trials));
        match (&self.experiment.source, self.experiment.trials) {
            (Source::Cards, 1) => {
                say!("A deck has {all} cards, 13 in each of 4 suits, and each is equally likely.", all)
            }
            (Source::Bag(colours), 1) if colours.len() > 1 => {
                let total = equation(sum(colours.iter().map(|(_, count)| integer(*count))), all);
                say!("Count all that there are: {total}. Each is equally likely.", total)
            }
            (_, 2..) if self.experiment.is_replaced => {
                let count = equation(power(&each, &trials), all);
                say!(
                    "Each of the {trials} trials has {each} outcomes, so together they have {count}, all equally likely.",
                    trials,
                    each,
                    count
                )
            }
            _ => say!("There are {all} equally likely outcomes.", all),
        }
    }

    /// Names them, or else those that are not wanted, if either are few enough.
    fn wanted_outcomes(&self, possible: &[Vec<usize>], wanted: &[Vec<usize>]) -> Sentence {
        let others: Vec<Vec<usize>> =
            possible.iter().filter(|own| wanted.binary_search(own).is_err()).cloned().collect();
        let some = integer(wanted.len());
        match (self.listed(wanted), self.listed(&others)) {
            (Some(only), _) if wanted.len() == 1 => say!("Just 1 of them fits: {only}.", only),
            (Some(all), _) => say!("Of these, {some} fit: {all}.", some, all),
            (_, Some(all)) => {
                let rest = equation(minus(integer(possible.len()), integer(others.len())), &some);
                say!("It is quicker to count those that do not fit: {all}. The rest do: {rest}.", all, rest)
            }
            _ => say!("The number of them that fit is {some}.", some),
        }
    }

    fn listed(&self, outcomes: &[Vec<usize>]) -> Option<Vec<Value>> {
        let written = |outcome: &Vec<usize>| match (&self.experiment.source, &outcome[..]) {
            (Source::Coins, _) => {
                let initials: String = outcome.iter().map(|side| ['H', 'T'][*side]).collect();
                let sides: Vec<&'static str> = outcome.iter().map(|side| ["heads", "tails"][*side]).collect();
                Some(Value::Words(Sentence::verbatim(initials).or_locally(Sentence::joined(&sides, "-").to_string())))
            }
            (Source::Cards, [only]) => Some(Value::Words(card(&self.items[*only]))),
            (Source::Cards | Source::Bag(_), _) => None,
            (_, [only]) => Some(integer(self.items[*only].number?).into()),
            _ => Some(Value::Point(outcome.iter().filter_map(|item| self.items[*item].number.map(integer)).collect())),
        };
        let all: Vec<Value> = outcomes.iter().map(written).collect::<Option<_>>()?;
        (1..=MOST_LISTED).contains(&all.len()).then_some(all)
    }

    /// For two draws from a bag: the product along each branch of the tree that is wanted.
    fn branches(&self) -> Option<Vec<(Sentence, Expr)>> {
        let (Source::Bag(colours), 2, (event, None)) =
            (&self.experiment.source, self.experiment.trials, self.clauses())
        else {
            return None;
        };
        let (all, gone) = (self.items.len() as u64, u64::from(!self.experiment.is_replaced));
        let index = |colour: &str| self.items.iter().position(|item| item.words == [colour]);
        let pairs = colours.iter().flat_map(|first| colours.iter().map(move |second| (first, second)));
        let branch = |((first, count), (second, other)): (&(&'static str, u64), &(&'static str, u64))| {
            self.happens(event, &[index(first)?, index(second)?])?.then_some(())?;
            let left = other - if first == second { gone } else { 0 };
            Some((
                say!("{first} then {second}", first, second),
                product([fraction(integer(*count), integer(all)), fraction(integer(left), integer(all - gone))]),
            ))
        };
        Some(pairs.filter_map(branch).collect::<Vec<_>>()).filter(|all| (1..=6).contains(&all.len()))
    }
}

/// As in K♥.
fn card(item: &Item) -> Sentence {
    let suit = [("heart", '♥'), ("diamond", '♦'), ("club", '♣'), ("spade", '♠')]
        .into_iter()
        .find(|own| item.words.contains(&own.0));
    let rank = item.number.map_or_else(|| item.words[0][..1].to_uppercase(), |number| number.to_string());
    Sentence::verbatim(rank + &String::from_iter(suit.map(|own| own.1)))
}

impl Task for Probability {
    const DETAILS: &'static [&'static str] = &[
        "dice",
        "coins",
        "cards",
        "numbered",
        "colour",
        "draws",
        "replacement",
        "event",
        "link",
        "known",
        "below",
        "exact",
    ];

    fn about() -> About {
        About {
            id: "probability",
            needs: "I need one experiment with dice, coins, cards, a spinner or a bag, and one plain event. For two draws, say “with replacement” or “without replacement”.",
            examples: &[
                ("A fair die is rolled. What is the probability of getting an even number or a 5?", "2/3"),
                ("Two dice are rolled. Find the probability that the sum is at least 10.", "1/6"),
                ("Three coins are tossed. Find the probability of exactly two heads.", "3/8"),
                (
                    "A card is drawn from a standard deck. Find the probability of a king, given that it is a face card.",
                    "1/3",
                ),
                (
                    "A bag contains 3 red and 5 blue balls. Two are drawn without replacement. Find the probability that both are red.",
                    "3/28",
                ),
            ],
            reference: &[
                "count-outcomes",
                "Probability",
                "If the outcomes are equally likely, divide the number that are wanted by the number that are possible. For one thing and then another, multiply. For outcomes that cannot happen together, add.",
                "An even number on a die has probability $\\frac{3}{6} = \\frac{1}{2}$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let experiment = Experiment::read(question)?;
        let own = Self { items: experiment.items(), experiment, atoms: Atom::all(question)? };
        // Whether the words make sense does not depend on the outcome.
        let (sample, (event, known)) = (vec![0; own.experiment.trials as usize], own.clauses());
        ([event].into_iter().chain(known).all(|atoms| own.happens(atoms, &sample).is_some())
            && own.items.len() <= if own.experiment.trials == 1 { 200 } else { 100 })
        .then_some(own)
    }

    fn body(&self) -> Expr {
        integer(self.items.len())
    }

    fn restate(&self) -> Sentence {
        // The empty slot gives these words a form of their own, in languages that need one.
        let said = |(at, atom): (usize, &Atom)| {
            let is_plural = at > 0 && self.atoms[at - 1].1.is_some_and(|count| count != 1);
            match (atom.0, atom.1) {
                ("heads", None) if is_plural => say!("heads{sense}", sense = Sentence::default()),
                ("tails", None) if is_plural => say!("tails{sense}", sense = Sentence::default()),
                ("no", None) => say!("no{sense}", sense = Sentence::default()),
                _ => atom.said(),
            }
        };
        let event = self.atoms.iter().enumerate().map(said).fold(Sentence::default(), Sentence::then);
        self.experiment.stated().then(say!("Find the probability of: {event}", event))
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        if let Some(branches) = self.branches() {
            let second = if self.experiment.is_replaced {
                "The first is put back, so the second draw is like the first."
            } else {
                "The first is not put back, so there is one fewer for the second draw."
            };
            let says = say!(
                "These orders fit: {orders}.",
                orders = branches.iter().map(|own| own.0.clone()).collect::<Vec<_>>()
            )
            .then(second);
            work.perform(Rewrite::remark("count-outcomes", says))?;
            work.start_from(
                &sum(branches.into_iter().map(|own| own.1)),
                "count-outcomes",
                "Multiply along each order, and add the results.",
            )?;
        } else {
            let [possible, wanted] = self.outcomes().ok_or(STUCK)?;
            require(!possible.is_empty(), "What is given cannot happen, so there is no probability to find.")?;
            let (all, some) = (integer(possible.len()), integer(wanted.len()));
            let says = match self.clauses().1 {
                Some(_) => say!("Only {all} equally likely outcomes fit what is given.", all),
                None => self.all_outcomes(&all),
            };
            work.perform(Rewrite::remark(
                "count-outcomes",
                says.then(self.listed(&possible).map(|all| say!("They are {all}.", all)).unwrap_or_default()),
            ))?;
            work.perform(Rewrite::remark("count-outcomes", self.wanted_outcomes(&possible, &wanted)))?;
            work.start_from(
                &fraction(some, all),
                "count-outcomes",
                "The probability is the number of outcomes that fit, over the number of all the outcomes.",
            )?;
        }
        work.simplify()?;
        Ok(Conclusion::named("probability", work.line()))
    }

    /// Every outcome is tried, and the answer and the chance of failing add up to 1.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let (event, known) = self.clauses();
        let mut possible = self.experiment.outcomes();
        possible.retain(|outcome| known.is_none_or(|known| self.happens(known, outcome) == Some(true)));
        let failing = possible.iter().filter(|outcome| self.happens(event, outcome) == Some(false)).count();
        proved(
            !possible.is_empty()
                && (Rational::one() - exact(answer.value()?)?) * Rational::from(possible.len())
                    == Rational::from(failing),
        )
    }

    fn goal(&self) -> Sentence {
        say!("List or count all the equally likely outcomes, and then those that are wanted.")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let mut glossary = Glossary::default();
        answer.line().into_iter().for_each(|line| glossary.name("P p probability", line, Naming::Answer));
        glossary
    }
}
