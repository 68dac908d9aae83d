//! Periodic families of solutions, such as `pi/6 + 2pi k`.

use longhand_algebra::number::whole;
use longhand_algebra::numeric::{Point, real_value};
use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_syntax::{
    Constant, Expr, Function, Op, Order, all_of, any_of, apply, equation, fraction, gap, integer, plus, product,
    signed, sum, times,
};
use num_traits::{One, Signed, Zero};

use crate::equations::candidates::{is_bound, whole_problem};
use crate::equations::region::{Region, in_order};
use crate::equations::shape::{as_polynomial, has_other_letters, solved_value, unused_letter};
use longhand_check::solves_problem;
use longhand_engine::{Claim, Outcome, Rewrite, STUCK, Scope, Stop, Work, say};

/// The most solutions that are listed one by one.
const MOST_MEMBERS: f64 = 200.0;

/// Gives the letter that counts turns, choosing it if there is none yet.
pub(crate) fn count_turns(work: &mut Work) -> Outcome<Expr> {
    if let Some(counter) = &work.scope.givens.counter {
        return Ok(counter.clone());
    }
    let counter = unused_letter(&["k", "n", "m", "j"], &work.line(), &work.scope).ok_or(STUCK)?;
    work.scope.change_givens(|givens| givens.counter = Some(counter.clone()));
    Ok(counter)
}

fn in_radians(angle: &Expr) -> Expr {
    angle.replace(&|node| node.as_function(Function::Degrees).map(|[size]| fraction(times(size, Constant::Pi), 180)))
}

/// The angle collected into terms, with the turns last, and in degrees if the problem is.
pub(super) fn write_angle(angle: &Expr, scope: &Scope) -> Option<Expr> {
    let mut ring = Ring::default();
    let quotient = ring.ratio(&in_radians(angle))?;
    let [divisor] = &ring.terms(&quotient.bottom)[..] else { return None };
    let mut terms: Vec<Term> = ring.terms(&quotient.top).iter().map(|term| term.over(divisor)).collect();
    let counts_turns =
        |term: &Term| scope.givens.counter.as_ref().is_some_and(|counter| !term.exponent_of(counter).is_zero());
    let pi = Expr::from(Constant::Pi);
    terms.order_by_key(|term| (counts_turns(term), term.coefficient.is_negative(), term.exponent_of(&pi).is_zero()));
    let is_in_degrees = scope.givens.problem.any(&|node| node.is(Op::Function(Function::Degrees)));
    let write = |term: &Term| {
        if !is_in_degrees || !term.exponent_of(&pi).is_one() {
            return term.write(if term.factors.is_empty() { scope.style.numerals } else { Numerals::Fractions });
        }
        let degrees = apply(Function::Degrees, Numerals::Decimals.write(&(term.coefficient.abs() * whole(180))));
        let rest = term.partition(|base| *base != pi).0;
        signed(
            term.coefficient.is_negative(),
            if rest.is_one() { degrees } else { times(degrees, rest.write(Numerals::Fractions)) },
        )
    };
    Some(sum(terms.iter().map(write)))
}

/// One move on an equation that has the counter in it. The simplifier would put the turns over a common denominator.
pub(crate) fn solve_family(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let ([left, right], unknown) = (line.as_equation()?, &scope.unknown);
    let (ring, poly) = as_polynomial(&in_radians(&gap(line)?), unknown).filter(|(_, poly)| poly.degree(0) == 1)?;
    let slope = ring.write(&poly.coefficient(0, 1));
    let rest = ring.write(&-&poly.coefficient(0, 0));
    if scope.has_unknown(right) || left.terms().len() > 1 {
        let moved: Vec<&Expr> = left.terms().iter().filter(|term| !scope.has_unknown(term)).collect();
        let says = match moved[..] {
            [only] if !scope.has_unknown(right) && only.as_negative().is_some() => {
                say!("Add {amount} to both sides.", amount = only.split_sign().1)
            }
            [only] if !scope.has_unknown(right) => say!("Subtract {only} from both sides.", only),
            _ => say!("Collect the terms with {unknown} on the left, and the rest on the right.", unknown),
        };
        let collected = Term::of(&slope).times(&Term::of(unknown)).write(scope.style.numerals);
        return Some(Rewrite::new("collect-sides", says, equation(collected, write_angle(&rest, scope)?)));
    }
    let (counter, mut value) = (scope.givens.counter.as_ref()?, fraction(rest, &slope));
    // As the counter runs through all the integers, its sign makes no difference.
    if scope.signs(&slope).is_negative() {
        value = value.substitute(counter, &longhand_syntax::negative(counter));
    }
    let says = match Term::of(&slope) {
        _ if left.is(Op::Function(Function::Degrees)) => "Read off the number of degrees.".into(),
        own if !own.coefficient.is_integer() && own.factors.is_empty() => {
            say!("Multiply both sides by {number}.", number = scope.number(&own.coefficient.recip()))
        }
        _ => say!("Divide both sides by {slope}.", slope),
    };
    (left != unknown)
        .then(|| Some(Rewrite::new("divide-sides", says, equation(unknown, write_angle(&value, scope)?))))?
}

fn bounds(scope: &Scope) -> Expr {
    all_of(scope.givens.known().into_iter().filter(|fact| is_bound(fact, scope)))
}

/// The two ends of the interval that solutions are wanted in, if it has two.
pub(crate) fn wanted_range(scope: &Scope) -> Option<(f64, f64)> {
    let bounds = bounds(scope);
    let marks = crate::equations::region::marks_of(&bounds, &scope.unknown)?;
    let region = Region::where_true(&bounds, &scope.unknown, marks)?;
    let is_bounded = !*region.is_inside.first()? && !*region.is_inside.last()?;
    is_bounded.then(|| Some((region.marks.first()?.value.re, region.marks.last()?.value.re)))?
}

fn member(family: &Expr, turns: i64, scope: &Scope) -> Option<Expr> {
    Some(family.substitute(scope.givens.counter.as_ref()?, &integer(turns)))
}

/// The first member of a family, and the gap to the next.
fn start_and_period(family: &Expr, scope: &Scope) -> Option<(f64, f64)> {
    let [first, second] = [0, 1].map(|turns| real_value(&member(family, turns, scope)?));
    Some((first?.re, second?.re - first?.re))
}

/// The members of the families that lie in the wanted interval, in order.
pub(super) fn members(families: &[Expr], scope: &Scope) -> Option<Vec<Expr>> {
    let ((low, high), bounds) = (wanted_range(scope)?, bounds(scope));
    let mut found: Vec<(f64, Expr)> = Vec::new();
    for family in families {
        let (start, period) = start_and_period(family, scope)?;
        let [first, last] = [low, high].map(|end| if period == 0.0 { 0.0 } else { (end - start) / period });
        if (last - first).abs() > MOST_MEMBERS || first.abs() > 1e9 {
            return None;
        }
        for turns in first.min(last).floor() as i64..=first.max(last).ceil() as i64 {
            let value =
                if period == 0.0 { family.clone() } else { write_angle(&member(family, turns, scope)?, scope)? };
            let size = real_value(&value)?.re;
            let is_new = found.iter().all(|(known, _)| (known - size).abs() > 1e-11);
            if is_new && Point::default().holds(&bounds.substitute(&scope.unknown, &value))? {
                found.push((size, value));
            }
        }
    }
    found.order_by(|(first, _), (second, _)| first.total_cmp(second));
    Some(found.into_iter().map(|(_, value)| value).collect())
}

/// Lists the members in the wanted interval; with no interval, keeps the members that solve the problem.
pub(crate) fn settle_families(work: &mut Work) -> Outcome {
    let (line, scope) = (in_order(&work.line(), &work.scope), work.scope.clone());
    let Some(counter) = scope.givens.counter.as_ref().filter(|counter| line.contains(counter)) else { return Ok(()) };
    let families: Option<Vec<Expr>> =
        line.listed(Op::Or).iter().map(|case| solved_value(case, &scope.unknown).cloned()).collect();
    let Some(families) = families else { return Ok(()) };
    if has_other_letters(&scope.givens.problem, &scope) {
        return choose_member(&families, &scope).map_or(Ok(()), |rewrite| work.perform(rewrite));
    }
    let stated = |values: &[Expr]| any_of(values.iter().map(|value| equation(&scope.unknown, value)));
    if wanted_range(&scope).is_some() {
        let says =
            say!("Take each integer {counter} that gives a value with {bounds}.", counter, bounds = bounds(&scope));
        let too_many = Stop::Unsupported(Some("There are too many solutions in that interval to list.".into()));
        return work.perform(Rewrite::new("list-members", says, stated(&members(&families, &scope).ok_or(too_many)?)));
    }
    let sound = families.iter().map(|family| sound_families(family, counter, &scope)).collect::<Option<Vec<_>>>();
    let sound = sound.ok_or(STUCK)?.concat();
    if sound != families {
        let says = "Check in the original problem, and drop the angles that do not fit it.";
        work.perform(Rewrite::new("check-solutions", says, stated(&sound)).claiming(Claim::SolvesProblem))?;
    }
    let needed = briefest(sound.clone(), counter, &scope);
    if needed == sound {
        return Ok(());
    }
    work.perform(Rewrite::new("merge-families", "Write the same angles more briefly.", stated(&needed)))
}

/// For a formula whose unknown is confined to an interval on which there is one solution.
fn choose_member(families: &[Expr], scope: &Scope) -> Option<Rewrite> {
    wanted_range(scope)?;
    let members =
        [0, -1, 1].into_iter().flat_map(|turns| families.iter().map(move |family| member(family, turns, scope)));
    let mut choices = members.filter_map(|value| Some(equation(&scope.unknown, write_angle(&value?, scope)?)));
    let only = choices.find(|choice| solves_problem(choice, &scope.givens).is_some())?;
    Some(
        Rewrite::new("choose-root", say!("Only one of these fits {bounds}.", bounds = bounds(scope)), only)
            .claiming(Claim::SolvesProblem),
    )
}

/// Drops each family that another includes, and joins two that take turns into one.
fn briefest(mut families: Vec<Expr>, counter: &Expr, scope: &Scope) -> Vec<Expr> {
    let pairs = (0..families.len()).flat_map(|first| (0..families.len()).map(move |second| (first, second)));
    let shorter = pairs.filter(|(first, second)| first != second).find_map(|(first, second)| {
        let (kept, other) = (&families[first], &families[second]);
        if includes(kept, other, scope) {
            return Some((first, second, kept.clone()));
        }
        let twice_as_often = write_angle(&kept.substitute(counter, &fraction(counter, 2)), scope)?;
        let between = write_angle(&kept.substitute(counter, &plus(counter, fraction(1, 2))), scope)?;
        (includes(&between, other, scope) && includes(other, &between, scope)).then_some((
            first,
            second,
            twice_as_often,
        ))
    });
    let Some((first, second, joined)) = shorter else { return families };
    families[first] = joined;
    families.remove(second);
    briefest(families, counter, scope)
}

fn includes(larger: &Expr, smaller: &Expr, scope: &Scope) -> bool {
    let Some(((start, period), (own_start, own_period))) =
        start_and_period(larger, scope).zip(start_and_period(smaller, scope))
    else {
        return false;
    };
    [own_start - start, own_period].iter().all(|gap| (gap / period - (gap / period).round()).abs() < 1e-9)
}

/// The parts of a family that solve the problem. `None` if they follow no short pattern.
fn sound_families(family: &Expr, counter: &Expr, scope: &Scope) -> Option<Vec<Expr>> {
    const TURNS: i64 = 24;
    let problem = whole_problem(scope);
    let fits = |turns: i64| {
        Some(Point::default().holds(&problem.substitute(&scope.unknown, &member(family, turns, scope)?)) != Some(false))
    };
    let pattern: Vec<bool> = (-TURNS..TURNS).map(fits).collect::<Option<_>>()?;
    let repeat =
        [1, 2, 3, 4, 6, 8, 12].into_iter().find(|&repeat| pattern[repeat..] == pattern[..pattern.len() - repeat])?;
    let thinned = |offset: usize| match repeat {
        1 => Some(family.clone()),
        _ => write_angle(
            &family.substitute(counter, &plus(product([&integer(repeat), counter]), integer(offset))),
            scope,
        ),
    };
    (0..repeat).filter(|&offset| pattern[offset]).map(thinned).collect()
}
