//! The reading that arithmetic and linear equations, as they are typed, can do without.

use super::tokens::Spanned;
use super::{Source, SyntaxError, calculus, functions, operators, tidy};
use crate::{Doubt, Expr};

crate::later! { Algebra:
    fn from_latex(source: &Source) -> Result<Source, SyntaxError> = tidy::from_latex;
    fn doubt_about_braces(typed: &str) -> Option<Doubt> = tidy::scripts::doubt_about_braces;
    fn join_spaced_digits(source: &mut Source) -> () = tidy::scripts::join_spaced_digits;
    fn respell_angles(source: &mut Source) -> () = tidy::spellings::angles;
    fn name_mappings(source: &mut Source) -> () = tidy::spellings::mappings;
    fn name_operators(source: &mut Source) -> () = tidy::spellings::operators;
    fn settle_spellings(source: &mut Source, doubts: &mut Vec<Doubt>) -> () = tidy::spellings::settle;
    fn rearrange_calculus(tokens: &mut Vec<Spanned>) -> Result<(), SyntaxError> = calculus::rearrange;
    fn respell_operators(source: &mut Source) -> () = operators::respell;
    fn take_terms(tokens: &mut Vec<Spanned>) -> Result<(), SyntaxError> = operators::take_terms;
    fn build_operators(tree: &Expr) -> Result<Expr, &'static str> = operators::build;
    fn write_out_combinations(source: &mut Source) -> () = functions::write_out_combinations;
}
