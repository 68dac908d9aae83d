//! What the first line of a working asks for, and what may be taken as true while it is worked.

use std::rc::Rc;

use longhand_algebra::degrees;
use longhand_algebra::derivative::carry_out;
use longhand_check::{Solution, same_solutions, same_value};
use longhand_engine::{Conclusion, Ending, Givens, Glossary, Lines, Problem, Scope, Step, Tutoring};
use longhand_protocol::Options;
use longhand_syntax::{Constant, Expr, Function, Joint, Op, Question, Value, Word, all_of, apply, variable};

#[derive(Clone)]
pub(super) struct Sheet {
    pub problem: Rc<Problem>,
    pub lines: Lines,
    /// The two sides, if it is to be proved.
    pub identity: Option<[Expr; 2]>,
    /// What the student's first line is compared with.
    pub start: Expr,
    pub ending: Ending,
    pub scope: Scope,
    solution: Rc<Solution>,
    variable: Expr,
    /// Whether its answer is only supposed, so that the kind's own check of it is no guide.
    is_supposed: bool,
}

impl Sheet {
    pub fn new(mut problem: Problem) -> Self {
        let Tutoring { lines, start, ending } = problem.kind.tutoring(&problem);
        let (lines, identity) =
            if let Lines::Proof(sides) = lines { (Lines::Landmarks, Some(sides)) } else { (lines, None) };
        if lines == Lines::Statements && problem.body.is_statement() && start.variables() == problem.body.variables() {
            problem.body = start.clone();
        }
        let start = if lines == Lines::Statements { problem.question.with_values(&start) } else { start };
        let mut scope = problem.start(&Options::default()).scope;
        if matches!(lines, Lines::Statements | Lines::Inverse) {
            scope.change_givens(|givens| {
                givens.domain.clear();
                givens.assumptions.extend(interval_of(&start));
            });
        }
        let solution = Rc::new(Solution::of(&problem, &Options::default()));
        if let Some((other, _)) = solution.in_decimals(&problem, &Options::default()) {
            return Self::new(other);
        }
        // A false claim has no proof to mark.
        let identity =
            identity.filter(|_| solution.outcome.as_ref().is_ok_and(|own| own.says(Expr::from(Word::Equal))));
        let glossary = problem.kind.glossary(&problem, &start, solution.outcome.as_ref().ok());
        let of_calculus = start.nodes().find(|node| node.is_calculus()).map(|node| &node.args()[1]);
        let of_function = problem.question.definitions.first().and_then(|function| function.parameters.first());
        let usual = of_calculus.or(problem.question.letters.first()).or(of_function).unwrap_or(&scope.unknown);
        let variable = glossary.and_then(|glossary| glossary.variable).unwrap_or(usual.clone());
        if lines == Lines::Statements
            && !start.contains(&scope.unknown)
            && let Some(name) = start.variables().first()
        {
            scope.unknown = longhand_syntax::variable(name);
        }
        Self { problem: problem.into(), lines, identity, start, ending, scope, solution, variable, is_supposed: false }
    }

    /// The same problem, as if it had this answer and no working.
    pub fn supposing(&self, answer: &Conclusion) -> Self {
        let solution = Solution { steps: Vec::new(), outcome: Ok(answer.clone()), ..self.solution().clone() };
        Self { solution: solution.into(), is_supposed: true, identity: None, lines: Lines::Landmarks, ..self.clone() }
    }

    pub fn accepts(&self, answer: &Conclusion) -> bool {
        match &self.solution.outcome {
            Ok(own) if self.is_supposed => {
                own.parts.iter().zip(&answer.parts).all(|(own, other)| self.are_alike(&own.value, &other.value))
            }
            Ok(own)
                if own.parts.iter().zip(&answer.parts).any(|(own, other)| lacks_a_point(&other.value, &own.value)) =>
            {
                false
            }
            _ => self.solution.verify(&self.problem, answer).is_some(),
        }
    }

    pub fn is_answer(&self, line: &Expr) -> bool {
        crate::answers::verify(line, self).is_some()
    }

    fn are_alike(&self, first: &Value, second: &Value) -> bool {
        let (ours, theirs) = (first.entries(), second.entries());
        let agree = |(own, other): (&Expr, &Expr)| match (own.is_statement(), other.is_statement()) {
            _ if own == other => true,
            (true, true) => same_solutions(own, other, &Givens::new(own, false)).is_some(),
            (false, false) => same_value(own, other, &Givens::new(own, false)).is_some(),
            _ => false,
        };
        first.to_string() == second.to_string()
            || !ours.is_empty() && ours.len() == theirs.len() && ours.iter().zip(&theirs).all(agree)
    }

    /// In finding an inverse: the line with the function's letter and `y` in each other's places.
    pub fn swapped(&self, line: &Expr) -> Expr {
        let letters = [self.variable(), variable("y")];
        line.replace(&|node| Some(letters[1 - letters.iter().position(|letter| letter == node)?].clone()))
    }

    pub fn givens(&self) -> &Givens {
        &self.scope.givens
    }

    pub fn solution(&self) -> &Solution {
        &self.solution
    }

    pub fn answer(&self) -> Option<&Expr> {
        self.solution().outcome.as_ref().ok()?.line()
    }

    /// Every step of the solver's own working, substeps included.
    pub fn own_steps(&self) -> Vec<&Step> {
        let mut steps: Vec<&Step> = self.solution().steps.iter().collect();
        let mut next = 0;
        while let Some(step) = steps.get(next).copied() {
            steps.extend(&step.substeps);
            next += 1;
        }
        steps
    }

    pub fn is_own_step(&self, before: &Expr, after: &Expr) -> bool {
        self.own_steps().iter().any(|step| step.before == *before && step.after == *after)
    }

    pub fn glossary(&self, line: &Expr) -> Option<Glossary> {
        (!self.is_supposed).then_some(())?;
        self.problem.kind.glossary(&self.problem, line, self.solution.outcome.as_ref().ok())
    }

    /// The letter that the problem's functions are functions of.
    pub fn variable(&self) -> Expr {
        self.variable.clone()
    }

    /// Whether it is one of the problem's own letters.
    pub fn has_letter(&self, letter: &Expr) -> bool {
        let question = &self.problem.question;
        letter.as_variable().is_some()
            && (self.start.contains(letter)
                || question.values.iter().any(|(own, _)| own == letter)
                || question.definitions.iter().any(|function| function.parameters.contains(letter)))
    }

    pub fn defines(&self, function: &str) -> bool {
        self.problem.question.definitions.iter().any(|definition| *definition.name == *function)
    }

    /// Whether the student has let this letter stand for an expression in the problem's own.
    pub fn is_stand_in(&self, letter: &Expr) -> bool {
        self.givens().lets.iter().any(|(own, _)| own == letter)
    }

    pub fn is_system(&self) -> bool {
        let equations = self.start.listed(Op::And).iter().filter(|part| part.as_equation().is_some());
        self.lines == Lines::Statements && equations.count() > 1 && self.start.variables().len() > 1
    }

    /// Whether the lines say what an expression needs, and do not come from a statement in the problem.
    pub fn is_domain(&self) -> bool {
        self.lines == Lines::Statements
            && !self.problem.body.is_statement()
            && !self.start.any(&|node| node.as_equation().is_some())
    }

    /// Students write the unit after an answer, or leave it out, whichever the problem does.
    pub fn in_own_units(&self, line: &Expr) -> Expr {
        let (unknown, start) = (&self.scope.unknown, &self.start);
        let without = |unit| line.replace(&|node| node.as_function(unit).map(|[count]| count.clone()));
        if start.contains(&apply(Function::Percent, unknown)) && line.args().first() == Some(unknown) {
            return without(Function::Percent);
        }
        match start.any(&|node| node.as_trig().is_some() || node.is(Op::Function(Function::Degrees))) {
            // Our own lines turn an angle into a count of degrees by dividing it by 1°.
            true if line.any(&|node| {
                node.as_op(Op::Fraction).is_some_and(|[_, bottom]| *bottom == apply(Function::Degrees, 1))
            }) =>
            {
                line.clone()
            }
            true => degrees::signed_like(start, unknown, line),
            false => without(Function::Degrees),
        }
    }

    /// In a limit, students often leave "lim" out of the lines on the way.
    pub fn with_limit(&self, line: &Expr) -> Expr {
        match self.start.parts() {
            (Op::Limit(_), [_, letter, point])
                if line.variables().is_superset(&letter.variables()) && !line.is_statement() =>
            {
                self.start.with_args(vec![line.clone(), letter.clone(), point.clone()])
            }
            _ => line.clone(),
        }
    }

    /// The letter that a formula is to be solved for, if the problem names just one.
    pub fn subject(&self) -> Option<&Expr> {
        let named = &self.problem.question.letters;
        named.first().filter(|_| named.len() == 1 && self.lines == Lines::Statements)
    }

    /// An expression with the problem's functions written out and its values put in.
    pub fn with_values(&self, line: &Expr) -> Expr {
        let line = self.givens().without_calls(line);
        if self.problem.question.values.is_empty() {
            return line;
        }
        let value_of = |node: &Expr| self.problem.question.values.iter().find(|(letter, _)| letter == node);
        carry_out(&line).unwrap_or(line).replace(&|node| value_of(node).map(|(_, value)| value.clone()))
    }

    /// The value that the problem says to take for π.
    pub fn stated_pi(&self) -> Option<Expr> {
        self.problem.question.named("pi").first()?.as_expression().cloned()
    }

    /// Whether the letter is a constant of integration.
    pub fn is_constant(&self, letter: &Expr) -> bool {
        let is_usual = |name: &longhand_syntax::Name| name.starts_with(['C', 'c', 'K', 'k']);
        has_open_integral(&self.start) && letter.as_variable().is_some_and(is_usual) && !self.start.contains(letter)
    }

    /// A student who writes `i` in solving an equation means to solve it over the complex numbers.
    pub fn notice_complex_numbers(&mut self, line: &Expr) {
        if !self.problem.question.wishes.complex && line.contains(&Constant::I.into()) {
            Rc::make_mut(&mut self.problem).question.wishes.complex = true;
            self.solution = Rc::new(Solution::of(&self.problem, &Options::default()));
            self.scope.change_givens(|givens| givens.complex = true);
        }
    }

    pub fn let_stand_for(&mut self, letter: &Expr, value: &Expr) {
        let value = self.givens().spelled_out(value);
        self.scope.change_givens(|givens| {
            givens.lets.retain(|(known, _)| known != letter);
            givens.lets.push((letter.clone(), value));
        });
    }

    pub fn has_interval(&self) -> bool {
        !interval_of(&self.start).is_empty()
    }

    pub fn without_interval(&self) -> Expr {
        let interval = interval_of(&self.start);
        all_of(self.start.listed(Op::And).iter().filter(|part| !interval.contains(part)))
    }

    /// The same task, on another line.
    pub fn posed_again(&self, line: &Expr) -> Option<Problem> {
        let mut model = Problem::clone(&self.problem);
        model.question.values.retain(|(letter, _)| line.contains(letter));
        let interval = interval_of(&self.start);
        let line = if line.is(Op::And) { line.clone() } else { all_of([line.clone()].into_iter().chain(interval)) };
        let ask = if line.is_statement() { "solve" } else { model.question.ask };
        model.asking(ask, &line).or_else(|| model.asking("simplify", &line))
    }

    /// The problem of simplifying an expression, with nothing given.
    pub fn simplifying(&self, line: &Expr) -> Option<Problem> {
        let mut question = Question::new("simplify", line.clone());
        question.wishes.complex = self.problem.question.wishes.complex;
        self.problem.registry.pose(&question, "").ok()
    }
}

/// The range that comes with a trigonometric equation or a formula. Nobody copies it onto every line.
fn interval_of(statement: &Expr) -> Vec<Expr> {
    let (equations, others): (Vec<Expr>, Vec<Expr>) =
        statement.listed(Op::And).iter().cloned().partition(|part| part.as_equation().is_some());
    if matches!(&equations[..], [only] if only.has_trig() || only.variables().len() > 1) { others } else { Vec::new() }
}

/// A check can confirm each point of a list, and still not know that another is missing.
fn lacks_a_point(theirs: &Value, ours: &Value) -> bool {
    let (Some(theirs), Some(ours)) = (theirs.as_joined(Joint::List), ours.as_joined(Joint::List)) else { return false };
    ours.iter().all(|own| matches!(own, Value::Point(_))) && theirs.len() < ours.len()
}

pub(crate) fn has_open_integral(line: &Expr) -> bool {
    line.any(&|node| node.as_op::<2>(Op::Integral).is_some())
}
