//! The area of a region that polar curves bound.

use std::f64::consts::{PI, TAU};

use longhand_algebra::standard::tidied;
use longhand_objects::prelude::*;

use super::radius::{angles, as_curve, as_radius, radius_at, whole_turn};
use crate::graph::{are_in_order, drop_names, take_ends};
use crate::numeric::{Sample, agrees, constants_in, quadrature, samples, spread_over, stops};
use crate::working::{assume_positive, between, evaluate, simplify_integrands, state};

const PETAL: &str = "one petal";
/// Parts of the plane, each with its first and last direction in quarter turns.
const PLACES: [(&str, [i32; 2]); 3] =
    [("in the first quadrant", [0, 1]), ("upper half", [0, 2]), ("lower half", [2, 4])];
const INNER_LOOP: &str = "inner loop";

pub(crate) struct PolarRegion {
    /// The radii of the curves that it lies inside, and of one that it lies outside.
    inside: Vec<Expr>,
    outside: Option<Expr>,
    ends: Option<Pair>,
    /// What gave those ends, if it is a part of the plane and not a stretch of the curve.
    place: Option<&'static str>,
    part: Option<&'static str>,
}

/// Between two angles, from one radius out to another.
struct Sector {
    ends: Pair,
    radii: Pair,
}

impl PolarRegion {
    fn radii(&self) -> impl Iterator<Item = &Expr> {
        self.inside.iter().chain(&self.outside)
    }

    fn constants(&self) -> Vec<Expr> {
        constants_in(self.radii(), &[&theta()])
    }

    fn is_one_curve(&self) -> bool {
        self.radii().count() == 1
    }

    /// Whether it is what one curve sweeps out between two angles, whatever the sign of its radius.
    fn is_one_stretch(&self) -> bool {
        self.is_one_curve() && self.place.is_none() && (self.ends.is_some() || self.part.is_some())
    }

    /// The stretch between two visits to the pole that makes one petal, or the inner loop.
    fn loop_of(&self, sample: &Sample) -> Outcome<Pair> {
        let radius = self.inside[0].substitute_all(sample);
        let mut zeros = angles(std::slice::from_ref(&radius), &[negative(pi()), product([2.into(), pi()])])?;
        zeros.retain(|own| radius_at(&radius, size(own)).abs() < 1e-4);
        let area = |pair: &[Expr]| {
            quadrature(&|angle| radius_at(&radius, angle).powi(2), &[size(&pair[0]), size(&pair[1])]).unwrap_or(0.0)
        };
        let mut loops: Vec<(&[Expr], f64)> = zeros.windows(2).map(|pair| (pair, area(pair))).collect();
        loops.retain(|(pair, area)| *area > 1e-9 && size(&pair[1]) > 1e-9);
        let least = loops.iter().map(|(_, area)| *area).fold(f64::INFINITY, f64::min);
        let is_least = |area: f64| area < least * (1.0 + 1e-6);
        let are_alike = loops.iter().all(|(_, area)| is_least(*area));
        let found = loops.iter().find(|(_, area)| is_least(*area)).filter(|_| are_alike == (self.part == Some(PETAL)));
        let says = if self.part == Some(PETAL) {
            "This curve is not made of petals of one size."
        } else {
            "This curve has no inner loop."
        };
        found.map(|(pair, _)| [pair[0].clone(), pair[1].clone()]).ok_or(declined(says))
    }

    /// The angles through which one curve is followed.
    fn range(&self, sample: &Sample) -> Outcome<Pair> {
        let radius = &self.inside[0];
        let once = |ends: Pair| {
            let ([low, high], radius) = (ends.each_ref().map(size), radius.substitute_all(sample));
            let is_swept_again =
                |angle: f64| angle + PI < high && radius_at(&radius, angle) * radius_at(&radius, angle + PI) < -1e-9;
            if high - low > TAU + 1e-9 || spread_over([low, high], 200).any(is_swept_again) {
                return Err(declined(
                    "This curve sweeps over part of the region twice. Give a shorter interval of the angle, or ask for the inner loop.",
                ));
            }
            Ok(ends)
        };
        match (&self.ends, self.part, whole_turn(radius, &theta())) {
            (Some(ends), ..) => once(ends.clone()),
            (_, _, None) => {
                Err(declined("This curve does not close after one turn, so give the interval of the angle."))
            }
            (_, Some(_), _) => self.loop_of(sample),
            (_, _, Some(end)) => once([0.into(), end]),
        }
    }

    fn sectors(&self, sample: &Sample) -> Outcome<Vec<Sector>> {
        let whole = [negative(pi()), pi()];
        let is_whole_curve = self.is_one_curve() && self.ends.is_none();
        if self.is_one_stretch() || is_whole_curve && !self.inside[0].is(Op::Function(Function::Root)) {
            return Ok(vec![Sector { ends: self.range(sample)?, radii: [0.into(), self.inside[0].clone()] }]);
        }
        if self.ends.is_none() && self.radii().any(|own| whole_turn(own, &theta()).is_none()) {
            return Err(declined("A curve does not close after one turn, so give the interval of the angle."));
        }
        // A negative radius puts its point in the opposite direction.
        let both_ways = |own: &Expr| {
            [own.clone(), simplest(&negative(own.substitute(&theta(), &plus(theta(), pi())))).unwrap_or(0.into())]
        };
        let ways: Vec<[Expr; 2]> = self.radii().map(both_ways).collect();
        let sampled: Vec<Expr> = ways.concat().iter().map(|own| own.substitute_all(sample)).collect();
        let gaps =
            sampled.iter().enumerate().flat_map(|(at, own)| sampled[..at].iter().map(move |other| minus(own, other)));
        let cuts = angles(&gaps.chain(sampled.clone()).collect::<Vec<_>>(), self.ends.as_ref().unwrap_or(&whole))?;
        let mut sectors: Vec<Sector> = Vec::new();
        for pair in cuts.windows(2) {
            let middle = spread_over([size(&pair[0]), size(&pair[1])], 1).sum();
            let length = |own: &Expr| radius_at(&own.substitute_all(sample), middle);
            let farthest = |own: &[Expr; 2]| {
                own.iter().fold(
                    Expr::from(0),
                    |best, own| if length(own) > length(&best) + 1e-9 { own.clone() } else { best },
                )
            };
            let mut reaches: Vec<Expr> = ways.iter().map(farthest).collect();
            let inner = self.outside.as_ref().and_then(|_| reaches.pop()).unwrap_or(0.into());
            let radii = [inner, reaches.into_iter().min_by(|a, b| length(a).total_cmp(&length(b))).ok_or(STUCK)?];
            match sectors.last_mut() {
                _ if length(&radii[1]) < length(&radii[0]) + 1e-9 => {}
                Some(last) if last.ends[1] == pair[0] && last.radii == radii => last.ends[1] = pair[1].clone(),
                _ => sectors.push(Sector { ends: [pair[0].clone(), pair[1].clone()], radii }),
            }
        }
        if let [first, .., last] = &sectors[..]
            && self.ends.is_none()
            && first.radii == last.radii
            && is_near(size(&last.ends[1]) - size(&first.ends[0]), TAU)
        {
            let (end, last) = (tidied(&plus(&sectors.remove(0).ends[1], product([2.into(), pi()]))), sectors.len() - 1);
            sectors[last].ends[1] = end;
        }
        if sectors.is_empty() { Err(declined("No region lies where the question says.")) } else { Ok(sectors) }
    }

    fn draw(&self, board: &mut Board<'_>, sectors: &[Sector]) {
        let range = self.ends.as_ref().map_or([0.0, TAU], |ends| ends.each_ref().map(size));
        for radius in self.radii() {
            let coordinates = [Trig::Cos, Trig::Sin].map(|own| product([radius, &trig(own, theta())]));
            board.trace(as_curve(radius), Trace::Path(coordinates, theta(), range), false);
        }
        // A point has many polar coordinates: each half turn changes the sign of its radius.
        let (distance, angle) = (fill("sqrt(x^2 + y^2)", &[]), fill("2arctan(y/(sqrt(x^2 + y^2) + x))", &[]));
        let inside = |Sector { ends, radii }: &Sector, halves: i32| {
            let angle = plus(&angle, product([halves.into(), pi()]));
            let [inner, outer] = radii.each_ref().map(|own| signed(halves % 2 != 0, own.substitute(&theta(), &angle)));
            all_of([
                chain(&ends[0], Relation::LessOrEqual, &angle, Relation::LessOrEqual, &ends[1]),
                chain(inner, Relation::LessOrEqual, &distance, Relation::LessOrEqual, outer),
            ])
        };
        let turns: &[i32] = if self.is_one_curve() && self.place.is_none() { &[0, 2, 1, -1] } else { &[0, 2] };
        board.sketch.region =
            Some(any_of(sectors.iter().flat_map(|sector| turns.iter().map(|halves| inside(sector, *halves)))));
        board.sketch.is_to_scale = true;
        board.sketch.description = say!("The polar graph, with the region shaded.");
    }
}

impl Subject for PolarRegion {
    const PROPERTIES: &'static [&'static str] = &["area"];
    const COMMON: &'static [&'static str] = &["area"];

    fn about() -> About {
        About {
            id: "polar-area",
            needs: "For a polar area I need r in terms of θ. With two curves, say which the region is inside and outside.",
            examples: &[
                ("Find the area enclosed by r = 2 + 2cos(θ)", "6pi"),
                ("Find the area of one petal of r = 4sin(3θ)", "4pi/3"),
                ("Find the area inside r = 4cos(θ) and outside r = 2", "4pi/3 + 2sqrt(3)"),
            ],
            reference: &[
                "sweep-sectors",
                "Area in polar coordinates",
                "A thin sector has area $\\frac{1}{2}r^2\\,d\\theta$, so the area that a curve sweeps out is $\\frac{1}{2}\\int_\\alpha^\\beta r^2\\,d\\theta$.",
                "The circle $r = 3$ has area $\\frac{1}{2}\\int_0^{2\\pi} 9\\,d\\theta = 9\\pi$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wants("area").then(|| drop_names(brief))?;
        let (ends, part) = (take_ends(brief, &theta()), brief.choice(&[PETAL, INNER_LOOP]));
        let place = PLACES.into_iter().find(|(name, _)| ends.is_none() && brief.flag(name));
        let ends = ends.or(place.map(|(_, turns)| turns.map(|own| tidied(&fraction(product([own.into(), pi()]), 2)))));
        brief.statements(|_| false);
        let (mut inside, mut outside) = (brief.each(as_radius), brief.take("outside", as_radius));
        let is_common = brief.flag("common interior");
        let is_clear = inside.len() == 1 && outside.len() < 2 || inside.len() == 2 && outside.is_empty() && is_common;
        inside.dedup();
        let own = Self { inside, outside: outside.pop(), ends, place: place.map(|(name, _)| name), part };
        let is_polar = own.radii().any(|radius| radius.contains(&theta())) || own.ends.is_some();
        let are_ends_plain =
            own.ends.as_ref().is_none_or(|ends| are_in_order(ends) && ends.iter().all(|end| size(end).is_finite()));
        (is_clear && is_polar && are_ends_plain && (part.is_none() || own.is_one_curve() && own.ends.is_none()))
            .then_some(own)
    }

    fn body(&self) -> Option<Expr> {
        self.inside.first().cloned()
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let curves: Vec<Expr> = self.inside.iter().map(as_curve).collect();
        let asked = match (self.part, &self.outside) {
            (Some(PETAL), _) => say!("Find the area of one petal of {curves}", curves),
            (Some(_), _) => say!("Find the area of the inner loop of {curves}", curves),
            (_, Some(other)) => {
                say!("Find the area inside {curves} and outside {other}", curves, other = as_curve(other))
            }
            _ if curves.len() == 2 => say!("Find the area of the common interior of {curves}", curves),
            _ => say!("Find the area bounded by {curves}", curves),
        };
        match self.place {
            Some(place) if place.starts_with("in ") => return Some(asked.then(place)),
            Some(place) => return Some(say!("{asked} in the {place}", asked, place)),
            None => {}
        }
        Some(
            self.ends
                .iter()
                .fold(asked, |asked, ends| say!("{asked} for {range}", asked, range = between(&theta(), ends))),
        )
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let sample = &samples(&self.constants())[0];
        let sectors = self.sectors(sample)?;
        if sample.is_empty() {
            self.draw(board, &sectors);
        }
        assume_positive(board, &self.constants())?;
        let is_rounded = |end: &Expr| {
            end.to_string().len() > 10 && end.any(&|node| matches!(node.op(), Op::Number(own) if own.places() > 6))
        };
        board.conclusion.is_approximate = sectors.iter().any(|own| own.ends.iter().any(is_rounded));
        if !self.is_one_curve() {
            board.remark("Cut the turn at each angle where the curves meet or reach the pole.")?;
        }
        for Sector { ends, radii: [inner, outer] } in &sectors {
            let (range, curve) = (between(&theta(), ends), as_curve(outer));
            board.remark(match self.part {
                Some(_) => {
                    say!("The radius is 0 at both ends of {range}, and the curve makes the loop between them.", range)
                }
                None if *inner != 0.into() => say!(
                    "For {range}, the region runs from {inner} out to {curve}.",
                    range,
                    inner = as_curve(inner),
                    curve
                ),
                None if self.is_one_curve() && self.ends.is_none() && sectors.len() == 1 => {
                    say!("The whole curve is traced once for {range}.", range)
                }
                None => say!("For {range}, the region runs from the pole out to {curve}.", range, curve),
            })?;
        }
        let square = |radius: &Expr| {
            if as_curve(radius).args()[0].is(Op::Power) { radius.args()[0].clone() } else { power(radius, 2) }
        };
        let integral = |Sector { ends, radii: [inner, outer] }: &Sector| {
            integral_of(
                &if *inner == 0.into() { square(outer) } else { minus(square(outer), square(inner)) },
                &theta(),
                ends,
            )
        };
        let says = match self.outside {
            Some(_) => prose("Integrate `(1/2)(R^2 - r^2)`, where `R` is the outer radius and `r` the inner."),
            None => prose("A thin sector has area `(1/2) r^2` times its angle, so integrate that."),
        };
        board.write(says, &product([fraction(1, 2), sum(sectors.iter().map(integral))]))?;
        simplify_integrands(board)?;
        let area = evaluate(board)?;
        state(board, "area", &area)
    }

    /// Unless a stretch of one curve is named, by how far the region reaches in every direction.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        agrees(claimed.number()?, &self.constants(), |sample| {
            let radii: Vec<Expr> = self.radii().map(|own| own.substitute_all(sample)).collect();
            if self.is_one_stretch() {
                let stops = stops(&radii, &theta(), self.range(sample).ok()?.each_ref().map(size))?;
                return quadrature(&|angle| radius_at(&radii[0], angle).powi(2) / 2.0, &stops);
            }
            let reach =
                |radius: &Expr, angle: f64| radius_at(radius, angle).max(-radius_at(radius, angle + PI)).max(0.0);
            let wedge = |angle: f64| {
                let (inside, outside) = radii.split_at(self.inside.len());
                let outer = inside.iter().map(|own| reach(own, angle)).fold(f64::INFINITY, f64::min);
                (outer.powi(2) - outside.first().map_or(0.0, |own| reach(own, angle)).powi(2)).max(0.0) / 2.0
            };
            let ways: Vec<Expr> = radii
                .iter()
                .flat_map(|own| [own.clone(), negative(own.substitute(&theta(), &plus(theta(), pi())))])
                .collect();
            let gaps =
                ways.iter().enumerate().flat_map(|(at, own)| ways[..at].iter().map(move |other| minus(own, other)));
            let range = self.ends.clone().unwrap_or([0.into(), product([2.into(), pi()])]);
            let cuts = angles(&gaps.chain(ways.clone()).collect::<Vec<_>>(), &range).ok()?;
            quadrature(&wedge, &cuts.iter().map(size).collect::<Vec<_>>())
        })
    }

    fn goal(&self) -> Sentence {
        prose("Find the angles that sweep out the region once, and integrate `(1/2) r^2` between them.")
    }
}
