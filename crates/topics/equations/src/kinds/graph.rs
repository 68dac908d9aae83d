//! The graph of a function, from a table of its values.

use longhand_algebra::numeric::real_value;
use longhand_check::{all_confirmed, proved, same_value};
use longhand_engine::{
    About, Conclusion, Domains, Figure, Givens, Kind, Outcome, Picture, Problem, Rewrite, Verdict, Work, declined,
};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Question, Sentence, equation, integer, say, variable};

const POINTS: usize = 5;

pub(crate) struct Graph;

impl Kind for Graph {
    fn about(&self) -> About {
        About {
            id: "graph",
            needs: "To draw a graph I need a formula in one letter, such as y = 2x + 1.",
            examples: &[("Graph y = kx + 1 when k = 2.", "y = 2x + 1")],
            reference: &[
                "make-table-of-values",
                "A table of values",
                "Put some inputs into the formula. Each input and its output make a point on the graph.",
                "For $y = 2x + 1$, $x = 3$ gives $y = 7$, so $(3, 7)$ is on the graph.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let formula = longhand_engine::formula(question).filter(|formula| formula.variables().len() == 1)?;
        question.givens = vec![formula.clone().into()];
        (!formula.any(&Expr::is_calculus)).then_some(formula)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Graph {function}", function = equation(height(&problem.body), &problem.body))
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let (formula, x, y) = (&problem.body, work.scope.unknown.clone(), height(&problem.body));
        let point = |input: i32| {
            let filled = formula.substitute(&x, &integer(input));
            let is_allowed = problem.question.assumptions.iter().all(|fact| {
                longhand_algebra::numeric::Point::default().holds(&fact.substitute(&x, &integer(input))) == Some(true)
            });
            let output = real_value(&filled).filter(|_| is_allowed).and_then(|_| work.scope.simplified(&filled))?;
            Some((input, filled, output))
        };
        let mut points: Vec<_> =
            (0..60).map(|at| if at % 2 == 1 { (at + 1) / 2 } else { -at / 2 }).filter_map(point).take(POINTS).collect();
        longhand_syntax::Order::order_by_key(&mut points[..], |(input, ..)| *input);
        if points.is_empty() {
            return Err(declined(say!("I found no whole number at which {formula} has a value.", formula)));
        }
        let row = |name: &Expr, cell: &dyn Fn(&(i32, Expr, Expr)) -> Expr| {
            [name.clone()].into_iter().chain(points.iter().map(cell)).map(Sentence::from).collect()
        };
        let table = Figure::table(&[row(&x, &|point| integer(point.0)), row(&y, &|point| point.2.clone())]);
        let step = Rewrite::conclusion(
            "make-table-of-values",
            say!("Choose some values of {x}, and work out {y} for each.", x, y),
        );
        work.perform(points.into_iter().fold(step.showing(table), |step, (input, filled, output)| {
            let fact = equation(filled, output);
            step.because(say!("At {place}: {fact}.", place = equation(&x, input), fact), fact)
        }))?;
        let function = equation(y, formula);
        work.perform(Rewrite::conclusion(
            "make-table-of-values",
            say!("Plot the points, and draw the graph of {function} through them.", function),
        ))?;
        Ok(Conclusion { keeps_its_form: true, domains: Domains::Neither, ..function.into() })
    }

    /// What is drawn is the function that was given.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let [y, formula] = answer.line()?.as_equation()?;
        all_confirmed([proved(*y == height(&problem.body)), same_value(&problem.body, formula, givens)])
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Make a table of values, and plot its points."))
    }

    fn picture(&self, _: &Problem) -> Option<Picture> {
        Some(Picture::Function)
    }
}

fn height(formula: &Expr) -> Expr {
    variable(if formula.contains(&variable("y")) { "z" } else { "y" })
}
