//! The volume of a solid whose cross-sections stand on a region.

use std::f64::consts::PI;

use longhand_algebra::standard::tidied;
use longhand_objects::prelude::*;

use super::outline::Outline;
use super::slices::Slices;
use crate::graph::{Axis, other};
use crate::numeric::{Sample, agrees, samples};
use crate::working::{evaluate, less, ready, simplify_integrands, state};

/// Each shape's name, and its area when the side that lies in the base is s.
const SECTIONS: [(&str, &str); 6] = [
    ("squares", "s^2"),
    ("semicircles", "(pi/8) s^2"),
    ("equilateral triangles", "(sqrt(3)/4) s^2"),
    ("isosceles right triangles on their hypotenuse", "(1/4) s^2"),
    ("isosceles right triangles on their shorter side", "(1/2) s^2"),
    ("circular disks", "(pi/4) s^2"),
];

pub(crate) struct Sliced {
    base: Outline,
    /// The axis that the cross-sections are perpendicular to.
    axis: Axis,
    /// Its place in `SECTIONS`.
    shape: usize,
}

impl Sliced {
    fn slices(&self, sample: &Sample) -> Outcome<Slices> {
        let slices = self.base.slices(&other(&self.axis.letter), sample)?;
        if slices.has_stacked_pieces() {
            Err(declined("Some cross-sections would meet this base in more than one piece."))
        } else {
            Ok(slices)
        }
    }
}

impl Subject for Sliced {
    const PROPERTIES: &'static [&'static str] = &["volume"];

    fn about() -> About {
        About {
            id: "solid-by-cross-sections",
            needs: "For a volume by cross-sections I need the base, their shape, and the axis that they are perpendicular to.",
            examples: &[(
                "The base of a solid is the region bounded by y = x^2 and y = 4. Cross-sections perpendicular to the y-axis are squares. Find the volume.",
                "32",
            )],
            reference: &[
                "stack-cross-sections",
                "Volumes by cross-sections",
                "If the cross-section at $x$ has area $A(x)$, the volume is $\\int_a^b A(x)\\,dx$.",
                "Squares on the region under $y = x$ from 0 to 3 give $\\int_0^3 x^2\\,dx = 9$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wants("volume").then_some(())?;
        let shape = SECTIONS.iter().position(|(name, _)| brief.flag(name))?;
        let parallel = |brief: &mut Brief| {
            brief.one("parallel to", Axis::of).map(|own| Axis { letter: other(&own.letter), place: 0.into() })
        };
        let axis = brief.one("perpendicular to", Axis::of).or_else(|| parallel(brief))?;
        brief.flag("with washers");
        Some(Self { base: Outline::read(brief)?, axis, shape })
    }

    fn body(&self) -> Option<Expr> {
        self.base.curves().first().map(|own| own.args()[1].clone())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        Some(say!(
            "Find the volume of the solid whose base is {region}, and whose cross-sections perpendicular to {axis} are {shapes}",
            region = self.base.words(),
            axis = self.axis.words(),
            shapes = SECTIONS[self.shape].0
        ))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let slices = self.slices(&samples(&self.base.constants())[0])?;
        let (strips, (shapes, area), s) = (slices.explain(board, &self.base)?, SECTIONS[self.shape], variable("s"));
        let (area, sides) =
            (fill(area, &[]), strips.iter().map(|own| ready(&less(&own.sides[1], &own.sides[0]))).collect::<Vec<_>>());
        let widths: Vec<Expr> = sides.iter().map(|side| equation(&s, side)).collect();
        board.remark(say!("The cross-sections are {shapes} that reach across the base. One of width {s} has area {area}. The width is the distance between the two boundaries, {widths}.", shapes, s, area, widths))?;
        let (factor, integrals) =
            (tidied(&area.substitute(&s, &1.into())), slices.integrals(&strips, |index, _| power(&sides[index], 2)));
        board.write(
            "The volume is the integral of the area of a cross-section.",
            &if factor == 1.into() { integrals } else { product([factor, integrals]) },
        )?;
        simplify_integrands(board)?;
        let volume = evaluate(board)?;
        state(board, "volume", &volume)
    }

    /// Each shape's area comes from its own measurements.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let area = |side: f64| {
            let (disk, triangle) = (PI * (side / 2.0).powi(2), |height: f64| side * height / 2.0);
            [side * side, disk / 2.0, triangle(side * (PI / 3.0).sin()), triangle(side / 2.0), triangle(side), disk]
                [self.shape]
        };
        agrees(claimed.number()?, &self.base.constants(), |sample| {
            self.slices(sample).ok()?.total_of(|_, [low, high]| area(high - low))
        })
    }

    fn goal(&self) -> Sentence {
        say!("Find the width of the base at each place, and from it the area of a cross-section.")
    }
}
