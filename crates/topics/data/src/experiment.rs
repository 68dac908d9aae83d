//! Dice, coins, cards, spinners and bags: what can come up, and the words that pick out an event.

use longhand_engine::quantities::count;
use longhand_syntax::{Detail, Order, Question, Sentence, Value, integer, say};

const SUITS: [[&str; 2]; 4] = [["heart", "red"], ["diamond", "red"], ["club", "black"], ["spade", "black"]];
const COLOURS: [&str; 10] = ["red", "blue", "green", "yellow", "black", "white", "orange", "purple", "pink", "brown"];
const MOST_ITEMS: u64 = 200;

/// One of the equally likely things that one roll, toss or draw can give.
#[derive(Clone, Default)]
pub(crate) struct Item {
    pub number: Option<u64>,
    pub words: Vec<&'static str>,
}

#[derive(PartialEq)]
pub(crate) enum Source {
    Dice(u64),
    Coins,
    Cards,
    Spinner(u64, u64),
    Bag(Vec<(&'static str, u64)>),
}

pub(crate) struct Experiment {
    pub source: Source,
    pub trials: u32,
    /// Whether every trial has all the items to draw from.
    pub is_replaced: bool,
}

fn counts(values: &[Value]) -> Vec<u64> {
    values.iter().filter_map(count).collect()
}

impl Experiment {
    pub fn read(question: &Question) -> Option<Self> {
        let mut sources =
            question.taken.iter().filter(|detail| ["dice", "coins", "cards", "numbered"].contains(&detail.name));
        let (first, draws) = (sources.next(), counts(&question.named("draws")).first().copied().unwrap_or(1));
        (sources.next().is_none() && first.is_some() != question.has("colour")).then_some(())?;
        let (name, numbers) = first.map_or(("bag", Vec::new()), |own| (own.name, counts(&own.values)));
        let word = question.words(name).pop();
        let times = if word.as_deref() == Some("twice") { 2 } else { numbers.first().copied().unwrap_or(1) };
        let (source, trials) =
            match (name, &numbers[..]) {
                ("dice", [many @ .., faces @ 2..=20]) if word.as_deref() == Some("sided") => {
                    (Source::Dice(*faces), many.first().copied().unwrap_or(1))
                }
                ("dice", _) if word.as_deref() != Some("sided") => (Source::Dice(6), times),
                ("coins", _) => (Source::Coins, times),
                ("cards", [] | [52]) => (Source::Cards, draws),
                ("numbered", [low, high]) if low < high && high - low < MOST_ITEMS => (Source::Spinner(*low, *high), 1),
                ("bag", _) => {
                    let colour = |values: &[Value]| {
                        Some((
                            COLOURS.into_iter().find(|own| values[0] == (*own).into())?,
                            count(values.get(1)?).filter(|own| *own <= 100)?,
                        ))
                    };
                    let all: Vec<_> = question.each_named("colour").into_iter().map(colour).collect::<Option<_>>()?;
                    let are_distinct = (0..all.len()).all(|at| all[..at].iter().all(|own| own.0 != all[at].0));
                    (
                        Source::Bag(Some(all).filter(|all| {
                            are_distinct && all.len() > 1 && all.iter().map(|own| own.1).sum::<u64>() > 1
                        })?),
                        draws,
                    )
                }
                _ => return None,
            };
        let (is_drawn, replacement) =
            (matches!(source, Source::Cards | Source::Bag(_)), question.words("replacement").pop());
        let most = match source {
            Source::Coins => 10,
            Source::Dice(_) => 3,
            _ => 2,
        };
        let is_clear = if is_drawn { trials == 1 || replacement.is_some() } else { draws == 1 };
        ((1..=most).contains(&trials) && is_clear).then(|| Self {
            source,
            trials: trials as u32,
            is_replaced: !is_drawn || replacement.as_deref() == Some("with"),
        })
    }

    pub fn items(&self) -> Vec<Item> {
        let numbered = |number| Item { number: Some(number), words: Vec::new() };
        let worded = |word| Item { number: None, words: vec![word] };
        match &self.source {
            Source::Dice(faces) => (1..=*faces).map(numbered).collect(),
            Source::Spinner(low, high) => (*low..=*high).map(numbered).collect(),
            Source::Coins => ["heads", "tails"].map(worded).into(),
            Source::Bag(all) => all.iter().flat_map(|(colour, count)| vec![worded(colour); *count as usize]).collect(),
            Source::Cards => {
                let ranks: Vec<Item> = (2..=10)
                    .map(numbered)
                    .chain([worded("ace")])
                    .chain(["jack", "queen", "king"].map(|rank| Item { number: None, words: vec![rank, "face"] }))
                    .collect();
                SUITS
                    .iter()
                    .flat_map(|suit| {
                        ranks.iter().map(|rank| Item { words: [&rank.words[..], suit].concat(), ..rank.clone() })
                    })
                    .collect()
            }
        }
    }

    /// Every equally likely outcome, as the index of the item at each trial.
    pub fn outcomes(&self) -> Vec<Vec<usize>> {
        let count = self.items().len();
        let longer = |so_far: Vec<usize>| {
            let next = (0..count).filter(|item| self.is_replaced || !so_far.contains(item));
            next.map(|item| [&so_far[..], &[item]].concat()).collect::<Vec<_>>()
        };
        (0..self.trials).fold(vec![Vec::new()], |all, _| all.into_iter().flat_map(longer).collect())
    }

    pub fn stated(&self) -> Sentence {
        let count = integer(self.trials);
        let start = match &self.source {
            Source::Dice(6) if self.trials == 1 => return say!("A die is rolled."),
            Source::Dice(6) => return say!("{count} dice are rolled.", count),
            Source::Dice(faces) => {
                return say!("Roll {count} fair {faces}-sided dice.", count, faces = integer(*faces));
            }
            Source::Coins if self.trials == 1 => return say!("A coin is tossed."),
            Source::Coins => return say!("{count} coins are tossed.", count),
            Source::Spinner(low, high) => {
                return say!("A number is chosen from {low} to {high}.", low = integer(*low), high = integer(*high));
            }
            Source::Cards => say!("Use a deck of 52 cards."),
            Source::Bag(all) => say!(
                "A bag contains {all}.",
                all = all
                    .iter()
                    .map(|(colour, count)| say!("{count} {colour}", count = integer(*count), colour))
                    .collect::<Vec<_>>()
            ),
        };
        start.then(match (self.trials, self.is_replaced) {
            (1, _) => "",
            (_, true) => "Two are drawn, with replacement.",
            (_, false) => "Two are drawn, without replacement.",
        })
    }
}

/// A word of an event with its number, such as `multiple` and 3. A number alone has no word.
#[derive(Clone, PartialEq)]
pub(crate) struct Atom(pub &'static str, pub Option<u64>);

/// Each word, and how it is said before any number.
const SAID: [(&str, &str); 18] = [
    ("multiple", "a multiple of"),
    ("factor", "a factor of"),
    ("above", "more than"),
    ("under", "less than"),
    ("at-least", "at least"),
    ("at-most", "at most"),
    ("sum", "a total of"),
    ("same", "the same colour"),
    ("different", "different colours"),
    ("given", "given that it is"),
    ("face", "a face card"),
    ("double", "a double"),
    ("even", "even"),
    ("odd", "odd"),
    ("prime", "prime"),
    ("heads", "heads"),
    ("tails", "tails"),
    ("", ""),
];
const PLAIN: &str = "or then not no both ace jack queen king heart diamond club spade";

impl Atom {
    /// In the order of the text.
    pub fn all(question: &Question) -> Option<Vec<Self>> {
        let mut details: Vec<&Detail> =
            question.taken.iter().filter(|detail| ["event", "link", "known", "below"].contains(&detail.name)).collect();
        details.order_by_key(|detail| detail.span.start);
        let atom = |detail: &&Detail| {
            let Value::Words(word) = &detail.values[0] else { return Some(Self("", Some(count(&detail.values[0])?))) };
            let mut known = SAID.iter().map(|own| own.0).chain(PLAIN.split(' ')).chain(COLOURS);
            Some(Self(known.find(|own| *own == word.in_english())?, detail.values.get(1).and_then(count)))
        };
        // The phrases for "the sum is 7" and "less than 4" are shared with other kinds.
        let atoms = |detail: &&Detail| match (detail.name, &detail.values[..]) {
            ("known", [word, total]) if *word == "total".into() => {
                Some(vec![Self("sum", None), Self("", Some(count(total)?))])
            }
            ("below", [end]) => Some(vec![Self("under", Some(count(end)?))]),
            _ => Some(vec![atom(detail)?]),
        };
        Some(details.iter().map(atoms).collect::<Option<Vec<_>>>()?.concat())
    }

    pub fn said(&self) -> Sentence {
        let words = Sentence::from(SAID.iter().find(|own| own.0 == self.0).map_or(self.0, |own| own.1));
        match self.1.map(integer) {
            Some(number) if self.0.is_empty() => number.into(),
            Some(number) => words.then(number),
            None => words,
        }
    }

    /// `None` if the word means nothing for such items.
    fn holds(&self, item: &Item, all: &[Item]) -> Option<bool> {
        let are_numbers = all.iter().all(|own| own.number.is_some());
        Some(match (self.0, self.1, item.number.filter(|_| are_numbers)) {
            ("", Some(wanted), _) if are_numbers || all.iter().any(|own| own.number == Some(wanted)) => {
                item.number == Some(wanted)
            }
            ("even", _, Some(own)) => own % 2 == 0,
            ("odd", _, Some(own)) => own % 2 == 1,
            ("prime", _, Some(own)) => own > 1 && (2..=own.isqrt()).all(|factor| own % factor > 0),
            ("multiple", Some(base @ 1..), Some(own)) => own % base == 0,
            ("factor", Some(whole), Some(own)) => own > 0 && whole % own == 0,
            ("above", Some(end), Some(own)) => own > end,
            ("under", Some(end), Some(own)) => own < end,
            ("at-least", Some(end), Some(own)) => own >= end,
            ("at-most", Some(end), Some(own)) => own <= end,
            (word, None, None) if all.iter().any(|own| own.words.contains(&word)) => item.words.contains(&word),
            _ => return None,
        })
    }
}

/// Whether one item fits the words. Words side by side must all hold, `or` parts such runs, and `not` turns the next word.
pub(crate) fn fits(atoms: &[Atom], item: &Item, all: &[Item]) -> Option<bool> {
    let has = |word: &str| atoms.iter().any(|atom| atom.0 == word);
    // "Not a king or a queen" could mean two things, and so could "a 3 and a 4".
    let is_doubtful = |run: &[Atom]| {
        run.is_empty()
            || run.iter().filter(|atom| atom.0.is_empty() || COLOURS.contains(&atom.0)).count()
                > 1 + usize::from(all.len() == 52)
    };
    (!(has("not") && has("or"))).then_some(())?;
    let mut is_any = false;
    for run in atoms.split(|atom| atom.0 == "or") {
        (!is_doubtful(run) && run.last()?.0 != "not").then_some(())?;
        let tests = run.iter().enumerate().filter(|(_, atom)| atom.0 != "not");
        let fits_run = |own: &Item| {
            let each =
                tests.clone().map(|(at, atom)| Some(atom.holds(own, all)? != (at > 0 && run[at - 1].0 == "not")));
            Some(each.collect::<Option<Vec<bool>>>()?.into_iter().all(|holds| holds))
        };
        // "A king and a queen" is more likely about two cards than a trick question about one.
        (all.len() == 1 || tests.clone().count() == 1 || all.iter().any(|own| fits_run(own) == Some(true)))
            .then_some(())?;
        is_any |= fits_run(item)?;
    }
    Some(is_any)
}
