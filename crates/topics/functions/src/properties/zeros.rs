//! Where a graph meets the axes, and what a polynomial's coefficients say of its zeros.

use longhand_algebra::derivative::derivative;
use longhand_algebra::number::divisors;
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Ring, Term};
use longhand_objects::prelude::*;
use num_traits::{Signed, Zero};

use super::Study;
use longhand_objects::function::{Function, both};

pub(super) const LABELS: [&str; 11] = [
    "x-intercepts",
    "y-intercept",
    "zeros",
    "multiplicities",
    "degree",
    "leading coefficient",
    "sum",
    "product",
    "possible rational zeros",
    "positive",
    "negative",
];

fn as_poly(function: &Function) -> Option<Poly> {
    Ring::of(std::slice::from_ref(&function.letter)).poly(function.plain()?).filter(|own| own.variables() == [0])
}

impl Study<'_> {
    pub(super) fn zeros(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        let (function, letter) = (&self.function, &self.function.letter);
        match property {
            "intercepts" => {
                return ["x-intercepts", "y-intercept"].into_iter().try_for_each(|own| self.zeros(board, own));
            }
            "y-intercept" => {
                let Some(filled) = function.at(&0.into()).filter(|own| size(own).is_finite()) else {
                    return board.answer(
                        property,
                        "none",
                        "The function has no value at 0, so there is no y-intercept.",
                    );
                };
                let at = [
                    0.into(),
                    board.value_of(
                        say!("For the y-intercept, put {zero}", zero = equation(letter, 0)),
                        Some(&function.call(&0.into())),
                        &filled,
                    )?,
                ];
                board.mark(&at);
                return board.answer(property, point(&at), say!("So the y-intercept is {at}.", at = point(&at)));
            }
            "x-intercepts" | "zeros" if property != "zeros" || !board.wants("multiplicities") => {
                let mut zeros = Vec::new();
                for piece in &function.pieces {
                    let says = "The graph meets the horizontal axis where the function is 0";
                    zeros.extend(solutions(&board.solve(
                        says,
                        &both(&equation(&piece.formula, 0), &piece.condition),
                        letter,
                    )?)?);
                }
                zeros.iter().all(|own| size(own).is_finite()).then_some(()).ok_or(STUCK)?;
                let points: Vec<Pair> = zeros.iter().map(|own| [own.clone(), 0.into()]).collect();
                points.iter().for_each(|at| board.mark(at));
                let found = if property == "zeros" { listed(zeros) } else { listed(points.iter().map(point)) };
                let says = match points.len() {
                    0 => say!("So the graph never meets that axis."),
                    1 if property == "zeros" => say!("So the zero is {found}.", found),
                    _ if property == "zeros" => say!("So the zeros are {found}.", found),
                    1 => say!("So the x-intercept is {found}.", found),
                    _ => say!("So the x-intercepts are {found}.", found),
                };
                return board.answer(property, found, says);
            }
            _ => board.rule = "describe-zeros",
        }
        let terms = function
            .polynomial()
            .filter(|own| own.degree() > 0)
            .ok_or_else(|| declined("This is asked of a polynomial, and the function is not one."))?;
        let (degree, written) = (terms.degree(), terms.write(&[letter]));
        let (lead, last) = (terms.at(degree, 0), terms.at(0, 0));
        if !["zeros", "multiplicities"].contains(&property)
            && written.to_string() != self.formula()?.to_string()
            && self.is_new("standard")
        {
            board.fact(
                say!("Write it with the highest power first: {written}.", written),
                equation(self.formula()?, &written),
            )?;
        }
        match property {
            "zeros" | "multiplicities" if self.is_new("multiplicities") => self.multiplicities(board),
            "zeros" | "multiplicities" => Ok(()),
            "degree" => board.answer(
                property,
                integer(degree),
                say!("The highest power is {degree}, so that is the degree.", degree),
            ),
            "leading coefficient" => board.answer(
                property,
                lead.clone(),
                say!("The number that multiplies the highest power is {lead}.", lead),
            ),
            "sum and product of the zeros" => {
                ["sum of the zeros", "product of the zeros"].into_iter().try_for_each(|own| self.zeros(board, own))
            }
            "sum of the zeros" => {
                let says =
                    "Counting repeated and complex zeros, their sum is minus the second coefficient over the first";
                board
                    .value(says, "", &fill("-a/b", &[&terms.at(degree - 1, 0), &lead]))
                    .map(|total| board.give("sum", total))
            }
            "product of the zeros" => {
                let says = match degree % 2 {
                    0 => "The degree is even, so their product is the constant term over the leading coefficient",
                    _ => "The degree is odd, so their product is minus the constant term over the leading coefficient",
                };
                board
                    .value(says, "", &signed(degree % 2 == 1, fraction(last, lead)))
                    .map(|total| board.give("product", total))
            }
            "possible rational zeros" => self.candidates(board),
            _ => self.count_signs(board, &written),
        }
    }

    fn multiplicities(&self, board: &mut Board<'_>) -> Outcome {
        let (formula, letter) = (self.formula()?, &self.function.letter);
        let says = |found: &Expr| {
            if found == formula {
                say!("It is already fully factored.")
            } else {
                say!("Factor it fully: {found}.", found)
            }
        };
        let factored = board.aside(formula, longhand_expressions::factoring::factor, says)?;
        let mut found: Vec<(Expr, u32)> = Vec::new();
        for (factor, count) in Term::of(&factored).merged().factors.into_iter().filter(|(own, _)| own.has_variables()) {
            let count = longhand_algebra::number::as_count(&count).ok_or(STUCK)?;
            let zero = equation(&factor, 0);
            let zeros = solutions(&board.solve(
                say!("The factor {factor} has the exponent {count}", factor, count),
                &zero,
                letter,
            )?)?;
            found.extend(zeros.into_iter().map(|own| (own, count)));
        }
        found.order_by(|first, second| size(&first.0).total_cmp(&size(&second.0)));
        found.iter().for_each(|(zero, _)| board.mark(&[zero.clone(), 0.into()]));
        board.give("zeros", listed(found.iter().map(|own| own.0.clone())));
        let each: Vec<Sentence> =
            found.iter().map(|(zero, count)| say!("{zero} with multiplicity {count}", zero, count)).collect();
        let says = if each.is_empty() {
            say!("So it has no real zeros.")
        } else {
            say!("Each exponent is a multiplicity. So the real zeros are {each}.", each)
        };
        board.answer("multiplicities", listed(found.iter().map(|own| integer(own.1))), says)
    }

    fn candidates(&self, board: &mut Board<'_>) -> Outcome {
        let whole = as_poly(&self.function).filter(|own| !own.constant_term().is_zero() && own.content().is_integer());
        let whole =
            whole.ok_or_else(|| declined("This needs whole coefficients, and a constant term that is not 0."))?;
        let [tops, bottoms] =
            [divisors(&whole.constant_term().to_integer())?, divisors(&whole.leading_coefficient().to_integer())?];
        longhand_algebra::budget::spend(50 * tops.len() * bottoms.len())?;
        board.remark(say!(
            "The top of a rational zero divides the constant term, {last}. Its factors are {tops}.",
            last = whole.constant_term(),
            tops
        ))?;
        board.remark(say!(
            "Its bottom divides the leading coefficient, {lead}. Its factors are {bottoms}.",
            lead = whole.leading_coefficient(),
            bottoms
        ))?;
        let mut all: Vec<Rational> = tops
            .iter()
            .flat_map(|top| bottoms.iter().map(|bottom| Rational::new(top.clone(), bottom.clone())))
            .collect();
        all.order();
        all.dedup();
        let all = listed(all.iter().map(|own| plus_minus(rational(own))));
        board.answer(
            "possible rational zeros",
            all.clone(),
            say!("Put each top over each bottom, with either sign: {all}.", all),
        )
    }

    /// Descartes' rule of signs.
    fn count_signs(&self, board: &mut Board<'_>, written: &Expr) -> Outcome {
        let letter = &self.function.letter;
        let mirrored =
            Coefficients::of(&written.substitute(letter, &negative(letter)), &[letter]).ok_or(STUCK)?.write(&[letter]);
        for (label, input, formula) in
            [("positive", letter.clone(), written), ("negative", negative(letter), &mirrored)]
        {
            let changes = formula
                .terms()
                .array_windows()
                .filter(|[first, second]| first.split_sign().0 != second.split_sign().0)
                .count();
            let line = equation(self.function.call(&input), formula);
            board.fact(
                say!("Count the changes of sign in {line}. The count is {changes}.", line, changes),
                equation(written.substitute(letter, &input), formula),
            )?;
            let counts = listed((0..=changes).rev().step_by(2).map(integer));
            board.answer(
                label,
                counts.clone(),
                say!("The number of {label} zeros is that, or less by an even number: {counts}.", label, counts),
            )?;
        }
        Ok(())
    }
}

pub(super) fn verify(function: &Function, claimed: &Claimed<'_>) -> Verdict {
    let letter = &function.letter;
    let are_all_zeros = |zeros: &[Expr]| {
        let own = |piece: &longhand_objects::function::Piece| {
            zeros
                .iter()
                .filter(|zero| holds_at(&piece.condition, &[(letter, size(zero))]))
                .map(|zero| equation(letter, zero))
                .collect::<Vec<_>>()
        };
        let each = function
            .pieces
            .iter()
            .map(|piece| solves(&both(&equation(&piece.formula, 0), &piece.condition), &any_of(own(piece))));
        all_confirmed(each).filter(|_| zeros.iter().all(|zero| function.piece_at(size(zero)).is_some()))
    };
    match claimed.label {
        "y-intercept" if function.height(0.0).is_nan() => claimed.says("none"),
        "y-intercept" => claimed
            .point()
            .filter(|[across, _]| is_zero(across))
            .and_then(|[across, up]| same(&function.at(across)?, up)),
        "x-intercepts" => are_all_zeros(
            &claimed
                .points()?
                .into_iter()
                .map(|[across, up]| is_zero(&up).then_some(across))
                .collect::<Option<Vec<_>>>()?,
        ),
        "zeros" => are_all_zeros(&claimed.each_maths()?),
        // As many derivatives vanish there, and no more.
        "multiplicities" => {
            let zeros = Claimed { value: claimed.part("zeros")?, ..*claimed }.each_maths()?;
            let order = |zero: &Expr| {
                let all = std::iter::successors(Some(function.polynomial()?.write(&[letter])), |last| {
                    Some(Coefficients::of(&derivative(last, letter).ok()?, &[letter])?.write(&[letter]))
                });
                all.take(32).position(|own| !is_zero(&own.substitute(letter, zero))).map(integer)
            };
            proved(zeros.iter().map(order).collect::<Option<Vec<_>>>()? == claimed.each_maths()?)
        }
        label => {
            let whole = as_poly(function)?;
            let (all, number) = (whole.coefficients(0)?, || rational_value(claimed.number()?));
            let (degree, lead) = (all.len() - 1, whole.leading_coefficient());
            let changes = |flip: bool| {
                let signs: Vec<bool> = all
                    .iter()
                    .enumerate()
                    .filter(|(_, own)| !own.is_zero())
                    .map(|(power, own)| own.is_negative() != (flip && power % 2 == 1))
                    .collect();
                signs.array_windows().filter(|[first, second]| first != second).count()
            };
            proved(match label {
                "degree" => number()? == Rational::from(degree),
                "leading coefficient" => number()? == lead,
                // Moved by the mean of its zeros, it has no second term.
                "sum" => {
                    let moved = Poly::from_coefficients([number()? / Rational::from(degree), 1.into()]);
                    whole.substitute(0, &moved).ok()?.coefficient(0, degree as u32 - 1).is_zero()
                }
                "product" => number()? * lead * Rational::from(-1).pow(degree as i32) == whole.constant_term(),
                "possible rational zeros" => {
                    let both_signs = |own: &Expr| match own.as_op(Op::PlusMinus) {
                        Some([size]) => vec![rational_value(size), rational_value(&negative(size))],
                        None => vec![rational_value(own)],
                    };
                    let listed = claimed.each_maths()?.iter().flat_map(both_signs).collect::<Option<Vec<_>>>()?;
                    let is_allowed = |own: &Rational| {
                        !own.is_zero()
                            && (whole.constant_term() / Rational::from(own.numer())).is_integer()
                            && (&lead / Rational::from(own.denom())).is_integer()
                    };
                    listed.iter().all(is_allowed)
                        && whole
                            .root_candidates()
                            .ok()?
                            .iter()
                            .all(|own| listed.contains(own) && listed.contains(&-own.clone()))
                }
                _ => match_up(
                    &claimed.each_maths()?,
                    &(0..=changes(label == "negative")).rev().step_by(2).map(integer).collect::<Vec<_>>(),
                    Expr::eq,
                ),
            })
        }
    }
}
