//! One thing that is asked of some vectors: its working, and its check.

mod checks;

use longhand_objects::prelude::*;

pub(crate) use self::checks::{gram_of_all, label_of};
use crate::operations::*;
use crate::properties::Vectors;
use crate::scene::{Scene, as_answer};

const AXES: [&str; 3] = ["alpha", "beta", "gamma"];

/// The empty slot parts "parallel" for vectors from that for lines, which may differ in gender.
fn test_name(test: &'static str) -> Sentence {
    if test == "parallel" { say!("parallel{sense}", sense = Sentence::default()) } else { test.into() }
}

#[derive(Clone)]
pub(crate) struct Request {
    pub noun: &'static str,
    pub of: Vec<Expr>,
    /// What an area or a volume is of.
    pub shape: Option<&'static str>,
    /// The words that a relation is chosen from.
    pub tests: Vec<&'static str>,
    /// The magnitude that is wanted, if it is not 1.
    pub length: Option<Expr>,
    pub is_opposite: bool,
}

impl Request {
    /// How many parts of the answer it makes.
    pub fn parts(&self, scene: &Scene) -> usize {
        if self.noun.starts_with("direction ") || self.noun == "direction" && scene.size == 3 { scene.size } else { 1 }
    }

    /// What a formula should call its two vectors: their own names, if they have them.
    fn letters(&self) -> Pair {
        match &self.of[..] {
            [u, v] if !u.has_operators() && !v.has_operators() => [u.clone(), v.clone()],
            _ => ["u", "v"].map(variable),
        }
    }

    /// Says what the letters of its formula stand for, if the question has not.
    fn naming(&self) -> Sentence {
        let has_formula = ["angle", "cosine of the angle", "projection", "scalar projection"].contains(&self.noun);
        match (self.letters(), &self.of[..]) {
            ([u, v], [one, other])
                if has_formula && u != *one && ![one, other].iter().any(|own| own.contains(&u) || own.contains(&v)) =>
            {
                say!("Let {first} and {second}.", first = equation(u, one), second = equation(v, other))
            }
            _ => Sentence::default(),
        }
    }

    pub fn in_words(&self) -> Sentence {
        let (noun, vectors) = (self.noun, &self.of);
        let sized = self
            .length
            .as_ref()
            .map_or(say!("the unit vector"), |length| say!("the vector of magnitude {length}", length));
        match (noun, self.shape, &vectors[..]) {
            ("value", ..) => Sentence::of(vectors),
            ("relationship", ..) => {
                let names = self.tests.iter().map(|test| test_name(test));
                let tests = names.reduce(|first, second| say!("{first} or {second}", first, second));
                say!("whether {vectors} are {tests}", vectors, tests = tests.unwrap_or_default())
            }
            ("unit vector", ..) if self.is_opposite => {
                say!("{sized} in the opposite direction to {vectors}", sized, vectors)
            }
            ("unit vector", ..) => say!("{sized} in the direction of {vectors}", sized, vectors),
            ("normal vector", ..) if self.length.is_some() => say!("{sized} orthogonal to {vectors}", sized, vectors),
            ("normal vector", ..) => say!("a vector orthogonal to {vectors}", vectors),
            ("projection" | "scalar projection", _, [u, v]) => say!("the {noun} of {u} onto {v}", noun, u, v),
            ("angle" | "cosine of the angle" | "distance", ..) => say!("the {noun} between {vectors}", noun, vectors),
            ("area" | "volume", Some(shape), _) => {
                say!("the {noun} of the {shape} with sides {vectors}", noun, shape, vectors)
            }
            ("terminal point" | "initial point", _, [point, vector]) => {
                let other = if noun == "initial point" { "terminal point" } else { "initial point" };
                say!("the {noun}, given the vector {vector} with {other} {point}", noun, vector, other, point)
            }
            _ => say!("the {noun} of {vectors}", noun, vectors),
        }
    }

    /// The id of its steps, and what explains its formula.
    pub fn rule(&self) -> (&'static str, Option<Sentence>) {
        let (rule, says) = match (self.noun, self.shape) {
            ("magnitude", _) => ("find-magnitude", say!("Find the magnitude, which is the vector's length.")),
            ("distance", _) => {
                ("find-magnitude", say!("The distance is the magnitude of the vector from one point to the other."))
            }

            ("unit vector" | "direction cosines" | "direction angles", _) => {
                let says = say!("Dividing a vector by its magnitude gives the unit vector in its direction.");
                let length = signed(self.is_opposite, self.length.clone().unwrap_or(1.into()));
                (
                    "find-magnitude",
                    if length == 1.into() { says } else { says.then(say!("Then multiply that by {length}.", length)) },
                )
            }
            ("direction", _) => ("find-magnitude", say!("The direction is the angle from the positive x-axis.")),
            ("dot product", _) => return ("use-dot-product", None),
            ("angle" | "cosine of the angle", _) => {
                let [u, v] = self.letters();
                let formula = equation(trig(Trig::Cos, theta()), fraction(dot(&u, &v), product([abs(&u), abs(&v)])));
                (
                    "use-dot-product",
                    say!("The angle {theta} between {u} and {v} satisfies {formula}.", theta = theta(), u, v, formula),
                )
            }
            ("projection", _) => {
                let [u, v] = self.letters();
                let formula = product([fraction(dot(&u, &v), dot(&v, &v)), v.clone()]);
                ("use-dot-product", say!("The projection of {u} onto {v} is {formula}.", u, v, formula))
            }
            ("scalar projection", _) => {
                let [u, v] = self.letters();
                (
                    "use-dot-product",
                    say!(
                        "The scalar projection of {u} onto {v} is {formula}.",
                        u,
                        v,
                        formula = fraction(dot(&u, &v), abs(&v))
                    ),
                )
            }
            ("cross product", _) => return ("use-cross-product", None),
            ("normal vector", _) => {
                ("use-cross-product", say!("The cross product of two vectors is at right angles to both."))
            }
            ("area", Some("triangle")) => (
                "use-cross-product",
                say!("A triangle's area is half the magnitude of the cross product of two sides."),
            ),
            ("area", _) => (
                "use-cross-product",
                say!("A parallelogram's area is the magnitude of the cross product of two sides that meet."),
            ),
            ("triple product", _) => (
                "use-cross-product",
                say!("The triple product is the first vector's dot product with the cross product of the others."),
            ),
            ("volume", Some("tetrahedron")) => (
                "use-cross-product",
                say!("A tetrahedron's volume is a sixth of the size of the triple product of three edges that meet."),
            ),
            ("volume", _) => {
                ("use-cross-product", say!("The volume is the size of the triple product of three edges that meet."))
            }
            ("resultant", _) => ("combine-vectors", say!("The resultant is the sum of the vectors.")),
            ("midpoint", _) => ("combine-vectors", say!("The midpoint is half the sum of the two points.")),
            ("terminal point", _) => ("combine-vectors", say!("Add the vector to its initial point.")),
            ("initial point", _) => ("combine-vectors", say!("Subtract the vector from its terminal point.")),
            _ => return ("combine-vectors", None),
        };
        (rule, Some(says))
    }

    /// What is worked out first.
    pub fn formula(&self) -> Option<Expr> {
        let divided = |whole: Expr, by: i32, shape| if self.shape == Some(shape) { fraction(whole, by) } else { whole };
        Some(match (self.noun, &self.of[..]) {
            ("value" | "component form", [u]) => u.clone(),
            ("magnitude", [u]) => abs(u),
            ("unit vector", [u]) => {
                let length = signed(self.is_opposite, self.length.clone().unwrap_or(1.into()));
                if length == 1.into() { fraction(u, abs(u)) } else { product([fraction(length, abs(u)), u.clone()]) }
            }
            ("direction cosines" | "direction angles", [u]) => fraction(u, abs(u)),
            ("dot product", [u, v]) => dot(u, v),
            ("cross product" | "normal vector", [u, v]) => cross(u, v),
            ("angle" | "cosine of the angle", [u, v]) => fraction(dot(u, v), product([abs(u), abs(v)])),
            ("projection", [u, v]) => product([fraction(dot(u, v), dot(v, v)), v.clone()]),
            ("scalar projection", [u, v]) => fraction(dot(u, v), abs(v)),
            ("resultant" | "terminal point", all) => sum(all),
            ("initial point", [point, u]) => less(point, u),
            ("distance", [start, end]) => abs(less(end, start)),
            ("midpoint", ends) => fraction(sum(ends), 2),
            ("area", [u, v]) if matches!(self.shape?, "triangle" | "parallelogram") => {
                divided(abs(cross(u, v)), 2, "triangle")
            }
            ("triple product", [u, v, w]) => dot(u, cross(v, w)),
            ("volume", [u, v, w]) if matches!(self.shape?, "tetrahedron" | "parallelepiped") => {
                divided(abs(dot(u, cross(v, w))), 6, "tetrahedron")
            }
            _ => return None,
        })
    }

    pub fn answer(&self, subject: &Vectors, board: &mut Board<'_>, label: Sentence) -> Outcome {
        let (scene, angles, (rule, says)) = (&subject.scene, subject.angles, self.rule());
        let says = says.map(|says| self.naming().then(says));
        board.rule = rule;
        let filled: Vec<Expr> = self.of.iter().map(|own| scene.filled(own)).collect();
        if self.noun == "relationship" {
            return self.relate(board, &filled);
        }
        if let ("normal vector", [only]) = (self.noun, &filled[..]) {
            return self.turn(board, only, label);
        }
        let directed = match self.noun {
            "projection" | "scalar projection" => &filled[1..],
            noun if noun.contains("angle") || noun.contains("direction") || noun == "unit vector" => &filled[..],
            _ => &[],
        };
        if directed.iter().any(is_nothing) {
            return Err(no_direction());
        }
        only_if(
            !directed.iter().any(Expr::has_variables),
            "I can find that only for vectors whose components are numbers.",
        )?;
        let (is_in_space, mut plain) = (self.parts(scene) > 1, self.clone());
        let says = match is_in_space {
            true => Some(prose(
                "The cosine of the angle with each axis is that component over the magnitude, as in `cos(alpha) = u_1/abs(u)`. So divide the vector by its magnitude.",
            )),
            false => says,
        };
        // These formulas are too long to carry through every step, so their parts are found first.
        let is_by_parts = is_in_space
            || self.noun.contains("projection")
            || self.noun.contains("angle")
            || ["unit vector", "area", "volume"].contains(&self.noun);
        if let Some(says) = says.clone().filter(|_| is_by_parts) {
            board.remark(says)?;
        }
        for (own, filled) in plain.of.iter_mut().zip(&filled).filter(|_| self.noun != "value") {
            if filled.as_vector().is_none() {
                *own = components(board, own, filled)?;
            }
        }
        if let ("direction", false, Some([across, up])) =
            (self.noun, is_in_space, scene.filled(&plain.of[0]).as_vector())
        {
            let angle = angles.direction(board, [across, up])?;
            board.give(label, angle);
            return Ok(());
        }
        let formula =
            if is_in_space { fraction(&plain.of[0], abs(&plain.of[0])) } else { plain.formula().ok_or(STUCK)? };
        if is_by_parts {
            board.allow(&formula);
            put_in_parts(board, &scene.filled(&formula))?;
        } else {
            says.map_or(Ok(()), |says| board.take_up(says, &formula))?;
            scene.put_in(board, &formula)?;
        }
        board.carry_on(if self.noun == "angle" { simplify_ratio } else { work_out })?;
        if self.noun == "normal vector" {
            only_if(
                !is_nothing(&board.work.line()),
                "The vectors are parallel, so a whole plane of directions is at right angles to both.",
            )?;
            self.scale(board)?;
        }
        let line = board.work.line();
        let value = match (self.noun, line.as_vector()) {
            (noun, Some(cosines)) if is_in_space => {
                only_if(cosines.len() <= AXES.len(), "Direction angles are for vectors with two or three components.")?;
                for (name, cosine) in AXES.map(variable).iter().zip(cosines) {
                    if noun == "direction cosines" {
                        board.give(trig(Trig::Cos, name), cosine.clone());
                    } else {
                        let angle =
                            angles.state(board, say!("Take the inverse cosine"), name, &fill("acos(a)", &[cosine]))?;
                        board.give(name.clone(), angle);
                    }
                }
                board.conclusion.is_in_degrees &= noun != "direction cosines";
                return Ok(());
            }
            ("angle", _) => {
                angles.state(board, say!("Take the inverse cosine"), &theta(), &fill("acos(a)", &[&line]))?
            }
            _ => line,
        };
        board.give(label, as_answer(&value));
        Ok(())
    }

    fn scale(&self, board: &mut Board<'_>) -> Outcome {
        let (Some(length), normal) = (&self.length, board.work.line()) else { return Ok(()) };
        let says = "Scale it to the magnitude that is wanted. The opposite vector would do as well.";
        board.write(says, &product([fraction(length, abs(&normal)), normal]))?;
        board.carry_on(work_out)
    }

    /// A vector at right angles to one in the plane.
    fn turn(&self, board: &mut Board<'_>, only: &Expr, label: Sentence) -> Outcome {
        let only = value(only)?;
        let [across, up] = only.args() else {
            return Err(declined("In space, a whole plane of directions is at right angles to one vector."));
        };
        if is_nothing(&only) {
            return Err(no_direction());
        }
        board.rule = "use-dot-product";
        let says = say!("Swap the components of {only}, and change one sign. That makes the dot product 0.", only);
        board.write(says, &vector([opposite(up), across.clone()]))?;
        board.carry_on(work_out)?;
        self.scale(board)?;
        board.give(label, as_answer(&board.work.line()));
        Ok(())
    }

    fn relate(&self, board: &mut Board<'_>, filled: &[Expr]) -> Outcome {
        let mut vectors = Vec::new();
        for (name, own) in self.of.iter().zip(filled) {
            vectors.push(components(board, name, own)?);
        }
        let is_settled =
            |own: &Expr| only_if(is_nothing(own) || !own.has_variables(), "That depends on the values of the letters.");
        for test in self.tests.iter().filter(|own| **own != "neither") {
            let (holds, says) = match (*test, &vectors[..]) {
                ("orthogonal", [u, v]) => {
                    board.rule = "use-dot-product";
                    let value =
                        find(board, "Vectors are orthogonal exactly when their dot product is 0", "", &dot(u, v))?;
                    is_settled(&value)?;
                    (
                        is_zero(&value),
                        [say!("It is 0, so they are orthogonal."), say!("It is not 0, so they are not orthogonal.")],
                    )
                }
                ("equal", [u, v]) => {
                    let value = value(&less(u, v))?;
                    is_settled(&value)?;
                    (
                        is_nothing(&value),
                        [
                            say!("Both vectors have the components {u}, so they are equal.", u),
                            say!("The components of {u} and {v} differ, so the vectors are not equal.", u, v),
                        ],
                    )
                }
                ("parallel" | "collinear", [u, v]) => {
                    let at = u
                        .args()
                        .iter()
                        .position(|own| !is_zero(own))
                        .filter(|_| !is_nothing(v))
                        .ok_or_else(no_direction)?;
                    only_if(!u.has_variables() && !v.has_variables(), "That depends on the values of the letters.")?;
                    let number = simplest(&fraction(v.args().get(at).ok_or(STUCK)?, &u.args()[at]))?;
                    let says = say!(
                        "Parallel vectors are multiples of each other. To match component {place} of {v}, the multiple must be {number}",
                        place = at + 1,
                        v,
                        number
                    );
                    let multiple = find(board, says, "", &product([number, u.clone()]))?;
                    let says = [
                        say!("That is the second vector, so they are {test}.", test = test_name(test)),
                        say!("That is not the second vector, so they are not {test}.", test = test_name(test)),
                    ];
                    (is_nothing(&less(&multiple, v)), says)
                }
                ("coplanar", [u, v, w]) => {
                    board.rule = "use-cross-product";
                    let value = find(
                        board,
                        "Three vectors lie in one plane exactly when their triple product is 0",
                        "",
                        &dot(u, cross(v, w)),
                    )?;
                    is_settled(&value)?;
                    (
                        is_zero(&value),
                        [say!("It is 0, so they are coplanar."), say!("It is not 0, so they are not coplanar.")],
                    )
                }
                _ => return Err(STUCK),
            };
            let [if_so, if_not] = says;
            if holds {
                return board.answer(label_of(&self.tests), *test, if_so);
            }
            board.conclude(if_not)?;
        }
        board.give(label_of(&self.tests), self.denial());
        Ok(())
    }

    fn denial(&self) -> &'static str {
        match self.tests[..] {
            ["orthogonal"] => "not orthogonal",
            ["parallel"] => "not parallel",
            ["equal"] => "not equal",
            ["collinear"] => "not collinear",
            ["coplanar"] => "not coplanar",
            _ => "neither",
        }
    }
}
