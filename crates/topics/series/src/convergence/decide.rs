//! Chooses the tests for a series of any signs.

use longhand_algebra::analysis::branches;
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use crate::factors::{Factors, common_ratio, has_factorial};
use crate::far_out::{Counter, Signs, try_to};
use crate::index::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Finding {
    Absolutely,
    Conditionally,
    /// Its sizes were not looked at.
    Converges,
    Diverges,
}

impl From<bool> for Finding {
    fn from(converges_absolutely: bool) -> Self {
        if converges_absolutely { Self::Absolutely } else { Self::Diverges }
    }
}

impl Counter {
    /// States the test, and finds the limit of the terms.
    pub fn by_divergence_test(&self, board: &mut Board<'_>, term: &Expr) -> Outcome<Expr> {
        board.rule = "use-divergence-test";
        board.remark("The divergence test says that a series diverges if its terms do not tend to 0.")?;
        self.limit_of_terms(board, term)
    }

    fn by_alternating_test(&self, board: &mut Board<'_>, size: &Expr) -> Outcome {
        board.rule = "use-alternating-series-test";
        let (n, named) = (&self.n, equation(symbol("b", &self.n), size));
        if self.limit(board, say!("The signs alternate, and the sizes are {named}. Find their limit", named), size)?
            != 0.into()
        {
            return Err(STUCK);
        }
        let is_plain = has_factorial(size)
            || Factors::of(size).powers.iter().all(|[base, own]| own.split_sign().0 || !base.contains(n));
        let by_slope = |board: &mut Board<'_>| {
            let name = Expr::new(Op::Call("f'".into()), vec![x()]);
            let slope = board.differentiate(
                "Differentiate the function with the same formula",
                &name,
                &size.substitute(n, &x()),
                &x(),
            )?;
            Self { n: x(), from: self.from }.show_order(
                board,
                "The derivative is not positive, so the sizes decrease",
                [&slope, &0.into()],
            )
        };
        if is_plain || try_to(board, by_slope)?.is_none() {
            self.show_order(board, "The sizes decrease", [&moved(size, n, &plus(n, 1)), size])?;
        }
        board.remark(
            "The sizes decrease and tend to 0, which is what the alternating series test needs for convergence.",
        )
    }

    /// Where every other term is 0, as with `sin(n pi/2)`, the term of the series of the rest.
    fn without_zeros(&self, term: &Expr) -> Option<Expr> {
        let cycle = |base: &Expr| {
            branches(base, &self.name())
                .ok()?
                .iter()
                .map(whole)
                .collect::<Option<Vec<i64>>>()
                .filter(|own| own.len() == 4)
        };
        let [waves, rest] = Factors::of(term).split(|base, exponent| *exponent == 1.into() && cycle(base).is_some());
        let [[wave, _]] = &waves.powers[..] else { return None };
        let (place, first) = match cycle(wave)?[..] {
            [0, first, 0, second] if first == -second => (minus(times(2, &self.n), 1), -first),
            [first, 0, second, 0] if first == -second => (times(2, &self.n), first),
            _ => return None,
        };
        let sign = power(-1, if first > 0 { self.n.clone() } else { plus(&self.n, 1) });
        Some(Factors::of(&product([sign, moved(&rest.write(), &self.n, &place)])).write())
            .filter(|_| !self.swings(&rest.write()))
    }

    /// The test that was asked for. `None` if it does not decide.
    fn by_named_test(
        &self,
        board: &mut Board<'_>,
        test: &'static str,
        signs: Signs,
        size: &Expr,
    ) -> Outcome<Option<bool>> {
        let (mut found, is_ratio) = (None, test == "ratio test");
        let applies = board.attempt(|board| {
            found = match test {
                _ if signs == Signs::Irregular => return Err(STUCK),
                "ratio test" | "root test" => {
                    let limit = if is_ratio {
                        self.limit_of_ratios(board, "a", size)
                    } else {
                        self.limit_of_roots(board, "a", size)
                    }?;
                    self.compare_with_one(board, &limit)?
                }
                "integral test" => Some(self.by_integral(board, size)?),
                "comparison test" => Some(self.by_comparison(board, size)?),
                _ => Some(self.by_limit_comparison(board, size)?),
            };
            Ok(())
        })?;
        if found.is_none() && !(signs == Signs::Irregular && test == "comparison test") {
            board.conclusion.notes.push(match applies {
                true => say!("The {test} is inconclusive here, so I went on to another test.", test),
                false => say!("I could not use the {test} on this series, so I used another test.", test),
            });
        }
        Ok(found)
    }

    /// `is_finer` says whether to tell absolute from conditional convergence.
    pub fn decide(
        &self,
        board: &mut Board<'_>,
        term: &Expr,
        test: Option<&'static str>,
        is_finer: bool,
    ) -> Outcome<Finding> {
        if let Some(rest) = self.without_zeros(term) {
            let others = Self { from: (self.from / 2 + 1).max(1), ..self.clone() };
            board.remark(say!(
                "Every other term is 0. From some place on, the rest make {series}.",
                series = others.series(&rest)
            ))?;
            return others.decide(board, &rest, test, is_finer);
        }
        let (signs, size) = self.signs_and_size(term);
        let is_alternating = signs == Signs::Alternating;
        let look_at_sizes = |board: &mut Board<'_>| match size != *term && signs != Signs::Irregular {
            true => board.remark(say!(
                "Test for absolute convergence, with the series of absolute values, {series}.",
                series = self.series(&size)
            )),
            false => Ok(()),
        };
        let mut sizes_converge = None;
        match test {
            Some("alternating series test") if !is_alternating => {
                board.conclusion.notes.push(say!("The signs do not alternate, so I used another test."))
            }
            Some("alternating series test") | None => {}
            Some(test) => {
                look_at_sizes(board)?;
                sizes_converge = self.by_named_test(board, test, signs, &size)?;
                if let Some(converges) = sizes_converge.filter(|own| *own || !is_alternating || test.starts_with('r')) {
                    return Ok(converges.into());
                }
            }
        }
        let wants_alternating = is_alternating && test == Some("alternating series test");
        if common_ratio(term, &self.n).is_some() && !wants_alternating {
            return self.by_standard_series(board, term).map(Finding::from);
        }
        if signs == Signs::Steady
            && size == *term
            && let Some(converges) = try_to(board, |board| self.by_standard_series(board, term))?
        {
            return Ok(converges.into());
        }
        if signs != Signs::Irregular
            && !wants_alternating
            && let Some(converges) = self.by_ratio_or_root(board, &size)?
        {
            return Ok(converges.into());
        }
        if self.far(term).is_some_and(|limit| limit != 0.0) {
            if !self.by_divergence_test(board, term)?.is(Op::Word(Word::DoesNotExist)) {
                board.remark("That limit is not 0.")?;
            }
            return Ok(Finding::Diverges);
        }
        if signs == Signs::Irregular {
            return self.by_bounds(board, term).map(Finding::from);
        }
        if is_alternating && (!is_finer || wants_alternating) {
            self.by_alternating_test(board, &size)?;
            if !is_finer {
                return Ok(Finding::Converges);
            }
        }
        let converges = match sizes_converge {
            Some(converges) => converges,
            None => look_at_sizes(board).and_then(|()| self.by_any_test(board, &size))?,
        };
        if converges || !is_alternating {
            return Ok(converges.into());
        }
        if !wants_alternating {
            board.remark("So the series does not converge absolutely. It may still converge, so try the alternating series test.")?;
            self.by_alternating_test(board, &size)?;
        }
        Ok(Finding::Conditionally)
    }
}
