//! Eliminates the parameter, by an identity or by substitution.

use std::f64::consts::TAU;

use longhand_objects::prelude::*;

use super::Parametric;
use crate::identities::formulas::{self, everywhere};
use crate::measure::*;

/// The pairs of ratios that an identity ties, with the sign between their squares.
const IDENTITIES: [(Trig, Trig, bool); 3] =
    [(Trig::Cos, Trig::Sin, false), (Trig::Sec, Trig::Tan, true), (Trig::Csc, Trig::Cot, true)];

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

impl Parametric {
    pub(super) fn eliminate(&self, board: &mut Board<'_>) -> Outcome {
        if !board.attempt(|board| self.by_identity(board))?
            && !board.attempt(|board| self.by_substitution(board, self.simpler()))?
        {
            let is_done = board.attempt(|board| self.by_substitution(board, 1 - self.simpler()))?;
            only_if(
                is_done,
                "I could not solve either equation for the parameter, nor find an identity that ties them.",
            )?;
        }
        Ok(())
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
        board.stage(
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
        board.step("Square the top and the bottom of each fraction.", &line)?;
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
        if let Some([base, index]) = layer.part.as_op(Op::Power).filter(|[_, index]| is_whole(index)) {
            other = other.replace(&|node| {
                let [_, exponent] = node.as_op(Op::Power).filter(|[own, exponent]| own == base && exponent != index)?;
                let count = rational_value(&fraction(exponent, index)).filter(Rational::is_integer)?;
                Some(power(&layer.part, rational(&count)))
            });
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
        board.stage("Put this into the other equation.", &equation(&names[1 - side], &filled))?;
        board.stage(
            "Simplify the right side, which has no parameter in it now.",
            &equation(&names[1 - side], simplest(&filled)?),
        )?;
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
