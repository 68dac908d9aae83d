//! The named properties of addition and multiplication: recognised, or used.

use longhand_algebra::normal::are_equal;
use longhand_engine::{About, Conclusion, Givens, Glossary, Outcome, Rewrite, Stop, Task, Verdict, Work};
use longhand_syntax::{Expr, Op, Question, Sentence, Value, equation, parse, say};

/// A name, what it says, and its patterns. A capital letter stands for anything.
const PROPERTIES: [(&str, &str, &[&str]); 10] = [
    ("identity property of addition", "Adding 0 changes nothing.", &["A + 0 = A", "0 + A = A"]),
    ("identity property of multiplication", "Multiplying by 1 changes nothing.", &["A * 1 = A", "1 * A = A"]),
    ("zero property of multiplication", "Anything times 0 is 0.", &["A * 0 = 0", "0 * A = 0"]),
    ("inverse property of addition", "A number and its opposite add to 0.", &["A + (-A) = 0", "-A + A = 0"]),
    (
        "inverse property of multiplication",
        "A number and its reciprocal multiply to 1.",
        &["A * (1/A) = 1", "(1/A) * A = 1", "(A/B) * (B/A) = 1"],
    ),
    ("commutative property of addition", "The order of the terms has changed, and nothing else.", &["A + B = B + A"]),
    (
        "commutative property of multiplication",
        "The order of the factors has changed, and nothing else.",
        &["A * B = B * A"],
    ),
    (
        "associative property of addition",
        "The terms are in the same order, but grouped differently.",
        &["(A + B) + C = A + (B + C)"],
    ),
    (
        "associative property of multiplication",
        "The factors are in the same order, but grouped differently.",
        &["(A * B) * C = A * (B * C)"],
    ),
    (
        "distributive property",
        "The factor outside the bracket multiplies each term inside it.",
        &[
            "A * (B + C) = A * B + A * C",
            "A * (B - C) = A * B - A * C",
            "(B + C) * A = B * A + C * A",
            "(B - C) * A = B * A - C * A",
        ],
    ),
];

type Bindings = Vec<(Expr, Expr)>;

fn fits(pattern: &Expr, line: &Expr, bound: &mut Bindings) -> bool {
    // The brackets of `a + (-b)` are no part of the term.
    let bare = |own: &Expr| own.as_op(Op::Sum).map_or(own.clone(), |[only]| only.clone());
    let (pattern, line) = (bare(pattern), bare(line));
    if pattern.as_variable().is_some() {
        let known = bound.iter().find(|(letter, _)| *letter == pattern).map(|(_, value)| *value == line);
        bound.extend(known.is_none().then_some((pattern, line)));
        return known.unwrap_or(true);
    }
    // `4(x + 3) = 4x + 12` has its products worked out.
    let filled = pattern.substitute_all(bound);
    let is_worked_out =
        pattern.is(Op::Product) && bound.len() == 3 && !pattern.any(&|node| node.is(Op::Sum)) && pattern.size() == 3;
    is_worked_out && are_equal(&filled, &line, false)
        || pattern.op() == line.op()
            && pattern.args().len() == line.args().len()
            && pattern.args().iter().zip(line.args()).all(|(own, part)| fits(own, part, bound))
}

/// The index of the first property that takes one side to the other.
fn shown_by(first: &Expr, second: &Expr) -> Option<usize> {
    let shows = |pattern: &&str| {
        let ways = [equation(first, second), equation(second, first)];
        parse(pattern).is_ok_and(|pattern| ways.iter().any(|line| fits(&pattern, line, &mut Vec::new())))
    };
    let within = || match first.args().iter().zip(second.args()).filter(|(old, new)| old != new).collect::<Vec<_>>()[..]
    {
        [(old, new)] if first.op() == second.op() && first.args().len() == second.args().len() => shown_by(old, new),
        _ => None,
    };
    PROPERTIES.iter().position(|(_, _, patterns)| patterns.iter().any(shows)).or_else(within)
}

pub(crate) struct Property {
    maths: Expr,
    /// The one to use, if it is not to be named.
    wanted: Option<&'static str>,
}

impl Property {
    fn rewritten(&self, wanted: &str) -> Option<Expr> {
        let patterns = PROPERTIES
            .iter()
            .filter(|(name, ..)| name.starts_with(wanted))
            .filter_map(|(_, _, all)| parse(all[0]).ok());
        patterns.flat_map(|own| [[0, 1], [1, 0]].map(|order| order.map(|side| own.args()[side].clone()))).find_map(
            |[old, new]| {
                let mut bound = Vec::new();
                fits(&old, &self.maths, &mut bound).then(|| new.substitute_all(&bound))
            },
        )
    }
}

impl Task for Property {
    const DETAILS: &'static [&'static str] = &["commutative", "associative"];

    fn about() -> About {
        About {
            id: "properties",
            needs: "I need an equation that shows one property, such as 3 + 5 = 5 + 3, or a sum or product to rewrite.",
            examples: &[
                ("Name the property: 4(x + 3) = 4x + 12", "distributive property"),
                ("Which property is shown by (2 + 7) + 3 = 2 + (7 + 3)?", "associative property of addition"),
                ("Use the commutative property to rewrite y + 6", "6 + y"),
            ],
            reference: &[
                "use-named-property",
                "The named properties",
                "Commutative: the order can change. Associative: the grouping can change. Distributive: a factor multiplies each term in a bracket. Identity: adding 0 or multiplying by 1 changes nothing. Inverse: opposites add to 0, and reciprocals multiply to 1.",
                "$a + b = b + a$, $(ab)c = a(bc)$, $a(b + c) = ab + ac$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let wanted = Self::DETAILS.iter().copied().find(|name| question.has(name));
        Some(Self {
            maths: if wanted.is_some() {
                question.expression()?
            } else {
                question.statement().filter(|own| own.as_equation().is_some())?
            },
            wanted,
        })
    }

    fn body(&self) -> Expr {
        self.maths.clone()
    }

    fn restate(&self) -> Sentence {
        match self.wanted {
            Some(name) => say!("Use the {name} property to rewrite {maths}", name, maths = self.maths),
            None => say!("Name the property: {maths}", maths = self.maths),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let no_fit = || Stop::Unsupported(Some(say!("I do not see one use of a named property here.")));
        if let Some(wanted) = self.wanted {
            let says = if wanted == "commutative" {
                "The commutative property lets the order change."
            } else {
                "The associative property lets the grouping change. The order stays."
            };
            work.perform(Rewrite::new("use-named-property", says, self.rewritten(wanted).ok_or_else(no_fit)?))?;
            return Ok(Conclusion { keeps_its_form: true, ..work.line().into() });
        }
        let (name, meaning, _) =
            PROPERTIES[shown_by(&self.maths.args()[0], &self.maths.args()[1]).ok_or_else(no_fit)?];
        work.state("use-named-property", say!("Compare the two sides.").then(meaning), self.maths.clone())?;
        work.conclude("use-named-property", say!("That is the {name}.", name))?;
        Ok(Conclusion::of(name))
    }

    /// The two sides are equal, and differ just as the property says.
    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        let ([first, second], named) = match self.wanted {
            Some(wanted) => ([self.maths.clone(), answer.line()?.clone()], wanted.into()),
            None => (self.maths.as_equation()?.clone(), answer.value()?.to_string()),
        };
        PROPERTIES[shown_by(&first, &second)?]
            .0
            .starts_with(&named)
            .then(|| longhand_check::same_value(&first, &second, givens))?
    }

    fn goal(&self) -> Sentence {
        say!("Ask what changes from one side to the other: the order, the grouping, or the brackets.")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        const WORDS: [&[&str]; 6] =
            [&["commutative"], &["associative"], &["distributive"], &["identity"], &["inverse"], &["zero"]];
        let name = answer.value().map(Value::to_string).unwrap_or_default();
        let wordings =
            WORDS.iter().filter(|_| self.wanted.is_none()).map(|own| (*own, name.starts_with(own[0]))).collect();
        Glossary { wordings, ..Glossary::default() }
    }
}
