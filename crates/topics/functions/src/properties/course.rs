//! What following a graph from left to right shows: its domain and range, where it rises and turns, and its inverse.

use longhand_algebra::domain::{Reason, requirements};
use longhand_engine::Figure;
use longhand_objects::prelude::*;

use super::Study;
use crate::profile::{Stretch, stretches, turning_points};
use longhand_objects::function::{both, everywhere};

pub(super) const PROPERTIES: [&str; 11] = [
    "domain",
    "range",
    "inverse",
    "maximum",
    "minimum",
    "extreme values",
    "local maximum",
    "local minimum",
    "turning points",
    "intervals of increase and decrease",
    "whether it is one-to-one",
];
pub(super) const WAYS: [&str; 3] = ["decreasing", "constant", "increasing"];

/// The inputs for which a formula has a value, as working.
pub(crate) fn show_domain(board: &mut Board<'_>, formula: &Expr, needs: &Expr, letter: &Expr) -> Outcome<Spans> {
    if *needs == everywhere() {
        let is_polynomial = longhand_algebra::view::Ring::of(std::slice::from_ref(letter)).poly(formula).is_some()
            && !formula.any(&|node| {
                matches!(node.op(), Op::Function(_))
                    || node.as_op(Op::Power).is_some_and(|[_, exponent]| exponent.has_variables())
            });
        board.remark(match is_polynomial {
            true => "This is a polynomial, and any real number can be put into a polynomial.",
            false => "No input makes it divide by 0, or take an even root or a logarithm that has no value.",
        })?;
        return Spans::of(needs, letter).ok_or(STUCK);
    }
    let mut reasons: Vec<Reason> =
        requirements(formula, false).iter().filter(|own| own.statement.has_variables()).map(|own| own.reason).collect();
    reasons.dedup();
    let says = match reasons[..] {
        [] => "The question itself limits the inputs of the function",
        [Reason::Division] => "A denominator cannot be 0",
        [Reason::EvenRoot] => "An even root needs a number that is not negative",
        [Reason::LogArgument] => "A logarithm needs a positive number",
        _ => "Every operation must have a value",
    };
    Spans::of(&board.solve(says, needs, letter)?, letter).ok_or(STUCK)
}

impl Study<'_> {
    pub(super) fn course(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        let (function, letter, output) = (&self.function, &self.function.letter, self.function.output());
        if self.setting.is_of_inverse && self.is_new("swap") {
            self.require_inverse()?;
            board.remark("An inverse swaps inputs and outputs: its domain is the function's range, and its range is the function's domain.")?;
        }
        if ["domain", "range"].contains(&property) {
            let spans = match (property == "domain") != self.setting.is_of_inverse {
                true if function.pieces.len() > 1 => {
                    board.remark("Put together the inputs of all the pieces.")?;
                    let each = function.pieces.iter().map(|own| {
                        spans_where(&both(&own.condition, &longhand_objects::function::needs_of(&own.formula)), letter)
                    });
                    Spans::union(
                        &each.collect::<Outcome<Vec<_>>>()?.into_iter().flat_map(|own| own.0).collect::<Vec<_>>(),
                        letter,
                    )
                    .ok_or(STUCK)?
                }
                true => show_domain(board, &function.pieces[0].formula, &function.needs(), letter)?,
                false => range(&self.follow(board)?, &output)?,
            };
            let set = board.set(&spans, if property == "domain" { letter } else { &output });
            let says = match self.setting.is_of_inverse {
                true => say!("So the {property} of the inverse is {set}.", property, set),
                false => say!("So the {property} is {set}.", property, set),
            };
            return board.answer(property, set, says);
        }
        if property == "inverse" {
            return self.invert(board);
        }
        if let Some(line) =
            function.polynomial().filter(|own| own.degree() < 2 && property == "intervals of increase and decrease")
        {
            let (slope, way) = (line.at(1, 0), (sign(&line.at(1, 0))? as i8 + 1) as usize);
            let says = say!(
                "The graph is a line with slope {slope}, which is {sign}, so the function is {way}.",
                slope,
                sign = ["negative", "zero", "positive"][way],
                way = WAYS[way]
            );
            return board.answer("direction", WAYS[way], says);
        }
        let all = self.follow(board)?;
        match property {
            "whether it is one-to-one" => match repeats(&all) {
                true => board.answer("one-to-one", false, "It passes some heights more than once, so a horizontal line meets the graph twice. It is not one-to-one."),
                false => board.answer("one-to-one", true, "It never comes back to a height, so no horizontal line meets the graph twice. It is one-to-one."),
            },
            "intervals of increase and decrease" => {
                for (way, label) in [2, 0, 1].map(|way| (way, WAYS[way])) {
                    let intervals = runs(&all, way as i8 - 1);
                    if way != 1 || !intervals.is_empty() {
                        board.give(label, listed(intervals.iter().map(Span::value)));
                    }
                }
                Ok(())
            }
            "local maximum" | "local minimum" | "turning points" => {
                for is_peak in [true, false].into_iter().filter(|own| property == "turning points" || *own == property.ends_with("maximum")) {
                    give_turns(board, &all, is_peak);
                }
                Ok(())
            }
            _ => [true, false].into_iter().filter(|own| property == "extreme values" || *own == (property == "maximum")).try_for_each(|is_top| self.extreme(board, &all, is_top)),
        }
    }

    /// Shows each stretch in a table.
    fn follow(&self, board: &mut Board<'_>) -> Outcome<Vec<Stretch>> {
        let (all, letter, output) = (stretches(&self.function, true)?, &self.function.letter, self.function.output());
        require(!all.is_empty(), "This function has no value for any real input.")?;
        turning_points(&all).iter().for_each(|(at, _)| board.mark(at));
        all.iter().flat_map(|own| &own.0).filter(|end| end.is_reached).for_each(|end| board.mark(&end.at));
        if self.is_new("course") {
            let row = |own: &Stretch| {
                let [from, to] = own.0.each_ref().map(|end| &end.at[1]);
                let course = match own.direction() {
                    std::cmp::Ordering::Less => say!("falls from {from} to {to}", from, to),
                    std::cmp::Ordering::Equal => say!("stays at {from}", from),
                    std::cmp::Ordering::Greater => say!("rises from {from} to {to}", from, to),
                };
                vec![Sentence::of(&own.along(0).value()), course]
            };
            let rows: Vec<Vec<Sentence>> =
                [vec![letter.clone().into(), output.into()]].into_iter().chain(all.iter().map(row)).collect();
            let says = match &all[..] {
                [only] => say!(
                    "Across its whole domain the graph has no turn or break: {output} {course}, and passes every value between.",
                    output = self.function.output(),
                    course = row(only)[1]
                ),
                _ => say!("Follow the graph from left to right, and cut it wherever it turns, flattens or breaks."),
            };
            board.show(says, Figure::table(&rows))?;
        }
        Ok(all)
    }

    fn extreme(&self, board: &mut Board<'_>, all: &[Stretch], is_top: bool) -> Outcome {
        let [label, where_label] = if is_top { ["maximum", "maximum at"] } else { ["minimum", "minimum at"] };
        let heights = range(all, &self.function.output())?;
        let (span, side) = if is_top { (heights.0.last(), 1) } else { (heights.0.first(), 0) };
        let Some(height) = span.filter(|own| own.is_closed[side]).map(|own| &own.ends[side]) else {
            board.remark(say!(
                "Whatever height it reaches, it goes past that too, so it has no absolute {label}.",
                label
            ))?;
            match turning_points(all).iter().any(|(_, is_peak)| *is_peak == is_top) {
                true => give_turns(board, all, is_top),
                false => board.give(label, "none"),
            }
            return Ok(());
        };
        (!all.iter().any(|own| own.direction().is_eq() && is_equal(&own.0[0].at[1], height)))
            .then_some(())
            .ok_or(STUCK)?;
        let ends =
            all.iter().flat_map(|own| &own.0).filter(|end| end.is_reached && is_near(size(&end.at[1]), size(height)));
        let mut places: Vec<Expr> = ends.map(|end| equation(&self.function.letter, &end.at[0])).collect();
        places.dedup();
        board.give(label, height.clone());
        board.answer(where_label, any_of(&places), say!("The {label} is {height}, at {places}.", label, height, places))
    }

    fn require_inverse(&self) -> Outcome {
        require(
            !repeats(&stretches(&self.function, true)?),
            "This function is not one-to-one, so it has no inverse. Restrict its domain.",
        )
    }

    fn invert(&self, board: &mut Board<'_>) -> Outcome {
        self.require_inverse()?;
        let ([piece], letter, output) = (&self.function.pieces[..], &self.function.letter, self.function.output())
        else {
            return Err(STUCK);
        };
        let swapped = equation(letter, piece.formula.substitute(letter, &output));
        board.write(
            say!("Write {output} for the function, and swap {letter} and {output}.", output, letter),
            &swapped,
        )?;
        let outputs = range(&stretches(&self.function, true)?, letter)?;
        let solved = board.solve_line(&output)?;
        let trial = outputs.0.first().ok_or(STUCK)?.middle();
        let mut branches = solutions(&solved)?;
        let count = branches.len();
        branches.retain(|own| is_near(self.function.height(size_at(own, &[(letter, trial)])), trial));
        let [inverse] = &branches[..] else { return Err(STUCK) };
        if count > 1 {
            board.remark(say!(
                "The outputs must satisfy {condition}, so keep only {kept}.",
                condition = piece.condition.substitute(letter, &output),
                kept = equation(&output, inverse)
            ))?;
        }
        board.sketch.is_to_scale = true;
        board.trace(equation(&output, inverse), Trace::Height(inverse.clone(), outputs.statement(letter)), false);
        board.draw(&equation(&output, letter), true);
        board.sketch.description =
            say!("The graph of the inverse is that of the function, reflected in the dashed line.");
        let limits = Some(outputs.statement(letter)).filter(|own| *own != everywhere());
        board.conclusion.conditions.extend(limits.map(Sentence::from));
        let name = if &*self.function.name == "y" { "f" } else { &self.function.name };
        let call = Expr::new(Op::Call(format!("{name}^-1").into()), vec![letter.clone()]);
        board.answer("inverse", inverse.clone(), say!("So {inverse}.", inverse = equation(call, inverse)))
    }
}

fn give_turns(board: &mut Board<'_>, all: &[Stretch], is_peak: bool) {
    let points = turning_points(all).into_iter().filter(|own| own.1 == is_peak).map(|(at, _)| point(&at));
    board.give(if is_peak { "local maximum" } else { "local minimum" }, listed(points));
}

fn range(all: &[Stretch], letter: &Expr) -> Outcome<Spans> {
    Spans::union(&all.iter().map(|own| own.along(1)).collect::<Vec<_>>(), letter).ok_or(STUCK)
}

/// The open intervals on which it goes this way. A place where it only flattens does not part them.
fn runs(all: &[Stretch], way: i8) -> Vec<Span> {
    let goes_on = |first: &Stretch, second: &Stretch| {
        let ([_, last], [next, _]) = (&first.0, &second.0);
        first.direction() == second.direction()
            && (last.is_reached || next.is_reached)
            && (0..2).all(|axis| is_near(size(&last.at[axis]), size(&next.at[axis])))
    };
    let own = all.chunk_by(goes_on).filter(|run| run[0].direction() as i8 == way);
    let spans = own.map(|run| Span {
        ends: [run[0].0[0].at[0].clone(), run[run.len() - 1].0[1].at[0].clone()],
        is_closed: [false; 2],
    });
    spans.filter(|span| span.ends[0] != span.ends[1]).collect()
}

/// Whether two inputs share an output.
fn repeats(all: &[Stretch]) -> bool {
    let is_level = |own: &Stretch| own.direction().is_eq() && own.0[0].at[0] != own.0[1].at[0];
    let share = |first: &Stretch, second: &Stretch| {
        let ([a, b], [c, d]) = (first.along(1).sizes(), second.along(1).sizes());
        let meet = |one: &crate::profile::End| {
            second.0.iter().any(|other| {
                one.is_reached
                    && other.is_reached
                    && is_near(size(&one.at[1]), size(&other.at[1]))
                    && one.at[0] != other.at[0]
            })
        };
        a.max(c) < b.min(d) && !is_near(a.max(c), b.min(d))
            || first.0.iter().any(meet)
            || is_near(c, d) && a < c && c < b
            || is_near(a, b) && c < a && a < d
    };
    all.iter().any(is_level)
        || all.iter().enumerate().any(|(at, first)| all[at + 1..].iter().any(|second| share(first, second)))
}
