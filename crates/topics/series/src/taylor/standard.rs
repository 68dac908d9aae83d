//! The standard series, with something put in for their letter.

use longhand_objects::prelude::*;

use crate::factors::{Factors, exponent_from, raised};
use crate::index::*;

/// A function of u; its series' coefficient and exponent; where that starts; and whether it needs `|u| < 1`.
type Known = (&'static str, &'static str, &'static str, i32, bool);

const EXPONENTIAL: Known = ("e^u", "1/n!", "n", 0, false);
const LOGARITHM: Known = ("ln(1 + u)", "(-1)^(n + 1)/n", "n", 1, true);
const GEOMETRIC: Known = ("1/(1 - u)", "1", "n", 0, true);
const GEOMETRIC_SQUARED: Known = ("1/(1 - u)^2", "n + 1", "n", 0, true);
const OTHERS: [Known; 5] = [
    ("sin(u)", "(-1)^n/(2n + 1)!", "2n + 1", 0, false),
    ("cos(u)", "(-1)^n/(2n)!", "2n", 0, false),
    ("sinh(u)", "1/(2n + 1)!", "2n + 1", 0, false),
    ("cosh(u)", "1/(2n)!", "2n", 0, false),
    ("arctan(u)", "(-1)^n/(2n + 1)", "2n + 1", 0, true),
];

/// `outside * (constant + known(scale * step^degree))`.
pub struct Standard {
    known: Known,
    outside: Factors,
    constant: Option<Expr>,
    /// `x - a`.
    step: Expr,
    scale: Expr,
    degree: Expr,
}

impl Standard {
    pub fn of(formula: &Expr, x: &Expr, center: &Expr) -> Option<Self> {
        let step = shifted(x, center);
        let [mut outside, inside] = Factors::of(formula).split(|base, exponent| {
            !exponent.contains(x) && (!base.contains(x) || *base == step && whole(exponent).is_some())
        });
        outside.is_negative = inside.is_negative;
        let [[base, exponent]] = &inside.powers[..] else { return None };
        // An argument as a constant plus a multiple of one power of the step.
        let split = |argument: &Expr| {
            let all = coefficients(&argument.substitute(x, &plus(x, center)), x)?;
            let (scale, others) = all[1..].split_last()?;
            others.iter().all(is_zero).then(|| (all[0].clone(), scale.clone(), integer(all.len() - 1)))
        };
        let mut constant = None;
        let (known, scale, degree) = match (base.parts(), whole(exponent)) {
            _ if !base.contains(x) => {
                let (start, scale, degree) = split(exponent)?;
                outside.powers.extend(Factors::of(&neat(&power(base, start))).powers);
                (EXPONENTIAL, product([scale, ln(base)]), degree)
            }
            ((Op::Function(Function::Log), [argument, e]), Some(1)) if *e == Constant::E.into() => {
                let (start, scale, degree) = split(argument).filter(|own| size(&own.0) > 0.0)?;
                constant = Some(neat(&ln(&start))).filter(|own| *own != 0.into());
                (LOGARITHM, fraction(scale, start), degree)
            }
            ((Op::Function(Function::Trig(wave @ (Trig::Sin | Trig::Cos))), [argument]), Some(1)) => {
                let (start, scale, degree) = split(argument)?;
                // Each quarter turn takes the sine to the cosine, and that to minus the sine.
                let turns = (whole(&fraction(times(2, start), pi()))? + i64::from(*wave == Trig::Cos)).rem_euclid(4);
                outside.is_negative ^= turns > 1;
                (OTHERS[turns as usize % 2], scale, degree)
            }
            ((Op::Function(_), [argument]), Some(1)) => {
                let (_, scale, degree) = split(argument).filter(|own| is_zero(&own.0))?;
                (OTHERS.into_iter().find(|own| fill(own.0, &[]).op() == base.op())?, scale, degree)
            }
            (_, Some(count @ -2..=-1)) => {
                let (start, scale, degree) = split(base).filter(|own| !is_zero(&own.0))?;
                let factor = Factors::of(&neat(&power(&start, exponent)));
                outside.is_negative ^= factor.is_negative;
                outside.powers.extend(factor.powers);
                (if count == -1 { GEOMETRIC } else { GEOMETRIC_SQUARED }, negative(fraction(scale, start)), degree)
            }
            _ => return None,
        };
        // A negative power of the step has no place in a Taylor series.
        let lowest = product([degree.clone(), at(&fill(known.2, &[]), &variable("n"), known.3.into())]);
        let lowest = if constant.is_some() { 0.into() } else { lowest };
        let shift = outside.powers.iter().filter(|[base, _]| *base == step).map(|[_, exponent]| exponent);
        (size(&sum(shift.chain([&lowest]))) >= 0.0).then_some(Self {
            known,
            outside,
            constant,
            step,
            scale: neat(&scale),
            degree,
        })
    }

    pub fn write(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        board.rule = "use-standard-series";
        let (function, coefficient, exponent, from, is_limited) = self.known;
        let [function, coefficient, exponent] = [function, coefficient, exponent].map(|own| fill(own, &[]));
        let (n, u) = (variable("n"), variable("u"));
        let series = |term: Expr| sigma(term, &n, from, infinity());
        let standard =
            equation(function, series(Factors::of(&product([coefficient.clone(), power(&u, &exponent)])).write()));
        board.remark(match is_limited {
            true => say!(
                "Start from the standard series {standard}, which holds for {range}.",
                standard,
                range = relation(abs(&u), Relation::Less, 1)
            ),
            false => say!("Start from the standard series {standard}, which holds for every {u}.", standard, u),
        })?;
        let (mut term, scale) = (Factors::of(&coefficient), Factors::of(&self.scale));
        if scale.is_negative {
            term.powers.insert(0, [(-1).into(), exponent.clone()]);
        }
        term.powers
            .extend(scale.powers.iter().map(|[base, own]| [base.clone(), exponent_from(&product([own, &exponent]))]));
        term.powers.push([self.step.clone(), collected(&product([&self.degree, &exponent]))]);
        let inner = equation(&u, combination(&[(self.scale.clone(), raised(&self.step, &self.degree))]));
        let outside = self.outside.write();
        board.remark(match (&self.constant, outside == 1.into()) {
            (None, true) => say!("Put in {inner}.", inner),
            (None, false) => say!("The function is {outside} times that one, with {inner}.", outside, inner),
            (Some(constant), _) => say!("Take {constant} out of the logarithm, and put in {inner}.", constant, inner),
        })?;
        term.powers.extend(self.outside.powers.iter().cloned());
        term.powers.extend(self.outside.is_negative.then(|| [(-1).into(), 1.into()]));
        let sum = series(with_plain_sign(term.merged(), &n));
        Ok(self.constant.as_ref().map_or(sum.clone(), |constant| plus(neat(&product([constant, &outside])), sum)))
    }
}

/// With `(-1)^(2n + 1)` as a minus sign, and `(-1)^(3n + 2)` as `(-1)^n`.
fn with_plain_sign(term: Factors, n: &Expr) -> Expr {
    let [signs, mut rest] = term.split(|base, _| *base == (-1).into());
    let is_odd = |number: &Expr| whole(number).is_some_and(|own| own % 2 != 0);
    match signs.powers.first().and_then(|[_, exponent]| as_linear(exponent, n)).map(|own| own.each_ref().map(is_odd)) {
        Some([starts_odd, true]) => {
            rest.powers.insert(0, [(-1).into(), if starts_odd { plus(n, 1) } else { n.clone() }])
        }
        Some([is_negative, false]) => rest.is_negative = is_negative,
        None => {}
    }
    rest.write()
}
