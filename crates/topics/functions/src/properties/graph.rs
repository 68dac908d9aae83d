//! A graph as a student makes it: the features to plot, and a table of values round them.

use longhand_engine::Figure;
use longhand_objects::prelude::*;

use super::{Study, formula_of};
use longhand_objects::function::{Function, both};

const TABLE_LENGTH: usize = 5;

impl Study<'_> {
    pub(super) fn graph(&self, board: &mut Board<'_>) -> Outcome {
        let function = &self.function;
        if let Some(parent) = &self.setting.parent {
            parent.pieces.iter().for_each(|piece| board.draw(&equation(parent.output(), &piece.formula), true));
        }
        let has_bars =
            function.plain().is_some_and(|own| own.any(&|node| node.is(Op::Function(longhand_syntax::Function::Abs))));
        let features: &[&str] = match function.polynomial().map(|own| own.degree()) {
            _ if board.wants("inverse") => {
                return board.conclude("Draw the function, and reflect it in the line y = x to get the inverse.");
            }
            _ if function.pieces.len() > 1 => &[],
            Some(2) => &["whether it opens up or down", "vertex", "axis of symmetry", "x-intercepts", "y-intercept"],
            Some(_) => &["end behavior", "x-intercepts", "y-intercept"],
            None if has_bars => &["vertex", "x-intercepts", "y-intercept"],
            None => &[
                "vertical asymptotes",
                "holes",
                "horizontal asymptotes",
                "slant asymptote",
                "x-intercepts",
                "y-intercept",
            ],
        };
        let is_wanted = |own: &&str| {
            own.contains("intercept") && board.wants("intercepts")
                || own.contains("asymptote") && board.wants("asymptotes")
        };
        let features: Vec<&str> = features.iter().copied().filter(|own| !is_wanted(own)).collect();
        board.for_graph(&features, |board, property| {
            // Of the lines and holes, only those that are there are worth a step.
            let drawn = |board: &Board<'_>| board.sketch.curves.len() + board.sketch.marks.len();
            let (before, shown) = (drawn(board), self.shown.borrow().clone());
            let outcome = self.find(board, property);
            let is_idle = (property.contains("asymptote") || property == "holes") && drawn(board) == before;
            if outcome.is_err() || is_idle {
                *self.shown.borrow_mut() = shown;
            }
            if is_idle { Err(STUCK) } else { outcome }
        })?;
        board.rule = "describe-function";
        if function.plain().is_none() {
            board.remark("Draw each formula only over its own inputs. An end that is included gets a filled dot, and one that is left out an open dot.")?;
        }
        if !board.wants("table of values") {
            self.table(board, false)?;
        }
        if board.wanted().iter().all(|own| *own == "graph") {
            let each = function
                .pieces
                .iter()
                .map(|piece| both(&equation(function.output(), &piece.formula), &piece.condition));
            board.give("graph", any_of(each));
            if function.plain().is_none() {
                let each = function.pieces.iter().map(|own| {
                    say!(
                        "{line} for {condition}",
                        line = equation(function.output(), &own.formula),
                        condition = own.condition
                    )
                });
                board.conclusion.caption = Some(Sentence::joined(&each.collect::<Vec<_>>(), "; "));
            }
        }
        board.conclude("Plot the points, and draw the graph through them.")
    }

    /// Round inputs near what has been marked, and preferably with round outputs.
    fn inputs(&self, board: &Board<'_>) -> Vec<Expr> {
        let marked: Vec<f64> =
            board.sketch.marks.iter().map(|mark| size(&mark.at[0])).chain(board.sketch.reach.iter().copied()).collect();
        let is_quadratic = self.function.polynomial().is_some_and(|own| own.degree() == 2);
        let middle = if is_quadratic {
            marked.first().copied()
        } else {
            Some(marked.iter().sum::<f64>() / marked.len().max(1) as f64)
        };
        let middle = middle.unwrap_or(0.0).round().clamp(-1e6, 1e6) as i32;
        let mut places: Vec<i32> = (0..=16)
            .flat_map(|step| [middle - step, middle + step])
            .skip(1)
            .filter(|place| self.function.height(f64::from(*place)).abs() < 1e7)
            .collect();
        let is_round = |place: &i32| {
            self.function
                .at(&(*place).into())
                .and_then(|own| simplest(&own).ok())
                .is_some_and(|own| rational_value(&own).is_some())
        };
        let round: Vec<i32> = places.iter().copied().filter(is_round).take(TABLE_LENGTH).collect();
        places = if round.len() > 2 { round } else { places.into_iter().take(TABLE_LENGTH).collect() };
        places.order();
        places.into_iter().map(Expr::from).collect()
    }

    pub(super) fn table(&self, board: &mut Board<'_>, is_asked: bool) -> Outcome {
        let function = &self.function;
        let inputs = if self.setting.inputs.is_empty() { self.inputs(board) } else { self.setting.inputs.clone() };
        if inputs.is_empty() {
            return Err(declined("I found no round input at which this function has a value."));
        }
        let mut rows = [vec![Sentence::from(function.letter.clone())], vec![function.output().into()]];
        let mut facts = Vec::new();
        for input in &inputs {
            let filled = function
                .at(input)
                .filter(|own| size(own).is_finite())
                .ok_or_else(|| Stop::Undefined(say!("The function has no value at {input}.", input)))?;
            let height = simplest(&filled)?;
            rows[0].push(input.clone().into());
            rows[1]
                .push(if rational_value(&height).is_some() { height.clone() } else { board.rounded(&height) }.into());
            facts.push((
                say!(
                    "At {place}: {fact}.",
                    place = equation(&function.letter, input),
                    fact = equalities(&[&filled, &height])
                ),
                equation(filled, &height),
            ));
            if is_asked {
                board.mark(&[input.clone(), height.clone()]);
                board.give(function.call(input), height);
            }
        }
        board.sketch.reach.extend(inputs.iter().map(size));
        let says = say!(
            "Work out {output} for some values of {letter}.",
            output = function.output(),
            letter = function.letter
        );
        let step =
            Rewrite::fact(board.rule, says, all_of(facts.iter().map(|own| &own.1))).showing(Figure::table(&rows));
        board.perform(facts.into_iter().fold(step, |step, (says, fact)| step.because(says, fact)))
    }
}

/// What is drawn is the function that was given.
pub(super) fn verify(function: &Function, claimed: &Claimed<'_>) -> Verdict {
    let cases = claimed.maths()?.listed(Op::Or);
    let each = function.pieces.iter().zip(cases).map(|(piece, case)| {
        let (line, conditions) = case.listed(Op::And).split_first()?;
        same(&piece.formula, &formula_of(&line.clone().into())?).filter(|_| all_of(conditions) == piece.condition)
    });
    all_confirmed(each).filter(|_| cases.len() == function.pieces.len())
}
