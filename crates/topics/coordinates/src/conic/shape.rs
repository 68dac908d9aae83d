//! A conic whose axes are those of the plane, and the working that brings an equation to its standard form.

use std::cmp::Ordering;

use longhand_objects::prelude::*;

#[derive(Clone)]
pub(super) enum Shape {
    /// `(x - h)^2/p + (y - k)^2/q = 1`, where one of p and q may be negative.
    Central { center: Pair, below: Pair },
    /// It opens along the axis with this index, and its focus is `reach` that way from its vertex.
    Parabola { vertex: Pair, axis: usize, reach: Expr },
}

/// The name of what an equation is in place of a conic, and why.
pub(super) type Degenerate = (&'static str, Sentence);

pub(super) fn letter(axis: usize) -> Expr {
    if axis == 0 { x() } else { y() }
}

fn square(axis: usize, middle: &Expr) -> Expr {
    power(shifted(&letter(axis), middle), 2)
}

impl Shape {
    pub fn sort(&self) -> &'static str {
        match self {
            Self::Parabola { .. } => "parabola",
            Self::Central { below: [across, up], .. } if is_equal(across, up) => "circle",
            Self::Central { below, .. } if below.iter().all(|own| size(own) > 0.0) => "ellipse",
            Self::Central { .. } => "hyperbola",
        }
    }

    /// The standard form of its sort, in letters.
    pub fn form(&self) -> Expr {
        let form = match (self, self.sort()) {
            (_, "circle") => "(x - h)^2 + (y - k)^2 = r^2",
            (Self::Parabola { axis: 0, .. }, _) => "(y - k)^2 = 4p (x - h)",
            (Self::Parabola { .. }, _) => "(x - h)^2 = 4p (y - k)",
            (Self::Central { below, .. }, sort) => match (sort, size(&below[0]) > size(&below[1])) {
                ("ellipse", true) => "(x - h)^2/a^2 + (y - k)^2/b^2 = 1",
                ("ellipse", false) => "(x - h)^2/b^2 + (y - k)^2/a^2 = 1",
                (_, true) => "(x - h)^2/a^2 - (y - k)^2/b^2 = 1",
                (_, false) => "(y - k)^2/a^2 - (x - h)^2/b^2 = 1",
            },
        };
        fill(form, &[])
    }

    /// The values of the h and the k of its form.
    pub fn shifts(&self) -> Vec<Expr> {
        let (Self::Central { center: at, .. } | Self::Parabola { vertex: at, .. }) = self;
        ["h", "k"].into_iter().zip(at).map(|(name, own)| equation(variable(name), own)).collect()
    }

    /// In standard form.
    pub fn equation(&self) -> Outcome<Expr> {
        Ok(match self {
            Self::Parabola { vertex, axis, reach } => {
                let right = combination(&[(worked("4a", &[reach])?, shifted(&letter(*axis), &vertex[*axis]))]);
                equation(square(1 - axis, &vertex[1 - axis]), right)
            }
            Self::Central { center, below } if self.sort() == "circle" => {
                equation(sum([square(0, &center[0]), square(1, &center[1])]), &below[0])
            }
            Self::Central { center, below } => {
                let term = |axis: usize| {
                    let (top, bottom) = (square(axis, &center[axis]), simplest(&abs(&below[axis]))?);
                    Ok(signed(size(&below[axis]) < 0.0, if bottom == 1.into() { top } else { fraction(top, bottom) }))
                };
                let order = if size(&below[0]) < 0.0 { [1, 0] } else { [0, 1] };
                equation(sum(order.into_iter().map(term).collect::<Outcome<Vec<Expr>>>()?), 1)
            }
        })
    }

    /// Leaves the standard form on the main line.
    pub fn from_equation(
        board: &mut Board<'_>,
        given: &Expr,
        terms: &Coefficients,
    ) -> Outcome<Result<Self, Degenerate>> {
        board.take_up("Write y for the function.", given)?;
        let (squares, plain, number) =
            ([terms.at(2, 0), terms.at(0, 2)], [terms.at(1, 0), terms.at(0, 1)], terms.at(0, 0));
        let has_brackets = given.any(&|node| node.is(Op::Power) && node.base().is(Op::Sum));
        let needs_completing = !has_brackets && (0..2).any(|axis| squares[axis] != 0.into() && plain[axis] != 0.into());
        if needs_completing {
            board.follow_method("completing-the-square")?;
        }
        match squares.iter().position(|own| *own == 0.into()) {
            Some(axis) => {
                parabola(board, axis, [&squares[1 - axis], &plain[1 - axis], &plain[axis], &number], needs_completing)
                    .map(Ok)
            }
            None => central(board, squares, plain, number, needs_completing),
        }
    }
}

/// `(-6/2)^2 = 9`: what completes the square whose middle is at 3.
fn half_squared(middle: &Expr) -> Outcome<Expr> {
    let coefficient = worked("-2a", &[middle])?;
    let half = if coefficient.any(&|node| node.is(Op::Fraction)) { opposite(middle) } else { fraction(coefficient, 2) };
    Ok(equation(power(half, 2), worked("a^2", &[middle])?))
}

/// Of `a u^2 + b u + c v + d = 0`, where v is the letter of the axis.
fn parabola(
    board: &mut Board<'_>,
    axis: usize,
    all @ [a, b, c, d]: [&Expr; 4],
    needs_completing: bool,
) -> Outcome<Shape> {
    let (across, along) = (letter(1 - axis), letter(axis));
    let mut vertex = [worked("-b/(2a)", &all)?, worked("(b^2/(4a) - d)/c", &all)?];
    if needs_completing {
        let left = combination(&[(1.into(), power(&across, 2)), (worked("a/b", &[b, a])?, across.clone())]);
        let right = combination(&[(worked("-a/b", &[c, a])?, along), (worked("-a/b", &[d, a])?, 1.into())]);
        let says = match *a.split_sign().1 == 1.into() {
            true => say!(
                "Only {across} is squared, so prepare to complete the square in {across}: get its terms alone on the left.",
                across
            ),
            false => say!(
                "Only {across} is squared, so prepare to complete the square in {across}: get its terms alone on the left, and divide by the coefficient of {square}.",
                across,
                square = power(&across, 2)
            ),
        };
        board.step(says, &equation(&left, &right))?;
        let added = worked("a^2", &[&vertex[0]])?;
        let says = say!(
            "Complete the square: add the square of half the coefficient of {across}, {added}, to both sides.",
            across,
            added = half_squared(&vertex[0])?
        );
        board.step(says, &equation(plus(left, &added), plus(right, &added)))?;
    }
    vertex.rotate_left(1 - axis);
    let shape = Shape::Parabola { vertex, axis, reach: worked("-c/(4a)", &all)? };
    let says = if needs_completing {
        "Write the left side as a square, and factor the right."
    } else {
        "The standard form of a parabola has the square alone on one side, so solve for the square."
    };
    board.step(says, &shape.equation()?)?;
    Ok(shape)
}

fn central(
    board: &mut Board<'_>,
    mut squares: Pair,
    mut plain: Pair,
    mut number: Expr,
    needs_completing: bool,
) -> Outcome<Result<Shape, Degenerate>> {
    let is_circle = is_equal(&squares[0], &squares[1]);
    if is_circle && squares[0] != 1.into() {
        let scale = squares[0].clone();
        let divided = |own: &Expr| worked("a/b", &[own, &scale]);
        (squares, plain, number) =
            ([1.into(), 1.into()], [divided(&plain[0])?, divided(&plain[1])?], divided(&number)?);
        if needs_completing {
            let terms = [
                (1.into(), power(x(), 2)),
                (1.into(), power(y(), 2)),
                (plain[0].clone(), x()),
                (plain[1].clone(), y()),
                (number.clone(), 1.into()),
            ];
            board.step(say!("Divide every term by {scale}.", scale), &equation(combination(&terms), 0))?;
        }
    }
    let middle = |axis: usize| worked("-b/(2a)", &[&squares[axis], &plain[axis]]);
    let center = [middle(0)?, middle(1)?];
    let right = worked("a c^2 + b d^2 - h", &[&squares[0], &squares[1], &center[0], &center[1], &number])?;
    let scaled = |groups: [Expr; 2]| combination(&[0, 1].map(|axis| (squares[axis].clone(), groups[axis].clone())));
    if needs_completing {
        let group = |axis: usize| {
            Ok(combination(&[(1.into(), power(letter(axis), 2)), (worked("-2a", &[&center[axis]])?, letter(axis))]))
        };
        let groups: [Outcome<Expr>; 2] = [group(0), group(1)];
        let (groups, moved) = ([groups[0].clone()?, groups[1].clone()?], simplest(&negative(&number))?);
        let open: Vec<usize> = (0..2).filter(|axis| !is_zero(&center[*axis])).collect();
        let is_scaled = open.iter().any(|axis| squares[*axis] != 1.into());
        let says = match board.work.line().args()[1] == moved {
            true => say!("To reach standard form, complete the square. First group the x terms and the y terms."),
            false => say!(
                "To reach standard form, complete the square. First group the x terms and the y terms, with the constant on the right."
            ),
        };
        let says = if is_scaled { says.then("Factor out the coefficient of the square in each group.") } else { says };
        board.step(says, &equation(scaled(groups.clone()), &moved))?;
        let added = [worked("a^2", &[&center[0]])?, worked("a^2", &[&center[1]])?];
        let completed = [0, 1]
            .map(|axis| if added[axis] == 0.into() { groups[axis].clone() } else { plus(&groups[axis], &added[axis]) });
        let gains = [0, 1].map(|axis| worked("a b", &[&squares[axis], &added[axis]]));
        let balance = combination(&[(moved, 1.into()), (gains[0].clone()?, 1.into()), (gains[1].clone()?, 1.into())]);
        let halves = open.iter().map(|axis| half_squared(&center[*axis])).collect::<Outcome<Vec<Expr>>>()?;
        let gain = |axis: &usize| match squares[*axis] == 1.into() {
            true => Ok(added[*axis].clone()),
            false => Ok(equation(product([&squares[*axis], &added[*axis]]), gains[*axis].clone()?)),
        };
        let says = match (is_scaled, &open[..]) {
            (false, [only]) => say!(
                "Add the square of half the coefficient of {letter} to both sides: {halves}.",
                letter = letter(*only),
                halves
            ),
            (false, _) => {
                say!("For each letter, add the square of half its coefficient to both sides: {halves}.", halves)
            }
            (true, _) => say!(
                "Inside each group, add the square of half the coefficient: {halves}. That adds {gains} to the left side, so add the same to the right.",
                halves,
                gains = open.iter().map(gain).collect::<Outcome<Vec<Expr>>>()?
            ),
        };
        board.step(says, &equation(scaled(completed), balance))?;
    }
    let squared = equation(scaled([square(0, &center[0]), square(1, &center[1])]), &right);
    let is_closed = sign(&squares[0])? == sign(&squares[1])?;
    let degenerate = match sign(&worked("a b", &[&right, &squares[0]])?)? {
        Ordering::Equal if is_closed => Some((
            "point",
            say!(
                "Squares add up to 0 only when both are 0, so the graph is the single point {center}.",
                center = point(&center)
            ),
        )),
        Ordering::Equal => {
            Some(("two lines", say!("A difference of squares is 0, so the graph is two crossing lines.")))
        }
        Ordering::Less if is_closed => {
            Some(("no points", say!("A sum of squares cannot be negative, so no point satisfies this equation.")))
        }
        _ => None,
    };
    if needs_completing || degenerate.is_some() {
        board.step(
            if needs_completing {
                "Factor each perfect square, and add up the right side."
            } else {
                "Get the squares alone on the left."
            },
            &squared,
        )?;
    }
    if let Some(degenerate) = degenerate {
        return Ok(Err(degenerate));
    }
    let shape = Shape::Central {
        center,
        below: [worked("a/b", &[&right, &squares[0]])?, worked("a/b", &[&right, &squares[1]])?],
    };
    let line = board.work.line();
    // `5^2` for 25, or 1.5 for 3/2, can be read as it stands.
    let has_bare_squares = line.args()[0].terms().iter().all(|term| {
        let own = term.split_sign().1;
        own.as_op(Op::Fraction).filter(|_| !is_circle).map_or(own, |[top, _]| top).is(Op::Power)
    });
    if has_bare_squares && super::is_in_form(&line, false) && !board.wants("equation") && !board.wants("graph") {
        return Ok(Ok(shape));
    }
    let says = match &line.args()[1] {
        own if *own == 1.into() && !is_circle && !has_bare_squares => say!(
            "The right side is already 1. Standard form has each square over a denominator, so divide it by the reciprocal of its coefficient."
        ),
        own if is_circle || own.has_variables() || is_zero(own) || *own == 1.into() => {
            say!("Write it in standard form.")
        }
        own => say!("Standard form has 1 on the right, so divide both sides by {own}.", own),
    };
    board.step(says, &shape.equation()?)?;
    Ok(Ok(shape))
}
