//! A ratio as the cofunction of the complementary angle.

use longhand_objects::prelude::*;

use crate::measure::*;

pub(crate) struct Cofunction {
    ratio: Expr,
    /// Whether the cofunction is written already, and only its angle is missing.
    wants_angle: bool,
}

fn cofunction(function: Trig) -> Trig {
    [Trig::Cos, Trig::Sin, Trig::Cot, Trig::Csc, Trig::Sec, Trig::Tan][function as usize]
}

impl Subject for Cofunction {
    const PROPERTIES: &'static [&'static str] = &["cofunction"];

    fn about() -> About {
        About {
            id: "cofunction",
            needs: "For this I need one ratio, such as sin(25°).",
            examples: &[("Write sec(28°) in terms of its cofunction.", "csc(62°)")],
            reference: &[
                "write-as-cofunction",
                "Cofunctions",
                "A ratio of an angle equals the cofunction of its complement. Sine pairs with cosine, tangent with cotangent, and secant with cosecant.",
                "$\\sin 20^\\circ = \\cos 70^\\circ$",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.first(|value| {
            let maths = value.as_maths()?;
            let ratio = maths.as_equation().map_or(maths, |[left, _]| left);
            let (function, angle) = ratio.as_trig()?;
            count_of_degrees(angle).filter(|_| is_modest(ratio))?;
            if let Some([_, right]) = maths.as_equation() {
                right.as_trig().filter(|(own, blank)| *own == cofunction(function) && blank.as_variable().is_some())?;
            }
            Some(Self { ratio: ratio.clone(), wants_angle: maths.is_statement() })
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (function, angle) = self.ratio.as_trig().ok_or(STUCK)?;
        let unit = Measure::of(angle);
        let rule = equation(trig(function, theta()), trig(cofunction(function), minus(unit.write(90), theta())));
        board.remark(say!("A ratio equals the cofunction of the complementary angle: {rule}.", rule))?;
        let written = minus(unit.write(90), angle);
        let complement = unit.tidy(&written)?;
        let chain = equation(written, &complement);
        board.fact(say!("The complement is {chain}.", chain), chain.clone())?;
        let result = trig(cofunction(function), &complement);
        board.conclusion.keeps_its_form = true;
        let says = say!("So {both}.", both = equation(&self.ratio, &result));
        board.answer("cofunction", if self.wants_angle { complement } else { result }, says)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (other, own) = (cofunction(self.ratio.as_trig()?.0), claimed.number()?);
        let own = if self.wants_angle { trig(other, own) } else { own.clone() };
        tested(own.as_trig()?.0 == other && is_near(size(&own), size(&self.ratio)))
    }

    fn goal(&self) -> Sentence {
        say!("Find the angle that makes a right angle with this one.")
    }
}
