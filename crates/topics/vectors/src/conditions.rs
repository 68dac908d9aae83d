//! The constants that make vectors orthogonal or parallel, or make an equation between them true.

use longhand_algebra::arrays::{Array, has_arrays};
use longhand_matrices::entrywise::work_out_parts;
use longhand_objects::prelude::*;

use crate::operations::{components, gram, is_nothing, work_out};
use crate::scene::Scene;

pub(crate) struct Condition {
    scene: Scene,
    /// "Orthogonal" or "parallel". With none, the two sides are to be equal.
    test: Option<&'static str>,
    sides: Pair,
    unknowns: Vec<Expr>,
}

impl Subject for Condition {
    const PROPERTIES: &'static [&'static str] = &["constants"];

    fn about() -> About {
        About {
            id: "vector-condition",
            needs: "I need two vectors with a letter among their components, and what they are to be, such as orthogonal.",
            examples: &[
                ("Find c so that the vectors ⟨3, c⟩ and ⟨4, 6⟩ are orthogonal.", "c = -2"),
                ("Find p so that ⟨2, p⟩ and ⟨6, 15⟩ are parallel.", "p = 5"),
            ],
            reference: &[
                "use-vector-condition",
                "Conditions on vectors",
                "Orthogonal vectors have the dot product $0$. Parallel vectors have their components in proportion. Equal vectors have equal components.",
                "$\\langle 3, c \\rangle \\cdot \\langle 4, 6 \\rangle = 0$ gives $12 + 6c = 0$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.loosen_unknown();
        let scene = Scene::read(brief)?;
        let test = brief.choice(&["orthogonal", "parallel"]);
        let stated = brief.first(|value| scene.tidied(value.as_maths()?)?.as_equation().cloned());
        let mentioned: Vec<Expr> = brief
            .loose
            .iter()
            .filter(|own| own.as_maths().is_some())
            .filter_map(|own| Some(scene.thing(own)?.maths))
            .collect();
        let mut given: Vec<Expr> = brief.each(|value| Some(scene.thing(value)?.maths));
        given.retain(|own| !mentioned.contains(own));
        let sides = match stated {
            Some(sides) => test.is_none().then_some(sides)?,
            None if test.is_some() || brief.flag("equal") => {
                let all = if mentioned.len() == 2 { mentioned } else { [mentioned, given].concat() };
                <Pair>::try_from(all).ok()?
            }
            None => {
                let length = brief.number("magnitude").filter(|own| !own.has_operators() && !own.has_variables())?;
                let [only] = <[Expr; 1]>::try_from([mentioned, given].concat()).ok()?;
                [abs(only), length]
            }
        };
        let filled = scene.filled(&equation(&sides[0], &sides[1]));
        let unknowns = letters_of(&filled);
        let named = brief.each(|value| value.as_expression().filter(|own| unknowns.contains(own)).cloned());
        brief.wanted.retain(|own| own != "component form");
        brief.want("constants");
        let [u, v] = filled.as_equation()?;
        let always_holds = test == Some("orthogonal") && is_nothing(&dot(u, v));
        let is_asked = !always_holds && (!named.is_empty() || test.is_none());
        (is_asked && has_arrays(&filled) && (1..=3).contains(&unknowns.len())).then_some(Self {
            scene,
            test,
            sides,
            unknowns,
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(if self.test.is_some() { self.sides[0].clone() } else { equation(&self.sides[0], &self.sides[1]) })
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let [u, v] = &self.sides;
        let condition = self.test.map_or(Sentence::of(&equation(u, v)), |test| match test {
            "parallel" => say!("{u} and {v} are parallel", u, v),
            _ => say!("{u} and {v} are orthogonal", u, v),
        });
        Some(self.scene.after(say!("Find {unknowns} so that {condition}", unknowns = self.unknowns, condition)))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let [u, v] = &self.sides;
        let mut pair = [u.clone(), v.clone()];
        if self.test == Some("parallel") {
            for own in &mut pair {
                *own = components(board, own, &self.scene.filled(own))?;
            }
        } else {
            if self.test.is_some() {
                board.write("Vectors are orthogonal exactly when their dot product is 0.", &equation(dot(u, v), 0))?;
            }
            self.scene.put_in(board, &board.work.line())?;
            board.carry_on(|work| work_out_parts(work, &work_out))?;
            pair = board.work.line().as_equation().ok_or(STUCK)?.clone();
        }
        if pair.iter().any(has_arrays) {
            let sides = pair[0].as_vector().zip(pair[1].as_vector()).filter(|(u, v)| u.len() == v.len());
            let (u, v) = sides
                .ok_or(Stop::Undefined(say!("The two sides are not vectors with the same number of components.")))?;
            let (says, each): (_, Vec<Pair>) = match self.test {
                None => (
                    "Equal vectors have equal components.",
                    u.iter().zip(v).map(|(a, b)| [a.clone(), b.clone()]).collect(),
                ),
                Some(_) => {
                    let is_fixed =
                        |at: &usize| [&u[*at], &v[*at]].iter().any(|own| !own.has_variables() && !is_zero(own));
                    let base =
                        (0..u.len()).filter(is_fixed).min_by_key(|at| u[*at].has_variables() || v[*at].has_variables());
                    let base = base.or((u.len() == 2).then_some(0)).ok_or(STUCK)?;
                    let crossed = |at: usize| [product([&u[base], &v[at]]), product([&u[at], &v[base]])];
                    (
                        "Parallel vectors have their components in proportion, so cross-multiply.",
                        (0..u.len()).filter(|at| *at != base).map(crossed).collect(),
                    )
                }
            };
            let open: Vec<Expr> = each.iter().filter(|[a, b]| !is_equal(a, b)).map(|[a, b]| equation(a, b)).collect();
            only_if(!open.is_empty(), "That is so whatever the letters are.")?;
            board.write(says, &all_of(open))?;
        }
        match &letters_of(&board.work.line())[..] {
            [letter] => board.solve_line(letter).map(drop)?,
            [_, ..] if board.work.line().is(Op::And) => board.carry_on(solve_system)?,
            _ => return Err(declined("That does not fix the values of the letters.")),
        }
        board.give("constants", board.work.line());
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [u, v] = self.sides.each_ref().map(|own| self.scene.filled(own));
        let [left, right] = match self.test {
            Some("orthogonal") => [dot(u, v), 0.into()],
            // The sum of the squares of these minors is the Gram determinant.
            Some(_) => {
                let [a, b] = [&u, &v].map(|own| Array::of(own).map(|own| own.entries()).unwrap_or_default());
                let minors = (0..a.len()).flat_map(|at| (0..at).map(move |other| [at, other]));
                let minors: Vec<Expr> = minors
                    .map(|[p, q]| {
                        Some(abs(matrix(&[vec![a[p].clone(), a[q].clone()], vec![b.get(p)?.clone(), b[q].clone()]], 0)))
                    })
                    .collect::<Option<_>>()?;
                same(&dot(vector(&minors), vector(&minors)), &gram(&u, &v))?;
                [vector(&minors), vector(vec![0; minors.len()])]
            }
            None => [u, v],
        };
        let (left, right) =
            Array::of(&left).ok().zip(Array::of(&right).ok()).filter(|(left, right)| left.has_shape_of(right))?;
        let each = left.entries().into_iter().zip(right.entries()).filter(|(a, b)| !is_equal(a, b));
        solves(&all_of(each.map(|(a, b)| equation(a, b))), claimed.maths()?)
    }

    fn goal(&self) -> Sentence {
        match self.test {
            Some("orthogonal") => say!("Set the dot product equal to 0."),
            Some(_) => say!("Put the components in proportion."),
            None => say!("Work out each side, and then compare them."),
        }
    }
}
