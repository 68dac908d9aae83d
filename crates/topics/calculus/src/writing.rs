//! Small ways of taking written expressions apart and putting them together.

use longhand_syntax::{Expr, Op, Sentence, fraction, integer, opposite, parse, product, signed, times, variable};

/// Pairs of expressions in the letter `u`.
pub(super) struct Formulas(Vec<[Expr; 2]>);

impl Formulas {
    pub fn read(rows: &[(&str, &str)]) -> Self {
        Self(
            rows.iter()
                .map(|(left, right)| [left, right].map(|text| parse(text).expect("a formula of ours")))
                .collect(),
        )
    }

    /// Each row, with `inner` in place of `u`.
    pub fn rows<'a>(&'a self, inner: &'a Expr) -> impl Iterator<Item = [Expr; 2]> + 'a {
        let u = variable("u");
        self.0.iter().map(move |row| row.clone().map(|side| side.substitute(&u, inner)))
    }

    pub fn look_up(&self, left: &Expr, inner: &Expr) -> Option<Expr> {
        let u = variable("u");
        let row = self.0.iter().find(|[own, _]| own.op() == left.op() && own.substitute(&u, inner) == *left)?;
        Some(row[1].substitute(&u, inner))
    }
}

/// The constant that multiplies an expression, and the rest of it. A constant over something that changes stays put.
pub(super) fn constant_and_rest(expr: &Expr, changes: &dyn Fn(&Expr) -> bool) -> (Expr, Expr) {
    match expr.parts() {
        (Op::Negative, [inner]) => {
            let (constant, rest) = constant_and_rest(inner, changes);
            (opposite(&constant), rest)
        }
        (Op::Product, factors) => {
            let (changing, constant): (Vec<&Expr>, Vec<&Expr>) = factors.iter().partition(|factor| changes(factor));
            (product(constant), product(changing))
        }
        (Op::Fraction | Op::Divide, [top, bottom]) if !changes(bottom) => {
            let (constant, rest) = constant_and_rest(top, changes);
            let (is_negative, size) = constant.split_sign();
            (signed(is_negative, fraction(size, bottom)), rest)
        }
        _ => (integer(1), expr.clone()),
    }
}

/// A product with its sign in front, and no factor of 1.
pub(super) fn multiple(factor: &Expr, rest: impl Into<Expr>) -> Expr {
    let rest = rest.into();
    let ((first_sign, first), (second_sign, second)) = (factor.split_sign(), rest.split_sign());
    let size = match (*first == integer(1), *second == integer(1)) {
        (true, _) => second.clone(),
        (_, true) => first.clone(),
        _ => times(first, second),
    };
    signed(first_sign != second_sign, size)
}

/// The first of these letters that none of the lines uses; failing that, the first with a subscript.
pub(super) fn free_letter(names: &[&str], lines: &[&Expr]) -> Expr {
    let numbered = (1..).map(|index| variable(&format!("{}_{index}", names[0])));
    let mut letters = names.iter().map(|name| variable(name)).chain(numbered);
    letters.find(|letter| !lines.iter().any(|line| line.contains(letter))).unwrap_or_else(|| variable(names[0]))
}

/// `2x dx`, for a sentence.
pub(super) fn differential(rate: &Expr, x: &Expr) -> longhand_engine::Sentence {
    use longhand_engine::say;
    let dx = product([&variable("d"), x]);
    match rate.split_sign() {
        (is_negative, size) if *size == integer(1) => Sentence::from(signed(is_negative, dx)),
        _ if rate.is(Op::Sum) => say!("{new} {dx}", new = Expr::new(Op::Product, vec![rate.clone()]), dx),
        _ => say!("{rate} {dx}", rate, dx),
    }
}
