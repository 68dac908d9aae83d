//! Values of the hyperbolic functions.

use longhand_syntax::Trig::{Cos, Cot, Csc, Sec, Sin, Tan};
use longhand_syntax::{
    Constant, Expr, Function, Op, apply, equation, fraction, integer, minus, opposite, power, sum, variable,
};

use longhand_engine::{Rewrite, Scope, cases, say};

pub(super) fn special_value(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (Op::Function(function), [argument]) = expr.parts() else { return None };
    let (at, value) = match function {
        Function::Hyperbolic(Sin | Tan) | Function::InverseHyperbolic(Sin | Tan) => (0, 0),
        Function::Hyperbolic(Cos | Sec) => (0, 1),
        Function::InverseHyperbolic(Cos | Sec) => (1, 0),
        _ => return None,
    };
    let rewrite = Rewrite::new(
        "evaluate-hyperbolic",
        say!("{equation} is a standard value.", equation = equation(expr, value)),
        value,
    );
    (*argument == integer(at)).then(|| rewrite.summary("Put in the exact values."))
}
cases!(special_value: "cosh(0)" => "1", "acosh(1)" => "0", "sinh(1)" => None);

/// The exponentials of the definition undo a logarithm.
pub(super) fn use_definition(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (Op::Function(own @ Function::Hyperbolic(function)), [argument]) = expr.parts() else { return None };
    let term = longhand_algebra::view::Term::of(argument);
    matches!(&term.factors[..], [(only, _)] if only.as_function(Function::Log).is_some_and(|[_, base]| base.is(Op::Constant(Constant::E)))).then_some(())?;
    let definition = |argument: &Expr| {
        let (up, down) = (power(Constant::E, argument), power(Constant::E, opposite(argument)));
        let (total, gap) = (sum([&up, &down]), minus(up, down));
        match function {
            Sin => fraction(gap, 2),
            Cos => fraction(total, 2),
            Tan => fraction(gap, total),
            Sec => fraction(2, total),
            Csc => fraction(2, gap),
            Cot => fraction(total, gap),
        }
    };
    let u = variable("u");
    let says = say!("Use the definition {equation}.", equation = equation(apply(*own, &u), definition(&u)));
    Some(Rewrite::new("use-hyperbolic-definition", says, definition(argument)))
}
cases!(use_definition: "cosh(ln(x))" => "(e^(ln(x)) + e^(-ln(x)))/2", "cosh(x)" => None);
