//! The constants that make the pieces of a function join up, or join smoothly.

use longhand_algebra::derivative::derivative;
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use crate::given::forget_names;

pub(crate) struct Joins {
    letter: Expr,
    /// The formulas on the two sides of each join, and where it is.
    joins: Vec<[Expr; 3]>,
    unknowns: Vec<Expr>,
    is_smooth: bool,
}

impl Subject for Joins {
    const PROPERTIES: &'static [&'static str] =
        &["values that make it continuous", "values that make it differentiable"];

    fn about() -> About {
        About {
            id: "joining-pieces",
            needs: "I need a function in pieces with a constant to find, such as f(x) = kx if x < 2; x^2 if x >= 2.",
            examples: &[
                ("Find the value of k that makes f continuous: f(x) = kx + 1 if x < 2; x^2 + 3 if x >= 2.", "k = 3"),
                (
                    "Find a and b so that f is differentiable: f(x) = x^2 if x <= 1; ax + b if x > 1.",
                    "a = 2 and b = -1",
                ),
            ],
            reference: &[
                "join-pieces",
                "Making pieces join",
                "For the function to be continuous, the pieces must have the same value where they meet. To be differentiable, they must also have the same slope there.",
                "$kx$ meets $x^2$ at $x = 3$ if $3k = 9$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let first = brief.functions().pop()?;
        let [letter] = first.parameters.try_into().ok()?;
        let start = brief.loose.iter().position(|own| own.as_statement().is_some_and(|own| own.contains(&letter)))?;
        let rest: Vec<Expr> = brief.loose.drain(start..).map(|own| own.as_maths().cloned()).collect::<Option<_>>()?;
        forget_names(brief, &letter);
        let all = [vec![first.formula], rest].concat();
        let (pieces, spare) = all.as_chunks::<2>();
        let is_piece =
            |[formula, condition]: &&Pair| !formula.is_statement() && condition.is_statement() && !formula.has_calls();
        let count = pieces.iter().take_while(is_piece).count();
        pieces[count..].iter().flatten().chain(spare).all(|own| own.as_variable().is_some()).then_some(())?;
        let join = |[[left, before], [right, after]]: &[Pair; 2]| {
            let place = before.args().iter().find(|end| **end != letter && after.args().contains(end))?;
            Some([left.clone(), right.clone(), place.clone()])
        };
        let joins: Vec<[Expr; 3]> = pieces[..count].array_windows().map(join).collect::<Option<_>>()?;
        let unknowns: Vec<Expr> = letters_of(&sum(joins.concat())).into_iter().filter(|own| *own != letter).collect();
        let is_smooth = brief.wants(Self::PROPERTIES[1]);
        (1..=joins.len() * (1 + usize::from(is_smooth))).contains(&unknowns.len()).then_some(Self {
            letter,
            joins,
            unknowns,
            is_smooth,
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.joins[0][0].clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (letter, mut conditions) = (&self.letter, Vec::new());
        for [left, right, place] in &self.joins {
            let at = equation(letter, place);
            board.remark(say!("The function changes its formula at {at}, so compare the two pieces there.", at))?;
            let mut formulas = [left.clone(), right.clone()];
            for order in 0..=usize::from(self.is_smooth) {
                let mut sides = Vec::new();
                for formula in &mut formulas {
                    if order == 1 {
                        *formula = board.calculate("Differentiate the piece", &derivative_of(formula, letter))?;
                    }
                    let filled = formula.substitute(letter, place);
                    sides.push(match simplest(&filled) {
                        Ok(value) if value == *formula => value,
                        Ok(_) => {
                            board.value(say!("Work out {formula} at {at}", formula = *formula, at), "", &filled)?
                        }
                        Err(_) => board.calculate(
                            say!("This piece has no value at {at}, so take its limit", at),
                            &limit_of(formula, letter, place, Side::Both),
                        )?,
                    });
                }
                conditions.push(equation(&sides[0], &sides[1]));
            }
        }
        let says = if self.is_smooth {
            "For the function to be differentiable, the pieces must have the same value and the same slope where they meet."
        } else {
            "For the function to be continuous, the pieces must have the same value where they meet."
        };
        board.write(says, &all_of(conditions))?;
        match &self.unknowns[..] {
            [only] => drop(board.solve_line(only)?),
            _ => board.carry_on(solve_system)?,
        }
        board.give("constants", board.work.line());
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (letter, mut conditions) = (&self.letter, Vec::new());
        for [left, right, place] in &self.joins {
            let mut step = minus(left, right);
            for _ in 0..=usize::from(self.is_smooth) {
                let there = simplest(&step.substitute(letter, place));
                conditions.push(equation(
                    there
                        .or_else(|_| longhand_calculus::calculated(&limit_of(&step, letter, place, Side::Both)))
                        .ok()?,
                    0,
                ));
                step = derivative(&step, letter).ok()?;
            }
        }
        let own = claimed.maths()?;
        solves(&all_of(conditions), &if own.is_statement() { own.clone() } else { equation(&self.unknowns[0], own) })
    }

    fn goal(&self) -> Sentence {
        say!("Work out each piece at the place where they meet, and set the two equal.")
    }
}
