//! The region of the plane where inequalities in x and y hold.

use longhand_algebra::solutions::relations;
use longhand_objects::prelude::*;

use crate::straight::Straight;

/// Each pair of edges is tried for a corner.
const MOST_INEQUALITIES: usize = 8;

pub(crate) struct Region(Vec<Expr>);

impl Subject for Region {
    const PROPERTIES: &'static [&'static str] = &["graph", "vertex", "solutions"];

    fn about() -> About {
        About {
            id: "region",
            needs: "For a region I need inequalities in x and y, such as y > 2x + 1.",
            examples: &[
                ("Graph the inequality 2x - y > 4.", "2x - y > 4"),
                ("Graph the system: y >= x + 3; y < x - 1", "no solution"),
                ("Find the vertices of x >= 0; y >= 0; x + 2y <= 8", "(0, 0), (0, 4), (8, 0)"),
            ],
            reference: &[
                "shade-region",
                "The region of an inequality",
                "Draw its edge, dashed if the edge is left out. Then test a point that is not on the edge, and shade the side where the inequality holds.",
                "For $y > x + 1$, the origin gives $0 > 1$, which is false, so shade the other side.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let all: Vec<Expr> =
            brief.inequalities().iter().filter(|own| !own.any(&|node| node.is(Op::Or))).flat_map(relations).collect();
        brief.flag("line");
        let is_plain = |own: &Expr| own.is_inequality() && own.has_variables() && has_only(own, &[&x(), &y()]);
        let whole = all_of(&all);
        let is_a_plane = whole.contains(&y()) && whole.contains(&x());
        (is_a_plane && all.len() <= MOST_INEQUALITIES && all.iter().all(is_plain)).then_some(Self(all))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        for inequality in &self.0 {
            shade(board, inequality)?;
        }
        let whole = all_of(&self.0);
        board.sketch.region = Some(whole.clone());
        board.sketch.description = say!("The shaded region is where {whole}. A dashed edge is left out.", whole);
        let corners = self.corners()?;
        corners.iter().flatten().for_each(|at| {
            board.mark_as(at, point(at), !holds_at(&whole, &[(&x(), size(&at[0])), (&y(), size(&at[1]))]))
        });
        if board.wants("vertex") {
            let corners = listed(corners.ok_or(STUCK)?.iter().map(point));
            let says = say!(
                "Solve the edges in pairs, and keep the crossings that the other inequalities allow: {corners}.",
                corners
            );
            return board.answer("vertices", corners, says);
        }
        match self.has_points() {
            Some(false) => board.answer(
                "region",
                Expr::from(Word::NoSolution),
                "The shaded sides do not overlap, so no point satisfies them all.",
            ),
            None if self.0.len() > 1 && !self.has_point_in_sight() => {
                Err(declined("I can't tell whether these regions overlap."))
            }
            _ if self.0.len() == 1 => board.answer("region", whole, "Every point of the shaded side is a solution."),
            _ => board.answer("region", whole, "The solutions are the points where all the shaded sides overlap."),
        }
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        if claimed.label == "vertices" {
            let rows =
                self.rows()?.iter().map(|(row, _)| row.each_ref().map(|own| size(&rational(own)))).collect::<Vec<_>>();
            let mut corners: Vec<[f64; 2]> = Vec::new();
            for ([a, b, c], [d, e, f]) in rows.iter().flat_map(|first| rows.iter().map(move |second| (first, second))) {
                let at = [(b * f - c * e) / (a * e - b * d), (c * d - a * f) / (a * e - b * d)];
                let is_allowed = at.iter().all(|own| own.is_finite())
                    && rows.iter().all(|[a, b, c]| a * at[0] + b * at[1] + c > -1e-9);
                corners.extend(
                    (is_allowed && !corners.iter().any(|own| is_near(own[0], at[0]) && is_near(own[1], at[1])))
                        .then_some(at),
                );
            }
            return claimed.is_near(&corners);
        }
        match claimed.maths()? {
            none if *none == Word::NoSolution.into() => {
                tested(self.has_points() == Some(false) && !self.has_point_in_sight())
            }
            own => proved(*own == all_of(&self.0)),
        }
    }

    fn goal(&self) -> Sentence {
        say!("Draw each edge, and test a point to find which side to shade.")
    }
}

/// `a x + b y + c` is positive, or if the flag is false may also be zero.
type Row = ([Rational; 3], bool);

impl Region {
    /// `None` unless they are all linear, with rational numbers.
    fn rows(&self) -> Option<Vec<Row>> {
        let row = |inequality: &Expr| {
            let (line, (_, relation, _)) = (Straight::of(inequality)?, inequality.as_relation()?);
            let way = Rational::from(if relation.accepts(std::cmp::Ordering::Greater) { 1 } else { -1 });
            let [a, b, c] = [&line.a, &line.b, &negative(&line.c)].map(rational_value);
            Some(([a? * &way, b? * &way, c? * &way], !relation.accepts(std::cmp::Ordering::Equal)))
        };
        self.0.iter().map(row).collect()
    }

    /// By taking out one letter and then the other, as Fourier and Motzkin did.
    fn has_points(&self) -> Option<bool> {
        let (mut rows, zero) = (self.rows()?, Rational::default());
        for letter in 0..2 {
            let mut rest: Vec<Row> = rows.iter().filter(|(row, _)| row[letter] == zero).cloned().collect();
            for (above, first) in rows.iter().filter(|(row, _)| row[letter] > zero) {
                for (below, second) in rows.iter().filter(|(row, _)| row[letter] < zero) {
                    rest.push((
                        [0, 1, 2].map(|at| &below[at] * &above[letter] - &above[at] * &below[letter]),
                        *first || *second,
                    ));
                }
            }
            rows = rest;
        }
        Some(rows.iter().all(|([.., number], is_strict)| *number > zero || *number == zero && !is_strict))
    }

    fn has_point_in_sight(&self) -> bool {
        let (whole, places) = (all_of(&self.0), || (-20..=20).map(|step| f64::from(step) / 2.0));
        places().any(|across| places().any(|up| holds_at(&whole, &[(&x(), across), (&y(), up)])))
    }

    fn corners(&self) -> Outcome<Option<Vec<Pair>>> {
        let Some(rows) = self.rows() else { return Ok(None) };
        let (mut corners, zero) = (Vec::<[Rational; 2]>::new(), Rational::default());
        for (([a, b, c], _), ([d, e, f], _)) in
            rows.iter().flat_map(|first| rows.iter().map(move |second| (first, second)))
        {
            longhand_algebra::budget::spend(20)?;
            let scale = a * e - b * d;
            if scale != zero {
                let at = [(b * f - c * e) / &scale, (c * d - a * f) / &scale];
                let is_allowed = rows.iter().all(|([a, b, c], _)| a * &at[0] + b * &at[1] + c >= zero);
                corners.extend((is_allowed && !corners.contains(&at)).then_some(at));
            }
        }
        corners.order();
        Ok(Some(corners.iter().map(|at| at.each_ref().map(rational)).collect()))
    }
}

fn shade(board: &mut Board<'_>, inequality: &Expr) -> Outcome {
    let (left, relation, right) = inequality.as_relation().ok_or(STUCK)?;
    let (edge, is_strict) = (equation(left, right), !relation.accepts(std::cmp::Ordering::Equal));
    board.draw(&edge, is_strict);
    board.remark(match is_strict {
        true => say!(
            "For {inequality}, draw the edge {edge}. It is dashed, because its own points are left out.",
            inequality,
            edge
        ),
        false => say!(
            "For {inequality}, draw the edge {edge}. It is solid, because its own points are included.",
            inequality,
            edge
        ),
    })?;
    let trials = [[0, 0], [1, 0], [0, 1], [1, 1], [2, 1], [5, 3]].map(|at: [i32; 2]| at.map(Expr::from));
    let at = trials.iter().find(|at| size(&at_point(&minus(left, right), at)).abs() > 1e-9).ok_or(STUCK)?;
    let filled = at_point(inequality, at);
    let (test, at) = (filled.with_args(vec![simplest(&filled.args()[0])?, simplest(&filled.args()[1])?]), point(at));
    match holds_at(&filled, &[]) {
        true => board.fact(say!("Test {at}: {test} is true, so shade the side that has this point.", at, test), filled),
        false => {
            let says = say!("Test {at}: {test} is false, so shade the other side.", at, test);
            board.perform(Rewrite::remark(board.rule, says).claiming(longhand_engine::Claim::Untrue(filled)))
        }
    }
}
