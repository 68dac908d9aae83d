//! Definite integrals: look for trouble in the interval first, and only then use the fundamental theorem.

use longhand_algebra::Fault;
use longhand_algebra::analysis::{self, Extended};
use longhand_algebra::numeric::{Ball, Point, Precision, round_rational};
use longhand_syntax::{
    Expr, Function, Op, Rational, Side, Word, equation, integral_of, limit_of, minus, negative, sum,
};

use super::interval::{Definite, between, is_undefined, place};
use super::{Technique, antiderivative_by, assume_defined, identities, methods, search};
use crate::neaten::{finish, work_out_number};
use crate::{algebra, constant_and_rest, free_letter, has_no_value, limits, multiple};
use longhand_engine::{Figure, Outcome, Rewrite, STUCK, Scope, Sentence, Stop, Work, say};

const APPROXIMATE_FIGURES: u32 = 10;

/// Works out the definite integral that is the line, and says whether its value is rounded.
pub(crate) fn definite(work: &mut Work) -> Outcome<bool> {
    definite_by(work, Technique::wished_for(work).as_ref())
}

pub(super) fn definite_by(work: &mut Work, technique: Option<&Technique>) -> Outcome<bool> {
    let whole = Definite { technique: technique.cloned(), ..Definite::of(&work.line()).ok_or(STUCK)? };
    if whole.ends[0] == whole.ends[1] && !has_no_value(&whole.ends[0]) {
        return work
            .perform(Rewrite::new("integrate-over-point", "The two limits are the same, so the integral is 0.", 0))
            .map(|()| false);
    }
    let value = whole.value();
    if value.is_err_and(|fault| fault == Fault::Undefined) {
        let says = say!(
            "{integrand} is not defined on all of the interval from {from} to {to}.",
            integrand = whole.integrand,
            from = whole.ends[0],
            to = whole.ends[1]
        );
        return Err(Stop::Undefined(says));
    }
    let is_borne_out = |work: &Work| match (value, Extended::of(&work.line(), &Point::default())) {
        // Terms that would cancel, but have not, are no answer where symmetry gives 0.
        (Ok(Extended::Finite(_)), _) if work.line().is(Op::Sum) && is_odd_about_zero(&whole, &work.scope) => false,
        (Ok(expected), Ok(found)) => expected.agrees_with(found) != Some(false),
        _ => true,
    };
    // An antiderivative can jump where its integrand does not, and then the fundamental theorem does not apply.
    for plan in [exactly, between_jumps] {
        if work.attempt(|work| plan(work, &whole).and_then(|()| is_borne_out(work).then_some(()).ok_or(STUCK)))? {
            return Ok(false);
        }
    }
    let (step, is_rounded) = without_antiderivative(&whole, &work.scope).ok_or_else(|| {
        Stop::Unsupported(Some(match value {
            Ok(Extended::Infinite { .. } | Extended::Unsettled) => {
                "This integral seems to diverge, but I found no antiderivative with which to show it.".into()
            }
            _ => say!(
                "I could not work out this integral of {integrand}, either exactly or numerically.",
                integrand = whole.integrand
            ),
        }))
    })?;
    work.perform(step).map(|()| is_rounded)
}

fn exactly(work: &mut Work, whole: &Definite) -> Outcome {
    let scope = work.scope.clone();
    if let Some((says, integrand)) = identities::with_root_taken(&whole.integrand, algebra(&scope)) {
        work.perform(Rewrite::new("simplify-first", says, whole.written(&integrand, whole.ends.each_ref())))?;
        return exactly(work, &Definite::of(&work.line()).ok_or(STUCK)?);
    }
    let conditions = whole.conditions(&scope)?;
    if !conditions.is_empty() {
        let says = say!("The integrand has no break in the interval, provided that {conditions}.", conditions);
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
                sign_inside_bars(whole, &scope)
                    .unwrap_or_default()
                    .then(say!("On this interval, the integrand is {part}.", part = only.args()[0])),
                only,
            ))?;
        }
        return piece(work, None, whole.technique.as_ref()).map(drop);
    }
    let inner = stops[1..stops.len() - 1].to_vec();
    let poles: Vec<Expr> = inner
        .iter()
        .filter(|stop| whole.is_trouble(&whole.integrand, stop))
        .map(|stop| equation(&whole.x, stop))
        .collect();
    let says = match () {
        () if !poles.is_empty() => say!(
            "The integrand is undefined at {poles}, inside the interval, so this integral is improper. Split it at {inner}.",
            poles,
            inner
        ),
        () if has_changed => say!("The integrand changes its formula at {inner}, so split the integral there.", inner),
        () => say!("This integral is improper at both ends, so split it at {inner}.", inner),
    };
    work.perform(Rewrite::new("split-interval", says, sum(&pieces)))?;
    let shared = (!has_changed).then(|| find_antiderivative(work, whole)).transpose()?;
    let diverges = |own: &&Expr| {
        Definite::of(own).is_some_and(|own| own.value().is_ok_and(|value| !matches!(value, Extended::Finite(_))))
    };
    if let Some(bad) = pieces.iter().find(diverges) {
        let limit = std::cell::Cell::<Option<Expr>>::new(None);
        let says = |_: &Expr| match limit.take() {
            Some(limit) => say!("Write one piece as a limit: {bad} = {limit}. That has no finite value.", bad, limit),
            None => say!("The piece {bad} has no finite value.", bad),
        };
        let result =
            work.aside("test-piece", bad, |work| piece(work, shared.as_ref(), None).map(|own| limit.set(own)), says)?;
        let step =
            Rewrite::new("conclude-divergence", "If one piece diverges, so does the whole integral.", Word::Diverges);
        return if has_no_value(&result) { work.perform(step) } else { Err(STUCK) };
    }
    add_pieces(work, shared.as_ref())
}

fn sign_inside_bars(whole: &Definite, scope: &Scope) -> Option<Sentence> {
    let bars = whole.integrand.nodes().find(|node| node.is(Op::Function(Function::Abs)) && node.contains(&whole.x))?;
    let (inner, [from, to]) = (&bars.args()[0], &whole.ends);
    let plain = Definite::of(&whole.written(bars, [from, to]))?.smooth_between(from, to, scope);
    let is = |candidate: &Expr| algebra(scope).expanded(&minus(&plain, candidate)).is_empty();
    match (is(inner), is(&negative(inner))) {
        (true, _) => {
            Some(say!("Between {from} and {to}, {inner} is not negative, so the bars can go.", from, to, inner))
        }
        (_, true) => Some(say!(
            "Between {from} and {to}, {inner} is not positive, so the bars change its sign.",
            from,
            to,
            inner
        )),
        _ => None,
    }
}

/// Splits the interval where the antiderivative is undefined though the integrand is not, as `tan(x/2)` is at pi.
fn between_jumps(work: &mut Work, whole: &Definite) -> Outcome {
    let has_wave = whole.integrand.has_trig();
    (has_wave && whole.numeric_ends().is_some() && whole.stops(&work.scope)?.len() == 2).then_some(()).ok_or(STUCK)?;
    let found = find_antiderivative(work, whole)?;
    let of_found = Definite::of(&whole.written(&found, whole.ends.each_ref())).ok_or(STUCK)?;
    let stops = Some(of_found.stops(&work.scope)?).filter(|stops| (3..=9).contains(&stops.len())).ok_or(STUCK)?;
    let pieces = stops.windows(2).map(|pair| whole.written(&whole.integrand, [&pair[0], &pair[1]]));
    let says = say!(
        "This antiderivative has a break in the interval, so split the integral at {inner}.",
        inner = stops[1..stops.len() - 1].to_vec()
    );
    work.perform(Rewrite::new("split-interval", says, sum(pieces)))?;
    add_pieces(work, Some(&found))
}

fn add_pieces(work: &mut Work, antiderivative: Option<&Expr>) -> Outcome {
    work.each_match(&|node| node.is(Op::Integral), &|work| {
        work.gather("integrate-piece", say!("Work out {line}.", line = work.line()), |work| {
            piece(work, antiderivative, None).map(drop)
        })?;
        if has_no_value(&work.line()) { Err(STUCK) } else { Ok(()) }
    })?;
    finish(work)
}

fn find_antiderivative(work: &mut Work, definite: &Definite) -> Outcome<Expr> {
    let indefinite = integral_of(&definite.integrand, &definite.x, &[]);
    let mut needed = Vec::new();
    let plan = |side: &mut Work| {
        side.scope.change_givens(|givens| givens.pose(&indefinite));
        antiderivative_by(side, definite.technique.as_ref())?;
        needed = side.scope.givens.assumptions.iter().filter(|own| !own.contains(&definite.x)).cloned().collect();
        Ok(())
    };
    let says = |found: &Expr| {
        say!("Find an antiderivative of {integrand}: it is {found}.", integrand = definite.integrand, found)
    };
    let found = work.aside("find-antiderivative", &indefinite, plan, says)?;
    crate::methods::name_method(work, "find-antiderivative");
    needed.retain(|own| !work.scope.givens.assumptions.contains(own));
    work.scope.change_givens(|givens| givens.assumptions.extend(needed));
    Ok(found)
}

/// An integral with no break inside its interval, and trouble at one end at most. Gives the limit that it came
/// down to, if it took one.
fn piece(work: &mut Work, known: Option<&Expr>, technique: Option<&Technique>) -> Outcome<Option<Expr>> {
    let definite = Definite { technique: technique.cloned(), ..Definite::of(&work.line()).ok_or(STUCK)? };
    let (x, [from, to]) = (&definite.x, &definite.ends);
    let improper = (0..2).find(|end| definite.is_trouble(&definite.integrand, &definite.ends[*end]));
    if improper.is_none() && known.is_none() {
        let (indefinite, mut scope) = (integral_of(&definite.integrand, x, &[]), work.scope.clone());
        assume_defined(&mut scope, &indefinite);
        let first = methods::plan(&indefinite, &scope, technique).ok_or(STUCK)?.first;
        if work.attempt(|work| change_limits(work, &definite, first))? {
            return Ok(None);
        }
    }
    let antiderivative = |work: &mut Work| known.cloned().map_or_else(|| find_antiderivative(work, &definite), Ok);
    // An improper integral is written as a limit before anything else is done with it.
    let early = improper.is_none().then(|| antiderivative(work)).transpose()?;
    let end = match &early {
        None => improper.ok_or(STUCK)?,
        Some(found) if let Some(end) = (0..2).find(|end| definite.is_trouble(found, &definite.ends[*end])) => end,
        Some(found) => {
            let step =
                Rewrite::new("use-fundamental-theorem", subtracting([from, to]), difference(found, x, [from, to]));
            work.perform(step.showing(evaluation_bar(work.factors_in_front(), found, [from, to])))?;
            return finish(work).map(|()| None);
        }
    };
    let (t, point) = (free_letter(&["t", "b", "s"], &[&work.line()]), &definite.ends[end]);
    let is_rising = definite.numeric_ends().is_none_or(|[from, to]| from.to_f64() < to.to_f64());
    let (side, says) = match has_no_value(point) {
        true => (
            Side::Both,
            say!(
                "The interval is infinite, so the integral is improper. Stop at {t}, and let that tend to {point}.",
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
                    "The {culprit} is undefined at {point}, so take a limit: stop at {t}, and let that tend to {point}.",
                    culprit,
                    point,
                    t
                ),
            )
        }
    };
    let in_limit = |operand: Expr| limit_of(&operand, &t, point, side);
    let [from, to] = if end == 0 { [&t, to] } else { [from, &t] };
    work.perform(Rewrite::new("write-as-limit", says, in_limit(definite.written(&definite.integrand, [from, to]))))?;
    let found = early.map_or_else(|| antiderivative(work), Ok)?;
    if definite.is_trouble(&found, &definite.ends[1 - end]) {
        return Err(STUCK);
    }
    let evaluate = |work: &mut Work| {
        work.inside(&[0], |work| {
            work.each_match(&|node| !node.has_variables(), &Work::simplify).and_then(|()| crate::neaten::tidy(work))
        })
    };
    work.perform(
        Rewrite::group("use-fundamental-theorem", subtracting([from, to]))
            .showing(evaluation_bar(&[], &found, [from, to]))
            .step("Put in the two limits.", in_limit(difference(&found, x, [from, to])))
            .then(evaluate),
    )?;
    let limit = work.line();
    limits::find(work)?;
    if has_no_value(&work.line()) {
        work.perform(Rewrite::new(
            "conclude-divergence",
            "The limit is not a finite number, so the integral diverges.",
            Word::Diverges,
        ))?;
    }
    Ok(Some(limit))
}

fn difference(antiderivative: &Expr, x: &Expr, [from, to]: [&Expr; 2]) -> Expr {
    minus(antiderivative.substitute(x, to), antiderivative.substitute(x, from))
}

fn subtracting([from, to]: [&Expr; 2]) -> Sentence {
    say!(
        "By the fundamental theorem of calculus, take the antiderivative at {to}, and subtract its value at {from}.",
        to,
        from
    )
}

fn evaluation_bar(in_front: &[Expr], antiderivative: &Expr, [from, to]: [&Expr; 2]) -> Figure {
    let text = say!("[{antiderivative}] from {from} to {to}", antiderivative, from, to).to_string();
    let [antiderivative, from, to] = [antiderivative, from, to].map(Expr::to_latex);
    let latex = format!("\\left[ {antiderivative} \\right]_{{{from}}}^{{{to}}}");
    match Some(longhand_syntax::product(in_front)).filter(|_| !in_front.is_empty()) {
        None => Figure::typeset(text, latex),
        Some(sum) if sum.is(Op::Sum) => {
            Figure::typeset(format!("({sum}) * {text}"), format!("\\left({}\\right){latex}", sum.to_latex()))
        }
        Some(factor) => Figure::typeset(format!("{factor} * {text}"), factor.to_latex() + &latex),
    }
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
    let slope = crate::slope_of(&stand_in.value, &definite.x, &scope).ok_or(STUCK)?;
    let change = super::substitution::in_words(
        [u, &stand_in.value],
        &slope,
        &constant,
        &definite.integrand,
        &definite.x,
        &scope,
    );
    let says = change.then(say!(
        "The limits change too: {old_start} gives {new_start}, and {old_end} gives {new_end}.",
        old_start = equation(&definite.x, &definite.ends[0]),
        new_start = equation(u, &ends[0]),
        old_end = equation(&definite.x, &definite.ends[1]),
        new_end = equation(u, &ends[1])
    ));
    let scaled_value =
        Definite::of(&changed).ok_or(STUCK)?.value().ok().zip(longhand_algebra::numeric::real_value(&constant));
    let agrees = match (scaled_value, definite.value()) {
        (Some((Extended::Finite(new), scale)), Ok(old)) => old.agrees_with(Extended::Finite(new * scale)) == Some(true),
        _ => false,
    };
    agrees.then_some(()).ok_or(STUCK)?;
    work.perform(Rewrite::new("substitute-and-change-limits", says, multiple(&constant, changed)))?;
    work.each_match(&|node| node.is(Op::Integral), &|work| if definite_by(work, None)? { Err(STUCK) } else { Ok(()) })?;
    work.group("work-out-value", say!("Work out the value, with the {constant} in front.", constant), work_out_number)
}

fn is_odd_about_zero(whole: &Definite, scope: &Scope) -> bool {
    let mirrored = whole.integrand.substitute(&whole.x, &negative(&whole.x));
    whole.numeric_ends().is_some_and(|[from, to]| from.to_f64() == -to.to_f64())
        && algebra(scope).expanded(&sum([&whole.integrand, &mirrored])).is_empty()
}

/// The step, and whether it rounds.
fn without_antiderivative(whole: &Definite, scope: &Scope) -> Option<(Rewrite, bool)> {
    let [from, to] = whole.numeric_ends()?;
    let Ok(Extended::Finite(_)) = whole.value() else { return None };
    if is_odd_about_zero(whole, scope) {
        let says = "The integrand is odd and the interval is symmetric about 0, so the two halves cancel.";
        return Some((Rewrite::new("use-symmetry", says, 0), false));
    }
    // Split, so that the points used here are not those with which the step is checked.
    let middle = Extended::Finite(Ball::near(place(&between(&whole.ends[0], &whole.ends[1], scope)?)?.to_f64()));
    let part = |from, to| analysis::integral(&whole.integrand, &whole.name, from, to).ok();
    let Extended::Finite(value) = part(from, middle)?.plus(part(middle, to)?) else { return None };
    let rounded = round_rational(&Rational::from_float(value.re)?, Precision::Figures(APPROXIMATE_FIGURES));
    let says = say!(
        "Integrate numerically, as a calculator does, to {count} significant figures.",
        count = APPROXIMATE_FIGURES
    );
    (value.radius < 2e-11 * value.size()).then(|| (Rewrite::new("integrate-numerically", says, rounded), true))
}
