//! Where two lines or curves meet.

use longhand_algebra::solutions::cases;
use longhand_objects::prelude::*;

const POINTS: &str = "points of intersection";

pub(crate) struct Intersections(Pair);

impl Subject for Intersections {
    const PROPERTIES: &'static [&'static str] = &[POINTS, "graph"];

    fn about() -> About {
        About {
            id: "intersections",
            needs: "I need the equations of two lines or curves, such as y = x + 1 and x^2 + y^2 = 25.",
            examples: &[
                ("Find the point of intersection of the lines 2x + y = 7 and x - y = 2.", "(3, 1)"),
                ("Find the points where the line y = x + 1 meets the circle x^2 + y^2 = 25.", "(-4, -3), (3, 4)"),
                ("Find the points of intersection of y = x^2 + 2 and y = x.", "none"),
            ],
            reference: &[
                "intersect-curves",
                "Where two graphs meet",
                "A point on both graphs satisfies both equations, so solve them together.",
                "$y = x^2$ meets $y = 4$ at $(-2, 4)$ and $(2, 4)$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        for shape in ["line", "circle", "parabola", "ellipse", "hyperbola"] {
            brief.flag(shape);
        }
        let curves: Pair = brief.equations().try_into().ok()?;
        (brief.wants(POINTS) && letters_of(&all_of(&curves)) == [x(), y()]).then_some(Self(curves))
    }

    fn body(&self) -> Option<Expr> {
        Some(all_of(&self.0))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        board.allow(&board.work.line());
        board.remark("A point on both graphs satisfies both equations, so solve them together.")?;
        solve_system(board.work)?;
        let as_point = |case: &Vec<Expr>| {
            let value = |letter: Expr| {
                let [_, value] = case.iter().filter_map(Expr::as_equation).find(|[own, _]| *own == letter)?;
                (!value.has_variables()).then(|| value.clone())
            };
            Some([value(x())?, value(y())?])
        };
        let points: Option<Vec<Pair>> = cases(&board.work.line()).ok_or(STUCK)?.iter().map(as_point).collect();
        let mut points = points.ok_or_else(|| declined("These graphs share endlessly many points."))?;
        points.order_by(|first, second| size(&first[0]).total_cmp(&size(&second[0])));
        self.0.iter().for_each(|curve| board.draw(curve, false));
        points.iter().for_each(|at| board.mark(at));
        (board.sketch.is_to_scale, board.sketch.description) = (true, say!("The two graphs, and where they meet."));
        let all = listed(points.iter().map(point));
        let says =
            if points.is_empty() { say!("So the graphs do not meet.") } else { say!("So they meet at {all}.", all) };
        board.answer(POINTS, all, says)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let points = claimed.points().filter(|all| (0..all.len()).all(|at| !all[..at].contains(&all[at])))?;
        let each = points.iter().map(|[across, up]| all_of([equation(x(), across), equation(y(), up)]));
        solves(&all_of(&self.0), &if points.is_empty() { Word::NoSolution.into() } else { any_of(each) })
    }

    fn goal(&self) -> Sentence {
        say!("Solve the two equations together, and write each solution as a point.")
    }
}
