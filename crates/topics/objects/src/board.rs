//! Where a subject works: its steps, the parts of its answer and its graph grow together.

use longhand_engine::rounding::round;
use longhand_engine::{
    Claim, Conclusion, Curve, Figure, Glossary, Lines, Mark, Method, Naming, Outcome, Rewrite, Sketch, Trace, Work,
};
use longhand_syntax::*;

use crate::building::{Pair, equalities, point};
use crate::exact::solve_for;
use crate::floats::size;
use crate::rounds::work_out_in_rounds;
use crate::spans::Spans;

pub struct Board<'a> {
    pub work: &'a mut Work,
    /// The id under which the next steps are explained in the rule reference.
    pub rule: &'static str,
    pub conclusion: Conclusion,
    pub sketch: Sketch,
    pub glossary: Glossary,
    pub(crate) wanted: Vec<&'static str>,
    pub(crate) precision: Option<Precision>,
    pub(crate) in_intervals: bool,
    /// Whether the last step says what a part of the answer is.
    pub(crate) is_concluded: bool,
    /// The names that [`Board::value_once`] has worked out, with their values.
    pub(crate) known: Vec<Pair>,
    /// While set, properties are worked out for the graph and are no part of the answer.
    pub is_for_graph: bool,
}

impl Board<'_> {
    pub fn wanted(&self) -> Vec<&'static str> {
        self.wanted.clone()
    }

    pub fn wants(&self, name: &str) -> bool {
        self.wanted.contains(&name)
    }

    /// Records that the working uses the method with this id, in case the question asked for it.
    pub fn follow_method(&mut self, id: &'static str) -> Outcome {
        self.work.choose(&[Method { id, label: "", plan: |_| Ok(()) }])
    }

    pub fn perform(&mut self, step: Rewrite) -> Outcome {
        self.is_concluded = false;
        self.work.perform(step)
    }

    /// Starts on a new line, which the answer's check vouches for.
    pub fn write(&mut self, says: impl Into<Sentence>, line: &Expr) -> Outcome {
        self.pose(says.into(), line, Claim::SetUp)
    }

    /// Moves to the line with these values put in.
    pub fn put_in(&mut self, says: impl Into<Sentence>, values: &[Pair], line: &Expr) -> Outcome {
        self.pose(says.into(), line, Claim::PutsIn(values.iter().cloned().map(Into::into).collect()))
    }

    /// Moves to a line that the subject's `verify_stage` vouches for, unless it looks the same.
    pub fn stage(&mut self, says: impl Into<Sentence>, line: &Expr) -> Outcome {
        if self.work.line().to_string() == line.to_string() {
            Ok(())
        } else {
            self.pose(says.into(), line, Claim::Stage)
        }
    }

    fn pose(&mut self, says: Sentence, line: &Expr, claim: Claim) -> Outcome {
        self.perform(Rewrite::new(self.rule, says, line).claiming(claim))?;
        self.work.scope.change_givens(|givens| givens.pose(line));
        self.allow(line);
        Ok(())
    }

    /// Makes this the line, with a step unless it is already.
    pub fn take_up(&mut self, says: impl Into<Sentence>, line: &Expr) -> Outcome {
        self.allow(line);
        if self.work.line() == *line { Ok(()) } else { self.write(says, line) }
    }

    /// Lets a student write any line that means the same as this.
    pub fn allow(&mut self, line: &Expr) {
        let lines = if line.is_statement() { Lines::Statements } else { Lines::Values };
        if line.has_variables() || !line.is_statement() {
            self.glossary.stage(line, lines, Sentence::default());
        }
    }

    /// Moves to a line that means the same, unless it looks the same.
    pub fn step(&mut self, says: impl Into<Sentence>, line: &Expr) -> Outcome {
        if self.work.line().to_string() == line.to_string() {
            Ok(())
        } else {
            self.perform(Rewrite::new(self.rule, says, line))
        }
    }

    pub fn fact(&mut self, says: impl Into<Sentence>, fact: Expr) -> Outcome {
        self.perform(Rewrite::fact(self.rule, says, fact))
    }

    pub fn remark(&mut self, says: impl Into<Sentence>) -> Outcome {
        self.perform(Rewrite::remark(self.rule, says))
    }

    pub fn show(&mut self, says: impl Into<Sentence>, figure: Figure) -> Outcome {
        self.perform(Rewrite::remark(self.rule, says).showing(figure))
    }

    /// Runs a plan on the side, with nothing taken as true but what its own start needs.
    pub fn aside(
        &mut self,
        start: &Expr,
        plan: impl FnOnce(&mut Work) -> Outcome,
        says: impl FnOnce(&Expr) -> Sentence,
    ) -> Outcome<Expr> {
        self.is_concluded = false;
        self.allow(start);
        let posed = |work: &mut Work| {
            work.scope.change_givens(|givens| givens.pose(start));
            plan(work)
        };
        self.work.aside(self.rule, start, posed, says).inspect(|result| self.allow(result))
    }

    /// Lets a student write `name = value`, with the name in any of its usual spellings.
    pub fn allow_named(&mut self, name: &Expr, value: &Expr) {
        let leibniz = |y: &str, x: &Expr, order: usize| match order {
            1 => format!("d{y}/d{x} {y}'"),
            _ => format!("d^{order}{y}/d{x}^{order} {y}{}", "'".repeat(order)),
        };
        let others = match name.parts() {
            (Op::Derivative, [y, x, order]) => leibniz(&y.to_string(), x, size(order) as usize),
            (Op::Call(own), [x]) if own.ends_with('\'') && x.has_variables() => {
                leibniz("y", x, own.matches('\'').count())
            }
            _ => String::new(),
        };
        self.glossary.results.push((format!("{} {others}", name.to_string().replace(' ', "")), value.clone()));
    }

    /// "Says: name = formula = value." The name is in the notation, and may be empty.
    pub fn value(&mut self, says: impl Into<Sentence>, name: &'static str, formula: &Expr) -> Outcome<Expr> {
        let letter = parse(name).ok();
        if letter.as_ref().is_some_and(|letter| letter.as_variable().is_some()) {
            // Books differ on what the other letters stand for.
            self.glossary.name(name, formula, if ["m", "r"].contains(&name) { Naming::Fixed } else { Naming::Usual });
        }
        self.value_of(says, letter.as_ref(), formula)
    }

    pub fn value_of(&mut self, says: impl Into<Sentence>, name: Option<&Expr>, formula: &Expr) -> Outcome<Expr> {
        let says = says.into();
        let worded = |value: &Expr| {
            let chain = equalities(&name.into_iter().chain([formula, value]).collect::<Vec<_>>());
            say!("{says}: {chain}.", says, chain)
        };
        let value = self.aside(formula, Work::simplify, worded)?;
        name.inspect(|name| self.allow_named(name, &value));
        Ok(value)
    }

    /// Like `value_of`, with no step if this name has been worked out before.
    pub fn value_once(&mut self, says: impl Into<Sentence>, name: &Expr, formula: &Expr) -> Outcome<Expr> {
        if let Some([_, value]) = self.known.iter().find(|[own, _]| own == name) {
            return Ok(value.clone());
        }
        self.value_of(says, Some(name), formula).inspect(|value| self.known.push([name.clone(), value.clone()]))
    }

    /// "Says: statement gives solved."
    pub fn solve(&mut self, says: impl Into<Sentence>, statement: &Expr, letter: &Expr) -> Outcome<Expr> {
        let says = says.into();
        let worded = |solved: &Expr| match solved.op() {
            _ if solved == statement => say!("{says}: {solved}.", says, solved),
            Op::Word(Word::NoSolution) => say!("{says}: {statement} has no real solution.", says, statement),
            Op::Word(_) => say!("{says}: {statement} is always true.", says, statement),
            _ => say!("{says}: {statement} gives {solved}.", says, statement, solved),
        };
        self.aside(statement, |work| solve_for(work, letter), worded)
    }

    /// Runs a plan on the main line.
    pub fn carry_on(&mut self, plan: impl FnOnce(&mut Work) -> Outcome) -> Outcome {
        self.is_concluded = false;
        plan(self.work)
    }

    /// Solves the main line.
    pub fn solve_line(&mut self, letter: &Expr) -> Outcome<Expr> {
        self.is_concluded = false;
        solve_for(self.work, letter).map(|()| self.work.line())
    }

    /// Simplifies the main line.
    pub fn simplify(&mut self) -> Outcome<Expr> {
        self.is_concluded = false;
        self.work.each_match(&|node| !node.is_statement(), &Work::simplify).map(|()| self.work.line())
    }

    /// Simplifies the main line, with a step for each round of its arithmetic.
    pub fn simplify_in_rounds(&mut self) -> Outcome<Expr> {
        let rule = self.rule;
        self.carry_on(|work| work_out_in_rounds(work, rule)).map(|()| self.work.line())
    }

    /// A part of the answer that a step has already stated.
    pub fn give(&mut self, label: impl Into<Sentence>, value: impl Into<Value>) {
        if !self.is_for_graph {
            self.conclusion = std::mem::take(&mut self.conclusion).and(label, value);
        }
    }

    /// A part of the answer, with the step that states it.
    pub fn answer(
        &mut self,
        label: impl Into<Sentence>,
        value: impl Into<Value>,
        says: impl Into<Sentence>,
    ) -> Outcome {
        self.give(label, value);
        self.conclude(says)
    }

    pub fn conclude(&mut self, says: impl Into<Sentence>) -> Outcome {
        self.conclude_showing(says, None)
    }

    pub fn conclude_showing(&mut self, says: impl Into<Sentence>, figure: Option<Figure>) -> Outcome {
        // What is found only for the graph is not checked as the answer is.
        let step =
            if self.is_for_graph { Rewrite::remark(self.rule, says) } else { Rewrite::conclusion(self.rule, says) };
        self.work.perform(figure.into_iter().fold(step, Rewrite::showing))?;
        self.is_concluded = !self.is_for_graph;
        Ok(())
    }

    /// As inequalities, or as intervals if those were asked for. An answer with no other part shows both.
    pub fn set(&self, spans: &Spans, letter: &Expr) -> Value {
        let is_alone = self.wanted.len() == 1 && self.conclusion.parts.is_empty();
        if self.in_intervals && !is_alone { spans.intervals() } else { spans.statement(letter).into() }
    }

    /// Makes the answer a rounded one, to these places unless the question says otherwise.
    pub fn round_to(&mut self, places: u32) {
        self.precision = self.precision.or(Some(Precision::Places(places)));
        (self.conclusion.precision, self.conclusion.is_approximate) = (self.precision, true);
    }

    pub fn precision(&self) -> Option<Precision> {
        self.precision
    }

    /// The number as the answer will round it, or else to four figures.
    pub fn rounded(&self, number: &Expr) -> Expr {
        let precision = self.precision.unwrap_or(Precision::Figures(4));
        match number.as_function(Function::Degrees) {
            Some([count]) => apply(Function::Degrees, self.rounded(count)),
            None if crate::exact::is_whole(number) => {
                rational(&longhand_algebra::normal::rational_value(number).unwrap_or_default())
            }
            None => round(number, precision).unwrap_or(number.clone()),
        }
    }

    /// Draws an equation in the graph's two letters.
    pub fn draw(&mut self, curve: &Expr, is_dashed: bool) {
        let up = self.sketch.axes.as_ref().map_or(variable("y"), |[_, up]| up.clone());
        let trace = match curve.as_equation() {
            Some([left, right]) if *left == up && !right.contains(left) => {
                Some(Trace::Height(right.clone(), Word::AllReals.into()))
            }
            _ => gap(curve).map(Trace::Zeros),
        };
        trace.into_iter().for_each(|trace| self.trace(curve.clone(), trace, is_dashed));
    }

    pub fn trace(&mut self, label: impl Into<Sentence>, trace: Trace, is_dashed: bool) {
        let label = label.into();
        if !self.sketch.curves.iter().any(|curve| curve.label == label) {
            self.sketch.curves.push(Curve { label, trace, is_dashed });
        }
    }

    pub fn mark(&mut self, at: &Pair) {
        self.mark_as(at, point(at), false);
    }

    /// A filled dot takes the place of an open one.
    pub fn mark_as(&mut self, at: &Pair, label: impl ToString, is_open: bool) {
        let place = at.each_ref().map(size);
        match self.sketch.marks.iter_mut().find(|mark| mark.at.each_ref().map(size) == place) {
            Some(known) => known.is_open &= is_open,
            None if place.iter().all(|own| own.is_finite()) => {
                self.sketch.marks.push(Mark { at: at.clone(), label: label.to_string(), is_open });
            }
            None => {}
        }
    }

    /// Tries a plan, and leaves no steps of it if it gets stuck.
    pub fn attempt(&mut self, plan: impl FnOnce(&mut Board<'_>) -> Outcome) -> Outcome<bool> {
        self.under(|work, plan| work.attempt(plan), plan)
    }

    /// Runs a plan on one part of the main line. Its steps still show the whole line.
    pub fn inside(&mut self, path: &[usize], plan: impl FnOnce(&mut Board<'_>) -> Outcome) -> Outcome {
        self.under(|work, plan| work.inside(path, plan), plan)
    }

    /// Hands a plan to one of the combinators of [`Work`]. What it adds to the board is kept only if it gets through.
    fn under<T>(
        &mut self,
        combinator: impl FnOnce(&mut Work, Box<dyn FnOnce(&mut Work) -> Outcome + '_>) -> Outcome<T>,
        plan: impl FnOnce(&mut Board<'_>) -> Outcome,
    ) -> Outcome<T> {
        let Self {
            work,
            rule,
            conclusion,
            sketch,
            glossary,
            wanted,
            precision,
            in_intervals,
            is_concluded,
            known,
            is_for_graph,
        } = self;
        let on_a_copy = |work: &mut Work| {
            let mut trial = Board {
                work,
                rule,
                conclusion: conclusion.clone(),
                sketch: sketch.clone(),
                glossary: glossary.clone(),
                wanted: wanted.clone(),
                precision: *precision,
                in_intervals: *in_intervals,
                is_concluded: *is_concluded,
                known: known.clone(),
                is_for_graph: *is_for_graph,
            };
            plan(&mut trial)?;
            (*conclusion, *sketch, *glossary) = (trial.conclusion, trial.sketch, trial.glossary);
            (*precision, *is_concluded, *known) = (trial.precision, trial.is_concluded, trial.known);
            Ok(())
        };
        combinator(work, Box::new(on_a_copy))
    }

    /// Works out each of these properties that it can and that is not wanted anyway, as something to plot.
    pub fn for_graph(
        &mut self,
        properties: &[&'static str],
        find: impl Fn(&mut Board<'_>, &'static str) -> Outcome,
    ) -> Outcome {
        self.is_for_graph = true;
        let others: Vec<&'static str> = properties.iter().copied().filter(|own| !self.wants(own)).collect();
        let outcome = others.into_iter().try_for_each(|property| self.attempt(|board| find(board, property)).map(drop));
        self.is_for_graph = false;
        outcome
    }
}
