//! Holds each measure of some vectors to a property that defines it.

use super::Request;
use crate::angles::has_cosine;
use crate::operations::*;
use crate::scene::{Scene, as_line};
use longhand_objects::prelude::*;

impl Request {
    /// `at` counts its parts.
    pub fn verify(&self, scene: &Scene, at: usize, claimed: &Claimed<'_>) -> Verdict {
        let of: Vec<Expr> = self.of.iter().map(|own| scene.filled(own)).collect();
        if self.noun == "relationship" {
            let holds = |test: &&&str| match (**test, &of[..]) {
                ("orthogonal", [u, v]) => {
                    is_nothing(&sum([dot(less(u, v), less(u, v)), negative(dot(u, u)), negative(dot(v, v))]))
                }
                ("equal", [u, v]) => same(u, v).is_some(),
                ("parallel" | "collinear", [u, v]) => are_parallel(u, v),
                ("coplanar", _) => is_nothing(&gram_of_all(&of)),
                _ => false,
            };
            return claimed.says(self.tests.iter().find(holds).copied().unwrap_or(self.denial()));
        }
        let own = as_line(claimed.value, scene.size)?;
        let is_root_of =
            |square: Expr| same(&square, &power(&own, 2)).filter(|_| own.has_variables() || size(&own) >= 0.0);
        let divisor = |by: i32, shape| integer(if self.shape == Some(shape) { by } else { 1 });
        // By the law of cosines.
        let cosine = |u: &Expr, v: &Expr| {
            let [a, b, c] = [u.clone(), v.clone(), less(u, v)].map(|side| size_of(&abs(side)));
            (a * a + b * b - c * c) / (2.0 * a * b)
        };
        let axis = |at: usize| vector((0..scene.size).map(|own| i32::from(own == at)));
        match (self.noun, &of[..]) {
            ("direction cosines", [u]) => tested(is_near(size(&own), cosine(u, &axis(at)))),
            (_, [u]) if self.parts(scene) > 1 => has_cosine(&own, cosine(u, &axis(at))),
            ("direction", [u]) => {
                let (sine, own_cosine) = size(&own).sin_cos();
                let is_in_a_turn = (0.0..std::f64::consts::TAU - 1e-9).contains(&size(&own));
                tested(is_in_a_turn && is_near(own_cosine, cosine(u, &axis(0))) && is_near(sine, cosine(u, &axis(1))))
            }
            ("angle", [u, v]) => has_cosine(&own, cosine(u, v)),
            ("cosine of the angle", [u, v]) => tested(is_near(size(&own), cosine(u, v))),
            ("magnitude", [u]) if !u.has_variables() => is_root_of(dot(u, u)),
            ("unit vector", [u]) => {
                let length = self.length.clone().unwrap_or(1.into());
                let is_along = are_parallel(u, &own) && (size_of(&dot(u, &own)) < 0.0) == self.is_opposite;
                same(&abs(&own), &length).filter(|_| is_along)
            }
            ("normal vector", all) => {
                let is_normal = all.iter().all(|other| is_nothing(&dot(&own, other))) && !is_nothing(&own);
                proved(is_normal).and(self.length.as_ref().map_or(proved(true), |length| same(&abs(&own), length)))
            }
            ("projection", [u, v]) => proved(are_parallel(&own, v) && is_nothing(&dot(less(u, &own), v))),
            ("area", [u, v]) if !own.has_variables() => is_root_of(fraction(gram(u, v), divisor(4, "triangle"))),
            ("volume", _) if !own.has_variables() => is_root_of(fraction(gram_of_all(&of), divisor(36, "tetrahedron"))),
            // The checker's own arithmetic of vectors shares no code with the steps.
            _ => same(&scene.filled(&self.formula()?), &own),
        }
    }
}

/// Under "directions", the tutor takes a plain yes or no.
pub(crate) fn label_of(tests: &[&str]) -> &'static str {
    if matches!(tests, [only] if *only != "lies on") { "directions" } else { "relationship" }
}

/// The square of the volume that they span.
pub(crate) fn gram_of_all(vectors: &[Expr]) -> Expr {
    abs(matrix(&vectors.iter().map(|u| vectors.iter().map(|v| dot(u, v)).collect()).collect::<Vec<_>>(), 0))
}
