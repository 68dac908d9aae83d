//! Exact values from what is known of one or two angles: their other ratios, and those of sums, doubles and halves.

mod known;

use longhand_algebra::view::Term;
use longhand_objects::prelude::*;

use self::known::{Given, Known, Sides, ratio_of};
use crate::identities::formulas;
use crate::measure::*;

pub(crate) struct Ratios {
    angles: Vec<Known>,
    /// Expressions in the ratios, or the letter that stands for a missing coordinate.
    wanted: Vec<Expr>,
}

fn as_given(statement: &Expr) -> Option<Known> {
    let [ratio, value] = statement.as_equation()?;
    let (function, letter) = ratio.as_trig().filter(|(_, own)| own.as_variable().is_some() && is_modest(value))?;
    Some(Known { letter: letter.clone(), given: Given::Ratio(function, value.clone()), conditions: Vec::new() })
}

/// Whether its letters stand only in ratios of sums of small multiples and halves.
fn is_within_reach(maths: &Expr) -> bool {
    let is_simple = |term: &Expr| {
        let own = Term::of(term);
        let count = size(&rational(&own.coefficient)).abs();
        let is_letter =
            matches!(&own.factors[..], [(only, power)] if only.as_variable().is_some() && *power == 1.into());
        is_special(term) || is_letter && (count == 0.5 || count.fract() == 0.0 && (1.0..=4.0).contains(&count))
    };
    !maths
        .replace(&|node| node.as_trig().filter(|own| own.1.terms().iter().all(is_simple)).map(|_| 1.into()))
        .has_variables()
}

impl Subject for Ratios {
    const PROPERTIES: &'static [&'static str] =
        &["value", "six ratios", "missing coordinate", "sine", "cosine", "tangent"];

    fn about() -> About {
        About {
            id: "ratios",
            needs: "For this I need one ratio and a quadrant, or a point on the terminal side.",
            examples: &[
                (
                    "Find the six trigonometric ratios of θ if its terminal side passes through (-8, 15).",
                    "sin(theta): 15/17; cos(theta): -8/17; tan(theta): -15/8; csc(theta): 17/15; sec(theta): -17/8; cot(theta): -8/15",
                ),
                ("If tan θ = 2 and θ is in quadrant III, find sin θ.", "-2sqrt(5)/5"),
                ("Given cos x = -3/5 with x in quadrant II, find sin(2x).", "-24/25"),
                ("Find the missing coordinate of (x, 5/13) on the unit circle, in quadrant II.", "-12/13"),
            ],
            reference: &[
                "find-ratios",
                "Ratios from a point",
                "If $(x, y)$ is on the terminal side and $r = \\sqrt{x^2 + y^2}$, the sine is $\\frac{y}{r}$, the cosine $\\frac{x}{r}$ and the tangent $\\frac{y}{x}$. The quadrant gives the signs.",
                "If $\\sin\\theta = \\frac{3}{5}$ in quadrant II, then $x = -4$, so $\\cos\\theta = -\\frac{4}{5}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.loosen_unknown();
        let mut angles: Vec<Known> =
            brief.statements(|own| as_given(own).is_some()).iter().filter_map(as_given).collect();
        let mut wanted =
            brief.each(|value| value.as_expression().filter(|own| own.has_trig() && own.has_variables()).cloned());
        let named = brief.each(|value| value.as_maths().filter(|own| own.as_variable().is_some()).cloned());
        if angles.is_empty() {
            let at = brief.first(|value| value.as_point::<2>().cloned())?;
            let letters = letters_of(&sum(wanted.iter().chain(&named)));
            let letter = letters.into_iter().find(|own| !at.contains(own)).unwrap_or(theta());
            let is_on_circle = brief.flag("on the unit circle");
            let given = match at.each_ref().map(is_modest) {
                [true, true] if !is_on_circle || is_near(size(&at[0]).hypot(size(&at[1])), 1.0) => {
                    at.iter().any(|own| !is_zero(own)).then_some(Given::Point(at))?
                }
                [true, false] | [false, true] if is_on_circle => {
                    let missing = at.iter().find(|own| own.as_variable().is_some())?;
                    if brief.wants("missing coordinate") || brief.wanted.is_empty() && wanted.is_empty() {
                        wanted.push(missing.clone());
                    }
                    Given::OnUnitCircle(at)
                }
                _ => return None,
            };
            angles.push(Known { letter, given, conditions: Vec::new() });
        }
        // A second ratio of the same angle only narrows it down.
        for at in (1..angles.len()).rev() {
            if let Some(first) = (0..at).find(|first| angles[*first].letter == angles[at].letter)
                && let Known { letter, given: Given::Ratio(function, value), .. } = angles.remove(at)
            {
                angles[first].conditions.push(equation(trig(function, letter), value));
            }
        }
        let mut quadrants = brief.take("in quadrant", |value| Some(size(value.as_expression()?) as i32));
        quadrants.extend(brief.flag("right triangle").then_some(1));
        brief.flag("with the sum formulas");
        let is_alone = angles.len() == 1;
        for angle in &mut angles {
            let mut letters = vec![&angle.letter];
            if let Given::OnUnitCircle(at) = &angle.given {
                letters.extend(at);
            }
            let mut conditions = brief.statements(|own| own.as_equation().is_none() && has_only(own, &letters));
            conditions.extend(is_alone.then(|| brief.interval()).flatten().map(|span| span.statement(&angle.letter)));
            for count in quadrants.iter().filter(|_| is_alone) {
                let [low, high] = [count - 1, *count].map(|own| Measure::Radians.write(90 * own));
                conditions.push(chain(low, Relation::Less, &angle.letter, Relation::Less, high));
            }
            angle.conditions.extend(conditions);
        }
        let is_asked = |own: &Trig| brief.wants("six ratios") || brief.wants(name_of(*own));
        wanted.extend(SIX.into_iter().filter(is_asked).map(|own| trig(own, &angles[0].letter)));
        let letters: Vec<&Expr> = angles.iter().map(|own| &own.letter).collect();
        let is_known = |own: &Expr| own.as_variable().is_some() || has_only(own, &letters) && is_within_reach(own);
        let is_clear = is_alone || angles.len() == 2 && quadrants.is_empty() && brief.wanted.is_empty();
        // "Find x" asks for the angle itself.
        let is_idle = named.is_empty() || !brief.wanted.is_empty() || !matches!(angles[0].given, Given::Ratio(..));
        let is_met = !brief.wants("missing coordinate") || matches!(angles[0].given, Given::OnUnitCircle(_));
        brief.want("value");
        (is_clear && is_idle && is_met && !wanted.is_empty() && wanted.iter().all(is_known))
            .then_some(Self { angles, wanted })
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let mut known = Vec::new();
        for angle in &self.angles {
            let Given::Ratio(function, value) = &angle.given else { return None };
            known.push(equation(trig(*function, &angle.letter), value));
            known.extend(angle.conditions.iter().cloned());
        }
        Some(say!(
            "Find {wanted} for the angle with {known}",
            wanted = self.wanted,
            known = Sentence::joined(&known, "; ")
        ))
    }

    fn body(&self) -> Option<Expr> {
        self.wanted.first().cloned()
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let cases = self.cases();
        let case = cases.first().ok_or(declined("No angle fits all that is given."))?;
        for wanted in &self.wanted {
            let is_same = |other: &Vec<f64>| agree(self.value(wanted, case), self.value(wanted, other));
            if !cases.iter().all(is_same) {
                return Err(declined(say!(
                    "What is given does not fix {wanted}. Say which quadrant the angle is in.",
                    wanted
                )));
            }
        }
        let letters = || self.angles.iter().map(|own| own.letter.clone());
        board.glossary.fixed_letters = cases.iter().map(|own| letters().zip(own.iter().copied()).collect()).collect();
        let mut sides = Vec::new();
        for (at, known) in self.angles.iter().enumerate() {
            let is_only = cases.iter().all(|other| is_same_direction(other[at], case[at]));
            let own = known.find_sides(board, case[at], is_only)?;
            if at == 0 {
                draw_ray(board, &[own[0].clone(), own[1].clone()], &own[2]);
                board.mark(&[own[0].clone(), own[1].clone()]);
            }
            sides.push(own);
        }
        let mut found = Vec::new();
        for wanted in &self.wanted {
            let value = match (&self.angles[0].given, wanted.as_trig()) {
                (Given::OnUnitCircle(at), _) if at.contains(wanted) => {
                    sides[0][usize::from(at[1] == *wanted)].clone().into()
                }
                (_, Some(_)) if !self.value(wanted, case).is_finite() => {
                    board.remark(say!("{wanted} would divide by 0, so it is undefined.", wanted))?;
                    "undefined".into()
                }
                _ => Value::from(self.work_out(board, wanted, case, &sides, &mut found)?),
            };
            board.give(wanted.clone(), value);
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let wanted = self.wanted.iter().find(|own| own.to_string() == claimed.label)?;
        let own = claimed.says("undefined").map(|_| f64::INFINITY).or(claimed.number().map(size))?;
        let cases = self.cases();
        tested(!own.is_nan() && !cases.is_empty() && cases.iter().all(|case| agree(self.value(wanted, case), own)))
    }

    fn goal(&self) -> Sentence {
        say!("Sketch the angle in its quadrant, and find x, y and r for a point on its terminal side.")
    }
}

fn agree(first: f64, second: f64) -> bool {
    is_near(first, second) || !first.is_finite() && !second.is_finite()
}

impl Ratios {
    /// Each way to choose the angles.
    fn cases(&self) -> Vec<Vec<f64>> {
        self.angles.iter().map(Known::candidates).fold(vec![Vec::new()], |cases, own| {
            cases.iter().flat_map(|case| own.iter().map(|angle| [&case[..], &[*angle]].concat())).collect()
        })
    }

    fn value(&self, wanted: &Expr, case: &[f64]) -> f64 {
        let mut at: Vec<(&Expr, f64)> = self.angles.iter().map(|own| &own.letter).zip(case.iter().copied()).collect();
        if let Given::OnUnitCircle([across, up]) = &self.angles[0].given {
            at.extend([(across, case[0].cos()), (up, case[0].sin())]);
        }
        float(wanted, &at)
    }

    /// `found` has the ratios that earlier steps gave.
    fn work_out(
        &self,
        board: &mut Board<'_>,
        wanted: &Expr,
        case: &[f64],
        sides: &[Sides],
        found: &mut Vec<(Expr, Expr)>,
    ) -> Outcome<Expr> {
        let mut line = wanted.clone();
        for _ in 0..6 {
            let Some(step) = formulas::everywhere(&line, &|node| self.opened(node, case)) else { break };
            line = step.line;
            board.remark(step.says.then(say!("So {both}.", both = equation(wanted, &line))))?;
        }
        for node in line.nodes() {
            let Some((function, angle)) = node.as_trig().filter(|_| found.iter().all(|own| own.0 != *node)) else {
                continue;
            };
            let Some(at) = self.angles.iter().position(|own| own.letter == *angle) else { continue };
            let (names, written) = (self.angles[at].names(), ratio_of(function, &sides[at]));
            let says = say!("The {name} is {rule}", name = name_of(function), rule = ratio_of(function, &names));
            found.push((node.clone(), board.value_of(says, Some(node), &written)?));
        }
        let filled = line.substitute_all(found);
        only_if(
            !filled.has_variables(),
            "I can work with sums, multiples and halves of the angles, but not with this.",
        )?;
        if found.iter().any(|own| own.0 == *wanted) {
            Ok(filled)
        } else {
            board.value_of("Put in the values", Some(wanted), &filled)
        }
    }

    /// A formula that brings a ratio nearer to those of the known angles, and what it makes of this one.
    fn opened(&self, node: &Expr, case: &[f64]) -> Option<(Sentence, Expr)> {
        let (function, angle) =
            node.as_trig().filter(|(_, angle)| angle.has_variables() && angle.as_variable().is_none())?;
        let term = Term::of(angle);
        let half_of = self.angles.iter().find(|own| term.factors == [(own.letter.clone(), 1.into())]);
        if let Some(known) = half_of.filter(|_| term.coefficient == Rational::of(1, 2) && (function as usize) < 2) {
            let is_negative = self.value(node, case) < 0.0;
            let size = ["sqrt((1 - cos(a))/2)", "sqrt((1 + cos(a))/2)"][function as usize];
            let line = signed(is_negative, fill(size, &[&known.letter]));
            let says = match quadrant_of(self.value(angle, case)) {
                Some(at) => say!(
                    "the half-angle formula, with the sign that the {name} has in quadrant {place}, where {angle} ends",
                    name = name_of(function),
                    place = QUADRANTS[at],
                    angle
                ),
                None => say!("the half-angle formula"),
            };
            return Some((says, line));
        }
        let whole = half_of.map(|own| own.letter.clone());
        let opened = formulas::of_negative(node)
            .or_else(|| formulas::of_sum(node))
            .or_else(|| formulas::tangent_of_half(node, 0).filter(|_| term.coefficient == Rational::of(1, 2)))
            .or_else(|| formulas::of_multiple(node, &whole?, 0));
        // The formulas for a tangent fail where one of their parts is undefined.
        let is_defined = |line: &Expr| line.nodes().all(|part| self.value(part, case).is_finite());
        opened.filter(|(_, line)| is_defined(line)).or_else(|| formulas::in_sines(node))
    }
}
