//! Linear equations of the second order with constant coefficients.

use longhand_algebra::linear::combination as multiples;
use longhand_algebra::poly::Poly;
use longhand_algebra::standard::{as_exponential, multiplied_out, tidied, with_standard};
use longhand_algebra::view::{Numerals, Term};
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use crate::equation::Equation;

/// Each is a letter of a trial solution.
const UNKNOWNS: [&str; 6] = ["A", "B", "D", "E", "F", "G"];

impl Equation {
    pub fn by_characteristic_equation(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        board.rule = "use-characteristic-equation";
        let only_these = "Of the second order, I can solve linear equations whose coefficients are numbers.";
        let (coefficients, forcing) =
            self.linear().filter(|(all, _)| all.iter().all(|own| size(own).is_finite())).ok_or(declined(only_these))?;
        let constants = ["C_1", "C_2"].map(variable);
        let basis = self.basis(board, &coefficients)?;
        let mut general = sum(constants
            .iter()
            .zip(&basis)
            .map(|(constant, own)| if *own == 1.into() { constant.clone() } else { times(constant, own) }));
        let mut says = say!("The general solution is any sum of multiples of those.");
        if !is_zero(&forcing) {
            board.rule = "find-particular-solution";
            board.remark(say!("So with 0 on the right, the solution would be {general}.", general))?;
            general = plus(general, self.particular(board, &coefficients, &forcing)?);
            says = say!("Add the two, to get the general solution.");
        }
        board.stage(says, &equation(&self.y, &general))?;
        if self.conditions.is_empty() {
            return Ok(board.work.line());
        }
        only_if(
            self.conditions.len() == 2,
            "An equation of the second order needs two conditions, such as y(0) = 1 and y'(0) = 2.",
        )?;
        let mut rates = vec![general.clone()];
        if self.conditions.iter().any(|own| own.order == 1) {
            rates.push(board.differentiate("Differentiate", &self.shown(&self.rate(1)), &general, &self.x)?);
        }
        let system = all_of(
            self.conditions.iter().map(|own| equation(rates[own.order].substitute(&self.x, &own.at[0]), &own.at[1])),
        );
        let stated: Vec<Expr> = self.conditions.iter().map(|own| self.stated(own)).collect();
        let found =
            board.aside(&system, solve_system, |found| say!("Put in {stated}, and solve: {found}.", stated, found))?;
        let values = found
            .listed(Op::And)
            .iter()
            .map(|own| own.as_equation().filter(|[_, value]| !value.has_variables()).cloned().map(Into::into));
        let values: Vec<(Expr, Expr)> = values
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.len() == 2)
            .ok_or(declined("Those conditions do not fix one solution."))?;
        board.stage("Put in the constants.", &equation(&self.y, multiplied_out(&general.substitute_all(&values))))?;
        Ok(board.work.line())
    }

    /// Two solutions of the equation with 0 on its right, as working.
    fn basis(&self, board: &mut Board<'_>, coefficients: &[Expr]) -> Outcome<Pair> {
        let (r, [c, b, a]) = (variable("r"), coefficients) else { return Err(STUCK) };
        let polynomial = combination(&[(a.clone(), power(&r, 2)), (b.clone(), r.clone()), (c.clone(), 1.into())]);
        let grows = |rate: &Expr| tidied(&power(Constant::E, product([rate, &self.x])));
        let (characteristic, trial) = (equation(&polynomial, 0), equation(&self.y, grows(&r)));
        board.allow(&characteristic);
        board.remark(say!("Try {trial} on the left side. It gives 0 just when {characteristic}, which is the characteristic equation.", trial, characteristic))?;
        let discriminant = fill("b^2 - 4 a c", &[a, b, c]);
        if sign(&discriminant)?.is_lt() {
            let [centre, turn] = [worked("-b/(2a)", &[a, b])?, worked("sqrt(4 a c - b^2)/(2 abs(a))", &[a, b, c])?];
            let square = plus(power(shifted(&r, &centre), 2), simplest(&power(&turn, 2))?);
            let imaginary = plus_minus(tidied(&product([turn.clone(), Constant::I.into()])));
            let roots = equation(&r, if is_zero(&centre) { imaginary } else { plus(&centre, imaginary) });
            let (says, reason) = match is_zero(&centre) {
                true => (
                    say!("No real square is negative, so the roots are imaginary: {roots}.", roots),
                    "Imaginary roots give waves",
                ),
                false => (
                    say!(
                        "Completing the square gives {zero}, so the roots are complex: {roots}.",
                        zero = equation(&square, 0),
                        roots
                    ),
                    "The real part gives an exponential and the imaginary part a wave",
                ),
            };
            board.fact(says, equation(polynomial, product([a, &square])))?;
            let basis = [Trig::Cos, Trig::Sin]
                .map(|wave| tidied(&product([grows(&centre), trig(wave, product([&turn, &self.x]))])));
            return board.remark(say!("{reason}: {basis}.", reason, basis = basis.to_vec())).map(|()| basis);
        }
        let (basis, says) = match &solutions(&board.solve("Solve it", &characteristic, &r)?)?[..] {
            [first, second] if !is_equal(first, second) => {
                ([grows(first), grows(second)], "Each root gives a solution")
            }
            [only, ..] => (
                [grows(only), tidied(&product([self.x.clone(), grows(only)]))],
                "The root is repeated, so the second solution has an extra factor",
            ),
            [] => return Err(STUCK),
        };
        board.remark(say!("{says}: {basis}.", says, basis = basis.to_vec())).map(|()| basis)
    }

    /// The terms that a trial solution needs for one term of the right side.
    fn family(&self, term: &Term) -> Option<Vec<Expr>> {
        let (x, (changing, _)) = (&self.x, term.partition(|base| base.contains(&self.x)));
        let is_linear = |own: &Expr| Coefficients::of(own, &[x]).is_some_and(|own| own.degree() == 1);
        let (mut degree, mut growth, mut waves) = (0, Vec::new(), vec![Expr::from(1)]);
        for (base, count) in &changing.factors {
            match (base.as_trig(), as_exponential(base)) {
                _ if base == x => {
                    degree = longhand_algebra::number::as_count(count).filter(|own| (*own as usize) < UNKNOWNS.len())?
                }
                (Some((Trig::Sin | Trig::Cos, angle)), _)
                    if is_linear(angle) && *count == 1.into() && waves.len() == 1 =>
                {
                    waves = vec![trig(Trig::Cos, angle), trig(Trig::Sin, angle)];
                }
                (_, Some([_, exponent])) if is_linear(exponent) => growth.push(power(base, rational(count))),
                _ => return None,
            }
        }
        let each = (0..=degree).rev().flat_map(|count| waves.iter().map(move |wave| (count, wave)));
        Some(
            each.map(|(count, wave)| tidied(&product([power(x, integer(count)), product(&growth), wave.clone()])))
                .collect(),
        )
    }

    /// By undetermined coefficients.
    fn particular(&self, board: &mut Board<'_>, coefficients: &[Expr], forcing: &Expr) -> Outcome<Expr> {
        let unknown = || {
            declined(
                "I can find a particular solution when the right side is made of polynomials, exponentials, sines and cosines.",
            )
        };
        let applied = |formula: &Expr| {
            let rate = |order: usize| {
                if order == 0 {
                    formula.clone()
                } else {
                    higher_derivative(formula.clone(), self.x.clone(), integer(order))
                }
            };
            sum((0..3)
                .rev()
                .filter(|at| !is_zero(&coefficients[*at]))
                .map(|at| product([coefficients[at].clone(), rate(at)])))
        };
        let result =
            |formula: &Expr| Outcome::Ok(multiplied_out(&longhand_algebra::derivative::carry_out(&applied(formula))?));
        let (mut basis, mut is_raised) = (Vec::<Expr>::new(), false);
        for term in with_standard(Numerals::Fractions, |algebra| algebra.expanded(forcing)) {
            let mut family = self.family(&term).ok_or_else(unknown)?;
            while family.iter().any(|own| result(own).is_ok_and(|own| own == 0.into())) {
                longhand_algebra::budget::spend(1)?;
                (family, is_raised) = (family.iter().map(|own| tidied(&product([&self.x, own]))).collect(), true);
            }
            family.retain(|own| !basis.contains(own));
            basis.extend(family);
        }
        only_if(
            basis.len() <= UNKNOWNS.len(),
            say!("My trial solutions have at most {most} terms.", most = UNKNOWNS.len()),
        )?;
        let letters: Vec<Expr> = UNKNOWNS[..basis.len()].iter().map(|own| variable(own)).collect();
        let with = |numbers: &[Expr], parts: &[Expr]| {
            combination(&numbers.iter().cloned().zip(parts.iter().cloned()).collect::<Vec<_>>())
        };
        let trial = with(&letters, &basis);
        board.remark(match is_raised {
            true => say!(
                "The right side's own form already gives 0, so multiply it by {x}, and try {trial}.",
                x = self.x,
                trial
            ),
            false => say!("For one particular solution, try something of the right side's form: {trial}.", trial),
        })?;
        let results = basis.iter().map(result).collect::<Outcome<Vec<Expr>>>()?;
        let outcome = multiplied_out(&sum(letters.iter().zip(&results).map(|(letter, own)| product([letter, own]))));
        board.fact(
            say!("Put it into the left side, which comes to {outcome}.", outcome),
            equation(applied(&trial), &outcome),
        )?;
        // Each unlike term is a dimension.
        let mut seen: Vec<Term> = Vec::new();
        let mut as_row = |formula: &Expr| {
            with_standard(Numerals::Fractions, |algebra| algebra.expanded(formula)).iter().fold(
                Poly::default(),
                |row, term| {
                    let at = seen.iter().position(|own| own.is_like(term)).unwrap_or(seen.len());
                    seen.extend((at == seen.len()).then(|| term.clone()));
                    &row + &Poly::variable(at).scaled(&term.coefficient)
                },
            )
        };
        let rows: Vec<Poly> = results.iter().map(&mut as_row).collect();
        let values: Vec<Expr> = multiples(&as_row(forcing), &rows).ok_or_else(unknown)?.iter().map(rational).collect();
        let (found, stated) = (
            multiplied_out(&with(&values, &basis)),
            letters.iter().zip(&values).map(|(letter, own)| equation(letter, own)),
        );
        let says = say!(
            "Match each term with {forcing}: {values}. So {found} is a particular solution.",
            forcing,
            values = stated.collect::<Vec<_>>(),
            found
        );
        board.fact(says, equation(applied(&found), forcing)).map(|()| found)
    }
}
