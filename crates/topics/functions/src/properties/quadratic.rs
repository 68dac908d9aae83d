//! What a parabola's vertex tells: its axis, its extreme value, its range and its vertex form.

use longhand_objects::prelude::*;

use super::Study;
use longhand_objects::function::Function;

impl Study<'_> {
    pub(super) fn of_quadratic(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        board.rule = "describe-quadratic";
        let (function, letter) = (&self.function, &self.function.letter);
        let Some(terms) = function.polynomial().filter(|own| own.degree() == 2) else {
            return self.corner(board, property);
        };
        let [a, b, c] = [2, 1, 0].map(|power| terms.at(power, 0));
        let is_upward = size(&a) > 0.0;
        let (sign, way) = if is_upward { ("positive", "up") } else { ("negative", "down") };
        if property == "whether it opens up or down" {
            return board.answer(
                "opens",
                way,
                say!(
                    "The coefficient of {square} is {a}, which is {sign}, so the parabola opens {way}.",
                    square = power(letter, 2),
                    a,
                    sign,
                    way
                ),
            );
        }
        let h = worked("-b/(2a)", &[&a, &b])?;
        let vertex = [h.clone(), simplest(&function.at(&h).ok_or(STUCK)?)?];
        let k = &vertex[1];
        board.mark(&vertex);
        if property == "form" {
            return self.rewrite(board, [&a, &b, &c], &vertex);
        }
        let is_readable = is_in_form(self.formula()?, Some("in vertex form"))
            || board.wants("equation")
                && self.setting.form != Some("in general form")
                && self.setting.form != Some("in factored form")
                && self.setting.form.is_some();
        if self.is_new("axis") {
            if is_readable {
                board.remark(say!(
                    "In the form {form}, the vertex is {vertex}.",
                    form = fill("a (b - h)^2 + k", &[&variable("a"), letter]),
                    vertex = point(&[variable("h"), variable("k")])
                ))?;
            } else {
                let named = [("a", &a), ("b", &b), ("c", &c)].map(|(name, value)| {
                    board.glossary.name(name, value, longhand_engine::Naming::Usual);
                    equation(variable(name), value)
                });
                let says = say!(
                    "Here {named}. The parabola turns at {formula}",
                    named = named[..2].to_vec(),
                    formula = fill("-b/(2a)", &[])
                );
                board.value_of(says, Some(letter), &fill("-b/(2*a)", &[&a, &b]))?;
            }
            board.glossary.name("h", &h, longhand_engine::Naming::Usual);
        }
        if property != "axis of symmetry" && self.is_new("height") && !is_readable {
            board.value_of("Put that into the function", Some(&function.call(&h)), &function.at(&h).ok_or(STUCK)?)?;
            board.glossary.name("k", k, longhand_engine::Naming::Usual);
        }
        let extreme = if is_upward { "minimum" } else { "maximum" };
        match property {
            "vertex" => {
                board.answer(property, point(&vertex), say!("So the vertex is {vertex}.", vertex = point(&vertex)))
            }
            "axis of symmetry" => {
                let axis = equation(letter, &h);
                board.draw(&axis, true);
                board.answer(
                    property,
                    axis.clone(),
                    say!("The axis of symmetry is the vertical line through the vertex: {axis}.", axis),
                )
            }
            "range" => {
                let bound = relation(
                    function.output(),
                    if is_upward { Relation::GreaterOrEqual } else { Relation::LessOrEqual },
                    k,
                );
                let range = board.set(&Spans::of(&bound, &function.output()).ok_or(STUCK)?, &function.output());
                board.answer(
                    property,
                    range.clone(),
                    say!(
                        "The parabola opens {way}, so {k} is its {extreme}, and the range is {range}.",
                        way,
                        k,
                        extreme,
                        range
                    ),
                )
            }
            _ if property != extreme && property != "extreme values" => board.answer(
                property,
                "none",
                say!("The parabola opens {way} without end, so it has no {property}.", way, property),
            ),
            _ => {
                board.give(extreme, k.clone());
                let place = equation(letter, &h);
                board.answer(
                    if is_upward { "minimum at" } else { "maximum at" },
                    place.clone(),
                    say!("The parabola opens {way}, so its {extreme} is {k}, at {place}.", way, extreme, k, place),
                )
            }
        }
    }

    fn rewrite(&self, board: &mut Board<'_>, [a, b, c]: [&Expr; 3], [h, k]: &Pair) -> Outcome {
        let letter = &self.function.letter;
        let general = combination(&[(a.clone(), power(letter, 2)), (b.clone(), letter.clone()), (c.clone(), 1.into())]);
        let scaled = |inside: &Expr, rest: &[Expr]| {
            let rest = rest.iter().map(|own| (own.clone(), Expr::from(1)));
            combination(&[(a.clone(), inside.clone())].into_iter().chain(rest).collect::<Vec<_>>())
        };
        if self.setting.form == Some("in factored form") {
            longhand_expressions::factoring::factor(board.work)?;
        } else {
            board.step("Multiply out, and put the highest power first.", &general)?;
        }
        if matches!(self.setting.form, Some("in vertex form" | "in standard form")) && !is_zero(h) {
            let (inside, added) = (
                combination(&[(1.into(), power(letter, 2)), (worked("-2a", &[h])?, letter.clone())]),
                worked("a^2", &[h])?,
            );
            board.step(
                say!("Take {a} out of the {letter} terms.", a, letter),
                &scaled(&inside, std::slice::from_ref(c)),
            )?;
            let taken = worked("a b", &[a, &added])?;
            let says = match *a == 1.into() {
                true => say!(
                    "Add {added}, the square of half the coefficient of {letter}, and take it away again.",
                    added,
                    letter
                ),
                false => say!(
                    "Add {added}, the square of half the coefficient of {letter}, inside the bracket. That adds {taken} in all, so take it away outside.",
                    added,
                    letter,
                    taken
                ),
            };
            board.step(says, &scaled(&plus(inside, added), &[c.clone(), simplest(&negative(taken))?]))?;
            board.step(
                "Write the perfect square, and collect the numbers.",
                &scaled(&power(shifted(letter, h), 2), std::slice::from_ref(k)),
            )?;
        }
        let written = self.function.defined_as(&board.work.line());
        board.answer("equation", written.clone(), say!("So {written}.", written))
    }

    /// The vertex of `a|x - h| + k`.
    fn corner(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        let (formula, letter) = (self.formula()?, &self.function.letter);
        let inside = formula.nodes().find_map(|node| node.as_function(longhand_syntax::Function::Abs).map(|[own]| own));
        let is_a_v = |inside: &&Expr| {
            Coefficients::of(inside, &[letter]).is_some_and(|own| own.degree() == 1)
                && Coefficients::of(&formula.substitute(&abs(*inside), &variable("u")), &[&variable("u")])
                    .is_some_and(|own| own.degree() == 1)
        };
        let inside = inside.filter(is_a_v).ok_or_else(|| {
            declined("Only the graph of a quadratic or of an absolute value has a vertex and an axis of symmetry.")
        })?;
        let h = solutions(&board.solve(
            "The graph turns where the inside of the bars is 0",
            &equation(inside, 0),
            letter,
        )?)?
        .pop()
        .ok_or(STUCK)?;
        let vertex = [
            h.clone(),
            board.value_of(
                "Put that into the function",
                Some(&self.function.call(&h)),
                &formula.substitute(letter, &h),
            )?,
        ];
        board.mark(&vertex);
        match property {
            "vertex" => {
                board.answer(property, point(&vertex), say!("So the vertex is {vertex}.", vertex = point(&vertex)))
            }
            "axis of symmetry" => board.answer(
                property,
                equation(letter, &h),
                say!(
                    "The axis of symmetry is the vertical line through the vertex: {axis}.",
                    axis = equation(letter, &h)
                ),
            ),
            _ => Err(STUCK),
        }
    }
}

/// The graph is the same on both sides of the axis.
pub(super) fn verify(function: &Function, claimed: &Claimed<'_>) -> Verdict {
    let (formula, letter) = (function.plain()?, &function.letter);
    let mirrors = |middle: &Expr| same(formula, &formula.substitute(letter, &fill("2a - b", &[middle, letter])));
    match claimed.label {
        "vertex" => claimed.point().and_then(|[h, k]| all_confirmed([mirrors(h), same(&function.at(h)?, k)])),
        "opens" => claimed.says(if function.height(1.0) + function.height(-1.0) > 2.0 * function.height(0.0) {
            "up"
        } else {
            "down"
        }),
        _ => mirrors(&claimed.maths()?.as_equation().filter(|[name, _]| name == letter)?[1]),
    }
}

pub(super) fn is_multiplied_out(function: &Function) -> bool {
    function.plain().is_some_and(|formula| {
        is_in_form(formula, Some("in general form"))
            && !is_in_form(formula, Some("in vertex form"))
            && function
                .polynomial()
                .is_some_and(|own| own.write(&[&function.letter]).to_string() == formula.to_string())
    })
}

pub(super) fn is_in_form(formula: &Expr, form: Option<&str>) -> bool {
    match form {
        Some("in vertex form" | "in standard form") => {
            formula.nodes().filter(|node| node.as_variable().is_some()).count() == 1
        }
        Some("in general form") => {
            formula.terms().iter().all(|term| !term.any(&|node| node.is(Op::Sum) && node.has_variables()))
        }
        Some(_) => longhand_check::is_factored(formula),
        None => true,
    }
}
