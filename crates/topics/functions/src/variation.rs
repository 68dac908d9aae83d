//! Direct, inverse and joint variation: find the constant from one case, and then use it.

use longhand_objects::prelude::*;

pub(crate) struct Variation {
    subject: Expr,
    above: Vec<Expr>,
    below: Vec<Expr>,
    known: Vec<Pair>,
    /// The letter to find, and the values of the others.
    unknown: Option<(Expr, Vec<Pair>)>,
}

fn assignment(value: &Value) -> Option<Pair> {
    value
        .as_maths()?
        .as_equation()
        .filter(|[letter, own]| letter.as_variable().is_some() && !own.has_variables())
        .cloned()
}

fn put_in(maths: &Expr, values: &[Pair]) -> Expr {
    maths.replace(&|node| values.iter().find(|[letter, _]| letter == node).map(|[_, value]| value.clone()))
}

impl Variation {
    fn formula(&self, constant: &Expr) -> Expr {
        let (is_negative, size) = constant.split_sign();
        let top =
            if self.above.is_empty() { size.clone() } else { combination(&[(size.clone(), product(&self.above))]) };
        equation(
            &self.subject,
            signed(is_negative, if self.below.is_empty() { top } else { fraction(top, product(&self.below)) }),
        )
    }

    fn constant(&self) -> Expr {
        variable(if self.formula(&1.into()).contains(&variable("k")) { "c" } else { "k" })
    }
}

impl Subject for Variation {
    const PROPERTIES: &'static [&'static str] = &["equation", "constant of variation", "value"];

    fn about() -> About {
        About {
            id: "variation",
            needs: "I need how one letter varies with the others, and one set of values, as in “y varies directly as x, and y = 6 when x = 2”.",
            examples: &[
                ("y varies directly as x, and y = 12 when x = 8. Find the equation.", "y = (3/2)x"),
                ("p is inversely proportional to the square of q. When q = 2, p = 9. Find p when q = 3.", "p = 4"),
            ],
            reference: &[
                "find-variation",
                "Variation",
                "If $y$ varies directly as $x$, then $y = kx$; if inversely, $y = \\frac{k}{x}$. One known case gives the constant $k$.",
                "If $y = 6$ when $x = 2$ and the variation is direct, $y = 3x$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let subject = brief.number("varies")?;
        let [above, below] =
            ["directly as", "inversely as"].map(|name| brief.take(name, |value| value.as_expression().cloned()));
        let unknown = match &brief.values("unknown")[..] {
            [] => None,
            [letter, values @ ..] => {
                Some((letter.as_maths()?.clone(), values.iter().map(assignment).collect::<Option<Vec<_>>>()?))
            }
        };
        let own = Self { subject, above, below, known: brief.each(assignment), unknown };
        let letters = letters_of(&own.formula(&1.into()));
        // "The equation that relates x and y" only names them.
        brief.loose.retain(|value| !value.as_maths().is_some_and(|own| letters.contains(own)));
        brief.wanted.retain(|own| own != "solutions");
        if own.unknown.is_some() {
            brief.want("value");
        } else if brief.wanted.is_empty() {
            brief.want("equation");
        }
        let has_all = |values: &[Pair], missing: Option<&Expr>| {
            match_up(
                &letters.iter().filter(|own| Some(*own) != missing).collect::<Vec<_>>(),
                values,
                |letter, [own, _]| **letter == *own,
            )
        };
        let is_general = own.known.is_empty() && brief.wants_only(&["equation"]);
        (letters.len() > 1
            && (is_general || has_all(&own.known, None))
            && own.unknown.iter().all(|(letter, values)| has_all(values, Some(letter))))
        .then_some(own)
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let stated = |values: &[Pair]| values.iter().map(|[letter, value]| equation(letter, value)).collect::<Vec<_>>();
        let above = (!self.above.is_empty()).then(|| say!("directly as {above}", above = self.above));
        let below = (!self.below.is_empty()).then(|| say!("inversely as {below}", below = self.below));
        let mut sentences = vec![say!(
            "{subject} varies {ways}",
            subject = self.subject,
            ways = above.into_iter().chain(below).collect::<Vec<_>>()
        )];
        sentences.extend((!self.known.is_empty()).then(|| say!("Suppose {known}", known = stated(&self.known))));
        sentences.extend(wanted.iter().map(|own| match (*own, &self.unknown) {
            ("value", Some((letter, values))) => say!("Find {letter} when {values}", letter, values = stated(values)),
            _ => say!("Find the {own}", own),
        }));
        Some(Sentence::joined(&sentences, ". "))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let letter = self.constant();
        let general = self.formula(&letter);
        let (subject, above, below) = (&self.subject, product(&self.above), product(&self.below));
        let says = match (self.above.is_empty(), self.below.is_empty()) {
            (_, true) => say!(
                "Direct variation means that {subject} is a constant, {letter}, times {above}.",
                subject,
                letter,
                above
            ),
            (true, _) => say!(
                "Inverse variation means that {subject} is a constant, {letter}, divided by {below}.",
                subject,
                letter,
                below
            ),
            _ => say!(
                "Multiply a constant, {letter}, by {above} for the direct variation, and divide by {below} for the inverse variation.",
                letter,
                above,
                below
            ),
        };
        board.write(says, &general)?;
        if self.known.is_empty() {
            board.give("equation", general);
            return Ok(());
        }
        let known: Vec<Expr> = self.known.iter().map(|[own, value]| equation(own, value)).collect();
        let filled = put_in(&general, &self.known);
        require(
            size(&filled.args()[1].substitute(&letter, &1.into())).abs() > 0.0,
            "With these values the constant cannot be found, since that would divide by 0.",
        )?;
        let constant = solutions(&board.solve(say!("Put in {known}", known), &filled, &letter)?)?.pop().ok_or(STUCK)?;
        board.glossary.name("k", &constant, longhand_engine::Naming::Usual);
        let formula = self.formula(&constant);
        board.put_in("Put the constant into the equation.", &[[letter, constant.clone()]], &formula)?;
        for property in board.wanted() {
            match (property, &self.unknown) {
                ("value", Some((unknown, values))) => {
                    let given: Vec<Expr> = values.iter().map(|[own, value]| equation(own, value)).collect();
                    board.put_in(say!("Put in {given}.", given), values, &put_in(&formula, values))?;
                    board.solve_line(unknown)?;
                    let found = board.simplify()?;
                    board.give(property, found);
                }
                ("equation", _) => board.give(property, formula.clone()),
                _ => board.give("constant", constant.clone()),
            }
        }
        Ok(())
    }

    /// The subject over what it varies with is the same in every case.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let ratio = fraction(&self.subject, &self.formula(&1.into()).args()[1]);
        let constant = if self.known.is_empty() { self.constant() } else { put_in(&ratio, &self.known) };
        match claimed.label {
            "constant" => same(&constant, claimed.number()?),
            "equation" => same(
                &ratio.substitute(
                    &self.subject,
                    &claimed.maths()?.as_equation().filter(|[own, _]| *own == self.subject)?[1],
                ),
                &constant,
            ),
            _ => solves(&equation(put_in(&ratio, &self.unknown.as_ref()?.1), constant), claimed.maths()?),
        }
    }

    fn goal(&self) -> Sentence {
        say!("Write an equation with a constant k, and use the known values to find k.")
    }
}
