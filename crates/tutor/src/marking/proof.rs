//! A proof of an identity: a chain of equal expressions from one side to the other, or from each side to the same one.

use longhand_check::{differ, same_value};
use longhand_engine::{Claim, say};
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, Source, Word, equation, parse, pattern};

use super::{Mark, Marker};
use crate::compare::Judgement;

#[derive(Clone, Default)]
pub(super) struct Proof {
    /// What each side has been brought to, by sound steps.
    chains: [Vec<Expr>; 2],
    /// The side that is being worked on, and the last thing written.
    last: Option<(usize, Expr)>,
}

/// Whether they are written alike, but for the order of terms and factors.
fn is_alike(first: &Expr, second: &Expr) -> bool {
    let is_unordered = matches!(first.op(), Op::Sum | Op::Product);
    let count = |of: &Expr, part: &Expr| of.args().iter().filter(|own| is_alike(own, part)).count();
    first.op() == second.op()
        && first.args().len() == second.args().len()
        && first.size() == second.size()
        && (first == second
            || first.size() < 80
                && match is_unordered {
                    true => first.args().iter().all(|part| count(first, part) == count(second, part)),
                    false => first.args().iter().zip(second.args()).all(|(own, other)| is_alike(own, other)),
                })
}

/// The expressions of a line, with the sides' names written out, and whether it carries on from the line above.
fn links(typed: &str, sides: &[Expr; 2]) -> Option<(Vec<Expr>, bool)> {
    let mut source = Source::typed(&typed.replace('≡', "=").replace("\\equiv", "=")).ok()?;
    source.rewrite(pattern!(r"^ *(?:so|hence|therefore|thus|now|∴)[ ,]*|[ ,.(]*(?:as required|q\.?e\.?d\.?|(?:hence )?proved|shown|[∎□✓])[ .)]*$"), "");
    let read = |piece: &str| match &*piece.trim().to_lowercase().replace(['.', '-', ' '], "") {
        "lhs" | "ls" | "leftside" | "lefthandside" => Some(sides[0].clone()),
        "rhs" | "rs" | "rightside" | "righthandside" => Some(sides[1].clone()),
        _ => parse(piece).ok().filter(|own| !own.is_statement()),
    };
    let text = source.text().trim();
    let text = pattern!(r"^([lr]hs) ?:(.*)$")
        .captures(text)
        .map_or(text.into(), |found| format!("{} = {}", &found[1], &found[2]));
    let pieces = text.strip_prefix('=').unwrap_or(&text).split('=');
    Some((pieces.take(super::MOST_CLAIMS).map(read).collect::<Option<_>>()?, text.starts_with('=')))
}

impl Marker {
    /// Says whether the line was a part of the proof. Any other is marked as side work is.
    pub(super) fn mark_in_proof(&mut self, typed: &str) -> bool {
        let Some(sides) = self.sheet.identity.clone() else { return false };
        if self.reached.iter().any(|own| own.is_answer) && parse(typed).is_ok_and(|own| own == Word::Equal.into()) {
            self.push(Mark::ok(Role::Step, ""));
            return true;
        }
        let Some((mut links, has_sign)) = links(typed, &sides) else { return false };
        // The other side counts as reached only by a step from something else than the start.
        let is_one_step = self.sheet.solution().steps.iter().filter(|step| step.claim == Claim::Same).count() < 2;
        // A column of expressions needs no signs, even where it ends in the other side.
        let is_in_a_column = |(side, _): &(usize, Expr)| {
            links.len() == 1 && parse(typed).is_ok() && (is_one_step || !self.proof.chains[*side].is_empty())
        };
        let carries_on = has_sign || self.proof.last.as_ref().is_some_and(is_in_a_column);
        let givens = self.sheet.givens().posing(&equation(&sides[0], &sides[1]));
        let are_equal =
            |first: &Expr, second: &Expr| same_value(first, second, &givens.posing(&equation(first, second))).is_some();
        let starts = |side: &usize| {
            is_alike(&links[0], &sides[*side]) || self.proof.chains[*side].iter().any(|own| is_alike(own, &links[0]))
        };
        let side = match ((0..2).find(starts).filter(|_| !carries_on), self.proof.last.clone()) {
            (Some(side), _) => side,
            (None, last) if carries_on || links.len() == 1 || are_equal(&links[0], &sides[0]) => {
                let (side, above) = last.unwrap_or((0, sides[0].clone()));
                links.insert(0, above);
                side
            }
            _ => return false,
        };
        let is_sound = are_equal(&links[0], &sides[side]);
        self.proof.last = links.last().map(|last| (side, last.clone()));
        if let Some([before, after]) = links.array_windows().find(|[before, after]| !are_equal(before, after)) {
            self.push(match differ(before, after, &givens) {
                _ if !is_sound && are_equal(after, &sides[side]) => Mark::correction(),
                Some(_) => {
                    let judgement =
                        Judgement::new(Verdict::Wrong, say!("{after} is not equal to {before}.", after, before));
                    Mark { diagnosis: self.diagnose(before, after, &judgement), ..judgement.into() }
                }
                None => Judgement::new(Verdict::Unknown, "I could not tell whether this equals what comes before it.")
                    .into(),
            });
            return true;
        }
        if !is_sound {
            self.push(Mark { is_astray: true, ..Mark::ok(Role::Step, "") });
            return true;
        }
        let chain = &mut self.proof.chains[side];
        for link in links.iter().filter(|own| !is_alike(own, &sides[side])) {
            let is_earned = is_one_step || !chain.is_empty() || !is_alike(link, &sides[1 - side]);
            chain.extend(is_earned.then(|| link.clone()));
        }
        let [own, other] = [side, 1 - side].map(|at| &self.proof.chains[at]);
        let is_proved = own.iter().any(|link| other.iter().chain([&sides[1 - side]]).any(|goal| is_alike(link, goal)));
        let is_only_the_claim = !is_proved && links.iter().any(|link| is_alike(link, &sides[1 - side]));
        let remark = if is_only_the_claim {
            "This is what has to be proved. Show the steps from one side to the other."
        } else {
            ""
        };
        let last = own.last().unwrap_or(&sides[side]).clone();
        self.push(Mark::ok(Role::Step, remark));
        self.reach(&last, is_proved);
        true
    }
}
