use std::collections::BTreeSet;

use longhand_algebra::numeric::{Ball, Point};
use longhand_algebra::solutions::survey;
use longhand_syntax::parse;
use longhand_syntax::{Op, integer};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::*;
use crate::{marking, read_problem, registry_for_tests};
use longhand_protocol::tutor::{MarkedLine, Verdict, WorkRequest};

/// A problem, a faulty next line, and the id of the slip.
fn examples() -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    include_str!("examples.txt").lines().filter(|line| !line.starts_with('#')).map(|line| {
        let (working, id) = line.rsplit_once(" => ").unwrap();
        let (problem, next) = working.split_once(" | ").unwrap();
        (problem, next, id)
    })
}

fn marked(problem: &str, next: &str) -> MarkedLine {
    marking(registry_for_tests(), &WorkRequest::new(vec![problem.into(), next.into()])).lines.remove(1)
}

#[test]
fn every_slip_is_well_formed_and_has_an_example() {
    let ids: BTreeSet<&str> = all().map(|slip| slip.id).collect();
    assert_eq!(ids.len(), all().count());
    assert_eq!(ids, examples().map(|(.., id)| id).collect());
    for slip in all() {
        slip.rules.iter().for_each(|rule| assert!(Pattern::read(rule).is_some(), "{rule}"));
        slip.advice.split('`').skip(1).step_by(2).for_each(|maths| assert!(parse(maths).is_ok(), "{maths}"));
    }
}

#[test]
fn names_the_slip_in_each_example() {
    let misnamed = examples().filter_map(|(problem, next, id)| {
        let line = marked(problem, next);
        (line.mistake.as_deref() != Some(id)).then(|| format!("{problem} | {next}: {:?}", line.message))
    });
    assert_eq!(misnamed.collect::<Vec<_>>(), [""; 0]);
}

/// Whether the new line is plainly wrong, by a test that shares nothing with the marking's own search. `None` for
/// lines that it cannot judge.
fn is_plainly_wrong(old: &Expr, new: &Expr) -> Option<bool> {
    let names: Vec<_> = old.variables().into_iter().collect();
    if old.is_statement() {
        let [name] = &names[..] else { return None };
        let places = survey(&[old.clone(), new.clone()], name).places;
        return Some(places.iter().any(|place| place.truths == [Some(true), Some(false)]));
    }
    let point = names
        .iter()
        .zip([1.37, 2.11, 0.59])
        .fold(Point::default(), |point, (name, value)| point.with(name, Ball::near(value)));
    let slope = |line: &Expr| longhand_algebra::derivative::derivative(line, &longhand_syntax::variable("x")).ok();
    let [old, new] = if old.is(Op::Integral) { [slope(old)?, slope(new)?] } else { [old.clone(), new.clone()] };
    Some(!(point.value(&old).ok()? - point.value(&new).ok()?).may_be_zero())
}

#[test]
fn catches_each_faulty_rule_on_random_problems() {
    let config = Config { cases: 4, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() };
    let caught = std::cell::RefCell::new(BTreeSet::new());
    for (typed, _, id) in examples() {
        let model = read_problem(registry_for_tests(), typed).unwrap();
        let outcome = TestRunner::new(config.clone()).run(&(1..4, 0..3), |(scale, shift)| {
            let vary = |node: &Expr| match node.parts() {
                // Exponents, indices and orders give the problem its form.
                (Op::Power | Op::Derivative, _) if !node.args()[0].any(&|part| part.is(Op::Sum)) => Some(node.clone()),
                (Op::Number(_), _) => node
                    .to_string()
                    .parse()
                    .ok()
                    .filter(|size| *size > 2)
                    .map(|size: i32| integer(scale * scale * size + shift)),
                _ => None,
            };
            let body = model.body.replace(&vary);
            let problem = model
                .asking(if body.is_statement() { "solve" } else { "simplify" }, &body)
                .unwrap()
                .restate()
                .to_string();
            let sites = sites(&body);
            let own = missteps(&body, &sites).into_iter().filter(|misstep| misstep.slip.id == id);
            for misstep in own.filter(|misstep| is_plainly_wrong(&body, &misstep.line) == Some(true)).take(3) {
                let line = marked(&problem, &misstep.line.to_string());
                let is_caught = line.verdict == Verdict::Wrong && line.mistake.is_some();
                prop_assert!(is_caught, "{problem} | {}: {:?}", misstep.line, line.message);
                caught.borrow_mut().insert(id);
            }
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{id}: {failure}"));
    }
    let untried: Vec<&str> =
        TABLES.into_iter().flatten().map(|slip| slip.id).filter(|id| !caught.borrow().contains(id)).collect();
    // The test above cannot judge these: systems, integrals that are left, and lines that differ only for negative numbers.
    assert_eq!(
        untried,
        ["integrate-each-factor", "misuse-ends-of-integral", "drop-absolute-value", "combine-equations-wrongly"]
    );
}
