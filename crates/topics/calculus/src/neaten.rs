//! Leaves an answer as a calculus book would: tidy, but multiplied out or factored only where that is shorter.

use longhand_algebra::standard::{Standard, as_exponential, weight};
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Function, Op, fraction, minus};
use num_traits::{One, Signed};

use super::{algebra, multiple, trig};
use longhand_engine::{Outcome, Rewrite, Rule, Scope, Work, cases, say};
use longhand_expressions::logarithms;

/// Only the first can make the line heavier, and none of the others undoes it, so repeating them ends.
const POLISH: &[Rule] = &[
    multiply_out,
    multiply_out_numerator,
    use_identity,
    gather_whole,
    gather_like_fractions,
    gather_in_term,
    use_fewest_functions,
];

pub(super) fn tidy(work: &mut Work) -> Outcome {
    work.apply(write_in_standard_form).map(drop)
}

pub(super) fn polish(work: &mut Work) -> Outcome {
    tidy(work)?;
    work.repeat(POLISH)
}

/// Like `polish`, but the terms stay apart, as those of an antiderivative usually do.
pub(super) fn polish_terms(work: &mut Work) -> Outcome {
    tidy(work)?;
    work.repeat(&[
        multiply_out_if_lighter,
        restore_bracket,
        gather_like_fractions,
        gather_in_term,
        simplify_argument,
        use_fewest_functions,
    ])
}

/// Works a number out, or polishes an expression.
pub(super) fn finish(work: &mut Work) -> Outcome {
    if !work.line().has_variables() {
        return work.group("work-out-value", "Work out the value.", work_out_number);
    }
    let is_worth_it = |node: &Expr| !node.has_variables() && node.any(&|inner| matches!(inner.op(), Op::Function(_)));
    work.gather("tidy-up", "Simplify the result.", |work| {
        tidy(work)?;
        work.each_match(&is_worth_it, &Work::tidy)?;
        polish(work)
    })
}

pub(super) fn work_out_number(work: &mut Work) -> Outcome {
    // `(e^4 - 1)/2` is as finished as `e^4/2 - 1/2`.
    let [kept, opened] = [false, true].map(|multiply_out| {
        work.styled(|style| style.multiply_out = multiply_out, |work| work.scope.simplified(&work.line()))
    });
    let is_lighter = kept.zip(opened).is_some_and(|(kept, opened)| weight(&kept) < weight(&opened));
    work.styled(|style| style.multiply_out = !is_lighter, Work::simplify)?;
    logarithms::condense_if_shorter(work)
}

fn write_in_standard_form(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let algebra = algebra(scope);
    let standard = algebra.write(&algebra.spread(algebra.term(line)));
    (standard != *line).then(|| crate::changes::tidying(line, &standard))
}
cases!(write_in_standard_form: "cos(x^2) * 2x + 0" => "2x cos(x^2)", "5(2x + 1)" => "10x + 5", "3(x + 1)^2" => None);

/// Where taking out a common factor would do better, that is left to do it.
fn multiply_out(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let algebra = algebra(scope);
    multiplied_out(line, weight(line).min(gathered(line, algebra).map_or(usize::MAX, |own| weight(&own) + 1)), algebra)
}
cases!(multiply_out: "2x(x - 1) + x^2" => "3x^2 - 2x", "x(x + 1)^5 + 1" => None, "(x + 1)(x + 2)" => None);

fn multiply_out_if_lighter(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    multiplied_out(line, weight(line), algebra(scope))
}

/// A polynomial is multiplied out whatever it weighs.
fn multiplied_out(line: &Expr, weight_to_beat: usize, algebra: Standard) -> Option<Rewrite> {
    let (terms, expanded) = (algebra.terms(line), algebra.expanded(line));
    let is_plain = |(base, power): &(Expr, _)| base.args().is_empty() || (base.is(Op::Sum) && One::is_one(power));
    let is_polynomial = terms.len() > 1
        && terms.iter().flat_map(|term| &term.factors).all(is_plain)
        && expanded
            .iter()
            .flat_map(|term| &term.factors)
            .all(|(base, power)| base.args().is_empty() && power.is_positive());
    let has_changed = expanded.len() != terms.len() || !expanded.iter().all(|term| terms.contains(term));
    let result = algebra.write(&expanded);
    (has_changed && (is_polynomial || weight(&result) < weight_to_beat))
        .then(|| Rewrite::new("multiply-out", "Multiply out and collect like terms.", result))
}

fn multiply_out_numerator(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let algebra = algebra(scope);
    let (is_negative, size) = line.split_sign();
    let [top, bottom] = size.as_op(Op::Fraction).filter(|[top, _]| top.is(Op::Sum))?;
    let has_common_bracket =
        algebra.without_common_factor(&algebra.terms(top)).0.factors.iter().any(|(base, _)| base.is(Op::Sum));
    let result = longhand_syntax::signed(is_negative, fraction(algebra.write(&algebra.expanded(top)), bottom));
    let says = "Multiply out the numerator and collect like terms.";
    (!has_common_bracket && weight(&result) < weight(line))
        .then(|| Rewrite::new("multiply-out-numerator", says, algebra.form(&result)))
}
cases!(multiply_out_numerator:
    "(3(x - 1) - (3x + 1))/(x - 1)^2" => "-4/(x - 1)^2",
    "((x + 1)^2 - 2x(x + 1))/(x + 1)^4" => None,
);

fn use_identity(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (identity, result) = trig::shortened_by_identity(line, algebra(scope))?;
    Some(Rewrite::new("use-pythagorean-identity", say!("Use the identity {identity}, and simplify.", identity), result))
}
cases!(use_identity:
    "(cos(x) + cos(x)^2 + sin(x)^2)/(1 + cos(x))^2" => "1/(cos(x) + 1)",
    "cos(x)^2 - sin(x)^2" => None,
);

/// The line as one term, unless all that would do is put a bare factor in front of a bracket.
fn gathered(line: &Expr, algebra: Standard) -> Option<Expr> {
    let terms = algebra.terms(line);
    let (common, _) = algebra.without_common_factor(&terms);
    let is_weighty = |(base, power): &(Expr, longhand_syntax::Rational)| {
        base.is(Op::Sum) || as_exponential(base).is_some() || (power.is_negative() && !terms.iter().all(is_a_power))
    };
    (terms.len() == 1 || common.factors.iter().any(is_weighty))
        .then(|| algebra.write(&algebra.spread(algebra.gathered(line))))
}

fn is_a_power(term: &Term) -> bool {
    term.factors.iter().all(|(base, _)| base.args().is_empty())
}

fn gather_whole(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let algebra = algebra(scope);
    let result = gathered(line, algebra).filter(|result| line.is(Op::Sum) && weight(result) < weight(line))?;
    let (common, rest) = algebra.without_common_factor(&algebra.terms(line));
    let (common_written, rest) = (algebra.write_term(&common), algebra.write(&rest));
    let (rule, says, halfway) = match common.bottom().factors.is_empty() {
        true => (
            "take-out-common-factor",
            say!("Take out the common factor {common_written}.", common_written),
            multiple(&common_written, rest),
        ),
        false => {
            let top = multiple(&algebra.write_term(&common.top()), rest);
            (
                "write-as-one-fraction",
                "Write it as one fraction.".into(),
                fraction(top, algebra.write_term(&common.bottom())),
            )
        }
    };
    Some(match weight(&halfway) > weight(&result) {
        true => Rewrite::group(rule, says)
            .step("Divide each term by the common factor, and put that outside.", halfway)
            .step("Simplify what is left.", result),
        false => Rewrite::new(rule, says, result),
    })
}
cases!(gather_whole:
    "(x + 1)^3 + 3x(x + 1)^2" => "(4x + 1)(x + 1)^2",
    "2x sin(x) + x^2 cos(x)" => None,
    "1/x + 1/x^2" => None,
);

fn gather_like_fractions(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let algebra = algebra(scope);
    let terms = algebra.terms(line);
    let below = terms.iter().flat_map(|term| term.bottom().factors).filter(|(base, _)| base.is(Op::Sum));
    below.into_iter().find_map(|(bracket, _)| {
        let (alike, others): (Vec<Term>, Vec<Term>) =
            terms.iter().cloned().partition(|term| term.exponent_of(&bracket).is_negative());
        let result = algebra.form(&algebra.write(&[others, vec![algebra.gathered(&algebra.write(&alike))]].concat()));
        let says = say!("Combine the fractions that have {bracket} in the denominator.", bracket);
        (alike.len() > 1 && weight(&result) < weight(line))
            .then(|| Rewrite::new("combine-like-fractions", says, result))
    })
}
cases!(gather_like_fractions: "x^4 + 1/(x + 1) - x/(x + 1)^2" => "x^4 + 1/(x + 1)^2", "1/(x + 1) + 1/(x + 2)" => None);

fn gather_in_term(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let algebra = algebra(scope);
    line.terms().iter().enumerate().find_map(|(index, term)| {
        let neater = algebra.write(&algebra.spread(algebra.gathered(term)));
        let result = algebra.form(&if line.is(Op::Sum) { line.with_part(&[index], neater) } else { neater });
        let is_fraction = |node: &Expr| node.is(Op::Fraction) && node.has_variables();
        let says = match term.nodes().filter(|node| is_fraction(node)).count() {
            0 => "Simplify inside the brackets, and take out common factors.",
            1 => "Factor the top and the bottom where you can, and cancel any factor that they share.",
            _ => "Clear the fractions inside the fraction, and simplify.",
        };
        (weight(&result) < weight(line)).then(|| Rewrite::new("simplify-term", says, result))
    })
}
cases!(gather_in_term:
    "((x + 1)^2 - 2x(x + 1))/(x + 1)^4" => "(1 - x)/(x + 1)^3",
    "1/(2(1 + x^2/4))" => "2/(x^2 + 4)",
    "x/(x + 1)" => None,
);

fn simplify_argument(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let algebra = algebra(scope);
    let functions = line.nodes().filter(|node| matches!(node.op(), Op::Function(own) if *own != Function::Root));
    functions.map(|node| &node.args()[0]).filter(|inside| inside.any(&|node| node.is(Op::Sum))).find_map(|inside| {
        let forms = [algebra.write_term(&algebra.gathered(inside)), algebra.write(&algebra.expanded(inside))];
        let neater = forms.into_iter().min_by_key(weight).filter(|own| weight(own) < weight(inside))?;
        let has_fractions = inside.any(&|node| node.is(Op::Fraction));
        has_fractions.then(|| {
            Rewrite::new(
                "simplify-term",
                say!("Write {inside} as {neater}.", inside, neater),
                line.substitute(inside, &neater),
            )
        })
    })
}
cases!(simplify_argument:
    "ln(1/x + sqrt(x + 1)/x)" => "ln((1 + sqrt(x + 1))/x)",
    "arcsin(2(x - 1/2))" => "arcsin(2x - 1)",
    "ln(x^2 + x)" => None,
);

/// Undoes a completed square, where that gives back a bracket of the problem.
fn restore_bracket(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_flat = |total: &Expr| !total.args().iter().any(|term| term.any(&|node| node.is(Op::Sum)));
    let sums = |expr: &Expr| expr.nodes().filter(|node| node.is(Op::Sum)).cloned().collect::<Vec<_>>();
    let originals: Vec<Expr> = sums(&scope.givens.problem).into_iter().filter(is_flat).collect();
    sums(line).into_iter().filter(|own| own != line && !is_flat(own)).find_map(|own| {
        let original = originals.iter().find(|original| algebra(scope).expanded(&minus(&own, *original)).is_empty())?;
        Some(Rewrite::new(
            "restore-bracket",
            say!("Write {own} as {original} again.", own, original),
            line.substitute(&own, original),
        ))
    })
}

fn use_fewest_functions(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let algebra = algebra(scope);
    let shorten = |term: Term| {
        Some(trig::with_fewest_functions(&term, algebra))
            .filter(|new| new.factors.len() < term.factors.len())
            .unwrap_or(term)
    };
    let result = algebra.form(&algebra.write(&algebra.terms(line).into_iter().map(shorten).collect::<Vec<_>>()));
    (weight(&result) < weight(line))
        .then(|| Rewrite::new("use-quotient-identity", "Combine the trigonometric functions.", result))
}
cases!(use_fewest_functions: "2 + cos(x)/sin(x)" => "2 + cot(x)", "sin(x)/cos(x)^2" => None);
