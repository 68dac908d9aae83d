//! The results on the way to an object's properties: its derivative, an equation to solve, a stage of its solution.

use longhand_engine::{Claim, Conclusion, Givens, say};
use longhand_language::read_claims;
use longhand_syntax::{Expr, Op, Source, Value, equation, parse, pattern};

use super::properties::Finding;
use super::{Mark, Marker};
use crate::written::equal_parts;

fn agree(ours: &Expr, theirs: &Expr) -> bool {
    let givens = Givens::new(ours, false).posing(ours);
    match (ours.is_statement(), theirs.is_statement()) {
        _ if ours.variables() != theirs.variables() || theirs.any(&Expr::is_calculus) => ours == theirs,
        (true, true) => longhand_check::same_solutions(ours, theirs, &givens).is_some(),
        (false, false) => longhand_check::same_value(ours, theirs, &givens).is_some(),
        _ => false,
    }
}

impl Marker {
    /// A line that the kind knows to hold on the way to its answer, or where it judges every such line, not to.
    pub(super) fn find_stage(&self, typed: &str) -> Option<Finding> {
        let (kind, line) = (self.sheet.problem.kind, &self.in_own_notation(typed)?);
        match kind.verify_stage(&self.sheet.problem, line) {
            Some(_) => Some(Finding::OnTheWay),
            None => kind.is_astray(&self.sheet.problem, line).map(Finding::Astray),
        }
    }

    /// The line as the problem's own strand reads it, which knows sums and unknown functions.
    pub(super) fn in_own_notation(&self, typed: &str) -> Option<Expr> {
        let [(_, values)] = read_claims(self.sheet.problem.question.ask, typed)?.try_into().ok()?;
        let [Value::Maths(line)] = &values[..] else { return None };
        Some(line.clone())
    }

    /// Whether our own working has this line, or ends a calculation on the side with it.
    fn is_own_line(&self, typed: &str) -> bool {
        let read = self.in_own_notation(typed);
        let is_it = |ours: &Expr| read.as_ref() == Some(ours) || ours.to_string() == typed.trim();
        self.sheet.solution().steps.iter().any(|step| match &step.claim {
            Claim::Aside([_, result]) if result.has_variables() && is_it(result) => true,
            _ => step.moves_the_line() && is_it(&step.after),
        })
    }

    /// For a line that nothing else could judge.
    pub(super) fn find_result(&self, own: &Conclusion, typed: &str) -> Option<Finding> {
        if self.is_own_line(typed) {
            return Some(Finding::OnTheWay);
        }
        self.find_named(typed).or_else(|| {
            let line = parse(typed).ok().filter(Expr::is_statement)?;
            let stages = || self.names.glossary().stages.iter().map(|stage| &stage.value);
            let is_a_case = |known: &Expr| {
                line.listed(Op::Or).iter().all(|case| known.listed(Op::Or).iter().any(|own| agree(own, case)))
            };
            if stages().chain(own.line()).any(|known| agree(known, &line) || is_a_case(known)) {
                return Some(Finding::OnTheWay);
            }
            // It looks just like the answer, and is nothing on the way to it.
            let solved = |line: &Expr| {
                Some(
                    line.listed(Op::Or)
                        .last()?
                        .as_equation()
                        .filter(|[name, rest]| name.as_variable().is_some() && !rest.contains(name))?[0]
                        .clone(),
                )
            };
            let answer =
                own.line().filter(|answer| answer.variables() == line.variables() && solved(answer).is_some())?;
            let is_a_given =
                self.sheet.problem.question.givens.iter().flat_map(Value::entries).any(|given| agree(&given, &line));
            // A trial solution looks like one too, and the kind knows best which lines are astray.
            (self.sheet.problem.question.ask != "differential-equations").then_some(())?;
            let is_a_list = answer.variables().len() > 1 || line.is(Op::Or);
            (solved(&line) == solved(answer) && is_a_list && !is_a_given).then_some(Finding::Wrong(0))
        })
    }

    /// What the working finds under this name.
    fn results(&self, name: &str) -> Vec<&Expr> {
        let name = name.replace([' ', '(', ')'], "");
        let is_named = |(names, _): &&(String, Expr)| names.replace(['(', ')'], "").split(' ').any(|own| own == name);
        self.names.glossary().results.iter().filter(is_named).map(|(_, value)| value).collect()
    }

    pub(super) fn is_result(&self, name: &str) -> bool {
        !self.results(name).is_empty()
    }

    /// `f'(x) = 0` sets an equation to solve, or gives a value at some place. It does not say what the derivative is.
    /// Says whether the line was of that sort.
    pub(super) fn mark_condition(&mut self, own: &Conclusion, typed: &str) -> bool {
        let Some((name, line)) = sides(typed) else { return false };
        let Some((level, spellings)) = equal_parts(&line).split_last() else { return false };
        let (known, glossary) = (self.results(&name), self.names.glossary());
        let is_the_formula = |part: &Expr| known.first().is_some_and(|ours| agree(ours, part));
        let is_level = !level.is_statement() && !level.has_variables();
        if !is_level || !known.iter().all(|ours| ours.has_variables()) || !spellings.iter().all(is_the_formula) {
            return false;
        }
        let is_set = |stage: &Expr| known.iter().any(|ours| agree(stage, &equation(*ours, level)));
        let mut stages = glossary.stages.iter().flat_map(|stage| stage.value.listed(Op::And));
        let is_derivative = pattern!(r"^(?:[a-z]'+(?:\([a-z]\))?|d[a-z]/d[a-z])$").is_match(&name);
        let is_the_slope =
            is_derivative && !name.contains("''") && self.results("m").first().is_some_and(|slope| agree(slope, level));
        if is_the_slope || stages.any(|stage| stage.as_equation().is_some() && is_set(stage)) {
            self.record(own, vec![Finding::OnTheWay], typed);
            return true;
        }
        // The student may be looking for something that our working does without.
        let may_be_set = is_derivative && glossary.point.is_empty() && self.sheet.problem.question.ask != "properties";
        if may_be_set {
            self.push(Mark::unchecked());
        }
        may_be_set
    }

    /// `dx/dt = 2t`, under a name that the working uses too.
    fn find_named(&self, typed: &str) -> Option<Finding> {
        let (name, line) = sides(typed)?;
        let (known, parts) = (self.results(&name), equal_parts(&line));
        match known.iter().any(|ours| parts.iter().all(|part| agree(ours, part))) {
            true => Some(Finding::OnTheWay),
            // A lone letter may be the student's own, and a formula may be in letters of theirs.
            false => {
                let ours = known.first().filter(|_| name.len() > 1)?;
                let is_comparable =
                    parts.iter().all(|part| part.variables() == ours.variables() && !part.any(&Expr::is_calculus));
                is_comparable.then(|| Finding::Astray(say!("This is not the right value. Work it out again.")))
            }
        }
    }
}

/// What stands before the first equals sign, as text, and the maths after it.
fn sides(typed: &str) -> Option<(String, Expr)> {
    let source = Source::in_notation(typed).ok()?;
    let (name, rest) = source.text().split_once('=')?;
    Some((name.trim().into(), parse(rest).ok()?))
}
