//! The graph of `A f(Bx + C) + D` for any of the six functions.

mod features;
mod places;

use std::f64::consts::{PI, TAU};

pub(crate) use features::Features;
use longhand_algebra::degrees::with_degree_signs;
use longhand_objects::prelude::*;

use crate::checks::is_within;
use crate::measure::*;

pub(crate) struct Wave {
    formula: Expr,
    letter: Expr,
    function: Trig,
    /// A, B, C and D.
    numbers: [Expr; 4],
    unit: Measure,
    /// Where its extremes are wanted.
    span: Option<Span>,
}

const EXTREMES: [&str; 3] = ["maximum", "minimum", "extreme values"];

impl Subject for Wave {
    const PROPERTIES: &'static [&'static str] = &[
        "amplitude",
        "stretching factor",
        "period",
        "frequency",
        "phase shift",
        "vertical shift",
        "midline",
        "domain",
        "range",
        "maximum",
        "minimum",
        "extreme values",
        "asymptotes",
        "vertical asymptotes",
        "graph",
    ];
    const COMMON: &'static [&'static str] =
        &["domain", "range", "maximum", "minimum", "extreme values", "asymptotes", "vertical asymptotes", "graph"];

    fn about() -> About {
        About {
            id: "wave",
            needs: "For this I need one trigonometric function, such as y = 3sin(2x - pi) + 1.",
            examples: &[
                (
                    "Find the amplitude, period, phase shift and midline of y = -3cos(2x - pi/2) + 1.",
                    "amplitude: 3; period: pi; phase shift: pi/4; midline: y = 1",
                ),
                ("Find the range of f(x) = 2csc(x) + 5.", "y <= 3 or y >= 7"),
                ("Find the period and the asymptotes of y = tan(3x).", "period: pi/3; asymptotes: x = pi/6 + pi k/3"),
            ],
            reference: &[
                "describe-wave",
                "Amplitude, period and shifts",
                "In $y = A\\sin(B(x - h)) + D$ the amplitude is $|A|$, the period is $\\frac{2\\pi}{|B|}$, the phase shift is $h$ and the midline is $y = D$. A tangent or a cotangent has the period $\\frac{\\pi}{|B|}$.",
                "$y = 3\\sin(2x - \\pi) + 1$ has amplitude $3$, period $\\pi$ and phase shift $\\frac{\\pi}{2}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let formula = brief.first(|value| match value {
            Value::Function(own) => Some(own.formula.clone()),
            Value::Maths(own) => match own.as_equation() {
                Some([name, formula]) => {
                    (name.as_variable().is_some() && !formula.contains(name) && *name != variable("r") && *name != x())
                        .then(|| formula.clone())
                }
                None => value.as_expression().cloned(),
            },
            _ => None,
        })?;
        let [letter] = &letters_of(&formula)[..] else { return None };
        let wave = formula.nodes().find(|node| node.as_trig().is_some() && node.has_variables())?;
        let (function, angle) = wave.as_trig().filter(|_| formula.size() < 60)?;
        // In `sin(x°)` the letter is no angle, but a count of degrees.
        (!angle.any(&|node| node.is(Op::Function(Function::Degrees)) && node.has_variables())).then_some(())?;
        let ([a, d], [b, c]) = (linear_in(&formula, wave)?, linear_in(angle, letter)?);
        let (asked, mut span) = (Measure::asked(brief), brief.span(Some(letter)));
        let implies_degrees = |span: &&mut Span| {
            with_degree_signs(&all_of([equation(&formula, 0), span.statement(letter)]), letter).is_some()
        };
        if let Some(span) = span.as_mut().filter(|_| asked != Some(Measure::Radians)).filter(implies_degrees) {
            span.ends = span.ends.each_ref().map(degrees);
        }
        let is_in_degrees = has_degrees(angle) || span.iter().flat_map(|span| &span.ends).any(has_degrees);
        let unit = asked.unwrap_or(if is_in_degrees { Measure::Degrees } else { Measure::Radians });
        brief.flag("sinusoidal function");
        let own =
            Self { letter: letter.clone(), function, numbers: [a, b, c, d], unit, span, formula: formula.clone() };
        let is_bounded = own.is_sinusoid() || !EXTREMES.iter().any(|name| brief.wants(name));
        // On a short interval the extremes and the range may be at its ends.
        let is_whole = own.span.as_ref().is_none_or(|span| {
            let [low, high] = span.sizes();
            let periods = (high - low) / own.period();
            let is_clear = !["domain", "asymptotes", "vertical asymptotes"].iter().any(|name| brief.wants(name));
            let is_long = periods > 1.0 + 1e-9 || is_near(periods, 1.0) && span.is_closed.contains(&true);
            is_clear
                && low.abs() < 1e4
                && (periods < 8.5 || high.is_infinite())
                && (is_long || !["range"].iter().chain(&EXTREMES).any(|name| brief.wants(name)))
        });
        (is_bounded && is_whole && !brief.wants_only(&["domain"]) && own.period() > 1e-6).then_some(own)
    }

    fn body(&self) -> Option<Expr> {
        Some(self.formula.clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let [a, b, c, d] = &self.numbers;
        let general = fill("A a + D", &[&trig(self.function, fill("B a + C", &[&self.letter]))]);
        let c = if self.unit == Measure::Degrees { self.along(c)? } else { c.clone() };
        let values: Vec<Expr> = ["A", "B", "C", "D"]
            .into_iter()
            .zip([a, b, &c, d])
            .map(|(name, own)| equation(variable(name), own))
            .collect();
        board.remark(say!("Compare it with {general}: {values}.", general, values))?;
        let (height, turn) = (magnitude(a)?, self.unit.write(if self.is_tangent() { 180 } else { 360 }));
        let (period, shift) = (self.along(&fraction(&turn, magnitude(b)?))?, self.along(&negative(fraction(&c, b)))?);
        let [low, high] = ["a - b", "a + b"].map(|own| fill(own, &[d, &height]));
        let state = |board: &mut Board<'_>, says: Sentence, formula: Expr, value: &Expr| {
            board.fact(say!("{says}: {chain}.", says, chain = equalities(&[&formula, value])), equation(formula, value))
        };
        for property in board.wanted() {
            match property {
                "amplitude" if !self.is_sinusoid() => {
                    board.remark(say!(
                        "The {name} grows without bound, so it has no amplitude.",
                        name = name_of(self.function)
                    ))?;
                    board.give(property, "none");
                }
                "amplitude" | "stretching factor" => {
                    state(
                        board,
                        say!("The {property} is {rule}", property, rule = formula("abs(A)")),
                        abs(a),
                        &height,
                    )?;
                    board.give(property, height.clone());
                }
                "period" | "frequency" => {
                    state(
                        board,
                        say!("The period is {rule}", rule = fraction(&turn, formula("abs(B)"))),
                        fraction(&turn, magnitude(b)?),
                        &period,
                    )?;
                    let own = if property == "period" {
                        period.clone()
                    } else {
                        board.value("The frequency is one over the period", "", &fraction(1, &period))?
                    };
                    board.give(property, own);
                }
                "phase shift" => {
                    state(board, prose("The phase shift is `-C/B`"), negative(fraction(&c, b)), &shift)?;
                    if !is_zero(&shift) {
                        let (is_left, size) = (size(&shift) < 0.0, self.along(&signed(size(&shift) < 0.0, &shift))?);
                        board.remark(say!(
                            "So the graph is moved {size} to the {side}.",
                            size,
                            side = if is_left { "left" } else { "right" }
                        ))?;
                    }
                    board.give(property, shift.clone());
                }
                "vertical shift" | "midline" => {
                    let own = if property == "midline" { equation(y(), d) } else { d.clone() };
                    board.remark(say!("D moves the graph up or down, so the {property} is {own}.", property, own))?;
                    board.give(property, own);
                }
                "range" if self.is_tangent() => {
                    board.remark(say!(
                        "The {name} takes every real value, and so does this.",
                        name = name_of(self.function)
                    ))?;
                    board.give(property, board.set(&everything(), &y()));
                }
                "range" => {
                    board.remark(match self.is_sinusoid() {
                        true => say!("The {name} takes every value from -1 to 1.", name = name_of(self.function)),
                        false => say!(
                            "The {name} takes every value but those between -1 and 1.",
                            name = name_of(self.function)
                        ),
                    })?;
                    let low = board.value(prose("The lower bound is `D - abs(A)`"), "", &low)?;
                    let high = board.value(prose("The upper bound is `D + abs(A)`"), "", &high)?;
                    let spans = match self.is_sinusoid() {
                        true => vec![Span { ends: [low, high], is_closed: [true; 2] }],
                        false => vec![
                            Span { ends: [Span::infinity(true), low], is_closed: [false, true] },
                            Span { ends: [high, Span::infinity(false)], is_closed: [true, false] },
                        ],
                    };
                    board.give(property, board.set(&Spans(spans), &y()));
                }
                "domain" | "asymptotes" | "vertical asymptotes" => self.find_gaps(board, property)?,
                "graph" => {}
                _ => {
                    for (label, rule, value) in [("maximum", "D + abs(A)", &high), ("minimum", "D - abs(A)", &low)] {
                        if property == label || property == "extreme values" {
                            let value =
                                board.value(say!("The {label} is {rule}", label, rule = formula(rule)), "", value)?;
                            board.give(label, value);
                            if property != label || self.span.is_some() {
                                self.find_peaks(board, label)?;
                            }
                        }
                    }
                }
            }
        }
        self.draw(board, &period, &shift)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let height = |at: f64| float(&self.formula, &[(&self.letter, at)]);
        let own = claimed.number().map_or(f64::NAN, size);
        let places = [0.13, 0.71, 1.37, 2.9].map(|own| own * self.period());
        let repeats = |step: f64| {
            places.iter().all(|at| (height(*at) - height(at + step)).abs() < 1e-6 * (1.0 + height(*at).abs()))
        };
        let is_period = |own: f64| {
            own > 0.0
                && repeats(own)
                && (2..8).all(|parts| !repeats(own / f64::from(parts)))
                && own < 1.5 * self.period()
        };
        // Where the function itself is 1 and -1.
        let first = [2.0, 0.0, 1.0, 0.0, 2.0, 1.0][self.function as usize] * PI / 4.0;
        let [b, c] = [1, 2].map(|at| size(&self.numbers[at]));
        let [one, other] =
            [first, if self.is_tangent() { -first } else { first + PI }].map(|angle| height((angle - c) / b));
        let (low, high) = (one.min(other), one.max(other));
        let is_gap = |family: &Expr| {
            let at = |count: f64| float(family, &[(&self.counter(), count)]);
            [0.0, 1.0, -3.0].iter().all(|count| (height(at(*count) + 1e-9 / b) - low).abs() > 1e6 * (high - low))
                && is_near((at(1.0) - at(0.0)).abs(), PI / b.abs())
        };
        match claimed.label {
            "amplitude" if !self.is_sinusoid() => claimed.says("none"),
            "amplitude" | "stretching factor" => tested(is_near(2.0 * own, high - low)),
            "period" => tested(is_period(own)),
            "frequency" => tested(is_period(own.recip())),
            "phase shift" => tested(is_near(b * own + c, 0.0)),
            "vertical shift" => tested(is_near(2.0 * own, high + low)),
            "midline" => {
                let [letter, level] = claimed.maths()?.as_equation()?;
                tested(*letter == y() && is_near(2.0 * size(level), high + low))
            }
            "maximum" => tested(is_near(own, high)),
            "minimum" => tested(is_near(own, low)),
            "maximum at" | "minimum at" => {
                let level = if claimed.label == "maximum at" { high } else { low };
                let places = solutions(claimed.maths()?).ok()?;
                let fits = |at: &Expr| {
                    is_near(height(size(at)), level) && self.span.as_ref().is_none_or(|span| is_within(span, size(at)))
                };
                tested(!places.is_empty() && places.iter().all(fits))
            }
            "range" => {
                let (spans, step) = (Spans::read(claimed.value, &y())?, (high - low) / 1000.0);
                let is_taken = |level: f64| {
                    self.is_tangent()
                        || level == low
                        || level == high
                        || (low < level && level < high) == self.is_sinusoid()
                };
                let levels = [low - 1e9, low - step, low, low + step, high - step, high, high + step, high + 1e9];
                tested(levels.iter().all(|level| spans.contains(*level) == is_taken(*level)))
            }
            "domain" if self.is_sinusoid() => tested(
                Spans::read(claimed.value, &self.letter)?
                    .0
                    .iter()
                    .any(|span| span.sizes().iter().all(|end| end.is_infinite())),
            ),
            "asymptotes" if self.is_sinusoid() => claimed.says("none"),
            "domain" | "asymptotes" => {
                let (letter, relation, family) = claimed.maths()?.as_relation()?;
                let wanted = if claimed.label == "domain" { Relation::NotEqual } else { Relation::Equal };
                tested(*letter == self.letter && relation == wanted && is_gap(family))
            }
            _ => same(&self.formula, &claimed.maths()?.as_equation()?[1]),
        }
    }

    fn goal(&self) -> Sentence {
        let general = fill("A a + D", &[&trig(self.function, fill("B a + C", &[&self.letter]))]);
        say!("Compare it with {general}, and read off A, B, C and D.", general)
    }
}

fn everything() -> Spans {
    Spans(vec![Span { ends: [true, false].map(Span::infinity), is_closed: [false; 2] }])
}

impl Wave {
    fn is_sinusoid(&self) -> bool {
        matches!(self.function, Trig::Sin | Trig::Cos)
    }

    fn is_tangent(&self) -> bool {
        matches!(self.function, Trig::Tan | Trig::Cot)
    }

    fn period(&self) -> f64 {
        (if self.is_tangent() { PI } else { TAU }) / size(&self.numbers[1]).abs()
    }

    fn counter(&self) -> Expr {
        variable(if self.letter == variable("k") { "n" } else { "k" })
    }

    /// A distance along the horizontal axis, worked out.
    fn along(&self, length: &Expr) -> Outcome<Expr> {
        if is_zero(length) { Ok(0.into()) } else { self.unit.tidy(length) }
    }
}
