//! A relation that is given as ordered pairs.

use longhand_objects::prelude::*;

pub(crate) struct Pairs {
    pairs: Vec<Pair>,
    is_of_inverse: bool,
}

fn set<T: Into<Value> + PartialEq>(items: impl Iterator<Item = T>) -> Value {
    let mut kept: Vec<T> = Vec::new();
    items.for_each(|item| kept.extend((!kept.contains(&item)).then_some(item)));
    Value::joined(Joint::Set, kept)
}

impl Pairs {
    /// Two pairs that agree in this coordinate and not in the other.
    fn clash(&self, axis: usize) -> Option<Vec<Value>> {
        let mut each = self.pairs.iter().flat_map(|first| self.pairs.iter().map(move |second| [first, second]));
        each.find(|[first, second]| {
            is_equal(&first[axis], &second[axis]) && !is_equal(&first[1 - axis], &second[1 - axis])
        })
        .map(|both| both.map(point).to_vec())
    }

    fn axis(&self, property: &str) -> usize {
        usize::from((property == "range") != self.is_of_inverse)
    }
}

impl Subject for Pairs {
    const PROPERTIES: &'static [&'static str] =
        &["domain", "range", "inverse", "whether it is a function", "whether it is one-to-one", "graph"];

    fn about() -> About {
        About {
            id: "relation",
            needs: "I need a function such as f(x) = 2x + 1, or pairs such as {(1, 2), (3, 4)}.",
            examples: &[
                ("Give the domain and range of {(0, 3), (2, 5), (4, 3)}.", "domain: {0, 2, 4}; range: {3, 5}"),
                ("Determine whether the relation is a function: {(1, 2), (1, 5), (3, 6)}", "no"),
                ("Find the inverse of {(1, 7), (2, 9)}.", "{(7, 1), (9, 2)}"),
            ],
            reference: &[
                "read-pairs",
                "Relations as pairs",
                "The domain is the set of first coordinates, and the range the set of second ones. A function gives each input just one output. The inverse has every pair reversed.",
                "$\\{(1, 5), (2, 5)\\}$ is a function with domain $\\{1, 2\\}$ and range $\\{5\\}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let own =
            Self { is_of_inverse: brief.flag("of the inverse"), pairs: brief.each(|value| value.as_point().cloned()) };
        brief.loose.retain(|value| ![x(), y()].iter().any(|letter| value.as_maths() == Some(letter)));
        (1..=60).contains(&own.pairs.len()).then_some(own)
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        self.pairs.iter().for_each(|at| board.mark(at));
        board.sketch.description = say!("Each pair as a point.");
        let reversed = set(self.pairs.iter().map(|[across, up]| point(&[up.clone(), across.clone()])));
        for property in board.wanted() {
            let (label, value, says) = match (property, self.clash(0), self.clash(1)) {
                ("domain" | "range", ..) => {
                    let axis = self.axis(property);
                    let sought = match self.is_of_inverse {
                        true => say!("the inverse's {property}", property),
                        false => say!("the {noun}", noun = property),
                    };
                    let found = set(self.pairs.iter().map(|at| at[axis].clone()));
                    (
                        property,
                        found.clone(),
                        say!(
                            "For {sought}, list the {which} of each given pair, without repeats: {found}.",
                            sought,
                            which = if axis == 0 { say!("first coordinate") } else { say!("second coordinate") },
                            found
                        ),
                    )
                }
                ("inverse", ..) => {
                    (property, reversed.clone(), say!("Swap the two numbers of every pair: {reversed}.", reversed))
                }
                ("graph", ..) => (
                    property,
                    set(self.pairs.iter().map(point)),
                    say!("For each pair, go across by the first number and up by the second."),
                ),
                (_, Some(both), _) => (
                    label(property),
                    false.into(),
                    say!("{both} give one input two outputs, so this is not a function.", both),
                ),
                ("whether it is a function", ..) => (
                    label(property),
                    true.into(),
                    say!(
                        "The inputs are the first coordinates. None of them is paired with two different outputs, so this is a function."
                    ),
                ),
                (_, _, Some(both)) => (
                    label(property),
                    false.into(),
                    say!("{both} give two inputs the same output, so it is not one-to-one.", both),
                ),
                _ => (label(property), true.into(), say!("No two inputs share an output, so it is one-to-one.")),
            };
            board.answer(label, value, says)?;
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let items = claimed.items();
        let covers = |wanted: Vec<Value>| {
            proved(wanted.iter().all(|own| items.contains(own)) && items.iter().all(|own| wanted.contains(own)))
        };
        // A function has as many inputs as pairs.
        let count = |axes: &[usize]| {
            let is_first = |(at, own): &(usize, &Pair)| {
                !self.pairs[..*at].iter().any(|other| axes.iter().all(|axis| is_equal(&own[*axis], &other[*axis])))
            };
            self.pairs.iter().enumerate().filter(is_first).count()
        };
        match claimed.label {
            "domain" | "range" => {
                covers(self.pairs.iter().map(|at| at[self.axis(claimed.label)].clone().into()).collect())
            }
            "inverse" => covers(self.pairs.iter().map(|at| Value::Point(at.iter().rev().cloned().collect())).collect()),
            "graph" => covers(self.pairs.iter().map(point).collect()),
            label => {
                claimed.says(count(&[0]) == count(&[0, 1]) && (label == "function" || count(&[1]) == count(&[0, 1])))
            }
        }
    }

    fn goal(&self) -> Sentence {
        say!("In each pair, the first number is an input, and the second is its output.")
    }
}

fn label(property: &str) -> &'static str {
    if property == "whether it is a function" { "function" } else { "one-to-one" }
}
