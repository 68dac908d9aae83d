//! Whether two functions undo each other.

use longhand_engine::{Claim, Givens};
use longhand_objects::prelude::*;

use longhand_objects::function::{Function, everywhere};

pub(crate) struct Inverses([Function; 2]);

impl Subject for Inverses {
    const PROPERTIES: &'static [&'static str] = &["whether they are inverses"];

    fn about() -> About {
        About {
            id: "are-inverses",
            needs: "I need the formulas of two functions.",
            examples: &[
                ("Determine whether f(x) = 3x - 2 and g(x) = (x + 2)/3 are inverses.", "yes"),
                ("Determine whether f(x) = x^2 and g(x) = sqrt(x) are inverses.", "no"),
            ],
            reference: &[
                "compose-to-test",
                "Testing for inverses",
                "Two functions are inverses when $f(g(x)) = x$ and $g(f(x)) = x$, for every input that the inner one takes.",
                "$2x + 1$ and $\\frac{x - 1}{2}$ are inverses.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let both: [Function; 2] = Function::each_in(brief)?.try_into().ok()?;
        both.iter()
            .all(|own| own.pieces.len() == 1 && has_only(&own.pieces[0].formula, &[&own.letter]))
            .then_some(Self(both))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        self.0.iter().for_each(|own| own.draw(board));
        board.draw(&equation(self.0[0].output(), &self.0[0].letter), true);
        (board.sketch.is_to_scale, board.sketch.description) =
            (true, say!("The graphs of inverses are mirror images in the dashed line."));
        for [outer, inner] in [[0, 1], [1, 0]].map(|order| order.map(|at| &self.0[at])) {
            let (letter, piece) = (&inner.letter, &inner.pieces[0]);
            let (name, composed) =
                (outer.call(&inner.call(letter)), outer.at(&piece.formula).unwrap_or(piece.formula.clone()));
            if let Some(input) = failure(outer, inner) {
                let says = match inner.at(&input).and_then(|own| simplest(&outer.at(&own)?).ok()) {
                    Some(found) => say!(
                        "Try {input}: {name} is {found}. That is not the input, so they are not inverses.",
                        input,
                        name = name.substitute(letter, &input),
                        found
                    ),
                    None => say!(
                        "Try {input}: {name} has no value, so they are not inverses.",
                        input,
                        name = name.substitute(letter, &input)
                    ),
                };
                if piece.condition == everywhere() {
                    board.value_of("Put one function into the other", Some(&name), &composed)?;
                }
                return board.answer("inverses", false, says);
            }
            if piece.condition == everywhere() && simplest(&composed).is_ok_and(|own| own == *letter) {
                board.value_of("Put one function into the other", Some(&name), &composed)?;
            } else {
                let chain = equalities(&[&name, &composed, letter]);
                let says = say!(
                    "Put one function into the other. Where {condition}, {chain}.",
                    condition = inner.needs(),
                    chain
                );
                board.perform(Rewrite::remark(board.rule, says).claiming(Claim::Answers))?;
            }
        }
        board.answer("inverses", true, "Each gives back the input of the other, so they are inverses.")
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let undoes = |[outer, inner]: [&Function; 2]| {
            let (piece, letter) = (&inner.pieces[0], &inner.letter);
            let givens = Givens::new(&piece.formula, false).posing(&piece.formula).changed(|own| {
                own.assumptions
                    .extend(piece.condition.listed(Op::And).iter().filter(|own| **own != everywhere()).cloned())
            });
            let is_allowed =
                longhand_check::is_true(&outer.pieces[0].condition.substitute(&outer.letter, &piece.formula), &givens);
            all_confirmed([
                is_allowed,
                longhand_check::same_value(
                    letter,
                    &outer.pieces[0].formula.substitute(&outer.letter, &piece.formula),
                    &givens,
                ),
            ])
        };
        match all_confirmed([[0, 1], [1, 0]].map(|order| undoes(order.map(|at| &self.0[at])))) {
            Some(check) => claimed.says(true).and(Some(check)),
            None => claimed.says(false).and(tested(true)),
        }
    }

    fn goal(&self) -> Sentence {
        say!("Put each function into the other, and see whether the input comes back.")
    }
}

/// A round input that the outer function does not give back.
fn failure(outer: &Function, inner: &Function) -> Option<Expr> {
    let fails = |input: &i32| {
        inner.height(f64::from(*input)).abs() < 1e6
            && inner.height(f64::from(*input)).abs() > 1e-6
            && !is_near(outer.height(inner.height(f64::from(*input))), f64::from(*input))
    };
    (1..=12).flat_map(|size| [size, -size]).find(fails).map(Expr::from)
}
