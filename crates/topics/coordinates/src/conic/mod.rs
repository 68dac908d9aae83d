//! A circle, parabola, ellipse or hyperbola, from its equation or its features, and whatever is asked of it.

mod features;
mod measured;
mod polar;
mod properties;
mod shape;
mod turned;

use longhand_objects::prelude::*;

use self::features::Features;
use self::measured::Measured;
use self::polar::Polar;
use self::shape::Shape;

const SORTS: [&str; 4] = ["circle", "parabola", "ellipse", "hyperbola"];
const IS_ELLIPSE: &str = "whether it is an ellipse";

enum Source {
    Equation(Expr),
    Features(Box<Features>),
    Polar(Polar),
}

pub(crate) struct Conic {
    source: Source,
    /// What the question calls it.
    sort: Option<&'static str>,
    /// A point that something is asked about.
    place: Option<Pair>,
    is_general: bool,
}

impl Subject for Conic {
    const PROPERTIES: &'static [&'static str] = &[
        "equation",
        "type of conic",
        IS_ELLIPSE,
        "center",
        "radius",
        "diameter",
        "vertex",
        "co-vertices",
        "focus",
        "directrix",
        "eccentricity",
        "asymptotes",
        "axis of symmetry",
        "major axis",
        "minor axis",
        "latus rectum",
        "whether it opens up or down",
        "intercepts",
        "x-intercepts",
        "y-intercept",
        "graph",
        "angle of rotation",
        "parametric equations",
        "tangent",
        "whether it passes through",
    ];

    fn about() -> About {
        About {
            id: "conic",
            needs: "I need the conic's equation in x and y, or enough features to fix it, such as a center and a radius.",
            examples: &[
                ("Find the center and radius of x^2 + y^2 - 6x + 2y - 6 = 0.", "center: (3, -1); radius: 4"),
                ("Write 4x^2 + 9y^2 + 8x - 32 = 0 in standard form.", "(x + 1)^2/9 + y^2/4 = 1"),
                (
                    "Find the foci and asymptotes of x^2/9 - y^2/16 = 1.",
                    "foci: (-5, 0), (5, 0); asymptotes: y = (4/3)x, y = -(4/3)x",
                ),
                ("Find the focus and directrix of y^2 = 12x.", "focus: (3, 0); directrix: x = -3"),
                ("Find the equation of the ellipse with vertices (0, ±5) and foci (0, ±3).", "x^2/16 + y^2/25 = 1"),
                ("Find the equation of the parabola with focus (1, 3) and directrix y = -1.", "(x - 1)^2 = 8(y - 1)"),
                ("Identify the conic: x^2 + 3xy + y^2 = 5", "hyperbola"),
                (
                    "Find the eccentricity and directrix of r = 6/(2 + cos(theta)).",
                    "eccentricity: 1/2; directrix: x = 6",
                ),
            ],
            reference: &[
                "describe-conic",
                "Conic sections",
                "A circle is $(x - h)^2 + (y - k)^2 = r^2$. An ellipse is $\\frac{(x - h)^2}{a^2} + \\frac{(y - k)^2}{b^2} = 1$ with $c^2 = a^2 - b^2$; a hyperbola has a minus sign, and $c^2 = a^2 + b^2$. A parabola is $(x - h)^2 = 4p(y - k)$. In each, $x$ and $y$ may change places.",
                "$x^2 + y^2 - 2x = 3$ is $(x - 1)^2 + y^2 = 4$: center $(1, 0)$ and radius $2$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let sort = brief.choice(&SORTS);
        let (is_general, is_standard) =
            (brief.flag("in general form"), brief.choice(&["in standard form", "in vertex form"]).is_some());
        brief.flag("conic");
        // In "the tangent to" a curve, the tangent is wanted. In "tangent to" a line, it is given.
        let curves = brief.take("tangent", |value| value.as_maths().filter(|own| terms(own).is_some()).cloned());
        if !curves.is_empty() {
            brief.loose.extend(curves.into_iter().map(Value::Maths));
            brief.want("tangent");
        }
        let needs_place = brief.wants("tangent") || brief.wants("whether it passes through");
        let is_curve = |own: &Expr| terms(own).is_some() || Polar::of(own).is_some();
        let given = brief.first(|value| {
            let of_function = |own: &Definition| equation(y(), &own.formula);
            Some(if let Value::Function(own) = value { of_function(own) } else { value.as_maths()?.clone() })
                .filter(is_curve)
        });
        let place =
            if needs_place && given.is_some() { Some(brief.first(|value| value.as_point().cloned())?) } else { None };
        let source = match given {
            Some(own) => Polar::of(&own).map_or(Source::Equation(own), Source::Polar),
            None if brief.has("directrix")
                && (brief.has("eccentricity") || brief.loose.iter().any(|own| own.to_string().starts_with("e ="))) =>
            {
                Source::Polar(Polar::read(brief)?)
            }
            None => Source::Features(Features::read(brief, sort)?.into()),
        };
        if is_general || is_standard || brief.wanted.is_empty() && !matches!(source, Source::Equation(_)) {
            brief.wanted.retain(|own| own != "equation");
            brief.wanted.insert(usize::from(brief.wants(IS_ELLIPSE)), "equation".into());
        }
        if let Source::Equation(own) = &source {
            // The graph of a function is treated as that, unless something is asked that only a conic has.
            let is_function = own.args()[0] == y() && !own.args()[1].contains(&y());
            let is_as_conic = ["focus", "directrix", "latus rectum", "type of conic", "eccentricity"]
                .iter()
                .any(|own| brief.wants(own));
            let is_echo = brief.wants("equation") && !is_general && !is_standard;
            (is_as_conic || !is_function && !is_echo).then_some(())?;
        }
        if brief.wants("parametric equations") {
            // "Using x = a cos t and y = b sin t" only names the usual way.
            brief
                .each(|value| matches!(value, Value::Function(own) if own.parameters == [variable("t")]).then_some(()));
        }
        (place.is_some() == needs_place).then_some(Self { source, sort, place, is_general })
    }

    fn plural(&self, noun: &str) -> Option<&'static str> {
        let is_central = match &self.source {
            Source::Equation(own) => terms(own)
                .is_some_and(|own| own.at(1, 1) == 0.into() && ![own.at(2, 0), own.at(0, 2)].contains(&0.into())),
            _ => matches!(self.sort, Some("ellipse" | "hyperbola")),
        };
        match noun {
            "vertex" if is_central => Some("vertices"),
            "focus" if is_central => Some("foci"),
            _ => None,
        }
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        board.sketch.is_to_scale = true;
        let shape = match &self.source {
            Source::Polar(polar) => return polar.solve(board),
            Source::Features(features) => features.build(board)?,
            Source::Equation(own) => {
                let terms = terms(own).ok_or(STUCK)?;
                board.draw(own, false);
                board.sketch.description = say!("The graph of {own}.", own);
                if terms.at(1, 1) != 0.into() {
                    return turned::find_all(board, own, &terms);
                }
                if board.wanted().iter().all(|own| own.contains("intercept")) {
                    return board
                        .wanted()
                        .into_iter()
                        .try_for_each(|property| properties::intercepts(board, own, property));
                }
                match Shape::from_equation(board, own, &terms)? {
                    Ok(shape) => shape,
                    Err((name, reason)) if board.wanted() == ["type of conic"] => {
                        return board.answer("conic", name, reason);
                    }
                    Err((_, reason)) if board.wants(IS_ELLIPSE) => return board.answer("", false, reason),
                    Err((_, reason)) => return Err(Stop::Undefined(reason)),
                }
            }
        };
        if let Some(sort) =
            self.sort.filter(|sort| *sort != shape.sort() && (*sort, shape.sort()) != ("ellipse", "circle"))
        {
            return Err(Stop::Undefined(say!(
                "This conic is of another sort: {found}, and not {sort}.",
                found = shape.sort(),
                sort
            )));
        }
        if self.is_general {
            let whole = terms(&board.work.line()).ok_or(STUCK)?;
            let mut ring = longhand_algebra::view::Ring::of(&[x(), y()]);
            let cleared = ring.poly(&whole.write(&[&x(), &y()])).ok_or(STUCK)?.primitive();
            let general = terms(&equation(ring.write(&cleared), 0)).ok_or(STUCK)?.write(&[&x(), &y()]);
            board.step("Multiply out, and bring every term to the left.", &equation(general, 0))?;
        }
        if !matches!(self.source, Source::Equation(_)) {
            board.draw(&shape.equation()?, false);
            board.sketch.description = say!("The graph of {own}.", own = shape.equation()?);
        }
        properties::find_all(board, shape, self.place.as_ref(), matches!(self.source, Source::Features(_)))
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        let segment = ["latus rectum", "major axis", "minor axis"].into_iter().find(|own| *own == label)?;
        Some(say!("The {segment} has length {value}.", segment, value))
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let own = match &self.source {
            Source::Equation(own) => own.clone(),
            Source::Polar(polar) if ["equation", "graph", "directrix"].contains(&claimed.label) => {
                return polar.verify(claimed);
            }
            Source::Polar(polar) => polar.in_x_and_y()?,
            Source::Features(features) => {
                let built = &claimed.answer.found.first()?.1;
                Some(built.clone()).filter(|built| Measured::of(built).is_some_and(|own| features.fit(&own)))?
            }
        };
        let measured = Measured::of(&own)?;
        match claimed.label {
            "graph" => same_curve(&own, claimed.maths()?),
            "equation" => same_curve(&own, claimed.maths()?)
                .filter(|_| claimed.maths().is_some_and(|line| is_in_form(line, self.is_general))),
            "on the curve" => claimed.says(holds(&at_point(&own, self.place.as_ref()?)).is_some()),
            "x-intercepts" | "y-intercepts" => {
                let (along, other) = if claimed.label == "x-intercepts" { (0, y()) } else { (1, x()) };
                let points = claimed.points().filter(|all| all.iter().all(|at| is_zero(&at[1 - along])))?;
                solves(
                    &own.substitute(&other, &0.into()),
                    &any_of(points.iter().map(|at| equation(&[x(), y()][along], &at[along]))),
                )
            }
            _ => measured.verify(claimed, self.place.as_ref()),
        }
    }

    fn goal(&self) -> Sentence {
        match self.source {
            Source::Equation(_) => say!("Bring the equation to standard form, where the features can be read off."),
            Source::Features(_) => {
                say!("Sketch what is given. Find the center or the vertex, and which way the curve lies.")
            }
            Source::Polar(_) => prose("Compare with the form `r = k/(1 + m cos(theta))`, where m is the eccentricity."),
        }
    }
}

/// The coefficients of an equation of the second degree.
fn terms(line: &Expr) -> Option<Coefficients> {
    line.as_equation()?;
    Coefficients::of(&gap(line)?, &[&x(), &y()]).filter(|terms| terms.degree() == 2 && terms.has(0) && terms.has(1))
}

/// In standard form each letter stands once, and a central conic has a number alone on one side.
fn is_in_form(line: &Expr, is_general: bool) -> bool {
    let count = |letter: Expr| line.nodes().filter(|node| **node == letter).count();
    let is_multiplied_out = || !line.args()[0].terms().iter().any(|term| term.any(&|node| node.is(Op::Sum)));
    let is_finished = |own: Coefficients| {
        let [across, up] = [own.at(2, 0), own.at(0, 2)];
        across == 0.into()
            || up == 0.into()
            || line.args()[1] == 1.into()
            || across == up && across == 1.into() && !line.args()[1].has_variables()
    };
    match is_general {
        true => line.args()[1] == 0.into() && is_multiplied_out(),
        false => count(x()) == 1 && count(y()) == 1 && terms(line).is_some_and(is_finished),
    }
}
