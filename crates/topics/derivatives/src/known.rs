//! Functions of which only a few facts are known: their limits, their values and slopes, their integrals or their sums.

use longhand_algebra::derivative::{carry_out, derivative};
use longhand_algebra::linear::combination as multiples;
use longhand_algebra::standard::Standard;
use longhand_algebra::view::{Numerals, Ring};
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use crate::given::{forget_names, place};
use crate::places::true_limit;

pub(crate) struct Known {
    /// Each thing that is known, and its value.
    facts: Vec<(Expr, Expr)>,
    /// A limit, an integral, a sum, or a derivative at the place.
    sought: Expr,
    place: Option<Expr>,
}

/// The input of an inverse, as the reader spells it.
fn as_inverse(node: &Expr) -> Option<&str> {
    if let Op::Call(name) = node.op() { name.strip_suffix("^-1") } else { None }
}

fn call(name: &str, input: &Expr) -> Expr {
    Expr::new(Op::Call(name.into()), vec![input.clone()])
}

/// The names of the limit laws that pass a limit through this operation on unknown functions.
fn laws_for(node: &Expr) -> Vec<&'static str> {
    let changing = node.args().iter().filter(|own| own.has_variables() || own.has_calls()).count();
    let are_taken = || node.args().iter().skip(1).map(|term| term.as_negative().is_some());
    let laws = match node.op() {
        _ if !node.has_calls() => vec![],
        Op::Sum => vec![("sum", are_taken().any(|own| !own)), ("difference", are_taken().any(|own| own))],
        Op::Product => vec![("constant multiple", changing < node.args().len()), ("product", changing > 1)],
        Op::Fraction => vec![("quotient", true)],
        Op::Power => vec![("power", true)],
        Op::Function(Function::Root) => vec![("root", true)],
        _ => vec![],
    };
    laws.into_iter().filter(|(_, applies)| *applies).map(|(name, _)| name).collect()
}

/// `f(x)`, or the `a_n` of a sum over n.
fn is_unknown(node: &Expr, letter: &Expr) -> bool {
    matches!(node.op(), Op::Call(_)) || node.as_variable().is_some_and(|name| name.ends_with(&format!("_{letter}")))
}

/// The operand, the letter and the ends of an integral or a sum.
fn as_total(node: &Expr) -> Option<&[Expr; 4]> {
    node.as_sigma().or(node.as_op(Op::Integral))
}

fn is_about_unknowns(node: &Expr) -> bool {
    node.has_calls() || as_total(node).is_some_and(|[term, letter, ..]| term.any(&|own| is_unknown(own, letter)))
}

impl Subject for Known {
    const PROPERTIES: &'static [&'static str] = &["value"];

    fn about() -> About {
        About {
            id: "known-values",
            needs: "I need the values that are known, and one thing to find from them.",
            examples: &[
                ("Given lim_(x->2) f(x) = 5 and lim_(x->2) g(x) = -1, find lim_(x->2) (3f(x) + g(x)^2).", "16"),
                ("h(x) = f(x)g(x), f(1) = 2, f'(1) = 3, g(1) = -1, g'(1) = 5. Find h'(1).", "7"),
                ("If ∫_0^5 f(x) dx = 9 and ∫_0^2 f(x) dx = 4, find ∫_2^5 (2f(x) + 1) dx.", "13"),
                ("f(3) = 7 and f'(3) = 4. Find (f^(-1))'(7).", "1/4"),
            ],
            reference: &[
                "use-known-values",
                "Working from known values",
                "The laws of limits, derivatives, integrals and sums hold for any functions. Use them to break the question into the pieces that are known, and put those in.",
                "If $\\int_0^1 f(x)\\,dx = 4$, then $\\int_0^1 3f(x)\\,dx = 12$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let is_fact = |own: &Expr| {
            own.as_equation().is_some_and(|[left, right]| {
                size(right).is_finite()
                    && (left.has_calls()
                        || as_total(left).is_some()
                        || left.as_variable().is_some_and(|name| name.contains('_')))
            })
        };
        let facts: Vec<(Expr, Expr)> =
            brief.statements(is_fact).iter().map(|own| (own.args()[0].clone(), own.args()[1].clone())).collect();
        brief.flag("totals");
        let functions = brief.functions();
        let is_sought = |own: &&Expr| {
            is_about_unknowns(own)
                && !matches!(own.parts(), (Op::Call(name), [input]) if input.has_variables() && !name.ends_with('\''))
        };
        let mut sought = brief.first(|value| value.as_expression().filter(is_sought).cloned())?;
        let mut at = place(brief, &x());
        if let (Op::Call(name), [input]) = sought.clone().parts() {
            let name = name.strip_suffix('\'')?;
            let formula =
                functions.iter().find(|own| &*own.name == name).map_or(call(name, &x()), |own| own.applied_to(&[x()]));
            at = if input.has_variables() { at } else { Some(input.clone()) };
            sought = derivative_of(&formula, &x());
        } else if !functions.is_empty() {
            return None;
        }
        forget_names(brief, &x());
        brief.wanted.retain(|own| !["limit", "slope"].contains(&&**own));
        brief.want("value");
        let is_whole = matches!(sought.op(), Op::Limit(_)) || as_total(&sought).is_some() || sought.is(Op::Derivative);
        (!facts.is_empty() && is_whole && sought.is(Op::Derivative) == at.is_some()).then_some(Self {
            facts,
            sought,
            place: at,
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.sought.clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let filled = match (&self.place, as_total(&self.sought)) {
            (Some(place), _) => self.differentiate(board, place)?,
            (_, Some(total)) => self.split(board, total)?,
            _ => {
                let filled = self.with_limits(&|value, _| value.clone())?;
                only_if(
                    size(&filled).is_finite(),
                    "The limit laws do not apply here, since the values give no number. More would have to be known.",
                )?;
                self.use_limit_laws(board, &filled)?;
                filled
            }
        };
        if size(&filled).is_nan() {
            return Err(Stop::Undefined(say!("{filled} is undefined.", filled)));
        }
        let value = board.simplify_in_rounds()?;
        if let Some(place) = &self.place {
            let (formula, at) = (&self.sought.args()[0], equation(&self.sought.args()[1], place));
            return board.answer(
                "value",
                value.clone(),
                say!("So at {at}, the derivative of {formula} is {value}.", at, formula, value),
            );
        }
        board.give("value", value);
        Ok(())
    }

    /// It is worked out for functions that have the known values.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let value = claimed.number()?;
        match (&self.place, self.sought.args()) {
            (Some(place), [formula, letter, _]) => {
                let height = |step: f64| self.model(formula, letter, size(place) + step);
                let slope = (height(1e-5)? - height(-1e-5)?) / 2e-5;
                tested((slope - size(value)).abs() < 1e-5 * slope.abs().max(1.0))
            }
            (_, [_, letter, end]) => {
                let model = self
                    .with_limits(&|value, at| {
                        if size(at).is_finite() {
                            sum([value, letter, &negative(at)])
                        } else {
                            plus(value, fraction(1, letter))
                        }
                    })
                    .ok()?;
                tested(is_near(true_limit(&model, letter, end, Side::Both)?, size(value)))
            }
            (_, [term, letter, from, to]) => {
                let (mut ring, mut plain) = (Ring::default(), Vec::new());
                let mut whole = Vec::new();
                for (number, part) in linear_terms(term, letter)? {
                    let own = self.sought.with_args(vec![part.clone(), letter.clone(), from.clone(), to.clone()]);
                    if is_unknown(&part, letter) {
                        whole.push(product([number, change(&own)?]))
                    } else {
                        plain.push(product([number, self.plain_total(&own).ok()?]))
                    }
                }
                let rows = self
                    .facts
                    .iter()
                    .map(|(own, _)| ring.poly(&change(own).unwrap_or(0.into())))
                    .collect::<Option<Vec<_>>>()?;
                let shares = multiples(&ring.poly(&sum(whole))?, &rows)?;
                same(
                    &sum(self
                        .facts
                        .iter()
                        .zip(shares)
                        .map(|((_, own), share)| product([&rational(&share), own]))
                        .chain(plain)),
                    value,
                )
            }
            _ => None,
        }
    }

    fn goal(&self) -> Sentence {
        say!("Use the rules to write it in terms of the things that are known. Then put in their values.")
    }
}

/// The operand as numbers times parts, each of which is one unknown function or has none in it.
fn linear_terms(operand: &Expr, letter: &Expr) -> Option<Vec<(Expr, Expr)>> {
    let facts = Default::default();
    let algebra = Standard::new(&facts, Numerals::Fractions);
    let each = algebra.expanded(operand).into_iter().map(|term| {
        let (changing, number) = term.partition(|base| base.has_variables());
        let part = algebra.write_term(&changing);
        let is_linear = !part.any(&|own| is_unknown(own, letter))
            || is_unknown(&part, letter) && part.args().iter().all(|input| input == letter);
        is_linear.then(|| (algebra.write_term(&number), part))
    });
    each.collect()
}

/// An integral or a sum of one unknown function, or one term of a sequence, as the change in a running total.
fn change(known: &Expr) -> Option<Expr> {
    let total =
        |name: &str, end: Expr| Some(call(name, &if size(&end).is_infinite() { end } else { simplest(&end).ok()? }));
    let before = |start: &Expr| minus(start, 1);
    let (name, from, to) = match (known.as_variable(), as_total(known)) {
        (Some(name), _) => name
            .split_once('_')
            .and_then(|(name, index)| Some((name, before(&parse(index).ok()?), parse(index).ok()?)))?,
        (_, Some([term, _, from, to])) => match term.op() {
            Op::Call(name) => (&**name, from.clone(), to.clone()),
            _ => (term.as_variable()?.split_once('_')?.0, before(from), to.clone()),
        },
        _ => return None,
    };
    Some(minus(total(name, to)?, total(name, from)?))
}

impl Known {
    fn value_of(&self, known: &Expr) -> Option<&Expr> {
        self.facts.iter().find(|(own, _)| own == known).map(|(_, value)| value)
    }

    /// The limit's operand, with something made from each function's limit in its place. Without letters in those, the
    /// point is put in too.
    fn with_limits(&self, made: &dyn Fn(&Expr, &Expr) -> Expr) -> Outcome<Expr> {
        let [operand, letter, end] = self.sought.args() else { return Err(STUCK) };
        let limit_of = |node: &Expr| self.value_of(&self.sought.with_part(&[0], node.clone()));
        let filled = operand.replace(&|node| Some(made(limit_of(node).filter(|_| node.has_calls())?, end)));
        only_if(!filled.has_calls(), "The limit of one of these functions is not given.")?;
        Ok(if made(&pi(), end) == pi() { filled.substitute(letter, end) } else { filled })
    }

    /// Takes the limit of each part by itself, and then moves to the line with their values.
    fn use_limit_laws(&self, board: &mut Board<'_>, filled: &Expr) -> Outcome {
        let (operand, mut laws) = (&self.sought.args()[0], Vec::new());
        for law in operand.nodes().flat_map(laws_for) {
            laws.extend((!laws.contains(&law)).then_some(law));
        }
        let apart = self.limits_of_parts(operand);
        match laws.len() {
            0 => {}
            1 => board.write(say!("Use the {laws} law, to take the limit of each part.", laws), &apart)?,
            _ => board.write(say!("Use the {laws} laws, to take the limit of each part.", laws), &apart)?,
        }
        let is_plain = |node: &Expr| matches!(node.op(), Op::Limit(_)) && !node.has_calls();
        let says = match apart.any(&is_plain) {
            true => say!(
                "Put in the given limits. For a part with no unknown function, put in {at}.",
                at = equation(&self.sought.args()[1], &self.sought.args()[2])
            ),
            false => say!("Put in the given limits."),
        };
        let with_value = |limit: &Expr| {
            let [part, letter, end] = limit.args() else { return None };
            let value = if part.has_calls() { self.value_of(limit)?.clone() } else { part.substitute(letter, end) };
            Some([limit.clone(), value])
        };
        let limits = apart.nodes().filter(|node| matches!(node.op(), Op::Limit(_)));
        match limits.map(with_value).collect::<Option<Vec<Pair>>>().filter(|_| !laws.is_empty()) {
            Some(values) => board.put_in(says, &values, filled),
            // What is given is the limit of the whole, or of a larger part.
            None => board.write(says, filled),
        }
    }

    fn limits_of_parts(&self, part: &Expr) -> Expr {
        match part.op() {
            _ if !part.has_variables() && !part.has_calls() => part.clone(),
            Op::Call(_) => self.sought.with_part(&[0], part.clone()),
            _ if !part.has_calls() => self.sought.with_part(&[0], part.clone()),
            _ => part.map_args(|own| self.limits_of_parts(own)),
        }
    }

    fn differentiate(&self, board: &mut Board<'_>, place: &Expr) -> Outcome<Expr> {
        let (formula, letter) = (&self.sought.args()[0], &self.sought.args()[1]);
        let missing = |own: &Expr| declined(say!("I need the value of {own}, which is not given.", own));
        let mut line = match as_inverse(formula) {
            Some(name) => {
                let is_match = |(own, value): &&(Expr, Expr)| own.is(Op::Call(name.into())) && is_equal(value, place);
                let (known, value) =
                    self.facts.iter().find(is_match).ok_or_else(|| missing(&formula.substitute(letter, place)))?;
                let line = fraction(1, call(&format!("{name}'"), &known.args()[0]));
                let theorem = equation(&self.sought, fraction(1, call(&format!("{name}'"), formula)));
                board.remark(say!("By the inverse function theorem, {theorem}.", theorem))?;
                let says = say!(
                    "Since {fact}, we have {inverse}. Put that in, for {at}.",
                    fact = equation(known, value),
                    inverse = equation(formula.substitute(letter, place), &known.args()[0]),
                    at = equation(letter, place)
                );
                board.write(says, &line)?;
                line
            }
            None => {
                let rule = match formula.split_sign().1.op() {
                    Op::Product => "Use the product rule.",
                    Op::Fraction => "Use the quotient rule.",
                    Op::Sum => "Differentiate each term.",
                    _ => "Use the chain rule.",
                };
                let slope = Standard::new(&Default::default(), Numerals::Fractions)
                    .form(&derivative(&carry_out(formula)?, letter)?);
                board.write(rule, &slope)?;
                board.put_in(
                    say!("Put in {at}.", at = equation(letter, place)),
                    &[[letter.clone(), place.clone()]],
                    &slope.substitute(letter, place),
                )?;
                board.work.line()
            }
        };
        while line.has_calls() {
            let inner =
                line.nodes().filter(|node| matches!(node.parts(), (Op::Call(_), [input]) if !input.has_calls()));
            let value = |node: &Expr| {
                let plain = node.with_args(vec![simplest(&node.args()[0])?]);
                Ok([node.clone(), self.value_of(&plain).ok_or_else(|| missing(&plain))?.clone()])
            };
            let mut values = inner.map(value).collect::<Outcome<Vec<Pair>>>()?;
            values.order_by_key(|[known, _]| known.to_string());
            values.dedup();
            (!values.is_empty()).then_some(()).ok_or(STUCK)?;
            line = line.substitute_all(&values.iter().cloned().map(Into::into).collect::<Vec<_>>());
            let used: Vec<Expr> = values.iter().map(|[own, value]| equation(own, value)).collect();
            board.put_in(say!("Put in {used}.", used), &values, &line)?;
        }
        Ok(line)
    }

    /// The formula's value, if each function is straight near each place where something is known of it.
    fn model(&self, formula: &Expr, letter: &Expr, input: f64) -> Option<f64> {
        let known = |name: &str, near: f64| {
            self.facts
                .iter()
                .find(|(own, _)| own.is(Op::Call(name.into())) && (size(&own.args()[0]) - near).abs() < 1e-2)
        };
        let Some(node) = formula.nodes().filter(|node| matches!(node.op(), Op::Call(_))).last() else {
            return Some(float(formula, &[(letter, input)]));
        };
        let (Op::Call(name), near) = (node.op(), float(&node.args()[0], &[(letter, input)])) else { return None };
        let height = match as_inverse(node) {
            Some(name) => {
                let (place, value) = self
                    .facts
                    .iter()
                    .find(|(own, value)| own.is(Op::Call(name.into())) && (size(value) - near).abs() < 1e-2)?;
                let place = size(&place.args()[0]);
                place + (near - size(value)) / size(&known(&format!("{name}'"), place)?.1)
            }
            None => {
                let rise = known(&format!("{name}'"), near)
                    .map_or(0.0, |(own, slope)| size(slope) * (near - size(&own.args()[0])));
                known(name, near).map_or(0.0, |(_, value)| size(value)) + rise
            }
        };
        self.model(&formula.substitute(node, &rational(&Rational::from_float(height)?)), letter, input)
    }

    /// That of a part with no unknown function in it.
    fn plain_total(&self, total: &Expr) -> Outcome<Expr> {
        match total.as_sigma() {
            Some([term, _, from, to]) if *term == 1.into() && size(to).is_finite() => worked("b - a + 1", &[from, to]),
            Some(_) => Err(STUCK),
            None => longhand_calculus::calculated(total),
        }
    }

    fn split(&self, board: &mut Board<'_>, [operand, letter, from, to]: &[Expr; 4]) -> Outcome<Expr> {
        let terms = linear_terms(operand, letter)
            .ok_or(declined("Only sums and constant multiples of these can be found from what is known."))?;
        let total = |part: &Expr| self.sought.with_args(vec![part.clone(), letter.clone(), from.clone(), to.clone()]);
        let pieces: Vec<(Expr, Expr)> = terms.iter().map(|(number, part)| (number.clone(), total(part))).collect();
        let has_constants = pieces.iter().any(|(number, _)| *number.split_sign().1 != 1.into());
        let says = match (self.sought.as_sigma().is_some(), pieces.len() > 1, has_constants) {
            (true, true, true) => "A sum can be split term by term, and a constant factor can be taken out of it.",
            (true, true, false) => "A sum can be split term by term.",
            (true, false, _) => "A constant factor can be taken out of a sum.",
            (false, true, true) => {
                "An integral can be split term by term, and a constant factor can be taken out of it."
            }
            (false, true, false) => "An integral can be split term by term.",
            (false, false, _) => "A constant factor can be taken out of an integral.",
        };
        board.take_up(says, &combination(&pieces))?;
        let (mut ring, mut values) = (Ring::default(), Vec::new());
        let rows = self
            .facts
            .iter()
            .map(|(own, _)| ring.poly(&change(own).unwrap_or(0.into())))
            .collect::<Option<Vec<_>>>()
            .ok_or(STUCK)?;
        for (_, piece) in &pieces {
            let value = match self.value_of(piece) {
                Some(value) => value.clone(),
                None if !is_about_unknowns(piece) && piece.is_calculus() => {
                    board.calculate("Work out this piece", piece)?
                }
                None if !is_about_unknowns(piece) => self.plain_total(piece)?,
                None => {
                    let shares = change(piece).and_then(|own| multiples(&ring.poly(&own)?, &rows));
                    let shares = shares.ok_or(declined(say!("What is given does not fix {piece}.", piece)))?;
                    let made_of = |part: fn(&(Expr, Expr)) -> &Expr| {
                        let each =
                            self.facts.iter().zip(&shares).map(|(fact, share)| (rational(share), part(fact).clone()));
                        let (added, taken): (Vec<_>, Vec<_>) = each
                            .filter(|(share, _)| *share != 0.into())
                            .partition(|(share, _)| share.as_negative().is_none());
                        sum(added.iter().chain(&taken).map(|(share, own)| {
                            if *share.split_sign().1 == 1.into() {
                                signed(share.split_sign().0, own)
                            } else {
                                product([share, own])
                            }
                        }))
                    };
                    let says = say!(
                        "In terms of what is known, {link}. Put in those values",
                        link = equation(piece, made_of(|fact| &fact.0))
                    );
                    board.value(says, "", &made_of(|fact| &fact.1))?
                }
            };
            values.push([piece.clone(), value]);
        }
        let line = board.work.line().substitute_all(&values.iter().cloned().map(Into::into).collect::<Vec<_>>());
        board.put_in("Put in the known values.", &values, &line).map(|()| line)
    }
}
