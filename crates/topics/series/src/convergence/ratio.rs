//! The ratio test and the root test.

use longhand_objects::prelude::*;

use crate::factors::{Factors, exponent_from, has_factorial, raised};
use crate::far_out::Counter;
use crate::index::*;

impl Counter {
    /// Whether every factor that varies is a power whose exponent does too.
    pub fn suits_root_test(&self, size: &Expr) -> bool {
        let [varying, _] = Factors::of(size).split(|base, _| base.contains(&self.n));
        let has_tower = varying.powers.iter().any(|[_, exponent]| exponent.contains(&self.n));
        has_tower && !has_factorial(size)
    }

    pub fn suits_ratio_test(&self, size: &Expr) -> bool {
        Factors::of(size).powers.iter().any(|[base, exponent]| has_factorial(base) || exponent.contains(&self.n))
    }

    /// The limit of each term over the one before.
    pub fn limit_of_ratios(&self, board: &mut Board<'_>, name: &str, size: &Expr) -> Outcome<Expr> {
        board.rule = "use-ratio-test";
        let n = &self.n;
        let [towers, mut rest] =
            Factors::of(size).next_over_this(n).split(|base, exponent| base.contains(n) && exponent.contains(n));
        // `(n + 1)^(n + 1)/n^n` is `n + 1` times a power whose limit is a standard one.
        let mut paired = Factors::default();
        for [base, exponent] in &towers.powers {
            let slope = as_linear(exponent, n).map(|[_, slope]| slope);
            let moving = slope.map_or(exponent.clone(), |slope| exponent_from(&product([&slope, n])));
            rest.powers.push([base.clone(), exponent_from(&minus(exponent, &moving))]);
            match paired.powers.iter_mut().find(|[_, own]| *own == opposite(&moving)) {
                Some(own) if moving.split_sign().0 => own[0] = fraction(&own[0], base),
                Some(own) => *own = [fraction(base, &own[0]), moving],
                None => paired.powers.push([base.clone(), moving]),
            }
        }
        let rest = rest.merged();
        let ratio = Factors { is_negative: false, powers: [&rest.powers[..], &paired.powers].concat() }.write();
        let start = Expr::new(Op::Divide, vec![moved(size, n, &plus(n, 1)), size.clone()]);
        let named = abs(fraction(shifted_symbol(name, n, 1), symbol(name, n)));
        let says = say!(
            "The ratio test looks at the limit of each term over the one before. Form that ratio, and cancel: {chain}.",
            chain = equalities(&[&named, &start, &ratio])
        );
        self.rewrite(board, says, "Multiply by the reciprocal, and cancel.", [&start, &ratio])?;
        let (rest, paired) = (rest.write(), paired.write());
        let has_value = self.far(&paired).is_some_and(|own| own.is_finite() && own > 0.0);
        if paired == 1.into() || rest == 1.into() || !has_value {
            return self.limit(board, "Take the limit", &ratio);
        }
        let (first, second) = (
            self.limit(board, "Take the limit of the power", &paired)?,
            self.limit(board, "Take the limit of the rest", &rest)?,
        );
        if second == infinity() {
            Ok(second)
        } else {
            board.value("Multiply the two limits", "L", &product([second, first]))
        }
    }

    /// The limit of the nth root of the term.
    pub fn limit_of_roots(&self, board: &mut Board<'_>, name: &str, size: &Expr) -> Outcome<Expr> {
        board.rule = "use-root-test";
        let n = &self.n;
        let rooted = |[base, exponent]: &[Expr; 2]| {
            let (is_below, own) = exponent.split_sign();
            [base.clone(), signed(is_below, neat(&fraction(own, n)))]
        };
        let root =
            Factors { is_negative: false, powers: Factors::of(size).powers.iter().map(rooted).collect() }.write();
        let (start, named) = (raised(size, &fraction(1, n)), power(abs(symbol(name, n)), fraction(1, n)));
        let says = say!(
            "The root test looks at the limit of the {n}th root of the terms. For that root, divide each exponent by {n}: {line}.",
            n,
            line = equation(named, &root)
        );
        self.rewrite(board, says, "Multiply the exponents.", [&start, &root])?;
        self.limit(board, "Take the limit", &root)
    }

    /// Whether the series converges absolutely or diverges, if the limit tells.
    pub fn compare_with_one(&self, board: &mut Board<'_>, limit: &Expr) -> Outcome<Option<bool>> {
        if *limit == infinity() {
            return board
                .remark("By this test, a limit that is greater than 1 or infinite means divergence.")
                .map(|()| Some(false));
        }
        let order = sign(&minus(limit, 1))?;
        let fact = relation(limit, if order.is_lt() { Relation::Less } else { Relation::Greater }, 1);
        match order {
            std::cmp::Ordering::Less => board.fact(
                say!("By this test, a limit less than 1 means absolute convergence, and here {fact}.", fact),
                fact.clone(),
            )?,
            std::cmp::Ordering::Greater => board.fact(
                say!("By this test, a limit greater than 1 means divergence, and here {fact}.", fact),
                fact.clone(),
            )?,
            std::cmp::Ordering::Equal => board.remark("The limit is 1, so this test is inconclusive.")?,
        }
        Ok(order.is_ne().then_some(order.is_lt()))
    }
}
