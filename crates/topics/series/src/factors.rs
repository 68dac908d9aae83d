//! A term as a product of powers whose exponents may vary, so that factorials and exponentials can be cancelled.

use longhand_objects::prelude::*;

use crate::index::*;

/// A quotient of factorials with more factors than this is left as it is.
const MOST_FACTORS: i64 = 30;

#[derive(Clone, Default)]
pub struct Factors {
    pub is_negative: bool,
    /// Each base with its exponent. Those below the bar have a minus sign in front of theirs.
    pub powers: Vec<[Expr; 2]>,
}

impl Factors {
    pub fn of(term: &Expr) -> Self {
        let mut factors = Self::default();
        factors.include(term, &1.into());
        factors
    }

    /// The exponent is a whole number.
    fn include(&mut self, part: &Expr, exponent: &Expr) {
        match part.parts() {
            _ if *part == 1.into() => {}
            (Op::Negative, [inner]) => {
                self.is_negative ^= whole(exponent).is_some_and(|count| count % 2 != 0);
                self.include(inner, exponent);
            }
            (Op::Product, factors) | (Op::Sum, factors @ [_]) => {
                factors.iter().for_each(|own| self.include(own, exponent))
            }
            (Op::Fraction | Op::Divide, [top, bottom]) => {
                self.include(top, exponent);
                self.include(bottom, &opposite(exponent));
            }
            (Op::Power, [base, own]) if whole(own).is_some() && whole(&times(own, exponent)).is_some() => {
                self.include(base, &collected(&times(own, exponent)));
            }
            (Op::Power, [base, own]) if *exponent == 1.into() => self.powers.push([base.clone(), own.clone()]),
            (Op::Power, [base, own]) if *exponent == (-1).into() => self.powers.push([base.clone(), opposite(own)]),
            (Op::Power, [base, own]) => self.powers.push([base.clone(), exponent_from(&product([own, exponent]))]),
            _ => self.powers.push([part.clone(), exponent.clone()]),
        }
    }

    pub fn write(&self) -> Expr {
        let side = |is_below: bool| {
            let own = self.powers.iter().filter(|[_, exponent]| exponent.split_sign().0 == is_below);
            let mut all: Vec<Expr> = own.map(|[base, exponent]| raised(base, exponent.split_sign().1)).collect();
            all.order_by_key(|factor| !matches!(factor.op(), Op::Number(_)));
            product(all)
        };
        let (top, bottom) = (side(false), side(true));
        signed(self.is_negative, if bottom == 1.into() { top } else { fraction(top, bottom) })
    }

    /// Those that pass the test, and the rest, which keep the sign.
    pub fn split(&self, test: impl Fn(&Expr, &Expr) -> bool) -> [Self; 2] {
        let (passed, rest) = self.powers.iter().cloned().partition(|[base, exponent]| test(base, exponent));
        [Self { is_negative: false, powers: passed }, Self { is_negative: self.is_negative, powers: rest }]
    }

    /// With each base once.
    pub fn merged(&self) -> Self {
        let mut powers: Vec<[Expr; 2]> = Vec::new();
        for [base, exponent] in &self.powers {
            match powers.iter_mut().find(|[known, _]| known == base) {
                Some([_, total]) => *total = exponent_from(&sum([&*total, exponent])),
                None => powers.push([base.clone(), exponent.clone()]),
            }
        }
        powers.retain(|[base, exponent]| *exponent != 0.into() && *base != 1.into());
        Self { powers, ..*self }
    }

    /// Where a factorial above the bar and one below it differ by a few factors, the larger as those times the smaller.
    pub fn with_factorials_opened(&self) -> Self {
        let mut own = self.clone();
        for _ in 0..self.powers.len() {
            let Some((larger, smaller, count)) = own.nearest_factorials() else { break };
            let [[top, exponent], [bottom, _]] = [larger, smaller].map(|at| own.powers[at].clone());
            let falling = (0..count).map(|step| collected(&minus(&top.args()[0], integer(step))));
            own.powers.splice(larger..=larger, falling.chain([bottom]).map(|base| [base, exponent.clone()]));
        }
        own
    }

    fn nearest_factorials(&self) -> Option<(usize, usize, i64)> {
        let factorials = || {
            self.powers.iter().enumerate().filter_map(|(at, [base, exponent])| {
                let is_cancelled = self.powers.contains(&[base.clone(), opposite(exponent)]);
                let [count] = base.as_function(Function::Factorial).filter(|_| !is_cancelled)?;
                Some((at, count, whole(exponent)? > 0))
            })
        };
        let pairs = factorials().flat_map(|first| factorials().map(move |second| (first, second)));
        let gaps = pairs.filter(|(first, second)| first.2 != second.2).filter_map(|(first, second)| {
            Some((first.0, second.0, whole(&minus(first.1, second.1)).filter(|gap| (1..=MOST_FACTORS).contains(gap))?))
        });
        gaps.min_by_key(|(.., gap)| *gap)
    }

    /// The term at the next place over this one, with all cancelled that can be.
    pub fn next_over_this(&self, n: &Expr) -> Self {
        let next = self.powers.iter().map(|own| own.each_ref().map(|part| moved(part, n, &plus(n, 1))));
        let this = self.powers.iter().map(|[base, exponent]| [moved(base, n, n), opposite(exponent)]);
        Self { is_negative: false, powers: next.chain(this).collect() }.merged().with_factorials_opened().merged()
    }
}

pub fn raised(base: &Expr, exponent: &Expr) -> Expr {
    if *exponent == 1.into() { base.clone() } else { power(base, exponent) }
}

/// Multiplied out, with a minus sign in front if its leading term has one.
pub fn exponent_from(exponent: &Expr) -> Expr {
    let own = collected(exponent);
    let leading = own.terms().iter().find(|term| term.has_variables());
    if own.is(Op::Sum) && leading.is_some_and(|term| term.split_sign().0) {
        negative(collected(&negative(own)))
    } else {
        own
    }
}

/// The ratio of each term to the one before, if the formula shows it to be constant.
pub fn common_ratio(term: &Expr, n: &Expr) -> Option<Expr> {
    let factors = Factors::of(term);
    let step = |[base, exponent]: &[Expr; 2]| {
        Some([base.clone(), as_linear(exponent, n).filter(|_| !base.contains(n))?[1].clone()])
    };
    let ratio = Factors { is_negative: false, powers: factors.powers.iter().map(step).collect::<Option<_>>()? };
    Some(neat(&ratio.merged().write())).filter(|_| term.contains(n))
}

pub fn is_factorial(node: &Expr) -> bool {
    node.is(Op::Function(Function::Factorial))
}

/// Whether it has the factorial of something that varies.
pub fn has_factorial(maths: &Expr) -> bool {
    maths.any(&|node| is_factorial(node) && node.has_variables())
}

/// With `(3k - k)!` as `(2k)!`.
pub fn with_plain_factorials(maths: &Expr) -> Expr {
    maths.replace(&|node| (is_factorial(node) && node.args()[0].is(Op::Sum)).then(|| node.map_args(collected)))
}
