//! "Another like this": the same problem with other numbers, if one can be found that is solved in the same way and
//! as tidily; otherwise a problem from the template that it most resembles.

use std::collections::BTreeSet;

use longhand_algebra::budget;
use longhand_algebra::view::Ring;
use longhand_protocol::Options;
use longhand_protocol::tutor::Exercise;
use longhand_syntax::{Expr, Function, Number, Op, minus};
use num_traits::ToPrimitive;

use super::template::{Dice, fill};
use super::topics::subjects;
use super::{from_template, written};
use crate::read_problem;
use longhand_check::Solution;
use longhand_engine::Problem;

const VARIATIONS: usize = 60;
const VARYING_BUDGET: i64 = 3_000_000;

pub(super) fn another(model: &Problem, dice: &mut Dice) -> Option<Exercise> {
    let wanted = features(model);
    let registry = model.registry;
    let subjects = subjects(registry);
    let mut ranked = Vec::new();
    for subject in &subjects {
        for (level, template) in
            (1..).zip(&subject.levels).flat_map(|(level, all)| all.iter().map(move |one| (level, one)))
        {
            let own = features(&read_problem(registry, &fill(template, &mut Dice::new(0))?).ok()?);
            let likeness = 1000 * own.intersection(&wanted).count() / own.union(&wanted).count();
            let is_same_task = own.first() == wanted.first();
            ranked.push(((is_same_task, likeness), subject, level, *template));
        }
    }
    let ((is_same_task, _), subject, level, template) = ranked.into_iter().rev().max_by_key(|(rank, ..)| *rank)?;
    let varied = budget::limited(VARYING_BUDGET, || with_other_numbers(model, dice));
    written(
        registry,
        varied.or_else(|| from_template(registry, template, dice).filter(|_| is_same_task))?,
        subject,
        level,
    )
}

/// What a problem asks, first, and then what it is made of.
fn features(problem: &Problem) -> BTreeSet<String> {
    let body = &problem.body;
    let (id, question) = (problem.kind.about().id, &problem.question);
    let task = match () {
        () if body.is_calculus() && question.ask == "simplify" => kind(body),
        () if question.ask == "simplify" && !question.definitions.is_empty() => "functions".into(),
        () if question.ask == "simplify" && !question.values.is_empty() => "evaluate".into(),
        () if question.ask == "solve" && body.variables().len() > 1 => format!("formula {}", body.is(Op::And)),
        () => format!("{id} {}", question.ask),
    };
    let mut found = BTreeSet::from([format!(" {task}"), format!("letters {}", body.variables().len().min(3))]);
    for node in body.nodes() {
        let varying: Vec<bool> = node.args().iter().take(2).map(Expr::has_variables).collect();
        let is_list = matches!(node.op(), Op::Sum | Op::Product | Op::Negative);
        found.insert(format!("{} {:?}", kind(node), node.has_variables()));
        found.extend((!is_list && !node.is_statement()).then(|| format!("{} of {varying:?}", kind(node))));
        found
            .extend(node.args().iter().filter(|arg| arg.terms().len() > 1).map(|_| format!("{} of a sum", kind(node))));
    }
    let gap = body.as_relation().map_or(body.clone(), |(left, _, right)| minus(left, right));
    let degree = budget::limited(10_000, || Ring::default().poly(&gap)).map(|poly| poly.total_degree().min(3));
    // The degree counts twice, since it decides the method.
    found.extend([format!("degree {degree:?}"), format!("of degree {degree:?}")]);
    found
}

fn kind(node: &Expr) -> String {
    match node.op() {
        Op::Number(number) => if number.places() > 0 { "decimal" } else { "number" }.into(),
        Op::Relation(relation) => if relation.is_inequality() { "inequality" } else { "equation" }.into(),
        Op::Chain(_) => "inequality".into(),
        Op::Function(Function::Trig(_) | Function::InverseTrig(_)) => "trig".into(),
        Op::Function(function) => function.name(),
        Op::Constant(constant) => constant.name().into(),
        op => format!("{:?}", std::mem::discriminant(op)),
    }
}

fn with_other_numbers(model: &Problem, dice: &mut Dice) -> Option<String> {
    let (rules, answer) = outline(model)?;
    let longest =
        |answer: &Expr| answer.nodes().filter(|node| node.args().is_empty()).map(|leaf| leaf.to_string().len()).max();
    let shape =
        |answer: &Expr| answer.nodes().filter(|node| node.as_negative().is_none()).map(kind).collect::<Vec<_>>();
    (0..VARIATIONS).take_while(|_| !budget::is_spent()).find_map(|_| {
        let (mut question, mut changes) = (model.question.clone(), Vec::new());
        let formulas = question.definitions.iter_mut().map(|definition| &mut definition.formula);
        for part in formulas.chain(question.values.iter_mut().map(|(_, value)| value)) {
            *part = vary(part, &mut changes, dice);
        }
        // Only what is one piece of maths can be varied blindly.
        question.givens[0] = match question.given()? {
            longhand_syntax::Value::Maths(maths) if *maths == model.body => vary(maths, &mut changes, dice).into(),
            _ => return None,
        };
        let (registry, text) = (model.registry, model.registry.pose(&question, "").ok()?.restate().to_string());
        let (own_rules, own_answer) = outline(&read_problem(registry, &text).ok()?)?;
        let is_as_tidy = shape(&own_answer) == shape(&answer) && longest(&own_answer) <= longest(&answer).max(Some(2));
        (own_rules == rules && is_as_tidy && own_answer != answer).then_some(text)
    })
}

/// The rules of a problem's solution, and its answer.
fn outline(problem: &Problem) -> Option<(BTreeSet<&'static str>, Expr)> {
    let solution = Solution::of(problem, &Options::default());
    // Whether a term is added or subtracted makes no other kind of problem.
    let verb = |rule: &'static str| if rule.starts_with("add") || rule.starts_with("subtract") { "add" } else { rule };
    Some((solution.steps.iter().map(|step| verb(step.rule)).collect(), solution.outcome.ok()?.line()?.clone()))
}

/// Numbers that are equal stay equal. Those that give a problem its form stay: 0, 1, small exponents, bases, indices.
fn vary(expr: &Expr, changes: &mut Vec<(Expr, Expr)>, dice: &mut Dice) -> Expr {
    match expr.parts() {
        (Op::Number(number), _) => {
            if let Some((_, new)) = changes.iter().find(|(old, _)| old == expr) {
                return new.clone();
            }
            let digits =
                (number.value() * longhand_algebra::number::whole(10).pow(number.places() as i32)).to_integer();
            let Some(digits) = digits.to_usize().filter(|digits| (2..1_000_000).contains(digits)) else {
                return expr.clone();
            };
            let low = (digits / 2).max(2);
            let new = Expr::from(Number::from_digits((low + dice.below(digits + 5)).into(), number.places()));
            changes.push((expr.clone(), new.clone()));
            new
        }
        (Op::Power, [base, exponent])
            if !exponent.has_variables() && exponent.to_string().parse().is_ok_and(|count: u32| count <= 3) =>
        {
            expr.with_args(vec![vary(base, changes, dice), exponent.clone()])
        }
        (Op::Function(Function::Root | Function::Log) | Op::Derivative, [first, rest @ ..]) => {
            expr.with_args([vary(first, changes, dice)].into_iter().chain(rest.iter().cloned()).collect())
        }
        (Op::Chain(_), _) if expr.contains(&longhand_syntax::Constant::Pi.into()) => expr.clone(),
        _ => expr.map_args(|arg| vary(arg, changes, dice)),
    }
}
