//! A limit that is the definition of some derivative: of which function, and where.

use longhand_algebra::derivative::derivative;
use longhand_objects::prelude::*;

use crate::given::forget_names;
use crate::places::true_limit;

pub(crate) struct Quotient {
    limit: Expr,
    formula: Expr,
    place: Expr,
    /// The function's input as the limit writes it: `2 + h`, or `x`.
    input: Expr,
}

impl Subject for Quotient {
    const PROPERTIES: &'static [&'static str] = &["function whose derivative it is"];

    fn about() -> About {
        About {
            id: "limit-as-derivative",
            needs: "I need a difference quotient, such as lim_(h->0) ((2 + h)^3 - 8)/h.",
            examples: &[(
                "The limit represents a derivative. Find f(x) and a: lim_(h->0) (sqrt(9 + h) - 3)/h",
                "f(x) = sqrt(x); a = 9",
            )],
            reference: &[
                "recognize-derivative",
                "A limit that is a derivative",
                "$f'(a)$ is the limit of $\\frac{f(a + h) - f(a)}{h}$ as $h \\to 0$, and of $\\frac{f(x) - f(a)}{x - a}$ as $x \\to a$. Match the limit to one of these.",
                "$\\frac{(2 + h)^3 - 8}{h}$ has $f(x) = x^3$ and $a = 2$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wanted.retain(|own| own != "value");
        let limit = brief.first(|value| {
            value
                .as_maths()
                .filter(|own| matches!(own.op(), Op::Limit(_)) && own.variables().is_empty() && !own.has_calls())
                .cloned()
        })?;
        forget_names(brief, &x());
        let [quotient, letter, end] = limit.args() else { return None };
        let [top, bottom] = quotient.as_op(Op::Fraction)?;
        is_equal(bottom, &minus(letter, end)).then_some(())?;
        let (last, first) = top.terms().split_last()?;
        let change = if last.contains(letter) { top.clone() } else { sum(first) };
        let is_shift =
            |node: &&Expr| node.terms().len() == 2 && node.terms().contains(letter) && is_zero(end) && *node != &change;
        let input = change
            .nodes()
            .find(is_shift)
            .filter(|own| !change.substitute(own, &pi()).contains(letter))
            .unwrap_or(letter)
            .clone();
        let (formula, place) = (change.substitute(&input, &x()), simplest(&input.substitute(letter, end)).ok()?);
        is_zero(&top.substitute(letter, end)).then(|| Self { limit: limit.clone(), formula, place, input })
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        Some(say!("Find the function whose derivative it is: {limit}", limit = self.limit))
    }

    fn body(&self) -> Option<Expr> {
        Some(self.limit.clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let function = Definition { name: "f".into(), parameters: vec![x()], formula: self.formula.clone() };
        let call = |input: &Expr| Expr::new(Op::Call("f".into()), vec![input.clone()]);
        let (at, changing) = (
            equation(variable("a"), &self.place),
            equation(call(&self.input), self.formula.substitute(&x(), &self.input)),
        );
        let ([a, h], is_by_step) = (["a", "h"].map(variable), self.input.as_variable().is_none());
        let definition = match is_by_step {
            true => limit_of(&fraction(minus(call(&plus(&a, &h)), call(&a)), &h), &h, &0.into(), Side::Both),
            false => limit_of(&fraction(minus(call(&x()), call(&a)), minus(x(), &a)), &x(), &a, Side::Both),
        };
        let definition = equation(Expr::new(Op::Call("f'".into()), vec![a]), definition);
        board.remark(say!("Compare with the definition of the derivative, {definition}.", definition))?;
        board.remark(say!(
            "The first part of the numerator must be {changing}. That suggests {function} and {at}.",
            changing,
            function = function.to_equation(),
            at
        ))?;
        board.value_of(
            "Check that this gives the number that is subtracted",
            Some(&call(&self.place)),
            &self.formula.substitute(&x(), &self.place),
        )?;
        let says = say!("So {function} and {at}.", function = function.to_equation(), at);
        board.give("", Value::Function(function));
        board.give("", at);
        board.conclude(says)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let ([function, at], [quotient, letter, end]) = (&claimed.answer.parts[..], self.limit.args()) else {
            return None;
        };
        let (formula, place) = (function.value.entries().pop()?, solutions(at.value.as_maths()?).ok()?.pop()?);
        let moved = formula.substitute(&x(), &sum([&place, letter, &negative(end)]));
        let own = fraction(minus(moved, formula.substitute(&x(), &place)), minus(letter, end));
        let slope = size(&derivative(&formula, &x()).ok()?.substitute(&x(), &place));
        all_confirmed([same(quotient, &own), tested(is_near(true_limit(quotient, letter, end, Side::Both)?, slope))])
    }

    fn goal(&self) -> Sentence {
        say!("Match the top to the function at a moving place, less the function at a fixed one.")
    }
}
