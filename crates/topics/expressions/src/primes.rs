//! Prime factors, greatest common divisors and least common multiples.

use longhand_algebra::number::prime_factors;
use longhand_algebra::view::integer_value;
use longhand_syntax::{Expr, Function, Op, equation, integer, power, product, signed};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Work, cases, say};

/// With more prime factors than this, each prime's whole power is taken out in one step.
const MOST_SINGLE_DIVISIONS: u32 = 10;

fn write(factors: &[(BigInt, u32)]) -> Expr {
    let raised = |(prime, count): &(BigInt, u32)| match count {
        1 => integer(prime.clone()),
        _ => power(integer(prime.clone()), integer(*count)),
    };
    product(factors.iter().map(raised))
}

/// Writes a whole number as a product of primes.
pub fn factor(work: &mut Work) -> Outcome {
    let line = work.line();
    let value = integer_value(&line).ok_or(STUCK)?;
    if value.abs() <= BigInt::one() {
        return work.perform(Rewrite::conclusion("factor-number", say!("{line} has no prime factors.", line)));
    }
    let factors = prime_factors(&value.abs())?;
    if matches!(factors[..], [(_, 1)]) {
        let says = say!("{value} is prime: no prime up to its square root divides it.", value = value.abs());
        return work.perform(Rewrite::conclusion("factor-number", says));
    }
    let one_by_one = factors.iter().map(|(_, count)| count).sum::<u32>() <= MOST_SINGLE_DIVISIONS;
    let divisions = factors.iter().flat_map(|(prime, count)| match one_by_one {
        true => vec![(prime.clone(), 1); *count as usize],
        false => vec![(prime.clone(), *count)],
    });
    let (mut rest, mut found, mut stages) = (value.abs(), Vec::new(), Vec::new());
    for (prime, count) in divisions {
        let divisor = write(&[(prime.clone(), count)]);
        let quotient = &rest / prime.pow(count);
        let says = say!("{divisor} goes into {rest}, leaving {quotient}.", divisor, rest, quotient);
        found.push(divisor);
        rest = quotient;
        let left = (!rest.is_one()).then(|| integer(rest.clone()));
        stages.push((says, signed(value.is_negative(), product(found.iter().chain(&left)))));
    }
    let says = "Divide by the smallest prime that goes, again and again, until only primes are left.";
    let primes = factors.iter().filter(|_| one_by_one).flat_map(|(prime, count)| vec![prime.clone(); *count as usize]);
    let tree = one_by_one.then(|| crate::on_paper::factor_tree::draw(&primes.collect::<Vec<_>>())).flatten();
    work.perform(tree.into_iter().fold(Rewrite::group("factor-number", says).steps(&line, stages), Rewrite::showing))?;
    let result = signed(value.is_negative(), write(&factors));
    match result == work.line() {
        true => Ok(()),
        false => work.perform(Rewrite::new("write-as-powers", "Write repeated primes as powers.", result)),
    }
}

pub(crate) fn gcd_or_lcm(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (Op::Function(function @ (Function::Gcd | Function::Lcm)), args) = expr.parts() else { return None };
    let values: Vec<BigInt> =
        args.iter().map(|arg| integer_value(arg).map(|value| value.abs())).collect::<Option<_>>()?;
    let is_gcd = *function == Function::Gcd;
    let id = if is_gcd { "find-gcd" } else { "find-lcm" };
    let result = values.iter().cloned().reduce(|a, b| if is_gcd { a.gcd(&b) } else { a.lcm(&b) })?;
    let are_small = values.iter().all(|value| !value.is_zero() && value.bits() < 40);
    let Some(factored) =
        are_small.then(|| values.iter().map(|value| prime_factors(value).ok()).collect::<Option<Vec<_>>>()).flatten()
    else {
        return Some(by_euclid(id, &values, result));
    };
    let mut rewrite = Rewrite::group(
        id,
        match is_gcd {
            true => say!("Multiply the prime factors that {values} have in common.", values),
            false => say!("Multiply the highest power of each prime found in {values}.", values),
        },
    );
    for (value, factors) in values.iter().zip(&factored).filter(|(value, _)| !value.is_one()) {
        let fact = equation(integer(value.clone()), write(factors));
        let says = if matches!(factors[..], [(_, 1)]) {
            say!("{value} is prime.", value)
        } else {
            say!("In primes, {fact}.", fact)
        };
        rewrite = rewrite.because(says, fact);
    }
    let chosen = write(&prime_factors(&result).ok()?);
    let says = match is_gcd {
        true if result.is_one() => say!("No prime is in all of them."),
        true => say!("Take each prime that is in all of them, to its lowest power."),
        false => say!("Take each prime, to its highest power."),
    };
    Some(rewrite.steps(expr, [(says, chosen), (say!("That comes to {result}.", result), integer(result))]))
}
cases!(gcd_or_lcm: "gcd(72, 162)" => "18", "lcm(4, 6, 10)" => "60", "gcd(0, 5)" => "5", "gcd(x, 4)" => None);

/// For numbers that are too large to factor, and for zero.
fn by_euclid(id: &'static str, values: &[BigInt], result: BigInt) -> Rewrite {
    let says = match id {
        _ if values.iter().any(Zero::is_zero) => "Zero is a multiple of every number.",
        "find-gcd" => {
            "Use Euclid's method: keep replacing the larger number with its remainder on division by the smaller."
        }
        _ => "For each two numbers, divide their product by their greatest common divisor, found by Euclid's method.",
    };
    Rewrite::new(id, says, integer(result))
}
