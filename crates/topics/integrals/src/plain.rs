//! An integral that comes with a technique to use, or under wording that the usual reader does not know.

use longhand_calculus::{OnBoard, Technique, integrate_by, starts_with};
use longhand_engine::{Givens, Lines};
use longhand_objects::prelude::*;

use crate::graph::{Graph, as_integral, is_plain};
use crate::numeric::constants_in;

pub(crate) struct Plain {
    line: Expr,
    technique: Option<Technique>,
    /// A substitution or a choice of u, as it was given.
    hint: Option<Expr>,
}

const NAMED: [(&str, Technique); 4] = [
    ("with partial fractions", Technique::PartialFractions),
    ("with a trigonometric substitution", Technique::TrigSubstitution),
    ("with a completed square", Technique::CompletingTheSquare),
    ("with a change of variable", Technique::Substitution(None)),
];

/// The technique that an equation in x and a new letter stands for.
fn substitution(given: &Expr, x: &Expr) -> Option<Technique> {
    let [left, right] = given.as_equation()?;
    if left.as_variable().is_some() && left != x && right.contains(x) && !right.contains(left) {
        return Some(Technique::Substitution(Some([left.clone(), right.clone()])));
    }
    if left == x && right.any(&|node| matches!(node.op(), Op::Function(Function::Trig(_) | Function::Hyperbolic(_)))) {
        return Some(Technique::TrigSubstitution);
    }
    let [letter] = &constants_in([given], &[x])[..] else { return None };
    let cases = solutions(&solved(given, letter).ok()?).ok()?;
    let inner = cases.into_iter().find(|own| own.as_negative().is_none() && own.contains(x))?;
    Some(Technique::Substitution(Some([letter.clone(), inner])))
}

/// Whether the line has this value, with any constants positive if the working needed that.
pub(crate) fn has_value(line: &Expr, value: &Expr) -> Verdict {
    let givens = Givens::new(line, false).posing(line);
    let variables: Vec<&Expr> = line.nodes().filter(|node| node.is_calculus()).map(|node| &node.args()[1]).collect();
    let signs = constants_in([line], &variables).into_iter().map(|letter| relation(letter, Relation::Greater, 0));
    let if_positive =
        || longhand_check::same_meaning(line, value, &givens.changed(|own| own.assumptions.extend(signs)));
    longhand_check::same_meaning(line, value, &givens).or_else(if_positive)
}

impl Plain {
    fn technique_in_words(&self) -> Sentence {
        match (&self.technique, &self.hint) {
            (Some(Technique::Parts(_)), Some(hint)) => say!("by parts, with {hint}", hint),
            (_, Some(hint)) => say!("with the substitution {hint}", hint),
            (Some(Technique::PartialFractions), _) => say!("with partial fractions"),
            (Some(Technique::TrigSubstitution), _) => say!("with a trigonometric substitution"),
            (Some(Technique::CompletingTheSquare), _) => say!("by completing the square"),
            (Some(_), _) => say!("with a change of variable"),
            (None, _) => say!("by any suitable method"),
        }
    }

    /// What to say if the working does not go as the question asks.
    fn note(&self, work: &Work) -> Option<Sentence> {
        let technique = self.technique.as_ref()?;
        let is_hyperbolic = |hint: &Expr| hint.any(&|node| matches!(node.op(), Op::Function(Function::Hyperbolic(_))));
        let is_other = *technique == Technique::TrigSubstitution && self.hint.as_ref().is_some_and(is_hyperbolic);
        let says = say!(
            "I found no way to start this {how}, so the working goes another way.",
            how = self.technique_in_words()
        );
        (is_other || !starts_with(&self.line, technique, &work.scope)).then_some(says)
    }
}

impl Subject for Plain {
    const PROPERTIES: &'static [&'static str] = &["integral"];
    const COMMON: &'static [&'static str] = &["integral"];

    fn about() -> About {
        About {
            id: "integral-by-technique",
            needs: "Give one integral, and any substitution as an equation, such as u = x^2 + 1.",
            examples: &[
                ("Use the substitution u = x^2 + 4 to find ∫ 2x(x^2 + 4)^5 dx", "(1/6)(x^2 + 4)^6 + C"),
                ("Use partial fractions to evaluate ∫_3^4 2/(x^2 - 2x) dx", "ln(3/2)"),
            ],
            reference: &[
                "choose-technique",
                "Techniques of integration",
                "Substitute when a part and its derivative are both there. Use parts for a product, partial fractions for a quotient of polynomials, and a trigonometric substitution for the root of a sum or difference of squares.",
                "With $u = x^2 + 1$, $\\int 2x(x^2 + 1)^3\\,dx = \\int u^3\\,du$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let has_integrals = |own: &&Expr| own.any(&|node| node.is(Op::Integral)) && !own.has_calls();
        let mut line =
            brief.first(|value| as_integral(value).or(value.as_expression().filter(has_integrals).cloned()))?;
        if let Some([integrand, x]) = line.as_op(Op::Integral)
            && let Some(span) = brief.interval()
        {
            line = integral_of(integrand, x, &span.ends);
        }
        let named = NAMED.into_iter().filter(|(name, _)| brief.flag(name)).collect::<Vec<_>>().into_iter().next();
        let (is_worded, by_parts) = (brief.flag("in any way"), brief.flag("in parts"));
        let hint =
            brief.first(|value| value.as_maths().filter(|own| own.as_equation().is_some() && is_plain(own)).cloned());
        // In "x = sinh θ or cosh θ", the first of the choices stands for them all.
        let is_a_choice = |own: &&Expr| {
            hint.as_ref().is_some_and(|hint| !own.args().is_empty() && hint.args()[1].args() == own.args())
        };
        brief.each(|value| value.as_expression().filter(is_a_choice).map(drop));
        let technique = match &hint {
            Some(_) if !line.is(Op::Integral) => return None,
            Some(hint) if by_parts => {
                Some(Technique::Parts(Some(hint.as_equation().filter(|[name, _]| *name == variable("u"))?[1].clone())))
            }
            Some(hint)
                if line.contains(&hint.args()[0])
                    && hint.args()[0] != line.args()[1]
                    && !hint.args()[0].contains(&line.args()[1]) =>
            {
                return None;
            }
            Some(hint) => Some(substitution(hint, &line.args()[1])?),
            None => named.map(|(_, own)| own),
        };
        let is_new = is_worded || technique.is_some() || brief.wants("antiderivative");
        brief.wanted.retain(|name| name != "antiderivative");
        brief.want("integral");
        // A sum of indefinite integrals needs the usual kind's care over its constant.
        let is_single =
            line.is(Op::Integral) || technique.is_none() && !line.any(&|node| node.as_op::<2>(Op::Integral).is_some());
        (is_new && is_single).then_some(Self { line, technique, hint })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.line.clone())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        Some(say!("Find {line} {how}", line = self.line, how = self.technique_in_words()))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let mut is_rounded = false;
        if self.line.is(Op::Integral) {
            board.conclusion.notes.extend(self.note(board.work));
            board.carry_on(|work| integrate_by(work, self.technique.as_ref()).map(|own| is_rounded = own))?;
        } else {
            board.work_out()?;
        }
        board.conclusion.is_approximate |= is_rounded;
        Graph::of(&self.line).into_iter().for_each(|graph| graph.draw(board));
        board.give("integral", board.work.line());
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let value = claimed.maths().filter(|own| !own.any(&Expr::is_calculus))?;
        let is_a_constant = |term: &Expr| term.as_variable().is_some() && !self.line.contains(term);
        (self.line.as_op::<2>(Op::Integral).is_none() || value.terms().iter().any(is_a_constant)).then_some(())?;
        has_value(&self.line, value)
    }

    fn goal(&self) -> Sentence {
        match &self.technique {
            Some(_) => say!("Start the integral {how}.", how = self.technique_in_words()),
            None => say!("Look for a function whose derivative is the integrand."),
        }
    }

    fn lines(&self) -> Lines {
        self.line.as_op(Op::Integral).map_or(Lines::Values, |[_, x]| Lines::Antiderivatives(x.clone()))
    }
}
