//! A curve whose coordinates both depend on a parameter: its equation in x and y, and its graph.

mod eliminate;

use std::f64::consts::TAU;

use longhand_engine::Figure;
use longhand_objects::prelude::*;

use crate::measure::*;
use crate::polar::{RECTANGULAR, mentions};

pub(crate) struct Parametric {
    /// Those of x and y.
    formulas: Pair,
    letter: Expr,
    span: Option<Span>,
}

impl Subject for Parametric {
    const PROPERTIES: &'static [&'static str] = &["equation", "graph"];

    fn about() -> About {
        About {
            id: "parametric-curve",
            needs: "For this I need x and y in terms of one parameter, such as x = t + 1, y = t^2.",
            examples: &[
                ("Eliminate the parameter: x = t + 2, y = t^2 - 1.", "y = x^2 - 4x + 3"),
                ("Eliminate the parameter: x = 1 + 5cos(t), y = 2sin(t).", "(x - 1)^2/25 + y^2/4 = 1"),
                ("Find the Cartesian equation of x = sqrt(t), y = 3t + 1.", "equation: y = 3x^2 + 1; where: x >= 0"),
            ],
            reference: &[
                "eliminate-parameter",
                "Eliminating a parameter",
                "Solve one equation for the parameter and put that into the other, or use a Pythagorean identity. Keep any limit that the parameter puts on $x$ or $y$.",
                "$x = t - 1$ and $y = t^2$ give $y = (x + 1)^2$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let apart = brief.statements(|own| own.as_equation().is_some());
        brief.loose.extend(apart.into_iter().map(Value::from));
        let mut take = |name: Expr| {
            brief.first(|value| match value {
                Value::Function(own) => (variable(&own.name) == name).then(|| own.formula.clone()),
                _ => Some(value.as_maths()?.as_equation().filter(|[left, _]| *left == name)?[1].clone()),
            })
        };
        let formulas = [take(x())?, take(y())?];
        let [letter] = &letters_of(&sum(&formulas))[..] else { return None };
        let span = brief.span(Some(letter));
        brief.each(|value| (value.as_maths()? == letter).then_some(()));
        if mentions(brief, RECTANGULAR) {
            // In "write the parametric equations as one equation" they are what is given.
            brief.wanted.retain(|name| name != "parametric equations");
            brief.want("equation");
        }
        let is_ours = ![x(), y()].contains(letter)
            && formulas.iter().all(|own| own.has_variables() && !own.has_calls() && own.size() < 60);
        is_ours.then(|| Self { formulas: formulas.clone(), letter: letter.clone(), span })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.both())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        board.trace(self.both(), Trace::Path(self.formulas.clone(), self.letter.clone(), self.window()), false);
        board.sketch.is_to_scale = self.formulas.iter().all(Expr::has_trig);
        board.sketch.description = say!("The curve {both}.", both = self.both());
        if board.wants("graph") {
            self.tabulate(board)?;
        }
        if !board.wants("equation") {
            return board.answer(
                "graph",
                self.both(),
                say!("Join the points in this order, to get the graph of {both}.", both = self.both()),
            );
        }
        self.eliminate(board)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let own = claimed.maths()?;
        let is_free = claimed.label == "graph" || !own.contains(&self.letter) && own.has_variables();
        // An equation that every point meets says nothing.
        let is_curve =
            claimed.label != "equation" || own.as_equation().is_some() && !self.holds_at(own, [0.0, 1.234, 5.678]);
        self.verify_stage(own).filter(|_| is_free && is_curve && (claimed.label != "where" || self.has_these_ends(own)))
    }

    fn verify_stage(&self, line: &Expr) -> Verdict {
        let places = self.samples();
        tested(places.len() > 3 && places.iter().all(|place| self.holds_at(line, *place)))
    }

    fn goal(&self) -> Sentence {
        say!("Get {letter}, or a function of it, from one equation, and put that into the other.", letter = self.letter)
    }
}

impl Parametric {
    fn both(&self) -> Expr {
        all_of([equation(x(), &self.formulas[0]), equation(y(), &self.formulas[1])])
    }

    /// Whether the coordinate in this inequality gets close to each of its ends, and takes just those that it includes.
    fn has_these_ends(&self, limit: &Expr) -> bool {
        let side = usize::from(limit.contains(&y()));
        let [low, high] = self.span.as_ref().map_or([f64::MIN, f64::MAX], Span::sizes);
        let near = (-4000..=4000).map(|count| f64::from(count) / 200.0);
        let far = (1..=40).flat_map(|count| [1.0, -1.0].map(|sign| sign * 1.5f64.powi(count)));
        let times = near.chain(far).chain([low, high]).filter(|t| (low..=high).contains(t));
        let values: Vec<f64> = times.map(|t| float(&self.formulas[side], &[(&self.letter, t)])).collect();
        let is_right = |end: &Expr| {
            let within = self.span.iter().map(|span| span.statement(&self.letter));
            let times = solved(&all_of([equation(&self.formulas[side], end)].into_iter().chain(within)), &self.letter);
            let is_included = holds(&limit.substitute(&[x(), y()][side], end)).is_some();
            values.iter().any(|value| (value - size(end)).abs() < 0.2)
                && times.is_ok_and(|times| times.is(Op::Word(Word::NoSolution)) != is_included)
        };
        limit.args().iter().filter(|end| !end.has_variables()).all(is_right)
    }

    fn holds_at(&self, statement: &Expr, [t, across, up]: [f64; 3]) -> bool {
        let at = [(&self.letter, t), (&x(), across), (&y(), up)];
        let is_close = |[left, right]: &Pair| {
            (float(left, &at) - float(right, &at)).abs()
                < 1e-6 * (1.0 + float(left, &at).abs() + across.abs() + up.abs())
        };
        statement.as_equation().map_or_else(|| is_true_at(statement, &at), is_close)
    }

    fn window(&self) -> [f64; 2] {
        match self.span.as_ref().map(Span::sizes) {
            Some([low, high]) if low.is_finite() => [low, if high.is_finite() { high } else { low + 8.0 }],
            _ if self.formulas.iter().any(Expr::has_trig) => [0.0, TAU],
            _ => [-4.0, 4.0],
        }
    }

    /// The parameter, x and y at some points of the curve.
    fn samples(&self) -> Vec<[f64; 3]> {
        let [low, high] = if self.span.is_some() { self.window() } else { [-9.0, 12.0] };
        let at = |t: f64| {
            [t, float(&self.formulas[0], &[(&self.letter, t)]), float(&self.formulas[1], &[(&self.letter, t)])]
        };
        let all = (0..60).map(|count| at(low + (high - low) * (f64::from(count) + 0.37) / 60.0));
        // Very near a level, floating point cannot tell a coordinate from it.
        let is_clear = |own: &[f64; 3]| (1..3).all(|side| (at(own[0] + 0.01)[side] - own[side]).abs() > 1e-5);
        all.filter(|own| own.iter().all(|value| value.abs() < 1e5) && is_clear(own)).collect()
    }

    fn tabulate(&self, board: &mut Board<'_>) -> Outcome {
        let ends = match &self.span {
            Some(span) if span.sizes().iter().all(|end| end.is_finite()) => span.ends.clone(),
            Some(span) => [span.ends[0].clone(), plus(&span.ends[0], 4)],
            None if self.formulas.iter().any(Expr::has_trig) => [0.into(), formula("2pi")],
            None => [integer(-2), integer(2)],
        };
        let mut rows = vec![[&self.letter, &x(), &y()].map(|own| Sentence::from(own.clone())).to_vec()];
        for count in 0..=4 {
            let t = worked("a + (b - a) c/4", &[&ends[0], &ends[1], &integer(count)])?;
            if let [Ok(across), Ok(up)] =
                self.formulas.each_ref().map(|own| simplest(&own.substitute(&self.letter, &t)))
                && is_modest(&across)
                && is_modest(&up)
            {
                rows.push([&t, &across, &up].map(|own| own.clone().into()).to_vec());
                board.mark(&[across, up]);
            }
        }
        board.show("Work out some points. The curve runs through them as the parameter grows.", Figure::table(&rows))
    }
}
