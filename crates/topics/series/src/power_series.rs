//! The radius and the interval of convergence of a power series.

use longhand_algebra::analysis::{Convergence, convergence};
use longhand_objects::prelude::*;

use crate::convergence::decide::Finding;
use crate::convergence::read_sigma;
use crate::factors::{Factors, common_ratio, raised};
use crate::far_out::Counter;
use crate::index::*;

pub const RADIUS: &str = "radius of convergence";
pub const INTERVAL: &str = "interval of convergence";

pub(crate) struct PowerSeries {
    counter: Counter,
    term: Expr,
    x: Expr,
    /// The bracket that is raised to a power, such as `2x - 1`.
    base: Expr,
    /// How much its exponent grows from one term to the next.
    stride: i64,
    coefficient: Expr,
    is_by_root: bool,
}

impl PowerSeries {
    /// The series that the line ends in.
    pub fn of(line: &Expr) -> Option<Self> {
        let [term, n, from, _] = line.terms().last()?.as_sigma()?;
        let [x]: [Expr; 1] = letters_of(line).try_into().ok()?;
        let [moving, coefficient] =
            Factors::of(term).split(|base, exponent| base.contains(&x) || exponent.contains(&x));
        let [[base, exponent]] = &moving.merged().powers[..] else { return None };
        let [_, stride] = as_linear(exponent, n).filter(|_| !exponent.contains(&x) && !base.contains(n))?;
        let own = Self {
            counter: Counter { n: n.clone(), from: whole(from)? },
            term: term.clone(),
            x,
            base: base.clone(),
            stride: whole(&stride).filter(|own| (1..=100).contains(own))?,
            coefficient: coefficient.write(),
            is_by_root: false,
        };
        own.center_and_slope().map(|_| own)
    }

    /// The term at an end, with its exponentials merged into one sign.
    fn term_at(&self, end: &Expr) -> Expr {
        let n = &self.counter.n;
        let term = self.term.replace(&|node| {
            (!node.contains(n) && node.contains(&self.x)).then(|| neat(&node.substitute(&self.x, end)))
        });
        let [steady, mut rest] =
            Factors::of(&term).split(|base, exponent| !base.contains(n) && as_linear(exponent, n).is_some());
        let steady = steady.write();
        let [number, ratio] =
            [at(&steady, n, 0), common_ratio(&steady, n).unwrap_or(1.into())].map(|own| simplest(&own).unwrap_or(own));
        rest.powers.splice(0..0, (ratio != 1.into()).then(|| [ratio, n.clone()]));
        Factors::of(&product([number, rest.write()])).write()
    }

    /// Infinite if it converges everywhere.
    fn find_radius(&self, board: &mut Board<'_>, [center, slope]: &Pair) -> Outcome<Expr> {
        let (counter, (_, size_of_coefficient)) = (&self.counter, self.counter.signs_and_size(&self.coefficient));
        let distance = raised(&abs(&self.base), &integer(self.stride));
        let named = equation(symbol("c", &counter.n), &self.coefficient);
        board.remark(say!(
            "The coefficients are {named}. Apart from them, each term is {distance} times the size of the one before.",
            named,
            distance
        ))?;
        let limit = match self.is_by_root || counter.suits_root_test(&size_of_coefficient) {
            true => counter.limit_of_roots(board, "c", &size_of_coefficient),
            false => counter.limit_of_ratios(board, "c", &size_of_coefficient),
        }?;
        board.rule = "find-interval-of-convergence";
        if limit == 0.into() {
            return board
                .remark(say!("The limit is 0 for every {x}, so the series always converges.", x = self.x))
                .map(|()| infinity());
        }
        if limit == infinity() {
            return board
                .remark(say!(
                    "The limit is infinite, so the series converges only at {center}.",
                    center = equation(&self.x, center)
                ))
                .map(|()| 0.into());
        }
        let test = relation(combination(&[(limit.clone(), distance)]), Relation::Less, 1);
        let reach =
            if self.stride == 1 { fraction(1, &limit) } else { root(fraction(1, &limit), integer(self.stride)) };
        let scale = neat(&abs(slope));
        let says = say!(
            "The series converges absolutely if {test}, and diverges if that limit is more than 1. Find how far that lets {x} be from {center}",
            test,
            x = self.x,
            center
        );
        board.value(says, "R", &if scale == 1.into() { reach } else { Expr::new(Op::Divide, vec![reach, scale]) })
    }

    fn find_interval(&self, board: &mut Board<'_>, center: &Expr, radius: &Expr) -> Outcome<Span> {
        if *radius == infinity() {
            return Ok(Span { ends: [true, false].map(Span::infinity), is_closed: [false; 2] });
        }
        let mut span =
            Span { ends: [simplest(&minus(center, radius))?, simplest(&plus(center, radius))?], is_closed: [true; 2] };
        for (end, is_closed) in span.ends.iter().zip(&mut span.is_closed).filter(|_| *radius != 0.into()) {
            let (term, place) = (self.term_at(end), equation(&self.x, end));
            board.rule = "find-interval-of-convergence";
            board.remark(say!(
                "Test the end {place}. There the series is {series}.",
                place,
                series = self.counter.series(&term)
            ))?;
            *is_closed = self.counter.decide(board, &term, None, false)? != Finding::Diverges;
            board.rule = "find-interval-of-convergence";
            board.remark(match *is_closed {
                true => say!("So the interval includes {place}.", place),
                false => say!("So the interval leaves out {place}.", place),
            })?;
        }
        board.rule = "find-interval-of-convergence";
        Ok(span)
    }

    fn converges_at(&self, place: &Expr) -> Option<bool> {
        let term = self.term.substitute(&self.x, place);
        Some(convergence(&term, &self.counter.name()).ok()? != Convergence::Divergent)
    }

    /// Whether it converges just inside this distance from the center, and diverges just outside.
    fn has_radius(&self, center: &Expr, radius: &Expr) -> Option<bool> {
        let at = |template: &str| self.converges_at(&fill(template, &[center, radius]));
        Some(match size(radius) {
            f64::INFINITY => at("a + 10^9")?,
            0.0 => !at("a + 10^(-6)")?,
            own => own > 0.0 && at("a + 0.999999b")? && !at("a + 1.000001b")?,
        })
    }

    fn center_and_slope(&self) -> Option<Pair> {
        let [constant, slope] = as_linear(&self.base, &self.x)?;
        Some([neat(&negative(fraction(constant, &slope))), slope])
    }
}

impl Subject for PowerSeries {
    const PROPERTIES: &'static [&'static str] = &[RADIUS, INTERVAL];

    fn about() -> About {
        About {
            id: "power-series",
            needs: "For a power series I need its term, as in sum((x - 1)^n/n, n, 1, inf).",
            examples: &[
                ("Find the interval of convergence of ∑_(n = 1)^∞ (x - 1)^n/(n 2^n)", "-1 <= x < 3"),
                ("Find the radius of convergence of ∑_(n = 0)^∞ 3^n x^n", "1/3"),
            ],
            reference: &[
                "find-interval-of-convergence",
                "The interval of convergence",
                "The ratio test shows that a power series converges within some radius $R$ of its center, and diverges beyond it. Each end needs a test of its own.",
                "$\\sum \\frac{x^n}{n}$ has $R = 1$. It converges at $-1$ and diverges at $1$, so its interval is $-1 \\le x < 1$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let (counter, term) = read_sigma(brief)?;
        let is_by_root = brief.choice(&["root test", "ratio test"]) == Some("root test");
        pass_over(brief, &["series", "geometric", "convergence"]);
        if brief.wanted.is_empty() {
            brief.wanted.extend([RADIUS.into(), INTERVAL.into()]);
        }
        Some(Self { is_by_root, ..Self::of(&counter.series(&term))? })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.counter.series(&self.term))
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let wanted: Vec<Sentence> = wanted.iter().map(|noun| say!("the {noun}", noun)).collect();
        Some(say!("Find {wanted} of {series}", wanted, series = self.body()?))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        self.counter.require_values(&self.coefficient)?;
        let place = self.center_and_slope().ok_or(STUCK)?;
        let radius = self.find_radius(board, &place)?;
        if board.wants(RADIUS) {
            board.give(RADIUS, radius.clone());
        }
        if board.wants(INTERVAL) {
            let span = self.find_interval(board, &place[0], &radius)?;
            board.give(INTERVAL, span.statement(&self.x));
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [center, _] = self.center_and_slope()?;
        if claimed.label == RADIUS {
            return tested(self.has_radius(&center, claimed.number()?)?);
        }
        let [Span { ends: [low, high], is_closed }] = &Spans::read(claimed.value, &self.x)?.0[..] else { return None };
        if !size(high).is_finite() {
            return tested(!size(low).is_finite() && self.has_radius(&center, &infinity())?);
        }
        let are_ends_right = || Some(low == high || [self.converges_at(low)?, self.converges_at(high)?] == *is_closed);
        tested(
            is_equal(&plus(low, high), &times(2, &center))
                && self.has_radius(&center, &neat(&minus(high, &center)))?
                && are_ends_right()?,
        )
    }

    fn goal(&self) -> Sentence {
        say!("Use the ratio test to find where the series converges. Each end needs a test of its own.")
    }
}
