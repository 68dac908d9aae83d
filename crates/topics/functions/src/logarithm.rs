//! An equation as a power or as a logarithm, and a logarithm in another base.

use longhand_objects::prelude::*;

pub(crate) enum Logarithm {
    /// `base^exponent = result`, and whether it is wanted as a logarithm.
    Form {
        base: Expr,
        exponent: Expr,
        result: Expr,
        as_logarithm: bool,
    },
    Base {
        argument: Expr,
        old: Expr,
        new: Expr,
    },
}

fn as_power(maths: &Expr) -> Option<[Expr; 2]> {
    let of_root = || maths.as_function(Function::Root).map(|[base, index]| [base.clone(), fraction(1, index)]);
    maths.as_op(Op::Power).cloned().or_else(of_root)
}

/// The argument and the base of a logarithm, or the base and the exponent of a power, and the other side.
fn split(line: &Expr, is_power: bool) -> Option<([Expr; 2], Expr)> {
    let [left, right] = line.as_equation()?;
    let parts = |side: &Expr| if is_power { as_power(side) } else { side.as_function(Function::Log).cloned() };
    [(left, right), (right, left)].into_iter().find_map(|(own, other)| Some((parts(own)?, other.clone())))
}

impl Subject for Logarithm {
    const PROPERTIES: &'static [&'static str] = &["equation", "change of base"];

    fn about() -> About {
        About {
            id: "logarithm-form",
            needs: "I need an equation such as 2^5 = 32 or log_2(32) = 5, or one logarithm.",
            examples: &[
                ("Write 3^4 = 81 in logarithmic form.", "log_3(81) = 4"),
                ("Convert ln(t) = 5 to exponential form.", "e^5 = t"),
                ("Use the change of base formula to write log_7(20) with natural logarithms.", "ln(20)/ln(7)"),
            ],
            reference: &[
                "rewrite-logarithm",
                "Logarithms and powers",
                "$\\log_b a = c$ means $b^c = a$. In any other base, $\\log_b a = \\frac{\\log a}{\\log b}$.",
                "$2^5 = 32$, so $\\log_2 32 = 5$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        if let Some(form) = brief.choice(&["in logarithmic form", "in exponential form"]) {
            let as_logarithm = form == "in logarithmic form";
            let ([first, second], other) = brief.first(|value| split(value.as_maths()?, as_logarithm))?;
            brief.want("equation");
            let [base, exponent, result] = if as_logarithm { [first, second, other] } else { [second, other, first] };
            return Some(Self::Form { base, exponent, result, as_logarithm });
        }
        let named = brief
            .choice(&["in natural logarithms", "in common logarithms"])
            .map(|own| if own.contains("natural") { Constant::E.into() } else { 10.into() });
        let new = brief.number("in base").or(named).or_else(|| brief.wants("change of base").then(|| 10.into()))?;
        let [argument, old] = brief.first(|value| value.as_maths()?.as_function(Function::Log).cloned())?;
        brief.want("change of base");
        Some(Self::Base { argument, old, new })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let is_a_base = |base: &Expr| base.has_variables() || size(base) > 0.0 && !is_equal(base, &1.into());
        match self {
            Self::Form { base, exponent, result, as_logarithm } => {
                require(is_a_base(base), "The base of a logarithm must be positive, and not 1.")?;
                require(result.has_variables() || size(result) > 0.0, "Only a positive number has a logarithm.")?;
                let as_power = equation(power(base, exponent), result);
                require(
                    as_power.has_variables()
                        || holds(&as_power).is_some()
                        || (size(&power(base, exponent)) / size(result) - 1.0).abs() < 1e-2,
                    say!("This is not true: {power} is not {result}.", power = power(base, exponent), result),
                )?;
                board.remark(say!(
                    "The base is {base}, the exponent is {exponent}, and the result is {result}.",
                    base,
                    exponent,
                    result
                ))?;
                let (says, line) = match as_logarithm {
                    true => (
                        "A logarithm is the exponent that the base needs to give the result.",
                        equation(log(result, base), exponent),
                    ),
                    false => ("The base, raised to the logarithm, gives the result.", as_power),
                };
                board.write(says, &line)?;
                board.give("equation", line);
            }
            Self::Base { argument, old, new } => {
                require(is_a_base(old) && is_a_base(new), "The base of a logarithm must be positive, and not 1.")?;
                require(argument.has_variables() || size(argument) > 0.0, "Only a positive number has a logarithm.")?;
                let line = fraction(log(argument, new), log(old, new));
                board.perform(Rewrite::new(
                    board.rule,
                    "Divide the new logarithm of the number by the new logarithm of the old base.",
                    &line,
                ))?;
                board.give("logarithm", line);
            }
        }
        Ok(())
    }

    /// Read the other way, it has the same three parts.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        match self {
            Self::Form { base, exponent, result, as_logarithm } => {
                let ([first, second], other) = split(claimed.maths()?, !as_logarithm)?;
                let own = if *as_logarithm { [second, other, first] } else { [first, second, other] };
                all_confirmed(own.iter().zip([base, exponent, result]).map(|(own, given)| same(given, own)))
            }
            Self::Base { argument, old, new } => {
                let is_new = |node: &Expr| node.as_function(Function::Log).is_none_or(|[_, base]| base == new);
                same(&log(argument, old), claimed.number().filter(|own| own.nodes().all(is_new))?)
            }
        }
    }

    fn goal(&self) -> Sentence {
        say!("Pick out the base, the exponent and the result. A logarithm is an exponent.")
    }
}
