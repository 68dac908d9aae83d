//! Where statements in one unknown are true.
//!
//! A statement can change its truth only where two sides meet or an operation stops being defined. So it is
//! enough to look at those points and at one point in each gap between them.

mod exact;
mod sampled;

use longhand_syntax::{Expr, Name, Op, Word, all_of, any_of, links, negative};

/// The truth of some statements at each place that matters, from left to right.
pub struct Survey {
    /// Whether every such place was found, and each truth decided, exactly.
    pub is_exact: bool,
    pub places: Vec<Place>,
}

pub struct Place {
    /// Roughly where it is.
    pub x: f64,
    /// One for each statement; `None` where it could not be decided.
    pub truths: Vec<Option<bool>>,
}

/// Looks at real values of `unknown`, which is the only variable in the statements.
pub fn survey(statements: &[Expr], unknown: &Name) -> Survey {
    match exact_survey(statements, unknown) {
        Some(places) => Survey { is_exact: true, places },
        None => Survey { is_exact: false, places: scan(statements, unknown) },
    }
}

/// The survey, if it can be made exactly.
pub fn exact_survey(statements: &[Expr], unknown: &Name) -> Option<Vec<Place>> {
    let statements: Vec<Expr> = statements.iter().map(split_signs).collect();
    crate::budget::limited(200_000, || exact::places(&statements, unknown)).ok()
}

/// The numerical survey alone. It can miss a place, but says closely where each one that it finds is.
pub fn scan(statements: &[Expr], unknown: &Name) -> Vec<Place> {
    sampled::places(&statements.iter().map(split_signs).collect::<Vec<_>>(), unknown)
}

/// Writes each relation that has `±` in it as two relations joined by `or`.
pub fn split_signs(statement: &Expr) -> Expr {
    match statement.op() {
        _ if !statement.any(&|node| node.is(Op::PlusMinus)) => statement.clone(),
        Op::And => all_of(statement.args().iter().map(split_signs)),
        Op::Or => any_of(statement.args().iter().map(split_signs)),
        _ => any_of([true, false].map(|is_minus| with_sign(statement, is_minus))),
    }
}

/// The expression with one sign chosen for every `±`.
pub fn with_sign(expr: &Expr, is_minus: bool) -> Expr {
    expr.replace(&|node| {
        let inner = with_sign(&node.as_op::<1>(Op::PlusMinus)?[0], is_minus);
        Some(if is_minus { negative(inner) } else { inner })
    })
}

/// The single relations that a statement is made of.
pub fn relations(statement: &Expr) -> Vec<Expr> {
    match statement.op() {
        Op::And | Op::Or => statement.args().iter().flat_map(relations).collect(),
        Op::Word(_) => vec![],
        _ => links(statement),
    }
}

/// The ways in which a statement can be true, each as the relations that must then all hold. `None` if there are
/// too many.
pub fn cases(statement: &Expr) -> Option<Vec<Vec<Expr>>> {
    const MOST_CASES: usize = 256;
    let statement = split_signs(statement);
    let parts = || statement.args().iter().map(cases).collect::<Option<Vec<_>>>();
    match statement.op() {
        Op::Word(Word::NoSolution) => Some(vec![]),
        Op::Or => Some(parts()?.concat()),
        Op::And => parts()?.iter().try_fold(vec![vec![]], |so_far: Vec<Vec<Expr>>, options| {
            let joined = so_far.iter().flat_map(|case| options.iter().map(|option| [&case[..], option].concat()));
            (so_far.len() * options.len() <= MOST_CASES).then(|| joined.collect())
        }),
        _ => Some(vec![relations(&statement)]),
    }
}

/// The relations of the statements, and of all that they require, each once.
fn boundaries(statements: &[Expr]) -> Vec<Expr> {
    let required = statements
        .iter()
        .flat_map(|statement| crate::domain::requirements(statement, false))
        .map(|needed| needed.statement);
    let mut found = Vec::new();
    for relation in statements.iter().cloned().chain(required).flat_map(|statement| relations(&statement)) {
        if !found.contains(&relation) {
            found.push(relation);
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use longhand_syntax::parse;

    use super::*;

    #[test]
    fn a_scan_that_runs_out_of_budget_decides_nothing() {
        let decided = |units| {
            let places = crate::budget::limited(units, || scan(&[parse("2^x = x^2").unwrap()], &"x".into()));
            places.iter().filter(|place| place.truths[0].is_some()).count()
        };
        let in_full = decided(1_000_000);
        assert!(in_full >= 7);
        assert_eq!(decided(1000), 0);
        assert!((1..60).map(|step| decided(step * 200)).all(|count| count == 0 || count == in_full));
    }

    #[test]
    fn tells_whether_two_statements_agree() {
        for (first, second, agree, is_exact) in [
            ("x^2 - 2x - 1 < 0", "1 - sqrt(2) < x < 1 + sqrt(2)", true, true),
            ("x^2 - 2x - 1 < 0", "1 - sqrt(2) <= x < 1 + sqrt(2)", false, true),
            ("1/(x - 4) <= 3", "x < 4 or x >= 13/3", true, true),
            ("x^2/x = x", "all real numbers", false, true),
            ("sqrt(x + 7) = x + 1", "x = 2", true, true),
            ("abs(x - 1) = 3", "x = 1 ± 3", true, true),
            ("2^x = 8", "x = 3", true, false),
            ("ln(x) = -30", "x = e^-30", true, false),
            ("(ln(x) - 1)^2 = 0", "no solution", false, false),
            ("e^x = 0", "no solution", true, false),
            ("sin(x) = 1/2 and 0 <= x < 2pi", "x = pi/6", false, false),
            ("sin(40 * x°) = 1 and 200 < x < 215", "x = 209.25", false, false),
            ("tan(x) = 1 and 0 <= x < 2pi", "x = pi/4 or x = 5pi/4", true, false),
        ] {
            let found = survey(&[parse(first).unwrap(), parse(second).unwrap()], &"x".into());
            let differs = found.places.iter().any(|place| matches!(place.truths[..], [Some(a), Some(b)] if a != b));
            assert_eq!((!differs, found.is_exact), (agree, is_exact), "{first} against {second}");
        }
    }
}
