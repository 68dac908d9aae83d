//! The slope of a curve, however that is given, and the lines that touch it or cross it at a right angle.

mod curve;

use longhand_objects::function::{both, everywhere};
use longhand_objects::prelude::*;

use self::curve::Curve;
use crate::places::{as_places, claimed_places};

pub(crate) struct Tangent {
    curve: Curve,
    /// The value of the curve's letter. For an inverse, it is the inverse's input.
    value: Option<Expr>,
    point: Option<Pair>,
    /// The slope that some tangents are to have.
    slope: Option<Expr>,
}

type Values = Vec<(Expr, Expr)>;

const SEARCHES: [&str; 3] = ["horizontal tangents", "vertical tangents", "points where the tangent has slope"];

impl Subject for Tangent {
    const PROPERTIES: &'static [&'static str] = &[
        "tangent line",
        "normal line",
        "linearization",
        "slope",
        "slope of the normal",
        "second derivative",
        "horizontal tangents",
        "vertical tangents",
        "points where the tangent has slope",
        "graph",
    ];

    fn about() -> About {
        About {
            id: "tangent-and-normal",
            needs: "I need a curve, and for a line also the place where it touches, as in y = x^2 at x = 3.",
            examples: &[
                ("Find the equation of the normal to y = x^2 at x = 1.", "y = -(1/2)x + 3/2"),
                ("Find dy/dx if x = t^2, y = t^3 - t.", "(3t^2 - 1)/(2t)"),
                ("Find the linearization of f(x) = sqrt(x) at a = 9.", "y = (1/6)x + 3/2"),
                ("Where does f(x) = x^3 - 3x have a horizontal tangent?", "(-1, 2), (1, -2)"),
                ("f(x) = x^3 + x. Find the slope of the inverse at x = 10.", "1/13"),
                ("Find the second derivative of x^2 + y^2 = 9.", "-(y^2 + x^2)/y^3"),
            ],
            reference: &[
                "find-slope-of-curve",
                "The slope of a curve",
                "The slope is $\\frac{dy}{dx}$. With a parameter it is $\\frac{dy}{dt}$ over $\\frac{dx}{dt}$. The slope of an inverse at $(b, a)$ is $\\frac{1}{f'(a)}$.",
                "For $x = t^2$ and $y = t^3$, the slope is $\\frac{3t^2}{2t}$.",
                "",
                "write-tangent-or-normal",
                "Tangents and normals",
                "The tangent at $(a, b)$ with slope $m$ is $y - b = m(x - a)$. It is also the linearization there. The normal is at a right angle to it, so its slope is $-\\frac{1}{m}$.",
                "At $(1, 1)$ on $y = x^2$, the tangent has slope $2$ and the normal $-\\frac{1}{2}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let slope_of = |line: Expr| {
            let terms = Coefficients::of(&gap(&line)?, &[&x(), &y()]).filter(|own| own.degree() == 1 && own.has(1))?;
            worked("-a/b", &[&terms.at(1, 0), &terms.at(0, 1)]).ok()
        };
        let mut slope = brief.number("with slope").or_else(|| slope_of(brief.equations_of("parallel to").pop()?));
        slope = slope.or_else(|| worked("-1/a", &[&slope_of(brief.equations_of("perpendicular to").pop()?)?]).ok());
        if slope.is_some() {
            brief.wanted.retain(|own| own != "tangent line" || brief.details.iter().any(|own| own.name == "equation"));
            brief.want(SEARCHES[2]);
        }
        let curve = Curve::read(brief)?;
        let (value, point) = curve.read_place(brief);
        let has_place = value.is_some() || point.is_some();
        let is_a_search = SEARCHES.iter().any(|own| brief.wants(own));
        let fits = match is_a_search {
            true => {
                !has_place
                    && brief.wants_only(&[&SEARCHES[..], &["graph"]].concat())
                    && slope.is_some() == brief.wants(SEARCHES[2])
            }
            false if has_place => !brief.wants_only(&["graph"]),
            false => brief.wants_only(&["slope", "second derivative"]) && !matches!(curve, Curve::Inverse(_)),
        };
        // The slope of a line is no question of calculus.
        let is_a_line = || {
            Coefficients::of(
                &match &curve {
                    Curve::Implicit(own) => gap(own).unwrap_or(0.into()),
                    _ => sum(curve.coordinates()),
                },
                &[&x(), &y()],
            )
            .is_some_and(|own| own.degree() < 2)
        };
        (fits && (has_place || !is_a_line())).then_some(Self { curve, value, point, slope })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        self.curve.draw(board);
        let values = self.locate(Some(board))?;
        let (formula, run) = self.curve.differentiate(board)?;
        let there = |own: &Expr| own.substitute_all(&values);
        let is_vertical = !values.is_empty() && is_zero(&there(&run)) && size(&there(&formula)).is_nan();
        let mut known = None;
        let mut slope = |board: &mut Board<'_>| {
            if known.is_none() {
                known = Some(match (&self.curve, &values[..]) {
                    (Curve::Inverse(given), [(_, place)]) if size(&there(&formula)).is_finite() => {
                        let says = say!("Put in {at}", at = equation(given.letter(), place));
                        let rate = board.value_of(says, Some(&given.name(1, place)), &there(&run))?;
                        board.value("Take the reciprocal, for the slope of the inverse", "m", &fraction(1, rate))?
                    }
                    _ => put_in(board, &formula, &values, "the slope")?,
                });
            }
            known.clone().ok_or(STUCK)
        };
        for property in board.wanted() {
            let value = match property {
                "graph" => continue,
                "slope" => slope(board)?.into(),
                "slope of the normal" => {
                    let own = slope(board)?;
                    turned(board, &own)?
                        .ok_or(Stop::Undefined(say!("The normal is vertical, so it has no slope.")))?
                        .into()
                }
                "second derivative" => {
                    let second = self.curve.differentiate_again(board, &formula, &run)?;
                    put_in(board, &second, &values, "the second derivative")?.into()
                }
                _ if SEARCHES.contains(&property) => self.search(board, property, &formula, &run)?,
                _ => {
                    let mut own = if is_vertical { None } else { Some(slope(board)?) };
                    if is_vertical {
                        board.fact(
                            "The slope's denominator is 0 at the point, so the tangent is vertical.",
                            equation(there(&run), 0),
                        )?;
                    }
                    board.rule = "write-tangent-or-normal";
                    if property == "normal line" {
                        own = own.map_or(Ok(Some(0.into())), |own| turned(board, &own))?;
                    }
                    self.line(board, &values, own)?.into()
                }
            };
            board.give(property, value);
        }
        Ok(())
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        let is_none = *value == "none".into();
        match label {
            "horizontal tangents" if !is_none => Some(say!("The tangent is horizontal at {value}.", value)),
            "vertical tangents" if !is_none => Some(say!("The tangent is vertical at {value}.", value)),
            "points where the tangent has slope" if is_none => Some(say!("No tangent has that slope.")),
            "points where the tangent has slope" => Some(say!("The tangent has that slope at {value}.", value)),
            _ => None,
        }
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (values, [run, rise]) = (self.locate(None).ok()?, self.curve.true_direction()?);
        let there = |own: &Expr| own.substitute_all(&values);
        let slope = fraction(&rise, &run);
        match claimed.label {
            "slope" => same(&there(&slope), claimed.number()?),
            "slope of the normal" => same(&there(&negative(fraction(run, rise))), claimed.number()?),
            "second derivative" => same(&there(&self.curve.true_rate(&slope)?), claimed.number()?),
            label if SEARCHES.contains(&label) => {
                let level = self.level(label, &rise, &run);
                let found = solved(&self.confined(&equation(&level, 0)), &self.curve.letter()).ok()?;
                let Some(points) = claimed.points() else {
                    return solves(
                        &found,
                        &any_of(claimed_places(claimed)?.iter().map(|own| equation(self.curve.letter(), own))),
                    );
                };
                let at = |place: &Expr| {
                    self.curve.coordinates().map(|own| size(&own.substitute(&self.curve.letter(), place)))
                };
                let is_smooth = |place: &&Expr| {
                    [&run, &rise].iter().any(|own| !is_zero(&own.substitute(&self.curve.letter(), place)))
                };
                let mut expected: Vec<[f64; 2]> = solutions(&found).ok()?.iter().filter(is_smooth).map(at).collect();
                expected.order_by(|first, second| first[0].total_cmp(&second[0]).then(first[1].total_cmp(&second[1])));
                expected.dedup_by(|first, second| is_near(first[0], second[0]) && is_near(first[1], second[1]));
                claimed.is_near(&expected).filter(|_| points.len() == expected.len())
            }
            label => {
                let ([across, up], [a, b]) = (self.curve.axes(), self.curve.coordinates().each_ref().map(there));
                let (run, rise) = if label == "normal line" { (rise, negative(run)) } else { (run, rise) };
                let line = equation(product([there(&run), minus(up, b)]), product([there(&rise), minus(across, a)]));
                same_curve(&line, claimed.maths()?)
            }
        }
    }

    fn goal(&self) -> Sentence {
        match self.curve {
            Curve::Path(_) => {
                say!("Differentiate x and y with respect to the parameter. The slope is one over the other.")
            }
            Curve::Inverse(_) => {
                say!("Find the matching point on the function itself. The two slopes are reciprocals.")
            }
            _ => say!("The derivative gives the slope at every point. Find that first."),
        }
    }
}

/// The formula at the place, if there is one.
fn put_in(board: &mut Board<'_>, formula: &Expr, values: &Values, what: &'static str) -> Outcome<Expr> {
    let filled = formula.substitute_all(values);
    let used: Vec<Expr> = values
        .iter()
        .filter(|(letter, _)| formula.contains(letter))
        .map(|(letter, value)| equation(letter, value))
        .collect();
    if used.is_empty() {
        if let [(letter, value)] = &values[..] {
            let at = equation(letter, value);
            board.remark(say!(
                "This does not depend on {letter}, so {what} at {at} is {filled} too.",
                letter,
                what,
                at,
                filled
            ))?;
        }
        return Ok(filled);
    }
    if size(&filled).is_nan() && !filled.has_variables() {
        return Err(Stop::Undefined(say!(
            "At {used}, {what} has no value: the curve has a vertical tangent or a corner there.",
            used,
            what
        )));
    }
    let value = board.value(say!("Put in {used} for {what}", used, what), "", &filled)?;
    board.allow_named(&variable("m"), &value);
    Ok(value)
}

/// The slope at a right angle to this one. `None` is vertical.
fn turned(board: &mut Board<'_>, slope: &Expr) -> Outcome<Option<Expr>> {
    if is_zero(slope) {
        return board.remark("The tangent is horizontal, so the normal is vertical.").map(|()| None);
    }
    board
        .value(
            "The normal is at a right angle to the tangent, so take the negative reciprocal",
            "",
            &negative(fraction(1, slope)),
        )
        .inspect(|own| board.allow_named(&variable("m"), own))
        .map(Some)
}

impl Tangent {
    /// The values of the curve's letters at the place. With a board, it shows how they were found.
    fn locate(&self, mut board: Option<&mut Board<'_>>) -> Outcome<Values> {
        let (letter, [across, up]) = (self.curve.letter(), self.curve.coordinates());
        let mut solve = |statement: Expr, letter: &Expr| {
            solutions(&match &mut board {
                Some(board) => board.solve("Find the place on the curve", &statement, letter)?,
                None => solved(&statement, letter)?,
            })
        };
        let each = |letter: &Expr, found: Vec<Expr>| {
            found.into_iter().map(|own| vec![(letter.clone(), own)]).collect::<Vec<Values>>()
        };
        let mut options: Vec<Values> = match (&self.curve, &self.value, &self.point) {
            (_, None, None) => return Ok(Vec::new()),
            (Curve::Implicit(_), _, Some([a, b])) => vec![vec![(x(), a.clone()), (y(), b.clone())]],
            (Curve::Implicit(curve), Some(a), _) => {
                solve(curve.substitute(&x(), a), &y())?.into_iter().map(|b| vec![(x(), a.clone()), (y(), b)]).collect()
            }
            (Curve::Inverse(_), _, Some([_, place])) | (Curve::Graph(_), None, Some([place, _])) => {
                each(&letter, vec![place.clone()])
            }
            (Curve::Inverse(_), Some(input), _) => {
                let is_input = |own: &Expr| is_equal(&across.substitute(&letter, own), input);
                let tried = (0..=20).flat_map(|size| [size, -size]).map(Expr::from).find(is_input);
                // Such an equation is solved by inspection. Only a function that never turns has just the one solution.
                let never_turns = || {
                    self.curve.true_direction().is_some_and(|[run, _]| {
                        [Relation::GreaterOrEqual, Relation::LessOrEqual]
                            .iter()
                            .any(|test| holds(&relation(&run, *test, 0)).is_some())
                    })
                };
                each(
                    &letter,
                    tried.filter(|_| never_turns()).map_or_else(
                        || solve(self.confined(&equation(&across, input)), &letter),
                        |own| Ok(vec![own]),
                    )?,
                )
            }
            (_, Some(value), _) => each(&letter, vec![value.clone()]),
            (_, None, Some([a, _])) => each(&letter, solve(self.confined(&equation(&across, a)), &letter)?),
        };
        options.retain(|values| {
            let is_at =
                |[a, b]: &Pair| is_equal(&across.substitute_all(values), a) && is_equal(&up.substitute_all(values), b);
            let is_on = |curve: &Expr| gap(&curve.substitute_all(values)).is_some_and(|own| is_zero(&own));
            let has_height = up.substitute_all(values).has_variables() || size(&up.substitute_all(values)).is_finite();
            has_height
                && self.point.iter().all(is_at)
                && (if let Curve::Implicit(curve) = &self.curve { is_on(curve) } else { true })
        });
        only_if(
            options.len() < 2,
            "The curve has more than one point there. Give one point, such as (3, 4), or the value of the parameter.",
        )?;
        let values = options.pop().ok_or(Stop::Undefined(say!("That place is not on the curve.")))?;
        if let (Curve::Inverse(given), Some(board)) = (&self.curve, board) {
            let (place, height) = (&values[0].1, simplest(&across.substitute_all(&values))?);
            let says = say!(
                "{fact}, so the inverse passes through {at}.",
                fact = equation(given.name(0, place), &height),
                at = point(&[height.clone(), place.clone()])
            );
            board.fact(says, equation(given.at(place), height))?;
        }
        Ok(values)
    }

    fn confined(&self, statement: &Expr) -> Expr {
        let span = if let Curve::Inverse(given) = &self.curve { given.span.as_ref() } else { self.curve.span() };
        both(statement, &span.map_or(everywhere(), |span| span.statement(&self.curve.letter())))
    }

    fn point_at(&self, board: &mut Board<'_>, values: &Values) -> Outcome<Pair> {
        let mut at = self.curve.coordinates().map(|own| own.substitute_all(values));
        for (own, name) in at.iter_mut().zip(self.curve.axes()) {
            *own = match simplest(own)? {
                plain if plain == *own || self.point.is_some() || matches!(self.curve, Curve::Inverse(_)) => plain,
                _ => board.value_of(say!("Find the {name}-coordinate of the point", name), Some(&name), own)?,
            };
        }
        board.mark(&at);
        Ok(at)
    }

    fn line(&self, board: &mut Board<'_>, values: &Values, slope: Option<Expr>) -> Outcome<Expr> {
        let ([across, up], at) = (self.curve.axes(), self.point_at(board, values)?);
        let line = match slope {
            None => {
                board
                    .write(say!("Write the vertical line through {at}.", at = point(&at)), &equation(across, &at[0]))?;
                board.work.line()
            }
            Some(slope) => {
                let first = |letter: &Expr| variable(&format!("{letter}_1"));
                let form = equation(minus(&up, first(&up)), product([variable("m"), minus(&across, first(&across))]));
                let says = say!(
                    "Put the point {at} and the slope {slope} into the point-slope form, {form}.",
                    at = point(&at),
                    slope,
                    form
                );
                board
                    .write(says, &equation(shifted(&up, &at[1]), product([slope.clone(), shifted(&across, &at[0])])))?;
                let height = worked("a - b * c", &[&at[1], &slope, &at[0]])?;
                let line = equation(&up, combination(&[(slope, across), (height, 1.into())]));
                board.step(say!("Multiply out, and solve for {up}.", up), &line)?;
                line
            }
        };
        board.sketch.is_to_scale = board.wants("normal line");
        board.draw(&line, false);
        Ok(line)
    }

    /// What is 0 at the places that a search is for.
    fn level(&self, property: &str, rise: &Expr, run: &Expr) -> Expr {
        match &self.slope {
            _ if property == SEARCHES[1] => run.clone(),
            Some(slope) => minus(rise, product([slope, run])),
            None => rise.clone(),
        }
    }

    fn search(&self, board: &mut Board<'_>, property: &'static str, slope: &Expr, run: &Expr) -> Outcome<Value> {
        let is_upright = property == SEARCHES[1];
        let is_searchable =
            matches!(self.curve, Curve::Path(_)) || matches!(self.curve, Curve::Graph(_)) && !is_upright;
        only_if(is_searchable, "I can search for these only on the graph of a function, or on a parametric curve.")?;
        let wanted = self.slope.clone().unwrap_or(0.into());
        let (says, statement) = match is_upright {
            true => (say!("A tangent is vertical where x stops changing"), equation(run, 0)),
            false if is_zero(&wanted) => (say!("A horizontal tangent has slope 0"), equation(slope, &wanted)),
            false => (say!("Set the slope equal to {wanted}", wanted), equation(slope, &wanted)),
        };
        let letter = self.curve.letter();
        let places = solutions(&board.solve(says, &self.confined(&statement), &letter)?)?;
        if places.iter().any(Expr::has_variables) {
            only_if(
                matches!(self.curve, Curve::Graph(_)),
                "Give an interval for the parameter, such as 0 <= t < 2pi.",
            )?;
            board.conclusion.conditions.push(prose("`k` is an integer"));
            return Ok(as_places(&letter, &places));
        }
        let mut points = Vec::new();
        let [true_run, true_rise] = self.curve.true_direction().ok_or(STUCK)?;
        for place in places {
            let stands_still = [&true_run, &true_rise].iter().all(|own| is_zero(&own.substitute(&letter, &place)));
            only_if(!stands_still, "x and y both stop changing at one place, and I cannot tell the tangent there.")?;
            let at = point(&self.point_at(board, &vec![(letter.clone(), place)])?);
            points.extend((!points.contains(&at)).then_some(at));
        }
        Ok(listed(points))
    }
}
