//! Proves an identity by working one side into the other, or refutes it with a value.

use longhand_algebra::normal::are_equal;
use longhand_engine::{Domains, Givens, Lines};
use longhand_objects::prelude::*;

use super::search::{Meeting, Search};
use super::{algebra, is_rational_in_ratios};
use crate::measure::*;

const SIDES: [&str; 2] = ["left", "right"];
const WHETHER: &str = "whether it is an identity";

pub(crate) struct Proof {
    sides: Pair,
    /// Whether the answer is yes or no.
    is_question: bool,
}

impl Subject for Proof {
    const PROPERTIES: &'static [&'static str] = &["proof", WHETHER];

    fn about() -> About {
        About {
            id: "proof",
            needs: "I can prove an identity, such as tan(x) cos(x) = sin(x).",
            examples: &[
                ("Prove that sec(x) - cos(x) = sin(x) tan(x).", "equal"),
                ("Verify the identity (a + b)^2 - (a - b)^2 = 4ab.", "equal"),
                ("Prove or disprove: sin(2x) = 2sin(x).", "not equal"),
                ("Determine whether cot(x) sin(x) = cos(x) is an identity.", "yes"),
            ],
            reference: &[
                "prove-identity",
                "Proving an identity",
                "Start from one side, usually the longer, and rewrite it until it is the other. One value at which the sides differ shows that it is no identity.",
                "$\\tan x \\cos x = \\frac{\\sin x}{\\cos x} \\cdot \\cos x = \\sin x$",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let sides = brief.first(|value| value.as_maths()?.as_equation().cloned())?;
        let is_ours = sides.iter().all(is_rational_in_ratios) && sides.iter().any(Expr::has_variables);
        let own = Self { sides, is_question: brief.wants(WHETHER) };
        let is_asked = own.is_question || brief.wants("proof");
        (is_asked && is_ours && own.trials().any(|(_, values)| values.iter().all(|own| own.is_finite()))).then_some(own)
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let identity = self.identity();
        Some(match self.is_question {
            true => say!("Determine whether {identity} is an identity", identity),
            false => say!("Prove that {identity}", identity),
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.identity())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let is_refuted = self.refute(board)?;
        if !is_refuted {
            self.prove(board)?;
        }
        let (word, caption, says) = match is_refuted {
            true => (Word::NotEqual, say!("Not an identity"), "One such value is enough: it is not an identity."),
            false => {
                (Word::Equal, say!("The identity is proved"), "So the two sides are equal wherever both are defined.")
            }
        };
        (board.conclusion.caption, board.conclusion.domains) = (Some(caption), Domains::Problem);
        board.answer("", if self.is_question { Value::from(!is_refuted) } else { Expr::from(word).into() }, says)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let ([left, right], identity) = (&self.sides, self.identity());
        let givens = Givens::new(&identity, false).posing(&identity);
        match &*claimed.value.to_string() {
            "equal" | "yes" => longhand_check::same_value(left, right, &givens),
            "not equal" | "no" => longhand_check::differ(left, right, &givens),
            _ => None,
        }
    }

    fn goal(&self) -> Sentence {
        say!("Start from the longer side, and rewrite it until it is the other.")
    }

    fn lines(&self) -> Lines {
        Lines::Proof(self.sides.clone())
    }
}

impl Proof {
    fn identity(&self) -> Expr {
        equation(&self.sides[0], &self.sides[1])
    }

    /// Easy values for the letters, and what the sides come to.
    fn trials(&self) -> impl Iterator<Item = (Vec<Expr>, [f64; 2])> {
        let identity = self.identity();
        let (letters, unit) = (letters_of(&identity), Measure::of(&identity));
        let angles = [30, 60, 45, 90, 0, 180, 120, 210].map(|count| unit.write(count));
        let numbers = [1, 2, 3, -1, 0, -2, 5, 7].map(integer);
        let values = if identity.has_trig() { [angles, numbers].concat() } else { numbers.to_vec() };
        (0..3 * values.len()).map(move |trial| {
            let value = |at: usize| values[(trial + at * [1, 0, 3][trial / values.len()]) % values.len()].clone();
            let chosen: Vec<Expr> = (0..letters.len()).map(value).collect();
            let at: Vec<(&Expr, f64)> = letters.iter().zip(chosen.iter().map(size)).collect();
            let sizes = self.sides.each_ref().map(|side| size_at(side, &at));
            (chosen, sizes)
        })
    }

    /// Says whether it has shown values at which the sides differ.
    fn refute(&self, board: &mut Board<'_>) -> Outcome<bool> {
        let letters = letters_of(&self.identity());
        for (values, _) in self.trials().filter(|(_, [left, right])| {
            (left - right).abs() > 1e-9 * (1.0 + left.abs()) && left.abs().max(right.abs()) < 1e12
        }) {
            let at =
                |side: &Expr| side.replace(&|node| Some(values[letters.iter().position(|own| own == node)?].clone()));
            let filled = self.sides.each_ref().map(at);
            let fact = relation(&filled[0], Relation::NotEqual, &filled[1]);
            if holds(&fact).is_none() {
                continue;
            }
            let settings: Vec<Expr> =
                letters.iter().zip(&values).map(|(letter, value)| equation(letter, value)).collect();
            board.remark(say!("An identity holds for every value, so try {settings}.", settings))?;
            let left = board.value("Work out the left side", "", &filled[0])?;
            let right = board.value("Work out the right side", "", &filled[1])?;
            board.fact(say!("They differ: {both}.", both = relation(left, Relation::NotEqual, right)), fact)?;
            return Ok(true);
        }
        Ok(false)
    }

    /// The lines from one side to the other: its own moves, and then those of the other side backwards.
    fn lines_from(&self, side: usize, meeting: &Meeting) -> Vec<(Sentence, Expr)> {
        let mut lines: Vec<_> = meeting[side].iter().map(|own| (own.says.clone(), own.line.clone())).collect();
        let (way, end) = (&meeting[1 - side], &self.sides[1 - side]);
        let reached = lines.last().map_or(&self.sides[side], |last| &last.1).clone();
        let met = way.last().map_or(end, |last| &last.line);
        match lines.last_mut() {
            Some(last)
                if way.is_empty() && algebra::key(&reached) == algebra::key(met) && reached.size() == met.size() =>
            {
                last.1 = met.clone();
            }
            _ if way.is_empty() || reached.size() != met.size() => {
                let says = if met.size() < reached.size() {
                    say!("Collect and cancel what you can.")
                } else {
                    say!("Rearrange.")
                };
                lines.push((says, met.clone()));
            }
            _ => {}
        }
        let earlier = way.iter().rev().skip(1).map(|own| &own.line).chain([end]);
        lines.extend(way.iter().rev().zip(earlier).map(|(own, line)| (own.back.clone(), line.clone())));
        // Both sides may have passed through the same line on their way.
        let mut at = 0;
        while at < lines.len() {
            let last = lines.iter().rposition(|own| own.1 == lines[at].1).unwrap_or(at);
            lines.drain(at + 1..=last);
            at += 1;
        }
        lines
    }

    fn prove(&self, board: &mut Board<'_>) -> Outcome {
        let identity = self.identity();
        board.work.scope.change_givens(|givens| givens.pose(&identity));
        let scope = board.work.scope.clone();
        let search = Search::new(&self.sides, &scope);
        // A line may be undefined where both sides have a value, and then the proof has a gap.
        let checked = |meeting: Meeting| {
            let side = usize::from(meeting[1].len() > meeting[0].len());
            let lines = self.lines_from(side, &meeting);
            let before = [&self.sides[side]].into_iter().chain(lines.iter().map(|own| &own.1));
            let is_sound = |(old, (_, new)): (&Expr, &(Sentence, Expr))| {
                longhand_check::same_value(old, new, &scope.givens).is_some()
            };
            let is_whole = before.zip(&lines).all(is_sound);
            is_whole.then_some((side, lines))
        };
        let found =
            search.meetings().into_iter().take(6).find_map(checked).or_else(|| checked(search.by_cross_products()?));
        let Some((side, lines)) = found else {
            let [left, right] = &self.sides;
            only_if(
                are_equal(left, right, false),
                "The sides agree at every value that I tried, but I cannot prove that they always do.",
            )?;
            return board.fact("With every function written in the same terms, the two sides agree exactly.", identity);
        };
        board.write(say!("Start from the {side} side.", side = SIDES[side]), &self.sides[side])?;
        board.work.scope.change_givens(|givens| givens.pose(&identity));
        lines.into_iter().try_for_each(|(says, line)| board.step(says, &line))?;
        board.remark(say!("This is the {side} side.", side = SIDES[1 - side]))
    }
}
