//! A point in rectangular, cylindrical and spherical coordinates.

use longhand_objects::prelude::*;

use crate::angles::Angles;
use crate::scene::Scene;

const RECTANGULAR: &str = "rectangular coordinates";
const CYLINDRICAL: &str = "cylindrical coordinates";
const SPHERICAL: &str = "spherical coordinates";
const SYSTEMS: [&str; 3] = [RECTANGULAR, CYLINDRICAL, SPHERICAL];
/// How the reader names the system that the answer is to be in.
const TARGETS: [&str; 3] = ["to rectangular", "to cylindrical", "to spherical"];

/// Spherical coordinates are ρ, θ and φ, where θ goes round the z-axis and φ is measured down from it.
pub(crate) struct Conversion {
    point: [Expr; 3],
    from: &'static str,
    to: &'static str,
    angles: Angles,
}

fn in_rectangular(system: &str, [a, b, c]: [f64; 3]) -> [f64; 3] {
    match system {
        CYLINDRICAL => [a * b.cos(), a * b.sin(), c],
        SPHERICAL => [a * c.sin() * b.cos(), a * c.sin() * b.sin(), a * c.cos()],
        _ => [a, b, c],
    }
}

impl Subject for Conversion {
    const PROPERTIES: &'static [&'static str] = &SYSTEMS;

    fn about() -> About {
        About {
            id: "coordinates-in-space",
            needs: "I need a point with three coordinates, and the two systems, as in: convert (1, 1, 2) from rectangular to cylindrical coordinates.",
            examples: &[
                ("Convert (0, 2, 5) from rectangular to cylindrical coordinates.", "(2, pi/2, 5)"),
                ("Convert (4, pi/2, pi/3) from spherical to rectangular coordinates.", "(0, 2sqrt(3), 2)"),
            ],
            reference: &[
                "convert-in-space",
                "Cylindrical and spherical coordinates",
                "In $(r, \\theta, z)$, $x = r\\cos\\theta$ and $y = r\\sin\\theta$. In $(\\rho, \\theta, \\varphi)$, $\\varphi$ is measured from the positive $z$-axis, so $r = \\rho\\sin\\varphi$ and $z = \\rho\\cos\\varphi$.",
                "$(0, 2, 5)$ has the cylindrical coordinates $(2, \\frac{\\pi}{2}, 5)$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let scene = Scene::read(brief)?;
        let to = SYSTEMS[TARGETS.iter().position(|own| brief.flag(own))?];
        brief.flag(to);
        let from = brief.choice(&SYSTEMS).or((to != RECTANGULAR).then_some(RECTANGULAR))?;
        scene.drop_labels(brief);
        let place = scene.filled(&brief.first(|value| scene.thing(value))?.maths);
        let point = <&[Expr; 3]>::try_from(place.as_vector()?).ok()?.clone();
        brief.wanted.retain(|own| own != "angle");
        brief.want(to);
        let is_usual =
            from == RECTANGULAR || size(&point[0]) >= 0.0 && (from != SPHERICAL || size(&point[2]).sin() > -1e-12);
        (is_usual && point.iter().all(|own| size(own).is_finite())).then(|| Self {
            point,
            from,
            to,
            angles: Angles::read(brief).or_radians(),
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(vector(&self.point))
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        Some(self.angles.after(say!(
            "Convert {point} from {from} to {to}",
            point = Value::Point(self.point.to_vec()),
            from = self.from,
            to = self.to
        )))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let [a, b, c] = &self.point;
        let mut find = |says, name, template, values: &[&Expr]| board.value(prose(says), name, &fill(template, values));
        // Every conversion goes by way of cylindrical coordinates.
        let (radius, height) = match self.from {
            RECTANGULAR => (find("Use `r = sqrt(x^2 + y^2)`", "r", "sqrt(a^2 + b^2)", &[a, b])?, c.clone()),
            SPHERICAL => (
                find("Use `r = rho sin(phi)`", "r", "a sin(b)", &[a, c])?,
                find("Use `z = rho cos(phi)`", "z", "a cos(b)", &[a, c])?,
            ),
            _ => (a.clone(), c.clone()),
        };
        let turn = match self.from {
            RECTANGULAR if is_zero(&radius) => {
                board.remark(prose("The point is on the z-axis, so any `theta` will do. Take 0."))?;
                0.into()
            }
            RECTANGULAR => self.angles.direction(board, [a, b])?,
            _ => b.clone(),
        };
        let mut find = |says, name, template, values: &[&Expr]| board.value(prose(says), name, &fill(template, values));
        let point = match self.to {
            RECTANGULAR => [
                find("Use `x = r cos(theta)`", "x", "a cos(b)", &[&radius, &turn])?,
                find("Use `y = r sin(theta)`", "y", "a sin(b)", &[&radius, &turn])?,
                height,
            ],
            CYLINDRICAL => [radius, turn, height],
            _ => {
                let distance = find("Use `rho = sqrt(r^2 + z^2)`", "rho", "sqrt(a^2 + b^2)", &[&radius, &height])?;
                only_if(!is_zero(&distance), "At the origin the angles can be anything.")?;
                let formula = fill("acos(a/b)", &[&height, &distance]);
                [distance, turn, self.angles.state(board, prose("Use `cos(phi) = z/rho`"), &variable("phi"), &formula)?]
            }
        };
        if self.from != RECTANGULAR && self.to != RECTANGULAR {
            board.remark(say!(
                "The angle {theta} is the same in both systems, so it stays {turn}.",
                theta = theta(),
                turn = point[1]
            ))?;
        } else if self.from != SPHERICAL && self.to != SPHERICAL {
            board.remark(say!(
                "The height {z} is the same in both systems, so it stays {height}.",
                z = variable("z"),
                height = point[2]
            ))?;
        }
        if [self.from, self.to].contains(&SPHERICAL) {
            board.conclusion.notes.push(prose("I took spherical coordinates in the order `rho`, `theta`, `phi`, with `phi` measured from the positive z-axis."));
        }
        board.give(self.to, Value::Point(point.to_vec()));
        Ok(())
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        let system = SYSTEMS.into_iter().find(|own| *own == label)?;
        Some(say!("So in {system}, the point is {value}.", system, value))
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let own =
            <[Expr; 3]>::try_from(crate::scene::as_line(claimed.value, 3)?.args().to_vec()).ok()?.each_ref().map(size);
        let [old, new] = [in_rectangular(self.from, self.point.each_ref().map(size)), in_rectangular(self.to, own)];
        let is_usual = self.to == RECTANGULAR
            || own[0] >= 0.0 && (self.to != SPHERICAL || (0.0..=std::f64::consts::PI + 1e-9).contains(&own[2]));
        tested(is_usual && old.iter().zip(new).all(|(old, new)| is_near(*old, new)))
    }

    fn goal(&self) -> Sentence {
        prose("Find the distance `r` from the z-axis, the angle `theta` round it, and the height `z`.")
    }
}
