//! Faulty rules written as `pattern -> result`, in the notation.
//!
//! | In a pattern | Matches |
//! | --- | --- |
//! | `a` `b` `c` `g` `h` | anything |
//! | `m` `n` `p` | anything without letters |
//! | `k` | the same; as a first factor it may also be missing |
//! | `u` `v` `w` | anything with a letter in it |
//! | `x` | a letter |
//! | `=` | any relation, either way round |
//! | `<` `>` | that relation, strict or not |
//!
//! Sums and products match in any order, and one letter of the pattern can take several terms or factors.

use longhand_algebra::budget;
use longhand_syntax::{Expr, Op, Relation, integer, negative, parse, product, sum};

pub(super) struct Pattern {
    from: Expr,
    to: Expr,
}

type Bindings = Vec<(Expr, Expr)>;

impl Pattern {
    pub fn read(rule: &str) -> Option<Self> {
        let (from, to) = rule.split_once(" -> ")?;
        Some(Self { from: parse(from).ok()?, to: parse(to).ok()? })
    }

    /// What the rule makes of the expression, for each way in which it matches.
    pub fn results(&self, expr: &Expr) -> Vec<Expr> {
        let Some((left, wanted, right)) = self.from.as_relation() else {
            let found = if expr.is_statement() { Vec::new() } else { matches(&self.from, expr, Bindings::new()) };
            return found.iter().map(|bindings| fill(&self.to, bindings)).collect();
        };
        let Some((first, own, second)) = expr.as_relation() else { return Vec::new() };
        let mut results = Vec::new();
        for (first, own, second) in [(first, own, second), (second, own.reversed(), first)] {
            let direction = if own.accepts(std::cmp::Ordering::Less) { Relation::Less } else { Relation::Greater };
            if wanted == Relation::Equal || (own.is_inequality() && wanted == direction) {
                let to = with_relation(&self.to, wanted, own);
                let found = all_match(&[(left, first), (right, second)], Bindings::new());
                results.extend(found.iter().map(|bindings| fill(&to, bindings)));
            }
        }
        results
    }
}

fn with_relation(statement: &Expr, wanted: Relation, own: Relation) -> Expr {
    statement.replace(&|node| {
        let (left, written, right) = node.as_relation()?;
        Some(longhand_syntax::relation(left, if written == wanted { own } else { own.reversed() }, right))
    })
}

fn all_match(pairs: &[(&Expr, &Expr)], bindings: Bindings) -> Vec<Bindings> {
    pairs.iter().fold(vec![bindings], |so_far, (pattern, expr)| {
        so_far.into_iter().flat_map(|bindings| matches(pattern, expr, bindings)).collect()
    })
}

fn matches(pattern: &Expr, expr: &Expr, mut bindings: Bindings) -> Vec<Bindings> {
    if budget::spend(1).is_err() {
        return Vec::new();
    }
    let expr = if let [only] = expr.terms() { only } else { expr };
    match (pattern.parts(), expr.split_sign()) {
        ((Op::Variable(name), _), _) => {
            let fits = match (bindings.iter().find(|(letter, _)| letter == pattern), &**name) {
                (Some((_, bound)), _) => bound == expr,
                (None, "k" | "m" | "n" | "p") => !expr.has_variables(),
                (None, "u" | "v" | "w") => expr.has_variables(),
                (None, "x") => expr.as_variable().is_some(),
                (None, _) => true,
            };
            bindings.push((pattern.clone(), expr.clone()));
            if fits { vec![bindings] } else { Vec::new() }
        }
        ((Op::Sum, wanted), _) => in_any_order(wanted, expr.terms(), |terms| sum(terms), &bindings),
        ((Op::Product, wanted), (is_negative, size)) => {
            let mut factors = size.factors().to_vec();
            match is_negative {
                true if factors[0].has_variables() => factors.insert(0, integer(-1)),
                true => factors[0] = negative(&factors[0]),
                false => {}
            }
            let mut found = in_any_order(wanted, &factors, |factors| product(factors), &bindings);
            if wanted[0].as_variable().is_some_and(|name| &**name == "k") {
                found.extend(all_match(&[(&wanted[0], &integer(1)), (&product(&wanted[1..]), expr)], bindings));
            }
            found
        }
        ((Op::Fraction, [top, bottom]), (is_negative, size)) if is_fraction(size) => {
            let own_top = longhand_syntax::signed(is_negative, &size.args()[0]);
            all_match(&[(top, &own_top), (bottom, &size.args()[1])], bindings)
        }
        ((op, wanted), _) if op == expr.op() && wanted.len() == expr.args().len() => {
            all_match(&wanted.iter().zip(expr.args()).collect::<Vec<_>>(), bindings)
        }
        _ => Vec::new(),
    }
}

/// `12 ÷ 3` is plain arithmetic, and no place for a slip with fractions.
fn is_fraction(expr: &Expr) -> bool {
    expr.is(Op::Fraction) || (expr.is(Op::Divide) && expr.any(&|node| node.is(Op::Fraction) || node.has_variables()))
}

/// The first item of the pattern takes one item and the others take the rest, or the other way round.
fn in_any_order(wanted: &[Expr], items: &[Expr], join: fn(&[Expr]) -> Expr, bindings: &Bindings) -> Vec<Bindings> {
    if items.len() < wanted.len() {
        return Vec::new();
    }
    let (first, others) = (&wanted[0], join(&wanted[1..]));
    let mut found = Vec::new();
    for (index, item) in items.iter().enumerate() {
        let rest = join(&[&items[..index], &items[index + 1..]].concat());
        found.extend(all_match(&[(first, item), (&others, &rest)], bindings.clone()));
        if items.len() > 2 && wanted.len() == 2 {
            found.extend(all_match(&[(first, &rest), (&others, item)], bindings.clone()));
        }
    }
    found
}

/// The result, without the brackets and the factors of 1 that filling in would leave.
fn fill(template: &Expr, bindings: &Bindings) -> Expr {
    if let Some((_, bound)) = bindings.iter().find(|(letter, _)| letter == template) {
        return bound.clone();
    }
    let args: Vec<Expr> = template.args().iter().map(|arg| fill(arg, bindings)).collect();
    match template.op() {
        Op::Sum => sum(args.iter().flat_map(Expr::terms)),
        Op::Product => product(args.iter().flat_map(Expr::factors).filter(|factor| **factor != integer(1))),
        _ => template.with_args(args),
    }
}
