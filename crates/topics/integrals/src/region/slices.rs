//! A region as pieces that each lie between two formulas, and the steps that find them.

use longhand_engine::rounding::round;
use longhand_objects::prelude::*;

use super::outline::{Outline, subject_of};
use crate::graph::{Axis, other};
use crate::numeric::{Sample, at, in_decimals, quadrature, spread_over};
use crate::working::{assume_positive, between, values_of};

/// How a limit that is known only as a decimal is rounded in a sentence.
const SPOKEN: Precision = Precision::Figures(4);

/// One of the heights that a curve has over a place.
#[derive(Clone)]
pub(super) struct Branch {
    pub formula: Expr,
    pub curve: Expr,
    /// That of the curve in the outline.
    pub index: usize,
    along: Expr,
    sampled: Expr,
    /// Rearranging can add points, as `x = y^2` does to `y = sqrt(x)`. This is 0 at the curve's own.
    residual: Option<Expr>,
}

impl Branch {
    pub fn new(formula: Expr, curve: &Expr, index: usize, along: &Expr, sample: &Sample) -> Self {
        let residual = gap(curve).filter(|_| subject_of(curve) != Some(&other(along)));
        let (sampled, residual) = (formula.substitute_all(sample), residual.map(|own| own.substitute_all(sample)));
        Self { formula, curve: curve.clone(), index, along: along.clone(), sampled, residual }
    }

    pub fn is_rearranged(&self) -> bool {
        self.residual.is_some()
    }

    /// NaN where the curve has no such point.
    pub fn height(&self, place: f64) -> f64 {
        let height = self.formula_at(place);
        let is_on_curve = |residual: &Expr| {
            size_at(residual, &[(&self.along, place), (&other(&self.along), height)]).abs()
                < 1e-7 * (1.0 + place.abs() + height.abs())
        };
        if self.residual.as_ref().is_none_or(is_on_curve) { height } else { f64::NAN }
    }

    pub fn formula_at(&self, place: f64) -> f64 {
        at(&self.sampled, &self.along, place)
    }

    /// What the height tends to, coming from `inside`. It is infinite at a pole.
    pub fn height_near(&self, place: f64, inside: f64) -> f64 {
        let mut heights =
            [1e-4, 1e-7, 1e-10, 1e-13].map(|share| self.formula_at(place + share * (inside - place))).to_vec();
        heights.retain(|own| own.is_finite());
        match heights[..] {
            // The steps towards a limit shrink.
            [.., far, near, last] if (last - near).abs() > (0.6 * (near - far).abs()).max(0.01) => last * f64::INFINITY,
            _ => heights.pop().unwrap_or(f64::NAN),
        }
    }
}

/// A value of the slicing letter at which something changes.
#[derive(Clone)]
pub(super) struct Place {
    pub size: f64,
    pub exact: Option<Expr>,
    pub is_given: bool,
    /// Equations that may hold there.
    pub causes: Vec<Expr>,
}

impl Place {
    pub fn exactly(size: f64, exact: Expr) -> Self {
        Self { size, exact: Some(exact), is_given: true, causes: Vec::new() }
    }
}

#[derive(Clone)]
pub(super) struct Piece {
    pub ends: [Place; 2],
    /// The lower and the upper.
    pub sides: [Branch; 2],
    /// Its ends, and any corners between them.
    pub stops: Vec<f64>,
}

impl Piece {
    pub fn sizes(&self) -> [f64; 2] {
        self.ends.each_ref().map(|end| end.size)
    }

    pub fn heights(&self, place: f64) -> [f64; 2] {
        self.sides.each_ref().map(|side| side.formula_at(place))
    }
}

/// A piece as it is written in an integral.
pub(super) struct Strip {
    pub ends: Pair,
    pub sides: Pair,
}

impl Strip {
    /// The values that the slicing letter runs through. Its ends may hold constants.
    pub fn range(&self, along: &Expr) -> Expr {
        // A sentence needs fewer digits than the integral keeps.
        let shortened = |end: &Expr| {
            let is_long = matches!(end.split_sign().1.op(), Op::Number(own) if own.places() > 6);
            is_long.then(|| round(end, SPOKEN)).flatten().unwrap_or(end.clone())
        };
        let ends @ [low, high] = &self.ends.each_ref().map(shortened);
        match low.has_variables() || high.has_variables() {
            true => chain(low, Relation::LessOrEqual, along, Relation::LessOrEqual, high),
            false => between(along, ends),
        }
    }
}

#[derive(Clone)]
pub(super) struct Slices {
    pub along: Expr,
    pub pieces: Vec<Piece>,
    /// An axis that had to be understood as one of the edges.
    pub closing_axis: Option<Expr>,
    pub notes: Vec<Sentence>,
    pub sample: Sample,
}

impl Slices {
    /// The integral of what a slice gives, from its place and its two heights.
    pub fn total_of(&self, of_slice: impl Fn(f64, [f64; 2]) -> f64) -> Option<f64> {
        self.pieces.iter().map(|piece| quadrature(&|place| of_slice(place, piece.heights(place)), &piece.stops)).sum()
    }

    pub fn contains(&self, [place, height]: [f64; 2]) -> bool {
        let is_within = |[low, high]: [f64; 2], own: f64| (low..=high).contains(&own);
        self.pieces.iter().any(|piece| is_within(piece.sizes(), place) && is_within(piece.heights(place), height))
    }

    /// Points just inside its upper and lower sides.
    pub fn probes(&self) -> Vec<[f64; 2]> {
        let of_slice = |piece: &Piece, place: f64| {
            let [low, high] = piece.heights(place);
            [1e-4, 1.0 - 1e-4].map(|share| [place, low + share * (high - low)])
        };
        self.pieces
            .iter()
            .flat_map(|piece| spread_over(piece.sizes(), 24).flat_map(move |place| of_slice(piece, place)))
            .collect()
    }

    /// Whether some slice has more than one piece in it.
    pub fn has_stacked_pieces(&self) -> bool {
        self.pieces.windows(2).any(|pair| pair[1].ends[0].size < pair[0].ends[1].size)
    }

    /// Shows how the limits of integration are found, and which curve is on which side.
    pub fn explain(&self, board: &mut Board<'_>, outline: &Outline) -> Outcome<Vec<Strip>> {
        assume_positive(board, &outline.constants())?;
        board.conclusion.notes.extend(self.notes.iter().cloned());
        if let Some(axis) = self.closing_axis.clone().and_then(|own| Axis::of(&own.into())) {
            board.remark(say!("The region is closed by {axis}.", axis = axis.words()))?;
        }
        let (up, mut done) = (other(&self.along), Vec::new());
        for side in self.pieces.iter().flat_map(|piece| &piece.sides).filter(|side| side.is_rearranged()) {
            // `y = x` needs no solving to be read as `x = y`.
            let is_plain = side.curve == equation(&side.formula, &up);
            if !done.contains(&side.curve) && !is_plain {
                self.show_solving(
                    board,
                    say!("To integrate with respect to {along}, solve for {up}", along = self.along, up),
                    &side.curve,
                    &up,
                )?;
                done.push(side.curve.clone());
            }
        }
        let (mut strips, mut found) = (Vec::new(), Vec::<(f64, Expr)>::new());
        let mut done = Vec::new();
        for piece in &self.pieces {
            let mut ends = Vec::new();
            for place in &piece.ends {
                let known = found.iter().find(|(own, _)| *own == place.size).map(|(_, own)| own.clone());
                let end = known.map_or_else(|| self.locate(board, place, piece, &mut done), Ok)?;
                found.push((place.size, end.clone()));
                ends.push(end);
            }
            strips.push(Strip {
                ends: ends.try_into().map_err(|_| STUCK)?,
                sides: piece.sides.clone().map(|side| side.formula),
            });
        }
        for (piece, strip) in self.pieces.iter().zip(&strips) {
            let (range, [low, high]) =
                (strip.range(&self.along), strip.sides.each_ref().map(|side| equation(&up, side)));
            let says = match up == y() {
                true => say!("For {range}, the region runs from {low} up to {high}.", range, low, high),
                false => say!(
                    "For {range}, the region runs from {low} on the left to {high} on the right.",
                    range,
                    low,
                    high
                ),
            };
            board.remark(says.then(self.trial(board, piece).unwrap_or_default()))?;
        }
        self.draw(board, outline, &strips);
        Ok(strips)
    }

    /// The test value that shows which of two curves is on which side.
    fn trial(&self, board: &Board<'_>, piece: &Piece) -> Option<Sentence> {
        let ([start, end], formulas) = (piece.sizes(), piece.sides.each_ref().map(|side| &side.formula));
        (self.sample.is_empty() && (end - start).is_finite() && formulas.iter().all(|own| own.has_variables()))
            .then_some(())?;
        let near = |(share, scale): (f64, i64)| {
            decimal(&Rational::of(((start + share * (end - start)) * scale as f64).round() as i64, scale))
        };
        let tells = |place: &Expr| {
            let [low, high] = piece.heights(size(place));
            start + 1e-6 < size(place) && size(place) < end - 1e-6 && low + 1e-6 < high
        };
        let place = [(0.5, 1), (0.75, 1), (0.5, 2), (0.5, 10)].into_iter().filter_map(near).find(tells)?;
        let heights = formulas.map(|own| own.substitute(&self.along, &place));
        let shown = |height: &Expr| {
            let exact = simplest(height).ok().as_ref().and_then(rational_value).as_ref().and_then(decimal);
            exact.unwrap_or_else(|| board.rounded(height))
        };
        let (at, [low, high]) = (equation(&self.along, &place), heights.each_ref().map(shown));
        let is_exact = is_equal(&low, &heights[0]) && is_equal(&high, &heights[1]);
        (size(&low) < size(&high)).then(|| match is_exact {
            true => say!("A test value shows their order: at {at} they give {low} and {high}.", at, low, high),
            false => say!("A test value shows their order: at {at} they give about {low} and {high}.", at, low, high),
        })
    }

    /// With constants, the solver would stop to part cases that their being positive has settled.
    fn show_solving(&self, board: &mut Board<'_>, says: Sentence, statement: &Expr, letter: &Expr) -> Outcome {
        if self.sample.is_empty() {
            return board.solve(says, statement, letter).map(drop);
        }
        let solved = any_of(values_of(letter, statement)?.iter().map(|own| equation(letter, own)));
        board.remark(say!("{says}: {statement} gives {solved}.", says, statement, solved))
    }

    /// One limit of integration. `done` has the equations that steps have already dealt with.
    fn locate(&self, board: &mut Board<'_>, place: &Place, piece: &Piece, done: &mut Vec<Expr>) -> Outcome<Expr> {
        if let Some(given) = place.exact.clone().filter(|_| place.is_given) {
            return Ok(given);
        }
        let is_here = |own: &Expr| {
            (size(&own.substitute_all(&self.sample)) - place.size).abs() <= 1e-7 * place.size.abs().max(1e-2)
        };
        let holds_here = |cause: &&Expr| {
            gap(cause).is_some_and(|own| at(&own.substitute_all(&self.sample), &self.along, place.size).abs() < 1e-6)
        };
        let own_sides = |cause: &&Expr| {
            cause.args().iter().filter(|side| piece.sides.iter().any(|own| own.formula == **side)).count()
        };
        let mut causes: Vec<&Expr> = place.causes.iter().filter(holds_here).collect();
        causes.order_by_key(|cause| 2 - own_sides(cause));
        let is_first = done.is_empty();
        let says = |cause: &Expr| match (own_sides(&cause) > 0, is_first) {
            (true, true) => "For the limits of integration, find where the boundaries meet",
            (true, false) => "Find the next place where two boundaries meet",
            (false, _) => "Find where the curve ends",
        };
        for cause in causes.iter().copied().filter(|own| !own.has_trig()) {
            let Some(exact) = values_of(&self.along, cause).unwrap_or_default().into_iter().find(is_here) else {
                continue;
            };
            if !done.contains(cause) && *cause != equation(&self.along, &exact) {
                self.show_solving(board, says(cause).into(), cause, &self.along)?;
                done.push(cause.clone());
            }
            return Ok(exact);
        }
        let Some((cause, says)) = causes.first().map(|own| (*own, says(own))) else {
            return place.exact.clone().ok_or(STUCK);
        };
        done.push(cause.clone());
        if let Some(exact) = &place.exact {
            let (fact, place) = (cause.substitute(&self.along, exact), equation(&self.along, exact));
            return board.fact(say!("{says}: {cause} at {place}.", says, cause, place), fact).map(|()| exact.clone());
        }
        self.sample.is_empty().then_some(()).ok_or(STUCK)?;
        let rounded = in_decimals(place.size)?;
        board.conclusion.is_approximate = true;
        let says = say!(
            "{says}. The usual methods do not solve {cause}, but a calculator shows that {along} is about {short}. Keep its other digits for the integral.",
            says,
            cause,
            along = self.along,
            short = round(&rounded, SPOKEN).ok_or(STUCK)?
        );
        board.remark(says).map(|()| rounded)
    }

    fn draw(&self, board: &mut Board<'_>, outline: &Outline, strips: &[Strip]) {
        if !self.sample.is_empty() {
            return;
        }
        outline.curves().iter().for_each(|curve| board.draw(curve, false));
        let inside = |Strip { ends, sides: [low, high] }: &Strip| {
            all_of([
                between(&self.along, ends),
                chain(low, Relation::LessOrEqual, other(&self.along), Relation::LessOrEqual, high),
            ])
        };
        board.sketch.region = Some(any_of(strips.iter().map(inside)));
        board.sketch.description = say!("The curves, with the region between them shaded.");
        for Strip { ends, sides } in strips {
            for (end, side) in ends.iter().flat_map(|end| sides.iter().map(move |side| (end, side))) {
                let Ok(height) = simplest(&side.substitute(&self.along, end)) else { continue };
                board.mark(&if self.along == x() { [end.clone(), height] } else { [height, end.clone()] });
            }
        }
        let across =
            self.probes().into_iter().map(|probe| probe[usize::from(self.along == y())]).filter(|own| own.abs() < 1e3);
        board.sketch.reach.extend([across.clone().fold(f64::NAN, f64::min), across.fold(f64::NAN, f64::max)]);
    }

    /// One integral for each strip, added.
    pub fn integrals(&self, strips: &[Strip], of_strip: impl Fn(usize, &Strip) -> Expr) -> Expr {
        sum(strips
            .iter()
            .enumerate()
            .map(|(index, strip)| integral_of(&of_strip(index, strip), &self.along, &strip.ends)))
    }
}
