//! An expression as one power, with rational exponents, or with radicals.

use longhand_algebra::number::as_power;
use longhand_algebra::view::{as_root, number_value, write_power};
use longhand_engine::{Outcome, Problem, Rewrite, Scope, Work, cases, say};
use longhand_syntax::{
    Expr, Op, Relation, fraction, integer, minus, opposite, plus, power, product, rational, relation, root,
};
use num_traits::{One, Signed};

use crate::terms::grouped;

/// See [`super::rewrite_as_wished`].
pub(crate) fn rewrite(work: &mut Work, problem: &Problem) -> Outcome<bool> {
    let (wishes, line) = (&problem.question.wishes, work.line());
    let is_power_pattern = wishes.pattern.as_ref().is_some_and(|pattern| pattern.is(Op::Power));
    if wishes.has_form("power") || is_power_pattern {
        return Ok(to_one_power(work, problem)? || work.apply(count_repeats)?);
    }
    if wishes.has_form("rational-exponents") && line.any(&|node| as_root(node).is_some()) {
        work.everywhere(&[root_as_power])?;
        if line.has_variables() && work.line().nodes().filter(|node| node.is(Op::Power)).count() > 1 {
            work.simplify()?;
        }
        return Ok(true);
    }
    Ok(wishes.has_form("radical") && work.apply(power_as_root)?)
}

/// Converts an answer that is otherwise finished, and says whether it now has the form.
pub(crate) fn convert(work: &mut Work, problem: &Problem, form: &str) -> Outcome<bool> {
    match form {
        "power" => {
            let is_done = |line: &Expr| {
                line.factors()
                    .iter()
                    .chain(line.as_op::<2>(Op::Fraction).into_iter().flatten())
                    .any(|part| part.is(Op::Power))
            };
            Ok(is_done(work.line().split_sign().1) || to_one_power(work, problem)?)
        }
        "radical" => work.everywhere(&[power_as_root]).map(|()| true),
        _ => work.everywhere(&[root_as_power]).map(|()| true),
    }
}

fn to_one_power(work: &mut Work, problem: &Problem) -> Outcome<bool> {
    let (line, wishes) = (work.line(), &problem.question.wishes);
    let wanted = wishes.pattern.as_ref().filter(|pattern| pattern.is(Op::Power)).map(|pattern| pattern.base().clone());
    let wanted = wanted.filter(|base| !base.has_variables() || line.contains(base));
    let written = bases(&line);
    let simplest = written
        .iter()
        .filter_map(number_value)
        .find(|number| number.is_integer() && *number > One::one())
        .map(|number| rational(&as_power(&number).0));
    let shared = written
        .iter()
        .find(|base| **base != integer(1))
        .filter(|first| line != **first && written.iter().all(|base| base == *first || *base == integer(1)));
    let Some(base) = wanted.or(shared.cloned()).or(simplest) else { return Ok(false) };
    let Some(exponent) = exponent_in(&line, &base) else { return Ok(false) };
    let in_base = |node: &Expr| {
        written.contains(node).then(|| {
            if *node == base || *node == integer(1) {
                Some(node.clone())
            } else {
                Some(power(&base, exponent_in(node, &base)?))
            }
        })?
    };
    let unified = with_bases(&line, &in_base);
    if unified != line {
        work.perform(Rewrite::new("use-one-base", say!("Write each number as a power of {base}.", base), unified))?;
    }
    let Some(total) = work.scope.simplified(&exponent) else { return Ok(false) };
    let is_repeated = line.factors().iter().all(|factor| *factor == base);
    if is_repeated && line != base {
        work.perform(Rewrite::new(
            "write-as-powers",
            say!("{base} is a factor {total} times.", base, total),
            power(&base, &total),
        ))?;
    } else if work.line() != power(&base, &total) {
        let says = "Keep the base. To multiply powers, add their exponents; to divide, subtract them; for a power of a power, multiply them.";
        let needed = line
            .any(&|node| as_root(node).is_some_and(|(_, index)| index % 2 == 0))
            .then(|| relation(&base, Relation::Greater, 0));
        work.perform(
            Rewrite::new("multiply-terms", says, power(&base, exponent)).provided(needed.filter(Expr::has_variables)),
        )?;
        work.inside(&[1], |work| work.gather("work-out-value", "Work out the exponent.", Work::simplify))?;
    }
    if wishes.has_form("positive-exponents") && total.as_negative().is_some() {
        let says = "A negative exponent means one over the power.";
        work.perform(Rewrite::new("make-exponent-positive", says, fraction(1, power(&base, opposite(&total)))))?;
    }
    Ok(true)
}

/// The parts that are multiplied, divided, raised or under a root.
fn inner(line: &Expr) -> &[Expr] {
    match line.op() {
        Op::Product | Op::Fraction | Op::Divide => line.args(),
        Op::Power
            if line.args()[0].is(Op::Fraction)
                && number_value(&line.args()[0]).is_some_and(|base| !base.numer().is_one()) =>
        {
            &[]
        }
        _ if line.is(Op::Power) || as_root(line).is_some() => &line.args()[..1],
        _ => &[],
    }
}

fn bases(line: &Expr) -> Vec<Expr> {
    if inner(line).is_empty() { vec![line.base().clone()] } else { inner(line).iter().flat_map(bases).collect() }
}

fn with_bases(line: &Expr, change: &dyn Fn(&Expr) -> Option<Expr>) -> Expr {
    let count = inner(line).len();
    if count == 0 {
        return change(line).unwrap_or_else(|| line.clone());
    }
    line.with_args(
        line.args()
            .iter()
            .enumerate()
            .map(|(at, part)| if at < count { with_bases(part, change) } else { part.clone() })
            .collect(),
    )
}

/// The power of `base` that the line is, with its sums and products still to be worked out.
fn exponent_in(line: &Expr, base: &Expr) -> Option<Expr> {
    let bracketed =
        |exponent: Expr| if exponent.as_negative().is_some() { Expr::new(Op::Sum, vec![exponent]) } else { exponent };
    let scaled = |part: &Expr, by: Expr| {
        exponent_in(part, base).map(|own| if own == integer(1) { by.clone() } else { product([own, by]) })
    };
    match line.parts() {
        _ if line == base => Some(integer(1)),
        _ if *line == integer(1) => Some(integer(0)),
        (Op::Power, [own, exponent]) => scaled(own, exponent.clone()),
        (Op::Product, [first, rest @ ..]) => rest.iter().try_fold(exponent_in(first, base)?, |total, next| {
            let next = exponent_in(next, base)?;
            Some(if next.is(Op::Sum) {
                plus(total, next)
            } else {
                longhand_syntax::sum(total.terms().iter().cloned().chain([bracketed(next)]))
            })
        }),
        (Op::Fraction | Op::Divide, [top, bottom]) => Some(minus(exponent_in(top, base)?, exponent_in(bottom, base)?)),
        _ if let Some((radicand, index)) = as_root(line) => scaled(radicand, fraction(1, integer(index))),
        _ => {
            let [(own, count), (wanted, unit)] = [number_value(line)?, number_value(base)?]
                .map(|number| number.is_positive().then(|| as_power(&number)))
                .map(Option::unwrap_or_default);
            (own == wanted && unit != 0).then(|| rational(&longhand_algebra::number::ratio(count, unit)))
        }
    }
}

/// `2 * 2 * a * a * a` as `2^2 a^3`.
fn count_repeats(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let groups = grouped(expr.factors(), |first, second| first == second);
    let powers = groups
        .iter()
        .map(|group| if group.len() == 1 { group[0].clone() } else { power(group[0], integer(group.len())) });
    let says = "Count how many times each factor is used, and write that as its exponent.";
    (groups.len() < expr.factors().len() && !expr.any(&|node| node.is(Op::Power)))
        .then(|| Rewrite::new("write-as-powers", says, product(powers)))
}
cases!(count_repeats: "2 * 2 * a * a * a" => "2^2 a^3", "2 * 3" => None);

fn root_as_power(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (radicand, index) = as_root(expr)?;
    let (base, count) = longhand_algebra::view::as_numeric_power(radicand);
    let needed = (index % 2 == 0 && base != radicand && !scope.signs(base).is_nonnegative())
        .then(|| relation(base, Relation::GreaterOrEqual, 0));
    let says = say!("The index of the root, {index}, is the denominator of the exponent.", index);
    Some(
        Rewrite::new("write-root-as-power", says, write_power(base, &(count / longhand_algebra::number::whole(index))))
            .provided(needed),
    )
}
cases!(root_as_power: "root(x^3, 5)" => "x^(3/5)", "sqrt(2y)" => "(2y)^(1/2)", "x^2" => None);

fn power_as_root(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let exponent = number_value(exponent).filter(|exponent| !exponent.is_integer())?;
    let (count, index) = (integer(exponent.numer().abs()), integer(exponent.denom()));
    let result = root(if count == integer(1) { base.clone() } else { power(base, count) }, &index);
    let says = say!("The denominator of the exponent, {index}, is the index of the root.", index);
    Some(Rewrite::new("write-power-as-root", says, if exponent.is_negative() { fraction(1, result) } else { result }))
}
cases!(power_as_root: "y^(2/3)" => "cbrt(y^2)", "a^(-1/2)" => "1/sqrt(a)", "a^2" => None);
