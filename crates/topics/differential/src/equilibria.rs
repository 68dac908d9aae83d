//! The constant solutions of an autonomous equation, and whether others move towards them.

use longhand_objects::prelude::*;

use crate::equation::{Equation, without_zero_terms};

pub(crate) const LABELS: [&str; 4] = ["stable", "unstable", "semi-stable", "equilibria"];

/// From the slope just below an equilibrium and just above it.
fn stability([below, above]: [f64; 2]) -> &'static str {
    LABELS[if below > 0.0 && above < 0.0 {
        0
    } else if below < 0.0 && above > 0.0 {
        1
    } else {
        2
    }]
}

pub(crate) fn find(board: &mut Board<'_>, own: &Equation) -> Outcome {
    board.rule = "describe-differential-equation";
    let y = &own.y;
    let slope = own.slope().filter(|slope| own.order == 1 && has_only(slope, &[y]));
    let slope = slope.ok_or(declined(say!("For equilibria, the slope must depend on {y} alone.", y)))?;
    let slope = without_zero_terms(slope);
    let levels = solutions(&board.solve(
        "An equilibrium is a constant solution, so its slope is 0",
        &equation(&slope, 0),
        y,
    )?)?;
    only_if(
        levels.iter().all(|level| size(level).is_finite()),
        "There are endlessly many equilibria, which I can't list.",
    )?;
    let gap = levels.array_windows().map(|[low, high]| size(high) - size(low)).fold(2.0, f64::min);
    let step = [Rational::from(1), Rational::of(1, 10), Rational::of(1, 1000)]
        .into_iter()
        .find(|own| size(&rational(own)) < gap)
        .ok_or(STUCK)?;
    let mut sorts = Vec::new();
    for level in &levels {
        let places = [minus(level, rational(&step)), plus(level, rational(&step))];
        let beside = places.each_ref().map(|place| slope.substitute(y, place));
        let signs = beside.each_ref().map(size);
        let facts = beside
            .iter()
            .zip(signs)
            .map(|(own, sign)| relation(own, if sign > 0.0 { Relation::Greater } else { Relation::Less }, 0));
        let [below, above] = signs.map(|sign| if sign > 0.0 { say!("rise just") } else { say!("fall just") });
        let says = say!(
            "Test each side of {at}: the slope is {lower} at {first}, and {upper} at {second}. So solutions {below} below it and {above} above it, and it is {sort}.",
            at = equation(y, level),
            lower = simplest(&beside[0])?,
            first = equation(y, simplest(&places[0])?),
            upper = simplest(&beside[1])?,
            second = equation(y, simplest(&places[1])?),
            below,
            above,
            sort = stability(signs)
        );
        board.fact(says, all_of(facts))?;
        sorts.push((stability(signs), equation(y, level)));
    }
    for sort in LABELS.into_iter().filter(|sort| sorts.iter().any(|(own, _)| own == sort)) {
        board.give(sort, any_of(sorts.iter().filter(|(own, _)| *own == sort).map(|(_, at)| at)));
    }
    match &board.conclusion.parts[..] {
        _ if sorts.is_empty() => board.give("equilibria", "none"),
        // A lone part's label is not shown.
        [only] => board.conclusion.caption = Some(say!("{sort}: {levels}", sort = only.label, levels = only.value)),
        _ => {}
    }
    Ok(())
}

pub(crate) fn state(label: &str, value: &Value) -> Option<Sentence> {
    match label {
        "stable" => Some(say!("There is a stable equilibrium at {value}.", value)),
        "unstable" => Some(say!("There is an unstable equilibrium at {value}.", value)),
        "semi-stable" => Some(say!("There is a semi-stable equilibrium at {value}.", value)),
        _ => None,
    }
}

pub(crate) fn verify(own: &Equation, claimed: &Claimed<'_>) -> Verdict {
    let label = claimed.label;
    let slope = own.slope()?;
    let places = longhand_algebra::solutions::scan(&[equation(&slope, 0)], own.y.as_variable()?).into_iter();
    let levels = places.filter(|place| place.truths[0] == Some(true)).map(|place| place.x);
    let sort = |level: &f64| stability([-1e-4, 1e-4].map(|step| float(&slope, &[(&own.y, level + step)])));
    let expected: Vec<f64> = levels.filter(|level| label == "equilibria" || sort(level) == label).collect();
    let found = claimed.each_maths()?.iter().map(solutions).collect::<Outcome<Vec<_>>>().ok()?.concat();
    tested(match_up(&found, &expected, |own, other| is_near(size(own), *other)))
}
