//! First-order equations: by integrating at once, by separating the variables, or with an integrating factor.

use longhand_algebra::solutions::with_sign;
use longhand_algebra::standard::as_exponential;
use longhand_algebra::view::Ring;
use longhand_calculus::{OnBoard, derivative_of, integral_of};
use longhand_objects::prelude::*;

use crate::equation::{Condition, Equation, opened, tidy, with_algebra};
use crate::isolate::{exponential, isolate, logarithmic_scale};

/// The slope as a factor with no y in it, and a factor with no x in it.
pub(crate) fn separate(own: &Equation) -> Option<Pair> {
    let slope = own.slope()?.replace(&|node| {
        let [base, exponent] = as_exponential(node).filter(|_| node.contains(&own.x) && node.contains(&own.y))?;
        Some(product(opened(exponent).terms().iter().map(|term| power(base, term))))
    });
    let is_mixed = |part: &Expr| part.contains(&own.x) && part.contains(&own.y);
    let mut ring = Ring::default();
    let ratio = ring.ratio(&slope)?;
    let mut parts = [Vec::new(), Vec::new()];
    for (side, sign) in [(&ratio.top, 1), (&ratio.bottom, -1)] {
        let factors = side.factor().ok()?.factors;
        let whole = factors
            .iter()
            .try_fold(longhand_algebra::poly::Poly::one(), |all, (factor, count)| all.checked_mul(&factor.pow(*count)?))
            .ok()?;
        parts[0].push(power(rational(&side.multiple_of(&whole)?), sign));
        for (factor, count) in factors {
            let written = ring.write(&factor);
            (!is_mixed(&written)).then_some(())?;
            parts[usize::from(written.contains(&own.y))].push(power(written, sign * count as i32));
        }
    }
    // As it was written, it is often simpler than its factors.
    let (of_y, of_x) = with_algebra(|algebra| {
        let (with, without) = algebra.term(&slope).partition(|base| base.contains(&own.y));
        (algebra.write_term(&with), algebra.write_term(&without))
    });
    Some(if is_mixed(&of_y) { parts.map(|own| tidy(&product(own))) } else { [of_x, of_y] })
}

impl Equation {
    fn stage(&self, board: &mut Board<'_>, says: impl Into<Sentence>, left: &Expr, right: &Expr) -> Outcome {
        let line = self.shown(&equation(left, right));
        board.allow(&line);
        board.stage(says, &line)
    }

    pub fn by_separating(&self, board: &mut Board<'_>, [of_x, of_y]: Pair) -> Outcome<Expr> {
        board.rule = "separate-variables";
        let (x, y, constant) = (&self.x, &self.y, self.constant());
        if let [Condition { at: [_, height], .. }] = &self.conditions[..]
            && is_zero(&of_y.substitute(y, height))
        {
            let says = say!(
                "At {level} the slope is 0 whatever {x} is, so the solution stays there.",
                level = equation(y, height),
                x
            );
            return self.stage(board, says, y, height).map(|()| board.work.line());
        }
        let (weight, rate) = (tidy(&fraction(1, &of_y)), self.rate(1));
        if !of_y.contains(y) {
            self.stage(board, "Get the derivative alone.", &rate, &of_x)?;
            self.stage(
                board,
                say!("The right side has no {y} in it, so integrate.", y),
                y,
                &integral_of(&of_x, x, &[]),
            )?;
            let found = plus(board.antiderivative("Find the integral", &of_x, x)?, &constant);
            self.stage(board, "Add a constant.", y, &found)?;
            return self.finish(board, y, &found);
        }
        self.stage(
            board,
            say!("Separate the variables, with every {y} on the left and every {x} on the right.", y, x),
            &product([&weight, &rate]),
            &of_x,
        )?;
        self.stage(board, "Integrate both sides.", &integral_of(&weight, y, &[]), &integral_of(&of_x, x, &[]))?;
        let mut left = board.antiderivative("The left side", &weight, y)?;
        let found = board.antiderivative("The right side", &of_x, x)?;
        let mut right = plus(&found, &constant);
        self.stage(board, "One constant serves for both integrals.", &left, &right)?;
        if let Some(scale) = logarithmic_scale(&left) {
            left = exponential(&fraction(&left, &scale));
            right = tidy(&product([constant.clone(), exponential(&fraction(found, &scale))]));
            let says = match scale == 1.into() {
                true => say!(
                    "Take e to the power of each side. The new constant factor, of either sign, is called {constant} again.",
                    constant
                ),
                false => say!(
                    "Divide by {scale}, and take e to the power of each side. The new constant factor is called {constant} again.",
                    scale,
                    constant
                ),
            };
            self.stage(board, says, &left, &right)?;
        }
        let answer = self.finish(board, &left, &right)?;
        self.note_level_solutions(board, &of_y, &answer);
        Ok(answer)
    }

    /// Dividing by a factor loses the solutions at which it is 0, unless the constant 0 brings them back.
    fn note_level_solutions(&self, board: &mut Board<'_>, divisor: &Expr, answer: &Expr) {
        let levels = solved(&equation(divisor, 0), &self.y).and_then(|own| solutions(&own)).unwrap_or_default();
        let is_kept = |level: &Expr| {
            gap(answer).is_some_and(|own| {
                is_zero(&own.substitute_all(&[(self.y.clone(), level.clone()), (self.constant(), 0.into())]))
            })
        };
        let lost: Vec<Expr> = levels
            .iter()
            .filter(|own| self.conditions.is_empty() && !is_kept(own))
            .map(|own| equation(&self.y, own))
            .collect();
        if !lost.is_empty() {
            board.conclusion.notes.push(say!(
                "Dividing by {divisor} left out a constant solution: {lost}.",
                divisor,
                lost
            ));
        }
    }

    /// P and Q of the standard form, and the integrating factor, as working.
    pub fn integrating_factor(&self, board: &mut Board<'_>) -> Outcome<[Expr; 3]> {
        board.rule = "use-integrating-factor";
        let (coefficients, rest) = self
            .linear()
            .filter(|_| self.order == 1)
            .ok_or(declined("An integrating factor of this kind needs a linear equation of the first order."))?;
        let [own, forcing] = [&coefficients[0], &rest].map(|part| tidy(&fraction(part, &coefficients[1])));
        let left = combination(&[(1.into(), self.rate(1)), (own.clone(), self.y.clone())]);
        let left = if own.is(Op::Sum) { plus(self.rate(1), product([&own, &self.y])) } else { left };
        self.stage(
            board,
            say!("It is linear, so write it in standard form, with the derivative and {y} on the left.", y = self.y),
            &left,
            &forcing,
        )?;
        let exponent = board.antiderivative(say!("Integrate what multiplies {y}", y = self.y), &own, &self.x)?;
        let (factor, name) = (exponential(&exponent), variable("mu"));
        board.glossary.name("mu I", &factor, longhand_engine::Naming::Usual);
        let raised = power(Constant::E, &exponent);
        board.remark(match tidy(&raised) == factor {
            true => say!("The integrating factor is e to that power: {factor}.", factor = equation(name, &factor)),
            false => say!(
                "The integrating factor is e to that power, {raised}. Its sign does not matter, so take {factor}.",
                raised,
                factor = equation(name, &factor)
            ),
        })?;
        Ok([own, forcing, factor])
    }

    pub fn by_integrating_factor(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        let [_, forcing, factor] = self.integrating_factor(board)?;
        let (left, right) = (tidy(&product([&factor, &self.y])), tidy(&product([&factor, &forcing])));
        self.stage(
            board,
            "Multiply through by it. By the product rule, the left side is then one derivative.",
            &derivative_of(&left, &self.x),
            &right,
        )?;
        let found = if is_zero(&right) {
            self.constant()
        } else {
            plus(board.antiderivative("Integrate the right side", &right, &self.x)?, self.constant())
        };
        self.stage(board, "Integrate both sides, and add a constant.", &left, &found)?;
        let neat = |term: &Expr| {
            longhand_calculus::calculated(term).ok().filter(|own| own.size() < term.size()).unwrap_or(term.clone())
        };
        let general = sum(opened(&fraction(found, &factor)).terms().iter().map(neat));
        self.stage(board, "Divide by the integrating factor.", &self.y, &general)?;
        self.finish(board, &self.y, &general)
    }

    /// Fixes the constant if there is a condition, and gets y alone if that can be done.
    fn finish(&self, board: &mut Board<'_>, left: &Expr, right: &Expr) -> Outcome<Expr> {
        let (y, constant, mut right) = (&self.y, self.constant(), right.clone());
        if let [condition @ Condition { at: [place, height], .. }] = &self.conditions[..] {
            let there =
                equation(left, &right).substitute_all(&[(self.x.clone(), place.clone()), (y.clone(), height.clone())]);
            let is_undefined =
                there.nodes().any(|node| !node.has_variables() && !node.is_statement() && size(node).is_nan());
            only_if(!is_undefined, "The general solution has no value at that initial point.")?;
            let found = solutions(&board.solve(
                say!("Put in {stated}", stated = self.stated(condition)),
                &there,
                &constant,
            )?)?;
            let [value] = &found[..] else { return Err(declined("That initial value does not fix one solution.")) };
            right = tidy(&right.substitute(&constant, value));
            self.stage(board, say!("Put in {value}.", value = equation(&constant, value)), left, &right)?;
        }
        let Some(found) = isolate(left, &right, y).filter(|_| left != y) else {
            board.conclusion.notes.extend((left != y).then(|| say!("This gives {y} implicitly.", y)));
            return Ok(board.work.line());
        };
        let (mut formula, mut says) = (found.formula, say!("Solve for {y}.", y));
        if !self.conditions.is_empty() && formula.any(&|node| node.is(Op::PlusMinus)) {
            let fitting: Vec<Expr> = [false, true]
                .map(|own| tidy(&with_sign(&formula, own)))
                .into_iter()
                .filter(|own| self.meets_conditions(own).is_some())
                .collect();
            [formula] = fitting.try_into().map_err(|_| declined("Two solutions pass through that initial point."))?;
            says = say!("Solve for {y}, with the sign that fits the initial value.", y);
        } else if let Some(plain) = self.with_plain_constant(&formula).filter(|_| found.conditions.is_empty()) {
            (formula, says) = (
                plain,
                say!(
                    "Solve for {y}. A multiple of {constant} is still any constant, so call it {constant} again.",
                    y,
                    constant
                ),
            );
        }
        board.conclusion.conditions.extend(found.conditions.into_iter().map(Sentence::from));
        self.stage(board, says, y, &formula).map(|()| board.work.line())
    }

    /// `2C` as `C`, where that is the constant's only place.
    fn with_plain_constant(&self, formula: &Expr) -> Option<Expr> {
        let constant = self.constant();
        (formula.nodes().filter(|node| **node == constant).count() == 1).then_some(())?;
        let is_multiple = |term: &&Expr| {
            **term != constant
                && letters_of(term) == [constant.clone()]
                && Coefficients::of(term, &[&constant]).is_some_and(|own| own.degree() == 1)
        };
        let multiple = formula.nodes().filter(|node| node.is(Op::Sum)).flat_map(Expr::terms).find(is_multiple)?;
        Some(formula.substitute(multiple, &constant))
    }
}
