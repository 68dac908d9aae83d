//! The mean value theorem, and Rolle's: whether it applies, and the places that it promises.

use longhand_objects::function::{both, needs_of};
use longhand_objects::prelude::*;

use crate::given::Formula;
use crate::places::{as_places, claimed_places, gaps};

pub(crate) struct MeanValue {
    given: Formula,
    ends: Pair,
    is_rolles: bool,
}

impl Subject for MeanValue {
    const PROPERTIES: &'static [&'static str] = &["mean value theorem", "Rolle's theorem", "whether it applies"];

    fn about() -> About {
        About {
            id: "mean-value-theorem",
            needs: "I need a function and an interval, such as f(x) = x^2 on [0, 4].",
            examples: &[
                ("Find all values of c that satisfy the mean value theorem for f(x) = x^2 - x on [1, 5].", "c = 3"),
                (
                    "Does the mean value theorem apply to f(x) = 1/(x - 2) on [0, 3]?",
                    "applies: no; not continuous at: x = 2",
                ),
                ("Verify Rolle's theorem for f(x) = x^3 - 4x on [0, 2].", "c = 2sqrt(3)/3"),
            ],
            reference: &[
                "use-mean-value-theorem",
                "The mean value theorem",
                "If $f$ is continuous on $[a, b]$ and differentiable inside it, then $f'(c) = \\frac{f(b) - f(a)}{b - a}$ for some $c$ between $a$ and $b$. Rolle's theorem is the case $f(a) = f(b)$.",
                "For $x^2$ on $[0, 2]$ the average slope is $2$, and $2c = 2$ at $c = 1$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let given = Formula::read(brief)?;
        let ends = given.span.as_ref().filter(|span| span.sizes().iter().all(|end| end.is_finite()))?.ends.clone();
        // The theorem's own equation, which a book may spell out.
        brief
            .each(|value| value.as_statement().filter(|own| own.has_calls() && own.contains(&variable("c"))).map(drop));
        let span = Some(Span { ends: ends.clone(), is_closed: [true; 2] });
        let is_rolles = brief.wants("Rolle's theorem");
        (is_rolles || brief.wants("mean value theorem")).then_some(Self {
            given: Formula { span, ..given },
            ends,
            is_rolles,
        })
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let (theorem, function) = (Self::PROPERTIES[usize::from(self.is_rolles)], self.given.worded());
        Some(match wanted.contains(&"whether it applies") {
            true => say!("Decide whether the {theorem} applies to {function}", theorem, function),
            false => say!("Apply the {theorem} to {function}", theorem, function),
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.given.formula().clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (given, letter, [from, to]) = (&self.given, self.given.letter(), &self.ends);
        given.introduce(board);
        let has_steps = given
            .formula()
            .any(&|node| matches!(node.op(), Op::Function(Function::Floor | Function::Ceil | Function::Mod)));
        only_if(!has_steps, "I can't test the theorem on a function with steps.")?;
        let interval = Value::Interval { ends: self.ends.clone(), is_closed: [true; 2] };
        let open = Value::Interval { ends: self.ends.clone(), is_closed: [false; 2] };
        let says = match self.is_rolles {
            true => say!(
                "Rolle's theorem needs a function that is continuous on {interval} and differentiable on {open}, with the same value at both ends.",
                interval,
                open
            ),
            false => say!(
                "The mean value theorem needs a function that is continuous on {interval} and differentiable on {open}.",
                interval,
                open
            ),
        };
        board.remark(given.naming().then(says))?;
        let breaks = gaps(given.formula(), letter, &given.within(&Word::AllReals.into()))?;
        if !breaks.is_empty() {
            let at = as_places(letter, &breaks);
            board.give("applies", false);
            return board.answer("not continuous at", at.clone(), say!("The function has no value at {at}, so it is not continuous on {interval}. The theorem does not apply.", at, interval));
        }
        if spans_where(&given.domain(), letter)?
            .0
            .iter()
            .all(|span| !(0..2).all(|end| is_near(span.sizes()[end], size(&self.ends[end]))))
        {
            return board.answer(
                "applies",
                false,
                say!("The function is not defined on all of {interval}, so the theorem does not apply.", interval),
            );
        }
        let reason = match given.function.polynomial() {
            Some(_) => say!("This function is a polynomial, so it is continuous everywhere."),
            None => say!(
                "This function is built from continuous functions, and is defined on all of {interval}, so it is continuous there.",
                interval
            ),
        };
        board.remark(reason)?;
        let slope = given.differentiate(board, 1, given.formula())?;
        let corners = gaps(&slope, letter, &self.inside(letter))?;
        if !corners.is_empty() {
            let at = as_places(letter, &corners);
            board.give("applies", false);
            return board.answer(
                "not differentiable at",
                at.clone(),
                say!("There is no derivative at {at}, so the theorem does not apply.", at),
            );
        }
        board.remark(say!(
            "The derivative is defined on all of {open}, so the function is differentiable there.",
            open
        ))?;
        let only_asks_whether = board.wants("whether it applies");
        if only_asks_whether && !self.is_rolles {
            return board.answer("applies", true, "Both conditions hold, so the theorem applies.");
        }
        let heights = [given.height(board, from)?, given.height(board, to)?];
        self.ends.iter().zip(&heights).for_each(|(end, height)| board.mark(&[end.clone(), height.clone()]));
        let average = match self.is_rolles {
            true if !is_equal(&heights[0], &heights[1]) => {
                return board.answer(
                    "applies",
                    false,
                    "The two ends have different values, so Rolle's theorem does not apply.",
                );
            }
            true if only_asks_whether => {
                return board.answer(
                    "applies",
                    true,
                    "The two ends have the same value too, so Rolle's theorem applies.",
                );
            }
            true => 0.into(),
            false => board.value_of(
                "Find the slope of the secant line between the two ends",
                Some(&fraction(minus(given.name(0, to), given.name(0, from)), minus(to, from))),
                &fill("(b - a)/(d - c)", &[&heights[0], &heights[1], from, to]),
            )?,
        };
        let c = variable("c");
        let says = say!(
            "The theorem promises some {c} inside the interval with {promise}.",
            c,
            promise = equation(given.name(1, &c), &average)
        );
        board.write(says, &both(&equation(slope.substitute(letter, &c), average), &self.inside(&c)))?;
        let found = board.solve_line(&c)?;
        for place in solutions(&found).unwrap_or_default() {
            board.mark(&[place.clone(), simplest(&given.at(&place))?]);
        }
        board.give("c", found);
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (given, letter, [from, to]) = (&self.given, self.given.letter(), &self.ends);
        let (slope, name) = (given.derivative(1)?, letter.as_variable()?);
        // Where, within these bounds, it has no value.
        let faults = |formula: &Expr, bounds: Expr| {
            let places = longhand_algebra::solutions::scan(&[bounds, needs_of(formula)], name).into_iter();
            let mut all: Vec<f64> =
                places.filter(|own| own.truths == [Some(true), Some(false)]).map(|own| own.x).collect();
            all.dedup_by(|first, second| is_near(*first, *second));
            all
        };
        let (breaks, corners) =
            (faults(given.formula(), given.span.as_ref()?.statement(letter)), faults(&slope, self.inside(letter)));
        let lists = |expected: &[f64]| {
            tested(match_up(&claimed_places(claimed)?, expected, |own, other| is_near(size(own), *other)))
        };
        match claimed.label {
            "applies" => claimed
                .says(
                    breaks.is_empty()
                        && corners.is_empty()
                        && (!self.is_rolles || is_equal(&given.at(from), &given.at(to))),
                )
                .and(tested(true)),
            "not continuous at" => lists(&breaks),
            "not differentiable at" => lists(&corners),
            _ => {
                let (c, own) = (variable("c"), claimed.maths()?);
                let promise = equation(
                    product([slope.substitute(letter, &c), minus(to, from)]),
                    minus(given.at(to), given.at(from)),
                );
                solves(
                    &both(&promise, &self.inside(&c)),
                    &if own.is_statement() { own.substitute(letter, &c) } else { equation(&c, own) },
                )
            }
        }
    }

    fn goal(&self) -> Sentence {
        say!(
            "Check that the function is continuous and differentiable. Then set its derivative equal to its average slope."
        )
    }
}

impl MeanValue {
    fn inside(&self, letter: &Expr) -> Expr {
        Span { ends: self.ends.clone(), is_closed: [false; 2] }.statement(letter)
    }
}
