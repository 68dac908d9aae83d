//! The tests for a series whose terms are positive. Each says whether it converges, or is stuck.

use longhand_algebra::analysis::{Convergence, convergence, waves};
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use crate::factors::{Factors, common_ratio, has_factorial, raised};
use crate::far_out::{Counter, as_fraction, try_to};
use crate::index::*;

pub fn verdict(converges: bool) -> &'static str {
    if converges { "converges" } else { "diverges" }
}

impl Counter {
    /// The p of a number over `n^p`.
    fn exponent_below(&self, term: &Expr) -> Option<Expr> {
        let opened = term
            .replace(&|node| node.as_function(Function::Root).map(|[inner, index]| power(inner, fraction(1, index))));
        let of_factor = |[base, exponent]: &[Expr; 2]| match base {
            _ if exponent.contains(&self.n) => None,
            _ if !base.contains(&self.n) => Some(0.into()),
            _ if *base == self.n => Some(negative(exponent)),
            _ if matches!(base.op(), Op::Product | Op::Power | Op::Fraction) => {
                Some(product([exponent.clone(), self.exponent_below(base)?]))
            }
            _ => None,
        };
        Some(neat(&sum(Factors::of(&opened).powers.iter().map(of_factor).collect::<Option<Vec<_>>>()?)))
    }

    /// A p-series or a geometric series, which needs no test.
    pub fn by_standard_series(&self, board: &mut Board<'_>, term: &Expr) -> Outcome<bool> {
        let series = self.series(term);
        if let Some(ratio) = common_ratio(term, &self.n) {
            board.rule = "sum-geometric-series";
            let converges = sign(&minus(abs(&ratio), 1))?.is_lt();
            let fact = relation(abs(&ratio), if converges { Relation::Less } else { Relation::GreaterOrEqual }, 1);
            let says = say!(
                "{series} is geometric, with ratio {ratio}. Since {fact}, it {verdict}.",
                series,
                ratio,
                fact,
                verdict = verdict(converges)
            );
            return board.fact(says, fact).map(|()| converges);
        }
        let p = self.exponent_below(term).filter(|p| size(p) > 0.0).ok_or(STUCK)?;
        let converges = sign(&minus(&p, 1))?.is_gt();
        let fact = relation(&p, if converges { Relation::Greater } else { Relation::LessOrEqual }, 1);
        board.rule = "use-p-series";
        let sort = if is_equal(&at(term, &self.n, 1), &1.into()) { "a p-series" } else { "a multiple of a p-series" };
        let says = match p == 1.into() {
            true => say!(
                "{series} is {sort} with {p}, the harmonic series, so it diverges.",
                series,
                sort,
                p = equation(variable("p"), 1)
            ),
            false => say!(
                "{series} is {sort} with {p}. Since {fact}, it {verdict}.",
                series,
                sort,
                p = equation(variable("p"), &p),
                fact,
                verdict = verdict(converges)
            ),
        };
        board.fact(says, fact).map(|()| converges)
    }

    pub fn by_integral(&self, board: &mut Board<'_>, term: &Expr) -> Outcome<bool> {
        if has_factorial(term) || self.swings(term) || self.far(term) != Some(0.0) {
            return Err(STUCK);
        }
        board.rule = "use-integral-test";
        let (line, formula) = (Self { n: x(), from: self.from }, term.substitute(&self.n, &x()));
        let call = |name: &str| Expr::new(Op::Call(name.into()), vec![x()]);
        let positive = line.show_order(
            board,
            say!(
                "For the integral test, take {rule}. It is continuous, and positive",
                rule = equation(call("f"), &formula)
            ),
            [&0.into(), &formula],
        )?;
        let slope = board.differentiate("Differentiate it", &call("f'"), &formula, &x())?;
        let from = line.show_order(board, "It is decreasing", [&slope, &0.into()])?.max(positive);
        let area = board.calculate("Integrate it", &integral_of(&formula, &x(), &[integer(from), infinity()]))?;
        if board.conclusion.is_approximate {
            return Err(STUCK);
        }
        let (converges, series) = (size(&area).is_finite(), self.series(term));
        board
            .remark(say!("The integral {verdict}, so {series} {verdict} too.", verdict = verdict(converges), series))
            .map(|()| converges)
    }

    /// The formula with only the largest term of each sum.
    fn leading_part(&self, term: &Expr) -> Expr {
        match term.parts() {
            (Op::Sum, [first, others @ ..]) => {
                let larger = |best: &Expr, next: &Expr| self.far(&fraction(next, best)).is_some_and(f64::is_infinite);
                self.leading_part(others.iter().fold(first, |best, next| if larger(best, next) { next } else { best }))
            }
            (Op::Power, [_, exponent]) if exponent.contains(&self.n) => term.clone(),
            (
                Op::Power | Op::Product | Op::Fraction | Op::Negative | Op::Function(Function::Root | Function::Log),
                _,
            ) => term.map_args(|part| self.leading_part(part)),
            _ => term.clone(),
        }
    }

    /// The p and the q for which the term is about `1/(n^p ln(n)^q)`.
    fn rates(&self, term: &Expr) -> Option<[Expr; 2]> {
        let p = as_fraction(-self.far(&fraction(ln(term), ln(&self.n)))?)?;
        let rest = product([term.clone(), power(&self.n, &p)]);
        let q = self.far(&fraction(ln(rest), ln(ln(&self.n)))).and_then(|own| as_fraction(-own));
        Some([p, q.unwrap_or(0.into())])
    }

    /// Simpler terms to compare with, the likeliest first. Each has the term's own verdict.
    fn models(&self, term: &Expr) -> Vec<(Expr, bool)> {
        let n = &self.n;
        let over_power = |p: &Expr| fraction(1, if is_equal(p, &fraction(1, 2)) { sqrt(n) } else { raised(n, p) });
        let mut models = Vec::new();
        if let Some([p, q]) = self.rates(term).filter(|[p, _]| size(p) > 0.0) {
            models.push(over_power(&p));
            if p == 1.into() && size(&q) > 0.0 {
                models.push(fraction(1, product([n.clone(), raised(&ln(n), &q)])));
            }
            models.push(over_power(&neat(&fraction(plus(&p, 1), 2))));
            if size(&p) < 1.0 {
                models.insert(1, fraction(1, n));
            }
        } else {
            let [leading, _] =
                Factors::of(&self.leading_part(term)).merged().split(|base, own| base.contains(n) || own.contains(n));
            models.extend(Some(leading.write()).filter(|own| {
                Factors::of(own).powers.len() < Factors::of(term).powers.len() || own.size() < term.size()
            }));
        }
        models.extend([fraction(1, power(n, 2)), fraction(1, n)]);
        let converges = |own: &Expr| Some(convergence(own, &self.name()).ok()? == Convergence::Absolute);
        let Some(wanted) = converges(term) else { return Vec::new() };
        models
            .into_iter()
            .filter(|model| model != term && converges(model) == Some(wanted))
            .map(|model| (model, wanted))
            .collect()
    }

    /// The verdict on a model, which must not need a comparison of its own.
    fn settle_model(&self, board: &mut Board<'_>, model: &Expr) -> Outcome<bool> {
        let later = Self { from: self.from.max(if model.contains(&ln(&self.n)) { 2 } else { 1 }), ..self.clone() };
        if let Some(converges) = try_to(board, |board| later.by_standard_series(board, model))? {
            return Ok(converges);
        }
        if !later.suits_ratio_test(model) {
            return later.by_integral(board, model);
        }
        let limit = later.limit_of_ratios(board, "b", model)?;
        later.compare_with_one(board, &limit)?.ok_or(STUCK)
    }

    pub fn by_limit_comparison(&self, board: &mut Board<'_>, term: &Expr) -> Outcome<bool> {
        let quotient = |model: &Expr| Factors::of(&fraction(term, model)).merged().write();
        let tells = |(model, converges): &(Expr, bool)| {
            self.far(&quotient(model)).is_some_and(|own| if *converges { own.is_finite() } else { own > 0.0 })
        };
        let (model, _) = self.models(term).into_iter().find(tells).ok_or(STUCK)?;
        board.rule = "use-comparison-test";
        let named = equation(symbol("b", &self.n), &model);
        let limit = self.limit(
            board,
            say!(
                "The terms are eventually positive, so use the limit comparison test, with the simpler terms {named}. Divide by those, and take the limit",
                named
            ),
            &quotient(&model),
        )?;
        let converges = self.settle_model(board, &model)?;
        board.rule = "use-comparison-test";
        let series = self.series(term);
        let says = match size(&limit) {
            0.0 => say!(
                "The limit is 0, so the terms of {series} are eventually smaller than those of a convergent series.",
                series
            ),
            f64::INFINITY => say!(
                "The limit is infinite, so the terms of {series} are eventually larger than those of a divergent series.",
                series
            ),
            _ => {
                say!(
                    "The limit of the quotient is finite and positive, so the two series converge or diverge together."
                )
            }
        };
        board.remark(says).map(|()| converges)
    }

    pub fn by_comparison(&self, board: &mut Board<'_>, term: &Expr) -> Outcome<bool> {
        for (model, converges) in self.models(term) {
            let Some(limit) = self.far(&fraction(term, &model)) else { continue };
            // A multiple of the model serves where the model itself is on the wrong side.
            let multiples = match converges {
                true => [1.0, limit, (limit + 1e-9).floor() + 1.0],
                false => [1.0, limit, 1.0 / ((1.0 / limit + 1e-9).floor() + 1.0)],
            };
            let is_on_its_side =
                |own: &f64| *own > 0.0 && if converges { *own >= limit - 1e-9 } else { *own <= limit + 1e-9 };
            for multiple in multiples.into_iter().filter(is_on_its_side).filter_map(as_fraction) {
                let bound = Factors::of(&product([&multiple, &model])).write();
                let compare = |board: &mut Board<'_>| {
                    board.rule = "use-comparison-test";
                    let sides = if converges { [term, &bound] } else { [&bound, term] };
                    self.show_order(board, "Compare the terms, which are positive, with simpler ones", sides)
                };
                if try_to(board, compare)?.is_some() {
                    return self.conclude_comparison(board, term, &bound);
                }
            }
        }
        Err(STUCK)
    }

    fn conclude_comparison(&self, board: &mut Board<'_>, term: &Expr, bound: &Expr) -> Outcome<bool> {
        let converges = self.by_any_test(board, bound)?;
        board.rule = "use-comparison-test";
        let series = self.series(term);
        let says = match converges {
            true => say!("By the comparison test, {series} converges too, since its terms are no larger.", series),
            false => say!("By the comparison test, {series} diverges too, since its terms are no smaller.", series),
        };
        board.remark(says).map(|()| converges)
    }

    /// For a term with a sine, a cosine or a sign in it, which lies between its values at their extremes. If it
    /// converges, it does so absolutely.
    pub fn by_bounds(&self, board: &mut Board<'_>, term: &Expr) -> Outcome<bool> {
        board.rule = "use-comparison-test";
        let is_sign = |node: &&Expr| node.as_op(Op::Power).is_some_and(|[base, _]| *base == (-1).into());
        let [signs, rest] = Factors::of(term).split(|base, _| *base == (-1).into());
        let (rest, name) = (rest.write(), self.name());
        let wave = waves(&rest, &name).into_iter().chain(rest.nodes().filter(is_sign)).next().ok_or(STUCK)?;
        let converges = convergence(term, &name)? == Convergence::Absolute;
        let mut bounds: Vec<Expr> = [1, -1, 0].map(|value| neat(&rest.substitute(wave, &value.into()))).into();
        bounds.retain(|bound| !self.swings(bound) && *bound != 0.into());
        let mut bounds: Vec<Expr> = bounds.iter().map(|bound| self.signs_and_size(bound).1).collect();
        bounds.order_by(|first, second| size(&at(first, &self.n, 50)).total_cmp(&size(&at(second, &self.n, 50))));
        let bound =
            if converges { bounds.last() } else { bounds.first().filter(|_| signs.powers.is_empty()) }.ok_or(STUCK)?;
        let (size, why) =
            (if converges { abs(&rest) } else { rest.clone() }, say!("{wave} stays between -1 and 1", wave));
        let sides = if converges { [&size, bound] } else { [bound, &size] };
        if wave.as_trig().is_some() {
            self.show_order(board, why, sides)?;
        } else {
            board.remark(say!("{why}: {fact}.", why, fact = relation(sides[0], Relation::LessOrEqual, sides[1])))?;
        }
        self.conclude_comparison(board, &size, bound)
    }

    /// The test that a teacher would choose.
    pub fn by_any_test(&self, board: &mut Board<'_>, term: &Expr) -> Outcome<bool> {
        if let Some(converges) = try_to(board, |board| self.by_standard_series(board, term))? {
            return Ok(converges);
        }
        if let Some(converges) = self.by_ratio_or_root(board, term)? {
            return Ok(converges);
        }
        let is_slow = self.rates(term).is_some_and(|[p, q]| p == 1.into() && size(&q) > 0.0);
        if is_slow && let Some(converges) = try_to(board, |board| self.by_integral(board, term))? {
            return Ok(converges);
        }
        let cancelled = Factors::of(term).with_factorials_opened().merged().write();
        if has_factorial(term) && !has_factorial(&cancelled) {
            self.rewrite(
                board,
                say!("Cancel the factorials: {line}.", line = equation(term, &cancelled)),
                "Cancel.",
                [term, &cancelled],
            )?;
            return self.by_any_test(board, &cancelled);
        }
        self.by_limit_comparison(board, term)
    }

    /// The ratio or the root test, if one suits the term and decides.
    pub fn by_ratio_or_root(&self, board: &mut Board<'_>, size: &Expr) -> Outcome<Option<bool>> {
        let root = self.far(&power(size, fraction(1, &self.n)));
        if !self.suits_ratio_test(size) || root.is_none_or(|own| is_near(own, 1.0)) {
            return Ok(None);
        }
        let mut found = None;
        board.attempt(|board| {
            let limit = if self.suits_root_test(size) {
                self.limit_of_roots(board, "a", size)
            } else {
                self.limit_of_ratios(board, "a", size)
            }?;
            found = self.compare_with_one(board, &limit)?;
            Ok(())
        })?;
        Ok(found)
    }
}
