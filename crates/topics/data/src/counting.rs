//! Counting selections, orders, rearrangements of a word, and subsets.

use longhand_algebra::normal::rational_value;
use longhand_check::proved;
use longhand_engine::quantities::{count, exact};
use longhand_engine::{About, Conclusion, Givens, Outcome, Rewrite, Stop, Task, Verdict, Work, require};
use longhand_syntax::{
    Expr, Function, Op, Question, Rational, Sentence, Value, apply, equation, fraction, integer, power, product,
    quoting, rational, say, sum,
};
use num_traits::One;

const MOST_THINGS: u64 = 500;

pub(crate) enum Counting {
    /// So many out of so many, where the order matters or not.
    Selections {
        chosen: u64,
        all: u64,
        is_ordered: bool,
    },
    Arrangements(String),
    Subsets {
        members: u64,
        /// How many there are of each sort of member, if the question counts them so.
        sorts: Vec<u64>,
        are_proper: bool,
    },
}

fn factorial(count: u64) -> Expr {
    apply(Function::Factorial, integer(count))
}

/// Each different letter, with how often it comes.
fn tally(word: &str) -> Vec<(char, u64)> {
    let first_ones = word.char_indices().filter(|(at, letter)| word.find(*letter) == Some(*at));
    first_ones.map(|(_, letter)| (letter, word.matches(letter).count() as u64)).collect()
}

/// A row of Pascal's triangle, by adding alone.
fn pascal(row: u64) -> Vec<Rational> {
    let next = |above: Vec<Rational>, _| {
        [Rational::one()]
            .into_iter()
            .chain(above.windows(2).map(|pair| &pair[0] + &pair[1]))
            .chain([Rational::one()])
            .collect()
    };
    (0..row).fold(vec![Rational::one()], next)
}

impl Task for Counting {
    const DETAILS: &'static [&'static str] = &["all-first", "proper"];

    fn about() -> About {
        About {
            id: "counting",
            needs: "I need how many things there are, up to 500, as in “how many ways can you choose 3 from 10?”.",
            examples: &[
                ("In how many ways can 3 students be chosen from 10?", "120"),
                ("How many ways are there to arrange 5 books on a shelf?", "120"),
                ("Find the number of permutations of 8 things taken 2 at a time.", "56"),
                ("How many distinct arrangements are there of the letters in BANANA?", "60"),
                ("How many subsets does {a, b, c, d} have?", "16"),
            ],
            reference: &[
                "count-ways",
                "Counting",
                "Multiply the number of choices at each stage. If the order does not matter, or some things are alike, divide by the number of orders that are really the same.",
                "There are $\\frac{10 \\times 9 \\times 8}{3!} = 120$ ways to choose $3$ from $10$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let counts = |values: &[Value]| {
            values.iter().map(|own| count(own).filter(|own| *own <= MOST_THINGS)).collect::<Option<Vec<_>>>()
        };
        let is_ordered = question.ask == "permutations";
        Some(match (question.ask, &question.givens[..]) {
            ("arrangements", [Value::Words(word)]) => {
                Self::Arrangements(Some(word.to_string().to_ascii_uppercase()).filter(|own| own.len() <= 40)?)
            }
            ("arrangements", _) => return None,
            ("subsets", givens) => {
                let members = match givens {
                    [Value::List(all)] => {
                        Some((0..all.len()).filter(|at| !all[..*at].contains(&all[*at])).count() as u64)
                            .filter(|_| !all.iter().any(|own| own.to_string().contains("..")))
                    }
                    _ => counts(givens).filter(|all| !all.is_empty()).map(|all| all.iter().sum()),
                };
                Self::Subsets {
                    members: members.filter(|own| *own <= MOST_THINGS)?,
                    sorts: counts(givens).unwrap_or_default(),
                    are_proper: question.has("proper"),
                }
            }
            (_, givens) => match (&counts(givens)?[..], &counts(&question.named("all-first"))?[..]) {
                ([chosen, all], []) | ([], [all, chosen]) => {
                    Self::Selections { chosen: *chosen, all: *all, is_ordered }
                }
                ([all], []) if is_ordered => Self::Selections { chosen: *all, all: *all, is_ordered },
                _ => return None,
            },
        })
    }

    fn body(&self) -> Expr {
        match *self {
            Self::Selections { chosen, all, is_ordered: true } if chosen >= all => factorial(all),
            Self::Selections { chosen, all, is_ordered: true } => fraction(factorial(all), factorial(all - chosen)),
            Self::Selections { chosen, all, .. } => {
                fraction(factorial(all), product([chosen, all.saturating_sub(chosen)].map(factorial)))
            }
            Self::Arrangements(ref word) => {
                let repeats: Vec<Expr> = tally(word)
                    .into_iter()
                    .filter(|(_, count)| *count > 1)
                    .map(|(_, count)| factorial(count))
                    .collect();
                if repeats.is_empty() {
                    factorial(word.len() as u64)
                } else {
                    fraction(factorial(word.len() as u64), product(repeats))
                }
            }
            Self::Subsets { members, are_proper, .. } => {
                sum([power(2, integer(members))].into_iter().chain(are_proper.then(|| integer(-1))))
            }
        }
    }

    fn restate(&self) -> Sentence {
        match *self {
            Self::Selections { chosen, all, is_ordered } => {
                say!(
                    "Find the number of {ways} of {chosen} from {all}",
                    ways = if is_ordered { "permutations" } else { "combinations" },
                    chosen = integer(chosen),
                    all = integer(all)
                )
            }
            Self::Arrangements(ref word) => quoting!("Find the number of arrangements of the word {word}", word),
            Self::Subsets { members, are_proper, .. } => {
                say!(
                    "Find the number of {subsets} of a set with {members} members",
                    subsets = if are_proper { "proper subsets" } else { "subsets" },
                    members = integer(members)
                )
            }
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        if let Self::Subsets { members, sorts, .. } = self
            && sorts.len() > 1
        {
            let total = equation(sum(sorts.iter().copied().map(integer)), integer(*members));
            work.state("count-ways", say!("Count the members of the set: {total}.", total), total)?;
        }
        let says = match *self {
            Self::Selections { chosen, all, is_ordered } => {
                require(
                    chosen <= all,
                    say!("You cannot take {chosen} from only {all}.", chosen = integer(chosen), all = integer(all)),
                )?;
                match is_ordered {
                    true => say!(
                        "The order matters. There are {all} choices for the first place, and one fewer for each place after it.",
                        all = integer(all)
                    ),
                    false => say!(
                        "The order does not matter, so count the ordered choices and divide by the {orders} orders of each.",
                        orders = factorial(chosen)
                    ),
                }
            }
            Self::Arrangements(ref word) => {
                let each = |(letter, count): (char, u64)| {
                    (count > 1).then(|| {
                        say!(
                            "{letter} comes {count} times",
                            letter = Sentence::verbatim(letter),
                            count = integer(count)
                        )
                    })
                };
                let (repeats, all): (Vec<Sentence>, _) =
                    (tally(word).into_iter().filter_map(each).collect(), word.len());
                match repeats.is_empty() {
                    true => say!("All {all} symbols are different, so every order of them counts.", all),
                    false => say!(
                        "{all} different symbols would have {orders} orders. But {repeats}, and to swap identical symbols gives the same arrangement. So divide by the number of orders of each set of identical symbols.",
                        all,
                        orders = factorial(all as u64),
                        repeats
                    ),
                }
            }
            Self::Subsets { members, are_proper, .. } => say!(
                "Each of the {members} members is either in a subset or not: two choices each.",
                members = integer(members)
            )
            .then(if are_proper { "The whole set is not a proper subset, so take 1 away." } else { "" }),
        };
        work.start_from(&self.body(), "count-ways", says.then(say!("That gives {count}.", count = self.body())))?;
        if let Self::Selections { chosen, all, is_ordered } = *self {
            let length = if is_ordered { chosen } else { chosen.min(all - chosen) };
            let falling = |top: u64| product((0..length).map(|step| integer(top - step)));
            if (2..=10).contains(&length) {
                let says = if chosen == all {
                    "Write out the factorial."
                } else {
                    "Cancel the largest factorial, and write out what is left."
                };
                work.perform(Rewrite::new(
                    "count-ways",
                    says,
                    if is_ordered { falling(all) } else { fraction(falling(all), falling(length)) },
                ))?;
            }
        }
        let count = rational(&rational_value(&work.line()).ok_or(Stop::TooLarge)?);
        let worked_out = |node: &Expr| {
            node.as_function::<1>(Function::Factorial).and_then(|_| Some(rational(&rational_value(node)?)))
        };
        let in_figures = work.line().replace(&worked_out);
        if matches!(self, Self::Arrangements(word) if word.len() <= 15) && in_figures.is(Op::Fraction) {
            let says = say!(
                "Work out each factorial: {example}, and so on.",
                example = equation(factorial(3), product([3, 2, 1].map(integer)))
            );
            work.perform(Rewrite::new("count-ways", says, in_figures))?;
        }
        let says = match work.line().op() {
            Op::Fraction => "Divide the top by the bottom.",
            Op::Product => "Multiply.",
            Op::Power | Op::Sum => "Work out the power.",
            _ => "Multiply all the whole numbers from 1 up to this one.",
        };
        work.perform(Rewrite::new("count-ways", says, &count))?;
        Ok(count.into())
    }

    /// From Pascal's triangle, with no factorials.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let ways = |all: u64, chosen: u64| pascal(all).get(chosen as usize).cloned();
        let wanted = match *self {
            Self::Selections { chosen, all, is_ordered } => {
                ways(all, chosen)? * (1..=if is_ordered { chosen } else { 0 }).map(Rational::from).product::<Rational>()
            }
            Self::Arrangements(ref word) => {
                let place = |(so_far, free): (Rational, u64), (_, count): (char, u64)| {
                    Some((so_far * ways(free, count)?, free - count))
                };
                tally(word).into_iter().try_fold((Rational::one(), word.len() as u64), place)?.0
            }
            Self::Subsets { members, are_proper, .. } => pascal(members).iter().skip(usize::from(are_proper)).sum(),
        };
        proved(exact(answer.value()?)? == wanted)
    }

    fn goal(&self) -> Sentence {
        say!("How many choices are there at each stage? Does their order matter?")
    }
}
