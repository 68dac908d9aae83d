//! What two problems are compared by: what they ask, what they are made of, and how they are solved.

use std::collections::BTreeSet;

use longhand_algebra::budget;
use longhand_algebra::view::Ring;
use longhand_check::Solution;
use longhand_engine::{Problem, Step};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Function, Op, Value, minus};

/// In thousandths, the share of their members that two sets have in common.
pub(super) fn likeness<T: Ord>(first: &BTreeSet<T>, second: &BTreeSet<T>) -> usize {
    (1000 * first.intersection(second).count()).checked_div(first.union(second).count()).unwrap_or(1000)
}

/// What a problem asks. One that asks something else is never like it.
pub(super) fn task(problem: &Problem) -> String {
    let (body, question) = (&problem.body, &problem.question);
    let detail = match question.ask {
        "simplify" if body.is_calculus() => sort(body),
        "simplify" if !question.definitions.is_empty() => "functions".into(),
        "simplify" if !question.values.is_empty() => "evaluate".into(),
        "solve" if body.variables().len() > 1 => format!("formula {}", body.is(Op::And)),
        _ => question.named("wanted").iter().map(Value::to_string).collect(),
    };
    format!("{} {} {detail}", problem.kind.about().id, question.ask)
}

/// A student who works in degrees may never have met radians.
pub(super) fn is_in_degrees(problem: &Problem) -> bool {
    let whole = problem.written_out();
    let is_a_turn = |node: &Expr| [90, 180, 360, 720].iter().any(|turn| *node == (*turn).into());
    whole.has_trig() && whole.any(&|node| node.is(Op::Function(Function::Degrees)) || is_a_turn(node))
}

pub(super) fn features(problem: &Problem) -> BTreeSet<String> {
    let (body, question) = (&problem.body, &problem.question);
    let mut found = BTreeSet::from([format!("letters {}", body.variables().len().min(3))]);
    for node in body.nodes() {
        let varying: Vec<bool> = node.args().iter().take(2).map(Expr::has_variables).collect();
        let is_list = matches!(node.op(), Op::Sum | Op::Product | Op::Negative);
        found.insert(format!("{} {:?}", sort(node), node.has_variables()));
        found.extend((!is_list && !node.is_statement()).then(|| format!("{} of {varying:?}", sort(node))));
        found
            .extend(node.args().iter().filter(|arg| arg.terms().len() > 1).map(|_| format!("{} of a sum", sort(node))));
        found.extend(node.as_op(Op::Power).map(|[_, exponent]| format!("to a {}", sort(exponent))));
        found.extend(node.as_op(Op::Power).map(|[_, exponent]| format!("to ±{}", sort(exponent.split_sign().1))));
    }
    let gap = body.as_relation().map_or(body.clone(), |(left, _, right)| minus(left, right));
    let degree = budget::limited(10_000, || Ring::default().poly(&gap)).map(|poly| poly.total_degree().min(3));
    // The degree and the wishes count twice, since they decide the method.
    let wishes = question.wishes.method.iter().chain(&question.wishes.forms).map(|wish| wish.id.to_string());
    for mark in wishes.chain([format!("degree {degree:?}")]) {
        found.extend([format!("{mark} again"), mark]);
    }
    found.extend(question.taken.iter().map(|detail| format!("{} {:?}", detail.name, question.words(detail.name))));
    found
}

fn sort(node: &Expr) -> String {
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

/// A solution in brief.
pub(super) struct Outline {
    rules: BTreeSet<&'static str>,
    /// With those of the substeps.
    all_rules: BTreeSet<&'static str>,
    answer: Vec<Expr>,
}

impl Outline {
    pub fn of(problem: &Problem) -> Option<Self> {
        let solution = Solution::of(problem, &Options::default());
        let answer = solution.outcome.ok()?.parts.iter().flat_map(|part| part.value.entries()).collect();
        let rules: BTreeSet<_> = solution.steps.iter().map(rule).collect();
        let inner = solution.steps.iter().flat_map(|step| &step.substeps).map(rule);
        Some(Self { all_rules: rules.iter().copied().chain(inner).collect(), rules, answer })
    }

    pub fn likeness(&self, other: &Self) -> usize {
        usize::midpoint(likeness(&self.rules, &other.rules), likeness(&self.all_rules, &other.all_rules))
    }

    /// Whether the other is solved by the same rules to as tidy an answer. A rounded answer is never tidy.
    pub fn is_matched_by(&self, other: &Self) -> bool {
        let nodes = |own: &Self| own.answer.iter().flat_map(Expr::nodes).cloned().collect::<Vec<_>>();
        let shape = |own| nodes(own).iter().filter(|node| node.as_negative().is_none()).map(sort).collect::<Vec<_>>();
        let longest =
            |own| nodes(own).iter().filter(|node| node.args().is_empty()).map(|leaf| leaf.to_string().len()).max();
        let is_new = self.answer != other.answer || self.answer.is_empty();
        self.rules == other.rules
            && is_new
            && shape(self) == shape(other)
            && longest(other) <= longest(self).max(Some(2))
    }
}

/// Whether a term is added or subtracted makes no other kind of problem.
fn rule(step: &Step) -> &'static str {
    if step.rule.starts_with("add") || step.rule.starts_with("subtract") { "add" } else { step.rule }
}
