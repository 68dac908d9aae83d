//! Where a wave has its gaps, its peaks and its key points.

use longhand_algebra::view::{Numerals, Term};
use longhand_engine::Figure;
use longhand_objects::prelude::*;

use super::{Wave, everything};
use crate::checks::is_within;
use crate::measure::*;

impl Wave {
    /// Where the angle inside the function is this many degrees.
    fn place(&self, count: i32) -> Outcome<Expr> {
        self.along(&fill("(a - c)/b", &[&self.unit.write(count), &self.numbers[1], &self.numbers[2]]))
    }

    /// The angles, in degrees and `step` apart from `first`, that the letter reaches from this place on.
    fn angles_from(&self, start: f64, first: i32, step: i32) -> impl Iterator<Item = (i32, f64)> {
        let [b, c] = [1, 2].map(|at| size(&self.numbers[at]));
        let way = b.signum() as i32;
        let nearest =
            (((b * start + c).to_degrees() - f64::from(first)) / f64::from(step)).round().clamp(-1e6, 1e6) as i32;
        let each = (-1..20).map(move |count| first + step * (nearest + way * count));
        each.map(move |angle| (angle, (f64::from(angle).to_radians() - c) / b)).filter(move |own| own.1 > start - 1e-9)
    }

    pub(super) fn find_gaps(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        let label = if property == "domain" { property } else { "asymptotes" };
        if self.is_sinusoid() {
            board.remark(say!("Every angle has a {name}, so the graph has no gaps.", name = name_of(self.function)))?;
            board
                .give(label, if property == "domain" { board.set(&everything(), &self.letter) } else { "none".into() });
            return Ok(());
        }
        let first = if matches!(self.function, Trig::Tan | Trig::Sec) { 90 } else { 0 };
        let family = |start: Expr, step: &Expr| {
            let steps = Term::of(&times(step, self.counter())).write(Numerals::Fractions);
            if is_zero(&start) { steps } else { plus(start, steps) }
        };
        let inside =
            self.formula.nodes().find_map(|node| node.as_trig().filter(|_| node.has_variables())).ok_or(STUCK)?.1;
        let angles = equation(inside, family(self.unit.write(first), &self.unit.write(180)));
        let (name, counter) = (name_of(self.function), self.counter());
        board.remark(say!(
            "The {name} is undefined where {angles}, for any integer {counter}.",
            name,
            angles,
            counter
        ))?;
        let start = self.place(self.angles_from(0.0, first, 180).next().ok_or(STUCK)?.0)?;
        let places = family(start, &self.along(&fraction(self.unit.write(180), magnitude(&self.numbers[1])?))?);
        board.remark(say!("These are the places {places}.", places = equation(&self.letter, &places)))?;
        board.conclusion.notes.push(say!("Here {counter} is any integer.", counter));
        board.give(
            label,
            relation(&self.letter, if property == "domain" { Relation::NotEqual } else { Relation::Equal }, places),
        );
        Ok(())
    }

    /// All in a bounded interval, and otherwise the first.
    pub(super) fn find_peaks(&self, board: &mut Board<'_>, label: &'static str) -> Outcome {
        let is_top = (label == "maximum") == (size(&self.numbers[0]) > 0.0);
        let first = if self.function == Trig::Sin { 90 } else { 0 } + if is_top { 0 } else { 180 };
        let [start, end] = self.span.as_ref().map_or([0.0, f64::INFINITY], Span::sizes);
        let inside = self
            .angles_from(start, first, 360)
            .filter(|own| self.span.as_ref().is_none_or(|span| is_within(span, own.1)));
        let each =
            inside.take(if end.is_finite() { 9 } else { 1 }).map(|own| Ok(equation(&self.letter, self.place(own.0)?)));
        let (places, name) = (any_of(each.collect::<Outcome<Vec<_>>>()?), name_of(self.function));
        let value = integer(if is_top { 1 } else { -1 });
        board.remark(match end.is_finite() {
            true => say!("It is reached where the {name} is {value}: at {places}.", name, value, places),
            false => say!(
                "It is reached where the {name} is {value}: at {places}, and again after each period.",
                name,
                value,
                places
            ),
        })?;
        board.give(if label == "maximum" { "maximum at" } else { "minimum at" }, places);
        Ok(())
    }

    pub(super) fn draw(&self, board: &mut Board<'_>, period: &Expr, shift: &Expr) -> Outcome {
        let curve = equation(y(), &self.formula);
        board.sketch.is_in_degrees = self.unit == Measure::Degrees;
        board.sketch.axes = Some([self.letter.clone(), y()]);
        board.trace(curve.clone(), Trace::Height(self.formula.clone(), Word::AllReals.into()), false);
        board.draw(&equation(y(), &self.numbers[3]), true);
        let (start, length) = (size(shift), self.period());
        board.sketch.reach = self
            .span
            .as_ref()
            .map(Span::sizes)
            .filter(|own| own[1].is_finite())
            .unwrap_or([start - length, start + length])
            .to_vec();
        board.sketch.description = say!("The graph of {curve}, which repeats every {period}.", curve, period);
        let (step, first) =
            if self.is_tangent() { (45, if self.function == Trig::Tan { -90 } else { 0 }) } else { (90, 0) };
        let mut rows = vec![vec![Sentence::from(self.letter.clone())], vec![y().into()]];
        let way = size(&self.numbers[1]).signum() as i32;
        // A short interval is plotted whole. Otherwise one period stands for the rest.
        let is_short = |span: &&Span| {
            let periods = (span.sizes()[1] - span.sizes()[0]) / length;
            (0.999..2.001).contains(&periods) && (span.middle() - start).abs() < 2.0 * length
        };
        let span = self.span.as_ref().filter(is_short);
        for count in (if span.is_some() { -16..17 } else { -4..5 }).map(|count| way * (first + step * count)) {
            let (at, ratio) = (self.place(count)?, ratio_at(self.function, f64::from(count).to_radians()));
            if span.is_some_and(|span| !is_within(span, size(&at))) {
                continue;
            }
            let is_listed = span.is_some() || way * count >= first;
            let height = if ratio.is_finite() {
                let height = worked("a b + c", &[&self.numbers[0], &integer(ratio.round() as i32), &self.numbers[3]])?;
                if is_listed {
                    board.mark(&[at.clone(), height.clone()]);
                }
                height.into()
            } else {
                board.draw(&equation(&self.letter, &at), true);
                say!("asymptote")
            };
            if is_listed {
                rows[0].push(at.into());
                rows[1].push(height);
            }
        }
        if board.wants("graph") {
            let says = say!(
                "One period is {period} long. Plot a point at each quarter of it, and then repeat the pattern.",
                period
            );
            board.show(says, Figure::table(&rows))?;
            if board.conclusion.parts.is_empty() {
                board.answer("graph", curve.clone(), say!("This gives the graph of {curve}.", curve))?;
            }
        }
        Ok(())
    }
}
