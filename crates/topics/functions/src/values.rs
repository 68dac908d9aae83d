//! The values of functions, and of their sums, products and compositions, each with its domain if that is wanted.

use longhand_objects::prelude::*;

use crate::properties::show_domain;
use longhand_objects::function::{Function, both, everywhere, needs_of};

const MOST_ITERATES: u32 = 20;

pub(crate) struct Values {
    functions: Vec<Function>,
    /// Values such as `f(2) = 7`, where there is no formula.
    known: Vec<[Expr; 2]>,
    asked: Vec<Expr>,
}

impl Values {
    fn function(&self, call: &Expr) -> Option<&Function> {
        self.functions.iter().find(|own| call.is(Op::Call(own.name.clone())))
    }

    /// What a call comes to, if a given value says so directly or by way of the inverse.
    fn look_up(&self, call: &Expr) -> Option<(Expr, Expr)> {
        let (Op::Call(name), [input]) = call.parts() else { return None };
        self.known.iter().find_map(|[own, output]| {
            let (Op::Call(other), [own_input]) = own.parts() else { return None };
            let is_inverse = other != name && other.trim_end_matches("^-1") == name.trim_end_matches("^-1");
            let found = if other == name && is_equal(own_input, input) {
                Some(output)
            } else {
                (is_inverse && is_equal(output, input)).then_some(own_input)
            };
            Some((found?.clone(), equation(own, output)))
        })
    }

    /// With every call written out, and what the restricted functions then need.
    fn written_out(&self, maths: &Expr, needs: &mut Expr) -> Option<Expr> {
        longhand_algebra::budget::spend(maths.size()).ok()?;
        if !maths.has_calls() {
            return Some(maths.clone());
        }
        let inner =
            maths.with_args(maths.args().iter().map(|own| self.written_out(own, needs)).collect::<Option<_>>()?);
        let Op::Call(_) = inner.op() else { return Some(inner) };
        let Some(function) = self.function(&inner) else { return Some(self.look_up(&inner)?.0) };
        let input = &inner.args()[0];
        if input.has_variables() {
            *needs =
                both(&both(needs, &needs_of(input)), &function.pieces[0].condition.substitute(&function.letter, input));
        }
        function.at(input).filter(|own| own.size() < 2000)
    }

    /// From the inside out.
    fn evaluate(&self, board: &mut Board<'_>, asked: &Expr) -> Outcome<Option<Expr>> {
        let mut line = asked.clone();
        let innermost = |line: &Expr| {
            line.nodes().find(|node| matches!(node.op(), Op::Call(_)) && !node.args()[0].has_calls()).cloned()
        };
        while let Some(call) = innermost(&line) {
            let input = simplest(&call.args()[0])?;
            let name = call.with_args(vec![input.clone()]);
            let value = match self.function(&call) {
                None => {
                    let (value, given) = self
                        .look_up(&name)
                        .ok_or_else(|| declined(say!("Nothing that is given says what {name} is.", name)))?;
                    let is_direct = given.args()[0].op() == name.op();
                    board.remark(if is_direct {
                        say!("We are told that {given}.", given)
                    } else {
                        say!(
                            "An inverse swaps the input and the output. Since {given}, {found}.",
                            given,
                            found = equation(&name, &value)
                        )
                    })?;
                    value
                }
                Some(function) => {
                    let Some(filled) = function.at(&input).filter(|own| own.has_variables() || size(own).is_finite())
                    else {
                        (!input.has_variables()).then_some(()).ok_or(STUCK)?;
                        return board
                            .remark(say!("{input} is not in the domain, so {name} is undefined.", input, name))
                            .map(|()| None);
                    };
                    if input == function.letter && line != call {
                        line = line.substitute(&call, &filled);
                        continue;
                    }
                    let says = match function.piece_at(size(&input)).filter(|_| function.pieces.len() > 1) {
                        Some(piece) => say!(
                            "{input} satisfies {condition}, so use {formula}",
                            input,
                            condition = piece.condition,
                            formula = piece.formula
                        ),
                        None => say!(
                            "In {formula}, put {input} in place of {letter}",
                            formula = function.pieces[0].formula,
                            input,
                            letter = function.letter
                        ),
                    };
                    board.value_of(says, Some(&if line == call { asked.clone() } else { name }), &filled)?
                }
            };
            if line == call {
                return Ok(Some(value));
            }
            line = line.substitute(&call, &value);
        }
        board.value_of("Replace each function by its formula or its value", Some(asked), &line).map(Some)
    }

    fn domain(&self, asked: &Expr) -> Option<(Expr, Expr, Expr)> {
        let mut needs = everywhere();
        let formula = self.written_out(asked, &mut needs)?;
        let [letter] = letters_of(asked).try_into().ok()?;
        let mut all: Vec<Expr> = Vec::new();
        for need in both(&needs, &needs_of(&formula)).listed(Op::And) {
            all.extend((!all.contains(need)).then(|| need.clone()));
        }
        Some((formula, all_of(all), letter))
    }
}

impl Subject for Values {
    const PROPERTIES: &'static [&'static str] = &["value", "domain"];

    fn about() -> About {
        About {
            id: "function-values",
            needs: "I need each function's formula, such as f(x) = 2x + 1, and what to work out, such as f(g(2)).",
            examples: &[
                ("f(x) = 2x + 1 and g(x) = x^2. Find fg(3).", "19"),
                ("Let f(x) = 1/x and g(x) = x - 3. Find f ∘ g and its domain.", "f(g(x)): 1/(x - 3); domain: x != 3"),
                ("f(x) = {x^2 if x < 1; 4 - x if x >= 1}. Find f(-2) and f(1).", "f(-2): 4; f(1): 3"),
                ("If f(3) = 8, find f^-1(8).", "3"),
            ],
            reference: &[
                "evaluate-function",
                "Evaluating and composing",
                "To work out $f(a)$, put $a$ in place of the letter, using the piece that covers $a$. In $f(g(x))$, work out $g$ first. An input must suit every function that it passes through.",
                "With $f(x) = x^2$ and $g(x) = x + 1$, $f(g(2)) = f(3) = 9$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.loosen_unknown();
        let times = brief.number("iterates").and_then(|own| longhand_algebra::number::as_count(&rational_value(&own)?));
        let functions = Function::each_in(brief)
            .filter(|all| all.iter().flat_map(|own| &own.pieces).all(|piece| !piece.formula.has_calls()))?;
        let known = brief.each(|value| {
            value
                .as_maths()?
                .as_equation()
                .filter(|[call, own]| matches!(call.op(), Op::Call(_)) && !call.has_variables() && !own.has_calls())
                .cloned()
        });
        let mut asked = brief.each(|value| value.as_expression().filter(|own| own.has_calls()).cloned());
        if let ([function], true) = (&functions[..], asked.is_empty() && brief.wanted.is_empty()) {
            let start = times.and_then(|_| brief.assigned("x_0"));
            let calls = std::iter::successors(start, |last| Some(function.call(last))).skip(1);
            asked.extend(calls.take(times.filter(|own| *own <= MOST_ITERATES).unwrap_or(0) as usize));
            asked.extend(
                std::iter::from_fn(|| brief.assigned(&function.letter.to_string())).map(|input| function.call(&input)),
            );
        }
        let mut distinct: Vec<Expr> = Vec::new();
        asked.into_iter().for_each(|own| distinct.extend((!distinct.contains(&own)).then_some(own)));
        if brief.wanted.is_empty() {
            brief.want("value");
        }
        brief.wanted.order_by_key(|own| own != "value");
        let own = Self { functions, known, asked: distinct };
        let is_defined = |asked: &Expr| {
            asked
                .nodes()
                .all(|node| !matches!(node.op(), Op::Call(_)) || own.function(node).is_some() || !own.known.is_empty())
        };
        (!own.asked.is_empty() && own.asked.iter().all(is_defined)).then_some(own)
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        if let [only] = &self.functions[..]
            && only.pieces.len() > 1
        {
            only.draw(board);
            board.sketch.description = say!("The graph of the function, piece by piece.");
        }
        for asked in &self.asked {
            if board.wants("value") {
                let value = self.evaluate(board, asked)?;
                if let Some(value) = &value {
                    board.allow(value);
                }
                match value {
                    None if self.asked.len() == 1 => {
                        return Err(Stop::Undefined(say!(
                            "{asked} is undefined: an input is outside a function's domain.",
                            asked
                        )));
                    }
                    value => board.give(asked.clone(), value.map_or("undefined".into(), Value::Maths)),
                }
            }
            if board.wants("domain") {
                let (formula, needs, letter) = self.domain(asked).ok_or(STUCK)?;
                let spans = show_domain(board, &formula, &needs, &letter)?;
                let set = board.set(&spans, &letter);
                let label = if self.asked.len() > 1 { say!("domain of {asked}", asked) } else { say!("domain") };
                board.answer(label, set.clone(), say!("So the domain of {asked} is {set}.", asked, set))?;
            }
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let asked = &self.asked[claimed.index * self.asked.len() / claimed.answer.parts.len()];
        if claimed.label.starts_with("domain") {
            let (_, needs, letter) = self.domain(asked)?;
            let own = Spans::read(claimed.value, &letter)?.statement(&letter);
            return if needs == everywhere() { proved(own == needs) } else { solves(&needs, &own) };
        }
        match self.written_out(asked, &mut everywhere()).filter(|own| own.has_variables() || size(own).is_finite()) {
            Some(formula) => same(&formula, claimed.number()?),
            None => claimed.says("undefined"),
        }
    }

    fn goal(&self) -> Sentence {
        say!("Work from the inside out: put each input in place of the letter in its function.")
    }
}
