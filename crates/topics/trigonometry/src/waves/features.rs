//! The equation of a wave, from its amplitude, period and shifts.

use std::f64::consts::{PI, TAU};

use longhand_algebra::view::{Numerals, Term};
use longhand_objects::prelude::*;

use crate::measure::*;

pub(crate) struct Features {
    function: Trig,
    height: Expr,
    period: Expr,
    /// Across and up.
    shift: Pair,
}

impl Subject for Features {
    const PROPERTIES: &'static [&'static str] = &["equation", "graph"];

    fn about() -> About {
        About {
            id: "wave-from-features",
            needs: "For the equation of a wave I need its amplitude and its period.",
            examples: &[(
                "Write the equation of a cosine function with amplitude 5, period 4pi, phase shift pi/3 and midline y = -2.",
                "y = 5cos((1/2)(x - pi/3)) - 2",
            )],
            reference: &[
                "build-wave",
                "A wave from its features",
                "In $y = A\\sin(B(x - h)) + D$, $A$ is the amplitude, $B$ is $2\\pi$ over the period, $h$ is the phase shift and $y = D$ is the midline.",
                "Amplitude $2$ and period $\\pi$ give $y = 2\\sin 2x$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let period = brief.one("period", as_number).filter(|own| size(own) > 0.0)?;
        let kinds = ["as a sine", "as a cosine", "as a tangent"];
        let function =
            brief.choice(&kinds).map_or(Trig::Sin, |name| SIX[kinds.iter().position(|own| *own == name).unwrap_or(0)]);
        brief.flag("sinusoidal function");
        // "The given stretching factor, period and phase shift" only lists what is to come.
        brief.wanted.retain(|name| !["stretching factor", "period", "phase shift"].contains(&&**name));
        let height = ["amplitude", "stretching factor"]
            .iter()
            .find_map(|name| brief.one(name, as_number))
            .or_else(|| brief.assigned("A"));
        let mut moved = |name: &str, [forward, back]: [&str; 2]| {
            let stated = brief.one(name, as_number).or_else(|| brief.one(forward, as_number));
            stated.or_else(|| brief.one(back, as_number).map(|own| opposite(&own)))
        };
        let (across, up) = (
            moved("phase shift", ["shifted right", "shifted left"]),
            moved("vertical shift", ["shifted up", "shifted down"]),
        );
        let level = |value: &Value| {
            Some(value.as_maths()?.as_equation().filter(|[own, level]| *own == y() && is_modest(level))?[1].clone())
        };
        let up = up.or_else(|| brief.one("midline", level));
        let at = (across.is_none() && up.is_none())
            .then(|| brief.one("phase shift", |value| value.as_point::<2>().cloned()))
            .flatten();
        let shift = at.unwrap_or([across, up].map(|own| own.unwrap_or(0.into())));
        let height = height.or((function == Trig::Tan).then(|| 1.into()))?;
        brief.want("equation");
        (size(&height) > 0.0 && shift.iter().all(is_modest)).then_some(Self { function, height, period, shift })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let general = fill("y = A a + D", &[&trig(self.function, fill("B (x - h)", &[]))]);
        let values = [("A", &self.height), ("h", &self.shift[0]), ("D", &self.shift[1])]
            .map(|(name, own)| equation(variable(name), own));
        board.remark(say!("Use the form {general}, with {values}.", general, values = values.to_vec()))?;
        let turn = Measure::of(&self.period).write(if self.function == Trig::Tan { 180 } else { 360 });
        let quotient = fraction(&turn, &self.period);
        let b = rational_value(&quotient).map_or_else(|| simplest(&quotient), |own| Ok(rational(&own)))?;
        let says = say!(
            "The period is {rule}, so {chain}.",
            rule = fraction(turn, variable("B")),
            chain = equalities(&[&variable("B"), &quotient, &b])
        );
        board.fact(says, equation(quotient, &b))?;
        let inside = match shifted(&x(), &self.shift[0]) {
            own if b == 1.into() => own,
            own if own == x() => Term::of(&times(&b, own)).write(Numerals::Fractions),
            own => product([b, own]),
        };
        let curve = equation(
            y(),
            combination(&[(self.height.clone(), trig(self.function, inside)), (self.shift[1].clone(), 1.into())]),
        );
        board.draw(&curve, false);
        board.draw(&equation(y(), &self.shift[1]), true);
        board.sketch.reach = [-1.0, 1.0].map(|way| size(&self.shift[0]) + way * size(&self.period)).to_vec();
        board.sketch.description = say!("The graph of {curve}.", curve);
        board.answer("equation", curve.clone(), say!("Put them in: {curve}.", curve))
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [_, formula] = claimed.maths()?.as_equation().filter(|[letter, _]| *letter == y())?;
        let turn = if self.function == Trig::Tan { PI } else { TAU };
        let fits = |part: f64| {
            let height = float(formula, &[(&x(), size(&self.shift[0]) + part * size(&self.period))]);
            is_near(height - size(&self.shift[1]), size(&self.height) * ratio_at(self.function, part * turn))
        };
        tested([0.0, 0.11, 0.25, 0.67, 1.0, 2.41].into_iter().all(fits))
    }

    fn goal(&self) -> Sentence {
        prose("Find A, B, h and D in `y = A sin(B (x - h)) + D`. The period gives B.")
    }
}
