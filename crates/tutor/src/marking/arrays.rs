//! Working with matrices and vectors, whose lines the other readings of a line cannot compare.

use longhand_algebra::arrays::{Array, has_arrays, rank};
use longhand_algebra::normal::{Normalizer, are_equal};
use longhand_check::same_value;
use longhand_engine::{Claim, Givens, Step};
use longhand_language::read_claims;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Expr, Op, Value, all_of, vector};

use super::{Mark, Marker};
use crate::answers;
use crate::compare::Judgement;
use crate::written::equal_parts;

const NOT_THE_ANSWER: &str = "This is not the answer.";

/// A line is right, or else there is a reason why not.
type Finding = Result<(), &'static str>;

fn agree(first: &Expr, second: &Expr) -> bool {
    same_value(first, second, &Givens::new(first, false)).is_some()
}

/// Whether row operations lead from one to the other, if they have one size.
fn have_same_rows(first: &Expr, second: &Expr) -> Option<bool> {
    let (old, new) = (first.as_matrix()?, second.as_matrix()?);
    (old.len() == new.len() && old[0].len() == new[0].len() && !second.has_variables()).then_some(())?;
    let count = rank(&old).ok()?;
    Some(rank(&new).ok()? == count && rank(&[old, new].concat()).ok()? == count)
}

fn judge_array(line: &Expr, steps: &[&Step], answer: Option<&Value>) -> Option<Finding> {
    let put_in = |step: &&Step| if let Claim::PutsIn(values) = &step.claim { values.clone() } else { Vec::new() };
    let values: Vec<(Expr, Expr)> = steps.iter().flat_map(put_in).collect();
    let filled = line.substitute_all(&values);
    let sides: Vec<&Expr> = equal_parts(&filled).iter().filter(|side| side.as_variable().is_none()).collect();
    let is_plain = |side: &&Expr| Array::of(side).is_ok_and(|own| !own.entries().iter().any(Expr::has_variables));
    (has_arrays(&filled) && sides.iter().all(is_plain)).then_some(())?;
    let [own] = sides[..] else {
        let shapes: Vec<Array> = sides.iter().filter_map(|side| Array::of(side).ok()).collect();
        shapes.windows(2).all(|pair| pair[0].has_shape_of(&pair[1])).then_some(())?;
        let is_true = sides.windows(2).all(|pair| agree(pair[0], pair[1]));
        return Some(if is_true { Ok(()) } else { Err("The two sides of this are not equal.") });
    };
    let as_own =
        |other: &Expr| if own.is_matrix() || !other.is_matrix() { other.clone() } else { vector(other.args()) };
    let mut known = steps.iter().flat_map(|step| [&step.before, &step.after]).flat_map(Expr::nodes);
    if known.any(|other| has_arrays(other) && !other.is_statement() && agree(&as_own(other), own)) {
        return Some(Ok(()));
    }
    let reduced = steps.iter().filter(|step| matches!(step.claim, Claim::RowOperation(_)));
    let fits: Vec<bool> = reduced.filter_map(|step| have_same_rows(&step.before, own)).collect();
    if fits.contains(&true) {
        return Some(Ok(()));
    }
    let model = match answer? {
        Value::Matrix(rows) => Array::Matrix(rows.clone()),
        Value::Point(entries) => Array::Vector(entries.clone()),
        _ => Array::Scalar(0.into()),
    };
    let is_named = equal_parts(line)[0].as_variable().is_some();
    if !fits.is_empty() {
        Some(Err("No row operations lead to this matrix. Check each entry of the row that changed."))
    } else {
        (!is_named && Array::of(own).ok()?.has_shape_of(&model) && !matches!(model, Array::Scalar(_)))
            .then_some(Err(NOT_THE_ANSWER))
    }
}

/// A line that is shaped like an answer of equations, and has not been accepted as one.
fn judge_equations(line: &Expr, model: &Expr) -> Option<Finding> {
    let is_solved = |own: &Expr| own.as_equation().is_some_and(|[letter, _]| letter.as_variable().is_some());
    let (parts, known) = (line.listed(Op::And), model.listed(Op::And));
    (parts.iter().all(|own| own.as_equation().is_some()) && line.variables().is_subset(&model.variables()))
        .then_some(())?;
    if known.iter().all(|own| is_solved(own) && !own.args()[1].has_variables()) {
        parts.iter().all(|own| is_solved(own) && !own.args()[1].has_variables()).then_some(())?;
        let is_known = |own: &Expr| {
            known
                .iter()
                .any(|other| other.args()[0] == own.args()[0] && are_equal(&other.args()[1], &own.args()[1], false))
        };
        return Some(if parts.iter().all(is_known) { Ok(()) } else { Err(NOT_THE_ANSWER) });
    }
    if let (Some([left, right]), Some([own_left, own_right])) = (line.as_equation(), model.as_equation()) {
        let mut normalizer = Normalizer::default();
        let (theirs, ours) =
            (normalizer.difference(left, right).ok()?.top, normalizer.difference(own_left, own_right).ok()?.top);
        let is_whole = line.variables() == model.variables() && model.variables().len() == 3 && !is_solved(model);
        return if theirs.multiple_of(&ours).is_some() {
            Some(Ok(()))
        } else {
            is_whole.then_some(Err(NOT_THE_ANSWER))
        };
    }
    let has_its_form = parts.len() == known.len()
        && parts.iter().zip(known).all(|(own, other)| is_solved(own) && own.args()[0] == other.args()[0]);
    (has_its_form && line.variables() == model.variables()).then_some(Err(NOT_THE_ANSWER))
}

impl Marker {
    /// Says whether it could mark the line.
    pub(super) fn mark_arrays(&mut self, typed: &str) -> bool {
        let ask = self.sheet.problem.question.ask;
        let Some(claims) = ["matrices", "vectors"].contains(&ask).then(|| read_claims(ask, typed)).flatten() else {
            return false;
        };
        let maths = claims.iter().flat_map(|(_, values)| values).map(|value| value.as_maths().cloned());
        let Some(line) =
            maths.collect::<Option<Vec<Expr>>>().filter(|all| all.len() == 1 || all.iter().all(Expr::is_statement))
        else {
            return false;
        };
        let line = all_of(line.iter().flat_map(|own| own.listed(Op::And)));
        // The matrix that follows a row operation shows whether it was done rightly.
        if !has_arrays(&line) && line.has_variables() && line.variables().iter().all(|name| is_a_row(name)) {
            self.push(Mark::unchecked());
            return true;
        }
        if let Some(is_finished) = answers::verify(&line, &self.sheet).filter(|_| line.is_statement()) {
            self.push(Mark::ok(Role::Step, ""));
            self.reach(&line, is_finished);
            return true;
        }
        let solution = self.sheet.solution();
        let answer = solution.outcome.as_ref().ok().and_then(|own| own.value()).cloned();
        let model = answer.as_ref().and_then(Value::as_statement);
        let found =
            judge_array(&line, &self.sheet.own_steps(), answer.as_ref()).or_else(|| judge_equations(&line, model?));
        match found {
            None => return false,
            Some(Ok(())) => self.push(Mark::ok(Role::Step, "")),
            Some(Err(reason)) => self.push(Judgement::new(Verdict::Wrong, reason)),
        }
        // The unknowns of a system may be given one at a time.
        let known = model.map_or(&[][..], |own| own.listed(Op::And));
        let given = line.listed(Op::And).iter().filter_map(|own| equal_parts(own).first().zip(equal_parts(own).last()));
        let given: Vec<Expr> = given.map(|(letter, value)| longhand_syntax::equation(letter, value)).collect();
        self.given.extend(known.iter().filter(|own| given.contains(own)).map(|own| (0, Some(own.clone().into()))));
        let is_whole = known.len() > 1 && known.iter().all(|own| self.given.contains(&(0, Some(own.clone().into()))));
        self.reach(&self.above.clone(), is_whole && found == Some(Ok(())));
        true
    }
}

fn is_a_row(name: &str) -> bool {
    let local = longhand_syntax::languages::setting("row");
    name.split_once('_').is_some_and(|(letter, _)| letter == "R" || Some(letter) == local)
}
