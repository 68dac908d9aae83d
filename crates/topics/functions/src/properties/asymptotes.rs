//! What a graph does at the edges of its domain and far away: asymptotes, holes and end behaviour.

use longhand_algebra::solutions::scan;
use longhand_algebra::view::{Numerals, Ring};
use longhand_objects::prelude::*;

use super::Study;
use crate::profile::{End, stretches};
use longhand_objects::function::Function;

pub(super) const LABELS: [&str; 6] =
    ["vertical asymptotes", "horizontal asymptotes", "slant asymptote", "holes", "to the left", "to the right"];

/// The top and the bottom of a quotient of polynomials that is no polynomial.
fn as_quotient(function: &Function) -> Option<(Ring, [longhand_algebra::poly::Poly; 2])> {
    let mut ring = Ring::of(std::slice::from_ref(&function.letter));
    let ratio = ring.ratio(function.plain()?).filter(|own| ring.unknowns().len() == 1 && !own.bottom.is_constant())?;
    Some((ring, [ratio.top, ratio.bottom]))
}

impl Study<'_> {
    pub(super) fn far_and_near(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        board.rule = "find-asymptotes";
        let (function, letter) = (&self.function, &self.function.letter);
        let ends: Vec<End> =
            stretches(function, false)?.into_iter().flat_map(|own| own.0).filter(|end| !end.is_reached).collect();
        let is_finite = |end: &End, axis: usize| size(&end.at[axis]).is_finite();
        let slant = self.slant_line()?;
        let draw_and_give = |board: &mut Board<'_>, label: &'static str, mut lines: Vec<Expr>| {
            lines.dedup();
            lines.iter().for_each(|line| board.draw(line, true));
            let found = listed(lines.clone());
            board.answer(
                label,
                found.clone(),
                match (label, lines.len()) {
                    ("vertical asymptotes", 0) => {
                        say!("Nowhere does it grow without bound, so there is no vertical asymptote.")
                    }
                    ("vertical asymptotes", _) => say!(
                        "It grows without bound next to {found}, so that is a vertical asymptote.",
                        found = Sentence::joined(&lines, ", ")
                    ),
                    (_, 0) => say!("So there is no horizontal asymptote."),
                    _ => say!("Far from the origin, the graph comes ever closer to {found}.", found),
                },
            )
        };
        match property {
            "vertical and horizontal asymptotes" => ["vertical asymptotes", "horizontal asymptotes"]
                .into_iter()
                .try_for_each(|own| self.far_and_near(board, own)),
            "asymptotes" => {
                ["vertical asymptotes", if slant.is_some() { "slant asymptote" } else { "horizontal asymptotes" }]
                    .into_iter()
                    .try_for_each(|own| self.far_and_near(board, own))
            }
            "vertical asymptotes" => {
                self.show_edges(board)?;
                let places: Vec<&End> = ends.iter().filter(|end| is_finite(end, 0) && !is_finite(end, 1)).collect();
                board.sketch.reach.extend(places.iter().map(|end| size(&end.at[0])));
                draw_and_give(board, property, places.iter().map(|end| equation(letter, &end.at[0])).collect())
            }
            "holes" => {
                self.show_edges(board)?;
                let is_a_hole = |[first, second]: &&[End; 2]| {
                    first.at == second.at
                        && is_finite(first, 0)
                        && is_finite(first, 1)
                        && function.height(size(&first.at[0])).is_nan()
                };
                let holes: Vec<Pair> = ends.array_windows().filter(is_a_hole).map(|[own, _]| own.at.clone()).collect();
                holes.iter().for_each(|at| board.mark_as(at, point(at), true));
                let found = listed(holes.iter().map(point));
                board.answer(property, found.clone(), match holes.len() {
                    0 => say!("No factor of the denominator cancels away, so there is no hole."),
                    _ => say!("Where a factor cancels away, only one point is missing. The simplified formula gives its height: {found}.", found),
                })
            }
            "horizontal asymptotes" => {
                if let Some((_, [top, bottom])) = as_quotient(function) {
                    let [above, below] = [top.degree(0), bottom.degree(0)];
                    board.remark(say!("The top has degree {above}, and the bottom {below}.", above, below).then(
                        match above.cmp(&below) {
                            std::cmp::Ordering::Less => "The bottom grows faster, so the fraction shrinks to 0.",
                            std::cmp::Ordering::Equal => "They are equal, so divide the leading coefficients.",
                            std::cmp::Ordering::Greater => "The top grows faster, so the fraction does not level off.",
                        },
                    ))?;
                }
                draw_and_give(
                    board,
                    property,
                    ends.iter()
                        .filter(|end| !is_finite(end, 0) && is_finite(end, 1))
                        .map(|end| equation(function.output(), &end.at[1]))
                        .collect(),
                )
            }
            "carrying capacity" => {
                let level =
                    &ends.last().filter(|end| size(&end.at[0]) == f64::INFINITY && is_finite(end, 1)).ok_or(STUCK)?.at
                        [1];
                board.draw(&equation(function.output(), level), true);
                board.answer(
                    "to the right",
                    level.clone(),
                    say!(
                        "As {letter} grows, the function levels off at {level}. That is the carrying capacity.",
                        letter,
                        level
                    ),
                )
            }
            "slant asymptote" => match (slant, as_quotient(function)) {
                (Some([line, rest]), _) => {
                    let divided = equation(self.formula()?, plus(&line, rest));
                    board.fact(say!("The top's degree is one more than the bottom's, so divide: {divided}. The remainder shrinks to 0.", divided), divided)?;
                    draw_and_give(board, property, vec![equation(function.output(), line)])
                }
                (None, Some(_)) => board.answer(
                    property,
                    "none",
                    "The top's degree is not one more than the bottom's, so there is no slant asymptote.",
                ),
                _ => Err(declined("I can find a slant asymptote only for a quotient of polynomials.")),
            },
            _ => {
                if let Some(terms) = function.polynomial().filter(|own| own.degree() > 1) {
                    let lead = combination(&[(terms.at(terms.degree(), 0), power(letter, integer(terms.degree())))]);
                    let (parity, sign) = (
                        ["even", "odd"][terms.degree() as usize % 2],
                        if lead.split_sign().0 { "negative" } else { "positive" },
                    );
                    board.remark(say!("Far from 0, the leading term {lead} outweighs the rest. Its degree is {parity}, and its coefficient is {sign}.", lead, parity, sign))?;
                }
                for End { at: [place, height], .. } in ends.iter().filter(|end| !is_finite(end, 0)) {
                    let label = if size(place) < 0.0 { "to the left" } else { "to the right" };
                    board.answer(
                        label,
                        height.clone(),
                        say!("As {letter} goes to {place}, the function goes to {height}.", letter, place, height),
                    )?;
                }
                Ok(())
            }
        }
    }

    /// The line, and what is left over.
    fn slant_line(&self) -> Outcome<Option<[Expr; 2]>> {
        let Some((ring, [top, bottom])) =
            as_quotient(&self.function).filter(|(_, [top, bottom])| top.degree(0) == bottom.degree(0) + 1)
        else {
            return Ok(None);
        };
        let (line, rest) = top.divide(&bottom)?;
        let written = [&line, &rest, &bottom].map(|own| ring.write_descending(own, Numerals::Fractions));
        Ok((!rest.is_zero()).then(|| [written[0].clone(), fraction(&written[1], &written[2])]))
    }

    fn show_edges(&self, board: &mut Board<'_>) -> Outcome {
        if !self.is_new("edges") {
            return Ok(());
        }
        let (function, formula) = (&self.function, &self.function.pieces[0].formula);
        if function.pieces.len() == 1 {
            super::show_domain(board, formula, &function.needs(), &function.letter)?;
        }
        if let Some((_, [top, bottom])) = as_quotient(function)
            && !top.gcd(&bottom)?.is_constant()
        {
            board.aside(formula, Work::simplify, |found| {
                say!("Factor, and cancel what the top and the bottom share: {found}.", found)
            })?;
        }
        Ok(())
    }
}

/// Whether it runs away as it nears this place from either side.
fn blows_up(function: &Function, place: f64) -> bool {
    [1.0, -1.0].into_iter().any(|side: f64| {
        let [far, middle, near] = [1e-2, 1e-4, 1e-6].map(|step| function.height(place + side * step));
        near.is_infinite() || (near - middle).abs() > 0.9 * (middle - far).abs() && (near - middle).abs() > 1e-3
    })
}

/// By values close to each edge of the domain, and far away.
pub(super) fn verify(function: &Function, claimed: &Claimed<'_>) -> Verdict {
    let found = scan(&[function.needs()], function.letter.as_variable()?);
    let is_edge = |place: &f64| {
        function.height(*place).is_nan() && [1e-4, -1e-4].iter().any(|step| !function.height(place + step).is_nan())
    };
    let mut edges: Vec<f64> = found.iter().map(|place| place.x).filter(is_edge).collect();
    edges.dedup_by(|first, second| (*first - *second).abs() < 1e-5);
    // The farthest two values that do not overflow.
    let far = |side: f64| {
        let heights = [1e9, 1e7, 1e5, 600.0, 200.0, 60.0, 20.0, 10.0].map(|place| function.height(side * place));
        let mut known = heights.into_iter().filter(|own| own.is_finite());
        Some([known.next()?, known.next()?])
    };
    let settles = |[last, earlier]: [f64; 2]| (last - earlier).abs() < 1e-2 * last.abs().max(1.0);
    let is_about = |first: f64, second: f64| (first - second).abs() < 1e-3 * second.abs().max(1.0);
    let values = |name: &Expr| {
        claimed
            .each_maths()?
            .iter()
            .map(|own| Some(size(&own.as_equation().filter(|[left, _]| left == name)?[1])))
            .collect::<Option<Vec<f64>>>()
    };
    tested(match claimed.label {
        "vertical asymptotes" => {
            edges.retain(|place| blows_up(function, *place));
            match_up(&values(&function.letter)?, &edges, |first, second| (first - second).abs() < 1e-6)
        }
        "holes" => {
            let height = |place: &f64| {
                let [left, right] = [-1e-5, 1e-5].map(|step| function.height(place + step));
                (is_about(left, right) && !blows_up(function, *place)).then_some([*place, right])
            };
            match_up(&claimed.points()?, &edges.iter().filter_map(height).collect::<Vec<_>>(), |own, other| {
                (0..2).all(|axis| is_about(size(&own[axis]), other[axis]))
            })
        }
        "horizontal asymptotes" => {
            let mut levels: Vec<f64> =
                [-1.0, 1.0].into_iter().filter_map(far).filter(|own| settles(*own)).map(|[last, _]| last).collect();
            levels.dedup_by(|first, second| is_about(*first, *second));
            match_up(&values(&function.output())?, &levels, |first, second| is_about(*first, *second))
        }
        "slant asymptote" => {
            let slope = |place: f64| function.height(place) / place;
            let is_slanted = settles([slope(1e7), slope(1e5)]) && slope(1e7).abs() > 1e-4;
            match claimed.maths().and_then(Expr::as_equation) {
                Some([name, line]) => {
                    is_slanted
                        && name.as_variable().is_some_and(|_| *name != function.letter)
                        && [1e6, -1e6].iter().all(|place| {
                            (function.height(*place) - size_at(line, &[(&function.letter, *place)])).abs() < 1e-2
                        })
                }
                None => {
                    claimed.says("none").is_some()
                        && (!is_slanted
                            || (function.height(2.37) - 2.0 * function.height(1.37) + function.height(0.37)).abs()
                                < 1e-9)
                }
            }
        }
        side => {
            let (both @ [last, earlier], height) =
                (far(if side == "to the left" { -1.0 } else { 1.0 })?, size(claimed.number()?));
            if settles(both) {
                is_about(height, last)
            } else {
                height.is_infinite() && (last > earlier) == (height > 0.0)
            }
        }
    })
}
