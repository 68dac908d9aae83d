//! Taylor and Maclaurin polynomials and series, and the binomial series.

mod standard;
mod verify;

use longhand_algebra::derivative::derivative;
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use self::standard::Standard;
use crate::factors::{Factors, raised};
use crate::index::*;
use crate::power_series::{INTERVAL, PowerSeries, RADIUS};
use longhand_algebra::standard::with_standard;

const POLYNOMIAL: &str = "taylor polynomial";
const COEFFICIENT: &str = "coefficient";
const SERIES: &str = "taylor series";
/// The asymptotic series that confirm a polynomial have ten terms.
const HIGHEST_ORDER: i64 = 9;
/// Later derivatives are given with no working.
const DERIVATIVES_SHOWN: i64 = 3;
const USUAL_TERMS: i64 = 4;

#[derive(Clone, Copy)]
enum Length {
    Order(i64),
    /// Those that are not 0.
    Terms(i64),
}

pub(crate) struct Taylor {
    function: Definition,
    center: Expr,
    length: Option<Length>,
    is_binomial: bool,
}

impl Length {
    fn is_reached(self, coefficients: &[Expr]) -> bool {
        match self {
            Self::Order(order) => coefficients.len() as i64 > order,
            Self::Terms(count) => coefficients.iter().filter(|own| **own != 0.into()).count() as i64 >= count,
        }
    }
}

fn too_long() -> Stop {
    declined(say!("I can find Taylor polynomials up to degree {most}.", most = HIGHEST_ORDER as usize))
}

impl Taylor {
    fn x(&self) -> &Expr {
        &self.function.parameters[0]
    }

    fn step_to(&self, order: usize) -> Expr {
        if order == 0 { 1.into() } else { raised(&shifted(self.x(), &self.center), &integer(order)) }
    }

    fn polynomial(&self, coefficients: &[Expr]) -> Expr {
        let term = |(order, number): (usize, &Expr)| match (number.split_sign(), self.step_to(order)) {
            ((is_negative, size), step) if *size == 1.into() && step.is(Op::Sum) => vec![signed(is_negative, step)],
            (_, step) => combination(&[(number.clone(), step)]).terms().to_vec(),
        };
        sum(coefficients.iter().enumerate().filter(|(_, number)| **number != 0.into()).flat_map(term))
    }

    fn by_derivatives(&self, board: &mut Board<'_>, length: Length) -> Outcome<Vec<Expr>> {
        let (x, name) = (self.x(), &self.function.name);
        let named = |order: i64, input: &Expr| {
            Expr::new(Op::Call(format!("{name}{}", "'".repeat(order as usize)).into()), vec![input.clone()])
        };
        let terms = (0..3).map(|order| {
            let value = named(order, &self.center);
            let value = if order == 2 { fraction(value, apply(Function::Factorial, 2)) } else { value };
            if order == 0 { value } else { product([value, self.step_to(order as usize)]) }
        });
        board.remark(say!(
            "Taylor's formula is {formula}, so find the function and its derivatives at {center}.",
            formula = written_sum(&terms.chain([dots()]).collect::<Vec<_>>()),
            center = equation(x, &self.center)
        ))?;
        let (mut formula, mut values) = (self.function.formula.clone(), Vec::new());
        for order in 0.. {
            if length.is_reached(&values) || formula == 0.into() {
                break;
            }
            formula = match order {
                0 => formula,
                1..=DERIVATIVES_SHOWN => board.differentiate(
                    if order == 1 { "Differentiate" } else { "Differentiate again" },
                    &named(order, x),
                    &formula,
                    x,
                )?,
                ..=HIGHEST_ORDER => {
                    let slope = derivative(&formula, x)?;
                    let forms = with_standard(Default::default(), |own| {
                        [own.write(&own.expanded(&slope)), own.write_term(&own.gathered(&slope))]
                    });
                    let step = Rewrite::new(
                        board.rule,
                        "Differentiate, and collect like terms.",
                        forms.into_iter().min_by_key(Expr::size).ok_or(STUCK)?,
                    );
                    let says = |found: &Expr| {
                        say!("The derivative of order {order} is {found}.", order = order as usize, found)
                    };
                    board.aside(&derivative_of(&formula, x), |work| work.perform(step), says)?
                }
                _ => return Err(too_long()),
            };
            let line = formula.substitute(x, &self.center);
            if size(&line).is_nan() {
                return Err(declined(say!(
                    "{formula} has no value at {place}, so I can't build the polynomial from derivatives there.",
                    formula,
                    place = equation(x, &self.center)
                )));
            }
            let name = (order <= DERIVATIVES_SHOWN).then(|| named(order, &self.center));
            values.push(board.value_of(
                say!("Put in {place}", place = equation(x, &self.center)),
                name.as_ref(),
                &line,
            )?);
        }
        let divided = |(order, value): (usize, &Expr)| {
            if order < 2 { value.clone() } else { fraction(value, apply(Function::Factorial, integer(order))) }
        };
        let divided: Vec<Expr> = values.iter().enumerate().map(divided).collect();
        let terms = divided
            .iter()
            .enumerate()
            .map(|(order, own)| if order == 0 { own.clone() } else { product([own.clone(), self.step_to(order)]) });
        board.write("Put these values into Taylor's formula.", &sum(terms))?;
        divided.iter().map(simplest).collect()
    }

    /// The number in front, the u and the p of `k (1 + u)^p`, where u is a multiple of the letter.
    fn as_binomial(&self) -> Option<[Expr; 3]> {
        let opened = self
            .function
            .formula
            .replace(&|node| node.as_function(Function::Root).map(|[inner, index]| power(inner, fraction(1, index))));
        let [bracket, outside] = Factors::of(&opened).split(|base, _| base.has_variables());
        let [[base, p]] = &bracket.powers[..] else { return None };
        let [start, slope] = as_linear(base, self.x())
            .filter(|[start, _]| size(start) > 0.0 && !p.has_variables() && is_zero(&self.center))?;
        Some([simplest(&product([outside.write(), power(&start, p)])).ok()?, neat(&fraction(slope, start)), neat(p)])
    }

    fn by_binomial_series(
        &self,
        board: &mut Board<'_>,
        [number, scale, p]: &[Expr; 3],
        length: Length,
    ) -> Outcome<Vec<Expr>> {
        board.rule = "use-standard-series";
        let u = neat(&product([scale, self.x()]));
        let form = combination(&[(number.clone(), power(plus(1, &u), p))]);
        board.remark(
            say!("The function is {form}.", form)
                .then(prose("The binomial series is `(1 + u)^p = 1 + p u + (p(p - 1))/2! u^2` and so on.")),
        )?;
        let (mut terms, mut coefficients) = (vec![Expr::from(1)], vec![number.clone()]);
        while !length.is_reached(&coefficients) {
            let order = Some(terms.len() as i64).filter(|order| *order <= HIGHEST_ORDER).ok_or_else(too_long)?;
            let falling = product((0..order).map(|step| neat(&minus(p, integer(step)))));
            let own = if order == 1 { falling } else { fraction(falling, apply(Function::Factorial, integer(order))) };
            coefficients.push(simplest(&product([number, &own, &power(scale, integer(order))]))?);
            terms.push(product([own, raised(&u, &integer(order))]));
        }
        let values = [equation(variable("p"), p), equation(variable("u"), &u)];
        board
            .write(say!("Put in {values}.", values = values.to_vec()), &combination(&[(number.clone(), sum(terms))]))?;
        let range = relation(abs(self.x()), Relation::Less, neat(&abs(fraction(1, scale))));
        board.conclusion.notes.push(say!("The whole series converges for {range}.", range));
        Ok(coefficients)
    }

    /// The first terms of a series whose general term is known.
    fn write_out(&self, board: &mut Board<'_>, series: &Expr, length: Length) -> Outcome<Vec<Expr>> {
        let ([term, n, from, _], x) = (series.terms().last().and_then(Expr::as_sigma).ok_or(STUCK)?, self.x());
        let first = whole(from).ok_or(STUCK)?;
        let terms = (first..=first + HIGHEST_ORDER).map(|place| {
            term.replace(&|node| (node.contains(n) && !node.contains(x)).then(|| neat(&at(node, n, place))))
        });
        let constant = series.terms().iter().filter(|own| !own.has_operators()).cloned();
        let line = sum(constant.chain(terms)).substitute(&shifted(x, &self.center), x);
        let mut all = vec![Expr::from(0); HIGHEST_ORDER as usize + 1];
        for part in line.terms() {
            let [moving, number] = Factors::of(part).split(|base, _| base == x);
            let order = whole(&sum(moving.powers.iter().map(|[_, own]| own)))
                .and_then(|own| usize::try_from(own).ok())
                .ok_or(STUCK)?;
            if let Some(own) = all.get_mut(order) {
                *own = simplest(&plus(&*own, number.write()))?;
            }
        }
        all.truncate((1..=all.len()).find(|count| length.is_reached(&all[..*count])).ok_or_else(too_long)?);
        board.remark(say!("That gives {series}.", series))?;
        board.write("Write out its first terms.", &self.polynomial(&all)).map(|()| all)
    }
}

impl Subject for Taylor {
    const PROPERTIES: &'static [&'static str] = &[POLYNOMIAL, SERIES, COEFFICIENT, RADIUS, INTERVAL];

    fn about() -> About {
        About {
            id: "taylor",
            needs: "For a Taylor polynomial I need a function of one letter, the degree, and the center if it is not 0.",
            examples: &[
                (
                    "Find the Taylor polynomial of degree 2 for f(x) = sqrt(x) at a = 4",
                    "2 + (1/4)(x - 4) - (1/64)(x - 4)^2",
                ),
                ("Find the Maclaurin series of x e^(2x)", "sum(2^n x^(n + 1)/n!, n, 0, inf)"),
                ("Find the first three terms of the binomial expansion of (1 + 2x)^(-3)", "1 - 6x + 24x^2"),
            ],
            reference: &[
                "use-taylor-formula use-standard-series",
                "Taylor and Maclaurin series",
                "The coefficient of $(x - a)^n$ is $\\frac{f^{(n)}(a)}{n!}$. A Maclaurin series has $a = 0$. It is often quicker to put something into a standard series.",
                "$e^u = 1 + u + \\frac{u^2}{2!} + \\cdots$, so $e^{2x} = 1 + 2x + 2x^2 + \\cdots$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let is_binomial = brief.flag("binomial theorem");
        let is_named = [brief.flag("series"), brief.flag("expansion"), brief.flag("ascending powers"), is_binomial]
            .contains(&true);
        let center =
            brief.number("center").or_else(|| ["a", "c", "x_0"].into_iter().find_map(|name| brief.assigned(name)));
        let is_a_power = |own: &&Expr| own.base().as_variable().is_some() && center.as_ref().is_none_or(is_zero);
        let named = match brief.wants(COEFFICIENT) {
            true => Some(brief.first(|own| own.as_expression().filter(is_a_power).cloned())?),
            false => None,
        };
        let function = brief.first(|value| Question::new("", value.clone()).function())?;
        let [x] = &function.parameters[..] else { return None };
        let last = named.or_else(|| brief.number("as far as"));
        last.as_ref()
            .is_none_or(|own| own.base() == x || *own.base() == shifted(x, center.as_ref().unwrap_or(&0.into())))
            .then_some(())?;
        let last = last.map(|own| own.as_op(Op::Power).map_or(1.into(), |[_, order]| order.clone()));
        let count = ["opening nonzero terms", "opening terms", "number of terms"]
            .into_iter()
            .find_map(|name| brief.number(name));
        let length = match (brief.number("order").or(last), count) {
            (Some(order), None) => Some(Length::Order(whole(&order).filter(|own| *own >= 0)?)),
            (None, Some(count)) => Some(Length::Terms(whole(&count).filter(|own| *own > 0)?)),
            (None, None) => None,
            _ => return None,
        };
        if !brief.wants(POLYNOMIAL) && is_named {
            brief.want(SERIES);
        } else if length.is_some() && brief.wanted.is_empty() && center.is_some() {
            brief.want(POLYNOMIAL);
        }
        // A polynomial's series comes to an end.
        let length = length.or_else(|| Some(Length::Order(coefficients(&function.formula, x)?.len() as i64 - 1)));
        let formula = &function.formula;
        let is_plain = has_only(formula, &[x])
            && *x != variable("n")
            && !has_unknown_terms(formula)
            && !formula.has_operators()
            && !formula.any(&Expr::is_calculus);
        let is_asked = brief.wants(SERIES) || brief.wants(POLYNOMIAL) && length.is_some();
        (is_plain && is_asked && (length.is_none() || brief.wants_only(&[SERIES, POLYNOMIAL, COEFFICIENT])))
            .then(|| Self { function, center: center.unwrap_or(0.into()), length, is_binomial })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.function.formula.clone())
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let (function, center) = (self.function.to_equation(), &self.center);
        let asked = match self.length {
            Some(Length::Order(order)) if wanted.contains(&COEFFICIENT) => {
                say!("the coefficient of {power} in the Taylor series", power = power(self.x(), integer(order)))
            }
            Some(Length::Order(order)) => say!("the Taylor polynomial of degree {order}", order = order as usize),
            Some(Length::Terms(count)) => {
                say!("the first {count} nonzero terms of the Taylor series", count = count as usize)
            }
            None => say!("the Taylor series"),
        };
        let others =
            [RADIUS, INTERVAL].into_iter().filter(|noun| wanted.contains(noun)).map(|noun| say!("the {noun}", noun));
        let asked: Vec<Sentence> = [asked].into_iter().chain(others).collect();
        Some(say!("Find {asked} for {function}, with center {center}", asked, function, center))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        if matches!(self.length, Some(Length::Order(count) | Length::Terms(count)) if count > HIGHEST_ORDER) {
            return Err(too_long());
        }
        let (formula, length) = (&self.function.formula, self.length.unwrap_or(Length::Terms(USUAL_TERMS)));
        let binomial = self.as_binomial().filter(|[.., p]| whole(p).is_none_or(|own| own < 0));
        let standard =
            Standard::of(formula, self.x(), &self.center).filter(|_| !(self.is_binomial && binomial.is_some()));
        let has_hole = size(&formula.substitute(self.x(), &self.center)).is_nan();
        let is_composed = formula.size() > 4 && board.wants(SERIES);
        let wants_reach = board.wants(RADIUS) || board.wants(INTERVAL);
        let coefficients = match (standard, binomial) {
            (Some(standard), _) if self.length.is_none() => {
                let series = standard.write(board)?;
                board.answer(SERIES, series.clone(), say!("So {line}.", line = equation(formula, &series)))?;
                return if wants_reach { PowerSeries::of(&series).ok_or(STUCK)?.solve(board) } else { Ok(()) };
            }
            _ if wants_reach => {
                return Err(declined(
                    "I can't find this series' general term, which I need to tell where it converges.",
                ));
            }
            (Some(standard), _) if is_composed || has_hole => {
                let series = standard.write(board)?;
                self.write_out(board, &series, length)?
            }
            (_, Some(parts)) if board.wants(SERIES) => self.by_binomial_series(board, &parts, length)?,
            _ => self.by_derivatives(board, length)?,
        };
        let polynomial = self.polynomial(&coefficients);
        board.step("Work out the coefficients.", &polynomial)?;
        if self.length.is_none() {
            let note = say!("These are the first four terms that are not 0. I have not found a general term.");
            board.conclusion.notes.push(note);
            board.conclusion.caption = Some(written_sum(&[polynomial.terms(), &[dots()]].concat()));
        }
        match length {
            Length::Order(order) if board.wants(COEFFICIENT) => {
                board.give(COEFFICIENT, coefficients.get(order as usize).cloned().unwrap_or(0.into()));
            }
            _ => board.give(POLYNOMIAL, polynomial),
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        match claimed.label {
            SERIES => self.is_series(claimed.number()?),
            COEFFICIENT => self.is_coefficient(claimed.number()?),
            POLYNOMIAL => self.is_polynomial(claimed.number()?),
            _ => PowerSeries::of(claimed.part(SERIES)?.as_expression()?)?.verify(claimed),
        }
    }

    fn goal(&self) -> Sentence {
        say!("Find the derivatives at the center, or put something into a standard series.")
    }
}
