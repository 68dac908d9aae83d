//! What the simplifier can do without until it meets a root, a logarithm, an angle or `i`, or has to factor.

use crate::kinds::endings;
use longhand_engine::{Conclusion, Glossary, OtherForm, Outcome, Problem, Rewrite, Scope, Work};
use longhand_protocol::Options;
use longhand_syntax::{Constant, Expr, Function, Op};

use crate::simplify::{advanced, task};
use crate::{
    arithmetic, brackets, factoring, forms, fractions, logarithms, on_paper, powers, primes, roots, trigonometry,
};

longhand_algebra::defer! { Algebra:
    fn shortcut(expr: &Expr, scope: &Scope) -> Option<Rewrite> = advanced::shortcut, if is_advanced(expr);
    fn work_out_power(expr: &Expr, scope: &Scope) -> Option<Rewrite> = advanced::work_out_power, if is_advanced(expr);
    fn work_out_function(expr: &Expr, scope: &Scope) -> Option<Rewrite> = advanced::work_out_function, if is_advanced(expr);
    fn work_out_rare_function(expr: &Expr, scope: &Scope) -> Option<Rewrite> = advanced::work_out_rare_function, if matches!(expr.op(), Op::Function(Function::Abs | Function::Ceil | Function::Factorial | Function::Floor | Function::Mod));
    fn finish(expr: &Expr, scope: &Scope) -> Option<Rewrite> = advanced::finish, if is_advanced(expr);
    fn combine_degrees(expr: &Expr, scope: &Scope) -> Option<Rewrite> = trigonometry::combine_degrees, if is_advanced(expr);
    fn write_as_powers(expr: &Expr, scope: &Scope) -> Option<Rewrite> = roots::write_as_powers, if is_advanced(expr);
    fn power_of_root(expr: &Expr, scope: &Scope) -> Option<Rewrite> = roots::power_of_root, if is_advanced(expr);
    fn undo_root(expr: &Expr, scope: &Scope) -> Option<Rewrite> = roots::undo_root, if is_advanced(expr);
    fn is_zero(expr: &Expr) -> Option<bool> = |expr| Some(trigonometry::is_zero(expr)), if expr.as_trig().is_some();
    fn simplify_with_identities(work: &mut Work) -> Outcome = trigonometry::simplify_with_identities;
    fn condense_if_shorter(work: &mut Work) -> Outcome = logarithms::condense_if_shorter, if is_advanced(&work.line());
    fn use_one_base(expr: &Expr, scope: &Scope) -> Option<Rewrite> = powers::use_one_base, if expr.any(&|node| node.is(Op::Power) && node.args()[1].has_variables());
    fn expand_power(expr: &Expr, scope: &Scope) -> Option<Rewrite> = brackets::expand_power, if expr.base().terms().len() > 1;
    fn multiply_brackets(expr: &Expr, scope: &Scope) -> Option<Rewrite> = brackets::multiply_two, if expr.factors().iter().filter(|factor| factor.is(Op::Sum)).count() > 1;
    fn power_of_letters(expr: &Expr, scope: &Scope) -> Option<Rewrite> = advanced::power_of_letters, if expr.base().as_variable().is_none();
    fn positive_exponents(expr: &Expr, scope: &Scope) -> Option<Rewrite> = powers::positive_exponents, if expr.any(&|node| node.is(Op::Power) && node.args()[1].as_negative().is_some());
    fn merge_fractions(expr: &Expr, scope: &Scope) -> Option<Rewrite> = fractions::merge, if expr.any(&|node| node.is(Op::Fraction));
    fn match_brackets(expr: &Expr) -> Option<Rewrite> = fractions::match_brackets, if expr.nodes().filter(|node| node.is(Op::Sum)).count() > 1;
    fn in_scientific_notation(work: &mut Work) -> Outcome<bool> = arithmetic::in_scientific_notation, if arithmetic::is_scientific_calculation(&work.line());
    fn gcd_or_lcm(expr: &Expr, scope: &Scope) -> Option<Rewrite> = primes::gcd_or_lcm, if matches!(expr.op(), Op::Function(Function::Gcd | Function::Lcm));
    fn apply_definition(expr: &Expr, scope: &Scope) -> Option<Rewrite> = task::apply_definition, if matches!(expr.op(), Op::Call(_));
    fn glossary(line: &Expr) -> Option<Glossary> = |line| Some(crate::glossary::of_expression(line));
    fn set_out(work: &mut Work, problem: &Problem, options: &Options) -> Outcome<Conclusion> = on_paper::set_out, if on_paper::is_likely(problem, options);
    fn write_out_scientific(work: &mut Work, problem: &Problem) -> Outcome = endings::write_out_scientific, if matches!(work.line().split_sign().1.factors(), [_, scale] if scale.is(Op::Power) && *scale.base() == 10.into());
    fn close_trigonometry(work: &mut Work, problem: &Problem, conclusion: &mut Conclusion) -> Outcome = |work, _, conclusion| endings::close_trigonometry(work, conclusion), if problem.body.has_trig() && problem.question.wishes.forms.iter().all(|form| form.id == "exact");
    fn turn_over_first(expr: &Expr, scope: &Scope) -> Option<Rewrite> = powers::turn_over_first, if (expr.is(Op::Fraction) || expr.has_variables()) && expr.any(&|node| node.is(Op::Power) && node.args()[1].as_negative().is_some());
    fn invert_divisor_first(expr: &Expr, scope: &Scope) -> Option<Rewrite> = fractions::invert_divisor_first, if matches!(expr.op(), Op::Divide | Op::Fraction) && expr.args()[1].is(Op::Fraction) && expr.args()[1].has_variables();
    fn divide_for_ever(work: &mut Work) -> Outcome = on_paper::division::divide_for_ever;
    fn put_real_part_first(work: &mut Work, conclusion: &mut Conclusion) -> Outcome = endings::put_real_part_first, if work.line().contains(&Constant::I.into());
    fn recurring_form(line: &Expr) -> Option<OtherForm> = on_paper::division::recurring_form;
    fn factor(work: &mut Work) -> Outcome = factoring::factor;
    fn rewrite_in_form(work: &mut Work, problem: &Problem) -> Outcome<bool> = forms::powers::rewrite;
    fn convert_powers(work: &mut Work, problem: &Problem, form: &str) -> Outcome<bool> = forms::powers::convert;
    fn fit_pattern(work: &mut Work, problem: &Problem, pattern: &Expr, conclusion: &mut Conclusion) -> Outcome<bool> = forms::pattern::fit;
}

pub(crate) fn is_advanced(expr: &Expr) -> bool {
    use Function::{Abs, Ceil, Factorial, Floor, Gcd, Lcm, Mod, Percent};
    let is_fractional = |part: &Expr| {
        matches!(part.op(), Op::Fraction | Op::Mixed | Op::Divide)
            || matches!(part.op(), Op::Number(number) if number.places() > 0)
    };
    expr.any(&|node| match node.parts() {
        (Op::Function(function), _) => !matches!(function, Abs | Ceil | Factorial | Floor | Gcd | Lcm | Mod | Percent),
        (Op::Power, [_, exponent]) => exponent.any(&is_fractional),
        (op, _) => *op == Op::Constant(Constant::I),
    })
}
