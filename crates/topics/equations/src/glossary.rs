//! What students name while they solve a statement, and which method a line shows.

use longhand_algebra::domain::requirements;
use longhand_algebra::solutions::relations;
use longhand_algebra::view::{Ring, number_value};
use longhand_engine::{Glossary, Lines, Naming, Problem};
use longhand_syntax::{
    Expr, Function, Op, any_of, equation, fraction, integer, main_variable, minus, negative, opposite, plus,
    plus_minus, power, product, sqrt, variable,
};

use crate::coefficients::{coefficients, formula};
use crate::systems;

pub(crate) fn of_statement(problem: &Problem, line: &Expr) -> Glossary {
    let mut glossary = longhand_expressions::glossary::of_expression(line);
    let x = problem.question.letters.first().filter(|named| line.contains(named)).cloned();
    let x = x.unwrap_or_else(|| main_variable(line.variables()));
    let links = relations(line);
    if let [only] = &links[..] {
        name_quadratic(&mut glossary, &equation(&only.args()[0], &only.args()[1]), &x);
    }
    if links.iter().any(|link| link.as_equation().is_none()) && line.variables().len() == 1 {
        let needs = requirements(line, false).into_iter().flat_map(|need| relations(&need.statement));
        let corners = line.nodes().filter_map(|node| Some(equation(&node.as_function::<1>(Function::Abs)?[0], 0)));
        let edges = links.iter().cloned().chain(needs).map(|link| equation(&link.args()[0], &link.args()[1]));
        let says = "This finds where things can change. You still have to say which values are wanted.";
        glossary.stage(any_of(edges.chain(corners)), Lines::Statements, says);
    }
    glossary.method = match systems::is_system(&problem.body) {
        true => method_for_system(&problem.body, line),
        false => coefficients(&problem.body, &x).and_then(|_| method_for_quadratic(&problem.body, line, &x)),
    };
    glossary
}

pub(crate) fn name_quadratic(glossary: &mut Glossary, line: &Expr, x: &Expr) {
    let Some([left, right]) = line.as_equation() else { return };
    let turned = equation(right, left);
    // With terms on both sides, they may be brought to either.
    let ways = [line, &turned].into_iter().filter(|way| way.args()[0] != integer(0) && way.args()[0].contains(x));
    let mut ways: Vec<[Expr; 3]> = ways.filter_map(|way| coefficients(way, x)).collect();
    if let [only] = &ways[..]
        && only[0].as_negative().is_some()
    {
        ways.push(only.each_ref().map(opposite));
    }
    for [a, b, c] in ways {
        glossary.name("delta D discriminant disc", formula([&a, &b, &c]), Naming::Fixed);
        glossary.name("product P", product([&a, &c]), Naming::Usual);
        glossary.name("sum S", &b, Naming::Usual);
        [("a", &a), ("b", &b), ("c", &c)]
            .into_iter()
            .for_each(|(name, value)| glossary.name(name, value, Naming::Fixed));
        // In completing the square, some books call the number that is added c.
        glossary.name("c", power(fraction(&b, product([&integer(2), &a])), 2), Naming::Usual);
    }
    let [a, b, c] = ["a", "b", "c"].map(variable);
    for under_root in [formula([&a, &b, &c]), variable("delta")] {
        let top = plus(negative(&b), plus_minus(sqrt(under_root)));
        glossary.formulas.push(equation(x, fraction(top, product([&integer(2), &a]))));
    }
    glossary.formulas.push(formula([&a, &b, &c]));
    glossary.method_of_names = Some(("b delta D discriminant", "quadratic-formula"));
}

fn method_for_quadratic(problem: &Expr, line: &Expr, x: &Expr) -> Option<&'static str> {
    let [left, right] = line.listed(Op::Or)[0].as_equation()?;
    let is_bracket_squared = |node: &Expr| node.is(Op::Power) && node.base().is(Op::Sum) && node.base().contains(x);
    let is_square = |side: &Expr| {
        let found = coefficients(&equation(side, 0), x);
        found.is_some_and(|[a, b, c]| Ring::default().poly(&formula([&a, &b, &c])).is_some_and(|gap| gap.is_zero()))
    };
    let has_root = |top: &Expr| top.terms().len() > 1 && top.any(&|node| node.is(Op::Function(Function::Root)));
    let factors = left.split_sign().1.factors().iter().filter(|factor| factor.contains(x));
    match () {
        // There is no square to complete in `2(x + 1)^2 = 18`.
        () if problem.nodes().filter(|node| *node == x).count() == 1 && *right != integer(0) => None,
        () if *right == integer(0) && (factors.count() > 1 || is_bracket_squared(left)) => Some("factoring"),
        () if line.any(&is_bracket_squared) || left.terms().len() > 2 && is_square(left) && *right != integer(0) => {
            Some("completing-the-square")
        }
        // Nobody else takes the number to the other side.
        () if left.terms().len() == 2
            && left.terms().iter().all(|term| term.contains(x))
            && number_value(right).is_some_and(|value| value != 0.into())
            && line != problem =>
        {
            Some("completing-the-square")
        }
        () if left == x && right.as_op(Op::Fraction).is_some_and(|[top, _]| has_root(top)) => Some("quadratic-formula"),
        () => None,
    }
}

/// Only a line that is plainly one or the other counts.
fn method_for_system(system: &Expr, line: &Expr) -> Option<&'static str> {
    let [left, right] = line.as_equation().filter(|_| !system.args().contains(line))?;
    let brackets = || [left, right].into_iter().flat_map(Expr::terms).filter(|term| term.any(&|node| node.is(Op::Sum)));
    let is_isolated = left.as_variable().is_some() && right.has_variables() && !right.contains(left);
    let is_a_multiple = |own: &Expr| {
        let mut ring = Ring::default();
        let [theirs, ours] = [line, own].map(|side| ring.poly(&minus(&side.args()[0], &side.args()[1])));
        theirs.zip(ours).and_then(|(theirs, ours)| theirs.multiple_of(&ours)).is_some_and(|scale| scale != 1.into())
    };
    match line.variables().len() {
        _ if is_isolated => Some("substitution"),
        1 if brackets().any(Expr::has_variables) => Some("substitution"),
        1 if left.terms().len() == 1 && left.as_variable().is_none() && number_value(right).is_some() => {
            Some("elimination")
        }
        2.. if number_value(right).is_some() && system.args().iter().any(is_a_multiple) => Some("elimination"),
        _ => None,
    }
}
