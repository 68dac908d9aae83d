//! What a function adds up to over an interval: an average, a mass, the work of a force, or a distance.

use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use crate::graph::{Graph, as_formula, drop_names, take_ends};
use crate::numeric::{agrees, at, samples, signs_on, zeros_and_breaks};
use crate::working::{assume_positive, between, evaluate, primed, state};

const AVERAGE: &str = "average value";
const PLACE: &str = "place of the average";
const CENTER: &str = "center of mass";

pub(crate) struct Total {
    graph: Graph,
    /// What the function is: "density", "force", "velocity", or nothing.
    role: Option<&'static str>,
}

impl Total {
    fn formula_for(&self, property: &str) -> (Sentence, Expr) {
        let (Graph { formula, x, ends }, integral) = (&self.graph, self.graph.integral());
        match property {
            "mass" => (say!("The mass is the integral of the density"), integral),
            "work" => (say!("The work is the integral of the force over the distance"), integral),
            "displacement" => (say!("The displacement is the integral of the velocity"), integral),
            "area" => (
                say!("The area between the graph and the axis is the integral of the function's size"),
                integral_of(&abs(formula), x, ends),
            ),
            "distance traveled" => (
                say!("The distance is the integral of the speed, which is the size of the velocity"),
                integral_of(&abs(formula), x, ends),
            ),
            _ => {
                let says = say!("The average value is the integral divided by the length of the interval");
                (says, product([fraction(1, minus(&ends[1], &ends[0])), integral]))
            }
        }
    }

    fn find_center(&self, board: &mut Board<'_>, mass: &Expr) -> Outcome {
        let Graph { formula, x, ends } = &self.graph;
        let moment = board.calculate(
            "The moment about 0 weights each bit of mass by its place",
            &integral_of(&product([x, formula]), x, ends),
        )?;
        let center = board.value("Divide the moment by the mass", "", &fraction(moment, mass))?;
        state(board, CENTER, &center)
    }

    fn find_places(&self, board: &mut Board<'_>, average: &Expr) -> Outcome {
        let (Graph { formula, x, ends }, [low, high]) = (&self.graph, self.graph.sizes());
        let mut condition = equation(formula, average);
        if formula.has_trig() {
            condition = all_of([condition, between(x, ends)]);
        }
        let mut places = solutions(&board.solve("Find where the function takes its average value", &condition, x)?)?;
        places.retain(|own| (low..=high).contains(&size(own)));
        let places = listed(places);
        board.answer(PLACE, places.clone(), say!("In the interval, that happens at {places}.", places))
    }
}

impl Subject for Total {
    const PROPERTIES: &'static [&'static str] =
        &[AVERAGE, PLACE, "mass", CENTER, "work", "displacement", "distance traveled", "area"];
    const COMMON: &'static [&'static str] = &["area"];

    fn about() -> About {
        About {
            id: "total-over-interval",
            needs: "I need one function and an interval, as in f(x) = x^2 on [0, 3].",
            examples: &[
                ("Find the average value of f(x) = 3x^2 on [1, 3]", "13"),
                ("Find the work done by the force F(x) = 6x + 2 from x = 0 to x = 4", "56"),
                (
                    "Find the mass and center of mass of a rod with density 1 + x on [0, 2]",
                    "mass: 4; center of mass: 7/6",
                ),
            ],
            reference: &[
                "add-up-over-interval",
                "Totals and averages",
                "The integral of a density is a mass, that of a force is work, and that of a velocity is a displacement. The average value of $f$ is $\\frac{1}{b - a}\\int_a^b f(x)\\,dx$.",
                "The average value of $x^2$ on $[0, 3]$ is $\\frac{1}{3} \\cdot 9 = 3$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        drop_names(brief);
        let is_under = brief.has("underneath");
        let role = brief.choice(&["density", "force", "velocity"]);
        if brief.wants(PLACE) {
            brief.wanted.retain(|name| name != AVERAGE);
            brief.wanted.insert(0, AVERAGE.into());
        }
        let graph = match brief.number("measuring") {
            Some(length) => {
                let (formula, x) = brief.first(as_formula)?;
                let start = brief.clone().assigned(&x.to_string()).unwrap_or(0.into());
                let ends = take_ends(brief, &x).unwrap_or_else(|| {
                    brief.assigned(&x.to_string());
                    [start.clone(), simplest(&plus(&start, &length)).unwrap_or(0.into())]
                });
                (size(&length) > 0.0 && is_equal(&minus(&ends[1], &ends[0]), &length)).then_some(Graph {
                    formula,
                    x,
                    ends,
                })?
            }
            None => Graph::read(brief)?,
        };
        let fits = |name: &String| match &**name {
            "mass" | CENTER => role == Some("density"),
            "work" => role == Some("force"),
            "displacement" | "distance traveled" => role == Some("velocity"),
            // With x and y, an area belongs to a region.
            "area" => ![x(), y(), theta()].contains(&graph.x) && is_under,
            _ => true,
        };
        (brief.wanted.iter().all(fits)
            && graph.with(&samples(&graph.constants())[0]).sizes().iter().all(|end| end.is_finite()))
        .then_some(Self { graph, role })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.graph.formula.clone())
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let Graph { formula, x, ends } = &self.graph;
        let is_under = wanted.contains(&"area");
        let wanted: Vec<Sentence> = wanted.iter().map(|name| say!("the {name}", name = *name)).collect();
        let function = Sentence::from(self.role.unwrap_or("function")).then(equation(primed("f", 0, x), formula));
        if is_under {
            return Some(say!(
                "Find {wanted} under the {function} for {range}",
                wanted,
                function,
                range = between(x, ends)
            ));
        }
        Some(say!("Find {wanted}, given the {function} for {range}", wanted, function, range = between(x, ends)))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (wanted, sampled) = (board.wanted(), self.graph.with(&samples(&self.graph.constants())[0]));
        if self.role == Some("density")
            && signs_on(&|place| at(&sampled.formula, &sampled.x, place), sampled.sizes())[0]
        {
            return Err(declined("A density cannot be negative, and this one is on part of the interval."));
        }
        self.graph.draw(board);
        assume_positive(board, &self.graph.constants())?;
        let mut last = None;
        for property in wanted.iter().copied().filter(|own| ![PLACE, CENTER].contains(own)) {
            let (says, line) = self.formula_for(property);
            let value = match wanted.len() {
                1 => board.write(say!("{says}.", says), &line).and_then(|()| evaluate(board))?,
                _ => board.calculate(says, &line)?,
            };
            state(board, property, &value)?;
            last = Some((property, value));
        }
        let known = |name: &str| last.clone().filter(|(own, _)| *own == name).map(|(_, value)| value);
        if board.wants(CENTER) {
            let (says, line) = self.formula_for("mass");
            let mass = known("mass").map_or_else(|| board.calculate(says, &line), Ok)?;
            self.find_center(board, &mass)?;
        }
        if board.wants(PLACE) {
            self.find_places(board, &known(AVERAGE).filter(|_| !board.conclusion.is_approximate).ok_or(STUCK)?)?;
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        if claimed.label == PLACE {
            let (Graph { formula, x, .. }, average) = (&self.graph, claimed.part(AVERAGE)?.as_expression()?);
            let found = zeros_and_breaks(&minus(formula, average), x, self.graph.sizes())?;
            let places =
                found.iter().map(|own| [own.at.re]).filter(|[own]| is_near(at(formula, x, *own), size(average)));
            return claimed.is_near(&places.collect::<Vec<_>>());
        }
        agrees(claimed.number()?, &self.graph.constants(), |sample| {
            let graph = self.graph.with(sample);
            let total = graph.total_of(|_, value| {
                if ["distance traveled", "area"].contains(&claimed.label) { value.abs() } else { value }
            })?;
            Some(match claimed.label {
                AVERAGE => total / (graph.sizes()[1] - graph.sizes()[0]),
                CENTER => graph.total_of(|place, value| place * value)? / total,
                _ => total,
            })
        })
    }

    fn goal(&self) -> Sentence {
        say!("Start from the integral of the function over the interval.")
    }
}
