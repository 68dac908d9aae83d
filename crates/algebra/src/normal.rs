//! A normal form that proves two expressions equal wherever both are defined.
//!
//! An expression becomes a quotient of polynomials in atoms: variables, roots, logarithms and so on. Some atoms
//! obey a law, such as `sqrt(x)^2 = x` or `cos^2 = 1 - sin^2`. A difference that reduces to zero is a proof;
//! one that does not proves nothing, unless all the atoms are variables.

use longhand_syntax::{Constant, Expr, Function, Name, Op, Rational, Trig, gcd};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::deferred::carry_out;
use crate::number::{as_count, easy_factors, exact_root, factorial, modulo, ratio, whole};
use crate::poly::{Leaves, Poly, Ratio, convert};
use crate::{Fault, Result};

/// The atoms met so far; a polynomial's variable is an index into them.
#[derive(Default)]
pub struct Normalizer {
    atoms: Vec<Atom>,
    complex: bool,
}

struct Atom {
    op: Op,
    args: Vec<Ratio>,
    /// This power of the atom equals this polynomial in earlier atoms.
    law: Option<(u32, Poly)>,
}

/// The exact value of an expression, if that is a rational number.
pub fn rational_value(expr: &Expr) -> Option<Rational> {
    Normalizer::default().normalize(expr).ok()?.as_constant()
}

/// Whether the two can be proved equal wherever both are defined.
pub fn are_equal(first: &Expr, second: &Expr, complex: bool) -> bool {
    Normalizer::new(complex).difference(first, second).is_ok_and(|difference| difference.top.is_zero())
}

impl Normalizer {
    pub fn new(complex: bool) -> Self {
        Self { atoms: Vec::new(), complex }
    }

    pub fn normalize(&mut self, expr: &Expr) -> Result<Ratio> {
        let raw = convert(expr, self)?;
        self.reduce_ratio(&raw)
    }

    pub fn difference(&mut self, first: &Expr, second: &Expr) -> Result<Ratio> {
        let raw = self.normalize(first)?.minus(&self.normalize(second)?)?;
        self.reduce_ratio(&raw)
    }

    /// Applies the atoms' laws.
    pub fn reduce(&self, poly: &Poly) -> Result<Poly> {
        crate::budget::charge(self.atoms.len() * poly.term_count());
        let mut reduced = poly.clone();
        for (index, atom) in self.atoms.iter().enumerate().rev() {
            let Some((order, value)) = atom.law.as_ref().filter(|(order, _)| reduced.degree(index) >= *order) else {
                continue;
            };
            reduced = reduced.by_powers(index).iter().try_fold(Poly::default(), |total, (power, coefficient)| {
                let kept = coefficient * &Poly::power_of(index, power % order);
                Ok(&total + &kept.checked_mul(&value.pow(power / order)?)?)
            })?;
        }
        Ok(reduced)
    }

    fn reduce_ratio(&self, raw: &Ratio) -> Result<Ratio> {
        Ratio::new(self.reduce(&raw.top)?, self.reduce(&raw.bottom)?)
    }

    /// The variable that an atom is, if it is one.
    pub fn variable_name(&self, atom: usize) -> Option<&Name> {
        if let Op::Variable(name) = &self.atoms[atom].op { Some(name) } else { None }
    }

    /// The square of an atom that is never negative: a real square root, or an absolute value.
    pub fn square_of(&self, atom: usize) -> Option<&Poly> {
        match &self.atoms[atom] {
            Atom { op: Op::Function(Function::Root | Function::Abs), law: Some((2, square)), .. } => Some(square),
            _ => None,
        }
    }

    /// Whether the atom is `i`, `pi`, `e` or the root of a number.
    pub fn is_surd(&self, atom: usize) -> bool {
        let atom = &self.atoms[atom];
        matches!(atom.op, Op::Constant(_)) || atom.law.as_ref().is_some_and(|(_, value)| value.is_constant())
    }

    /// Whether the polynomial's value depends on a variable.
    pub fn varies(&self, poly: &Poly) -> bool {
        poly.variables().into_iter().map(|atom| &self.atoms[atom]).any(|atom| {
            matches!(atom.op, Op::Variable(_) | Op::PlusMinus)
                || atom.args.iter().any(|arg| self.varies(&arg.top) || self.varies(&arg.bottom))
        })
    }

    fn atom(&mut self, op: Op, args: Vec<Ratio>, law: Option<(u32, Poly)>) -> Result<Ratio> {
        'search: for (index, known) in
            self.atoms.iter().enumerate().filter(|(_, known)| known.op == op && known.args.len() == args.len())
        {
            for (first, second) in known.args.iter().zip(&args) {
                crate::budget::spend(8)?;
                if !self.reduce(&first.minus(second)?.top)?.is_zero() {
                    continue 'search;
                }
            }
            return Ok(Poly::variable(index).into());
        }
        self.atoms.push(Atom { op, args, law });
        Ok(Poly::variable(self.atoms.len() - 1).into())
    }

    fn constant(&mut self, constant: Constant) -> Result<Ratio> {
        match constant {
            Constant::Infinity => Err(Fault::Unknown),
            _ => self.atom(Op::Constant(constant), vec![], (constant == Constant::I).then(|| (2, -&Poly::one()))),
        }
    }

    fn power(&mut self, base: &Ratio, exponent: &Ratio) -> Result<Ratio> {
        if let Some(exponent) = exponent.as_constant() {
            return self.rational_power(base, &exponent);
        }
        let (Some(terms), false) = (exponent.as_poly(), base.top.is_zero()) else {
            return self.atom(Op::Power, vec![base.clone(), exponent.clone()], None);
        };
        let bases = match base.as_constant().filter(Signed::is_positive) {
            Some(number) => signed_prime_powers(&number).map(|(prime, count)| (whole(prime).into(), count)).collect(),
            None => vec![(base.clone(), BigInt::one())],
        };
        let mut product = Ratio::from(Poly::one());
        for (base, count) in &bases {
            for term in terms.scaled(&whole(count.clone())).split() {
                let multiple = term.leading_coefficient();
                let factor = if term.is_constant() {
                    self.rational_power(base, &multiple)?
                } else {
                    let unit = term.scaled(&whole(multiple.numer()).recip());
                    self.atom(Op::Power, vec![base.clone(), unit.into()], None)?.pow(&multiple.numer())?
                };
                product = product.times(&factor)?;
            }
        }
        Ok(product)
    }

    fn rational_power(&mut self, base: &Ratio, exponent: &Rational) -> Result<Ratio> {
        if exponent.is_integer() {
            return base.pow(&exponent.numer());
        }
        let index = exponent.denom().to_u32().ok_or(Fault::TooLarge)?;
        let root = match (base.as_constant(), base.as_poly()) {
            (Some(number), _) => self.root_of_number(&number, index)?,
            (None, Some(poly)) => {
                let rest = poly.scaled(&poly.content().recip());
                self.root_of_number(&poly.content(), index)?.times(&self.root_atom(rest, index)?)?
            }
            (None, None) => self.atom(Op::Function(Function::Root), vec![base.clone(), whole(index).into()], None)?,
        };
        root.pow(&exponent.numer())
    }

    fn root_atom(&mut self, radicand: Poly, index: u32) -> Result<Ratio> {
        self.atom(
            Op::Function(Function::Root),
            vec![radicand.clone().into(), whole(index).into()],
            Some((index, radicand)),
        )
    }

    fn root_of_number(&mut self, number: &Rational, index: u32) -> Result<Ratio> {
        if let Some(root) = exact_root(number, index) {
            return Ok(root.into());
        }
        let mut root = match (number.is_negative(), index) {
            (false, _) => Poly::one().into(),
            (true, odd) if odd.is_odd() => whole(-1).into(),
            (true, _) if !self.complex => return Err(Fault::Undefined),
            (true, 2) => self.constant(Constant::I)?,
            (true, _) => return Err(Fault::Unknown),
        };
        for (prime, count) in signed_prime_powers(number) {
            let exponent = Rational::new(count, index.into());
            let (prime, part) = (whole(prime), &exponent - exponent.floor());
            root = root.times(&Ratio::from(prime.clone()).pow(&exponent.floor().numer())?)?;
            if !part.is_zero() {
                root = root.times(
                    &self.root_atom(prime.into(), part.denom().to_u32().unwrap_or(index))?.pow(&part.numer())?,
                )?;
            }
        }
        Ok(root)
    }

    fn natural_log(&mut self, argument: &Ratio) -> Result<Ratio> {
        let op = Op::Function(Function::Log);
        let Some(number) = argument.as_constant() else {
            let is_e = argument.minus(&self.constant(Constant::E)?)?.top.is_zero();
            return if is_e { Ok(Poly::one().into()) } else { self.atom(op, vec![argument.clone()], None) };
        };
        if !number.is_positive() {
            return Err(if self.complex && !number.is_zero() { Fault::Unknown } else { Fault::Undefined });
        }
        signed_prime_powers(&number).try_fold(Ratio::from(Poly::default()), |total, (prime, count)| {
            total.plus(&self.atom(op.clone(), vec![whole(prime).into()], None)?.times(&whole(count).into())?)
        })
    }

    /// A circular or hyperbolic function, in terms of its sine and cosine.
    fn trig(&mut self, family: fn(Trig) -> Function, function: Trig, angle: Ratio) -> Result<Ratio> {
        let is_reflected = angle.top.leading_coefficient().is_negative();
        let angle = if is_reflected { angle.negated() } else { angle };
        let (sine, cosine) = if angle.top.is_zero() {
            (angle, Poly::one().into())
        } else {
            let sine = self.atom(Op::Function(family(Trig::Sin)), vec![angle.clone()], None)?;
            let square = &sine.top * &sine.top;
            let law = if family(Trig::Sin) == Function::Trig(Trig::Sin) {
                &Poly::one() - &square
            } else {
                &Poly::one() + &square
            };
            let cosine = self.atom(Op::Function(family(Trig::Cos)), vec![angle], Some((2, law)))?;
            (if is_reflected { sine.negated() } else { sine }, cosine)
        };
        match function {
            Trig::Sin => Ok(sine),
            Trig::Cos => Ok(cosine),
            Trig::Tan => sine.over(&cosine),
            Trig::Cot => cosine.over(&sine),
            Trig::Sec => cosine.pow(&BigInt::from(-1)),
            Trig::Csc => sine.pow(&BigInt::from(-1)),
        }
    }

    fn function(&mut self, function: Function, mut args: Vec<Ratio>) -> Result<Ratio> {
        let numbers: Option<Vec<Rational>> = args.iter().map(Ratio::as_constant).collect();
        if let Some(value) = numbers.and_then(|numbers| on_rationals(function, &numbers)) {
            return value.map(Ratio::from);
        }
        match function {
            Function::Root => self.power(&args[0], &args[1].pow(&BigInt::from(-1))?),
            Function::Log => self.natural_log(&args[0])?.over(&self.natural_log(&args[1])?),
            Function::Degrees => self.constant(Constant::Pi)?.times(&args[0])?.times(&ratio(1, 180).into()),
            Function::Trig(trig) => self.trig(Function::Trig, trig, args.remove(0)),
            Function::Hyperbolic(trig) => self.trig(Function::Hyperbolic, trig, args.remove(0)),
            Function::Abs if !self.complex && args[0].as_poly().is_some() => {
                let (scale, inner) = (args[0].top.content(), args[0].top.primitive());
                let law = Some((2, inner.checked_mul(&inner)?));
                self.atom(Op::Function(function), vec![inner.into()], law)?.times(&scale.into())
            }
            _ => self.atom(Op::Function(function), args, None),
        }
    }
}

impl Leaves for Normalizer {
    fn leaf(&mut self, expr: &Expr) -> Result<Ratio> {
        match expr.op() {
            Op::Constant(constant) => return self.constant(*constant),
            Op::Derivative => return self.normalize(&carry_out(expr)?),
            Op::Integral | Op::Limit(_) | Op::Operator(_) => return Err(Fault::Unknown),
            _ => {}
        }
        let args = expr.args().iter().map(|arg| self.normalize(arg)).collect::<Result<Vec<_>>>()?;
        match expr.op() {
            Op::Power => self.power(&args[0], &args[1]),
            Op::Function(function) => self.function(*function, args),
            Op::PlusMinus => self.atom(Op::PlusMinus, vec![], Some((2, Poly::one())))?.times(&args[0]),
            op => self.atom(op.clone(), args, None),
        }
    }
}

/// The primes of a nonzero rational; those of its denominator have negative powers.
fn signed_prime_powers(number: &Rational) -> impl Iterator<Item = (BigInt, BigInt)> + use<> {
    let with_sign = |part: &BigInt, sign: i64| {
        easy_factors(part).into_iter().map(move |(prime, count)| (prime, (sign * i64::from(count)).into()))
    };
    with_sign(&number.numer(), 1).chain(with_sign(&number.denom(), -1)).collect::<Vec<_>>().into_iter()
}

/// The functions that take rationals to rationals.
fn on_rationals(function: Function, args: &[Rational]) -> Option<Result<Rational>> {
    let of_integers = |combine: fn(&BigInt, &BigInt) -> BigInt| {
        let integers: Option<Vec<BigInt>> = args.iter().map(|arg| arg.is_integer().then(|| arg.to_integer())).collect();
        integers
            .and_then(|integers| integers.into_iter().reduce(|a, b| combine(&a, &b)))
            .map(whole)
            .ok_or(Fault::Undefined)
    };
    Some(match function {
        Function::Abs => Ok(args[0].abs()),
        Function::Floor => Ok(args[0].floor()),
        Function::Ceil => Ok(args[0].ceil()),
        Function::Factorial => factorial(&args[0]),
        Function::Mod => modulo(&args[0], &args[1]),
        Function::Gcd => of_integers(gcd),
        Function::Lcm => of_integers(Integer::lcm),
        Function::Root => Ok(exact_root(&args[0], as_count(&args[1])?)?),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use longhand_syntax::parse;

    use super::*;

    fn proves(first: &str, second: &str) -> bool {
        are_equal(&parse(first).unwrap(), &parse(second).unwrap(), true)
    }

    #[test]
    fn proves_identities() {
        for (first, second) in [
            ("(x^2 - 1)/(x - 1)", "x + 1"),
            ("1/(1 + sqrt(2))", "sqrt(8)/2 - 1"),
            ("(1 + i)^2", "sqrt(-4)"),
            ("sec(x)^2 - tan(-x)^2", "1"),
            ("4^(x + 1/2)", "2 * 2^(2x)"),
            ("log(243, 3)", "5"),
            ("d/dx(x sin(x))", "sin(x) + x cos(x)"),
        ] {
            assert!(proves(first, second), "{first}");
        }
    }

    #[test]
    fn does_not_prove_what_fails_for_negative_numbers() {
        for (first, second) in
            [("sqrt(x^2)", "x"), ("(x^2)^(1/2)", "x"), ("sqrt(-2) sqrt(-3)", "sqrt(6)"), ("abs(x)", "x")]
        {
            assert!(!proves(first, second), "{first}");
        }
    }
}
