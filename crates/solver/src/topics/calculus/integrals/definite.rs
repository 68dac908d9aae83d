//! Definite integrals: look for trouble in the interval first, and only then use the fundamental theorem.

use longhand_algebra::Fault;
use longhand_algebra::analysis::{self, Extended, breaks, guards};
use longhand_algebra::numeric::{Ball, Point, Precision, round_rational};
use longhand_syntax::{
    Expr, Function, Name, Op, Rational, Relation, Side, Word, equation, integer, minus, negative, product, relation,
    signed, sum, variable,
};

use super::{antiderivative, assume_defined, identities, integral_of, search};
use crate::engine::{Outcome, Rewrite, STUCK, Scope, Stop, Work, say};
use crate::topics::calculus::neaten::finish;
use crate::topics::calculus::writing::differential;
use crate::topics::calculus::{algebra, constant_and_rest, free_letter, has_no_value, limits, multiple};

const APPROXIMATE_FIGURES: u32 = 10;

/// A definite integral, taken apart.
struct Definite {
    integrand: Expr,
    x: Expr,
    name: Name,
    ends: [Expr; 2],
}

/// Works out the definite integral that is the line, and says whether its value is rounded.
pub(in crate::topics::calculus) fn definite(work: &mut Work) -> Outcome<bool> {
    let whole = Definite::of(&work.line()).ok_or(STUCK)?;
    if whole.ends[0] == whole.ends[1] && !has_no_value(&whole.ends[0]) {
        return work
            .perform(Rewrite::new("integrate-over-point", "The two limits are the same, so the integral is 0.", 0))
            .map(|()| false);
    }
    let value = whole.value();
    if value.is_err_and(|fault| fault == Fault::Undefined) {
        let says = say!(
            "{} is not defined on all of the interval from {} to {}.",
            whole.integrand,
            whole.ends[0],
            whole.ends[1]
        );
        return Err(Stop::Undefined(says));
    }
    let is_borne_out = |work: &Work| match (value, Extended::of(&work.line(), &Point::default())) {
        (Ok(expected), Ok(found)) => expected.agrees_with(found) != Some(false),
        _ => true,
    };
    // An antiderivative can jump where its integrand does not, and then the fundamental theorem does not apply.
    if work.attempt(|work| exactly(work, &whole).and_then(|()| is_borne_out(work).then_some(()).ok_or(STUCK)))? {
        return Ok(false);
    }
    let (step, is_rounded) = without_antiderivative(&whole, &work.scope).ok_or_else(|| {
        Stop::Unsupported(Some(match value {
            Ok(Extended::Infinite { .. } | Extended::Unsettled) => {
                "This integral seems to diverge, but I found no antiderivative with which to show it.".into()
            }
            _ => say!("I could not work out this integral of {}, either exactly or numerically.", whole.integrand),
        }))
    })?;
    work.perform(step).map(|()| is_rounded)
}

impl Definite {
    fn of(line: &Expr) -> Option<Self> {
        let [integrand, x, from, to] = line.as_op(Op::Integral)?.clone();
        Some(Self { integrand, name: x.as_variable()?.clone(), x, ends: [from, to] })
    }

    fn written(&self, integrand: &Expr, [from, to]: [&Expr; 2]) -> Expr {
        Expr::new(Op::Integral, vec![integrand.clone(), self.x.clone(), from.clone(), to.clone()])
    }

    fn numeric_ends(&self) -> Option<[Extended; 2]> {
        Some([place(&self.ends[0])?, place(&self.ends[1])?])
    }

    /// This only ever decides which way to go. What is shown comes from the working.
    fn value(&self) -> longhand_algebra::Result<Extended> {
        let [from, to] = self.numeric_ends().ok_or(Fault::Unknown)?;
        longhand_algebra::budget::limited(300_000, || analysis::integral(&self.integrand, &self.name, from, to))
    }

    fn is_trouble(&self, function: &Expr, at: &Expr) -> bool {
        has_no_value(at) || is_undefined(&function.substitute(&self.x, at))
    }

    /// The ends, with every place between them where the integral has to be split.
    fn stops(&self, scope: &Scope) -> Outcome<Vec<Expr>> {
        let Some([from, to]) = self.numeric_ends().map(|ends| ends.map(Extended::to_f64)) else {
            return Ok(self.ends.to_vec());
        };
        let corners = product(algebra(scope).form(&self.integrand).nodes().filter(|node| is_piecewise(node, &self.x)));
        let (low, high) = (from.min(to), from.max(to));
        let corners = breaks(&corners, &self.name, low, high)?;
        let mut inner = Vec::new();
        for found in breaks(&self.integrand, &self.name, low, high)? {
            let is_at = |other: f64| (found.at.re - other).abs() < 1e-9;
            let is_pole = Point::default().with(&self.name, found.at).value(&self.integrand).is_err();
            if !is_at(low) && !is_at(high) && (is_pole || corners.iter().any(|corner| is_at(corner.at.re))) {
                inner.push(found.exact.ok_or(STUCK)?);
            }
        }
        if from > to {
            inner.reverse();
        }
        let mut stops = [&self.ends[..1], &inner, &self.ends[1..]].concat();
        // A piece may have only one improper end.
        for index in (1..stops.len()).rev() {
            if stops[index - 1..=index].iter().all(|stop| self.is_trouble(&self.integrand, stop)) {
                stops.insert(index, between(&stops[index - 1], &stops[index], scope).ok_or(STUCK)?);
            }
        }
        Ok(stops)
    }

    /// The integrand between two stops, with no absolute values, floors or ceilings.
    fn smooth_between(&self, from: &Expr, to: &Expr, scope: &Scope) -> Expr {
        let Some(middle) = between(from, to, scope).as_ref().and_then(place) else { return self.integrand.clone() };
        let point = Point::default().with(&self.name, Ball::near(middle.to_f64()));
        let mut plain = algebra(scope).form(&self.integrand);
        if !plain.any(&|node| is_piecewise(node, &self.x)) {
            return self.integrand.clone();
        }
        let next = |plain: &Expr| {
            plain
                .nodes()
                .filter(|node| is_piecewise(node, &self.x))
                .find_map(|node| Some((node.clone(), point.value(&node.args()[0]).ok()?)))
        };
        while let Some((node, inner)) = next(&plain) {
            let smooth = match node.op() {
                Op::Function(Function::Abs) => signed(inner.re < 0.0, &node.args()[0]),
                Op::Function(Function::Floor) => integer(inner.re.floor() as i64),
                _ => integer(inner.re.ceil() as i64),
            };
            plain = plain.substitute(&node, &smooth);
        }
        algebra(scope).form(&plain)
    }

    /// With letters in the integrand or the limits, what keeps the interval clear of poles.
    fn conditions(&self, scope: &Scope) -> Outcome<Vec<Expr>> {
        let has_other_letters = |expr: &Expr| expr.variables().iter().any(|name| *name != self.name);
        let mut risky = guards(&self.integrand, &self.name);
        risky.retain(|guard| !scope.signs(guard).is_nonzero());
        if self.numeric_ends().is_some() && !risky.iter().any(has_other_letters) {
            return Ok(Vec::new());
        }
        let is_under_a_root_only =
            |guard: &Expr| algebra(scope).term(&self.integrand).exponent_of(guard) > Default::default();
        risky.retain(|guard| !(has_other_letters(guard) && is_under_a_root_only(guard)));
        let (known, unknown) = match self.ends.each_ref().map(place) {
            _ if risky.is_empty() => return Ok(Vec::new()),
            _ if risky.iter().any(has_other_letters) => return Err(STUCK),
            [Some(known), None] => (known.to_f64(), &self.ends[1]),
            [None, Some(known)] => (known.to_f64(), &self.ends[0]),
            _ => return Err(STUCK),
        };
        let found = breaks(&self.integrand, &self.name, known - 1e3, known + 1e3)?;
        let below = found.iter().rfind(|own| own.at.re <= known).map(|own| (own, Relation::Greater));
        let above = found.iter().find(|own| own.at.re > known).map(|own| (own, Relation::Less));
        below
            .into_iter()
            .chain(above)
            .map(|(own, side)| Ok(relation(unknown, side, own.exact.as_ref().ok_or(STUCK)?)))
            .collect()
    }
}

fn place(end: &Expr) -> Option<Extended> {
    Extended::of(end, &Point::default()).ok()
}

/// For all values of any letters, as far as one set of them can tell.
fn is_undefined(expr: &Expr) -> bool {
    let point = (2..)
        .zip(expr.variables())
        .fold(Point::default(), |point, (index, name)| point.with(&name, Ball::near(f64::from(index).sqrt())));
    point.value(expr) == Err(Fault::Undefined)
}

fn is_piecewise(node: &Expr, x: &Expr) -> bool {
    matches!(node.op(), Op::Function(Function::Abs | Function::Floor | Function::Ceil)) && node.contains(x)
}

/// A simple number strictly between two others.
fn between(first: &Expr, second: &Expr, scope: &Scope) -> Option<Expr> {
    let (a, b) = (place(first)?.to_f64(), place(second)?.to_f64());
    let whole = [0.0, a.min(b).floor() + 1.0, a.max(b).ceil() - 1.0]
        .into_iter()
        .find(|own| a.min(b) + 1e-9 < *own && *own < a.max(b) - 1e-9);
    Some(whole.map_or_else(
        || algebra(scope).form(&longhand_syntax::fraction(sum([first, second]), 2)),
        |own| integer(own as i64),
    ))
}

fn exactly(work: &mut Work, whole: &Definite) -> Outcome {
    let scope = work.scope.clone();
    if let Some((says, integrand)) = identities::with_root_taken(&whole.integrand, algebra(&scope)) {
        work.perform(Rewrite::new("simplify-first", says, whole.written(&integrand, whole.ends.each_ref())))?;
        return exactly(work, &Definite::of(&work.line()).ok_or(STUCK)?);
    }
    let conditions = whole.conditions(&scope)?;
    if !conditions.is_empty() {
        let says = say!("The integrand has no break in the interval, provided that {}.", conditions);
        work.perform(Rewrite::remark("keep-clear-of-breaks", says).provided(conditions))?;
    }
    let stops = whole.stops(&scope)?;
    let pieces: Vec<Expr> = stops
        .windows(2)
        .map(|pair| whole.written(&whole.smooth_between(&pair[0], &pair[1], &scope), [&pair[0], &pair[1]]))
        .collect();
    let has_changed = pieces[0].args()[0] != whole.integrand;
    if let [only] = &pieces[..] {
        if has_changed {
            work.perform(Rewrite::new(
                "drop-bars",
                say!("On this interval, the integrand is {}.", only.args()[0]),
                only,
            ))?;
        }
        return piece(work, None);
    }
    let inner = stops[1..stops.len() - 1].to_vec();
    let poles: Vec<Expr> = inner
        .iter()
        .filter(|stop| whole.is_trouble(&whole.integrand, stop))
        .map(|stop| equation(&whole.x, stop))
        .collect();
    let says = match () {
        () if !poles.is_empty() => say!(
            "The integrand is undefined at {}, inside the interval, so this integral is improper. Split it at {}.",
            poles,
            inner
        ),
        () if has_changed => say!("The integrand changes its formula at {}, so split the integral there.", inner),
        () => say!("This integral is improper at both ends, so split it at {}.", inner),
    };
    work.perform(Rewrite::new("split-interval", says, sum(&pieces)))?;
    let shared = (!has_changed).then(|| find_antiderivative(work, whole)).transpose()?;
    let diverges = |own: &&Expr| {
        Definite::of(own).is_some_and(|own| own.value().is_ok_and(|value| !matches!(value, Extended::Finite(_))))
    };
    if let Some(bad) = pieces.iter().find(diverges) {
        let result = work.aside(
            "test-piece",
            bad,
            |work| piece(work, shared.as_ref()),
            |_| say!("The piece {} has no finite value.", bad),
        )?;
        let step =
            Rewrite::new("conclude-divergence", "If one piece diverges, so does the whole integral.", Word::Diverges);
        return if has_no_value(&result) { work.perform(step) } else { Err(STUCK) };
    }
    work.each_match(&|node| node.is(Op::Integral), &|work| {
        work.gather("integrate-piece", say!("Work out {}.", work.line()), |work| piece(work, shared.as_ref()))?;
        if has_no_value(&work.line()) { Err(STUCK) } else { Ok(()) }
    })?;
    finish(work)
}

fn find_antiderivative(work: &mut Work, definite: &Definite) -> Outcome<Expr> {
    let indefinite = integral_of(&definite.integrand, &definite.x);
    let mut needed = Vec::new();
    let plan = |side: &mut Work| {
        side.scope.change_givens(|givens| givens.pose(&indefinite));
        antiderivative(side)?;
        needed = side.scope.givens.assumptions.iter().filter(|own| !own.contains(&definite.x)).cloned().collect();
        Ok(())
    };
    let says = |found: &Expr| say!("Find an antiderivative of {}: it is {}.", definite.integrand, found);
    let found = work.aside("find-antiderivative", &indefinite, plan, says)?;
    needed.retain(|own| !work.scope.givens.assumptions.contains(own));
    work.scope.change_givens(|givens| givens.assumptions.extend(needed));
    Ok(found)
}

/// An integral with no break inside its interval, and trouble at one end at most.
fn piece(work: &mut Work, known: Option<&Expr>) -> Outcome {
    let definite = Definite::of(&work.line()).ok_or(STUCK)?;
    let (x, [from, to]) = (&definite.x, &definite.ends);
    let improper = (0..2).find(|end| definite.is_trouble(&definite.integrand, &definite.ends[*end]));
    if improper.is_none() && known.is_none() {
        let (indefinite, mut scope) = (integral_of(&definite.integrand, x), work.scope.clone());
        assume_defined(&mut scope, &indefinite);
        let first = search::plan(&indefinite, &scope).ok_or(STUCK)?.first;
        if work.attempt(|work| change_limits(work, &definite, first))? {
            return Ok(());
        }
    }
    let found = known.cloned().map_or_else(|| find_antiderivative(work, &definite), Ok)?;
    let difference = |from: &Expr, to: &Expr| minus(found.substitute(x, to), found.substitute(x, from));
    let Some(end) = improper.or((0..2).find(|end| definite.is_trouble(&found, &definite.ends[*end]))) else {
        let says = say!(
            "By the fundamental theorem of calculus, take its value at {}, and subtract its value at {}.",
            to,
            from
        );
        work.perform(Rewrite::new("use-fundamental-theorem", says, difference(from, to)))?;
        return finish(work);
    };
    let (t, point) = (free_letter(&["t", "b", "s"], &[&work.line()]), &definite.ends[end]);
    let is_rising = definite.numeric_ends().is_none_or(|[from, to]| from.to_f64() < to.to_f64());
    let (side, says) = match has_no_value(point) {
        true => (
            Side::Both,
            say!(
                "The interval is infinite, so the integral is improper. Stop at {}, and let that tend to {}.",
                t,
                point
            ),
        ),
        false => {
            let culprit = if improper.is_some() { "integrand" } else { "antiderivative" };
            let side = if (end == 1) == is_rising { Side::Left } else { Side::Right };
            (
                side,
                say!(
                    "The {} is undefined at {}, so take a limit: stop at {}, and let that tend to {}.",
                    culprit,
                    point,
                    t,
                    point
                ),
            )
        }
    };
    let limit_of = |operand: Expr| Expr::new(Op::Limit(side), vec![operand, t.clone(), point.clone()]);
    let [from, to] = if end == 0 { [&t, to] } else { [from, &t] };
    if definite.is_trouble(&found, &definite.ends[1 - end]) {
        return Err(STUCK);
    }
    work.perform(Rewrite::new("write-as-limit", says, limit_of(definite.written(&definite.integrand, [from, to]))))?;
    let says = say!(
        "By the fundamental theorem of calculus, take the antiderivative at {}, and subtract its value at {}.",
        to,
        from
    );
    let evaluate = |work: &mut Work| {
        work.inside(&[0], |work| {
            work.each_match(&|node| !node.has_variables(), &Work::simplify)
                .and_then(|()| crate::topics::calculus::neaten::tidy(work))
        })
    };
    work.perform(
        Rewrite::group("use-fundamental-theorem", says)
            .step("Put in the two limits.", limit_of(difference(from, to)))
            .then(evaluate),
    )?;
    limits::find(work)?;
    if has_no_value(&work.line()) {
        work.perform(Rewrite::new(
            "conclude-divergence",
            "The limit is not a finite number, so the integral diverges.",
            Word::Diverges,
        ))?;
    }
    Ok(())
}

/// Where the antiderivative would start with a substitution, the limits can change with the variable.
fn change_limits(work: &mut Work, definite: &Definite, first: search::Move) -> Outcome {
    let scope = work.scope.clone();
    let stand_in = first.stand_in.filter(|own| own.is_plain).ok_or(STUCK)?;
    let (constant, integral) = constant_and_rest(&first.result, &|part| part.is(Op::Integral));
    let new_end = |end: &Expr| {
        let value = stand_in.value.substitute(&definite.x, end);
        scope.simplified(&value).filter(|_| !is_undefined(&value)).ok_or(STUCK)
    };
    let (ends, u) = ([new_end(&definite.ends[0])?, new_end(&definite.ends[1])?], &stand_in.letter);
    let changed = Expr::new(Op::Integral, [integral.args(), &ends].concat());
    let slope = crate::topics::calculus::slope_of(&stand_in.value, &definite.x, &scope).ok_or(STUCK)?;
    let says = say!(
        "Substitute {}, so that {} = {}. The limits change too: {} gives {}, and {} gives {}.",
        equation(u, &stand_in.value),
        product([&variable("d"), u]),
        differential(&slope, &definite.x),
        equation(&definite.x, &definite.ends[0]),
        equation(u, &ends[0]),
        equation(&definite.x, &definite.ends[1]),
        equation(u, &ends[1]),
    );
    let scaled_value =
        Definite::of(&changed).ok_or(STUCK)?.value().ok().zip(longhand_algebra::numeric::real_value(&constant));
    let agrees = match (scaled_value, definite.value()) {
        (Some((Extended::Finite(new), scale)), Ok(old)) => old.agrees_with(Extended::Finite(new * scale)) == Some(true),
        _ => false,
    };
    agrees.then_some(()).ok_or(STUCK)?;
    work.perform(Rewrite::new("substitute-and-change-limits", says, multiple(&constant, changed)))?;
    work.each_match(&|node| node.is(Op::Integral), &|work| if self::definite(work)? { Err(STUCK) } else { Ok(()) })?;
    work.group("take-out-constant", say!("Multiply by the {} in front.", constant), finish)
}

/// The step, and whether it rounds.
fn without_antiderivative(whole: &Definite, scope: &Scope) -> Option<(Rewrite, bool)> {
    let ([from, to], algebra) = (whole.numeric_ends()?, algebra(scope));
    let Ok(Extended::Finite(_)) = whole.value() else { return None };
    let cancel = |first: &Expr, second: &Expr| algebra.expanded(&sum([first, second])).is_empty();
    if from.to_f64() == -to.to_f64()
        && cancel(&whole.integrand, &whole.integrand.substitute(&whole.x, &negative(&whole.x)))
    {
        let says = "The integrand is odd and the interval is symmetric about 0, so the two halves cancel.";
        return Some((Rewrite::new("use-symmetry", says, 0), false));
    }
    // Split, so that the points used here are not those with which the step is checked.
    let middle = Extended::Finite(Ball::near(place(&between(&whole.ends[0], &whole.ends[1], scope)?)?.to_f64()));
    let part = |from, to| analysis::integral(&whole.integrand, &whole.name, from, to).ok();
    let Extended::Finite(value) = part(from, middle)?.plus(part(middle, to)?) else { return None };
    let rounded = round_rational(&Rational::from_float(value.re)?, Precision::Figures(APPROXIMATE_FIGURES));
    let says = say!(
        "I found no antiderivative to use here, so integrate numerically, to {} significant figures.",
        APPROXIMATE_FIGURES
    );
    (value.radius < 2e-11 * value.size()).then(|| (Rewrite::new("integrate-numerically", says, rounded), true))
}
