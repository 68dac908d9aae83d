//! Limits: substitute first, and if that gives an indeterminate form, rewrite until it does not.

mod conclusions;
mod factoring;
mod growth;
mod lhopital;
mod standard;
mod tendency;

use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::HashMap;

use longhand_algebra::standard::{as_exponential, weight};
use longhand_syntax::{Constant, Expr, Op, Side, Word, integer, signed};
use tendency::{Form, Path, Tendency};

use super::{algebra, neaten};
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Sentence, Stop, Work, say};
use longhand_expressions::terms::over;

type Technique = fn(&Case) -> Option<Rewrite>;

/// In the order in which a course teaches them, so that the plainest one that works is taken.
const TECHNIQUES: &[Technique] = &[
    standard::drop_bars,
    growth::divide_by_highest_power,
    factoring::clear_inner_fractions,
    factoring::factor_and_cancel,
    factoring::simplify_first,
    factoring::multiply_by_conjugate,
    growth::take_exponential_out_of_logarithm,
    factoring::combine_fractions,
    factoring::combine_logarithms,
    standard::use_standard_limits,
    standard::write_as_power_of_e,
    growth::write_in_exponentials,
    growth::divide_by_dominant_term,
    growth::compare_exponential_with_power,
    factoring::write_in_sines_and_cosines,
    growth::take_out_dominant_term,
];

/// The last resort.
const BY_LHOPITAL: &[Technique] =
    &[lhopital::use_lhopitals_rule, lhopital::write_as_quotient, lhopital::write_as_other_quotient];

const LONGEST_CHAIN: usize = 10;
const MOST_ATTEMPTS: u32 = 40;

/// A limit in an indeterminate form.
struct Case<'a> {
    line: &'a Expr,
    operand: &'a Expr,
    x: &'a Expr,
    scope: &'a Scope,
    /// One for each side from which the variable comes.
    paths: &'a [Path<'a>],
    form: Form,
    /// The innermost part that has that form.
    part: &'a Expr,
}

impl Case<'_> {
    /// The path from the right, if there are two.
    fn path(&self) -> &Path<'_> {
        &self.paths[self.paths.len() - 1]
    }

    fn vanishes(&self, expr: &Expr) -> bool {
        self.paths.iter().all(|path| path.vanishes(expr))
    }

    fn is_infinite(&self, expr: &Expr) -> bool {
        self.paths.iter().all(|path| matches!(path.of(expr), Tendency::Infinite { .. }))
    }

    /// As written if it is a fraction; otherwise with whatever has a negative exponent below.
    fn top_and_bottom(&self) -> [Expr; 2] {
        let (algebra, (is_negative, size)) = (algebra(self.scope), self.operand.split_sign());
        match size.parts() {
            (Op::Fraction | Op::Divide, [top, bottom]) => [signed(is_negative, top), bottom.clone()],
            (Op::Sum, _) => [self.operand.clone(), integer(1)],
            _ => split(&algebra.term(self.operand), self.scope),
        }
    }

    fn of(&self, operand: &Expr) -> Expr {
        self.line.with_part(&[0], operand.clone())
    }

    fn becomes(&self, rule: &'static str, says: impl Into<Sentence>, operand: &Expr) -> Rewrite {
        Rewrite::new(rule, says, self.of(operand))
    }
}

/// What stands above the bar and below it, with `e^(-x)` counted as `e^x` below.
fn split(term: &longhand_algebra::view::Term, scope: &Scope) -> [Expr; 2] {
    let algebra = algebra(scope);
    let (decaying, rest) =
        term.partition(|base| as_exponential(base).is_some_and(|[_, own]| own.as_negative().is_some()));
    [rest.top(), algebra.over(&rest.bottom(), &decaying)]
        .map(|side| algebra.write(&algebra.terms(&algebra.write_term(&side))))
}

fn infinity(is_negative: bool) -> Expr {
    signed(is_negative, Constant::Infinity)
}

/// The tendency that the result of a limit stands for.
fn tendency_to(result: &Expr) -> Tendency {
    match result.split_sign() {
        (is_negative, size) if size.is(Op::Constant(Constant::Infinity)) => Tendency::Infinite { is_negative },
        (_, size) if size.is(Op::Word(Word::DoesNotExist)) => Tendency::Unknown,
        _ => Tendency::To(result.clone()),
    }
}

/// Works out the limit that is the line.
pub(super) fn find(work: &mut Work) -> Outcome {
    let x = work.line().args()[1].clone();
    let earlier = work.scope.givens.assumptions.clone();
    let search = Search { attempts: &Cell::new(0), earlier: Vec::new(), must_exist: false };
    let outcome = search.run(work);
    // That the variable is not at the point goes without saying, and is no condition on the answer.
    work.scope.change_givens(|givens| givens.assumptions.retain(|own| earlier.contains(own) || !own.contains(&x)));
    outcome
}

#[derive(Clone)]
struct Search<'a> {
    attempts: &'a Cell<u32>,
    /// The limits that led to this one, so that none comes round again.
    earlier: Vec<Expr>,
    /// L'Hôpital's rule says nothing if the limit that it leads to swings about.
    must_exist: bool,
}

impl Search<'_> {
    fn run(&self, work: &mut Work) -> Outcome {
        let line = work.line();
        let (Op::Limit(side), [_, x, point]) = line.parts() else {
            return if super::has_no_value(&line) { Ok(()) } else { neaten::finish(work) };
        };
        super::derivatives::require_defined(&line, &[])?;
        let has_grown = self.earlier.first().is_some_and(|first| weight(&line) > 4 * weight(first) + 60);
        if self.earlier.contains(&line) || self.earlier.len() > LONGEST_CHAIN || has_grown || point.contains(x) {
            return Err(STUCK);
        }
        let sides = match (tendency_to(point), side) {
            (Tendency::Infinite { is_negative: true }, _) | (Tendency::To(_), Side::Right) => vec![Ordering::Greater],
            (Tendency::Infinite { .. }, _) | (_, Side::Left) => vec![Ordering::Less],
            _ => vec![Ordering::Less, Ordering::Greater],
        };
        let next = Self { earlier: [&self.earlier[..], std::slice::from_ref(&line)].concat(), ..self.clone() };
        next.with_known_parts(work, &sides, HashMap::from([(x.clone(), tendency_to(point))]))
    }

    fn with_known_parts(&self, work: &mut Work, sides: &[Ordering], mut known: HashMap<Expr, Tendency>) -> Outcome {
        let (line, scope) = (work.line(), work.scope.clone());
        let (operand, x) = (&line.args()[0], &line.args()[1]);
        let paths: Vec<Path> = sides.iter().map(|side| Path::new(operand, x, *side, known.clone(), &scope)).collect();
        let found: Vec<Tendency> = paths.iter().map(|path| path.of(operand)).collect();
        let open =
            found.iter().find_map(|own| if let Tendency::Open(form, part) = own { Some((*form, part)) } else { None });
        if found.iter().all(|own| *own == Tendency::Undefined) {
            return Err(Stop::Undefined(say!(
                "{operand} is not defined on the way to the point, so there is no limit to find.",
                operand
            )));
        }
        if let Some(missing) = found.iter().position(|own| *own == Tendency::Undefined) {
            work.perform(conclusions::keep_to_one_side(&line, sides[1 - missing]))?;
            return self.run(work);
        }
        let Some((form, part)) = open else {
            return match conclusions::by_limit_laws(&line, &paths) {
                _ if self.must_exist && found.iter().any(|own| matches!(own, Tendency::Swings { .. })) => Err(STUCK),
                Some(conclusion) => work.perform(conclusion).and_then(|()| self.run(work)),
                None => self.compare_sides(work, sides),
            };
        };
        let case = Case { line: &line, operand, x, scope: &scope, paths: &paths, form, part };
        if let Some(squeeze) = conclusions::squeeze(&case) {
            return work.perform(squeeze);
        }
        if standard::depends_on_the_side(&case) {
            return self.compare_sides(work, sides);
        }
        for (index, technique) in TECHNIQUES.iter().chain(BY_LHOPITAL).enumerate() {
            let Some(rewrite) = technique(&case) else { continue };
            self.attempts.set(self.attempts.get() + 1);
            if self.attempts.get() > MOST_ATTEMPTS {
                return Err(STUCK);
            }
            let next = Self { must_exist: self.must_exist || index >= TECHNIQUES.len(), ..self.clone() };
            let remark = conclusions::name_the_form(&case).filter(|_| self.earlier.len() == 1);
            if work.attempt(|work| {
                remark
                    .into_iter()
                    .chain([rewrite])
                    .try_for_each(|step| work.perform(step))
                    .and_then(|()| next.run(work))
            })? {
                return Ok(());
            }
        }
        let by_parts = |work: &mut Work| {
            let inner = Self { must_exist: true, ..self.clone() };
            let says = |result: &Expr| say!("Work out the limit of {part} by itself: it is {result}.", part, result);
            let result = work.aside("find-inner-limit", &case.of(part), |work| inner.afresh(work), says)?;
            known.insert(part.clone(), tendency_to(&result));
            self.with_known_parts(work, sides, known)
        };
        if part != operand && work.attempt(by_parts)? { Ok(()) } else { self.compare_sides(work, sides) }
    }

    /// Starts on a limit that is worked out on the side, where its form is worth naming again.
    fn afresh(&self, work: &mut Work) -> Outcome {
        self.attempts.set(self.attempts.get() + 1);
        if self.attempts.get() > MOST_ATTEMPTS || self.earlier.contains(&work.line()) {
            return Err(STUCK);
        }
        Self { earlier: Vec::new(), ..self.clone() }.run(work)
    }

    fn compare_sides(&self, work: &mut Work, sides: &[Ordering]) -> Outcome {
        let line = work.line();
        if sides.len() < 2 {
            return Err(STUCK);
        }
        let mut from = |side: Side, name: &'static str| {
            let says = |result: &Expr| match result.is_statement() {
                true => say!("From the {name}, there is no limit.", name),
                false => say!("From the {name}, the limit is {result}.", name, result),
            };
            work.aside(
                "find-one-sided-limit",
                &Expr::new(Op::Limit(side), line.args().to_vec()),
                |work| self.afresh(work),
                says,
            )
        };
        let (left, right) = (from(Side::Left, "left")?, from(Side::Right, "right")?);
        work.perform(conclusions::from_both_sides(&left, &right, &work.scope))
    }
}
