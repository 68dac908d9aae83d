//! A curve whose coordinates both depend on a parameter: its equation in x and y, and its graph.

use std::f64::consts::TAU;

use longhand_engine::Figure;
use longhand_objects::prelude::*;

use crate::identities::formulas::{self, everywhere};
use crate::measure::*;
use crate::polar::{RECTANGULAR, mentions};

/// The pairs of ratios that an identity ties, with the sign between their squares.
const IDENTITIES: [(Trig, Trig, bool); 3] =
    [(Trig::Cos, Trig::Sin, false), (Trig::Sec, Trig::Tan, true), (Trig::Csc, Trig::Cot, true)];

pub(crate) struct Parametric {
    /// Those of x and y.
    formulas: Pair,
    letter: Expr,
    span: Option<Span>,
}

/// A coordinate as `scale part + offset`, where the part is the parameter or one function of it.
struct Layer {
    part: Expr,
    scale: Expr,
    offset: Expr,
}

impl Layer {
    fn of(formula: &Expr) -> Option<Self> {
        let is_part =
            |node: &&Expr| node.has_variables() && matches!(node.op(), Op::Variable(_) | Op::Function(_) | Op::Power);
        let part = formula.nodes().find(is_part)?;
        linear_in(formula, part).map(|[scale, offset]| Self { part: part.clone(), scale, offset })
    }

    /// The part, in terms of the coordinate.
    fn undone(&self, name: &Expr) -> Expr {
        let (is_negative, size) = self.scale.split_sign();
        let top = match is_negative {
            true if self.offset == 0.into() => negative(name),
            true => minus(&self.offset, name),
            false => shifted(name, &self.offset),
        };
        match size.as_op(Op::Fraction) {
            _ if *size == 1.into() => top,
            Some([one, bottom]) if *one == 1.into() => product([bottom, &top]),
            _ => fraction(top, size),
        }
    }
}

impl Subject for Parametric {
    const PROPERTIES: &'static [&'static str] = &["equation", "graph"];

    fn about() -> About {
        About {
            id: "parametric-curve",
            needs: "For this I need x and y in terms of one parameter, such as x = t + 1, y = t^2.",
            examples: &[
                ("Eliminate the parameter: x = t + 2, y = t^2 - 1.", "y = x^2 - 4x + 3"),
                ("Eliminate the parameter: x = 1 + 5cos(t), y = 2sin(t).", "(x - 1)^2/25 + y^2/4 = 1"),
                ("Find the Cartesian equation of x = sqrt(t), y = 3t + 1.", "equation: y = 3x^2 + 1; where: x >= 0"),
            ],
            reference: &[
                "eliminate-parameter",
                "Eliminating a parameter",
                "Solve one equation for the parameter and put that into the other, or use a Pythagorean identity. Keep any limit that the parameter puts on $x$ or $y$.",
                "$x = t - 1$ and $y = t^2$ give $y = (x + 1)^2$.",
            ],
            practice: Some(Practice {
                name: "Parametric curves",
                area: "Trigonometry",
                levels: [
                    &["Eliminate the parameter: x = t + {A}, y = {B}t - {C}"],
                    &["Eliminate the parameter: x = t - {A}, y = t^2 + {B}"],
                    &["Eliminate the parameter: x = {A}cos(t) + {M}, y = {B}sin(t)"],
                ],
            }),
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let apart = statements(brief, |own| own.as_equation().is_some());
        brief.loose.extend(apart.into_iter().map(Value::from));
        let mut take = |name: Expr| {
            brief.first(|value| match value {
                Value::Function(own) => (variable(&own.name) == name).then(|| own.formula.clone()),
                _ => Some(value.as_maths()?.as_equation().filter(|[left, _]| *left == name)?[1].clone()),
            })
        };
        let formulas = [take(x())?, take(y())?];
        let [letter] = &letters_of(&sum(&formulas))[..] else { return None };
        let span = span_of(brief, Some(letter));
        brief.each(|value| (value.as_maths()? == letter).then_some(()));
        if mentions(brief, RECTANGULAR) {
            brief.want("equation");
        }
        let is_ours = ![x(), y()].contains(letter)
            && formulas.iter().all(|own| own.has_variables() && !own.has_calls() && own.size() < 60);
        is_ours.then(|| Self { formulas: formulas.clone(), letter: letter.clone(), span })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.both())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        board.trace(self.both(), Trace::Path(self.formulas.clone(), self.letter.clone(), self.window()), false);
        board.sketch.is_to_scale = self.formulas.iter().all(has_trig);
        board.sketch.description = say!("The curve {both}.", both = self.both());
        if board.wants("graph") {
            self.tabulate(board)?;
        }
        if !board.wants("equation") {
            return board.answer(
                "graph",
                self.both(),
                say!("Join the points in this order, to get the graph of {both}.", both = self.both()),
            );
        }
        if !board.attempt(|board| self.by_identity(board))?
            && !board.attempt(|board| self.by_substitution(board, self.simpler()))?
        {
            let is_done = board.attempt(|board| self.by_substitution(board, 1 - self.simpler()))?;
            require(
                is_done,
                "I could not solve either equation for the parameter, nor find an identity that ties them.",
            )?;
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let own = claimed.maths()?;
        let places = self.samples();
        let (x, y) = (x(), y());
        let holds = |[t, across, up]: &[f64; 3]| {
            let at = [(&self.letter, *t), (&x, *across), (&y, *up)];
            let is_close = |[left, right]: &Pair| {
                (float(left, &at) - float(right, &at)).abs()
                    < 1e-6 * (1.0 + float(left, &at).abs() + across.abs() + up.abs())
            };
            own.as_equation().map_or_else(|| is_true_at(own, &at), is_close)
        };
        let is_free = claimed.label == "graph" || !own.contains(&self.letter) && own.has_variables();
        // An equation that every point meets says nothing.
        let is_curve = claimed.label != "equation" || own.as_equation().is_some() && !holds(&[0.0, 1.234, 5.678]);
        tested(places.len() > 3 && is_free && is_curve && places.iter().all(holds))
    }

    fn goal(&self) -> Sentence {
        say!("Get {letter}, or a function of it, from one equation, and put that into the other.", letter = self.letter)
    }
}

impl Parametric {
    fn both(&self) -> Expr {
        all_of([equation(x(), &self.formulas[0]), equation(y(), &self.formulas[1])])
    }

    fn window(&self) -> [f64; 2] {
        match self.span.as_ref().map(Span::sizes) {
            Some([low, high]) if low.is_finite() => [low, if high.is_finite() { high } else { low + 8.0 }],
            _ if self.formulas.iter().any(has_trig) => [0.0, TAU],
            _ => [-4.0, 4.0],
        }
    }

    /// The parameter, x and y at some points of the curve.
    fn samples(&self) -> Vec<[f64; 3]> {
        let [low, high] = if self.span.is_some() { self.window() } else { [-9.0, 12.0] };
        let at = |t: f64| {
            [t, float(&self.formulas[0], &[(&self.letter, t)]), float(&self.formulas[1], &[(&self.letter, t)])]
        };
        let all = (0..60).map(|count| at(low + (high - low) * (f64::from(count) + 0.37) / 60.0));
        // Very near a level, floating point cannot tell a coordinate from it.
        let is_clear = |own: &[f64; 3]| (1..3).all(|side| (at(own[0] + 0.01)[side] - own[side]).abs() > 1e-5);
        all.filter(|own| own.iter().all(|value| value.abs() < 1e5) && is_clear(own)).collect()
    }

    /// Which coordinate to solve for the parameter first.
    fn simpler(&self) -> usize {
        let cost = |formula: &Expr| match Layer::of(formula).map(|own| own.part) {
            Some(part) if part.as_op(Op::Power).is_some_and(|[_, exponent]| !exponent.has_variables()) => 1,
            Some(_) => 0,
            None => 2,
        };
        usize::from(cost(&self.formulas[1]) < cost(&self.formulas[0]))
    }

    fn tabulate(&self, board: &mut Board<'_>) -> Outcome {
        let ends = match &self.span {
            Some(span) if span.sizes().iter().all(|end| end.is_finite()) => span.ends.clone(),
            Some(span) => [span.ends[0].clone(), plus(&span.ends[0], 4)],
            None if self.formulas.iter().any(has_trig) => [0.into(), formula("2pi")],
            None => [integer(-2), integer(2)],
        };
        let mut rows = vec![[&self.letter, &x(), &y()].map(|own| Sentence::from(own.clone())).to_vec()];
        for count in 0..=4 {
            let t = worked("a + (b - a) c/4", &[&ends[0], &ends[1], &integer(count)])?;
            if let [Ok(across), Ok(up)] =
                self.formulas.each_ref().map(|own| simplest(&own.substitute(&self.letter, &t)))
                && is_modest(&across)
                && is_modest(&up)
            {
                rows.push([&t, &across, &up].map(|own| own.clone().into()).to_vec());
                board.mark(&[across, up]);
            }
        }
        board.show("Work out some points. The curve runs through them as the parameter grows.", Figure::table(&rows))
    }

    /// Whether the parameter runs far enough for a ratio of this angle to take all its values.
    fn goes_round(&self, angle: &Expr) -> bool {
        let is_long = |rate: f64| {
            self.span.as_ref().is_none_or(|span| (span.sizes()[1] - span.sizes()[0]) * rate.abs() > TAU - 1e-9)
        };
        linear_in(angle, &self.letter).is_some_and(|[rate, _]| is_long(size(&rate)))
    }

    fn by_identity(&self, board: &mut Board<'_>) -> Outcome {
        let [Some(first), Some(second)] = self.formulas.each_ref().map(Layer::of) else { return Err(STUCK) };
        let mut layers = [(first, x()), (second, y())];
        let ((one, angle), (other, twin)) =
            (layers[0].0.part.as_trig().ok_or(STUCK)?, layers[1].0.part.as_trig().ok_or(STUCK)?);
        let (leading, _, is_minus) =
            *IDENTITIES.iter().find(|own| [(own.0, own.1), (own.1, own.0)].contains(&(one, other))).ok_or(STUCK)?;
        (angle == twin).then_some(()).ok_or(STUCK)?;
        let is_whole = self.goes_round(angle);
        layers.rotate_left(usize::from(is_minus && leading != one));
        let ratios: Vec<Expr> = layers.iter().map(|(own, name)| equation(&own.part, own.undone(name))).collect();
        board.remark(say!("Solve for the two ratios: {ratios}.", ratios))?;
        let joined = |[first, second]: Pair| equation(sum([first, signed(is_minus, second)]), 1);
        let identity = joined([0, 1].map(|at| power(&layers[at].0.part, 2)));
        board.write(
            say!("Put them into {identity}.", identity),
            &joined([0, 1].map(|at| power(&ratios[at].args()[1], 2))),
        )?;
        let below = [worked("a^2", &[&layers[0].0.scale])?, worked("a^2", &[&layers[1].0.scale])?];
        let squares = [0, 1].map(|at| power(shifted(&layers[at].1, &layers[at].0.offset), 2));
        let line = match below[0] == below[1] && !is_minus {
            true => equation(sum(squares), &below[0]),
            false => joined([0, 1].map(|at| {
                if below[at] == 1.into() { squares[at].clone() } else { fraction(&squares[at], &below[at]) }
            })),
        };
        board.step("Simplify.", &line)?;
        if !is_whole {
            board.conclusion.notes.push(say!("These values of the parameter trace only a part of this curve."));
        }
        board.give("equation", board.work.line());
        Ok(())
    }

    /// Takes the parameter from the coordinate on this side.
    fn by_substitution(&self, board: &mut Board<'_>, side: usize) -> Outcome {
        let names = [x(), y()];
        let (own, name, mut other) = (&self.formulas[side], &names[side], self.formulas[1 - side].clone());
        let layer = Layer::of(own).ok_or(STUCK)?;
        if let Some((function, angle)) = layer.part.as_trig() {
            let partner = [Trig::Cos, Trig::Sin, Trig::Sec, Trig::Tan, Trig::Cot, Trig::Csc][function as usize];
            let opened = |node: &Expr| {
                formulas::of_multiple(node, angle, if function == Trig::Sin { 2 } else { 1 })
                    .or_else(|| formulas::of_square(node, partner))
            };
            while let Some(step) = everywhere(&other, &opened) {
                other = step.line;
                board.remark(step.says.then(say!("So {both}.", both = equation(&names[1 - side], &other))))?;
            }
        }
        let (mut part, mut value) = (layer.part.clone(), layer.undone(name));
        if other.substitute(&part, name).contains(&self.letter) {
            (part, value) = (self.letter.clone(), self.inverse(&layer.part, &value).ok_or(STUCK)?);
        }
        board.remark(say!(
            "Solve {start} for {part}: {both}.",
            start = equation(name, own),
            part,
            both = equation(&part, &value)
        ))?;
        let filled = other.substitute(&part, &value);
        board.write("Put this into the other equation.", &equation(&names[1 - side], &filled))?;
        let simple = simplest(&filled)?;
        if simple.to_string() != filled.to_string() {
            board.write("Simplify.", &equation(&names[1 - side], simple))?;
        }
        board.give("equation", board.work.line());
        if let Some(span) = self.reach(&layer)? {
            let limit = span.statement(name);
            board.remark(say!("The parameter gives only the points with {limit}.", limit))?;
            board.give("where", limit);
        } else if !places_agree(&filled, &board.work.line().args()[1], name) {
            return Err(STUCK);
        }
        Ok(())
    }

    /// The parameter, where a one-to-one function of it has this value.
    fn inverse(&self, part: &Expr, value: &Expr) -> Option<Expr> {
        let (inside, undone) = match part.parts() {
            (Op::Function(Function::Root), [inside, index]) => (inside, power(value, index)),
            (Op::Function(Function::Log), [inside, base]) => (inside, power(base, value)),
            (Op::Power, [base, inside]) if !base.has_variables() => (inside, log(value, base)),
            (Op::Power, [inside, index]) if is_whole(index) && size(index) % 2.0 == 1.0 => (inside, root(value, index)),
            _ => return None,
        };
        let [scale, offset] = linear_in(inside, &self.letter)?;
        Some(Layer { part: self.letter.clone(), scale, offset }.undone(&undone))
    }

    /// The values that the coordinate takes, unless it takes them all. Stuck if they are not known.
    fn reach(&self, layer: &Layer) -> Outcome<Option<Span>> {
        let above = |is_closed: bool| Span { ends: [0.into(), Span::infinity(false)], is_closed: [is_closed, false] };
        let is_linear = |inside: &Expr| linear_in(inside, &self.letter).is_some();
        let is_odd = |index: &Expr| size(index) % 2.0 == 1.0;
        let (range, is_monotonic) = match layer.part.parts() {
            (Op::Variable(_), _) => (None, true),
            (Op::Function(Function::Log), [inside, _]) if is_linear(inside) => (None, true),
            (Op::Function(Function::Root), [inside, index]) if is_linear(inside) => {
                ((!is_odd(index)).then(|| above(true)), true)
            }
            (Op::Power, [base, inside]) if size(base) > 0.0 && is_linear(inside) => (Some(above(false)), true),
            (Op::Power, [inside, index]) if is_whole(index) && size(index) > 0.0 && is_linear(inside) => {
                ((!is_odd(index)).then(|| above(true)), is_odd(index))
            }
            (Op::Power, [base, index])
                if *index == 2.into()
                    && base.as_trig().is_some_and(|own| (own.0 as usize) < 2 && self.goes_round(own.1)) =>
            {
                return self.scaled(layer, Span { ends: [0.into(), 1.into()], is_closed: [true; 2] }).map(Some);
            }
            (Op::Function(Function::Trig(Trig::Sin | Trig::Cos)), [angle]) if self.goes_round(angle) => {
                return self.scaled(layer, Span { ends: [integer(-1), 1.into()], is_closed: [true; 2] }).map(Some);
            }
            _ => return Err(STUCK),
        };
        let Some(span) = &self.span else { return range.map(|own| self.scaled(layer, own)).transpose() };
        let is_endless = span.sizes()[1].is_infinite();
        (is_monotonic && (!is_endless || layer.part == self.letter)).then_some(()).ok_or(STUCK)?;
        let at = |end: &Expr| {
            if size(end).is_finite() { simplest(&layer.part.substitute(&self.letter, end)) } else { Ok(end.clone()) }
        };
        self.scaled(layer, Span { ends: [at(&span.ends[0])?, at(&span.ends[1])?], is_closed: span.is_closed }).map(Some)
    }

    /// From the values of the part to those of the coordinate.
    fn scaled(&self, layer: &Layer, mut span: Span) -> Outcome<Span> {
        for end in &mut span.ends {
            *end = match size(end) {
                own if own.is_infinite() => Span::infinity(own * size(&layer.scale) < 0.0),
                _ => worked("a b + c", &[&layer.scale, end, &layer.offset])?,
            };
        }
        if span.sizes()[0] > span.sizes()[1] {
            span.ends.reverse();
            span.is_closed.reverse();
        }
        Ok(span)
    }
}

/// Whether simplifying has added no points to the curve.
fn places_agree(first: &Expr, second: &Expr, letter: &Expr) -> bool {
    (-40..40)
        .map(|count| f64::from(count) / 2.0)
        .all(|at| float(first, &[(letter, at)]).is_finite() == float(second, &[(letter, at)]).is_finite())
}
