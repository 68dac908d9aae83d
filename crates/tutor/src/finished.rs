//! Whether a line is the answer: right, and with nothing left to do.

use longhand_algebra::normal::rational_value;
use longhand_algebra::number::prime_factors;
use longhand_algebra::solutions::{cases, relations, split_signs};
use longhand_algebra::view::{Ring, Term, integer_value, number_value};
use longhand_protocol::Options;
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Expr, Function, Op, rational, root, variable};

use super::compare::{
    Background, compare_antiderivatives, compare_statements, compare_values, has_inequality, lacks_bars,
};
use super::layout::Layout;
use super::sheet::{Sheet, has_open_integral};
use super::written::equal_parts;
use longhand_check::Solution;
use longhand_engine::Lines;
use longhand_engine::{Conclusion, Ending, Problem};

/// A finished answer has no more terms than this beyond those of our own.
const SPARE_TERMS: usize = 4;

/// How one line stands to the problem.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Progress {
    Finished,
    /// It agrees with the problem, and there is more to do.
    OnTheWay,
    /// It has the form of an answer, but lets in values that do not solve the problem.
    NeedsChecking,
    /// It does not agree with the problem, as far as can be told.
    Astray,
}

/// `roundings` are the exact values that the student has given as decimals, and so need not tidy.
pub(super) fn progress(line: &Expr, roundings: &[[Expr; 2]], sheet: &Sheet) -> Progress {
    let is_rounded = |value: &Expr| roundings.iter().any(|[exact, written]| exact == value && is_tidy(written, sheet));
    if sheet.answer().is_some_and(|answer| answer.to_string() == line.to_string()) {
        return Progress::Finished;
    }
    let agrees = match &sheet.lines {
        Lines::Statements => return statement_progress(line, &is_rounded, sheet),
        Lines::Values => compare_values(&sheet.with_values(&sheet.start), &sheet.with_values(line), sheet).is_ok(),
        Lines::Antiderivatives(x) => compare_antiderivatives(&sheet.start, line, x, sheet).is_ok(),
        Lines::Inverse | Lines::Landmarks | Lines::Proof(_) => {
            let is_answer = sheet.answer().is_some_and(|answer| {
                says_the_same(answer, line, sheet) && (answer == line || is_tidy(last_part(line), sheet))
            });
            return if is_answer { Progress::Finished } else { Progress::OnTheWay };
        }
    };
    match agrees {
        true if is_rounded(line) || is_final_expression(line, sheet) => Progress::Finished,
        true => Progress::OnTheWay,
        false => Progress::Astray,
    }
}

fn last_part(line: &Expr) -> &Expr {
    equal_parts(line).last().unwrap_or(line)
}

/// Whether the line gives the answer's value, to the same thing if it names one.
pub(super) fn says_the_same(answer: &Expr, line: &Expr, sheet: &Sheet) -> bool {
    let name = |line: &Expr| line.as_equation().map(|[name, _]| name.clone());
    let is_named_alike = match (name(answer), name(line)) {
        (Some(own), Some(other)) => own == other,
        (None, Some(other)) => other == variable("y") || other.is_calculus(),
        (_, None) => true,
    };
    is_named_alike && compare_values(last_part(answer), last_part(line), sheet).is_ok()
}

fn statement_progress(line: &Expr, is_rounded: &dyn Fn(&Expr) -> bool, sheet: &Sheet) -> Progress {
    if !line.is_statement() {
        return Progress::Astray;
    }
    let is_solved =
        sheet.ending != Ending::Verified && is_solved(line, &|value| is_rounded(value) || is_tidy(value, sheet), sheet);
    let mut givens = sheet.givens().clone();
    if is_solved {
        // The range of angles was taken as read on the way, but the answer has to keep to it.
        givens.assumptions.clone_from(&sheet.problem.question.assumptions);
    }
    let compare = |subject| {
        let background = Background { problem: &sheet.start, source: &sheet.start, subject, givens: &givens };
        compare_statements(&sheet.start, line, &background)
    };
    let mut judgement = compare(sheet.subject());
    // A rearranged formula may also hold where the first had a zero denominator, which nobody is asked to check.
    if let Some([letter, _]) = line.as_equation().filter(|_| is_solved && !sheet.start.is(Op::And))
        && judgement.verdict == Verdict::Widened
        && letter.as_variable().is_some()
    {
        judgement = compare(Some(letter));
    }
    let is_our_formula = || {
        sheet.start.variables().len() > 1
            && sheet.answer().is_some_and(|answer| {
                answer.as_equation().is_some() && line.as_equation().is_some() && says_the_same(answer, line, sheet)
            })
    };
    match judgement.verdict {
        _ if is_solved && !judgement.is_ok() && is_our_formula() => Progress::Finished,
        Verdict::Ok if is_solved => Progress::Finished,
        _ if judgement.is_faulty() => Progress::Astray,
        Verdict::Widened if is_solved && !sheet.start.is(Op::And) => Progress::NeedsChecking,
        _ => Progress::OnTheWay,
    }
}

/// Whether each relation has a letter by itself against a value, however untidy.
pub(super) fn has_letters_alone(line: &Expr, sheet: &Sheet) -> bool {
    line.is_statement() && is_solved(line, &|_| true, sheet)
}

/// Whether each relation has a letter by itself against a final value, and none of them is needless.
fn is_solved(line: &Expr, is_final: &dyn Fn(&Expr) -> bool, sheet: &Sheet) -> bool {
    let line = line.replace(&|node| match equal_parts(node) {
        [letter, .., _, value] => Some(longhand_syntax::equation(letter, value)),
        _ => None,
    });
    let Some(cases) = cases(&line) else { return false };
    let is_unknown = |part: &Expr| {
        part.as_variable().is_some()
            && sheet.start.contains(part)
            && sheet.subject().is_none_or(|subject| subject == part)
    };
    let is_solved_case = |case: &Vec<Expr>| {
        let pairs = case.iter().map(|part| match part.args() {
            [letter, value] | [value, letter] if is_unknown(letter) && !value.contains(letter) => Some((letter, value)),
            _ => None,
        });
        pairs.collect::<Option<Vec<_>>>().is_some_and(|pairs| {
            pairs.iter().all(|(_, value)| is_final(value) && !pairs.iter().any(|(letter, _)| value.contains(letter)))
        })
    };
    if !cases.iter().all(is_solved_case) || line.args().iter().any(|part| matches!(part.op(), Op::Word(_))) {
        return false;
    }
    let count = |statement: &Expr| relations(&split_signs(statement)).len();
    // Two ranges that overlap are still to be joined into one. `x < 2 or x > 2` is as good as `x != 2`.
    let most = |answer: &Expr| {
        count(answer)
            + answer.nodes().filter(|node| node.as_relation().is_some_and(|(_, link, _)| link.symbol() == "!=")).count()
    };
    !has_inequality(&line) || sheet.answer().is_none_or(|answer| count(&line) <= most(answer))
}

fn is_final_expression(line: &Expr, sheet: &Sheet) -> bool {
    let problem = &sheet.problem;
    let is_left_over = |node: &Expr| {
        node.is_calculus()
            || matches!(node.op(), Op::Call(_))
            || problem.question.values.iter().any(|(letter, _)| letter == node)
            || sheet.givens().lets.iter().any(|(letter, _)| letter == node)
    };
    let is_general = || line.any(&|node| sheet.is_constant(node)) && lacks_bars(line, sheet).is_none();
    if line.any(&is_left_over) || has_open_integral(&sheet.start) && !is_general() {
        return false;
    }
    if sheet.answer().is_some_and(|answer| Layout::of(answer) == Layout::of(line)) {
        return true;
    }
    // To find out by simplifying it would take long, and tell no more.
    if sheet.answer().is_some_and(|answer| line.terms().len() > answer.terms().len() + SPARE_TERMS)
        && !sheet.start.any(&Expr::is_calculus)
    {
        return false;
    }
    match sheet.ending {
        Ending::Primes => line.split_sign().1.factors().iter().all(is_prime_power),
        // A derivative or an integral may be left in brackets or multiplied out.
        Ending::Simplest if sheet.start.any(&Expr::is_calculus) => {
            is_tidy(line, sheet) || line.has_variables() && is_tidy(&without_negative_exponents(line), sheet)
        }
        Ending::Simplest
            if problem.question.wishes.forms.is_empty()
                && (is_proper_mixed_number(line) || (is_large_power(line) && *line != sheet.start)) =>
        {
            true
        }
        // What is left of a fraction with letters may stay in factors.
        Ending::Simplest if has_letters_below(&sheet.start) && line.terms().len() == 1 && !has_letters_below(line) => {
            is_tidy(line, sheet)
        }
        // `2(√5 + √2)` is as simple as `2√5 + 2√2`.
        Ending::Simplest | Ending::Verified
            if let Some([count, surds]) = line.as_op(Op::Product).filter(|_| !line.has_variables())
                && integer_value(count).is_some()
                && sheet.start.any(&|node| node.is(Op::Fraction))
                && sheet
                    .answer()
                    .is_some_and(|answer| answer.terms().len() > 1 && answer.terms().len() == surds.terms().len()) =>
        {
            is_tidy(surds, sheet)
        }
        // Tables give `tan(pi/6)` as `1/sqrt(3)`.
        Ending::Simplest if sheet.start.has_trig() && !sheet.start.has_variables() => is_tidy(line, sheet),
        Ending::Terms => {
            let has_as_many_terms = |answer: &Expr| answer.terms().len() == line.terms().len();
            sheet.answer().is_some_and(has_as_many_terms) && line.terms().iter().all(|term| is_tidy(term, sheet))
        }
        Ending::Verified => sheet.accepts(&Conclusion::of(line.clone())) && is_tidy(line, sheet),
        _ => sheet.posed_again(line).is_some_and(|again| is_left_alone(&again, &Options::default())),
    }
}

/// In calculus an exponent may stay negative. This puts a letter of its own in place of each such power, so that the
/// rest can be judged.
fn without_negative_exponents(line: &Expr) -> Expr {
    let is_merged = |term: &Expr| Term::of(term).factors.len() == Term::of(term).merged().factors.len();
    let is_negative_power = |node: &&Expr| {
        let exponent =
            node.as_op(Op::Power).and_then(|[base, exponent]| exponent.as_negative().filter(|_| base.has_variables()));
        exponent.is_some_and(|size| {
            number_value(size).is_some_and(|value| rational(&value) == *size || size.args().is_empty())
        })
    };
    let powers: Vec<&Expr> =
        line.nodes().filter(is_negative_power).filter(|_| line.terms().iter().all(is_merged)).collect();
    line.replace(&|node| Some(variable(&format!("z_{}", powers.iter().position(|power| *power == node)?))))
}

fn has_letters_below(line: &Expr) -> bool {
    line.any(&|node| node.as_op(Op::Fraction).is_some_and(|[_, bottom]| bottom.has_variables()))
}

fn is_prime_power(factor: &Expr) -> bool {
    let primes =
        integer_value(factor.base()).filter(|base| *base > 1.into()).and_then(|base| prime_factors(&base).ok());
    matches!(primes.as_deref(), Some([(_, 1)]))
}

/// `5^12` or `1/10^12`, which nobody is expected to write out.
fn is_large_power(line: &Expr) -> bool {
    let power = line.as_op(Op::Fraction).filter(|[top, _]| *top == 1.into()).map_or(line, |[_, bottom]| bottom);
    power.as_op::<2>(Op::Power).is_some_and(|parts| parts.iter().all(|part| integer_value(part).is_some()))
        && rational_value(power).is_some_and(|value| value.to_integer() > 10_000.into())
}

fn is_proper_mixed_number(line: &Expr) -> bool {
    let parts = line.split_sign().1.as_op::<3>(Op::Mixed).map(|parts| parts.each_ref().map(integer_value));
    matches!(parts, Some([_, Some(top), Some(bottom)]) if top < bottom && num_integer::Integer::gcd(&top, &bottom) == 1.into())
}

/// Whether there is no arithmetic left in it, and nothing to collect or cancel.
pub(super) fn is_tidy(value: &Expr, sheet: &Sheet) -> bool {
    // A quotient of logarithms is how a calculator takes a logarithm to another base.
    if let Some(parts) = value.as_op::<2>(Op::Fraction).filter(|_| rational_value(value).is_none())
        && parts.iter().all(|part| part.is(Op::Function(Function::Log)))
    {
        return parts.iter().all(|part| is_tidy(&part.args()[0], sheet));
    }
    // A fraction may stay under its root, if neither of its parts would come out.
    let is_kept = |node: &&Expr| {
        let Some([inside, index]) = node.as_function(Function::Root) else { return false };
        let is_stuck = |part: &Expr| *part == 1.into() || is_tidy(&root(part, index), sheet);
        inside.as_op::<2>(Op::Fraction).is_some_and(|parts| parts.iter().all(is_stuck) && is_tidy(inside, sheet))
    };
    if let Some(kept) = value.nodes().find(is_kept) {
        return is_tidy(&value.substitute(kept, &variable(&format!("r_{}", value.size()))), sheet);
    }
    // A sum may be left over a whole number, if nothing cancels.
    if let Some([top, bottom]) = value.as_op(Op::Fraction).filter(|[top, _]| top.is(Op::Sum))
        && let (Some(bottom), Some(poly)) = (integer_value(bottom), Ring::default().poly(top))
        && poly.content().is_integer()
        && bottom > 1.into()
    {
        return num_integer::Integer::gcd(&poly.content().numer(), &bottom) == 1.into() && is_tidy(top, sheet);
    }
    let mut options = Options::default();
    (options.multiply_out, options.merge_fractions, options.rationalize) = (Some(false), Some(false), Some(false));
    let problem = sheet.simplifying(value);
    is_proper_mixed_number(value) || problem.is_some_and(|problem| is_left_alone(&problem, &options))
}

fn is_left_alone(problem: &Problem, options: &Options) -> bool {
    let result = Solution::of(problem, options).outcome.ok().and_then(|conclusion| conclusion.line().cloned());
    result.is_some_and(|result| Layout::of(&result) == Layout::of(&problem.body))
}
