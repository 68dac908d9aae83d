//! The first hint: what to aim for next, judged from the line and from what the next step does to it.

use longhand_algebra::view::Ring;
use longhand_syntax::{Expr, Function, Op, minus};

use super::own_steps::{FIND_CONSTANTS, NEXT_CASE};
use crate::sheet::Sheet;
use longhand_engine::{Lines, Sentence, Step, highlight, say};

pub(super) fn goal(step: &Step, sheet: &Sheet) -> Sentence {
    let line = step.before.unmarked();
    let has = |test: &dyn Fn(&Expr) -> bool| line.any(test);
    let problem = &sheet.problem;
    match sheet.lines {
        _ if step.rule == "check-solutions" => say!("Find out which of your values really solve the problem."),
        _ if step.rule == FIND_CONSTANTS => say!("Find the constants of your fractions."),
        _ if step.rule == NEXT_CASE => say!("There is another case to take up."),
        _ if step.rule == "substitute-back" && sheet.is_system() => {
            say!("Use what you have found to find the next letter.")
        }
        _ if step.rule == "substitute-back" => say!("Get back to the letter that the problem uses."),
        _ if let Some(goal) = problem.kind.goal(problem, &line) => goal,
        Lines::Statements => solving_goal(&line, sheet),
        _ if has(&|node| matches!(node.op(), Op::Call(_))) => {
            say!("Use the definition of the function, from the inside out.")
        }
        _ if let Some(node) = line.nodes().find(|node| node.is_calculus()) => calculus_goal(node),
        _ if problem.question.values.iter().any(|(letter, _)| line.contains(letter)) => {
            say!("Replace each letter with its value.")
        }
        _ => simplifying_goal(step),
    }
}

fn calculus_goal(node: &Expr) -> Sentence {
    let operand = &node.args()[0];
    match node.op() {
        Op::Derivative => {
            say!("Differentiate {operand}. Ask which operation comes last in it: that decides the rule.", operand)
        }
        Op::Integral => {
            say!("Find a function whose derivative is {operand}. If you know of none, rewrite it first.", operand)
        }
        _ => say!("See what happens to {operand} at the point. If that tells you nothing, rewrite it first.", operand),
    }
}

fn simplifying_goal(step: &Step) -> Sentence {
    let (used, _) = highlight(&step.before, &step.after);
    let parts: Vec<&Expr> = used.nodes().filter(|node| node.is_marked()).collect();
    let has = |test: &dyn Fn(&Expr) -> bool| parts.iter().any(|part| part.any(test));
    let count = |test: &dyn Fn(&Expr) -> bool| step.before.nodes().filter(|node| test(node)).count();
    let has_negative_exponent =
        |node: &Expr| node.as_op(Op::Power).is_some_and(|[_, exponent]| exponent.as_negative().is_some());
    let is_fraction = |node: &Expr| node.split_sign().1.is(Op::Fraction);
    let is_bracketed = |node: &Expr| {
        matches!(node.op(), Op::Product | Op::Negative | Op::Power)
            && node.args().iter().any(|arg| arg.terms().len() > 1)
    };
    Sentence::from(match () {
        () if has(&has_negative_exponent) && !step.after.any(&has_negative_exponent) && step.before.has_variables() => {
            "Write it with positive exponents."
        }
        () if has(&Expr::has_trig) => "Use what you know of the trigonometric functions to make this simpler.",
        () if has(&|node| node.is(Op::Function(Function::Log))) => {
            "A logarithm is an exponent. Use that, or a law of logarithms."
        }
        () if has(&|node| node.is(Op::Function(Function::Root))) => {
            "Leave as little as you can under a root, and no root in a denominator."
        }
        () if count(&|node| node.terms().iter().filter(|term| is_fraction(term)).count() > 1) > 0 => {
            "Make the fractions into one."
        }
        () if has(&is_fraction) && count(&is_fraction) == 1 => "Get the fraction into its simplest form.",
        () if has(&is_fraction) => "Aim for one fraction, in its simplest form.",
        () if !step.before.has_variables() => {
            "Work towards one number: brackets, then powers, then × and ÷, then + and −."
        }
        () if count(&is_bracketed) > 0 => "Get rid of the brackets.",
        () if step.before.terms().len() > 1 => "Write this with as few terms as you can.",
        () => "Aim for one number in front, and each letter just once, with a positive exponent.",
    })
}

fn solving_goal(line: &Expr, sheet: &Sheet) -> Sentence {
    let x = sheet.subject().unwrap_or(&sheet.scope.unknown);
    let is_inside =
        |test: &dyn Fn(&Op) -> bool, at: usize| line.any(&|node| test(node.op()) && node.args()[at].contains(x));
    let is_in = |function: Function| is_inside(&|op| *op == Op::Function(function), 0);
    let degree = line
        .as_relation()
        .and_then(|(left, _, right)| Some(Ring::of(std::slice::from_ref(x)).poly(&minus(left, right))?.degree(0)));
    let is_zero_product = line.args().contains(&0.into()) && line.args().iter().any(|side| side.factors().len() > 1);
    match () {
        () if line.is(Op::And) && line.variables().len() > 1 => {
            match line.args().iter().any(|part| part.variables().len() == 1) {
                true => say!("One equation has a single unknown. Find that, and then use it to find the rest."),
                false => say!("Get an equation that has only one unknown in it."),
            }
        }
        () if is_in(Function::Abs) => say!("Get the absolute value by itself, and then think what can be inside it."),
        () if is_in(Function::Root) => say!("Get a root by itself on one side, so that a power can undo it."),
        () if is_in(Function::Log) => say!("Get a single logarithm by itself, so that you can undo it."),
        () if line.has_trig() => say!("Get one trigonometric function by itself, and then find every angle that fits."),
        () if is_inside(&|op| *op == Op::Power, 1) => say!("Get {x} out of the exponent.", x),
        () if is_inside(&|op| *op == Op::Fraction, 1) => {
            say!("Get {x} out of the denominators, and note what it cannot be.", x)
        }
        () if degree > Some(1) && line.as_equation().is_none() => {
            say!("Find where the two sides are equal, and then test each range.")
        }
        () if degree > Some(1) && is_zero_product => say!("Think when a product can be zero."),
        () if degree > Some(1) && line.nodes().filter(|node| *node == x).count() > 1 => {
            match line.args().contains(&0.into()) {
                true => say!("One side is zero, so look for a way to break the equation into simpler ones."),
                false => say!("Get zero on one side, and then break the equation into simpler ones."),
            }
        }
        () if line.is(Op::Or) => say!("Finish each case, so that {x} stands alone in it.", x),
        () if line.args().iter().filter(|side| side.contains(x)).count() > 1 && line.as_relation().is_some() => {
            say!("Get all the terms with {x} onto one side.", x)
        }
        () => say!("Get {x} by itself.", x),
    }
}
