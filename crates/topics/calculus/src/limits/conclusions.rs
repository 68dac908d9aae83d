//! The steps that end a limit, and the words for its form.

use std::cmp::Ordering;

use longhand_syntax::Relation::LessOrEqual;
use longhand_syntax::{Expr, Function, Op, Side, Trig, Word, abs, chain, equation, minus, negative};

use super::tendency::{Form, Path, Tendency, is_zero};
use super::{Case, infinity, tendency_to};
use crate::algebra;
use longhand_engine::{Rewrite, Scope, Sentence, say};

/// "As x → 2 from the left".
fn on_the_way(line: &Expr) -> Sentence {
    let side = match line.op() {
        Op::Limit(Side::Left) => " from the left",
        Op::Limit(Side::Right) => " from the right",
        _ => "",
    };
    say!("As {letter} → {point}{side}", letter = line.args()[1], point = line.args()[2], side)
}

pub(super) fn name_the_form(case: &Case) -> Option<Rewrite> {
    fn is_a_factor(part: &Expr, whole: &Expr) -> bool {
        let is_product = matches!(whole.op(), Op::Negative | Op::Product | Op::Fraction);
        part == whole || (is_product && whole.args().iter().any(|own| is_a_factor(part, own)))
    }
    let name = match case.form {
        Form::Quotient(name) | Form::Power(name) => name,
        Form::Product => "0 · ∞",
        Form::Difference => "∞ − ∞",
        Form::Squeezed | Form::Undecided => return None,
    };
    let says = match (case.part == case.operand, tendency_to(&case.line.args()[2])) {
        (true, Tendency::To(point)) if name == "0/0" => {
            say!("Putting in {equation} gives {name}, an indeterminate form.", equation = equation(case.x, point), name)
        }
        (true, _) => {
            say!("{approach}, this has the indeterminate form {name}.", approach = on_the_way(case.line), name)
        }
        _ => say!(
            "{approach}, {part} has the indeterminate form {name}.",
            approach = on_the_way(case.line),
            part = case.part,
            name
        ),
    };
    (matches!(case.form, Form::Power(_)) || is_a_factor(case.part, case.operand))
        .then(|| Rewrite::remark("name-indeterminate-form", says))
}

pub(super) fn keep_to_one_side(line: &Expr, side: Ordering) -> Rewrite {
    let (side, name) = if side.is_lt() { (Side::Left, "left") } else { (Side::Right, "right") };
    let says = say!(
        "Near {part}, the expression is defined only on the {name}, so take the limit from there.",
        part = line.args()[2],
        name
    );
    Rewrite::new("keep-to-one-side", says, Expr::new(Op::Limit(side), line.args().to_vec()))
}

/// `None` if the laws settle nothing, or tell a different story on each side.
pub(super) fn by_limit_laws(line: &Expr, paths: &[Path]) -> Option<Rewrite> {
    let [operand, x, point] = line.args() else { return None };
    let mut stories = paths.iter().map(|path| {
        Some(match path.of(operand) {
            Tendency::To(value) if !operand.contains(x) => {
                ("keep-constant", say!("{value} does not depend on {x}, so it is its own limit.", value, x), value)
            }
            Tendency::To(value) if value == operand.substitute(x, point) => (
                "substitute-point",
                say!("The expression is continuous at {equation}, so substitute.", equation = equation(x, point)),
                value,
            ),
            Tendency::To(value) => (
                "use-limit-laws",
                say!("{approach}, {reason}.", approach = on_the_way(line), reason = explain_value(operand, path)),
                value,
            ),
            Tendency::Infinite { is_negative } => {
                let says = say!(
                    "{approach}, {subject} tends to {infinity}.",
                    approach = on_the_way(line),
                    subject = because_of_parts(operand, path),
                    infinity = infinity(is_negative)
                );
                ("grow-without-bound", says, infinity(is_negative))
            }
            Tendency::Swings { is_sure: true, .. } => {
                let wave = operand.nodes().filter(|node| matches!(path.of(node), Tendency::Swings { .. })).last()?;
                let says = say!(
                    "{approach}, {part} grows without bound, so {wave} keeps swinging and never settles.",
                    approach = on_the_way(line),
                    part = wave.args()[0],
                    wave
                );
                ("keep-swinging", says, Word::DoesNotExist.into())
            }
            _ => return None,
        })
    });
    let (rule, says, result) = stories.next()??;
    stories
        .all(|other| other.is_some_and(|other| other.1 == says && other.2 == result))
        .then(|| Rewrite::new(rule, says, result))
}

fn explain_value(operand: &Expr, path: &Path) -> Sentence {
    let mut by_value: Vec<(Expr, Vec<Expr>)> = Vec::new();
    for (part, value) in telling_parts(operand, path) {
        match by_value.iter_mut().find(|(known, _)| *known == value) {
            _ if part == *operand => {
                return say!("{subject} tends to {value}", subject = because_of_parts(operand, path), value);
            }
            Some((_, parts)) => parts.extend((!parts.contains(&part)).then_some(part)),
            None => by_value.push((value, vec![part])),
        }
    }
    let each = by_value.iter().map(|(value, parts)| {
        if parts.len() == 1 {
            say!("{parts} tends to {value}", parts, value)
        } else {
            say!("{parts} tend to {value}", parts, value)
        }
    });
    Sentence::of(&each.collect::<Vec<_>>())
}

/// The parts whose limits take more than substituting, each with its limit.
fn telling_parts(expr: &Expr, path: &Path) -> Vec<(Expr, Expr)> {
    let Tendency::To(value) = path.of(expr) else { return Vec::new() };
    let values = expr.args().iter().map(|part| if let Tendency::To(own) = path.of(part) { Some(own) } else { None });
    match values.collect::<Option<Vec<_>>>() {
        _ if expr.args().is_empty() => Vec::new(),
        Some(values) if expr.with_args(values.clone()) == value => {
            expr.args().iter().flat_map(|part| telling_parts(part, path)).collect()
        }
        _ => vec![(expr.clone(), value)],
    }
}

/// "a tends to 4 and b tends to 0 through positive values, so the quotient".
fn because_of_parts(expr: &Expr, path: &Path) -> Sentence {
    let describe = |part: &Expr| {
        let through =
            |sign: Ordering| if sign.is_lt() { " through negative values" } else { " through positive values" };
        Some(match path.of(part) {
            Tendency::To(_) if part == path.x && path.vanishes(part) => {
                say!("{part} is {sign}", part, sign = if path.side.is_lt() { "negative" } else { "positive" })
            }
            Tendency::To(_) if path.vanishes(part) => {
                say!("{part} tends to 0{sign}", part, sign = path.sign(part).map_or("", through))
            }
            Tendency::To(value) => {
                say!("{part} tends to {value}", part, value = path.scope.simplified(&value).unwrap_or(value))
            }
            Tendency::Infinite { is_negative } if part != path.x => {
                say!("{part} tends to {infinity}", part, infinity = infinity(is_negative))
            }
            Tendency::Swings { .. } => say!("{part} stays bounded", part),
            _ => return None,
        })
    };
    let parts: Vec<Sentence> =
        expr.split_sign().1.args().iter().filter(|part| part.contains(path.x)).filter_map(describe).collect();
    let whole = match expr.split_sign().1.op() {
        Op::Fraction | Op::Divide => "the quotient".into(),
        Op::Product => "the product".into(),
        Op::Sum => "the sum".into(),
        _ => Sentence::of(expr),
    };
    if parts.is_empty() { Sentence::of(expr) } else { say!("{parts}, so {whole}", parts, whole) }
}

pub(super) fn squeeze(case: &Case) -> Option<Rewrite> {
    (case.form == Form::Squeezed && case.part == case.operand.split_sign().1).then_some(())?;
    let algebra = algebra(case.scope);
    let (waves, rest) =
        algebra.term(case.operand).partition(|base| matches!(case.path().of(base), Tendency::Swings { .. }));
    let is_unit_wave = |(base, _): &(Expr, _)| matches!(base.op(), Op::Function(Function::Trig(Trig::Sin | Trig::Cos)));
    let (wave, bound) = (algebra.write_term(&waves), algebra.form(&abs(algebra.write_term(&rest))));
    let says = match waves.factors.iter().all(is_unit_wave) {
        true => say!(
            "{wave} stays between -1 and 1, so {range}. Both bounds tend to 0, so by the squeeze theorem the limit is 0.",
            wave,
            range = chain(negative(&bound), LessOrEqual, case.operand, LessOrEqual, &bound)
        ),
        false => say!(
            "{wave} stays bounded while {rest} tends to 0, so by the squeeze theorem the limit is 0.",
            wave,
            rest = algebra.write_term(&rest)
        ),
    };
    Some(Rewrite::new("use-squeeze-theorem", says, 0))
}

pub(super) fn from_both_sides(left: &Expr, right: &Expr, scope: &Scope) -> Rewrite {
    let agree = match (tendency_to(left), tendency_to(right)) {
        (Tendency::Unknown, _) | (_, Tendency::Unknown) => {
            return Rewrite::new(
                "compare-sides",
                "Without a limit from each side, there is no limit.",
                Word::DoesNotExist,
            );
        }
        (Tendency::To(left), Tendency::To(right)) => is_zero(&minus(left, right), scope),
        (left, right) => left == right,
    };
    match agree {
        true => Rewrite::new("compare-sides", "The two sides agree, so that is the limit.", right),
        false => {
            Rewrite::new("compare-sides", "The two sides differ, so the limit does not exist.", Word::DoesNotExist)
        }
    }
}
