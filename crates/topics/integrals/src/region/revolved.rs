//! The volume that a region sweeps out when it is turned about a line.

use std::f64::consts::PI;

use longhand_objects::prelude::*;

use super::outline::Outline;
use super::slices::{Branch, Place, Slices, Strip};
use crate::graph::{Axis, other};
use crate::numeric::{Sample, agrees, constants_in, samples, spread_over};
use crate::working::{assume_positive, evaluate, less, ready, simplify_integrands, state};

pub(crate) struct Revolved {
    outline: Outline,
    axis: Axis,
    /// "with shells" or "with washers", if the question says.
    method: Option<&'static str>,
}

impl Revolved {
    fn constants(&self) -> Vec<Expr> {
        constants_in(self.outline.lines().chain([&self.axis.place]), &[&x(), &y()])
    }

    /// Slices that are parallel to the axis sweep out shells.
    fn are_shells(&self, slices: &Slices) -> bool {
        slices.along == self.axis.letter
    }

    fn first_choice(&self) -> Expr {
        match self.method {
            Some("with shells") => self.axis.letter.clone(),
            Some(_) => other(&self.axis.letter),
            None => self.outline.natural_letter(),
        }
    }

    /// The slices that sweep out the solid just once, and whether half of the region had to be left out for that.
    fn once_round(&self, mut slices: Slices) -> Outcome<(Slices, bool)> {
        let (middle, across) =
            (size(&self.axis.place.substitute_all(&slices.sample)), usize::from(!self.are_shells(&slices)));
        let mirrored = |mut point: [f64; 2]| {
            point[across] = 2.0 * middle - point[across];
            point
        };
        let probes = slices.probes();
        let is_one_sided = [1.0, -1.0].iter().any(|side| probes.iter().all(|own| side * (own[across] - middle) >= 0.0));
        let is_astride = |pair: &[[f64; 2]]| (pair[0][1] - middle) * (pair[1][1] - middle) < 0.0;
        if is_one_sided || across == 1 && !slices.has_stacked_pieces() && !probes.chunks(2).any(is_astride) {
            return Ok((slices, false));
        }
        if !probes.iter().all(|own| slices.contains(mirrored(*own))) {
            return Err(declined(
                "The axis cuts through this region, so the two sides would sweep out overlapping solids.",
            ));
        }
        let axis = Branch::new(self.axis.place.clone(), &self.axis.equation(), 0, &slices.along, &slices.sample);
        slices.pieces.retain_mut(|piece| {
            let [low, high] =
                if across == 0 { piece.sizes() } else { piece.heights(spread_over(piece.sizes(), 1).sum()) };
            if low < middle && across == 0 {
                piece.ends[0] = Place::exactly(middle, self.axis.place.clone());
                piece.stops.retain(|stop| *stop > middle);
                piece.stops.insert(0, middle);
            } else if low < middle {
                piece.sides[0] = axis.clone();
            }
            high > middle + 1e-9
        });
        Ok((slices, true))
    }

    fn slices(&self, sample: &Sample) -> Outcome<(Slices, bool)> {
        let (first, is_halved) = self.once_round(self.outline.slices_preferring(&self.first_choice(), sample)?)?;
        // With no method named, take the one that needs fewer integrals, and disks rather than shells.
        let may_change =
            self.method.is_none() && (first.pieces.len() > 1 || self.are_shells(&first) && self.touches_axis(&first));
        let second = may_change
            .then(|| self.once_round(self.outline.slices(&other(&first.along), sample)?))
            .and_then(Result::ok);
        let is_better =
            |(own, _): &(Slices, bool)| own.pieces.len() < first.pieces.len() + usize::from(self.are_shells(&first));
        Ok(second.filter(is_better).unwrap_or((first, is_halved)))
    }

    /// Whether the region starts at the axis, so that plain disks may do.
    fn touches_axis(&self, slices: &Slices) -> bool {
        slices
            .pieces
            .iter()
            .any(|piece| piece.ends.iter().any(|end| end.is_given && end.exact.as_ref() == Some(&self.axis.place)))
    }

    fn set_up(&self, board: &mut Board<'_>, slices: &Slices, strips: &[Strip]) -> Outcome {
        let (place, middle) = (&self.axis.place, size(&self.axis.place.substitute_all(&slices.sample)));
        let distance =
            |own: &Expr, is_beyond: bool| ready(&if is_beyond { minus(own, place) } else { minus(place, own) });
        let mut integrands = Vec::new();
        for (piece, strip @ Strip { sides: [low, high], .. }) in slices.pieces.iter().zip(strips) {
            let inside = spread_over(piece.sizes(), 1).sum();
            let (says, integrand) = if self.are_shells(slices) {
                let (radius, height) = (distance(&slices.along, inside > middle), ready(&less(high, low)));
                (
                    say!(
                        "The radius of a shell is the distance from its strip to the axis, {radius}. Its height is the length of the strip, {height}.",
                        radius,
                        height
                    ),
                    product([radius, height]),
                )
            } else {
                let is_beyond = piece.heights(inside).iter().sum::<f64>() > 2.0 * middle;
                let [inner, outer] =
                    if is_beyond { [low, high] } else { [high, low] }.map(|side| distance(side, is_beyond));
                match inner == 0.into() {
                    true => (
                        say!(
                            "Each strip reaches the axis, so it sweeps out a disk. The radius is the length of the strip, {outer}.",
                            outer
                        ),
                        power(outer, 2),
                    ),
                    false => (
                        say!(
                            "Each strip stops short of the axis, so it sweeps out a washer. The radii are the distances from the axis to its ends: {outer} outside, and {inner} inside.",
                            outer,
                            inner
                        ),
                        minus(power(outer, 2), power(inner, 2)),
                    ),
                }
            };
            let range = strip.range(&slices.along);
            board.remark(if strips.len() > 1 {
                say!("Take the part with {range}.", range).then(says)
            } else {
                says
            })?;
            integrands.push(integrand);
        }
        let (says, factor) = match self.are_shells(slices) {
            true => (
                prose("A shell of radius `r` and height `h` has area `2pi r h`. Integrate that for the volume."),
                product([2.into(), pi()]),
            ),
            false if integrands.iter().all(|own| own.is(Op::Power)) => {
                (prose("A disk has area `pi r^2`. Integrate that for the volume."), pi())
            }
            false => (
                prose("A washer with radii `R` and `r` has area `pi(R^2 - r^2)`. Integrate that for the volume."),
                pi(),
            ),
        };
        board.write(says, &times(factor, slices.integrals(strips, |index, _| integrands[index].clone())))
    }
}

impl Subject for Revolved {
    const PROPERTIES: &'static [&'static str] = &["volume"];

    fn about() -> About {
        About {
            id: "solid-of-revolution",
            needs: "For a volume I need the curves that bound a region, and either a horizontal or vertical line to turn it about, or the shape of its cross-sections.",
            examples: &[
                (
                    "Find the volume when the region bounded by y = x^2, y = 0 and x = 2 is rotated about the x-axis",
                    "32pi/5",
                ),
                (
                    "Use shells to find the volume when the region bounded by y = 3x - x^2 and y = 0 is rotated about x = -1",
                    "45pi/2",
                ),
            ],
            reference: &[
                "revolve-the-region",
                "Volumes of revolution",
                "Slices across the axis sweep out washers, and $V = \\pi\\int (R^2 - r^2)$. Slices along it sweep out shells, and $V = 2\\pi\\int rh$.",
                "Turning the region under $y = x$ from 0 to 3 about the x-axis gives $\\pi\\int_0^3 x^2\\,dx = 9\\pi$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wants("volume").then_some(())?;
        let (axis, method) = (brief.one("rotation about", Axis::of)?, brief.choice(&["with shells", "with washers"]));
        // Where both are named, either will do.
        let method = method.filter(|_| !brief.flag("with washers"));
        Some(Self { outline: Outline::read(brief)?, axis, method })
    }

    fn body(&self) -> Option<Expr> {
        self.outline.curves().first().map(|own| own.args()[1].clone())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let asked = say!(
            "Find the volume of {region}, rotated about {axis}",
            region = self.outline.words(),
            axis = self.axis.words()
        );
        Some(self.method.iter().fold(asked, |asked, method| say!("{asked}, {method}", asked, method = *method)))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (slices, is_halved) = self.slices(&samples(&self.constants())[0])?;
        if self.method.is_some() && slices.along != self.first_choice() {
            board
                .conclusion
                .notes
                .push(say!("I could not rearrange the curves for that method, so I sliced the other way."));
        }
        if let Some(other) = slices.closing_axis.as_ref().filter(|own| **own != self.axis.equation()) {
            board.conclusion.notes.push(say!(
                "I took {other} to close the region. If another line is meant, add it to the curves.",
                other
            ));
        }
        if is_halved {
            board.remark("The region is symmetric about the axis, so one half of it sweeps out the whole solid.")?;
        }
        let own = self.outline.constants();
        assume_positive(board, &constants_in([&self.axis.place], &own.iter().collect::<Vec<_>>()))?;
        let (way, along) = (if slices.along == x() { "vertical" } else { "horizontal" }, &slices.along);
        let reason = match self.are_shells(&slices) {
            true => say!(
                "Cut the region into thin {way} strips. They are parallel to the axis of rotation, so they sweep out cylindrical shells, and we integrate with respect to {along}.",
                way,
                along
            ),
            false => say!(
                "Cut the region into thin {way} strips. They are perpendicular to the axis of rotation, so they sweep out disks or washers, and we integrate with respect to {along}.",
                way,
                along
            ),
        };
        board.remark(reason)?;
        let strips = slices.explain(board, &self.outline)?;
        if slices.sample.is_empty() {
            board.draw(&self.axis.equation(), true);
        }
        self.set_up(board, &slices, &strips)?;
        simplify_integrands(board)?;
        let volume = evaluate(board)?;
        state(board, "volume", &volume)
    }

    /// By Pappus's theorem, on slices that go the other way where the curves allow it.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        agrees(claimed.number()?, &self.constants(), |sample| {
            let (own, middle) = (self.slices(sample).ok()?, size(&self.axis.place.substitute_all(sample)));
            let (slices, _) =
                self.outline.slices(&other(&own.0.along), sample).and_then(|own| self.once_round(own)).unwrap_or(own);
            slices.total_of(|place, [low, high]| {
                let center = if self.are_shells(&slices) { place } else { low.midpoint(high) };
                2.0 * PI * (center - middle).abs() * (high - low)
            })
        })
    }

    fn goal(&self) -> Sentence {
        say!("Take a thin slice of the region, and find the shape that it sweeps out.")
    }
}
