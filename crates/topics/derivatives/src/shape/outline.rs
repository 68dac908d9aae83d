//! What a sketch of a curve starts from: its domain, its intercepts and its asymptotes.

use longhand_calculus::{OnBoard, calculated};
use longhand_objects::function::everywhere;
use longhand_objects::prelude::*;

use crate::given::Formula;
use crate::places::{approach, in_order, true_limit};

/// Each end of the domain that is left out, and the side from which it is approached.
fn open_ends(given: &Formula) -> Outcome<Vec<(Expr, Side)>> {
    let ends = |span: Span| {
        [0, 1].map(|at| (!span.is_closed[at]).then(|| (span.ends[at].clone(), [Side::Right, Side::Left][at])))
    };
    Ok(spans_where(&given.domain(), given.letter())?.0.into_iter().flat_map(ends).flatten().collect())
}

pub(super) fn find(board: &mut Board<'_>, given: &Formula) -> Outcome {
    let (letter, formula) = (given.letter(), given.formula());
    if given.domain() != everywhere() {
        board.solve("Start with the domain", &given.domain(), letter)?;
    }
    let mut intercepts = Vec::new();
    if holds_at(&given.domain(), &[(letter, 0.0)]) {
        intercepts.push([
            0.into(),
            board.value_of("Find the y-intercept", Some(&given.name(0, &0.into())), &given.at(&0.into()))?,
        ]);
    }
    // A sketch can do without zeros that have no exact form.
    board.attempt(|board| {
        let zeros = board.solve("Find the x-intercepts", &given.within(&equation(formula, 0)), letter)?;
        intercepts
            .extend(in_order(solutions(&zeros)?)?.into_iter().filter(|own| !is_zero(own)).map(|own| [own, 0.into()]));
        Ok(())
    })?;
    intercepts.iter().for_each(|at| board.mark(at));
    let mut lines: Vec<Expr> = Vec::new();
    for (place, side) in open_ends(given)? {
        let height = approach(board, formula, letter, &place, side)?;
        let line = match [&place, &height].map(|own| size(own).is_finite()) {
            [true, false] => Some(equation(letter, &place)),
            [false, true] => Some(equation(given.function.output(), height)),
            [false, false] => match slant(given, &place) {
                Ok(line) if !lines.contains(&line) => {
                    let gap = limit_of(&minus(given.formula(), &line.args()[1]), letter, &place, Side::Both);
                    board.attempt(|board| board.calculate("Far out it is nearly straight", &gap).map(drop))?;
                    Some(line)
                }
                _ => None,
            },
            [true, true] => None,
        };
        if let Some(line) = line.filter(|line| !lines.contains(line)) {
            board.remark(say!("The graph comes ever closer to the line {line}, which is an asymptote.", line))?;
            board.draw(&line, true);
            lines.push(line);
        }
    }
    board.give("asymptotes", listed(lines));
    Ok(())
}

fn slant(given: &Formula, end: &Expr) -> Outcome<Expr> {
    let far = |formula: Expr| {
        calculated(&limit_of(&formula, given.letter(), end, Side::Both))
            .and_then(|own| size(&own).is_finite().then_some(own).ok_or(STUCK))
    };
    let slope = far(fraction(given.formula(), given.letter()))?;
    let height = far(simplest(&minus(given.formula(), times(&slope, given.letter())))?)?;
    let line = combination(&[(slope, given.letter().clone()), (height, 1.into())]);
    (!is_equal(&line, given.formula())).then(|| equation(given.function.output(), line)).ok_or(STUCK)
}

/// Each line is approached at some end, and each end that leads to a level or upright line has it listed.
pub(super) fn verify(given: &Formula, claimed: &Claimed<'_>) -> Verdict {
    let (lines, ends, letter) = (claimed.each_maths()?, open_ends(given).ok()?, given.letter());
    let fits = |line: &Expr, (place, side): &(Expr, Side)| {
        let limit = |formula: &Expr| true_limit(formula, letter, place, *side);
        match line.as_equation() {
            Some([name, value]) if name == letter => {
                is_near(size(value), size(place)) && limit(given.formula()).is_some_and(f64::is_infinite)
            }
            Some([name, value]) => {
                name.as_variable().is_some()
                    && size(place).is_infinite()
                    && limit(&minus(given.formula(), value)).is_some_and(|gap| is_near(gap, 0.0))
            }
            None => false,
        }
    };
    let needs_line = |(place, side): &&(Expr, Side)| {
        true_limit(given.formula(), letter, place, *side)
            .is_some_and(|height| !height.is_nan() && height.is_finite() != size(place).is_finite())
    };
    let are_met = lines.iter().all(|line| ends.iter().any(|end| fits(line, end)));
    tested(are_met && ends.iter().filter(needs_line).all(|end| lines.iter().any(|line| fits(line, end))))
}
