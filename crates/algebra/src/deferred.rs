//! What arithmetic and linear equations can do without.

use longhand_syntax::{Expr, Function, Name, Rational};
use num_bigint::BigInt;

use crate::Result;
use crate::edges::Edge;
use crate::numeric::{Ball, functions};
use crate::poly::Poly;

crate::defer! { Algebra:
    fn carry_out(expr: &Expr) -> Result<Expr> = crate::derivative::carry_out;
    fn irreducible_factors(poly: Poly) -> Result<Vec<Poly>> = crate::poly::irreducible_factors;
    fn large_prime_factors(value: BigInt) -> Result<Vec<(BigInt, u32)>> = crate::number::large_prime_factors;
    fn whole_root(value: &BigInt, index: u32) -> Option<BigInt> = |value, index| Some(value.nth_root(index));
    fn with_degree_signs(line: &Expr, unknown: &Expr) -> Option<Expr> = crate::degrees::mark_degrees, if line.has_trig();
    fn edges(expr: &Expr, letter: &Name) -> Option<Vec<Edge>> = crate::edges::find;
    fn bounded_part(terms: &[Expr]) -> Option<([Rational; 2], Vec<Expr>)> = crate::range::bounded_part, if terms.iter().any(|term| term.has_trig());
    fn transcendental(function: Function, args: &[Ball], complex: bool) -> Result<Ball> = functions::transcendental;
    fn any_power(base: Ball, exponent: Ball, complex: bool) -> Result<Ball> = functions::any_power;
}
