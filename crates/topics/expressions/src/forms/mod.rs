//! The forms that an answer can be wished in. A wish is met by checked steps, or a note says that it was not.

mod numbers;
pub(crate) mod pattern;
pub(crate) mod powers;

use longhand_algebra::view::is_number;
use longhand_engine::{Conclusion, Outcome, Problem, Work, say};
use longhand_syntax::{Constant, Expr, Op, Wish};

use crate::{deferred, terms};

const OF_POWERS: [&str; 3] = ["power", "rational-exponents", "radical"];

/// For a form that is the whole task, and that simplifying would hide: `3 * 3 * 3` as a power. Says whether it was one.
pub(crate) fn rewrite_as_wished(work: &mut Work, problem: &Problem) -> Outcome<bool> {
    let wishes = &problem.question.wishes;
    if wishes.pattern.is_some() || OF_POWERS.iter().any(|form| wishes.has_form(form)) {
        return deferred::rewrite_in_form(work, problem);
    }
    Ok(false)
}

pub fn shape(work: &mut Work, problem: &Problem, conclusion: &mut Conclusion) -> Outcome {
    let wishes = &problem.question.wishes;
    for Wish { id, words } in &wishes.forms {
        let is_met = match *id {
            "exact" => !conclusion.is_approximate,
            "approximate" => true,
            "estimate" => wishes.precision.is_some() || conclusion.line().is_none_or(|line| !is_number(line)),
            "radians" => !conclusion
                .line()
                .is_none_or(|line| line.any(&|node| node.is(Op::Function(longhand_syntax::Function::Degrees)))),
            "interval" | "set-builder" => {
                conclusion.forms.iter().any(|form| form.id == *id)
                    || conclusion.line().is_some_and(|line| line.is(Op::Word(longhand_syntax::Word::NoSolution)))
            }
            "positive-exponents" => !conclusion
                .parts
                .iter()
                .flat_map(|part| part.value.entries())
                .any(|line| line.any(&has_negative_exponent)),
            _ => on_the_answer(work, conclusion, |work, conclusion| convert(work, problem, id, conclusion))?,
        };
        if !is_met {
            conclusion.notes.push(say!("I could not give this answer {form}.", form = words));
        }
    }
    if let Some(pattern) = &wishes.pattern
        && !on_the_answer(work, conclusion, |work, conclusion| {
            deferred::fit_pattern(work, problem, pattern, conclusion)
        })?
    {
        conclusion.notes.push(say!("I could not give this answer in the form {pattern}.", pattern));
    }
    deferred::put_real_part_first(work, conclusion)
}

/// Carries the working on from the answer, which is its last line or what that line gives a name to.
fn on_the_answer(
    work: &mut Work,
    conclusion: &mut Conclusion,
    plan: impl FnOnce(&mut Work, &mut Conclusion) -> Outcome<bool>,
) -> Outcome<bool> {
    let (Some(answer), line) = (conclusion.line().cloned(), work.line()) else { return Ok(false) };
    let is_reordered = line.is(Op::Or) && answer.is(Op::Or) && line.args().len() == answer.args().len();
    let path: &[usize] = match line.as_equation() {
        _ if line == answer || is_reordered => &[],
        Some([_, value]) if *value == answer => &[1],
        _ => return Ok(false),
    };
    work.take_back("already-simple");
    let is_met = work.inside(path, |work| plan(work, conclusion))?;
    if work.line() != line {
        conclusion.parts[0].value = work.line().at(path).clone().into();
        conclusion.caption.take_if(|_| conclusion.caption_is_exact);
    } else if !work.has_steps() {
        work.perform(longhand_engine::Rewrite::remark("already-simple", "This is already in its simplest form."))?;
    }
    Ok(is_met)
}

fn convert(work: &mut Work, problem: &Problem, form: &str, conclusion: &mut Conclusion) -> Outcome<bool> {
    let line = work.line();
    match form {
        _ if OF_POWERS.contains(&form) => deferred::convert_powers(work, problem, form),
        // For a polynomial it means the highest power first, and for a complex number `a + bi`, as the answer is.
        "standard" if line.has_variables() && !line.is_statement() => work.apply(terms::order_by_degree).map(|_| true),
        // That of an equation is not the form of its solutions.
        "standard" if problem.body.is_statement() && !problem.body.any(&numbers::is_scientific) => Ok(false),
        "standard" if line.contains(&Constant::I.into()) => Ok(true),
        // To a number that is in standard form by the British meaning, or in expanded form, the American one must be meant.
        "standard" if numbers::is_scientific(&problem.body) || numbers::is_expanded(&problem.body) => {
            numbers::convert(work, "decimal", conclusion)
        }
        "standard" => numbers::convert(work, "scientific", conclusion),
        "fraction" if line.has_variables() && !line.is_statement() => Ok(line.split_sign().1.is(Op::Fraction)),
        _ => numbers::convert(work, form, conclusion),
    }
}

fn has_negative_exponent(node: &Expr) -> bool {
    node.as_op(Op::Power).is_some_and(|[_, exponent]| exponent.as_negative().is_some())
}
