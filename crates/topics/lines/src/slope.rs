//! The slope of the line through two points.

use longhand_algebra::normal::are_equal;
use longhand_check::same_value;
use longhand_engine::{
    About, Conclusion, Ending, Givens, Glossary, Kind, Naming, Outcome, Problem, Stop, Tutoring, Verdict, Work,
};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Question, Sentence, fraction, minus, negative, plus, product, say, sum};

pub(crate) struct Slope;

impl Kind for Slope {
    fn about(&self) -> About {
        About {
            id: "slope",
            needs: "For a slope I need two points, such as (1, 2) and (4, 8), or a curve and a place on it.",
            examples: &[
                ("Find the slope of the line through (1, 2) and (4, 8).", "2"),
                ("Work out the gradient of the line joining A(−2, 5) and B(2, 2).", "-3/4"),
            ],
            reference: &[
                "use-slope-formula",
                "The slope through two points",
                "The slope is the rise over the run: $m = \\frac{y_2 - y_1}{x_2 - x_1}$. A vertical line has no slope.",
                "Through $(1, 2)$ and $(4, 8)$ it is $\\frac{8 - 2}{4 - 1} = 2$.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let [[x1, y1], [x2, y2]] = points(question)?;
        Some(fraction(sum([y2.clone(), negative(y1)]), sum([x2.clone(), negative(x1)])))
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Find the slope of the line through {points}", points = problem.question.givens)
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let says = "The slope is the rise over the run: the change in y, divided by the change in x.";
        work.start_from(&problem.body, "use-slope-formula", says)?;
        match [0, 1].map(|side| are_equal(&problem.body.args()[side], &0.into(), false)) {
            [true, true] => Err(Stop::Undefined(say!("The two points are the same, so they do not fix a line."))),
            [false, true] => {
                Err(Stop::Undefined(say!("The run is 0, so the line is vertical, and its slope is undefined.")))
            }
            _ => work.simplify().map(|()| Conclusion::named("slope", work.line())),
        }
    }

    /// The line with this slope through the first point goes through the second.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let [[x1, y1], [x2, y2]] = points(&problem.question)?;
        same_value(&plus(y1, product([answer.line()?.clone(), minus(x2, x1)])), y2, givens)
    }

    fn glossary(&self, problem: &Problem, _: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        let ([[x1, y1], [x2, y2]], mut glossary) = (points(&problem.question)?, Glossary::default());
        glossary.name("m slope gradient", &problem.body, Naming::Answer);
        let [rise, run] = problem.body.args().first_chunk()?;
        for (names, value) in [("x_1", x1), ("y_1", y1), ("x_2", x2), ("y_2", y2)] {
            glossary.name(names, value, Naming::Usual);
        }
        // The points may be taken in either order.
        for (name, change) in [("rise", rise), ("run", run)] {
            glossary.name(name, change, Naming::Fixed);
            glossary.name(name, negative(change), Naming::Fixed);
        }
        Some(glossary)
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        Tutoring::rewriting(problem, Ending::Simplest)
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Find how far the line rises between the points, and how far it runs."))
    }
}

fn points(question: &Question) -> Option<[&[Expr; 2]; 2]> {
    let [first, second] = &question.givens[..] else { return None };
    Some([first.as_point()?, second.as_point()?])
}
