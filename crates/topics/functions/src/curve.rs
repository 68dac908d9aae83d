//! Any equation in x and y: whether it is a function or a line, its symmetry and its intercepts.

use longhand_algebra::solutions::{split_signs, survey};
use longhand_objects::prelude::*;

pub(crate) struct Curve(Expr);

const MIRRORS: [(&str, [bool; 2]); 3] =
    [("x-axis", [false, true]), ("y-axis", [true, false]), ("origin", [true, true])];

impl Curve {
    fn mirrored(&self, [across, up]: [bool; 2]) -> Expr {
        at_point(&self.0, &[signed(across, x()), signed(up, y())])
    }

    /// Round inputs first.
    fn inputs() -> impl Iterator<Item = Expr> {
        let whole = (0..13).chain([20, 50]).flat_map(|size| [size, -size]).skip(1).map(Expr::from);
        whole.chain([fraction(1, 2), negative(fraction(1, 2)), fraction(1, 10)])
    }

    fn is_function(&self, board: &mut Board<'_>) -> Outcome {
        if !self.0.contains(&y()) {
            return board.answer(
                "function",
                false,
                "There is no y in it, so one x goes with every y. It is not a function.",
            );
        }
        let solved = board.solve("Solve for y", &self.0, &y())?;
        let branches = solutions(&solved)?;
        let outputs = |input: &Expr| {
            let each = branches.iter().filter_map(|own| simplest(&own.substitute(&x(), input)).ok());
            let mut all: Vec<Expr> = each
                .filter(|own| holds_at(&split_signs(&at_point(&self.0, &[input.clone(), own.clone()])), &[]))
                .collect();
            all.dedup();
            all
        };
        match Self::inputs().map(|input| (outputs(&input), input)).find(|(all, _)| all.len() > 1) {
            Some((all, input)) => {
                all.iter().for_each(|own| board.mark(&[input.clone(), own.clone()]));
                board.answer(
                    "function",
                    false,
                    say!(
                        "The input {input} has the outputs {all}, so y is not a function of x.",
                        input = equation(x(), input),
                        all
                    ),
                )
            }
            None if branches.len() == 1 && has_only(&branches[0], &[&x()]) => {
                board.answer("function", true, "Each x gives at most one y, so y is a function of x.")
            }
            None => Err(STUCK),
        }
    }
}

impl Subject for Curve {
    const PROPERTIES: &'static [&'static str] = &[
        "whether it is a function",
        "whether it is linear",
        "symmetry",
        "intercepts",
        "x-intercepts",
        "y-intercept",
        "graph",
    ];

    fn about() -> About {
        About {
            id: "is-a-function",
            needs: "I need an equation in x and y.",
            examples: &[
                ("Determine whether x = y^2 + 1 defines y as a function of x.", "no"),
                ("Decide whether 2x - 5y = 1 is linear.", "yes"),
                ("Test y^2 = x^3 for symmetry.", "x-axis"),
            ],
            reference: &[
                "test-equation",
                "Testing an equation",
                "An equation makes $y$ a function of $x$ if no $x$ gives two values of $y$. Its graph is symmetric about the y-axis if $-x$ for $x$ changes nothing, and about the x-axis if $-y$ for $y$ does not.",
                "In $y^2 = x$, the input $4$ gives $2$ and $-2$. It is not a function, and it is symmetric about the x-axis.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let [own] = brief.equations().try_into().ok()?;
        let has_both = own.contains(&x()) && own.contains(&y());
        (has_only(&own, &[&x(), &y()]) && own.has_variables() && (has_both || !brief.wants("graph")))
            .then_some(Self(own))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let curve = &self.0;
        split_signs(curve).listed(Op::Or).iter().for_each(|own| board.draw(own, false));
        board.sketch.description = say!("The graph of {curve}.", curve);
        board.wanted().into_iter().try_for_each(|property| self.find(board, property))
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let level = |across: f64, up: f64| size_at(&gap(&self.0).unwrap_or(0.into()), &[(&x(), across), (&y(), up)]);
        match claimed.label {
            "function" => {
                let name = y().as_variable()?.clone();
                let has_two = |input: Expr| {
                    survey(&[self.0.substitute(&x(), &input)], &name)
                        .places
                        .iter()
                        .filter(|own| own.truths[0] == Some(true))
                        .count()
                        > 1
                };
                claimed.says(self.0.contains(&y()) && !Self::inputs().any(has_two)).and(tested(true))
            }
            // Equal steps in any direction change it by equal amounts.
            "linear" => {
                let is_even =
                    |[a, b, c, d]: [f64; 4]| is_near(level(a + c, b + d) + level(a - c, b - d), 2.0 * level(a, b));
                let is_flat =
                    [[1.3, 0.7, 2.1, 0.0], [0.4, 1.9, 0.0, 3.2], [-2.3, 5.1, 7.7, -6.1]].into_iter().all(is_even);
                claimed.says(is_flat && !is_near(level(0.0, 1.0), level(0.0, 0.0))).and(tested(true))
            }
            "symmetry" => {
                let keeps = |[across, up]: [bool; 2]| {
                    let turned = |is_turned: bool, own: f64| if is_turned { -own } else { own };
                    let ratios = [[1.3, 0.7], [2.9, 4.1], [0.2, 1.7], [6.3, 0.3]]
                        .map(|[a, b]| (level(a, b), level(turned(across, a), turned(up, b))));
                    [1.0, -1.0].iter().any(|way| {
                        ratios.iter().all(|(own, other)| is_near(*own, way * other) || own.is_nan() && other.is_nan())
                    })
                };
                let found = MIRRORS.iter().filter(|(_, flips)| keeps(*flips)).map(|(name, _)| *name);
                claimed.says(listed(found)).and(tested(true))
            }
            "graph" => same_curve(&self.0, claimed.maths()?),
            label => {
                let (along, letters) = (usize::from(label == "y-intercepts"), [x(), y()]);
                let points = claimed.points().filter(|all| all.iter().all(|at| is_zero(&at[1 - along])))?;
                solves(
                    &self.0.substitute(&letters[1 - along], &0.into()),
                    &any_of(points.iter().map(|at| equation(&letters[along], &at[along]))),
                )
            }
        }
    }

    fn goal(&self) -> Sentence {
        say!("Try some values in the equation, or solve it for y, and see what it allows.")
    }
}

impl Curve {
    fn find(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        match property {
            "whether it is a function" => self.is_function(board),
            "whether it is linear" => match Coefficients::of(&gap(&self.0).ok_or(STUCK)?, &[&x(), &y()]) {
                Some(terms) if terms.degree() == 1 && terms.has(1) => {
                    board.solve("Solve for y", &self.0, &y())?;
                    board.answer("linear", true, prose("That has the form `y = m x + b`, so it is a linear function."))
                }
                Some(terms) if terms.degree() == 1 => {
                    board.answer("linear", false, "Its graph is a vertical line, which is not a function.")
                }
                Some(terms) => board.answer(
                    "linear",
                    false,
                    say!("It has a term of degree {degree}, so it is not linear.", degree = terms.degree()),
                ),
                None => board.answer(
                    "linear",
                    false,
                    "A letter stands in a denominator, a root or a function, so it is not linear.",
                ),
            },
            "symmetry" => {
                let mut found = Vec::new();
                for (name, flips) in MIRRORS {
                    let mirrored = self.mirrored(flips);
                    let tidy = mirrored.with_args(vec![simplest(&mirrored.args()[0])?, simplest(&mirrored.args()[1])?]);
                    let is_same =
                        all_confirmed([same_curve(&self.0, &mirrored), same_curve(&mirrored, &self.0)]).is_some();
                    let changed: Vec<Expr> =
                        [x(), y()].into_iter().zip(flips).filter(|own| own.1).map(|own| own.0).collect();
                    let verdict = if is_same { "the same equation" } else { "another equation" };
                    board.remark(say!(
                        "For the {name}, change the sign of {changed}: {tidy}, which is {verdict}.",
                        name,
                        changed,
                        tidy,
                        verdict
                    ))?;
                    found.extend(is_same.then_some(name));
                }
                board.give(property, listed(found));
                Ok(())
            }
            "graph" => {
                board.for_graph(&["intercepts", "symmetry"], |board, own| self.find(board, own))?;
                if board.wanted() == ["graph"] {
                    board.give(property, self.0.clone());
                }
                board.conclude("Plot these points and some others that satisfy the equation, and join them.")
            }
            _ => {
                for (axis, label) in ["x-intercepts", "y-intercepts"]
                    .into_iter()
                    .enumerate()
                    .filter(|(_, own)| property == "intercepts" || own.starts_with(property))
                {
                    let (letter, zeroed) = if axis == 0 { (x(), y()) } else { (y(), x()) };
                    let solved = board.solve(
                        say!("For the {label}, put {zero}", label, zero = equation(&zeroed, 0)),
                        &self.0.substitute(&zeroed, &0.into()),
                        &letter,
                    )?;
                    let points: Vec<Pair> = solutions(&solved)?
                        .into_iter()
                        .map(|own| if axis == 0 { [own, 0.into()] } else { [0.into(), own] })
                        .collect();
                    points.iter().for_each(|at| board.mark(at));
                    board.give(label, listed(points.iter().map(point)));
                }
                Ok(())
            }
        }
    }
}
