//! First-order equations: by integrating at once, by separating the variables, or with an integrating factor.

use longhand_algebra::solutions::with_sign;
use longhand_algebra::standard::{as_exponential, multiplied_out, tidied, with_standard};
use longhand_algebra::view::{Numerals, Ring};
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use crate::equation::{Condition, Equation};
use crate::isolate::{exponential, isolate, logarithmic_scale, way_to_isolate};

/// The slope as a factor with no y in it, and a factor with no x in it.
pub(crate) fn separate(own: &Equation) -> Option<Pair> {
    let slope = own.slope()?.replace(&|node| {
        let [base, exponent] = as_exponential(node).filter(|_| node.contains(&own.x) && node.contains(&own.y))?;
        Some(product(multiplied_out(exponent).terms().iter().map(|term| power(base, term))))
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
    let (of_y, of_x) = with_standard(Numerals::Fractions, |algebra| {
        let (with, without) = algebra.term(&slope).partition(|base| base.contains(&own.y));
        (algebra.write_term(&with), algebra.write_term(&without))
    });
    Some(if is_mixed(&of_y) { parts.map(|own| tidied(&product(own))) } else { [of_x, of_y] })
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
        let (weight, rate) = (tidied(&fraction(1, &of_y)), self.rate(1));
        if !of_y.contains(y) {
            self.stage(board, "Get the derivative alone.", &rate, &of_x)?;
            self.stage(
                board,
                say!("The right side has no {y} in it, so integrate both sides with respect to {x}.", y, x),
                y,
                &integral_of(&of_x, x, &[]),
            )?;
            let found = plus(
                board.antiderivative("Find one antiderivative, leaving the constant for the next step", &of_x, x)?,
                &constant,
            );
            self.stage(board, "Add the constant of integration, to get the general solution.", y, &found)?;
            return self.finish(board, y, &found);
        }
        let says = match of_x.contains(x) {
            true => say!(
                "The equation is separable, since the slope is a function of {x} times a function of {y}: {slope}. Divide by {of_y}, to get every {y} on the left.",
                x,
                y,
                slope = self.shown(&equation(&rate, product([&of_x, &of_y]))),
                of_y
            ),
            false => say!(
                "The slope depends only on {y}, so the equation is separable. Divide by {of_y}, to get every {y} on the left.",
                y,
                of_y
            ),
        };
        self.stage(board, says, &product([&weight, &rate]), &of_x)?;
        self.stage(
            board,
            say!("Integrate both sides with respect to {x}.", x),
            &integral_of(&weight, y, &[]),
            &integral_of(&of_x, x, &[]),
        )?;
        let mut left = board.antiderivative("Work out the left side", &weight, y)?;
        let found = board.antiderivative("Work out the right side", &of_x, x)?;
        let mut right = plus(&found, &constant);
        self.stage(board, "Put these in. One constant of integration serves for both sides.", &left, &right)?;
        if let Some(scale) = logarithmic_scale(&left) {
            [left, right] = self.undo_logarithms(board, [&left, &found], &scale, &of_y)?;
        }
        let answer = self.finish(board, &left, &right)?;
        self.note_level_solutions(board, &of_y, &answer);
        Ok(answer)
    }

    /// From `ln|y| = F + C` to `y = C e^F`. The sides come without the constant, and `divisor` is what separating
    /// divided by.
    fn undo_logarithms(&self, board: &mut Board<'_>, sides: [&Expr; 2], scale: &Expr, divisor: &Expr) -> Outcome<Pair> {
        let (constant, has_bars) =
            (self.constant(), sides.map(|side| side.any(&|node| node.is(Op::Function(Function::Abs)))));
        let [left, right] = sides.map(|side| exponential(&fraction(side, scale)));
        let barred = |side: &Expr, at: usize| if has_bars[at] { abs(side) } else { side.clone() };
        let factor = power(Constant::E, tidied(&fraction(&constant, scale)));
        let exponent = plus(multiplied_out(&fraction(sides[1], scale)), multiplied_out(&fraction(&constant, scale)));
        let raised = equalities(&[
            &barred(&left, 0),
            &power(Constant::E, &exponent),
            &product([factor.clone(), barred(&right, 1)]),
        ]);
        let is_combined = sides[0].is(Op::Sum);
        if is_combined {
            let combined = equation(ln(barred(&left, 0)), exponent);
            board.remark(match *scale == 1.into() {
                true => say!("Combine the logarithms: {combined}.", combined),
                false => say!(
                    "Multiply by {number}, and combine the logarithms: {combined}.",
                    number = tidied(&fraction(1, scale)),
                    combined
                ),
            })?;
        }
        board.remark(match *scale == 1.into() || is_combined {
            true => say!("To undo the logarithm, raise e to the power of each side: {raised}.", raised),
            false => say!(
                "To undo the logarithm, multiply by {number}, and raise e to the power of each side: {raised}.",
                number = tidied(&fraction(1, scale)),
                raised
            ),
        })?;
        let mut says = match has_bars.contains(&true) {
            true => say!(
                "Without the absolute value, the factor is {factor}. That is just another constant, so call it {constant} again.",
                factor = plus_minus(factor),
                constant
            ),
            false => {
                say!("The factor {factor} is just another constant, so call it {constant} again.", factor, constant)
            }
        };
        let is_restored = |level: &Expr| self.conditions.is_empty() && is_zero(&left.substitute(&self.y, level));
        if let Some(level) = self.levels(divisor).into_iter().find(is_restored) {
            says = says.then(say!(
                "It may be 0 too, since {level} also solves the equation.",
                level = equation(&self.y, level)
            ));
        }
        let right = tidied(&product([constant, right]));
        self.stage(board, says, &left, &right).map(|()| [left, right])
    }

    /// For a separable equation whose slope also depends on x. A polynomial in y makes sure that solutions do not meet.
    pub fn show_constant_solutions(&self, board: &mut Board<'_>) -> Outcome {
        let [_, of_y] = separate(self).filter(|[_, own]| Coefficients::of(own, &[&self.y]).is_some()).ok_or(STUCK)?;
        for level in self.levels(&of_y) {
            board.remark(say!(
                "At {level} the slope is always 0, so that initial value gives a constant solution. No other solution can cross it: one that starts above it stays above, and one that starts below stays below.",
                level = equation(&self.y, level)
            ))?;
        }
        Ok(())
    }

    /// Says what the equation's other letters must satisfy for this antiderivative to have a value.
    fn restrict_constants(&self, board: &mut Board<'_>, found: &Expr) -> Outcome {
        let (needs, known) = (function::needs_of(found), function::needs_of(&self.level()));
        let is_new = |need: &&Expr| {
            need.has_variables()
                && !need.contains(&self.x)
                && !need.contains(&self.y)
                && !known.listed(Op::And).contains(need)
        };
        let solve = |need: &Expr| {
            solved(need, &letters_of(need)[0]).ok().filter(|_| letters_of(need).len() == 1).unwrap_or(need.clone())
        };
        let mut needs: Vec<Expr> = needs.listed(Op::And).iter().filter(is_new).map(solve).collect();
        needs.dedup();
        if needs.is_empty() {
            return Ok(());
        }
        board.conclusion.conditions.extend(needs.iter().cloned().map(Sentence::from));
        board.remark(say!("That holds only if {needs}, so assume this from here on.", needs))
    }

    /// The values of y at which this factor of the slope is 0.
    fn levels(&self, factor: &Expr) -> Vec<Expr> {
        solved(&equation(factor, 0), &self.y).and_then(|own| solutions(&own)).unwrap_or_default()
    }

    /// Dividing by a factor loses the solutions at which it is 0, unless the constant 0 brings them back.
    fn note_level_solutions(&self, board: &mut Board<'_>, divisor: &Expr, answer: &Expr) {
        let levels = self.levels(divisor);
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
        board.conclusion.notes.extend(match &lost[..] {
            [] => None,
            [_] => Some(say!("Dividing by {divisor} left out a constant solution: {lost}.", divisor, lost)),
            _ => Some(say!("Dividing by {divisor} left out the constant solutions {lost}.", divisor, lost)),
        });
    }

    /// P and Q of the standard form, and the integrating factor, as working.
    pub fn integrating_factor(&self, board: &mut Board<'_>) -> Outcome<[Expr; 3]> {
        board.rule = "use-integrating-factor";
        let (coefficients, rest) = self
            .linear()
            .filter(|_| self.order == 1)
            .ok_or(declined("An integrating factor of this kind needs a linear equation of the first order."))?;
        let [own, forcing] = [&coefficients[0], &rest].map(|part| tidied(&fraction(part, &coefficients[1])));
        let left = combination(&[(1.into(), self.rate(1)), (own.clone(), self.y.clone())]);
        let left = if own.is(Op::Sum) { plus(self.rate(1), product([&own, &self.y])) } else { left };
        let [p, q, name] = ["P", "Q", "mu"].map(variable);
        // The equation may have these letters for its own.
        let [p, q] = if self.line.contains(&p) || self.line.contains(&q) { ["g", "h"].map(variable) } else { [p, q] };
        let form = self.shown(&equation(plus(self.rate(1), product([&p, &self.y])), &q));
        let (parts, before) = (vec![equation(&p, &own), equation(&q, &forcing)], board.work.line());
        self.stage(
            board,
            say!("The equation is linear. Write it in the standard form {form}, with {parts}.", form, parts),
            &left,
            &forcing,
        )?;
        if board.work.line() == before {
            board.remark(say!(
                "The equation is linear, and in the standard form {form}, with {parts}.",
                form,
                parts
            ))?;
        }
        let formula = equation(&name, power(Constant::E, integral_of(&p, &self.x, &[])));
        let says = say!("The integrating factor is {formula}, so first integrate {p}", formula, p);
        let exponent = board.antiderivative(says, &own, &self.x)?;
        let (factor, raised) = (exponential(&exponent), power(Constant::E, &exponent));
        board.glossary.name("mu I", &factor, longhand_engine::Naming::Usual);
        let has_bars = exponent.any(&|node| node.is(Op::Function(Function::Abs)));
        board.remark(match has_bars && same(&abs(&factor), &factor).is_none() {
            false => say!("That gives {chain}.", chain = equalities(&[&name, &raised, &factor])),
            true => say!(
                "That gives {chain}. The negative of an integrating factor works just as well, so drop the absolute value and take {factor}.",
                chain = equalities(&[&name, &raised, &abs(&factor)]),
                factor = equation(&name, &factor)
            ),
        })?;
        Ok([own, forcing, factor])
    }

    pub fn by_integrating_factor(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        let [coefficient, forcing, factor] = self.integrating_factor(board)?;
        let (left, right) = (tidied(&product([&factor, &self.y])), tidied(&product([&factor, &forcing])));
        let second = tidied(&product([&factor, &coefficient]));
        let (is_taken, second) = second.split_sign();
        let second = if *second == 1.into() { self.y.clone() } else { product([second, &self.y]) };
        let multiplied = sum([product([&factor, &self.rate(1)]), signed(is_taken, second)]);
        self.stage(board, say!("Multiply both sides by {factor}.", factor), &multiplied, &right)?;
        let says = say!("By the product rule, the left side is now the derivative of {left}.", left);
        self.stage(board, says, &derivative_of(&left, &self.x), &right)?;
        let found = if is_zero(&right) {
            self.constant()
        } else {
            let says = "To undo that derivative, we need the integral of the right side";
            let found = board.antiderivative(says, &right, &self.x)?;
            self.restrict_constants(board, &found)?;
            plus(found, self.constant())
        };
        self.stage(
            board,
            if is_zero(&right) {
                say!("Its derivative is 0, so {left} is a constant.", left)
            } else {
                say!("So {left} is that integral, plus a constant.", left)
            },
            &left,
            &found,
        )?;
        let neat = |term: &Expr| {
            longhand_calculus::calculated(term).ok().filter(|own| own.size() < term.size()).unwrap_or(term.clone())
        };
        let general = sum(multiplied_out(&fraction(&found, &factor)).terms().iter().map(neat));
        let says = match factor.as_op(Op::Fraction) {
            Some([top, bottom]) if *top == 1.into() => {
                say!("Multiply by {bottom}, to get the general solution.", bottom)
            }
            _ => say!("Divide by {factor}, to get the general solution.", factor),
        };
        if factor.any(&|node| node.is(Op::Sum)) && !factor.is(Op::Power) && found.is(Op::Sum) {
            let divided = match factor.as_op(Op::Fraction) {
                Some([top, bottom]) if *top == 1.into() => product([bottom, &found]),
                _ => fraction(&found, &factor),
            };
            self.stage(board, says, &self.y, &divided)?;
            self.stage(board, "Write it term by term.", &self.y, &general)?;
        } else {
            self.stage(board, says, &self.y, &general)?;
        }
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
                say!("Use the initial value {stated} to find {constant}", stated = self.stated(condition), constant),
                &there,
                &constant,
            )?)?;
            let [value] = &found[..] else { return Err(declined("That initial value does not fix one solution.")) };
            right = tidied(&right.substitute(&constant, value));
            self.stage(
                board,
                say!("Put {value} into the general solution.", value = equation(&constant, value)),
                left,
                &right,
            )?;
        }
        let Some(found) = isolate(left, &right, y).filter(|_| left != y) else {
            board.conclusion.notes.extend((left != y).then(|| say!("This gives {y} implicitly.", y)));
            return Ok(board.work.line());
        };
        if let Some([top, bottom]) = left.as_op(Op::Fraction).filter(|sides| sides.iter().all(|own| own.contains(y))) {
            self.stage(
                board,
                say!("To solve for {y}, multiply both sides by {bottom}.", y, bottom),
                top,
                &product([&right, bottom]),
            )?;
        }
        let (mut formula, mut says) = (found.formula, way_to_isolate(left, y));
        if !self.conditions.is_empty() && formula.any(&|node| node.is(Op::PlusMinus)) {
            let fitting: Vec<Expr> = [false, true]
                .map(|own| tidied(&with_sign(&formula, own)))
                .into_iter()
                .filter(|own| self.meets_conditions(own).is_some())
                .collect();
            [formula] = fitting.try_into().map_err(|_| declined("Two solutions pass through that initial point."))?;
            says = says.then("Take the sign that fits the initial value.");
        } else if let Some(plain) = self.with_plain_constant(&formula).filter(|_| found.conditions.is_empty()) {
            (formula, says) = (
                plain,
                says.then(say!(
                    "A multiple of {constant} is still any constant, so call it {constant} again.",
                    constant
                )),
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
