//! What students name, and pass through, on the way to a derivative, an integral or a tangent.

use longhand_algebra::derivative::derivative;
use longhand_engine::{Conclusion, Glossary, Lines, Naming, Problem};
use longhand_syntax::{
    Expr, Op, derivative_of, fraction, integer, integral_of, minus, negative, plus, power, product, variable,
};

pub(super) fn of_calculus(problem: &Problem, line: &Expr) -> Glossary {
    let (mut glossary, body) = (Glossary::default(), problem.without_calls(&problem.body));
    let Some(node) = body.nodes().find(|node| node.is_calculus()) else { return glossary };
    let ([operand, x], [u, v, y]) = ([0, 1].map(|at| &node.args()[at]), ["u", "v", "y"].map(variable));
    match node.parts() {
        (Op::Derivative, [.., order]) => {
            glossary.name("f y", operand, Naming::Fixed);
            glossary.stage(operand, Lines::Values, "This is the function in another form. Now differentiate it.");
            let lower = (1..4).map(integer).take_while(|lower| lower != order);
            for stage in lower.map(|lower| node.with_args(vec![operand.clone(), x.clone(), lower])) {
                glossary.stage(stage, Lines::Values, "This is a derivative on the way. Differentiate it again.");
            }
            let h = variable("h");
            if !operand.contains(&h) {
                let quotient = fraction(minus(operand.substitute(x, &plus(x, &h)), operand), &h);
                glossary.stage(
                    quotient,
                    Lines::Values,
                    "This is the difference quotient. Its limit is the derivative.",
                );
            }
            let [first, second] = [product([&derivative_of(&u, x), &v]), product([&u, &derivative_of(&v, x)])];
            glossary.formulas = vec![
                plus(&first, &second),
                fraction(minus(first, second), power(&v, 2)),
                product([derivative_of(&y, &u), derivative_of(&u, x)]),
            ];
            glossary.name(
                "derivative",
                &problem.body,
                if *order == integer(1) { Naming::Answer } else { Naming::Usual },
            );
            glossary.name("m slope gradient", &problem.body, Naming::Usual);
            glossary.method = match () {
                () if line.any(&|node| matches!(node.op(), Op::Limit(_))) || line.contains(&h) => Some("definition"),
                // A line does not show which other method it came by.
                () => (!line.any(&Expr::is_calculus)
                    && problem.question.wishes.method.as_ref().is_some_and(|asked| asked.id == "definition"))
                .then_some("rules"),
            };
        }
        (Op::Integral, [_, _, ends @ ..]) => {
            glossary.name("I integral", &problem.body, Naming::Answer);
            glossary.name("f", operand, Naming::Usual);
            let indefinite = integral_of(operand, x, &[]);
            if !ends.is_empty() {
                glossary.name("F antiderivative primitive", &indefinite, Naming::Fixed);
                let says = "This is an antiderivative. Now put in the two ends, and subtract.";
                glossary.stage(indefinite, Lines::Antiderivatives(x.clone()), says);
            }
            glossary.stage(operand, Lines::Values, "This is the integrand in another form. Now integrate it.");
            let rest = integral_of(&product([&v, &derivative_of(&u, x)]), x, &[]);
            glossary.formulas = vec![minus(product([u, v]), rest)];
        }
        _ => {
            glossary.name("L limit", &problem.body, Naming::Answer);
            glossary.name("f y", operand, Naming::Usual);
        }
    }
    glossary
}

pub(super) fn of_curve(problem: &Problem, answer: Option<&Conclusion>) -> Option<Glossary> {
    let (curve, [x, y]) = (problem.without_calls(&problem.body), problem.question.letters.first_chunk()?);
    let [left, right] = curve.as_equation()?;
    let point = answer.map_or(problem.question.values.clone(), |answer| answer.found.clone());
    let mut glossary = Glossary { dependent: Some(y.clone()), point: point.clone(), ..Glossary::default() };
    let is_explicit = left == y && !right.contains(y);
    let gap = minus(left, right);
    let slope = match is_explicit {
        true => derivative_of(right, x),
        false => negative(fraction(derivative(&gap, x).ok()?, derivative(&gap, y).ok()?)),
    };
    let there = |maths: &Expr| maths.substitute_all(&point);
    if is_explicit {
        glossary.name("f", right, Naming::Usual);
    }
    glossary.name("y'", &slope, Naming::Fixed);
    glossary.stage(&curve, Lines::Statements, "This is the curve itself.");
    let slope = there(&longhand_algebra::derivative::carry_out(&slope).ok()?);
    if !slope.has_variables() {
        let [across, up] = [x, y].map(there);
        glossary.name("m slope gradient", &slope, Naming::Fixed);
        glossary.name("k", &slope, Naming::Usual);
        glossary.name("c b n q intercept", minus(&up, product([&slope, &across])), Naming::Usual);
        glossary.name("x_1 x_0 a", &across, Naming::Usual);
        glossary.name("y_1 y_0", &up, Naming::Usual);
        let [m, c] = ["m", "c"].map(variable);
        let touching = longhand_syntax::equation(minus(y, &up), product([&m, &minus(x, &across)]));
        glossary.formulas = vec![touching, longhand_syntax::equation(y, plus(product([&m, x]), c))];
    }
    if let Some(tangent) = answer.and_then(Conclusion::line).filter(|_| problem.question.ask == "tangent") {
        glossary.stage(tangent, Lines::Statements, "");
    }
    Some(glossary)
}
