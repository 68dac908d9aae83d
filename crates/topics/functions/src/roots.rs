//! An equation that no exact method solves, such as `cos(x) = x`: every root to the asked precision.
//!
//! Arithmetic on intervals rules out each stretch where the two sides cannot meet. What is left must hold exactly one
//! root each: the difference changes sign there, and its slope does not.

use longhand_algebra::derivative::derivative;
use longhand_algebra::numeric::bisect;
use longhand_algebra::solutions::scan;
use longhand_engine::rounding::round_float;
use longhand_objects::prelude::*;

use crate::bounds::{Bounds, bounds};

const MOST_ROOTS: usize = 24;
const MOST_STRETCHES: usize = 6000;
const FIGURES: u32 = 10;
/// How many derivatives are tried, to show that a far end has no root.
const MOST_DERIVATIVES: usize = 4;

pub(crate) struct Roots {
    equation: Expr,
    letter: Expr,
    range: Option<Span>,
}

/// A stretch with just one root in it.
struct Trapped {
    ends: [f64; 2],
    root: f64,
}

impl Roots {
    fn difference(&self) -> Expr {
        gap(&self.equation).unwrap_or(0.into())
    }

    /// `None` if some stretch can be neither ruled out nor shown to hold one root.
    fn trap(&self, whole: Bounds) -> Option<Vec<Trapped>> {
        let (difference, letter) = (self.difference(), &self.letter);
        let slope = derivative(&difference, letter).ok()?;
        let height = |place: f64| size_at(&difference, &[(letter, place)]);
        let (mut waiting, mut found) = (vec![whole], Vec::<Trapped>::new());
        for _ in 0..MOST_STRETCHES {
            let Some(stretch @ [low, high]) = waiting.pop() else { return Some(found) };
            longhand_algebra::budget::spend(difference.size() + slope.size()).ok()?;
            let reach = bounds(&difference, letter, stretch).ok()?;
            if reach.is_none_or(|[least, most]| least > 0.0 || most < 0.0) {
                continue;
            }
            if low.is_finite() != high.is_finite()
                && self.lasting_sign(&difference, stretch, MOST_DERIVATIVES).is_some()
            {
                continue;
            }
            let is_steady = bounds(&slope, letter, stretch)
                .ok()?
                .is_some_and(|[least, most]| (least > 0.0 || most < 0.0) && least.is_finite() && most.is_finite());
            let is_whole = reach.is_some_and(|own| own.iter().all(|end| end.is_finite()))
                && stretch.iter().all(|end| end.is_finite() && height(*end).is_finite());
            if is_steady && is_whole && high - low <= 1.0 {
                if height(low) * height(high) <= 0.0 {
                    let root = halve(&height, stretch);
                    found.extend(
                        found
                            .last()
                            .is_none_or(|last| !is_near(last.root, root))
                            .then_some(Trapped { ends: stretch, root }),
                    );
                    (found.len() <= MOST_ROOTS).then_some(())?;
                }
                continue;
            }
            let middle = match stretch.map(f64::is_finite) {
                [true, true] => f64::midpoint(low, high),
                [true, false] => 2.0 * low.abs().max(0.5),
                [false, true] => -2.0 * high.abs().max(0.5),
                [false, false] => 0.0,
            };
            (middle.abs() < 1e9).then_some(())?;
            if high - low > 1e-11 * middle.abs().max(1.0) {
                waiting.extend([[middle, high], [low, middle]]);
            } else {
                // Only a pole, or the edge of the domain, is narrowed this far and holds no root.
                stretch.iter().all(|end| height(*end).is_nan() || height(*end).abs() > 1e-3).then_some(())?;
            }
        }
        None
    }

    fn search(&self) -> Option<Vec<Trapped>> {
        let mut found = self.trap(self.range.as_ref().map_or([f64::NEG_INFINITY, f64::INFINITY], Span::sizes))?;
        found.retain(|own| self.is_in_range(own.root));
        Some(found)
    }

    fn is_in_range(&self, place: f64) -> bool {
        self.range.iter().all(|span| Spans(vec![span.clone()]).contains(place))
    }

    /// The sign that a formula keeps all along an endless stretch. It has one if it starts so, and moves away from 0.
    fn lasting_sign(&self, formula: &Expr, stretch: Bounds, depth: usize) -> Option<f64> {
        let [least, most] = bounds(formula, &self.letter, stretch).ok()??;
        if least > 0.0 || most < 0.0 {
            return Some(most.signum());
        }
        let (start, way) = if stretch[0].is_finite() { (stretch[0], 1.0) } else { (stretch[1], -1.0) };
        let first = Some(size_at(formula, &[(&self.letter, start)])).filter(|own| own.abs() > 1e-9 && depth > 0)?;
        let is_unbroken = longhand_objects::function::needs_of(formula).listed(Op::And).iter().all(|need| {
            gap(need).is_none_or(|own| self.lasting_sign(&own, stretch, depth - 1).is_some())
                && holds_at(need, &[(&self.letter, start)])
        });
        let slope = self.lasting_sign(&simplest(&derivative(formula, &self.letter).ok()?).ok()?, stretch, depth - 1)?;
        (is_unbroken && slope * way == first.signum()).then_some(first.signum())
    }
}

fn halve(height: &dyn Fn(f64) -> f64, ends: Bounds) -> f64 {
    if let Some(end) = ends.into_iter().find(|end| height(*end) == 0.0) {
        return end;
    }
    let is_rising = height(ends[0]) < 0.0;
    bisect(ends, 80, |x| (height(x) < 0.0) == is_rising)[0]
}

fn written(value: f64, figures: u32) -> Outcome<Expr> {
    let rounded = round_float(if value.abs() < 1e-13 { 0.0 } else { value }, Precision::Figures(figures));
    rounded.and_then(|own| decimal(&rational_value(&own)?)).ok_or(STUCK)
}

impl Subject for Roots {
    const PROPERTIES: &'static [&'static str] = &["solutions"];

    fn about() -> About {
        About {
            id: "numerical-roots",
            needs: "I need one equation in one letter.",
            examples: &[
                ("Solve cos(x) = x numerically, to 4 decimal places.", "x = 0.7391"),
                ("Solve e^x = 3x numerically on [0, 2] to 2 decimal places.", "x = 0.62 or x = 1.51"),
            ],
            reference: &[
                "trap-roots",
                "Roots with no exact method",
                "If an unbroken graph changes sign between two inputs, it has a root between them, and only one if it keeps rising or falling. Halving the gap finds it as closely as you like.",
                "$\\cos x - x$ is $1$ at $0$ and negative at $1$, and always falls, so it has one root, about $0.739$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.flag("numerically").then_some(())?;
        let [equation] = brief.equations().try_into().ok()?;
        let [letter] = letters_of(&equation).try_into().ok()?;
        let stated = brief.first(|value| {
            Spans::read(value, &letter).filter(|own| own.0.len() == 1 && value.as_statement().is_some())?.0.pop()
        });
        brief.loose.retain(|value| value.as_maths() != Some(&letter));
        if brief.wanted.is_empty() {
            brief.want("solutions");
        }
        Some(Self { range: stated.or_else(|| brief.interval()), equation, letter })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (letter, difference) = (&self.letter, self.difference());
        let found = self.search().ok_or_else(|| declined("I have no exact method for this, and cannot be sure of finding every root. Give a range, as in “on [0, 10]”."))?;
        board.step(
            "No exact method solves this. Bring everything to one side, and look for where that is 0.",
            &equation(&difference, 0),
        )?;
        let mut roots = Vec::new();
        for Trapped { ends, root } in &found {
            let [low, high] = [written(ends[0], FIGURES)?, written(ends[1], FIGURES)?];
            let value = written(*root, FIGURES)?;
            let [first, second] = [
                written(size_at(&difference, &[(letter, ends[0])]), 3)?,
                written(size_at(&difference, &[(letter, ends[1])]), 3)?,
            ];
            let says = say!(
                "From {low} to {high} it goes from about {first} to about {second} without turning, so it has one root there. Halving the gap again and again gives {value}.",
                low,
                high,
                first,
                second,
                value = board.rounded(&value)
            );
            board.conclude(says)?;
            board.mark_as(
                &[value.clone(), self.equation.args()[0].substitute(letter, &value)],
                format!("≈{}", written(*root, 3)?),
                false,
            );
            roots.push(equation(letter, value));
        }
        let output = if *letter == y() { variable("z") } else { y() };
        board.sketch.axes = Some([letter.clone(), output.clone()]);
        self.equation.args().iter().for_each(|side| board.draw(&equation(&output, side), false));
        board.sketch.description = say!("The roots are where the graphs of the two sides meet.");
        board.conclusion.is_approximate = true;
        board.conclusion.precision = board.precision().or(Some(Precision::Figures(6)));
        let says = match &self.range {
            None => say!("Everywhere else on the number line it stays clear of 0, so there is no other root."),
            Some(range) => say!(
                "Everywhere else in {range} it stays clear of 0, so there is no other root.",
                range = range.statement(letter)
            ),
        };
        board.answer("solutions", any_of(roots), says)
    }

    /// The sides change places across each root, and a scan of the range finds no root that is left out.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (difference, letter) = (self.difference(), &self.letter);
        let roots: Vec<(f64, f64)> = solutions(claimed.maths()?)
            .ok()?
            .iter()
            .map(|own| {
                let places = if let Op::Number(number) = own.split_sign().1.op() { number.places() } else { 0 };
                (size(own), if places == 0 { 1e-9 } else { 0.5001 / 10f64.powi(places as i32) })
            })
            .collect();
        let crosses = |(root, slack): &(f64, f64)| {
            size_at(&difference, &[(letter, root - slack)]) * size_at(&difference, &[(letter, root + slack)]) <= 0.0
        };
        let scanned = scan(std::slice::from_ref(&self.equation), letter.as_variable()?);
        let mut seen = scanned
            .iter()
            .filter(|place| place.truths[0] == Some(true) && self.is_in_range(place.x) && place.x.abs() < 30.0);
        tested(
            roots.iter().all(crosses)
                && seen.all(|place| roots.iter().any(|(root, slack)| (root - place.x).abs() <= slack + 1e-6)),
        )
    }

    fn goal(&self) -> Sentence {
        say!("Bring everything to one side, and look for two inputs between which it changes sign.")
    }
}
