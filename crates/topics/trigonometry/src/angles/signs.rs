//! The quadrant in which the ratios of an angle have given signs.

use std::f64::consts::FRAC_PI_2;

use longhand_objects::prelude::*;

use crate::checks::is_true_at;
use crate::measure::*;

pub(crate) struct Signs {
    letter: Expr,
    conditions: Vec<Expr>,
}

/// The function, and whether it is said to be positive.
fn as_sign(statement: &Expr) -> Option<(Trig, bool)> {
    let (left, relation, right) = statement.as_relation()?;
    let (function, _) = left.as_trig().filter(|(_, angle)| angle.as_variable().is_some() && *right == 0.into())?;
    matches!(relation, Relation::Less | Relation::Greater).then_some((function, relation == Relation::Greater))
}

impl Subject for Signs {
    const PROPERTIES: &'static [&'static str] = &["quadrant"];

    fn about() -> About {
        About {
            id: "signs-of-ratios",
            needs: "For this I need the signs of two ratios, such as sin(x) > 0 and tan(x) < 0.",
            examples: &[("Find the quadrant of θ if tan θ < 0 and csc θ > 0.", "II")],
            reference: &[
                "find-quadrant-from-signs",
                "Signs in the quadrants",
                "All the ratios are positive in quadrant I. In II only the sine and cosecant are, in III the tangent and cotangent, and in IV the cosine and secant.",
                "If $\\sin\\theta < 0$ and $\\tan\\theta > 0$, then $\\theta$ is in quadrant III.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let conditions = brief.statements(|own| as_sign(own).is_some());
        let [letter] = &letters_of(&all_of(&conditions))[..] else { return None };
        brief.each(|value| (value.as_maths()? == letter).then_some(()));
        Some(Self { letter: letter.clone(), conditions })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let mut left = QUADRANTS.to_vec();
        for (function, is_positive) in self.conditions.iter().filter_map(as_sign) {
            let other = [1, 3, 2, 3, 1, 2][function as usize];
            let own = (0..4).filter(|at| [0, other].contains(at) == is_positive).map(|at| QUADRANTS[at]);
            let quadrants: Vec<&'static str> = own.collect();
            left.retain(|own| quadrants.contains(own));
            let (name, sign) = (name_of(function), if is_positive { "positive" } else { "negative" });
            board.remark(say!("The {name} is {sign} in quadrants {quadrants}.", name, sign, quadrants))?;
        }
        let says = match &left[..] {
            [] => say!("No quadrant fits them all."),
            [only] => say!("Only quadrant {only} fits them all.", only),
            _ => say!("So the angle may be in either of quadrants {left}.", left),
        };
        board.answer("quadrant", listed(left), says)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let fits = |at: &usize| is_true_at(&all_of(&self.conditions), &[(&self.letter, 0.7 + FRAC_PI_2 * *at as f64)]);
        claimed.says(listed((0..4).filter(fits).map(|at| QUADRANTS[at])))
    }

    fn goal(&self) -> Sentence {
        say!("List the quadrants in which each ratio has its sign.")
    }
}
