//! Spheres, and the other quadric surfaces whose axes lie along those of the coordinates.

use longhand_algebra::view::Ring;
use longhand_objects::prelude::*;

use crate::figure::xyz;
use crate::operations::{find, is_nothing, less, size_of};
use crate::scene::{Scene, as_answer, as_line};

pub(crate) enum Surface {
    Stated(Expr),
    Centered { center: Expr, radius: Expr },
    Through { center: Expr, point: Expr },
    OnDiameter(Pair),
}

/// For each of x, y and z, the coefficients of its square and of itself; and then the constant.
fn coefficients(equation: &Expr) -> Option<([[Rational; 2]; 3], Rational)> {
    let poly = Ring::of(&xyz()).poly(&gap(equation)?).filter(|own| own.total_degree() == 2)?;
    let is_plain = poly.terms().all(|(own, _)| own.is_one() || (0..3).any(|at| own.exponent(at) == own.degree()));
    is_plain.then(|| {
        ([0, 1, 2].map(|at| [2, 1].map(|power| poly.coefficient(at, power).constant_term())), poly.constant_term())
    })
}

/// The name of the surface whose squares have these coefficients, and add up to a letter or else to this number.
fn name_of(squares: &[f64], is_linear: bool, level: f64) -> Option<&'static str> {
    let count = |side: f64| squares.iter().filter(|own| **own * side > 0.0).count();
    let side = if level == 0.0 || is_linear { if count(1.0) >= count(-1.0) { 1.0 } else { -1.0 } } else { level };
    Some(match (count(side), count(-side), is_linear, level == 0.0) {
        (2, 0, true, _) => "elliptic paraboloid",
        (1, 1, true, _) => "hyperbolic paraboloid",
        (1, 0, true, _) => "parabolic cylinder",
        (2, 1, false, true) => "elliptic cone",
        (_, _, _, true) => return None,
        (3, 0, ..) if squares.iter().all(|own| is_near(*own, squares[0])) => "sphere",
        (3, 0, ..) => "ellipsoid",
        (2, 1, ..) => "hyperboloid of one sheet",
        (1, 2, ..) => "hyperboloid of two sheets",
        (2, 0, ..) => "elliptic cylinder",
        (1, 1, ..) => "hyperbolic cylinder",
        _ => return None,
    })
}

impl Subject for Surface {
    const PROPERTIES: &'static [&'static str] = &["equation", "center", "radius", "type of surface"];

    fn about() -> About {
        About {
            id: "quadric-surface",
            needs: "For a sphere I need its center and its radius, or a diameter. For any quadric surface I need its equation, with no term such as xy.",
            examples: &[
                (
                    "Find the equation of the sphere with center (1, -2, 0) and radius 3.",
                    "(x - 1)^2 + (y + 2)^2 + z^2 = 9",
                ),
                (
                    "Find the center and radius of the sphere x^2 + y^2 + z^2 - 4x + 2z = 11.",
                    "center: (2, 0, -1); radius: 4",
                ),
                ("Identify the surface x^2 + 4y^2 - z^2 = 16.", "hyperboloid of one sheet"),
            ],
            reference: &[
                "describe-surface",
                "Spheres and quadric surfaces",
                "A sphere with center $(a, b, c)$ and radius $r$ is $(x - a)^2 + (y - b)^2 + (z - c)^2 = r^2$. Completing the squares puts any quadric surface in standard form, where the signs of the terms show its kind.",
                "$x^2 + y^2 + z^2 - 4x = 5$ is $(x - 2)^2 + y^2 + z^2 = 9$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let scene = Scene::read(brief)?;
        let (is_sphere, is_standard) = (brief.flag("sphere"), brief.flag("in standard form"));
        if is_standard || is_sphere && brief.wanted.is_empty() {
            brief.want("equation");
        }
        if let Some(stated) =
            brief.first(|value| value.as_statement().filter(|own| coefficients(own).is_some()).cloned())
        {
            return (is_sphere || stated.contains(&xyz()[2]) || brief.wants("type of surface"))
                .then_some(Self::Stated(stated));
        }
        let place = |value: &Value| {
            Some(scene.filled(&scene.thing(value)?.maths))
                .filter(|own| own.as_vector().is_some_and(|own| own.len() == 3) && !own.has_variables())
        };
        let (center, is_diameter) = (brief.one("center", place), brief.flag("diameter"));
        let radius = brief.one("radius", |value| value.as_expression().filter(|own| size(own) > 0.0).cloned());
        scene.drop_labels(brief);
        let mut points = brief.each(place);
        points.retain(|own| Some(own) != center.as_ref());
        if is_diameter {
            // The diameter's name is no further point.
            brief.each(|value| scene.thing(value));
        }
        is_sphere.then_some(())?;
        match (center, radius, &points[..], is_diameter) {
            (Some(center), Some(radius), [], false) => Some(Self::Centered { center, radius }),
            (Some(center), None, [point], false) => Some(Self::Through { center, point: point.clone() }),
            (None, None, [first, second], true) if first != second => {
                Some(Self::OnDiameter([first.clone(), second.clone()]))
            }
            _ => None,
        }
    }

    fn body(&self) -> Option<Expr> {
        let (Self::Stated(own)
        | Self::Centered { center: own, .. }
        | Self::Through { center: own, .. }
        | Self::OnDiameter([own, _])) = self;
        Some(own.clone())
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let named = |noun: &&'static str| {
            if *noun == "equation" { say!("the equation in standard form") } else { say!("the {noun}", noun) }
        };
        let nouns: Vec<Sentence> = wanted.iter().map(named).collect();
        let given = match self {
            Self::Stated(own) if own.contains(&xyz()[2]) => say!("the quadric {own}", own),
            Self::Stated(own) => Sentence::of(own),
            Self::Centered { center, radius } => {
                say!("the sphere with center {center} and radius {radius}", center = as_answer(center), radius)
            }
            Self::Through { center, point } => say!(
                "the sphere with center {center} through {point}",
                center = as_answer(center),
                point = as_answer(point)
            ),
            Self::OnDiameter([start, end]) => {
                say!("the sphere with a diameter from {start} to {end}", start = as_answer(start), end = as_answer(end))
            }
        };
        Some(say!("Find {nouns}, given {given}", nouns, given))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let distance = |board: &mut Board<'_>, from: &Expr, to: &Expr| {
            find(
                board,
                "The radius is the distance from the center to a point of the sphere",
                "r",
                &abs(less(to, from)),
            )
        };
        let (center, radius) = match self {
            Self::Stated(own) => return standardise(board, own),
            Self::Centered { center, radius } => (center.clone(), radius.clone()),
            Self::Through { center, point } => (center.clone(), distance(board, center, point)?),
            Self::OnDiameter(ends) => {
                let center = find(board, "The center is the midpoint of the diameter", "", &fraction(sum(ends), 2))?;
                (center.clone(), distance(board, &center, &ends[0])?)
            }
        };
        if board.wants("equation") {
            let left = sum(xyz().iter().zip(center.args()).map(|(letter, own)| power(shifted(letter, own), 2)));
            board.write(
                prose("A sphere has the equation `(x - a)^2 + (y - b)^2 + (z - c)^2 = r^2`. Put in the coordinates of the center for `a`, `b` and `c`, and the radius for `r`."),
                &equation(left, power(&radius, 2)),
            )?;
            board.carry_on(|work| {
                work.inside(&[1], |work| work.group("describe-surface", "Square the radius.", Work::simplify))
            })?;
        }
        for noun in board.wanted() {
            board.give(
                noun,
                match noun {
                    "equation" => board.work.line().into(),
                    "center" => as_answer(&center),
                    "radius" => radius.clone().into(),
                    _ => "sphere".into(),
                },
            );
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let place = vector(xyz());
        let from = |center: &Expr| dot(less(&place, center), less(&place, center));
        // Thales: a diameter makes a right angle at each point of its sphere.
        let level = crate::operations::value(&match self {
            Self::Stated(own) => gap(own)?,
            Self::Centered { center, radius } => less(&from(center), &power(radius, 2)),
            Self::Through { center, point } => less(&from(center), &dot(less(point, center), less(point, center))),
            Self::OnDiameter([start, end]) => dot(less(&place, start), less(&place, end)),
        });
        let level = level.ok()?;
        let letters = xyz();
        let at = |place: [f64; 3]| size_at(&level, &[0, 1, 2].map(|at| (&letters[at], place[at])));
        let along = |axis: usize, step: f64| at([0, 1, 2].map(|own| if own == axis { step } else { 0.0 }));
        let squares = [0, 1, 2].map(|axis| {
            Some((along(axis, 1.0) + along(axis, -1.0)) / 2.0 - along(axis, 0.0))
                .filter(|own| own.abs() > 1e-9)
                .unwrap_or(0.0)
        });
        let slopes = [0, 1, 2].map(|axis| (along(axis, 1.0) - along(axis, -1.0)) / 2.0);
        let middle = [0, 1, 2].map(|axis| if squares[axis] == 0.0 { 0.0 } else { -slopes[axis] / squares[axis] / 2.0 });
        let depth = Some(-at(middle)).filter(|own| own.abs() > 1e-9).unwrap_or(0.0);
        match claimed.label {
            "equation" => {
                let own = claimed.maths()?;
                let is_collected = letters.iter().all(|letter| own.nodes().filter(|node| *node == letter).count() < 2);
                same_curve(&equation(&level, 0), own).filter(|_| is_collected)
            }
            "center" => {
                let own = as_line(claimed.value, 3)?;
                tested(
                    own.args().len() == 3
                        && own.args().iter().zip(middle).all(|(own, known)| is_near(size(own), known)),
                )
            }
            "radius" => tested(is_near(size_of(claimed.number()?), (depth / squares[0]).sqrt())),
            _ => claimed
                .says(name_of(&squares, (0..3).any(|axis| squares[axis] == 0.0 && slopes[axis].abs() > 1e-9), depth)?)
                .and(tested(true)),
        }
    }

    fn goal(&self) -> Sentence {
        if matches!(self, Self::Stated(_)) {
            say!("Complete the square in each letter.")
        } else {
            say!("Find the center and the radius.")
        }
    }
}

/// From each letter's two coefficients, and what is on the right once the squared letters are alone on the left.
fn complete_squares(board: &mut Board<'_>, terms: &[[Rational; 2]; 3], right: &Expr) -> Outcome {
    let (mut groups, mut completed, mut gains) = (Vec::new(), Vec::new(), vec![(1.into(), right.clone())]);
    for (letter, [square, slope]) in xyz().into_iter().zip(terms).filter(|(_, [own, _])| *own != Rational::default()) {
        let half = slope / (square + square);
        let mut inside = vec![(1.into(), power(&letter, 2)), (rational(&(slope / square)), letter)];
        groups.push((rational(square), combination(&inside)));
        inside.push((rational(&(&half * &half)), 1.into()));
        completed.push((rational(square), combination(&inside)));
        gains.push((rational(&(square * &half * &half)), 1.into()));
    }
    board.follow_method("completing-the-square")?;
    let says = "To complete the squares, group the terms of each letter, and move the rest to the right.";
    board.step(says, &equation(combination(&groups), right))?;
    let says =
        "In each group, add the square of half the coefficient. Add as much to the right as that adds to the left.";
    board.step(says, &equation(combination(&completed), combination(&gains[usize::from(*right == 0.into())..])))
}

/// What in its standard form shows that it is this surface.
fn reason_for(name: &str) -> &'static str {
    match name {
        "sphere" => "Three squares with equal coefficients add up to a positive number, so it is a sphere.",
        "ellipsoid" => "Three squares, all positive, add up to 1, so it is an ellipsoid.",
        "hyperboloid of one sheet" => {
            "Three squares add up to 1, and one of them is negative, so it is a hyperboloid of one sheet."
        }
        "hyperboloid of two sheets" => {
            "Three squares add up to 1, and two of them are negative, so it is a hyperboloid of two sheets."
        }
        "elliptic cone" => "Three squares of mixed signs add up to 0, so it is an elliptic cone.",
        "elliptic paraboloid" => {
            "One letter is not squared, and the two squares have the same sign, so it is an elliptic paraboloid."
        }
        "hyperbolic paraboloid" => {
            "One letter is not squared, and the two squares have opposite signs, so it is a hyperbolic paraboloid."
        }
        "elliptic cylinder" => {
            "One letter is missing, and the other two make an ellipse, so it is an elliptic cylinder."
        }
        "hyperbolic cylinder" => {
            "One letter is missing, and the other two make a hyperbola, so it is a hyperbolic cylinder."
        }
        _ => "One letter is missing, and the other two make a parabola, so it is a parabolic cylinder.",
    }
}

fn standardise(board: &mut Board<'_>, stated: &Expr) -> Outcome {
    let (mut terms, mut constant) = coefficients(stated).ok_or(STUCK)?;
    let zero = Rational::default();
    if terms.iter().all(|[square, _]| *square <= zero) {
        terms = terms.map(|pair| pair.map(|own| -own));
        constant = -constant;
    }
    let moved = -constant;
    let (mut level, mut squares, mut linear, mut center) = (moved.clone(), Vec::new(), Vec::new(), Vec::new());
    for (letter, [square, slope]) in xyz().into_iter().zip(&terms) {
        let middle = if *square == zero { zero.clone() } else { -slope / (square + square) };
        level += square * &middle * &middle;
        if *square != zero {
            squares.push((square.clone(), power(shifted(&letter, &rational(&middle)), 2)));
        } else if *slope != zero {
            linear.push((-slope, letter));
        }
        center.push(rational(&middle));
    }
    only_if(
        linear.len() < 2,
        "This is a parabolic cylinder at a slant to the axes, so it has no standard form in x, y and z.",
    )?;
    let sizes: Vec<f64> = squares.iter().map(|(own, _)| size(&rational(own))).collect();
    let name = name_of(&sizes, !linear.is_empty(), size(&rational(&level)));
    let name = name
        .ok_or_else(|| declined("This equation gives no curved surface: only planes, a line, a point or nothing."))?;
    let written = |terms: &[(Rational, Expr)]| {
        combination(&terms.iter().map(|(own, term)| (rational(own), term.clone())).collect::<Vec<_>>())
    };
    let right = written(&[&linear[..], &[(level.clone(), 1.into())]].concat());
    let is_completed = stated.any(&|node| node.is(Op::Power) && node.base().is(Op::Sum));
    let says = match is_nothing(&vector(&center)) || is_completed {
        true => "Keep the squares on the left, and move the rest to the right.",
        false => {
            complete_squares(board, &terms, &written(&[&linear[..], &[(moved, 1.into())]].concat()))?;
            "Factor each perfect square, and add up the right side."
        }
    };
    board.step(says, &equation(written(&squares), right))?;
    let (divisor, right) = match &linear[..] {
        [(slope, letter)] => (slope.clone(), shifted(letter, &rational(&(-&level / slope)))),
        _ if name == "sphere" => (squares[0].0.clone(), rational(&(&level / &squares[0].0))),
        _ if level == zero => {
            (squares.iter().map(|(own, _)| own.clone()).find(|own| *own > zero).ok_or(STUCK)?, 0.into())
        }
        _ => (level.clone(), 1.into()),
    };
    let over = |(own, term): &(Rational, Expr)| {
        let bottom = rational(&(&divisor / own));
        let (is_negative, size) = bottom.split_sign();
        signed(is_negative, if *size == 1.into() { term.clone() } else { fraction(term, size) })
    };
    let says = if divisor == Rational::of(1, 1) {
        say!("Write each square over its denominator.")
    } else {
        if right == 1.into() {
            say!("Standard form has 1 on the right, so divide both sides by {divisor}.", divisor)
        } else {
            say!("Divide both sides by {divisor}.", divisor)
        }
    };
    board.step(says, &equation(sum(squares.iter().map(over)), &right))?;
    for noun in board.wanted() {
        match noun {
            "equation" => board.give(noun, board.work.line()),
            "center" if linear.is_empty() && squares.len() == 3 => {
                let center = Value::Point(center.clone());
                board.answer(noun, center.clone(), say!("The center is where each square is 0: {center}.", center))?;
            }
            "radius" if name == "sphere" => {
                let radius = board.value("The right side is the square of the radius", "r", &sqrt(&right))?;
                board.give(noun, radius);
            }
            "type of surface" => board.answer(noun, name, reason_for(name))?,
            _ => return Err(declined(say!("This surface has no {noun}. Its kind is: {name}.", noun, name))),
        }
    }
    Ok(())
}
