//! How an expression is written, apart from what no teacher minds: the order of terms and factors, where its signs
//! stand, and whether it is `x/2` or `(1/2)x`. Two of equal value with the same layout are equally finished.

use longhand_syntax::{Expr, Op, variable};

#[derive(Debug)]
pub(super) enum Layout {
    Leaf(Expr),
    Sum(Vec<Self>),
    /// What is above the bar, and what is below.
    Term(Vec<Self>, Vec<Self>),
    /// Any other operation. A power also says whether its exponent is negative.
    Operation(Op, bool, Vec<Self>),
    /// Two signs in a row, a fraction in a fraction, or a bracket that could be dropped.
    Untidy(Box<Self>),
}

impl Layout {
    pub fn of(line: &Expr) -> Self {
        let all = |parts: &[Expr]| parts.iter().map(Self::of).collect();
        let plain = match line.parts() {
            (Op::Negative, [inner]) | (Op::Sum, [inner]) => Self::of(inner),
            (Op::Sum, terms) => Self::Sum(all(terms)),
            (Op::Product | Op::Fraction, _) => {
                let mut sides = [Vec::new(), Vec::new()];
                line.factors().iter().for_each(|factor| gather(factor, &mut sides));
                let [top, bottom] = sides;
                Self::Term(top, bottom)
            }
            // The constant of integration is written both ways.
            _ if *line == variable("c") => Self::Leaf(variable("C")),
            (_, []) => Self::Leaf(line.clone()),
            (op, args) => Self::Operation(op.clone(), line.is(Op::Power) && is_signed(&args[1]), all(args)),
        };
        if is_untidy(line) { Self::Untidy(Box::new(plain)) } else { plain }
    }
}

fn gather(factor: &Expr, [top, bottom]: &mut [Vec<Layout>; 2]) {
    let factors = |side: &Expr| side.split_sign().1.factors().iter().map(Layout::of).collect::<Vec<_>>();
    match factor.split_sign().1.as_op(Op::Fraction) {
        Some([above, below]) => {
            top.extend(if *above.split_sign().1 == 1.into() { Vec::new() } else { factors(above) });
            bottom.extend(factors(below));
        }
        None => top.push(Layout::of(factor)),
    }
}

fn is_signed(part: &Expr) -> bool {
    part.as_negative().is_some()
}

fn is_untidy(node: &Expr) -> bool {
    let is_fraction = |part: &Expr| part.split_sign().1.is(Op::Fraction);
    match node.parts() {
        (Op::Fraction, [top, bottom]) => is_signed(bottom) || is_fraction(top) || is_fraction(bottom),
        (Op::Negative, [inner]) => is_signed(inner) || inner.as_op(Op::Fraction).is_some_and(|[top, _]| is_signed(top)),
        (Op::Sum, terms) => terms.len() == 1 || terms.iter().any(|term| term.split_sign().1.is(Op::Sum)),
        (Op::Product, [first, later @ ..]) => {
            later.iter().any(|factor| is_signed(factor) || is_fraction(factor) && is_untidy(factor))
                || is_fraction(first) && is_untidy(first)
        }
        _ => false,
    }
}

impl PartialEq for Layout {
    fn eq(&self, other: &Self) -> bool {
        let in_any_order = |own: &[Self], other: &[Self]| {
            let mut left: Vec<&Self> = other.iter().collect();
            own.len() == other.len()
                && own
                    .iter()
                    .all(|item| left.iter().position(|twin| *twin == item).map(|at| left.swap_remove(at)).is_some())
        };
        match (self, other) {
            (Self::Leaf(own), Self::Leaf(other)) => own == other,
            (Self::Sum(own), Self::Sum(other)) => in_any_order(own, other),
            (Self::Term(a, b), Self::Term(c, d)) => in_any_order(a, c) && in_any_order(b, d),
            (Self::Operation(a, b, c), Self::Operation(d, e, f)) => a == d && b == e && c == f,
            (Self::Untidy(own), Self::Untidy(other)) => own == other,
            _ => false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_a_rearrangement_from_another_form() {
        for (first, second, is_same) in [
            ("x/2 + 3", "3 + (1/2)x", true),
            ("-(x - 2)(x + 1)", "(1 + x)(2 - x)", true),
            ("-3/4", "(-3)/4", true),
            ("3/(-4)", "-3/4", false),
            // Each of these pairs has the same value and the same symbols.
            ("2 + 2", "2 * 2", false),
            ("(1 + 2)x + 3", "(3)x + 1 + 2", false),
            ("sqrt(2x)/2", "sqrt(x)/sqrt(2)", false),
            ("x^2/y", "x^2 y^(-1)", false),
        ] {
            let [first, second] = [first, second].map(|text| longhand_syntax::parse(text).unwrap());
            assert_eq!(Layout::of(&first) == Layout::of(&second), is_same, "{first} against {second}");
        }
    }
}
