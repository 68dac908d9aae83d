//! Terms whose parts cancel those of their neighbours.

use longhand_algebra::linear;
use longhand_algebra::view::Ring;
use longhand_objects::prelude::*;

use crate::index::*;

/// How far apart two parts that cancel can be.
const WIDEST_GAP: i64 = 6;

pub struct Telescope {
    n: Expr,
    /// The term as a sum of parts.
    pub split: Expr,
    /// What is left of a sum that stops just before the place `n`, but for a constant.
    left_over: Vec<Expr>,
}

impl Telescope {
    pub fn of(term: &Expr, n: &Expr) -> Option<Self> {
        let of_logarithm = || {
            let [argument, base] = term.as_function(Function::Log)?;
            let mut ring = Ring::of(std::slice::from_ref(n));
            let ratio = ring.ratio(argument)?;
            Some(minus(log(ring.write(&ratio.top), base), log(ring.write(&ratio.bottom), base)))
        };
        let splits = [Some(term.clone()), of_logarithm(), partial_fractions(term, n)];
        splits.into_iter().flatten().find_map(|split| Self::from_parts(split, n))
    }

    fn from_parts(split: Expr, n: &Expr) -> Option<Self> {
        let parts = Some(split.terms()).filter(|parts| (2..=4).contains(&parts.len()))?;
        let ahead = |part: &Expr, gap: i64| moved(part, n, &sum([n.clone(), integer(gap)]));
        let relate = |part: &Expr| {
            (-WIDEST_GAP..=WIDEST_GAP)
                .find_map(|gap| Some((gap, rational_value(&fraction(part, ahead(&parts[0], gap)))?)))
        };
        let related: Vec<(i64, Rational)> = parts.iter().map(relate).collect::<Option<_>>()?;
        let [first, last] = [related.iter().map(|own| own.0).min()?, related.iter().map(|own| own.0).max()?];
        let beyond = |place: i64| related.iter().filter(|own| own.0 > place).map(|own| &own.1).sum::<Rational>();
        let left_over = (first..last).map(|place| neat(&product([rational(&beyond(place)), ahead(&parts[0], place)])));
        let left_over = left_over.filter(|part| *part != 0.into()).collect();
        (first < last && beyond(first - 1) == Rational::default()).then(|| Self {
            n: n.clone(),
            split: split.clone(),
            left_over,
        })
    }

    /// The first parts and the last, which nothing cancels.
    pub fn partial_sum(&self, from: &Expr, to: &Expr) -> Expr {
        let first = self.left_over.iter().map(|part| opposite(&moved(part, &self.n, from)));
        sum(first.chain(self.left_over.iter().map(|part| moved(part, &self.n, &plus(to, 1)))))
    }

    /// Splits the term, and writes out the first few.
    pub fn show(&self, board: &mut Board<'_>, term: &Expr, from: i64) -> Outcome {
        board.rule = "cancel-neighbouring-terms";
        if self.split != *term {
            let step = Rewrite::new(board.rule, "Write it as a difference.", &self.split);
            let step = step.provided([relation(&self.n, Relation::GreaterOrEqual, integer(from))]);
            let says = |split: &Expr| say!("Split the term: {line}.", line = equation(term, split));
            board.aside(term, |work| work.perform(step), says)?;
        }
        let first = (from..from + 3).map(|place| moved(&self.split, &self.n, &integer(place)));
        let terms = written_sum(&first.chain([dots()]).collect::<Vec<_>>());
        board.remark(say!(
            "The sum telescopes: in {terms}, the parts of each term cancel those of its neighbours.",
            terms
        ))
    }
}

fn partial_fractions(term: &Expr, n: &Expr) -> Option<Expr> {
    let mut ring = Ring::of(std::slice::from_ref(n));
    let ratio = ring.ratio(term).filter(|own| (2..=6).contains(&own.bottom.degree(0)) && ring.unknowns().len() == 1)?;
    let mut factors = ratio.bottom.factor().ok()?.factors;
    factors.order_by_key(|(factor, _)| factor.constant_term());
    let (mut bottoms, mut rows) = (Vec::new(), Vec::new());
    for (factor, count) in &factors {
        for exponent in 1..=*count {
            bottoms.push(crate::factors::raised(&ring.write(factor), &integer(exponent)));
            rows.push(ratio.bottom.exact_quotient(&factor.pow(exponent).ok()?).ok()??);
        }
    }
    let tops = linear::combination(&ratio.top, &rows)?;
    let parts = tops.iter().zip(bottoms).map(|(top, bottom)| neat(&fraction(rational(top), bottom)));
    Some(sum(parts.filter(|part| *part != 0.into())))
}
