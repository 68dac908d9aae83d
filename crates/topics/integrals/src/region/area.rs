//! The area of a region, and its centroid.

use longhand_calculus::OnBoard;
use longhand_engine::Naming;
use longhand_objects::prelude::*;

use super::outline::Outline;
use super::slices::{Slices, Strip};
use crate::graph::other;
use crate::numeric::{Sample, agrees, samples};
use crate::working::{evaluate, less, neatest, ready, simplify_integrands, state};

const CENTER: &str = "center of mass";

pub(crate) struct Area {
    outline: Outline,
    /// The letter to integrate with respect to, if the question says.
    along: Option<Expr>,
}

fn width(strip: &Strip) -> Expr {
    less(&strip.sides[1], &strip.sides[0])
}

/// The slices that the question asks for, or else the simplest.
fn simplest_slices(outline: &Outline, along: Option<&Expr>, sample: &Sample) -> Outcome<Slices> {
    let first = outline.slices_preferring(&along.cloned().unwrap_or(outline.natural_letter()), sample)?;
    let is_rearranged = first.pieces.iter().flat_map(|piece| &piece.sides).any(|side| side.is_rearranged());
    let is_split = first.pieces.len() > 2 - usize::from(is_rearranged) || first.has_stacked_pieces();
    let second = (along.is_none() && is_split).then(|| outline.slices(&other(&first.along), sample).ok()).flatten();
    Ok(second.filter(|own| own.pieces.len() < first.pieces.len()).unwrap_or(first))
}

/// The slices that go the other way from the working's, where the curves allow it.
fn cross_slices(outline: &Outline, along: Option<&Expr>, sample: &Sample) -> Option<Slices> {
    let own = simplest_slices(outline, along, sample).ok()?;
    Some(outline.slices(&other(&own.along), sample).unwrap_or(own))
}

impl Subject for Area {
    const PROPERTIES: &'static [&'static str] = &["area"];

    fn about() -> About {
        About {
            id: "area-between-curves",
            needs: "For an area I need the curves that bound it, as in y = x^2 and y = 2x.",
            examples: &[
                ("Find the area of the region bounded by y = x^2 and y = 3x", "9/2"),
                ("Find the area under the curve y = 1/x from x = 1 to x = 5", "ln(5)"),
                ("Find the area enclosed by x = y^2 and x = y + 6", "125/6"),
            ],
            reference: &[
                "slice-the-region",
                "The area between curves",
                "Find where the curves meet, and integrate the upper one minus the lower. Split the integral wherever either changes.",
                "Between $y = x$ and $y = x^2$, the area is $\\int_0^1 (x - x^2)\\,dx = \\frac{1}{6}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wants("area").then_some(())?;
        let along = brief
            .choice(&["with vertical slices", "with horizontal slices"])
            .map(|own| if own.contains("vertical") { x() } else { y() });
        Some(Self { outline: Outline::read(brief)?, along })
    }

    fn body(&self) -> Option<Expr> {
        self.outline.curves().first().map(|own| own.args()[1].clone())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let asked = say!("Find the area of {region}", region = self.outline.words());
        Some(
            self.along
                .iter()
                .fold(asked, |asked, along| say!("{asked}, integrating with respect to {along}", asked, along)),
        )
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let slices = simplest_slices(&self.outline, self.along.as_ref(), &samples(&self.outline.constants())[0])?;
        if self.along.as_ref().is_some_and(|own| *own != slices.along) {
            board.conclusion.notes.push(say!(
                "I could not slice the region as asked, so I integrated with respect to {along}.",
                along = slices.along
            ));
        }
        let strips = slices.explain(board, &self.outline)?;
        if (slices.closing_axis.is_some() || self.outline.is_under)
            && strips.iter().any(|strip| strip.sides[1] == 0.into())
        {
            board.conclusion.notes.push(say!("Area on the negative side of the axis counts as positive here. In the plain integral it would count as negative."));
        }
        let says = match (slices.along == x(), strips.len()) {
            (true, 1) => "The area is the integral of the upper curve minus the lower one.",
            (true, _) => "For each piece, integrate the upper curve minus the lower one, and add.",
            (false, 1) => "The area is the integral of the right curve minus the left one.",
            (false, _) => "For each piece, integrate the right curve minus the left one, and add.",
        };
        board.write(says, &slices.integrals(&strips, |_, strip| width(strip)))?;
        simplify_integrands(board)?;
        let area = evaluate(board)?;
        state(board, "area", &area)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        agrees(claimed.number()?, &self.outline.constants(), |sample| {
            cross_slices(&self.outline, self.along.as_ref(), sample)?.total_of(|_, [low, high]| high - low)
        })
    }

    fn goal(&self) -> Sentence {
        say!("Find where the curves meet, and which is on top.")
    }
}

pub(crate) struct Centroid(Outline);

impl Subject for Centroid {
    const PROPERTIES: &'static [&'static str] = &[CENTER, "area"];
    const COMMON: &'static [&'static str] = &["area"];

    fn about() -> About {
        About {
            id: "centroid",
            needs: "For a centroid I need the curves that bound the region, as in y = 4 - x^2 and y = 0.",
            examples: &[("Find the centroid of the region bounded by y = 9 - x^2 and y = 0", "(0, 18/5)")],
            reference: &[
                "find-centroid",
                "The centroid of a region",
                "Between $y = g(x)$ and $y = f(x)$, the moments are $M_y = \\int x(f - g)\\,dx$ and $M_x = \\frac{1}{2}\\int (f^2 - g^2)\\,dx$. The centroid is $(M_y/A, M_x/A)$.",
                "Under $y = x$ from 0 to 3, $A = \\frac{9}{2}$, $M_y = 9$ and $M_x = \\frac{9}{2}$, so it is $(2, 1)$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wants(CENTER).then_some(())?;
        // Where the density is the same everywhere, it cancels.
        if brief.flag("density") {
            brief
                .assigned("rho")
                .or_else(|| brief.assigned("delta"))
                .or_else(|| brief.first(|value| value.as_expression().filter(|own| size(own) > 0.0).cloned()))?;
        }
        Outline::read(brief).map(Self)
    }

    fn body(&self) -> Option<Expr> {
        self.0.curves().first().map(|own| own.args()[1].clone())
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        Some(match wanted.len() {
            1 => say!("Find the centroid of {region}", region = self.0.words()),
            _ => say!("Find the area and the centroid of {region}", region = self.0.words()),
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let slices = simplest_slices(&self.0, None, &samples(&self.0.constants())[0])?;
        let (strips, along, up) = (slices.explain(board, &self.0)?, &slices.along, other(&slices.along));
        let mut find = |says: Sentence, of_strip: &dyn Fn(&Strip) -> Expr| {
            let found = board.calculate(says, &slices.integrals(&strips, |_, strip| of_strip(strip)))?;
            if size(&found.substitute_all(&slices.sample)).is_finite() {
                Ok(found)
            } else {
                Err(declined("This region has no centroid, since one of its integrals diverges."))
            }
        };
        let area = find(say!("Find the area"), &|strip| ready(&width(strip)))?;
        let first = find(say!("For the first moment, weight each slice by its {along}", along), &|strip| {
            product([along, &ready(&width(strip))])
        })?;
        let squares = |Strip { sides: [low, high], .. }: &Strip| {
            product([fraction(1, 2), ready(&minus(power(high, 2), power(low, 2)))])
        };
        let second = find(
            say!(
                "For the second, weight each slice by the {up} of its middle, which gives half the difference of the squares",
                up
            ),
            &squares,
        )?;
        board.glossary.name("A area", &area, Naming::Fixed);
        let [about_x, about_y] = if *along == x() { [&second, &first] } else { [&first, &second] };
        board.glossary.name("M_x", about_x, Naming::Usual);
        board.glossary.name("M_y", about_y, Naming::Usual);
        let mut center = Vec::new();
        for letter in [x(), y()] {
            let moment = if letter == *along { &first } else { &second };
            let quotient = fraction(moment, &area);
            let plan = |work: &mut Work| {
                work.simplify()?;
                let neater = Some(neatest(&work.line())).filter(|own| *own != work.line());
                neater.map_or(Ok(()), |own| work.perform(Rewrite::new("tidy-up", "Tidy the result.", own)))
            };
            let says = |found: &Expr| {
                say!("Divide the moment by the area: {chain}.", chain = equalities(&[&letter, &quotient, found]))
            };
            center.push(board.aside(&quotient, plan, says)?);
        }
        if board.conclusion.is_approximate {
            board.round_to(4);
        }
        if board.wants("area") {
            board.give("area", area);
        }
        board.mark(&[center[0].clone(), center[1].clone()]);
        board.give("centroid", Value::Point(center));
        Ok(())
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        (label == "centroid").then(|| say!("The centroid is at {value}.", value))
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let measure = |sample: &Sample, letter: Option<&Expr>| {
            let slices = cross_slices(&self.0, None, sample)?;
            let area = slices.total_of(|_, [low, high]| high - low)?;
            let Some(letter) = letter else { return Some(area) };
            let moment = slices.total_of(|place, [low, high]| {
                (high - low) * if *letter == slices.along { place } else { low.midpoint(high) }
            });
            Some(moment? / area)
        };
        match claimed.label {
            "area" => agrees(claimed.number()?, &self.0.constants(), |sample| measure(sample, None)),
            _ => all_confirmed(
                claimed
                    .point()?
                    .iter()
                    .zip([x(), y()])
                    .map(|(own, letter)| agrees(own, &self.0.constants(), |sample| measure(sample, Some(&letter)))),
            ),
        }
    }

    fn goal(&self) -> Sentence {
        say!("Find the area and the two moments, and divide each moment by the area.")
    }
}
