//! The rule that a list of terms follows. Each needs a term to spare, which confirms it.

use longhand_objects::prelude::*;

use crate::index::*;

pub const MOST_LISTED: usize = 30;
const HIGHEST_DEGREE: usize = 6;

pub enum Pattern {
    /// Of this degree. An arithmetic sequence has 1.
    Polynomial(usize),
    Geometric,
    /// Each term is the sum of the two before it.
    Fibonacci,
    /// The signs, the tops and the bottoms each follow a rule of their own, or the differences do.
    Shape(Expr),
}

pub fn differences(terms: &[Expr]) -> Vec<Expr> {
    terms.windows(2).map(|pair| collected(&neat(&minus(&pair[1], &pair[0])))).collect()
}

fn are_all_equal(values: &[Expr]) -> bool {
    values.windows(2).all(|pair| is_equal(&pair[0], &pair[1]))
}

pub fn is_arithmetic(terms: &[Expr]) -> bool {
    are_all_equal(&differences(terms))
}

pub fn is_geometric(terms: &[Expr]) -> bool {
    !terms.iter().any(is_zero)
        && are_all_equal(&terms.windows(2).map(|pair| fraction(&pair[1], &pair[0])).collect::<Vec<_>>())
}

/// The first row of differences that is constant, and has two entries to show it.
fn degree(terms: &[Expr]) -> Option<usize> {
    let rows = std::iter::successors(Some(differences(terms)), |row| Some(differences(row)));
    Some(1 + rows.take(HIGHEST_DEGREE).take_while(|row| row.len() > 1).position(|row| are_all_equal(&row))?)
}

/// Newton's formula, from the first entry in each row of differences.
pub fn from_differences(terms: &[Expr], degree: usize, n: &Expr) -> Expr {
    let rows = std::iter::successors(Some(terms.to_vec()), |row| Some(differences(row)));
    let part = |(order, row): (usize, Vec<Expr>)| {
        let falling = (1..=order).map(|step| minus(n, integer(step)));
        let top = product(Some(row[0].clone()).filter(|own| order == 0 || *own != 1.into()).into_iter().chain(falling));
        if order < 2 { top } else { fraction(top, apply(Function::Factorial, integer(order))) }
    };
    sum(rows.take(degree + 1).enumerate().filter(|(_, row)| row[0] != 0.into()).map(part))
}

fn polynomial(terms: &[Expr], degree: usize, n: &Expr) -> Expr {
    let line = from_differences(terms, degree, n);
    collected(&line.replace(&|node| node.is(Op::Function(Function::Factorial)).then(|| neat(node))))
}

/// `first * ratio^(n - 1)`.
pub fn geometric_formula(first: &Expr, ratio: &Expr, steps: &Expr) -> Expr {
    if first == ratio
        && let Some([n, _]) = steps.as_op(Op::Sum).filter(|[_, step]| *step == (-1).into())
        && n.has_variables()
    {
        return power(ratio, n);
    }
    let (is_negative, size) = first.split_sign();
    signed(is_negative, if *size == 1.into() { power(ratio, steps) } else { product([size, &power(ratio, steps)]) })
}

/// One formula that has the shape of every term.
fn shape(terms: &[Expr], n: &Expr) -> Option<Expr> {
    let first = &terms[0];
    if terms.iter().all(|term| term == first) {
        return Some(first.clone());
    }
    if terms.iter().all(|term| matches!(term.op(), Op::Number(_))) {
        let factorials = |shift: i64| {
            let formula = apply(Function::Factorial, collected(&plus(n, integer(shift))));
            (1..).zip(terms).all(|(place, term)| is_equal(&at(&formula, n, place), term)).then_some(formula)
        };
        return match degree(terms) {
            Some(1) => Some(polynomial(terms, 1, n)),
            _ if terms.len() > 2 && is_geometric(terms) => {
                Some(geometric_formula(first, &neat(&fraction(&terms[1], first)), &minus(n, 1)))
            }
            Some(degree) => Some(polynomial(terms, degree, n)),
            None => (-1..=1).find_map(factorials).filter(|_| terms.len() > 3),
        };
    }
    let model = terms.last().filter(|model| !model.args().is_empty())?;
    let part = |term: &Expr, index: usize| match model.op() {
        op if term.op() == op && term.args().len() == model.args().len() => Some(term.args()[index].clone()),
        Op::Fraction | Op::Power => Some(if index == 0 { term.clone() } else { 1.into() }),
        _ => None,
    };
    let each = (0..model.args().len())
        .map(|index| shape(&terms.iter().map(|term| part(term, index)).collect::<Option<Vec<_>>>()?, n));
    Some(model.with_args(each.collect::<Option<_>>()?))
}

/// A geometric sequence plus a constant, whose differences are geometric.
fn shifted_geometric(terms: &[Expr], n: &Expr) -> Option<Expr> {
    let steps = Some(differences(terms)).filter(|steps| steps.len() > 2 && is_geometric(steps))?;
    let ratio = neat(&fraction(&steps[1], &steps[0]));
    let first = neat(&fraction(&steps[0], minus(&ratio, 1)));
    Some(plus(geometric_formula(&first, &ratio, &minus(n, 1)), neat(&minus(&terms[0], &first))))
}

fn signed_shape(terms: &[Expr], n: &Expr) -> Option<Expr> {
    let signs: Vec<bool> = terms.iter().map(|term| term.split_sign().0).collect();
    let size = shape(&terms.iter().map(|term| term.split_sign().1.clone()).collect::<Vec<_>>(), n)?;
    if signs.iter().all(|own| *own == signs[0]) {
        return Some(signed(signs[0], size));
    }
    let sign = power(-1, if signs[0] { n.clone() } else { plus(n, 1) });
    signs.windows(2).all(|pair| pair[0] != pair[1]).then(|| crate::factors::Factors::of(&product([sign, size])).write())
}

/// `family` is what the question calls it, and `has_last` says whether a last term can confirm the rule.
pub fn find(terms: &[Expr], family: Option<&str>, has_last: bool, n: &Expr) -> Option<Pattern> {
    let is_fibonacci = || terms.len() > 4 && terms.windows(3).all(|own| is_equal(&plus(&own[0], &own[1]), &own[2]));
    match (family, degree(terms)) {
        _ if terms.len() > MOST_LISTED => None,
        (Some("arithmetic"), _) => is_arithmetic(terms).then_some(Pattern::Polynomial(1)),
        (Some("geometric"), _) => is_geometric(terms).then_some(Pattern::Geometric),
        (Some(_), degree) => (degree == Some(2) || terms.len() == 3).then_some(Pattern::Polynomial(2)),
        (_, Some(1)) => Some(Pattern::Polynomial(1)),
        _ if terms.len() == 2 => {
            (has_last && terms.iter().all(longhand_algebra::view::is_number)).then_some(Pattern::Polynomial(1))
        }
        _ if is_geometric(terms) => Some(Pattern::Geometric),
        (_, Some(degree @ 2..=3)) if !is_fibonacci() => Some(Pattern::Polynomial(degree)),
        _ if is_fibonacci() => Some(Pattern::Fibonacci),
        (_, None) if let Some(formula) = shifted_geometric(terms, n) => Some(Pattern::Shape(formula)),
        (_, degree) => signed_shape(terms, n)
            .filter(|own| !terms.iter().all(is_whole) || degree.is_none() && own.contains(n))
            .map(Pattern::Shape)
            .or(degree.map(Pattern::Polynomial)),
    }
}

/// The formula of a list that has one, with no working.
pub fn formula(terms: &[Expr], n: &Expr) -> Option<Expr> {
    match find(terms, None, false, n)? {
        Pattern::Polynomial(degree) => Some(polynomial(terms, degree, n)),
        Pattern::Geometric => Some(geometric_formula(&terms[0], &neat(&fraction(&terms[1], &terms[0])), &minus(n, 1))),
        Pattern::Fibonacci => None,
        Pattern::Shape(formula) => Some(formula),
    }
}

/// Says which formula a list was taken to follow.
pub fn assume(board: &mut Board<'_>, n: &Expr, formula: &Expr) -> Outcome {
    let rule = equation(symbol("a", n), formula);
    board.conclusion.notes.push(say!("I assumed that the pattern {rule} goes on.", rule));
    board.remark(say!("The terms follow the formula {rule}.", rule))
}
